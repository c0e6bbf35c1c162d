// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var vs=Object.defineProperty;var As=(r,t)=>{for(var s in t)vs(r,s,{get:t[s],enumerable:!0})};var be={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'"},ys=new RegExp(`[${Object.keys(be).join("")}]`,"g"),_t=/[\p{L}\p{N}\p{M}]+/gu,Es=new RegExp(
"[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),Ns=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
Ms=/[ァ-ヶ]/g,ks=new Set([..."a an and by for from in not of on or other than the to with".split(" "),..."au\
 aux d de des du en et l la le les non ou pour un une".split(" "),..."con del el las los o para y".split(" ")]),
ge=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),N=r=>Ns.test(r),A=r=>ks.has(r);function w(r){
let t=r.toLowerCase();return/[^\0-\x7f]/.test(t)?t.normalize("NFKD").toLowerCase().replace(Es,"").replace(ys,s=>be[s]).
replace(Ms,s=>String.fromCharCode(s.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),Ls):t}function Ls(r){
let t=r.codePointAt(0)??0,s=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-s-1));)s++;return String(
s%10)}function X(r){let t=e=>Array.from(ge.segment(e),({segment:n})=>n);return(r.normalize("NFC").match(_t)??[]).
flatMap(e=>ge&&N(e)?t(e):e)}function b(r){return N(r)?X(r).flatMap(t=>w(t).match(_t)??[]):w(r).match(_t)??[]}function T(r,t){
let s=r.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(s)?s.toLocaleLowerCase(t):s.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function V(r,t,s){if(Math.abs(r.length-t.length)>s)return s+1;let e=0;for(;e<r.
length&&r[e]===t[e];)e++;if(e===r.length||e===t.length)return Math.abs(r.length-t.length);if(s===0)return 1;let n=(i,c)=>V(
r.slice(e+i),t.slice(e+c),s-1),o=r[e]===t[e+1]&&r[e+1]===t[e];return 1+Math.min(n(1,1),n(1,0),n(0,1),o?n(2,2):
s)}var Is=[String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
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
Se;function qs(r){return Se??=Vs.map(t=>{let{format:s}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(e,n)=>w(s(new Date(2e3,n,15))))}),Se.map(t=>t.findIndex(s=>s.startsWith(w(r)))+1).find(Boolean)??
0}function Xs(r){let t=r.match(Js)?.[1];return t&&t.length>2?qs(t)>0:Ys.test(r)}function Oe(r,t,s){return r.replace(
Rs,"$1: ").split(`
`).flatMap(e=>{let n=e.trim(),o=n.match(Ps)?.[0]??"",i=n.slice(o.length),c=i.match(/^(.{2,40}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)/),
a=c!==null&&Ts.test(c[1]??i)||Xs(i),l=Gs.test(i)||t&&/^\d{1,3}$/.test(i);return s.push(...[o.trim(),a||l?i:""].
filter(Boolean)),l?[]:a?"":i})}var Dt=(r,t)=>r.replace(Ks,s=>(t.push(s)," ;"));var Bt=45,Pt="\0-\0",G=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,Wt=[String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
"t[\u0159r]i?[\xEDe]?da|razred|luokka|s[\u0131i]n[\u0131i]f|oszt\xE1ly|kelas|nh\xF3m","\u043A\u043B\u0430\u0441\u0441?|\u03BA\u03BB\u03AC\u03C3\u03B7|\u0627\u0644\u0641\u0626\u0629|\u0641\u0626\u0629|\
\u0627\u0644\u0635\u0646\u0641|\u05E1\u05D5\u05D2|\u0E08\u0E33\u0E1E\u0E27\u0E01(?:\u0E17\u0E35\u0E48)?|\u0935\u0930\u094D\u0917"].
join("|"),Q="in|en|dans la|de la|en la|in der|der",$e=String.raw`(?:(?:${Q})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`,
E=String.raw`[^\S\n]`,ve=String.raw`${E}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,Ae=String.raw`(?:[-–—•·*]${E}*)?`,
Qs=String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`,Zs=new RegExp(String.raw`^${Ae}${$e}(?:${Wt}|classification)[.:\s]*${Qs}(?:\.?$|\s?:)`+
String.raw`|^nice classification:?\s*\d+$`,"gimu"),tn=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7\
*]|\\(?[a-z]\\))$","mu"),ye=new RegExp("^(?:\\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|pi\
ece|pack|in)(?!\\p{L})","iu"),D=r=>Number(w(r));function Ee(r){let t=e=>e.replace(/[.*+?^$()|[\]\\]/g,"\\$&").
replace("{number}",()=>`\\s*${G}\\s*`).replaceAll(" ","\\s*"),s=r.map(t);return[String.raw`${$e}(?:${Wt})\.?(?:${E}?:)?${E}*(?:no?\.?\s*)?${G}`,
String.raw`[第제]?\s*${G}\s*[类類류]`,String.raw`${G}\.\s*(?:${Wt})(?!\p{L})`,...s].join("|")}function en(r){
let t=r.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,e=>/^[-|:\s]+$/.
test(e)?"":e.replace(/\s*\|\s*/g,"	").trim());return t.trim().split(`
`).every((e,n,o)=>/^\d{1,3}[,;](?!\d)/.test(e)||n===0&&o.length>1)?t.replace(/^(\d{1,3}|class)[,;]/gim,"$1	"):
t}function sn(r,t){let[s,...e]=r.trim().split(`
`).map(a=>a.split("	")),n=a=>a.length<40&&!/\d/.test(a),o=s.findLastIndex(a=>xe.test(a)),i=s.every(n)&&s.some(
a=>/\b(?:trade ?)?mar(?:k|que|ca|ke)\b/i.test(a));if(o<0||!i||e.some(a=>a.length>s.length))return r;let c=s.findIndex(
(a,l)=>l!==o&&/[ck]las/i.test(a));return t.push(s.join(" ")),e.map(a=>{if(a.length<=o)return a.join("	");let l=/^\d\d?$/.
test(a[c]?.trim()??"");return t.push(a.filter((u,f)=>f!==o&&!(l&&f===c)).join(" ")),`${l?`\0${Number(a[c])}\0`:
Pt}${a[o]}`}).join(`
`)}function nn(r,t,s){let e=r.split("	").map(l=>l.trim()).filter(Boolean),n=e.findIndex(l=>new RegExp("^\\p{Nd}\
{1,3}$","u").test(l)&&D(l)<=Bt);if(e.length>1&&n<0&&t&&!tn.test(e.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return s.push(r),`
`;if(e.length<2||n<0)return e.join(" ");let i=e.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[c="",...a]=e.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>3)-+(l.length>3));return s.push(...a),`\0${D(e[n])}\
\0${c}${i?` (${i})`:""}
`}function rn(r,t,s){let e=r.map(i=>i.match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\\
(\\d+\\) )|$)(.*)","su"))),n=e.filter(i=>i!==null),o=n.length>0&&n.every((i,c)=>i[2]&&(D(i[1])===1||D(i[1])===
D(n[c-1]?.[1]??"-1")+1));return r.map((i,c)=>{let[,a,l,u,f]=e[c]??[];if(!a||s(i.replace(/[;.].*/su,"")))return i;
if(o)return`
${f}`;if(t&&!l&&!u&&a[0]!=="0")return i;let d=!l&&ye.test(f)&&!new RegExp("^\\p{Lo}","u").test(f),h=l||u||a[0]===
"0"||!new RegExp("^\\p{Ll}","u").test(f)||n.length>1||s(f.replace(/[;.].*/su,""));return D(a)<=Bt&&h&&!d?`\0${D(
a)}\0${f}`:i})}function on(r){return r.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===4?r.replace(
/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):r}function an(r,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(r))return r;
let s=String.raw`[([]${E}*(?:${t})${E}*[)\]]`,e=new RegExp(String.raw`${s}\W*$`,"iu").test(r),n=new RegExp(String.
raw`^${E}*${s}${ve}`,"gimu"),o=e?r:r.replace(n,(c,...a)=>Z("",a));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>Z("<",
a))}function Ne({isOfficial:r,classCaptions:t=[]}){let s=Ee(t),e=new RegExp(String.raw`(?<!\p{L}|\b(?:${Q}|of|de|du|and|et|y) )(?!(?:${Q})\s)(?:${s})`,
"iu");return n=>{if(!new RegExp("\\p{Nd}","u").test(n))return!1;let[,o,i,c]=n.match(new RegExp("^(\\d\\d?) (\\p{L\
}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(o??c)<=Bt&&!ye.test(i??"")||e.test(n))&&!r(n)}}var Z=(r,t)=>`\
\0${r}${D(String(t.find(s=>typeof s=="string")))}\0`;function cn(r,t){let s=String.raw`(?<=[.;:。；؛)]${E}{0,3})|(?<=[’»”]${E}{0,3})(?!\s*(?:${Q})\s)`,
e=String.raw`(?:${t})(?![a-z])${ve}`,n=String.raw`\[${G}\]|${G}${E}?[:：](?!\p{Nd})`,o=String.raw`(?:^|${s})${E}*${Ae}(?:${e}|${n})|\s(?:${t})\s?[:：]`,
i=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(r),c=r.replace(new RegExp(o,"gimu"),(l,...u)=>{let f=u.at(
-2);return i&&/\d\s*$/.test(l)&&f>0&&r[f-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(r.slice(f+l.length,f+l.length+2))?l:Z("",u)}),a=new RegExp(String.raw`(?<!\b(?:${Q}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${G} (?=\p{Lu})`,
"gu");return c===r||i?c:c.replace(a,(l,...u)=>Z("",u))}function ln(r,t){let s=/\0\d/.test(r.replaceAll(Pt,"")),
e=String.raw`(?=${E}*(?:[.;]|$))${s?"":String.raw`|,(?: and\b)?| and\b`}`,n=`${s?",":",?"}${E}+(?=in |en )(?:${t}\
)`,o=String.raw`(?<=\S)(?:${n}|${E}*[([](?:${t})[)\]])(?:${e})(?!\s*\d)`;return r.replace(new RegExp(o,"gimu"),
(i,...c)=>Z("<",c))}function Me(r,{isOfficial:t,classCaptions:s=[]}){let e=[],n=Ee(s),o=sn(en(r),e),i=new RegExp(
`^[\\s[]*(?:${n})`,"iu"),c=o.split(`
`).some(g=>i.test(g)),a=on(Oe(o,c,e).join(`
`)),l=new RegExp(`${n}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),u=a.replace(Zs,g=>(e.push(g),Pt)).split(`\

`).map(g=>nn(g,l,e)),f=an(rn(u,c,t).join(`
`),n),d=ln(cn(Dt(f,e),n),n),[h,...p]=Dt(d,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?un(h,e):
h}];for(let g=0;g<p.length;g+=2){let O=m[m.length-1],C=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")m.push({classNumber:C,text:p[g+1]});else{let S=O.classNumber!==null?O.text.search(/[^;\n]*$/):0;m.push({classNumber:C,
text:O.text.slice(S)},{classNumber:O.classNumber,text:p[g+1]}),O.text=O.text.slice(0,S)}}return{blocks:m,asides:e}}
function un(r,t){return/[:：]\s*$/.test(r)?(t.push(r.trim()),""):r}var fn=new RegExp("[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,600}[)\uFF09\\]\u3011}]","g");
function L(r,t){if(!t.test(r))return[r];let s=r;for(let o=0;o<3;o++)s=s.replace(fn,i=>"x".repeat(i.length));let e=0;
return[...[...s.matchAll(new RegExp(t,`g${t.flags}`))].map(o=>r.slice(e,(e=o.index+o[0].length)-o[0].length)),
r.slice(e)]}var H=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Le=/^[-–—•·*▪◦]\s+/,Ut=/[.。．۔।]\s*$/,
ke=45,dn=r=>(r.match(/[(（[]/g)??[]).length>(r.match(/[)）\]]/g)??[]).length;function hn(r,t,{isRunning:s,isSentence:e},{
isOfficial:n,isWord:o}){if(!r||!t||Le.test(t)||H.test(r.slice(-1))||Ut.test(r)&&!new RegExp("^\\p{Ll}","u").test(
t))return`${r}
`;let[,i="",c=""]=`${r.slice(-40)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(i)return A(w(c))&&!o(i+c)?`${r} `:o(i+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(i)&&o(c))?r.slice(0,-1):r;let a=N(r.slice(-1))&&N(t[0])?"":" ",[l,u]=[
r.split(H).at(-1)??"",t.split(H)[0]].map(Gt),f=n(l)&&n(u);if(n(l+a+u)&&(s||!f))return r+a;let d=!n(l)&&(dn(l)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(l)&&A(b(l).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(l)),h=f||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!r.endsWith(",")&&r.length<ke,p=s||e&&r.length>=ke&&!n(
l);return d||p&&!h?r+a:`${r}
`}function pn(r,t){let e=r.replace(/^[\s;]+|[\s;]+$/g,c=>c.length===r.length?c:"").split(`
`).map(c=>c.trim()),n=e.length>3&&e.every((c,a)=>!c||!e[a+1]),o=e.filter((c,a)=>c||!n||!new RegExp("^\\p{Ll}",
"u").test(e[a+1]??"")),i={isRunning:o.some(c=>L(c,H).length>1),isSentence:Ut.test(o.at(-1)??"")&&o.filter(c=>Ut.
test(c)).length===1};return o.map((c,a)=>hn(c,o[a+1]??"",i,t)).join("")}function Gt(r){let t=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),s=t(r.trim().replace(Le,"").replace(/^[.:：]\s*/,"")),e=s.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[n,o]=[/^["'‘“„«»「]/.test(s),/["'’“”«»」]$/.
test(s)];return n&&(e%2||o)&&(s=s.slice(1)),o&&(e%2?!n:n)&&(s=s.slice(0,-1)),t(s).trim().replace(/\s+/g," ")}function Ie(r,t,s){
let e=Gt(r),n=e.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(n)return L(n[1]??n[2],H).flatMap(a=>Ie(
a,t,s)).map(a=>({...a,isStruck:!0}));let o=e.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\\
s(\\p{Nd}{6})$","u")),i=o?w(o[1]??o[2]??o[3]):void 0,c=o?e.replace(o[0],"").trim():e;return/[\p{L}\p{N}]/u.test(
c)||i?[{wording:c,claimedClass:t,claimedNumber:i}]:[]}function lt(r,t){let{blocks:s,asides:e}=Me(r,t),n=s.flatMap(
({classNumber:i,text:c})=>pn(c,t).split(`
`).flatMap(a=>(!H.test(a)||t.isOfficial(Gt(a))?[a]:L(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),H)).flatMap(
u=>Ie(u,i,t)))),o=Ne(t);return{items:n.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:e}}function M(r){let t,s={value:void 0,get:()=>t??=r().then(e=>s.value=e,e=>{throw t=void 0,e})};return s}var W=r=>r.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),I=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(r=>setTimeout(r));async function B(r,t,s){for(let e=0;e<r.length;){if(await I(),!s(e/r.length))return!1;
let n=performance.now()+40;for(;e<r.length&&performance.now()<n;)t(r[e++])}return s(1)}function v(r,t,s){let e=r;return e.has(t)||e.set(t,s()),e.get(t)}function y(r,t,s){r.get(t)?.push(s)||r.set(t,
[s])}var Te=r=>w(r).replace(/\s/g,""),ut=class{#t=new Map;#e=new Map;constructor({names:t,parts:s}){this.parts=s.map(
([e,n,o,i,c,a,l])=>({code:e,shown:n,title:o,grouping:t[i],classNumber:c,address:a,members:l}));for(let e of this.
parts){y(this.#t,Te(e.code),e);for(let n of e.members)y(this.#e,n,e)}}named(t){return this.#t.get(Te(t))??[]}of(t){
return this.#e.get(t)??[]}};function Ce(r,t,s){let e=new Map(s.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),n=new Map,o=[];for(let{term:a,classNumber:l,label:u}of r.filter(f=>f.classNumber)){let f=a?t.groups?.of(
a.number):e.get(`${l} ${u}`);f?.length||o.push(u);for(let d of f??[])n.set(`${d.grouping} ${d.code}`,d)}let i=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...n.values()].sort((l,u)=>c(l.code,u.code)))y(i,
a.grouping,a);return{byGrouping:i,without:o}}var[z,tt,Kt]=[3,2,1],Ht=0,zt=400,mn=12;function Re(r){let t=0;for(let s=0;s<r.length;s++)t|=1<<r.charCodeAt(s)%
30;return t}var ft=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,s){
this.language=s;let e=[],n=[],o=0;for(let{label:i,term:c}of t){let a=b(i),l=i.includes("[")?b(i.replace(/\[.*?\]/g,
" ")):a,u=a.length*1e4+i.length;this.entries.push({label:i,term:c,words:a,core:l,verbatim:T(i,s.code),start:o,
wordiness:u});for(let f of a)e.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);e.push(
o++),n.push(a.join(""))}this.#t=`${n.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of e)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},c)=>this.#s.
fill(c,i,this.entries[c+1]?.start??o))}holders(t){return this.#a(t).map(s=>this.#s[s])}qualities(t){return this.#r.
size>zt&&this.#r.clear(),v(this.#r,t,()=>{let s=new Uint8Array(this.entries.length),e=[],n=!1;if(this.#u(t,(o,i,c)=>{
let a=this.#s[o];c===Ht?e.push(a):c>s[a]&&(s[a]=c),n||=c!==Ht}),!n)for(let o of e)s[o]=tt;return n||e.length?s:
null})}nearWords(t){return this.#o.size>zt&&this.#o.clear(),v(this.#o,t,()=>{let s=t.length>=9?2:1,e=this.language.
forms(t),n=Re(t),o=[];this.#i??=[...this.vocabulary].map(([i,c])=>({candidate:i,uses:c,bits:Re(i)}));for(let{candidate:i,
uses:c,bits:a}of this.#i){let l=n&~a;for(let f=0;f<s;f++)l&=l-1;if(l)continue;let u=V(t,i,s);u>1&&this.#c(t,i)&&
(u=1.5),u<=Math.max(s,1.5)&&!e.includes(i)&&o.push({word:i,edits:u,uses:c})}return o.sort((i,c)=>i.edits-c.edits||
c.uses-i.uses).slice(0,mn)})}highlighted(t,s){let e=t.start+t.words.join("").length,n=new Set;for(let c of s){
let a=[];this.#u(c,(f,d,h)=>a.push({from:f,to:d,quality:h}),t.start,e);let l=Math.max(...a.map(({quality:f})=>f)),
u=a.filter(({quality:f})=>f===l);for(let{from:f,to:d}of l===z?u:u.slice(0,1))for(let h=f;h<d;h++)n.add(h)}let o=[],
i=t.start;for(let c of t.label){let a=b(c).join("").length,l=a>0&&n.has(i),u=o.at(-1);u?.[1]===l?u[0]+=c:o.push(
[c,l]),i+=a}return o}#c(t,s){if(t.length<5||Math.abs(s.length-1-t.length)>1)return!1;let e=s.slice(0,-1);return V(
t,e,1)===1&&this.language.stem(e)===this.language.stem(s)}#l(t,s,e){let n=this.#t.slice(s,e),o=[];for(let i=n.
indexOf(t);i>=0;i=n.indexOf(t,i+1))o.push(s+i);return o}#a(t){this.#n.size>zt&&this.#n.clear();let s;for(let n=t.
length;n>1&&!s;n--)s=this.#n.get(t.slice(0,n));let e=s?.filter(n=>this.#t.startsWith(t,n))??this.#l(t,0,this.#t.
length);return t.length>1&&this.#n.set(t,e),e}#u(t,s,e=0,n=this.#t.length){let o=e===0&&n===this.#t.length,i=this.#e,
c=N(t),a=t.length>2||c||/[^\0-\u2e7f]/.test(t),l=this.language.respelt(t);for(let u of this.language.forms(t)){
let f=u===t;for(let d of o?this.#a(u):this.#l(u,e,n)){let h=d+u.length,p=0;for(let m=d+1;m<h&&!p;m++)p=i[m];i[d]&&
i[h]?s(d,h,z):p&&!c?i[d]&&f&&s(d,h,Ht):i[d]?(f||u===l)&&s(d,h,tt):a&&(f||i[h]&&(u.length>3||u===l))&&s(d,h,Kt)}}}};var gn=3,bn=2e4,wn={endings:{},prefixes:[],shortest:0,loose:!1},Vt=class{#t;#e;#s;#n=new Map;#r;constructor(t,s=wn){
this.code=t,this.#t=s,this.#e=new Map(Object.entries(s.endings));let{links:e=[],negations:n=[],head_first:o=!1}=s,
i=new Set([...e,...n]);this.isLittle=c=>i.has(c),this.isNegation=c=>n.includes(c),this.hasHeadFirst=o,this.#s=
Math.max(0,...[...this.#e.keys()].map(({length:c})=>c))}stem(t){let s=`^${t}`;for(let e=Math.max(0,s.length-this.#s);e<
s.length;e++){let n=this.#e.get(s.slice(e));if(n!==void 0&&e+n.length>this.#t.shortest)return(s.slice(0,e)+n).
slice(1)}return t}forms(t){return this.#n.size>bn&&this.#n.clear(),v(this.#n,t,()=>[...new Set([t,...this.#t.loose?
this.#i(t):this.#o(t)])])}respelt(t){return this.#r??=Sn(this.code),this.#r.reduce((s,[e,n])=>s.replaceAll(e,n),
t)}#o(t){let s=this.stem(t),e=`^${s}`,n=[];for(let[i,c]of this.#e)e.endsWith(c)&&n.push((e.slice(0,e.length-c.
length)+i).slice(1));let o=i=>Math.abs(i.length-t.length);return[...n,s].filter(i=>this.stem(i)===s).sort((i,c)=>o(
i)-o(c))}#i(t){let s=["",...this.#e.keys()],e=["",...this.#t.prefixes],n=[t,this.respelt(t)],i=n.flatMap(a=>e.
filter(l=>a.startsWith(l)).map(({length:l})=>a.slice(l))).flatMap(a=>s.filter(l=>a.endsWith(l)).map(({length:l})=>a.
slice(0,a.length-l))),c=[...new Set(i)].filter(({length:a})=>a>=gn).flatMap(a=>s.map(l=>a+l));return[...n,...c.
flatMap(a=>e.map(l=>l+a))]}};function Sn(r){let{compare:t}=new Intl.Collator(r,{usage:"search",sensitivity:"ba\
se"});return Array.from({length:32},(e,n)=>String.fromCharCode(224+n)).flatMap(e=>{let n=w(e);return(/^[a-z]$/.
test(n)?[`${n}e`,n+n]:[]).filter(i=>t(i,e)===0).map(i=>[i,n])})}function _e(r){let t=new Map;return s=>v(t,s,()=>new Vt(
s,r[s]))}var P=r=>Number(r.slice(0,2));function dt(r,t){let s;return{terms:r,language:t.code,get labels(){return s??=new ft(
r.flatMap(e=>e.labels.map(n=>({label:n,term:e}))),t)}}}var ht=class{#t;#e;#s=new Map;#n=M(async()=>{let t=await this.#t.
volumeData("former");return dt(t,this.languageOf(this.#t.language))});#r=M(async()=>this.#t.volume.hasGroups?new ut(
await this.#t.volumeData("groups")):void 0);#o=M(()=>this.#c());constructor(t,s){this.#e=s,this.#t=t,this.languageOf=
_e(t.inflections)}terms(t=this.#t.language){return v(this.#s,t,()=>M(()=>this.#i(t))).get()}former(){return this.#n.
get()}accepted(){return this.#o.get()}async#i(t){let s=this.#t.volumeData("terms",t),[e,n]=await Promise.all([
s,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=e.terms.map(([a,...l])=>{let u=String(o+=a).padStart(
6,"0"),f=e.later?.[u];return{number:u,labels:l,classNumber:P(u),language:e.fallbacks[u]??t,later:f}}),c=new Map(
i.map(a=>[a.number,a]));return Object.assign(dt(i,this.languageOf(t)),{classes:e.classes,byNumber:c,groups:n})}async#c(){
let{language:t,volume:s}=this.#t,e=Array.from({length:s.acceptedParts},(c,a)=>`accepted-${a}`),n=await Promise.
all(e.map(c=>this.#t.volumeData(c))),o=(await this.#r.get())?.parts??[],i=([c,a,l,u])=>l.map(f=>{let[d,h,p]=typeof f==
"string"?[f,""]:f;return{list:c,code:h,labels:[d],classNumber:a,language:t,page:u,groups:p?.map(m=>o[m])}});return n.
map(c=>c.flatMap(i))}};var K=(...r)=>String.raw`(?<![\p{L}\p{N}])(?:${r.join("|")})(?![\p{L}\p{N}])`,_=r=>new RegExp(r,"u"),et="goods\
|products|items|articles|services|produits|productos|articulos|servicios",De=K(String.raw`(?:a?fore|above|before)[- ]?(?:said|mentioned|named|listed|going)`,
"the (?:above|preceding)(?![- ]ground)",String.raw`(?:these|those|said|such|ces|lesdits|desdits|auxdits|est[oa]s|dich[oa]s) (?:${et})`,
String.raw`(?:${et}) (?:listed|mentioned|named) above`,String.raw`precite\w*|sus-?(?:mentionne|dit|nomme|vise)\w*|ci-dessus|qui preceden?t?|precedemment \w+`,
String.raw`(?:antes |anteriormente |arriba )?(?:mencionad|(?:pre)?citad|antedich)[oa]s?`,String.raw`(?:${et}|l[oa]s?) (?:(?:\w+ )?anterior(?:es)?|precedentes)`),
xn=K("there(?:of|fore?|to|with)|their|for (?:the )?same$|leurs|y relati[fv]e?s|ceux-ci|s'y rapportant","sus|l[\
oa]s mism[oa]s|(?:para|de) (?:ell|est)[oa]s"),Fe=_(`${De}|${xn}`),We="all|none|each|any|tous|toutes|aucune?|to\
d[oa]s|ningun[oa]?",On=_(String.raw`^(?:(?:and|but|et|y) )?(?:`+String.raw`(?:(?:${We}|of|the|des?|les|l[oa]s|${et}) )*${De}|`+
K("(?:all|none) (?:of (?:which|them|these)|being|for|in (?:the|relation|connection)|included|relat\\w+)","all \
(?:made|provided|excluding)","all (?:goods|services) (?:being|included)","(?:tous|toutes) (?:etant|compris|pou\
r)|todos? (?:ellos?|incluidos)","except|excluding|not including|not being|other than|with the exception|being|\
included in","a l'ex(?:ception|clusion)|sauf|compris dans","excepto|con (?:la )?(?:excepcion|exclusion)|excluy\
endo|salvo")+")"),$n=["parts?|fittings?|accessor(?:y|ies)|components?|spares?|replacement|structural|constitue\
nt|elements?","pieces?|parties|accessoires|composants|detachees|rechange|constituti[fv]\\w*|garnitures","parte\
s|piezas|accesorios|componentes|repuestos?|recambios?|guarniciones"],vn=["informations?|advice|advisory|consul\
t\\w+|assistance|support|provi(?:ding|sion)|services?","conseils?|renseignements|fourniture|mise|disposition|p\
restation","informacion|asesor\\w+|asistencia|servicios|facilitacion|suministro|prestacion"],An=[`${We}|${et}|\
relat\\w+|regard\\w*|concern\\w+|connect\\w+|respect|use|their|there\\w+|same|being`,"included|this|class|\\d+|\
rapport|matiere|lie\\w*|tout|leurs|compris\\w*|dans|cette|classe|qu[ei]|ce","relacion\\w*|sobre|materia|referen\
tes?|todo|lo|al|e|sus|est[ae]|clase|comprendid\\w+|incluid\\w+"],je={goods:_(`^(?:${$n.join("|")})$`),services:_(
`^(?:${vn.join("|")})$`)},yn=_(`^(?:${An.join("|")})$`),En=/[,:]\s*|\s(?:and|et|y|ainsi que|así como|as well as)\s/iu,
Nn=_(K("retail\\w*|wholesal\\w+|sales?|selling|mail[- ]order|(?:import|export)\\w*|trading|stores?|shops?","br\
inging together|ventes?|commerce|regroupement|rassemblement|magasins?|boutiques?","ventas?|minorista|mayorista\
|comercio|tiendas?|reagrupamiento|agrupamiento")),Mn=new RegExp(String.raw`:|\s(?:of|for|featuring|(?:in )?(?:relat|connect|regard|respect)\p{L}* (?:to|with|of)|`+
String.raw`concern\p{L}+|in the fields? of|namely|de(?! (?:détail|gros|vente|venta)\s)|des|du|pour|`+String.raw`en (?:rapport|relation|lien|relación) (?:avec|con)|relacionad[oa]s con|para)[\s,:]|\sd['’]`,
"giu"),Be=/^(?:services?|servicios?)$/i,kn=_(K("namely|being|a savoir|a saber|en concreto")),Ln=K("namely|bein\
g|in the (?:nature|form) of|a savoir|en tant que|sous forme de|a saber|en concreto"),In=_(String.raw`${Ln}(?!.*\bnot\b)(.+)|[[(](?!no[nt]?\b|except|other)([^[\]()]+)[\])]$`),
Tn=_(K("in particular|including|especially|notamment|y compris|en particular"));function pt(r,t){let s=p=>w(p).
replaceAll("\u2019","'");if(On.test(s(r)))return{role:"limitation",own:""};let e=p=>Object.entries(je).some(([
m,g])=>(t??m)===m&&g.test(p)),n=p=>!A(p)&&!yn.test(p)&&!e(p),o=s(r).match(Fe),i=b(s(r).slice(0,o?.index));if(!(o||
t!=="services"&&i.some(p=>je.goods.test(p))))return{own:r};let a=o?s(r).slice((o.index??0)+o[0].length):"",l=/^(?:their|leurs|sus)$/.
test(o?.[0]??"")&&b(a).some(n);if(!i.some(n)&&!l)return{role:"dependent",own:""};if(!o)return{own:r};let u=L(r,
En),f=u.findIndex(p=>Fe.test(s(p))),d=u.slice(0,f).findLastIndex(p=>b(p).some(n));if(d<0)return{own:i.filter(n).
join(" ")||r};let h=u.slice(0,d+1).reduce((p,m)=>r.indexOf(m,p)+m.length,0);return{own:r.slice(0,h)}}function mt(r){
let t=[...`${r} `.matchAll(Mn)].find(({index:e})=>!Be.test(r.slice(0,e)));if(!t)return;let s=r.slice(t.index+t[0].
length).trim();return{service:r.slice(0,t.index),object:s}}var Pe=r=>w(r).match(In)?.slice(1).find(Boolean),J=r=>w(
r).match(Nn)?.[0];function Ue(r,t,s){let e=f=>b(f).filter(d=>!A(d)&&!Be.test(d)).map(d=>s.stem(d)).join(" "),[
n]=w(r).split(Tn),o=e(t);if(e(n)===o)return!0;if(kn.test(n))return!1;let i=L(n,/,|\s(?:and|or|et|ou|y|e|o|&)\s/u).
filter(f=>f.trim()),c=i.findIndex(f=>e(f)===o),a=s.hasHeadFirst?i.slice(c+1):i.slice(0,c),l=f=>!/\s/.test(f.trim())||
!e(f).includes(" "),u=f=>!l(f)&&b(f).some(A);return c>=0&&a.every(l)&&!i.slice(c+1).some(u)}var[Cn,Yt]=[.001,1e-4],Jt={plainly:.5,againstGoods:.02},Rn=.1,gt=({votes:r},t)=>r.find(({number:s})=>s===t)?.share??
0;function Ge(r,t,s,{suggester:e,scopes:n,index:o}){let[i]=s.classes,c=gt(s,t),a=e.tables.size>0||i?.confidence===
"likely";if(!i||!a||c>=Cn||c>=Yt&&n.hasThingsLike(r,t))return!1;let l=(h,p)=>!!h&&gt(e.opinion(String(h)),t)>=
p;if(l(Pe(r),Jt.plainly))return!1;let u=h=>o.classes[h]?.kind;if(u(t)==="services"){let h=u(i.number)==="goods",
p=h?Jt.againstGoods:Jt.plainly;return![mt(r)?.service,h&&J(r)].some(g=>l(g,p))}if(u(i.number)==="goods"||!n.isAbout(
i.neighbours[0].voter.text,r))return!0;let f=e.nearnessOfClasses(r),d=Math.max(...f.filter((h,p)=>u(p)==="good\
s"));return!(f[t]>d-Rn)}var x={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},_n={[Kt]:x.part,[tt]:x.prefix,[z]:x.
whole},Fn=40,jn=new WeakMap;function Dn(r,t){return v(v(jn,r,()=>new WeakMap),t,()=>{let s=r.slice();for(let e=0;e<
s.length;e++)t[e]>s[e]&&(s[e]=t[e]);return s})}function wt(r,t){let s=t.map(n=>r.qualities(n)),e=[...t];for(let n=0;n<
t.length;n++)for(let o=n+1;o<Math.min(n+3,t.length);o++){let i=t.slice(n,o+1).join(""),c=r.qualities(i);if(!c)
break;e.push(i);for(let a=n;a<=o;a++){let l=s[a];s[a]=l?Dn(l,c):c}}return{qualities:s,needles:e}}function Wn(r,t,s){
if(r.words.join("")===t)return x.exact;if(r.core.join("")===t)return x.core;let e=n=>s.joined.includes(n.join(
""))||n.length===s.each.length&&n.every((o,i)=>s.each[i].includes(o));return e(r.core)||e(r.words)?x.plural:void 0}
function He(r,t,s){let{qualities:e,needles:n}=wt(r,t);if(!e.every(d=>d!==null))return[];let{entries:o,language:i}=r,
c=t.join(""),a=T(s,i.code),l={joined:i.forms(c),each:t.map(d=>i.forms(d))},u=N(c),f=[];for(let d=0;d<o.length;d++){
let h=z;for(let g=0;g<e.length&&h;g++)h=Math.min(h,e[g][d]);if(!h)continue;let p=o[d],m=_n[h];p.verbatim===a?m=
x.verbatim:(h===z||u)&&(m=Wn(p,c,l)??m),f.push({entry:p,rank:m,edits:u&&!p.words.join("").includes(c)?.1:0,needles:n})}
return f}function Bn(r,t){let{qualities:s}=wt(r,t),e=t.map(o=>o.length>=(r.vocabulary.has(o)?5:4)&&!/\d/.test(
o)?r.nearWords(o):[]);return[...new Set(e.flat().flatMap(({word:o})=>r.holders(o)))].flatMap(o=>{let i=r.entries[o],
c=[],a=0;for(let l=0;l<t.length;l++){if(s[l]?.[o]){c.push(t[l]);continue}let u=e[l].find(f=>i.words.includes(f.
word));if(!u)return[];a+=u.edits+(r.vocabulary.has(t[l])?1:0),c.push(u.word)}return a>0&&a<=Math.max(2,t.length)?
{entry:i,rank:x.near,edits:a,needles:c}:[]})}function Pn(r,[t,...s]){if(s.length||t.length<5||r.vocabulary.has(
t))return[];let e=r.language.forms(t.slice(1));return r.entries.filter(({core:n})=>n.length===2&&n[0][0]===t[0]&&
e.includes(n[1])).map(n=>({entry:n,rank:x.near,edits:.5,needles:n.core}))}function Un(r,t){let s=0;return r.split(
/\s+/).flatMap(e=>{let n=b(e),o=n.filter(()=>!t.includes(s++));return o.length&&o.length===n.length?e.replace(
/[,;]$/,""):o})}function Gn(r,t){let{qualities:s}=wt(r,t),e=t.flatMap((o,i)=>{let[c,a]=[s[i],o.length>3&&i===t.
length-1?tt:z];return c&&o.length>1&&!A(o)?{at:i,own:c,least:a}:[]}),n={score:0,kept:[]};for(let o=0;o<r.entries.
length;o++){let i;for(let{at:l,own:u,least:f}of e)u[o]>=f&&(i??=[]).push(l);if(!i)continue;let c=r.entries[o].
core.length<=i.length,a=i.length*1e3+(c?100:0)+i[i.length-1];a>n.score&&(n={score:a,kept:i})}return n.kept}function bt({
entry:r,needles:t}){let s=X(r.label);return t.map(e=>s.find(n=>w(n)===e)??e).join(" ")}function qt(r){r.sort((s,e)=>s.
rank-e.rank||s.edits-e.edits||s.entry.wordiness-e.entry.wordiness||s.entry.start-e.entry.start);let t=new Set;
return r.filter(({entry:s})=>!t.has(s.term)&&t.add(s.term))}function F(r,t,{asTyped:s=!1}={}){let e=b(t).slice(
0,Fn);if(!e.length)return{hits:[]};let n=He(r,e,t);if(s||n.some(({rank:d})=>d<x.part))return{hits:qt(n)};let o=qt(
[...n,...Pn(r,e),...Bn(r,e)]);if(o.length)return{hits:o,corrected:n.length?void 0:bt(o[0])};let{qualities:i}=wt(
r,e),c=e.map((d,h)=>(!i[h]&&d.length>5?r.nearWords(d):[]).find(({edits:m})=>m<2)?.word??d),a=Gn(r,c);if(!a.length)
return{hits:[]};let l=a.map(d=>c[d]),u=qt(He(r,l,l.join(" "))),f=u.length>0&&a.some(d=>c[d]!==e[d]);return{hits:u,
corrected:f?bt({entry:u[0].entry,needles:l}):void 0,leftOut:Un(t,a)}}var ze=3,Y=(r,t)=>T(r.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),Qt=(r,t)=>Y(r,t).
toLocaleUpperCase(t),Hn=new WeakMap;function zn(r,t){return v(v(Hn,r,()=>new Map),t,()=>{let s=new Map,e=new Set;
for(let n of r.terms){let o=n.language??r.language;e.add(o);for(let i of n.labels)y(s,t(i,o),n)}return n=>[...new Set(
[...e].flatMap(o=>s.get(t(n,o))??[]))]})}function St(r,t){let s=zn(r,new RegExp("\\p{Lu}","u").test(t)&&!new RegExp(
"\\p{Ll}","u").test(t)?Qt:Y),e=s(t),[n,...o]=t.split(" / ");return e.length||!o.length?e:s(n).filter(i=>o.every(
c=>s(c).includes(i)))}function Xt(r,t){if(!r)return[];let s=Qt(t,r.language);return[{term:r,label:r.labels.find(
e=>Qt(e,r.language)===s)??r.labels[0]}]}function Ke({wording:r,claimedClass:t,claimedNumber:s},e,n){let o=e.byNumber.
get(s??""),i=r?St(e,r):o?[o]:[],c=h=>h.flatMap(p=>Xt(p,r)),a=i.filter(h=>t===null||h.classNumber===t),l=a.filter(
h=>!s||h.number===s);if(l.length)return{verdict:"official",offers:c(l)};let u=r?St(n,r):n.terms.filter(({number:h})=>h===
s),d=u.findLast(({number:h})=>s?h===s:P(h)===t)??(i.length?void 0:u.at(-1));if(d){let h=d.successors.flatMap(([
p,m])=>Xt(e.byNumber.get(p),m));return{verdict:d.kind,fate:d,close:h,offers:Xt(e.byNumber.get(d.now),r)}}return i.
length?{verdict:a.length?"wrong-number":"wrong-class",offers:c(i)}:{verdict:"unknown",offers:[]}}function Ve(r,t,s){
let{hits:e,corrected:n,leftOut:o}=F(s.labels,r);if(n&&o)return[];let i=e.find(({entry:a})=>a.term.classNumber===
t);return[...new Set([...i?[i]:[],...e.slice(0,ze)])].slice(0,ze).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var Kn=/^(?:other|autres)$/,Je=/[[(（][^[\]()（）]*[\])）]/g;function Ye(r,t){let{isLittle:s,isNegation:e,
hasHeadFirst:n}=t,o=l=>l.filter(u=>!s(u)).map(u=>t.stem(u)),i=r.replace(Je," ").split(",").map(b),c=i[0].findIndex(
(l,u)=>u>0&&s(l)&&!e(l)),a=o(c<0?i[0]:i[0].slice(0,c));return{head:a.at(n?0:-1)??"",opening:a,core:o(i.flat()),
bracketed:o(b(r.match(Je)?.join(" ")??"")),denied:i.flatMap(l=>{let u=l.findIndex((f,d)=>e(f)&&(!Kn.test(f)||e(
l[d+1])));return u<0?[]:o(l.slice(u,l[u]==="non"?u+2:void 0))})}}var xt=(r,t)=>t.some(s=>s===r||Math.max(r.length,
s.length)>4&&r[0]===s[0]&&(V(r,s,1)<=1||r.length>6&&r.slice(0,7)===s.slice(0,7)));var Vn="providing provision service purpose use field relating being especially mise disposition fourniture us\
age matiere domaine servicio suministro facilitacion uso materia ambito".split(" "),Zt=/\s(?:and|or|et|ou|y|o|und|oder)\s/u,
Ot=class{#t;#e;#s;#n=new Map;constructor(t,s){this.#t=t,this.#e=s,this.#s=new Set(Vn.map(e=>s.stem(e)))}beside(t,{
term:s,label:e},n){let o=n?"same":this.of(t,s.labels),c=((n?this.isSame(t,e):o==="same")?[]:this.within(t,s.classNumber)).
filter(a=>a.term!==s&&(!n||this.of(t,[a.label])==="same"));return c.length?{scope:o==="split"?o:"narrowed",covered:c}:
{scope:o==="split"?"other":o,covered:c}}isSame(t,s){let[e,n]=[t,s].map(o=>{let{head:i,core:c,bracketed:a,denied:l}=this.#i(
o);return String([i,[...c,...a].sort(),"not",l.sort()])});return e===n}morePrecise(t,s){let{core:e}=this.#i(t);
return[...this.#o(s).values()].flat().filter(({term:o,label:i,build:c})=>i===o.labels[0]&&c.core.some(a=>!e.includes(
a))).map(o=>({...o,shared:e.filter(i=>o.build.core.includes(i)).length})).sort((o,i)=>i.shared-o.shared||o.build.
core.length-i.build.core.length).map(({term:o,label:i})=>({term:o,label:i}))}of(t,s){if(s.some(f=>b(f).join("")===
b(t).join("")))return"same";let e=this.#i(t),n=s.map(f=>this.#i(f)),o=(f,d)=>{let h=d.flatMap(({core:m,bracketed:g})=>[
...m,...g]),p=m=>f.core.join("")===d[0].core.join("")||h.some((g,O)=>g+h[O+1]===m);return f.core.filter(m=>!xt(
m,h)&&!p(m))},i=n.map(f=>o(f,[e])),c=o(e,n),a=f=>Zt.test(w(f));if(c.length&&a(t)&&!s.some(a))return"split";let l=({
denied:f})=>f.length>0!=e.denied.length>0;return n.some((f,d)=>!i[d].length&&!o(e,[f]).length)&&!n.every(l)?"s\
ame":a(t)&&s.every(f=>f.split(",").length>t.split(",").length)?"other":!c.length&&i.every(({length:f})=>f)?"na\
rrowed":"other"}within(t,s){let e=this.#i(t),n=[...e.core,...e.bracketed],o=Zt.test(w(t)),i=o?[e.head,...this.#r(
t)]:[e.head],c=[...new Set(i)].flatMap(a=>this.#o(s).get(a)??[]).filter(({build:{core:a,denied:l}})=>{let u=e.
core.every(h=>xt(h,a)),f=o&&a.length>1&&a.every(h=>xt(h,n)),d=a.some(h=>e.core.includes(h)&&e.denied.includes(
h)!==l.includes(h));return(u||f)&&!d}).sort((a,l)=>a.build.core.length-l.build.core.length);return c.filter(({
term:a},l)=>c.findIndex(u=>u.term===a)===l).map(({term:a,label:l})=>({term:a,label:l}))}hasThingsLike(t,s){return this.#o(
s).has(this.#i(t).head)}isAbout(t,s){let[{opening:e,core:n},{head:o}]=[this.#i(t),this.#i(s)];return n.includes(
o)&&!e.includes(o)}#r(t){let s=w(t).replace(/\bother(?! than)\b/g,"").split(new RegExp(`,|${Zt.source}`,"u")).
map(n=>this.#i(n)),e=s.findIndex(({opening:n,core:o})=>o.length>n.length);return s.slice(0,e<0?void 0:e+1).map(
({head:n})=>n)}#o(t){return v(this.#n,t,()=>{let s=new Map;for(let e of this.#t.terms.filter(n=>n.classNumber===
t))for(let n of e.labels){let o=this.#i(n);y(s,o.head,{term:e,label:n,build:o})}return s})}#i(t){let s=Ye(t,this.#e),
[e,n]=[s.core,s.opening].map(o=>o.filter(i=>!this.#s.has(i)));return{...s,core:e,opening:n,head:n.at(this.#e.hasHeadFirst?
0:-1)??s.head}}};var Jn=/\s*[[（(][^[\]()（）]*[\]）)]/g,$t=/\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu,Yn=["namely|in \
particular|including","\xE0 savoir|notamment","a saber|en concreto|en particular","n\xE4mlich|insbesondere"].join(
"|"),qe=new RegExp(String.raw`,?\s*\b(?:${Yn})\b[,:]?\s*|\s*à savoir[,:]?\s*`,"iu"),Xe=/[,，、،]/u,qn="not\
|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen",ee=new RegExp(String.raw`(?<!\p{L})(?:${qn})(?!\p{L})|非|除外|不`,
"iu");function Qe(r,t){return(T(r,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??[]).map(e=>t.stem(
e)).join("")}function te(r){let[,t,s]=r.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return t&&!/^(?:not|for|of|except|other)\b/i.
test(s)?`${s} ${t}`:""}function Ze(r,t){let s=r.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,n=>ee.test(n)?n:"").
replaceAll("*","");return[r,te(r),...s===r?[]:[s,te(s)]].flatMap((n,o)=>n?[[Qe(n,t),o>>1]]:[])}function ts(r,t,s){
let[,e,n,o,i]=r.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=s(r.split(", ").at(-1)??"");return[r,e&&`${n} ${e} ${o}${i}`,!c&&te(r)].flatMap(l=>l?Qe(l,t):[])}var es=r=>qe.
test(r);function ss(r){let[t,...s]=L(r,qe),e=o=>{let i=L(o,new RegExp(`${Xe.source}(?:${$t.source})?|${$t.source}`,
"iu")).map(a=>a.trim()).filter(Boolean),c=(a,l)=>{let u=b(a.replace(Jn,""));return ee.test(a)||(l<i.length-1?u:
u.slice(0,1)).some(A)};return i.some(c)?[o.trim()]:i},n=[t,...s].filter(Boolean).flatMap(e);return n.length>1?
n:[]}function ns(r){if(ee.test(r))return[];let t=L(r,Xe).map(c=>c.trim()),s=c=>b(c).length,e=t.flatMap((c,a)=>t.
slice(a).map((l,u)=>({from:a,run:t.slice(a,a+u+1).join(", ")}))),n=t.every(c=>s(c)<=4)&&!b(t[0]).some(c=>A(c)&&
!$t.test(` ${c} `)),o=n?t.flatMap(c=>L(c,$t).filter((a,l,u)=>u.every(f=>s(f)===1)||l===0&&t.length>1&&s(u[0])===
1)):[],i=e.filter(({from:c,run:a})=>c===0&&s(a)>2&&b(a).some(A));return[...(n?e:i).map(({run:c})=>c),...o].filter(
c=>c!==r)}var se=["wrong-class","transferred","deleted","doubtful-class","cut-off","general","wrong-number","reworded"],
ne=["variant","heading","accepted","official"],Xn=["cut-off","general","dependent","limitation"],os=[...se,"va\
riant","unknown","dependent","limitation","heading","accepted","official"],Qn=.65,rs=3,Zn=5;function is(r){return`${[
"reworded","transferred","deleted"].includes(r)?"kind":Xn.includes(r)?"draft":"verdict"}_${r.replace("-","_")}`}
var q=class r{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){this.#t=t,this.index=t.index,this.scopes=new Ot(t.
index,t.languageOf(t.index.language)),this.#n=[...t.index.terms];for(let s of t.accepted)y(this.#r,this.#a(s.labels[0]),
s)}async prepare(){return await B(this.#n.splice(0),t=>this.#f(t),()=>!0),this}isOfficial=t=>St(this.index,t).
length>0;literal(t){let{wording:s,claimedClass:e}=t,n=this.#c(t),{verdict:o,offers:i}=n;if(n.objection=e&&o!==
"accepted"?this.#i(s,e):void 0,o==="unknown")return{...n,verdict:this.#o(t).role??o};if(["reworded","transferr\
ed","variant"].includes(o)&&s&&i.length)return{...n,...this.scopes.beside(s,i[0],o==="variant")};let a=o==="wr\
ong-class"&&i.some(({label:l})=>l.includes("*"))&&e?this.scopes.within(s,e):[];return a.length?{...n,verdict:"\
general",offers:[],covered:a}:n}isSameGoods(t,{verdict:s,offers:e,scope:n},o){return e.includes(o)&&!["unknown",
"doubtful-class"].includes(s)?n!=="split"&&n!=="narrowed":this.scopes.isSame(t,o.label)}#o({wording:t,claimedClass:s}){
return pt(t,this.index.classes[s??0]?.kind)}#i(t,s){let e=this.#t.languageOf(this.index.language),n=this.#t.vague?.
find(([c,a])=>c===s&&Ue(t,a,e));if(!n)return;let[,o,i]=n;return{wording:o,source:i,precise:this.scopes.morePrecise(
o,s).slice(0,Zn)}}#c(t){let{wording:s,claimedClass:e}=t,n=Ke(t,this.index,this.#t.former);if(["official","wron\
g-number"].includes(n.verdict)||!s)return n;let o=({classNumber:h})=>e===null||h===e,i=this.#h(s),c=i.find(o),
a=this.#r.get(this.#a(s))?.find(o),l=this.#d(s).filter(({term:h})=>o(h)),u=n.verdict==="transferred"&&(!e||P(n.
fate?.number??"")===e);if(c&&(!u||c.citation===this.#t.citation))return{verdict:"heading",heading:c,offers:[]};
if(u)return n;if(a)return{verdict:"accepted",accepted:a,offers:[]};let f=n.fate&&o({classNumber:P(n.fate.number)});
if(l.length&&!f)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};let d=n.verdict===
"unknown"&&i.find(({isPart:h,citation:p})=>!h&&p===this.#t.citation);return d?{verdict:"wrong-class",heading:d,
offers:[]}:n}ofOwnWording(t,s){let{claimedClass:e}=t,n=this.#o(t).own,o=this.#u({wording:n,claimedClass:e});if(!s)
return{verdict:"unknown",parts:o,offers:Ve(n,e,this.index)};let i=e?s.neighboursIn(n,e):[],c=i[0]?.likeness>=Qn?
r.#l([i],0):[];if(c.length===rs)return{verdict:"unknown",parts:o,offers:c};let a=s.opinion(n),[l]=a.classes,u=a.
votes.find(({number:p})=>p===e),f=e!==null&&!o.some(({verdict:p})=>ne.includes(p))&&Ge(n,e,a,{suggester:s,scopes:this.
scopes,index:this.index}),d=Math.min(s.scale.least,(l?.neighbours[0].likeness??1)-.1),h=r.#l((f||!u?[l]:[u,l]).
map(p=>p?.neighbours??[]),d);return{verdict:f?"doubtful-class":"unknown",parts:o,offers:h,share:gt(a,e??0),suggestion:f||
!e?l:void 0}}static#l(t,s){let e=[];for(let n of t)for(let{voter:{entry:o},likeness:i}of n){if(i<s||e.length===
rs)break;o&&!e.some(({term:c})=>c===o.term)&&e.push(o)}return e}#a(t){return Y(t,this.index.language)}#u({wording:t,
claimedClass:s}){let e=this.index.classes[s??0]?.kind==="services",n=ss(t).map(i=>{let{verdict:c,offers:a}=this.#c(
{wording:i,claimedClass:s});return{wording:i,...e&&c==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:c,
offers:a}}});return es(t)||/[,，、،]/u.test(t)||n.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?
n:[]}#h(t){if(!this.#e){this.#e=new Map;for(let[s,e,n]of this.#t.headings)for(let o of[e,...ns(e)])y(this.#e,this.#a(
o),{classNumber:s,text:e,citation:n,isPart:o!==e})}return this.#e.get(this.#a(t))??[]}#f(t){let s=this.#t.languageOf(
t.language);for(let e of t.labels)for(let[n,o]of Ze(e,s))y(this.#s,n,{term:t,label:e,distance:o})}#d(t){let{languageOf:s}=this.#t;
for(let n of this.#n.splice(0))this.#f(n);let e=ts(t,s(this.index.language),this.isOfficial).flatMap(n=>this.#s.
get(n)??[]);return e.sort((n,o)=>n.distance-o.distance).filter(({term:n},o)=>e.findIndex(i=>i.term===n)===o)}};var tr=.5,er=["wrong-class","doubtful-class","general"];function as(r,t){let s=new Set,e,n=a=>r.classes[a]?.kind===
"goods",o=a=>t?.opinion(a).classes??[];function i({item:a,verdict:l,offers:u,heading:f,suggestion:d,fate:h}){return l===
"unknown"?o(a.wording)[0]?.number??0:(d?.number??f?.classNumber??u[0]?.term.classNumber)||P(h?.number??"")}function c(a,l){
let u=mt(a);return u?J(u.service)||!u.object?!0:o(u.object).some(({number:f})=>f===l):!1}return a=>{let{claimedClass:l,
isStruck:u,wording:f}=a.item;if(u||(a.refersToNothing=!s.has(l)&&["dependent","limitation"].includes(a.verdict),
s.add(l),e?.item.claimedClass!==l&&(e=void 0),r.classes[l??0]?.kind!=="services"))return a;let p=e&&!ne.includes(
a.verdict)&&!J(f)&&(a.verdict!=="unknown"||J(e?.item.wording??""))?i(a):0;if(!e||!n(p)||!c(e.item.wording,p))e=
a;else if(a.verdict!=="unknown"){let{item:m,position:g}=a;return{item:m,position:g,verdict:"cut-off",offers:[],
cutOff:{from:e.position,goodsClass:p}}}return a}}async function cs(r,t){let s=r.filter(({verdict:e,share:n=0})=>e===
"doubtful-class"&&n>=Yt);for(let e of new Set(s.map(({item:n})=>n.claimedClass))){let n=r.filter(({item:i,verdict:c})=>i.
claimedClass===e&&!i.isStruck&&!er.includes(c)),o=await t.likenessAmong(n.map(({item:i})=>i.wording));for(let i of s)
i.item.claimedClass===e&&o(i.item.wording)>=tr&&Object.assign(i,{verdict:"unknown",suggestion:void 0})}}var[re,vt]=[15e5,2e4],sr=r=>r.length>re||r.split(/[^;；؛\n][;；؛\n]/,vt+2).length>vt+1,At=class{#t;#e;#s;#n=M(
async()=>{let t=this.#e,s=this.#t.volumeData("headings"),e=this.#t.volumeData("vague"),[n,o,i,c,a]=await Promise.
all([t.terms(),t.former(),s,e,t.accepted()]),{citation:l}=this.#t.volume;return new q({index:n,former:o,headings:i,
vague:c,accepted:a.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,s,e){this.#t=t,this.#e=
s,this.#s=e}async run(t,s,e=new Map){if(sr(t))return"too long";let{language:n,volume:o}=this.#t,i=await this.#n.
get(),{labels:c}=i.index;await I();let{items:a,asides:l}=lt(t,{isOfficial:i.isOfficial,isWord:S=>c.language.forms(
w(S)).some(k=>c.vocabulary.has(k)),classCaptions:Object.values(o.languages).map(S=>S.class)}),u=[],f=new Map;if(!await B(
a,S=>{let k=e.get(u.length+1)??S.claimedClass,R=k===S.claimedClass?S:{...S,claimedClass:k,readClass:S.claimedClass},
$=[R.claimedClass,R.claimedNumber,R.isStruck,Y(R.wording,n)].join(),U=f.get($),me={...U??i.literal(R),item:R,position:u.
length+1,repeats:U?.position};U||f.set($,me),u.push(me)},S=>s(S*.15)))return"stopped";let h=u.filter(({verdict:S,
item:k})=>S==="unknown"&&k.wording),{value:p=null,...m}=await W(this.#r(h.map(({item:S})=>S.wording)));if(!await B(
h,S=>{let{item:k,position:R,repeats:$}=S,U=$?u[$-1]:i.ofOwnWording(k,p);Object.assign(S,U,{item:k,position:R,repeats:$})},
S=>s(.2+S*.6)))return"stopped";let O=as(i.index,p);return await B(u,S=>u[S.position-1]=O(S),()=>s(.8))?(p&&await cs(
u,p),{results:u,asides:l,...m}):"stopped"}isSameGoods(t,s){return this.#n.value?.isSameGoods(t.item.wording,t,
s)??!1}asListItems(t){return[t.replacement,...t.further??[]].map(e=>this.asListItem({...t,replacement:e}))}asListItem({
item:t,verdict:s,offers:e,replacement:n,accepted:o,heading:i}){let{language:c,year:a}=this.#t,l=n??(s==="offic\
ial"&&e.length===1?e[0]:null);if(l){let{term:f,label:d}=l;return{kind:"official",number:f.number,label:d,language:f.
language,version:a}}if(o){let{classNumber:f,list:d,code:h,labels:p}=o;return{kind:"accepted",classNumber:f,list:d,
code:h,label:p[0],language:c,version:a}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.
wording||t.claimedNumber||"",language:c,version:a}}async#r(t){let{suggests:s,acceptedParts:e}=this.#t.volume;if(!t.
length||!s)return null;let n=await this.#s.suggesterFor(t);return e&&await this.#s.joinAccepted(),n}};function ls({items:r},t,s){let e=new Map;for(let n of s)n.kind!=="reworded"&&y(e,n.number,n);return r.map((n,o)=>{
let i={item:n,at:o,classNumber:null,label:n.label,language:n.language};if(n.kind!=="official")return{...i,classNumber:n.
classNumber};let c=e.get(n.number)?.find(({year:p})=>p>n.version),a=c?void 0:t.byNumber.get(n.number);if(!a)return{
...i,fate:c??e.get(n.number)?.at(-1)};let{classNumber:l,labels:u,language:f}=a,d=u.includes(n.label),h=!d&&n.label!==
""&&n.language===f;return{...i,term:a,isReworded:h,classNumber:l,label:d?n.label:u[0],language:f}})}function us(r,t,s){
let{compare:e}=new Intl.Collator(s,{sensitivity:"base"}),n=new Map,o=({term:a,label:l})=>a?0:[void 0,"dependen\
t","limitation"].indexOf(pt(l,void 0).role),i=new Map(r.map(a=>[a,t==="own"?0:o(a)])),c=()=>r.toSorted((a,l)=>Number(
i.get(a))-Number(i.get(l))||e(a.label,l.label));for(let a of t==="own"?r:c())a.classNumber&&y(n,a.classNumber,
a);return[...n].sort((a,l)=>a[0]-l[0])}function fs(r,{class:t,punctuation:s},e){let{item_separator:n,full_stop:o,
colon:i}=s,c=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(e?` (${l.number})`:""):u;return r.map(([l,u])=>{let f=[
...new Set(u.map(c))].join(n);return`${t.replaceAll("{number}",String(l))}${i}${f}${f.endsWith(o)?"":o}`}).join(
`
`)}var le={};As(le,{asFile:()=>ie,asFragment:()=>ce,asStored:()=>or,fromFile:()=>ae,fromFragment:()=>ot,isDamaged:()=>rr,
keyOf:()=>nt,shelfFrom:()=>oe});var nt=r=>r.kind==="official"?r.number:`${r.classNumber} ${r.label}`,st=r=>typeof r=="string"?r:"";function nr(r,t){
let s=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(r?.language)?r.language:t.language,e={label:st(r?.label),language:s,
version:Number(r?.version)||t.year},n=Number.isInteger(r?.classNumber)&&r.classNumber>0?r.classNumber:null;return(r?.
kind??"official")==="official"?/^\d{6}$/.test(st(r?.number))?{kind:"official",number:r.number,...e}:null:e.label?
r.kind!=="accepted"||!n?{kind:"own",classNumber:n,...e}:{kind:"accepted",classNumber:n,list:st(r.list),code:st(
r.code),...e}:null}function yt(r,t){let s=Array.isArray(r?.items)?r.items:[],e=r?.order==="own"?"own":"alphabe\
tical";return{name:st(r?.name),order:e,items:s.flatMap(n=>nr(n,t)??[])}}function rt(r){try{return JSON.parse(r??
"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var rr=r=>!!r&&!Array.isArray(rt(r)?.lists);function oe(r,t,s){
let e=rt(t),o=(Array.isArray(e?.lists)&&e.lists.length?e.lists:[{}]).map((c,a)=>({...yt(c,r),id:String(c?.id??
a)})),i=c=>yt({items:rt(c)?.terms},r).items;if(s!==(e?.migrated??null)){let c=new Set([...o[0].items,...i(e?.migrated)].
map(nt));o[0].items.push(...i(s).filter(a=>!c.has(nt(a))))}return{lists:o,position:o[e?.position]?Number(e.position):
0,migrated:s}}var or=r=>JSON.stringify({format:2,...r});function ie(r,{name:t,order:s,items:e}){let n={nicepress:"\
list",format:1,sample:r.volume.sample,name:t,order:s,items:e};return`${JSON.stringify(n,null,1)}
`}function ae(r,t){let s=rt(t.replace(/^\ufeff/,"")),e=yt(s,r),n=s?.nicepress==="list"&&s.format===1,o=!!s?.sample==
!!r.volume.sample;return n&&o&&e.items.length===s.items?.length?e:null}function ce({name:r,order:t,items:s}){let e=s,
n=e.map((c,a)=>Object.fromEntries(Object.entries(c).filter(([l,u])=>e[a-1]?.[l]!==u))),o=new TextEncoder().encode(
JSON.stringify({format:2,name:r,order:t,items:n}));return`#list=${btoa(Array.from(o,c=>String.fromCharCode(c)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function ot(r,t){let s=t.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(s)||s.length%4===1)return null;let e=rt(new TextDecoder().
decode(Uint8Array.from(atob(s),i=>i.charCodeAt(0))));if(!Array.isArray(e?.items))return null;let n={},o=e.items.
map(i=>n={...n,...i});return yt({...e,items:o},r)}function ds(r,t,s){let e=new Map;for(let n of t.items){if(n.kind!=="official"||n.version!==r.year)continue;let o=s.
byNumber.get(n.number)?.labels.indexOf(n.label)??-1;o>=0&&e.set(n.number,o)}return t.name||t.order==="own"||e.
size<t.items.length?ce(t):`#terms=${[...e].map(([n,o])=>o?`${n}.${o}`:n)}`}function hs(r,t,s){let e=new URLSearchParams(
t.slice(1)),[n,o]=[e.get("list"),e.get("terms")],i={name:"",order:"alphabetical",items:[]};if(n!==null)return ot(
r,n)??{...i,isDamaged:!0};if(o===null)return null;let c=new Map;for(let[,a,l=0]of o.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=s.byNumber.get(a)?.labels??[],f=u[Number(l)]??u[0]??"";c.set(a,{kind:"official",number:a,label:f,language:r.
language,version:r.year})}return{...i,items:[...c.values()]}}function ps(r){let t={"255,254":"utf-16le","254,255":"utf-16be"}[String(new Uint8Array(r.slice(0,2)))];try{let s=new TextDecoder(
t??"utf-8",{fatal:!0}).decode(r);return s.includes("\0")?null:s}catch(s){if(!(s instanceof TypeError))throw s;
let e=new TextDecoder("windows-1252").decode(r);return/[^\0-\x7f]{3}|\0/.test(e)?null:e}}function ms(r){let t=[
"	",";",","].map(e=>{let n=new RegExp(`(?:"((?:[^"]|"")*)"|([^${e}\\r\\n]*))(${e}|\\r?\\n|\\r|$)`,"g"),o=[[]];
for(let[,i,c,a]of r.matchAll(n))o.at(-1)?.push((i?.replaceAll('""','"')??c).replace(/\s+/g," ").replace(/^'(?=[=+\-@])/,
"")),a!==e&&o.push([]);return{rows:o,numbered:o.filter(i=>i.length>1&&i.some(c=>/^\d+$/.test(c.trim()))).length}}),
s=t.reduce((e,n)=>n.numbered>e.numbered?n:e);return(s.numbered?s:t[0]).rows.map(e=>e.join("	")).join(`
`).trim()}function gs(r){let t=s=>`"${String(s).replace(/^[=+\-@\t\r]/,"'$&").replaceAll('"','""')}"`;return`\uFEFF${r.
map(s=>s.map(t).join(",")).join(`\r
`)}\r
`}var ir=["class","classe","clase","cl","no"];function ar(r,t){let s=n=>w(n).match(/\d+|[\p{L}\p{M}]+/gu)??[],e=Object.
values(t).flatMap(n=>s(n.class.replace("{number}"," ")));return s(r).filter(n=>!ir.includes(n)&&!e.includes(n))}
function ue(r){return{entry:{label:r.labels[0],term:r,words:[],core:[],verbatim:"",start:0,wordiness:0},rank:x.
verbatim,edits:0,needles:[]}}function cr([r,t],s,e){if(!t&&r.length<=2)return{hits:[],former:[],classNumber:s.
classes[Number(r)]&&Number(r)};let n=t?r.padStart(2,"0")+t.padStart(4,"0"):r.length===5?`0${r}`:r,o=s.byNumber.
get(n);return{hits:o?[ue(o)]:[],former:e.terms.filter(i=>i.number===n&&i.kind!=="reworded").map(ue)}}function bs(r,t,s,e){
let n=ar(r,e),o=[1,2].includes(n.length)&&n.every(h=>/^\d+$/.test(h)),i=o?cr(n,t,s):{hits:[],former:[]},c=new RegExp(
"\\p{Nd}","u").test(r)?t.groups?.named(r)??[]:[];if(o||c.length){let h=[...i.hits.map(({entry:m})=>m.term.number),
...c.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(m)??[]);return{...i,isNumber:!0,groups:c,
hits:p.map(ue)}}let a=F(t.labels,r),l=!!(a.corrected||a.leftOut||!a.hits.length),u=F(s.labels,r,{asTyped:!0}).
hits;if(!u.length&&l){let h=F(s.labels,r);u=h.leftOut?[]:h.hits}let f=new Set(a.hits.map(({entry:h})=>h.term.number)),
d=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>0||l||p===x.verbatim||!f.has(h.now);return{
...a,former:u.filter(d),isGuess:l}}var Et=class r{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:s},e){this.#e=Float64Array.
from(s),this.#s=Int32Array.from(e,({number:n})=>n),this.#n=Float64Array.from(e,({vector:n})=>n.scale),this.#o=
new Float64Array(e.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*e.length)),e.forEach(
({vector:{codes:n}},o)=>{for(let i=0;i<n.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=n[i]<<8*(i&3)})}multiply(t,s){
let[e,n,o,i,c]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let u=t[16*a+2*l]??0,f=t[16*a+2*l+1]??0;for(let d=0;d<64;d++)e[64*l+d]=u*n[d>>3]+f*n[d&7]}r.#i(e,this.#r[a],
c)}for(let a=0;a<c.length;a++)s[o[a]]=c[a]*i[a]}static#i(t,s,e){for(let n=0;n<e.length;n++){let o=s[2*n],i=s[2*
n+1],c=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];e[n]+=c+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var lr=32,ur=Math.log(.5),fr={head_first:!1,links:{",":0,"(":0},after_any_link:ur,ends_part:0,head:0,position:0};
function it(r){return r.split(/([,([])/).flatMap((s,e)=>e%2?s.replace("[","("):b(s)).slice(0,lr)}function ws(r,t=fr){
let s=it(r),e=s.map(c=>Object.hasOwn(t.links,c)),n=[],o=[],i=0;return s.forEach((c,a)=>{if(e[a]&&(n.length||c===
","||c==="(")){n.length&&!o.includes(c)&&(i+=t.links[c]+(o.length?0:t.after_any_link),o.push(c));return}let u=e[a+
(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;n.push([c,Math.exp(i+u+t.position*Math.log1p(n.length))])}),
n}var dr=.8;function j(r,t){let s=0,e=0;for(let n=0;n<r.length;n+=2)s+=r[n]*t[n],e+=r[n+1]*t[n+1];return s+e}var at=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#c={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#a=new Float32Array;constructor(t,s){
this.#t=s,this.tables=t,this.dimensions=[...t.values()][0]?.index.dimensions??0}async fill(t){let s=o=>o%1500===
1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){let{text:i,language:c}=t[o];for(let[l,u]of this.#f(
i,c)){let f=this.#d(l,c)??this.#m(l,c);this.#n[f]++,this.#o.push(f),this.#i.push(u)}this.#r.push(this.#o.length);
let a=s(o);a&&await a}this.#l=[...this.tables].map(([o,{index:i}])=>{let c=[...this.#e.get(o)?.values()??[]].flatMap(
a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new Et(i,c)}),this.#a=Float32Array.from(this.#s,
(o,i)=>o?.weight??this.#p(this.#n[i]));let e=new Float32Array(this.dimensions);for(let o=0;o<t.length;o++){this.#g(
this.#r[o-1]??0,this.#r[o],e.fill(0));let i=s(o);i&&await i}let n=new Float64Array(this.#o.length+1);return this.#c=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:n},this}similarities(t,s){
let e=this.#u(t,s);if(!e)return null;for(let n of this.#l)n.multiply(e.sum,e.products);return this.#h(e.products,
e.scale)}similaritiesWith(t,s,e){let n=this.#u(t,s);if(!n)return null;let{sum:o,products:i,scale:c}=n,{ends:a,
words:l,weights:u}=this.#c,f=this.#s,d=new Float32Array(e.length);for(let h=0;h<e.length;h++){let p=e[h],m=0;for(let g=p?
a[p-1]:0;g<a[p];g++){let O=l[g],C=i[O]===0?f[O]:void 0;C&&(i[O]=j(o,C.direction)),m+=u[g]*i[O]}d[h]=m*c}return d}#u(t,s){
let{dimensions:e}=this,n=new Float32Array(e),o=new Float32Array(this.#s.length),i=this.tables.get(s),c=0,a=!1;
for(let[l,u]of this.#f(t,s)){let f=i?.vector(l),d=this.#d(l,s),h=d!==void 0&&!this.#s[d],p=f?[f]:!h&&i?.relatives(
l)||[],m=(f?u:u*dr)/p.length;a||=(p.length>0||h)&&!A(l);for(let g of p)for(let O=0;O<e;O++)n[O]+=m*g.weight*g.
direction[O];h?c+=(o[d]=u*this.#a[d])**2:f||(c+=(u*this.#p(0)/2)**2)}return a?{sum:n,products:o,scale:(c+j(n,n))**
-.5}:null}#h(t,s){let{ends:e,words:n,weights:o,totals:i}=this.#c;for(let a=0,l=0;a<n.length;a++)i[a+1]=l+=o[a]*
t[n[a]];let c=new Float32Array(e.length);for(let a=0,l=0;a<e.length;a++){let u=i[e[a]];c[a]=(u-l)*s,l=u}return c}lengthOfSum(t){
let s=new Map;for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)s.set(this.#o[i],(s.get(this.#o[i])??0)+
this.#i[i]);let e=new Float32Array(this.dimensions),n=0;for(let[o,i]of s){let c=this.#s[o]?.direction;if(!c)n+=
i**2;else for(let a=0;a<e.length;a++)e[a]+=i*c[a]}return Math.sqrt(n+j(e,e))}#f(t,s){return ws(t,this.tables.get(
s)?.index.grammar)}#d(t,s){let e=this.#e.get(s);return e?.has(t)||this.tables.get(s)?.vector(t)?e?.get(t):e?.get(
this.#t(s).forms(t).find(n=>e.has(n))??"")}#m(t,s){let e=this.#s.push(this.tables.get(s)?.vector(t))-1;return this.#e.
set(s,(this.#e.get(s)??new Map).set(t,e)),this.#n.push(0),e}#p(t){return Math.log(1+this.#r.length/(t+1))/Math.
log(1+this.#r.length)}#g(t,s,e){let[n,o]=[this.#o,this.#i],i=0;for(let a=t;a<s;a++){let l=o[a]*=this.#a[n[a]],
u=this.#s[n[a]]?.direction;if(u)for(let f=0;f<e.length;f++)e[f]+=l*u[f];else for(let f=t;f<=a;f++)n[f]===n[a]&&
(i+=(f<a?2:1)*l*o[f])}let c=(i+j(e,e)||1)**-.5;for(let a=t;a<s;a++)o[a]*=c}};var fe=.45,hr=.7,pr=6,Nt=(r,t)=>r.length>2&&!N(r)&&t.vector(r)!==void 0;function mr(r,t,s){let[e,n]=[r,t].map(
o=>s.language.stem(o));return e.at(-1)===n.at(-1)||e.at(-1)===n.at(-2)&&e.at(-2)===n.at(-1)}function Ss(r,t,s){
let[e,n]=[r,t].map(o=>{let i=o.flatMap(a=>s.vector(a)??[]).map(({direction:a})=>a);if(i.length===1)return i[0];
let c=new Float32Array(s.index.dimensions);for(let a of i)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return j(
n,n)?j(e,n)/Math.sqrt(j(e,e)*j(n,n)):1}function Mt(r,t,s){let e=b(t),n=e.filter(d=>Nt(d,s));if(!n.length)return{
...r,completions:[]};if(r.leftOut)return{...!r.corrected&&!b(r.leftOut.join(" ")).some(h=>Nt(h,s))?r:{hits:[]},
completions:[]};let o=n.map(d=>s.language.forms(d)),i=new Map,c=new Map,a=(d,h)=>{let p=i.get(`${d} ${h}`)??Ss(
[d],[h],s);return i.set(`${d} ${h}`,p),p};function l({entry:d,rank:h,needles:p}){return h<=x.plural||h===x.near&&
e.length>2&&d.words.length===e.length?!0:n.every((m,g)=>{if(o[g].some($=>d.words.includes($)))return!0;let O=d.
words.filter($=>o[g].some(U=>$.includes(U))),C=O.length||h!==x.near?O:p.filter($=>!e.includes($)&&mr(m,$,s)),S=p.
slice(e.length).flatMap($=>s.language.forms($)),k=Math.max(...C.map($=>S.includes($)?1:a(m,$)));if(k>=(h===x.near?
fe:hr)||(!C.length&&p.includes(m)||k>=fe)&&Ss(e,d.core,s)>=fe)return!0;for(let $ of m===e.at(-1)?O:[])$.startsWith(
m)&&c.set($,(c.get($)??0)+1);return!1})}let u=r.hits.filter(l),f=[...c].sort((d,h)=>h[1]-d[1]).slice(0,pr).map(
([d])=>d);return{hits:u,corrected:r.corrected&&u[0]&&bt(u[0]),completions:f}}var gr=30;function xs(r,t,s){if(!s)return r;let{hits:e,corrected:n,leftOut:o,completions:i}=Mt(r,t,s),c=Mt({hits:r.
former},t,s).hits;return{...r,hits:e,corrected:n,leftOut:o,completions:i,former:c,isGuess:!!(n||o||!e.length)}}
function br({rank:r,entry:{core:t,words:s}},e){return r<=x.exact||r===x.plural&&(t.length===s.length||b(e).length>
t.length)}var kt=class{#t;#e;#s;#n=M(async()=>{let t=[];for(let s of await this.#e.accepted())await I(),t.push(
dt(s,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,s,e){this.#t=t,this.#e=s,this.#s=e}async first(t,s){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(s);let e=this.#s.tableAtHand(s),n=xs(t,s,e);
if(e?n.hits.length:n.hits[0]?.rank<=x.prefix&&!n.isGuess)return n;if(e||!t.corrected||t.leftOut)return null;let o=b(
t.corrected),i=b(s).filter(a=>!o.includes(a)),{value:c}=await W(this.#s.tableFor(i));return c&&i.some(a=>Nt(a,
c))?null:t}async whole(t,s){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:e,...n}=await W(this.#s.
suggesterFor([s]));if(!e)return{...t,...n};let o=xs(t,s,e.tables.get(this.#t.language)),i=o.leftOut?[]:o.hits.
filter(d=>br(d,s)).map(({entry:d})=>d),{classes:c,near:a}=e.opinion(o.corrected&&!o.leftOut?o.corrected:s,i);if(!e.
tables.size)return{...o,classes:c};let l=new Set(o.hits.map(({entry:d})=>d.term)),u=a.flatMap(({voter:{entry:d}})=>d&&
!l.has(d.term)&&l.add(d.term)?d:[]);if(!o.hits.length&&!u.length&&t.hits[0]?.rank===x.prefix)return t;let f=u.
slice(0,gr).map(d=>({entry:d,rank:x.near,edits:0,needles:[]}));return{...o,classes:c,near:f}}async inOtherLanguages(t){
let s=Object.keys(this.#t.volume.languages).filter(n=>n!==this.#t.language);return(await Promise.all(s.map(n=>this.#e.
terms(n)))).map(n=>({index:n,hits:F(n.labels,t,{asTyped:!0}).hits})).filter(({hits:n})=>n.length)}async amongAccepted(t,s){
let e=await this.#n.get(),n=this.#s.tableAtHand(t),o=({term:f,words:d})=>`${f.classNumber} ${d}`,i=new Set(s.map(
({entry:f})=>o(f))),c=/\d/.test(t)&&T(t,this.#t.language).toUpperCase(),a=c&&(await this.#e.terms()).groups?.named(
t)||[],l=f=>f.code===c||f.groups?.some(d=>a.includes(d));return e.flatMap(f=>{let d=c?f.entries.filter(({term:m})=>l(
m)):[],h=d.length||a.length?{hits:d.map(m=>({entry:m,rank:x.verbatim,edits:0,needles:[]}))}:F(f,t,{asTyped:!0}),
{hits:p}=n?Mt(h,t,n):h;return p.filter(({entry:m})=>!i.has(o(m))).map(m=>({hit:m,labels:f}))}).sort((f,d)=>f.hit.
rank-d.hit.rank||f.hit.entry.label.length-d.hit.entry.label.length)}};var ct=r=>`${nt(r)} ${r.label}`,wr=r=>new Set(r.items.map(ct));function Sr(r,t,s){let[e,n,o]=[r,t,s].map(wr),i=[
...e].join(`
`)===[...o].join(`
`),c=r.items.filter(l=>n.has(ct(l))||!o.has(ct(l))),a=t.items.filter(l=>!o.has(ct(l))&&!e.has(ct(l)));return{...r,
name:r.name===s.name?t.name:r.name,order:r.order===s.order?t.order:r.order,items:i?t.items:[...c,...a]}}function Os(r,t,s){
let e=(i,{id:c})=>i.find(a=>a.id===c),n=r.lists.flatMap(i=>{let[c,a]=[e(t.lists,i),e(s.lists,i)];if(!a||c===a)
return i;let l=Sr(i,c??{...a,items:[]},a);return c||l.items.length?l:[]});t.lists.forEach((i,c)=>{!e(s.lists,i)&&
!e(n,i)&&n.splice(c,0,i)}),n.length||n.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:n,
position:Math.max(0,n.findIndex(i=>i.id===o))}}var xr={temperature:.06,centre:6,least:.52,sure:.55,likely:.92},Or={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},$r=.002,de=10,vr=.35,Ar={from:.85,gain:4},Lt=r=>r.sort((t,s)=>Math.min(1,s.likeness)-Math.min(1,t.
likeness));function pe(r){return{text:r.label,language:r.term.language,classNumber:r.term.classNumber,entry:r}}
var he=class{share=0;unsorted=[];#t;constructor(t){this.number=t}get neighbours(){return this.#t??=Lt(this.unsorted)}},
It=class r{#t;#e=[];#s=[];#n=[];constructor(t,s,e){this.#t=e,this.tables=t,this.language=s,this.scale=t.size?xr:
Or}async add(t){let s=await new at(this.tables,this.#t).fill(t);this.#e.length||(t.forEach(({classNumber:e},n)=>(this.#n[e]??=
[]).push(n)),this.#s=this.#n.map(e=>s.lengthOfSum(e))),this.#e.push({space:s,voters:t,classes:Uint8Array.from(
t,({classNumber:e})=>e)})}opinion(t,s=[]){let{neighbours:e,sums:n}=this.#r(t,s),o=this.#i(e,n,new Set(s.map(({
term:u})=>u.classNumber))),{least:i,sure:c,likely:a}=this.scale;if(!e.some(({likeness:u})=>u>=i))return{votes:[],
classes:[],near:[]};let l=o.slice(0,3).filter(({share:u})=>u>=$r).map(u=>{let f=u.share>=a&&u.neighbours[0].likeness>=
c;return Object.assign(u,{confidence:f?"likely":"possible"})});return{votes:o,classes:l,get near(){let u=e.reduce(
(f,{likeness:d})=>d<.99?Math.max(f,d-.2):f,i);return Lt(e.filter(({voter:f,likeness:d})=>f.entry&&d>=u))}}}neighboursIn(t,s){
let[{space:e,voters:n}]=this.#e,o=this.#n[s]??[],i=e.similaritiesWith(t,this.language,o)??new Float32Array,c=[];
for(let a=0,l=this.scale.least;a<i.length;a++)i[a]<l||(c.push({voter:n[o[a]],likeness:i[a]}),c.length===2*de&&
(l=Math.min(1,Lt(c).splice(de)[0].likeness)));return Lt(c).slice(0,de)}nearnessOfClasses(t){let s=this.#e[0].space.
similarities(t,this.language);return this.#n.map(e=>Math.max(...e.map(n=>s?.[n]??0)))}async likenessAmong(t){let{
language:s}=this,e=await new at(this.tables,this.#t).fill(t.map(n=>({text:n,language:s})));return n=>e.similarities(
n,s)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,s){let e=this.#e.map(({space:a})=>a.similarities(t,this.language)),
n=new Float64Array(this.#s.length),o=0;for(let[a,l]of e.entries())l&&(o=Math.max(o,r.#o(l,this.#e[a].classes,a?
n.slice():n)));let i=Math.max(.05,Math.min(o,.85)-vr),c=[];for(let[a,l]of e.entries()){if(!l)continue;let{voters:u}=this.#e[a];
for(let f=0;f<l.length;f++)l[f]>i&&!(s.length&&s.includes(u[f].entry))&&c.push({voter:u[f],likeness:l[f]})}return{
neighbours:[...s.map(a=>({voter:pe(a),likeness:1})),...c],sums:n}}static#o(t,s,e){let n=0;for(let o=0;o<t.length;o++){
let i=t[o];e[s[o]]+=i,i>n&&(n=i)}return n}#i(t,s,e){let{from:n,gain:o}=Ar,i=[];for(let f of t){let{likeness:d,
voter:{classNumber:h}}=f,p=i[h]??=new he(h),m=s[h]/this.#s[h]||0,g=Math.max(0,d-n)/(1-n);p.share+=Math.exp((d-
1)/this.scale.temperature+this.scale.centre*m+o*g),p.unsorted.push(f)}let c=i.filter(Boolean),a=()=>c.reduce((f,{
share:d})=>f+d,0),l=a();for(let f of c)e.has(f.number)&&(f.share+=4*l);let u=a();for(let f of c)f.share/=u;return c.
sort((f,d)=>d.share-f.share)}};var yr="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",$s=Uint8Array.from({length:128},(r,t)=>yr.
indexOf(String.fromCharCode(t))),Er={letters:5,share:.5},Nr=/^[a-z\d]{1,2}$/,Tt=class{#t;#e=new Map;#s=new Map;constructor(t,s,e){
this.language=t,this.index=s,this.#t=e}static async open(t,s){return new this(t,await s.loadData(`words/${t.code}\
/index.js`),s)}load(t){return Promise.all([...this.#n(t)].map(s=>this.loadPart(s)))}async loadAhead(t){let s=this.#r(
t);s>=0&&s===this.#r(`${t}\uFFFF`)&&await this.loadPart(s)}isLoaded(t){return this.#n(t).size===0}#n(t){let s=t.
filter(e=>!this.#e.has(e)&&!Nr.test(e)).map(e=>this.#r(e));return new Set(s.filter(e=>e>=0&&!this.#s.has(e)))}#r(t){
return this.index.shards.findLastIndex(s=>s<=t)}async loadPart(t){let{words:s,vectors:e}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let n=s.split(" ");this.#s.set(t,n);let o=this.
index.dimensions/2+1;n.forEach((i,c)=>{i&&!this.#e.has(i)&&this.#e.set(i,e.slice(c*o,(c+1)*o))})}vector(t){let s=this.#e.
has(t)?t:this.language.forms(t).find(n=>this.#e.has(n)),e=this.#e.get(s??"");return s&&typeof e=="string"&&this.#e.
set(s,e=this.#o(e)),e}relatives(t){let{letters:s,share:e}=Er,n=this.#s.get(this.#r(t))??[];for(let o=t.length;o>=
Math.max(s,e*t.length);o--){let i=t.slice(0,o),c=n.filter(a=>a.startsWith(i));if(c.length)return c.flatMap(a=>this.
vector(a)??[])}return[]}#o(t){let{dimensions:s,levels:e,weightZero:n,weightSteps:o}=this.index,i=new Float32Array(
s),c=new Uint8Array(s/2),a=0;for(let u=0;u<s;u++){let f=c[u>>1]=$s[t.charCodeAt(1+(u>>1))];i[u]=e[u&1?f&7:f>>3],
a+=i[u]**2}let l=a**-.5;for(let u=0;u<s;u++)i[u]*=l;return{direction:i,codes:c,scale:l,weight:Math.exp(($s[t.charCodeAt(
0)]-n)/o)}}};var Mr=500,Ct=class{#t;#e;#s=M(async()=>{let t=e=>Tt.open(this.#e.languageOf(e),this.#t),s=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(s.map(e=>[e.language.code,e]))});#n=M(()=>this.#o());#r=M(async()=>{let[
t,s]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(s.flat().map(e=>({...e,text:e.labels[0],accepted:e})))});constructor(t,s){this.#t=t,this.#e=
s}async tableFor(t){let s=(await this.#s.get()).get(this.#t.language);if(!s)return s;let e=new Set;for(let[n,o]of t.
entries()){n>0&&n%Mr===0&&await I();for(let i of it(o))e.add(i)}return await s.load([...e]),s}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let s=this.#n.value?.tables.get(this.#t.language);if(!s)return;let e=it(t);W(s.load(e)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&W(s.loadAhead(e.at(-1)??""))}tableAtHand(t){let s=this.#n.value?.tables.get(this.#t.language);
return s?.isLoaded(it(t))?s:void 0}async#o(){let t=this.#t.volumeData("evidence"),s=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>l.loadPart("core")))),[e,n]=await Promise.all([this.#e.terms(),t,s]),o=n.flatMap(([
a,l,u,f,d])=>{let h={inClass:a,role:l,language:u,text:f};return d.map(([p,m=f])=>({text:m,language:u,classNumber:p,
item:h}))}),i=new It(await this.#s.get(),this.#t.language,this.#e.languageOf);await I();let c=e.labels.entries.
map(pe);return await I(),await i.add([...c,...o]),i}};function kr(r){let{citation:t,languages:s}=r.volume,e=async()=>Object.assign(r.volume.captions,await r.volumeData(
"captions")),n=new ht(r,e),o=new Ct(r,n),i=new kt(r,n,o),c=new At(r,n,o),{languageOf:a}=n;return{indexes:n,text:{
words:b,spellings:X,isUnspaced:N,forms:(l,u)=>a(u).forms(l)},query:{answer:(l,u,f)=>bs(l,u,f,s),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:I,tableFor:o.tableFor.bind(o)},pasted:{parse:lt},check:{
run:c.run.bind(c),asListItem:c.asListItem.bind(c),asListItems:c.asListItems.bind(c),isSameGoods:c.isSameGoods.
bind(c),inSlices:B,MOST_ITEMS:vt,MOST_CHARACTERS:re},Verdicts:class extends q{static ALL=os;static NEEDING_ATTENTION=se;static captionOf=l=>r.
t(is(l));constructor(l,u,f,d){super({index:l,former:u,headings:f,accepted:d,citation:t,languageOf:a})}},draft:{
lines:ls,byClass:us,coverage:Ce,asText:(l,u,f)=>fs(l,s[u],f)},listFormats:{...le,undone:Os,shelfFrom:oe.bind(null,
r),asFile:ie.bind(null,r),fromFile:ae.bind(null,r),fromFragment:ot.bind(null,r)},filing:{asFragment:ds.bind(null,
r),fromFragment:hs.bind(null,r)},fileFormats:{decoded:ps,csvAsPasted:ms,asCsv:gs}}}var Rt=Reflect.get(globalThis,
"nicepress");Rt?.inflections&&!Rt.indexes&&Object.assign(Rt,kr(Rt));})();
