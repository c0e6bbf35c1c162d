// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var Ve=Object.defineProperty;var Je=(r,t)=>{for(var s in t)Ve(r,s,{get:t[s],enumerable:!0})};var Qt={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'"},Ye=new RegExp(`[${Object.keys(Qt).join("")}]`,"g"),yt=/[\p{L}\p{N}\p{M}]+/gu,Xe=new RegExp(
"[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),Qe=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
Ze=/[ァ-ヶ]/g,qe=new Set([..."a an and by for from in not of on or other than the to with".split(" "),..."au\
 aux d de des du en et l la le les non ou pour un une".split(" "),..."con del el las los o para y".split(" ")]),
Xt=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),A=r=>Qe.test(r),k=r=>qe.has(r);function $(r){
let t=r.toLowerCase();return/[^\0-\x7f]/.test(t)?t.normalize("NFKD").toLowerCase().replace(Xe,"").replace(Ye,s=>Qt[s]).
replace(Ze,s=>String.fromCharCode(s.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),ts):t}function ts(r){
let t=r.codePointAt(0)??0,s=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-s-1));)s++;return String(
s%10)}function H(r){let t=e=>Array.from(Xt.segment(e),({segment:n})=>n);return(r.normalize("NFC").match(yt)??[]).
flatMap(e=>Xt&&A(e)?t(e):e)}function b(r){return A(r)?H(r).flatMap(t=>$(t).match(yt)??[]):$(r).match(yt)??[]}function C(r,t){
let s=r.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(s)?s.toLocaleLowerCase(t):s.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function et(r,t,s){if(Math.abs(r.length-t.length)>s)return s+1;let e=0;for(;e<
r.length&&r[e]===t[e];)e++;if(e===r.length||e===t.length)return Math.abs(r.length-t.length);if(s===0)return 1;
let n=(i,c)=>et(r.slice(e+i),t.slice(e+c),s-1),o=r[e]===t[e+1]&&r[e+1]===t[e];return 1+Math.min(n(1,1),n(1,0),
n(0,1),o?n(2,2):s)}var es=[String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
String.raw`published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder`,String.
raw`attorney of|representative|type of mark|live/dead|(?:class )?status|basis$|disclaimer|priority`,String.raw`renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi`,
String.raw`assignment rec|international regi|abandonment|cancellation|vienna|\(\d{3}\)`],ss=new RegExp(`^(?:${es.
join("|")})`,"i"),ns=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use\
 in Commerce"].join("|"),rs=new RegExp(String.raw`^[^\S\n]*(${ns}):\s*\n\s*`,"gim"),qt="goods|produits|product\
os|waren",te="services|servicios|dienstleistung(?:en|sverzeichnis)",os="(?:list|specification|identification|d\
escription|liste|lista|verzeichnis) (?:of|des|de|der)",is="and|&|/|and/or|et|y|und",as=String.raw`\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
cs=String.raw`(?:${qt})-?\s*(?:${is})\s*(?:${te})${as}`,ls=String.raw`(?:${qt}|${te})\s*(?:\(nice class[^()]*\)\s*:?|:)$`,
us=String.raw`\(51[01]\)\s*(?:NCL\s?\([\d-]+\)\s*)?`,fs=new RegExp(`^(?:${us}|(?:${os} )?(?:${cs}|${ls})|class\
$)+`,"iu"),hs=String.raw`(?:page|seite|página|pagina)\s+\d+(?:\s*(?:of|/|sur|von|de|di)\s*\d+)?`,ps=new RegExp(
String.raw`^(?:${hs}|[-–—]\s*\d+\s*[-–—]|\d+ of \d+)$`,"i"),ds=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Zt=String.raw`\b(?:Prior )?U\.?S\.?(?:${ds}|(?:[ ,]+\d{3}\b)+)`,ms=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
gs=new RegExp([String.raw`\(${Zt}\)\.?|${Zt}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${ms}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),ws=["en","fr","es","de","it","pt","nl"],bs=new RegExp("^(?:\\d\\d?(?:st|nd|rd|th|er|\\.)?[ -])?(\
?:de )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |de )?(?:19|20)\\d\\d\\.?$","u"),Ss=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/;
function $s(r){let t=r.match(bs)?.[1].toLowerCase();return!t||t.length<3?Ss.test(r):ws.some(s=>{let{format:e}=new Intl.
DateTimeFormat(s,{month:"long"});return Array.from({length:12},(o,i)=>e(new Date(2e3,i,15)).toLowerCase()).some(
o=>o.startsWith(t))})}function ee(r,t,s){return r.replace(rs,"$1: ").split(`
`).flatMap(e=>{let n=e.trim(),o=n.match(fs)?.[0]??"",i=n.slice(o.length),c=i.match(/^(.{2,40}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)/),
a=c!==null&&ss.test(c[1]??i)||$s(i),l=ps.test(i)||t&&/^\d{1,3}$/.test(i);return s.push(...[o.trim(),a||l?i:""].
filter(Boolean)),l?[]:a?"":i})}var Nt=(r,t)=>r.replace(gs,s=>(t.push(s)," ;"));var Et=45,se="\0-\0",j=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,At=[String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
"t[\u0159r]i?[\xEDe]?da|razred|luokka|s[\u0131i]n[\u0131i]f|oszt\xE1ly|kelas|nh\xF3m","\u043A\u043B\u0430\u0441\u0441?|\u03BA\u03BB\u03AC\u03C3\u03B7|\u0627\u0644\u0641\u0626\u0629|\u0641\u0626\u0629|\
\u0627\u0644\u0635\u0646\u0641|\u05E1\u05D5\u05D2|\u0E08\u0E33\u0E1E\u0E27\u0E01(?:\u0E17\u0E35\u0E48)?|\u0935\u0930\u094D\u0917"].
join("|"),K="in|en|dans la|de la|en la|in der|der",ne=String.raw`(?:(?:${K})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`,
y=String.raw`[^\S\n]`,re=String.raw`${y}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,oe=String.raw`(?:[-–—•·*]${y}*)?`,
xs=String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`,Os=new RegExp(String.raw`^${oe}${ne}(?:${At}|classification)[.:\s]*${xs}(?:\.?$|\s?:)`+
String.raw`|^nice classification:?\s*\d+$`,"gimu"),ys=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7\
*]|\\(?[a-z]\\))$","mu"),ie=new RegExp("^(?:\\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|pi\
ece|pack|in)(?!\\p{L})","iu"),F=r=>Number($(r));function ae(r){let t=e=>e.replace(/[.*+?^$()|[\]\\]/g,"\\$&").
replace("{number}",()=>`\\s*${j}\\s*`).replaceAll(" ","\\s*"),s=r.map(t);return[String.raw`${ne}(?:${At})\.?(?:${y}?:)?${y}*(?:no?\.?\s*)?${j}`,
String.raw`[第제]?\s*${j}\s*[类類류]`,String.raw`${j}\.\s*(?:${At})(?!\p{L})`,...s].join("|")}function Ns(r){
let t=r.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,e=>/^[-|:\s]+$/.
test(e)?"":e.replace(/\s*\|\s*/g,"	").trim());return t.trim().split(`
`).every((e,n,o)=>/^\d{1,3}[,;](?!\d)/.test(e)||n===0&&o.length>1)?t.replace(/^(\d{1,3}|class)[,;]/gim,"$1	"):
t}function As(r,t,s){let e=r.split("	").map(l=>l.trim()).filter(Boolean),n=e.findIndex(l=>new RegExp("^\\p{Nd}{\
1,3}$","u").test(l)&&F(l)<=Et);if(e.length>1&&n<0&&t&&!ys.test(e.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return s.push(r),`
`;if(e.length<2||n<0)return e.join(" ");let i=e.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[c="",...a]=e.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>3)-+(l.length>3));return s.push(...a),`\0${F(e[n])}\
\0${c}${i?` (${i})`:""}
`}function Es(r,t,s){let e=r.map(i=>i.match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\\
(\\d+\\) )|$)(.*)","su"))),n=e.filter(i=>i!==null),o=n.length>0&&n.every((i,c)=>i[2]&&(F(i[1])===1||F(i[1])===
F(n[c-1]?.[1]??"-1")+1));return r.map((i,c)=>{let[,a,l,u,f]=e[c]??[];if(!a||s(i.replace(/[;.].*/su,"")))return i;
if(o)return`
${f}`;if(t&&!l&&!u&&a[0]!=="0")return i;let h=!l&&ie.test(f)&&!new RegExp("^\\p{Lo}","u").test(f),p=l||u||a[0]===
"0"||!new RegExp("^\\p{Ll}","u").test(f)||n.length>1||s(f.replace(/[;.].*/su,""));return F(a)<=Et&&p&&!h?`\0${F(
a)}\0${f}`:i})}function Ms(r){return r.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===4?r.replace(
/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):r}function vs(r,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(r))return r;
let s=String.raw`[([]${y}*(?:${t})${y}*[)\]]`,e=new RegExp(String.raw`${s}\W*$`,"iu").test(r),n=new RegExp(String.
raw`^${y}*${s}${re}`,"gimu"),o=e?r:r.replace(n,(c,...a)=>G("",a));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>G("<",
a))}function ce({isOfficial:r,classCaptions:t=[]}){let s=ae(t),e=new RegExp(String.raw`(?<!\p{L}|\b(?:${K}|of|de|du|and|et|y) )(?!(?:${K})\s)(?:${s})`,
"iu");return n=>{if(!new RegExp("\\p{Nd}","u").test(n))return!1;let[,o,i,c]=n.match(new RegExp("^(\\d\\d?) (\\p{L\
}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(o??c)<=Et&&!ie.test(i??"")||e.test(n))&&!r(n)}}var G=(r,t)=>`\
\0${r}${F(String(t.find(s=>typeof s=="string")))}\0`;function ks(r,t){let s=String.raw`(?<=[.;:。；؛)]${y}{0,3})|(?<=[’»”]${y}{0,3})(?!\s*(?:${K})\s)`,
e=String.raw`(?:${t})(?![a-z])${re}`,n=String.raw`\[${j}\]|${j}${y}?[:：](?!\p{Nd})`,o=String.raw`(?:^|${s})${y}*${oe}(?:${e}|${n})|\s(?:${t})\s?[:：]`,
i=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(r),c=r.replace(new RegExp(o,"gimu"),(l,...u)=>{let f=u.at(
-2);return i&&/\d\s*$/.test(l)&&f>0&&r[f-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(r.slice(f+l.length,f+l.length+2))?l:G("",u)}),a=new RegExp(String.raw`(?<!\b(?:${K}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${j} (?=\p{Lu})`,
"gu");return c===r||i?c:c.replace(a,(l,...u)=>G("",u))}function Ls(r,t){let s=/\0\d/.test(r.replaceAll(se,"")),
e=String.raw`(?=${y}*(?:[.;]|$))${s?"":String.raw`|,(?: and\b)?| and\b`}`,n=`${s?",":",?"}${y}+(?=in |en )(?:${t}\
)`,o=String.raw`(?<=\S)(?:${n}|${y}*[([](?:${t})[)\]])(?:${e})(?!\s*\d)`;return r.replace(new RegExp(o,"gimu"),
(i,...c)=>G("<",c))}function le(r,{isOfficial:t,classCaptions:s=[]}){let e=[],n=ae(s),o=Ns(r),i=new RegExp(`^[\
\\s[]*(?:${n})`,"iu"),c=o.split(`
`).some(m=>i.test(m)),a=Ms(ee(o,c,e).join(`
`)),l=new RegExp(`${n}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),u=a.replace(Os,m=>(e.push(m),se)).split(`\

`).map(m=>As(m,l,e)),f=vs(Es(u,c,t).join(`
`),n),h=Ls(ks(Nt(f,e),n),n),[p,...d]=Nt(h,e).split(/\0(<?\d+|-)\0/),g=[{classNumber:null,text:d.length?Cs(p,e):
p}];for(let m=0;m<d.length;m+=2){let w=g[g.length-1],O=d[m]==="-"?null:Number(d[m].replace("<",""));if(d[m][0]!==
"<")g.push({classNumber:O,text:d[m+1]});else{let v=w.classNumber!==null?w.text.search(/[^;\n]*$/):0;g.push({classNumber:O,
text:w.text.slice(v)},{classNumber:w.classNumber,text:d[m+1]}),w.text=w.text.slice(0,v)}}return{blocks:g,asides:e}}
function Cs(r,t){return/[:：]\s*$/.test(r)?(t.push(r.trim()),""):r}function T(r,t){let s=r,e=new RegExp("[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,600}[)\uFF09\\]\u3011}]",
"g");for(let i=0;i<3;i++)s=s.replace(e,c=>"x".repeat(c.length));let n=0;return[...[...s.matchAll(new RegExp(t,
`g${t.flags}`))].map(i=>r.slice(n,(n=i.index+i[0].length)-i[0].length)),r.slice(n)]}var B=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),fe=/^[-–—•·*▪◦]\s+/,Mt=/[.。．۔।]\s*$/,
ue=45,Ts=r=>(r.match(/[(（[]/g)??[]).length>(r.match(/[)）\]]/g)??[]).length;function Rs(r,t,{isRunning:s,isSentence:e},{
isOfficial:n,isWord:o}){if(!r||!t||fe.test(t)||B.test(r.slice(-1))||Mt.test(r)&&!new RegExp("^\\p{Ll}","u").test(
t))return`${r}
`;let[,i="",c=""]=`${r.slice(-40)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(i)return k($(c))&&!o(i+c)?`${r} `:o(i+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(i)&&o(c))?r.slice(0,-1):r;let a=A(r.slice(-1))&&A(t[0])?"":" ",[l,u]=[
r.split(B).at(-1)??"",t.split(B)[0]].map(vt),f=n(l)&&n(u);if(n(l+a+u)&&(s||!f))return r+a;let h=!n(l)&&(Ts(l)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(l)&&k(b(l).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(l)),p=f||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!r.endsWith(",")&&r.length<ue,d=s||e&&r.length>=ue&&!n(
l);return h||d&&!p?r+a:`${r}
`}function Is(r,t){let e=r.replace(/^[\s;]+|[\s;]+$/g,c=>c.length===r.length?c:"").split(`
`).map(c=>c.trim()),n=e.length>3&&e.every((c,a)=>!c||!e[a+1]),o=e.filter((c,a)=>c||!n||!new RegExp("^\\p{Ll}",
"u").test(e[a+1]??"")),i={isRunning:o.some(c=>T(c,B).length>1),isSentence:Mt.test(o.at(-1)??"")&&o.filter(c=>Mt.
test(c)).length===1};return o.map((c,a)=>Rs(c,o[a+1]??"",i,t)).join("")}function vt(r){let t=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),s=t(r.trim().replace(fe,"").replace(/^[.:：]\s*/,"")),e=s.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[n,o]=[/^["'‘“„«»「]/.test(s),/["'’“”«»」]$/.
test(s)];return n&&(e%2||o)&&(s=s.slice(1)),o&&(e%2?!n:n)&&(s=s.slice(0,-1)),t(s).trim().replace(/\s+/g," ")}function he(r,t,s){
let e=vt(r),n=e.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(n)return T(n[1]??n[2],B).flatMap(a=>he(
a,t,s)).map(a=>({...a,isStruck:!0}));let o=e.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\\
s(\\p{Nd}{6})$","u")),i=o?$(o[1]??o[2]??o[3]):void 0,c=o?e.replace(o[0],"").trim():e;return/[\p{L}\p{N}]/u.test(
c)||i?[{wording:c,claimedClass:t,claimedNumber:i}]:[]}function st(r,t){let{blocks:s,asides:e}=le(r,t),n=s.flatMap(
({classNumber:i,text:c})=>Is(c,t).split(`
`).flatMap(a=>(t.isOfficial(vt(a))?[a]:T(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),B)).flatMap(u=>he(
u,i,t)))),o=ce(t);return{items:n.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:e}}function E(r){let t,s={value:void 0,get:()=>t??=r().then(e=>s.value=e,e=>{throw t=void 0,e})};return s}var _=r=>r.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),L=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(r=>setTimeout(r));async function D(r,t,s){for(let e=0;e<r.length;){if(await L(),!s(e/r.length))return!1;
let n=performance.now()+40;for(;e<r.length&&performance.now()<n;)t(r[e++])}return s(1)}function N(r,t,s){let e=r;return e.has(t)||e.set(t,s()),e.get(t)}function M(r,t,s){r.get(t)?.push(s)||r.set(t,
[s])}var pe=r=>$(r).replace(/\s/g,""),nt=class{#t=new Map;#e=new Map;constructor({names:t,parts:s}){this.parts=s.map(
([e,n,o,i,c,a,l])=>({code:e,shown:n,title:o,grouping:t[i],classNumber:c,address:a,members:l}));for(let e of this.
parts){M(this.#t,pe(e.code),e);for(let n of e.members)M(this.#e,n,e)}}named(t){return this.#t.get(pe(t))??[]}of(t){
return this.#e.get(t)??[]}};function de(r,t,s){let e=new Map(s.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),n=new Map,o=[];for(let{term:a,classNumber:l,label:u}of r.filter(f=>f.classNumber)){let f=a?t.groups?.of(
a.number):e.get(`${l} ${u}`);f?.length||o.push(u);for(let h of f??[])n.set(`${h.grouping} ${h.code}`,h)}let i=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...n.values()].sort((l,u)=>c(l.code,u.code)))M(i,
a.grouping,a);return{byGrouping:i,without:o}}var[W,V,Ct]=[3,2,1],kt=0,Lt=400,Fs=12;function me(r){let t=0;for(let s=0;s<r.length;s++)t|=1<<r.charCodeAt(s)%
30;return t}var rt=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,s){
this.language=s;let e=[],n=[],o=0;for(let{label:i,term:c}of t){let a=b(i),l=i.includes("[")?b(i.replace(/\[.*?\]/g,
" ")):a,u=a.length*1e4+i.length;this.entries.push({label:i,term:c,words:a,core:l,verbatim:C(i,s.code),start:o,
wordiness:u});for(let f of a)e.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);e.push(
o++),n.push(a.join(""))}this.#t=`${n.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of e)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},c)=>this.#s.
fill(c,i,this.entries[c+1]?.start??o))}holders(t){return this.#a(t).map(s=>this.#s[s])}qualities(t){return this.#r.
size>Lt&&this.#r.clear(),N(this.#r,t,()=>{let s=new Uint8Array(this.entries.length),e=[],n=!1;if(this.#u(t,(o,i,c)=>{
let a=this.#s[o];c===kt?e.push(a):c>s[a]&&(s[a]=c),n||=c!==kt}),!n)for(let o of e)s[o]=V;return n||e.length?s:
null})}nearWords(t){return this.#o.size>Lt&&this.#o.clear(),N(this.#o,t,()=>{let s=t.length>=9?2:1,e=this.language.
forms(t),n=me(t),o=[];this.#i??=[...this.vocabulary].map(([i,c])=>({candidate:i,uses:c,bits:me(i)}));for(let{candidate:i,
uses:c,bits:a}of this.#i){let l=n&~a;for(let f=0;f<s;f++)l&=l-1;if(l)continue;let u=et(t,i,s);u>1&&this.#c(t,i)&&
(u=1.5),u<=Math.max(s,1.5)&&!e.includes(i)&&o.push({word:i,edits:u,uses:c})}return o.sort((i,c)=>i.edits-c.edits||
c.uses-i.uses).slice(0,Fs)})}highlighted(t,s){let e=t.start+t.words.join("").length,n=new Set;for(let c of s){
let a=[];this.#u(c,(f,h,p)=>a.push({from:f,to:h,quality:p}),t.start,e);let l=Math.max(...a.map(({quality:f})=>f)),
u=a.filter(({quality:f})=>f===l);for(let{from:f,to:h}of l===W?u:u.slice(0,1))for(let p=f;p<h;p++)n.add(p)}let o=[],
i=t.start;for(let c of t.label){let a=b(c).join("").length,l=a>0&&n.has(i),u=o.at(-1);u?.[1]===l?u[0]+=c:o.push(
[c,l]),i+=a}return o}#c(t,s){if(t.length<5||Math.abs(s.length-1-t.length)>1)return!1;let e=s.slice(0,-1);return et(
t,e,1)===1&&this.language.stem(e)===this.language.stem(s)}#l(t,s,e){let n=this.#t.slice(s,e),o=[];for(let i=n.
indexOf(t);i>=0;i=n.indexOf(t,i+1))o.push(s+i);return o}#a(t){this.#n.size>Lt&&this.#n.clear();let s;for(let n=t.
length;n>1&&!s;n--)s=this.#n.get(t.slice(0,n));let e=s?.filter(n=>this.#t.startsWith(t,n))??this.#l(t,0,this.#t.
length);return t.length>1&&this.#n.set(t,e),e}#u(t,s,e=0,n=this.#t.length){let o=e===0&&n===this.#t.length,i=this.#e,
c=A(t),a=t.length>2||c||/[^\0-\u2e7f]/.test(t),l=this.language.respelt(t);for(let u of this.language.forms(t)){
let f=u===t;for(let h of o?this.#a(u):this.#l(u,e,n)){let p=h+u.length,d=0;for(let g=h+1;g<p&&!d;g++)d=i[g];i[h]&&
i[p]?s(h,p,W):d&&!c?i[h]&&f&&s(h,p,kt):i[h]?(f||u===l)&&s(h,p,V):a&&(f||i[p]&&(u.length>3||u===l))&&s(h,p,Ct)}}}};var _s=3,js=2e4,Ds={endings:{},prefixes:[],shortest:0,loose:!1},Tt=class{#t;#e;#s;#n=new Map;#r;constructor(t,s=Ds){
this.code=t,this.#t=s,this.#e=new Map(Object.entries(s.endings)),this.#s=Math.max(0,...[...this.#e.keys()].map(
({length:e})=>e))}stem(t){let s=`^${t}`;for(let e=Math.max(0,s.length-this.#s);e<s.length;e++){let n=this.#e.get(
s.slice(e));if(n!==void 0&&e+n.length>this.#t.shortest)return(s.slice(0,e)+n).slice(1)}return t}forms(t){return this.#n.
size>js&&this.#n.clear(),N(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#i(t):this.#o(t)])])}respelt(t){
return this.#r??=Ws(this.code),this.#r.reduce((s,[e,n])=>s.replaceAll(e,n),t)}#o(t){let s=this.stem(t),e=`^${s}`,
n=[];for(let[i,c]of this.#e)e.endsWith(c)&&n.push((e.slice(0,e.length-c.length)+i).slice(1));let o=i=>Math.abs(
i.length-t.length);return[...n,s].filter(i=>this.stem(i)===s).sort((i,c)=>o(i)-o(c))}#i(t){let s=["",...this.#e.
keys()],e=["",...this.#t.prefixes],n=[t,this.respelt(t)],i=n.flatMap(a=>e.filter(l=>a.startsWith(l)).map(({length:l})=>a.
slice(l))).flatMap(a=>s.filter(l=>a.endsWith(l)).map(({length:l})=>a.slice(0,a.length-l))),c=[...new Set(i)].filter(
({length:a})=>a>=_s).flatMap(a=>s.map(l=>a+l));return[...n,...c.flatMap(a=>e.map(l=>l+a))]}};function Ws(r){let{
compare:t}=new Intl.Collator(r,{usage:"search",sensitivity:"base"});return Array.from({length:32},(e,n)=>String.
fromCharCode(224+n)).flatMap(e=>{let n=$(e);return(/^[a-z]$/.test(n)?[`${n}e`,n+n]:[]).filter(i=>t(i,e)===0).map(
i=>[i,n])})}function ge(r){let t=new Map;return s=>N(t,s,()=>new Tt(s,r[s]))}var U=r=>Number(r.slice(0,2));function ot(r,t){let s;return{terms:r,language:t.code,get labels(){return s??=new rt(
r.flatMap(e=>e.labels.map(n=>({label:n,term:e}))),t)}}}var it=class{#t;#e=new Map;#s=E(async()=>{let t=await this.#t.
volumeData("former");return ot(t,this.languageOf(this.#t.language))});#n=E(async()=>this.#t.volume.hasGroups?new nt(
await this.#t.volumeData("groups")):void 0);#r=E(()=>this.#i());constructor(t){this.#t=t,this.languageOf=ge(t.
inflections)}terms(t=this.#t.language){return N(this.#e,t,()=>E(()=>this.#o(t))).get()}former(){return this.#s.
get()}accepted(){return this.#r.get()}async#o(t){let s=this.#t.volumeData("terms",t),[e,n]=await Promise.all([
s,t===this.#t.language?this.#n.get():void 0]),o=0,i=e.terms.map(([a,...l])=>{let u=String(o+=a).padStart(6,"0");
return{number:u,labels:l,classNumber:U(u),language:e.fallbacks[u]??t}}),c=new Map(i.map(a=>[a.number,a]));return Object.
assign(ot(i,this.languageOf(t)),{classes:e.classes,byNumber:c,groups:n})}async#i(){let{language:t,volume:s}=this.#t,
e=Array.from({length:s.acceptedParts},(c,a)=>`accepted-${a}`),n=await Promise.all(e.map(c=>this.#t.volumeData(
c))),o=(await this.#n.get())?.parts??[],i=([c,a,l,u])=>l.map(f=>{let[h,p,d]=typeof f=="string"?[f,""]:f;return{
list:c,code:p,labels:[h],classNumber:a,language:t,page:u,groups:d?.map(g=>o[g])}});return n.map(c=>c.flatMap(i))}};var S={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Bs={[Ct]:S.part,[V]:S.prefix,[W]:S.whole},
Us=40,Ps=new WeakMap;function zs(r,t){return N(N(Ps,r,()=>new WeakMap),t,()=>{let s=r.slice();for(let e=0;e<s.
length;e++)t[e]>s[e]&&(s[e]=t[e]);return s})}function ct(r,t){let s=t.map(n=>r.qualities(n)),e=[...t];for(let n=0;n<
t.length;n++)for(let o=n+1;o<Math.min(n+3,t.length);o++){let i=t.slice(n,o+1).join(""),c=r.qualities(i);if(!c)
break;e.push(i);for(let a=n;a<=o;a++){let l=s[a];s[a]=l?zs(l,c):c}}return{qualities:s,needles:e}}function Hs(r,t,s){
if(r.words.join("")===t)return S.exact;if(r.core.join("")===t)return S.core;let e=n=>s.joined.includes(n.join(
""))||n.length===s.each.length&&n.every((o,i)=>s.each[i].includes(o));return e(r.core)||e(r.words)?S.plural:void 0}
function we(r,t,s){let{qualities:e,needles:n}=ct(r,t);if(!e.every(h=>h!==null))return[];let{entries:o,language:i}=r,
c=t.join(""),a=C(s,i.code),l={joined:i.forms(c),each:t.map(h=>i.forms(h))},u=A(c),f=[];for(let h=0;h<o.length;h++){
let p=W;for(let m=0;m<e.length&&p;m++)p=Math.min(p,e[m][h]);if(!p)continue;let d=o[h],g=Bs[p];d.verbatim===a?g=
S.verbatim:(p===W||u)&&(g=Hs(d,c,l)??g),f.push({entry:d,rank:g,edits:u&&!d.words.join("").includes(c)?.1:0,needles:n})}
return f}function Ks(r,t){let{qualities:s}=ct(r,t),e=t.map(o=>o.length>=(r.vocabulary.has(o)?5:4)&&!/\d/.test(
o)?r.nearWords(o):[]);return[...new Set(e.flat().flatMap(({word:o})=>r.holders(o)))].flatMap(o=>{let i=r.entries[o],
c=[],a=0;for(let l=0;l<t.length;l++){if(s[l]?.[o]){c.push(t[l]);continue}let u=e[l].find(f=>i.words.includes(f.
word));if(!u)return[];a+=u.edits+(r.vocabulary.has(t[l])?1:0),c.push(u.word)}return a>0&&a<=Math.max(2,t.length)?
{entry:i,rank:S.near,edits:a,needles:c}:[]})}function Gs(r,[t,...s]){if(s.length||t.length<5||r.vocabulary.has(
t))return[];let e=r.language.forms(t.slice(1));return r.entries.filter(({core:n})=>n.length===2&&n[0][0]===t[0]&&
e.includes(n[1])).map(n=>({entry:n,rank:S.near,edits:.5,needles:n.core}))}function Vs(r,t){let s=0;return r.split(
/\s+/).flatMap(e=>{let n=b(e),o=n.filter(()=>!t.includes(s++));return o.length&&o.length===n.length?e.replace(
/[,;]$/,""):o})}function Js(r,t){let{qualities:s}=ct(r,t),e=t.flatMap((o,i)=>{let[c,a]=[s[i],o.length>3&&i===t.
length-1?V:W];return c&&o.length>1&&!k(o)?{at:i,own:c,least:a}:[]}),n={score:0,kept:[]};for(let o=0;o<r.entries.
length;o++){let i;for(let{at:l,own:u,least:f}of e)u[o]>=f&&(i??=[]).push(l);if(!i)continue;let c=r.entries[o].
core.length<=i.length,a=i.length*1e3+(c?100:0)+i[i.length-1];a>n.score&&(n={score:a,kept:i})}return n.kept}function at({
entry:r,needles:t}){let s=H(r.label);return t.map(e=>s.find(n=>$(n)===e)??e).join(" ")}function Rt(r){r.sort((s,e)=>s.
rank-e.rank||s.edits-e.edits||s.entry.wordiness-e.entry.wordiness||s.entry.start-e.entry.start);let t=new Set;
return r.filter(({entry:s})=>!t.has(s.term)&&t.add(s.term))}function R(r,t,{asTyped:s=!1}={}){let e=b(t).slice(
0,Us);if(!e.length)return{hits:[]};let n=we(r,e,t);if(s||n.some(({rank:h})=>h<S.part))return{hits:Rt(n)};let o=Rt(
[...n,...Gs(r,e),...Ks(r,e)]);if(o.length)return{hits:o,corrected:n.length?void 0:at(o[0])};let{qualities:i}=ct(
r,e),c=e.map((h,p)=>(!i[p]&&h.length>5?r.nearWords(h):[]).find(({edits:g})=>g<2)?.word??h),a=Js(r,c);if(!a.length)
return{hits:[]};let l=a.map(h=>c[h]),u=Rt(we(r,l,l.join(" "))),f=u.length>0&&a.some(h=>c[h]!==e[h]);return{hits:u,
corrected:f?at({entry:u[0].entry,needles:l}):void 0,leftOut:Vs(t,a)}}var be=3,P=(r,t)=>C(r.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),Ft=(r,t)=>P(r,t).
toLocaleUpperCase(t),Ys=new WeakMap;function Xs(r,t){return N(N(Ys,r,()=>new Map),t,()=>{let s=new Map,e=new Set;
for(let n of r.terms){let o=n.language??r.language;e.add(o);for(let i of n.labels)M(s,t(i,o),n)}return n=>[...new Set(
[...e].flatMap(o=>s.get(t(n,o))??[]))]})}function lt(r,t){let s=Xs(r,new RegExp("\\p{Lu}","u").test(t)&&!new RegExp(
"\\p{Ll}","u").test(t)?Ft:P),e=s(t),[n,...o]=t.split(" / ");return e.length||!o.length?e:s(n).filter(i=>o.every(
c=>s(c).includes(i)))}function It(r,t){if(!r)return[];let s=Ft(t,r.language);return[{term:r,label:r.labels.find(
e=>Ft(e,r.language)===s)??r.labels[0]}]}function Se({wording:r,claimedClass:t,claimedNumber:s},e,n){let o=e.byNumber.
get(s??""),i=r?lt(e,r):o?[o]:[],c=p=>p.flatMap(d=>It(d,r)),a=i.filter(p=>t===null||p.classNumber===t),l=a.filter(
p=>!s||p.number===s);if(l.length)return{verdict:"official",offers:c(l)};let u=r?lt(n,r):n.terms.filter(({number:p})=>p===
s),h=u.findLast(({number:p})=>s?p===s:U(p)===t)??(i.length?void 0:u.at(-1));if(h){let p=h.successors.flatMap(([
d,g])=>It(e.byNumber.get(d),g));return{verdict:h.kind,fate:h,close:p,offers:It(e.byNumber.get(h.now),r)}}return i.
length?{verdict:a.length?"wrong-number":"wrong-class",offers:c(i)}:{verdict:"unknown",offers:[]}}function $e(r,t,s){
let{hits:e,corrected:n,leftOut:o}=R(s.labels,r);if(n&&o)return[];let i=e.find(({entry:a})=>a.term.classNumber===
t);return[...new Set([...i?[i]:[],...e.slice(0,be)])].slice(0,be).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var Qs=/\s*[[（(][^[\]()（）]*[\]）)]/g,ut=/\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu,Zs=["namely|in \
particular|including","\xE0 savoir|notamment","a saber|en concreto|en particular","n\xE4mlich|insbesondere"].join(
"|"),xe=new RegExp(String.raw`,?\s*\b(?:${Zs})\b[,:]?\s*|\s*à savoir[,:]?\s*`,"iu"),Oe=/[,，、،]/u,qs="not\
|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen",jt=new RegExp(String.raw`(?<!\p{L})(?:${qs})(?!\p{L})|非|除外|不`,
"iu");function ye(r,t){return(C(r,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??[]).map(e=>t.stem(
e)).join("")}function _t(r){let[,t,s]=r.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return t&&!/^(?:not|for|of|except|other)\b/i.
test(s)?`${s} ${t}`:""}function Ne(r,t){let s=r.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,n=>jt.test(n)?n:"").
replaceAll("*","");return[r,_t(r),...s===r?[]:[s,_t(s)]].flatMap((n,o)=>n?[[ye(n,t),o>>1]]:[])}function Ae(r,t,s){
let[,e,n,o,i]=r.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=s(r.split(", ").at(-1)??"");return[r,e&&`${n} ${e} ${o}${i}`,!c&&_t(r)].flatMap(l=>l?ye(l,t):[])}var Ee=r=>xe.
test(r);function Me(r){let[t,...s]=T(r,xe),e=o=>{let i=T(o,new RegExp(`${Oe.source}(?:${ut.source})?|${ut.source}`,
"iu")).map(a=>a.trim()).filter(Boolean),c=(a,l)=>{let u=b(a.replace(Qs,""));return jt.test(a)||(l<i.length-1?u:
u.slice(0,1)).some(k)};return i.some(c)?[o.trim()]:i},n=[t,...s].filter(Boolean).flatMap(e);return n.length>1?
n:[]}function ve(r){if(jt.test(r))return[];let t=T(r,Oe).map(c=>c.trim()),s=c=>b(c).length,e=t.flatMap((c,a)=>t.
slice(a).map((l,u)=>({from:a,run:t.slice(a,a+u+1).join(", ")}))),n=t.every(c=>s(c)<=4)&&!b(t[0]).some(c=>k(c)&&
!ut.test(` ${c} `)),o=n?t.flatMap(c=>T(c,ut).filter((a,l,u)=>u.every(f=>s(f)===1)||l===0&&t.length>1&&s(u[0])===
1)):[],i=e.filter(({from:c,run:a})=>c===0&&s(a)>2&&b(a).some(k));return[...(n?e:i).map(({run:c})=>c),...o].filter(
c=>c!==r)}var Dt=["wrong-class","transferred","deleted","doubtful-class","wrong-number","reworded"],Le=[...Dt,"variant",
"unknown","heading","accepted","official"],tn=.001,en=.65,ke=3;function Ce(r){return["reworded","transferred",
"deleted"].includes(r)?`kind_${r}`:`verdict_${r.replace("-","_")}`}var z=class r{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.#n=[...t.index.terms];for(let s of t.accepted)M(this.#r,this.#i(s.labels[0]),
s)}async prepare(){return await D(this.#n.splice(0),t=>this.#a(t),()=>!0),this}isOfficial=t=>lt(this.index,t).
length>0;literal(t){let{wording:s,claimedClass:e}=t,n=Se(t,this.index,this.#t.former);if(["official","wrong-nu\
mber"].includes(n.verdict)||!s)return n;let o=({classNumber:p})=>e===null||p===e,i=this.#l(s),c=i.find(o),a=this.#r.
get(this.#i(s))?.find(o),l=this.#u(s).filter(({term:p})=>o(p)),u=n.verdict==="transferred"&&(!e||U(n.fate?.number??
"")===e);if(c&&(!u||c.citation===this.#t.citation))return{verdict:"heading",heading:c,offers:[]};if(u)return n;
if(a)return{verdict:"accepted",accepted:a,offers:[]};let f=n.fate&&o({classNumber:U(n.fate.number)});if(l.length&&
!f)return{verdict:"variant",offers:l.filter(({distance:p})=>p===l[0].distance)};let h=n.verdict==="unknown"&&i.
find(({isPart:p,citation:d})=>!p&&d===this.#t.citation);return h?{verdict:"wrong-class",heading:h,offers:[]}:n}ofOwnWording(t,s){
let{wording:e,claimedClass:n}=t,o=this.#c(t);if(!s)return{verdict:"unknown",parts:o,offers:$e(e,n,this.index)};
let i=n?s.neighboursIn(e,n):[],c=i[0]?.likeness>=en?r.#o([i],0):[];if(c.length===ke)return{verdict:"unknown",parts:o,
offers:c};let{votes:a,classes:[l]}=s.opinion(e),u=a.find(({number:m})=>m===n),f=s.tables.size>0||l?.confidence===
"likely",h=o.some(({verdict:m})=>["official","heading","variant","accepted"].includes(m)),p=!!(l&&n&&f&&(u?.share??
0)<tn&&!h),d=Math.min(s.scale.least,(l?.neighbours[0].likeness??1)-.1),g=r.#o((p||!u?[l]:[u,l]).map(m=>m?.neighbours??
[]),d);return{verdict:p?"doubtful-class":"unknown",parts:o,offers:g,suggestion:p||!n?l:void 0}}static#o(t,s){let e=[];
for(let n of t)for(let{voter:{entry:o},likeness:i}of n){if(i<s||e.length===ke)break;o&&!e.some(({term:c})=>c===
o.term)&&e.push(o)}return e}#i(t){return P(t,this.index.language)}#c({wording:t,claimedClass:s}){let e=this.index.
classes[s??0]?.kind==="services",n=Me(t).map(i=>{let{verdict:c,offers:a}=this.literal({wording:i,claimedClass:s});
return{wording:i,...e&&c==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:c,offers:a}}});return Ee(t)||/[,，、،]/u.
test(t)||n.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?n:[]}#l(t){if(!this.#e){this.#e=new Map;
for(let[s,e,n]of this.#t.headings)for(let o of[e,...ve(e)])M(this.#e,this.#i(o),{classNumber:s,text:e,citation:n,
isPart:o!==e})}return this.#e.get(this.#i(t))??[]}#a(t){let s=this.#t.languageOf(t.language);for(let e of t.labels)
for(let[n,o]of Ne(e,s))M(this.#s,n,{term:t,label:e,distance:o})}#u(t){let{languageOf:s}=this.#t;for(let n of this.#n.
splice(0))this.#a(n);let e=Ae(t,s(this.index.language),this.isOfficial).flatMap(n=>this.#s.get(n)??[]);return e.
sort((n,o)=>n.distance-o.distance).filter(({term:n},o)=>e.findIndex(i=>i.term===n)===o)}};var[Wt,ft]=[15e5,2e4],sn=r=>r.length>Wt||r.split(/[^;；؛\n][;；؛\n]/,ft+2).length>ft+1,ht=class{#t;#e;#s;#n=E(
async()=>{let t=this.#e,s=this.#t.volumeData("headings"),[e,n,o,i]=await Promise.all([t.terms(),t.former(),s,t.
accepted()]),{citation:c}=this.#t.volume;return new z({index:e,former:n,headings:o,accepted:i.flat(),citation:c,
languageOf:t.languageOf}).prepare()});constructor(t,s,e){this.#t=t,this.#e=s,this.#s=e}async run(t,s){if(sn(t))
return"too long";let{language:e,volume:n}=this.#t,o=await this.#n.get(),{labels:i}=o.index;await L();let{items:c,
asides:a}=st(t,{isOfficial:o.isOfficial,isWord:m=>i.language.forms($(m)).some(w=>i.vocabulary.has(w)),classCaptions:Object.
values(n.languages).map(m=>m.class)}),l=[],u=new Map;if(!await D(c,m=>{let w=[m.claimedClass,m.claimedNumber,m.
isStruck,P(m.wording,e)].join(),O=u.get(w),v={...O??o.literal(m),item:m,position:l.length+1,repeats:O?.position};
O||u.set(w,v),l.push(v)},m=>s(m*.15)))return"stopped";let h=l.filter(({verdict:m,item:w})=>m==="unknown"&&w.wording),
{value:p=null,...d}=await _(this.#r(h.map(({item:m})=>m.wording)));return await D(h,m=>{let{item:w,position:O,
repeats:v}=m,tt=v?l[v-1]:o.ofOwnWording(w,p);Object.assign(m,tt,{item:w,position:O,repeats:v})},m=>s(.2+m*.6))?
{results:l,asides:a,...d}:"stopped"}asListItem({item:t,verdict:s,offers:e,replacement:n,accepted:o,heading:i}){
let{language:c,year:a}=this.#t,l=n??(s==="official"&&e.length===1?e[0]:null);if(l){let{term:f,label:h}=l;return{
kind:"official",number:f.number,label:h,language:f.language,version:a}}if(o){let{classNumber:f,list:h,code:p,labels:d}=o;
return{kind:"accepted",classNumber:f,list:h,code:p,label:d[0],language:c,version:a}}return{kind:"own",classNumber:t.
claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||"",language:c,version:a}}async#r(t){let{suggests:s,
acceptedParts:e}=this.#t.volume;if(!t.length||!s)return null;let n=await this.#s.suggesterFor(t);return e&&await this.#s.
joinAccepted(),n}};function Te({items:r},t,s){let e=new Map;for(let n of s)n.kind!=="reworded"&&M(e,n.number,n);return r.map((n,o)=>{
let i={item:n,at:o,classNumber:null,label:n.label,language:n.language};if(n.kind!=="official")return{...i,classNumber:n.
classNumber};let c=e.get(n.number)?.find(({year:d})=>d>n.version),a=c?void 0:t.byNumber.get(n.number);if(!a)return{
...i,fate:c??e.get(n.number)?.at(-1)};let{classNumber:l,labels:u,language:f}=a,h=u.includes(n.label),p=!h&&n.label!==
""&&n.language===f;return{...i,term:a,isReworded:p,classNumber:l,label:h?n.label:u[0],language:f}})}function Re(r,t,s){
let{compare:e}=new Intl.Collator(s,{sensitivity:"base"}),n=new Map;for(let o of t==="own"?r:r.toSorted((i,c)=>e(
i.label,c.label)))o.classNumber&&M(n,o.classNumber,o);return[...n].sort((o,i)=>o[0]-i[0])}function Ie(r,{class:t,
punctuation:s},e){let{item_separator:n,full_stop:o,colon:i}=s,c=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(e?
` (${l.number})`:""):u;return r.map(([l,u])=>{let f=[...new Set(u.map(c))].join(n);return`${t.replaceAll("{num\
ber}",String(l))}${i}${f}${f.endsWith(o)?"":o}`}).join(`
`)}var Ht={};Je(Ht,{asFile:()=>Ut,asFragment:()=>zt,asStored:()=>on,fromFile:()=>Pt,fromFragment:()=>Q,isDamaged:()=>rn,
keyOf:()=>Y,shelfFrom:()=>Bt});var Y=r=>r.kind==="official"?r.number:`${r.classNumber} ${r.label}`,J=r=>typeof r=="string"?r:"";function nn(r,t){
let s=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(r?.language)?r.language:t.language,e={label:J(r?.label),language:s,
version:Number(r?.version)||t.year},n=Number.isInteger(r?.classNumber)&&r.classNumber>0?r.classNumber:null;return(r?.
kind??"official")==="official"?/^\d{6}$/.test(J(r?.number))?{kind:"official",number:r.number,...e}:null:e.label?
r.kind!=="accepted"||!n?{kind:"own",classNumber:n,...e}:{kind:"accepted",classNumber:n,list:J(r.list),code:J(r.
code),...e}:null}function pt(r,t){let s=Array.isArray(r?.items)?r.items:[],e=r?.order==="own"?"own":"alphabeti\
cal";return{name:J(r?.name),order:e,items:s.flatMap(n=>nn(n,t)??[])}}function X(r){try{return JSON.parse(r??"n\
ull")}catch(t){if(!(t instanceof SyntaxError))throw t}}var rn=r=>!!r&&!Array.isArray(X(r)?.lists);function Bt(r,t,s){
let e=X(t),o=(Array.isArray(e?.lists)&&e.lists.length?e.lists:[{}]).map((c,a)=>({...pt(c,r),id:String(c?.id??a)})),
i=c=>pt({items:X(c)?.terms},r).items;if(s!==(e?.migrated??null)){let c=new Set([...o[0].items,...i(e?.migrated)].
map(Y));o[0].items.push(...i(s).filter(a=>!c.has(Y(a))))}return{lists:o,position:o[e?.position]?Number(e.position):
0,migrated:s}}var on=r=>JSON.stringify({format:2,...r});function Ut(r,{name:t,order:s,items:e}){let n={nicepress:"\
list",format:1,sample:r.volume.sample,name:t,order:s,items:e};return`${JSON.stringify(n,null,1)}
`}function Pt(r,t){let s=X(t.replace(/^\ufeff/,"")),e=pt(s,r),n=s?.nicepress==="list"&&s.format===1,o=!!s?.sample==
!!r.volume.sample;return n&&o&&e.items.length===s.items?.length?e:null}function zt({name:r,order:t,items:s}){let e=s,
n=e.map((c,a)=>Object.fromEntries(Object.entries(c).filter(([l,u])=>e[a-1]?.[l]!==u))),o=new TextEncoder().encode(
JSON.stringify({format:2,name:r,order:t,items:n}));return`#list=${btoa(Array.from(o,c=>String.fromCharCode(c)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function Q(r,t){let s=t.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(s)||s.length%4===1)return null;let e=X(new TextDecoder().
decode(Uint8Array.from(atob(s),i=>i.charCodeAt(0))));if(!Array.isArray(e?.items))return null;let n={},o=e.items.
map(i=>n={...n,...i});return pt({...e,items:o},r)}function Fe(r,t,s){let e=new Map;for(let n of t.items){if(n.kind!=="official"||n.version!==r.year)continue;let o=s.
byNumber.get(n.number)?.labels.indexOf(n.label)??-1;o>=0&&e.set(n.number,o)}return t.name||t.order==="own"||e.
size<t.items.length?zt(t):`#terms=${[...e].map(([n,o])=>o?`${n}.${o}`:n)}`}function _e(r,t,s){let e=new URLSearchParams(
t.slice(1)),[n,o]=[e.get("list"),e.get("terms")],i={name:"",order:"alphabetical",items:[]};if(n!==null)return Q(
r,n)??{...i,isDamaged:!0};if(o===null)return null;let c=new Map;for(let[,a,l=0]of o.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=s.byNumber.get(a)?.labels??[],f=u[Number(l)]??u[0]??"";c.set(a,{kind:"official",number:a,label:f,language:r.
language,version:r.year})}return{...i,items:[...c.values()]}}function je(r){let t={"255,254":"utf-16le","254,255":"utf-16be"}[String(new Uint8Array(r.slice(0,2)))];try{let s=new TextDecoder(
t??"utf-8",{fatal:!0}).decode(r);return s.includes("\0")?null:s}catch(s){if(!(s instanceof TypeError))throw s;
let e=new TextDecoder("windows-1252").decode(r);return/[^\0-\x7f]{3}|\0/.test(e)?null:e}}function De(r){let t=[
"	",";",","].map(e=>{let n=new RegExp(`(?:"((?:[^"]|"")*)"|([^${e}\\r\\n]*))(${e}|\\r?\\n|\\r|$)`,"g"),o=[[]];
for(let[,i,c,a]of r.matchAll(n))o.at(-1)?.push((i?.replaceAll('""','"')??c).replace(/\s+/g," ").replace(/^'(?=[=+\-@])/,
"")),a!==e&&o.push([]);return{rows:o,numbered:o.filter(i=>i.length>1&&i.some(c=>/^\d+$/.test(c.trim()))).length}}),
s=t.reduce((e,n)=>n.numbered>e.numbered?n:e);return(s.numbered?s:t[0]).rows.map(e=>e.join("	")).join(`
`).trim()}function We(r){let t=s=>`"${String(s).replace(/^[=+\-@\t\r]/,"'$&").replaceAll('"','""')}"`;return`\uFEFF${r.
map(s=>s.map(t).join(",")).join(`\r
`)}\r
`}var an=["class","classe","clase","cl","no"];function cn(r,t){let s=n=>$(n).match(/\d+|[\p{L}\p{M}]+/gu)??[],e=Object.
values(t).flatMap(n=>s(n.class.replace("{number}"," ")));return s(r).filter(n=>!an.includes(n)&&!e.includes(n))}
function Kt(r){return{entry:{label:r.labels[0],term:r,words:[],core:[],verbatim:"",start:0,wordiness:0},rank:S.
verbatim,edits:0,needles:[]}}function ln([r,t],s,e){if(!t&&r.length<=2)return{hits:[],former:[],classNumber:s.
classes[Number(r)]&&Number(r)};let n=t?r.padStart(2,"0")+t.padStart(4,"0"):r.length===5?`0${r}`:r,o=s.byNumber.
get(n);return{hits:o?[Kt(o)]:[],former:e.terms.filter(i=>i.number===n&&i.kind!=="reworded").map(Kt)}}function Be(r,t,s,e){
let n=cn(r,e),o=[1,2].includes(n.length)&&n.every(p=>/^\d+$/.test(p)),i=o?ln(n,t,s):{hits:[],former:[]},c=new RegExp(
"\\p{Nd}","u").test(r)?t.groups?.named(r)??[]:[];if(o||c.length){let p=[...i.hits.map(({entry:g})=>g.term.number),
...c.flatMap(({members:g})=>g)],d=[...new Set(p)].flatMap(g=>t.byNumber.get(g)??[]);return{...i,isNumber:!0,groups:c,
hits:d.map(Kt)}}let a=R(t.labels,r),l=!!(a.corrected||a.leftOut||!a.hits.length),u=R(s.labels,r,{asTyped:!0}).
hits;if(!u.length&&l){let p=R(s.labels,r);u=p.leftOut?[]:p.hits}let f=new Set(a.hits.map(({entry:p})=>p.term.number)),
h=({entry:{term:p},rank:d})=>p.kind!=="reworded"||p.successors.length>0||l||d===S.verbatim||!f.has(p.now);return{
...a,former:u.filter(h),isGuess:l}}var dt=class r{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:s},e){this.#e=Float64Array.
from(s),this.#s=Int32Array.from(e,({number:n})=>n),this.#n=Float64Array.from(e,({vector:n})=>n.scale),this.#o=
new Float64Array(e.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*e.length)),e.forEach(
({vector:{codes:n}},o)=>{for(let i=0;i<n.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=n[i]<<8*(i&3)})}multiply(t,s){
let[e,n,o,i,c]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let u=t[16*a+2*l]??0,f=t[16*a+2*l+1]??0;for(let h=0;h<64;h++)e[64*l+h]=u*n[h>>3]+f*n[h&7]}r.#i(e,this.#r[a],
c)}for(let a=0;a<c.length;a++)s[o[a]]=c[a]*i[a]}static#i(t,s,e){for(let n=0;n<e.length;n++){let o=s[2*n],i=s[2*
n+1],c=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];e[n]+=c+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var un=32,fn=Math.log(.5),hn={head_first:!1,links:{",":0,"(":0},after_any_link:fn,ends_part:0,head:0,position:0};
function Z(r){return r.split(/([,([])/).flatMap((s,e)=>e%2?s.replace("[","("):b(s)).slice(0,un)}function Ue(r,t=hn){
let s=Z(r),e=s.map(c=>Object.hasOwn(t.links,c)),n=[],o=[],i=0;return s.forEach((c,a)=>{if(e[a]&&(n.length||c===
","||c==="(")){n.length&&!o.includes(c)&&(i+=t.links[c]+(o.length?0:t.after_any_link),o.push(c));return}let u=e[a+
(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;n.push([c,Math.exp(i+u+t.position*Math.log1p(n.length))])}),
n}var pn=.8;function I(r,t){let s=0,e=0;for(let n=0;n<r.length;n+=2)s+=r[n]*t[n],e+=r[n+1]*t[n+1];return s+e}var mt=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#c={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#a=new Float32Array;constructor(t,s){
this.#t=s,this.tables=t,this.dimensions=[...t.values()][0]?.index.dimensions??0}async fill(t){let s=o=>o%1500===
1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){let{text:i,language:c}=t[o];for(let[l,u]of this.#f(
i,c)){let f=this.#h(l,c)??this.#m(l,c);this.#n[f]++,this.#o.push(f),this.#i.push(u)}this.#r.push(this.#o.length);
let a=s(o);a&&await a}this.#l=[...this.tables].map(([o,{index:i}])=>{let c=[...this.#e.get(o)?.values()??[]].flatMap(
a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new dt(i,c)}),this.#a=Float32Array.from(this.#s,
(o,i)=>o?.weight??this.#p(this.#n[i]));let e=new Float32Array(this.dimensions);for(let o=0;o<t.length;o++){this.#g(
this.#r[o-1]??0,this.#r[o],e.fill(0));let i=s(o);i&&await i}let n=new Float64Array(this.#o.length+1);return this.#c=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:n},this}similarities(t,s){
let e=this.#u(t,s);if(!e)return null;for(let n of this.#l)n.multiply(e.sum,e.products);return this.#d(e.products,
e.scale)}similaritiesWith(t,s,e){let n=this.#u(t,s);if(!n)return null;let{sum:o,products:i,scale:c}=n,{ends:a,
words:l,weights:u}=this.#c,f=this.#s,h=new Float32Array(e.length);for(let p=0;p<e.length;p++){let d=e[p],g=0;for(let m=d?
a[d-1]:0;m<a[d];m++){let w=l[m],O=i[w]===0?f[w]:void 0;O&&(i[w]=I(o,O.direction)),g+=u[m]*i[w]}h[p]=g*c}return h}#u(t,s){
let{dimensions:e}=this,n=new Float32Array(e),o=new Float32Array(this.#s.length),i=this.tables.get(s),c=0,a=!1;
for(let[l,u]of this.#f(t,s)){let f=i?.vector(l),h=this.#h(l,s),p=h!==void 0&&!this.#s[h],d=f?[f]:!p&&i?.relatives(
l)||[],g=(f?u:u*pn)/d.length;a||=(d.length>0||p)&&!k(l);for(let m of d)for(let w=0;w<e;w++)n[w]+=g*m.weight*m.
direction[w];p?c+=(o[h]=u*this.#a[h])**2:f||(c+=(u*this.#p(0)/2)**2)}return a?{sum:n,products:o,scale:(c+I(n,n))**
-.5}:null}#d(t,s){let{ends:e,words:n,weights:o,totals:i}=this.#c;for(let a=0,l=0;a<n.length;a++)i[a+1]=l+=o[a]*
t[n[a]];let c=new Float32Array(e.length);for(let a=0,l=0;a<e.length;a++){let u=i[e[a]];c[a]=(u-l)*s,l=u}return c}lengthOfSum(t){
let s=new Map;for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)s.set(this.#o[i],(s.get(this.#o[i])??0)+
this.#i[i]);let e=new Float32Array(this.dimensions),n=0;for(let[o,i]of s){let c=this.#s[o]?.direction;if(!c)n+=
i**2;else for(let a=0;a<e.length;a++)e[a]+=i*c[a]}return Math.sqrt(n+I(e,e))}#f(t,s){return Ue(t,this.tables.get(
s)?.index.grammar)}#h(t,s){let e=this.#e.get(s);return e?.has(t)||this.tables.get(s)?.vector(t)?e?.get(t):e?.get(
this.#t(s).forms(t).find(n=>e.has(n))??"")}#m(t,s){let e=this.#s.push(this.tables.get(s)?.vector(t))-1;return this.#e.
set(s,(this.#e.get(s)??new Map).set(t,e)),this.#n.push(0),e}#p(t){return Math.log(1+this.#r.length/(t+1))/Math.
log(1+this.#r.length)}#g(t,s,e){let[n,o]=[this.#o,this.#i],i=0;for(let a=t;a<s;a++){let l=o[a]*=this.#a[n[a]],
u=this.#s[n[a]]?.direction;if(u)for(let f=0;f<e.length;f++)e[f]+=l*u[f];else for(let f=t;f<=a;f++)n[f]===n[a]&&
(i+=(f<a?2:1)*l*o[f])}let c=(i+I(e,e)||1)**-.5;for(let a=t;a<s;a++)o[a]*=c}};var Gt=.45,dn=.7,mn=6,gt=(r,t)=>r.length>2&&!A(r)&&t.vector(r)!==void 0;function gn(r,t,s){let[e,n]=[r,t].map(
o=>s.language.stem(o));return e.at(-1)===n.at(-1)||e.at(-1)===n.at(-2)&&e.at(-2)===n.at(-1)}function Pe(r,t,s){
let[e,n]=[r,t].map(o=>{let i=o.flatMap(a=>s.vector(a)??[]).map(({direction:a})=>a);if(i.length===1)return i[0];
let c=new Float32Array(s.index.dimensions);for(let a of i)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return I(
n,n)?I(e,n)/Math.sqrt(I(e,e)*I(n,n)):1}function wt(r,t,s){let e=b(t),n=e.filter(h=>gt(h,s));if(!n.length)return{
...r,completions:[]};if(r.leftOut)return{...!r.corrected&&!b(r.leftOut.join(" ")).some(p=>gt(p,s))?r:{hits:[]},
completions:[]};let o=n.map(h=>s.language.forms(h)),i=new Map,c=new Map,a=(h,p)=>{let d=i.get(`${h} ${p}`)??Pe(
[h],[p],s);return i.set(`${h} ${p}`,d),d};function l({entry:h,rank:p,needles:d}){return p<=S.plural||p===S.near&&
e.length>2&&h.words.length===e.length?!0:n.every((g,m)=>{if(o[m].some(x=>h.words.includes(x)))return!0;let w=h.
words.filter(x=>o[m].some(Ge=>x.includes(Ge))),O=w.length||p!==S.near?w:d.filter(x=>!e.includes(x)&&gn(g,x,s)),
v=d.slice(e.length).flatMap(x=>s.language.forms(x)),tt=Math.max(...O.map(x=>v.includes(x)?1:a(g,x)));if(tt>=(p===
S.near?Gt:dn)||(!O.length&&d.includes(g)||tt>=Gt)&&Pe(e,h.core,s)>=Gt)return!0;for(let x of g===e.at(-1)?w:[])
x.startsWith(g)&&c.set(x,(c.get(x)??0)+1);return!1})}let u=r.hits.filter(l),f=[...c].sort((h,p)=>p[1]-h[1]).slice(
0,mn).map(([h])=>h);return{hits:u,corrected:r.corrected&&u[0]&&at(u[0]),completions:f}}var wn=30;function ze(r,t,s){if(!s)return r;let{hits:e,corrected:n,leftOut:o,completions:i}=wt(r,t,s),c=wt({hits:r.
former},t,s).hits;return{...r,hits:e,corrected:n,leftOut:o,completions:i,former:c,isGuess:!!(n||o||!e.length)}}
function bn({rank:r,entry:{core:t,words:s}},e){return r<=S.exact||r===S.plural&&(t.length===s.length||b(e).length>
t.length)}var bt=class{#t;#e;#s;#n=E(async()=>{let t=[];for(let s of await this.#e.accepted())await L(),t.push(
ot(s,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,s,e){this.#t=t,this.#e=s,this.#s=e}async first(t,s){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(s);let e=this.#s.tableAtHand(s),n=ze(t,s,e);
if(e?n.hits.length:n.hits[0]?.rank<=S.prefix&&!n.isGuess)return n;if(e||!t.corrected||t.leftOut)return null;let o=b(
t.corrected),i=b(s).filter(a=>!o.includes(a)),{value:c}=await _(this.#s.tableFor(i));return c&&i.some(a=>gt(a,
c))?null:t}async whole(t,s){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:e,...n}=await _(this.#s.
suggesterFor([s]));if(!e)return{...t,...n};let o=ze(t,s,e.tables.get(this.#t.language)),i=o.leftOut?[]:o.hits.
filter(h=>bn(h,s)).map(({entry:h})=>h),{classes:c,near:a}=e.opinion(o.corrected&&!o.leftOut?o.corrected:s,i);if(!e.
tables.size)return{...o,classes:c};let l=new Set(o.hits.map(({entry:h})=>h.term)),u=a.flatMap(({voter:{entry:h}})=>h&&
!l.has(h.term)&&l.add(h.term)?h:[]);if(!o.hits.length&&!u.length&&t.hits[0]?.rank===S.prefix)return t;let f=u.
slice(0,wn).map(h=>({entry:h,rank:S.near,edits:0,needles:[]}));return{...o,classes:c,near:f}}async inOtherLanguages(t){
let s=Object.keys(this.#t.volume.languages).filter(n=>n!==this.#t.language);return(await Promise.all(s.map(n=>this.#e.
terms(n)))).map(n=>({index:n,hits:R(n.labels,t,{asTyped:!0}).hits})).filter(({hits:n})=>n.length)}async amongAccepted(t,s){
let e=await this.#n.get(),n=this.#s.tableAtHand(t),o=({term:f,words:h})=>`${f.classNumber} ${h}`,i=new Set(s.map(
({entry:f})=>o(f))),c=/\d/.test(t)&&C(t,this.#t.language).toUpperCase(),a=c&&(await this.#e.terms()).groups?.named(
t)||[],l=f=>f.code===c||f.groups?.some(h=>a.includes(h));return e.flatMap(f=>{let h=c?f.entries.filter(({term:g})=>l(
g)):[],p=h.length||a.length?{hits:h.map(g=>({entry:g,rank:S.verbatim,edits:0,needles:[]}))}:R(f,t,{asTyped:!0}),
{hits:d}=n?wt(p,t,n):p;return d.filter(({entry:g})=>!i.has(o(g))).map(g=>({hit:g,labels:f}))}).sort((f,h)=>f.hit.
rank-h.hit.rank||f.hit.entry.label.length-h.hit.entry.label.length)}};var q=r=>`${Y(r)} ${r.label}`,Sn=r=>new Set(r.items.map(q));function $n(r,t,s){let[e,n,o]=[r,t,s].map(Sn),i=[...e].
join(`
`)===[...o].join(`
`),c=r.items.filter(l=>n.has(q(l))||!o.has(q(l))),a=t.items.filter(l=>!o.has(q(l))&&!e.has(q(l)));return{...r,
name:r.name===s.name?t.name:r.name,order:r.order===s.order?t.order:r.order,items:i?t.items:[...c,...a]}}function He(r,t,s){
let e=(i,{id:c})=>i.find(a=>a.id===c),n=r.lists.flatMap(i=>{let[c,a]=[e(t.lists,i),e(s.lists,i)];if(!a||c===a)
return i;let l=$n(i,c??{...a,items:[]},a);return c||l.items.length?l:[]});t.lists.forEach((i,c)=>{!e(s.lists,i)&&
!e(n,i)&&n.splice(c,0,i)}),n.length||n.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:n,
position:Math.max(0,n.findIndex(i=>i.id===o))}}var xn={temperature:.06,centre:6,least:.52,sure:.55,likely:.92},On={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},yn=.002,Nn=.35,An={from:.85,gain:4},Vt=r=>r.sort((t,s)=>Math.min(1,s.likeness)-Math.min(1,t.likeness));
function Yt(r){return{text:r.label,language:r.term.language,classNumber:r.term.classNumber,entry:r}}var Jt=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=Vt(this.unsorted)}},St=class r{#t;#e=[];#s=[];#n=[];constructor(t,s,e){
this.#t=e,this.tables=t,this.language=s,this.scale=t.size?xn:On}async add(t){let s=await new mt(this.tables,this.#t).
fill(t);this.#e.length||(t.forEach(({classNumber:e},n)=>(this.#n[e]??=[]).push(n)),this.#s=this.#n.map(e=>s.lengthOfSum(
e))),this.#e.push({space:s,voters:t,classes:Uint8Array.from(t,({classNumber:e})=>e)})}opinion(t,s=[]){let{neighbours:e,
sums:n}=this.#r(t,s),o=this.#i(e,n,new Set(s.map(({term:u})=>u.classNumber))),{least:i,sure:c,likely:a}=this.scale;
if(!e.some(({likeness:u})=>u>=i))return{votes:[],classes:[],near:[]};let l=o.slice(0,3).filter(({share:u})=>u>=
yn).map(u=>{let f=u.share>=a&&u.neighbours[0].likeness>=c;return Object.assign(u,{confidence:f?"likely":"possi\
ble"})});return{votes:o,classes:l,get near(){let u=e.reduce((f,{likeness:h})=>h<.99?Math.max(f,h-.2):f,i);return Vt(
e.filter(({voter:f,likeness:h})=>f.entry&&h>=u))}}}neighboursIn(t,s){let[{space:e,voters:n}]=this.#e,o=this.#n[s]??
[],i=[];return e.similaritiesWith(t,this.language,o)?.forEach((c,a)=>c>=this.scale.least&&i.push({voter:n[o[a]],
likeness:c})),Vt(i)}#r(t,s){let e=this.#e.map(({space:a})=>a.similarities(t,this.language)),n=new Float64Array(
this.#s.length),o=0;for(let[a,l]of e.entries())l&&(o=Math.max(o,r.#o(l,this.#e[a].classes,a?n.slice():n)));let i=Math.
max(.05,Math.min(o,.85)-Nn),c=[];for(let[a,l]of e.entries()){if(!l)continue;let{voters:u}=this.#e[a];for(let f=0;f<
l.length;f++)l[f]>i&&!(s.length&&s.includes(u[f].entry))&&c.push({voter:u[f],likeness:l[f]})}return{neighbours:[
...s.map(a=>({voter:Yt(a),likeness:1})),...c],sums:n}}static#o(t,s,e){let n=0;for(let o=0;o<t.length;o++){let i=t[o];
e[s[o]]+=i,i>n&&(n=i)}return n}#i(t,s,e){let{from:n,gain:o}=An,i=[];for(let f of t){let{likeness:h,voter:{classNumber:p}}=f,
d=i[p]??=new Jt(p),g=s[p]/this.#s[p]||0,m=Math.max(0,h-n)/(1-n);d.share+=Math.exp((h-1)/this.scale.temperature+
this.scale.centre*g+o*m),d.unsorted.push(f)}let c=i.filter(Boolean),a=()=>c.reduce((f,{share:h})=>f+h,0),l=a();
for(let f of c)e.has(f.number)&&(f.share+=4*l);let u=a();for(let f of c)f.share/=u;return c.sort((f,h)=>h.share-
f.share)}};var En="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Ke=Uint8Array.from({length:128},(r,t)=>En.
indexOf(String.fromCharCode(t))),Mn={letters:5,share:.5},vn=/^[a-z\d]{1,2}$/,$t=class{#t;#e=new Map;#s=new Map;constructor(t,s,e){
this.language=t,this.index=s,this.#t=e}static async open(t,s){return new this(t,await s.loadData(`words/${t.code}\
/index.js`),s)}load(t){return Promise.all([...this.#n(t)].map(s=>this.loadPart(s)))}async loadAhead(t){let s=this.#r(
t);s>=0&&s===this.#r(`${t}\uFFFF`)&&await this.loadPart(s)}isLoaded(t){return this.#n(t).size===0}#n(t){let s=t.
filter(e=>!this.#e.has(e)&&!vn.test(e)).map(e=>this.#r(e));return new Set(s.filter(e=>e>=0&&!this.#s.has(e)))}#r(t){
return this.index.shards.findLastIndex(s=>s<=t)}async loadPart(t){let{words:s,vectors:e}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let n=s.split(" ");this.#s.set(t,n);let o=this.
index.dimensions/2+1;n.forEach((i,c)=>{i&&!this.#e.has(i)&&this.#e.set(i,e.slice(c*o,(c+1)*o))})}vector(t){let s=this.#e.
has(t)?t:this.language.forms(t).find(n=>this.#e.has(n)),e=this.#e.get(s??"");return s&&typeof e=="string"&&this.#e.
set(s,e=this.#o(e)),e}relatives(t){let{letters:s,share:e}=Mn,n=this.#s.get(this.#r(t))??[];for(let o=t.length;o>=
Math.max(s,e*t.length);o--){let i=t.slice(0,o),c=n.filter(a=>a.startsWith(i));if(c.length)return c.flatMap(a=>this.
vector(a)??[])}return[]}#o(t){let{dimensions:s,levels:e,weightZero:n,weightSteps:o}=this.index,i=new Float32Array(
s),c=new Uint8Array(s/2),a=0;for(let u=0;u<s;u++){let f=c[u>>1]=Ke[t.charCodeAt(1+(u>>1))];i[u]=e[u&1?f&7:f>>3],
a+=i[u]**2}let l=a**-.5;for(let u=0;u<s;u++)i[u]*=l;return{direction:i,codes:c,scale:l,weight:Math.exp((Ke[t.charCodeAt(
0)]-n)/o)}}};var kn=500,xt=class{#t;#e;#s=E(async()=>{let t=e=>$t.open(this.#e.languageOf(e),this.#t),s=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(s.map(e=>[e.language.code,e]))});#n=E(()=>this.#o());#r=E(async()=>{let[
t,s]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(s.flat().map(e=>({...e,text:e.labels[0],accepted:e})))});constructor(t,s){this.#t=t,this.#e=
s}async tableFor(t){let s=(await this.#s.get()).get(this.#t.language);if(!s)return s;let e=new Set;for(let[n,o]of t.
entries()){n>0&&n%kn===0&&await L();for(let i of Z(o))e.add(i)}return await s.load([...e]),s}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let s=this.#n.value?.tables.get(this.#t.language);if(!s)return;let e=Z(t);_(s.load(e)),new RegExp("(?:^|\\s)\\p{\
L}{2}$","u").test(t)&&_(s.loadAhead(e.at(-1)??""))}tableAtHand(t){let s=this.#n.value?.tables.get(this.#t.language);
return s?.isLoaded(Z(t))?s:void 0}async#o(){let t=this.#t.volumeData("evidence"),s=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>l.loadPart("core")))),[e,n]=await Promise.all([this.#e.terms(),t,s]),o=n.flatMap(([
a,l,u,f,h])=>{let p={inClass:a,role:l,language:u,text:f};return h.map(([d,g=f])=>({text:g,language:u,classNumber:d,
item:p}))}),i=new St(await this.#s.get(),this.#t.language,this.#e.languageOf);await L();let c=e.labels.entries.
map(Yt);return await L(),await i.add([...c,...o]),i}};function Ln(r){let{citation:t,languages:s}=r.volume,e=new it(r),n=new xt(r,e),o=new bt(r,e,n),i=new ht(r,e,n),
{languageOf:c}=e;return{indexes:e,text:{words:b,spellings:H,isUnspaced:A,forms:(a,l)=>c(l).forms(a)},query:{answer:(a,l,u)=>Be(
a,l,u,s),inOtherLanguages:o.inOtherLanguages.bind(o)},reply:{first:o.first.bind(o),whole:o.whole.bind(o)},accepted:{
search:o.amongAccepted.bind(o),joinVote:n.joinAccepted.bind(n)},meaning:{pause:L},pasted:{parse:st},check:{run:i.
run.bind(i),asListItem:i.asListItem.bind(i),inSlices:D,MOST_ITEMS:ft,MOST_CHARACTERS:Wt},Verdicts:class extends z{static ALL=Le;static NEEDING_ATTENTION=Dt;static captionOf=a=>r.
t(Ce(a));constructor(a,l,u,f){super({index:a,former:l,headings:u,accepted:f,citation:t,languageOf:c})}},draft:{
lines:Te,byClass:Re,coverage:de,asText:(a,l,u)=>Ie(a,s[l],u)},listFormats:{...Ht,undone:He,shelfFrom:Bt.bind(null,
r),asFile:Ut.bind(null,r),fromFile:Pt.bind(null,r),fromFragment:Q.bind(null,r)},filing:{asFragment:Fe.bind(null,
r),fromFragment:_e.bind(null,r)},fileFormats:{decoded:je,csvAsPasted:De,asCsv:We}}}var Ot=Reflect.get(globalThis,
"nicepress");Ot?.inflections&&!Ot.indexes&&Object.assign(Ot,Ln(Ot));})();
