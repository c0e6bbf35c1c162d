// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:hn,claimsAsItStands:On,explanationOf:wn,leaningOf:T,sellingWordOf:Mn,serviceAbout:yn}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:H,STAYS:J,gravestFirst:b,isNarrowed:Sn,isTouched:x}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:Q,History:_n,historyOf:V}=nicepress.engineModules["engine/history/history.js"];var{attempt:Tn,inSlices:S,once:E,pause:I}=nicepress.engineModules["engine/waiting.js"];var{parse:q}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:Nn,listsOf:Z,withRole:X}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:vn,classesIn:ee,meaningOf:Cn}=nicepress.engineModules["engine/tables/titles.js"];var{distance:Ln,fold:N,isUnspaced:$,spellings:ne,verbatim:An,withoutEnd:Rn,wordsOf:v}=nicepress.engineModules["\
engine/words/text.js"];var{dayOf:te,dayOfCount:Dn,daysOf:F,looksLikeDate:se}=nicepress.engineModules["engine/audit/dates.js"];var Le=5e5,oe={cell:200,row:500},Ae=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,Re=[255,32767],C=class{count=0;#n;#e;#t;#o;marks=[];#s=new Map;#i=[];#r=new Date(
Date.now()+864e5).toISOString().slice(0,10);#a=new Map;#c;constructor(n,t){let{rows:e,start:s,roles:i}=n;this.#o=
Z(n,t.lexicon.language),this.#n=i,this.#e=e[s-1]?.cells??[],this.#t=t}read(n){if(String(n.cells)===String(this.#e))
return;let{line:t}=n,e=n.cells.map((p,h)=>Ae.test(p)?this.#i[h]??"":p),s=this.#n,i=e.every((p,h)=>s[h]!=="unus\
ed"||!p.trim()||p===this.#i[h]);this.#i=e;let{language:o}=this.#t.lexicon,r=this.#f({cells:e,line:t}),c={line:t,
origin:this.#d(r,e[s.indexOf("date")]??"",i)},l=e.map((p,h)=>s[h]==="class"?ee(p,o):[]),d=[...new Set(l.flat())],
u=[...e],f=this.#o.flatMap(({at:p,classesBy:h})=>{let M=e[p]??"";for(let y=p+1;p&&/^\S/.test(M)&&s[y]==="unuse\
d"&&new RegExp("^ \\p{L}","u").test(e[y]??"");y++)[M,u[y]]=[`${M},${e[y]}`,""];let{entries:k,asides:Y}=this.#l(
M,h(l),c);return u[p]=Y,k}),g=[...new Set([...d,...f.flatMap(p=>p.classes)])],m=u.flatMap((p,h)=>{if(!new RegExp(
"\\p{L}{2}","u").test(p))return[];let{entries:M,asides:k}=this.#l(p,g,c);return(k?[...M,{...c,wording:k,classes:g}]:
M).map(y=>({...y,column:h+1}))}),O=e.slice(s.length).some(p=>p.trim());if(O)for(let p of f)p.why="cells";if(!f.
length||O){let p=e.filter(h=>h.trim()).join(" | ").slice(0,oe.row);f.push({...c,wording:p,classes:[],why:O?"ce\
lls":"empty"})}else for(let p of d)r.listed.push({...c,wording:"",classes:[p]});this.count+=f.length;for(let p of[
...f,...m])r.items.push(p)}#l(n,t,e){if(n.length>Le)return{entries:[{...e,wording:`${n.slice(0,oe.cell)}\u2026`,
classes:[],why:"long"}],asides:""};let s=Re.includes(n.length)&&!n.endsWith("."),i=n.replaceAll("	"," ").replace(
s?/[\s;,]*$/:/\.{3}\s*$/,"\u2026"),{items:o,asides:r}=q(i,this.#t.lexicon);return{entries:o.map(l=>({line:e.line,
origin:e.origin,wording:l.wording||l.claimedNumber||"",classes:l.claimedClass===null?t:[l.claimedClass],isStruck:l.
isStruck,why:l.mayNameClass?"marker":l.wording?void 0:"unnamed"})),asides:r.join("; ")}}#f({cells:n,line:t}){let[
e,s,i]=["mark","name","date"].map(f=>n[this.#n.indexOf(f)]??""),o=f=>N(f.trim()),[r,c]=[e.trim(),`${e.trim()}
${o(s)}`],l=r?this.#s.get(c)??this.#s.get(r):this.#c,d=l?.reference.trim()&&(!i.trim()||i.trim()===(this.#a.get(
l)?.trim()||i.trim()))&&(!o(s)||o(s)===o(l.name)||r&&!o(l.name)),u=l&&d?l:{reference:e,name:s,line:t,items:[],
listed:[]};return u!==l&&this.marks.push(u),o(u.name)||(u.name=s),r&&this.#s.set(r,u).set(`${r}
${o(u.name)}`,u),this.#c=u}#d(n,t,e){let{versions:s,chosen:i}=this.#t;(t.trim()||!e)&&this.#a.set(n,t);let o=this.#a.
get(n)??"",r=te(o,parseInt(this.#r));return r&&r<=this.#r?s.inForceOn(r):{version:new RegExp("\\p{Nd}","u").test(
o)?s.all[0]:i,doubt:"no_date"}}};var[ie,G]=[2e7,3e5],U=.4;async function re(a,n,{judge:t,lexicon:e,versions:s},i){let o=new C(a,{versions:s,chosen:n,
lexicon:e}),r=()=>o.count>G;if(!await S(a.rows.slice(a.start),p=>r()||o.read(p),p=>!r()&&i(p*U)))return r()?"t\
oo long":"stopped";let{marks:l}=o,d=l.flatMap(({items:p})=>p),u=({origin:p})=>p.doubt==="too_old"?Q:p.version.
year;if(await t.prepare(d,u),!await S(d,p=>Object.assign(p,We(p,u(p),t)),p=>i(U+p*(1-U))))return"stopped";let m=l;
return await S(m,p=>{let h=p.items.filter(M=>!M.column||x(M));De(h,e.language),p.items=[...h,...Fe(h,p.listed)]},
()=>i(1))?m:"stopped"}function We({wording:a,classes:n,isStruck:t,why:e,column:s},i,o){let r=n.length===1?n[0]:
void 0;if(t)return{finding:"clear",ground:"struck",classNumber:r};let c=a?n.filter(o.isClass):[],l=s?o.lostIn:
o.findingOf,[d]=b(c.map(f=>({classNumber:f,...l(a,f,i)})));if(d&&x(d))return r||!d.newClass?d:{...d,finding:"p\
ossibly-transferred"};let u=r&&o.isClass(r)||e&&e!=="marker"?e:"class";return u||!d?{finding:"unread",why:u??"\
unnamed",classNumber:r}:d}function De(a,n){let t=new Map;for(let e of a){let s=t.get(e.classNumber);if(e.newClass)
t.set(e.classNumber,b([e,s??e])[0]);else if(s&&e.finding==="clear"&&T(e.wording,void 0,n).role==="dependent"){
let{newClass:i,former:o,term:r}=s,c=s.finding==="review"?"review":"possibly-transferred";Object.assign(e,{finding:c,
newClass:i,former:o,term:r,follows:!0,ground:void 0})}}}function Fe(a,n){let t=n.length?a.filter(({column:s})=>!s):
[],e=new Set(t.flatMap(({classNumber:s,classes:i})=>s??i));return n.filter(({classes:[s]})=>!e.has(s)&&e.add(s)).
map(s=>({...s,classNumber:s.classes[0],finding:"unread",why:"missing"}))}var ae=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,Ue=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
Ge=new RegExp(`${Ue}|${ae}(?:['\u2019-]${ae})*|.`,"gsu"),[Ke,ze]=[12,18],[Be,Pe]=["\u2E80",3],Ye=1e6;function He(a){
return(a.match(Ge)??[]).flatMap(n=>{let t=$(n)?ne(n):[];return t.join("")===n?t:n})}var Je=a=>[...a].reduce((n,t)=>n+
(t>=Be?Pe:1),0);function*Qe(a,n){let[t,e,s]=[0,a.length,n.length];for(;t<Math.min(e,s)&&a[t]===n[t];t++)yield[
t,t];for(;t<Math.min(e,s)&&a[e-1]===n[s-1];)[e,s]=[e-1,s-1];if((e-t)*(s-t)<=Ye)for(let[i,o]of Ve(a.slice(t,e),
n.slice(t,s)))yield[t+i,t+o];for(;e<a.length;)yield[e++,s++]}function*Ve(a,n){let t=n.length+1,e=(a.length+1)*
t,[s,i,o]=[Ke*e,ze*e,e-1],r=Array.from({length:a.length+1},()=>Array(t).fill(o+s));r[a.length][n.length]=o;let[
c,l]=[Array(t).fill(1/0),Array(t).fill(o)],d=u=>(u%e+e)%e;for(let u=a.length-1;u>=0;u--)for(let f=n.length-1,g=1/0;f>=
0;f--){let m=r[u+1][f+1],O=a[u]===n[f]?m-d(m)-2*Je(a[u])*e+u*t+f:1/0;r[u][f]=Math.min(O,c[f]+s,g+s,l[f]+i),g=Math.
min(g,O),c[f]=Math.min(c[f],O),l[f]=Math.min(l[f],g)}for(let u=d(r[0][0]);u!==o;){let[f,g]=[Math.floor(u/t),u%
t];yield[f,g],u=d(r[f+1][g+1])}}function ce(a,n){let[t,e]=[a,n].map(He),s=[],[i,o]=[0,0];for(let[r,c]of[...Qe(
t,e),[t.length,e.length]])i<r&&s.push(["del",t.slice(i,r).join("")]),o<c&&s.push(["ins",e.slice(o,c).join("")]),
s.at(-1)?.[0]!==""&&s.push(["",""]),s[s.length-1][1]+=e[c]??"",[i,o]=[r+1,c+1];return s.filter(([,r])=>r)}var le=["remarks","heading","note","term","group","information"],qe=(a,n)=>parseInt(a==="term"?n.slice(0,2):n)||
0,j=(a=[],n=[])=>a.filter(t=>!n.includes(t)),Ze=(a,n)=>({...n,was:a.was,marked:void 0,source:a.source&&n.source&&
a.source!==n.source?"mixed":n.source??a.source,left:[...j(a.left,n.joined),...j(n.left,a.joined)],joined:[...j(
a.joined,n.left),...j(n.joined,a.left)],successors:[...a.successors??[],...n.successors??[]]});function fe(a,n,t){
let e=a.filter(({topic:i,of:o})=>i===o),s=new Map(e.map(i=>[`${i.of} ${i[n]?.[0]}`,i[t]?.[0]]));return(i,o)=>s.
has(`${i} ${o}`)?s.get(`${i} ${o}`):o}function Xe({topic:a,was:n,is:t,left:e=[],joined:s=[]}){if(!n||!t)return n?
"deleted":t&&"added";if((a==="term"||a==="group")&&n[0]!==t[0]||e.length||s.length)return"transferred";let[o,r]=[
n,t].map(([,c])=>JSON.stringify(a==="term"||a==="note"?c.toSorted():c));return o===r?void 0:"reworded"}function de(a){
let n=({topic:i,of:o},r="")=>`${i} ${o} ${r}`,t=new Map,e=[];for(let i of a){let[o,r]=[fe(i,"was","is"),fe(i,"\
is","was")],c=new Map,l=(d,u)=>u===void 0?e.push(d):c.set(n(d,u),d);for(let d of[...e,...t.values()])d.successors&&=
d.successors.map(([u,f,g])=>[u,o("term",f)??"",g]);for(let d of i){let u=n(d,d.was?.[0]??r(d.of,d.is?.[0]??"")),
f=t.get(u);t.delete(u);let g=d.is?.[0]??o(d.of,d.was?.[0]??"");l(f?Ze(f,d):{...d},g)}for(let[d,u]of t){let f=o(
u.of,d.split(" ")[2]);l(u.is&&f?{...u,is:[f,u.is[1]]}:u,f)}t=c}let{compare:s}=new Intl.Collator("en",{numeric:!0});
return[...e,...t.values()].flatMap(i=>{let[o,r]=[Xe(i),(i.is??i.was)?.[0]??""],[c,l]=[r,i.was?.[0]??r].map(d=>qe(
i.of,d));return o?{...i,kind:o,last:r,classNumber:c,oldClass:l}:[]}).sort((i,o)=>i.classNumber-o.classNumber||
le.indexOf(i.topic)-le.indexOf(o.topic)||s(i.last,o.last))}function ue(a,{texts:n,steps:t}){let e=({topic:o,of:r,
was:c,is:l})=>[(l??c)?.[0],""].some(d=>n.includes(`${o} ${r} ${d}`)),s=n.includes("group group ")?{left:[],joined:[]}:
{};return[...a.map(o=>o.flatMap(r=>e(r)?[]:{...r,...s})),t]}var pe=({topic:a,of:n,last:t,is:e})=>`${e?"":"form\
er-"}${a===n?"":`${a}-`}${n==="term"?"":`${n}-`}${t}`,ge="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function me(a,{language:n,
from:t,to:e}){let{kind:s,topic:i,of:o,was:r,is:c,left:l=[],joined:d=[]}=a,u=f=>f?.[1].map(([,g])=>g).join(i===
"term"?" / ":`
`)??"";return[s,i,a.classNumber||"",o==="term"||o==="group"?a.last:"",...s==="transferred"?[a.oldClass,r?.[0]??
""]:["",""],u(r),u(c),l.join(", "),d.join(", "),a.language??n,t,e,a.source??"computed"]}var Oe=.35,en=3,[nn,tn]=[3,5],sn="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),on=["label","includes","excludes","illustrations","stray_text"];
function he(a){let n=v(a),t=n.filter(e=>e.length>($(e)?1:nn));return new Set(t.length?t.map(e=>e.slice(0,tn)):
n)}function rn(a,n){let t=[...a].filter(s=>n.has(s)).length,e=t>=Math.max(en,Math.min(a.size,n.size)/2);return Math.
max(t&&t/Math.sqrt(a.size*n.size),e?Oe:0)}function an(a,n,t){let[e,s]=[a.map(he),n.map(he)],i=a.flatMap((c,l)=>n.
map((d,u)=>[c===d?2:rn(e[l],s[u]),l,u])).filter(([c])=>c>=Oe).sort(([c,l,d],[u,f,g])=>u-c||Math.abs(l-d)-Math.
abs(f-g)),o=new Map,r=!on.includes(t);for(let[,c,l]of i)[...o].some(([d,u])=>c===u||l===d||r&&(c-u)*(l-d)<0)||
o.set(l,c);return a.length===n.length&&o.size===a.length-1&&(t==="label"||!o.size)&&o.set(n.findIndex((c,l)=>!o.
has(l)),a.findIndex((c,l)=>![...o.values()].includes(l))),o}function we(a,n){return sn.flatMap(t=>{let[e,s]=[a,
n].map(c=>c.filter(l=>l[0]===t).map(([,l])=>l)),i=an(e,s,t),o=new Set(i.values()),r=c=>{let l=e.findIndex((d,u)=>u>=
c&&o.has(u));return e.slice(c,l<0?void 0:l).map(d=>({role:t,before:d,after:""}))};return r(0).concat(s.flatMap(
(c,l)=>{let d=i.get(l);return d===void 0?{role:t,before:"",after:c}:[{role:t,before:e[d],after:c},...r(d+1)]}))})}var{fileUnder:Me,remembered:w,withLast:st}=nicepress.engineModules["engine/maps.js"];var L=class{#n;#e=new Map;constructor(n,t){this.#n=n,this.all=t}changesSince(n){let t=(o,r)=>this.#n.loadData(
`${o}/${this.#n.language}/data/${r}.js`),e=this.all.filter(({year:o})=>o>n),s=this.all.some(({year:o,isBridged:r})=>o===
n&&r),i=async()=>{let[o,r]=await Promise.all([Promise.all(e.map(({year:c})=>t(c,"step"))),s&&t(e[e.length-1].year,
`bridge-${n}`)]);return de(r?ue(o,r):o)};return w(this.#e,n,()=>E(i)).get()}inForceOn(n){let t=this.all.findLastIndex(
({inForce:o})=>o<=n);if(t<0)return{version:this.all[0],doubt:"too_old"};let[e,s]=this.all.slice(t),i=s&&s.year>
e.year+1&&parseInt(n)>e.year;return{version:e,doubt:i?"between":void 0}}};var{countKnownWords:ye,lexiconOf:A,tellingWords:xe}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:ft,affirmed:_,pairsOf:K}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:ut,isAmong:Se,phraseOf:pt}=nicepress.engineModules["engine/words/phrase.js"];var be={moved:.72,deleted:.78},_e={end:4,start:6},cn=.02,R=class{#n;#e;#t=new Map;#o=new Map;#s=new Map;#i=new Map;constructor(n,t){
this.#n=n,this.#e=t}async prepare(n){for(let t of n){let e=t.gone.map(({label:s,language:i})=>({text:s,language:i}));
this.#e&&e.length&&this.#t.set(t,await this.#e.spaceOf(e))}return this}lostNear(n,t,e){if(!e.lost.length)return;
let s=e.phraseOf(n),o=w(this.#o,e,()=>ln(e))([..._(s),...s.bracketed]),r=w(this.#i,e,()=>new Map),c=l=>this.#r(
l,e)??this.#a(l,e)??dn(l,e);o??=c(n);for(let l of t.length>1?t:[])o??=w(r,l,()=>fn(l,e)?void 0:c(l));return o}#r(n,t){
let e=o=>K(t.telling(_(o))).map(String),s=w(this.#s,t,()=>{let o=t.gone.filter(({fate:c})=>c.newClass),r=new Map(
o.flatMap(c=>e(c.phrase).map(l=>[l,c])));for(let c of t.staying.flatMap(e))r.delete(c);return r});return K(t.telling(
t.phraseOf(n).opening)).map(o=>s.get(String(o))).find(Boolean)}#a(n,t){let e=this.#t.get(t)?.similarities(n,this.#n.
code);if(!e)return;let s=e.reduce((r,c)=>Math.max(r,c)),i=t.gone[e.indexOf(s)];if(s<(i.fate.newClass?be.moved:
be.deleted)||t.staying.some(ke(n,t)))return;let o=this.#e?.neighboursIn(n,t.classNumber).find(({voter:r})=>r.entry);
return s>(o?.likeness??0)-(i.fate.newClass?cn:0)?i:void 0}};function ln(a){let n=new Set(a.staying.flatMap(_)),
t=a.gone.filter(({fate:r})=>r.newClass),e=t.flatMap(r=>r.phrase.opening.flatMap(c=>c.length>2&&!n.has(c)?{stem:c,
lost:r}:[])),s=(r,c)=>r===c||Math.min(r.length,c.length)>=_e.start&&(r.startsWith(c)||c.startsWith(r)||Se(r,[c])),
i=new Map,o=r=>w(i,r,()=>({orphaned:e.find(({stem:c})=>!n.has(r)&&(s(r,c)||c.length>=_e.end&&r.endsWith(c)))?.
lost,begun:t.filter(({phrase:{core:c,denied:l}})=>c.length>1&&!l.length&&s(r,c[0]))}));return r=>{for(let[c,l]of r.
entries()){let{orphaned:d,begun:u}=o(l),f=({phrase:m})=>m.core.every((O,p)=>s(r[c+p]??"",O)),g=d??u.find(f);if(g)
return g}}}function fn(a,{staying:n,lost:t,phraseOf:e}){let{core:s,head:i}=e(a);if(s.length>1||t.some(({phrase:r})=>r.
head===i))return!1;let o=n.filter(({opening:r})=>r.includes(i));return o.length>0&&o.every(r=>r.head!==i)}function dn(a,n){
if(n.lost.length===n.gone.length)return;let t=ke(a,n),e=n.lost.find(({fate:s,phrase:i})=>s.finding==="reworded"&&
t(i));return e&&!n.staying.some(t)?e:void 0}function ke(a,n){let{head:t,core:e}=n.phraseOf(a);return s=>s.head===
t&&_(s).every(i=>e.includes(i))}var un=.6,pn=.4,z=8;function Te(a,{list:n,isStopWord:t}){let e=N(a),s=e.match(new RegExp("\\s(\\p{L}{2,})$","u"))?.[1]??
"";return/^#|…$|\[?\.\.\.\]?$/.test(e)||t(s)&&!new RegExp("\\p{Lu}$","u").test(a)||n("registers.elsewhere").
findIn(e)?.index===0||v(e).every(i=>/^\d+$/.test(i)||n("registers.of_the_record").has(i))}var W=class{#n;#e;#t;#o=new Map;#s=new Map;constructor(n,t,e){
this.#n=n,this.#e=t,this.#t=e}doubtOf(n,t,e){let s=i=>{let o=xe(i);return o.filter(this.#i).length<un*o.length};
if(t.some(s))return"words";if(!(this.#r(n,e)||this.#e.isOfficial(n)))return s(n)?"words":"no_goods"}#i=n=>w(this.#s,
n,()=>{let{isWord:t}=this.#e,e=this.#t?.tables.get(this.#n.index.language),s=i=>t(i)||!!e?.vector(i);if(s(n)||
n.length<z)return s(n);for(let i=z/2;i<=n.length-z/2;i++)if(t(n.slice(i))&&s(n.slice(0,i)))return!0;return this.#n.
index.labels.nearWords(n).some(({edits:i})=>i<=1)});#r(n,t){let{index:e,phraseOf:s,phrasesOf:i}=this.#n,o=w(this.#o,
t,()=>{let f=e.classes[t].heading.split(";").map(s),g=new Map;for(let{opening:m}of[...i(t),...f])for(let O of m)
Me(g,O,m);return g}),{head:r,core:c,opening:l}=s(n);if(!this.#t)return c.some(f=>o.has(f));let d=f=>f.every(g=>l.
includes(g));return o.has(r)||l.some(f=>o.get(f)?.some(d))||this.#t.hasTextLike(n,t,pn)}};var D=class{#n;#e=[];#t=new Map;#o=new Map;constructor(n){this.#n=n}async prepare(n,t){let{volume:e,historyOf:s,
suggesterFor:i}=this.#n,o=await s(),r=await Promise.all(Object.keys(e.languages).flatMap(f=>f===o.index.language?
[]:s(f))),c=new Set,l=new Set;await S(n,f=>{let g=t(f);f.column||l.add(f.wording);for(let m of f.classes)c.add(
o.lossesOf(m,g))},()=>!0);for(let{label:f}of[...c].flatMap(({lost:g})=>g))l.add(f);let u=e.suggests?await i([...l]):
void 0;for(let f of[o,...r]){await I();let g=f===o&&u?.tables.size?u:void 0,m=A(f.index,e),O=new W(f,m,g),p=await new R(
f.language,g).prepare(c);this.#e.push({history:f,lexicon:m,understanding:O,nearness:p})}}isClass=n=>n in this.#e[0].
history.index.classes;lostIn=(n,t,e)=>w(this.#o,`${t} ${e} ${n}`,()=>this.#e.map(({history:s})=>s.ofWording(n,
t,e)).find(x)??J);findingOf=(n,t,e)=>w(this.#t,`${t} ${e} ${n}`,()=>{let s=this.#s(n).map(i=>gn(i,n,t,e));return b(
s).find(x)??s[0]});#s(n){if(this.#e.length===1)return this.#e;let t=this.#e.filter(({lexicon:i})=>i.isOfficial(
n));if(t.length)return t;let e=this.#e.map(({lexicon:i})=>ye(n,i)),s=Math.max(...e);return this.#e.filter((i,o)=>e[o]===
s)}};function gn({history:a,understanding:n,nearness:t},e,s,i){let{language:o,index:r}=a,c=a.lossesOf(s,i),l=c.
of(e);if(l.finding!=="clear")return l;let d={finding:"clear",ground:c.lost.length?"stayed":"class"};if(c.isStaying(
e))return d;if(Te(e,o))return{finding:"unread",why:"unnamed"};let{claim:u,parts:f}=a.claimOf(e),g=t.lostNear(u,
f,c);if(g)return{...g.fate,finding:"review",isOwnWords:!0};if(T(e,r.classes[s].kind,o).role)return c.lost.length?
{finding:"clear",ground:"nothing"}:d;let m=n.doubtOf(u||e,c.lost.length?f:[],s);return m?{finding:"unread",why:m}:
d}var{ROLES:Ee,mostly:Ie,portfolioOf:Ne,sampleOf:$e,tableIn:vt}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:ve,encodingOf:Ce}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:Lt,rowsOf:je}=nicepress.engineModules["engine/tables/rows.js"];function B(a){let{rows:n,start:t,roles:e}=a,s=new Date().getFullYear(),i=[];t>1&&i.push({key:"audit_rows_above",
values:{number:n[t-1].line}});for(let[o,r]of e.entries()){let c=$e(a,o);if(r==="date"){let l=c.find(d=>F(d,s).
length>1);l&&i.push({key:"audit_two_ways",values:{cell:l,date:F(l,s)[0]}})}else if(Ie(c,se)){let l=n[t-1]?.cells[o]?.
trim()||c[0];i.push({key:"audit_dates_unused",values:{number:o+1,title:l}})}}return i}function mn(a){let n=E(async()=>{let e=await a.indexes.terms();return await I(),{index:e,lexicon:A(e,a.volume)}}),
t=async()=>(await n.get()).lexicon;return{comparison:{versions:e=>new L(a,e),marked:ce,paired:we,anchorOf:pe,cellsOf:me,
COLUMNS:ge},audit:{encodingOf:async e=>Ce(e,await t()),rowsOf:je,async portfolioOf(e,s){let i=Ne(e,await t(),s);
return{...i,warnings:B(i)}},warningsOf:B,withRole:X,async run(e,s,i,o){let{volume:r,indexes:c,meaning:l}=a,d=new D(
{volume:r,historyOf:V.bind(null,c),suggesterFor:l.suggesterFor});return re(e,i,{judge:d,lexicon:await t(),versions:s},
o)},ENCODINGS:ve,FINDINGS:H,MOST_CHARACTERS:ie,MOST_ITEMS:G,ROLES:Ee}}}var P=Reflect.get(globalThis,"nicepress");
P?.indexes&&Object.assign(P,mn(P));})();
