// Made from engine/ by `npm run bundle`.
(()=>{var io=Object.defineProperty;var k=(n,t)=>{for(var e in t)io(n,e,{get:t[e],enumerable:!0})};var ns={};k(ns,{claimedPartsOf:()=>ss,claimsAsItStands:()=>es,explanationOf:()=>ts,leaningOf:()=>Dt,namingOf:()=>qe,
sellingWordOf:()=>it,serviceAbout:()=>Ft});var V=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),[ao,co]=[600,3],lo=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\
\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${ao}}[)\uFF09\\]\u3011}]`,"g");function L(n,t){if(!t.test(n))return[n];let e=n;
for(let o=0;o<co&&/[(（[【{]/.test(e);o++)e=e.replace(lo,i=>"x".repeat(i.length));let s=0;return[...[...e.matchAll(
new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.index+o[0].length)-o[0].length)),n.slice(s)]}var Qe={};k(Qe,{LONGEST_WORD:()=>Ct,Language:()=>de,languagesOf:()=>Ze,perLanguage:()=>_});var Ye={};k(Ye,{fileUnder:()=>A,firstOfEach:()=>C,remembered:()=>E,withLast:()=>Rt});function E(n,t,e){let s=n,
r=s.get(t);return r===void 0&&!s.has(t)&&s.set(t,r=e()),r}function A(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}function C(n,t){
let e=new Set;return n.filter(s=>e.size<e.add(t(s)).size)}function Rt(n){let t;return e=>(t=t?.text===e?t:{text:e,
value:n(e)}).value}var Je={};k(Je,{distance:()=>ot,fold:()=>x,isUnspaced:()=>N,spellings:()=>wt,verbatim:()=>B,withoutEnd:()=>bt,
wordsOf:()=>S});var dn={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"\
th",\u0131:"i",\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",
\u0643:"\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",
j:"\u0458",s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",
\u09B0:"\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},fo=new RegExp(`[${Object.keys(
dn).join("")}]`,"g"),uo=/.{1,500}/gsu,Xe=/[\p{L}\p{N}\p{M}]+/gu,ho=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn\
})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),po=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
mo=/[ァ-ヶ]/g,hn=/[^\0-\x7f]/,un=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),N=n=>po.test(
n);function x(n){let t=n.toLowerCase();return hn.test(t)?t.normalize("NFKD").toLowerCase().replace(ho,"").replace(
fo,e=>dn[e]).replace(mo,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),
go):t}function go(n){let t=n.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-
e-1));)e++;return String(e%10)}function wt(n){let t=s=>Array.from(un.segment(s),({segment:r})=>r);return(n.normalize(
"NFC").match(Xe)??[]).flatMap(s=>un&&N(s)?(s.match(uo)??[]).flatMap(t):s)}function S(n){return hn.test(n)?N(n)?
wt(n).flatMap(t=>x(t).match(Xe)??[]):x(n).match(Xe)??[]:n.toLowerCase().match(/[a-z\d]+/g)??[]}function B(n,t){
let e=n.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s{2,}|[^\S ]/g," ").trim()}function bt(n,t){let e=n.length;for(;e>0&&t.test(n[e-1]);)e--;return n.
slice(0,e)}function ot(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.length&&n[s]===t[s];)
s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,c)=>ot(n.slice(
s+i),t.slice(s+c),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):e)}var pn=String.raw`[\p{L}\p{M}\p{N}]`,wo={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},wn=n=>n.replace(/[-* './^]/g,t=>wo[t]??`\\${t}`),mn=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!N(n);function gn(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(a=>mn(a[0])===s&&mn(a.slice(-1))===r),
[i,c]=[s?`(?<!${pn})`:"",r?`(?!${pn})`:""];return o.length?`${i}(?:${o.map(wn).join("|")})${c}`:[]}).join("|")||
"(?!)"})`}var ue=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(x)])].sort((i,c)=>c.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${gn(r)})`:"";this.phrases=
t,this.words=`(?:${o}${gn(s)})`,this.letters=`(?:${o}(?:${s.map(wn).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var bo=3,Ct=100,bn=2e4,de=class{#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){this.code=t,this.#t=
{prefixes:[],shortest:0,...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.
keys()].map(({length:i})=>i)),this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=new Map;
for(let i of e.denials??[])A(this.denials,i[0][0],i);let[s,r]=[new Set(e.stops),new Set(e.links)],o=(e.denials??
[]).flatMap(([i,c])=>c?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),this.endsOpening=i=>r.has(i)&&
!o.includes(i)}list=(...t)=>E(this.#o,t.length>1?String(t):t[0],()=>new ue(t.flatMap(e=>this.#t.lists?.[e]??[])));text=t=>this.#t.
lists?.[t]?.[0]??"";stem(t){return t.length>Ct?t:(this.#r.size>bn&&this.#r.clear(),this.#r.get(t)??E(this.#r,t,
()=>this.#a(t)))}#a(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let r=this.#e.get(
e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).slice(1)}return t}forms(t){return t.
length>Ct?[t]:(this.#n.size>bn&&this.#n.clear(),E(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#l(t):this.#c(
t)])]))}respelt(t){return this.#i??=Oo(this.code),this.#i.reduce((e,[s,r])=>e.replaceAll(s,r),t)}#c(t){let e=this.
stem(t),s=`^${e}`,r=[];for(let[i,c]of this.#e)s.endsWith(c)&&r.push((s.slice(0,s.length-c.length)+i).slice(1));
let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,c)=>o(i)-o(c))}#l(t){let e=[
"",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(a=>s.filter(l=>a.startsWith(
l)).map(({length:l})=>a.slice(l))).flatMap(a=>e.filter(l=>a.endsWith(l)).map(({length:l})=>a.slice(0,a.length-
l))),c=[...new Set(i)].filter(({length:a})=>a>=bo).flatMap(a=>e.map(l=>a+l));return[...r,...c.flatMap(a=>s.map(
l=>l+a))]}};function Oo(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"base"});return Array.
from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=x(s);return(/^[a-z]$/.test(r)?[`${r}e`,r+
r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function Ze(n){let t=new Map,e=s=>new de(s,{...n[s],lists:{...n.mul?.
lists,...n[s]?.lists}});return s=>E(t,s,()=>e(s))}function _(n){let t=new WeakMap;return e=>E(t,e,()=>n(e))}var So=6,Ot=_(({list:n})=>{let t=(i,c="iu")=>new RegExp(i,c),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${So}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function Dt(n,t,e){let{list:s,isStopWord:r}=e,o=x(n);if(Ot(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),c=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[a,l]=[s("drafting.parts"),s("drafting.advice")],d=y=>t!=="services"&&a.has(y)||
t!=="goods"&&l.has(y),f=y=>!(r(y)||/^\d+$/.test(y)||c.has(y)||i.has(y)||d(y)),u=i.findIn(o);if(!u&&(t==="servi\
ces"||!a.findIn(o)))return{own:n};let h=S(o.slice(0,u?.index)),p=u?o.slice((u.index??0)+u[0].length):"",m=s("d\
rafting.their").has(u?.[0]??"")&&S(p).some(f);if(!h.some(f)&&!m)return{role:"dependent",own:""};if(!u)return{own:n};
let g=L(n,Ot(e).clauses),w=g.findIndex(y=>i.findIn(x(y))),b=g.slice(0,w).findLastIndex(y=>S(y).some(f));if(b<0)
return{own:h.filter(f).join(" ")||n};let O=g.slice(0,b+1).reduce((y,v)=>n.indexOf(v,y)+v.length,0);return{own:n.
slice(0,O)}}function Ft(n,t){let e=[...`${n} `.matchAll(Ot(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}function qe(n,{list:t,endsOpening:e,isLittle:s}){let r=S(n),o=r.findIndex((a,l)=>l>0&&e(a)),i=r.slice(
0,o<0?void 0:o).join(" "),c=o<0?-1:r.findIndex((a,l)=>l>o&&!s(a));return{name:t("drafting.goods").has(i)?"":i,
rest:c<0?"":r.slice(c).join(" ")}}var ts=(n,t)=>x(n).match(Ot(t).explanation)?.slice(1).find(Boolean),it=(n,t)=>t.
list("drafting.selling").findIn(x(n))?.[0];function es(n,t,e){let{list:s,isStopWord:r}=e,o=m=>S(m).filter(g=>!r(
g)&&!s("phrases.services").has(g)).map(g=>e.stem(g)).join(" "),i=x(n).slice(0,s("phrases.examples").findIn(x(n))?.
index),c=m=>r(m)||/^\d+$/.test(m)||s("drafting.joining","drafting.all").has(m),a=L(i,/,/).filter(m=>!S(m).every(
c)).join(","),l=o(t);if(o(a)===l)return!0;if(s("phrases.namely","phrases.being").findIn(a))return!1;let d=L(a,
Ot(e).members).filter(m=>m.trim()),f=d.findIndex(m=>o(m)===l&&!m.trim().endsWith("-")),u=e.hasHeadFirst?d.slice(
f+1):d.slice(0,f),h=m=>!/\s/.test(m.trim())||!o(m).includes(" "),p=m=>!h(m)&&S(m).some(r);return f>=0&&u.every(
h)&&!d.slice(f+1).some(p)}function ss(n,t){let{limitation:e,denial:s,commas:r,members:o}=Ot(t),i=L(n,r),c=(f,u)=>e.
test(f)&&s.test(f)&&(!u||t.list("drafting.aforesaid").findIn(f)),a=i.map(f=>x(f.trim())).findIndex(c),l=i.slice(
0,a<0?void 0:a+1).map(f=>L(f,s)[0].trim()).filter(Boolean),d=l.flatMap(f=>L(` ${f}`,o)).map(f=>f.trim());return{
claim:l.join(", "),members:l,parts:d.filter(Boolean)}}var On=n=>x(n).replace(/\s/g,""),he=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,c,a,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:c,address:a,members:l}));for(let s of this.
parts){A(this.#t,On(s.code),s);for(let r of s.members)A(this.#e,r,s)}}named(t){return this.#t.get(On(t))??[]}of(t){
return this.#e.get(t)??[]}};function Sn(n,t,e){let s=new Map(e.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),r=new Map,o=[];for(let{term:a,classNumber:l,label:d}of n.filter(f=>f.classNumber)){let f=a?t.groups?.of(
a.number):s.get(`${l} ${d}`);f?.length||o.push(d);for(let u of f??[])r.set(`${u.grouping} ${u.code}`,u)}let i=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...r.values()].sort((l,d)=>c(l.code,d.code)))A(i,
a.grouping,a);return{byGrouping:i,without:o}}var[ct,Wt,is]=[3,2,1],rs=0,[os,xo]=[400,12],at={twoErrors:9,twoMoves:6,singular:5,part:3,formAsPart:4,innerPart:5},
St={swapped:.8,doubled:.9,singular:1.4,movedTwice:1.5};function xn(n){let t=0;for(let e=0;e<n.length;e++)t|=1<<
n.charCodeAt(e)%30;return t}function Eo(n,t,e,s){let r=e&&n.length>=at.twoMoves?2:s,o=ot(n,t,r);if(o>r)return 1/0;
if(!e)return o;if(o>1)return St.movedTwice;let[i,c]=[n,t].map(a=>a.replace(/(.)\1/g,"$1"));return i===c?St.doubled:
n.length===t.length?St.swapped:o}var xt=class{entries=[];vocabulary=new Map;#t;#e;#s;#n;#r=new Map;#o=new Map;#i=new Map;#a;constructor(t,e,{
isStrict:s=!1}={}){this.language=e,this.#t=s;let r=[],o=[],i=0;for(let{label:c,term:a}of t){let l=S(c),d=c.includes(
"[")?S(c.replace(/\[.*?\]/g," ")):l,f=l.length*1e4+c.length;this.entries.push({label:c,term:a,words:l,core:d,verbatim:B(
c,e.code),start:i,wordiness:f});for(let u of l)r.push(i),i+=u.length,this.vocabulary.set(u,(this.vocabulary.get(
u)??0)+1);r.push(i++),o.push(l.join(""))}this.#e=`${o.join(`
`)}
`,this.#s=new Uint8Array(i+1);for(let c of r)this.#s[c]=1;this.#n=new Uint32Array(i),this.entries.forEach(({start:c},a)=>this.#n.
fill(a,c,this.entries[a+1]?.start??i))}holders(t){return this.#f(t).map(e=>this.#n[e])}qualities(t){return this.#o.
size>os&&this.#o.clear(),E(this.#o,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#h(t,(o,i,c)=>{
let a=this.#n[o];c===rs?s.push(a):c>e[a]&&(e[a]=c),r||=c!==rs}),!r)for(let o of s)e[o]=Wt;return r||s.length?e:
null})}nearWords(t){return this.#i.size>os&&this.#i.clear(),E(this.#i,t,()=>{let e=t.length>=at.twoErrors?2:1,
s=this.language.forms(t),r=xn(t),o=[];this.#a??=[...this.vocabulary].map(([i,c])=>({candidate:i,uses:c,bits:xn(
i)}));for(let{candidate:i,uses:c,bits:a}of this.#a){let l=r&~a;for(let f=0;f<e;f++)l&=l-1;if(l||s.includes(i))
continue;let d=Eo(t,i,r===a,e);if(d>1&&this.#c(t,i)){let f=i.slice(0,-1);this.vocabulary.has(f)||o.push({word:f,
edits:St.singular,uses:c})}else d<1/0&&o.push({word:i,edits:d,uses:c})}return o.sort((i,c)=>i.edits-c.edits||c.
uses-i.uses).slice(0,xo)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;for(let c of e){let a=[];
this.#h(c,(f,u,h)=>a.push({from:f,to:u,quality:h}),t.start,s);let l=Math.max(...a.map(({quality:f})=>f)),d=a.filter(
({quality:f})=>f===l);for(let{from:f,to:u}of l===ct?d:d.slice(0,1))for(let h=f;h<u;h++)r.add(h)}let o=[],i=t.start;
for(let c of t.label){let a=S(c).join("").length,l=a>0&&r.has(i),d=o.at(-1);d?.[1]===l?d[0]+=c:o.push([c,l]),i+=
a}return o}#c(t,e){if(t.length<at.singular||Math.abs(e.length-1-t.length)>1)return!1;let s=e.slice(0,-1);return ot(
t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#l(t,e,s){let r=this.#e.slice(e,s),o=[];for(let i=r.
indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#f(t){this.#r.size>os&&this.#r.clear();let e;for(let r=Math.
min(t.length,Ct);r>1&&!e;r--)e=this.#r.get(t.slice(0,r));let s=e?.filter(r=>this.#e.startsWith(t,r))??this.#l(
t,0,this.#e.length);return t.length>1&&this.#r.set(t,s),s}#u(t,e){return this.language.joints.length>0&&!this.#s.
subarray(Math.max(0,t-at.part+1),t).includes(1)&&(this.#s[e]===1||e-t>=at.innerPart)}#h(t,e,s=0,r=this.#e.length){
let o=s===0&&r===this.#e.length,i=this.#s,c=N(t),a=c||/[^\0-\u2e7f]|^[\u1100-\u11ff]/.test(t),l=t.length>=at.part||
a,d=this.#t&&!a&&!/^\d+$/.test(t),f=this.language.respelt(t);for(let u of this.language.forms(t)){let h=u===t;
for(let p of o?this.#f(u):this.#l(u,s,r)){let m=p+u.length,g=0;for(let w=p+1;w<m&&!g;w++)g=i[w];i[p]&&i[m]?e(p,
m,ct):g&&!c?i[p]&&h&&e(p,m,rs):i[p]?(h||u===f)&&e(p,m,Wt):l&&(!d||this.#u(p,m))&&(h||i[m]&&(u.length>=at.formAsPart||
u===f))&&e(p,m,is)}}}};var as={};k(as,{attempt:()=>Y,inSlices:()=>X,once:()=>I,pause:()=>T});function I(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var Y=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),T=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function X(n,t,e){for(let s=0;s<n.length;){if(await T(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var lt=45,j=n=>Number(n.slice(0,2));function Et(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new xt(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var pe=class{#t;#e;#s=new Map;#n=new Map;#r=I(async()=>this.#t.
volume.hasGroups?new he(await this.#t.volumeData("groups")):void 0);#o=I(()=>this.#a());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=Ze(t.inflections)}terms(t=this.#t.language){return E(this.#s,t,()=>I(()=>this.#i(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>Et(await this.#t.
volumeData("former",t),this.languageOf(t));return E(this.#n,t,()=>I(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([a,...l])=>{
let d=String(o+=a).padStart(6,"0"),f=s.later?.[d];return{number:d,labels:l,classNumber:j(d),language:s.fallbacks[d]??
t,later:f}}),c=new Map(i.map(a=>[a.number,a]));return Object.assign(Et(i,this.languageOf(t)),{classes:s.classes,
byNumber:c,groups:r})}async#a(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(c,a)=>`\
accepted-${a}`),r=await Promise.all(s.map(c=>this.#t.volumeData(c))),o=(await this.#r.get())?.parts??[],i=([c,
a,l,d])=>l.map(f=>{let[u,h,p]=typeof f=="string"?[f,""]:f;return{list:c,code:h,labels:[u],classNumber:a,language:t,
page:d,groups:p?.map(m=>o[m])}});return r.map(c=>c.flatMap(i))}};var ds={};k(ds,{BLANK:()=>yo,asFile:()=>ls,asFragment:()=>us,asStored:()=>$o,fromFile:()=>fs,fromFragment:()=>Pt,
identityOf:()=>D,isDamaged:()=>Mo,keyOf:()=>me,listFrom:()=>ft,newId:()=>vo,parsed:()=>Q,shelfFrom:()=>cs});var yo=/\{[^{}]*\}/,me=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,D=n=>`${me(n)} ${n.label}`,
vo=()=>Math.random().toString(36).slice(2,10),Z=n=>typeof n=="string"?n:"";function Ao(n,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.
test(n?.language)?n.language:t.language,s={label:Z(n?.label),language:e,version:Number(n?.version)||t.year,...n?.
from&&{from:Z(n.from)},...n?.was&&{was:Z(n.was)},...Array.isArray(n?.dismissed)&&{dismissed:n.dismissed.map(Z)}},
r=Number.isInteger(n?.classNumber)&&n.classNumber>0?n.classNumber:null;return(n?.kind??"official")==="official"?
/^\d{6}$/.test(Z(n?.number))?{kind:"official",number:n.number,...s}:null:s.label?n.kind!=="accepted"||!r?{kind:"\
own",classNumber:r,...s}:{kind:"accepted",classNumber:r,list:Z(n.list),code:Z(n.code),...s}:null}function ft(n,t){
let e=Array.isArray(n?.items)?n.items:[],s=n?.order==="own"?"own":"alphabetical";return{name:Z(n?.name),order:s,
items:e.flatMap(r=>Ao(r,t)??[])}}function Q(n){try{return JSON.parse(n??"null")}catch(t){if(!(t instanceof SyntaxError))
throw t}}var Mo=n=>!!n&&!Array.isArray(Q(n)?.lists);function cs(n,t,e){let s=Q(t),o=(Array.isArray(s?.lists)&&
s.lists.length?s.lists:[{}]).map((c,a)=>({...ft(c,n),id:String(c?.id??a)})),i=c=>ft({items:Q(c)?.terms},n).items;
if(e!==(s?.migrated??null)){let c=new Set([...o[0].items,...i(s?.migrated)].map(me));o[0].items.push(...i(e).filter(
a=>!c.has(me(a))))}return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var $o=n=>JSON.stringify(
{format:2,...n});function ls(n,{name:t,order:e,items:s}){let r={nicepress:"list",format:1,sample:n.volume.sample,
name:t,order:e,items:s};return`${JSON.stringify(r,null,1)}
`}function fs(n,t){let e=Q(t.replace(/^\ufeff/,"")),s=ft(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function us({name:n,order:t,items:e}){let s=e.
map(c=>({...c,from:void 0,was:void 0,dismissed:void 0})),r=s.map((c,a)=>Object.fromEntries(Object.entries(c).filter(
([l,d])=>s[a-1]?.[l]!==d))),o=new TextEncoder().encode(JSON.stringify({format:2,name:n,order:t,items:r}));return`\
#list=${btoa(Array.from(o,c=>String.fromCharCode(c)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll(
"=","")}`}function Pt(n,t){let e=t.replace(/[\s=]/g,"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(
e)||e.length%4===1)return null;let s=Q(new TextDecoder().decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));
if(!Array.isArray(s?.items))return null;let r={},o=s.items.map(i=>r={...r,...i});return ft({...s,items:o},n)}var ut=n=>n.kind==="official"?j(n.number):n.classNumber,No=_(()=>new Map);function dt(n,{kind:t,label:e,language:s}){
if(t==="official")return!1;let r=n(s);return E(No(r),e,()=>!!(r.list("drafting.aforesaid").findIn(x(e))||Dt(e,
void 0,r).role))}function hs(n){let t=new Map;return n.map(e=>`${t.set(e,(t.get(e)??0)+1).get(e)} ${e}`)}var ht=n=>hs(
n.map(D));function ge(n,t,e){let s=new Set(t.map(D)),r=new Map;return e.filter(o=>{let[i,c]=[D(o),r.get(ut(o))],
a=dt(n,o);if(c?.has.has(i)||s.has(i)&&!(a&&c))return!1;let l=c?.isLeaning===a?c.has:new Set;return r.set(ut(o),
{isLeaning:a,has:l.add(i)}),!0})}function yn(n,t,e,s){let[r,o]=[t[e],t.toSpliced(e,1)],i=r.from&&{from:r.from,
was:r.was??D(r)},c=t.slice(0,e).findLast(f=>ut(f)===ut(r)),a=o.filter(f=>f===c||!dt(n,f)),l=ge(n,a,s).map(f=>({
...f,...i})),d=f=>ut(f)===ut(r);return[...o.toSpliced(e,0,...l.filter(d)),...l.filter(f=>!d(f))]}function ko(n,t,e){
let s=new Set(e.flatMap(c=>[c.label,D(c)])),r=e.filter(c=>!dt(n,c)).length,o=new Map;for(let c of t)c.from&&!dt(
n,c)&&A(o,c.from,c);return[...o].map(([c,a])=>{let l=a.filter(({label:d,was:f=""})=>s.has(d)||s.has(f)).length;
return{mark:c,count:l===a.length||l*2>=Math.max(a.length,r)?l:0}}).filter(({count:c})=>c).sort((c,a)=>a.count-
c.count)[0]?.mark}function vn(n,t,e,s){let r=ko(n,t,e)??s,o=t.filter(p=>p.from!==r),i=new Set(t.filter(p=>p.from===
r)),c=new Map;for(let p of i)for(let m of[p.was,D(p)])m&&A(c,m,p);let a=e.flatMap(p=>{let m=c.get(D(p))?.filter(
w=>i.has(w))??[],g=m[0]?.was?m.filter(({was:w})=>w===m[0].was):m.slice(0,1);for(let w of g)i.delete(w);return g.
length?g:{...p,from:r}}),l=[...i].filter(({was:p})=>p),d=t.findIndex(p=>p.from===r),f=ge(n,o,[...a,...l]),u=new Set(
t),h=new Set([...o,...f].map(D));return{items:d<0?[...o,...f]:[...o.slice(0,d),...f,...o.slice(d)],isUpdate:d>=
0,added:f.filter(p=>!u.has(p)),dropped:[...i].filter(p=>!h.has(D(p)))}}function En(n,t){let e=new Map,s=new Map;
return ht(t).forEach((r,o)=>{let[i,c]=[t[o],ut(t[o])];if(!dt(n,i))return A(e,c,i);s.set(r,{item:i,covered:new Map(
e.get(c)?.map(a=>[D(a),a]))})}),s}function An(n,t,e){let[s,r]=[En(n,t),new Set(t.map(D))];return[...En(n,e)].flatMap(
([o,{item:i,covered:c}])=>{let a=s.get(o)?.covered,l=[...c].flatMap(([f,u])=>(a?!a.has(f):r.has(f))?u:[]),d=[...a??
[]].flatMap(([f,u])=>c.has(f)?[]:u);return l.length||d.length?{item:i,gained:l,lost:d}:[]})}var Os={};k(Os,{countKnownWords:()=>bs,lexiconOf:()=>Gt,tellingWords:()=>we});var M={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Lo={[is]:M.part,[Wt]:M.prefix,[ct]:M.
whole},[ms,To]=[40,3],yt={swap:3,typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},Nn={apart:.1,abbreviated:.5},
_o=2,Io=new WeakMap;function jo(n,t){return E(E(Io,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function vt(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+To,t.length);o++){let i=t.slice(r,o+1).join(""),c=n.qualities(i);if(!c)break;s.push(
i);for(let a=r;a<=o;a++){let l=e[a];e[a]=l?jo(l,c):c}}return{qualities:e,needles:s}}function Ro(n,t,e){if(n.words.
join("")===t)return M.exact;if(n.core.join("")===t)return M.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?M.plural:void 0}function ps(n,t,e){
let{qualities:s,needles:r}=vt(n,t);if(!s.every(u=>u!==null))return[];let{entries:o,language:i}=n,c=t.join(""),
a=B(e,i.code),l={joined:i.forms(c),each:t.map(u=>i.forms(u))},d=N(c),f=[];for(let u=0;u<o.length;u++){let h=ct;
for(let g=0;g<s.length&&h;g++)h=Math.min(h,s[g][u]);if(!h)continue;let p=o[u],m=Lo[h];p.verbatim===a?m=M.verbatim:
(h===ct||d)&&(m=Ro(p,c,l)??m),f.push({entry:p,rank:m,edits:d&&!p.words.join("").includes(c)?Nn.apart:0,needles:r})}
return f}function Co(n,t){return/\d/.test(t)||t.length<yt.swap?[]:t.length>=(n.vocabulary.has(t)?yt.knownTypo:
yt.typo)?n.nearWords(t):n.qualities(t)?[]:n.nearWords(t).filter(({edits:e})=>e===St.swapped)}function Mn(n,t){
let{qualities:e}=vt(n,t),s=t.map(i=>Co(n,i).map(c=>({...c,forms:n.language.forms(c.word)}))),r=s.flat().flatMap(
({forms:i})=>i.filter(c=>n.vocabulary.has(c)));return[...new Set([...new Set(r)].flatMap(i=>n.holders(i)))].flatMap(
i=>{let c=n.entries[i],a=[],l=0;for(let d=0;d<t.length;d++){if(e[d]?.[i]){a.push(t[d]);continue}let f=s[d].find(
({forms:u})=>c.words.some(h=>u.includes(h)));if(!f)return[];l+=f.edits+(n.vocabulary.has(t[d])?1:0),a.push(f.word)}
return l>0&&l<=Math.max(_o,t.length)?{entry:c,rank:M.near,edits:l,needles:a}:[]})}function Do(n,[t,...e]){if(e.
length||t.length<yt.abbreviated||n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.
filter(({core:r})=>r.length===2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:M.near,edits:Nn.abbreviated,
needles:r.core}))}function Fo(n,t){let e=0;return n.split(/\s+/).flatMap(s=>{let r=S(s),o=r.filter(()=>!t.includes(
e++));return o.length&&o.length===r.length?s.replace(/[,;]$/,""):o})}function Wo(n,t){let{qualities:e}=vt(n,t),
s=t.flatMap((o,i)=>{let[c,a]=[e[i],o.length>=yt.prefix&&i===t.length-1?Wt:ct];return c&&o.length>1&&!n.language.
isStopWord(o)?{at:i,own:c,least:a}:[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{
at:l,own:d,least:f}of s)d[o]>=f&&(i??=[]).push(l);if(!i)continue;let c=n.entries[o].core.length<=i.length,a=i.
length*1e3+(c?100:0)+i[i.length-1];a>r.score&&(r={score:a,kept:i})}return r.kept}function kn({entry:n,needles:t}){
let e=wt(n.label),s=r=>e.find(o=>x(o)===r)??e.map(o=>o.slice(0,r.length)).find(o=>x(o)===r);return t.map(r=>s(
r)??r).join(" ")}function Bt(n){return n.sort((t,e)=>t.rank-e.rank||t.edits-e.edits||t.entry.wordiness-e.entry.
wordiness||t.entry.start-e.entry.start),Ln(n)}var Ln=n=>C(n,({entry:t})=>t.term);function $n(n,t){if(!t.length)
return{hits:[]};let e=({entry:c,needles:a})=>c.core.length<=a.length,s=t.filter(({edits:c})=>Math.round(c)<=Math.
round(t[0].edits)),r=s.find(c=>c.edits===t[0].edits&&e(c))??t[0],o=kn(r),i=Bt(ps(n,r.needles,o));return{hits:Ln(
[...i,r,...s.filter(e)]),corrected:o}}function H(n,t,{asTyped:e=!1}={}){let s=S(t).slice(0,ms);if(!s.length)return{
hits:[]};let r=ps(n,s,t);if(e||r.some(({rank:p})=>p<M.part))return{hits:Bt(r)};let o=Bt([...r,...Do(n,s),...Mn(
n,s)]);if(r.length)return{hits:o};let{qualities:i}=vt(n,s),a=!o.length&&s.length===2&&i.includes(null)?Bt(Mn(n,
[s.join("")])):o;if(a.length)return{...$n(n,a),among:p=>$n(n,a.filter(p))};let l=s.map((p,m)=>(!i[m]&&p.length>=
yt.mended?n.nearWords(p):[]).find(({edits:w})=>w<2)?.word??p),d=Wo(n,l);if(!d.length)return{hits:[]};let f=d.map(
p=>l[p]),u=Bt(ps(n,f,f.join(" "))),h=u.length>0&&d.some(p=>l[p]!==s[p]);return{hits:u,corrected:h?kn({entry:u[0].
entry,needles:f}):void 0,leftOut:Fo(t,d)}}var Ht=3,q=(n,t)=>B(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),ws=(n,t)=>q(n,t).
toLocaleUpperCase(t),Po=new WeakMap;function Bo(n,t){return E(E(Po,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)A(e,t(i,o),r)}return r=>{let o=[];
for(let i of s)o.push(...e.get(t(r,i))??[]);return o.length>1?[...new Set(o)]:o}})}function tt(n,t){let e=Bo(n,
new RegExp("\\p{Lu}","u").test(t)&&!new RegExp("\\p{Ll}","u").test(t)?ws:q),s=e(t),[r,...o]=t.split(" / ");return s.
length||!o.length?s:e(r).filter(i=>o.every(c=>e(c).includes(i)))}function gs(n,t){if(!n)return[];let e=ws(t,n.
language);return[{term:n,label:n.labels.find(s=>ws(s,n.language)===e)??n.labels[0]}]}function Tn({wording:n,claimedClass:t,
claimedNumber:e},s){let{index:r}=s,o=r.byNumber.get(e??""),i=n?tt(r,n):o?[o]:[],c=f=>f.flatMap(u=>gs(u,n)),a=i.
filter(f=>t===null||f.classNumber===t),l=a.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:c(
l)};let d=s.ofNewItem(n,t,e,i.length>0);if(d?.former){let{former:f,finding:u,term:h,label:p=n}=d,m=f.successors.
flatMap(([g,w])=>gs(r.byNumber.get(g),w));return{verdict:u,fate:f,history:d,close:m,offers:gs(h,p)}}return i.length?
{verdict:a.length?"wrong-number":"wrong-class",offers:c(i)}:{verdict:"unknown",offers:[]}}function _n(n,t,e){let{
hits:s,corrected:r,leftOut:o}=H(e.labels,n);if(r&&o)return[];let i=s.find(({entry:a})=>a.term.classNumber===t);
return[...new Set([...i?[i]:[],...s.slice(0,Ht)])].slice(0,Ht).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var Ho=3;function Gt(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>tt(n,
o).length>0,isWord:o=>E(r,o,()=>e.forms(x(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var we=n=>S(n).filter(t=>(t.length>=Ho||N(t))&&!/^\d/.test(t)),bs=(n,{isWord:t})=>we(n).filter(t).
length;var Rs={};k(Rs,{parse:()=>Kt,wordingsIn:()=>js});var Go=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),Uo=new RegExp(String.raw`^[^\S\n]*(${Go}):\s*\n\s*`,"gim"),zo=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
In=String.raw`\b(?:Prior )?U\.?S\.?(?:${zo}|(?:[ ,]+\d{3}\b)+)`,Ko=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
Vo=new RegExp([String.raw`\(${In}\)\.?|${In}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${Ko}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),Rn=_(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
c=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,a=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,d=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,u=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,h={caption:String.raw`^(?:${a}|${f}(?:${i}|${c})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${d}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${u}|\(\d{3}\))`,ofDates:n("registers.fields","registers.whole_fields","columns.date","co\
lumns.filing","columns.other").words};return Object.fromEntries(Object.entries(h).map(([p,m])=>[p,new RegExp(m,
"iu")]))}),Cn=40,Yo=new RegExp(String.raw`^(.{2,${Cn}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),Xo=["en","fr","es","\
de","it","pt","nl"],Jo=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\p\
{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),Zo=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
jn;function Ss(n){return jn??=Xo.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>x(e(new Date(2e3,r,15))))}),jn.map(t=>t.findIndex(e=>e.startsWith(x(n)))+1).find(Boolean)??
0}function Qo(n){let t=n.match(Jo)?.[1];return t&&t.length>2?Ss(t)>0:Zo.test(n)}function qo(n,t,{language:e,isOfficial:s}){
if(n.length>Cn||/[\d;；؛,\t]/.test(n)||s(n))return!1;let{list:r,isStopWord:o}=e,i=S(n.split(Rn(e).ofDates).join(
" ")).filter(c=>!o(c)&&!r("registers.of_the_record","columns.whole_reference").has(c));return!t||!i.length||r(
"columns.bare_date").findIn(n)!==null}function Dn(n,t,e,s){let r=Rn(s.language),o=n.split(`
`).some(h=>t.test(h)),i=n.replace(Uo,"$1: ").split(`
`).map(h=>{let p=h.trim(),m=p.match(r.caption)?.[0]??"",g=p.slice(m.length),w=g.match(Yo),b=w!==null&&r.field.
test(w[1]??g);return{caption:m,rest:g,isNamed:b,mayBeRow:/\t[^\S\t]*0?\d\d?(?:\t|$)/.test(g)}}),c=i.some(({isNamed:h,
mayBeRow:p})=>h&&!p),a=i.filter(({rest:h})=>h),l=a.findIndex(({rest:h})=>t.test(h)),d=a.map(({rest:h})=>Qo(h)),
f=new Set,u=h=>h>=l&&!(d[h-1]&&f.has(a[h-2]));for(let[h,p]of a.entries())(d[h]||d[h+1]&&qo(p.rest,u(h),s))&&f.
add(p);return i.flatMap(h=>{let{caption:p,rest:m,isNamed:g}=h,w=g&&c||f.has(h),b=r.footer.test(m)||o&&/^\d{1,3}$/.
test(m);return e.push(...[p.trim(),w||b?m:""].filter(Boolean)),b?[]:w?"":m})}var xs=(n,t)=>n.replace(Vo,e=>(t.
push(e)," ;"));var Ls={};k(Ls,{ROLES:()=>ai,mostly:()=>ks,portfolioOf:()=>Kn,sampleOf:()=>zn,tableIn:()=>zt});var ys={};k(ys,{dayOf:()=>ri,dayOfCount:()=>be,daysOf:()=>Es,looksLikeDate:()=>Oe});var ti=Date.UTC(1899,11,30),[ei,si]=[1800,2200],Fn=60,Wn={s:1925,\u662D\u548C:1925,h:1988,\u5E73\u6210:1988,r:2018,
\u4EE4\u548C:2018},ni=new RegExp(String.raw`^(${Object.keys(Wn).join("|")})\.?\s*(\d\d?|元)(?!\d)`),be=n=>new Date(
ti+Math.floor(n)*864e5).toISOString().slice(0,10);function Pn(n){if(/^\d{8}$/.test(n))return[/(....)(..)(..)/,
/(..)(..)(....)/].flatMap(a=>Pn(n.replace(a,"$1 $2 $3")));let t=n.match(/\d+/g)??[],[e="",s="",r=""]=t;if(t.length===
3)return[[e,s,r],[r,s,e],[r,e,s]];let o=(n.match(new RegExp("\\p{L}{3,}","gu"))??[]).map(Ss).filter(Boolean);if(t.
length===1)return e.length===4?[[e,o.length?Math.min(...o):1,1]]:[];if(t.length!==2)return[];let[i,c]=e.length===
4?[e,s]:[s,e];return o.length?o.map(a=>[i,a,c]):i.length===4?[new RegExp("\\p{L}","u").test(n)?[i,1,c]:[i,c,1]]:
[]}function Es(n,t){if(n.length>Fn)return[];let e=x(n.trim()).replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/,"").replace(
ni,(r,o,i)=>String(Wn[o]+(Number(i)||1)));if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return[be(parseInt(e))];let s=Pn(
e).flatMap(r=>{let[o,i,c]=r.map(Number),l=(String(r[0]).length!==2?0:o+2e3>t?1900:2e3)+o,d=new Date(Date.UTC(l,
i-1,c));return d.getUTCMonth()===i-1&&d.getUTCDate()===c&&l>ei&&l<si?d.toISOString().slice(0,10):[]});return[...new Set(
s)].sort()}var ri=(n,t)=>Es(n,t)[0],Oe=n=>new RegExp("\\d\\D+\\d+\\D+\\d|\\d\\W*\\p{L}{3}.*\\d|^\\p{L}{3,}\\W+\\d\\d?\\D+\\d|\
^(?:19|20)\\d{6}$","u").test(n.slice(0,Fn))&&Es(n,new Date().getFullYear()).length>0;var $s={};k($s,{isPaired:()=>Mt,listsOf:()=>Ms,withRole:()=>ii});var As={};k(As,{classOfTitle:()=>At,classesIn:()=>pt,meaningOf:()=>xe});var[Bn,oi]=[60,400],vs=["registers.class","registers.class_after","registers.classification","registers.nice"],
Se=["columns.goods","registers.goods","registers.services"],Ut=["registers.and","registers.of","registers.in",
"columns.little"],Hn=_(({list:n})=>{let t=(...e)=>new RegExp(n(...e).letters,"giu");return{besideNumbers:new RegExp(
String.raw`${t(...vs,"registers.and","registers.ordinal").source}|\.0+\b`,"giu"),lastNumber:new RegExp(String.
raw`(?<=\S\s+)${n("columns.number").words}\W*$`,"iu"),class:t(...vs,...Ut),goods:t(...Se,"columns.vague_goods",
"columns.continued",...Ut),date:t("columns.filing","columns.bare_date",...Ut),reference:t("columns.reference",
"columns.number","columns.filing","columns.whole_reference")}});function pt(n,t){let e=x(n.slice(0,oi)).replace(
Hn(t).besideNumbers," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}function At(n,t){
if(n.length>Bn||!new RegExp("\\p{Nd}","u").test(n))return[];let e=t.list(...Se,"columns.continued",...Ut),s=n.
replace(new RegExp("\\p{L}+","gu"),r=>e.has(r)?"":r);return new RegExp("\\p{L}","u").test(s)?pt(s,t):[]}function xe(n,t){
if(n.trim().length>Bn||/\d{3}|[;:]./.test(n.trim()))return{};let e=n.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})\
|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)","gu")," "),s=x(e.replace(new RegExp("\\(\\p{L}{1,2}\\)|[_.\
\xB0\xBA]","gu")," ")).trim(),{list:r}=t,o=Hn(t),i=(...l)=>r(...l).findIn(s)!==null,c=(l,d=s)=>new RegExp("\\p{\
L}","u").test(d.replace(new RegExp("\\p{L}+","gu"),f=>r(...Ut).has(f)?"":f))&&!new RegExp("\\p{L}","u").test(d.
replace(l,""));if(c(o.class,s.replace(o.lastNumber,"")))return{role:"class",settles:!0};if(c(o.goods))return{role:"\
goods",settles:!0,isVague:i("columns.vague_goods","columns.continued")&&!i(...Se),isSequel:i("columns.continue\
d")};if(c(o.date))return{role:"date",settles:!0,isVague:i("columns.bare_date")&&!i("columns.filing"),mayBeNumber:!i(
"columns.date")};if(i(...Se))return{role:"goods",isVague:i("columns.not_goods")};if(i("columns.date"))return{role:!i(
"columns.filing")&&i("columns.other","columns.whole_reference")?"unused":"date",isVague:!i("columns.filing")};
if(i("columns.vague_goods")&&!i("columns.not_goods","columns.number"))return{role:"goods",isVague:!0};if(i(...vs))
return{role:"class"};let a=i("columns.reference")||r("columns.whole_reference").has(s);return a||i("columns.nu\
mber")||c(o.reference)?{role:"mark",settles:a}:i("columns.other")?{role:"unused"}:i("columns.name")||r("column\
s.whole_name").has(s)?{role:"name"}:{}}var Mt=n=>/^(?:cg+){2,}$|^(?:g+c){2,}$/.test(n.map(t=>({class:"c",goods:"g"})[t]??"").join(""));function Ms({rows:n,
start:t,roles:e},s){let r=a=>e.flatMap((l,d)=>l===a?d:[]),[o,i]=[r("class"),r("goods")],c=Mt(e);return i.map(a=>{
let l=o[0]<i[0]?o.findLast(h=>h<a):o.find(h=>h>a),d=c?[Number(l)]:o,f=c?[]:At(n[t-1]?.cells[a]??"",s);return{at:a,
classesBy:h=>f.length?f:[...new Set(d.flatMap(p=>h[p]??[]))]}})}function ii(n,t,e){let s=n.with(t,e);return e===
"goods"||e==="class"&&Mt(s)?s:n.map(r=>r===e?"unused":r).with(t,e)}var ai=["unused","mark","name","class","goods","date"],[Ns,ci,li]=[10,200,500],Gn=.7,fi=5,[ui,di]=[3,3],Un=500;
function zn({rows:n,start:t},e){let s=[];for(let r=t;r<n.length&&s.length<ci;r++){let o=n[r].cells[e]?.trim();
o&&/[\p{L}\p{N}]/u.test(o)&&s.push(o.slice(0,li))}return s}var ks=(n,t)=>n.filter(t).length>Gn*n.length;function hi(n,t,{
language:e,isWord:s}){let r=n.rows[n.start-1]?.cells[t]?.trim()??"",o=zn(n,t),i=ks(o,Oe),c=ks(o,f=>{let u=/\d[./-]\d+[./-]\d/.
test(f)&&Oe(f)?[]:pt(f,e);return u.length&&u.every(h=>h>=1&&h<=lt)}),a=c||i?[]:we(o.join(" ")),l=a.filter(s).length,
d=a.length&&o.filter(f=>f.includes(";")).length;return{at:t,title:r,...xe(r,e),hasOwnClass:!c&&At(r,e).length>
0,isFilled:o.length>0,isCounter:o.length>=ui&&o.every((f,u)=>Number(f)===u+1),isDates:i,isClasses:c,hasWords:!c&&
!i&&o.some(f=>new RegExp("\\p{L}","u").test(f)),hasLists:d>0,isGoods:l>Gn*a.length,wordiness:l*l/(a.length||1)+
fi*d}}function pi(n,t){let e=n.filter(({hasWords:u})=>u).sort((u,h)=>h.wordiness-u.wordiness),s=e.filter(({role:u})=>u===
"goods"),r=e.filter(({role:u,wordiness:h})=>(!u||u==="class")&&h>0),o=e.filter(u=>u.hasOwnClass||u.role==="goo\
ds"&&u.settles&&!u.isVague),[i]=[...s.filter(u=>u.settles),...s.filter(u=>!u.isVague),...s,...r],c=n.filter(({
wordiness:u},h)=>!t&&u>0&&n[h-1]?.isClasses&&!n[h-1].isCounter),a=o.length?o:c.length>1?c:i?[i]:[],l=!1;for(let u of n){
let h=u.title?u.isSequel:t?u.wordiness>0:u.isGoods;l&&h&&u.hasWords&&!a.includes(u)&&a.push(u),l=a.includes(u)||
l&&!u.title&&!u.hasWords&&!u.isDates}let d=[...s.filter(({isVague:u,isGoods:h})=>!u||h),...r.filter(({title:u,
isGoods:h,hasLists:p})=>h&&(p||!u||!o.length))].filter(u=>!a.includes(u)),f=o.length>0||i&&(!t||i.role==="good\
s"&&(!i.isVague||i.settles&&i.isGoods));return{taken:a,rivals:f&&!d.length?void 0:[...a,...d]}}function mi(n,t,e){
let s=n.filter(({role:p,isClasses:m,isCounter:g})=>m&&(p==="class"||!p&&!g)),r=n.filter(({role:p,settles:m})=>p===
"class"&&m),o=r.filter(({isClasses:p})=>p),i=p=>Mt(t.map((m,g)=>p.some(w=>w.at===g)?"class":m)),c=s.filter(({role:p})=>p),
[a]=[...o,...c,...s.toReversed(),...r],l=[r,o.length>1?[]:s].find(i)??(a?[a]:[]),d=[...new Set([...r,...s])].filter(
p=>!l.includes(p)),f=t.indexOf("goods")<t.lastIndexOf("goods"),u=({at:p})=>f&&(t[p-1]==="goods"||t[p+1]==="goo\
ds"),h=e?l.every(p=>r.includes(p))&&!d.some(p=>o.includes(p)||u(p)):!d.length;return{taken:l,rivals:h?void 0:[
...l,...d]}}function gi(n){let t=n.filter(({role:r,settles:o})=>r==="date"&&o),e=t.filter(({isVague:r})=>!r),s=n.
filter(({role:r,isDates:o})=>r==="date"||!r&&o);return e.length===1?{taken:e}:s.length>1||s.some(({role:r,isVague:o})=>r&&
!o)?{taken:[],rivals:s}:{taken:t}}function Kn(n,t,e=Vn(n,t.language)||wi(n)){let s=(e?[n[e-1]]:n).reduce((p,m)=>Math.
max(p,m?.cells.length??0),0),r=Array.from({length:Math.min(s,Un)},()=>"unused"),o=r.map((p,m)=>hi({rows:n,start:e},
m,t)),i=o.filter(({isFilled:p})=>p);for(let p of i)p.role==="date"&&p.mayBeNumber&&!p.isDates&&(p.role="mark");
let c=()=>i.filter(({at:p})=>r[p]==="unused"),a=[],l=(p,{taken:m,rivals:g})=>{for(let{at:w}of m)r[w]=p;g&&i.length&&
a.push({role:p,columns:g.map(({at:w})=>w).sort((w,b)=>w-b)})};l("goods",pi(i,e>0));let d=o.map(({at:p,role:m,settles:g})=>r[p]===
"goods"?"goods":g&&m||""),f=Mt(d)?o.filter(({isFilled:p,settles:m})=>m&&!p):[];l("goods",{taken:f.filter(({role:p})=>p===
"goods")}),l("class",mi([...c(),...f],r,e>0)),l("date",gi(c()));let u=p=>c().filter(m=>m.role===p),h=[...u("ma\
rk").filter(({settles:p})=>p),...u("mark").filter(({isClasses:p})=>!p),...u("mark"),...u("name"),...u(void 0).
filter(({isDates:p})=>!p)];return l("mark",{taken:h.slice(0,1)}),l("name",{taken:u("name").slice(0,1)}),{rows:n,
start:e,roles:r,questions:a}}var wi=([n,t])=>Number(t!==void 0&&!new RegExp("\\p{Nd}","u").test(String(n.cells))&&
t.cells.some((e,s)=>/^\s*\d+\s*$/.test(e)&&n.cells[s]?.trim()));function Vn(n,t){let e=({cells:s},r)=>{if(s.some(
u=>/^[\d\s,./-]+$/.test(u)&&u.trim()))return!1;let o=s.slice(0,Un).map(u=>xe(u,t)),i=o.some(({role:u,settles:h})=>u===
"goods"&&h),c=o.some(({role:u},h)=>{let p=n[r+1]?.cells[h]??"",m=!new RegExp("\\p{Nd}","u").test(s[h])||i&&!new RegExp(
"\\p{L}","u").test(p);return u==="class"&&m&&s.length>1&&pt(p,t).length}),a=s.some(u=>At(u,t).length),l=o.map(
({role:u},h)=>(u==="goods"?a:new RegExp("\\p{Nd}","u").test(s[h]))?"":u),d=n.slice(0,Ns).every(u=>u.cells.length===
1)&&S(s[0]).length<=di;return new Set([...l,a&&"class"].filter(Boolean)).size>1||c||d&&l[0]==="goods"};return n.
slice(0,Ns).findIndex(e)+1}function zt(n,t){if(!n.slice(0,Ns).some(({cells:i})=>i.length>1))return;let e=Vn(n,
t.language),s=n.slice(e).map(({cells:i})=>i);if(!s.some(i=>new RegExp("\\p{Nd}","u").test(String(i)))||!e&&s.some(
({length:i})=>i!==s[0].length))return;let r=Kn(n,t,e),{roles:o}=r;return o.includes("goods")&&(e||o.includes("\
class"))?r:void 0}var Ts={};k(Ts,{rowsIn:()=>$t,rowsOf:()=>$i});var Yn=["	",",",";","|"],[bi,Oi,Si]=[3e5,60,5e5],xi=10,[Ei,yi,vi]=[.5,.6,.4];function Ai(n,t,e){if(!n.includes(
t))return!1;let s=c=>`${t}\r
`.includes(c);if(s(n[0])&&s(n.slice(-1)))return!0;let[,...r]=n.split(/[\r\n]+/);if(!r.length)return!1;let o=c=>c.
split(t).map(a=>/^\d+$/.test(a)?"number":/^\S*$/.test(a)&&/\d/.test(a)&&"code"),i=o(e());return r.some(c=>{let a=o(
c);return a.includes(!1)&&a.length>1&&a.some((l,d)=>l&&l===i[d])})}function*Xn(n,t){let e=new RegExp(`[${t}\\r\\\
n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let c=o;for(;n[c]===
" ";)c++;let a=n[c]==='"'?n.indexOf('"',c+1):-1;for(;a>=0&&n[a+1]==='"';)a=n.indexOf('"',a+2);let l=a<0?"":n.slice(
c+1,a),d=()=>[...r.map(h=>h.replaceAll(t," ")),l.split(/[\r\n]/,1)[0]].join(t),f=a>=0&&!n.slice(a+1,s(a)).trim()&&
!Ai(l,t,d),u=s(f?a:o);r.push(f?l.replaceAll('""','"'):n.slice(o,u)),o=u+(n.startsWith(`\r
`,u)?2:1),n[u]!==t&&(r.some(h=>h.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function Mi(n){let t=Yn.map(
e=>{let s=[];for(let l of Xn(n.slice(0,bi),e))if(s.push(l)===Oi)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(d=>d===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(d=>d[0]===" ")),c=s.slice(
s.length>1?1:0).every(({cells:l})=>l.some(d=>/^\s*\d+\s*$/.test(d))),a=(Math.max(0,...o)-(c?0:i.length*yi))/(s.
length||1);return e==="	"&&a>0?a+Ei:a});return Math.max(...t)>vi?Yn[t.indexOf(Math.max(...t))]:"	"}function $t(n){
let[t="",e]=n.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Xn(s,e??Mi(s))}async function $i(n){
let t=[],e=0;for(let s of $t(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+xi,0),e>Si&&(e=(await T(),0));
return t}var Ee="\0-\0",Jn=3,Ni=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Zn(n,t,e){let s=/[\t\n]/.test(n.trim())&&zt([...$t(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:c}=e,
a=Ms(s,c);t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(o).map(
({cells:f})=>{let u=f[l]?.trim()??"",h=f.map((v,$)=>i[$]==="class"?pt(v,c):[]),p=h.flat();if(f.length>i.length||
f.length<=i.indexOf("goods")||u&&!p.length)return f.join("	");let g=(v,$)=>!["mark","name"].includes(o?i[$]:"")&&
/^\d{5,6}$/.test(v)&&j(v.padStart(6,"0"))===p[0],w=f.find(g),b=(v,$)=>!v.trim()||i[$]==="goods"||v===w||h[$].length===
1,O=f.filter((v,$)=>!b(v,$));return O.length&&t.push(O.join(" ")),a.flatMap(({at:v,classesBy:$})=>{let W=f[v];
if(!W?.trim())return[];let[P,...Ve]=$(h);return`${P!==void 0&&!Ve.length?`\0${P}\0`:O.length||p.length?Ee:""}${W}${w?
` (${w.padStart(6,"0")})`:""}
`}).join(`
`)}).join(`
`)}function Qn(n,t,e){let s=n.split("	").map(d=>d.trim()).filter(Boolean),r=(d="")=>new RegExp("^\\p{Nd}{1,3}$",
"u").test(d)&&Number(x(d))<=lt,o=r(s[0])&&r(s[1])?1:s.findIndex(r);if(s.length>1&&o<0&&t&&!Ni.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||o<0)return s.join(" ");let c=s.find(d=>/^\d{5,6}$/.test(d))?.padStart(6,"0"),[a="",...l]=s.filter(
d=>new RegExp("\\p{L}","u").test(d)).sort((d,f)=>+(f.length>Jn)-+(d.length>Jn));return e.push(...l),`\0${Number(
x(s[o]))}\0${a}${c?` (${c})`:""}
`}var et=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,R=String.raw`[^\S\n]`,qn=String.raw`${R}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
ki=/([^\S\n\t]{80})[^\S\n\t]+/g,tr=String.raw`(?:[-–—•·*]${R}*)?`,Nt=n=>Number(x(n));function Li({language:{
list:n},classCaptions:t=[]}){let e=t.map(p=>p.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${et}\
\\s*`).replaceAll(" ","\\s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").
letters],i=String.raw`${n("registers.class").letters}(?:\(es\))?`,c=n("registers.classification").letters,a=String.
raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,d=n("registers.class").phrases.
filter(p=>new RegExp("^\\p{Ll}{4,}$","u").test(p)),f=[String.raw`${a}${i}\.?(?:${R}?:)?${R}*`+String.raw`(?:${n(
"registers.number").letters}\.?\s*)?${et}`,String.raw`${n("registers.ordinal").letters}?\s*${et}\s*${n("regist\
ers.class_after").letters}`,String.raw`${et}\.\s*${i}(?!\p{L})`,String.raw`(?<![^\n])\p{L}{0,20}(?:${d.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${et}(?=\s?:)`,
...e].join("|"),u=n("registers.in","registers.of","registers.and").words,h=d.flatMap(p=>[p[0].toUpperCase()+p.
slice(1),p.toUpperCase()]);return{words:f,into:s,and:r,several:new RegExp(String.raw`^${tr}${a}(?:${i}|${c})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${c}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${u} )(?!${s}\s)(?:${f})`,"iu"),
runOn:new RegExp(String.raw`(?<!${u})\s(?:${h.join("|")}) ${et} (?=\p{Lu})`,"gu"),isMeasure:p=>new RegExp("^\\p\
{L}(?!\\p{L})","u").test(p)||n("registers.units").findIn(p)?.index===0}}var Ti=_(()=>new Map),ye=n=>E(Ti(n.language),
String(n.classCaptions),()=>Li(n));function er(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(ki,"$1").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,
t=>/^[-|:\s]+$/.test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function _i(n,t,e){let{isOfficial:s}=e,r=n.map(c=>c.
match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","s\
u"))),o=r.filter(c=>c!==null),i=o.length>0&&o.every((c,a)=>c[2]&&(Nt(c[1])===1||Nt(c[1])===Nt(o[a-1]?.[1]??"-1")+
1));return n.map((c,a)=>{let[,l,d,f,u]=r[a]??[];if(!l||s(c.replace(/[;.].*/su,"")))return c;if(i)return`
${u}`;if(t&&!d&&!f&&l[0]!=="0")return c;let h=!d&&ye(e).isMeasure(u)&&!new RegExp("^\\p{Lo}","u").test(u),p=d||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(u)||o.length>1||s(u.replace(/[;.].*/su,""));return Nt(l)<=lt&&
p&&!h?`\0${Nt(l)}\0${u}`:c})}function Ii(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function ji(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${R}*(?:${t})${R}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${R}*${e}${qn}`,"gimu"),o=s?n:n.replace(r,(c,...a)=>kt("",a));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>kt("<",
a))}function sr(n){let{named:t,isMeasure:e}=ye(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=lt&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var kt=(n,t)=>`\0${n}${Nt(String(t.find(e=>typeof e=="string")))}\0`;function Ri(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${R}{0,3})|(?<=[’»”]${R}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${qn}`,i=String.raw`\[${et}\]|${et}${R}?[:：](?!\p{Nd})`,c=String.raw`(?:^|${r})${R}*${tr}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
a=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(c,"gimu"),(d,...f)=>{let u=f.at(
-2);return a&&/\d\s*$/.test(d)&&u>0&&n[u-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(u+d.length,u+d.length+2))?d:kt("",f)});return l===n||a?l:l.replace(
s,(d,...f)=>kt("",f))}function Ci(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(Ee,"")),o=String.raw`(?=${R}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${R}+(?=${e} )(?:${t})`,c=String.raw`(?<=\S)(?:${i}|${R}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(c,"gimu"),(a,...l)=>kt("<",l))}function nr(n,t){let e=[],s=ye(t),{words:r}=s,o=Fi(
Zn(er(n),e,t),r,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),c=o.split(`
`).some(g=>i.test(g)),a=Ii(Dn(o,i,e,t).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),d=a.replace(s.several,g=>(e.push(g),Ee)).
split(`
`).map(g=>Qn(g,l,e)),f=ji(_i(d,c,t).join(`
`),r),u=Ci(Ri(xs(f,e),s),s),[h,...p]=xs(u,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?Di(h,e):
h}];for(let g=0;g<p.length;g+=2){let w=m[m.length-1],b=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")m.push({classNumber:b,text:p[g+1]});else{let O=w.classNumber!==null?bt(w.text,/[^;\n]/).length:0;m.push({classNumber:b,
text:w.text.slice(O)},{classNumber:w.classNumber,text:p[g+1]}),w.text=w.text.slice(0,O)}}return{blocks:m,asides:e}}
function rr(n,t){let{words:e}=ye(t),s=String.raw`(?<=(?:^|[;；؛.。])\s*)(?:${e})\s*(?:[:：]|[.)–—-](?!\S)|$)`,
[r,...o]=er(n).replace(new RegExp(s,"giu"),(c,...a)=>kt("",a)).split(/\0(\d+)\0/),i=o.flatMap((c,a)=>a%2?{classNumber:Number(
o[a-1]),text:c}:[]);return[{classNumber:null,text:r},...i]}function Di(n,t){return/[:：]\s*$/.test(n)?(t.push(
n.trim()),""):n}function Fi(n,t,{language:{list:e}}){let s=e("registers.in","registers.of","phrases.prepositio\
ns","phrases.articles"),r=new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${t})(?!\s?[:：]))`,"giu");return n.
replace(r,(o,i)=>s.has(i)?" ":o)}var ir=/^[-–—•·*▪◦]\s+/,_s=/[.。．۔।]\s*$/,Wi=/[\s.,。．۔।:：，]/,or=45,Pi=40,Bi=4,Hi=n=>(n.
match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).length;function Gi(n,t,{isRunning:e,isSentence:s},{isOfficial:r,
isWord:o,language:{isStopWord:i}}){if(!n||!t||ir.test(t)||V.test(n.slice(-1))||_s.test(n)&&!new RegExp("^\\p{Ll\
}","u").test(t))return`${n}
`;let[,c="",a=""]=`${n.slice(-Pi)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(c)return i(x(a))&&!o(c+a)?`${n} `:o(c+a)||
new RegExp("^\\p{Ll}","u").test(a)&&!(o(c)&&o(a))?n.slice(0,-1):n;let l=N(n.slice(-1))&&N(t[0])?"":" ",[d,f]=[
n.split(V).at(-1)??"",t.split(V)[0]].map(Is),u=r(d)&&r(f);if(r(d+l+f)&&(e||!u))return n+l;let h=!r(d)&&(Hi(d)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(d)&&i(S(d).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(d)),p=u||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<or,m=e||s&&n.length>=or&&!r(
d);return h||m&&!p?n+l:`${n}
`}function Ui(n,t){let s=bt(n,/[\s;]/).replace(/^[\s;]+/,"").split(`
`).map(c=>c.trim()),r=s.length>=Bi&&s.every((c,a)=>!c||!s[a+1]),o=s.filter((c,a)=>c||!r||!new RegExp("^\\p{Ll}",
"u").test(s[a+1]??"")),i={isRunning:o.some(c=>L(c,V).length>1),isSentence:_s.test(o.at(-1)??"")&&o.filter(c=>_s.
test(c)).length===1};return o.map((c,a)=>Gi(c,o[a+1]??"",i,t)).join("")}function Is(n){let t=c=>bt(c,Wi),e=t(n.
trim().replace(ir,"").replace(/^[.:：]\s*/,"")),[s,r]=[/["'‘“„«»「]/.test(e.slice(0,1)),/["'’“”«»」]/.
test(e.slice(-1))],i=(s||r?e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)","gu"),""):"").match(/["'‘’“”„«»「」]/g)?.
length??0;return s&&(i%2||r)&&(e=e.slice(1)),r&&(i%2?!s:s)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s{2,}|[^\S ]/g,
" ")}function ar(n,t,e){let s=Is(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return L(
r[1]??r[2],V).flatMap(a=>ar(a,t,e)).map(a=>({...a,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|\
$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?x(o[1]??o[2]??o[3]):void 0,c=o?s.replace(o[0],"").trim():
s;return/[\p{L}\p{N}]/u.test(c)||i?[{wording:c,claimedClass:t,claimedNumber:i}]:[]}function Kt(n,t){let{blocks:e,
asides:s}=nr(n,t),r=e.flatMap(({classNumber:i,text:c})=>Ui(c,t).split(`
`).flatMap(a=>(!V.test(a)||t.isOfficial(Is(a))?[a]:L(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),V)).flatMap(
d=>ar(d,i,t)))),o=sr(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var js=(n,t)=>rr(
n,t).flatMap(({classNumber:e,text:s})=>L(s.trim().replace(new RegExp("(?<!\\.\\p{L})[.\u3002]$","u"),""),V).map(
r=>({label:r.replace(/\s+/g," ").trim(),classNumber:e})).filter(({label:r})=>r));var[zi,Vt]=[.001,1e-4],ve=.1,Ki=3*Vt,st={plainly:.5,againstGoods:.02},Vi=.1,Yi=15,nt=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function Cs(n,t,{suggester:e,index:s}){if(e.tables.size)return!0;let r=o=>o.classNumber===n&&o.language===
s.language;return t.confidence==="likely"&&s.terms.filter(r).length>=Yi}function cr(n,t,e,s){let[r]=e.classes,
o=nt(e,t);return!r||o>=zi||!Cs(t,r,s)||o>=Ki&&s.scopes.thingsLike(n,t).length?!1:!Ds(n,t,e,s)}function Ds(n,t,{
classes:[e]},{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,c=(m,g)=>!!m&&nt(s.opinion(String(m)),t)>=
g;if(c(ts(n,i),st.plainly))return!0;let a=m=>o.classes[m]?.kind;if(a(t)==="services"){let m=a(e.number)==="goo\
ds",g=m?st.againstGoods:st.plainly;return[Ft(n,i)?.service,m&&it(n,i)].some(b=>c(b,g))}let{text:l}=e.neighbours[0].
voter,{name:d,rest:f}=qe(n,i),u=d?r.isAbout(n,l):r.isAbout(f,l);if(a(t)&&u&&(!d||c(d,st.plainly)))return!0;if(a(
e.number)==="goods"||!r.isAbout(l,n))return!1;let h=s.nearnessOfClasses(n),p=Math.max(...h.filter((m,g)=>a(g)===
"goods"));return h[t]>p-Vi}var Ws={};k(Ws,{BRACKETED:()=>Yt,isAmong:()=>Xt,isCompoundOf:()=>Fs,phraseOf:()=>F});var Yt=/[[(（][^[\]()（）]*[\])）]/g,[Xi,lr]=[5,7],Ji=4;function F(n,t){let e={head:"",opening:[],core:[],
bracketed:[],denied:[]},s=(o,i)=>{for(let c of i)t.isLittle(c)||o.push(t.stem(c))},r=n.replace(Yt,o=>(s(e.bracketed,
S(o))," "));for(let[o,i]of r.split(",").entries()){let c=S(i);if(s(e.core,c),s(e.denied,Zi(c,t)),o)continue;let a=c.
findIndex((l,d)=>d>0&&t.endsOpening(l));s(e.opening,a<0?c:c.slice(0,a))}return e.head=e.opening.at(t.hasHeadFirst?
0:-1)??"",e}function Zi(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<n.length;r++)for(let[o,i]of t.get(n[r])??
[]){if(!o.every((a,l)=>n[r+l]===a))continue;let c=n.slice(r+o.length);if(!i||!c.length||e(c[0]))return[...s,...c];
s.push(c[0])}return s}var Xt=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=Xi&&n[0]===e[0]&&(ot(n,e,1)<=
1||n.length>=lr&&e.startsWith(n.slice(0,lr)))),Fs=(n,t,{joints:e})=>e.length>0&&t.length>=Ji&&n!==t&&n.endsWith(
t);var Ae=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,c]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let d=t[16*a+2*l]??0,f=t[16*a+2*l+1]??0;for(let u=0;u<64;u++)s[64*l+u]=d*r[u>>3]+f*r[u&7]}n.#i(s,this.#r[a],
c)}for(let a=0;a<c.length;a++)e[o[a]]=c[a]*i[a]}static#i(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],c=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=c+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var fr=32,Qi=Math.log(.5),qi={head_first:!1,links:{",":0,"(":0},after_any_link:Qi,ends_part:0,head:0,position:0};
function Jt(n){let t=n.split(/([,([])/);return t.length===1?S(n).slice(0,fr):t.flatMap((e,s)=>s%2?e.replace("[",
"("):S(e)).slice(0,fr)}function Zt(n,t=qi){let e=Jt(n),s=e.map(c=>Object.hasOwn(t.links,c)),r=[],o=[],i=0;return e.
forEach((c,a)=>{if(s[a]&&(r.length||c===","||c==="(")){r.length&&!o.includes(c)&&(i+=t.links[c]+(o.length?0:t.
after_any_link),o.push(c));return}let d=s[a+(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push(
[c,Math.exp(i+d+t.position*Math.log1p(r.length))])}),r}var ta=.8;function G(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}function Ps(n,t,e){
for(let s=0;s<n.length;s++)n[s]+=e*t[s]}var Me=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={ends:new Int32Array,
words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#c=[];#l=new Float32Array;#f={sum:new Float32Array,
products:new Float32Array};constructor(t,e){this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.
dimensions??0}async fill(t){let e=o=>o%1500===1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){
let{text:i,language:c}=t[o];for(let[l,d]of this.#p(i,c)){let f=this.#d(l,c)??this.#m(l,c);this.#n[f]++,this.#o.
push(f),this.#i.push(d)}this.#r.push(this.#o.length);let a=e(o);a&&await a}this.#c=[...this.tables].map(([o,{index:i}])=>{
let c=[...this.#e.get(o)?.values()??[]].flatMap(a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new Ae(
i,c)}),this.#l=Float32Array.from(this.#s,(o,i)=>o?.weight??this.#g(this.#n[i]));let s=new Float32Array(this.dimensions);
for(let o=0;o<t.length;o++){this.#w(this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}this.#f={sum:s,
products:new Float32Array(this.#s.length)};let r=new Float64Array(this.#o.length+1);return this.#a={ends:new Int32Array(
this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:r},this}similarities(t,e){let s=this.#u(
t,e);if(!s)return null;for(let r of this.#c)r.multiply(s.sum,s.products);return this.#h(s.products,s.scale)}similaritiesWith(t,e,s,r=1/0){
let o=this.#u(t,e);if(!o)return null;let{sum:i,products:c,scale:a}=o,{ends:l,words:d,weights:f}=this.#a,u=this.#s,
h=new Float32Array(s.length);for(let p=0;p<s.length;p++){let m=s[p],g=0;for(let w=m?l[m-1]:0;w<l[m];w++){let b=d[w],
O=c[b]===0?u[b]:void 0;O&&(c[b]=G(i,O.direction)),g+=f[w]*c[b]}if((h[p]=g*a)>=r)break}return h}#u(t,e){let{isStopWord:s}=this.#t(
e),r=this.#f.sum.fill(0),o=this.#f.products.fill(0),i=this.tables.get(e),c=0,a=!1,l=this.#p(t,e),d=i?.withPhrases(
l)??l;for(let[f,u,h]of d){let p=h??i?.vector(f),m=p?void 0:this.#d(f,e),g=m!==void 0&&!this.#s[m],w=p?[p]:!g&&
i?.relatives(f)||[],b=(p?u:u*ta)/w.length;a||=(w.length>0||g)&&!s(f);for(let O of w)Ps(r,O.direction,b*O.weight);
g?c+=(o[m]=u*this.#l[m])**2:p||(c+=(u*this.#g(0)/2)**2)}return a?{sum:r,products:o,scale:(c+G(r,r))**-.5}:null}#h(t,e){
let{ends:s,words:r,weights:o,totals:i}=this.#a;for(let a=0,l=0;a<r.length;a++)i[a+1]=l+=o[a]*t[r[a]];let c=new Float32Array(
s.length);for(let a=0,l=0;a<s.length;a++){let d=i[s[a]];c[a]=(d-l)*e,l=d}return c}lengthOfSum(t){let e=new Map;
for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#i[i]);
let s=new Float32Array(this.dimensions),r=0;for(let[o,i]of e){let c=this.#s[o]?.direction;c?Ps(s,c,i):r+=i**2}
return Math.sqrt(r+G(s,s))}#p(t,e){let s=this.tables.get(e);return s?s.withParts(Zt(t,s.index.weighting)):Zt(t)}#d(t,e){
let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(
r=>s.has(r))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(
e)??new Map).set(t,s)),this.#n.push(0),s}#g(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#w(t,e,s){
let[r,o]=[this.#o,this.#i],i=0;for(let a=t;a<e;a++){let l=o[a]*=this.#l[r[a]],d=this.#s[r[a]]?.direction;if(d)
Ps(s,d,l);else for(let f=t;f<=a;f++)r[f]===r[a]&&(i+=(f<a?2:1)*l*o[f])}let c=(i+G(s,s)||1)**-.5;for(let a=t;a<
e;a++)o[a]*=c}};var ea={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},sa={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[na,ra,oa]=[.002,.02,.9],Bs=10,[ia,aa]=[.35,.05],ca=.6,ur={within:.2,itself:.99},la=4,dr={from:.85,
gain:4},$e=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function Hs(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var Qt=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=$e(this.unsorted)}},Ne=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?ea:sa}async add(t){let e=await this.spaceOf(t);this.#e.
length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.
push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,sums:o}=this.#r(
t,e,s),i=this.#i(r,o,new Set(e.map(({term:u})=>u.classNumber))),{least:c,sure:a,likely:l}=this.scale,d=s?c*ca:
c;if(!r.some(({likeness:u})=>u>=d))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(u=>u.share>=na).
filter(u=>u.share>=ra||i[0].share<oa||u.neighbours[0].likeness>=c).map(u=>{let h=u.share>=l&&u.neighbours[0].likeness>=
a;return Object.assign(u,{confidence:h?"likely":"possible"})});return{votes:i,classes:f,get near(){let u=r.reduce(
(h,{likeness:p})=>p<ur.itself?Math.max(h,p-ur.within):h,c);return $e(r.filter(({voter:h,likeness:p})=>h.entry&&
p>=u))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,
o)??new Float32Array,c=[];for(let a=0,l=this.scale.least;a<i.length;a++)i[a]<l||(c.push({voter:r[o[a]],likeness:i[a]}),
c.length===2*Bs&&(l=Math.min(1,$e(c).splice(Bs)[0].likeness)));return $e(c).slice(0,Bs)}hasTextLike(t,e,s){let r=this.#n[e]??
[];return this.#e[0].space.similaritiesWith(t,this.language,r,s)?.some(i=>i>=s)??!1}spaceOf(t){return new Me(this.
tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);return this.#n.
map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await this.spaceOf(t.map(
r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.
map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,(d,f)=>s(f));for(let[d,{classes:f}]of this.#e.
entries())for(let u=0;u<f.length;u++)l[f[u]]||r[d]?.fill(0,u,u+1)}let o=new Float64Array(this.#s.length),i=0;for(let[
l,d]of r.entries())d&&(i=Math.max(i,n.#o(d,this.#e[l].classes,l?o.slice():o)));let c=Math.max(aa,Math.min(i,dr.
from)-ia),a=[];for(let[l,d]of r.entries()){if(!d)continue;let{voters:f}=this.#e[l];for(let u=0;u<d.length;u++)
d[u]>c&&!(e.length&&e.includes(f[u].entry))&&a.push({voter:f[u],likeness:d[u]})}return{neighbours:[...e.map(l=>({
voter:Hs(l),likeness:1})),...a],sums:o}}static#o(t,e,s){let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=
i,i>r&&(r=i)}return r}#i(t,e,s){let{from:r,gain:o}=dr,i=[];for(let f of t){let{likeness:u,voter:{classNumber:h}}=f,
p=i[h]??=new Qt(h),m=e[h]/this.#s[h]||0,g=Math.max(0,u-r)/(1-r);p.share+=Math.exp((u-1)/this.scale.temperature+
this.scale.centre*m+o*g),p.unsorted.push(f)}let c=i.filter(Boolean),a=()=>c.reduce((f,{share:u})=>f+u,0),l=a();
for(let f of c)s.has(f.number)&&(f.share+=la*l);let d=a();for(let f of c)f.share/=d;return c.sort((f,u)=>u.share-
f.share)}};var fa=3,Gs={classes:6,texts:6,step:.12},ke={share:.72,head:2,named:1.3,sharedWords:-3},[ua,da]=[.002,.9],[ha,
pa]=[.3,.6],ma=new WeakMap;function qt(n,t){let e=t.list("phrases.services").phrases.map(c=>t.stem(c)),{opening:s,
core:r}=F(n,t),[o,i]=[s,r].map(c=>c.filter(a=>!e.includes(a)));return{head:o.at(t.hasHeadFirst?0:-1)??i[0]??"",
stems:i}}var Us=(n,t)=>t.head===n.head&&t.stems.every(e=>n.stems.includes(e));function te(n,t,e){if(n===t)return 1;
let[s,r]=[e.vector(n),e.vector(t)];return s&&r?G(s.direction,r.direction):0}function ga(n,t,e){let[s,r,o,i]=[0,
0,0,!1];for(let{voter:c,likeness:a}of n.neighbours.slice(0,Gs.texts)){let l=E(ma,c,()=>qt(c.text,e.language)),
d=te(t.head,l.head,e),f=t.stems.filter(h=>l.stems.includes(h)).length/t.stems.length,u=Math.exp(a/Gs.step);s+=
u*Math.exp(ke.head*d+ke.sharedWords*f),r+=u,o=Math.max(o,d),i||=!!c.entry&&Us(t,l)}return{vote:n,kin:o,isNamed:i,
score:n.share**ke.share*(s/r)*Math.exp(i?ke.named:0)}}function Le(n,t,e){let s=e.tables.get(e.language);if(!s)
return n;let{language:r}=s,o=qt(t,r);if(r.hasHeadFirst||r.joints.length>0||s.endsInPhrase(t)||!n.classes.length||
!o.head||o.stems.length>fa)return n;let c=n.votes.slice(0,Gs.classes).map(g=>ga(g,o,s)),a=c.reduce((g,{score:w})=>g+
w,0),[l]=c,[d]=c.sort((g,w)=>w.score-g.score),u=S(t).length===2&&d.isNamed&&l.kin<pa?d:l,h=u.vote.neighbours[0].
likeness>=e.scale.sure,p=u.kin>=ha&&u.score>=da*a&&h,m=[u,...c.filter(g=>g!==u)].map(({vote:g,score:w},b)=>{let O=p&&
!b?"likely":"possible";return Object.assign(new Qt(g.number),g,{share:w/a,confidence:O})});return{votes:n.votes.
map(g=>m.find(({number:w})=>w===g.number)??g),classes:m.filter(({share:g},w)=>!w||g>=ua).slice(0,3),get near(){
return n.near}}}var zs={};k(zs,{FINDINGS:()=>Te,STAYS:()=>z,gravestFirst:()=>mt,isNarrowed:()=>U,isTouched:()=>K});var Te=["tr\
ansferred","possibly-transferred","deleted","review","unread","reworded","clear"],z={finding:"clear"},U=({scope:n})=>n===
"split"||n==="narrowed",K=n=>U(n)||Te.indexOf(n.finding)<Te.indexOf("unread"),wa=Te.flatMap(n=>n==="deleted"?[
n,"narrowed"]:n);function mt(n){let t=e=>wa.indexOf(e.finding==="reworded"&&U(e)?"narrowed":e.finding);return n.
length<2?n:n.toSorted((e,s)=>t(e)-t(s)||+U(s)-+U(e))}var Zs={};k(Zs,{ANY_VERSION:()=>Re,History:()=>rt,historyOf:()=>Js});var ee=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(x(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),c=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(a=>a.term!==e&&(!r||this.of(t,[a.label])==="same"));return c.
length?{scope:o==="split"?o:"narrowed",covered:c}:{scope:o==="split"?"other":o,covered:c}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:c,bracketed:a,denied:l}=this.#a(o);return String([i,[...c,...a].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#a(t);return[...this.#i(e).values()].flat().filter(({term:o,label:i,
phrase:c})=>i===o.labels[0]&&c.core.some(a=>!s.includes(a))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>S(f).join("")===S(t).join("")))return"same";let s=this.#a(t),r=e.map(f=>this.#a(
f)),o=(f,u)=>{let h=u.flatMap(({core:m,bracketed:g})=>[...m,...g]),p=m=>f.core.join("")===u[0].core.join("")||
h.some((g,w)=>g+h[w+1]===m);return f.core.filter(m=>!Xt(m,h)&&!p(m))},i=r.map(f=>o(f,[s])),c=o(s,r).filter(f=>!i.
flat().some(u=>Fs(u,f,this.#e))),a=f=>this.#n.test(f);if(c.length&&a(t)&&!e.some(a))return"split";let l=({denied:f})=>f.
length>0!=s.denied.length>0;return r.some((f,u)=>!i[u].length&&!o(s,[f]).length)&&!r.every(l)?"same":a(t)&&e.every(
f=>f.split(",").length>t.split(",").length)?"other":!c.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){
let s=this.#a(t),r=[...s.core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],c=[...new Set(
i)].flatMap(a=>this.#i(e).get(a)??[]).filter(({phrase:{core:a,denied:l}})=>{let d=s.core.every(h=>Xt(h,a)),f=o&&
a.length>1&&a.every(h=>Xt(h,r)),u=a.some(h=>s.core.includes(h)&&s.denied.includes(h)!==l.includes(h));return(d||
f)&&!u}).sort((a,l)=>a.phrase.core.length-l.phrase.core.length);return C(c,({term:a})=>a).map(({term:a,label:l})=>({
term:a,label:l}))}thingsLike(t,e){return this.#i(e).get(this.#a(t).head)??[]}isAbout(t,e){let[{opening:s,core:r},
{head:o}]=[this.#a(t),this.#a(e)];return r.includes(o)&&!s.includes(o)}#o(t){let e=t.split(new RegExp(`,|${this.#n.
source}`,"iu")).map(r=>this.#a(r)),s=e.findIndex(({opening:r,core:o})=>o.length>r.length);return e.slice(0,s<0?
void 0:s+1).map(({head:r})=>r)}#i(t){return E(this.#r,t,()=>{let e=new Map;for(let s of this.#t.terms.filter(r=>r.
classNumber===t))for(let r of s.labels){let o=this.#a(r);A(e,o.head,{term:s,label:r,phrase:o})}return e})}#a(t){
let e=F(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(i)));return{...e,core:s,opening:r,
head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var Xs={};k(Xs,{Losses:()=>re,affirmed:()=>Lt,pairsOf:()=>Or});var hr=/[,，、،]/u,ba=4,Oa=3,Sa=500,se=_(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,
e=n("phrases.negations","phrases.word_negations"),s=String.raw`(?<!${e.words}\s)${n("phrases.namely","phrases.\
examples").words}`;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${hr.source}(?:${t})?|${t}`,"iu"),
introducer:new RegExp(String.raw`,?\s*${s}[,:]?\s*`,"iu"),negation:e}});function pr(n,t){return(B(n,t.code).replaceAll(
"'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??[]).map(s=>t.stem(s)).join("")}function Ks(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??
[];return e&&!t.endsOpening(x(s.split(" ")[0]))?`${s} ${e}`:""}function _e(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>se(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Ks(n,t),...e===n?[]:[e,Ks(e,t)]].flatMap((r,o)=>r?
[[pr(r,t),o>>1]]:[])}function Ie(n,t,e){let[,s,r,o,i]=(n.length>Sa?"":n).match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!c&&Ks(n,t)].flatMap(l=>l?pr(l,t):[])}var mr=(n,t)=>se(
t).introducer.test(n);function ne(n,t){let{introducer:e,members:s,negation:r}=se(t),[o,...i]=L(n,e),c=l=>{let d=L(
l,s).map(u=>u.trim()).filter(Boolean),f=(u,h)=>{let p=S(u.replace(Yt," "));return r.findIn(u)||(h<d.length-1?p:
p.slice(0,1)).some(t.isStopWord)};return d.some(f)?[l.trim()]:d},a=[o,...i].filter(Boolean).flatMap(c);return a.
length>1?a:[]}function gr(n,t,e){if(e.hasHeadFirst||e.joints.length)return;let s=ne(n,e),r=s.map(a=>S(a.replace(
Yt," ")).at(-1)??""),o=r.findIndex((a,l)=>l>=t&&(l===s.length-1||e.stem(a)!==a)),i=n.slice(n.indexOf(s[t]),n.lastIndexOf(
s[o]));return o>t&&S(s[o]).length>1&&se(e).conjunction.test(i)?`${s[t]} ${r[o]}`:void 0}function wr(n,t){let{isStopWord:e}=t,
{conjunction:s,negation:r}=se(t);if(r.findIn(n))return[];let o=L(n,hr).map(f=>f.trim()),i=f=>S(f).length,c=o.flatMap(
(f,u)=>o.slice(u).map((h,p)=>({from:u,run:o.slice(u,u+p+1).join(", ")}))),a=o.every(f=>i(f)<=ba)&&!S(o[0]).some(
f=>e(f)&&!s.test(` ${f} `)),l=a?o.flatMap(f=>L(f,s).filter((u,h,p)=>p.every(m=>i(m)===1)||h===0&&o.length>1&&i(
p[0])===1)):[],d=c.filter(({from:f,run:u})=>f===0&&i(u)>=Oa&&S(u).some(e));return[...(a?c:d).map(({run:f})=>f),
...l].filter(f=>f!==n)}var br=2,xa=200,je=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`;function Lt({core:n,denied:t}){
return t.reduce((e,s)=>e.filter((r,o)=>o!==e.lastIndexOf(s)),n)}var Or=n=>n.slice(1).map((t,e)=>[n[e],t]);function Vs(n,t,e=br){
let s=t.length+e;return n.some((r,o)=>t.includes(r)&&t.every(i=>n.slice(o,o+s).includes(i)))}var re=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#i;#a;#c;#l;constructor(t,e,s){
let{language:r}=s;this.#t=s,this.classNumber=t,this.phraseOf=s.phraseOf;let{phrases:o}=r.list("phrases.fillers",
"phrases.services","drafting.advice");this.#i=new Set(o.flatMap(a=>this.phraseOf(a).core)),this.staying=e.length?
s.phrasesOf(t):[],this.#l=new Set(this.staying.map(je)),this.#c=new Set(e.length?s.labelsOf(t).map(s.keyOf):[]);
let i=e.flatMap(a=>a.labels.filter(l=>!this.#c.has(s.keyOf(l))).map(l=>({label:l,language:a.language??r.code,phrase:this.
phraseOf(l),fate:s.ofLabel(l,a)})));this.lost=i.filter(({fate:a})=>K(a)),this.gone=this.lost.filter(({fate:a})=>a.
finding!=="reworded");for(let a of i){this.#e.set(s.keyOf(a.label),a),A(this.#n,a.phrase.head,a);for(let[l,d]of _e(
a.label,r))d||A(this.#s,l,a)}this.#a=new RegExp([...this.#n.keys()].join("|"),"u");let c=i.filter(({fate:a})=>a.
newClass);for(let{core:a}of c.map(({phrase:l})=>l))a.forEach((l,d)=>this.#o.set(l+(a[d+1]??""),a.slice(d,d+2)).
set(l,[l]));for(let a of c.flatMap(l=>this.#m(l,c)))A(this.#r,a.words[0],a)}telling=t=>t.filter(e=>!this.#i.has(
e));isStaying=t=>this.#c.size>0&&this.#c.has(this.#t.keyOf(t));of(t){if(!this.#e.size)return z;let e=this.#u(t);
if(e)return e;let{claim:s,members:r,parts:o}=this.#t.claimOf(t),i=[...new Set([...r,...o,...this.#f(s)])].flatMap(
f=>{let u=f!==t&&this.#u(f);return!u||!K(u)?[]:{...u.newClass&&!r.includes(f)?Ys({fate:u}):u,member:f}}),c=this.#h(
s),a=K(c)&&!i.some(({former:f})=>f===c.former),[l=z,...d]=mt([...i,...a?[c]:[]]);return d.length?{...l,further:d}:
l}#f(t){return[...t.matchAll(new RegExp("(?<!\\p{L})(\\p{L}+)-[,/ ]","gu"))].flatMap(({1:e,index:s})=>{let r=this.#t.
language.respelt(x(e)),{core:o}=this.phraseOf(t.slice(s+e.length,s+xa)),i=({phrase:{head:c,opening:a}})=>a.length===
1&&c!==r&&c.startsWith(r)&&o.some(l=>l.endsWith(c.slice(r.length)));return this.lost.filter(i).map(({label:c})=>c)})}#u(t){
let{language:e,scopes:s}=this.#t;if(this.isStaying(t))return z;let r=this.#e.get(this.#t.keyOf(t));if(r)return r.
fate;let o=this.phraseOf(t);if(!this.#a.test([...o.core,...o.bracketed].join("")))return;let[i]=Ie(t,e,()=>!1).
flatMap(a=>this.#s.get(a)??[]),c=i??this.#n.get(o.head)?.find(a=>je(a.phrase)===je(o));return!c||this.#l.has(je(
o))?c&&z:i||s.isSame(t,c.label)?c.fate:Ys(c)}#h(t){let e=this.phraseOf(t),s=this.#p([...Lt(e),...e.bracketed]),
r=a=>a.phrase.denied.some(l=>Lt(e).includes(l)&&!Lt(a.phrase).includes(l)),o=s.flatMap(a=>this.#r.get(a)??[]).
filter(({words:a,lost:l,slack:d})=>Vs(s,a,d)&&!r(l)).sort((a,l)=>Number(a.isGuess)-Number(l.isGuess)||l.words.
length-a.words.length).find(({words:a})=>!this.#d(s,a)),i=()=>this.#n.get(e.head)?.find(a=>{let l=[...Lt(a.phrase),
...a.phrase.bracketed];return a.fate.finding==="deleted"&&l.length>1&&Vs(s,l)&&!r(a)&&!this.#d(s,l)}),c=o?.lost??
i();return c?Ys(c):z}#p(t){let e=[];for(let[s,r]of t.entries()){let o=this.#o.get(r+t[s+1]);e.push(...o?.concat(
r)??this.#o.get(r)??[r])}return e}#d(t,e){return this.staying.some(({core:s,denied:r})=>s.length>e.length&&!r.
length&&e.every(o=>s.includes(o))&&Vs(t,s))}#m(t,e){let{opening:s}=t.phrase,r=Lt(t.phrase),o=(h,p,m=[])=>p.every(
g=>h.core.includes(g)||m.includes(g)),i=h=>e.some(({fate:p,phrase:m})=>p.term!==t.fate.term&&o(m,h,m.bracketed)),
c=[...r.map(h=>[h]),...Or(r)],a=h=>this.staying.some(p=>o(p,[h])),l=r.length>s.length&&r.slice(0,-1).every(a),
d=[s.length>1?s:[],l?r.slice(-1):[],...c.filter(i)],{telling:f}=this,u=d.filter(h=>f(h).length&&!this.staying.
some(p=>o(p,h)));return[r,...u].filter(h=>h[0]).map(h=>({words:h,lost:t,isGuess:h!==r,slack:f(h)[1]?br:0}))}},
Ys=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var Re=0,Ea=new WeakMap,rt=class n{#t;#e;#s=new Map;#n=new Map;#r=new Map;#o=new Map;phraseOf=Rt(t=>F(this.language.
respelt(x(t)),this.language));claimOf=Rt(t=>ss(t,this.language));keyOf=Rt(t=>q(t,this.language.code));static of(t,e,s){
let r=E(Ea,t,()=>new WeakMap);return E(r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.
language),this.scopes=new ee(t,this.language),this.#t=s,this.#e=Et(e,this.language);for(let r of e.toSorted((o,i)=>o.
year-i.year))A(this.#s,j(r.number),r)}hadLabel=t=>tt(this.#e,t).length>0;lossesOf(t,e){let s=E(this.#r,e,()=>new Map);
return E(s,t,()=>{let r=(this.#s.get(t)??[]).filter(({year:i,until:c=i})=>c>e),o=`${t} ${r.length}`;return E(this.#n,
o,()=>new re(t,r,this))})}labelsOf=t=>this.index.terms.filter(e=>e.classNumber===t).flatMap(({labels:e})=>e);phrasesOf=t=>E(
this.#o,t,()=>this.labelsOf(t).map(this.phraseOf));ofWording(t,e,s){return this.lossesOf(e,s).of(t)}ofTerm({number:t,
label:e,language:s,version:r}){let o=(this.#s.get(j(t))??[]).filter(u=>u.number===t),[i]=o.filter(({year:u})=>u>
r),c=this.index.byNumber.get(i?i.now:t),a=i??(c?void 0:o.at(-1)),l=e!==""&&s===(c?.language??this.index.language);
if(!a)return c&&l&&!c.labels.includes(e)?this.#i(e,c):{...z,term:c};if(a.now===t&&l&&c?.labels.includes(e))return{
...z,term:c};let d=o.filter(({year:u,now:h})=>u>=a.year&&h===a.now&&h!==""),f=l?[this.ofLabel(e,d.find(({labels:u})=>u.
includes(e))??a,this.index.language)]:[a,...d].flatMap(u=>u.labels.map(h=>this.ofLabel(h,u)));return mt(f)[0]}ofLabel(t,e,s=e.
language??this.index.language){let r=this.index.byNumber.get(e.now),o=j(e.number),i=e.successors.map(([h])=>j(
h)),c=i.includes(o)?void 0:i[0];if(!r)return{finding:"deleted",former:e,label:t,newClass:c};let a=s===this.index.
language,l=h=>a?this.scopes.beside(h,{term:r,label:h},!1):{scope:new ee(this.index,this.#t(s)).of(h,e.today??r.
labels)},d=l(t),f=d.scope==="other"&&e.labels.map(l).find(U)||d,u={former:e,term:r,label:t,...f};return r.classNumber!==
o?{...u,finding:"transferred",newClass:r.classNumber}:{...u,finding:c?"possibly-transferred":"reworded",newClass:c}}ofNewItem(t,e,s,r){
let o=t?tt(this.#e,t):this.#e.terms.filter(l=>l.number===s),i=l=>l&&this.ofLabel(t||l.labels[0],l),c=i(o.findLast(
l=>l.number===s)),a=t&&e?this.ofWording(t,e,Re):z;return c||a.former&&!a.isOwnWords&&!a.member?c??a:a.newClass?
{...a,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:i(o.at(-1))}#i(t,e){return{finding:"reworded",term:e,
label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function Js(n,t){let[e,s]=await Promise.all([n.terms(
t),n.former(t)]);return rt.of(e,s.terms,n.languageOf)}var ya=.05,Sr=.5,va=3;function xr(n,t,e,s){let{suggester:r,index:o}=s,[i]=e.classes;if(!i||nt(e,t)>=ya*i.share||
i.neighbours[0].likeness<r.scale.least||!Cs(t,i,s)||Ds(n,t,e,s))return!1;let{language:c}=o.labels,a=ne(n,c).at(
c.hasHeadFirst?0:-1);return!a||nt(r.opinion(a),t)<st.plainly}function Er(n,t,{votes:e},s){let r=s.thingsLike(n,
t),i=(e.find(({number:a})=>a===t)?.neighbours??[]).flatMap(({voter:a})=>r.find(({label:l})=>l===a.text)??[]);return C(
[...i,...r],({term:a})=>a).slice(0,va).map(({term:a,label:l})=>({term:a,label:l}))}var oe=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],Ce=["variant","heading","accepted","official"],Aa=["cut-off","general","dependent","lim\
itation"],yr=[...oe,"variant","unknown","dependent","limitation","heading","accepted","official"],Ma=.65,$a=.1,
Na=5;function vr(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":Aa.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var Tt=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=rt.of(t.index,t.former.
terms,t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)A(this.#r,
this.#f(e.labels[0]),e)}async prepare(){return await X(this.#n.splice(0),t=>this.#p(t),()=>!0),this}isOfficial=t=>tt(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#a(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#i(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let a=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return a.length?{...r,verdict:"general",offers:[],covered:a}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let c=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!c?!U({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return Dt(t,this.index.classes[e??0]?.kind,this.language)}#i(t,e){
let s=this.#t.vague?.find(([i,c])=>i===e&&es(t,c,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,Na)}}#a(t){let{wording:e,claimedClass:s}=t,r=Tn(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:p})=>s===null||p===s,i=this.#h(
e),c=i.find(o),a=this.#r.get(this.#f(e))?.find(o),l=this.#d(e).filter(({term:p})=>o(p)),{history:d}=r,f=d?.former!==
void 0&&o({classNumber:j(d.former.number)}),u=f&&!d.isOwnWords;if(c&&(c.citation===this.#t.citation||!(f&&K(d))))
return{verdict:"heading",heading:c,offers:[]};if(a&&!(u&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:a,offers:[]};if(l.length&&!u)return{verdict:"variant",offers:l.filter(({distance:p})=>p===l[0].distance)};
let h=r.verdict==="unknown"&&i.find(({isPart:p,citation:m})=>!p&&m===this.#t.citation);return h?{verdict:"wron\
g-class",heading:h,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#u({wording:r,
claimedClass:s},e);if(!e)return{verdict:"unknown",parts:o,offers:_n(r,s,this.index)};let i=!o.some(({verdict:y})=>Ce.
includes(y)),{opinion:c,share:a,isDoubtful:l,isUsualElsewhere:d}=this.#c(r,s,i,e),[f]=c.classes,u=this.#d(r).map(
({term:y})=>y),h=f?.neighbours.find(({voter:{entry:y}})=>y&&u.includes(y.term)),p=[...h?[{...h,likeness:1}]:[],
...f?.neighbours??[]],m=s!==null&&d?{usual:f,ground:p[0].voter,kinds:Er(r,s,c,this.scopes)}:void 0,g=c.votes.find(
({number:y})=>y===s)?.neighbours??[],w=p.find(({voter:y,likeness:v})=>y.entry&&v>g[0]?.likeness),b=l||m?[p]:[w?
[w]:[],g,p],O=Math.min(e.scale.least,(f?.neighbours[0].likeness??1)-$a);return{verdict:l?"doubtful-class":"unk\
nown",parts:o,offers:n.#l(b,O),share:a,suggestion:l||!s?f:void 0,query:m}}#c(t,e,s,r){let o=r.opinion(t),i=nt(
o,e??0),c=e&&i<ve?r.neighboursIn(t,e):[],a=c[0]?.likeness>=Ma&&n.#l([c],0).length===Ht,l={suggester:r,scopes:this.
scopes,index:this.index},d=s&&e!==null,f=d&&!a&&cr(t,e,o,l),u=w=>d&&xr(t,e,w,l),h=u(o),m=f||h||i>=Sr?o:Le(o,t,
r),g=m===o?h:u(m);return{opinion:m,share:a?void 0:i,isDoubtful:f,isUsualElsewhere:g}}static#l(t,e){let s=[];for(let r of t)
for(let{voter:{entry:o},likeness:i}of r){if(i<e||s.length===Ht)break;o&&!s.some(({term:c})=>c===o.term)&&s.push(
o)}return s}#f(t){return q(t,this.index.language)}#u({wording:t,claimedClass:e},s){let r=d=>this.index.classes[d??
0]?.kind==="services",o=ne(t,this.language),i=o.map(d=>this.#a({wording:d,claimedClass:e})),c=i.some(({verdict:d})=>Ce.
includes(d)),a=o.map((d,f)=>{let{verdict:u,offers:h}=i[f],p=()=>{let m=gr(t,f,this.language);return!m||h.some(
({term:g})=>r(g.classNumber))?!!m:!c&&s&&nt(s.opinion(m),e??0)>=st.plainly};return u==="wrong-class"&&(r(e)||p())?
{wording:d,verdict:"unknown",offers:[]}:{wording:d,verdict:u,offers:h}});return mr(t,this.language)||/[,，、،]/u.
test(t)||a.some(({verdict:d})=>!["unknown","wrong-class"].includes(d))?a:[]}#h(t){if(!this.#e){this.#e=new Map;
for(let[e,s,r]of this.#t.headings)for(let o of[s,...wr(s,this.language)])A(this.#e,this.#f(o),{classNumber:e,text:s,
citation:r,isPart:o!==s})}return this.#e.get(this.#f(t))??[]}#p(t){let e=this.#t.languageOf(t.language);for(let s of t.
labels)for(let[r,o]of _e(s,e))A(this.#s,r,{term:t,label:s,distance:o})}#d(t){for(let s of this.#n.splice(0))this.#p(
s);let e=Ie(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.distance-r.
distance),C(e,({term:s})=>s)}};var[ka,La]=[.5,.15],Ta=["wrong-class","doubtful-class","general"];function Ar(n,t){let{language:e}=n.labels,s=new Set,
r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function c({item:l,verdict:d,offers:f,heading:u,
suggestion:h,fate:p}){return d==="unknown"?i(l.wording)[0]?.number??0:(h?.number??u?.classNumber??f[0]?.term.classNumber)||
j(p?.number??"")}function a(l,d){let f=Ft(l,e);return f?it(f.service,e)||!f.object?!0:i(f.object).some(({number:u})=>u===
d):!1}return l=>{let{claimedClass:d,isStruck:f,wording:u}=l.item;if(f||(l.refersToNothing=!s.has(d)&&["depende\
nt","limitation"].includes(l.verdict),s.add(d),r?.item.claimedClass!==d&&(r=void 0),n.classes[d??0]?.kind!=="s\
ervices"))return l;let m=r&&!Ce.includes(l.verdict)&&!it(u,e)&&(l.verdict!=="unknown"||it(r?.item.wording??"",
e))?c(l):0;if(!r||!o(m)||!a(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:g,place:w,position:b}=l;
return{item:g,place:w,position:b,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}return l}}
async function Mr(n,t){let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=Vt);for(let s of new Set(
e.map(({item:r})=>r.claimedClass))){let r=n.filter(({item:c,verdict:a,share:l=1})=>c.claimedClass===s&&!c.isStruck&&
!Ta.includes(a)&&l>=ve),o=await t.likenessAmong(r.map(({item:c})=>c.wording)),i=(c=Vt)=>ka-La*Math.log10(c/Vt);
for(let c of e)c.item.claimedClass===s&&o(c.item.wording)>=i(c.share)&&Object.assign(c,{verdict:"unknown",suggestion:void 0})}}var[Qs,De]=[15e5,2e4],_a=n=>n.length>Qs||n.split(/[^;；؛\n][;；؛\n]/,De+2).length>De+1,Fe=class{#t;#e;#s;#n=new Map;#r=I(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,c,a]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new Tt({index:r,former:o,headings:i,
vague:c,accepted:a.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(_a(t))return"too long";let r=await this.#r.get();await T();let{items:o,
asides:i}=Kt(t,Gt(r.index,this.#t.volume)),c=await this.#o(o,e,s,new Map);return c==="stopped"?c:{...c,asides:i}}ofLines(t,e){
let s=t.map(({label:r,classNumber:o})=>({wording:r,claimedClass:o}));return this.#o(s,e,new Map,this.#n)}async#o(t,e,s,r){
let{language:o}=this.#t,i=await this.#r.get(),c=b=>`${b.claimedClass} ${b.wording}`,a=hs(t.map(c)),l=[],d=new Map;
if(!await X(t,b=>{let O=a[l.length],y=s.get(l.length+1)??s.get(O)??b.claimedClass,v=y===b.claimedClass?b:{...b,
claimedClass:y,readClass:b.claimedClass},$=[v.claimedClass,v.claimedNumber,v.isStruck,q(v.wording,o)].join(),W=d.
get($),P={...W??E(r,`literal ${$}`,()=>i.literal(v)),item:v,place:O,position:l.length+1,repeats:W?.position};W||
d.set($,P),l.push(P)},b=>e(b*.15)))return"stopped";let u=l.filter(({verdict:b,item:O})=>b==="unknown"&&O.wording),
{value:h=null,...p}=await Y(this.#i(u.map(({item:b})=>b.wording)));if(!await X(u,b=>{let{item:O,place:y,position:v,
repeats:$}=b,W=`own ${!!h} ${c(O)}`,P=$?l[$-1]:E(r,W,()=>i.ofOwnWording(O,h));Object.assign(b,P,{item:O,place:y,
position:v,repeats:$})},b=>e(.2+b*.6)))return"stopped";let g=Ar(i.index,h);if(!await X(l,b=>l[b.position-1]=g(
b),()=>e(.8)))return"stopped";h&&await Mr(l,h);for(let b of l)(b.verdict!=="unknown"||b.item.isStruck)&&delete b.
query;return{results:l,...p}}isSameGoods(t,e){return this.#r.value?.isSameGoods(t.item.wording,t,e)??!1}asListItems(t){
return[t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({item:t,verdict:e,
offers:s,replacement:r,accepted:o,heading:i}){let{language:c,year:a}=this.#t,l=r??(e==="official"&&s.length===
1?s[0]:null);if(l){let{term:f,label:u}=l;return{kind:"official",number:f.number,label:u,language:f.language,version:a}}
if(o){let{classNumber:f,list:u,code:h,labels:p}=o;return{kind:"accepted",classNumber:f,list:u,code:h,label:p[0],
language:c,version:a}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||
"",language:c,version:a}}async#i(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.length||!e)return null;
let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function $r(n){let{item:t,verdict:e,parts:s=[],objection:r,refersToNothing:o,heading:i,suggestion:c,cutOff:a}=n,
l=p=>[...new Set(p)].filter(m=>m!==t.claimedClass),d=p=>p.map(({term:m})=>m.classNumber),f=a?.goodsClass??i?.classNumber??
c?.number,u=e==="doubtful-class"?[]:d(n.offers);return[...[{kind:e,classes:l(f?[f]:u)},...s.map(p=>({kind:p.verdict,
part:p.wording,classes:l(d(p.offers))}))].filter(({kind:p})=>oe.includes(p)),...r?[{kind:"vague",classes:[]}]:
[],...o?[{kind:"refers-to-nothing",classes:[]}]:[]]}var Ia=744*60*60*1e3;function Nr(n,t,e){let s=Q(t)?.lists;return(Array.isArray(s)?s:[]).filter(r=>e-r?.deleted<
Ia).map(r=>({...ft(r,n),id:String(r.id),deleted:Number(r.deleted)}))}var kr=n=>JSON.stringify({format:1,lists:n});function Lr({items:n},t,e,s){let r=rt.of(t,e,s);return n.map((o,i)=>{let c={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...c,classNumber:o.classNumber};let a=r.ofTerm(o);if(a.
term?.number!==o.number)return{...c,history:a,fate:a.former};let{term:l}=a,{classNumber:d,labels:f,language:u}=l,
h=f.includes(o.label)?o.label:f[0];return{...c,history:a,term:l,isReworded:a.finding!=="clear",classNumber:d,label:h,
language:u}})}async function Tr({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(c=>c.language===i)),o=await Promise.
all(r.map(i=>Js(s,i)));return n.flatMap((i,c)=>{let a=o.flatMap(d=>{let{language:f}=d.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?d.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let h=d.ofWording(i.label,i.classNumber,Re);return h.isOwnWords&&!h.newClass?[]:h}),[l]=mt(
a.filter(K));return l?{item:i,at:c,fate:l}:[]})}function _r(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map;for(let c of n){let a=!c.term&&dt(s,{label:c.label,language:c.language??e});c.classNumber&&A(
o,c.classNumber,{...c,isLeaning:a})}let i=c=>Ir(c).flatMap(a=>a.sort((l,d)=>r(l.label,d.label)));return[...o].
sort((c,a)=>c[0]-a[0]).map(([c,a])=>[c,t==="own"?a:i(a)])}function Ir(n){let t=[[]];for(let e of n)e.isLeaning?
t.push([e],[]):t[t.length-1].push(e);return t}function jr(n,{class:t,punctuation:e},s){let{full_stop:r,space:o=""}=e,
[i,c]=[e.item_separator,e.colon].map(d=>d.replace(/^(?=[;:])/,o)),a=({term:d,label:f})=>d?f.replace(/ ?\*/g,"")+
(s?` (${d.number})`:""):f;return n.map(([d,f])=>{let u=Ir(f).flatMap(p=>[...new Set(p.map(a))]).join(i);return`${t.
replaceAll("{number}",String(d))}${c}${u}${u.endsWith(r)?"":r}`}).join(`
`)}function Rr(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?us(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function Cr(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],c={name:"",order:"alphabetical",items:[]};
if(o!==null)return Pt(n,o)??{...c,isDamaged:!0};if(i===null)return null;let a=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,d,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let u=s.find(m=>m.number===d&&m.year>
a),h=u?u.language?[]:u.was??u.labels:e.byNumber.get(d)?.labels??[],p=h[Number(f)]??h[0]??"";l.set(d,{kind:"off\
icial",number:d,label:p,language:n.language,version:a})}return{...c,items:[...l.values()]}}function Dr(n,t){let e=new Map;n.forEach((r,o)=>{for(let{text:i,language:c}of r)A(e,c,{label:i,term:o})});let s=[
...e].map(([r,o])=>{let i=t(r);return new xt(o,i,{isStrict:i.text("phrases.prepositions")!==""})});return r=>{
let o=S(r).slice(0,ms),i=o.map(()=>new Uint8Array(n.length));for(let c of s)vt(c,o).qualities.forEach((a,l)=>a?.
forEach((d,f)=>i[l][c.entries[f].term]|=d));return n.map((c,a)=>i.every(l=>l[a]))}}var ja=["class","class_after","ordinal","number","nice","classification"].map(n=>`registers.${n}`).concat("col\
umns.number"),Ra=3,Ca="\u4E00\u4E8C\u4E09\u56DB\u4E94\u516D\u4E03\u516B\u4E5D",Da=/[一二三四]?十[一二三四五六七八九]?|[一二三四五六七八九]/g;
function Fa(n){let[t,e]=n.split("\u5341").reverse(),s=r=>r?Ca.indexOf(r)+1:0;return String((e===void 0?0:s(e)||
1)*10+s(t))}function Wa(n,t,e,s){let r=h=>x(h).match(/\d+|[\p{L}\p{M}]+/gu)??[],o=Object.values(t).flatMap(h=>r(
h.class.replace("{number}"," "))),i=e.labels.language.list(...ja),c=r(n.replace(Da,(h,p)=>n[p+h.length]?Fa(h):
h)),a=c.filter(h=>!i.has(h)&&!o.includes(h)),l=a.filter(h=>/^\d/.test(h)),d=a.length-l.length,f=l.filter(({length:h})=>h===
5||h===6);if(f.length!==1)return!d&&l.length<=2?l:[];let u=()=>a.length<c.length||e.byNumber.has(f[0])||s.terms.
some(({number:h})=>h===f[0]);return!d||d<=Ra&&u()?f:[]}function qs(n){return{entry:{label:n.labels[0],term:n,words:[],
core:[],verbatim:"",start:0,wordiness:0},rank:M.verbatim,edits:0,needles:[]}}function Pa([n,t],e,s){if(!t&&n.length<=
2)return{hits:[],former:[],classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,
"0"):n.length===5?`0${n}`:n,o=e.byNumber.get(r);return{hits:o?[qs(o)]:[],former:s.terms.filter(i=>i.number===r&&
i.kind!=="reworded").map(qs)}}function Fr(n,t,e,s){let r=Wa(n,s,t,e),o=r.length>0,i=o?Pa(r,t,e):{hits:[],former:[]},
c=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||c.length){let h=[...i.hits.map(({entry:m})=>m.
term.number),...c.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(m)??[]);return{...i,isNumber:!0,
groups:c,hits:p.map(qs)}}let a=H(t.labels,n),l=!!(a.corrected||a.leftOut||!a.hits.length),d=H(e.labels,n,{asTyped:!0}).
hits;if(!d.length&&l){let h=H(e.labels,n);d=h.leftOut?[]:h.hits.map(p=>({...p,rank:M.near}))}let f=new Set(a.hits.
map(({entry:h})=>h.term.number)),u=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>0||l||p===
M.verbatim||!f.has(h.now);return{...a,former:d.filter(u),isGuess:l}}var We=["selling","repair","installation","rental","teaching","software"],Ba=3,tn=(n,{list:t})=>We.find(e=>t(`\
trades.${e}.verbs`).has(n));function _t(n,t,e=()=>{}){let{list:s,isLittle:r}=t,o=S(n),i=o.join(" "),c=s("trade\
s.to_order").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(c)return{activity:"ord\
ered",object:i.replace(c[0],"")};let a=b=>!s("trades.idle","phrases.services").has(b),l=b=>{let O=b.findIndex(
y=>!r(y));return O<0?[]:b.slice(O)},d=b=>l(o.filter(O=>O!==b&&a(O))).join(" "),f=l(S(n.split(/[,([]/)[0]).filter(
a)),u=f.findIndex(r),h=u<0?f:f.slice(0,u),p=h.at(t.hasHeadFirst?0:-1)??"",m=We.find(b=>s(`trades.${b}.nouns`).
has(p));if(m)return{activity:m,object:d(p)};let g=f.length>1&&!s("trades.also_nouns").has(f[0])&&tn(f[0],t);if(g)
return{activity:g,object:d(f[0])};let w=e(h.slice(-2))??e([p]);return w&&{activity:w,object:d(p)}}function en(n,{
list:t,text:e}){let s=S(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.
length>=Ba);return o?s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var Ha=6,[Ga,Ua]=[2,3],za=4;function Wr(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:c}=F(
n,r);if(i.length>Ga||i.length>c.length||o.length<Ua)return[];let a=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:b})=>s[w.classNumber].kind==="goods"&&b.some(O=>a.includes(
O))).map(w=>({entry:w,phrase:F(w.label,r)})).filter(({phrase:w})=>w.head===o),d=l.filter(({phrase:w})=>i.every(
b=>w.core.includes(b)&&!w.denied.includes(b))),f=d.some(({entry:w,phrase:b})=>b.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),u=i.some(w=>!r.forms(w).some(b=>e.vocabulary.has(b))),h=!d.length&&u,p=(h?l:d).filter(
({phrase:w})=>w.opening.every(b=>i.includes(b))).map(({entry:w})=>w).sort((w,b)=>w.wordiness-b.wordiness),m=w=>t.
find(b=>b.number===w)?.share??0,g=C(p,({term:w})=>w.classNumber).sort((w,b)=>m(b.term.classNumber)-m(w.term.classNumber));
return f||g.length<(h?za:2)?[]:g.slice(0,Ha)}var It={any:.9,tool:.8,services:.72},Ka=.6,Va=.05,[Ya,Xa]=[3,3],J=({classes:n})=>n[0]?.neighbours[0].likeness??
0,jt=n=>Object.assign(n,{confidence:"possible"}),Pr=n=>C(n,({number:t})=>t).slice(0,Ya),ie=class{#t;#e;#s;#n;constructor(t,e){
this.#t=t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.get(t.language)}needs(t){return[en(t,this.#n),this.
asking(this.#r(t)?.activity)]}advise(t,e=[]){let s=this.#s,r=this.#t.opinion(t,e),o=e.length?r:Le(r,t,this.#t);
!e.length&&s?.isUnsureOf(t)&&o.classes.forEach(jt);let i=!!s?.endsInPhrase(t),c=e.length>0||i,a=this.#r(t);if(this.#o(
o)){let p=a?.activity==="selling"?It.any:It.services;return a?this.#c(a,o,c||J(o)>=p):o}let l=!a||a.activity===
"service",d=J(o)>=(l?It.tool:It.any),f=c||d&&a?.activity!=="ordered",u=s&&!e.length&&this.#a(t,o,a?.activity===
"service"&&!f);if(u){let[p,m]=f?[o,u]:[u,o],g=[...p.classes.slice(0,1),...m.classes.slice(0,1),...o.classes];return{
near:p.near,classes:Pr(g).map(jt)}}if(a&&!f)return this.#c(a,o,!1);let h=i||!o.classes.length?[]:Wr(t,o.votes,
this.#e);return h.length?{near:o.near,classes:o.classes.map(jt),alternatives:h}:o}isTrade(t){return!!this.#s?.
tradeOf(S(t).slice(-1))}#r(t){let e=this.#s;return e&&_t(t,this.#n,s=>e.tradeOf(s))}asking(t){return t?this.#n.
text(`trades.${t}.asks`):""}#o({classes:t}){return this.#e.classes[t[0]?.number]?.kind==="services"}#i(t,e){return this.#t.
opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#a(t,e,s){let{language:r,vocabulary:o}=this.#e.labels,i=en(t,r),
c=[i,s?t:""].filter(Boolean).map(u=>this.#i(u,"services")),[a]=c.sort((u,h)=>J(h)-J(u));if(!a?.classes.length)
return;if(s)return a;let l=u=>S(u).map(h=>r.stem(h)),d=l(a.classes[0].neighbours[0].voter.text);if(!(r.forms(S(
t).at(-1)??"").some(u=>o.has(u))&&!l(i).every(u=>d.includes(u))))return J(a)>=Math.max(J(e),It.services)?a:void 0}#c(t,e,s){
let{activity:r,object:o}=t;if(r==="service")return e;let i=this.#t.opinion(o),c=J(i)>=Ka&&!this.#o(i),a=r==="s\
elling"&&this.#o(i)&&this.#o(e),l=s?r!=="software":a&&J(e)>=It.services,d=this.classOf(r,o),f=l?e:d,[u,...h]=f.
classes;if(!u||J(f)<this.#t.scale.least)return e;let p=c?[Object.assign(jt(i.classes[0]),{isForOwnBrand:!0})]:
[],m=e.classes.filter(({share:O})=>O>Va),g=this.#o(e)&&e.classes[0].number!==d.classes[0]?.number&&!s,w=[...p,
...h,...m,...s?[]:d.classes].filter(({number:O})=>O!==u.number),b=this.#t.neighboursIn(`${this.asking(r)} ${o}`,
u.number);return{doing:t,near:[...b.filter(({voter:O})=>O.entry).slice(0,Xa),...i.near],classes:Pr([g?jt(u):u,
...w.map(jt)])}}classOf(t,e){let s=this.asking(t);if(t==="rental"&&s)return this.#i(`${s} ${e}`,"services");let{
classes:r,near:o}=this.#i(s,t==="software"?"goods":"services");return{classes:r.slice(0,1),near:o}}};var Ja={stop:["descriptions.contrasts"],subject:["descriptions.subjects"],denial:["descriptions.denials"],aside:[
"descriptions.asides"],remark:["descriptions.remarks"],divider:["descriptions.dividers","phrases.conjunctions"],
own:["descriptions.own"],has:["descriptions.has"],verb:["descriptions.makes",...We.map(n=>`trades.${n}.verbs`)],
article:["descriptions.possessives","phrases.articles"],filler:["descriptions.fillers","phrases.prepositions"]},
Za=/[\p{L}\p{M}\p{N}]+(?:[-&.][\p{L}\p{M}\p{N}]+)*|[,;.!?:&+/()\n–—]/gu,Qa=6,qa=_(({list:n})=>Object.entries(
Ja).map(([t,e])=>({role:t,pattern:new RegExp(n(...e).words,"iuy")})));function tc(n,t,{isName:e}){let s=Array.
from(n.matchAll(Za),({0:{length:o},index:i})=>[i,i+o]),r=[];for(let[o,[i,c]]of s.entries()){let a=r.at(-1);if(a&&
i<a.end)continue;let l=/[,&+/]/.test(n[i])?"divider":/[\p{L}\p{M}\p{N}]/u.test(n[i])?"":"stop",d=qa(t).flatMap(
({role:g,pattern:w})=>(w.lastIndex=i,w.test(n)&&w.lastIndex>=c?[[g,w.lastIndex]]:[])),h=(!l&&a?.role!=="subjec\
t"?s.slice(o+1,o+Qa).map(([,g])=>g):[]).findLast(g=>e(n.slice(i,g)));h&&d.push(["word",h]);let[p,m]=d.sort((g,w)=>w[1]-
g[1])[0]??[l||"word",c];r.push({role:p,start:i,end:m,text:n.slice(i,m)})}return r}function ec(n,{list:t},{isWord:e}){
let s=n.filter(({role:o})=>o!=="filler"),r=!1;for(let[o,i]of s.entries()){let c=n.indexOf(i),[a,l,d]=[x(i.text),
s[o-1]?.role,n[c+1]?.role],f=!l||["stop","divider","subject","aside","remark","has","denial"].includes(l),u=f&&
t("descriptions.first_person").has(a)&&(i.role!=="word"||!e(a));if(r||=u||f&&(i.role==="subject"||t("descripti\
ons.possessives").has(a)),i.role==="word"){let[h,p]=s.slice(o+1).map(({role:b})=>b),m=["word","article","own",
"denial"].includes(h)||h==="divider"&&p==="verb",w=l==="subject"&&!t("phrases.prepositions").has(n[c-1].text)||
f&&l!=="aside"&&d==="article";(u||w&&m)&&(i.role="verb")}else if(i.role==="has"||i.role==="verb"&&t("trades.al\
so_nouns","descriptions.makes").has(a)){let h=l==="word"&&(n[c-1].role==="filler"||o===2&&r&&s[0].role==="arti\
cle");l==="subject"||(f||h)&&d&&d!=="stop"||(i.role="word")}}return r}function sc(n,{list:t}){let e=[];for(let s=0;s<
n.length;s++){let{role:r}=n[s];if(r!=="denial"&&r!=="aside"&&r!=="remark")continue;let o=t("phrases.prepositio\
ns").has(n[s].text),i=f=>f?.role==="article"||o&&f?.role==="word"&&new RegExp("^\\p{Ll}","u").test(f.text),c=f=>r===
"aside"||n[f-1].role==="divider"&&n[f-2]?.text===","&&n.slice(Math.max(0,s-1),f).every(u=>u.role!=="verb"),a=(f,u)=>r===
"remark"||["stop","subject"].includes(f.role)||f.role==="verb"&&c(u)||r==="aside"&&(["has","denial"].includes(
f.role)||f.role==="divider"&&i(n[u+1])),l=n.findIndex((f,u)=>u>s&&a(f,u));for(l<0&&(l=n.length);n[l-1].role===
"divider";)l--;r==="denial"&&n[s-1]?.role==="verb"&&s--;let d=n.splice(s,l-s,{...n[s],role:"aside"});r==="deni\
al"&&(n[s].denied=d.filter(f=>f.role==="word")),(r!=="aside"||d.length>1)&&e.push(d)}return e}function Br(n,t,e){
let s=m=>m.length?n.slice(m[0].start,m.at(-1)?.end):"",r=tc(n,t,e),o=ec(r,t,e),i=sc(r,t).map(s),c=new Map,a=m=>m.
text&&E(c,x(m.text),()=>m),l=[],d=[],f=[],[u,h]=[!1,!1];function p(m){(u||!l.length)&&a({text:m,thing:m,kind:u?
"goods":void 0});for(let{role:g,text:w}of l){let b=tn(x(w),t),O=!b&&(g==="has"||t.list("descriptions.makes").has(
w));a(O?{text:m,thing:m,kind:g==="has"?"services":"goods"}:{text:`${w} ${m}`.trim(),thing:m,...b?{activity:b}:
{verb:w}})}[f,h]=[h?[...f,m]:[m],!0]}r.push({role:"stop",text:"",start:n.length,end:n.length});for(let[m,g]of r.
entries()){let{role:w}=g;if(w==="word"&&d.push(g),u||=w==="own",["word","own","filler","article"].includes(w)||
(d.length&&p(s(d.splice(0))),g.denied?.length&&(f=[s(g.denied)]),w==="divider"||w==="aside"))continue;let b=w===
"verb"||w==="has";b&&r[m-1]?.role==="divider"&&r[m-2]?.role==="verb"||(l=l.filter(y=>y.role==="verb"),l.length&&
!h&&(f.length?f:[""]).forEach(p),l=[]),b&&l.push(g),[u,h]=[!1,!1]}return{parts:[...c.values()],aside:i,isSpoken:o}}var[nc,rc]=[3,40],sn={whole:.75,head:.6,word:.45},Hr=5;function oc({entry:n,accepted:t,text:e,language:s,classNumber:r},o){
if(n)return{kind:"official",number:n.term.number,label:e,language:s,version:o};let{list:i="",code:c=""}=t??{};
return{kind:"accepted",classNumber:r,list:i,code:c,label:e,language:s,version:o}}function ic({neighbours:n,thing:t,
activity:e},s,r){let{language:o}=r,i=qt(t,o),c=!o.list("phrases.conjunctions").findIn(t),a=c?F(t,o).opening.filter(
m=>i.stems.includes(m)):i.stems,l=(m,g,w)=>g.some(b=>te(m,b,r)>=w),f=n.slice(0,rc).flatMap(({voter:m,likeness:g})=>{
let w=e&&_t(m.text,o),b=w?.activity===e;return(m.entry??m.accepted)&&b?{voter:m,likeness:g,text:w?.object??m.text}:
[]}).flatMap(({voter:m,likeness:g,text:w},b)=>{let O=qt(w,o),{bracketed:y,denied:v}=F(w,o),$=fe=>!v.includes(fe)&&
O.stems.some(oo=>oo.slice(0,Hr)===fe.slice(0,Hr)),W=g===1&&!e,P=W||Us(i,O)&&(c||i.stems.every($)),Ve=!e&&a.every(
$)&&(s||O.head===i.head),fn=!b&&c&&g>=sn.whole&&l(O.head,[i.head],sn.head)&&O.stems.every(fe=>l(fe,i.stems,sn.
word)),ro=P&&(W||i.stems.every($))&&!y.length;return i.head&&(P||Ve||fn)?{voter:m,isSame:ro,isNamed:P}:[]}),u=f.
filter(({isSame:m})=>m),h=u.length?u:f.sort((m,g)=>Number(g.isNamed)-Number(m.isNamed)),p=(m,g)=>m.text===g.text||
(m.entry?.term??m)===g.entry?.term;return h.filter(({voter:m},g)=>h.findIndex(w=>p(m,w.voter))===g)}function Gr(n,t,{
table:e,index:s,version:r}){let o=n.map((l,d)=>{let f=s.classes[l.suggestion.number].kind==="services";return ic(
l,f,e).slice(0,d?1:nc)}),[i,...c]=o.map(([l],d)=>l?.isSame&&!n[d].suggestion.isForOwnBrand),a=t&&!!i&&!c.includes(
!0);return o.flatMap((l,d)=>l.map(({voter:f},u)=>({item:oc(f,r),classNumber:f.classNumber,isChosen:a&&!d&&!u,isForOwnBrand:n[d].
suggestion.isForOwnBrand})))}var ac=.5,cc=.85,lc=new WeakMap,Pe=class{#t;#e;#s;#n;#r;#o;#i;constructor(t,e,{table:s,suggester:r,adviser:o,search:i,
joinAccepted:c}){this.#t=t,this.#e=e,this.#s=s,this.#n=r,this.#r=o,this.#o=i,this.#i=c}async ifDescribed(t,e){
let s=this.#a(t);if(s.isSpoken||e&&s.parts.length+s.aside.length>1)return this.#c(s);let{list:r}=this.#e.labels.
language,o=s.parts.some(({activity:u})=>u),i=o?s.parts.map(({thing:u})=>u):[t],c=/[[(]|- /.test(t)||i.some(r("\
phrases.prepositions").findIn);if(s.parts.length<2||c)return;let a=this.#n.opinion(t).classes.at(0);if(!o&&(!a||
a.neighbours[0].likeness>=cc))return;let l=await this.#c(s),d=l.parts.map(({classes:u})=>u.at(0)),f=d[0]?.number===
a?.number&&d.every(u=>u?.confidence==="likely"||u?.neighbours[0].likeness===1);return new Set(d.map(u=>u?.number)).
size>1&&(o||f)?l:void 0}described(t){let e=this.#a(t);return this.#c(e.parts.length?e:{parts:[{text:t,thing:t}],
aside:[]})}#a(t){let{language:e,vocabulary:s}=this.#e.labels;return Br(t,e,{isName:r=>this.#f(r),isWord:r=>s.has(
r)})}async#c({parts:t,aside:e}){await this.#i();let s=new Set(t.map(({text:o})=>o)),r=t.map(o=>this.#m(o,o.text!==
o.thing&&s.has(o.thing)));return{parts:await Promise.all(r),aside:e}}#l(t){let{language:e,entries:s}=this.#e.labels,
r=i=>i.map(c=>e.stem(c)).join(" ");return E(lc,this.#e,()=>new Set(s.map(({core:i})=>r(i)))).has(r(t))}#f(t){if(/[,;.!?:]|[^\p{L}\p{M}\p{N}]$/u.
test(t))return!1;let{language:e}=this.#e.labels,s=S(t.replace("&",` ${e.text("phrases.conjunctions")} `));if(this.#l(
s)||this.#s.hasName(s))return!0;let[r,o,i,c]=s;if(s.length>4||!i||!e.list("phrases.conjunctions").has(o))return!1;
if(c){let[l,d]=[r,i].map(f=>this.#n.opinion(`${f} ${c}`).classes[0]);return te(r,i,this.#s)>=ac&&l?.number===d?.
number}let a=[t,r,i].map(l=>this.#u(this.#n.opinion(l).classes[0]));return String(a)==="services,goods,goods"}#u(t){
return t&&this.#e.classes[t.number].kind}#h({thing:t,kind:e}){let{language:s}=this.#e.labels,r=s.text("phrases\
.services"),o=[`${t} ${r}`,`${r} ${s.text("descriptions.of")} ${t}`];return this.#o(e==="services"&&o.find(i=>this.#l(
S(i)))||t)}async#p({thing:t,activity:e,verb:s}){let{language:r,vocabulary:o}=this.#e.labels;if(e){let f=`${this.#r.
asking(e)} ${t}`;await this.#s.load(S(f));let[u]=this.#r.classOf(e,t).classes;return u&&{suggestion:u,activity:e,
thing:t,neighbours:this.#n.neighboursIn(f,u.number)}}if(!s)return;let i=r.stem(S(s).join(" ")),a=[i,i+i.at(-1),
i.slice(0,-1)].map(f=>f+r.text("trades.deed_ending")).find(f=>o.has(f))??s,l=r.hasHeadFirst||r.list("phrases.p\
repositions").findIn(t)?`${a} ${r.text("descriptions.of")} ${t}`:`${t} ${a}`,d=await this.#d(l);return this.#u(
d?.suggestion)==="services"?d:void 0}async#d(t){let e=(await this.#o(t)).classes?.[0];return e&&{suggestion:e,
thing:t,neighbours:e.neighbours}}async#m(t,e){let{classes:s=[],alternatives:r,doing:o}=await this.#h(t),i=s.map(
w=>({suggestion:w,neighbours:w.neighbours,thing:w.isForOwnBrand&&o?.object||t.thing})),c=await this.#g(t,i),a=t.
activity==="selling"&&this.#u(s[0])==="services",l=c||a?void 0:await this.#p(t),d=i.slice(0,r?2:1).filter(({suggestion:w})=>l&&
!e&&this.#u(w)==="goods");for(let{suggestion:w}of d)Object.assign(w,{confidence:"possible",isForOwnBrand:!0});
let f=c??(l?[l,...d]:i),[u]=f,p=(t.verb?!!l:this.#u(u?.suggestion)===t.kind)&&u?.suggestion.confidence==="like\
ly"&&!c,m={table:this.#s,index:this.#e,version:this.#t.year},g=Gr(f,p,m);return t.verb&&u&&!c&&!g[0]?.isChosen&&
(u.suggestion.confidence="possible"),{...t,classes:f.map(({suggestion:w})=>w),alternatives:e?void 0:r,proposals:g}}async#g({
thing:t,activity:e},s){let{language:r}=this.#e.labels;if(e||!s.length||_t(t,r)?.activity!=="software")return;let[
o,i]=await Promise.all(["made","making"].map(a=>this.#d(r.text(`trades.software.${a}`))));i&&(i.suggestion.confidence=
"possible");let c=o?.suggestion.number===s[0].suggestion.number?{...o,suggestion:s[0].suggestion}:s[0];return i&&
i.suggestion.number!==c.suggestion.number?[c,i]:s}};var nn=.45,fc=.7,uc=6,ae=(n,t)=>n.length>2&&!N(n)&&t.vector(n)!==void 0;function dc(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function Ur(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(a=>e.vector(a)??[]).map(({direction:a})=>a);if(i.length===1)return i[0];
let c=new Float32Array(e.index.dimensions);for(let a of i)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return G(
r,r)?G(s,r)/Math.sqrt(G(s,s)*G(r,r)):1}function Be(n,t,e){let s=S(t);if(n.among){let{hits:a,corrected:l}=n.among(
rn(s,e).makesSense),{makesSense:d}=rn(S(l??""),e);return{hits:a.filter(f=>f.rank===M.near||d(f)),corrected:l,completions:[]}}
if(!s.some(a=>ae(a,e)))return{...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!S(n.leftOut.join(" ")).
some(l=>ae(l,e))?n:{hits:[]},completions:[]};let{makesSense:r,longer:o}=rn(s,e),i=n.hits.filter(r),c=[...o].sort(
(a,l)=>l[1]-a[1]).slice(0,uc).map(([a])=>a);return{hits:i,completions:c}}function rn(n,t){let e=n.filter(a=>ae(
a,t)),s=e.map(a=>t.language.forms(a)),r=new Map,o=new Map,i=(a,l)=>{let d=r.get(`${a} ${l}`)??Ur([a],[l],t);return r.
set(`${a} ${l}`,d),d};function c({entry:a,rank:l,needles:d}){return l<=M.plural||l===M.near&&n.length>2&&a.words.
length===n.length?!0:e.every((f,u)=>{if(s[u].some(b=>a.words.includes(b)))return!0;let h=a.words.filter(b=>s[u].
some(O=>b.includes(O))),p=h.length||l!==M.near?h:d.filter(b=>!n.includes(b)&&dc(f,b,t)),m=d.slice(n.length).flatMap(
b=>t.language.forms(b)),g=Math.max(...p.map(b=>m.includes(b)?1:i(f,b)));if(g>=(l===M.near?nn:fc)||(!p.length&&
d.includes(f)||g>=nn)&&Ur(n,a.core,t)>=nn)return!0;for(let b of f===n.at(-1)?h:[])b.startsWith(f)&&o.set(b,(o.
get(b)??0)+1);return!1})}return{makesSense:c,longer:o}}var hc=30,pc=3;function zr(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=Be(n,t,e),c=Be(
{hits:n.former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:c,isGuess:!!(r||o||!s.
length)}}function mc({rank:n,entry:{core:t,words:e}},s){return n<=M.exact||n===M.plural&&(t.length===e.length||
S(s).length>t.length)}var He=class{#t;#e;#s;#n=I(async()=>{let t=[];for(let e of await this.#e.accepted())await T(),
t.push(Et(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=
s}async first(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(
e),r=zr(t,e,s);if(s?r.hits.length:r.hits[0]?.rank<=M.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)
return null;let o=S(t.corrected),i=S(e).filter(a=>!o.includes(a)),{value:c}=await Y(this.#s.tableFor(i));return c&&
i.some(a=>ae(a,c))?null:t}async whole(t,e,s=!1){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:r,...o}=await Y(
this.#r(t,e,s));return r??{...t,...o}}async described(t){return(await this.#o(t))?.described(t)??{parts:[],aside:[
t]}}async#r(t,e,s){let o=t.isGuess&&(s||S(e).length>=pc)&&!this.#t.volume.leftOut?.includes("description")&&await(await this.#o(
e))?.ifDescribed(e,s);return o?{hits:[],former:[],...o}:this.#i(t,e)}async#o(t){let[e,s]=await Promise.all([this.#e.
terms(),this.#s.suggesterFor(S(t))]),r=s.tables.get(this.#t.language);if(r)return new Pe(this.#t,e,{table:r,suggester:s,
adviser:new ie(s,e),search:o=>this.#i({...H(e.labels,o),former:[]},o),joinAccepted:async()=>this.#t.volume.acceptedParts>
0&&this.#s.joinAccepted()})}async#i(t,e){let[s,r]=await Promise.all([this.#e.terms(),this.#s.suggesterFor([e])]),
o=new ie(r,s);await this.#s.tableFor(o.needs(e));let i=zr(t,e,r.tables.get(this.#t.language)),[c]=i.hits,a=c?.
rank===M.prefix&&!i.isGuess?c.entry.core.join(" "):"",l=[a,s.labels.language.stem(a)].find(O=>O.slice(0,-1)===
S(e).join(" "));if(l)return{...await this.#i({...H(s.labels,l),former:[]},l),...i};let d=i.leftOut?[]:i.hits.filter(
O=>mc(O,e)).map(({entry:O})=>O),f=i.corrected&&!i.leftOut&&!o.isTrade(e)?i.corrected:e,{classes:u,near:h,alternatives:p,
doing:m}=o.advise(f,i.corrected&&f===e?[]:d);if(!r.tables.size)return{...i,classes:u};let g=new Set(i.hits.map(
({entry:O})=>O.term)),w=h.flatMap(({voter:{entry:O}})=>O&&!g.has(O.term)&&g.add(O.term)?O:[]);if(!i.hits.length&&
!w.length&&t.hits[0]?.rank===M.prefix&&!t.corrected)return t;if(!i.hits.length&&!w.length&&!u.length&&t.corrected&&
!t.leftOut){let{corrected:O,hits:y,former:v}=t;return{...await this.#i({hits:y,former:v},O),corrected:O,isGuess:!0}}
let b=w.slice(0,hc).map(O=>({entry:O,rank:M.near,edits:0,needles:[]}));return{...i,classes:u,alternatives:p,doing:m,
near:b}}async inOtherLanguages(t){let e=Object.keys(this.#t.volume.languages).filter(r=>r!==this.#t.language);
return(await Promise.all(e.map(r=>this.#e.terms(r)))).map(r=>{let{hits:o}=H(r.labels,t,{asTyped:!0});return{index:r,
hits:o.filter(({entry:i})=>i.term.language===r.language)}}).filter(({hits:r})=>r.length)}async amongAccepted(t,e){
let s=await this.#n.get(),r=this.#s.tableAtHand(t),o=({term:f,words:u})=>`${f.classNumber} ${u}`,i=new Set(e.map(
({entry:f})=>o(f))),c=/\d/.test(t)&&B(t,this.#t.language).toUpperCase(),a=c&&(await this.#e.terms()).groups?.named(
t)||[],l=f=>f.code===c||f.groups?.some(u=>a.includes(u));return s.flatMap(f=>{let u=c?f.entries.filter(({term:m})=>l(
m)):[],h=u.length||a.length?{hits:u.map(m=>({entry:m,rank:M.verbatim,edits:0,needles:[]}))}:H(f,t,{asTyped:!0}),
{hits:p}=r?Be(h,t,r):h;return p.filter(({entry:m})=>!i.has(o(m))).map(m=>({hit:m,labels:f}))}).sort((f,u)=>f.hit.
rank-u.hit.rank||f.hit.entry.label.length-u.hit.entry.label.length)}};var cn={};k(cn,{ENCODINGS:()=>gc,encodingOf:()=>an});var on={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},gc=["utf-8","utf-16le","\
utf-16be",...Object.keys(on)],[wc,bc]=[2e3,3e4],Oc=4;function an(n,t){let e=String.fromCharCode(...n.subarray(
0,wc));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(on).find(([,a])=>a.split(" ").includes(t.language.
code.slice(0,2))),o=a=>{let l=new TextDecoder(a).decode(n.subarray(0,bc)),d=f=>f.length>=Oc&&/[^ -~]/.test(f)&&
!(N(f)&&/[a-z]/i.test(f));return bs(l.match(/[\p{L}\p{M}]+/gu)?.filter(d).join(" ")??"",t)},i=[...r?.slice(0,1)??
[],...Object.keys(on)],c=i.map(o);return i[c.indexOf(Math.max(...c))]}function Kr(n,t){let e=[...$t(n)];return e.some(({cells:r})=>r.length>1)&&!zt(e,t)?n.trim():ln(e)}function ln(n){
let t=e=>{let s=e.trim().replace(/[^\S\n]+/g," ").replace(/^'(?=[=+\-@])/,"");return s.includes(`
`)&&n[0].cells.length>1?Vr(s):s};return n.map(({cells:e})=>e.map(t).join("	")).join(`
`)}var Vr=n=>`"${n.replaceAll('"','""')}"`;function Yr(n){let t=e=>Vr(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var[Sc,xc]=[101010256,33639248],[Xr,Ec]=[22,65535],Jr=4294967295,gt=class extends Error{};function yc(n){let t=new DataView(
n.buffer,n.byteOffset,n.length),e=c=>t.getUint16(c,!0),s=c=>t.getUint32(c,!0),r=n.length-Xr;for(;s(r)!==Sc;)if(--r<
n.length-Xr-Ec)throw new Error("no zip");let o=new Map,i=s(r+16)===Jr?s(s(r-12)+48):s(r+16);for(;s(i)===xc;){let c=i+
46+e(i+28),a=new TextDecoder().decode(n.subarray(i+46,c)),l=c;for(;l<c+e(i+30)&&e(l)!==1;)l+=4+e(l+2);let[,d,f]=[
24,20,42].map(h=>s(i+h)===Jr?s((l+=8)-4):s(i+h)),u=f+30+e(f+26)+e(f+28);o.set(a.toLowerCase(),{isPacked:e(i+10)>
0,data:n.subarray(u,u+d)}),i=c+e(i+30)+e(i+32)}return o}function Zr(n,t){let e=yc(n),s=t;return async r=>{let o=e.
get(r.toLowerCase());if(!o)return;let i=16384,c=0,a=new ReadableStream({pull:u=>c<o.data.length?u.enqueue(o.data.
slice(c,c+=i)):u.close()}),l=(o.isPacked?a.pipeThrough(new DecompressionStream("deflate-raw")):a).getReader(),
d=new TextDecoder,f="";for(let u=await l.read();!u.done;u=await l.read()){if((s-=u.value.length)<0)throw await l.
cancel(),new gt;f+=d.decode(u.value,{stream:!0})}return f}}var vc=5,Ac=2e4,[Mc,$c]=[1462,2958465],Nc=/^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/,kc=/<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g,
Lc={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},Ge=n=>n.replace(/&(#?)(\w+);/g,(t,e,s)=>e?String.fromCodePoint(+`\
0${s}`):Lc[s]??t).replace(/_x([\da-f]{4})_/gi,(t,e)=>String.fromCharCode(parseInt(e,16)));async function ce(n="",t){
let e=n.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,(r,o)=>o.replaceAll("&","&amp;").replaceAll("<","&lt;")),s=0;
for(let[,r,o,i,c]of e.matchAll(kc)){let a=l=>{for(let[,d,,f]of i.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))if(d===
l)return Ge(f);return""};t(r+o,a,i.endsWith("/")?"":c),++s%Ac===0&&await T()}}async function Tc(n){let t=[],e=!1;
return await ce(n,(s,r,o)=>{s==="si"?t.push(""):s.endsWith("rPh")?e=s==="rPh":s==="t"&&!e&&(t[t.length-1]+=Ge(
o))}),t}async function _c(n){let t=new Map,e=[],s=!1;return await ce(n,(r,o)=>{let i=o("numFmtId");r==="numFmt"?
t.set(i,/[dy]/i.test(o("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g,""))):r.endsWith("cellXfs")?s=r==="cel\
lXfs":r==="xf"&&s&&e.push(t.get(i)??Nc.test(i))}),e}function Qr(n){let[,t="",e]=n.match(/^([A-Z]{1,3})(\d+)$/)??
[];return[[...t].reduce((s,r)=>s*26+parseInt(r,36)-9,0)-1,Number(e)]}function Ic(n,t){let[e,s]=[0,n.length];for(;e<
s;){let r=e+s>>1;n[r].line<t?e=r+1:s=r}return e}async function jc(n,{strings:t,isDateStyle:e,firstDay:s,spend:r}){
let o=[],i=[],[c,a,l,d,f,u]=[0,-1,0,"",!1,!1],h=m=>{if(!m)return;o.at(-1)?.line!==c&&o.push({line:c,cells:[]});
let{cells:g}=o[o.length-1];r(m.length+Math.max(0,a-g.length)),g[a]=(g[a]??"")+m,l=Math.max(l,a+1)},p=m=>{if(d===
"s")return t[Number(m)].toString();if(d==="b")return m==="1"?"TRUE":"FALSE";let g=d==="n"?Number(m):NaN;return f&&
g>=1&&g<=$c?be(g+s):Ge(m)};await ce(n,(m,g,w)=>{if(m==="row")[c,a]=[Number(g("r"))||c+1,-1];else if(m==="c"){let[
b]=Qr(g("r"));a=b<0?a+1:b,[d,f]=[g("t")||"n",e[Number(g("s"))]]}else m==="v"&&w?h(p(w)):m.endsWith("rPh")?u=m===
"rPh":m==="t"&&!u?h(Ge(w)):m==="mergeCell"&&i.push(g("ref").split(":").flatMap(Qr))}),r(o.length*l);for(let[m,
g,w=m,b=g]of i){let O=Ic(o,g),y=o[O]?.line===g&&o[O].cells[m]||"";for(let v=O;o[v]?.line<=b;v++){let{cells:$}=o[v];
r(y.length+Math.max(1,Math.min(w,$.length)-m)),$.fill("",m,w+1)[m]=y}}return o.map(m=>({...m,cells:Array.from(
{length:l},(g,w)=>m.cells[w]??"")})).filter(({cells:m})=>m.some(g=>g.trim()))}async function qr(n,t){let e=Zr(
n,vc*t),s=await e("xl/workbook.xml");if(s===void 0)return;let r=new Map;await ce(await e("xl/_rels/workbook.xm\
l.rels"),(d,f)=>{let u=f("Target").replace(/^(?!\/)/,"/xl/").slice(1);r.set(f("Id"),u).set(f("Type").split("/").
at(-1)??"",u)});let o=d=>e(r.get(d)??""),i=t,c={strings:await Tc(await o("sharedStrings")),isDateStyle:await _c(
await o("styles")),firstDay:0,spend(d){if((i-=d)<0)throw new gt}},a=[];await ce(s,(d,f)=>{d==="sheet"?a.push([
f("name"),f("id")]):d==="workbookPr"&&/1|true/.test(f("date1904"))&&(c.firstDay=Mc)});let l=[];for(let[d,f]of a){
let u=await o(f);if(u===void 0)throw new Error(`the sheet ${d} is missing`);l.push({name:d,rows:await jc(u,c)})}
return l.filter(({rows:d})=>d.length)}var Rc=200,Cc={audit_is_xls:/^\xd0\xcf.\xe0/,audit_is_ods:/^PK[^]*opendocument\.spreadsheet/,audit_is_pdf:/^%PDF/,
audit_is_xml:/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/};async function to(n,t){
let e=String.fromCharCode(...n.subarray(0,Rc).filter(Boolean)),[s]=Object.entries(Cc).find(([,r])=>r.test(e))??
[];if(s||!/^PK[^ -~]/.test(e))return{refusal:s};try{let r=await qr(n,t);return r?.length?{sheets:r}:{refusal:r?
"nothing_to_check":"audit_workbook"}}catch(r){return{refusal:r instanceof gt?"too_long":"audit_damaged"}}}function Dc(n,t,e){let[s,r]=[ht(n.items),ht(t.items)],[o,i,c]=[s,r,ht(e.items)].map(f=>new Set(f)),a=s.join(`
`)===[...c].join(`
`),l=n.items.filter((f,u)=>i.has(s[u])||!c.has(s[u])),d=t.items.filter((f,u)=>!c.has(r[u])&&!o.has(r[u]));return{
...n,name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:a?t.items:[...l,...d]}}function eo(n,t,e){
let s=(i,{id:c})=>i.find(a=>a.id===c),r=n.lists.flatMap(i=>{let[c,a]=[s(t.lists,i),s(e.lists,i)];if(!a||c===a)
return i;let l=Dc(i,c??{...a,items:[]},a);return c||l.items.length?l:[]});t.lists.forEach((i,c)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(c,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var Ue=class{#t;#e;#s=new Map;constructor(t,e){this.#t=e,this.#e=new Set(t);for(let s of t.toSorted().reverse())
this.#s.set(e.stem(s),s)}of(t,e=this){if(t.length>60)return[];let s=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let a=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of s.sort(
(d,f)=>d.parts.length-f.parts.length)){let d=a.map(u=>t.slice(l.end,u)),f=this.#n(d,e);if(f){if(i===t.length)return[
...l.parts,f];s.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,c)=>t.slice(c)).slice(3,-4),o=this.#n(
r,e);return o?[o]:[]}#n(t,e){for(let s of t.filter(({length:r})=>r>=3)){if(this.#e.has(s)||e.#e.has(s))return s;
let r=this.#t.stem(s),o=this.#s.get(r)??e.#s.get(r);if(o)return o}}};var Fc="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",so=Uint8Array.from({length:128},(n,t)=>Fc.
indexOf(String.fromCharCode(t))),Wc={letters:5,share:.5},Pc=/^[a-z\d]{1,2}$/,Bc=.7,ze=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Set;#i=new Map;#a=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#c(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#l(
t);e>=0&&e===this.#l(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#c(t).size===0}#c(t){let e=t.
filter(s=>!this.#e.has(s)&&!Pc.test(s)).map(s=>this.#l(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#l(t){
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
let e=s=>E(this.#i,s,()=>{let r=s<0?["core","accepted"]:[s];return new Ue(r.flatMap(o=>this.#s.get(o)??[]),this.
language)});return t.flatMap(([s,r])=>{let o=this.vector(s)?[]:e(-1).of(s,e(this.#l(s)));return[...o.slice(0,-1).
map(c=>[c,r*Bc]),[o.at(-1)??s,r]]})}withPhrases(t){if(!this.#n.size)return t;let e=t.map(([o])=>this.language.
stem(o)),s=o=>o.reduce((i,[,c])=>i+c,0),r=[];for(let o=t.length,i;o>0;o-=i){let c=u=>e.slice(o-u,o).join(" ");
i=(this.#r.has(e[o-1])?[3,2]:[]).find(u=>u<=o&&this.#n.has(c(u)))??1;let l=i>1&&this.#n.get(c(i));if(!l){r.push(
t[o-1]);continue}let d=t.slice(o-i,o),f=d.map(([u])=>u).join(" ");r.push([f,s(d)/s(Zt(f,this.index.weighting)),
this.#u(l)])}return r}vector(t){let e=this.#e.get(t);if(typeof e=="object")return e;e&&this.#e.set(t,this.#u(e));
let s=this.language.forms(t).find(r=>this.#e.has(r));return s?this.vector(s):void 0}relatives(t){let{letters:e,
share:s}=Wc,r=this.#s.get(this.#l(t))??[];for(let o=t.length;o>=Math.max(e,s*t.length);o--){let i=t.slice(0,o),
c=r.filter(a=>a.startsWith(i));if(c.length)return c.flatMap(a=>this.vector(a)??[])}return[]}#u(t){let{dimensions:e,
levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(e),c=new Uint8Array(e/2),a=0;for(let d=0;d<
e;d++){let f=c[d>>1]=so[t.charCodeAt(1+(d>>1))];i[d]=s[d&1?f&7:f>>3],a+=i[d]**2}let l=a**-.5;for(let d=0;d<e;d++)
i[d]*=l;return{direction:i,codes:c,scale:l,weight:Math.exp((so[t.charCodeAt(0)]-r)/o)}}};var Hc=500,Ke=class{#t;#e;#s=I(async()=>{let t=s=>ze.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=I(()=>this.#o());#r=I(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%Hc===0&&await T();for(let i of Jt(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=Jt(t);Y(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&Y(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(Jt(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([a,l,d,f,u])=>{let h={inClass:a,role:l,language:d,
text:f};return u.map(([p,m=f])=>({text:m,language:d,classNumber:p,item:h}))}),i=new Ne(await this.#s.get(),this.#t.
language,this.#e.languageOf);await T();let c=s.labels.entries.map(Hs);return await T(),await i.add([...c,...o]),
i}};function no(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new pe(n,s),o=new Ke(n,r),i=new He(n,r,o),c=new Fe(n,r,o),{languageOf:a}=r,l=a(n.language),d=()=>{
let f=r.termsAtHand();return f?Gt(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:S,spellings:wt,isUnspaced:N,forms:(f,u)=>a(u).forms(f),filterOf:f=>Dr(f,a)},query:{answer:(f,u,h)=>Fr(f,
u,h,e),inOtherLanguages:i.inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i),described:i.
described.bind(i)},accepted:{search:i.amongAccepted.bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:T,
tableFor:o.tableFor.bind(o),suggesterFor:o.suggesterFor.bind(o)},fates:{isNarrowed:U,isTouched:K},pasted:{parse:(f,u)=>Kt(
f,{language:l,...u})},check:{run:c.run.bind(c),ofLines:c.ofLines.bind(c),alarmsOf:$r,asListItem:c.asListItem.bind(
c),asListItems:c.asListItems.bind(c),isSameGoods:c.isSameGoods.bind(c),inSlices:X,MOST_ITEMS:De,MOST_CHARACTERS:Qs},
Verdicts:class extends Tt{static ALL=yr;static NEEDING_ATTENTION=oe;static captionOf=f=>n.t(vr(f));constructor(f,u,h,p){
super({index:f,former:u,headings:h,accepted:p,citation:t,languageOf:a})}},draft:{lines:(f,u,h)=>Lr(f,u,h,a),touched:(f,u)=>Tr(
f,[n.language,u],Object.keys(e),r),byClass:(f,u,h)=>_r(f,u,h,a),coverage:Sn,asText:(f,u,h)=>jr(f,e[u],h)},edits:{
namesOf:ht,wordingsIn:f=>js(f,d()),lacking:ge.bind(null,a),replaced:yn.bind(null,a),withText:vn.bind(null,a),coverChanges:An.
bind(null,a)},listFormats:{...ds,asDeleted:kr,deletedFrom:Nr.bind(null,n),undone:eo,shelfFrom:cs.bind(null,n),
asFile:ls.bind(null,n),fromFile:fs.bind(null,n),fromFragment:Pt.bind(null,n)},filing:{asFragment:Rr.bind(null,
n),fromFragment:(f,u)=>Cr(n,f,u,r.formerAtHand())},fileFormats:{decoded(f){let u=an(new Uint8Array(f),d());return u&&
new TextDecoder(u).decode(f)},csvAsPasted:f=>Kr(f,d()),asCsv:Yr,asPasted:ln,opened:to}}}var le=Reflect.get(globalThis,
"nicepress");le?.inflections&&!le.indexes&&Object.assign(le,no(le));le?.provide?.("static/js/engine.js",no);nicepress.engineModules??={"engine/audit/dates.js":{...ys},"engine/check/drafting.js":{...ns},"engine/history/\
fates.js":{...zs},"engine/history/history.js":{...Zs},"engine/history/losses.js":{...Xs},"engine/maps.js":{...Ye},
"engine/parse/lexicon.js":{...Os},"engine/parse/specification.js":{...Rs},"engine/tables/columns.js":{...Ls},"\
engine/tables/encodings.js":{...cn},"engine/tables/pairs.js":{...$s},"engine/tables/rows.js":{...Ts},"engine/t\
ables/titles.js":{...As},"engine/waiting.js":{...as},"engine/words/language.js":{...Qe},"engine/words/phrase.j\
s":{...Ws},"engine/words/text.js":{...Je}};})();
