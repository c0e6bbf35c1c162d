// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var Vs=Object.defineProperty;var Js=(r,e)=>{for(var t in e)Vs(r,t,{get:e[t],enumerable:!0})};var Mt={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\
\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",
s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\
\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([r,e])=>[...e].map(t=>[t,r])))},Ys=new RegExp(`[${Object.keys(Mt).join(
"")}]`,"g"),ze=/[\p{L}\p{N}\p{M}]+/gu,Xs=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=He\
brew}]","gu"),qs=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
Qs=/[ァ-ヶ]/g,Zs=new Set([..."a an and by for from in not of on or other than the to with".split(" "),..."au\
 aux d de des du en et l la le les non ou pour un une".split(" "),..."con del el las los o para y".split(" ")]),
kt=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),C=r=>qs.test(r),M=r=>Zs.has(r);function x(r){
let e=r.toLowerCase();return/[^\0-\x7f]/.test(e)?e.normalize("NFKD").toLowerCase().replace(Xs,"").replace(Ys,t=>Mt[t]).
replace(Qs,t=>String.fromCharCode(t.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),en):e}function en(r){
let e=r.codePointAt(0)??0,t=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(e-t-1));)t++;return String(
t%10)}function B(r){let e=s=>Array.from(kt.segment(s),({segment:n})=>n);return(r.normalize("NFC").match(ze)??[]).
flatMap(s=>kt&&C(s)?e(s):s)}function v(r){return C(r)?B(r).flatMap(e=>x(e).match(ze)??[]):x(r).match(ze)??[]}function _(r,e){
let t=r.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(t)?t.toLocaleLowerCase(e):t.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function ee(r,e,t){if(Math.abs(r.length-e.length)>t)return t+1;let s=0;for(;s<
r.length&&r[s]===e[s];)s++;if(s===r.length||s===e.length)return Math.abs(r.length-e.length);if(t===0)return 1;
let n=(o,c)=>ee(r.slice(s+o),e.slice(s+c),t-1),i=r[s]===e[s+1]&&r[s+1]===e[s];return 1+Math.min(n(1,1),n(1,0),
n(0,1),i?n(2,2):t)}var tn=[String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
String.raw`published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder`,String.
raw`attorney of|representative|type of mark|live/dead|(?:class )?status|basis$|disclaimer|priority`,String.raw`renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi`,
String.raw`assignment rec|international regi|abandonment|cancellation|vienna|\(\d{3}\)`],sn=new RegExp(`^(?:${tn.
join("|")})`,"i"),nn=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use\
 in Commerce"].join("|"),rn=new RegExp(String.raw`^[^\S\n]*(${nn}):\s*\n\s*`,"gim"),Ke="goods|produits|product\
os|waren",Ve="services|servicios|dienstleistung(?:en|sverzeichnis)",Tt=new RegExp(String.raw`\b(?:${Ke}|${Ve}|products?|specifications?|spec|description|identification|items?|`+
String.raw`terms?|wording|libelles?|g ?[&/] ?s)\b|verzeichnis|商品|상품`,"i"),on="(?:list|specification|id\
entification|description|liste|lista|verzeichnis) (?:of|des|de|der)",an="and|&|/|and/or|et|y|und",cn=String.raw`\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
ln=String.raw`(?:${Ke})-?\s*(?:${an})\s*(?:${Ve})${cn}`,un=String.raw`(?:${Ke}|${Ve})\s*(?:\(nice class[^()]*\)\s*:?|:)$`,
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
from({length:12},(s,n)=>x(t(new Date(2e3,n,15))))}),It.map(e=>e.findIndex(t=>t.startsWith(x(r)))+1).find(Boolean)??
0}function xn(r){let e=r.match(Sn)?.[1];return e&&e.length>2?On(e)>0:vn.test(r)}function Ct(r,e,t){return r.replace(
rn,"$1: ").split(`
`).flatMap(s=>{let n=s.trim(),i=n.match(fn)?.[0]??"",o=n.slice(i.length),c=o.match(/^(.{2,40}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)/),
a=c!==null&&sn.test(c[1]??o)||xn(o),l=mn.test(o)||e&&/^\d{1,3}$/.test(o);return t.push(...[i.trim(),a||l?o:""].
filter(Boolean)),l?[]:a?"":o})}var Je=(r,e)=>r.replace(bn,t=>(e.push(t)," ;"));var Xe=45,qe="\0-\0",J=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,Ye=[String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
"t[\u0159r]i?[\xEDe]?da|razred|luokka|s[\u0131i]n[\u0131i]f|oszt\xE1ly|kelas|nh\xF3m","\u043A\u043B\u0430\u0441\u0441?|\u03BA\u03BB\u03AC\u03C3\u03B7|\u0627\u0644\u0641\u0626\u0629|\u0641\u0626\u0629|\
\u0627\u0644\u0635\u0646\u0641|\u05E1\u05D5\u05D2|\u0E08\u0E33\u0E1E\u0E27\u0E01(?:\u0E17\u0E35\u0E48)?|\u0935\u0930\u094D\u0917"].
join("|"),ie="in|en|dans la|de la|en la|in der|der",Rt=String.raw`(?:(?:${ie})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`,
I=String.raw`[^\S\n]`,jt=String.raw`${I}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,Ft=String.raw`(?:[-–—•·*]${I}*)?`,
$n=String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`,yn=new RegExp(String.raw`^${Ft}${Rt}(?:${Ye}|classification)[.:\s]*${$n}(?:\.?$|\s?:)`+
String.raw`|^nice classification:?\s*\d+$`,"gimu"),An=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7\
*]|\\(?[a-z]\\))$","mu"),_t=new RegExp("^(?:\\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|pi\
ece|pack|in)(?!\\p{L})","iu"),U=r=>Number(x(r));function Dt(r){let e=s=>s.replace(/[.*+?^$()|[\]\\]/g,"\\$&").
replace("{number}",()=>`\\s*${J}\\s*`).replaceAll(" ","\\s*"),t=r.map(e);return[String.raw`${Rt}(?:${Ye})\.?(?:${I}?:)?${I}*(?:no?\.?\s*)?${J}`,
String.raw`[第제]?\s*${J}\s*[类類류]`,String.raw`${J}\.\s*(?:${Ye})(?!\p{L})`,...t].join("|")}function En(r){
let e=r.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,s=>/^[-|:\s]+$/.
test(s)?"":s.replace(/\s*\|\s*/g,"	").trim());return e.trim().split(`
`).every((s,n,i)=>/^\d{1,3}[,;](?!\d)/.test(s)||n===0&&i.length>1)?e.replace(/^(\d{1,3}|class)[,;]/gim,"$1	"):
e}function Nn(r,e){let[t,...s]=r.trim().split(`
`).map(a=>a.split("	")),n=a=>a.length<40&&!/\d/.test(a),i=t.findLastIndex(a=>Tt.test(a)),o=t.every(n)&&t.some(
a=>/\b(?:trade ?)?mar(?:k|que|ca|ke)\b/i.test(a));if(i<0||!o||s.some(a=>a.length>t.length))return r;let c=t.findIndex(
(a,l)=>l!==i&&/[ck]las/i.test(a));return e.push(t.join(" ")),s.map(a=>{if(a.length<=i)return a.join("	");let l=/^\d\d?$/.
test(a[c]?.trim()??"");return e.push(a.filter((u,d)=>d!==i&&!(l&&d===c)).join(" ")),`${l?`\0${Number(a[c])}\0`:
qe}${a[i]}`}).join(`
`)}function kn(r,e,t){let s=r.split("	").map(l=>l.trim()).filter(Boolean),n=s.findIndex(l=>new RegExp("^\\p{Nd}\
{1,3}$","u").test(l)&&U(l)<=Xe);if(s.length>1&&n<0&&e&&!An.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return t.push(r),`
`;if(s.length<2||n<0)return s.join(" ");let o=s.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[c="",...a]=s.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>3)-+(l.length>3));return t.push(...a),`\0${U(s[n])}\
\0${c}${o?` (${o})`:""}
`}function Mn(r,e,t){let s=r.map(o=>o.match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\\
(\\d+\\) )|$)(.*)","su"))),n=s.filter(o=>o!==null),i=n.length>0&&n.every((o,c)=>o[2]&&(U(o[1])===1||U(o[1])===
U(n[c-1]?.[1]??"-1")+1));return r.map((o,c)=>{let[,a,l,u,d]=s[c]??[];if(!a||t(o.replace(/[;.].*/su,"")))return o;
if(i)return`
${d}`;if(e&&!l&&!u&&a[0]!=="0")return o;let f=!l&&_t.test(d)&&!new RegExp("^\\p{Lo}","u").test(d),h=l||u||a[0]===
"0"||!new RegExp("^\\p{Ll}","u").test(d)||n.length>1||t(d.replace(/[;.].*/su,""));return U(a)<=Xe&&h&&!f?`\0${U(
a)}\0${d}`:o})}function Ln(r){return r.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===4?r.replace(
/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):r}function In(r,e){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(r))return r;
let t=String.raw`[([]${I}*(?:${e})${I}*[)\]]`,s=new RegExp(String.raw`${t}\W*$`,"iu").test(r),n=new RegExp(String.
raw`^${I}*${t}${jt}`,"gimu"),i=s?r:r.replace(n,(c,...a)=>oe("",a));return i.includes("\0")||new RegExp(e,"iu").
test(i)||!/\(\d\d?\)[\s.]*$/.test(i)?i:i.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>oe("<",
a))}function Pt({isOfficial:r,classCaptions:e=[]}){let t=Dt(e),s=new RegExp(String.raw`(?<!\p{L}|\b(?:${ie}|of|de|du|and|et|y) )(?!(?:${ie})\s)(?:${t})`,
"iu");return n=>{if(!new RegExp("\\p{Nd}","u").test(n))return!1;let[,i,o,c]=n.match(new RegExp("^(\\d\\d?) (\\p{L\
}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(i??c)<=Xe&&!_t.test(o??"")||s.test(n))&&!r(n)}}var oe=(r,e)=>`\
\0${r}${U(String(e.find(t=>typeof t=="string")))}\0`;function Tn(r,e){let t=String.raw`(?<=[.;:。；؛)]${I}{0,3})|(?<=[’»”]${I}{0,3})(?!\s*(?:${ie})\s)`,
s=String.raw`(?:${e})(?![a-z])${jt}`,n=String.raw`\[${J}\]|${J}${I}?[:：](?!\p{Nd})`,i=String.raw`(?:^|${t})${I}*${Ft}(?:${s}|${n})|\s(?:${e})\s?[:：]`,
o=new RegExp(String.raw`(?:${e})\s?[:：]`,"iu").test(r),c=r.replace(new RegExp(i,"gimu"),(l,...u)=>{let d=u.at(
-2);return o&&/\d\s*$/.test(l)&&d>0&&r[d-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(r.slice(d+l.length,d+l.length+2))?l:oe("",u)}),a=new RegExp(String.raw`(?<!\b(?:${ie}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${J} (?=\p{Lu})`,
"gu");return c===r||o?c:c.replace(a,(l,...u)=>oe("",u))}function Cn(r,e){let t=/\0\d/.test(r.replaceAll(qe,"")),
s=String.raw`(?=${I}*(?:[.;]|$))${t?"":String.raw`|,(?: and\b)?| and\b`}`,n=`${t?",":",?"}${I}+(?=in |en )(?:${e}\
)`,i=String.raw`(?<=\S)(?:${n}|${I}*[([](?:${e})[)\]])(?:${s})(?!\s*\d)`;return r.replace(new RegExp(i,"gimu"),
(o,...c)=>oe("<",c))}function Wt(r,{isOfficial:e,classCaptions:t=[]}){let s=[],n=Dt(t),i=Nn(En(r),s),o=new RegExp(
`^[\\s[]*(?:${n})`,"iu"),c=i.split(`
`).some(w=>o.test(w)),a=Ln(Ct(i,c,s).join(`
`)),l=new RegExp(`${n}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),u=a.replace(yn,w=>(s.push(w),qe)).split(`\

`).map(w=>kn(w,l,s)),d=In(Mn(u,c,e).join(`
`),n),f=Cn(Tn(Je(d,s),n),n),[h,...m]=Je(f,s).split(/\0(<?\d+|-)\0/),p=[{classNumber:null,text:m.length?Rn(h,s):
h}];for(let w=0;w<m.length;w+=2){let b=p[p.length-1],g=m[w]==="-"?null:Number(m[w].replace("<",""));if(m[w][0]!==
"<")p.push({classNumber:g,text:m[w+1]});else{let S=b.classNumber!==null?b.text.search(/[^;\n]*$/):0;p.push({classNumber:g,
text:b.text.slice(S)},{classNumber:b.classNumber,text:m[w+1]}),b.text=b.text.slice(0,S)}}return{blocks:p,asides:s}}
function Rn(r,e){return/[:：]\s*$/.test(r)?(e.push(r.trim()),""):r}var jn=new RegExp("[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,600}[)\uFF09\\]\u3011}]","g");
function j(r,e){if(!e.test(r))return[r];let t=r;for(let i=0;i<3;i++)t=t.replace(jn,o=>"x".repeat(o.length));let s=0;
return[...[...t.matchAll(new RegExp(e,`g${e.flags}`))].map(i=>r.slice(s,(s=i.index+i[0].length)-i[0].length)),
r.slice(s)]}var Y=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Ut=/^[-–—•·*▪◦]\s+/,Qe=/[.。．۔।]\s*$/,
Bt=45,Fn=r=>(r.match(/[(（[]/g)??[]).length>(r.match(/[)）\]]/g)??[]).length;function _n(r,e,{isRunning:t,isSentence:s},{
isOfficial:n,isWord:i}){if(!r||!e||Ut.test(e)||Y.test(r.slice(-1))||Qe.test(r)&&!new RegExp("^\\p{Ll}","u").test(
e))return`${r}
`;let[,o="",c=""]=`${r.slice(-40)}
${e}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(o)return M(x(c))&&!i(o+c)?`${r} `:i(o+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(i(o)&&i(c))?r.slice(0,-1):r;let a=C(r.slice(-1))&&C(e[0])?"":" ",[l,u]=[
r.split(Y).at(-1)??"",e.split(Y)[0]].map(Ze),d=n(l)&&n(u);if(n(l+a+u)&&(t||!d))return r+a;let f=!n(l)&&(Fn(l)&&
/^[^([]*[)\]]/.test(e)||new RegExp("\\s\\p{L}+$","u").test(l)&&M(v(l).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(l)),h=d||new RegExp("^\\p{Lu}\\p{Ll}","u").test(e)&&!r.endsWith(",")&&r.length<Bt,m=t||s&&r.length>=Bt&&!n(
l);return f||m&&!h?r+a:`${r}
`}function Dn(r,e){let s=r.replace(/^[\s;]+|[\s;]+$/g,c=>c.length===r.length?c:"").split(`
`).map(c=>c.trim()),n=s.length>3&&s.every((c,a)=>!c||!s[a+1]),i=s.filter((c,a)=>c||!n||!new RegExp("^\\p{Ll}",
"u").test(s[a+1]??"")),o={isRunning:i.some(c=>j(c,Y).length>1),isSentence:Qe.test(i.at(-1)??"")&&i.filter(c=>Qe.
test(c)).length===1};return i.map((c,a)=>_n(c,i[a+1]??"",o,e)).join("")}function Ze(r){let e=o=>o.replace(/[\s.,。．۔।:：，]+$/u,
""),t=e(r.trim().replace(Ut,"").replace(/^[.:：]\s*/,"")),s=t.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[n,i]=[/^["'‘“„«»「]/.test(t),/["'’“”«»」]$/.
test(t)];return n&&(s%2||i)&&(t=t.slice(1)),i&&(s%2?!n:n)&&(t=t.slice(0,-1)),e(t).trim().replace(/\s+/g," ")}function Gt(r,e,t){
let s=Ze(r),n=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(n)return j(n[1]??n[2],Y).flatMap(a=>Gt(
a,e,t)).map(a=>({...a,isStruck:!0}));let i=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\\
s(\\p{Nd}{6})$","u")),o=i?x(i[1]??i[2]??i[3]):void 0,c=i?s.replace(i[0],"").trim():s;return/[\p{L}\p{N}]/u.test(
c)||o?[{wording:c,claimedClass:e,claimedNumber:o}]:[]}function ge(r,e){let{blocks:t,asides:s}=Wt(r,e),n=t.flatMap(
({classNumber:o,text:c})=>Dn(c,e).split(`
`).flatMap(a=>(!Y.test(a)||e.isOfficial(Ze(a))?[a]:j(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),Y)).flatMap(
u=>Gt(u,o,e)))),i=Pt(e);return{items:n.map(o=>i(o.wording)?{...o,mayNameClass:!0}:o),asides:s}}function R(r){let e,t={value:void 0,get:()=>e??=r().then(s=>t.value=s,s=>{throw e=void 0,s})};return t}var G=r=>r.
then(e=>({value:e}),e=>({hasFailed:!0,failure:e})),F=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(r=>setTimeout(r));async function H(r,e,t){for(let s=0;s<r.length;){if(await F(),!t(s/r.length))return!1;
let n=performance.now()+40;for(;s<r.length&&performance.now()<n;)e(r[s++])}return t(1)}function k(r,e,t){let s=r;return s.has(e)||s.set(e,t()),s.get(e)}function L(r,e,t){r.get(e)?.push(t)||r.set(e,
[t])}var Ht=r=>x(r).replace(/\s/g,""),be=class{#e=new Map;#t=new Map;constructor({names:e,parts:t}){this.parts=t.map(
([s,n,i,o,c,a,l])=>({code:s,shown:n,title:i,grouping:e[o],classNumber:c,address:a,members:l}));for(let s of this.
parts){L(this.#e,Ht(s.code),s);for(let n of s.members)L(this.#t,n,s)}}named(e){return this.#e.get(Ht(e))??[]}of(e){
return this.#t.get(e)??[]}};function zt(r,e,t){let s=new Map(t.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),n=new Map,i=[];for(let{term:a,classNumber:l,label:u}of r.filter(d=>d.classNumber)){let d=a?e.groups?.of(
a.number):s.get(`${l} ${u}`);d?.length||i.push(u);for(let f of d??[])n.set(`${f.grouping} ${f.code}`,f)}let o=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...n.values()].sort((l,u)=>c(l.code,u.code)))L(o,
a.grouping,a);return{byGrouping:o,without:i}}var[X,ae,st]=[3,2,1],et=0,tt=400,Pn=12;function Kt(r){let e=0;for(let t=0;t<r.length;t++)e|=1<<r.charCodeAt(t)%
30;return e}var we=class{entries=[];vocabulary=new Map;#e;#t;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(e,t){
this.language=t;let s=[],n=[],i=0;for(let{label:o,term:c}of e){let a=v(o),l=o.includes("[")?v(o.replace(/\[.*?\]/g,
" ")):a,u=a.length*1e4+o.length;this.entries.push({label:o,term:c,words:a,core:l,verbatim:_(o,t.code),start:i,
wordiness:u});for(let d of a)s.push(i),i+=d.length,this.vocabulary.set(d,(this.vocabulary.get(d)??0)+1);s.push(
i++),n.push(a.join(""))}this.#e=`${n.join(`
`)}
`,this.#t=new Uint8Array(i+1);for(let o of s)this.#t[o]=1;this.#s=new Uint32Array(i),this.entries.forEach(({start:o},c)=>this.#s.
fill(c,o,this.entries[c+1]?.start??i))}holders(e){return this.#c(e).map(t=>this.#s[t])}qualities(e){return this.#r.
size>tt&&this.#r.clear(),k(this.#r,e,()=>{let t=new Uint8Array(this.entries.length),s=[],n=!1;if(this.#u(e,(i,o,c)=>{
let a=this.#s[i];c===et?s.push(a):c>t[a]&&(t[a]=c),n||=c!==et}),!n)for(let i of s)t[i]=ae;return n||s.length?t:
null})}nearWords(e){return this.#o.size>tt&&this.#o.clear(),k(this.#o,e,()=>{let t=e.length>=9?2:1,s=this.language.
forms(e),n=Kt(e),i=[];this.#i??=[...this.vocabulary].map(([o,c])=>({candidate:o,uses:c,bits:Kt(o)}));for(let{candidate:o,
uses:c,bits:a}of this.#i){let l=n&~a;for(let d=0;d<t;d++)l&=l-1;if(l)continue;let u=ee(e,o,t);u>1&&this.#a(e,o)&&
(u=1.5),u<=Math.max(t,1.5)&&!s.includes(o)&&i.push({word:o,edits:u,uses:c})}return i.sort((o,c)=>o.edits-c.edits||
c.uses-o.uses).slice(0,Pn)})}highlighted(e,t){let s=e.start+e.words.join("").length,n=new Set;for(let c of t){
let a=[];this.#u(c,(d,f,h)=>a.push({from:d,to:f,quality:h}),e.start,s);let l=Math.max(...a.map(({quality:d})=>d)),
u=a.filter(({quality:d})=>d===l);for(let{from:d,to:f}of l===X?u:u.slice(0,1))for(let h=d;h<f;h++)n.add(h)}let i=[],
o=e.start;for(let c of e.label){let a=v(c).join("").length,l=a>0&&n.has(o),u=i.at(-1);u?.[1]===l?u[0]+=c:i.push(
[c,l]),o+=a}return i}#a(e,t){if(e.length<5||Math.abs(t.length-1-e.length)>1)return!1;let s=t.slice(0,-1);return ee(
e,s,1)===1&&this.language.stem(s)===this.language.stem(t)}#l(e,t,s){let n=this.#e.slice(t,s),i=[];for(let o=n.
indexOf(e);o>=0;o=n.indexOf(e,o+1))i.push(t+o);return i}#c(e){this.#n.size>tt&&this.#n.clear();let t;for(let n=e.
length;n>1&&!t;n--)t=this.#n.get(e.slice(0,n));let s=t?.filter(n=>this.#e.startsWith(e,n))??this.#l(e,0,this.#e.
length);return e.length>1&&this.#n.set(e,s),s}#u(e,t,s=0,n=this.#e.length){let i=s===0&&n===this.#e.length,o=this.#t,
c=C(e),a=e.length>2||c||/[^\0-\u2e7f]/.test(e),l=this.language.respelt(e);for(let u of this.language.forms(e)){
let d=u===e;for(let f of i?this.#c(u):this.#l(u,s,n)){let h=f+u.length,m=0;for(let p=f+1;p<h&&!m;p++)m=o[p];o[f]&&
o[h]?t(f,h,X):m&&!c?o[f]&&d&&t(f,h,et):o[f]?(d||u===l)&&t(f,h,ae):a&&(d||o[h]&&(u.length>3||u===l))&&t(f,h,st)}}}};var Wn=3,Bn=2e4,Un={endings:{},prefixes:[],shortest:0,loose:!1},nt=class{#e;#t;#s;#n=new Map;#r;constructor(e,t=Un){
this.code=e,this.#e=t,this.#t=new Map(Object.entries(t.endings));let{links:s=[],negations:n=[],head_first:i=!1}=t,
o=new Set([...s,...n]);this.isLittle=c=>o.has(c),this.isNegation=c=>n.includes(c),this.hasHeadFirst=i,this.#s=
Math.max(0,...[...this.#t.keys()].map(({length:c})=>c))}stem(e){let t=`^${e}`;for(let s=Math.max(0,t.length-this.#s);s<
t.length;s++){let n=this.#t.get(t.slice(s));if(n!==void 0&&s+n.length>this.#e.shortest)return(t.slice(0,s)+n).
slice(1)}return e}forms(e){return this.#n.size>Bn&&this.#n.clear(),k(this.#n,e,()=>[...new Set([e,...this.#e.loose?
this.#i(e):this.#o(e)])])}respelt(e){return this.#r??=Gn(this.code),this.#r.reduce((t,[s,n])=>t.replaceAll(s,n),
e)}#o(e){let t=this.stem(e),s=`^${t}`,n=[];for(let[o,c]of this.#t)s.endsWith(c)&&n.push((s.slice(0,s.length-c.
length)+o).slice(1));let i=o=>Math.abs(o.length-e.length);return[...n,t].filter(o=>this.stem(o)===t).sort((o,c)=>i(
o)-i(c))}#i(e){let t=["",...this.#t.keys()],s=["",...this.#e.prefixes],n=[e,this.respelt(e)],o=n.flatMap(a=>s.
filter(l=>a.startsWith(l)).map(({length:l})=>a.slice(l))).flatMap(a=>t.filter(l=>a.endsWith(l)).map(({length:l})=>a.
slice(0,a.length-l))),c=[...new Set(o)].filter(({length:a})=>a>=Wn).flatMap(a=>t.map(l=>a+l));return[...n,...c.
flatMap(a=>s.map(l=>l+a))]}};function Gn(r){let{compare:e}=new Intl.Collator(r,{usage:"search",sensitivity:"ba\
se"});return Array.from({length:32},(s,n)=>String.fromCharCode(224+n)).flatMap(s=>{let n=x(s);return(/^[a-z]$/.
test(n)?[`${n}e`,n+n]:[]).filter(o=>e(o,s)===0).map(o=>[o,n])})}function Vt(r){let e=new Map;return t=>k(e,t,()=>new nt(
t,r[t]))}var z=r=>Number(r.slice(0,2));function Se(r,e){let t;return{terms:r,language:e.code,get labels(){return t??=new we(
r.flatMap(s=>s.labels.map(n=>({label:n,term:s}))),e)}}}var ve=class{#e;#t;#s=new Map;#n=R(async()=>{let e=await this.#e.
volumeData("former");return Se(e,this.languageOf(this.#e.language))});#r=R(async()=>this.#e.volume.hasGroups?new be(
await this.#e.volumeData("groups")):void 0);#o=R(()=>this.#a());constructor(e,t){this.#t=t,this.#e=e,this.languageOf=
Vt(e.inflections)}terms(e=this.#e.language){return k(this.#s,e,()=>R(()=>this.#i(e))).get()}former(){return this.#n.
get()}accepted(){return this.#o.get()}async#i(e){let t=this.#e.volumeData("terms",e),[s,n]=await Promise.all([
t,e===this.#e.language?this.#r.get():void 0,this.#t?.()]),i=0,o=s.terms.map(([a,...l])=>{let u=String(i+=a).padStart(
6,"0"),d=s.later?.[u];return{number:u,labels:l,classNumber:z(u),language:s.fallbacks[u]??e,later:d}}),c=new Map(
o.map(a=>[a.number,a]));return Object.assign(Se(o,this.languageOf(e)),{classes:s.classes,byNumber:c,groups:n})}async#a(){
let{language:e,volume:t}=this.#e,s=Array.from({length:t.acceptedParts},(c,a)=>`accepted-${a}`),n=await Promise.
all(s.map(c=>this.#e.volumeData(c))),i=(await this.#r.get())?.parts??[],o=([c,a,l,u])=>l.map(d=>{let[f,h,m]=typeof d==
"string"?[d,""]:d;return{list:c,code:h,labels:[f],classNumber:a,language:e,page:u,groups:m?.map(p=>i[p])}});return n.
map(c=>c.flatMap(o))}};var q=(...r)=>String.raw`(?<![\p{L}\p{N}])(?:${r.join("|")})(?![\p{L}\p{N}])`,D=r=>new RegExp(r,"u"),ce="goods\
|products|items|articles|services|produits|productos|articulos|servicios",Xt=q(String.raw`(?:a?fore|above|before)[- ]?(?:said|mentioned|named|listed|going)`,
"the (?:above|preceding)(?![- ]ground)",String.raw`(?:these|those|said|such|ces|lesdits|desdits|auxdits|est[oa]s|dich[oa]s) (?:${ce})`,
String.raw`(?:${ce}) (?:listed|mentioned|named) above`,String.raw`precite\w*|sus-?(?:mentionne|dit|nomme|vise)\w*|ci-dessus|qui preceden?t?|precedemment \w+`,
String.raw`(?:antes |anteriormente |arriba )?(?:mencionad|(?:pre)?citad|antedich)[oa]s?`,String.raw`(?:${ce}|l[oa]s?) (?:(?:\w+ )?anterior(?:es)?|precedentes)`),
Hn=q("there(?:of|fore?|to|with)|their|for (?:the )?same$|leurs|y relati[fv]e?s|ceux-ci|s'y rapportant","sus|l[\
oa]s mism[oa]s|(?:para|de) (?:ell|est)[oa]s"),Jt=D(`${Xt}|${Hn}`),qt="all|none|each|any|tous|toutes|aucune?|to\
d[oa]s|ningun[oa]?",zn=D(String.raw`^(?:(?:and|but|et|y) )?(?:`+String.raw`(?:(?:${qt}|of|the|des?|les|l[oa]s|${ce}) )*${Xt}|`+
q("(?:all|none) (?:of (?:which|them|these)|being|for|in (?:the|relation|connection)|included|relat\\w+)","all \
(?:made|provided|excluding)","all (?:goods|services) (?:being|included)","(?:tous|toutes) (?:etant|compris|pou\
r)|todos? (?:ellos?|incluidos)","except|excluding|not including|not being|other than|with the exception|being|\
included in","a l'ex(?:ception|clusion)|sauf|compris dans","excepto|con (?:la )?(?:excepcion|exclusion)|excluy\
endo|salvo")+")"),Kn=["parts?|fittings?|accessor(?:y|ies)|components?|spares?|replacement|structural|constitue\
nt|elements?","pieces?|parties|accessoires|composants|detachees|rechange|constituti[fv]\\w*|garnitures","parte\
s|piezas|accesorios|componentes|repuestos?|recambios?|guarniciones"],Vn=["informations?|advice|advisory|consul\
t\\w+|assistance|support|provi(?:ding|sion)|services?","conseils?|renseignements|fourniture|mise|disposition|p\
restation","informacion|asesor\\w+|asistencia|servicios|facilitacion|suministro|prestacion"],Jn=[`${qt}|${ce}|\
relat\\w+|regard\\w*|concern\\w+|connect\\w+|respect|use|their|there\\w+|same|being`,"included|this|class|\\d+|\
rapport|matiere|lie\\w*|tout|leurs|compris\\w*|dans|cette|classe|qu[ei]|ce","relacion\\w*|sobre|materia|referen\
tes?|todo|lo|al|e|sus|est[ae]|clase|comprendid\\w+|incluid\\w+"],Yt={goods:D(`^(?:${Kn.join("|")})$`),services:D(
`^(?:${Vn.join("|")})$`)},Yn=D(`^(?:${Jn.join("|")})$`),Xn=/[,:]\s*|\s(?:and|et|y|ainsi que|así como|as well as)\s/iu,
qn=D(q("retail\\w*|wholesal\\w+|sales?|selling|mail[- ]order|(?:import|export)\\w*|trading|stores?|shops?","br\
inging together|ventes?|commerce|regroupement|rassemblement|magasins?|boutiques?","ventas?|minorista|mayorista\
|comercio|tiendas?|reagrupamiento|agrupamiento")),Qn=new RegExp(String.raw`:|\s(?:of|for|featuring|(?:in )?(?:relat|connect|regard|respect)\p{L}* (?:to|with|of)|`+
String.raw`concern\p{L}+|in the fields? of|namely|de(?! (?:détail|gros|vente|venta)\s)|des|du|pour|`+String.raw`en (?:rapport|relation|lien|relación) (?:avec|con)|relacionad[oa]s con|para)[\s,:]|\sd['’]`,
"giu"),Qt=/^(?:services?|servicios?)$/i,Zn=D(q("namely|being|a savoir|a saber|en concreto")),er=q("namely|bein\
g|in the (?:nature|form) of|a savoir|en tant que|sous forme de|a saber|en concreto"),tr=D(String.raw`${er}(?!.*\bnot\b)(.+)|[[(](?!no[nt]?\b|except|other)([^[\]()]+)[\])]$`),
sr=D(q("in particular|including|especially|notamment|y compris|en particular"));function Oe(r,e){let t=m=>x(m).
replaceAll("\u2019","'");if(zn.test(t(r)))return{role:"limitation",own:""};let s=m=>Object.entries(Yt).some(([
p,w])=>(e??p)===p&&w.test(m)),n=m=>!M(m)&&!Yn.test(m)&&!s(m),i=t(r).match(Jt),o=v(t(r).slice(0,i?.index));if(!(i||
e!=="services"&&o.some(m=>Yt.goods.test(m))))return{own:r};let a=i?t(r).slice((i.index??0)+i[0].length):"",l=/^(?:their|leurs|sus)$/.
test(i?.[0]??"")&&v(a).some(n);if(!o.some(n)&&!l)return{role:"dependent",own:""};if(!i)return{own:r};let u=j(r,
Xn),d=u.findIndex(m=>Jt.test(t(m))),f=u.slice(0,d).findLastIndex(m=>v(m).some(n));if(f<0)return{own:o.filter(n).
join(" ")||r};let h=u.slice(0,f+1).reduce((m,p)=>r.indexOf(p,m)+p.length,0);return{own:r.slice(0,h)}}function xe(r){
let e=[...`${r} `.matchAll(Qn)].find(({index:s})=>!Qt.test(r.slice(0,s)));if(!e)return;let t=r.slice(e.index+e[0].
length).trim();return{service:r.slice(0,e.index),object:t}}var Zt=r=>x(r).match(tr)?.slice(1).find(Boolean),te=r=>x(
r).match(qn)?.[0];function es(r,e,t){let s=d=>v(d).filter(f=>!M(f)&&!Qt.test(f)).map(f=>t.stem(f)).join(" "),[
n]=x(r).split(sr),i=s(e);if(s(n)===i)return!0;if(Zn.test(n))return!1;let o=j(n,/,|\s(?:and|or|et|ou|y|e|o|&)\s/u).
filter(d=>d.trim()),c=o.findIndex(d=>s(d)===i),a=t.hasHeadFirst?o.slice(c+1):o.slice(0,c),l=d=>!/\s/.test(d.trim())||
!s(d).includes(" "),u=d=>!l(d)&&v(d).some(M);return c>=0&&a.every(l)&&!o.slice(c+1).some(u)}var[nr,it]=[.001,1e-4],rt={plainly:.5,againstGoods:.02},rr=.1,$e=({votes:r},e)=>r.find(({number:t})=>t===e)?.share??
0;function ts(r,e,t,{suggester:s,scopes:n,index:i}){let[o]=t.classes,c=$e(t,e),a=s.tables.size>0||o?.confidence===
"likely";if(!o||!a||c>=nr||c>=it&&n.hasThingsLike(r,e))return!1;let l=(h,m)=>!!h&&$e(s.opinion(String(h)),e)>=
m;if(l(Zt(r),rt.plainly))return!1;let u=h=>i.classes[h]?.kind;if(u(e)==="services"){let h=u(o.number)==="goods",
m=h?rt.againstGoods:rt.plainly;return![xe(r)?.service,h&&te(r)].some(w=>l(w,m))}if(u(o.number)==="goods"||!n.isAbout(
o.neighbours[0].voter.text,r))return!0;let d=s.nearnessOfClasses(r),f=Math.max(...d.filter((h,m)=>u(m)==="good\
s"));return!(d[e]>f-rr)}var y={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},ir={[st]:y.part,[ae]:y.prefix,[X]:y.
whole},or=40,ar=new WeakMap;function cr(r,e){return k(k(ar,r,()=>new WeakMap),e,()=>{let t=r.slice();for(let s=0;s<
t.length;s++)e[s]>t[s]&&(t[s]=e[s]);return t})}function Ae(r,e){let t=e.map(n=>r.qualities(n)),s=[...e];for(let n=0;n<
e.length;n++)for(let i=n+1;i<Math.min(n+3,e.length);i++){let o=e.slice(n,i+1).join(""),c=r.qualities(o);if(!c)
break;s.push(o);for(let a=n;a<=i;a++){let l=t[a];t[a]=l?cr(l,c):c}}return{qualities:t,needles:s}}function lr(r,e,t){
if(r.words.join("")===e)return y.exact;if(r.core.join("")===e)return y.core;let s=n=>t.joined.includes(n.join(
""))||n.length===t.each.length&&n.every((i,o)=>t.each[o].includes(i));return s(r.core)||s(r.words)?y.plural:void 0}
function ss(r,e,t){let{qualities:s,needles:n}=Ae(r,e);if(!s.every(f=>f!==null))return[];let{entries:i,language:o}=r,
c=e.join(""),a=_(t,o.code),l={joined:o.forms(c),each:e.map(f=>o.forms(f))},u=C(c),d=[];for(let f=0;f<i.length;f++){
let h=X;for(let w=0;w<s.length&&h;w++)h=Math.min(h,s[w][f]);if(!h)continue;let m=i[f],p=ir[h];m.verbatim===a?p=
y.verbatim:(h===X||u)&&(p=lr(m,c,l)??p),d.push({entry:m,rank:p,edits:u&&!m.words.join("").includes(c)?.1:0,needles:n})}
return d}function ur(r,e){let{qualities:t}=Ae(r,e),s=e.map(i=>i.length>=(r.vocabulary.has(i)?5:4)&&!/\d/.test(
i)?r.nearWords(i):[]);return[...new Set(s.flat().flatMap(({word:i})=>r.holders(i)))].flatMap(i=>{let o=r.entries[i],
c=[],a=0;for(let l=0;l<e.length;l++){if(t[l]?.[i]){c.push(e[l]);continue}let u=s[l].find(d=>o.words.includes(d.
word));if(!u)return[];a+=u.edits+(r.vocabulary.has(e[l])?1:0),c.push(u.word)}return a>0&&a<=Math.max(2,e.length)?
{entry:o,rank:y.near,edits:a,needles:c}:[]})}function dr(r,[e,...t]){if(t.length||e.length<5||r.vocabulary.has(
e))return[];let s=r.language.forms(e.slice(1));return r.entries.filter(({core:n})=>n.length===2&&n[0][0]===e[0]&&
s.includes(n[1])).map(n=>({entry:n,rank:y.near,edits:.5,needles:n.core}))}function fr(r,e){let t=0;return r.split(
/\s+/).flatMap(s=>{let n=v(s),i=n.filter(()=>!e.includes(t++));return i.length&&i.length===n.length?s.replace(
/[,;]$/,""):i})}function hr(r,e){let{qualities:t}=Ae(r,e),s=e.flatMap((i,o)=>{let[c,a]=[t[o],i.length>3&&o===e.
length-1?ae:X];return c&&i.length>1&&!M(i)?{at:o,own:c,least:a}:[]}),n={score:0,kept:[]};for(let i=0;i<r.entries.
length;i++){let o;for(let{at:l,own:u,least:d}of s)u[i]>=d&&(o??=[]).push(l);if(!o)continue;let c=r.entries[i].
core.length<=o.length,a=o.length*1e3+(c?100:0)+o[o.length-1];a>n.score&&(n={score:a,kept:o})}return n.kept}function ye({
entry:r,needles:e}){let t=B(r.label);return e.map(s=>t.find(n=>x(n)===s)??s).join(" ")}function ot(r){r.sort((t,s)=>t.
rank-s.rank||t.edits-s.edits||t.entry.wordiness-s.entry.wordiness||t.entry.start-s.entry.start);let e=new Set;
return r.filter(({entry:t})=>!e.has(t.term)&&e.add(t.term))}function P(r,e,{asTyped:t=!1}={}){let s=v(e).slice(
0,or);if(!s.length)return{hits:[]};let n=ss(r,s,e);if(t||n.some(({rank:f})=>f<y.part))return{hits:ot(n)};let i=ot(
[...n,...dr(r,s),...ur(r,s)]);if(i.length)return{hits:i,corrected:n.length?void 0:ye(i[0])};let{qualities:o}=Ae(
r,s),c=s.map((f,h)=>(!o[h]&&f.length>5?r.nearWords(f):[]).find(({edits:p})=>p<2)?.word??f),a=hr(r,c);if(!a.length)
return{hits:[]};let l=a.map(f=>c[f]),u=ot(ss(r,l,l.join(" "))),d=u.length>0&&a.some(f=>c[f]!==s[f]);return{hits:u,
corrected:d?ye({entry:u[0].entry,needles:l}):void 0,leftOut:fr(e,a)}}var ns=3,se=(r,e)=>_(r.replace(/ ?\*/g,""),e).replace(/[.。]$/,"").replaceAll("\u0153","oe"),ct=(r,e)=>se(r,e).
toLocaleUpperCase(e),mr=new WeakMap;function pr(r,e){return k(k(mr,r,()=>new Map),e,()=>{let t=new Map,s=new Set;
for(let n of r.terms){let i=n.language??r.language;s.add(i);for(let o of n.labels)L(t,e(o,i),n)}return n=>[...new Set(
[...s].flatMap(i=>t.get(e(n,i))??[]))]})}function Ee(r,e){let t=pr(r,new RegExp("\\p{Lu}","u").test(e)&&!new RegExp(
"\\p{Ll}","u").test(e)?ct:se),s=t(e),[n,...i]=e.split(" / ");return s.length||!i.length?s:t(n).filter(o=>i.every(
c=>t(c).includes(o)))}function at(r,e){if(!r)return[];let t=ct(e,r.language);return[{term:r,label:r.labels.find(
s=>ct(s,r.language)===t)??r.labels[0]}]}function rs({wording:r,claimedClass:e,claimedNumber:t},s,n){let i=s.byNumber.
get(t??""),o=r?Ee(s,r):i?[i]:[],c=h=>h.flatMap(m=>at(m,r)),a=o.filter(h=>e===null||h.classNumber===e),l=a.filter(
h=>!t||h.number===t);if(l.length)return{verdict:"official",offers:c(l)};let u=r?Ee(n,r):n.terms.filter(({number:h})=>h===
t),f=u.findLast(({number:h})=>t?h===t:z(h)===e)??(o.length?void 0:u.at(-1));if(f){let h=f.successors.flatMap(([
m,p])=>at(s.byNumber.get(m),p));return{verdict:f.kind,fate:f,close:h,offers:at(s.byNumber.get(f.now),r)}}return o.
length?{verdict:a.length?"wrong-number":"wrong-class",offers:c(o)}:{verdict:"unknown",offers:[]}}function is(r,e,t){
let{hits:s,corrected:n,leftOut:i}=P(t.labels,r);if(n&&i)return[];let o=s.find(({entry:a})=>a.term.classNumber===
e);return[...new Set([...o?[o]:[],...s.slice(0,ns)])].slice(0,ns).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var gr=/^(?:other|autres)$/,os=/[[(（][^[\]()（）]*[\])）]/g;function Q(r,e){let{isLittle:t,isNegation:s,hasHeadFirst:n}=e,
i=l=>l.filter(u=>!t(u)).map(u=>e.stem(u)),o=r.replace(os," ").split(",").map(v),c=o[0].findIndex((l,u)=>u>0&&t(
l)&&!s(l)),a=i(c<0?o[0]:o[0].slice(0,c));return{head:a.at(n?0:-1)??"",opening:a,core:i(o.flat()),bracketed:i(v(
r.match(os)?.join(" ")??"")),denied:o.flatMap(l=>{let u=l.findIndex((d,f)=>s(d)&&(!gr.test(d)||s(l[f+1])));return u<
0?[]:i(l.slice(u,l[u]==="non"?u+2:void 0))})}}var ne=(r,e)=>e.some(t=>t===r||Math.max(r.length,t.length)>4&&r[0]===
t[0]&&(ee(r,t,1)<=1||r.length>6&&r.slice(0,7)===t.slice(0,7)));var br="providing provision service purpose use field relating being especially mise disposition fourniture us\
age matiere domaine servicio suministro facilitacion uso materia ambito".split(" "),lt=/\s(?:and|or|et|ou|y|o|und|oder)\s/u,
Ne=class{#e;#t;#s;#n=new Map;constructor(e,t){this.#e=e,this.#t=t,this.#s=new Set(br.map(s=>t.stem(s)))}beside(e,{
term:t,label:s},n){let i=n?"same":this.of(e,t.labels),c=((n?this.isSame(e,s):i==="same")?[]:this.within(e,t.classNumber)).
filter(a=>a.term!==t&&(!n||this.of(e,[a.label])==="same"));return c.length?{scope:i==="split"?i:"narrowed",covered:c}:
{scope:i==="split"?"other":i,covered:c}}isSame(e,t){let[s,n]=[e,t].map(i=>{let{head:o,core:c,bracketed:a,denied:l}=this.#i(
i);return String([o,[...c,...a].sort(),"not",l.sort()])});return s===n}morePrecise(e,t){let{core:s}=this.#i(e);
return[...this.#o(t).values()].flat().filter(({term:i,label:o,build:c})=>o===i.labels[0]&&c.core.some(a=>!s.includes(
a))).map(i=>({...i,shared:s.filter(o=>i.build.core.includes(o)).length})).sort((i,o)=>o.shared-i.shared||i.build.
core.length-o.build.core.length).map(({term:i,label:o})=>({term:i,label:o}))}of(e,t){if(t.some(d=>v(d).join("")===
v(e).join("")))return"same";let s=this.#i(e),n=t.map(d=>this.#i(d)),i=(d,f)=>{let h=f.flatMap(({core:p,bracketed:w})=>[
...p,...w]),m=p=>d.core.join("")===f[0].core.join("")||h.some((w,b)=>w+h[b+1]===p);return d.core.filter(p=>!ne(
p,h)&&!m(p))},o=n.map(d=>i(d,[s])),c=i(s,n),a=d=>lt.test(x(d));if(c.length&&a(e)&&!t.some(a))return"split";let l=({
denied:d})=>d.length>0!=s.denied.length>0;return n.some((d,f)=>!o[f].length&&!i(s,[d]).length)&&!n.every(l)?"s\
ame":a(e)&&t.every(d=>d.split(",").length>e.split(",").length)?"other":!c.length&&o.every(({length:d})=>d)?"na\
rrowed":"other"}within(e,t){let s=this.#i(e),n=[...s.core,...s.bracketed],i=lt.test(x(e)),o=i?[s.head,...this.#r(
e)]:[s.head],c=[...new Set(o)].flatMap(a=>this.#o(t).get(a)??[]).filter(({build:{core:a,denied:l}})=>{let u=s.
core.every(h=>ne(h,a)),d=i&&a.length>1&&a.every(h=>ne(h,n)),f=a.some(h=>s.core.includes(h)&&s.denied.includes(
h)!==l.includes(h));return(u||d)&&!f}).sort((a,l)=>a.build.core.length-l.build.core.length);return c.filter(({
term:a},l)=>c.findIndex(u=>u.term===a)===l).map(({term:a,label:l})=>({term:a,label:l}))}hasThingsLike(e,t){return this.#o(
t).has(this.#i(e).head)}isAbout(e,t){let[{opening:s,core:n},{head:i}]=[this.#i(e),this.#i(t)];return n.includes(
i)&&!s.includes(i)}#r(e){let t=x(e).replace(/\bother(?! than)\b/g,"").split(new RegExp(`,|${lt.source}`,"u")).
map(n=>this.#i(n)),s=t.findIndex(({opening:n,core:i})=>i.length>n.length);return t.slice(0,s<0?void 0:s+1).map(
({head:n})=>n)}#o(e){return k(this.#n,e,()=>{let t=new Map;for(let s of this.#e.terms.filter(n=>n.classNumber===
e))for(let n of s.labels){let i=this.#i(n);L(t,i.head,{term:s,label:n,build:i})}return t})}#i(e){let t=Q(e,this.#t),
[s,n]=[t.core,t.opening].map(i=>i.filter(o=>!this.#s.has(o)));return{...t,core:s,opening:n,head:n.at(this.#t.hasHeadFirst?
0:-1)??t.head}}};var wr=/\s*[[（(][^[\]()（）]*[\]）)]/g,ke=/\s(?:and\/or|and|or|et|ou|y|o|und|oder|&)\s/iu,Sr=["namely|in \
particular|including","\xE0 savoir|notamment","a saber|en concreto|en particular","n\xE4mlich|insbesondere"].join(
"|"),as=new RegExp(String.raw`,?\s*\b(?:${Sr})\b[,:]?\s*|\s*à savoir[,:]?\s*`,"iu"),cs=/[,，、،]/u,vr="not\
|non|no|except|other than|sauf|autres que|exception|excepto|nicht|ausgenommen",dt=new RegExp(String.raw`(?<!\p{L})(?:${vr})(?!\p{L})|非|除外|不`,
"iu");function ls(r,e){return(_(r,e.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??[]).map(s=>e.stem(
s)).join("")}function ut(r){let[,e,t]=r.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&!/^(?:not|for|of|except|other)\b/i.
test(t)?`${t} ${e}`:""}function us(r,e){let t=r.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,n=>dt.test(n)?n:"").
replaceAll("*","");return[r,ut(r),...t===r?[]:[t,ut(t)]].flatMap((n,i)=>n?[[ls(n,e),i>>1]]:[])}function ds(r,e,t){
let[,s,n,i,o]=r.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=t(r.split(", ").at(-1)??"");return[r,s&&`${n} ${s} ${i}${o}`,!c&&ut(r)].flatMap(l=>l?ls(l,e):[])}var fs=r=>as.
test(r);function hs(r){let[e,...t]=j(r,as),s=i=>{let o=j(i,new RegExp(`${cs.source}(?:${ke.source})?|${ke.source}`,
"iu")).map(a=>a.trim()).filter(Boolean),c=(a,l)=>{let u=v(a.replace(wr,""));return dt.test(a)||(l<o.length-1?u:
u.slice(0,1)).some(M)};return o.some(c)?[i.trim()]:o},n=[e,...t].filter(Boolean).flatMap(s);return n.length>1?
n:[]}function ms(r){if(dt.test(r))return[];let e=j(r,cs).map(c=>c.trim()),t=c=>v(c).length,s=e.flatMap((c,a)=>e.
slice(a).map((l,u)=>({from:a,run:e.slice(a,a+u+1).join(", ")}))),n=e.every(c=>t(c)<=4)&&!v(e[0]).some(c=>M(c)&&
!ke.test(` ${c} `)),i=n?e.flatMap(c=>j(c,ke).filter((a,l,u)=>u.every(d=>t(d)===1)||l===0&&e.length>1&&t(u[0])===
1)):[],o=s.filter(({from:c,run:a})=>c===0&&t(a)>2&&v(a).some(M));return[...(n?s:o).map(({run:c})=>c),...i].filter(
c=>c!==r)}var ft=["wrong-class","transferred","deleted","doubtful-class","cut-off","general","wrong-number","reworded"],
ht=["variant","heading","accepted","official"],Or=["cut-off","general","dependent","limitation"],gs=[...ft,"va\
riant","unknown","dependent","limitation","heading","accepted","official"],xr=.65,ps=3,$r=5;function bs(r){return`${[
"reworded","transferred","deleted"].includes(r)?"kind":Or.includes(r)?"draft":"verdict"}_${r.replace("-","_")}`}
var re=class r{#e;#t;#s=new Map;#n;#r=new Map;constructor(e){this.#e=e,this.index=e.index,this.scopes=new Ne(e.
index,e.languageOf(e.index.language)),this.#n=[...e.index.terms];for(let t of e.accepted)L(this.#r,this.#c(t.labels[0]),
t)}async prepare(){return await H(this.#n.splice(0),e=>this.#d(e),()=>!0),this}isOfficial=e=>Ee(this.index,e).
length>0;literal(e){let{wording:t,claimedClass:s}=e,n=this.#a(e),{verdict:i,offers:o}=n;if(n.objection=s&&i!==
"accepted"?this.#i(t,s):void 0,i==="unknown")return{...n,verdict:this.#o(e).role??i};if(["reworded","transferr\
ed","variant"].includes(i)&&t&&o.length)return{...n,...this.scopes.beside(t,o[0],i==="variant")};let a=i==="wr\
ong-class"&&o.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(t,s):[];return a.length?{...n,verdict:"\
general",offers:[],covered:a}:n}isSameGoods(e,{verdict:t,offers:s,scope:n},i){return s.includes(i)&&!["unknown",
"doubtful-class"].includes(t)?n!=="split"&&n!=="narrowed":this.scopes.isSame(e,i.label)}#o({wording:e,claimedClass:t}){
return Oe(e,this.index.classes[t??0]?.kind)}#i(e,t){let s=this.#e.languageOf(this.index.language),n=this.#e.vague?.
find(([c,a])=>c===t&&es(e,a,s));if(!n)return;let[,i,o]=n;return{wording:i,source:o,precise:this.scopes.morePrecise(
i,t).slice(0,$r)}}#a(e){let{wording:t,claimedClass:s}=e,n=rs(e,this.index,this.#e.former);if(["official","wron\
g-number"].includes(n.verdict)||!t)return n;let i=({classNumber:h})=>s===null||h===s,o=this.#h(t),c=o.find(i),
a=this.#r.get(this.#c(t))?.find(i),l=this.#f(t).filter(({term:h})=>i(h)),u=n.verdict==="transferred"&&(!s||z(n.
fate?.number??"")===s);if(c&&(!u||c.citation===this.#e.citation))return{verdict:"heading",heading:c,offers:[]};
if(u)return n;if(a)return{verdict:"accepted",accepted:a,offers:[]};let d=n.fate&&i({classNumber:z(n.fate.number)});
if(l.length&&!d)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};let f=n.verdict===
"unknown"&&o.find(({isPart:h,citation:m})=>!h&&m===this.#e.citation);return f?{verdict:"wrong-class",heading:f,
offers:[]}:n}ofOwnWording(e,t){let{claimedClass:s}=e,n=this.#o(e).own,i=this.#u({wording:n,claimedClass:s});if(!t)
return{verdict:"unknown",parts:i,offers:is(n,s,this.index)};let o=s?t.neighboursIn(n,s):[],c=o[0]?.likeness>=xr?
r.#l([o],0):[];if(c.length===ps)return{verdict:"unknown",parts:i,offers:c};let a=t.opinion(n),[l]=a.classes,u=a.
votes.find(({number:m})=>m===s),d=s!==null&&!i.some(({verdict:m})=>ht.includes(m))&&ts(n,s,a,{suggester:t,scopes:this.
scopes,index:this.index}),f=Math.min(t.scale.least,(l?.neighbours[0].likeness??1)-.1),h=r.#l((d||!u?[l]:[u,l]).
map(m=>m?.neighbours??[]),f);return{verdict:d?"doubtful-class":"unknown",parts:i,offers:h,share:$e(a,s??0),suggestion:d||
!s?l:void 0}}static#l(e,t){let s=[];for(let n of e)for(let{voter:{entry:i},likeness:o}of n){if(o<t||s.length===
ps)break;i&&!s.some(({term:c})=>c===i.term)&&s.push(i)}return s}#c(e){return se(e,this.index.language)}#u({wording:e,
claimedClass:t}){let s=this.index.classes[t??0]?.kind==="services",n=hs(e).map(o=>{let{verdict:c,offers:a}=this.#a(
{wording:o,claimedClass:t});return{wording:o,...s&&c==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:c,
offers:a}}});return fs(e)||/[,，、،]/u.test(e)||n.some(({verdict:o})=>!["unknown","wrong-class"].includes(o))?
n:[]}#h(e){if(!this.#t){this.#t=new Map;for(let[t,s,n]of this.#e.headings)for(let i of[s,...ms(s)])L(this.#t,this.#c(
i),{classNumber:t,text:s,citation:n,isPart:i!==s})}return this.#t.get(this.#c(e))??[]}#d(e){let t=this.#e.languageOf(
e.language);for(let s of e.labels)for(let[n,i]of us(s,t))L(this.#s,n,{term:e,label:s,distance:i})}#f(e){let{languageOf:t}=this.#e;
for(let n of this.#n.splice(0))this.#d(n);let s=ds(e,t(this.index.language),this.isOfficial).flatMap(n=>this.#s.
get(n)??[]);return s.sort((n,i)=>n.distance-i.distance).filter(({term:n},i)=>s.findIndex(o=>o.term===n)===i)}};var yr=.5,Ar=["wrong-class","doubtful-class","general"];function ws(r,e){let t=new Set,s,n=a=>r.classes[a]?.kind===
"goods",i=a=>e?.opinion(a).classes??[];function o({item:a,verdict:l,offers:u,heading:d,suggestion:f,fate:h}){return l===
"unknown"?i(a.wording)[0]?.number??0:(f?.number??d?.classNumber??u[0]?.term.classNumber)||z(h?.number??"")}function c(a,l){
let u=xe(a);return u?te(u.service)||!u.object?!0:i(u.object).some(({number:d})=>d===l):!1}return a=>{let{claimedClass:l,
isStruck:u,wording:d}=a.item;if(u||(a.refersToNothing=!t.has(l)&&["dependent","limitation"].includes(a.verdict),
t.add(l),s?.item.claimedClass!==l&&(s=void 0),r.classes[l??0]?.kind!=="services"))return a;let m=s&&!ht.includes(
a.verdict)&&!te(d)&&(a.verdict!=="unknown"||te(s?.item.wording??""))?o(a):0;if(!s||!n(m)||!c(s.item.wording,m))
s=a;else if(a.verdict!=="unknown"){let{item:p,position:w}=a;return{item:p,position:w,verdict:"cut-off",offers:[],
cutOff:{from:s.position,goodsClass:m}}}return a}}async function Ss(r,e){let t=r.filter(({verdict:s,share:n=0})=>s===
"doubtful-class"&&n>=it);for(let s of new Set(t.map(({item:n})=>n.claimedClass))){let n=r.filter(({item:o,verdict:c})=>o.
claimedClass===s&&!o.isStruck&&!Ar.includes(c)),i=await e.likenessAmong(n.map(({item:o})=>o.wording));for(let o of t)
o.item.claimedClass===s&&i(o.item.wording)>=yr&&Object.assign(o,{verdict:"unknown",suggestion:void 0})}}var[mt,Me]=[15e5,2e4],Er=r=>r.length>mt||r.split(/[^;；؛\n][;；؛\n]/,Me+2).length>Me+1,Le=class{#e;#t;#s;#n=R(
async()=>{let e=this.#t,t=this.#e.volumeData("headings"),s=this.#e.volumeData("vague"),[n,i,o,c,a]=await Promise.
all([e.terms(),e.former(),t,s,e.accepted()]),{citation:l}=this.#e.volume;return new re({index:n,former:i,headings:o,
vague:c,accepted:a.flat(),citation:l,languageOf:e.languageOf}).prepare()});constructor(e,t,s){this.#e=e,this.#t=
t,this.#s=s}async run(e,t,s=new Map){if(Er(e))return"too long";let{language:n,volume:i}=this.#e,o=await this.#n.
get(),{labels:c}=o.index;await F();let{items:a,asides:l}=ge(e,{isOfficial:o.isOfficial,isWord:S=>c.language.forms(
x(S)).some($=>c.vocabulary.has($)),classCaptions:Object.values(i.languages).map(S=>S.class)}),u=[],d=new Map;if(!await H(
a,S=>{let $=s.get(u.length+1)??S.claimedClass,E=$===S.claimedClass?S:{...S,claimedClass:$,readClass:S.claimedClass},
O=[E.claimedClass,E.claimedNumber,E.isStruck,se(E.wording,n)].join(),A=d.get(O),N={...A??o.literal(E),item:E,position:u.
length+1,repeats:A?.position};A||d.set(O,N),u.push(N)},S=>t(S*.15)))return"stopped";let h=u.filter(({verdict:S,
item:$})=>S==="unknown"&&$.wording),{value:m=null,...p}=await G(this.#r(h.map(({item:S})=>S.wording)));if(!await H(
h,S=>{let{item:$,position:E,repeats:O}=S,A=O?u[O-1]:o.ofOwnWording($,m);Object.assign(S,A,{item:$,position:E,repeats:O})},
S=>t(.2+S*.6)))return"stopped";let b=ws(o.index,m);return await H(u,S=>u[S.position-1]=b(S),()=>t(.8))?(m&&await Ss(
u,m),{results:u,asides:l,...p}):"stopped"}isSameGoods(e,t){return this.#n.value?.isSameGoods(e.item.wording,e,
t)??!1}asListItems(e){return[e.replacement,...e.further??[]].map(s=>this.asListItem({...e,replacement:s}))}asListItem({
item:e,verdict:t,offers:s,replacement:n,accepted:i,heading:o}){let{language:c,year:a}=this.#e,l=n??(t==="offic\
ial"&&s.length===1?s[0]:null);if(l){let{term:d,label:f}=l;return{kind:"official",number:d.number,label:f,language:d.
language,version:a}}if(i){let{classNumber:d,list:f,code:h,labels:m}=i;return{kind:"accepted",classNumber:d,list:f,
code:h,label:m[0],language:c,version:a}}return{kind:"own",classNumber:e.claimedClass??o?.classNumber??null,label:e.
wording||e.claimedNumber||"",language:c,version:a}}async#r(e){let{suggests:t,acceptedParts:s}=this.#e.volume;if(!e.
length||!t)return null;let n=await this.#s.suggesterFor(e);return s&&await this.#s.joinAccepted(),n}};function vs({items:r},e,t){let s=new Map;for(let n of t)n.kind!=="reworded"&&L(s,n.number,n);return r.map((n,i)=>{
let o={item:n,at:i,classNumber:null,label:n.label,language:n.language};if(n.kind!=="official")return{...o,classNumber:n.
classNumber};let c=s.get(n.number)?.find(({year:m})=>m>n.version),a=c?void 0:e.byNumber.get(n.number);if(!a)return{
...o,fate:c??s.get(n.number)?.at(-1)};let{classNumber:l,labels:u,language:d}=a,f=u.includes(n.label),h=!f&&n.label!==
""&&n.language===d;return{...o,term:a,isReworded:h,classNumber:l,label:f?n.label:u[0],language:d}})}function Os(r,e,t){
let{compare:s}=new Intl.Collator(t,{sensitivity:"base"}),n=new Map,i=({term:a,label:l})=>a?0:[void 0,"dependen\
t","limitation"].indexOf(Oe(l,void 0).role),o=new Map(r.map(a=>[a,e==="own"?0:i(a)])),c=()=>r.toSorted((a,l)=>Number(
o.get(a))-Number(o.get(l))||s(a.label,l.label));for(let a of e==="own"?r:c())a.classNumber&&L(n,a.classNumber,
a);return[...n].sort((a,l)=>a[0]-l[0])}function xs(r,{class:e,punctuation:t},s){let{item_separator:n,full_stop:i,
colon:o}=t,c=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(s?` (${l.number})`:""):u;return r.map(([l,u])=>{let d=[
...new Set(u.map(c))].join(n);return`${e.replaceAll("{number}",String(l))}${o}${d}${d.endsWith(i)?"":i}`}).join(
`
`)}var St={};Js(St,{asFile:()=>gt,asFragment:()=>wt,asStored:()=>Mr,fromFile:()=>bt,fromFragment:()=>fe,isDamaged:()=>kr,
keyOf:()=>ue,shelfFrom:()=>pt});var ue=r=>r.kind==="official"?r.number:`${r.classNumber} ${r.label}`,le=r=>typeof r=="string"?r:"";function Nr(r,e){
let t=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(r?.language)?r.language:e.language,s={label:le(r?.label),language:t,
version:Number(r?.version)||e.year},n=Number.isInteger(r?.classNumber)&&r.classNumber>0?r.classNumber:null;return(r?.
kind??"official")==="official"?/^\d{6}$/.test(le(r?.number))?{kind:"official",number:r.number,...s}:null:s.label?
r.kind!=="accepted"||!n?{kind:"own",classNumber:n,...s}:{kind:"accepted",classNumber:n,list:le(r.list),code:le(
r.code),...s}:null}function Ie(r,e){let t=Array.isArray(r?.items)?r.items:[],s=r?.order==="own"?"own":"alphabe\
tical";return{name:le(r?.name),order:s,items:t.flatMap(n=>Nr(n,e)??[])}}function de(r){try{return JSON.parse(r??
"null")}catch(e){if(!(e instanceof SyntaxError))throw e}}var kr=r=>!!r&&!Array.isArray(de(r)?.lists);function pt(r,e,t){
let s=de(e),i=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[{}]).map((c,a)=>({...Ie(c,r),id:String(c?.id??
a)})),o=c=>Ie({items:de(c)?.terms},r).items;if(t!==(s?.migrated??null)){let c=new Set([...i[0].items,...o(s?.migrated)].
map(ue));i[0].items.push(...o(t).filter(a=>!c.has(ue(a))))}return{lists:i,position:i[s?.position]?Number(s.position):
0,migrated:t}}var Mr=r=>JSON.stringify({format:2,...r});function gt(r,{name:e,order:t,items:s}){let n={nicepress:"\
list",format:1,sample:r.volume.sample,name:e,order:t,items:s};return`${JSON.stringify(n,null,1)}
`}function bt(r,e){let t=de(e.replace(/^\ufeff/,"")),s=Ie(t,r),n=t?.nicepress==="list"&&t.format===1,i=!!t?.sample==
!!r.volume.sample;return n&&i&&s.items.length===t.items?.length?s:null}function wt({name:r,order:e,items:t}){let s=t,
n=s.map((c,a)=>Object.fromEntries(Object.entries(c).filter(([l,u])=>s[a-1]?.[l]!==u))),i=new TextEncoder().encode(
JSON.stringify({format:2,name:r,order:e,items:n}));return`#list=${btoa(Array.from(i,c=>String.fromCharCode(c)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function fe(r,e){let t=e.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(t)||t.length%4===1)return null;let s=de(new TextDecoder().
decode(Uint8Array.from(atob(t),o=>o.charCodeAt(0))));if(!Array.isArray(s?.items))return null;let n={},i=s.items.
map(o=>n={...n,...o});return Ie({...s,items:i},r)}function $s(r,e,t){let s=new Map;for(let n of e.items){if(n.kind!=="official"||n.version!==r.year)continue;let i=t.
byNumber.get(n.number)?.labels.indexOf(n.label)??-1;i>=0&&s.set(n.number,i)}return e.name||e.order==="own"||s.
size<e.items.length?wt(e):`#terms=${[...s].map(([n,i])=>i?`${n}.${i}`:n)}`}function ys(r,e,t){let s=new URLSearchParams(
e.slice(1)),[n,i]=[s.get("list"),s.get("terms")],o={name:"",order:"alphabetical",items:[]};if(n!==null)return fe(
r,n)??{...o,isDamaged:!0};if(i===null)return null;let c=new Map;for(let[,a,l=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=t.byNumber.get(a)?.labels??[],d=u[Number(l)]??u[0]??"";c.set(a,{kind:"official",number:a,label:d,language:r.
language,version:r.year})}return{...o,items:[...c.values()]}}function As(r){let e={"255,254":"utf-16le","254,255":"utf-16be"}[String(new Uint8Array(r.slice(0,2)))];try{let t=new TextDecoder(
e??"utf-8",{fatal:!0}).decode(r);return t.includes("\0")?null:t}catch(t){if(!(t instanceof TypeError))throw t;
let s=new TextDecoder("windows-1252").decode(r);return/[^\0-\x7f]{3}|\0/.test(s)?null:s}}function Es(r){let e=[
"	",";",","].map(s=>{let n=new RegExp(`(?:"((?:[^"]|"")*)"|([^${s}\\r\\n]*))(${s}|\\r?\\n|\\r|$)`,"g"),i=[[]];
for(let[,o,c,a]of r.matchAll(n))i.at(-1)?.push((o?.replaceAll('""','"')??c).replace(/\s+/g," ").replace(/^'(?=[=+\-@])/,
"")),a!==s&&i.push([]);return{rows:i,numbered:i.filter(o=>o.length>1&&o.some(c=>/^\d+$/.test(c.trim()))).length}}),
t=e.reduce((s,n)=>n.numbered>s.numbered?n:s);return(t.numbered?t:e[0]).rows.map(s=>s.join("	")).join(`
`).trim()}function Ns(r){let e=t=>`"${String(t).replace(/^[=+\-@\t\r]/,"'$&").replaceAll('"','""')}"`;return`\uFEFF${r.
map(t=>t.map(e).join(",")).join(`\r
`)}\r
`}var Lr=["class","classe","clase","cl","no"];function Ir(r,e){let t=n=>x(n).match(/\d+|[\p{L}\p{M}]+/gu)??[],s=Object.
values(e).flatMap(n=>t(n.class.replace("{number}"," ")));return t(r).filter(n=>!Lr.includes(n)&&!s.includes(n))}
function vt(r){return{entry:{label:r.labels[0],term:r,words:[],core:[],verbatim:"",start:0,wordiness:0},rank:y.
verbatim,edits:0,needles:[]}}function Tr([r,e],t,s){if(!e&&r.length<=2)return{hits:[],former:[],classNumber:t.
classes[Number(r)]&&Number(r)};let n=e?r.padStart(2,"0")+e.padStart(4,"0"):r.length===5?`0${r}`:r,i=t.byNumber.
get(n);return{hits:i?[vt(i)]:[],former:s.terms.filter(o=>o.number===n&&o.kind!=="reworded").map(vt)}}function ks(r,e,t,s){
let n=Ir(r,s),i=[1,2].includes(n.length)&&n.every(h=>/^\d+$/.test(h)),o=i?Tr(n,e,t):{hits:[],former:[]},c=new RegExp(
"\\p{Nd}","u").test(r)?e.groups?.named(r)??[]:[];if(i||c.length){let h=[...o.hits.map(({entry:p})=>p.term.number),
...c.flatMap(({members:p})=>p)],m=[...new Set(h)].flatMap(p=>e.byNumber.get(p)??[]);return{...o,isNumber:!0,groups:c,
hits:m.map(vt)}}let a=P(e.labels,r),l=!!(a.corrected||a.leftOut||!a.hits.length),u=P(t.labels,r,{asTyped:!0}).
hits;if(!u.length&&l){let h=P(t.labels,r);u=h.leftOut?[]:h.hits}let d=new Set(a.hits.map(({entry:h})=>h.term.number)),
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
test(f));for(;e.isLittle(n[0]);)n.shift();let i=n.findIndex(e.isLittle),o=i<0?n:n.slice(0,i),c=o.at(e.hasHeadFirst?
0:-1)??"",a=f=>{let h=s.filter(m=>m!==f&&!Ls.test(m));return h.slice(Math.max(0,h.findIndex(m=>!e.isLittle(m)))).
join(" ")},l=Ts.find(({noun:f})=>c&&f.test(c))?.activity;if(l)return{activity:l,object:a(c)};let u=n.length>1&&
!/^(?:repair|rent|hire|lease|fix)$/.test(n[0])&&Ot(n[0]);if(u)return{activity:u,object:a(n[0])};let d=t(o.slice(
-2))??t([c]);return d&&{activity:d,object:a(c)}}function Te(r){let e=v(r),t=e.at(-1)?.replace(new RegExp("(?<=\
\\p{L}{3})[eo]rs?$","u"),"ing");return t&&t!==e.at(-1)?e.with(-1,t).join(" "):""}var Cr=6,Rr=4;function Fs(r,e,{labels:t,classes:s}){let{language:n}=t,{head:i,core:o,opening:c}=Q(r,n);if(o.length>
2||o.length>c.length||i.length<3)return[];let a=n.forms(i),l=[...new Set(t.holders(i.slice(0,-1)))].map(b=>t.entries[b]).
filter(({term:b,words:g})=>s[b.classNumber].kind==="goods"&&g.some(S=>a.includes(S))).map(b=>({entry:b,build:Q(
b.label,n)})).filter(({build:b})=>b.head===i),u=l.filter(({build:b})=>o.every(g=>b.core.includes(g)&&!b.denied.
includes(g))),d=u.some(({entry:b,build:g})=>g.core.length===o.length&&(o.length>1||!/[*[]/.test(b.label))),f=o.
some(b=>!n.forms(b).some(g=>t.vocabulary.has(g))),h=!u.length&&f,m=(h?l:u).filter(({build:b})=>b.opening.every(
g=>o.includes(g))).map(({entry:b})=>b).sort((b,g)=>b.wordiness-g.wordiness),p=b=>e.find(g=>g.number===b)?.share??
0,w=m.filter(({term:b},g)=>m.findIndex(S=>S.term.classNumber===b.classNumber)===g).sort((b,g)=>p(g.term.classNumber)-
p(b.term.classNumber));return d||w.length<(h?Rr:2)?[]:w.slice(0,Cr)}var Z={goods:.9,services:.72,place:.8},[xt,_s]=[.6,.2],jr=12,T=({classes:r})=>r[0]?.neighbours[0].likeness??0,
V=r=>Object.assign(r,{confidence:"possible"}),Ce=class{#e;#t;#s;constructor(e,t){this.#e=e,this.#t=t,this.#s=e.
tables.get(e.language)}needs(e,t){return[Te(e),...[t,this.#r(e)?.activity].map(s=>this.#o(s))]}advise(e,t=[]){
let s=this.#e.opinion(e,t);!t.length&&this.#s?.isUnsureOf(e)&&s.classes.forEach(V);let n=this.#i(s),i=t.length>
0||!!this.#s?.endsInPhrase(e),o=this.#r(e),c=o?.activity==="service"||o?.activity==="ordered",a=!n&&(i||!c&&T(
s)>=Z.goods);if(!a&&o){let d=o.activity!=="selling"&&T(s)>=Z.services,f=this.#c(e,o,s,n&&(i||d));if(f.classes.
length)return f}if(!i&&this.#s&&this.#n(e,s),n||!s.classes.length)return s;let l=!t.length&&this.#s&&this.#l(e,
s);if(l)return a?{near:s.near,classes:l.classes.toReversed()}:l;let u=this.#s?.endsInPhrase(e)?[]:Fs(e,s.votes,
this.#t);return u.length?{near:s.near,classes:s.classes.map(V),alternatives:u}:s}adviseOn({object:e,activity:t,
isPlace:s}){if(t==="making")return this.#r(e)?.activity==="ordered"?this.advise(e):this.#a(e,"goods");if(t)return this.#c(
e,{activity:t,object:e},this.#e.opinion(""),!1);let n=this.advise(e),i=s&&!this.#i(n)&&this.#a(e,"services"),o=T(
n)>=Z.goods;return i&&i.classes.length&&(o||T(i)>=Z.place)?i:n}isTrade(e){return!!this.#s?.tradeOf(v(e).slice(
-1))}#n(e,{classes:t}){let s=v(e),[n]=t;if(s.length!==2||n?.confidence!=="likely")return;let{language:i}=this.#t.
labels,o=new Set(n.neighbours.slice(0,jr).flatMap(({voter:c})=>c.entry?.words??[]));for(let c of s.filter(a=>!i.
forms(a).some(l=>o.has(l)))){let a=this.#e.opinion(c),[l]=a.classes;if(!l||T(a)<xt||a.classes.some(({number:h})=>h===
n.number))continue;let u=this.#a(`${c} services`,"services"),d=[...T(u)>=xt?u.classes.slice(0,1):[],l],f=[n,...t.
slice(1,2),...d,...t.slice(2)].filter($t);t.splice(0,t.length,...f.slice(0,3).map(V))}}#r(e){let t=this.#s;return t&&
js(e,t.language,s=>t.tradeOf(s))}#o(e){return e&&e!=="service"&&e!=="making"?Cs(this.#e.language,e):""}#i({classes:e}){
return this.#t.classes[e[0]?.number]?.kind==="services"}#a(e,t){return this.#e.opinion(e,[],s=>this.#t.classes[s]?.
kind===t)}#l(e,t){let{language:s,vocabulary:n}=this.#t.labels,i=Te(e),o=i?this.#e.opinion(i):void 0;if(!o||!this.#i(
o)||T(o)<Math.max(T(t),Z.services))return;let c=u=>v(u).map(d=>s.stem(d)),a=c(o.classes[0].neighbours[0].voter.
text);if(!(s.forms(v(e).at(-1)??"").some(u=>n.has(u))&&!c(i).every(u=>a.includes(u))))return{near:o.near,classes:[
o.classes[0],t.classes[0]].map(V)}}#c(e,t,s,n){let{activity:i,object:o}=t;if(i==="service")return n?s:[e,Te(e)].
filter(Boolean).map(S=>this.#a(S,"services")).reduce((S,$)=>T($)>T(S)?$:S);let c=this.#e.opinion(o);if(Rs(e)&&
this.#i(c)&&T(c)>=Z.services)return n?s:{near:c.near,classes:[...c.classes.slice(0,2),...this.#u("selling").classes.
slice(0,1)].filter($t).map(V)};let a=n&&i!=="software"?s:this.#u(i,o),[l,...u]=a.classes;if(!l||T(a)<this.#e.scale.
least)return{classes:[],near:[]};let f=!this.#i(c)&&T(c)>=xt?[Object.assign(V(c.classes[0]),{isForOwnBrand:!0})]:
[],h=this.#i(s)?s.classes.filter(({share:g})=>g>_s):[],m=h.length>0&&h[0].number!==l.number&&T(s)>=Z.services,
p=[...f,...h,...u,...s.classes.filter(({share:g})=>g>_s/4)].filter(({number:g})=>g!==l.number).map(V),b=[...this.#e.
neighboursIn(`${this.#o(i)} ${o}`,l.number).filter(({voter:g})=>g.entry).slice(0,3),...c.near];return{doing:t,
near:b,classes:[m?V(l):l,...p].filter($t).slice(0,3)}}#u(e,t=""){let s=this.#o(e);if(e==="rental"&&s)return this.#a(
`${s} ${t}`,"services");let{classes:n,near:i}=this.#a(s,e==="software"?"goods":"services");return{classes:n.slice(
0,1),near:i}}},$t=({number:r},e,t)=>t.findIndex(s=>s.number===r)===e;var Fr=new RegExp(String.raw`^(?:i|we|my|our|je|j|nous|mon|ma|notre|yo|nosotr[oa]s|mi|nuestr[oa]|soy|somos|tengo|`+
String.raw`vendo|hago|fabrico|ofrezco|doy|quiero|reparo|alquilo|enseno|`+String.raw`\p{L}{3,}[aei]mos)[ '’]|\b(?:and|but|where) (?:i|we) `,
"u"),_r=new RegExp(String.raw`[,;.]\s+(?:(?:and|but|et|y)\s)?|\s(?:and|&|with|plus|but|that|which|who|where|as well as|`+
String.raw`et|avec|mais|qui|ainsi que|y|e|con|pero|que|así como)\s`,"iu"),Ds=K("i we m re am are is my our a \
an the also just mainly mostly want would like to start(?:ing)? small little local own family new some two thr\
ee business company startup brand it s je j nous suis sommes est mon ma mes notre nos un une des du le la les \
l d aussi egalement petite?s? veux voudrais entreprise societe marque propres? yo nosotr[oa]s soy somos es mi \
mis nuestr[oa]s? una unos unas el los las tambien ademas pequen[oa]s? quiero queremos empresa negocio marca pr\
opi[oa]s?"),Ps=K("runs? running owns? have has operates? open offers? provides? do does gives? work ai avons t\
iens tenons gere gerons ouvrir propos(?:e|ons) offr(?:e|ons) donn(?:e|ons) tengo tenemos tiene llevo abrir ofr\
e(?:zco|cemos|ce) doy damos"),Dr=K("makes? making manufactures? produces? brews? distil+s? roasts? bakes? grow\
s? bottles? crafts? knits? sews? fabriqu(?:e|ons) produi(?:s|sons|t) fais faisons brass(?:e|ons) cultiv(?:e|on\
s|o|amos) fabric(?:o|amos|a) produ(?:zco|cimos) hago hacemos elabor(?:o|amos)"),Pr=/^(?:them|it|those|these)?$/i,
Wr=new RegExp(String.raw`(?:^|\s)(?:online|en ligne|en línea|(?:por|sur) internet|`+String.raw`(?:in|at|from|through|via|to(?! order| measure)|dans|en mi)\s.*)$`,
"iu"),Br=/^(?:(?:out|my|our|own|the|some|des|du|de la|les|mes|nos|mis|los|las)\s)+/i,Ws=K("i we je j nous");function Ur(r,e){
let t=r.replace(/(?<!s)s$/,"");return[`${t}ing`,`${t}${t.at(-1)}ing`,`${t.replace(/e$/,"")}ing`].find(e)}function Bs(r,{
labels:e,classes:t}){if(!Fr.test(x(r.trim()))||B(r).length<3)return[];let s=c=>e.vocabulary.has(c),n=c=>e.entries.
some(({term:a,words:l})=>l.includes(c)&&t[a.classNumber].kind==="goods"),i=[],o;for(let c of r.split(_r)){let a=B(
c),l=a.findIndex(N=>!Ds.test(x(N))&&!Ps.test(x(N)));if(l<0)continue;let u=a.slice(0,l).map(x),[d,...f]=a.slice(
l).filter((N,He)=>!He||!Ds.test(x(N))),h=x(d),m=c.slice(c.indexOf(d,a.slice(0,l).join(" ").length)).replace(/[\s.!]+$/,
""),p=u.some(N=>/^(?:an?|une?|una)$/.test(N)),w=p||u.some(N=>Ps.test(N)),b=Ws.test(u.findLast(N=>!/^(?:also|just|mainly|mostly)$/.
test(N))??"")&&!w,g=!w&&f.length>0,S=g?Ot(h)??(Dr.test(h)?"making":void 0):void 0,E=g&&!S&&(b||!o||!n(h))&&(Ur(
h,s)??(b&&h));(S||E||w||u.some(N=>Ws.test(N)))&&(o=S);let O=m.slice(S||E?d.length:0).trim().replace(Br,"").replace(
Wr,""),A=Pr.test(O)?i.at(-1)?.things??i.at(-1)?.object??"":O;E?i.push({text:m,activity:"service",deed:`${E} of\
 ${A}`,object:A.includes(" ")?`${E} of ${A}`:`${A} ${E}`}):o?i.push({text:m,activity:o,object:A,things:A}):i.push(
{text:m,object:m,isPlace:p})}return i}var Gr=3,Hr=.55;function Us(r,{classes:e,doing:t,near:s},n,{language:i,year:o,volume:c}){let[a]=e;if(!a)return[];
let l=$=>Q($,n.labels.language).core,u=l(`${r.text} ${r.object} services`),d=$=>l($).every(E=>ne(E,u)),f=($,E)=>$.
flatMap(({voter:{entry:O},likeness:A})=>O&&A>=Hr?O:[]).filter(({term:O},A,N)=>N.findIndex(He=>He.term===O)===A).
sort((O,A)=>Number(d(A.label))-Number(d(O.label))).slice(0,E).map(({term:O,label:A},N)=>({item:{kind:"official",
number:O.number,label:A,language:O.language,version:o},classNumber:O.classNumber,isChosen:N===0&&d(A)})),h=f(t?
s.filter(({voter:$})=>$.classNumber===a.number):a.neighbours,Gr),{kind:m}=n.classes[a.number],p=r.isPlace&&!r.
activity?m:t?.object&&t.activity,w=r.deed??r.things??(r.activity||!r.isPlace?t?.object??r.object:r.text),b=c.captions[`\
describe_${p}`]?.replace("{goods}",()=>w)??w,g={item:{kind:"own",classNumber:a.number,label:b,language:i,version:o},
classNumber:a.number,isChosen:!0},S=f(e.find(({isForOwnBrand:$})=>$)?.neighbours??[],1);return[...h[0]?.isChosen?
[]:[g],...h,...S.map($=>({...$,isChosen:!1,isForOwnBrand:!0}))]}var Re=class r{#e=new Float64Array(512);#t;#s;#n;#r;#o;constructor({dimensions:e,levels:t},s){this.#t=Float64Array.
from(t),this.#s=Int32Array.from(s,({number:n})=>n),this.#n=Float64Array.from(s,({vector:n})=>n.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(e/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:n}},i)=>{for(let o=0;o<n.length;o++)this.#r[o>>3][2*i+(o>>2&1)]|=n[o]<<8*(o&3)})}multiply(e,t){
let[s,n,i,o,c]=[this.#e,this.#t,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let u=e[16*a+2*l]??0,d=e[16*a+2*l+1]??0;for(let f=0;f<64;f++)s[64*l+f]=u*n[f>>3]+d*n[f&7]}r.#i(s,this.#r[a],
c)}for(let a=0;a<c.length;a++)t[i[a]]=c[a]*o[a]}static#i(e,t,s){for(let n=0;n<s.length;n++){let i=t[2*n],o=t[2*
n+1],c=e[i&63]+e[64|i>>8&63]+e[128|i>>16&63]+e[192|i>>24];s[n]+=c+(e[256|o&63]+e[320|o>>8&63]+e[384|o>>16&63]+
e[448|o>>24])}}};var zr=32,Kr=Math.log(.5),Vr={head_first:!1,links:{",":0,"(":0},after_any_link:Kr,ends_part:0,head:0,position:0};
function he(r){return r.split(/([,([])/).flatMap((t,s)=>s%2?t.replace("[","("):v(t)).slice(0,zr)}function je(r,e=Vr){
let t=he(r),s=t.map(c=>Object.hasOwn(e.links,c)),n=[],i=[],o=0;return t.forEach((c,a)=>{if(s[a]&&(n.length||c===
","||c==="(")){n.length&&!i.includes(c)&&(o+=e.links[c]+(i.length?0:e.after_any_link),i.push(c));return}let u=s[a+
(e.head_first?-1:1)]??!0?e.ends_part+(i.length?0:e.head):0;n.push([c,Math.exp(o+u+e.position*Math.log1p(n.length))])}),
n}var Jr=.8;function W(r,e){let t=0,s=0;for(let n=0;n<r.length;n+=2)t+=r[n]*e[n],s+=r[n+1]*e[n+1];return t+s}var me=class{#e;#t=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;constructor(e,t){
this.#e=t,this.tables=e,this.dimensions=[...e.values()][0]?.index.dimensions??0}async fill(e){let t=i=>i%1500===
1499&&new Promise(o=>setTimeout(o));for(let i=0;i<e.length;i++){let{text:o,language:c}=e[i];for(let[l,u]of this.#d(
o,c)){let d=this.#f(l,c)??this.#p(l,c);this.#n[d]++,this.#o.push(d),this.#i.push(u)}this.#r.push(this.#o.length);
let a=t(i);a&&await a}this.#l=[...this.tables].map(([i,{index:o}])=>{let c=[...this.#t.get(i)?.values()??[]].flatMap(
a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new Re(o,c)}),this.#c=Float32Array.from(this.#s,
(i,o)=>i?.weight??this.#m(this.#n[o]));let s=new Float32Array(this.dimensions);for(let i=0;i<e.length;i++){this.#g(
this.#r[i-1]??0,this.#r[i],s.fill(0));let o=t(i);o&&await o}let n=new Float64Array(this.#o.length+1);return this.#a=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:n},this}similarities(e,t){
let s=this.#u(e,t);if(!s)return null;for(let n of this.#l)n.multiply(s.sum,s.products);return this.#h(s.products,
s.scale)}similaritiesWith(e,t,s){let n=this.#u(e,t);if(!n)return null;let{sum:i,products:o,scale:c}=n,{ends:a,
words:l,weights:u}=this.#a,d=this.#s,f=new Float32Array(s.length);for(let h=0;h<s.length;h++){let m=s[h],p=0;for(let w=m?
a[m-1]:0;w<a[m];w++){let b=l[w],g=o[b]===0?d[b]:void 0;g&&(o[b]=W(i,g.direction)),p+=u[w]*o[b]}f[h]=p*c}return f}#u(e,t){
let{dimensions:s}=this,n=new Float32Array(s),i=new Float32Array(this.#s.length),o=this.tables.get(t),c=0,a=!1,
l=o?.withPhrases(this.#d(e,t))??this.#d(e,t);for(let[u,d,f]of l){let h=f??o?.vector(u),m=f?void 0:this.#f(u,t),
p=m!==void 0&&!this.#s[m],w=h?[h]:!p&&o?.relatives(u)||[],b=(h?d:d*Jr)/w.length;a||=(w.length>0||p)&&!M(u);for(let g of w)
for(let S=0;S<s;S++)n[S]+=b*g.weight*g.direction[S];p?c+=(i[m]=d*this.#c[m])**2:h||(c+=(d*this.#m(0)/2)**2)}return a?
{sum:n,products:i,scale:(c+W(n,n))**-.5}:null}#h(e,t){let{ends:s,words:n,weights:i,totals:o}=this.#a;for(let a=0,
l=0;a<n.length;a++)o[a+1]=l+=i[a]*e[n[a]];let c=new Float32Array(s.length);for(let a=0,l=0;a<s.length;a++){let u=o[s[a]];
c[a]=(u-l)*t,l=u}return c}lengthOfSum(e){let t=new Map;for(let i of e)for(let o=this.#r[i-1]??0;o<this.#r[i];o++)
t.set(this.#o[o],(t.get(this.#o[o])??0)+this.#i[o]);let s=new Float32Array(this.dimensions),n=0;for(let[i,o]of t){
let c=this.#s[i]?.direction;if(!c)n+=o**2;else for(let a=0;a<s.length;a++)s[a]+=o*c[a]}return Math.sqrt(n+W(s,
s))}#d(e,t){return je(e,this.tables.get(t)?.index.grammar)}#f(e,t){let s=this.#t.get(t);return s?.has(e)||this.
tables.get(t)?.vector(e)?s?.get(e):s?.get(this.#e(t).forms(e).find(n=>s.has(n))??"")}#p(e,t){let s=this.#s.push(
this.tables.get(t)?.vector(e))-1;return this.#t.set(t,(this.#t.get(t)??new Map).set(e,s)),this.#n.push(0),s}#m(e){
return Math.log(1+this.#r.length/(e+1))/Math.log(1+this.#r.length)}#g(e,t,s){let[n,i]=[this.#o,this.#i],o=0;for(let a=e;a<
t;a++){let l=i[a]*=this.#c[n[a]],u=this.#s[n[a]]?.direction;if(u)for(let d=0;d<s.length;d++)s[d]+=l*u[d];else for(let d=e;d<=
a;d++)n[d]===n[a]&&(o+=(d<a?2:1)*l*i[d])}let c=(o+W(s,s)||1)**-.5;for(let a=e;a<t;a++)i[a]*=c}};var yt=.45,Yr=.7,Xr=6,Fe=(r,e)=>r.length>2&&!C(r)&&e.vector(r)!==void 0;function qr(r,e,t){let[s,n]=[r,e].map(
i=>t.language.stem(i));return s.at(-1)===n.at(-1)||s.at(-1)===n.at(-2)&&s.at(-2)===n.at(-1)}function Gs(r,e,t){
let[s,n]=[r,e].map(i=>{let o=i.flatMap(a=>t.vector(a)??[]).map(({direction:a})=>a);if(o.length===1)return o[0];
let c=new Float32Array(t.index.dimensions);for(let a of o)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return W(
n,n)?W(s,n)/Math.sqrt(W(s,s)*W(n,n)):1}function _e(r,e,t){let s=v(e),n=s.filter(f=>Fe(f,t));if(!n.length)return{
...r,completions:[]};if(r.leftOut)return{...!r.corrected&&!v(r.leftOut.join(" ")).some(h=>Fe(h,t))?r:{hits:[]},
completions:[]};let i=n.map(f=>t.language.forms(f)),o=new Map,c=new Map,a=(f,h)=>{let m=o.get(`${f} ${h}`)??Gs(
[f],[h],t);return o.set(`${f} ${h}`,m),m};function l({entry:f,rank:h,needles:m}){return h<=y.plural||h===y.near&&
s.length>2&&f.words.length===s.length?!0:n.every((p,w)=>{if(i[w].some(O=>f.words.includes(O)))return!0;let b=f.
words.filter(O=>i[w].some(A=>O.includes(A))),g=b.length||h!==y.near?b:m.filter(O=>!s.includes(O)&&qr(p,O,t)),S=m.
slice(s.length).flatMap(O=>t.language.forms(O)),$=Math.max(...g.map(O=>S.includes(O)?1:a(p,O)));if($>=(h===y.near?
yt:Yr)||(!g.length&&m.includes(p)||$>=yt)&&Gs(s,f.core,t)>=yt)return!0;for(let O of p===s.at(-1)?b:[])O.startsWith(
p)&&c.set(O,(c.get(O)??0)+1);return!1})}let u=r.hits.filter(l),d=[...c].sort((f,h)=>h[1]-f[1]).slice(0,Xr).map(
([f])=>f);return{hits:u,corrected:r.corrected&&u[0]&&ye(u[0]),completions:d}}var Qr=30;function Hs(r,e,t){if(!t)return r;let{hits:s,corrected:n,leftOut:i,completions:o}=_e(r,e,t),c=_e({hits:r.
former},e,t).hits;return{...r,hits:s,corrected:n,leftOut:i,completions:o,former:c,isGuess:!!(n||i||!s.length)}}
function Zr({rank:r,entry:{core:e,words:t}},s){return r<=y.exact||r===y.plural&&(e.length===t.length||v(s).length>
e.length)}var De=class{#e;#t;#s;#n=R(async()=>{let e=[];for(let t of await this.#t.accepted())await F(),e.push(
Se(t,this.#t.languageOf(this.#e.language)).labels);return e});constructor(e,t,s){this.#e=e,this.#t=t,this.#s=s}async first(e,t){
if(e.isNumber||!this.#e.volume.suggests)return e;this.#s.fetchAhead(t);let s=this.#s.tableAtHand(t),n=Hs(e,t,s);
if(s?n.hits.length:n.hits[0]?.rank<=y.prefix&&!n.isGuess)return n;if(s||!e.corrected||e.leftOut)return null;let i=v(
e.corrected),o=v(t).filter(a=>!i.includes(a)),{value:c}=await G(this.#s.tableFor(o));return c&&o.some(a=>Fe(a,
c))?null:e}async whole(e,t){if(e.isNumber||!this.#e.volume.suggests)return e;let s=await this.#t.terms(),n=Bs(
t,s),{value:i,...o}=await G(this.#r(n.length?n:[{text:t,object:t}],s));if(!i)return{...e,...o};let{suggester:c,
adviser:a}=i;if(n.length&&c.tables.size){let g=n.map(S=>{let $=a.adviseOn(S);return{...S,classes:$.classes,proposals:Us(
S,$,s,this.#e)}});return{hits:[],former:[],parts:g}}let l=Hs(e,t,c.tables.get(this.#e.language)),u=l.leftOut?[]:
l.hits.filter(g=>Zr(g,t)).map(({entry:g})=>g),d=l.corrected&&!l.leftOut&&!a.isTrade(t)?l.corrected:t,{classes:f,
near:h,alternatives:m}=a.advise(d,l.corrected&&d===t?[]:u);if(!c.tables.size)return{...l,classes:f};let p=new Set(
l.hits.map(({entry:g})=>g.term)),w=h.flatMap(({voter:{entry:g}})=>g&&!p.has(g.term)&&p.add(g.term)?g:[]);if(!l.
hits.length&&!w.length&&e.hits[0]?.rank===y.prefix)return e;let b=w.slice(0,Qr).map(g=>({entry:g,rank:y.near,edits:0,
needles:[]}));return{...l,classes:f,alternatives:m,near:b}}async#r(e,t){let s=await this.#s.suggesterFor(e.flatMap(
({text:i,object:o})=>[i,o])),n=new Ce(s,t);return await this.#s.tableFor(e.flatMap(({object:i,activity:o})=>n.
needs(i,o))),{suggester:s,adviser:n}}async inOtherLanguages(e){let t=Object.keys(this.#e.volume.languages).filter(
n=>n!==this.#e.language);return(await Promise.all(t.map(n=>this.#t.terms(n)))).map(n=>{let{hits:i}=P(n.labels,
e,{asTyped:!0});return{index:n,hits:i.filter(({entry:o})=>o.term.language===n.language)}}).filter(({hits:n})=>n.
length)}async amongAccepted(e,t){let s=await this.#n.get(),n=this.#s.tableAtHand(e),i=({term:d,words:f})=>`${d.
classNumber} ${f}`,o=new Set(t.map(({entry:d})=>i(d))),c=/\d/.test(e)&&_(e,this.#e.language).toUpperCase(),a=c&&
(await this.#t.terms()).groups?.named(e)||[],l=d=>d.code===c||d.groups?.some(f=>a.includes(f));return s.flatMap(
d=>{let f=c?d.entries.filter(({term:p})=>l(p)):[],h=f.length||a.length?{hits:f.map(p=>({entry:p,rank:y.verbatim,
edits:0,needles:[]}))}:P(d,e,{asTyped:!0}),{hits:m}=n?_e(h,e,n):h;return m.filter(({entry:p})=>!o.has(i(p))).map(
p=>({hit:p,labels:d}))}).sort((d,f)=>d.hit.rank-f.hit.rank||d.hit.entry.label.length-f.hit.entry.label.length)}};var pe=r=>`${ue(r)} ${r.label}`,ei=r=>new Set(r.items.map(pe));function ti(r,e,t){let[s,n,i]=[r,e,t].map(ei),o=[
...s].join(`
`)===[...i].join(`
`),c=r.items.filter(l=>n.has(pe(l))||!i.has(pe(l))),a=e.items.filter(l=>!i.has(pe(l))&&!s.has(pe(l)));return{...r,
name:r.name===t.name?e.name:r.name,order:r.order===t.order?e.order:r.order,items:o?e.items:[...c,...a]}}function zs(r,e,t){
let s=(o,{id:c})=>o.find(a=>a.id===c),n=r.lists.flatMap(o=>{let[c,a]=[s(e.lists,o),s(t.lists,o)];if(!a||c===a)
return o;let l=ti(o,c??{...a,items:[]},a);return c||l.items.length?l:[]});e.lists.forEach((o,c)=>{!s(t.lists,o)&&
!s(n,o)&&n.splice(c,0,o)}),n.length||n.push(e.lists[e.position]);let{id:i}=e.lists[e.position];return{lists:n,
position:Math.max(0,n.findIndex(o=>o.id===i))}}var si={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},ni={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[ri,ii,oi]=[.002,.02,.9],At=10,ai=.35,ci={from:.85,gain:4},Pe=r=>r.sort((e,t)=>Math.min(1,t.likeness)-
Math.min(1,e.likeness));function Nt(r){return{text:r.label,language:r.term.language,classNumber:r.term.classNumber,
entry:r}}var Et=class{share=0;unsorted=[];#e;constructor(e){this.number=e}get neighbours(){return this.#e??=Pe(
this.unsorted)}},We=class r{#e;#t=[];#s=[];#n=[];constructor(e,t,s){this.#e=s,this.tables=e,this.language=t,this.
scale=e.size?si:ni}async add(e){let t=await new me(this.tables,this.#e).fill(e);this.#t.length||(e.forEach(({classNumber:s},n)=>(this.#n[s]??=
[]).push(n)),this.#s=this.#n.map(s=>t.lengthOfSum(s))),this.#t.push({space:t,voters:e,classes:Uint8Array.from(
e,({classNumber:s})=>s)})}opinion(e,t=[],s){let{neighbours:n,sums:i}=this.#r(e,t,s),o=this.#i(n,i,new Set(t.map(
({term:f})=>f.classNumber))),{least:c,sure:a,likely:l}=this.scale,u=s?c*.6:c;if(!n.some(({likeness:f})=>f>=u))
return{votes:[],classes:[],near:[]};let d=o.slice(0,3).filter(f=>f.share>=ri).filter(f=>f.share>=ii||o[0].share<
oi||f.neighbours[0].likeness>=c).map(f=>{let h=f.share>=l&&f.neighbours[0].likeness>=a;return Object.assign(f,
{confidence:h?"likely":"possible"})});return{votes:o,classes:d,get near(){let f=n.reduce((h,{likeness:m})=>m<.99?
Math.max(h,m-.2):h,c);return Pe(n.filter(({voter:h,likeness:m})=>h.entry&&m>=f))}}}neighboursIn(e,t){let[{space:s,
voters:n}]=this.#t,i=this.#n[t]??[],o=s.similaritiesWith(e,this.language,i)??new Float32Array,c=[];for(let a=0,
l=this.scale.least;a<o.length;a++)o[a]<l||(c.push({voter:n[i[a]],likeness:o[a]}),c.length===2*At&&(l=Math.min(
1,Pe(c).splice(At)[0].likeness)));return Pe(c).slice(0,At)}nearnessOfClasses(e){let t=this.#t[0].space.similarities(
e,this.language);return this.#n.map(s=>Math.max(...s.map(n=>t?.[n]??0)))}async likenessAmong(e){let{language:t}=this,
s=await new me(this.tables,this.#e).fill(e.map(n=>({text:n,language:t})));return n=>s.similarities(n,t)?.reduce(
(i,o)=>Math.max(i,o),0)??0}#r(e,t,s){let n=this.#t.map(({space:l})=>l.similarities(e,this.language));if(s){let l=Array.
from(this.#s,(u,d)=>s(d));for(let[u,{classes:d}]of this.#t.entries())for(let f=0;f<d.length;f++)l[d[f]]||n[u]?.
fill(0,f,f+1)}let i=new Float64Array(this.#s.length),o=0;for(let[l,u]of n.entries())u&&(o=Math.max(o,r.#o(u,this.#t[l].
classes,l?i.slice():i)));let c=Math.max(.05,Math.min(o,.85)-ai),a=[];for(let[l,u]of n.entries()){if(!u)continue;
let{voters:d}=this.#t[l];for(let f=0;f<u.length;f++)u[f]>c&&!(t.length&&t.includes(d[f].entry))&&a.push({voter:d[f],
likeness:u[f]})}return{neighbours:[...t.map(l=>({voter:Nt(l),likeness:1})),...a],sums:i}}static#o(e,t,s){let n=0;
for(let i=0;i<e.length;i++){let o=e[i];s[t[i]]+=o,o>n&&(n=o)}return n}#i(e,t,s){let{from:n,gain:i}=ci,o=[];for(let d of e){
let{likeness:f,voter:{classNumber:h}}=d,m=o[h]??=new Et(h),p=t[h]/this.#s[h]||0,w=Math.max(0,f-n)/(1-n);m.share+=
Math.exp((f-1)/this.scale.temperature+this.scale.centre*p+i*w),m.unsorted.push(d)}let c=o.filter(Boolean),a=()=>c.
reduce((d,{share:f})=>d+f,0),l=a();for(let d of c)s.has(d.number)&&(d.share+=4*l);let u=a();for(let d of c)d.share/=
u;return c.sort((d,f)=>f.share-d.share)}};var li="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Ks=Uint8Array.from({length:128},(r,e)=>li.
indexOf(String.fromCharCode(e))),ui={letters:5,share:.5},di=/^[a-z\d]{1,2}$/,Be=class{#e;#t=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Map;constructor(e,t,s){
this.language=e,this.index=t,this.#e=s}static async open(e,t){return new this(e,await t.loadData(`words/${e.code}\
/index.js`),t)}load(e){return Promise.all([...this.#i(e)].map(t=>this.loadPart(t)))}async loadAhead(e){let t=this.#a(
e);t>=0&&t===this.#a(`${e}\uFFFF`)&&await this.loadPart(t)}isLoaded(e){return this.#i(e).size===0}#i(e){let t=e.
filter(s=>!this.#t.has(s)&&!di.test(s)).map(s=>this.#a(s));return new Set(t.filter(s=>s>=0&&!this.#s.has(s)))}#a(e){
return this.index.shards.findLastIndex(t=>t<=e)}async loadPart(e){let{words:t,vectors:s}=await this.#e.loadData(
`words/${this.language.code}/${e}.js`);if(this.#s.has(e))return;let n=t.split(" ");this.#s.set(e,n);let i=this.
index.dimensions/2+1;n.forEach((o,c)=>{o&&!this.#t.has(o)&&this.#t.set(o,s.slice(c*i,(c+1)*i))})}async loadPhrases(){
if(!this.index.hasPhrases)return;let{phrases:e,vectors:t,trades:s}=await this.#e.loadData(`words/${this.language.
code}/phrases.js`),n=this.index.dimensions/2+1;e.forEach((i,o)=>{this.#n.set(i.replace("?",""),t.slice(o*n,(o+
1)*n)),i.endsWith("?")&&this.#r.add(i.slice(0,-1))});for(let[i,o]of Object.entries(s))for(let c of o)this.#o.set(
c,i)}#l(e){return e.map(t=>this.language.stem(t)).join(" ")}tradeOf(e){return this.#o.get(this.#l(e))}isUnsureOf(e){
return this.#r.has(this.#l(v(e)))}endsInPhrase(e){let t=v(e).filter(s=>!/^services?$/.test(s));return[2,3].some(
s=>this.#n.has(this.#l(t.slice(-s))))}withPhrases(e){if(!this.#n.size)return e;let t=e.map(([i])=>this.language.
stem(i)),s=i=>i.reduce((o,[,c])=>o+c,0),n=[];for(let i=e.length,o;i>0;i-=o){let c=d=>t.slice(i-d,i).join(" ");
o=[3,2].find(d=>d<=i&&this.#n.has(c(d)))??1;let a=e.slice(i-o,i),l=a.map(([d])=>d).join(" "),u=o>1&&this.#n.get(
c(o));n.push(u?[l,s(a)/s(je(l,this.index.grammar)),this.#c(u)]:a[0])}return n}vector(e){let t=this.#t.has(e)?e:
this.language.forms(e).find(n=>this.#t.has(n)),s=this.#t.get(t??"");return t&&typeof s=="string"&&this.#t.set(
t,s=this.#c(s)),s}relatives(e){let{letters:t,share:s}=ui,n=this.#s.get(this.#a(e))??[];for(let i=e.length;i>=Math.
max(t,s*e.length);i--){let o=e.slice(0,i),c=n.filter(a=>a.startsWith(o));if(c.length)return c.flatMap(a=>this.
vector(a)??[])}return[]}#c(e){let{dimensions:t,levels:s,weightZero:n,weightSteps:i}=this.index,o=new Float32Array(
t),c=new Uint8Array(t/2),a=0;for(let u=0;u<t;u++){let d=c[u>>1]=Ks[e.charCodeAt(1+(u>>1))];o[u]=s[u&1?d&7:d>>3],
a+=o[u]**2}let l=a**-.5;for(let u=0;u<t;u++)o[u]*=l;return{direction:o,codes:c,scale:l,weight:Math.exp((Ks[e.charCodeAt(
0)]-n)/i)}}};var fi=500,Ue=class{#e;#t;#s=R(async()=>{let e=s=>Be.open(this.#t.languageOf(s),this.#e),t=await Promise.all(this.#e.
volume.wordTables.map(e));return new Map(t.map(s=>[s.language.code,s]))});#n=R(()=>this.#o());#r=R(async()=>{let[
e,t]=await Promise.all([this.suggesterFor([]),this.#t.accepted()]);await e.tables.get(this.#e.language)?.loadPart(
"accepted"),await e.add(t.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(e,t){this.#e=e,this.#t=
t}async tableFor(e){let t=(await this.#s.get()).get(this.#e.language);if(!t)return t;let s=new Set;for(let[n,i]of e.
entries()){n>0&&n%fi===0&&await F();for(let o of he(i))s.add(o)}return await t.load([...s]),t}async suggesterFor(e){
return(await Promise.all([this.#n.get(),this.tableFor(e)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(e){
let t=this.#n.value?.tables.get(this.#e.language);if(!t)return;let s=he(e);G(t.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(e)&&G(t.loadAhead(s.at(-1)??""))}tableAtHand(e){let t=this.#n.value?.tables.get(this.#e.language);
return t?.isLoaded(he(e))?t:void 0}async#o(){let e=this.#e.volumeData("evidence"),t=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>[l.loadPart("core"),l.language.code===this.#e.language&&l.loadPhrases()]).flat())),
[s,n]=await Promise.all([this.#t.terms(),e,t]),i=n.flatMap(([a,l,u,d,f])=>{let h={inClass:a,role:l,language:u,
text:d};return f.map(([m,p=d])=>({text:p,language:u,classNumber:m,item:h}))}),o=new We(await this.#s.get(),this.#e.
language,this.#t.languageOf);await F();let c=s.labels.entries.map(Nt);return await F(),await o.add([...c,...i]),
o}};function hi(r){let{citation:e,languages:t}=r.volume,s=async()=>Object.assign(r.volume.captions,await r.volumeData(
"captions")),n=new ve(r,s),i=new Ue(r,n),o=new De(r,n,i),c=new Le(r,n,i),{languageOf:a}=n;return{indexes:n,text:{
words:v,spellings:B,isUnspaced:C,forms:(l,u)=>a(u).forms(l)},query:{answer:(l,u,d)=>ks(l,u,d,t),inOtherLanguages:o.
inOtherLanguages.bind(o)},reply:{first:o.first.bind(o),whole:o.whole.bind(o)},accepted:{search:o.amongAccepted.
bind(o),joinVote:i.joinAccepted.bind(i)},meaning:{pause:F,tableFor:i.tableFor.bind(i)},pasted:{parse:ge},check:{
run:c.run.bind(c),asListItem:c.asListItem.bind(c),asListItems:c.asListItems.bind(c),isSameGoods:c.isSameGoods.
bind(c),inSlices:H,MOST_ITEMS:Me,MOST_CHARACTERS:mt},Verdicts:class extends re{static ALL=gs;static NEEDING_ATTENTION=ft;static captionOf=l=>r.
t(bs(l));constructor(l,u,d,f){super({index:l,former:u,headings:d,accepted:f,citation:e,languageOf:a})}},draft:{
lines:vs,byClass:Os,coverage:zt,asText:(l,u,d)=>xs(l,t[u],d)},listFormats:{...St,undone:zs,shelfFrom:pt.bind(null,
r),asFile:gt.bind(null,r),fromFile:bt.bind(null,r),fromFragment:fe.bind(null,r)},filing:{asFragment:$s.bind(null,
r),fromFragment:ys.bind(null,r)},fileFormats:{decoded:As,csvAsPasted:Es,asCsv:Ns}}}var Ge=Reflect.get(globalThis,
"nicepress");Ge?.inflections&&!Ge.indexes&&Object.assign(Ge,hi(Ge));})();
