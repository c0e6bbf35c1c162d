// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:Mn,claimsAsItStands:yn,explanationOf:Sn,leaningOf:k,namingOf:xn,sellingWordOf:bn,serviceAbout:_n}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:H,STAYS:J,gravestFirst:_,isNarrowed:kn,isTouched:x}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:Q,History:In,historyOf:V}=nicepress.engineModules["engine/history/history.js"];var{attempt:$n,inSlices:b,once:E,pause:I}=nicepress.engineModules["engine/waiting.js"];var{parse:q,wordingsIn:Cn}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:Ln,listsOf:Z,withRole:X}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:An,classesIn:ee,meaningOf:Wn}=nicepress.engineModules["engine/tables/titles.js"];var{distance:Fn,fold:N,isUnspaced:$,spellings:ne,verbatim:Gn,withoutEnd:te,wordsOf:v}=nicepress.engineModules["\
engine/words/text.js"];var{dayOf:se,dayOfCount:Kn,daysOf:F,looksLikeDate:oe}=nicepress.engineModules["engine/audit/dates.js"];var We=5e5,ie={cell:200,row:500},De=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,Fe=[255,32767],C=class{count=0;#n;#e;#t;#o;marks=[];#s=new Map;#i=[];#r=new Date(
Date.now()+864e5).toISOString().slice(0,10);#a=new Map;#c;constructor(n,t){let{rows:e,start:o,roles:i}=n;this.#o=
Z(n,t.lexicon.language),this.#n=i,this.#e=e[o-1]?.cells??[],this.#t=t}read(n){if(String(n.cells)===String(this.#e))
return;let{line:t}=n,e=n.cells.map((p,h)=>De.test(p)?this.#i[h]??"":p),o=this.#n,i=e.every((p,h)=>o[h]!=="unus\
ed"||!p.trim()||p===this.#i[h]);this.#i=e;let{language:s}=this.#t.lexicon,r=this.#f({cells:e,line:t}),a={line:t,
origin:this.#d(r,e[o.indexOf("date")]??"",i)},l=e.map((p,h)=>o[h]==="class"?ee(p,s):[]),f=[...new Set(l.flat())],
u=[...e],d=this.#o.flatMap(({at:p,classesBy:h})=>{let M=e[p]??"";for(let y=p+1;p&&/^\S/.test(M)&&o[y]==="unuse\
d"&&new RegExp("^ \\p{L}","u").test(e[y]??"");y++)[M,u[y]]=[`${M},${e[y]}`,""];let{entries:T,asides:Y}=this.#l(
M,h(l),a);return u[p]=Y,T}),g=[...new Set([...f,...d.flatMap(p=>p.classes)])],m=u.flatMap((p,h)=>{if(!new RegExp(
"\\p{L}{2}","u").test(p))return[];let{entries:M,asides:T}=this.#l(p,g,a);return(T?[...M,{...a,wording:T,classes:g}]:
M).map(y=>({...y,column:h+1}))}),O=e.slice(o.length).some(p=>p.trim());if(O)for(let p of d)p.why="cells";if(!d.
length||O){let p=e.filter(h=>h.trim()).join(" | ").slice(0,ie.row);d.push({...a,wording:p,classes:[],why:O?"ce\
lls":"empty"})}else for(let p of f)r.listed.push({...a,wording:"",classes:[p]});this.count+=d.length;for(let p of[
...d,...m])r.items.push(p)}#l(n,t,e){if(n.length>We)return{entries:[{...e,wording:`${n.slice(0,ie.cell)}\u2026`,
classes:[],why:"long"}],asides:""};let o=Fe.includes(n.length)&&!n.endsWith("."),i=n.replaceAll("	"," "),s=o?`${te(
i,/[\s;,]/)}\u2026`:i.replace(/\.{3}\s*$/,"\u2026"),{items:r,asides:a}=q(s,this.#t.lexicon);return{entries:r.map(
f=>({line:e.line,origin:e.origin,wording:f.wording||f.claimedNumber||"",classes:f.claimedClass===null?t:[f.claimedClass],
isStruck:f.isStruck,why:f.mayNameClass?"marker":f.wording?void 0:"unnamed"})),asides:a.join("; ")}}#f({cells:n,
line:t}){let[e,o,i]=["mark","name","date"].map(d=>n[this.#n.indexOf(d)]??""),s=d=>N(d.trim()),[r,a]=[e.trim(),
`${e.trim()}
${s(o)}`],l=r?this.#s.get(a)??this.#s.get(r):this.#c,f=l?.reference.trim()&&(!i.trim()||i.trim()===(this.#a.get(
l)?.trim()||i.trim()))&&(!s(o)||s(o)===s(l.name)||r&&!s(l.name)),u=l&&f?l:{reference:e,name:o,line:t,items:[],
listed:[]};return u!==l&&this.marks.push(u),s(u.name)||(u.name=o),r&&this.#s.set(r,u).set(`${r}
${s(u.name)}`,u),this.#c=u}#d(n,t,e){let{versions:o,chosen:i}=this.#t;(t.trim()||!e)&&this.#a.set(n,t);let s=this.#a.
get(n)??"",r=se(s,parseInt(this.#r));return r&&r<=this.#r?o.inForceOn(r):{version:new RegExp("\\p{Nd}","u").test(
s)?o.all[0]:i,doubt:"no_date"}}};var[re,U]=[2e7,3e5],G=.4;async function ae(c,n,{judge:t,lexicon:e,versions:o},i){let s=new C(c,{versions:o,chosen:n,
lexicon:e}),r=()=>s.count>U;if(!await b(c.rows.slice(c.start),p=>r()||s.read(p),p=>!r()&&i(p*G)))return r()?"t\
oo long":"stopped";let{marks:l}=s,f=l.flatMap(({items:p})=>p),u=({origin:p})=>p.doubt==="too_old"?Q:p.version.
year;if(await t.prepare(f,u),!await b(f,p=>Object.assign(p,Ge(p,u(p),t)),p=>i(G+p*(1-G))))return"stopped";let m=l;
return await b(m,p=>{let h=p.items.filter(M=>!M.column||x(M));Ue(h,e.language),p.items=[...h,...Ke(h,p.listed)]},
()=>i(1))?m:"stopped"}function Ge({wording:c,classes:n,isStruck:t,why:e,column:o},i,s){let r=n.length===1?n[0]:
void 0;if(t)return{finding:"clear",ground:"struck",classNumber:r};let a=c?n.filter(s.isClass):[],l=o?s.lostIn:
s.findingOf,[f]=_(a.map(d=>({classNumber:d,...l(c,d,i)})));if(f&&x(f))return r||!f.newClass?f:{...f,finding:"p\
ossibly-transferred"};let u=r&&s.isClass(r)||e&&e!=="marker"?e:"class";return u||!f?{finding:"unread",why:u??"\
unnamed",classNumber:r}:f}function Ue(c,n){let t=new Map;for(let e of c){let o=t.get(e.classNumber);if(e.newClass)
t.set(e.classNumber,_([e,o??e])[0]);else if(o&&e.finding==="clear"&&k(e.wording,void 0,n).role==="dependent"){
let{newClass:i,former:s,term:r}=o,a=o.finding==="review"?"review":"possibly-transferred";Object.assign(e,{finding:a,
newClass:i,former:s,term:r,follows:!0,ground:void 0})}}}function Ke(c,n){let t=n.length?c.filter(({column:o})=>!o):
[],e=new Set(t.flatMap(({classNumber:o,classes:i})=>o??i));return n.filter(({classes:[o]})=>!e.has(o)&&e.add(o)).
map(o=>({...o,classNumber:o.classes[0],finding:"unread",why:"missing"}))}var ce=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,ze=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
Be=new RegExp(`${ze}|${ce}(?:['\u2019-]${ce})*|.`,"gsu"),[Pe,Ye]=[12,18],[He,Je]=["\u2E80",3],Qe=1e6;function Ve(c){
return(c.match(Be)??[]).flatMap(n=>{let t=$(n)?ne(n):[];return t.join("")===n?t:n})}var qe=c=>[...c].reduce((n,t)=>n+
(t>=He?Je:1),0);function*Ze(c,n){let[t,e,o]=[0,c.length,n.length];for(;t<Math.min(e,o)&&c[t]===n[t];t++)yield[
t,t];for(;t<Math.min(e,o)&&c[e-1]===n[o-1];)[e,o]=[e-1,o-1];if((e-t)*(o-t)<=Qe)for(let[i,s]of Xe(c.slice(t,e),
n.slice(t,o)))yield[t+i,t+s];for(;e<c.length;)yield[e++,o++]}function*Xe(c,n){let t=n.length+1,e=(c.length+1)*
t,[o,i,s]=[Pe*e,Ye*e,e-1],r=Array.from({length:c.length+1},()=>Array(t).fill(s+o));r[c.length][n.length]=s;let[
a,l]=[Array(t).fill(1/0),Array(t).fill(s)],f=u=>(u%e+e)%e;for(let u=c.length-1;u>=0;u--)for(let d=n.length-1,g=1/0;d>=
0;d--){let m=r[u+1][d+1],O=c[u]===n[d]?m-f(m)-2*qe(c[u])*e+u*t+d:1/0;r[u][d]=Math.min(O,a[d]+o,g+o,l[d]+i),g=Math.
min(g,O),a[d]=Math.min(a[d],O),l[d]=Math.min(l[d],g)}for(let u=f(r[0][0]);u!==s;){let[d,g]=[Math.floor(u/t),u%
t];yield[d,g],u=f(r[d+1][g+1])}}function le(c,n){let[t,e]=[c,n].map(Ve),o=[],[i,s]=[0,0];for(let[r,a]of[...Ze(
t,e),[t.length,e.length]])i<r&&o.push(["del",t.slice(i,r).join("")]),s<a&&o.push(["ins",e.slice(s,a).join("")]),
o.at(-1)?.[0]!==""&&o.push(["",""]),o[o.length-1][1]+=e[a]??"",[i,s]=[r+1,a+1];return o.filter(([,r])=>r)}var fe=["remarks","heading","note","term","group","information"],en=(c,n)=>parseInt(c==="term"?n.slice(0,2):n)||
0,j=(c=[],n=[])=>c.filter(t=>!n.includes(t)),nn=(c,n)=>({...n,was:c.was,marked:void 0,source:c.source&&n.source&&
c.source!==n.source?"mixed":n.source??c.source,left:[...j(c.left,n.joined),...j(n.left,c.joined)],joined:[...j(
c.joined,n.left),...j(n.joined,c.left)],successors:[...c.successors??[],...n.successors??[]]});function de(c,n,t){
let e=c.filter(({topic:i,of:s})=>i===s),o=new Map(e.map(i=>[`${i.of} ${i[n]?.[0]}`,i[t]?.[0]]));return(i,s)=>o.
has(`${i} ${s}`)?o.get(`${i} ${s}`):s}function tn({topic:c,was:n,is:t,left:e=[],joined:o=[]}){if(!n||!t)return n?
"deleted":t&&"added";if((c==="term"||c==="group")&&n[0]!==t[0]||e.length||o.length)return"transferred";let[s,r]=[
n,t].map(([,a])=>JSON.stringify(c==="term"||c==="note"?a.toSorted():a));return s===r?void 0:"reworded"}function ue(c){
let n=({topic:i,of:s},r="")=>`${i} ${s} ${r}`,t=new Map,e=[];for(let i of c){let[s,r]=[de(i,"was","is"),de(i,"\
is","was")],a=new Map,l=(f,u)=>u===void 0?e.push(f):a.set(n(f,u),f);for(let f of[...e,...t.values()])f.successors&&=
f.successors.map(([u,d,g])=>[u,s("term",d)??"",g]);for(let f of i){let u=n(f,f.was?.[0]??r(f.of,f.is?.[0]??"")),
d=t.get(u);t.delete(u);let g=f.is?.[0]??s(f.of,f.was?.[0]??"");l(d?nn(d,f):{...f},g)}for(let[f,u]of t){let d=s(
u.of,f.split(" ")[2]);l(u.is&&d?{...u,is:[d,u.is[1]]}:u,d)}t=a}let{compare:o}=new Intl.Collator("en",{numeric:!0});
return[...e,...t.values()].flatMap(i=>{let[s,r]=[tn(i),(i.is??i.was)?.[0]??""],[a,l]=[r,i.was?.[0]??r].map(f=>en(
i.of,f));return s?{...i,kind:s,last:r,classNumber:a,oldClass:l}:[]}).sort((i,s)=>i.classNumber-s.classNumber||
fe.indexOf(i.topic)-fe.indexOf(s.topic)||o(i.last,s.last))}function pe(c,{texts:n,steps:t}){let e=({topic:s,of:r,
was:a,is:l})=>[(l??a)?.[0],""].some(f=>n.includes(`${s} ${r} ${f}`)),o=n.includes("group group ")?{left:[],joined:[]}:
{};return[...c.map(s=>s.flatMap(r=>e(r)?[]:{...r,...o})),t]}var ge=({topic:c,of:n,last:t,is:e})=>`${e?"":"form\
er-"}${c===n?"":`${c}-`}${n==="term"?"":`${n}-`}${t}`,me="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function he(c,{language:n,
from:t,to:e}){let{kind:o,topic:i,of:s,was:r,is:a,left:l=[],joined:f=[]}=c,u=d=>d?.[1].map(([,g])=>g).join(i===
"term"?" / ":`
`)??"";return[o,i,c.classNumber||"",s==="term"||s==="group"?c.last:"",...o==="transferred"?[c.oldClass,r?.[0]??
""]:["",""],u(r),u(a),l.join(", "),f.join(", "),c.language??n,t,e,c.source??"computed"]}var we=.35,sn=3,[on,rn]=[3,5],an="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),cn=["label","includes","excludes","illustrations","stray_text"];
function Oe(c){let n=v(c),t=n.filter(e=>e.length>($(e)?1:on));return new Set(t.length?t.map(e=>e.slice(0,rn)):
n)}function ln(c,n){let t=[...c].filter(o=>n.has(o)).length,e=t>=Math.max(sn,Math.min(c.size,n.size)/2);return Math.
max(t&&t/Math.sqrt(c.size*n.size),e?we:0)}function fn(c,n,t){let[e,o]=[c.map(Oe),n.map(Oe)],i=c.flatMap((a,l)=>n.
map((f,u)=>[a===f?2:ln(e[l],o[u]),l,u])).filter(([a])=>a>=we).sort(([a,l,f],[u,d,g])=>u-a||Math.abs(l-f)-Math.
abs(d-g)),s=new Map,r=!cn.includes(t);for(let[,a,l]of i)[...s].some(([f,u])=>a===u||l===f||r&&(a-u)*(l-f)<0)||
s.set(l,a);return c.length===n.length&&s.size===c.length-1&&(t==="label"||!s.size)&&s.set(n.findIndex((a,l)=>!s.
has(l)),c.findIndex((a,l)=>![...s.values()].includes(l))),s}function Me(c,n){return an.flatMap(t=>{let[e,o]=[c,
n].map(a=>a.filter(l=>l[0]===t).map(([,l])=>l)),i=fn(e,o,t),s=new Set(i.values()),r=a=>{let l=e.findIndex((f,u)=>u>=
a&&s.has(u));return e.slice(a,l<0?void 0:l).map(f=>({role:t,before:f,after:""}))};return r(0).concat(o.flatMap(
(a,l)=>{let f=i.get(l);return f===void 0?{role:t,before:"",after:a}:[{role:t,before:e[f],after:a},...r(f+1)]}))})}var{fileUnder:ye,remembered:w,withLast:at}=nicepress.engineModules["engine/maps.js"];var L=class{#n;#e=new Map;constructor(n,t){this.#n=n,this.all=t}changesSince(n){let t=(s,r)=>this.#n.loadData(
`${s}/${this.#n.language}/data/${r}.js`),e=this.all.filter(({year:s})=>s>n),o=this.all.some(({year:s,isBridged:r})=>s===
n&&r),i=async()=>{let[s,r]=await Promise.all([Promise.all(e.map(({year:a})=>t(a,"step"))),o&&t(e[e.length-1].year,
`bridge-${n}`)]);return ue(r?pe(s,r):s)};return w(this.#e,n,()=>E(i)).get()}inForceOn(n){let t=this.all.findLastIndex(
({inForce:s})=>s<=n);if(t<0)return{version:this.all[0],doubt:"too_old"};let[e,o]=this.all.slice(t),i=o&&o.year>
e.year+1&&parseInt(n)>e.year;return{version:e,doubt:i?"between":void 0}}};var{countKnownWords:Se,lexiconOf:R,tellingWords:xe}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:gt,affirmed:S,pairsOf:K}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:ht,isAmong:be,isCompoundOf:_e,phraseOf:Ot}=nicepress.engineModules["engine/words/phrase.js"];var Te={moved:.72,deleted:.78},ke={end:4,start:6},dn=.02,A=class{#n;#e;#t=new Map;#o=new Map;#s=new Map;#i=new Map;constructor(n,t){
this.#n=n,this.#e=t}async prepare(n){for(let t of n){let e=t.gone.map(({label:o,language:i})=>({text:o,language:i}));
this.#e&&e.length&&this.#t.set(t,await this.#e.spaceOf(e))}return this}lostNear(n,t,e){if(!e.lost.length)return;
let o=e.phraseOf(n),s=w(this.#o,e,()=>un(e))([...S(o),...o.bracketed]),r=w(this.#i,e,()=>new Map),a=l=>this.#r(
l,e)??this.#a(l,e)??gn(l,e,this.#n);s??=a(n);for(let l of t.length>1?t:[])s??=w(r,l,()=>pn(l,e)?void 0:a(l));return s}#r(n,t){
let e=s=>K(t.telling(S(s))).map(String),o=w(this.#s,t,()=>{let s=t.gone.filter(({fate:a})=>a.newClass),r=new Map(
s.flatMap(a=>e(a.phrase).map(l=>[l,a])));for(let a of t.staying.flatMap(e))r.delete(a);return r});return K(t.telling(
t.phraseOf(n).opening)).map(s=>o.get(String(s))).find(Boolean)}#a(n,t){let e=this.#t.get(t)?.similarities(n,this.#n.
code);if(!e)return;let o=e.reduce((r,a)=>Math.max(r,a)),i=t.gone[e.indexOf(o)];if(o<(i.fate.newClass?Te.moved:
Te.deleted)||t.staying.some(Ee(n,t,this.#n)))return;let s=this.#e?.neighboursIn(n,t.classNumber).find(({voter:r})=>r.
entry);return o>(s?.likeness??0)-(i.fate.newClass?dn:0)?i:void 0}};function un(c){let n=new Set(c.staying.flatMap(
S)),t=c.gone.filter(({fate:r})=>r.newClass),e=t.flatMap(r=>r.phrase.opening.flatMap(a=>a.length>2&&!n.has(a)?{
stem:a,lost:r}:[])),o=(r,a)=>r===a||Math.min(r.length,a.length)>=ke.start&&(r.startsWith(a)||a.startsWith(r)||
be(r,[a])),i=new Map,s=r=>w(i,r,()=>({orphaned:e.find(({stem:a})=>!n.has(r)&&(o(r,a)||a.length>=ke.end&&r.endsWith(
a)))?.lost,begun:t.filter(({phrase:{core:a,denied:l}})=>a.length>1&&!l.length&&o(r,a[0]))}));return r=>{for(let[
a,l]of r.entries()){let{orphaned:f,begun:u}=s(l),d=({phrase:m})=>m.core.every((O,p)=>o(r[a+p]??"",O)),g=f??u.find(
d);if(g)return g}}}function pn(c,{staying:n,lost:t,phraseOf:e}){let{core:o,head:i}=e(c);if(o.length>1||t.some(
({phrase:r})=>r.head===i))return!1;let s=n.filter(({opening:r})=>r.includes(i));return s.length>0&&s.every(r=>r.
head!==i)}function gn(c,n,t){let e=({fate:s})=>s.finding==="reworded"||s.newClass&&t.joints.length;if(!n.lost.
some(e))return;let o=Ee(c,n,t),i=n.lost.find(s=>e(s)&&o(s.phrase));return i&&!n.staying.some(o)?i:void 0}function Ee(c,n,t){
let e=n.phraseOf(c),o=(s,r)=>s===r||_e(s,r,t),i=s=>S(e).some(r=>r===s||t.joints.length>0&&r.includes(s));return s=>o(
e.head,s.head)&&S(s).every(r=>e.core.some(a=>o(a,r)))&&!s.denied.some(r=>i(r)&&!S(s).includes(r))}var{LONGEST_WORD:Ie,Language:bt,languagesOf:_t,perLanguage:Tt}=nicepress.engineModules["engine/words/language.\
js"];var mn=.6,hn=.4,z=8;function Ne(c,{list:n,isStopWord:t}){let e=N(c),o=e.match(new RegExp("\\s(\\p{L}{2,})$","u"))?.[1]??
"";return/^#|…$|\[?\.\.\.\]?$/.test(e)||t(o)&&!new RegExp("\\p{Lu}$","u").test(c)||n("registers.and_so_on").
findIn(e)!==null||n("registers.elsewhere").findIn(e)?.index===0||v(e).every(i=>/^(?:\d+|[a-z])$/.test(i)||n("r\
egisters.of_the_record").has(i))}var W=class{#n;#e;#t;#o=new Map;#s=new Map;constructor(n,t,e){this.#n=n,this.#e=
t,this.#t=e}doubtOf(n,t,e){let o=i=>{let s=xe(i);return s.filter(this.#i).length<mn*s.length};if(t.some(o))return"\
words";if(!(this.#r(n,e)||this.#e.isOfficial(n)))return o(n)?"words":"no_goods"}#i=n=>w(this.#s,n,()=>{let{isWord:t}=this.#e,
e=this.#t?.tables.get(this.#n.index.language),o=i=>t(i)||!!e?.vector(i);if(o(n)||n.length<z||n.length>Ie)return o(
n);for(let i=z/2;i<=n.length-z/2;i++)if(t(n.slice(i))&&o(n.slice(0,i)))return!0;return this.#n.index.labels.nearWords(
n).some(({edits:i})=>i<=1)});#r(n,t){let{index:e,phraseOf:o,phrasesOf:i}=this.#n,s=w(this.#o,t,()=>{let d=e.classes[t].
heading.split(";").map(o),g=new Map;for(let{opening:m}of[...i(t),...d])for(let O of m)ye(g,O,m);return g}),{head:r,
core:a,opening:l}=o(n);if(!this.#t)return a.some(d=>s.has(d));let f=d=>d.every(g=>l.includes(g));return s.has(
r)||l.some(d=>s.get(d)?.some(f))||this.#t.hasTextLike(n,t,hn)}};var D=class{#n;#e=[];#t=new Map;#o=new Map;constructor(n){this.#n=n}async prepare(n,t){let{volume:e,historyOf:o,
suggesterFor:i}=this.#n,s=await o(),r=await Promise.all(Object.keys(e.languages).flatMap(d=>d===s.index.language?
[]:o(d))),a=new Set,l=new Set;await b(n,d=>{let g=t(d);d.column||l.add(d.wording);for(let m of d.classes)a.add(
s.lossesOf(m,g))},()=>!0);for(let{label:d}of[...a].flatMap(({lost:g})=>g))l.add(d);let u=e.suggests?await i([...l]):
void 0;for(let d of[s,...r]){await I();let g=d===s&&u?.tables.size?u:void 0,m=R(d.index,e),O=new W(d,m,g),p=await new A(
d.language,g).prepare(a);this.#e.push({history:d,lexicon:m,understanding:O,nearness:p})}}isClass=n=>n in this.#e[0].
history.index.classes;lostIn=(n,t,e)=>w(this.#o,`${t} ${e} ${n}`,()=>this.#e.map(({history:o})=>o.ofWording(n,
t,e)).find(x)??J);findingOf=(n,t,e)=>w(this.#t,`${t} ${e} ${n}`,()=>{let o=this.#s(n).map(i=>On(i,n,t,e));return _(
o).find(x)??o[0]});#s(n){if(this.#e.length===1)return this.#e;let t=this.#e.filter(({lexicon:i,history:s})=>i.
isOfficial(n)||s.hadLabel(n));if(t.length)return t;let e=this.#e.map(({lexicon:i})=>Se(n,i)),o=Math.max(...e);
return this.#e.filter((i,s)=>e[s]===o)}};function On({history:c,understanding:n,nearness:t},e,o,i){let{language:s,
index:r}=c,a=c.lossesOf(o,i),l=a.of(e);if(l.finding!=="clear")return l;let f={finding:"clear",ground:a.lost.length?
"stayed":"class"};if(a.isStaying(e))return f;if(Ne(e,s))return{finding:"unread",why:"unnamed"};let{claim:u,parts:d}=c.
claimOf(e),g=t.lostNear(u,d,a);if(g)return{...g.fate,finding:"review",isOwnWords:!0};if(k(e,r.classes[o].kind,
s).role)return a.lost.length?{finding:"clear",ground:"nothing"}:f;let m=n.doubtOf(u||e,a.lost.length?d:[],o);return m?
{finding:"unread",why:m}:f}var{ROLES:$e,mostly:ve,portfolioOf:Ce,sampleOf:je,tableIn:Gt}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:Le,encodingOf:Re}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:zt,rowsOf:Ae}=nicepress.engineModules["engine/tables/rows.js"];function B(c){let{rows:n,start:t,roles:e}=c,o=new Date().getFullYear(),i=[];t>1&&i.push({key:"audit_rows_above",
values:{number:n[t-1].line}});for(let[s,r]of e.entries()){let a=je(c,s);if(r==="date"){let l=a.find(f=>F(f,o).
length>1);l&&i.push({key:"audit_two_ways",values:{cell:l,date:F(l,o)[0]}})}else if(ve(a,oe)){let l=n[t-1]?.cells[s]?.
trim()||a[0];i.push({key:"audit_dates_unused",values:{number:s+1,title:l}})}}return i}function wn(c){let n=E(async()=>{let e=await c.indexes.terms();return await I(),{index:e,lexicon:R(e,c.volume)}}),
t=async()=>(await n.get()).lexicon;return{comparison:{versions:e=>new L(c,e),marked:le,paired:Me,anchorOf:ge,cellsOf:he,
COLUMNS:me},audit:{encodingOf:async e=>Re(e,await t()),rowsOf:Ae,async portfolioOf(e,o){let i=Ce(e,await t(),o);
return{...i,warnings:B(i)}},warningsOf:B,withRole:X,async run(e,o,i,s){let{volume:r,indexes:a,meaning:l}=c,f=new D(
{volume:r,historyOf:V.bind(null,a),suggesterFor:l.suggesterFor});return ae(e,i,{judge:f,lexicon:await t(),versions:o},
s)},ENCODINGS:Le,FINDINGS:H,MOST_CHARACTERS:re,MOST_ITEMS:U,ROLES:$e}}}var P=Reflect.get(globalThis,"nicepress");
P?.indexes&&Object.assign(P,wn(P));})();
