// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var Vs=Object.defineProperty;var Js=(r,e)=>{for(var t in e)Vs(r,t,{get:e[t],enumerable:!0})};var Mt={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\
\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",
s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\
\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([r,e])=>[...e].map(t=>[t,r])))},Ys=new RegExp(`[${Object.keys(Mt).join(
"")}]`,"g"),Ke=/[\p{L}\p{N}\p{M}]+/gu,Xs=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=He\
brew}]","gu"),Qs=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
Zs=/[ァ-ヶ]/g,qs=new Set([..."a an and by for from in not of on or other than the to with".split(" "),..."au\
 aux d de des du en et l la le les non ou pour un une".split(" "),..."con del el las los o para y".split(" ")]),
kt=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),C=r=>Qs.test(r),M=r=>qs.has(r);function O(r){
let e=r.toLowerCase();return/[^\0-\x7f]/.test(e)?e.normalize("NFKD").toLowerCase().replace(Xs,"").replace(Ys,t=>Mt[t]).
replace(Zs,t=>String.fromCharCode(t.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),en):e}function en(r){
let e=r.codePointAt(0)??0,t=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(e-t-1));)t++;return String(
t%10)}function D(r){let e=s=>Array.from(kt.segment(s),({segment:n})=>n);return(r.normalize("NFC").match(Ke)??[]).
flatMap(s=>kt&&C(s)?e(s):s)}function v(r){return C(r)?D(r).flatMap(e=>O(e).match(Ke)??[]):O(r).match(Ke)??[]}function F(r,e){
let t=r.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(t)?t.toLocaleLowerCase(e):t.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function ee(r,e,t){if(Math.abs(r.length-e.length)>t)return t+1;let s=0;for(;s<
r.length&&r[s]===e[s];)s++;if(s===r.length||s===e.length)return Math.abs(r.length-e.length);if(t===0)return 1;
let n=(i,c)=>ee(r.slice(s+i),e.slice(s+c),t-1),o=r[s]===e[s+1]&&r[s+1]===e[s];return 1+Math.min(n(1,1),n(1,0),
n(0,1),o?n(2,2):t)}var tn=[String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
String.raw`published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder`,String.
raw`attorney of|representative|type of mark|live/dead|(?:class )?status|basis$|disclaimer|priority`,String.raw`renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi`,
String.raw`assignment rec|international regi|abandonment|cancellation|vienna|\(\d{3}\)`],sn=new RegExp(`^(?:${tn.
join("|")})`,"i"),nn=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use\
 in Commerce"].join("|"),rn=new RegExp(String.raw`^[^\S\n]*(${nn}):\s*\n\s*`,"gim"),Ve="goods|produits|product\
os|waren",Je="services|servicios|dienstleistung(?:en|sverzeichnis)",Tt=new RegExp(String.raw`\b(?:${Ve}|${Je}|products?|specifications?|spec|description|identification|items?|`+
String.raw`terms?|wording|libelles?|g ?[&/] ?s)\b|verzeichnis|商品|상품`,"i"),on="(?:list|specification|id\
entification|description|liste|lista|verzeichnis) (?:of|des|de|der)",an="and|&|/|and/or|et|y|und",cn=String.raw`\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
ln=String.raw`(?:${Ve})-?\s*(?:${an})\s*(?:${Je})${cn}`,un=String.raw`(?:${Ve}|${Je})\s*(?:\(nice class[^()]*\)\s*:?|:)$`,
dn=String.raw`\(51[01]\)\s*(?:NCL\s?\([\d-]+\)\s*)?`,fn=new RegExp(`^(?:${dn}|(?:${on} )?(?:${ln}|${un})|class\
$)+`,"iu"),hn=String.raw`(?:page|seite|página|pagina)\s+\d+(?:\s*(?:of|/|sur|von|de|di)\s*\d+)?`,mn=new RegExp(
String.raw`^(?:${hn}|[-–—]\s*\d+\s*[-–—]|\d+ of \d+)$`,"i"),pn=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Lt=String.raw`\b(?:Prior )?U\.?S\.?(?:${pn}|(?:[ ,]+\d{3}\b)+)`,gn=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
bn=new RegExp([String.raw`\(${Lt}\)\.?|${Lt}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${gn}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),wn=["en","fr","es","de","it","pt","nl"],Sn=new RegExp("^(?:\\d\\d?(?:st|nd|rd|th|er|\\.)?[ -])?(\
?:de )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |de )?(?:19|20)\\d\\d\\.?$","u"),vn=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
It;function On(r){return It??=wn.map(e=>{let{format:t}=new Intl.DateTimeFormat(e,{month:"long"});return Array.
from({length:12},(s,n)=>O(t(new Date(2e3,n,15))))}),It.map(e=>e.findIndex(t=>t.startsWith(O(r)))+1).find(Boolean)??
0}function xn(r){let e=r.match(Sn)?.[1];return e&&e.length>2?On(e)>0:vn.test(r)}function Ct(r,e,t){return r.replace(
rn,"$1: ").split(`
`).flatMap(s=>{let n=s.trim(),o=n.match(fn)?.[0]??"",i=n.slice(o.length),c=i.match(/^(.{2,40}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)/),
a=c!==null&&sn.test(c[1]??i)||xn(i),l=mn.test(i)||e&&/^\d{1,3}$/.test(i);return t.push(...[o.trim(),a||l?i:""].
filter(Boolean)),l?[]:a?"":i})}var Ye=(r,e)=>r.replace(bn,t=>(e.push(t)," ;"));var Qe=45,Ze="\0-\0",J=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,Xe=[String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
"t[\u0159r]i?[\xEDe]?da|razred|luokka|s[\u0131i]n[\u0131i]f|oszt\xE1ly|kelas|nh\xF3m","\u043A\u043B\u0430\u0441\u0441?|\u03BA\u03BB\u03AC\u03C3\u03B7|\u0627\u0644\u0641\u0626\u0629|\u0641\u0626\u0629|\
\u0627\u0644\u0635\u0646\u0641|\u05E1\u05D5\u05D2|\u0E08\u0E33\u0E1E\u0E27\u0E01(?:\u0E17\u0E35\u0E48)?|\u0935\u0930\u094D\u0917"].
join("|"),oe="in|en|dans la|de la|en la|in der|der",Rt=String.raw`(?:(?:${oe})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`,
I=String.raw`[^\S\n]`,jt=String.raw`${I}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,_t=String.raw`(?:[-–—•·*]${I}*)?`,
$n=String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`,yn=new RegExp(String.raw`^${_t}${Rt}(?:${Xe}|classification)[.:\s]*${$n}(?:\.?$|\s?:)`+
String.raw`|^nice classification:?\s*\d+$`,"gimu"),An=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7\
*]|\\(?[a-z]\\))$","mu"),Ft=new RegExp("^(?:\\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|pi\
ece|pack|in)(?!\\p{L})","iu"),U=r=>Number(O(r));function Dt(r){let e=s=>s.replace(/[.*+?^$()|[\]\\]/g,"\\$&").
replace("{number}",()=>`\\s*${J}\\s*`).replaceAll(" ","\\s*"),t=r.map(e);return[String.raw`${Rt}(?:${Xe})\.?(?:${I}?:)?${I}*(?:no?\.?\s*)?${J}`,
String.raw`[第제]?\s*${J}\s*[类類류]`,String.raw`${J}\.\s*(?:${Xe})(?!\p{L})`,...t].join("|")}function En(r){
let e=r.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,s=>/^[-|:\s]+$/.
test(s)?"":s.replace(/\s*\|\s*/g,"	").trim());return e.trim().split(`
`).every((s,n,o)=>/^\d{1,3}[,;](?!\d)/.test(s)||n===0&&o.length>1)?e.replace(/^(\d{1,3}|class)[,;]/gim,"$1	"):
e}function Nn(r,e){let[t,...s]=r.trim().split(`
`).map(a=>a.split("	")),n=a=>a.length<40&&!/\d/.test(a),o=t.findLastIndex(a=>Tt.test(a)),i=t.every(n)&&t.some(
a=>/\b(?:trade ?)?mar(?:k|que|ca|ke)\b/i.test(a));if(o<0||!i||s.some(a=>a.length>t.length))return r;let c=t.findIndex(
(a,l)=>l!==o&&/[ck]las/i.test(a));return e.push(t.join(" ")),s.map(a=>{if(a.length<=o)return a.join("	");let l=/^\d\d?$/.
test(a[c]?.trim()??"");return e.push(a.filter((u,d)=>d!==o&&!(l&&d===c)).join(" ")),`${l?`\0${Number(a[c])}\0`:
Ze}${a[o]}`}).join(`
`)}function kn(r,e,t){let s=r.split("	").map(l=>l.trim()).filter(Boolean),n=s.findIndex(l=>new RegExp("^\\p{Nd}\
{1,3}$","u").test(l)&&U(l)<=Qe);if(s.length>1&&n<0&&e&&!An.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return t.push(r),`
`;if(s.length<2||n<0)return s.join(" ");let i=s.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[c="",...a]=s.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>3)-+(l.length>3));return t.push(...a),`\0${U(s[n])}\
\0${c}${i?` (${i})`:""}
`}function Mn(r,e,t){let s=r.map(i=>i.match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\\
(\\d+\\) )|$)(.*)","su"))),n=s.filter(i=>i!==null),o=n.length>0&&n.every((i,c)=>i[2]&&(U(i[1])===1||U(i[1])===
U(n[c-1]?.[1]??"-1")+1));return r.map((i,c)=>{let[,a,l,u,d]=s[c]??[];if(!a||t(i.replace(/[;.].*/su,"")))return i;
if(o)return`
${d}`;if(e&&!l&&!u&&a[0]!=="0")return i;let f=!l&&Ft.test(d)&&!new RegExp("^\\p{Lo}","u").test(d),h=l||u||a[0]===
"0"||!new RegExp("^\\p{Ll}","u").test(d)||n.length>1||t(d.replace(/[;.].*/su,""));return U(a)<=Qe&&h&&!f?`\0${U(
a)}\0${d}`:i})}function Ln(r){return r.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===4?r.replace(
/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):r}function In(r,e){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(r))return r;
let t=String.raw`[([]${I}*(?:${e})${I}*[)\]]`,s=new RegExp(String.raw`${t}\W*$`,"iu").test(r),n=new RegExp(String.
raw`^${I}*${t}${jt}`,"gimu"),o=s?r:r.replace(n,(c,...a)=>ie("",a));return o.includes("\0")||new RegExp(e,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>ie("<",
a))}function Pt({isOfficial:r,classCaptions:e=[]}){let t=Dt(e),s=new RegExp(String.raw`(?<!\p{L}|\b(?:${oe}|of|de|du|and|et|y) )(?!(?:${oe})\s)(?:${t})`,
"iu");return n=>{if(!new RegExp("\\p{Nd}","u").test(n))return!1;let[,o,i,c]=n.match(new RegExp("^(\\d\\d?) (\\p{L\
}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(o??c)<=Qe&&!Ft.test(i??"")||s.test(n))&&!r(n)}}var ie=(r,e)=>`\
\0${r}${U(String(e.find(t=>typeof t=="string")))}\0`;function Tn(r,e){let t=String.raw`(?<=[.;:。；؛)]${I}{0,3})|(?<=[’»”]${I}{0,3})(?!\s*(?:${oe})\s)`,
s=String.raw`(?:${e})(?![a-z])${jt}`,n=String.raw`\[${J}\]|${J}${I}?[:：](?!\p{Nd})`,o=String.raw`(?:^|${t})${I}*${_t}(?:${s}|${n})|\s(?:${e})\s?[:：]`,
i=new RegExp(String.raw`(?:${e})\s?[:：]`,"iu").test(r),c=r.replace(new RegExp(o,"gimu"),(l,...u)=>{let d=u.at(
-2);return i&&/\d\s*$/.test(l)&&d>0&&r[d-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(r.slice(d+l.length,d+l.length+2))?l:ie("",u)}),a=new RegExp(String.raw`(?<!\b(?:${oe}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${J} (?=\p{Lu})`,
"gu");return c===r||i?c:c.replace(a,(l,...u)=>ie("",u))}function Cn(r,e){let t=/\0\d/.test(r.replaceAll(Ze,"")),
s=String.raw`(?=${I}*(?:[.;]|$))${t?"":String.raw`|,(?: and\b)?| and\b`}`,n=`${t?",":",?"}${I}+(?=in |en )(?:${e}\
)`,o=String.raw`(?<=\S)(?:${n}|${I}*[([](?:${e})[)\]])(?:${s})(?!\s*\d)`;return r.replace(new RegExp(o,"gimu"),
(i,...c)=>ie("<",c))}function Wt(r,{isOfficial:e,classCaptions:t=[]}){let s=[],n=Dt(t),o=Nn(En(r),s),i=new RegExp(
`^[\\s[]*(?:${n})`,"iu"),c=o.split(`
`).some(w=>i.test(w)),a=Ln(Ct(o,c,s).join(`
`)),l=new RegExp(`${n}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),u=a.replace(yn,w=>(s.push(w),Ze)).split(`\

`).map(w=>kn(w,l,s)),d=In(Mn(u,c,e).join(`
`),n),f=Cn(Tn(Ye(d,s),n),n),[h,...m]=Ye(f,s).split(/\0(<?\d+|-)\0/),p=[{classNumber:null,text:m.length?Rn(h,s):
h}];for(let w=0;w<m.length;w+=2){let b=p[p.length-1],g=m[w]==="-"?null:Number(m[w].replace("<",""));if(m[w][0]!==
"<")p.push({classNumber:g,text:m[w+1]});else{let S=b.classNumber!==null?b.text.search(/[^;\n]*$/):0;p.push({classNumber:g,
text:b.text.slice(S)},{classNumber:b.classNumber,text:m[w+1]}),b.text=b.text.slice(0,S)}}return{blocks:p,asides:s}}
function Rn(r,e){return/[:：]\s*$/.test(r)?(e.push(r.trim()),""):r}var jn=new RegExp("[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,600}[)\uFF09\\]\u3011}]","g");
function j(r,e){if(!e.test(r))return[r];let t=r;for(let o=0;o<3;o++)t=t.replace(jn,i=>"x".repeat(i.length));let s=0;
return[...[...t.matchAll(new RegExp(e,`g${e.flags}`))].map(o=>r.slice(s,(s=o.index+o[0].length)-o[0].length)),
r.slice(s)]}var Y=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Ut=/^[-–—•·*▪◦]\s+/,qe=/[.。．۔।]\s*$/,
Bt=45,_n=r=>(r.match(/[(（[]/g)??[]).length>(r.match(/[)）\]]/g)??[]).length;function Fn(r,e,{isRunning:t,isSentence:s},{
isOfficial:n,isWord:o}){if(!r||!e||Ut.test(e)||Y.test(r.slice(-1))||qe.test(r)&&!new RegExp("^\\p{Ll}","u").test(
e))return`${r}
`;let[,i="",c=""]=`${r.slice(-40)}
${e}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(i)return M(O(c))&&!o(i+c)?`${r} `:o(i+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(i)&&o(c))?r.slice(0,-1):r;let a=C(r.slice(-1))&&C(e[0])?"":" ",[l,u]=[
r.split(Y).at(-1)??"",e.split(Y)[0]].map(et),d=n(l)&&n(u);if(n(l+a+u)&&(t||!d))return r+a;let f=!n(l)&&(_n(l)&&
/^[^([]*[)\]]/.test(e)||new RegExp("\\s\\p{L}+$","u").test(l)&&M(v(l).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(l)),h=d||new RegExp("^\\p{Lu}\\p{Ll}","u").test(e)&&!r.endsWith(",")&&r.length<Bt,m=t||s&&r.length>=Bt&&!n(
l);return f||m&&!h?r+a:`${r}
`}function Dn(r,e){let s=r.replace(/^[\s;]+|[\s;]+$/g,c=>c.length===r.length?c:"").split(`
`).map(c=>c.trim()),n=s.length>3&&s.every((c,a)=>!c||!s[a+1]),o=s.filter((c,a)=>c||!n||!new RegExp("^\\p{Ll}",
"u").test(s[a+1]??"")),i={isRunning:o.some(c=>j(c,Y).length>1),isSentence:qe.test(o.at(-1)??"")&&o.filter(c=>qe.
test(c)).length===1};return o.map((c,a)=>Fn(c,o[a+1]??"",i,e)).join("")}function et(r){let e=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),t=e(r.trim().replace(Ut,"").replace(/^[.:：]\s*/,"")),s=t.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[n,o]=[/^["'‘“„«»「]/.test(t),/["'’“”«»」]$/.
test(t)];return n&&(s%2||o)&&(t=t.slice(1)),o&&(s%2?!n:n)&&(t=t.slice(0,-1)),e(t).trim().replace(/\s+/g," ")}function Gt(r,e,t){
let s=et(r),n=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(n)return j(n[1]??n[2],Y).flatMap(a=>Gt(
a,e,t)).map(a=>({...a,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\\
s(\\p{Nd}{6})$","u")),i=o?O(o[1]??o[2]??o[3]):void 0,c=o?s.replace(o[0],"").trim():s;return/[\p{L}\p{N}]/u.test(
c)||i?[{wording:c,claimedClass:e,claimedNumber:i}]:[]}function be(r,e){let{blocks:t,asides:s}=Wt(r,e),n=t.flatMap(
({classNumber:i,text:c})=>Dn(c,e).split(`
`).flatMap(a=>(!Y.test(a)||e.isOfficial(et(a))?[a]:j(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),Y)).flatMap(
u=>Gt(u,i,e)))),o=Pt(e);return{items:n.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}function R(r){let e,t={value:void 0,get:()=>e??=r().then(s=>t.value=s,s=>{throw e=void 0,s})};return t}var G=r=>r.
then(e=>({value:e}),e=>({hasFailed:!0,failure:e})),_=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(r=>setTimeout(r));async function H(r,e,t){for(let s=0;s<r.length;){if(await _(),!t(s/r.length))return!1;
let n=performance.now()+40;for(;s<r.length&&performance.now()<n;)e(r[s++])}return t(1)}function k(r,e,t){let s=r;return s.has(e)||s.set(e,t()),s.get(e)}function L(r,e,t){r.get(e)?.push(t)||r.set(e,
[t])}var Ht=r=>O(r).replace(/\s/g,""),we=class{#e=new Map;#t=new Map;constructor({names:e,parts:t}){this.parts=t.map(
([s,n,o,i,c,a,l])=>({code:s,shown:n,title:o,grouping:e[i],classNumber:c,address:a,members:l}));for(let s of this.
parts){L(this.#e,Ht(s.code),s);for(let n of s.members)L(this.#t,n,s)}}named(e){return this.#e.get(Ht(e))??[]}of(e){
return this.#t.get(e)??[]}};function zt(r,e,t){let s=new Map(t.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),n=new Map,o=[];for(let{term:a,classNumber:l,label:u}of r.filter(d=>d.classNumber)){let d=a?e.groups?.of(
a.number):s.get(`${l} ${u}`);d?.length||o.push(u);for(let f of d??[])n.set(`${f.grouping} ${f.code}`,f)}let i=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...n.values()].sort((l,u)=>c(l.code,u.code)))L(i,
a.grouping,a);return{byGrouping:i,without:o}}var[X,ae,nt]=[3,2,1],tt=0,st=400,Pn=12;function Kt(r){let e=0;for(let t=0;t<r.length;t++)e|=1<<r.charCodeAt(t)%
30;return e}var Se=class{entries=[];vocabulary=new Map;#e;#t;#s;#n=new Map;#r=new Map;#i=new Map;#o;constructor(e,t){
this.language=t;let s=[],n=[],o=0;for(let{label:i,term:c}of e){let a=v(i),l=i.includes("[")?v(i.replace(/\[.*?\]/g,
" ")):a,u=a.length*1e4+i.length;this.entries.push({label:i,term:c,words:a,core:l,verbatim:F(i,t.code),start:o,
wordiness:u});for(let d of a)s.push(o),o+=d.length,this.vocabulary.set(d,(this.vocabulary.get(d)??0)+1);s.push(
o++),n.push(a.join(""))}this.#e=`${n.join(`
`)}
`,this.#t=new Uint8Array(o+1);for(let i of s)this.#t[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},c)=>this.#s.
fill(c,i,this.entries[c+1]?.start??o))}holders(e){return this.#c(e).map(t=>this.#s[t])}qualities(e){return this.#r.
size>st&&this.#r.clear(),k(this.#r,e,()=>{let t=new Uint8Array(this.entries.length),s=[],n=!1;if(this.#u(e,(o,i,c)=>{
let a=this.#s[o];c===tt?s.push(a):c>t[a]&&(t[a]=c),n||=c!==tt}),!n)for(let o of s)t[o]=ae;return n||s.length?t:
null})}nearWords(e){return this.#i.size>st&&this.#i.clear(),k(this.#i,e,()=>{let t=e.length>=9?2:1,s=this.language.
forms(e),n=Kt(e),o=[];this.#o??=[...this.vocabulary].map(([i,c])=>({candidate:i,uses:c,bits:Kt(i)}));for(let{candidate:i,
uses:c,bits:a}of this.#o){let l=n&~a;for(let d=0;d<t;d++)l&=l-1;if(l)continue;let u=ee(e,i,t);u>1&&this.#a(e,i)&&
(u=1.5),u<=Math.max(t,1.5)&&!s.includes(i)&&o.push({word:i,edits:u,uses:c})}return o.sort((i,c)=>i.edits-c.edits||
c.uses-i.uses).slice(0,Pn)})}highlighted(e,t){let s=e.start+e.words.join("").length,n=new Set;for(let c of t){
let a=[];this.#u(c,(d,f,h)=>a.push({from:d,to:f,quality:h}),e.start,s);let l=Math.max(...a.map(({quality:d})=>d)),
u=a.filter(({quality:d})=>d===l);for(let{from:d,to:f}of l===X?u:u.slice(0,1))for(let h=d;h<f;h++)n.add(h)}let o=[],
i=e.start;for(let c of e.label){let a=v(c).join("").length,l=a>0&&n.has(i),u=o.at(-1);u?.[1]===l?u[0]+=c:o.push(
[c,l]),i+=a}return o}#a(e,t){if(e.length<5||Math.abs(t.length-1-e.length)>1)return!1;let s=t.slice(0,-1);return ee(
e,s,1)===1&&this.language.stem(s)===this.language.stem(t)}#l(e,t,s){let n=this.#e.slice(t,s),o=[];for(let i=n.
indexOf(e);i>=0;i=n.indexOf(e,i+1))o.push(t+i);return o}#c(e){this.#n.size>st&&this.#n.clear();let t;for(let n=e.
length;n>1&&!t;n--)t=this.#n.get(e.slice(0,n));let s=t?.filter(n=>this.#e.startsWith(e,n))??this.#l(e,0,this.#e.
length);return e.length>1&&this.#n.set(e,s),s}#u(e,t,s=0,n=this.#e.length){let o=s===0&&n===this.#e.length,i=this.#t,
c=C(e),a=e.length>2||c||/[^\0-\u2e7f]/.test(e),l=this.language.respelt(e);for(let u of this.language.forms(e)){
let d=u===e;for(let f of o?this.#c(u):this.#l(u,s,n)){let h=f+u.length,m=0;for(let p=f+1;p<h&&!m;p++)m=i[p];i[f]&&
i[h]?t(f,h,X):m&&!c?i[f]&&d&&t(f,h,tt):i[f]?(d||u===l)&&t(f,h,ae):a&&(d||i[h]&&(u.length>3||u===l))&&t(f,h,nt)}}}};var Wn=3,Bn=2e4,Un={endings:{},prefixes:[],shortest:0,loose:!1},rt=class{#e;#t;#s;#n=new Map;#r;constructor(e,t=Un){
this.code=e,this.#e=t,this.#t=new Map(Object.entries(t.endings));let{links:s=[],negations:n=[],head_first:o=!1}=t,
i=new Set([...s,...n]);this.isLittle=c=>i.has(c),this.isNegation=c=>n.includes(c),this.hasHeadFirst=o,this.#s=
Math.max(0,...[...this.#t.keys()].map(({length:c})=>c))}stem(e){let t=`^${e}`;for(let s=Math.max(0,t.length-this.#s);s<
t.length;s++){let n=this.#t.get(t.slice(s));if(n!==void 0&&s+n.length>this.#e.shortest)return(t.slice(0,s)+n).
slice(1)}return e}forms(e){return this.#n.size>Bn&&this.#n.clear(),k(this.#n,e,()=>[...new Set([e,...this.#e.loose?
this.#o(e):this.#i(e)])])}respelt(e){return this.#r??=Gn(this.code),this.#r.reduce((t,[s,n])=>t.replaceAll(s,n),
e)}#i(e){let t=this.stem(e),s=`^${t}`,n=[];for(let[i,c]of this.#t)s.endsWith(c)&&n.push((s.slice(0,s.length-c.
length)+i).slice(1));let o=i=>Math.abs(i.length-e.length);return[...n,t].filter(i=>this.stem(i)===t).sort((i,c)=>o(
i)-o(c))}#o(e){let t=["",...this.#t.keys()],s=["",...this.#e.prefixes],n=[e,this.respelt(e)],i=n.flatMap(a=>s.
filter(l=>a.startsWith(l)).map(({length:l})=>a.slice(l))).flatMap(a=>t.filter(l=>a.endsWith(l)).map(({length:l})=>a.
slice(0,a.length-l))),c=[...new Set(i)].filter(({length:a})=>a>=Wn).flatMap(a=>t.map(l=>a+l));return[...n,...c.
flatMap(a=>s.map(l=>l+a))]}};function Gn(r){let{compare:e}=new Intl.Collator(r,{usage:"search",sensitivity:"ba\
se"});return Array.from({length:32},(s,n)=>String.fromCharCode(224+n)).flatMap(s=>{let n=O(s);return(/^[a-z]$/.
test(n)?[`${n}e`,n+n]:[]).filter(i=>e(i,s)===0).map(i=>[i,n])})}function Vt(r){let e=new Map;return t=>k(e,t,()=>new rt(
t,r[t]))}var z=r=>Number(r.slice(0,2));function ve(r,e){let t;return{terms:r,language:e.code,get labels(){return t??=new Se(
r.flatMap(s=>s.labels.map(n=>({label:n,term:s}))),e)}}}var Oe=class{#e;#t;#s=new Map;#n=R(async()=>{let e=await this.#e.
volumeData("former");return ve(e,this.languageOf(this.#e.language))});#r=R(async()=>this.#e.volume.hasGroups?new we(
await this.#e.volumeData("groups")):void 0);#i=R(()=>this.#a());constructor(e,t){this.#t=t,this.#e=e,this.languageOf=
Vt(e.inflections)}terms(e=this.#e.language){return k(this.#s,e,()=>R(()=>this.#o(e))).get()}former(){return this.#n.
get()}accepted(){return this.#i.get()}async#o(e){let t=this.#e.volumeData("terms",e),[s,n]=await Promise.all([
t,e===this.#e.language?this.#r.get():void 0,this.#t?.()]),o=0,i=s.terms.map(([a,...l])=>{let u=String(o+=a).padStart(
6,"0"),d=s.later?.[u];return{number:u,labels:l,classNumber:z(u),language:s.fallbacks[u]??e,later:d}}),c=new Map(
i.map(a=>[a.number,a]));return Object.assign(ve(i,this.languageOf(e)),{classes:s.classes,byNumber:c,groups:n})}async#a(){
let{language:e,volume:t}=this.#e,s=Array.from({length:t.acceptedParts},(c,a)=>`accepted-${a}`),n=await Promise.
all(s.map(c=>this.#e.volumeData(c))),o=(await this.#r.get())?.parts??[],i=([c,a,l,u])=>l.map(d=>{let[f,h,m]=typeof d==
"string"?[d,""]:d;return{list:c,code:h,labels:[f],classNumber:a,language:e,page:u,groups:m?.map(p=>o[p])}});return n.
map(c=>c.flatMap(i))}};var Q=(...r)=>String.raw`(?<![\p{L}\p{N}])(?:${r.join("|")})(?![\p{L}\p{N}])`,P=r=>new RegExp(r,"u"),ce="goods\
|products|items|articles|services|produits|productos|articulos|servicios",Xt=Q(String.raw`(?:a?fore|above|before)[- ]?(?:said|mentioned|named|listed|going)`,
"the (?:above|preceding)(?![- ]ground)",String.raw`(?:these|those|said|such|ces|lesdits|desdits|auxdits|est[oa]s|dich[oa]s) (?:${ce})`,
String.raw`(?:${ce}) (?:listed|mentioned|named) above`,String.raw`precite\w*|sus-?(?:mentionne|dit|nomme|vise)\w*|ci-dessus|qui preceden?t?|precedemment \w+`,
String.raw`(?:antes |anteriormente |arriba )?(?:mencionad|(?:pre)?citad|antedich)[oa]s?`,String.raw`(?:${ce}|l[oa]s?) (?:(?:\w+ )?anterior(?:es)?|precedentes)`),
Hn=Q("there(?:of|fore?|to|with)|their|for (?:the )?same$|leurs|y relati[fv]e?s|ceux-ci|s'y rapportant","sus|l[\
oa]s mism[oa]s|(?:para|de) (?:ell|est)[oa]s"),Jt=P(`${Xt}|${Hn}`),Qt="all|none|each|any|tous|toutes|aucune?|to\
d[oa]s|ningun[oa]?",zn=P(String.raw`^(?:(?:and|but|et|y) )?(?:`+String.raw`(?:(?:${Qt}|of|the|des?|les|l[oa]s|${ce}) )*${Xt}|`+
Q("(?:all|none) (?:of (?:which|them|these)|being|for|in (?:the|relation|connection)|included|relat\\w+)","all \
(?:made|provided|excluding)","all (?:goods|services) (?:being|included)","(?:tous|toutes) (?:etant|compris|pou\
r)|todos? (?:ellos?|incluidos)","except|excluding|not including|not being|other than|with the exception|being|\
included in","a l'ex(?:ception|clusion)|sauf|compris dans","excepto|con (?:la )?(?:excepcion|exclusion)|excluy\
endo|salvo")+")"),Kn=["parts?|fittings?|accessor(?:y|ies)|components?|spares?|replacement|structural|constitue\
nt|elements?","pieces?|parties|accessoires|composants|detachees|rechange|constituti[fv]\\w*|garnitures","parte\
s|piezas|accesorios|componentes|repuestos?|recambios?|guarniciones"],Vn=["informations?|advice|advisory|consul\
t\\w+|assistance|support|provi(?:ding|sion)|services?","conseils?|renseignements|fourniture|mise|disposition|p\
restation","informacion|asesor\\w+|asistencia|servicios|facilitacion|suministro|prestacion"],Jn=[`${Qt}|${ce}|\
relat\\w+|regard\\w*|concern\\w+|connect\\w+|respect|use|their|there\\w+|same|being`,"included|this|class|\\d+|\
rapport|matiere|lie\\w*|tout|leurs|compris\\w*|dans|cette|classe|qu[ei]|ce","relacion\\w*|sobre|materia|referen\
tes?|todo|lo|al|e|sus|est[ae]|clase|comprendid\\w+|incluid\\w+"],Yt={goods:P(`^(?:${Kn.join("|")})$`),services:P(
`^(?:${Vn.join("|")})$`)},Yn=P(`^(?:${Jn.join("|")})$`),Xn=/[,:]\s*|\s(?:and|et|y|ainsi que|así como|as well as)\s/iu,
Qn=P(Q("retail\\w*|wholesal\\w+|sales?|selling|mail[- ]order|(?:import|export)\\w*|trading|stores?|shops?","br\
inging together|ventes?|commerce|regroupement|rassemblement|magasins?|boutiques?","ventas?|minorista|mayorista\
|comercio|tiendas?|reagrupamiento|agrupamiento")),Zn=new RegExp(String.raw`:|\s(?:of|for|featuring|(?:in )?(?:relat|connect|regard|respect)\p{L}* (?:to|with|of)|`+
String.raw`concern\p{L}+|in the fields? of|namely|de(?! (?:détail|gros|vente|venta)\s)|des|du|pour|`+String.raw`en (?:rapport|relation|lien|relación) (?:avec|con)|relacionad[oa]s con|para)[\s,:]|\sd['’]`,
"giu"),Zt=/^(?:services?|servicios?)$/i,qn=P(Q("namely|being|a savoir|a saber|en concreto")),er=Q("namely|bein\
g|in the (?:nature|form) of|a savoir|en tant que|sous forme de|a saber|en concreto"),tr=P(String.raw`${er}(?!.*\bnot\b)(.+)|[[(](?!no[nt]?\b|except|other)([^[\]()]+)[\])]$`),
sr=P(Q("in particular|including|especially|notamment|y compris|en particular"));function xe(r,e){let t=m=>O(m).
replaceAll("\u2019","'");if(zn.test(t(r)))return{role:"limitation",own:""};let s=m=>Object.entries(Yt).some(([
p,w])=>(e??p)===p&&w.test(m)),n=m=>!M(m)&&!Yn.test(m)&&!s(m),o=t(r).match(Jt),i=v(t(r).slice(0,o?.index));if(!(o||
e!=="services"&&i.some(m=>Yt.goods.test(m))))return{own:r};let a=o?t(r).slice((o.index??0)+o[0].length):"",l=/^(?:their|leurs|sus)$/.
test(o?.[0]??"")&&v(a).some(n);if(!i.some(n)&&!l)return{role:"dependent",own:""};if(!o)return{own:r};let u=j(r,
Xn),d=u.findIndex(m=>Jt.test(t(m))),f=u.slice(0,d).findLastIndex(m=>v(m).some(n));if(f<0)return{own:i.filter(n).
join(" ")||r};let h=u.slice(0,f+1).reduce((m,p)=>r.indexOf(p,m)+p.length,0);return{own:r.slice(0,h)}}function $e(r){
let e=[...`${r} `.matchAll(Zn)].find(({index:s})=>!Zt.test(r.slice(0,s)));if(!e)return;let t=r.slice(e.index+e[0].
length).trim();return{service:r.slice(0,e.index),object:t}}var qt=r=>O(r).match(tr)?.slice(1).find(Boolean),te=r=>O(
r).match(Qn)?.[0];function es(r,e,t){let s=d=>v(d).filter(f=>!M(f)&&!Zt.test(f)).map(f=>t.stem(f)).join(" "),[
n]=O(r).split(sr),o=s(e);if(s(n)===o)return!0;if(qn.test(n))return!1;let i=j(n,/,|\s(?:and|or|et|ou|y|e|o|&)\s/u).
filter(d=>d.trim()),c=i.findIndex(d=>s(d)===o),a=t.hasHeadFirst?i.slice(c+1):i.slice(0,c),l=d=>!/\s/.test(d.trim())||
!s(d).includes(" "),u=d=>!l(d)&&v(d).some(M);return c>=0&&a.every(l)&&!i.slice(c+1).some(u)}var[nr,le]=[.001,1e-4],ot={plainly:.5,againstGoods:.02},rr=.1,ye=({votes:r},e)=>r.find(({number:t})=>t===e)?.share??
0;function ts(r,e,t,{suggester:s,scopes:n,index:o}){let[i]=t.classes,c=ye(t,e),a=s.tables.size>0||i?.confidence===
"likely";if(!i||!a||c>=nr||c>=3*le&&n.hasThingsLike(r,e))return!1;let l=(h,m)=>!!h&&ye(s.opinion(String(h)),e)>=
m;if(l(qt(r),ot.plainly))return!1;let u=h=>o.classes[h]?.kind;if(u(e)==="services"){let h=u(i.number)==="goods",
m=h?ot.againstGoods:ot.plainly;return![$e(r)?.service,h&&te(r)].some(w=>l(w,m))}if(u(i.number)==="goods"||!n.isAbout(
i.neighbours[0].voter.text,r))return!0;let d=s.nearnessOfClasses(r),f=Math.max(...d.filter((h,m)=>u(m)==="good\
s"));return!(d[e]>f-rr)}var y={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},or={[nt]:y.part,[ae]:y.prefix,[X]:y.
whole},ir=40,ar=new WeakMap;function cr(r,e){return k(k(ar,r,()=>new WeakMap),e,()=>{let t=r.slice();for(let s=0;s<
t.length;s++)e[s]>t[s]&&(t[s]=e[s]);return t})}function Ee(r,e){let t=e.map(n=>r.qualities(n)),s=[...e];for(let n=0;n<
e.length;n++)for(let o=n+1;o<Math.min(n+3,e.length);o++){let i=e.slice(n,o+1).join(""),c=r.qualities(i);if(!c)
break;s.push(i);for(let a=n;a<=o;a++){let l=t[a];t[a]=l?cr(l,c):c}}return{qualities:t,needles:s}}function lr(r,e,t){
if(r.words.join("")===e)return y.exact;if(r.core.join("")===e)return y.core;let s=n=>t.joined.includes(n.join(
""))||n.length===t.each.length&&n.every((o,i)=>t.each[i].includes(o));return s(r.core)||s(r.words)?y.plural:void 0}
function ss(r,e,t){let{qualities:s,needles:n}=Ee(r,e);if(!s.every(f=>f!==null))return[];let{entries:o,language:i}=r,
c=e.join(""),a=F(t,i.code),l={joined:i.forms(c),each:e.map(f=>i.forms(f))},u=C(c),d=[];for(let f=0;f<o.length;f++){
let h=X;for(let w=0;w<s.length&&h;w++)h=Math.min(h,s[w][f]);if(!h)continue;let m=o[f],p=or[h];m.verbatim===a?p=
y.verbatim:(h===X||u)&&(p=lr(m,c,l)??p),d.push({entry:m,rank:p,edits:u&&!m.words.join("").includes(c)?.1:0,needles:n})}
return d}function ur(r,e){let{qualities:t}=Ee(r,e),s=e.map(o=>o.length>=(r.vocabulary.has(o)?5:4)&&!/\d/.test(
o)?r.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>r.holders(o)))].flatMap(o=>{let i=r.entries[o],
c=[],a=0;for(let l=0;l<e.length;l++){if(t[l]?.[o]){c.push(e[l]);continue}let u=s[l].find(d=>i.words.includes(d.
word));if(!u)return[];a+=u.edits+(r.vocabulary.has(e[l])?1:0),c.push(u.word)}return a>0&&a<=Math.max(2,e.length)?
{entry:i,rank:y.near,edits:a,needles:c}:[]})}function dr(r,[e,...t]){if(t.length||e.length<5||r.vocabulary.has(
e))return[];let s=r.language.forms(e.slice(1));return r.entries.filter(({core:n})=>n.length===2&&n[0][0]===e[0]&&
s.includes(n[1])).map(n=>({entry:n,rank:y.near,edits:.5,needles:n.core}))}function fr(r,e){let t=0;return r.split(
/\s+/).flatMap(s=>{let n=v(s),o=n.filter(()=>!e.includes(t++));return o.length&&o.length===n.length?s.replace(
/[,;]$/,""):o})}function hr(r,e){let{qualities:t}=Ee(r,e),s=e.flatMap((o,i)=>{let[c,a]=[t[i],o.length>3&&i===e.
length-1?ae:X];return c&&o.length>1&&!M(o)?{at:i,own:c,least:a}:[]}),n={score:0,kept:[]};for(let o=0;o<r.entries.
length;o++){let i;for(let{at:l,own:u,least:d}of s)u[o]>=d&&(i??=[]).push(l);if(!i)continue;let c=r.entries[o].
core.length<=i.length,a=i.length*1e3+(c?100:0)+i[i.length-1];a>n.score&&(n={score:a,kept:i})}return n.kept}function Ae({
entry:r,needles:e}){let t=D(r.label);return e.map(s=>t.find(n=>O(n)===s)??s).join(" ")}function it(r){r.sort((t,s)=>t.
rank-s.rank||t.edits-s.edits||t.entry.wordiness-s.entry.wordiness||t.entry.start-s.entry.start);let e=new Set;
return r.filter(({entry:t})=>!e.has(t.term)&&e.add(t.term))}function W(r,e,{asTyped:t=!1}={}){let s=v(e).slice(
0,ir);if(!s.length)return{hits:[]};let n=ss(r,s,e);if(t||n.some(({rank:f})=>f<y.part))return{hits:it(n)};let o=it(
[...n,...dr(r,s),...ur(r,s)]);if(o.length)return{hits:o,corrected:n.length?void 0:Ae(o[0])};let{qualities:i}=Ee(
r,s),c=s.map((f,h)=>(!i[h]&&f.length>5?r.nearWords(f):[]).find(({edits:p})=>p<2)?.word??f),a=hr(r,c);if(!a.length)
return{hits:[]};let l=a.map(f=>c[f]),u=it(ss(r,l,l.join(" "))),d=u.length>0&&a.some(f=>c[f]!==s[f]);return{hits:u,
corrected:d?Ae({entry:u[0].entry,needles:l}):void 0,leftOut:fr(e,a)}}var ns=3,se=(r,e)=>F(r.replace(/ ?\*/g,""),e).replace(/[.。]$/,"").replaceAll("\u0153","oe"),ct=(r,e)=>se(r,e).
toLocaleUpperCase(e),mr=new WeakMap;function pr(r,e){return k(k(mr,r,()=>new Map),e,()=>{let t=new Map,s=new Set;
for(let n of r.terms){let o=n.language??r.language;s.add(o);for(let i of n.labels)L(t,e(i,o),n)}return n=>[...new Set(
[...s].flatMap(o=>t.get(e(n,o))??[]))]})}function Ne(r,e){let t=pr(r,new RegExp("\\p{Lu}","u").test(e)&&!new RegExp(
"\\p{Ll}","u").test(e)?ct:se),s=t(e),[n,...o]=e.split(" / ");return s.length||!o.length?s:t(n).filter(i=>o.every(
c=>t(c).includes(i)))}function at(r,e){if(!r)return[];let t=ct(e,r.language);return[{term:r,label:r.labels.find(
s=>ct(s,r.language)===t)??r.labels[0]}]}function rs({wording:r,claimedClass:e,claimedNumber:t},s,n){let o=s.byNumber.
get(t??""),i=r?Ne(s,r):o?[o]:[],c=h=>h.flatMap(m=>at(m,r)),a=i.filter(h=>e===null||h.classNumber===e),l=a.filter(
h=>!t||h.number===t);if(l.length)return{verdict:"official",offers:c(l)};let u=r?Ne(n,r):n.terms.filter(({number:h})=>h===
t),f=u.findLast(({number:h})=>t?h===t:z(h)===e)??(i.length?void 0:u.at(-1));if(f){let h=f.successors.flatMap(([
m,p])=>at(s.byNumber.get(m),p));return{verdict:f.kind,fate:f,close:h,offers:at(s.byNumber.get(f.now),r)}}return i.
length?{verdict:a.length?"wrong-number":"wrong-class",offers:c(i)}:{verdict:"unknown",offers:[]}}function os(r,e,t){
let{hits:s,corrected:n,leftOut:o}=W(t.labels,r);if(n&&o)return[];let i=s.find(({entry:a})=>a.term.classNumber===
e);return[...new Set([...i?[i]:[],...s.slice(0,ns)])].slice(0,ns).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var gr=/^(?:other|autres)$/,is=/[[(（][^[\]()（）]*[\])）]/g;function Z(r,e){let{isLittle:t,isNegation:s,hasHeadFirst:n}=e,
o=l=>l.filter(u=>!t(u)).map(u=>e.stem(u)),i=r.replace(is," ").split(",").map(v),c=i[0].findIndex((l,u)=>u>0&&t(
l)&&!s(l)),a=o(c<0?i[0]:i[0].slice(0,c));return{head:a.at(n?0:-1)??"",opening:a,core:o(i.flat()),bracketed:o(v(
r.match(is)?.join(" ")??"")),denied:i.flatMap(l=>{let u=l.findIndex((d,f)=>s(d)&&(!gr.test(d)||s(l[f+1])));return u<
0?[]:o(l.slice(u,l[u]==="non"?u+2:void 0))})}}var ne=(r,e)=>e.some(t=>t===r||Math.max(r.length,t.length)>4&&r[0]===
t[0]&&(ee(r,t,1)<=1||r.length>6&&r.slice(0,7)===t.slice(0,7)));var br="providing provision service purpose use field relating being especially mise disposition fourniture us\
age matiere domaine servicio suministro facilitacion uso materia ambito".split(" "),lt=/\s(?:and|or|et|ou|y|o|und|oder)\s/u,
ke=class{#e;#t;#s;#n=new Map;constructor(e,t){this.#e=e,this.#t=t,this.#s=new Set(br.map(s=>t.stem(s)))}beside(e,{
term:t,label:s},n){let o=n?"same":this.of(e,t.labels),c=((n?this.isSame(e,s):o==="same")?[]:this.within(e,t.classNumber)).
filter(a=>a.term!==t&&(!n||this.of(e,[a.label])==="same"));return c.length?{scope:o==="split"?o:"narrowed",covered:c}:
{scope:o==="split"?"other":o,covered:c}}isSame(e,t){let[s,n]=[e,t].map(o=>{let{head:i,core:c,bracketed:a,denied:l}=this.#o(
o);return String([i,[...c,...a].sort(),"not",l.sort()])});return s===n}morePrecise(e,t){let{core:s}=this.#o(e);
return[...this.#i(t).values()].flat().filter(({term:o,label:i,build:c})=>i===o.labels[0]&&c.core.some(a=>!s.includes(
a))).map(o=>({...o,shared:s.filter(i=>o.build.core.includes(i)).length})).sort((o,i)=>i.shared-o.shared||o.build.
core.length-i.build.core.length).map(({term:o,label:i})=>({term:o,label:i}))}of(e,t){if(t.some(d=>v(d).join("")===
v(e).join("")))return"same";let s=this.#o(e),n=t.map(d=>this.#o(d)),o=(d,f)=>{let h=f.flatMap(({core:p,bracketed:w})=>[
...p,...w]),m=p=>d.core.join("")===f[0].core.join("")||h.some((w,b)=>w+h[b+1]===p);return d.core.filter(p=>!ne(
p,h)&&!m(p))},i=n.map(d=>o(d,[s])),c=o(s,n),a=d=>lt.test(O(d));if(c.length&&a(e)&&!t.some(a))return"split";let l=({
denied:d})=>d.length>0!=s.denied.length>0;return n.some((d,f)=>!i[f].length&&!o(s,[d]).length)&&!n.every(l)?"s\
ame":a(e)&&t.every(d=>d.split(",").length>e.split(",").length)?"other":!c.length&&i.every(({length:d})=>d)?"na\
rrowed":"other"}within(e,t){let s=this.#o(e),n=[...s.core,...s.bracketed],o=lt.test(O(e)),i=o?[s.head,...this.#r(
e)]:[s.head],c=[...new Set(i)].flatMap(a=>this.#i(t).get(a)??[]).filter(({build:{core:a,denied:l}})=>{let u=s.
core.every(h=>ne(h,a)),d=o&&a.length>1&&a.every(h=>ne(h,n)),f=a.some(h=>s.core.includes(h)&&s.denied.includes(
h)!==l.includes(h));return(u||d)&&!f}).sort((a,l)=>a.build.core.length-l.build.core.length);return c.filter(({
term:a},l)=>c.findIndex(u=>u.term===a)===l).map(({term:a,label:l})=>({term:a,label:l}))}hasThingsLike(e,t){return this.#i(
t).has(this.#o(e).head)}isAbout(e,t){let[{opening:s,core:n},{head:o}]=[this.#o(e),this.#o(t)];return n.includes(
o)&&!s.includes(o)}#r(e){let t=O(e).replace(/\bother(?! than)\b/g,"").split(new RegExp(`,|${lt.source}`,"u")).
map(n=>this.#o(n)),s=t.findIndex(({opening:n,core:o})=>o.length>n.length);return t.slice(0,s<0?void 0:s+1).map(
({head:n})=>n)}#i(e){return k(this.#n,e,()=>{let t=new Map;for(let s of this.#e.terms.filter(n=>n.classNumber===
e))for(let n of s.labels){let o=this.#o(n);L(t,o.head,{term:s,label:n,build:o})}return t})}#o(e){let t=Z(e,this.#t),
[s,n]=[t.core,t.opening].map(o=>o.filter(i=>!this.#s.has(i)));return{...t,core:s,opening:n,head:n.at(this.#t.hasHeadFirst?
0:-1)??t.head}}};var wr=/\s*[[（(][^[\]()（）]*[\]）)]/g,Me=/\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu,Sr=["namely|in \
particular|including","\xE0 savoir|notamment","a saber|en concreto|en particular","n\xE4mlich|insbesondere"].join(
"|"),as=new RegExp(String.raw`,?\s*\b(?:${Sr})\b[,:]?\s*|\s*à savoir[,:]?\s*`,"iu"),cs=/[,，、،]/u,vr="not\
|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen",dt=new RegExp(String.raw`(?<!\p{L})(?:${vr})(?!\p{L})|非|除外|不`,
"iu");function ls(r,e){return(F(r,e.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??[]).map(s=>e.stem(
s)).join("")}function ut(r){let[,e,t]=r.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&!/^(?:not|for|of|except|other)\b/i.
test(t)?`${t} ${e}`:""}function us(r,e){let t=r.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,n=>dt.test(n)?n:"").
replaceAll("*","");return[r,ut(r),...t===r?[]:[t,ut(t)]].flatMap((n,o)=>n?[[ls(n,e),o>>1]]:[])}function ds(r,e,t){
let[,s,n,o,i]=r.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=t(r.split(", ").at(-1)??"");return[r,s&&`${n} ${s} ${o}${i}`,!c&&ut(r)].flatMap(l=>l?ls(l,e):[])}var fs=r=>as.
test(r);function hs(r){let[e,...t]=j(r,as),s=o=>{let i=j(o,new RegExp(`${cs.source}(?:${Me.source})?|${Me.source}`,
"iu")).map(a=>a.trim()).filter(Boolean),c=(a,l)=>{let u=v(a.replace(wr,""));return dt.test(a)||(l<i.length-1?u:
u.slice(0,1)).some(M)};return i.some(c)?[o.trim()]:i},n=[e,...t].filter(Boolean).flatMap(s);return n.length>1?
n:[]}function ms(r){if(dt.test(r))return[];let e=j(r,cs).map(c=>c.trim()),t=c=>v(c).length,s=e.flatMap((c,a)=>e.
slice(a).map((l,u)=>({from:a,run:e.slice(a,a+u+1).join(", ")}))),n=e.every(c=>t(c)<=4)&&!v(e[0]).some(c=>M(c)&&
!Me.test(` ${c} `)),o=n?e.flatMap(c=>j(c,Me).filter((a,l,u)=>u.every(d=>t(d)===1)||l===0&&e.length>1&&t(u[0])===
1)):[],i=s.filter(({from:c,run:a})=>c===0&&t(a)>2&&v(a).some(M));return[...(n?s:i).map(({run:c})=>c),...o].filter(
c=>c!==r)}var ft=["wrong-class","transferred","deleted","doubtful-class","cut-off","general","wrong-number","reworded"],
ht=["variant","heading","accepted","official"],Or=["cut-off","general","dependent","limitation"],gs=[...ft,"va\
riant","unknown","dependent","limitation","heading","accepted","official"],xr=.65,ps=3,$r=5;function bs(r){return`${[
"reworded","transferred","deleted"].includes(r)?"kind":Or.includes(r)?"draft":"verdict"}_${r.replace("-","_")}`}
var re=class r{#e;#t;#s=new Map;#n;#r=new Map;constructor(e){this.#e=e,this.index=e.index,this.scopes=new ke(e.
index,e.languageOf(e.index.language)),this.#n=[...e.index.terms];for(let t of e.accepted)L(this.#r,this.#c(t.labels[0]),
t)}async prepare(){return await H(this.#n.splice(0),e=>this.#d(e),()=>!0),this}isOfficial=e=>Ne(this.index,e).
length>0;literal(e){let{wording:t,claimedClass:s}=e,n=this.#a(e),{verdict:o,offers:i}=n;if(n.objection=s&&o!==
"accepted"?this.#o(t,s):void 0,o==="unknown")return{...n,verdict:this.#i(e).role??o};if(["reworded","transferr\
ed","variant"].includes(o)&&t&&i.length)return{...n,...this.scopes.beside(t,i[0],o==="variant")};let a=o==="wr\
ong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(t,s):[];return a.length?{...n,verdict:"\
general",offers:[],covered:a}:n}isSameGoods(e,{verdict:t,offers:s,scope:n},o){return s.includes(o)&&!["unknown",
"doubtful-class"].includes(t)?n!=="split"&&n!=="narrowed":this.scopes.isSame(e,o.label)}#i({wording:e,claimedClass:t}){
return xe(e,this.index.classes[t??0]?.kind)}#o(e,t){let s=this.#e.languageOf(this.index.language),n=this.#e.vague?.
find(([c,a])=>c===t&&es(e,a,s));if(!n)return;let[,o,i]=n;return{wording:o,source:i,precise:this.scopes.morePrecise(
o,t).slice(0,$r)}}#a(e){let{wording:t,claimedClass:s}=e,n=rs(e,this.index,this.#e.former);if(["official","wron\
g-number"].includes(n.verdict)||!t)return n;let o=({classNumber:h})=>s===null||h===s,i=this.#h(t),c=i.find(o),
a=this.#r.get(this.#c(t))?.find(o),l=this.#f(t).filter(({term:h})=>o(h)),u=n.verdict==="transferred"&&(!s||z(n.
fate?.number??"")===s);if(c&&(!u||c.citation===this.#e.citation))return{verdict:"heading",heading:c,offers:[]};
if(u)return n;if(a)return{verdict:"accepted",accepted:a,offers:[]};let d=n.fate&&o({classNumber:z(n.fate.number)});
if(l.length&&!d)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};let f=n.verdict===
"unknown"&&i.find(({isPart:h,citation:m})=>!h&&m===this.#e.citation);return f?{verdict:"wrong-class",heading:f,
offers:[]}:n}ofOwnWording(e,t){let{claimedClass:s}=e,n=this.#i(e).own,o=this.#u({wording:n,claimedClass:s});if(!t)
return{verdict:"unknown",parts:o,offers:os(n,s,this.index)};let i=s?t.neighboursIn(n,s):[],c=i[0]?.likeness>=xr?
r.#l([i],0):[];if(c.length===ps)return{verdict:"unknown",parts:o,offers:c};let a=t.opinion(n),[l]=a.classes,u=a.
votes.find(({number:m})=>m===s),d=s!==null&&!o.some(({verdict:m})=>ht.includes(m))&&ts(n,s,a,{suggester:t,scopes:this.
scopes,index:this.index}),f=Math.min(t.scale.least,(l?.neighbours[0].likeness??1)-.1),h=r.#l((d||!u?[l]:[u,l]).
map(m=>m?.neighbours??[]),f);return{verdict:d?"doubtful-class":"unknown",parts:o,offers:h,share:ye(a,s??0),suggestion:d||
!s?l:void 0}}static#l(e,t){let s=[];for(let n of e)for(let{voter:{entry:o},likeness:i}of n){if(i<t||s.length===
ps)break;o&&!s.some(({term:c})=>c===o.term)&&s.push(o)}return s}#c(e){return se(e,this.index.language)}#u({wording:e,
claimedClass:t}){let s=this.index.classes[t??0]?.kind==="services",n=hs(e).map(i=>{let{verdict:c,offers:a}=this.#a(
{wording:i,claimedClass:t});return{wording:i,...s&&c==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:c,
offers:a}}});return fs(e)||/[,，、،]/u.test(e)||n.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?
n:[]}#h(e){if(!this.#t){this.#t=new Map;for(let[t,s,n]of this.#e.headings)for(let o of[s,...ms(s)])L(this.#t,this.#c(
o),{classNumber:t,text:s,citation:n,isPart:o!==s})}return this.#t.get(this.#c(e))??[]}#d(e){let t=this.#e.languageOf(
e.language);for(let s of e.labels)for(let[n,o]of us(s,t))L(this.#s,n,{term:e,label:s,distance:o})}#f(e){let{languageOf:t}=this.#e;
for(let n of this.#n.splice(0))this.#d(n);let s=ds(e,t(this.index.language),this.isOfficial).flatMap(n=>this.#s.
get(n)??[]);return s.sort((n,o)=>n.distance-o.distance).filter(({term:n},o)=>s.findIndex(i=>i.term===n)===o)}};var[yr,Ar]=[.5,.15],Er=.1,Nr=["wrong-class","doubtful-class","general"];function ws(r,e){let t=new Set,s,n=a=>r.
classes[a]?.kind==="goods",o=a=>e?.opinion(a).classes??[];function i({item:a,verdict:l,offers:u,heading:d,suggestion:f,
fate:h}){return l==="unknown"?o(a.wording)[0]?.number??0:(f?.number??d?.classNumber??u[0]?.term.classNumber)||
z(h?.number??"")}function c(a,l){let u=$e(a);return u?te(u.service)||!u.object?!0:o(u.object).some(({number:d})=>d===
l):!1}return a=>{let{claimedClass:l,isStruck:u,wording:d}=a.item;if(u||(a.refersToNothing=!t.has(l)&&["depende\
nt","limitation"].includes(a.verdict),t.add(l),s?.item.claimedClass!==l&&(s=void 0),r.classes[l??0]?.kind!=="s\
ervices"))return a;let m=s&&!ht.includes(a.verdict)&&!te(d)&&(a.verdict!=="unknown"||te(s?.item.wording??""))?
i(a):0;if(!s||!n(m)||!c(s.item.wording,m))s=a;else if(a.verdict!=="unknown"){let{item:p,position:w}=a;return{item:p,
position:w,verdict:"cut-off",offers:[],cutOff:{from:s.position,goodsClass:m}}}return a}}async function Ss(r,e){
let t=r.filter(({verdict:s,share:n=0})=>s==="doubtful-class"&&n>=le);for(let s of new Set(t.map(({item:n})=>n.
claimedClass))){let n=r.filter(({item:c,verdict:a,share:l=1})=>c.claimedClass===s&&!c.isStruck&&!Nr.includes(a)&&
l>=Er),o=await e.likenessAmong(n.map(({item:c})=>c.wording)),i=(c=le)=>yr-Ar*Math.log10(c/le);for(let c of t)c.
item.claimedClass===s&&o(c.item.wording)>=i(c.share)&&Object.assign(c,{verdict:"unknown",suggestion:void 0})}}var[mt,Le]=[15e5,2e4],kr=r=>r.length>mt||r.split(/[^;；؛\n][;；؛\n]/,Le+2).length>Le+1,Ie=class{#e;#t;#s;#n=R(
async()=>{let e=this.#t,t=this.#e.volumeData("headings"),s=this.#e.volumeData("vague"),[n,o,i,c,a]=await Promise.
all([e.terms(),e.former(),t,s,e.accepted()]),{citation:l}=this.#e.volume;return new re({index:n,former:o,headings:i,
vague:c,accepted:a.flat(),citation:l,languageOf:e.languageOf}).prepare()});constructor(e,t,s){this.#e=e,this.#t=
t,this.#s=s}async run(e,t,s=new Map){if(kr(e))return"too long";let{language:n,volume:o}=this.#e,i=await this.#n.
get(),{labels:c}=i.index;await _();let{items:a,asides:l}=be(e,{isOfficial:i.isOfficial,isWord:S=>c.language.forms(
O(S)).some($=>c.vocabulary.has($)),classCaptions:Object.values(o.languages).map(S=>S.class)}),u=[],d=new Map;if(!await H(
a,S=>{let $=s.get(u.length+1)??S.claimedClass,E=$===S.claimedClass?S:{...S,claimedClass:$,readClass:S.claimedClass},
x=[E.claimedClass,E.claimedNumber,E.isStruck,se(E.wording,n)].join(),A=d.get(x),N={...A??i.literal(E),item:E,position:u.
length+1,repeats:A?.position};A||d.set(x,N),u.push(N)},S=>t(S*.15)))return"stopped";let h=u.filter(({verdict:S,
item:$})=>S==="unknown"&&$.wording),{value:m=null,...p}=await G(this.#r(h.map(({item:S})=>S.wording)));if(!await H(
h,S=>{let{item:$,position:E,repeats:x}=S,A=x?u[x-1]:i.ofOwnWording($,m);Object.assign(S,A,{item:$,position:E,repeats:x})},
S=>t(.2+S*.6)))return"stopped";let b=ws(i.index,m);return await H(u,S=>u[S.position-1]=b(S),()=>t(.8))?(m&&await Ss(
u,m),{results:u,asides:l,...p}):"stopped"}isSameGoods(e,t){return this.#n.value?.isSameGoods(e.item.wording,e,
t)??!1}asListItems(e){return[e.replacement,...e.further??[]].map(s=>this.asListItem({...e,replacement:s}))}asListItem({
item:e,verdict:t,offers:s,replacement:n,accepted:o,heading:i}){let{language:c,year:a}=this.#e,l=n??(t==="offic\
ial"&&s.length===1?s[0]:null);if(l){let{term:d,label:f}=l;return{kind:"official",number:d.number,label:f,language:d.
language,version:a}}if(o){let{classNumber:d,list:f,code:h,labels:m}=o;return{kind:"accepted",classNumber:d,list:f,
code:h,label:m[0],language:c,version:a}}return{kind:"own",classNumber:e.claimedClass??i?.classNumber??null,label:e.
wording||e.claimedNumber||"",language:c,version:a}}async#r(e){let{suggests:t,acceptedParts:s}=this.#e.volume;if(!e.
length||!t)return null;let n=await this.#s.suggesterFor(e);return s&&await this.#s.joinAccepted(),n}};function vs({items:r},e,t){let s=new Map;for(let n of t)n.kind!=="reworded"&&L(s,n.number,n);return r.map((n,o)=>{
let i={item:n,at:o,classNumber:null,label:n.label,language:n.language};if(n.kind!=="official")return{...i,classNumber:n.
classNumber};let c=s.get(n.number)?.find(({year:m})=>m>n.version),a=c?void 0:e.byNumber.get(n.number);if(!a)return{
...i,fate:c??s.get(n.number)?.at(-1)};let{classNumber:l,labels:u,language:d}=a,f=u.includes(n.label),h=!f&&n.label!==
""&&n.language===d;return{...i,term:a,isReworded:h,classNumber:l,label:f?n.label:u[0],language:d}})}function Os(r,e,t){
let{compare:s}=new Intl.Collator(t,{sensitivity:"base"}),n=new Map,o=({term:a,label:l})=>a?0:[void 0,"dependen\
t","limitation"].indexOf(xe(l,void 0).role),i=new Map(r.map(a=>[a,e==="own"?0:o(a)])),c=()=>r.toSorted((a,l)=>Number(
i.get(a))-Number(i.get(l))||s(a.label,l.label));for(let a of e==="own"?r:c())a.classNumber&&L(n,a.classNumber,
a);return[...n].sort((a,l)=>a[0]-l[0])}function xs(r,{class:e,punctuation:t},s){let{item_separator:n,full_stop:o,
colon:i}=t,c=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(s?` (${l.number})`:""):u;return r.map(([l,u])=>{let d=[
...new Set(u.map(c))].join(n);return`${e.replaceAll("{number}",String(l))}${i}${d}${d.endsWith(o)?"":o}`}).join(
`
`)}var St={};Js(St,{asFile:()=>gt,asFragment:()=>wt,asStored:()=>Ir,fromFile:()=>bt,fromFragment:()=>he,isDamaged:()=>Lr,
keyOf:()=>de,shelfFrom:()=>pt});var de=r=>r.kind==="official"?r.number:`${r.classNumber} ${r.label}`,ue=r=>typeof r=="string"?r:"";function Mr(r,e){
let t=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(r?.language)?r.language:e.language,s={label:ue(r?.label),language:t,
version:Number(r?.version)||e.year},n=Number.isInteger(r?.classNumber)&&r.classNumber>0?r.classNumber:null;return(r?.
kind??"official")==="official"?/^\d{6}$/.test(ue(r?.number))?{kind:"official",number:r.number,...s}:null:s.label?
r.kind!=="accepted"||!n?{kind:"own",classNumber:n,...s}:{kind:"accepted",classNumber:n,list:ue(r.list),code:ue(
r.code),...s}:null}function Te(r,e){let t=Array.isArray(r?.items)?r.items:[],s=r?.order==="own"?"own":"alphabe\
tical";return{name:ue(r?.name),order:s,items:t.flatMap(n=>Mr(n,e)??[])}}function fe(r){try{return JSON.parse(r??
"null")}catch(e){if(!(e instanceof SyntaxError))throw e}}var Lr=r=>!!r&&!Array.isArray(fe(r)?.lists);function pt(r,e,t){
let s=fe(e),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[{}]).map((c,a)=>({...Te(c,r),id:String(c?.id??
a)})),i=c=>Te({items:fe(c)?.terms},r).items;if(t!==(s?.migrated??null)){let c=new Set([...o[0].items,...i(s?.migrated)].
map(de));o[0].items.push(...i(t).filter(a=>!c.has(de(a))))}return{lists:o,position:o[s?.position]?Number(s.position):
0,migrated:t}}var Ir=r=>JSON.stringify({format:2,...r});function gt(r,{name:e,order:t,items:s}){let n={nicepress:"\
list",format:1,sample:r.volume.sample,name:e,order:t,items:s};return`${JSON.stringify(n,null,1)}
`}function bt(r,e){let t=fe(e.replace(/^\ufeff/,"")),s=Te(t,r),n=t?.nicepress==="list"&&t.format===1,o=!!t?.sample==
!!r.volume.sample;return n&&o&&s.items.length===t.items?.length?s:null}function wt({name:r,order:e,items:t}){let s=t,
n=s.map((c,a)=>Object.fromEntries(Object.entries(c).filter(([l,u])=>s[a-1]?.[l]!==u))),o=new TextEncoder().encode(
JSON.stringify({format:2,name:r,order:e,items:n}));return`#list=${btoa(Array.from(o,c=>String.fromCharCode(c)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function he(r,e){let t=e.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(t)||t.length%4===1)return null;let s=fe(new TextDecoder().
decode(Uint8Array.from(atob(t),i=>i.charCodeAt(0))));if(!Array.isArray(s?.items))return null;let n={},o=s.items.
map(i=>n={...n,...i});return Te({...s,items:o},r)}function $s(r,e,t){let s=new Map;for(let n of e.items){if(n.kind!=="official"||n.version!==r.year)continue;let o=t.
byNumber.get(n.number)?.labels.indexOf(n.label)??-1;o>=0&&s.set(n.number,o)}return e.name||e.order==="own"||s.
size<e.items.length?wt(e):`#terms=${[...s].map(([n,o])=>o?`${n}.${o}`:n)}`}function ys(r,e,t){let s=new URLSearchParams(
e.slice(1)),[n,o]=[s.get("list"),s.get("terms")],i={name:"",order:"alphabetical",items:[]};if(n!==null)return he(
r,n)??{...i,isDamaged:!0};if(o===null)return null;let c=new Map;for(let[,a,l=0]of o.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=t.byNumber.get(a)?.labels??[],d=u[Number(l)]??u[0]??"";c.set(a,{kind:"official",number:a,label:d,language:r.
language,version:r.year})}return{...i,items:[...c.values()]}}function As(r){let e={"255,254":"utf-16le","254,255":"utf-16be"}[String(new Uint8Array(r.slice(0,2)))];try{let t=new TextDecoder(
e??"utf-8",{fatal:!0}).decode(r);return t.includes("\0")?null:t}catch(t){if(!(t instanceof TypeError))throw t;
let s=new TextDecoder("windows-1252").decode(r);return/[^\0-\x7f]{3}|\0/.test(s)?null:s}}function Es(r){let e=[
"	",";",","].map(s=>{let n=new RegExp(`(?:"((?:[^"]|"")*)"|([^${s}\\r\\n]*))(${s}|\\r?\\n|\\r|$)`,"g"),o=[[]];
for(let[,i,c,a]of r.matchAll(n))o.at(-1)?.push((i?.replaceAll('""','"')??c).replace(/\s+/g," ").replace(/^'(?=[=+\-@])/,
"")),a!==s&&o.push([]);return{rows:o,numbered:o.filter(i=>i.length>1&&i.some(c=>/^\d+$/.test(c.trim()))).length}}),
t=e.reduce((s,n)=>n.numbered>s.numbered?n:s);return(t.numbered?t:e[0]).rows.map(s=>s.join("	")).join(`
`).trim()}function Ns(r){let e=t=>`"${String(t).replace(/^[=+\-@\t\r]/,"'$&").replaceAll('"','""')}"`;return`\uFEFF${r.
map(t=>t.map(e).join(",")).join(`\r
`)}\r
`}var Tr=["class","classe","clase","cl","no"];function Cr(r,e){let t=n=>O(n).match(/\d+|[\p{L}\p{M}]+/gu)??[],s=Object.
values(e).flatMap(n=>t(n.class.replace("{number}"," ")));return t(r).filter(n=>!Tr.includes(n)&&!s.includes(n))}
function vt(r){return{entry:{label:r.labels[0],term:r,words:[],core:[],verbatim:"",start:0,wordiness:0},rank:y.
verbatim,edits:0,needles:[]}}function Rr([r,e],t,s){if(!e&&r.length<=2)return{hits:[],former:[],classNumber:t.
classes[Number(r)]&&Number(r)};let n=e?r.padStart(2,"0")+e.padStart(4,"0"):r.length===5?`0${r}`:r,o=t.byNumber.
get(n);return{hits:o?[vt(o)]:[],former:s.terms.filter(i=>i.number===n&&i.kind!=="reworded").map(vt)}}function ks(r,e,t,s){
let n=Cr(r,s),o=[1,2].includes(n.length)&&n.every(h=>/^\d+$/.test(h)),i=o?Rr(n,e,t):{hits:[],former:[]},c=new RegExp(
"\\p{Nd}","u").test(r)?e.groups?.named(r)??[]:[];if(o||c.length){let h=[...i.hits.map(({entry:p})=>p.term.number),
...c.flatMap(({members:p})=>p)],m=[...new Set(h)].flatMap(p=>e.byNumber.get(p)??[]);return{...i,isNumber:!0,groups:c,
hits:m.map(vt)}}let a=W(e.labels,r),l=!!(a.corrected||a.leftOut||!a.hits.length),u=W(t.labels,r,{asTyped:!0}).
hits;if(!u.length&&l){let h=W(t.labels,r);u=h.leftOut?[]:h.hits}let d=new Set(a.hits.map(({entry:h})=>h.term.number)),
f=({entry:{term:h},rank:m})=>h.kind!=="reworded"||h.successors.length>0||l||m===y.verbatim||!d.has(h.now);return{
...a,former:u.filter(f),isGuess:l}}var Is={selling:{nouns:"shops? e?stores? boutiques? outlets? markets? stalls? kiosks? retail(?:ers?|ing)? whol\
esal\\w+ sales? (?:re)?sell(?:ers?|ing) dealers? dealerships? merchants? mongers? traders? vendors? suppliers? \
distributors? stockists? (?:im|ex)porters? showrooms? webshops? e?commerce magasins? ventes? marchande?s? (?:r\
e)?vendeu(?:rs?|ses?) negoce negociants? grossistes? detaillants? concessionnaires? importateurs? tiendas? ven\
tas? comercios? (?:re)?vendedor(?:a|es)? mayoristas? minoristas? comerciantes? distribuidor(?:a|es)? concesion\
arios? importador(?:a|es)?",verbs:"(?:re)?sell(?:s|ing)? retail(?:s|ing) (?:re)?vend(?:s|ons|re|o|emos|er|ent|\
en|e)?",asks:{en:"retail services",fr:"services de vente au d\xE9tail",es:"servicios de venta minorista"}},repair:{
nouns:"repairs? repair(?:ers?|ing|man) mechanics? maintenance servicing restor(?:ation|ers?) reparations? repa\
rat(?:eurs?|rices?) depannage entretien reparacion(?:es)? reparador(?:es)? mantenimiento arreglos?",verbs:"rep\
air(?:s|ing)? fix(?:es|ing)? mend(?:s|ing)? servicing restor(?:e|es|ing) repar(?:e|ons|er|o|amos|ar|a) arregl(\
?:o|amos|ar)",asks:{en:"repair services",fr:"services de r\xE9paration",es:"servicios de reparaci\xF3n"}},installation:{
nouns:"fitters? install(?:ers?|ation) installateurs? poseurs? instalacion instalador(?:es)?",verbs:"install(?:\
s|ing|e|ons|er)? instal(?:o|amos|ar)",asks:{en:"installation and repair services",fr:"services d'installation \
et de r\xE9paration",es:"servicios de instalaci\xF3n y reparaci\xF3n"}},rental:{nouns:"rentals? hire renting l\
easing locations? loueurs? alquiler(?:es)? arrendamiento",verbs:"rent(?:s|ing)? hir(?:e|es|ing) leas(?:e|es|in\
g) lou(?:e|ons|er) alquil(?:o|amos|ar|a)",asks:{en:"rental of",fr:"location de",es:"alquiler de"}},teaching:{nouns:"\
lessons? class(?:es)? courses? tuition tutor(?:s|ing)? teach(?:ers?|ing) instruct(?:ors?|ion) schools? academy\
 workshops bootcamps? cours lecons? ecoles? professeure?s? enseignement clases cursos? lecciones escuelas? aca\
demias? profesor(?:a|es)? ensenanza",verbs:"teach(?:es|ing)? enseign(?:e|ons|er) ensen(?:o|amos|ar)",asks:{en:"\
education and training",fr:"\xE9ducation et formation",es:"educaci\xF3n y formaci\xF3n"}},ordered:{nouns:"",verbs:"",
asks:{en:"custom manufacturing",fr:"fabrication sur commande pour des tiers",es:"fabricaci\xF3n por encargo para \
terceros"}},software:{nouns:"software apps? logiciels? applis?",verbs:"",asks:{en:"computer software",fr:"logi\
ciels",es:"software"}}},K=r=>new RegExp(`^(?:${r.replaceAll(" ","|")})$`),Ts=Object.entries(Is).map(([r,{nouns:e,
verbs:t}])=>({activity:r,noun:K(e),verb:K(t)})),Ms=new RegExp(String.raw`\b(?:bespoke|custom (?:made|built)|(?:made |built )?to (?:order|measure)|on commission|`+
String.raw`custom(?= .*\b(?:mak(?:ers?|ing)|manufactur\w+|build\w+|fabrication)\b)|`+String.raw`sur (?:mesure|commande)|a (?:la )?medida|por encargo)\b`),
Ls=K("services? servicios? company business online internet web ligne linea empresa entreprise societe detail \
gros menor mayor second hand used out"),Cs=(r,e)=>Is[e].asks[r.split("-")[0]]??"",Rs=r=>/\b(?:shops?|boutiques?|markets?)$/i.
test(r.trim()),Ot=r=>Ts.find(({verb:e})=>e.test(r))?.activity;function js(r,e,t){let s=v(r);if(Ms.test(s.join(
" ")))return{activity:"ordered",object:s.join(" ").replace(Ms,"")};let n=v(r.split(/[,([]/)[0]).filter(f=>!Ls.
test(f));for(;e.isLittle(n[0]);)n.shift();let o=n.findIndex(e.isLittle),i=o<0?n:n.slice(0,o),c=i.at(e.hasHeadFirst?
0:-1)??"",a=f=>{let h=s.filter(m=>m!==f&&!Ls.test(m));return h.slice(Math.max(0,h.findIndex(m=>!e.isLittle(m)))).
join(" ")},l=Ts.find(({noun:f})=>c&&f.test(c))?.activity;if(l)return{activity:l,object:a(c)};let u=n.length>1&&
!/^(?:repair|rent|hire|lease|fix)$/.test(n[0])&&Ot(n[0]);if(u)return{activity:u,object:a(n[0])};let d=t(i.slice(
-2))??t([c]);return d&&{activity:d,object:a(c)}}function Ce(r){let e=v(r),t=e.at(-1)?.replace(new RegExp("(?<=\
\\p{L}{3})[eo]rs?$","u"),"ing");return t&&t!==e.at(-1)?e.with(-1,t).join(" "):""}var jr=6,_r=4;function _s(r,e,{labels:t,classes:s}){let{language:n}=t,{head:o,core:i,opening:c}=Z(r,n);if(i.length>
2||i.length>c.length||o.length<3)return[];let a=n.forms(o),l=[...new Set(t.holders(o.slice(0,-1)))].map(b=>t.entries[b]).
filter(({term:b,words:g})=>s[b.classNumber].kind==="goods"&&g.some(S=>a.includes(S))).map(b=>({entry:b,build:Z(
b.label,n)})).filter(({build:b})=>b.head===o),u=l.filter(({build:b})=>i.every(g=>b.core.includes(g)&&!b.denied.
includes(g))),d=u.some(({entry:b,build:g})=>g.core.length===i.length&&(i.length>1||!/[*[]/.test(b.label))),f=i.
some(b=>!n.forms(b).some(g=>t.vocabulary.has(g))),h=!u.length&&f,m=(h?l:u).filter(({build:b})=>b.opening.every(
g=>i.includes(g))).map(({entry:b})=>b).sort((b,g)=>b.wordiness-g.wordiness),p=b=>e.find(g=>g.number===b)?.share??
0,w=m.filter(({term:b},g)=>m.findIndex(S=>S.term.classNumber===b.classNumber)===g).sort((b,g)=>p(g.term.classNumber)-
p(b.term.classNumber));return d||w.length<(h?_r:2)?[]:w.slice(0,jr)}var q={goods:.9,services:.72,place:.8},[xt,Fs]=[.6,.2],Fr=12,T=({classes:r})=>r[0]?.neighbours[0].likeness??0,
V=r=>Object.assign(r,{confidence:"possible"}),Re=class{#e;#t;#s;constructor(e,t){this.#e=e,this.#t=t,this.#s=e.
tables.get(e.language)}needs(e,t){return[Ce(e),...[t,this.#r(e)?.activity].map(s=>this.#i(s))]}advise(e,t=[]){
let s=this.#e.opinion(e,t);!t.length&&this.#s?.isUnsureOf(e)&&s.classes.forEach(V);let n=this.#o(s),o=t.length>
0||!!this.#s?.endsInPhrase(e),i=this.#r(e),c=i?.activity==="service"||i?.activity==="ordered",a=!n&&(o||!c&&T(
s)>=q.goods);if(!a&&i){let d=i.activity!=="selling"&&T(s)>=q.services,f=this.#c(e,i,s,n&&(o||d));if(f.classes.
length)return f}if(!o&&this.#s&&this.#n(e,s),n||!s.classes.length)return s;let l=!t.length&&this.#s&&this.#l(e,
s);if(l)return a?{near:s.near,classes:l.classes.toReversed()}:l;let u=this.#s?.endsInPhrase(e)?[]:_s(e,s.votes,
this.#t);return u.length?{near:s.near,classes:s.classes.map(V),alternatives:u}:s}adviseOn({object:e,activity:t,
isPlace:s}){if(t==="making")return this.#r(e)?.activity==="ordered"?this.advise(e):this.#a(e,"goods");if(t)return this.#c(
e,{activity:t,object:e},this.#e.opinion(""),!1);let n=this.advise(e),o=s&&!this.#o(n)&&this.#a(e,"services"),i=T(
n)>=q.goods;return o&&o.classes.length&&(i||T(o)>=q.place)?o:n}isTrade(e){return!!this.#s?.tradeOf(v(e).slice(
-1))}#n(e,{classes:t}){let s=v(e),[n]=t;if(s.length!==2||n?.confidence!=="likely")return;let{language:o}=this.#t.
labels,i=new Set(n.neighbours.slice(0,Fr).flatMap(({voter:c})=>c.entry?.words??[]));for(let c of s.filter(a=>!o.
forms(a).some(l=>i.has(l)))){let a=this.#e.opinion(c),[l]=a.classes;if(!l||T(a)<xt||a.classes.some(({number:h})=>h===
n.number))continue;let u=this.#a(`${c} services`,"services"),d=[...T(u)>=xt?u.classes.slice(0,1):[],l],f=[n,...t.
slice(1,2),...d,...t.slice(2)].filter($t);t.splice(0,t.length,...f.slice(0,3).map(V))}}#r(e){let t=this.#s;return t&&
js(e,t.language,s=>t.tradeOf(s))}#i(e){return e&&e!=="service"&&e!=="making"?Cs(this.#e.language,e):""}#o({classes:e}){
return this.#t.classes[e[0]?.number]?.kind==="services"}#a(e,t){return this.#e.opinion(e,[],s=>this.#t.classes[s]?.
kind===t)}#l(e,t){let{language:s,vocabulary:n}=this.#t.labels,o=Ce(e),i=o?this.#e.opinion(o):void 0;if(!i||!this.#o(
i)||T(i)<Math.max(T(t),q.services))return;let c=u=>v(u).map(d=>s.stem(d)),a=c(i.classes[0].neighbours[0].voter.
text);if(!(s.forms(v(e).at(-1)??"").some(u=>n.has(u))&&!c(o).every(u=>a.includes(u))))return{near:i.near,classes:[
i.classes[0],t.classes[0]].map(V)}}#c(e,t,s,n){let{activity:o,object:i}=t;if(o==="service")return n?s:[e,Ce(e)].
filter(Boolean).map(S=>this.#a(S,"services")).reduce((S,$)=>T($)>T(S)?$:S);let c=this.#e.opinion(i);if(Rs(e)&&
this.#o(c)&&T(c)>=q.services)return n?s:{near:c.near,classes:[...c.classes.slice(0,2),...this.#u("selling").classes.
slice(0,1)].filter($t).map(V)};let a=n&&o!=="software"?s:this.#u(o,i),[l,...u]=a.classes;if(!l||T(a)<this.#e.scale.
least)return{classes:[],near:[]};let f=!this.#o(c)&&T(c)>=xt?[Object.assign(V(c.classes[0]),{isForOwnBrand:!0})]:
[],h=this.#o(s)?s.classes.filter(({share:g})=>g>Fs):[],m=h.length>0&&h[0].number!==l.number&&T(s)>=q.services,
p=[...f,...h,...u,...s.classes.filter(({share:g})=>g>Fs/4)].filter(({number:g})=>g!==l.number).map(V),b=[...this.#e.
neighboursIn(`${this.#i(o)} ${i}`,l.number).filter(({voter:g})=>g.entry).slice(0,3),...c.near];return{doing:t,
near:b,classes:[m?V(l):l,...p].filter($t).slice(0,3)}}#u(e,t=""){let s=this.#i(e);if(e==="rental"&&s)return this.#a(
`${s} ${t}`,"services");let{classes:n,near:o}=this.#a(s,e==="software"?"goods":"services");return{classes:n.slice(
0,1),near:o}}},$t=({number:r},e,t)=>t.findIndex(s=>s.number===r)===e;var Dr={en:/^(?:i|we|my|our)[ '’]|\b(?:and|but|where) (?:i|we) /,fr:/^(?:je|j|nous|mon|ma|notre)[ '’]|\b(?:et|mais) (?:je|nous) /,
es:new RegExp("^(?:yo|nosotr[oa]s|mi|nuestr[oa]|soy|somos|tengo|vendo|hago|fabrico|ofrezco|doy|quiero|reparo|a\
lquilo|enseno|[a-z]{3,}[aei]mos(?! de)) ")},Pr=new RegExp(String.raw`[,;.]\s+(?:(?:and|but|et|y)\s)?|\s(?:and|&|with|plus|but|that|which|who|where|as well as|`+
String.raw`et|avec|mais|qui|ainsi que|y|e|con|pero|que|así como)\s`,"iu"),Ds=K("i we m re am are is my our a \
an the also just mainly mostly want would like to start(?:ing)? small little local own family new some two thr\
ee business company startup brand it s je j nous suis sommes est mon ma mes notre nos un une des du le la les \
l d aussi egalement petite?s? veux voudrais entreprise societe marque propres? yo nosotr[oa]s soy somos es mi \
mis nuestr[oa]s? una unos unas el los las tambien ademas pequen[oa]s? quiero queremos empresa negocio marca pr\
opi[oa]s?"),Ps=K("runs? running owns? have has operates? open offers? provides? do does gives? work ai avons t\
iens tenons gere gerons ouvrir propos(?:e|ons) offr(?:e|ons) donn(?:e|ons) tengo tenemos tiene llevo abrir ofr\
e(?:zco|cemos|ce) doy damos"),Wr=K("makes? making manufactures? produces? brews? distil+s? roasts? bakes? grow\
s? bottles? crafts? knits? sews? fabriqu(?:e|ons) produi(?:s|sons|t) fais faisons brass(?:e|ons) cultiv(?:e|on\
s|o|amos) fabric(?:o|amos|a) produ(?:zco|cimos) hago hacemos elabor(?:o|amos)"),Br=/^(?:them|it|those|these)?$/i,
Ur=new RegExp(String.raw`(?:^|\s)(?:online|en ligne|en línea|(?:por|sur) internet|`+String.raw`(?:in|at|from|through|via|to(?! order| measure)|dans|en mi)\s.*)$`,
"iu"),Gr=/^(?:(?:out|my|our|own|the|some|des|du|de la|les|mes|nos|mis|los|las)\s)+/i,Ws=K("i we je j nous");function Hr(r,e){
let t=r.replace(/(?<!s)s$/,"");return[`${t}ing`,`${t}${t.at(-1)}ing`,`${t.replace(/e$/,"")}ing`].find(e)}function Bs(r,{
labels:e,classes:t}){if(!Dr[e.language.code.split("-")[0]]?.test(O(r.trim()))||D(r).length<3)return[];let s=c=>e.
vocabulary.has(c);if(/^\S+mos /.test(O(r))&&s(O(D(r)[0])))return[];let n=c=>e.entries.some(({term:a,words:l})=>l.
includes(c)&&t[a.classNumber].kind==="goods"),o=[],i;for(let c of r.split(Pr)){let a=D(c),l=a.findIndex(N=>!Ds.
test(O(N))&&!Ps.test(O(N)));if(l<0)continue;let u=a.slice(0,l).map(O),[d,...f]=a.slice(l).filter((N,ze)=>!ze||
!Ds.test(O(N))),h=O(d),m=c.slice(c.indexOf(d,a.slice(0,l).join(" ").length)).replace(/[\s.!]+$/,""),p=u.some(N=>/^(?:an?|une?|una)$/.
test(N)),w=p||u.some(N=>Ps.test(N)),b=Ws.test(u.findLast(N=>!/^(?:also|just|mainly|mostly)$/.test(N))??"")&&!w,
g=!w&&f.length>0,S=g?Ot(h)??(Wr.test(h)?"making":void 0):void 0,E=g&&!S&&(b||!i||!n(h))&&(Hr(h,s)??(b&&h));(S||
E||w||u.some(N=>Ws.test(N)))&&(i=S);let x=m.slice(S||E?d.length:0).trim().replace(Gr,"").replace(Ur,""),A=Br.test(
x)?o.at(-1)?.things??o.at(-1)?.object??"":x;E?o.push({text:m,activity:"service",deed:`${E} of ${A}`,object:A.includes(
" ")?`${E} of ${A}`:`${A} ${E}`}):i?o.push({text:m,activity:i,object:A,things:A}):o.push({text:m,object:m,isPlace:p})}
return o}var zr=3,Kr=.55;function Us(r,{classes:e,doing:t,near:s},n,{language:o,year:i,volume:c}){let[a]=e;if(!a)return[];
let l=$=>Z($,n.labels.language).core,u=l(`${r.text} ${r.object} services`),d=$=>l($).every(E=>ne(E,u)),f=($,E)=>$.
flatMap(({voter:{entry:x},likeness:A})=>x&&A>=Kr?x:[]).filter(({term:x},A,N)=>N.findIndex(ze=>ze.term===x)===A).
sort((x,A)=>Number(d(A.label))-Number(d(x.label))).slice(0,E).map(({term:x,label:A},N)=>({item:{kind:"official",
number:x.number,label:A,language:x.language,version:i},classNumber:x.classNumber,isChosen:N===0&&d(A)})),h=f(t?
s.filter(({voter:$})=>$.classNumber===a.number):a.neighbours,zr),{kind:m}=n.classes[a.number],p=r.isPlace&&!r.
activity?m:t?.object&&t.activity,w=r.deed??r.things??(r.activity||!r.isPlace?t?.object??r.object:r.text),b=c.captions[`\
describe_${p}`]?.replace("{goods}",()=>w)??w,g={item:{kind:"own",classNumber:a.number,label:b,language:o,version:i},
classNumber:a.number,isChosen:!0},S=f(e.find(({isForOwnBrand:$})=>$)?.neighbours??[],1);return[...h[0]?.isChosen?
[]:[g],...h,...S.map($=>({...$,isChosen:!1,isForOwnBrand:!0}))]}var je=class r{#e=new Float64Array(512);#t;#s;#n;#r;#i;constructor({dimensions:e,levels:t},s){this.#t=Float64Array.
from(t),this.#s=Int32Array.from(s,({number:n})=>n),this.#n=Float64Array.from(s,({vector:n})=>n.scale),this.#i=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(e/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:n}},o)=>{for(let i=0;i<n.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=n[i]<<8*(i&3)})}multiply(e,t){
let[s,n,o,i,c]=[this.#e,this.#t,this.#s,this.#n,this.#i.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let u=e[16*a+2*l]??0,d=e[16*a+2*l+1]??0;for(let f=0;f<64;f++)s[64*l+f]=u*n[f>>3]+d*n[f&7]}r.#o(s,this.#r[a],
c)}for(let a=0;a<c.length;a++)t[o[a]]=c[a]*i[a]}static#o(e,t,s){for(let n=0;n<s.length;n++){let o=t[2*n],i=t[2*
n+1],c=e[o&63]+e[64|o>>8&63]+e[128|o>>16&63]+e[192|o>>24];s[n]+=c+(e[256|i&63]+e[320|i>>8&63]+e[384|i>>16&63]+
e[448|i>>24])}}};var Vr=32,Jr=Math.log(.5),Yr={head_first:!1,links:{",":0,"(":0},after_any_link:Jr,ends_part:0,head:0,position:0};
function me(r){return r.split(/([,([])/).flatMap((t,s)=>s%2?t.replace("[","("):v(t)).slice(0,Vr)}function _e(r,e=Yr){
let t=me(r),s=t.map(c=>Object.hasOwn(e.links,c)),n=[],o=[],i=0;return t.forEach((c,a)=>{if(s[a]&&(n.length||c===
","||c==="(")){n.length&&!o.includes(c)&&(i+=e.links[c]+(o.length?0:e.after_any_link),o.push(c));return}let u=s[a+
(e.head_first?-1:1)]??!0?e.ends_part+(o.length?0:e.head):0;n.push([c,Math.exp(i+u+e.position*Math.log1p(n.length))])}),
n}var Xr=.8;function B(r,e){let t=0,s=0;for(let n=0;n<r.length;n+=2)t+=r[n]*e[n],s+=r[n+1]*e[n+1];return t+s}var pe=class{#e;#t=new Map;#s=[];#n=[];#r=[];#i=[];#o=[];#a={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;constructor(e,t){
this.#e=t,this.tables=e,this.dimensions=[...e.values()][0]?.index.dimensions??0}async fill(e){let t=o=>o%1500===
1499&&new Promise(i=>setTimeout(i));for(let o=0;o<e.length;o++){let{text:i,language:c}=e[o];for(let[l,u]of this.#d(
i,c)){let d=this.#f(l,c)??this.#p(l,c);this.#n[d]++,this.#i.push(d),this.#o.push(u)}this.#r.push(this.#i.length);
let a=t(o);a&&await a}this.#l=[...this.tables].map(([o,{index:i}])=>{let c=[...this.#t.get(o)?.values()??[]].flatMap(
a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new je(i,c)}),this.#c=Float32Array.from(this.#s,
(o,i)=>o?.weight??this.#m(this.#n[i]));let s=new Float32Array(this.dimensions);for(let o=0;o<e.length;o++){this.#g(
this.#r[o-1]??0,this.#r[o],s.fill(0));let i=t(o);i&&await i}let n=new Float64Array(this.#i.length+1);return this.#a=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#i),weights:new Float64Array(this.#o),totals:n},this}similarities(e,t){
let s=this.#u(e,t);if(!s)return null;for(let n of this.#l)n.multiply(s.sum,s.products);return this.#h(s.products,
s.scale)}similaritiesWith(e,t,s){let n=this.#u(e,t);if(!n)return null;let{sum:o,products:i,scale:c}=n,{ends:a,
words:l,weights:u}=this.#a,d=this.#s,f=new Float32Array(s.length);for(let h=0;h<s.length;h++){let m=s[h],p=0;for(let w=m?
a[m-1]:0;w<a[m];w++){let b=l[w],g=i[b]===0?d[b]:void 0;g&&(i[b]=B(o,g.direction)),p+=u[w]*i[b]}f[h]=p*c}return f}#u(e,t){
let{dimensions:s}=this,n=new Float32Array(s),o=new Float32Array(this.#s.length),i=this.tables.get(t),c=0,a=!1,
l=i?.withPhrases(this.#d(e,t))??this.#d(e,t);for(let[u,d,f]of l){let h=f??i?.vector(u),m=f?void 0:this.#f(u,t),
p=m!==void 0&&!this.#s[m],w=h?[h]:!p&&i?.relatives(u)||[],b=(h?d:d*Xr)/w.length;a||=(w.length>0||p)&&!M(u);for(let g of w)
for(let S=0;S<s;S++)n[S]+=b*g.weight*g.direction[S];p?c+=(o[m]=d*this.#c[m])**2:h||(c+=(d*this.#m(0)/2)**2)}return a?
{sum:n,products:o,scale:(c+B(n,n))**-.5}:null}#h(e,t){let{ends:s,words:n,weights:o,totals:i}=this.#a;for(let a=0,
l=0;a<n.length;a++)i[a+1]=l+=o[a]*e[n[a]];let c=new Float32Array(s.length);for(let a=0,l=0;a<s.length;a++){let u=i[s[a]];
c[a]=(u-l)*t,l=u}return c}lengthOfSum(e){let t=new Map;for(let o of e)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)
t.set(this.#i[i],(t.get(this.#i[i])??0)+this.#o[i]);let s=new Float32Array(this.dimensions),n=0;for(let[o,i]of t){
let c=this.#s[o]?.direction;if(!c)n+=i**2;else for(let a=0;a<s.length;a++)s[a]+=i*c[a]}return Math.sqrt(n+B(s,
s))}#d(e,t){return _e(e,this.tables.get(t)?.index.weighting)}#f(e,t){let s=this.#t.get(t);return s?.has(e)||this.
tables.get(t)?.vector(e)?s?.get(e):s?.get(this.#e(t).forms(e).find(n=>s.has(n))??"")}#p(e,t){let s=this.#s.push(
this.tables.get(t)?.vector(e))-1;return this.#t.set(t,(this.#t.get(t)??new Map).set(e,s)),this.#n.push(0),s}#m(e){
return Math.log(1+this.#r.length/(e+1))/Math.log(1+this.#r.length)}#g(e,t,s){let[n,o]=[this.#i,this.#o],i=0;for(let a=e;a<
t;a++){let l=o[a]*=this.#c[n[a]],u=this.#s[n[a]]?.direction;if(u)for(let d=0;d<s.length;d++)s[d]+=l*u[d];else for(let d=e;d<=
a;d++)n[d]===n[a]&&(i+=(d<a?2:1)*l*o[d])}let c=(i+B(s,s)||1)**-.5;for(let a=e;a<t;a++)o[a]*=c}};var yt=.45,Qr=.7,Zr=6,Fe=(r,e)=>r.length>2&&!C(r)&&e.vector(r)!==void 0;function qr(r,e,t){let[s,n]=[r,e].map(
o=>t.language.stem(o));return s.at(-1)===n.at(-1)||s.at(-1)===n.at(-2)&&s.at(-2)===n.at(-1)}function Gs(r,e,t){
let[s,n]=[r,e].map(o=>{let i=o.flatMap(a=>t.vector(a)??[]).map(({direction:a})=>a);if(i.length===1)return i[0];
let c=new Float32Array(t.index.dimensions);for(let a of i)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return B(
n,n)?B(s,n)/Math.sqrt(B(s,s)*B(n,n)):1}function De(r,e,t){let s=v(e),n=s.filter(f=>Fe(f,t));if(!n.length)return{
...r,completions:[]};if(r.leftOut)return{...!r.corrected&&!v(r.leftOut.join(" ")).some(h=>Fe(h,t))?r:{hits:[]},
completions:[]};let o=n.map(f=>t.language.forms(f)),i=new Map,c=new Map,a=(f,h)=>{let m=i.get(`${f} ${h}`)??Gs(
[f],[h],t);return i.set(`${f} ${h}`,m),m};function l({entry:f,rank:h,needles:m}){return h<=y.plural||h===y.near&&
s.length>2&&f.words.length===s.length?!0:n.every((p,w)=>{if(o[w].some(x=>f.words.includes(x)))return!0;let b=f.
words.filter(x=>o[w].some(A=>x.includes(A))),g=b.length||h!==y.near?b:m.filter(x=>!s.includes(x)&&qr(p,x,t)),S=m.
slice(s.length).flatMap(x=>t.language.forms(x)),$=Math.max(...g.map(x=>S.includes(x)?1:a(p,x)));if($>=(h===y.near?
yt:Qr)||(!g.length&&m.includes(p)||$>=yt)&&Gs(s,f.core,t)>=yt)return!0;for(let x of p===s.at(-1)?b:[])x.startsWith(
p)&&c.set(x,(c.get(x)??0)+1);return!1})}let u=r.hits.filter(l),d=[...c].sort((f,h)=>h[1]-f[1]).slice(0,Zr).map(
([f])=>f);return{hits:u,corrected:r.corrected&&u[0]&&Ae(u[0]),completions:d}}var eo=30;function Hs(r,e,t){if(!t)return r;let{hits:s,corrected:n,leftOut:o,completions:i}=De(r,e,t),c=De({hits:r.
former},e,t).hits;return{...r,hits:s,corrected:n,leftOut:o,completions:i,former:c,isGuess:!!(n||o||!s.length)}}
function to({rank:r,entry:{core:e,words:t}},s){return r<=y.exact||r===y.plural&&(e.length===t.length||v(s).length>
e.length)}var Pe=class{#e;#t;#s;#n=R(async()=>{let e=[];for(let t of await this.#t.accepted())await _(),e.push(
ve(t,this.#t.languageOf(this.#e.language)).labels);return e});constructor(e,t,s){this.#e=e,this.#t=t,this.#s=s}async first(e,t){
if(e.isNumber||!this.#e.volume.suggests)return e;this.#s.fetchAhead(t);let s=this.#s.tableAtHand(t),n=Hs(e,t,s);
if(s?n.hits.length:n.hits[0]?.rank<=y.prefix&&!n.isGuess)return n;if(s||!e.corrected||e.leftOut)return null;let o=v(
e.corrected),i=v(t).filter(a=>!o.includes(a)),{value:c}=await G(this.#s.tableFor(i));return c&&i.some(a=>Fe(a,
c))?null:e}async whole(e,t){if(e.isNumber||!this.#e.volume.suggests)return e;let s=await this.#t.terms(),n=e.isGuess?
Bs(t,s):[],{value:o,...i}=await G(this.#r(n.length?n:[{text:t,object:t}],s));if(!o)return{...e,...i};let{suggester:c,
adviser:a}=o;if(n.length&&c.tables.size){let g=n.map(S=>{let $=a.adviseOn(S);return{...S,classes:$.classes,proposals:Us(
S,$,s,this.#e)}});return{hits:[],former:[],parts:g}}let l=Hs(e,t,c.tables.get(this.#e.language)),u=l.leftOut?[]:
l.hits.filter(g=>to(g,t)).map(({entry:g})=>g),d=l.corrected&&!l.leftOut&&!a.isTrade(t)?l.corrected:t,{classes:f,
near:h,alternatives:m}=a.advise(d,l.corrected&&d===t?[]:u);if(!c.tables.size)return{...l,classes:f};let p=new Set(
l.hits.map(({entry:g})=>g.term)),w=h.flatMap(({voter:{entry:g}})=>g&&!p.has(g.term)&&p.add(g.term)?g:[]);if(!l.
hits.length&&!w.length&&e.hits[0]?.rank===y.prefix)return e;let b=w.slice(0,eo).map(g=>({entry:g,rank:y.near,edits:0,
needles:[]}));return{...l,classes:f,alternatives:m,near:b}}async#r(e,t){let s=await this.#s.suggesterFor(e.flatMap(
({text:o,object:i})=>[o,i])),n=new Re(s,t);return await this.#s.tableFor(e.flatMap(({object:o,activity:i})=>n.
needs(o,i))),{suggester:s,adviser:n}}async inOtherLanguages(e){let t=Object.keys(this.#e.volume.languages).filter(
n=>n!==this.#e.language);return(await Promise.all(t.map(n=>this.#t.terms(n)))).map(n=>{let{hits:o}=W(n.labels,
e,{asTyped:!0});return{index:n,hits:o.filter(({entry:i})=>i.term.language===n.language)}}).filter(({hits:n})=>n.
length)}async amongAccepted(e,t){let s=await this.#n.get(),n=this.#s.tableAtHand(e),o=({term:d,words:f})=>`${d.
classNumber} ${f}`,i=new Set(t.map(({entry:d})=>o(d))),c=/\d/.test(e)&&F(e,this.#e.language).toUpperCase(),a=c&&
(await this.#t.terms()).groups?.named(e)||[],l=d=>d.code===c||d.groups?.some(f=>a.includes(f));return s.flatMap(
d=>{let f=c?d.entries.filter(({term:p})=>l(p)):[],h=f.length||a.length?{hits:f.map(p=>({entry:p,rank:y.verbatim,
edits:0,needles:[]}))}:W(d,e,{asTyped:!0}),{hits:m}=n?De(h,e,n):h;return m.filter(({entry:p})=>!i.has(o(p))).map(
p=>({hit:p,labels:d}))}).sort((d,f)=>d.hit.rank-f.hit.rank||d.hit.entry.label.length-f.hit.entry.label.length)}};var ge=r=>`${de(r)} ${r.label}`,so=r=>new Set(r.items.map(ge));function no(r,e,t){let[s,n,o]=[r,e,t].map(so),i=[
...s].join(`
`)===[...o].join(`
`),c=r.items.filter(l=>n.has(ge(l))||!o.has(ge(l))),a=e.items.filter(l=>!o.has(ge(l))&&!s.has(ge(l)));return{...r,
name:r.name===t.name?e.name:r.name,order:r.order===t.order?e.order:r.order,items:i?e.items:[...c,...a]}}function zs(r,e,t){
let s=(i,{id:c})=>i.find(a=>a.id===c),n=r.lists.flatMap(i=>{let[c,a]=[s(e.lists,i),s(t.lists,i)];if(!a||c===a)
return i;let l=no(i,c??{...a,items:[]},a);return c||l.items.length?l:[]});e.lists.forEach((i,c)=>{!s(t.lists,i)&&
!s(n,i)&&n.splice(c,0,i)}),n.length||n.push(e.lists[e.position]);let{id:o}=e.lists[e.position];return{lists:n,
position:Math.max(0,n.findIndex(i=>i.id===o))}}var ro={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},oo={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[io,ao,co]=[.002,.02,.9],At=10,lo=.35,uo={from:.85,gain:4},We=r=>r.sort((e,t)=>Math.min(1,t.likeness)-
Math.min(1,e.likeness));function Nt(r){return{text:r.label,language:r.term.language,classNumber:r.term.classNumber,
entry:r}}var Et=class{share=0;unsorted=[];#e;constructor(e){this.number=e}get neighbours(){return this.#e??=We(
this.unsorted)}},Be=class r{#e;#t=[];#s=[];#n=[];constructor(e,t,s){this.#e=s,this.tables=e,this.language=t,this.
scale=e.size?ro:oo}async add(e){let t=await new pe(this.tables,this.#e).fill(e);this.#t.length||(e.forEach(({classNumber:s},n)=>(this.#n[s]??=
[]).push(n)),this.#s=this.#n.map(s=>t.lengthOfSum(s))),this.#t.push({space:t,voters:e,classes:Uint8Array.from(
e,({classNumber:s})=>s)})}opinion(e,t=[],s){let{neighbours:n,sums:o}=this.#r(e,t,s),i=this.#o(n,o,new Set(t.map(
({term:f})=>f.classNumber))),{least:c,sure:a,likely:l}=this.scale,u=s?c*.6:c;if(!n.some(({likeness:f})=>f>=u))
return{votes:[],classes:[],near:[]};let d=i.slice(0,3).filter(f=>f.share>=io).filter(f=>f.share>=ao||i[0].share<
co||f.neighbours[0].likeness>=c).map(f=>{let h=f.share>=l&&f.neighbours[0].likeness>=a;return Object.assign(f,
{confidence:h?"likely":"possible"})});return{votes:i,classes:d,get near(){let f=n.reduce((h,{likeness:m})=>m<.99?
Math.max(h,m-.2):h,c);return We(n.filter(({voter:h,likeness:m})=>h.entry&&m>=f))}}}neighboursIn(e,t){let[{space:s,
voters:n}]=this.#t,o=this.#n[t]??[],i=s.similaritiesWith(e,this.language,o)??new Float32Array,c=[];for(let a=0,
l=this.scale.least;a<i.length;a++)i[a]<l||(c.push({voter:n[o[a]],likeness:i[a]}),c.length===2*At&&(l=Math.min(
1,We(c).splice(At)[0].likeness)));return We(c).slice(0,At)}nearnessOfClasses(e){let t=this.#t[0].space.similarities(
e,this.language);return this.#n.map(s=>Math.max(...s.map(n=>t?.[n]??0)))}async likenessAmong(e){let{language:t}=this,
s=await new pe(this.tables,this.#e).fill(e.map(n=>({text:n,language:t})));return n=>s.similarities(n,t)?.reduce(
(o,i)=>Math.max(o,i),0)??0}#r(e,t,s){let n=this.#t.map(({space:l})=>l.similarities(e,this.language));if(s){let l=Array.
from(this.#s,(u,d)=>s(d));for(let[u,{classes:d}]of this.#t.entries())for(let f=0;f<d.length;f++)l[d[f]]||n[u]?.
fill(0,f,f+1)}let o=new Float64Array(this.#s.length),i=0;for(let[l,u]of n.entries())u&&(i=Math.max(i,r.#i(u,this.#t[l].
classes,l?o.slice():o)));let c=Math.max(.05,Math.min(i,.85)-lo),a=[];for(let[l,u]of n.entries()){if(!u)continue;
let{voters:d}=this.#t[l];for(let f=0;f<u.length;f++)u[f]>c&&!(t.length&&t.includes(d[f].entry))&&a.push({voter:d[f],
likeness:u[f]})}return{neighbours:[...t.map(l=>({voter:Nt(l),likeness:1})),...a],sums:o}}static#i(e,t,s){let n=0;
for(let o=0;o<e.length;o++){let i=e[o];s[t[o]]+=i,i>n&&(n=i)}return n}#o(e,t,s){let{from:n,gain:o}=uo,i=[];for(let d of e){
let{likeness:f,voter:{classNumber:h}}=d,m=i[h]??=new Et(h),p=t[h]/this.#s[h]||0,w=Math.max(0,f-n)/(1-n);m.share+=
Math.exp((f-1)/this.scale.temperature+this.scale.centre*p+o*w),m.unsorted.push(d)}let c=i.filter(Boolean),a=()=>c.
reduce((d,{share:f})=>d+f,0),l=a();for(let d of c)s.has(d.number)&&(d.share+=4*l);let u=a();for(let d of c)d.share/=
u;return c.sort((d,f)=>f.share-d.share)}};var fo="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Ks=Uint8Array.from({length:128},(r,e)=>fo.
indexOf(String.fromCharCode(e))),ho={letters:5,share:.5},mo=/^[a-z\d]{1,2}$/,Ue=class{#e;#t=new Map;#s=new Map;#n=new Map;#r=new Set;#i=new Map;constructor(e,t,s){
this.language=e,this.index=t,this.#e=s}static async open(e,t){return new this(e,await t.loadData(`words/${e.code}\
/index.js`),t)}load(e){return Promise.all([...this.#o(e)].map(t=>this.loadPart(t)))}async loadAhead(e){let t=this.#a(
e);t>=0&&t===this.#a(`${e}\uFFFF`)&&await this.loadPart(t)}isLoaded(e){return this.#o(e).size===0}#o(e){let t=e.
filter(s=>!this.#t.has(s)&&!mo.test(s)).map(s=>this.#a(s));return new Set(t.filter(s=>s>=0&&!this.#s.has(s)))}#a(e){
return this.index.shards.findLastIndex(t=>t<=e)}async loadPart(e){let{words:t,vectors:s}=await this.#e.loadData(
`words/${this.language.code}/${e}.js`);if(this.#s.has(e))return;let n=t.split(" ");this.#s.set(e,n);let o=this.
index.dimensions/2+1;n.forEach((i,c)=>{i&&!this.#t.has(i)&&this.#t.set(i,s.slice(c*o,(c+1)*o))})}async loadPhrases(){
if(!this.index.hasPhrases)return;let{phrases:e,vectors:t,trades:s}=await this.#e.loadData(`words/${this.language.
code}/phrases.js`),n=this.index.dimensions/2+1;e.forEach((o,i)=>{this.#n.set(o.replace("?",""),t.slice(i*n,(i+
1)*n)),o.endsWith("?")&&this.#r.add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let c of i)this.#i.set(
c,o)}#l(e){return e.map(t=>this.language.stem(t)).join(" ")}tradeOf(e){return this.#i.get(this.#l(e))}isUnsureOf(e){
return this.#r.has(this.#l(v(e)))}endsInPhrase(e){let t=v(e).filter(s=>!/^services?$/.test(s));return[2,3].some(
s=>this.#n.has(this.#l(t.slice(-s))))}withPhrases(e){if(!this.#n.size)return e;let t=e.map(([o])=>this.language.
stem(o)),s=o=>o.reduce((i,[,c])=>i+c,0),n=[];for(let o=e.length,i;o>0;o-=i){let c=d=>t.slice(o-d,o).join(" ");
i=[3,2].find(d=>d<=o&&this.#n.has(c(d)))??1;let a=e.slice(o-i,o),l=a.map(([d])=>d).join(" "),u=i>1&&this.#n.get(
c(i));n.push(u?[l,s(a)/s(_e(l,this.index.weighting)),this.#c(u)]:a[0])}return n}vector(e){let t=this.#t.has(e)?
e:this.language.forms(e).find(n=>this.#t.has(n)),s=this.#t.get(t??"");return t&&typeof s=="string"&&this.#t.set(
t,s=this.#c(s)),s}relatives(e){let{letters:t,share:s}=ho,n=this.#s.get(this.#a(e))??[];for(let o=e.length;o>=Math.
max(t,s*e.length);o--){let i=e.slice(0,o),c=n.filter(a=>a.startsWith(i));if(c.length)return c.flatMap(a=>this.
vector(a)??[])}return[]}#c(e){let{dimensions:t,levels:s,weightZero:n,weightSteps:o}=this.index,i=new Float32Array(
t),c=new Uint8Array(t/2),a=0;for(let u=0;u<t;u++){let d=c[u>>1]=Ks[e.charCodeAt(1+(u>>1))];i[u]=s[u&1?d&7:d>>3],
a+=i[u]**2}let l=a**-.5;for(let u=0;u<t;u++)i[u]*=l;return{direction:i,codes:c,scale:l,weight:Math.exp((Ks[e.charCodeAt(
0)]-n)/o)}}};var po=500,Ge=class{#e;#t;#s=R(async()=>{let e=s=>Ue.open(this.#t.languageOf(s),this.#e),t=await Promise.all(this.#e.
volume.wordTables.map(e));return new Map(t.map(s=>[s.language.code,s]))});#n=R(()=>this.#i());#r=R(async()=>{let[
e,t]=await Promise.all([this.suggesterFor([]),this.#t.accepted()]);await e.tables.get(this.#e.language)?.loadPart(
"accepted"),await e.add(t.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(e,t){this.#e=e,this.#t=
t}async tableFor(e){let t=(await this.#s.get()).get(this.#e.language);if(!t)return t;let s=new Set;for(let[n,o]of e.
entries()){n>0&&n%po===0&&await _();for(let i of me(o))s.add(i)}return await t.load([...s]),t}async suggesterFor(e){
return(await Promise.all([this.#n.get(),this.tableFor(e)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(e){
let t=this.#n.value?.tables.get(this.#e.language);if(!t)return;let s=me(e);G(t.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(e)&&G(t.loadAhead(s.at(-1)??""))}tableAtHand(e){let t=this.#n.value?.tables.get(this.#e.language);
return t?.isLoaded(me(e))?t:void 0}async#i(){let e=this.#e.volumeData("evidence"),t=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>[l.loadPart("core"),l.language.code===this.#e.language&&l.loadPhrases()]).flat())),
[s,n]=await Promise.all([this.#t.terms(),e,t]),o=n.flatMap(([a,l,u,d,f])=>{let h={inClass:a,role:l,language:u,
text:d};return f.map(([m,p=d])=>({text:p,language:u,classNumber:m,item:h}))}),i=new Be(await this.#s.get(),this.#e.
language,this.#t.languageOf);await _();let c=s.labels.entries.map(Nt);return await _(),await i.add([...c,...o]),
i}};function go(r){let{citation:e,languages:t}=r.volume,s=async()=>Object.assign(r.volume.captions,await r.volumeData(
"captions")),n=new Oe(r,s),o=new Ge(r,n),i=new Pe(r,n,o),c=new Ie(r,n,o),{languageOf:a}=n;return{indexes:n,text:{
words:v,spellings:D,isUnspaced:C,forms:(l,u)=>a(u).forms(l)},query:{answer:(l,u,d)=>ks(l,u,d,t),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:_,tableFor:o.tableFor.bind(o)},pasted:{parse:be},check:{
run:c.run.bind(c),asListItem:c.asListItem.bind(c),asListItems:c.asListItems.bind(c),isSameGoods:c.isSameGoods.
bind(c),inSlices:H,MOST_ITEMS:Le,MOST_CHARACTERS:mt},Verdicts:class extends re{static ALL=gs;static NEEDING_ATTENTION=ft;static captionOf=l=>r.
t(bs(l));constructor(l,u,d,f){super({index:l,former:u,headings:d,accepted:f,citation:e,languageOf:a})}},draft:{
lines:vs,byClass:Os,coverage:zt,asText:(l,u,d)=>xs(l,t[u],d)},listFormats:{...St,undone:zs,shelfFrom:pt.bind(null,
r),asFile:gt.bind(null,r),fromFile:bt.bind(null,r),fromFragment:he.bind(null,r)},filing:{asFragment:$s.bind(null,
r),fromFragment:ys.bind(null,r)},fileFormats:{decoded:As,csvAsPasted:Es,asCsv:Ns}}}var He=Reflect.get(globalThis,
"nicepress");He?.inflections&&!He.indexes&&Object.assign(He,go(He));})();
