// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:On,claimsAsItStands:wn,explanationOf:Mn,leaningOf:T,sellingWordOf:yn,serviceAbout:xn}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:H,STAYS:J,gravestFirst:_,isNarrowed:bn,isTouched:S}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:Q,History:kn,historyOf:V}=nicepress.engineModules["engine/history/history.js"];var{attempt:En,inSlices:b,once:E,pause:I}=nicepress.engineModules["engine/waiting.js"];var{parse:q}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:$n,listsOf:Z,withRole:X}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:Cn,classesIn:ee,meaningOf:jn}=nicepress.engineModules["engine/tables/titles.js"];var{distance:An,fold:N,isUnspaced:$,spellings:ne,verbatim:Rn,withoutEnd:Wn,wordsOf:v}=nicepress.engineModules["\
engine/words/text.js"];var{dayOf:te,dayOfCount:Fn,daysOf:F,looksLikeDate:se}=nicepress.engineModules["engine/audit/dates.js"];var Ae=5e5,oe={cell:200,row:500},Re=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,We=[255,32767],C=class{count=0;#n;#e;#t;#o;marks=[];#s=new Map;#i=[];#r=new Date(
Date.now()+864e5).toISOString().slice(0,10);#a=new Map;#c;constructor(n,t){let{rows:e,start:o,roles:i}=n;this.#o=
Z(n,t.lexicon.language),this.#n=i,this.#e=e[o-1]?.cells??[],this.#t=t}read(n){if(String(n.cells)===String(this.#e))
return;let{line:t}=n,e=n.cells.map((p,g)=>Re.test(p)?this.#i[g]??"":p),o=this.#n,i=e.every((p,g)=>o[g]!=="unus\
ed"||!p.trim()||p===this.#i[g]);this.#i=e;let{language:s}=this.#t.lexicon,r=this.#f({cells:e,line:t}),a={line:t,
origin:this.#d(r,e[o.indexOf("date")]??"",i)},l=e.map((p,g)=>o[g]==="class"?ee(p,s):[]),d=[...new Set(l.flat())],
u=[...e],f=this.#o.flatMap(({at:p,classesBy:g})=>{let M=e[p]??"";for(let y=p+1;p&&/^\S/.test(M)&&o[y]==="unuse\
d"&&new RegExp("^ \\p{L}","u").test(e[y]??"");y++)[M,u[y]]=[`${M},${e[y]}`,""];let{entries:k,asides:Y}=this.#l(
M,g(l),a);return u[p]=Y,k}),m=[...new Set([...d,...f.flatMap(p=>p.classes)])],h=u.flatMap((p,g)=>{if(!new RegExp(
"\\p{L}{2}","u").test(p))return[];let{entries:M,asides:k}=this.#l(p,m,a);return(k?[...M,{...a,wording:k,classes:m}]:
M).map(y=>({...y,column:g+1}))}),O=e.slice(o.length).some(p=>p.trim());if(O)for(let p of f)p.why="cells";if(!f.
length||O){let p=e.filter(g=>g.trim()).join(" | ").slice(0,oe.row);f.push({...a,wording:p,classes:[],why:O?"ce\
lls":"empty"})}else for(let p of d)r.listed.push({...a,wording:"",classes:[p]});this.count+=f.length;for(let p of[
...f,...h])r.items.push(p)}#l(n,t,e){if(n.length>Ae)return{entries:[{...e,wording:`${n.slice(0,oe.cell)}\u2026`,
classes:[],why:"long"}],asides:""};let o=We.includes(n.length)&&!n.endsWith("."),i=n.replaceAll("	"," ").replace(
o?/[\s;,]*$/:/\.{3}\s*$/,"\u2026"),{items:s,asides:r}=q(i,this.#t.lexicon);return{entries:s.map(l=>({line:e.line,
origin:e.origin,wording:l.wording||l.claimedNumber||"",classes:l.claimedClass===null?t:[l.claimedClass],isStruck:l.
isStruck,why:l.mayNameClass?"marker":l.wording?void 0:"unnamed"})),asides:r.join("; ")}}#f({cells:n,line:t}){let[
e,o,i]=["mark","name","date"].map(f=>n[this.#n.indexOf(f)]??""),s=f=>N(f.trim()),[r,a]=[e.trim(),`${e.trim()}
${s(o)}`],l=r?this.#s.get(a)??this.#s.get(r):this.#c,d=l?.reference.trim()&&(!i.trim()||i.trim()===(this.#a.get(
l)?.trim()||i.trim()))&&(!s(o)||s(o)===s(l.name)||r&&!s(l.name)),u=l&&d?l:{reference:e,name:o,line:t,items:[],
listed:[]};return u!==l&&this.marks.push(u),s(u.name)||(u.name=o),r&&this.#s.set(r,u).set(`${r}
${s(u.name)}`,u),this.#c=u}#d(n,t,e){let{versions:o,chosen:i}=this.#t;(t.trim()||!e)&&this.#a.set(n,t);let s=this.#a.
get(n)??"",r=te(s,parseInt(this.#r));return r&&r<=this.#r?o.inForceOn(r):{version:new RegExp("\\p{Nd}","u").test(
s)?o.all[0]:i,doubt:"no_date"}}};var[ie,G]=[2e7,3e5],U=.4;async function re(c,n,{judge:t,lexicon:e,versions:o},i){let s=new C(c,{versions:o,chosen:n,
lexicon:e}),r=()=>s.count>G;if(!await b(c.rows.slice(c.start),p=>r()||s.read(p),p=>!r()&&i(p*U)))return r()?"t\
oo long":"stopped";let{marks:l}=s,d=l.flatMap(({items:p})=>p),u=({origin:p})=>p.doubt==="too_old"?Q:p.version.
year;if(await t.prepare(d,u),!await b(d,p=>Object.assign(p,De(p,u(p),t)),p=>i(U+p*(1-U))))return"stopped";let h=l;
return await b(h,p=>{let g=p.items.filter(M=>!M.column||S(M));Fe(g,e.language),p.items=[...g,...Ue(g,p.listed)]},
()=>i(1))?h:"stopped"}function De({wording:c,classes:n,isStruck:t,why:e,column:o},i,s){let r=n.length===1?n[0]:
void 0;if(t)return{finding:"clear",ground:"struck",classNumber:r};let a=c?n.filter(s.isClass):[],l=o?s.lostIn:
s.findingOf,[d]=_(a.map(f=>({classNumber:f,...l(c,f,i)})));if(d&&S(d))return r||!d.newClass?d:{...d,finding:"p\
ossibly-transferred"};let u=r&&s.isClass(r)||e&&e!=="marker"?e:"class";return u||!d?{finding:"unread",why:u??"\
unnamed",classNumber:r}:d}function Fe(c,n){let t=new Map;for(let e of c){let o=t.get(e.classNumber);if(e.newClass)
t.set(e.classNumber,_([e,o??e])[0]);else if(o&&e.finding==="clear"&&T(e.wording,void 0,n).role==="dependent"){
let{newClass:i,former:s,term:r}=o,a=o.finding==="review"?"review":"possibly-transferred";Object.assign(e,{finding:a,
newClass:i,former:s,term:r,follows:!0,ground:void 0})}}}function Ue(c,n){let t=n.length?c.filter(({column:o})=>!o):
[],e=new Set(t.flatMap(({classNumber:o,classes:i})=>o??i));return n.filter(({classes:[o]})=>!e.has(o)&&e.add(o)).
map(o=>({...o,classNumber:o.classes[0],finding:"unread",why:"missing"}))}var ae=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,Ge=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
Ke=new RegExp(`${Ge}|${ae}(?:['\u2019-]${ae})*|.`,"gsu"),[ze,Be]=[12,18],[Pe,Ye]=["\u2E80",3],He=1e6;function Je(c){
return(c.match(Ke)??[]).flatMap(n=>{let t=$(n)?ne(n):[];return t.join("")===n?t:n})}var Qe=c=>[...c].reduce((n,t)=>n+
(t>=Pe?Ye:1),0);function*Ve(c,n){let[t,e,o]=[0,c.length,n.length];for(;t<Math.min(e,o)&&c[t]===n[t];t++)yield[
t,t];for(;t<Math.min(e,o)&&c[e-1]===n[o-1];)[e,o]=[e-1,o-1];if((e-t)*(o-t)<=He)for(let[i,s]of qe(c.slice(t,e),
n.slice(t,o)))yield[t+i,t+s];for(;e<c.length;)yield[e++,o++]}function*qe(c,n){let t=n.length+1,e=(c.length+1)*
t,[o,i,s]=[ze*e,Be*e,e-1],r=Array.from({length:c.length+1},()=>Array(t).fill(s+o));r[c.length][n.length]=s;let[
a,l]=[Array(t).fill(1/0),Array(t).fill(s)],d=u=>(u%e+e)%e;for(let u=c.length-1;u>=0;u--)for(let f=n.length-1,m=1/0;f>=
0;f--){let h=r[u+1][f+1],O=c[u]===n[f]?h-d(h)-2*Qe(c[u])*e+u*t+f:1/0;r[u][f]=Math.min(O,a[f]+o,m+o,l[f]+i),m=Math.
min(m,O),a[f]=Math.min(a[f],O),l[f]=Math.min(l[f],m)}for(let u=d(r[0][0]);u!==s;){let[f,m]=[Math.floor(u/t),u%
t];yield[f,m],u=d(r[f+1][m+1])}}function ce(c,n){let[t,e]=[c,n].map(Je),o=[],[i,s]=[0,0];for(let[r,a]of[...Ve(
t,e),[t.length,e.length]])i<r&&o.push(["del",t.slice(i,r).join("")]),s<a&&o.push(["ins",e.slice(s,a).join("")]),
o.at(-1)?.[0]!==""&&o.push(["",""]),o[o.length-1][1]+=e[a]??"",[i,s]=[r+1,a+1];return o.filter(([,r])=>r)}var le=["remarks","heading","note","term","group","information"],Ze=(c,n)=>parseInt(c==="term"?n.slice(0,2):n)||
0,j=(c=[],n=[])=>c.filter(t=>!n.includes(t)),Xe=(c,n)=>({...n,was:c.was,marked:void 0,source:c.source&&n.source&&
c.source!==n.source?"mixed":n.source??c.source,left:[...j(c.left,n.joined),...j(n.left,c.joined)],joined:[...j(
c.joined,n.left),...j(n.joined,c.left)],successors:[...c.successors??[],...n.successors??[]]});function fe(c,n,t){
let e=c.filter(({topic:i,of:s})=>i===s),o=new Map(e.map(i=>[`${i.of} ${i[n]?.[0]}`,i[t]?.[0]]));return(i,s)=>o.
has(`${i} ${s}`)?o.get(`${i} ${s}`):s}function en({topic:c,was:n,is:t,left:e=[],joined:o=[]}){if(!n||!t)return n?
"deleted":t&&"added";if((c==="term"||c==="group")&&n[0]!==t[0]||e.length||o.length)return"transferred";let[s,r]=[
n,t].map(([,a])=>JSON.stringify(c==="term"||c==="note"?a.toSorted():a));return s===r?void 0:"reworded"}function de(c){
let n=({topic:i,of:s},r="")=>`${i} ${s} ${r}`,t=new Map,e=[];for(let i of c){let[s,r]=[fe(i,"was","is"),fe(i,"\
is","was")],a=new Map,l=(d,u)=>u===void 0?e.push(d):a.set(n(d,u),d);for(let d of[...e,...t.values()])d.successors&&=
d.successors.map(([u,f,m])=>[u,s("term",f)??"",m]);for(let d of i){let u=n(d,d.was?.[0]??r(d.of,d.is?.[0]??"")),
f=t.get(u);t.delete(u);let m=d.is?.[0]??s(d.of,d.was?.[0]??"");l(f?Xe(f,d):{...d},m)}for(let[d,u]of t){let f=s(
u.of,d.split(" ")[2]);l(u.is&&f?{...u,is:[f,u.is[1]]}:u,f)}t=a}let{compare:o}=new Intl.Collator("en",{numeric:!0});
return[...e,...t.values()].flatMap(i=>{let[s,r]=[en(i),(i.is??i.was)?.[0]??""],[a,l]=[r,i.was?.[0]??r].map(d=>Ze(
i.of,d));return s?{...i,kind:s,last:r,classNumber:a,oldClass:l}:[]}).sort((i,s)=>i.classNumber-s.classNumber||
le.indexOf(i.topic)-le.indexOf(s.topic)||o(i.last,s.last))}function ue(c,{texts:n,steps:t}){let e=({topic:s,of:r,
was:a,is:l})=>[(l??a)?.[0],""].some(d=>n.includes(`${s} ${r} ${d}`)),o=n.includes("group group ")?{left:[],joined:[]}:
{};return[...c.map(s=>s.flatMap(r=>e(r)?[]:{...r,...o})),t]}var pe=({topic:c,of:n,last:t,is:e})=>`${e?"":"form\
er-"}${c===n?"":`${c}-`}${n==="term"?"":`${n}-`}${t}`,me="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function he(c,{language:n,
from:t,to:e}){let{kind:o,topic:i,of:s,was:r,is:a,left:l=[],joined:d=[]}=c,u=f=>f?.[1].map(([,m])=>m).join(i===
"term"?" / ":`
`)??"";return[o,i,c.classNumber||"",s==="term"||s==="group"?c.last:"",...o==="transferred"?[c.oldClass,r?.[0]??
""]:["",""],u(r),u(a),l.join(", "),d.join(", "),c.language??n,t,e,c.source??"computed"]}var Oe=.35,nn=3,[tn,sn]=[3,5],on="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),rn=["label","includes","excludes","illustrations","stray_text"];
function ge(c){let n=v(c),t=n.filter(e=>e.length>($(e)?1:tn));return new Set(t.length?t.map(e=>e.slice(0,sn)):
n)}function an(c,n){let t=[...c].filter(o=>n.has(o)).length,e=t>=Math.max(nn,Math.min(c.size,n.size)/2);return Math.
max(t&&t/Math.sqrt(c.size*n.size),e?Oe:0)}function cn(c,n,t){let[e,o]=[c.map(ge),n.map(ge)],i=c.flatMap((a,l)=>n.
map((d,u)=>[a===d?2:an(e[l],o[u]),l,u])).filter(([a])=>a>=Oe).sort(([a,l,d],[u,f,m])=>u-a||Math.abs(l-d)-Math.
abs(f-m)),s=new Map,r=!rn.includes(t);for(let[,a,l]of i)[...s].some(([d,u])=>a===u||l===d||r&&(a-u)*(l-d)<0)||
s.set(l,a);return c.length===n.length&&s.size===c.length-1&&(t==="label"||!s.size)&&s.set(n.findIndex((a,l)=>!s.
has(l)),c.findIndex((a,l)=>![...s.values()].includes(l))),s}function we(c,n){return on.flatMap(t=>{let[e,o]=[c,
n].map(a=>a.filter(l=>l[0]===t).map(([,l])=>l)),i=cn(e,o,t),s=new Set(i.values()),r=a=>{let l=e.findIndex((d,u)=>u>=
a&&s.has(u));return e.slice(a,l<0?void 0:l).map(d=>({role:t,before:d,after:""}))};return r(0).concat(o.flatMap(
(a,l)=>{let d=i.get(l);return d===void 0?{role:t,before:"",after:a}:[{role:t,before:e[d],after:a},...r(d+1)]}))})}var{fileUnder:Me,remembered:w,withLast:ot}=nicepress.engineModules["engine/maps.js"];var L=class{#n;#e=new Map;constructor(n,t){this.#n=n,this.all=t}changesSince(n){let t=(s,r)=>this.#n.loadData(
`${s}/${this.#n.language}/data/${r}.js`),e=this.all.filter(({year:s})=>s>n),o=this.all.some(({year:s,isBridged:r})=>s===
n&&r),i=async()=>{let[s,r]=await Promise.all([Promise.all(e.map(({year:a})=>t(a,"step"))),o&&t(e[e.length-1].year,
`bridge-${n}`)]);return de(r?ue(s,r):s)};return w(this.#e,n,()=>E(i)).get()}inForceOn(n){let t=this.all.findLastIndex(
({inForce:s})=>s<=n);if(t<0)return{version:this.all[0],doubt:"too_old"};let[e,o]=this.all.slice(t),i=o&&o.year>
e.year+1&&parseInt(n)>e.year;return{version:e,doubt:i?"between":void 0}}};var{countKnownWords:ye,lexiconOf:A,tellingWords:xe}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:dt,affirmed:x,pairsOf:K}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:pt,isAmong:Se,isCompoundOf:be,phraseOf:mt}=nicepress.engineModules["engine/words/phrase.js"];var _e={moved:.72,deleted:.78},ke={end:4,start:6},ln=.02,R=class{#n;#e;#t=new Map;#o=new Map;#s=new Map;#i=new Map;constructor(n,t){
this.#n=n,this.#e=t}async prepare(n){for(let t of n){let e=t.gone.map(({label:o,language:i})=>({text:o,language:i}));
this.#e&&e.length&&this.#t.set(t,await this.#e.spaceOf(e))}return this}lostNear(n,t,e){if(!e.lost.length)return;
let o=e.phraseOf(n),s=w(this.#o,e,()=>fn(e))([...x(o),...o.bracketed]),r=w(this.#i,e,()=>new Map),a=l=>this.#r(
l,e)??this.#a(l,e)??un(l,e,this.#n);s??=a(n);for(let l of t.length>1?t:[])s??=w(r,l,()=>dn(l,e)?void 0:a(l));return s}#r(n,t){
let e=s=>K(t.telling(x(s))).map(String),o=w(this.#s,t,()=>{let s=t.gone.filter(({fate:a})=>a.newClass),r=new Map(
s.flatMap(a=>e(a.phrase).map(l=>[l,a])));for(let a of t.staying.flatMap(e))r.delete(a);return r});return K(t.telling(
t.phraseOf(n).opening)).map(s=>o.get(String(s))).find(Boolean)}#a(n,t){let e=this.#t.get(t)?.similarities(n,this.#n.
code);if(!e)return;let o=e.reduce((r,a)=>Math.max(r,a)),i=t.gone[e.indexOf(o)];if(o<(i.fate.newClass?_e.moved:
_e.deleted)||t.staying.some(Te(n,t,this.#n)))return;let s=this.#e?.neighboursIn(n,t.classNumber).find(({voter:r})=>r.
entry);return o>(s?.likeness??0)-(i.fate.newClass?ln:0)?i:void 0}};function fn(c){let n=new Set(c.staying.flatMap(
x)),t=c.gone.filter(({fate:r})=>r.newClass),e=t.flatMap(r=>r.phrase.opening.flatMap(a=>a.length>2&&!n.has(a)?{
stem:a,lost:r}:[])),o=(r,a)=>r===a||Math.min(r.length,a.length)>=ke.start&&(r.startsWith(a)||a.startsWith(r)||
Se(r,[a])),i=new Map,s=r=>w(i,r,()=>({orphaned:e.find(({stem:a})=>!n.has(r)&&(o(r,a)||a.length>=ke.end&&r.endsWith(
a)))?.lost,begun:t.filter(({phrase:{core:a,denied:l}})=>a.length>1&&!l.length&&o(r,a[0]))}));return r=>{for(let[
a,l]of r.entries()){let{orphaned:d,begun:u}=s(l),f=({phrase:h})=>h.core.every((O,p)=>o(r[a+p]??"",O)),m=d??u.find(
f);if(m)return m}}}function dn(c,{staying:n,lost:t,phraseOf:e}){let{core:o,head:i}=e(c);if(o.length>1||t.some(
({phrase:r})=>r.head===i))return!1;let s=n.filter(({opening:r})=>r.includes(i));return s.length>0&&s.every(r=>r.
head!==i)}function un(c,n,t){let e=({fate:s})=>s.finding==="reworded"||s.newClass&&t.joints.length;if(!n.lost.
some(e))return;let o=Te(c,n,t),i=n.lost.find(s=>e(s)&&o(s.phrase));return i&&!n.staying.some(o)?i:void 0}function Te(c,n,t){
let e=n.phraseOf(c),o=(s,r)=>s===r||be(s,r,t),i=s=>x(e).some(r=>r===s||t.joints.length>0&&r.includes(s));return s=>o(
e.head,s.head)&&x(s).every(r=>e.core.some(a=>o(a,r)))&&!s.denied.some(r=>i(r)&&!x(s).includes(r))}var pn=.6,mn=.4,z=8;function Ee(c,{list:n,isStopWord:t}){let e=N(c),o=e.match(new RegExp("\\s(\\p{L}{2,})$","u"))?.[1]??
"";return/^#|…$|\[?\.\.\.\]?$/.test(e)||t(o)&&!new RegExp("\\p{Lu}$","u").test(c)||n("registers.and_so_on").
findIn(e)!==null||n("registers.elsewhere").findIn(e)?.index===0||v(e).every(i=>/^(?:\d+|[a-z])$/.test(i)||n("r\
egisters.of_the_record").has(i))}var W=class{#n;#e;#t;#o=new Map;#s=new Map;constructor(n,t,e){this.#n=n,this.#e=
t,this.#t=e}doubtOf(n,t,e){let o=i=>{let s=xe(i);return s.filter(this.#i).length<pn*s.length};if(t.some(o))return"\
words";if(!(this.#r(n,e)||this.#e.isOfficial(n)))return o(n)?"words":"no_goods"}#i=n=>w(this.#s,n,()=>{let{isWord:t}=this.#e,
e=this.#t?.tables.get(this.#n.index.language),o=i=>t(i)||!!e?.vector(i);if(o(n)||n.length<z)return o(n);for(let i=z/
2;i<=n.length-z/2;i++)if(t(n.slice(i))&&o(n.slice(0,i)))return!0;return this.#n.index.labels.nearWords(n).some(
({edits:i})=>i<=1)});#r(n,t){let{index:e,phraseOf:o,phrasesOf:i}=this.#n,s=w(this.#o,t,()=>{let f=e.classes[t].
heading.split(";").map(o),m=new Map;for(let{opening:h}of[...i(t),...f])for(let O of h)Me(m,O,h);return m}),{head:r,
core:a,opening:l}=o(n);if(!this.#t)return a.some(f=>s.has(f));let d=f=>f.every(m=>l.includes(m));return s.has(
r)||l.some(f=>s.get(f)?.some(d))||this.#t.hasTextLike(n,t,mn)}};var D=class{#n;#e=[];#t=new Map;#o=new Map;constructor(n){this.#n=n}async prepare(n,t){let{volume:e,historyOf:o,
suggesterFor:i}=this.#n,s=await o(),r=await Promise.all(Object.keys(e.languages).flatMap(f=>f===s.index.language?
[]:o(f))),a=new Set,l=new Set;await b(n,f=>{let m=t(f);f.column||l.add(f.wording);for(let h of f.classes)a.add(
s.lossesOf(h,m))},()=>!0);for(let{label:f}of[...a].flatMap(({lost:m})=>m))l.add(f);let u=e.suggests?await i([...l]):
void 0;for(let f of[s,...r]){await I();let m=f===s&&u?.tables.size?u:void 0,h=A(f.index,e),O=new W(f,h,m),p=await new R(
f.language,m).prepare(a);this.#e.push({history:f,lexicon:h,understanding:O,nearness:p})}}isClass=n=>n in this.#e[0].
history.index.classes;lostIn=(n,t,e)=>w(this.#o,`${t} ${e} ${n}`,()=>this.#e.map(({history:o})=>o.ofWording(n,
t,e)).find(S)??J);findingOf=(n,t,e)=>w(this.#t,`${t} ${e} ${n}`,()=>{let o=this.#s(n).map(i=>hn(i,n,t,e));return _(
o).find(S)??o[0]});#s(n){if(this.#e.length===1)return this.#e;let t=this.#e.filter(({lexicon:i,history:s})=>i.
isOfficial(n)||s.hadLabel(n));if(t.length)return t;let e=this.#e.map(({lexicon:i})=>ye(n,i)),o=Math.max(...e);
return this.#e.filter((i,s)=>e[s]===o)}};function hn({history:c,understanding:n,nearness:t},e,o,i){let{language:s,
index:r}=c,a=c.lossesOf(o,i),l=a.of(e);if(l.finding!=="clear")return l;let d={finding:"clear",ground:a.lost.length?
"stayed":"class"};if(a.isStaying(e))return d;if(Ee(e,s))return{finding:"unread",why:"unnamed"};let{claim:u,parts:f}=c.
claimOf(e),m=t.lostNear(u,f,a);if(m)return{...m.fate,finding:"review",isOwnWords:!0};if(T(e,r.classes[o].kind,
s).role)return a.lost.length?{finding:"clear",ground:"nothing"}:d;let h=n.doubtOf(u||e,a.lost.length?f:[],o);return h?
{finding:"unread",why:h}:d}var{ROLES:Ie,mostly:Ne,portfolioOf:$e,sampleOf:ve,tableIn:Ct}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:Ce,encodingOf:je}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:At,rowsOf:Le}=nicepress.engineModules["engine/tables/rows.js"];function B(c){let{rows:n,start:t,roles:e}=c,o=new Date().getFullYear(),i=[];t>1&&i.push({key:"audit_rows_above",
values:{number:n[t-1].line}});for(let[s,r]of e.entries()){let a=ve(c,s);if(r==="date"){let l=a.find(d=>F(d,o).
length>1);l&&i.push({key:"audit_two_ways",values:{cell:l,date:F(l,o)[0]}})}else if(Ne(a,se)){let l=n[t-1]?.cells[s]?.
trim()||a[0];i.push({key:"audit_dates_unused",values:{number:s+1,title:l}})}}return i}function gn(c){let n=E(async()=>{let e=await c.indexes.terms();return await I(),{index:e,lexicon:A(e,c.volume)}}),
t=async()=>(await n.get()).lexicon;return{comparison:{versions:e=>new L(c,e),marked:ce,paired:we,anchorOf:pe,cellsOf:he,
COLUMNS:me},audit:{encodingOf:async e=>je(e,await t()),rowsOf:Le,async portfolioOf(e,o){let i=$e(e,await t(),o);
return{...i,warnings:B(i)}},warningsOf:B,withRole:X,async run(e,o,i,s){let{volume:r,indexes:a,meaning:l}=c,d=new D(
{volume:r,historyOf:V.bind(null,a),suggesterFor:l.suggesterFor});return re(e,i,{judge:d,lexicon:await t(),versions:o},
s)},ENCODINGS:Ce,FINDINGS:H,MOST_CHARACTERS:ie,MOST_ITEMS:G,ROLES:Ie}}}var P=Reflect.get(globalThis,"nicepress");
P?.indexes&&Object.assign(P,gn(P));})();
