// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:H,claimsAsItStands:ls,explanationOf:fs,leaningOf:k,sellingWordOf:ds,serviceAbout:us}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:J,STAYS:V,gravestFirst:y,isNarrowed:ms,isTouched:x}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:q,History:hs,historyOf:Q}=nicepress.engineModules["engine/history/history.js"];var{attempt:ws,inSlices:b,once:E,pause:I}=nicepress.engineModules["engine/waiting.js"];var{parse:Z}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:xs,listsOf:X,withRole:ee}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:bs,classesIn:se,meaningOf:_s}=nicepress.engineModules["engine/tables/titles.js"];var{distance:Es,fold:T,isUnspaced:N,spellings:ne,verbatim:Is,wordsOf:$}=nicepress.engineModules["engine/words/\
text.js"];var{dayOf:te,dayOfCount:Ns,daysOf:W,looksLikeDate:oe}=nicepress.engineModules["engine/audit/dates.js"];var Ce=5e5,ie={cell:200,row:500},Le=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,j=class{count=0;#s;#e;#n;#t;#o=[];#i=new Map;#r=[];#a=new Date(
Date.now()+864e5).toISOString().slice(0,10);#c=new Map;#l;#f=[];constructor(s,n){let{rows:e,start:t,roles:o}=s;
this.#t=X(s,n.lexicon.language),this.#s=o,this.#e=e[t-1]?.cells??[],this.#n=n}read(s){if(String(s.cells)===String(
this.#e))return;let{line:n}=s,e=s.cells.map((m,O)=>Le.test(m)?this.#r[O]??"":m),t=this.#s,o=!!e[t.indexOf("mar\
k")]?.trim()||e.every((m,O)=>t[O]!=="unused"||!m.trim()||m===this.#r[O]);this.#r=e;let{language:i}=this.#n.lexicon,
a=this.#u({cells:e,line:n}),r={line:n,origin:this.#p(a,e[t.indexOf("date")]??"",o)},d=e.map((m,O)=>t[O]==="cla\
ss"?se(m,i):[]),l=[...new Set(d.flat())],f=[...e],u=this.#t.flatMap(({at:m,classesBy:O})=>{let M=e[m]??"";for(let S=m+
1;m&&/^\S/.test(M)&&t[S]==="unused"&&new RegExp("^ \\p{L}","u").test(e[S]??"");S++)[M,f[S]]=[`${M},${e[S]}`,""];
let{entries:_,asides:Y}=this.#d(M,O(d),r);return f[m]=Y,_}),p=[...new Set([...l,...u.flatMap(m=>m.classes)])],
g=f.flatMap((m,O)=>{if(!new RegExp("\\p{L}{2}","u").test(m))return[];let{entries:M,asides:_}=this.#d(m,p,r);return(_?
[...M,{...r,wording:_,classes:p}]:M).map(S=>({...S,column:O+1}))}),h=e.slice(t.length).some(m=>m.trim());if(h)
for(let m of u)m.why="cells";if(!u.length||h){let m=e.filter(O=>O.trim()).join(" | ").slice(0,ie.row);u.push({
...r,wording:m,classes:[],why:h?"cells":"empty"})}else if(u.every(m=>m.classes.length===1))for(let m of l)this.#f.
push({mark:a,entry:{...r,wording:"",classes:[m],why:"missing"}});this.count+=u.length;for(let m of[...u,...g])
a.items.push(m)}finish(){for(let{mark:s,entry:n}of this.#f)s.items.some(({classes:e,column:t})=>!t&&String(e)===
String(n.classes))||s.items.push(n);return this.#o}#d(s,n,e){if(s.length>Ce)return{entries:[{...e,wording:`${s.
slice(0,ie.cell)}\u2026`,classes:[],why:"long"}],asides:""};let t=s.replaceAll("	"," ").replace(/\.{3}\s*$/,"\u2026"),
{items:o,asides:i}=Z(t,this.#n.lexicon);return{entries:o.map(r=>({...e,wording:r.wording||r.claimedNumber||"",
classes:r.claimedClass===null?n:[r.claimedClass],isStruck:r.isStruck,why:r.mayNameClass?"marker":r.wording?void 0:
"unnamed"})),asides:i.join("; ")}}#u({cells:s,line:n}){let[e,t]=["mark","name"].map(f=>s[this.#s.indexOf(f)]??
""),o=f=>T(f.trim()),[i,a]=[e.trim(),`${e.trim()}
${o(t)}`],r=i?this.#i.get(a)??this.#i.get(i):this.#l,d=r?.reference.trim()&&(!o(t)||o(t)===o(r.name)||i&&!o(r.
name)),l=r&&d?r:{reference:e,name:t,line:n,items:[]};return l!==r&&this.#o.push(l),o(l.name)||(l.name=t),i&&this.#i.
set(i,l).set(`${i}
${o(l.name)}`,l),this.#l=l}#p(s,n,e){let{versions:t,chosen:o}=this.#n;(n.trim()||!e)&&this.#c.set(s,n);let i=this.#c.
get(s)??"",a=te(i,parseInt(this.#a));return a&&a<=this.#a?t.inForceOn(a):{version:new RegExp("\\p{Nd}","u").test(
i)?t.all[0]:o,doubt:"no_date"}}};var[re,G]=[2e7,3e5],F=.4;async function ae(c,s,{judge:n,lexicon:e,versions:t},o){let i=new j(c,{versions:t,chosen:s,
lexicon:e}),a=()=>i.count>G;if(!await b(c.rows.slice(c.start),g=>a()||i.read(g),g=>!a()&&o(g*F)))return a()?"t\
oo long":"stopped";let d=i.finish(),l=d.flatMap(({items:g})=>g),f=({origin:g})=>g.doubt==="too_old"?q:g.version.
year;return await n.prepare(l,f),await b(l,g=>Object.assign(g,Re(g,f(g),n)),g=>o(F+g*(1-F)))?d.map(g=>{let h=g.
items.filter(m=>!m.column||x(m));return Ae(h,e.language),{...g,items:h}}):"stopped"}function Re({wording:c,classes:s,
isStruck:n,why:e,column:t},o,i){let a=s.length===1?s[0]:void 0;if(n)return{finding:"clear",ground:"struck",classNumber:a};
let r=c?s.filter(i.isClass):[],d=t?i.lostIn:i.findingOf,[l]=y(r.map(u=>({...d(c,u,o),classNumber:u})));if(l&&x(
l))return a||!l.newClass?l:{...l,finding:"possibly-transferred"};let f=a&&i.isClass(a)||e&&e!=="marker"?e:"cla\
ss";return f||!l?{finding:"unread",why:f??"unnamed",classNumber:a}:l}function Ae(c,s){let n=new Map;for(let e of c){
let t=n.get(e.classNumber);if(e.newClass)n.set(e.classNumber,y([e,t??e])[0]);else if(t&&e.finding==="clear"&&k(
e.wording,void 0,s).role==="dependent"){let{newClass:o,former:i,term:a}=t,r=t.finding==="review"?"review":"pos\
sibly-transferred";Object.assign(e,{finding:r,newClass:o,former:i,term:a,follows:!0,ground:void 0})}}}var ce=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,De=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
We=new RegExp(`${De}|${ce}(?:['\u2019-]${ce})*|.`,"gsu"),[Fe,Ge]=[12,18],[Ue,Ke]=["\u2E80",3],ze=1e6;function Pe(c){
return(c.match(We)??[]).flatMap(s=>{let n=N(s)?ne(s):[];return n.join("")===s?n:s})}var Be=c=>[...c].reduce((s,n)=>s+
(n>=Ue?Ke:1),0);function*Ye(c,s){let[n,e,t]=[0,c.length,s.length];for(;n<Math.min(e,t)&&c[n]===s[n];n++)yield[
n,n];for(;n<Math.min(e,t)&&c[e-1]===s[t-1];)[e,t]=[e-1,t-1];if((e-n)*(t-n)<=ze)for(let[o,i]of He(c.slice(n,e),
s.slice(n,t)))yield[n+o,n+i];for(;e<c.length;)yield[e++,t++]}function*He(c,s){let n=s.length+1,e=(c.length+1)*
n,[t,o,i]=[Fe*e,Ge*e,e-1],a=Array.from({length:c.length+1},()=>Array(n).fill(i+t));a[c.length][s.length]=i;let[
r,d]=[Array(n).fill(1/0),Array(n).fill(i)],l=f=>(f%e+e)%e;for(let f=c.length-1;f>=0;f--)for(let u=s.length-1,p=1/0;u>=
0;u--){let g=a[f+1][u+1],h=c[f]===s[u]?g-l(g)-2*Be(c[f])*e+f*n+u:1/0;a[f][u]=Math.min(h,r[u]+t,p+t,d[u]+o),p=Math.
min(p,h),r[u]=Math.min(r[u],h),d[u]=Math.min(d[u],p)}for(let f=l(a[0][0]);f!==i;){let[u,p]=[Math.floor(f/n),f%
n];yield[u,p],f=l(a[u+1][p+1])}}function le(c,s){let[n,e]=[c,s].map(Pe),t=[],[o,i]=[0,0];for(let[a,r]of[...Ye(
n,e),[n.length,e.length]])o<a&&t.push(["del",n.slice(o,a).join("")]),i<r&&t.push(["ins",e.slice(i,r).join("")]),
t.at(-1)?.[0]!==""&&t.push(["",""]),t[t.length-1][1]+=e[r]??"",[o,i]=[a+1,r+1];return t.filter(([,a])=>a)}var fe=["remarks","heading","note","term","group","information"],Je=(c,s)=>parseInt(c==="term"?s.slice(0,2):s)||
0,v=(c=[],s=[])=>c.filter(n=>!s.includes(n)),Ve=(c,s)=>({...s,was:c.was,marked:void 0,source:c.source&&s.source&&
c.source!==s.source?"mixed":s.source??c.source,left:[...v(c.left,s.joined),...v(s.left,c.joined)],joined:[...v(
c.joined,s.left),...v(s.joined,c.left)],successors:[...c.successors??[],...s.successors??[]]});function de(c,s,n){
let e=c.filter(({topic:o,of:i})=>o===i),t=new Map(e.map(o=>[`${o.of} ${o[s]?.[0]}`,o[n]?.[0]]));return(o,i)=>t.
has(`${o} ${i}`)?t.get(`${o} ${i}`):i}function qe({topic:c,was:s,is:n,left:e=[],joined:t=[]}){if(!s||!n)return s?
"deleted":n&&"added";if((c==="term"||c==="group")&&s[0]!==n[0]||e.length||t.length)return"transferred";let[i,a]=[
s,n].map(([,r])=>JSON.stringify(c==="term"||c==="note"?r.toSorted():r));return i===a?void 0:"reworded"}function ue(c){
let s=({topic:o,of:i},a="")=>`${o} ${i} ${a}`,n=new Map,e=[];for(let o of c){let[i,a]=[de(o,"was","is"),de(o,"\
is","was")],r=new Map,d=(l,f)=>f===void 0?e.push(l):r.set(s(l,f),l);for(let l of[...e,...n.values()])l.successors&&=
l.successors.map(([f,u,p])=>[f,i("term",u)??"",p]);for(let l of o){let f=s(l,l.was?.[0]??a(l.of,l.is?.[0]??"")),
u=n.get(f);n.delete(f);let p=l.is?.[0]??i(l.of,l.was?.[0]??"");d(u?Ve(u,l):{...l},p)}for(let[l,f]of n){let u=i(
f.of,l.split(" ")[2]);d(f.is&&u?{...f,is:[u,f.is[1]]}:f,u)}n=r}let{compare:t}=new Intl.Collator("en",{numeric:!0});
return[...e,...n.values()].flatMap(o=>{let[i,a]=[qe(o),(o.is??o.was)?.[0]??""],[r,d]=[a,o.was?.[0]??a].map(l=>Je(
o.of,l));return i?{...o,kind:i,last:a,classNumber:r,oldClass:d}:[]}).sort((o,i)=>o.classNumber-i.classNumber||
fe.indexOf(o.topic)-fe.indexOf(i.topic)||t(o.last,i.last))}function pe(c,{texts:s,steps:n}){let e=({topic:i,of:a,
was:r,is:d})=>[(d??r)?.[0],""].some(l=>s.includes(`${i} ${a} ${l}`)),t=s.includes("group group ")?{left:[],joined:[]}:
{};return[...c.map(i=>i.flatMap(a=>e(a)?[]:{...a,...t})),n]}var me=({topic:c,of:s,last:n,is:e})=>`${e?"":"form\
er-"}${c===s?"":`${c}-`}${s==="term"?"":`${s}-`}${n}`,ge="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function he(c,{language:s,
from:n,to:e}){let{kind:t,topic:o,of:i,was:a,is:r,left:d=[],joined:l=[]}=c,f=u=>u?.[1].map(([,p])=>p).join(o===
"term"?" / ":`
`)??"";return[t,o,c.classNumber||"",i==="term"||i==="group"?c.last:"",...t==="transferred"?[c.oldClass,a?.[0]??
""]:["",""],f(a),f(r),d.join(", "),l.join(", "),c.language??s,n,e,c.source??"computed"]}var we=.35,Qe=3,[Ze,Xe]=[3,5],es="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),ss=["label","includes","excludes","illustrations","stray_text"];
function Oe(c){let s=$(c),n=s.filter(e=>e.length>(N(e)?1:Ze));return new Set(n.length?n.map(e=>e.slice(0,Xe)):
s)}function ns(c,s){let n=[...c].filter(t=>s.has(t)).length,e=n>=Math.max(Qe,Math.min(c.size,s.size)/2);return Math.
max(n&&n/Math.sqrt(c.size*s.size),e?we:0)}function ts(c,s,n){let[e,t]=[c.map(Oe),s.map(Oe)],o=c.flatMap((r,d)=>s.
map((l,f)=>[r===l?2:ns(e[d],t[f]),d,f])).filter(([r])=>r>=we).sort(([r,d,l],[f,u,p])=>f-r||Math.abs(d-l)-Math.
abs(u-p)),i=new Map,a=!ss.includes(n);for(let[,r,d]of o)[...i].some(([l,f])=>r===f||d===l||a&&(r-f)*(d-l)<0)||
i.set(d,r);return c.length===s.length&&i.size===c.length-1&&(n==="label"||!i.size)&&i.set(s.findIndex((r,d)=>!i.
has(d)),c.findIndex((r,d)=>![...i.values()].includes(d))),i}function Me(c,s){return es.flatMap(n=>{let[e,t]=[c,
s].map(r=>r.filter(d=>d[0]===n).map(([,d])=>d)),o=ts(e,t,n),i=new Set(o.values()),a=r=>{let d=e.findIndex((l,f)=>f>=
r&&i.has(f));return e.slice(r,d<0?void 0:d).map(l=>({role:n,before:l,after:""}))};return a(0).concat(t.flatMap(
(r,d)=>{let l=o.get(d);return l===void 0?{role:n,before:"",after:r}:[{role:n,before:e[l],after:r},...a(l+1)]}))})}var{fileUnder:Js,remembered:w}=nicepress.engineModules["engine/maps.js"];var C=class{#s;#e=new Map;constructor(s,n){this.#s=s,this.all=n}changesSince(s){let n=(i,a)=>this.#s.loadData(
`${i}/${this.#s.language}/data/${a}.js`),e=this.all.filter(({year:i})=>i>s),t=this.all.some(({year:i,isBridged:a})=>i===
s&&a),o=async()=>{let[i,a]=await Promise.all([Promise.all(e.map(({year:r})=>n(r,"step"))),t&&n(e[e.length-1].year,
`bridge-${s}`)]);return ue(a?pe(i,a):i)};return w(this.#e,s,()=>E(o)).get()}inForceOn(s){let n=this.all.findLastIndex(
({inForce:i})=>i<=s);if(n<0)return{version:this.all[0],doubt:"too_old"};let[e,t]=this.all.slice(n),o=t&&t.year>
e.year+1&&parseInt(s)>e.year;return{version:e,doubt:o?"between":void 0}}};var{countKnownWords:Se,lexiconOf:L,tellingWords:xe}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:sn,affirmed:U}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:tn,isAmong:ye,phraseOf:K}=nicepress.engineModules["engine/words/phrase.js"];var be={moved:.72,deleted:.85},_e={end:4,start:6},R=class{#s;#e;#n=new Map;#t=new Map;constructor(s,n){this.#s=
s,this.#e=n}async prepare(s){for(let n of s){let e=n.gone.map(({label:t,language:o})=>({text:t,language:o}));this.#e&&
e.length&&this.#n.set(n,await this.#e.spaceOf(e))}return this}lostNear(s,n,e){if(!e.gone.length)return;let t=e.
phraseOf(s),i=w(this.#t,e,()=>os(e))([...U(t),...t.bracketed]);for(let a of new Set([s,...n]))i??=this.#o(a,e);
return i}#o(s,n){let e=this.#n.get(n)?.similarities(s,this.#s.code);if(!e)return;let t=e.reduce((a,r)=>Math.max(
a,r)),o=n.gone[e.indexOf(t)];if(t<(o.fate.newClass?be.moved:be.deleted)||n.isStaying(s))return;let i=this.#e?.
neighboursIn(s,n.classNumber).find(({voter:a})=>a.entry);return t>(i?.likeness??0)?o:void 0}};function os(c){let s=new Set(
c.staying.flatMap(U)),n=c.gone.filter(({fate:a})=>a.newClass),e=n.flatMap(a=>a.phrase.opening.flatMap(r=>r.length>
2&&!s.has(r)?{stem:r,lost:a}:[])),t=(a,r)=>a===r||Math.min(a.length,r.length)>=_e.start&&(a.startsWith(r)||r.startsWith(
a)||ye(a,[r])),o=new Map,i=a=>w(o,a,()=>({orphaned:e.find(({stem:r})=>!s.has(a)&&(t(a,r)||r.length>=_e.end&&a.
endsWith(r)))?.lost,begun:n.filter(({phrase:{core:r,denied:d}})=>r.length>1&&!d.length&&t(a,r[0]))}));return a=>{
for(let[r,d]of a.entries()){let{orphaned:l,begun:f}=i(d),u=({phrase:g})=>g.core.every((h,m)=>t(a[r+m]??"",h)),
p=l??f.find(u);if(p)return p}}}var is=.6,rs=.43,z=8;function ke(c,{list:s,isStopWord:n}){let e=T(c),t=e.match(new RegExp("\\s(\\p{L}{2,})$","\
u"))?.[1]??"";return/^#|…$|\[?\.\.\.\]?$/.test(e)||n(t)&&!new RegExp("\\p{Lu}$","u").test(c)||s("registers.e\
lsewhere").findIn(e)?.index===0||$(e).every(o=>/^\d+$/.test(o)||s("registers.of_the_record").has(o))}var A=class{#s;#e;#n;#t=new Map;#o=new Map;constructor(s,n,e){
this.#s=s,this.#e=n,this.#n=e}doubtOf(s,n,e){let t=o=>{let i=xe(o);return i.filter(this.#i).length<is*i.length};
if(n.some(t))return"words";if(!(this.#e.isOfficial(s)||this.#r(s,e)))return t(s)?"words":"no_goods"}#i=s=>w(this.#o,
s,()=>{let{isWord:n}=this.#e,e=this.#n?.tables.get(this.#s.language),t=o=>n(o)||!!e?.vector(o);if(t(s)||s.length<
z)return t(s);for(let o=z/2;o<=s.length-z/2;o++)if(n(s.slice(o))&&t(s.slice(0,o)))return!0;return this.#s.labels.
nearWords(s).some(({edits:o})=>o<=1)});#r(s,n){let{language:e}=this.#e,t=w(this.#t,n,()=>{let{terms:a,classes:r}=this.#s,
l=[...a.flatMap(f=>f.classNumber===n?f.labels:[]),...r[n].heading.split(";")];return new Set(l.flatMap(f=>K(f,
e).opening))}),{head:o,core:i}=K(s,e);return this.#n?t.has(o)||this.#n.nearnessOfClass(s,n)>=rs:i.some(a=>t.has(
a))}};var D=class{#s;#e=[];#n=new Map;constructor(s){this.#s=s}async prepare(s,n){let{volume:e,historyOf:t,suggesterFor:o}=this.#s,
i=await t(),a=await Promise.all(Object.keys(e.languages).flatMap(u=>u===i.index.language?[]:t(u))),r=new Map(s.
flatMap(u=>u.classes.map(p=>[`${p} ${n(u)}`,[p,n(u)]]))),d=new Set;await b([...r.values()],([u,p])=>d.add(i.lossesOf(
u,p)),()=>!0);let l=new Set([...d].flatMap(({lost:u})=>u.map(({label:p})=>p)));for(let{wording:u,column:p}of s)
p||l.add(u);let f=e.suggests?await o([...l]):void 0;for(let u of[i,...a]){await I();let p=u===i&&f?.tables.size?
f:void 0,g=L(u.index,e),h=new A(u.index,g,p),m=await new R(u.language,p).prepare(d);this.#e.push({history:u,lexicon:g,
understanding:h,nearness:m})}}isClass=s=>s in this.#e[0].history.index.classes;lostIn=(s,n,e)=>this.#e.map(({history:t})=>t.
ofWording(s,n,e)).find(x)??V;findingOf=(s,n,e)=>w(this.#n,`${n} ${e} ${s}`,()=>{let t=this.#t(s).map(o=>as(o,s,
n,e));return y(t).find(x)??t[0]});#t(s){if(this.#e.length===1)return this.#e;let n=this.#e.filter(({lexicon:o})=>o.
isOfficial(s));if(n.length)return n;let e=this.#e.map(({lexicon:o})=>Se(s,o)),t=Math.max(...e);return this.#e.
filter((o,i)=>e[i]===t)}};function as({history:c,understanding:s,nearness:n},e,t,o){let{language:i,index:a}=c,
r=c.lossesOf(t,o),d=r.of(e);if(d.finding!=="clear")return d;let l={finding:"clear",ground:r.lost.length?"staye\
d":"class"};if(r.isStaying(e))return l;if(ke(e,i))return{finding:"unread",why:"unnamed"};let{claim:f,parts:u}=H(
e,i),{role:p}=k(e,a.classes[t].kind,i),g=n.lostNear(f,u,r);if(g)return{...g.fate,finding:"review",isOwnWords:!0};
if(p)return r.lost.length?{finding:"clear",ground:"nothing"}:l;let h=s.doubtOf(f||e,r.lost.length?u:[],t);return h?
{finding:"unread",why:h}:l}var{ROLES:Ee,mostly:Ie,portfolioOf:Te,sampleOf:Ne,tableIn:bn}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:$e,encodingOf:je}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:En,rowsOf:ve}=nicepress.engineModules["engine/tables/rows.js"];function P(c){let{rows:s,start:n,roles:e}=c,t=new Date().getFullYear(),o=[];n>1&&o.push({key:"audit_rows_above",
values:{number:s[n-1].line}});for(let[i,a]of e.entries()){let r=Ne(c,i);if(a==="date"){let d=r.find(l=>W(l,t).
length>1);d&&o.push({key:"audit_two_ways",values:{cell:d,date:W(d,t)[0]}})}else if(Ie(r,oe)){let d=s[n-1]?.cells[i]?.
trim()||r[0];o.push({key:"audit_dates_unused",values:{number:i+1,title:d}})}}return o}function cs(c){let s=E(async()=>{let e=await c.indexes.terms();return await I(),{index:e,lexicon:L(e,c.volume)}}),
n=async()=>(await s.get()).lexicon;return{comparison:{versions:e=>new C(c,e),marked:le,paired:Me,anchorOf:me,cellsOf:he,
COLUMNS:ge},audit:{encodingOf:async e=>je(e,await n()),rowsOf:ve,async portfolioOf(e,t){let o=Te(e,await n(),t);
return{...o,warnings:P(o)}},warningsOf:P,withRole:ee,async run(e,t,o,i){let{volume:a,indexes:r,meaning:d}=c,l=new D(
{volume:a,historyOf:Q.bind(null,r),suggesterFor:d.suggesterFor});return ae(e,o,{judge:l,lexicon:await n(),versions:t},
i)},ENCODINGS:$e,FINDINGS:J,MOST_CHARACTERS:re,MOST_ITEMS:G,ROLES:Ee}}}var B=Reflect.get(globalThis,"nicepress");
B?.indexes&&Object.assign(B,cs(B));})();
