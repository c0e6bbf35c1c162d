// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var De=Object.defineProperty;var We=(r,t)=>{for(var e in t)De(r,e,{get:t[e],enumerable:!0})};var Vt={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'"},Be=new RegExp(`[${Object.keys(Vt).join("")}]`,"g"),bt=/[\p{L}\p{N}\p{M}]+/gu,Pe=new RegExp(
"[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),Ue=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
ze=/[ァ-ヶ]/g,Ke=new Set([..."a an and by for from in not of on or other than the to with".split(" "),..."au\
 aux d de des du en et l la le les non ou pour un une".split(" "),..."con del el las los o para y".split(" ")]),
Gt=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),y=r=>Ue.test(r),N=r=>Ke.has(r);function O(r){
let t=r.toLowerCase();return/[^\0-\x7f]/.test(t)?t.normalize("NFKD").toLowerCase().replace(Pe,"").replace(Be,e=>Vt[e]).
replace(ze,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),He):t}function He(r){
let t=r.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-e-1));)e++;return String(
e%10)}function K(r){let t=s=>Array.from(Gt.segment(s),({segment:n})=>n);return(r.normalize("NFC").match(bt)??[]).
flatMap(s=>Gt&&y(s)?t(s):s)}function b(r){return y(r)?K(r).flatMap(t=>O(t).match(bt)??[]):O(r).match(bt)??[]}function M(r,t){
let e=r.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function q(r,t,e){if(Math.abs(r.length-t.length)>e)return e+1;let s=0;for(;s<r.
length&&r[s]===t[s];)s++;if(s===r.length||s===t.length)return Math.abs(r.length-t.length);if(e===0)return 1;let n=(i,a)=>q(
r.slice(s+i),t.slice(s+a),e-1),o=r[s]===t[s+1]&&r[s+1]===t[s];return 1+Math.min(n(1,1),n(1,0),n(0,1),o?n(2,2):
e)}var Ge=[String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
String.raw`published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder`,String.
raw`attorney of|representative|type of mark|live/dead|(?:class )?status|basis$|disclaimer|priority`,String.raw`renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi`,
String.raw`assignment rec|international regi|abandonment|cancellation|vienna|\(\d{3}\)`],Ve=new RegExp(`^(?:${Ge.
join("|")})`,"i"),Je=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use\
 in Commerce"].join("|"),Ye=new RegExp(String.raw`^[^\S\n]*(${Je}):\s*\n\s*`,"gim"),Yt="goods|produits|product\
os|waren",Xt="services|servicios|dienstleistung(?:en|sverzeichnis)",Xe="(?:list|specification|identification|d\
escription|liste|lista|verzeichnis) (?:of|des|de|der)",qe="and|&|/|and/or|et|y|und",Qe=String.raw`(?:${Yt})-?\s*(?:${qe})\s*(?:${Xt})\s*(?:[:\t]\s*|$)`,
Ze=String.raw`(?:${Yt}|${Xt})\s*(?:\(nice class[^()]*\)\s*:?|:)$`,ts=String.raw`\(51[01]\)\s*(?:NCL\s?\([\d-]+\)\s*)?`,
es=new RegExp(`^(?:${ts}|(?:${Xe} )?(?:${Qe}|${Ze})|class$)+`,"iu"),ss=String.raw`(?:page|seite|página|pagina)\s+\d+(?:\s*(?:of|/|sur|von|de|di)\s*\d+)?`,
ns=new RegExp(String.raw`^(?:${ss}|[-–—]\s*\d+\s*[-–—]|\d+ of \d+)$`,"i"),rs=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Jt=String.raw`\b(?:Prior )?U\.?S\.?(?:${rs}|(?:[ ,]+\d{3}\b)+)`,os=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
is=new RegExp([String.raw`\(${Jt}\)\.?|${Jt}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${os}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim");function qt(r,t,e){return r.replace(Ye,"$1: ").split(`
`).flatMap(s=>{let n=s.trim(),o=n.match(es)?.[0]??"",i=n.slice(o.length),a=i.match(/^(.{2,40}?)(?:\t|: )|^\(\d{3}\)/),
c=a!==null&&Ve.test(a[1]??i),l=ns.test(i)||t&&/^\d{1,3}$/.test(i);return e.push(...[o.trim(),c||l?i:""].filter(
Boolean)),l?[]:c?"":i})}var St=(r,t)=>r.replace(is,e=>(t.push(e)," ;"));var Qt=45,Zt="\0-\0",j=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,xt=[String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
"t[\u0159r]i?[\xEDe]?da|razred|luokka|s[\u0131i]n[\u0131i]f|oszt\xE1ly|kelas|nh\xF3m","\u043A\u043B\u0430\u0441\u0441?|\u03BA\u03BB\u03AC\u03C3\u03B7|\u0627\u0644\u0641\u0626\u0629|\u0641\u0626\u0629|\
\u0627\u0644\u0635\u0646\u0641|\u05E1\u05D5\u05D2|\u0E08\u0E33\u0E1E\u0E27\u0E01(?:\u0E17\u0E35\u0E48)?|\u0935\u0930\u094D\u0917"].
join("|"),Ot="in|en|dans la|de la|en la|in der|der",te=String.raw`(?:(?:${Ot})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`,
v=String.raw`[^\S\n]`,as=String.raw`${v}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,ee=String.raw`(?:[-–—•·*]${v}*)?`,
cs=String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`,ls=new RegExp(String.raw`^${ee}${te}(?:${xt}|classification)[.:\s]*${cs}(?:\.?$|\s?:)`+
String.raw`|^nice classification:?\s*\d+$`,"gimu"),us=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7\
*]|\\(?[a-z]\\))$","mu"),fs=new RegExp("^(?:\\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|pi\
ece|pack|in)(?!\\p{L})","iu"),I=r=>Number(O(r));function hs(r){let t=s=>s.replace(/[.*+?^$()|[\]\\]/g,"\\$&").
replace("{number}",()=>`\\s*${j}\\s*`).replaceAll(" ","\\s*"),e=r.map(t);return[String.raw`${te}(?:${xt})\.?:?${v}*(?:no?\.?\s*)?${j}`,
String.raw`[第제]?\s*${j}\s*[类類류]`,String.raw`${j}\.\s*(?:${xt})(?!\p{L})`,...e].join("|")}function ps(r){
let t=r.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,s=>/^[-|:\s]+$/.
test(s)?"":s.replace(/\s*\|\s*/g,"	").trim());return t.trim().split(`
`).every((s,n,o)=>/^\d{1,3}[,;](?!\d)/.test(s)||n===0&&o.length>1)?t.replace(/^(\d{1,3}|class)[,;]/gim,"$1	"):
t}function ds(r,t,e){let s=r.split("	").map(l=>l.trim()).filter(Boolean),n=s.findIndex(l=>new RegExp("^\\p{Nd}{\
1,3}$","u").test(l)&&I(l)<=Qt);if(s.length>1&&n<0&&t&&!us.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(r),`
`;if(s.length<2||n<0)return s.join(" ");let i=s.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[a="",...c]=s.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>3)-+(l.length>3));return e.push(...c),`\0${I(s[n])}\
\0${a}${i?` (${i})`:""}
`}function gs(r,t){let e=r.map(o=>o.match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\\
d+\\) )|$)(.*)","su"))),s=e.filter(o=>o!==null),n=s.length>0&&s.every((o,i)=>o[2]&&(I(o[1])===1||I(o[1])===I(s[i-
1]?.[1]??"-1")+1));return r.map((o,i)=>{let[,a,c,l,u]=e[i]??[];if(!a||t(o.replace(/[;.].*/su,"")))return o;if(n)
return`
${u}`;let f=!c&&fs.test(u)&&!new RegExp("^\\p{Lo}","u").test(u),h=c||l||a[0]==="0"||!new RegExp("^\\p{Ll}","u").
test(u)||s.length>1||t(u.replace(/[;.].*/su,""));return I(a)<=Qt&&h&&!f?`\0${I(a)}\0${u}`:o})}function ms(r){return r.
match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===4?r.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,
`$2
$1`):r}var $t=(r,t)=>`\0${r}${I(String(t.find(e=>typeof e=="string")))}\0`;function ws(r,t){let e=String.raw`(?<=[.;:。；؛)]${v}{0,3})|(?<=[’»”]${v}{0,3})(?!\s*(?:${Ot})\s)`,
s=String.raw`(?:${t})(?![a-z])${as}`,n=String.raw`\[${j}\]|${j}${v}?[:：](?!\p{Nd})`,o=String.raw`(?:^|${e})${v}*${ee}(?:${s}|${n})|\s(?:${t})\s?[:：]`,
i=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(r),a=r.replace(new RegExp(o,"gimu"),(l,...u)=>{let f=u.at(
-2);return i&&/\d\s*$/.test(l)&&f>0&&r[f-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(r.slice(f+l.length,f+l.length+2))?l:$t("",u)}),c=new RegExp(String.raw`(?<!\b(?:${Ot}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${j} (?=\p{Lu})`,
"gu");return a===r||i?a:a.replace(c,(l,...u)=>$t("",u))}function bs(r,t){let e=/\0\d/.test(r.replaceAll(Zt,"")),
s=String.raw`(?=${v}*(?:[.;]|$))${e?"":String.raw`|,(?: and\b)?| and\b`}`,n=`${e?",":",?"}${v}+(?=in |en )(?:${t}\
)`,o=String.raw`(?<=\S)(?:${n}|${v}*[([](?:${t})[)\]])(?:${s})(?!\s*\d)`;return r.replace(new RegExp(o,"gimu"),
(i,...a)=>$t("<",a))}function se(r,{isOfficial:t,classCaptions:e=[]}){let s=[],n=hs(e),o=ps(r),i=new RegExp(`^\
\\s*(?:${n})`,"iu"),a=o.split(`
`).some(m=>i.test(m)),c=ms(qt(o,a,s).join(`
`)),l=new RegExp(`${n}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(c),u=c.replace(ls,m=>(s.push(m),Zt)).split(`\

`).map(m=>ds(m,l,s)),f=bs(ws(St(gs(u,t).join(`
`),s),n),n),[h,...p]=St(f,s).split(/\0(<?\d+|-)\0/),d=[{classNumber:null,text:p.length?Ss(h,s):h}];for(let m=0;m<
p.length;m+=2){let g=d[d.length-1],w=p[m]==="-"?null:Number(p[m].replace("<",""));if(p[m][0]!=="<")d.push({classNumber:w,
text:p[m+1]});else{let $=g.classNumber?g.text.search(/[^;\n]*$/):0;d.push({classNumber:w,text:g.text.slice($)},
{classNumber:g.classNumber,text:p[m+1]}),g.text=g.text.slice(0,$)}}return{blocks:d,asides:s}}function Ss(r,t){
return/[:：]\s*$/.test(r)?(t.push(r.trim()),""):r}function k(r,t){let e=r,s=new RegExp("[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,600}[)\uFF09\\]\u3011}]",
"g");for(let i=0;i<3;i++)e=e.replace(s,a=>"x".repeat(a.length));let n=0;return[...[...e.matchAll(new RegExp(t,
`g${t.flags}`))].map(i=>r.slice(n,(n=i.index+i[0].length)-i[0].length)),r.slice(n)]}var B=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),re=/^[-–—•·*▪◦]\s+/,At=/[.。．۔।]\s*$/,
ne=45,xs=r=>(r.match(/[(（[]/g)??[]).length>(r.match(/[)）\]]/g)??[]).length;function Os(r,t,{isRunning:e,isSentence:s},{
isOfficial:n,isWord:o}){if(!r||!t||re.test(t)||B.test(r.slice(-1))||At.test(r)&&!new RegExp("^\\p{Ll}","u").test(
t))return`${r}
`;let[,i="",a=""]=`${r.slice(-40)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(i)return N(O(a))&&!o(i+a)?`${r} `:o(i+a)||
new RegExp("^\\p{Ll}","u").test(a)&&!(o(i)&&o(a))?r.slice(0,-1):r;let c=y(r.slice(-1))&&y(t[0])?"":" ",[l,u]=[
r.split(B).at(-1)??"",t.split(B)[0]].map(yt),f=n(l)&&n(u);if(n(l+c+u)&&(e||!f))return r+c;let h=!n(l)&&(xs(l)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(l)&&N(b(l).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(l)),p=f||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!r.endsWith(",")&&r.length<ne,d=e||s&&r.length>=ne&&!n(
l);return h||d&&!p?r+c:`${r}
`}function $s(r,t){let e=r.replace(/^[\s;]+|[\s;]+$/g,n=>n.length===r.length?n:"").split(`
`).map(n=>n.trim()),s={isRunning:e.some(n=>k(n,B).length>1),isSentence:At.test(e.at(-1)??"")&&e.filter(n=>At.test(
n)).length===1};return e.map((n,o)=>Os(n,e[o+1]??"",s,t)).join("")}function yt(r){let t=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),e=t(r.trim().replace(re,"").replace(/^[.:：]\s*/,"")),s=e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[n,o]=[/^["'‘“„«»「]/.test(e),/["'’“”«»」]$/.
test(e)];return n&&(s%2||o)&&(e=e.slice(1)),o&&(s%2?!n:n)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s+/g," ")}function oe(r,t,e){
let s=yt(r),n=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(n)return k(n[1]??n[2],B).flatMap(c=>oe(
c,t,e)).map(c=>({...c,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\\
s(\\p{Nd}{6})$","u")),i=o?O(o[1]??o[2]??o[3]):void 0,a=o?s.replace(o[0],"").trim():s;return/[\p{L}\p{N}]/u.test(
a)||i?[{wording:a,claimedClass:t,claimedNumber:i}]:[]}function Q(r,t){let{blocks:e,asides:s}=se(r,t);return{items:e.
flatMap(({classNumber:o,text:i})=>$s(i,t).split(`
`).flatMap(a=>(t.isOfficial(yt(a))?[a]:k(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),B)).flatMap(l=>oe(
l,o,t)))),asides:s}}function E(r){let t,e={value:void 0,get:()=>t??=r().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var _=r=>r.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),L=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(r=>setTimeout(r));async function D(r,t,e){for(let s=0;s<r.length;){if(await L(),!e(s/r.length))return!1;
let n=performance.now()+40;for(;s<r.length&&performance.now()<n;)t(r[s++])}return e(1)}function A(r,t,e){let s=r;return s.has(t)||s.set(t,e()),s.get(t)}function C(r,t,e){r.get(t)?.push(e)||r.set(t,
[e])}var[W,H,Mt]=[3,2,1],Et=0,Nt=400,As=12;function ie(r){let t=0;for(let e=0;e<r.length;e++)t|=1<<r.charCodeAt(e)%
30;return t}var Z=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){
this.language=e;let s=[],n=[],o=0;for(let{label:i,term:a}of t){let c=b(i),l=i.includes("[")?b(i.replace(/\[.*?\]/g,
" ")):c,u=c.length*1e4+i.length;this.entries.push({label:i,term:a,words:c,core:l,verbatim:M(i,e.code),start:o,
wordiness:u});for(let f of c)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),n.push(c.join(""))}this.#t=`${n.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},a)=>this.#s.
fill(a,i,this.entries[a+1]?.start??o))}holders(t){return this.#a(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>Nt&&this.#r.clear(),A(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],n=!1;if(this.#u(t,(o,i,a)=>{
let c=this.#s[o];a===Et?s.push(c):a>e[c]&&(e[c]=a),n||=a!==Et}),!n)for(let o of s)e[o]=H;return n||s.length?e:
null})}nearWords(t){return this.#o.size>Nt&&this.#o.clear(),A(this.#o,t,()=>{let e=t.length>=9?2:1,s=this.language.
forms(t),n=ie(t),o=[];this.#i??=[...this.vocabulary].map(([i,a])=>({candidate:i,uses:a,bits:ie(i)}));for(let{candidate:i,
uses:a,bits:c}of this.#i){let l=n&~c;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let u=q(t,i,e);u>1&&this.#c(t,i)&&
(u=1.5),u<=Math.max(e,1.5)&&!s.includes(i)&&o.push({word:i,edits:u,uses:a})}return o.sort((i,a)=>i.edits-a.edits||
a.uses-i.uses).slice(0,As)})}highlighted(t,e){let s=t.start+t.words.join("").length,n=new Set;for(let a of e){
let c=[];this.#u(a,(f,h,p)=>c.push({from:f,to:h,quality:p}),t.start,s);let l=Math.max(...c.map(({quality:f})=>f)),
u=c.filter(({quality:f})=>f===l);for(let{from:f,to:h}of l===W?u:u.slice(0,1))for(let p=f;p<h;p++)n.add(p)}let o=[],
i=t.start;for(let a of t.label){let c=b(a).join("").length,l=c>0&&n.has(i),u=o.at(-1);u?.[1]===l?u[0]+=a:o.push(
[a,l]),i+=c}return o}#c(t,e){if(t.length<5||Math.abs(e.length-1-t.length)>1)return!1;let s=e.slice(0,-1);return q(
t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#l(t,e,s){let n=this.#t.slice(e,s),o=[];for(let i=n.
indexOf(t);i>=0;i=n.indexOf(t,i+1))o.push(e+i);return o}#a(t){this.#n.size>Nt&&this.#n.clear();let e;for(let n=t.
length;n>1&&!e;n--)e=this.#n.get(t.slice(0,n));let s=e?.filter(n=>this.#t.startsWith(t,n))??this.#l(t,0,this.#t.
length);return t.length>1&&this.#n.set(t,s),s}#u(t,e,s=0,n=this.#t.length){let o=s===0&&n===this.#t.length,i=this.#e,
a=y(t),c=t.length>2||a||/[^\0-\u2e7f]/.test(t),l=this.language.respelt(t);for(let u of this.language.forms(t)){
let f=u===t;for(let h of o?this.#a(u):this.#l(u,s,n)){let p=h+u.length,d=0;for(let m=h+1;m<p&&!d;m++)d=i[m];i[h]&&
i[p]?e(h,p,W):d&&!a?i[h]&&f&&e(h,p,Et):i[h]?(f||u===l)&&e(h,p,H):c&&(f||i[p]&&(u.length>3||u===l))&&e(h,p,Mt)}}}};var ys=3,Es=2e4,Ns={endings:{},prefixes:[],shortest:0,loose:!1},vt=class{#t;#e;#s;#n=new Map;#r;constructor(t,e=Ns){
this.code=t,this.#t=e,this.#e=new Map(Object.entries(e.endings)),this.#s=Math.max(0,...[...this.#e.keys()].map(
({length:s})=>s))}stem(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let n=this.#e.get(
e.slice(s));if(n!==void 0&&s+n.length>this.#t.shortest)return(e.slice(0,s)+n).slice(1)}return t}forms(t){return this.#n.
size>Es&&this.#n.clear(),A(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#i(t):this.#o(t)])])}respelt(t){
return this.#r??=Ms(this.code),this.#r.reduce((e,[s,n])=>e.replaceAll(s,n),t)}#o(t){let e=this.stem(t),s=`^${e}`,
n=[];for(let[i,a]of this.#e)s.endsWith(a)&&n.push((s.slice(0,s.length-a.length)+i).slice(1));let o=i=>Math.abs(
i.length-t.length);return[...n,e].filter(i=>this.stem(i)===e).sort((i,a)=>o(i)-o(a))}#i(t){let e=["",...this.#e.
keys()],s=["",...this.#t.prefixes],n=[t,this.respelt(t)],i=n.flatMap(c=>s.filter(l=>c.startsWith(l)).map(({length:l})=>c.
slice(l))).flatMap(c=>e.filter(l=>c.endsWith(l)).map(({length:l})=>c.slice(0,c.length-l))),a=[...new Set(i)].filter(
({length:c})=>c>=ys).flatMap(c=>e.map(l=>c+l));return[...n,...a.flatMap(c=>s.map(l=>l+c))]}};function Ms(r){let{
compare:t}=new Intl.Collator(r,{usage:"search",sensitivity:"base"});return Array.from({length:32},(s,n)=>String.
fromCharCode(224+n)).flatMap(s=>{let n=O(s);return(/^[a-z]$/.test(n)?[`${n}e`,n+n]:[]).filter(i=>t(i,s)===0).map(
i=>[i,n])})}function ae(r){let t=new Map;return e=>A(t,e,()=>new vt(e,r[e]))}var P=r=>Number(r.slice(0,2));function tt(r,t){let e;return{terms:r,language:t.code,get labels(){return e??=new Z(
r.flatMap(s=>s.labels.map(n=>({label:n,term:s}))),t)}}}var et=class{#t;#e=new Map;#s=E(async()=>{let t=await this.#t.
volumeData("former");return tt(t,this.languageOf(this.#t.language))});#n=E(()=>this.#o());constructor(t){this.#t=
t,this.languageOf=ae(t.inflections)}terms(t=this.#t.language){return A(this.#e,t,()=>E(()=>this.#r(t))).get()}former(){
return this.#s.get()}accepted(){return this.#n.get()}async#r(t){let e=await this.#t.volumeData("terms",t),s=0,
n=e.terms.map(([i,...a])=>{let c=String(s+=i).padStart(6,"0");return{number:c,labels:a,classNumber:P(c),language:e.
fallbacks[c]??t}}),o=new Map(n.map(i=>[i.number,i]));return Object.assign(tt(n,this.languageOf(t)),{classes:e.
classes,byNumber:o})}async#o(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(i,a)=>`\
accepted-${a}`),n=await Promise.all(s.map(i=>this.#t.volumeData(i))),o=([i,a,c])=>c.map(l=>{let[u,f]=typeof l==
"string"?[l,""]:l;return{list:i,code:f,labels:[u],classNumber:a,language:t}});return n.map(i=>i.flatMap(o))}};var S={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},vs={[Mt]:S.part,[H]:S.prefix,[W]:S.whole},
ks=40,Ls=new WeakMap;function Cs(r,t){return A(A(Ls,r,()=>new WeakMap),t,()=>{let e=r.slice();for(let s=0;s<e.
length;s++)t[s]>e[s]&&(e[s]=t[s]);return e})}function nt(r,t){let e=t.map(n=>r.qualities(n)),s=[...t];for(let n=0;n<
t.length;n++)for(let o=n+1;o<Math.min(n+3,t.length);o++){let i=t.slice(n,o+1).join(""),a=r.qualities(i);if(!a)
break;s.push(i);for(let c=n;c<=o;c++){let l=e[c];e[c]=l?Cs(l,a):a}}return{qualities:e,needles:s}}function Ts(r,t,e){
if(r.words.join("")===t)return S.exact;if(r.core.join("")===t)return S.core;let s=n=>e.joined.includes(n.join(
""))||n.length===e.each.length&&n.every((o,i)=>e.each[i].includes(o));return s(r.core)||s(r.words)?S.plural:void 0}
function ce(r,t,e){let{qualities:s,needles:n}=nt(r,t);if(!s.every(h=>h!==null))return[];let{entries:o,language:i}=r,
a=t.join(""),c=M(e,i.code),l={joined:i.forms(a),each:t.map(h=>i.forms(h))},u=y(a),f=[];for(let h=0;h<o.length;h++){
let p=W;for(let g=0;g<s.length&&p;g++)p=Math.min(p,s[g][h]);if(!p)continue;let d=o[h],m=vs[p];d.verbatim===c?m=
S.verbatim:(p===W||u)&&(m=Ts(d,a,l)??m),f.push({entry:d,rank:m,edits:u&&!d.words.join("").includes(a)?.1:0,needles:n})}
return f}function Rs(r,t){let{qualities:e}=nt(r,t),s=t.map(o=>o.length>=(r.vocabulary.has(o)?5:4)&&!/\d/.test(
o)?r.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>r.holders(o)))].flatMap(o=>{let i=r.entries[o],
a=[],c=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){a.push(t[l]);continue}let u=s[l].find(f=>i.words.includes(f.
word));if(!u)return[];c+=u.edits+(r.vocabulary.has(t[l])?1:0),a.push(u.word)}return c>0&&c<=Math.max(2,t.length)?
{entry:i,rank:S.near,edits:c,needles:a}:[]})}function Fs(r,[t,...e]){if(e.length||t.length<5||r.vocabulary.has(
t))return[];let s=r.language.forms(t.slice(1));return r.entries.filter(({core:n})=>n.length===2&&n[0][0]===t[0]&&
s.includes(n[1])).map(n=>({entry:n,rank:S.near,edits:.5,needles:n.core}))}function Is(r,t){let e=0;return r.split(
/\s+/).flatMap(s=>{let n=b(s),o=n.filter(()=>!t.includes(e++));return o.length&&o.length===n.length?s.replace(
/[,;]$/,""):o})}function _s(r,t){let{qualities:e}=nt(r,t),s=t.flatMap((o,i)=>{let[a,c]=[e[i],o.length>3&&i===t.
length-1?H:W];return a&&o.length>1&&!N(o)?{at:i,own:a,least:c}:[]}),n={score:0,kept:[]};for(let o=0;o<r.entries.
length;o++){let i;for(let{at:l,own:u,least:f}of s)u[o]>=f&&(i??=[]).push(l);if(!i)continue;let a=r.entries[o].
core.length<=i.length,c=i.length*1e3+(a?100:0)+i[i.length-1];c>n.score&&(n={score:c,kept:i})}return n.kept}function st({
entry:r,needles:t}){let e=K(r.label);return t.map(s=>e.find(n=>O(n)===s)??s).join(" ")}function kt(r){r.sort((e,s)=>e.
rank-s.rank||e.edits-s.edits||e.entry.wordiness-s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;
return r.filter(({entry:e})=>!t.has(e.term)&&t.add(e.term))}function T(r,t,{asTyped:e=!1}={}){let s=b(t).slice(
0,ks);if(!s.length)return{hits:[]};let n=ce(r,s,t);if(e||n.some(({rank:h})=>h<S.part))return{hits:kt(n)};let o=kt(
[...n,...Fs(r,s),...Rs(r,s)]);if(o.length)return{hits:o,corrected:n.length?void 0:st(o[0])};let{qualities:i}=nt(
r,s),a=s.map((h,p)=>(!i[p]&&h.length>5?r.nearWords(h):[]).find(({edits:m})=>m<2)?.word??h),c=_s(r,a);if(!c.length)
return{hits:[]};let l=c.map(h=>a[h]),u=kt(ce(r,l,l.join(" "))),f=u.length>0&&c.some(h=>a[h]!==s[h]);return{hits:u,
corrected:f?st({entry:u[0].entry,needles:l}):void 0,leftOut:Is(t,c)}}var le=3,U=(r,t)=>M(r.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),Ct=(r,t)=>U(r,t).
toLocaleUpperCase(t),js=new WeakMap;function Ds(r,t){return A(A(js,r,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let n of r.terms){let o=n.language??r.language;s.add(o);for(let i of n.labels)C(e,t(i,o),n)}return n=>[...new Set(
[...s].flatMap(o=>e.get(t(n,o))??[]))]})}function rt(r,t){let e=Ds(r,new RegExp("\\p{Lu}","u").test(t)&&!new RegExp(
"\\p{Ll}","u").test(t)?Ct:U),s=e(t),[n,...o]=t.split(" / ");return s.length||!o.length?s:e(n).filter(i=>o.every(
a=>e(a).includes(i)))}function Lt(r,t){if(!r)return[];let e=Ct(t,r.language);return[{term:r,label:r.labels.find(
s=>Ct(s,r.language)===e)??r.labels[0]}]}function ue({wording:r,claimedClass:t,claimedNumber:e},s,n){let o=s.byNumber.
get(e??""),i=r?rt(s,r):o?[o]:[],a=p=>p.flatMap(d=>Lt(d,r)),c=i.filter(p=>!t||p.classNumber===t),l=c.filter(p=>!e||
p.number===e);if(l.length)return{verdict:"official",offers:a(l)};let u=r?rt(n,r):n.terms.filter(({number:p})=>p===
e),h=u.findLast(({number:p})=>e?p===e:P(p)===t)??(i.length?void 0:u.at(-1));if(h){let p=h.successors.flatMap(([
d,m])=>Lt(s.byNumber.get(d),m));return{verdict:h.kind,fate:h,close:p,offers:Lt(s.byNumber.get(h.now),r)}}return i.
length?{verdict:c.length?"wrong-number":"wrong-class",offers:a(i)}:{verdict:"unknown",offers:[]}}function fe(r,t,e){
let{hits:s,corrected:n,leftOut:o}=T(e.labels,r);if(n&&o)return[];let i=s.find(({entry:c})=>c.term.classNumber===
t);return[...new Set([...i?[i]:[],...s.slice(0,le)])].slice(0,le).map(({entry:{term:c,label:l}})=>({term:c,label:l}))}var Ws=/\s*[[（(][^[\]()（）]*[\]）)]/g,ot=/\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu,Bs=["namely|in \
particular|including","\xE0 savoir|notamment","a saber|en concreto|en particular","n\xE4mlich|insbesondere"].join(
"|"),he=new RegExp(String.raw`,?\s*\b(?:${Bs})\b[,:]?\s*|\s*à savoir[,:]?\s*`,"iu"),pe=/[,，、،]/u,Ps="not\
|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen",Rt=new RegExp(String.raw`(?<!\p{L})(?:${Ps})(?!\p{L})|非|除外|不`,
"iu");function de(r,t){return(M(r,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??[]).map(s=>t.stem(
s)).join("")}function Tt(r){let[,t,e]=r.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return t&&!/^(?:not|for|of|except|other)\b/i.
test(e)?`${e} ${t}`:""}function ge(r,t){let e=r.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,n=>Rt.test(n)?n:"").
replaceAll("*","");return[r,Tt(r),...e===r?[]:[e,Tt(e)]].flatMap((n,o)=>n?[[de(n,t),o>>1]]:[])}function me(r,t,e){
let[,s,n,o,i]=r.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],a=e(r.split(", ").at(-1)??"");return[r,s&&`${n} ${s} ${o}${i}`,!a&&Tt(r)].flatMap(l=>l?de(l,t):[])}var we=r=>he.
test(r);function be(r){let[t,...e]=k(r,he),s=o=>{let i=k(o,new RegExp(`${pe.source}(?:${ot.source})?|${ot.source}`,
"iu")).map(c=>c.trim()).filter(Boolean),a=(c,l)=>{let u=b(c.replace(Ws,""));return Rt.test(c)||(l<i.length-1?u:
u.slice(0,1)).some(N)};return i.some(a)?[o.trim()]:i},n=[t,...e].filter(Boolean).flatMap(s);return n.length>1?
n:[]}function Se(r){if(Rt.test(r))return[];let t=k(r,pe).map(a=>a.trim()),e=a=>b(a).length,s=t.flatMap((a,c)=>t.
slice(c).map((l,u)=>({from:c,run:t.slice(c,c+u+1).join(", ")}))),n=t.every(a=>e(a)<=4)&&!b(t[0]).some(a=>N(a)&&
!ot.test(` ${a} `)),o=n?t.flatMap(a=>k(a,ot).filter((c,l,u)=>u.every(f=>e(f)===1)||l===0&&t.length>1&&e(u[0])===
1)):[],i=s.filter(({from:a,run:c})=>a===0&&e(c)>2&&b(c).some(N));return[...(n?s:i).map(({run:a})=>a),...o].filter(
a=>a!==r)}var Ft=["wrong-class","transferred","deleted","doubtful-class","wrong-number","reworded"],Oe=[...Ft,"variant",
"unknown","heading","accepted","official"],Us=.001,zs=.65,xe=3;function $e(r){return["reworded","transferred",
"deleted"].includes(r)?`kind_${r}`:`verdict_${r.replace("-","_")}`}var z=class r{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.#n=[...t.index.terms];for(let e of t.accepted)C(this.#r,this.#i(e.labels[0]),
e)}async prepare(){return await D(this.#n.splice(0),t=>this.#a(t),()=>!0),this}isOfficial=t=>rt(this.index,t).
length>0;literal(t){let{wording:e,claimedClass:s}=t,n=ue(t,this.index,this.#t.former);if(["official","wrong-nu\
mber"].includes(n.verdict)||!e)return n;let o=({classNumber:p})=>!s||p===s,i=this.#l(e),a=i.find(o),c=this.#r.
get(this.#i(e))?.find(o),l=this.#u(e).filter(({term:p})=>o(p)),u=n.verdict==="transferred"&&(!s||P(n.fate?.number??
"")===s);if(a&&(!u||a.citation===this.#t.citation))return{verdict:"heading",heading:a,offers:[]};if(u)return n;
if(c)return{verdict:"accepted",accepted:c,offers:[]};let f=n.fate&&o({classNumber:P(n.fate.number)});if(l.length&&
!f)return{verdict:"variant",offers:l.filter(({distance:p})=>p===l[0].distance)};let h=n.verdict==="unknown"&&i.
find(({isPart:p,citation:d})=>!p&&d===this.#t.citation);return h?{verdict:"wrong-class",heading:h,offers:[]}:n}ofOwnWording(t,e){
let{wording:s,claimedClass:n}=t,o=this.#c(t);if(!e)return{verdict:"unknown",parts:o,offers:fe(s,n,this.index)};
let i=n?e.neighboursIn(s,n):[],a=i[0]?.likeness>=zs?r.#o([i],0):[];if(a.length===xe)return{verdict:"unknown",parts:o,
offers:a};let{votes:c,classes:[l]}=e.opinion(s),u=c.find(({number:g})=>g===n),f=e.tables.size>0||l?.confidence===
"likely",h=o.some(({verdict:g})=>["official","heading","variant","accepted"].includes(g)),p=!!(l&&n&&f&&(u?.share??
0)<Us&&!h),d=Math.min(e.scale.least,(l?.neighbours[0].likeness??1)-.1),m=r.#o((p||!u?[l]:[u,l]).map(g=>g?.neighbours??
[]),d);return{verdict:p?"doubtful-class":"unknown",parts:o,offers:m,suggestion:p||!n?l:void 0}}static#o(t,e){let s=[];
for(let n of t)for(let{voter:{entry:o},likeness:i}of n){if(i<e||s.length===xe)break;o&&!s.some(({term:a})=>a===
o.term)&&s.push(o)}return s}#i(t){return U(t,this.index.language)}#c({wording:t,claimedClass:e}){let s=this.index.
classes[e??0]?.kind==="services",n=be(t).map(i=>{let{verdict:a,offers:c}=this.literal({wording:i,claimedClass:e});
return{wording:i,...s&&a==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:a,offers:c}}});return we(t)||/[,，、،]/u.
test(t)||n.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?n:[]}#l(t){if(!this.#e){this.#e=new Map;
for(let[e,s,n]of this.#t.headings)for(let o of[s,...Se(s)])C(this.#e,this.#i(o),{classNumber:e,text:s,citation:n,
isPart:o!==s})}return this.#e.get(this.#i(t))??[]}#a(t){let e=this.#t.languageOf(t.language);for(let s of t.labels)
for(let[n,o]of ge(s,e))C(this.#s,n,{term:t,label:s,distance:o})}#u(t){let{languageOf:e}=this.#t;for(let n of this.#n.
splice(0))this.#a(n);let s=me(t,e(this.index.language),this.isOfficial).flatMap(n=>this.#s.get(n)??[]);return s.
sort((n,o)=>n.distance-o.distance).filter(({term:n},o)=>s.findIndex(i=>i.term===n)===o)}};var[It,it]=[15e5,2e4],Ks=r=>r.length>It||r.split(/[^;；؛\n][;；؛\n]/,it+2).length>it+1,at=class{#t;#e;#s;#n=E(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),[s,n,o,i]=await Promise.all([t.terms(),t.former(),e,t.
accepted()]),{citation:a}=this.#t.volume;return new z({index:s,former:n,headings:o,accepted:i.flat(),citation:a,
languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async run(t,e){if(Ks(t))
return"too long";let{language:s,volume:n}=this.#t,o=await this.#n.get(),{labels:i}=o.index,{items:a,asides:c}=Q(
t,{isOfficial:o.isOfficial,isWord:g=>i.language.forms(O(g)).some(w=>i.vocabulary.has(w)),classCaptions:Object.
values(n.languages).map(g=>g.class)}),l=[],u=new Map;if(!await D(a,g=>{let w=[g.claimedClass,g.claimedNumber,g.
isStruck,U(g.wording,s)].join(),$=u.get(w),F={...$??o.literal(g),item:g,position:l.length+1,repeats:$?.position};
$||u.set(w,F),l.push(F)},g=>e(g*.15)))return"stopped";let h=l.filter(({verdict:g,item:w})=>g==="unknown"&&w.wording),
{value:p=null,...d}=await _(this.#r(h.map(({item:g})=>g.wording)));return await D(h,g=>{let{item:w,position:$,
repeats:F}=g,X=F?l[F-1]:o.ofOwnWording(w,p);Object.assign(g,X,{item:w,position:$,repeats:F})},g=>e(.2+g*.6))?{
results:l,asides:c,...d}:"stopped"}asListItem({item:t,verdict:e,offers:s,replacement:n,accepted:o,heading:i}){
let{language:a,year:c}=this.#t,l=n??(e==="official"&&s.length===1?s[0]:null);if(l){let{term:f,label:h}=l;return{
kind:"official",number:f.number,label:h,language:f.language,version:c}}if(o){let{classNumber:f,list:h,code:p,labels:d}=o;
return{kind:"accepted",classNumber:f,list:h,code:p,label:d[0],language:a,version:c}}return{kind:"own",classNumber:t.
claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||"",language:a,version:c}}async#r(t){let{suggests:e,
acceptedParts:s}=this.#t.volume;if(!t.length||!e)return null;let n=await this.#s.suggesterFor(t);return s&&await this.#s.
joinAccepted(),n}};function Ae({items:r},t,e){let s=new Map;for(let n of e)n.kind!=="reworded"&&C(s,n.number,n);return r.map((n,o)=>{
let i={item:n,at:o,classNumber:null,label:n.label,language:n.language};if(n.kind!=="official")return{...i,classNumber:n.
classNumber};let a=s.get(n.number)?.find(({year:d})=>d>n.version),c=a?void 0:t.byNumber.get(n.number);if(!c)return{
...i,fate:a??s.get(n.number)?.at(-1)};let{classNumber:l,labels:u,language:f}=c,h=u.includes(n.label),p=!h&&n.label!==
""&&n.language===f;return{...i,term:c,isReworded:p,classNumber:l,label:h?n.label:u[0],language:f}})}function ye(r,t,e){
let{compare:s}=new Intl.Collator(e,{sensitivity:"base"}),n=new Map;for(let o of t==="own"?r:r.toSorted((i,a)=>s(
i.label,a.label)))o.classNumber&&C(n,o.classNumber,o);return[...n].sort((o,i)=>o[0]-i[0])}function Ee(r,{class:t,
punctuation:e},s){let{item_separator:n,full_stop:o,colon:i}=e,a=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(s?
` (${l.number})`:""):u;return r.map(([l,u])=>{let f=[...new Set(u.map(a))].join(n);return`${t.replaceAll("{num\
ber}",String(l))}${i}${f}${f.endsWith(o)?"":o}`}).join(`
`)}var Pt={};We(Pt,{asFile:()=>Dt,asFragment:()=>Bt,asStored:()=>Vs,fromFile:()=>Wt,fromFragment:()=>J,isDamaged:()=>Gs,
keyOf:()=>_t,shelfFrom:()=>jt});var _t=r=>r.kind==="official"?r.number:`${r.classNumber} ${r.label}`,G=r=>typeof r=="string"?r:"";function Hs(r,t){
let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(r?.language)?r.language:t.language,s={label:G(r?.label),language:e,
version:Number(r?.version)||t.year},n=Number.isInteger(r?.classNumber)&&r.classNumber>0?r.classNumber:null;return(r?.
kind??"official")==="official"?/^\d{6}$/.test(G(r?.number))?{kind:"official",number:r.number,...s}:null:s.label?
r.kind!=="accepted"||!n?{kind:"own",classNumber:n,...s}:{kind:"accepted",classNumber:n,list:G(r.list),code:G(r.
code),...s}:null}function ct(r,t){let e=Array.isArray(r?.items)?r.items:[],s=r?.order==="own"?"own":"alphabeti\
cal";return{name:G(r?.name),order:s,items:e.flatMap(n=>Hs(n,t)??[])}}function V(r){try{return JSON.parse(r??"n\
ull")}catch(t){if(!(t instanceof SyntaxError))throw t}}var Gs=r=>!!r&&!Array.isArray(V(r)?.lists);function jt(r,t,e){
let s=V(t),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[{}]).map(a=>ct(a,r)),i=a=>ct({items:V(a)?.terms},
r).items;if(e!==(s?.migrated??null)){let a=new Set([...o[0].items,...i(s?.migrated)].map(_t));o[0].items.push(
...i(e).filter(c=>!a.has(_t(c))))}return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var Vs=r=>JSON.
stringify({format:2,...r});function Dt(r,t){let e={nicepress:"list",format:1,sample:r.volume.sample,...t};return`${JSON.
stringify(e,null,1)}
`}function Wt(r,t){let e=V(t.replace(/^\ufeff/,"")),s=ct(e,r),n=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!r.volume.sample;return n&&o&&s.items.length===e.items?.length?s:null}function Bt({name:r,order:t,items:e}){let s=e,
n=s.map((a,c)=>Object.fromEntries(Object.entries(a).filter(([l,u])=>s[c-1]?.[l]!==u))),o=new TextEncoder().encode(
JSON.stringify({format:2,name:r,order:t,items:n}));return`#list=${btoa(Array.from(o,a=>String.fromCharCode(a)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function J(r,t){let e=t.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(e)||e.length%4===1)return null;let s=V(new TextDecoder().
decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));if(!Array.isArray(s?.items))return null;let n={},o=s.items.
map(i=>n={...n,...i});return ct({...s,items:o},r)}function Ne(r,t,e){let s=new Map;for(let n of t.items){if(n.kind!=="official"||n.version!==r.year)continue;let o=e.
byNumber.get(n.number)?.labels.indexOf(n.label)??-1;o>=0&&s.set(n.number,o)}return t.name||t.order==="own"||s.
size<t.items.length?Bt(t):`#terms=${[...s].map(([n,o])=>o?`${n}.${o}`:n)}`}function Me(r,t,e){let s=new URLSearchParams(
t.slice(1)),[n,o]=[s.get("list"),s.get("terms")],i={name:"",order:"alphabetical",items:[]};if(n!==null)return J(
r,n)??{...i,isDamaged:!0};if(o===null)return null;let a=new Map;for(let[,c,l=0]of o.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=e.byNumber.get(c)?.labels??[],f=u[Number(l)]??u[0]??"";a.set(c,{kind:"official",number:c,label:f,language:r.
language,version:r.year})}return{...i,items:[...a.values()]}}function ve(r){let t={"255,254":"utf-16le","254,255":"utf-16be"}[String(new Uint8Array(r.slice(0,2)))];try{let e=new TextDecoder(
t??"utf-8",{fatal:!0}).decode(r);return e.includes("\0")?null:e}catch(e){if(!(e instanceof TypeError))throw e;
let s=new TextDecoder("windows-1252").decode(r);return/[^\0-\x7f]{3}|\0/.test(s)?null:s}}function ke(r){let t=[
"	",";",","].map(s=>{let n=new RegExp(`(?:"((?:[^"]|"")*)"|([^${s}\\r\\n]*))(${s}|\\r?\\n|\\r|$)`,"g"),o=[[]];
for(let[,i,a,c]of r.matchAll(n))o.at(-1)?.push((i?.replaceAll('""','"')??a).replace(/\s+/g," ").replace(/^'(?=[=+\-@])/,
"")),c!==s&&o.push([]);return{rows:o,numbered:o.filter(i=>i.length>1&&i.some(a=>/^\d+$/.test(a.trim()))).length}}),
e=t.reduce((s,n)=>n.numbered>s.numbered?n:s);return(e.numbered?e:t[0]).rows.map(s=>s.join("	")).join(`
`).trim()}function Le(r){let t=e=>`"${String(e).replace(/^[=+\-@\t\r]/,"'$&").replaceAll('"','""')}"`;return`\uFEFF${r.
map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var Js=["class","classe","clase","cl","no"];function Ys(r,t){let e=n=>O(n).match(/\d+|[\p{L}\p{M}]+/gu)??[],s=Object.
values(t).flatMap(n=>e(n.class.replace("{number}"," ")));return e(r).filter(n=>!Js.includes(n)&&!s.includes(n))}
function Ce(r){return{entry:{label:r.labels[0],term:r,words:[],core:[],verbatim:"",start:0,wordiness:0},rank:S.
verbatim,edits:0,needles:[]}}function Xs([r,t],e,s){if(!t&&r.length<=2)return{hits:[],former:[],classNumber:e.
classes[Number(r)]&&Number(r)};let n=t?r.padStart(2,"0")+t.padStart(4,"0"):r.length===5?`0${r}`:r,o=e.byNumber.
get(n);return{hits:o?[Ce(o)]:[],former:s.terms.filter(i=>i.number===n&&i.kind!=="reworded").map(Ce)}}function Te(r,t,e,s){
let n=Ys(r,s);if([1,2].includes(n.length)&&n.every(u=>/^\d+$/.test(u)))return{isNumber:!0,...Xs(n,t,e)};let o=T(
t.labels,r),i=!!(o.corrected||o.leftOut||!o.hits.length),a=T(e.labels,r,{asTyped:!0}).hits;if(!a.length&&i){let u=T(
e.labels,r);a=u.leftOut?[]:u.hits}let c=new Set(o.hits.map(({entry:u})=>u.term.number)),l=({entry:{term:u},rank:f})=>u.
kind!=="reworded"||u.successors.length>0||i||f===S.verbatim||!c.has(u.now);return{...o,former:a.filter(l),isGuess:i}}var lt=class r{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:n})=>n),this.#n=Float64Array.from(s,({vector:n})=>n.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:n}},o)=>{for(let i=0;i<n.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=n[i]<<8*(i&3)})}multiply(t,e){
let[s,n,o,i,a]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let c=0;c<this.#r.length;c++){for(let l=0;l<
8;l++){let u=t[16*c+2*l]??0,f=t[16*c+2*l+1]??0;for(let h=0;h<64;h++)s[64*l+h]=u*n[h>>3]+f*n[h&7]}r.#i(s,this.#r[c],
a)}for(let c=0;c<a.length;c++)e[o[c]]=a[c]*i[c]}static#i(t,e,s){for(let n=0;n<s.length;n++){let o=e[2*n],i=e[2*
n+1],a=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[n]+=a+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var qs=32,Qs=Math.log(.5),Zs={head_first:!1,links:{",":0,"(":0},after_any_link:Qs,ends_part:0,head:0,position:0};
function Y(r){return r.split(/([,([])/).flatMap((e,s)=>s%2?e.replace("[","("):b(e)).slice(0,qs)}function Re(r,t=Zs){
let e=Y(r),s=e.map(a=>Object.hasOwn(t.links,a)),n=[],o=[],i=0;return e.forEach((a,c)=>{if(s[c]&&(n.length||a===
","||a==="(")){n.length&&!o.includes(a)&&(i+=t.links[a]+(o.length?0:t.after_any_link),o.push(a));return}let u=s[c+
(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;n.push([a,Math.exp(i+u+t.position*Math.log1p(n.length))])}),
n}var tn=.8;function R(r,t){let e=0,s=0;for(let n=0;n<r.length;n+=2)e+=r[n]*t[n],s+=r[n+1]*t[n+1];return e+s}var ut=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#c={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#a=new Float32Array;constructor(t,e){
this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.dimensions??0}async fill(t){let e=o=>o%1500===
1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){let{text:i,language:a}=t[o];for(let[l,u]of this.#f(
i,a)){let f=this.#h(l,a)??this.#g(l,a);this.#n[f]++,this.#o.push(f),this.#i.push(u)}this.#r.push(this.#o.length);
let c=e(o);c&&await c}this.#l=[...this.tables].map(([o,{index:i}])=>{let a=[...this.#e.get(o)?.values()??[]].flatMap(
c=>{let l=this.#s[c];return l?{number:c,vector:l}:[]});return new lt(i,a)}),this.#a=Float32Array.from(this.#s,
(o,i)=>o?.weight??this.#p(this.#n[i]));let s=new Float32Array(this.dimensions);for(let o=0;o<t.length;o++){this.#m(
this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}let n=new Float64Array(this.#o.length+1);return this.#c=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:n},this}similarities(t,e){
let s=this.#u(t,e);if(!s)return null;for(let n of this.#l)n.multiply(s.sum,s.products);return this.#d(s.products,
s.scale)}similaritiesWith(t,e,s){let n=this.#u(t,e);if(!n)return null;let{sum:o,products:i,scale:a}=n,{ends:c,
words:l,weights:u}=this.#c,f=this.#s,h=new Float32Array(s.length);for(let p=0;p<s.length;p++){let d=s[p],m=0;for(let g=d?
c[d-1]:0;g<c[d];g++){let w=l[g],$=i[w]===0?f[w]:void 0;$&&(i[w]=R(o,$.direction)),m+=u[g]*i[w]}h[p]=m*a}return h}#u(t,e){
let{dimensions:s}=this,n=new Float32Array(s),o=new Float32Array(this.#s.length),i=this.tables.get(e),a=0,c=!1;
for(let[l,u]of this.#f(t,e)){let f=i?.vector(l),h=this.#h(l,e),p=h!==void 0&&!this.#s[h],d=f?[f]:!p&&i?.relatives(
l)||[],m=(f?u:u*tn)/d.length;c||=(d.length>0||p)&&!N(l);for(let g of d)for(let w=0;w<s;w++)n[w]+=m*g.weight*g.
direction[w];p?a+=(o[h]=u*this.#a[h])**2:f||(a+=(u*this.#p(0)/2)**2)}return c?{sum:n,products:o,scale:(a+R(n,n))**
-.5}:null}#d(t,e){let{ends:s,words:n,weights:o,totals:i}=this.#c;for(let c=0,l=0;c<n.length;c++)i[c+1]=l+=o[c]*
t[n[c]];let a=new Float32Array(s.length);for(let c=0,l=0;c<s.length;c++){let u=i[s[c]];a[c]=(u-l)*e,l=u}return a}lengthOfSum(t){
let e=new Map;for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+
this.#i[i]);let s=new Float32Array(this.dimensions),n=0;for(let[o,i]of e){let a=this.#s[o]?.direction;if(!a)n+=
i**2;else for(let c=0;c<s.length;c++)s[c]+=i*a[c]}return Math.sqrt(n+R(s,s))}#f(t,e){return Re(t,this.tables.get(
e)?.index.grammar)}#h(t,e){let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(
this.#t(e).forms(t).find(n=>s.has(n))??"")}#g(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.
set(e,(this.#e.get(e)??new Map).set(t,s)),this.#n.push(0),s}#p(t){return Math.log(1+this.#r.length/(t+1))/Math.
log(1+this.#r.length)}#m(t,e,s){let[n,o]=[this.#o,this.#i],i=0;for(let c=t;c<e;c++){let l=o[c]*=this.#a[n[c]],
u=this.#s[n[c]]?.direction;if(u)for(let f=0;f<s.length;f++)s[f]+=l*u[f];else for(let f=t;f<=c;f++)n[f]===n[c]&&
(i+=(f<c?2:1)*l*o[f])}let a=(i+R(s,s)||1)**-.5;for(let c=t;c<e;c++)o[c]*=a}};var Ut=.45,en=.7,sn=6,ft=(r,t)=>r.length>2&&!y(r)&&t.vector(r)!==void 0;function nn(r,t,e){let[s,n]=[r,t].map(
o=>e.language.stem(o));return s.at(-1)===n.at(-1)||s.at(-1)===n.at(-2)&&s.at(-2)===n.at(-1)}function Fe(r,t,e){
let[s,n]=[r,t].map(o=>{let i=o.flatMap(c=>e.vector(c)??[]).map(({direction:c})=>c);if(i.length===1)return i[0];
let a=new Float32Array(e.index.dimensions);for(let c of i)for(let l=0;l<a.length;l++)a[l]+=c[l];return a});return R(
n,n)?R(s,n)/Math.sqrt(R(s,s)*R(n,n)):1}function ht(r,t,e){let s=b(t),n=s.filter(h=>ft(h,e));if(!n.length)return{
...r,completions:[]};if(r.leftOut)return{...!r.corrected&&!b(r.leftOut.join(" ")).some(p=>ft(p,e))?r:{hits:[]},
completions:[]};let o=n.map(h=>e.language.forms(h)),i=new Map,a=new Map,c=(h,p)=>{let d=i.get(`${h} ${p}`)??Fe(
[h],[p],e);return i.set(`${h} ${p}`,d),d};function l({entry:h,rank:p,needles:d}){return p<=S.plural||p===S.near&&
s.length>2&&h.words.length===s.length?!0:n.every((m,g)=>{if(o[g].some(x=>h.words.includes(x)))return!0;let w=h.
words.filter(x=>o[g].some(je=>x.includes(je))),$=w.length||p!==S.near?w:d.filter(x=>!s.includes(x)&&nn(m,x,e)),
F=d.slice(s.length).flatMap(x=>e.language.forms(x)),X=Math.max(...$.map(x=>F.includes(x)?1:c(m,x)));if(X>=(p===
S.near?Ut:en)||(!$.length&&d.includes(m)||X>=Ut)&&Fe(s,h.core,e)>=Ut)return!0;for(let x of m===s.at(-1)?w:[])x.
startsWith(m)&&a.set(x,(a.get(x)??0)+1);return!1})}let u=r.hits.filter(l),f=[...a].sort((h,p)=>p[1]-h[1]).slice(
0,sn).map(([h])=>h);return{hits:u,corrected:r.corrected&&u[0]&&st(u[0]),completions:f}}var rn=30;function Ie(r,t,e){if(!e)return r;let{hits:s,corrected:n,leftOut:o,completions:i}=ht(r,t,e),a=ht({hits:r.
former},t,e).hits;return{...r,hits:s,corrected:n,leftOut:o,completions:i,former:a,isGuess:!!(n||o||!s.length)}}
function on({rank:r,entry:{core:t,words:e}},s){return r<=S.exact||r===S.plural&&(t.length===e.length||b(s).length>
t.length)}var pt=class{#t;#e;#s;#n=E(async()=>{let t=[];for(let e of await this.#e.accepted())await L(),t.push(
tt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async first(t,e){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(e),n=Ie(t,e,s);
if(s?n.hits.length:n.hits[0]?.rank<=S.prefix&&!n.isGuess)return n;if(s||!t.corrected||t.leftOut)return null;let o=b(
t.corrected),i=b(e).filter(c=>!o.includes(c)),{value:a}=await _(this.#s.tableFor(i));return a&&i.some(c=>ft(c,
a))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:s,...n}=await _(this.#s.
suggesterFor([e]));if(!s)return{...t,...n};let o=Ie(t,e,s.tables.get(this.#t.language)),i=o.leftOut?[]:o.hits.
filter(h=>on(h,e)).map(({entry:h})=>h),{classes:a,near:c}=s.opinion(o.corrected&&!o.leftOut?o.corrected:e,i);if(!s.
tables.size)return{...o,classes:a};let l=new Set(o.hits.map(({entry:h})=>h.term)),u=c.flatMap(({voter:{entry:h}})=>h&&
!l.has(h.term)&&l.add(h.term)?h:[]);if(!o.hits.length&&!u.length&&t.hits[0]?.rank===S.prefix)return t;let f=u.
slice(0,rn).map(h=>({entry:h,rank:S.near,edits:0,needles:[]}));return{...o,classes:a,near:f}}async inOtherLanguages(t){
let e=Object.keys(this.#t.volume.languages).filter(n=>n!==this.#t.language);return(await Promise.all(e.map(n=>this.#e.
terms(n)))).map(n=>({index:n,hits:T(n.labels,t,{asTyped:!0}).hits})).filter(({hits:n})=>n.length)}async amongAccepted(t,e){
let s=await this.#n.get(),n=this.#s.tableAtHand(t),o=({term:l,words:u})=>`${l.classNumber} ${u}`,i=new Set(e.map(
({entry:l})=>o(l))),a=/\d/.test(t)&&M(t,this.#t.language).toUpperCase();return s.flatMap(l=>{let u=a?l.entries.
filter(({term:p})=>p.code===a):[],f=u.length?{hits:u.map(p=>({entry:p,rank:S.verbatim,edits:0,needles:[]}))}:T(
l,t,{asTyped:!0}),{hits:h}=n?ht(f,t,n):f;return h.filter(({entry:p})=>!i.has(o(p))).map(p=>({hit:p,labels:l}))}).
sort((l,u)=>l.hit.rank-u.hit.rank||l.hit.entry.label.length-u.hit.entry.label.length)}};var an={temperature:.06,centre:6,least:.52,sure:.55,likely:.92},cn={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},ln=.002,un=.35,fn={from:.85,gain:4},zt=r=>r.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));
function Ht(r){return{text:r.label,language:r.term.language,classNumber:r.term.classNumber,entry:r}}var Kt=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=zt(this.unsorted)}},dt=class r{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?an:cn}async add(t){let e=await new ut(this.tables,this.#t).
fill(t);this.#e.length||(t.forEach(({classNumber:s},n)=>(this.#n[s]??=[]).push(n)),this.#s=this.#n.map(s=>e.lengthOfSum(
s))),this.#e.push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[]){let{neighbours:s,
sums:n}=this.#r(t,e),o=this.#i(s,n,new Set(e.map(({term:u})=>u.classNumber))),{least:i,sure:a,likely:c}=this.scale;
if(!s.some(({likeness:u})=>u>=i))return{votes:[],classes:[],near:[]};let l=o.slice(0,3).filter(({share:u})=>u>=
ln).map(u=>{let f=u.share>=c&&u.neighbours[0].likeness>=a;return Object.assign(u,{confidence:f?"likely":"possi\
ble"})});return{votes:o,classes:l,get near(){let u=s.reduce((f,{likeness:h})=>h<.99?Math.max(f,h-.2):f,i);return zt(
s.filter(({voter:f,likeness:h})=>f.entry&&h>=u))}}}neighboursIn(t,e){let[{space:s,voters:n}]=this.#e,o=this.#n[e]??
[],i=[];return s.similaritiesWith(t,this.language,o)?.forEach((a,c)=>a>=this.scale.least&&i.push({voter:n[o[c]],
likeness:a})),zt(i)}#r(t,e){let s=this.#e.map(({space:c})=>c.similarities(t,this.language)),n=new Float64Array(
this.#s.length),o=0;for(let[c,l]of s.entries())l&&(o=Math.max(o,r.#o(l,this.#e[c].classes,c?n.slice():n)));let i=Math.
max(.05,Math.min(o,.85)-un),a=[];for(let[c,l]of s.entries()){if(!l)continue;let{voters:u}=this.#e[c];for(let f=0;f<
l.length;f++)l[f]>i&&!(e.length&&e.includes(u[f].entry))&&a.push({voter:u[f],likeness:l[f]})}return{neighbours:[
...e.map(c=>({voter:Ht(c),likeness:1})),...a],sums:n}}static#o(t,e,s){let n=0;for(let o=0;o<t.length;o++){let i=t[o];
s[e[o]]+=i,i>n&&(n=i)}return n}#i(t,e,s){let{from:n,gain:o}=fn,i=[];for(let f of t){let{likeness:h,voter:{classNumber:p}}=f,
d=i[p]??=new Kt(p),m=e[p]/this.#s[p]||0,g=Math.max(0,h-n)/(1-n);d.share+=Math.exp((h-1)/this.scale.temperature+
this.scale.centre*m+o*g),d.unsorted.push(f)}let a=i.filter(Boolean),c=()=>a.reduce((f,{share:h})=>f+h,0),l=c();
for(let f of a)s.has(f.number)&&(f.share+=4*l);let u=c();for(let f of a)f.share/=u;return a.sort((f,h)=>h.share-
f.share)}};var hn="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",_e=Uint8Array.from({length:128},(r,t)=>hn.
indexOf(String.fromCharCode(t))),pn={letters:5,share:.5},dn=/^[a-z\d]{1,2}$/,gt=class{#t;#e=new Map;#s=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#n(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#r(
t);e>=0&&e===this.#r(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#n(t).size===0}#n(t){let e=t.
filter(s=>!this.#e.has(s)&&!dn.test(s)).map(s=>this.#r(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#r(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let n=e.split(" ");this.#s.set(t,n);let o=this.
index.dimensions/2+1;n.forEach((i,a)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.slice(a*o,(a+1)*o))})}vector(t){let e=this.#e.
has(t)?t:this.language.forms(t).find(n=>this.#e.has(n)),s=this.#e.get(e??"");return e&&typeof s=="string"&&this.#e.
set(e,s=this.#o(s)),s}relatives(t){let{letters:e,share:s}=pn,n=this.#s.get(this.#r(t))??[];for(let o=t.length;o>=
Math.max(e,s*t.length);o--){let i=t.slice(0,o),a=n.filter(c=>c.startsWith(i));if(a.length)return a.flatMap(c=>this.
vector(c)??[])}return[]}#o(t){let{dimensions:e,levels:s,weightZero:n,weightSteps:o}=this.index,i=new Float32Array(
e),a=new Uint8Array(e/2),c=0;for(let u=0;u<e;u++){let f=a[u>>1]=_e[t.charCodeAt(1+(u>>1))];i[u]=s[u&1?f&7:f>>3],
c+=i[u]**2}let l=c**-.5;for(let u=0;u<e;u++)i[u]*=l;return{direction:i,codes:a,scale:l,weight:Math.exp((_e[t.charCodeAt(
0)]-n)/o)}}};var gn=500,mt=class{#t;#e;#s=E(async()=>{let t=s=>gt.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=E(()=>this.#o());#r=E(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[n,o]of t.
entries()){n>0&&n%gn===0&&await L();for(let i of Y(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=Y(t);_(e.load(s)),new RegExp("(?:^|\\s)\\p{\
L}{2}$","u").test(t)&&_(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(Y(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(c=>Promise.
all([...c.values()].map(l=>l.loadPart("core")))),[s,n]=await Promise.all([this.#e.terms(),t,e]),o=n.flatMap(([
c,l,u,f,h])=>{let p={inClass:c,role:l,language:u,text:f};return h.map(([d,m=f])=>({text:m,language:u,classNumber:d,
item:p}))}),i=new dt(await this.#s.get(),this.#t.language,this.#e.languageOf);await L();let a=s.labels.entries.
map(Ht);return await L(),await i.add([...a,...o]),i}};function mn(r){let{citation:t,languages:e}=r.volume,s=new et(r),n=new mt(r,s),o=new pt(r,s,n),i=new at(r,s,n),
{languageOf:a}=s;return{indexes:s,text:{words:b,spellings:K,isUnspaced:y,forms:(c,l)=>a(l).forms(c)},query:{answer:(c,l,u)=>Te(
c,l,u,e),inOtherLanguages:o.inOtherLanguages.bind(o)},reply:{first:o.first.bind(o),whole:o.whole.bind(o)},accepted:{
search:o.amongAccepted.bind(o),joinVote:n.joinAccepted.bind(n)},meaning:{pause:L},pasted:{parse:Q},check:{run:i.
run.bind(i),asListItem:i.asListItem.bind(i),inSlices:D,MOST_ITEMS:it,MOST_CHARACTERS:It},Verdicts:class extends z{static ALL=Oe;static NEEDING_ATTENTION=Ft;static captionOf=c=>r.
t($e(c));constructor(c,l,u,f){super({index:c,former:l,headings:u,accepted:f,citation:t,languageOf:a})}},draft:{
lines:Ae,byClass:ye,asText:(c,l,u)=>Ee(c,e[l],u)},listFormats:{...Pt,shelfFrom:jt.bind(null,r),asFile:Dt.bind(
null,r),fromFile:Wt.bind(null,r),fromFragment:J.bind(null,r)},filing:{asFragment:Ne.bind(null,r),fromFragment:Me.
bind(null,r)},fileFormats:{decoded:ve,csvAsPasted:ke,asCsv:Le}}}var wt=Reflect.get(globalThis,"nicepress");wt?.
inflections&&!wt.indexes&&Object.assign(wt,mn(wt));})();
