// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:H,claimsAsItStands:ms,explanationOf:gs,leaningOf:k,sellingWordOf:hs,serviceAbout:Os}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:J,STAYS:V,gravestFirst:x,isNarrowed:ys,isTouched:S}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:q,History:Ss,historyOf:Q}=nicepress.engineModules["engine/history/history.js"];var{attempt:bs,inSlices:b,once:T,pause:E}=nicepress.engineModules["engine/waiting.js"];var{parse:Z}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:Ts,listsOf:X,withRole:ee}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:Is,classesIn:se,meaningOf:$s}=nicepress.engineModules["engine/tables/titles.js"];var{distance:vs,fold:I,isUnspaced:$,spellings:ne,verbatim:Cs,wordsOf:N}=nicepress.engineModules["engine/words/\
text.js"];var{dayOf:te,dayOfCount:Ls,daysOf:F,looksLikeDate:ie}=nicepress.engineModules["engine/audit/dates.js"];var Le=5e5,oe={cell:200,row:500},Ae=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,Re=[255,32767],v=class{count=0;#s;#e;#n;#t;#i=[];#o=new Map;#r=[];#c=new Date(
Date.now()+864e5).toISOString().slice(0,10);#a=new Map;#l;#f=[];constructor(s,n){let{rows:e,start:t,roles:o}=s;
this.#t=X(s,n.lexicon.language),this.#s=o,this.#e=e[t-1]?.cells??[],this.#n=n}read(s){if(String(s.cells)===String(
this.#e))return;let{line:n}=s,e=s.cells.map((m,O)=>Ae.test(m)?this.#r[O]??"":m),t=this.#s,o=e.every((m,O)=>t[O]!==
"unused"||!m.trim()||m===this.#r[O]);this.#r=e;let{language:i}=this.#n.lexicon,r=this.#u({cells:e,line:n}),c={
line:n,origin:this.#p(r,e[t.indexOf("date")]??"",o)},l=e.map((m,O)=>t[O]==="class"?se(m,i):[]),d=[...new Set(l.
flat())],f=[...e],u=this.#t.flatMap(({at:m,classesBy:O})=>{let y=e[m]??"";for(let M=m+1;m&&/^\S/.test(y)&&t[M]===
"unused"&&new RegExp("^ \\p{L}","u").test(e[M]??"");M++)[y,f[M]]=[`${y},${e[M]}`,""];let{entries:_,asides:B}=this.#d(
y,O(l),c);return f[m]=B,_}),p=[...new Set([...d,...u.flatMap(m=>m.classes)])],g=f.flatMap((m,O)=>{if(!new RegExp(
"\\p{L}{2}","u").test(m))return[];let{entries:y,asides:_}=this.#d(m,p,c);return(_?[...y,{...c,wording:_,classes:p}]:
y).map(M=>({...M,column:O+1}))}),h=e.slice(t.length).some(m=>m.trim());if(h)for(let m of u)m.why="cells";if(!u.
length||h){let m=e.filter(O=>O.trim()).join(" | ").slice(0,oe.row);u.push({...c,wording:m,classes:[],why:h?"ce\
lls":"empty"})}else if(u.every(m=>m.classes.length===1))for(let m of d)this.#f.push({mark:r,entry:{...c,wording:"",
classes:[m],why:"missing"}});this.count+=u.length;for(let m of[...u,...g])r.items.push(m)}finish(){for(let{mark:s,
entry:n}of this.#f)s.items.some(({classes:e,column:t})=>!t&&String(e)===String(n.classes))||s.items.push(n);return this.#i}#d(s,n,e){
if(s.length>Le)return{entries:[{...e,wording:`${s.slice(0,oe.cell)}\u2026`,classes:[],why:"long"}],asides:""};
let t=Re.includes(s.length)&&!s.endsWith("."),o=s.replaceAll("	"," ").replace(t?/[\s;,]*$/:/\.{3}\s*$/,"\u2026"),
{items:i,asides:r}=Z(o,this.#n.lexicon);return{entries:i.map(l=>({...e,wording:l.wording||l.claimedNumber||"",
classes:l.claimedClass===null?n:[l.claimedClass],isStruck:l.isStruck,why:l.mayNameClass?"marker":l.wording?void 0:
"unnamed"})),asides:r.join("; ")}}#u({cells:s,line:n}){let[e,t,o]=["mark","name","date"].map(u=>s[this.#s.indexOf(
u)]??""),i=u=>I(u.trim()),[r,c]=[e.trim(),`${e.trim()}
${i(t)}`],l=r?this.#o.get(c)??this.#o.get(r):this.#l,d=l?.reference.trim()&&(!o.trim()||o.trim()===(this.#a.get(
l)?.trim()||o.trim()))&&(!i(t)||i(t)===i(l.name)||r&&!i(l.name)),f=l&&d?l:{reference:e,name:t,line:n,items:[]};
return f!==l&&this.#i.push(f),i(f.name)||(f.name=t),r&&this.#o.set(r,f).set(`${r}
${i(f.name)}`,f),this.#l=f}#p(s,n,e){let{versions:t,chosen:o}=this.#n;(n.trim()||!e)&&this.#a.set(s,n);let i=this.#a.
get(s)??"",r=te(i,parseInt(this.#c));return r&&r<=this.#c?t.inForceOn(r):{version:new RegExp("\\p{Nd}","u").test(
i)?t.all[0]:o,doubt:"no_date"}}};var[re,G]=[2e7,3e5],U=.4;async function ae(a,s,{judge:n,lexicon:e,versions:t},o){let i=new v(a,{versions:t,chosen:s,
lexicon:e}),r=()=>i.count>G;if(!await b(a.rows.slice(a.start),g=>r()||i.read(g),g=>!r()&&o(g*U)))return r()?"t\
oo long":"stopped";let l=i.finish(),d=l.flatMap(({items:g})=>g),f=({origin:g})=>g.doubt==="too_old"?q:g.version.
year;return await n.prepare(d,f),await b(d,g=>Object.assign(g,De(g,f(g),n)),g=>o(U+g*(1-U)))?l.map(g=>{let h=g.
items.filter(m=>!m.column||S(m));return We(h,e.language),{...g,items:[...h,...Fe(h)]}}):"stopped"}function De({
wording:a,classes:s,isStruck:n,why:e,column:t},o,i){let r=s.length===1?s[0]:void 0;if(n)return{finding:"clear",
ground:"struck",classNumber:r};let c=a?s.filter(i.isClass):[],l=t?i.lostIn:i.findingOf,[d]=x(c.map(u=>({...l(a,
u,o),classNumber:u})));if(d&&S(d))return r||!d.newClass?d:{...d,finding:"possibly-transferred"};let f=r&&i.isClass(
r)||e&&e!=="marker"?e:"class";return f||!d?{finding:"unread",why:f??"unnamed",classNumber:r}:d}function We(a,s){
let n=new Map;for(let e of a){let t=n.get(e.classNumber);if(e.newClass)n.set(e.classNumber,x([e,t??e])[0]);else if(t&&
e.finding==="clear"&&k(e.wording,void 0,s).role==="dependent"){let{newClass:o,former:i,term:r}=t,c=t.finding===
"review"?"review":"possibly-transferred";Object.assign(e,{finding:c,newClass:o,former:i,term:r,follows:!0,ground:void 0})}}}
function Fe(a){let s=a.filter(({column:e})=>!e),n=new Set(s.map(({classNumber:e})=>e));return n.has(void 0)?[]:
s.flatMap(({classes:e,line:t,origin:o})=>e.filter(i=>!n.has(i)&&n.add(i)).map(i=>({wording:"",classes:e,line:t,
origin:o,classNumber:i,finding:"unread",why:"missing"})))}var ce=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,Ue=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
Ge=new RegExp(`${Ue}|${ce}(?:['\u2019-]${ce})*|.`,"gsu"),[Ke,ze]=[12,18],[Pe,Ye]=["\u2E80",3],Be=1e6;function He(a){
return(a.match(Ge)??[]).flatMap(s=>{let n=$(s)?ne(s):[];return n.join("")===s?n:s})}var Je=a=>[...a].reduce((s,n)=>s+
(n>=Pe?Ye:1),0);function*Ve(a,s){let[n,e,t]=[0,a.length,s.length];for(;n<Math.min(e,t)&&a[n]===s[n];n++)yield[
n,n];for(;n<Math.min(e,t)&&a[e-1]===s[t-1];)[e,t]=[e-1,t-1];if((e-n)*(t-n)<=Be)for(let[o,i]of qe(a.slice(n,e),
s.slice(n,t)))yield[n+o,n+i];for(;e<a.length;)yield[e++,t++]}function*qe(a,s){let n=s.length+1,e=(a.length+1)*
n,[t,o,i]=[Ke*e,ze*e,e-1],r=Array.from({length:a.length+1},()=>Array(n).fill(i+t));r[a.length][s.length]=i;let[
c,l]=[Array(n).fill(1/0),Array(n).fill(i)],d=f=>(f%e+e)%e;for(let f=a.length-1;f>=0;f--)for(let u=s.length-1,p=1/0;u>=
0;u--){let g=r[f+1][u+1],h=a[f]===s[u]?g-d(g)-2*Je(a[f])*e+f*n+u:1/0;r[f][u]=Math.min(h,c[u]+t,p+t,l[u]+o),p=Math.
min(p,h),c[u]=Math.min(c[u],h),l[u]=Math.min(l[u],p)}for(let f=d(r[0][0]);f!==i;){let[u,p]=[Math.floor(f/n),f%
n];yield[u,p],f=d(r[u+1][p+1])}}function le(a,s){let[n,e]=[a,s].map(He),t=[],[o,i]=[0,0];for(let[r,c]of[...Ve(
n,e),[n.length,e.length]])o<r&&t.push(["del",n.slice(o,r).join("")]),i<c&&t.push(["ins",e.slice(i,c).join("")]),
t.at(-1)?.[0]!==""&&t.push(["",""]),t[t.length-1][1]+=e[c]??"",[o,i]=[r+1,c+1];return t.filter(([,r])=>r)}var fe=["remarks","heading","note","term","group","information"],Qe=(a,s)=>parseInt(a==="term"?s.slice(0,2):s)||
0,C=(a=[],s=[])=>a.filter(n=>!s.includes(n)),Ze=(a,s)=>({...s,was:a.was,marked:void 0,source:a.source&&s.source&&
a.source!==s.source?"mixed":s.source??a.source,left:[...C(a.left,s.joined),...C(s.left,a.joined)],joined:[...C(
a.joined,s.left),...C(s.joined,a.left)],successors:[...a.successors??[],...s.successors??[]]});function de(a,s,n){
let e=a.filter(({topic:o,of:i})=>o===i),t=new Map(e.map(o=>[`${o.of} ${o[s]?.[0]}`,o[n]?.[0]]));return(o,i)=>t.
has(`${o} ${i}`)?t.get(`${o} ${i}`):i}function Xe({topic:a,was:s,is:n,left:e=[],joined:t=[]}){if(!s||!n)return s?
"deleted":n&&"added";if((a==="term"||a==="group")&&s[0]!==n[0]||e.length||t.length)return"transferred";let[i,r]=[
s,n].map(([,c])=>JSON.stringify(a==="term"||a==="note"?c.toSorted():c));return i===r?void 0:"reworded"}function ue(a){
let s=({topic:o,of:i},r="")=>`${o} ${i} ${r}`,n=new Map,e=[];for(let o of a){let[i,r]=[de(o,"was","is"),de(o,"\
is","was")],c=new Map,l=(d,f)=>f===void 0?e.push(d):c.set(s(d,f),d);for(let d of[...e,...n.values()])d.successors&&=
d.successors.map(([f,u,p])=>[f,i("term",u)??"",p]);for(let d of o){let f=s(d,d.was?.[0]??r(d.of,d.is?.[0]??"")),
u=n.get(f);n.delete(f);let p=d.is?.[0]??i(d.of,d.was?.[0]??"");l(u?Ze(u,d):{...d},p)}for(let[d,f]of n){let u=i(
f.of,d.split(" ")[2]);l(f.is&&u?{...f,is:[u,f.is[1]]}:f,u)}n=c}let{compare:t}=new Intl.Collator("en",{numeric:!0});
return[...e,...n.values()].flatMap(o=>{let[i,r]=[Xe(o),(o.is??o.was)?.[0]??""],[c,l]=[r,o.was?.[0]??r].map(d=>Qe(
o.of,d));return i?{...o,kind:i,last:r,classNumber:c,oldClass:l}:[]}).sort((o,i)=>o.classNumber-i.classNumber||
fe.indexOf(o.topic)-fe.indexOf(i.topic)||t(o.last,i.last))}function pe(a,{texts:s,steps:n}){let e=({topic:i,of:r,
was:c,is:l})=>[(l??c)?.[0],""].some(d=>s.includes(`${i} ${r} ${d}`)),t=s.includes("group group ")?{left:[],joined:[]}:
{};return[...a.map(i=>i.flatMap(r=>e(r)?[]:{...r,...t})),n]}var me=({topic:a,of:s,last:n,is:e})=>`${e?"":"form\
er-"}${a===s?"":`${a}-`}${s==="term"?"":`${s}-`}${n}`,ge="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function he(a,{language:s,
from:n,to:e}){let{kind:t,topic:o,of:i,was:r,is:c,left:l=[],joined:d=[]}=a,f=u=>u?.[1].map(([,p])=>p).join(o===
"term"?" / ":`
`)??"";return[t,o,a.classNumber||"",i==="term"||i==="group"?a.last:"",...t==="transferred"?[a.oldClass,r?.[0]??
""]:["",""],f(r),f(c),l.join(", "),d.join(", "),a.language??s,n,e,a.source??"computed"]}var we=.35,es=3,[ss,ns]=[3,5],ts="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),is=["label","includes","excludes","illustrations","stray_text"];
function Oe(a){let s=N(a),n=s.filter(e=>e.length>($(e)?1:ss));return new Set(n.length?n.map(e=>e.slice(0,ns)):
s)}function os(a,s){let n=[...a].filter(t=>s.has(t)).length,e=n>=Math.max(es,Math.min(a.size,s.size)/2);return Math.
max(n&&n/Math.sqrt(a.size*s.size),e?we:0)}function rs(a,s,n){let[e,t]=[a.map(Oe),s.map(Oe)],o=a.flatMap((c,l)=>s.
map((d,f)=>[c===d?2:os(e[l],t[f]),l,f])).filter(([c])=>c>=we).sort(([c,l,d],[f,u,p])=>f-c||Math.abs(l-d)-Math.
abs(u-p)),i=new Map,r=!is.includes(n);for(let[,c,l]of o)[...i].some(([d,f])=>c===f||l===d||r&&(c-f)*(l-d)<0)||
i.set(l,c);return a.length===s.length&&i.size===a.length-1&&(n==="label"||!i.size)&&i.set(s.findIndex((c,l)=>!i.
has(l)),a.findIndex((c,l)=>![...i.values()].includes(l))),i}function ye(a,s){return ts.flatMap(n=>{let[e,t]=[a,
s].map(c=>c.filter(l=>l[0]===n).map(([,l])=>l)),o=rs(e,t,n),i=new Set(o.values()),r=c=>{let l=e.findIndex((d,f)=>f>=
c&&i.has(f));return e.slice(c,l<0?void 0:l).map(d=>({role:n,before:d,after:""}))};return r(0).concat(t.flatMap(
(c,l)=>{let d=o.get(l);return d===void 0?{role:n,before:"",after:c}:[{role:n,before:e[d],after:c},...r(d+1)]}))})}var{fileUnder:Xs,remembered:w}=nicepress.engineModules["engine/maps.js"];var j=class{#s;#e=new Map;constructor(s,n){this.#s=s,this.all=n}changesSince(s){let n=(i,r)=>this.#s.loadData(
`${i}/${this.#s.language}/data/${r}.js`),e=this.all.filter(({year:i})=>i>s),t=this.all.some(({year:i,isBridged:r})=>i===
s&&r),o=async()=>{let[i,r]=await Promise.all([Promise.all(e.map(({year:c})=>n(c,"step"))),t&&n(e[e.length-1].year,
`bridge-${s}`)]);return ue(r?pe(i,r):i)};return w(this.#e,s,()=>T(o)).get()}inForceOn(s){let n=this.all.findLastIndex(
({inForce:i})=>i<=s);if(n<0)return{version:this.all[0],doubt:"too_old"};let[e,t]=this.all.slice(n),o=t&&t.year>
e.year+1&&parseInt(s)>e.year;return{version:e,doubt:o?"between":void 0}}};var{countKnownWords:Me,lexiconOf:L,tellingWords:Se}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:an,affirmed:A}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:ln,isAmong:xe,phraseOf:K}=nicepress.engineModules["engine/words/phrase.js"];var be={moved:.72,deleted:.78},_e={end:4,start:6},as=.02,R=class{#s;#e;#n=new Map;#t=new Map;constructor(s,n){
this.#s=s,this.#e=n}async prepare(s){for(let n of s){let e=n.gone.map(({label:t,language:o})=>({text:t,language:o}));
this.#e&&e.length&&this.#n.set(n,await this.#e.spaceOf(e))}return this}lostNear(s,n,e){if(!e.lost.length)return;
let t=e.phraseOf(s),i=w(this.#t,e,()=>cs(e))([...A(t),...t.bracketed]);for(let r of new Set([s,...n]))i??=this.#i(
r,e)??ls(r,e);return i}#i(s,n){let e=this.#n.get(n)?.similarities(s,this.#s.code);if(!e)return;let t=e.reduce(
(r,c)=>Math.max(r,c)),o=n.gone[e.indexOf(t)];if(t<(o.fate.newClass?be.moved:be.deleted)||n.staying.some(ke(s,n)))
return;let i=this.#e?.neighboursIn(s,n.classNumber).find(({voter:r})=>r.entry);return t>(i?.likeness??0)-(o.fate.
newClass?as:0)?o:void 0}};function cs(a){let s=new Set(a.staying.flatMap(A)),n=a.gone.filter(({fate:r})=>r.newClass),
e=n.flatMap(r=>r.phrase.opening.flatMap(c=>c.length>2&&!s.has(c)?{stem:c,lost:r}:[])),t=(r,c)=>r===c||Math.min(
r.length,c.length)>=_e.start&&(r.startsWith(c)||c.startsWith(r)||xe(r,[c])),o=new Map,i=r=>w(o,r,()=>({orphaned:e.
find(({stem:c})=>!s.has(r)&&(t(r,c)||c.length>=_e.end&&r.endsWith(c)))?.lost,begun:n.filter(({phrase:{core:c,denied:l}})=>c.
length>1&&!l.length&&t(r,c[0]))}));return r=>{for(let[c,l]of r.entries()){let{orphaned:d,begun:f}=i(l),u=({phrase:g})=>g.
core.every((h,m)=>t(r[c+m]??"",h)),p=d??f.find(u);if(p)return p}}}function ls(a,s){let n=ke(a,s),e=s.lost.find(
({fate:t,phrase:o})=>t.finding==="reworded"&&n(o));return e&&!s.staying.some(n)?e:void 0}function ke(a,s){let{
head:n,core:e}=s.phraseOf(a);return t=>t.head===n&&A(t).every(o=>e.includes(o))}var fs=.6,ds=.4,z=8;function Te(a,{list:s,isStopWord:n}){let e=I(a),t=e.match(new RegExp("\\s(\\p{L}{2,})$","u"))?.[1]??
"";return/^#|…$|\[?\.\.\.\]?$/.test(e)||n(t)&&!new RegExp("\\p{Lu}$","u").test(a)||s("registers.elsewhere").
findIn(e)?.index===0||N(e).every(o=>/^\d+$/.test(o)||s("registers.of_the_record").has(o))}var D=class{#s;#e;#n;#t=new Map;#i=new Map;constructor(s,n,e){
this.#s=s,this.#e=n,this.#n=e}doubtOf(s,n,e){let t=o=>{let i=Se(o);return i.filter(this.#o).length<fs*i.length};
if(n.some(t))return"words";if(!(this.#e.isOfficial(s)||this.#r(s,e)))return t(s)?"words":"no_goods"}#o=s=>w(this.#i,
s,()=>{let{isWord:n}=this.#e,e=this.#n?.tables.get(this.#s.language),t=o=>n(o)||!!e?.vector(o);if(t(s)||s.length<
z)return t(s);for(let o=z/2;o<=s.length-z/2;o++)if(n(s.slice(o))&&t(s.slice(0,o)))return!0;return this.#s.labels.
nearWords(s).some(({edits:o})=>o<=1)});#r(s,n){let{language:e}=this.#e,t=w(this.#t,n,()=>{let{terms:r,classes:c}=this.#s,
d=[...r.flatMap(f=>f.classNumber===n?f.labels:[]),...c[n].heading.split(";")];return new Set(d.flatMap(f=>K(f,
e).opening))}),{head:o,core:i}=K(s,e);return this.#n?t.has(o)||this.#n.nearnessOfClass(s,n)>=ds:i.some(r=>t.has(
r))}};var W=class{#s;#e=[];#n=new Map;constructor(s){this.#s=s}async prepare(s,n){let{volume:e,historyOf:t,suggesterFor:o}=this.#s,
i=await t(),r=await Promise.all(Object.keys(e.languages).flatMap(u=>u===i.index.language?[]:t(u))),c=new Map(s.
flatMap(u=>u.classes.map(p=>[`${p} ${n(u)}`,[p,n(u)]]))),l=new Set;await b([...c.values()],([u,p])=>l.add(i.lossesOf(
u,p)),()=>!0);let d=new Set([...l].flatMap(({lost:u})=>u.map(({label:p})=>p)));for(let{wording:u,column:p}of s)
p||d.add(u);let f=e.suggests?await o([...d]):void 0;for(let u of[i,...r]){await E();let p=u===i&&f?.tables.size?
f:void 0,g=L(u.index,e),h=new D(u.index,g,p),m=await new R(u.language,p).prepare(l);this.#e.push({history:u,lexicon:g,
understanding:h,nearness:m})}}isClass=s=>s in this.#e[0].history.index.classes;lostIn=(s,n,e)=>this.#e.map(({history:t})=>t.
ofWording(s,n,e)).find(S)??V;findingOf=(s,n,e)=>w(this.#n,`${n} ${e} ${s}`,()=>{let t=this.#t(s).map(o=>us(o,s,
n,e));return x(t).find(S)??t[0]});#t(s){if(this.#e.length===1)return this.#e;let n=this.#e.filter(({lexicon:o})=>o.
isOfficial(s));if(n.length)return n;let e=this.#e.map(({lexicon:o})=>Me(s,o)),t=Math.max(...e);return this.#e.
filter((o,i)=>e[i]===t)}};function us({history:a,understanding:s,nearness:n},e,t,o){let{language:i,index:r}=a,
c=a.lossesOf(t,o),l=c.of(e);if(l.finding!=="clear")return l;let d={finding:"clear",ground:c.lost.length?"staye\
d":"class"};if(c.isStaying(e))return d;if(Te(e,i))return{finding:"unread",why:"unnamed"};let{claim:f,parts:u}=H(
e,i),{role:p}=k(e,r.classes[t].kind,i),g=n.lostNear(f,u,c);if(g)return{...g.fate,finding:"review",isOwnWords:!0};
if(p)return c.lost.length?{finding:"clear",ground:"nothing"}:d;let h=s.doubtOf(f||e,c.lost.length?u:[],t);return h?
{finding:"unread",why:h}:d}var{ROLES:Ee,mostly:Ie,portfolioOf:$e,sampleOf:Ne,tableIn:In}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:ve,encodingOf:Ce}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:vn,rowsOf:je}=nicepress.engineModules["engine/tables/rows.js"];function P(a){let{rows:s,start:n,roles:e}=a,t=new Date().getFullYear(),o=[];n>1&&o.push({key:"audit_rows_above",
values:{number:s[n-1].line}});for(let[i,r]of e.entries()){let c=Ne(a,i);if(r==="date"){let l=c.find(d=>F(d,t).
length>1);l&&o.push({key:"audit_two_ways",values:{cell:l,date:F(l,t)[0]}})}else if(Ie(c,ie)){let l=s[n-1]?.cells[i]?.
trim()||c[0];o.push({key:"audit_dates_unused",values:{number:i+1,title:l}})}}return o}function ps(a){let s=T(async()=>{let e=await a.indexes.terms();return await E(),{index:e,lexicon:L(e,a.volume)}}),
n=async()=>(await s.get()).lexicon;return{comparison:{versions:e=>new j(a,e),marked:le,paired:ye,anchorOf:me,cellsOf:he,
COLUMNS:ge},audit:{encodingOf:async e=>Ce(e,await n()),rowsOf:je,async portfolioOf(e,t){let o=$e(e,await n(),t);
return{...o,warnings:P(o)}},warningsOf:P,withRole:ee,async run(e,t,o,i){let{volume:r,indexes:c,meaning:l}=a,d=new W(
{volume:r,historyOf:Q.bind(null,c),suggesterFor:l.suggesterFor});return ae(e,o,{judge:d,lexicon:await n(),versions:t},
i)},ENCODINGS:ve,FINDINGS:J,MOST_CHARACTERS:re,MOST_ITEMS:G,ROLES:Ee}}}var Y=Reflect.get(globalThis,"nicepress");
Y?.indexes&&Object.assign(Y,ps(Y));})();
