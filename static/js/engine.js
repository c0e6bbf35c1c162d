// Made from engine/ by `npm run bundle`.
(()=>{var Xr=Object.defineProperty;var k=(n,t)=>{for(var e in t)Xr(n,e,{get:t[e],enumerable:!0})};var qe={};k(qe,{claimedPartsOf:()=>Qe,claimsAsItStands:()=>Je,explanationOf:()=>Ze,leaningOf:()=>_t,namingOf:()=>Xe,
sellingWordOf:()=>ot,serviceAbout:()=>It});var K=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),[Zr,Jr]=[600,3],Qr=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\
\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${Zr}}[)\uFF09\\]\u3011}]`,"g");function L(n,t){if(!t.test(n))return[n];let e=n;
for(let o=0;o<Jr&&/[(（[【{]/.test(e);o++)e=e.replace(Qr,i=>"x".repeat(i.length));let s=0;return[...[...e.matchAll(
new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.index+o[0].length)-o[0].length)),n.slice(s)]}var Ye={};k(Ye,{LONGEST_WORD:()=>Tt,Language:()=>ne,languagesOf:()=>Ve,perLanguage:()=>_});var Ue={};k(Ue,{fileUnder:()=>$,remembered:()=>E,withLast:()=>Lt});function E(n,t,e){let s=n,r=s.get(t);return r===
void 0&&!s.has(t)&&s.set(t,r=e()),r}function $(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}function Lt(n){let t;return e=>(t=
t?.text===e?t:{text:e,value:n(e)}).value}var Ke={};k(Ke,{distance:()=>rt,fold:()=>x,isUnspaced:()=>N,spellings:()=>mt,verbatim:()=>W,withoutEnd:()=>gt,
wordsOf:()=>O});var on={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"\
th",\u0131:"i",\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",
\u0643:"\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",
j:"\u0458",s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",
\u09B0:"\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},qr=new RegExp(`[${Object.keys(
on).join("")}]`,"g"),to=/.{1,500}/gsu,ze=/[\p{L}\p{N}\p{M}]+/gu,eo=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn\
})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),so=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
no=/[ァ-ヶ]/g,an=/[^\0-\x7f]/,rn=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),N=n=>so.test(
n);function x(n){let t=n.toLowerCase();return an.test(t)?t.normalize("NFKD").toLowerCase().replace(eo,"").replace(
qr,e=>on[e]).replace(no,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),
ro):t}function ro(n){let t=n.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-
e-1));)e++;return String(e%10)}function mt(n){let t=s=>Array.from(rn.segment(s),({segment:r})=>r);return(n.normalize(
"NFC").match(ze)??[]).flatMap(s=>rn&&N(s)?(s.match(to)??[]).flatMap(t):s)}function O(n){return an.test(n)?N(n)?
mt(n).flatMap(t=>x(t).match(ze)??[]):x(n).match(ze)??[]:n.toLowerCase().match(/[a-z\d]+/g)??[]}function W(n,t){
let e=n.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s{2,}|[^\S ]/g," ").trim()}function gt(n,t){let e=n.length;for(;e>0&&t.test(n[e-1]);)e--;return n.
slice(0,e)}function rt(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.length&&n[s]===t[s];)
s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,a)=>rt(n.slice(
s+i),t.slice(s+a),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):e)}var cn=String.raw`[\p{L}\p{M}\p{N}]`,oo={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},un=n=>n.replace(/[-* './^]/g,t=>oo[t]??`\\${t}`),ln=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!N(n);function fn(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(c=>ln(c[0])===s&&ln(c.slice(-1))===r),
[i,a]=[s?`(?<!${cn})`:"",r?`(?!${cn})`:""];return o.length?`${i}(?:${o.map(un).join("|")})${a}`:[]}).join("|")||
"(?!)"})`}var se=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(x)])].sort((i,a)=>a.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${fn(r)})`:"";this.phrases=
t,this.words=`(?:${o}${fn(s)})`,this.letters=`(?:${o}(?:${s.map(un).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var io=3,Tt=100,dn=2e4,ne=class{#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){this.code=t,this.#t=
{prefixes:[],shortest:0,...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.
keys()].map(({length:i})=>i)),this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=new Map;
for(let i of e.denials??[])$(this.denials,i[0][0],i);let[s,r]=[new Set(e.stops),new Set(e.links)],o=(e.denials??
[]).flatMap(([i,a])=>a?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),this.endsOpening=i=>r.has(i)&&
!o.includes(i)}list=(...t)=>E(this.#o,t.length>1?String(t):t[0],()=>new se(t.flatMap(e=>this.#t.lists?.[e]??[])));text=t=>this.#t.
lists?.[t]?.[0]??"";stem(t){return t.length>Tt?t:(this.#r.size>dn&&this.#r.clear(),this.#r.get(t)??E(this.#r,t,
()=>this.#a(t)))}#a(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let r=this.#e.get(
e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).slice(1)}return t}forms(t){return t.
length>Tt?[t]:(this.#n.size>dn&&this.#n.clear(),E(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#l(t):this.#c(
t)])]))}respelt(t){return this.#i??=ao(this.code),this.#i.reduce((e,[s,r])=>e.replaceAll(s,r),t)}#c(t){let e=this.
stem(t),s=`^${e}`,r=[];for(let[i,a]of this.#e)s.endsWith(a)&&r.push((s.slice(0,s.length-a.length)+i).slice(1));
let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,a)=>o(i)-o(a))}#l(t){let e=[
"",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(c=>s.filter(l=>c.startsWith(
l)).map(({length:l})=>c.slice(l))).flatMap(c=>e.filter(l=>c.endsWith(l)).map(({length:l})=>c.slice(0,c.length-
l))),a=[...new Set(i)].filter(({length:c})=>c>=io).flatMap(c=>e.map(l=>c+l));return[...r,...a.flatMap(c=>s.map(
l=>l+c))]}};function ao(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"base"});return Array.
from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=x(s);return(/^[a-z]$/.test(r)?[`${r}e`,r+
r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function Ve(n){let t=new Map,e=s=>new ne(s,{...n[s],lists:{...n.mul?.
lists,...n[s]?.lists}});return s=>E(t,s,()=>e(s))}function _(n){let t=new WeakMap;return e=>E(t,e,()=>n(e))}var co=6,wt=_(({list:n})=>{let t=(i,a="iu")=>new RegExp(i,a),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${co}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function _t(n,t,e){let{list:s,isStopWord:r}=e,o=x(n);if(wt(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),a=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[c,l]=[s("drafting.parts"),s("drafting.advice")],d=v=>t!=="services"&&c.has(v)||
t!=="goods"&&l.has(v),f=v=>!(r(v)||/^\d+$/.test(v)||a.has(v)||i.has(v)||d(v)),u=i.findIn(o);if(!u&&(t==="servi\
ces"||!c.findIn(o)))return{own:n};let h=O(o.slice(0,u?.index)),p=u?o.slice((u.index??0)+u[0].length):"",m=s("d\
rafting.their").has(u?.[0]??"")&&O(p).some(f);if(!h.some(f)&&!m)return{role:"dependent",own:""};if(!u)return{own:n};
let g=L(n,wt(e).clauses),w=g.findIndex(v=>i.findIn(x(v))),b=g.slice(0,w).findLastIndex(v=>O(v).some(f));if(b<0)
return{own:h.filter(f).join(" ")||n};let S=g.slice(0,b+1).reduce((v,A)=>n.indexOf(A,v)+A.length,0);return{own:n.
slice(0,S)}}function It(n,t){let e=[...`${n} `.matchAll(wt(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}function Xe(n,{list:t,endsOpening:e,isLittle:s}){let r=O(n),o=r.findIndex((c,l)=>l>0&&e(c)),i=r.slice(
0,o<0?void 0:o).join(" "),a=o<0?-1:r.findIndex((c,l)=>l>o&&!s(c));return{name:t("drafting.goods").has(i)?"":i,
rest:a<0?"":r.slice(a).join(" ")}}var Ze=(n,t)=>x(n).match(wt(t).explanation)?.slice(1).find(Boolean),ot=(n,t)=>t.
list("drafting.selling").findIn(x(n))?.[0];function Je(n,t,e){let{list:s,isStopWord:r}=e,o=m=>O(m).filter(g=>!r(
g)&&!s("phrases.services").has(g)).map(g=>e.stem(g)).join(" "),i=x(n).slice(0,s("phrases.examples").findIn(x(n))?.
index),a=m=>r(m)||/^\d+$/.test(m)||s("drafting.joining","drafting.all").has(m),c=L(i,/,/).filter(m=>!O(m).every(
a)).join(","),l=o(t);if(o(c)===l)return!0;if(s("phrases.namely","phrases.being").findIn(c))return!1;let d=L(c,
wt(e).members).filter(m=>m.trim()),f=d.findIndex(m=>o(m)===l&&!m.trim().endsWith("-")),u=e.hasHeadFirst?d.slice(
f+1):d.slice(0,f),h=m=>!/\s/.test(m.trim())||!o(m).includes(" "),p=m=>!h(m)&&O(m).some(r);return f>=0&&u.every(
h)&&!d.slice(f+1).some(p)}function Qe(n,t){let{limitation:e,denial:s,commas:r,members:o}=wt(t),i=L(n,r),a=(f,u)=>e.
test(f)&&s.test(f)&&(!u||t.list("drafting.aforesaid").findIn(f)),c=i.map(f=>x(f.trim())).findIndex(a),l=i.slice(
0,c<0?void 0:c+1).map(f=>L(f,s)[0].trim()).filter(Boolean),d=l.flatMap(f=>L(` ${f}`,o)).map(f=>f.trim());return{
claim:l.join(", "),members:l,parts:d.filter(Boolean)}}var hn=n=>x(n).replace(/\s/g,""),re=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,a,c,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:a,address:c,members:l}));for(let s of this.
parts){$(this.#t,hn(s.code),s);for(let r of s.members)$(this.#e,r,s)}}named(t){return this.#t.get(hn(t))??[]}of(t){
return this.#e.get(t)??[]}};function pn(n,t,e){let s=new Map(e.map(c=>[`${c.classNumber} ${c.labels[0]}`,c.groups??
[]])),r=new Map,o=[];for(let{term:c,classNumber:l,label:d}of n.filter(f=>f.classNumber)){let f=c?t.groups?.of(
c.number):s.get(`${l} ${d}`);f?.length||o.push(d);for(let u of f??[])r.set(`${u.grouping} ${u.code}`,u)}let i=new Map,
{compare:a}=new Intl.Collator("en",{numeric:!0});for(let c of[...r.values()].sort((l,d)=>a(l.code,d.code)))$(i,
c.grouping,c);return{byGrouping:i,without:o}}var[it,Ct,ss]=[3,2,1],ts=0,[es,lo]=[400,12],oe={twoErrors:9,singular:5,part:3,formAsPart:4},mn=1.5;function gn(n){
let t=0;for(let e=0;e<n.length;e++)t|=1<<n.charCodeAt(e)%30;return t}var ie=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){
this.language=e;let s=[],r=[],o=0;for(let{label:i,term:a}of t){let c=O(i),l=i.includes("[")?O(i.replace(/\[.*?\]/g,
" ")):c,d=c.length*1e4+i.length;this.entries.push({label:i,term:a,words:c,core:l,verbatim:W(i,e.code),start:o,
wordiness:d});for(let f of c)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),r.push(c.join(""))}this.#t=`${r.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},a)=>this.#s.
fill(a,i,this.entries[a+1]?.start??o))}holders(t){return this.#l(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>es&&this.#r.clear(),E(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#f(t,(o,i,a)=>{
let c=this.#s[o];a===ts?s.push(c):a>e[c]&&(e[c]=a),r||=a!==ts}),!r)for(let o of s)e[o]=Ct;return r||s.length?e:
null})}nearWords(t){return this.#o.size>es&&this.#o.clear(),E(this.#o,t,()=>{let e=t.length>=oe.twoErrors?2:1,
s=this.language.forms(t),r=gn(t),o=[];this.#i??=[...this.vocabulary].map(([i,a])=>({candidate:i,uses:a,bits:gn(
i)}));for(let{candidate:i,uses:a,bits:c}of this.#i){let l=r&~c;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let d=rt(
t,i,e);d>1&&this.#a(t,i)&&(d=mn),d<=Math.max(e,mn)&&!s.includes(i)&&o.push({word:i,edits:d,uses:a})}return o.sort(
(i,a)=>i.edits-a.edits||a.uses-i.uses).slice(0,lo)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;
for(let a of e){let c=[];this.#f(a,(f,u,h)=>c.push({from:f,to:u,quality:h}),t.start,s);let l=Math.max(...c.map(
({quality:f})=>f)),d=c.filter(({quality:f})=>f===l);for(let{from:f,to:u}of l===it?d:d.slice(0,1))for(let h=f;h<
u;h++)r.add(h)}let o=[],i=t.start;for(let a of t.label){let c=O(a).join("").length,l=c>0&&r.has(i),d=o.at(-1);
d?.[1]===l?d[0]+=a:o.push([a,l]),i+=c}return o}#a(t,e){if(t.length<oe.singular||Math.abs(e.length-1-t.length)>
1)return!1;let s=e.slice(0,-1);return rt(t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#c(t,e,s){let r=this.#t.
slice(e,s),o=[];for(let i=r.indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#l(t){this.#n.size>es&&this.#n.
clear();let e;for(let r=Math.min(t.length,Tt);r>1&&!e;r--)e=this.#n.get(t.slice(0,r));let s=e?.filter(r=>this.#t.
startsWith(t,r))??this.#c(t,0,this.#t.length);return t.length>1&&this.#n.set(t,s),s}#f(t,e,s=0,r=this.#t.length){
let o=s===0&&r===this.#t.length,i=this.#e,a=N(t),c=t.length>=oe.part||a||/[^\0-\u2e7f]/.test(t),l=this.language.
respelt(t);for(let d of this.language.forms(t)){let f=d===t;for(let u of o?this.#l(d):this.#c(d,s,r)){let h=u+
d.length,p=0;for(let m=u+1;m<h&&!p;m++)p=i[m];i[u]&&i[h]?e(u,h,it):p&&!a?i[u]&&f&&e(u,h,ts):i[u]?(f||d===l)&&e(
u,h,Ct):c&&(f||i[h]&&(d.length>=oe.formAsPart||d===l))&&e(u,h,ss)}}}};var ns={};k(ns,{attempt:()=>V,inSlices:()=>Y,once:()=>C,pause:()=>T});function C(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var V=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),T=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function Y(n,t,e){for(let s=0;s<n.length;){if(await T(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var at=45,j=n=>Number(n.slice(0,2));function bt(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new ie(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var ae=class{#t;#e;#s=new Map;#n=new Map;#r=C(async()=>this.#t.
volume.hasGroups?new re(await this.#t.volumeData("groups")):void 0);#o=C(()=>this.#a());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=Ve(t.inflections)}terms(t=this.#t.language){return E(this.#s,t,()=>C(()=>this.#i(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>bt(await this.#t.
volumeData("former",t),this.languageOf(t));return E(this.#n,t,()=>C(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([c,...l])=>{
let d=String(o+=c).padStart(6,"0"),f=s.later?.[d];return{number:d,labels:l,classNumber:j(d),language:s.fallbacks[d]??
t,later:f}}),a=new Map(i.map(c=>[c.number,c]));return Object.assign(bt(i,this.languageOf(t)),{classes:s.classes,
byNumber:a,groups:r})}async#a(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(a,c)=>`\
accepted-${c}`),r=await Promise.all(s.map(a=>this.#t.volumeData(a))),o=(await this.#r.get())?.parts??[],i=([a,
c,l,d])=>l.map(f=>{let[u,h,p]=typeof f=="string"?[f,""]:f;return{list:a,code:h,labels:[u],classNumber:c,language:t,
page:d,groups:p?.map(m=>o[m])}});return r.map(a=>a.flatMap(i))}};var cs={};k(cs,{asFile:()=>os,asFragment:()=>as,asStored:()=>po,fromFile:()=>is,fromFragment:()=>jt,identityOf:()=>D,
isDamaged:()=>ho,keyOf:()=>ce,listFrom:()=>ct,newId:()=>fo,parsed:()=>J,shelfFrom:()=>rs});var ce=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,D=n=>`${ce(n)} ${n.label}`,fo=()=>Math.random().
toString(36).slice(2,10),Z=n=>typeof n=="string"?n:"";function uo(n,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.
test(n?.language)?n.language:t.language,s={label:Z(n?.label),language:e,version:Number(n?.version)||t.year,...n?.
from&&{from:Z(n.from)},...n?.was&&{was:Z(n.was)},...Array.isArray(n?.dismissed)&&{dismissed:n.dismissed.map(Z)}},
r=Number.isInteger(n?.classNumber)&&n.classNumber>0?n.classNumber:null;return(n?.kind??"official")==="official"?
/^\d{6}$/.test(Z(n?.number))?{kind:"official",number:n.number,...s}:null:s.label?n.kind!=="accepted"||!r?{kind:"\
own",classNumber:r,...s}:{kind:"accepted",classNumber:r,list:Z(n.list),code:Z(n.code),...s}:null}function ct(n,t){
let e=Array.isArray(n?.items)?n.items:[],s=n?.order==="own"?"own":"alphabetical";return{name:Z(n?.name),order:s,
items:e.flatMap(r=>uo(r,t)??[])}}function J(n){try{return JSON.parse(n??"null")}catch(t){if(!(t instanceof SyntaxError))
throw t}}var ho=n=>!!n&&!Array.isArray(J(n)?.lists);function rs(n,t,e){let s=J(t),o=(Array.isArray(s?.lists)&&
s.lists.length?s.lists:[{}]).map((a,c)=>({...ct(a,n),id:String(a?.id??c)})),i=a=>ct({items:J(a)?.terms},n).items;
if(e!==(s?.migrated??null)){let a=new Set([...o[0].items,...i(s?.migrated)].map(ce));o[0].items.push(...i(e).filter(
c=>!a.has(ce(c))))}return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var po=n=>JSON.stringify(
{format:2,...n});function os(n,{name:t,order:e,items:s}){let r={nicepress:"list",format:1,sample:n.volume.sample,
name:t,order:e,items:s};return`${JSON.stringify(r,null,1)}
`}function is(n,t){let e=J(t.replace(/^\ufeff/,"")),s=ct(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function as({name:n,order:t,items:e}){let s=e.
map(a=>({...a,from:void 0,was:void 0,dismissed:void 0})),r=s.map((a,c)=>Object.fromEntries(Object.entries(a).filter(
([l,d])=>s[c-1]?.[l]!==d))),o=new TextEncoder().encode(JSON.stringify({format:2,name:n,order:t,items:r}));return`\
#list=${btoa(Array.from(o,a=>String.fromCharCode(a)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll(
"=","")}`}function jt(n,t){let e=t.replace(/[\s=]/g,"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(
e)||e.length%4===1)return null;let s=J(new TextDecoder().decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));
if(!Array.isArray(s?.items))return null;let r={},o=s.items.map(i=>r={...r,...i});return ct({...s,items:o},n)}var lt=n=>n.kind==="official"?j(n.number):n.classNumber,mo=_(()=>new Map);function ft(n,{kind:t,label:e,language:s}){
if(t==="official")return!1;let r=n(s);return E(mo(r),e,()=>!!(r.list("drafting.aforesaid").findIn(x(e))||_t(e,
void 0,r).role))}function ls(n){let t=new Map;return n.map(e=>`${t.set(e,(t.get(e)??0)+1).get(e)} ${e}`)}var ut=n=>ls(
n.map(D));function le(n,t,e){let s=new Set(t.map(D)),r=new Map;return e.filter(o=>{let[i,a]=[D(o),r.get(lt(o))],
c=ft(n,o);if(a?.has.has(i)||s.has(i)&&!(c&&a))return!1;let l=a?.isLeaning===c?a.has:new Set;return r.set(lt(o),
{isLeaning:c,has:l.add(i)}),!0})}function bn(n,t,e,s){let[r,o]=[t[e],t.toSpliced(e,1)],i=r.from&&{from:r.from,
was:r.was??D(r)},a=t.slice(0,e).findLast(f=>lt(f)===lt(r)),c=o.filter(f=>f===a||!ft(n,f)),l=le(n,c,s).map(f=>({
...f,...i})),d=f=>lt(f)===lt(r);return[...o.toSpliced(e,0,...l.filter(d)),...l.filter(f=>!d(f))]}function go(n,t,e){
let s=new Set(e.flatMap(a=>[a.label,D(a)])),r=e.filter(a=>!ft(n,a)).length,o=new Map;for(let a of t)a.from&&!ft(
n,a)&&$(o,a.from,a);return[...o].map(([a,c])=>{let l=c.filter(({label:d,was:f=""})=>s.has(d)||s.has(f)).length;
return{mark:a,count:l===c.length||l*2>=Math.max(c.length,r)?l:0}}).filter(({count:a})=>a).sort((a,c)=>c.count-
a.count)[0]?.mark}function On(n,t,e,s){let r=go(n,t,e)??s,o=t.filter(p=>p.from!==r),i=new Set(t.filter(p=>p.from===
r)),a=new Map;for(let p of i)for(let m of[p.was,D(p)])m&&$(a,m,p);let c=e.flatMap(p=>{let m=a.get(D(p))?.filter(
w=>i.has(w))??[],g=m[0]?.was?m.filter(({was:w})=>w===m[0].was):m.slice(0,1);for(let w of g)i.delete(w);return g.
length?g:{...p,from:r}}),l=[...i].filter(({was:p})=>p),d=t.findIndex(p=>p.from===r),f=le(n,o,[...c,...l]),u=new Set(
t),h=new Set([...o,...f].map(D));return{items:d<0?[...o,...f]:[...o.slice(0,d),...f,...o.slice(d)],isUpdate:d>=
0,added:f.filter(p=>!u.has(p)),dropped:[...i].filter(p=>!h.has(D(p)))}}function wn(n,t){let e=new Map,s=new Map;
return ut(t).forEach((r,o)=>{let[i,a]=[t[o],lt(t[o])];if(!ft(n,i))return $(e,a,i);s.set(r,{item:i,covered:new Map(
e.get(a)?.map(c=>[D(c),c]))})}),s}function Sn(n,t,e){let[s,r]=[wn(n,t),new Set(t.map(D))];return[...wn(n,e)].flatMap(
([o,{item:i,covered:a}])=>{let c=s.get(o)?.covered,l=[...a].flatMap(([f,u])=>(c?!c.has(f):r.has(f))?u:[]),d=[...c??
[]].flatMap(([f,u])=>a.has(f)?[]:u);return l.length||d.length?{item:i,gained:l,lost:d}:[]})}var ps={};k(ps,{countKnownWords:()=>hs,lexiconOf:()=>Ft,tellingWords:()=>de});var M={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},wo={[ss]:M.part,[Ct]:M.prefix,[it]:M.
whole},[bo,Oo]=[40,3],Rt={typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},yn={apart:.1,abbreviated:.5},So=2,
xo=new WeakMap;function yo(n,t){return E(E(xo,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function ue(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+Oo,t.length);o++){let i=t.slice(r,o+1).join(""),a=n.qualities(i);if(!a)break;s.push(
i);for(let c=r;c<=o;c++){let l=e[c];e[c]=l?yo(l,a):a}}return{qualities:e,needles:s}}function Eo(n,t,e){if(n.words.
join("")===t)return M.exact;if(n.core.join("")===t)return M.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?M.plural:void 0}function xn(n,t,e){
let{qualities:s,needles:r}=ue(n,t);if(!s.every(u=>u!==null))return[];let{entries:o,language:i}=n,a=t.join(""),
c=W(e,i.code),l={joined:i.forms(a),each:t.map(u=>i.forms(u))},d=N(a),f=[];for(let u=0;u<o.length;u++){let h=it;
for(let g=0;g<s.length&&h;g++)h=Math.min(h,s[g][u]);if(!h)continue;let p=o[u],m=wo[h];p.verbatim===c?m=M.verbatim:
(h===it||d)&&(m=Eo(p,a,l)??m),f.push({entry:p,rank:m,edits:d&&!p.words.join("").includes(a)?yn.apart:0,needles:r})}
return f}function vo(n,t){let{qualities:e}=ue(n,t),s=t.map(o=>o.length>=(n.vocabulary.has(o)?Rt.knownTypo:Rt.typo)&&
!/\d/.test(o)?n.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>n.holders(o)))].flatMap(o=>{let i=n.
entries[o],a=[],c=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){a.push(t[l]);continue}let d=s[l].find(f=>i.words.
includes(f.word));if(!d)return[];c+=d.edits+(n.vocabulary.has(t[l])?1:0),a.push(d.word)}return c>0&&c<=Math.max(
So,t.length)?{entry:i,rank:M.near,edits:c,needles:a}:[]})}function Ao(n,[t,...e]){if(e.length||t.length<Rt.abbreviated||
n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.filter(({core:r})=>r.length===
2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:M.near,edits:yn.abbreviated,needles:r.core}))}function $o(n,t){
let e=0;return n.split(/\s+/).flatMap(s=>{let r=O(s),o=r.filter(()=>!t.includes(e++));return o.length&&o.length===
r.length?s.replace(/[,;]$/,""):o})}function Mo(n,t){let{qualities:e}=ue(n,t),s=t.flatMap((o,i)=>{let[a,c]=[e[i],
o.length>=Rt.prefix&&i===t.length-1?Ct:it];return a&&o.length>1&&!n.language.isStopWord(o)?{at:i,own:a,least:c}:
[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{at:l,own:d,least:f}of s)d[o]>=f&&(i??=
[]).push(l);if(!i)continue;let a=n.entries[o].core.length<=i.length,c=i.length*1e3+(a?100:0)+i[i.length-1];c>r.
score&&(r={score:c,kept:i})}return r.kept}function fe({entry:n,needles:t}){let e=mt(n.label);return t.map(s=>e.
find(r=>x(r)===s)??s).join(" ")}function fs(n){n.sort((e,s)=>e.rank-s.rank||e.edits-s.edits||e.entry.wordiness-
s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;return n.filter(({entry:e})=>!t.has(e.term)&&t.add(
e.term))}function U(n,t,{asTyped:e=!1}={}){let s=O(t).slice(0,bo);if(!s.length)return{hits:[]};let r=xn(n,s,t);
if(e||r.some(({rank:u})=>u<M.part))return{hits:fs(r)};let o=fs([...r,...Ao(n,s),...vo(n,s)]);if(o.length)return{
hits:o,corrected:r.length?void 0:fe(o[0])};let{qualities:i}=ue(n,s),a=s.map((u,h)=>(!i[h]&&u.length>=Rt.mended?
n.nearWords(u):[]).find(({edits:m})=>m<2)?.word??u),c=Mo(n,a);if(!c.length)return{hits:[]};let l=c.map(u=>a[u]),
d=fs(xn(n,l,l.join(" "))),f=d.length>0&&c.some(u=>a[u]!==s[u]);return{hits:d,corrected:f?fe({entry:d[0].entry,
needles:l}):void 0,leftOut:$o(t,c)}}var Dt=3,Q=(n,t)=>W(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),ds=(n,t)=>Q(n,t).
toLocaleUpperCase(t),No=new WeakMap;function ko(n,t){return E(E(No,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)$(e,t(i,o),r)}return r=>{let o=[];
for(let i of s)o.push(...e.get(t(r,i))??[]);return o.length>1?[...new Set(o)]:o}})}function q(n,t){let e=ko(n,
new RegExp("\\p{Lu}","u").test(t)&&!new RegExp("\\p{Ll}","u").test(t)?ds:Q),s=e(t),[r,...o]=t.split(" / ");return s.
length||!o.length?s:e(r).filter(i=>o.every(a=>e(a).includes(i)))}function us(n,t){if(!n)return[];let e=ds(t,n.
language);return[{term:n,label:n.labels.find(s=>ds(s,n.language)===e)??n.labels[0]}]}function En({wording:n,claimedClass:t,
claimedNumber:e},s){let{index:r}=s,o=r.byNumber.get(e??""),i=n?q(r,n):o?[o]:[],a=f=>f.flatMap(u=>us(u,n)),c=i.
filter(f=>t===null||f.classNumber===t),l=c.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:a(
l)};let d=s.ofNewItem(n,t,e,i.length>0);if(d?.former){let{former:f,finding:u,term:h,label:p=n}=d,m=f.successors.
flatMap(([g,w])=>us(r.byNumber.get(g),w));return{verdict:u,fate:f,history:d,close:m,offers:us(h,p)}}return i.length?
{verdict:c.length?"wrong-number":"wrong-class",offers:a(i)}:{verdict:"unknown",offers:[]}}function vn(n,t,e){let{
hits:s,corrected:r,leftOut:o}=U(e.labels,n);if(r&&o)return[];let i=s.find(({entry:c})=>c.term.classNumber===t);
return[...new Set([...i?[i]:[],...s.slice(0,Dt)])].slice(0,Dt).map(({entry:{term:c,label:l}})=>({term:c,label:l}))}var Lo=3;function Ft(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>q(n,
o).length>0,isWord:o=>E(r,o,()=>e.forms(x(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var de=n=>O(n).filter(t=>(t.length>=Lo||N(t))&&!/^\d/.test(t)),hs=(n,{isWord:t})=>de(n).filter(t).
length;var Ls={};k(Ls,{parse:()=>Bt,wordingsIn:()=>ks});var To=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),_o=new RegExp(String.raw`^[^\S\n]*(${To}):\s*\n\s*`,"gim"),Io=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
An=String.raw`\b(?:Prior )?U\.?S\.?(?:${Io}|(?:[ ,]+\d{3}\b)+)`,Co=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
jo=new RegExp([String.raw`\(${An}\)\.?|${An}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${Co}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),Mn=_(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
a=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,c=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,d=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,u=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,h={caption:String.raw`^(?:${c}|${f}(?:${i}|${a})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${d}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${u}|\(\d{3}\))`,ofDates:n("registers.fields","registers.whole_fields","columns.date","co\
lumns.filing","columns.other").words};return Object.fromEntries(Object.entries(h).map(([p,m])=>[p,new RegExp(m,
"iu")]))}),Nn=40,Ro=new RegExp(String.raw`^(.{2,${Nn}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),Do=["en","fr","es","\
de","it","pt","nl"],Fo=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\p\
{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),Wo=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
$n;function ms(n){return $n??=Do.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>x(e(new Date(2e3,r,15))))}),$n.map(t=>t.findIndex(e=>e.startsWith(x(n)))+1).find(Boolean)??
0}function Po(n){let t=n.match(Fo)?.[1];return t&&t.length>2?ms(t)>0:Wo.test(n)}function Bo(n,t,{language:e,isOfficial:s}){
if(n.length>Nn||/[\d;；؛,\t]/.test(n)||s(n))return!1;let{list:r,isStopWord:o}=e,i=O(n.split(Mn(e).ofDates).join(
" ")).filter(a=>!o(a)&&!r("registers.of_the_record","columns.whole_reference").has(a));return!t||!i.length||r(
"columns.bare_date").findIn(n)!==null}function kn(n,t,e,s){let r=Mn(s.language),o=n.split(`
`).some(h=>t.test(h)),i=n.replace(_o,"$1: ").split(`
`).map(h=>{let p=h.trim(),m=p.match(r.caption)?.[0]??"",g=p.slice(m.length),w=g.match(Ro),b=w!==null&&r.field.
test(w[1]??g);return{caption:m,rest:g,isNamed:b,mayBeRow:/\t[^\S\t]*0?\d\d?(?:\t|$)/.test(g)}}),a=i.some(({isNamed:h,
mayBeRow:p})=>h&&!p),c=i.filter(({rest:h})=>h),l=c.findIndex(({rest:h})=>t.test(h)),d=c.map(({rest:h})=>Po(h)),
f=new Set,u=h=>h>=l&&!(d[h-1]&&f.has(c[h-2]));for(let[h,p]of c.entries())(d[h]||d[h+1]&&Bo(p.rest,u(h),s))&&f.
add(p);return i.flatMap(h=>{let{caption:p,rest:m,isNamed:g}=h,w=g&&a||f.has(h),b=r.footer.test(m)||o&&/^\d{1,3}$/.
test(m);return e.push(...[p.trim(),w||b?m:""].filter(Boolean)),b?[]:w?"":m})}var gs=(n,t)=>n.replace(jo,e=>(t.
push(e)," ;"));var As={};k(As,{ROLES:()=>Xo,mostly:()=>vs,portfolioOf:()=>Fn,sampleOf:()=>Dn,tableIn:()=>Pt});var bs={};k(bs,{dayOf:()=>Ko,dayOfCount:()=>he,daysOf:()=>ws,looksLikeDate:()=>pe});var Ho=Date.UTC(1899,11,30),[Go,Uo]=[1800,2200],Ln=60,Tn={s:1925,\u662D\u548C:1925,h:1988,\u5E73\u6210:1988,r:2018,
\u4EE4\u548C:2018},zo=new RegExp(String.raw`^(${Object.keys(Tn).join("|")})\.?\s*(\d\d?|元)(?!\d)`),he=n=>new Date(
Ho+Math.floor(n)*864e5).toISOString().slice(0,10);function _n(n){if(/^\d{8}$/.test(n))return[/(....)(..)(..)/,
/(..)(..)(....)/].flatMap(c=>_n(n.replace(c,"$1 $2 $3")));let t=n.match(/\d+/g)??[],[e="",s="",r=""]=t;if(t.length===
3)return[[e,s,r],[r,s,e],[r,e,s]];let o=(n.match(new RegExp("\\p{L}{3,}","gu"))??[]).map(ms).filter(Boolean);if(t.
length===1)return e.length===4?[[e,o.length?Math.min(...o):1,1]]:[];if(t.length!==2)return[];let[i,a]=e.length===
4?[e,s]:[s,e];return o.length?o.map(c=>[i,c,a]):i.length===4?[new RegExp("\\p{L}","u").test(n)?[i,1,a]:[i,a,1]]:
[]}function ws(n,t){if(n.length>Ln)return[];let e=x(n.trim()).replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/,"").replace(
zo,(r,o,i)=>String(Tn[o]+(Number(i)||1)));if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return[he(parseInt(e))];let s=_n(
e).flatMap(r=>{let[o,i,a]=r.map(Number),l=(String(r[0]).length!==2?0:o+2e3>t?1900:2e3)+o,d=new Date(Date.UTC(l,
i-1,a));return d.getUTCMonth()===i-1&&d.getUTCDate()===a&&l>Go&&l<Uo?d.toISOString().slice(0,10):[]});return[...new Set(
s)].sort()}var Ko=(n,t)=>ws(n,t)[0],pe=n=>new RegExp("\\d\\D+\\d+\\D+\\d|\\d\\W*\\p{L}{3}.*\\d|^\\p{L}{3,}\\W+\\d\\d?\\D+\\d|\
^(?:19|20)\\d{6}$","u").test(n.slice(0,Ln))&&ws(n,new Date().getFullYear()).length>0;var ys={};k(ys,{isPaired:()=>St,listsOf:()=>xs,withRole:()=>Yo});var Ss={};k(Ss,{classOfTitle:()=>Ot,classesIn:()=>dt,meaningOf:()=>ge});var[In,Vo]=[60,400],Os=["registers.class","registers.class_after","registers.classification","registers.nice"],
me=["columns.goods","registers.goods","registers.services"],Wt=["registers.and","registers.of","registers.in",
"columns.little"],Cn=_(({list:n})=>{let t=(...e)=>new RegExp(n(...e).letters,"giu");return{besideNumbers:new RegExp(
String.raw`${t(...Os,"registers.and","registers.ordinal").source}|\.0+\b`,"giu"),lastNumber:new RegExp(String.
raw`(?<=\S\s+)${n("columns.number").words}\W*$`,"iu"),class:t(...Os,...Wt),goods:t(...me,"columns.vague_goods",
"columns.continued",...Wt),date:t("columns.filing","columns.bare_date",...Wt),reference:t("columns.reference",
"columns.number","columns.filing","columns.whole_reference")}});function dt(n,t){let e=x(n.slice(0,Vo)).replace(
Cn(t).besideNumbers," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}function Ot(n,t){
if(n.length>In||!new RegExp("\\p{Nd}","u").test(n))return[];let e=t.list(...me,"columns.continued",...Wt),s=n.
replace(new RegExp("\\p{L}+","gu"),r=>e.has(r)?"":r);return new RegExp("\\p{L}","u").test(s)?dt(s,t):[]}function ge(n,t){
if(n.trim().length>In||/\d{3}|[;:]./.test(n.trim()))return{};let e=n.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})\
|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)","gu")," "),s=x(e.replace(new RegExp("\\(\\p{L}{1,2}\\)|[_.\
\xB0\xBA]","gu")," ")).trim(),{list:r}=t,o=Cn(t),i=(...l)=>r(...l).findIn(s)!==null,a=(l,d=s)=>new RegExp("\\p{\
L}","u").test(d.replace(new RegExp("\\p{L}+","gu"),f=>r(...Wt).has(f)?"":f))&&!new RegExp("\\p{L}","u").test(d.
replace(l,""));if(a(o.class,s.replace(o.lastNumber,"")))return{role:"class",settles:!0};if(a(o.goods))return{role:"\
goods",settles:!0,isVague:i("columns.vague_goods","columns.continued")&&!i(...me),isSequel:i("columns.continue\
d")};if(a(o.date))return{role:"date",settles:!0,isVague:i("columns.bare_date")&&!i("columns.filing"),mayBeNumber:!i(
"columns.date")};if(i(...me))return{role:"goods",isVague:i("columns.not_goods")};if(i("columns.date"))return{role:!i(
"columns.filing")&&i("columns.other","columns.whole_reference")?"unused":"date",isVague:!i("columns.filing")};
if(i("columns.vague_goods")&&!i("columns.not_goods","columns.number"))return{role:"goods",isVague:!0};if(i(...Os))
return{role:"class"};let c=i("columns.reference")||r("columns.whole_reference").has(s);return c||i("columns.nu\
mber")||a(o.reference)?{role:"mark",settles:c}:i("columns.other")?{role:"unused"}:i("columns.name")||r("column\
s.whole_name").has(s)?{role:"name"}:{}}var St=n=>/^(?:cg+){2,}$|^(?:g+c){2,}$/.test(n.map(t=>({class:"c",goods:"g"})[t]??"").join(""));function xs({rows:n,
start:t,roles:e},s){let r=c=>e.flatMap((l,d)=>l===c?d:[]),[o,i]=[r("class"),r("goods")],a=St(e);return i.map(c=>{
let l=o[0]<i[0]?o.findLast(h=>h<c):o.find(h=>h>c),d=a?[Number(l)]:o,f=a?[]:Ot(n[t-1]?.cells[c]??"",s);return{at:c,
classesBy:h=>f.length?f:[...new Set(d.flatMap(p=>h[p]??[]))]}})}function Yo(n,t,e){let s=n.with(t,e);return e===
"goods"||e==="class"&&St(s)?s:n.map(r=>r===e?"unused":r).with(t,e)}var Xo=["unused","mark","name","class","goods","date"],[Es,Zo,Jo]=[10,200,500],jn=.7,Qo=5,[qo,ti]=[3,3],Rn=500;
function Dn({rows:n,start:t},e){let s=[];for(let r=t;r<n.length&&s.length<Zo;r++){let o=n[r].cells[e]?.trim();
o&&/[\p{L}\p{N}]/u.test(o)&&s.push(o.slice(0,Jo))}return s}var vs=(n,t)=>n.filter(t).length>jn*n.length;function ei(n,t,{
language:e,isWord:s}){let r=n.rows[n.start-1]?.cells[t]?.trim()??"",o=Dn(n,t),i=vs(o,pe),a=vs(o,f=>{let u=/\d[./-]\d+[./-]\d/.
test(f)&&pe(f)?[]:dt(f,e);return u.length&&u.every(h=>h>=1&&h<=at)}),c=a||i?[]:de(o.join(" ")),l=c.filter(s).length,
d=c.length&&o.filter(f=>f.includes(";")).length;return{at:t,title:r,...ge(r,e),hasOwnClass:!a&&Ot(r,e).length>
0,isFilled:o.length>0,isCounter:o.length>=qo&&o.every((f,u)=>Number(f)===u+1),isDates:i,isClasses:a,hasWords:!a&&
!i&&o.some(f=>new RegExp("\\p{L}","u").test(f)),hasLists:d>0,isGoods:l>jn*c.length,wordiness:l*l/(c.length||1)+
Qo*d}}function si(n,t){let e=n.filter(({hasWords:u})=>u).sort((u,h)=>h.wordiness-u.wordiness),s=e.filter(({role:u})=>u===
"goods"),r=e.filter(({role:u,wordiness:h})=>(!u||u==="class")&&h>0),o=e.filter(u=>u.hasOwnClass||u.role==="goo\
ds"&&u.settles&&!u.isVague),[i]=[...s.filter(u=>u.settles),...s.filter(u=>!u.isVague),...s,...r],a=n.filter(({
wordiness:u},h)=>!t&&u>0&&n[h-1]?.isClasses&&!n[h-1].isCounter),c=o.length?o:a.length>1?a:i?[i]:[],l=!1;for(let u of n){
let h=u.title?u.isSequel:t?u.wordiness>0:u.isGoods;l&&h&&u.hasWords&&!c.includes(u)&&c.push(u),l=c.includes(u)||
l&&!u.title&&!u.hasWords&&!u.isDates}let d=[...s.filter(({isVague:u,isGoods:h})=>!u||h),...r.filter(({title:u,
isGoods:h,hasLists:p})=>h&&(p||!u||!o.length))].filter(u=>!c.includes(u)),f=o.length>0||i&&(!t||i.role==="good\
s"&&(!i.isVague||i.settles&&i.isGoods));return{taken:c,rivals:f&&!d.length?void 0:[...c,...d]}}function ni(n,t,e){
let s=n.filter(({role:p,isClasses:m,isCounter:g})=>m&&(p==="class"||!p&&!g)),r=n.filter(({role:p,settles:m})=>p===
"class"&&m),o=r.filter(({isClasses:p})=>p),i=p=>St(t.map((m,g)=>p.some(w=>w.at===g)?"class":m)),a=s.filter(({role:p})=>p),
[c]=[...o,...a,...s.toReversed(),...r],l=[r,o.length>1?[]:s].find(i)??(c?[c]:[]),d=[...new Set([...r,...s])].filter(
p=>!l.includes(p)),f=t.indexOf("goods")<t.lastIndexOf("goods"),u=({at:p})=>f&&(t[p-1]==="goods"||t[p+1]==="goo\
ds"),h=e?l.every(p=>r.includes(p))&&!d.some(p=>o.includes(p)||u(p)):!d.length;return{taken:l,rivals:h?void 0:[
...l,...d]}}function ri(n){let t=n.filter(({role:r,settles:o})=>r==="date"&&o),e=t.filter(({isVague:r})=>!r),s=n.
filter(({role:r,isDates:o})=>r==="date"||!r&&o);return e.length===1?{taken:e}:s.length>1||s.some(({role:r,isVague:o})=>r&&
!o)?{taken:[],rivals:s}:{taken:t}}function Fn(n,t,e=Wn(n,t.language)||oi(n)){let s=(e?[n[e-1]]:n).reduce((p,m)=>Math.
max(p,m?.cells.length??0),0),r=Array.from({length:Math.min(s,Rn)},()=>"unused"),o=r.map((p,m)=>ei({rows:n,start:e},
m,t)),i=o.filter(({isFilled:p})=>p);for(let p of i)p.role==="date"&&p.mayBeNumber&&!p.isDates&&(p.role="mark");
let a=()=>i.filter(({at:p})=>r[p]==="unused"),c=[],l=(p,{taken:m,rivals:g})=>{for(let{at:w}of m)r[w]=p;g&&i.length&&
c.push({role:p,columns:g.map(({at:w})=>w).sort((w,b)=>w-b)})};l("goods",si(i,e>0));let d=o.map(({at:p,role:m,settles:g})=>r[p]===
"goods"?"goods":g&&m||""),f=St(d)?o.filter(({isFilled:p,settles:m})=>m&&!p):[];l("goods",{taken:f.filter(({role:p})=>p===
"goods")}),l("class",ni([...a(),...f],r,e>0)),l("date",ri(a()));let u=p=>a().filter(m=>m.role===p),h=[...u("ma\
rk").filter(({settles:p})=>p),...u("mark").filter(({isClasses:p})=>!p),...u("mark"),...u("name"),...u(void 0).
filter(({isDates:p})=>!p)];return l("mark",{taken:h.slice(0,1)}),l("name",{taken:u("name").slice(0,1)}),{rows:n,
start:e,roles:r,questions:c}}var oi=([n,t])=>Number(t!==void 0&&!new RegExp("\\p{Nd}","u").test(String(n.cells))&&
t.cells.some((e,s)=>/^\s*\d+\s*$/.test(e)&&n.cells[s]?.trim()));function Wn(n,t){let e=({cells:s},r)=>{if(s.some(
u=>/^[\d\s,./-]+$/.test(u)&&u.trim()))return!1;let o=s.slice(0,Rn).map(u=>ge(u,t)),i=o.some(({role:u,settles:h})=>u===
"goods"&&h),a=o.some(({role:u},h)=>{let p=n[r+1]?.cells[h]??"",m=!new RegExp("\\p{Nd}","u").test(s[h])||i&&!new RegExp(
"\\p{L}","u").test(p);return u==="class"&&m&&s.length>1&&dt(p,t).length}),c=s.some(u=>Ot(u,t).length),l=o.map(
({role:u},h)=>(u==="goods"?c:new RegExp("\\p{Nd}","u").test(s[h]))?"":u),d=n.slice(0,Es).every(u=>u.cells.length===
1)&&O(s[0]).length<=ti;return new Set([...l,c&&"class"].filter(Boolean)).size>1||a||d&&l[0]==="goods"};return n.
slice(0,Es).findIndex(e)+1}function Pt(n,t){if(!n.slice(0,Es).some(({cells:i})=>i.length>1))return;let e=Wn(n,
t.language),s=n.slice(e).map(({cells:i})=>i);if(!s.some(i=>new RegExp("\\p{Nd}","u").test(String(i)))||!e&&s.some(
({length:i})=>i!==s[0].length))return;let r=Fn(n,t,e),{roles:o}=r;return o.includes("goods")&&(e||o.includes("\
class"))?r:void 0}var $s={};k($s,{rowsIn:()=>xt,rowsOf:()=>mi});var Pn=["	",",",";","|"],[ii,ai,ci]=[3e5,60,5e5],li=10,[fi,ui,di]=[.5,.6,.4];function hi(n,t,e){if(!n.includes(
t))return!1;let s=a=>`${t}\r
`.includes(a);if(s(n[0])&&s(n.slice(-1)))return!0;let[,...r]=n.split(/[\r\n]+/);if(!r.length)return!1;let o=a=>a.
split(t).map(c=>/^\d+$/.test(c)?"number":/^\S*$/.test(c)&&/\d/.test(c)&&"code"),i=o(e());return r.some(a=>{let c=o(
a);return c.includes(!1)&&c.length>1&&c.some((l,d)=>l&&l===i[d])})}function*Bn(n,t){let e=new RegExp(`[${t}\\r\\\
n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let a=o;for(;n[a]===
" ";)a++;let c=n[a]==='"'?n.indexOf('"',a+1):-1;for(;c>=0&&n[c+1]==='"';)c=n.indexOf('"',c+2);let l=c<0?"":n.slice(
a+1,c),d=()=>[...r.map(h=>h.replaceAll(t," ")),l.split(/[\r\n]/,1)[0]].join(t),f=c>=0&&!n.slice(c+1,s(c)).trim()&&
!hi(l,t,d),u=s(f?c:o);r.push(f?l.replaceAll('""','"'):n.slice(o,u)),o=u+(n.startsWith(`\r
`,u)?2:1),n[u]!==t&&(r.some(h=>h.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function pi(n){let t=Pn.map(
e=>{let s=[];for(let l of Bn(n.slice(0,ii),e))if(s.push(l)===ai)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(d=>d===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(d=>d[0]===" ")),a=s.slice(
s.length>1?1:0).every(({cells:l})=>l.some(d=>/^\s*\d+\s*$/.test(d))),c=(Math.max(0,...o)-(a?0:i.length*ui))/(s.
length||1);return e==="	"&&c>0?c+fi:c});return Math.max(...t)>di?Pn[t.indexOf(Math.max(...t))]:"	"}function xt(n){
let[t="",e]=n.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Bn(s,e??pi(s))}async function mi(n){
let t=[],e=0;for(let s of xt(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+li,0),e>ci&&(e=(await T(),0));
return t}var we="\0-\0",Hn=3,gi=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Gn(n,t,e){let s=/[\t\n]/.test(n.trim())&&Pt([...xt(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:a}=e,
c=xs(s,a);t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(o).map(
({cells:f})=>{let u=f[l]?.trim()??"",h=f.map((A,y)=>i[y]==="class"?dt(A,a):[]),p=h.flat();if(f.length>i.length||
f.length<=i.indexOf("goods")||u&&!p.length)return f.join("	");let g=(A,y)=>!["mark","name"].includes(o?i[y]:"")&&
/^\d{5,6}$/.test(A)&&j(A.padStart(6,"0"))===p[0],w=f.find(g),b=(A,y)=>!A.trim()||i[y]==="goods"||A===w||h[y].length===
1,S=f.filter((A,y)=>!b(A,y));return S.length&&t.push(S.join(" ")),c.flatMap(({at:A,classesBy:y})=>{let I=f[A];
if(!I?.trim())return[];let[z,...Ge]=y(h);return`${z!==void 0&&!Ge.length?`\0${z}\0`:S.length||p.length?we:""}${I}${w?
` (${w.padStart(6,"0")})`:""}
`}).join(`
`)}).join(`
`)}function Un(n,t,e){let s=n.split("	").map(d=>d.trim()).filter(Boolean),r=(d="")=>new RegExp("^\\p{Nd}{1,3}$",
"u").test(d)&&Number(x(d))<=at,o=r(s[0])&&r(s[1])?1:s.findIndex(r);if(s.length>1&&o<0&&t&&!gi.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||o<0)return s.join(" ");let a=s.find(d=>/^\d{5,6}$/.test(d))?.padStart(6,"0"),[c="",...l]=s.filter(
d=>new RegExp("\\p{L}","u").test(d)).sort((d,f)=>+(f.length>Hn)-+(d.length>Hn));return e.push(...l),`\0${Number(
x(s[o]))}\0${c}${a?` (${a})`:""}
`}var tt=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,R=String.raw`[^\S\n]`,zn=String.raw`${R}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
wi=/([^\S\n\t]{80})[^\S\n\t]+/g,Kn=String.raw`(?:[-–—•·*]${R}*)?`,yt=n=>Number(x(n));function bi({language:{
list:n},classCaptions:t=[]}){let e=t.map(p=>p.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${tt}\
\\s*`).replaceAll(" ","\\s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").
letters],i=String.raw`${n("registers.class").letters}(?:\(es\))?`,a=n("registers.classification").letters,c=String.
raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,d=n("registers.class").phrases.
filter(p=>new RegExp("^\\p{Ll}{4,}$","u").test(p)),f=[String.raw`${c}${i}\.?(?:${R}?:)?${R}*`+String.raw`(?:${n(
"registers.number").letters}\.?\s*)?${tt}`,String.raw`${n("registers.ordinal").letters}?\s*${tt}\s*${n("regist\
ers.class_after").letters}`,String.raw`${tt}\.\s*${i}(?!\p{L})`,String.raw`(?<![^\n])\p{L}{0,20}(?:${d.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${tt}(?=\s?:)`,
...e].join("|"),u=n("registers.in","registers.of","registers.and").words,h=d.flatMap(p=>[p[0].toUpperCase()+p.
slice(1),p.toUpperCase()]);return{words:f,into:s,and:r,several:new RegExp(String.raw`^${Kn}${c}(?:${i}|${a})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${a}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${u} )(?!${s}\s)(?:${f})`,"iu"),
runOn:new RegExp(String.raw`(?<!${u})\s(?:${h.join("|")}) ${tt} (?=\p{Lu})`,"gu"),isMeasure:p=>new RegExp("^\\p\
{L}(?!\\p{L})","u").test(p)||n("registers.units").findIn(p)?.index===0}}var Oi=_(()=>new Map),be=n=>E(Oi(n.language),
String(n.classCaptions),()=>bi(n));function Vn(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(wi,"$1").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,
t=>/^[-|:\s]+$/.test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function Si(n,t,e){let{isOfficial:s}=e,r=n.map(a=>a.
match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","s\
u"))),o=r.filter(a=>a!==null),i=o.length>0&&o.every((a,c)=>a[2]&&(yt(a[1])===1||yt(a[1])===yt(o[c-1]?.[1]??"-1")+
1));return n.map((a,c)=>{let[,l,d,f,u]=r[c]??[];if(!l||s(a.replace(/[;.].*/su,"")))return a;if(i)return`
${u}`;if(t&&!d&&!f&&l[0]!=="0")return a;let h=!d&&be(e).isMeasure(u)&&!new RegExp("^\\p{Lo}","u").test(u),p=d||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(u)||o.length>1||s(u.replace(/[;.].*/su,""));return yt(l)<=at&&
p&&!h?`\0${yt(l)}\0${u}`:a})}function xi(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function yi(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${R}*(?:${t})${R}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${R}*${e}${zn}`,"gimu"),o=s?n:n.replace(r,(a,...c)=>Et("",c));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(a,...c)=>Et("<",
c))}function Yn(n){let{named:t,isMeasure:e}=be(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=at&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var Et=(n,t)=>`\0${n}${yt(String(t.find(e=>typeof e=="string")))}\0`;function Ei(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${R}{0,3})|(?<=[’»”]${R}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${zn}`,i=String.raw`\[${tt}\]|${tt}${R}?[:：](?!\p{Nd})`,a=String.raw`(?:^|${r})${R}*${Kn}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
c=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(a,"gimu"),(d,...f)=>{let u=f.at(
-2);return c&&/\d\s*$/.test(d)&&u>0&&n[u-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(u+d.length,u+d.length+2))?d:Et("",f)});return l===n||c?l:l.replace(
s,(d,...f)=>Et("",f))}function vi(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(we,"")),o=String.raw`(?=${R}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${R}+(?=${e} )(?:${t})`,a=String.raw`(?<=\S)(?:${i}|${R}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(a,"gimu"),(c,...l)=>Et("<",l))}function Xn(n,t){let e=[],s=be(t),{words:r}=s,o=$i(
Gn(Vn(n),e,t),r,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),a=o.split(`
`).some(g=>i.test(g)),c=xi(kn(o,i,e,t).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(c),d=c.replace(s.several,g=>(e.push(g),we)).
split(`
`).map(g=>Un(g,l,e)),f=yi(Si(d,a,t).join(`
`),r),u=vi(Ei(gs(f,e),s),s),[h,...p]=gs(u,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?Ai(h,e):
h}];for(let g=0;g<p.length;g+=2){let w=m[m.length-1],b=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")m.push({classNumber:b,text:p[g+1]});else{let S=w.classNumber!==null?gt(w.text,/[^;\n]/).length:0;m.push({classNumber:b,
text:w.text.slice(S)},{classNumber:w.classNumber,text:p[g+1]}),w.text=w.text.slice(0,S)}}return{blocks:m,asides:e}}
function Zn(n,t){let{words:e}=be(t),s=String.raw`(?<=(?:^|[;；؛.。])\s*)(?:${e})\s*(?:[:：]|[.)–—-](?!\S)|$)`,
[r,...o]=Vn(n).replace(new RegExp(s,"giu"),(a,...c)=>Et("",c)).split(/\0(\d+)\0/),i=o.flatMap((a,c)=>c%2?{classNumber:Number(
o[c-1]),text:a}:[]);return[{classNumber:null,text:r},...i]}function Ai(n,t){return/[:：]\s*$/.test(n)?(t.push(
n.trim()),""):n}function $i(n,t,{language:{list:e}}){let s=e("registers.in","registers.of","phrases.prepositio\
ns","phrases.articles"),r=new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${t})(?!\s?[:：]))`,"giu");return n.
replace(r,(o,i)=>s.has(i)?" ":o)}var Qn=/^[-–—•·*▪◦]\s+/,Ms=/[.。．۔।]\s*$/,Mi=/[\s.,。．۔।:：，]/,Jn=45,Ni=40,ki=4,Li=n=>(n.
match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).length;function Ti(n,t,{isRunning:e,isSentence:s},{isOfficial:r,
isWord:o,language:{isStopWord:i}}){if(!n||!t||Qn.test(t)||K.test(n.slice(-1))||Ms.test(n)&&!new RegExp("^\\p{Ll\
}","u").test(t))return`${n}
`;let[,a="",c=""]=`${n.slice(-Ni)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(a)return i(x(c))&&!o(a+c)?`${n} `:o(a+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(a)&&o(c))?n.slice(0,-1):n;let l=N(n.slice(-1))&&N(t[0])?"":" ",[d,f]=[
n.split(K).at(-1)??"",t.split(K)[0]].map(Ns),u=r(d)&&r(f);if(r(d+l+f)&&(e||!u))return n+l;let h=!r(d)&&(Li(d)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(d)&&i(O(d).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(d)),p=u||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<Jn,m=e||s&&n.length>=Jn&&!r(
d);return h||m&&!p?n+l:`${n}
`}function _i(n,t){let s=gt(n,/[\s;]/).replace(/^[\s;]+/,"").split(`
`).map(a=>a.trim()),r=s.length>=ki&&s.every((a,c)=>!a||!s[c+1]),o=s.filter((a,c)=>a||!r||!new RegExp("^\\p{Ll}",
"u").test(s[c+1]??"")),i={isRunning:o.some(a=>L(a,K).length>1),isSentence:Ms.test(o.at(-1)??"")&&o.filter(a=>Ms.
test(a)).length===1};return o.map((a,c)=>Ti(a,o[c+1]??"",i,t)).join("")}function Ns(n){let t=a=>gt(a,Mi),e=t(n.
trim().replace(Qn,"").replace(/^[.:：]\s*/,"")),[s,r]=[/["'‘“„«»「]/.test(e.slice(0,1)),/["'’“”«»」]/.
test(e.slice(-1))],i=(s||r?e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)","gu"),""):"").match(/["'‘’“”„«»「」]/g)?.
length??0;return s&&(i%2||r)&&(e=e.slice(1)),r&&(i%2?!s:s)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s{2,}|[^\S ]/g,
" ")}function qn(n,t,e){let s=Ns(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return L(
r[1]??r[2],K).flatMap(c=>qn(c,t,e)).map(c=>({...c,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|\
$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?x(o[1]??o[2]??o[3]):void 0,a=o?s.replace(o[0],"").trim():
s;return/[\p{L}\p{N}]/u.test(a)||i?[{wording:a,claimedClass:t,claimedNumber:i}]:[]}function Bt(n,t){let{blocks:e,
asides:s}=Xn(n,t),r=e.flatMap(({classNumber:i,text:a})=>_i(a,t).split(`
`).flatMap(c=>(!K.test(c)||t.isOfficial(Ns(c))?[c]:L(c.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),K)).flatMap(
d=>qn(d,i,t)))),o=Yn(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var ks=(n,t)=>Zn(
n,t).flatMap(({classNumber:e,text:s})=>L(s.trim().replace(new RegExp("(?<!\\.\\p{L})[.\u3002]$","u"),""),K).map(
r=>({label:r.replace(/\s+/g," ").trim(),classNumber:e})).filter(({label:r})=>r));var[Ii,Ht]=[.001,1e-4],Oe=.1,Ci=3*Ht,et={plainly:.5,againstGoods:.02},ji=.1,Ri=15,st=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function Ts(n,t,{suggester:e,index:s}){if(e.tables.size)return!0;let r=o=>o.classNumber===n&&o.language===
s.language;return t.confidence==="likely"&&s.terms.filter(r).length>=Ri}function tr(n,t,e,s){let[r]=e.classes,
o=st(e,t);return!r||o>=Ii||!Ts(t,r,s)||o>=Ci&&s.scopes.thingsLike(n,t).length?!1:!_s(n,t,e,s)}function _s(n,t,{
classes:[e]},{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,a=(m,g)=>!!m&&st(s.opinion(String(m)),t)>=
g;if(a(Ze(n,i),et.plainly))return!0;let c=m=>o.classes[m]?.kind;if(c(t)==="services"){let m=c(e.number)==="goo\
ds",g=m?et.againstGoods:et.plainly;return[It(n,i)?.service,m&&ot(n,i)].some(b=>a(b,g))}let{text:l}=e.neighbours[0].
voter,{name:d,rest:f}=Xe(n,i),u=d?r.isAbout(n,l):r.isAbout(f,l);if(c(t)&&u&&(!d||a(d,et.plainly)))return!0;if(c(
e.number)==="goods"||!r.isAbout(l,n))return!1;let h=s.nearnessOfClasses(n),p=Math.max(...h.filter((m,g)=>c(g)===
"goods"));return h[t]>p-ji}var Is={};k(Is,{FINDINGS:()=>Se,STAYS:()=>B,gravestFirst:()=>ht,isNarrowed:()=>P,isTouched:()=>H});var Se=["tr\
ansferred","possibly-transferred","deleted","review","unread","reworded","clear"],B={finding:"clear"},P=({scope:n})=>n===
"split"||n==="narrowed",H=n=>P(n)||Se.indexOf(n.finding)<Se.indexOf("unread"),Di=Se.flatMap(n=>n==="deleted"?[
n,"narrowed"]:n);function ht(n){let t=e=>Di.indexOf(e.finding==="reworded"&&P(e)?"narrowed":e.finding);return n.
length<2?n:n.toSorted((e,s)=>t(e)-t(s)||+P(s)-+P(e))}var Bs={};k(Bs,{ANY_VERSION:()=>ve,History:()=>nt,historyOf:()=>Ps});var js={};k(js,{BRACKETED:()=>Gt,isAmong:()=>Ut,isCompoundOf:()=>Cs,phraseOf:()=>F});var Gt=/[[(（][^[\]()（）]*[\])）]/g,[Fi,er]=[5,7],Wi=4;function F(n,t){let e={head:"",opening:[],core:[],
bracketed:[],denied:[]},s=(o,i)=>{for(let a of i)t.isLittle(a)||o.push(t.stem(a))},r=n.replace(Gt,o=>(s(e.bracketed,
O(o))," "));for(let[o,i]of r.split(",").entries()){let a=O(i);if(s(e.core,a),s(e.denied,Pi(a,t)),o)continue;let c=a.
findIndex((l,d)=>d>0&&t.endsOpening(l));s(e.opening,c<0?a:a.slice(0,c))}return e.head=e.opening.at(t.hasHeadFirst?
0:-1)??"",e}function Pi(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<n.length;r++)for(let[o,i]of t.get(n[r])??
[]){if(!o.every((c,l)=>n[r+l]===c))continue;let a=n.slice(r+o.length);if(!i||!a.length||e(a[0]))return[...s,...a];
s.push(a[0])}return s}var Ut=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=Fi&&n[0]===e[0]&&(rt(n,e,1)<=
1||n.length>=er&&e.startsWith(n.slice(0,er)))),Cs=(n,t,{joints:e})=>e.length>0&&t.length>=Wi&&n!==t&&n.endsWith(
t);var zt=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(x(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),a=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(c=>c.term!==e&&(!r||this.of(t,[c.label])==="same"));return a.
length?{scope:o==="split"?o:"narrowed",covered:a}:{scope:o==="split"?"other":o,covered:a}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:a,bracketed:c,denied:l}=this.#a(o);return String([i,[...a,...c].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#a(t);return[...this.#i(e).values()].flat().filter(({term:o,label:i,
phrase:a})=>i===o.labels[0]&&a.core.some(c=>!s.includes(c))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>O(f).join("")===O(t).join("")))return"same";let s=this.#a(t),r=e.map(f=>this.#a(
f)),o=(f,u)=>{let h=u.flatMap(({core:m,bracketed:g})=>[...m,...g]),p=m=>f.core.join("")===u[0].core.join("")||
h.some((g,w)=>g+h[w+1]===m);return f.core.filter(m=>!Ut(m,h)&&!p(m))},i=r.map(f=>o(f,[s])),a=o(s,r).filter(f=>!i.
flat().some(u=>Cs(u,f,this.#e))),c=f=>this.#n.test(f);if(a.length&&c(t)&&!e.some(c))return"split";let l=({denied:f})=>f.
length>0!=s.denied.length>0;return r.some((f,u)=>!i[u].length&&!o(s,[f]).length)&&!r.every(l)?"same":c(t)&&e.every(
f=>f.split(",").length>t.split(",").length)?"other":!a.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){
let s=this.#a(t),r=[...s.core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],a=[...new Set(
i)].flatMap(c=>this.#i(e).get(c)??[]).filter(({phrase:{core:c,denied:l}})=>{let d=s.core.every(h=>Ut(h,c)),f=o&&
c.length>1&&c.every(h=>Ut(h,r)),u=c.some(h=>s.core.includes(h)&&s.denied.includes(h)!==l.includes(h));return(d||
f)&&!u}).sort((c,l)=>c.phrase.core.length-l.phrase.core.length);return a.filter(({term:c},l)=>a.findIndex(d=>d.
term===c)===l).map(({term:c,label:l})=>({term:c,label:l}))}thingsLike(t,e){return this.#i(e).get(this.#a(t).head)??
[]}isAbout(t,e){let[{opening:s,core:r},{head:o}]=[this.#a(t),this.#a(e)];return r.includes(o)&&!s.includes(o)}#o(t){
let e=t.split(new RegExp(`,|${this.#n.source}`,"iu")).map(r=>this.#a(r)),s=e.findIndex(({opening:r,core:o})=>o.
length>r.length);return e.slice(0,s<0?void 0:s+1).map(({head:r})=>r)}#i(t){return E(this.#r,t,()=>{let e=new Map;
for(let s of this.#t.terms.filter(r=>r.classNumber===t))for(let r of s.labels){let o=this.#a(r);$(e,o.head,{term:s,
label:r,phrase:o})}return e})}#a(t){let e=F(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(
i)));return{...e,core:s,opening:r,head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var Ws={};k(Ws,{Losses:()=>Yt,affirmed:()=>vt,pairsOf:()=>cr});var sr=/[,，、،]/u,Bi=4,Hi=3,Gi=500,Kt=_(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,
e=n("phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${sr.
source}(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.neg\
ations","phrases.word_negations")}});function nr(n,t){return(W(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function Rs(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening(x(s.split(" ")[0]))?`${s} ${e}`:""}function xe(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>Kt(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Rs(n,t),...e===n?[]:[e,Rs(e,t)]].flatMap((r,o)=>r?
[[nr(r,t),o>>1]]:[])}function ye(n,t,e){let[,s,r,o,i]=(n.length>Gi?"":n).match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],a=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!a&&Rs(n,t)].flatMap(l=>l?nr(l,t):[])}var rr=(n,t)=>Kt(
t).introducer.test(n);function Vt(n,t){let{introducer:e,members:s,negation:r}=Kt(t),[o,...i]=L(n,e),a=l=>{let d=L(
l,s).map(u=>u.trim()).filter(Boolean),f=(u,h)=>{let p=O(u.replace(Gt," "));return r.findIn(u)||(h<d.length-1?p:
p.slice(0,1)).some(t.isStopWord)};return d.some(f)?[l.trim()]:d},c=[o,...i].filter(Boolean).flatMap(a);return c.
length>1?c:[]}function or(n,t,e){if(e.hasHeadFirst||e.joints.length)return;let s=Vt(n,e),r=s.map(c=>O(c.replace(
Gt," ")).at(-1)??""),o=r.findIndex((c,l)=>l>=t&&(l===s.length-1||e.stem(c)!==c)),i=n.slice(n.indexOf(s[t]),n.lastIndexOf(
s[o]));return o>t&&O(s[o]).length>1&&Kt(e).conjunction.test(i)?`${s[t]} ${r[o]}`:void 0}function ir(n,t){let{isStopWord:e}=t,
{conjunction:s,negation:r}=Kt(t);if(r.findIn(n))return[];let o=L(n,sr).map(f=>f.trim()),i=f=>O(f).length,a=o.flatMap(
(f,u)=>o.slice(u).map((h,p)=>({from:u,run:o.slice(u,u+p+1).join(", ")}))),c=o.every(f=>i(f)<=Bi)&&!O(o[0]).some(
f=>e(f)&&!s.test(` ${f} `)),l=c?o.flatMap(f=>L(f,s).filter((u,h,p)=>p.every(m=>i(m)===1)||h===0&&o.length>1&&i(
p[0])===1)):[],d=a.filter(({from:f,run:u})=>f===0&&i(u)>=Hi&&O(u).some(e));return[...(c?a:d).map(({run:f})=>f),
...l].filter(f=>f!==n)}var ar=2,Ui=200,Ee=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`;function vt({core:n,denied:t}){
return t.reduce((e,s)=>e.filter((r,o)=>o!==e.lastIndexOf(s)),n)}var cr=n=>n.slice(1).map((t,e)=>[n[e],t]);function Ds(n,t,e=ar){
let s=t.length+e;return n.some((r,o)=>t.includes(r)&&t.every(i=>n.slice(o,o+s).includes(i)))}var Yt=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#i;#a;#c;#l;constructor(t,e,s){
let{language:r}=s;this.#t=s,this.classNumber=t,this.phraseOf=s.phraseOf;let{phrases:o}=r.list("phrases.fillers",
"phrases.services","drafting.advice");this.#i=new Set(o.flatMap(c=>this.phraseOf(c).core)),this.staying=e.length?
s.phrasesOf(t):[],this.#l=new Set(this.staying.map(Ee)),this.#c=new Set(e.length?s.labelsOf(t).map(s.keyOf):[]);
let i=e.flatMap(c=>c.labels.filter(l=>!this.#c.has(s.keyOf(l))).map(l=>({label:l,language:c.language??r.code,phrase:this.
phraseOf(l),fate:s.ofLabel(l,c)})));this.lost=i.filter(({fate:c})=>H(c)),this.gone=this.lost.filter(({fate:c})=>c.
finding!=="reworded");for(let c of i){this.#e.set(s.keyOf(c.label),c),$(this.#n,c.phrase.head,c);for(let[l,d]of xe(
c.label,r))d||$(this.#s,l,c)}this.#a=new RegExp([...this.#n.keys()].join("|"),"u");let a=i.filter(({fate:c})=>c.
newClass);for(let{core:c}of a.map(({phrase:l})=>l))c.forEach((l,d)=>this.#o.set(l+(c[d+1]??""),c.slice(d,d+2)).
set(l,[l]));for(let c of a.flatMap(l=>this.#m(l,a)))$(this.#r,c.words[0],c)}telling=t=>t.filter(e=>!this.#i.has(
e));isStaying=t=>this.#c.size>0&&this.#c.has(this.#t.keyOf(t));of(t){if(!this.#e.size)return B;let e=this.#u(t);
if(e)return e;let{claim:s,members:r,parts:o}=this.#t.claimOf(t),i=[...new Set([...r,...o,...this.#f(s)])].flatMap(
f=>{let u=f!==t&&this.#u(f);return!u||!H(u)?[]:{...u.newClass&&!r.includes(f)?Fs({fate:u}):u,member:f}}),a=this.#h(
s),c=H(a)&&!i.some(({former:f})=>f===a.former),[l=B,...d]=ht([...i,...c?[a]:[]]);return d.length?{...l,further:d}:
l}#f(t){return[...t.matchAll(new RegExp("(?<!\\p{L})(\\p{L}+)-[,/ ]","gu"))].flatMap(({1:e,index:s})=>{let r=this.#t.
language.respelt(x(e)),{core:o}=this.phraseOf(t.slice(s+e.length,s+Ui)),i=({phrase:{head:a,opening:c}})=>c.length===
1&&a!==r&&a.startsWith(r)&&o.some(l=>l.endsWith(a.slice(r.length)));return this.lost.filter(i).map(({label:a})=>a)})}#u(t){
let{language:e,scopes:s}=this.#t;if(this.isStaying(t))return B;let r=this.#e.get(this.#t.keyOf(t));if(r)return r.
fate;let o=this.phraseOf(t);if(!this.#a.test([...o.core,...o.bracketed].join("")))return;let[i]=ye(t,e,()=>!1).
flatMap(c=>this.#s.get(c)??[]),a=i??this.#n.get(o.head)?.find(c=>Ee(c.phrase)===Ee(o));return!a||this.#l.has(Ee(
o))?a&&B:i||s.isSame(t,a.label)?a.fate:Fs(a)}#h(t){let e=this.phraseOf(t),s=this.#d([...vt(e),...e.bracketed]),
r=c=>c.phrase.denied.some(l=>vt(e).includes(l)&&!vt(c.phrase).includes(l)),o=s.flatMap(c=>this.#r.get(c)??[]).
filter(({words:c,lost:l,slack:d})=>Ds(s,c,d)&&!r(l)).sort((c,l)=>Number(c.isGuess)-Number(l.isGuess)||l.words.
length-c.words.length).find(({words:c})=>!this.#p(s,c)),i=()=>this.#n.get(e.head)?.find(c=>{let l=[...vt(c.phrase),
...c.phrase.bracketed];return c.fate.finding==="deleted"&&l.length>1&&Ds(s,l)&&!r(c)&&!this.#p(s,l)}),a=o?.lost??
i();return a?Fs(a):B}#d(t){let e=[];for(let[s,r]of t.entries()){let o=this.#o.get(r+t[s+1]);e.push(...o?.concat(
r)??this.#o.get(r)??[r])}return e}#p(t,e){return this.staying.some(({core:s,denied:r})=>s.length>e.length&&!r.
length&&e.every(o=>s.includes(o))&&Ds(t,s))}#m(t,e){let{opening:s}=t.phrase,r=vt(t.phrase),o=(h,p,m=[])=>p.every(
g=>h.core.includes(g)||m.includes(g)),i=h=>e.some(({fate:p,phrase:m})=>p.term!==t.fate.term&&o(m,h,m.bracketed)),
a=[...r.map(h=>[h]),...cr(r)],c=h=>this.staying.some(p=>o(p,[h])),l=r.length>s.length&&r.slice(0,-1).every(c),
d=[s.length>1?s:[],l?r.slice(-1):[],...a.filter(i)],{telling:f}=this,u=d.filter(h=>f(h).length&&!this.staying.
some(p=>o(p,h)));return[r,...u].filter(h=>h[0]).map(h=>({words:h,lost:t,isGuess:h!==r,slack:f(h)[1]?ar:0}))}},
Fs=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var ve=0,zi=new WeakMap,nt=class n{#t;#e;#s=new Map;#n=new Map;#r=new Map;#o=new Map;phraseOf=Lt(t=>F(this.language.
respelt(x(t)),this.language));claimOf=Lt(t=>Qe(t,this.language));keyOf=Lt(t=>Q(t,this.language.code));static of(t,e,s){
let r=E(zi,t,()=>new WeakMap);return E(r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.
language),this.scopes=new zt(t,this.language),this.#t=s,this.#e=bt(e,this.language);for(let r of e.toSorted((o,i)=>o.
year-i.year))$(this.#s,j(r.number),r)}hadLabel=t=>q(this.#e,t).length>0;lossesOf(t,e){let s=E(this.#r,e,()=>new Map);
return E(s,t,()=>{let r=(this.#s.get(t)??[]).filter(({year:i,until:a=i})=>a>e),o=`${t} ${r.length}`;return E(this.#n,
o,()=>new Yt(t,r,this))})}labelsOf=t=>this.index.terms.filter(e=>e.classNumber===t).flatMap(({labels:e})=>e);phrasesOf=t=>E(
this.#o,t,()=>this.labelsOf(t).map(this.phraseOf));ofWording(t,e,s){return this.lossesOf(e,s).of(t)}ofTerm({number:t,
label:e,language:s,version:r}){let o=(this.#s.get(j(t))??[]).filter(u=>u.number===t),[i]=o.filter(({year:u})=>u>
r),a=this.index.byNumber.get(i?i.now:t),c=i??(a?void 0:o.at(-1)),l=e!==""&&s===(a?.language??this.index.language);
if(!c)return a&&l&&!a.labels.includes(e)?this.#i(e,a):{...B,term:a};if(c.now===t&&l&&a?.labels.includes(e))return{
...B,term:a};let d=o.filter(({year:u,now:h})=>u>=c.year&&h===c.now&&h!==""),f=l?[this.ofLabel(e,d.find(({labels:u})=>u.
includes(e))??c,this.index.language)]:[c,...d].flatMap(u=>u.labels.map(h=>this.ofLabel(h,u)));return ht(f)[0]}ofLabel(t,e,s=e.
language??this.index.language){let r=this.index.byNumber.get(e.now),o=j(e.number),i=e.successors.map(([h])=>j(
h)),a=i.includes(o)?void 0:i[0];if(!r)return{finding:"deleted",former:e,label:t,newClass:a};let c=s===this.index.
language,l=h=>c?this.scopes.beside(h,{term:r,label:h},!1):{scope:new zt(this.index,this.#t(s)).of(h,e.today??r.
labels)},d=l(t),f=d.scope==="other"&&e.labels.map(l).find(P)||d,u={former:e,term:r,label:t,...f};return r.classNumber!==
o?{...u,finding:"transferred",newClass:r.classNumber}:{...u,finding:a?"possibly-transferred":"reworded",newClass:a}}ofNewItem(t,e,s,r){
let o=t?q(this.#e,t):this.#e.terms.filter(l=>l.number===s),i=l=>l&&this.ofLabel(t||l.labels[0],l),a=i(o.findLast(
l=>l.number===s)),c=t&&e?this.ofWording(t,e,ve):B;return a||c.former&&!c.isOwnWords&&!c.member?a??c:c.newClass?
{...c,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:i(o.at(-1))}#i(t,e){return{finding:"reworded",term:e,
label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function Ps(n,t){let[e,s]=await Promise.all([n.terms(
t),n.former(t)]);return nt.of(e,s.terms,n.languageOf)}var Ki=.05,Vi=3;function lr(n,t,e,s){let{suggester:r,index:o}=s,[i]=e.classes;if(!i||st(e,t)>=Ki*i.share||i.neighbours[0].
likeness<r.scale.least||!Ts(t,i,s)||_s(n,t,e,s))return!1;let{language:a}=o.labels,c=Vt(n,a).at(a.hasHeadFirst?
0:-1);return!c||st(r.opinion(c),t)<et.plainly}function fr(n,t,{votes:e},s){let r=s.thingsLike(n,t),i=(e.find(({
number:c})=>c===t)?.neighbours??[]).flatMap(({voter:c})=>r.find(({label:l})=>l===c.text)??[]),a=[];for(let{term:c,
label:l}of[...i,...r])a.length<Vi&&!a.some(d=>d.term===c)&&a.push({term:c,label:l});return a}var Xt=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],Ae=["variant","heading","accepted","official"],Yi=["cut-off","general","dependent","lim\
itation"],ur=[...Xt,"variant","unknown","dependent","limitation","heading","accepted","official"],Xi=.65,Zi=.1,
Ji=5;function dr(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":Yi.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var At=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=nt.of(t.index,t.former.
terms,t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)$(this.#r,
this.#l(e.labels[0]),e)}async prepare(){return await Y(this.#n.splice(0),t=>this.#h(t),()=>!0),this}isOfficial=t=>q(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#a(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#i(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let c=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return c.length?{...r,verdict:"general",offers:[],covered:c}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let a=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!a?!P({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return _t(t,this.index.classes[e??0]?.kind,this.language)}#i(t,e){
let s=this.#t.vague?.find(([i,a])=>i===e&&Je(t,a,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,Ji)}}#a(t){let{wording:e,claimedClass:s}=t,r=En(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:p})=>s===null||p===s,i=this.#u(
e),a=i.find(o),c=this.#r.get(this.#l(e))?.find(o),l=this.#d(e).filter(({term:p})=>o(p)),{history:d}=r,f=d?.former!==
void 0&&o({classNumber:j(d.former.number)}),u=f&&!d.isOwnWords;if(a&&(a.citation===this.#t.citation||!(f&&H(d))))
return{verdict:"heading",heading:a,offers:[]};if(c&&!(u&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:c,offers:[]};if(l.length&&!u)return{verdict:"variant",offers:l.filter(({distance:p})=>p===l[0].distance)};
let h=r.verdict==="unknown"&&i.find(({isPart:p,citation:m})=>!p&&m===this.#t.citation);return h?{verdict:"wron\
g-class",heading:h,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#f({wording:r,
claimedClass:s},e);if(!e)return{verdict:"unknown",parts:o,offers:vn(r,s,this.index)};let i=e.opinion(r),a=st(i,
s??0),c=s&&a<Oe?e.neighboursIn(r,s):[],l=c[0]?.likeness>=Xi&&n.#c([c],0).length===Dt,[d]=i.classes,f={suggester:e,
scopes:this.scopes,index:this.index},u=s!==null&&!o.some(({verdict:y})=>Ae.includes(y)),h=u&&!l&&tr(r,s,i,f),p=this.#d(
r).map(({term:y})=>y),m=d?.neighbours.find(({voter:{entry:y}})=>y&&p.includes(y.term)),g=[...m?[{...m,likeness:1}]:
[],...d?.neighbours??[]],w=u&&lr(r,s,i,f)?{usual:d,ground:g[0].voter,kinds:fr(r,s,i,this.scopes)}:void 0,b=i.votes.
find(({number:y})=>y===s)?.neighbours??[],S=g.find(({voter:y,likeness:I})=>y.entry&&I>b[0]?.likeness),v=h||w?[
g]:[S?[S]:[],b,g],A=Math.min(e.scale.least,(d?.neighbours[0].likeness??1)-Zi);return{verdict:h?"doubtful-class":
"unknown",parts:o,offers:n.#c(v,A),share:l?void 0:a,suggestion:h||!s?d:void 0,query:w}}static#c(t,e){let s=[];
for(let r of t)for(let{voter:{entry:o},likeness:i}of r){if(i<e||s.length===Dt)break;o&&!s.some(({term:a})=>a===
o.term)&&s.push(o)}return s}#l(t){return Q(t,this.index.language)}#f({wording:t,claimedClass:e},s){let r=d=>this.
index.classes[d??0]?.kind==="services",o=Vt(t,this.language),i=o.map(d=>this.#a({wording:d,claimedClass:e})),a=i.
some(({verdict:d})=>Ae.includes(d)),c=o.map((d,f)=>{let{verdict:u,offers:h}=i[f],p=()=>{let m=or(t,f,this.language);
return!m||h.some(({term:g})=>r(g.classNumber))?!!m:!a&&s&&st(s.opinion(m),e??0)>=et.plainly};return u==="wrong\
-class"&&(r(e)||p())?{wording:d,verdict:"unknown",offers:[]}:{wording:d,verdict:u,offers:h}});return rr(t,this.
language)||/[,，、،]/u.test(t)||c.some(({verdict:d})=>!["unknown","wrong-class"].includes(d))?c:[]}#u(t){if(!this.#e){
this.#e=new Map;for(let[e,s,r]of this.#t.headings)for(let o of[s,...ir(s,this.language)])$(this.#e,this.#l(o),
{classNumber:e,text:s,citation:r,isPart:o!==s})}return this.#e.get(this.#l(t))??[]}#h(t){let e=this.#t.languageOf(
t.language);for(let s of t.labels)for(let[r,o]of xe(s,e))$(this.#s,r,{term:t,label:s,distance:o})}#d(t){for(let s of this.#n.
splice(0))this.#h(s);let e=ye(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.
distance-r.distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[Qi,qi]=[.5,.15],ta=["wrong-class","doubtful-class","general"];function hr(n,t){let{language:e}=n.labels,s=new Set,
r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function a({item:l,verdict:d,offers:f,heading:u,
suggestion:h,fate:p}){return d==="unknown"?i(l.wording)[0]?.number??0:(h?.number??u?.classNumber??f[0]?.term.classNumber)||
j(p?.number??"")}function c(l,d){let f=It(l,e);return f?ot(f.service,e)||!f.object?!0:i(f.object).some(({number:u})=>u===
d):!1}return l=>{let{claimedClass:d,isStruck:f,wording:u}=l.item;if(f||(l.refersToNothing=!s.has(d)&&["depende\
nt","limitation"].includes(l.verdict),s.add(d),r?.item.claimedClass!==d&&(r=void 0),n.classes[d??0]?.kind!=="s\
ervices"))return l;let m=r&&!Ae.includes(l.verdict)&&!ot(u,e)&&(l.verdict!=="unknown"||ot(r?.item.wording??"",
e))?a(l):0;if(!r||!o(m)||!c(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:g,place:w,position:b}=l;
return{item:g,place:w,position:b,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}return l}}
async function pr(n,t){let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=Ht);for(let s of new Set(
e.map(({item:r})=>r.claimedClass))){let r=n.filter(({item:a,verdict:c,share:l=1})=>a.claimedClass===s&&!a.isStruck&&
!ta.includes(c)&&l>=Oe),o=await t.likenessAmong(r.map(({item:a})=>a.wording)),i=(a=Ht)=>Qi-qi*Math.log10(a/Ht);
for(let a of e)a.item.claimedClass===s&&o(a.item.wording)>=i(a.share)&&Object.assign(a,{verdict:"unknown",suggestion:void 0})}}var[Hs,$e]=[15e5,2e4],ea=n=>n.length>Hs||n.split(/[^;；؛\n][;；؛\n]/,$e+2).length>$e+1,Me=class{#t;#e;#s;#n=new Map;#r=C(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,a,c]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new At({index:r,former:o,headings:i,
vague:a,accepted:c.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(ea(t))return"too long";let r=await this.#r.get();await T();let{items:o,
asides:i}=Bt(t,Ft(r.index,this.#t.volume)),a=await this.#o(o,e,s,new Map);return a==="stopped"?a:{...a,asides:i}}ofLines(t,e){
let s=t.map(({label:r,classNumber:o})=>({wording:r,claimedClass:o}));return this.#o(s,e,new Map,this.#n)}async#o(t,e,s,r){
let{language:o}=this.#t,i=await this.#r.get(),a=b=>`${b.claimedClass} ${b.wording}`,c=ls(t.map(a)),l=[],d=new Map;
if(!await Y(t,b=>{let S=c[l.length],v=s.get(l.length+1)??s.get(S)??b.claimedClass,A=v===b.claimedClass?b:{...b,
claimedClass:v,readClass:b.claimedClass},y=[A.claimedClass,A.claimedNumber,A.isStruck,Q(A.wording,o)].join(),I=d.
get(y),z={...I??E(r,`literal ${y}`,()=>i.literal(A)),item:A,place:S,position:l.length+1,repeats:I?.position};I||
d.set(y,z),l.push(z)},b=>e(b*.15)))return"stopped";let u=l.filter(({verdict:b,item:S})=>b==="unknown"&&S.wording),
{value:h=null,...p}=await V(this.#i(u.map(({item:b})=>b.wording)));if(!await Y(u,b=>{let{item:S,place:v,position:A,
repeats:y}=b,I=`own ${!!h} ${a(S)}`,z=y?l[y-1]:E(r,I,()=>i.ofOwnWording(S,h));Object.assign(b,z,{item:S,place:v,
position:A,repeats:y})},b=>e(.2+b*.6)))return"stopped";let g=hr(i.index,h);if(!await Y(l,b=>l[b.position-1]=g(
b),()=>e(.8)))return"stopped";h&&await pr(l,h);for(let b of l)(b.verdict!=="unknown"||b.item.isStruck)&&delete b.
query;return{results:l,...p}}isSameGoods(t,e){return this.#r.value?.isSameGoods(t.item.wording,t,e)??!1}asListItems(t){
return[t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({item:t,verdict:e,
offers:s,replacement:r,accepted:o,heading:i}){let{language:a,year:c}=this.#t,l=r??(e==="official"&&s.length===
1?s[0]:null);if(l){let{term:f,label:u}=l;return{kind:"official",number:f.number,label:u,language:f.language,version:c}}
if(o){let{classNumber:f,list:u,code:h,labels:p}=o;return{kind:"accepted",classNumber:f,list:u,code:h,label:p[0],
language:a,version:c}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||
"",language:a,version:c}}async#i(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.length||!e)return null;
let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function mr(n){let{item:t,verdict:e,parts:s=[],objection:r,refersToNothing:o,heading:i,suggestion:a,cutOff:c}=n,
l=p=>[...new Set(p)].filter(m=>m!==t.claimedClass),d=p=>p.map(({term:m})=>m.classNumber),f=c?.goodsClass??i?.classNumber??
a?.number,u=e==="doubtful-class"?[]:d(n.offers);return[...[{kind:e,classes:l(f?[f]:u)},...s.map(p=>({kind:p.verdict,
part:p.wording,classes:l(d(p.offers))}))].filter(({kind:p})=>Xt.includes(p)),...r?[{kind:"vague",classes:[]}]:
[],...o?[{kind:"refers-to-nothing",classes:[]}]:[]]}var sa=744*60*60*1e3;function gr(n,t,e){let s=J(t)?.lists;return(Array.isArray(s)?s:[]).filter(r=>e-r?.deleted<
sa).map(r=>({...ct(r,n),id:String(r.id),deleted:Number(r.deleted)}))}var wr=n=>JSON.stringify({format:1,lists:n});function br({items:n},t,e,s){let r=nt.of(t,e,s);return n.map((o,i)=>{let a={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...a,classNumber:o.classNumber};let c=r.ofTerm(o);if(c.
term?.number!==o.number)return{...a,history:c,fate:c.former};let{term:l}=c,{classNumber:d,labels:f,language:u}=l,
h=f.includes(o.label)?o.label:f[0];return{...a,history:c,term:l,isReworded:c.finding!=="clear",classNumber:d,label:h,
language:u}})}async function Or({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(a=>a.language===i)),o=await Promise.
all(r.map(i=>Ps(s,i)));return n.flatMap((i,a)=>{let c=o.flatMap(d=>{let{language:f}=d.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?d.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let h=d.ofWording(i.label,i.classNumber,ve);return h.isOwnWords&&!h.newClass?[]:h}),[l]=ht(
c.filter(H));return l?{item:i,at:a,fate:l}:[]})}function Sr(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map;for(let a of n){let c=!a.term&&ft(s,{label:a.label,language:a.language??e});a.classNumber&&$(
o,a.classNumber,{...a,isLeaning:c})}let i=a=>xr(a).flatMap(c=>c.sort((l,d)=>r(l.label,d.label)));return[...o].
sort((a,c)=>a[0]-c[0]).map(([a,c])=>[a,t==="own"?c:i(c)])}function xr(n){let t=[[]];for(let e of n)e.isLeaning?
t.push([e],[]):t[t.length-1].push(e);return t}function yr(n,{class:t,punctuation:e},s){let{full_stop:r,space:o=""}=e,
[i,a]=[e.item_separator,e.colon].map(d=>d.replace(/^(?=[;:])/,o)),c=({term:d,label:f})=>d?f.replace(/ ?\*/g,"")+
(s?` (${d.number})`:""):f;return n.map(([d,f])=>{let u=xr(f).flatMap(p=>[...new Set(p.map(c))]).join(i);return`${t.
replaceAll("{number}",String(d))}${a}${u}${u.endsWith(r)?"":r}`}).join(`
`)}function Er(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?as(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function vr(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],a={name:"",order:"alphabetical",items:[]};
if(o!==null)return jt(n,o)??{...a,isDamaged:!0};if(i===null)return null;let c=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,d,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let u=s.find(m=>m.number===d&&m.year>
c),h=u?u.language?[]:u.was??u.labels:e.byNumber.get(d)?.labels??[],p=h[Number(f)]??h[0]??"";l.set(d,{kind:"off\
icial",number:d,label:p,language:n.language,version:c})}return{...a,items:[...l.values()]}}function na(n,t,e){let s=i=>x(i).match(/\d+|[\p{L}\p{M}]+/gu)??[],r=Object.values(t).flatMap(i=>s(i.class.replace(
"{number}"," "))),o=e.labels.language.list("registers.class","registers.number");return s(n).filter(i=>!o.has(
i)&&!r.includes(i))}function Gs(n){return{entry:{label:n.labels[0],term:n,words:[],core:[],verbatim:"",start:0,
wordiness:0},rank:M.verbatim,edits:0,needles:[]}}function ra([n,t],e,s){if(!t&&n.length<=2)return{hits:[],former:[],
classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,"0"):n.length===5?`0${n}`:
n,o=e.byNumber.get(r);return{hits:o?[Gs(o)]:[],former:s.terms.filter(i=>i.number===r&&i.kind!=="reworded").map(
Gs)}}function Ar(n,t,e,s){let r=na(n,s,t),o=[1,2].includes(r.length)&&r.every(h=>/^\d+$/.test(h)),i=o?ra(r,t,e):
{hits:[],former:[]},a=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||a.length){let h=[...i.
hits.map(({entry:m})=>m.term.number),...a.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(
m)??[]);return{...i,isNumber:!0,groups:a,hits:p.map(Gs)}}let c=U(t.labels,n),l=!!(c.corrected||c.leftOut||!c.hits.
length),d=U(e.labels,n,{asTyped:!0}).hits;if(!d.length&&l){let h=U(e.labels,n);d=h.leftOut?[]:h.hits}let f=new Set(
c.hits.map(({entry:h})=>h.term.number)),u=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>
0||l||p===M.verbatim||!f.has(h.now);return{...c,former:d.filter(u),isGuess:l}}var Ne=["selling","repair","installation","rental","teaching","software"],oa=3,Us=(n,{list:t})=>Ne.find(e=>t(`\
trades.${e}.verbs`).has(n));function $t(n,t,e){let{list:s,isLittle:r}=t,o=O(n),i=o.join(" "),a=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(a)return{activity:"ordered",object:i.
replace(a[0],"")};let c=b=>!s("trades.idle","phrases.services").has(b),l=b=>{let S=b.findIndex(v=>!r(v));return S<
0?[]:b.slice(S)},d=b=>l(o.filter(S=>S!==b&&c(S))).join(" "),f=l(O(n.split(/[,([]/)[0]).filter(c)),u=f.findIndex(
r),h=u<0?f:f.slice(0,u),p=h.at(t.hasHeadFirst?0:-1)??"",m=Ne.find(b=>s(`trades.${b}.nouns`).has(p));if(m)return{
activity:m,object:d(p)};let g=f.length>1&&!s("trades.also_nouns").has(f[0])&&Us(f[0],t);if(g)return{activity:g,
object:d(f[0])};let w=e(h.slice(-2))??e([p]);return w&&{activity:w,object:d(p)}}function zs(n,{list:t,text:e}){
let s=O(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=oa);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var ia=6,[aa,ca]=[2,3],la=4;function $r(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:a}=F(
n,r);if(i.length>aa||i.length>a.length||o.length<ca)return[];let c=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:b})=>s[w.classNumber].kind==="goods"&&b.some(S=>c.includes(
S))).map(w=>({entry:w,phrase:F(w.label,r)})).filter(({phrase:w})=>w.head===o),d=l.filter(({phrase:w})=>i.every(
b=>w.core.includes(b)&&!w.denied.includes(b))),f=d.some(({entry:w,phrase:b})=>b.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),u=i.some(w=>!r.forms(w).some(b=>e.vocabulary.has(b))),h=!d.length&&u,p=(h?l:d).filter(
({phrase:w})=>w.opening.every(b=>i.includes(b))).map(({entry:w})=>w).sort((w,b)=>w.wordiness-b.wordiness),m=w=>t.
find(b=>b.number===w)?.share??0,g=p.filter(({term:w},b)=>p.findIndex(S=>S.term.classNumber===w.classNumber)===
b).sort((w,b)=>m(b.term.classNumber)-m(w.term.classNumber));return f||g.length<(h?la:2)?[]:g.slice(0,ia)}var ke=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,a]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let c=0;c<this.#r.length;c++){for(let l=0;l<
8;l++){let d=t[16*c+2*l]??0,f=t[16*c+2*l+1]??0;for(let u=0;u<64;u++)s[64*l+u]=d*r[u>>3]+f*r[u&7]}n.#i(s,this.#r[c],
a)}for(let c=0;c<a.length;c++)e[o[c]]=a[c]*i[c]}static#i(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],a=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=a+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var Mr=32,fa=Math.log(.5),ua={head_first:!1,links:{",":0,"(":0},after_any_link:fa,ends_part:0,head:0,position:0};
function Zt(n){let t=n.split(/([,([])/);return t.length===1?O(n).slice(0,Mr):t.flatMap((e,s)=>s%2?e.replace("[",
"("):O(e)).slice(0,Mr)}function Jt(n,t=ua){let e=Zt(n),s=e.map(a=>Object.hasOwn(t.links,a)),r=[],o=[],i=0;return e.
forEach((a,c)=>{if(s[c]&&(r.length||a===","||a==="(")){r.length&&!o.includes(a)&&(i+=t.links[a]+(o.length?0:t.
after_any_link),o.push(a));return}let d=s[c+(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push(
[a,Math.exp(i+d+t.position*Math.log1p(r.length))])}),r}var da=.8;function G(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}function Ks(n,t,e){
for(let s=0;s<n.length;s++)n[s]+=e*t[s]}var Le=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={ends:new Int32Array,
words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#c=[];#l=new Float32Array;#f={sum:new Float32Array,
products:new Float32Array};constructor(t,e){this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.
dimensions??0}async fill(t){let e=o=>o%1500===1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){
let{text:i,language:a}=t[o];for(let[l,d]of this.#d(i,a)){let f=this.#p(l,a)??this.#m(l,a);this.#n[f]++,this.#o.
push(f),this.#i.push(d)}this.#r.push(this.#o.length);let c=e(o);c&&await c}this.#c=[...this.tables].map(([o,{index:i}])=>{
let a=[...this.#e.get(o)?.values()??[]].flatMap(c=>{let l=this.#s[c];return l?{number:c,vector:l}:[]});return new ke(
i,a)}),this.#l=Float32Array.from(this.#s,(o,i)=>o?.weight??this.#g(this.#n[i]));let s=new Float32Array(this.dimensions);
for(let o=0;o<t.length;o++){this.#w(this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}this.#f={sum:s,
products:new Float32Array(this.#s.length)};let r=new Float64Array(this.#o.length+1);return this.#a={ends:new Int32Array(
this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:r},this}similarities(t,e){let s=this.#u(
t,e);if(!s)return null;for(let r of this.#c)r.multiply(s.sum,s.products);return this.#h(s.products,s.scale)}similaritiesWith(t,e,s,r=1/0){
let o=this.#u(t,e);if(!o)return null;let{sum:i,products:a,scale:c}=o,{ends:l,words:d,weights:f}=this.#a,u=this.#s,
h=new Float32Array(s.length);for(let p=0;p<s.length;p++){let m=s[p],g=0;for(let w=m?l[m-1]:0;w<l[m];w++){let b=d[w],
S=a[b]===0?u[b]:void 0;S&&(a[b]=G(i,S.direction)),g+=f[w]*a[b]}if((h[p]=g*c)>=r)break}return h}#u(t,e){let{isStopWord:s}=this.#t(
e),r=this.#f.sum.fill(0),o=this.#f.products.fill(0),i=this.tables.get(e),a=0,c=!1,l=this.#d(t,e),d=i?.withPhrases(
l)??l;for(let[f,u,h]of d){let p=h??i?.vector(f),m=p?void 0:this.#p(f,e),g=m!==void 0&&!this.#s[m],w=p?[p]:!g&&
i?.relatives(f)||[],b=(p?u:u*da)/w.length;c||=(w.length>0||g)&&!s(f);for(let S of w)Ks(r,S.direction,b*S.weight);
g?a+=(o[m]=u*this.#l[m])**2:p||(a+=(u*this.#g(0)/2)**2)}return c?{sum:r,products:o,scale:(a+G(r,r))**-.5}:null}#h(t,e){
let{ends:s,words:r,weights:o,totals:i}=this.#a;for(let c=0,l=0;c<r.length;c++)i[c+1]=l+=o[c]*t[r[c]];let a=new Float32Array(
s.length);for(let c=0,l=0;c<s.length;c++){let d=i[s[c]];a[c]=(d-l)*e,l=d}return a}lengthOfSum(t){let e=new Map;
for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#i[i]);
let s=new Float32Array(this.dimensions),r=0;for(let[o,i]of e){let a=this.#s[o]?.direction;a?Ks(s,a,i):r+=i**2}
return Math.sqrt(r+G(s,s))}#d(t,e){let s=this.tables.get(e);return s?s.withParts(Jt(t,s.index.weighting)):Jt(t)}#p(t,e){
let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(
r=>s.has(r))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(
e)??new Map).set(t,s)),this.#n.push(0),s}#g(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#w(t,e,s){
let[r,o]=[this.#o,this.#i],i=0;for(let c=t;c<e;c++){let l=o[c]*=this.#l[r[c]],d=this.#s[r[c]]?.direction;if(d)
Ks(s,d,l);else for(let f=t;f<=c;f++)r[f]===r[c]&&(i+=(f<c?2:1)*l*o[f])}let a=(i+G(s,s)||1)**-.5;for(let c=t;c<
e;c++)o[c]*=a}};var ha=3,Vs={classes:6,texts:6,step:.12},Te={share:.72,head:2,named:1.3,sharedWords:-3},[pa,ma,ga]=[.002,.9,.3],
wa=new WeakMap;function Qt(n,t){let e=t.list("phrases.services").phrases.map(a=>t.stem(a)),{opening:s,core:r}=F(
n,t),[o,i]=[s,r].map(a=>a.filter(c=>!e.includes(c)));return{head:o.at(t.hasHeadFirst?0:-1)??i[0]??"",stems:i}}
var Ys=(n,t)=>t.head===n.head&&t.stems.every(e=>n.stems.includes(e));function qt(n,t,e){if(n===t)return 1;let[
s,r]=[e.vector(n),e.vector(t)];return s&&r?G(s.direction,r.direction):0}function ba(n,t,e){let[s,r,o,i]=[0,0,0,
!1];for(let{voter:a,likeness:c}of n.neighbours.slice(0,Vs.texts)){let l=E(wa,a,()=>Qt(a.text,e.language)),d=qt(
t.head,l.head,e),f=t.stems.filter(h=>l.stems.includes(h)).length/t.stems.length,u=Math.exp(c/Vs.step);s+=u*Math.
exp(Te.head*d+Te.sharedWords*f),r+=u,o=Math.max(o,d),i||=!!a.entry&&Ys(t,l)}return{vote:n,kin:o,score:n.share**
Te.share*(s/r)*Math.exp(i?Te.named:0)}}function Nr(n,t,e,s){let{language:r}=e,o=Qt(t,r);if(r.hasHeadFirst||r.joints.
length>0||e.endsInPhrase(t)||!o.head||o.stems.length>ha)return n;let a=n.votes.slice(0,Vs.classes).map(d=>ba(d,
o,e)),c=a.reduce((d,{score:f})=>d+f,0),l=a.sort((d,f)=>f.score-d.score).map(({vote:d,kin:f,score:u})=>{let h=u/
c,m=h>=ma&&f>=ga&&d.neighbours[0].likeness>=s?"likely":"possible";return Object.assign(d,{share:h,confidence:m})});
return Object.assign(n,{classes:l.filter(({share:d})=>d>=pa).slice(0,3)})}var Mt={any:.9,tool:.8,services:.72},Oa=.6,Sa=.05,[xa,ya]=[3,3],X=({classes:n})=>n[0]?.neighbours[0].likeness??
0,Nt=n=>Object.assign(n,{confidence:"possible"}),kr=n=>n.filter(({number:t},e)=>n.findIndex(s=>s.number===t)===
e).slice(0,xa),te=class{#t;#e;#s;#n;constructor(t,e){this.#t=t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.
get(t.language)}needs(t){return[zs(t,this.#n),this.asking(this.#r(t)?.activity)]}advise(t,e=[]){let s=this.#s,
r=this.#t.opinion(t,e),o=s&&!e.length?Nr(r,t,s,this.#t.scale.sure):r;!e.length&&s?.isUnsureOf(t)&&o.classes.forEach(
Nt);let i=!!s?.endsInPhrase(t),a=e.length>0||i,c=this.#r(t);if(this.#o(o)){let p=c?.activity==="selling"?Mt.any:
Mt.services;return c?this.#c(c,o,a||X(o)>=p):o}let l=c?.activity==="service"&&o.classes[0]?.confidence==="like\
ly",d=X(o)>=(l?Mt.tool:Mt.any),f=a||d&&c?.activity!=="ordered",u=s&&!e.length&&this.#a(t,o,c?.activity==="serv\
ice"&&!f);if(u){let[p,m]=f?[o,u]:[u,o],g=[...p.classes.slice(0,1),...m.classes.slice(0,1),...o.classes];return{
near:p.near,classes:kr(g).map(Nt)}}if(c&&!f)return this.#c(c,o,!1);let h=i||!o.classes.length?[]:$r(t,o.votes,
this.#e);return h.length?{near:o.near,classes:o.classes.map(Nt),alternatives:h}:o}isTrade(t){return!!this.#s?.
tradeOf(O(t).slice(-1))}#r(t){let e=this.#s;return e&&$t(t,this.#n,s=>e.tradeOf(s))}asking(t){return t?this.#n.
text(`trades.${t}.asks`):""}#o({classes:t}){return this.#e.classes[t[0]?.number]?.kind==="services"}#i(t,e){return this.#t.
opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#a(t,e,s){let{language:r,vocabulary:o}=this.#e.labels,i=zs(t,r),
a=[i,s?t:""].filter(Boolean).map(u=>this.#i(u,"services")),[c]=a.sort((u,h)=>X(h)-X(u));if(!c?.classes.length)
return;if(s)return c;let l=u=>O(u).map(h=>r.stem(h)),d=l(c.classes[0].neighbours[0].voter.text);if(!(r.forms(O(
t).at(-1)??"").some(u=>o.has(u))&&!l(i).every(u=>d.includes(u))))return X(c)>=Math.max(X(e),Mt.services)?c:void 0}#c(t,e,s){
let{activity:r,object:o}=t;if(r==="service")return e;let i=this.#t.opinion(o),a=X(i)>=Oa&&!this.#o(i),c=r==="s\
elling"&&this.#o(i)&&this.#o(e),l=s?r!=="software":c&&X(e)>=Mt.services,d=this.classOf(r,o),f=l?e:d,[u,...h]=f.
classes;if(!u||X(f)<this.#t.scale.least)return e;let p=a?[Object.assign(Nt(i.classes[0]),{isForOwnBrand:!0})]:
[],m=e.classes.filter(({share:S})=>S>Sa),g=this.#o(e)&&e.classes[0].number!==d.classes[0]?.number&&!s,w=[...p,
...h,...m,...s?[]:d.classes].filter(({number:S})=>S!==u.number),b=this.#t.neighboursIn(`${this.asking(r)} ${o}`,
u.number);return{doing:t,near:[...b.filter(({voter:S})=>S.entry).slice(0,ya),...i.near],classes:kr([g?Nt(u):u,
...w.map(Nt)])}}classOf(t,e){let s=this.asking(t);if(t==="rental"&&s)return this.#i(`${s} ${e}`,"services");let{
classes:r,near:o}=this.#i(s,t==="software"?"goods":"services");return{classes:r.slice(0,1),near:o}}};var Ea={stop:["descriptions.contrasts"],subject:["descriptions.subjects"],denial:["descriptions.denials"],aside:[
"descriptions.asides"],remark:["descriptions.remarks"],divider:["descriptions.dividers","phrases.conjunctions"],
own:["descriptions.own"],has:["descriptions.has"],verb:["descriptions.makes",...Ne.map(n=>`trades.${n}.verbs`)],
article:["descriptions.possessives","phrases.articles"],filler:["descriptions.fillers","phrases.prepositions"]},
va=/[\p{L}\p{M}\p{N}]+(?:[-&.][\p{L}\p{M}\p{N}]+)*|[,;.!?:&+/()\n–—]/gu,Aa=6,$a=_(({list:n})=>Object.entries(
Ea).map(([t,e])=>({role:t,pattern:new RegExp(n(...e).words,"iuy")})));function Ma(n,t,{isName:e}){let s=Array.
from(n.matchAll(va),({0:{length:o},index:i})=>[i,i+o]),r=[];for(let[o,[i,a]]of s.entries()){let c=r.at(-1);if(c&&
i<c.end)continue;let l=/[,&+/]/.test(n[i])?"divider":/[\p{L}\p{M}\p{N}]/u.test(n[i])?"":"stop",d=$a(t).flatMap(
({role:g,pattern:w})=>(w.lastIndex=i,w.test(n)&&w.lastIndex>=a?[[g,w.lastIndex]]:[])),h=(!l&&c?.role!=="subjec\
t"?s.slice(o+1,o+Aa).map(([,g])=>g):[]).findLast(g=>e(n.slice(i,g)));h&&d.push(["word",h]);let[p,m]=d.sort((g,w)=>w[1]-
g[1])[0]??[l||"word",a];r.push({role:p,start:i,end:m,text:n.slice(i,m)})}return r}function Na(n,{list:t},{isWord:e}){
let s=n.filter(({role:o})=>o!=="filler"),r=!1;for(let[o,i]of s.entries()){let a=n.indexOf(i),[c,l,d]=[x(i.text),
s[o-1]?.role,n[a+1]?.role],f=!l||["stop","divider","subject","aside","remark","has","denial"].includes(l),u=f&&
t("descriptions.first_person").has(c)&&(i.role!=="word"||!e(c));if(r||=u||f&&(i.role==="subject"||t("descripti\
ons.possessives").has(c)),i.role==="word"){let[h,p]=s.slice(o+1).map(({role:b})=>b),m=["word","article","own",
"denial"].includes(h)||h==="divider"&&p==="verb",w=l==="subject"&&!t("phrases.prepositions").has(n[a-1].text)||
f&&l!=="aside"&&d==="article";(u||w&&m)&&(i.role="verb")}else if(i.role==="has"||i.role==="verb"&&t("trades.al\
so_nouns","descriptions.makes").has(c)){let h=l==="word"&&(n[a-1].role==="filler"||o===2&&r&&s[0].role==="arti\
cle");l==="subject"||(f||h)&&d&&d!=="stop"||(i.role="word")}}return r}function ka(n){let t=[];for(let e=0;e<n.
length;e++){let{role:s}=n[e];if(s!=="denial"&&s!=="aside"&&s!=="remark")continue;let r=(a,c)=>s==="remark"||["\
stop","subject"].includes(a.role)||s==="aside"&&(["verb","has","denial"].includes(a.role)||a.role==="divider"&&
n[c+1]?.role==="article"),o=n.findIndex((a,c)=>c>e&&r(a,c));for(o<0&&(o=n.length);n[o-1].role==="divider";)o--;
s==="denial"&&["verb","has"].includes(n[e-1]?.role)&&e--;let i=n.splice(e,o-e,{...n[e],role:"aside"});s==="den\
ial"&&(n[e].denied=i.filter(a=>a.role==="word")),(s!=="aside"||i.length>1)&&t.push(i)}return t}function Lr(n,t,e){
let s=m=>m.length?n.slice(m[0].start,m.at(-1)?.end):"",r=Ma(n,t,e),o=Na(r,t,e),i=ka(r).map(s),a=new Map,c=m=>m.
text&&E(a,x(m.text),()=>m),l=[],d=[],[f,u,h]=["",!1,!1];function p(m){(u||!l.length)&&c({text:m,thing:m});for(let{
role:g,text:w}of l){let b=Us(x(w),t),S=!b&&(g==="has"||t.list("descriptions.makes").has(w));c(S?{text:m,thing:m,
isOffered:g==="has"}:{text:`${w} ${m}`.trim(),thing:m,...b?{activity:b}:{verb:w}})}[f,h]=[m,!0]}for(let[m,g]of[
...r,{...r[0],role:"stop"}].entries()){let{role:w}=g;if(w==="word"&&d.push(g),u||=w==="own",["word","own","fil\
ler","article"].includes(w)||(d.length&&p(s(d.splice(0))),g.denied&&(f=s(g.denied)||f),w==="divider"||w==="asi\
de"))continue;let b=w==="verb"||w==="has";b&&r[m-1]?.role==="divider"&&r[m-2]?.role==="verb"||(l=l.filter(v=>v.
role==="verb"),l.length&&!h&&p(f),l=[]),b&&l.push(g),[u,h]=[!1,!1]}return{parts:[...a.values()],aside:i,isSpoken:o}}var[La,Ta]=[3,40],Xs={whole:.75,head:.6,word:.45},Tr=5;function _a({entry:n,accepted:t,text:e,language:s,classNumber:r},o){
if(n)return{kind:"official",number:n.term.number,label:e,language:s,version:o};let{list:i="",code:a=""}=t??{};
return{kind:"accepted",classNumber:r,list:i,code:a,label:e,language:s,version:o}}function Ia({neighbours:n,thing:t,
activity:e},s,r){let{language:o}=r,i=Qt(t,o),a=!o.list("phrases.conjunctions").findIn(t),c=(p,m,g)=>m.some(w=>qt(
p,w,r)>=g),d=n.slice(0,Ta).flatMap(({voter:p,likeness:m})=>{let g=e&&$t(p.text,o,()=>{}),w=g?.activity===e;return(p.
entry??p.accepted)&&w?{voter:p,likeness:m,text:g?.object??p.text}:[]}).flatMap(({voter:p,likeness:m,text:g},w)=>{
let b=Qt(g,o),{bracketed:S,denied:v}=F(g,o),A=kt=>!v.includes(kt)&&b.stems.some(Yr=>Yr.slice(0,Tr)===kt.slice(
0,Tr)),y=Ys(i,b)&&(a||i.stems.every(A)),I=!e&&i.stems.every(A)&&(s||b.head===i.head),z=!w&&a&&m>=Xs.whole&&c(b.
head,[i.head],Xs.head)&&b.stems.every(kt=>c(kt,i.stems,Xs.word)),Ge=y&&i.stems.every(A)&&!S.length;return i.head&&
(y||I||z)?{voter:p,isSame:Ge,isNamed:y}:[]}),f=d.filter(({isSame:p})=>p),u=f.length?f:d.sort((p,m)=>Number(m.isNamed)-
Number(p.isNamed)),h=(p,m)=>p.text===m.text||(p.entry?.term??p)===m.entry?.term;return u.filter(({voter:p},m)=>u.
findIndex(g=>h(p,g.voter))===m)}function _r(n,t,{table:e,index:s,version:r}){let o=n.map((l,d)=>{let f=s.classes[l.
suggestion.number].kind==="services";return Ia(l,f,e).slice(0,d?1:La)}),[i,...a]=o.map(([l],d)=>l?.isSame&&!n[d].
suggestion.isForOwnBrand),c=t&&!!i&&!a.includes(!0);return o.flatMap((l,d)=>l.map(({voter:f},u)=>({item:_a(f,r),
classNumber:f.classNumber,isChosen:c&&!d&&!u,isForOwnBrand:n[d].suggestion.isForOwnBrand})))}var Ca=.5,ja=.85,Ra=new WeakMap,_e=class{#t;#e;#s;#n;#r;#o;#i;constructor(t,e,{table:s,suggester:r,adviser:o,search:i,
joinAccepted:a}){this.#t=t,this.#e=e,this.#s=s,this.#n=r,this.#r=o,this.#o=i,this.#i=a}async ifDescribed(t){let e=this.#a(
t);if(e.isSpoken)return this.#c(e);let{list:s}=this.#e.labels.language,r=e.parts.some(({activity:d})=>d),o=r?e.
parts.map(({thing:d})=>d):[t],i=/[[(]|- /.test(t)||o.some(s("phrases.prepositions").findIn);if(e.parts.length<
2||i||!r&&this.#n.opinion(t).classes[0]?.neighbours[0].likeness>=ja)return;let a=await this.#c(e),c=a.parts.map(
({classes:d})=>d.at(0)),l=c.every(d=>d?.confidence==="likely"||d?.neighbours[0].likeness===1);return new Set(c.
map(d=>d?.number)).size>1&&(r||l)?a:void 0}described(t){let e=this.#a(t);return this.#c(e.parts.length?e:{parts:[
{text:t,thing:t}],aside:[]})}#a(t){let{language:e,vocabulary:s}=this.#e.labels;return Lr(t,e,{isName:r=>this.#f(
r),isWord:r=>s.has(r)})}async#c({parts:t,aside:e}){await this.#i();let s=new Set(t.map(({text:o})=>o)),r=t.map(
o=>this.#m(o,o.text!==o.thing&&s.has(o.thing)));return{parts:await Promise.all(r),aside:e}}#l(t){let{language:e,
entries:s}=this.#e.labels,r=i=>i.map(a=>e.stem(a)).join(" ");return E(Ra,this.#e,()=>new Set(s.map(({core:i})=>r(
i)))).has(r(t))}#f(t){if(/[,;.!?:]|[^\p{L}\p{M}\p{N}]$/u.test(t))return!1;let{language:e}=this.#e.labels,s=O(t.
replace("&",` ${e.text("phrases.conjunctions")} `));if(this.#l(s)||this.#s.hasName(s))return!0;let[r,o,i,a]=s;
if(s.length>4||!i||!e.list("phrases.conjunctions").has(o))return!1;if(a){let[l,d]=[r,i].map(f=>this.#n.opinion(
`${f} ${a}`).classes[0]);return qt(r,i,this.#s)>=Ca&&l?.number===d?.number}let c=[t,r,i].map(l=>this.#u(this.#n.
opinion(l).classes[0]));return String(c)==="services,goods,goods"}#u(t){return t&&this.#e.classes[t.number].kind}#h({
thing:t,isOffered:e}){let{language:s}=this.#e.labels,r=s.text("phrases.services"),o=[`${t} ${r}`,`${r} ${s.text(
"descriptions.of")} ${t}`];return this.#o(e&&o.find(i=>this.#l(O(i)))||t)}async#d({thing:t,activity:e,verb:s}){
let{language:r,vocabulary:o}=this.#e.labels;if(e){let f=`${this.#r.asking(e)} ${t}`;await this.#s.load(O(f));let[
u]=this.#r.classOf(e,t).classes;return u&&{suggestion:u,activity:e,thing:t,neighbours:this.#n.neighboursIn(f,u.
number)}}if(!s)return;let i=r.stem(O(s).join(" ")),c=[i,i+i.at(-1),i.slice(0,-1)].map(f=>f+r.text("trades.deed\
_ending")).find(f=>o.has(f))??s,l=r.hasHeadFirst||r.list("phrases.prepositions").findIn(t)?`${c} ${r.text("des\
criptions.of")} ${t}`:`${t} ${c}`,d=await this.#p(l);return this.#u(d?.suggestion)==="services"?d:void 0}async#p(t){
let e=(await this.#o(t)).classes?.[0];return e&&{suggestion:e,thing:t,neighbours:e.neighbours}}async#m(t,e){let{
classes:s=[],alternatives:r,doing:o}=await this.#h(t),i=s.map(p=>({suggestion:p,neighbours:p.neighbours,thing:p.
isForOwnBrand&&o?.object||t.thing})),a=await this.#g(t,i),c=t.activity==="selling"&&this.#u(s[0])==="services",
l=a||c?void 0:await this.#d(t),d=i.slice(0,r?2:1).filter(({suggestion:p})=>l&&!e&&this.#u(p)==="goods");for(let{
suggestion:p}of d)Object.assign(p,{confidence:"possible",isForOwnBrand:!0});let f=a??(l?[l,...d]:i),u=!r&&!a&&
!t.activity&&!!(!t.verb||l),h={table:this.#s,index:this.#e,version:this.#t.year};return{...t,classes:f.map(({suggestion:p})=>p),
alternatives:e?void 0:r,proposals:_r(f,u,h)}}async#g({thing:t,activity:e},s){let{language:r}=this.#e.labels;if(e||
!s.length||$t(t,r,()=>{})?.activity!=="software")return;let[o,i]=await Promise.all(["made","making"].map(c=>this.#p(
r.text(`trades.software.${c}`))));i&&(i.suggestion.confidence="possible");let a=o?.suggestion.number===s[0].suggestion.
number?{...o,suggestion:s[0].suggestion}:s[0];return i&&i.suggestion.number!==a.suggestion.number?[a,i]:s}};var Zs=.45,Da=.7,Fa=6,Ie=(n,t)=>n.length>2&&!N(n)&&t.vector(n)!==void 0;function Wa(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function Ir(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(c=>e.vector(c)??[]).map(({direction:c})=>c);if(i.length===1)return i[0];
let a=new Float32Array(e.index.dimensions);for(let c of i)for(let l=0;l<a.length;l++)a[l]+=c[l];return a});return G(
r,r)?G(s,r)/Math.sqrt(G(s,s)*G(r,r)):1}function Ce(n,t,e){let s=O(t),r=s.filter(u=>Ie(u,e));if(!r.length)return{
...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!O(n.leftOut.join(" ")).some(h=>Ie(h,e))?n:{hits:[]},
completions:[]};let o=r.map(u=>e.language.forms(u)),i=new Map,a=new Map,c=(u,h)=>{let p=i.get(`${u} ${h}`)??Ir(
[u],[h],e);return i.set(`${u} ${h}`,p),p};function l({entry:u,rank:h,needles:p}){return h<=M.plural||h===M.near&&
s.length>2&&u.words.length===s.length?!0:r.every((m,g)=>{if(o[g].some(y=>u.words.includes(y)))return!0;let w=u.
words.filter(y=>o[g].some(I=>y.includes(I))),b=w.length||h!==M.near?w:p.filter(y=>!s.includes(y)&&Wa(m,y,e)),S=p.
slice(s.length).flatMap(y=>e.language.forms(y)),v=Math.max(...b.map(y=>S.includes(y)?1:c(m,y)));if(v>=(h===M.near?
Zs:Da)||(!b.length&&p.includes(m)||v>=Zs)&&Ir(s,u.core,e)>=Zs)return!0;for(let y of m===s.at(-1)?w:[])y.startsWith(
m)&&a.set(y,(a.get(y)??0)+1);return!1})}let d=n.hits.filter(l),f=[...a].sort((u,h)=>h[1]-u[1]).slice(0,Fa).map(
([u])=>u);return{hits:d,corrected:n.corrected&&d[0]&&fe(d[0]),completions:f}}var Pa=30,Ba=3;function Cr(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=Ce(n,t,e),a=Ce(
{hits:n.former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:a,isGuess:!!(r||o||!s.
length)}}function Ha({rank:n,entry:{core:t,words:e}},s){return n<=M.exact||n===M.plural&&(t.length===e.length||
O(s).length>t.length)}var je=class{#t;#e;#s;#n=C(async()=>{let t=[];for(let e of await this.#e.accepted())await T(),
t.push(bt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=
s}async first(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(
e),r=Cr(t,e,s);if(s?r.hits.length:r.hits[0]?.rank<=M.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)
return null;let o=O(t.corrected),i=O(e).filter(c=>!o.includes(c)),{value:a}=await V(this.#s.tableFor(i));return a&&
i.some(c=>Ie(c,a))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:s,...r}=await V(
this.#r(t,e));return s??{...t,...r}}async described(t){return(await this.#o(t))?.described(t)??{parts:[],aside:[
t]}}async#r(t,e){let r=t.isGuess&&O(e).length>=Ba&&!this.#t.volume.leftOut?.includes("description")&&await(await this.#o(
e))?.ifDescribed(e);return r?{hits:[],former:[],...r}:this.#i(t,e)}async#o(t){let[e,s]=await Promise.all([this.#e.
terms(),this.#s.suggesterFor(O(t))]),r=s.tables.get(this.#t.language);if(r)return new _e(this.#t,e,{table:r,suggester:s,
adviser:new te(s,e),search:o=>this.#i({...U(e.labels,o),former:[]},o),joinAccepted:async()=>this.#t.volume.acceptedParts>
0&&this.#s.joinAccepted()})}async#i(t,e){let[s,r]=await Promise.all([this.#e.terms(),this.#s.suggesterFor([e])]),
o=new te(r,s);await this.#s.tableFor(o.needs(e));let i=Cr(t,e,r.tables.get(this.#t.language)),a=i.leftOut?[]:i.
hits.filter(g=>Ha(g,e)).map(({entry:g})=>g),c=i.corrected&&!i.leftOut&&!o.isTrade(e)?i.corrected:e,{classes:l,
near:d,alternatives:f,doing:u}=o.advise(c,i.corrected&&c===e?[]:a);if(!r.tables.size)return{...i,classes:l};let h=new Set(
i.hits.map(({entry:g})=>g.term)),p=d.flatMap(({voter:{entry:g}})=>g&&!h.has(g.term)&&h.add(g.term)?g:[]);if(!i.
hits.length&&!p.length&&t.hits[0]?.rank===M.prefix)return t;let m=p.slice(0,Pa).map(g=>({entry:g,rank:M.near,edits:0,
needles:[]}));return{...i,classes:l,alternatives:f,doing:u,near:m}}async inOtherLanguages(t){let e=Object.keys(
this.#t.volume.languages).filter(r=>r!==this.#t.language);return(await Promise.all(e.map(r=>this.#e.terms(r)))).
map(r=>{let{hits:o}=U(r.labels,t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===r.language)}}).
filter(({hits:r})=>r.length)}async amongAccepted(t,e){let s=await this.#n.get(),r=this.#s.tableAtHand(t),o=({term:f,
words:u})=>`${f.classNumber} ${u}`,i=new Set(e.map(({entry:f})=>o(f))),a=/\d/.test(t)&&W(t,this.#t.language).toUpperCase(),
c=a&&(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===a||f.groups?.some(u=>c.includes(u));return s.flatMap(
f=>{let u=a?f.entries.filter(({term:m})=>l(m)):[],h=u.length||c.length?{hits:u.map(m=>({entry:m,rank:M.verbatim,
edits:0,needles:[]}))}:U(f,t,{asTyped:!0}),{hits:p}=r?Ce(h,t,r):h;return p.filter(({entry:m})=>!i.has(o(m))).map(
m=>({hit:m,labels:f}))}).sort((f,u)=>f.hit.rank-u.hit.rank||f.hit.entry.label.length-u.hit.entry.label.length)}};var qs={};k(qs,{ENCODINGS:()=>Ga,encodingOf:()=>Qs});var Js={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},Ga=["utf-8","utf-16le","\
utf-16be",...Object.keys(Js)],[Ua,za]=[2e3,3e4],Ka=4;function Qs(n,t){let e=String.fromCharCode(...n.subarray(
0,Ua));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(Js).find(([,c])=>c.split(" ").includes(t.language.
code.slice(0,2))),o=c=>{let l=new TextDecoder(c).decode(n.subarray(0,za)),d=f=>f.length>=Ka&&/[^ -~]/.test(f)&&
!(N(f)&&/[a-z]/i.test(f));return hs(l.match(/[\p{L}\p{M}]+/gu)?.filter(d).join(" ")??"",t)},i=[...r?.slice(0,1)??
[],...Object.keys(Js)],a=i.map(o);return i[a.indexOf(Math.max(...a))]}function jr(n,t){let e=[...xt(n)];return e.some(({cells:r})=>r.length>1)&&!Pt(e,t)?n.trim():tn(e)}function tn(n){
let t=e=>{let s=e.trim().replace(/[^\S\n]+/g," ").replace(/^'(?=[=+\-@])/,"");return s.includes(`
`)&&n[0].cells.length>1?Rr(s):s};return n.map(({cells:e})=>e.map(t).join("	")).join(`
`)}var Rr=n=>`"${n.replaceAll('"','""')}"`;function Dr(n){let t=e=>Rr(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var[Va,Ya]=[101010256,33639248],[Fr,Xa]=[22,65535],Wr=4294967295,pt=class extends Error{};function Za(n){let t=new DataView(
n.buffer,n.byteOffset,n.length),e=a=>t.getUint16(a,!0),s=a=>t.getUint32(a,!0),r=n.length-Fr;for(;s(r)!==Va;)if(--r<
n.length-Fr-Xa)throw new Error("no zip");let o=new Map,i=s(r+16)===Wr?s(s(r-12)+48):s(r+16);for(;s(i)===Ya;){let a=i+
46+e(i+28),c=new TextDecoder().decode(n.subarray(i+46,a)),l=a;for(;l<a+e(i+30)&&e(l)!==1;)l+=4+e(l+2);let[,d,f]=[
24,20,42].map(h=>s(i+h)===Wr?s((l+=8)-4):s(i+h)),u=f+30+e(f+26)+e(f+28);o.set(c.toLowerCase(),{isPacked:e(i+10)>
0,data:n.subarray(u,u+d)}),i=a+e(i+30)+e(i+32)}return o}function Pr(n,t){let e=Za(n),s=t;return async r=>{let o=e.
get(r.toLowerCase());if(!o)return;let i=16384,a=0,c=new ReadableStream({pull:u=>a<o.data.length?u.enqueue(o.data.
slice(a,a+=i)):u.close()}),l=(o.isPacked?c.pipeThrough(new DecompressionStream("deflate-raw")):c).getReader(),
d=new TextDecoder,f="";for(let u=await l.read();!u.done;u=await l.read()){if((s-=u.value.length)<0)throw await l.
cancel(),new pt;f+=d.decode(u.value,{stream:!0})}return f}}var Ja=5,Qa=2e4,[qa,tc]=[1462,2958465],ec=/^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/,sc=/<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g,
nc={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},Re=n=>n.replace(/&(#?)(\w+);/g,(t,e,s)=>e?String.fromCodePoint(+`\
0${s}`):nc[s]??t).replace(/_x([\da-f]{4})_/gi,(t,e)=>String.fromCharCode(parseInt(e,16)));async function ee(n="",t){
let e=n.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,(r,o)=>o.replaceAll("&","&amp;").replaceAll("<","&lt;")),s=0;
for(let[,r,o,i,a]of e.matchAll(sc)){let c=l=>{for(let[,d,,f]of i.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))if(d===
l)return Re(f);return""};t(r+o,c,i.endsWith("/")?"":a),++s%Qa===0&&await T()}}async function rc(n){let t=[],e=!1;
return await ee(n,(s,r,o)=>{s==="si"?t.push(""):s.endsWith("rPh")?e=s==="rPh":s==="t"&&!e&&(t[t.length-1]+=Re(
o))}),t}async function oc(n){let t=new Map,e=[],s=!1;return await ee(n,(r,o)=>{let i=o("numFmtId");r==="numFmt"?
t.set(i,/[dy]/i.test(o("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g,""))):r.endsWith("cellXfs")?s=r==="cel\
lXfs":r==="xf"&&s&&e.push(t.get(i)??ec.test(i))}),e}function Br(n){let[,t="",e]=n.match(/^([A-Z]{1,3})(\d+)$/)??
[];return[[...t].reduce((s,r)=>s*26+parseInt(r,36)-9,0)-1,Number(e)]}async function ic(n,{strings:t,isDateStyle:e,
firstDay:s,spend:r}){let o=[],i=[],[a,c,l,d,f,u]=[0,-1,0,"",!1,!1],h=g=>{if(!g)return;o.at(-1)?.line!==a&&o.push(
{line:a,cells:[]});let{cells:w}=o[o.length-1];r(g.length+Math.max(0,c-w.length)),w[c]=(w[c]??"")+g,l=Math.max(
l,c+1)},p=g=>{if(d==="s")return t[Number(g)].toString();if(d==="b")return g==="1"?"TRUE":"FALSE";let w=d==="n"?
Number(g):NaN;return f&&w>=1&&w<=tc?he(w+s):Re(g)};await ee(n,(g,w,b)=>{if(g==="row")[a,c]=[Number(w("r"))||a+
1,-1];else if(g==="c"){let[S]=Br(w("r"));c=S<0?c+1:S,[d,f]=[w("t")||"n",e[Number(w("s"))]]}else g==="v"&&b?h(p(
b)):g.endsWith("rPh")?u=g==="rPh":g==="t"&&!u?h(Re(b)):g==="mergeCell"&&i.push(w("ref").split(":").flatMap(Br))}),
r(o.length*l);let m=new Map(o.map((g,w)=>[g.line,w]));for(let[g,w,,b]of i){let S=m.get(w)??o.length,v=o[S]?.cells[g];
for(let A=S+1;v&&o[A]?.line<=b;A++)r(v.length),o[A].cells[g]??=v}return o.map(g=>({...g,cells:Array.from({length:l},
(w,b)=>g.cells[b]??"")})).filter(({cells:g})=>g.some(w=>w.trim()))}async function Hr(n,t){let e=Pr(n,Ja*t),s=await e(
"xl/workbook.xml");if(s===void 0)return;let r=new Map;await ee(await e("xl/_rels/workbook.xml.rels"),(d,f)=>{let u=f(
"Target").replace(/^(?!\/)/,"/xl/").slice(1);r.set(f("Id"),u).set(f("Type").split("/").at(-1)??"",u)});let o=d=>e(
r.get(d)??""),i=t,a={strings:await rc(await o("sharedStrings")),isDateStyle:await oc(await o("styles")),firstDay:0,
spend(d){if((i-=d)<0)throw new pt}},c=[];await ee(s,(d,f)=>{d==="sheet"?c.push([f("name"),f("id")]):d==="workb\
ookPr"&&/1|true/.test(f("date1904"))&&(a.firstDay=qa)});let l=[];for(let[d,f]of c){let u=await o(f);if(u===void 0)
throw new Error(`the sheet ${d} is missing`);l.push({name:d,rows:await ic(u,a)})}return l.filter(({rows:d})=>d.
length)}var ac=200,cc={audit_is_xls:/^\xd0\xcf.\xe0/,audit_is_ods:/^PK[^]*opendocument\.spreadsheet/,audit_is_pdf:/^%PDF/,
audit_is_xml:/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/};async function Gr(n,t){
let e=String.fromCharCode(...n.subarray(0,ac).filter(Boolean)),[s]=Object.entries(cc).find(([,r])=>r.test(e))??
[];if(s||!/^PK[^ -~]/.test(e))return{refusal:s};try{let r=await Hr(n,t);return r?.length?{sheets:r}:{refusal:r?
"nothing_to_check":"audit_workbook"}}catch(r){return{refusal:r instanceof pt?"too_long":"audit_damaged"}}}function lc(n,t,e){let[s,r]=[ut(n.items),ut(t.items)],[o,i,a]=[s,r,ut(e.items)].map(f=>new Set(f)),c=s.join(`
`)===[...a].join(`
`),l=n.items.filter((f,u)=>i.has(s[u])||!a.has(s[u])),d=t.items.filter((f,u)=>!a.has(r[u])&&!o.has(r[u]));return{
...n,name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:c?t.items:[...l,...d]}}function Ur(n,t,e){
let s=(i,{id:a})=>i.find(c=>c.id===a),r=n.lists.flatMap(i=>{let[a,c]=[s(t.lists,i),s(e.lists,i)];if(!c||a===c)
return i;let l=lc(i,a??{...c,items:[]},c);return a||l.items.length?l:[]});t.lists.forEach((i,a)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(a,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var fc={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},uc={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[dc,hc,pc]=[.002,.02,.9],en=10,[mc,gc]=[.35,.05],wc=.6,zr={within:.2,itself:.99},bc=4,Kr={from:.85,
gain:4},De=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function nn(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var sn=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=De(this.unsorted)}},Fe=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?fc:uc}async add(t){let e=await this.spaceOf(t);this.#e.
length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.
push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,sums:o}=this.#r(
t,e,s),i=this.#i(r,o,new Set(e.map(({term:u})=>u.classNumber))),{least:a,sure:c,likely:l}=this.scale,d=s?a*wc:
a;if(!r.some(({likeness:u})=>u>=d))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(u=>u.share>=dc).
filter(u=>u.share>=hc||i[0].share<pc||u.neighbours[0].likeness>=a).map(u=>{let h=u.share>=l&&u.neighbours[0].likeness>=
c;return Object.assign(u,{confidence:h?"likely":"possible"})});return{votes:i,classes:f,get near(){let u=r.reduce(
(h,{likeness:p})=>p<zr.itself?Math.max(h,p-zr.within):h,a);return De(r.filter(({voter:h,likeness:p})=>h.entry&&
p>=u))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,
o)??new Float32Array,a=[];for(let c=0,l=this.scale.least;c<i.length;c++)i[c]<l||(a.push({voter:r[o[c]],likeness:i[c]}),
a.length===2*en&&(l=Math.min(1,De(a).splice(en)[0].likeness)));return De(a).slice(0,en)}hasTextLike(t,e,s){let r=this.#n[e]??
[];return this.#e[0].space.similaritiesWith(t,this.language,r,s)?.some(i=>i>=s)??!1}spaceOf(t){return new Le(this.
tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);return this.#n.
map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await this.spaceOf(t.map(
r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.
map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,(d,f)=>s(f));for(let[d,{classes:f}]of this.#e.
entries())for(let u=0;u<f.length;u++)l[f[u]]||r[d]?.fill(0,u,u+1)}let o=new Float64Array(this.#s.length),i=0;for(let[
l,d]of r.entries())d&&(i=Math.max(i,n.#o(d,this.#e[l].classes,l?o.slice():o)));let a=Math.max(gc,Math.min(i,Kr.
from)-mc),c=[];for(let[l,d]of r.entries()){if(!d)continue;let{voters:f}=this.#e[l];for(let u=0;u<d.length;u++)
d[u]>a&&!(e.length&&e.includes(f[u].entry))&&c.push({voter:f[u],likeness:d[u]})}return{neighbours:[...e.map(l=>({
voter:nn(l),likeness:1})),...c],sums:o}}static#o(t,e,s){let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=
i,i>r&&(r=i)}return r}#i(t,e,s){let{from:r,gain:o}=Kr,i=[];for(let f of t){let{likeness:u,voter:{classNumber:h}}=f,
p=i[h]??=new sn(h),m=e[h]/this.#s[h]||0,g=Math.max(0,u-r)/(1-r);p.share+=Math.exp((u-1)/this.scale.temperature+
this.scale.centre*m+o*g),p.unsorted.push(f)}let a=i.filter(Boolean),c=()=>a.reduce((f,{share:u})=>f+u,0),l=c();
for(let f of a)s.has(f.number)&&(f.share+=bc*l);let d=c();for(let f of a)f.share/=d;return a.sort((f,u)=>u.share-
f.share)}};var We=class{#t;#e;#s=new Map;constructor(t,e){this.#t=e,this.#e=new Set(t);for(let s of t.toSorted().reverse())
this.#s.set(e.stem(s),s)}of(t,e=this){if(t.length>60)return[];let s=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let c=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of s.sort(
(d,f)=>d.parts.length-f.parts.length)){let d=c.map(u=>t.slice(l.end,u)),f=this.#n(d,e);if(f){if(i===t.length)return[
...l.parts,f];s.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,a)=>t.slice(a)).slice(3,-4),o=this.#n(
r,e);return o?[o]:[]}#n(t,e){for(let s of t.filter(({length:r})=>r>=3)){if(this.#e.has(s)||e.#e.has(s))return s;
let r=this.#t.stem(s),o=this.#s.get(r)??e.#s.get(r);if(o)return o}}};var Oc="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Vr=Uint8Array.from({length:128},(n,t)=>Oc.
indexOf(String.fromCharCode(t))),Sc={letters:5,share:.5},xc=/^[a-z\d]{1,2}$/,yc=.7,Pe=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Set;#i=new Map;#a=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#c(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#l(
t);e>=0&&e===this.#l(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#c(t).size===0}#c(t){let e=t.
filter(s=>!this.#e.has(s)&&!xc.test(s)).map(s=>this.#l(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#l(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=e.split(" ");this.#s.set(t,r),this.#i.delete(
typeof t=="number"?t:-1);let o=this.index.dimensions/2+1;r.forEach((i,a)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.
slice(a*o,(a+1)*o))})}async loadPhrases(){if(!this.index.hasPhrases)return;let{phrases:t,vectors:e,trades:s}=await this.#t.
loadData(`words/${this.language.code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.
replace("?",""),e.slice(i*r,(i+1)*r)),this.#r.add(o.replace("?","").split(" ").at(-1)),o.endsWith("?")&&this.#o.
add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let a of i)this.#a.set(a,o)}#f(t){return t.map(e=>this.
language.stem(e)).join(" ")}tradeOf(t){return this.#a.get(this.#f(t))}isUnsureOf(t){return this.#o.has(this.#f(
O(t)))}hasName(t){return this.#n.has(this.#f(t))||this.#a.has(this.#f(t))}endsInPhrase(t){let e=O(t).filter(s=>!/^services?$/.
test(s));return[2,3].some(s=>this.#n.has(this.#f(e.slice(-s))))}withParts(t){if(!this.language.joints.length)return t;
let e=s=>E(this.#i,s,()=>{let r=s<0?["core","accepted"]:[s];return new We(r.flatMap(o=>this.#s.get(o)??[]),this.
language)});return t.flatMap(([s,r])=>{let o=this.vector(s)?[]:e(-1).of(s,e(this.#l(s)));return[...o.slice(0,-1).
map(a=>[a,r*yc]),[o.at(-1)??s,r]]})}withPhrases(t){if(!this.#n.size)return t;let e=t.map(([o])=>this.language.
stem(o)),s=o=>o.reduce((i,[,a])=>i+a,0),r=[];for(let o=t.length,i;o>0;o-=i){let a=u=>e.slice(o-u,o).join(" ");
i=(this.#r.has(e[o-1])?[3,2]:[]).find(u=>u<=o&&this.#n.has(a(u)))??1;let l=i>1&&this.#n.get(a(i));if(!l){r.push(
t[o-1]);continue}let d=t.slice(o-i,o),f=d.map(([u])=>u).join(" ");r.push([f,s(d)/s(Jt(f,this.index.weighting)),
this.#u(l)])}return r}vector(t){let e=this.#e.get(t);if(typeof e=="object")return e;e&&this.#e.set(t,this.#u(e));
let s=this.language.forms(t).find(r=>this.#e.has(r));return s?this.vector(s):void 0}relatives(t){let{letters:e,
share:s}=Sc,r=this.#s.get(this.#l(t))??[];for(let o=t.length;o>=Math.max(e,s*t.length);o--){let i=t.slice(0,o),
a=r.filter(c=>c.startsWith(i));if(a.length)return a.flatMap(c=>this.vector(c)??[])}return[]}#u(t){let{dimensions:e,
levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(e),a=new Uint8Array(e/2),c=0;for(let d=0;d<
e;d++){let f=a[d>>1]=Vr[t.charCodeAt(1+(d>>1))];i[d]=s[d&1?f&7:f>>3],c+=i[d]**2}let l=c**-.5;for(let d=0;d<e;d++)
i[d]*=l;return{direction:i,codes:a,scale:l,weight:Math.exp((Vr[t.charCodeAt(0)]-r)/o)}}};var Ec=500,Be=class{#t;#e;#s=C(async()=>{let t=s=>Pe.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=C(()=>this.#o());#r=C(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%Ec===0&&await T();for(let i of Zt(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=Zt(t);V(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&V(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(Zt(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(c=>Promise.
all([...c.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([c,l,d,f,u])=>{let h={inClass:c,role:l,language:d,
text:f};return u.map(([p,m=f])=>({text:m,language:d,classNumber:p,item:h}))}),i=new Fe(await this.#s.get(),this.#t.
language,this.#e.languageOf);await T();let a=s.labels.entries.map(nn);return await T(),await i.add([...a,...o]),
i}};function vc(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new ae(n,s),o=new Be(n,r),i=new je(n,r,o),a=new Me(n,r,o),{languageOf:c}=r,l=c(n.language),d=()=>{
let f=r.termsAtHand();return f?Ft(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:O,spellings:mt,isUnspaced:N,forms:(f,u)=>c(u).forms(f)},query:{answer:(f,u,h)=>Ar(f,u,h,e),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i),described:i.described.bind(i)},accepted:{
search:i.amongAccepted.bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:T,tableFor:o.tableFor.bind(o),suggesterFor:o.
suggesterFor.bind(o)},fates:{isNarrowed:P,isTouched:H},pasted:{parse:(f,u)=>Bt(f,{language:l,...u})},check:{run:a.
run.bind(a),ofLines:a.ofLines.bind(a),alarmsOf:mr,asListItem:a.asListItem.bind(a),asListItems:a.asListItems.bind(
a),isSameGoods:a.isSameGoods.bind(a),inSlices:Y,MOST_ITEMS:$e,MOST_CHARACTERS:Hs},Verdicts:class extends At{static ALL=ur;static NEEDING_ATTENTION=Xt;static captionOf=f=>n.
t(dr(f));constructor(f,u,h,p){super({index:f,former:u,headings:h,accepted:p,citation:t,languageOf:c})}},draft:{
lines:(f,u,h)=>br(f,u,h,c),touched:(f,u)=>Or(f,[n.language,u],Object.keys(e),r),byClass:(f,u,h)=>Sr(f,u,h,c),coverage:pn,
asText:(f,u,h)=>yr(f,e[u],h)},edits:{namesOf:ut,wordingsIn:f=>ks(f,d()),lacking:le.bind(null,c),replaced:bn.bind(
null,c),withText:On.bind(null,c),coverChanges:Sn.bind(null,c)},listFormats:{...cs,asDeleted:wr,deletedFrom:gr.
bind(null,n),undone:Ur,shelfFrom:rs.bind(null,n),asFile:os.bind(null,n),fromFile:is.bind(null,n),fromFragment:jt.
bind(null,n)},filing:{asFragment:Er.bind(null,n),fromFragment:(f,u)=>vr(n,f,u,r.formerAtHand())},fileFormats:{
decoded(f){let u=Qs(new Uint8Array(f),d());return u&&new TextDecoder(u).decode(f)},csvAsPasted:f=>jr(f,d()),asCsv:Dr,
asPasted:tn,opened:Gr}}}var He=Reflect.get(globalThis,"nicepress");He?.inflections&&!He.indexes&&Object.assign(
He,vc(He));nicepress.engineModules??={"engine/audit/dates.js":{...bs},"engine/check/drafting.js":{...qe},"engine/history/\
fates.js":{...Is},"engine/history/history.js":{...Bs},"engine/history/losses.js":{...Ws},"engine/maps.js":{...Ue},
"engine/parse/lexicon.js":{...ps},"engine/parse/specification.js":{...Ls},"engine/tables/columns.js":{...As},"\
engine/tables/encodings.js":{...qs},"engine/tables/pairs.js":{...ys},"engine/tables/rows.js":{...$s},"engine/t\
ables/titles.js":{...Ss},"engine/waiting.js":{...ns},"engine/words/language.js":{...Ye},"engine/words/phrase.j\
s":{...js},"engine/words/text.js":{...Ke}};})();
