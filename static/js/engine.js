// Made from engine/ by `npm run bundle`.
(()=>{var to=Object.defineProperty;var L=(n,t)=>{for(var e in t)to(n,e,{get:t[e],enumerable:!0})};var es={};L(es,{claimedPartsOf:()=>ts,claimsAsItStands:()=>qe,explanationOf:()=>Qe,leaningOf:()=>Dt,namingOf:()=>Je,
sellingWordOf:()=>ct,serviceAbout:()=>Ft});var z=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),[eo,so]=[600,3],no=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\
\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${eo}}[)\uFF09\\]\u3011}]`,"g");function T(n,t){if(!t.test(n))return[n];let e=n;
for(let o=0;o<so&&/[(（[【{]/.test(e);o++)e=e.replace(no,i=>"x".repeat(i.length));let s=0;return[...[...e.matchAll(
new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.index+o[0].length)-o[0].length)),n.slice(s)]}var Ze={};L(Ze,{LONGEST_WORD:()=>jt,Language:()=>oe,languagesOf:()=>Xe,perLanguage:()=>C});var Ke={};L(Ke,{fileUnder:()=>M,remembered:()=>A,withLast:()=>Rt});function A(n,t,e){let s=n,r=s.get(t);return r===
void 0&&!s.has(t)&&s.set(t,r=e()),r}function M(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}function Rt(n){let t;return e=>(t=
t?.text===e?t:{text:e,value:n(e)}).value}var Ye={};L(Ye,{distance:()=>at,fold:()=>E,isUnspaced:()=>k,spellings:()=>K,verbatim:()=>P,withoutEnd:()=>xt,wordsOf:()=>x});
var un={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\
\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",
s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\
\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},ro=new RegExp(`[${Object.keys(un).join(
"")}]`,"g"),oo=/.{1,500}/gsu,Ve=/[\p{L}\p{N}\p{M}]+/gu,io=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx\
=Arabic}\\p{scx=Hebrew}]","gu"),ao=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
co=/[ァ-ヶ]/g,dn=/[^\0-\x7f]/,fn=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),k=n=>ao.test(
n);function E(n){let t=n.toLowerCase();return dn.test(t)?t.normalize("NFKD").toLowerCase().replace(io,"").replace(
ro,e=>un[e]).replace(co,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),
lo):t}function lo(n){let t=n.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-
e-1));)e++;return String(e%10)}function K(n){let t=s=>Array.from(fn.segment(s),({segment:r})=>r);return(n.normalize(
"NFC").match(Ve)??[]).flatMap(s=>fn&&k(s)?(s.match(oo)??[]).flatMap(t):s)}function x(n){return dn.test(n)?k(n)?
K(n).flatMap(t=>E(t).match(Ve)??[]):E(n).match(Ve)??[]:n.toLowerCase().match(/[a-z\d]+/g)??[]}function P(n,t){
let e=n.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s{2,}|[^\S ]/g," ").trim()}function xt(n,t){let e=n.length;for(;e>0&&t.test(n[e-1]);)e--;return n.
slice(0,e)}function at(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.length&&n[s]===t[s];)
s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,c)=>at(n.slice(
s+i),t.slice(s+c),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):e)}var hn=String.raw`[\p{L}\p{M}\p{N}]`,fo={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},gn=n=>n.replace(/[-* './^]/g,t=>fo[t]??`\\${t}`),pn=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!k(n);function mn(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(a=>pn(a[0])===s&&pn(a.slice(-1))===r),
[i,c]=[s?`(?<!${hn})`:"",r?`(?!${hn})`:""];return o.length?`${i}(?:${o.map(gn).join("|")})${c}`:[]}).join("|")||
"(?!)"})`}var re=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(E)])].sort((i,c)=>c.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${mn(r)})`:"";this.phrases=
t,this.words=`(?:${o}${mn(s)})`,this.letters=`(?:${o}(?:${s.map(gn).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var uo=3,jt=100,wn=2e4,oe=class{#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){this.code=t,this.#t=
{prefixes:[],shortest:0,...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.
keys()].map(({length:i})=>i)),this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=new Map;
for(let i of e.denials??[])M(this.denials,i[0][0],i);let[s,r]=[new Set(e.stops),new Set(e.links)],o=(e.denials??
[]).flatMap(([i,c])=>c?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),this.endsOpening=i=>r.has(i)&&
!o.includes(i)}list=(...t)=>A(this.#o,t.length>1?String(t):t[0],()=>new re(t.flatMap(e=>this.#t.lists?.[e]??[])));text=t=>this.#t.
lists?.[t]?.[0]??"";stem(t){return t.length>jt?t:(this.#r.size>wn&&this.#r.clear(),this.#r.get(t)??A(this.#r,t,
()=>this.#a(t)))}#a(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let r=this.#e.get(
e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).slice(1)}return t}forms(t){return t.
length>jt?[t]:(this.#n.size>wn&&this.#n.clear(),A(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#c(t):this.#l(
t)])]))}respelt(t){return this.#i??=ho(this.code),this.#i.reduce((e,[s,r])=>e.replaceAll(s,r),t)}#l(t){let e=this.
stem(t),s=`^${e}`,r=[];for(let[i,c]of this.#e)s.endsWith(c)&&r.push((s.slice(0,s.length-c.length)+i).slice(1));
let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,c)=>o(i)-o(c))}#c(t){let e=[
"",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(a=>s.filter(l=>a.startsWith(
l)).map(({length:l})=>a.slice(l))).flatMap(a=>e.filter(l=>a.endsWith(l)).map(({length:l})=>a.slice(0,a.length-
l))),c=[...new Set(i)].filter(({length:a})=>a>=uo).flatMap(a=>e.map(l=>a+l));return[...r,...c.flatMap(a=>s.map(
l=>l+a))]}};function ho(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"base"});return Array.
from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=E(s);return(/^[a-z]$/.test(r)?[`${r}e`,r+
r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function Xe(n){let t=new Map,e=s=>new oe(s,{...n[s],lists:{...n.mul?.
lists,...n[s]?.lists}});return s=>A(t,s,()=>e(s))}function C(n){let t=new WeakMap;return e=>A(t,e,()=>n(e))}var po=6,Et=C(({list:n})=>{let t=(i,c="iu")=>new RegExp(i,c),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${po}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function Dt(n,t,e){let{list:s,isStopWord:r}=e,o=E(n);if(Et(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),c=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[a,l]=[s("drafting.parts"),s("drafting.advice")],d=y=>t!=="services"&&a.has(y)||
t!=="goods"&&l.has(y),f=y=>!(r(y)||/^\d+$/.test(y)||c.has(y)||i.has(y)||d(y)),u=i.findIn(o);if(!u&&(t==="servi\
ces"||!a.findIn(o)))return{own:n};let h=x(o.slice(0,u?.index)),p=u?o.slice((u.index??0)+u[0].length):"",m=s("d\
rafting.their").has(u?.[0]??"")&&x(p).some(f);if(!h.some(f)&&!m)return{role:"dependent",own:""};if(!u)return{own:n};
let g=T(n,Et(e).clauses),w=g.findIndex(y=>i.findIn(E(y))),b=g.slice(0,w).findLastIndex(y=>x(y).some(f));if(b<0)
return{own:h.filter(f).join(" ")||n};let O=g.slice(0,b+1).reduce((y,$)=>n.indexOf($,y)+$.length,0);return{own:n.
slice(0,O)}}function Ft(n,t){let e=[...`${n} `.matchAll(Et(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}function Je(n,{list:t,endsOpening:e,isLittle:s}){let r=x(n),o=r.findIndex((a,l)=>l>0&&e(a)),i=r.slice(
0,o<0?void 0:o).join(" "),c=o<0?-1:r.findIndex((a,l)=>l>o&&!s(a));return{name:t("drafting.goods").has(i)?"":i,
rest:c<0?"":r.slice(c).join(" ")}}var Qe=(n,t)=>E(n).match(Et(t).explanation)?.slice(1).find(Boolean),ct=(n,t)=>t.
list("drafting.selling").findIn(E(n))?.[0];function qe(n,t,e){let{list:s,isStopWord:r}=e,o=m=>x(m).filter(g=>!r(
g)&&!s("phrases.services").has(g)).map(g=>e.stem(g)).join(" "),i=E(n).slice(0,s("phrases.examples").findIn(E(n))?.
index),c=m=>r(m)||/^\d+$/.test(m)||s("drafting.joining","drafting.all").has(m),a=T(i,/,/).filter(m=>!x(m).every(
c)).join(","),l=o(t);if(o(a)===l)return!0;if(s("phrases.namely","phrases.being").findIn(a))return!1;let d=T(a,
Et(e).members).filter(m=>m.trim()),f=d.findIndex(m=>o(m)===l&&!m.trim().endsWith("-")),u=e.hasHeadFirst?d.slice(
f+1):d.slice(0,f),h=m=>!/\s/.test(m.trim())||!o(m).includes(" "),p=m=>!h(m)&&x(m).some(r);return f>=0&&u.every(
h)&&!d.slice(f+1).some(p)}function ts(n,t){let{limitation:e,denial:s,commas:r,members:o}=Et(t),i=T(n,r),c=(f,u)=>e.
test(f)&&s.test(f)&&(!u||t.list("drafting.aforesaid").findIn(f)),a=i.map(f=>E(f.trim())).findIndex(c),l=i.slice(
0,a<0?void 0:a+1).map(f=>T(f,s)[0].trim()).filter(Boolean),d=l.flatMap(f=>T(` ${f}`,o)).map(f=>f.trim());return{
claim:l.join(", "),members:l,parts:d.filter(Boolean)}}var bn=n=>E(n).replace(/\s/g,""),ie=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,c,a,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:c,address:a,members:l}));for(let s of this.
parts){M(this.#t,bn(s.code),s);for(let r of s.members)M(this.#e,r,s)}}named(t){return this.#t.get(bn(t))??[]}of(t){
return this.#e.get(t)??[]}};function On(n,t,e){let s=new Map(e.map(a=>[`${a.classNumber} ${a.labels[0]}`,a.groups??
[]])),r=new Map,o=[];for(let{term:a,classNumber:l,label:d}of n.filter(f=>f.classNumber)){let f=a?t.groups?.of(
a.number):s.get(`${l} ${d}`);f?.length||o.push(d);for(let u of f??[])r.set(`${u.grouping} ${u.code}`,u)}let i=new Map,
{compare:c}=new Intl.Collator("en",{numeric:!0});for(let a of[...r.values()].sort((l,d)=>c(l.code,d.code)))M(i,
a.grouping,a);return{byGrouping:i,without:o}}var[lt,Wt,rs]=[3,2,1],ss=0,[ns,mo]=[400,12],ae={twoErrors:9,singular:5,part:3,formAsPart:4},Sn=1.5;function xn(n){
let t=0;for(let e=0;e<n.length;e++)t|=1<<n.charCodeAt(e)%30;return t}var ce=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){
this.language=e;let s=[],r=[],o=0;for(let{label:i,term:c}of t){let a=x(i),l=i.includes("[")?x(i.replace(/\[.*?\]/g,
" ")):a,d=a.length*1e4+i.length;this.entries.push({label:i,term:c,words:a,core:l,verbatim:P(i,e.code),start:o,
wordiness:d});for(let f of a)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),r.push(a.join(""))}this.#t=`${r.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},c)=>this.#s.
fill(c,i,this.entries[c+1]?.start??o))}holders(t){return this.#c(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>ns&&this.#r.clear(),A(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#f(t,(o,i,c)=>{
let a=this.#s[o];c===ss?s.push(a):c>e[a]&&(e[a]=c),r||=c!==ss}),!r)for(let o of s)e[o]=Wt;return r||s.length?e:
null})}nearWords(t){return this.#o.size>ns&&this.#o.clear(),A(this.#o,t,()=>{let e=t.length>=ae.twoErrors?2:1,
s=this.language.forms(t),r=xn(t),o=[];this.#i??=[...this.vocabulary].map(([i,c])=>({candidate:i,uses:c,bits:xn(
i)}));for(let{candidate:i,uses:c,bits:a}of this.#i){let l=r&~a;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let d=at(
t,i,e);d>1&&this.#a(t,i)&&(d=Sn),d<=Math.max(e,Sn)&&!s.includes(i)&&o.push({word:i,edits:d,uses:c})}return o.sort(
(i,c)=>i.edits-c.edits||c.uses-i.uses).slice(0,mo)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;
for(let c of e){let a=[];this.#f(c,(f,u,h)=>a.push({from:f,to:u,quality:h}),t.start,s);let l=Math.max(...a.map(
({quality:f})=>f)),d=a.filter(({quality:f})=>f===l);for(let{from:f,to:u}of l===lt?d:d.slice(0,1))for(let h=f;h<
u;h++)r.add(h)}let o=[],i=t.start;for(let c of t.label){let a=x(c).join("").length,l=a>0&&r.has(i),d=o.at(-1);
d?.[1]===l?d[0]+=c:o.push([c,l]),i+=a}return o}#a(t,e){if(t.length<ae.singular||Math.abs(e.length-1-t.length)>
1)return!1;let s=e.slice(0,-1);return at(t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#l(t,e,s){let r=this.#t.
slice(e,s),o=[];for(let i=r.indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#c(t){this.#n.size>ns&&this.#n.
clear();let e;for(let r=Math.min(t.length,jt);r>1&&!e;r--)e=this.#n.get(t.slice(0,r));let s=e?.filter(r=>this.#t.
startsWith(t,r))??this.#l(t,0,this.#t.length);return t.length>1&&this.#n.set(t,s),s}#f(t,e,s=0,r=this.#t.length){
let o=s===0&&r===this.#t.length,i=this.#e,c=k(t),a=t.length>=ae.part||c||/[^\0-\u2e7f]/.test(t),l=this.language.
respelt(t);for(let d of this.language.forms(t)){let f=d===t;for(let u of o?this.#c(d):this.#l(d,s,r)){let h=u+
d.length,p=0;for(let m=u+1;m<h&&!p;m++)p=i[m];i[u]&&i[h]?e(u,h,lt):p&&!c?i[u]&&f&&e(u,h,ss):i[u]?(f||d===l)&&e(
u,h,Wt):a&&(f||i[h]&&(d.length>=ae.formAsPart||d===l))&&e(u,h,rs)}}}};var os={};L(os,{attempt:()=>V,inSlices:()=>Y,once:()=>R,pause:()=>I});function R(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var V=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),I=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function Y(n,t,e){for(let s=0;s<n.length;){if(await I(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var ft=45,j=n=>Number(n.slice(0,2));function yt(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new ce(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var le=class{#t;#e;#s=new Map;#n=new Map;#r=R(async()=>this.#t.
volume.hasGroups?new ie(await this.#t.volumeData("groups")):void 0);#o=R(()=>this.#a());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=Xe(t.inflections)}terms(t=this.#t.language){return A(this.#s,t,()=>R(()=>this.#i(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>yt(await this.#t.
volumeData("former",t),this.languageOf(t));return A(this.#n,t,()=>R(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([a,...l])=>{
let d=String(o+=a).padStart(6,"0"),f=s.later?.[d];return{number:d,labels:l,classNumber:j(d),language:s.fallbacks[d]??
t,later:f}}),c=new Map(i.map(a=>[a.number,a]));return Object.assign(yt(i,this.languageOf(t)),{classes:s.classes,
byNumber:c,groups:r})}async#a(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(c,a)=>`\
accepted-${a}`),r=await Promise.all(s.map(c=>this.#t.volumeData(c))),o=(await this.#r.get())?.parts??[],i=([c,
a,l,d])=>l.map(f=>{let[u,h,p]=typeof f=="string"?[f,""]:f;return{list:c,code:h,labels:[u],classNumber:a,language:t,
page:d,groups:p?.map(m=>o[m])}});return r.map(c=>c.flatMap(i))}};var fs={};L(fs,{asFile:()=>as,asFragment:()=>ls,asStored:()=>Oo,fromFile:()=>cs,fromFragment:()=>Pt,identityOf:()=>W,
isDamaged:()=>bo,keyOf:()=>fe,listFrom:()=>ut,newId:()=>go,parsed:()=>Q,shelfFrom:()=>is});var fe=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,W=n=>`${fe(n)} ${n.label}`,go=()=>Math.random().
toString(36).slice(2,10),J=n=>typeof n=="string"?n:"";function wo(n,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.
test(n?.language)?n.language:t.language,s={label:J(n?.label),language:e,version:Number(n?.version)||t.year,...n?.
from&&{from:J(n.from)},...n?.was&&{was:J(n.was)},...Array.isArray(n?.dismissed)&&{dismissed:n.dismissed.map(J)}},
r=Number.isInteger(n?.classNumber)&&n.classNumber>0?n.classNumber:null;return(n?.kind??"official")==="official"?
/^\d{6}$/.test(J(n?.number))?{kind:"official",number:n.number,...s}:null:s.label?n.kind!=="accepted"||!r?{kind:"\
own",classNumber:r,...s}:{kind:"accepted",classNumber:r,list:J(n.list),code:J(n.code),...s}:null}function ut(n,t){
let e=Array.isArray(n?.items)?n.items:[],s=n?.order==="own"?"own":"alphabetical";return{name:J(n?.name),order:s,
items:e.flatMap(r=>wo(r,t)??[])}}function Q(n){try{return JSON.parse(n??"null")}catch(t){if(!(t instanceof SyntaxError))
throw t}}var bo=n=>!!n&&!Array.isArray(Q(n)?.lists);function is(n,t,e){let s=Q(t),o=(Array.isArray(s?.lists)&&
s.lists.length?s.lists:[{}]).map((c,a)=>({...ut(c,n),id:String(c?.id??a)})),i=c=>ut({items:Q(c)?.terms},n).items;
if(e!==(s?.migrated??null)){let c=new Set([...o[0].items,...i(s?.migrated)].map(fe));o[0].items.push(...i(e).filter(
a=>!c.has(fe(a))))}return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var Oo=n=>JSON.stringify(
{format:2,...n});function as(n,{name:t,order:e,items:s}){let r={nicepress:"list",format:1,sample:n.volume.sample,
name:t,order:e,items:s};return`${JSON.stringify(r,null,1)}
`}function cs(n,t){let e=Q(t.replace(/^\ufeff/,"")),s=ut(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function ls({name:n,order:t,items:e}){let s=e.
map(c=>({...c,from:void 0,was:void 0,dismissed:void 0})),r=s.map((c,a)=>Object.fromEntries(Object.entries(c).filter(
([l,d])=>s[a-1]?.[l]!==d))),o=new TextEncoder().encode(JSON.stringify({format:2,name:n,order:t,items:r}));return`\
#list=${btoa(Array.from(o,c=>String.fromCharCode(c)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll(
"=","")}`}function Pt(n,t){let e=t.replace(/[\s=]/g,"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(
e)||e.length%4===1)return null;let s=Q(new TextDecoder().decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));
if(!Array.isArray(s?.items))return null;let r={},o=s.items.map(i=>r={...r,...i});return ut({...s,items:o},n)}var dt=n=>n.kind==="official"?j(n.number):n.classNumber,So=C(()=>new Map);function ht(n,{kind:t,label:e,language:s}){
if(t==="official")return!1;let r=n(s);return A(So(r),e,()=>!!(r.list("drafting.aforesaid").findIn(E(e))||Dt(e,
void 0,r).role))}function us(n){let t=new Map;return n.map(e=>`${t.set(e,(t.get(e)??0)+1).get(e)} ${e}`)}var pt=n=>us(
n.map(W));function ue(n,t,e){let s=new Set(t.map(W)),r=new Map;return e.filter(o=>{let[i,c]=[W(o),r.get(dt(o))],
a=ht(n,o);if(c?.has.has(i)||s.has(i)&&!(a&&c))return!1;let l=c?.isLeaning===a?c.has:new Set;return r.set(dt(o),
{isLeaning:a,has:l.add(i)}),!0})}function yn(n,t,e,s){let[r,o]=[t[e],t.toSpliced(e,1)],i=r.from&&{from:r.from,
was:r.was??W(r)},c=t.slice(0,e).findLast(f=>dt(f)===dt(r)),a=o.filter(f=>f===c||!ht(n,f)),l=ue(n,a,s).map(f=>({
...f,...i})),d=f=>dt(f)===dt(r);return[...o.toSpliced(e,0,...l.filter(d)),...l.filter(f=>!d(f))]}function xo(n,t,e){
let s=new Set(e.flatMap(c=>[c.label,W(c)])),r=e.filter(c=>!ht(n,c)).length,o=new Map;for(let c of t)c.from&&!ht(
n,c)&&M(o,c.from,c);return[...o].map(([c,a])=>{let l=a.filter(({label:d,was:f=""})=>s.has(d)||s.has(f)).length;
return{mark:c,count:l===a.length||l*2>=Math.max(a.length,r)?l:0}}).filter(({count:c})=>c).sort((c,a)=>a.count-
c.count)[0]?.mark}function $n(n,t,e,s){let r=xo(n,t,e)??s,o=t.filter(p=>p.from!==r),i=new Set(t.filter(p=>p.from===
r)),c=new Map;for(let p of i)for(let m of[p.was,W(p)])m&&M(c,m,p);let a=e.flatMap(p=>{let m=c.get(W(p))?.filter(
w=>i.has(w))??[],g=m[0]?.was?m.filter(({was:w})=>w===m[0].was):m.slice(0,1);for(let w of g)i.delete(w);return g.
length?g:{...p,from:r}}),l=[...i].filter(({was:p})=>p),d=t.findIndex(p=>p.from===r),f=ue(n,o,[...a,...l]),u=new Set(
t),h=new Set([...o,...f].map(W));return{items:d<0?[...o,...f]:[...o.slice(0,d),...f,...o.slice(d)],isUpdate:d>=
0,added:f.filter(p=>!u.has(p)),dropped:[...i].filter(p=>!h.has(W(p)))}}function En(n,t){let e=new Map,s=new Map;
return pt(t).forEach((r,o)=>{let[i,c]=[t[o],dt(t[o])];if(!ht(n,i))return M(e,c,i);s.set(r,{item:i,covered:new Map(
e.get(c)?.map(a=>[W(a),a]))})}),s}function An(n,t,e){let[s,r]=[En(n,t),new Set(t.map(W))];return[...En(n,e)].flatMap(
([o,{item:i,covered:c}])=>{let a=s.get(o)?.covered,l=[...c].flatMap(([f,u])=>(a?!a.has(f):r.has(f))?u:[]),d=[...a??
[]].flatMap(([f,u])=>c.has(f)?[]:u);return l.length||d.length?{item:i,gained:l,lost:d}:[]})}var gs={};L(gs,{countKnownWords:()=>ms,lexiconOf:()=>Ut,tellingWords:()=>pe});var N={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Eo={[rs]:N.part,[Wt]:N.prefix,[lt]:N.
whole},[yo,$o]=[40,3],Bt={typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},Mn={apart:.1,abbreviated:.5},Ao=2,
vo=new WeakMap;function Mo(n,t){return A(A(vo,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function he(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+$o,t.length);o++){let i=t.slice(r,o+1).join(""),c=n.qualities(i);if(!c)break;s.push(
i);for(let a=r;a<=o;a++){let l=e[a];e[a]=l?Mo(l,c):c}}return{qualities:e,needles:s}}function No(n,t,e){if(n.words.
join("")===t)return N.exact;if(n.core.join("")===t)return N.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?N.plural:void 0}function vn(n,t,e){
let{qualities:s,needles:r}=he(n,t);if(!s.every(u=>u!==null))return[];let{entries:o,language:i}=n,c=t.join(""),
a=P(e,i.code),l={joined:i.forms(c),each:t.map(u=>i.forms(u))},d=k(c),f=[];for(let u=0;u<o.length;u++){let h=lt;
for(let g=0;g<s.length&&h;g++)h=Math.min(h,s[g][u]);if(!h)continue;let p=o[u],m=Eo[h];p.verbatim===a?m=N.verbatim:
(h===lt||d)&&(m=No(p,c,l)??m),f.push({entry:p,rank:m,edits:d&&!p.words.join("").includes(c)?Mn.apart:0,needles:r})}
return f}function ko(n,t){let{qualities:e}=he(n,t),s=t.map(o=>o.length>=(n.vocabulary.has(o)?Bt.knownTypo:Bt.typo)&&
!/\d/.test(o)?n.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>n.holders(o)))].flatMap(o=>{let i=n.
entries[o],c=[],a=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){c.push(t[l]);continue}let d=s[l].find(f=>i.words.
includes(f.word));if(!d)return[];a+=d.edits+(n.vocabulary.has(t[l])?1:0),c.push(d.word)}return a>0&&a<=Math.max(
Ao,t.length)?{entry:i,rank:N.near,edits:a,needles:c}:[]})}function Lo(n,[t,...e]){if(e.length||t.length<Bt.abbreviated||
n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.filter(({core:r})=>r.length===
2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:N.near,edits:Mn.abbreviated,needles:r.core}))}function To(n,t){
let e=0;return n.split(/\s+/).flatMap(s=>{let r=x(s),o=r.filter(()=>!t.includes(e++));return o.length&&o.length===
r.length?s.replace(/[,;]$/,""):o})}function _o(n,t){let{qualities:e}=he(n,t),s=t.flatMap((o,i)=>{let[c,a]=[e[i],
o.length>=Bt.prefix&&i===t.length-1?Wt:lt];return c&&o.length>1&&!n.language.isStopWord(o)?{at:i,own:c,least:a}:
[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{at:l,own:d,least:f}of s)d[o]>=f&&(i??=
[]).push(l);if(!i)continue;let c=n.entries[o].core.length<=i.length,a=i.length*1e3+(c?100:0)+i[i.length-1];a>r.
score&&(r={score:a,kept:i})}return r.kept}function de({entry:n,needles:t}){let e=K(n.label);return t.map(s=>e.
find(r=>E(r)===s)??s).join(" ")}function ds(n){n.sort((e,s)=>e.rank-s.rank||e.edits-s.edits||e.entry.wordiness-
s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;return n.filter(({entry:e})=>!t.has(e.term)&&t.add(
e.term))}function X(n,t,{asTyped:e=!1}={}){let s=x(t).slice(0,yo);if(!s.length)return{hits:[]};let r=vn(n,s,t);
if(e||r.some(({rank:u})=>u<N.part))return{hits:ds(r)};let o=ds([...r,...Lo(n,s),...ko(n,s)]);if(o.length)return{
hits:o,corrected:r.length?void 0:de(o[0])};let{qualities:i}=he(n,s),c=s.map((u,h)=>(!i[h]&&u.length>=Bt.mended?
n.nearWords(u):[]).find(({edits:m})=>m<2)?.word??u),a=_o(n,c);if(!a.length)return{hits:[]};let l=a.map(u=>c[u]),
d=ds(vn(n,l,l.join(" "))),f=d.length>0&&a.some(u=>c[u]!==s[u]);return{hits:d,corrected:f?de({entry:d[0].entry,
needles:l}):void 0,leftOut:To(t,a)}}var Ht=3,q=(n,t)=>P(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),ps=(n,t)=>q(n,t).
toLocaleUpperCase(t),Io=new WeakMap;function Co(n,t){return A(A(Io,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)M(e,t(i,o),r)}return r=>{let o=[];
for(let i of s)o.push(...e.get(t(r,i))??[]);return o.length>1?[...new Set(o)]:o}})}function tt(n,t){let e=Co(n,
new RegExp("\\p{Lu}","u").test(t)&&!new RegExp("\\p{Ll}","u").test(t)?ps:q),s=e(t),[r,...o]=t.split(" / ");return s.
length||!o.length?s:e(r).filter(i=>o.every(c=>e(c).includes(i)))}function hs(n,t){if(!n)return[];let e=ps(t,n.
language);return[{term:n,label:n.labels.find(s=>ps(s,n.language)===e)??n.labels[0]}]}function Nn({wording:n,claimedClass:t,
claimedNumber:e},s){let{index:r}=s,o=r.byNumber.get(e??""),i=n?tt(r,n):o?[o]:[],c=f=>f.flatMap(u=>hs(u,n)),a=i.
filter(f=>t===null||f.classNumber===t),l=a.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:c(
l)};let d=s.ofNewItem(n,t,e,i.length>0);if(d?.former){let{former:f,finding:u,term:h,label:p=n}=d,m=f.successors.
flatMap(([g,w])=>hs(r.byNumber.get(g),w));return{verdict:u,fate:f,history:d,close:m,offers:hs(h,p)}}return i.length?
{verdict:a.length?"wrong-number":"wrong-class",offers:c(i)}:{verdict:"unknown",offers:[]}}function kn(n,t,e){let{
hits:s,corrected:r,leftOut:o}=X(e.labels,n);if(r&&o)return[];let i=s.find(({entry:a})=>a.term.classNumber===t);
return[...new Set([...i?[i]:[],...s.slice(0,Ht)])].slice(0,Ht).map(({entry:{term:a,label:l}})=>({term:a,label:l}))}var Ro=3;function Ut(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>tt(n,
o).length>0,isWord:o=>A(r,o,()=>e.forms(E(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var pe=n=>x(n).filter(t=>(t.length>=Ro||k(t))&&!/^\d/.test(t)),ms=(n,{isWord:t})=>pe(n).filter(t).
length;var _s={};L(_s,{parse:()=>Kt,wordingsIn:()=>Ts});var jo=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),Do=new RegExp(String.raw`^[^\S\n]*(${jo}):\s*\n\s*`,"gim"),Fo=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Ln=String.raw`\b(?:Prior )?U\.?S\.?(?:${Fo}|(?:[ ,]+\d{3}\b)+)`,Wo=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
Po=new RegExp([String.raw`\(${Ln}\)\.?|${Ln}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${Wo}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),_n=C(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
c=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,a=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,d=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,u=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,h={caption:String.raw`^(?:${a}|${f}(?:${i}|${c})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${d}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${u}|\(\d{3}\))`,ofDates:n("registers.fields","registers.whole_fields","columns.date","co\
lumns.filing","columns.other").words};return Object.fromEntries(Object.entries(h).map(([p,m])=>[p,new RegExp(m,
"iu")]))}),In=40,Bo=new RegExp(String.raw`^(.{2,${In}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),Ho=["en","fr","es","\
de","it","pt","nl"],Uo=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\p\
{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),Go=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
Tn;function ws(n){return Tn??=Ho.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>E(e(new Date(2e3,r,15))))}),Tn.map(t=>t.findIndex(e=>e.startsWith(E(n)))+1).find(Boolean)??
0}function zo(n){let t=n.match(Uo)?.[1];return t&&t.length>2?ws(t)>0:Go.test(n)}function Ko(n,t,{language:e,isOfficial:s}){
if(n.length>In||/[\d;；؛,\t]/.test(n)||s(n))return!1;let{list:r,isStopWord:o}=e,i=x(n.split(_n(e).ofDates).join(
" ")).filter(c=>!o(c)&&!r("registers.of_the_record","columns.whole_reference").has(c));return!t||!i.length||r(
"columns.bare_date").findIn(n)!==null}function Cn(n,t,e,s){let r=_n(s.language),o=n.split(`
`).some(h=>t.test(h)),i=n.replace(Do,"$1: ").split(`
`).map(h=>{let p=h.trim(),m=p.match(r.caption)?.[0]??"",g=p.slice(m.length),w=g.match(Bo),b=w!==null&&r.field.
test(w[1]??g);return{caption:m,rest:g,isNamed:b,mayBeRow:/\t[^\S\t]*0?\d\d?(?:\t|$)/.test(g)}}),c=i.some(({isNamed:h,
mayBeRow:p})=>h&&!p),a=i.filter(({rest:h})=>h),l=a.findIndex(({rest:h})=>t.test(h)),d=a.map(({rest:h})=>zo(h)),
f=new Set,u=h=>h>=l&&!(d[h-1]&&f.has(a[h-2]));for(let[h,p]of a.entries())(d[h]||d[h+1]&&Ko(p.rest,u(h),s))&&f.
add(p);return i.flatMap(h=>{let{caption:p,rest:m,isNamed:g}=h,w=g&&c||f.has(h),b=r.footer.test(m)||o&&/^\d{1,3}$/.
test(m);return e.push(...[p.trim(),w||b?m:""].filter(Boolean)),b?[]:w?"":m})}var bs=(n,t)=>n.replace(Po,e=>(t.
push(e)," ;"));var Ms={};L(Ms,{ROLES:()=>ti,mostly:()=>vs,portfolioOf:()=>Un,sampleOf:()=>Hn,tableIn:()=>zt});var Ss={};L(Ss,{dayOf:()=>Jo,dayOfCount:()=>me,daysOf:()=>Os,looksLikeDate:()=>ge});var Vo=Date.UTC(1899,11,30),[Yo,Xo]=[1800,2200],Rn=60,jn={s:1925,\u662D\u548C:1925,h:1988,\u5E73\u6210:1988,r:2018,
\u4EE4\u548C:2018},Zo=new RegExp(String.raw`^(${Object.keys(jn).join("|")})\.?\s*(\d\d?|元)(?!\d)`),me=n=>new Date(
Vo+Math.floor(n)*864e5).toISOString().slice(0,10);function Dn(n){if(/^\d{8}$/.test(n))return[/(....)(..)(..)/,
/(..)(..)(....)/].flatMap(a=>Dn(n.replace(a,"$1 $2 $3")));let t=n.match(/\d+/g)??[],[e="",s="",r=""]=t;if(t.length===
3)return[[e,s,r],[r,s,e],[r,e,s]];let o=(n.match(new RegExp("\\p{L}{3,}","gu"))??[]).map(ws).filter(Boolean);if(t.
length===1)return e.length===4?[[e,o.length?Math.min(...o):1,1]]:[];if(t.length!==2)return[];let[i,c]=e.length===
4?[e,s]:[s,e];return o.length?o.map(a=>[i,a,c]):i.length===4?[new RegExp("\\p{L}","u").test(n)?[i,1,c]:[i,c,1]]:
[]}function Os(n,t){if(n.length>Rn)return[];let e=E(n.trim()).replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/,"").replace(
Zo,(r,o,i)=>String(jn[o]+(Number(i)||1)));if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return[me(parseInt(e))];let s=Dn(
e).flatMap(r=>{let[o,i,c]=r.map(Number),l=(String(r[0]).length!==2?0:o+2e3>t?1900:2e3)+o,d=new Date(Date.UTC(l,
i-1,c));return d.getUTCMonth()===i-1&&d.getUTCDate()===c&&l>Yo&&l<Xo?d.toISOString().slice(0,10):[]});return[...new Set(
s)].sort()}var Jo=(n,t)=>Os(n,t)[0],ge=n=>new RegExp("\\d\\D+\\d+\\D+\\d|\\d\\W*\\p{L}{3}.*\\d|^\\p{L}{3,}\\W+\\d\\d?\\D+\\d|\
^(?:19|20)\\d{6}$","u").test(n.slice(0,Rn))&&Os(n,new Date().getFullYear()).length>0;var $s={};L($s,{isPaired:()=>At,listsOf:()=>ys,withRole:()=>qo});var Es={};L(Es,{classOfTitle:()=>$t,classesIn:()=>mt,meaningOf:()=>be});var[Fn,Qo]=[60,400],xs=["registers.class","registers.class_after","registers.classification","registers.nice"],
we=["columns.goods","registers.goods","registers.services"],Gt=["registers.and","registers.of","registers.in",
"columns.little"],Wn=C(({list:n})=>{let t=(...e)=>new RegExp(n(...e).letters,"giu");return{besideNumbers:new RegExp(
String.raw`${t(...xs,"registers.and","registers.ordinal").source}|\.0+\b`,"giu"),lastNumber:new RegExp(String.
raw`(?<=\S\s+)${n("columns.number").words}\W*$`,"iu"),class:t(...xs,...Gt),goods:t(...we,"columns.vague_goods",
"columns.continued",...Gt),date:t("columns.filing","columns.bare_date",...Gt),reference:t("columns.reference",
"columns.number","columns.filing","columns.whole_reference")}});function mt(n,t){let e=E(n.slice(0,Qo)).replace(
Wn(t).besideNumbers," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}function $t(n,t){
if(n.length>Fn||!new RegExp("\\p{Nd}","u").test(n))return[];let e=t.list(...we,"columns.continued",...Gt),s=n.
replace(new RegExp("\\p{L}+","gu"),r=>e.has(r)?"":r);return new RegExp("\\p{L}","u").test(s)?mt(s,t):[]}function be(n,t){
if(n.trim().length>Fn||/\d{3}|[;:]./.test(n.trim()))return{};let e=n.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})\
|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)","gu")," "),s=E(e.replace(new RegExp("\\(\\p{L}{1,2}\\)|[_.\
\xB0\xBA]","gu")," ")).trim(),{list:r}=t,o=Wn(t),i=(...l)=>r(...l).findIn(s)!==null,c=(l,d=s)=>new RegExp("\\p{\
L}","u").test(d.replace(new RegExp("\\p{L}+","gu"),f=>r(...Gt).has(f)?"":f))&&!new RegExp("\\p{L}","u").test(d.
replace(l,""));if(c(o.class,s.replace(o.lastNumber,"")))return{role:"class",settles:!0};if(c(o.goods))return{role:"\
goods",settles:!0,isVague:i("columns.vague_goods","columns.continued")&&!i(...we),isSequel:i("columns.continue\
d")};if(c(o.date))return{role:"date",settles:!0,isVague:i("columns.bare_date")&&!i("columns.filing"),mayBeNumber:!i(
"columns.date")};if(i(...we))return{role:"goods",isVague:i("columns.not_goods")};if(i("columns.date"))return{role:!i(
"columns.filing")&&i("columns.other","columns.whole_reference")?"unused":"date",isVague:!i("columns.filing")};
if(i("columns.vague_goods")&&!i("columns.not_goods","columns.number"))return{role:"goods",isVague:!0};if(i(...xs))
return{role:"class"};let a=i("columns.reference")||r("columns.whole_reference").has(s);return a||i("columns.nu\
mber")||c(o.reference)?{role:"mark",settles:a}:i("columns.other")?{role:"unused"}:i("columns.name")||r("column\
s.whole_name").has(s)?{role:"name"}:{}}var At=n=>/^(?:cg+){2,}$|^(?:g+c){2,}$/.test(n.map(t=>({class:"c",goods:"g"})[t]??"").join(""));function ys({rows:n,
start:t,roles:e},s){let r=a=>e.flatMap((l,d)=>l===a?d:[]),[o,i]=[r("class"),r("goods")],c=At(e);return i.map(a=>{
let l=o[0]<i[0]?o.findLast(h=>h<a):o.find(h=>h>a),d=c?[Number(l)]:o,f=c?[]:$t(n[t-1]?.cells[a]??"",s);return{at:a,
classesBy:h=>f.length?f:[...new Set(d.flatMap(p=>h[p]??[]))]}})}function qo(n,t,e){let s=n.with(t,e);return e===
"goods"||e==="class"&&At(s)?s:n.map(r=>r===e?"unused":r).with(t,e)}var ti=["unused","mark","name","class","goods","date"],[As,ei,si]=[10,200,500],Pn=.7,ni=5,[ri,oi]=[3,3],Bn=500;
function Hn({rows:n,start:t},e){let s=[];for(let r=t;r<n.length&&s.length<ei;r++){let o=n[r].cells[e]?.trim();
o&&/[\p{L}\p{N}]/u.test(o)&&s.push(o.slice(0,si))}return s}var vs=(n,t)=>n.filter(t).length>Pn*n.length;function ii(n,t,{
language:e,isWord:s}){let r=n.rows[n.start-1]?.cells[t]?.trim()??"",o=Hn(n,t),i=vs(o,ge),c=vs(o,f=>{let u=/\d[./-]\d+[./-]\d/.
test(f)&&ge(f)?[]:mt(f,e);return u.length&&u.every(h=>h>=1&&h<=ft)}),a=c||i?[]:pe(o.join(" ")),l=a.filter(s).length,
d=a.length&&o.filter(f=>f.includes(";")).length;return{at:t,title:r,...be(r,e),hasOwnClass:!c&&$t(r,e).length>
0,isFilled:o.length>0,isCounter:o.length>=ri&&o.every((f,u)=>Number(f)===u+1),isDates:i,isClasses:c,hasWords:!c&&
!i&&o.some(f=>new RegExp("\\p{L}","u").test(f)),hasLists:d>0,isGoods:l>Pn*a.length,wordiness:l*l/(a.length||1)+
ni*d}}function ai(n,t){let e=n.filter(({hasWords:u})=>u).sort((u,h)=>h.wordiness-u.wordiness),s=e.filter(({role:u})=>u===
"goods"),r=e.filter(({role:u,wordiness:h})=>(!u||u==="class")&&h>0),o=e.filter(u=>u.hasOwnClass||u.role==="goo\
ds"&&u.settles&&!u.isVague),[i]=[...s.filter(u=>u.settles),...s.filter(u=>!u.isVague),...s,...r],c=n.filter(({
wordiness:u},h)=>!t&&u>0&&n[h-1]?.isClasses&&!n[h-1].isCounter),a=o.length?o:c.length>1?c:i?[i]:[],l=!1;for(let u of n){
let h=u.title?u.isSequel:t?u.wordiness>0:u.isGoods;l&&h&&u.hasWords&&!a.includes(u)&&a.push(u),l=a.includes(u)||
l&&!u.title&&!u.hasWords&&!u.isDates}let d=[...s.filter(({isVague:u,isGoods:h})=>!u||h),...r.filter(({title:u,
isGoods:h,hasLists:p})=>h&&(p||!u||!o.length))].filter(u=>!a.includes(u)),f=o.length>0||i&&(!t||i.role==="good\
s"&&(!i.isVague||i.settles&&i.isGoods));return{taken:a,rivals:f&&!d.length?void 0:[...a,...d]}}function ci(n,t,e){
let s=n.filter(({role:p,isClasses:m,isCounter:g})=>m&&(p==="class"||!p&&!g)),r=n.filter(({role:p,settles:m})=>p===
"class"&&m),o=r.filter(({isClasses:p})=>p),i=p=>At(t.map((m,g)=>p.some(w=>w.at===g)?"class":m)),c=s.filter(({role:p})=>p),
[a]=[...o,...c,...s.toReversed(),...r],l=[r,o.length>1?[]:s].find(i)??(a?[a]:[]),d=[...new Set([...r,...s])].filter(
p=>!l.includes(p)),f=t.indexOf("goods")<t.lastIndexOf("goods"),u=({at:p})=>f&&(t[p-1]==="goods"||t[p+1]==="goo\
ds"),h=e?l.every(p=>r.includes(p))&&!d.some(p=>o.includes(p)||u(p)):!d.length;return{taken:l,rivals:h?void 0:[
...l,...d]}}function li(n){let t=n.filter(({role:r,settles:o})=>r==="date"&&o),e=t.filter(({isVague:r})=>!r),s=n.
filter(({role:r,isDates:o})=>r==="date"||!r&&o);return e.length===1?{taken:e}:s.length>1||s.some(({role:r,isVague:o})=>r&&
!o)?{taken:[],rivals:s}:{taken:t}}function Un(n,t,e=Gn(n,t.language)||fi(n)){let s=(e?[n[e-1]]:n).reduce((p,m)=>Math.
max(p,m?.cells.length??0),0),r=Array.from({length:Math.min(s,Bn)},()=>"unused"),o=r.map((p,m)=>ii({rows:n,start:e},
m,t)),i=o.filter(({isFilled:p})=>p);for(let p of i)p.role==="date"&&p.mayBeNumber&&!p.isDates&&(p.role="mark");
let c=()=>i.filter(({at:p})=>r[p]==="unused"),a=[],l=(p,{taken:m,rivals:g})=>{for(let{at:w}of m)r[w]=p;g&&i.length&&
a.push({role:p,columns:g.map(({at:w})=>w).sort((w,b)=>w-b)})};l("goods",ai(i,e>0));let d=o.map(({at:p,role:m,settles:g})=>r[p]===
"goods"?"goods":g&&m||""),f=At(d)?o.filter(({isFilled:p,settles:m})=>m&&!p):[];l("goods",{taken:f.filter(({role:p})=>p===
"goods")}),l("class",ci([...c(),...f],r,e>0)),l("date",li(c()));let u=p=>c().filter(m=>m.role===p),h=[...u("ma\
rk").filter(({settles:p})=>p),...u("mark").filter(({isClasses:p})=>!p),...u("mark"),...u("name"),...u(void 0).
filter(({isDates:p})=>!p)];return l("mark",{taken:h.slice(0,1)}),l("name",{taken:u("name").slice(0,1)}),{rows:n,
start:e,roles:r,questions:a}}var fi=([n,t])=>Number(t!==void 0&&!new RegExp("\\p{Nd}","u").test(String(n.cells))&&
t.cells.some((e,s)=>/^\s*\d+\s*$/.test(e)&&n.cells[s]?.trim()));function Gn(n,t){let e=({cells:s},r)=>{if(s.some(
u=>/^[\d\s,./-]+$/.test(u)&&u.trim()))return!1;let o=s.slice(0,Bn).map(u=>be(u,t)),i=o.some(({role:u,settles:h})=>u===
"goods"&&h),c=o.some(({role:u},h)=>{let p=n[r+1]?.cells[h]??"",m=!new RegExp("\\p{Nd}","u").test(s[h])||i&&!new RegExp(
"\\p{L}","u").test(p);return u==="class"&&m&&s.length>1&&mt(p,t).length}),a=s.some(u=>$t(u,t).length),l=o.map(
({role:u},h)=>(u==="goods"?a:new RegExp("\\p{Nd}","u").test(s[h]))?"":u),d=n.slice(0,As).every(u=>u.cells.length===
1)&&x(s[0]).length<=oi;return new Set([...l,a&&"class"].filter(Boolean)).size>1||c||d&&l[0]==="goods"};return n.
slice(0,As).findIndex(e)+1}function zt(n,t){if(!n.slice(0,As).some(({cells:i})=>i.length>1))return;let e=Gn(n,
t.language),s=n.slice(e).map(({cells:i})=>i);if(!s.some(i=>new RegExp("\\p{Nd}","u").test(String(i)))||!e&&s.some(
({length:i})=>i!==s[0].length))return;let r=Un(n,t,e),{roles:o}=r;return o.includes("goods")&&(e||o.includes("\
class"))?r:void 0}var Ns={};L(Ns,{rowsIn:()=>vt,rowsOf:()=>Si});var zn=["	",",",";","|"],[ui,di,hi]=[3e5,60,5e5],pi=10,[mi,gi,wi]=[.5,.6,.4];function bi(n,t,e){if(!n.includes(
t))return!1;let s=c=>`${t}\r
`.includes(c);if(s(n[0])&&s(n.slice(-1)))return!0;let[,...r]=n.split(/[\r\n]+/);if(!r.length)return!1;let o=c=>c.
split(t).map(a=>/^\d+$/.test(a)?"number":/^\S*$/.test(a)&&/\d/.test(a)&&"code"),i=o(e());return r.some(c=>{let a=o(
c);return a.includes(!1)&&a.length>1&&a.some((l,d)=>l&&l===i[d])})}function*Kn(n,t){let e=new RegExp(`[${t}\\r\\\
n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let c=o;for(;n[c]===
" ";)c++;let a=n[c]==='"'?n.indexOf('"',c+1):-1;for(;a>=0&&n[a+1]==='"';)a=n.indexOf('"',a+2);let l=a<0?"":n.slice(
c+1,a),d=()=>[...r.map(h=>h.replaceAll(t," ")),l.split(/[\r\n]/,1)[0]].join(t),f=a>=0&&!n.slice(a+1,s(a)).trim()&&
!bi(l,t,d),u=s(f?a:o);r.push(f?l.replaceAll('""','"'):n.slice(o,u)),o=u+(n.startsWith(`\r
`,u)?2:1),n[u]!==t&&(r.some(h=>h.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function Oi(n){let t=zn.map(
e=>{let s=[];for(let l of Kn(n.slice(0,ui),e))if(s.push(l)===di)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(d=>d===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(d=>d[0]===" ")),c=s.slice(
s.length>1?1:0).every(({cells:l})=>l.some(d=>/^\s*\d+\s*$/.test(d))),a=(Math.max(0,...o)-(c?0:i.length*gi))/(s.
length||1);return e==="	"&&a>0?a+mi:a});return Math.max(...t)>wi?zn[t.indexOf(Math.max(...t))]:"	"}function vt(n){
let[t="",e]=n.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Kn(s,e??Oi(s))}async function Si(n){
let t=[],e=0;for(let s of vt(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+pi,0),e>hi&&(e=(await I(),0));
return t}var Oe="\0-\0",Vn=3,xi=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Yn(n,t,e){let s=/[\t\n]/.test(n.trim())&&zt([...vt(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:c}=e,
a=ys(s,c);t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(o).map(
({cells:f})=>{let u=f[l]?.trim()??"",h=f.map(($,S)=>i[S]==="class"?mt($,c):[]),p=h.flat();if(f.length>i.length||
f.length<=i.indexOf("goods")||u&&!p.length)return f.join("	");let g=($,S)=>!["mark","name"].includes(o?i[S]:"")&&
/^\d{5,6}$/.test($)&&j($.padStart(6,"0"))===p[0],w=f.find(g),b=($,S)=>!$.trim()||i[S]==="goods"||$===w||h[S].length===
1,O=f.filter(($,S)=>!b($,S));return O.length&&t.push(O.join(" ")),a.flatMap(({at:$,classesBy:S})=>{let v=f[$];
if(!v?.trim())return[];let[_,...it]=S(h);return`${_!==void 0&&!it.length?`\0${_}\0`:O.length||p.length?Oe:""}${v}${w?
` (${w.padStart(6,"0")})`:""}
`}).join(`
`)}).join(`
`)}function Xn(n,t,e){let s=n.split("	").map(d=>d.trim()).filter(Boolean),r=(d="")=>new RegExp("^\\p{Nd}{1,3}$",
"u").test(d)&&Number(E(d))<=ft,o=r(s[0])&&r(s[1])?1:s.findIndex(r);if(s.length>1&&o<0&&t&&!xi.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||o<0)return s.join(" ");let c=s.find(d=>/^\d{5,6}$/.test(d))?.padStart(6,"0"),[a="",...l]=s.filter(
d=>new RegExp("\\p{L}","u").test(d)).sort((d,f)=>+(f.length>Vn)-+(d.length>Vn));return e.push(...l),`\0${Number(
E(s[o]))}\0${a}${c?` (${c})`:""}
`}var et=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,D=String.raw`[^\S\n]`,Zn=String.raw`${D}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
Ei=/([^\S\n\t]{80})[^\S\n\t]+/g,Jn=String.raw`(?:[-–—•·*]${D}*)?`,Mt=n=>Number(E(n));function yi({language:{
list:n},classCaptions:t=[]}){let e=t.map(p=>p.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${et}\
\\s*`).replaceAll(" ","\\s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").
letters],i=String.raw`${n("registers.class").letters}(?:\(es\))?`,c=n("registers.classification").letters,a=String.
raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,d=n("registers.class").phrases.
filter(p=>new RegExp("^\\p{Ll}{4,}$","u").test(p)),f=[String.raw`${a}${i}\.?(?:${D}?:)?${D}*`+String.raw`(?:${n(
"registers.number").letters}\.?\s*)?${et}`,String.raw`${n("registers.ordinal").letters}?\s*${et}\s*${n("regist\
ers.class_after").letters}`,String.raw`${et}\.\s*${i}(?!\p{L})`,String.raw`(?<![^\n])\p{L}{0,20}(?:${d.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${et}(?=\s?:)`,
...e].join("|"),u=n("registers.in","registers.of","registers.and").words,h=d.flatMap(p=>[p[0].toUpperCase()+p.
slice(1),p.toUpperCase()]);return{words:f,into:s,and:r,several:new RegExp(String.raw`^${Jn}${a}(?:${i}|${c})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${c}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${u} )(?!${s}\s)(?:${f})`,"iu"),
runOn:new RegExp(String.raw`(?<!${u})\s(?:${h.join("|")}) ${et} (?=\p{Lu})`,"gu"),isMeasure:p=>new RegExp("^\\p\
{L}(?!\\p{L})","u").test(p)||n("registers.units").findIn(p)?.index===0}}var $i=C(()=>new Map),Se=n=>A($i(n.language),
String(n.classCaptions),()=>yi(n));function Qn(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(Ei,"$1").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,
t=>/^[-|:\s]+$/.test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function Ai(n,t,e){let{isOfficial:s}=e,r=n.map(c=>c.
match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","s\
u"))),o=r.filter(c=>c!==null),i=o.length>0&&o.every((c,a)=>c[2]&&(Mt(c[1])===1||Mt(c[1])===Mt(o[a-1]?.[1]??"-1")+
1));return n.map((c,a)=>{let[,l,d,f,u]=r[a]??[];if(!l||s(c.replace(/[;.].*/su,"")))return c;if(i)return`
${u}`;if(t&&!d&&!f&&l[0]!=="0")return c;let h=!d&&Se(e).isMeasure(u)&&!new RegExp("^\\p{Lo}","u").test(u),p=d||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(u)||o.length>1||s(u.replace(/[;.].*/su,""));return Mt(l)<=ft&&
p&&!h?`\0${Mt(l)}\0${u}`:c})}function vi(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function Mi(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${D}*(?:${t})${D}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${D}*${e}${Zn}`,"gimu"),o=s?n:n.replace(r,(c,...a)=>Nt("",a));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(c,...a)=>Nt("<",
a))}function qn(n){let{named:t,isMeasure:e}=Se(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=ft&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var Nt=(n,t)=>`\0${n}${Mt(String(t.find(e=>typeof e=="string")))}\0`;function Ni(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${D}{0,3})|(?<=[’»”]${D}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${Zn}`,i=String.raw`\[${et}\]|${et}${D}?[:：](?!\p{Nd})`,c=String.raw`(?:^|${r})${D}*${Jn}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
a=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(c,"gimu"),(d,...f)=>{let u=f.at(
-2);return a&&/\d\s*$/.test(d)&&u>0&&n[u-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(u+d.length,u+d.length+2))?d:Nt("",f)});return l===n||a?l:l.replace(
s,(d,...f)=>Nt("",f))}function ki(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(Oe,"")),o=String.raw`(?=${D}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${D}+(?=${e} )(?:${t})`,c=String.raw`(?<=\S)(?:${i}|${D}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(c,"gimu"),(a,...l)=>Nt("<",l))}function tr(n,t){let e=[],s=Se(t),{words:r}=s,o=Ti(
Yn(Qn(n),e,t),r,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),c=o.split(`
`).some(g=>i.test(g)),a=vi(Cn(o,i,e,t).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(a),d=a.replace(s.several,g=>(e.push(g),Oe)).
split(`
`).map(g=>Xn(g,l,e)),f=Mi(Ai(d,c,t).join(`
`),r),u=ki(Ni(bs(f,e),s),s),[h,...p]=bs(u,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?Li(h,e):
h}];for(let g=0;g<p.length;g+=2){let w=m[m.length-1],b=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")m.push({classNumber:b,text:p[g+1]});else{let O=w.classNumber!==null?xt(w.text,/[^;\n]/).length:0;m.push({classNumber:b,
text:w.text.slice(O)},{classNumber:w.classNumber,text:p[g+1]}),w.text=w.text.slice(0,O)}}return{blocks:m,asides:e}}
function er(n,t){let{words:e}=Se(t),s=String.raw`(?<=(?:^|[;；؛.。])\s*)(?:${e})\s*(?:[:：]|[.)–—-](?!\S)|$)`,
[r,...o]=Qn(n).replace(new RegExp(s,"giu"),(c,...a)=>Nt("",a)).split(/\0(\d+)\0/),i=o.flatMap((c,a)=>a%2?{classNumber:Number(
o[a-1]),text:c}:[]);return[{classNumber:null,text:r},...i]}function Li(n,t){return/[:：]\s*$/.test(n)?(t.push(
n.trim()),""):n}function Ti(n,t,{language:{list:e}}){let s=e("registers.in","registers.of","phrases.prepositio\
ns","phrases.articles"),r=new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${t})(?!\s?[:：]))`,"giu");return n.
replace(r,(o,i)=>s.has(i)?" ":o)}var nr=/^[-–—•·*▪◦]\s+/,ks=/[.。．۔।]\s*$/,_i=/[\s.,。．۔।:：，]/,sr=45,Ii=40,Ci=4,Ri=n=>(n.
match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).length;function ji(n,t,{isRunning:e,isSentence:s},{isOfficial:r,
isWord:o,language:{isStopWord:i}}){if(!n||!t||nr.test(t)||z.test(n.slice(-1))||ks.test(n)&&!new RegExp("^\\p{Ll\
}","u").test(t))return`${n}
`;let[,c="",a=""]=`${n.slice(-Ii)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(c)return i(E(a))&&!o(c+a)?`${n} `:o(c+a)||
new RegExp("^\\p{Ll}","u").test(a)&&!(o(c)&&o(a))?n.slice(0,-1):n;let l=k(n.slice(-1))&&k(t[0])?"":" ",[d,f]=[
n.split(z).at(-1)??"",t.split(z)[0]].map(Ls),u=r(d)&&r(f);if(r(d+l+f)&&(e||!u))return n+l;let h=!r(d)&&(Ri(d)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(d)&&i(x(d).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(d)),p=u||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<sr,m=e||s&&n.length>=sr&&!r(
d);return h||m&&!p?n+l:`${n}
`}function Di(n,t){let s=xt(n,/[\s;]/).replace(/^[\s;]+/,"").split(`
`).map(c=>c.trim()),r=s.length>=Ci&&s.every((c,a)=>!c||!s[a+1]),o=s.filter((c,a)=>c||!r||!new RegExp("^\\p{Ll}",
"u").test(s[a+1]??"")),i={isRunning:o.some(c=>T(c,z).length>1),isSentence:ks.test(o.at(-1)??"")&&o.filter(c=>ks.
test(c)).length===1};return o.map((c,a)=>ji(c,o[a+1]??"",i,t)).join("")}function Ls(n){let t=c=>xt(c,_i),e=t(n.
trim().replace(nr,"").replace(/^[.:：]\s*/,"")),[s,r]=[/["'‘“„«»「]/.test(e.slice(0,1)),/["'’“”«»」]/.
test(e.slice(-1))],i=(s||r?e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)","gu"),""):"").match(/["'‘’“”„«»「」]/g)?.
length??0;return s&&(i%2||r)&&(e=e.slice(1)),r&&(i%2?!s:s)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s{2,}|[^\S ]/g,
" ")}function rr(n,t,e){let s=Ls(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return T(
r[1]??r[2],z).flatMap(a=>rr(a,t,e)).map(a=>({...a,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|\
$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?E(o[1]??o[2]??o[3]):void 0,c=o?s.replace(o[0],"").trim():
s;return/[\p{L}\p{N}]/u.test(c)||i?[{wording:c,claimedClass:t,claimedNumber:i}]:[]}function Kt(n,t){let{blocks:e,
asides:s}=tr(n,t),r=e.flatMap(({classNumber:i,text:c})=>Di(c,t).split(`
`).flatMap(a=>(!z.test(a)||t.isOfficial(Ls(a))?[a]:T(a.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),z)).flatMap(
d=>rr(d,i,t)))),o=qn(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var Ts=(n,t)=>er(
n,t).flatMap(({classNumber:e,text:s})=>T(s.trim().replace(new RegExp("(?<!\\.\\p{L})[.\u3002]$","u"),""),z).map(
r=>({label:r.replace(/\s+/g," ").trim(),classNumber:e})).filter(({label:r})=>r));var[Fi,Vt]=[.001,1e-4],xe=.1,Wi=3*Vt,st={plainly:.5,againstGoods:.02},Pi=.1,Bi=15,nt=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function Is(n,t,{suggester:e,index:s}){if(e.tables.size)return!0;let r=o=>o.classNumber===n&&o.language===
s.language;return t.confidence==="likely"&&s.terms.filter(r).length>=Bi}function or(n,t,e,s){let[r]=e.classes,
o=nt(e,t);return!r||o>=Fi||!Is(t,r,s)||o>=Wi&&s.scopes.thingsLike(n,t).length?!1:!Cs(n,t,e,s)}function Cs(n,t,{
classes:[e]},{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,c=(m,g)=>!!m&&nt(s.opinion(String(m)),t)>=
g;if(c(Qe(n,i),st.plainly))return!0;let a=m=>o.classes[m]?.kind;if(a(t)==="services"){let m=a(e.number)==="goo\
ds",g=m?st.againstGoods:st.plainly;return[Ft(n,i)?.service,m&&ct(n,i)].some(b=>c(b,g))}let{text:l}=e.neighbours[0].
voter,{name:d,rest:f}=Je(n,i),u=d?r.isAbout(n,l):r.isAbout(f,l);if(a(t)&&u&&(!d||c(d,st.plainly)))return!0;if(a(
e.number)==="goods"||!r.isAbout(l,n))return!1;let h=s.nearnessOfClasses(n),p=Math.max(...h.filter((m,g)=>a(g)===
"goods"));return h[t]>p-Pi}var Rs={};L(Rs,{FINDINGS:()=>Ee,STAYS:()=>H,gravestFirst:()=>gt,isNarrowed:()=>B,isTouched:()=>U});var Ee=["tr\
ansferred","possibly-transferred","deleted","review","unread","reworded","clear"],H={finding:"clear"},B=({scope:n})=>n===
"split"||n==="narrowed",U=n=>B(n)||Ee.indexOf(n.finding)<Ee.indexOf("unread"),Hi=Ee.flatMap(n=>n==="deleted"?[
n,"narrowed"]:n);function gt(n){let t=e=>Hi.indexOf(e.finding==="reworded"&&B(e)?"narrowed":e.finding);return n.
length<2?n:n.toSorted((e,s)=>t(e)-t(s)||+B(s)-+B(e))}var Us={};L(Us,{ANY_VERSION:()=>ve,History:()=>rt,historyOf:()=>Hs});var Ds={};L(Ds,{BRACKETED:()=>Yt,isAmong:()=>wt,isCompoundOf:()=>js,phraseOf:()=>G});var Yt=/[[(（][^[\]()（）]*[\])）]/g,[Ui,ir]=[5,7],Gi=4;function G(n,t){let e={head:"",opening:[],core:[],
bracketed:[],denied:[]},s=(o,i)=>{for(let c of i)t.isLittle(c)||o.push(t.stem(c))},r=n.replace(Yt,o=>(s(e.bracketed,
x(o))," "));for(let[o,i]of r.split(",").entries()){let c=x(i);if(s(e.core,c),s(e.denied,zi(c,t)),o)continue;let a=c.
findIndex((l,d)=>d>0&&t.endsOpening(l));s(e.opening,a<0?c:c.slice(0,a))}return e.head=e.opening.at(t.hasHeadFirst?
0:-1)??"",e}function zi(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<n.length;r++)for(let[o,i]of t.get(n[r])??
[]){if(!o.every((a,l)=>n[r+l]===a))continue;let c=n.slice(r+o.length);if(!i||!c.length||e(c[0]))return[...s,...c];
s.push(c[0])}return s}var wt=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=Ui&&n[0]===e[0]&&(at(n,e,1)<=
1||n.length>=ir&&e.startsWith(n.slice(0,ir)))),js=(n,t,{joints:e})=>e.length>0&&t.length>=Gi&&n!==t&&n.endsWith(
t);var Xt=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(E(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),c=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(a=>a.term!==e&&(!r||this.of(t,[a.label])==="same"));return c.
length?{scope:o==="split"?o:"narrowed",covered:c}:{scope:o==="split"?"other":o,covered:c}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:c,bracketed:a,denied:l}=this.#a(o);return String([i,[...c,...a].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#a(t);return[...this.#i(e).values()].flat().filter(({term:o,label:i,
phrase:c})=>i===o.labels[0]&&c.core.some(a=>!s.includes(a))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>x(f).join("")===x(t).join("")))return"same";let s=this.#a(t),r=e.map(f=>this.#a(
f)),o=(f,u)=>{let h=u.flatMap(({core:m,bracketed:g})=>[...m,...g]),p=m=>f.core.join("")===u[0].core.join("")||
h.some((g,w)=>g+h[w+1]===m);return f.core.filter(m=>!wt(m,h)&&!p(m))},i=r.map(f=>o(f,[s])),c=o(s,r).filter(f=>!i.
flat().some(u=>js(u,f,this.#e))),a=f=>this.#n.test(f);if(c.length&&a(t)&&!e.some(a))return"split";let l=({denied:f})=>f.
length>0!=s.denied.length>0;return r.some((f,u)=>!i[u].length&&!o(s,[f]).length)&&!r.every(l)?"same":a(t)&&e.every(
f=>f.split(",").length>t.split(",").length)?"other":!c.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){
let s=this.#a(t),r=[...s.core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],c=[...new Set(
i)].flatMap(a=>this.#i(e).get(a)??[]).filter(({phrase:{core:a,denied:l}})=>{let d=s.core.every(h=>wt(h,a)),f=o&&
a.length>1&&a.every(h=>wt(h,r)),u=a.some(h=>s.core.includes(h)&&s.denied.includes(h)!==l.includes(h));return(d||
f)&&!u}).sort((a,l)=>a.phrase.core.length-l.phrase.core.length);return c.filter(({term:a},l)=>c.findIndex(d=>d.
term===a)===l).map(({term:a,label:l})=>({term:a,label:l}))}thingsLike(t,e){return this.#i(e).get(this.#a(t).head)??
[]}isAbout(t,e){let[{opening:s,core:r},{head:o}]=[this.#a(t),this.#a(e)];return r.includes(o)&&!s.includes(o)}#o(t){
let e=t.split(new RegExp(`,|${this.#n.source}`,"iu")).map(r=>this.#a(r)),s=e.findIndex(({opening:r,core:o})=>o.
length>r.length);return e.slice(0,s<0?void 0:s+1).map(({head:r})=>r)}#i(t){return A(this.#r,t,()=>{let e=new Map;
for(let s of this.#t.terms.filter(r=>r.classNumber===t))for(let r of s.labels){let o=this.#a(r);M(e,o.head,{term:s,
label:r,phrase:o})}return e})}#a(t){let e=G(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(
i)));return{...e,core:s,opening:r,head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var Bs={};L(Bs,{Losses:()=>Qt,affirmed:()=>kt,pairsOf:()=>hr});var ar=/[,，、،]/u,Ki=4,Vi=3,Yi=500,Zt=C(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,
e=n("phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${ar.
source}(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.neg\
ations","phrases.word_negations")}});function cr(n,t){return(P(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function Fs(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening(E(s.split(" ")[0]))?`${s} ${e}`:""}function ye(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>Zt(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Fs(n,t),...e===n?[]:[e,Fs(e,t)]].flatMap((r,o)=>r?
[[cr(r,t),o>>1]]:[])}function $e(n,t,e){let[,s,r,o,i]=(n.length>Yi?"":n).match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],c=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!c&&Fs(n,t)].flatMap(l=>l?cr(l,t):[])}var lr=(n,t)=>Zt(
t).introducer.test(n);function Jt(n,t){let{introducer:e,members:s,negation:r}=Zt(t),[o,...i]=T(n,e),c=l=>{let d=T(
l,s).map(u=>u.trim()).filter(Boolean),f=(u,h)=>{let p=x(u.replace(Yt," "));return r.findIn(u)||(h<d.length-1?p:
p.slice(0,1)).some(t.isStopWord)};return d.some(f)?[l.trim()]:d},a=[o,...i].filter(Boolean).flatMap(c);return a.
length>1?a:[]}function fr(n,t,e){if(e.hasHeadFirst||e.joints.length)return;let s=Jt(n,e),r=s.map(a=>x(a.replace(
Yt," ")).at(-1)??""),o=r.findIndex((a,l)=>l>=t&&(l===s.length-1||e.stem(a)!==a)),i=n.slice(n.indexOf(s[t]),n.lastIndexOf(
s[o]));return o>t&&x(s[o]).length>1&&Zt(e).conjunction.test(i)?`${s[t]} ${r[o]}`:void 0}function ur(n,t){let{isStopWord:e}=t,
{conjunction:s,negation:r}=Zt(t);if(r.findIn(n))return[];let o=T(n,ar).map(f=>f.trim()),i=f=>x(f).length,c=o.flatMap(
(f,u)=>o.slice(u).map((h,p)=>({from:u,run:o.slice(u,u+p+1).join(", ")}))),a=o.every(f=>i(f)<=Ki)&&!x(o[0]).some(
f=>e(f)&&!s.test(` ${f} `)),l=a?o.flatMap(f=>T(f,s).filter((u,h,p)=>p.every(m=>i(m)===1)||h===0&&o.length>1&&i(
p[0])===1)):[],d=c.filter(({from:f,run:u})=>f===0&&i(u)>=Vi&&x(u).some(e));return[...(a?c:d).map(({run:f})=>f),
...l].filter(f=>f!==n)}var dr=2,Xi=200,Ae=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`;function kt({core:n,denied:t}){
return t.reduce((e,s)=>e.filter((r,o)=>o!==e.lastIndexOf(s)),n)}var hr=n=>n.slice(1).map((t,e)=>[n[e],t]);function Ws(n,t,e=dr){
let s=t.length+e;return n.some((r,o)=>t.includes(r)&&t.every(i=>n.slice(o,o+s).includes(i)))}var Qt=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#i;#a;#l;#c;constructor(t,e,s){
let{language:r}=s;this.#t=s,this.classNumber=t,this.phraseOf=s.phraseOf;let{phrases:o}=r.list("phrases.fillers",
"phrases.services","drafting.advice");this.#i=new Set(o.flatMap(a=>this.phraseOf(a).core)),this.staying=e.length?
s.phrasesOf(t):[],this.#c=new Set(this.staying.map(Ae)),this.#l=new Set(e.length?s.labelsOf(t).map(s.keyOf):[]);
let i=e.flatMap(a=>a.labels.filter(l=>!this.#l.has(s.keyOf(l))).map(l=>({label:l,language:a.language??r.code,phrase:this.
phraseOf(l),fate:s.ofLabel(l,a)})));this.lost=i.filter(({fate:a})=>U(a)),this.gone=this.lost.filter(({fate:a})=>a.
finding!=="reworded");for(let a of i){this.#e.set(s.keyOf(a.label),a),M(this.#n,a.phrase.head,a);for(let[l,d]of ye(
a.label,r))d||M(this.#s,l,a)}this.#a=new RegExp([...this.#n.keys()].join("|"),"u");let c=i.filter(({fate:a})=>a.
newClass);for(let{core:a}of c.map(({phrase:l})=>l))a.forEach((l,d)=>this.#o.set(l+(a[d+1]??""),a.slice(d,d+2)).
set(l,[l]));for(let a of c.flatMap(l=>this.#m(l,c)))M(this.#r,a.words[0],a)}telling=t=>t.filter(e=>!this.#i.has(
e));isStaying=t=>this.#l.size>0&&this.#l.has(this.#t.keyOf(t));of(t){if(!this.#e.size)return H;let e=this.#u(t);
if(e)return e;let{claim:s,members:r,parts:o}=this.#t.claimOf(t),i=[...new Set([...r,...o,...this.#f(s)])].flatMap(
f=>{let u=f!==t&&this.#u(f);return!u||!U(u)?[]:{...u.newClass&&!r.includes(f)?Ps({fate:u}):u,member:f}}),c=this.#d(
s),a=U(c)&&!i.some(({former:f})=>f===c.former),[l=H,...d]=gt([...i,...a?[c]:[]]);return d.length?{...l,further:d}:
l}#f(t){return[...t.matchAll(new RegExp("(?<!\\p{L})(\\p{L}+)-[,/ ]","gu"))].flatMap(({1:e,index:s})=>{let r=this.#t.
language.respelt(E(e)),{core:o}=this.phraseOf(t.slice(s+e.length,s+Xi)),i=({phrase:{head:c,opening:a}})=>a.length===
1&&c!==r&&c.startsWith(r)&&o.some(l=>l.endsWith(c.slice(r.length)));return this.lost.filter(i).map(({label:c})=>c)})}#u(t){
let{language:e,scopes:s}=this.#t;if(this.isStaying(t))return H;let r=this.#e.get(this.#t.keyOf(t));if(r)return r.
fate;let o=this.phraseOf(t);if(!this.#a.test([...o.core,...o.bracketed].join("")))return;let[i]=$e(t,e,()=>!1).
flatMap(a=>this.#s.get(a)??[]),c=i??this.#n.get(o.head)?.find(a=>Ae(a.phrase)===Ae(o));return!c||this.#c.has(Ae(
o))?c&&H:i||s.isSame(t,c.label)?c.fate:Ps(c)}#d(t){let e=this.phraseOf(t),s=this.#h([...kt(e),...e.bracketed]),
r=a=>a.phrase.denied.some(l=>kt(e).includes(l)&&!kt(a.phrase).includes(l)),o=s.flatMap(a=>this.#r.get(a)??[]).
filter(({words:a,lost:l,slack:d})=>Ws(s,a,d)&&!r(l)).sort((a,l)=>Number(a.isGuess)-Number(l.isGuess)||l.words.
length-a.words.length).find(({words:a})=>!this.#p(s,a)),i=()=>this.#n.get(e.head)?.find(a=>{let l=[...kt(a.phrase),
...a.phrase.bracketed];return a.fate.finding==="deleted"&&l.length>1&&Ws(s,l)&&!r(a)&&!this.#p(s,l)}),c=o?.lost??
i();return c?Ps(c):H}#h(t){let e=[];for(let[s,r]of t.entries()){let o=this.#o.get(r+t[s+1]);e.push(...o?.concat(
r)??this.#o.get(r)??[r])}return e}#p(t,e){return this.staying.some(({core:s,denied:r})=>s.length>e.length&&!r.
length&&e.every(o=>s.includes(o))&&Ws(t,s))}#m(t,e){let{opening:s}=t.phrase,r=kt(t.phrase),o=(h,p,m=[])=>p.every(
g=>h.core.includes(g)||m.includes(g)),i=h=>e.some(({fate:p,phrase:m})=>p.term!==t.fate.term&&o(m,h,m.bracketed)),
c=[...r.map(h=>[h]),...hr(r)],a=h=>this.staying.some(p=>o(p,[h])),l=r.length>s.length&&r.slice(0,-1).every(a),
d=[s.length>1?s:[],l?r.slice(-1):[],...c.filter(i)],{telling:f}=this,u=d.filter(h=>f(h).length&&!this.staying.
some(p=>o(p,h)));return[r,...u].filter(h=>h[0]).map(h=>({words:h,lost:t,isGuess:h!==r,slack:f(h)[1]?dr:0}))}},
Ps=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var ve=0,Zi=new WeakMap,rt=class n{#t;#e;#s=new Map;#n=new Map;#r=new Map;#o=new Map;phraseOf=Rt(t=>G(this.language.
respelt(E(t)),this.language));claimOf=Rt(t=>ts(t,this.language));keyOf=Rt(t=>q(t,this.language.code));static of(t,e,s){
let r=A(Zi,t,()=>new WeakMap);return A(r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.
language),this.scopes=new Xt(t,this.language),this.#t=s,this.#e=yt(e,this.language);for(let r of e.toSorted((o,i)=>o.
year-i.year))M(this.#s,j(r.number),r)}hadLabel=t=>tt(this.#e,t).length>0;lossesOf(t,e){let s=A(this.#r,e,()=>new Map);
return A(s,t,()=>{let r=(this.#s.get(t)??[]).filter(({year:i,until:c=i})=>c>e),o=`${t} ${r.length}`;return A(this.#n,
o,()=>new Qt(t,r,this))})}labelsOf=t=>this.index.terms.filter(e=>e.classNumber===t).flatMap(({labels:e})=>e);phrasesOf=t=>A(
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
let o=t?tt(this.#e,t):this.#e.terms.filter(l=>l.number===s),i=l=>l&&this.ofLabel(t||l.labels[0],l),c=i(o.findLast(
l=>l.number===s)),a=t&&e?this.ofWording(t,e,ve):H;return c||a.former&&!a.isOwnWords&&!a.member?c??a:a.newClass?
{...a,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:i(o.at(-1))}#i(t,e){return{finding:"reworded",term:e,
label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function Hs(n,t){let[e,s]=await Promise.all([n.terms(
t),n.former(t)]);return rt.of(e,s.terms,n.languageOf)}var Ji=.05,Qi=3;function pr(n,t,e,s){let{suggester:r,index:o}=s,[i]=e.classes;if(!i||nt(e,t)>=Ji*i.share||i.neighbours[0].
likeness<r.scale.least||!Is(t,i,s)||Cs(n,t,e,s))return!1;let{language:c}=o.labels,a=Jt(n,c).at(c.hasHeadFirst?
0:-1);return!a||nt(r.opinion(a),t)<st.plainly}function mr(n,t,{votes:e},s){let r=s.thingsLike(n,t),i=(e.find(({
number:a})=>a===t)?.neighbours??[]).flatMap(({voter:a})=>r.find(({label:l})=>l===a.text)??[]),c=[];for(let{term:a,
label:l}of[...i,...r])c.length<Qi&&!c.some(d=>d.term===a)&&c.push({term:a,label:l});return c}var qt=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],Me=["variant","heading","accepted","official"],qi=["cut-off","general","dependent","lim\
itation"],gr=[...qt,"variant","unknown","dependent","limitation","heading","accepted","official"],ta=.65,ea=.1,
sa=5;function wr(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":qi.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var Lt=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=rt.of(t.index,t.former.
terms,t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)M(this.#r,
this.#c(e.labels[0]),e)}async prepare(){return await Y(this.#n.splice(0),t=>this.#d(t),()=>!0),this}isOfficial=t=>tt(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#a(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#i(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let a=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return a.length?{...r,verdict:"general",offers:[],covered:a}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let c=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!c?!B({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return Dt(t,this.index.classes[e??0]?.kind,this.language)}#i(t,e){
let s=this.#t.vague?.find(([i,c])=>i===e&&qe(t,c,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,sa)}}#a(t){let{wording:e,claimedClass:s}=t,r=Nn(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:p})=>s===null||p===s,i=this.#u(
e),c=i.find(o),a=this.#r.get(this.#c(e))?.find(o),l=this.#h(e).filter(({term:p})=>o(p)),{history:d}=r,f=d?.former!==
void 0&&o({classNumber:j(d.former.number)}),u=f&&!d.isOwnWords;if(c&&(c.citation===this.#t.citation||!(f&&U(d))))
return{verdict:"heading",heading:c,offers:[]};if(a&&!(u&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:a,offers:[]};if(l.length&&!u)return{verdict:"variant",offers:l.filter(({distance:p})=>p===l[0].distance)};
let h=r.verdict==="unknown"&&i.find(({isPart:p,citation:m})=>!p&&m===this.#t.citation);return h?{verdict:"wron\
g-class",heading:h,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#f({wording:r,
claimedClass:s},e);if(!e)return{verdict:"unknown",parts:o,offers:kn(r,s,this.index)};let i=e.opinion(r),c=nt(i,
s??0),a=s&&c<xe?e.neighboursIn(r,s):[],l=a[0]?.likeness>=ta&&n.#l([a],0).length===Ht,[d]=i.classes,f={suggester:e,
scopes:this.scopes,index:this.index},u=s!==null&&!o.some(({verdict:S})=>Me.includes(S)),h=u&&!l&&or(r,s,i,f),p=this.#h(
r).map(({term:S})=>S),m=d?.neighbours.find(({voter:{entry:S}})=>S&&p.includes(S.term)),g=[...m?[{...m,likeness:1}]:
[],...d?.neighbours??[]],w=u&&pr(r,s,i,f)?{usual:d,ground:g[0].voter,kinds:mr(r,s,i,this.scopes)}:void 0,b=i.votes.
find(({number:S})=>S===s)?.neighbours??[],O=g.find(({voter:S,likeness:v})=>S.entry&&v>b[0]?.likeness),y=h||w?[
g]:[O?[O]:[],b,g],$=Math.min(e.scale.least,(d?.neighbours[0].likeness??1)-ea);return{verdict:h?"doubtful-class":
"unknown",parts:o,offers:n.#l(y,$),share:l?void 0:c,suggestion:h||!s?d:void 0,query:w}}static#l(t,e){let s=[];
for(let r of t)for(let{voter:{entry:o},likeness:i}of r){if(i<e||s.length===Ht)break;o&&!s.some(({term:c})=>c===
o.term)&&s.push(o)}return s}#c(t){return q(t,this.index.language)}#f({wording:t,claimedClass:e},s){let r=d=>this.
index.classes[d??0]?.kind==="services",o=Jt(t,this.language),i=o.map(d=>this.#a({wording:d,claimedClass:e})),c=i.
some(({verdict:d})=>Me.includes(d)),a=o.map((d,f)=>{let{verdict:u,offers:h}=i[f],p=()=>{let m=fr(t,f,this.language);
return!m||h.some(({term:g})=>r(g.classNumber))?!!m:!c&&s&&nt(s.opinion(m),e??0)>=st.plainly};return u==="wrong\
-class"&&(r(e)||p())?{wording:d,verdict:"unknown",offers:[]}:{wording:d,verdict:u,offers:h}});return lr(t,this.
language)||/[,，、،]/u.test(t)||a.some(({verdict:d})=>!["unknown","wrong-class"].includes(d))?a:[]}#u(t){if(!this.#e){
this.#e=new Map;for(let[e,s,r]of this.#t.headings)for(let o of[s,...ur(s,this.language)])M(this.#e,this.#c(o),
{classNumber:e,text:s,citation:r,isPart:o!==s})}return this.#e.get(this.#c(t))??[]}#d(t){let e=this.#t.languageOf(
t.language);for(let s of t.labels)for(let[r,o]of ye(s,e))M(this.#s,r,{term:t,label:s,distance:o})}#h(t){for(let s of this.#n.
splice(0))this.#d(s);let e=$e(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.
distance-r.distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[na,ra]=[.5,.15],oa=["wrong-class","doubtful-class","general"];function br(n,t){let{language:e}=n.labels,s=new Set,
r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function c({item:l,verdict:d,offers:f,heading:u,
suggestion:h,fate:p}){return d==="unknown"?i(l.wording)[0]?.number??0:(h?.number??u?.classNumber??f[0]?.term.classNumber)||
j(p?.number??"")}function a(l,d){let f=Ft(l,e);return f?ct(f.service,e)||!f.object?!0:i(f.object).some(({number:u})=>u===
d):!1}return l=>{let{claimedClass:d,isStruck:f,wording:u}=l.item;if(f||(l.refersToNothing=!s.has(d)&&["depende\
nt","limitation"].includes(l.verdict),s.add(d),r?.item.claimedClass!==d&&(r=void 0),n.classes[d??0]?.kind!=="s\
ervices"))return l;let m=r&&!Me.includes(l.verdict)&&!ct(u,e)&&(l.verdict!=="unknown"||ct(r?.item.wording??"",
e))?c(l):0;if(!r||!o(m)||!a(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:g,place:w,position:b}=l;
return{item:g,place:w,position:b,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}return l}}
async function Or(n,t){let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=Vt);for(let s of new Set(
e.map(({item:r})=>r.claimedClass))){let r=n.filter(({item:c,verdict:a,share:l=1})=>c.claimedClass===s&&!c.isStruck&&
!oa.includes(a)&&l>=xe),o=await t.likenessAmong(r.map(({item:c})=>c.wording)),i=(c=Vt)=>na-ra*Math.log10(c/Vt);
for(let c of e)c.item.claimedClass===s&&o(c.item.wording)>=i(c.share)&&Object.assign(c,{verdict:"unknown",suggestion:void 0})}}var[Gs,Ne]=[15e5,2e4],ia=n=>n.length>Gs||n.split(/[^;；؛\n][;；؛\n]/,Ne+2).length>Ne+1,ke=class{#t;#e;#s;#n=new Map;#r=R(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,c,a]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new Lt({index:r,former:o,headings:i,
vague:c,accepted:a.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(ia(t))return"too long";let r=await this.#r.get();await I();let{items:o,
asides:i}=Kt(t,Ut(r.index,this.#t.volume)),c=await this.#o(o,e,s,new Map);return c==="stopped"?c:{...c,asides:i}}ofLines(t,e){
let s=t.map(({label:r,classNumber:o})=>({wording:r,claimedClass:o}));return this.#o(s,e,new Map,this.#n)}async#o(t,e,s,r){
let{language:o}=this.#t,i=await this.#r.get(),c=b=>`${b.claimedClass} ${b.wording}`,a=us(t.map(c)),l=[],d=new Map;
if(!await Y(t,b=>{let O=a[l.length],y=s.get(l.length+1)??s.get(O)??b.claimedClass,$=y===b.claimedClass?b:{...b,
claimedClass:y,readClass:b.claimedClass},S=[$.claimedClass,$.claimedNumber,$.isStruck,q($.wording,o)].join(),v=d.
get(S),_={...v??A(r,`literal ${S}`,()=>i.literal($)),item:$,place:O,position:l.length+1,repeats:v?.position};v||
d.set(S,_),l.push(_)},b=>e(b*.15)))return"stopped";let u=l.filter(({verdict:b,item:O})=>b==="unknown"&&O.wording),
{value:h=null,...p}=await V(this.#i(u.map(({item:b})=>b.wording)));if(!await Y(u,b=>{let{item:O,place:y,position:$,
repeats:S}=b,v=`own ${!!h} ${c(O)}`,_=S?l[S-1]:A(r,v,()=>i.ofOwnWording(O,h));Object.assign(b,_,{item:O,place:y,
position:$,repeats:S})},b=>e(.2+b*.6)))return"stopped";let g=br(i.index,h);if(!await Y(l,b=>l[b.position-1]=g(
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
part:p.wording,classes:l(d(p.offers))}))].filter(({kind:p})=>qt.includes(p)),...r?[{kind:"vague",classes:[]}]:
[],...o?[{kind:"refers-to-nothing",classes:[]}]:[]]}var aa=744*60*60*1e3;function xr(n,t,e){let s=Q(t)?.lists;return(Array.isArray(s)?s:[]).filter(r=>e-r?.deleted<
aa).map(r=>({...ut(r,n),id:String(r.id),deleted:Number(r.deleted)}))}var Er=n=>JSON.stringify({format:1,lists:n});function yr({items:n},t,e,s){let r=rt.of(t,e,s);return n.map((o,i)=>{let c={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...c,classNumber:o.classNumber};let a=r.ofTerm(o);if(a.
term?.number!==o.number)return{...c,history:a,fate:a.former};let{term:l}=a,{classNumber:d,labels:f,language:u}=l,
h=f.includes(o.label)?o.label:f[0];return{...c,history:a,term:l,isReworded:a.finding!=="clear",classNumber:d,label:h,
language:u}})}async function $r({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(c=>c.language===i)),o=await Promise.
all(r.map(i=>Hs(s,i)));return n.flatMap((i,c)=>{let a=o.flatMap(d=>{let{language:f}=d.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?d.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let h=d.ofWording(i.label,i.classNumber,ve);return h.isOwnWords&&!h.newClass?[]:h}),[l]=gt(
a.filter(U));return l?{item:i,at:c,fate:l}:[]})}function Ar(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map;for(let c of n){let a=!c.term&&ht(s,{label:c.label,language:c.language??e});c.classNumber&&M(
o,c.classNumber,{...c,isLeaning:a})}let i=c=>vr(c).flatMap(a=>a.sort((l,d)=>r(l.label,d.label)));return[...o].
sort((c,a)=>c[0]-a[0]).map(([c,a])=>[c,t==="own"?a:i(a)])}function vr(n){let t=[[]];for(let e of n)e.isLeaning?
t.push([e],[]):t[t.length-1].push(e);return t}function Mr(n,{class:t,punctuation:e},s){let{full_stop:r,space:o=""}=e,
[i,c]=[e.item_separator,e.colon].map(d=>d.replace(/^(?=[;:])/,o)),a=({term:d,label:f})=>d?f.replace(/ ?\*/g,"")+
(s?` (${d.number})`:""):f;return n.map(([d,f])=>{let u=vr(f).flatMap(p=>[...new Set(p.map(a))]).join(i);return`${t.
replaceAll("{number}",String(d))}${c}${u}${u.endsWith(r)?"":r}`}).join(`
`)}function Nr(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?ls(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function kr(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],c={name:"",order:"alphabetical",items:[]};
if(o!==null)return Pt(n,o)??{...c,isDamaged:!0};if(i===null)return null;let a=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,d,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let u=s.find(m=>m.number===d&&m.year>
a),h=u?u.language?[]:u.was??u.labels:e.byNumber.get(d)?.labels??[],p=h[Number(f)]??h[0]??"";l.set(d,{kind:"off\
icial",number:d,label:p,language:n.language,version:a})}return{...c,items:[...l.values()]}}function ca(n,t,e){let s=i=>E(i).match(/\d+|[\p{L}\p{M}]+/gu)??[],r=Object.values(t).flatMap(i=>s(i.class.replace(
"{number}"," "))),o=e.labels.language.list("registers.class","registers.number");return s(n).filter(i=>!o.has(
i)&&!r.includes(i))}function zs(n){return{entry:{label:n.labels[0],term:n,words:[],core:[],verbatim:"",start:0,
wordiness:0},rank:N.verbatim,edits:0,needles:[]}}function la([n,t],e,s){if(!t&&n.length<=2)return{hits:[],former:[],
classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,"0"):n.length===5?`0${n}`:
n,o=e.byNumber.get(r);return{hits:o?[zs(o)]:[],former:s.terms.filter(i=>i.number===r&&i.kind!=="reworded").map(
zs)}}function Lr(n,t,e,s){let r=ca(n,s,t),o=[1,2].includes(r.length)&&r.every(h=>/^\d+$/.test(h)),i=o?la(r,t,e):
{hits:[],former:[]},c=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||c.length){let h=[...i.
hits.map(({entry:m})=>m.term.number),...c.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(
m)??[]);return{...i,isNumber:!0,groups:c,hits:p.map(zs)}}let a=X(t.labels,n),l=!!(a.corrected||a.leftOut||!a.hits.
length),d=X(e.labels,n,{asTyped:!0}).hits;if(!d.length&&l){let h=X(e.labels,n);d=h.leftOut?[]:h.hits}let f=new Set(
a.hits.map(({entry:h})=>h.term.number)),u=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>
0||l||p===N.verbatim||!f.has(h.now);return{...a,former:d.filter(u),isGuess:l}}var Tr=["selling","repair","installation","rental","teaching","software"],fa=3,Ks=(n,{list:t})=>Tr.find(e=>t(`\
trades.${e}.verbs`).has(n));function _r(n,t,e){let{list:s,isLittle:r}=t,o=x(n),i=o.join(" "),c=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(c)return{activity:"ordered",object:i.
replace(c[0],"")};let a=b=>!s("trades.idle","phrases.services").has(b),l=b=>{let O=b.findIndex(y=>!r(y));return O<
0?[]:b.slice(O)},d=b=>l(o.filter(O=>O!==b&&a(O))).join(" "),f=l(x(n.split(/[,([]/)[0]).filter(a)),u=f.findIndex(
r),h=u<0?f:f.slice(0,u),p=h.at(t.hasHeadFirst?0:-1)??"",m=Tr.find(b=>s(`trades.${b}.nouns`).has(p));if(m)return{
activity:m,object:d(p)};let g=f.length>1&&!s("trades.also_nouns").has(f[0])&&Ks(f[0],t);if(g)return{activity:g,
object:d(f[0])};let w=e(h.slice(-2))??e([p]);return w&&{activity:w,object:d(p)}}function Le(n,{list:t,text:e}){
let s=x(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=fa);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var ua=6,[da,ha]=[2,3],pa=4;function Ir(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:c}=G(
n,r);if(i.length>da||i.length>c.length||o.length<ha)return[];let a=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:b})=>s[w.classNumber].kind==="goods"&&b.some(O=>a.includes(
O))).map(w=>({entry:w,phrase:G(w.label,r)})).filter(({phrase:w})=>w.head===o),d=l.filter(({phrase:w})=>i.every(
b=>w.core.includes(b)&&!w.denied.includes(b))),f=d.some(({entry:w,phrase:b})=>b.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),u=i.some(w=>!r.forms(w).some(b=>e.vocabulary.has(b))),h=!d.length&&u,p=(h?l:d).filter(
({phrase:w})=>w.opening.every(b=>i.includes(b))).map(({entry:w})=>w).sort((w,b)=>w.wordiness-b.wordiness),m=w=>t.
find(b=>b.number===w)?.share??0,g=p.filter(({term:w},b)=>p.findIndex(O=>O.term.classNumber===w.classNumber)===
b).sort((w,b)=>m(b.term.classNumber)-m(w.term.classNumber));return f||g.length<(h?pa:2)?[]:g.slice(0,ua)}var bt={goods:.9,services:.72,place:.8},Vs=.6,[ma,ga]=[.2,.05],wa=12,[Cr,ba]=[3,3],F=({classes:n})=>n[0]?.neighbours[0].
likeness??0,ot=n=>Object.assign(n,{confidence:"possible"}),Te=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=
t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.get(t.language)}needs(t,e){return[Le(t,this.#n),...[e,this.#i(
t)?.activity].map(s=>this.#a(s))]}advise(t,e=[]){let s=this.#t.opinion(t,e);!e.length&&this.#s?.isUnsureOf(t)&&
s.classes.forEach(ot);let r=this.#l(s),o=e.length>0||!!this.#s?.endsInPhrase(t),i=this.#i(t),c=i?.activity==="\
service"||i?.activity==="ordered",a=!r&&(o||!c&&F(s)>=bt.goods);if(!a&&i){let f=i.activity!=="selling"&&F(s)>=
bt.services,u=this.#u(t,i,s,r&&(o||f));if(u.classes.length)return u}if(!o&&this.#s&&this.#o(t,s),r||!s.classes.
length)return s;let l=!e.length&&this.#s&&this.#f(t,s);if(l)return a?{near:s.near,classes:l.classes.toReversed()}:
l;let d=this.#s?.endsInPhrase(t)?[]:Ir(t,s.votes,this.#e);return d.length?{near:s.near,classes:s.classes.map(ot),
alternatives:d}:s}adviseOn({object:t,activity:e,isPlace:s}){if(e==="making")return this.#i(t)?.activity==="ord\
ered"?this.advise(t):this.#c(t,"goods");if(e)return this.#u(t,{activity:e,object:t},this.#t.opinion(""),!1);let r=this.
advise(t),o=s&&!this.#l(r)&&this.#c(t,"services"),i=F(r)>=bt.goods;return o&&o.classes.length&&(i||F(o)>=bt.place)?
o:r}isTrade(t){return!!this.#s?.tradeOf(x(t).slice(-1))}#o(t,{classes:e}){let s=x(t),[r]=e;if(s.length!==2||r?.
confidence!=="likely")return;let o=this.#n,i=new Set(r.neighbours.slice(0,wa).flatMap(({voter:c})=>c.entry?.words??
[]));for(let c of s.filter(a=>!o.forms(a).some(l=>i.has(l)))){let a=this.#t.opinion(c),[l]=a.classes;if(!l||F(
a)<Vs||a.classes.some(({number:h})=>h===r.number))continue;let d=this.#c(`${c} ${o.text("phrases.services")}`,
"services"),f=[...F(d)>=Vs?d.classes.slice(0,1):[],l],u=[r,...e.slice(1,2),...f,...e.slice(2)].filter(Ys);e.splice(
0,e.length,...u.slice(0,Cr).map(ot))}}#i(t){let e=this.#s,s=()=>e&&_r(t,this.#n,r=>e.tradeOf(r));return A(this.#r,
t,s)}#a(t){return t&&t!=="service"&&t!=="making"?this.#n.text(`trades.${t}.asks`):""}#l({classes:t}){return this.#e.
classes[t[0]?.number]?.kind==="services"}#c(t,e){return this.#t.opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#f(t,e){
let{language:s,vocabulary:r}=this.#e.labels,o=Le(t,this.#n),i=o?this.#t.opinion(o):void 0;if(!i||!this.#l(i)||
F(i)<Math.max(F(e),bt.services))return;let c=d=>x(d).map(f=>s.stem(f)),a=c(i.classes[0].neighbours[0].voter.text);
if(!(s.forms(x(t).at(-1)??"").some(d=>r.has(d))&&!c(o).every(d=>a.includes(d))))return{near:i.near,classes:[i.
classes[0],e.classes[0]].map(ot)}}#u(t,e,s,r){let{activity:o,object:i}=e;if(o==="service")return r?s:[t,Le(t,this.#n)].
filter(Boolean).map(y=>this.#c(y,"services")).reduce((y,$)=>F($)>F(y)?$:y);let c=this.#t.opinion(i);if(this.#n.
list("trades.shops").has(x(t).at(-1)??"")&&this.#l(c)&&F(c)>=bt.services)return r?s:{near:c.near,classes:[...c.
classes.slice(0,2),...this.#d("selling").classes.slice(0,1)].filter(Ys).map(ot)};let l=r&&o!=="software"?s:this.#d(
o,i),[d,...f]=l.classes;if(!d||F(l)<this.#t.scale.least)return{classes:[],near:[]};let h=!this.#l(c)&&F(c)>=Vs?
[Object.assign(ot(c.classes[0]),{isForOwnBrand:!0})]:[],p=this.#l(s)?s.classes.filter(({share:O})=>O>ma):[],m=p.
length>0&&p[0].number!==d.number&&F(s)>=bt.services,g=[...h,...p,...f,...s.classes.filter(({share:O})=>O>ga)].
filter(({number:O})=>O!==d.number).map(ot),b=[...this.#t.neighboursIn(`${this.#a(o)} ${i}`,d.number).filter(({
voter:O})=>O.entry).slice(0,ba),...c.near];return{doing:e,near:b,classes:[m?ot(d):d,...g].filter(Ys).slice(0,Cr)}}#d(t,e=""){
let s=this.#a(t);if(t==="rental"&&s)return this.#c(`${s} ${e}`,"services");let{classes:r,near:o}=this.#c(s,t===
"software"?"goods":"services");return{classes:r.slice(0,1),near:o}}},Ys=({number:n},t,e)=>e.findIndex(s=>s.number===
n)===t;var Oa=3,Sa=C(({list:n})=>{let t=r=>new RegExp(r,"iu"),[e,s]=[n("descriptions.subjects").letters,n("descriptio\
ns.dividers").letters];return{speaks:t(`^(?:${e}|${n("descriptions.openings").letters})[ '\u2019]|\\s${s} ${e}\
 `),divides:t(String.raw`[,;.]\s+(?:${s}\s)?|\s${s}\s`),where:t(String.raw`(?:^|\s)${n("descriptions.where").letters}(?:\s.*)?$`),
own:t(String.raw`^(?:${n("descriptions.own").letters}\s)+`)}});function xa(n,t,e){let s=[n,n+n.at(-1),n.replace(
/e$/,"")];return t?s.map(r=>r+t).find(e):void 0}function Rr(n,{labels:t,classes:e}){let{language:s}=t,{list:r}=s,
{speaks:o,divides:i,where:c,own:a}=Sa(s),[l,...d]=K(n).map(E);if(1+d.length<Oa||!o.test(E(n.trim())))return[];
let f=$=>t.vocabulary.has($),u=r("descriptions.openings");if(u.has(l)&&!u.phrases.map(E).includes(l)&&f(l))return[];
let[h,p,m,g]=[r("descriptions.subjects"),r("descriptions.adverbs"),r("descriptions.indefinite"),r("description\
s.has")],w=$=>[r("descriptions.fillers"),h,p,m].some(S=>S.has($)),b=$=>t.entries.some(({term:S,words:v})=>v.includes(
$)&&e[S.classNumber].kind==="goods"),O=[],y;for(let $ of n.split(i)){let S=K($),v=S.findIndex(St=>!w(E(St))&&!g.
has(E(St)));if(v<0)continue;let _=S.slice(0,v).map(E),[it,...rn]=S.slice(v).filter((St,qr)=>!qr||!w(E(St))),Tt=E(
it),_t=$.slice($.indexOf(it,S.slice(0,v).join(" ").length)).replace(/(?<![\s.!])[\s.!]+$/,""),on=_.some(m.has),
Ge=on||_.some(g.has),an=h.has(_.findLast(St=>!p.has(St))??"")&&!Ge,cn=!Ge&&rn.length>0,ne=cn?Ks(Tt,s)??(r("des\
criptions.makes").has(Tt)?"making":void 0):void 0,It=cn&&!ne&&(an||!y||!b(Tt))&&(xa(s.stem(Tt),s.text("trades.\
deed_ending"),f)??(an&&Tt));(ne||It||Ge||_.some(h.has))&&(y=ne);let ze=_t.slice(ne||It?it.length:0).trim().replace(
a,"").replace(c,""),Ct=!ze||r("descriptions.them").has(ze)?O.at(-1)?.things??O.at(-1)?.object??"":ze,ln=`${It}\
 ${s.text("descriptions.of")} ${Ct}`;It?O.push({text:_t,activity:"service",deed:ln,object:Ct.includes(" ")?ln:
`${Ct} ${It}`}):y?O.push({text:_t,activity:y,object:Ct,things:Ct}):O.push({text:_t,object:_t,isPlace:on})}return O}var Ea=3,ya=.55;function jr(n,{classes:t,doing:e,near:s},r,{language:o,year:i,volume:c}){let[a]=t;if(!a)return[];
let l=y=>G(y,r.labels.language).core,d=l(`${n.text} ${n.object} ${r.labels.language.text("phrases.services")}`),
f=y=>l(y).every($=>wt($,d)),u=(y,$)=>y.flatMap(({voter:{entry:S},likeness:v})=>S&&v>=ya?S:[]).filter(({term:S},v,_)=>_.
findIndex(it=>it.term===S)===v).sort((S,v)=>Number(f(v.label))-Number(f(S.label))).slice(0,$).map(({term:S,label:v},_)=>({
item:{kind:"official",number:S.number,label:v,language:S.language,version:i},classNumber:S.classNumber,isChosen:_===
0&&f(v)})),h=u(e?s.filter(({voter:y})=>y.classNumber===a.number):a.neighbours,Ea),{kind:p}=r.classes[a.number],
m=n.isPlace&&!n.activity?p:e?.object&&e.activity,g=n.deed??n.things??(n.activity||!n.isPlace?e?.object??n.object:
n.text),w=c.captions[`describe_${m}`]?.replace("{goods}",()=>g)??g,b={item:{kind:"own",classNumber:a.number,label:w,
language:o,version:i},classNumber:a.number,isChosen:!0},O=u(t.find(({isForOwnBrand:y})=>y)?.neighbours??[],1);
return[...h[0]?.isChosen?[]:[b],...h,...O.map(y=>({...y,isChosen:!1,isForOwnBrand:!0}))]}var _e=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,c]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let a=0;a<this.#r.length;a++){for(let l=0;l<
8;l++){let d=t[16*a+2*l]??0,f=t[16*a+2*l+1]??0;for(let u=0;u<64;u++)s[64*l+u]=d*r[u>>3]+f*r[u&7]}n.#i(s,this.#r[a],
c)}for(let a=0;a<c.length;a++)e[o[a]]=c[a]*i[a]}static#i(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],c=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=c+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var Dr=32,$a=Math.log(.5),Aa={head_first:!1,links:{",":0,"(":0},after_any_link:$a,ends_part:0,head:0,position:0};
function te(n){let t=n.split(/([,([])/);return t.length===1?x(n).slice(0,Dr):t.flatMap((e,s)=>s%2?e.replace("[",
"("):x(e)).slice(0,Dr)}function ee(n,t=Aa){let e=te(n),s=e.map(c=>Object.hasOwn(t.links,c)),r=[],o=[],i=0;return e.
forEach((c,a)=>{if(s[a]&&(r.length||c===","||c==="(")){r.length&&!o.includes(c)&&(i+=t.links[c]+(o.length?0:t.
after_any_link),o.push(c));return}let d=s[a+(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push(
[c,Math.exp(i+d+t.position*Math.log1p(r.length))])}),r}var va=.8;function Z(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}function Xs(n,t,e){
for(let s=0;s<n.length;s++)n[s]+=e*t[s]}var Ie=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={ends:new Int32Array,
words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;#f={sum:new Float32Array,
products:new Float32Array};constructor(t,e){this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.
dimensions??0}async fill(t){let e=o=>o%1500===1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){
let{text:i,language:c}=t[o];for(let[l,d]of this.#h(i,c)){let f=this.#p(l,c)??this.#m(l,c);this.#n[f]++,this.#o.
push(f),this.#i.push(d)}this.#r.push(this.#o.length);let a=e(o);a&&await a}this.#l=[...this.tables].map(([o,{index:i}])=>{
let c=[...this.#e.get(o)?.values()??[]].flatMap(a=>{let l=this.#s[a];return l?{number:a,vector:l}:[]});return new _e(
i,c)}),this.#c=Float32Array.from(this.#s,(o,i)=>o?.weight??this.#g(this.#n[i]));let s=new Float32Array(this.dimensions);
for(let o=0;o<t.length;o++){this.#w(this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}this.#f={sum:s,
products:new Float32Array(this.#s.length)};let r=new Float64Array(this.#o.length+1);return this.#a={ends:new Int32Array(
this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:r},this}similarities(t,e){let s=this.#u(
t,e);if(!s)return null;for(let r of this.#l)r.multiply(s.sum,s.products);return this.#d(s.products,s.scale)}similaritiesWith(t,e,s,r=1/0){
let o=this.#u(t,e);if(!o)return null;let{sum:i,products:c,scale:a}=o,{ends:l,words:d,weights:f}=this.#a,u=this.#s,
h=new Float32Array(s.length);for(let p=0;p<s.length;p++){let m=s[p],g=0;for(let w=m?l[m-1]:0;w<l[m];w++){let b=d[w],
O=c[b]===0?u[b]:void 0;O&&(c[b]=Z(i,O.direction)),g+=f[w]*c[b]}if((h[p]=g*a)>=r)break}return h}#u(t,e){let{isStopWord:s}=this.#t(
e),r=this.#f.sum.fill(0),o=this.#f.products.fill(0),i=this.tables.get(e),c=0,a=!1,l=this.#h(t,e),d=i?.withPhrases(
l)??l;for(let[f,u,h]of d){let p=h??i?.vector(f),m=p?void 0:this.#p(f,e),g=m!==void 0&&!this.#s[m],w=p?[p]:!g&&
i?.relatives(f)||[],b=(p?u:u*va)/w.length;a||=(w.length>0||g)&&!s(f);for(let O of w)Xs(r,O.direction,b*O.weight);
g?c+=(o[m]=u*this.#c[m])**2:p||(c+=(u*this.#g(0)/2)**2)}return a?{sum:r,products:o,scale:(c+Z(r,r))**-.5}:null}#d(t,e){
let{ends:s,words:r,weights:o,totals:i}=this.#a;for(let a=0,l=0;a<r.length;a++)i[a+1]=l+=o[a]*t[r[a]];let c=new Float32Array(
s.length);for(let a=0,l=0;a<s.length;a++){let d=i[s[a]];c[a]=(d-l)*e,l=d}return c}lengthOfSum(t){let e=new Map;
for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#i[i]);
let s=new Float32Array(this.dimensions),r=0;for(let[o,i]of e){let c=this.#s[o]?.direction;c?Xs(s,c,i):r+=i**2}
return Math.sqrt(r+Z(s,s))}#h(t,e){let s=this.tables.get(e);return s?s.withParts(ee(t,s.index.weighting)):ee(t)}#p(t,e){
let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(
r=>s.has(r))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(
e)??new Map).set(t,s)),this.#n.push(0),s}#g(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#w(t,e,s){
let[r,o]=[this.#o,this.#i],i=0;for(let a=t;a<e;a++){let l=o[a]*=this.#c[r[a]],d=this.#s[r[a]]?.direction;if(d)
Xs(s,d,l);else for(let f=t;f<=a;f++)r[f]===r[a]&&(i+=(f<a?2:1)*l*o[f])}let c=(i+Z(s,s)||1)**-.5;for(let a=t;a<
e;a++)o[a]*=c}};var Zs=.45,Ma=.7,Na=6,Ce=(n,t)=>n.length>2&&!k(n)&&t.vector(n)!==void 0;function ka(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function Fr(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(a=>e.vector(a)??[]).map(({direction:a})=>a);if(i.length===1)return i[0];
let c=new Float32Array(e.index.dimensions);for(let a of i)for(let l=0;l<c.length;l++)c[l]+=a[l];return c});return Z(
r,r)?Z(s,r)/Math.sqrt(Z(s,s)*Z(r,r)):1}function Re(n,t,e){let s=x(t),r=s.filter(u=>Ce(u,e));if(!r.length)return{
...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!x(n.leftOut.join(" ")).some(h=>Ce(h,e))?n:{hits:[]},
completions:[]};let o=r.map(u=>e.language.forms(u)),i=new Map,c=new Map,a=(u,h)=>{let p=i.get(`${u} ${h}`)??Fr(
[u],[h],e);return i.set(`${u} ${h}`,p),p};function l({entry:u,rank:h,needles:p}){return h<=N.plural||h===N.near&&
s.length>2&&u.words.length===s.length?!0:r.every((m,g)=>{if(o[g].some(S=>u.words.includes(S)))return!0;let w=u.
words.filter(S=>o[g].some(v=>S.includes(v))),b=w.length||h!==N.near?w:p.filter(S=>!s.includes(S)&&ka(m,S,e)),O=p.
slice(s.length).flatMap(S=>e.language.forms(S)),y=Math.max(...b.map(S=>O.includes(S)?1:a(m,S)));if(y>=(h===N.near?
Zs:Ma)||(!b.length&&p.includes(m)||y>=Zs)&&Fr(s,u.core,e)>=Zs)return!0;for(let S of m===s.at(-1)?w:[])S.startsWith(
m)&&c.set(S,(c.get(S)??0)+1);return!1})}let d=n.hits.filter(l),f=[...c].sort((u,h)=>h[1]-u[1]).slice(0,Na).map(
([u])=>u);return{hits:d,corrected:n.corrected&&d[0]&&de(d[0]),completions:f}}var La=30;function Wr(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=Re(n,t,e),c=Re({hits:n.
former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:c,isGuess:!!(r||o||!s.length)}}
function Ta({rank:n,entry:{core:t,words:e}},s){return n<=N.exact||n===N.plural&&(t.length===e.length||x(s).length>
t.length)}var je=class{#t;#e;#s;#n=R(async()=>{let t=[];for(let e of await this.#e.accepted())await I(),t.push(
yt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async first(t,e){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(e),r=Wr(t,e,s);
if(s?r.hits.length:r.hits[0]?.rank<=N.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)return null;let o=x(
t.corrected),i=x(e).filter(a=>!o.includes(a)),{value:c}=await V(this.#s.tableFor(i));return c&&i.some(a=>Ce(a,
c))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let s=await this.#e.terms(),o=t.isGuess&&
!this.#t.volume.leftOut?.includes("description")?Rr(e,s):[],{value:i,...c}=await V(this.#r(o.length?o:[{text:e,
object:e}],s));if(!i)return{...t,...c};let{suggester:a,adviser:l}=i;if(o.length&&a.tables.size){let O=o.map(y=>{
let $=l.adviseOn(y);return{...y,classes:$.classes,proposals:jr(y,$,s,this.#t)}});return{hits:[],former:[],parts:O}}
let d=Wr(t,e,a.tables.get(this.#t.language)),f=d.leftOut?[]:d.hits.filter(O=>Ta(O,e)).map(({entry:O})=>O),u=d.
corrected&&!d.leftOut&&!l.isTrade(e)?d.corrected:e,{classes:h,near:p,alternatives:m}=l.advise(u,d.corrected&&u===
e?[]:f);if(!a.tables.size)return{...d,classes:h};let g=new Set(d.hits.map(({entry:O})=>O.term)),w=p.flatMap(({
voter:{entry:O}})=>O&&!g.has(O.term)&&g.add(O.term)?O:[]);if(!d.hits.length&&!w.length&&t.hits[0]?.rank===N.prefix)
return t;let b=w.slice(0,La).map(O=>({entry:O,rank:N.near,edits:0,needles:[]}));return{...d,classes:h,alternatives:m,
near:b}}async#r(t,e){let s=await this.#s.suggesterFor(t.flatMap(({text:o,object:i})=>[o,i])),r=new Te(s,e);return await this.#s.
tableFor(t.flatMap(({object:o,activity:i})=>r.needs(o,i))),{suggester:s,adviser:r}}async inOtherLanguages(t){let e=Object.
keys(this.#t.volume.languages).filter(r=>r!==this.#t.language);return(await Promise.all(e.map(r=>this.#e.terms(
r)))).map(r=>{let{hits:o}=X(r.labels,t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===
r.language)}}).filter(({hits:r})=>r.length)}async amongAccepted(t,e){let s=await this.#n.get(),r=this.#s.tableAtHand(
t),o=({term:f,words:u})=>`${f.classNumber} ${u}`,i=new Set(e.map(({entry:f})=>o(f))),c=/\d/.test(t)&&P(t,this.#t.
language).toUpperCase(),a=c&&(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===c||f.groups?.some(u=>a.
includes(u));return s.flatMap(f=>{let u=c?f.entries.filter(({term:m})=>l(m)):[],h=u.length||a.length?{hits:u.map(
m=>({entry:m,rank:N.verbatim,edits:0,needles:[]}))}:X(f,t,{asTyped:!0}),{hits:p}=r?Re(h,t,r):h;return p.filter(
({entry:m})=>!i.has(o(m))).map(m=>({hit:m,labels:f}))}).sort((f,u)=>f.hit.rank-u.hit.rank||f.hit.entry.label.length-
u.hit.entry.label.length)}};var qs={};L(qs,{ENCODINGS:()=>_a,encodingOf:()=>Qs});var Js={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},_a=["utf-8","utf-16le","\
utf-16be",...Object.keys(Js)],[Ia,Ca]=[2e3,3e4],Ra=4;function Qs(n,t){let e=String.fromCharCode(...n.subarray(
0,Ia));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(Js).find(([,a])=>a.split(" ").includes(t.language.
code.slice(0,2))),o=a=>{let l=new TextDecoder(a).decode(n.subarray(0,Ca)),d=f=>f.length>=Ra&&/[^ -~]/.test(f)&&
!(k(f)&&/[a-z]/i.test(f));return ms(l.match(/[\p{L}\p{M}]+/gu)?.filter(d).join(" ")??"",t)},i=[...r?.slice(0,1)??
[],...Object.keys(Js)],c=i.map(o);return i[c.indexOf(Math.max(...c))]}function Pr(n,t){let e=[...vt(n)];return e.some(({cells:r})=>r.length>1)&&!zt(e,t)?n.trim():tn(e)}function tn(n){
let t=e=>{let s=e.trim().replace(/[^\S\n]+/g," ").replace(/^'(?=[=+\-@])/,"");return s.includes(`
`)&&n[0].cells.length>1?Br(s):s};return n.map(({cells:e})=>e.map(t).join("	")).join(`
`)}var Br=n=>`"${n.replaceAll('"','""')}"`;function Hr(n){let t=e=>Br(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var[ja,Da]=[101010256,33639248],[Ur,Fa]=[22,65535],Gr=4294967295,Ot=class extends Error{};function Wa(n){let t=new DataView(
n.buffer,n.byteOffset,n.length),e=c=>t.getUint16(c,!0),s=c=>t.getUint32(c,!0),r=n.length-Ur;for(;s(r)!==ja;)if(--r<
n.length-Ur-Fa)throw new Error("no zip");let o=new Map,i=s(r+16)===Gr?s(s(r-12)+48):s(r+16);for(;s(i)===Da;){let c=i+
46+e(i+28),a=new TextDecoder().decode(n.subarray(i+46,c)),l=c;for(;l<c+e(i+30)&&e(l)!==1;)l+=4+e(l+2);let[,d,f]=[
24,20,42].map(h=>s(i+h)===Gr?s((l+=8)-4):s(i+h)),u=f+30+e(f+26)+e(f+28);o.set(a.toLowerCase(),{isPacked:e(i+10)>
0,data:n.subarray(u,u+d)}),i=c+e(i+30)+e(i+32)}return o}function zr(n,t){let e=Wa(n),s=t;return async r=>{let o=e.
get(r.toLowerCase());if(!o)return;let i=16384,c=0,a=new ReadableStream({pull:u=>c<o.data.length?u.enqueue(o.data.
slice(c,c+=i)):u.close()}),l=(o.isPacked?a.pipeThrough(new DecompressionStream("deflate-raw")):a).getReader(),
d=new TextDecoder,f="";for(let u=await l.read();!u.done;u=await l.read()){if((s-=u.value.length)<0)throw await l.
cancel(),new Ot;f+=d.decode(u.value,{stream:!0})}return f}}var Pa=5,Ba=2e4,[Ha,Ua]=[1462,2958465],Ga=/^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/,za=/<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g,
Ka={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},De=n=>n.replace(/&(#?)(\w+);/g,(t,e,s)=>e?String.fromCodePoint(+`\
0${s}`):Ka[s]??t).replace(/_x([\da-f]{4})_/gi,(t,e)=>String.fromCharCode(parseInt(e,16)));async function se(n="",t){
let e=n.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,(r,o)=>o.replaceAll("&","&amp;").replaceAll("<","&lt;")),s=0;
for(let[,r,o,i,c]of e.matchAll(za)){let a=l=>{for(let[,d,,f]of i.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))if(d===
l)return De(f);return""};t(r+o,a,i.endsWith("/")?"":c),++s%Ba===0&&await I()}}async function Va(n){let t=[],e=!1;
return await se(n,(s,r,o)=>{s==="si"?t.push(""):s.endsWith("rPh")?e=s==="rPh":s==="t"&&!e&&(t[t.length-1]+=De(
o))}),t}async function Ya(n){let t=new Map,e=[],s=!1;return await se(n,(r,o)=>{let i=o("numFmtId");r==="numFmt"?
t.set(i,/[dy]/i.test(o("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g,""))):r.endsWith("cellXfs")?s=r==="cel\
lXfs":r==="xf"&&s&&e.push(t.get(i)??Ga.test(i))}),e}function Kr(n){let[,t="",e]=n.match(/^([A-Z]{1,3})(\d+)$/)??
[];return[[...t].reduce((s,r)=>s*26+parseInt(r,36)-9,0)-1,Number(e)]}async function Xa(n,{strings:t,isDateStyle:e,
firstDay:s,spend:r}){let o=[],i=[],[c,a,l,d,f,u]=[0,-1,0,"",!1,!1],h=g=>{if(!g)return;o.at(-1)?.line!==c&&o.push(
{line:c,cells:[]});let{cells:w}=o[o.length-1];r(g.length+Math.max(0,a-w.length)),w[a]=(w[a]??"")+g,l=Math.max(
l,a+1)},p=g=>{if(d==="s")return t[Number(g)].toString();if(d==="b")return g==="1"?"TRUE":"FALSE";let w=d==="n"?
Number(g):NaN;return f&&w>=1&&w<=Ua?me(w+s):De(g)};await se(n,(g,w,b)=>{if(g==="row")[c,a]=[Number(w("r"))||c+
1,-1];else if(g==="c"){let[O]=Kr(w("r"));a=O<0?a+1:O,[d,f]=[w("t")||"n",e[Number(w("s"))]]}else g==="v"&&b?h(p(
b)):g.endsWith("rPh")?u=g==="rPh":g==="t"&&!u?h(De(b)):g==="mergeCell"&&i.push(w("ref").split(":").flatMap(Kr))}),
r(o.length*l);let m=new Map(o.map((g,w)=>[g.line,w]));for(let[g,w,,b]of i){let O=m.get(w)??o.length,y=o[O]?.cells[g];
for(let $=O+1;y&&o[$]?.line<=b;$++)r(y.length),o[$].cells[g]??=y}return o.map(g=>({...g,cells:Array.from({length:l},
(w,b)=>g.cells[b]??"")})).filter(({cells:g})=>g.some(w=>w.trim()))}async function Vr(n,t){let e=zr(n,Pa*t),s=await e(
"xl/workbook.xml");if(s===void 0)return;let r=new Map;await se(await e("xl/_rels/workbook.xml.rels"),(d,f)=>{let u=f(
"Target").replace(/^(?!\/)/,"/xl/").slice(1);r.set(f("Id"),u).set(f("Type").split("/").at(-1)??"",u)});let o=d=>e(
r.get(d)??""),i=t,c={strings:await Va(await o("sharedStrings")),isDateStyle:await Ya(await o("styles")),firstDay:0,
spend(d){if((i-=d)<0)throw new Ot}},a=[];await se(s,(d,f)=>{d==="sheet"?a.push([f("name"),f("id")]):d==="workb\
ookPr"&&/1|true/.test(f("date1904"))&&(c.firstDay=Ha)});let l=[];for(let[d,f]of a){let u=await o(f);if(u===void 0)
throw new Error(`the sheet ${d} is missing`);l.push({name:d,rows:await Xa(u,c)})}return l.filter(({rows:d})=>d.
length)}var Za=200,Ja={audit_is_xls:/^\xd0\xcf.\xe0/,audit_is_ods:/^PK[^]*opendocument\.spreadsheet/,audit_is_pdf:/^%PDF/,
audit_is_xml:/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/};async function Yr(n,t){
let e=String.fromCharCode(...n.subarray(0,Za).filter(Boolean)),[s]=Object.entries(Ja).find(([,r])=>r.test(e))??
[];if(s||!/^PK[^ -~]/.test(e))return{refusal:s};try{let r=await Vr(n,t);return r?.length?{sheets:r}:{refusal:r?
"nothing_to_check":"audit_workbook"}}catch(r){return{refusal:r instanceof Ot?"too_long":"audit_damaged"}}}function Qa(n,t,e){let[s,r]=[pt(n.items),pt(t.items)],[o,i,c]=[s,r,pt(e.items)].map(f=>new Set(f)),a=s.join(`
`)===[...c].join(`
`),l=n.items.filter((f,u)=>i.has(s[u])||!c.has(s[u])),d=t.items.filter((f,u)=>!c.has(r[u])&&!o.has(r[u]));return{
...n,name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:a?t.items:[...l,...d]}}function Xr(n,t,e){
let s=(i,{id:c})=>i.find(a=>a.id===c),r=n.lists.flatMap(i=>{let[c,a]=[s(t.lists,i),s(e.lists,i)];if(!a||c===a)
return i;let l=Qa(i,c??{...a,items:[]},a);return c||l.items.length?l:[]});t.lists.forEach((i,c)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(c,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var qa={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},tc={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[ec,sc,nc]=[.002,.02,.9],en=10,[rc,oc]=[.35,.05],ic=.6,Zr={within:.2,itself:.99},ac=4,Jr={from:.85,
gain:4},Fe=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function nn(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var sn=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=Fe(this.unsorted)}},We=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?qa:tc}async add(t){let e=await this.spaceOf(t);this.#e.
length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.
push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,sums:o}=this.#r(
t,e,s),i=this.#i(r,o,new Set(e.map(({term:u})=>u.classNumber))),{least:c,sure:a,likely:l}=this.scale,d=s?c*ic:
c;if(!r.some(({likeness:u})=>u>=d))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(u=>u.share>=ec).
filter(u=>u.share>=sc||i[0].share<nc||u.neighbours[0].likeness>=c).map(u=>{let h=u.share>=l&&u.neighbours[0].likeness>=
a;return Object.assign(u,{confidence:h?"likely":"possible"})});return{votes:i,classes:f,get near(){let u=r.reduce(
(h,{likeness:p})=>p<Zr.itself?Math.max(h,p-Zr.within):h,c);return Fe(r.filter(({voter:h,likeness:p})=>h.entry&&
p>=u))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,
o)??new Float32Array,c=[];for(let a=0,l=this.scale.least;a<i.length;a++)i[a]<l||(c.push({voter:r[o[a]],likeness:i[a]}),
c.length===2*en&&(l=Math.min(1,Fe(c).splice(en)[0].likeness)));return Fe(c).slice(0,en)}hasTextLike(t,e,s){let r=this.#n[e]??
[];return this.#e[0].space.similaritiesWith(t,this.language,r,s)?.some(i=>i>=s)??!1}spaceOf(t){return new Ie(this.
tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);return this.#n.
map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await this.spaceOf(t.map(
r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.
map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,(d,f)=>s(f));for(let[d,{classes:f}]of this.#e.
entries())for(let u=0;u<f.length;u++)l[f[u]]||r[d]?.fill(0,u,u+1)}let o=new Float64Array(this.#s.length),i=0;for(let[
l,d]of r.entries())d&&(i=Math.max(i,n.#o(d,this.#e[l].classes,l?o.slice():o)));let c=Math.max(oc,Math.min(i,Jr.
from)-rc),a=[];for(let[l,d]of r.entries()){if(!d)continue;let{voters:f}=this.#e[l];for(let u=0;u<d.length;u++)
d[u]>c&&!(e.length&&e.includes(f[u].entry))&&a.push({voter:f[u],likeness:d[u]})}return{neighbours:[...e.map(l=>({
voter:nn(l),likeness:1})),...a],sums:o}}static#o(t,e,s){let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=
i,i>r&&(r=i)}return r}#i(t,e,s){let{from:r,gain:o}=Jr,i=[];for(let f of t){let{likeness:u,voter:{classNumber:h}}=f,
p=i[h]??=new sn(h),m=e[h]/this.#s[h]||0,g=Math.max(0,u-r)/(1-r);p.share+=Math.exp((u-1)/this.scale.temperature+
this.scale.centre*m+o*g),p.unsorted.push(f)}let c=i.filter(Boolean),a=()=>c.reduce((f,{share:u})=>f+u,0),l=a();
for(let f of c)s.has(f.number)&&(f.share+=ac*l);let d=a();for(let f of c)f.share/=d;return c.sort((f,u)=>u.share-
f.share)}};var Pe=class{#t;#e;#s=new Map;constructor(t,e){this.#t=e,this.#e=new Set(t);for(let s of t.toSorted().reverse())
this.#s.set(e.stem(s),s)}of(t,e=this){if(t.length>60)return[];let s=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let a=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of s.sort(
(d,f)=>d.parts.length-f.parts.length)){let d=a.map(u=>t.slice(l.end,u)),f=this.#n(d,e);if(f){if(i===t.length)return[
...l.parts,f];s.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,c)=>t.slice(c)).slice(3,-4),o=this.#n(
r,e);return o?[o]:[]}#n(t,e){for(let s of t.filter(({length:r})=>r>=3)){if(this.#e.has(s)||e.#e.has(s))return s;
let r=this.#t.stem(s),o=this.#s.get(r)??e.#s.get(r);if(o)return o}}};var cc="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Qr=Uint8Array.from({length:128},(n,t)=>cc.
indexOf(String.fromCharCode(t))),lc={letters:5,share:.5},fc=/^[a-z\d]{1,2}$/,uc=.7,Be=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Set;#i=new Map;#a=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#l(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#c(
t);e>=0&&e===this.#c(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#l(t).size===0}#l(t){let e=t.
filter(s=>!this.#e.has(s)&&!fc.test(s)).map(s=>this.#c(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#c(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=e.split(" ");this.#s.set(t,r),this.#i.delete(
typeof t=="number"?t:-1);let o=this.index.dimensions/2+1;r.forEach((i,c)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.
slice(c*o,(c+1)*o))})}async loadPhrases(){if(!this.index.hasPhrases)return;let{phrases:t,vectors:e,trades:s}=await this.#t.
loadData(`words/${this.language.code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.
replace("?",""),e.slice(i*r,(i+1)*r)),this.#r.add(o.replace("?","").split(" ").at(-1)),o.endsWith("?")&&this.#o.
add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let c of i)this.#a.set(c,o)}#f(t){return t.map(e=>this.
language.stem(e)).join(" ")}tradeOf(t){return this.#a.get(this.#f(t))}isUnsureOf(t){return this.#o.has(this.#f(
x(t)))}endsInPhrase(t){let e=x(t).filter(s=>!/^services?$/.test(s));return[2,3].some(s=>this.#n.has(this.#f(e.
slice(-s))))}withParts(t){if(!this.language.joints.length)return t;let e=s=>A(this.#i,s,()=>{let r=s<0?["core",
"accepted"]:[s];return new Pe(r.flatMap(o=>this.#s.get(o)??[]),this.language)});return t.flatMap(([s,r])=>{let o=this.
vector(s)?[]:e(-1).of(s,e(this.#c(s)));return[...o.slice(0,-1).map(c=>[c,r*uc]),[o.at(-1)??s,r]]})}withPhrases(t){
if(!this.#n.size)return t;let e=t.map(([o])=>this.language.stem(o)),s=o=>o.reduce((i,[,c])=>i+c,0),r=[];for(let o=t.
length,i;o>0;o-=i){let c=u=>e.slice(o-u,o).join(" ");i=(this.#r.has(e[o-1])?[3,2]:[]).find(u=>u<=o&&this.#n.has(
c(u)))??1;let l=i>1&&this.#n.get(c(i));if(!l){r.push(t[o-1]);continue}let d=t.slice(o-i,o),f=d.map(([u])=>u).join(
" ");r.push([f,s(d)/s(ee(f,this.index.weighting)),this.#u(l)])}return r}vector(t){let e=this.#e.get(t);if(typeof e==
"object")return e;e&&this.#e.set(t,this.#u(e));let s=this.language.forms(t).find(r=>this.#e.has(r));return s?this.
vector(s):void 0}relatives(t){let{letters:e,share:s}=lc,r=this.#s.get(this.#c(t))??[];for(let o=t.length;o>=Math.
max(e,s*t.length);o--){let i=t.slice(0,o),c=r.filter(a=>a.startsWith(i));if(c.length)return c.flatMap(a=>this.
vector(a)??[])}return[]}#u(t){let{dimensions:e,levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(
e),c=new Uint8Array(e/2),a=0;for(let d=0;d<e;d++){let f=c[d>>1]=Qr[t.charCodeAt(1+(d>>1))];i[d]=s[d&1?f&7:f>>3],
a+=i[d]**2}let l=a**-.5;for(let d=0;d<e;d++)i[d]*=l;return{direction:i,codes:c,scale:l,weight:Math.exp((Qr[t.charCodeAt(
0)]-r)/o)}}};var dc=500,He=class{#t;#e;#s=R(async()=>{let t=s=>Be.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=R(()=>this.#o());#r=R(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%dc===0&&await I();for(let i of te(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=te(t);V(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&V(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(te(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(a=>Promise.
all([...a.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([a,l,d,f,u])=>{let h={inClass:a,role:l,language:d,
text:f};return u.map(([p,m=f])=>({text:m,language:d,classNumber:p,item:h}))}),i=new We(await this.#s.get(),this.#t.
language,this.#e.languageOf);await I();let c=s.labels.entries.map(nn);return await I(),await i.add([...c,...o]),
i}};function hc(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new le(n,s),o=new He(n,r),i=new je(n,r,o),c=new ke(n,r,o),{languageOf:a}=r,l=a(n.language),d=()=>{
let f=r.termsAtHand();return f?Ut(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:x,spellings:K,isUnspaced:k,forms:(f,u)=>a(u).forms(f)},query:{answer:(f,u,h)=>Lr(f,u,h,e),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:I,tableFor:o.tableFor.bind(o),suggesterFor:o.suggesterFor.
bind(o)},fates:{isNarrowed:B,isTouched:U},pasted:{parse:(f,u)=>Kt(f,{language:l,...u})},check:{run:c.run.bind(
c),ofLines:c.ofLines.bind(c),alarmsOf:Sr,asListItem:c.asListItem.bind(c),asListItems:c.asListItems.bind(c),isSameGoods:c.
isSameGoods.bind(c),inSlices:Y,MOST_ITEMS:Ne,MOST_CHARACTERS:Gs},Verdicts:class extends Lt{static ALL=gr;static NEEDING_ATTENTION=qt;static captionOf=f=>n.
t(wr(f));constructor(f,u,h,p){super({index:f,former:u,headings:h,accepted:p,citation:t,languageOf:a})}},draft:{
lines:(f,u,h)=>yr(f,u,h,a),touched:(f,u)=>$r(f,[n.language,u],Object.keys(e),r),byClass:(f,u,h)=>Ar(f,u,h,a),coverage:On,
asText:(f,u,h)=>Mr(f,e[u],h)},edits:{namesOf:pt,wordingsIn:f=>Ts(f,d()),lacking:ue.bind(null,a),replaced:yn.bind(
null,a),withText:$n.bind(null,a),coverChanges:An.bind(null,a)},listFormats:{...fs,asDeleted:Er,deletedFrom:xr.
bind(null,n),undone:Xr,shelfFrom:is.bind(null,n),asFile:as.bind(null,n),fromFile:cs.bind(null,n),fromFragment:Pt.
bind(null,n)},filing:{asFragment:Nr.bind(null,n),fromFragment:(f,u)=>kr(n,f,u,r.formerAtHand())},fileFormats:{
decoded(f){let u=Qs(new Uint8Array(f),d());return u&&new TextDecoder(u).decode(f)},csvAsPasted:f=>Pr(f,d()),asCsv:Hr,
asPasted:tn,opened:Yr}}}var Ue=Reflect.get(globalThis,"nicepress");Ue?.inflections&&!Ue.indexes&&Object.assign(
Ue,hc(Ue));nicepress.engineModules??={"engine/audit/dates.js":{...Ss},"engine/check/drafting.js":{...es},"engine/history/\
fates.js":{...Rs},"engine/history/history.js":{...Us},"engine/history/losses.js":{...Bs},"engine/maps.js":{...Ke},
"engine/parse/lexicon.js":{...gs},"engine/parse/specification.js":{..._s},"engine/tables/columns.js":{...Ms},"\
engine/tables/encodings.js":{...qs},"engine/tables/pairs.js":{...$s},"engine/tables/rows.js":{...Ns},"engine/t\
ables/titles.js":{...Es},"engine/waiting.js":{...os},"engine/words/language.js":{...Ze},"engine/words/phrase.j\
s":{...Ds},"engine/words/text.js":{...Ye}};})();
