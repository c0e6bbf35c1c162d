// Made from engine/ by `npm run bundle`.
(()=>{var so=Object.defineProperty;var N=(n,t)=>{for(var e in t)so(n,e,{get:t[e],enumerable:!0})};var ts={};N(ts,{claimedPartsOf:()=>qe,claimsAsItStands:()=>Qe,explanationOf:()=>Je,leaningOf:()=>Dt,namingOf:()=>Ze,
sellingWordOf:()=>ot,serviceAbout:()=>Ft});var K=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),[no,ro]=[600,3],oo=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\
\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${no}}[)\uFF09\\]\u3011}]`,"g");function L(n,t){if(!t.test(n))return[n];let e=n;
for(let o=0;o<ro&&/[(（[【{]/.test(e);o++)e=e.replace(oo,i=>"x".repeat(i.length));let s=0;return[...[...e.matchAll(
new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.index+o[0].length)-o[0].length)),n.slice(s)]}var Xe={};N(Xe,{LONGEST_WORD:()=>Rt,Language:()=>fe,languagesOf:()=>Ye,perLanguage:()=>_});var ze={};N(ze,{fileUnder:()=>M,remembered:()=>y,withLast:()=>Ct});function y(n,t,e){let s=n,r=s.get(t);return r===
void 0&&!s.has(t)&&s.set(t,r=e()),r}function M(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}function Ct(n){let t;return e=>(t=
t?.text===e?t:{text:e,value:n(e)}).value}var Ve={};N(Ve,{distance:()=>rt,fold:()=>x,isUnspaced:()=>k,spellings:()=>gt,verbatim:()=>W,withoutEnd:()=>wt,
wordsOf:()=>S});var ln={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"\
th",\u0131:"i",\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",
\u0643:"\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",
j:"\u0458",s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",
\u09B0:"\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},io=new RegExp(`[${Object.keys(
ln).join("")}]`,"g"),ao=/.{1,500}/gsu,Ke=/[\p{L}\p{N}\p{M}]+/gu,co=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn\
})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),lo=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
fo=/[ァ-ヶ]/g,fn=/[^\0-\x7f]/,cn=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),k=n=>lo.test(
n);function x(n){let t=n.toLowerCase();return fn.test(t)?t.normalize("NFKD").toLowerCase().replace(co,"").replace(
io,e=>ln[e]).replace(fo,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),
uo):t}function uo(n){let t=n.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-
e-1));)e++;return String(e%10)}function gt(n){let t=s=>Array.from(cn.segment(s),({segment:r})=>r);return(n.normalize(
"NFC").match(Ke)??[]).flatMap(s=>cn&&k(s)?(s.match(ao)??[]).flatMap(t):s)}function S(n){return fn.test(n)?k(n)?
gt(n).flatMap(t=>x(t).match(Ke)??[]):x(n).match(Ke)??[]:n.toLowerCase().match(/[a-z\d]+/g)??[]}function W(n,t){
let e=n.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s{2,}|[^\S ]/g," ").trim()}function wt(n,t){let e=n.length;for(;e>0&&t.test(n[e-1]);)e--;return n.
slice(0,e)}function rt(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.length&&n[s]===t[s];)
s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,c)=>rt(n.slice(
s+i),t.slice(s+c),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):e)}var un=String.raw`[\p{L}\p{M}\p{N}]`,ho={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},pn=n=>n.replace(/[-* './^]/g,t=>ho[t]??`\\${t}`),dn=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!k(n);function hn(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(a=>dn(a[0])===s&&dn(a.slice(-1))===r),
[i,c]=[s?`(?<!${un})`:"",r?`(?!${un})`:""];return o.length?`${i}(?:${o.map(pn).join("|")})${c}`:[]}).join("|")||
"(?!)"})`}var le=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(x)])].sort((i,c)=>c.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${hn(r)})`:"";this.phrases=
t,this.words=`(?:${o}${hn(s)})`,this.letters=`(?:${o}(?:${s.map(pn).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var po=3,Rt=100,mn=2e4,fe=class{#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){this.code=t,this.#t=
{prefixes:[],shortest:0,...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.
keys()].map(({length:i})=>i)),this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=new Map;
for(let i of e.denials??[])M(this.denials,i[0][0],i);let[s,r]=[new Set(e.stops),new Set(e.links)],o=(e.denials??
[]).flatMap(([i,c])=>c?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),this.endsOpening=i=>r.has(i)&&
!o.includes(i)}list=(...t)=>y(this.#o,t.length>1?String(t):t[0],()=>new le(t.flatMap(e=>this.#t.lists?.[e]??[])));text=t=>this.#t.
lists?.[t]?.[0]??"";stem(t){return t.length>Rt?t:(this.#r.size>mn&&this.#r.clear(),this.#r.get(t)??y(this.#r,t,
()=>this.#a(t)))}#a(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let r=this.#e.get(
e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).slice(1)}return t}forms(t){return t.
length>Rt?[t]:(this.#n.size>mn&&this.#n.clear(),y(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#c(t):this.#l(
t)])]))}respelt(t){return this.#i??=mo(this.code),this.#i.reduce((e,[s,r])=>e.replaceAll(s,r),t)}#l(t){let e=this.
stem(t),s=`^${e}`,r=[];for(let[i,c]of this.#e)s.endsWith(c)&&r.push((s.slice(0,s.length-c.length)+i).slice(1));
let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,c)=>o(i)-o(c))}#c(t){let e=[
"",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(a=>s.filter(l=>a.startsWith(
l)).map(({length:l})=>a.slice(l))).flatMap(a=>e.filter(l=>a.endsWith(l)).map(({length:l})=>a.slice(0,a.length-
l))),c=[...new Set(i)].filter(({length:a})=>a>=po).flatMap(a=>e.map(l=>a+l));return[...r,...c.flatMap(a=>s.map(
l=>l+a))]}};function mo(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"base"});return Array.
from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=x(s);return(/^[a-z]$/.test(r)?[`${r}e`,r+
r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function Ye(n){let t=new Map,e=s=>new fe(s,{...n[s],lists:{...n.mul?.
lists,...n[s]?.lists}});return s=>y(t,s,()=>e(s))}function _(n){let t=new WeakMap;return e=>y(t,e,()=>n(e))}var go=6,bt=_(({list:n})=>{let t=(i,c="iu")=>new RegExp(i,c),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${go}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function Dt(n,t,e){let{list:s,isStopWord:r}=e,o=x(n);if(bt(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),c=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[a,l]=[s("drafting.parts"),s("drafting.advice")],u=v=>t!=="services"&&a.has(v)||
t!=="goods"&&l.has(v),f=v=>!(r(v)||/^\d+$/.test(v)||c.has(v)||i.has(v)||u(v)),d=i.findIn(o);if(!d&&(t==="servi\
ces"||!a.findIn(o)))return{own:n};let p=S(o.slice(0,d?.index)),h=d?o.slice((d.index??0)+d[0].length):"",m=s("d\
rafting.their").has(d?.[0]??"")&&S(h).some(f);if(!p.some(f)&&!m)return{role:"dependent",own:""};if(!d)return{own:n};
let g=L(n,bt(e).clauses),w=g.findIndex(v=>i.findIn(x(v))),b=g.slice(0,w).findLastIndex(v=>S(v).some(f));if(b<0)
return{own:p.filter(f).join(" ")||n};let O=g.slice(0,b+1).reduce((v,E)=>n.indexOf(E,v)+E.length,0);return{own:n.
slice(0,O)}}function Ft(n,t){let e=[...`${n} `.matchAll(bt(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}function Ze(n,{list:t,endsOpening:e,isLittle:s}){let r=S(n),o=r.findIndex((a,l)=>l>0&&e(a)),i=r.slice(
0,o<0?void 0:o).join(" "),c=o<0?-1:r.findIndex((a,l)=>l>o&&!s(a));return{name:t("drafting.goods").has(i)?"":i,
rest:c<0?"":r.slice(c).join(" ")}}var Je=(n,t)=>x(n).match(bt(t).explanation)?.slice(1).find(Boolean),ot=(n,t)=>t.
list("drafting.selling").findIn(x(n))?.[0];function Qe(n,t,e){let{list:s,isStopWord:r}=e,o=m=>S(m).filter(g=>!r(
g)&&!s("phrases.services").has(g)).map(g=>e.stem(g)).join(" "),i=x(n).slice(0,s("phrases.examples").findIn(x(n))?.
index),c=m=>r(m)||/^\d+$/.test(m)||s("drafting.joining","drafting.all").has(m),a=L(i,/,/).filter(m=>!S(m).every(
c)).join(","),l=o(t);if(o(a)===l)return!0;if(s("phrases.namely","phrases.being").findIn(a))return!1;let u=L(a,
bt(e).members).filter(m=>m.trim()),f=u.findIndex(m=>o(m)===l&&!m.trim().endsWith("-")),d=e.hasHeadFirst?u.slice(
f+1):u.slice(0,f),p=m=>!/\s/.test(m.trim())||!o(m).includes(" "),h=m=>!p(m)&&S(m).some(r);return f>=0&&d.every(
p)&&!u.slice(f+1).some(h)}function qe(n,t){let{limitation:e,denial:s,commas:r,members:o}=bt(t),i=L(n,r),c=(f,d)=>e.
test(f)&&s.test(f)&&(!d||t.list("drafting.aforesaid").findIn(f)),a=i.map(f=>x(f.trim())).findIndex(c),l=i.slice(
0,a<0?void 0:a+1).map(f=>L(f,s)[0].trim()).filter(Boolean),u=l.flatMap(f=>L(` ${f}`,o)).map(f=>f.trim());return{
claim:l.join(", "),members:l,parts:u.filter(Boolean)}}var gn=n=>x(n).replace(/\s/g,""),ue=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,c,a,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:c,address:a,members:l}));for(let s of this.
parts){M(this.#t,gn(s.code),s);for(let r of s.members)M(this.#e,r,s)}}named(t){return this.#t.get(gn(t))??[]}of(t){
return this.#e.get(t)??[]}};function wn(n,t,e){let s=new Map(e.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),r=new Map,o=[];for(let{term:a,classNumber:l,label:u}of n.filter(f=>f.classNumber)){let f=a?t.groups?.of(
a.number):s.get(`${l} ${u}`);f?.length||o.push(u);for(let d of f??[])r.set(`${d.grouping} ${d.code}`,d)}let i=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...r.values()].sort((l,u)=>c(l.code,u.code)))M(i,
a.grouping,a);return{byGrouping:i,without:o}}var[at,Wt,ns]=[3,2,1],es=0,[ss,wo]=[400,12],it={twoErrors:9,twoMoves:6,singular:5,part:3,formAsPart:4,innerPart:5},
Ot={swapped:.8,doubled:.9,singular:1.4,movedTwice:1.5};function bn(n){let t=0;for(let e=0;e<n.length;e++)t|=1<<
n.charCodeAt(e)%30;return t}function bo(n,t,e,s){let r=e&&n.length>=it.twoMoves?2:s,o=rt(n,t,r);if(o>r)return 1/0;
if(!e)return o;if(o>1)return Ot.movedTwice;let[i,c]=[n,t].map(a=>a.replace(/(.)\1/g,"$1"));return i===c?Ot.doubled:
n.length===t.length?Ot.swapped:o}var St=class{entries=[];vocabulary=new Map;#t;#e;#s;#n;#r=new Map;#o=new Map;#i=new Map;#a;constructor(t,e,{
isStrict:s=!1}={}){this.language=e,this.#t=s;let r=[],o=[],i=0;for(let{label:c,term:a}of t){let l=S(c),u=c.includes(
"[")?S(c.replace(/\[.*?\]/g," ")):l,f=l.length*1e4+c.length;this.entries.push({label:c,term:a,words:l,core:u,verbatim:W(
c,e.code),start:i,wordiness:f});for(let d of l)r.push(i),i+=d.length,this.vocabulary.set(d,(this.vocabulary.get(
d)??0)+1);r.push(i++),o.push(l.join(""))}this.#e=`${o.join(`
`)}
`,this.#s=new Uint8Array(i+1);for(let c of r)this.#s[c]=1;this.#n=new Uint32Array(i),this.entries.forEach(({start:c},a)=>this.#n.
fill(a,c,this.entries[a+1]?.start??i))}holders(t){return this.#f(t).map(e=>this.#n[e])}qualities(t){return this.#o.
size>ss&&this.#o.clear(),y(this.#o,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#d(t,(o,i,c)=>{
let a=this.#n[o];c===es?s.push(a):c>e[a]&&(e[a]=c),r||=c!==es}),!r)for(let o of s)e[o]=Wt;return r||s.length?e:
null})}nearWords(t){return this.#i.size>ss&&this.#i.clear(),y(this.#i,t,()=>{let e=t.length>=it.twoErrors?2:1,
s=this.language.forms(t),r=bn(t),o=[];this.#a??=[...this.vocabulary].map(([i,c])=>({candidate:i,uses:c,bits:bn(
i)}));for(let{candidate:i,uses:c,bits:a}of this.#a){let l=r&~a;for(let f=0;f<e;f++)l&=l-1;if(l||s.includes(i))
continue;let u=bo(t,i,r===a,e);if(u>1&&this.#l(t,i)){let f=i.slice(0,-1);this.vocabulary.has(f)||o.push({word:f,
edits:Ot.singular,uses:c})}else u<1/0&&o.push({word:i,edits:u,uses:c})}return o.sort((i,c)=>i.edits-c.edits||c.
uses-i.uses).slice(0,wo)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;for(let c of e){let a=[];
this.#d(c,(f,d,p)=>a.push({from:f,to:d,quality:p}),t.start,s);let l=Math.max(...a.map(({quality:f})=>f)),u=a.filter(
({quality:f})=>f===l);for(let{from:f,to:d}of l===at?u:u.slice(0,1))for(let p=f;p<d;p++)r.add(p)}let o=[],i=t.start;
for(let c of t.label){let a=S(c).join("").length,l=a>0&&r.has(i),u=o.at(-1);u?.[1]===l?u[0]+=c:o.push([c,l]),i+=
a}return o}#l(t,e){if(t.length<it.singular||Math.abs(e.length-1-t.length)>1)return!1;let s=e.slice(0,-1);return rt(
t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#c(t,e,s){let r=this.#e.slice(e,s),o=[];for(let i=r.
indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#f(t){this.#r.size>ss&&this.#r.clear();let e;for(let r=Math.
min(t.length,Rt);r>1&&!e;r--)e=this.#r.get(t.slice(0,r));let s=e?.filter(r=>this.#e.startsWith(t,r))??this.#c(
t,0,this.#e.length);return t.length>1&&this.#r.set(t,s),s}#u(t,e){return this.language.joints.length>0&&!this.#s.
subarray(Math.max(0,t-it.part+1),t).includes(1)&&(this.#s[e]===1||e-t>=it.innerPart)}#d(t,e,s=0,r=this.#e.length){
let o=s===0&&r===this.#e.length,i=this.#s,c=k(t),a=c||/[^\0-\u2e7f]|^[\u1100-\u11ff]/.test(t),l=t.length>=it.part||
a,u=this.#t&&!a&&!/^\d+$/.test(t),f=this.language.respelt(t);for(let d of this.language.forms(t)){let p=d===t;
for(let h of o?this.#f(d):this.#c(d,s,r)){let m=h+d.length,g=0;for(let w=h+1;w<m&&!g;w++)g=i[w];i[h]&&i[m]?e(h,
m,at):g&&!c?i[h]&&p&&e(h,m,es):i[h]?(p||d===f)&&e(h,m,Wt):l&&(!u||this.#u(h,m))&&(p||i[m]&&(d.length>=it.formAsPart||
d===f))&&e(h,m,ns)}}}};var rs={};N(rs,{attempt:()=>V,inSlices:()=>Y,once:()=>I,pause:()=>T});function I(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var V=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),T=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function Y(n,t,e){for(let s=0;s<n.length;){if(await T(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var ct=45,j=n=>Number(n.slice(0,2));function xt(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new St(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var de=class{#t;#e;#s=new Map;#n=new Map;#r=I(async()=>this.#t.
volume.hasGroups?new ue(await this.#t.volumeData("groups")):void 0);#o=I(()=>this.#a());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=Ye(t.inflections)}terms(t=this.#t.language){return y(this.#s,t,()=>I(()=>this.#i(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>xt(await this.#t.
volumeData("former",t),this.languageOf(t));return y(this.#n,t,()=>I(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([a,...l])=>{
let u=String(o+=a).padStart(6,"0"),f=s.later?.[u];return{number:u,labels:l,classNumber:j(u),language:s.fallbacks[u]??
t,later:f}}),c=new Map(i.map(a=>[a.number,a]));return Object.assign(xt(i,this.languageOf(t)),{classes:s.classes,
byNumber:c,groups:r})}async#a(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(c,a)=>`\
accepted-${a}`),r=await Promise.all(s.map(c=>this.#t.volumeData(c))),o=(await this.#r.get())?.parts??[],i=([c,
a,l,u])=>l.map(f=>{let[d,p,h]=typeof f=="string"?[f,""]:f;return{list:c,code:p,labels:[d],classNumber:a,language:t,
page:u,groups:h?.map(m=>o[m])}});return r.map(c=>c.flatMap(i))}};var ls={};N(ls,{asFile:()=>is,asFragment:()=>cs,asStored:()=>yo,fromFile:()=>as,fromFragment:()=>Pt,identityOf:()=>R,
isDamaged:()=>xo,keyOf:()=>he,listFrom:()=>lt,newId:()=>Oo,parsed:()=>J,shelfFrom:()=>os});var he=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,R=n=>`${he(n)} ${n.label}`,Oo=()=>Math.random().
toString(36).slice(2,10),Z=n=>typeof n=="string"?n:"";function So(n,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.
test(n?.language)?n.language:t.language,s={label:Z(n?.label),language:e,version:Number(n?.version)||t.year,...n?.
from&&{from:Z(n.from)},...n?.was&&{was:Z(n.was)},...Array.isArray(n?.dismissed)&&{dismissed:n.dismissed.map(Z)}},
r=Number.isInteger(n?.classNumber)&&n.classNumber>0?n.classNumber:null;return(n?.kind??"official")==="official"?
/^\d{6}$/.test(Z(n?.number))?{kind:"official",number:n.number,...s}:null:s.label?n.kind!=="accepted"||!r?{kind:"\
own",classNumber:r,...s}:{kind:"accepted",classNumber:r,list:Z(n.list),code:Z(n.code),...s}:null}function lt(n,t){
let e=Array.isArray(n?.items)?n.items:[],s=n?.order==="own"?"own":"alphabetical";return{name:Z(n?.name),order:s,
items:e.flatMap(r=>So(r,t)??[])}}function J(n){try{return JSON.parse(n??"null")}catch(t){if(!(t instanceof SyntaxError))
throw t}}var xo=n=>!!n&&!Array.isArray(J(n)?.lists);function os(n,t,e){let s=J(t),o=(Array.isArray(s?.lists)&&
s.lists.length?s.lists:[{}]).map((c,a)=>({...lt(c,n),id:String(c?.id??a)})),i=c=>lt({items:J(c)?.terms},n).items;
if(e!==(s?.migrated??null)){let c=new Set([...o[0].items,...i(s?.migrated)].map(he));o[0].items.push(...i(e).filter(
a=>!c.has(he(a))))}return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var yo=n=>JSON.stringify(
{format:2,...n});function is(n,{name:t,order:e,items:s}){let r={nicepress:"list",format:1,sample:n.volume.sample,
name:t,order:e,items:s};return`${JSON.stringify(r,null,1)}
`}function as(n,t){let e=J(t.replace(/^\ufeff/,"")),s=lt(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function cs({name:n,order:t,items:e}){let s=e.
map(c=>({...c,from:void 0,was:void 0,dismissed:void 0})),r=s.map((c,a)=>Object.fromEntries(Object.entries(c).filter(
([l,u])=>s[a-1]?.[l]!==u))),o=new TextEncoder().encode(JSON.stringify({format:2,name:n,order:t,items:r}));return`\
#list=${btoa(Array.from(o,c=>String.fromCharCode(c)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll(
"=","")}`}function Pt(n,t){let e=t.replace(/[\s=]/g,"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(
e)||e.length%4===1)return null;let s=J(new TextDecoder().decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));
if(!Array.isArray(s?.items))return null;let r={},o=s.items.map(i=>r={...r,...i});return lt({...s,items:o},n)}var ft=n=>n.kind==="official"?j(n.number):n.classNumber,Eo=_(()=>new Map);function ut(n,{kind:t,label:e,language:s}){
if(t==="official")return!1;let r=n(s);return y(Eo(r),e,()=>!!(r.list("drafting.aforesaid").findIn(x(e))||Dt(e,
void 0,r).role))}function fs(n){let t=new Map;return n.map(e=>`${t.set(e,(t.get(e)??0)+1).get(e)} ${e}`)}var dt=n=>fs(
n.map(R));function pe(n,t,e){let s=new Set(t.map(R)),r=new Map;return e.filter(o=>{let[i,c]=[R(o),r.get(ft(o))],
a=ut(n,o);if(c?.has.has(i)||s.has(i)&&!(a&&c))return!1;let l=c?.isLeaning===a?c.has:new Set;return r.set(ft(o),
{isLeaning:a,has:l.add(i)}),!0})}function Sn(n,t,e,s){let[r,o]=[t[e],t.toSpliced(e,1)],i=r.from&&{from:r.from,
was:r.was??R(r)},c=t.slice(0,e).findLast(f=>ft(f)===ft(r)),a=o.filter(f=>f===c||!ut(n,f)),l=pe(n,a,s).map(f=>({
...f,...i})),u=f=>ft(f)===ft(r);return[...o.toSpliced(e,0,...l.filter(u)),...l.filter(f=>!u(f))]}function vo(n,t,e){
let s=new Set(e.flatMap(c=>[c.label,R(c)])),r=e.filter(c=>!ut(n,c)).length,o=new Map;for(let c of t)c.from&&!ut(
n,c)&&M(o,c.from,c);return[...o].map(([c,a])=>{let l=a.filter(({label:u,was:f=""})=>s.has(u)||s.has(f)).length;
return{mark:c,count:l===a.length||l*2>=Math.max(a.length,r)?l:0}}).filter(({count:c})=>c).sort((c,a)=>a.count-
c.count)[0]?.mark}function xn(n,t,e,s){let r=vo(n,t,e)??s,o=t.filter(h=>h.from!==r),i=new Set(t.filter(h=>h.from===
r)),c=new Map;for(let h of i)for(let m of[h.was,R(h)])m&&M(c,m,h);let a=e.flatMap(h=>{let m=c.get(R(h))?.filter(
w=>i.has(w))??[],g=m[0]?.was?m.filter(({was:w})=>w===m[0].was):m.slice(0,1);for(let w of g)i.delete(w);return g.
length?g:{...h,from:r}}),l=[...i].filter(({was:h})=>h),u=t.findIndex(h=>h.from===r),f=pe(n,o,[...a,...l]),d=new Set(
t),p=new Set([...o,...f].map(R));return{items:u<0?[...o,...f]:[...o.slice(0,u),...f,...o.slice(u)],isUpdate:u>=
0,added:f.filter(h=>!d.has(h)),dropped:[...i].filter(h=>!p.has(R(h)))}}function On(n,t){let e=new Map,s=new Map;
return dt(t).forEach((r,o)=>{let[i,c]=[t[o],ft(t[o])];if(!ut(n,i))return M(e,c,i);s.set(r,{item:i,covered:new Map(
e.get(c)?.map(a=>[R(a),a]))})}),s}function yn(n,t,e){let[s,r]=[On(n,t),new Set(t.map(R))];return[...On(n,e)].flatMap(
([o,{item:i,covered:c}])=>{let a=s.get(o)?.covered,l=[...c].flatMap(([f,d])=>(a?!a.has(f):r.has(f))?d:[]),u=[...a??
[]].flatMap(([f,d])=>c.has(f)?[]:d);return l.length||u.length?{item:i,gained:l,lost:u}:[]})}var gs={};N(gs,{countKnownWords:()=>ms,lexiconOf:()=>Gt,tellingWords:()=>me});var $={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Ao={[ns]:$.part,[Wt]:$.prefix,[at]:$.
whole},[ds,Mo]=[40,3],yt={swap:3,typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},An={apart:.1,abbreviated:.5},
$o=2,ko=new WeakMap;function No(n,t){return y(y(ko,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function Et(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+Mo,t.length);o++){let i=t.slice(r,o+1).join(""),c=n.qualities(i);if(!c)break;s.push(
i);for(let a=r;a<=o;a++){let l=e[a];e[a]=l?No(l,c):c}}return{qualities:e,needles:s}}function Lo(n,t,e){if(n.words.
join("")===t)return $.exact;if(n.core.join("")===t)return $.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?$.plural:void 0}function us(n,t,e){
let{qualities:s,needles:r}=Et(n,t);if(!s.every(d=>d!==null))return[];let{entries:o,language:i}=n,c=t.join(""),
a=W(e,i.code),l={joined:i.forms(c),each:t.map(d=>i.forms(d))},u=k(c),f=[];for(let d=0;d<o.length;d++){let p=at;
for(let g=0;g<s.length&&p;g++)p=Math.min(p,s[g][d]);if(!p)continue;let h=o[d],m=Ao[p];h.verbatim===a?m=$.verbatim:
(p===at||u)&&(m=Lo(h,c,l)??m),f.push({entry:h,rank:m,edits:u&&!h.words.join("").includes(c)?An.apart:0,needles:r})}
return f}function To(n,t){return/\d/.test(t)||t.length<yt.swap?[]:t.length>=(n.vocabulary.has(t)?yt.knownTypo:
yt.typo)?n.nearWords(t):n.qualities(t)?[]:n.nearWords(t).filter(({edits:e})=>e===Ot.swapped)}function En(n,t){
let{qualities:e}=Et(n,t),s=t.map(i=>To(n,i).map(c=>({...c,forms:n.language.forms(c.word)}))),r=s.flat().flatMap(
({forms:i})=>i.filter(c=>n.vocabulary.has(c)));return[...new Set([...new Set(r)].flatMap(i=>n.holders(i)))].flatMap(
i=>{let c=n.entries[i],a=[],l=0;for(let u=0;u<t.length;u++){if(e[u]?.[i]){a.push(t[u]);continue}let f=s[u].find(
({forms:d})=>c.words.some(p=>d.includes(p)));if(!f)return[];l+=f.edits+(n.vocabulary.has(t[u])?1:0),a.push(f.word)}
return l>0&&l<=Math.max($o,t.length)?{entry:c,rank:$.near,edits:l,needles:a}:[]})}function _o(n,[t,...e]){if(e.
length||t.length<yt.abbreviated||n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.
filter(({core:r})=>r.length===2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:$.near,edits:An.abbreviated,
needles:r.core}))}function Io(n,t){let e=0;return n.split(/\s+/).flatMap(s=>{let r=S(s),o=r.filter(()=>!t.includes(
e++));return o.length&&o.length===r.length?s.replace(/[,;]$/,""):o})}function jo(n,t){let{qualities:e}=Et(n,t),
s=t.flatMap((o,i)=>{let[c,a]=[e[i],o.length>=yt.prefix&&i===t.length-1?Wt:at];return c&&o.length>1&&!n.language.
isStopWord(o)?{at:i,own:c,least:a}:[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{
at:l,own:u,least:f}of s)u[o]>=f&&(i??=[]).push(l);if(!i)continue;let c=n.entries[o].core.length<=i.length,a=i.
length*1e3+(c?100:0)+i[i.length-1];a>r.score&&(r={score:a,kept:i})}return r.kept}function Mn({entry:n,needles:t}){
let e=gt(n.label),s=r=>e.find(o=>x(o)===r)??e.map(o=>o.slice(0,r.length)).find(o=>x(o)===r);return t.map(r=>s(
r)??r).join(" ")}function Bt(n){return n.sort((t,e)=>t.rank-e.rank||t.edits-e.edits||t.entry.wordiness-e.entry.
wordiness||t.entry.start-e.entry.start),$n(n)}function $n(n){let t=new Set;return n.filter(({entry:e})=>!t.has(
e.term)&&t.add(e.term))}function vn(n,t){if(!t.length)return{hits:[]};let e=({entry:c,needles:a})=>c.core.length<=
a.length,s=t.filter(({edits:c})=>Math.round(c)<=Math.round(t[0].edits)),r=s.find(c=>c.edits===t[0].edits&&e(c))??
t[0],o=Mn(r),i=Bt(us(n,r.needles,o));return{hits:$n([...i,r,...s.filter(e)]),corrected:o}}function P(n,t,{asTyped:e=!1}={}){
let s=S(t).slice(0,ds);if(!s.length)return{hits:[]};let r=us(n,s,t);if(e||r.some(({rank:h})=>h<$.part))return{
hits:Bt(r)};let o=Bt([...r,..._o(n,s),...En(n,s)]);if(r.length)return{hits:o};let{qualities:i}=Et(n,s),a=!o.length&&
s.length===2&&i.includes(null)?Bt(En(n,[s.join("")])):o;if(a.length)return{...vn(n,a),among:h=>vn(n,a.filter(h))};
let l=s.map((h,m)=>(!i[m]&&h.length>=yt.mended?n.nearWords(h):[]).find(({edits:w})=>w<2)?.word??h),u=jo(n,l);if(!u.
length)return{hits:[]};let f=u.map(h=>l[h]),d=Bt(us(n,f,f.join(" "))),p=d.length>0&&u.some(h=>l[h]!==s[h]);return{
hits:d,corrected:p?Mn({entry:d[0].entry,needles:f}):void 0,leftOut:Io(t,u)}}var Ht=3,Q=(n,t)=>W(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),ps=(n,t)=>Q(n,t).
toLocaleUpperCase(t),Co=new WeakMap;function Ro(n,t){return y(y(Co,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)M(e,t(i,o),r)}return r=>{let o=[];
for(let i of s)o.push(...e.get(t(r,i))??[]);return o.length>1?[...new Set(o)]:o}})}function q(n,t){let e=Ro(n,
new RegExp("\\p{Lu}","u").test(t)&&!new RegExp("\\p{Ll}","u").test(t)?ps:Q),s=e(t),[r,...o]=t.split(" / ");return s.
length||!o.length?s:e(r).filter(i=>o.every(c=>e(c).includes(i)))}function hs(n,t){if(!n)return[];let e=ps(t,n.
language);return[{term:n,label:n.labels.find(s=>ps(s,n.language)===e)??n.labels[0]}]}function kn({wording:n,claimedClass:t,
claimedNumber:e},s){let{index:r}=s,o=r.byNumber.get(e??""),i=n?q(r,n):o?[o]:[],c=f=>f.flatMap(d=>hs(d,n)),a=i.
filter(f=>t===null||f.classNumber===t),l=a.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:c(
l)};let u=s.ofNewItem(n,t,e,i.length>0);if(u?.former){let{former:f,finding:d,term:p,label:h=n}=u,m=f.successors.
flatMap(([g,w])=>hs(r.byNumber.get(g),w));return{verdict:d,fate:f,history:u,close:m,offers:hs(p,h)}}return i.length?
{verdict:a.length?"wrong-number":"wrong-class",offers:c(i)}:{verdict:"unknown",offers:[]}}function Nn(n,t,e){let{
hits:s,corrected:r,leftOut:o}=P(e.labels,n);if(r&&o)return[];let i=s.find(({entry:a})=>a.term.classNumber===t);
return[...new Set([...i?[i]:[],...s.slice(0,Ht)])].slice(0,Ht).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var Do=3;function Gt(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>q(n,
o).length>0,isWord:o=>y(r,o,()=>e.forms(x(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var me=n=>S(n).filter(t=>(t.length>=Do||k(t))&&!/^\d/.test(t)),ms=(n,{isWord:t})=>me(n).filter(t).
length;var _s={};N(_s,{parse:()=>Kt,wordingsIn:()=>Ts});var Fo=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),Wo=new RegExp(String.raw`^[^\S\n]*(${Fo}):\s*\n\s*`,"gim"),Po=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Ln=String.raw`\b(?:Prior )?U\.?S\.?(?:${Po}|(?:[ ,]+\d{3}\b)+)`,Bo=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
Ho=new RegExp([String.raw`\(${Ln}\)\.?|${Ln}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${Bo}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),_n=_(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
c=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,a=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,u=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,d=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,p={caption:String.raw`^(?:${a}|${f}(?:${i}|${c})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${u}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${d}|\(\d{3}\))`,ofDates:n("registers.fields","registers.whole_fields","columns.date","co\
lumns.filing","columns.other").words};return Object.fromEntries(Object.entries(p).map(([h,m])=>[h,new RegExp(m,
"iu")]))}),In=40,Go=new RegExp(String.raw`^(.{2,${In}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),Uo=["en","fr","es","\
de","it","pt","nl"],zo=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\p\
{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),Ko=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
Tn;function ws(n){return Tn??=Uo.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>x(e(new Date(2e3,r,15))))}),Tn.map(t=>t.findIndex(e=>e.startsWith(x(n)))+1).find(Boolean)??
0}function Vo(n){let t=n.match(zo)?.[1];return t&&t.length>2?ws(t)>0:Ko.test(n)}function Yo(n,t,{language:e,isOfficial:s}){
if(n.length>In||/[\d;；؛,\t]/.test(n)||s(n))return!1;let{list:r,isStopWord:o}=e,i=S(n.split(_n(e).ofDates).join(
" ")).filter(c=>!o(c)&&!r("registers.of_the_record","columns.whole_reference").has(c));return!t||!i.length||r(
"columns.bare_date").findIn(n)!==null}function jn(n,t,e,s){let r=_n(s.language),o=n.split(`
`).some(p=>t.test(p)),i=n.replace(Wo,"$1: ").split(`
`).map(p=>{let h=p.trim(),m=h.match(r.caption)?.[0]??"",g=h.slice(m.length),w=g.match(Go),b=w!==null&&r.field.
test(w[1]??g);return{caption:m,rest:g,isNamed:b,mayBeRow:/\t[^\S\t]*0?\d\d?(?:\t|$)/.test(g)}}),c=i.some(({isNamed:p,
mayBeRow:h})=>p&&!h),a=i.filter(({rest:p})=>p),l=a.findIndex(({rest:p})=>t.test(p)),u=a.map(({rest:p})=>Vo(p)),
f=new Set,d=p=>p>=l&&!(u[p-1]&&f.has(a[p-2]));for(let[p,h]of a.entries())(u[p]||u[p+1]&&Yo(h.rest,d(p),s))&&f.
add(h);return i.flatMap(p=>{let{caption:h,rest:m,isNamed:g}=p,w=g&&c||f.has(p),b=r.footer.test(m)||o&&/^\d{1,3}$/.
test(m);return e.push(...[h.trim(),w||b?m:""].filter(Boolean)),b?[]:w?"":m})}var bs=(n,t)=>n.replace(Ho,e=>(t.
push(e)," ;"));var $s={};N($s,{ROLES:()=>si,mostly:()=>Ms,portfolioOf:()=>Gn,sampleOf:()=>Hn,tableIn:()=>zt});var Ss={};N(Ss,{dayOf:()=>qo,dayOfCount:()=>ge,daysOf:()=>Os,looksLikeDate:()=>we});var Xo=Date.UTC(1899,11,30),[Zo,Jo]=[1800,2200],Cn=60,Rn={s:1925,\u662D\u548C:1925,h:1988,\u5E73\u6210:1988,r:2018,
\u4EE4\u548C:2018},Qo=new RegExp(String.raw`^(${Object.keys(Rn).join("|")})\.?\s*(\d\d?|元)(?!\d)`),ge=n=>new Date(
Xo+Math.floor(n)*864e5).toISOString().slice(0,10);function Dn(n){if(/^\d{8}$/.test(n))return[/(....)(..)(..)/,
/(..)(..)(....)/].flatMap(a=>Dn(n.replace(a,"$1 $2 $3")));let t=n.match(/\d+/g)??[],[e="",s="",r=""]=t;if(t.length===
3)return[[e,s,r],[r,s,e],[r,e,s]];let o=(n.match(new RegExp("\\p{L}{3,}","gu"))??[]).map(ws).filter(Boolean);if(t.
length===1)return e.length===4?[[e,o.length?Math.min(...o):1,1]]:[];if(t.length!==2)return[];let[i,c]=e.length===
4?[e,s]:[s,e];return o.length?o.map(a=>[i,a,c]):i.length===4?[new RegExp("\\p{L}","u").test(n)?[i,1,c]:[i,c,1]]:
[]}function Os(n,t){if(n.length>Cn)return[];let e=x(n.trim()).replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/,"").replace(
Qo,(r,o,i)=>String(Rn[o]+(Number(i)||1)));if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return[ge(parseInt(e))];let s=Dn(
e).flatMap(r=>{let[o,i,c]=r.map(Number),l=(String(r[0]).length!==2?0:o+2e3>t?1900:2e3)+o,u=new Date(Date.UTC(l,
i-1,c));return u.getUTCMonth()===i-1&&u.getUTCDate()===c&&l>Zo&&l<Jo?u.toISOString().slice(0,10):[]});return[...new Set(
s)].sort()}var qo=(n,t)=>Os(n,t)[0],we=n=>new RegExp("\\d\\D+\\d+\\D+\\d|\\d\\W*\\p{L}{3}.*\\d|^\\p{L}{3,}\\W+\\d\\d?\\D+\\d|\
^(?:19|20)\\d{6}$","u").test(n.slice(0,Cn))&&Os(n,new Date().getFullYear()).length>0;var vs={};N(vs,{isPaired:()=>At,listsOf:()=>Es,withRole:()=>ei});var ys={};N(ys,{classOfTitle:()=>vt,classesIn:()=>ht,meaningOf:()=>Oe});var[Fn,ti]=[60,400],xs=["registers.class","registers.class_after","registers.classification","registers.nice"],
be=["columns.goods","registers.goods","registers.services"],Ut=["registers.and","registers.of","registers.in",
"columns.little"],Wn=_(({list:n})=>{let t=(...e)=>new RegExp(n(...e).letters,"giu");return{besideNumbers:new RegExp(
String.raw`${t(...xs,"registers.and","registers.ordinal").source}|\.0+\b`,"giu"),lastNumber:new RegExp(String.
raw`(?<=\S\s+)${n("columns.number").words}\W*$`,"iu"),class:t(...xs,...Ut),goods:t(...be,"columns.vague_goods",
"columns.continued",...Ut),date:t("columns.filing","columns.bare_date",...Ut),reference:t("columns.reference",
"columns.number","columns.filing","columns.whole_reference")}});function ht(n,t){let e=x(n.slice(0,ti)).replace(
Wn(t).besideNumbers," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}function vt(n,t){
if(n.length>Fn||!new RegExp("\\p{Nd}","u").test(n))return[];let e=t.list(...be,"columns.continued",...Ut),s=n.
replace(new RegExp("\\p{L}+","gu"),r=>e.has(r)?"":r);return new RegExp("\\p{L}","u").test(s)?ht(s,t):[]}function Oe(n,t){
if(n.trim().length>Fn||/\d{3}|[;:]./.test(n.trim()))return{};let e=n.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})\
|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)","gu")," "),s=x(e.replace(new RegExp("\\(\\p{L}{1,2}\\)|[_.\
\xB0\xBA]","gu")," ")).trim(),{list:r}=t,o=Wn(t),i=(...l)=>r(...l).findIn(s)!==null,c=(l,u=s)=>new RegExp("\\p{\
L}","u").test(u.replace(new RegExp("\\p{L}+","gu"),f=>r(...Ut).has(f)?"":f))&&!new RegExp("\\p{L}","u").test(u.
replace(l,""));if(c(o.class,s.replace(o.lastNumber,"")))return{role:"class",settles:!0};if(c(o.goods))return{role:"\
goods",settles:!0,isVague:i("columns.vague_goods","columns.continued")&&!i(...be),isSequel:i("columns.continue\
d")};if(c(o.date))return{role:"date",settles:!0,isVague:i("columns.bare_date")&&!i("columns.filing"),mayBeNumber:!i(
"columns.date")};if(i(...be))return{role:"goods",isVague:i("columns.not_goods")};if(i("columns.date"))return{role:!i(
"columns.filing")&&i("columns.other","columns.whole_reference")?"unused":"date",isVague:!i("columns.filing")};
if(i("columns.vague_goods")&&!i("columns.not_goods","columns.number"))return{role:"goods",isVague:!0};if(i(...xs))
return{role:"class"};let a=i("columns.reference")||r("columns.whole_reference").has(s);return a||i("columns.nu\
mber")||c(o.reference)?{role:"mark",settles:a}:i("columns.other")?{role:"unused"}:i("columns.name")||r("column\
s.whole_name").has(s)?{role:"name"}:{}}var At=n=>/^(?:cg+){2,}$|^(?:g+c){2,}$/.test(n.map(t=>({class:"c",goods:"g"})[t]??"").join(""));function Es({rows:n,
start:t,roles:e},s){let r=a=>e.flatMap((l,u)=>l===a?u:[]),[o,i]=[r("class"),r("goods")],c=At(e);return i.map(a=>{
let l=o[0]<i[0]?o.findLast(p=>p<a):o.find(p=>p>a),u=c?[Number(l)]:o,f=c?[]:vt(n[t-1]?.cells[a]??"",s);return{at:a,
classesBy:p=>f.length?f:[...new Set(u.flatMap(h=>p[h]??[]))]}})}function ei(n,t,e){let s=n.with(t,e);return e===
"goods"||e==="class"&&At(s)?s:n.map(r=>r===e?"unused":r).with(t,e)}var si=["unused","mark","name","class","goods","date"],[As,ni,ri]=[10,200,500],Pn=.7,oi=5,[ii,ai]=[3,3],Bn=500;
function Hn({rows:n,start:t},e){let s=[];for(let r=t;r<n.length&&s.length<ni;r++){let o=n[r].cells[e]?.trim();
o&&/[\p{L}\p{N}]/u.test(o)&&s.push(o.slice(0,ri))}return s}var Ms=(n,t)=>n.filter(t).length>Pn*n.length;function ci(n,t,{
language:e,isWord:s}){let r=n.rows[n.start-1]?.cells[t]?.trim()??"",o=Hn(n,t),i=Ms(o,we),c=Ms(o,f=>{let d=/\d[./-]\d+[./-]\d/.
test(f)&&we(f)?[]:ht(f,e);return d.length&&d.every(p=>p>=1&&p<=ct)}),a=c||i?[]:me(o.join(" ")),l=a.filter(s).length,
u=a.length&&o.filter(f=>f.includes(";")).length;return{at:t,title:r,...Oe(r,e),hasOwnClass:!c&&vt(r,e).length>
0,isFilled:o.length>0,isCounter:o.length>=ii&&o.every((f,d)=>Number(f)===d+1),isDates:i,isClasses:c,hasWords:!c&&
!i&&o.some(f=>new RegExp("\\p{L}","u").test(f)),hasLists:u>0,isGoods:l>Pn*a.length,wordiness:l*l/(a.length||1)+
oi*u}}function li(n,t){let e=n.filter(({hasWords:d})=>d).sort((d,p)=>p.wordiness-d.wordiness),s=e.filter(({role:d})=>d===
"goods"),r=e.filter(({role:d,wordiness:p})=>(!d||d==="class")&&p>0),o=e.filter(d=>d.hasOwnClass||d.role==="goo\
ds"&&d.settles&&!d.isVague),[i]=[...s.filter(d=>d.settles),...s.filter(d=>!d.isVague),...s,...r],c=n.filter(({
wordiness:d},p)=>!t&&d>0&&n[p-1]?.isClasses&&!n[p-1].isCounter),a=o.length?o:c.length>1?c:i?[i]:[],l=!1;for(let d of n){
let p=d.title?d.isSequel:t?d.wordiness>0:d.isGoods;l&&p&&d.hasWords&&!a.includes(d)&&a.push(d),l=a.includes(d)||
l&&!d.title&&!d.hasWords&&!d.isDates}let u=[...s.filter(({isVague:d,isGoods:p})=>!d||p),...r.filter(({title:d,
isGoods:p,hasLists:h})=>p&&(h||!d||!o.length))].filter(d=>!a.includes(d)),f=o.length>0||i&&(!t||i.role==="good\
s"&&(!i.isVague||i.settles&&i.isGoods));return{taken:a,rivals:f&&!u.length?void 0:[...a,...u]}}function fi(n,t,e){
let s=n.filter(({role:h,isClasses:m,isCounter:g})=>m&&(h==="class"||!h&&!g)),r=n.filter(({role:h,settles:m})=>h===
"class"&&m),o=r.filter(({isClasses:h})=>h),i=h=>At(t.map((m,g)=>h.some(w=>w.at===g)?"class":m)),c=s.filter(({role:h})=>h),
[a]=[...o,...c,...s.toReversed(),...r],l=[r,o.length>1?[]:s].find(i)??(a?[a]:[]),u=[...new Set([...r,...s])].filter(
h=>!l.includes(h)),f=t.indexOf("goods")<t.lastIndexOf("goods"),d=({at:h})=>f&&(t[h-1]==="goods"||t[h+1]==="goo\
ds"),p=e?l.every(h=>r.includes(h))&&!u.some(h=>o.includes(h)||d(h)):!u.length;return{taken:l,rivals:p?void 0:[
...l,...u]}}function ui(n){let t=n.filter(({role:r,settles:o})=>r==="date"&&o),e=t.filter(({isVague:r})=>!r),s=n.
filter(({role:r,isDates:o})=>r==="date"||!r&&o);return e.length===1?{taken:e}:s.length>1||s.some(({role:r,isVague:o})=>r&&
!o)?{taken:[],rivals:s}:{taken:t}}function Gn(n,t,e=Un(n,t.language)||di(n)){let s=(e?[n[e-1]]:n).reduce((h,m)=>Math.
max(h,m?.cells.length??0),0),r=Array.from({length:Math.min(s,Bn)},()=>"unused"),o=r.map((h,m)=>ci({rows:n,start:e},
m,t)),i=o.filter(({isFilled:h})=>h);for(let h of i)h.role==="date"&&h.mayBeNumber&&!h.isDates&&(h.role="mark");
let c=()=>i.filter(({at:h})=>r[h]==="unused"),a=[],l=(h,{taken:m,rivals:g})=>{for(let{at:w}of m)r[w]=h;g&&i.length&&
a.push({role:h,columns:g.map(({at:w})=>w).sort((w,b)=>w-b)})};l("goods",li(i,e>0));let u=o.map(({at:h,role:m,settles:g})=>r[h]===
"goods"?"goods":g&&m||""),f=At(u)?o.filter(({isFilled:h,settles:m})=>m&&!h):[];l("goods",{taken:f.filter(({role:h})=>h===
"goods")}),l("class",fi([...c(),...f],r,e>0)),l("date",ui(c()));let d=h=>c().filter(m=>m.role===h),p=[...d("ma\
rk").filter(({settles:h})=>h),...d("mark").filter(({isClasses:h})=>!h),...d("mark"),...d("name"),...d(void 0).
filter(({isDates:h})=>!h)];return l("mark",{taken:p.slice(0,1)}),l("name",{taken:d("name").slice(0,1)}),{rows:n,
start:e,roles:r,questions:a}}var di=([n,t])=>Number(t!==void 0&&!new RegExp("\\p{Nd}","u").test(String(n.cells))&&
t.cells.some((e,s)=>/^\s*\d+\s*$/.test(e)&&n.cells[s]?.trim()));function Un(n,t){let e=({cells:s},r)=>{if(s.some(
d=>/^[\d\s,./-]+$/.test(d)&&d.trim()))return!1;let o=s.slice(0,Bn).map(d=>Oe(d,t)),i=o.some(({role:d,settles:p})=>d===
"goods"&&p),c=o.some(({role:d},p)=>{let h=n[r+1]?.cells[p]??"",m=!new RegExp("\\p{Nd}","u").test(s[p])||i&&!new RegExp(
"\\p{L}","u").test(h);return d==="class"&&m&&s.length>1&&ht(h,t).length}),a=s.some(d=>vt(d,t).length),l=o.map(
({role:d},p)=>(d==="goods"?a:new RegExp("\\p{Nd}","u").test(s[p]))?"":d),u=n.slice(0,As).every(d=>d.cells.length===
1)&&S(s[0]).length<=ai;return new Set([...l,a&&"class"].filter(Boolean)).size>1||c||u&&l[0]==="goods"};return n.
slice(0,As).findIndex(e)+1}function zt(n,t){if(!n.slice(0,As).some(({cells:i})=>i.length>1))return;let e=Un(n,
t.language),s=n.slice(e).map(({cells:i})=>i);if(!s.some(i=>new RegExp("\\p{Nd}","u").test(String(i)))||!e&&s.some(
({length:i})=>i!==s[0].length))return;let r=Gn(n,t,e),{roles:o}=r;return o.includes("goods")&&(e||o.includes("\
class"))?r:void 0}var ks={};N(ks,{rowsIn:()=>Mt,rowsOf:()=>yi});var zn=["	",",",";","|"],[hi,pi,mi]=[3e5,60,5e5],gi=10,[wi,bi,Oi]=[.5,.6,.4];function Si(n,t,e){if(!n.includes(
t))return!1;let s=c=>`${t}\r
`.includes(c);if(s(n[0])&&s(n.slice(-1)))return!0;let[,...r]=n.split(/[\r\n]+/);if(!r.length)return!1;let o=c=>c.
split(t).map(a=>/^\d+$/.test(a)?"number":/^\S*$/.test(a)&&/\d/.test(a)&&"code"),i=o(e());return r.some(c=>{let a=o(
c);return a.includes(!1)&&a.length>1&&a.some((l,u)=>l&&l===i[u])})}function*Kn(n,t){let e=new RegExp(`[${t}\\r\\\
n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let c=o;for(;n[c]===
" ";)c++;let a=n[c]==='"'?n.indexOf('"',c+1):-1;for(;a>=0&&n[a+1]==='"';)a=n.indexOf('"',a+2);let l=a<0?"":n.slice(
c+1,a),u=()=>[...r.map(p=>p.replaceAll(t," ")),l.split(/[\r\n]/,1)[0]].join(t),f=a>=0&&!n.slice(a+1,s(a)).trim()&&
!Si(l,t,u),d=s(f?a:o);r.push(f?l.replaceAll('""','"'):n.slice(o,d)),o=d+(n.startsWith(`\r
`,d)?2:1),n[d]!==t&&(r.some(p=>p.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function xi(n){let t=zn.map(
e=>{let s=[];for(let l of Kn(n.slice(0,hi),e))if(s.push(l)===pi)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(u=>u===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(u=>u[0]===" ")),c=s.slice(
s.length>1?1:0).every(({cells:l})=>l.some(u=>/^\s*\d+\s*$/.test(u))),a=(Math.max(0,...o)-(c?0:i.length*bi))/(s.
length||1);return e==="	"&&a>0?a+wi:a});return Math.max(...t)>Oi?zn[t.indexOf(Math.max(...t))]:"	"}function Mt(n){
let[t="",e]=n.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Kn(s,e??xi(s))}async function yi(n){
let t=[],e=0;for(let s of Mt(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+gi,0),e>mi&&(e=(await T(),0));
return t}var Se="\0-\0",Vn=3,Ei=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Yn(n,t,e){let s=/[\t\n]/.test(n.trim())&&zt([...Mt(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:c}=e,
a=Es(s,c);t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(o).map(
({cells:f})=>{let d=f[l]?.trim()??"",p=f.map((E,A)=>i[A]==="class"?ht(E,c):[]),h=p.flat();if(f.length>i.length||
f.length<=i.indexOf("goods")||d&&!h.length)return f.join("	");let g=(E,A)=>!["mark","name"].includes(o?i[A]:"")&&
/^\d{5,6}$/.test(E)&&j(E.padStart(6,"0"))===h[0],w=f.find(g),b=(E,A)=>!E.trim()||i[A]==="goods"||E===w||p[A].length===
1,O=f.filter((E,A)=>!b(E,A));return O.length&&t.push(O.join(" ")),a.flatMap(({at:E,classesBy:A})=>{let D=f[E];
if(!D?.trim())return[];let[z,...Ue]=A(p);return`${z!==void 0&&!Ue.length?`\0${z}\0`:O.length||h.length?Se:""}${D}${w?
` (${w.padStart(6,"0")})`:""}
`}).join(`
`)}).join(`
`)}function Xn(n,t,e){let s=n.split("	").map(u=>u.trim()).filter(Boolean),r=(u="")=>new RegExp("^\\p{Nd}{1,3}$",
"u").test(u)&&Number(x(u))<=ct,o=r(s[0])&&r(s[1])?1:s.findIndex(r);if(s.length>1&&o<0&&t&&!Ei.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||o<0)return s.join(" ");let c=s.find(u=>/^\d{5,6}$/.test(u))?.padStart(6,"0"),[a="",...l]=s.filter(
u=>new RegExp("\\p{L}","u").test(u)).sort((u,f)=>+(f.length>Vn)-+(u.length>Vn));return e.push(...l),`\0${Number(
x(s[o]))}\0${a}${c?` (${c})`:""}
`}var tt=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,C=String.raw`[^\S\n]`,Zn=String.raw`${C}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
vi=/([^\S\n\t]{80})[^\S\n\t]+/g,Jn=String.raw`(?:[-–—•·*]${C}*)?`,$t=n=>Number(x(n));function Ai({language:{
list:n},classCaptions:t=[]}){let e=t.map(h=>h.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${tt}\
\\s*`).replaceAll(" ","\\s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").
letters],i=String.raw`${n("registers.class").letters}(?:\(es\))?`,c=n("registers.classification").letters,a=String.
raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,u=n("registers.class").phrases.
filter(h=>new RegExp("^\\p{Ll}{4,}$","u").test(h)),f=[String.raw`${a}${i}\.?(?:${C}?:)?${C}*`+String.raw`(?:${n(
"registers.number").letters}\.?\s*)?${tt}`,String.raw`${n("registers.ordinal").letters}?\s*${tt}\s*${n("regist\
ers.class_after").letters}`,String.raw`${tt}\.\s*${i}(?!\p{L})`,String.raw`(?<![^\n])\p{L}{0,20}(?:${u.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${tt}(?=\s?:)`,
...e].join("|"),d=n("registers.in","registers.of","registers.and").words,p=u.flatMap(h=>[h[0].toUpperCase()+h.
slice(1),h.toUpperCase()]);return{words:f,into:s,and:r,several:new RegExp(String.raw`^${Jn}${a}(?:${i}|${c})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${c}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${d} )(?!${s}\s)(?:${f})`,"iu"),
runOn:new RegExp(String.raw`(?<!${d})\s(?:${p.join("|")}) ${tt} (?=\p{Lu})`,"gu"),isMeasure:h=>new RegExp("^\\p\
{L}(?!\\p{L})","u").test(h)||n("registers.units").findIn(h)?.index===0}}var Mi=_(()=>new Map),xe=n=>y(Mi(n.language),
String(n.classCaptions),()=>Ai(n));function Qn(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(vi,"$1").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,
t=>/^[-|:\s]+$/.test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function $i(n,t,e){let{isOfficial:s}=e,r=n.map(c=>c.
match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","s\
u"))),o=r.filter(c=>c!==null),i=o.length>0&&o.every((c,a)=>c[2]&&($t(c[1])===1||$t(c[1])===$t(o[a-1]?.[1]??"-1")+
1));return n.map((c,a)=>{let[,l,u,f,d]=r[a]??[];if(!l||s(c.replace(/[;.].*/su,"")))return c;if(i)return`
${d}`;if(t&&!u&&!f&&l[0]!=="0")return c;let p=!u&&xe(e).isMeasure(d)&&!new RegExp("^\\p{Lo}","u").test(d),h=u||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(d)||o.length>1||s(d.replace(/[;.].*/su,""));return $t(l)<=ct&&
h&&!p?`\0${$t(l)}\0${d}`:c})}function ki(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function Ni(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${C}*(?:${t})${C}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${C}*${e}${Zn}`,"gimu"),o=s?n:n.replace(r,(c,...a)=>kt("",a));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>kt("<",
a))}function qn(n){let{named:t,isMeasure:e}=xe(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=ct&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var kt=(n,t)=>`\0${n}${$t(String(t.find(e=>typeof e=="string")))}\0`;function Li(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${C}{0,3})|(?<=[’»”]${C}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${Zn}`,i=String.raw`\[${tt}\]|${tt}${C}?[:：](?!\p{Nd})`,c=String.raw`(?:^|${r})${C}*${Jn}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
a=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(c,"gimu"),(u,...f)=>{let d=f.at(
-2);return a&&/\d\s*$/.test(u)&&d>0&&n[d-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(d+u.length,d+u.length+2))?u:kt("",f)});return l===n||a?l:l.replace(
s,(u,...f)=>kt("",f))}function Ti(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(Se,"")),o=String.raw`(?=${C}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${C}+(?=${e} )(?:${t})`,c=String.raw`(?<=\S)(?:${i}|${C}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(c,"gimu"),(a,...l)=>kt("<",l))}function tr(n,t){let e=[],s=xe(t),{words:r}=s,o=Ii(
Yn(Qn(n),e,t),r,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),c=o.split(`
`).some(g=>i.test(g)),a=ki(jn(o,i,e,t).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),u=a.replace(s.several,g=>(e.push(g),Se)).
split(`
`).map(g=>Xn(g,l,e)),f=Ni($i(u,c,t).join(`
`),r),d=Ti(Li(bs(f,e),s),s),[p,...h]=bs(d,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:h.length?_i(p,e):
p}];for(let g=0;g<h.length;g+=2){let w=m[m.length-1],b=h[g]==="-"?null:Number(h[g].replace("<",""));if(h[g][0]!==
"<")m.push({classNumber:b,text:h[g+1]});else{let O=w.classNumber!==null?wt(w.text,/[^;\n]/).length:0;m.push({classNumber:b,
text:w.text.slice(O)},{classNumber:w.classNumber,text:h[g+1]}),w.text=w.text.slice(0,O)}}return{blocks:m,asides:e}}
function er(n,t){let{words:e}=xe(t),s=String.raw`(?<=(?:^|[;；؛.。])\s*)(?:${e})\s*(?:[:：]|[.)–—-](?!\S)|$)`,
[r,...o]=Qn(n).replace(new RegExp(s,"giu"),(c,...a)=>kt("",a)).split(/\0(\d+)\0/),i=o.flatMap((c,a)=>a%2?{classNumber:Number(
o[a-1]),text:c}:[]);return[{classNumber:null,text:r},...i]}function _i(n,t){return/[:：]\s*$/.test(n)?(t.push(
n.trim()),""):n}function Ii(n,t,{language:{list:e}}){let s=e("registers.in","registers.of","phrases.prepositio\
ns","phrases.articles"),r=new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${t})(?!\s?[:：]))`,"giu");return n.
replace(r,(o,i)=>s.has(i)?" ":o)}var nr=/^[-–—•·*▪◦]\s+/,Ns=/[.。．۔।]\s*$/,ji=/[\s.,。．۔।:：，]/,sr=45,Ci=40,Ri=4,Di=n=>(n.
match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).length;function Fi(n,t,{isRunning:e,isSentence:s},{isOfficial:r,
isWord:o,language:{isStopWord:i}}){if(!n||!t||nr.test(t)||K.test(n.slice(-1))||Ns.test(n)&&!new RegExp("^\\p{Ll\
}","u").test(t))return`${n}
`;let[,c="",a=""]=`${n.slice(-Ci)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(c)return i(x(a))&&!o(c+a)?`${n} `:o(c+a)||
new RegExp("^\\p{Ll}","u").test(a)&&!(o(c)&&o(a))?n.slice(0,-1):n;let l=k(n.slice(-1))&&k(t[0])?"":" ",[u,f]=[
n.split(K).at(-1)??"",t.split(K)[0]].map(Ls),d=r(u)&&r(f);if(r(u+l+f)&&(e||!d))return n+l;let p=!r(u)&&(Di(u)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(u)&&i(S(u).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(u)),h=d||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<sr,m=e||s&&n.length>=sr&&!r(
u);return p||m&&!h?n+l:`${n}
`}function Wi(n,t){let s=wt(n,/[\s;]/).replace(/^[\s;]+/,"").split(`
`).map(c=>c.trim()),r=s.length>=Ri&&s.every((c,a)=>!c||!s[a+1]),o=s.filter((c,a)=>c||!r||!new RegExp("^\\p{Ll}",
"u").test(s[a+1]??"")),i={isRunning:o.some(c=>L(c,K).length>1),isSentence:Ns.test(o.at(-1)??"")&&o.filter(c=>Ns.
test(c)).length===1};return o.map((c,a)=>Fi(c,o[a+1]??"",i,t)).join("")}function Ls(n){let t=c=>wt(c,ji),e=t(n.
trim().replace(nr,"").replace(/^[.:：]\s*/,"")),[s,r]=[/["'‘“„«»「]/.test(e.slice(0,1)),/["'’“”«»」]/.
test(e.slice(-1))],i=(s||r?e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)","gu"),""):"").match(/["'‘’“”„«»「」]/g)?.
length??0;return s&&(i%2||r)&&(e=e.slice(1)),r&&(i%2?!s:s)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s{2,}|[^\S ]/g,
" ")}function rr(n,t,e){let s=Ls(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return L(
r[1]??r[2],K).flatMap(a=>rr(a,t,e)).map(a=>({...a,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|\
$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?x(o[1]??o[2]??o[3]):void 0,c=o?s.replace(o[0],"").trim():
s;return/[\p{L}\p{N}]/u.test(c)||i?[{wording:c,claimedClass:t,claimedNumber:i}]:[]}function Kt(n,t){let{blocks:e,
asides:s}=tr(n,t),r=e.flatMap(({classNumber:i,text:c})=>Wi(c,t).split(`
`).flatMap(a=>(!K.test(a)||t.isOfficial(Ls(a))?[a]:L(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),K)).flatMap(
u=>rr(u,i,t)))),o=qn(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var Ts=(n,t)=>er(
n,t).flatMap(({classNumber:e,text:s})=>L(s.trim().replace(new RegExp("(?<!\\.\\p{L})[.\u3002]$","u"),""),K).map(
r=>({label:r.replace(/\s+/g," ").trim(),classNumber:e})).filter(({label:r})=>r));var[Pi,Vt]=[.001,1e-4],ye=.1,Bi=3*Vt,et={plainly:.5,againstGoods:.02},Hi=.1,Gi=15,st=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function Is(n,t,{suggester:e,index:s}){if(e.tables.size)return!0;let r=o=>o.classNumber===n&&o.language===
s.language;return t.confidence==="likely"&&s.terms.filter(r).length>=Gi}function or(n,t,e,s){let[r]=e.classes,
o=st(e,t);return!r||o>=Pi||!Is(t,r,s)||o>=Bi&&s.scopes.thingsLike(n,t).length?!1:!js(n,t,e,s)}function js(n,t,{
classes:[e]},{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,c=(m,g)=>!!m&&st(s.opinion(String(m)),t)>=
g;if(c(Je(n,i),et.plainly))return!0;let a=m=>o.classes[m]?.kind;if(a(t)==="services"){let m=a(e.number)==="goo\
ds",g=m?et.againstGoods:et.plainly;return[Ft(n,i)?.service,m&&ot(n,i)].some(b=>c(b,g))}let{text:l}=e.neighbours[0].
voter,{name:u,rest:f}=Ze(n,i),d=u?r.isAbout(n,l):r.isAbout(f,l);if(a(t)&&d&&(!u||c(u,et.plainly)))return!0;if(a(
e.number)==="goods"||!r.isAbout(l,n))return!1;let p=s.nearnessOfClasses(n),h=Math.max(...p.filter((m,g)=>a(g)===
"goods"));return p[t]>h-Hi}var Cs={};N(Cs,{FINDINGS:()=>Ee,STAYS:()=>H,gravestFirst:()=>pt,isNarrowed:()=>B,isTouched:()=>G});var Ee=["tr\
ansferred","possibly-transferred","deleted","review","unread","reworded","clear"],H={finding:"clear"},B=({scope:n})=>n===
"split"||n==="narrowed",G=n=>B(n)||Ee.indexOf(n.finding)<Ee.indexOf("unread"),Ui=Ee.flatMap(n=>n==="deleted"?[
n,"narrowed"]:n);function pt(n){let t=e=>Ui.indexOf(e.finding==="reworded"&&B(e)?"narrowed":e.finding);return n.
length<2?n:n.toSorted((e,s)=>t(e)-t(s)||+B(s)-+B(e))}var Gs={};N(Gs,{ANY_VERSION:()=>$e,History:()=>nt,historyOf:()=>Hs});var Ds={};N(Ds,{BRACKETED:()=>Yt,isAmong:()=>Xt,isCompoundOf:()=>Rs,phraseOf:()=>F});var Yt=/[[(（][^[\]()（）]*[\])）]/g,[zi,ir]=[5,7],Ki=4;function F(n,t){let e={head:"",opening:[],core:[],
bracketed:[],denied:[]},s=(o,i)=>{for(let c of i)t.isLittle(c)||o.push(t.stem(c))},r=n.replace(Yt,o=>(s(e.bracketed,
S(o))," "));for(let[o,i]of r.split(",").entries()){let c=S(i);if(s(e.core,c),s(e.denied,Vi(c,t)),o)continue;let a=c.
findIndex((l,u)=>u>0&&t.endsOpening(l));s(e.opening,a<0?c:c.slice(0,a))}return e.head=e.opening.at(t.hasHeadFirst?
0:-1)??"",e}function Vi(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<n.length;r++)for(let[o,i]of t.get(n[r])??
[]){if(!o.every((a,l)=>n[r+l]===a))continue;let c=n.slice(r+o.length);if(!i||!c.length||e(c[0]))return[...s,...c];
s.push(c[0])}return s}var Xt=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=zi&&n[0]===e[0]&&(rt(n,e,1)<=
1||n.length>=ir&&e.startsWith(n.slice(0,ir)))),Rs=(n,t,{joints:e})=>e.length>0&&t.length>=Ki&&n!==t&&n.endsWith(
t);var Zt=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(x(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),c=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(a=>a.term!==e&&(!r||this.of(t,[a.label])==="same"));return c.
length?{scope:o==="split"?o:"narrowed",covered:c}:{scope:o==="split"?"other":o,covered:c}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:c,bracketed:a,denied:l}=this.#a(o);return String([i,[...c,...a].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#a(t);return[...this.#i(e).values()].flat().filter(({term:o,label:i,
phrase:c})=>i===o.labels[0]&&c.core.some(a=>!s.includes(a))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>S(f).join("")===S(t).join("")))return"same";let s=this.#a(t),r=e.map(f=>this.#a(
f)),o=(f,d)=>{let p=d.flatMap(({core:m,bracketed:g})=>[...m,...g]),h=m=>f.core.join("")===d[0].core.join("")||
p.some((g,w)=>g+p[w+1]===m);return f.core.filter(m=>!Xt(m,p)&&!h(m))},i=r.map(f=>o(f,[s])),c=o(s,r).filter(f=>!i.
flat().some(d=>Rs(d,f,this.#e))),a=f=>this.#n.test(f);if(c.length&&a(t)&&!e.some(a))return"split";let l=({denied:f})=>f.
length>0!=s.denied.length>0;return r.some((f,d)=>!i[d].length&&!o(s,[f]).length)&&!r.every(l)?"same":a(t)&&e.every(
f=>f.split(",").length>t.split(",").length)?"other":!c.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){
let s=this.#a(t),r=[...s.core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],c=[...new Set(
i)].flatMap(a=>this.#i(e).get(a)??[]).filter(({phrase:{core:a,denied:l}})=>{let u=s.core.every(p=>Xt(p,a)),f=o&&
a.length>1&&a.every(p=>Xt(p,r)),d=a.some(p=>s.core.includes(p)&&s.denied.includes(p)!==l.includes(p));return(u||
f)&&!d}).sort((a,l)=>a.phrase.core.length-l.phrase.core.length);return c.filter(({term:a},l)=>c.findIndex(u=>u.
term===a)===l).map(({term:a,label:l})=>({term:a,label:l}))}thingsLike(t,e){return this.#i(e).get(this.#a(t).head)??
[]}isAbout(t,e){let[{opening:s,core:r},{head:o}]=[this.#a(t),this.#a(e)];return r.includes(o)&&!s.includes(o)}#o(t){
let e=t.split(new RegExp(`,|${this.#n.source}`,"iu")).map(r=>this.#a(r)),s=e.findIndex(({opening:r,core:o})=>o.
length>r.length);return e.slice(0,s<0?void 0:s+1).map(({head:r})=>r)}#i(t){return y(this.#r,t,()=>{let e=new Map;
for(let s of this.#t.terms.filter(r=>r.classNumber===t))for(let r of s.labels){let o=this.#a(r);M(e,o.head,{term:s,
label:r,phrase:o})}return e})}#a(t){let e=F(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(
i)));return{...e,core:s,opening:r,head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var Bs={};N(Bs,{Losses:()=>qt,affirmed:()=>Nt,pairsOf:()=>hr});var ar=/[,，、،]/u,Yi=4,Xi=3,Zi=500,Jt=_(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,
e=n("phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${ar.
source}(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.neg\
ations","phrases.word_negations")}});function cr(n,t){return(W(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function Fs(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening(x(s.split(" ")[0]))?`${s} ${e}`:""}function ve(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>Jt(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Fs(n,t),...e===n?[]:[e,Fs(e,t)]].flatMap((r,o)=>r?
[[cr(r,t),o>>1]]:[])}function Ae(n,t,e){let[,s,r,o,i]=(n.length>Zi?"":n).match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!c&&Fs(n,t)].flatMap(l=>l?cr(l,t):[])}var lr=(n,t)=>Jt(
t).introducer.test(n);function Qt(n,t){let{introducer:e,members:s,negation:r}=Jt(t),[o,...i]=L(n,e),c=l=>{let u=L(
l,s).map(d=>d.trim()).filter(Boolean),f=(d,p)=>{let h=S(d.replace(Yt," "));return r.findIn(d)||(p<u.length-1?h:
h.slice(0,1)).some(t.isStopWord)};return u.some(f)?[l.trim()]:u},a=[o,...i].filter(Boolean).flatMap(c);return a.
length>1?a:[]}function fr(n,t,e){if(e.hasHeadFirst||e.joints.length)return;let s=Qt(n,e),r=s.map(a=>S(a.replace(
Yt," ")).at(-1)??""),o=r.findIndex((a,l)=>l>=t&&(l===s.length-1||e.stem(a)!==a)),i=n.slice(n.indexOf(s[t]),n.lastIndexOf(
s[o]));return o>t&&S(s[o]).length>1&&Jt(e).conjunction.test(i)?`${s[t]} ${r[o]}`:void 0}function ur(n,t){let{isStopWord:e}=t,
{conjunction:s,negation:r}=Jt(t);if(r.findIn(n))return[];let o=L(n,ar).map(f=>f.trim()),i=f=>S(f).length,c=o.flatMap(
(f,d)=>o.slice(d).map((p,h)=>({from:d,run:o.slice(d,d+h+1).join(", ")}))),a=o.every(f=>i(f)<=Yi)&&!S(o[0]).some(
f=>e(f)&&!s.test(` ${f} `)),l=a?o.flatMap(f=>L(f,s).filter((d,p,h)=>h.every(m=>i(m)===1)||p===0&&o.length>1&&i(
h[0])===1)):[],u=c.filter(({from:f,run:d})=>f===0&&i(d)>=Xi&&S(d).some(e));return[...(a?c:u).map(({run:f})=>f),
...l].filter(f=>f!==n)}var dr=2,Ji=200,Me=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`;function Nt({core:n,denied:t}){
return t.reduce((e,s)=>e.filter((r,o)=>o!==e.lastIndexOf(s)),n)}var hr=n=>n.slice(1).map((t,e)=>[n[e],t]);function Ws(n,t,e=dr){
let s=t.length+e;return n.some((r,o)=>t.includes(r)&&t.every(i=>n.slice(o,o+s).includes(i)))}var qt=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#i;#a;#l;#c;constructor(t,e,s){
let{language:r}=s;this.#t=s,this.classNumber=t,this.phraseOf=s.phraseOf;let{phrases:o}=r.list("phrases.fillers",
"phrases.services","drafting.advice");this.#i=new Set(o.flatMap(a=>this.phraseOf(a).core)),this.staying=e.length?
s.phrasesOf(t):[],this.#c=new Set(this.staying.map(Me)),this.#l=new Set(e.length?s.labelsOf(t).map(s.keyOf):[]);
let i=e.flatMap(a=>a.labels.filter(l=>!this.#l.has(s.keyOf(l))).map(l=>({label:l,language:a.language??r.code,phrase:this.
phraseOf(l),fate:s.ofLabel(l,a)})));this.lost=i.filter(({fate:a})=>G(a)),this.gone=this.lost.filter(({fate:a})=>a.
finding!=="reworded");for(let a of i){this.#e.set(s.keyOf(a.label),a),M(this.#n,a.phrase.head,a);for(let[l,u]of ve(
a.label,r))u||M(this.#s,l,a)}this.#a=new RegExp([...this.#n.keys()].join("|"),"u");let c=i.filter(({fate:a})=>a.
newClass);for(let{core:a}of c.map(({phrase:l})=>l))a.forEach((l,u)=>this.#o.set(l+(a[u+1]??""),a.slice(u,u+2)).
set(l,[l]));for(let a of c.flatMap(l=>this.#m(l,c)))M(this.#r,a.words[0],a)}telling=t=>t.filter(e=>!this.#i.has(
e));isStaying=t=>this.#l.size>0&&this.#l.has(this.#t.keyOf(t));of(t){if(!this.#e.size)return H;let e=this.#u(t);
if(e)return e;let{claim:s,members:r,parts:o}=this.#t.claimOf(t),i=[...new Set([...r,...o,...this.#f(s)])].flatMap(
f=>{let d=f!==t&&this.#u(f);return!d||!G(d)?[]:{...d.newClass&&!r.includes(f)?Ps({fate:d}):d,member:f}}),c=this.#d(
s),a=G(c)&&!i.some(({former:f})=>f===c.former),[l=H,...u]=pt([...i,...a?[c]:[]]);return u.length?{...l,further:u}:
l}#f(t){return[...t.matchAll(new RegExp("(?<!\\p{L})(\\p{L}+)-[,/ ]","gu"))].flatMap(({1:e,index:s})=>{let r=this.#t.
language.respelt(x(e)),{core:o}=this.phraseOf(t.slice(s+e.length,s+Ji)),i=({phrase:{head:c,opening:a}})=>a.length===
1&&c!==r&&c.startsWith(r)&&o.some(l=>l.endsWith(c.slice(r.length)));return this.lost.filter(i).map(({label:c})=>c)})}#u(t){
let{language:e,scopes:s}=this.#t;if(this.isStaying(t))return H;let r=this.#e.get(this.#t.keyOf(t));if(r)return r.
fate;let o=this.phraseOf(t);if(!this.#a.test([...o.core,...o.bracketed].join("")))return;let[i]=Ae(t,e,()=>!1).
flatMap(a=>this.#s.get(a)??[]),c=i??this.#n.get(o.head)?.find(a=>Me(a.phrase)===Me(o));return!c||this.#c.has(Me(
o))?c&&H:i||s.isSame(t,c.label)?c.fate:Ps(c)}#d(t){let e=this.phraseOf(t),s=this.#h([...Nt(e),...e.bracketed]),
r=a=>a.phrase.denied.some(l=>Nt(e).includes(l)&&!Nt(a.phrase).includes(l)),o=s.flatMap(a=>this.#r.get(a)??[]).
filter(({words:a,lost:l,slack:u})=>Ws(s,a,u)&&!r(l)).sort((a,l)=>Number(a.isGuess)-Number(l.isGuess)||l.words.
length-a.words.length).find(({words:a})=>!this.#p(s,a)),i=()=>this.#n.get(e.head)?.find(a=>{let l=[...Nt(a.phrase),
...a.phrase.bracketed];return a.fate.finding==="deleted"&&l.length>1&&Ws(s,l)&&!r(a)&&!this.#p(s,l)}),c=o?.lost??
i();return c?Ps(c):H}#h(t){let e=[];for(let[s,r]of t.entries()){let o=this.#o.get(r+t[s+1]);e.push(...o?.concat(
r)??this.#o.get(r)??[r])}return e}#p(t,e){return this.staying.some(({core:s,denied:r})=>s.length>e.length&&!r.
length&&e.every(o=>s.includes(o))&&Ws(t,s))}#m(t,e){let{opening:s}=t.phrase,r=Nt(t.phrase),o=(p,h,m=[])=>h.every(
g=>p.core.includes(g)||m.includes(g)),i=p=>e.some(({fate:h,phrase:m})=>h.term!==t.fate.term&&o(m,p,m.bracketed)),
c=[...r.map(p=>[p]),...hr(r)],a=p=>this.staying.some(h=>o(h,[p])),l=r.length>s.length&&r.slice(0,-1).every(a),
u=[s.length>1?s:[],l?r.slice(-1):[],...c.filter(i)],{telling:f}=this,d=u.filter(p=>f(p).length&&!this.staying.
some(h=>o(h,p)));return[r,...d].filter(p=>p[0]).map(p=>({words:p,lost:t,isGuess:p!==r,slack:f(p)[1]?dr:0}))}},
Ps=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var $e=0,Qi=new WeakMap,nt=class n{#t;#e;#s=new Map;#n=new Map;#r=new Map;#o=new Map;phraseOf=Ct(t=>F(this.language.
respelt(x(t)),this.language));claimOf=Ct(t=>qe(t,this.language));keyOf=Ct(t=>Q(t,this.language.code));static of(t,e,s){
let r=y(Qi,t,()=>new WeakMap);return y(r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.
language),this.scopes=new Zt(t,this.language),this.#t=s,this.#e=xt(e,this.language);for(let r of e.toSorted((o,i)=>o.
year-i.year))M(this.#s,j(r.number),r)}hadLabel=t=>q(this.#e,t).length>0;lossesOf(t,e){let s=y(this.#r,e,()=>new Map);
return y(s,t,()=>{let r=(this.#s.get(t)??[]).filter(({year:i,until:c=i})=>c>e),o=`${t} ${r.length}`;return y(this.#n,
o,()=>new qt(t,r,this))})}labelsOf=t=>this.index.terms.filter(e=>e.classNumber===t).flatMap(({labels:e})=>e);phrasesOf=t=>y(
this.#o,t,()=>this.labelsOf(t).map(this.phraseOf));ofWording(t,e,s){return this.lossesOf(e,s).of(t)}ofTerm({number:t,
label:e,language:s,version:r}){let o=(this.#s.get(j(t))??[]).filter(d=>d.number===t),[i]=o.filter(({year:d})=>d>
r),c=this.index.byNumber.get(i?i.now:t),a=i??(c?void 0:o.at(-1)),l=e!==""&&s===(c?.language??this.index.language);
if(!a)return c&&l&&!c.labels.includes(e)?this.#i(e,c):{...H,term:c};if(a.now===t&&l&&c?.labels.includes(e))return{
...H,term:c};let u=o.filter(({year:d,now:p})=>d>=a.year&&p===a.now&&p!==""),f=l?[this.ofLabel(e,u.find(({labels:d})=>d.
includes(e))??a,this.index.language)]:[a,...u].flatMap(d=>d.labels.map(p=>this.ofLabel(p,d)));return pt(f)[0]}ofLabel(t,e,s=e.
language??this.index.language){let r=this.index.byNumber.get(e.now),o=j(e.number),i=e.successors.map(([p])=>j(
p)),c=i.includes(o)?void 0:i[0];if(!r)return{finding:"deleted",former:e,label:t,newClass:c};let a=s===this.index.
language,l=p=>a?this.scopes.beside(p,{term:r,label:p},!1):{scope:new Zt(this.index,this.#t(s)).of(p,e.today??r.
labels)},u=l(t),f=u.scope==="other"&&e.labels.map(l).find(B)||u,d={former:e,term:r,label:t,...f};return r.classNumber!==
o?{...d,finding:"transferred",newClass:r.classNumber}:{...d,finding:c?"possibly-transferred":"reworded",newClass:c}}ofNewItem(t,e,s,r){
let o=t?q(this.#e,t):this.#e.terms.filter(l=>l.number===s),i=l=>l&&this.ofLabel(t||l.labels[0],l),c=i(o.findLast(
l=>l.number===s)),a=t&&e?this.ofWording(t,e,$e):H;return c||a.former&&!a.isOwnWords&&!a.member?c??a:a.newClass?
{...a,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:i(o.at(-1))}#i(t,e){return{finding:"reworded",term:e,
label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function Hs(n,t){let[e,s]=await Promise.all([n.terms(
t),n.former(t)]);return nt.of(e,s.terms,n.languageOf)}var qi=.05,ta=3;function pr(n,t,e,s){let{suggester:r,index:o}=s,[i]=e.classes;if(!i||st(e,t)>=qi*i.share||i.neighbours[0].
likeness<r.scale.least||!Is(t,i,s)||js(n,t,e,s))return!1;let{language:c}=o.labels,a=Qt(n,c).at(c.hasHeadFirst?
0:-1);return!a||st(r.opinion(a),t)<et.plainly}function mr(n,t,{votes:e},s){let r=s.thingsLike(n,t),i=(e.find(({
number:a})=>a===t)?.neighbours??[]).flatMap(({voter:a})=>r.find(({label:l})=>l===a.text)??[]),c=[];for(let{term:a,
label:l}of[...i,...r])c.length<ta&&!c.some(u=>u.term===a)&&c.push({term:a,label:l});return c}var te=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],ke=["variant","heading","accepted","official"],ea=["cut-off","general","dependent","lim\
itation"],gr=[...te,"variant","unknown","dependent","limitation","heading","accepted","official"],sa=.65,na=.1,
ra=5;function wr(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":ea.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var Lt=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=nt.of(t.index,t.former.
terms,t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)M(this.#r,
this.#c(e.labels[0]),e)}async prepare(){return await Y(this.#n.splice(0),t=>this.#d(t),()=>!0),this}isOfficial=t=>q(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#a(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#i(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let a=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return a.length?{...r,verdict:"general",offers:[],covered:a}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let c=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!c?!B({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return Dt(t,this.index.classes[e??0]?.kind,this.language)}#i(t,e){
let s=this.#t.vague?.find(([i,c])=>i===e&&Qe(t,c,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,ra)}}#a(t){let{wording:e,claimedClass:s}=t,r=kn(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:h})=>s===null||h===s,i=this.#u(
e),c=i.find(o),a=this.#r.get(this.#c(e))?.find(o),l=this.#h(e).filter(({term:h})=>o(h)),{history:u}=r,f=u?.former!==
void 0&&o({classNumber:j(u.former.number)}),d=f&&!u.isOwnWords;if(c&&(c.citation===this.#t.citation||!(f&&G(u))))
return{verdict:"heading",heading:c,offers:[]};if(a&&!(d&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:a,offers:[]};if(l.length&&!d)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};
let p=r.verdict==="unknown"&&i.find(({isPart:h,citation:m})=>!h&&m===this.#t.citation);return p?{verdict:"wron\
g-class",heading:p,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#f({wording:r,
claimedClass:s},e);if(!e)return{verdict:"unknown",parts:o,offers:Nn(r,s,this.index)};let i=e.opinion(r),c=st(i,
s??0),a=s&&c<ye?e.neighboursIn(r,s):[],l=a[0]?.likeness>=sa&&n.#l([a],0).length===Ht,[u]=i.classes,f={suggester:e,
scopes:this.scopes,index:this.index},d=s!==null&&!o.some(({verdict:A})=>ke.includes(A)),p=d&&!l&&or(r,s,i,f),h=this.#h(
r).map(({term:A})=>A),m=u?.neighbours.find(({voter:{entry:A}})=>A&&h.includes(A.term)),g=[...m?[{...m,likeness:1}]:
[],...u?.neighbours??[]],w=d&&pr(r,s,i,f)?{usual:u,ground:g[0].voter,kinds:mr(r,s,i,this.scopes)}:void 0,b=i.votes.
find(({number:A})=>A===s)?.neighbours??[],O=g.find(({voter:A,likeness:D})=>A.entry&&D>b[0]?.likeness),v=p||w?[
g]:[O?[O]:[],b,g],E=Math.min(e.scale.least,(u?.neighbours[0].likeness??1)-na);return{verdict:p?"doubtful-class":
"unknown",parts:o,offers:n.#l(v,E),share:l?void 0:c,suggestion:p||!s?u:void 0,query:w}}static#l(t,e){let s=[];
for(let r of t)for(let{voter:{entry:o},likeness:i}of r){if(i<e||s.length===Ht)break;o&&!s.some(({term:c})=>c===
o.term)&&s.push(o)}return s}#c(t){return Q(t,this.index.language)}#f({wording:t,claimedClass:e},s){let r=u=>this.
index.classes[u??0]?.kind==="services",o=Qt(t,this.language),i=o.map(u=>this.#a({wording:u,claimedClass:e})),c=i.
some(({verdict:u})=>ke.includes(u)),a=o.map((u,f)=>{let{verdict:d,offers:p}=i[f],h=()=>{let m=fr(t,f,this.language);
return!m||p.some(({term:g})=>r(g.classNumber))?!!m:!c&&s&&st(s.opinion(m),e??0)>=et.plainly};return d==="wrong\
-class"&&(r(e)||h())?{wording:u,verdict:"unknown",offers:[]}:{wording:u,verdict:d,offers:p}});return lr(t,this.
language)||/[,，、،]/u.test(t)||a.some(({verdict:u})=>!["unknown","wrong-class"].includes(u))?a:[]}#u(t){if(!this.#e){
this.#e=new Map;for(let[e,s,r]of this.#t.headings)for(let o of[s,...ur(s,this.language)])M(this.#e,this.#c(o),
{classNumber:e,text:s,citation:r,isPart:o!==s})}return this.#e.get(this.#c(t))??[]}#d(t){let e=this.#t.languageOf(
t.language);for(let s of t.labels)for(let[r,o]of ve(s,e))M(this.#s,r,{term:t,label:s,distance:o})}#h(t){for(let s of this.#n.
splice(0))this.#d(s);let e=Ae(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.
distance-r.distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[oa,ia]=[.5,.15],aa=["wrong-class","doubtful-class","general"];function br(n,t){let{language:e}=n.labels,s=new Set,
r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function c({item:l,verdict:u,offers:f,heading:d,
suggestion:p,fate:h}){return u==="unknown"?i(l.wording)[0]?.number??0:(p?.number??d?.classNumber??f[0]?.term.classNumber)||
j(h?.number??"")}function a(l,u){let f=Ft(l,e);return f?ot(f.service,e)||!f.object?!0:i(f.object).some(({number:d})=>d===
u):!1}return l=>{let{claimedClass:u,isStruck:f,wording:d}=l.item;if(f||(l.refersToNothing=!s.has(u)&&["depende\
nt","limitation"].includes(l.verdict),s.add(u),r?.item.claimedClass!==u&&(r=void 0),n.classes[u??0]?.kind!=="s\
ervices"))return l;let m=r&&!ke.includes(l.verdict)&&!ot(d,e)&&(l.verdict!=="unknown"||ot(r?.item.wording??"",
e))?c(l):0;if(!r||!o(m)||!a(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:g,place:w,position:b}=l;
return{item:g,place:w,position:b,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}return l}}
async function Or(n,t){let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=Vt);for(let s of new Set(
e.map(({item:r})=>r.claimedClass))){let r=n.filter(({item:c,verdict:a,share:l=1})=>c.claimedClass===s&&!c.isStruck&&
!aa.includes(a)&&l>=ye),o=await t.likenessAmong(r.map(({item:c})=>c.wording)),i=(c=Vt)=>oa-ia*Math.log10(c/Vt);
for(let c of e)c.item.claimedClass===s&&o(c.item.wording)>=i(c.share)&&Object.assign(c,{verdict:"unknown",suggestion:void 0})}}var[Us,Ne]=[15e5,2e4],ca=n=>n.length>Us||n.split(/[^;；؛\n][;；؛\n]/,Ne+2).length>Ne+1,Le=class{#t;#e;#s;#n=new Map;#r=I(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,c,a]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new Lt({index:r,former:o,headings:i,
vague:c,accepted:a.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(ca(t))return"too long";let r=await this.#r.get();await T();let{items:o,
asides:i}=Kt(t,Gt(r.index,this.#t.volume)),c=await this.#o(o,e,s,new Map);return c==="stopped"?c:{...c,asides:i}}ofLines(t,e){
let s=t.map(({label:r,classNumber:o})=>({wording:r,claimedClass:o}));return this.#o(s,e,new Map,this.#n)}async#o(t,e,s,r){
let{language:o}=this.#t,i=await this.#r.get(),c=b=>`${b.claimedClass} ${b.wording}`,a=fs(t.map(c)),l=[],u=new Map;
if(!await Y(t,b=>{let O=a[l.length],v=s.get(l.length+1)??s.get(O)??b.claimedClass,E=v===b.claimedClass?b:{...b,
claimedClass:v,readClass:b.claimedClass},A=[E.claimedClass,E.claimedNumber,E.isStruck,Q(E.wording,o)].join(),D=u.
get(A),z={...D??y(r,`literal ${A}`,()=>i.literal(E)),item:E,place:O,position:l.length+1,repeats:D?.position};D||
u.set(A,z),l.push(z)},b=>e(b*.15)))return"stopped";let d=l.filter(({verdict:b,item:O})=>b==="unknown"&&O.wording),
{value:p=null,...h}=await V(this.#i(d.map(({item:b})=>b.wording)));if(!await Y(d,b=>{let{item:O,place:v,position:E,
repeats:A}=b,D=`own ${!!p} ${c(O)}`,z=A?l[A-1]:y(r,D,()=>i.ofOwnWording(O,p));Object.assign(b,z,{item:O,place:v,
position:E,repeats:A})},b=>e(.2+b*.6)))return"stopped";let g=br(i.index,p);if(!await Y(l,b=>l[b.position-1]=g(
b),()=>e(.8)))return"stopped";p&&await Or(l,p);for(let b of l)(b.verdict!=="unknown"||b.item.isStruck)&&delete b.
query;return{results:l,...h}}isSameGoods(t,e){return this.#r.value?.isSameGoods(t.item.wording,t,e)??!1}asListItems(t){
return[t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({item:t,verdict:e,
offers:s,replacement:r,accepted:o,heading:i}){let{language:c,year:a}=this.#t,l=r??(e==="official"&&s.length===
1?s[0]:null);if(l){let{term:f,label:d}=l;return{kind:"official",number:f.number,label:d,language:f.language,version:a}}
if(o){let{classNumber:f,list:d,code:p,labels:h}=o;return{kind:"accepted",classNumber:f,list:d,code:p,label:h[0],
language:c,version:a}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||
"",language:c,version:a}}async#i(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.length||!e)return null;
let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function Sr(n){let{item:t,verdict:e,parts:s=[],objection:r,refersToNothing:o,heading:i,suggestion:c,cutOff:a}=n,
l=h=>[...new Set(h)].filter(m=>m!==t.claimedClass),u=h=>h.map(({term:m})=>m.classNumber),f=a?.goodsClass??i?.classNumber??
c?.number,d=e==="doubtful-class"?[]:u(n.offers);return[...[{kind:e,classes:l(f?[f]:d)},...s.map(h=>({kind:h.verdict,
part:h.wording,classes:l(u(h.offers))}))].filter(({kind:h})=>te.includes(h)),...r?[{kind:"vague",classes:[]}]:
[],...o?[{kind:"refers-to-nothing",classes:[]}]:[]]}var la=744*60*60*1e3;function xr(n,t,e){let s=J(t)?.lists;return(Array.isArray(s)?s:[]).filter(r=>e-r?.deleted<
la).map(r=>({...lt(r,n),id:String(r.id),deleted:Number(r.deleted)}))}var yr=n=>JSON.stringify({format:1,lists:n});function Er({items:n},t,e,s){let r=nt.of(t,e,s);return n.map((o,i)=>{let c={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...c,classNumber:o.classNumber};let a=r.ofTerm(o);if(a.
term?.number!==o.number)return{...c,history:a,fate:a.former};let{term:l}=a,{classNumber:u,labels:f,language:d}=l,
p=f.includes(o.label)?o.label:f[0];return{...c,history:a,term:l,isReworded:a.finding!=="clear",classNumber:u,label:p,
language:d}})}async function vr({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(c=>c.language===i)),o=await Promise.
all(r.map(i=>Hs(s,i)));return n.flatMap((i,c)=>{let a=o.flatMap(u=>{let{language:f}=u.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?u.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let p=u.ofWording(i.label,i.classNumber,$e);return p.isOwnWords&&!p.newClass?[]:p}),[l]=pt(
a.filter(G));return l?{item:i,at:c,fate:l}:[]})}function Ar(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map;for(let c of n){let a=!c.term&&ut(s,{label:c.label,language:c.language??e});c.classNumber&&M(
o,c.classNumber,{...c,isLeaning:a})}let i=c=>Mr(c).flatMap(a=>a.sort((l,u)=>r(l.label,u.label)));return[...o].
sort((c,a)=>c[0]-a[0]).map(([c,a])=>[c,t==="own"?a:i(a)])}function Mr(n){let t=[[]];for(let e of n)e.isLeaning?
t.push([e],[]):t[t.length-1].push(e);return t}function $r(n,{class:t,punctuation:e},s){let{full_stop:r,space:o=""}=e,
[i,c]=[e.item_separator,e.colon].map(u=>u.replace(/^(?=[;:])/,o)),a=({term:u,label:f})=>u?f.replace(/ ?\*/g,"")+
(s?` (${u.number})`:""):f;return n.map(([u,f])=>{let d=Mr(f).flatMap(h=>[...new Set(h.map(a))]).join(i);return`${t.
replaceAll("{number}",String(u))}${c}${d}${d.endsWith(r)?"":r}`}).join(`
`)}function kr(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?cs(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function Nr(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],c={name:"",order:"alphabetical",items:[]};
if(o!==null)return Pt(n,o)??{...c,isDamaged:!0};if(i===null)return null;let a=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,u,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let d=s.find(m=>m.number===u&&m.year>
a),p=d?d.language?[]:d.was??d.labels:e.byNumber.get(u)?.labels??[],h=p[Number(f)]??p[0]??"";l.set(u,{kind:"off\
icial",number:u,label:h,language:n.language,version:a})}return{...c,items:[...l.values()]}}function Lr(n,t){let e=new Map;n.forEach((r,o)=>{for(let{text:i,language:c}of r)M(e,c,{label:i,term:o})});let s=[
...e].map(([r,o])=>{let i=t(r);return new St(o,i,{isStrict:i.text("phrases.prepositions")!==""})});return r=>{
let o=S(r).slice(0,ds),i=o.map(()=>new Uint8Array(n.length));for(let c of s)Et(c,o).qualities.forEach((a,l)=>a?.
forEach((u,f)=>i[l][c.entries[f].term]|=u));return n.map((c,a)=>i.every(l=>l[a]))}}var fa=["class","class_after","ordinal","number","nice","classification"].map(n=>`registers.${n}`).concat("col\
umns.number"),ua=3,da="\u4E00\u4E8C\u4E09\u56DB\u4E94\u516D\u4E03\u516B\u4E5D",ha=/[一二三四]?十[一二三四五六七八九]?|[一二三四五六七八九]/g;
function pa(n){let[t,e]=n.split("\u5341").reverse(),s=r=>r?da.indexOf(r)+1:0;return String((e===void 0?0:s(e)||
1)*10+s(t))}function ma(n,t,e,s){let r=p=>x(p).match(/\d+|[\p{L}\p{M}]+/gu)??[],o=Object.values(t).flatMap(p=>r(
p.class.replace("{number}"," "))),i=e.labels.language.list(...fa),c=r(n.replace(ha,(p,h)=>n[h+p.length]?pa(p):
p)),a=c.filter(p=>!i.has(p)&&!o.includes(p)),l=a.filter(p=>/^\d/.test(p)),u=a.length-l.length,f=l.filter(({length:p})=>p===
5||p===6);if(f.length!==1)return!u&&l.length<=2?l:[];let d=()=>a.length<c.length||e.byNumber.has(f[0])||s.terms.
some(({number:p})=>p===f[0]);return!u||u<=ua&&d()?f:[]}function zs(n){return{entry:{label:n.labels[0],term:n,words:[],
core:[],verbatim:"",start:0,wordiness:0},rank:$.verbatim,edits:0,needles:[]}}function ga([n,t],e,s){if(!t&&n.length<=
2)return{hits:[],former:[],classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,
"0"):n.length===5?`0${n}`:n,o=e.byNumber.get(r);return{hits:o?[zs(o)]:[],former:s.terms.filter(i=>i.number===r&&
i.kind!=="reworded").map(zs)}}function Tr(n,t,e,s){let r=ma(n,s,t,e),o=r.length>0,i=o?ga(r,t,e):{hits:[],former:[]},
c=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||c.length){let p=[...i.hits.map(({entry:m})=>m.
term.number),...c.flatMap(({members:m})=>m)],h=[...new Set(p)].flatMap(m=>t.byNumber.get(m)??[]);return{...i,isNumber:!0,
groups:c,hits:h.map(zs)}}let a=P(t.labels,n),l=!!(a.corrected||a.leftOut||!a.hits.length),u=P(e.labels,n,{asTyped:!0}).
hits;if(!u.length&&l){let p=P(e.labels,n);u=p.leftOut?[]:p.hits.map(h=>({...h,rank:$.near}))}let f=new Set(a.hits.
map(({entry:p})=>p.term.number)),d=({entry:{term:p},rank:h})=>p.kind!=="reworded"||p.successors.length>0||l||h===
$.verbatim||!f.has(p.now);return{...a,former:u.filter(d),isGuess:l}}var Te=["selling","repair","installation","rental","teaching","software"],wa=3,Ks=(n,{list:t})=>Te.find(e=>t(`\
trades.${e}.verbs`).has(n));function Tt(n,t,e){let{list:s,isLittle:r}=t,o=S(n),i=o.join(" "),c=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(c)return{activity:"ordered",object:i.
replace(c[0],"")};let a=b=>!s("trades.idle","phrases.services").has(b),l=b=>{let O=b.findIndex(v=>!r(v));return O<
0?[]:b.slice(O)},u=b=>l(o.filter(O=>O!==b&&a(O))).join(" "),f=l(S(n.split(/[,([]/)[0]).filter(a)),d=f.findIndex(
r),p=d<0?f:f.slice(0,d),h=p.at(t.hasHeadFirst?0:-1)??"",m=Te.find(b=>s(`trades.${b}.nouns`).has(h));if(m)return{
activity:m,object:u(h)};let g=f.length>1&&!s("trades.also_nouns").has(f[0])&&Ks(f[0],t);if(g)return{activity:g,
object:u(f[0])};let w=e(p.slice(-2))??e([h]);return w&&{activity:w,object:u(h)}}function Vs(n,{list:t,text:e}){
let s=S(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=wa);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var ba=6,[Oa,Sa]=[2,3],xa=4;function _r(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:c}=F(
n,r);if(i.length>Oa||i.length>c.length||o.length<Sa)return[];let a=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:b})=>s[w.classNumber].kind==="goods"&&b.some(O=>a.includes(
O))).map(w=>({entry:w,phrase:F(w.label,r)})).filter(({phrase:w})=>w.head===o),u=l.filter(({phrase:w})=>i.every(
b=>w.core.includes(b)&&!w.denied.includes(b))),f=u.some(({entry:w,phrase:b})=>b.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),d=i.some(w=>!r.forms(w).some(b=>e.vocabulary.has(b))),p=!u.length&&d,h=(p?l:u).filter(
({phrase:w})=>w.opening.every(b=>i.includes(b))).map(({entry:w})=>w).sort((w,b)=>w.wordiness-b.wordiness),m=w=>t.
find(b=>b.number===w)?.share??0,g=h.filter(({term:w},b)=>h.findIndex(O=>O.term.classNumber===w.classNumber)===
b).sort((w,b)=>m(b.term.classNumber)-m(w.term.classNumber));return f||g.length<(p?xa:2)?[]:g.slice(0,ba)}var _e=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,c]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let u=t[16*a+2*l]??0,f=t[16*a+2*l+1]??0;for(let d=0;d<64;d++)s[64*l+d]=u*r[d>>3]+f*r[d&7]}n.#i(s,this.#r[a],
c)}for(let a=0;a<c.length;a++)e[o[a]]=c[a]*i[a]}static#i(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],c=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=c+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var Ir=32,ya=Math.log(.5),Ea={head_first:!1,links:{",":0,"(":0},after_any_link:ya,ends_part:0,head:0,position:0};
function ee(n){let t=n.split(/([,([])/);return t.length===1?S(n).slice(0,Ir):t.flatMap((e,s)=>s%2?e.replace("[",
"("):S(e)).slice(0,Ir)}function se(n,t=Ea){let e=ee(n),s=e.map(c=>Object.hasOwn(t.links,c)),r=[],o=[],i=0;return e.
forEach((c,a)=>{if(s[a]&&(r.length||c===","||c==="(")){r.length&&!o.includes(c)&&(i+=t.links[c]+(o.length?0:t.
after_any_link),o.push(c));return}let u=s[a+(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push(
[c,Math.exp(i+u+t.position*Math.log1p(r.length))])}),r}var va=.8;function U(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}function Ys(n,t,e){
for(let s=0;s<n.length;s++)n[s]+=e*t[s]}var Ie=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={ends:new Int32Array,
words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;#f={sum:new Float32Array,
products:new Float32Array};constructor(t,e){this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.
dimensions??0}async fill(t){let e=o=>o%1500===1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){
let{text:i,language:c}=t[o];for(let[l,u]of this.#h(i,c)){let f=this.#p(l,c)??this.#m(l,c);this.#n[f]++,this.#o.
push(f),this.#i.push(u)}this.#r.push(this.#o.length);let a=e(o);a&&await a}this.#l=[...this.tables].map(([o,{index:i}])=>{
let c=[...this.#e.get(o)?.values()??[]].flatMap(a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new _e(
i,c)}),this.#c=Float32Array.from(this.#s,(o,i)=>o?.weight??this.#g(this.#n[i]));let s=new Float32Array(this.dimensions);
for(let o=0;o<t.length;o++){this.#w(this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}this.#f={sum:s,
products:new Float32Array(this.#s.length)};let r=new Float64Array(this.#o.length+1);return this.#a={ends:new Int32Array(
this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:r},this}similarities(t,e){let s=this.#u(
t,e);if(!s)return null;for(let r of this.#l)r.multiply(s.sum,s.products);return this.#d(s.products,s.scale)}similaritiesWith(t,e,s,r=1/0){
let o=this.#u(t,e);if(!o)return null;let{sum:i,products:c,scale:a}=o,{ends:l,words:u,weights:f}=this.#a,d=this.#s,
p=new Float32Array(s.length);for(let h=0;h<s.length;h++){let m=s[h],g=0;for(let w=m?l[m-1]:0;w<l[m];w++){let b=u[w],
O=c[b]===0?d[b]:void 0;O&&(c[b]=U(i,O.direction)),g+=f[w]*c[b]}if((p[h]=g*a)>=r)break}return p}#u(t,e){let{isStopWord:s}=this.#t(
e),r=this.#f.sum.fill(0),o=this.#f.products.fill(0),i=this.tables.get(e),c=0,a=!1,l=this.#h(t,e),u=i?.withPhrases(
l)??l;for(let[f,d,p]of u){let h=p??i?.vector(f),m=h?void 0:this.#p(f,e),g=m!==void 0&&!this.#s[m],w=h?[h]:!g&&
i?.relatives(f)||[],b=(h?d:d*va)/w.length;a||=(w.length>0||g)&&!s(f);for(let O of w)Ys(r,O.direction,b*O.weight);
g?c+=(o[m]=d*this.#c[m])**2:h||(c+=(d*this.#g(0)/2)**2)}return a?{sum:r,products:o,scale:(c+U(r,r))**-.5}:null}#d(t,e){
let{ends:s,words:r,weights:o,totals:i}=this.#a;for(let a=0,l=0;a<r.length;a++)i[a+1]=l+=o[a]*t[r[a]];let c=new Float32Array(
s.length);for(let a=0,l=0;a<s.length;a++){let u=i[s[a]];c[a]=(u-l)*e,l=u}return c}lengthOfSum(t){let e=new Map;
for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#i[i]);
let s=new Float32Array(this.dimensions),r=0;for(let[o,i]of e){let c=this.#s[o]?.direction;c?Ys(s,c,i):r+=i**2}
return Math.sqrt(r+U(s,s))}#h(t,e){let s=this.tables.get(e);return s?s.withParts(se(t,s.index.weighting)):se(t)}#p(t,e){
let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(
r=>s.has(r))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(
e)??new Map).set(t,s)),this.#n.push(0),s}#g(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#w(t,e,s){
let[r,o]=[this.#o,this.#i],i=0;for(let a=t;a<e;a++){let l=o[a]*=this.#c[r[a]],u=this.#s[r[a]]?.direction;if(u)
Ys(s,u,l);else for(let f=t;f<=a;f++)r[f]===r[a]&&(i+=(f<a?2:1)*l*o[f])}let c=(i+U(s,s)||1)**-.5;for(let a=t;a<
e;a++)o[a]*=c}};var Aa=3,Xs={classes:6,texts:6,step:.12},je={share:.72,head:2,named:1.3,sharedWords:-3},[Ma,$a,ka]=[.002,.9,.3],
Na=new WeakMap;function ne(n,t){let e=t.list("phrases.services").phrases.map(c=>t.stem(c)),{opening:s,core:r}=F(
n,t),[o,i]=[s,r].map(c=>c.filter(a=>!e.includes(a)));return{head:o.at(t.hasHeadFirst?0:-1)??i[0]??"",stems:i}}
var Zs=(n,t)=>t.head===n.head&&t.stems.every(e=>n.stems.includes(e));function re(n,t,e){if(n===t)return 1;let[
s,r]=[e.vector(n),e.vector(t)];return s&&r?U(s.direction,r.direction):0}function La(n,t,e){let[s,r,o,i]=[0,0,0,
!1];for(let{voter:c,likeness:a}of n.neighbours.slice(0,Xs.texts)){let l=y(Na,c,()=>ne(c.text,e.language)),u=re(
t.head,l.head,e),f=t.stems.filter(p=>l.stems.includes(p)).length/t.stems.length,d=Math.exp(a/Xs.step);s+=d*Math.
exp(je.head*u+je.sharedWords*f),r+=d,o=Math.max(o,u),i||=!!c.entry&&Zs(t,l)}return{vote:n,kin:o,score:n.share**
je.share*(s/r)*Math.exp(i?je.named:0)}}function jr(n,t,e,s){let{language:r}=e,o=ne(t,r);if(r.hasHeadFirst||r.joints.
length>0||e.endsInPhrase(t)||!o.head||o.stems.length>Aa)return n;let c=n.votes.slice(0,Xs.classes).map(u=>La(u,
o,e)),a=c.reduce((u,{score:f})=>u+f,0),l=c.sort((u,f)=>f.score-u.score).map(({vote:u,kin:f,score:d})=>{let p=d/
a,m=p>=$a&&f>=ka&&u.neighbours[0].likeness>=s?"likely":"possible";return Object.assign(u,{share:p,confidence:m})});
return Object.assign(n,{classes:l.filter(({share:u})=>u>=Ma).slice(0,3)})}var _t={any:.9,tool:.8,services:.72},Ta=.6,_a=.05,[Ia,ja]=[3,3],X=({classes:n})=>n[0]?.neighbours[0].likeness??
0,It=n=>Object.assign(n,{confidence:"possible"}),Cr=n=>n.filter(({number:t},e)=>n.findIndex(s=>s.number===t)===
e).slice(0,Ia),oe=class{#t;#e;#s;#n;constructor(t,e){this.#t=t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.
get(t.language)}needs(t){return[Vs(t,this.#n),this.asking(this.#r(t)?.activity)]}advise(t,e=[]){let s=this.#s,
r=this.#t.opinion(t,e),o=s&&!e.length?jr(r,t,s,this.#t.scale.sure):r;!e.length&&s?.isUnsureOf(t)&&o.classes.forEach(
It);let i=!!s?.endsInPhrase(t),c=e.length>0||i,a=this.#r(t);if(this.#o(o)){let h=a?.activity==="selling"?_t.any:
_t.services;return a?this.#l(a,o,c||X(o)>=h):o}let l=a?.activity==="service"&&o.classes[0]?.confidence==="like\
ly",u=X(o)>=(l?_t.tool:_t.any),f=c||u&&a?.activity!=="ordered",d=s&&!e.length&&this.#a(t,o,a?.activity==="serv\
ice"&&!f);if(d){let[h,m]=f?[o,d]:[d,o],g=[...h.classes.slice(0,1),...m.classes.slice(0,1),...o.classes];return{
near:h.near,classes:Cr(g).map(It)}}if(a&&!f)return this.#l(a,o,!1);let p=i||!o.classes.length?[]:_r(t,o.votes,
this.#e);return p.length?{near:o.near,classes:o.classes.map(It),alternatives:p}:o}isTrade(t){return!!this.#s?.
tradeOf(S(t).slice(-1))}#r(t){let e=this.#s;return e&&Tt(t,this.#n,s=>e.tradeOf(s))}asking(t){return t?this.#n.
text(`trades.${t}.asks`):""}#o({classes:t}){return this.#e.classes[t[0]?.number]?.kind==="services"}#i(t,e){return this.#t.
opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#a(t,e,s){let{language:r,vocabulary:o}=this.#e.labels,i=Vs(t,r),
c=[i,s?t:""].filter(Boolean).map(d=>this.#i(d,"services")),[a]=c.sort((d,p)=>X(p)-X(d));if(!a?.classes.length)
return;if(s)return a;let l=d=>S(d).map(p=>r.stem(p)),u=l(a.classes[0].neighbours[0].voter.text);if(!(r.forms(S(
t).at(-1)??"").some(d=>o.has(d))&&!l(i).every(d=>u.includes(d))))return X(a)>=Math.max(X(e),_t.services)?a:void 0}#l(t,e,s){
let{activity:r,object:o}=t;if(r==="service")return e;let i=this.#t.opinion(o),c=X(i)>=Ta&&!this.#o(i),a=r==="s\
elling"&&this.#o(i)&&this.#o(e),l=s?r!=="software":a&&X(e)>=_t.services,u=this.classOf(r,o),f=l?e:u,[d,...p]=f.
classes;if(!d||X(f)<this.#t.scale.least)return e;let h=c?[Object.assign(It(i.classes[0]),{isForOwnBrand:!0})]:
[],m=e.classes.filter(({share:O})=>O>_a),g=this.#o(e)&&e.classes[0].number!==u.classes[0]?.number&&!s,w=[...h,
...p,...m,...s?[]:u.classes].filter(({number:O})=>O!==d.number),b=this.#t.neighboursIn(`${this.asking(r)} ${o}`,
d.number);return{doing:t,near:[...b.filter(({voter:O})=>O.entry).slice(0,ja),...i.near],classes:Cr([g?It(d):d,
...w.map(It)])}}classOf(t,e){let s=this.asking(t);if(t==="rental"&&s)return this.#i(`${s} ${e}`,"services");let{
classes:r,near:o}=this.#i(s,t==="software"?"goods":"services");return{classes:r.slice(0,1),near:o}}};var Ca={stop:["descriptions.contrasts"],subject:["descriptions.subjects"],denial:["descriptions.denials"],aside:[
"descriptions.asides"],remark:["descriptions.remarks"],divider:["descriptions.dividers","phrases.conjunctions"],
own:["descriptions.own"],has:["descriptions.has"],verb:["descriptions.makes",...Te.map(n=>`trades.${n}.verbs`)],
article:["descriptions.possessives","phrases.articles"],filler:["descriptions.fillers","phrases.prepositions"]},
Ra=/[\p{L}\p{M}\p{N}]+(?:[-&.][\p{L}\p{M}\p{N}]+)*|[,;.!?:&+/()\n–—]/gu,Da=6,Fa=_(({list:n})=>Object.entries(
Ca).map(([t,e])=>({role:t,pattern:new RegExp(n(...e).words,"iuy")})));function Wa(n,t,{isName:e}){let s=Array.
from(n.matchAll(Ra),({0:{length:o},index:i})=>[i,i+o]),r=[];for(let[o,[i,c]]of s.entries()){let a=r.at(-1);if(a&&
i<a.end)continue;let l=/[,&+/]/.test(n[i])?"divider":/[\p{L}\p{M}\p{N}]/u.test(n[i])?"":"stop",u=Fa(t).flatMap(
({role:g,pattern:w})=>(w.lastIndex=i,w.test(n)&&w.lastIndex>=c?[[g,w.lastIndex]]:[])),p=(!l&&a?.role!=="subjec\
t"?s.slice(o+1,o+Da).map(([,g])=>g):[]).findLast(g=>e(n.slice(i,g)));p&&u.push(["word",p]);let[h,m]=u.sort((g,w)=>w[1]-
g[1])[0]??[l||"word",c];r.push({role:h,start:i,end:m,text:n.slice(i,m)})}return r}function Pa(n,{list:t},{isWord:e}){
let s=n.filter(({role:o})=>o!=="filler"),r=!1;for(let[o,i]of s.entries()){let c=n.indexOf(i),[a,l,u]=[x(i.text),
s[o-1]?.role,n[c+1]?.role],f=!l||["stop","divider","subject","aside","remark","has","denial"].includes(l),d=f&&
t("descriptions.first_person").has(a)&&(i.role!=="word"||!e(a));if(r||=d||f&&(i.role==="subject"||t("descripti\
ons.possessives").has(a)),i.role==="word"){let[p,h]=s.slice(o+1).map(({role:b})=>b),m=["word","article","own",
"denial"].includes(p)||p==="divider"&&h==="verb",w=l==="subject"&&!t("phrases.prepositions").has(n[c-1].text)||
f&&l!=="aside"&&u==="article";(d||w&&m)&&(i.role="verb")}else if(i.role==="has"||i.role==="verb"&&t("trades.al\
so_nouns","descriptions.makes").has(a)){let p=l==="word"&&(n[c-1].role==="filler"||o===2&&r&&s[0].role==="arti\
cle");l==="subject"||(f||p)&&u&&u!=="stop"||(i.role="word")}}return r}function Ba(n){let t=[];for(let e=0;e<n.
length;e++){let{role:s}=n[e];if(s!=="denial"&&s!=="aside"&&s!=="remark")continue;let r=(c,a)=>s==="remark"||["\
stop","subject"].includes(c.role)||s==="aside"&&(["verb","has","denial"].includes(c.role)||c.role==="divider"&&
n[a+1]?.role==="article"),o=n.findIndex((c,a)=>a>e&&r(c,a));for(o<0&&(o=n.length);n[o-1].role==="divider";)o--;
s==="denial"&&["verb","has"].includes(n[e-1]?.role)&&e--;let i=n.splice(e,o-e,{...n[e],role:"aside"});s==="den\
ial"&&(n[e].denied=i.filter(c=>c.role==="word")),(s!=="aside"||i.length>1)&&t.push(i)}return t}function Rr(n,t,e){
let s=m=>m.length?n.slice(m[0].start,m.at(-1)?.end):"",r=Wa(n,t,e),o=Pa(r,t,e),i=Ba(r).map(s),c=new Map,a=m=>m.
text&&y(c,x(m.text),()=>m),l=[],u=[],[f,d,p]=["",!1,!1];function h(m){(d||!l.length)&&a({text:m,thing:m});for(let{
role:g,text:w}of l){let b=Ks(x(w),t),O=!b&&(g==="has"||t.list("descriptions.makes").has(w));a(O?{text:m,thing:m,
isOffered:g==="has"}:{text:`${w} ${m}`.trim(),thing:m,...b?{activity:b}:{verb:w}})}[f,p]=[m,!0]}r.push({role:"\
stop",text:"",start:n.length,end:n.length});for(let[m,g]of r.entries()){let{role:w}=g;if(w==="word"&&u.push(g),
d||=w==="own",["word","own","filler","article"].includes(w)||(u.length&&h(s(u.splice(0))),g.denied&&(f=s(g.denied)||
f),w==="divider"||w==="aside"))continue;let b=w==="verb"||w==="has";b&&r[m-1]?.role==="divider"&&r[m-2]?.role===
"verb"||(l=l.filter(v=>v.role==="verb"),l.length&&!p&&h(f),l=[]),b&&l.push(g),[d,p]=[!1,!1]}return{parts:[...c.
values()],aside:i,isSpoken:o}}var[Ha,Ga]=[3,40],Js={whole:.75,head:.6,word:.45},Dr=5;function Ua({entry:n,accepted:t,text:e,language:s,classNumber:r},o){
if(n)return{kind:"official",number:n.term.number,label:e,language:s,version:o};let{list:i="",code:c=""}=t??{};
return{kind:"accepted",classNumber:r,list:i,code:c,label:e,language:s,version:o}}function za({neighbours:n,thing:t,
activity:e},s,r){let{language:o}=r,i=ne(t,o),c=!o.list("phrases.conjunctions").findIn(t),a=(h,m,g)=>m.some(w=>re(
h,w,r)>=g),u=n.slice(0,Ga).flatMap(({voter:h,likeness:m})=>{let g=e&&Tt(h.text,o,()=>{}),w=g?.activity===e;return(h.
entry??h.accepted)&&w?{voter:h,likeness:m,text:g?.object??h.text}:[]}).flatMap(({voter:h,likeness:m,text:g},w)=>{
let b=ne(g,o),{bracketed:O,denied:v}=F(g,o),E=jt=>!v.includes(jt)&&b.stems.some(eo=>eo.slice(0,Dr)===jt.slice(
0,Dr)),A=Zs(i,b)&&(c||i.stems.every(E)),D=!e&&i.stems.every(E)&&(s||b.head===i.head),z=!w&&c&&m>=Js.whole&&a(b.
head,[i.head],Js.head)&&b.stems.every(jt=>a(jt,i.stems,Js.word)),Ue=A&&i.stems.every(E)&&!O.length;return i.head&&
(A||D||z)?{voter:h,isSame:Ue,isNamed:A}:[]}),f=u.filter(({isSame:h})=>h),d=f.length?f:u.sort((h,m)=>Number(m.isNamed)-
Number(h.isNamed)),p=(h,m)=>h.text===m.text||(h.entry?.term??h)===m.entry?.term;return d.filter(({voter:h},m)=>d.
findIndex(g=>p(h,g.voter))===m)}function Fr(n,t,{table:e,index:s,version:r}){let o=n.map((l,u)=>{let f=s.classes[l.
suggestion.number].kind==="services";return za(l,f,e).slice(0,u?1:Ha)}),[i,...c]=o.map(([l],u)=>l?.isSame&&!n[u].
suggestion.isForOwnBrand),a=t&&!!i&&!c.includes(!0);return o.flatMap((l,u)=>l.map(({voter:f},d)=>({item:Ua(f,r),
classNumber:f.classNumber,isChosen:a&&!u&&!d,isForOwnBrand:n[u].suggestion.isForOwnBrand})))}var Ka=.5,Va=.85,Ya=new WeakMap,Ce=class{#t;#e;#s;#n;#r;#o;#i;constructor(t,e,{table:s,suggester:r,adviser:o,search:i,
joinAccepted:c}){this.#t=t,this.#e=e,this.#s=s,this.#n=r,this.#r=o,this.#o=i,this.#i=c}async ifDescribed(t){let e=this.#a(
t);if(e.isSpoken)return this.#l(e);let{list:s}=this.#e.labels.language,r=e.parts.some(({activity:u})=>u),o=r?e.
parts.map(({thing:u})=>u):[t],i=/[[(]|- /.test(t)||o.some(s("phrases.prepositions").findIn);if(e.parts.length<
2||i||!r&&this.#n.opinion(t).classes[0]?.neighbours[0].likeness>=Va)return;let c=await this.#l(e),a=c.parts.map(
({classes:u})=>u.at(0)),l=a.every(u=>u?.confidence==="likely"||u?.neighbours[0].likeness===1);return new Set(a.
map(u=>u?.number)).size>1&&(r||l)?c:void 0}described(t){let e=this.#a(t);return this.#l(e.parts.length?e:{parts:[
{text:t,thing:t}],aside:[]})}#a(t){let{language:e,vocabulary:s}=this.#e.labels;return Rr(t,e,{isName:r=>this.#f(
r),isWord:r=>s.has(r)})}async#l({parts:t,aside:e}){await this.#i();let s=new Set(t.map(({text:o})=>o)),r=t.map(
o=>this.#m(o,o.text!==o.thing&&s.has(o.thing)));return{parts:await Promise.all(r),aside:e}}#c(t){let{language:e,
entries:s}=this.#e.labels,r=i=>i.map(c=>e.stem(c)).join(" ");return y(Ya,this.#e,()=>new Set(s.map(({core:i})=>r(
i)))).has(r(t))}#f(t){if(/[,;.!?:]|[^\p{L}\p{M}\p{N}]$/u.test(t))return!1;let{language:e}=this.#e.labels,s=S(t.
replace("&",` ${e.text("phrases.conjunctions")} `));if(this.#c(s)||this.#s.hasName(s))return!0;let[r,o,i,c]=s;
if(s.length>4||!i||!e.list("phrases.conjunctions").has(o))return!1;if(c){let[l,u]=[r,i].map(f=>this.#n.opinion(
`${f} ${c}`).classes[0]);return re(r,i,this.#s)>=Ka&&l?.number===u?.number}let a=[t,r,i].map(l=>this.#u(this.#n.
opinion(l).classes[0]));return String(a)==="services,goods,goods"}#u(t){return t&&this.#e.classes[t.number].kind}#d({
thing:t,isOffered:e}){let{language:s}=this.#e.labels,r=s.text("phrases.services"),o=[`${t} ${r}`,`${r} ${s.text(
"descriptions.of")} ${t}`];return this.#o(e&&o.find(i=>this.#c(S(i)))||t)}async#h({thing:t,activity:e,verb:s}){
let{language:r,vocabulary:o}=this.#e.labels;if(e){let f=`${this.#r.asking(e)} ${t}`;await this.#s.load(S(f));let[
d]=this.#r.classOf(e,t).classes;return d&&{suggestion:d,activity:e,thing:t,neighbours:this.#n.neighboursIn(f,d.
number)}}if(!s)return;let i=r.stem(S(s).join(" ")),a=[i,i+i.at(-1),i.slice(0,-1)].map(f=>f+r.text("trades.deed\
_ending")).find(f=>o.has(f))??s,l=r.hasHeadFirst||r.list("phrases.prepositions").findIn(t)?`${a} ${r.text("des\
criptions.of")} ${t}`:`${t} ${a}`,u=await this.#p(l);return this.#u(u?.suggestion)==="services"?u:void 0}async#p(t){
let e=(await this.#o(t)).classes?.[0];return e&&{suggestion:e,thing:t,neighbours:e.neighbours}}async#m(t,e){let{
classes:s=[],alternatives:r,doing:o}=await this.#d(t),i=s.map(h=>({suggestion:h,neighbours:h.neighbours,thing:h.
isForOwnBrand&&o?.object||t.thing})),c=await this.#g(t,i),a=t.activity==="selling"&&this.#u(s[0])==="services",
l=c||a?void 0:await this.#h(t),u=i.slice(0,r?2:1).filter(({suggestion:h})=>l&&!e&&this.#u(h)==="goods");for(let{
suggestion:h}of u)Object.assign(h,{confidence:"possible",isForOwnBrand:!0});let f=c??(l?[l,...u]:i),d=!r&&!c&&
!t.activity&&!!(!t.verb||l),p={table:this.#s,index:this.#e,version:this.#t.year};return{...t,classes:f.map(({suggestion:h})=>h),
alternatives:e?void 0:r,proposals:Fr(f,d,p)}}async#g({thing:t,activity:e},s){let{language:r}=this.#e.labels;if(e||
!s.length||Tt(t,r,()=>{})?.activity!=="software")return;let[o,i]=await Promise.all(["made","making"].map(a=>this.#p(
r.text(`trades.software.${a}`))));i&&(i.suggestion.confidence="possible");let c=o?.suggestion.number===s[0].suggestion.
number?{...o,suggestion:s[0].suggestion}:s[0];return i&&i.suggestion.number!==c.suggestion.number?[c,i]:s}};var Qs=.45,Xa=.7,Za=6,ie=(n,t)=>n.length>2&&!k(n)&&t.vector(n)!==void 0;function Ja(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function Wr(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(a=>e.vector(a)??[]).map(({direction:a})=>a);if(i.length===1)return i[0];
let c=new Float32Array(e.index.dimensions);for(let a of i)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return U(
r,r)?U(s,r)/Math.sqrt(U(s,s)*U(r,r)):1}function Re(n,t,e){let s=S(t);if(n.among){let{hits:a,corrected:l}=n.among(
qs(s,e).makesSense),{makesSense:u}=qs(S(l??""),e);return{hits:a.filter(f=>f.rank===$.near||u(f)),corrected:l,completions:[]}}
if(!s.some(a=>ie(a,e)))return{...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!S(n.leftOut.join(" ")).
some(l=>ie(l,e))?n:{hits:[]},completions:[]};let{makesSense:r,longer:o}=qs(s,e),i=n.hits.filter(r),c=[...o].sort(
(a,l)=>l[1]-a[1]).slice(0,Za).map(([a])=>a);return{hits:i,completions:c}}function qs(n,t){let e=n.filter(a=>ie(
a,t)),s=e.map(a=>t.language.forms(a)),r=new Map,o=new Map,i=(a,l)=>{let u=r.get(`${a} ${l}`)??Wr([a],[l],t);return r.
set(`${a} ${l}`,u),u};function c({entry:a,rank:l,needles:u}){return l<=$.plural||l===$.near&&n.length>2&&a.words.
length===n.length?!0:e.every((f,d)=>{if(s[d].some(b=>a.words.includes(b)))return!0;let p=a.words.filter(b=>s[d].
some(O=>b.includes(O))),h=p.length||l!==$.near?p:u.filter(b=>!n.includes(b)&&Ja(f,b,t)),m=u.slice(n.length).flatMap(
b=>t.language.forms(b)),g=Math.max(...h.map(b=>m.includes(b)?1:i(f,b)));if(g>=(l===$.near?Qs:Xa)||(!h.length&&
u.includes(f)||g>=Qs)&&Wr(n,a.core,t)>=Qs)return!0;for(let b of f===n.at(-1)?p:[])b.startsWith(f)&&o.set(b,(o.
get(b)??0)+1);return!1})}return{makesSense:c,longer:o}}var Qa=30,qa=3;function Pr(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=Re(n,t,e),c=Re(
{hits:n.former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:c,isGuess:!!(r||o||!s.
length)}}function tc({rank:n,entry:{core:t,words:e}},s){return n<=$.exact||n===$.plural&&(t.length===e.length||
S(s).length>t.length)}var De=class{#t;#e;#s;#n=I(async()=>{let t=[];for(let e of await this.#e.accepted())await T(),
t.push(xt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=
s}async first(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(
e),r=Pr(t,e,s);if(s?r.hits.length:r.hits[0]?.rank<=$.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)
return null;let o=S(t.corrected),i=S(e).filter(a=>!o.includes(a)),{value:c}=await V(this.#s.tableFor(i));return c&&
i.some(a=>ie(a,c))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:s,...r}=await V(
this.#r(t,e));return s??{...t,...r}}async described(t){return(await this.#o(t))?.described(t)??{parts:[],aside:[
t]}}async#r(t,e){let r=t.isGuess&&S(e).length>=qa&&!this.#t.volume.leftOut?.includes("description")&&await(await this.#o(
e))?.ifDescribed(e);return r?{hits:[],former:[],...r}:this.#i(t,e)}async#o(t){let[e,s]=await Promise.all([this.#e.
terms(),this.#s.suggesterFor(S(t))]),r=s.tables.get(this.#t.language);if(r)return new Ce(this.#t,e,{table:r,suggester:s,
adviser:new oe(s,e),search:o=>this.#i({...P(e.labels,o),former:[]},o),joinAccepted:async()=>this.#t.volume.acceptedParts>
0&&this.#s.joinAccepted()})}async#i(t,e){let[s,r]=await Promise.all([this.#e.terms(),this.#s.suggesterFor([e])]),
o=new oe(r,s);await this.#s.tableFor(o.needs(e));let i=Pr(t,e,r.tables.get(this.#t.language)),[c]=i.hits,a=c?.
rank===$.prefix&&!i.isGuess?c.entry.core.join(" "):"",l=[a,s.labels.language.stem(a)].find(O=>O.slice(0,-1)===
S(e).join(" "));if(l)return{...await this.#i({...P(s.labels,l),former:[]},l),...i};let u=i.leftOut?[]:i.hits.filter(
O=>tc(O,e)).map(({entry:O})=>O),f=i.corrected&&!i.leftOut&&!o.isTrade(e)?i.corrected:e,{classes:d,near:p,alternatives:h,
doing:m}=o.advise(f,i.corrected&&f===e?[]:u);if(!r.tables.size)return{...i,classes:d};let g=new Set(i.hits.map(
({entry:O})=>O.term)),w=p.flatMap(({voter:{entry:O}})=>O&&!g.has(O.term)&&g.add(O.term)?O:[]);if(!i.hits.length&&
!w.length&&t.hits[0]?.rank===$.prefix&&!t.corrected)return t;if(!i.hits.length&&!w.length&&!d.length&&t.corrected&&
!t.leftOut){let{corrected:O,hits:v,former:E}=t;return{...await this.#i({hits:v,former:E},O),corrected:O,isGuess:!0}}
let b=w.slice(0,Qa).map(O=>({entry:O,rank:$.near,edits:0,needles:[]}));return{...i,classes:d,alternatives:h,doing:m,
near:b}}async inOtherLanguages(t){let e=Object.keys(this.#t.volume.languages).filter(r=>r!==this.#t.language);
return(await Promise.all(e.map(r=>this.#e.terms(r)))).map(r=>{let{hits:o}=P(r.labels,t,{asTyped:!0});return{index:r,
hits:o.filter(({entry:i})=>i.term.language===r.language)}}).filter(({hits:r})=>r.length)}async amongAccepted(t,e){
let s=await this.#n.get(),r=this.#s.tableAtHand(t),o=({term:f,words:d})=>`${f.classNumber} ${d}`,i=new Set(e.map(
({entry:f})=>o(f))),c=/\d/.test(t)&&W(t,this.#t.language).toUpperCase(),a=c&&(await this.#e.terms()).groups?.named(
t)||[],l=f=>f.code===c||f.groups?.some(d=>a.includes(d));return s.flatMap(f=>{let d=c?f.entries.filter(({term:m})=>l(
m)):[],p=d.length||a.length?{hits:d.map(m=>({entry:m,rank:$.verbatim,edits:0,needles:[]}))}:P(f,t,{asTyped:!0}),
{hits:h}=r?Re(p,t,r):p;return h.filter(({entry:m})=>!i.has(o(m))).map(m=>({hit:m,labels:f}))}).sort((f,d)=>f.hit.
rank-d.hit.rank||f.hit.entry.label.length-d.hit.entry.label.length)}};var sn={};N(sn,{ENCODINGS:()=>ec,encodingOf:()=>en});var tn={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},ec=["utf-8","utf-16le","\
utf-16be",...Object.keys(tn)],[sc,nc]=[2e3,3e4],rc=4;function en(n,t){let e=String.fromCharCode(...n.subarray(
0,sc));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(tn).find(([,a])=>a.split(" ").includes(t.language.
code.slice(0,2))),o=a=>{let l=new TextDecoder(a).decode(n.subarray(0,nc)),u=f=>f.length>=rc&&/[^ -~]/.test(f)&&
!(k(f)&&/[a-z]/i.test(f));return ms(l.match(/[\p{L}\p{M}]+/gu)?.filter(u).join(" ")??"",t)},i=[...r?.slice(0,1)??
[],...Object.keys(tn)],c=i.map(o);return i[c.indexOf(Math.max(...c))]}function Br(n,t){let e=[...Mt(n)];return e.some(({cells:r})=>r.length>1)&&!zt(e,t)?n.trim():nn(e)}function nn(n){
let t=e=>{let s=e.trim().replace(/[^\S\n]+/g," ").replace(/^'(?=[=+\-@])/,"");return s.includes(`
`)&&n[0].cells.length>1?Hr(s):s};return n.map(({cells:e})=>e.map(t).join("	")).join(`
`)}var Hr=n=>`"${n.replaceAll('"','""')}"`;function Gr(n){let t=e=>Hr(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var[oc,ic]=[101010256,33639248],[Ur,ac]=[22,65535],zr=4294967295,mt=class extends Error{};function cc(n){let t=new DataView(
n.buffer,n.byteOffset,n.length),e=c=>t.getUint16(c,!0),s=c=>t.getUint32(c,!0),r=n.length-Ur;for(;s(r)!==oc;)if(--r<
n.length-Ur-ac)throw new Error("no zip");let o=new Map,i=s(r+16)===zr?s(s(r-12)+48):s(r+16);for(;s(i)===ic;){let c=i+
46+e(i+28),a=new TextDecoder().decode(n.subarray(i+46,c)),l=c;for(;l<c+e(i+30)&&e(l)!==1;)l+=4+e(l+2);let[,u,f]=[
24,20,42].map(p=>s(i+p)===zr?s((l+=8)-4):s(i+p)),d=f+30+e(f+26)+e(f+28);o.set(a.toLowerCase(),{isPacked:e(i+10)>
0,data:n.subarray(d,d+u)}),i=c+e(i+30)+e(i+32)}return o}function Kr(n,t){let e=cc(n),s=t;return async r=>{let o=e.
get(r.toLowerCase());if(!o)return;let i=16384,c=0,a=new ReadableStream({pull:d=>c<o.data.length?d.enqueue(o.data.
slice(c,c+=i)):d.close()}),l=(o.isPacked?a.pipeThrough(new DecompressionStream("deflate-raw")):a).getReader(),
u=new TextDecoder,f="";for(let d=await l.read();!d.done;d=await l.read()){if((s-=d.value.length)<0)throw await l.
cancel(),new mt;f+=u.decode(d.value,{stream:!0})}return f}}var lc=5,fc=2e4,[uc,dc]=[1462,2958465],hc=/^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/,pc=/<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g,
mc={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},Fe=n=>n.replace(/&(#?)(\w+);/g,(t,e,s)=>e?String.fromCodePoint(+`\
0${s}`):mc[s]??t).replace(/_x([\da-f]{4})_/gi,(t,e)=>String.fromCharCode(parseInt(e,16)));async function ae(n="",t){
let e=n.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,(r,o)=>o.replaceAll("&","&amp;").replaceAll("<","&lt;")),s=0;
for(let[,r,o,i,c]of e.matchAll(pc)){let a=l=>{for(let[,u,,f]of i.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))if(u===
l)return Fe(f);return""};t(r+o,a,i.endsWith("/")?"":c),++s%fc===0&&await T()}}async function gc(n){let t=[],e=!1;
return await ae(n,(s,r,o)=>{s==="si"?t.push(""):s.endsWith("rPh")?e=s==="rPh":s==="t"&&!e&&(t[t.length-1]+=Fe(
o))}),t}async function wc(n){let t=new Map,e=[],s=!1;return await ae(n,(r,o)=>{let i=o("numFmtId");r==="numFmt"?
t.set(i,/[dy]/i.test(o("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g,""))):r.endsWith("cellXfs")?s=r==="cel\
lXfs":r==="xf"&&s&&e.push(t.get(i)??hc.test(i))}),e}function Vr(n){let[,t="",e]=n.match(/^([A-Z]{1,3})(\d+)$/)??
[];return[[...t].reduce((s,r)=>s*26+parseInt(r,36)-9,0)-1,Number(e)]}async function bc(n,{strings:t,isDateStyle:e,
firstDay:s,spend:r}){let o=[],i=[],[c,a,l,u,f,d]=[0,-1,0,"",!1,!1],p=g=>{if(!g)return;o.at(-1)?.line!==c&&o.push(
{line:c,cells:[]});let{cells:w}=o[o.length-1];r(g.length+Math.max(0,a-w.length)),w[a]=(w[a]??"")+g,l=Math.max(
l,a+1)},h=g=>{if(u==="s")return t[Number(g)].toString();if(u==="b")return g==="1"?"TRUE":"FALSE";let w=u==="n"?
Number(g):NaN;return f&&w>=1&&w<=dc?ge(w+s):Fe(g)};await ae(n,(g,w,b)=>{if(g==="row")[c,a]=[Number(w("r"))||c+
1,-1];else if(g==="c"){let[O]=Vr(w("r"));a=O<0?a+1:O,[u,f]=[w("t")||"n",e[Number(w("s"))]]}else g==="v"&&b?p(h(
b)):g.endsWith("rPh")?d=g==="rPh":g==="t"&&!d?p(Fe(b)):g==="mergeCell"&&i.push(w("ref").split(":").flatMap(Vr))}),
r(o.length*l);let m=new Map(o.map((g,w)=>[g.line,w]));for(let[g,w,,b]of i){let O=m.get(w)??o.length,v=o[O]?.cells[g];
for(let E=O+1;v&&o[E]?.line<=b;E++)r(v.length),o[E].cells[g]??=v}return o.map(g=>({...g,cells:Array.from({length:l},
(w,b)=>g.cells[b]??"")})).filter(({cells:g})=>g.some(w=>w.trim()))}async function Yr(n,t){let e=Kr(n,lc*t),s=await e(
"xl/workbook.xml");if(s===void 0)return;let r=new Map;await ae(await e("xl/_rels/workbook.xml.rels"),(u,f)=>{let d=f(
"Target").replace(/^(?!\/)/,"/xl/").slice(1);r.set(f("Id"),d).set(f("Type").split("/").at(-1)??"",d)});let o=u=>e(
r.get(u)??""),i=t,c={strings:await gc(await o("sharedStrings")),isDateStyle:await wc(await o("styles")),firstDay:0,
spend(u){if((i-=u)<0)throw new mt}},a=[];await ae(s,(u,f)=>{u==="sheet"?a.push([f("name"),f("id")]):u==="workb\
ookPr"&&/1|true/.test(f("date1904"))&&(c.firstDay=uc)});let l=[];for(let[u,f]of a){let d=await o(f);if(d===void 0)
throw new Error(`the sheet ${u} is missing`);l.push({name:u,rows:await bc(d,c)})}return l.filter(({rows:u})=>u.
length)}var Oc=200,Sc={audit_is_xls:/^\xd0\xcf.\xe0/,audit_is_ods:/^PK[^]*opendocument\.spreadsheet/,audit_is_pdf:/^%PDF/,
audit_is_xml:/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/};async function Xr(n,t){
let e=String.fromCharCode(...n.subarray(0,Oc).filter(Boolean)),[s]=Object.entries(Sc).find(([,r])=>r.test(e))??
[];if(s||!/^PK[^ -~]/.test(e))return{refusal:s};try{let r=await Yr(n,t);return r?.length?{sheets:r}:{refusal:r?
"nothing_to_check":"audit_workbook"}}catch(r){return{refusal:r instanceof mt?"too_long":"audit_damaged"}}}function xc(n,t,e){let[s,r]=[dt(n.items),dt(t.items)],[o,i,c]=[s,r,dt(e.items)].map(f=>new Set(f)),a=s.join(`
`)===[...c].join(`
`),l=n.items.filter((f,d)=>i.has(s[d])||!c.has(s[d])),u=t.items.filter((f,d)=>!c.has(r[d])&&!o.has(r[d]));return{
...n,name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:a?t.items:[...l,...u]}}function Zr(n,t,e){
let s=(i,{id:c})=>i.find(a=>a.id===c),r=n.lists.flatMap(i=>{let[c,a]=[s(t.lists,i),s(e.lists,i)];if(!a||c===a)
return i;let l=xc(i,c??{...a,items:[]},a);return c||l.items.length?l:[]});t.lists.forEach((i,c)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(c,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var yc={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},Ec={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[vc,Ac,Mc]=[.002,.02,.9],rn=10,[$c,kc]=[.35,.05],Nc=.6,Jr={within:.2,itself:.99},Lc=4,Qr={from:.85,
gain:4},We=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function an(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var on=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=We(this.unsorted)}},Pe=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?yc:Ec}async add(t){let e=await this.spaceOf(t);this.#e.
length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.
push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,sums:o}=this.#r(
t,e,s),i=this.#i(r,o,new Set(e.map(({term:d})=>d.classNumber))),{least:c,sure:a,likely:l}=this.scale,u=s?c*Nc:
c;if(!r.some(({likeness:d})=>d>=u))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(d=>d.share>=vc).
filter(d=>d.share>=Ac||i[0].share<Mc||d.neighbours[0].likeness>=c).map(d=>{let p=d.share>=l&&d.neighbours[0].likeness>=
a;return Object.assign(d,{confidence:p?"likely":"possible"})});return{votes:i,classes:f,get near(){let d=r.reduce(
(p,{likeness:h})=>h<Jr.itself?Math.max(p,h-Jr.within):p,c);return We(r.filter(({voter:p,likeness:h})=>p.entry&&
h>=d))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,
o)??new Float32Array,c=[];for(let a=0,l=this.scale.least;a<i.length;a++)i[a]<l||(c.push({voter:r[o[a]],likeness:i[a]}),
c.length===2*rn&&(l=Math.min(1,We(c).splice(rn)[0].likeness)));return We(c).slice(0,rn)}hasTextLike(t,e,s){let r=this.#n[e]??
[];return this.#e[0].space.similaritiesWith(t,this.language,r,s)?.some(i=>i>=s)??!1}spaceOf(t){return new Ie(this.
tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);return this.#n.
map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await this.spaceOf(t.map(
r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.
map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,(u,f)=>s(f));for(let[u,{classes:f}]of this.#e.
entries())for(let d=0;d<f.length;d++)l[f[d]]||r[u]?.fill(0,d,d+1)}let o=new Float64Array(this.#s.length),i=0;for(let[
l,u]of r.entries())u&&(i=Math.max(i,n.#o(u,this.#e[l].classes,l?o.slice():o)));let c=Math.max(kc,Math.min(i,Qr.
from)-$c),a=[];for(let[l,u]of r.entries()){if(!u)continue;let{voters:f}=this.#e[l];for(let d=0;d<u.length;d++)
u[d]>c&&!(e.length&&e.includes(f[d].entry))&&a.push({voter:f[d],likeness:u[d]})}return{neighbours:[...e.map(l=>({
voter:an(l),likeness:1})),...a],sums:o}}static#o(t,e,s){let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=
i,i>r&&(r=i)}return r}#i(t,e,s){let{from:r,gain:o}=Qr,i=[];for(let f of t){let{likeness:d,voter:{classNumber:p}}=f,
h=i[p]??=new on(p),m=e[p]/this.#s[p]||0,g=Math.max(0,d-r)/(1-r);h.share+=Math.exp((d-1)/this.scale.temperature+
this.scale.centre*m+o*g),h.unsorted.push(f)}let c=i.filter(Boolean),a=()=>c.reduce((f,{share:d})=>f+d,0),l=a();
for(let f of c)s.has(f.number)&&(f.share+=Lc*l);let u=a();for(let f of c)f.share/=u;return c.sort((f,d)=>d.share-
f.share)}};var Be=class{#t;#e;#s=new Map;constructor(t,e){this.#t=e,this.#e=new Set(t);for(let s of t.toSorted().reverse())
this.#s.set(e.stem(s),s)}of(t,e=this){if(t.length>60)return[];let s=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let a=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of s.sort(
(u,f)=>u.parts.length-f.parts.length)){let u=a.map(d=>t.slice(l.end,d)),f=this.#n(u,e);if(f){if(i===t.length)return[
...l.parts,f];s.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,c)=>t.slice(c)).slice(3,-4),o=this.#n(
r,e);return o?[o]:[]}#n(t,e){for(let s of t.filter(({length:r})=>r>=3)){if(this.#e.has(s)||e.#e.has(s))return s;
let r=this.#t.stem(s),o=this.#s.get(r)??e.#s.get(r);if(o)return o}}};var Tc="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",qr=Uint8Array.from({length:128},(n,t)=>Tc.
indexOf(String.fromCharCode(t))),_c={letters:5,share:.5},Ic=/^[a-z\d]{1,2}$/,jc=.7,He=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Set;#i=new Map;#a=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#l(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#c(
t);e>=0&&e===this.#c(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#l(t).size===0}#l(t){let e=t.
filter(s=>!this.#e.has(s)&&!Ic.test(s)).map(s=>this.#c(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#c(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=e.split(" ");this.#s.set(t,r),this.#i.delete(
typeof t=="number"?t:-1);let o=this.index.dimensions/2+1;r.forEach((i,c)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.
slice(c*o,(c+1)*o))})}async loadPhrases(){if(!this.index.hasPhrases)return;let{phrases:t,vectors:e,trades:s}=await this.#t.
loadData(`words/${this.language.code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.
replace("?",""),e.slice(i*r,(i+1)*r)),this.#r.add(o.replace("?","").split(" ").at(-1)),o.endsWith("?")&&this.#o.
add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let c of i)this.#a.set(c,o)}#f(t){return t.map(e=>this.
language.stem(e)).join(" ")}tradeOf(t){return this.#a.get(this.#f(t))}isUnsureOf(t){return this.#o.has(this.#f(
S(t)))}hasName(t){return this.#n.has(this.#f(t))||this.#a.has(this.#f(t))}endsInPhrase(t){let e=S(t).filter(s=>!/^services?$/.
test(s));return[2,3].some(s=>this.#n.has(this.#f(e.slice(-s))))}withParts(t){if(!this.language.joints.length)return t;
let e=s=>y(this.#i,s,()=>{let r=s<0?["core","accepted"]:[s];return new Be(r.flatMap(o=>this.#s.get(o)??[]),this.
language)});return t.flatMap(([s,r])=>{let o=this.vector(s)?[]:e(-1).of(s,e(this.#c(s)));return[...o.slice(0,-1).
map(c=>[c,r*jc]),[o.at(-1)??s,r]]})}withPhrases(t){if(!this.#n.size)return t;let e=t.map(([o])=>this.language.
stem(o)),s=o=>o.reduce((i,[,c])=>i+c,0),r=[];for(let o=t.length,i;o>0;o-=i){let c=d=>e.slice(o-d,o).join(" ");
i=(this.#r.has(e[o-1])?[3,2]:[]).find(d=>d<=o&&this.#n.has(c(d)))??1;let l=i>1&&this.#n.get(c(i));if(!l){r.push(
t[o-1]);continue}let u=t.slice(o-i,o),f=u.map(([d])=>d).join(" ");r.push([f,s(u)/s(se(f,this.index.weighting)),
this.#u(l)])}return r}vector(t){let e=this.#e.get(t);if(typeof e=="object")return e;e&&this.#e.set(t,this.#u(e));
let s=this.language.forms(t).find(r=>this.#e.has(r));return s?this.vector(s):void 0}relatives(t){let{letters:e,
share:s}=_c,r=this.#s.get(this.#c(t))??[];for(let o=t.length;o>=Math.max(e,s*t.length);o--){let i=t.slice(0,o),
c=r.filter(a=>a.startsWith(i));if(c.length)return c.flatMap(a=>this.vector(a)??[])}return[]}#u(t){let{dimensions:e,
levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(e),c=new Uint8Array(e/2),a=0;for(let u=0;u<
e;u++){let f=c[u>>1]=qr[t.charCodeAt(1+(u>>1))];i[u]=s[u&1?f&7:f>>3],a+=i[u]**2}let l=a**-.5;for(let u=0;u<e;u++)
i[u]*=l;return{direction:i,codes:c,scale:l,weight:Math.exp((qr[t.charCodeAt(0)]-r)/o)}}};var Cc=500,Ge=class{#t;#e;#s=I(async()=>{let t=s=>He.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=I(()=>this.#o());#r=I(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%Cc===0&&await T();for(let i of ee(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=ee(t);V(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&V(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(ee(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([a,l,u,f,d])=>{let p={inClass:a,role:l,language:u,
text:f};return d.map(([h,m=f])=>({text:m,language:u,classNumber:h,item:p}))}),i=new Pe(await this.#s.get(),this.#t.
language,this.#e.languageOf);await T();let c=s.labels.entries.map(an);return await T(),await i.add([...c,...o]),
i}};function to(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new de(n,s),o=new Ge(n,r),i=new De(n,r,o),c=new Le(n,r,o),{languageOf:a}=r,l=a(n.language),u=()=>{
let f=r.termsAtHand();return f?Gt(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:S,spellings:gt,isUnspaced:k,forms:(f,d)=>a(d).forms(f),filterOf:f=>Lr(f,a)},query:{answer:(f,d,p)=>Tr(f,
d,p,e),inOtherLanguages:i.inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i),described:i.
described.bind(i)},accepted:{search:i.amongAccepted.bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:T,
tableFor:o.tableFor.bind(o),suggesterFor:o.suggesterFor.bind(o)},fates:{isNarrowed:B,isTouched:G},pasted:{parse:(f,d)=>Kt(
f,{language:l,...d})},check:{run:c.run.bind(c),ofLines:c.ofLines.bind(c),alarmsOf:Sr,asListItem:c.asListItem.bind(
c),asListItems:c.asListItems.bind(c),isSameGoods:c.isSameGoods.bind(c),inSlices:Y,MOST_ITEMS:Ne,MOST_CHARACTERS:Us},
Verdicts:class extends Lt{static ALL=gr;static NEEDING_ATTENTION=te;static captionOf=f=>n.t(wr(f));constructor(f,d,p,h){
super({index:f,former:d,headings:p,accepted:h,citation:t,languageOf:a})}},draft:{lines:(f,d,p)=>Er(f,d,p,a),touched:(f,d)=>vr(
f,[n.language,d],Object.keys(e),r),byClass:(f,d,p)=>Ar(f,d,p,a),coverage:wn,asText:(f,d,p)=>$r(f,e[d],p)},edits:{
namesOf:dt,wordingsIn:f=>Ts(f,u()),lacking:pe.bind(null,a),replaced:Sn.bind(null,a),withText:xn.bind(null,a),coverChanges:yn.
bind(null,a)},listFormats:{...ls,asDeleted:yr,deletedFrom:xr.bind(null,n),undone:Zr,shelfFrom:os.bind(null,n),
asFile:is.bind(null,n),fromFile:as.bind(null,n),fromFragment:Pt.bind(null,n)},filing:{asFragment:kr.bind(null,
n),fromFragment:(f,d)=>Nr(n,f,d,r.formerAtHand())},fileFormats:{decoded(f){let d=en(new Uint8Array(f),u());return d&&
new TextDecoder(d).decode(f)},csvAsPasted:f=>Br(f,u()),asCsv:Gr,asPasted:nn,opened:Xr}}}var ce=Reflect.get(globalThis,
"nicepress");ce?.inflections&&!ce.indexes&&Object.assign(ce,to(ce));ce?.provide?.("static/js/engine.js",to);nicepress.engineModules??={"engine/audit/dates.js":{...Ss},"engine/check/drafting.js":{...ts},"engine/history/\
fates.js":{...Cs},"engine/history/history.js":{...Gs},"engine/history/losses.js":{...Bs},"engine/maps.js":{...ze},
"engine/parse/lexicon.js":{...gs},"engine/parse/specification.js":{..._s},"engine/tables/columns.js":{...$s},"\
engine/tables/encodings.js":{...sn},"engine/tables/pairs.js":{...vs},"engine/tables/rows.js":{...ks},"engine/t\
ables/titles.js":{...ys},"engine/waiting.js":{...rs},"engine/words/language.js":{...Xe},"engine/words/phrase.j\
s":{...Ds},"engine/words/text.js":{...Ve}};})();
