// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var Pt=new RegExp("[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,600}[)\uFF09\\]\u3011}]","g");
function q(t,e){if(!e.test(t))return[t];let s=t;for(let r=0;r<3;r++)s=s.replace(Pt,i=>"x".repeat(i.length));let n=0;
return[...[...s.matchAll(new RegExp(e,`g${e.flags}`))].map(r=>t.slice(n,(n=r.index+r[0].length)-r[0].length)),
t.slice(n)]}var Ge={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\
\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",
s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\
\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([t,e])=>[...e].map(s=>[s,t])))},zt=new RegExp(`[${Object.keys(Ge).join(
"")}]`,"g"),Ee=/[\p{L}\p{N}\p{M}]+/gu,Ht=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=He\
brew}]","gu"),Kt=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
qt=/[ァ-ヶ]/g,Yt=new Set([..."a an and by for from in not of on or other than the to with".split(" "),..."au\
 aux d de des du en et l la le les non ou pour un une".split(" "),..."con del el las los o para y".split(" ")]),
Ue=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),v=t=>Kt.test(t),Y=t=>Yt.has(t);function w(t){
let e=t.toLowerCase();return/[^\0-\x7f]/.test(e)?e.normalize("NFKD").toLowerCase().replace(Ht,"").replace(zt,s=>Ge[s]).
replace(qt,s=>String.fromCharCode(s.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),Jt):e}function Jt(t){
let e=t.codePointAt(0)??0,s=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(e-s-1));)s++;return String(
s%10)}function ae(t){let e=n=>Array.from(Ue.segment(n),({segment:o})=>o);return(t.normalize("NFC").match(Ee)??
[]).flatMap(n=>Ue&&v(n)?e(n):n)}function $(t){return v(t)?ae(t).flatMap(e=>w(e).match(Ee)??[]):w(t).match(Ee)??
[]}function ce(t,e){let s=t.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(s)?s.toLocaleLowerCase(e):s.toLowerCase()).
replace(/[’‘ʼ]/g,"'").replace(/\s+/g," ").trim()}function le(t,e,s){if(Math.abs(t.length-e.length)>s)return s+
1;let n=0;for(;n<t.length&&t[n]===e[n];)n++;if(n===t.length||n===e.length)return Math.abs(t.length-e.length);if(s===
0)return 1;let o=(i,c)=>le(t.slice(n+i),e.slice(n+c),s-1),r=t[n]===e[n+1]&&t[n+1]===e[n];return 1+Math.min(o(1,
1),o(1,0),o(0,1),r?o(2,2):s)}var F=(...t)=>String.raw`(?<![\p{L}\p{N}])(?:${t.join("|")})(?![\p{L}\p{N}])`,I=t=>new RegExp(t,"u"),X="goods|\
products|items|articles|services|produits|productos|articulos|servicios",He=F(String.raw`(?:a?fore|above|before)[- ]?(?:said|mentioned|named|listed|going)`,
"the (?:above|preceding)(?![- ]ground)",String.raw`(?:these|those|said|such|ces|lesdits|desdits|auxdits|est[oa]s|dich[oa]s) (?:${X})`,
String.raw`(?:${X}) (?:listed|mentioned|named) above`,String.raw`precite\w*|sus-?(?:mentionne|dit|nomme|vise)\w*|ci-dessus|qui preceden?t?|precedemment \w+`,
String.raw`(?:antes |anteriormente |arriba )?(?:mencionad|(?:pre)?citad|antedich)[oa]s?`,String.raw`(?:${X}|l[oa]s?) (?:(?:\w+ )?anterior(?:es)?|precedentes)`),
Vt=F("there(?:of|fore?|to|with)|their|for (?:the )?same$|leurs|y relati[fv]e?s|ceux-ci|s'y rapportant","sus|l[\
oa]s mism[oa]s|(?:para|de) (?:ell|est)[oa]s"),Pe=I(`${He}|${Vt}`),Ke="all|none|each|any|tous|toutes|aucune?|to\
d[oa]s|ningun[oa]?",Xt=I(String.raw`^(?:(?:and|but|et|y) )?(?:`+String.raw`(?:(?:${Ke}|of|the|des?|les|l[oa]s|${X}) )*${He}|`+
F("(?:all|none) (?:of (?:which|them|these)|being|for|in (?:the|relation|connection)|included|relat\\w+)","all \
(?:made|provided|excluding)","all (?:goods|services) (?:being|included)","(?:tous|toutes) (?:etant|compris|pou\
r)|todos? (?:ellos?|incluidos)","except|excluding|not including|not being|other than|with the exception|being|\
included in","a l'ex(?:ception|clusion)|sauf|compris dans","excepto|con (?:la )?(?:excepcion|exclusion)|excluy\
endo|salvo")+")"),Qt=["parts?|fittings?|accessor(?:y|ies)|components?|spares?|replacement|structural|constitue\
nt|elements?","pieces?|parties|accessoires|composants|detachees|rechange|constituti[fv]\\w*|garnitures","parte\
s|piezas|accesorios|componentes|repuestos?|recambios?|guarniciones"],Zt=["informations?|advice|advisory|consul\
t\\w+|assistance|support|provi(?:ding|sion)|services?","conseils?|renseignements|fourniture|mise|disposition|p\
restation","informacion|asesor\\w+|asistencia|servicios|facilitacion|suministro|prestacion"],es=[`${Ke}|${X}|r\
elat\\w+|regard\\w*|concern\\w+|connect\\w+|respect|use|their|there\\w+|same|being`,"included|this|class|\\d+|r\
apport|matiere|lie\\w*|tout|leurs|compris\\w*|dans|cette|classe|qu[ei]|ce","relacion\\w*|sobre|materia|referent\
es?|todo|lo|al|e|sus|est[ae]|clase|comprendid\\w+|incluid\\w+"],ze={goods:I(`^(?:${Qt.join("|")})$`),services:I(
`^(?:${Zt.join("|")})$`)},ts=I(`^(?:${es.join("|")})$`),ss=/[,:]\s*|\s(?:and|et|y|ainsi que|así como|as well as)\s/iu,
Mn=I(F("retail\\w*|wholesal\\w+|sales?|selling|mail[- ]order|(?:import|export)\\w*|trading|stores?|shops?","br\
inging together|ventes?|commerce|regroupement|rassemblement|magasins?|boutiques?","ventas?|minorista|mayorista\
|comercio|tiendas?|reagrupamiento|agrupamiento")),Ln=new RegExp(String.raw`:|\s(?:of|for|featuring|(?:in )?(?:relat|connect|regard|respect)\p{L}* (?:to|with|of)|`+
String.raw`concern\p{L}+|in the fields? of|namely|de(?! (?:détail|gros|vente|venta)\s)|des|du|pour|`+String.raw`en (?:rapport|relation|lien|relación) (?:avec|con)|relacionad[oa]s con|para)[\s,:]|\sd['’]`,
"giu");var vn=I(F("namely|being|a savoir|a saber|en concreto")),ns=F("namely|being|in the (?:nature|form) of|a savoir\
|en tant que|sous forme de|a saber|en concreto"),An=I(String.raw`${ns}(?!.*\bnot\b)(.+)|[[(](?!no[nt]?\b|except|other)([^[\]()]+)[\])]$`),
kn=I(F("in particular|including|especially|notamment|y compris|en particular"));function qe(t,e){let s=p=>w(p).
replaceAll("\u2019","'");if(Xt.test(s(t)))return{role:"limitation",own:""};let n=p=>Object.entries(ze).some(([
h,g])=>(e??h)===h&&g.test(p)),o=p=>!Y(p)&&!ts.test(p)&&!n(p),r=s(t).match(Pe),i=$(s(t).slice(0,r?.index));if(!(r||
e!=="services"&&i.some(p=>ze.goods.test(p))))return{own:t};let l=r?s(t).slice((r.index??0)+r[0].length):"",a=/^(?:their|leurs|sus)$/.
test(r?.[0]??"")&&$(l).some(o);if(!i.some(o)&&!a)return{role:"dependent",own:""};if(!r)return{own:t};let u=q(t,
ss),d=u.findIndex(p=>Pe.test(s(p))),f=u.slice(0,d).findLastIndex(p=>$(p).some(o));if(f<0)return{own:i.filter(o).
join(" ")||t};let m=u.slice(0,f+1).reduce((p,h)=>t.indexOf(h,p)+h.length,0);return{own:t.slice(0,m)}}function E(t,e,s){let n=t;return n.has(e)||n.set(e,s()),n.get(e)}function R(t,e,s){t.get(e)?.push(s)||t.set(e,
[s])}var[Ye,Je,Ve]=[3,2,1];function Q(t){let e,s={value:void 0,get:()=>e??=t().then(n=>s.value=n,n=>{throw e=void 0,n})};return s}var Xe=t=>t.
then(e=>({value:e}),e=>({hasFailed:!0,failure:e})),W=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(t=>setTimeout(t));async function ue(t,e,s){for(let n=0;n<t.length;){if(await W(),!s(n/t.length))return!1;
let o=performance.now()+40;for(;n<t.length&&performance.now()<o;)e(t[n++])}return s(1)}var xe={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},tr={[Ve]:xe.part,[Je]:xe.prefix,[Ye]:xe.
whole};var B=(t,e)=>ce(t.replace(/ ?\*/g,""),e).replace(/[.。]$/,"").replaceAll("\u0153","oe"),rs=(t,e)=>B(t,e).toLocaleUpperCase(
e),os=new WeakMap;function is(t,e){return E(E(os,t,()=>new Map),e,()=>{let s=new Map,n=new Set;for(let o of t.
terms){let r=o.language??t.language;n.add(r);for(let i of o.labels)R(s,e(i,r),o)}return o=>[...new Set([...n].
flatMap(r=>s.get(e(o,r))??[]))]})}function Qe(t,e){let s=is(t,new RegExp("\\p{Lu}","u").test(e)&&!new RegExp("\
\\p{Ll}","u").test(e)?rs:B),n=s(e),[o,...r]=e.split(" / ");return n.length||!r.length?n:s(o).filter(i=>r.every(
c=>s(c).includes(i)))}var as=/^(?:other|autres)$/,Ze=/[[(（][^[\]()（）]*[\])）]/g;function J(t,e){let{isLittle:s,isNegation:n,hasHeadFirst:o}=e,
r=a=>a.filter(u=>!s(u)).map(u=>e.stem(u)),i=t.replace(Ze," ").split(",").map($),c=i[0].findIndex((a,u)=>u>0&&s(
a)&&!n(a)),l=r(c<0?i[0]:i[0].slice(0,c));return{head:l.at(o?0:-1)??"",opening:l,core:r(i.flat()),bracketed:r($(
t.match(Ze)?.join(" ")??"")),denied:i.flatMap(a=>{let u=a.findIndex((d,f)=>n(d)&&(!as.test(d)||n(a[f+1])));return u<
0?[]:r(a.slice(u,a[u]==="non"?u+2:void 0))})}}var de=(t,e)=>e.some(s=>s===t||Math.max(t.length,s.length)>4&&t[0]===
s[0]&&(le(t,s,1)<=1||t.length>6&&t.slice(0,7)===s.slice(0,7)));var cs="providing provision service purpose use field relating being especially mise disposition fourniture us\
age matiere domaine servicio suministro facilitacion uso materia ambito".split(" "),Ne=/\s(?:and|or|et|ou|y|o|und|oder)\s/u,
fe=class{#e;#s;#n;#i=new Map;constructor(e,s){this.#e=e,this.#s=s,this.#n=new Set(cs.map(n=>s.stem(n)))}beside(e,{
term:s,label:n},o){let r=o?"same":this.of(e,s.labels),c=((o?this.isSame(e,n):r==="same")?[]:this.within(e,s.classNumber)).
filter(l=>l.term!==s&&(!o||this.of(e,[l.label])==="same"));return c.length?{scope:r==="split"?r:"narrowed",covered:c}:
{scope:r==="split"?"other":r,covered:c}}isSame(e,s){let[n,o]=[e,s].map(r=>{let{head:i,core:c,bracketed:l,denied:a}=this.#t(
r);return String([i,[...c,...l].sort(),"not",a.sort()])});return n===o}morePrecise(e,s){let{core:n}=this.#t(e);
return[...this.#r(s).values()].flat().filter(({term:r,label:i,build:c})=>i===r.labels[0]&&c.core.some(l=>!n.includes(
l))).map(r=>({...r,shared:n.filter(i=>r.build.core.includes(i)).length})).sort((r,i)=>i.shared-r.shared||r.build.
core.length-i.build.core.length).map(({term:r,label:i})=>({term:r,label:i}))}of(e,s){if(s.some(d=>$(d).join("")===
$(e).join("")))return"same";let n=this.#t(e),o=s.map(d=>this.#t(d)),r=(d,f)=>{let m=f.flatMap(({core:h,bracketed:g})=>[
...h,...g]),p=h=>d.core.join("")===f[0].core.join("")||m.some((g,b)=>g+m[b+1]===h);return d.core.filter(h=>!de(
h,m)&&!p(h))},i=o.map(d=>r(d,[n])),c=r(n,o),l=d=>Ne.test(w(d));if(c.length&&l(e)&&!s.some(l))return"split";let a=({
denied:d})=>d.length>0!=n.denied.length>0;return o.some((d,f)=>!i[f].length&&!r(n,[d]).length)&&!o.every(a)?"s\
ame":l(e)&&s.every(d=>d.split(",").length>e.split(",").length)?"other":!c.length&&i.every(({length:d})=>d)?"na\
rrowed":"other"}within(e,s){let n=this.#t(e),o=[...n.core,...n.bracketed],r=Ne.test(w(e)),i=r?[n.head,...this.#a(
e)]:[n.head],c=[...new Set(i)].flatMap(l=>this.#r(s).get(l)??[]).filter(({build:{core:l,denied:a}})=>{let u=n.
core.every(m=>de(m,l)),d=r&&l.length>1&&l.every(m=>de(m,o)),f=l.some(m=>n.core.includes(m)&&n.denied.includes(
m)!==a.includes(m));return(u||d)&&!f}).sort((l,a)=>l.build.core.length-a.build.core.length);return c.filter(({
term:l},a)=>c.findIndex(u=>u.term===l)===a).map(({term:l,label:a})=>({term:l,label:a}))}hasThingsLike(e,s){return this.#r(
s).has(this.#t(e).head)}isAbout(e,s){let[{opening:n,core:o},{head:r}]=[this.#t(e),this.#t(s)];return o.includes(
r)&&!n.includes(r)}#a(e){let s=w(e).replace(/\bother(?! than)\b/g,"").split(new RegExp(`,|${Ne.source}`,"u")).
map(o=>this.#t(o)),n=s.findIndex(({opening:o,core:r})=>r.length>o.length);return s.slice(0,n<0?void 0:n+1).map(
({head:o})=>o)}#r(e){return E(this.#i,e,()=>{let s=new Map;for(let n of this.#e.terms.filter(o=>o.classNumber===
e))for(let o of n.labels){let r=this.#t(o);R(s,r.head,{term:n,label:o,build:r})}return s})}#t(e){let s=J(e,this.#s),
[n,o]=[s.core,s.opening].map(r=>r.filter(i=>!this.#n.has(i)));return{...s,core:n,opening:o,head:o.at(this.#s.hasHeadFirst?
0:-1)??s.head}}};var ls=[String.raw`word mark|mark\b|design search|serial n|filing (?:date|basis)|(?:current|original)\b.*basis`,
String.raw`published for|regist(?:ration|er)\b ?(?:n|date|$)|application (?:n|date)|owner|applicant|holder`,String.
raw`attorney of|representative|type of mark|live/dead|(?:class )?status|basis$|disclaimer|priority`,String.raw`renewal$|expiry|standard characters|description of mark|affidavit|translations?$|prior regi`,
String.raw`assignment rec|international regi|abandonment|cancellation|vienna|\(\d{3}\)`],us=new RegExp(`^(?:${ls.
join("|")})`,"i"),ds=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use\
 in Commerce"].join("|"),fs=new RegExp(String.raw`^[^\S\n]*(${ds}):\s*\n\s*`,"gim"),ye="goods|produits|product\
