// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var Os=Object.defineProperty;var $s=(r,t)=>{for(var s in t)Os(r,s,{get:t[s],enumerable:!0})};var pe={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'"},vs=new RegExp(`[${Object.keys(pe).join("")}]`,"g"),Ft=/[\p{L}\p{N}\p{M}]+/gu,As=new RegExp(
"[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),ys=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
Es=/[ァ-ヶ]/g,Ns=new Set([..."a an and by for from in not of on or other than the to with".split(" "),..."au\
 aux d de des du en et l la le les non ou pour un une".split(" "),..."con del el las los o para y".split(" ")]),
he=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),N=r=>ys.test(r),A=r=>Ns.has(r);function S(r){
let t=r.toLowerCase();return/[^\0-\x7f]/.test(t)?t.normalize("NFKD").toLowerCase().replace(As,"").replace(vs,s=>pe[s]).
replace(Es,s=>String.fromCharCode(s.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),Ms):t}function Ms(r){
let t=r.codePointAt(0)??0,s=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-s-1));)s++;return String(
s%10)}function X(r){let t=e=>Array.from(he.segment(e),({segment:n})=>n);return(r.normalize("NFC").match(Ft)??[]).
flatMap(e=>he&&N(e)?t(e):e)}function b(r){return N(r)?X(r).flatMap(t=>S(t).match(Ft)??[]):S(r).match(Ft)??[]}function C(r,t){
let s=r.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(s)?s.toLocaleLowerCase(t):s.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function K(r,t,s){if(Math.abs(r.length-t.length)>s)return s+1;let e=0;for(;e<r.
length&&r[e]===t[e];)e++;if(e===r.length||e===t.length)return Math.abs(r.length-t.length);if(s===0)return 1;let n=(o,c)=>K(
r.slice(e+o),t.slice(e+c),s-1),i=r[e]===t[e+1]&&r[e+1]===t[e];return 1+Math.min(n(1,1),n(1,0),n(0,1),i?n(2,2):
s)}var ks=[String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
String.raw`published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder`,String.
raw`attorney of|representative|type of mark|live/dead|(?:class )?status|basis$|disclaimer|priority`,String.raw`renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi`,
String.raw`assignment rec|international regi|abandonment|cancellation|vienna|\(\d{3}\)`],Ls=new RegExp(`^(?:${ks.
join("|")})`,"i"),Is=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use\
 in Commerce"].join("|"),Cs=new RegExp(String.raw`^[^\S\n]*(${Is}):\s*\n\s*`,"gim"),ge="goods|produits|product\
os|waren",be="services|servicios|dienstleistung(?:en|sverzeichnis)",Ts="(?:list|specification|identification|d\
escription|liste|lista|verzeichnis) (?:of|des|de|der)",Rs="and|&|/|and/or|et|y|und",Fs=String.raw`\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
_s=String.raw`(?:${ge})-?\s*(?:${Rs})\s*(?:${be})${Fs}`,js=String.raw`(?:${ge}|${be})\s*(?:\(nice class[^()]*\)\s*:?|:)$`,
Ds=String.raw`\(51[01]\)\s*(?:NCL\s?\([\d-]+\)\s*)?`,Ws=new RegExp(`^(?:${Ds}|(?:${Ts} )?(?:${_s}|${js})|class\
$)+`,"iu"),Bs=String.raw`(?:page|seite|página|pagina)\s+\d+(?:\s*(?:of|/|sur|von|de|di)\s*\d+)?`,Ps=new RegExp(
String.raw`^(?:${Bs}|[-–—]\s*\d+\s*[-–—]|\d+ of \d+)$`,"i"),Us=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
me=String.raw`\b(?:Prior )?U\.?S\.?(?:${Us}|(?:[ ,]+\d{3}\b)+)`,Hs=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
Gs=new RegExp([String.raw`\(${me}\)\.?|${me}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${Hs}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),zs=["en","fr","es","de","it","pt","nl"],Ks=new RegExp("^(?:\\d\\d?(?:st|nd|rd|th|er|\\.)?[ -])?(\
?:de )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |de )?(?:19|20)\\d\\d\\.?$","u"),Vs=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/;
function Js(r){let t=r.match(Ks)?.[1].toLowerCase();return!t||t.length<3?Vs.test(r):zs.some(s=>{let{format:e}=new Intl.
DateTimeFormat(s,{month:"long"});return Array.from({length:12},(i,o)=>e(new Date(2e3,o,15)).toLowerCase()).some(
i=>i.startsWith(t))})}function we(r,t,s){return r.replace(Cs,"$1: ").split(`
`).flatMap(e=>{let n=e.trim(),i=n.match(Ws)?.[0]??"",o=n.slice(i.length),c=o.match(/^(.{2,40}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)/),
a=c!==null&&Ls.test(c[1]??o)||Js(o),l=Ps.test(o)||t&&/^\d{1,3}$/.test(o);return s.push(...[i.trim(),a||l?o:""].
filter(Boolean)),l?[]:a?"":o})}var _t=(r,t)=>r.replace(Gs,s=>(t.push(s)," ;"));var Dt=45,Se="\0-\0",H=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,jt=[String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
"t[\u0159r]i?[\xEDe]?da|razred|luokka|s[\u0131i]n[\u0131i]f|oszt\xE1ly|kelas|nh\xF3m","\u043A\u043B\u0430\u0441\u0441?|\u03BA\u03BB\u03AC\u03C3\u03B7|\u0627\u0644\u0641\u0626\u0629|\u0641\u0626\u0629|\
\u0627\u0644\u0635\u0646\u0641|\u05E1\u05D5\u05D2|\u0E08\u0E33\u0E1E\u0E27\u0E01(?:\u0E17\u0E35\u0E48)?|\u0935\u0930\u094D\u0917"].
join("|"),Q="in|en|dans la|de la|en la|in der|der",xe=String.raw`(?:(?:${Q})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`,
E=String.raw`[^\S\n]`,Oe=String.raw`${E}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,$e=String.raw`(?:[-–—•·*]${E}*)?`,
Ys=String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`,qs=new RegExp(String.raw`^${$e}${xe}(?:${jt}|classification)[.:\s]*${Ys}(?:\.?$|\s?:)`+
String.raw`|^nice classification:?\s*\d+$`,"gimu"),Xs=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7\
*]|\\(?[a-z]\\))$","mu"),ve=new RegExp("^(?:\\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|pi\
ece|pack|in)(?!\\p{L})","iu"),D=r=>Number(S(r));function Ae(r){let t=e=>e.replace(/[.*+?^$()|[\]\\]/g,"\\$&").
replace("{number}",()=>`\\s*${H}\\s*`).replaceAll(" ","\\s*"),s=r.map(t);return[String.raw`${xe}(?:${jt})\.?(?:${E}?:)?${E}*(?:no?\.?\s*)?${H}`,
String.raw`[第제]?\s*${H}\s*[类類류]`,String.raw`${H}\.\s*(?:${jt})(?!\p{L})`,...s].join("|")}function Qs(r){
let t=r.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,e=>/^[-|:\s]+$/.
test(e)?"":e.replace(/\s*\|\s*/g,"	").trim());return t.trim().split(`
`).every((e,n,i)=>/^\d{1,3}[,;](?!\d)/.test(e)||n===0&&i.length>1)?t.replace(/^(\d{1,3}|class)[,;]/gim,"$1	"):
t}function Zs(r,t,s){let e=r.split("	").map(l=>l.trim()).filter(Boolean),n=e.findIndex(l=>new RegExp("^\\p{Nd}{\
1,3}$","u").test(l)&&D(l)<=Dt);if(e.length>1&&n<0&&t&&!Xs.test(e.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return s.push(r),`
`;if(e.length<2||n<0)return e.join(" ");let o=e.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[c="",...a]=e.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>3)-+(l.length>3));return s.push(...a),`\0${D(e[n])}\
\0${c}${o?` (${o})`:""}
`}function tn(r,t,s){let e=r.map(o=>o.match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\\
(\\d+\\) )|$)(.*)","su"))),n=e.filter(o=>o!==null),i=n.length>0&&n.every((o,c)=>o[2]&&(D(o[1])===1||D(o[1])===
D(n[c-1]?.[1]??"-1")+1));return r.map((o,c)=>{let[,a,l,u,f]=e[c]??[];if(!a||s(o.replace(/[;.].*/su,"")))return o;
if(i)return`
${f}`;if(t&&!l&&!u&&a[0]!=="0")return o;let d=!l&&ve.test(f)&&!new RegExp("^\\p{Lo}","u").test(f),h=l||u||a[0]===
"0"||!new RegExp("^\\p{Ll}","u").test(f)||n.length>1||s(f.replace(/[;.].*/su,""));return D(a)<=Dt&&h&&!d?`\0${D(
a)}\0${f}`:o})}function en(r){return r.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===4?r.replace(
/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):r}function sn(r,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(r))return r;
let s=String.raw`[([]${E}*(?:${t})${E}*[)\]]`,e=new RegExp(String.raw`${s}\W*$`,"iu").test(r),n=new RegExp(String.
raw`^${E}*${s}${Oe}`,"gimu"),i=e?r:r.replace(n,(c,...a)=>Z("",a));return i.includes("\0")||new RegExp(t,"iu").
test(i)||!/\(\d\d?\)[\s.]*$/.test(i)?i:i.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>Z("<",
a))}function ye({isOfficial:r,classCaptions:t=[]}){let s=Ae(t),e=new RegExp(String.raw`(?<!\p{L}|\b(?:${Q}|of|de|du|and|et|y) )(?!(?:${Q})\s)(?:${s})`,
"iu");return n=>{if(!new RegExp("\\p{Nd}","u").test(n))return!1;let[,i,o,c]=n.match(new RegExp("^(\\d\\d?) (\\p{L\
}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(i??c)<=Dt&&!ve.test(o??"")||e.test(n))&&!r(n)}}var Z=(r,t)=>`\
\0${r}${D(String(t.find(s=>typeof s=="string")))}\0`;function nn(r,t){let s=String.raw`(?<=[.;:。；؛)]${E}{0,3})|(?<=[’»”]${E}{0,3})(?!\s*(?:${Q})\s)`,
e=String.raw`(?:${t})(?![a-z])${Oe}`,n=String.raw`\[${H}\]|${H}${E}?[:：](?!\p{Nd})`,i=String.raw`(?:^|${s})${E}*${$e}(?:${e}|${n})|\s(?:${t})\s?[:：]`,
o=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(r),c=r.replace(new RegExp(i,"gimu"),(l,...u)=>{let f=u.at(
-2);return o&&/\d\s*$/.test(l)&&f>0&&r[f-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(r.slice(f+l.length,f+l.length+2))?l:Z("",u)}),a=new RegExp(String.raw`(?<!\b(?:${Q}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${H} (?=\p{Lu})`,
"gu");return c===r||o?c:c.replace(a,(l,...u)=>Z("",u))}function rn(r,t){let s=/\0\d/.test(r.replaceAll(Se,"")),
e=String.raw`(?=${E}*(?:[.;]|$))${s?"":String.raw`|,(?: and\b)?| and\b`}`,n=`${s?",":",?"}${E}+(?=in |en )(?:${t}\
)`,i=String.raw`(?<=\S)(?:${n}|${E}*[([](?:${t})[)\]])(?:${e})(?!\s*\d)`;return r.replace(new RegExp(i,"gimu"),
(o,...c)=>Z("<",c))}function Ee(r,{isOfficial:t,classCaptions:s=[]}){let e=[],n=Ae(s),i=Qs(r),o=new RegExp(`^[\
\\s[]*(?:${n})`,"iu"),c=i.split(`
`).some(g=>o.test(g)),a=en(we(i,c,e).join(`
`)),l=new RegExp(`${n}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),u=a.replace(qs,g=>(e.push(g),Se)).split(`\

`).map(g=>Zs(g,l,e)),f=sn(tn(u,c,t).join(`
`),n),d=rn(nn(_t(f,e),n),n),[h,...p]=_t(d,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?on(h,e):
h}];for(let g=0;g<p.length;g+=2){let O=m[m.length-1],T=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")m.push({classNumber:T,text:p[g+1]});else{let w=O.classNumber!==null?O.text.search(/[^;\n]*$/):0;m.push({classNumber:T,
text:O.text.slice(w)},{classNumber:O.classNumber,text:p[g+1]}),O.text=O.text.slice(0,w)}}return{blocks:m,asides:e}}
function on(r,t){return/[:：]\s*$/.test(r)?(t.push(r.trim()),""):r}function L(r,t){let s=r,e=new RegExp("[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,600}[)\uFF09\\]\u3011}]",
"g");for(let o=0;o<3;o++)s=s.replace(e,c=>"x".repeat(c.length));let n=0;return[...[...s.matchAll(new RegExp(t,
`g${t.flags}`))].map(o=>r.slice(n,(n=o.index+o[0].length)-o[0].length)),r.slice(n)]}var V=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Me=/^[-–—•·*▪◦]\s+/,Wt=/[.。．۔।]\s*$/,
Ne=45,an=r=>(r.match(/[(（[]/g)??[]).length>(r.match(/[)）\]]/g)??[]).length;function cn(r,t,{isRunning:s,isSentence:e},{
isOfficial:n,isWord:i}){if(!r||!t||Me.test(t)||V.test(r.slice(-1))||Wt.test(r)&&!new RegExp("^\\p{Ll}","u").test(
t))return`${r}
`;let[,o="",c=""]=`${r.slice(-40)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(o)return A(S(c))&&!i(o+c)?`${r} `:i(o+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(i(o)&&i(c))?r.slice(0,-1):r;let a=N(r.slice(-1))&&N(t[0])?"":" ",[l,u]=[
r.split(V).at(-1)??"",t.split(V)[0]].map(Bt),f=n(l)&&n(u);if(n(l+a+u)&&(s||!f))return r+a;let d=!n(l)&&(an(l)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(l)&&A(b(l).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(l)),h=f||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!r.endsWith(",")&&r.length<Ne,p=s||e&&r.length>=Ne&&!n(
l);return d||p&&!h?r+a:`${r}
`}function ln(r,t){let e=r.replace(/^[\s;]+|[\s;]+$/g,c=>c.length===r.length?c:"").split(`
`).map(c=>c.trim()),n=e.length>3&&e.every((c,a)=>!c||!e[a+1]),i=e.filter((c,a)=>c||!n||!new RegExp("^\\p{Ll}",
"u").test(e[a+1]??"")),o={isRunning:i.some(c=>L(c,V).length>1),isSentence:Wt.test(i.at(-1)??"")&&i.filter(c=>Wt.
test(c)).length===1};return i.map((c,a)=>cn(c,i[a+1]??"",o,t)).join("")}function Bt(r){let t=o=>o.replace(/[\s.,。．۔।:：，]+$/u,
""),s=t(r.trim().replace(Me,"").replace(/^[.:：]\s*/,"")),e=s.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[n,i]=[/^["'‘“„«»「]/.test(s),/["'’“”«»」]$/.
test(s)];return n&&(e%2||i)&&(s=s.slice(1)),i&&(e%2?!n:n)&&(s=s.slice(0,-1)),t(s).trim().replace(/\s+/g," ")}function ke(r,t,s){
let e=Bt(r),n=e.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(n)return L(n[1]??n[2],V).flatMap(a=>ke(
a,t,s)).map(a=>({...a,isStruck:!0}));let i=e.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\\
s(\\p{Nd}{6})$","u")),o=i?S(i[1]??i[2]??i[3]):void 0,c=i?e.replace(i[0],"").trim():e;return/[\p{L}\p{N}]/u.test(
c)||o?[{wording:c,claimedClass:t,claimedNumber:o}]:[]}function lt(r,t){let{blocks:s,asides:e}=Ee(r,t),n=s.flatMap(
({classNumber:o,text:c})=>ln(c,t).split(`
`).flatMap(a=>(t.isOfficial(Bt(a))?[a]:L(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),V)).flatMap(u=>ke(
u,o,t)))),i=ye(t);return{items:n.map(o=>i(o.wording)?{...o,mayNameClass:!0}:o),asides:e}}function M(r){let t,s={value:void 0,get:()=>t??=r().then(e=>s.value=e,e=>{throw t=void 0,e})};return s}var W=r=>r.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),I=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(r=>setTimeout(r));async function B(r,t,s){for(let e=0;e<r.length;){if(await I(),!s(e/r.length))return!1;
let n=performance.now()+40;for(;e<r.length&&performance.now()<n;)t(r[e++])}return s(1)}function v(r,t,s){let e=r;return e.has(t)||e.set(t,s()),e.get(t)}function y(r,t,s){r.get(t)?.push(s)||r.set(t,
[s])}var Le=r=>S(r).replace(/\s/g,""),ut=class{#t=new Map;#e=new Map;constructor({names:t,parts:s}){this.parts=s.map(
([e,n,i,o,c,a,l])=>({code:e,shown:n,title:i,grouping:t[o],classNumber:c,address:a,members:l}));for(let e of this.
parts){y(this.#t,Le(e.code),e);for(let n of e.members)y(this.#e,n,e)}}named(t){return this.#t.get(Le(t))??[]}of(t){
return this.#e.get(t)??[]}};function Ie(r,t,s){let e=new Map(s.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),n=new Map,i=[];for(let{term:a,classNumber:l,label:u}of r.filter(f=>f.classNumber)){let f=a?t.groups?.of(
a.number):e.get(`${l} ${u}`);f?.length||i.push(u);for(let d of f??[])n.set(`${d.grouping} ${d.code}`,d)}let o=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...n.values()].sort((l,u)=>c(l.code,u.code)))y(o,
a.grouping,a);return{byGrouping:o,without:i}}var[G,tt,Ht]=[3,2,1],Pt=0,Ut=400,un=12;function Ce(r){let t=0;for(let s=0;s<r.length;s++)t|=1<<r.charCodeAt(s)%
30;return t}var ft=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,s){
this.language=s;let e=[],n=[],i=0;for(let{label:o,term:c}of t){let a=b(o),l=o.includes("[")?b(o.replace(/\[.*?\]/g,
" ")):a,u=a.length*1e4+o.length;this.entries.push({label:o,term:c,words:a,core:l,verbatim:C(o,s.code),start:i,
wordiness:u});for(let f of a)e.push(i),i+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);e.push(
i++),n.push(a.join(""))}this.#t=`${n.join(`
`)}
`,this.#e=new Uint8Array(i+1);for(let o of e)this.#e[o]=1;this.#s=new Uint32Array(i),this.entries.forEach(({start:o},c)=>this.#s.
fill(c,o,this.entries[c+1]?.start??i))}holders(t){return this.#a(t).map(s=>this.#s[s])}qualities(t){return this.#r.
size>Ut&&this.#r.clear(),v(this.#r,t,()=>{let s=new Uint8Array(this.entries.length),e=[],n=!1;if(this.#u(t,(i,o,c)=>{
let a=this.#s[i];c===Pt?e.push(a):c>s[a]&&(s[a]=c),n||=c!==Pt}),!n)for(let i of e)s[i]=tt;return n||e.length?s:
null})}nearWords(t){return this.#o.size>Ut&&this.#o.clear(),v(this.#o,t,()=>{let s=t.length>=9?2:1,e=this.language.
forms(t),n=Ce(t),i=[];this.#i??=[...this.vocabulary].map(([o,c])=>({candidate:o,uses:c,bits:Ce(o)}));for(let{candidate:o,
uses:c,bits:a}of this.#i){let l=n&~a;for(let f=0;f<s;f++)l&=l-1;if(l)continue;let u=K(t,o,s);u>1&&this.#c(t,o)&&
(u=1.5),u<=Math.max(s,1.5)&&!e.includes(o)&&i.push({word:o,edits:u,uses:c})}return i.sort((o,c)=>o.edits-c.edits||
c.uses-o.uses).slice(0,un)})}highlighted(t,s){let e=t.start+t.words.join("").length,n=new Set;for(let c of s){
let a=[];this.#u(c,(f,d,h)=>a.push({from:f,to:d,quality:h}),t.start,e);let l=Math.max(...a.map(({quality:f})=>f)),
u=a.filter(({quality:f})=>f===l);for(let{from:f,to:d}of l===G?u:u.slice(0,1))for(let h=f;h<d;h++)n.add(h)}let i=[],
o=t.start;for(let c of t.label){let a=b(c).join("").length,l=a>0&&n.has(o),u=i.at(-1);u?.[1]===l?u[0]+=c:i.push(
[c,l]),o+=a}return i}#c(t,s){if(t.length<5||Math.abs(s.length-1-t.length)>1)return!1;let e=s.slice(0,-1);return K(
t,e,1)===1&&this.language.stem(e)===this.language.stem(s)}#l(t,s,e){let n=this.#t.slice(s,e),i=[];for(let o=n.
indexOf(t);o>=0;o=n.indexOf(t,o+1))i.push(s+o);return i}#a(t){this.#n.size>Ut&&this.#n.clear();let s;for(let n=t.
length;n>1&&!s;n--)s=this.#n.get(t.slice(0,n));let e=s?.filter(n=>this.#t.startsWith(t,n))??this.#l(t,0,this.#t.
length);return t.length>1&&this.#n.set(t,e),e}#u(t,s,e=0,n=this.#t.length){let i=e===0&&n===this.#t.length,o=this.#e,
c=N(t),a=t.length>2||c||/[^\0-\u2e7f]/.test(t),l=this.language.respelt(t);for(let u of this.language.forms(t)){
let f=u===t;for(let d of i?this.#a(u):this.#l(u,e,n)){let h=d+u.length,p=0;for(let m=d+1;m<h&&!p;m++)p=o[m];o[d]&&
o[h]?s(d,h,G):p&&!c?o[d]&&f&&s(d,h,Pt):o[d]?(f||u===l)&&s(d,h,tt):a&&(f||o[h]&&(u.length>3||u===l))&&s(d,h,Ht)}}}};var fn=3,dn=2e4,hn={endings:{},prefixes:[],shortest:0,loose:!1},Gt=class{#t;#e;#s;#n=new Map;#r;constructor(t,s=hn){
this.code=t,this.#t=s,this.#e=new Map(Object.entries(s.endings));let{links:e=[],negations:n=[],head_first:i=!1}=s,
o=new Set([...e,...n]);this.isLittle=c=>o.has(c),this.isNegation=c=>n.includes(c),this.hasHeadFirst=i,this.#s=
Math.max(0,...[...this.#e.keys()].map(({length:c})=>c))}stem(t){let s=`^${t}`;for(let e=Math.max(0,s.length-this.#s);e<
s.length;e++){let n=this.#e.get(s.slice(e));if(n!==void 0&&e+n.length>this.#t.shortest)return(s.slice(0,e)+n).
slice(1)}return t}forms(t){return this.#n.size>dn&&this.#n.clear(),v(this.#n,t,()=>[...new Set([t,...this.#t.loose?
this.#i(t):this.#o(t)])])}respelt(t){return this.#r??=pn(this.code),this.#r.reduce((s,[e,n])=>s.replaceAll(e,n),
t)}#o(t){let s=this.stem(t),e=`^${s}`,n=[];for(let[o,c]of this.#e)e.endsWith(c)&&n.push((e.slice(0,e.length-c.
length)+o).slice(1));let i=o=>Math.abs(o.length-t.length);return[...n,s].filter(o=>this.stem(o)===s).sort((o,c)=>i(
o)-i(c))}#i(t){let s=["",...this.#e.keys()],e=["",...this.#t.prefixes],n=[t,this.respelt(t)],o=n.flatMap(a=>e.
filter(l=>a.startsWith(l)).map(({length:l})=>a.slice(l))).flatMap(a=>s.filter(l=>a.endsWith(l)).map(({length:l})=>a.
slice(0,a.length-l))),c=[...new Set(o)].filter(({length:a})=>a>=fn).flatMap(a=>s.map(l=>a+l));return[...n,...c.
flatMap(a=>e.map(l=>l+a))]}};function pn(r){let{compare:t}=new Intl.Collator(r,{usage:"search",sensitivity:"ba\
se"});return Array.from({length:32},(e,n)=>String.fromCharCode(224+n)).flatMap(e=>{let n=S(e);return(/^[a-z]$/.
test(n)?[`${n}e`,n+n]:[]).filter(o=>t(o,e)===0).map(o=>[o,n])})}function Te(r){let t=new Map;return s=>v(t,s,()=>new Gt(
s,r[s]))}var P=r=>Number(r.slice(0,2));function dt(r,t){let s;return{terms:r,language:t.code,get labels(){return s??=new ft(
r.flatMap(e=>e.labels.map(n=>({label:n,term:e}))),t)}}}var ht=class{#t;#e;#s=new Map;#n=M(async()=>{let t=await this.#t.
volumeData("former");return dt(t,this.languageOf(this.#t.language))});#r=M(async()=>this.#t.volume.hasGroups?new ut(
await this.#t.volumeData("groups")):void 0);#o=M(()=>this.#c());constructor(t,s){this.#e=s,this.#t=t,this.languageOf=
Te(t.inflections)}terms(t=this.#t.language){return v(this.#s,t,()=>M(()=>this.#i(t))).get()}former(){return this.#n.
get()}accepted(){return this.#o.get()}async#i(t){let s=this.#t.volumeData("terms",t),[e,n]=await Promise.all([
s,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),i=0,o=e.terms.map(([a,...l])=>{let u=String(i+=a).padStart(
6,"0");return{number:u,labels:l,classNumber:P(u),language:e.fallbacks[u]??t}}),c=new Map(o.map(a=>[a.number,a]));
return Object.assign(dt(o,this.languageOf(t)),{classes:e.classes,byNumber:c,groups:n})}async#c(){let{language:t,
volume:s}=this.#t,e=Array.from({length:s.acceptedParts},(c,a)=>`accepted-${a}`),n=await Promise.all(e.map(c=>this.#t.
volumeData(c))),i=(await this.#r.get())?.parts??[],o=([c,a,l,u])=>l.map(f=>{let[d,h,p]=typeof f=="string"?[f,""]:
f;return{list:c,code:h,labels:[d],classNumber:a,language:t,page:u,groups:p?.map(m=>i[m])}});return n.map(c=>c.
flatMap(o))}};var z=(...r)=>String.raw`(?<![\p{L}\p{N}])(?:${r.join("|")})(?![\p{L}\p{N}])`,F=r=>new RegExp(r,"u"),et="goods\
|products|items|articles|services|produits|productos|articulos|servicios",_e=z(String.raw`(?:a?fore|above|before)[- ]?(?:said|mentioned|named|listed|going)`,
"the (?:above|preceding)(?![- ]ground)",String.raw`(?:these|those|said|such|ces|lesdits|desdits|auxdits|est[oa]s|dich[oa]s) (?:${et})`,
String.raw`(?:${et}) (?:listed|mentioned|named) above`,String.raw`precite\w*|sus-?(?:mentionne|dit|nomme|vise)\w*|ci-dessus|qui preceden?t?|precedemment \w+`,
String.raw`(?:antes |anteriormente |arriba )?(?:mencionad|(?:pre)?citad|antedich)[oa]s?`,String.raw`(?:${et}|l[oa]s?) (?:(?:\w+ )?anterior(?:es)?|precedentes)`),
mn=z("there(?:of|fore?|to|with)|their|for (?:the )?same$|leurs|y relati[fv]e?s|ceux-ci|s'y rapportant","sus|l[\
oa]s mism[oa]s|(?:para|de) (?:ell|est)[oa]s"),Re=F(`${_e}|${mn}`),je="all|none|each|any|tous|toutes|aucune?|to\
d[oa]s|ningun[oa]?",gn=F(String.raw`^(?:(?:and|but|et|y) )?(?:`+String.raw`(?:(?:${je}|of|the|des?|les|l[oa]s|${et}) )*${_e}|`+
z("(?:all|none) (?:of (?:which|them|these)|being|for|in (?:the|relation|connection)|included|relat\\w+)","all \
(?:made|provided|excluding)","all (?:goods|services) (?:being|included)","(?:tous|toutes) (?:etant|compris|pou\
r)|todos? (?:ellos?|incluidos)","except|excluding|not including|not being|other than|with the exception|being|\
included in","a l'ex(?:ception|clusion)|sauf|compris dans","excepto|con (?:la )?(?:excepcion|exclusion)|excluy\
endo|salvo")+")"),bn=["parts?|fittings?|accessor(?:y|ies)|components?|spares?|replacement|structural|constitue\
nt|elements?","pieces?|parties|accessoires|composants|detachees|rechange|constituti[fv]\\w*|garnitures","parte\
s|piezas|accesorios|componentes|repuestos?|recambios?|guarniciones"],wn=["informations?|advice|advisory|consul\
t\\w+|assistance|support|provi(?:ding|sion)|services?","conseils?|renseignements|fourniture|mise|disposition|p\
restation","informacion|asesor\\w+|asistencia|servicios|facilitacion|suministro|prestacion"],Sn=[`${je}|${et}|\
relat\\w+|regard\\w*|concern\\w+|connect\\w+|respect|use|their|there\\w+|same|being`,"included|this|class|\\d+|\
rapport|matiere|lie\\w*|tout|leurs|compris\\w*|dans|cette|classe|qu[ei]|ce","relacion\\w*|sobre|materia|referen\
tes?|todo|lo|al|e|sus|est[ae]|clase|comprendid\\w+|incluid\\w+"],Fe={goods:F(`^(?:${bn.join("|")})$`),services:F(
`^(?:${wn.join("|")})$`)},xn=F(`^(?:${Sn.join("|")})$`),On=/[,:]\s*|\s(?:and|et|y|ainsi que|así como|as well as)\s/iu,
$n=F(z("retail\\w*|wholesal\\w+|sales?|selling|mail[- ]order|(?:import|export)\\w*|trading|stores?|shops?","br\
inging together|ventes?|commerce|regroupement|rassemblement|magasins?|boutiques?","ventas?|minorista|mayorista\
|comercio|tiendas?|reagrupamiento|agrupamiento")),vn=new RegExp(String.raw`:|\s(?:of|for|featuring|(?:in )?(?:relat|connect|regard|respect)\p{L}* (?:to|with|of)|`+
String.raw`concern\p{L}+|in the fields? of|namely|de(?! (?:détail|gros|vente|venta)\s)|des|du|pour|`+String.raw`en (?:rapport|relation|lien|relación) (?:avec|con)|relacionad[oa]s con|para)[\s,:]|\sd['’]`,
"giu"),De=/^(?:services?|servicios?)$/i,An=F(z("namely|being|a savoir|a saber|en concreto")),yn=z("namely|bein\
g|in the (?:nature|form) of|a savoir|en tant que|sous forme de|a saber|en concreto"),En=F(String.raw`${yn}(?!.*\bnot\b)(.+)|[[(](?!no[nt]?\b|except|other)([^[\]()]+)[\])]$`),
Nn=F(z("in particular|including|especially|notamment|y compris|en particular"));function pt(r,t){let s=p=>S(p).
replaceAll("\u2019","'");if(gn.test(s(r)))return{role:"limitation",own:""};let e=p=>Object.entries(Fe).some(([
m,g])=>(t??m)===m&&g.test(p)),n=p=>!A(p)&&!xn.test(p)&&!e(p),i=s(r).match(Re),o=b(s(r).slice(0,i?.index));if(!(i||
t!=="services"&&o.some(p=>Fe.goods.test(p))))return{own:r};let a=i?s(r).slice((i.index??0)+i[0].length):"",l=/^(?:their|leurs|sus)$/.
test(i?.[0]??"")&&b(a).some(n);if(!o.some(n)&&!l)return{role:"dependent",own:""};if(!i)return{own:r};let u=L(r,
On),f=u.findIndex(p=>Re.test(s(p))),d=u.slice(0,f).findLastIndex(p=>b(p).some(n));if(d<0)return{own:o.filter(n).
join(" ")||r};let h=u.slice(0,d+1).reduce((p,m)=>r.indexOf(m,p)+m.length,0);return{own:r.slice(0,h)}}function mt(r){
let t=[...`${r} `.matchAll(vn)].find(({index:e})=>!De.test(r.slice(0,e)));if(!t)return;let s=r.slice(t.index+t[0].
length).trim();return{service:r.slice(0,t.index),object:s}}var We=r=>S(r).match(En)?.slice(1).find(Boolean),J=r=>S(
r).match($n)?.[0];function Be(r,t,s){let e=f=>b(f).filter(d=>!A(d)&&!De.test(d)).map(d=>s.stem(d)).join(" "),[
n]=S(r).split(Nn),i=e(t);if(e(n)===i)return!0;if(An.test(n))return!1;let o=L(n,/,|\s(?:and|or|et|ou|y|e|o|&)\s/u).
filter(f=>f.trim()),c=o.findIndex(f=>e(f)===i),a=s.hasHeadFirst?o.slice(c+1):o.slice(0,c),l=f=>!/\s/.test(f.trim())||
!e(f).includes(" "),u=f=>!l(f)&&b(f).some(A);return c>=0&&a.every(l)&&!o.slice(c+1).some(u)}var[Mn,Kt]=[.001,1e-4],zt={plainly:.5,againstGoods:.02},kn=.1,gt=({votes:r},t)=>r.find(({number:s})=>s===t)?.share??
0;function Pe(r,t,s,{suggester:e,scopes:n,index:i}){let[o]=s.classes,c=gt(s,t),a=e.tables.size>0||o?.confidence===
"likely";if(!o||!a||c>=Mn||c>=Kt&&n.hasThingsLike(r,t))return!1;let l=(h,p)=>!!h&&gt(e.opinion(String(h)),t)>=
p;if(l(We(r),zt.plainly))return!1;let u=h=>i.classes[h]?.kind;if(u(t)==="services"){let h=u(o.number)==="goods",
p=h?zt.againstGoods:zt.plainly;return![mt(r)?.service,h&&J(r)].some(g=>l(g,p))}if(u(o.number)==="goods"||!n.isAbout(
o.neighbours[0].voter.text,r))return!0;let f=e.nearnessOfClasses(r),d=Math.max(...f.filter((h,p)=>u(p)==="good\
s"));return!(f[t]>d-kn)}var x={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Ln={[Ht]:x.part,[tt]:x.prefix,[G]:x.
whole},In=40,Cn=new WeakMap;function Tn(r,t){return v(v(Cn,r,()=>new WeakMap),t,()=>{let s=r.slice();for(let e=0;e<
s.length;e++)t[e]>s[e]&&(s[e]=t[e]);return s})}function wt(r,t){let s=t.map(n=>r.qualities(n)),e=[...t];for(let n=0;n<
t.length;n++)for(let i=n+1;i<Math.min(n+3,t.length);i++){let o=t.slice(n,i+1).join(""),c=r.qualities(o);if(!c)
break;e.push(o);for(let a=n;a<=i;a++){let l=s[a];s[a]=l?Tn(l,c):c}}return{qualities:s,needles:e}}function Rn(r,t,s){
if(r.words.join("")===t)return x.exact;if(r.core.join("")===t)return x.core;let e=n=>s.joined.includes(n.join(
""))||n.length===s.each.length&&n.every((i,o)=>s.each[o].includes(i));return e(r.core)||e(r.words)?x.plural:void 0}
function Ue(r,t,s){let{qualities:e,needles:n}=wt(r,t);if(!e.every(d=>d!==null))return[];let{entries:i,language:o}=r,
c=t.join(""),a=C(s,o.code),l={joined:o.forms(c),each:t.map(d=>o.forms(d))},u=N(c),f=[];for(let d=0;d<i.length;d++){
let h=G;for(let g=0;g<e.length&&h;g++)h=Math.min(h,e[g][d]);if(!h)continue;let p=i[d],m=Ln[h];p.verbatim===a?m=
x.verbatim:(h===G||u)&&(m=Rn(p,c,l)??m),f.push({entry:p,rank:m,edits:u&&!p.words.join("").includes(c)?.1:0,needles:n})}
return f}function Fn(r,t){let{qualities:s}=wt(r,t),e=t.map(i=>i.length>=(r.vocabulary.has(i)?5:4)&&!/\d/.test(
i)?r.nearWords(i):[]);return[...new Set(e.flat().flatMap(({word:i})=>r.holders(i)))].flatMap(i=>{let o=r.entries[i],
c=[],a=0;for(let l=0;l<t.length;l++){if(s[l]?.[i]){c.push(t[l]);continue}let u=e[l].find(f=>o.words.includes(f.
word));if(!u)return[];a+=u.edits+(r.vocabulary.has(t[l])?1:0),c.push(u.word)}return a>0&&a<=Math.max(2,t.length)?
{entry:o,rank:x.near,edits:a,needles:c}:[]})}function _n(r,[t,...s]){if(s.length||t.length<5||r.vocabulary.has(
t))return[];let e=r.language.forms(t.slice(1));return r.entries.filter(({core:n})=>n.length===2&&n[0][0]===t[0]&&
e.includes(n[1])).map(n=>({entry:n,rank:x.near,edits:.5,needles:n.core}))}function jn(r,t){let s=0;return r.split(
/\s+/).flatMap(e=>{let n=b(e),i=n.filter(()=>!t.includes(s++));return i.length&&i.length===n.length?e.replace(
/[,;]$/,""):i})}function Dn(r,t){let{qualities:s}=wt(r,t),e=t.flatMap((i,o)=>{let[c,a]=[s[o],i.length>3&&o===t.
length-1?tt:G];return c&&i.length>1&&!A(i)?{at:o,own:c,least:a}:[]}),n={score:0,kept:[]};for(let i=0;i<r.entries.
length;i++){let o;for(let{at:l,own:u,least:f}of e)u[i]>=f&&(o??=[]).push(l);if(!o)continue;let c=r.entries[i].
core.length<=o.length,a=o.length*1e3+(c?100:0)+o[o.length-1];a>n.score&&(n={score:a,kept:o})}return n.kept}function bt({
entry:r,needles:t}){let s=X(r.label);return t.map(e=>s.find(n=>S(n)===e)??e).join(" ")}function Vt(r){r.sort((s,e)=>s.
rank-e.rank||s.edits-e.edits||s.entry.wordiness-e.entry.wordiness||s.entry.start-e.entry.start);let t=new Set;
return r.filter(({entry:s})=>!t.has(s.term)&&t.add(s.term))}function _(r,t,{asTyped:s=!1}={}){let e=b(t).slice(
0,In);if(!e.length)return{hits:[]};let n=Ue(r,e,t);if(s||n.some(({rank:d})=>d<x.part))return{hits:Vt(n)};let i=Vt(
[...n,..._n(r,e),...Fn(r,e)]);if(i.length)return{hits:i,corrected:n.length?void 0:bt(i[0])};let{qualities:o}=wt(
r,e),c=e.map((d,h)=>(!o[h]&&d.length>5?r.nearWords(d):[]).find(({edits:m})=>m<2)?.word??d),a=Dn(r,c);if(!a.length)
return{hits:[]};let l=a.map(d=>c[d]),u=Vt(Ue(r,l,l.join(" "))),f=u.length>0&&a.some(d=>c[d]!==e[d]);return{hits:u,
corrected:f?bt({entry:u[0].entry,needles:l}):void 0,leftOut:jn(t,a)}}var He=3,Y=(r,t)=>C(r.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),Yt=(r,t)=>Y(r,t).
toLocaleUpperCase(t),Wn=new WeakMap;function Bn(r,t){return v(v(Wn,r,()=>new Map),t,()=>{let s=new Map,e=new Set;
for(let n of r.terms){let i=n.language??r.language;e.add(i);for(let o of n.labels)y(s,t(o,i),n)}return n=>[...new Set(
[...e].flatMap(i=>s.get(t(n,i))??[]))]})}function St(r,t){let s=Bn(r,new RegExp("\\p{Lu}","u").test(t)&&!new RegExp(
"\\p{Ll}","u").test(t)?Yt:Y),e=s(t),[n,...i]=t.split(" / ");return e.length||!i.length?e:s(n).filter(o=>i.every(
c=>s(c).includes(o)))}function Jt(r,t){if(!r)return[];let s=Yt(t,r.language);return[{term:r,label:r.labels.find(
e=>Yt(e,r.language)===s)??r.labels[0]}]}function Ge({wording:r,claimedClass:t,claimedNumber:s},e,n){let i=e.byNumber.
get(s??""),o=r?St(e,r):i?[i]:[],c=h=>h.flatMap(p=>Jt(p,r)),a=o.filter(h=>t===null||h.classNumber===t),l=a.filter(
h=>!s||h.number===s);if(l.length)return{verdict:"official",offers:c(l)};let u=r?St(n,r):n.terms.filter(({number:h})=>h===
s),d=u.findLast(({number:h})=>s?h===s:P(h)===t)??(o.length?void 0:u.at(-1));if(d){let h=d.successors.flatMap(([
p,m])=>Jt(e.byNumber.get(p),m));return{verdict:d.kind,fate:d,close:h,offers:Jt(e.byNumber.get(d.now),r)}}return o.
length?{verdict:a.length?"wrong-number":"wrong-class",offers:c(o)}:{verdict:"unknown",offers:[]}}function ze(r,t,s){
let{hits:e,corrected:n,leftOut:i}=_(s.labels,r);if(n&&i)return[];let o=e.find(({entry:a})=>a.term.classNumber===
t);return[...new Set([...o?[o]:[],...e.slice(0,He)])].slice(0,He).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var Pn=/^(?:other|autres)$/,Ke=/[[(（][^[\]()（）]*[\])）]/g;function Ve(r,t){let{isLittle:s,isNegation:e,
hasHeadFirst:n}=t,i=l=>l.filter(u=>!s(u)).map(u=>t.stem(u)),o=r.replace(Ke," ").split(",").map(b),c=o[0].findIndex(
(l,u)=>u>0&&s(l)&&!e(l)),a=i(c<0?o[0]:o[0].slice(0,c));return{head:a.at(n?0:-1)??"",opening:a,core:i(o.flat()),
bracketed:i(b(r.match(Ke)?.join(" ")??"")),denied:o.flatMap(l=>{let u=l.findIndex((f,d)=>e(f)&&(!Pn.test(f)||e(
l[d+1])));return u<0?[]:i(l.slice(u,l[u]==="non"?u+2:void 0))})}}var xt=(r,t)=>t.some(s=>s===r||Math.max(r.length,
s.length)>4&&r[0]===s[0]&&(K(r,s,1)<=1||r.length>6&&r.slice(0,7)===s.slice(0,7)));var Un="providing provision service purpose use field relating being especially mise disposition fourniture us\
age matiere domaine servicio suministro facilitacion uso materia ambito".split(" "),qt=/\s(?:and|or|et|ou|y|o|und|oder)\s/u,
Ot=class{#t;#e;#s;#n=new Map;constructor(t,s){this.#t=t,this.#e=s,this.#s=new Set(Un.map(e=>s.stem(e)))}beside(t,{
term:s,label:e},n){let i=n?"same":this.of(t,s.labels),c=((n?this.isSame(t,e):i==="same")?[]:this.within(t,s.classNumber)).
filter(a=>a.term!==s&&(!n||this.of(t,[a.label])==="same"));return c.length?{scope:i==="split"?i:"narrowed",covered:c}:
{scope:i==="split"?"other":i,covered:c}}isSame(t,s){let[e,n]=[t,s].map(i=>{let{head:o,core:c,bracketed:a,denied:l}=this.#i(
i);return String([o,[...c,...a].sort(),"not",l.sort()])});return e===n}morePrecise(t,s){let{core:e}=this.#i(t);
return[...this.#o(s).values()].flat().filter(({term:i,label:o,build:c})=>o===i.labels[0]&&c.core.some(a=>!e.includes(
a))).map(i=>({...i,shared:e.filter(o=>i.build.core.includes(o)).length})).sort((i,o)=>o.shared-i.shared||i.build.
core.length-o.build.core.length).map(({term:i,label:o})=>({term:i,label:o}))}of(t,s){if(s.some(f=>b(f).join("")===
b(t).join("")))return"same";let e=this.#i(t),n=s.map(f=>this.#i(f)),i=(f,d)=>{let h=d.flatMap(({core:m,bracketed:g})=>[
...m,...g]),p=m=>f.core.join("")===d[0].core.join("")||h.some((g,O)=>g+h[O+1]===m);return f.core.filter(m=>!xt(
m,h)&&!p(m))},o=n.map(f=>i(f,[e])),c=i(e,n),a=f=>qt.test(S(f));if(c.length&&a(t)&&!s.some(a))return"split";let l=({
denied:f})=>f.length>0!=e.denied.length>0;return n.some((f,d)=>!o[d].length&&!i(e,[f]).length)&&!n.every(l)?"s\
ame":a(t)&&s.every(f=>f.split(",").length>t.split(",").length)?"other":!c.length&&o.every(({length:f})=>f)?"na\
rrowed":"other"}within(t,s){let e=this.#i(t),n=[...e.core,...e.bracketed],i=qt.test(S(t)),o=i?[e.head,...this.#r(
t)]:[e.head],c=[...new Set(o)].flatMap(a=>this.#o(s).get(a)??[]).filter(({build:{core:a,denied:l}})=>{let u=e.
core.every(h=>xt(h,a)),f=i&&a.length>1&&a.every(h=>xt(h,n)),d=a.some(h=>e.core.includes(h)&&e.denied.includes(
h)!==l.includes(h));return(u||f)&&!d}).sort((a,l)=>a.build.core.length-l.build.core.length);return c.filter(({
term:a},l)=>c.findIndex(u=>u.term===a)===l).map(({term:a,label:l})=>({term:a,label:l}))}hasThingsLike(t,s){return this.#o(
s).has(this.#i(t).head)}isAbout(t,s){let[{opening:e,core:n},{head:i}]=[this.#i(t),this.#i(s)];return n.includes(
i)&&!e.includes(i)}#r(t){let s=S(t).replace(/\bother(?! than)\b/g,"").split(new RegExp(`,|${qt.source}`,"u")).
map(n=>this.#i(n)),e=s.findIndex(({opening:n,core:i})=>i.length>n.length);return s.slice(0,e<0?void 0:e+1).map(
({head:n})=>n)}#o(t){return v(this.#n,t,()=>{let s=new Map;for(let e of this.#t.terms.filter(n=>n.classNumber===
t))for(let n of e.labels){let i=this.#i(n);y(s,i.head,{term:e,label:n,build:i})}return s})}#i(t){let s=Ve(t,this.#e),
[e,n]=[s.core,s.opening].map(i=>i.filter(o=>!this.#s.has(o)));return{...s,core:e,opening:n,head:n.at(this.#e.hasHeadFirst?
0:-1)??s.head}}};var Hn=/\s*[[（(][^[\]()（）]*[\]）)]/g,$t=/\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu,Gn=["namely|in \
particular|including","\xE0 savoir|notamment","a saber|en concreto|en particular","n\xE4mlich|insbesondere"].join(
"|"),Je=new RegExp(String.raw`,?\s*\b(?:${Gn})\b[,:]?\s*|\s*à savoir[,:]?\s*`,"iu"),Ye=/[,，、،]/u,zn="not\
|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen",Qt=new RegExp(String.raw`(?<!\p{L})(?:${zn})(?!\p{L})|非|除外|不`,
"iu");function qe(r,t){return(C(r,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??[]).map(e=>t.stem(
e)).join("")}function Xt(r){let[,t,s]=r.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return t&&!/^(?:not|for|of|except|other)\b/i.
test(s)?`${s} ${t}`:""}function Xe(r,t){let s=r.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,n=>Qt.test(n)?n:"").
replaceAll("*","");return[r,Xt(r),...s===r?[]:[s,Xt(s)]].flatMap((n,i)=>n?[[qe(n,t),i>>1]]:[])}function Qe(r,t,s){
let[,e,n,i,o]=r.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=s(r.split(", ").at(-1)??"");return[r,e&&`${n} ${e} ${i}${o}`,!c&&Xt(r)].flatMap(l=>l?qe(l,t):[])}var Ze=r=>Je.
test(r);function ts(r){let[t,...s]=L(r,Je),e=i=>{let o=L(i,new RegExp(`${Ye.source}(?:${$t.source})?|${$t.source}`,
"iu")).map(a=>a.trim()).filter(Boolean),c=(a,l)=>{let u=b(a.replace(Hn,""));return Qt.test(a)||(l<o.length-1?u:
u.slice(0,1)).some(A)};return o.some(c)?[i.trim()]:o},n=[t,...s].filter(Boolean).flatMap(e);return n.length>1?
n:[]}function es(r){if(Qt.test(r))return[];let t=L(r,Ye).map(c=>c.trim()),s=c=>b(c).length,e=t.flatMap((c,a)=>t.
slice(a).map((l,u)=>({from:a,run:t.slice(a,a+u+1).join(", ")}))),n=t.every(c=>s(c)<=4)&&!b(t[0]).some(c=>A(c)&&
!$t.test(` ${c} `)),i=n?t.flatMap(c=>L(c,$t).filter((a,l,u)=>u.every(f=>s(f)===1)||l===0&&t.length>1&&s(u[0])===
1)):[],o=e.filter(({from:c,run:a})=>c===0&&s(a)>2&&b(a).some(A));return[...(n?e:o).map(({run:c})=>c),...i].filter(
c=>c!==r)}var Zt=["wrong-class","transferred","deleted","doubtful-class","cut-off","general","wrong-number","reworded"],
te=["variant","heading","accepted","official"],Kn=["cut-off","general","dependent","limitation"],ns=[...Zt,"va\
riant","unknown","dependent","limitation","heading","accepted","official"],Vn=.65,ss=3,Jn=5;function rs(r){return`${[
"reworded","transferred","deleted"].includes(r)?"kind":Kn.includes(r)?"draft":"verdict"}_${r.replace("-","_")}`}
var q=class r{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){this.#t=t,this.index=t.index,this.scopes=new Ot(t.
index,t.languageOf(t.index.language)),this.#n=[...t.index.terms];for(let s of t.accepted)y(this.#r,this.#a(s.labels[0]),
s)}async prepare(){return await B(this.#n.splice(0),t=>this.#f(t),()=>!0),this}isOfficial=t=>St(this.index,t).
length>0;literal(t){let{wording:s,claimedClass:e}=t,n=this.#c(t),{verdict:i,offers:o}=n;if(n.objection=e&&i!==
"accepted"?this.#i(s,e):void 0,i==="unknown")return{...n,verdict:this.#o(t).role??i};if(["reworded","transferr\
ed","variant"].includes(i)&&s&&o.length)return{...n,...this.scopes.beside(s,o[0],i==="variant")};let a=i==="wr\
ong-class"&&o.some(({label:l})=>l.includes("*"))&&e?this.scopes.within(s,e):[];return a.length?{...n,verdict:"\
general",offers:[],covered:a}:n}isSameGoods(t,{verdict:s,offers:e,scope:n},i){return e.includes(i)&&!["unknown",
"doubtful-class"].includes(s)?n!=="split"&&n!=="narrowed":this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:s}){
return pt(t,this.index.classes[s??0]?.kind)}#i(t,s){let e=this.#t.languageOf(this.index.language),n=this.#t.vague?.
find(([c,a])=>c===s&&Be(t,a,e));if(!n)return;let[,i,o]=n;return{wording:i,source:o,precise:this.scopes.morePrecise(
i,s).slice(0,Jn)}}#c(t){let{wording:s,claimedClass:e}=t,n=Ge(t,this.index,this.#t.former);if(["official","wron\
g-number"].includes(n.verdict)||!s)return n;let i=({classNumber:h})=>e===null||h===e,o=this.#h(s),c=o.find(i),
a=this.#r.get(this.#a(s))?.find(i),l=this.#d(s).filter(({term:h})=>i(h)),u=n.verdict==="transferred"&&(!e||P(n.
fate?.number??"")===e);if(c&&(!u||c.citation===this.#t.citation))return{verdict:"heading",heading:c,offers:[]};
if(u)return n;if(a)return{verdict:"accepted",accepted:a,offers:[]};let f=n.fate&&i({classNumber:P(n.fate.number)});
if(l.length&&!f)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};let d=n.verdict===
"unknown"&&o.find(({isPart:h,citation:p})=>!h&&p===this.#t.citation);return d?{verdict:"wrong-class",heading:d,
offers:[]}:n}ofOwnWording(t,s){let{claimedClass:e}=t,n=this.#o(t).own,i=this.#u({wording:n,claimedClass:e});if(!s)
return{verdict:"unknown",parts:i,offers:ze(n,e,this.index)};let o=e?s.neighboursIn(n,e):[],c=o[0]?.likeness>=Vn?
r.#l([o],0):[];if(c.length===ss)return{verdict:"unknown",parts:i,offers:c};let a=s.opinion(n),[l]=a.classes,u=a.
votes.find(({number:p})=>p===e),f=e!==null&&!i.some(({verdict:p})=>te.includes(p))&&Pe(n,e,a,{suggester:s,scopes:this.
scopes,index:this.index}),d=Math.min(s.scale.least,(l?.neighbours[0].likeness??1)-.1),h=r.#l((f||!u?[l]:[u,l]).
map(p=>p?.neighbours??[]),d);return{verdict:f?"doubtful-class":"unknown",parts:i,offers:h,share:gt(a,e??0),suggestion:f||
!e?l:void 0}}static#l(t,s){let e=[];for(let n of t)for(let{voter:{entry:i},likeness:o}of n){if(o<s||e.length===
ss)break;i&&!e.some(({term:c})=>c===i.term)&&e.push(i)}return e}#a(t){return Y(t,this.index.language)}#u({wording:t,
claimedClass:s}){let e=this.index.classes[s??0]?.kind==="services",n=ts(t).map(o=>{let{verdict:c,offers:a}=this.#c(
{wording:o,claimedClass:s});return{wording:o,...e&&c==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:c,
offers:a}}});return Ze(t)||/[,，、،]/u.test(t)||n.some(({verdict:o})=>!["unknown","wrong-class"].includes(o))?
n:[]}#h(t){if(!this.#e){this.#e=new Map;for(let[s,e,n]of this.#t.headings)for(let i of[e,...es(e)])y(this.#e,this.#a(
i),{classNumber:s,text:e,citation:n,isPart:i!==e})}return this.#e.get(this.#a(t))??[]}#f(t){let s=this.#t.languageOf(
t.language);for(let e of t.labels)for(let[n,i]of Xe(e,s))y(this.#s,n,{term:t,label:e,distance:i})}#d(t){let{languageOf:s}=this.#t;
for(let n of this.#n.splice(0))this.#f(n);let e=Qe(t,s(this.index.language),this.isOfficial).flatMap(n=>this.#s.
get(n)??[]);return e.sort((n,i)=>n.distance-i.distance).filter(({term:n},i)=>e.findIndex(o=>o.term===n)===i)}};var Yn=.5,qn=["wrong-class","doubtful-class","general"];function os(r,t){let s=new Set,e,n=a=>r.classes[a]?.kind===
"goods",i=a=>t?.opinion(a).classes??[];function o({item:a,verdict:l,offers:u,heading:f,suggestion:d,fate:h}){return l===
"unknown"?i(a.wording)[0]?.number??0:(d?.number??f?.classNumber??u[0]?.term.classNumber)||P(h?.number??"")}function c(a,l){
let u=mt(a);return u?J(u.service)||!u.object?!0:i(u.object).some(({number:f})=>f===l):!1}return a=>{let{claimedClass:l,
isStruck:u,wording:f}=a.item;if(u||(a.refersToNothing=!s.has(l)&&["dependent","limitation"].includes(a.verdict),
s.add(l),e?.item.claimedClass!==l&&(e=void 0),r.classes[l??0]?.kind!=="services"))return a;let p=e&&!te.includes(
a.verdict)&&!J(f)&&(a.verdict!=="unknown"||J(e?.item.wording??""))?o(a):0;if(!e||!n(p)||!c(e.item.wording,p))e=
a;else if(a.verdict!=="unknown"){let{item:m,position:g}=a;return{item:m,position:g,verdict:"cut-off",offers:[],
cutOff:{from:e.position,goodsClass:p}}}return a}}async function is(r,t){let s=r.filter(({verdict:e,share:n=0})=>e===
"doubtful-class"&&n>=Kt);for(let e of new Set(s.map(({item:n})=>n.claimedClass))){let n=r.filter(({item:o,verdict:c})=>o.
claimedClass===e&&!o.isStruck&&!qn.includes(c)),i=await t.likenessAmong(n.map(({item:o})=>o.wording));for(let o of s)
o.item.claimedClass===e&&i(o.item.wording)>=Yn&&Object.assign(o,{verdict:"unknown",suggestion:void 0})}}var[ee,vt]=[15e5,2e4],Xn=r=>r.length>ee||r.split(/[^;；؛\n][;；؛\n]/,vt+2).length>vt+1,At=class{#t;#e;#s;#n=M(
async()=>{let t=this.#e,s=this.#t.volumeData("headings"),e=this.#t.volumeData("vague"),[n,i,o,c,a]=await Promise.
all([t.terms(),t.former(),s,e,t.accepted()]),{citation:l}=this.#t.volume;return new q({index:n,former:i,headings:o,
vague:c,accepted:a.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,s,e){this.#t=t,this.#e=
s,this.#s=e}async run(t,s,e=new Map){if(Xn(t))return"too long";let{language:n,volume:i}=this.#t,o=await this.#n.
get(),{labels:c}=o.index;await I();let{items:a,asides:l}=lt(t,{isOfficial:o.isOfficial,isWord:w=>c.language.forms(
S(w)).some(k=>c.vocabulary.has(k)),classCaptions:Object.values(i.languages).map(w=>w.class)}),u=[],f=new Map;if(!await B(
a,w=>{let k=e.get(u.length+1)??w.claimedClass,R=k===w.claimedClass?w:{...w,claimedClass:k,readClass:w.claimedClass},
$=[R.claimedClass,R.claimedNumber,R.isStruck,Y(R.wording,n)].join(),U=f.get($),de={...U??o.literal(R),item:R,position:u.
length+1,repeats:U?.position};U||f.set($,de),u.push(de)},w=>s(w*.15)))return"stopped";let h=u.filter(({verdict:w,
item:k})=>w==="unknown"&&k.wording),{value:p=null,...m}=await W(this.#r(h.map(({item:w})=>w.wording)));if(!await B(
h,w=>{let{item:k,position:R,repeats:$}=w,U=$?u[$-1]:o.ofOwnWording(k,p);Object.assign(w,U,{item:k,position:R,repeats:$})},
w=>s(.2+w*.6)))return"stopped";let O=os(o.index,p);return await B(u,w=>u[w.position-1]=O(w),()=>s(.8))?(p&&await is(
u,p),{results:u,asides:l,...m}):"stopped"}isSameGoods(t,s){return this.#n.value?.isSameGoods(t.item.wording,t,
s)??!1}asListItems(t){return[t.replacement,...t.further??[]].map(e=>this.asListItem({...t,replacement:e}))}asListItem({
item:t,verdict:s,offers:e,replacement:n,accepted:i,heading:o}){let{language:c,year:a}=this.#t,l=n??(s==="offic\
ial"&&e.length===1?e[0]:null);if(l){let{term:f,label:d}=l;return{kind:"official",number:f.number,label:d,language:f.
language,version:a}}if(i){let{classNumber:f,list:d,code:h,labels:p}=i;return{kind:"accepted",classNumber:f,list:d,
code:h,label:p[0],language:c,version:a}}return{kind:"own",classNumber:t.claimedClass??o?.classNumber??null,label:t.
wording||t.claimedNumber||"",language:c,version:a}}async#r(t){let{suggests:s,acceptedParts:e}=this.#t.volume;if(!t.
length||!s)return null;let n=await this.#s.suggesterFor(t);return e&&await this.#s.joinAccepted(),n}};function as({items:r},t,s){let e=new Map;for(let n of s)n.kind!=="reworded"&&y(e,n.number,n);return r.map((n,i)=>{
let o={item:n,at:i,classNumber:null,label:n.label,language:n.language};if(n.kind!=="official")return{...o,classNumber:n.
classNumber};let c=e.get(n.number)?.find(({year:p})=>p>n.version),a=c?void 0:t.byNumber.get(n.number);if(!a)return{
...o,fate:c??e.get(n.number)?.at(-1)};let{classNumber:l,labels:u,language:f}=a,d=u.includes(n.label),h=!d&&n.label!==
""&&n.language===f;return{...o,term:a,isReworded:h,classNumber:l,label:d?n.label:u[0],language:f}})}function cs(r,t,s){
let{compare:e}=new Intl.Collator(s,{sensitivity:"base"}),n=new Map,i=({term:a,label:l})=>a?0:[void 0,"dependen\
t","limitation"].indexOf(pt(l,void 0).role),o=new Map(r.map(a=>[a,t==="own"?0:i(a)])),c=()=>r.toSorted((a,l)=>Number(
o.get(a))-Number(o.get(l))||e(a.label,l.label));for(let a of t==="own"?r:c())a.classNumber&&y(n,a.classNumber,
a);return[...n].sort((a,l)=>a[0]-l[0])}function ls(r,{class:t,punctuation:s},e){let{item_separator:n,full_stop:i,
colon:o}=s,c=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(e?` (${l.number})`:""):u;return r.map(([l,u])=>{let f=[
...new Set(u.map(c))].join(n);return`${t.replaceAll("{number}",String(l))}${o}${f}${f.endsWith(i)?"":i}`}).join(
`
`)}var ie={};$s(ie,{asFile:()=>ne,asFragment:()=>oe,asStored:()=>tr,fromFile:()=>re,fromFragment:()=>ot,isDamaged:()=>Zn,
keyOf:()=>nt,shelfFrom:()=>se});var nt=r=>r.kind==="official"?r.number:`${r.classNumber} ${r.label}`,st=r=>typeof r=="string"?r:"";function Qn(r,t){
let s=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(r?.language)?r.language:t.language,e={label:st(r?.label),language:s,
version:Number(r?.version)||t.year},n=Number.isInteger(r?.classNumber)&&r.classNumber>0?r.classNumber:null;return(r?.
kind??"official")==="official"?/^\d{6}$/.test(st(r?.number))?{kind:"official",number:r.number,...e}:null:e.label?
r.kind!=="accepted"||!n?{kind:"own",classNumber:n,...e}:{kind:"accepted",classNumber:n,list:st(r.list),code:st(
r.code),...e}:null}function yt(r,t){let s=Array.isArray(r?.items)?r.items:[],e=r?.order==="own"?"own":"alphabe\
tical";return{name:st(r?.name),order:e,items:s.flatMap(n=>Qn(n,t)??[])}}function rt(r){try{return JSON.parse(r??
"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var Zn=r=>!!r&&!Array.isArray(rt(r)?.lists);function se(r,t,s){
let e=rt(t),i=(Array.isArray(e?.lists)&&e.lists.length?e.lists:[{}]).map((c,a)=>({...yt(c,r),id:String(c?.id??
a)})),o=c=>yt({items:rt(c)?.terms},r).items;if(s!==(e?.migrated??null)){let c=new Set([...i[0].items,...o(e?.migrated)].
map(nt));i[0].items.push(...o(s).filter(a=>!c.has(nt(a))))}return{lists:i,position:i[e?.position]?Number(e.position):
0,migrated:s}}var tr=r=>JSON.stringify({format:2,...r});function ne(r,{name:t,order:s,items:e}){let n={nicepress:"\
list",format:1,sample:r.volume.sample,name:t,order:s,items:e};return`${JSON.stringify(n,null,1)}
`}function re(r,t){let s=rt(t.replace(/^\ufeff/,"")),e=yt(s,r),n=s?.nicepress==="list"&&s.format===1,i=!!s?.sample==
!!r.volume.sample;return n&&i&&e.items.length===s.items?.length?e:null}function oe({name:r,order:t,items:s}){let e=s,
n=e.map((c,a)=>Object.fromEntries(Object.entries(c).filter(([l,u])=>e[a-1]?.[l]!==u))),i=new TextEncoder().encode(
JSON.stringify({format:2,name:r,order:t,items:n}));return`#list=${btoa(Array.from(i,c=>String.fromCharCode(c)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function ot(r,t){let s=t.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(s)||s.length%4===1)return null;let e=rt(new TextDecoder().
decode(Uint8Array.from(atob(s),o=>o.charCodeAt(0))));if(!Array.isArray(e?.items))return null;let n={},i=e.items.
map(o=>n={...n,...o});return yt({...e,items:i},r)}function us(r,t,s){let e=new Map;for(let n of t.items){if(n.kind!=="official"||n.version!==r.year)continue;let i=s.
byNumber.get(n.number)?.labels.indexOf(n.label)??-1;i>=0&&e.set(n.number,i)}return t.name||t.order==="own"||e.
size<t.items.length?oe(t):`#terms=${[...e].map(([n,i])=>i?`${n}.${i}`:n)}`}function fs(r,t,s){let e=new URLSearchParams(
t.slice(1)),[n,i]=[e.get("list"),e.get("terms")],o={name:"",order:"alphabetical",items:[]};if(n!==null)return ot(
r,n)??{...o,isDamaged:!0};if(i===null)return null;let c=new Map;for(let[,a,l=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=s.byNumber.get(a)?.labels??[],f=u[Number(l)]??u[0]??"";c.set(a,{kind:"official",number:a,label:f,language:r.
language,version:r.year})}return{...o,items:[...c.values()]}}function ds(r){let t={"255,254":"utf-16le","254,255":"utf-16be"}[String(new Uint8Array(r.slice(0,2)))];try{let s=new TextDecoder(
t??"utf-8",{fatal:!0}).decode(r);return s.includes("\0")?null:s}catch(s){if(!(s instanceof TypeError))throw s;
let e=new TextDecoder("windows-1252").decode(r);return/[^\0-\x7f]{3}|\0/.test(e)?null:e}}function hs(r){let t=[
"	",";",","].map(e=>{let n=new RegExp(`(?:"((?:[^"]|"")*)"|([^${e}\\r\\n]*))(${e}|\\r?\\n|\\r|$)`,"g"),i=[[]];
for(let[,o,c,a]of r.matchAll(n))i.at(-1)?.push((o?.replaceAll('""','"')??c).replace(/\s+/g," ").replace(/^'(?=[=+\-@])/,
"")),a!==e&&i.push([]);return{rows:i,numbered:i.filter(o=>o.length>1&&o.some(c=>/^\d+$/.test(c.trim()))).length}}),
s=t.reduce((e,n)=>n.numbered>e.numbered?n:e);return(s.numbered?s:t[0]).rows.map(e=>e.join("	")).join(`
`).trim()}function ps(r){let t=s=>`"${String(s).replace(/^[=+\-@\t\r]/,"'$&").replaceAll('"','""')}"`;return`\uFEFF${r.
map(s=>s.map(t).join(",")).join(`\r
`)}\r
`}var er=["class","classe","clase","cl","no"];function sr(r,t){let s=n=>S(n).match(/\d+|[\p{L}\p{M}]+/gu)??[],e=Object.
values(t).flatMap(n=>s(n.class.replace("{number}"," ")));return s(r).filter(n=>!er.includes(n)&&!e.includes(n))}
function ae(r){return{entry:{label:r.labels[0],term:r,words:[],core:[],verbatim:"",start:0,wordiness:0},rank:x.
verbatim,edits:0,needles:[]}}function nr([r,t],s,e){if(!t&&r.length<=2)return{hits:[],former:[],classNumber:s.
classes[Number(r)]&&Number(r)};let n=t?r.padStart(2,"0")+t.padStart(4,"0"):r.length===5?`0${r}`:r,i=s.byNumber.
get(n);return{hits:i?[ae(i)]:[],former:e.terms.filter(o=>o.number===n&&o.kind!=="reworded").map(ae)}}function ms(r,t,s,e){
let n=sr(r,e),i=[1,2].includes(n.length)&&n.every(h=>/^\d+$/.test(h)),o=i?nr(n,t,s):{hits:[],former:[]},c=new RegExp(
"\\p{Nd}","u").test(r)?t.groups?.named(r)??[]:[];if(i||c.length){let h=[...o.hits.map(({entry:m})=>m.term.number),
...c.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(m)??[]);return{...o,isNumber:!0,groups:c,
hits:p.map(ae)}}let a=_(t.labels,r),l=!!(a.corrected||a.leftOut||!a.hits.length),u=_(s.labels,r,{asTyped:!0}).
hits;if(!u.length&&l){let h=_(s.labels,r);u=h.leftOut?[]:h.hits}let f=new Set(a.hits.map(({entry:h})=>h.term.number)),
d=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>0||l||p===x.verbatim||!f.has(h.now);return{
...a,former:u.filter(d),isGuess:l}}var Et=class r{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:s},e){this.#e=Float64Array.
from(s),this.#s=Int32Array.from(e,({number:n})=>n),this.#n=Float64Array.from(e,({vector:n})=>n.scale),this.#o=
new Float64Array(e.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*e.length)),e.forEach(
({vector:{codes:n}},i)=>{for(let o=0;o<n.length;o++)this.#r[o>>3][2*i+(o>>2&1)]|=n[o]<<8*(o&3)})}multiply(t,s){
let[e,n,i,o,c]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let u=t[16*a+2*l]??0,f=t[16*a+2*l+1]??0;for(let d=0;d<64;d++)e[64*l+d]=u*n[d>>3]+f*n[d&7]}r.#i(e,this.#r[a],
c)}for(let a=0;a<c.length;a++)s[i[a]]=c[a]*o[a]}static#i(t,s,e){for(let n=0;n<e.length;n++){let i=s[2*n],o=s[2*
n+1],c=t[i&63]+t[64|i>>8&63]+t[128|i>>16&63]+t[192|i>>24];e[n]+=c+(t[256|o&63]+t[320|o>>8&63]+t[384|o>>16&63]+
t[448|o>>24])}}};var rr=32,or=Math.log(.5),ir={head_first:!1,links:{",":0,"(":0},after_any_link:or,ends_part:0,head:0,position:0};
function it(r){return r.split(/([,([])/).flatMap((s,e)=>e%2?s.replace("[","("):b(s)).slice(0,rr)}function gs(r,t=ir){
let s=it(r),e=s.map(c=>Object.hasOwn(t.links,c)),n=[],i=[],o=0;return s.forEach((c,a)=>{if(e[a]&&(n.length||c===
","||c==="(")){n.length&&!i.includes(c)&&(o+=t.links[c]+(i.length?0:t.after_any_link),i.push(c));return}let u=e[a+
(t.head_first?-1:1)]??!0?t.ends_part+(i.length?0:t.head):0;n.push([c,Math.exp(o+u+t.position*Math.log1p(n.length))])}),
n}var ar=.8;function j(r,t){let s=0,e=0;for(let n=0;n<r.length;n+=2)s+=r[n]*t[n],e+=r[n+1]*t[n+1];return s+e}var at=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#c={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#a=new Float32Array;constructor(t,s){
this.#t=s,this.tables=t,this.dimensions=[...t.values()][0]?.index.dimensions??0}async fill(t){let s=i=>i%1500===
1499&&new Promise(o=>setTimeout(o));for(let i=0;i<t.length;i++){let{text:o,language:c}=t[i];for(let[l,u]of this.#f(
o,c)){let f=this.#d(l,c)??this.#m(l,c);this.#n[f]++,this.#o.push(f),this.#i.push(u)}this.#r.push(this.#o.length);
let a=s(i);a&&await a}this.#l=[...this.tables].map(([i,{index:o}])=>{let c=[...this.#e.get(i)?.values()??[]].flatMap(
a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new Et(o,c)}),this.#a=Float32Array.from(this.#s,
(i,o)=>i?.weight??this.#p(this.#n[o]));let e=new Float32Array(this.dimensions);for(let i=0;i<t.length;i++){this.#g(
this.#r[i-1]??0,this.#r[i],e.fill(0));let o=s(i);o&&await o}let n=new Float64Array(this.#o.length+1);return this.#c=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:n},this}similarities(t,s){
let e=this.#u(t,s);if(!e)return null;for(let n of this.#l)n.multiply(e.sum,e.products);return this.#h(e.products,
e.scale)}similaritiesWith(t,s,e){let n=this.#u(t,s);if(!n)return null;let{sum:i,products:o,scale:c}=n,{ends:a,
words:l,weights:u}=this.#c,f=this.#s,d=new Float32Array(e.length);for(let h=0;h<e.length;h++){let p=e[h],m=0;for(let g=p?
a[p-1]:0;g<a[p];g++){let O=l[g],T=o[O]===0?f[O]:void 0;T&&(o[O]=j(i,T.direction)),m+=u[g]*o[O]}d[h]=m*c}return d}#u(t,s){
let{dimensions:e}=this,n=new Float32Array(e),i=new Float32Array(this.#s.length),o=this.tables.get(s),c=0,a=!1;
for(let[l,u]of this.#f(t,s)){let f=o?.vector(l),d=this.#d(l,s),h=d!==void 0&&!this.#s[d],p=f?[f]:!h&&o?.relatives(
l)||[],m=(f?u:u*ar)/p.length;a||=(p.length>0||h)&&!A(l);for(let g of p)for(let O=0;O<e;O++)n[O]+=m*g.weight*g.
direction[O];h?c+=(i[d]=u*this.#a[d])**2:f||(c+=(u*this.#p(0)/2)**2)}return a?{sum:n,products:i,scale:(c+j(n,n))**
-.5}:null}#h(t,s){let{ends:e,words:n,weights:i,totals:o}=this.#c;for(let a=0,l=0;a<n.length;a++)o[a+1]=l+=i[a]*
t[n[a]];let c=new Float32Array(e.length);for(let a=0,l=0;a<e.length;a++){let u=o[e[a]];c[a]=(u-l)*s,l=u}return c}lengthOfSum(t){
let s=new Map;for(let i of t)for(let o=this.#r[i-1]??0;o<this.#r[i];o++)s.set(this.#o[o],(s.get(this.#o[o])??0)+
this.#i[o]);let e=new Float32Array(this.dimensions),n=0;for(let[i,o]of s){let c=this.#s[i]?.direction;if(!c)n+=
o**2;else for(let a=0;a<e.length;a++)e[a]+=o*c[a]}return Math.sqrt(n+j(e,e))}#f(t,s){return gs(t,this.tables.get(
s)?.index.grammar)}#d(t,s){let e=this.#e.get(s);return e?.has(t)||this.tables.get(s)?.vector(t)?e?.get(t):e?.get(
this.#t(s).forms(t).find(n=>e.has(n))??"")}#m(t,s){let e=this.#s.push(this.tables.get(s)?.vector(t))-1;return this.#e.
set(s,(this.#e.get(s)??new Map).set(t,e)),this.#n.push(0),e}#p(t){return Math.log(1+this.#r.length/(t+1))/Math.
log(1+this.#r.length)}#g(t,s,e){let[n,i]=[this.#o,this.#i],o=0;for(let a=t;a<s;a++){let l=i[a]*=this.#a[n[a]],
u=this.#s[n[a]]?.direction;if(u)for(let f=0;f<e.length;f++)e[f]+=l*u[f];else for(let f=t;f<=a;f++)n[f]===n[a]&&
(o+=(f<a?2:1)*l*i[f])}let c=(o+j(e,e)||1)**-.5;for(let a=t;a<s;a++)i[a]*=c}};var ce=.45,cr=.7,lr=6,Nt=(r,t)=>r.length>2&&!N(r)&&t.vector(r)!==void 0;function ur(r,t,s){let[e,n]=[r,t].map(
i=>s.language.stem(i));return e.at(-1)===n.at(-1)||e.at(-1)===n.at(-2)&&e.at(-2)===n.at(-1)}function bs(r,t,s){
let[e,n]=[r,t].map(i=>{let o=i.flatMap(a=>s.vector(a)??[]).map(({direction:a})=>a);if(o.length===1)return o[0];
let c=new Float32Array(s.index.dimensions);for(let a of o)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return j(
n,n)?j(e,n)/Math.sqrt(j(e,e)*j(n,n)):1}function Mt(r,t,s){let e=b(t),n=e.filter(d=>Nt(d,s));if(!n.length)return{
...r,completions:[]};if(r.leftOut)return{...!r.corrected&&!b(r.leftOut.join(" ")).some(h=>Nt(h,s))?r:{hits:[]},
completions:[]};let i=n.map(d=>s.language.forms(d)),o=new Map,c=new Map,a=(d,h)=>{let p=o.get(`${d} ${h}`)??bs(
[d],[h],s);return o.set(`${d} ${h}`,p),p};function l({entry:d,rank:h,needles:p}){return h<=x.plural||h===x.near&&
e.length>2&&d.words.length===e.length?!0:n.every((m,g)=>{if(i[g].some($=>d.words.includes($)))return!0;let O=d.
words.filter($=>i[g].some(U=>$.includes(U))),T=O.length||h!==x.near?O:p.filter($=>!e.includes($)&&ur(m,$,s)),w=p.
slice(e.length).flatMap($=>s.language.forms($)),k=Math.max(...T.map($=>w.includes($)?1:a(m,$)));if(k>=(h===x.near?
ce:cr)||(!T.length&&p.includes(m)||k>=ce)&&bs(e,d.core,s)>=ce)return!0;for(let $ of m===e.at(-1)?O:[])$.startsWith(
m)&&c.set($,(c.get($)??0)+1);return!1})}let u=r.hits.filter(l),f=[...c].sort((d,h)=>h[1]-d[1]).slice(0,lr).map(
([d])=>d);return{hits:u,corrected:r.corrected&&u[0]&&bt(u[0]),completions:f}}var fr=30;function ws(r,t,s){if(!s)return r;let{hits:e,corrected:n,leftOut:i,completions:o}=Mt(r,t,s),c=Mt({hits:r.
former},t,s).hits;return{...r,hits:e,corrected:n,leftOut:i,completions:o,former:c,isGuess:!!(n||i||!e.length)}}
function dr({rank:r,entry:{core:t,words:s}},e){return r<=x.exact||r===x.plural&&(t.length===s.length||b(e).length>
t.length)}var kt=class{#t;#e;#s;#n=M(async()=>{let t=[];for(let s of await this.#e.accepted())await I(),t.push(
dt(s,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,s,e){this.#t=t,this.#e=s,this.#s=e}async first(t,s){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(s);let e=this.#s.tableAtHand(s),n=ws(t,s,e);
if(e?n.hits.length:n.hits[0]?.rank<=x.prefix&&!n.isGuess)return n;if(e||!t.corrected||t.leftOut)return null;let i=b(
t.corrected),o=b(s).filter(a=>!i.includes(a)),{value:c}=await W(this.#s.tableFor(o));return c&&o.some(a=>Nt(a,
c))?null:t}async whole(t,s){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:e,...n}=await W(this.#s.
suggesterFor([s]));if(!e)return{...t,...n};let i=ws(t,s,e.tables.get(this.#t.language)),o=i.leftOut?[]:i.hits.
filter(d=>dr(d,s)).map(({entry:d})=>d),{classes:c,near:a}=e.opinion(i.corrected&&!i.leftOut?i.corrected:s,o);if(!e.
tables.size)return{...i,classes:c};let l=new Set(i.hits.map(({entry:d})=>d.term)),u=a.flatMap(({voter:{entry:d}})=>d&&
!l.has(d.term)&&l.add(d.term)?d:[]);if(!i.hits.length&&!u.length&&t.hits[0]?.rank===x.prefix)return t;let f=u.
slice(0,fr).map(d=>({entry:d,rank:x.near,edits:0,needles:[]}));return{...i,classes:c,near:f}}async inOtherLanguages(t){
let s=Object.keys(this.#t.volume.languages).filter(n=>n!==this.#t.language);return(await Promise.all(s.map(n=>this.#e.
terms(n)))).map(n=>({index:n,hits:_(n.labels,t,{asTyped:!0}).hits})).filter(({hits:n})=>n.length)}async amongAccepted(t,s){
let e=await this.#n.get(),n=this.#s.tableAtHand(t),i=({term:f,words:d})=>`${f.classNumber} ${d}`,o=new Set(s.map(
({entry:f})=>i(f))),c=/\d/.test(t)&&C(t,this.#t.language).toUpperCase(),a=c&&(await this.#e.terms()).groups?.named(
t)||[],l=f=>f.code===c||f.groups?.some(d=>a.includes(d));return e.flatMap(f=>{let d=c?f.entries.filter(({term:m})=>l(
m)):[],h=d.length||a.length?{hits:d.map(m=>({entry:m,rank:x.verbatim,edits:0,needles:[]}))}:_(f,t,{asTyped:!0}),
{hits:p}=n?Mt(h,t,n):h;return p.filter(({entry:m})=>!o.has(i(m))).map(m=>({hit:m,labels:f}))}).sort((f,d)=>f.hit.
rank-d.hit.rank||f.hit.entry.label.length-d.hit.entry.label.length)}};var ct=r=>`${nt(r)} ${r.label}`,hr=r=>new Set(r.items.map(ct));function pr(r,t,s){let[e,n,i]=[r,t,s].map(hr),o=[
...e].join(`
`)===[...i].join(`
`),c=r.items.filter(l=>n.has(ct(l))||!i.has(ct(l))),a=t.items.filter(l=>!i.has(ct(l))&&!e.has(ct(l)));return{...r,
name:r.name===s.name?t.name:r.name,order:r.order===s.order?t.order:r.order,items:o?t.items:[...c,...a]}}function Ss(r,t,s){
let e=(o,{id:c})=>o.find(a=>a.id===c),n=r.lists.flatMap(o=>{let[c,a]=[e(t.lists,o),e(s.lists,o)];if(!a||c===a)
return o;let l=pr(o,c??{...a,items:[]},a);return c||l.items.length?l:[]});t.lists.forEach((o,c)=>{!e(s.lists,o)&&
!e(n,o)&&n.splice(c,0,o)}),n.length||n.push(t.lists[t.position]);let{id:i}=t.lists[t.position];return{lists:n,
position:Math.max(0,n.findIndex(o=>o.id===i))}}var mr={temperature:.06,centre:6,least:.52,sure:.55,likely:.92},gr={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},br=.002,le=10,wr=.35,Sr={from:.85,gain:4},Lt=r=>r.sort((t,s)=>Math.min(1,s.likeness)-Math.min(1,t.
likeness));function fe(r){return{text:r.label,language:r.term.language,classNumber:r.term.classNumber,entry:r}}
var ue=class{share=0;unsorted=[];#t;constructor(t){this.number=t}get neighbours(){return this.#t??=Lt(this.unsorted)}},
It=class r{#t;#e=[];#s=[];#n=[];constructor(t,s,e){this.#t=e,this.tables=t,this.language=s,this.scale=t.size?mr:
gr}async add(t){let s=await new at(this.tables,this.#t).fill(t);this.#e.length||(t.forEach(({classNumber:e},n)=>(this.#n[e]??=
[]).push(n)),this.#s=this.#n.map(e=>s.lengthOfSum(e))),this.#e.push({space:s,voters:t,classes:Uint8Array.from(
t,({classNumber:e})=>e)})}opinion(t,s=[]){let{neighbours:e,sums:n}=this.#r(t,s),i=this.#i(e,n,new Set(s.map(({
term:u})=>u.classNumber))),{least:o,sure:c,likely:a}=this.scale;if(!e.some(({likeness:u})=>u>=o))return{votes:[],
classes:[],near:[]};let l=i.slice(0,3).filter(({share:u})=>u>=br).map(u=>{let f=u.share>=a&&u.neighbours[0].likeness>=
c;return Object.assign(u,{confidence:f?"likely":"possible"})});return{votes:i,classes:l,get near(){let u=e.reduce(
(f,{likeness:d})=>d<.99?Math.max(f,d-.2):f,o);return Lt(e.filter(({voter:f,likeness:d})=>f.entry&&d>=u))}}}neighboursIn(t,s){
let[{space:e,voters:n}]=this.#e,i=this.#n[s]??[],o=e.similaritiesWith(t,this.language,i)??new Float32Array,c=[];
for(let a=0,l=this.scale.least;a<o.length;a++)o[a]<l||(c.push({voter:n[i[a]],likeness:o[a]}),c.length===2*le&&
(l=Math.min(1,Lt(c).splice(le)[0].likeness)));return Lt(c).slice(0,le)}nearnessOfClasses(t){let s=this.#e[0].space.
similarities(t,this.language);return this.#n.map(e=>Math.max(...e.map(n=>s?.[n]??0)))}async likenessAmong(t){let{
language:s}=this,e=await new at(this.tables,this.#t).fill(t.map(n=>({text:n,language:s})));return n=>e.similarities(
n,s)?.reduce((i,o)=>Math.max(i,o),0)??0}#r(t,s){let e=this.#e.map(({space:a})=>a.similarities(t,this.language)),
n=new Float64Array(this.#s.length),i=0;for(let[a,l]of e.entries())l&&(i=Math.max(i,r.#o(l,this.#e[a].classes,a?
n.slice():n)));let o=Math.max(.05,Math.min(i,.85)-wr),c=[];for(let[a,l]of e.entries()){if(!l)continue;let{voters:u}=this.#e[a];
for(let f=0;f<l.length;f++)l[f]>o&&!(s.length&&s.includes(u[f].entry))&&c.push({voter:u[f],likeness:l[f]})}return{
neighbours:[...s.map(a=>({voter:fe(a),likeness:1})),...c],sums:n}}static#o(t,s,e){let n=0;for(let i=0;i<t.length;i++){
let o=t[i];e[s[i]]+=o,o>n&&(n=o)}return n}#i(t,s,e){let{from:n,gain:i}=Sr,o=[];for(let f of t){let{likeness:d,
voter:{classNumber:h}}=f,p=o[h]??=new ue(h),m=s[h]/this.#s[h]||0,g=Math.max(0,d-n)/(1-n);p.share+=Math.exp((d-
1)/this.scale.temperature+this.scale.centre*m+i*g),p.unsorted.push(f)}let c=o.filter(Boolean),a=()=>c.reduce((f,{
share:d})=>f+d,0),l=a();for(let f of c)e.has(f.number)&&(f.share+=4*l);let u=a();for(let f of c)f.share/=u;return c.
sort((f,d)=>d.share-f.share)}};var xr="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",xs=Uint8Array.from({length:128},(r,t)=>xr.
indexOf(String.fromCharCode(t))),Or={letters:5,share:.5},$r=/^[a-z\d]{1,2}$/,Ct=class{#t;#e=new Map;#s=new Map;constructor(t,s,e){
this.language=t,this.index=s,this.#t=e}static async open(t,s){return new this(t,await s.loadData(`words/${t.code}\
/index.js`),s)}load(t){return Promise.all([...this.#n(t)].map(s=>this.loadPart(s)))}async loadAhead(t){let s=this.#r(
t);s>=0&&s===this.#r(`${t}\uFFFF`)&&await this.loadPart(s)}isLoaded(t){return this.#n(t).size===0}#n(t){let s=t.
filter(e=>!this.#e.has(e)&&!$r.test(e)).map(e=>this.#r(e));return new Set(s.filter(e=>e>=0&&!this.#s.has(e)))}#r(t){
return this.index.shards.findLastIndex(s=>s<=t)}async loadPart(t){let{words:s,vectors:e}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let n=s.split(" ");this.#s.set(t,n);let i=this.
index.dimensions/2+1;n.forEach((o,c)=>{o&&!this.#e.has(o)&&this.#e.set(o,e.slice(c*i,(c+1)*i))})}vector(t){let s=this.#e.
has(t)?t:this.language.forms(t).find(n=>this.#e.has(n)),e=this.#e.get(s??"");return s&&typeof e=="string"&&this.#e.
set(s,e=this.#o(e)),e}relatives(t){let{letters:s,share:e}=Or,n=this.#s.get(this.#r(t))??[];for(let i=t.length;i>=
Math.max(s,e*t.length);i--){let o=t.slice(0,i),c=n.filter(a=>a.startsWith(o));if(c.length)return c.flatMap(a=>this.
vector(a)??[])}return[]}#o(t){let{dimensions:s,levels:e,weightZero:n,weightSteps:i}=this.index,o=new Float32Array(
s),c=new Uint8Array(s/2),a=0;for(let u=0;u<s;u++){let f=c[u>>1]=xs[t.charCodeAt(1+(u>>1))];o[u]=e[u&1?f&7:f>>3],
a+=o[u]**2}let l=a**-.5;for(let u=0;u<s;u++)o[u]*=l;return{direction:o,codes:c,scale:l,weight:Math.exp((xs[t.charCodeAt(
0)]-n)/i)}}};var vr=500,Tt=class{#t;#e;#s=M(async()=>{let t=e=>Ct.open(this.#e.languageOf(e),this.#t),s=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(s.map(e=>[e.language.code,e]))});#n=M(()=>this.#o());#r=M(async()=>{let[
t,s]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(s.flat().map(e=>({...e,text:e.labels[0],accepted:e})))});constructor(t,s){this.#t=t,this.#e=
s}async tableFor(t){let s=(await this.#s.get()).get(this.#t.language);if(!s)return s;let e=new Set;for(let[n,i]of t.
entries()){n>0&&n%vr===0&&await I();for(let o of it(i))e.add(o)}return await s.load([...e]),s}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let s=this.#n.value?.tables.get(this.#t.language);if(!s)return;let e=it(t);W(s.load(e)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&W(s.loadAhead(e.at(-1)??""))}tableAtHand(t){let s=this.#n.value?.tables.get(this.#t.language);
return s?.isLoaded(it(t))?s:void 0}async#o(){let t=this.#t.volumeData("evidence"),s=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>l.loadPart("core")))),[e,n]=await Promise.all([this.#e.terms(),t,s]),i=n.flatMap(([
a,l,u,f,d])=>{let h={inClass:a,role:l,language:u,text:f};return d.map(([p,m=f])=>({text:m,language:u,classNumber:p,
item:h}))}),o=new It(await this.#s.get(),this.#t.language,this.#e.languageOf);await I();let c=e.labels.entries.
map(fe);return await I(),await o.add([...c,...i]),o}};function Ar(r){let{citation:t,languages:s}=r.volume,e=async()=>Object.assign(r.volume.captions,await r.volumeData(
"captions")),n=new ht(r,e),i=new Tt(r,n),o=new kt(r,n,i),c=new At(r,n,i),{languageOf:a}=n;return{indexes:n,text:{
words:b,spellings:X,isUnspaced:N,forms:(l,u)=>a(u).forms(l)},query:{answer:(l,u,f)=>ms(l,u,f,s),inOtherLanguages:o.
inOtherLanguages.bind(o)},reply:{first:o.first.bind(o),whole:o.whole.bind(o)},accepted:{search:o.amongAccepted.
bind(o),joinVote:i.joinAccepted.bind(i)},meaning:{pause:I},pasted:{parse:lt},check:{run:c.run.bind(c),asListItem:c.
asListItem.bind(c),asListItems:c.asListItems.bind(c),isSameGoods:c.isSameGoods.bind(c),inSlices:B,MOST_ITEMS:vt,
MOST_CHARACTERS:ee},Verdicts:class extends q{static ALL=ns;static NEEDING_ATTENTION=Zt;static captionOf=l=>r.t(
rs(l));constructor(l,u,f,d){super({index:l,former:u,headings:f,accepted:d,citation:t,languageOf:a})}},draft:{lines:as,
byClass:cs,coverage:Ie,asText:(l,u,f)=>ls(l,s[u],f)},listFormats:{...ie,undone:Ss,shelfFrom:se.bind(null,r),asFile:ne.
bind(null,r),fromFile:re.bind(null,r),fromFragment:ot.bind(null,r)},filing:{asFragment:us.bind(null,r),fromFragment:fs.
bind(null,r)},fileFormats:{decoded:ds,csvAsPasted:hs,asCsv:ps}}}var Rt=Reflect.get(globalThis,"nicepress");Rt?.
inflections&&!Rt.indexes&&Object.assign(Rt,Ar(Rt));})();
