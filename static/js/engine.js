// Made from engine/ by `npm run bundle`.
(()=>{var Fr=Object.defineProperty;var k=(n,t)=>{for(var e in t)Fr(n,e,{get:t[e],enumerable:!0})};var Ve={};k(Ve,{claimedPartsOf:()=>Ke,claimsAsItStands:()=>ze,explanationOf:()=>Ue,leaningOf:()=>kt,sellingWordOf:()=>st,
serviceAbout:()=>Lt});var[Wr,Pr]=[600,3],Br=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${Wr}}[)\uFF09\\]\u3011}]`,
"g");function L(n,t){if(!t.test(n))return[n];let e=n;for(let o=0;o<Pr&&/[(（[【{]/.test(e);o++)e=e.replace(Br,
i=>"x".repeat(i.length));let s=0;return[...[...e.matchAll(new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.
index+o[0].length)-o[0].length)),n.slice(s)]}var Ge={};k(Ge,{LONGEST_WORD:()=>Nt,Language:()=>Qt,languagesOf:()=>He,perLanguage:()=>_});var We={};k(We,{fileUnder:()=>$,remembered:()=>y,withLast:()=>Mt});function y(n,t,e){let s=n,r=s.get(t);return r===
void 0&&!s.has(t)&&s.set(t,r=e()),r}function $(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}function Mt(n){let t;return e=>(t=
t?.text===e?t:{text:e,value:n(e)}).value}var Be={};k(Be,{distance:()=>et,fold:()=>S,isUnspaced:()=>N,spellings:()=>ht,verbatim:()=>W,withoutEnd:()=>pt,
wordsOf:()=>O});var qs={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"\
th",\u0131:"i",\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",
\u0643:"\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",
j:"\u0458",s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",
\u09B0:"\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},Hr=new RegExp(`[${Object.keys(
qs).join("")}]`,"g"),Gr=/.{1,500}/gsu,Pe=/[\p{L}\p{N}\p{M}]+/gu,Ur=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn\
})[\\p{scx=Arabic}\\p{scx=Hebrew}]","gu"),zr=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
Kr=/[ァ-ヶ]/g,tn=/[^\0-\x7f]/,Qs=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),N=n=>zr.test(
n);function S(n){let t=n.toLowerCase();return tn.test(t)?t.normalize("NFKD").toLowerCase().replace(Ur,"").replace(
Hr,e=>qs[e]).replace(Kr,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),
Vr):t}function Vr(n){let t=n.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-
e-1));)e++;return String(e%10)}function ht(n){let t=s=>Array.from(Qs.segment(s),({segment:r})=>r);return(n.normalize(
"NFC").match(Pe)??[]).flatMap(s=>Qs&&N(s)?(s.match(Gr)??[]).flatMap(t):s)}function O(n){return tn.test(n)?N(n)?
ht(n).flatMap(t=>S(t).match(Pe)??[]):S(n).match(Pe)??[]:n.toLowerCase().match(/[a-z\d]+/g)??[]}function W(n,t){
let e=n.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s{2,}|[^\S ]/g," ").trim()}function pt(n,t){let e=n.length;for(;e>0&&t.test(n[e-1]);)e--;return n.
slice(0,e)}function et(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.length&&n[s]===t[s];)
s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,a)=>et(n.slice(
s+i),t.slice(s+a),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):e)}var en=String.raw`[\p{L}\p{M}\p{N}]`,Yr={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},rn=n=>n.replace(/[-* './^]/g,t=>Yr[t]??`\\${t}`),sn=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!N(n);function nn(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(c=>sn(c[0])===s&&sn(c.slice(-1))===r),
[i,a]=[s?`(?<!${en})`:"",r?`(?!${en})`:""];return o.length?`${i}(?:${o.map(rn).join("|")})${a}`:[]}).join("|")||
"(?!)"})`}var Jt=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(S)])].sort((i,a)=>a.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${nn(r)})`:"";this.phrases=
t,this.words=`(?:${o}${nn(s)})`,this.letters=`(?:${o}(?:${s.map(rn).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var Xr=3,Nt=100,on=2e4,Qt=class{#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){this.code=t,this.#t=
{prefixes:[],shortest:0,...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.
keys()].map(({length:i})=>i)),this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=new Map;
for(let i of e.denials??[])$(this.denials,i[0][0],i);let[s,r]=[new Set(e.stops),new Set(e.links)],o=(e.denials??
[]).flatMap(([i,a])=>a?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),this.endsOpening=i=>r.has(i)&&
!o.includes(i)}list=(...t)=>y(this.#o,t.length>1?String(t):t[0],()=>new Jt(t.flatMap(e=>this.#t.lists?.[e]??[])));text=t=>this.#t.
lists?.[t]?.[0]??"";stem(t){return t.length>Nt?t:(this.#r.size>on&&this.#r.clear(),this.#r.get(t)??y(this.#r,t,
()=>this.#a(t)))}#a(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let r=this.#e.get(
e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).slice(1)}return t}forms(t){return t.
length>Nt?[t]:(this.#n.size>on&&this.#n.clear(),y(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#l(t):this.#c(
t)])]))}respelt(t){return this.#i??=Zr(this.code),this.#i.reduce((e,[s,r])=>e.replaceAll(s,r),t)}#c(t){let e=this.
stem(t),s=`^${e}`,r=[];for(let[i,a]of this.#e)s.endsWith(a)&&r.push((s.slice(0,s.length-a.length)+i).slice(1));
let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,a)=>o(i)-o(a))}#l(t){let e=[
"",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(c=>s.filter(l=>c.startsWith(
l)).map(({length:l})=>c.slice(l))).flatMap(c=>e.filter(l=>c.endsWith(l)).map(({length:l})=>c.slice(0,c.length-
l))),a=[...new Set(i)].filter(({length:c})=>c>=Xr).flatMap(c=>e.map(l=>c+l));return[...r,...a.flatMap(c=>s.map(
l=>l+c))]}};function Zr(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"base"});return Array.
from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=S(s);return(/^[a-z]$/.test(r)?[`${r}e`,r+
r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function He(n){let t=new Map,e=s=>new Qt(s,{...n[s],lists:{...n.mul?.
lists,...n[s]?.lists}});return s=>y(t,s,()=>e(s))}function _(n){let t=new WeakMap;return e=>y(t,e,()=>n(e))}var Jr=6,mt=_(({list:n})=>{let t=(i,a="iu")=>new RegExp(i,a),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${Jr}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function kt(n,t,e){let{list:s,isStopWord:r}=e,o=S(n);if(mt(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),a=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[c,l]=[s("drafting.parts"),s("drafting.advice")],d=v=>t!=="services"&&c.has(v)||
t!=="goods"&&l.has(v),f=v=>!(r(v)||/^\d+$/.test(v)||a.has(v)||i.has(v)||d(v)),u=i.findIn(o);if(!u&&(t==="servi\
ces"||!c.findIn(o)))return{own:n};let p=O(o.slice(0,u?.index)),h=u?o.slice((u.index??0)+u[0].length):"",m=s("d\
rafting.their").has(u?.[0]??"")&&O(h).some(f);if(!p.some(f)&&!m)return{role:"dependent",own:""};if(!u)return{own:n};
let g=L(n,mt(e).clauses),w=g.findIndex(v=>i.findIn(S(v))),b=g.slice(0,w).findLastIndex(v=>O(v).some(f));if(b<0)
return{own:p.filter(f).join(" ")||n};let x=g.slice(0,b+1).reduce((v,A)=>n.indexOf(A,v)+A.length,0);return{own:n.
slice(0,x)}}function Lt(n,t){let e=[...`${n} `.matchAll(mt(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}var Ue=(n,t)=>S(n).match(mt(t).explanation)?.slice(1).find(Boolean),st=(n,t)=>t.list("drafting.selli\
ng").findIn(S(n))?.[0];function ze(n,t,e){let{list:s,isStopWord:r}=e,o=m=>O(m).filter(g=>!r(g)&&!s("phrases.se\
rvices").has(g)).map(g=>e.stem(g)).join(" "),i=S(n).slice(0,s("phrases.examples").findIn(S(n))?.index),a=m=>r(
m)||/^\d+$/.test(m)||s("drafting.joining","drafting.all").has(m),c=L(i,/,/).filter(m=>!O(m).every(a)).join(","),
l=o(t);if(o(c)===l)return!0;if(s("phrases.namely","phrases.being").findIn(c))return!1;let d=L(c,mt(e).members).
filter(m=>m.trim()),f=d.findIndex(m=>o(m)===l&&!m.trim().endsWith("-")),u=e.hasHeadFirst?d.slice(f+1):d.slice(
0,f),p=m=>!/\s/.test(m.trim())||!o(m).includes(" "),h=m=>!p(m)&&O(m).some(r);return f>=0&&u.every(p)&&!d.slice(
f+1).some(h)}function Ke(n,t){let{limitation:e,denial:s,commas:r,members:o}=mt(t),i=L(n,r),a=(f,u)=>e.test(f)&&
s.test(f)&&(!u||t.list("drafting.aforesaid").findIn(f)),c=i.map(f=>S(f.trim())).findIndex(a),l=i.slice(0,c<0?void 0:
c+1).map(f=>L(f,s)[0].trim()).filter(Boolean),d=l.flatMap(f=>L(` ${f}`,o)).map(f=>f.trim());return{claim:l.join(
", "),members:l,parts:d.filter(Boolean)}}var an=n=>S(n).replace(/\s/g,""),qt=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,a,c,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:a,address:c,members:l}));for(let s of this.
parts){$(this.#t,an(s.code),s);for(let r of s.members)$(this.#e,r,s)}}named(t){return this.#t.get(an(t))??[]}of(t){
return this.#e.get(t)??[]}};function cn(n,t,e){let s=new Map(e.map(c=>[`${c.classNumber} ${c.labels[0]}`,c.groups??
[]])),r=new Map,o=[];for(let{term:c,classNumber:l,label:d}of n.filter(f=>f.classNumber)){let f=c?t.groups?.of(
c.number):s.get(`${l} ${d}`);f?.length||o.push(d);for(let u of f??[])r.set(`${u.grouping} ${u.code}`,u)}let i=new Map,
{compare:a}=new Intl.Collator("en",{numeric:!0});for(let c of[...r.values()].sort((l,d)=>a(l.code,d.code)))$(i,
c.grouping,c);return{byGrouping:i,without:o}}var[nt,Tt,Ze]=[3,2,1],Ye=0,[Xe,Qr]=[400,12],te={twoErrors:9,singular:5,part:3,formAsPart:4},ln=1.5;function fn(n){
let t=0;for(let e=0;e<n.length;e++)t|=1<<n.charCodeAt(e)%30;return t}var ee=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){
this.language=e;let s=[],r=[],o=0;for(let{label:i,term:a}of t){let c=O(i),l=i.includes("[")?O(i.replace(/\[.*?\]/g,
" ")):c,d=c.length*1e4+i.length;this.entries.push({label:i,term:a,words:c,core:l,verbatim:W(i,e.code),start:o,
wordiness:d});for(let f of c)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),r.push(c.join(""))}this.#t=`${r.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},a)=>this.#s.
fill(a,i,this.entries[a+1]?.start??o))}holders(t){return this.#l(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>Xe&&this.#r.clear(),y(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#f(t,(o,i,a)=>{
let c=this.#s[o];a===Ye?s.push(c):a>e[c]&&(e[c]=a),r||=a!==Ye}),!r)for(let o of s)e[o]=Tt;return r||s.length?e:
null})}nearWords(t){return this.#o.size>Xe&&this.#o.clear(),y(this.#o,t,()=>{let e=t.length>=te.twoErrors?2:1,
s=this.language.forms(t),r=fn(t),o=[];this.#i??=[...this.vocabulary].map(([i,a])=>({candidate:i,uses:a,bits:fn(
i)}));for(let{candidate:i,uses:a,bits:c}of this.#i){let l=r&~c;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let d=et(
t,i,e);d>1&&this.#a(t,i)&&(d=ln),d<=Math.max(e,ln)&&!s.includes(i)&&o.push({word:i,edits:d,uses:a})}return o.sort(
(i,a)=>i.edits-a.edits||a.uses-i.uses).slice(0,Qr)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;
for(let a of e){let c=[];this.#f(a,(f,u,p)=>c.push({from:f,to:u,quality:p}),t.start,s);let l=Math.max(...c.map(
({quality:f})=>f)),d=c.filter(({quality:f})=>f===l);for(let{from:f,to:u}of l===nt?d:d.slice(0,1))for(let p=f;p<
u;p++)r.add(p)}let o=[],i=t.start;for(let a of t.label){let c=O(a).join("").length,l=c>0&&r.has(i),d=o.at(-1);
d?.[1]===l?d[0]+=a:o.push([a,l]),i+=c}return o}#a(t,e){if(t.length<te.singular||Math.abs(e.length-1-t.length)>
1)return!1;let s=e.slice(0,-1);return et(t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#c(t,e,s){let r=this.#t.
slice(e,s),o=[];for(let i=r.indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#l(t){this.#n.size>Xe&&this.#n.
clear();let e;for(let r=Math.min(t.length,Nt);r>1&&!e;r--)e=this.#n.get(t.slice(0,r));let s=e?.filter(r=>this.#t.
startsWith(t,r))??this.#c(t,0,this.#t.length);return t.length>1&&this.#n.set(t,s),s}#f(t,e,s=0,r=this.#t.length){
let o=s===0&&r===this.#t.length,i=this.#e,a=N(t),c=t.length>=te.part||a||/[^\0-\u2e7f]/.test(t),l=this.language.
respelt(t);for(let d of this.language.forms(t)){let f=d===t;for(let u of o?this.#l(d):this.#c(d,s,r)){let p=u+
d.length,h=0;for(let m=u+1;m<p&&!h;m++)h=i[m];i[u]&&i[p]?e(u,p,nt):h&&!a?i[u]&&f&&e(u,p,Ye):i[u]?(f||d===l)&&e(
u,p,Tt):c&&(f||i[p]&&(d.length>=te.formAsPart||d===l))&&e(u,p,Ze)}}}};var Je={};k(Je,{attempt:()=>K,inSlices:()=>V,once:()=>I,pause:()=>T});function I(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var K=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),T=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function V(n,t,e){for(let s=0;s<n.length;){if(await T(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var rt=45,C=n=>Number(n.slice(0,2));function gt(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new ee(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var se=class{#t;#e;#s=new Map;#n=new Map;#r=I(async()=>this.#t.
volume.hasGroups?new qt(await this.#t.volumeData("groups")):void 0);#o=I(()=>this.#a());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=He(t.inflections)}terms(t=this.#t.language){return y(this.#s,t,()=>I(()=>this.#i(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>gt(await this.#t.
volumeData("former",t),this.languageOf(t));return y(this.#n,t,()=>I(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([c,...l])=>{
let d=String(o+=c).padStart(6,"0"),f=s.later?.[d];return{number:d,labels:l,classNumber:C(d),language:s.fallbacks[d]??
t,later:f}}),a=new Map(i.map(c=>[c.number,c]));return Object.assign(gt(i,this.languageOf(t)),{classes:s.classes,
byNumber:a,groups:r})}async#a(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(a,c)=>`\
accepted-${c}`),r=await Promise.all(s.map(a=>this.#t.volumeData(a))),o=(await this.#r.get())?.parts??[],i=([a,
c,l,d])=>l.map(f=>{let[u,p,h]=typeof f=="string"?[f,""]:f;return{list:a,code:p,labels:[u],classNumber:c,language:t,
page:d,groups:h?.map(m=>o[m])}});return r.map(a=>a.flatMap(i))}};var ss={};k(ss,{asFile:()=>qe,asFragment:()=>es,asStored:()=>eo,fromFile:()=>ts,fromFragment:()=>_t,identityOf:()=>j,
isDamaged:()=>to,keyOf:()=>ne,listFrom:()=>ot,parsed:()=>Z,shelfFrom:()=>Qe});var ne=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,j=n=>`${ne(n)} ${n.label}`,X=n=>typeof n==
"string"?n:"";function qr(n,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(n?.language)?n.language:t.language,
s={label:X(n?.label),language:e,version:Number(n?.version)||t.year,...n?.from&&{from:X(n.from)},...n?.was&&{was:X(
n.was)},...Array.isArray(n?.dismissed)&&{dismissed:n.dismissed.map(X)}},r=Number.isInteger(n?.classNumber)&&n.
classNumber>0?n.classNumber:null;return(n?.kind??"official")==="official"?/^\d{6}$/.test(X(n?.number))?{kind:"\
official",number:n.number,...s}:null:s.label?n.kind!=="accepted"||!r?{kind:"own",classNumber:r,...s}:{kind:"ac\
cepted",classNumber:r,list:X(n.list),code:X(n.code),...s}:null}function ot(n,t){let e=Array.isArray(n?.items)?
n.items:[],s=n?.order==="own"?"own":"alphabetical";return{name:X(n?.name),order:s,items:e.flatMap(r=>qr(r,t)??
[])}}function Z(n){try{return JSON.parse(n??"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var to=n=>!!n&&
!Array.isArray(Z(n)?.lists);function Qe(n,t,e){let s=Z(t),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[
{}]).map((a,c)=>({...ot(a,n),id:String(a?.id??c)})),i=a=>ot({items:Z(a)?.terms},n).items;if(e!==(s?.migrated??
null)){let a=new Set([...o[0].items,...i(s?.migrated)].map(ne));o[0].items.push(...i(e).filter(c=>!a.has(ne(c))))}
return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var eo=n=>JSON.stringify({format:2,...n});
function qe(n,{name:t,order:e,items:s}){let r={nicepress:"list",format:1,sample:n.volume.sample,name:t,order:e,
items:s};return`${JSON.stringify(r,null,1)}
`}function ts(n,t){let e=Z(t.replace(/^\ufeff/,"")),s=ot(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function es({name:n,order:t,items:e}){let s=e.
map(a=>({...a,from:void 0,was:void 0,dismissed:void 0})),r=s.map((a,c)=>Object.fromEntries(Object.entries(a).filter(
([l,d])=>s[c-1]?.[l]!==d))),o=new TextEncoder().encode(JSON.stringify({format:2,name:n,order:t,items:r}));return`\
#list=${btoa(Array.from(o,a=>String.fromCharCode(a)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll(
"=","")}`}function _t(n,t){let e=t.replace(/[\s=]/g,"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(
e)||e.length%4===1)return null;let s=Z(new TextDecoder().decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));
if(!Array.isArray(s?.items))return null;let r={},o=s.items.map(i=>r={...r,...i});return ot({...s,items:o},n)}var it=n=>n.kind==="official"?C(n.number):n.classNumber,so=_(()=>new Map);function at(n,{kind:t,label:e,language:s}){
if(t==="official")return!1;let r=n(s);return y(so(r),e,()=>!!(r.list("drafting.aforesaid").findIn(S(e))||kt(e,
void 0,r).role))}function ns(n){let t=new Map;return n.map(e=>`${t.set(e,(t.get(e)??0)+1).get(e)} ${e}`)}var ct=n=>ns(
n.map(j)),dn=n=>L(n.trim().replace(new RegExp("(?<!\\.\\p{L})[.\u3002]$","u"),""),/[;；؛]/u).map(t=>t.replace(
/\s+/g," ").trim()).filter(Boolean);function re(n,t,e){let s=new Set(t.map(j)),r=new Map;return e.filter(o=>{let[
i,a]=[j(o),r.get(it(o))],c=at(n,o);if(a?.has.has(i)||s.has(i)&&!(c&&a))return!1;let l=a?.isLeaning===c?a.has:new Set;
return r.set(it(o),{isLeaning:c,has:l.add(i)}),!0})}function hn(n,t,e,s){let[r,o]=[t[e],t.toSpliced(e,1)],i=r.
from&&{from:r.from,was:r.was??j(r)},a=t.slice(0,e).findLast(f=>it(f)===it(r)),c=o.filter(f=>f===a||!at(n,f)),l=re(
n,c,s).map(f=>({...f,...i})),d=f=>it(f)===it(r);return[...o.toSpliced(e,0,...l.filter(d)),...l.filter(f=>!d(f))]}
function no(n,t,e){let s=new Set(e.flatMap(a=>[a.label,j(a)])),r=e.filter(a=>!at(n,a)).length,o=new Map;for(let a of t)
a.from&&!at(n,a)&&$(o,a.from,a);return[...o].map(([a,c])=>{let l=c.filter(({label:d,was:f=""})=>s.has(d)||s.has(
f)).length;return{mark:a,count:l===c.length||l*2>=Math.max(c.length,r)?l:0}}).filter(({count:a})=>a).sort((a,c)=>c.
count-a.count)[0]?.mark}function pn(n,t,e,s){let r=no(n,t,e)??s,o=t.filter(h=>h.from!==r),i=new Set(t.filter(h=>h.
from===r)),a=new Map;for(let h of i)for(let m of[h.was,j(h)])m&&$(a,m,h);let c=e.flatMap(h=>{let m=a.get(j(h))?.
filter(w=>i.has(w))??[],g=m[0]?.was?m.filter(({was:w})=>w===m[0].was):m.slice(0,1);for(let w of g)i.delete(w);
return g.length?g:{...h,from:r}}),l=[...i].filter(({was:h})=>h),d=t.findIndex(h=>h.from===r),f=re(n,o,[...c,...l]),
u=new Set(t),p=new Set([...o,...f].map(j));return{items:d<0?[...o,...f]:[...o.slice(0,d),...f,...o.slice(d)],isUpdate:d>=
0,added:f.filter(h=>!u.has(h)),dropped:[...i].filter(h=>!p.has(j(h)))}}function un(n,t){let e=new Map,s=new Map;
return ct(t).forEach((r,o)=>{let[i,a]=[t[o],it(t[o])];if(!at(n,i))return $(e,a,i);s.set(r,{item:i,covered:new Map(
e.get(a)?.map(c=>[j(c),c]))})}),s}function mn(n,t,e){let[s,r]=[un(n,t),new Set(t.map(j))];return[...un(n,e)].flatMap(
([o,{item:i,covered:a}])=>{let c=s.get(o)?.covered,l=[...a].flatMap(([f,u])=>(c?!c.has(f):r.has(f))?u:[]),d=[...c??
[]].flatMap(([f,u])=>a.has(f)?[]:u);return l.length||d.length?{item:i,gained:l,lost:d}:[]})}var cs={};k(cs,{countKnownWords:()=>as,lexiconOf:()=>Rt,tellingWords:()=>ae});var M={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},ro={[Ze]:M.part,[Tt]:M.prefix,[nt]:M.
whole},[oo,io]=[40,3],It={typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},wn={apart:.1,abbreviated:.5},ao=2,
co=new WeakMap;function lo(n,t){return y(y(co,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function ie(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+io,t.length);o++){let i=t.slice(r,o+1).join(""),a=n.qualities(i);if(!a)break;s.push(
i);for(let c=r;c<=o;c++){let l=e[c];e[c]=l?lo(l,a):a}}return{qualities:e,needles:s}}function fo(n,t,e){if(n.words.
join("")===t)return M.exact;if(n.core.join("")===t)return M.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?M.plural:void 0}function gn(n,t,e){
let{qualities:s,needles:r}=ie(n,t);if(!s.every(u=>u!==null))return[];let{entries:o,language:i}=n,a=t.join(""),
c=W(e,i.code),l={joined:i.forms(a),each:t.map(u=>i.forms(u))},d=N(a),f=[];for(let u=0;u<o.length;u++){let p=nt;
for(let g=0;g<s.length&&p;g++)p=Math.min(p,s[g][u]);if(!p)continue;let h=o[u],m=ro[p];h.verbatim===c?m=M.verbatim:
(p===nt||d)&&(m=fo(h,a,l)??m),f.push({entry:h,rank:m,edits:d&&!h.words.join("").includes(a)?wn.apart:0,needles:r})}
return f}function uo(n,t){let{qualities:e}=ie(n,t),s=t.map(o=>o.length>=(n.vocabulary.has(o)?It.knownTypo:It.typo)&&
!/\d/.test(o)?n.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>n.holders(o)))].flatMap(o=>{let i=n.
entries[o],a=[],c=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){a.push(t[l]);continue}let d=s[l].find(f=>i.words.
includes(f.word));if(!d)return[];c+=d.edits+(n.vocabulary.has(t[l])?1:0),a.push(d.word)}return c>0&&c<=Math.max(
ao,t.length)?{entry:i,rank:M.near,edits:c,needles:a}:[]})}function ho(n,[t,...e]){if(e.length||t.length<It.abbreviated||
n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.filter(({core:r})=>r.length===
2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:M.near,edits:wn.abbreviated,needles:r.core}))}function po(n,t){
let e=0;return n.split(/\s+/).flatMap(s=>{let r=O(s),o=r.filter(()=>!t.includes(e++));return o.length&&o.length===
r.length?s.replace(/[,;]$/,""):o})}function mo(n,t){let{qualities:e}=ie(n,t),s=t.flatMap((o,i)=>{let[a,c]=[e[i],
o.length>=It.prefix&&i===t.length-1?Tt:nt];return a&&o.length>1&&!n.language.isStopWord(o)?{at:i,own:a,least:c}:
[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{at:l,own:d,least:f}of s)d[o]>=f&&(i??=
[]).push(l);if(!i)continue;let a=n.entries[o].core.length<=i.length,c=i.length*1e3+(a?100:0)+i[i.length-1];c>r.
score&&(r={score:c,kept:i})}return r.kept}function oe({entry:n,needles:t}){let e=ht(n.label);return t.map(s=>e.
find(r=>S(r)===s)??s).join(" ")}function rs(n){n.sort((e,s)=>e.rank-s.rank||e.edits-s.edits||e.entry.wordiness-
s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;return n.filter(({entry:e})=>!t.has(e.term)&&t.add(
e.term))}function U(n,t,{asTyped:e=!1}={}){let s=O(t).slice(0,oo);if(!s.length)return{hits:[]};let r=gn(n,s,t);
if(e||r.some(({rank:u})=>u<M.part))return{hits:rs(r)};let o=rs([...r,...ho(n,s),...uo(n,s)]);if(o.length)return{
hits:o,corrected:r.length?void 0:oe(o[0])};let{qualities:i}=ie(n,s),a=s.map((u,p)=>(!i[p]&&u.length>=It.mended?
n.nearWords(u):[]).find(({edits:m})=>m<2)?.word??u),c=mo(n,a);if(!c.length)return{hits:[]};let l=c.map(u=>a[u]),
d=rs(gn(n,l,l.join(" "))),f=d.length>0&&c.some(u=>a[u]!==s[u]);return{hits:d,corrected:f?oe({entry:d[0].entry,
needles:l}):void 0,leftOut:po(t,c)}}var Ct=3,J=(n,t)=>W(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),is=(n,t)=>J(n,t).
toLocaleUpperCase(t),go=new WeakMap;function wo(n,t){return y(y(go,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)$(e,t(i,o),r)}return r=>{let o=[];
for(let i of s)o.push(...e.get(t(r,i))??[]);return o.length>1?[...new Set(o)]:o}})}function Q(n,t){let e=wo(n,
new RegExp("\\p{Lu}","u").test(t)&&!new RegExp("\\p{Ll}","u").test(t)?is:J),s=e(t),[r,...o]=t.split(" / ");return s.
length||!o.length?s:e(r).filter(i=>o.every(a=>e(a).includes(i)))}function os(n,t){if(!n)return[];let e=is(t,n.
language);return[{term:n,label:n.labels.find(s=>is(s,n.language)===e)??n.labels[0]}]}function bn({wording:n,claimedClass:t,
claimedNumber:e},s){let{index:r}=s,o=r.byNumber.get(e??""),i=n?Q(r,n):o?[o]:[],a=f=>f.flatMap(u=>os(u,n)),c=i.
filter(f=>t===null||f.classNumber===t),l=c.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:a(
l)};let d=s.ofNewItem(n,t,e,i.length>0);if(d?.former){let{former:f,finding:u,term:p,label:h=n}=d,m=f.successors.
flatMap(([g,w])=>os(r.byNumber.get(g),w));return{verdict:u,fate:f,history:d,close:m,offers:os(p,h)}}return i.length?
{verdict:c.length?"wrong-number":"wrong-class",offers:a(i)}:{verdict:"unknown",offers:[]}}function On(n,t,e){let{
hits:s,corrected:r,leftOut:o}=U(e.labels,n);if(r&&o)return[];let i=s.find(({entry:c})=>c.term.classNumber===t);
return[...new Set([...i?[i]:[],...s.slice(0,Ct)])].slice(0,Ct).map(({entry:{term:c,label:l}})=>({term:c,label:l}))}var bo=3;function Rt(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>Q(n,
o).length>0,isWord:o=>y(r,o,()=>e.forms(S(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var ae=n=>O(n).filter(t=>(t.length>=bo||N(t))&&!/^\d/.test(t)),as=(n,{isWord:t})=>ae(n).filter(t).
length;var vs={};k(vs,{parse:()=>Wt});var Oo=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),So=new RegExp(String.raw`^[^\S\n]*(${Oo}):\s*\n\s*`,"gim"),xo=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Sn=String.raw`\b(?:Prior )?U\.?S\.?(?:${xo}|(?:[ ,]+\d{3}\b)+)`,yo=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
Eo=new RegExp([String.raw`\(${Sn}\)\.?|${Sn}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${yo}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),vo=_(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
a=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,c=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,d=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,u=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,p={caption:String.raw`^(?:${c}|${f}(?:${i}|${a})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${d}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${u}|\(\d{3}\))`};return Object.fromEntries(Object.entries(p).map(([h,m])=>[h,new RegExp(
m,"iu")]))}),Ao=40,$o=new RegExp(String.raw`^(.{2,${Ao}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),Mo=["en","fr","es",
"de","it","pt","nl"],No=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\\
p{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),ko=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
xn;function ls(n){return xn??=Mo.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>S(e(new Date(2e3,r,15))))}),xn.map(t=>t.findIndex(e=>e.startsWith(S(n)))+1).find(Boolean)??
0}function Lo(n){let t=n.match(No)?.[1];return t&&t.length>2?ls(t)>0:ko.test(n)}function yn(n,t,e,s){let r=vo(
s),o=n.replace(So,"$1: ").split(`
`).map(a=>{let c=a.trim(),l=c.match(r.caption)?.[0]??"",d=c.slice(l.length),f=d.match($o),u=f!==null&&r.field.
test(f[1]??d);return{caption:l,rest:d,isNamed:u,mayBeRow:/\t[^\S\t]*0?\d\d?(?:\t|$)/.test(d)}}),i=o.some(({isNamed:a,
mayBeRow:c})=>a&&!c);return o.flatMap(({caption:a,rest:c,isNamed:l})=>{let d=l&&i||Lo(c),f=r.footer.test(c)||t&&
/^\d{1,3}$/.test(c);return e.push(...[a.trim(),d||f?c:""].filter(Boolean)),f?[]:d?"":c})}var fs=(n,t)=>n.replace(
Eo,e=>(t.push(e)," ;"));var Os={};k(Os,{ROLES:()=>Fo,mostly:()=>bs,portfolioOf:()=>Tn,sampleOf:()=>Ln,tableIn:()=>Dt});var ds={};k(ds,{dayOf:()=>Ro,dayOfCount:()=>ce,daysOf:()=>us,looksLikeDate:()=>le});var To=Date.UTC(1899,11,30),[_o,Io]=[1800,2200],En=60,vn={s:1925,\u662D\u548C:1925,h:1988,\u5E73\u6210:1988,r:2018,
\u4EE4\u548C:2018},Co=new RegExp(String.raw`^(${Object.keys(vn).join("|")})\.?\s*(\d\d?|元)(?!\d)`),ce=n=>new Date(
To+Math.floor(n)*864e5).toISOString().slice(0,10);function An(n){if(/^\d{8}$/.test(n))return[/(....)(..)(..)/,
/(..)(..)(....)/].flatMap(c=>An(n.replace(c,"$1 $2 $3")));let t=n.match(/\d+/g)??[],[e="",s="",r=""]=t;if(t.length===
3)return[[e,s,r],[r,s,e],[r,e,s]];let o=(n.match(new RegExp("\\p{L}{3,}","gu"))??[]).map(ls).filter(Boolean);if(t.
length===1)return e.length===4?[[e,o.length?Math.min(...o):1,1]]:[];if(t.length!==2)return[];let[i,a]=e.length===
4?[e,s]:[s,e];return o.length?o.map(c=>[i,c,a]):i.length===4?[new RegExp("\\p{L}","u").test(n)?[i,1,a]:[i,a,1]]:
[]}function us(n,t){if(n.length>En)return[];let e=S(n.trim()).replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/,"").replace(
Co,(r,o,i)=>String(vn[o]+(Number(i)||1)));if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return[ce(parseInt(e))];let s=An(
e).flatMap(r=>{let[o,i,a]=r.map(Number),l=(String(r[0]).length!==2?0:o+2e3>t?1900:2e3)+o,d=new Date(Date.UTC(l,
i-1,a));return d.getUTCMonth()===i-1&&d.getUTCDate()===a&&l>_o&&l<Io?d.toISOString().slice(0,10):[]});return[...new Set(
s)].sort()}var Ro=(n,t)=>us(n,t)[0],le=n=>new RegExp("\\d\\D+\\d+\\D+\\d|\\d\\W*\\p{L}{3}.*\\d|^\\p{L}{3,}\\W+\\d\\d?\\D+\\d|\
^(?:19|20)\\d{6}$","u").test(n.slice(0,En))&&us(n,new Date().getFullYear()).length>0;var gs={};k(gs,{isPaired:()=>bt,listsOf:()=>ms,withRole:()=>Do});var ps={};k(ps,{classOfTitle:()=>wt,classesIn:()=>lt,meaningOf:()=>ue});var[$n,jo]=[60,400],hs=["registers.class","registers.class_after","registers.classification","registers.nice"],
fe=["columns.goods","registers.goods","registers.services"],jt=["registers.and","registers.of","registers.in",
"columns.little"],Mn=_(({list:n})=>{let t=(...e)=>new RegExp(n(...e).letters,"giu");return{besideNumbers:new RegExp(
String.raw`${t(...hs,"registers.and","registers.ordinal").source}|\.0+\b`,"giu"),lastNumber:new RegExp(String.
raw`(?<=\S\s+)${n("columns.number").words}\W*$`,"iu"),class:t(...hs,...jt),goods:t(...fe,"columns.vague_goods",
"columns.continued",...jt),date:t("columns.filing","columns.bare_date",...jt),reference:t("columns.reference",
"columns.number","columns.filing","columns.whole_reference")}});function lt(n,t){let e=S(n.slice(0,jo)).replace(
Mn(t).besideNumbers," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}function wt(n,t){
if(n.length>$n||!new RegExp("\\p{Nd}","u").test(n))return[];let e=t.list(...fe,"columns.continued",...jt),s=n.
replace(new RegExp("\\p{L}+","gu"),r=>e.has(r)?"":r);return new RegExp("\\p{L}","u").test(s)?lt(s,t):[]}function ue(n,t){
if(n.trim().length>$n||/\d{3}|[;:]./.test(n.trim()))return{};let e=n.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})\
|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)","gu")," "),s=S(e.replace(new RegExp("\\(\\p{L}{1,2}\\)|[_.\
\xB0\xBA]","gu")," ")).trim(),{list:r}=t,o=Mn(t),i=(...l)=>r(...l).findIn(s)!==null,a=(l,d=s)=>new RegExp("\\p{\
L}","u").test(d.replace(new RegExp("\\p{L}+","gu"),f=>r(...jt).has(f)?"":f))&&!new RegExp("\\p{L}","u").test(d.
replace(l,""));if(a(o.class,s.replace(o.lastNumber,"")))return{role:"class",settles:!0};if(a(o.goods))return{role:"\
goods",settles:!0,isVague:i("columns.vague_goods","columns.continued")&&!i(...fe),isSequel:i("columns.continue\
d")};if(a(o.date))return{role:"date",settles:!0,isVague:i("columns.bare_date")&&!i("columns.filing"),mayBeNumber:!i(
"columns.date")};if(i(...fe))return{role:"goods",isVague:i("columns.not_goods")};if(i("columns.date"))return{role:!i(
"columns.filing")&&i("columns.other","columns.whole_reference")?"unused":"date",isVague:!i("columns.filing")};
if(i("columns.vague_goods")&&!i("columns.not_goods","columns.number"))return{role:"goods",isVague:!0};if(i(...hs))
return{role:"class"};let c=i("columns.reference")||r("columns.whole_reference").has(s);return c||i("columns.nu\
mber")||a(o.reference)?{role:"mark",settles:c}:i("columns.other")?{role:"unused"}:i("columns.name")||r("column\
s.whole_name").has(s)?{role:"name"}:{}}var bt=n=>/^(?:cg+){2,}$|^(?:g+c){2,}$/.test(n.map(t=>({class:"c",goods:"g"})[t]??"").join(""));function ms({rows:n,
start:t,roles:e},s){let r=c=>e.flatMap((l,d)=>l===c?d:[]),[o,i]=[r("class"),r("goods")],a=bt(e);return i.map(c=>{
let l=o[0]<i[0]?o.findLast(p=>p<c):o.find(p=>p>c),d=a?[Number(l)]:o,f=a?[]:wt(n[t-1]?.cells[c]??"",s);return{at:c,
classesBy:p=>f.length?f:[...new Set(d.flatMap(h=>p[h]??[]))]}})}function Do(n,t,e){let s=n.with(t,e);return e===
"goods"||e==="class"&&bt(s)?s:n.map(r=>r===e?"unused":r).with(t,e)}var Fo=["unused","mark","name","class","goods","date"],[ws,Wo,Po]=[10,200,500],Nn=.7,Bo=5,[Ho,Go]=[3,3],kn=500;
function Ln({rows:n,start:t},e){let s=[];for(let r=t;r<n.length&&s.length<Wo;r++){let o=n[r].cells[e]?.trim();
o&&/[\p{L}\p{N}]/u.test(o)&&s.push(o.slice(0,Po))}return s}var bs=(n,t)=>n.filter(t).length>Nn*n.length;function Uo(n,t,{
language:e,isWord:s}){let r=n.rows[n.start-1]?.cells[t]?.trim()??"",o=Ln(n,t),i=bs(o,le),a=bs(o,f=>{let u=/\d[./-]\d+[./-]\d/.
test(f)&&le(f)?[]:lt(f,e);return u.length&&u.every(p=>p>=1&&p<=rt)}),c=a||i?[]:ae(o.join(" ")),l=c.filter(s).length,
d=c.length&&o.filter(f=>f.includes(";")).length;return{at:t,title:r,...ue(r,e),hasOwnClass:!a&&wt(r,e).length>
0,isFilled:o.length>0,isCounter:o.length>=Ho&&o.every((f,u)=>Number(f)===u+1),isDates:i,isClasses:a,hasWords:!a&&
!i&&o.some(f=>new RegExp("\\p{L}","u").test(f)),hasLists:d>0,isGoods:l>Nn*c.length,wordiness:l*l/(c.length||1)+
Bo*d}}function zo(n,t){let e=n.filter(({hasWords:u})=>u).sort((u,p)=>p.wordiness-u.wordiness),s=e.filter(({role:u})=>u===
"goods"),r=e.filter(({role:u,wordiness:p})=>(!u||u==="class")&&p>0),o=e.filter(u=>u.hasOwnClass||u.role==="goo\
ds"&&u.settles&&!u.isVague),[i]=[...s.filter(u=>u.settles),...s.filter(u=>!u.isVague),...s,...r],a=n.filter(({
wordiness:u},p)=>!t&&u>0&&n[p-1]?.isClasses&&!n[p-1].isCounter),c=o.length?o:a.length>1?a:i?[i]:[],l=!1;for(let u of n){
let p=u.title?u.isSequel:t?u.wordiness>0:u.isGoods;l&&p&&u.hasWords&&!c.includes(u)&&c.push(u),l=c.includes(u)||
l&&!u.title&&!u.hasWords&&!u.isDates}let d=[...s.filter(({isVague:u,isGoods:p})=>!u||p),...r.filter(({title:u,
isGoods:p,hasLists:h})=>p&&(h||!u||!o.length))].filter(u=>!c.includes(u)),f=o.length>0||i&&(!t||i.role==="good\
s"&&(!i.isVague||i.settles&&i.isGoods));return{taken:c,rivals:f&&!d.length?void 0:[...c,...d]}}function Ko(n,t,e){
let s=n.filter(({role:h,isClasses:m,isCounter:g})=>m&&(h==="class"||!h&&!g)),r=n.filter(({role:h,settles:m})=>h===
"class"&&m),o=r.filter(({isClasses:h})=>h),i=h=>bt(t.map((m,g)=>h.some(w=>w.at===g)?"class":m)),a=s.filter(({role:h})=>h),
[c]=[...o,...a,...s.toReversed(),...r],l=[r,o.length>1?[]:s].find(i)??(c?[c]:[]),d=[...new Set([...r,...s])].filter(
h=>!l.includes(h)),f=t.indexOf("goods")<t.lastIndexOf("goods"),u=({at:h})=>f&&(t[h-1]==="goods"||t[h+1]==="goo\
ds"),p=e?l.every(h=>r.includes(h))&&!d.some(h=>o.includes(h)||u(h)):!d.length;return{taken:l,rivals:p?void 0:[
...l,...d]}}function Vo(n){let t=n.filter(({role:r,settles:o})=>r==="date"&&o),e=t.filter(({isVague:r})=>!r),s=n.
filter(({role:r,isDates:o})=>r==="date"||!r&&o);return e.length===1?{taken:e}:s.length>1||s.some(({role:r,isVague:o})=>r&&
!o)?{taken:[],rivals:s}:{taken:t}}function Tn(n,t,e=_n(n,t.language)||Yo(n)){let s=(e?[n[e-1]]:n).reduce((h,m)=>Math.
max(h,m?.cells.length??0),0),r=Array.from({length:Math.min(s,kn)},()=>"unused"),o=r.map((h,m)=>Uo({rows:n,start:e},
m,t)),i=o.filter(({isFilled:h})=>h);for(let h of i)h.role==="date"&&h.mayBeNumber&&!h.isDates&&(h.role="mark");
let a=()=>i.filter(({at:h})=>r[h]==="unused"),c=[],l=(h,{taken:m,rivals:g})=>{for(let{at:w}of m)r[w]=h;g&&i.length&&
c.push({role:h,columns:g.map(({at:w})=>w).sort((w,b)=>w-b)})};l("goods",zo(i,e>0));let d=o.map(({at:h,role:m,settles:g})=>r[h]===
"goods"?"goods":g&&m||""),f=bt(d)?o.filter(({isFilled:h,settles:m})=>m&&!h):[];l("goods",{taken:f.filter(({role:h})=>h===
"goods")}),l("class",Ko([...a(),...f],r,e>0)),l("date",Vo(a()));let u=h=>a().filter(m=>m.role===h),p=[...u("ma\
rk").filter(({settles:h})=>h),...u("mark").filter(({isClasses:h})=>!h),...u("mark"),...u("name"),...u(void 0).
filter(({isDates:h})=>!h)];return l("mark",{taken:p.slice(0,1)}),l("name",{taken:u("name").slice(0,1)}),{rows:n,
start:e,roles:r,questions:c}}var Yo=([n,t])=>Number(t!==void 0&&!new RegExp("\\p{Nd}","u").test(String(n.cells))&&
t.cells.some((e,s)=>/^\s*\d+\s*$/.test(e)&&n.cells[s]?.trim()));function _n(n,t){let e=({cells:s},r)=>{if(s.some(
u=>/^[\d\s,./-]+$/.test(u)&&u.trim()))return!1;let o=s.slice(0,kn).map(u=>ue(u,t)),i=o.some(({role:u,settles:p})=>u===
"goods"&&p),a=o.some(({role:u},p)=>{let h=n[r+1]?.cells[p]??"",m=!new RegExp("\\p{Nd}","u").test(s[p])||i&&!new RegExp(
"\\p{L}","u").test(h);return u==="class"&&m&&s.length>1&&lt(h,t).length}),c=s.some(u=>wt(u,t).length),l=o.map(
({role:u},p)=>(u==="goods"?c:new RegExp("\\p{Nd}","u").test(s[p]))?"":u),d=n.slice(0,ws).every(u=>u.cells.length===
1)&&O(s[0]).length<=Go;return new Set([...l,c&&"class"].filter(Boolean)).size>1||a||d&&l[0]==="goods"};return n.
slice(0,ws).findIndex(e)+1}function Dt(n,t){if(!n.slice(0,ws).some(({cells:i})=>i.length>1))return;let e=_n(n,
t.language),s=n.slice(e).map(({cells:i})=>i);if(!s.some(i=>new RegExp("\\p{Nd}","u").test(String(i)))||!e&&s.some(
({length:i})=>i!==s[0].length))return;let r=Tn(n,t,e),{roles:o}=r;return o.includes("goods")&&(e||o.includes("\
class"))?r:void 0}var Ss={};k(Ss,{rowsIn:()=>Ot,rowsOf:()=>ri});var In=["	",",",";","|"],[Xo,Zo,Jo]=[3e5,60,5e5],Qo=10,[qo,ti,ei]=[.5,.6,.4];function si(n,t,e){if(!n.includes(
t))return!1;let s=a=>`${t}\r
`.includes(a);if(s(n[0])&&s(n.slice(-1)))return!0;let[,...r]=n.split(/[\r\n]+/);if(!r.length)return!1;let o=a=>a.
split(t).map(c=>/^\d+$/.test(c)?"number":/^\S*$/.test(c)&&/\d/.test(c)&&"code"),i=o(e());return r.some(a=>{let c=o(
a);return c.includes(!1)&&c.length>1&&c.some((l,d)=>l&&l===i[d])})}function*Cn(n,t){let e=new RegExp(`[${t}\\r\\\
n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let a=o;for(;n[a]===
" ";)a++;let c=n[a]==='"'?n.indexOf('"',a+1):-1;for(;c>=0&&n[c+1]==='"';)c=n.indexOf('"',c+2);let l=c<0?"":n.slice(
a+1,c),d=()=>[...r.map(p=>p.replaceAll(t," ")),l.split(/[\r\n]/,1)[0]].join(t),f=c>=0&&!n.slice(c+1,s(c)).trim()&&
!si(l,t,d),u=s(f?c:o);r.push(f?l.replaceAll('""','"'):n.slice(o,u)),o=u+(n.startsWith(`\r
`,u)?2:1),n[u]!==t&&(r.some(p=>p.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function ni(n){let t=In.map(
e=>{let s=[];for(let l of Cn(n.slice(0,Xo),e))if(s.push(l)===Zo)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(d=>d===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(d=>d[0]===" ")),a=s.slice(
s.length>1?1:0).every(({cells:l})=>l.some(d=>/^\s*\d+\s*$/.test(d))),c=(Math.max(0,...o)-(a?0:i.length*ti))/(s.
length||1);return e==="	"&&c>0?c+qo:c});return Math.max(...t)>ei?In[t.indexOf(Math.max(...t))]:"	"}function Ot(n){
let[t="",e]=n.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Cn(s,e??ni(s))}async function ri(n){
let t=[],e=0;for(let s of Ot(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+Qo,0),e>Jo&&(e=(await T(),0));
return t}var de="\0-\0",Rn=3,oi=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function jn(n,t,e){let s=/[\t\n]/.test(n.trim())&&Dt([...Ot(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:a}=e,
c=ms(s,a);t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(o).map(
({cells:f})=>{let u=f[l]?.trim()??"",p=f.map((A,E)=>i[E]==="class"?lt(A,a):[]),h=p.flat();if(f.length>i.length||
f.length<=i.indexOf("goods")||u&&!h.length)return f.join("	");let g=(A,E)=>!["mark","name"].includes(o?i[E]:"")&&
/^\d{5,6}$/.test(A)&&C(A.padStart(6,"0"))===h[0],w=f.find(g),b=(A,E)=>!A.trim()||i[E]==="goods"||A===w||p[E].length===
1,x=f.filter((A,E)=>!b(A,E));return x.length&&t.push(x.join(" ")),c.flatMap(({at:A,classesBy:E})=>{let D=f[A];
if(!D?.trim())return[];let[z,...Fe]=E(p);return`${z!==void 0&&!Fe.length?`\0${z}\0`:x.length||h.length?de:""}${D}${w?
` (${w.padStart(6,"0")})`:""}
`}).join(`
`)}).join(`
`)}function Dn(n,t,e){let s=n.split("	").map(d=>d.trim()).filter(Boolean),r=(d="")=>new RegExp("^\\p{Nd}{1,3}$",
"u").test(d)&&Number(S(d))<=rt,o=r(s[0])&&r(s[1])?1:s.findIndex(r);if(s.length>1&&o<0&&t&&!oi.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||o<0)return s.join(" ");let a=s.find(d=>/^\d{5,6}$/.test(d))?.padStart(6,"0"),[c="",...l]=s.filter(
d=>new RegExp("\\p{L}","u").test(d)).sort((d,f)=>+(f.length>Rn)-+(d.length>Rn));return e.push(...l),`\0${Number(
S(s[o]))}\0${c}${a?` (${a})`:""}
`}var q=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,R=String.raw`[^\S\n]`,Fn=String.raw`${R}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
ii=/([^\S\n\t]{80})[^\S\n\t]+/g,Wn=String.raw`(?:[-–—•·*]${R}*)?`,St=n=>Number(S(n));function ai({language:{
list:n},classCaptions:t=[]}){let e=t.map(h=>h.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${q}\
\\s*`).replaceAll(" ","\\s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").
letters],i=String.raw`${n("registers.class").letters}(?:\(es\))?`,a=n("registers.classification").letters,c=String.
raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,d=n("registers.class").phrases.
filter(h=>new RegExp("^\\p{Ll}{4,}$","u").test(h)),f=[String.raw`${c}${i}\.?(?:${R}?:)?${R}*`+String.raw`(?:${n(
"registers.number").letters}\.?\s*)?${q}`,String.raw`${n("registers.ordinal").letters}?\s*${q}\s*${n("register\
s.class_after").letters}`,String.raw`${q}\.\s*${i}(?!\p{L})`,String.raw`(?<![^\n])\p{L}{0,20}(?:${d.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${q}(?=\s?:)`,
...e].join("|"),u=n("registers.in","registers.of","registers.and").words,p=d.flatMap(h=>[h[0].toUpperCase()+h.
slice(1),h.toUpperCase()]);return{words:f,into:s,and:r,several:new RegExp(String.raw`^${Wn}${c}(?:${i}|${a})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${a}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${u} )(?!${s}\s)(?:${f})`,"iu"),
runOn:new RegExp(String.raw`(?<!${u})\s(?:${p.join("|")}) ${q} (?=\p{Lu})`,"gu"),isMeasure:h=>new RegExp("^\\p{\
L}(?!\\p{L})","u").test(h)||n("registers.units").findIn(h)?.index===0}}var ci=_(()=>new Map),xs=n=>y(ci(n.language),
String(n.classCaptions),()=>ai(n));function li(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(ii,"$1").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,
t=>/^[-|:\s]+$/.test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function fi(n,t,e){let{isOfficial:s}=e,r=n.map(a=>a.
match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","s\
u"))),o=r.filter(a=>a!==null),i=o.length>0&&o.every((a,c)=>a[2]&&(St(a[1])===1||St(a[1])===St(o[c-1]?.[1]??"-1")+
1));return n.map((a,c)=>{let[,l,d,f,u]=r[c]??[];if(!l||s(a.replace(/[;.].*/su,"")))return a;if(i)return`
${u}`;if(t&&!d&&!f&&l[0]!=="0")return a;let p=!d&&xs(e).isMeasure(u)&&!new RegExp("^\\p{Lo}","u").test(u),h=d||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(u)||o.length>1||s(u.replace(/[;.].*/su,""));return St(l)<=rt&&
h&&!p?`\0${St(l)}\0${u}`:a})}function ui(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function di(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${R}*(?:${t})${R}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${R}*${e}${Fn}`,"gimu"),o=s?n:n.replace(r,(a,...c)=>Ft("",c));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(a,...c)=>Ft("<",
c))}function Pn(n){let{named:t,isMeasure:e}=xs(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=rt&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var Ft=(n,t)=>`\0${n}${St(String(t.find(e=>typeof e=="string")))}\0`;function hi(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${R}{0,3})|(?<=[’»”]${R}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${Fn}`,i=String.raw`\[${q}\]|${q}${R}?[:：](?!\p{Nd})`,a=String.raw`(?:^|${r})${R}*${Wn}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
c=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(a,"gimu"),(d,...f)=>{let u=f.at(
-2);return c&&/\d\s*$/.test(d)&&u>0&&n[u-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(u+d.length,u+d.length+2))?d:Ft("",f)});return l===n||c?l:l.replace(
s,(d,...f)=>Ft("",f))}function pi(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(de,"")),o=String.raw`(?=${R}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${R}+(?=${e} )(?:${t})`,a=String.raw`(?<=\S)(?:${i}|${R}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(a,"gimu"),(c,...l)=>Ft("<",l))}function Bn(n,t){let e=[],s=xs(t),{words:r}=s,o=gi(
jn(li(n),e,t),r,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),a=o.split(`
`).some(g=>i.test(g)),c=ui(yn(o,a,e,t.language).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(c),d=c.replace(s.several,g=>(e.push(g),de)).
split(`
`).map(g=>Dn(g,l,e)),f=di(fi(d,a,t).join(`
`),r),u=pi(hi(fs(f,e),s),s),[p,...h]=fs(u,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:h.length?mi(p,e):
p}];for(let g=0;g<h.length;g+=2){let w=m[m.length-1],b=h[g]==="-"?null:Number(h[g].replace("<",""));if(h[g][0]!==
"<")m.push({classNumber:b,text:h[g+1]});else{let x=w.classNumber!==null?pt(w.text,/[^;\n]/).length:0;m.push({classNumber:b,
text:w.text.slice(x)},{classNumber:w.classNumber,text:h[g+1]}),w.text=w.text.slice(0,x)}}return{blocks:m,asides:e}}
function mi(n,t){return/[:：]\s*$/.test(n)?(t.push(n.trim()),""):n}function gi(n,t,{language:{list:e}}){let s=e(
"registers.in","registers.of","phrases.prepositions","phrases.articles"),r=new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${t})(?!\s?[:：]))`,
"giu");return n.replace(r,(o,i)=>s.has(i)?" ":o)}var ft=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Gn=/^[-–—•·*▪◦]\s+/,ys=/[.。．۔।]\s*$/,
wi=/[\s.,。．۔।:：，]/,Hn=45,bi=40,Oi=4,Si=n=>(n.match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).
length;function xi(n,t,{isRunning:e,isSentence:s},{isOfficial:r,isWord:o,language:{isStopWord:i}}){if(!n||!t||
Gn.test(t)||ft.test(n.slice(-1))||ys.test(n)&&!new RegExp("^\\p{Ll}","u").test(t))return`${n}
`;let[,a="",c=""]=`${n.slice(-bi)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(a)return i(S(c))&&!o(a+c)?`${n} `:o(a+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(a)&&o(c))?n.slice(0,-1):n;let l=N(n.slice(-1))&&N(t[0])?"":" ",[d,f]=[
n.split(ft).at(-1)??"",t.split(ft)[0]].map(Es),u=r(d)&&r(f);if(r(d+l+f)&&(e||!u))return n+l;let p=!r(d)&&(Si(d)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(d)&&i(O(d).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(d)),h=u||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<Hn,m=e||s&&n.length>=Hn&&!r(
d);return p||m&&!h?n+l:`${n}
`}function yi(n,t){let s=pt(n,/[\s;]/).replace(/^[\s;]+/,"").split(`
`).map(a=>a.trim()),r=s.length>=Oi&&s.every((a,c)=>!a||!s[c+1]),o=s.filter((a,c)=>a||!r||!new RegExp("^\\p{Ll}",
"u").test(s[c+1]??"")),i={isRunning:o.some(a=>L(a,ft).length>1),isSentence:ys.test(o.at(-1)??"")&&o.filter(a=>ys.
test(a)).length===1};return o.map((a,c)=>xi(a,o[c+1]??"",i,t)).join("")}function Es(n){let t=a=>pt(a,wi),e=t(n.
trim().replace(Gn,"").replace(/^[.:：]\s*/,"")),[s,r]=[/["'‘“„«»「]/.test(e.slice(0,1)),/["'’“”«»」]/.
test(e.slice(-1))],i=(s||r?e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)","gu"),""):"").match(/["'‘’“”„«»「」]/g)?.
length??0;return s&&(i%2||r)&&(e=e.slice(1)),r&&(i%2?!s:s)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s{2,}|[^\S ]/g,
" ")}function Un(n,t,e){let s=Es(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return L(
r[1]??r[2],ft).flatMap(c=>Un(c,t,e)).map(c=>({...c,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+\
|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?S(o[1]??o[2]??o[3]):void 0,a=o?s.replace(o[0],"").trim():
s;return/[\p{L}\p{N}]/u.test(a)||i?[{wording:a,claimedClass:t,claimedNumber:i}]:[]}function Wt(n,t){let{blocks:e,
asides:s}=Bn(n,t),r=e.flatMap(({classNumber:i,text:a})=>yi(a,t).split(`
`).flatMap(c=>(!ft.test(c)||t.isOfficial(Es(c))?[c]:L(c.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),ft)).
flatMap(d=>Un(d,i,t)))),o=Pn(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var[Ei,Pt]=[.001,1e-4],vi=3*Pt,As={plainly:.5,againstGoods:.02},Ai=.1,$i=15,he=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function zn(n,t,e,{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,[a]=e.classes,c=he(e,t);
if(!a||c>=Ei)return!1;let l=m=>m.classNumber===t&&m.language===o.language,d=()=>a.confidence==="likely"&&o.terms.
filter(l).length>=$i;if(!s.tables.size&&!d()||c>=vi&&r.hasThingsLike(n,t))return!1;let f=(m,g)=>!!m&&he(s.opinion(
String(m)),t)>=g;if(f(Ue(n,i),As.plainly))return!1;let u=m=>o.classes[m]?.kind;if(u(t)==="services"){let m=u(a.
number)==="goods",g=m?As.againstGoods:As.plainly;return![Lt(n,i)?.service,m&&st(n,i)].some(b=>f(b,g))}if(u(a.number)===
"goods"||!r.isAbout(a.neighbours[0].voter.text,n))return!0;let p=s.nearnessOfClasses(n),h=Math.max(...p.filter(
(m,g)=>u(g)==="goods"));return!(p[t]>h-Ai)}var $s={};k($s,{FINDINGS:()=>pe,STAYS:()=>B,gravestFirst:()=>ut,isNarrowed:()=>P,isTouched:()=>H});var pe=["tr\
ansferred","possibly-transferred","deleted","review","unread","reworded","clear"],B={finding:"clear"},P=({scope:n})=>n===
"split"||n==="narrowed",H=n=>P(n)||pe.indexOf(n.finding)<pe.indexOf("unread"),Mi=pe.flatMap(n=>n==="deleted"?[
n,"narrowed"]:n);function ut(n){let t=e=>Mi.indexOf(e.finding==="reworded"&&P(e)?"narrowed":e.finding);return n.
length<2?n:n.toSorted((e,s)=>t(e)-t(s)||+P(s)-+P(e))}var Cs={};k(Cs,{ANY_VERSION:()=>Se,History:()=>tt,historyOf:()=>Is});var Ns={};k(Ns,{BRACKETED:()=>me,isAmong:()=>Bt,isCompoundOf:()=>Ms,phraseOf:()=>F});var me=/[[(（][^[\]()（）]*[\])）]/g,[Ni,Kn]=[5,7],ki=4;function F(n,t){let e={head:"",opening:[],core:[],
bracketed:[],denied:[]},s=(o,i)=>{for(let a of i)t.isLittle(a)||o.push(t.stem(a))},r=n.replace(me,o=>(s(e.bracketed,
O(o))," "));for(let[o,i]of r.split(",").entries()){let a=O(i);if(s(e.core,a),s(e.denied,Li(a,t)),o)continue;let c=a.
findIndex((l,d)=>d>0&&t.endsOpening(l));s(e.opening,c<0?a:a.slice(0,c))}return e.head=e.opening.at(t.hasHeadFirst?
0:-1)??"",e}function Li(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<n.length;r++)for(let[o,i]of t.get(n[r])??
[]){if(!o.every((c,l)=>n[r+l]===c))continue;let a=n.slice(r+o.length);if(!i||!a.length||e(a[0]))return[...s,...a];
s.push(a[0])}return s}var Bt=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=Ni&&n[0]===e[0]&&(et(n,e,1)<=
1||n.length>=Kn&&e.startsWith(n.slice(0,Kn)))),Ms=(n,t,{joints:e})=>e.length>0&&t.length>=ki&&n!==t&&n.endsWith(
t);var Ht=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(S(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),a=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(c=>c.term!==e&&(!r||this.of(t,[c.label])==="same"));return a.
length?{scope:o==="split"?o:"narrowed",covered:a}:{scope:o==="split"?"other":o,covered:a}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:a,bracketed:c,denied:l}=this.#a(o);return String([i,[...a,...c].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#a(t);return[...this.#i(e).values()].flat().filter(({term:o,label:i,
phrase:a})=>i===o.labels[0]&&a.core.some(c=>!s.includes(c))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>O(f).join("")===O(t).join("")))return"same";let s=this.#a(t),r=e.map(f=>this.#a(
f)),o=(f,u)=>{let p=u.flatMap(({core:m,bracketed:g})=>[...m,...g]),h=m=>f.core.join("")===u[0].core.join("")||
p.some((g,w)=>g+p[w+1]===m);return f.core.filter(m=>!Bt(m,p)&&!h(m))},i=r.map(f=>o(f,[s])),a=o(s,r).filter(f=>!i.
flat().some(u=>Ms(u,f,this.#e))),c=f=>this.#n.test(f);if(a.length&&c(t)&&!e.some(c))return"split";let l=({denied:f})=>f.
length>0!=s.denied.length>0;return r.some((f,u)=>!i[u].length&&!o(s,[f]).length)&&!r.every(l)?"same":c(t)&&e.every(
f=>f.split(",").length>t.split(",").length)?"other":!a.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){
let s=this.#a(t),r=[...s.core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],a=[...new Set(
i)].flatMap(c=>this.#i(e).get(c)??[]).filter(({phrase:{core:c,denied:l}})=>{let d=s.core.every(p=>Bt(p,c)),f=o&&
c.length>1&&c.every(p=>Bt(p,r)),u=c.some(p=>s.core.includes(p)&&s.denied.includes(p)!==l.includes(p));return(d||
f)&&!u}).sort((c,l)=>c.phrase.core.length-l.phrase.core.length);return a.filter(({term:c},l)=>a.findIndex(d=>d.
term===c)===l).map(({term:c,label:l})=>({term:c,label:l}))}hasThingsLike(t,e){return this.#i(e).has(this.#a(t).
head)}isAbout(t,e){let[{opening:s,core:r},{head:o}]=[this.#a(t),this.#a(e)];return r.includes(o)&&!s.includes(
o)}#o(t){let e=t.split(new RegExp(`,|${this.#n.source}`,"iu")).map(r=>this.#a(r)),s=e.findIndex(({opening:r,core:o})=>o.
length>r.length);return e.slice(0,s<0?void 0:s+1).map(({head:r})=>r)}#i(t){return y(this.#r,t,()=>{let e=new Map;
for(let s of this.#t.terms.filter(r=>r.classNumber===t))for(let r of s.labels){let o=this.#a(r);$(e,o.head,{term:s,
label:r,phrase:o})}return e})}#a(t){let e=F(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(
i)));return{...e,core:s,opening:r,head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var _s={};k(_s,{Losses:()=>Gt,affirmed:()=>xt,pairsOf:()=>qn});var Vn=/[,，、،]/u,Ti=4,_i=3,Ii=500,ge=_(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,
e=n("phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${Vn.
source}(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.neg\
ations","phrases.word_negations")}});function Yn(n,t){return(W(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function ks(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening(S(s.split(" ")[0]))?`${s} ${e}`:""}function we(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>ge(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,ks(n,t),...e===n?[]:[e,ks(e,t)]].flatMap((r,o)=>r?
[[Yn(r,t),o>>1]]:[])}function be(n,t,e){let[,s,r,o,i]=(n.length>Ii?"":n).match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],a=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!a&&ks(n,t)].flatMap(l=>l?Yn(l,t):[])}var Xn=(n,t)=>ge(
t).introducer.test(n);function Zn(n,t){let{introducer:e,members:s,negation:r}=ge(t),[o,...i]=L(n,e),a=l=>{let d=L(
l,s).map(u=>u.trim()).filter(Boolean),f=(u,p)=>{let h=O(u.replace(me," "));return r.findIn(u)||(p<d.length-1?h:
h.slice(0,1)).some(t.isStopWord)};return d.some(f)?[l.trim()]:d},c=[o,...i].filter(Boolean).flatMap(a);return c.
length>1?c:[]}function Jn(n,t){let{isStopWord:e}=t,{conjunction:s,negation:r}=ge(t);if(r.findIn(n))return[];let o=L(
n,Vn).map(f=>f.trim()),i=f=>O(f).length,a=o.flatMap((f,u)=>o.slice(u).map((p,h)=>({from:u,run:o.slice(u,u+h+1).
join(", ")}))),c=o.every(f=>i(f)<=Ti)&&!O(o[0]).some(f=>e(f)&&!s.test(` ${f} `)),l=c?o.flatMap(f=>L(f,s).filter(
(u,p,h)=>h.every(m=>i(m)===1)||p===0&&o.length>1&&i(h[0])===1)):[],d=a.filter(({from:f,run:u})=>f===0&&i(u)>=_i&&
O(u).some(e));return[...(c?a:d).map(({run:f})=>f),...l].filter(f=>f!==n)}var Qn=2,Ci=200,Oe=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`;function xt({core:n,denied:t}){
return t.reduce((e,s)=>e.filter((r,o)=>o!==e.lastIndexOf(s)),n)}var qn=n=>n.slice(1).map((t,e)=>[n[e],t]);function Ls(n,t,e=Qn){
let s=t.length+e;return n.some((r,o)=>t.includes(r)&&t.every(i=>n.slice(o,o+s).includes(i)))}var Gt=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#i;#a;#c;#l;constructor(t,e,s){
let{language:r}=s;this.#t=s,this.classNumber=t,this.phraseOf=s.phraseOf;let{phrases:o}=r.list("phrases.fillers",
"phrases.services","drafting.advice");this.#i=new Set(o.flatMap(c=>this.phraseOf(c).core)),this.staying=e.length?
s.phrasesOf(t):[],this.#l=new Set(this.staying.map(Oe)),this.#c=new Set(e.length?s.labelsOf(t).map(s.keyOf):[]);
let i=e.flatMap(c=>c.labels.filter(l=>!this.#c.has(s.keyOf(l))).map(l=>({label:l,language:c.language??r.code,phrase:this.
phraseOf(l),fate:s.ofLabel(l,c)})));this.lost=i.filter(({fate:c})=>H(c)),this.gone=this.lost.filter(({fate:c})=>c.
finding!=="reworded");for(let c of i){this.#e.set(s.keyOf(c.label),c),$(this.#n,c.phrase.head,c);for(let[l,d]of we(
c.label,r))d||$(this.#s,l,c)}this.#a=new RegExp([...this.#n.keys()].join("|"),"u");let a=i.filter(({fate:c})=>c.
newClass);for(let{core:c}of a.map(({phrase:l})=>l))c.forEach((l,d)=>this.#o.set(l+(c[d+1]??""),c.slice(d,d+2)).
set(l,[l]));for(let c of a.flatMap(l=>this.#m(l,a)))$(this.#r,c.words[0],c)}telling=t=>t.filter(e=>!this.#i.has(
e));isStaying=t=>this.#c.size>0&&this.#c.has(this.#t.keyOf(t));of(t){if(!this.#e.size)return B;let e=this.#u(t);
if(e)return e;let{claim:s,members:r,parts:o}=this.#t.claimOf(t),i=[...new Set([...r,...o,...this.#f(s)])].flatMap(
f=>{let u=f!==t&&this.#u(f);return!u||!H(u)?[]:{...u.newClass&&!r.includes(f)?Ts({fate:u}):u,member:f}}),a=this.#d(
s),c=H(a)&&!i.some(({former:f})=>f===a.former),[l=B,...d]=ut([...i,...c?[a]:[]]);return d.length?{...l,further:d}:
l}#f(t){return[...t.matchAll(new RegExp("(?<!\\p{L})(\\p{L}+)-[,/ ]","gu"))].flatMap(({1:e,index:s})=>{let r=this.#t.
language.respelt(S(e)),{core:o}=this.phraseOf(t.slice(s+e.length,s+Ci)),i=({phrase:{head:a,opening:c}})=>c.length===
1&&a!==r&&a.startsWith(r)&&o.some(l=>l.endsWith(a.slice(r.length)));return this.lost.filter(i).map(({label:a})=>a)})}#u(t){
let{language:e,scopes:s}=this.#t;if(this.isStaying(t))return B;let r=this.#e.get(this.#t.keyOf(t));if(r)return r.
fate;let o=this.phraseOf(t);if(!this.#a.test([...o.core,...o.bracketed].join("")))return;let[i]=be(t,e,()=>!1).
flatMap(c=>this.#s.get(c)??[]),a=i??this.#n.get(o.head)?.find(c=>Oe(c.phrase)===Oe(o));return!a||this.#l.has(Oe(
o))?a&&B:i||s.isSame(t,a.label)?a.fate:Ts(a)}#d(t){let e=this.phraseOf(t),s=this.#h([...xt(e),...e.bracketed]),
r=c=>c.phrase.denied.some(l=>xt(e).includes(l)&&!xt(c.phrase).includes(l)),o=s.flatMap(c=>this.#r.get(c)??[]).
filter(({words:c,lost:l,slack:d})=>Ls(s,c,d)&&!r(l)).sort((c,l)=>Number(c.isGuess)-Number(l.isGuess)||l.words.
length-c.words.length).find(({words:c})=>!this.#p(s,c)),i=()=>this.#n.get(e.head)?.find(c=>{let l=[...xt(c.phrase),
...c.phrase.bracketed];return c.fate.finding==="deleted"&&l.length>1&&Ls(s,l)&&!r(c)&&!this.#p(s,l)}),a=o?.lost??
i();return a?Ts(a):B}#h(t){let e=[];for(let[s,r]of t.entries()){let o=this.#o.get(r+t[s+1]);e.push(...o?.concat(
r)??this.#o.get(r)??[r])}return e}#p(t,e){return this.staying.some(({core:s,denied:r})=>s.length>e.length&&!r.
length&&e.every(o=>s.includes(o))&&Ls(t,s))}#m(t,e){let{opening:s}=t.phrase,r=xt(t.phrase),o=(p,h,m=[])=>h.every(
g=>p.core.includes(g)||m.includes(g)),i=p=>e.some(({fate:h,phrase:m})=>h.term!==t.fate.term&&o(m,p,m.bracketed)),
a=[...r.map(p=>[p]),...qn(r)],c=p=>this.staying.some(h=>o(h,[p])),l=r.length>s.length&&r.slice(0,-1).every(c),
d=[s.length>1?s:[],l?r.slice(-1):[],...a.filter(i)],{telling:f}=this,u=d.filter(p=>f(p).length&&!this.staying.
some(h=>o(h,p)));return[r,...u].filter(p=>p[0]).map(p=>({words:p,lost:t,isGuess:p!==r,slack:f(p)[1]?Qn:0}))}},
Ts=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var Se=0,Ri=new WeakMap,tt=class n{#t;#e;#s=new Map;#n=new Map;#r=new Map;#o=new Map;phraseOf=Mt(t=>F(this.language.
respelt(S(t)),this.language));claimOf=Mt(t=>Ke(t,this.language));keyOf=Mt(t=>J(t,this.language.code));static of(t,e,s){
let r=y(Ri,t,()=>new WeakMap);return y(r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.
language),this.scopes=new Ht(t,this.language),this.#t=s,this.#e=gt(e,this.language);for(let r of e.toSorted((o,i)=>o.
year-i.year))$(this.#s,C(r.number),r)}hadLabel=t=>Q(this.#e,t).length>0;lossesOf(t,e){let s=y(this.#r,e,()=>new Map);
return y(s,t,()=>{let r=(this.#s.get(t)??[]).filter(({year:i,until:a=i})=>a>e),o=`${t} ${r.length}`;return y(this.#n,
o,()=>new Gt(t,r,this))})}labelsOf=t=>this.index.terms.filter(e=>e.classNumber===t).flatMap(({labels:e})=>e);phrasesOf=t=>y(
this.#o,t,()=>this.labelsOf(t).map(this.phraseOf));ofWording(t,e,s){return this.lossesOf(e,s).of(t)}ofTerm({number:t,
label:e,language:s,version:r}){let o=(this.#s.get(C(t))??[]).filter(u=>u.number===t),[i]=o.filter(({year:u})=>u>
r),a=this.index.byNumber.get(i?i.now:t),c=i??(a?void 0:o.at(-1)),l=e!==""&&s===(a?.language??this.index.language);
if(!c)return a&&l&&!a.labels.includes(e)?this.#i(e,a):{...B,term:a};if(c.now===t&&l&&a?.labels.includes(e))return{
...B,term:a};let d=o.filter(({year:u,now:p})=>u>=c.year&&p===c.now&&p!==""),f=l?[this.ofLabel(e,d.find(({labels:u})=>u.
includes(e))??c,this.index.language)]:[c,...d].flatMap(u=>u.labels.map(p=>this.ofLabel(p,u)));return ut(f)[0]}ofLabel(t,e,s=e.
language??this.index.language){let r=this.index.byNumber.get(e.now),o=C(e.number),i=e.successors.map(([p])=>C(
p)),a=i.includes(o)?void 0:i[0];if(!r)return{finding:"deleted",former:e,label:t,newClass:a};let c=s===this.index.
language,l=p=>c?this.scopes.beside(p,{term:r,label:p},!1):{scope:new Ht(this.index,this.#t(s)).of(p,e.today??r.
labels)},d=l(t),f=d.scope==="other"&&e.labels.map(l).find(P)||d,u={former:e,term:r,label:t,...f};return r.classNumber!==
o?{...u,finding:"transferred",newClass:r.classNumber}:{...u,finding:a?"possibly-transferred":"reworded",newClass:a}}ofNewItem(t,e,s,r){
let o=t?Q(this.#e,t):this.#e.terms.filter(l=>l.number===s),i=l=>l&&this.ofLabel(t||l.labels[0],l),a=i(o.findLast(
l=>l.number===s)),c=t&&e?this.ofWording(t,e,Se):B;return a||c.former&&!c.isOwnWords&&!c.member?a??c:c.newClass?
{...c,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:i(o.at(-1))}#i(t,e){return{finding:"reworded",term:e,
label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function Is(n,t){let[e,s]=await Promise.all([n.terms(
t),n.former(t)]);return tt.of(e,s.terms,n.languageOf)}var Ut=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],Rs=["variant","heading","accepted","official"],ji=["cut-off","general","dependent","lim\
itation"],tr=[...Ut,"variant","unknown","dependent","limitation","heading","accepted","official"],Di=.65,Fi=.1,
Wi=5;function er(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":ji.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var yt=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=tt.of(t.index,t.former.
terms,t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)$(this.#r,
this.#l(e.labels[0]),e)}async prepare(){return await V(this.#n.splice(0),t=>this.#d(t),()=>!0),this}isOfficial=t=>Q(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#a(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#i(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let c=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return c.length?{...r,verdict:"general",offers:[],covered:c}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let a=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!a?!P({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return kt(t,this.index.classes[e??0]?.kind,this.language)}#i(t,e){
let s=this.#t.vague?.find(([i,a])=>i===e&&ze(t,a,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,Wi)}}#a(t){let{wording:e,claimedClass:s}=t,r=bn(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:h})=>s===null||h===s,i=this.#u(
e),a=i.find(o),c=this.#r.get(this.#l(e))?.find(o),l=this.#h(e).filter(({term:h})=>o(h)),{history:d}=r,f=d?.former!==
void 0&&o({classNumber:C(d.former.number)}),u=f&&!d.isOwnWords;if(a&&(a.citation===this.#t.citation||!(f&&H(d))))
return{verdict:"heading",heading:a,offers:[]};if(c&&!(u&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:c,offers:[]};if(l.length&&!u)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};
let p=r.verdict==="unknown"&&i.find(({isPart:h,citation:m})=>!h&&m===this.#t.citation);return p?{verdict:"wron\
g-class",heading:p,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#f({wording:r,
claimedClass:s});if(!e)return{verdict:"unknown",parts:o,offers:On(r,s,this.index)};let i=s?e.neighboursIn(r,s):
[],a=i[0]?.likeness>=Di?n.#c([i],0):[];if(a.length===Ct)return{verdict:"unknown",parts:o,offers:a};let c=e.opinion(
r),[l]=c.classes,d=c.votes.find(({number:h})=>h===s),f=s!==null&&!o.some(({verdict:h})=>Rs.includes(h))&&zn(r,
s,c,{suggester:e,scopes:this.scopes,index:this.index}),u=Math.min(e.scale.least,(l?.neighbours[0].likeness??1)-
Fi),p=n.#c((f||!d?[l]:[d,l]).map(h=>h?.neighbours??[]),u);return{verdict:f?"doubtful-class":"unknown",parts:o,
offers:p,share:he(c,s??0),suggestion:f||!s?l:void 0}}static#c(t,e){let s=[];for(let r of t)for(let{voter:{entry:o},
likeness:i}of r){if(i<e||s.length===Ct)break;o&&!s.some(({term:a})=>a===o.term)&&s.push(o)}return s}#l(t){return J(
t,this.index.language)}#f({wording:t,claimedClass:e}){let s=this.index.classes[e??0]?.kind==="services",r=Zn(t,
this.language).map(i=>{let{verdict:a,offers:c}=this.#a({wording:i,claimedClass:e});return{wording:i,...s&&a===
"wrong-class"?{verdict:"unknown",offers:[]}:{verdict:a,offers:c}}});return Xn(t,this.language)||/[,，、،]/u.
test(t)||r.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?r:[]}#u(t){if(!this.#e){this.#e=new Map;
for(let[e,s,r]of this.#t.headings)for(let o of[s,...Jn(s,this.language)])$(this.#e,this.#l(o),{classNumber:e,text:s,
citation:r,isPart:o!==s})}return this.#e.get(this.#l(t))??[]}#d(t){let e=this.#t.languageOf(t.language);for(let s of t.
labels)for(let[r,o]of we(s,e))$(this.#s,r,{term:t,label:s,distance:o})}#h(t){for(let s of this.#n.splice(0))this.#d(
s);let e=be(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.distance-r.
distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[Pi,Bi]=[.5,.15],Hi=.1,Gi=["wrong-class","doubtful-class","general"];function sr(n,t){let{language:e}=n.labels,
s=new Set,r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function a({item:l,verdict:d,offers:f,
heading:u,suggestion:p,fate:h}){return d==="unknown"?i(l.wording)[0]?.number??0:(p?.number??u?.classNumber??f[0]?.
term.classNumber)||C(h?.number??"")}function c(l,d){let f=Lt(l,e);return f?st(f.service,e)||!f.object?!0:i(f.object).
some(({number:u})=>u===d):!1}return l=>{let{claimedClass:d,isStruck:f,wording:u}=l.item;if(f||(l.refersToNothing=
!s.has(d)&&["dependent","limitation"].includes(l.verdict),s.add(d),r?.item.claimedClass!==d&&(r=void 0),n.classes[d??
0]?.kind!=="services"))return l;let m=r&&!Rs.includes(l.verdict)&&!st(u,e)&&(l.verdict!=="unknown"||st(r?.item.
wording??"",e))?a(l):0;if(!r||!o(m)||!c(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:g,place:w,
position:b}=l;return{item:g,place:w,position:b,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}
return l}}async function nr(n,t){let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=Pt);for(let s of new Set(
e.map(({item:r})=>r.claimedClass))){let r=n.filter(({item:a,verdict:c,share:l=1})=>a.claimedClass===s&&!a.isStruck&&
!Gi.includes(c)&&l>=Hi),o=await t.likenessAmong(r.map(({item:a})=>a.wording)),i=(a=Pt)=>Pi-Bi*Math.log10(a/Pt);
for(let a of e)a.item.claimedClass===s&&o(a.item.wording)>=i(a.share)&&Object.assign(a,{verdict:"unknown",suggestion:void 0})}}var[js,xe]=[15e5,2e4],Ui=n=>n.length>js||n.split(/[^;；؛\n][;；؛\n]/,xe+2).length>xe+1,ye=class{#t;#e;#s;#n=new Map;#r=I(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,a,c]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new yt({index:r,former:o,headings:i,
vague:a,accepted:c.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(Ui(t))return"too long";let r=await this.#r.get();await T();let{items:o,
asides:i}=Wt(t,Rt(r.index,this.#t.volume)),a=await this.#o(o,e,s,new Map);return a==="stopped"?a:{...a,asides:i}}ofLines(t,e){
let s=t.map(({label:r,classNumber:o})=>({wording:r,claimedClass:o}));return this.#o(s,e,new Map,this.#n)}async#o(t,e,s,r){
let{language:o}=this.#t,i=await this.#r.get(),a=b=>`${b.claimedClass} ${b.wording}`,c=ns(t.map(a)),l=[],d=new Map;
if(!await V(t,b=>{let x=c[l.length],v=s.get(l.length+1)??s.get(x)??b.claimedClass,A=v===b.claimedClass?b:{...b,
claimedClass:v,readClass:b.claimedClass},E=[A.claimedClass,A.claimedNumber,A.isStruck,J(A.wording,o)].join(),D=d.
get(E),z={...D??y(r,`literal ${E}`,()=>i.literal(A)),item:A,place:x,position:l.length+1,repeats:D?.position};D||
d.set(E,z),l.push(z)},b=>e(b*.15)))return"stopped";let u=l.filter(({verdict:b,item:x})=>b==="unknown"&&x.wording),
{value:p=null,...h}=await K(this.#i(u.map(({item:b})=>b.wording)));if(!await V(u,b=>{let{item:x,place:v,position:A,
repeats:E}=b,D=`own ${!!p} ${a(x)}`,z=E?l[E-1]:y(r,D,()=>i.ofOwnWording(x,p));Object.assign(b,z,{item:x,place:v,
position:A,repeats:E})},b=>e(.2+b*.6)))return"stopped";let g=sr(i.index,p);return await V(l,b=>l[b.position-1]=
g(b),()=>e(.8))?(p&&await nr(l,p),{results:l,...h}):"stopped"}isSameGoods(t,e){return this.#r.value?.isSameGoods(
t.item.wording,t,e)??!1}asListItems(t){return[t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({
item:t,verdict:e,offers:s,replacement:r,accepted:o,heading:i}){let{language:a,year:c}=this.#t,l=r??(e==="offic\
ial"&&s.length===1?s[0]:null);if(l){let{term:f,label:u}=l;return{kind:"official",number:f.number,label:u,language:f.
language,version:c}}if(o){let{classNumber:f,list:u,code:p,labels:h}=o;return{kind:"accepted",classNumber:f,list:u,
code:p,label:h[0],language:a,version:c}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.
wording||t.claimedNumber||"",language:a,version:c}}async#i(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.
length||!e)return null;let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function rr(n){let{item:t,verdict:e,parts:s=[],objection:r,refersToNothing:o,heading:i,suggestion:a,cutOff:c}=n,
l=h=>[...new Set(h)].filter(m=>m!==t.claimedClass),d=h=>h.map(({term:m})=>m.classNumber),f=c?.goodsClass??i?.classNumber??
a?.number,u=e==="doubtful-class"?[]:d(n.offers);return[...[{kind:e,classes:l(f?[f]:u)},...s.map(h=>({kind:h.verdict,
part:h.wording,classes:l(d(h.offers))}))].filter(({kind:h})=>Ut.includes(h)),...r?[{kind:"vague",classes:[]}]:
[],...o?[{kind:"refers-to-nothing",classes:[]}]:[]]}var zi=744*60*60*1e3;function or(n,t,e){let s=Z(t)?.lists;return(Array.isArray(s)?s:[]).filter(r=>e-r?.deleted<
zi).map(r=>({...ot(r,n),id:String(r.id),deleted:Number(r.deleted)}))}var ir=n=>JSON.stringify({format:1,lists:n});function ar({items:n},t,e,s){let r=tt.of(t,e,s);return n.map((o,i)=>{let a={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...a,classNumber:o.classNumber};let c=r.ofTerm(o);if(c.
term?.number!==o.number)return{...a,history:c,fate:c.former};let{term:l}=c,{classNumber:d,labels:f,language:u}=l,
p=f.includes(o.label)?o.label:f[0];return{...a,history:c,term:l,isReworded:c.finding!=="clear",classNumber:d,label:p,
language:u}})}async function cr({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(a=>a.language===i)),o=await Promise.
all(r.map(i=>Is(s,i)));return n.flatMap((i,a)=>{let c=o.flatMap(d=>{let{language:f}=d.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?d.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let p=d.ofWording(i.label,i.classNumber,Se);return p.isOwnWords&&!p.newClass?[]:p}),[l]=ut(
c.filter(H));return l?{item:i,at:a,fate:l}:[]})}function lr(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map;for(let a of n){let c=!a.term&&at(s,{label:a.label,language:a.language??e});a.classNumber&&$(
o,a.classNumber,{...a,isLeaning:c})}let i=a=>fr(a).flatMap(c=>c.sort((l,d)=>r(l.label,d.label)));return[...o].
sort((a,c)=>a[0]-c[0]).map(([a,c])=>[a,t==="own"?c:i(c)])}function fr(n){let t=[[]];for(let e of n)e.isLeaning?
t.push([e],[]):t[t.length-1].push(e);return t}function ur(n,{class:t,punctuation:e},s){let{full_stop:r,space:o=""}=e,
[i,a]=[e.item_separator,e.colon].map(d=>d.replace(/^(?=[;:])/,o)),c=({term:d,label:f})=>d?f.replace(/ ?\*/g,"")+
(s?` (${d.number})`:""):f;return n.map(([d,f])=>{let u=fr(f).flatMap(h=>[...new Set(h.map(c))]).join(i);return`${t.
replaceAll("{number}",String(d))}${a}${u}${u.endsWith(r)?"":r}`}).join(`
`)}function dr(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?es(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function hr(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],a={name:"",order:"alphabetical",items:[]};
if(o!==null)return _t(n,o)??{...a,isDamaged:!0};if(i===null)return null;let c=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,d,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let u=s.find(m=>m.number===d&&m.year>
c),p=u?u.language?[]:u.was??u.labels:e.byNumber.get(d)?.labels??[],h=p[Number(f)]??p[0]??"";l.set(d,{kind:"off\
icial",number:d,label:h,language:n.language,version:c})}return{...a,items:[...l.values()]}}function Ki(n,t,e){let s=i=>S(i).match(/\d+|[\p{L}\p{M}]+/gu)??[],r=Object.values(t).flatMap(i=>s(i.class.replace(
"{number}"," "))),o=e.labels.language.list("registers.class","registers.number");return s(n).filter(i=>!o.has(
i)&&!r.includes(i))}function Ds(n){return{entry:{label:n.labels[0],term:n,words:[],core:[],verbatim:"",start:0,
wordiness:0},rank:M.verbatim,edits:0,needles:[]}}function Vi([n,t],e,s){if(!t&&n.length<=2)return{hits:[],former:[],
classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,"0"):n.length===5?`0${n}`:
n,o=e.byNumber.get(r);return{hits:o?[Ds(o)]:[],former:s.terms.filter(i=>i.number===r&&i.kind!=="reworded").map(
Ds)}}function pr(n,t,e,s){let r=Ki(n,s,t),o=[1,2].includes(r.length)&&r.every(p=>/^\d+$/.test(p)),i=o?Vi(r,t,e):
{hits:[],former:[]},a=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||a.length){let p=[...i.
hits.map(({entry:m})=>m.term.number),...a.flatMap(({members:m})=>m)],h=[...new Set(p)].flatMap(m=>t.byNumber.get(
m)??[]);return{...i,isNumber:!0,groups:a,hits:h.map(Ds)}}let c=U(t.labels,n),l=!!(c.corrected||c.leftOut||!c.hits.
length),d=U(e.labels,n,{asTyped:!0}).hits;if(!d.length&&l){let p=U(e.labels,n);d=p.leftOut?[]:p.hits}let f=new Set(
c.hits.map(({entry:p})=>p.term.number)),u=({entry:{term:p},rank:h})=>p.kind!=="reworded"||p.successors.length>
0||l||h===M.verbatim||!f.has(p.now);return{...c,former:d.filter(u),isGuess:l}}var Ee=["selling","repair","installation","rental","teaching","software"],Yi=3,Fs=(n,{list:t})=>Ee.find(e=>t(`\
trades.${e}.verbs`).has(n));function Et(n,t,e){let{list:s,isLittle:r}=t,o=O(n),i=o.join(" "),a=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(a)return{activity:"ordered",object:i.
replace(a[0],"")};let c=b=>!s("trades.idle","phrases.services").has(b),l=b=>{let x=b.findIndex(v=>!r(v));return x<
0?[]:b.slice(x)},d=b=>l(o.filter(x=>x!==b&&c(x))).join(" "),f=l(O(n.split(/[,([]/)[0]).filter(c)),u=f.findIndex(
r),p=u<0?f:f.slice(0,u),h=p.at(t.hasHeadFirst?0:-1)??"",m=Ee.find(b=>s(`trades.${b}.nouns`).has(h));if(m)return{
activity:m,object:d(h)};let g=f.length>1&&!s("trades.also_nouns").has(f[0])&&Fs(f[0],t);if(g)return{activity:g,
object:d(f[0])};let w=e(p.slice(-2))??e([h]);return w&&{activity:w,object:d(h)}}function Ws(n,{list:t,text:e}){
let s=O(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=Yi);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var Xi=6,[Zi,Ji]=[2,3],Qi=4;function mr(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:a}=F(
n,r);if(i.length>Zi||i.length>a.length||o.length<Ji)return[];let c=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:b})=>s[w.classNumber].kind==="goods"&&b.some(x=>c.includes(
x))).map(w=>({entry:w,phrase:F(w.label,r)})).filter(({phrase:w})=>w.head===o),d=l.filter(({phrase:w})=>i.every(
b=>w.core.includes(b)&&!w.denied.includes(b))),f=d.some(({entry:w,phrase:b})=>b.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),u=i.some(w=>!r.forms(w).some(b=>e.vocabulary.has(b))),p=!d.length&&u,h=(p?l:d).filter(
({phrase:w})=>w.opening.every(b=>i.includes(b))).map(({entry:w})=>w).sort((w,b)=>w.wordiness-b.wordiness),m=w=>t.
find(b=>b.number===w)?.share??0,g=h.filter(({term:w},b)=>h.findIndex(x=>x.term.classNumber===w.classNumber)===
b).sort((w,b)=>m(b.term.classNumber)-m(w.term.classNumber));return f||g.length<(p?Qi:2)?[]:g.slice(0,Xi)}var ve=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,a]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let c=0;c<this.#r.length;c++){for(let l=0;l<
8;l++){let d=t[16*c+2*l]??0,f=t[16*c+2*l+1]??0;for(let u=0;u<64;u++)s[64*l+u]=d*r[u>>3]+f*r[u&7]}n.#i(s,this.#r[c],
a)}for(let c=0;c<a.length;c++)e[o[c]]=a[c]*i[c]}static#i(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],a=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=a+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var gr=32,qi=Math.log(.5),ta={head_first:!1,links:{",":0,"(":0},after_any_link:qi,ends_part:0,head:0,position:0};
function zt(n){let t=n.split(/([,([])/);return t.length===1?O(n).slice(0,gr):t.flatMap((e,s)=>s%2?e.replace("[",
"("):O(e)).slice(0,gr)}function Kt(n,t=ta){let e=zt(n),s=e.map(a=>Object.hasOwn(t.links,a)),r=[],o=[],i=0;return e.
forEach((a,c)=>{if(s[c]&&(r.length||a===","||a==="(")){r.length&&!o.includes(a)&&(i+=t.links[a]+(o.length?0:t.
after_any_link),o.push(a));return}let d=s[c+(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push(
[a,Math.exp(i+d+t.position*Math.log1p(r.length))])}),r}var ea=.8;function G(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}function Ps(n,t,e){
for(let s=0;s<n.length;s++)n[s]+=e*t[s]}var Ae=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={ends:new Int32Array,
words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#c=[];#l=new Float32Array;#f={sum:new Float32Array,
products:new Float32Array};constructor(t,e){this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.
dimensions??0}async fill(t){let e=o=>o%1500===1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){
let{text:i,language:a}=t[o];for(let[l,d]of this.#h(i,a)){let f=this.#p(l,a)??this.#m(l,a);this.#n[f]++,this.#o.
push(f),this.#i.push(d)}this.#r.push(this.#o.length);let c=e(o);c&&await c}this.#c=[...this.tables].map(([o,{index:i}])=>{
let a=[...this.#e.get(o)?.values()??[]].flatMap(c=>{let l=this.#s[c];return l?{number:c,vector:l}:[]});return new ve(
i,a)}),this.#l=Float32Array.from(this.#s,(o,i)=>o?.weight??this.#g(this.#n[i]));let s=new Float32Array(this.dimensions);
for(let o=0;o<t.length;o++){this.#w(this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}this.#f={sum:s,
products:new Float32Array(this.#s.length)};let r=new Float64Array(this.#o.length+1);return this.#a={ends:new Int32Array(
this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:r},this}similarities(t,e){let s=this.#u(
t,e);if(!s)return null;for(let r of this.#c)r.multiply(s.sum,s.products);return this.#d(s.products,s.scale)}similaritiesWith(t,e,s,r=1/0){
let o=this.#u(t,e);if(!o)return null;let{sum:i,products:a,scale:c}=o,{ends:l,words:d,weights:f}=this.#a,u=this.#s,
p=new Float32Array(s.length);for(let h=0;h<s.length;h++){let m=s[h],g=0;for(let w=m?l[m-1]:0;w<l[m];w++){let b=d[w],
x=a[b]===0?u[b]:void 0;x&&(a[b]=G(i,x.direction)),g+=f[w]*a[b]}if((p[h]=g*c)>=r)break}return p}#u(t,e){let{isStopWord:s}=this.#t(
e),r=this.#f.sum.fill(0),o=this.#f.products.fill(0),i=this.tables.get(e),a=0,c=!1,l=this.#h(t,e),d=i?.withPhrases(
l)??l;for(let[f,u,p]of d){let h=p??i?.vector(f),m=h?void 0:this.#p(f,e),g=m!==void 0&&!this.#s[m],w=h?[h]:!g&&
i?.relatives(f)||[],b=(h?u:u*ea)/w.length;c||=(w.length>0||g)&&!s(f);for(let x of w)Ps(r,x.direction,b*x.weight);
g?a+=(o[m]=u*this.#l[m])**2:h||(a+=(u*this.#g(0)/2)**2)}return c?{sum:r,products:o,scale:(a+G(r,r))**-.5}:null}#d(t,e){
let{ends:s,words:r,weights:o,totals:i}=this.#a;for(let c=0,l=0;c<r.length;c++)i[c+1]=l+=o[c]*t[r[c]];let a=new Float32Array(
s.length);for(let c=0,l=0;c<s.length;c++){let d=i[s[c]];a[c]=(d-l)*e,l=d}return a}lengthOfSum(t){let e=new Map;
for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#i[i]);
let s=new Float32Array(this.dimensions),r=0;for(let[o,i]of e){let a=this.#s[o]?.direction;a?Ps(s,a,i):r+=i**2}
return Math.sqrt(r+G(s,s))}#h(t,e){let s=this.tables.get(e);return s?s.withParts(Kt(t,s.index.weighting)):Kt(t)}#p(t,e){
let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(
r=>s.has(r))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(
e)??new Map).set(t,s)),this.#n.push(0),s}#g(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#w(t,e,s){
let[r,o]=[this.#o,this.#i],i=0;for(let c=t;c<e;c++){let l=o[c]*=this.#l[r[c]],d=this.#s[r[c]]?.direction;if(d)
Ps(s,d,l);else for(let f=t;f<=c;f++)r[f]===r[c]&&(i+=(f<c?2:1)*l*o[f])}let a=(i+G(s,s)||1)**-.5;for(let c=t;c<
e;c++)o[c]*=a}};var sa=3,Bs={classes:6,texts:6,step:.12},$e={share:.72,head:2,named:1.3,sharedWords:-3},[na,ra,oa]=[.002,.9,.3],
ia=new WeakMap;function Vt(n,t){let e=t.list("phrases.services").phrases.map(a=>t.stem(a)),{opening:s,core:r}=F(
n,t),[o,i]=[s,r].map(a=>a.filter(c=>!e.includes(c)));return{head:o.at(t.hasHeadFirst?0:-1)??i[0]??"",stems:i}}
var Hs=(n,t)=>t.head===n.head&&t.stems.every(e=>n.stems.includes(e));function Yt(n,t,e){if(n===t)return 1;let[
s,r]=[e.vector(n),e.vector(t)];return s&&r?G(s.direction,r.direction):0}function aa(n,t,e){let[s,r,o,i]=[0,0,0,
!1];for(let{voter:a,likeness:c}of n.neighbours.slice(0,Bs.texts)){let l=y(ia,a,()=>Vt(a.text,e.language)),d=Yt(
t.head,l.head,e),f=t.stems.filter(p=>l.stems.includes(p)).length/t.stems.length,u=Math.exp(c/Bs.step);s+=u*Math.
exp($e.head*d+$e.sharedWords*f),r+=u,o=Math.max(o,d),i||=!!a.entry&&Hs(t,l)}return{vote:n,kin:o,score:n.share**
$e.share*(s/r)*Math.exp(i?$e.named:0)}}function wr(n,t,e,s){let{language:r}=e,o=Vt(t,r);if(r.hasHeadFirst||r.joints.
length>0||e.endsInPhrase(t)||!o.head||o.stems.length>sa)return n;let a=n.votes.slice(0,Bs.classes).map(d=>aa(d,
o,e)),c=a.reduce((d,{score:f})=>d+f,0),l=a.sort((d,f)=>f.score-d.score).map(({vote:d,kin:f,score:u})=>{let p=u/
c,m=p>=ra&&f>=oa&&d.neighbours[0].likeness>=s?"likely":"possible";return Object.assign(d,{share:p,confidence:m})});
return Object.assign(n,{classes:l.filter(({share:d})=>d>=na).slice(0,3)})}var vt={any:.9,tool:.8,services:.72},ca=.6,la=.05,[fa,ua]=[3,3],Y=({classes:n})=>n[0]?.neighbours[0].likeness??
0,At=n=>Object.assign(n,{confidence:"possible"}),br=n=>n.filter(({number:t},e)=>n.findIndex(s=>s.number===t)===
e).slice(0,fa),Xt=class{#t;#e;#s;#n;constructor(t,e){this.#t=t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.
get(t.language)}needs(t){return[Ws(t,this.#n),this.asking(this.#r(t)?.activity)]}advise(t,e=[]){let s=this.#s,
r=this.#t.opinion(t,e),o=s&&!e.length?wr(r,t,s,this.#t.scale.sure):r;!e.length&&s?.isUnsureOf(t)&&o.classes.forEach(
At);let i=!!s?.endsInPhrase(t),a=e.length>0||i,c=this.#r(t);if(this.#o(o)){let h=c?.activity==="selling"?vt.any:
vt.services;return c?this.#c(c,o,a||Y(o)>=h):o}let l=c?.activity==="service"&&o.classes[0]?.confidence==="like\
ly",d=Y(o)>=(l?vt.tool:vt.any),f=a||d&&c?.activity!=="ordered",u=s&&!e.length&&this.#a(t,o,c?.activity==="serv\
ice"&&!f);if(u){let[h,m]=f?[o,u]:[u,o],g=[...h.classes.slice(0,1),...m.classes.slice(0,1),...o.classes];return{
near:h.near,classes:br(g).map(At)}}if(c&&!f)return this.#c(c,o,!1);let p=i||!o.classes.length?[]:mr(t,o.votes,
this.#e);return p.length?{near:o.near,classes:o.classes.map(At),alternatives:p}:o}isTrade(t){return!!this.#s?.
tradeOf(O(t).slice(-1))}#r(t){let e=this.#s;return e&&Et(t,this.#n,s=>e.tradeOf(s))}asking(t){return t?this.#n.
text(`trades.${t}.asks`):""}#o({classes:t}){return this.#e.classes[t[0]?.number]?.kind==="services"}#i(t,e){return this.#t.
opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#a(t,e,s){let{language:r,vocabulary:o}=this.#e.labels,i=Ws(t,r),
a=[i,s?t:""].filter(Boolean).map(u=>this.#i(u,"services")),[c]=a.sort((u,p)=>Y(p)-Y(u));if(!c?.classes.length)
return;if(s)return c;let l=u=>O(u).map(p=>r.stem(p)),d=l(c.classes[0].neighbours[0].voter.text);if(!(r.forms(O(
t).at(-1)??"").some(u=>o.has(u))&&!l(i).every(u=>d.includes(u))))return Y(c)>=Math.max(Y(e),vt.services)?c:void 0}#c(t,e,s){
let{activity:r,object:o}=t;if(r==="service")return e;let i=this.#t.opinion(o),a=Y(i)>=ca&&!this.#o(i),c=r==="s\
elling"&&this.#o(i)&&this.#o(e),l=s?r!=="software":c&&Y(e)>=vt.services,d=this.classOf(r,o),f=l?e:d,[u,...p]=f.
classes;if(!u||Y(f)<this.#t.scale.least)return e;let h=a?[Object.assign(At(i.classes[0]),{isForOwnBrand:!0})]:
[],m=e.classes.filter(({share:x})=>x>la),g=this.#o(e)&&e.classes[0].number!==d.classes[0]?.number&&!s,w=[...h,
...p,...m,...s?[]:d.classes].filter(({number:x})=>x!==u.number),b=this.#t.neighboursIn(`${this.asking(r)} ${o}`,
u.number);return{doing:t,near:[...b.filter(({voter:x})=>x.entry).slice(0,ua),...i.near],classes:br([g?At(u):u,
...w.map(At)])}}classOf(t,e){let s=this.asking(t);if(t==="rental"&&s)return this.#i(`${s} ${e}`,"services");let{
classes:r,near:o}=this.#i(s,t==="software"?"goods":"services");return{classes:r.slice(0,1),near:o}}};var da={stop:["descriptions.contrasts"],subject:["descriptions.subjects"],denial:["descriptions.denials"],aside:[
"descriptions.asides"],remark:["descriptions.remarks"],divider:["descriptions.dividers","phrases.conjunctions"],
own:["descriptions.own"],has:["descriptions.has"],verb:["descriptions.makes",...Ee.map(n=>`trades.${n}.verbs`)],
article:["descriptions.possessives","phrases.articles"],filler:["descriptions.fillers","phrases.prepositions"]},
ha=/[\p{L}\p{M}\p{N}]+(?:[-&.][\p{L}\p{M}\p{N}]+)*|[,;.!?:&+/()\n–—]/gu,pa=6,ma=_(({list:n})=>Object.entries(
da).map(([t,e])=>({role:t,pattern:new RegExp(n(...e).words,"iuy")})));function ga(n,t,{isName:e}){let s=Array.
from(n.matchAll(ha),({0:{length:o},index:i})=>[i,i+o]),r=[];for(let[o,[i,a]]of s.entries()){let c=r.at(-1);if(c&&
i<c.end)continue;let l=/[,&+/]/.test(n[i])?"divider":/[\p{L}\p{M}\p{N}]/u.test(n[i])?"":"stop",d=ma(t).flatMap(
({role:g,pattern:w})=>(w.lastIndex=i,w.test(n)&&w.lastIndex>=a?[[g,w.lastIndex]]:[])),p=(!l&&c?.role!=="subjec\
t"?s.slice(o+1,o+pa).map(([,g])=>g):[]).findLast(g=>e(n.slice(i,g)));p&&d.push(["word",p]);let[h,m]=d.sort((g,w)=>w[1]-
g[1])[0]??[l||"word",a];r.push({role:h,start:i,end:m,text:n.slice(i,m)})}return r}function wa(n,{list:t},{isWord:e}){
let s=n.filter(({role:o})=>o!=="filler"),r=!1;for(let[o,i]of s.entries()){let a=n.indexOf(i),[c,l,d]=[S(i.text),
s[o-1]?.role,n[a+1]?.role],f=!l||["stop","divider","subject","aside","remark","has","denial"].includes(l),u=f&&
t("descriptions.first_person").has(c)&&(i.role!=="word"||!e(c));if(r||=u||f&&(i.role==="subject"||t("descripti\
ons.possessives").has(c)),i.role==="word"){let[p,h]=s.slice(o+1).map(({role:b})=>b),m=["word","article","own",
"denial"].includes(p)||p==="divider"&&h==="verb",w=l==="subject"&&!t("phrases.prepositions").has(n[a-1].text)||
f&&l!=="aside"&&d==="article";(u||w&&m)&&(i.role="verb")}else if(i.role==="has"||i.role==="verb"&&t("trades.al\
so_nouns","descriptions.makes").has(c)){let p=l==="word"&&(n[a-1].role==="filler"||o===2&&r&&s[0].role==="arti\
cle");l==="subject"||(f||p)&&d&&d!=="stop"||(i.role="word")}}return r}function ba(n){let t=[];for(let e=0;e<n.
length;e++){let{role:s}=n[e];if(s!=="denial"&&s!=="aside"&&s!=="remark")continue;let r=(a,c)=>s==="remark"||["\
stop","subject"].includes(a.role)||s==="aside"&&(["verb","has","denial"].includes(a.role)||a.role==="divider"&&
n[c+1]?.role==="article"),o=n.findIndex((a,c)=>c>e&&r(a,c));for(o<0&&(o=n.length);n[o-1].role==="divider";)o--;
s==="denial"&&["verb","has"].includes(n[e-1]?.role)&&e--;let i=n.splice(e,o-e,{...n[e],role:"aside"});s==="den\
ial"&&(n[e].denied=i.filter(a=>a.role==="word")),(s!=="aside"||i.length>1)&&t.push(i)}return t}function Or(n,t,e){
let s=m=>m.length?n.slice(m[0].start,m.at(-1)?.end):"",r=ga(n,t,e),o=wa(r,t,e),i=ba(r).map(s),a=new Map,c=m=>m.
text&&y(a,S(m.text),()=>m),l=[],d=[],[f,u,p]=["",!1,!1];function h(m){(u||!l.length)&&c({text:m,thing:m});for(let{
role:g,text:w}of l){let b=Fs(S(w),t),x=!b&&(g==="has"||t.list("descriptions.makes").has(w));c(x?{text:m,thing:m,
isOffered:g==="has"}:{text:`${w} ${m}`.trim(),thing:m,...b?{activity:b}:{verb:w}})}[f,p]=[m,!0]}for(let[m,g]of[
...r,{...r[0],role:"stop"}].entries()){let{role:w}=g;if(w==="word"&&d.push(g),u||=w==="own",["word","own","fil\
ler","article"].includes(w)||(d.length&&h(s(d.splice(0))),g.denied&&(f=s(g.denied)||f),w==="divider"||w==="asi\
de"))continue;let b=w==="verb"||w==="has";b&&r[m-1]?.role==="divider"&&r[m-2]?.role==="verb"||(l=l.filter(v=>v.
role==="verb"),l.length&&!p&&h(f),l=[]),b&&l.push(g),[u,p]=[!1,!1]}return{parts:[...a.values()],aside:i,isSpoken:o}}var[Oa,Sa]=[3,40],Gs={whole:.75,head:.6,word:.45},Sr=5;function xa({entry:n,accepted:t,text:e,language:s,classNumber:r},o){
if(n)return{kind:"official",number:n.term.number,label:e,language:s,version:o};let{list:i="",code:a=""}=t??{};
return{kind:"accepted",classNumber:r,list:i,code:a,label:e,language:s,version:o}}function ya({neighbours:n,thing:t,
activity:e},s,r){let{language:o}=r,i=Vt(t,o),a=!o.list("phrases.conjunctions").findIn(t),c=(h,m,g)=>m.some(w=>Yt(
h,w,r)>=g),d=n.slice(0,Sa).flatMap(({voter:h,likeness:m})=>{let g=e&&Et(h.text,o,()=>{}),w=g?.activity===e;return(h.
entry??h.accepted)&&w?{voter:h,likeness:m,text:g?.object??h.text}:[]}).flatMap(({voter:h,likeness:m,text:g},w)=>{
let b=Vt(g,o),{bracketed:x,denied:v}=F(g,o),A=$t=>!v.includes($t)&&b.stems.some(Dr=>Dr.slice(0,Sr)===$t.slice(
0,Sr)),E=Hs(i,b)&&(a||i.stems.every(A)),D=!e&&i.stems.every(A)&&(s||b.head===i.head),z=!w&&a&&m>=Gs.whole&&c(b.
head,[i.head],Gs.head)&&b.stems.every($t=>c($t,i.stems,Gs.word)),Fe=E&&i.stems.every(A)&&!x.length;return i.head&&
(E||D||z)?{voter:h,isSame:Fe,isNamed:E}:[]}),f=d.filter(({isSame:h})=>h),u=f.length?f:d.sort((h,m)=>Number(m.isNamed)-
Number(h.isNamed)),p=(h,m)=>h.text===m.text||(h.entry?.term??h)===m.entry?.term;return u.filter(({voter:h},m)=>u.
findIndex(g=>p(h,g.voter))===m)}function xr(n,t,{table:e,index:s,version:r}){let o=n.map((l,d)=>{let f=s.classes[l.
suggestion.number].kind==="services";return ya(l,f,e).slice(0,d?1:Oa)}),[i,...a]=o.map(([l],d)=>l?.isSame&&!n[d].
suggestion.isForOwnBrand),c=t&&!!i&&!a.includes(!0);return o.flatMap((l,d)=>l.map(({voter:f},u)=>({item:xa(f,r),
classNumber:f.classNumber,isChosen:c&&!d&&!u,isForOwnBrand:n[d].suggestion.isForOwnBrand})))}var Ea=.5,va=.85,Aa=new WeakMap,Me=class{#t;#e;#s;#n;#r;#o;#i;constructor(t,e,{table:s,suggester:r,adviser:o,search:i,
joinAccepted:a}){this.#t=t,this.#e=e,this.#s=s,this.#n=r,this.#r=o,this.#o=i,this.#i=a}async ifDescribed(t){let e=this.#a(
t);if(e.isSpoken)return this.#c(e);let{list:s}=this.#e.labels.language,r=e.parts.some(({activity:d})=>d),o=r?e.
parts.map(({thing:d})=>d):[t],i=/[[(]|- /.test(t)||o.some(s("phrases.prepositions").findIn);if(e.parts.length<
2||i||!r&&this.#n.opinion(t).classes[0]?.neighbours[0].likeness>=va)return;let a=await this.#c(e),c=a.parts.map(
({classes:d})=>d.at(0)),l=c.every(d=>d?.confidence==="likely"||d?.neighbours[0].likeness===1);return new Set(c.
map(d=>d?.number)).size>1&&(r||l)?a:void 0}described(t){let e=this.#a(t);return this.#c(e.parts.length?e:{parts:[
{text:t,thing:t}],aside:[]})}#a(t){let{language:e,vocabulary:s}=this.#e.labels;return Or(t,e,{isName:r=>this.#f(
r),isWord:r=>s.has(r)})}async#c({parts:t,aside:e}){await this.#i();let s=new Set(t.map(({text:o})=>o)),r=t.map(
o=>this.#m(o,o.text!==o.thing&&s.has(o.thing)));return{parts:await Promise.all(r),aside:e}}#l(t){let{language:e,
entries:s}=this.#e.labels,r=i=>i.map(a=>e.stem(a)).join(" ");return y(Aa,this.#e,()=>new Set(s.map(({core:i})=>r(
i)))).has(r(t))}#f(t){if(/[,;.!?:]|[^\p{L}\p{M}\p{N}]$/u.test(t))return!1;let{language:e}=this.#e.labels,s=O(t.
replace("&",` ${e.text("phrases.conjunctions")} `));if(this.#l(s)||this.#s.hasName(s))return!0;let[r,o,i,a]=s;
if(s.length>4||!i||!e.list("phrases.conjunctions").has(o))return!1;if(a){let[l,d]=[r,i].map(f=>this.#n.opinion(
`${f} ${a}`).classes[0]);return Yt(r,i,this.#s)>=Ea&&l?.number===d?.number}let c=[t,r,i].map(l=>this.#u(this.#n.
opinion(l).classes[0]));return String(c)==="services,goods,goods"}#u(t){return t&&this.#e.classes[t.number].kind}#d({
thing:t,isOffered:e}){let{language:s}=this.#e.labels,r=s.text("phrases.services"),o=[`${t} ${r}`,`${r} ${s.text(
"descriptions.of")} ${t}`];return this.#o(e&&o.find(i=>this.#l(O(i)))||t)}async#h({thing:t,activity:e,verb:s}){
let{language:r,vocabulary:o}=this.#e.labels;if(e){let f=`${this.#r.asking(e)} ${t}`;await this.#s.load(O(f));let[
u]=this.#r.classOf(e,t).classes;return u&&{suggestion:u,activity:e,thing:t,neighbours:this.#n.neighboursIn(f,u.
number)}}if(!s)return;let i=r.stem(O(s).join(" ")),c=[i,i+i.at(-1),i.slice(0,-1)].map(f=>f+r.text("trades.deed\
_ending")).find(f=>o.has(f))??s,l=r.hasHeadFirst||r.list("phrases.prepositions").findIn(t)?`${c} ${r.text("des\
criptions.of")} ${t}`:`${t} ${c}`,d=await this.#p(l);return this.#u(d?.suggestion)==="services"?d:void 0}async#p(t){
let e=(await this.#o(t)).classes?.[0];return e&&{suggestion:e,thing:t,neighbours:e.neighbours}}async#m(t,e){let{
classes:s=[],alternatives:r,doing:o}=await this.#d(t),i=s.map(h=>({suggestion:h,neighbours:h.neighbours,thing:h.
isForOwnBrand&&o?.object||t.thing})),a=await this.#g(t,i),c=t.activity==="selling"&&this.#u(s[0])==="services",
l=a||c?void 0:await this.#h(t),d=i.slice(0,r?2:1).filter(({suggestion:h})=>l&&!e&&this.#u(h)==="goods");for(let{
suggestion:h}of d)Object.assign(h,{confidence:"possible",isForOwnBrand:!0});let f=a??(l?[l,...d]:i),u=!r&&!a&&
!t.activity&&!!(!t.verb||l),p={table:this.#s,index:this.#e,version:this.#t.year};return{...t,classes:f.map(({suggestion:h})=>h),
alternatives:e?void 0:r,proposals:xr(f,u,p)}}async#g({thing:t,activity:e},s){let{language:r}=this.#e.labels;if(e||
!s.length||Et(t,r,()=>{})?.activity!=="software")return;let[o,i]=await Promise.all(["made","making"].map(c=>this.#p(
r.text(`trades.software.${c}`))));i&&(i.suggestion.confidence="possible");let a=o?.suggestion.number===s[0].suggestion.
number?{...o,suggestion:s[0].suggestion}:s[0];return i&&i.suggestion.number!==a.suggestion.number?[a,i]:s}};var Us=.45,$a=.7,Ma=6,Ne=(n,t)=>n.length>2&&!N(n)&&t.vector(n)!==void 0;function Na(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function yr(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(c=>e.vector(c)??[]).map(({direction:c})=>c);if(i.length===1)return i[0];
let a=new Float32Array(e.index.dimensions);for(let c of i)for(let l=0;l<a.length;l++)a[l]+=c[l];return a});return G(
r,r)?G(s,r)/Math.sqrt(G(s,s)*G(r,r)):1}function ke(n,t,e){let s=O(t),r=s.filter(u=>Ne(u,e));if(!r.length)return{
...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!O(n.leftOut.join(" ")).some(p=>Ne(p,e))?n:{hits:[]},
completions:[]};let o=r.map(u=>e.language.forms(u)),i=new Map,a=new Map,c=(u,p)=>{let h=i.get(`${u} ${p}`)??yr(
[u],[p],e);return i.set(`${u} ${p}`,h),h};function l({entry:u,rank:p,needles:h}){return p<=M.plural||p===M.near&&
s.length>2&&u.words.length===s.length?!0:r.every((m,g)=>{if(o[g].some(E=>u.words.includes(E)))return!0;let w=u.
words.filter(E=>o[g].some(D=>E.includes(D))),b=w.length||p!==M.near?w:h.filter(E=>!s.includes(E)&&Na(m,E,e)),x=h.
slice(s.length).flatMap(E=>e.language.forms(E)),v=Math.max(...b.map(E=>x.includes(E)?1:c(m,E)));if(v>=(p===M.near?
Us:$a)||(!b.length&&h.includes(m)||v>=Us)&&yr(s,u.core,e)>=Us)return!0;for(let E of m===s.at(-1)?w:[])E.startsWith(
m)&&a.set(E,(a.get(E)??0)+1);return!1})}let d=n.hits.filter(l),f=[...a].sort((u,p)=>p[1]-u[1]).slice(0,Ma).map(
([u])=>u);return{hits:d,corrected:n.corrected&&d[0]&&oe(d[0]),completions:f}}var ka=30,La=3;function Er(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=ke(n,t,e),a=ke(
{hits:n.former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:a,isGuess:!!(r||o||!s.
length)}}function Ta({rank:n,entry:{core:t,words:e}},s){return n<=M.exact||n===M.plural&&(t.length===e.length||
O(s).length>t.length)}var Le=class{#t;#e;#s;#n=I(async()=>{let t=[];for(let e of await this.#e.accepted())await T(),
t.push(gt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=
s}async first(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(
e),r=Er(t,e,s);if(s?r.hits.length:r.hits[0]?.rank<=M.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)
return null;let o=O(t.corrected),i=O(e).filter(c=>!o.includes(c)),{value:a}=await K(this.#s.tableFor(i));return a&&
i.some(c=>Ne(c,a))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let{value:s,...r}=await K(
this.#r(t,e));return s??{...t,...r}}async described(t){return(await this.#o(t))?.described(t)??{parts:[],aside:[
t]}}async#r(t,e){let r=t.isGuess&&O(e).length>=La&&!this.#t.volume.leftOut?.includes("description")&&await(await this.#o(
e))?.ifDescribed(e);return r?{hits:[],former:[],...r}:this.#i(t,e)}async#o(t){let[e,s]=await Promise.all([this.#e.
terms(),this.#s.suggesterFor(O(t))]),r=s.tables.get(this.#t.language);if(r)return new Me(this.#t,e,{table:r,suggester:s,
adviser:new Xt(s,e),search:o=>this.#i({...U(e.labels,o),former:[]},o),joinAccepted:async()=>this.#t.volume.acceptedParts>
0&&this.#s.joinAccepted()})}async#i(t,e){let[s,r]=await Promise.all([this.#e.terms(),this.#s.suggesterFor([e])]),
o=new Xt(r,s);await this.#s.tableFor(o.needs(e));let i=Er(t,e,r.tables.get(this.#t.language)),a=i.leftOut?[]:i.
hits.filter(g=>Ta(g,e)).map(({entry:g})=>g),c=i.corrected&&!i.leftOut&&!o.isTrade(e)?i.corrected:e,{classes:l,
near:d,alternatives:f,doing:u}=o.advise(c,i.corrected&&c===e?[]:a);if(!r.tables.size)return{...i,classes:l};let p=new Set(
i.hits.map(({entry:g})=>g.term)),h=d.flatMap(({voter:{entry:g}})=>g&&!p.has(g.term)&&p.add(g.term)?g:[]);if(!i.
hits.length&&!h.length&&t.hits[0]?.rank===M.prefix)return t;let m=h.slice(0,ka).map(g=>({entry:g,rank:M.near,edits:0,
needles:[]}));return{...i,classes:l,alternatives:f,doing:u,near:m}}async inOtherLanguages(t){let e=Object.keys(
this.#t.volume.languages).filter(r=>r!==this.#t.language);return(await Promise.all(e.map(r=>this.#e.terms(r)))).
map(r=>{let{hits:o}=U(r.labels,t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===r.language)}}).
filter(({hits:r})=>r.length)}async amongAccepted(t,e){let s=await this.#n.get(),r=this.#s.tableAtHand(t),o=({term:f,
words:u})=>`${f.classNumber} ${u}`,i=new Set(e.map(({entry:f})=>o(f))),a=/\d/.test(t)&&W(t,this.#t.language).toUpperCase(),
c=a&&(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===a||f.groups?.some(u=>c.includes(u));return s.flatMap(
f=>{let u=a?f.entries.filter(({term:m})=>l(m)):[],p=u.length||c.length?{hits:u.map(m=>({entry:m,rank:M.verbatim,
edits:0,needles:[]}))}:U(f,t,{asTyped:!0}),{hits:h}=r?ke(p,t,r):p;return h.filter(({entry:m})=>!i.has(o(m))).map(
m=>({hit:m,labels:f}))}).sort((f,u)=>f.hit.rank-u.hit.rank||f.hit.entry.label.length-u.hit.entry.label.length)}};var Vs={};k(Vs,{ENCODINGS:()=>_a,encodingOf:()=>Ks});var zs={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},_a=["utf-8","utf-16le","\
utf-16be",...Object.keys(zs)],[Ia,Ca]=[2e3,3e4],Ra=4;function Ks(n,t){let e=String.fromCharCode(...n.subarray(
0,Ia));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(zs).find(([,c])=>c.split(" ").includes(t.language.
code.slice(0,2))),o=c=>{let l=new TextDecoder(c).decode(n.subarray(0,Ca)),d=f=>f.length>=Ra&&/[^ -~]/.test(f)&&
!(N(f)&&/[a-z]/i.test(f));return as(l.match(/[\p{L}\p{M}]+/gu)?.filter(d).join(" ")??"",t)},i=[...r?.slice(0,1)??
[],...Object.keys(zs)],a=i.map(o);return i[a.indexOf(Math.max(...a))]}function vr(n,t){let e=[...Ot(n)];return e.some(({cells:r})=>r.length>1)&&!Dt(e,t)?n.trim():Ys(e)}function Ys(n){
let t=e=>{let s=e.trim().replace(/[^\S\n]+/g," ").replace(/^'(?=[=+\-@])/,"");return s.includes(`
`)&&n[0].cells.length>1?Ar(s):s};return n.map(({cells:e})=>e.map(t).join("	")).join(`
`)}var Ar=n=>`"${n.replaceAll('"','""')}"`;function $r(n){let t=e=>Ar(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var[ja,Da]=[101010256,33639248],[Mr,Fa]=[22,65535],Nr=4294967295,dt=class extends Error{};function Wa(n){let t=new DataView(
n.buffer,n.byteOffset,n.length),e=a=>t.getUint16(a,!0),s=a=>t.getUint32(a,!0),r=n.length-Mr;for(;s(r)!==ja;)if(--r<
n.length-Mr-Fa)throw new Error("no zip");let o=new Map,i=s(r+16)===Nr?s(s(r-12)+48):s(r+16);for(;s(i)===Da;){let a=i+
46+e(i+28),c=new TextDecoder().decode(n.subarray(i+46,a)),l=a;for(;l<a+e(i+30)&&e(l)!==1;)l+=4+e(l+2);let[,d,f]=[
24,20,42].map(p=>s(i+p)===Nr?s((l+=8)-4):s(i+p)),u=f+30+e(f+26)+e(f+28);o.set(c.toLowerCase(),{isPacked:e(i+10)>
0,data:n.subarray(u,u+d)}),i=a+e(i+30)+e(i+32)}return o}function kr(n,t){let e=Wa(n),s=t;return async r=>{let o=e.
get(r.toLowerCase());if(!o)return;let i=16384,a=0,c=new ReadableStream({pull:u=>a<o.data.length?u.enqueue(o.data.
slice(a,a+=i)):u.close()}),l=(o.isPacked?c.pipeThrough(new DecompressionStream("deflate-raw")):c).getReader(),
d=new TextDecoder,f="";for(let u=await l.read();!u.done;u=await l.read()){if((s-=u.value.length)<0)throw await l.
cancel(),new dt;f+=d.decode(u.value,{stream:!0})}return f}}var Pa=5,Ba=2e4,[Ha,Ga]=[1462,2958465],Ua=/^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/,za=/<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g,
Ka={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},Te=n=>n.replace(/&(#?)(\w+);/g,(t,e,s)=>e?String.fromCodePoint(+`\
0${s}`):Ka[s]??t).replace(/_x([\da-f]{4})_/gi,(t,e)=>String.fromCharCode(parseInt(e,16)));async function Zt(n="",t){
let e=n.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,(r,o)=>o.replaceAll("&","&amp;").replaceAll("<","&lt;")),s=0;
for(let[,r,o,i,a]of e.matchAll(za)){let c=l=>{for(let[,d,,f]of i.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))if(d===
l)return Te(f);return""};t(r+o,c,i.endsWith("/")?"":a),++s%Ba===0&&await T()}}async function Va(n){let t=[],e=!1;
return await Zt(n,(s,r,o)=>{s==="si"?t.push(""):s.endsWith("rPh")?e=s==="rPh":s==="t"&&!e&&(t[t.length-1]+=Te(
o))}),t}async function Ya(n){let t=new Map,e=[],s=!1;return await Zt(n,(r,o)=>{let i=o("numFmtId");r==="numFmt"?
t.set(i,/[dy]/i.test(o("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g,""))):r.endsWith("cellXfs")?s=r==="cel\
lXfs":r==="xf"&&s&&e.push(t.get(i)??Ua.test(i))}),e}function Lr(n){let[,t="",e]=n.match(/^([A-Z]{1,3})(\d+)$/)??
[];return[[...t].reduce((s,r)=>s*26+parseInt(r,36)-9,0)-1,Number(e)]}async function Xa(n,{strings:t,isDateStyle:e,
firstDay:s,spend:r}){let o=[],i=[],[a,c,l,d,f,u]=[0,-1,0,"",!1,!1],p=g=>{if(!g)return;o.at(-1)?.line!==a&&o.push(
{line:a,cells:[]});let{cells:w}=o[o.length-1];r(g.length+Math.max(0,c-w.length)),w[c]=(w[c]??"")+g,l=Math.max(
l,c+1)},h=g=>{if(d==="s")return t[Number(g)].toString();if(d==="b")return g==="1"?"TRUE":"FALSE";let w=d==="n"?
Number(g):NaN;return f&&w>=1&&w<=Ga?ce(w+s):Te(g)};await Zt(n,(g,w,b)=>{if(g==="row")[a,c]=[Number(w("r"))||a+
1,-1];else if(g==="c"){let[x]=Lr(w("r"));c=x<0?c+1:x,[d,f]=[w("t")||"n",e[Number(w("s"))]]}else g==="v"&&b?p(h(
b)):g.endsWith("rPh")?u=g==="rPh":g==="t"&&!u?p(Te(b)):g==="mergeCell"&&i.push(w("ref").split(":").flatMap(Lr))}),
r(o.length*l);let m=new Map(o.map((g,w)=>[g.line,w]));for(let[g,w,,b]of i){let x=m.get(w)??o.length,v=o[x]?.cells[g];
for(let A=x+1;v&&o[A]?.line<=b;A++)r(v.length),o[A].cells[g]??=v}return o.map(g=>({...g,cells:Array.from({length:l},
(w,b)=>g.cells[b]??"")})).filter(({cells:g})=>g.some(w=>w.trim()))}async function Tr(n,t){let e=kr(n,Pa*t),s=await e(
"xl/workbook.xml");if(s===void 0)return;let r=new Map;await Zt(await e("xl/_rels/workbook.xml.rels"),(d,f)=>{let u=f(
"Target").replace(/^(?!\/)/,"/xl/").slice(1);r.set(f("Id"),u).set(f("Type").split("/").at(-1)??"",u)});let o=d=>e(
r.get(d)??""),i=t,a={strings:await Va(await o("sharedStrings")),isDateStyle:await Ya(await o("styles")),firstDay:0,
spend(d){if((i-=d)<0)throw new dt}},c=[];await Zt(s,(d,f)=>{d==="sheet"?c.push([f("name"),f("id")]):d==="workb\
ookPr"&&/1|true/.test(f("date1904"))&&(a.firstDay=Ha)});let l=[];for(let[d,f]of c){let u=await o(f);if(u===void 0)
throw new Error(`the sheet ${d} is missing`);l.push({name:d,rows:await Xa(u,a)})}return l.filter(({rows:d})=>d.
length)}var Za=200,Ja={audit_is_xls:/^\xd0\xcf.\xe0/,audit_is_ods:/^PK[^]*opendocument\.spreadsheet/,audit_is_pdf:/^%PDF/,
audit_is_xml:/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/};async function _r(n,t){
let e=String.fromCharCode(...n.subarray(0,Za).filter(Boolean)),[s]=Object.entries(Ja).find(([,r])=>r.test(e))??
[];if(s||!/^PK[^ -~]/.test(e))return{refusal:s};try{let r=await Tr(n,t);return r?.length?{sheets:r}:{refusal:r?
"nothing_to_check":"audit_workbook"}}catch(r){return{refusal:r instanceof dt?"too_long":"audit_damaged"}}}function Qa(n,t,e){let[s,r]=[ct(n.items),ct(t.items)],[o,i,a]=[s,r,ct(e.items)].map(f=>new Set(f)),c=s.join(`
`)===[...a].join(`
`),l=n.items.filter((f,u)=>i.has(s[u])||!a.has(s[u])),d=t.items.filter((f,u)=>!a.has(r[u])&&!o.has(r[u]));return{
...n,name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:c?t.items:[...l,...d]}}function Ir(n,t,e){
let s=(i,{id:a})=>i.find(c=>c.id===a),r=n.lists.flatMap(i=>{let[a,c]=[s(t.lists,i),s(e.lists,i)];if(!c||a===c)
return i;let l=Qa(i,a??{...c,items:[]},c);return a||l.items.length?l:[]});t.lists.forEach((i,a)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(a,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var qa={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},tc={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[ec,sc,nc]=[.002,.02,.9],Xs=10,[rc,oc]=[.35,.05],ic=.6,Cr={within:.2,itself:.99},ac=4,Rr={from:.85,
gain:4},_e=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function Js(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var Zs=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=_e(this.unsorted)}},Ie=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?qa:tc}async add(t){let e=await this.spaceOf(t);this.#e.
length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.
push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,sums:o}=this.#r(
t,e,s),i=this.#i(r,o,new Set(e.map(({term:u})=>u.classNumber))),{least:a,sure:c,likely:l}=this.scale,d=s?a*ic:
a;if(!r.some(({likeness:u})=>u>=d))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(u=>u.share>=ec).
filter(u=>u.share>=sc||i[0].share<nc||u.neighbours[0].likeness>=a).map(u=>{let p=u.share>=l&&u.neighbours[0].likeness>=
c;return Object.assign(u,{confidence:p?"likely":"possible"})});return{votes:i,classes:f,get near(){let u=r.reduce(
(p,{likeness:h})=>h<Cr.itself?Math.max(p,h-Cr.within):p,a);return _e(r.filter(({voter:p,likeness:h})=>p.entry&&
h>=u))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,
o)??new Float32Array,a=[];for(let c=0,l=this.scale.least;c<i.length;c++)i[c]<l||(a.push({voter:r[o[c]],likeness:i[c]}),
a.length===2*Xs&&(l=Math.min(1,_e(a).splice(Xs)[0].likeness)));return _e(a).slice(0,Xs)}hasTextLike(t,e,s){let r=this.#n[e]??
[];return this.#e[0].space.similaritiesWith(t,this.language,r,s)?.some(i=>i>=s)??!1}spaceOf(t){return new Ae(this.
tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);return this.#n.
map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await this.spaceOf(t.map(
r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.
map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,(d,f)=>s(f));for(let[d,{classes:f}]of this.#e.
entries())for(let u=0;u<f.length;u++)l[f[u]]||r[d]?.fill(0,u,u+1)}let o=new Float64Array(this.#s.length),i=0;for(let[
l,d]of r.entries())d&&(i=Math.max(i,n.#o(d,this.#e[l].classes,l?o.slice():o)));let a=Math.max(oc,Math.min(i,Rr.
from)-rc),c=[];for(let[l,d]of r.entries()){if(!d)continue;let{voters:f}=this.#e[l];for(let u=0;u<d.length;u++)
d[u]>a&&!(e.length&&e.includes(f[u].entry))&&c.push({voter:f[u],likeness:d[u]})}return{neighbours:[...e.map(l=>({
voter:Js(l),likeness:1})),...c],sums:o}}static#o(t,e,s){let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=
i,i>r&&(r=i)}return r}#i(t,e,s){let{from:r,gain:o}=Rr,i=[];for(let f of t){let{likeness:u,voter:{classNumber:p}}=f,
h=i[p]??=new Zs(p),m=e[p]/this.#s[p]||0,g=Math.max(0,u-r)/(1-r);h.share+=Math.exp((u-1)/this.scale.temperature+
this.scale.centre*m+o*g),h.unsorted.push(f)}let a=i.filter(Boolean),c=()=>a.reduce((f,{share:u})=>f+u,0),l=c();
for(let f of a)s.has(f.number)&&(f.share+=ac*l);let d=c();for(let f of a)f.share/=d;return a.sort((f,u)=>u.share-
f.share)}};var Ce=class{#t;#e;#s=new Map;constructor(t,e){this.#t=e,this.#e=new Set(t);for(let s of t.toSorted().reverse())
this.#s.set(e.stem(s),s)}of(t,e=this){if(t.length>60)return[];let s=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let c=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of s.sort(
(d,f)=>d.parts.length-f.parts.length)){let d=c.map(u=>t.slice(l.end,u)),f=this.#n(d,e);if(f){if(i===t.length)return[
...l.parts,f];s.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,a)=>t.slice(a)).slice(3,-4),o=this.#n(
r,e);return o?[o]:[]}#n(t,e){for(let s of t.filter(({length:r})=>r>=3)){if(this.#e.has(s)||e.#e.has(s))return s;
let r=this.#t.stem(s),o=this.#s.get(r)??e.#s.get(r);if(o)return o}}};var cc="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",jr=Uint8Array.from({length:128},(n,t)=>cc.
indexOf(String.fromCharCode(t))),lc={letters:5,share:.5},fc=/^[a-z\d]{1,2}$/,uc=.7,Re=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Set;#i=new Map;#a=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#c(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#l(
t);e>=0&&e===this.#l(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#c(t).size===0}#c(t){let e=t.
filter(s=>!this.#e.has(s)&&!fc.test(s)).map(s=>this.#l(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#l(t){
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
let e=s=>y(this.#i,s,()=>{let r=s<0?["core","accepted"]:[s];return new Ce(r.flatMap(o=>this.#s.get(o)??[]),this.
language)});return t.flatMap(([s,r])=>{let o=this.vector(s)?[]:e(-1).of(s,e(this.#l(s)));return[...o.slice(0,-1).
map(a=>[a,r*uc]),[o.at(-1)??s,r]]})}withPhrases(t){if(!this.#n.size)return t;let e=t.map(([o])=>this.language.
stem(o)),s=o=>o.reduce((i,[,a])=>i+a,0),r=[];for(let o=t.length,i;o>0;o-=i){let a=u=>e.slice(o-u,o).join(" ");
i=(this.#r.has(e[o-1])?[3,2]:[]).find(u=>u<=o&&this.#n.has(a(u)))??1;let l=i>1&&this.#n.get(a(i));if(!l){r.push(
t[o-1]);continue}let d=t.slice(o-i,o),f=d.map(([u])=>u).join(" ");r.push([f,s(d)/s(Kt(f,this.index.weighting)),
this.#u(l)])}return r}vector(t){let e=this.#e.get(t);if(typeof e=="object")return e;e&&this.#e.set(t,this.#u(e));
let s=this.language.forms(t).find(r=>this.#e.has(r));return s?this.vector(s):void 0}relatives(t){let{letters:e,
share:s}=lc,r=this.#s.get(this.#l(t))??[];for(let o=t.length;o>=Math.max(e,s*t.length);o--){let i=t.slice(0,o),
a=r.filter(c=>c.startsWith(i));if(a.length)return a.flatMap(c=>this.vector(c)??[])}return[]}#u(t){let{dimensions:e,
levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(e),a=new Uint8Array(e/2),c=0;for(let d=0;d<
e;d++){let f=a[d>>1]=jr[t.charCodeAt(1+(d>>1))];i[d]=s[d&1?f&7:f>>3],c+=i[d]**2}let l=c**-.5;for(let d=0;d<e;d++)
i[d]*=l;return{direction:i,codes:a,scale:l,weight:Math.exp((jr[t.charCodeAt(0)]-r)/o)}}};var dc=500,je=class{#t;#e;#s=I(async()=>{let t=s=>Re.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=I(()=>this.#o());#r=I(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%dc===0&&await T();for(let i of zt(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=zt(t);K(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&K(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(zt(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(c=>Promise.
all([...c.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([c,l,d,f,u])=>{let p={inClass:c,role:l,language:d,
text:f};return u.map(([h,m=f])=>({text:m,language:d,classNumber:h,item:p}))}),i=new Ie(await this.#s.get(),this.#t.
language,this.#e.languageOf);await T();let a=s.labels.entries.map(Js);return await T(),await i.add([...a,...o]),
i}};function hc(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new se(n,s),o=new je(n,r),i=new Le(n,r,o),a=new ye(n,r,o),{languageOf:c}=r,l=c(n.language),d=()=>{
let f=r.termsAtHand();return f?Rt(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:O,spellings:ht,isUnspaced:N,forms:(f,u)=>c(u).forms(f)},query:{answer:(f,u,p)=>pr(f,u,p,e),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i),described:i.described.bind(i)},accepted:{
search:i.amongAccepted.bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:T,tableFor:o.tableFor.bind(o),suggesterFor:o.
suggesterFor.bind(o)},fates:{isNarrowed:P,isTouched:H},pasted:{parse:(f,u)=>Wt(f,{language:l,...u})},check:{run:a.
run.bind(a),ofLines:a.ofLines.bind(a),alarmsOf:rr,asListItem:a.asListItem.bind(a),asListItems:a.asListItems.bind(
a),isSameGoods:a.isSameGoods.bind(a),inSlices:V,MOST_ITEMS:xe,MOST_CHARACTERS:js},Verdicts:class extends yt{static ALL=tr;static NEEDING_ATTENTION=Ut;static captionOf=f=>n.
t(er(f));constructor(f,u,p,h){super({index:f,former:u,headings:p,accepted:h,citation:t,languageOf:c})}},draft:{
lines:(f,u,p)=>ar(f,u,p,c),touched:(f,u)=>cr(f,[n.language,u],Object.keys(e),r),byClass:(f,u,p)=>lr(f,u,p,c),coverage:cn,
asText:(f,u,p)=>ur(f,e[u],p)},edits:{namesOf:ct,wordingsIn:dn,lacking:re.bind(null,c),replaced:hn.bind(null,c),
withText:pn.bind(null,c),coverChanges:mn.bind(null,c)},listFormats:{...ss,asDeleted:ir,deletedFrom:or.bind(null,
n),undone:Ir,shelfFrom:Qe.bind(null,n),asFile:qe.bind(null,n),fromFile:ts.bind(null,n),fromFragment:_t.bind(null,
n)},filing:{asFragment:dr.bind(null,n),fromFragment:(f,u)=>hr(n,f,u,r.formerAtHand())},fileFormats:{decoded(f){
let u=Ks(new Uint8Array(f),d());return u&&new TextDecoder(u).decode(f)},csvAsPasted:f=>vr(f,d()),asCsv:$r,asPasted:Ys,
opened:_r}}}var De=Reflect.get(globalThis,"nicepress");De?.inflections&&!De.indexes&&Object.assign(De,hc(De));nicepress.engineModules??={"engine/audit/dates.js":{...ds},"engine/check/drafting.js":{...Ve},"engine/history/\
fates.js":{...$s},"engine/history/history.js":{...Cs},"engine/history/losses.js":{..._s},"engine/maps.js":{...We},
"engine/parse/lexicon.js":{...cs},"engine/parse/specification.js":{...vs},"engine/tables/columns.js":{...Os},"\
engine/tables/encodings.js":{...Vs},"engine/tables/pairs.js":{...gs},"engine/tables/rows.js":{...Ss},"engine/t\
ables/titles.js":{...ps},"engine/waiting.js":{...Je},"engine/words/language.js":{...Ge},"engine/words/phrase.j\
s":{...Ns},"engine/words/text.js":{...Be}};})();
