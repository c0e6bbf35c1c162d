// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:B,claimsAsItStands:ls,explanationOf:fs,leaningOf:k,sellingWordOf:ds,serviceAbout:us}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:H,STAYS:J,gravestFirst:x,isNarrowed:ms,isTouched:S}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:V,History:hs,historyOf:q}=nicepress.engineModules["engine/history/history.js"];var{attempt:Q,inSlices:y,once:E,pause:I}=nicepress.engineModules["engine/waiting.js"];var{parse:Z}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:Ss,listsOf:X,withRole:ee}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:ys,classesIn:se,meaningOf:bs}=nicepress.engineModules["engine/tables/titles.js"];var{distance:ks,fold:T,isUnspaced:N,spellings:ne,verbatim:Es,wordsOf:$}=nicepress.engineModules["engine/words/\
text.js"];var{dayOf:te,dayOfCount:Ts,daysOf:W,looksLikeDate:oe}=nicepress.engineModules["engine/audit/dates.js"];var Ce=5e5,ie={cell:200,row:500},Re=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,j=class{count=0;#s;#e;#n;#t;#o=[];#i=new Map;#r=[];#a=new Date(
Date.now()+864e5).toISOString().slice(0,10);#c=new Map;#l;#f=[];constructor(e,n){let{rows:s,start:o,roles:i}=e;
this.#t=X(e,n.lexicon.language),this.#s=i,this.#e=s[o-1]?.cells??[],this.#n=n}read(e){if(String(e.cells)===String(
this.#e))return;let{line:n}=e,s=e.cells.map((g,h)=>Re.test(g)?this.#r[h]??"":g);this.#r=s;let o=this.#s,{language:i}=this.#n.
lexicon,t=this.#u({cells:s,line:n}),a={line:n,origin:this.#p(t,s[o.indexOf("date")]??"")},r=s.map((g,h)=>o[h]===
"class"?se(g,i):[]),d=[...new Set(r.flat())],l=[...s],f=this.#t.flatMap(({at:g,classesBy:h})=>{let w=s[g]??"";
for(let M=g+1;g&&/^\S/.test(w)&&o[M]==="unused"&&new RegExp("^ \\p{L}","u").test(s[M]??"");M++)[w,l[M]]=[`${w}\
,${s[M]}`,""];let{entries:_,asides:Y}=this.#d(w,h(r),a);return l[g]=Y,_}),u=[...new Set([...d,...f.flatMap(g=>g.
classes)])],p=l.flatMap((g,h)=>{if(!new RegExp("\\p{L}{2}","u").test(g))return[];let{entries:w,asides:_}=this.#d(
g,u,a);return(_?[...w,{...a,wording:_,classes:u}]:w).map(M=>({...M,column:h+1}))}),m=s.slice(o.length).some(g=>g.
trim());if(m)for(let g of f)g.why="cells";if(!f.length||m){let g=s.filter(h=>h.trim()).join(" | ").slice(0,ie.
row);f.push({...a,wording:g,classes:[],why:m?"cells":"empty"})}else if(f.every(g=>g.classes.length===1))for(let g of d)
this.#f.push({mark:t,entry:{...a,wording:"",classes:[g],why:"missing"}});this.count+=f.length;for(let g of[...f,
...p])t.items.push(g)}finish(){for(let{mark:e,entry:n}of this.#f)e.items.some(({classes:s,column:o})=>!o&&String(
s)===String(n.classes))||e.items.push(n);return this.#o}#d(e,n,s){if(e.length>Ce)return{entries:[{...s,wording:`${e.
slice(0,ie.cell)}\u2026`,classes:[],why:"long"}],asides:""};let o=e.replaceAll("	"," ").replace(/\.{3}\s*$/,"\u2026"),
{items:i,asides:t}=Z(o,this.#n.lexicon);return{entries:i.map(r=>({...s,wording:r.wording||r.claimedNumber||"",
classes:r.claimedClass===null?n:[r.claimedClass],isStruck:r.isStruck,why:r.mayNameClass?"marker":r.wording?void 0:
"unnamed"})),asides:t.join("; ")}}#u({cells:e,line:n}){let[s,o]=["mark","name"].map(f=>e[this.#s.indexOf(f)]??
""),i=f=>T(f.trim()),[t,a]=[s.trim(),`${s.trim()}
${i(o)}`],r=t?this.#i.get(a)??this.#i.get(t):this.#l,d=r?.reference.trim()&&(!i(o)||i(o)===i(r.name)||t&&!i(r.
name)),l=r&&d?r:{reference:s,name:o,line:n,items:[]};return l!==r&&this.#o.push(l),i(l.name)||(l.name=o),t&&this.#i.
set(t,l).set(`${t}
${i(l.name)}`,l),this.#l=l}#p(e,n){let{versions:s,chosen:o}=this.#n;n.trim()&&this.#c.set(e,n);let i=this.#c.get(
e)??"",t=te(i,parseInt(this.#a));return t&&t<=this.#a?s.inForceOn(t):{version:new RegExp("\\p{Nd}","u").test(i)?
s.all[0]:o,doubt:"no_date"}}};var[re,G]=[2e7,3e5],F=.4;async function ae(c,e,{judge:n,lexicon:s,versions:o},i){let t=new j(c,{versions:o,chosen:e,
lexicon:s}),a=()=>t.count>G;if(!await y(c.rows.slice(c.start),m=>a()||t.read(m),m=>!a()&&i(m*F)))return a()?"t\
oo long":"stopped";let d=t.finish(),l=d.flatMap(({items:m})=>m),f=({origin:m})=>m.doubt==="too_old"?V:m.version.
year;return await n.prepare(l,f),await y(l,m=>Object.assign(m,Le(m,f(m),n)),m=>i(F+m*(1-F)))?d.map(m=>{let g=m.
items.filter(h=>!h.column||S(h));return Ae(g,s.language),{...m,items:g}}):"stopped"}function Le({wording:c,classes:e,
isStruck:n,why:s,column:o},i,t){let a=e.length===1?e[0]:void 0;if(n)return{finding:"clear",ground:"struck",classNumber:a};
let r=c?e.filter(t.isClass):[],d=o?t.lostIn:t.findingOf,[l]=x(r.map(u=>({...d(c,u,i),classNumber:u})));if(l&&S(
l))return a||!l.newClass?l:{...l,finding:"possibly-transferred"};let f=a&&t.isClass(a)||s&&s!=="marker"?s:"cla\
ss";return f||!l?{finding:"unread",why:f??"unnamed",classNumber:a}:l}function Ae(c,e){let n=new Map;for(let s of c){
let o=n.get(s.classNumber);if(s.newClass)n.set(s.classNumber,x([s,o??s])[0]);else if(o&&s.finding==="clear"&&k(
s.wording,void 0,e).role==="dependent"){let{newClass:i,former:t,term:a}=o,r=o.finding==="review"?"review":"pos\
sibly-transferred";Object.assign(s,{finding:r,newClass:i,former:t,term:a,follows:!0,ground:void 0})}}}var ce=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,De=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
We=new RegExp(`${De}|${ce}(?:['\u2019-]${ce})*|.`,"gsu"),[Fe,Ge]=[12,18],[Ue,Ke]=["\u2E80",3],ze=1e6;function Pe(c){
return(c.match(We)??[]).flatMap(e=>{let n=N(e)?ne(e):[];return n.join("")===e?n:e})}var Ye=c=>[...c].reduce((e,n)=>e+
(n>=Ue?Ke:1),0);function*Be(c,e){let[n,s,o]=[0,c.length,e.length];for(;n<Math.min(s,o)&&c[n]===e[n];n++)yield[
n,n];for(;n<Math.min(s,o)&&c[s-1]===e[o-1];)[s,o]=[s-1,o-1];if((s-n)*(o-n)<=ze)for(let[i,t]of He(c.slice(n,s),
e.slice(n,o)))yield[n+i,n+t];for(;s<c.length;)yield[s++,o++]}function*He(c,e){let n=e.length+1,s=(c.length+1)*
n,[o,i,t]=[Fe*s,Ge*s,s-1],a=Array.from({length:c.length+1},()=>Array(n).fill(t+o));a[c.length][e.length]=t;let[
r,d]=[Array(n).fill(1/0),Array(n).fill(t)],l=f=>(f%s+s)%s;for(let f=c.length-1;f>=0;f--)for(let u=e.length-1,p=1/0;u>=
0;u--){let m=a[f+1][u+1],g=c[f]===e[u]?m-l(m)-2*Ye(c[f])*s+f*n+u:1/0;a[f][u]=Math.min(g,r[u]+o,p+o,d[u]+i),p=Math.
min(p,g),r[u]=Math.min(r[u],g),d[u]=Math.min(d[u],p)}for(let f=l(a[0][0]);f!==t;){let[u,p]=[Math.floor(f/n),f%
n];yield[u,p],f=l(a[u+1][p+1])}}function le(c,e){let[n,s]=[c,e].map(Pe),o=[],[i,t]=[0,0];for(let[a,r]of[...Be(
n,s),[n.length,s.length]])i<a&&o.push(["del",n.slice(i,a).join("")]),t<r&&o.push(["ins",s.slice(t,r).join("")]),
o.at(-1)?.[0]!==""&&o.push(["",""]),o[o.length-1][1]+=s[r]??"",[i,t]=[a+1,r+1];return o.filter(([,a])=>a)}var fe=["remarks","heading","note","term","group","information"],Je=(c,e)=>parseInt(c==="term"?e.slice(0,2):e)||
0,v=(c=[],e=[])=>c.filter(n=>!e.includes(n)),Ve=(c,e)=>({...e,was:c.was,marked:void 0,source:c.source&&e.source&&
c.source!==e.source?"mixed":e.source??c.source,left:[...v(c.left,e.joined),...v(e.left,c.joined)],joined:[...v(
c.joined,e.left),...v(e.joined,c.left)],successors:[...c.successors??[],...e.successors??[]]});function de(c,e,n){
let s=c.filter(({topic:i,of:t})=>i===t),o=new Map(s.map(i=>[`${i.of} ${i[e]?.[0]}`,i[n]?.[0]]));return(i,t)=>o.
has(`${i} ${t}`)?o.get(`${i} ${t}`):t}function qe({topic:c,was:e,is:n,left:s=[],joined:o=[]}){if(!e||!n)return e?
"deleted":n&&"added";if((c==="term"||c==="group")&&e[0]!==n[0]||s.length||o.length)return"transferred";let[t,a]=[
e,n].map(([,r])=>JSON.stringify(c==="term"||c==="note"?r.toSorted():r));return t===a?void 0:"reworded"}function ue(c){
let e=({topic:i,of:t},a="")=>`${i} ${t} ${a}`,n=new Map,s=[];for(let i of c){let[t,a]=[de(i,"was","is"),de(i,"\
is","was")],r=new Map,d=(l,f)=>f===void 0?s.push(l):r.set(e(l,f),l);for(let l of[...s,...n.values()])l.successors&&=
l.successors.map(([f,u,p])=>[f,t("term",u)??"",p]);for(let l of i){let f=e(l,l.was?.[0]??a(l.of,l.is?.[0]??"")),
u=n.get(f);n.delete(f);let p=l.is?.[0]??t(l.of,l.was?.[0]??"");d(u?Ve(u,l):{...l},p)}for(let[l,f]of n){let u=t(
f.of,l.split(" ")[2]);d(f.is&&u?{...f,is:[u,f.is[1]]}:f,u)}n=r}let{compare:o}=new Intl.Collator("en",{numeric:!0});
return[...s,...n.values()].flatMap(i=>{let[t,a]=[qe(i),(i.is??i.was)?.[0]??""],[r,d]=[a,i.was?.[0]??a].map(l=>Je(
i.of,l));return t?{...i,kind:t,last:a,classNumber:r,oldClass:d}:[]}).sort((i,t)=>i.classNumber-t.classNumber||
fe.indexOf(i.topic)-fe.indexOf(t.topic)||o(i.last,t.last))}function pe(c,{texts:e,steps:n}){let s=({topic:t,of:a,
was:r,is:d})=>[(d??r)?.[0],""].some(l=>e.includes(`${t} ${a} ${l}`)),o=e.includes("group group ")?{left:[],joined:[]}:
{};return[...c.map(t=>t.flatMap(a=>s(a)?[]:{...a,...o})),n]}var me=({topic:c,of:e,last:n,is:s})=>`${s?"":"form\
er-"}${c===e?"":`${c}-`}${e==="term"?"":`${e}-`}${n}`,ge="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function he(c,{language:e,
from:n,to:s}){let{kind:o,topic:i,of:t,was:a,is:r,left:d=[],joined:l=[]}=c,f=u=>u?.[1].map(([,p])=>p).join(i===
"term"?" / ":`
`)??"";return[o,i,c.classNumber||"",t==="term"||t==="group"?c.last:"",...o==="transferred"?[c.oldClass,a?.[0]??
""]:["",""],f(a),f(r),d.join(", "),l.join(", "),c.language??e,n,s,c.source??"computed"]}var we=.35,Qe=3,[Ze,Xe]=[3,5],es="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),ss=["label","includes","excludes","illustrations","stray_text"];
function Oe(c){let e=$(c),n=e.filter(s=>s.length>(N(s)?1:Ze));return new Set(n.length?n.map(s=>s.slice(0,Xe)):
e)}function ns(c,e){let n=[...c].filter(o=>e.has(o)).length,s=n>=Math.max(Qe,Math.min(c.size,e.size)/2);return Math.
max(n&&n/Math.sqrt(c.size*e.size),s?we:0)}function ts(c,e,n){let[s,o]=[c.map(Oe),e.map(Oe)],i=c.flatMap((r,d)=>e.
map((l,f)=>[r===l?2:ns(s[d],o[f]),d,f])).filter(([r])=>r>=we).sort(([r,d,l],[f,u,p])=>f-r||Math.abs(d-l)-Math.
abs(u-p)),t=new Map,a=!ss.includes(n);for(let[,r,d]of i)[...t].some(([l,f])=>r===f||d===l||a&&(r-f)*(d-l)<0)||
t.set(d,r);return c.length===e.length&&t.size===c.length-1&&(n==="label"||!t.size)&&t.set(e.findIndex((r,d)=>!t.
has(d)),c.findIndex((r,d)=>![...t.values()].includes(d))),t}function Me(c,e){return es.flatMap(n=>{let[s,o]=[c,
e].map(r=>r.filter(d=>d[0]===n).map(([,d])=>d)),i=ts(s,o,n),t=new Set(i.values()),a=r=>{let d=s.findIndex((l,f)=>f>=
r&&t.has(f));return s.slice(r,d<0?void 0:d).map(l=>({role:n,before:l,after:""}))};return a(0).concat(o.flatMap(
(r,d)=>{let l=i.get(d);return l===void 0?{role:n,before:"",after:r}:[{role:n,before:s[l],after:r},...a(l+1)]}))})}var{fileUnder:Hs,remembered:O}=nicepress.engineModules["engine/maps.js"];var C=class{#s;#e=new Map;constructor(e,n){this.#s=e,this.all=n}changesSince(e){let n=(t,a)=>this.#s.loadData(
`${t}/${this.#s.language}/data/${a}.js`),s=this.all.filter(({year:t})=>t>e),o=this.all.some(({year:t,isBridged:a})=>t===
e&&a),i=async()=>{let[t,a]=await Promise.all([Promise.all(s.map(({year:r})=>n(r,"step"))),o&&n(s[s.length-1].year,
`bridge-${e}`)]);return ue(a?pe(t,a):t)};return O(this.#e,e,()=>E(i)).get()}inForceOn(e){let n=this.all.findLastIndex(
({inForce:t})=>t<=e);if(n<0)return{version:this.all[0],doubt:"too_old"};let[s,o]=this.all.slice(n),i=o&&o.year>
s.year+1&&parseInt(e)>s.year;return{version:s,doubt:i?"between":void 0}}};var{countKnownWords:Se,lexiconOf:R,tellingWords:xe}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:en,affirmed:U}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:nn,isAmong:ye,phraseOf:b}=nicepress.engineModules["engine/words/phrase.js"];var be={moved:.72,deleted:.85},_e={end:4,start:6},L=class{#s;#e;#n=new Map;#t=new Map;constructor(e,n){this.#s=
e,this.#e=n}async prepare(e){for(let n of e){let s=n.gone.map(({label:o,language:i})=>({text:o,language:i}));this.#e&&
s.length&&this.#n.set(n,await this.#e.spaceOf(s))}return this}lostNear(e,n,s){if(!s.gone.length)return;let o=b(
e,this.#s),t=O(this.#t,s,()=>os(s))([...U(o),...o.bracketed]);for(let a of new Set([e,...n]))t??=this.#o(a,s);
return t}#o(e,n){let s=this.#n.get(n)?.similarities(e,this.#s.code);if(!s)return;let o=s.reduce((a,r)=>Math.max(
a,r)),i=n.gone[s.indexOf(o)];if(o<(i.fate.newClass?be.moved:be.deleted)||n.isStaying(e))return;let t=this.#e?.
neighboursIn(e,n.classNumber).find(({voter:a})=>a.entry);return o>(t?.likeness??0)?i:void 0}};function os(c){let e=new Set(
c.staying.flatMap(U)),n=c.gone.filter(({fate:a})=>a.newClass),s=n.flatMap(a=>a.phrase.opening.flatMap(r=>r.length>
2&&!e.has(r)?{stem:r,lost:a}:[])),o=(a,r)=>a===r||Math.min(a.length,r.length)>=_e.start&&(a.startsWith(r)||r.startsWith(
a)||ye(a,[r])),i=new Map,t=a=>O(i,a,()=>({orphaned:s.find(({stem:r})=>!e.has(a)&&(o(a,r)||r.length>=_e.end&&a.
endsWith(r)))?.lost,begun:n.filter(({phrase:{core:r,denied:d}})=>r.length>1&&!d.length&&o(a,r[0]))}));return a=>{
for(let[r,d]of a.entries()){let{orphaned:l,begun:f}=t(d),u=({phrase:m})=>m.core.every((g,h)=>o(a[r+h]??"",g)),
p=l??f.find(u);if(p)return p}}}var is=.6,rs=.43,K=8;function ke(c,{list:e}){let n=T(c);return/^#|…$|\[?\.\.\.\]?$/.test(n)||e("registers.el\
sewhere").findIn(n)?.index===0||$(n).every(s=>/^\d+$/.test(s)||e("registers.of_the_record").has(s))}var A=class{#s;#e;#n;#t=new Map;#o=new Map;constructor(e,n,s){
this.#s=e,this.#e=n,this.#n=s}doubtOf(e,n,s){let o=i=>{let t=xe(i);return t.filter(this.#i).length<is*t.length};
if(n.some(o))return"words";if(!(this.#e.isOfficial(e)||this.#r(e,s)))return o(e)?"words":"no_goods"}#i=e=>O(this.#o,
e,()=>{let{isWord:n}=this.#e,s=this.#n?.tables.get(this.#s.language),o=i=>n(i)||!!s?.vector(i);if(o(e)||e.length<
K)return o(e);for(let i=K/2;i<=e.length-K/2;i++)if(n(e.slice(i))&&o(e.slice(0,i)))return!0;return this.#s.labels.
nearWords(e).some(({edits:i})=>i<=1)});#r(e,n){let{language:s}=this.#e,o=O(this.#t,n,()=>{let{terms:a,classes:r}=this.#s,
l=[...a.flatMap(f=>f.classNumber===n?f.labels:[]),...r[n].heading.split(";")];return new Set(l.flatMap(f=>b(f,
s).opening))}),{head:i,core:t}=b(e,s);return this.#n?o.has(i)||this.#n.nearnessOfClass(e,n)>=rs:t.some(a=>o.has(
a))}};var D=class{#s;#e=[];#n=new Map;constructor(e){this.#s=e}async prepare(e,n){let{volume:s,historyOf:o,suggesterFor:i}=this.#s,
t=await o(),a=await Promise.all(Object.keys(s.languages).flatMap(p=>p===t.index.language?[]:o(p))),r=new Map(e.
flatMap(p=>p.classes.map(m=>[`${m} ${n(p)}`,[m,n(p)]]))),d=new Set;await y([...r.values()],([p,m])=>d.add(t.lossesOf(
p,m)),()=>!0);let l=new Set([...d].flatMap(({lost:p})=>p.map(({label:m})=>m)));for(let{wording:p,column:m}of e)
m||l.add(p);let{value:f,...u}=s.suggests?await Q(i([...l])):{};this.failed=u;for(let p of[t,...a]){await I();let m=p===
t&&f?.tables.size?f:void 0,g=R(p.index,s),h=new A(p.index,g,m),w=await new L(p.language,m).prepare(d);this.#e.
push({history:p,lexicon:g,understanding:h,nearness:w})}}isClass=e=>e in this.#e[0].history.index.classes;lostIn=(e,n,s)=>this.#e.
map(({history:o})=>o.ofWording(e,n,s)).find(S)??J;findingOf=(e,n,s)=>O(this.#n,`${n} ${s} ${e}`,()=>{let o=this.#t(
e).map(i=>as(i,e,n,s));return x(o).find(S)??o[0]});#t(e){if(this.#e.length===1)return this.#e;let n=this.#e.filter(
({lexicon:i})=>i.isOfficial(e));if(n.length)return n;let s=this.#e.map(({lexicon:i})=>Se(e,i)),o=Math.max(...s);
return this.#e.filter((i,t)=>s[t]===o)}};function as({history:c,understanding:e,nearness:n},s,o,i){let{language:t,
index:a}=c,r=c.lossesOf(o,i),d=r.of(s);if(d.finding!=="clear")return d;let l={finding:"clear",ground:r.lost.length?
"stayed":"class"};if(r.isStaying(s))return l;if(ke(s,t))return{finding:"unread",why:"unnamed"};let{claim:f,parts:u}=B(
s,t),{role:p}=k(s,a.classes[o].kind,t),m=n.lostNear(f,u,r);if(m)return{...m.fate,finding:"review",isOwnWords:!0};
if(p)return r.lost.length?{finding:"clear",ground:"nothing"}:l;let g=e.doubtOf(f||s,r.lost.length?u:[],o);return g?
{finding:"unread",why:g}:l}var{ROLES:Ee,mostly:Ie,portfolioOf:Te,sampleOf:Ne,tableIn:yn}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:$e,encodingOf:je}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:kn,rowsOf:ve}=nicepress.engineModules["engine/tables/rows.js"];function z(c){let{rows:e,start:n,roles:s}=c,o=new Date().getFullYear(),i=[];n>1&&i.push({key:"audit_rows_above",
values:{number:e[n-1].line}});for(let[t,a]of s.entries()){let r=Ne(c,t);if(a==="date"){let d=r.find(l=>W(l,o).
length>1);d&&i.push({key:"audit_two_ways",values:{cell:d,date:W(d,o)[0]}})}else if(Ie(r,oe)){let d=e[n-1]?.cells[t]?.
trim()||r[0];i.push({key:"audit_dates_unused",values:{number:t+1,title:d}})}}return i}function cs(c){let e=E(async()=>{let s=await c.indexes.terms();return await I(),{index:s,lexicon:R(s,c.volume)}}),
n=async()=>(await e.get()).lexicon;return{comparison:{versions:s=>new C(c,s),marked:le,paired:Me,anchorOf:me,cellsOf:he,
COLUMNS:ge},audit:{encodingOf:async s=>je(s,await n()),rowsOf:ve,async portfolioOf(s,o){let i=Te(s,await n(),o);
return{...i,warnings:z(i)}},warningsOf:z,withRole:ee,async run(s,o,i,t){let{volume:a,indexes:r,meaning:d}=c,l=new D(
{volume:a,historyOf:q.bind(null,r),suggesterFor:d.suggesterFor});return ae(s,i,{judge:l,lexicon:await n(),versions:o},
t)},ENCODINGS:$e,FINDINGS:H,MOST_CHARACTERS:re,MOST_ITEMS:G,ROLES:Ee}}}var P=Reflect.get(globalThis,"nicepress");
P?.indexes&&Object.assign(P,cs(P));})();
