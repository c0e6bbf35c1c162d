// Made from engine/ by `npm run bundle`.
(()=>{var Jr=Object.defineProperty;var L=(n,t)=>{for(var e in t)Jr(n,e,{get:t[e],enumerable:!0})};var ts={};L(ts,{claimedPartsOf:()=>qe,claimsAsItStands:()=>Qe,explanationOf:()=>Je,leaningOf:()=>jt,namingOf:()=>Ze,
sellingWordOf:()=>at,serviceAbout:()=>Dt});var[Qr,qr]=[600,3],to=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${Qr}}[)\uFF09\\]\u3011}]`,
"g");function T(n,t){if(!t.test(n))return[n];let e=n;for(let o=0;o<qr&&/[(（[【{]/.test(e);o++)e=e.replace(to,
i=>"x".repeat(i.length));let s=0;return[...[...e.matchAll(new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.
index+o[0].length)-o[0].length)),n.slice(s)]}var Xe={};L(Xe,{LONGEST_WORD:()=>Rt,Language:()=>ie,languagesOf:()=>Ye,perLanguage:()=>C});var ze={};L(ze,{fileUnder:()=>A,remembered:()=>v,withLast:()=>Ct});function v(n,t,e){let s=n,r=s.get(t);return r===
void 0&&!s.has(t)&&s.set(t,r=e()),r}function A(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}function Ct(n){let t;return e=>(t=
t?.text===e?t:{text:e,value:n(e)}).value}var Ve={};L(Ve,{distance:()=>it,fold:()=>E,isUnspaced:()=>k,spellings:()=>z,verbatim:()=>P,withoutEnd:()=>xt,wordsOf:()=>S});
var ln={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\
\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",
s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\
\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},eo=new RegExp(`[${Object.keys(ln).join(
"")}]`,"g"),so=/.{1,500}/gsu,Ke=/[\p{L}\p{N}\p{M}]+/gu,no=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx\
=Arabic}\\p{scx=Hebrew}]","gu"),ro=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
oo=/[ァ-ヶ]/g,fn=/[^\0-\x7f]/,cn=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),k=n=>ro.test(
n);function E(n){let t=n.toLowerCase();return fn.test(t)?t.normalize("NFKD").toLowerCase().replace(no,"").replace(
eo,e=>ln[e]).replace(oo,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),
io):t}function io(n){let t=n.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-
e-1));)e++;return String(e%10)}function z(n){let t=s=>Array.from(cn.segment(s),({segment:r})=>r);return(n.normalize(
"NFC").match(Ke)??[]).flatMap(s=>cn&&k(s)?(s.match(so)??[]).flatMap(t):s)}function S(n){return fn.test(n)?k(n)?
z(n).flatMap(t=>E(t).match(Ke)??[]):E(n).match(Ke)??[]:n.toLowerCase().match(/[a-z\d]+/g)??[]}function P(n,t){
let e=n.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s{2,}|[^\S ]/g," ").trim()}function xt(n,t){let e=n.length;for(;e>0&&t.test(n[e-1]);)e--;return n.
slice(0,e)}function it(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.length&&n[s]===t[s];)
s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,c)=>it(n.slice(
s+i),t.slice(s+c),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):e)}var un=String.raw`[\p{L}\p{M}\p{N}]`,ao={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},pn=n=>n.replace(/[-* './^]/g,t=>ao[t]??`\\${t}`),dn=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!k(n);function hn(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(a=>dn(a[0])===s&&dn(a.slice(-1))===r),
[i,c]=[s?`(?<!${un})`:"",r?`(?!${un})`:""];return o.length?`${i}(?:${o.map(pn).join("|")})${c}`:[]}).join("|")||
"(?!)"})`}var oe=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(E)])].sort((i,c)=>c.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${hn(r)})`:"";this.phrases=
t,this.words=`(?:${o}${hn(s)})`,this.letters=`(?:${o}(?:${s.map(pn).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var co=3,Rt=100,mn=2e4,ie=class{#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){this.code=t,this.#t=
{prefixes:[],shortest:0,...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.
keys()].map(({length:i})=>i)),this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=new Map;
for(let i of e.denials??[])A(this.denials,i[0][0],i);let[s,r]=[new Set(e.stops),new Set(e.links)],o=(e.denials??
[]).flatMap(([i,c])=>c?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),this.endsOpening=i=>r.has(i)&&
!o.includes(i)}list=(...t)=>v(this.#o,t.length>1?String(t):t[0],()=>new oe(t.flatMap(e=>this.#t.lists?.[e]??[])));text=t=>this.#t.
lists?.[t]?.[0]??"";stem(t){return t.length>Rt?t:(this.#r.size>mn&&this.#r.clear(),this.#r.get(t)??v(this.#r,t,
()=>this.#a(t)))}#a(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let r=this.#e.get(
e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).slice(1)}return t}forms(t){return t.
length>Rt?[t]:(this.#n.size>mn&&this.#n.clear(),v(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#c(t):this.#l(
t)])]))}respelt(t){return this.#i??=lo(this.code),this.#i.reduce((e,[s,r])=>e.replaceAll(s,r),t)}#l(t){let e=this.
stem(t),s=`^${e}`,r=[];for(let[i,c]of this.#e)s.endsWith(c)&&r.push((s.slice(0,s.length-c.length)+i).slice(1));
let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,c)=>o(i)-o(c))}#c(t){let e=[
"",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(a=>s.filter(l=>a.startsWith(
l)).map(({length:l})=>a.slice(l))).flatMap(a=>e.filter(l=>a.endsWith(l)).map(({length:l})=>a.slice(0,a.length-
l))),c=[...new Set(i)].filter(({length:a})=>a>=co).flatMap(a=>e.map(l=>a+l));return[...r,...c.flatMap(a=>s.map(
l=>l+a))]}};function lo(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"base"});return Array.
from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=E(s);return(/^[a-z]$/.test(r)?[`${r}e`,r+
r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function Ye(n){let t=new Map,e=s=>new ie(s,{...n[s],lists:{...n.mul?.
lists,...n[s]?.lists}});return s=>v(t,s,()=>e(s))}function C(n){let t=new WeakMap;return e=>v(t,e,()=>n(e))}var fo=6,Et=C(({list:n})=>{let t=(i,c="iu")=>new RegExp(i,c),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${fo}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function jt(n,t,e){let{list:s,isStopWord:r}=e,o=E(n);if(Et(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),c=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[a,l]=[s("drafting.parts"),s("drafting.advice")],d=x=>t!=="services"&&a.has(x)||
t!=="goods"&&l.has(x),f=x=>!(r(x)||/^\d+$/.test(x)||c.has(x)||i.has(x)||d(x)),u=i.findIn(o);if(!u&&(t==="servi\
ces"||!a.findIn(o)))return{own:n};let h=S(o.slice(0,u?.index)),p=u?o.slice((u.index??0)+u[0].length):"",m=s("d\
rafting.their").has(u?.[0]??"")&&S(p).some(f);if(!h.some(f)&&!m)return{role:"dependent",own:""};if(!u)return{own:n};
let g=T(n,Et(e).clauses),w=g.findIndex(x=>i.findIn(E(x))),b=g.slice(0,w).findLastIndex(x=>S(x).some(f));if(b<0)
return{own:h.filter(f).join(" ")||n};let O=g.slice(0,b+1).reduce((x,$)=>n.indexOf($,x)+$.length,0);return{own:n.
slice(0,O)}}function Dt(n,t){let e=[...`${n} `.matchAll(Et(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}function Ze(n,{list:t,endsOpening:e,isLittle:s}){let r=S(n),o=r.findIndex((a,l)=>l>0&&e(a)),i=r.slice(
0,o<0?void 0:o).join(" "),c=o<0?-1:r.findIndex((a,l)=>l>o&&!s(a));return{name:t("drafting.goods").has(i)?"":i,
rest:c<0?"":r.slice(c).join(" ")}}var Je=(n,t)=>E(n).match(Et(t).explanation)?.slice(1).find(Boolean),at=(n,t)=>t.
list("drafting.selling").findIn(E(n))?.[0];function Qe(n,t,e){let{list:s,isStopWord:r}=e,o=m=>S(m).filter(g=>!r(
g)&&!s("phrases.services").has(g)).map(g=>e.stem(g)).join(" "),i=E(n).slice(0,s("phrases.examples").findIn(E(n))?.
index),c=m=>r(m)||/^\d+$/.test(m)||s("drafting.joining","drafting.all").has(m),a=T(i,/,/).filter(m=>!S(m).every(
c)).join(","),l=o(t);if(o(a)===l)return!0;if(s("phrases.namely","phrases.being").findIn(a))return!1;let d=T(a,
Et(e).members).filter(m=>m.trim()),f=d.findIndex(m=>o(m)===l&&!m.trim().endsWith("-")),u=e.hasHeadFirst?d.slice(
f+1):d.slice(0,f),h=m=>!/\s/.test(m.trim())||!o(m).includes(" "),p=m=>!h(m)&&S(m).some(r);return f>=0&&u.every(
h)&&!d.slice(f+1).some(p)}function qe(n,t){let{limitation:e,denial:s,commas:r,members:o}=Et(t),i=T(n,r),c=(f,u)=>e.
test(f)&&s.test(f)&&(!u||t.list("drafting.aforesaid").findIn(f)),a=i.map(f=>E(f.trim())).findIndex(c),l=i.slice(
0,a<0?void 0:a+1).map(f=>T(f,s)[0].trim()).filter(Boolean),d=l.flatMap(f=>T(` ${f}`,o)).map(f=>f.trim());return{
claim:l.join(", "),members:l,parts:d.filter(Boolean)}}var gn=n=>E(n).replace(/\s/g,""),ae=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,c,a,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:c,address:a,members:l}));for(let s of this.
parts){A(this.#t,gn(s.code),s);for(let r of s.members)A(this.#e,r,s)}}named(t){return this.#t.get(gn(t))??[]}of(t){
return this.#e.get(t)??[]}};function wn(n,t,e){let s=new Map(e.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),r=new Map,o=[];for(let{term:a,classNumber:l,label:d}of n.filter(f=>f.classNumber)){let f=a?t.groups?.of(
a.number):s.get(`${l} ${d}`);f?.length||o.push(d);for(let u of f??[])r.set(`${u.grouping} ${u.code}`,u)}let i=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...r.values()].sort((l,d)=>c(l.code,d.code)))A(i,
a.grouping,a);return{byGrouping:i,without:o}}var[ct,Ft,ns]=[3,2,1],es=0,[ss,uo]=[400,12],ce={twoErrors:9,singular:5,part:3,formAsPart:4},bn=1.5;function On(n){
let t=0;for(let e=0;e<n.length;e++)t|=1<<n.charCodeAt(e)%30;return t}var le=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){
this.language=e;let s=[],r=[],o=0;for(let{label:i,term:c}of t){let a=S(i),l=i.includes("[")?S(i.replace(/\[.*?\]/g,
" ")):a,d=a.length*1e4+i.length;this.entries.push({label:i,term:c,words:a,core:l,verbatim:P(i,e.code),start:o,
wordiness:d});for(let f of a)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),r.push(a.join(""))}this.#t=`${r.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},c)=>this.#s.
fill(c,i,this.entries[c+1]?.start??o))}holders(t){return this.#c(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>ss&&this.#r.clear(),v(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#f(t,(o,i,c)=>{
let a=this.#s[o];c===es?s.push(a):c>e[a]&&(e[a]=c),r||=c!==es}),!r)for(let o of s)e[o]=Ft;return r||s.length?e:
null})}nearWords(t){return this.#o.size>ss&&this.#o.clear(),v(this.#o,t,()=>{let e=t.length>=ce.twoErrors?2:1,
s=this.language.forms(t),r=On(t),o=[];this.#i??=[...this.vocabulary].map(([i,c])=>({candidate:i,uses:c,bits:On(
i)}));for(let{candidate:i,uses:c,bits:a}of this.#i){let l=r&~a;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let d=it(
t,i,e);d>1&&this.#a(t,i)&&(d=bn),d<=Math.max(e,bn)&&!s.includes(i)&&o.push({word:i,edits:d,uses:c})}return o.sort(
(i,c)=>i.edits-c.edits||c.uses-i.uses).slice(0,uo)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;
for(let c of e){let a=[];this.#f(c,(f,u,h)=>a.push({from:f,to:u,quality:h}),t.start,s);let l=Math.max(...a.map(
({quality:f})=>f)),d=a.filter(({quality:f})=>f===l);for(let{from:f,to:u}of l===ct?d:d.slice(0,1))for(let h=f;h<
u;h++)r.add(h)}let o=[],i=t.start;for(let c of t.label){let a=S(c).join("").length,l=a>0&&r.has(i),d=o.at(-1);
d?.[1]===l?d[0]+=c:o.push([c,l]),i+=a}return o}#a(t,e){if(t.length<ce.singular||Math.abs(e.length-1-t.length)>
1)return!1;let s=e.slice(0,-1);return it(t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#l(t,e,s){let r=this.#t.
slice(e,s),o=[];for(let i=r.indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#c(t){this.#n.size>ss&&this.#n.
clear();let e;for(let r=Math.min(t.length,Rt);r>1&&!e;r--)e=this.#n.get(t.slice(0,r));let s=e?.filter(r=>this.#t.
startsWith(t,r))??this.#l(t,0,this.#t.length);return t.length>1&&this.#n.set(t,s),s}#f(t,e,s=0,r=this.#t.length){
let o=s===0&&r===this.#t.length,i=this.#e,c=k(t),a=t.length>=ce.part||c||/[^\0-\u2e7f]/.test(t),l=this.language.
respelt(t);for(let d of this.language.forms(t)){let f=d===t;for(let u of o?this.#c(d):this.#l(d,s,r)){let h=u+
d.length,p=0;for(let m=u+1;m<h&&!p;m++)p=i[m];i[u]&&i[h]?e(u,h,ct):p&&!c?i[u]&&f&&e(u,h,es):i[u]?(f||d===l)&&e(
u,h,Ft):a&&(f||i[h]&&(d.length>=ce.formAsPart||d===l))&&e(u,h,ns)}}}};var rs={};L(rs,{attempt:()=>K,inSlices:()=>V,once:()=>R,pause:()=>I});function R(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var K=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),I=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function V(n,t,e){for(let s=0;s<n.length;){if(await I(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var lt=45,j=n=>Number(n.slice(0,2));function yt(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new le(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var fe=class{#t;#e;#s=new Map;#n=new Map;#r=R(async()=>this.#t.
volume.hasGroups?new ae(await this.#t.volumeData("groups")):void 0);#o=R(()=>this.#a());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=Ye(t.inflections)}terms(t=this.#t.language){return v(this.#s,t,()=>R(()=>this.#i(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>yt(await this.#t.
volumeData("former",t),this.languageOf(t));return v(this.#n,t,()=>R(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([a,...l])=>{
let d=String(o+=a).padStart(6,"0"),f=s.later?.[d];return{number:d,labels:l,classNumber:j(d),language:s.fallbacks[d]??
t,later:f}}),c=new Map(i.map(a=>[a.number,a]));return Object.assign(yt(i,this.languageOf(t)),{classes:s.classes,
byNumber:c,groups:r})}async#a(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(c,a)=>`\
accepted-${a}`),r=await Promise.all(s.map(c=>this.#t.volumeData(c))),o=(await this.#r.get())?.parts??[],i=([c,
a,l,d])=>l.map(f=>{let[u,h,p]=typeof f=="string"?[f,""]:f;return{list:c,code:h,labels:[u],classNumber:a,language:t,
page:d,groups:p?.map(m=>o[m])}});return r.map(c=>c.flatMap(i))}};var ls={};L(ls,{asFile:()=>is,asFragment:()=>cs,asStored:()=>mo,fromFile:()=>as,fromFragment:()=>Wt,identityOf:()=>W,
isDamaged:()=>po,keyOf:()=>ue,listFrom:()=>ft,parsed:()=>J,shelfFrom:()=>os});var ue=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,W=n=>`${ue(n)} ${n.label}`,Z=n=>typeof n==
"string"?n:"";function ho(n,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(n?.language)?n.language:t.language,
s={label:Z(n?.label),language:e,version:Number(n?.version)||t.year,...n?.from&&{from:Z(n.from)},...n?.was&&{was:Z(
n.was)},...Array.isArray(n?.dismissed)&&{dismissed:n.dismissed.map(Z)}},r=Number.isInteger(n?.classNumber)&&n.
classNumber>0?n.classNumber:null;return(n?.kind??"official")==="official"?/^\d{6}$/.test(Z(n?.number))?{kind:"\
official",number:n.number,...s}:null:s.label?n.kind!=="accepted"||!r?{kind:"own",classNumber:r,...s}:{kind:"ac\
cepted",classNumber:r,list:Z(n.list),code:Z(n.code),...s}:null}function ft(n,t){let e=Array.isArray(n?.items)?
n.items:[],s=n?.order==="own"?"own":"alphabetical";return{name:Z(n?.name),order:s,items:e.flatMap(r=>ho(r,t)??
[])}}function J(n){try{return JSON.parse(n??"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var po=n=>!!n&&
!Array.isArray(J(n)?.lists);function os(n,t,e){let s=J(t),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[
{}]).map((c,a)=>({...ft(c,n),id:String(c?.id??a)})),i=c=>ft({items:J(c)?.terms},n).items;if(e!==(s?.migrated??
null)){let c=new Set([...o[0].items,...i(s?.migrated)].map(ue));o[0].items.push(...i(e).filter(a=>!c.has(ue(a))))}
return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var mo=n=>JSON.stringify({format:2,...n});
function is(n,{name:t,order:e,items:s}){let r={nicepress:"list",format:1,sample:n.volume.sample,name:t,order:e,
items:s};return`${JSON.stringify(r,null,1)}
`}function as(n,t){let e=J(t.replace(/^\ufeff/,"")),s=ft(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function cs({name:n,order:t,items:e}){let s=e.
map(c=>({...c,from:void 0,was:void 0,dismissed:void 0})),r=s.map((c,a)=>Object.fromEntries(Object.entries(c).filter(
([l,d])=>s[a-1]?.[l]!==d))),o=new TextEncoder().encode(JSON.stringify({format:2,name:n,order:t,items:r}));return`\
#list=${btoa(Array.from(o,c=>String.fromCharCode(c)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll(
"=","")}`}function Wt(n,t){let e=t.replace(/[\s=]/g,"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(
e)||e.length%4===1)return null;let s=J(new TextDecoder().decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));
if(!Array.isArray(s?.items))return null;let r={},o=s.items.map(i=>r={...r,...i});return ft({...s,items:o},n)}var ut=n=>n.kind==="official"?j(n.number):n.classNumber,go=C(()=>new Map);function dt(n,{kind:t,label:e,language:s}){
if(t==="official")return!1;let r=n(s);return v(go(r),e,()=>!!(r.list("drafting.aforesaid").findIn(E(e))||jt(e,
void 0,r).role))}function fs(n){let t=new Map;return n.map(e=>`${t.set(e,(t.get(e)??0)+1).get(e)} ${e}`)}var ht=n=>fs(
n.map(W)),xn=n=>T(n.trim().replace(new RegExp("(?<!\\.\\p{L})[.\u3002]$","u"),""),/[;；؛]/u).map(t=>t.replace(
/\s+/g," ").trim()).filter(Boolean);function de(n,t,e){let s=new Set(t.map(W)),r=new Map;return e.filter(o=>{let[
i,c]=[W(o),r.get(ut(o))],a=dt(n,o);if(c?.has.has(i)||s.has(i)&&!(a&&c))return!1;let l=c?.isLeaning===a?c.has:new Set;
return r.set(ut(o),{isLeaning:a,has:l.add(i)}),!0})}function En(n,t,e,s){let[r,o]=[t[e],t.toSpliced(e,1)],i=r.
from&&{from:r.from,was:r.was??W(r)},c=t.slice(0,e).findLast(f=>ut(f)===ut(r)),a=o.filter(f=>f===c||!dt(n,f)),l=de(
n,a,s).map(f=>({...f,...i})),d=f=>ut(f)===ut(r);return[...o.toSpliced(e,0,...l.filter(d)),...l.filter(f=>!d(f))]}
function wo(n,t,e){let s=new Set(e.flatMap(c=>[c.label,W(c)])),r=e.filter(c=>!dt(n,c)).length,o=new Map;for(let c of t)
c.from&&!dt(n,c)&&A(o,c.from,c);return[...o].map(([c,a])=>{let l=a.filter(({label:d,was:f=""})=>s.has(d)||s.has(
f)).length;return{mark:c,count:l===a.length||l*2>=Math.max(a.length,r)?l:0}}).filter(({count:c})=>c).sort((c,a)=>a.
count-c.count)[0]?.mark}function yn(n,t,e,s){let r=wo(n,t,e)??s,o=t.filter(p=>p.from!==r),i=new Set(t.filter(p=>p.
from===r)),c=new Map;for(let p of i)for(let m of[p.was,W(p)])m&&A(c,m,p);let a=e.flatMap(p=>{let m=c.get(W(p))?.
filter(w=>i.has(w))??[],g=m[0]?.was?m.filter(({was:w})=>w===m[0].was):m.slice(0,1);for(let w of g)i.delete(w);
return g.length?g:{...p,from:r}}),l=[...i].filter(({was:p})=>p),d=t.findIndex(p=>p.from===r),f=de(n,o,[...a,...l]),
u=new Set(t),h=new Set([...o,...f].map(W));return{items:d<0?[...o,...f]:[...o.slice(0,d),...f,...o.slice(d)],isUpdate:d>=
0,added:f.filter(p=>!u.has(p)),dropped:[...i].filter(p=>!h.has(W(p)))}}function Sn(n,t){let e=new Map,s=new Map;
return ht(t).forEach((r,o)=>{let[i,c]=[t[o],ut(t[o])];if(!dt(n,i))return A(e,c,i);s.set(r,{item:i,covered:new Map(
e.get(c)?.map(a=>[W(a),a]))})}),s}function $n(n,t,e){let[s,r]=[Sn(n,t),new Set(t.map(W))];return[...Sn(n,e)].flatMap(
([o,{item:i,covered:c}])=>{let a=s.get(o)?.covered,l=[...c].flatMap(([f,u])=>(a?!a.has(f):r.has(f))?u:[]),d=[...a??
[]].flatMap(([f,u])=>c.has(f)?[]:u);return l.length||d.length?{item:i,gained:l,lost:d}:[]})}var ms={};L(ms,{countKnownWords:()=>ps,lexiconOf:()=>Ht,tellingWords:()=>me});var N={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},bo={[ns]:N.part,[Ft]:N.prefix,[ct]:N.
whole},[Oo,So]=[40,3],Pt={typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},An={apart:.1,abbreviated:.5},xo=2,
Eo=new WeakMap;function yo(n,t){return v(v(Eo,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function pe(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+So,t.length);o++){let i=t.slice(r,o+1).join(""),c=n.qualities(i);if(!c)break;s.push(
i);for(let a=r;a<=o;a++){let l=e[a];e[a]=l?yo(l,c):c}}return{qualities:e,needles:s}}function $o(n,t,e){if(n.words.
join("")===t)return N.exact;if(n.core.join("")===t)return N.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?N.plural:void 0}function vn(n,t,e){
let{qualities:s,needles:r}=pe(n,t);if(!s.every(u=>u!==null))return[];let{entries:o,language:i}=n,c=t.join(""),
a=P(e,i.code),l={joined:i.forms(c),each:t.map(u=>i.forms(u))},d=k(c),f=[];for(let u=0;u<o.length;u++){let h=ct;
for(let g=0;g<s.length&&h;g++)h=Math.min(h,s[g][u]);if(!h)continue;let p=o[u],m=bo[h];p.verbatim===a?m=N.verbatim:
(h===ct||d)&&(m=$o(p,c,l)??m),f.push({entry:p,rank:m,edits:d&&!p.words.join("").includes(c)?An.apart:0,needles:r})}
return f}function vo(n,t){let{qualities:e}=pe(n,t),s=t.map(o=>o.length>=(n.vocabulary.has(o)?Pt.knownTypo:Pt.typo)&&
!/\d/.test(o)?n.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>n.holders(o)))].flatMap(o=>{let i=n.
entries[o],c=[],a=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){c.push(t[l]);continue}let d=s[l].find(f=>i.words.
includes(f.word));if(!d)return[];a+=d.edits+(n.vocabulary.has(t[l])?1:0),c.push(d.word)}return a>0&&a<=Math.max(
xo,t.length)?{entry:i,rank:N.near,edits:a,needles:c}:[]})}function Ao(n,[t,...e]){if(e.length||t.length<Pt.abbreviated||
n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.filter(({core:r})=>r.length===
2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:N.near,edits:An.abbreviated,needles:r.core}))}function Mo(n,t){
let e=0;return n.split(/\s+/).flatMap(s=>{let r=S(s),o=r.filter(()=>!t.includes(e++));return o.length&&o.length===
r.length?s.replace(/[,;]$/,""):o})}function No(n,t){let{qualities:e}=pe(n,t),s=t.flatMap((o,i)=>{let[c,a]=[e[i],
o.length>=Pt.prefix&&i===t.length-1?Ft:ct];return c&&o.length>1&&!n.language.isStopWord(o)?{at:i,own:c,least:a}:
[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{at:l,own:d,least:f}of s)d[o]>=f&&(i??=
[]).push(l);if(!i)continue;let c=n.entries[o].core.length<=i.length,a=i.length*1e3+(c?100:0)+i[i.length-1];a>r.
score&&(r={score:a,kept:i})}return r.kept}function he({entry:n,needles:t}){let e=z(n.label);return t.map(s=>e.
find(r=>E(r)===s)??s).join(" ")}function us(n){n.sort((e,s)=>e.rank-s.rank||e.edits-s.edits||e.entry.wordiness-
s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;return n.filter(({entry:e})=>!t.has(e.term)&&t.add(
e.term))}function Y(n,t,{asTyped:e=!1}={}){let s=S(t).slice(0,Oo);if(!s.length)return{hits:[]};let r=vn(n,s,t);
if(e||r.some(({rank:u})=>u<N.part))return{hits:us(r)};let o=us([...r,...Ao(n,s),...vo(n,s)]);if(o.length)return{
hits:o,corrected:r.length?void 0:he(o[0])};let{qualities:i}=pe(n,s),c=s.map((u,h)=>(!i[h]&&u.length>=Pt.mended?
n.nearWords(u):[]).find(({edits:m})=>m<2)?.word??u),a=No(n,c);if(!a.length)return{hits:[]};let l=a.map(u=>c[u]),
d=us(vn(n,l,l.join(" "))),f=d.length>0&&a.some(u=>c[u]!==s[u]);return{hits:d,corrected:f?he({entry:d[0].entry,
needles:l}):void 0,leftOut:Mo(t,a)}}var Bt=3,Q=(n,t)=>P(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),hs=(n,t)=>Q(n,t).
toLocaleUpperCase(t),ko=new WeakMap;function Lo(n,t){return v(v(ko,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)A(e,t(i,o),r)}return r=>{let o=[];
for(let i of s)o.push(...e.get(t(r,i))??[]);return o.length>1?[...new Set(o)]:o}})}function q(n,t){let e=Lo(n,
new RegExp("\\p{Lu}","u").test(t)&&!new RegExp("\\p{Ll}","u").test(t)?hs:Q),s=e(t),[r,...o]=t.split(" / ");return s.
length||!o.length?s:e(r).filter(i=>o.every(c=>e(c).includes(i)))}function ds(n,t){if(!n)return[];let e=hs(t,n.
language);return[{term:n,label:n.labels.find(s=>hs(s,n.language)===e)??n.labels[0]}]}function Mn({wording:n,claimedClass:t,
claimedNumber:e},s){let{index:r}=s,o=r.byNumber.get(e??""),i=n?q(r,n):o?[o]:[],c=f=>f.flatMap(u=>ds(u,n)),a=i.
filter(f=>t===null||f.classNumber===t),l=a.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:c(
l)};let d=s.ofNewItem(n,t,e,i.length>0);if(d?.former){let{former:f,finding:u,term:h,label:p=n}=d,m=f.successors.
flatMap(([g,w])=>ds(r.byNumber.get(g),w));return{verdict:u,fate:f,history:d,close:m,offers:ds(h,p)}}return i.length?
{verdict:a.length?"wrong-number":"wrong-class",offers:c(i)}:{verdict:"unknown",offers:[]}}function Nn(n,t,e){let{
hits:s,corrected:r,leftOut:o}=Y(e.labels,n);if(r&&o)return[];let i=s.find(({entry:a})=>a.term.classNumber===t);
return[...new Set([...i?[i]:[],...s.slice(0,Bt)])].slice(0,Bt).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var To=3;function Ht(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>q(n,
o).length>0,isWord:o=>v(r,o,()=>e.forms(E(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var me=n=>S(n).filter(t=>(t.length>=To||k(t))&&!/^\d/.test(t)),ps=(n,{isWord:t})=>me(n).filter(t).
length;var Ts={};L(Ts,{parse:()=>Kt});var _o=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),Io=new RegExp(String.raw`^[^\S\n]*(${_o}):\s*\n\s*`,"gim"),Co=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
kn=String.raw`\b(?:Prior )?U\.?S\.?(?:${Co}|(?:[ ,]+\d{3}\b)+)`,Ro=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
jo=new RegExp([String.raw`\(${kn}\)\.?|${kn}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${Ro}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),Tn=C(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
c=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,a=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,d=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,u=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,h={caption:String.raw`^(?:${a}|${f}(?:${i}|${c})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${d}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${u}|\(\d{3}\))`,ofDates:n("registers.fields","registers.whole_fields","columns.date","co\
lumns.filing","columns.other").words};return Object.fromEntries(Object.entries(h).map(([p,m])=>[p,new RegExp(m,
"iu")]))}),_n=40,Do=new RegExp(String.raw`^(.{2,${_n}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),Fo=["en","fr","es","\
de","it","pt","nl"],Wo=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\p\
{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),Po=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
Ln;function gs(n){return Ln??=Fo.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>E(e(new Date(2e3,r,15))))}),Ln.map(t=>t.findIndex(e=>e.startsWith(E(n)))+1).find(Boolean)??
0}function Bo(n){let t=n.match(Wo)?.[1];return t&&t.length>2?gs(t)>0:Po.test(n)}function Ho(n,t,{language:e,isOfficial:s}){
if(n.length>_n||/[\d;；؛,\t]/.test(n)||s(n))return!1;let{list:r,isStopWord:o}=e,i=S(n.split(Tn(e).ofDates).join(
" ")).filter(c=>!o(c)&&!r("registers.of_the_record","columns.whole_reference").has(c));return!t||!i.length||r(
"columns.bare_date").findIn(n)!==null}function In(n,t,e,s){let r=Tn(s.language),o=n.split(`
`).some(h=>t.test(h)),i=n.replace(Io,"$1: ").split(`
`).map(h=>{let p=h.trim(),m=p.match(r.caption)?.[0]??"",g=p.slice(m.length),w=g.match(Do),b=w!==null&&r.field.
test(w[1]??g);return{caption:m,rest:g,isNamed:b,mayBeRow:/\t[^\S\t]*0?\d\d?(?:\t|$)/.test(g)}}),c=i.some(({isNamed:h,
mayBeRow:p})=>h&&!p),a=i.filter(({rest:h})=>h),l=a.findIndex(({rest:h})=>t.test(h)),d=a.map(({rest:h})=>Bo(h)),
f=new Set,u=h=>h>=l&&!(d[h-1]&&f.has(a[h-2]));for(let[h,p]of a.entries())(d[h]||d[h+1]&&Ho(p.rest,u(h),s))&&f.
add(p);return i.flatMap(h=>{let{caption:p,rest:m,isNamed:g}=h,w=g&&c||f.has(h),b=r.footer.test(m)||o&&/^\d{1,3}$/.
test(m);return e.push(...[p.trim(),w||b?m:""].filter(Boolean)),b?[]:w?"":m})}var ws=(n,t)=>n.replace(jo,e=>(t.
push(e)," ;"));var As={};L(As,{ROLES:()=>Zo,mostly:()=>vs,portfolioOf:()=>Hn,sampleOf:()=>Bn,tableIn:()=>Gt});var Os={};L(Os,{dayOf:()=>Vo,dayOfCount:()=>ge,daysOf:()=>bs,looksLikeDate:()=>we});var Uo=Date.UTC(1899,11,30),[Go,zo]=[1800,2200],Cn=60,Rn={s:1925,\u662D\u548C:1925,h:1988,\u5E73\u6210:1988,r:2018,
\u4EE4\u548C:2018},Ko=new RegExp(String.raw`^(${Object.keys(Rn).join("|")})\.?\s*(\d\d?|元)(?!\d)`),ge=n=>new Date(
Uo+Math.floor(n)*864e5).toISOString().slice(0,10);function jn(n){if(/^\d{8}$/.test(n))return[/(....)(..)(..)/,
/(..)(..)(....)/].flatMap(a=>jn(n.replace(a,"$1 $2 $3")));let t=n.match(/\d+/g)??[],[e="",s="",r=""]=t;if(t.length===
3)return[[e,s,r],[r,s,e],[r,e,s]];let o=(n.match(new RegExp("\\p{L}{3,}","gu"))??[]).map(gs).filter(Boolean);if(t.
length===1)return e.length===4?[[e,o.length?Math.min(...o):1,1]]:[];if(t.length!==2)return[];let[i,c]=e.length===
4?[e,s]:[s,e];return o.length?o.map(a=>[i,a,c]):i.length===4?[new RegExp("\\p{L}","u").test(n)?[i,1,c]:[i,c,1]]:
[]}function bs(n,t){if(n.length>Cn)return[];let e=E(n.trim()).replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/,"").replace(
Ko,(r,o,i)=>String(Rn[o]+(Number(i)||1)));if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return[ge(parseInt(e))];let s=jn(
e).flatMap(r=>{let[o,i,c]=r.map(Number),l=(String(r[0]).length!==2?0:o+2e3>t?1900:2e3)+o,d=new Date(Date.UTC(l,
i-1,c));return d.getUTCMonth()===i-1&&d.getUTCDate()===c&&l>Go&&l<zo?d.toISOString().slice(0,10):[]});return[...new Set(
s)].sort()}var Vo=(n,t)=>bs(n,t)[0],we=n=>new RegExp("\\d\\D+\\d+\\D+\\d|\\d\\W*\\p{L}{3}.*\\d|^\\p{L}{3,}\\W+\\d\\d?\\D+\\d|\
^(?:19|20)\\d{6}$","u").test(n.slice(0,Cn))&&bs(n,new Date().getFullYear()).length>0;var ys={};L(ys,{isPaired:()=>vt,listsOf:()=>Es,withRole:()=>Xo});var xs={};L(xs,{classOfTitle:()=>$t,classesIn:()=>pt,meaningOf:()=>Oe});var[Dn,Yo]=[60,400],Ss=["registers.class","registers.class_after","registers.classification","registers.nice"],
be=["columns.goods","registers.goods","registers.services"],Ut=["registers.and","registers.of","registers.in",
"columns.little"],Fn=C(({list:n})=>{let t=(...e)=>new RegExp(n(...e).letters,"giu");return{besideNumbers:new RegExp(
String.raw`${t(...Ss,"registers.and","registers.ordinal").source}|\.0+\b`,"giu"),lastNumber:new RegExp(String.
raw`(?<=\S\s+)${n("columns.number").words}\W*$`,"iu"),class:t(...Ss,...Ut),goods:t(...be,"columns.vague_goods",
"columns.continued",...Ut),date:t("columns.filing","columns.bare_date",...Ut),reference:t("columns.reference",
"columns.number","columns.filing","columns.whole_reference")}});function pt(n,t){let e=E(n.slice(0,Yo)).replace(
Fn(t).besideNumbers," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}function $t(n,t){
if(n.length>Dn||!new RegExp("\\p{Nd}","u").test(n))return[];let e=t.list(...be,"columns.continued",...Ut),s=n.
replace(new RegExp("\\p{L}+","gu"),r=>e.has(r)?"":r);return new RegExp("\\p{L}","u").test(s)?pt(s,t):[]}function Oe(n,t){
if(n.trim().length>Dn||/\d{3}|[;:]./.test(n.trim()))return{};let e=n.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})\
|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)","gu")," "),s=E(e.replace(new RegExp("\\(\\p{L}{1,2}\\)|[_.\
\xB0\xBA]","gu")," ")).trim(),{list:r}=t,o=Fn(t),i=(...l)=>r(...l).findIn(s)!==null,c=(l,d=s)=>new RegExp("\\p{\
L}","u").test(d.replace(new RegExp("\\p{L}+","gu"),f=>r(...Ut).has(f)?"":f))&&!new RegExp("\\p{L}","u").test(d.
replace(l,""));if(c(o.class,s.replace(o.lastNumber,"")))return{role:"class",settles:!0};if(c(o.goods))return{role:"\
goods",settles:!0,isVague:i("columns.vague_goods","columns.continued")&&!i(...be),isSequel:i("columns.continue\
d")};if(c(o.date))return{role:"date",settles:!0,isVague:i("columns.bare_date")&&!i("columns.filing"),mayBeNumber:!i(
"columns.date")};if(i(...be))return{role:"goods",isVague:i("columns.not_goods")};if(i("columns.date"))return{role:!i(
"columns.filing")&&i("columns.other","columns.whole_reference")?"unused":"date",isVague:!i("columns.filing")};
if(i("columns.vague_goods")&&!i("columns.not_goods","columns.number"))return{role:"goods",isVague:!0};if(i(...Ss))
return{role:"class"};let a=i("columns.reference")||r("columns.whole_reference").has(s);return a||i("columns.nu\
mber")||c(o.reference)?{role:"mark",settles:a}:i("columns.other")?{role:"unused"}:i("columns.name")||r("column\
s.whole_name").has(s)?{role:"name"}:{}}var vt=n=>/^(?:cg+){2,}$|^(?:g+c){2,}$/.test(n.map(t=>({class:"c",goods:"g"})[t]??"").join(""));function Es({rows:n,
start:t,roles:e},s){let r=a=>e.flatMap((l,d)=>l===a?d:[]),[o,i]=[r("class"),r("goods")],c=vt(e);return i.map(a=>{
let l=o[0]<i[0]?o.findLast(h=>h<a):o.find(h=>h>a),d=c?[Number(l)]:o,f=c?[]:$t(n[t-1]?.cells[a]??"",s);return{at:a,
classesBy:h=>f.length?f:[...new Set(d.flatMap(p=>h[p]??[]))]}})}function Xo(n,t,e){let s=n.with(t,e);return e===
"goods"||e==="class"&&vt(s)?s:n.map(r=>r===e?"unused":r).with(t,e)}var Zo=["unused","mark","name","class","goods","date"],[$s,Jo,Qo]=[10,200,500],Wn=.7,qo=5,[ti,ei]=[3,3],Pn=500;
function Bn({rows:n,start:t},e){let s=[];for(let r=t;r<n.length&&s.length<Jo;r++){let o=n[r].cells[e]?.trim();
o&&/[\p{L}\p{N}]/u.test(o)&&s.push(o.slice(0,Qo))}return s}var vs=(n,t)=>n.filter(t).length>Wn*n.length;function si(n,t,{
language:e,isWord:s}){let r=n.rows[n.start-1]?.cells[t]?.trim()??"",o=Bn(n,t),i=vs(o,we),c=vs(o,f=>{let u=/\d[./-]\d+[./-]\d/.
test(f)&&we(f)?[]:pt(f,e);return u.length&&u.every(h=>h>=1&&h<=lt)}),a=c||i?[]:me(o.join(" ")),l=a.filter(s).length,
d=a.length&&o.filter(f=>f.includes(";")).length;return{at:t,title:r,...Oe(r,e),hasOwnClass:!c&&$t(r,e).length>
0,isFilled:o.length>0,isCounter:o.length>=ti&&o.every((f,u)=>Number(f)===u+1),isDates:i,isClasses:c,hasWords:!c&&
!i&&o.some(f=>new RegExp("\\p{L}","u").test(f)),hasLists:d>0,isGoods:l>Wn*a.length,wordiness:l*l/(a.length||1)+
qo*d}}function ni(n,t){let e=n.filter(({hasWords:u})=>u).sort((u,h)=>h.wordiness-u.wordiness),s=e.filter(({role:u})=>u===
"goods"),r=e.filter(({role:u,wordiness:h})=>(!u||u==="class")&&h>0),o=e.filter(u=>u.hasOwnClass||u.role==="goo\
ds"&&u.settles&&!u.isVague),[i]=[...s.filter(u=>u.settles),...s.filter(u=>!u.isVague),...s,...r],c=n.filter(({
wordiness:u},h)=>!t&&u>0&&n[h-1]?.isClasses&&!n[h-1].isCounter),a=o.length?o:c.length>1?c:i?[i]:[],l=!1;for(let u of n){
let h=u.title?u.isSequel:t?u.wordiness>0:u.isGoods;l&&h&&u.hasWords&&!a.includes(u)&&a.push(u),l=a.includes(u)||
l&&!u.title&&!u.hasWords&&!u.isDates}let d=[...s.filter(({isVague:u,isGoods:h})=>!u||h),...r.filter(({title:u,
isGoods:h,hasLists:p})=>h&&(p||!u||!o.length))].filter(u=>!a.includes(u)),f=o.length>0||i&&(!t||i.role==="good\
s"&&(!i.isVague||i.settles&&i.isGoods));return{taken:a,rivals:f&&!d.length?void 0:[...a,...d]}}function ri(n,t,e){
let s=n.filter(({role:p,isClasses:m,isCounter:g})=>m&&(p==="class"||!p&&!g)),r=n.filter(({role:p,settles:m})=>p===
"class"&&m),o=r.filter(({isClasses:p})=>p),i=p=>vt(t.map((m,g)=>p.some(w=>w.at===g)?"class":m)),c=s.filter(({role:p})=>p),
[a]=[...o,...c,...s.toReversed(),...r],l=[r,o.length>1?[]:s].find(i)??(a?[a]:[]),d=[...new Set([...r,...s])].filter(
p=>!l.includes(p)),f=t.indexOf("goods")<t.lastIndexOf("goods"),u=({at:p})=>f&&(t[p-1]==="goods"||t[p+1]==="goo\
ds"),h=e?l.every(p=>r.includes(p))&&!d.some(p=>o.includes(p)||u(p)):!d.length;return{taken:l,rivals:h?void 0:[
...l,...d]}}function oi(n){let t=n.filter(({role:r,settles:o})=>r==="date"&&o),e=t.filter(({isVague:r})=>!r),s=n.
filter(({role:r,isDates:o})=>r==="date"||!r&&o);return e.length===1?{taken:e}:s.length>1||s.some(({role:r,isVague:o})=>r&&
!o)?{taken:[],rivals:s}:{taken:t}}function Hn(n,t,e=Un(n,t.language)||ii(n)){let s=(e?[n[e-1]]:n).reduce((p,m)=>Math.
max(p,m?.cells.length??0),0),r=Array.from({length:Math.min(s,Pn)},()=>"unused"),o=r.map((p,m)=>si({rows:n,start:e},
m,t)),i=o.filter(({isFilled:p})=>p);for(let p of i)p.role==="date"&&p.mayBeNumber&&!p.isDates&&(p.role="mark");
let c=()=>i.filter(({at:p})=>r[p]==="unused"),a=[],l=(p,{taken:m,rivals:g})=>{for(let{at:w}of m)r[w]=p;g&&i.length&&
a.push({role:p,columns:g.map(({at:w})=>w).sort((w,b)=>w-b)})};l("goods",ni(i,e>0));let d=o.map(({at:p,role:m,settles:g})=>r[p]===
"goods"?"goods":g&&m||""),f=vt(d)?o.filter(({isFilled:p,settles:m})=>m&&!p):[];l("goods",{taken:f.filter(({role:p})=>p===
"goods")}),l("class",ri([...c(),...f],r,e>0)),l("date",oi(c()));let u=p=>c().filter(m=>m.role===p),h=[...u("ma\
rk").filter(({settles:p})=>p),...u("mark").filter(({isClasses:p})=>!p),...u("mark"),...u("name"),...u(void 0).
filter(({isDates:p})=>!p)];return l("mark",{taken:h.slice(0,1)}),l("name",{taken:u("name").slice(0,1)}),{rows:n,
start:e,roles:r,questions:a}}var ii=([n,t])=>Number(t!==void 0&&!new RegExp("\\p{Nd}","u").test(String(n.cells))&&
t.cells.some((e,s)=>/^\s*\d+\s*$/.test(e)&&n.cells[s]?.trim()));function Un(n,t){let e=({cells:s},r)=>{if(s.some(
u=>/^[\d\s,./-]+$/.test(u)&&u.trim()))return!1;let o=s.slice(0,Pn).map(u=>Oe(u,t)),i=o.some(({role:u,settles:h})=>u===
"goods"&&h),c=o.some(({role:u},h)=>{let p=n[r+1]?.cells[h]??"",m=!new RegExp("\\p{Nd}","u").test(s[h])||i&&!new RegExp(
"\\p{L}","u").test(p);return u==="class"&&m&&s.length>1&&pt(p,t).length}),a=s.some(u=>$t(u,t).length),l=o.map(
({role:u},h)=>(u==="goods"?a:new RegExp("\\p{Nd}","u").test(s[h]))?"":u),d=n.slice(0,$s).every(u=>u.cells.length===
1)&&S(s[0]).length<=ei;return new Set([...l,a&&"class"].filter(Boolean)).size>1||c||d&&l[0]==="goods"};return n.
slice(0,$s).findIndex(e)+1}function Gt(n,t){if(!n.slice(0,$s).some(({cells:i})=>i.length>1))return;let e=Un(n,
t.language),s=n.slice(e).map(({cells:i})=>i);if(!s.some(i=>new RegExp("\\p{Nd}","u").test(String(i)))||!e&&s.some(
({length:i})=>i!==s[0].length))return;let r=Hn(n,t,e),{roles:o}=r;return o.includes("goods")&&(e||o.includes("\
class"))?r:void 0}var Ms={};L(Ms,{rowsIn:()=>At,rowsOf:()=>gi});var Gn=["	",",",";","|"],[ai,ci,li]=[3e5,60,5e5],fi=10,[ui,di,hi]=[.5,.6,.4];function pi(n,t,e){if(!n.includes(
t))return!1;let s=c=>`${t}\r
`.includes(c);if(s(n[0])&&s(n.slice(-1)))return!0;let[,...r]=n.split(/[\r\n]+/);if(!r.length)return!1;let o=c=>c.
split(t).map(a=>/^\d+$/.test(a)?"number":/^\S*$/.test(a)&&/\d/.test(a)&&"code"),i=o(e());return r.some(c=>{let a=o(
c);return a.includes(!1)&&a.length>1&&a.some((l,d)=>l&&l===i[d])})}function*zn(n,t){let e=new RegExp(`[${t}\\r\\\
n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let c=o;for(;n[c]===
" ";)c++;let a=n[c]==='"'?n.indexOf('"',c+1):-1;for(;a>=0&&n[a+1]==='"';)a=n.indexOf('"',a+2);let l=a<0?"":n.slice(
c+1,a),d=()=>[...r.map(h=>h.replaceAll(t," ")),l.split(/[\r\n]/,1)[0]].join(t),f=a>=0&&!n.slice(a+1,s(a)).trim()&&
!pi(l,t,d),u=s(f?a:o);r.push(f?l.replaceAll('""','"'):n.slice(o,u)),o=u+(n.startsWith(`\r
`,u)?2:1),n[u]!==t&&(r.some(h=>h.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function mi(n){let t=Gn.map(
e=>{let s=[];for(let l of zn(n.slice(0,ai),e))if(s.push(l)===ci)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(d=>d===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(d=>d[0]===" ")),c=s.slice(
s.length>1?1:0).every(({cells:l})=>l.some(d=>/^\s*\d+\s*$/.test(d))),a=(Math.max(0,...o)-(c?0:i.length*di))/(s.
length||1);return e==="	"&&a>0?a+ui:a});return Math.max(...t)>hi?Gn[t.indexOf(Math.max(...t))]:"	"}function At(n){
let[t="",e]=n.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return zn(s,e??mi(s))}async function gi(n){
let t=[],e=0;for(let s of At(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+fi,0),e>li&&(e=(await I(),0));
return t}var Se="\0-\0",Kn=3,wi=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Vn(n,t,e){let s=/[\t\n]/.test(n.trim())&&Gt([...At(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:c}=e,
a=Es(s,c);t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(o).map(
({cells:f})=>{let u=f[l]?.trim()??"",h=f.map(($,y)=>i[y]==="class"?pt($,c):[]),p=h.flat();if(f.length>i.length||
f.length<=i.indexOf("goods")||u&&!p.length)return f.join("	");let g=($,y)=>!["mark","name"].includes(o?i[y]:"")&&
/^\d{5,6}$/.test($)&&j($.padStart(6,"0"))===p[0],w=f.find(g),b=($,y)=>!$.trim()||i[y]==="goods"||$===w||h[y].length===
1,O=f.filter(($,y)=>!b($,y));return O.length&&t.push(O.join(" ")),a.flatMap(({at:$,classesBy:y})=>{let M=f[$];
if(!M?.trim())return[];let[_,...ot]=y(h);return`${_!==void 0&&!ot.length?`\0${_}\0`:O.length||p.length?Se:""}${M}${w?
` (${w.padStart(6,"0")})`:""}
`}).join(`
`)}).join(`
`)}function Yn(n,t,e){let s=n.split("	").map(d=>d.trim()).filter(Boolean),r=(d="")=>new RegExp("^\\p{Nd}{1,3}$",
"u").test(d)&&Number(E(d))<=lt,o=r(s[0])&&r(s[1])?1:s.findIndex(r);if(s.length>1&&o<0&&t&&!wi.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||o<0)return s.join(" ");let c=s.find(d=>/^\d{5,6}$/.test(d))?.padStart(6,"0"),[a="",...l]=s.filter(
d=>new RegExp("\\p{L}","u").test(d)).sort((d,f)=>+(f.length>Kn)-+(d.length>Kn));return e.push(...l),`\0${Number(
E(s[o]))}\0${a}${c?` (${c})`:""}
`}var tt=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,D=String.raw`[^\S\n]`,Xn=String.raw`${D}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
bi=/([^\S\n\t]{80})[^\S\n\t]+/g,Zn=String.raw`(?:[-–—•·*]${D}*)?`,Mt=n=>Number(E(n));function Oi({language:{
list:n},classCaptions:t=[]}){let e=t.map(p=>p.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${tt}\
\\s*`).replaceAll(" ","\\s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").
letters],i=String.raw`${n("registers.class").letters}(?:\(es\))?`,c=n("registers.classification").letters,a=String.
raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,d=n("registers.class").phrases.
filter(p=>new RegExp("^\\p{Ll}{4,}$","u").test(p)),f=[String.raw`${a}${i}\.?(?:${D}?:)?${D}*`+String.raw`(?:${n(
"registers.number").letters}\.?\s*)?${tt}`,String.raw`${n("registers.ordinal").letters}?\s*${tt}\s*${n("regist\
ers.class_after").letters}`,String.raw`${tt}\.\s*${i}(?!\p{L})`,String.raw`(?<![^\n])\p{L}{0,20}(?:${d.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${tt}(?=\s?:)`,
...e].join("|"),u=n("registers.in","registers.of","registers.and").words,h=d.flatMap(p=>[p[0].toUpperCase()+p.
slice(1),p.toUpperCase()]);return{words:f,into:s,and:r,several:new RegExp(String.raw`^${Zn}${a}(?:${i}|${c})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${c}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${u} )(?!${s}\s)(?:${f})`,"iu"),
runOn:new RegExp(String.raw`(?<!${u})\s(?:${h.join("|")}) ${tt} (?=\p{Lu})`,"gu"),isMeasure:p=>new RegExp("^\\p\
{L}(?!\\p{L})","u").test(p)||n("registers.units").findIn(p)?.index===0}}var Si=C(()=>new Map),Ns=n=>v(Si(n.language),
String(n.classCaptions),()=>Oi(n));function xi(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(bi,"$1").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,
t=>/^[-|:\s]+$/.test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function Ei(n,t,e){let{isOfficial:s}=e,r=n.map(c=>c.
match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","s\
u"))),o=r.filter(c=>c!==null),i=o.length>0&&o.every((c,a)=>c[2]&&(Mt(c[1])===1||Mt(c[1])===Mt(o[a-1]?.[1]??"-1")+
1));return n.map((c,a)=>{let[,l,d,f,u]=r[a]??[];if(!l||s(c.replace(/[;.].*/su,"")))return c;if(i)return`
${u}`;if(t&&!d&&!f&&l[0]!=="0")return c;let h=!d&&Ns(e).isMeasure(u)&&!new RegExp("^\\p{Lo}","u").test(u),p=d||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(u)||o.length>1||s(u.replace(/[;.].*/su,""));return Mt(l)<=lt&&
p&&!h?`\0${Mt(l)}\0${u}`:c})}function yi(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function $i(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${D}*(?:${t})${D}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${D}*${e}${Xn}`,"gimu"),o=s?n:n.replace(r,(c,...a)=>zt("",a));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>zt("<",
a))}function Jn(n){let{named:t,isMeasure:e}=Ns(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=lt&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var zt=(n,t)=>`\0${n}${Mt(String(t.find(e=>typeof e=="string")))}\0`;function vi(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${D}{0,3})|(?<=[’»”]${D}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${Xn}`,i=String.raw`\[${tt}\]|${tt}${D}?[:：](?!\p{Nd})`,c=String.raw`(?:^|${r})${D}*${Zn}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
a=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(c,"gimu"),(d,...f)=>{let u=f.at(
-2);return a&&/\d\s*$/.test(d)&&u>0&&n[u-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(u+d.length,u+d.length+2))?d:zt("",f)});return l===n||a?l:l.replace(
s,(d,...f)=>zt("",f))}function Ai(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(Se,"")),o=String.raw`(?=${D}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${D}+(?=${e} )(?:${t})`,c=String.raw`(?<=\S)(?:${i}|${D}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(c,"gimu"),(a,...l)=>zt("<",l))}function Qn(n,t){let e=[],s=Ns(t),{words:r}=s,o=Ni(
Vn(xi(n),e,t),r,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),c=o.split(`
`).some(g=>i.test(g)),a=yi(In(o,i,e,t).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),d=a.replace(s.several,g=>(e.push(g),Se)).
split(`
`).map(g=>Yn(g,l,e)),f=$i(Ei(d,c,t).join(`
`),r),u=Ai(vi(ws(f,e),s),s),[h,...p]=ws(u,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?Mi(h,e):
h}];for(let g=0;g<p.length;g+=2){let w=m[m.length-1],b=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")m.push({classNumber:b,text:p[g+1]});else{let O=w.classNumber!==null?xt(w.text,/[^;\n]/).length:0;m.push({classNumber:b,
text:w.text.slice(O)},{classNumber:w.classNumber,text:p[g+1]}),w.text=w.text.slice(0,O)}}return{blocks:m,asides:e}}
function Mi(n,t){return/[:：]\s*$/.test(n)?(t.push(n.trim()),""):n}function Ni(n,t,{language:{list:e}}){let s=e(
"registers.in","registers.of","phrases.prepositions","phrases.articles"),r=new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${t})(?!\s?[:：]))`,
"giu");return n.replace(r,(o,i)=>s.has(i)?" ":o)}var mt=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),tr=/^[-–—•·*▪◦]\s+/,ks=/[.。．۔।]\s*$/,
ki=/[\s.,。．۔।:：，]/,qn=45,Li=40,Ti=4,_i=n=>(n.match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).
length;function Ii(n,t,{isRunning:e,isSentence:s},{isOfficial:r,isWord:o,language:{isStopWord:i}}){if(!n||!t||
tr.test(t)||mt.test(n.slice(-1))||ks.test(n)&&!new RegExp("^\\p{Ll}","u").test(t))return`${n}
`;let[,c="",a=""]=`${n.slice(-Li)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(c)return i(E(a))&&!o(c+a)?`${n} `:o(c+a)||
new RegExp("^\\p{Ll}","u").test(a)&&!(o(c)&&o(a))?n.slice(0,-1):n;let l=k(n.slice(-1))&&k(t[0])?"":" ",[d,f]=[
n.split(mt).at(-1)??"",t.split(mt)[0]].map(Ls),u=r(d)&&r(f);if(r(d+l+f)&&(e||!u))return n+l;let h=!r(d)&&(_i(d)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(d)&&i(S(d).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(d)),p=u||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<qn,m=e||s&&n.length>=qn&&!r(
d);return h||m&&!p?n+l:`${n}
`}function Ci(n,t){let s=xt(n,/[\s;]/).replace(/^[\s;]+/,"").split(`
`).map(c=>c.trim()),r=s.length>=Ti&&s.every((c,a)=>!c||!s[a+1]),o=s.filter((c,a)=>c||!r||!new RegExp("^\\p{Ll}",
"u").test(s[a+1]??"")),i={isRunning:o.some(c=>T(c,mt).length>1),isSentence:ks.test(o.at(-1)??"")&&o.filter(c=>ks.
test(c)).length===1};return o.map((c,a)=>Ii(c,o[a+1]??"",i,t)).join("")}function Ls(n){let t=c=>xt(c,ki),e=t(n.
trim().replace(tr,"").replace(/^[.:：]\s*/,"")),[s,r]=[/["'‘“„«»「]/.test(e.slice(0,1)),/["'’“”«»」]/.
test(e.slice(-1))],i=(s||r?e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)","gu"),""):"").match(/["'‘’“”„«»「」]/g)?.
length??0;return s&&(i%2||r)&&(e=e.slice(1)),r&&(i%2?!s:s)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s{2,}|[^\S ]/g,
" ")}function er(n,t,e){let s=Ls(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return T(
r[1]??r[2],mt).flatMap(a=>er(a,t,e)).map(a=>({...a,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+\
|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?E(o[1]??o[2]??o[3]):void 0,c=o?s.replace(o[0],"").trim():
s;return/[\p{L}\p{N}]/u.test(c)||i?[{wording:c,claimedClass:t,claimedNumber:i}]:[]}function Kt(n,t){let{blocks:e,
asides:s}=Qn(n,t),r=e.flatMap(({classNumber:i,text:c})=>Ci(c,t).split(`
`).flatMap(a=>(!mt.test(a)||t.isOfficial(Ls(a))?[a]:T(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),mt)).
flatMap(d=>er(d,i,t)))),o=Jn(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var[Ri,Vt]=[.001,1e-4],ji=3*Vt,et={plainly:.5,againstGoods:.02},Di=.1,Fi=15,st=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function _s(n,t,{suggester:e,index:s}){if(e.tables.size)return!0;let r=o=>o.classNumber===n&&o.language===
s.language;return t.confidence==="likely"&&s.terms.filter(r).length>=Fi}function sr(n,t,e,s){let[r]=e.classes,
o=st(e,t);return!r||o>=Ri||!_s(t,r,s)||o>=ji&&s.scopes.thingsLike(n,t).length?!1:!Is(n,t,e,s)}function Is(n,t,{
classes:[e]},{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,c=(m,g)=>!!m&&st(s.opinion(String(m)),t)>=
g;if(c(Je(n,i),et.plainly))return!0;let a=m=>o.classes[m]?.kind;if(a(t)==="services"){let m=a(e.number)==="goo\
ds",g=m?et.againstGoods:et.plainly;return[Dt(n,i)?.service,m&&at(n,i)].some(b=>c(b,g))}let{text:l}=e.neighbours[0].
voter,{name:d,rest:f}=Ze(n,i),u=d?r.isAbout(n,l):r.isAbout(f,l);if(a(t)&&u&&(!d||c(d,et.plainly)))return!0;if(a(
e.number)==="goods"||!r.isAbout(l,n))return!1;let h=s.nearnessOfClasses(n),p=Math.max(...h.filter((m,g)=>a(g)===
"goods"));return h[t]>p-Di}var Cs={};L(Cs,{FINDINGS:()=>xe,STAYS:()=>H,gravestFirst:()=>gt,isNarrowed:()=>B,isTouched:()=>U});var xe=["tr\
ansferred","possibly-transferred","deleted","review","unread","reworded","clear"],H={finding:"clear"},B=({scope:n})=>n===
"split"||n==="narrowed",U=n=>B(n)||xe.indexOf(n.finding)<xe.indexOf("unread"),Wi=xe.flatMap(n=>n==="deleted"?[
n,"narrowed"]:n);function gt(n){let t=e=>Wi.indexOf(e.finding==="reworded"&&B(e)?"narrowed":e.finding);return n.
length<2?n:n.toSorted((e,s)=>t(e)-t(s)||+B(s)-+B(e))}var Hs={};L(Hs,{ANY_VERSION:()=>ve,History:()=>nt,historyOf:()=>Bs});var js={};L(js,{BRACKETED:()=>Yt,isAmong:()=>wt,isCompoundOf:()=>Rs,phraseOf:()=>G});var Yt=/[[(（][^[\]()（）]*[\])）]/g,[Pi,nr]=[5,7],Bi=4;function G(n,t){let e={head:"",opening:[],core:[],
bracketed:[],denied:[]},s=(o,i)=>{for(let c of i)t.isLittle(c)||o.push(t.stem(c))},r=n.replace(Yt,o=>(s(e.bracketed,
S(o))," "));for(let[o,i]of r.split(",").entries()){let c=S(i);if(s(e.core,c),s(e.denied,Hi(c,t)),o)continue;let a=c.
findIndex((l,d)=>d>0&&t.endsOpening(l));s(e.opening,a<0?c:c.slice(0,a))}return e.head=e.opening.at(t.hasHeadFirst?
0:-1)??"",e}function Hi(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<n.length;r++)for(let[o,i]of t.get(n[r])??
[]){if(!o.every((a,l)=>n[r+l]===a))continue;let c=n.slice(r+o.length);if(!i||!c.length||e(c[0]))return[...s,...c];
s.push(c[0])}return s}var wt=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=Pi&&n[0]===e[0]&&(it(n,e,1)<=
1||n.length>=nr&&e.startsWith(n.slice(0,nr)))),Rs=(n,t,{joints:e})=>e.length>0&&t.length>=Bi&&n!==t&&n.endsWith(
t);var Xt=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(E(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),c=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(a=>a.term!==e&&(!r||this.of(t,[a.label])==="same"));return c.
length?{scope:o==="split"?o:"narrowed",covered:c}:{scope:o==="split"?"other":o,covered:c}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:c,bracketed:a,denied:l}=this.#a(o);return String([i,[...c,...a].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#a(t);return[...this.#i(e).values()].flat().filter(({term:o,label:i,
phrase:c})=>i===o.labels[0]&&c.core.some(a=>!s.includes(a))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>S(f).join("")===S(t).join("")))return"same";let s=this.#a(t),r=e.map(f=>this.#a(
f)),o=(f,u)=>{let h=u.flatMap(({core:m,bracketed:g})=>[...m,...g]),p=m=>f.core.join("")===u[0].core.join("")||
h.some((g,w)=>g+h[w+1]===m);return f.core.filter(m=>!wt(m,h)&&!p(m))},i=r.map(f=>o(f,[s])),c=o(s,r).filter(f=>!i.
flat().some(u=>Rs(u,f,this.#e))),a=f=>this.#n.test(f);if(c.length&&a(t)&&!e.some(a))return"split";let l=({denied:f})=>f.
length>0!=s.denied.length>0;return r.some((f,u)=>!i[u].length&&!o(s,[f]).length)&&!r.every(l)?"same":a(t)&&e.every(
f=>f.split(",").length>t.split(",").length)?"other":!c.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){
let s=this.#a(t),r=[...s.core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],c=[...new Set(
i)].flatMap(a=>this.#i(e).get(a)??[]).filter(({phrase:{core:a,denied:l}})=>{let d=s.core.every(h=>wt(h,a)),f=o&&
a.length>1&&a.every(h=>wt(h,r)),u=a.some(h=>s.core.includes(h)&&s.denied.includes(h)!==l.includes(h));return(d||
f)&&!u}).sort((a,l)=>a.phrase.core.length-l.phrase.core.length);return c.filter(({term:a},l)=>c.findIndex(d=>d.
term===a)===l).map(({term:a,label:l})=>({term:a,label:l}))}thingsLike(t,e){return this.#i(e).get(this.#a(t).head)??
[]}isAbout(t,e){let[{opening:s,core:r},{head:o}]=[this.#a(t),this.#a(e)];return r.includes(o)&&!s.includes(o)}#o(t){
let e=t.split(new RegExp(`,|${this.#n.source}`,"iu")).map(r=>this.#a(r)),s=e.findIndex(({opening:r,core:o})=>o.
length>r.length);return e.slice(0,s<0?void 0:s+1).map(({head:r})=>r)}#i(t){return v(this.#r,t,()=>{let e=new Map;
for(let s of this.#t.terms.filter(r=>r.classNumber===t))for(let r of s.labels){let o=this.#a(r);A(e,o.head,{term:s,
label:r,phrase:o})}return e})}#a(t){let e=G(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(
i)));return{...e,core:s,opening:r,head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var Ps={};L(Ps,{Losses:()=>Qt,affirmed:()=>Nt,pairsOf:()=>fr});var rr=/[,，、،]/u,Ui=4,Gi=3,zi=500,Zt=C(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,
e=n("phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${rr.
source}(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.neg\
ations","phrases.word_negations")}});function or(n,t){return(P(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function Ds(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening(E(s.split(" ")[0]))?`${s} ${e}`:""}function Ee(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>Zt(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Ds(n,t),...e===n?[]:[e,Ds(e,t)]].flatMap((r,o)=>r?
[[or(r,t),o>>1]]:[])}function ye(n,t,e){let[,s,r,o,i]=(n.length>zi?"":n).match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!c&&Ds(n,t)].flatMap(l=>l?or(l,t):[])}var ir=(n,t)=>Zt(
t).introducer.test(n);function Jt(n,t){let{introducer:e,members:s,negation:r}=Zt(t),[o,...i]=T(n,e),c=l=>{let d=T(
l,s).map(u=>u.trim()).filter(Boolean),f=(u,h)=>{let p=S(u.replace(Yt," "));return r.findIn(u)||(h<d.length-1?p:
p.slice(0,1)).some(t.isStopWord)};return d.some(f)?[l.trim()]:d},a=[o,...i].filter(Boolean).flatMap(c);return a.
length>1?a:[]}function ar(n,t,e){if(e.hasHeadFirst||e.joints.length)return;let s=Jt(n,e),r=s.map(a=>S(a.replace(
Yt," ")).at(-1)??""),o=r.findIndex((a,l)=>l>=t&&(l===s.length-1||e.stem(a)!==a)),i=n.slice(n.indexOf(s[t]),n.lastIndexOf(
s[o]));return o>t&&S(s[o]).length>1&&Zt(e).conjunction.test(i)?`${s[t]} ${r[o]}`:void 0}function cr(n,t){let{isStopWord:e}=t,
{conjunction:s,negation:r}=Zt(t);if(r.findIn(n))return[];let o=T(n,rr).map(f=>f.trim()),i=f=>S(f).length,c=o.flatMap(
(f,u)=>o.slice(u).map((h,p)=>({from:u,run:o.slice(u,u+p+1).join(", ")}))),a=o.every(f=>i(f)<=Ui)&&!S(o[0]).some(
f=>e(f)&&!s.test(` ${f} `)),l=a?o.flatMap(f=>T(f,s).filter((u,h,p)=>p.every(m=>i(m)===1)||h===0&&o.length>1&&i(
p[0])===1)):[],d=c.filter(({from:f,run:u})=>f===0&&i(u)>=Gi&&S(u).some(e));return[...(a?c:d).map(({run:f})=>f),
...l].filter(f=>f!==n)}var lr=2,Ki=200,$e=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`;function Nt({core:n,denied:t}){
return t.reduce((e,s)=>e.filter((r,o)=>o!==e.lastIndexOf(s)),n)}var fr=n=>n.slice(1).map((t,e)=>[n[e],t]);function Fs(n,t,e=lr){
let s=t.length+e;return n.some((r,o)=>t.includes(r)&&t.every(i=>n.slice(o,o+s).includes(i)))}var Qt=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#i;#a;#l;#c;constructor(t,e,s){
let{language:r}=s;this.#t=s,this.classNumber=t,this.phraseOf=s.phraseOf;let{phrases:o}=r.list("phrases.fillers",
"phrases.services","drafting.advice");this.#i=new Set(o.flatMap(a=>this.phraseOf(a).core)),this.staying=e.length?
s.phrasesOf(t):[],this.#c=new Set(this.staying.map($e)),this.#l=new Set(e.length?s.labelsOf(t).map(s.keyOf):[]);
let i=e.flatMap(a=>a.labels.filter(l=>!this.#l.has(s.keyOf(l))).map(l=>({label:l,language:a.language??r.code,phrase:this.
phraseOf(l),fate:s.ofLabel(l,a)})));this.lost=i.filter(({fate:a})=>U(a)),this.gone=this.lost.filter(({fate:a})=>a.
finding!=="reworded");for(let a of i){this.#e.set(s.keyOf(a.label),a),A(this.#n,a.phrase.head,a);for(let[l,d]of Ee(
a.label,r))d||A(this.#s,l,a)}this.#a=new RegExp([...this.#n.keys()].join("|"),"u");let c=i.filter(({fate:a})=>a.
newClass);for(let{core:a}of c.map(({phrase:l})=>l))a.forEach((l,d)=>this.#o.set(l+(a[d+1]??""),a.slice(d,d+2)).
set(l,[l]));for(let a of c.flatMap(l=>this.#m(l,c)))A(this.#r,a.words[0],a)}telling=t=>t.filter(e=>!this.#i.has(
e));isStaying=t=>this.#l.size>0&&this.#l.has(this.#t.keyOf(t));of(t){if(!this.#e.size)return H;let e=this.#u(t);
if(e)return e;let{claim:s,members:r,parts:o}=this.#t.claimOf(t),i=[...new Set([...r,...o,...this.#f(s)])].flatMap(
f=>{let u=f!==t&&this.#u(f);return!u||!U(u)?[]:{...u.newClass&&!r.includes(f)?Ws({fate:u}):u,member:f}}),c=this.#d(
s),a=U(c)&&!i.some(({former:f})=>f===c.former),[l=H,...d]=gt([...i,...a?[c]:[]]);return d.length?{...l,further:d}:
l}#f(t){return[...t.matchAll(new RegExp("(?<!\\p{L})(\\p{L}+)-[,/ ]","gu"))].flatMap(({1:e,index:s})=>{let r=this.#t.
language.respelt(E(e)),{core:o}=this.phraseOf(t.slice(s+e.length,s+Ki)),i=({phrase:{head:c,opening:a}})=>a.length===
1&&c!==r&&c.startsWith(r)&&o.some(l=>l.endsWith(c.slice(r.length)));return this.lost.filter(i).map(({label:c})=>c)})}#u(t){
let{language:e,scopes:s}=this.#t;if(this.isStaying(t))return H;let r=this.#e.get(this.#t.keyOf(t));if(r)return r.
fate;let o=this.phraseOf(t);if(!this.#a.test([...o.core,...o.bracketed].join("")))return;let[i]=ye(t,e,()=>!1).
flatMap(a=>this.#s.get(a)??[]),c=i??this.#n.get(o.head)?.find(a=>$e(a.phrase)===$e(o));return!c||this.#c.has($e(
o))?c&&H:i||s.isSame(t,c.label)?c.fate:Ws(c)}#d(t){let e=this.phraseOf(t),s=this.#h([...Nt(e),...e.bracketed]),
r=a=>a.phrase.denied.some(l=>Nt(e).includes(l)&&!Nt(a.phrase).includes(l)),o=s.flatMap(a=>this.#r.get(a)??[]).
filter(({words:a,lost:l,slack:d})=>Fs(s,a,d)&&!r(l)).sort((a,l)=>Number(a.isGuess)-Number(l.isGuess)||l.words.
length-a.words.length).find(({words:a})=>!this.#p(s,a)),i=()=>this.#n.get(e.head)?.find(a=>{let l=[...Nt(a.phrase),
...a.phrase.bracketed];return a.fate.finding==="deleted"&&l.length>1&&Fs(s,l)&&!r(a)&&!this.#p(s,l)}),c=o?.lost??
i();return c?Ws(c):H}#h(t){let e=[];for(let[s,r]of t.entries()){let o=this.#o.get(r+t[s+1]);e.push(...o?.concat(
r)??this.#o.get(r)??[r])}return e}#p(t,e){return this.staying.some(({core:s,denied:r})=>s.length>e.length&&!r.
length&&e.every(o=>s.includes(o))&&Fs(t,s))}#m(t,e){let{opening:s}=t.phrase,r=Nt(t.phrase),o=(h,p,m=[])=>p.every(
g=>h.core.includes(g)||m.includes(g)),i=h=>e.some(({fate:p,phrase:m})=>p.term!==t.fate.term&&o(m,h,m.bracketed)),
c=[...r.map(h=>[h]),...fr(r)],a=h=>this.staying.some(p=>o(p,[h])),l=r.length>s.length&&r.slice(0,-1).every(a),
d=[s.length>1?s:[],l?r.slice(-1):[],...c.filter(i)],{telling:f}=this,u=d.filter(h=>f(h).length&&!this.staying.
some(p=>o(p,h)));return[r,...u].filter(h=>h[0]).map(h=>({words:h,lost:t,isGuess:h!==r,slack:f(h)[1]?lr:0}))}},
Ws=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var ve=0,Vi=new WeakMap,nt=class n{#t;#e;#s=new Map;#n=new Map;#r=new Map;#o=new Map;phraseOf=Ct(t=>G(this.language.
respelt(E(t)),this.language));claimOf=Ct(t=>qe(t,this.language));keyOf=Ct(t=>Q(t,this.language.code));static of(t,e,s){
let r=v(Vi,t,()=>new WeakMap);return v(r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.
language),this.scopes=new Xt(t,this.language),this.#t=s,this.#e=yt(e,this.language);for(let r of e.toSorted((o,i)=>o.
year-i.year))A(this.#s,j(r.number),r)}hadLabel=t=>q(this.#e,t).length>0;lossesOf(t,e){let s=v(this.#r,e,()=>new Map);
return v(s,t,()=>{let r=(this.#s.get(t)??[]).filter(({year:i,until:c=i})=>c>e),o=`${t} ${r.length}`;return v(this.#n,
o,()=>new Qt(t,r,this))})}labelsOf=t=>this.index.terms.filter(e=>e.classNumber===t).flatMap(({labels:e})=>e);phrasesOf=t=>v(
this.#o,t,()=>this.labelsOf(t).map(this.phraseOf));ofWording(t,e,s){return this.lossesOf(e,s).of(t)}ofTerm({number:t,
label:e,language:s,version:r}){let o=(this.#s.get(j(t))??[]).filter(u=>u.number===t),[i]=o.filter(({year:u})=>u>
r),c=this.index.byNumber.get(i?i.now:t),a=i??(c?void 0:o.at(-1)),l=e!==""&&s===(c?.language??this.index.language);
if(!a)return c&&l&&!c.labels.includes(e)?this.#i(e,c):{...H,term:c};if(a.now===t&&l&&c?.labels.includes(e))return{
...H,term:c};let d=o.filter(({year:u,now:h})=>u>=a.year&&h===a.now&&h!==""),f=l?[this.ofLabel(e,d.find(({labels:u})=>u.
includes(e))??a,this.index.language)]:[a,...d].flatMap(u=>u.labels.map(h=>this.ofLabel(h,u)));return gt(f)[0]}ofLabel(t,e,s=e.
language??this.index.language){let r=this.index.byNumber.get(e.now),o=j(e.number),i=e.successors.map(([h])=>j(
h)),c=i.includes(o)?void 0:i[0];if(!r)return{finding:"deleted",former:e,label:t,newClass:c};let a=s===this.index.
language,l=h=>a?this.scopes.beside(h,{term:r,label:h},!1):{scope:new Xt(this.index,this.#t(s)).of(h,e.today??r.
labels)},d=l(t),f=d.scope==="other"&&e.labels.map(l).find(B)||d,u={former:e,term:r,label:t,...f};return r.classNumber!==
o?{...u,finding:"transferred",newClass:r.classNumber}:{...u,finding:c?"possibly-transferred":"reworded",newClass:c}}ofNewItem(t,e,s,r){
let o=t?q(this.#e,t):this.#e.terms.filter(l=>l.number===s),i=l=>l&&this.ofLabel(t||l.labels[0],l),c=i(o.findLast(
l=>l.number===s)),a=t&&e?this.ofWording(t,e,ve):H;return c||a.former&&!a.isOwnWords&&!a.member?c??a:a.newClass?
{...a,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:i(o.at(-1))}#i(t,e){return{finding:"reworded",term:e,
label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function Bs(n,t){let[e,s]=await Promise.all([n.terms(
t),n.former(t)]);return nt.of(e,s.terms,n.languageOf)}var Ae=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,c]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let d=t[16*a+2*l]??0,f=t[16*a+2*l+1]??0;for(let u=0;u<64;u++)s[64*l+u]=d*r[u>>3]+f*r[u&7]}n.#i(s,this.#r[a],
c)}for(let a=0;a<c.length;a++)e[o[a]]=c[a]*i[a]}static#i(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],c=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=c+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var ur=32,Yi=Math.log(.5),Xi={head_first:!1,links:{",":0,"(":0},after_any_link:Yi,ends_part:0,head:0,position:0};
function qt(n){let t=n.split(/([,([])/);return t.length===1?S(n).slice(0,ur):t.flatMap((e,s)=>s%2?e.replace("[",
"("):S(e)).slice(0,ur)}function te(n,t=Xi){let e=qt(n),s=e.map(c=>Object.hasOwn(t.links,c)),r=[],o=[],i=0;return e.
forEach((c,a)=>{if(s[a]&&(r.length||c===","||c==="(")){r.length&&!o.includes(c)&&(i+=t.links[c]+(o.length?0:t.
after_any_link),o.push(c));return}let d=s[a+(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push(
[c,Math.exp(i+d+t.position*Math.log1p(r.length))])}),r}var Zi=.8;function X(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}function Us(n,t,e){
for(let s=0;s<n.length;s++)n[s]+=e*t[s]}var Me=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={ends:new Int32Array,
words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;#f={sum:new Float32Array,
products:new Float32Array};constructor(t,e){this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.
dimensions??0}async fill(t){let e=o=>o%1500===1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){
let{text:i,language:c}=t[o];for(let[l,d]of this.#h(i,c)){let f=this.#p(l,c)??this.#m(l,c);this.#n[f]++,this.#o.
push(f),this.#i.push(d)}this.#r.push(this.#o.length);let a=e(o);a&&await a}this.#l=[...this.tables].map(([o,{index:i}])=>{
let c=[...this.#e.get(o)?.values()??[]].flatMap(a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new Ae(
i,c)}),this.#c=Float32Array.from(this.#s,(o,i)=>o?.weight??this.#g(this.#n[i]));let s=new Float32Array(this.dimensions);
for(let o=0;o<t.length;o++){this.#w(this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}this.#f={sum:s,
products:new Float32Array(this.#s.length)};let r=new Float64Array(this.#o.length+1);return this.#a={ends:new Int32Array(
this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:r},this}similarities(t,e){let s=this.#u(
t,e);if(!s)return null;for(let r of this.#l)r.multiply(s.sum,s.products);return this.#d(s.products,s.scale)}similaritiesWith(t,e,s,r=1/0){
let o=this.#u(t,e);if(!o)return null;let{sum:i,products:c,scale:a}=o,{ends:l,words:d,weights:f}=this.#a,u=this.#s,
h=new Float32Array(s.length);for(let p=0;p<s.length;p++){let m=s[p],g=0;for(let w=m?l[m-1]:0;w<l[m];w++){let b=d[w],
O=c[b]===0?u[b]:void 0;O&&(c[b]=X(i,O.direction)),g+=f[w]*c[b]}if((h[p]=g*a)>=r)break}return h}#u(t,e){let{isStopWord:s}=this.#t(
e),r=this.#f.sum.fill(0),o=this.#f.products.fill(0),i=this.tables.get(e),c=0,a=!1,l=this.#h(t,e),d=i?.withPhrases(
l)??l;for(let[f,u,h]of d){let p=h??i?.vector(f),m=p?void 0:this.#p(f,e),g=m!==void 0&&!this.#s[m],w=p?[p]:!g&&
i?.relatives(f)||[],b=(p?u:u*Zi)/w.length;a||=(w.length>0||g)&&!s(f);for(let O of w)Us(r,O.direction,b*O.weight);
g?c+=(o[m]=u*this.#c[m])**2:p||(c+=(u*this.#g(0)/2)**2)}return a?{sum:r,products:o,scale:(c+X(r,r))**-.5}:null}#d(t,e){
let{ends:s,words:r,weights:o,totals:i}=this.#a;for(let a=0,l=0;a<r.length;a++)i[a+1]=l+=o[a]*t[r[a]];let c=new Float32Array(
s.length);for(let a=0,l=0;a<s.length;a++){let d=i[s[a]];c[a]=(d-l)*e,l=d}return c}lengthOfSum(t){let e=new Map;
for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#i[i]);
let s=new Float32Array(this.dimensions),r=0;for(let[o,i]of e){let c=this.#s[o]?.direction;c?Us(s,c,i):r+=i**2}
return Math.sqrt(r+X(s,s))}#h(t,e){let s=this.tables.get(e);return s?s.withParts(te(t,s.index.weighting)):te(t)}#p(t,e){
let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(
r=>s.has(r))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(
e)??new Map).set(t,s)),this.#n.push(0),s}#g(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#w(t,e,s){
let[r,o]=[this.#o,this.#i],i=0;for(let a=t;a<e;a++){let l=o[a]*=this.#c[r[a]],d=this.#s[r[a]]?.direction;if(d)
Us(s,d,l);else for(let f=t;f<=a;f++)r[f]===r[a]&&(i+=(f<a?2:1)*l*o[f])}let c=(i+X(s,s)||1)**-.5;for(let a=t;a<
e;a++)o[a]*=c}};var Ji={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},Qi={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[qi,ta,ea]=[.002,.02,.9],Gs=10,[sa,na]=[.35,.05],ra=.6,dr={within:.2,itself:.99},oa=4,hr={from:.85,
gain:4},Ne=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function ee(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var zs=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=Ne(this.unsorted)}},ke=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?Ji:Qi}async add(t){let e=await this.spaceOf(t);this.#e.
length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.
push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,sums:o}=this.#r(
t,e,s),i=this.#i(r,o,new Set(e.map(({term:u})=>u.classNumber))),{least:c,sure:a,likely:l}=this.scale,d=s?c*ra:
c;if(!r.some(({likeness:u})=>u>=d))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(u=>u.share>=qi).
filter(u=>u.share>=ta||i[0].share<ea||u.neighbours[0].likeness>=c).map(u=>{let h=u.share>=l&&u.neighbours[0].likeness>=
a;return Object.assign(u,{confidence:h?"likely":"possible"})});return{votes:i,classes:f,get near(){let u=r.reduce(
(h,{likeness:p})=>p<dr.itself?Math.max(h,p-dr.within):h,c);return Ne(r.filter(({voter:h,likeness:p})=>h.entry&&
p>=u))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,
o)??new Float32Array,c=[];for(let a=0,l=this.scale.least;a<i.length;a++)i[a]<l||(c.push({voter:r[o[a]],likeness:i[a]}),
c.length===2*Gs&&(l=Math.min(1,Ne(c).splice(Gs)[0].likeness)));return Ne(c).slice(0,Gs)}hasTextLike(t,e,s){let r=this.#n[e]??
[];return this.#e[0].space.similaritiesWith(t,this.language,r,s)?.some(i=>i>=s)??!1}spaceOf(t){return new Me(this.
tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);return this.#n.
map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await this.spaceOf(t.map(
r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.
map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,(d,f)=>s(f));for(let[d,{classes:f}]of this.#e.
entries())for(let u=0;u<f.length;u++)l[f[u]]||r[d]?.fill(0,u,u+1)}let o=new Float64Array(this.#s.length),i=0;for(let[
l,d]of r.entries())d&&(i=Math.max(i,n.#o(d,this.#e[l].classes,l?o.slice():o)));let c=Math.max(na,Math.min(i,hr.
from)-sa),a=[];for(let[l,d]of r.entries()){if(!d)continue;let{voters:f}=this.#e[l];for(let u=0;u<d.length;u++)
d[u]>c&&!(e.length&&e.includes(f[u].entry))&&a.push({voter:f[u],likeness:d[u]})}return{neighbours:[...e.map(l=>({
voter:ee(l),likeness:1})),...a],sums:o}}static#o(t,e,s){let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=
i,i>r&&(r=i)}return r}#i(t,e,s){let{from:r,gain:o}=hr,i=[];for(let f of t){let{likeness:u,voter:{classNumber:h}}=f,
p=i[h]??=new zs(h),m=e[h]/this.#s[h]||0,g=Math.max(0,u-r)/(1-r);p.share+=Math.exp((u-1)/this.scale.temperature+
this.scale.centre*m+o*g),p.unsorted.push(f)}let c=i.filter(Boolean),a=()=>c.reduce((f,{share:u})=>f+u,0),l=a();
for(let f of c)s.has(f.number)&&(f.share+=oa*l);let d=a();for(let f of c)f.share/=d;return c.sort((f,u)=>u.share-
f.share)}};var ia=.1,aa=3;function pr(n,t,e,s){let{suggester:r,index:o}=s,[i]=e.classes;if(!i||st(e,t)>=ia*i.share||i.neighbours[0].
likeness<r.scale.least||!_s(t,i,s)||Is(n,t,e,s))return!1;let{language:c}=o.labels,a=Jt(n,c).at(c.hasHeadFirst?
0:-1);return!a||st(r.opinion(a),t)<et.plainly}function mr(n,t,{votes:e},s){let r=s.thingsLike(n,t),i=(e.find(({
number:a})=>a===t)?.neighbours??[]).flatMap(({voter:a})=>r.find(({label:l})=>l===a.text)??[]),c=[];for(let{term:a,
label:l}of[...i,...r])c.length<aa&&!c.some(d=>d.term===a)&&c.push({term:a,label:l});return c}var se=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],Le=["variant","heading","accepted","official"],ca=["cut-off","general","dependent","lim\
itation"],gr=[...se,"variant","unknown","dependent","limitation","heading","accepted","official"],la=.65,fa=.1,
ua=5;function wr(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":ca.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var kt=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=nt.of(t.index,t.former.
terms,t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)A(this.#r,
this.#c(e.labels[0]),e)}async prepare(){return await V(this.#n.splice(0),t=>this.#d(t),()=>!0),this}isOfficial=t=>q(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#a(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#i(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let a=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return a.length?{...r,verdict:"general",offers:[],covered:a}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let c=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!c?!B({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return jt(t,this.index.classes[e??0]?.kind,this.language)}#i(t,e){
let s=this.#t.vague?.find(([i,c])=>i===e&&Qe(t,c,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,ua)}}#a(t){let{wording:e,claimedClass:s}=t,r=Mn(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:p})=>s===null||p===s,i=this.#u(
e),c=i.find(o),a=this.#r.get(this.#c(e))?.find(o),l=this.#h(e).filter(({term:p})=>o(p)),{history:d}=r,f=d?.former!==
void 0&&o({classNumber:j(d.former.number)}),u=f&&!d.isOwnWords;if(c&&(c.citation===this.#t.citation||!(f&&U(d))))
return{verdict:"heading",heading:c,offers:[]};if(a&&!(u&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:a,offers:[]};if(l.length&&!u)return{verdict:"variant",offers:l.filter(({distance:p})=>p===l[0].distance)};
let h=r.verdict==="unknown"&&i.find(({isPart:p,citation:m})=>!p&&m===this.#t.citation);return h?{verdict:"wron\
g-class",heading:h,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#f({wording:r,
claimedClass:s},e);if(!e)return{verdict:"unknown",parts:o,offers:Nn(r,s,this.index)};let i=s?e.neighboursIn(r,
s):[],c=i[0]?.likeness>=la&&n.#l([i],0).length===Bt,a=e.opinion(r),[l]=a.classes,d={suggester:e,scopes:this.scopes,
index:this.index},f=s!==null&&!o.some(({verdict:O})=>Le.includes(O)),u=f&&!c&&sr(r,s,a,d),h=[...this.#h(r).filter(
({term:O})=>O.classNumber===l?.number).map(({term:O,label:x})=>({voter:ee({term:O,label:x}),likeness:1})),...l?.
neighbours??[]],p=f&&pr(r,s,a,d)?{usual:l,ground:h[0].voter,kinds:mr(r,s,a,this.scopes)}:void 0,m=a.votes.find(
({number:O})=>O===s)?.neighbours??[],g=h.find(({voter:O,likeness:x})=>O.entry&&x>m[0]?.likeness),w=u||p?[h]:[g?
[g]:[],m,h],b=Math.min(e.scale.least,(l?.neighbours[0].likeness??1)-fa);return{verdict:u?"doubtful-class":"unk\
nown",parts:o,offers:n.#l(w,b),share:c?void 0:st(a,s??0),suggestion:u||!s?l:void 0,query:p}}static#l(t,e){let s=[];
for(let r of t)for(let{voter:{entry:o},likeness:i}of r){if(i<e||s.length===Bt)break;o&&!s.some(({term:c})=>c===
o.term)&&s.push(o)}return s}#c(t){return Q(t,this.index.language)}#f({wording:t,claimedClass:e},s){let r=d=>this.
index.classes[d??0]?.kind==="services",o=Jt(t,this.language),i=o.map(d=>this.#a({wording:d,claimedClass:e})),c=i.
some(({verdict:d})=>Le.includes(d)),a=o.map((d,f)=>{let{verdict:u,offers:h}=i[f],p=()=>{let m=ar(t,f,this.language);
return!m||h.some(({term:g})=>r(g.classNumber))?!!m:!c&&s&&st(s.opinion(m),e??0)>=et.plainly};return u==="wrong\
-class"&&(r(e)||p())?{wording:d,verdict:"unknown",offers:[]}:{wording:d,verdict:u,offers:h}});return ir(t,this.
language)||/[,，、،]/u.test(t)||a.some(({verdict:d})=>!["unknown","wrong-class"].includes(d))?a:[]}#u(t){if(!this.#e){
this.#e=new Map;for(let[e,s,r]of this.#t.headings)for(let o of[s,...cr(s,this.language)])A(this.#e,this.#c(o),
{classNumber:e,text:s,citation:r,isPart:o!==s})}return this.#e.get(this.#c(t))??[]}#d(t){let e=this.#t.languageOf(
t.language);for(let s of t.labels)for(let[r,o]of Ee(s,e))A(this.#s,r,{term:t,label:s,distance:o})}#h(t){for(let s of this.#n.
splice(0))this.#d(s);let e=ye(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.
distance-r.distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[da,ha]=[.5,.15],pa=.1,ma=["wrong-class","doubtful-class","general"];function br(n,t){let{language:e}=n.labels,
s=new Set,r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function c({item:l,verdict:d,offers:f,
heading:u,suggestion:h,fate:p}){return d==="unknown"?i(l.wording)[0]?.number??0:(h?.number??u?.classNumber??f[0]?.
term.classNumber)||j(p?.number??"")}function a(l,d){let f=Dt(l,e);return f?at(f.service,e)||!f.object?!0:i(f.object).
some(({number:u})=>u===d):!1}return l=>{let{claimedClass:d,isStruck:f,wording:u}=l.item;if(f||(l.refersToNothing=
!s.has(d)&&["dependent","limitation"].includes(l.verdict),s.add(d),r?.item.claimedClass!==d&&(r=void 0),n.classes[d??
0]?.kind!=="services"))return l;let m=r&&!Le.includes(l.verdict)&&!at(u,e)&&(l.verdict!=="unknown"||at(r?.item.
wording??"",e))?c(l):0;if(!r||!o(m)||!a(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:g,place:w,
position:b}=l;return{item:g,place:w,position:b,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}
return l}}async function Or(n,t){let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=Vt);for(let s of new Set(
e.map(({item:r})=>r.claimedClass))){let r=n.filter(({item:c,verdict:a,share:l=1})=>c.claimedClass===s&&!c.isStruck&&
!ma.includes(a)&&l>=pa),o=await t.likenessAmong(r.map(({item:c})=>c.wording)),i=(c=Vt)=>da-ha*Math.log10(c/Vt);
for(let c of e)c.item.claimedClass===s&&o(c.item.wording)>=i(c.share)&&Object.assign(c,{verdict:"unknown",suggestion:void 0})}}var[Ks,Te]=[15e5,2e4],ga=n=>n.length>Ks||n.split(/[^;；؛\n][;；؛\n]/,Te+2).length>Te+1,_e=class{#t;#e;#s;#n=new Map;#r=R(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,c,a]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new kt({index:r,former:o,headings:i,
vague:c,accepted:a.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(ga(t))return"too long";let r=await this.#r.get();await I();let{items:o,
asides:i}=Kt(t,Ht(r.index,this.#t.volume)),c=await this.#o(o,e,s,new Map);return c==="stopped"?c:{...c,asides:i}}ofLines(t,e){
let s=t.map(({label:r,classNumber:o})=>({wording:r,claimedClass:o}));return this.#o(s,e,new Map,this.#n)}async#o(t,e,s,r){
let{language:o}=this.#t,i=await this.#r.get(),c=b=>`${b.claimedClass} ${b.wording}`,a=fs(t.map(c)),l=[],d=new Map;
if(!await V(t,b=>{let O=a[l.length],x=s.get(l.length+1)??s.get(O)??b.claimedClass,$=x===b.claimedClass?b:{...b,
claimedClass:x,readClass:b.claimedClass},y=[$.claimedClass,$.claimedNumber,$.isStruck,Q($.wording,o)].join(),M=d.
get(y),_={...M??v(r,`literal ${y}`,()=>i.literal($)),item:$,place:O,position:l.length+1,repeats:M?.position};M||
d.set(y,_),l.push(_)},b=>e(b*.15)))return"stopped";let u=l.filter(({verdict:b,item:O})=>b==="unknown"&&O.wording),
{value:h=null,...p}=await K(this.#i(u.map(({item:b})=>b.wording)));if(!await V(u,b=>{let{item:O,place:x,position:$,
repeats:y}=b,M=`own ${!!h} ${c(O)}`,_=y?l[y-1]:v(r,M,()=>i.ofOwnWording(O,h));Object.assign(b,_,{item:O,place:x,
position:$,repeats:y})},b=>e(.2+b*.6)))return"stopped";let g=br(i.index,h);if(!await V(l,b=>l[b.position-1]=g(
b),()=>e(.8)))return"stopped";h&&await Or(l,h);for(let b of l)(b.verdict!=="unknown"||b.item.isStruck)&&delete b.
query;return{results:l,...p}}isSameGoods(t,e){return this.#r.value?.isSameGoods(t.item.wording,t,e)??!1}asListItems(t){
return[t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({item:t,verdict:e,
offers:s,replacement:r,accepted:o,heading:i}){let{language:c,year:a}=this.#t,l=r??(e==="official"&&s.length===
1?s[0]:null);if(l){let{term:f,label:u}=l;return{kind:"official",number:f.number,label:u,language:f.language,version:a}}
if(o){let{classNumber:f,list:u,code:h,labels:p}=o;return{kind:"accepted",classNumber:f,list:u,code:h,label:p[0],
language:c,version:a}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||
"",language:c,version:a}}async#i(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.length||!e)return null;
let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function Sr(n){let{item:t,verdict:e,parts:s=[],objection:r,refersToNothing:o,heading:i,suggestion:c,cutOff:a}=n,
l=p=>[...new Set(p)].filter(m=>m!==t.claimedClass),d=p=>p.map(({term:m})=>m.classNumber),f=a?.goodsClass??i?.classNumber??
c?.number,u=e==="doubtful-class"?[]:d(n.offers);return[...[{kind:e,classes:l(f?[f]:u)},...s.map(p=>({kind:p.verdict,
part:p.wording,classes:l(d(p.offers))}))].filter(({kind:p})=>se.includes(p)),...r?[{kind:"vague",classes:[]}]:
[],...o?[{kind:"refers-to-nothing",classes:[]}]:[]]}var wa=744*60*60*1e3;function xr(n,t,e){let s=J(t)?.lists;return(Array.isArray(s)?s:[]).filter(r=>e-r?.deleted<
wa).map(r=>({...ft(r,n),id:String(r.id),deleted:Number(r.deleted)}))}var Er=n=>JSON.stringify({format:1,lists:n});function yr({items:n},t,e,s){let r=nt.of(t,e,s);return n.map((o,i)=>{let c={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...c,classNumber:o.classNumber};let a=r.ofTerm(o);if(a.
term?.number!==o.number)return{...c,history:a,fate:a.former};let{term:l}=a,{classNumber:d,labels:f,language:u}=l,
h=f.includes(o.label)?o.label:f[0];return{...c,history:a,term:l,isReworded:a.finding!=="clear",classNumber:d,label:h,
language:u}})}async function $r({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(c=>c.language===i)),o=await Promise.
all(r.map(i=>Bs(s,i)));return n.flatMap((i,c)=>{let a=o.flatMap(d=>{let{language:f}=d.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?d.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let h=d.ofWording(i.label,i.classNumber,ve);return h.isOwnWords&&!h.newClass?[]:h}),[l]=gt(
a.filter(U));return l?{item:i,at:c,fate:l}:[]})}function vr(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map;for(let c of n){let a=!c.term&&dt(s,{label:c.label,language:c.language??e});c.classNumber&&A(
o,c.classNumber,{...c,isLeaning:a})}let i=c=>Ar(c).flatMap(a=>a.sort((l,d)=>r(l.label,d.label)));return[...o].
sort((c,a)=>c[0]-a[0]).map(([c,a])=>[c,t==="own"?a:i(a)])}function Ar(n){let t=[[]];for(let e of n)e.isLeaning?
t.push([e],[]):t[t.length-1].push(e);return t}function Mr(n,{class:t,punctuation:e},s){let{full_stop:r,space:o=""}=e,
[i,c]=[e.item_separator,e.colon].map(d=>d.replace(/^(?=[;:])/,o)),a=({term:d,label:f})=>d?f.replace(/ ?\*/g,"")+
(s?` (${d.number})`:""):f;return n.map(([d,f])=>{let u=Ar(f).flatMap(p=>[...new Set(p.map(a))]).join(i);return`${t.
replaceAll("{number}",String(d))}${c}${u}${u.endsWith(r)?"":r}`}).join(`
`)}function Nr(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?cs(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function kr(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],c={name:"",order:"alphabetical",items:[]};
if(o!==null)return Wt(n,o)??{...c,isDamaged:!0};if(i===null)return null;let a=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,d,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let u=s.find(m=>m.number===d&&m.year>
a),h=u?u.language?[]:u.was??u.labels:e.byNumber.get(d)?.labels??[],p=h[Number(f)]??h[0]??"";l.set(d,{kind:"off\
icial",number:d,label:p,language:n.language,version:a})}return{...c,items:[...l.values()]}}function ba(n,t,e){let s=i=>E(i).match(/\d+|[\p{L}\p{M}]+/gu)??[],r=Object.values(t).flatMap(i=>s(i.class.replace(
"{number}"," "))),o=e.labels.language.list("registers.class","registers.number");return s(n).filter(i=>!o.has(
i)&&!r.includes(i))}function Vs(n){return{entry:{label:n.labels[0],term:n,words:[],core:[],verbatim:"",start:0,
wordiness:0},rank:N.verbatim,edits:0,needles:[]}}function Oa([n,t],e,s){if(!t&&n.length<=2)return{hits:[],former:[],
classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,"0"):n.length===5?`0${n}`:
n,o=e.byNumber.get(r);return{hits:o?[Vs(o)]:[],former:s.terms.filter(i=>i.number===r&&i.kind!=="reworded").map(
Vs)}}function Lr(n,t,e,s){let r=ba(n,s,t),o=[1,2].includes(r.length)&&r.every(h=>/^\d+$/.test(h)),i=o?Oa(r,t,e):
{hits:[],former:[]},c=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||c.length){let h=[...i.
hits.map(({entry:m})=>m.term.number),...c.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(
m)??[]);return{...i,isNumber:!0,groups:c,hits:p.map(Vs)}}let a=Y(t.labels,n),l=!!(a.corrected||a.leftOut||!a.hits.
length),d=Y(e.labels,n,{asTyped:!0}).hits;if(!d.length&&l){let h=Y(e.labels,n);d=h.leftOut?[]:h.hits}let f=new Set(
a.hits.map(({entry:h})=>h.term.number)),u=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>
0||l||p===N.verbatim||!f.has(h.now);return{...a,former:d.filter(u),isGuess:l}}var Tr=["selling","repair","installation","rental","teaching","software"],Sa=3,Ys=(n,{list:t})=>Tr.find(e=>t(`\
trades.${e}.verbs`).has(n));function _r(n,t,e){let{list:s,isLittle:r}=t,o=S(n),i=o.join(" "),c=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(c)return{activity:"ordered",object:i.
replace(c[0],"")};let a=b=>!s("trades.idle","phrases.services").has(b),l=b=>{let O=b.findIndex(x=>!r(x));return O<
0?[]:b.slice(O)},d=b=>l(o.filter(O=>O!==b&&a(O))).join(" "),f=l(S(n.split(/[,([]/)[0]).filter(a)),u=f.findIndex(
r),h=u<0?f:f.slice(0,u),p=h.at(t.hasHeadFirst?0:-1)??"",m=Tr.find(b=>s(`trades.${b}.nouns`).has(p));if(m)return{
activity:m,object:d(p)};let g=f.length>1&&!s("trades.also_nouns").has(f[0])&&Ys(f[0],t);if(g)return{activity:g,
object:d(f[0])};let w=e(h.slice(-2))??e([p]);return w&&{activity:w,object:d(p)}}function Ie(n,{list:t,text:e}){
let s=S(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=Sa);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var xa=6,[Ea,ya]=[2,3],$a=4;function Ir(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:c}=G(
n,r);if(i.length>Ea||i.length>c.length||o.length<ya)return[];let a=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:b})=>s[w.classNumber].kind==="goods"&&b.some(O=>a.includes(
O))).map(w=>({entry:w,phrase:G(w.label,r)})).filter(({phrase:w})=>w.head===o),d=l.filter(({phrase:w})=>i.every(
b=>w.core.includes(b)&&!w.denied.includes(b))),f=d.some(({entry:w,phrase:b})=>b.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),u=i.some(w=>!r.forms(w).some(b=>e.vocabulary.has(b))),h=!d.length&&u,p=(h?l:d).filter(
({phrase:w})=>w.opening.every(b=>i.includes(b))).map(({entry:w})=>w).sort((w,b)=>w.wordiness-b.wordiness),m=w=>t.
find(b=>b.number===w)?.share??0,g=p.filter(({term:w},b)=>p.findIndex(O=>O.term.classNumber===w.classNumber)===
b).sort((w,b)=>m(b.term.classNumber)-m(w.term.classNumber));return f||g.length<(h?$a:2)?[]:g.slice(0,xa)}var bt={goods:.9,services:.72,place:.8},Xs=.6,[va,Aa]=[.2,.05],Ma=12,[Cr,Na]=[3,3],F=({classes:n})=>n[0]?.neighbours[0].
likeness??0,rt=n=>Object.assign(n,{confidence:"possible"}),Ce=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=
t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.get(t.language)}needs(t,e){return[Ie(t,this.#n),...[e,this.#i(
t)?.activity].map(s=>this.#a(s))]}advise(t,e=[]){let s=this.#t.opinion(t,e);!e.length&&this.#s?.isUnsureOf(t)&&
s.classes.forEach(rt);let r=this.#l(s),o=e.length>0||!!this.#s?.endsInPhrase(t),i=this.#i(t),c=i?.activity==="\
service"||i?.activity==="ordered",a=!r&&(o||!c&&F(s)>=bt.goods);if(!a&&i){let f=i.activity!=="selling"&&F(s)>=
bt.services,u=this.#u(t,i,s,r&&(o||f));if(u.classes.length)return u}if(!o&&this.#s&&this.#o(t,s),r||!s.classes.
length)return s;let l=!e.length&&this.#s&&this.#f(t,s);if(l)return a?{near:s.near,classes:l.classes.toReversed()}:
l;let d=this.#s?.endsInPhrase(t)?[]:Ir(t,s.votes,this.#e);return d.length?{near:s.near,classes:s.classes.map(rt),
alternatives:d}:s}adviseOn({object:t,activity:e,isPlace:s}){if(e==="making")return this.#i(t)?.activity==="ord\
ered"?this.advise(t):this.#c(t,"goods");if(e)return this.#u(t,{activity:e,object:t},this.#t.opinion(""),!1);let r=this.
advise(t),o=s&&!this.#l(r)&&this.#c(t,"services"),i=F(r)>=bt.goods;return o&&o.classes.length&&(i||F(o)>=bt.place)?
o:r}isTrade(t){return!!this.#s?.tradeOf(S(t).slice(-1))}#o(t,{classes:e}){let s=S(t),[r]=e;if(s.length!==2||r?.
confidence!=="likely")return;let o=this.#n,i=new Set(r.neighbours.slice(0,Ma).flatMap(({voter:c})=>c.entry?.words??
[]));for(let c of s.filter(a=>!o.forms(a).some(l=>i.has(l)))){let a=this.#t.opinion(c),[l]=a.classes;if(!l||F(
a)<Xs||a.classes.some(({number:h})=>h===r.number))continue;let d=this.#c(`${c} ${o.text("phrases.services")}`,
"services"),f=[...F(d)>=Xs?d.classes.slice(0,1):[],l],u=[r,...e.slice(1,2),...f,...e.slice(2)].filter(Zs);e.splice(
0,e.length,...u.slice(0,Cr).map(rt))}}#i(t){let e=this.#s,s=()=>e&&_r(t,this.#n,r=>e.tradeOf(r));return v(this.#r,
t,s)}#a(t){return t&&t!=="service"&&t!=="making"?this.#n.text(`trades.${t}.asks`):""}#l({classes:t}){return this.#e.
classes[t[0]?.number]?.kind==="services"}#c(t,e){return this.#t.opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#f(t,e){
let{language:s,vocabulary:r}=this.#e.labels,o=Ie(t,this.#n),i=o?this.#t.opinion(o):void 0;if(!i||!this.#l(i)||
F(i)<Math.max(F(e),bt.services))return;let c=d=>S(d).map(f=>s.stem(f)),a=c(i.classes[0].neighbours[0].voter.text);
if(!(s.forms(S(t).at(-1)??"").some(d=>r.has(d))&&!c(o).every(d=>a.includes(d))))return{near:i.near,classes:[i.
classes[0],e.classes[0]].map(rt)}}#u(t,e,s,r){let{activity:o,object:i}=e;if(o==="service")return r?s:[t,Ie(t,this.#n)].
filter(Boolean).map(x=>this.#c(x,"services")).reduce((x,$)=>F($)>F(x)?$:x);let c=this.#t.opinion(i);if(this.#n.
list("trades.shops").has(S(t).at(-1)??"")&&this.#l(c)&&F(c)>=bt.services)return r?s:{near:c.near,classes:[...c.
classes.slice(0,2),...this.#d("selling").classes.slice(0,1)].filter(Zs).map(rt)};let l=r&&o!=="software"?s:this.#d(
o,i),[d,...f]=l.classes;if(!d||F(l)<this.#t.scale.least)return{classes:[],near:[]};let h=!this.#l(c)&&F(c)>=Xs?
[Object.assign(rt(c.classes[0]),{isForOwnBrand:!0})]:[],p=this.#l(s)?s.classes.filter(({share:O})=>O>va):[],m=p.
length>0&&p[0].number!==d.number&&F(s)>=bt.services,g=[...h,...p,...f,...s.classes.filter(({share:O})=>O>Aa)].
filter(({number:O})=>O!==d.number).map(rt),b=[...this.#t.neighboursIn(`${this.#a(o)} ${i}`,d.number).filter(({
voter:O})=>O.entry).slice(0,Na),...c.near];return{doing:e,near:b,classes:[m?rt(d):d,...g].filter(Zs).slice(0,Cr)}}#d(t,e=""){
let s=this.#a(t);if(t==="rental"&&s)return this.#c(`${s} ${e}`,"services");let{classes:r,near:o}=this.#c(s,t===
"software"?"goods":"services");return{classes:r.slice(0,1),near:o}}},Zs=({number:n},t,e)=>e.findIndex(s=>s.number===
n)===t;var ka=3,La=C(({list:n})=>{let t=r=>new RegExp(r,"iu"),[e,s]=[n("descriptions.subjects").letters,n("descriptio\
ns.dividers").letters];return{speaks:t(`^(?:${e}|${n("descriptions.openings").letters})[ '\u2019]|\\s${s} ${e}\
 `),divides:t(String.raw`[,;.]\s+(?:${s}\s)?|\s${s}\s`),where:t(String.raw`(?:^|\s)${n("descriptions.where").letters}(?:\s.*)?$`),
own:t(String.raw`^(?:${n("descriptions.own").letters}\s)+`)}});function Ta(n,t,e){let s=[n,n+n.at(-1),n.replace(
/e$/,"")];return t?s.map(r=>r+t).find(e):void 0}function Rr(n,{labels:t,classes:e}){let{language:s}=t,{list:r}=s,
{speaks:o,divides:i,where:c,own:a}=La(s),[l,...d]=z(n).map(E);if(1+d.length<ka||!o.test(E(n.trim())))return[];
let f=$=>t.vocabulary.has($),u=r("descriptions.openings");if(u.has(l)&&!u.phrases.map(E).includes(l)&&f(l))return[];
let[h,p,m,g]=[r("descriptions.subjects"),r("descriptions.adverbs"),r("descriptions.indefinite"),r("description\
s.has")],w=$=>[r("descriptions.fillers"),h,p,m].some(y=>y.has($)),b=$=>t.entries.some(({term:y,words:M})=>M.includes(
$)&&e[y.classNumber].kind==="goods"),O=[],x;for(let $ of n.split(i)){let y=z($),M=y.findIndex(St=>!w(E(St))&&!g.
has(E(St)));if(M<0)continue;let _=y.slice(0,M).map(E),[ot,...sn]=y.slice(M).filter((St,Zr)=>!Zr||!w(E(St))),Lt=E(
ot),Tt=$.slice($.indexOf(ot,y.slice(0,M).join(" ").length)).replace(/(?<![\s.!])[\s.!]+$/,""),nn=_.some(m.has),
Ue=nn||_.some(g.has),rn=h.has(_.findLast(St=>!p.has(St))??"")&&!Ue,on=!Ue&&sn.length>0,re=on?Ys(Lt,s)??(r("des\
criptions.makes").has(Lt)?"making":void 0):void 0,_t=on&&!re&&(rn||!x||!b(Lt))&&(Ta(s.stem(Lt),s.text("trades.\
deed_ending"),f)??(rn&&Lt));(re||_t||Ue||_.some(h.has))&&(x=re);let Ge=Tt.slice(re||_t?ot.length:0).trim().replace(
a,"").replace(c,""),It=!Ge||r("descriptions.them").has(Ge)?O.at(-1)?.things??O.at(-1)?.object??"":Ge,an=`${_t}\
 ${s.text("descriptions.of")} ${It}`;_t?O.push({text:Tt,activity:"service",deed:an,object:It.includes(" ")?an:
`${It} ${_t}`}):x?O.push({text:Tt,activity:x,object:It,things:It}):O.push({text:Tt,object:Tt,isPlace:nn})}return O}var _a=3,Ia=.55;function jr(n,{classes:t,doing:e,near:s},r,{language:o,year:i,volume:c}){let[a]=t;if(!a)return[];
let l=x=>G(x,r.labels.language).core,d=l(`${n.text} ${n.object} ${r.labels.language.text("phrases.services")}`),
f=x=>l(x).every($=>wt($,d)),u=(x,$)=>x.flatMap(({voter:{entry:y},likeness:M})=>y&&M>=Ia?y:[]).filter(({term:y},M,_)=>_.
findIndex(ot=>ot.term===y)===M).sort((y,M)=>Number(f(M.label))-Number(f(y.label))).slice(0,$).map(({term:y,label:M},_)=>({
item:{kind:"official",number:y.number,label:M,language:y.language,version:i},classNumber:y.classNumber,isChosen:_===
0&&f(M)})),h=u(e?s.filter(({voter:x})=>x.classNumber===a.number):a.neighbours,_a),{kind:p}=r.classes[a.number],
m=n.isPlace&&!n.activity?p:e?.object&&e.activity,g=n.deed??n.things??(n.activity||!n.isPlace?e?.object??n.object:
n.text),w=c.captions[`describe_${m}`]?.replace("{goods}",()=>g)??g,b={item:{kind:"own",classNumber:a.number,label:w,
language:o,version:i},classNumber:a.number,isChosen:!0},O=u(t.find(({isForOwnBrand:x})=>x)?.neighbours??[],1);
return[...h[0]?.isChosen?[]:[b],...h,...O.map(x=>({...x,isChosen:!1,isForOwnBrand:!0}))]}var Js=.45,Ca=.7,Ra=6,Re=(n,t)=>n.length>2&&!k(n)&&t.vector(n)!==void 0;function ja(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function Dr(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(a=>e.vector(a)??[]).map(({direction:a})=>a);if(i.length===1)return i[0];
let c=new Float32Array(e.index.dimensions);for(let a of i)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return X(
r,r)?X(s,r)/Math.sqrt(X(s,s)*X(r,r)):1}function je(n,t,e){let s=S(t),r=s.filter(u=>Re(u,e));if(!r.length)return{
...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!S(n.leftOut.join(" ")).some(h=>Re(h,e))?n:{hits:[]},
completions:[]};let o=r.map(u=>e.language.forms(u)),i=new Map,c=new Map,a=(u,h)=>{let p=i.get(`${u} ${h}`)??Dr(
[u],[h],e);return i.set(`${u} ${h}`,p),p};function l({entry:u,rank:h,needles:p}){return h<=N.plural||h===N.near&&
s.length>2&&u.words.length===s.length?!0:r.every((m,g)=>{if(o[g].some(y=>u.words.includes(y)))return!0;let w=u.
words.filter(y=>o[g].some(M=>y.includes(M))),b=w.length||h!==N.near?w:p.filter(y=>!s.includes(y)&&ja(m,y,e)),O=p.
slice(s.length).flatMap(y=>e.language.forms(y)),x=Math.max(...b.map(y=>O.includes(y)?1:a(m,y)));if(x>=(h===N.near?
Js:Ca)||(!b.length&&p.includes(m)||x>=Js)&&Dr(s,u.core,e)>=Js)return!0;for(let y of m===s.at(-1)?w:[])y.startsWith(
m)&&c.set(y,(c.get(y)??0)+1);return!1})}let d=n.hits.filter(l),f=[...c].sort((u,h)=>h[1]-u[1]).slice(0,Ra).map(
([u])=>u);return{hits:d,corrected:n.corrected&&d[0]&&he(d[0]),completions:f}}var Da=30;function Fr(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=je(n,t,e),c=je({hits:n.
former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:c,isGuess:!!(r||o||!s.length)}}
function Fa({rank:n,entry:{core:t,words:e}},s){return n<=N.exact||n===N.plural&&(t.length===e.length||S(s).length>
t.length)}var De=class{#t;#e;#s;#n=R(async()=>{let t=[];for(let e of await this.#e.accepted())await I(),t.push(
yt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async first(t,e){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(e),r=Fr(t,e,s);
if(s?r.hits.length:r.hits[0]?.rank<=N.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)return null;let o=S(
t.corrected),i=S(e).filter(a=>!o.includes(a)),{value:c}=await K(this.#s.tableFor(i));return c&&i.some(a=>Re(a,
c))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let s=await this.#e.terms(),o=t.isGuess&&
!this.#t.volume.leftOut?.includes("description")?Rr(e,s):[],{value:i,...c}=await K(this.#r(o.length?o:[{text:e,
object:e}],s));if(!i)return{...t,...c};let{suggester:a,adviser:l}=i;if(o.length&&a.tables.size){let O=o.map(x=>{
let $=l.adviseOn(x);return{...x,classes:$.classes,proposals:jr(x,$,s,this.#t)}});return{hits:[],former:[],parts:O}}
let d=Fr(t,e,a.tables.get(this.#t.language)),f=d.leftOut?[]:d.hits.filter(O=>Fa(O,e)).map(({entry:O})=>O),u=d.
corrected&&!d.leftOut&&!l.isTrade(e)?d.corrected:e,{classes:h,near:p,alternatives:m}=l.advise(u,d.corrected&&u===
e?[]:f);if(!a.tables.size)return{...d,classes:h};let g=new Set(d.hits.map(({entry:O})=>O.term)),w=p.flatMap(({
voter:{entry:O}})=>O&&!g.has(O.term)&&g.add(O.term)?O:[]);if(!d.hits.length&&!w.length&&t.hits[0]?.rank===N.prefix)
return t;let b=w.slice(0,Da).map(O=>({entry:O,rank:N.near,edits:0,needles:[]}));return{...d,classes:h,alternatives:m,
near:b}}async#r(t,e){let s=await this.#s.suggesterFor(t.flatMap(({text:o,object:i})=>[o,i])),r=new Ce(s,e);return await this.#s.
tableFor(t.flatMap(({object:o,activity:i})=>r.needs(o,i))),{suggester:s,adviser:r}}async inOtherLanguages(t){let e=Object.
keys(this.#t.volume.languages).filter(r=>r!==this.#t.language);return(await Promise.all(e.map(r=>this.#e.terms(
r)))).map(r=>{let{hits:o}=Y(r.labels,t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===
r.language)}}).filter(({hits:r})=>r.length)}async amongAccepted(t,e){let s=await this.#n.get(),r=this.#s.tableAtHand(
t),o=({term:f,words:u})=>`${f.classNumber} ${u}`,i=new Set(e.map(({entry:f})=>o(f))),c=/\d/.test(t)&&P(t,this.#t.
language).toUpperCase(),a=c&&(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===c||f.groups?.some(u=>a.
includes(u));return s.flatMap(f=>{let u=c?f.entries.filter(({term:m})=>l(m)):[],h=u.length||a.length?{hits:u.map(
m=>({entry:m,rank:N.verbatim,edits:0,needles:[]}))}:Y(f,t,{asTyped:!0}),{hits:p}=r?je(h,t,r):h;return p.filter(
({entry:m})=>!i.has(o(m))).map(m=>({hit:m,labels:f}))}).sort((f,u)=>f.hit.rank-u.hit.rank||f.hit.entry.label.length-
u.hit.entry.label.length)}};var tn={};L(tn,{ENCODINGS:()=>Wa,encodingOf:()=>qs});var Qs={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},Wa=["utf-8","utf-16le","\
utf-16be",...Object.keys(Qs)],[Pa,Ba]=[2e3,3e4],Ha=4;function qs(n,t){let e=String.fromCharCode(...n.subarray(
0,Pa));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(Qs).find(([,a])=>a.split(" ").includes(t.language.
code.slice(0,2))),o=a=>{let l=new TextDecoder(a).decode(n.subarray(0,Ba)),d=f=>f.length>=Ha&&/[^ -~]/.test(f)&&
!(k(f)&&/[a-z]/i.test(f));return ps(l.match(/[\p{L}\p{M}]+/gu)?.filter(d).join(" ")??"",t)},i=[...r?.slice(0,1)??
[],...Object.keys(Qs)],c=i.map(o);return i[c.indexOf(Math.max(...c))]}function Wr(n,t){let e=[...At(n)];return e.some(({cells:r})=>r.length>1)&&!Gt(e,t)?n.trim():en(e)}function en(n){
let t=e=>{let s=e.trim().replace(/[^\S\n]+/g," ").replace(/^'(?=[=+\-@])/,"");return s.includes(`
`)&&n[0].cells.length>1?Pr(s):s};return n.map(({cells:e})=>e.map(t).join("	")).join(`
`)}var Pr=n=>`"${n.replaceAll('"','""')}"`;function Br(n){let t=e=>Pr(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var[Ua,Ga]=[101010256,33639248],[Hr,za]=[22,65535],Ur=4294967295,Ot=class extends Error{};function Ka(n){let t=new DataView(
n.buffer,n.byteOffset,n.length),e=c=>t.getUint16(c,!0),s=c=>t.getUint32(c,!0),r=n.length-Hr;for(;s(r)!==Ua;)if(--r<
n.length-Hr-za)throw new Error("no zip");let o=new Map,i=s(r+16)===Ur?s(s(r-12)+48):s(r+16);for(;s(i)===Ga;){let c=i+
46+e(i+28),a=new TextDecoder().decode(n.subarray(i+46,c)),l=c;for(;l<c+e(i+30)&&e(l)!==1;)l+=4+e(l+2);let[,d,f]=[
24,20,42].map(h=>s(i+h)===Ur?s((l+=8)-4):s(i+h)),u=f+30+e(f+26)+e(f+28);o.set(a.toLowerCase(),{isPacked:e(i+10)>
0,data:n.subarray(u,u+d)}),i=c+e(i+30)+e(i+32)}return o}function Gr(n,t){let e=Ka(n),s=t;return async r=>{let o=e.
get(r.toLowerCase());if(!o)return;let i=16384,c=0,a=new ReadableStream({pull:u=>c<o.data.length?u.enqueue(o.data.
slice(c,c+=i)):u.close()}),l=(o.isPacked?a.pipeThrough(new DecompressionStream("deflate-raw")):a).getReader(),
d=new TextDecoder,f="";for(let u=await l.read();!u.done;u=await l.read()){if((s-=u.value.length)<0)throw await l.
cancel(),new Ot;f+=d.decode(u.value,{stream:!0})}return f}}var Va=5,Ya=2e4,[Xa,Za]=[1462,2958465],Ja=/^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/,Qa=/<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g,
qa={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},Fe=n=>n.replace(/&(#?)(\w+);/g,(t,e,s)=>e?String.fromCodePoint(+`\
0${s}`):qa[s]??t).replace(/_x([\da-f]{4})_/gi,(t,e)=>String.fromCharCode(parseInt(e,16)));async function ne(n="",t){
let e=n.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,(r,o)=>o.replaceAll("&","&amp;").replaceAll("<","&lt;")),s=0;
for(let[,r,o,i,c]of e.matchAll(Qa)){let a=l=>{for(let[,d,,f]of i.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))if(d===
l)return Fe(f);return""};t(r+o,a,i.endsWith("/")?"":c),++s%Ya===0&&await I()}}async function tc(n){let t=[],e=!1;
return await ne(n,(s,r,o)=>{s==="si"?t.push(""):s.endsWith("rPh")?e=s==="rPh":s==="t"&&!e&&(t[t.length-1]+=Fe(
o))}),t}async function ec(n){let t=new Map,e=[],s=!1;return await ne(n,(r,o)=>{let i=o("numFmtId");r==="numFmt"?
t.set(i,/[dy]/i.test(o("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g,""))):r.endsWith("cellXfs")?s=r==="cel\
lXfs":r==="xf"&&s&&e.push(t.get(i)??Ja.test(i))}),e}function zr(n){let[,t="",e]=n.match(/^([A-Z]{1,3})(\d+)$/)??
[];return[[...t].reduce((s,r)=>s*26+parseInt(r,36)-9,0)-1,Number(e)]}async function sc(n,{strings:t,isDateStyle:e,
firstDay:s,spend:r}){let o=[],i=[],[c,a,l,d,f,u]=[0,-1,0,"",!1,!1],h=g=>{if(!g)return;o.at(-1)?.line!==c&&o.push(
{line:c,cells:[]});let{cells:w}=o[o.length-1];r(g.length+Math.max(0,a-w.length)),w[a]=(w[a]??"")+g,l=Math.max(
l,a+1)},p=g=>{if(d==="s")return t[Number(g)].toString();if(d==="b")return g==="1"?"TRUE":"FALSE";let w=d==="n"?
Number(g):NaN;return f&&w>=1&&w<=Za?ge(w+s):Fe(g)};await ne(n,(g,w,b)=>{if(g==="row")[c,a]=[Number(w("r"))||c+
1,-1];else if(g==="c"){let[O]=zr(w("r"));a=O<0?a+1:O,[d,f]=[w("t")||"n",e[Number(w("s"))]]}else g==="v"&&b?h(p(
b)):g.endsWith("rPh")?u=g==="rPh":g==="t"&&!u?h(Fe(b)):g==="mergeCell"&&i.push(w("ref").split(":").flatMap(zr))}),
r(o.length*l);let m=new Map(o.map((g,w)=>[g.line,w]));for(let[g,w,,b]of i){let O=m.get(w)??o.length,x=o[O]?.cells[g];
for(let $=O+1;x&&o[$]?.line<=b;$++)r(x.length),o[$].cells[g]??=x}return o.map(g=>({...g,cells:Array.from({length:l},
(w,b)=>g.cells[b]??"")})).filter(({cells:g})=>g.some(w=>w.trim()))}async function Kr(n,t){let e=Gr(n,Va*t),s=await e(
"xl/workbook.xml");if(s===void 0)return;let r=new Map;await ne(await e("xl/_rels/workbook.xml.rels"),(d,f)=>{let u=f(
"Target").replace(/^(?!\/)/,"/xl/").slice(1);r.set(f("Id"),u).set(f("Type").split("/").at(-1)??"",u)});let o=d=>e(
r.get(d)??""),i=t,c={strings:await tc(await o("sharedStrings")),isDateStyle:await ec(await o("styles")),firstDay:0,
spend(d){if((i-=d)<0)throw new Ot}},a=[];await ne(s,(d,f)=>{d==="sheet"?a.push([f("name"),f("id")]):d==="workb\
ookPr"&&/1|true/.test(f("date1904"))&&(c.firstDay=Xa)});let l=[];for(let[d,f]of a){let u=await o(f);if(u===void 0)
throw new Error(`the sheet ${d} is missing`);l.push({name:d,rows:await sc(u,c)})}return l.filter(({rows:d})=>d.
length)}var nc=200,rc={audit_is_xls:/^\xd0\xcf.\xe0/,audit_is_ods:/^PK[^]*opendocument\.spreadsheet/,audit_is_pdf:/^%PDF/,
audit_is_xml:/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/};async function Vr(n,t){
let e=String.fromCharCode(...n.subarray(0,nc).filter(Boolean)),[s]=Object.entries(rc).find(([,r])=>r.test(e))??
[];if(s||!/^PK[^ -~]/.test(e))return{refusal:s};try{let r=await Kr(n,t);return r?.length?{sheets:r}:{refusal:r?
"nothing_to_check":"audit_workbook"}}catch(r){return{refusal:r instanceof Ot?"too_long":"audit_damaged"}}}function oc(n,t,e){let[s,r]=[ht(n.items),ht(t.items)],[o,i,c]=[s,r,ht(e.items)].map(f=>new Set(f)),a=s.join(`
`)===[...c].join(`
`),l=n.items.filter((f,u)=>i.has(s[u])||!c.has(s[u])),d=t.items.filter((f,u)=>!c.has(r[u])&&!o.has(r[u]));return{
...n,name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:a?t.items:[...l,...d]}}function Yr(n,t,e){
let s=(i,{id:c})=>i.find(a=>a.id===c),r=n.lists.flatMap(i=>{let[c,a]=[s(t.lists,i),s(e.lists,i)];if(!a||c===a)
return i;let l=oc(i,c??{...a,items:[]},a);return c||l.items.length?l:[]});t.lists.forEach((i,c)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(c,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var We=class{#t;#e;#s=new Map;constructor(t,e){this.#t=e,this.#e=new Set(t);for(let s of t.toSorted().reverse())
this.#s.set(e.stem(s),s)}of(t,e=this){if(t.length>60)return[];let s=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let a=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of s.sort(
(d,f)=>d.parts.length-f.parts.length)){let d=a.map(u=>t.slice(l.end,u)),f=this.#n(d,e);if(f){if(i===t.length)return[
...l.parts,f];s.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,c)=>t.slice(c)).slice(3,-4),o=this.#n(
r,e);return o?[o]:[]}#n(t,e){for(let s of t.filter(({length:r})=>r>=3)){if(this.#e.has(s)||e.#e.has(s))return s;
let r=this.#t.stem(s),o=this.#s.get(r)??e.#s.get(r);if(o)return o}}};var ic="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Xr=Uint8Array.from({length:128},(n,t)=>ic.
indexOf(String.fromCharCode(t))),ac={letters:5,share:.5},cc=/^[a-z\d]{1,2}$/,lc=.7,Pe=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Set;#i=new Map;#a=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#l(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#c(
t);e>=0&&e===this.#c(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#l(t).size===0}#l(t){let e=t.
filter(s=>!this.#e.has(s)&&!cc.test(s)).map(s=>this.#c(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#c(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=e.split(" ");this.#s.set(t,r),this.#i.delete(
typeof t=="number"?t:-1);let o=this.index.dimensions/2+1;r.forEach((i,c)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.
slice(c*o,(c+1)*o))})}async loadPhrases(){if(!this.index.hasPhrases)return;let{phrases:t,vectors:e,trades:s}=await this.#t.
loadData(`words/${this.language.code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.
replace("?",""),e.slice(i*r,(i+1)*r)),this.#r.add(o.replace("?","").split(" ").at(-1)),o.endsWith("?")&&this.#o.
add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let c of i)this.#a.set(c,o)}#f(t){return t.map(e=>this.
language.stem(e)).join(" ")}tradeOf(t){return this.#a.get(this.#f(t))}isUnsureOf(t){return this.#o.has(this.#f(
S(t)))}endsInPhrase(t){let e=S(t).filter(s=>!/^services?$/.test(s));return[2,3].some(s=>this.#n.has(this.#f(e.
slice(-s))))}withParts(t){if(!this.language.joints.length)return t;let e=s=>v(this.#i,s,()=>{let r=s<0?["core",
"accepted"]:[s];return new We(r.flatMap(o=>this.#s.get(o)??[]),this.language)});return t.flatMap(([s,r])=>{let o=this.
vector(s)?[]:e(-1).of(s,e(this.#c(s)));return[...o.slice(0,-1).map(c=>[c,r*lc]),[o.at(-1)??s,r]]})}withPhrases(t){
if(!this.#n.size)return t;let e=t.map(([o])=>this.language.stem(o)),s=o=>o.reduce((i,[,c])=>i+c,0),r=[];for(let o=t.
length,i;o>0;o-=i){let c=u=>e.slice(o-u,o).join(" ");i=(this.#r.has(e[o-1])?[3,2]:[]).find(u=>u<=o&&this.#n.has(
c(u)))??1;let l=i>1&&this.#n.get(c(i));if(!l){r.push(t[o-1]);continue}let d=t.slice(o-i,o),f=d.map(([u])=>u).join(
" ");r.push([f,s(d)/s(te(f,this.index.weighting)),this.#u(l)])}return r}vector(t){let e=this.#e.get(t);if(typeof e==
"object")return e;e&&this.#e.set(t,this.#u(e));let s=this.language.forms(t).find(r=>this.#e.has(r));return s?this.
vector(s):void 0}relatives(t){let{letters:e,share:s}=ac,r=this.#s.get(this.#c(t))??[];for(let o=t.length;o>=Math.
max(e,s*t.length);o--){let i=t.slice(0,o),c=r.filter(a=>a.startsWith(i));if(c.length)return c.flatMap(a=>this.
vector(a)??[])}return[]}#u(t){let{dimensions:e,levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(
e),c=new Uint8Array(e/2),a=0;for(let d=0;d<e;d++){let f=c[d>>1]=Xr[t.charCodeAt(1+(d>>1))];i[d]=s[d&1?f&7:f>>3],
a+=i[d]**2}let l=a**-.5;for(let d=0;d<e;d++)i[d]*=l;return{direction:i,codes:c,scale:l,weight:Math.exp((Xr[t.charCodeAt(
0)]-r)/o)}}};var fc=500,Be=class{#t;#e;#s=R(async()=>{let t=s=>Pe.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=R(()=>this.#o());#r=R(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%fc===0&&await I();for(let i of qt(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=qt(t);K(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&K(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(qt(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([a,l,d,f,u])=>{let h={inClass:a,role:l,language:d,
text:f};return u.map(([p,m=f])=>({text:m,language:d,classNumber:p,item:h}))}),i=new ke(await this.#s.get(),this.#t.
language,this.#e.languageOf);await I();let c=s.labels.entries.map(ee);return await I(),await i.add([...c,...o]),
i}};function uc(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new fe(n,s),o=new Be(n,r),i=new De(n,r,o),c=new _e(n,r,o),{languageOf:a}=r,l=a(n.language),d=()=>{
let f=r.termsAtHand();return f?Ht(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:S,spellings:z,isUnspaced:k,forms:(f,u)=>a(u).forms(f)},query:{answer:(f,u,h)=>Lr(f,u,h,e),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:I,tableFor:o.tableFor.bind(o),suggesterFor:o.suggesterFor.
bind(o)},fates:{isNarrowed:B,isTouched:U},pasted:{parse:(f,u)=>Kt(f,{language:l,...u})},check:{run:c.run.bind(
c),ofLines:c.ofLines.bind(c),alarmsOf:Sr,asListItem:c.asListItem.bind(c),asListItems:c.asListItems.bind(c),isSameGoods:c.
isSameGoods.bind(c),inSlices:V,MOST_ITEMS:Te,MOST_CHARACTERS:Ks},Verdicts:class extends kt{static ALL=gr;static NEEDING_ATTENTION=se;static captionOf=f=>n.
t(wr(f));constructor(f,u,h,p){super({index:f,former:u,headings:h,accepted:p,citation:t,languageOf:a})}},draft:{
lines:(f,u,h)=>yr(f,u,h,a),touched:(f,u)=>$r(f,[n.language,u],Object.keys(e),r),byClass:(f,u,h)=>vr(f,u,h,a),coverage:wn,
asText:(f,u,h)=>Mr(f,e[u],h)},edits:{namesOf:ht,wordingsIn:xn,lacking:de.bind(null,a),replaced:En.bind(null,a),
withText:yn.bind(null,a),coverChanges:$n.bind(null,a)},listFormats:{...ls,asDeleted:Er,deletedFrom:xr.bind(null,
n),undone:Yr,shelfFrom:os.bind(null,n),asFile:is.bind(null,n),fromFile:as.bind(null,n),fromFragment:Wt.bind(null,
n)},filing:{asFragment:Nr.bind(null,n),fromFragment:(f,u)=>kr(n,f,u,r.formerAtHand())},fileFormats:{decoded(f){
let u=qs(new Uint8Array(f),d());return u&&new TextDecoder(u).decode(f)},csvAsPasted:f=>Wr(f,d()),asCsv:Br,asPasted:en,
opened:Vr}}}var He=Reflect.get(globalThis,"nicepress");He?.inflections&&!He.indexes&&Object.assign(He,uc(He));nicepress.engineModules??={"engine/audit/dates.js":{...Os},"engine/check/drafting.js":{...ts},"engine/history/\
fates.js":{...Cs},"engine/history/history.js":{...Hs},"engine/history/losses.js":{...Ps},"engine/maps.js":{...ze},
"engine/parse/lexicon.js":{...ms},"engine/parse/specification.js":{...Ts},"engine/tables/columns.js":{...As},"\
engine/tables/encodings.js":{...tn},"engine/tables/pairs.js":{...ys},"engine/tables/rows.js":{...Ms},"engine/t\
ables/titles.js":{...xs},"engine/waiting.js":{...rs},"engine/words/language.js":{...Xe},"engine/words/phrase.j\
s":{...js},"engine/words/text.js":{...Ve}};})();