os|waren",Me="services|servicios|dienstleistung(?:en|sverzeichnis)",pe=new RegExp(String.raw`\b(?:${ye}|${Me}|products?|specifications?|spec|description|identification|items?|`+
String.raw`terms?|wording|libelles?|g ?[&/] ?s)\b|verzeichnis|商品|상품`,"i"),ps="(?:list|specification|id\
entification|description|liste|lista|verzeichnis) (?:of|des|de|der)",ms="and|&|/|and/or|et|y|und",hs=String.raw`\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
gs=String.raw`(?:${ye})-?\s*(?:${ms})\s*(?:${Me})${hs}`,ws=String.raw`(?:${ye}|${Me})\s*(?:\(nice class[^()]*\)\s*:?|:)$`,
Ss=String.raw`\(51[01]\)\s*(?:NCL\s?\([\d-]+\)\s*)?`,bs=new RegExp(`^(?:${Ss}|(?:${ps} )?(?:${gs}|${ws})|class\
$)+`,"iu"),$s=String.raw`(?:page|seite|página|pagina)\s+\d+(?:\s*(?:of|/|sur|von|de|di)\s*\d+)?`,Os=new RegExp(
String.raw`^(?:${$s}|[-–—]\s*\d+\s*[-–—]|\d+ of \d+)$`,"i"),Es=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
et=String.raw`\b(?:Prior )?U\.?S\.?(?:${Es}|(?:[ ,]+\d{3}\b)+)`,xs=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
Ns=new RegExp([String.raw`\(${et}\)\.?|${et}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${xs}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),ys=["en","fr","es","de","it","pt","nl"],Ms=new RegExp("^(?:\\d\\d?(?:st|nd|rd|th|er|\\.)?[ -])?(\
?:de )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |de )?(?:19|20)\\d\\d\\.?$","u"),Ls=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
tt;function Le(t){return tt??=ys.map(e=>{let{format:s}=new Intl.DateTimeFormat(e,{month:"long"});return Array.
from({length:12},(n,o)=>w(s(new Date(2e3,o,15))))}),tt.map(e=>e.findIndex(s=>s.startsWith(w(t)))+1).find(Boolean)??
0}function vs(t){let e=t.match(Ms)?.[1];return e&&e.length>2?Le(e)>0:Ls.test(t)}function st(t,e,s){return t.replace(
fs,"$1: ").split(`
`).flatMap(n=>{let o=n.trim(),r=o.match(bs)?.[0]??"",i=o.slice(r.length),c=i.match(/^(.{2,40}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)/),
l=c!==null&&us.test(c[1]??i)||vs(i),a=Os.test(i)||e&&/^\d{1,3}$/.test(i);return s.push(...[r.trim(),l||a?i:""].
filter(Boolean)),a?[]:l?"":i})}var ve=(t,e)=>t.replace(Ns,s=>(e.push(s)," ;"));var ke=45,Ce="\0-\0",U=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,Ae=[String.raw`class(?:es|\(es\))?|clas[ae]s?|classe|klas{1,2}(?:en|[aeė])?|cls?|kl|ic`,
"t[\u0159r]i?[\xEDe]?da|razred|luokka|s[\u0131i]n[\u0131i]f|oszt\xE1ly|kelas|nh\xF3m","\u043A\u043B\u0430\u0441\u0441?|\u03BA\u03BB\u03AC\u03C3\u03B7|\u0627\u0644\u0641\u0626\u0629|\u0641\u0626\u0629|\
\u0627\u0644\u0635\u0646\u0641|\u05E1\u05D5\u05D2|\u0E08\u0E33\u0E1E\u0E27\u0E01(?:\u0E17\u0E35\u0E48)?|\u0935\u0930\u094D\u0917"].
join("|"),Z="in|en|dans la|de la|en la|in der|der",nt=String.raw`(?:(?:${Z})\s+)?(?:(?:int(?:ernational|l|'l)?|nice|nizza|ncl)[-.\s]*)?`,
y=String.raw`[^\S\n]`,rt=String.raw`${y}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,ot=String.raw`(?:[-–—•·*]${y}*)?`,
As=String.raw`\d{1,3}(?:(?:,| and| et| und| y| &)+ ?\d{1,3})+`,ks=new RegExp(String.raw`^${ot}${nt}(?:${Ae}|classification)[.:\s]*${As}(?:\.?$|\s?:)`+
String.raw`|^nice classification:?\s*\d+$`,"gimu"),Cs=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7\
*]|\\(?[a-z]\\))$","mu"),it=new RegExp("^(?:\\p{L}|[cm]m|ml|kg|inch(?:es)?|volts?|carats?|karats?|bit|hours?|pi\
ece|pack|in)(?!\\p{L})","iu"),_=t=>Number(w(t));function at(t){let e=n=>n.replace(/[.*+?^$()|[\]\\]/g,"\\$&").
replace("{number}",()=>`\\s*${U}\\s*`).replaceAll(" ","\\s*"),s=t.map(e);return[String.raw`${nt}(?:${Ae})\.?(?:${y}?:)?${y}*(?:no?\.?\s*)?${U}`,
String.raw`[第제]?\s*${U}\s*[类類류]`,String.raw`${U}\.\s*(?:${Ae})(?!\p{L})`,...s].join("|")}function Is(t){
let e=t.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,n=>/^[-|:\s]+$/.
test(n)?"":n.replace(/\s*\|\s*/g,"	").trim());return e.trim().split(`
`).every((n,o,r)=>/^\d{1,3}[,;](?!\d)/.test(n)||o===0&&r.length>1)?e.replace(/^(\d{1,3}|class)[,;]/gim,"$1	"):
e}function Rs(t,e){let[s,...n]=t.trim().split(`
`).map(l=>l.split("	")),o=l=>l.length<40&&!/\d/.test(l),r=s.findLastIndex(l=>pe.test(l)),i=s.every(o)&&s.some(
l=>/\b(?:trade ?)?mar(?:k|que|ca|ke)\b/i.test(l));if(r<0||!i||n.some(l=>l.length>s.length))return t;let c=s.findIndex(
(l,a)=>a!==r&&/[ck]las/i.test(l));return e.push(s.join(" ")),n.map(l=>{if(l.length<=r)return l.join("	");let a=/^\d\d?$/.
test(l[c]?.trim()??"");return e.push(l.filter((u,d)=>d!==r&&!(a&&d===c)).join(" ")),`${a?`\0${Number(l[c])}\0`:
Ce}${l[r]}`}).join(`
`)}function Ts(t,e,s){let n=t.split("	").map(a=>a.trim()).filter(Boolean),o=n.findIndex(a=>new RegExp("^\\p{Nd}\
{1,3}$","u").test(a)&&_(a)<=ke);if(n.length>1&&o<0&&e&&!Cs.test(n.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return s.push(t),`
`;if(n.length<2||o<0)return n.join(" ");let i=n.find(a=>/^\d{5,6}$/.test(a))?.padStart(6,"0"),[c="",...l]=n.filter(
a=>new RegExp("\\p{L}","u").test(a)).sort((a,u)=>+(u.length>3)-+(a.length>3));return s.push(...l),`\0${_(n[o])}\
\0${c}${i?` (${i})`:""}
`}function _s(t,e,s){let n=t.map(i=>i.match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\\
(\\d+\\) )|$)(.*)","su"))),o=n.filter(i=>i!==null),r=o.length>0&&o.every((i,c)=>i[2]&&(_(i[1])===1||_(i[1])===
_(o[c-1]?.[1]??"-1")+1));return t.map((i,c)=>{let[,l,a,u,d]=n[c]??[];if(!l||s(i.replace(/[;.].*/su,"")))return i;
if(r)return`
${d}`;if(e&&!a&&!u&&l[0]!=="0")return i;let f=!a&&it.test(d)&&!new RegExp("^\\p{Lo}","u").test(d),m=a||u||l[0]===
"0"||!new RegExp("^\\p{Ll}","u").test(d)||o.length>1||s(d.replace(/[;.].*/su,""));return _(l)<=ke&&m&&!f?`\0${_(
l)}\0${d}`:i})}function js(t){return t.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===4?t.replace(
/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):t}function Ds(t,e){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(t))return t;
let s=String.raw`[([]${y}*(?:${e})${y}*[)\]]`,n=new RegExp(String.raw`${s}\W*$`,"iu").test(t),o=new RegExp(String.
raw`^${y}*${s}${rt}`,"gimu"),r=n?t:t.replace(o,(c,...l)=>ee("",l));return r.includes("\0")||new RegExp(e,"iu").
test(r)||!/\(\d\d?\)[\s.]*$/.test(r)?r:r.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...l)=>ee("<",
l))}function ct({isOfficial:t,classCaptions:e=[]}){let s=at(e),n=new RegExp(String.raw`(?<!\p{L}|\b(?:${Z}|of|de|du|and|et|y) )(?!(?:${Z})\s)(?:${s})`,
"iu");return o=>{if(!new RegExp("\\p{Nd}","u").test(o))return!1;let[,r,i,c]=o.match(new RegExp("^(\\d\\d?) (\\p{L\
}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??c)<=ke&&!it.test(i??"")||n.test(o))&&!t(o)}}var ee=(t,e)=>`\
\0${t}${_(String(e.find(s=>typeof s=="string")))}\0`;function Fs(t,e){let s=String.raw`(?<=[.;:。；؛)]${y}{0,3})|(?<=[’»”]${y}{0,3})(?!\s*(?:${Z})\s)`,
n=String.raw`(?:${e})(?![a-z])${rt}`,o=String.raw`\[${U}\]|${U}${y}?[:：](?!\p{Nd})`,r=String.raw`(?:^|${s})${y}*${ot}(?:${n}|${o})|\s(?:${e})\s?[:：]`,
i=new RegExp(String.raw`(?:${e})\s?[:：]`,"iu").test(t),c=t.replace(new RegExp(r,"gimu"),(a,...u)=>{let d=u.at(
-2);return i&&/\d\s*$/.test(a)&&d>0&&t[d-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(t.slice(d+a.length,d+a.length+2))?a:ee("",u)}),l=new RegExp(String.raw`(?<!\b(?:${Z}|of|for|and))\s(?:Class|CLASS|Classe|Clase|Klasse) ${U} (?=\p{Lu})`,
"gu");return c===t||i?c:c.replace(l,(a,...u)=>ee("",u))}function Ws(t,e){let s=/\0\d/.test(t.replaceAll(Ce,"")),
n=String.raw`(?=${y}*(?:[.;]|$))${s?"":String.raw`|,(?: and\b)?| and\b`}`,o=`${s?",":",?"}${y}+(?=in |en )(?:${e}\
)`,r=String.raw`(?<=\S)(?:${o}|${y}*[([](?:${e})[)\]])(?:${n})(?!\s*\d)`;return t.replace(new RegExp(r,"gimu"),
(i,...c)=>ee("<",c))}function lt(t,{isOfficial:e,classCaptions:s=[]}){let n=[],o=at(s),r=Rs(Is(t),n),i=new RegExp(
`^[\\s[]*(?:${o})`,"iu"),c=r.split(`
`).some(g=>i.test(g)),l=js(st(r,c,n).join(`
`)),a=new RegExp(`${o}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(l),u=l.replace(ks,g=>(n.push(g),Ce)).split(`\

`).map(g=>Ts(g,a,n)),d=Ds(_s(u,c,e).join(`
`),o),f=Ws(Fs(ve(d,n),o),o),[m,...p]=ve(f,n).split(/\0(<?\d+|-)\0/),h=[{classNumber:null,text:p.length?Bs(m,n):
m}];for(let g=0;g<p.length;g+=2){let b=h[h.length-1],M=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")h.push({classNumber:M,text:p[g+1]});else{let A=b.classNumber!==null?b.text.search(/[^;\n]*$/):0;h.push({classNumber:M,
text:b.text.slice(A)},{classNumber:b.classNumber,text:p[g+1]}),b.text=b.text.slice(0,A)}}return{blocks:h,asides:n}}
function Bs(t,e){return/[:：]\s*$/.test(t)?(e.push(t.trim()),""):t}var G=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),dt=/^[-–—•·*▪◦]\s+/,Ie=/[.。．۔।]\s*$/,
ut=45,Us=t=>(t.match(/[(（[]/g)??[]).length>(t.match(/[)）\]]/g)??[]).length;function Gs(t,e,{isRunning:s,isSentence:n},{
isOfficial:o,isWord:r}){if(!t||!e||dt.test(e)||G.test(t.slice(-1))||Ie.test(t)&&!new RegExp("^\\p{Ll}","u").test(
e))return`${t}
`;let[,i="",c=""]=`${t.slice(-40)}
${e}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(i)return Y(w(c))&&!r(i+c)?`${t} `:r(i+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(r(i)&&r(c))?t.slice(0,-1):t;let l=v(t.slice(-1))&&v(e[0])?"":" ",[a,u]=[
t.split(G).at(-1)??"",e.split(G)[0]].map(Re),d=o(a)&&o(u);if(o(a+l+u)&&(s||!d))return t+l;let f=!o(a)&&(Us(a)&&
/^[^([]*[)\]]/.test(e)||new RegExp("\\s\\p{L}+$","u").test(a)&&Y($(a).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(a)),m=d||new RegExp("^\\p{Lu}\\p{Ll}","u").test(e)&&!t.endsWith(",")&&t.length<ut,p=s||n&&t.length>=ut&&!o(
a);return f||p&&!m?t+l:`${t}
`}function Ps(t,e){let n=t.replace(/^[\s;]+|[\s;]+$/g,c=>c.length===t.length?c:"").split(`
`).map(c=>c.trim()),o=n.length>3&&n.every((c,l)=>!c||!n[l+1]),r=n.filter((c,l)=>c||!o||!new RegExp("^\\p{Ll}",
"u").test(n[l+1]??"")),i={isRunning:r.some(c=>q(c,G).length>1),isSentence:Ie.test(r.at(-1)??"")&&r.filter(c=>Ie.
test(c)).length===1};return r.map((c,l)=>Gs(c,r[l+1]??"",i,e)).join("")}function Re(t){let e=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),s=e(t.trim().replace(dt,"").replace(/^[.:：]\s*/,"")),n=s.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[o,r]=[/^["'‘“„«»「]/.test(s),/["'’“”«»」]$/.
test(s)];return o&&(n%2||r)&&(s=s.slice(1)),r&&(n%2?!o:o)&&(s=s.slice(0,-1)),e(s).trim().replace(/\s+/g," ")}function ft(t,e,s){
let n=Re(t),o=n.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(o)return q(o[1]??o[2],G).flatMap(l=>ft(
l,e,s)).map(l=>({...l,isStruck:!0}));let r=n.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\\
s(\\p{Nd}{6})$","u")),i=r?w(r[1]??r[2]??r[3]):void 0,c=r?n.replace(r[0],"").trim():n;return/[\p{L}\p{N}]/u.test(
c)||i?[{wording:c,claimedClass:e,claimedNumber:i}]:[]}function pt(t,e){let{blocks:s,asides:n}=lt(t,e),o=s.flatMap(
({classNumber:i,text:c})=>Ps(c,e).split(`
`).flatMap(l=>(!G.test(l)||e.isOfficial(Re(l))?[l]:q(l.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),G)).flatMap(
u=>ft(u,i,e)))),r=ct(e);return{items:o.map(i=>r(i.wording)?{...i,mayNameClass:!0}:i),asides:n}}var ht=["unused","mark","name","class","goods","date"],[mt,zs,Hs]=[10,200,60],Te=/\b(?:class(?:es|e|ification)?|clases?|klassen?|cl|kl|ic|ncl|nice|nizza)\b|类|類|류/g,
Ks=/date|fecha|datum|tag\b|filed|year|annee|\bano\b|depose|日/,gt=/\bfil(?:ed|ing)|\bapp(?:l\w*)?\b|depo[ts]|demande|solicitud|presentacion|anmeld|申请|出願|출원/,
qs=/\b(?:no|nr|n|num|number|numero|id|irn)\b|nummer|#|号/,wt=/\bref|docket|\bcase\b|matter|dossier|expediente|aktenzeichen|serial|^reg\w*$/,
Ys=/\b(?:trade ?)?marks?\b|marque|marca|marke|brand|^name$|^title$|^tm$|商标|商標/,Js=/owner|holder|applicant|titula|inhaber|client|status|type|country|renew|expir|note|comment|remark/;
function te(t){let e=w(t.slice(0,400)).replace(Te," ").replace(/\.0+\b|\b(?:int|and|et|y|und)\b|第/g," ");return new RegExp(
"\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}var me=t=>w(t).match(Te)?te(t):[];function St(t){let e=w(
t).replace(/[_.°º]/g," ").trim();if(!(e.length>Hs||/\d{3}|[;:]./.test(e)))return Ks.test(e)?gt.test(e)||/^(?:date|year|fecha|datum)$/.
test(e)?"date":"unused":pe.test(e)&&!/\bmark\b/.test(e)?"goods":e.match(Te)?/\d/.test(e)?void 0:"class":wt.test(
e)||qs.test(e)?"mark":Js.test(e)?"unused":Ys.test(e)?"name":void 0}function bt(t,e,s=Vs(t)){let n=t.slice(s,s+
zs),o=t[s-1]?.cells??[],r=Math.max(o.length,...s?[]:n.map(({cells:p})=>p.length)),i=Array.from({length:r},(p,h)=>{
let g=n.map(L=>L.cells[h]?.trim().slice(0,500)??"").filter(Boolean),b=L=>g.filter(L).length/(g.length||1),M=g.
length>2&&b((L,H)=>Number(L)===H+1)===1,A=b(L=>te(L).length&&te(L).every(H=>H<=45))>.7,z=g.join(" "),V=e(z);return{
at:h,title:o[h]??"",titled:St(o[h]??""),isClasses:A,mayBeClass:A&&!M&&b(L=>/\d[./-]\d+[./-]\d/.test(L))===0,wordiness:V*
V/($(z).length||1)+5*g.length*b(L=>L.includes(";")),isFilled:g.length>0}}),c=i.map(()=>"unused"),l=(p,...h)=>{
let g=h.flat().find(({at:b,isFilled:M})=>M&&c[b]==="unused");g&&(c[g.at]=p)},a=p=>i.filter(h=>h.titled===p),u=p=>p.
filter(({isClasses:h})=>!h).sort((h,g)=>g.wordiness-h.wordiness);for(let{at:p,title:h,isClasses:g}of i)me(h).length&&
!g&&(c[p]="goods");let d=u([...a("class"),...a(void 0)]).filter(({wordiness:p})=>p>0);c.includes("goods")||l("\
goods",u(a("goods")),d);for(let{at:p,title:h}of a("goods"))/\d\W*$/.test(h)&&c.includes("goods")&&(c[p]="goods");
let f=p=>a(p).filter(({mayBeClass:h})=>h);l("class",a("class").filter(({isClasses:p})=>p),f(void 0).reverse(),
a("class")),l("date",a("date").filter(({title:p})=>gt.test(w(p))),a("date"));let m=a("mark").filter(({title:p})=>wt.
test(w(p)));return l("mark",m,a("mark").filter(({isClasses:p})=>!p),a("mark"),a("name"),a(void 0)),l("name",a(
"name")),{rows:t,start:s,roles:c}}function Vs(t){let e=({cells:s})=>{let n=s.map(i=>St(i)??(me(i).length?"clas\
s":void 0)),o=s.some(i=>/^[\d\s,./-]+$/.test(i)&&i.trim()),r=t.slice(0,mt).every(i=>i.cells.length===1)&&$(s[0]).
length<4;return!o&&(new Set(n.filter(Boolean)).size>1||r&&n[0]==="goods")};return t.slice(0,mt).findIndex(e)+1}var Xs=Date.UTC(1899,11,31);function $t(t,e){let s=w(t.trim()).replace(/[t\s]+\d\d?:\d\d.*/,"");if(/^[1-6]\d{4}(?:[.,]\d+)?$/.
test(s))return new Date(Xs+(parseInt(s)-1)*864e5).toISOString().slice(0,10);let n=s.replace(/^(\d{4})(\d\d)(\d\d)$/,
"$1 $2 $3").match(/\d+/g)??[],o=s.match(new RegExp("\\p{L}{3,}","gu"))?.map(Le).find(Boolean),r=n.findIndex(({
length:f})=>f===4);if(n.length>3||r<0&&n.length+(o?1:0)<3)return;let i=Number(n.splice(r,1)[0]),c=r>=0?i:i+(i+
2e3>e?1900:2e3),l=n.map(Number),[a=1,u=1]=o?[o,l[0]]:r===0?l:l.sort((f,m)=>f-m);return c>1800&&c<2200&&a>=1&&a<=
12&&u>=1&&u<=31?[c,a,u].map(f=>String(f).padStart(2,"0")).join("-"):void 0}var Qs=2,j={finding:"clear"},he=({head:t,core:e,denied:s})=>`${t} ${e.toSorted()} ${s.length>0}`,_e=({core:t,denied:e})=>t.
filter(s=>!e.includes(s));function je(t,e){let s=e.length+Qs;return t.some((n,o)=>e.includes(n)&&e.every(r=>t.
slice(o,o+s).includes(r)))}var De=class{#e;#s;#n;#i=new Map;#a=new Map;#r=new Map;#t=new Map;#o;#l;constructor(e,s,{
index:n,scopes:o,language:r}){this.#e=r,this.#s=o,this.#n=n;let i=n.terms.flatMap(a=>a.classNumber===e?a.labels:
[]);this.#o=i.map(a=>J(a,r)),this.#l=new Set(i.map(a=>B(a,r.code)));let c=s.flatMap(a=>a.was?.[1].flatMap(([,u])=>this.#f(
u,a))??[]);for(let a of c)this.#i.set(B(a.label,r.code),a),R(this.#a,a.build.head,a);let l=c.filter(({newClass:a})=>a);
for(let{core:a}of l.map(({build:u})=>u))a.forEach((u,d)=>this.#t.set(u+(a[d+1]??""),a.slice(d,d+2)).set(u,[u]));
for(let a of l.flatMap(u=>this.#p(u,l)))R(this.#r,a.words[0],a)}of(e){let s=B(e,this.#e.code);if(this.#l.has(s))
return j;let n=this.#i.get(s);if(n)return this.#c(n,!1);let o=J(e,this.#e),r=this.#a.get(o.head)??[],i=()=>this.#o.
some(f=>f.head===o.head&&he(f)===he(o)),c=r.find(f=>he(f.build)===he(o));if(c)return i()?j:this.#c(c,!this.#s.
isSame(e,c.label));let l=this.#d([..._e(o),...o.bracketed]),a=f=>f.build.denied.some(m=>l.includes(m)),u=l.flatMap(
f=>this.#r.get(f)??[]).filter(({words:f,lost:m})=>je(l,f)&&!a(m)).sort((f,m)=>Number(f.isGuess)-Number(m.isGuess)||
m.words.length-f.words.length).find(({words:f})=>!this.#u(l,f));if(u)return this.#c(u.lost,!0);let d=r.find(f=>{
let m=[..._e(f.build),...f.build.bracketed];return f.finding==="deleted"&&m.length>1&&je(l,m)&&!a(f)&&!this.#u(
l,m)});return d?this.#c(d,!0):j}#d(e){return e.flatMap((s,n)=>this.#t.get(s+e[n+1])?.concat(s)??this.#t.get(s)??
s)}#u(e,s){return this.#o.some(n=>n.core.length<=s.length||!s.every(o=>n.core.includes(o))?!1:n.denied.length===
0&&je(e,n.core))}#f(e,s){if(this.#l.has(B(e,this.#e.code)))return[];let n={label:e,change:s,build:J(e,this.#e)};
if(s.is&&s.classNumber!==s.oldClass)return[{...n,finding:"transferred",newClass:s.classNumber}];let o=(s.successors??
[]).flatMap(([i,c])=>i===e?this.#n.byNumber.get(c)?.classNumber??[]:[]),r=o.includes(s.oldClass)?void 0:o[0];return[
{...n,newClass:r,finding:s.is?r?"possibly-transferred":"reworded":"deleted"}]}#p(e,s){let{opening:n}=e.build,o=_e(
e.build),r=(d,f,m=[])=>f.every(p=>d.core.includes(p)||m.includes(p)),i=d=>s.some(f=>f.change!==e.change&&r(f.build,
d,f.build.bracketed)),c=o.flatMap((d,f)=>[[d],o.slice(f,f+2)]),l=d=>this.#o.some(f=>r(f,[d])),a=o.length>n.length&&
o.slice(0,-1).every(l),u=[n.length>1?n:[],a?o.slice(-1):[],...c.filter(i)];return[{words:o,lost:e,isGuess:!1},
...u.filter(d=>!this.#o.some(f=>r(f,d))).map(d=>({words:d,lost:e,isGuess:!0}))].filter(({words:d})=>d[0])}#c({
label:e,change:s,finding:n,newClass:o},r){let i={change:s,label:e,newClass:o,isOwnWords:r,finding:r&&o?"possib\
ly-transferred":n},c=s.is&&this.#n.byNumber.get(s.last);return c?{...i,...this.#s.beside(e,{term:c,label:e},!1)}:
i}};function Ot(t,e){let s=new Map;for(let r of t)r.topic==="term"&&r.was&&R(s,r.oldClass,r);let n=new Map,o=new Map;
return(r,i)=>{let c=s.get(i);if(!c)return j;let l=()=>E(n,i,()=>new De(i,c,e));return E(o,`${i} ${r}`,()=>l().
of(r))}}var Zs=.6,en=10,tn=new RegExp([String.raw`^(?:see|as per|as filed|as above|same as|refer to|voir|vease|ver|siehe)\b(?![- ]through|-)`,
String.raw`^(?:n/?a|tb[acd]|none|unknown|ditto|idem|pending|(?:full |whole )?class headings?)$`,String.raw`^(?:all|tous|todos)(?: the| les| los)? (?:goods|services|produits|productos|servicios)`+
String.raw`(?:$| (?:and|et|y|in|of|included|de|dans|en|compris|der)\b)`,String.raw`^#|…$|\[?\.\.\.\]?$`].join(
"|")),Et=t=>tn.test(w(t)),ge=class t{#e=new Map;#s;constructor(e){this.#s=e.labels}isWord=e=>E(this.#e,e,()=>this.#s.
language.forms(w(e)).some(s=>this.#s.vocabulary.has(s)));countKnownWords=e=>t.#n(e).filter(this.isWord).length;strangers(e,s){
let n=e.map(t.#n),o=c=>this.isWord(c)||!!s?.vector(c),r=n.flat(),i=r.filter(o).length;return i<Zs*r.length?e:e.
filter((c,l)=>{let a=i>=en&&/^[a-z-]+$/i.test(c);return n[l].length?!a&&!n[l].some(o):!new RegExp("\\p{L}","u").
test(c)})}static#n(e){return $(e).filter(s=>(s.length>2||v(s))&&!/^\d/.test(s))}};var xt=["transferred","possibly-transferred","deleted","unread","reworded","clear"],[Nt,se]=[2e7,3e5],sn=5e5,P=t=>({
finding:"unread",why:t});function nn({roles:t},e,s){let n=new Map,o=new Map,r,i=new Date().getFullYear();return{
marks:n,read:({cells:l,line:a})=>{let[u,d,f]=["mark","name","date"].map(A=>l[t.indexOf(A)]??""),m=l.every((A,z)=>!A.
trim()||["class","goods"].includes(t[z])),p=u.trim()?`${u}
${d}`:String(a),h=()=>({reference:u,name:d,line:a,items:[]}),g=r=m&&r?.reference?r:E(n,p,h);f.trim()&&o.set(g,
f);let b=$t(o.get(g)??"",i),M=b?e.inForceOn(b):{version:s,doubt:t.includes("date")?"no_date":void 0};return{mark:g,
origin:M}}}}async function yt(t,e,s,n){let{index:o,lexicon:r,versions:i,classCaptions:c}=s,{roles:l,start:a}=t,
u=t.rows[a-1]?.cells??[],d=t.rows.slice(a),{language:f}=o.labels,m={index:o,language:f,scopes:new fe(o,f)},p=S=>Qe(
o,S).length>0,h=nn(t,i,e),g=new Map;for(let S of i.all)(S===e||l.includes("date"))&&g.set(S,Ot(await i.changesSince(
S.year),m)),await W();let b=[],M=0;function A({wording:S,claimedClass:O,mayNameClass:k,isStruck:ne},re,oe){let T=O===
null?re:[O],x=T.length===1?T[0]:void 0,$e=g.get(oe)??(()=>j);for(let N of ne?[]:T){let C=$e(S,N);if(!(C===j||!x&&
!C.newClass))return{...C,classNumber:N,finding:x?C.finding:"possibly-transferred"}}if(!o.classes[x??0])return{
...P("class"),classNumber:x};let K=k?"marker":!S||Et(S)?"unnamed":"";return{...K?P(K):j,classNumber:x}}function z(S){
let{cells:O,line:k}=S;if(M>se||a&&String(O)===String(u))return;let{mark:ne,origin:re}=h.read(S),oe=te(O[l.indexOf(
"class")]??""),T={line:k,origin:re},x=[];for(let[N,C]of O.entries()){if(l[N]!=="goods")continue;if(C.length>sn){
x.push({...T,...P("long"),wording:`${C.slice(0,200)}\u2026`});continue}let ie=me(u[N]??""),Ut=C.replaceAll("	",
" ").replace(/\.{3}\s*$/,"\u2026"),{items:Gt}=pt(Ut,{isOfficial:p,isWord:r.isWord,classCaptions:c}),Oe=Gt.map(
D=>({...T,...A(D,ie.length?ie:oe,re.version),wording:D.wording||D.claimedNumber||""}));r.strangers(Oe.map(({wording:D})=>D)).
length&&b.push(Oe);for(let D of Oe)x.push(D)}rn(x);let $e=O.filter(N=>N.trim()).join(" | ").slice(0,500),K=O.slice(
l.length).join("").trim();if(!x.length||K)x.push({...T,...P(K?"cells":"empty"),wording:$e});else if(x.every(({
classNumber:N})=>N))for(let N of oe.filter(C=>!x.some(ie=>ie.classNumber===C)))V.push({mark:ne,item:{...T,...P(
"missing"),classNumber:N,wording:""}});if(K)for(let N of x)N.finding==="clear"&&Object.assign(N,P("cells"));M+=
x.length;for(let N of x)ne.items.push(N)}let V=[];if(!await ue(d,z,S=>M<=se&&n(S*.85)))return M>se?"too long":
"stopped";for(let{mark:S,item:O}of V)S.items.some(({classNumber:k})=>k===O.classNumber)||S.items.push(O);let H=S=>S.
map(({wording:O})=>O),be=new Set;if(!await ue(b,S=>r.strangers(H(S)).forEach(O=>be.add(O)),()=>n(.85)))return"\
stopped";let Bt=be.size?(await Xe(s.tableFor([...be]))).value:void 0;return await ue(b,S=>{let O=new Set(r.strangers(
H(S),Bt));for(let k of S)k.finding==="clear"&&O.has(k.wording)&&!p(k.wording)&&Object.assign(k,P("words"))},S=>n(
.9+S*.1))?[...h.marks.values()]:"stopped"}function rn(t){let e=new Map;for(let s of t){let n=e.get(s.classNumber);
s.newClass?e.set(s.classNumber,s):n&&s.finding==="clear"&&qe(s.wording,"goods").role==="dependent"&&Object.assign(
s,{finding:"possibly-transferred",newClass:n.newClass,change:n.change})}}var Fe={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},Lt=["utf-8","utf-16le","\
utf-16be",...Object.keys(Fe)],Mt=["	",",",";","|"],[vt,on,an]=[3e5,60,5e5];function At(t,e,s){let n=String.fromCharCode(
...t.subarray(0,2e3));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(n))return null;if(n.
startsWith("\xFF\xFE")||/^(?:[^\0]\0){4}/.test(n))return"utf-16le";if(n.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.
test(n))return"utf-16be";if(n.includes("\0"))return null;if(!(new TextDecoder().decode(t).match(/\ufffd/g)?.length??
0)||n.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(Fe).find(([,a])=>a.split(" ").includes(e.slice(
0,2))),i=a=>{let u=new TextDecoder(a).decode(t.subarray(0,vt/10)).match(/[\p{L}\p{M}]+/gu);return s(u?.filter(
d=>d.length>3&&/[^ -~]/.test(d)).join(" ")??"")},c=[...r?.slice(0,1)??[],...Object.keys(Fe)],l=c.map(i);return c[l.
indexOf(Math.max(...l))]}function*kt(t,e){let s=new RegExp(`[${e}\\r\\n]|$`,"g"),n=r=>(s.lastIndex=r,s.exec(t)?.
index??t.length),o=[];for(let r=0,i=1;r<=t.length;){let c=t[r]==='"'?t.indexOf('"',r+1):-1;for(;c>=0&&t[c+1]===
'"';)c=t.indexOf('"',c+2);let l=c>=0&&!t.slice(c+1,n(c)).trim(),a=n(l?c:r);o.push(l?t.slice(r+1,c).replaceAll(
'""','"'):t.slice(r,a)),r=a+(t.startsWith(`\r
`,a)?2:1),t[a]!==e&&(o.some(u=>u.trim())&&(yield{line:i,cells:o}),[o,i]=[[],i+1])}}function cn(t){let e=Mt.map(
s=>{let n=[];for(let a of kt(t.slice(0,vt),s))if(n.push(a)===on)break;let o=n.map(({cells:a})=>a.length),r=o.map(
a=>a>1?o.filter(u=>u===a).length:0),i=n.filter(({cells:a})=>a.length>1&&a.slice(1).every(u=>u[0]===" ")),c=n.every(
({cells:a})=>a.some(u=>/^\s*\d+\s*$/.test(u))),l=(Math.max(0,...r)-(c?0:i.length*.6))/(n.length||1);return s===
"	"&&l>0?l+.5:l});return Math.max(...e)>.4?Mt[e.indexOf(Math.max(...e))]:"	"}async function Ct(t){let[e="",s]=t.
match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],n=t.slice(e.length),o=[],r=0;for(let i of kt(n,s??cn(n)))o.push(i),r+=
i.cells.reduce((c,{length:l})=>c+l+10,0),r>an&&(r=(await W(),0));return o}var ln=/\[[^[\]]{1,60}\]|\([^()]{1,30}\)|[\p{L}\p{N}\p{M}]+(?:['’-][\p{L}\p{N}\p{M}]+)*|\s+|./gsu,un=3,dn=.35,
fn=4e6;function pn(t){return(t.match(ln)??[]).flatMap(e=>{let s=v(e)?ae(e):[];return s.join("")===e?s:e})}var We=t=>t.
replace(/[^\p{L}\p{N}]/gu,"").length*(v(t)?3:1);function mn(t,e){let s=Array.from({length:t.length+1},()=>new Uint32Array(
e.length+1));for(let o=t.length-1;o>=0;o--)for(let r=e.length-1;r>=0;r--){let i=t[o]===e[r]?s[o+1][r+1]+1+4*t[o].
trim().length:0;s[o][r]=Math.max(i,s[o+1][r],s[o][r+1])}let n=[];for(let o=0,r=0;o<t.length||r<e.length;){let i=t[o]===
e[r];n.at(-1)?.isSame!==i&&n.push({isSame:i,before:"",after:""});let c=!i&&o<t.length&&(r===e.length||s[o+1][r]>=
s[o][r+1]);(i||c)&&(n[n.length-1].before+=t[o++]),c||(n[n.length-1].after+=e[r++])}return n}function hn([t,e,s]){
let n=We(e.before);if(!n)return!0;if(!(t.before+s.before)||!(t.after+s.after))return!1;let o=Math.min(...[t,s].
map(r=>Math.max(We(r.before),We(r.after))));return n<=un||n*2<o}function It(t,e){let[s,n]=[t,e].map(pn),o=s.length*
n.length>fn,r=[];for(let c of o?[{isSame:t===e,before:t,after:e}]:mn(s,n))for(r.push(c);!c.isSame&&r.length>2&&
hn(r.slice(-3));){let l=r.splice(-3),a=u=>l.map(d=>d[u]).join("");r.push({isSame:!1,before:a("before"),after:a(
"after")})}let i=c=>c.isSame?[["",c.after]]:[["del",c.before],["ins",c.after]];return r.flatMap(i).filter(([,c])=>c)}
function Rt(t,e){let s=([,a])=>new Set($(a).map(u=>u.slice(0,5))),[n,o]=[t.map(s),e.map(s)],r=t.flatMap(([a,u],d)=>e.
flatMap((f,m)=>{let p=[...n[d]].filter(g=>o[m].has(g)).length,h=u===f[1]?2:p/Math.sqrt(n[d].size*o[m].size||1);
return a===f[0]&&(h>=dn||a==="label")?{i:d,j:m,likeness:h}:[]})),i=new Map,c=new Set;for(let{i:a,j:u}of r.sort(
(d,f)=>f.likeness-d.likeness))!i.has(u)&&!c.has(a)&&c.add(i.set(u,a).get(u));let l=a=>{let u=t.findIndex((d,f)=>f>=
a&&c.has(f));return t.slice(a,u<0?void 0:u).map(([d,f])=>({role:d,before:f,after:""}))};return l(0).concat(e.flatMap(
([a,u],d)=>{let f=i.get(d);return f===void 0?{role:a,before:"",after:u}:[{role:a,before:t[f][1],after:u},...l(
f+1)]}))}var Tt=["remarks","heading","note","term","group","information"],gn=(t,e)=>parseInt(t==="term"?e.slice(0,2):e)||
0,we=(t=[],e=[])=>t.filter(s=>!e.includes(s)),wn=(t,e)=>({...e,was:t.was,source:t.source&&e.source&&t.source!==
e.source?"mixed":e.source??t.source,left:[...we(t.left,e.joined),...we(e.left,t.joined)],joined:[...we(t.joined,
e.left),...we(e.joined,t.left)],successors:[...t.successors??[],...e.successors??[]]});function _t(t,e,s){let n=t.
filter(({topic:r,of:i})=>r===i),o=new Map(n.map(r=>[`${r.of} ${r[e]?.[0]}`,r[s]?.[0]]));return(r,i)=>o.has(`${r}\
 ${i}`)?o.get(`${r} ${i}`):i}function Sn({topic:t,was:e,is:s,left:n=[],joined:o=[]}){if(!e||!s)return e?"delet\
ed":s&&"added";if((t==="term"||t==="group")&&e[0]!==s[0]||n.length||o.length)return"transferred";let[i,c]=[e,s].
map(([,l])=>JSON.stringify(t==="term"||t==="note"?l.toSorted():l));return i===c?void 0:"reworded"}function jt(t){
let e=({topic:r,of:i},c="")=>`${r} ${i} ${c}`,s=new Map,n=[];for(let r of t){let[i,c]=[_t(r,"was","is"),_t(r,"\
is","was")],l=new Map,a=(u,d)=>d===void 0?n.push(u):l.set(e(u,d),u);for(let u of[...n,...s.values()])u.successors&&=
u.successors.map(([d,f,m])=>[d,i("term",f)??"",m]);for(let u of r){let d=e(u,u.was?.[0]??c(u.of,u.is?.[0]??"")),
f=s.get(d);s.delete(d);let m=u.is?.[0]??i(u.of,u.was?.[0]??"");a(f?wn(f,u):{...u},m)}for(let[u,d]of s){let f=i(
d.of,u.split(" ")[2]);a(d.is&&f?{...d,is:[f,d.is[1]]}:d,f)}s=l}let{compare:o}=new Intl.Collator("en",{numeric:!0});
return[...n,...s.values()].flatMap(r=>{let[i,c]=[Sn(r),(r.is??r.was)?.[0]??""],[l,a]=[c,r.was?.[0]??c].map(u=>gn(
r.of,u));return i?{...r,kind:i,last:c,classNumber:l,oldClass:a}:[]}).sort((r,i)=>r.classNumber-i.classNumber||
Tt.indexOf(r.topic)-Tt.indexOf(i.topic)||o(r.last,i.last))}var Dt=({topic:t,of:e,last:s,is:n})=>`${n?"":"forme\
r-"}${t===e?"":`${t}-`}${e==="term"?"":`${e}-`}${s}`,Ft="change topic class number old_class old_number old_te\
xt new_text old_group new_group language old_version new_version source".split(" ");function Wt(t,{language:e,
from:s,to:n}){let{kind:o,topic:r,of:i,was:c,is:l,left:a=[],joined:u=[]}=t,d=f=>f?.[1].map(([,m])=>m).join(r===
"term"?" / ":`
`)??"";return[o,r,t.classNumber||"",i==="term"||i==="group"?t.last:"",...o==="transferred"?[t.oldClass,c?.[0]??
""]:["",""],d(c),d(l),a.join(", "),u.join(", "),t.language??e,s,n,t.source??"computed"]}var Se=class{#e;#s=new Map;constructor(e,s){this.#e=e,this.all=s}changesSince(e){let s=({year:o})=>this.#e.loadData(
`${o}/${this.#e.language}/data/step.js`),n=async()=>jt(await Promise.all(this.all.filter(({year:o})=>o>e).map(
s)));return E(this.#s,e,()=>Q(n)).get()}inForceOn(e){let s=this.all.findLastIndex(({inForce:i})=>i<=e);if(s<0)
return{version:this.all[0],doubt:"too_old"};let[n,o]=this.all.slice(s),r=o&&o.year>n.year+1&&parseInt(e)>n.year;
return{version:n,doubt:r?"between":void 0}}};function bn(t){let e=Q(async()=>{let n=await t.indexes.terms();return await W(),{index:n,lexicon:new ge(n)}}),
s=async()=>(await e.get()).lexicon.countKnownWords;return{comparison:{versions:n=>new Se(t,n),marked:It,paired:Rt,
anchorOf:Dt,cellsOf:Wt,COLUMNS:Ft},audit:{encodingOf:async n=>At(n,t.language,await s()),rowsOf:Ct,portfolioOf:async(n,o)=>bt(
n,await s(),o),async run(n,o,r,i){let c=Object.values(t.volume.languages).map(a=>a.class),l={...await e.get(),
versions:o,classCaptions:c,tableFor:t.meaning.tableFor};return yt(n,r,l,i)},ENCODINGS:Lt,FINDINGS:xt,MOST_CHARACTERS:Nt,
MOST_ITEMS:se,ROLES:ht}}}var Be=Reflect.get(globalThis,"nicepress");Be?.indexes&&Object.assign(Be,bn(Be));})();
