// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:H,claimsAsItStands:fs,explanationOf:ds,leaningOf:E,sellingWordOf:us,serviceAbout:ps}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:J,STAYS:V,gravestFirst:y,isNarrowed:gs,isTouched:x}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:q,History:Os,historyOf:Q}=nicepress.engineModules["engine/history/history.js"];var{attempt:Z,inSlices:b,once:I,pause:T}=nicepress.engineModules["engine/waiting.js"];var{parse:X}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:xs,listsOf:ee,withRole:se}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:bs,classesIn:ne,meaningOf:_s}=nicepress.engineModules["engine/tables/titles.js"];var{distance:Es,fold:N,isUnspaced:$,spellings:te,verbatim:Is,wordsOf:v}=nicepress.engineModules["engine/words/\
text.js"];var{dayOf:oe,dayOfCount:Ns,daysOf:F,looksLikeDate:ie}=nicepress.engineModules["engine/audit/dates.js"];var Re=5e5,re={cell:200,row:500},Le=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,j=class{count=0;#s;#e;#n;#t;#o=[];#i=new Map;#r=[];#a=new Date(
Date.now()+864e5).toISOString().slice(0,10);#c=new Map;#l;#f=[];constructor(e,n){let{rows:s,start:t,roles:i}=e;
this.#t=ee(e,n.lexicon.language),this.#s=i,this.#e=s[t-1]?.cells??[],this.#n=n}read(e){if(String(e.cells)===String(
this.#e))return;let{line:n}=e,s=e.cells.map((g,O)=>Le.test(g)?this.#r[O]??"":g),t=this.#s,i=!!s[t.indexOf("mar\
k")]?.trim()||s.every((g,O)=>t[O]!=="unused"||!g.trim()||g===this.#r[O]);this.#r=s;let{language:o}=this.#n.lexicon,
a=this.#u({cells:s,line:n}),r={line:n,origin:this.#p(a,s[t.indexOf("date")]??"",i)},d=s.map((g,O)=>t[O]==="cla\
ss"?ne(g,o):[]),l=[...new Set(d.flat())],f=[...s],u=this.#t.flatMap(({at:g,classesBy:O})=>{let M=s[g]??"";for(let S=g+
1;g&&/^\S/.test(M)&&t[S]==="unused"&&new RegExp("^ \\p{L}","u").test(s[S]??"");S++)[M,f[S]]=[`${M},${s[S]}`,""];
let{entries:k,asides:Y}=this.#d(M,O(d),r);return f[g]=Y,k}),p=[...new Set([...l,...u.flatMap(g=>g.classes)])],
m=f.flatMap((g,O)=>{if(!new RegExp("\\p{L}{2}","u").test(g))return[];let{entries:M,asides:k}=this.#d(g,p,r);return(k?
[...M,{...r,wording:k,classes:p}]:M).map(S=>({...S,column:O+1}))}),h=s.slice(t.length).some(g=>g.trim());if(h)
for(let g of u)g.why="cells";if(!u.length||h){let g=s.filter(O=>O.trim()).join(" | ").slice(0,re.row);u.push({
...r,wording:g,classes:[],why:h?"cells":"empty"})}else if(u.every(g=>g.classes.length===1))for(let g of l)this.#f.
push({mark:a,entry:{...r,wording:"",classes:[g],why:"missing"}});this.count+=u.length;for(let g of[...u,...m])
a.items.push(g)}finish(){for(let{mark:e,entry:n}of this.#f)e.items.some(({classes:s,column:t})=>!t&&String(s)===
String(n.classes))||e.items.push(n);return this.#o}#d(e,n,s){if(e.length>Re)return{entries:[{...s,wording:`${e.
slice(0,re.cell)}\u2026`,classes:[],why:"long"}],asides:""};let t=e.replaceAll("	"," ").replace(/\.{3}\s*$/,"\u2026"),
{items:i,asides:o}=X(t,this.#n.lexicon);return{entries:i.map(r=>({...s,wording:r.wording||r.claimedNumber||"",
classes:r.claimedClass===null?n:[r.claimedClass],isStruck:r.isStruck,why:r.mayNameClass?"marker":r.wording?void 0:
"unnamed"})),asides:o.join("; ")}}#u({cells:e,line:n}){let[s,t]=["mark","name"].map(f=>e[this.#s.indexOf(f)]??
""),i=f=>N(f.trim()),[o,a]=[s.trim(),`${s.trim()}
${i(t)}`],r=o?this.#i.get(a)??this.#i.get(o):this.#l,d=r?.reference.trim()&&(!i(t)||i(t)===i(r.name)||o&&!i(r.
name)),l=r&&d?r:{reference:s,name:t,line:n,items:[]};return l!==r&&this.#o.push(l),i(l.name)||(l.name=t),o&&this.#i.
set(o,l).set(`${o}
${i(l.name)}`,l),this.#l=l}#p(e,n,s){let{versions:t,chosen:i}=this.#n;(n.trim()||!s)&&this.#c.set(e,n);let o=this.#c.
get(e)??"",a=oe(o,parseInt(this.#a));return a&&a<=this.#a?t.inForceOn(a):{version:new RegExp("\\p{Nd}","u").test(
o)?t.all[0]:i,doubt:"no_date"}}};var[ae,U]=[2e7,3e5],G=.4;async function ce(c,e,{judge:n,lexicon:s,versions:t},i){let o=new j(c,{versions:t,chosen:e,
lexicon:s}),a=()=>o.count>U;if(!await b(c.rows.slice(c.start),m=>a()||o.read(m),m=>!a()&&i(m*G)))return a()?"t\
oo long":"stopped";let d=o.finish(),l=d.flatMap(({items:m})=>m),f=({origin:m})=>m.doubt==="too_old"?q:m.version.
year;return await n.prepare(l,f),await b(l,m=>Object.assign(m,Ae(m,f(m),n)),m=>i(G+m*(1-G)))?d.map(m=>{let h=m.
items.filter(g=>!g.column||x(g));return De(h,s.language),{...m,items:h}}):"stopped"}function Ae({wording:c,classes:e,
isStruck:n,why:s,column:t},i,o){let a=e.length===1?e[0]:void 0;if(n)return{finding:"clear",ground:"struck",classNumber:a};
let r=c?e.filter(o.isClass):[],d=t?o.lostIn:o.findingOf,[l]=y(r.map(u=>({...d(c,u,i),classNumber:u})));if(l&&x(
l))return a||!l.newClass?l:{...l,finding:"possibly-transferred"};let f=a&&o.isClass(a)||s&&s!=="marker"?s:"cla\
ss";return f||!l?{finding:"unread",why:f??"unnamed",classNumber:a}:l}function De(c,e){let n=new Map;for(let s of c){
let t=n.get(s.classNumber);if(s.newClass)n.set(s.classNumber,y([s,t??s])[0]);else if(t&&s.finding==="clear"&&E(
s.wording,void 0,e).role==="dependent"){let{newClass:i,former:o,term:a}=t,r=t.finding==="review"?"review":"pos\
sibly-transferred";Object.assign(s,{finding:r,newClass:i,former:o,term:a,follows:!0,ground:void 0})}}}var le=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,We=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
Fe=new RegExp(`${We}|${le}(?:['\u2019-]${le})*|.`,"gsu"),[Ge,Ue]=[12,18],[Ke,ze]=["\u2E80",3],Pe=1e6;function Be(c){
return(c.match(Fe)??[]).flatMap(e=>{let n=$(e)?te(e):[];return n.join("")===e?n:e})}var Ye=c=>[...c].reduce((e,n)=>e+
(n>=Ke?ze:1),0);function*He(c,e){let[n,s,t]=[0,c.length,e.length];for(;n<Math.min(s,t)&&c[n]===e[n];n++)yield[
n,n];for(;n<Math.min(s,t)&&c[s-1]===e[t-1];)[s,t]=[s-1,t-1];if((s-n)*(t-n)<=Pe)for(let[i,o]of Je(c.slice(n,s),
e.slice(n,t)))yield[n+i,n+o];for(;s<c.length;)yield[s++,t++]}function*Je(c,e){let n=e.length+1,s=(c.length+1)*
n,[t,i,o]=[Ge*s,Ue*s,s-1],a=Array.from({length:c.length+1},()=>Array(n).fill(o+t));a[c.length][e.length]=o;let[
r,d]=[Array(n).fill(1/0),Array(n).fill(o)],l=f=>(f%s+s)%s;for(let f=c.length-1;f>=0;f--)for(let u=e.length-1,p=1/0;u>=
0;u--){let m=a[f+1][u+1],h=c[f]===e[u]?m-l(m)-2*Ye(c[f])*s+f*n+u:1/0;a[f][u]=Math.min(h,r[u]+t,p+t,d[u]+i),p=Math.
min(p,h),r[u]=Math.min(r[u],h),d[u]=Math.min(d[u],p)}for(let f=l(a[0][0]);f!==o;){let[u,p]=[Math.floor(f/n),f%
n];yield[u,p],f=l(a[u+1][p+1])}}function fe(c,e){let[n,s]=[c,e].map(Be),t=[],[i,o]=[0,0];for(let[a,r]of[...He(
n,s),[n.length,s.length]])i<a&&t.push(["del",n.slice(i,a).join("")]),o<r&&t.push(["ins",s.slice(o,r).join("")]),
t.at(-1)?.[0]!==""&&t.push(["",""]),t[t.length-1][1]+=s[r]??"",[i,o]=[a+1,r+1];return t.filter(([,a])=>a)}var de=["remarks","heading","note","term","group","information"],Ve=(c,e)=>parseInt(c==="term"?e.slice(0,2):e)||
0,C=(c=[],e=[])=>c.filter(n=>!e.includes(n)),qe=(c,e)=>({...e,was:c.was,marked:void 0,source:c.source&&e.source&&
c.source!==e.source?"mixed":e.source??c.source,left:[...C(c.left,e.joined),...C(e.left,c.joined)],joined:[...C(
c.joined,e.left),...C(e.joined,c.left)],successors:[...c.successors??[],...e.successors??[]]});function ue(c,e,n){
let s=c.filter(({topic:i,of:o})=>i===o),t=new Map(s.map(i=>[`${i.of} ${i[e]?.[0]}`,i[n]?.[0]]));return(i,o)=>t.
has(`${i} ${o}`)?t.get(`${i} ${o}`):o}function Qe({topic:c,was:e,is:n,left:s=[],joined:t=[]}){if(!e||!n)return e?
"deleted":n&&"added";if((c==="term"||c==="group")&&e[0]!==n[0]||s.length||t.length)return"transferred";let[o,a]=[
e,n].map(([,r])=>JSON.stringify(c==="term"||c==="note"?r.toSorted():r));return o===a?void 0:"reworded"}function pe(c){
let e=({topic:i,of:o},a="")=>`${i} ${o} ${a}`,n=new Map,s=[];for(let i of c){let[o,a]=[ue(i,"was","is"),ue(i,"\
is","was")],r=new Map,d=(l,f)=>f===void 0?s.push(l):r.set(e(l,f),l);for(let l of[...s,...n.values()])l.successors&&=
l.successors.map(([f,u,p])=>[f,o("term",u)??"",p]);for(let l of i){let f=e(l,l.was?.[0]??a(l.of,l.is?.[0]??"")),
u=n.get(f);n.delete(f);let p=l.is?.[0]??o(l.of,l.was?.[0]??"");d(u?qe(u,l):{...l},p)}for(let[l,f]of n){let u=o(
f.of,l.split(" ")[2]);d(f.is&&u?{...f,is:[u,f.is[1]]}:f,u)}n=r}let{compare:t}=new Intl.Collator("en",{numeric:!0});
return[...s,...n.values()].flatMap(i=>{let[o,a]=[Qe(i),(i.is??i.was)?.[0]??""],[r,d]=[a,i.was?.[0]??a].map(l=>Ve(
i.of,l));return o?{...i,kind:o,last:a,classNumber:r,oldClass:d}:[]}).sort((i,o)=>i.classNumber-o.classNumber||
de.indexOf(i.topic)-de.indexOf(o.topic)||t(i.last,o.last))}function me(c,{texts:e,steps:n}){let s=({topic:o,of:a,
was:r,is:d})=>[(d??r)?.[0],""].some(l=>e.includes(`${o} ${a} ${l}`)),t=e.includes("group group ")?{left:[],joined:[]}:
{};return[...c.map(o=>o.flatMap(a=>s(a)?[]:{...a,...t})),n]}var ge=({topic:c,of:e,last:n,is:s})=>`${s?"":"form\
er-"}${c===e?"":`${c}-`}${e==="term"?"":`${e}-`}${n}`,he="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function Oe(c,{language:e,
from:n,to:s}){let{kind:t,topic:i,of:o,was:a,is:r,left:d=[],joined:l=[]}=c,f=u=>u?.[1].map(([,p])=>p).join(i===
"term"?" / ":`
`)??"";return[t,i,c.classNumber||"",o==="term"||o==="group"?c.last:"",...t==="transferred"?[c.oldClass,a?.[0]??
""]:["",""],f(a),f(r),d.join(", "),l.join(", "),c.language??e,n,s,c.source??"computed"]}var Me=.35,Ze=3,[Xe,es]=[3,5],ss="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),ns=["label","includes","excludes","illustrations","stray_text"];
function we(c){let e=v(c),n=e.filter(s=>s.length>($(s)?1:Xe));return new Set(n.length?n.map(s=>s.slice(0,es)):
e)}function ts(c,e){let n=[...c].filter(t=>e.has(t)).length,s=n>=Math.max(Ze,Math.min(c.size,e.size)/2);return Math.
max(n&&n/Math.sqrt(c.size*e.size),s?Me:0)}function os(c,e,n){let[s,t]=[c.map(we),e.map(we)],i=c.flatMap((r,d)=>e.
map((l,f)=>[r===l?2:ts(s[d],t[f]),d,f])).filter(([r])=>r>=Me).sort(([r,d,l],[f,u,p])=>f-r||Math.abs(d-l)-Math.
abs(u-p)),o=new Map,a=!ns.includes(n);for(let[,r,d]of i)[...o].some(([l,f])=>r===f||d===l||a&&(r-f)*(d-l)<0)||
o.set(d,r);return c.length===e.length&&o.size===c.length-1&&(n==="label"||!o.size)&&o.set(e.findIndex((r,d)=>!o.
has(d)),c.findIndex((r,d)=>![...o.values()].includes(d))),o}function Se(c,e){return ss.flatMap(n=>{let[s,t]=[c,
e].map(r=>r.filter(d=>d[0]===n).map(([,d])=>d)),i=os(s,t,n),o=new Set(i.values()),a=r=>{let d=s.findIndex((l,f)=>f>=
r&&o.has(f));return s.slice(r,d<0?void 0:d).map(l=>({role:n,before:l,after:""}))};return a(0).concat(t.flatMap(
(r,d)=>{let l=i.get(d);return l===void 0?{role:n,before:"",after:r}:[{role:n,before:s[l],after:r},...a(l+1)]}))})}var{fileUnder:Js,remembered:w}=nicepress.engineModules["engine/maps.js"];var R=class{#s;#e=new Map;constructor(e,n){this.#s=e,this.all=n}changesSince(e){let n=(o,a)=>this.#s.loadData(
`${o}/${this.#s.language}/data/${a}.js`),s=this.all.filter(({year:o})=>o>e),t=this.all.some(({year:o,isBridged:a})=>o===
e&&a),i=async()=>{let[o,a]=await Promise.all([Promise.all(s.map(({year:r})=>n(r,"step"))),t&&n(s[s.length-1].year,
`bridge-${e}`)]);return pe(a?me(o,a):o)};return w(this.#e,e,()=>I(i)).get()}inForceOn(e){let n=this.all.findLastIndex(
({inForce:o})=>o<=e);if(n<0)return{version:this.all[0],doubt:"too_old"};let[s,t]=this.all.slice(n),i=t&&t.year>
s.year+1&&parseInt(e)>s.year;return{version:s,doubt:i?"between":void 0}}};var{countKnownWords:xe,lexiconOf:L,tellingWords:ye}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:sn,affirmed:K}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:tn,isAmong:be,phraseOf:_}=nicepress.engineModules["engine/words/phrase.js"];var _e={moved:.72,deleted:.85},ke={end:4,start:6},A=class{#s;#e;#n=new Map;#t=new Map;constructor(e,n){this.#s=
e,this.#e=n}async prepare(e){for(let n of e){let s=n.gone.map(({label:t,language:i})=>({text:t,language:i}));this.#e&&
s.length&&this.#n.set(n,await this.#e.spaceOf(s))}return this}lostNear(e,n,s){if(!s.gone.length)return;let t=_(
e,this.#s),o=w(this.#t,s,()=>is(s))([...K(t),...t.bracketed]);for(let a of new Set([e,...n]))o??=this.#o(a,s);
return o}#o(e,n){let s=this.#n.get(n)?.similarities(e,this.#s.code);if(!s)return;let t=s.reduce((a,r)=>Math.max(
a,r)),i=n.gone[s.indexOf(t)];if(t<(i.fate.newClass?_e.moved:_e.deleted)||n.isStaying(e))return;let o=this.#e?.
neighboursIn(e,n.classNumber).find(({voter:a})=>a.entry);return t>(o?.likeness??0)?i:void 0}};function is(c){let e=new Set(
c.staying.flatMap(K)),n=c.gone.filter(({fate:a})=>a.newClass),s=n.flatMap(a=>a.phrase.opening.flatMap(r=>r.length>
2&&!e.has(r)?{stem:r,lost:a}:[])),t=(a,r)=>a===r||Math.min(a.length,r.length)>=ke.start&&(a.startsWith(r)||r.startsWith(
a)||be(a,[r])),i=new Map,o=a=>w(i,a,()=>({orphaned:s.find(({stem:r})=>!e.has(a)&&(t(a,r)||r.length>=ke.end&&a.
endsWith(r)))?.lost,begun:n.filter(({phrase:{core:r,denied:d}})=>r.length>1&&!d.length&&t(a,r[0]))}));return a=>{
for(let[r,d]of a.entries()){let{orphaned:l,begun:f}=o(d),u=({phrase:m})=>m.core.every((h,g)=>t(a[r+g]??"",h)),
p=l??f.find(u);if(p)return p}}}var rs=.6,as=.43,z=8;function Ee(c,{list:e}){let n=N(c);return/^#|…$|\[?\.\.\.\]?$/.test(n)||e("registers.el\
sewhere").findIn(n)?.index===0||v(n).every(s=>/^\d+$/.test(s)||e("registers.of_the_record").has(s))}var D=class{#s;#e;#n;#t=new Map;#o=new Map;constructor(e,n,s){
this.#s=e,this.#e=n,this.#n=s}doubtOf(e,n,s){let t=i=>{let o=ye(i);return o.filter(this.#i).length<rs*o.length};
if(n.some(t))return"words";if(!(this.#e.isOfficial(e)||this.#r(e,s)))return t(e)?"words":"no_goods"}#i=e=>w(this.#o,
e,()=>{let{isWord:n}=this.#e,s=this.#n?.tables.get(this.#s.language),t=i=>n(i)||!!s?.vector(i);if(t(e)||e.length<
z)return t(e);for(let i=z/2;i<=e.length-z/2;i++)if(n(e.slice(i))&&t(e.slice(0,i)))return!0;return this.#s.labels.
nearWords(e).some(({edits:i})=>i<=1)});#r(e,n){let{language:s}=this.#e,t=w(this.#t,n,()=>{let{terms:a,classes:r}=this.#s,
l=[...a.flatMap(f=>f.classNumber===n?f.labels:[]),...r[n].heading.split(";")];return new Set(l.flatMap(f=>_(f,
s).opening))}),{head:i,core:o}=_(e,s);return this.#n?t.has(i)||this.#n.nearnessOfClass(e,n)>=as:o.some(a=>t.has(
a))}};var W=class{#s;#e=[];#n=new Map;constructor(e){this.#s=e}async prepare(e,n){let{volume:s,historyOf:t,suggesterFor:i}=this.#s,
o=await t(),a=await Promise.all(Object.keys(s.languages).flatMap(p=>p===o.index.language?[]:t(p))),r=new Map(e.
flatMap(p=>p.classes.map(m=>[`${m} ${n(p)}`,[m,n(p)]]))),d=new Set;await b([...r.values()],([p,m])=>d.add(o.lossesOf(
p,m)),()=>!0);let l=new Set([...d].flatMap(({lost:p})=>p.map(({label:m})=>m)));for(let{wording:p,column:m}of e)
m||l.add(p);let{value:f,...u}=s.suggests?await Z(i([...l])):{};this.failed=u;for(let p of[o,...a]){await T();let m=p===
o&&f?.tables.size?f:void 0,h=L(p.index,s),g=new D(p.index,h,m),O=await new A(p.language,m).prepare(d);this.#e.
push({history:p,lexicon:h,understanding:g,nearness:O})}}isClass=e=>e in this.#e[0].history.index.classes;lostIn=(e,n,s)=>this.#e.
map(({history:t})=>t.ofWording(e,n,s)).find(x)??V;findingOf=(e,n,s)=>w(this.#n,`${n} ${s} ${e}`,()=>{let t=this.#t(
e).map(i=>cs(i,e,n,s));return y(t).find(x)??t[0]});#t(e){if(this.#e.length===1)return this.#e;let n=this.#e.filter(
({lexicon:i})=>i.isOfficial(e));if(n.length)return n;let s=this.#e.map(({lexicon:i})=>xe(e,i)),t=Math.max(...s);
return this.#e.filter((i,o)=>s[o]===t)}};function cs({history:c,understanding:e,nearness:n},s,t,i){let{language:o,
index:a}=c,r=c.lossesOf(t,i),d=r.of(s);if(d.finding!=="clear")return d;let l={finding:"clear",ground:r.lost.length?
"stayed":"class"};if(r.isStaying(s))return l;if(Ee(s,o))return{finding:"unread",why:"unnamed"};let{claim:f,parts:u}=H(
s,o),{role:p}=E(s,a.classes[t].kind,o),m=n.lostNear(f,u,r);if(m)return{...m.fate,finding:"review",isOwnWords:!0};
if(p)return r.lost.length?{finding:"clear",ground:"nothing"}:l;let h=e.doubtOf(f||s,r.lost.length?u:[],t);return h?
{finding:"unread",why:h}:l}var{ROLES:Ie,mostly:Te,portfolioOf:Ne,sampleOf:$e,tableIn:bn}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:ve,encodingOf:je}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:En,rowsOf:Ce}=nicepress.engineModules["engine/tables/rows.js"];function P(c){let{rows:e,start:n,roles:s}=c,t=new Date().getFullYear(),i=[];n>1&&i.push({key:"audit_rows_above",
values:{number:e[n-1].line}});for(let[o,a]of s.entries()){let r=$e(c,o);if(a==="date"){let d=r.find(l=>F(l,t).
length>1);d&&i.push({key:"audit_two_ways",values:{cell:d,date:F(d,t)[0]}})}else if(Te(r,ie)){let d=e[n-1]?.cells[o]?.
trim()||r[0];i.push({key:"audit_dates_unused",values:{number:o+1,title:d}})}}return i}function ls(c){let e=I(async()=>{let s=await c.indexes.terms();return await T(),{index:s,lexicon:L(s,c.volume)}}),
n=async()=>(await e.get()).lexicon;return{comparison:{versions:s=>new R(c,s),marked:fe,paired:Se,anchorOf:ge,cellsOf:Oe,
COLUMNS:he},audit:{encodingOf:async s=>je(s,await n()),rowsOf:Ce,async portfolioOf(s,t){let i=Ne(s,await n(),t);
return{...i,warnings:P(i)}},warningsOf:P,withRole:se,async run(s,t,i,o){let{volume:a,indexes:r,meaning:d}=c,l=new W(
{volume:a,historyOf:Q.bind(null,r),suggesterFor:d.suggesterFor});return ce(s,i,{judge:l,lexicon:await n(),versions:t},
o)},ENCODINGS:ve,FINDINGS:J,MOST_CHARACTERS:ae,MOST_ITEMS:U,ROLES:Ie}}}var B=Reflect.get(globalThis,"nicepress");
B?.indexes&&Object.assign(B,ls(B));})();
