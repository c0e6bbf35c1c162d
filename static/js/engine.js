// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var vs=Object.defineProperty;var As=(r,t)=>{for(var e in t)vs(r,e,{get:t[e],enumerable:!0})};var be={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'"},ys=new RegExp(`[${Object.keys(be).join("")}]`,"g"),_t=/[\p{L}\p{N}\p{M}]+/gu,Es=new RegExp(
"[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),Ns=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
Ms=/[ァ-ヶ]/g,ks=new Set([..."a an and by for from in not of on or other than the to with".split(" "),..."au\
 aux d de des du en et l la le les non ou pour un une".split(" "),..."con del el las los o para y".split(" ")]),
ge=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),N=r=>Ns.test(r),A=r=>ks.has(r);function w(r){
let t=r.toLowerCase();return/[^\0-\x7f]/.test(t)?t.normalize("NFKD").toLowerCase().replace(Es,"").replace(ys,e=>be[e]).
replace(Ms,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),Ls):t}function Ls(r){
let t=r.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-e-1));)e++;return String(
e%10)}function X(r){let t=s=>Array.from(ge.segment(s),({segment:n})=>n);return(r.normalize("NFC").match(_t)??[]).
flatMap(s=>ge&&N(s)?t(s):s)}function b(r){return N(r)?X(r).flatMap(t=>w(t).match(_t)??[]):w(r).match(_t)??[]}function T(r,t){
let e=r.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function K(r,t,e){if(Math.abs(r.length-t.length)>e)return e+1;let s=0;for(;s<r.
length&&r[s]===t[s];)s++;if(s===r.length||s===t.length)return Math.abs(r.length-t.length);if(e===0)return 1;let n=(i,c)=>K(
r.slice(s+i),t.slice(s+c),e-1),o=r[s]===t[s+1]&&r[s+1]===t[s];return 1+Math.min(n(1,1),n(1,0),n(0,1),o?n(2,2):
e)}var Is=[String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
String.raw`published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder`,String.
raw`attorney of|representative|type of mark|live/dead|(?:class )?status|basis$|disclaimer|priority`,String.raw`renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi`,
String.raw`assignment rec|international regi|abandonment|cancellation|vienna|\(\d{3}\)`],Ts=new RegExp(`^(?:${Is.
join("|")})`,"i"),Cs=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use\
 in Commerce"].join("|"),Rs=new RegExp(String.raw`^[^\S\n]*(${Cs}):\s*\n\s*`,"gim"),Ft="goods|produits|product\
os|waren",jt="services|servicios|dienstleistung(?:en|sverzeichnis)",xe=new RegExp(String.raw`\b(?:${Ft}|${jt}|products?|specifications?|spec|description|identification|items?|`+
String.raw`terms?|wording|libelles?|g ?[&/] ?s)\b|verzeichnis|商品|상품`,"i"),_s="(?:list|specification|id\
entification|description|liste|lista|verzeichnis) (?:of|des|de|der)",Fs="and|&|/|and/or|et|y|und",js=String.raw`\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
Ds=String.raw`(?:${Ft})-?\s*(?:${Fs})\s*(?:${jt})${js}`,Ws=String.raw`(?:${Ft}|${jt})\s*(?:\(nice class[^()]*\)\s*:?|:)$`,
Bs=String.raw`\(51[01]\)\s*(?:NCL\s?\([\d-]+\)\s*)?`,Ps=new RegExp(`^(?:${Bs}|(?:${_s} )?(?:${Ds}|${Ws})|class\
$)+`,"iu"),Us=String.raw`(?:page|seite|página|pagina)\s+\d+(?:\s*(?:of|/|sur|von|de|di)\s*\d+)?`,Gs=new RegExp(
String.raw`^(?:${Us}|[-–—]\s*\d+\s*[-–—]|\d+ of \d+)$`,"i"),Hs=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
we=String.raw`\b(?:Prior )?U\.?S\.?(?:${Hs}|(?:[ ,]+\d{3}\b)+)`,zs=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
Ks=new RegExp([String.raw`\(${we}\)\.?|${we}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${zs}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),Vs=["en","fr","es","de","it","pt","nl"],Js=new RegExp("^(?:\\d\\d?(?:st|nd|rd|th|er|\\.)?[ -])?(\
?:de )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |de )?(?:19|20)\\d\\d\\.?$","u"),Ys=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
Se;function qs(r){return Se??=Vs.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,n)=>w(e(new Date(2e3,n,15))))}),Se.map(t=>t.findIndex(e=>e.startsWith(w(r)))+1).find(Boolean)??
0}function Xs(r){let t=r.match(Js)?.[1];return t&&t.length>2?qs(t)>0:Ys.test(r)}function Oe(r,t,e){return r.replace(
Rs,"$1: ").split(`
`).flatMap(s=>{let n=s.trim(),o=n.match(Ps)?.[0]??"",i=n.slice(o.length),c=i.match(/^(.{2,40}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)/),
a=c!==null&&Ts.test(c[1]??i)||Xs(i),l=Gs.test(i)||t&&/^\d{1,3}$/.test(i);return e.push(...[o.trim(),a||l?i:""].
filter(Boolean)),l?[]:a?"":i})}var Dt=(r,t)=>r.replace(Ks,e=>(t.push(e)," ;"));var Bt=45,Pt="\0-\0",G=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,Wt=[String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
"t[\u0159r]i?[\xEDe]?da|razred|luokka|s[\u0131i]n[\u0131i]f|oszt\xE1ly|kelas|nh\xF3m","\u043A\u043B\u0430\u0441\u0441?|\u03BA\u03BB\u03AC\u03C3\u03B7|\u0627\u0644\u0641\u0626\u0629|\u0641\u0626\u0629|\
\u0627\u0644\u0635\u0646\u0641|\u05E1\u05D5\u05D2|\u0E08\u0E33\u0E1E\u0E27\u0E01(?:\u0E17\u0E35\u0E48)?|\u0935\u0930\u094D\u0917"].
join("|"),Q="in|en|dans la|de la|en la|in der|der",$e=String.raw`(?:(?:${Q})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`,
E=String.raw`[^\S\n]`,ve=String.raw`${E}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,Ae=String.raw`(?:[-–—•·*]${E}*)?`,
Qs=String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`,Zs=new RegExp(String.raw`^${Ae}${$e}(?:${Wt}|classification)[.:\s]*${Qs}(?:\.?$|\s?:)`+
String.raw`|^nice classification:?\s*\d+$`,"gimu"),tn=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7\
*]|\\(?[a-z]\\))$","mu"),ye=new RegExp("^(?:\\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|pi\
ece|pack|in)(?!\\p{L})","iu"),D=r=>Number(w(r));function Ee(r){let t=s=>s.replace(/[.*+?^$()|[\]\\]/g,"\\$&").
replace("{number}",()=>`\\s*${G}\\s*`).replaceAll(" ","\\s*"),e=r.map(t);return[String.raw`${$e}(?:${Wt})\.?(?:${E}?:)?${E}*(?:no?\.?\s*)?${G}`,
String.raw`[第제]?\s*${G}\s*[类類류]`,String.raw`${G}\.\s*(?:${Wt})(?!\p{L})`,...e].join("|")}function en(r){
let t=r.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,s=>/^[-|:\s]+$/.
test(s)?"":s.replace(/\s*\|\s*/g,"	").trim());return t.trim().split(`
`).every((s,n,o)=>/^\d{1,3}[,;](?!\d)/.test(s)||n===0&&o.length>1)?t.replace(/^(\d{1,3}|class)[,;]/gim,"$1	"):
t}function sn(r,t){let[e,...s]=r.trim().split(`
`).map(a=>a.split("	")),n=a=>a.length<40&&!/\d/.test(a),o=e.findLastIndex(a=>xe.test(a)),i=e.every(n)&&e.some(
a=>/\b(?:trade ?)?mar(?:k|que|ca|ke)\b/i.test(a));if(o<0||!i||s.some(a=>a.length>e.length))return r;let c=e.findIndex(
(a,l)=>l!==o&&/[ck]las/i.test(a));return t.push(e.join(" ")),s.map(a=>{if(a.length<=o)return a.join("	");let l=/^\d\d?$/.
test(a[c]?.trim()??"");return t.push(a.filter((u,f)=>f!==o&&!(l&&f===c)).join(" ")),`${l?`\0${Number(a[c])}\0`:
Pt}${a[o]}`}).join(`
`)}function nn(r,t,e){let s=r.split("	").map(l=>l.trim()).filter(Boolean),n=s.findIndex(l=>new RegExp("^\\p{Nd}\
{1,3}$","u").test(l)&&D(l)<=Bt);if(s.length>1&&n<0&&t&&!tn.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(r),`
`;if(s.length<2||n<0)return s.join(" ");let i=s.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[c="",...a]=s.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>3)-+(l.length>3));return e.push(...a),`\0${D(s[n])}\
\0${c}${i?` (${i})`:""}
`}function rn(r,t,e){let s=r.map(i=>i.match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\\
(\\d+\\) )|$)(.*)","su"))),n=s.filter(i=>i!==null),o=n.length>0&&n.every((i,c)=>i[2]&&(D(i[1])===1||D(i[1])===
D(n[c-1]?.[1]??"-1")+1));return r.map((i,c)=>{let[,a,l,u,f]=s[c]??[];if(!a||e(i.replace(/[;.].*/su,"")))return i;
if(o)return`
${f}`;if(t&&!l&&!u&&a[0]!=="0")return i;let d=!l&&ye.test(f)&&!new RegExp("^\\p{Lo}","u").test(f),h=l||u||a[0]===
"0"||!new RegExp("^\\p{Ll}","u").test(f)||n.length>1||e(f.replace(/[;.].*/su,""));return D(a)<=Bt&&h&&!d?`\0${D(
a)}\0${f}`:i})}function on(r){return r.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===4?r.replace(
/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):r}function an(r,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(r))return r;
let e=String.raw`[([]${E}*(?:${t})${E}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(r),n=new RegExp(String.
raw`^${E}*${e}${ve}`,"gimu"),o=s?r:r.replace(n,(c,...a)=>Z("",a));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>Z("<",
a))}function Ne({isOfficial:r,classCaptions:t=[]}){let e=Ee(t),s=new RegExp(String.raw`(?<!\p{L}|\b(?:${Q}|of|de|du|and|et|y) )(?!(?:${Q})\s)(?:${e})`,
"iu");return n=>{if(!new RegExp("\\p{Nd}","u").test(n))return!1;let[,o,i,c]=n.match(new RegExp("^(\\d\\d?) (\\p{L\
}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(o??c)<=Bt&&!ye.test(i??"")||s.test(n))&&!r(n)}}var Z=(r,t)=>`\
\0${r}${D(String(t.find(e=>typeof e=="string")))}\0`;function cn(r,t){let e=String.raw`(?<=[.;:。；؛)]${E}{0,3})|(?<=[’»”]${E}{0,3})(?!\s*(?:${Q})\s)`,
s=String.raw`(?:${t})(?![a-z])${ve}`,n=String.raw`\[${G}\]|${G}${E}?[:：](?!\p{Nd})`,o=String.raw`(?:^|${e})${E}*${Ae}(?:${s}|${n})|\s(?:${t})\s?[:：]`,
i=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(r),c=r.replace(new RegExp(o,"gimu"),(l,...u)=>{let f=u.at(
-2);return i&&/\d\s*$/.test(l)&&f>0&&r[f-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(r.slice(f+l.length,f+l.length+2))?l:Z("",u)}),a=new RegExp(String.raw`(?<!\b(?:${Q}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${G} (?=\p{Lu})`,
"gu");return c===r||i?c:c.replace(a,(l,...u)=>Z("",u))}function ln(r,t){let e=/\0\d/.test(r.replaceAll(Pt,"")),
s=String.raw`(?=${E}*(?:[.;]|$))${e?"":String.raw`|,(?: and\b)?| and\b`}`,n=`${e?",":",?"}${E}+(?=in |en )(?:${t}\
)`,o=String.raw`(?<=\S)(?:${n}|${E}*[([](?:${t})[)\]])(?:${s})(?!\s*\d)`;return r.replace(new RegExp(o,"gimu"),
(i,...c)=>Z("<",c))}function Me(r,{isOfficial:t,classCaptions:e=[]}){let s=[],n=Ee(e),o=sn(en(r),s),i=new RegExp(
`^[\\s[]*(?:${n})`,"iu"),c=o.split(`
`).some(g=>i.test(g)),a=on(Oe(o,c,s).join(`
`)),l=new RegExp(`${n}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),u=a.replace(Zs,g=>(s.push(g),Pt)).split(`\

`).map(g=>nn(g,l,s)),f=an(rn(u,c,t).join(`
`),n),d=ln(cn(Dt(f,s),n),n),[h,...p]=Dt(d,s).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?un(h,s):
h}];for(let g=0;g<p.length;g+=2){let O=m[m.length-1],C=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")m.push({classNumber:C,text:p[g+1]});else{let S=O.classNumber!==null?O.text.search(/[^;\n]*$/):0;m.push({classNumber:C,
text:O.text.slice(S)},{classNumber:O.classNumber,text:p[g+1]}),O.text=O.text.slice(0,S)}}return{blocks:m,asides:s}}
function un(r,t){return/[:：]\s*$/.test(r)?(t.push(r.trim()),""):r}function L(r,t){let e=r,s=new RegExp("[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,600}[)\uFF09\\]\u3011}]",
"g");for(let i=0;i<3;i++)e=e.replace(s,c=>"x".repeat(c.length));let n=0;return[...[...e.matchAll(new RegExp(t,
`g${t.flags}`))].map(i=>r.slice(n,(n=i.index+i[0].length)-i[0].length)),r.slice(n)]}var V=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Le=/^[-–—•·*▪◦]\s+/,Ut=/[.。．۔।]\s*$/,
ke=45,fn=r=>(r.match(/[(（[]/g)??[]).length>(r.match(/[)）\]]/g)??[]).length;function dn(r,t,{isRunning:e,isSentence:s},{
isOfficial:n,isWord:o}){if(!r||!t||Le.test(t)||V.test(r.slice(-1))||Ut.test(r)&&!new RegExp("^\\p{Ll}","u").test(
t))return`${r}
`;let[,i="",c=""]=`${r.slice(-40)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(i)return A(w(c))&&!o(i+c)?`${r} `:o(i+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(i)&&o(c))?r.slice(0,-1):r;let a=N(r.slice(-1))&&N(t[0])?"":" ",[l,u]=[
r.split(V).at(-1)??"",t.split(V)[0]].map(Gt),f=n(l)&&n(u);if(n(l+a+u)&&(e||!f))return r+a;let d=!n(l)&&(fn(l)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(l)&&A(b(l).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(l)),h=f||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!r.endsWith(",")&&r.length<ke,p=e||s&&r.length>=ke&&!n(
l);return d||p&&!h?r+a:`${r}
`}function hn(r,t){let s=r.replace(/^[\s;]+|[\s;]+$/g,c=>c.length===r.length?c:"").split(`
`).map(c=>c.trim()),n=s.length>3&&s.every((c,a)=>!c||!s[a+1]),o=s.filter((c,a)=>c||!n||!new RegExp("^\\p{Ll}",
"u").test(s[a+1]??"")),i={isRunning:o.some(c=>L(c,V).length>1),isSentence:Ut.test(o.at(-1)??"")&&o.filter(c=>Ut.
test(c)).length===1};return o.map((c,a)=>dn(c,o[a+1]??"",i,t)).join("")}function Gt(r){let t=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),e=t(r.trim().replace(Le,"").replace(/^[.:：]\s*/,"")),s=e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[n,o]=[/^["'‘“„«»「]/.test(e),/["'’“”«»」]$/.
test(e)];return n&&(s%2||o)&&(e=e.slice(1)),o&&(s%2?!n:n)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s+/g," ")}function Ie(r,t,e){
let s=Gt(r),n=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(n)return L(n[1]??n[2],V).flatMap(a=>Ie(
a,t,e)).map(a=>({...a,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\\
s(\\p{Nd}{6})$","u")),i=o?w(o[1]??o[2]??o[3]):void 0,c=o?s.replace(o[0],"").trim():s;return/[\p{L}\p{N}]/u.test(
c)||i?[{wording:c,claimedClass:t,claimedNumber:i}]:[]}function lt(r,t){let{blocks:e,asides:s}=Me(r,t),n=e.flatMap(
({classNumber:i,text:c})=>hn(c,t).split(`
`).flatMap(a=>(t.isOfficial(Gt(a))?[a]:L(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),V)).flatMap(u=>Ie(
u,i,t)))),o=Ne(t);return{items:n.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}function M(r){let t,e={value:void 0,get:()=>t??=r().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var W=r=>r.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),I=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(r=>setTimeout(r));async function B(r,t,e){for(let s=0;s<r.length;){if(await I(),!e(s/r.length))return!1;
let n=performance.now()+40;for(;s<r.length&&performance.now()<n;)t(r[s++])}return e(1)}function v(r,t,e){let s=r;return s.has(t)||s.set(t,e()),s.get(t)}function y(r,t,e){r.get(t)?.push(e)||r.set(t,
[e])}var Te=r=>w(r).replace(/\s/g,""),ut=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,n,o,i,c,a,l])=>({code:s,shown:n,title:o,grouping:t[i],classNumber:c,address:a,members:l}));for(let s of this.
parts){y(this.#t,Te(s.code),s);for(let n of s.members)y(this.#e,n,s)}}named(t){return this.#t.get(Te(t))??[]}of(t){
return this.#e.get(t)??[]}};function Ce(r,t,e){let s=new Map(e.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),n=new Map,o=[];for(let{term:a,classNumber:l,label:u}of r.filter(f=>f.classNumber)){let f=a?t.groups?.of(
a.number):s.get(`${l} ${u}`);f?.length||o.push(u);for(let d of f??[])n.set(`${d.grouping} ${d.code}`,d)}let i=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...n.values()].sort((l,u)=>c(l.code,u.code)))y(i,
a.grouping,a);return{byGrouping:i,without:o}}var[H,tt,Kt]=[3,2,1],Ht=0,zt=400,pn=12;function Re(r){let t=0;for(let e=0;e<r.length;e++)t|=1<<r.charCodeAt(e)%
30;return t}var ft=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){
this.language=e;let s=[],n=[],o=0;for(let{label:i,term:c}of t){let a=b(i),l=i.includes("[")?b(i.replace(/\[.*?\]/g,
" ")):a,u=a.length*1e4+i.length;this.entries.push({label:i,term:c,words:a,core:l,verbatim:T(i,e.code),start:o,
wordiness:u});for(let f of a)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),n.push(a.join(""))}this.#t=`${n.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},c)=>this.#s.
fill(c,i,this.entries[c+1]?.start??o))}holders(t){return this.#a(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>zt&&this.#r.clear(),v(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],n=!1;if(this.#u(t,(o,i,c)=>{
let a=this.#s[o];c===Ht?s.push(a):c>e[a]&&(e[a]=c),n||=c!==Ht}),!n)for(let o of s)e[o]=tt;return n||s.length?e:
null})}nearWords(t){return this.#o.size>zt&&this.#o.clear(),v(this.#o,t,()=>{let e=t.length>=9?2:1,s=this.language.
forms(t),n=Re(t),o=[];this.#i??=[...this.vocabulary].map(([i,c])=>({candidate:i,uses:c,bits:Re(i)}));for(let{candidate:i,
uses:c,bits:a}of this.#i){let l=n&~a;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let u=K(t,i,e);u>1&&this.#c(t,i)&&
(u=1.5),u<=Math.max(e,1.5)&&!s.includes(i)&&o.push({word:i,edits:u,uses:c})}return o.sort((i,c)=>i.edits-c.edits||
c.uses-i.uses).slice(0,pn)})}highlighted(t,e){let s=t.start+t.words.join("").length,n=new Set;for(let c of e){
let a=[];this.#u(c,(f,d,h)=>a.push({from:f,to:d,quality:h}),t.start,s);let l=Math.max(...a.map(({quality:f})=>f)),
u=a.filter(({quality:f})=>f===l);for(let{from:f,to:d}of l===H?u:u.slice(0,1))for(let h=f;h<d;h++)n.add(h)}let o=[],
i=t.start;for(let c of t.label){let a=b(c).join("").length,l=a>0&&n.has(i),u=o.at(-1);u?.[1]===l?u[0]+=c:o.push(
[c,l]),i+=a}return o}#c(t,e){if(t.length<5||Math.abs(e.length-1-t.length)>1)return!1;let s=e.slice(0,-1);return K(
t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#l(t,e,s){let n=this.#t.slice(e,s),o=[];for(let i=n.
indexOf(t);i>=0;i=n.indexOf(t,i+1))o.push(e+i);return o}#a(t){this.#n.size>zt&&this.#n.clear();let e;for(let n=t.
length;n>1&&!e;n--)e=this.#n.get(t.slice(0,n));let s=e?.filter(n=>this.#t.startsWith(t,n))??this.#l(t,0,this.#t.
length);return t.length>1&&this.#n.set(t,s),s}#u(t,e,s=0,n=this.#t.length){let o=s===0&&n===this.#t.length,i=this.#e,
c=N(t),a=t.length>2||c||/[^\0-\u2e7f]/.test(t),l=this.language.respelt(t);for(let u of this.language.forms(t)){
let f=u===t;for(let d of o?this.#a(u):this.#l(u,s,n)){let h=d+u.length,p=0;for(let m=d+1;m<h&&!p;m++)p=i[m];i[d]&&
i[h]?e(d,h,H):p&&!c?i[d]&&f&&e(d,h,Ht):i[d]?(f||u===l)&&e(d,h,tt):a&&(f||i[h]&&(u.length>3||u===l))&&e(d,h,Kt)}}}};var mn=3,gn=2e4,bn={endings:{},prefixes:[],shortest:0,loose:!1},Vt=class{#t;#e;#s;#n=new Map;#r;constructor(t,e=bn){
this.code=t,this.#t=e,this.#e=new Map(Object.entries(e.endings));let{links:s=[],negations:n=[],head_first:o=!1}=e,
i=new Set([...s,...n]);this.isLittle=c=>i.has(c),this.isNegation=c=>n.includes(c),this.hasHeadFirst=o,this.#s=
Math.max(0,...[...this.#e.keys()].map(({length:c})=>c))}stem(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<
e.length;s++){let n=this.#e.get(e.slice(s));if(n!==void 0&&s+n.length>this.#t.shortest)return(e.slice(0,s)+n).
slice(1)}return t}forms(t){return this.#n.size>gn&&this.#n.clear(),v(this.#n,t,()=>[...new Set([t,...this.#t.loose?
this.#i(t):this.#o(t)])])}respelt(t){return this.#r??=wn(this.code),this.#r.reduce((e,[s,n])=>e.replaceAll(s,n),
t)}#o(t){let e=this.stem(t),s=`^${e}`,n=[];for(let[i,c]of this.#e)s.endsWith(c)&&n.push((s.slice(0,s.length-c.
length)+i).slice(1));let o=i=>Math.abs(i.length-t.length);return[...n,e].filter(i=>this.stem(i)===e).sort((i,c)=>o(
i)-o(c))}#i(t){let e=["",...this.#e.keys()],s=["",...this.#t.prefixes],n=[t,this.respelt(t)],i=n.flatMap(a=>s.
filter(l=>a.startsWith(l)).map(({length:l})=>a.slice(l))).flatMap(a=>e.filter(l=>a.endsWith(l)).map(({length:l})=>a.
slice(0,a.length-l))),c=[...new Set(i)].filter(({length:a})=>a>=mn).flatMap(a=>e.map(l=>a+l));return[...n,...c.
flatMap(a=>s.map(l=>l+a))]}};function wn(r){let{compare:t}=new Intl.Collator(r,{usage:"search",sensitivity:"ba\
se"});return Array.from({length:32},(s,n)=>String.fromCharCode(224+n)).flatMap(s=>{let n=w(s);return(/^[a-z]$/.
test(n)?[`${n}e`,n+n]:[]).filter(i=>t(i,s)===0).map(i=>[i,n])})}function _e(r){let t=new Map;return e=>v(t,e,()=>new Vt(
e,r[e]))}var P=r=>Number(r.slice(0,2));function dt(r,t){let e;return{terms:r,language:t.code,get labels(){return e??=new ft(
r.flatMap(s=>s.labels.map(n=>({label:n,term:s}))),t)}}}var ht=class{#t;#e;#s=new Map;#n=M(async()=>{let t=await this.#t.
volumeData("former");return dt(t,this.languageOf(this.#t.language))});#r=M(async()=>this.#t.volume.hasGroups?new ut(
await this.#t.volumeData("groups")):void 0);#o=M(()=>this.#c());constructor(t,e){this.#e=e,this.#t=t,this.languageOf=
_e(t.inflections)}terms(t=this.#t.language){return v(this.#s,t,()=>M(()=>this.#i(t))).get()}former(){return this.#n.
get()}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",t),[s,n]=await Promise.all([
e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([a,...l])=>{let u=String(o+=a).padStart(
6,"0"),f=s.later?.[u];return{number:u,labels:l,classNumber:P(u),language:s.fallbacks[u]??t,later:f}}),c=new Map(
i.map(a=>[a.number,a]));return Object.assign(dt(i,this.languageOf(t)),{classes:s.classes,byNumber:c,groups:n})}async#c(){
let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(c,a)=>`accepted-${a}`),n=await Promise.
all(s.map(c=>this.#t.volumeData(c))),o=(await this.#r.get())?.parts??[],i=([c,a,l,u])=>l.map(f=>{let[d,h,p]=typeof f==
"string"?[f,""]:f;return{list:c,code:h,labels:[d],classNumber:a,language:t,page:u,groups:p?.map(m=>o[m])}});return n.
map(c=>c.flatMap(i))}};var z=(...r)=>String.raw`(?<![\p{L}\p{N}])(?:${r.join("|")})(?![\p{L}\p{N}])`,_=r=>new RegExp(r,"u"),et="goods\
|products|items|articles|services|produits|productos|articulos|servicios",De=z(String.raw`(?:a?fore|above|before)[- ]?(?:said|mentioned|named|listed|going)`,
"the (?:above|preceding)(?![- ]ground)",String.raw`(?:these|those|said|such|ces|lesdits|desdits|auxdits|est[oa]s|dich[oa]s) (?:${et})`,
String.raw`(?:${et}) (?:listed|mentioned|named) above`,String.raw`precite\w*|sus-?(?:mentionne|dit|nomme|vise)\w*|ci-dessus|qui preceden?t?|precedemment \w+`,
String.raw`(?:antes |anteriormente |arriba )?(?:mencionad|(?:pre)?citad|antedich)[oa]s?`,String.raw`(?:${et}|l[oa]s?) (?:(?:\w+ )?anterior(?:es)?|precedentes)`),
Sn=z("there(?:of|fore?|to|with)|their|for (?:the )?same$|leurs|y relati[fv]e?s|ceux-ci|s'y rapportant","sus|l[\
oa]s mism[oa]s|(?:para|de) (?:ell|est)[oa]s"),Fe=_(`${De}|${Sn}`),We="all|none|each|any|tous|toutes|aucune?|to\
d[oa]s|ningun[oa]?",xn=_(String.raw`^(?:(?:and|but|et|y) )?(?:`+String.raw`(?:(?:${We}|of|the|des?|les|l[oa]s|${et}) )*${De}|`+
z("(?:all|none) (?:of (?:which|them|these)|being|for|in (?:the|relation|connection)|included|relat\\w+)","all \
(?:made|provided|excluding)","all (?:goods|services) (?:being|included)","(?:tous|toutes) (?:etant|compris|pou\
r)|todos? (?:ellos?|incluidos)","except|excluding|not including|not being|other than|with the exception|being|\
included in","a l'ex(?:ception|clusion)|sauf|compris dans","excepto|con (?:la )?(?:excepcion|exclusion)|excluy\
endo|salvo")+")"),On=["parts?|fittings?|accessor(?:y|ies)|components?|spares?|replacement|structural|constitue\
nt|elements?","pieces?|parties|accessoires|composants|detachees|rechange|constituti[fv]\\w*|garnitures","parte\
s|piezas|accesorios|componentes|repuestos?|recambios?|guarniciones"],$n=["informations?|advice|advisory|consul\
t\\w+|assistance|support|provi(?:ding|sion)|services?","conseils?|renseignements|fourniture|mise|disposition|p\
restation","informacion|asesor\\w+|asistencia|servicios|facilitacion|suministro|prestacion"],vn=[`${We}|${et}|\
relat\\w+|regard\\w*|concern\\w+|connect\\w+|respect|use|their|there\\w+|same|being`,"included|this|class|\\d+|\
rapport|matiere|lie\\w*|tout|leurs|compris\\w*|dans|cette|classe|qu[ei]|ce","relacion\\w*|sobre|materia|referen\
tes?|todo|lo|al|e|sus|est[ae]|clase|comprendid\\w+|incluid\\w+"],je={goods:_(`^(?:${On.join("|")})$`),services:_(
`^(?:${$n.join("|")})$`)},An=_(`^(?:${vn.join("|")})$`),yn=/[,:]\s*|\s(?:and|et|y|ainsi que|así como|as well as)\s/iu,
En=_(z("retail\\w*|wholesal\\w+|sales?|selling|mail[- ]order|(?:import|export)\\w*|trading|stores?|shops?","br\
inging together|ventes?|commerce|regroupement|rassemblement|magasins?|boutiques?","ventas?|minorista|mayorista\
|comercio|tiendas?|reagrupamiento|agrupamiento")),Nn=new RegExp(String.raw`:|\s(?:of|for|featuring|(?:in )?(?:relat|connect|regard|respect)\p{L}* (?:to|with|of)|`+
String.raw`concern\p{L}+|in the fields? of|namely|de(?! (?:détail|gros|vente|venta)\s)|des|du|pour|`+String.raw`en (?:rapport|relation|lien|relación) (?:avec|con)|relacionad[oa]s con|para)[\s,:]|\sd['’]`,
"giu"),Be=/^(?:services?|servicios?)$/i,Mn=_(z("namely|being|a savoir|a saber|en concreto")),kn=z("namely|bein\
g|in the (?:nature|form) of|a savoir|en tant que|sous forme de|a saber|en concreto"),Ln=_(String.raw`${kn}(?!.*\bnot\b)(.+)|[[(](?!no[nt]?\b|except|other)([^[\]()]+)[\])]$`),
In=_(z("in particular|including|especially|notamment|y compris|en particular"));function pt(r,t){let e=p=>w(p).
replaceAll("\u2019","'");if(xn.test(e(r)))return{role:"limitation",own:""};let s=p=>Object.entries(je).some(([
m,g])=>(t??m)===m&&g.test(p)),n=p=>!A(p)&&!An.test(p)&&!s(p),o=e(r).match(Fe),i=b(e(r).slice(0,o?.index));if(!(o||
t!=="services"&&i.some(p=>je.goods.test(p))))return{own:r};let a=o?e(r).slice((o.index??0)+o[0].length):"",l=/^(?:their|leurs|sus)$/.
test(o?.[0]??"")&&b(a).some(n);if(!i.some(n)&&!l)return{role:"dependent",own:""};if(!o)return{own:r};let u=L(r,
yn),f=u.findIndex(p=>Fe.test(e(p))),d=u.slice(0,f).findLastIndex(p=>b(p).some(n));if(d<0)return{own:i.filter(n).
join(" ")||r};let h=u.slice(0,d+1).reduce((p,m)=>r.indexOf(m,p)+m.length,0);return{own:r.slice(0,h)}}function mt(r){
let t=[...`${r} `.matchAll(Nn)].find(({index:s})=>!Be.test(r.slice(0,s)));if(!t)return;let e=r.slice(t.index+t[0].
length).trim();return{service:r.slice(0,t.index),object:e}}var Pe=r=>w(r).match(Ln)?.slice(1).find(Boolean),J=r=>w(
r).match(En)?.[0];function Ue(r,t,e){let s=f=>b(f).filter(d=>!A(d)&&!Be.test(d)).map(d=>e.stem(d)).join(" "),[
n]=w(r).split(In),o=s(t);if(s(n)===o)return!0;if(Mn.test(n))return!1;let i=L(n,/,|\s(?:and|or|et|ou|y|e|o|&)\s/u).
filter(f=>f.trim()),c=i.findIndex(f=>s(f)===o),a=e.hasHeadFirst?i.slice(c+1):i.slice(0,c),l=f=>!/\s/.test(f.trim())||
!s(f).includes(" "),u=f=>!l(f)&&b(f).some(A);return c>=0&&a.every(l)&&!i.slice(c+1).some(u)}var[Tn,Yt]=[.001,1e-4],Jt={plainly:.5,againstGoods:.02},Cn=.1,gt=({votes:r},t)=>r.find(({number:e})=>e===t)?.share??
0;function Ge(r,t,e,{suggester:s,scopes:n,index:o}){let[i]=e.classes,c=gt(e,t),a=s.tables.size>0||i?.confidence===
"likely";if(!i||!a||c>=Tn||c>=Yt&&n.hasThingsLike(r,t))return!1;let l=(h,p)=>!!h&&gt(s.opinion(String(h)),t)>=
p;if(l(Pe(r),Jt.plainly))return!1;let u=h=>o.classes[h]?.kind;if(u(t)==="services"){let h=u(i.number)==="goods",
p=h?Jt.againstGoods:Jt.plainly;return![mt(r)?.service,h&&J(r)].some(g=>l(g,p))}if(u(i.number)==="goods"||!n.isAbout(
i.neighbours[0].voter.text,r))return!0;let f=s.nearnessOfClasses(r),d=Math.max(...f.filter((h,p)=>u(p)==="good\
s"));return!(f[t]>d-Cn)}var x={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Rn={[Kt]:x.part,[tt]:x.prefix,[H]:x.
whole},_n=40,Fn=new WeakMap;function jn(r,t){return v(v(Fn,r,()=>new WeakMap),t,()=>{let e=r.slice();for(let s=0;s<
e.length;s++)t[s]>e[s]&&(e[s]=t[s]);return e})}function wt(r,t){let e=t.map(n=>r.qualities(n)),s=[...t];for(let n=0;n<
t.length;n++)for(let o=n+1;o<Math.min(n+3,t.length);o++){let i=t.slice(n,o+1).join(""),c=r.qualities(i);if(!c)
break;s.push(i);for(let a=n;a<=o;a++){let l=e[a];e[a]=l?jn(l,c):c}}return{qualities:e,needles:s}}function Dn(r,t,e){
if(r.words.join("")===t)return x.exact;if(r.core.join("")===t)return x.core;let s=n=>e.joined.includes(n.join(
""))||n.length===e.each.length&&n.every((o,i)=>e.each[i].includes(o));return s(r.core)||s(r.words)?x.plural:void 0}
function He(r,t,e){let{qualities:s,needles:n}=wt(r,t);if(!s.every(d=>d!==null))return[];let{entries:o,language:i}=r,
c=t.join(""),a=T(e,i.code),l={joined:i.forms(c),each:t.map(d=>i.forms(d))},u=N(c),f=[];for(let d=0;d<o.length;d++){
let h=H;for(let g=0;g<s.length&&h;g++)h=Math.min(h,s[g][d]);if(!h)continue;let p=o[d],m=Rn[h];p.verbatim===a?m=
x.verbatim:(h===H||u)&&(m=Dn(p,c,l)??m),f.push({entry:p,rank:m,edits:u&&!p.words.join("").includes(c)?.1:0,needles:n})}
return f}function Wn(r,t){let{qualities:e}=wt(r,t),s=t.map(o=>o.length>=(r.vocabulary.has(o)?5:4)&&!/\d/.test(
o)?r.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>r.holders(o)))].flatMap(o=>{let i=r.entries[o],
c=[],a=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){c.push(t[l]);continue}let u=s[l].find(f=>i.words.includes(f.
word));if(!u)return[];a+=u.edits+(r.vocabulary.has(t[l])?1:0),c.push(u.word)}return a>0&&a<=Math.max(2,t.length)?
{entry:i,rank:x.near,edits:a,needles:c}:[]})}function Bn(r,[t,...e]){if(e.length||t.length<5||r.vocabulary.has(
t))return[];let s=r.language.forms(t.slice(1));return r.entries.filter(({core:n})=>n.length===2&&n[0][0]===t[0]&&
s.includes(n[1])).map(n=>({entry:n,rank:x.near,edits:.5,needles:n.core}))}function Pn(r,t){let e=0;return r.split(
/\s+/).flatMap(s=>{let n=b(s),o=n.filter(()=>!t.includes(e++));return o.length&&o.length===n.length?s.replace(
/[,;]$/,""):o})}function Un(r,t){let{qualities:e}=wt(r,t),s=t.flatMap((o,i)=>{let[c,a]=[e[i],o.length>3&&i===t.
length-1?tt:H];return c&&o.length>1&&!A(o)?{at:i,own:c,least:a}:[]}),n={score:0,kept:[]};for(let o=0;o<r.entries.
length;o++){let i;for(let{at:l,own:u,least:f}of s)u[o]>=f&&(i??=[]).push(l);if(!i)continue;let c=r.entries[o].
core.length<=i.length,a=i.length*1e3+(c?100:0)+i[i.length-1];a>n.score&&(n={score:a,kept:i})}return n.kept}function bt({
entry:r,needles:t}){let e=X(r.label);return t.map(s=>e.find(n=>w(n)===s)??s).join(" ")}function qt(r){r.sort((e,s)=>e.
rank-s.rank||e.edits-s.edits||e.entry.wordiness-s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;
return r.filter(({entry:e})=>!t.has(e.term)&&t.add(e.term))}function F(r,t,{asTyped:e=!1}={}){let s=b(t).slice(
0,_n);if(!s.length)return{hits:[]};let n=He(r,s,t);if(e||n.some(({rank:d})=>d<x.part))return{hits:qt(n)};let o=qt(
[...n,...Bn(r,s),...Wn(r,s)]);if(o.length)return{hits:o,corrected:n.length?void 0:bt(o[0])};let{qualities:i}=wt(
r,s),c=s.map((d,h)=>(!i[h]&&d.length>5?r.nearWords(d):[]).find(({edits:m})=>m<2)?.word??d),a=Un(r,c);if(!a.length)
return{hits:[]};let l=a.map(d=>c[d]),u=qt(He(r,l,l.join(" "))),f=u.length>0&&a.some(d=>c[d]!==s[d]);return{hits:u,
corrected:f?bt({entry:u[0].entry,needles:l}):void 0,leftOut:Pn(t,a)}}var ze=3,Y=(r,t)=>T(r.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),Qt=(r,t)=>Y(r,t).
toLocaleUpperCase(t),Gn=new WeakMap;function Hn(r,t){return v(v(Gn,r,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let n of r.terms){let o=n.language??r.language;s.add(o);for(let i of n.labels)y(e,t(i,o),n)}return n=>[...new Set(
[...s].flatMap(o=>e.get(t(n,o))??[]))]})}function St(r,t){let e=Hn(r,new RegExp("\\p{Lu}","u").test(t)&&!new RegExp(
"\\p{Ll}","u").test(t)?Qt:Y),s=e(t),[n,...o]=t.split(" / ");return s.length||!o.length?s:e(n).filter(i=>o.every(
c=>e(c).includes(i)))}function Xt(r,t){if(!r)return[];let e=Qt(t,r.language);return[{term:r,label:r.labels.find(
s=>Qt(s,r.language)===e)??r.labels[0]}]}function Ke({wording:r,claimedClass:t,claimedNumber:e},s,n){let o=s.byNumber.
get(e??""),i=r?St(s,r):o?[o]:[],c=h=>h.flatMap(p=>Xt(p,r)),a=i.filter(h=>t===null||h.classNumber===t),l=a.filter(
h=>!e||h.number===e);if(l.length)return{verdict:"official",offers:c(l)};let u=r?St(n,r):n.terms.filter(({number:h})=>h===
e),d=u.findLast(({number:h})=>e?h===e:P(h)===t)??(i.length?void 0:u.at(-1));if(d){let h=d.successors.flatMap(([
p,m])=>Xt(s.byNumber.get(p),m));return{verdict:d.kind,fate:d,close:h,offers:Xt(s.byNumber.get(d.now),r)}}return i.
length?{verdict:a.length?"wrong-number":"wrong-class",offers:c(i)}:{verdict:"unknown",offers:[]}}function Ve(r,t,e){
let{hits:s,corrected:n,leftOut:o}=F(e.labels,r);if(n&&o)return[];let i=s.find(({entry:a})=>a.term.classNumber===
t);return[...new Set([...i?[i]:[],...s.slice(0,ze)])].slice(0,ze).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var zn=/^(?:other|autres)$/,Je=/[[(（][^[\]()（）]*[\])）]/g;function Ye(r,t){let{isLittle:e,isNegation:s,
hasHeadFirst:n}=t,o=l=>l.filter(u=>!e(u)).map(u=>t.stem(u)),i=r.replace(Je," ").split(",").map(b),c=i[0].findIndex(
(l,u)=>u>0&&e(l)&&!s(l)),a=o(c<0?i[0]:i[0].slice(0,c));return{head:a.at(n?0:-1)??"",opening:a,core:o(i.flat()),
bracketed:o(b(r.match(Je)?.join(" ")??"")),denied:i.flatMap(l=>{let u=l.findIndex((f,d)=>s(f)&&(!zn.test(f)||s(
l[d+1])));return u<0?[]:o(l.slice(u,l[u]==="non"?u+2:void 0))})}}var xt=(r,t)=>t.some(e=>e===r||Math.max(r.length,
e.length)>4&&r[0]===e[0]&&(K(r,e,1)<=1||r.length>6&&r.slice(0,7)===e.slice(0,7)));var Kn="providing provision service purpose use field relating being especially mise disposition fourniture us\
age matiere domaine servicio suministro facilitacion uso materia ambito".split(" "),Zt=/\s(?:and|or|et|ou|y|o|und|oder)\s/u,
Ot=class{#t;#e;#s;#n=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(Kn.map(s=>e.stem(s)))}beside(t,{
term:e,label:s},n){let o=n?"same":this.of(t,e.labels),c=((n?this.isSame(t,s):o==="same")?[]:this.within(t,e.classNumber)).
filter(a=>a.term!==e&&(!n||this.of(t,[a.label])==="same"));return c.length?{scope:o==="split"?o:"narrowed",covered:c}:
{scope:o==="split"?"other":o,covered:c}}isSame(t,e){let[s,n]=[t,e].map(o=>{let{head:i,core:c,bracketed:a,denied:l}=this.#i(
o);return String([i,[...c,...a].sort(),"not",l.sort()])});return s===n}morePrecise(t,e){let{core:s}=this.#i(t);
return[...this.#o(e).values()].flat().filter(({term:o,label:i,build:c})=>i===o.labels[0]&&c.core.some(a=>!s.includes(
a))).map(o=>({...o,shared:s.filter(i=>o.build.core.includes(i)).length})).sort((o,i)=>i.shared-o.shared||o.build.
core.length-i.build.core.length).map(({term:o,label:i})=>({term:o,label:i}))}of(t,e){if(e.some(f=>b(f).join("")===
b(t).join("")))return"same";let s=this.#i(t),n=e.map(f=>this.#i(f)),o=(f,d)=>{let h=d.flatMap(({core:m,bracketed:g})=>[
...m,...g]),p=m=>f.core.join("")===d[0].core.join("")||h.some((g,O)=>g+h[O+1]===m);return f.core.filter(m=>!xt(
m,h)&&!p(m))},i=n.map(f=>o(f,[s])),c=o(s,n),a=f=>Zt.test(w(f));if(c.length&&a(t)&&!e.some(a))return"split";let l=({
denied:f})=>f.length>0!=s.denied.length>0;return n.some((f,d)=>!i[d].length&&!o(s,[f]).length)&&!n.every(l)?"s\
ame":a(t)&&e.every(f=>f.split(",").length>t.split(",").length)?"other":!c.length&&i.every(({length:f})=>f)?"na\
rrowed":"other"}within(t,e){let s=this.#i(t),n=[...s.core,...s.bracketed],o=Zt.test(w(t)),i=o?[s.head,...this.#r(
t)]:[s.head],c=[...new Set(i)].flatMap(a=>this.#o(e).get(a)??[]).filter(({build:{core:a,denied:l}})=>{let u=s.
core.every(h=>xt(h,a)),f=o&&a.length>1&&a.every(h=>xt(h,n)),d=a.some(h=>s.core.includes(h)&&s.denied.includes(
h)!==l.includes(h));return(u||f)&&!d}).sort((a,l)=>a.build.core.length-l.build.core.length);return c.filter(({
term:a},l)=>c.findIndex(u=>u.term===a)===l).map(({term:a,label:l})=>({term:a,label:l}))}hasThingsLike(t,e){return this.#o(
e).has(this.#i(t).head)}isAbout(t,e){let[{opening:s,core:n},{head:o}]=[this.#i(t),this.#i(e)];return n.includes(
o)&&!s.includes(o)}#r(t){let e=w(t).replace(/\bother(?! than)\b/g,"").split(new RegExp(`,|${Zt.source}`,"u")).
map(n=>this.#i(n)),s=e.findIndex(({opening:n,core:o})=>o.length>n.length);return e.slice(0,s<0?void 0:s+1).map(
({head:n})=>n)}#o(t){return v(this.#n,t,()=>{let e=new Map;for(let s of this.#t.terms.filter(n=>n.classNumber===
t))for(let n of s.labels){let o=this.#i(n);y(e,o.head,{term:s,label:n,build:o})}return e})}#i(t){let e=Ye(t,this.#e),
[s,n]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(i)));return{...e,core:s,opening:n,head:n.at(this.#e.hasHeadFirst?
0:-1)??e.head}}};var Vn=/\s*[[（(][^[\]()（）]*[\]）)]/g,$t=/\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu,Jn=["namely|in \
particular|including","\xE0 savoir|notamment","a saber|en concreto|en particular","n\xE4mlich|insbesondere"].join(
"|"),qe=new RegExp(String.raw`,?\s*\b(?:${Jn})\b[,:]?\s*|\s*à savoir[,:]?\s*`,"iu"),Xe=/[,，、،]/u,Yn="not\
|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen",ee=new RegExp(String.raw`(?<!\p{L})(?:${Yn})(?!\p{L})|非|除外|不`,
"iu");function Qe(r,t){return(T(r,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??[]).map(s=>t.stem(
s)).join("")}function te(r){let[,t,e]=r.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return t&&!/^(?:not|for|of|except|other)\b/i.
test(e)?`${e} ${t}`:""}function Ze(r,t){let e=r.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,n=>ee.test(n)?n:"").
replaceAll("*","");return[r,te(r),...e===r?[]:[e,te(e)]].flatMap((n,o)=>n?[[Qe(n,t),o>>1]]:[])}function ts(r,t,e){
let[,s,n,o,i]=r.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=e(r.split(", ").at(-1)??"");return[r,s&&`${n} ${s} ${o}${i}`,!c&&te(r)].flatMap(l=>l?Qe(l,t):[])}var es=r=>qe.
test(r);function ss(r){let[t,...e]=L(r,qe),s=o=>{let i=L(o,new RegExp(`${Xe.source}(?:${$t.source})?|${$t.source}`,
"iu")).map(a=>a.trim()).filter(Boolean),c=(a,l)=>{let u=b(a.replace(Vn,""));return ee.test(a)||(l<i.length-1?u:
u.slice(0,1)).some(A)};return i.some(c)?[o.trim()]:i},n=[t,...e].filter(Boolean).flatMap(s);return n.length>1?
n:[]}function ns(r){if(ee.test(r))return[];let t=L(r,Xe).map(c=>c.trim()),e=c=>b(c).length,s=t.flatMap((c,a)=>t.
slice(a).map((l,u)=>({from:a,run:t.slice(a,a+u+1).join(", ")}))),n=t.every(c=>e(c)<=4)&&!b(t[0]).some(c=>A(c)&&
!$t.test(` ${c} `)),o=n?t.flatMap(c=>L(c,$t).filter((a,l,u)=>u.every(f=>e(f)===1)||l===0&&t.length>1&&e(u[0])===
1)):[],i=s.filter(({from:c,run:a})=>c===0&&e(a)>2&&b(a).some(A));return[...(n?s:i).map(({run:c})=>c),...o].filter(
c=>c!==r)}var se=["wrong-class","transferred","deleted","doubtful-class","cut-off","general","wrong-number","reworded"],
ne=["variant","heading","accepted","official"],qn=["cut-off","general","dependent","limitation"],os=[...se,"va\
riant","unknown","dependent","limitation","heading","accepted","official"],Xn=.65,rs=3,Qn=5;function is(r){return`${[
"reworded","transferred","deleted"].includes(r)?"kind":qn.includes(r)?"draft":"verdict"}_${r.replace("-","_")}`}
var q=class r{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){this.#t=t,this.index=t.index,this.scopes=new Ot(t.
index,t.languageOf(t.index.language)),this.#n=[...t.index.terms];for(let e of t.accepted)y(this.#r,this.#a(e.labels[0]),
e)}async prepare(){return await B(this.#n.splice(0),t=>this.#f(t),()=>!0),this}isOfficial=t=>St(this.index,t).
length>0;literal(t){let{wording:e,claimedClass:s}=t,n=this.#c(t),{verdict:o,offers:i}=n;if(n.objection=s&&o!==
"accepted"?this.#i(e,s):void 0,o==="unknown")return{...n,verdict:this.#o(t).role??o};if(["reworded","transferr\
ed","variant"].includes(o)&&e&&i.length)return{...n,...this.scopes.beside(e,i[0],o==="variant")};let a=o==="wr\
ong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(e,s):[];return a.length?{...n,verdict:"\
general",offers:[],covered:a}:n}isSameGoods(t,{verdict:e,offers:s,scope:n},o){return s.includes(o)&&!["unknown",
"doubtful-class"].includes(e)?n!=="split"&&n!=="narrowed":this.scopes.isSame(t,o.label)}#o({wording:t,claimedClass:e}){
return pt(t,this.index.classes[e??0]?.kind)}#i(t,e){let s=this.#t.languageOf(this.index.language),n=this.#t.vague?.
find(([c,a])=>c===e&&Ue(t,a,s));if(!n)return;let[,o,i]=n;return{wording:o,source:i,precise:this.scopes.morePrecise(
o,e).slice(0,Qn)}}#c(t){let{wording:e,claimedClass:s}=t,n=Ke(t,this.index,this.#t.former);if(["official","wron\
g-number"].includes(n.verdict)||!e)return n;let o=({classNumber:h})=>s===null||h===s,i=this.#h(e),c=i.find(o),
a=this.#r.get(this.#a(e))?.find(o),l=this.#d(e).filter(({term:h})=>o(h)),u=n.verdict==="transferred"&&(!s||P(n.
fate?.number??"")===s);if(c&&(!u||c.citation===this.#t.citation))return{verdict:"heading",heading:c,offers:[]};
if(u)return n;if(a)return{verdict:"accepted",accepted:a,offers:[]};let f=n.fate&&o({classNumber:P(n.fate.number)});
if(l.length&&!f)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};let d=n.verdict===
"unknown"&&i.find(({isPart:h,citation:p})=>!h&&p===this.#t.citation);return d?{verdict:"wrong-class",heading:d,
offers:[]}:n}ofOwnWording(t,e){let{claimedClass:s}=t,n=this.#o(t).own,o=this.#u({wording:n,claimedClass:s});if(!e)
return{verdict:"unknown",parts:o,offers:Ve(n,s,this.index)};let i=s?e.neighboursIn(n,s):[],c=i[0]?.likeness>=Xn?
r.#l([i],0):[];if(c.length===rs)return{verdict:"unknown",parts:o,offers:c};let a=e.opinion(n),[l]=a.classes,u=a.
votes.find(({number:p})=>p===s),f=s!==null&&!o.some(({verdict:p})=>ne.includes(p))&&Ge(n,s,a,{suggester:e,scopes:this.
scopes,index:this.index}),d=Math.min(e.scale.least,(l?.neighbours[0].likeness??1)-.1),h=r.#l((f||!u?[l]:[u,l]).
map(p=>p?.neighbours??[]),d);return{verdict:f?"doubtful-class":"unknown",parts:o,offers:h,share:gt(a,s??0),suggestion:f||
!s?l:void 0}}static#l(t,e){let s=[];for(let n of t)for(let{voter:{entry:o},likeness:i}of n){if(i<e||s.length===
rs)break;o&&!s.some(({term:c})=>c===o.term)&&s.push(o)}return s}#a(t){return Y(t,this.index.language)}#u({wording:t,
claimedClass:e}){let s=this.index.classes[e??0]?.kind==="services",n=ss(t).map(i=>{let{verdict:c,offers:a}=this.#c(
{wording:i,claimedClass:e});return{wording:i,...s&&c==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:c,
offers:a}}});return es(t)||/[,，、،]/u.test(t)||n.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?
n:[]}#h(t){if(!this.#e){this.#e=new Map;for(let[e,s,n]of this.#t.headings)for(let o of[s,...ns(s)])y(this.#e,this.#a(
o),{classNumber:e,text:s,citation:n,isPart:o!==s})}return this.#e.get(this.#a(t))??[]}#f(t){let e=this.#t.languageOf(
t.language);for(let s of t.labels)for(let[n,o]of Ze(s,e))y(this.#s,n,{term:t,label:s,distance:o})}#d(t){let{languageOf:e}=this.#t;
for(let n of this.#n.splice(0))this.#f(n);let s=ts(t,e(this.index.language),this.isOfficial).flatMap(n=>this.#s.
get(n)??[]);return s.sort((n,o)=>n.distance-o.distance).filter(({term:n},o)=>s.findIndex(i=>i.term===n)===o)}};var Zn=.5,tr=["wrong-class","doubtful-class","general"];function as(r,t){let e=new Set,s,n=a=>r.classes[a]?.kind===
"goods",o=a=>t?.opinion(a).classes??[];function i({item:a,verdict:l,offers:u,heading:f,suggestion:d,fate:h}){return l===
"unknown"?o(a.wording)[0]?.number??0:(d?.number??f?.classNumber??u[0]?.term.classNumber)||P(h?.number??"")}function c(a,l){
let u=mt(a);return u?J(u.service)||!u.object?!0:o(u.object).some(({number:f})=>f===l):!1}return a=>{let{claimedClass:l,
isStruck:u,wording:f}=a.item;if(u||(a.refersToNothing=!e.has(l)&&["dependent","limitation"].includes(a.verdict),
e.add(l),s?.item.claimedClass!==l&&(s=void 0),r.classes[l??0]?.kind!=="services"))return a;let p=s&&!ne.includes(
a.verdict)&&!J(f)&&(a.verdict!=="unknown"||J(s?.item.wording??""))?i(a):0;if(!s||!n(p)||!c(s.item.wording,p))s=
a;else if(a.verdict!=="unknown"){let{item:m,position:g}=a;return{item:m,position:g,verdict:"cut-off",offers:[],
cutOff:{from:s.position,goodsClass:p}}}return a}}async function cs(r,t){let e=r.filter(({verdict:s,share:n=0})=>s===
"doubtful-class"&&n>=Yt);for(let s of new Set(e.map(({item:n})=>n.claimedClass))){let n=r.filter(({item:i,verdict:c})=>i.
claimedClass===s&&!i.isStruck&&!tr.includes(c)),o=await t.likenessAmong(n.map(({item:i})=>i.wording));for(let i of e)
i.item.claimedClass===s&&o(i.item.wording)>=Zn&&Object.assign(i,{verdict:"unknown",suggestion:void 0})}}var[re,vt]=[15e5,2e4],er=r=>r.length>re||r.split(/[^;；؛\n][;；؛\n]/,vt+2).length>vt+1,At=class{#t;#e;#s;#n=M(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[n,o,i,c,a]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new q({index:n,former:o,headings:i,
vague:c,accepted:a.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(er(t))return"too long";let{language:n,volume:o}=this.#t,i=await this.#n.
get(),{labels:c}=i.index;await I();let{items:a,asides:l}=lt(t,{isOfficial:i.isOfficial,isWord:S=>c.language.forms(
w(S)).some(k=>c.vocabulary.has(k)),classCaptions:Object.values(o.languages).map(S=>S.class)}),u=[],f=new Map;if(!await B(
a,S=>{let k=s.get(u.length+1)??S.claimedClass,R=k===S.claimedClass?S:{...S,claimedClass:k,readClass:S.claimedClass},
$=[R.claimedClass,R.claimedNumber,R.isStruck,Y(R.wording,n)].join(),U=f.get($),me={...U??i.literal(R),item:R,position:u.
length+1,repeats:U?.position};U||f.set($,me),u.push(me)},S=>e(S*.15)))return"stopped";let h=u.filter(({verdict:S,
item:k})=>S==="unknown"&&k.wording),{value:p=null,...m}=await W(this.#r(h.map(({item:S})=>S.wording)));if(!await B(
h,S=>{let{item:k,position:R,repeats:$}=S,U=$?u[$-1]:i.ofOwnWording(k,p);Object.assign(S,U,{item:k,position:R,repeats:$})},
S=>e(.2+S*.6)))return"stopped";let O=as(i.index,p);return await B(u,S=>u[S.position-1]=O(S),()=>e(.8))?(p&&await cs(
u,p),{results:u,asides:l,...m}):"stopped"}isSameGoods(t,e){return this.#n.value?.isSameGoods(t.item.wording,t,
e)??!1}asListItems(t){return[t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({
item:t,verdict:e,offers:s,replacement:n,accepted:o,heading:i}){let{language:c,year:a}=this.#t,l=n??(e==="offic\
ial"&&s.length===1?s[0]:null);if(l){let{term:f,label:d}=l;return{kind:"official",number:f.number,label:d,language:f.
language,version:a}}if(o){let{classNumber:f,list:d,code:h,labels:p}=o;return{kind:"accepted",classNumber:f,list:d,
code:h,label:p[0],language:c,version:a}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.
wording||t.claimedNumber||"",language:c,version:a}}async#r(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.
length||!e)return null;let n=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),n}};function ls({items:r},t,e){let s=new Map;for(let n of e)n.kind!=="reworded"&&y(s,n.number,n);return r.map((n,o)=>{
let i={item:n,at:o,classNumber:null,label:n.label,language:n.language};if(n.kind!=="official")return{...i,classNumber:n.
classNumber};let c=s.get(n.number)?.find(({year:p})=>p>n.version),a=c?void 0:t.byNumber.get(n.number);if(!a)return{
...i,fate:c??s.get(n.number)?.at(-1)};let{classNumber:l,labels:u,language:f}=a,d=u.includes(n.label),h=!d&&n.label!==
""&&n.language===f;return{...i,term:a,isReworded:h,classNumber:l,label:d?n.label:u[0],language:f}})}function us(r,t,e){
let{compare:s}=new Intl.Collator(e,{sensitivity:"base"}),n=new Map,o=({term:a,label:l})=>a?0:[void 0,"dependen\
t","limitation"].indexOf(pt(l,void 0).role),i=new Map(r.map(a=>[a,t==="own"?0:o(a)])),c=()=>r.toSorted((a,l)=>Number(
i.get(a))-Number(i.get(l))||s(a.label,l.label));for(let a of t==="own"?r:c())a.classNumber&&y(n,a.classNumber,
a);return[...n].sort((a,l)=>a[0]-l[0])}function fs(r,{class:t,punctuation:e},s){let{item_separator:n,full_stop:o,
colon:i}=e,c=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(s?` (${l.number})`:""):u;return r.map(([l,u])=>{let f=[
...new Set(u.map(c))].join(n);return`${t.replaceAll("{number}",String(l))}${i}${f}${f.endsWith(o)?"":o}`}).join(
`
`)}var le={};As(le,{asFile:()=>ie,asFragment:()=>ce,asStored:()=>rr,fromFile:()=>ae,fromFragment:()=>ot,isDamaged:()=>nr,
keyOf:()=>nt,shelfFrom:()=>oe});var nt=r=>r.kind==="official"?r.number:`${r.classNumber} ${r.label}`,st=r=>typeof r=="string"?r:"";function sr(r,t){
let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(r?.language)?r.language:t.language,s={label:st(r?.label),language:e,
version:Number(r?.version)||t.year},n=Number.isInteger(r?.classNumber)&&r.classNumber>0?r.classNumber:null;return(r?.
kind??"official")==="official"?/^\d{6}$/.test(st(r?.number))?{kind:"official",number:r.number,...s}:null:s.label?
r.kind!=="accepted"||!n?{kind:"own",classNumber:n,...s}:{kind:"accepted",classNumber:n,list:st(r.list),code:st(
r.code),...s}:null}function yt(r,t){let e=Array.isArray(r?.items)?r.items:[],s=r?.order==="own"?"own":"alphabe\
tical";return{name:st(r?.name),order:s,items:e.flatMap(n=>sr(n,t)??[])}}function rt(r){try{return JSON.parse(r??
"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var nr=r=>!!r&&!Array.isArray(rt(r)?.lists);function oe(r,t,e){
let s=rt(t),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[{}]).map((c,a)=>({...yt(c,r),id:String(c?.id??
a)})),i=c=>yt({items:rt(c)?.terms},r).items;if(e!==(s?.migrated??null)){let c=new Set([...o[0].items,...i(s?.migrated)].
map(nt));o[0].items.push(...i(e).filter(a=>!c.has(nt(a))))}return{lists:o,position:o[s?.position]?Number(s.position):
0,migrated:e}}var rr=r=>JSON.stringify({format:2,...r});function ie(r,{name:t,order:e,items:s}){let n={nicepress:"\
list",format:1,sample:r.volume.sample,name:t,order:e,items:s};return`${JSON.stringify(n,null,1)}
`}function ae(r,t){let e=rt(t.replace(/^\ufeff/,"")),s=yt(e,r),n=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!r.volume.sample;return n&&o&&s.items.length===e.items?.length?s:null}function ce({name:r,order:t,items:e}){let s=e,
n=s.map((c,a)=>Object.fromEntries(Object.entries(c).filter(([l,u])=>s[a-1]?.[l]!==u))),o=new TextEncoder().encode(
JSON.stringify({format:2,name:r,order:t,items:n}));return`#list=${btoa(Array.from(o,c=>String.fromCharCode(c)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function ot(r,t){let e=t.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(e)||e.length%4===1)return null;let s=rt(new TextDecoder().
decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));if(!Array.isArray(s?.items))return null;let n={},o=s.items.
map(i=>n={...n,...i});return yt({...s,items:o},r)}function ds(r,t,e){let s=new Map;for(let n of t.items){if(n.kind!=="official"||n.version!==r.year)continue;let o=e.
byNumber.get(n.number)?.labels.indexOf(n.label)??-1;o>=0&&s.set(n.number,o)}return t.name||t.order==="own"||s.
size<t.items.length?ce(t):`#terms=${[...s].map(([n,o])=>o?`${n}.${o}`:n)}`}function hs(r,t,e){let s=new URLSearchParams(
t.slice(1)),[n,o]=[s.get("list"),s.get("terms")],i={name:"",order:"alphabetical",items:[]};if(n!==null)return ot(
r,n)??{...i,isDamaged:!0};if(o===null)return null;let c=new Map;for(let[,a,l=0]of o.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=e.byNumber.get(a)?.labels??[],f=u[Number(l)]??u[0]??"";c.set(a,{kind:"official",number:a,label:f,language:r.
language,version:r.year})}return{...i,items:[...c.values()]}}function ps(r){let t={"255,254":"utf-16le","254,255":"utf-16be"}[String(new Uint8Array(r.slice(0,2)))];try{let e=new TextDecoder(
t??"utf-8",{fatal:!0}).decode(r);return e.includes("\0")?null:e}catch(e){if(!(e instanceof TypeError))throw e;
let s=new TextDecoder("windows-1252").decode(r);return/[^\0-\x7f]{3}|\0/.test(s)?null:s}}function ms(r){let t=[
"	",";",","].map(s=>{let n=new RegExp(`(?:"((?:[^"]|"")*)"|([^${s}\\r\\n]*))(${s}|\\r?\\n|\\r|$)`,"g"),o=[[]];
for(let[,i,c,a]of r.matchAll(n))o.at(-1)?.push((i?.replaceAll('""','"')??c).replace(/\s+/g," ").replace(/^'(?=[=+\-@])/,
"")),a!==s&&o.push([]);return{rows:o,numbered:o.filter(i=>i.length>1&&i.some(c=>/^\d+$/.test(c.trim()))).length}}),
e=t.reduce((s,n)=>n.numbered>s.numbered?n:s);return(e.numbered?e:t[0]).rows.map(s=>s.join("	")).join(`
`).trim()}function gs(r){let t=e=>`"${String(e).replace(/^[=+\-@\t\r]/,"'$&").replaceAll('"','""')}"`;return`\uFEFF${r.
map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var or=["class","classe","clase","cl","no"];function ir(r,t){let e=n=>w(n).match(/\d+|[\p{L}\p{M}]+/gu)??[],s=Object.
values(t).flatMap(n=>e(n.class.replace("{number}"," ")));return e(r).filter(n=>!or.includes(n)&&!s.includes(n))}
function ue(r){return{entry:{label:r.labels[0],term:r,words:[],core:[],verbatim:"",start:0,wordiness:0},rank:x.
verbatim,edits:0,needles:[]}}function ar([r,t],e,s){if(!t&&r.length<=2)return{hits:[],former:[],classNumber:e.
classes[Number(r)]&&Number(r)};let n=t?r.padStart(2,"0")+t.padStart(4,"0"):r.length===5?`0${r}`:r,o=e.byNumber.
get(n);return{hits:o?[ue(o)]:[],former:s.terms.filter(i=>i.number===n&&i.kind!=="reworded").map(ue)}}function bs(r,t,e,s){
let n=ir(r,s),o=[1,2].includes(n.length)&&n.every(h=>/^\d+$/.test(h)),i=o?ar(n,t,e):{hits:[],former:[]},c=new RegExp(
"\\p{Nd}","u").test(r)?t.groups?.named(r)??[]:[];if(o||c.length){let h=[...i.hits.map(({entry:m})=>m.term.number),
...c.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(m)??[]);return{...i,isNumber:!0,groups:c,
hits:p.map(ue)}}let a=F(t.labels,r),l=!!(a.corrected||a.leftOut||!a.hits.length),u=F(e.labels,r,{asTyped:!0}).
hits;if(!u.length&&l){let h=F(e.labels,r);u=h.leftOut?[]:h.hits}let f=new Set(a.hits.map(({entry:h})=>h.term.number)),
d=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>0||l||p===x.verbatim||!f.has(h.now);return{
...a,former:u.filter(d),isGuess:l}}var Et=class r{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:n})=>n),this.#n=Float64Array.from(s,({vector:n})=>n.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:n}},o)=>{for(let i=0;i<n.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=n[i]<<8*(i&3)})}multiply(t,e){
let[s,n,o,i,c]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let u=t[16*a+2*l]??0,f=t[16*a+2*l+1]??0;for(let d=0;d<64;d++)s[64*l+d]=u*n[d>>3]+f*n[d&7]}r.#i(s,this.#r[a],
c)}for(let a=0;a<c.length;a++)e[o[a]]=c[a]*i[a]}static#i(t,e,s){for(let n=0;n<s.length;n++){let o=e[2*n],i=e[2*
n+1],c=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[n]+=c+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var cr=32,lr=Math.log(.5),ur={head_first:!1,links:{",":0,"(":0},after_any_link:lr,ends_part:0,head:0,position:0};
function it(r){return r.split(/([,([])/).flatMap((e,s)=>s%2?e.replace("[","("):b(e)).slice(0,cr)}function ws(r,t=ur){
let e=it(r),s=e.map(c=>Object.hasOwn(t.links,c)),n=[],o=[],i=0;return e.forEach((c,a)=>{if(s[a]&&(n.length||c===
","||c==="(")){n.length&&!o.includes(c)&&(i+=t.links[c]+(o.length?0:t.after_any_link),o.push(c));return}let u=s[a+
(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;n.push([c,Math.exp(i+u+t.position*Math.log1p(n.length))])}),
n}var fr=.8;function j(r,t){let e=0,s=0;for(let n=0;n<r.length;n+=2)e+=r[n]*t[n],s+=r[n+1]*t[n+1];return e+s}var at=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#c={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#a=new Float32Array;constructor(t,e){
this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.dimensions??0}async fill(t){let e=o=>o%1500===
1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){let{text:i,language:c}=t[o];for(let[l,u]of this.#f(
i,c)){let f=this.#d(l,c)??this.#m(l,c);this.#n[f]++,this.#o.push(f),this.#i.push(u)}this.#r.push(this.#o.length);
let a=e(o);a&&await a}this.#l=[...this.tables].map(([o,{index:i}])=>{let c=[...this.#e.get(o)?.values()??[]].flatMap(
a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new Et(i,c)}),this.#a=Float32Array.from(this.#s,
(o,i)=>o?.weight??this.#p(this.#n[i]));let s=new Float32Array(this.dimensions);for(let o=0;o<t.length;o++){this.#g(
this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}let n=new Float64Array(this.#o.length+1);return this.#c=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:n},this}similarities(t,e){
let s=this.#u(t,e);if(!s)return null;for(let n of this.#l)n.multiply(s.sum,s.products);return this.#h(s.products,
s.scale)}similaritiesWith(t,e,s){let n=this.#u(t,e);if(!n)return null;let{sum:o,products:i,scale:c}=n,{ends:a,
words:l,weights:u}=this.#c,f=this.#s,d=new Float32Array(s.length);for(let h=0;h<s.length;h++){let p=s[h],m=0;for(let g=p?
a[p-1]:0;g<a[p];g++){let O=l[g],C=i[O]===0?f[O]:void 0;C&&(i[O]=j(o,C.direction)),m+=u[g]*i[O]}d[h]=m*c}return d}#u(t,e){
let{dimensions:s}=this,n=new Float32Array(s),o=new Float32Array(this.#s.length),i=this.tables.get(e),c=0,a=!1;
for(let[l,u]of this.#f(t,e)){let f=i?.vector(l),d=this.#d(l,e),h=d!==void 0&&!this.#s[d],p=f?[f]:!h&&i?.relatives(
l)||[],m=(f?u:u*fr)/p.length;a||=(p.length>0||h)&&!A(l);for(let g of p)for(let O=0;O<s;O++)n[O]+=m*g.weight*g.
direction[O];h?c+=(o[d]=u*this.#a[d])**2:f||(c+=(u*this.#p(0)/2)**2)}return a?{sum:n,products:o,scale:(c+j(n,n))**
-.5}:null}#h(t,e){let{ends:s,words:n,weights:o,totals:i}=this.#c;for(let a=0,l=0;a<n.length;a++)i[a+1]=l+=o[a]*
t[n[a]];let c=new Float32Array(s.length);for(let a=0,l=0;a<s.length;a++){let u=i[s[a]];c[a]=(u-l)*e,l=u}return c}lengthOfSum(t){
let e=new Map;for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+
this.#i[i]);let s=new Float32Array(this.dimensions),n=0;for(let[o,i]of e){let c=this.#s[o]?.direction;if(!c)n+=
i**2;else for(let a=0;a<s.length;a++)s[a]+=i*c[a]}return Math.sqrt(n+j(s,s))}#f(t,e){return ws(t,this.tables.get(
e)?.index.grammar)}#d(t,e){let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(
this.#t(e).forms(t).find(n=>s.has(n))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.
set(e,(this.#e.get(e)??new Map).set(t,s)),this.#n.push(0),s}#p(t){return Math.log(1+this.#r.length/(t+1))/Math.
log(1+this.#r.length)}#g(t,e,s){let[n,o]=[this.#o,this.#i],i=0;for(let a=t;a<e;a++){let l=o[a]*=this.#a[n[a]],
u=this.#s[n[a]]?.direction;if(u)for(let f=0;f<s.length;f++)s[f]+=l*u[f];else for(let f=t;f<=a;f++)n[f]===n[a]&&
(i+=(f<a?2:1)*l*o[f])}let c=(i+j(s,s)||1)**-.5;for(let a=t;a<e;a++)o[a]*=c}};var fe=.45,dr=.7,hr=6,Nt=(r,t)=>r.length>2&&!N(r)&&t.vector(r)!==void 0;function pr(r,t,e){let[s,n]=[r,t].map(
o=>e.language.stem(o));return s.at(-1)===n.at(-1)||s.at(-1)===n.at(-2)&&s.at(-2)===n.at(-1)}function Ss(r,t,e){
let[s,n]=[r,t].map(o=>{let i=o.flatMap(a=>e.vector(a)??[]).map(({direction:a})=>a);if(i.length===1)return i[0];
let c=new Float32Array(e.index.dimensions);for(let a of i)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return j(
n,n)?j(s,n)/Math.sqrt(j(s,s)*j(n,n)):1}function Mt(r,t,e){let s=b(t),n=s.filter(d=>Nt(d,e));if(!n.length)return{
...r,completions:[]};if(r.leftOut)return{...!r.corrected&&!b(r.leftOut.join(" ")).some(h=>Nt(h,e))?r:{hits:[]},
completions:[]};let o=n.map(d=>e.language.forms(d)),i=new Map,c=new Map,a=(d,h)=>{let p=i.get(`${d} ${h}`)??Ss(
[d],[h],e);return i.set(`${d} ${h}`,p),p};function l({entry:d,rank:h,needles:p}){return h<=x.plural||h===x.near&&
s.length>2&&d.words.length===s.length?!0:n.every((m,g)=>{if(o[g].some($=>d.words.includes($)))return!0;let O=d.
words.filter($=>o[g].some(U=>$.includes(U))),C=O.length||h!==x.near?O:p.filter($=>!s.includes($)&&pr(m,$,e)),S=p.
slice(s.length).flatMap($=>e.language.forms($)),k=Math.max(...C.map($=>S.includes($)?1:a(m,$)));if(k>=(h===x.near?
fe:dr)||(!C.length&&p.includes(m)||k>=fe)&&Ss(s,d.core,e)>=fe)return!0;for(let $ of m===s.at(-1)?O:[])$.startsWith(
m)&&c.set($,(c.get($)??0)+1);return!1})}let u=r.hits.filter(l),f=[...c].sort((d,h)=>h[1]-d[1]).slice(0,hr).map(
([d])=>d);return{hits:u,corrected:r.corrected&&u[0]&&bt(u[0]),completions:f}}var mr=30;function xs(r,t,e){if(!e)return r;let{hits:s,corrected:n,leftOut:o,completions:i}=Mt(r,t,e),c=Mt({hits:r.
former},t,e).hits;return{...r,hits:s,corrected:n,leftOut:o,completions:i,former:c,isGuess:!!(n||o||!s.length)}}
function gr({rank:r,entry:{core:t,words:e}},s){return r<=x.exact||r===x.plural&&(t.length===e.length||b(s).length>
t.length)}var kt=class{#t;#e;#s;#n=M(async()=>{let t=[];for(let e of await this.#e.accepted())await I(),t.push(
dt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async first(t,e){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(e),n=xs(t,e,s);
if(s?n.hits.length:n.hits[0]?.rank<=x.prefix&&!n.isGuess)return n;if(s||!t.corrected||t.leftOut)return null;let o=b(
t.corrected),i=b(e).filter(a=>!o.includes(a)),{value:c}=await W(this.#s.tableFor(i));return c&&i.some(a=>Nt(a,
c))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:s,...n}=await W(this.#s.
suggesterFor([e]));if(!s)return{...t,...n};let o=xs(t,e,s.tables.get(this.#t.language)),i=o.leftOut?[]:o.hits.
filter(d=>gr(d,e)).map(({entry:d})=>d),{classes:c,near:a}=s.opinion(o.corrected&&!o.leftOut?o.corrected:e,i);if(!s.
tables.size)return{...o,classes:c};let l=new Set(o.hits.map(({entry:d})=>d.term)),u=a.flatMap(({voter:{entry:d}})=>d&&
!l.has(d.term)&&l.add(d.term)?d:[]);if(!o.hits.length&&!u.length&&t.hits[0]?.rank===x.prefix)return t;let f=u.
slice(0,mr).map(d=>({entry:d,rank:x.near,edits:0,needles:[]}));return{...o,classes:c,near:f}}async inOtherLanguages(t){
let e=Object.keys(this.#t.volume.languages).filter(n=>n!==this.#t.language);return(await Promise.all(e.map(n=>this.#e.
terms(n)))).map(n=>({index:n,hits:F(n.labels,t,{asTyped:!0}).hits})).filter(({hits:n})=>n.length)}async amongAccepted(t,e){
let s=await this.#n.get(),n=this.#s.tableAtHand(t),o=({term:f,words:d})=>`${f.classNumber} ${d}`,i=new Set(e.map(
({entry:f})=>o(f))),c=/\d/.test(t)&&T(t,this.#t.language).toUpperCase(),a=c&&(await this.#e.terms()).groups?.named(
t)||[],l=f=>f.code===c||f.groups?.some(d=>a.includes(d));return s.flatMap(f=>{let d=c?f.entries.filter(({term:m})=>l(
m)):[],h=d.length||a.length?{hits:d.map(m=>({entry:m,rank:x.verbatim,edits:0,needles:[]}))}:F(f,t,{asTyped:!0}),
{hits:p}=n?Mt(h,t,n):h;return p.filter(({entry:m})=>!i.has(o(m))).map(m=>({hit:m,labels:f}))}).sort((f,d)=>f.hit.
rank-d.hit.rank||f.hit.entry.label.length-d.hit.entry.label.length)}};var ct=r=>`${nt(r)} ${r.label}`,br=r=>new Set(r.items.map(ct));function wr(r,t,e){let[s,n,o]=[r,t,e].map(br),i=[
...s].join(`
`)===[...o].join(`
`),c=r.items.filter(l=>n.has(ct(l))||!o.has(ct(l))),a=t.items.filter(l=>!o.has(ct(l))&&!s.has(ct(l)));return{...r,
name:r.name===e.name?t.name:r.name,order:r.order===e.order?t.order:r.order,items:i?t.items:[...c,...a]}}function Os(r,t,e){
let s=(i,{id:c})=>i.find(a=>a.id===c),n=r.lists.flatMap(i=>{let[c,a]=[s(t.lists,i),s(e.lists,i)];if(!a||c===a)
return i;let l=wr(i,c??{...a,items:[]},a);return c||l.items.length?l:[]});t.lists.forEach((i,c)=>{!s(e.lists,i)&&
!s(n,i)&&n.splice(c,0,i)}),n.length||n.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:n,
position:Math.max(0,n.findIndex(i=>i.id===o))}}var Sr={temperature:.06,centre:6,least:.52,sure:.55,likely:.92},xr={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},Or=.002,de=10,$r=.35,vr={from:.85,gain:4},Lt=r=>r.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.
likeness));function pe(r){return{text:r.label,language:r.term.language,classNumber:r.term.classNumber,entry:r}}
var he=class{share=0;unsorted=[];#t;constructor(t){this.number=t}get neighbours(){return this.#t??=Lt(this.unsorted)}},
It=class r{#t;#e=[];#s=[];#n=[];constructor(t,e,s){this.#t=s,this.tables=t,this.language=e,this.scale=t.size?Sr:
xr}async add(t){let e=await new at(this.tables,this.#t).fill(t);this.#e.length||(t.forEach(({classNumber:s},n)=>(this.#n[s]??=
[]).push(n)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.push({space:e,voters:t,classes:Uint8Array.from(
t,({classNumber:s})=>s)})}opinion(t,e=[]){let{neighbours:s,sums:n}=this.#r(t,e),o=this.#i(s,n,new Set(e.map(({
term:u})=>u.classNumber))),{least:i,sure:c,likely:a}=this.scale;if(!s.some(({likeness:u})=>u>=i))return{votes:[],
classes:[],near:[]};let l=o.slice(0,3).filter(({share:u})=>u>=Or).map(u=>{let f=u.share>=a&&u.neighbours[0].likeness>=
c;return Object.assign(u,{confidence:f?"likely":"possible"})});return{votes:o,classes:l,get near(){let u=s.reduce(
(f,{likeness:d})=>d<.99?Math.max(f,d-.2):f,i);return Lt(s.filter(({voter:f,likeness:d})=>f.entry&&d>=u))}}}neighboursIn(t,e){
let[{space:s,voters:n}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,o)??new Float32Array,c=[];
for(let a=0,l=this.scale.least;a<i.length;a++)i[a]<l||(c.push({voter:n[o[a]],likeness:i[a]}),c.length===2*de&&
(l=Math.min(1,Lt(c).splice(de)[0].likeness)));return Lt(c).slice(0,de)}nearnessOfClasses(t){let e=this.#e[0].space.
similarities(t,this.language);return this.#n.map(s=>Math.max(...s.map(n=>e?.[n]??0)))}async likenessAmong(t){let{
language:e}=this,s=await new at(this.tables,this.#t).fill(t.map(n=>({text:n,language:e})));return n=>s.similarities(
n,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e){let s=this.#e.map(({space:a})=>a.similarities(t,this.language)),
n=new Float64Array(this.#s.length),o=0;for(let[a,l]of s.entries())l&&(o=Math.max(o,r.#o(l,this.#e[a].classes,a?
n.slice():n)));let i=Math.max(.05,Math.min(o,.85)-$r),c=[];for(let[a,l]of s.entries()){if(!l)continue;let{voters:u}=this.#e[a];
for(let f=0;f<l.length;f++)l[f]>i&&!(e.length&&e.includes(u[f].entry))&&c.push({voter:u[f],likeness:l[f]})}return{
neighbours:[...e.map(a=>({voter:pe(a),likeness:1})),...c],sums:n}}static#o(t,e,s){let n=0;for(let o=0;o<t.length;o++){
let i=t[o];s[e[o]]+=i,i>n&&(n=i)}return n}#i(t,e,s){let{from:n,gain:o}=vr,i=[];for(let f of t){let{likeness:d,
voter:{classNumber:h}}=f,p=i[h]??=new he(h),m=e[h]/this.#s[h]||0,g=Math.max(0,d-n)/(1-n);p.share+=Math.exp((d-
1)/this.scale.temperature+this.scale.centre*m+o*g),p.unsorted.push(f)}let c=i.filter(Boolean),a=()=>c.reduce((f,{
share:d})=>f+d,0),l=a();for(let f of c)s.has(f.number)&&(f.share+=4*l);let u=a();for(let f of c)f.share/=u;return c.
sort((f,d)=>d.share-f.share)}};var Ar="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",$s=Uint8Array.from({length:128},(r,t)=>Ar.
indexOf(String.fromCharCode(t))),yr={letters:5,share:.5},Er=/^[a-z\d]{1,2}$/,Tt=class{#t;#e=new Map;#s=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#n(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#r(
t);e>=0&&e===this.#r(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#n(t).size===0}#n(t){let e=t.
filter(s=>!this.#e.has(s)&&!Er.test(s)).map(s=>this.#r(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#r(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let n=e.split(" ");this.#s.set(t,n);let o=this.
index.dimensions/2+1;n.forEach((i,c)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.slice(c*o,(c+1)*o))})}vector(t){let e=this.#e.
has(t)?t:this.language.forms(t).find(n=>this.#e.has(n)),s=this.#e.get(e??"");return e&&typeof s=="string"&&this.#e.
set(e,s=this.#o(s)),s}relatives(t){let{letters:e,share:s}=yr,n=this.#s.get(this.#r(t))??[];for(let o=t.length;o>=
Math.max(e,s*t.length);o--){let i=t.slice(0,o),c=n.filter(a=>a.startsWith(i));if(c.length)return c.flatMap(a=>this.
vector(a)??[])}return[]}#o(t){let{dimensions:e,levels:s,weightZero:n,weightSteps:o}=this.index,i=new Float32Array(
e),c=new Uint8Array(e/2),a=0;for(let u=0;u<e;u++){let f=c[u>>1]=$s[t.charCodeAt(1+(u>>1))];i[u]=s[u&1?f&7:f>>3],
a+=i[u]**2}let l=a**-.5;for(let u=0;u<e;u++)i[u]*=l;return{direction:i,codes:c,scale:l,weight:Math.exp(($s[t.charCodeAt(
0)]-n)/o)}}};var Nr=500,Ct=class{#t;#e;#s=M(async()=>{let t=s=>Tt.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=M(()=>this.#o());#r=M(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[n,o]of t.
entries()){n>0&&n%Nr===0&&await I();for(let i of it(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=it(t);W(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&W(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(it(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>l.loadPart("core")))),[s,n]=await Promise.all([this.#e.terms(),t,e]),o=n.flatMap(([
a,l,u,f,d])=>{let h={inClass:a,role:l,language:u,text:f};return d.map(([p,m=f])=>({text:m,language:u,classNumber:p,
item:h}))}),i=new It(await this.#s.get(),this.#t.language,this.#e.languageOf);await I();let c=s.labels.entries.
map(pe);return await I(),await i.add([...c,...o]),i}};function Mr(r){let{citation:t,languages:e}=r.volume,s=async()=>Object.assign(r.volume.captions,await r.volumeData(
"captions")),n=new ht(r,s),o=new Ct(r,n),i=new kt(r,n,o),c=new At(r,n,o),{languageOf:a}=n;return{indexes:n,text:{
words:b,spellings:X,isUnspaced:N,forms:(l,u)=>a(u).forms(l)},query:{answer:(l,u,f)=>bs(l,u,f,e),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:I,tableFor:o.tableFor.bind(o)},pasted:{parse:lt},check:{
run:c.run.bind(c),asListItem:c.asListItem.bind(c),asListItems:c.asListItems.bind(c),isSameGoods:c.isSameGoods.
bind(c),inSlices:B,MOST_ITEMS:vt,MOST_CHARACTERS:re},Verdicts:class extends q{static ALL=os;static NEEDING_ATTENTION=se;static captionOf=l=>r.
t(is(l));constructor(l,u,f,d){super({index:l,former:u,headings:f,accepted:d,citation:t,languageOf:a})}},draft:{
lines:ls,byClass:us,coverage:Ce,asText:(l,u,f)=>fs(l,e[u],f)},listFormats:{...le,undone:Os,shelfFrom:oe.bind(null,
r),asFile:ie.bind(null,r),fromFile:ae.bind(null,r),fromFragment:ot.bind(null,r)},filing:{asFragment:ds.bind(null,
r),fromFragment:hs.bind(null,r)},fileFormats:{decoded:ps,csvAsPasted:ms,asCsv:gs}}}var Rt=Reflect.get(globalThis,
"nicepress");Rt?.inflections&&!Rt.indexes&&Object.assign(Rt,Mr(Rt));})();
