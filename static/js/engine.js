// Made from engine/ by `npm run bundle`.
(()=>{var Xr=Object.defineProperty;var T=(n,t)=>{for(var e in t)Xr(n,e,{get:t[e],enumerable:!0})};var Ze={};T(Ze,{claimedPartsOf:()=>Xe,claimsAsItStands:()=>Ye,explanationOf:()=>Ve,leaningOf:()=>Ft,sellingWordOf:()=>ot,
serviceAbout:()=>Pt});var[Zr,Jr]=[600,3],Qr=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${Zr}}[)\uFF09\\]\u3011}]`,
"g");function k(n,t){if(!t.test(n))return[n];let e=n;for(let o=0;o<Jr&&/[(（[【{]/.test(e);o++)e=e.replace(Qr,
i=>"x".repeat(i.length));let s=0;return[...[...e.matchAll(new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.
index+o[0].length)-o[0].length)),n.slice(s)]}var Ke={};T(Ke,{LONGEST_WORD:()=>Wt,Language:()=>ie,languagesOf:()=>ze,perLanguage:()=>C});var He={};T(He,{fileUnder:()=>A,remembered:()=>$,withLast:()=>Dt});function $(n,t,e){let s=n,r=s.get(t);return r===
void 0&&!s.has(t)&&s.set(t,r=e()),r}function A(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}function Dt(n){let t;return e=>(t=
t?.text===e?t:{text:e,value:n(e)}).value}var Ge={};T(Ge,{distance:()=>rt,fold:()=>x,isUnspaced:()=>L,spellings:()=>z,verbatim:()=>P,withoutEnd:()=>St,wordsOf:()=>S});
var cn={\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",
\u03C2:"\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\
\u06A9\u06AA",\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",
s:"\u0455",\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\
\u09F0",\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},qr=new RegExp(`[${Object.keys(cn).join(
"")}]`,"g"),to=/.{1,500}/gsu,Ue=/[\p{L}\p{N}\p{M}]+/gu,eo=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx\
=Arabic}\\p{scx=Hebrew}]","gu"),so=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,
no=/[ァ-ヶ]/g,ln=/[^\0-\x7f]/,an=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),L=n=>so.test(
n);function x(n){let t=n.toLowerCase();return ln.test(t)?t.normalize("NFKD").toLowerCase().replace(eo,"").replace(
qr,e=>cn[e]).replace(no,e=>String.fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),
ro):t}function ro(n){let t=n.codePointAt(0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-
e-1));)e++;return String(e%10)}function z(n){let t=s=>Array.from(an.segment(s),({segment:r})=>r);return(n.normalize(
"NFC").match(Ue)??[]).flatMap(s=>an&&L(s)?(s.match(to)??[]).flatMap(t):s)}function S(n){return ln.test(n)?L(n)?
z(n).flatMap(t=>x(t).match(Ue)??[]):x(n).match(Ue)??[]:n.toLowerCase().match(/[a-z\d]+/g)??[]}function P(n,t){
let e=n.normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s{2,}|[^\S ]/g," ").trim()}function St(n,t){let e=n.length;for(;e>0&&t.test(n[e-1]);)e--;return n.
slice(0,e)}function rt(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.length&&n[s]===t[s];)
s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,a)=>rt(n.slice(
s+i),t.slice(s+a),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):e)}var fn=String.raw`[\p{L}\p{M}\p{N}]`,oo={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},hn=n=>n.replace(/[-* './^]/g,t=>oo[t]??`\\${t}`),un=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!L(n);function dn(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(c=>un(c[0])===s&&un(c.slice(-1))===r),
[i,a]=[s?`(?<!${fn})`:"",r?`(?!${fn})`:""];return o.length?`${i}(?:${o.map(hn).join("|")})${a}`:[]}).join("|")||
"(?!)"})`}var oe=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(x)])].sort((i,a)=>a.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${dn(r)})`:"";this.phrases=
t,this.words=`(?:${o}${dn(s)})`,this.letters=`(?:${o}(?:${s.map(hn).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var io=3,Wt=100,pn=2e4,ie=class{#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#i;constructor(t,e){this.code=t,this.#t=
{prefixes:[],shortest:0,...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.
keys()].map(({length:i})=>i)),this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=new Map;
for(let i of e.denials??[])A(this.denials,i[0][0],i);let[s,r]=[new Set(e.stops),new Set(e.links)],o=(e.denials??
[]).flatMap(([i,a])=>a?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),this.endsOpening=i=>r.has(i)&&
!o.includes(i)}list=(...t)=>$(this.#o,t.length>1?String(t):t[0],()=>new oe(t.flatMap(e=>this.#t.lists?.[e]??[])));text=t=>this.#t.
lists?.[t]?.[0]??"";stem(t){return t.length>Wt?t:(this.#r.size>pn&&this.#r.clear(),this.#r.get(t)??$(this.#r,t,
()=>this.#a(t)))}#a(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<e.length;s++){let r=this.#e.get(
e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).slice(1)}return t}forms(t){return t.
length>Wt?[t]:(this.#n.size>pn&&this.#n.clear(),$(this.#n,t,()=>[...new Set([t,...this.#t.loose?this.#c(t):this.#l(
t)])]))}respelt(t){return this.#i??=ao(this.code),this.#i.reduce((e,[s,r])=>e.replaceAll(s,r),t)}#l(t){let e=this.
stem(t),s=`^${e}`,r=[];for(let[i,a]of this.#e)s.endsWith(a)&&r.push((s.slice(0,s.length-a.length)+i).slice(1));
let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,a)=>o(i)-o(a))}#c(t){let e=[
"",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(c=>s.filter(l=>c.startsWith(
l)).map(({length:l})=>c.slice(l))).flatMap(c=>e.filter(l=>c.endsWith(l)).map(({length:l})=>c.slice(0,c.length-
l))),a=[...new Set(i)].filter(({length:c})=>c>=io).flatMap(c=>e.map(l=>c+l));return[...r,...a.flatMap(c=>s.map(
l=>l+c))]}};function ao(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"base"});return Array.
from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=x(s);return(/^[a-z]$/.test(r)?[`${r}e`,r+
r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function ze(n){let t=new Map,e=s=>new ie(s,{...n[s],lists:{...n.mul?.
lists,...n[s]?.lists}});return s=>$(t,s,()=>e(s))}function C(n){let t=new WeakMap;return e=>$(t,e,()=>n(e))}var co=6,xt=C(({list:n})=>{let t=(i,a="iu")=>new RegExp(i,a),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${co}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function Ft(n,t,e){let{list:s,isStopWord:r}=e,o=x(n);if(xt(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),a=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[c,l]=[s("drafting.parts"),s("drafting.advice")],d=E=>t!=="services"&&c.has(E)||
t!=="goods"&&l.has(E),f=E=>!(r(E)||/^\d+$/.test(E)||a.has(E)||i.has(E)||d(E)),u=i.findIn(o);if(!u&&(t==="servi\
ces"||!c.findIn(o)))return{own:n};let p=S(o.slice(0,u?.index)),h=u?o.slice((u.index??0)+u[0].length):"",m=s("d\
rafting.their").has(u?.[0]??"")&&S(h).some(f);if(!p.some(f)&&!m)return{role:"dependent",own:""};if(!u)return{own:n};
let g=k(n,xt(e).clauses),w=g.findIndex(E=>i.findIn(x(E))),b=g.slice(0,w).findLastIndex(E=>S(E).some(f));if(b<0)
return{own:p.filter(f).join(" ")||n};let O=g.slice(0,b+1).reduce((E,y)=>n.indexOf(y,E)+y.length,0);return{own:n.
slice(0,O)}}function Pt(n,t){let e=[...`${n} `.matchAll(xt(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}var Ve=(n,t)=>x(n).match(xt(t).explanation)?.slice(1).find(Boolean),ot=(n,t)=>t.list("drafting.selli\
ng").findIn(x(n))?.[0];function Ye(n,t,e){let{list:s,isStopWord:r}=e,o=m=>S(m).filter(g=>!r(g)&&!s("phrases.se\
rvices").has(g)).map(g=>e.stem(g)).join(" "),i=x(n).slice(0,s("phrases.examples").findIn(x(n))?.index),a=m=>r(
m)||/^\d+$/.test(m)||s("drafting.joining","drafting.all").has(m),c=k(i,/,/).filter(m=>!S(m).every(a)).join(","),
l=o(t);if(o(c)===l)return!0;if(s("phrases.namely","phrases.being").findIn(c))return!1;let d=k(c,xt(e).members).
filter(m=>m.trim()),f=d.findIndex(m=>o(m)===l&&!m.trim().endsWith("-")),u=e.hasHeadFirst?d.slice(f+1):d.slice(
0,f),p=m=>!/\s/.test(m.trim())||!o(m).includes(" "),h=m=>!p(m)&&S(m).some(r);return f>=0&&u.every(p)&&!d.slice(
f+1).some(h)}function Xe(n,t){let{limitation:e,denial:s,commas:r,members:o}=xt(t),i=k(n,r),a=(f,u)=>e.test(f)&&
s.test(f)&&(!u||t.list("drafting.aforesaid").findIn(f)),c=i.map(f=>x(f.trim())).findIndex(a),l=i.slice(0,c<0?void 0:
c+1).map(f=>k(f,s)[0].trim()).filter(Boolean),d=l.flatMap(f=>k(` ${f}`,o)).map(f=>f.trim());return{claim:l.join(
", "),members:l,parts:d.filter(Boolean)}}var mn=n=>x(n).replace(/\s/g,""),ae=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,a,c,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:a,address:c,members:l}));for(let s of this.
parts){A(this.#t,mn(s.code),s);for(let r of s.members)A(this.#e,r,s)}}named(t){return this.#t.get(mn(t))??[]}of(t){
return this.#e.get(t)??[]}};function gn(n,t,e){let s=new Map(e.map(c=>[`${c.classNumber} ${c.labels[0]}`,c.groups??
[]])),r=new Map,o=[];for(let{term:c,classNumber:l,label:d}of n.filter(f=>f.classNumber)){let f=c?t.groups?.of(
c.number):s.get(`${l} ${d}`);f?.length||o.push(d);for(let u of f??[])r.set(`${u.grouping} ${u.code}`,u)}let i=new Map,
{compare:a}=new Intl.Collator("en",{numeric:!0});for(let c of[...r.values()].sort((l,d)=>a(l.code,d.code)))A(i,
c.grouping,c);return{byGrouping:i,without:o}}var[at,Bt,qe]=[3,2,1],Je=0,[Qe,lo]=[400,12],it={twoErrors:9,twoMoves:6,singular:5,part:3,formAsPart:4,innerPart:5},
Et={swapped:.8,doubled:.9,singular:1.4,movedTwice:1.5};function wn(n){let t=0;for(let e=0;e<n.length;e++)t|=1<<
n.charCodeAt(e)%30;return t}function fo(n,t,e,s){let r=e&&n.length>=it.twoMoves?2:s,o=rt(n,t,r);if(o>r)return 1/0;
if(!e)return o;if(o>1)return Et.movedTwice;let[i,a]=[n,t].map(c=>c.replace(/(.)\1/g,"$1"));return i===a?Et.doubled:
n.length===t.length?Et.swapped:o}var yt=class{entries=[];vocabulary=new Map;#t;#e;#s;#n;#r=new Map;#o=new Map;#i=new Map;#a;constructor(t,e,{
isStrict:s=!1}={}){this.language=e,this.#t=s;let r=[],o=[],i=0;for(let{label:a,term:c}of t){let l=S(a),d=a.includes(
"[")?S(a.replace(/\[.*?\]/g," ")):l,f=l.length*1e4+a.length;this.entries.push({label:a,term:c,words:l,core:d,verbatim:P(
a,e.code),start:i,wordiness:f});for(let u of l)r.push(i),i+=u.length,this.vocabulary.set(u,(this.vocabulary.get(
u)??0)+1);r.push(i++),o.push(l.join(""))}this.#e=`${o.join(`
`)}
`,this.#s=new Uint8Array(i+1);for(let a of r)this.#s[a]=1;this.#n=new Uint32Array(i),this.entries.forEach(({start:a},c)=>this.#n.
fill(c,a,this.entries[c+1]?.start??i))}holders(t){return this.#f(t).map(e=>this.#n[e])}qualities(t){return this.#o.
size>Qe&&this.#o.clear(),$(this.#o,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#d(t,(o,i,a)=>{
let c=this.#n[o];a===Je?s.push(c):a>e[c]&&(e[c]=a),r||=a!==Je}),!r)for(let o of s)e[o]=Bt;return r||s.length?e:
null})}nearWords(t){return this.#i.size>Qe&&this.#i.clear(),$(this.#i,t,()=>{let e=t.length>=it.twoErrors?2:1,
s=this.language.forms(t),r=wn(t),o=[];this.#a??=[...this.vocabulary].map(([i,a])=>({candidate:i,uses:a,bits:wn(
i)}));for(let{candidate:i,uses:a,bits:c}of this.#a){let l=r&~c;for(let f=0;f<e;f++)l&=l-1;if(l||s.includes(i))
continue;let d=fo(t,i,r===c,e);if(d>1&&this.#l(t,i)){let f=i.slice(0,-1);this.vocabulary.has(f)||o.push({word:f,
edits:Et.singular,uses:a})}else d<1/0&&o.push({word:i,edits:d,uses:a})}return o.sort((i,a)=>i.edits-a.edits||a.
uses-i.uses).slice(0,lo)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;for(let a of e){let c=[];
this.#d(a,(f,u,p)=>c.push({from:f,to:u,quality:p}),t.start,s);let l=Math.max(...c.map(({quality:f})=>f)),d=c.filter(
({quality:f})=>f===l);for(let{from:f,to:u}of l===at?d:d.slice(0,1))for(let p=f;p<u;p++)r.add(p)}let o=[],i=t.start;
for(let a of t.label){let c=S(a).join("").length,l=c>0&&r.has(i),d=o.at(-1);d?.[1]===l?d[0]+=a:o.push([a,l]),i+=
c}return o}#l(t,e){if(t.length<it.singular||Math.abs(e.length-1-t.length)>1)return!1;let s=e.slice(0,-1);return rt(
t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#c(t,e,s){let r=this.#e.slice(e,s),o=[];for(let i=r.
indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#f(t){this.#r.size>Qe&&this.#r.clear();let e;for(let r=Math.
min(t.length,Wt);r>1&&!e;r--)e=this.#r.get(t.slice(0,r));let s=e?.filter(r=>this.#e.startsWith(t,r))??this.#c(
t,0,this.#e.length);return t.length>1&&this.#r.set(t,s),s}#u(t,e){return this.language.joints.length>0&&!this.#s.
subarray(Math.max(0,t-it.part+1),t).includes(1)&&(this.#s[e]===1||e-t>=it.innerPart)}#d(t,e,s=0,r=this.#e.length){
let o=s===0&&r===this.#e.length,i=this.#s,a=L(t),c=a||/[^\0-\u2e7f]|^[\u1100-\u11ff]/.test(t),l=t.length>=it.part||
c,d=this.#t&&!c&&!/^\d+$/.test(t),f=this.language.respelt(t);for(let u of this.language.forms(t)){let p=u===t;
for(let h of o?this.#f(u):this.#c(u,s,r)){let m=h+u.length,g=0;for(let w=h+1;w<m&&!g;w++)g=i[w];i[h]&&i[m]?e(h,
m,at):g&&!a?i[h]&&p&&e(h,m,Je):i[h]?(p||u===f)&&e(h,m,Bt):l&&(!d||this.#u(h,m))&&(p||i[m]&&(u.length>=it.formAsPart||
u===f))&&e(h,m,qe)}}}};var ts={};T(ts,{attempt:()=>K,inSlices:()=>V,once:()=>R,pause:()=>I});function R(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var K=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),I=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function V(n,t,e){for(let s=0;s<n.length;){if(await I(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var ct=45,j=n=>Number(n.slice(0,2));function $t(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new yt(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var ce=class{#t;#e;#s=new Map;#n=new Map;#r=R(async()=>this.#t.
volume.hasGroups?new ae(await this.#t.volumeData("groups")):void 0);#o=R(()=>this.#a());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=ze(t.inflections)}terms(t=this.#t.language){return $(this.#s,t,()=>R(()=>this.#i(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>$t(await this.#t.
volumeData("former",t),this.languageOf(t));return $(this.#n,t,()=>R(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#i(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([c,...l])=>{
let d=String(o+=c).padStart(6,"0"),f=s.later?.[d];return{number:d,labels:l,classNumber:j(d),language:s.fallbacks[d]??
t,later:f}}),a=new Map(i.map(c=>[c.number,c]));return Object.assign($t(i,this.languageOf(t)),{classes:s.classes,
byNumber:a,groups:r})}async#a(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(a,c)=>`\
accepted-${c}`),r=await Promise.all(s.map(a=>this.#t.volumeData(a))),o=(await this.#r.get())?.parts??[],i=([a,
c,l,d])=>l.map(f=>{let[u,p,h]=typeof f=="string"?[f,""]:f;return{list:a,code:p,labels:[u],classNumber:c,language:t,
page:d,groups:h?.map(m=>o[m])}});return r.map(a=>a.flatMap(i))}};var os={};T(os,{asFile:()=>ss,asFragment:()=>rs,asStored:()=>po,fromFile:()=>ns,fromFragment:()=>Ht,identityOf:()=>F,
isDamaged:()=>ho,keyOf:()=>le,listFrom:()=>lt,parsed:()=>J,shelfFrom:()=>es});var le=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,F=n=>`${le(n)} ${n.label}`,Z=n=>typeof n==
"string"?n:"";function uo(n,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(n?.language)?n.language:t.language,
s={label:Z(n?.label),language:e,version:Number(n?.version)||t.year,...n?.from&&{from:Z(n.from)},...n?.was&&{was:Z(
n.was)},...Array.isArray(n?.dismissed)&&{dismissed:n.dismissed.map(Z)}},r=Number.isInteger(n?.classNumber)&&n.
classNumber>0?n.classNumber:null;return(n?.kind??"official")==="official"?/^\d{6}$/.test(Z(n?.number))?{kind:"\
official",number:n.number,...s}:null:s.label?n.kind!=="accepted"||!r?{kind:"own",classNumber:r,...s}:{kind:"ac\
cepted",classNumber:r,list:Z(n.list),code:Z(n.code),...s}:null}function lt(n,t){let e=Array.isArray(n?.items)?
n.items:[],s=n?.order==="own"?"own":"alphabetical";return{name:Z(n?.name),order:s,items:e.flatMap(r=>uo(r,t)??
[])}}function J(n){try{return JSON.parse(n??"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var ho=n=>!!n&&
!Array.isArray(J(n)?.lists);function es(n,t,e){let s=J(t),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[
{}]).map((a,c)=>({...lt(a,n),id:String(a?.id??c)})),i=a=>lt({items:J(a)?.terms},n).items;if(e!==(s?.migrated??
null)){let a=new Set([...o[0].items,...i(s?.migrated)].map(le));o[0].items.push(...i(e).filter(c=>!a.has(le(c))))}
return{lists:o,position:o[s?.position]?Number(s.position):0,migrated:e}}var po=n=>JSON.stringify({format:2,...n});
function ss(n,{name:t,order:e,items:s}){let r={nicepress:"list",format:1,sample:n.volume.sample,name:t,order:e,
items:s};return`${JSON.stringify(r,null,1)}
`}function ns(n,t){let e=J(t.replace(/^\ufeff/,"")),s=lt(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function rs({name:n,order:t,items:e}){let s=e.
map(a=>({...a,from:void 0,was:void 0,dismissed:void 0})),r=s.map((a,c)=>Object.fromEntries(Object.entries(a).filter(
([l,d])=>s[c-1]?.[l]!==d))),o=new TextEncoder().encode(JSON.stringify({format:2,name:n,order:t,items:r}));return`\
#list=${btoa(Array.from(o,a=>String.fromCharCode(a)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll(
"=","")}`}function Ht(n,t){let e=t.replace(/[\s=]/g,"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(
e)||e.length%4===1)return null;let s=J(new TextDecoder().decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));
if(!Array.isArray(s?.items))return null;let r={},o=s.items.map(i=>r={...r,...i});return lt({...s,items:o},n)}var ft=n=>n.kind==="official"?j(n.number):n.classNumber,mo=C(()=>new Map);function ut(n,{kind:t,label:e,language:s}){
if(t==="official")return!1;let r=n(s);return $(mo(r),e,()=>!!(r.list("drafting.aforesaid").findIn(x(e))||Ft(e,
void 0,r).role))}function is(n){let t=new Map;return n.map(e=>`${t.set(e,(t.get(e)??0)+1).get(e)} ${e}`)}var dt=n=>is(
n.map(F)),On=n=>k(n.trim().replace(new RegExp("(?<!\\.\\p{L})[.\u3002]$","u"),""),/[;；؛]/u).map(t=>t.replace(
/\s+/g," ").trim()).filter(Boolean);function fe(n,t,e){let s=new Set(t.map(F)),r=new Map;return e.filter(o=>{let[
i,a]=[F(o),r.get(ft(o))],c=ut(n,o);if(a?.has.has(i)||s.has(i)&&!(c&&a))return!1;let l=a?.isLeaning===c?a.has:new Set;
return r.set(ft(o),{isLeaning:c,has:l.add(i)}),!0})}function Sn(n,t,e,s){let[r,o]=[t[e],t.toSpliced(e,1)],i=r.
from&&{from:r.from,was:r.was??F(r)},a=t.slice(0,e).findLast(f=>ft(f)===ft(r)),c=o.filter(f=>f===a||!ut(n,f)),l=fe(
n,c,s).map(f=>({...f,...i})),d=f=>ft(f)===ft(r);return[...o.toSpliced(e,0,...l.filter(d)),...l.filter(f=>!d(f))]}
function go(n,t,e){let s=new Set(e.flatMap(a=>[a.label,F(a)])),r=e.filter(a=>!ut(n,a)).length,o=new Map;for(let a of t)
a.from&&!ut(n,a)&&A(o,a.from,a);return[...o].map(([a,c])=>{let l=c.filter(({label:d,was:f=""})=>s.has(d)||s.has(
f)).length;return{mark:a,count:l===c.length||l*2>=Math.max(c.length,r)?l:0}}).filter(({count:a})=>a).sort((a,c)=>c.
count-a.count)[0]?.mark}function xn(n,t,e,s){let r=go(n,t,e)??s,o=t.filter(h=>h.from!==r),i=new Set(t.filter(h=>h.
from===r)),a=new Map;for(let h of i)for(let m of[h.was,F(h)])m&&A(a,m,h);let c=e.flatMap(h=>{let m=a.get(F(h))?.
filter(w=>i.has(w))??[],g=m[0]?.was?m.filter(({was:w})=>w===m[0].was):m.slice(0,1);for(let w of g)i.delete(w);
return g.length?g:{...h,from:r}}),l=[...i].filter(({was:h})=>h),d=t.findIndex(h=>h.from===r),f=fe(n,o,[...c,...l]),
u=new Set(t),p=new Set([...o,...f].map(F));return{items:d<0?[...o,...f]:[...o.slice(0,d),...f,...o.slice(d)],isUpdate:d>=
0,added:f.filter(h=>!u.has(h)),dropped:[...i].filter(h=>!p.has(F(h)))}}function bn(n,t){let e=new Map,s=new Map;
return dt(t).forEach((r,o)=>{let[i,a]=[t[o],ft(t[o])];if(!ut(n,i))return A(e,a,i);s.set(r,{item:i,covered:new Map(
e.get(a)?.map(c=>[F(c),c]))})}),s}function En(n,t,e){let[s,r]=[bn(n,t),new Set(t.map(F))];return[...bn(n,e)].flatMap(
([o,{item:i,covered:a}])=>{let c=s.get(o)?.covered,l=[...a].flatMap(([f,u])=>(c?!c.has(f):r.has(f))?u:[]),d=[...c??
[]].flatMap(([f,u])=>a.has(f)?[]:u);return l.length||d.length?{item:i,gained:l,lost:d}:[]})}var ds={};T(ds,{countKnownWords:()=>us,lexiconOf:()=>zt,tellingWords:()=>ue});var M={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},wo={[qe]:M.part,[Bt]:M.prefix,[at]:M.
whole},[cs,bo]=[40,3],vt={swap:3,typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},vn={apart:.1,abbreviated:.5},
Oo=2,So=new WeakMap;function xo(n,t){return $($(So,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function At(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+bo,t.length);o++){let i=t.slice(r,o+1).join(""),a=n.qualities(i);if(!a)break;s.push(
i);for(let c=r;c<=o;c++){let l=e[c];e[c]=l?xo(l,a):a}}return{qualities:e,needles:s}}function Eo(n,t,e){if(n.words.
join("")===t)return M.exact;if(n.core.join("")===t)return M.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?M.plural:void 0}function as(n,t,e){
let{qualities:s,needles:r}=At(n,t);if(!s.every(u=>u!==null))return[];let{entries:o,language:i}=n,a=t.join(""),
c=P(e,i.code),l={joined:i.forms(a),each:t.map(u=>i.forms(u))},d=L(a),f=[];for(let u=0;u<o.length;u++){let p=at;
for(let g=0;g<s.length&&p;g++)p=Math.min(p,s[g][u]);if(!p)continue;let h=o[u],m=wo[p];h.verbatim===c?m=M.verbatim:
(p===at||d)&&(m=Eo(h,a,l)??m),f.push({entry:h,rank:m,edits:d&&!h.words.join("").includes(a)?vn.apart:0,needles:r})}
return f}function yo(n,t){return/\d/.test(t)||t.length<vt.swap?[]:t.length>=(n.vocabulary.has(t)?vt.knownTypo:
vt.typo)?n.nearWords(t):n.qualities(t)?[]:n.nearWords(t).filter(({edits:e})=>e===Et.swapped)}function yn(n,t){
let{qualities:e}=At(n,t),s=t.map(i=>yo(n,i).map(a=>({...a,forms:n.language.forms(a.word)}))),r=s.flat().flatMap(
({forms:i})=>i.filter(a=>n.vocabulary.has(a)));return[...new Set([...new Set(r)].flatMap(i=>n.holders(i)))].flatMap(
i=>{let a=n.entries[i],c=[],l=0;for(let d=0;d<t.length;d++){if(e[d]?.[i]){c.push(t[d]);continue}let f=s[d].find(
({forms:u})=>a.words.some(p=>u.includes(p)));if(!f)return[];l+=f.edits+(n.vocabulary.has(t[d])?1:0),c.push(f.word)}
return l>0&&l<=Math.max(Oo,t.length)?{entry:a,rank:M.near,edits:l,needles:c}:[]})}function $o(n,[t,...e]){if(e.
length||t.length<vt.abbreviated||n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.
filter(({core:r})=>r.length===2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:M.near,edits:vn.abbreviated,
needles:r.core}))}function vo(n,t){let e=0;return n.split(/\s+/).flatMap(s=>{let r=S(s),o=r.filter(()=>!t.includes(
e++));return o.length&&o.length===r.length?s.replace(/[,;]$/,""):o})}function Ao(n,t){let{qualities:e}=At(n,t),
s=t.flatMap((o,i)=>{let[a,c]=[e[i],o.length>=vt.prefix&&i===t.length-1?Bt:at];return a&&o.length>1&&!n.language.
isStopWord(o)?{at:i,own:a,least:c}:[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{
at:l,own:d,least:f}of s)d[o]>=f&&(i??=[]).push(l);if(!i)continue;let a=n.entries[o].core.length<=i.length,c=i.
length*1e3+(a?100:0)+i[i.length-1];c>r.score&&(r={score:c,kept:i})}return r.kept}function An({entry:n,needles:t}){
let e=z(n.label),s=r=>e.find(o=>x(o)===r)??e.map(o=>o.slice(0,r.length)).find(o=>x(o)===r);return t.map(r=>s(r)??
r).join(" ")}function Ut(n){return n.sort((t,e)=>t.rank-e.rank||t.edits-e.edits||t.entry.wordiness-e.entry.wordiness||
t.entry.start-e.entry.start),Mn(n)}function Mn(n){let t=new Set;return n.filter(({entry:e})=>!t.has(e.term)&&t.
add(e.term))}function $n(n,t){if(!t.length)return{hits:[]};let e=({entry:a,needles:c})=>a.core.length<=c.length,
s=t.filter(({edits:a})=>Math.round(a)<=Math.round(t[0].edits)),r=s.find(a=>a.edits===t[0].edits&&e(a))??t[0],o=An(
r),i=Ut(as(n,r.needles,o));return{hits:Mn([...i,r,...s.filter(e)]),corrected:o}}function Y(n,t,{asTyped:e=!1}={}){
let s=S(t).slice(0,cs);if(!s.length)return{hits:[]};let r=as(n,s,t);if(e||r.some(({rank:h})=>h<M.part))return{
hits:Ut(r)};let o=Ut([...r,...$o(n,s),...yn(n,s)]);if(r.length)return{hits:o};let{qualities:i}=At(n,s),c=!o.length&&
s.length===2&&i.includes(null)?Ut(yn(n,[s.join("")])):o;if(c.length)return{...$n(n,c),among:h=>$n(n,c.filter(h))};
let l=s.map((h,m)=>(!i[m]&&h.length>=vt.mended?n.nearWords(h):[]).find(({edits:w})=>w<2)?.word??h),d=Ao(n,l);if(!d.
length)return{hits:[]};let f=d.map(h=>l[h]),u=Ut(as(n,f,f.join(" "))),p=u.length>0&&d.some(h=>l[h]!==s[h]);return{
hits:u,corrected:p?An({entry:u[0].entry,needles:f}):void 0,leftOut:vo(t,d)}}var Gt=3,Q=(n,t)=>P(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),fs=(n,t)=>Q(n,t).
toLocaleUpperCase(t),Mo=new WeakMap;function No(n,t){return $($(Mo,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)A(e,t(i,o),r)}return r=>{let o=[];
for(let i of s)o.push(...e.get(t(r,i))??[]);return o.length>1?[...new Set(o)]:o}})}function q(n,t){let e=No(n,
new RegExp("\\p{Lu}","u").test(t)&&!new RegExp("\\p{Ll}","u").test(t)?fs:Q),s=e(t),[r,...o]=t.split(" / ");return s.
length||!o.length?s:e(r).filter(i=>o.every(a=>e(a).includes(i)))}function ls(n,t){if(!n)return[];let e=fs(t,n.
language);return[{term:n,label:n.labels.find(s=>fs(s,n.language)===e)??n.labels[0]}]}function Nn({wording:n,claimedClass:t,
claimedNumber:e},s){let{index:r}=s,o=r.byNumber.get(e??""),i=n?q(r,n):o?[o]:[],a=f=>f.flatMap(u=>ls(u,n)),c=i.
filter(f=>t===null||f.classNumber===t),l=c.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:a(
l)};let d=s.ofNewItem(n,t,e,i.length>0);if(d?.former){let{former:f,finding:u,term:p,label:h=n}=d,m=f.successors.
flatMap(([g,w])=>ls(r.byNumber.get(g),w));return{verdict:u,fate:f,history:d,close:m,offers:ls(p,h)}}return i.length?
{verdict:c.length?"wrong-number":"wrong-class",offers:a(i)}:{verdict:"unknown",offers:[]}}function Ln(n,t,e){let{
hits:s,corrected:r,leftOut:o}=Y(e.labels,n);if(r&&o)return[];let i=s.find(({entry:c})=>c.term.classNumber===t);
return[...new Set([...i?[i]:[],...s.slice(0,Gt)])].slice(0,Gt).map(({entry:{term:c,label:l}})=>({term:c,label:l}))}var Lo=3;function zt(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>q(n,
o).length>0,isWord:o=>$(r,o,()=>e.forms(x(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var ue=n=>S(n).filter(t=>(t.length>=Lo||L(t))&&!/^\d/.test(t)),us=(n,{isWord:t})=>ue(n).filter(t).
length;var Ns={};T(Ns,{parse:()=>Xt});var To=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),ko=new RegExp(String.raw`^[^\S\n]*(${To}):\s*\n\s*`,"gim"),_o=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Tn=String.raw`\b(?:Prior )?U\.?S\.?(?:${_o}|(?:[ ,]+\d{3}\b)+)`,Io=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
Co=new RegExp([String.raw`\(${Tn}\)\.?|${Tn}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${Io}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?=\()(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?=[(a-z])(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),Ro=C(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
a=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,c=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,d=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,u=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,p={caption:String.raw`^(?:${c}|${f}(?:${i}|${a})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${d}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${u}|\(\d{3}\))`};return Object.fromEntries(Object.entries(p).map(([h,m])=>[h,new RegExp(
m,"iu")]))}),jo=40,Do=new RegExp(String.raw`^(.{2,${jo}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),Wo=["en","fr","es",
"de","it","pt","nl"],Fo=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\\
p{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),Po=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
kn;function hs(n){return kn??=Wo.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>x(e(new Date(2e3,r,15))))}),kn.map(t=>t.findIndex(e=>e.startsWith(x(n)))+1).find(Boolean)??
0}function Bo(n){let t=n.match(Fo)?.[1];return t&&t.length>2?hs(t)>0:Po.test(n)}function _n(n,t,e,s){let r=Ro(
s),o=n.replace(ko,"$1: ").split(`
`).map(a=>{let c=a.trim(),l=c.match(r.caption)?.[0]??"",d=c.slice(l.length),f=d.match(Do),u=f!==null&&r.field.
test(f[1]??d);return{caption:l,rest:d,isNamed:u,mayBeRow:/\t[^\S\t]*0?\d\d?(?:\t|$)/.test(d)}}),i=o.some(({isNamed:a,
mayBeRow:c})=>a&&!c);return o.flatMap(({caption:a,rest:c,isNamed:l})=>{let d=l&&i||Bo(c),f=r.footer.test(c)||t&&
/^\d{1,3}$/.test(c);return e.push(...[a.trim(),d||f?c:""].filter(Boolean)),f?[]:d?"":c})}var ps=(n,t)=>n.replace(
Co,e=>(t.push(e)," ;"));var ys={};T(ys,{ROLES:()=>Xo,mostly:()=>Es,portfolioOf:()=>Bn,sampleOf:()=>Pn,tableIn:()=>Vt});var gs={};T(gs,{dayOf:()=>Ko,dayOfCount:()=>de,daysOf:()=>ms,looksLikeDate:()=>he});var Ho=Date.UTC(1899,11,30),[Uo,Go]=[1800,2200],In=60,Cn={s:1925,\u662D\u548C:1925,h:1988,\u5E73\u6210:1988,r:2018,
\u4EE4\u548C:2018},zo=new RegExp(String.raw`^(${Object.keys(Cn).join("|")})\.?\s*(\d\d?|元)(?!\d)`),de=n=>new Date(
Ho+Math.floor(n)*864e5).toISOString().slice(0,10);function Rn(n){if(/^\d{8}$/.test(n))return[/(....)(..)(..)/,
/(..)(..)(....)/].flatMap(c=>Rn(n.replace(c,"$1 $2 $3")));let t=n.match(/\d+/g)??[],[e="",s="",r=""]=t;if(t.length===
3)return[[e,s,r],[r,s,e],[r,e,s]];let o=(n.match(new RegExp("\\p{L}{3,}","gu"))??[]).map(hs).filter(Boolean);if(t.
length===1)return e.length===4?[[e,o.length?Math.min(...o):1,1]]:[];if(t.length!==2)return[];let[i,a]=e.length===
4?[e,s]:[s,e];return o.length?o.map(c=>[i,c,a]):i.length===4?[new RegExp("\\p{L}","u").test(n)?[i,1,a]:[i,a,1]]:
[]}function ms(n,t){if(n.length>In)return[];let e=x(n.trim()).replace(/(?<![t\s])[t\s]+\d\d?:\d\d.*/,"").replace(
zo,(r,o,i)=>String(Cn[o]+(Number(i)||1)));if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return[de(parseInt(e))];let s=Rn(
e).flatMap(r=>{let[o,i,a]=r.map(Number),l=(String(r[0]).length!==2?0:o+2e3>t?1900:2e3)+o,d=new Date(Date.UTC(l,
i-1,a));return d.getUTCMonth()===i-1&&d.getUTCDate()===a&&l>Uo&&l<Go?d.toISOString().slice(0,10):[]});return[...new Set(
s)].sort()}var Ko=(n,t)=>ms(n,t)[0],he=n=>new RegExp("\\d\\D+\\d+\\D+\\d|\\d\\W*\\p{L}{3}.*\\d|^\\p{L}{3,}\\W+\\d\\d?\\D+\\d|\
^(?:19|20)\\d{6}$","u").test(n.slice(0,In))&&ms(n,new Date().getFullYear()).length>0;var Ss={};T(Ss,{isPaired:()=>Nt,listsOf:()=>Os,withRole:()=>Yo});var bs={};T(bs,{classOfTitle:()=>Mt,classesIn:()=>ht,meaningOf:()=>me});var[jn,Vo]=[60,400],ws=["registers.class","registers.class_after","registers.classification","registers.nice"],
pe=["columns.goods","registers.goods","registers.services"],Kt=["registers.and","registers.of","registers.in",
"columns.little"],Dn=C(({list:n})=>{let t=(...e)=>new RegExp(n(...e).letters,"giu");return{besideNumbers:new RegExp(
String.raw`${t(...ws,"registers.and","registers.ordinal").source}|\.0+\b`,"giu"),lastNumber:new RegExp(String.
raw`(?<=\S\s+)${n("columns.number").words}\W*$`,"iu"),class:t(...ws,...Kt),goods:t(...pe,"columns.vague_goods",
"columns.continued",...Kt),date:t("columns.filing","columns.bare_date",...Kt),reference:t("columns.reference",
"columns.number","columns.filing","columns.whole_reference")}});function ht(n,t){let e=x(n.slice(0,Vo)).replace(
Dn(t).besideNumbers," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??[]).map(Number)}function Mt(n,t){
if(n.length>jn||!new RegExp("\\p{Nd}","u").test(n))return[];let e=t.list(...pe,"columns.continued",...Kt),s=n.
replace(new RegExp("\\p{L}+","gu"),r=>e.has(r)?"":r);return new RegExp("\\p{L}","u").test(s)?ht(s,t):[]}function me(n,t){
if(n.trim().length>jn||/\d{3}|[;:]./.test(n.trim()))return{};let e=n.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})\
|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)","gu")," "),s=x(e.replace(new RegExp("\\(\\p{L}{1,2}\\)|[_.\
\xB0\xBA]","gu")," ")).trim(),{list:r}=t,o=Dn(t),i=(...l)=>r(...l).findIn(s)!==null,a=(l,d=s)=>new RegExp("\\p{\
L}","u").test(d.replace(new RegExp("\\p{L}+","gu"),f=>r(...Kt).has(f)?"":f))&&!new RegExp("\\p{L}","u").test(d.
replace(l,""));if(a(o.class,s.replace(o.lastNumber,"")))return{role:"class",settles:!0};if(a(o.goods))return{role:"\
goods",settles:!0,isVague:i("columns.vague_goods","columns.continued")&&!i(...pe),isSequel:i("columns.continue\
d")};if(a(o.date))return{role:"date",settles:!0,isVague:i("columns.bare_date")&&!i("columns.filing"),mayBeNumber:!i(
"columns.date")};if(i(...pe))return{role:"goods",isVague:i("columns.not_goods")};if(i("columns.date"))return{role:!i(
"columns.filing")&&i("columns.other","columns.whole_reference")?"unused":"date",isVague:!i("columns.filing")};
if(i("columns.vague_goods")&&!i("columns.not_goods","columns.number"))return{role:"goods",isVague:!0};if(i(...ws))
return{role:"class"};let c=i("columns.reference")||r("columns.whole_reference").has(s);return c||i("columns.nu\
mber")||a(o.reference)?{role:"mark",settles:c}:i("columns.other")?{role:"unused"}:i("columns.name")||r("column\
s.whole_name").has(s)?{role:"name"}:{}}var Nt=n=>/^(?:cg+){2,}$|^(?:g+c){2,}$/.test(n.map(t=>({class:"c",goods:"g"})[t]??"").join(""));function Os({rows:n,
start:t,roles:e},s){let r=c=>e.flatMap((l,d)=>l===c?d:[]),[o,i]=[r("class"),r("goods")],a=Nt(e);return i.map(c=>{
let l=o[0]<i[0]?o.findLast(p=>p<c):o.find(p=>p>c),d=a?[Number(l)]:o,f=a?[]:Mt(n[t-1]?.cells[c]??"",s);return{at:c,
classesBy:p=>f.length?f:[...new Set(d.flatMap(h=>p[h]??[]))]}})}function Yo(n,t,e){let s=n.with(t,e);return e===
"goods"||e==="class"&&Nt(s)?s:n.map(r=>r===e?"unused":r).with(t,e)}var Xo=["unused","mark","name","class","goods","date"],[xs,Zo,Jo]=[10,200,500],Wn=.7,Qo=5,[qo,ti]=[3,3],Fn=500;
function Pn({rows:n,start:t},e){let s=[];for(let r=t;r<n.length&&s.length<Zo;r++){let o=n[r].cells[e]?.trim();
o&&/[\p{L}\p{N}]/u.test(o)&&s.push(o.slice(0,Jo))}return s}var Es=(n,t)=>n.filter(t).length>Wn*n.length;function ei(n,t,{
language:e,isWord:s}){let r=n.rows[n.start-1]?.cells[t]?.trim()??"",o=Pn(n,t),i=Es(o,he),a=Es(o,f=>{let u=/\d[./-]\d+[./-]\d/.
test(f)&&he(f)?[]:ht(f,e);return u.length&&u.every(p=>p>=1&&p<=ct)}),c=a||i?[]:ue(o.join(" ")),l=c.filter(s).length,
d=c.length&&o.filter(f=>f.includes(";")).length;return{at:t,title:r,...me(r,e),hasOwnClass:!a&&Mt(r,e).length>
0,isFilled:o.length>0,isCounter:o.length>=qo&&o.every((f,u)=>Number(f)===u+1),isDates:i,isClasses:a,hasWords:!a&&
!i&&o.some(f=>new RegExp("\\p{L}","u").test(f)),hasLists:d>0,isGoods:l>Wn*c.length,wordiness:l*l/(c.length||1)+
Qo*d}}function si(n,t){let e=n.filter(({hasWords:u})=>u).sort((u,p)=>p.wordiness-u.wordiness),s=e.filter(({role:u})=>u===
"goods"),r=e.filter(({role:u,wordiness:p})=>(!u||u==="class")&&p>0),o=e.filter(u=>u.hasOwnClass||u.role==="goo\
ds"&&u.settles&&!u.isVague),[i]=[...s.filter(u=>u.settles),...s.filter(u=>!u.isVague),...s,...r],a=n.filter(({
wordiness:u},p)=>!t&&u>0&&n[p-1]?.isClasses&&!n[p-1].isCounter),c=o.length?o:a.length>1?a:i?[i]:[],l=!1;for(let u of n){
let p=u.title?u.isSequel:t?u.wordiness>0:u.isGoods;l&&p&&u.hasWords&&!c.includes(u)&&c.push(u),l=c.includes(u)||
l&&!u.title&&!u.hasWords&&!u.isDates}let d=[...s.filter(({isVague:u,isGoods:p})=>!u||p),...r.filter(({title:u,
isGoods:p,hasLists:h})=>p&&(h||!u||!o.length))].filter(u=>!c.includes(u)),f=o.length>0||i&&(!t||i.role==="good\
s"&&(!i.isVague||i.settles&&i.isGoods));return{taken:c,rivals:f&&!d.length?void 0:[...c,...d]}}function ni(n,t,e){
let s=n.filter(({role:h,isClasses:m,isCounter:g})=>m&&(h==="class"||!h&&!g)),r=n.filter(({role:h,settles:m})=>h===
"class"&&m),o=r.filter(({isClasses:h})=>h),i=h=>Nt(t.map((m,g)=>h.some(w=>w.at===g)?"class":m)),a=s.filter(({role:h})=>h),
[c]=[...o,...a,...s.toReversed(),...r],l=[r,o.length>1?[]:s].find(i)??(c?[c]:[]),d=[...new Set([...r,...s])].filter(
h=>!l.includes(h)),f=t.indexOf("goods")<t.lastIndexOf("goods"),u=({at:h})=>f&&(t[h-1]==="goods"||t[h+1]==="goo\
ds"),p=e?l.every(h=>r.includes(h))&&!d.some(h=>o.includes(h)||u(h)):!d.length;return{taken:l,rivals:p?void 0:[
...l,...d]}}function ri(n){let t=n.filter(({role:r,settles:o})=>r==="date"&&o),e=t.filter(({isVague:r})=>!r),s=n.
filter(({role:r,isDates:o})=>r==="date"||!r&&o);return e.length===1?{taken:e}:s.length>1||s.some(({role:r,isVague:o})=>r&&
!o)?{taken:[],rivals:s}:{taken:t}}function Bn(n,t,e=Hn(n,t.language)||oi(n)){let s=(e?[n[e-1]]:n).reduce((h,m)=>Math.
max(h,m?.cells.length??0),0),r=Array.from({length:Math.min(s,Fn)},()=>"unused"),o=r.map((h,m)=>ei({rows:n,start:e},
m,t)),i=o.filter(({isFilled:h})=>h);for(let h of i)h.role==="date"&&h.mayBeNumber&&!h.isDates&&(h.role="mark");
let a=()=>i.filter(({at:h})=>r[h]==="unused"),c=[],l=(h,{taken:m,rivals:g})=>{for(let{at:w}of m)r[w]=h;g&&i.length&&
c.push({role:h,columns:g.map(({at:w})=>w).sort((w,b)=>w-b)})};l("goods",si(i,e>0));let d=o.map(({at:h,role:m,settles:g})=>r[h]===
"goods"?"goods":g&&m||""),f=Nt(d)?o.filter(({isFilled:h,settles:m})=>m&&!h):[];l("goods",{taken:f.filter(({role:h})=>h===
"goods")}),l("class",ni([...a(),...f],r,e>0)),l("date",ri(a()));let u=h=>a().filter(m=>m.role===h),p=[...u("ma\
rk").filter(({settles:h})=>h),...u("mark").filter(({isClasses:h})=>!h),...u("mark"),...u("name"),...u(void 0).
filter(({isDates:h})=>!h)];return l("mark",{taken:p.slice(0,1)}),l("name",{taken:u("name").slice(0,1)}),{rows:n,
start:e,roles:r,questions:c}}var oi=([n,t])=>Number(t!==void 0&&!new RegExp("\\p{Nd}","u").test(String(n.cells))&&
t.cells.some((e,s)=>/^\s*\d+\s*$/.test(e)&&n.cells[s]?.trim()));function Hn(n,t){let e=({cells:s},r)=>{if(s.some(
u=>/^[\d\s,./-]+$/.test(u)&&u.trim()))return!1;let o=s.slice(0,Fn).map(u=>me(u,t)),i=o.some(({role:u,settles:p})=>u===
"goods"&&p),a=o.some(({role:u},p)=>{let h=n[r+1]?.cells[p]??"",m=!new RegExp("\\p{Nd}","u").test(s[p])||i&&!new RegExp(
"\\p{L}","u").test(h);return u==="class"&&m&&s.length>1&&ht(h,t).length}),c=s.some(u=>Mt(u,t).length),l=o.map(
({role:u},p)=>(u==="goods"?c:new RegExp("\\p{Nd}","u").test(s[p]))?"":u),d=n.slice(0,xs).every(u=>u.cells.length===
1)&&S(s[0]).length<=ti;return new Set([...l,c&&"class"].filter(Boolean)).size>1||a||d&&l[0]==="goods"};return n.
slice(0,xs).findIndex(e)+1}function Vt(n,t){if(!n.slice(0,xs).some(({cells:i})=>i.length>1))return;let e=Hn(n,
t.language),s=n.slice(e).map(({cells:i})=>i);if(!s.some(i=>new RegExp("\\p{Nd}","u").test(String(i)))||!e&&s.some(
({length:i})=>i!==s[0].length))return;let r=Bn(n,t,e),{roles:o}=r;return o.includes("goods")&&(e||o.includes("\
class"))?r:void 0}var $s={};T($s,{rowsIn:()=>Lt,rowsOf:()=>mi});var Un=["	",",",";","|"],[ii,ai,ci]=[3e5,60,5e5],li=10,[fi,ui,di]=[.5,.6,.4];function hi(n,t,e){if(!n.includes(
t))return!1;let s=a=>`${t}\r
`.includes(a);if(s(n[0])&&s(n.slice(-1)))return!0;let[,...r]=n.split(/[\r\n]+/);if(!r.length)return!1;let o=a=>a.
split(t).map(c=>/^\d+$/.test(c)?"number":/^\S*$/.test(c)&&/\d/.test(c)&&"code"),i=o(e());return r.some(a=>{let c=o(
a);return c.includes(!1)&&c.length>1&&c.some((l,d)=>l&&l===i[d])})}function*Gn(n,t){let e=new RegExp(`[${t}\\r\\\
n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let a=o;for(;n[a]===
" ";)a++;let c=n[a]==='"'?n.indexOf('"',a+1):-1;for(;c>=0&&n[c+1]==='"';)c=n.indexOf('"',c+2);let l=c<0?"":n.slice(
a+1,c),d=()=>[...r.map(p=>p.replaceAll(t," ")),l.split(/[\r\n]/,1)[0]].join(t),f=c>=0&&!n.slice(c+1,s(c)).trim()&&
!hi(l,t,d),u=s(f?c:o);r.push(f?l.replaceAll('""','"'):n.slice(o,u)),o=u+(n.startsWith(`\r
`,u)?2:1),n[u]!==t&&(r.some(p=>p.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function pi(n){let t=Un.map(
e=>{let s=[];for(let l of Gn(n.slice(0,ii),e))if(s.push(l)===ai)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(d=>d===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(d=>d[0]===" ")),a=s.slice(
s.length>1?1:0).every(({cells:l})=>l.some(d=>/^\s*\d+\s*$/.test(d))),c=(Math.max(0,...o)-(a?0:i.length*ui))/(s.
length||1);return e==="	"&&c>0?c+fi:c});return Math.max(...t)>di?Un[t.indexOf(Math.max(...t))]:"	"}function Lt(n){
let[t="",e]=n.match(/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Gn(s,e??pi(s))}async function mi(n){
let t=[],e=0;for(let s of Lt(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+li,0),e>ci&&(e=(await I(),0));
return t}var ge="\0-\0",zn=3,gi=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Kn(n,t,e){let s=/[\t\n]/.test(n.trim())&&Vt([...Lt(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:a}=e,
c=Os(s,a);t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(o).map(
({cells:f})=>{let u=f[l]?.trim()??"",p=f.map((y,v)=>i[v]==="class"?ht(y,a):[]),h=p.flat();if(f.length>i.length||
f.length<=i.indexOf("goods")||u&&!h.length)return f.join("	");let g=(y,v)=>!["mark","name"].includes(o?i[v]:"")&&
/^\d{5,6}$/.test(y)&&j(y.padStart(6,"0"))===h[0],w=f.find(g),b=(y,v)=>!y.trim()||i[v]==="goods"||y===w||p[v].length===
1,O=f.filter((y,v)=>!b(y,v));return O.length&&t.push(O.join(" ")),c.flatMap(({at:y,classesBy:v})=>{let N=f[y];
if(!N?.trim())return[];let[_,...nt]=v(p);return`${_!==void 0&&!nt.length?`\0${_}\0`:O.length||h.length?ge:""}${N}${w?
` (${w.padStart(6,"0")})`:""}
`}).join(`
`)}).join(`
`)}function Vn(n,t,e){let s=n.split("	").map(d=>d.trim()).filter(Boolean),r=(d="")=>new RegExp("^\\p{Nd}{1,3}$",
"u").test(d)&&Number(x(d))<=ct,o=r(s[0])&&r(s[1])?1:s.findIndex(r);if(s.length>1&&o<0&&t&&!gi.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||o<0)return s.join(" ");let a=s.find(d=>/^\d{5,6}$/.test(d))?.padStart(6,"0"),[c="",...l]=s.filter(
d=>new RegExp("\\p{L}","u").test(d)).sort((d,f)=>+(f.length>zn)-+(d.length>zn));return e.push(...l),`\0${Number(
x(s[o]))}\0${c}${a?` (${a})`:""}
`}var tt=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,D=String.raw`[^\S\n]`,Yn=String.raw`${D}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
wi=/([^\S\n\t]{80})[^\S\n\t]+/g,Xn=String.raw`(?:[-–—•·*]${D}*)?`,Tt=n=>Number(x(n));function bi({language:{
list:n},classCaptions:t=[]}){let e=t.map(h=>h.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${tt}\
\\s*`).replaceAll(" ","\\s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").
letters],i=String.raw`${n("registers.class").letters}(?:\(es\))?`,a=n("registers.classification").letters,c=String.
raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,d=n("registers.class").phrases.
filter(h=>new RegExp("^\\p{Ll}{4,}$","u").test(h)),f=[String.raw`${c}${i}\.?(?:${D}?:)?${D}*`+String.raw`(?:${n(
"registers.number").letters}\.?\s*)?${tt}`,String.raw`${n("registers.ordinal").letters}?\s*${tt}\s*${n("regist\
ers.class_after").letters}`,String.raw`${tt}\.\s*${i}(?!\p{L})`,String.raw`(?<![^\n])\p{L}{0,20}(?:${d.join("|")})(?:\(\p{L}+\))?(?: \p{L}+)? ${tt}(?=\s?:)`,
...e].join("|"),u=n("registers.in","registers.of","registers.and").words,p=d.flatMap(h=>[h[0].toUpperCase()+h.
slice(1),h.toUpperCase()]);return{words:f,into:s,and:r,several:new RegExp(String.raw`^${Xn}${c}(?:${i}|${a})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${a}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${u} )(?!${s}\s)(?:${f})`,"iu"),
runOn:new RegExp(String.raw`(?<!${u})\s(?:${p.join("|")}) ${tt} (?=\p{Lu})`,"gu"),isMeasure:h=>new RegExp("^\\p\
{L}(?!\\p{L})","u").test(h)||n("registers.units").findIn(h)?.index===0}}var Oi=C(()=>new Map),vs=n=>$(Oi(n.language),
String(n.classCaptions),()=>bi(n));function Si(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(wi,"$1").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,
t=>/^[-|:\s]+$/.test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function xi(n,t,e){let{isOfficial:s}=e,r=n.map(a=>a.
match(new RegExp("^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","s\
u"))),o=r.filter(a=>a!==null),i=o.length>0&&o.every((a,c)=>a[2]&&(Tt(a[1])===1||Tt(a[1])===Tt(o[c-1]?.[1]??"-1")+
1));return n.map((a,c)=>{let[,l,d,f,u]=r[c]??[];if(!l||s(a.replace(/[;.].*/su,"")))return a;if(i)return`
${u}`;if(t&&!d&&!f&&l[0]!=="0")return a;let p=!d&&vs(e).isMeasure(u)&&!new RegExp("^\\p{Lo}","u").test(u),h=d||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(u)||o.length>1||s(u.replace(/[;.].*/su,""));return Tt(l)<=ct&&
h&&!p?`\0${Tt(l)}\0${u}`:a})}function Ei(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function yi(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${D}*(?:${t})${D}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${D}*${e}${Yn}`,"gimu"),o=s?n:n.replace(r,(a,...c)=>Yt("",c));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(a,...c)=>Yt("<",
c))}function Zn(n){let{named:t,isMeasure:e}=vs(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=ct&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var Yt=(n,t)=>`\0${n}${Tt(String(t.find(e=>typeof e=="string")))}\0`;function $i(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${D}{0,3})|(?<=[’»”]${D}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${Yn}`,i=String.raw`\[${tt}\]|${tt}${D}?[:：](?!\p{Nd})`,a=String.raw`(?:^|${r})${D}*${Xn}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
c=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(a,"gimu"),(d,...f)=>{let u=f.at(
-2);return c&&/\d\s*$/.test(d)&&u>0&&n[u-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(u+d.length,u+d.length+2))?d:Yt("",f)});return l===n||c?l:l.replace(
s,(d,...f)=>Yt("",f))}function vi(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(ge,"")),o=String.raw`(?=${D}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${D}+(?=${e} )(?:${t})`,a=String.raw`(?<=\S)(?:${i}|${D}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(a,"gimu"),(c,...l)=>Yt("<",l))}function Jn(n,t){let e=[],s=vs(t),{words:r}=s,o=Mi(
Kn(Si(n),e,t),r,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),a=o.split(`
`).some(g=>i.test(g)),c=Ei(_n(o,a,e,t.language).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(c),d=c.replace(s.several,g=>(e.push(g),ge)).
split(`
`).map(g=>Vn(g,l,e)),f=yi(xi(d,a,t).join(`
`),r),u=vi($i(ps(f,e),s),s),[p,...h]=ps(u,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:h.length?Ai(p,e):
p}];for(let g=0;g<h.length;g+=2){let w=m[m.length-1],b=h[g]==="-"?null:Number(h[g].replace("<",""));if(h[g][0]!==
"<")m.push({classNumber:b,text:h[g+1]});else{let O=w.classNumber!==null?St(w.text,/[^;\n]/).length:0;m.push({classNumber:b,
text:w.text.slice(O)},{classNumber:w.classNumber,text:h[g+1]}),w.text=w.text.slice(0,O)}}return{blocks:m,asides:e}}
function Ai(n,t){return/[:：]\s*$/.test(n)?(t.push(n.trim()),""):n}function Mi(n,t,{language:{list:e}}){let s=e(
"registers.in","registers.of","phrases.prepositions","phrases.articles"),r=new RegExp(String.raw` ?\n(?<= (\p{L}{2,12}) ?\n)(?=(?:${t})(?!\s?[:：]))`,
"giu");return n.replace(r,(o,i)=>s.has(i)?" ":o)}var pt=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),qn=/^[-–—•·*▪◦]\s+/,As=/[.。．۔।]\s*$/,
Ni=/[\s.,。．۔।:：，]/,Qn=45,Li=40,Ti=4,ki=n=>(n.match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).
length;function _i(n,t,{isRunning:e,isSentence:s},{isOfficial:r,isWord:o,language:{isStopWord:i}}){if(!n||!t||
qn.test(t)||pt.test(n.slice(-1))||As.test(n)&&!new RegExp("^\\p{Ll}","u").test(t))return`${n}
`;let[,a="",c=""]=`${n.slice(-Li)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(a)return i(x(c))&&!o(a+c)?`${n} `:o(a+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(a)&&o(c))?n.slice(0,-1):n;let l=L(n.slice(-1))&&L(t[0])?"":" ",[d,f]=[
n.split(pt).at(-1)??"",t.split(pt)[0]].map(Ms),u=r(d)&&r(f);if(r(d+l+f)&&(e||!u))return n+l;let p=!r(d)&&(ki(d)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(d)&&i(S(d).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(d)),h=u||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<Qn,m=e||s&&n.length>=Qn&&!r(
d);return p||m&&!h?n+l:`${n}
`}function Ii(n,t){let s=St(n,/[\s;]/).replace(/^[\s;]+/,"").split(`
`).map(a=>a.trim()),r=s.length>=Ti&&s.every((a,c)=>!a||!s[c+1]),o=s.filter((a,c)=>a||!r||!new RegExp("^\\p{Ll}",
"u").test(s[c+1]??"")),i={isRunning:o.some(a=>k(a,pt).length>1),isSentence:As.test(o.at(-1)??"")&&o.filter(a=>As.
test(a)).length===1};return o.map((a,c)=>_i(a,o[c+1]??"",i,t)).join("")}function Ms(n){let t=a=>St(a,Ni),e=t(n.
trim().replace(qn,"").replace(/^[.:：]\s*/,"")),[s,r]=[/["'‘“„«»「]/.test(e.slice(0,1)),/["'’“”«»」]/.
test(e.slice(-1))],i=(s||r?e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)","gu"),""):"").match(/["'‘’“”„«»「」]/g)?.
length??0;return s&&(i%2||r)&&(e=e.slice(1)),r&&(i%2?!s:s)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s{2,}|[^\S ]/g,
" ")}function tr(n,t,e){let s=Ms(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return k(
r[1]??r[2],pt).flatMap(c=>tr(c,t,e)).map(c=>({...c,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+\
|$)|\\s*[([](\\p{Nd}{6})[)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?x(o[1]??o[2]??o[3]):void 0,a=o?s.replace(o[0],"").trim():
s;return/[\p{L}\p{N}]/u.test(a)||i?[{wording:a,claimedClass:t,claimedNumber:i}]:[]}function Xt(n,t){let{blocks:e,
asides:s}=Jn(n,t),r=e.flatMap(({classNumber:i,text:a})=>Ii(a,t).split(`
`).flatMap(c=>(!pt.test(c)||t.isOfficial(Ms(c))?[c]:k(c.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),pt)).
flatMap(d=>tr(d,i,t)))),o=Zn(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var[Ci,Zt]=[.001,1e-4],Ri=3*Zt,Ls={plainly:.5,againstGoods:.02},ji=.1,Di=15,we=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function er(n,t,e,{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,[a]=e.classes,c=we(e,t);
if(!a||c>=Ci)return!1;let l=m=>m.classNumber===t&&m.language===o.language,d=()=>a.confidence==="likely"&&o.terms.
filter(l).length>=Di;if(!s.tables.size&&!d()||c>=Ri&&r.hasThingsLike(n,t))return!1;let f=(m,g)=>!!m&&we(s.opinion(
String(m)),t)>=g;if(f(Ve(n,i),Ls.plainly))return!1;let u=m=>o.classes[m]?.kind;if(u(t)==="services"){let m=u(a.
number)==="goods",g=m?Ls.againstGoods:Ls.plainly;return![Pt(n,i)?.service,m&&ot(n,i)].some(b=>f(b,g))}if(u(a.number)===
"goods"||!r.isAbout(a.neighbours[0].voter.text,n))return!0;let p=s.nearnessOfClasses(n),h=Math.max(...p.filter(
(m,g)=>u(g)==="goods"));return!(p[t]>h-ji)}var Ts={};T(Ts,{FINDINGS:()=>be,STAYS:()=>H,gravestFirst:()=>mt,isNarrowed:()=>B,isTouched:()=>U});var be=["tr\
ansferred","possibly-transferred","deleted","review","unread","reworded","clear"],H={finding:"clear"},B=({scope:n})=>n===
"split"||n==="narrowed",U=n=>B(n)||be.indexOf(n.finding)<be.indexOf("unread"),Wi=be.flatMap(n=>n==="deleted"?[
n,"narrowed"]:n);function mt(n){let t=e=>Wi.indexOf(e.finding==="reworded"&&B(e)?"narrowed":e.finding);return n.
length<2?n:n.toSorted((e,s)=>t(e)-t(s)||+B(s)-+B(e))}var Ws={};T(Ws,{ANY_VERSION:()=>$e,History:()=>et,historyOf:()=>Ds});var _s={};T(_s,{BRACKETED:()=>Oe,isAmong:()=>gt,isCompoundOf:()=>ks,phraseOf:()=>G});var Oe=/[[(（][^[\]()（）]*[\])）]/g,[Fi,sr]=[5,7],Pi=4;function G(n,t){let e={head:"",opening:[],core:[],
bracketed:[],denied:[]},s=(o,i)=>{for(let a of i)t.isLittle(a)||o.push(t.stem(a))},r=n.replace(Oe,o=>(s(e.bracketed,
S(o))," "));for(let[o,i]of r.split(",").entries()){let a=S(i);if(s(e.core,a),s(e.denied,Bi(a,t)),o)continue;let c=a.
findIndex((l,d)=>d>0&&t.endsOpening(l));s(e.opening,c<0?a:a.slice(0,c))}return e.head=e.opening.at(t.hasHeadFirst?
0:-1)??"",e}function Bi(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<n.length;r++)for(let[o,i]of t.get(n[r])??
[]){if(!o.every((c,l)=>n[r+l]===c))continue;let a=n.slice(r+o.length);if(!i||!a.length||e(a[0]))return[...s,...a];
s.push(a[0])}return s}var gt=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=Fi&&n[0]===e[0]&&(rt(n,e,1)<=
1||n.length>=sr&&e.startsWith(n.slice(0,sr)))),ks=(n,t,{joints:e})=>e.length>0&&t.length>=Pi&&n!==t&&n.endsWith(
t);var Jt=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(x(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),a=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(c=>c.term!==e&&(!r||this.of(t,[c.label])==="same"));return a.
length?{scope:o==="split"?o:"narrowed",covered:a}:{scope:o==="split"?"other":o,covered:a}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:a,bracketed:c,denied:l}=this.#a(o);return String([i,[...a,...c].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#a(t);return[...this.#i(e).values()].flat().filter(({term:o,label:i,
phrase:a})=>i===o.labels[0]&&a.core.some(c=>!s.includes(c))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>S(f).join("")===S(t).join("")))return"same";let s=this.#a(t),r=e.map(f=>this.#a(
f)),o=(f,u)=>{let p=u.flatMap(({core:m,bracketed:g})=>[...m,...g]),h=m=>f.core.join("")===u[0].core.join("")||
p.some((g,w)=>g+p[w+1]===m);return f.core.filter(m=>!gt(m,p)&&!h(m))},i=r.map(f=>o(f,[s])),a=o(s,r).filter(f=>!i.
flat().some(u=>ks(u,f,this.#e))),c=f=>this.#n.test(f);if(a.length&&c(t)&&!e.some(c))return"split";let l=({denied:f})=>f.
length>0!=s.denied.length>0;return r.some((f,u)=>!i[u].length&&!o(s,[f]).length)&&!r.every(l)?"same":c(t)&&e.every(
f=>f.split(",").length>t.split(",").length)?"other":!a.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){
let s=this.#a(t),r=[...s.core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],a=[...new Set(
i)].flatMap(c=>this.#i(e).get(c)??[]).filter(({phrase:{core:c,denied:l}})=>{let d=s.core.every(p=>gt(p,c)),f=o&&
c.length>1&&c.every(p=>gt(p,r)),u=c.some(p=>s.core.includes(p)&&s.denied.includes(p)!==l.includes(p));return(d||
f)&&!u}).sort((c,l)=>c.phrase.core.length-l.phrase.core.length);return a.filter(({term:c},l)=>a.findIndex(d=>d.
term===c)===l).map(({term:c,label:l})=>({term:c,label:l}))}hasThingsLike(t,e){return this.#i(e).has(this.#a(t).
head)}isAbout(t,e){let[{opening:s,core:r},{head:o}]=[this.#a(t),this.#a(e)];return r.includes(o)&&!s.includes(
o)}#o(t){let e=t.split(new RegExp(`,|${this.#n.source}`,"iu")).map(r=>this.#a(r)),s=e.findIndex(({opening:r,core:o})=>o.
length>r.length);return e.slice(0,s<0?void 0:s+1).map(({head:r})=>r)}#i(t){return $(this.#r,t,()=>{let e=new Map;
for(let s of this.#t.terms.filter(r=>r.classNumber===t))for(let r of s.labels){let o=this.#a(r);A(e,o.head,{term:s,
label:r,phrase:o})}return e})}#a(t){let e=G(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(
i)));return{...e,core:s,opening:r,head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var js={};T(js,{Losses:()=>Qt,affirmed:()=>kt,pairsOf:()=>lr});var nr=/[,，、،]/u,Hi=4,Ui=3,Gi=500,Se=C(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,
e=n("phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${nr.
source}(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.neg\
ations","phrases.word_negations")}});function rr(n,t){return(P(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function Is(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening(x(s.split(" ")[0]))?`${s} ${e}`:""}function xe(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>Se(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Is(n,t),...e===n?[]:[e,Is(e,t)]].flatMap((r,o)=>r?
[[rr(r,t),o>>1]]:[])}function Ee(n,t,e){let[,s,r,o,i]=(n.length>Gi?"":n).match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],a=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!a&&Is(n,t)].flatMap(l=>l?rr(l,t):[])}var or=(n,t)=>Se(
t).introducer.test(n);function ir(n,t){let{introducer:e,members:s,negation:r}=Se(t),[o,...i]=k(n,e),a=l=>{let d=k(
l,s).map(u=>u.trim()).filter(Boolean),f=(u,p)=>{let h=S(u.replace(Oe," "));return r.findIn(u)||(p<d.length-1?h:
h.slice(0,1)).some(t.isStopWord)};return d.some(f)?[l.trim()]:d},c=[o,...i].filter(Boolean).flatMap(a);return c.
length>1?c:[]}function ar(n,t){let{isStopWord:e}=t,{conjunction:s,negation:r}=Se(t);if(r.findIn(n))return[];let o=k(
n,nr).map(f=>f.trim()),i=f=>S(f).length,a=o.flatMap((f,u)=>o.slice(u).map((p,h)=>({from:u,run:o.slice(u,u+h+1).
join(", ")}))),c=o.every(f=>i(f)<=Hi)&&!S(o[0]).some(f=>e(f)&&!s.test(` ${f} `)),l=c?o.flatMap(f=>k(f,s).filter(
(u,p,h)=>h.every(m=>i(m)===1)||p===0&&o.length>1&&i(h[0])===1)):[],d=a.filter(({from:f,run:u})=>f===0&&i(u)>=Ui&&
S(u).some(e));return[...(c?a:d).map(({run:f})=>f),...l].filter(f=>f!==n)}var cr=2,zi=200,ye=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`;function kt({core:n,denied:t}){
return t.reduce((e,s)=>e.filter((r,o)=>o!==e.lastIndexOf(s)),n)}var lr=n=>n.slice(1).map((t,e)=>[n[e],t]);function Cs(n,t,e=cr){
let s=t.length+e;return n.some((r,o)=>t.includes(r)&&t.every(i=>n.slice(o,o+s).includes(i)))}var Qt=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#i;#a;#l;#c;constructor(t,e,s){
let{language:r}=s;this.#t=s,this.classNumber=t,this.phraseOf=s.phraseOf;let{phrases:o}=r.list("phrases.fillers",
"phrases.services","drafting.advice");this.#i=new Set(o.flatMap(c=>this.phraseOf(c).core)),this.staying=e.length?
s.phrasesOf(t):[],this.#c=new Set(this.staying.map(ye)),this.#l=new Set(e.length?s.labelsOf(t).map(s.keyOf):[]);
let i=e.flatMap(c=>c.labels.filter(l=>!this.#l.has(s.keyOf(l))).map(l=>({label:l,language:c.language??r.code,phrase:this.
phraseOf(l),fate:s.ofLabel(l,c)})));this.lost=i.filter(({fate:c})=>U(c)),this.gone=this.lost.filter(({fate:c})=>c.
finding!=="reworded");for(let c of i){this.#e.set(s.keyOf(c.label),c),A(this.#n,c.phrase.head,c);for(let[l,d]of xe(
c.label,r))d||A(this.#s,l,c)}this.#a=new RegExp([...this.#n.keys()].join("|"),"u");let a=i.filter(({fate:c})=>c.
newClass);for(let{core:c}of a.map(({phrase:l})=>l))c.forEach((l,d)=>this.#o.set(l+(c[d+1]??""),c.slice(d,d+2)).
set(l,[l]));for(let c of a.flatMap(l=>this.#m(l,a)))A(this.#r,c.words[0],c)}telling=t=>t.filter(e=>!this.#i.has(
e));isStaying=t=>this.#l.size>0&&this.#l.has(this.#t.keyOf(t));of(t){if(!this.#e.size)return H;let e=this.#u(t);
if(e)return e;let{claim:s,members:r,parts:o}=this.#t.claimOf(t),i=[...new Set([...r,...o,...this.#f(s)])].flatMap(
f=>{let u=f!==t&&this.#u(f);return!u||!U(u)?[]:{...u.newClass&&!r.includes(f)?Rs({fate:u}):u,member:f}}),a=this.#d(
s),c=U(a)&&!i.some(({former:f})=>f===a.former),[l=H,...d]=mt([...i,...c?[a]:[]]);return d.length?{...l,further:d}:
l}#f(t){return[...t.matchAll(new RegExp("(?<!\\p{L})(\\p{L}+)-[,/ ]","gu"))].flatMap(({1:e,index:s})=>{let r=this.#t.
language.respelt(x(e)),{core:o}=this.phraseOf(t.slice(s+e.length,s+zi)),i=({phrase:{head:a,opening:c}})=>c.length===
1&&a!==r&&a.startsWith(r)&&o.some(l=>l.endsWith(a.slice(r.length)));return this.lost.filter(i).map(({label:a})=>a)})}#u(t){
let{language:e,scopes:s}=this.#t;if(this.isStaying(t))return H;let r=this.#e.get(this.#t.keyOf(t));if(r)return r.
fate;let o=this.phraseOf(t);if(!this.#a.test([...o.core,...o.bracketed].join("")))return;let[i]=Ee(t,e,()=>!1).
flatMap(c=>this.#s.get(c)??[]),a=i??this.#n.get(o.head)?.find(c=>ye(c.phrase)===ye(o));return!a||this.#c.has(ye(
o))?a&&H:i||s.isSame(t,a.label)?a.fate:Rs(a)}#d(t){let e=this.phraseOf(t),s=this.#h([...kt(e),...e.bracketed]),
r=c=>c.phrase.denied.some(l=>kt(e).includes(l)&&!kt(c.phrase).includes(l)),o=s.flatMap(c=>this.#r.get(c)??[]).
filter(({words:c,lost:l,slack:d})=>Cs(s,c,d)&&!r(l)).sort((c,l)=>Number(c.isGuess)-Number(l.isGuess)||l.words.
length-c.words.length).find(({words:c})=>!this.#p(s,c)),i=()=>this.#n.get(e.head)?.find(c=>{let l=[...kt(c.phrase),
...c.phrase.bracketed];return c.fate.finding==="deleted"&&l.length>1&&Cs(s,l)&&!r(c)&&!this.#p(s,l)}),a=o?.lost??
i();return a?Rs(a):H}#h(t){let e=[];for(let[s,r]of t.entries()){let o=this.#o.get(r+t[s+1]);e.push(...o?.concat(
r)??this.#o.get(r)??[r])}return e}#p(t,e){return this.staying.some(({core:s,denied:r})=>s.length>e.length&&!r.
length&&e.every(o=>s.includes(o))&&Cs(t,s))}#m(t,e){let{opening:s}=t.phrase,r=kt(t.phrase),o=(p,h,m=[])=>h.every(
g=>p.core.includes(g)||m.includes(g)),i=p=>e.some(({fate:h,phrase:m})=>h.term!==t.fate.term&&o(m,p,m.bracketed)),
a=[...r.map(p=>[p]),...lr(r)],c=p=>this.staying.some(h=>o(h,[p])),l=r.length>s.length&&r.slice(0,-1).every(c),
d=[s.length>1?s:[],l?r.slice(-1):[],...a.filter(i)],{telling:f}=this,u=d.filter(p=>f(p).length&&!this.staying.
some(h=>o(h,p)));return[r,...u].filter(p=>p[0]).map(p=>({words:p,lost:t,isGuess:p!==r,slack:f(p)[1]?cr:0}))}},
Rs=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var $e=0,Ki=new WeakMap,et=class n{#t;#e;#s=new Map;#n=new Map;#r=new Map;#o=new Map;phraseOf=Dt(t=>G(this.language.
respelt(x(t)),this.language));claimOf=Dt(t=>Xe(t,this.language));keyOf=Dt(t=>Q(t,this.language.code));static of(t,e,s){
let r=$(Ki,t,()=>new WeakMap);return $(r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.
language),this.scopes=new Jt(t,this.language),this.#t=s,this.#e=$t(e,this.language);for(let r of e.toSorted((o,i)=>o.
year-i.year))A(this.#s,j(r.number),r)}hadLabel=t=>q(this.#e,t).length>0;lossesOf(t,e){let s=$(this.#r,e,()=>new Map);
return $(s,t,()=>{let r=(this.#s.get(t)??[]).filter(({year:i,until:a=i})=>a>e),o=`${t} ${r.length}`;return $(this.#n,
o,()=>new Qt(t,r,this))})}labelsOf=t=>this.index.terms.filter(e=>e.classNumber===t).flatMap(({labels:e})=>e);phrasesOf=t=>$(
this.#o,t,()=>this.labelsOf(t).map(this.phraseOf));ofWording(t,e,s){return this.lossesOf(e,s).of(t)}ofTerm({number:t,
label:e,language:s,version:r}){let o=(this.#s.get(j(t))??[]).filter(u=>u.number===t),[i]=o.filter(({year:u})=>u>
r),a=this.index.byNumber.get(i?i.now:t),c=i??(a?void 0:o.at(-1)),l=e!==""&&s===(a?.language??this.index.language);
if(!c)return a&&l&&!a.labels.includes(e)?this.#i(e,a):{...H,term:a};if(c.now===t&&l&&a?.labels.includes(e))return{
...H,term:a};let d=o.filter(({year:u,now:p})=>u>=c.year&&p===c.now&&p!==""),f=l?[this.ofLabel(e,d.find(({labels:u})=>u.
includes(e))??c,this.index.language)]:[c,...d].flatMap(u=>u.labels.map(p=>this.ofLabel(p,u)));return mt(f)[0]}ofLabel(t,e,s=e.
language??this.index.language){let r=this.index.byNumber.get(e.now),o=j(e.number),i=e.successors.map(([p])=>j(
p)),a=i.includes(o)?void 0:i[0];if(!r)return{finding:"deleted",former:e,label:t,newClass:a};let c=s===this.index.
language,l=p=>c?this.scopes.beside(p,{term:r,label:p},!1):{scope:new Jt(this.index,this.#t(s)).of(p,e.today??r.
labels)},d=l(t),f=d.scope==="other"&&e.labels.map(l).find(B)||d,u={former:e,term:r,label:t,...f};return r.classNumber!==
o?{...u,finding:"transferred",newClass:r.classNumber}:{...u,finding:a?"possibly-transferred":"reworded",newClass:a}}ofNewItem(t,e,s,r){
let o=t?q(this.#e,t):this.#e.terms.filter(l=>l.number===s),i=l=>l&&this.ofLabel(t||l.labels[0],l),a=i(o.findLast(
l=>l.number===s)),c=t&&e?this.ofWording(t,e,$e):H;return a||c.former&&!c.isOwnWords&&!c.member?a??c:c.newClass?
{...c,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:i(o.at(-1))}#i(t,e){return{finding:"reworded",term:e,
label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function Ds(n,t){let[e,s]=await Promise.all([n.terms(
t),n.former(t)]);return et.of(e,s.terms,n.languageOf)}var qt=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],Fs=["variant","heading","accepted","official"],Vi=["cut-off","general","dependent","lim\
itation"],fr=[...qt,"variant","unknown","dependent","limitation","heading","accepted","official"],Yi=.65,Xi=.1,
Zi=5;function ur(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":Vi.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var _t=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=et.of(t.index,t.former.
terms,t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)A(this.#r,
this.#c(e.labels[0]),e)}async prepare(){return await V(this.#n.splice(0),t=>this.#d(t),()=>!0),this}isOfficial=t=>q(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#a(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#i(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let c=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return c.length?{...r,verdict:"general",offers:[],covered:c}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let a=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!a?!B({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return Ft(t,this.index.classes[e??0]?.kind,this.language)}#i(t,e){
let s=this.#t.vague?.find(([i,a])=>i===e&&Ye(t,a,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,Zi)}}#a(t){let{wording:e,claimedClass:s}=t,r=Nn(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:h})=>s===null||h===s,i=this.#u(
e),a=i.find(o),c=this.#r.get(this.#c(e))?.find(o),l=this.#h(e).filter(({term:h})=>o(h)),{history:d}=r,f=d?.former!==
void 0&&o({classNumber:j(d.former.number)}),u=f&&!d.isOwnWords;if(a&&(a.citation===this.#t.citation||!(f&&U(d))))
return{verdict:"heading",heading:a,offers:[]};if(c&&!(u&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:c,offers:[]};if(l.length&&!u)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};
let p=r.verdict==="unknown"&&i.find(({isPart:h,citation:m})=>!h&&m===this.#t.citation);return p?{verdict:"wron\
g-class",heading:p,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#f({wording:r,
claimedClass:s});if(!e)return{verdict:"unknown",parts:o,offers:Ln(r,s,this.index)};let i=s?e.neighboursIn(r,s):
[],a=i[0]?.likeness>=Yi?n.#l([i],0):[];if(a.length===Gt)return{verdict:"unknown",parts:o,offers:a};let c=e.opinion(
r),[l]=c.classes,d=c.votes.find(({number:h})=>h===s),f=s!==null&&!o.some(({verdict:h})=>Fs.includes(h))&&er(r,
s,c,{suggester:e,scopes:this.scopes,index:this.index}),u=Math.min(e.scale.least,(l?.neighbours[0].likeness??1)-
Xi),p=n.#l((f||!d?[l]:[d,l]).map(h=>h?.neighbours??[]),u);return{verdict:f?"doubtful-class":"unknown",parts:o,
offers:p,share:we(c,s??0),suggestion:f||!s?l:void 0}}static#l(t,e){let s=[];for(let r of t)for(let{voter:{entry:o},
likeness:i}of r){if(i<e||s.length===Gt)break;o&&!s.some(({term:a})=>a===o.term)&&s.push(o)}return s}#c(t){return Q(
t,this.index.language)}#f({wording:t,claimedClass:e}){let s=this.index.classes[e??0]?.kind==="services",r=ir(t,
this.language).map(i=>{let{verdict:a,offers:c}=this.#a({wording:i,claimedClass:e});return{wording:i,...s&&a===
"wrong-class"?{verdict:"unknown",offers:[]}:{verdict:a,offers:c}}});return or(t,this.language)||/[,，、،]/u.
test(t)||r.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?r:[]}#u(t){if(!this.#e){this.#e=new Map;
for(let[e,s,r]of this.#t.headings)for(let o of[s,...ar(s,this.language)])A(this.#e,this.#c(o),{classNumber:e,text:s,
citation:r,isPart:o!==s})}return this.#e.get(this.#c(t))??[]}#d(t){let e=this.#t.languageOf(t.language);for(let s of t.
labels)for(let[r,o]of xe(s,e))A(this.#s,r,{term:t,label:s,distance:o})}#h(t){for(let s of this.#n.splice(0))this.#d(
s);let e=Ee(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.distance-r.
distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[Ji,Qi]=[.5,.15],qi=.1,ta=["wrong-class","doubtful-class","general"];function dr(n,t){let{language:e}=n.labels,
s=new Set,r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function a({item:l,verdict:d,offers:f,
heading:u,suggestion:p,fate:h}){return d==="unknown"?i(l.wording)[0]?.number??0:(p?.number??u?.classNumber??f[0]?.
term.classNumber)||j(h?.number??"")}function c(l,d){let f=Pt(l,e);return f?ot(f.service,e)||!f.object?!0:i(f.object).
some(({number:u})=>u===d):!1}return l=>{let{claimedClass:d,isStruck:f,wording:u}=l.item;if(f||(l.refersToNothing=
!s.has(d)&&["dependent","limitation"].includes(l.verdict),s.add(d),r?.item.claimedClass!==d&&(r=void 0),n.classes[d??
0]?.kind!=="services"))return l;let m=r&&!Fs.includes(l.verdict)&&!ot(u,e)&&(l.verdict!=="unknown"||ot(r?.item.
wording??"",e))?a(l):0;if(!r||!o(m)||!c(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:g,place:w,
position:b}=l;return{item:g,place:w,position:b,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}
return l}}async function hr(n,t){let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=Zt);for(let s of new Set(
e.map(({item:r})=>r.claimedClass))){let r=n.filter(({item:a,verdict:c,share:l=1})=>a.claimedClass===s&&!a.isStruck&&
!ta.includes(c)&&l>=qi),o=await t.likenessAmong(r.map(({item:a})=>a.wording)),i=(a=Zt)=>Ji-Qi*Math.log10(a/Zt);
for(let a of e)a.item.claimedClass===s&&o(a.item.wording)>=i(a.share)&&Object.assign(a,{verdict:"unknown",suggestion:void 0})}}var[Ps,ve]=[15e5,2e4],ea=n=>n.length>Ps||n.split(/[^;；؛\n][;；؛\n]/,ve+2).length>ve+1,Ae=class{#t;#e;#s;#n=new Map;#r=R(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,a,c]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new _t({index:r,former:o,headings:i,
vague:a,accepted:c.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(ea(t))return"too long";let r=await this.#r.get();await I();let{items:o,
asides:i}=Xt(t,zt(r.index,this.#t.volume)),a=await this.#o(o,e,s,new Map);return a==="stopped"?a:{...a,asides:i}}ofLines(t,e){
let s=t.map(({label:r,classNumber:o})=>({wording:r,claimedClass:o}));return this.#o(s,e,new Map,this.#n)}async#o(t,e,s,r){
let{language:o}=this.#t,i=await this.#r.get(),a=b=>`${b.claimedClass} ${b.wording}`,c=is(t.map(a)),l=[],d=new Map;
if(!await V(t,b=>{let O=c[l.length],E=s.get(l.length+1)??s.get(O)??b.claimedClass,y=E===b.claimedClass?b:{...b,
claimedClass:E,readClass:b.claimedClass},v=[y.claimedClass,y.claimedNumber,y.isStruck,Q(y.wording,o)].join(),N=d.
get(v),_={...N??$(r,`literal ${v}`,()=>i.literal(y)),item:y,place:O,position:l.length+1,repeats:N?.position};N||
d.set(v,_),l.push(_)},b=>e(b*.15)))return"stopped";let u=l.filter(({verdict:b,item:O})=>b==="unknown"&&O.wording),
{value:p=null,...h}=await K(this.#i(u.map(({item:b})=>b.wording)));if(!await V(u,b=>{let{item:O,place:E,position:y,
repeats:v}=b,N=`own ${!!p} ${a(O)}`,_=v?l[v-1]:$(r,N,()=>i.ofOwnWording(O,p));Object.assign(b,_,{item:O,place:E,
position:y,repeats:v})},b=>e(.2+b*.6)))return"stopped";let g=dr(i.index,p);return await V(l,b=>l[b.position-1]=
g(b),()=>e(.8))?(p&&await hr(l,p),{results:l,...h}):"stopped"}isSameGoods(t,e){return this.#r.value?.isSameGoods(
t.item.wording,t,e)??!1}asListItems(t){return[t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({
item:t,verdict:e,offers:s,replacement:r,accepted:o,heading:i}){let{language:a,year:c}=this.#t,l=r??(e==="offic\
ial"&&s.length===1?s[0]:null);if(l){let{term:f,label:u}=l;return{kind:"official",number:f.number,label:u,language:f.
language,version:c}}if(o){let{classNumber:f,list:u,code:p,labels:h}=o;return{kind:"accepted",classNumber:f,list:u,
code:p,label:h[0],language:a,version:c}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.
wording||t.claimedNumber||"",language:a,version:c}}async#i(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.
length||!e)return null;let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function pr(n){let{item:t,verdict:e,parts:s=[],objection:r,refersToNothing:o,heading:i,suggestion:a,cutOff:c}=n,
l=h=>[...new Set(h)].filter(m=>m!==t.claimedClass),d=h=>h.map(({term:m})=>m.classNumber),f=c?.goodsClass??i?.classNumber??
a?.number,u=e==="doubtful-class"?[]:d(n.offers);return[...[{kind:e,classes:l(f?[f]:u)},...s.map(h=>({kind:h.verdict,
part:h.wording,classes:l(d(h.offers))}))].filter(({kind:h})=>qt.includes(h)),...r?[{kind:"vague",classes:[]}]:
[],...o?[{kind:"refers-to-nothing",classes:[]}]:[]]}var sa=744*60*60*1e3;function mr(n,t,e){let s=J(t)?.lists;return(Array.isArray(s)?s:[]).filter(r=>e-r?.deleted<
sa).map(r=>({...lt(r,n),id:String(r.id),deleted:Number(r.deleted)}))}var gr=n=>JSON.stringify({format:1,lists:n});function wr({items:n},t,e,s){let r=et.of(t,e,s);return n.map((o,i)=>{let a={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...a,classNumber:o.classNumber};let c=r.ofTerm(o);if(c.
term?.number!==o.number)return{...a,history:c,fate:c.former};let{term:l}=c,{classNumber:d,labels:f,language:u}=l,
p=f.includes(o.label)?o.label:f[0];return{...a,history:c,term:l,isReworded:c.finding!=="clear",classNumber:d,label:p,
language:u}})}async function br({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(a=>a.language===i)),o=await Promise.
all(r.map(i=>Ds(s,i)));return n.flatMap((i,a)=>{let c=o.flatMap(d=>{let{language:f}=d.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?d.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let p=d.ofWording(i.label,i.classNumber,$e);return p.isOwnWords&&!p.newClass?[]:p}),[l]=mt(
c.filter(U));return l?{item:i,at:a,fate:l}:[]})}function Or(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map;for(let a of n){let c=!a.term&&ut(s,{label:a.label,language:a.language??e});a.classNumber&&A(
o,a.classNumber,{...a,isLeaning:c})}let i=a=>Sr(a).flatMap(c=>c.sort((l,d)=>r(l.label,d.label)));return[...o].
sort((a,c)=>a[0]-c[0]).map(([a,c])=>[a,t==="own"?c:i(c)])}function Sr(n){let t=[[]];for(let e of n)e.isLeaning?
t.push([e],[]):t[t.length-1].push(e);return t}function xr(n,{class:t,punctuation:e},s){let{full_stop:r,space:o=""}=e,
[i,a]=[e.item_separator,e.colon].map(d=>d.replace(/^(?=[;:])/,o)),c=({term:d,label:f})=>d?f.replace(/ ?\*/g,"")+
(s?` (${d.number})`:""):f;return n.map(([d,f])=>{let u=Sr(f).flatMap(h=>[...new Set(h.map(c))]).join(i);return`${t.
replaceAll("{number}",String(d))}${a}${u}${u.endsWith(r)?"":r}`}).join(`
`)}function Er(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?rs(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function yr(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],a={name:"",order:"alphabetical",items:[]};
if(o!==null)return Ht(n,o)??{...a,isDamaged:!0};if(i===null)return null;let c=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,d,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let u=s.find(m=>m.number===d&&m.year>
c),p=u?u.language?[]:u.was??u.labels:e.byNumber.get(d)?.labels??[],h=p[Number(f)]??p[0]??"";l.set(d,{kind:"off\
icial",number:d,label:h,language:n.language,version:c})}return{...a,items:[...l.values()]}}function $r(n,t){let e=new Map;n.forEach((r,o)=>{for(let{text:i,language:a}of r)A(e,a,{label:i,term:o})});let s=[
...e].map(([r,o])=>new yt(o,t(r),{isStrict:!0}));return r=>{let o=S(r).slice(0,cs),i=o.map(()=>new Uint8Array(
n.length));for(let a of s)At(a,o).qualities.forEach((c,l)=>c?.forEach((d,f)=>i[l][a.entries[f].term]|=d));return n.
map((a,c)=>i.every(l=>l[c]))}}var na=["class","class_after","ordinal","number","nice","classification"].map(n=>`registers.${n}`).concat("col\
umns.number"),ra=3,oa="\u4E00\u4E8C\u4E09\u56DB\u4E94\u516D\u4E03\u516B\u4E5D",ia=/[一二三四]?十[一二三四五六七八九]?|[一二三四五六七八九]/g;
function aa(n){let[t,e]=n.split("\u5341").reverse(),s=r=>r?oa.indexOf(r)+1:0;return String((e===void 0?0:s(e)||
1)*10+s(t))}function ca(n,t,e,s){let r=p=>x(p).match(/\d+|[\p{L}\p{M}]+/gu)??[],o=Object.values(t).flatMap(p=>r(
p.class.replace("{number}"," "))),i=e.labels.language.list(...na),a=r(n.replace(ia,(p,h)=>n[h+p.length]?aa(p):
p)),c=a.filter(p=>!i.has(p)&&!o.includes(p)),l=c.filter(p=>/^\d/.test(p)),d=c.length-l.length,f=l.filter(({length:p})=>p===
5||p===6);if(f.length!==1)return!d&&l.length<=2?l:[];let u=()=>c.length<a.length||e.byNumber.has(f[0])||s.terms.
some(({number:p})=>p===f[0]);return!d||d<=ra&&u()?f:[]}function Bs(n){return{entry:{label:n.labels[0],term:n,words:[],
core:[],verbatim:"",start:0,wordiness:0},rank:M.verbatim,edits:0,needles:[]}}function la([n,t],e,s){if(!t&&n.length<=
2)return{hits:[],former:[],classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,
"0"):n.length===5?`0${n}`:n,o=e.byNumber.get(r);return{hits:o?[Bs(o)]:[],former:s.terms.filter(i=>i.number===r&&
i.kind!=="reworded").map(Bs)}}function vr(n,t,e,s){let r=ca(n,s,t,e),o=r.length>0,i=o?la(r,t,e):{hits:[],former:[]},
a=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||a.length){let p=[...i.hits.map(({entry:m})=>m.
term.number),...a.flatMap(({members:m})=>m)],h=[...new Set(p)].flatMap(m=>t.byNumber.get(m)??[]);return{...i,isNumber:!0,
groups:a,hits:h.map(Bs)}}let c=Y(t.labels,n),l=!!(c.corrected||c.leftOut||!c.hits.length),d=Y(e.labels,n,{asTyped:!0}).
hits;if(!d.length&&l){let p=Y(e.labels,n);d=p.leftOut?[]:p.hits.map(h=>({...h,rank:M.near}))}let f=new Set(c.hits.
map(({entry:p})=>p.term.number)),u=({entry:{term:p},rank:h})=>p.kind!=="reworded"||p.successors.length>0||l||h===
M.verbatim||!f.has(p.now);return{...c,former:d.filter(u),isGuess:l}}var Ar=["selling","repair","installation","rental","teaching","software"],fa=3,Hs=(n,{list:t})=>Ar.find(e=>t(`\
trades.${e}.verbs`).has(n));function Mr(n,t,e){let{list:s,isLittle:r}=t,o=S(n),i=o.join(" "),a=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(a)return{activity:"ordered",object:i.
replace(a[0],"")};let c=b=>!s("trades.idle","phrases.services").has(b),l=b=>{let O=b.findIndex(E=>!r(E));return O<
0?[]:b.slice(O)},d=b=>l(o.filter(O=>O!==b&&c(O))).join(" "),f=l(S(n.split(/[,([]/)[0]).filter(c)),u=f.findIndex(
r),p=u<0?f:f.slice(0,u),h=p.at(t.hasHeadFirst?0:-1)??"",m=Ar.find(b=>s(`trades.${b}.nouns`).has(h));if(m)return{
activity:m,object:d(h)};let g=f.length>1&&!s("trades.also_nouns").has(f[0])&&Hs(f[0],t);if(g)return{activity:g,
object:d(f[0])};let w=e(p.slice(-2))??e([h]);return w&&{activity:w,object:d(h)}}function Me(n,{list:t,text:e}){
let s=S(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=fa);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var ua=6,[da,ha]=[2,3],pa=4;function Nr(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:a}=G(
n,r);if(i.length>da||i.length>a.length||o.length<ha)return[];let c=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:b})=>s[w.classNumber].kind==="goods"&&b.some(O=>c.includes(
O))).map(w=>({entry:w,phrase:G(w.label,r)})).filter(({phrase:w})=>w.head===o),d=l.filter(({phrase:w})=>i.every(
b=>w.core.includes(b)&&!w.denied.includes(b))),f=d.some(({entry:w,phrase:b})=>b.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),u=i.some(w=>!r.forms(w).some(b=>e.vocabulary.has(b))),p=!d.length&&u,h=(p?l:d).filter(
({phrase:w})=>w.opening.every(b=>i.includes(b))).map(({entry:w})=>w).sort((w,b)=>w.wordiness-b.wordiness),m=w=>t.
find(b=>b.number===w)?.share??0,g=h.filter(({term:w},b)=>h.findIndex(O=>O.term.classNumber===w.classNumber)===
b).sort((w,b)=>m(b.term.classNumber)-m(w.term.classNumber));return f||g.length<(p?pa:2)?[]:g.slice(0,ua)}var wt={goods:.9,services:.72,place:.8},Us=.6,[ma,ga]=[.2,.05],wa=12,[Lr,ba]=[3,3],W=({classes:n})=>n[0]?.neighbours[0].
likeness??0,st=n=>Object.assign(n,{confidence:"possible"}),Ne=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=
t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.get(t.language)}needs(t,e){return[Me(t,this.#n),...[e,this.#i(
t)?.activity].map(s=>this.#a(s))]}advise(t,e=[]){let s=this.#t.opinion(t,e);!e.length&&this.#s?.isUnsureOf(t)&&
s.classes.forEach(st);let r=this.#l(s),o=e.length>0||!!this.#s?.endsInPhrase(t),i=this.#i(t),a=i?.activity==="\
service"||i?.activity==="ordered",c=!r&&(o||!a&&W(s)>=wt.goods);if(!c&&i){let f=i.activity!=="selling"&&W(s)>=
wt.services,u=this.#u(t,i,s,r&&(o||f));if(u.classes.length)return u}if(!o&&this.#s&&this.#o(t,s),r||!s.classes.
length)return s;let l=!e.length&&this.#s&&this.#f(t,s);if(l)return c?{near:s.near,classes:l.classes.toReversed()}:
l;let d=this.#s?.endsInPhrase(t)?[]:Nr(t,s.votes,this.#e);return d.length?{near:s.near,classes:s.classes.map(st),
alternatives:d}:s}adviseOn({object:t,activity:e,isPlace:s}){if(e==="making")return this.#i(t)?.activity==="ord\
ered"?this.advise(t):this.#c(t,"goods");if(e)return this.#u(t,{activity:e,object:t},this.#t.opinion(""),!1);let r=this.
advise(t),o=s&&!this.#l(r)&&this.#c(t,"services"),i=W(r)>=wt.goods;return o&&o.classes.length&&(i||W(o)>=wt.place)?
o:r}isTrade(t){return!!this.#s?.tradeOf(S(t).slice(-1))}#o(t,{classes:e}){let s=S(t),[r]=e;if(s.length!==2||r?.
confidence!=="likely")return;let o=this.#n,i=new Set(r.neighbours.slice(0,wa).flatMap(({voter:a})=>a.entry?.words??
[]));for(let a of s.filter(c=>!o.forms(c).some(l=>i.has(l)))){let c=this.#t.opinion(a),[l]=c.classes;if(!l||W(
c)<Us||c.classes.some(({number:p})=>p===r.number))continue;let d=this.#c(`${a} ${o.text("phrases.services")}`,
"services"),f=[...W(d)>=Us?d.classes.slice(0,1):[],l],u=[r,...e.slice(1,2),...f,...e.slice(2)].filter(Gs);e.splice(
0,e.length,...u.slice(0,Lr).map(st))}}#i(t){let e=this.#s,s=()=>e&&Mr(t,this.#n,r=>e.tradeOf(r));return $(this.#r,
t,s)}#a(t){return t&&t!=="service"&&t!=="making"?this.#n.text(`trades.${t}.asks`):""}#l({classes:t}){return this.#e.
classes[t[0]?.number]?.kind==="services"}#c(t,e){return this.#t.opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#f(t,e){
let{language:s,vocabulary:r}=this.#e.labels,o=Me(t,this.#n),i=o?this.#t.opinion(o):void 0;if(!i||!this.#l(i)||
W(i)<Math.max(W(e),wt.services))return;let a=d=>S(d).map(f=>s.stem(f)),c=a(i.classes[0].neighbours[0].voter.text);
if(!(s.forms(S(t).at(-1)??"").some(d=>r.has(d))&&!a(o).every(d=>c.includes(d))))return{near:i.near,classes:[i.
classes[0],e.classes[0]].map(st)}}#u(t,e,s,r){let{activity:o,object:i}=e;if(o==="service")return r?s:[t,Me(t,this.#n)].
filter(Boolean).map(E=>this.#c(E,"services")).reduce((E,y)=>W(y)>W(E)?y:E);let a=this.#t.opinion(i);if(this.#n.
list("trades.shops").has(S(t).at(-1)??"")&&this.#l(a)&&W(a)>=wt.services)return r?s:{near:a.near,classes:[...a.
classes.slice(0,2),...this.#d("selling").classes.slice(0,1)].filter(Gs).map(st)};let l=r&&o!=="software"?s:this.#d(
o,i),[d,...f]=l.classes;if(!d||W(l)<this.#t.scale.least)return{classes:[],near:[]};let p=!this.#l(a)&&W(a)>=Us?
[Object.assign(st(a.classes[0]),{isForOwnBrand:!0})]:[],h=this.#l(s)?s.classes.filter(({share:O})=>O>ma):[],m=h.
length>0&&h[0].number!==d.number&&W(s)>=wt.services,g=[...p,...h,...f,...s.classes.filter(({share:O})=>O>ga)].
filter(({number:O})=>O!==d.number).map(st),b=[...this.#t.neighboursIn(`${this.#a(o)} ${i}`,d.number).filter(({
voter:O})=>O.entry).slice(0,ba),...a.near];return{doing:e,near:b,classes:[m?st(d):d,...g].filter(Gs).slice(0,Lr)}}#d(t,e=""){
let s=this.#a(t);if(t==="rental"&&s)return this.#c(`${s} ${e}`,"services");let{classes:r,near:o}=this.#c(s,t===
"software"?"goods":"services");return{classes:r.slice(0,1),near:o}}},Gs=({number:n},t,e)=>e.findIndex(s=>s.number===
n)===t;var Oa=3,Sa=C(({list:n})=>{let t=r=>new RegExp(r,"iu"),[e,s]=[n("descriptions.subjects").letters,n("descriptio\
ns.dividers").letters];return{speaks:t(`^(?:${e}|${n("descriptions.openings").letters})[ '\u2019]|\\s${s} ${e}\
 `),divides:t(String.raw`[,;.]\s+(?:${s}\s)?|\s${s}\s`),where:t(String.raw`(?:^|\s)${n("descriptions.where").letters}(?:\s.*)?$`),
own:t(String.raw`^(?:${n("descriptions.own").letters}\s)+`)}});function xa(n,t,e){let s=[n,n+n.at(-1),n.replace(
/e$/,"")];return t?s.map(r=>r+t).find(e):void 0}function Tr(n,{labels:t,classes:e}){let{language:s}=t,{list:r}=s,
{speaks:o,divides:i,where:a,own:c}=Sa(s),[l,...d]=z(n).map(x);if(1+d.length<Oa||!o.test(x(n.trim())))return[];
let f=y=>t.vocabulary.has(y),u=r("descriptions.openings");if(u.has(l)&&!u.phrases.map(x).includes(l)&&f(l))return[];
let[p,h,m,g]=[r("descriptions.subjects"),r("descriptions.adverbs"),r("descriptions.indefinite"),r("description\
s.has")],w=y=>[r("descriptions.fillers"),p,h,m].some(v=>v.has(y)),b=y=>t.entries.some(({term:v,words:N})=>N.includes(
y)&&e[v.classNumber].kind==="goods"),O=[],E;for(let y of n.split(i)){let v=z(y),N=v.findIndex(Ot=>!w(x(Ot))&&!g.
has(x(Ot)));if(N<0)continue;let _=v.slice(0,N).map(x),[nt,...en]=v.slice(N).filter((Ot,Yr)=>!Yr||!w(x(Ot))),It=x(
nt),Ct=y.slice(y.indexOf(nt,v.slice(0,N).join(" ").length)).replace(/(?<![\s.!])[\s.!]+$/,""),sn=_.some(m.has),
Pe=sn||_.some(g.has),nn=p.has(_.findLast(Ot=>!h.has(Ot))??"")&&!Pe,rn=!Pe&&en.length>0,re=rn?Hs(It,s)??(r("des\
criptions.makes").has(It)?"making":void 0):void 0,Rt=rn&&!re&&(nn||!E||!b(It))&&(xa(s.stem(It),s.text("trades.\
deed_ending"),f)??(nn&&It));(re||Rt||Pe||_.some(p.has))&&(E=re);let Be=Ct.slice(re||Rt?nt.length:0).trim().replace(
c,"").replace(a,""),jt=!Be||r("descriptions.them").has(Be)?O.at(-1)?.things??O.at(-1)?.object??"":Be,on=`${Rt}\
 ${s.text("descriptions.of")} ${jt}`;Rt?O.push({text:Ct,activity:"service",deed:on,object:jt.includes(" ")?on:
`${jt} ${Rt}`}):E?O.push({text:Ct,activity:E,object:jt,things:jt}):O.push({text:Ct,object:Ct,isPlace:sn})}return O}var Ea=3,ya=.55;function kr(n,{classes:t,doing:e,near:s},r,{language:o,year:i,volume:a}){let[c]=t;if(!c)return[];
let l=E=>G(E,r.labels.language).core,d=l(`${n.text} ${n.object} ${r.labels.language.text("phrases.services")}`),
f=E=>l(E).every(y=>gt(y,d)),u=(E,y)=>E.flatMap(({voter:{entry:v},likeness:N})=>v&&N>=ya?v:[]).filter(({term:v},N,_)=>_.
findIndex(nt=>nt.term===v)===N).sort((v,N)=>Number(f(N.label))-Number(f(v.label))).slice(0,y).map(({term:v,label:N},_)=>({
item:{kind:"official",number:v.number,label:N,language:v.language,version:i},classNumber:v.classNumber,isChosen:_===
0&&f(N)})),p=u(e?s.filter(({voter:E})=>E.classNumber===c.number):c.neighbours,Ea),{kind:h}=r.classes[c.number],
m=n.isPlace&&!n.activity?h:e?.object&&e.activity,g=n.deed??n.things??(n.activity||!n.isPlace?e?.object??n.object:
n.text),w=a.captions[`describe_${m}`]?.replace("{goods}",()=>g)??g,b={item:{kind:"own",classNumber:c.number,label:w,
language:o,version:i},classNumber:c.number,isChosen:!0},O=u(t.find(({isForOwnBrand:E})=>E)?.neighbours??[],1);
return[...p[0]?.isChosen?[]:[b],...p,...O.map(E=>({...E,isChosen:!1,isForOwnBrand:!0}))]}var Le=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,a]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let c=0;c<this.#r.length;c++){for(let l=0;l<
8;l++){let d=t[16*c+2*l]??0,f=t[16*c+2*l+1]??0;for(let u=0;u<64;u++)s[64*l+u]=d*r[u>>3]+f*r[u&7]}n.#i(s,this.#r[c],
a)}for(let c=0;c<a.length;c++)e[o[c]]=a[c]*i[c]}static#i(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],a=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=a+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var _r=32,$a=Math.log(.5),va={head_first:!1,links:{",":0,"(":0},after_any_link:$a,ends_part:0,head:0,position:0};
function te(n){let t=n.split(/([,([])/);return t.length===1?S(n).slice(0,_r):t.flatMap((e,s)=>s%2?e.replace("[",
"("):S(e)).slice(0,_r)}function ee(n,t=va){let e=te(n),s=e.map(a=>Object.hasOwn(t.links,a)),r=[],o=[],i=0;return e.
forEach((a,c)=>{if(s[c]&&(r.length||a===","||a==="(")){r.length&&!o.includes(a)&&(i+=t.links[a]+(o.length?0:t.
after_any_link),o.push(a));return}let d=s[c+(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push(
[a,Math.exp(i+d+t.position*Math.log1p(r.length))])}),r}var Aa=.8;function X(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}function zs(n,t,e){
for(let s=0;s<n.length;s++)n[s]+=e*t[s]}var Te=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#i=[];#a={ends:new Int32Array,
words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;#f={sum:new Float32Array,
products:new Float32Array};constructor(t,e){this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.
dimensions??0}async fill(t){let e=o=>o%1500===1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){
let{text:i,language:a}=t[o];for(let[l,d]of this.#h(i,a)){let f=this.#p(l,a)??this.#m(l,a);this.#n[f]++,this.#o.
push(f),this.#i.push(d)}this.#r.push(this.#o.length);let c=e(o);c&&await c}this.#l=[...this.tables].map(([o,{index:i}])=>{
let a=[...this.#e.get(o)?.values()??[]].flatMap(c=>{let l=this.#s[c];return l?{number:c,vector:l}:[]});return new Le(
i,a)}),this.#c=Float32Array.from(this.#s,(o,i)=>o?.weight??this.#g(this.#n[i]));let s=new Float32Array(this.dimensions);
for(let o=0;o<t.length;o++){this.#w(this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}this.#f={sum:s,
products:new Float32Array(this.#s.length)};let r=new Float64Array(this.#o.length+1);return this.#a={ends:new Int32Array(
this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#i),totals:r},this}similarities(t,e){let s=this.#u(
t,e);if(!s)return null;for(let r of this.#l)r.multiply(s.sum,s.products);return this.#d(s.products,s.scale)}similaritiesWith(t,e,s,r=1/0){
let o=this.#u(t,e);if(!o)return null;let{sum:i,products:a,scale:c}=o,{ends:l,words:d,weights:f}=this.#a,u=this.#s,
p=new Float32Array(s.length);for(let h=0;h<s.length;h++){let m=s[h],g=0;for(let w=m?l[m-1]:0;w<l[m];w++){let b=d[w],
O=a[b]===0?u[b]:void 0;O&&(a[b]=X(i,O.direction)),g+=f[w]*a[b]}if((p[h]=g*c)>=r)break}return p}#u(t,e){let{isStopWord:s}=this.#t(
e),r=this.#f.sum.fill(0),o=this.#f.products.fill(0),i=this.tables.get(e),a=0,c=!1,l=this.#h(t,e),d=i?.withPhrases(
l)??l;for(let[f,u,p]of d){let h=p??i?.vector(f),m=h?void 0:this.#p(f,e),g=m!==void 0&&!this.#s[m],w=h?[h]:!g&&
i?.relatives(f)||[],b=(h?u:u*Aa)/w.length;c||=(w.length>0||g)&&!s(f);for(let O of w)zs(r,O.direction,b*O.weight);
g?a+=(o[m]=u*this.#c[m])**2:h||(a+=(u*this.#g(0)/2)**2)}return c?{sum:r,products:o,scale:(a+X(r,r))**-.5}:null}#d(t,e){
let{ends:s,words:r,weights:o,totals:i}=this.#a;for(let c=0,l=0;c<r.length;c++)i[c+1]=l+=o[c]*t[r[c]];let a=new Float32Array(
s.length);for(let c=0,l=0;c<s.length;c++){let d=i[s[c]];a[c]=(d-l)*e,l=d}return a}lengthOfSum(t){let e=new Map;
for(let o of t)for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#i[i]);
let s=new Float32Array(this.dimensions),r=0;for(let[o,i]of e){let a=this.#s[o]?.direction;a?zs(s,a,i):r+=i**2}
return Math.sqrt(r+X(s,s))}#h(t,e){let s=this.tables.get(e);return s?s.withParts(ee(t,s.index.weighting)):ee(t)}#p(t,e){
let s=this.#e.get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(
r=>s.has(r))??"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(
e)??new Map).set(t,s)),this.#n.push(0),s}#g(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#w(t,e,s){
let[r,o]=[this.#o,this.#i],i=0;for(let c=t;c<e;c++){let l=o[c]*=this.#c[r[c]],d=this.#s[r[c]]?.direction;if(d)
zs(s,d,l);else for(let f=t;f<=c;f++)r[f]===r[c]&&(i+=(f<c?2:1)*l*o[f])}let a=(i+X(s,s)||1)**-.5;for(let c=t;c<
e;c++)o[c]*=a}};var Ks=.45,Ma=.7,Na=6,se=(n,t)=>n.length>2&&!L(n)&&t.vector(n)!==void 0;function La(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function Ir(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(c=>e.vector(c)??[]).map(({direction:c})=>c);if(i.length===1)return i[0];
let a=new Float32Array(e.index.dimensions);for(let c of i)for(let l=0;l<a.length;l++)a[l]+=c[l];return a});return X(
r,r)?X(s,r)/Math.sqrt(X(s,s)*X(r,r)):1}function ke(n,t,e){let s=S(t);if(n.among){let{hits:c,corrected:l}=n.among(
Vs(s,e).makesSense),{makesSense:d}=Vs(S(l??""),e);return{hits:c.filter(f=>f.rank===M.near||d(f)),corrected:l,completions:[]}}
if(!s.some(c=>se(c,e)))return{...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!S(n.leftOut.join(" ")).
some(l=>se(l,e))?n:{hits:[]},completions:[]};let{makesSense:r,longer:o}=Vs(s,e),i=n.hits.filter(r),a=[...o].sort(
(c,l)=>l[1]-c[1]).slice(0,Na).map(([c])=>c);return{hits:i,completions:a}}function Vs(n,t){let e=n.filter(c=>se(
c,t)),s=e.map(c=>t.language.forms(c)),r=new Map,o=new Map,i=(c,l)=>{let d=r.get(`${c} ${l}`)??Ir([c],[l],t);return r.
set(`${c} ${l}`,d),d};function a({entry:c,rank:l,needles:d}){return l<=M.plural||l===M.near&&n.length>2&&c.words.
length===n.length?!0:e.every((f,u)=>{if(s[u].some(b=>c.words.includes(b)))return!0;let p=c.words.filter(b=>s[u].
some(O=>b.includes(O))),h=p.length||l!==M.near?p:d.filter(b=>!n.includes(b)&&La(f,b,t)),m=d.slice(n.length).flatMap(
b=>t.language.forms(b)),g=Math.max(...h.map(b=>m.includes(b)?1:i(f,b)));if(g>=(l===M.near?Ks:Ma)||(!h.length&&
d.includes(f)||g>=Ks)&&Ir(n,c.core,t)>=Ks)return!0;for(let b of f===n.at(-1)?p:[])b.startsWith(f)&&o.set(b,(o.
get(b)??0)+1);return!1})}return{makesSense:a,longer:o}}var Ta=30;function Cr(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=ke(n,t,e),a=ke({hits:n.
former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:a,isGuess:!!(r||o||!s.length)}}
function ka({rank:n,entry:{core:t,words:e}},s){return n<=M.exact||n===M.plural&&(t.length===e.length||S(s).length>
t.length)}var _e=class{#t;#e;#s;#n=R(async()=>{let t=[];for(let e of await this.#e.accepted())await I(),t.push(
$t(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async first(t,e){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(e),r=Cr(t,e,s);
if(s?r.hits.length:r.hits[0]?.rank<=M.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)return null;let o=S(
t.corrected),i=S(e).filter(c=>!o.includes(c)),{value:a}=await K(this.#s.tableFor(i));return a&&i.some(c=>se(c,
a))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let s=await this.#e.terms(),o=t.isGuess&&
!this.#t.volume.leftOut?.includes("description")?Tr(e,s):[],{value:i,...a}=await K(this.#r(o.length?o:[{text:e,
object:e}],s));if(!i)return{...t,...a};let{suggester:c,adviser:l}=i;if(o.length&&c.tables.size){let O=o.map(E=>{
let y=l.adviseOn(E);return{...E,classes:y.classes,proposals:kr(E,y,s,this.#t)}});return{hits:[],former:[],parts:O}}
let d=Cr(t,e,c.tables.get(this.#t.language)),f=d.leftOut?[]:d.hits.filter(O=>ka(O,e)).map(({entry:O})=>O),u=d.
corrected&&!d.leftOut&&!l.isTrade(e)?d.corrected:e,{classes:p,near:h,alternatives:m}=l.advise(u,d.corrected&&u===
e?[]:f);if(!c.tables.size)return{...d,classes:p};let g=new Set(d.hits.map(({entry:O})=>O.term)),w=h.flatMap(({
voter:{entry:O}})=>O&&!g.has(O.term)&&g.add(O.term)?O:[]);if(!d.hits.length&&!w.length&&t.hits[0]?.rank===M.prefix&&
!t.corrected)return t;if(!d.hits.length&&!w.length&&!p.length&&t.corrected&&!t.leftOut){let{corrected:O,hits:E,
former:y}=t;return{...await this.whole({hits:E,former:y},O),corrected:O,isGuess:!0}}let b=w.slice(0,Ta).map(O=>({
entry:O,rank:M.near,edits:0,needles:[]}));return{...d,classes:p,alternatives:m,near:b}}async#r(t,e){let s=await this.#s.
suggesterFor(t.flatMap(({text:o,object:i})=>[o,i])),r=new Ne(s,e);return await this.#s.tableFor(t.flatMap(({object:o,
activity:i})=>r.needs(o,i))),{suggester:s,adviser:r}}async inOtherLanguages(t){let e=Object.keys(this.#t.volume.
languages).filter(r=>r!==this.#t.language);return(await Promise.all(e.map(r=>this.#e.terms(r)))).map(r=>{let{hits:o}=Y(
r.labels,t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===r.language)}}).filter(({hits:r})=>r.
length)}async amongAccepted(t,e){let s=await this.#n.get(),r=this.#s.tableAtHand(t),o=({term:f,words:u})=>`${f.
classNumber} ${u}`,i=new Set(e.map(({entry:f})=>o(f))),a=/\d/.test(t)&&P(t,this.#t.language).toUpperCase(),c=a&&
(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===a||f.groups?.some(u=>c.includes(u));return s.flatMap(
f=>{let u=a?f.entries.filter(({term:m})=>l(m)):[],p=u.length||c.length?{hits:u.map(m=>({entry:m,rank:M.verbatim,
edits:0,needles:[]}))}:Y(f,t,{asTyped:!0}),{hits:h}=r?ke(p,t,r):p;return h.filter(({entry:m})=>!i.has(o(m))).map(
m=>({hit:m,labels:f}))}).sort((f,u)=>f.hit.rank-u.hit.rank||f.hit.entry.label.length-u.hit.entry.label.length)}};var Zs={};T(Zs,{ENCODINGS:()=>_a,encodingOf:()=>Xs});var Ys={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},_a=["utf-8","utf-16le","\
utf-16be",...Object.keys(Ys)],[Ia,Ca]=[2e3,3e4],Ra=4;function Xs(n,t){let e=String.fromCharCode(...n.subarray(
0,Ia));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(Ys).find(([,c])=>c.split(" ").includes(t.language.
code.slice(0,2))),o=c=>{let l=new TextDecoder(c).decode(n.subarray(0,Ca)),d=f=>f.length>=Ra&&/[^ -~]/.test(f)&&
!(L(f)&&/[a-z]/i.test(f));return us(l.match(/[\p{L}\p{M}]+/gu)?.filter(d).join(" ")??"",t)},i=[...r?.slice(0,1)??
[],...Object.keys(Ys)],a=i.map(o);return i[a.indexOf(Math.max(...a))]}function Rr(n,t){let e=[...Lt(n)];return e.some(({cells:r})=>r.length>1)&&!Vt(e,t)?n.trim():Js(e)}function Js(n){
let t=e=>{let s=e.trim().replace(/[^\S\n]+/g," ").replace(/^'(?=[=+\-@])/,"");return s.includes(`
`)&&n[0].cells.length>1?jr(s):s};return n.map(({cells:e})=>e.map(t).join("	")).join(`
`)}var jr=n=>`"${n.replaceAll('"','""')}"`;function Dr(n){let t=e=>jr(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var[ja,Da]=[101010256,33639248],[Wr,Wa]=[22,65535],Fr=4294967295,bt=class extends Error{};function Fa(n){let t=new DataView(
n.buffer,n.byteOffset,n.length),e=a=>t.getUint16(a,!0),s=a=>t.getUint32(a,!0),r=n.length-Wr;for(;s(r)!==ja;)if(--r<
n.length-Wr-Wa)throw new Error("no zip");let o=new Map,i=s(r+16)===Fr?s(s(r-12)+48):s(r+16);for(;s(i)===Da;){let a=i+
46+e(i+28),c=new TextDecoder().decode(n.subarray(i+46,a)),l=a;for(;l<a+e(i+30)&&e(l)!==1;)l+=4+e(l+2);let[,d,f]=[
24,20,42].map(p=>s(i+p)===Fr?s((l+=8)-4):s(i+p)),u=f+30+e(f+26)+e(f+28);o.set(c.toLowerCase(),{isPacked:e(i+10)>
0,data:n.subarray(u,u+d)}),i=a+e(i+30)+e(i+32)}return o}function Pr(n,t){let e=Fa(n),s=t;return async r=>{let o=e.
get(r.toLowerCase());if(!o)return;let i=16384,a=0,c=new ReadableStream({pull:u=>a<o.data.length?u.enqueue(o.data.
slice(a,a+=i)):u.close()}),l=(o.isPacked?c.pipeThrough(new DecompressionStream("deflate-raw")):c).getReader(),
d=new TextDecoder,f="";for(let u=await l.read();!u.done;u=await l.read()){if((s-=u.value.length)<0)throw await l.
cancel(),new bt;f+=d.decode(u.value,{stream:!0})}return f}}var Pa=5,Ba=2e4,[Ha,Ua]=[1462,2958465],Ga=/^(?:1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81)$/,za=/<(\/?)(?:\w+:)?(\w+)((?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?)>([^<]*)/g,
Ka={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"},Ie=n=>n.replace(/&(#?)(\w+);/g,(t,e,s)=>e?String.fromCodePoint(+`\
0${s}`):Ka[s]??t).replace(/_x([\da-f]{4})_/gi,(t,e)=>String.fromCharCode(parseInt(e,16)));async function ne(n="",t){
let e=n.replace(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,(r,o)=>o.replaceAll("&","&amp;").replaceAll("<","&lt;")),s=0;
for(let[,r,o,i,a]of e.matchAll(za)){let c=l=>{for(let[,d,,f]of i.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/g))if(d===
l)return Ie(f);return""};t(r+o,c,i.endsWith("/")?"":a),++s%Ba===0&&await I()}}async function Va(n){let t=[],e=!1;
return await ne(n,(s,r,o)=>{s==="si"?t.push(""):s.endsWith("rPh")?e=s==="rPh":s==="t"&&!e&&(t[t.length-1]+=Ie(
o))}),t}async function Ya(n){let t=new Map,e=[],s=!1;return await ne(n,(r,o)=>{let i=o("numFmtId");r==="numFmt"?
t.set(i,/[dy]/i.test(o("formatCode").replace(/"[^"]*"|\[[^[\]]*\]|\\./g,""))):r.endsWith("cellXfs")?s=r==="cel\
lXfs":r==="xf"&&s&&e.push(t.get(i)??Ga.test(i))}),e}function Br(n){let[,t="",e]=n.match(/^([A-Z]{1,3})(\d+)$/)??
[];return[[...t].reduce((s,r)=>s*26+parseInt(r,36)-9,0)-1,Number(e)]}async function Xa(n,{strings:t,isDateStyle:e,
firstDay:s,spend:r}){let o=[],i=[],[a,c,l,d,f,u]=[0,-1,0,"",!1,!1],p=g=>{if(!g)return;o.at(-1)?.line!==a&&o.push(
{line:a,cells:[]});let{cells:w}=o[o.length-1];r(g.length+Math.max(0,c-w.length)),w[c]=(w[c]??"")+g,l=Math.max(
l,c+1)},h=g=>{if(d==="s")return t[Number(g)].toString();if(d==="b")return g==="1"?"TRUE":"FALSE";let w=d==="n"?
Number(g):NaN;return f&&w>=1&&w<=Ua?de(w+s):Ie(g)};await ne(n,(g,w,b)=>{if(g==="row")[a,c]=[Number(w("r"))||a+
1,-1];else if(g==="c"){let[O]=Br(w("r"));c=O<0?c+1:O,[d,f]=[w("t")||"n",e[Number(w("s"))]]}else g==="v"&&b?p(h(
b)):g.endsWith("rPh")?u=g==="rPh":g==="t"&&!u?p(Ie(b)):g==="mergeCell"&&i.push(w("ref").split(":").flatMap(Br))}),
r(o.length*l);let m=new Map(o.map((g,w)=>[g.line,w]));for(let[g,w,,b]of i){let O=m.get(w)??o.length,E=o[O]?.cells[g];
for(let y=O+1;E&&o[y]?.line<=b;y++)r(E.length),o[y].cells[g]??=E}return o.map(g=>({...g,cells:Array.from({length:l},
(w,b)=>g.cells[b]??"")})).filter(({cells:g})=>g.some(w=>w.trim()))}async function Hr(n,t){let e=Pr(n,Pa*t),s=await e(
"xl/workbook.xml");if(s===void 0)return;let r=new Map;await ne(await e("xl/_rels/workbook.xml.rels"),(d,f)=>{let u=f(
"Target").replace(/^(?!\/)/,"/xl/").slice(1);r.set(f("Id"),u).set(f("Type").split("/").at(-1)??"",u)});let o=d=>e(
r.get(d)??""),i=t,a={strings:await Va(await o("sharedStrings")),isDateStyle:await Ya(await o("styles")),firstDay:0,
spend(d){if((i-=d)<0)throw new bt}},c=[];await ne(s,(d,f)=>{d==="sheet"?c.push([f("name"),f("id")]):d==="workb\
ookPr"&&/1|true/.test(f("date1904"))&&(a.firstDay=Ha)});let l=[];for(let[d,f]of c){let u=await o(f);if(u===void 0)
throw new Error(`the sheet ${d} is missing`);l.push({name:d,rows:await Xa(u,a)})}return l.filter(({rows:d})=>d.
length)}var Za=200,Ja={audit_is_xls:/^\xd0\xcf.\xe0/,audit_is_ods:/^PK[^]*opendocument\.spreadsheet/,audit_is_pdf:/^%PDF/,
audit_is_xml:/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(?:[?!]|[\w:-]+(?:>|\s+[\w:]+=))/};async function Ur(n,t){
let e=String.fromCharCode(...n.subarray(0,Za).filter(Boolean)),[s]=Object.entries(Ja).find(([,r])=>r.test(e))??
[];if(s||!/^PK[^ -~]/.test(e))return{refusal:s};try{let r=await Hr(n,t);return r?.length?{sheets:r}:{refusal:r?
"nothing_to_check":"audit_workbook"}}catch(r){return{refusal:r instanceof bt?"too_long":"audit_damaged"}}}function Qa(n,t,e){let[s,r]=[dt(n.items),dt(t.items)],[o,i,a]=[s,r,dt(e.items)].map(f=>new Set(f)),c=s.join(`
`)===[...a].join(`
`),l=n.items.filter((f,u)=>i.has(s[u])||!a.has(s[u])),d=t.items.filter((f,u)=>!a.has(r[u])&&!o.has(r[u]));return{
...n,name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:c?t.items:[...l,...d]}}function Gr(n,t,e){
let s=(i,{id:a})=>i.find(c=>c.id===a),r=n.lists.flatMap(i=>{let[a,c]=[s(t.lists,i),s(e.lists,i)];if(!c||a===c)
return i;let l=Qa(i,a??{...c,items:[]},c);return a||l.items.length?l:[]});t.lists.forEach((i,a)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(a,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var qa={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},tc={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[ec,sc,nc]=[.002,.02,.9],Qs=10,[rc,oc]=[.35,.05],ic=.6,zr={within:.2,itself:.99},ac=4,Kr={from:.85,
gain:4},Ce=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function tn(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var qs=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=Ce(this.unsorted)}},Re=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?qa:tc}async add(t){let e=await this.spaceOf(t);this.#e.
length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(s))),this.#e.
push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,sums:o}=this.#r(
t,e,s),i=this.#i(r,o,new Set(e.map(({term:u})=>u.classNumber))),{least:a,sure:c,likely:l}=this.scale,d=s?a*ic:
a;if(!r.some(({likeness:u})=>u>=d))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(u=>u.share>=ec).
filter(u=>u.share>=sc||i[0].share<nc||u.neighbours[0].likeness>=a).map(u=>{let p=u.share>=l&&u.neighbours[0].likeness>=
c;return Object.assign(u,{confidence:p?"likely":"possible"})});return{votes:i,classes:f,get near(){let u=r.reduce(
(p,{likeness:h})=>h<zr.itself?Math.max(p,h-zr.within):p,a);return Ce(r.filter(({voter:p,likeness:h})=>p.entry&&
h>=u))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(t,this.language,
o)??new Float32Array,a=[];for(let c=0,l=this.scale.least;c<i.length;c++)i[c]<l||(a.push({voter:r[o[c]],likeness:i[c]}),
a.length===2*Qs&&(l=Math.min(1,Ce(a).splice(Qs)[0].likeness)));return Ce(a).slice(0,Qs)}hasTextLike(t,e,s){let r=this.#n[e]??
[];return this.#e[0].space.similaritiesWith(t,this.language,r,s)?.some(i=>i>=s)??!1}spaceOf(t){return new Te(this.
tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);return this.#n.
map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await this.spaceOf(t.map(
r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.
map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,(d,f)=>s(f));for(let[d,{classes:f}]of this.#e.
entries())for(let u=0;u<f.length;u++)l[f[u]]||r[d]?.fill(0,u,u+1)}let o=new Float64Array(this.#s.length),i=0;for(let[
l,d]of r.entries())d&&(i=Math.max(i,n.#o(d,this.#e[l].classes,l?o.slice():o)));let a=Math.max(oc,Math.min(i,Kr.
from)-rc),c=[];for(let[l,d]of r.entries()){if(!d)continue;let{voters:f}=this.#e[l];for(let u=0;u<d.length;u++)
d[u]>a&&!(e.length&&e.includes(f[u].entry))&&c.push({voter:f[u],likeness:d[u]})}return{neighbours:[...e.map(l=>({
voter:tn(l),likeness:1})),...c],sums:o}}static#o(t,e,s){let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=
i,i>r&&(r=i)}return r}#i(t,e,s){let{from:r,gain:o}=Kr,i=[];for(let f of t){let{likeness:u,voter:{classNumber:p}}=f,
h=i[p]??=new qs(p),m=e[p]/this.#s[p]||0,g=Math.max(0,u-r)/(1-r);h.share+=Math.exp((u-1)/this.scale.temperature+
this.scale.centre*m+o*g),h.unsorted.push(f)}let a=i.filter(Boolean),c=()=>a.reduce((f,{share:u})=>f+u,0),l=c();
for(let f of a)s.has(f.number)&&(f.share+=ac*l);let d=c();for(let f of a)f.share/=d;return a.sort((f,u)=>u.share-
f.share)}};var je=class{#t;#e;#s=new Map;constructor(t,e){this.#t=e,this.#e=new Set(t);for(let s of t.toSorted().reverse())
this.#s.set(e.stem(s),s)}of(t,e=this){if(t.length>60)return[];let s=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let c=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of s.sort(
(d,f)=>d.parts.length-f.parts.length)){let d=c.map(u=>t.slice(l.end,u)),f=this.#n(d,e);if(f){if(i===t.length)return[
...l.parts,f];s.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,a)=>t.slice(a)).slice(3,-4),o=this.#n(
r,e);return o?[o]:[]}#n(t,e){for(let s of t.filter(({length:r})=>r>=3)){if(this.#e.has(s)||e.#e.has(s))return s;
let r=this.#t.stem(s),o=this.#s.get(r)??e.#s.get(r);if(o)return o}}};var cc="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Vr=Uint8Array.from({length:128},(n,t)=>cc.
indexOf(String.fromCharCode(t))),lc={letters:5,share:.5},fc=/^[a-z\d]{1,2}$/,uc=.7,De=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Set;#i=new Map;#a=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#l(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#c(
t);e>=0&&e===this.#c(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#l(t).size===0}#l(t){let e=t.
filter(s=>!this.#e.has(s)&&!fc.test(s)).map(s=>this.#c(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#c(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=e.split(" ");this.#s.set(t,r),this.#i.delete(
typeof t=="number"?t:-1);let o=this.index.dimensions/2+1;r.forEach((i,a)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.
slice(a*o,(a+1)*o))})}async loadPhrases(){if(!this.index.hasPhrases)return;let{phrases:t,vectors:e,trades:s}=await this.#t.
loadData(`words/${this.language.code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.
replace("?",""),e.slice(i*r,(i+1)*r)),this.#r.add(o.replace("?","").split(" ").at(-1)),o.endsWith("?")&&this.#o.
add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let a of i)this.#a.set(a,o)}#f(t){return t.map(e=>this.
language.stem(e)).join(" ")}tradeOf(t){return this.#a.get(this.#f(t))}isUnsureOf(t){return this.#o.has(this.#f(
S(t)))}endsInPhrase(t){let e=S(t).filter(s=>!/^services?$/.test(s));return[2,3].some(s=>this.#n.has(this.#f(e.
slice(-s))))}withParts(t){if(!this.language.joints.length)return t;let e=s=>$(this.#i,s,()=>{let r=s<0?["core",
"accepted"]:[s];return new je(r.flatMap(o=>this.#s.get(o)??[]),this.language)});return t.flatMap(([s,r])=>{let o=this.
vector(s)?[]:e(-1).of(s,e(this.#c(s)));return[...o.slice(0,-1).map(a=>[a,r*uc]),[o.at(-1)??s,r]]})}withPhrases(t){
if(!this.#n.size)return t;let e=t.map(([o])=>this.language.stem(o)),s=o=>o.reduce((i,[,a])=>i+a,0),r=[];for(let o=t.
length,i;o>0;o-=i){let a=u=>e.slice(o-u,o).join(" ");i=(this.#r.has(e[o-1])?[3,2]:[]).find(u=>u<=o&&this.#n.has(
a(u)))??1;let l=i>1&&this.#n.get(a(i));if(!l){r.push(t[o-1]);continue}let d=t.slice(o-i,o),f=d.map(([u])=>u).join(
" ");r.push([f,s(d)/s(ee(f,this.index.weighting)),this.#u(l)])}return r}vector(t){let e=this.#e.get(t);if(typeof e==
"object")return e;e&&this.#e.set(t,this.#u(e));let s=this.language.forms(t).find(r=>this.#e.has(r));return s?this.
vector(s):void 0}relatives(t){let{letters:e,share:s}=lc,r=this.#s.get(this.#c(t))??[];for(let o=t.length;o>=Math.
max(e,s*t.length);o--){let i=t.slice(0,o),a=r.filter(c=>c.startsWith(i));if(a.length)return a.flatMap(c=>this.
vector(c)??[])}return[]}#u(t){let{dimensions:e,levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(
e),a=new Uint8Array(e/2),c=0;for(let d=0;d<e;d++){let f=a[d>>1]=Vr[t.charCodeAt(1+(d>>1))];i[d]=s[d&1?f&7:f>>3],
c+=i[d]**2}let l=c**-.5;for(let d=0;d<e;d++)i[d]*=l;return{direction:i,codes:a,scale:l,weight:Math.exp((Vr[t.charCodeAt(
0)]-r)/o)}}};var dc=500,We=class{#t;#e;#s=R(async()=>{let t=s=>De.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=R(()=>this.#o());#r=R(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%dc===0&&await I();for(let i of te(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=te(t);K(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&K(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(te(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(c=>Promise.
all([...c.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([c,l,d,f,u])=>{let p={inClass:c,role:l,language:d,
text:f};return u.map(([h,m=f])=>({text:m,language:d,classNumber:h,item:p}))}),i=new Re(await this.#s.get(),this.#t.
language,this.#e.languageOf);await I();let a=s.labels.entries.map(tn);return await I(),await i.add([...a,...o]),
i}};function hc(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new ce(n,s),o=new We(n,r),i=new _e(n,r,o),a=new Ae(n,r,o),{languageOf:c}=r,l=c(n.language),d=()=>{
let f=r.termsAtHand();return f?zt(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:S,spellings:z,isUnspaced:L,forms:(f,u)=>c(u).forms(f),filterOf:f=>$r(f,c)},query:{answer:(f,u,p)=>vr(f,u,
p,e),inOtherLanguages:i.inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{
search:i.amongAccepted.bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:I,tableFor:o.tableFor.bind(o),suggesterFor:o.
suggesterFor.bind(o)},fates:{isNarrowed:B,isTouched:U},pasted:{parse:(f,u)=>Xt(f,{language:l,...u})},check:{run:a.
run.bind(a),ofLines:a.ofLines.bind(a),alarmsOf:pr,asListItem:a.asListItem.bind(a),asListItems:a.asListItems.bind(
a),isSameGoods:a.isSameGoods.bind(a),inSlices:V,MOST_ITEMS:ve,MOST_CHARACTERS:Ps},Verdicts:class extends _t{static ALL=fr;static NEEDING_ATTENTION=qt;static captionOf=f=>n.
t(ur(f));constructor(f,u,p,h){super({index:f,former:u,headings:p,accepted:h,citation:t,languageOf:c})}},draft:{
lines:(f,u,p)=>wr(f,u,p,c),touched:(f,u)=>br(f,[n.language,u],Object.keys(e),r),byClass:(f,u,p)=>Or(f,u,p,c),coverage:gn,
asText:(f,u,p)=>xr(f,e[u],p)},edits:{namesOf:dt,wordingsIn:On,lacking:fe.bind(null,c),replaced:Sn.bind(null,c),
withText:xn.bind(null,c),coverChanges:En.bind(null,c)},listFormats:{...os,asDeleted:gr,deletedFrom:mr.bind(null,
n),undone:Gr,shelfFrom:es.bind(null,n),asFile:ss.bind(null,n),fromFile:ns.bind(null,n),fromFragment:Ht.bind(null,
n)},filing:{asFragment:Er.bind(null,n),fromFragment:(f,u)=>yr(n,f,u,r.formerAtHand())},fileFormats:{decoded(f){
let u=Xs(new Uint8Array(f),d());return u&&new TextDecoder(u).decode(f)},csvAsPasted:f=>Rr(f,d()),asCsv:Dr,asPasted:Js,
opened:Ur}}}var Fe=Reflect.get(globalThis,"nicepress");Fe?.inflections&&!Fe.indexes&&Object.assign(Fe,hc(Fe));nicepress.engineModules??={"engine/audit/dates.js":{...gs},"engine/check/drafting.js":{...Ze},"engine/history/\
fates.js":{...Ts},"engine/history/history.js":{...Ws},"engine/history/losses.js":{...js},"engine/maps.js":{...He},
"engine/parse/lexicon.js":{...ds},"engine/parse/specification.js":{...Ns},"engine/tables/columns.js":{...ys},"\
engine/tables/encodings.js":{...Zs},"engine/tables/pairs.js":{...Ss},"engine/tables/rows.js":{...$s},"engine/t\
ables/titles.js":{...bs},"engine/waiting.js":{...ts},"engine/words/language.js":{...Ke},"engine/words/phrase.j\
s":{..._s},"engine/words/text.js":{...Ge}};})();
