// Made from engine/ by `npm run bundle`.
(()=>{var Gr=Object.defineProperty;var T=(n,t)=>{for(var e in t)Gr(n,e,{get:t[e],enumerable:!0})};var Xe={};T(Xe,{claimedPartsOf:()=>Ye,claimsAsItStands:()=>Ve,explanationOf:()=>Ke,leaningOf:()=>Ct,sellingWordOf:()=>ot,
serviceAbout:()=>Rt});var[Ur,zr]=[600,3],Kr=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${Ur}}[)\uFF09\\]\u3011}]`,
"g");function k(n,t){if(!t.test(n))return[n];let e=n;for(let o=0;o<zr&&/[(（[【{]/.test(e);o++)e=e.replace(Kr,
i=>"x".repeat(i.length));let s=0;return[...[...e.matchAll(new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.
index+o[0].length)-o[0].length)),n.slice(s)]}var ze={};T(ze,{LONGEST_WORD:()=>It,Language:()=>te,languagesOf:()=>Ue,perLanguage:()=>C});var Be={};T(Be,{fileUnder:()=>A,remembered:()=>v,withLast:()=>_t});function v(n,t,e){let s=n,r=s.get(t);return r===
void 0&&!s.has(t)&&s.set(t,r=e()),r}function A(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}function _t(n){let t;return e=>(t=
t?.text===e?t:{text:e,value:n(e)}).value}var Ge={};T(Ge,{distance:()=>rt,fold:()=>O,isUnspaced:()=>L,spellings:()=>z,verbatim:()=>P,withoutEnd:()=>St,wordsOf:()=>x});
var rn={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\
\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",
s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\
\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},Vr=new RegExp(`[${Object.keys(rn).join(
"")}]`,"g"),Yr=/.{1,500}/gsu,He=/[\p{L}\p{N}\p{M}]+/gu,Xr=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx\
=Arabic}\\p{scx=Hebrew}]","gu"),Zr=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
Jr=/[ァ-ヶ]/g,on=/[^\0-\x7f]/,nn=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),L=n=>Zr.test(
n);function O(n){let t=n.toLowerCase();return on.test(t)?t.normalize("NFKD").toLowerCase().replace(Xr,"").replace(
Vr,e=>rn[e]).replace(Jr,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),
Qr):t}function Qr(n){let t=n.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-
e-1));)e++;return String(e%10)}function z(n){let t=s=>Array.from(nn.segment(s),({segment:r})=>r);return(n.normalize(
"NFC").match(He)??[]).flatMap(s=>nn&&L(s)?(s.match(Yr)??[]).flatMap(t):s)}function x(n){return on.test(n)?L(n)?
z(n).flatMap(t=>O(t).match(He)??[]):O(n).match(He)??[]:n.toLowerCase().match(/[a-z\d]+/g)??[]}function P(n,t){
let e=n.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s{2,}|[^\S ]/g," ").trim()}function St(n,t){let e=n.length;for(;e>0&&t.test(n[e-1]);)e--;return n.
slice(0,e)}function rt(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.length&&n[s]===t[s];)
s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,a)=>rt(n.slice(
s+i),t.slice(s+a),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):e)}var an=String.raw`[\p{L}\p{M}\p{N}]`,qr={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},fn=n=>n.replace(/[-* './^]/g,t=>qr[t]??`\\${t}`),cn=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!L(n);function ln(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(c=>cn(c[0])===s&&cn(c.slice(-1))===r),
[i,a]=[s?`(?<!${an})`:"",r?`(?!${an})`:""];return o.length?`${i}(?:${o.map(fn).join("|")})${a}`:[]}).join("|")||
"(?!)"})`}var qt=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(O)])].sort((i,a)=>a.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${ln(r)})`:"";this.phrases=
t,this.words=`(?:${o}${ln(s)})`,this.letters=`(?:${o}(?:${s.map(fn).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var to=3,It=100,un=2e4,te=class{#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){this.code=t,this.#t=
{prefixes:[],shortest:0,...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.
keys()].map(({length:i})=>i)),this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=new Map;
for(let i of e.denials??[])A(this.denials,i[0][0],i);let[s,r]=[new Set(e.stops),new Set(e.links)],o=(e.denials??
[]).flatMap(([i,a])=>a?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),this.endsOpening=i=>r.has(i)&&
!o.includes(i)}list=(...t)=>v(this.#o,t.length>1?String(t):t[0],()=>new qt(t.flatMap(e=>this.#t.lists?.[e]??[])));text=t=>this.#t.
lists?.[t]?.[0]??"";stem(t){return t.length>It?t:(this.#r.size>un&&this.#r.clear(),this.#r.get(t)??v(this.#r,t,
()=>this.#a(t)))}#a(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let r=this.#e.get(
e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).slice(1)}return t}forms(t){return t.
length>It?[t]:(this.#n.size>un&&this.#n.clear(),v(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#c(t):this.#l(
t)])]))}respelt(t){return this.#i??=eo(this.code),this.#i.reduce((e,[s,r])=>e.replaceAll(s,r),t)}#l(t){let e=this.
stem(t),s=`^${e}`,r=[];for(let[i,a]of this.#e)s.endsWith(a)&&r.push((s.slice(0,s.length-a.length)+i).slice(1));
let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,a)=>o(i)-o(a))}#c(t){let e=[
"",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(c=>s.filter(l=>c.startsWith(
l)).map(({length:l})=>c.slice(l))).flatMap(c=>e.filter(l=>c.endsWith(l)).map(({length:l})=>c.slice(0,c.length-
l))),a=[...new Set(i)].filter(({length:c})=>c>=to).flatMap(c=>e.map(l=>c+l));return[...r,...a.flatMap(c=>s.map(
l=>l+c))]}};function eo(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"base"});return Array.
from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=O(s);return(/^[a-z]$/.test(r)?[`${r}e`,r+
r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function Ue(n){let t=new Map,e=s=>new te(s,{...n[s],lists:{...n.mul?.
lists,...n[s]?.lists}});return s=>v(t,s,()=>e(s))}function C(n){let t=new WeakMap;return e=>v(t,e,()=>n(e))}var so=6,Ot=C(({list:n})=>{let t=(i,a="iu")=>new RegExp(i,a),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${so}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function Ct(n,t,e){let{list:s,isStopWord:r}=e,o=O(n);if(Ot(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),a=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[c,l]=[s("drafting.parts"),s("drafting.advice")],d=E=>t!=="services"&&c.has(E)||
t!=="goods"&&l.has(E),f=E=>!(r(E)||/^\d+$/.test(E)||a.has(E)||i.has(E)||d(E)),u=i.findIn(o);if(!u&&(t==="servi\
ces"||!c.findIn(o)))return{own:n};let h=x(o.slice(0,u?.index)),p=u?o.slice((u.index??0)+u[0].length):"",m=s("d\
rafting.their").has(u?.[0]??"")&&x(p).some(f);if(!h.some(f)&&!m)return{role:"dependent",own:""};if(!u)return{own:n};
let g=k(n,Ot(e).clauses),w=g.findIndex(E=>i.findIn(O(E))),b=g.slice(0,w).findLastIndex(E=>x(E).some(f));if(b<0)
return{own:h.filter(f).join(" ")||n};let S=g.slice(0,b+1).reduce((E,$)=>n.indexOf($,E)+$.length,0);return{own:n.
slice(0,S)}}function Rt(n,t){let e=[...`${n} `.matchAll(Ot(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}var Ke=(n,t)=>O(n).match(Ot(t).explanation)?.slice(1).find(Boolean),ot=(n,t)=>t.list("drafting.selli\
ng").findIn(O(n))?.[0];function Ve(n,t,e){let{list:s,isStopWord:r}=e,o=m=>x(m).filter(g=>!r(g)&&!s("phrases.se\
rvices").has(g)).map(g=>e.stem(g)).join(" "),i=O(n).slice(0,s("phrases.examples").findIn(O(n))?.index),a=m=>r(
m)||/^\d+$/.test(m)||s("drafting.joining","drafting.all").has(m),c=k(i,/,/).filter(m=>!x(m).every(a)).join(","),
l=o(t);if(o(c)===l)return!0;if(s("phrases.namely","phrases.being").findIn(c))return!1;let d=k(c,Ot(e).members).
filter(m=>m.trim()),f=d.findIndex(m=>o(m)===l&&!m.trim().endsWith("-")),u=e.hasHeadFirst?d.slice(f+1):d.slice(
0,f),h=m=>!/\s/.test(m.trim())||!o(m).includes(" "),p=m=>!h(m)&&x(m).some(r);return f>=0&&u.every(h)&&!d.slice(
f+1).some(p)}function Ye(n,t){let{limitation:e,denial:s,commas:r,members:o}=Ot(t),i=k(n,r),a=(f,u)=>e.test(f)&&
s.test(f)&&(!u||t.list("drafting.aforesaid").findIn(f)),c=i.map(f=>O(f.trim())).findIndex(a),l=i.slice(0,c<0?void 0:
c+1).map(f=>k(f,s)[0].trim()).filter(Boolean),d=l.flatMap(f=>k(` ${f}`,o)).map(f=>f.trim());return{claim:l.join(
", "),members:l,parts:d.filter(Boolean)}}var dn=n=>O(n).replace(/\s/g,""),ee=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,a,c,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:a,address:c,members:l}));for(let s of this.
parts){A(this.#t,dn(s.code),s);for(let r of s.members)A(this.#e,r,s)}}named(t){return this.#t.get(dn(t))??[]}of(t){
return this.#e.get(t)??[]}};function hn(n,t,e){let s=new Map(e.map(c=>[`${c.classNumber} ${c.labels[0]}`,c.groups??
[]])),r=new Map,o=[];for(let{term:c,classNumber:l,label:d}of n.filter(f=>f.classNumber)){let f=c?t.groups?.of(
c.number):s.get(`${l} ${d}`);f?.length||o.push(d);for(let u of f??[])r.set(`${u.grouping} ${u.code}`,u)}let i=new Map,
{compare:a}=new Intl.Collator("en",{numeric:!0});for(let c of[...r.values()].sort((l,d)=>a(l.code,d.code)))A(i,
c.grouping,c);return{byGrouping:i,without:o}}var[it,jt,Qe]=[3,2,1],Ze=0,[Je,no]=[400,12],se={twoErrors:9,singular:5,part:3,formAsPart:4},pn=1.5;function mn(n){
let t=0;for(let e=0;e<n.length;e++)t|=1<<n.charCodeAt(e)%30;return t}var ne=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){
this.language=e;let s=[],r=[],o=0;for(let{label:i,term:a}of t){let c=x(i),l=i.includes("[")?x(i.replace(/\[.*?\]/g,
" ")):c,d=c.length*1e4+i.length;this.entries.push({label:i,term:a,words:c,core:l,verbatim:P(i,e.code),start:o,
wordiness:d});for(let f of c)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),r.push(c.join(""))}this.#t=`${r.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},a)=>this.#s.
fill(a,i,this.entries[a+1]?.start??o))}holders(t){return this.#c(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>Je&&this.#r.clear(),v(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#f(t,(o,i,a)=>{
let c=this.#s[o];a===Ze?s.push(c):a>e[c]&&(e[c]=a),r||=a!==Ze}),!r)for(let o of s)e[o]=jt;return r||s.length?e:
null})}nearWords(t){return this.#o.size>Je&&this.#o.clear(),v(this.#o,t,()=>{let e=t.length>=se.twoErrors?2:1,
s=this.language.forms(t),r=mn(t),o=[];this.#i??=[...this.vocabulary].map(([i,a])=>({candidate:i,uses:a,bits:mn(
i)}));for(let{candidate:i,uses:a,bits:c}of this.#i){let l=r&~c;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let d=rt(
t,i,e);d>1&&this.#a(t,i)&&(d=pn),d<=Math.max(e,pn)&&!s.includes(i)&&o.push({word:i,edits:d,uses:a})}return o.sort(
(i,a)=>i.edits-a.edits||a.uses-i.uses).slice(0,no)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;
for(let a of e){let c=[];this.#f(a,(f,u,h)=>c.push({from:f,to:u,quality:h}),t.start,s);let l=Math.max(...c.map(
({quality:f})=>f)),d=c.filter(({quality:f})=>f===l);for(let{from:f,to:u}of l===it?d:d.slice(0,1))for(let h=f;h<
u;h++)r.add(h)}let o=[],i=t.start;for(let a of t.label){let c=x(a).join("").length,l=c>0&&r.has(i),d=o.at(-1);
d?.[1]===l?d[0]+=a:o.push([a,l]),i+=c}return o}#a(t,e){if(t.length<se.singular||Math.abs(e.length-1-t.length)>
1)return!1;let s=e.slice(0,-1);return rt(t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#l(t,e,s){let r=this.#t.
slice(e,s),o=[];for(let i=r.indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#c(t){this.#n.size>Je&&this.#n.
clear();let e;for(let r=Math.min(t.length,It);r>1&&!e;r--)e=this.#n.get(t.slice(0,r));let s=e?.filter(r=>this.#t.
startsWith(t,r))??this.#l(t,0,this.#t.length);return t.length>1&&this.#n.set(t,s),s}#f(t,e,s=0,r=this.#t.length){
let o=s===0&&r===this.#t.length,i=this.#e,a=L(t),c=t.length>=se.part||a||/[^\0-\u2e7f]/.test(t),l=this.language.
respelt(t);for(let d of this.language.forms(t)){let f=d===t;for(let u of o?this.#c(d):this.#l(d,s,r)){let h=u+
d.length,p=0;for(let m=u+1;m<h&&!p;m++)p=i[m];i[u]&&i[h]?e(u,h,it):p&&!a?i[u]&&f&&e(u,h,Ze):i[u]?(f||d===l)&&e(
u,h,jt):c&&(f||i[h]&&(d.length>=se.formAsPart||d===l))&&e(u,h,Qe)}}}};var qe={};T(qe,{attempt:()=>K,inSlices:()=>V,once:()=>R,pause:()=>I});function R(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var K=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),I=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function V(n,t,e){for(let s=0;s<n.length;){if(await I(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var at=45,j=n=>Number(n.slice(0,2));function xt(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new ne(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var re=class{#t;#e;#s=new Map;#n=new Map;#r=R(async()=>this.#t.
volume.hasGroups?new ee(await this.#t.volumeData("groups")):void 0);#o=R(()=>this.#a());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=Ue(t.inflections)}terms(t=this.#t.language){return v(this.#s,t,()=>R(()=>this.#i(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>xt(await this.#t.
volumeData("former",t),this.languageOf(t));return v(this.#n,t,()=>R(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([c,...l])=>{
let d=String(o+=c).padStart(6,"0"),f=s.later?.[d];return{number:d,labels:l,classNumber:j(d),language:s.fallbacks[d]??
t,later:f}}),a=new Map(i.map(c=>[c.number,c]));return Object.assign(xt(i,this.languageOf(t)),{classes:s.classes,
byNumber:a,groups:r})}async#a(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(a,c)=>`\
accepted-${c}`),r=await Promise.all(s.map(a=>this.#t.volumeData(a))),o=(await this.#r.get())?.parts??[],i=([a,
c,l,d])=>l.map(f=>{let[u,h,p]=typeof f=="string"?[f,""]:f;return{list:a,code:h,labels:[u],classNumber:c,language:t,
page:d,groups:p?.map(m=>o[m])}});return r.map(a=>a.flatMap(i))}};var rs={};T(rs,{asFile:()=>es,asFragment:()=>ns,asStored:()=>io,fromFile:()=>ss,fromFragment:()=>Dt,identityOf:()=>W,
isDamaged:()=>oo,keyOf:()=>oe,listFrom:()=>ct,parsed:()=>J,shelfFrom:()=>ts});var oe=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,W=n=>`${oe(n)} ${n.label}`,Z=n=>typeof n==
"string"?n:"";function ro(n,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(n?.language)?n.language:t.language,
s={label:Z(n?.label),language:e,version:Number(n?.version)||t.year,...n?.from&&{from:Z(n.from)},...n?.was&&{was:Z(
n.was)},...Array.isArray(n?.dismissed)&&{dismissed:n.dismissed.map(Z)}},r=Number.isInteger(n?.classNumber)&&n.
classNumber>0?n.classNumber:null;return(n?.kind??"official")==="official"?/^\d{6}$/.test(Z(n?.number))?{kind:"\
official",number:n.number,...s}:null:s.label?n.kind!=="accepted"||!r?{kind:"own",classNumber:r,...s}:{kind:"ac\
cepted",classNumber:r,list:Z(n.list),code:Z(n.code),...s}:null}function ct(n,t){let e=Array.isArray(n?.items)?
n.items:[],s=n?.order==="own"?"own":"alphabetical";return{name:Z(n?.name),order:s,items:e.flatMap(r=>ro(r,t)??
[])}}function J(n){try{return JSON.parse(n??"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var oo=n=>!!n&&
!Array.isArray(J(n)?.lists);function ts(n,t,e){let s=J(t),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[
{}]).map((a,c)=>({...ct(a,n),id:String(a?.id??c)})),i=a=>ct({items:J(a)?.terms},n).items;if(e!==(s?.migrated??
null)){let a=new Set([...o[0].items,...i(s?.migrated)].map(oe));o[0].items.push(...i(e).filter(c=>!a.has(oe(c))))}
return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var io=n=>JSON.stringify({format:2,...n});
function es(n,{name:t,order:e,items:s}){let r={nicepress:"list",format:1,sample:n.volume.sample,name:t,order:e,
items:s};return`${JSON.stringify(r,null,1)}
`}function ss(n,t){let e=J(t.replace(/^\ufeff/,"")),s=ct(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function ns({name:n,order:t,items:e}){let s=e.
map(a=>({...a,from:void 0,was:void 0,dismissed:void 0})),r=s.map((a,c)=>Object.fromEntries(Object.entries(a).filter(
([l,d])=>s[c-1]?.[l]!==d))),o=new TextEncoder().encode(JSON.stringify({format:2,name:n,order:t,items:r}));return`\
#list=${btoa(Array.from(o,a=>String.fromCharCode(a)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll(
"=","")}`}function Dt(n,t){let e=t.replace(/[\s=]/g,"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(
e)||e.length%4===1)return null;let s=J(new TextDecoder().decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));
if(!Array.isArray(s?.items))return null;let r={},o=s.items.map(i=>r={...r,...i});return ct({...s,items:o},n)}var lt=n=>n.kind==="official"?j(n.number):n.classNumber,ao=C(()=>new Map);function ft(n,{kind:t,label:e,language:s}){
if(t==="official")return!1;let r=n(s);return v(ao(r),e,()=>!!(r.list("drafting.aforesaid").findIn(O(e))||Ct(e,
void 0,r).role))}function os(n){let t=new Map;return n.map(e=>`${t.set(e,(t.get(e)??0)+1).get(e)} ${e}`)}var ut=n=>os(
n.map(W)),wn=n=>k(n.trim().replace(new RegExp("(?<!\\.\\p{L})[.\u3002]$","u"),""),/[;；؛]/u).map(t=>t.replace(
/\s+/g," ").trim()).filter(Boolean);function ie(n,t,e){let s=new Set(t.map(W)),r=new Map;return e.filter(o=>{let[
i,a]=[W(o),r.get(lt(o))],c=ft(n,o);if(a?.has.has(i)||s.has(i)&&!(c&&a))return!1;let l=a?.isLeaning===c?a.has:new Set;
return r.set(lt(o),{isLeaning:c,has:l.add(i)}),!0})}function bn(n,t,e,s){let[r,o]=[t[e],t.toSpliced(e,1)],i=r.
from&&{from:r.from,was:r.was??W(r)},a=t.slice(0,e).findLast(f=>lt(f)===lt(r)),c=o.filter(f=>f===a||!ft(n,f)),l=ie(
n,c,s).map(f=>({...f,...i})),d=f=>lt(f)===lt(r);return[...o.toSpliced(e,0,...l.filter(d)),...l.filter(f=>!d(f))]}
function co(n,t,e){let s=new Set(e.flatMap(a=>[a.label,W(a)])),r=e.filter(a=>!ft(n,a)).length,o=new Map;for(let a of t)
a.from&&!ft(n,a)&&A(o,a.from,a);return[...o].map(([a,c])=>{let l=c.filter(({label:d,was:f=""})=>s.has(d)||s.has(
f)).length;return{mark:a,count:l===c.length||l*2>=Math.max(c.length,r)?l:0}}).filter(({count:a})=>a).sort((a,c)=>c.
count-a.count)[0]?.mark}function Sn(n,t,e,s){let r=co(n,t,e)??s,o=t.filter(p=>p.from!==r),i=new Set(t.filter(p=>p.
from===r)),a=new Map;for(let p of i)for(let m of[p.was,W(p)])m&&A(a,m,p);let c=e.flatMap(p=>{let m=a.get(W(p))?.
filter(w=>i.has(w))??[],g=m[0]?.was?m.filter(({was:w})=>w===m[0].was):m.slice(0,1);for(let w of g)i.delete(w);
return g.length?g:{...p,from:r}}),l=[...i].filter(({was:p})=>p),d=t.findIndex(p=>p.from===r),f=ie(n,o,[...c,...l]),
u=new Set(t),h=new Set([...o,...f].map(W));return{items:d<0?[...o,...f]:[...o.slice(0,d),...f,...o.slice(d)],isUpdate:d>=
0,added:f.filter(p=>!u.has(p)),dropped:[...i].filter(p=>!h.has(W(p)))}}function gn(n,t){let e=new Map,s=new Map;
return ut(t).forEach((r,o)=>{let[i,a]=[t[o],lt(t[o])];if(!ft(n,i))return A(e,a,i);s.set(r,{item:i,covered:new Map(
e.get(a)?.map(c=>[W(c),c]))})}),s}function On(n,t,e){let[s,r]=[gn(n,t),new Set(t.map(W))];return[...gn(n,e)].flatMap(
([o,{item:i,covered:a}])=>{let c=s.get(o)?.covered,l=[...a].flatMap(([f,u])=>(c?!c.has(f):r.has(f))?u:[]),d=[...c??
[]].flatMap(([f,u])=>a.has(f)?[]:u);return l.length||d.length?{item:i,gained:l,lost:d}:[]})}var fs={};T(fs,{countKnownWords:()=>ls,lexiconOf:()=>Pt,tellingWords:()=>le});var N={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},lo={[Qe]:N.part,[jt]:N.prefix,[it]:N.
whole},[fo,uo]=[40,3],Ft={typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},En={apart:.1,abbreviated:.5},ho=2,
po=new WeakMap;function mo(n,t){return v(v(po,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function ce(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+uo,t.length);o++){let i=t.slice(r,o+1).join(""),a=n.qualities(i);if(!a)break;s.push(
i);for(let c=r;c<=o;c++){let l=e[c];e[c]=l?mo(l,a):a}}return{qualities:e,needles:s}}function go(n,t,e){if(n.words.
join("")===t)return N.exact;if(n.core.join("")===t)return N.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?N.plural:void 0}function xn(n,t,e){
let{qualities:s,needles:r}=ce(n,t);if(!s.every(u=>u!==null))return[];let{entries:o,language:i}=n,a=t.join(""),
c=P(e,i.code),l={joined:i.forms(a),each:t.map(u=>i.forms(u))},d=L(a),f=[];for(let u=0;u<o.length;u++){let h=it;
for(let g=0;g<s.length&&h;g++)h=Math.min(h,s[g][u]);if(!h)continue;let p=o[u],m=lo[h];p.verbatim===c?m=N.verbatim:
(h===it||d)&&(m=go(p,a,l)??m),f.push({entry:p,rank:m,edits:d&&!p.words.join("").includes(a)?En.apart:0,needles:r})}
return f}function wo(n,t){let{qualities:e}=ce(n,t),s=t.map(o=>o.length>=(n.vocabulary.has(o)?Ft.knownTypo:Ft.typo)&&
!/\d/.test(o)?n.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>n.holders(o)))].flatMap(o=>{let i=n.
entries[o],a=[],c=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){a.push(t[l]);continue}let d=s[l].find(f=>i.words.
includes(f.word));if(!d)return[];c+=d.edits+(n.vocabulary.has(t[l])?1:0),a.push(d.word)}return c>0&&c<=Math.max(
ho,t.length)?{entry:i,rank:N.near,edits:c,needles:a}:[]})}function bo(n,[t,...e]){if(e.length||t.length<Ft.abbreviated||
n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.filter(({core:r})=>r.length===
2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:N.near,edits:En.abbreviated,needles:r.core}))}function So(n,t){
let e=0;return n.split(/\s+/).flatMap(s=>{let r=x(s),o=r.filter(()=>!t.includes(e++));return o.length&&o.length===
r.length?s.replace(/[,;]$/,""):o})}function Oo(n,t){let{qualities:e}=ce(n,t),s=t.flatMap((o,i)=>{let[a,c]=[e[i],
o.length>=Ft.prefix&&i===t.length-1?jt:it];return a&&o.length>1&&!n.language.isStopWord(o)?{at:i,own:a,least:c}:
[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{at:l,own:d,least:f}of s)d[o]>=f&&(i??=
[]).push(l);if(!i)continue;let a=n.entries[o].core.length<=i.length,c=i.length*1e3+(a?100:0)+i[i.length-1];c>r.
score&&(r={score:c,kept:i})}return r.kept}function ae({entry:n,needles:t}){let e=z(n.label);return t.map(s=>e.
find(r=>O(r)===s)??s).join(" ")}function is(n){n.sort((e,s)=>e.rank-s.rank||e.edits-s.edits||e.entry.wordiness-
s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;return n.filter(({entry:e})=>!t.has(e.term)&&t.add(
e.term))}function Y(n,t,{asTyped:e=!1}={}){let s=x(t).slice(0,fo);if(!s.length)return{hits:[]};let r=xn(n,s,t);
if(e||r.some(({rank:u})=>u<N.part))return{hits:is(r)};let o=is([...r,...bo(n,s),...wo(n,s)]);if(o.length)return{
hits:o,corrected:r.length?void 0:ae(o[0])};let{qualities:i}=ce(n,s),a=s.map((u,h)=>(!i[h]&&u.length>=Ft.mended?
n.nearWords(u):[]).find(({edits:m})=>m<2)?.word??u),c=Oo(n,a);if(!c.length)return{hits:[]};let l=c.map(u=>a[u]),
d=is(xn(n,l,l.join(" "))),f=d.length>0&&c.some(u=>a[u]!==s[u]);return{hits:d,corrected:f?ae({entry:d[0].entry,
needles:l}):void 0,leftOut:So(t,c)}}var Wt=3,Q=(n,t)=>P(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),cs=(n,t)=>Q(n,t).
toLocaleUpperCase(t),xo=new WeakMap;function Eo(n,t){return v(v(xo,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)A(e,t(i,o),r)}return r=>{let o=[];
for(let i of s)o.push(...e.get(t(r,i))??[]);return o.length>1?[...new Set(o)]:o}})}function q(n,t){let e=Eo(n,
new RegExp("\\p{Lu}","u").test(t)&&!new RegExp("\\p{Ll}","u").test(t)?cs:Q),s=e(t),[r,...o]=t.split(" / ");return s.
length||!o.length?s:e(r).filter(i=>o.every(a=>e(a).includes(i)))}function as(n,t){if(!n)return[];let e=cs(t,n.
language);return[{term:n,label:n.labels.find(s=>cs(s,n.language)===e)??n.labels[0]}]}function yn({wording:n,claimedClass:t,
claimedNumber:e},s){let{index:r}=s,o=r.byNumber.get(e??""),i=n?q(r,n):o?[o]:[],a=f=>f.flatMap(u=>as(u,n)),c=i.
filter(f=>t===null||f.classNumber===t),l=c.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:a(
l)};let d=s.ofNewItem(n,t,e,i.length>0);if(d?.former){let{former:f,finding:u,term:h,label:p=n}=d,m=f.successors.
flatMap(([g,w])=>as(r.byNumber.get(g),w));return{verdict:u,fate:f,history:d,close:m,offers:as(h,p)}}return i.length?
{verdict:c.length?"wrong-number":"wrong-class",offers:a(i)}:{verdict:"unknown",offers:[]}}function $n(n,t,e){let{
hits:s,corrected:r,leftOut:o}=Y(e.labels,n);if(r&&o)return[];let i=s.find(({entry:c})=>c.term.classNumber===t);
return[...new Set([...i?[i]:[],...s.slice(0,Wt)])].slice(0,Wt).map(({entry:{term:c,label:l}})=>({term:c,label:l}))}var yo=3;function Pt(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>q(n,
o).length>0,isWord:o=>v(r,o,()=>e.forms(O(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var le=n=>x(n).filter(t=>(t.length>=yo||L(t))&&!/^\d/.test(t)),ls=(n,{isWord:t})=>le(n).filter(t).
length;var As={};T(As,{parse:()=>Ut});var $o=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),vo=new RegExp(String.raw`^[^\S\n]*(${$o}):\s*\n\s*`,"gim"),Ao=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
vn=String.raw`\b(?:Prior )?U\.?S\.?(?:${Ao}|(?:[ ,]+\d{3}\b)+)`,Mo=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
No=new RegExp([String.raw`\(${vn}\)\.?|${vn}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${Mo}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),Lo=C(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
a=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,c=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,d=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,u=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,h={caption:String.raw`^(?:${c}|${f}(?:${i}|${a})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${d}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${u}|\(\d{3}\))`};return Object.fromEntries(Object.entries(h).map(([p,m])=>[p,new RegExp(
m,"iu")]))}),To=40,ko=new RegExp(String.raw`^(.{2,${To}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),_o=["en","fr","es",
"de","it","pt","nl"],Io=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\\
p{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),Co=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
An;function us(n){return An??=_o.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>O(e(new Date(2e3,r,15))))}),An.map(t=>t.findIndex(e=>e.startsWith(O(n)))+1).find(Boolean)??
0}function Ro(n){let t=n.match(Io)?.[1];return t&&t.length>2?us(t)>0:Co.test(n)}function Mn(n,t,e,s){let r=Lo(
s),o=n.replace(vo,"$1: ").split(`
`).map(a=>{let c=a.trim(),l=c.match(r.caption)?.[0]??"",d=c.slice(l.length),f=d.match(ko),u=f!==null&&r.field.
test(f[1]??d);return{caption:l,rest:d,isNamed:u,mayBeRow:/\t[^\S\t]*0?\d\d?(?:\t|$)/.test(d)}}),i=o.some(({isNamed:a,
mayBeRow:c})=>a&&!c);return o.flatMap(({caption:a,rest:c,isNamed:l})=>{let d=l&&i||Ro(c),f=r.footer.test(c)||t&&
/^\d{1,3}$/.test(c);return e.push(...[a.trim(),d||f?c:""].filter(Boolean)),f?[]:d?"":c})}var ds=(n,t)=>n.replace(
No,e=>(t.push(e)," ;"));var xs={};T(xs,{ROLES:()=>Go,mostly:()=>Os,portfolioOf:()=>jn,sampleOf:()=>Rn,tableIn:()=>Ht});var ps={};T(ps,{dayOf:()=>Po,dayOfCount:()=>fe,daysOf:()=>hs,looksLikeDate:()=>ue});var jo=Date.UTC(1899,11,30),[Do,Fo]=[1800,2200],Nn=60,Ln={s:1925,\u662D\u548C:1925,h:1988,\u5E73\u6210:1988,r:2018,
\u4EE4\u548C:2018},Wo=new RegExp(String.raw`^(${Object.keys(Ln).join("|")})\.?\s*(\d\d?|元)(?!\d)`),fe=n=>new Date(
jo+Math.floor(n)*864e5).toISOString().slice(0,10);function Tn(n){if(/^\d{8}$/.test(n))return[/(....)(..)(..)/,
/(..)(..)(....)/].flatMap(c=>Tn(n.replace(c,"$1 $2 $3")));let t=n.match(/\d+/g)??[],[e="",s="",r=""]=t;if(t.length===
3)return[[e,s,r],[r,s,e],[r,e,s]];let o=(n.match(new RegExp("\\p{L}{3,}","gu"))??[]).map(us).filter(Boolean);if(t.
length===1)return e.length===4?[[e,o.length?Math.min(...o):1,1]]:[];if(t.length!==2)return[];let[i,a]=e.length===
4?[e,s]:[s,e];return o.length?o.map(c=>[i,c,a]):i.length===4?[new RegExp("\\p{L}","u").test(n)?[i,1,a]:[i,a,1]]:
[]}function hs(n,t){if(n.length>Nn)return[];let e=O(n.trim()).replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/,"").replace(
Wo,(r,o,i)=>String(Ln[o]+(Number(i)||1)));if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return[fe(parseInt(e))];let s=Tn(
e).flatMap(r=>{let[o,i,a]=r.map(Number),l=(String(r[0]).length!==2?0:o+2e3>t?1900:2e3)+o,d=new Date(Date.UTC(l,
i-1,a));return d.getUTCMonth()===i-1&&d.getUTCDate()===a&&l>Do&&l<Fo?d.toISOString().slice(0,10):[]});return[...new Set(
s)].sort()}var Po=(n,t)=>hs(n,t)[0],ue=n=>new RegExp("\\d\\D+\\d+\\D+\\d|\\d\\W*\\p{L}{3}.*\\d|^\\p{L}{3,}\\W+\\d\\d?\\D+\\d|\
^(?:19|20)\\d{6}$","u").test(n.slice(0,Nn))&&hs(n,new Date().getFullYear()).length>0;var bs={};T(bs,{isPaired:()=>yt,listsOf:()=>ws,withRole:()=>Ho});var gs={};T(gs,{classOfTitle:()=>Et,classesIn:()=>dt,meaningOf:()=>he});var[kn,Bo]=[60,400],ms=["registers.class","registers.class_after","registers.classification","registers.nice"],
de=["columns.goods","registers.goods","registers.services"],Bt=["registers.and","registers.of","registers.in",
"columns.little"],_n=C(({list:n})=>{let t=(...e)=>new RegExp(n(...e).letters,"giu");return{besideNumbers:new RegExp(
String.raw`${t(...ms,"registers.and","registers.ordinal").source}|\.0+\b`,"giu"),lastNumber:new RegExp(String.
raw`(?<=\S\s+)${n("columns.number").words}\W*$`,"iu"),class:t(...ms,...Bt),goods:t(...de,"columns.vague_goods",
"columns.continued",...Bt),date:t("columns.filing","columns.bare_date",...Bt),reference:t("columns.reference",
"columns.number","columns.filing","columns.whole_reference")}});function dt(n,t){let e=O(n.slice(0,Bo)).replace(
_n(t).besideNumbers," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}function Et(n,t){
if(n.length>kn||!new RegExp("\\p{Nd}","u").test(n))return[];let e=t.list(...de,"columns.continued",...Bt),s=n.
replace(new RegExp("\\p{L}+","gu"),r=>e.has(r)?"":r);return new RegExp("\\p{L}","u").test(s)?dt(s,t):[]}function he(n,t){
if(n.trim().length>kn||/\d{3}|[;:]./.test(n.trim()))return{};let e=n.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})\
|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)","gu")," "),s=O(e.replace(new RegExp("\\(\\p{L}{1,2}\\)|[_.\
\xB0\xBA]","gu")," ")).trim(),{list:r}=t,o=_n(t),i=(...l)=>r(...l).findIn(s)!==null,a=(l,d=s)=>new RegExp("\\p{\
L}","u").test(d.replace(new RegExp("\\p{L}+","gu"),f=>r(...Bt).has(f)?"":f))&&!new RegExp("\\p{L}","u").test(d.
replace(l,""));if(a(o.class,s.replace(o.lastNumber,"")))return{role:"class",settles:!0};if(a(o.goods))return{role:"\
goods",settles:!0,isVague:i("columns.vague_goods","columns.continued")&&!i(...de),isSequel:i("columns.continue\
d")};if(a(o.date))return{role:"date",settles:!0,isVague:i("columns.bare_date")&&!i("columns.filing"),mayBeNumber:!i(
"columns.date")};if(i(...de))return{role:"goods",isVague:i("columns.not_goods")};if(i("columns.date"))return{role:!i(
"columns.filing")&&i("columns.other","columns.whole_reference")?"unused":"date",isVague:!i("columns.filing")};
if(i("columns.vague_goods")&&!i("columns.not_goods","columns.number"))return{role:"goods",isVague:!0};if(i(...ms))
return{role:"class"};let c=i("columns.reference")||r("columns.whole_reference").has(s);return c||i("columns.nu\
mber")||a(o.reference)?{role:"mark",settles:c}:i("columns.other")?{role:"unused"}:i("columns.name")||r("column\
s.whole_name").has(s)?{role:"name"}:{}}var yt=n=>/^(?:cg+){2,}$|^(?:g+c){2,}$/.test(n.map(t=>({class:"c",goods:"g"})[t]??"").join(""));function ws({rows:n,
start:t,roles:e},s){let r=c=>e.flatMap((l,d)=>l===c?d:[]),[o,i]=[r("class"),r("goods")],a=yt(e);return i.map(c=>{
let l=o[0]<i[0]?o.findLast(h=>h<c):o.find(h=>h>c),d=a?[Number(l)]:o,f=a?[]:Et(n[t-1]?.cells[c]??"",s);return{at:c,
classesBy:h=>f.length?f:[...new Set(d.flatMap(p=>h[p]??[]))]}})}function Ho(n,t,e){let s=n.with(t,e);return e===
"goods"||e==="class"&&yt(s)?s:n.map(r=>r===e?"unused":r).with(t,e)}var Go=["unused","mark","name","class","goods","date"],[Ss,Uo,zo]=[10,200,500],In=.7,Ko=5,[Vo,Yo]=[3,3],Cn=500;
function Rn({rows:n,start:t},e){let s=[];for(let r=t;r<n.length&&s.length<Uo;r++){let o=n[r].cells[e]?.trim();
o&&/[\p{L}\p{N}]/u.test(o)&&s.push(o.slice(0,zo))}return s}var Os=(n,t)=>n.filter(t).length>In*n.length;function Xo(n,t,{
language:e,isWord:s}){let r=n.rows[n.start-1]?.cells[t]?.trim()??"",o=Rn(n,t),i=Os(o,ue),a=Os(o,f=>{let u=/\d[./-]\d+[./-]\d/.
test(f)&&ue(f)?[]:dt(f,e);return u.length&&u.every(h=>h>=1&&h<=at)}),c=a||i?[]:le(o.join(" ")),l=c.filter(s).length,
d=c.length&&o.filter(f=>f.includes(";")).length;return{at:t,title:r,...he(r,e),hasOwnClass:!a&&Et(r,e).length>
0,isFilled:o.length>0,isCounter:o.length>=Vo&&o.every((f,u)=>Number(f)===u+1),isDates:i,isClasses:a,hasWords:!a&&
!i&&o.some(f=>new RegExp("\\p{L}","u").test(f)),hasLists:d>0,isGoods:l>In*c.length,wordiness:l*l/(c.length||1)+
Ko*d}}function Zo(n,t){let e=n.filter(({hasWords:u})=>u).sort((u,h)=>h.wordiness-u.wordiness),s=e.filter(({role:u})=>u===
"goods"),r=e.filter(({role:u,wordiness:h})=>(!u||u==="class")&&h>0),o=e.filter(u=>u.hasOwnClass||u.role==="goo\
ds"&&u.settles&&!u.isVague),[i]=[...s.filter(u=>u.settles),...s.filter(u=>!u.isVague),...s,...r],a=n.filter(({
wordiness:u},h)=>!t&&u>0&&n[h-1]?.isClasses&&!n[h-1].isCounter),c=o.length?o:a.length>1?a:i?[i]:[],l=!1;for(let u of n){
let h=u.title?u.isSequel:t?u.wordiness>0:u.isGoods;l&&h&&u.hasWords&&!c.includes(u)&&c.push(u),l=c.includes(u)||
l&&!u.title&&!u.hasWords&&!u.isDates}let d=[...s.filter(({isVague:u,isGoods:h})=>!u||h),...r.filter(({title:u,
isGoods:h,hasLists:p})=>h&&(p||!u||!o.length))].filter(u=>!c.includes(u)),f=o.length>0||i&&(!t||i.role==="good\
s"&&(!i.isVague||i.settles&&i.isGoods));return{taken:c,rivals:f&&!d.length?void 0:[...c,...d]}}function Jo(n,t,e){
let s=n.filter(({role:p,isClasses:m,isCounter:g})=>m&&(p==="class"||!p&&!g)),r=n.filter(({role:p,settles:m})=>p===
"class"&&m),o=r.filter(({isClasses:p})=>p),i=p=>yt(t.map((m,g)=>p.some(w=>w.at===g)?"class":m)),a=s.filter(({role:p})=>p),
[c]=[...o,...a,...s.toReversed(),...r],l=[r,o.length>1?[]:s].find(i)??(c?[c]:[]),d=[...new Set([...r,...s])].filter(
p=>!l.includes(p)),f=t.indexOf("goods")<t.lastIndexOf("goods"),u=({at:p})=>f&&(t[p-1]==="goods"||t[p+1]==="goo\
ds"),h=e?l.every(p=>r.includes(p))&&!d.some(p=>o.includes(p)||u(p)):!d.length;return{taken:l,rivals:h?void 0:[
...l,...d]}}function Qo(n){let t=n.filter(({role:r,settles:o})=>r==="date"&&o),e=t.filter(({isVague:r})=>!r),s=n.
filter(({role:r,isDates:o})=>r==="date"||!r&&o);return e.length===1?{taken:e}:s.length>1||s.some(({role:r,isVague:o})=>r&&
!o)?{taken:[],rivals:s}:{taken:t}}function jn(n,t,e=Dn(n,t.language)||qo(n)){let s=(e?[n[e-1]]:n).reduce((p,m)=>Math.
max(p,m?.cells.length??0),0),r=Array.from({length:Math.min(s,Cn)},()=>"unused"),o=r.map((p,m)=>Xo({rows:n,start:e},
m,t)),i=o.filter(({isFilled:p})=>p);for(let p of i)p.role==="date"&&p.mayBeNumber&&!p.isDates&&(p.role="mark");
let a=()=>i.filter(({at:p})=>r[p]==="unused"),c=[],l=(p,{taken:m,rivals:g})=>{for(let{at:w}of m)r[w]=p;g&&i.length&&
c.push({role:p,columns:g.map(({at:w})=>w).sort((w,b)=>w-b)})};l("goods",Zo(i,e>0));let d=o.map(({at:p,role:m,settles:g})=>r[p]===
"goods"?"goods":g&&m||""),f=yt(d)?o.filter(({isFilled:p,settles:m})=>m&&!p):[];l("goods",{taken:f.filter(({role:p})=>p===
"goods")}),l("class",Jo([...a(),...f],r,e>0)),l("date",Qo(a()));let u=p=>a().filter(m=>m.role===p),h=[...u("ma\
rk").filter(({settles:p})=>p),...u("mark").filter(({isClasses:p})=>!p),...u("mark"),...u("name"),...u(void 0).
filter(({isDates:p})=>!p)];return l("mark",{taken:h.slice(0,1)}),l("name",{taken:u("name").slice(0,1)}),{rows:n,
start:e,roles:r,questions:c}}var qo=([n,t])=>Number(t!==void 0&&!new RegExp("\\p{Nd}","u").test(String(n.cells))&&
t.cells.some((e,s)=>/^\s*\d+\s*$/.test(e)&&n.cells[s]?.trim()));function Dn(n,t){let e=({cells:s},r)=>{if(s.some(
u=>/^[\d\s,./-]+$/.test(u)&&u.trim()))return!1;let o=s.slice(0,Cn).map(u=>he(u,t)),i=o.some(({role:u,settles:h})=>u===
"goods"&&h),a=o.some(({role:u},h)=>{let p=n[r+1]?.cells[h]??"",m=!new RegExp("\\p{Nd}","u").test(s[h])||i&&!new RegExp(
"\\p{L}","u").test(p);return u==="class"&&m&&s.length>1&&dt(p,t).length}),c=s.some(u=>Et(u,t).length),l=o.map(
({role:u},h)=>(u==="goods"?c:new RegExp("\\p{Nd}","u").test(s[h]))?"":u),d=n.slice(0,Ss).every(u=>u.cells.length===
1)&&x(s[0]).length<=Yo;return new Set([...l,c&&"class"].filter(Boolean)).size>1||a||d&&l[0]==="goods"};return n.
slice(0,Ss).findIndex(e)+1}function Ht(n,t){if(!n.slice(0,Ss).some(({cells:i})=>i.length>1))return;let e=Dn(n,
t.language),s=n.slice(e).map(({cells:i})=>i);if(!s.some(i=>new RegExp("\\p{Nd}","u").test(String(i)))||!e&&s.some(
({length:i})=>i!==s[0].length))return;let r=jn(n,t,e),{roles:o}=r;return o.includes("goods")&&(e||o.includes("\
class"))?r:void 0}var Es={};T(Es,{rowsIn:()=>$t,rowsOf:()=>li});var Fn=["	",",",";","|"],[ti,ei,si]=[3e5,60,5e5],ni=10,[ri,oi,ii]=[.5,.6,.4];function ai(n,t,e){if(!n.includes(
t))return!1;let s=a=>`${t}\r
`.includes(a);if(s(n[0])&&s(n.slice(-1)))return!0;let[,...r]=n.split(/[\r\n]+/);if(!r.length)return!1;let o=a=>a.
split(t).map(c=>/^\d+$/.test(c)?"number":/^\S*$/.test(c)&&/\d/.test(c)&&"code"),i=o(e());return r.some(a=>{let c=o(
a);return c.includes(!1)&&c.length>1&&c.some((l,d)=>l&&l===i[d])})}function*Wn(n,t){let e=new RegExp(`[${t}\\r\\\
n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let a=o;for(;n[a]===
" ";)a++;let c=n[a]==='"'?n.indexOf('"',a+1):-1;for(;c>=0&&n[c+1]==='"';)c=n.indexOf('"',c+2);let l=c<0?"":n.slice(
a+1,c),d=()=>[...r.map(h=>h.replaceAll(t," ")),l.split(/[\r\n]/,1)[0]].join(t),f=c>=0&&!n.slice(c+1,s(c)).trim()&&
!ai(l,t,d),u=s(f?c:o);r.push(f?l.replaceAll('""','"'):n.slice(o,u)),o=u+(n.startsWith(`\r
`,u)?2:1),n[u]!==t&&(r.some(h=>h.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function ci(n){let t=Fn.map(
e=>{let s=[];for(let l of Wn(n.slice(0,ti),e))if(s.push(l)===ei)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(d=>d===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(d=>d[0]===" ")),a=s.slice(
s.length>1?1:0).every(({cells:l})=>l.some(d=>/^\s*\d+\s*$/.test(d))),c=(Math.max(0,...o)-(a?0:i.length*oi))/(s.
length||1);return e==="	"&&c>0?c+ri:c});return Math.max(...t)>ii?Fn[t.indexOf(Math.max(...t))]:"	"}function $t(n){
let[t="",e]=n.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Wn(s,e??ci(s))}async function li(n){
let t=[],e=0;for(let s of $t(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+ni,0),e>si&&(e=(await I(),0));
return t}var pe="\0-\0",Pn=3,fi=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Bn(n,t,e){let s=/[\t\n]/.test(n.trim())&&Ht([...$t(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:a}=e,
c=ws(s,a);t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(o).map(
({cells:f})=>{let u=f[l]?.trim()??"",h=f.map(($,y)=>i[y]==="class"?dt($,a):[]),p=h.flat();if(f.length>i.length||
f.length<=i.indexOf("goods")||u&&!p.length)return f.join("	");let g=($,y)=>!["mark","name"].includes(o?i[y]:"")&&
/^\d{5,6}$/.test($)&&j($.padStart(6,"0"))===p[0],w=f.find(g),b=($,y)=>!$.trim()||i[y]==="goods"||$===w||h[y].length===
1,S=f.filter(($,y)=>!b($,y));return S.length&&t.push(S.join(" ")),c.flatMap(({at:$,classesBy:y})=>{let M=f[$];
if(!M?.trim())return[];let[_,...nt]=y(h);return`${_!==void 0&&!nt.length?`\0${_}\0`:S.length||p.length?pe:""}${M}${w?
` (${w.padStart(6,"0")})`:""}
`}).join(`
`)}).join(`
`)}function Hn(n,t,e){let s=n.split("	").map(d=>d.trim()).filter(Boolean),r=(d="")=>new RegExp("^\\p{Nd}{1,3}$",
"u").test(d)&&Number(O(d))<=at,o=r(s[0])&&r(s[1])?1:s.findIndex(r);if(s.length>1&&o<0&&t&&!fi.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||o<0)return s.join(" ");let a=s.find(d=>/^\d{5,6}$/.test(d))?.padStart(6,"0"),[c="",...l]=s.filter(
d=>new RegExp("\\p{L}","u").test(d)).sort((d,f)=>+(f.length>Pn)-+(d.length>Pn));return e.push(...l),`\0${Number(
O(s[o]))}\0${c}${a?` (${a})`:""}
`}var tt=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,D=String.raw`[^\S\n]`,Gn=String.raw`${D}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
ui=/([^\S\n\t]{80})[^\S\n\t]+/g,Un=String.raw`(?:[-–—•·*]${D}*)?`,vt=n=>Number(O(n));function di({language:{
list:n},classCaptions:t=[]}){let e=t.map(p=>p.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${tt}\
\\s*`).replaceAll(" ","\\s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").
letters],i=String.raw`${n("registers.class").letters}(?:\(es\))?`,a=n("registers.classification").letters,c=String.
raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,d=n("registers.class").phrases.
filter(p=>new RegExp("^\\p{Ll}{4,}$","u").test(p)),f=[String.raw`${c}${i}\.?(?:${D}?:)?${D}*`+String.raw`(?:${n(
"registers.number").letters}\.?\s*)?${tt}`,String.raw`${n("registers.ordinal").letters}?\s*${tt}\s*${n("regist\
ers.class_after").letters}`,String.raw`${tt}\.\s*${i}(?!\p{L})`,String.raw`(?<![^\n])\p{L}{0,20}(?:${d.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${tt}(?=\s?:)`,
...e].join("|"),u=n("registers.in","registers.of","registers.and").words,h=d.flatMap(p=>[p[0].toUpperCase()+p.
slice(1),p.toUpperCase()]);return{words:f,into:s,and:r,several:new RegExp(String.raw`^${Un}${c}(?:${i}|${a})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${a}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${u} )(?!${s}\s)(?:${f})`,"iu"),
runOn:new RegExp(String.raw`(?<!${u})\s(?:${h.join("|")}) ${tt} (?=\p{Lu})`,"gu"),isMeasure:p=>new RegExp("^\\p\
{L}(?!\\p{L})","u").test(p)||n("registers.units").findIn(p)?.index===0}}var hi=C(()=>new Map),ys=n=>v(hi(n.language),
String(n.classCaptions),()=>di(n));function pi(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(ui,"$1").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,
t=>/^[-|:\s]+$/.test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function mi(n,t,e){let{isOfficial:s}=e,r=n.map(a=>a.
match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","s\
u"))),o=r.filter(a=>a!==null),i=o.length>0&&o.every((a,c)=>a[2]&&(vt(a[1])===1||vt(a[1])===vt(o[c-1]?.[1]??"-1")+
1));return n.map((a,c)=>{let[,l,d,f,u]=r[c]??[];if(!l||s(a.replace(/[;.].*/su,"")))return a;if(i)return`
${u}`;if(t&&!d&&!f&&l[0]!=="0")return a;let h=!d&&ys(e).isMeasure(u)&&!new RegExp("^\\p{Lo}","u").test(u),p=d||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(u)||o.length>1||s(u.replace(/[;.].*/su,""));return vt(l)<=at&&
p&&!h?`\0${vt(l)}\0${u}`:a})}function gi(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function wi(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${D}*(?:${t})${D}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${D}*${e}${Gn}`,"gimu"),o=s?n:n.replace(r,(a,...c)=>Gt("",c));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(a,...c)=>Gt("<",
c))}function zn(n){let{named:t,isMeasure:e}=ys(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=at&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var Gt=(n,t)=>`\0${n}${vt(String(t.find(e=>typeof e=="string")))}\0`;function bi(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${D}{0,3})|(?<=[’»”]${D}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${Gn}`,i=String.raw`\[${tt}\]|${tt}${D}?[:：](?!\p{Nd})`,a=String.raw`(?:^|${r})${D}*${Un}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
c=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(a,"gimu"),(d,...f)=>{let u=f.at(
-2);return c&&/\d\s*$/.test(d)&&u>0&&n[u-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(u+d.length,u+d.length+2))?d:Gt("",f)});return l===n||c?l:l.replace(
s,(d,...f)=>Gt("",f))}function Si(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(pe,"")),o=String.raw`(?=${D}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${D}+(?=${e} )(?:${t})`,a=String.raw`(?<=\S)(?:${i}|${D}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(a,"gimu"),(c,...l)=>Gt("<",l))}function Kn(n,t){let e=[],s=ys(t),{words:r}=s,o=xi(
Bn(pi(n),e,t),r,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),a=o.split(`
`).some(g=>i.test(g)),c=gi(Mn(o,a,e,t.language).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(c),d=c.replace(s.several,g=>(e.push(g),pe)).
split(`
`).map(g=>Hn(g,l,e)),f=wi(mi(d,a,t).join(`
`),r),u=Si(bi(ds(f,e),s),s),[h,...p]=ds(u,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?Oi(h,e):
h}];for(let g=0;g<p.length;g+=2){let w=m[m.length-1],b=p[g]==="-"?null:Number(p[g].replace("<",""));if(p[g][0]!==
"<")m.push({classNumber:b,text:p[g+1]});else{let S=w.classNumber!==null?St(w.text,/[^;\n]/).length:0;m.push({classNumber:b,
text:w.text.slice(S)},{classNumber:w.classNumber,text:p[g+1]}),w.text=w.text.slice(0,S)}}return{blocks:m,asides:e}}
function Oi(n,t){return/[:：]\s*$/.test(n)?(t.push(n.trim()),""):n}function xi(n,t,{language:{list:e}}){let s=e(
"registers.in","registers.of","phrases.prepositions","phrases.articles"),r=new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${t})(?!\s?[:：]))`,
"giu");return n.replace(r,(o,i)=>s.has(i)?" ":o)}var ht=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Yn=/^[-–—•·*▪◦]\s+/,$s=/[.。．۔।]\s*$/,
Ei=/[\s.,。．۔।:：，]/,Vn=45,yi=40,$i=4,vi=n=>(n.match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).
length;function Ai(n,t,{isRunning:e,isSentence:s},{isOfficial:r,isWord:o,language:{isStopWord:i}}){if(!n||!t||
Yn.test(t)||ht.test(n.slice(-1))||$s.test(n)&&!new RegExp("^\\p{Ll}","u").test(t))return`${n}
`;let[,a="",c=""]=`${n.slice(-yi)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(a)return i(O(c))&&!o(a+c)?`${n} `:o(a+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(a)&&o(c))?n.slice(0,-1):n;let l=L(n.slice(-1))&&L(t[0])?"":" ",[d,f]=[
n.split(ht).at(-1)??"",t.split(ht)[0]].map(vs),u=r(d)&&r(f);if(r(d+l+f)&&(e||!u))return n+l;let h=!r(d)&&(vi(d)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(d)&&i(x(d).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(d)),p=u||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<Vn,m=e||s&&n.length>=Vn&&!r(
d);return h||m&&!p?n+l:`${n}
`}function Mi(n,t){let s=St(n,/[\s;]/).replace(/^[\s;]+/,"").split(`
`).map(a=>a.trim()),r=s.length>=$i&&s.every((a,c)=>!a||!s[c+1]),o=s.filter((a,c)=>a||!r||!new RegExp("^\\p{Ll}",
"u").test(s[c+1]??"")),i={isRunning:o.some(a=>k(a,ht).length>1),isSentence:$s.test(o.at(-1)??"")&&o.filter(a=>$s.
test(a)).length===1};return o.map((a,c)=>Ai(a,o[c+1]??"",i,t)).join("")}function vs(n){let t=a=>St(a,Ei),e=t(n.
trim().replace(Yn,"").replace(/^[.:：]\s*/,"")),[s,r]=[/["'‘“„«»「]/.test(e.slice(0,1)),/["'’“”«»」]/.
test(e.slice(-1))],i=(s||r?e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)","gu"),""):"").match(/["'‘’“”„«»「」]/g)?.
length??0;return s&&(i%2||r)&&(e=e.slice(1)),r&&(i%2?!s:s)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s{2,}|[^\S ]/g,
" ")}function Xn(n,t,e){let s=vs(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return k(
r[1]??r[2],ht).flatMap(c=>Xn(c,t,e)).map(c=>({...c,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+\
|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?O(o[1]??o[2]??o[3]):void 0,a=o?s.replace(o[0],"").trim():
s;return/[\p{L}\p{N}]/u.test(a)||i?[{wording:a,claimedClass:t,claimedNumber:i}]:[]}function Ut(n,t){let{blocks:e,
asides:s}=Kn(n,t),r=e.flatMap(({classNumber:i,text:a})=>Mi(a,t).split(`
`).flatMap(c=>(!ht.test(c)||t.isOfficial(vs(c))?[c]:k(c.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),ht)).
flatMap(d=>Xn(d,i,t)))),o=zn(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var[Ni,zt]=[.001,1e-4],Li=3*zt,Ms={plainly:.5,againstGoods:.02},Ti=.1,ki=15,me=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function Zn(n,t,e,{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,[a]=e.classes,c=me(e,t);
if(!a||c>=Ni)return!1;let l=m=>m.classNumber===t&&m.language===o.language,d=()=>a.confidence==="likely"&&o.terms.
filter(l).length>=ki;if(!s.tables.size&&!d()||c>=Li&&r.hasThingsLike(n,t))return!1;let f=(m,g)=>!!m&&me(s.opinion(
String(m)),t)>=g;if(f(Ke(n,i),Ms.plainly))return!1;let u=m=>o.classes[m]?.kind;if(u(t)==="services"){let m=u(a.
number)==="goods",g=m?Ms.againstGoods:Ms.plainly;return![Rt(n,i)?.service,m&&ot(n,i)].some(b=>f(b,g))}if(u(a.number)===
"goods"||!r.isAbout(a.neighbours[0].voter.text,n))return!0;let h=s.nearnessOfClasses(n),p=Math.max(...h.filter(
(m,g)=>u(g)==="goods"));return!(h[t]>p-Ti)}var Ns={};T(Ns,{FINDINGS:()=>ge,STAYS:()=>H,gravestFirst:()=>pt,isNarrowed:()=>B,isTouched:()=>G});var ge=["tr\
ansferred","possibly-transferred","deleted","review","unread","reworded","clear"],H={finding:"clear"},B=({scope:n})=>n===
"split"||n==="narrowed",G=n=>B(n)||ge.indexOf(n.finding)<ge.indexOf("unread"),_i=ge.flatMap(n=>n==="deleted"?[
n,"narrowed"]:n);function pt(n){let t=e=>_i.indexOf(e.finding==="reworded"&&B(e)?"narrowed":e.finding);return n.
length<2?n:n.toSorted((e,s)=>t(e)-t(s)||+B(s)-+B(e))}var js={};T(js,{ANY_VERSION:()=>Ee,History:()=>et,historyOf:()=>Rs});var Ts={};T(Ts,{BRACKETED:()=>we,isAmong:()=>mt,isCompoundOf:()=>Ls,phraseOf:()=>U});var we=/[[(（][^[\]()（）]*[\])）]/g,[Ii,Jn]=[5,7],Ci=4;function U(n,t){let e={head:"",opening:[],core:[],
bracketed:[],denied:[]},s=(o,i)=>{for(let a of i)t.isLittle(a)||o.push(t.stem(a))},r=n.replace(we,o=>(s(e.bracketed,
x(o))," "));for(let[o,i]of r.split(",").entries()){let a=x(i);if(s(e.core,a),s(e.denied,Ri(a,t)),o)continue;let c=a.
findIndex((l,d)=>d>0&&t.endsOpening(l));s(e.opening,c<0?a:a.slice(0,c))}return e.head=e.opening.at(t.hasHeadFirst?
0:-1)??"",e}function Ri(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<n.length;r++)for(let[o,i]of t.get(n[r])??
[]){if(!o.every((c,l)=>n[r+l]===c))continue;let a=n.slice(r+o.length);if(!i||!a.length||e(a[0]))return[...s,...a];
s.push(a[0])}return s}var mt=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=Ii&&n[0]===e[0]&&(rt(n,e,1)<=
1||n.length>=Jn&&e.startsWith(n.slice(0,Jn)))),Ls=(n,t,{joints:e})=>e.length>0&&t.length>=Ci&&n!==t&&n.endsWith(
t);var Kt=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(O(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),a=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(c=>c.term!==e&&(!r||this.of(t,[c.label])==="same"));return a.
length?{scope:o==="split"?o:"narrowed",covered:a}:{scope:o==="split"?"other":o,covered:a}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:a,bracketed:c,denied:l}=this.#a(o);return String([i,[...a,...c].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#a(t);return[...this.#i(e).values()].flat().filter(({term:o,label:i,
phrase:a})=>i===o.labels[0]&&a.core.some(c=>!s.includes(c))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>x(f).join("")===x(t).join("")))return"same";let s=this.#a(t),r=e.map(f=>this.#a(
f)),o=(f,u)=>{let h=u.flatMap(({core:m,bracketed:g})=>[...m,...g]),p=m=>f.core.join("")===u[0].core.join("")||
h.some((g,w)=>g+h[w+1]===m);return f.core.filter(m=>!mt(m,h)&&!p(m))},i=r.map(f=>o(f,[s])),a=o(s,r).filter(f=>!i.
flat().some(u=>Ls(u,f,this.#e))),c=f=>this.#n.test(f);if(a.length&&c(t)&&!e.some(c))return"split";let l=({denied:f})=>f.
length>0!=s.denied.length>0;return r.some((f,u)=>!i[u].length&&!o(s,[f]).length)&&!r.every(l)?"same":c(t)&&e.every(
f=>f.split(",").length>t.split(",").length)?"other":!a.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){
let s=this.#a(t),r=[...s.core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],a=[...new Set(
i)].flatMap(c=>this.#i(e).get(c)??[]).filter(({phrase:{core:c,denied:l}})=>{let d=s.core.every(h=>mt(h,c)),f=o&&
c.length>1&&c.every(h=>mt(h,r)),u=c.some(h=>s.core.includes(h)&&s.denied.includes(h)!==l.includes(h));return(d||
f)&&!u}).sort((c,l)=>c.phrase.core.length-l.phrase.core.length);return a.filter(({term:c},l)=>a.findIndex(d=>d.
term===c)===l).map(({term:c,label:l})=>({term:c,label:l}))}hasThingsLike(t,e){return this.#i(e).has(this.#a(t).
head)}isAbout(t,e){let[{opening:s,core:r},{head:o}]=[this.#a(t),this.#a(e)];return r.includes(o)&&!s.includes(
o)}#o(t){let e=t.split(new RegExp(`,|${this.#n.source}`,"iu")).map(r=>this.#a(r)),s=e.findIndex(({opening:r,core:o})=>o.
length>r.length);return e.slice(0,s<0?void 0:s+1).map(({head:r})=>r)}#i(t){return v(this.#r,t,()=>{let e=new Map;
for(let s of this.#t.terms.filter(r=>r.classNumber===t))for(let r of s.labels){let o=this.#a(r);A(e,o.head,{term:s,
label:r,phrase:o})}return e})}#a(t){let e=U(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(
i)));return{...e,core:s,opening:r,head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var Cs={};T(Cs,{Losses:()=>Vt,affirmed:()=>At,pairsOf:()=>rr});var Qn=/[,，、،]/u,ji=4,Di=3,Fi=500,be=C(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,
e=n("phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${Qn.
source}(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.neg\
ations","phrases.word_negations")}});function qn(n,t){return(P(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function ks(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening(O(s.split(" ")[0]))?`${s} ${e}`:""}function Se(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>be(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,ks(n,t),...e===n?[]:[e,ks(e,t)]].flatMap((r,o)=>r?
[[qn(r,t),o>>1]]:[])}function Oe(n,t,e){let[,s,r,o,i]=(n.length>Fi?"":n).match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],a=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!a&&ks(n,t)].flatMap(l=>l?qn(l,t):[])}var tr=(n,t)=>be(
t).introducer.test(n);function er(n,t){let{introducer:e,members:s,negation:r}=be(t),[o,...i]=k(n,e),a=l=>{let d=k(
l,s).map(u=>u.trim()).filter(Boolean),f=(u,h)=>{let p=x(u.replace(we," "));return r.findIn(u)||(h<d.length-1?p:
p.slice(0,1)).some(t.isStopWord)};return d.some(f)?[l.trim()]:d},c=[o,...i].filter(Boolean).flatMap(a);return c.
length>1?c:[]}function sr(n,t){let{isStopWord:e}=t,{conjunction:s,negation:r}=be(t);if(r.findIn(n))return[];let o=k(
n,Qn).map(f=>f.trim()),i=f=>x(f).length,a=o.flatMap((f,u)=>o.slice(u).map((h,p)=>({from:u,run:o.slice(u,u+p+1).
join(", ")}))),c=o.every(f=>i(f)<=ji)&&!x(o[0]).some(f=>e(f)&&!s.test(` ${f} `)),l=c?o.flatMap(f=>k(f,s).filter(
(u,h,p)=>p.every(m=>i(m)===1)||h===0&&o.length>1&&i(p[0])===1)):[],d=a.filter(({from:f,run:u})=>f===0&&i(u)>=Di&&
x(u).some(e));return[...(c?a:d).map(({run:f})=>f),...l].filter(f=>f!==n)}var nr=2,Wi=200,xe=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`;function At({core:n,denied:t}){
return t.reduce((e,s)=>e.filter((r,o)=>o!==e.lastIndexOf(s)),n)}var rr=n=>n.slice(1).map((t,e)=>[n[e],t]);function _s(n,t,e=nr){
let s=t.length+e;return n.some((r,o)=>t.includes(r)&&t.every(i=>n.slice(o,o+s).includes(i)))}var Vt=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#i;#a;#l;#c;constructor(t,e,s){
let{language:r}=s;this.#t=s,this.classNumber=t,this.phraseOf=s.phraseOf;let{phrases:o}=r.list("phrases.fillers",
"phrases.services","drafting.advice");this.#i=new Set(o.flatMap(c=>this.phraseOf(c).core)),this.staying=e.length?
s.phrasesOf(t):[],this.#c=new Set(this.staying.map(xe)),this.#l=new Set(e.length?s.labelsOf(t).map(s.keyOf):[]);
let i=e.flatMap(c=>c.labels.filter(l=>!this.#l.has(s.keyOf(l))).map(l=>({label:l,language:c.language??r.code,phrase:this.
phraseOf(l),fate:s.ofLabel(l,c)})));this.lost=i.filter(({fate:c})=>G(c)),this.gone=this.lost.filter(({fate:c})=>c.
finding!=="reworded");for(let c of i){this.#e.set(s.keyOf(c.label),c),A(this.#n,c.phrase.head,c);for(let[l,d]of Se(
c.label,r))d||A(this.#s,l,c)}this.#a=new RegExp([...this.#n.keys()].join("|"),"u");let a=i.filter(({fate:c})=>c.
newClass);for(let{core:c}of a.map(({phrase:l})=>l))c.forEach((l,d)=>this.#o.set(l+(c[d+1]??""),c.slice(d,d+2)).
set(l,[l]));for(let c of a.flatMap(l=>this.#m(l,a)))A(this.#r,c.words[0],c)}telling=t=>t.filter(e=>!this.#i.has(
e));isStaying=t=>this.#l.size>0&&this.#l.has(this.#t.keyOf(t));of(t){if(!this.#e.size)return H;let e=this.#u(t);
if(e)return e;let{claim:s,members:r,parts:o}=this.#t.claimOf(t),i=[...new Set([...r,...o,...this.#f(s)])].flatMap(
f=>{let u=f!==t&&this.#u(f);return!u||!G(u)?[]:{...u.newClass&&!r.includes(f)?Is({fate:u}):u,member:f}}),a=this.#d(
s),c=G(a)&&!i.some(({former:f})=>f===a.former),[l=H,...d]=pt([...i,...c?[a]:[]]);return d.length?{...l,further:d}:
l}#f(t){return[...t.matchAll(new RegExp("(?<!\\p{L})(\\p{L}+)-[,/ ]","gu"))].flatMap(({1:e,index:s})=>{let r=this.#t.
language.respelt(O(e)),{core:o}=this.phraseOf(t.slice(s+e.length,s+Wi)),i=({phrase:{head:a,opening:c}})=>c.length===
1&&a!==r&&a.startsWith(r)&&o.some(l=>l.endsWith(a.slice(r.length)));return this.lost.filter(i).map(({label:a})=>a)})}#u(t){
let{language:e,scopes:s}=this.#t;if(this.isStaying(t))return H;let r=this.#e.get(this.#t.keyOf(t));if(r)return r.
fate;let o=this.phraseOf(t);if(!this.#a.test([...o.core,...o.bracketed].join("")))return;let[i]=Oe(t,e,()=>!1).
flatMap(c=>this.#s.get(c)??[]),a=i??this.#n.get(o.head)?.find(c=>xe(c.phrase)===xe(o));return!a||this.#c.has(xe(
o))?a&&H:i||s.isSame(t,a.label)?a.fate:Is(a)}#d(t){let e=this.phraseOf(t),s=this.#h([...At(e),...e.bracketed]),
r=c=>c.phrase.denied.some(l=>At(e).includes(l)&&!At(c.phrase).includes(l)),o=s.flatMap(c=>this.#r.get(c)??[]).
filter(({words:c,lost:l,slack:d})=>_s(s,c,d)&&!r(l)).sort((c,l)=>Number(c.isGuess)-Number(l.isGuess)||l.words.
length-c.words.length).find(({words:c})=>!this.#p(s,c)),i=()=>this.#n.get(e.head)?.find(c=>{let l=[...At(c.phrase),
...c.phrase.bracketed];return c.fate.finding==="deleted"&&l.length>1&&_s(s,l)&&!r(c)&&!this.#p(s,l)}),a=o?.lost??
i();return a?Is(a):H}#h(t){let e=[];for(let[s,r]of t.entries()){let o=this.#o.get(r+t[s+1]);e.push(...o?.concat(
r)??this.#o.get(r)??[r])}return e}#p(t,e){return this.staying.some(({core:s,denied:r})=>s.length>e.length&&!r.
length&&e.every(o=>s.includes(o))&&_s(t,s))}#m(t,e){let{opening:s}=t.phrase,r=At(t.phrase),o=(h,p,m=[])=>p.every(
g=>h.core.includes(g)||m.includes(g)),i=h=>e.some(({fate:p,phrase:m})=>p.term!==t.fate.term&&o(m,h,m.bracketed)),
a=[...r.map(h=>[h]),...rr(r)],c=h=>this.staying.some(p=>o(p,[h])),l=r.length>s.length&&r.slice(0,-1).every(c),
d=[s.length>1?s:[],l?r.slice(-1):[],...a.filter(i)],{telling:f}=this,u=d.filter(h=>f(h).length&&!this.staying.
some(p=>o(p,h)));return[r,...u].filter(h=>h[0]).map(h=>({words:h,lost:t,isGuess:h!==r,slack:f(h)[1]?nr:0}))}},
Is=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var Ee=0,Pi=new WeakMap,et=class n{#t;#e;#s=new Map;#n=new Map;#r=new Map;#o=new Map;phraseOf=_t(t=>U(this.language.
respelt(O(t)),this.language));claimOf=_t(t=>Ye(t,this.language));keyOf=_t(t=>Q(t,this.language.code));static of(t,e,s){
let r=v(Pi,t,()=>new WeakMap);return v(r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.
language),this.scopes=new Kt(t,this.language),this.#t=s,this.#e=xt(e,this.language);for(let r of e.toSorted((o,i)=>o.
year-i.year))A(this.#s,j(r.number),r)}hadLabel=t=>q(this.#e,t).length>0;lossesOf(t,e){let s=v(this.#r,e,()=>new Map);
return v(s,t,()=>{let r=(this.#s.get(t)??[]).filter(({year:i,until:a=i})=>a>e),o=`${t} ${r.length}`;return v(this.#n,
o,()=>new Vt(t,r,this))})}labelsOf=t=>this.index.terms.filter(e=>e.classNumber===t).flatMap(({labels:e})=>e);phrasesOf=t=>v(
this.#o,t,()=>this.labelsOf(t).map(this.phraseOf));ofWording(t,e,s){return this.lossesOf(e,s).of(t)}ofTerm({number:t,
label:e,language:s,version:r}){let o=(this.#s.get(j(t))??[]).filter(u=>u.number===t),[i]=o.filter(({year:u})=>u>
r),a=this.index.byNumber.get(i?i.now:t),c=i??(a?void 0:o.at(-1)),l=e!==""&&s===(a?.language??this.index.language);
if(!c)return a&&l&&!a.labels.includes(e)?this.#i(e,a):{...H,term:a};if(c.now===t&&l&&a?.labels.includes(e))return{
...H,term:a};let d=o.filter(({year:u,now:h})=>u>=c.year&&h===c.now&&h!==""),f=l?[this.ofLabel(e,d.find(({labels:u})=>u.
includes(e))??c,this.index.language)]:[c,...d].flatMap(u=>u.labels.map(h=>this.ofLabel(h,u)));return pt(f)[0]}ofLabel(t,e,s=e.
language??this.index.language){let r=this.index.byNumber.get(e.now),o=j(e.number),i=e.successors.map(([h])=>j(
h)),a=i.includes(o)?void 0:i[0];if(!r)return{finding:"deleted",former:e,label:t,newClass:a};let c=s===this.index.
language,l=h=>c?this.scopes.beside(h,{term:r,label:h},!1):{scope:new Kt(this.index,this.#t(s)).of(h,e.today??r.
labels)},d=l(t),f=d.scope==="other"&&e.labels.map(l).find(B)||d,u={former:e,term:r,label:t,...f};return r.classNumber!==
o?{...u,finding:"transferred",newClass:r.classNumber}:{...u,finding:a?"possibly-transferred":"reworded",newClass:a}}ofNewItem(t,e,s,r){
let o=t?q(this.#e,t):this.#e.terms.filter(l=>l.number===s),i=l=>l&&this.ofLabel(t||l.labels[0],l),a=i(o.findLast(
l=>l.number===s)),c=t&&e?this.ofWording(t,e,Ee):H;return a||c.former&&!c.isOwnWords&&!c.member?a??c:c.newClass?
{...c,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:i(o.at(-1))}#i(t,e){return{finding:"reworded",term:e,
label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function Rs(n,t){let[e,s]=await Promise.all([n.terms(
t),n.former(t)]);return et.of(e,s.terms,n.languageOf)}var Yt=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],Ds=["variant","heading","accepted","official"],Bi=["cut-off","general","dependent","lim\
itation"],or=[...Yt,"variant","unknown","dependent","limitation","heading","accepted","official"],Hi=.65,Gi=.1,
Ui=5;function ir(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":Bi.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var Mt=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=et.of(t.index,t.former.
terms,t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)A(this.#r,
this.#c(e.labels[0]),e)}async prepare(){return await V(this.#n.splice(0),t=>this.#d(t),()=>!0),this}isOfficial=t=>q(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#a(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#i(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let c=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return c.length?{...r,verdict:"general",offers:[],covered:c}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let a=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!a?!B({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return Ct(t,this.index.classes[e??0]?.kind,this.language)}#i(t,e){
let s=this.#t.vague?.find(([i,a])=>i===e&&Ve(t,a,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,Ui)}}#a(t){let{wording:e,claimedClass:s}=t,r=yn(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:p})=>s===null||p===s,i=this.#u(
e),a=i.find(o),c=this.#r.get(this.#c(e))?.find(o),l=this.#h(e).filter(({term:p})=>o(p)),{history:d}=r,f=d?.former!==
void 0&&o({classNumber:j(d.former.number)}),u=f&&!d.isOwnWords;if(a&&(a.citation===this.#t.citation||!(f&&G(d))))
return{verdict:"heading",heading:a,offers:[]};if(c&&!(u&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:c,offers:[]};if(l.length&&!u)return{verdict:"variant",offers:l.filter(({distance:p})=>p===l[0].distance)};
let h=r.verdict==="unknown"&&i.find(({isPart:p,citation:m})=>!p&&m===this.#t.citation);return h?{verdict:"wron\
g-class",heading:h,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#f({wording:r,
claimedClass:s});if(!e)return{verdict:"unknown",parts:o,offers:$n(r,s,this.index)};let i=s?e.neighboursIn(r,s):
[],a=i[0]?.likeness>=Hi?n.#l([i],0):[];if(a.length===Wt)return{verdict:"unknown",parts:o,offers:a};let c=e.opinion(
r),[l]=c.classes,d=c.votes.find(({number:p})=>p===s),f=s!==null&&!o.some(({verdict:p})=>Ds.includes(p))&&Zn(r,
s,c,{suggester:e,scopes:this.scopes,index:this.index}),u=Math.min(e.scale.least,(l?.neighbours[0].likeness??1)-
Gi),h=n.#l((f||!d?[l]:[d,l]).map(p=>p?.neighbours??[]),u);return{verdict:f?"doubtful-class":"unknown",parts:o,
offers:h,share:me(c,s??0),suggestion:f||!s?l:void 0}}static#l(t,e){let s=[];for(let r of t)for(let{voter:{entry:o},
likeness:i}of r){if(i<e||s.length===Wt)break;o&&!s.some(({term:a})=>a===o.term)&&s.push(o)}return s}#c(t){return Q(
t,this.index.language)}#f({wording:t,claimedClass:e}){let s=this.index.classes[e??0]?.kind==="services",r=er(t,
this.language).map(i=>{let{verdict:a,offers:c}=this.#a({wording:i,claimedClass:e});return{wording:i,...s&&a===
"wrong-class"?{verdict:"unknown",offers:[]}:{verdict:a,offers:c}}});return tr(t,this.language)||/[,，、،]/u.
test(t)||r.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?r:[]}#u(t){if(!this.#e){this.#e=new Map;
for(let[e,s,r]of this.#t.headings)for(let o of[s,...sr(s,this.language)])A(this.#e,this.#c(o),{classNumber:e,text:s,
citation:r,isPart:o!==s})}return this.#e.get(this.#c(t))??[]}#d(t){let e=this.#t.languageOf(t.language);for(let s of t.
labels)for(let[r,o]of Se(s,e))A(this.#s,r,{term:t,label:s,distance:o})}#h(t){for(let s of this.#n.splice(0))this.#d(
s);let e=Oe(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.distance-r.
distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[zi,Ki]=[.5,.15],Vi=.1,Yi=["wrong-class","doubtful-class","general"];function ar(n,t){let{language:e}=n.labels,
s=new Set,r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function a({item:l,verdict:d,offers:f,
heading:u,suggestion:h,fate:p}){return d==="unknown"?i(l.wording)[0]?.number??0:(h?.number??u?.classNumber??f[0]?.
term.classNumber)||j(p?.number??"")}function c(l,d){let f=Rt(l,e);return f?ot(f.service,e)||!f.object?!0:i(f.object).
some(({number:u})=>u===d):!1}return l=>{let{claimedClass:d,isStruck:f,wording:u}=l.item;if(f||(l.refersToNothing=
!s.has(d)&&["dependent","limitation"].includes(l.verdict),s.add(d),r?.item.claimedClass!==d&&(r=void 0),n.classes[d??
0]?.kind!=="services"))return l;let m=r&&!Ds.includes(l.verdict)&&!ot(u,e)&&(l.verdict!=="unknown"||ot(r?.item.
wording??"",e))?a(l):0;if(!r||!o(m)||!c(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:g,place:w,
position:b}=l;return{item:g,place:w,position:b,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}
return l}}async function cr(n,t){let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=zt);for(let s of new Set(
e.map(({item:r})=>r.claimedClass))){let r=n.filter(({item:a,verdict:c,share:l=1})=>a.claimedClass===s&&!a.isStruck&&
!Yi.includes(c)&&l>=Vi),o=await t.likenessAmong(r.map(({item:a})=>a.wording)),i=(a=zt)=>zi-Ki*Math.log10(a/zt);
for(let a of e)a.item.claimedClass===s&&o(a.item.wording)>=i(a.share)&&Object.assign(a,{verdict:"unknown",suggestion:void 0})}}var[Fs,ye]=[15e5,2e4],Xi=n=>n.length>Fs||n.split(/[^;；؛\n][;；؛\n]/,ye+2).length>ye+1,$e=class{#t;#e;#s;#n=new Map;#r=R(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,a,c]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new Mt({index:r,former:o,headings:i,
vague:a,accepted:c.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(Xi(t))return"too long";let r=await this.#r.get();await I();let{items:o,
asides:i}=Ut(t,Pt(r.index,this.#t.volume)),a=await this.#o(o,e,s,new Map);return a==="stopped"?a:{...a,asides:i}}ofLines(t,e){
let s=t.map(({label:r,classNumber:o})=>({wording:r,claimedClass:o}));return this.#o(s,e,new Map,this.#n)}async#o(t,e,s,r){
let{language:o}=this.#t,i=await this.#r.get(),a=b=>`${b.claimedClass} ${b.wording}`,c=os(t.map(a)),l=[],d=new Map;
if(!await V(t,b=>{let S=c[l.length],E=s.get(l.length+1)??s.get(S)??b.claimedClass,$=E===b.claimedClass?b:{...b,
claimedClass:E,readClass:b.claimedClass},y=[$.claimedClass,$.claimedNumber,$.isStruck,Q($.wording,o)].join(),M=d.
get(y),_={...M??v(r,`literal ${y}`,()=>i.literal($)),item:$,place:S,position:l.length+1,repeats:M?.position};M||
d.set(y,_),l.push(_)},b=>e(b*.15)))return"stopped";let u=l.filter(({verdict:b,item:S})=>b==="unknown"&&S.wording),
{value:h=null,...p}=await K(this.#i(u.map(({item:b})=>b.wording)));if(!await V(u,b=>{let{item:S,place:E,position:$,
repeats:y}=b,M=`own ${!!h} ${a(S)}`,_=y?l[y-1]:v(r,M,()=>i.ofOwnWording(S,h));Object.assign(b,_,{item:S,place:E,
position:$,repeats:y})},b=>e(.2+b*.6)))return"stopped";let g=ar(i.index,h);return await V(l,b=>l[b.position-1]=
g(b),()=>e(.8))?(h&&await cr(l,h),{results:l,...p}):"stopped"}isSameGoods(t,e){return this.#r.value?.isSameGoods(
t.item.wording,t,e)??!1}asListItems(t){return[t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({
item:t,verdict:e,offers:s,replacement:r,accepted:o,heading:i}){let{language:a,year:c}=this.#t,l=r??(e==="offic\
ial"&&s.length===1?s[0]:null);if(l){let{term:f,label:u}=l;return{kind:"official",number:f.number,label:u,language:f.
language,version:c}}if(o){let{classNumber:f,list:u,code:h,labels:p}=o;return{kind:"accepted",classNumber:f,list:u,
code:h,label:p[0],language:a,version:c}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.
wording||t.claimedNumber||"",language:a,version:c}}async#i(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.
length||!e)return null;let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function lr(n){let{item:t,verdict:e,parts:s=[],objection:r,refersToNothing:o,heading:i,suggestion:a,cutOff:c}=n,
l=p=>[...new Set(p)].filter(m=>m!==t.claimedClass),d=p=>p.map(({term:m})=>m.classNumber),f=c?.goodsClass??i?.classNumber??
a?.number,u=e==="doubtful-class"?[]:d(n.offers);return[...[{kind:e,classes:l(f?[f]:u)},...s.map(p=>({kind:p.verdict,
part:p.wording,classes:l(d(p.offers))}))].filter(({kind:p})=>Yt.includes(p)),...r?[{kind:"vague",classes:[]}]:
[],...o?[{kind:"refers-to-nothing",classes:[]}]:[]]}var Zi=744*60*60*1e3;function fr(n,t,e){let s=J(t)?.lists;return(Array.isArray(s)?s:[]).filter(r=>e-r?.deleted<
Zi).map(r=>({...ct(r,n),id:String(r.id),deleted:Number(r.deleted)}))}var ur=n=>JSON.stringify({format:1,lists:n});function dr({items:n},t,e,s){let r=et.of(t,e,s);return n.map((o,i)=>{let a={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...a,classNumber:o.classNumber};let c=r.ofTerm(o);if(c.
term?.number!==o.number)return{...a,history:c,fate:c.former};let{term:l}=c,{classNumber:d,labels:f,language:u}=l,
h=f.includes(o.label)?o.label:f[0];return{...a,history:c,term:l,isReworded:c.finding!=="clear",classNumber:d,label:h,
language:u}})}async function hr({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(a=>a.language===i)),o=await Promise.
all(r.map(i=>Rs(s,i)));return n.flatMap((i,a)=>{let c=o.flatMap(d=>{let{language:f}=d.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?d.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let h=d.ofWording(i.label,i.classNumber,Ee);return h.isOwnWords&&!h.newClass?[]:h}),[l]=pt(
c.filter(G));return l?{item:i,at:a,fate:l}:[]})}function pr(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map;for(let a of n){let c=!a.term&&ft(s,{label:a.label,language:a.language??e});a.classNumber&&A(
o,a.classNumber,{...a,isLeaning:c})}let i=a=>mr(a).flatMap(c=>c.sort((l,d)=>r(l.label,d.label)));return[...o].
sort((a,c)=>a[0]-c[0]).map(([a,c])=>[a,t==="own"?c:i(c)])}function mr(n){let t=[[]];for(let e of n)e.isLeaning?
t.push([e],[]):t[t.length-1].push(e);return t}function gr(n,{class:t,punctuation:e},s){let{full_stop:r,space:o=""}=e,
[i,a]=[e.item_separator,e.colon].map(d=>d.replace(/^(?=[;:])/,o)),c=({term:d,label:f})=>d?f.replace(/ ?\*/g,"")+
(s?` (${d.number})`:""):f;return n.map(([d,f])=>{let u=mr(f).flatMap(p=>[...new Set(p.map(c))]).join(i);return`${t.
replaceAll("{number}",String(d))}${a}${u}${u.endsWith(r)?"":r}`}).join(`
`)}function wr(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?ns(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function br(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],a={name:"",order:"alphabetical",items:[]};
if(o!==null)return Dt(n,o)??{...a,isDamaged:!0};if(i===null)return null;let c=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,d,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let u=s.find(m=>m.number===d&&m.year>
c),h=u?u.language?[]:u.was??u.labels:e.byNumber.get(d)?.labels??[],p=h[Number(f)]??h[0]??"";l.set(d,{kind:"off\
icial",number:d,label:p,language:n.language,version:c})}return{...a,items:[...l.values()]}}function Ji(n,t,e){let s=i=>O(i).match(/\d+|[\p{L}\p{M}]+/gu)??[],r=Object.values(t).flatMap(i=>s(i.class.replace(
"{number}"," "))),o=e.labels.language.list("registers.class","registers.number");return s(n).filter(i=>!o.has(
i)&&!r.includes(i))}function Ws(n){return{entry:{label:n.labels[0],term:n,words:[],core:[],verbatim:"",start:0,
wordiness:0},rank:N.verbatim,edits:0,needles:[]}}function Qi([n,t],e,s){if(!t&&n.length<=2)return{hits:[],former:[],
classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,"0"):n.length===5?`0${n}`:
n,o=e.byNumber.get(r);return{hits:o?[Ws(o)]:[],former:s.terms.filter(i=>i.number===r&&i.kind!=="reworded").map(
Ws)}}function Sr(n,t,e,s){let r=Ji(n,s,t),o=[1,2].includes(r.length)&&r.every(h=>/^\d+$/.test(h)),i=o?Qi(r,t,e):
{hits:[],former:[]},a=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||a.length){let h=[...i.
hits.map(({entry:m})=>m.term.number),...a.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(
m)??[]);return{...i,isNumber:!0,groups:a,hits:p.map(Ws)}}let c=Y(t.labels,n),l=!!(c.corrected||c.leftOut||!c.hits.
length),d=Y(e.labels,n,{asTyped:!0}).hits;if(!d.length&&l){let h=Y(e.labels,n);d=h.leftOut?[]:h.hits}let f=new Set(
c.hits.map(({entry:h})=>h.term.number)),u=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>
0||l||p===N.verbatim||!f.has(h.now);return{...c,former:d.filter(u),isGuess:l}}var Or=["selling","repair","installation","rental","teaching","software"],qi=3,Ps=(n,{list:t})=>Or.find(e=>t(`\
trades.${e}.verbs`).has(n));function xr(n,t,e){let{list:s,isLittle:r}=t,o=x(n),i=o.join(" "),a=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(a)return{activity:"ordered",object:i.
replace(a[0],"")};let c=b=>!s("trades.idle","phrases.services").has(b),l=b=>{let S=b.findIndex(E=>!r(E));return S<
0?[]:b.slice(S)},d=b=>l(o.filter(S=>S!==b&&c(S))).join(" "),f=l(x(n.split(/[,([]/)[0]).filter(c)),u=f.findIndex(
r),h=u<0?f:f.slice(0,u),p=h.at(t.hasHeadFirst?0:-1)??"",m=Or.find(b=>s(`trades.${b}.nouns`).has(p));if(m)return{
activity:m,object:d(p)};let g=f.length>1&&!s("trades.also_nouns").has(f[0])&&Ps(f[0],t);if(g)return{activity:g,
object:d(f[0])};let w=e(h.slice(-2))??e([p]);return w&&{activity:w,object:d(p)}}function ve(n,{list:t,text:e}){
let s=x(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=qi);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var ta=6,[ea,sa]=[2,3],na=4;function Er(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:a}=U(
n,r);if(i.length>ea||i.length>a.length||o.length<sa)return[];let c=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:b})=>s[w.classNumber].kind==="goods"&&b.some(S=>c.includes(
S))).map(w=>({entry:w,phrase:U(w.label,r)})).filter(({phrase:w})=>w.head===o),d=l.filter(({phrase:w})=>i.every(
b=>w.core.includes(b)&&!w.denied.includes(b))),f=d.some(({entry:w,phrase:b})=>b.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),u=i.some(w=>!r.forms(w).some(b=>e.vocabulary.has(b))),h=!d.length&&u,p=(h?l:d).filter(
({phrase:w})=>w.opening.every(b=>i.includes(b))).map(({entry:w})=>w).sort((w,b)=>w.wordiness-b.wordiness),m=w=>t.
find(b=>b.number===w)?.share??0,g=p.filter(({term:w},b)=>p.findIndex(S=>S.term.classNumber===w.classNumber)===
b).sort((w,b)=>m(b.term.classNumber)-m(w.term.classNumber));return f||g.length<(h?na:2)?[]:g.slice(0,ta)}var gt={goods:.9,services:.72,place:.8},Bs=.6,[ra,oa]=[.2,.05],ia=12,[yr,aa]=[3,3],F=({classes:n})=>n[0]?.neighbours[0].
likeness??0,st=n=>Object.assign(n,{confidence:"possible"}),Ae=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=
t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.get(t.language)}needs(t,e){return[ve(t,this.#n),...[e,this.#i(
t)?.activity].map(s=>this.#a(s))]}advise(t,e=[]){let s=this.#t.opinion(t,e);!e.length&&this.#s?.isUnsureOf(t)&&
s.classes.forEach(st);let r=this.#l(s),o=e.length>0||!!this.#s?.endsInPhrase(t),i=this.#i(t),a=i?.activity==="\
service"||i?.activity==="ordered",c=!r&&(o||!a&&F(s)>=gt.goods);if(!c&&i){let f=i.activity!=="selling"&&F(s)>=
gt.services,u=this.#u(t,i,s,r&&(o||f));if(u.classes.length)return u}if(!o&&this.#s&&this.#o(t,s),r||!s.classes.
length)return s;let l=!e.length&&this.#s&&this.#f(t,s);if(l)return c?{near:s.near,classes:l.classes.toReversed()}:
l;let d=this.#s?.endsInPhrase(t)?[]:Er(t,s.votes,this.#e);return d.length?{near:s.near,classes:s.classes.map(st),
alternatives:d}:s}adviseOn({object:t,activity:e,isPlace:s}){if(e==="making")return this.#i(t)?.activity==="ord\
ered"?this.advise(t):this.#c(t,"goods");if(e)return this.#u(t,{activity:e,object:t},this.#t.opinion(""),!1);let r=this.
advise(t),o=s&&!this.#l(r)&&this.#c(t,"services"),i=F(r)>=gt.goods;return o&&o.classes.length&&(i||F(o)>=gt.place)?
o:r}isTrade(t){return!!this.#s?.tradeOf(x(t).slice(-1))}#o(t,{classes:e}){let s=x(t),[r]=e;if(s.length!==2||r?.
confidence!=="likely")return;let o=this.#n,i=new Set(r.neighbours.slice(0,ia).flatMap(({voter:a})=>a.entry?.words??
[]));for(let a of s.filter(c=>!o.forms(c).some(l=>i.has(l)))){let c=this.#t.opinion(a),[l]=c.classes;if(!l||F(
c)<Bs||c.classes.some(({number:h})=>h===r.number))continue;let d=this.#c(`${a} ${o.text("phrases.services")}`,
"services"),f=[...F(d)>=Bs?d.classes.slice(0,1):[],l],u=[r,...e.slice(1,2),...f,...e.slice(2)].filter(Hs);e.splice(
0,e.length,...u.slice(0,yr).map(st))}}#i(t){let e=this.#s,s=()=>e&&xr(t,this.#n,r=>e.tradeOf(r));return v(this.#r,
t,s)}#a(t){return t&&t!=="service"&&t!=="making"?this.#n.text(`trades.${t}.asks`):""}#l({classes:t}){return this.#e.
classes[t[0]?.number]?.kind==="services"}#c(t,e){return this.#t.opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#f(t,e){
let{language:s,vocabulary:r}=this.#e.labels,o=ve(t,this.#n),i=o?this.#t.opinion(o):void 0;if(!i||!this.#l(i)||
F(i)<Math.max(F(e),gt.services))return;let a=d=>x(d).map(f=>s.stem(f)),c=a(i.classes[0].neighbours[0].voter.text);
if(!(s.forms(x(t).at(-1)??"").some(d=>r.has(d))&&!a(o).every(d=>c.includes(d))))return{near:i.near,classes:[i.
classes[0],e.classes[0]].map(st)}}#u(t,e,s,r){let{activity:o,object:i}=e;if(o==="service")return r?s:[t,ve(t,this.#n)].
filter(Boolean).map(E=>this.#c(E,"services")).reduce((E,$)=>F($)>F(E)?$:E);let a=this.#t.opinion(i);if(this.#n.
list("trades.shops").has(x(t).at(-1)??"")&&this.#l(a)&&F(a)>=gt.services)return r?s:{near:a.near,classes:[...a.
classes.slice(0,2),...this.#d("selling").classes.slice(0,1)].filter(Hs).map(st)};let l=r&&o!=="software"?s:this.#d(
o,i),[d,...f]=l.classes;if(!d||F(l)<this.#t.scale.least)return{classes:[],near:[]};let h=!this.#l(a)&&F(a)>=Bs?
[Object.assign(st(a.classes[0]),{isForOwnBrand:!0})]:[],p=this.#l(s)?s.classes.filter(({share:S})=>S>ra):[],m=p.
length>0&&p[0].number!==d.number&&F(s)>=gt.services,g=[...h,...p,...f,...s.classes.filter(({share:S})=>S>oa)].
filter(({number:S})=>S!==d.number).map(st),b=[...this.#t.neighboursIn(`${this.#a(o)} ${i}`,d.number).filter(({
voter:S})=>S.entry).slice(0,aa),...a.near];return{doing:e,near:b,classes:[m?st(d):d,...g].filter(Hs).slice(0,yr)}}#d(t,e=""){
let s=this.#a(t);if(t==="rental"&&s)return this.#c(`${s} ${e}`,"services");let{classes:r,near:o}=this.#c(s,t===
"software"?"goods":"services");return{classes:r.slice(0,1),near:o}}},Hs=({number:n},t,e)=>e.findIndex(s=>s.number===
n)===t;var ca=3,la=C(({list:n})=>{let t=r=>new RegExp(r,"iu"),[e,s]=[n("descriptions.subjects").letters,n("descriptio\
ns.dividers").letters];return{speaks:t(`^(?:${e}|${n("descriptions.openings").letters})[ '\u2019]|\\s${s} ${e}\
 `),divides:t(String.raw`[,;.]\s+(?:${s}\s)?|\s${s}\s`),where:t(String.raw`(?:^|\s)${n("descriptions.where").letters}(?:\s.*)?$`),
own:t(String.raw`^(?:${n("descriptions.own").letters}\s)+`)}});function fa(n,t,e){let s=[n,n+n.at(-1),n.replace(
/e$/,"")];return t?s.map(r=>r+t).find(e):void 0}function $r(n,{labels:t,classes:e}){let{language:s}=t,{list:r}=s,
{speaks:o,divides:i,where:a,own:c}=la(s),[l,...d]=z(n).map(O);if(1+d.length<ca||!o.test(O(n.trim())))return[];
let f=$=>t.vocabulary.has($),u=r("descriptions.openings");if(u.has(l)&&!u.phrases.map(O).includes(l)&&f(l))return[];
let[h,p,m,g]=[r("descriptions.subjects"),r("descriptions.adverbs"),r("descriptions.indefinite"),r("description\
s.has")],w=$=>[r("descriptions.fillers"),h,p,m].some(y=>y.has($)),b=$=>t.entries.some(({term:y,words:M})=>M.includes(
$)&&e[y.classNumber].kind==="goods"),S=[],E;for(let $ of n.split(i)){let y=z($),M=y.findIndex(bt=>!w(O(bt))&&!g.
has(O(bt)));if(M<0)continue;let _=y.slice(0,M).map(O),[nt,...Qs]=y.slice(M).filter((bt,Hr)=>!Hr||!w(O(bt))),Nt=O(
nt),Lt=$.slice($.indexOf(nt,y.slice(0,M).join(" ").length)).replace(/(?<![\s.!])[\s.!]+$/,""),qs=_.some(m.has),
We=qs||_.some(g.has),tn=h.has(_.findLast(bt=>!p.has(bt))??"")&&!We,en=!We&&Qs.length>0,Qt=en?Ps(Nt,s)??(r("des\
criptions.makes").has(Nt)?"making":void 0):void 0,Tt=en&&!Qt&&(tn||!E||!b(Nt))&&(fa(s.stem(Nt),s.text("trades.\
deed_ending"),f)??(tn&&Nt));(Qt||Tt||We||_.some(h.has))&&(E=Qt);let Pe=Lt.slice(Qt||Tt?nt.length:0).trim().replace(
c,"").replace(a,""),kt=!Pe||r("descriptions.them").has(Pe)?S.at(-1)?.things??S.at(-1)?.object??"":Pe,sn=`${Tt}\
 ${s.text("descriptions.of")} ${kt}`;Tt?S.push({text:Lt,activity:"service",deed:sn,object:kt.includes(" ")?sn:
`${kt} ${Tt}`}):E?S.push({text:Lt,activity:E,object:kt,things:kt}):S.push({text:Lt,object:Lt,isPlace:qs})}return S}var ua=3,da=.55;function vr(n,{classes:t,doing:e,near:s},r,{language:o,year:i,volume:a}){let[c]=t;if(!c)return[];
let l=E=>U(E,r.labels.language).core,d=l(`${n.text} ${n.object} ${r.labels.language.text("phrases.services")}`),
f=E=>l(E).every($=>mt($,d)),u=(E,$)=>E.flatMap(({voter:{entry:y},likeness:M})=>y&&M>=da?y:[]).filter(({term:y},M,_)=>_.
findIndex(nt=>nt.term===y)===M).sort((y,M)=>Number(f(M.label))-Number(f(y.label))).slice(0,$).map(({term:y,label:M},_)=>({
item:{kind:"official",number:y.number,label:M,language:y.language,version:i},classNumber:y.classNumber,isChosen:_===
0&&f(M)})),h=u(e?s.filter(({voter:E})=>E.classNumber===c.number):c.neighbours,ua),{kind:p}=r.classes[c.number],
m=n.isPlace&&!n.activity?p:e?.object&&e.activity,g=n.deed??n.things??(n.activity||!n.isPlace?e?.object??n.object:
n.text),w=a.captions[`describe_${m}`]?.replace("{goods}",()=>g)??g,b={item:{kind:"own",classNumber:c.number,label:w,
language:o,version:i},classNumber:c.number,isChosen:!0},S=u(t.find(({isForOwnBrand:E})=>E)?.neighbours??[],1);
return[...h[0]?.isChosen?[]:[b],...h,...S.map(E=>({...E,isChosen:!1,isForOwnBrand:!0}))]}var Me=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,a]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let c=0;c<this.#r.length;c++){for(let l=0;l<
8;l++){let d=t[16*c+2*l]??0,f=t[16*c+2*l+1]??0;for(let u=0;u<64;u++)s[64*l+u]=d*r[u>>3]+f*r[u&7]}n.#i(s,this.#r[c],
a)}for(let c=0;c<a.length;c++)e[o[c]]=a[c]*i[c]}static#i(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],a=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=a+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var Ar=32,ha=Math.log(.5),pa={head_first:!1,links:{",":0,"(":0},after_any_link:ha,ends_part:0,head:0,position:0};
function Xt(n){let t=n.split(/([,([])/);return t.length===1?x(n).slice(0,Ar):t.flatMap((e,s)=>s%2?e.replace("[",
"("):x(e)).slice(0,Ar)}function Zt(n,t=pa){let e=Xt(n),s=e.map(a=>Object.hasOwn(t.links,a)),r=[],o=[],i=0;return e.
forEach((a,c)=>{if(s[c]&&(r.length||a===","||a==="(")){r.length&&!o.includes(a)&&(i+=t.links[a]+(o.length?0:t.
after_any_link),o.push(a));return}let d=s[c+(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push(
[a,Math.exp(i+d+t.position*Math.log1p(r.length))])}),r}var ma=.8;function X(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}function Gs(n,t,e){
for(let s=0;s<n.length;s++)n[s]+=e*t[s]}var Ne=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={ends:new Int32Array,
words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;#f={sum:new Float32Array,
products:new Float32Array};constructor(t,e){this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.
dimensions??0}async fill(t){let e=o=>o%1500===1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){
let{text:i,language:a}=t[o];for(let[l,d]of this.#h(i,a)){let f=this.#p(l,a)??this.#m(l,a);this.#n[f]++,this.#o.
push(f),this.#i.push(d)}this.#r.push(this.#o.length);let c=e(o);c&&await c}this.#l=[...this.tables].map(([o,{index:i}])=>{
let a=[...this.#e.get(o)?.values()??[]].flatMap(c=>{let l=this.#s[c];return l?{number:c,vector:l}:[]});return new Me(
i,a)}),this.#c=Float32Array.from(this.#s,(o,i)=>o?.weight??this.#g(this.#n[i]));let s=new Float32Array(this.dimensions);
for(let o=0;o<t.length;o++){this.#w(this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}this.#f={sum:s,
products:new Float32Array(this.#s.length)};let r=new Float64Array(this.#o.length+1);return this.#a={ends:new Int32Array(
this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:r},this}similarities(t,e){let s=this.#u(
t,e);if(!s)return null;for(let r of this.#l)r.multiply(s.sum,s.products);return this.#d(s.products,s.scale)}similaritiesWith(t,e,s,r=1/0){
let o=this.#u(t,e);if(!o)return null;let{sum:i,products:a,scale:c}=o,{ends:l,words:d,weights:f}=this.#a,u=this.#s,
h=new Float32Array(s.length);for(let p=0;p<s.length;p++){let m=s[p],g=0;for(let w=m?l[m-1]:0;w<l[m];w++){let b=d[w],
S=a[b]===0?u[b]:void 0;S&&(a[b]=X(i,S.direction)),g+=f[w]*a[b]}if((h[p]=g*c)>=r)break}return h}#u(t,e){let{isStopWord:s}=this.#t(
e),r=this.#f.sum.fill(0),o=this.#f.products.fill(0),i=this.tables.get(e),a=0,c=!1,l=this.#h(t,e),d=i?.withPhrases(
l)??l;for(let[f,u,h]of d){let p=h??i?.vector(f),m=p?void 0:this.#p(f,e),g=m!==void 0&&!this.#s[m],w=p?[p]:!g&&
i?.relatives(f)||[],b=(p?u:u*ma)/w.length;c||=(w.length>0||g)&&!s(f);for(let S of w)Gs(r,S.direction,b*S.weight);
g?a+=(o[m]=u*this.#c[m])**2:p||(a+=(u*this.#g(0)/2)**2)}return c?{sum:r,products:o,scale:(a+X(r,r))**-.5}:null}#d(t,e){
let{ends:s,words:r,weights:o,totals:i}=this.#a;for(let c=0,l=0;c<r.length;c++)i[c+1]=l+=o[c]*t[r[c]];let a=new Float32Array(
s.length);for(let c=0,l=0;c<s.length;c++){let d=i[s[c]];a[c]=(d-l)*e,l=d}return a}lengthOfSum(t){let e=new Map;
for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#i[i]);
let s=new Float32Array(this.dimensions),r=0;for(let[o,i]of e){let a=this.#s[o]?.direction;a?Gs(s,a,i):r+=i**2}
return Math.sqrt(r+X(s,s))}#h(t,e){let s=this.tables.get(e);return s?s.withParts(Zt(t,s.index.weighting)):Zt(t)}#p(t,e){
let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(
r=>s.has(r))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(
e)??new Map).set(t,s)),this.#n.push(0),s}#g(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#w(t,e,s){
let[r,o]=[this.#o,this.#i],i=0;for(let c=t;c<e;c++){let l=o[c]*=this.#c[r[c]],d=this.#s[r[c]]?.direction;if(d)
Gs(s,d,l);else for(let f=t;f<=c;f++)r[f]===r[c]&&(i+=(f<c?2:1)*l*o[f])}let a=(i+X(s,s)||1)**-.5;for(let c=t;c<
e;c++)o[c]*=a}};var Us=.45,ga=.7,wa=6,Le=(n,t)=>n.length>2&&!L(n)&&t.vector(n)!==void 0;function ba(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function Mr(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(c=>e.vector(c)??[]).map(({direction:c})=>c);if(i.length===1)return i[0];
let a=new Float32Array(e.index.dimensions);for(let c of i)for(let l=0;l<a.length;l++)a[l]+=c[l];return a});return X(
r,r)?X(s,r)/Math.sqrt(X(s,s)*X(r,r)):1}function Te(n,t,e){let s=x(t),r=s.filter(u=>Le(u,e));if(!r.length)return{
...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!x(n.leftOut.join(" ")).some(h=>Le(h,e))?n:{hits:[]},
completions:[]};let o=r.map(u=>e.language.forms(u)),i=new Map,a=new Map,c=(u,h)=>{let p=i.get(`${u} ${h}`)??Mr(
[u],[h],e);return i.set(`${u} ${h}`,p),p};function l({entry:u,rank:h,needles:p}){return h<=N.plural||h===N.near&&
s.length>2&&u.words.length===s.length?!0:r.every((m,g)=>{if(o[g].some(y=>u.words.includes(y)))return!0;let w=u.
words.filter(y=>o[g].some(M=>y.includes(M))),b=w.length||h!==N.near?w:p.filter(y=>!s.includes(y)&&ba(m,y,e)),S=p.
slice(s.length).flatMap(y=>e.language.forms(y)),E=Math.max(...b.map(y=>S.includes(y)?1:c(m,y)));if(E>=(h===N.near?
Us:ga)||(!b.length&&p.includes(m)||E>=Us)&&Mr(s,u.core,e)>=Us)return!0;for(let y of m===s.at(-1)?w:[])y.startsWith(
m)&&a.set(y,(a.get(y)??0)+1);return!1})}let d=n.hits.filter(l),f=[...a].sort((u,h)=>h[1]-u[1]).slice(0,wa).map(
([u])=>u);return{hits:d,corrected:n.corrected&&d[0]&&ae(d[0]),completions:f}}var Sa=30;function Nr(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=Te(n,t,e),a=Te({hits:n.
former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:a,isGuess:!!(r||o||!s.length)}}
function Oa({rank:n,entry:{core:t,words:e}},s){return n<=N.exact||n===N.plural&&(t.length===e.length||x(s).length>
t.length)}var ke=class{#t;#e;#s;#n=R(async()=>{let t=[];for(let e of await this.#e.accepted())await I(),t.push(
xt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async first(t,e){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(e),r=Nr(t,e,s);
if(s?r.hits.length:r.hits[0]?.rank<=N.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)return null;let o=x(
t.corrected),i=x(e).filter(c=>!o.includes(c)),{value:a}=await K(this.#s.tableFor(i));return a&&i.some(c=>Le(c,
a))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let s=await this.#e.terms(),o=t.isGuess&&
!this.#t.volume.leftOut?.includes("description")?$r(e,s):[],{value:i,...a}=await K(this.#r(o.length?o:[{text:e,
object:e}],s));if(!i)return{...t,...a};let{suggester:c,adviser:l}=i;if(o.length&&c.tables.size){let S=o.map(E=>{
let $=l.adviseOn(E);return{...E,classes:$.classes,proposals:vr(E,$,s,this.#t)}});return{hits:[],former:[],parts:S}}
let d=Nr(t,e,c.tables.get(this.#t.language)),f=d.leftOut?[]:d.hits.filter(S=>Oa(S,e)).map(({entry:S})=>S),u=d.
corrected&&!d.leftOut&&!l.isTrade(e)?d.corrected:e,{classes:h,near:p,alternatives:m}=l.advise(u,d.corrected&&u===
e?[]:f);if(!c.tables.size)return{...d,classes:h};let g=new Set(d.hits.map(({entry:S})=>S.term)),w=p.flatMap(({
voter:{entry:S}})=>S&&!g.has(S.term)&&g.add(S.term)?S:[]);if(!d.hits.length&&!w.length&&t.hits[0]?.rank===N.prefix)
return t;let b=w.slice(0,Sa).map(S=>({entry:S,rank:N.near,edits:0,needles:[]}));return{...d,classes:h,alternatives:m,
near:b}}async#r(t,e){let s=await this.#s.suggesterFor(t.flatMap(({text:o,object:i})=>[o,i])),r=new Ae(s,e);return await this.#s.
tableFor(t.flatMap(({object:o,activity:i})=>r.needs(o,i))),{suggester:s,adviser:r}}async inOtherLanguages(t){let e=Object.
keys(this.#t.volume.languages).filter(r=>r!==this.#t.language);return(await Promise.all(e.map(r=>this.#e.terms(
r)))).map(r=>{let{hits:o}=Y(r.labels,t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===
r.language)}}).filter(({hits:r})=>r.length)}async amongAccepted(t,e){let s=await this.#n.get(),r=this.#s.tableAtHand(
t),o=({term:f,words:u})=>`${f.classNumber} ${u}`,i=new Set(e.map(({entry:f})=>o(f))),a=/\d/.test(t)&&P(t,this.#t.
language).toUpperCase(),c=a&&(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===a||f.groups?.some(u=>c.
includes(u));return s.flatMap(f=>{let u=a?f.entries.filter(({term:m})=>l(m)):[],h=u.length||c.length?{hits:u.map(
m=>({entry:m,rank:N.verbatim,edits:0,needles:[]}))}:Y(f,t,{asTyped:!0}),{hits:p}=r?Te(h,t,r):h;return p.filter(
({entry:m})=>!i.has(o(m))).map(m=>({hit:m,labels:f}))}).sort((f,u)=>f.hit.rank-u.hit.rank||f.hit.entry.label.length-
u.hit.entry.label.length)}};var Vs={};T(Vs,{ENCODINGS:()=>xa,encodingOf:()=>Ks});var zs={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},xa=["utf-8","utf-16le","\
utf-16be",...Object.keys(zs)],[Ea,ya]=[2e3,3e4],$a=4;function Ks(n,t){let e=String.fromCharCode(...n.subarray(
0,Ea));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(zs).find(([,c])=>c.split(" ").includes(t.language.
code.slice(0,2))),o=c=>{let l=new TextDecoder(c).decode(n.subarray(0,ya)),d=f=>f.length>=$a&&/[^ -~]/.test(f)&&
!(L(f)&&/[a-z]/i.test(f));return ls(l.match(/[\p{L}\p{M}]+/gu)?.filter(d).join(" ")??"",t)},i=[...r?.slice(0,1)??
[],...Object.keys(zs)],a=i.map(o);return i[a.indexOf(Math.max(...a))]}function Lr(n,t){let e=[...$t(n)];return e.some(({cells:r})=>r.length>1)&&!Ht(e,t)?n.trim():Ys(e)}function Ys(n){
let t=e=>{let s=e.trim().replace(/[^\S\n]+/g," ").replace(/^'(?=[=+\-@])/,"");return s.includes(`
`)&&n[0].cells.length>1?Tr(s):s};return n.map(({cells:e})=>e.map(t).join("	")).join(`
`)}var Tr=n=>`"${n.replaceAll('"','""')}"`;function kr(n){let t=e=>Tr(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var[va,Aa]=[101010256,33639248],[_r,Ma]=[22,65535],Ir=4294967295,wt=class extends Error{};function Na(n){let t=new DataView(
n.buffer,n.byteOffset,n.length),e=a=>t.getUint16(a,!0),s=a=>t.getUint32(a,!0),r=n.length-_r;for(;s(r)!==va;)if(--r<
n.length-_r-Ma)throw new Error("no zip");let o=new Map,i=s(r+16)===Ir?s(s(r-12)+48):s(r+16);for(;s(i)===Aa;){let a=i+
46+e(i+28),c=new TextDecoder().decode(n.subarray(i+46,a)),l=a;for(;l<a+e(i+30)&&e(l)!==1;)l+=4+e(l+2);let[,d,f]=[
24,20,42].map(h=>s(i+h)===Ir?s((l+=8)-4):s(i+h)),u=f+30+e(f+26)+e(f+28);o.set(c.toLowerCase(),{isPacked:e(i+10)>
0,data:n.subarray(u,u+d)}),i=a+e(i+30)+e(i+32)}return o}function Cr(n,t){let e=Na(n),s=t;return async r=>{let o=e.
get(r.toLowerCase());if(!o)return;let i=16384,a=0,c=new ReadableStream({pull:u=>a<o.data.length?u.enqueue(o.data.
slice(a,a+=i)):u.close()}),l=(o.isPacked?c.pipeThrough(new DecompressionStream("deflate-raw")):c).getReader(),
d=new TextDecoder,f="";for(let u=await l.read();!u.done;u=await l.read()){if((s-=u.value.length)<0)throw await l.
cancel(),new wt;f+=d.decode(u.value,{stream:!0})}return f}}var La=5,Ta=2e4,[ka,_a]=[1462,2958465],Ia=/^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/,Ca=/<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g,
Ra={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},_e=n=>n.replace(/&(#?)(\w+);/g,(t,e,s)=>e?String.fromCodePoint(+`\
0${s}`):Ra[s]??t).replace(/_x([\da-f]{4})_/gi,(t,e)=>String.fromCharCode(parseInt(e,16)));async function Jt(n="",t){
let e=n.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,(r,o)=>o.replaceAll("&","&amp;").replaceAll("<","&lt;")),s=0;
for(let[,r,o,i,a]of e.matchAll(Ca)){let c=l=>{for(let[,d,,f]of i.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))if(d===
l)return _e(f);return""};t(r+o,c,i.endsWith("/")?"":a),++s%Ta===0&&await I()}}async function ja(n){let t=[],e=!1;
return await Jt(n,(s,r,o)=>{s==="si"?t.push(""):s.endsWith("rPh")?e=s==="rPh":s==="t"&&!e&&(t[t.length-1]+=_e(
o))}),t}async function Da(n){let t=new Map,e=[],s=!1;return await Jt(n,(r,o)=>{let i=o("numFmtId");r==="numFmt"?
t.set(i,/[dy]/i.test(o("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g,""))):r.endsWith("cellXfs")?s=r==="cel\
lXfs":r==="xf"&&s&&e.push(t.get(i)??Ia.test(i))}),e}function Rr(n){let[,t="",e]=n.match(/^([A-Z]{1,3})(\d+)$/)??
[];return[[...t].reduce((s,r)=>s*26+parseInt(r,36)-9,0)-1,Number(e)]}async function Fa(n,{strings:t,isDateStyle:e,
firstDay:s,spend:r}){let o=[],i=[],[a,c,l,d,f,u]=[0,-1,0,"",!1,!1],h=g=>{if(!g)return;o.at(-1)?.line!==a&&o.push(
{line:a,cells:[]});let{cells:w}=o[o.length-1];r(g.length+Math.max(0,c-w.length)),w[c]=(w[c]??"")+g,l=Math.max(
l,c+1)},p=g=>{if(d==="s")return t[Number(g)].toString();if(d==="b")return g==="1"?"TRUE":"FALSE";let w=d==="n"?
Number(g):NaN;return f&&w>=1&&w<=_a?fe(w+s):_e(g)};await Jt(n,(g,w,b)=>{if(g==="row")[a,c]=[Number(w("r"))||a+
1,-1];else if(g==="c"){let[S]=Rr(w("r"));c=S<0?c+1:S,[d,f]=[w("t")||"n",e[Number(w("s"))]]}else g==="v"&&b?h(p(
b)):g.endsWith("rPh")?u=g==="rPh":g==="t"&&!u?h(_e(b)):g==="mergeCell"&&i.push(w("ref").split(":").flatMap(Rr))}),
r(o.length*l);let m=new Map(o.map((g,w)=>[g.line,w]));for(let[g,w,,b]of i){let S=m.get(w)??o.length,E=o[S]?.cells[g];
for(let $=S+1;E&&o[$]?.line<=b;$++)r(E.length),o[$].cells[g]??=E}return o.map(g=>({...g,cells:Array.from({length:l},
(w,b)=>g.cells[b]??"")})).filter(({cells:g})=>g.some(w=>w.trim()))}async function jr(n,t){let e=Cr(n,La*t),s=await e(
"xl/workbook.xml");if(s===void 0)return;let r=new Map;await Jt(await e("xl/_rels/workbook.xml.rels"),(d,f)=>{let u=f(
"Target").replace(/^(?!\/)/,"/xl/").slice(1);r.set(f("Id"),u).set(f("Type").split("/").at(-1)??"",u)});let o=d=>e(
r.get(d)??""),i=t,a={strings:await ja(await o("sharedStrings")),isDateStyle:await Da(await o("styles")),firstDay:0,
spend(d){if((i-=d)<0)throw new wt}},c=[];await Jt(s,(d,f)=>{d==="sheet"?c.push([f("name"),f("id")]):d==="workb\
ookPr"&&/1|true/.test(f("date1904"))&&(a.firstDay=ka)});let l=[];for(let[d,f]of c){let u=await o(f);if(u===void 0)
throw new Error(`the sheet ${d} is missing`);l.push({name:d,rows:await Fa(u,a)})}return l.filter(({rows:d})=>d.
length)}var Wa=200,Pa={audit_is_xls:/^\xd0\xcf.\xe0/,audit_is_ods:/^PK[^]*opendocument\.spreadsheet/,audit_is_pdf:/^%PDF/,
audit_is_xml:/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/};async function Dr(n,t){
let e=String.fromCharCode(...n.subarray(0,Wa).filter(Boolean)),[s]=Object.entries(Pa).find(([,r])=>r.test(e))??
[];if(s||!/^PK[^ -~]/.test(e))return{refusal:s};try{let r=await jr(n,t);return r?.length?{sheets:r}:{refusal:r?
"nothing_to_check":"audit_workbook"}}catch(r){return{refusal:r instanceof wt?"too_long":"audit_damaged"}}}function Ba(n,t,e){let[s,r]=[ut(n.items),ut(t.items)],[o,i,a]=[s,r,ut(e.items)].map(f=>new Set(f)),c=s.join(`
`)===[...a].join(`
`),l=n.items.filter((f,u)=>i.has(s[u])||!a.has(s[u])),d=t.items.filter((f,u)=>!a.has(r[u])&&!o.has(r[u]));return{
...n,name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:c?t.items:[...l,...d]}}function Fr(n,t,e){
let s=(i,{id:a})=>i.find(c=>c.id===a),r=n.lists.flatMap(i=>{let[a,c]=[s(t.lists,i),s(e.lists,i)];if(!c||a===c)
return i;let l=Ba(i,a??{...c,items:[]},c);return a||l.items.length?l:[]});t.lists.forEach((i,a)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(a,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var Ha={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},Ga={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[Ua,za,Ka]=[.002,.02,.9],Xs=10,[Va,Ya]=[.35,.05],Xa=.6,Wr={within:.2,itself:.99},Za=4,Pr={from:.85,
gain:4},Ie=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function Js(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var Zs=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=Ie(this.unsorted)}},Ce=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?Ha:Ga}async add(t){let e=await this.spaceOf(t);this.#e.
length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.
push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,sums:o}=this.#r(
t,e,s),i=this.#i(r,o,new Set(e.map(({term:u})=>u.classNumber))),{least:a,sure:c,likely:l}=this.scale,d=s?a*Xa:
a;if(!r.some(({likeness:u})=>u>=d))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(u=>u.share>=Ua).
filter(u=>u.share>=za||i[0].share<Ka||u.neighbours[0].likeness>=a).map(u=>{let h=u.share>=l&&u.neighbours[0].likeness>=
c;return Object.assign(u,{confidence:h?"likely":"possible"})});return{votes:i,classes:f,get near(){let u=r.reduce(
(h,{likeness:p})=>p<Wr.itself?Math.max(h,p-Wr.within):h,a);return Ie(r.filter(({voter:h,likeness:p})=>h.entry&&
p>=u))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,
o)??new Float32Array,a=[];for(let c=0,l=this.scale.least;c<i.length;c++)i[c]<l||(a.push({voter:r[o[c]],likeness:i[c]}),
a.length===2*Xs&&(l=Math.min(1,Ie(a).splice(Xs)[0].likeness)));return Ie(a).slice(0,Xs)}hasTextLike(t,e,s){let r=this.#n[e]??
[];return this.#e[0].space.similaritiesWith(t,this.language,r,s)?.some(i=>i>=s)??!1}spaceOf(t){return new Ne(this.
tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);return this.#n.
map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await this.spaceOf(t.map(
r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.
map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,(d,f)=>s(f));for(let[d,{classes:f}]of this.#e.
entries())for(let u=0;u<f.length;u++)l[f[u]]||r[d]?.fill(0,u,u+1)}let o=new Float64Array(this.#s.length),i=0;for(let[
l,d]of r.entries())d&&(i=Math.max(i,n.#o(d,this.#e[l].classes,l?o.slice():o)));let a=Math.max(Ya,Math.min(i,Pr.
from)-Va),c=[];for(let[l,d]of r.entries()){if(!d)continue;let{voters:f}=this.#e[l];for(let u=0;u<d.length;u++)
d[u]>a&&!(e.length&&e.includes(f[u].entry))&&c.push({voter:f[u],likeness:d[u]})}return{neighbours:[...e.map(l=>({
voter:Js(l),likeness:1})),...c],sums:o}}static#o(t,e,s){let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=
i,i>r&&(r=i)}return r}#i(t,e,s){let{from:r,gain:o}=Pr,i=[];for(let f of t){let{likeness:u,voter:{classNumber:h}}=f,
p=i[h]??=new Zs(h),m=e[h]/this.#s[h]||0,g=Math.max(0,u-r)/(1-r);p.share+=Math.exp((u-1)/this.scale.temperature+
this.scale.centre*m+o*g),p.unsorted.push(f)}let a=i.filter(Boolean),c=()=>a.reduce((f,{share:u})=>f+u,0),l=c();
for(let f of a)s.has(f.number)&&(f.share+=Za*l);let d=c();for(let f of a)f.share/=d;return a.sort((f,u)=>u.share-
f.share)}};var Re=class{#t;#e;#s=new Map;constructor(t,e){this.#t=e,this.#e=new Set(t);for(let s of t.toSorted().reverse())
this.#s.set(e.stem(s),s)}of(t,e=this){if(t.length>60)return[];let s=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let c=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of s.sort(
(d,f)=>d.parts.length-f.parts.length)){let d=c.map(u=>t.slice(l.end,u)),f=this.#n(d,e);if(f){if(i===t.length)return[
...l.parts,f];s.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,a)=>t.slice(a)).slice(3,-4),o=this.#n(
r,e);return o?[o]:[]}#n(t,e){for(let s of t.filter(({length:r})=>r>=3)){if(this.#e.has(s)||e.#e.has(s))return s;
let r=this.#t.stem(s),o=this.#s.get(r)??e.#s.get(r);if(o)return o}}};var Ja="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Br=Uint8Array.from({length:128},(n,t)=>Ja.
indexOf(String.fromCharCode(t))),Qa={letters:5,share:.5},qa=/^[a-z\d]{1,2}$/,tc=.7,je=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Set;#i=new Map;#a=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#l(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#c(
t);e>=0&&e===this.#c(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#l(t).size===0}#l(t){let e=t.
filter(s=>!this.#e.has(s)&&!qa.test(s)).map(s=>this.#c(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#c(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=e.split(" ");this.#s.set(t,r),this.#i.delete(
typeof t=="number"?t:-1);let o=this.index.dimensions/2+1;r.forEach((i,a)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.
slice(a*o,(a+1)*o))})}async loadPhrases(){if(!this.index.hasPhrases)return;let{phrases:t,vectors:e,trades:s}=await this.#t.
loadData(`words/${this.language.code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.
replace("?",""),e.slice(i*r,(i+1)*r)),this.#r.add(o.replace("?","").split(" ").at(-1)),o.endsWith("?")&&this.#o.
add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let a of i)this.#a.set(a,o)}#f(t){return t.map(e=>this.
language.stem(e)).join(" ")}tradeOf(t){return this.#a.get(this.#f(t))}isUnsureOf(t){return this.#o.has(this.#f(
x(t)))}endsInPhrase(t){let e=x(t).filter(s=>!/^services?$/.test(s));return[2,3].some(s=>this.#n.has(this.#f(e.
slice(-s))))}withParts(t){if(!this.language.joints.length)return t;let e=s=>v(this.#i,s,()=>{let r=s<0?["core",
"accepted"]:[s];return new Re(r.flatMap(o=>this.#s.get(o)??[]),this.language)});return t.flatMap(([s,r])=>{let o=this.
vector(s)?[]:e(-1).of(s,e(this.#c(s)));return[...o.slice(0,-1).map(a=>[a,r*tc]),[o.at(-1)??s,r]]})}withPhrases(t){
if(!this.#n.size)return t;let e=t.map(([o])=>this.language.stem(o)),s=o=>o.reduce((i,[,a])=>i+a,0),r=[];for(let o=t.
length,i;o>0;o-=i){let a=u=>e.slice(o-u,o).join(" ");i=(this.#r.has(e[o-1])?[3,2]:[]).find(u=>u<=o&&this.#n.has(
a(u)))??1;let l=i>1&&this.#n.get(a(i));if(!l){r.push(t[o-1]);continue}let d=t.slice(o-i,o),f=d.map(([u])=>u).join(
" ");r.push([f,s(d)/s(Zt(f,this.index.weighting)),this.#u(l)])}return r}vector(t){let e=this.#e.get(t);if(typeof e==
"object")return e;e&&this.#e.set(t,this.#u(e));let s=this.language.forms(t).find(r=>this.#e.has(r));return s?this.
vector(s):void 0}relatives(t){let{letters:e,share:s}=Qa,r=this.#s.get(this.#c(t))??[];for(let o=t.length;o>=Math.
max(e,s*t.length);o--){let i=t.slice(0,o),a=r.filter(c=>c.startsWith(i));if(a.length)return a.flatMap(c=>this.
vector(c)??[])}return[]}#u(t){let{dimensions:e,levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(
e),a=new Uint8Array(e/2),c=0;for(let d=0;d<e;d++){let f=a[d>>1]=Br[t.charCodeAt(1+(d>>1))];i[d]=s[d&1?f&7:f>>3],
c+=i[d]**2}let l=c**-.5;for(let d=0;d<e;d++)i[d]*=l;return{direction:i,codes:a,scale:l,weight:Math.exp((Br[t.charCodeAt(
0)]-r)/o)}}};var ec=500,De=class{#t;#e;#s=R(async()=>{let t=s=>je.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=R(()=>this.#o());#r=R(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%ec===0&&await I();for(let i of Xt(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=Xt(t);K(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&K(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(Xt(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(c=>Promise.
all([...c.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([c,l,d,f,u])=>{let h={inClass:c,role:l,language:d,
text:f};return u.map(([p,m=f])=>({text:m,language:d,classNumber:p,item:h}))}),i=new Ce(await this.#s.get(),this.#t.
language,this.#e.languageOf);await I();let a=s.labels.entries.map(Js);return await I(),await i.add([...a,...o]),
i}};function sc(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new re(n,s),o=new De(n,r),i=new ke(n,r,o),a=new $e(n,r,o),{languageOf:c}=r,l=c(n.language),d=()=>{
let f=r.termsAtHand();return f?Pt(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:x,spellings:z,isUnspaced:L,forms:(f,u)=>c(u).forms(f)},query:{answer:(f,u,h)=>Sr(f,u,h,e),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:I,tableFor:o.tableFor.bind(o),suggesterFor:o.suggesterFor.
bind(o)},fates:{isNarrowed:B,isTouched:G},pasted:{parse:(f,u)=>Ut(f,{language:l,...u})},check:{run:a.run.bind(
a),ofLines:a.ofLines.bind(a),alarmsOf:lr,asListItem:a.asListItem.bind(a),asListItems:a.asListItems.bind(a),isSameGoods:a.
isSameGoods.bind(a),inSlices:V,MOST_ITEMS:ye,MOST_CHARACTERS:Fs},Verdicts:class extends Mt{static ALL=or;static NEEDING_ATTENTION=Yt;static captionOf=f=>n.
t(ir(f));constructor(f,u,h,p){super({index:f,former:u,headings:h,accepted:p,citation:t,languageOf:c})}},draft:{
lines:(f,u,h)=>dr(f,u,h,c),touched:(f,u)=>hr(f,[n.language,u],Object.keys(e),r),byClass:(f,u,h)=>pr(f,u,h,c),coverage:hn,
asText:(f,u,h)=>gr(f,e[u],h)},edits:{namesOf:ut,wordingsIn:wn,lacking:ie.bind(null,c),replaced:bn.bind(null,c),
withText:Sn.bind(null,c),coverChanges:On.bind(null,c)},listFormats:{...rs,asDeleted:ur,deletedFrom:fr.bind(null,
n),undone:Fr,shelfFrom:ts.bind(null,n),asFile:es.bind(null,n),fromFile:ss.bind(null,n),fromFragment:Dt.bind(null,
n)},filing:{asFragment:wr.bind(null,n),fromFragment:(f,u)=>br(n,f,u,r.formerAtHand())},fileFormats:{decoded(f){
let u=Ks(new Uint8Array(f),d());return u&&new TextDecoder(u).decode(f)},csvAsPasted:f=>Lr(f,d()),asCsv:kr,asPasted:Ys,
opened:Dr}}}var Fe=Reflect.get(globalThis,"nicepress");Fe?.inflections&&!Fe.indexes&&Object.assign(Fe,sc(Fe));nicepress.engineModules??={"engine/audit/dates.js":{...ps},"engine/check/drafting.js":{...Xe},"engine/history/\
fates.js":{...Ns},"engine/history/history.js":{...js},"engine/history/losses.js":{...Cs},"engine/maps.js":{...Be},
"engine/parse/lexicon.js":{...fs},"engine/parse/specification.js":{...As},"engine/tables/columns.js":{...xs},"\
engine/tables/encodings.js":{...Vs},"engine/tables/pairs.js":{...bs},"engine/tables/rows.js":{...Es},"engine/t\
ables/titles.js":{...gs},"engine/waiting.js":{...qe},"engine/words/language.js":{...ze},"engine/words/phrase.j\
s":{...Ts},"engine/words/text.js":{...Ge}};})();
