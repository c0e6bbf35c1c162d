// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:H,claimsAsItStands:gs,explanationOf:hs,leaningOf:k,sellingWordOf:Os,serviceAbout:ws}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:J,STAYS:V,gravestFirst:b,isNarrowed:Ms,isTouched:S}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:q,History:xs,historyOf:Q}=nicepress.engineModules["engine/history/history.js"];var{attempt:_s,inSlices:x,once:T,pause:E}=nicepress.engineModules["engine/waiting.js"];var{parse:Z}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:Es,listsOf:X,withRole:ee}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:Ns,classesIn:se,meaningOf:vs}=nicepress.engineModules["engine/tables/titles.js"];var{distance:Cs,fold:I,isUnspaced:N,spellings:ne,verbatim:js,wordsOf:v}=nicepress.engineModules["engine/words/\
text.js"];var{dayOf:te,dayOfCount:As,daysOf:F,looksLikeDate:oe}=nicepress.engineModules["engine/audit/dates.js"];var Ae=5e5,ie={cell:200,row:500},Re=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,We=[255,32767],$=class{count=0;#s;#e;#n;#t;#o=[];#i=new Map;#r=[];#c=new Date(
Date.now()+864e5).toISOString().slice(0,10);#a=new Map;#l;#f=[];constructor(s,n){let{rows:e,start:t,roles:o}=s;
this.#t=X(s,n.lexicon.language),this.#s=o,this.#e=e[t-1]?.cells??[],this.#n=n}read(s){if(String(s.cells)===String(
this.#e))return;let{line:n}=s,e=s.cells.map((u,O)=>Re.test(u)?this.#r[O]??"":u),t=this.#s,o=e.every((u,O)=>t[O]!==
"unused"||!u.trim()||u===this.#r[O]);this.#r=e;let{language:i}=this.#n.lexicon,r=this.#u({cells:e,line:n}),c={
line:n,origin:this.#p(r,e[t.indexOf("date")]??"",o)},l=e.map((u,O)=>t[O]==="class"?se(u,i):[]),f=[...new Set(l.
flat())],d=[...e],p=this.#t.flatMap(({at:u,classesBy:O})=>{let y=e[u]??"";for(let M=u+1;u&&/^\S/.test(y)&&t[M]===
"unused"&&new RegExp("^ \\p{L}","u").test(e[M]??"");M++)[y,d[M]]=[`${y},${e[M]}`,""];let{entries:_,asides:B}=this.#d(
y,O(l),c);return d[u]=B,_}),m=[...new Set([...f,...p.flatMap(u=>u.classes)])],h=d.flatMap((u,O)=>{if(!new RegExp(
"\\p{L}{2}","u").test(u))return[];let{entries:y,asides:_}=this.#d(u,m,c);return(_?[...y,{...c,wording:_,classes:m}]:
y).map(M=>({...M,column:O+1}))}),g=e.slice(t.length).some(u=>u.trim());if(g)for(let u of p)u.why="cells";if(!p.
length||g){let u=e.filter(O=>O.trim()).join(" | ").slice(0,ie.row);p.push({...c,wording:u,classes:[],why:g?"ce\
lls":"empty"})}else if(p.every(u=>u.classes.length===1))for(let u of f)this.#f.push({mark:r,entry:{...c,wording:"",
classes:[u],why:"missing"}});this.count+=p.length;for(let u of[...p,...h])r.items.push(u)}finish(){for(let{mark:s,
entry:n}of this.#f)s.items.some(({classes:e,column:t})=>!t&&String(e)===String(n.classes))||s.items.push(n);return this.#o}#d(s,n,e){
if(s.length>Ae)return{entries:[{...e,wording:`${s.slice(0,ie.cell)}\u2026`,classes:[],why:"long"}],asides:""};
let t=We.includes(s.length)&&!s.endsWith("."),o=s.replaceAll("	"," ").replace(t?/[\s;,]*$/:/\.{3}\s*$/,"\u2026"),
{items:i,asides:r}=Z(o,this.#n.lexicon);return{entries:i.map(l=>({...e,wording:l.wording||l.claimedNumber||"",
classes:l.claimedClass===null?n:[l.claimedClass],isStruck:l.isStruck,why:l.mayNameClass?"marker":l.wording?void 0:
"unnamed"})),asides:r.join("; ")}}#u({cells:s,line:n}){let[e,t,o]=["mark","name","date"].map(p=>s[this.#s.indexOf(
p)]??""),i=p=>I(p.trim()),[r,c]=[e.trim(),`${e.trim()}
${i(t)}`],l=r?this.#i.get(c)??this.#i.get(r):this.#l,f=l?.reference.trim()&&(!o.trim()||o.trim()===(this.#a.get(
l)?.trim()||o.trim()))&&(!i(t)||i(t)===i(l.name)||r&&!i(l.name)),d=l&&f?l:{reference:e,name:t,line:n,items:[]};
return d!==l&&this.#o.push(d),i(d.name)||(d.name=t),r&&this.#i.set(r,d).set(`${r}
${i(d.name)}`,d),this.#l=d}#p(s,n,e){let{versions:t,chosen:o}=this.#n;(n.trim()||!e)&&this.#a.set(s,n);let i=this.#a.
get(s)??"",r=te(i,parseInt(this.#c));return r&&r<=this.#c?t.inForceOn(r):{version:new RegExp("\\p{Nd}","u").test(
i)?t.all[0]:o,doubt:"no_date"}}};var[re,G]=[2e7,3e5],U=.4;async function ae(a,s,{judge:n,lexicon:e,versions:t},o){let i=new $(a,{versions:t,chosen:s,
lexicon:e}),r=()=>i.count>G;if(!await x(a.rows.slice(a.start),u=>r()||i.read(u),u=>!r()&&o(u*U)))return r()?"t\
oo long":"stopped";let l=i.finish(),f=l.flatMap(({items:u})=>u),d=({origin:u})=>u.doubt==="too_old"?q:u.version.
year;if(await n.prepare(f,d),!await x(f,u=>Object.assign(u,De(u,d(u),n)),u=>o(U+u*(1-U))))return"stopped";let h=l;
return await x(h,u=>{let O=u.items.filter(y=>!y.column||S(y));Fe(O,e.language),u.items=[...O,...Ue(O)]},()=>o(
1))?h:"stopped"}function De({wording:a,classes:s,isStruck:n,why:e,column:t},o,i){let r=s.length===1?s[0]:void 0;
if(n)return{finding:"clear",ground:"struck",classNumber:r};let c=a?s.filter(i.isClass):[],l=t?i.lostIn:i.findingOf,
[f]=b(c.map(p=>({...l(a,p,o),classNumber:p})));if(f&&S(f))return r||!f.newClass?f:{...f,finding:"possibly-tran\
sferred"};let d=r&&i.isClass(r)||e&&e!=="marker"?e:"class";return d||!f?{finding:"unread",why:d??"unnamed",classNumber:r}:
f}function Fe(a,s){let n=new Map;for(let e of a){let t=n.get(e.classNumber);if(e.newClass)n.set(e.classNumber,
b([e,t??e])[0]);else if(t&&e.finding==="clear"&&k(e.wording,void 0,s).role==="dependent"){let{newClass:o,former:i,
term:r}=t,c=t.finding==="review"?"review":"possibly-transferred";Object.assign(e,{finding:c,newClass:o,former:i,
term:r,follows:!0,ground:void 0})}}}function Ue(a){let s=a.filter(({column:e})=>!e),n=new Set(s.map(({classNumber:e})=>e));
return n.has(void 0)?[]:s.flatMap(({classes:e,line:t,origin:o})=>e.filter(i=>!n.has(i)&&n.add(i)).map(i=>({wording:"",
classes:e,line:t,origin:o,classNumber:i,finding:"unread",why:"missing"})))}var ce=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,Ge=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
Ke=new RegExp(`${Ge}|${ce}(?:['\u2019-]${ce})*|.`,"gsu"),[ze,Pe]=[12,18],[Ye,Be]=["\u2E80",3],He=1e6;function Je(a){
return(a.match(Ke)??[]).flatMap(s=>{let n=N(s)?ne(s):[];return n.join("")===s?n:s})}var Ve=a=>[...a].reduce((s,n)=>s+
(n>=Ye?Be:1),0);function*qe(a,s){let[n,e,t]=[0,a.length,s.length];for(;n<Math.min(e,t)&&a[n]===s[n];n++)yield[
n,n];for(;n<Math.min(e,t)&&a[e-1]===s[t-1];)[e,t]=[e-1,t-1];if((e-n)*(t-n)<=He)for(let[o,i]of Qe(a.slice(n,e),
s.slice(n,t)))yield[n+o,n+i];for(;e<a.length;)yield[e++,t++]}function*Qe(a,s){let n=s.length+1,e=(a.length+1)*
n,[t,o,i]=[ze*e,Pe*e,e-1],r=Array.from({length:a.length+1},()=>Array(n).fill(i+t));r[a.length][s.length]=i;let[
c,l]=[Array(n).fill(1/0),Array(n).fill(i)],f=d=>(d%e+e)%e;for(let d=a.length-1;d>=0;d--)for(let p=s.length-1,m=1/0;p>=
0;p--){let h=r[d+1][p+1],g=a[d]===s[p]?h-f(h)-2*Ve(a[d])*e+d*n+p:1/0;r[d][p]=Math.min(g,c[p]+t,m+t,l[p]+o),m=Math.
min(m,g),c[p]=Math.min(c[p],g),l[p]=Math.min(l[p],m)}for(let d=f(r[0][0]);d!==i;){let[p,m]=[Math.floor(d/n),d%
n];yield[p,m],d=f(r[p+1][m+1])}}function le(a,s){let[n,e]=[a,s].map(Je),t=[],[o,i]=[0,0];for(let[r,c]of[...qe(
n,e),[n.length,e.length]])o<r&&t.push(["del",n.slice(o,r).join("")]),i<c&&t.push(["ins",e.slice(i,c).join("")]),
t.at(-1)?.[0]!==""&&t.push(["",""]),t[t.length-1][1]+=e[c]??"",[o,i]=[r+1,c+1];return t.filter(([,r])=>r)}var fe=["remarks","heading","note","term","group","information"],Ze=(a,s)=>parseInt(a==="term"?s.slice(0,2):s)||
0,C=(a=[],s=[])=>a.filter(n=>!s.includes(n)),Xe=(a,s)=>({...s,was:a.was,marked:void 0,source:a.source&&s.source&&
a.source!==s.source?"mixed":s.source??a.source,left:[...C(a.left,s.joined),...C(s.left,a.joined)],joined:[...C(
a.joined,s.left),...C(s.joined,a.left)],successors:[...a.successors??[],...s.successors??[]]});function de(a,s,n){
let e=a.filter(({topic:o,of:i})=>o===i),t=new Map(e.map(o=>[`${o.of} ${o[s]?.[0]}`,o[n]?.[0]]));return(o,i)=>t.
has(`${o} ${i}`)?t.get(`${o} ${i}`):i}function es({topic:a,was:s,is:n,left:e=[],joined:t=[]}){if(!s||!n)return s?
"deleted":n&&"added";if((a==="term"||a==="group")&&s[0]!==n[0]||e.length||t.length)return"transferred";let[i,r]=[
s,n].map(([,c])=>JSON.stringify(a==="term"||a==="note"?c.toSorted():c));return i===r?void 0:"reworded"}function ue(a){
let s=({topic:o,of:i},r="")=>`${o} ${i} ${r}`,n=new Map,e=[];for(let o of a){let[i,r]=[de(o,"was","is"),de(o,"\
is","was")],c=new Map,l=(f,d)=>d===void 0?e.push(f):c.set(s(f,d),f);for(let f of[...e,...n.values()])f.successors&&=
f.successors.map(([d,p,m])=>[d,i("term",p)??"",m]);for(let f of o){let d=s(f,f.was?.[0]??r(f.of,f.is?.[0]??"")),
p=n.get(d);n.delete(d);let m=f.is?.[0]??i(f.of,f.was?.[0]??"");l(p?Xe(p,f):{...f},m)}for(let[f,d]of n){let p=i(
d.of,f.split(" ")[2]);l(d.is&&p?{...d,is:[p,d.is[1]]}:d,p)}n=c}let{compare:t}=new Intl.Collator("en",{numeric:!0});
return[...e,...n.values()].flatMap(o=>{let[i,r]=[es(o),(o.is??o.was)?.[0]??""],[c,l]=[r,o.was?.[0]??r].map(f=>Ze(
o.of,f));return i?{...o,kind:i,last:r,classNumber:c,oldClass:l}:[]}).sort((o,i)=>o.classNumber-i.classNumber||
fe.indexOf(o.topic)-fe.indexOf(i.topic)||t(o.last,i.last))}function pe(a,{texts:s,steps:n}){let e=({topic:i,of:r,
was:c,is:l})=>[(l??c)?.[0],""].some(f=>s.includes(`${i} ${r} ${f}`)),t=s.includes("group group ")?{left:[],joined:[]}:
{};return[...a.map(i=>i.flatMap(r=>e(r)?[]:{...r,...t})),n]}var me=({topic:a,of:s,last:n,is:e})=>`${e?"":"form\
er-"}${a===s?"":`${a}-`}${s==="term"?"":`${s}-`}${n}`,ge="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function he(a,{language:s,
from:n,to:e}){let{kind:t,topic:o,of:i,was:r,is:c,left:l=[],joined:f=[]}=a,d=p=>p?.[1].map(([,m])=>m).join(o===
"term"?" / ":`
`)??"";return[t,o,a.classNumber||"",i==="term"||i==="group"?a.last:"",...t==="transferred"?[a.oldClass,r?.[0]??
""]:["",""],d(r),d(c),l.join(", "),f.join(", "),a.language??s,n,e,a.source??"computed"]}var we=.35,ss=3,[ns,ts]=[3,5],os="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),is=["label","includes","excludes","illustrations","stray_text"];
function Oe(a){let s=v(a),n=s.filter(e=>e.length>(N(e)?1:ns));return new Set(n.length?n.map(e=>e.slice(0,ts)):
s)}function rs(a,s){let n=[...a].filter(t=>s.has(t)).length,e=n>=Math.max(ss,Math.min(a.size,s.size)/2);return Math.
max(n&&n/Math.sqrt(a.size*s.size),e?we:0)}function as(a,s,n){let[e,t]=[a.map(Oe),s.map(Oe)],o=a.flatMap((c,l)=>s.
map((f,d)=>[c===f?2:rs(e[l],t[d]),l,d])).filter(([c])=>c>=we).sort(([c,l,f],[d,p,m])=>d-c||Math.abs(l-f)-Math.
abs(p-m)),i=new Map,r=!is.includes(n);for(let[,c,l]of o)[...i].some(([f,d])=>c===d||l===f||r&&(c-d)*(l-f)<0)||
i.set(l,c);return a.length===s.length&&i.size===a.length-1&&(n==="label"||!i.size)&&i.set(s.findIndex((c,l)=>!i.
has(l)),a.findIndex((c,l)=>![...i.values()].includes(l))),i}function ye(a,s){return os.flatMap(n=>{let[e,t]=[a,
s].map(c=>c.filter(l=>l[0]===n).map(([,l])=>l)),o=as(e,t,n),i=new Set(o.values()),r=c=>{let l=e.findIndex((f,d)=>d>=
c&&i.has(d));return e.slice(c,l<0?void 0:l).map(f=>({role:n,before:f,after:""}))};return r(0).concat(t.flatMap(
(c,l)=>{let f=o.get(l);return f===void 0?{role:n,before:"",after:c}:[{role:n,before:e[f],after:c},...r(f+1)]}))})}var{fileUnder:Me,remembered:w}=nicepress.engineModules["engine/maps.js"];var j=class{#s;#e=new Map;constructor(s,n){this.#s=s,this.all=n}changesSince(s){let n=(i,r)=>this.#s.loadData(
`${i}/${this.#s.language}/data/${r}.js`),e=this.all.filter(({year:i})=>i>s),t=this.all.some(({year:i,isBridged:r})=>i===
s&&r),o=async()=>{let[i,r]=await Promise.all([Promise.all(e.map(({year:c})=>n(c,"step"))),t&&n(e[e.length-1].year,
`bridge-${s}`)]);return ue(r?pe(i,r):i)};return w(this.#e,s,()=>T(o)).get()}inForceOn(s){let n=this.all.findLastIndex(
({inForce:i})=>i<=s);if(n<0)return{version:this.all[0],doubt:"too_old"};let[e,t]=this.all.slice(n),o=t&&t.year>
e.year+1&&parseInt(s)>e.year;return{version:e,doubt:o?"between":void 0}}};var{countKnownWords:Se,lexiconOf:L,tellingWords:xe}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:an,affirmed:A}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:ln,isAmong:be,phraseOf:K}=nicepress.engineModules["engine/words/phrase.js"];var _e={moved:.72,deleted:.78},ke={end:4,start:6},cs=.02,R=class{#s;#e;#n=new Map;#t=new Map;constructor(s,n){
this.#s=s,this.#e=n}async prepare(s){for(let n of s){let e=n.gone.map(({label:t,language:o})=>({text:t,language:o}));
this.#e&&e.length&&this.#n.set(n,await this.#e.spaceOf(e))}return this}lostNear(s,n,e){if(!e.lost.length)return;
let t=e.phraseOf(s),i=w(this.#t,e,()=>ls(e))([...A(t),...t.bracketed]);for(let r of new Set([s,...n]))i??=this.#o(
r,e)??fs(r,e);return i}#o(s,n){let e=this.#n.get(n)?.similarities(s,this.#s.code);if(!e)return;let t=e.reduce(
(r,c)=>Math.max(r,c)),o=n.gone[e.indexOf(t)];if(t<(o.fate.newClass?_e.moved:_e.deleted)||n.staying.some(Te(s,n)))
return;let i=this.#e?.neighboursIn(s,n.classNumber).find(({voter:r})=>r.entry);return t>(i?.likeness??0)-(o.fate.
newClass?cs:0)?o:void 0}};function ls(a){let s=new Set(a.staying.flatMap(A)),n=a.gone.filter(({fate:r})=>r.newClass),
e=n.flatMap(r=>r.phrase.opening.flatMap(c=>c.length>2&&!s.has(c)?{stem:c,lost:r}:[])),t=(r,c)=>r===c||Math.min(
r.length,c.length)>=ke.start&&(r.startsWith(c)||c.startsWith(r)||be(r,[c])),o=new Map,i=r=>w(o,r,()=>({orphaned:e.
find(({stem:c})=>!s.has(r)&&(t(r,c)||c.length>=ke.end&&r.endsWith(c)))?.lost,begun:n.filter(({phrase:{core:c,denied:l}})=>c.
length>1&&!l.length&&t(r,c[0]))}));return r=>{for(let[c,l]of r.entries()){let{orphaned:f,begun:d}=i(l),p=({phrase:h})=>h.
core.every((g,u)=>t(r[c+u]??"",g)),m=f??d.find(p);if(m)return m}}}function fs(a,s){let n=Te(a,s),e=s.lost.find(
({fate:t,phrase:o})=>t.finding==="reworded"&&n(o));return e&&!s.staying.some(n)?e:void 0}function Te(a,s){let{
head:n,core:e}=s.phraseOf(a);return t=>t.head===n&&A(t).every(o=>e.includes(o))}var ds=.6,us=.4,z=8;function Ee(a,{list:s,isStopWord:n}){let e=I(a),t=e.match(new RegExp("\\s(\\p{L}{2,})$","u"))?.[1]??
"";return/^#|…$|\[?\.\.\.\]?$/.test(e)||n(t)&&!new RegExp("\\p{Lu}$","u").test(a)||s("registers.elsewhere").
findIn(e)?.index===0||v(e).every(o=>/^\d+$/.test(o)||s("registers.of_the_record").has(o))}var W=class{#s;#e;#n;#t=new Map;#o=new Map;constructor(s,n,e){
this.#s=s,this.#e=n,this.#n=e}doubtOf(s,n,e){let t=o=>{let i=xe(o);return i.filter(this.#i).length<ds*i.length};
if(n.some(t))return"words";if(!(this.#e.isOfficial(s)||this.#r(s,e)))return t(s)?"words":"no_goods"}#i=s=>w(this.#o,
s,()=>{let{isWord:n}=this.#e,e=this.#n?.tables.get(this.#s.language),t=o=>n(o)||!!e?.vector(o);if(t(s)||s.length<
z)return t(s);for(let o=z/2;o<=s.length-z/2;o++)if(n(s.slice(o))&&t(s.slice(0,o)))return!0;return this.#s.labels.
nearWords(s).some(({edits:o})=>o<=1)});#r(s,n){let{language:e}=this.#e,t=w(this.#t,n,()=>{let{terms:f,classes:d}=this.#s,
m=[...f.flatMap(g=>g.classNumber===n?g.labels:[]),...d[n].heading.split(";")],h=new Map;for(let{opening:g}of m.
map(u=>K(u,e)))for(let u of g)Me(h,u,g);return h}),{head:o,core:i,opening:r}=K(s,e);if(!this.#n)return i.some(
f=>t.has(f));let c=f=>f.every(d=>r.includes(d));return t.has(o)||r.some(f=>t.get(f)?.some(c))||this.#n.nearnessOfClass(
s,n)>=us}};var D=class{#s;#e=[];#n=new Map;constructor(s){this.#s=s}async prepare(s,n){let{volume:e,historyOf:t,suggesterFor:o}=this.#s,
i=await t(),r=await Promise.all(Object.keys(e.languages).flatMap(m=>m===i.index.language?[]:t(m))),c=new Set,l=new Set,
f=new Map;await x(s,m=>{let h=n(m);m.column||l.add(m.wording);for(let g of m.classes)c.add(w(f,`${g} ${h}`,()=>i.
lossesOf(g,h)))},()=>!0);for(let{label:m}of[...c].flatMap(({lost:h})=>h))l.add(m);let p=e.suggests?await o([...l]):
void 0;for(let m of[i,...r]){await E();let h=m===i&&p?.tables.size?p:void 0,g=L(m.index,e),u=new W(m.index,g,h),
O=await new R(m.language,h).prepare(c);this.#e.push({history:m,lexicon:g,understanding:u,nearness:O})}}isClass=s=>s in
this.#e[0].history.index.classes;lostIn=(s,n,e)=>this.#e.map(({history:t})=>t.ofWording(s,n,e)).find(S)??V;findingOf=(s,n,e)=>w(
this.#n,`${n} ${e} ${s}`,()=>{let t=this.#t(s).map(o=>ps(o,s,n,e));return b(t).find(S)??t[0]});#t(s){if(this.#e.
length===1)return this.#e;let n=this.#e.filter(({lexicon:o})=>o.isOfficial(s));if(n.length)return n;let e=this.#e.
map(({lexicon:o})=>Se(s,o)),t=Math.max(...e);return this.#e.filter((o,i)=>e[i]===t)}};function ps({history:a,understanding:s,
nearness:n},e,t,o){let{language:i,index:r}=a,c=a.lossesOf(t,o),l=c.of(e);if(l.finding!=="clear")return l;let f={
finding:"clear",ground:c.lost.length?"stayed":"class"};if(c.isStaying(e))return f;if(Ee(e,i))return{finding:"u\
nread",why:"unnamed"};let{claim:d,parts:p}=H(e,i),{role:m}=k(e,r.classes[t].kind,i),h=n.lostNear(d,p,c);if(h)return{
...h.fate,finding:"review",isOwnWords:!0};if(m)return c.lost.length?{finding:"clear",ground:"nothing"}:f;let g=s.
doubtOf(d||e,c.lost.length?p:[],t);return g?{finding:"unread",why:g}:f}var{ROLES:Ie,mostly:Ne,portfolioOf:ve,sampleOf:$e,tableIn:In}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:Ce,encodingOf:je}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:$n,rowsOf:Le}=nicepress.engineModules["engine/tables/rows.js"];function P(a){let{rows:s,start:n,roles:e}=a,t=new Date().getFullYear(),o=[];n>1&&o.push({key:"audit_rows_above",
values:{number:s[n-1].line}});for(let[i,r]of e.entries()){let c=$e(a,i);if(r==="date"){let l=c.find(f=>F(f,t).
length>1);l&&o.push({key:"audit_two_ways",values:{cell:l,date:F(l,t)[0]}})}else if(Ne(c,oe)){let l=s[n-1]?.cells[i]?.
trim()||c[0];o.push({key:"audit_dates_unused",values:{number:i+1,title:l}})}}return o}function ms(a){let s=T(async()=>{let e=await a.indexes.terms();return await E(),{index:e,lexicon:L(e,a.volume)}}),
n=async()=>(await s.get()).lexicon;return{comparison:{versions:e=>new j(a,e),marked:le,paired:ye,anchorOf:me,cellsOf:he,
COLUMNS:ge},audit:{encodingOf:async e=>je(e,await n()),rowsOf:Le,async portfolioOf(e,t){let o=ve(e,await n(),t);
return{...o,warnings:P(o)}},warningsOf:P,withRole:ee,async run(e,t,o,i){let{volume:r,indexes:c,meaning:l}=a,f=new D(
{volume:r,historyOf:Q.bind(null,c),suggesterFor:l.suggesterFor});return ae(e,o,{judge:f,lexicon:await n(),versions:t},
i)},ENCODINGS:Ce,FINDINGS:J,MOST_CHARACTERS:re,MOST_ITEMS:G,ROLES:Ie}}}var Y=Reflect.get(globalThis,"nicepress");
Y?.indexes&&Object.assign(Y,ms(Y));})();
