// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:Mn,claimsAsItStands:yn,explanationOf:Sn,leaningOf:T,namingOf:xn,sellingWordOf:bn,serviceAbout:_n}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:Y,STAYS:H,gravestFirst:_,isNarrowed:Tn,isTouched:x}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:J,History:In,historyOf:Q}=nicepress.engineModules["engine/history/history.js"];var{attempt:$n,inSlices:b,once:k,pause:I}=nicepress.engineModules["engine/waiting.js"];var{parse:V,wordingsIn:Cn}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:Ln,listsOf:q,withRole:Z}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:An,classesIn:X,meaningOf:Wn}=nicepress.engineModules["engine/tables/titles.js"];var{distance:Fn,fold:N,isUnspaced:$,spellings:ee,verbatim:Gn,withoutEnd:ne,wordsOf:v}=nicepress.engineModules["\
engine/words/text.js"];var{dayOf:te,dayOfCount:Kn,daysOf:F,looksLikeDate:se}=nicepress.engineModules["engine/audit/dates.js"];var We=5e5,oe={cell:200,row:500},De=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,Fe=[255,32767],C=class{count=0;#n;#e;#t;#o;marks=[];#s=new Map;#i=[];#r=new Date(
Date.now()+864e5).toISOString().slice(0,10);#a=new Map;#c;constructor(n,t){let{rows:e,start:o,roles:r}=n;this.#o=
q(n,t.lexicon.language),this.#n=r,this.#e=e[o-1]?.cells??[],this.#t=t}read(n){if(String(n.cells)===String(this.#e))
return;let{line:t}=n,e=n.cells.map((p,h)=>De.test(p)?this.#i[h]??"":p),o=this.#n,r=e.every((p,h)=>o[h]!=="unus\
ed"||!p.trim()||p===this.#i[h]);this.#i=e;let{language:s}=this.#t.lexicon,i=this.#f({cells:e,line:t}),a={line:t,
origin:this.#d(i,e[o.indexOf("date")]??"",r)},l=e.map((p,h)=>o[h]==="class"?X(p,s):[]),f=[...new Set(l.flat())],
u=[...e],d=this.#o.flatMap(({at:p,classesBy:h})=>{let M=e[p]??"";for(let y=p+1;p&&/^\S/.test(M)&&o[y]==="unuse\
d"&&new RegExp("^ \\p{L}","u").test(e[y]??"");y++)[M,u[y]]=[`${M},${e[y]}`,""];let{entries:E,asides:P}=this.#l(
M,h(l),a);return u[p]=P,E}),g=[...new Set([...f,...d.flatMap(p=>p.classes)])],m=u.flatMap((p,h)=>{if(!new RegExp(
"\\p{L}{2}","u").test(p))return[];let{entries:M,asides:E}=this.#l(p,g,a);return(E?[...M,{...a,wording:E,classes:g}]:
M).map(y=>({...y,column:h+1}))}),O=e.slice(o.length).some(p=>p.trim());if(O)for(let p of d)p.why="cells";if(!d.
length||O){let p=e.filter(h=>h.trim()).join(" | ").slice(0,oe.row);d.push({...a,wording:p,classes:[],why:O?"ce\
lls":"empty"})}else for(let p of f)i.listed.push({...a,wording:"",classes:[p]});this.count+=d.length;for(let p of[
...d,...m])i.items.push(p)}#l(n,t,e){if(n.length>We)return{entries:[{...e,wording:`${n.slice(0,oe.cell)}\u2026`,
classes:[],why:"long"}],asides:""};let o=Fe.includes(n.length)&&!n.endsWith("."),r=n.replaceAll("	"," "),s=o?`${ne(
r,/[\s;,]/)}\u2026`:r.replace(/\.{3}\s*$/,"\u2026"),{items:i,asides:a}=V(s,this.#t.lexicon);return{entries:i.map(
f=>({line:e.line,origin:e.origin,wording:f.wording||f.claimedNumber||"",classes:f.claimedClass===null?t:[f.claimedClass],
isStruck:f.isStruck,why:f.mayNameClass?"marker":f.wording?void 0:"unnamed"})),asides:a.join("; ")}}#f({cells:n,
line:t}){let[e,o,r]=["mark","name","date"].map(d=>n[this.#n.indexOf(d)]??""),s=d=>N(d.trim()),[i,a]=[e.trim(),
`${e.trim()}
${s(o)}`],l=i?this.#s.get(a)??this.#s.get(i):this.#c,f=l?.reference.trim()&&(!r.trim()||r.trim()===(this.#a.get(
l)?.trim()||r.trim()))&&(!s(o)||s(o)===s(l.name)||i&&!s(l.name)),u=l&&f?l:{reference:e,name:o,line:t,items:[],
listed:[]};return u!==l&&this.marks.push(u),s(u.name)||(u.name=o),i&&this.#s.set(i,u).set(`${i}
${s(u.name)}`,u),this.#c=u}#d(n,t,e){let{versions:o,chosen:r}=this.#t;(t.trim()||!e)&&this.#a.set(n,t);let s=this.#a.
get(n)??"",i=te(s,parseInt(this.#r));return i&&i<=this.#r?o.inForceOn(i):{version:new RegExp("\\p{Nd}","u").test(
s)?o.all[0]:r,doubt:"no_date"}}};var[ie,U]=[2e7,3e5],G=.4;async function re(c,n,{judge:t,lexicon:e,versions:o},r){let s=new C(c,{versions:o,chosen:n,
lexicon:e}),i=()=>s.count>U;if(!await b(c.rows.slice(c.start),p=>i()||s.read(p),p=>!i()&&r(p*G)))return i()?"t\
oo long":"stopped";let{marks:l}=s,f=l.flatMap(({items:p})=>p),u=({origin:p})=>p.doubt==="too_old"?J:p.version.
year;if(await t.prepare(f,u),!await b(f,p=>Object.assign(p,Ge(p,u(p),t)),p=>r(G+p*(1-G))))return"stopped";let m=l;
return await b(m,p=>{let h=p.items.filter(M=>!M.column||x(M));Ue(h,e.language),p.items=[...h,...Ke(h,p.listed)]},
()=>r(1))?m:"stopped"}function Ge({wording:c,classes:n,isStruck:t,why:e,column:o},r,s){let i=n.length===1?n[0]:
void 0;if(t)return{finding:"clear",ground:"struck",classNumber:i};let a=c?n.filter(s.isClass):[],l=o?s.lostIn:
s.findingOf,[f]=_(a.map(d=>({classNumber:d,...l(c,d,r)})));if(f&&x(f))return i||!f.newClass?f:{...f,finding:"p\
ossibly-transferred"};let u=i&&s.isClass(i)||e&&e!=="marker"?e:"class";return u||!f?{finding:"unread",why:u??"\
unnamed",classNumber:i}:f}function Ue(c,n){let t=new Map;for(let e of c){let o=t.get(e.classNumber);if(e.newClass)
t.set(e.classNumber,_([e,o??e])[0]);else if(o&&e.finding==="clear"&&T(e.wording,void 0,n).role==="dependent"){
let{newClass:r,former:s,term:i}=o,a=o.finding==="review"?"review":"possibly-transferred";Object.assign(e,{finding:a,
newClass:r,former:s,term:i,follows:!0,ground:void 0})}}}function Ke(c,n){let t=n.length?c.filter(({column:o})=>!o):
[],e=new Set(t.flatMap(({classNumber:o,classes:r})=>o??r));return n.filter(({classes:[o]})=>!e.has(o)&&e.add(o)).
map(o=>({...o,classNumber:o.classes[0],finding:"unread",why:"missing"}))}var ae=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,ze=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
Be=new RegExp(`${ze}|${ae}(?:['\u2019-]${ae})*|.`,"gsu"),[Pe,Ye]=[12,18],[He,Je]=["\u2E80",3],Qe=1e6;function Ve(c){
return(c.match(Be)??[]).flatMap(n=>{let t=$(n)?ee(n):[];return t.join("")===n?t:n})}var qe=c=>[...c].reduce((n,t)=>n+
(t>=He?Je:1),0);function*Ze(c,n){let[t,e,o]=[0,c.length,n.length];for(;t<Math.min(e,o)&&c[t]===n[t];t++)yield[
t,t];for(;t<Math.min(e,o)&&c[e-1]===n[o-1];)[e,o]=[e-1,o-1];if((e-t)*(o-t)<=Qe)for(let[r,s]of Xe(c.slice(t,e),
n.slice(t,o)))yield[t+r,t+s];for(;e<c.length;)yield[e++,o++]}function*Xe(c,n){let t=n.length+1,e=(c.length+1)*
t,[o,r,s]=[Pe*e,Ye*e,e-1],i=Array.from({length:c.length+1},()=>Array(t).fill(s+o));i[c.length][n.length]=s;let[
a,l]=[Array(t).fill(1/0),Array(t).fill(s)],f=u=>(u%e+e)%e;for(let u=c.length-1;u>=0;u--)for(let d=n.length-1,g=1/0;d>=
0;d--){let m=i[u+1][d+1],O=c[u]===n[d]?m-f(m)-2*qe(c[u])*e+u*t+d:1/0;i[u][d]=Math.min(O,a[d]+o,g+o,l[d]+r),g=Math.
min(g,O),a[d]=Math.min(a[d],O),l[d]=Math.min(l[d],g)}for(let u=f(i[0][0]);u!==s;){let[d,g]=[Math.floor(u/t),u%
t];yield[d,g],u=f(i[d+1][g+1])}}function ce(c,n){let[t,e]=[c,n].map(Ve),o=[],[r,s]=[0,0];for(let[i,a]of[...Ze(
t,e),[t.length,e.length]])r<i&&o.push(["del",t.slice(r,i).join("")]),s<a&&o.push(["ins",e.slice(s,a).join("")]),
o.at(-1)?.[0]!==""&&o.push(["",""]),o[o.length-1][1]+=e[a]??"",[r,s]=[i+1,a+1];return o.filter(([,i])=>i)}var le=["remarks","heading","note","term","group","information"],en=(c,n)=>parseInt(c==="term"?n.slice(0,2):n)||
0,j=(c=[],n=[])=>c.filter(t=>!n.includes(t)),nn=(c,n)=>({...n,was:c.was,marked:void 0,source:c.source&&n.source&&
c.source!==n.source?"mixed":n.source??c.source,left:[...j(c.left,n.joined),...j(n.left,c.joined)],joined:[...j(
c.joined,n.left),...j(n.joined,c.left)],successors:[...c.successors??[],...n.successors??[]]});function fe(c,n,t){
let e=c.filter(({topic:r,of:s})=>r===s),o=new Map(e.map(r=>[`${r.of} ${r[n]?.[0]}`,r[t]?.[0]]));return(r,s)=>o.
has(`${r} ${s}`)?o.get(`${r} ${s}`):s}function tn({topic:c,was:n,is:t,left:e=[],joined:o=[]}){if(!n||!t)return n?
"deleted":t&&"added";if((c==="term"||c==="group")&&n[0]!==t[0]||e.length||o.length)return"transferred";let[s,i]=[
n,t].map(([,a])=>JSON.stringify(c==="term"||c==="note"?a.toSorted():a));return s===i?void 0:"reworded"}function de(c){
let n=({topic:r,of:s},i="")=>`${r} ${s} ${i}`,t=new Map,e=[];for(let r of c){let[s,i]=[fe(r,"was","is"),fe(r,"\
is","was")],a=new Map,l=(f,u)=>u===void 0?e.push(f):a.set(n(f,u),f);for(let f of[...e,...t.values()])f.successors&&=
f.successors.map(([u,d,g])=>[u,s("term",d)??"",g]);for(let f of r){let u=n(f,f.was?.[0]??i(f.of,f.is?.[0]??"")),
d=t.get(u);t.delete(u);let g=f.is?.[0]??s(f.of,f.was?.[0]??"");l(d?nn(d,f):{...f},g)}for(let[f,u]of t){let d=s(
u.of,f.split(" ")[2]);l(u.is&&d?{...u,is:[d,u.is[1]]}:u,d)}t=a}let{compare:o}=new Intl.Collator("en",{numeric:!0});
return[...e,...t.values()].flatMap(r=>{let[s,i]=[tn(r),(r.is??r.was)?.[0]??""],[a,l]=[i,r.was?.[0]??i].map(f=>en(
r.of,f));return s?{...r,kind:s,last:i,classNumber:a,oldClass:l}:[]}).sort((r,s)=>r.classNumber-s.classNumber||
le.indexOf(r.topic)-le.indexOf(s.topic)||o(r.last,s.last))}function ue(c,{texts:n,steps:t}){let e=({topic:s,of:i,
was:a,is:l})=>[(l??a)?.[0],""].some(f=>n.includes(`${s} ${i} ${f}`)),o=n.includes("group group ")?{left:[],joined:[]}:
{};return[...c.map(s=>s.flatMap(i=>e(i)?[]:{...i,...o})),t]}var pe=({topic:c,of:n,last:t,is:e})=>`${e?"":"form\
er-"}${c===n?"":`${c}-`}${n==="term"?"":`${n}-`}${t}`,ge="change topic class number old_class old_number old_t\
ext new_text old_group new_group language old_version new_version source".split(" ");function me(c,{language:n,
from:t,to:e}){let{kind:o,topic:r,of:s,was:i,is:a,left:l=[],joined:f=[]}=c,u=d=>d?.[1].map(([,g])=>g).join(r===
"term"?" / ":`
`)??"";return[o,r,c.classNumber||"",s==="term"||s==="group"?c.last:"",...o==="transferred"?[c.oldClass,i?.[0]??
""]:["",""],u(i),u(a),l.join(", "),f.join(", "),c.language??n,t,e,c.source??"computed"]}var Oe=.35,sn=3,[on,rn]=[3,5],an="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),cn=["label","includes","excludes","illustrations","stray_text"];
function he(c){let n=v(c),t=n.filter(e=>e.length>($(e)?1:on));return new Set(t.length?t.map(e=>e.slice(0,rn)):
n)}function ln(c,n){let t=[...c].filter(o=>n.has(o)).length,e=t>=Math.max(sn,Math.min(c.size,n.size)/2);return Math.
max(t&&t/Math.sqrt(c.size*n.size),e?Oe:0)}function fn(c,n,t){let[e,o]=[c.map(he),n.map(he)],r=c.flatMap((a,l)=>n.
map((f,u)=>[a===f?2:ln(e[l],o[u]),l,u])).filter(([a])=>a>=Oe).sort(([a,l,f],[u,d,g])=>u-a||Math.abs(l-f)-Math.
abs(d-g)),s=new Map,i=!cn.includes(t);for(let[,a,l]of r)[...s].some(([f,u])=>a===u||l===f||i&&(a-u)*(l-f)<0)||
s.set(l,a);return c.length===n.length&&s.size===c.length-1&&(t==="label"||!s.size)&&s.set(n.findIndex((a,l)=>!s.
has(l)),c.findIndex((a,l)=>![...s.values()].includes(l))),s}function we(c,n){return an.flatMap(t=>{let[e,o]=[c,
n].map(a=>a.filter(l=>l[0]===t).map(([,l])=>l)),r=fn(e,o,t),s=new Set(r.values()),i=a=>{let l=e.findIndex((f,u)=>u>=
a&&s.has(u));return e.slice(a,l<0?void 0:l).map(f=>({role:t,before:f,after:""}))};return i(0).concat(o.flatMap(
(a,l)=>{let f=r.get(l);return f===void 0?{role:t,before:"",after:a}:[{role:t,before:e[f],after:a},...i(f+1)]}))})}var{fileUnder:Me,firstOfEach:at,remembered:w,withLast:ct}=nicepress.engineModules["engine/maps.js"];var L=class{#n;#e=new Map;constructor(n,t){this.#n=n,this.all=t}changesSince(n){let t=(s,i)=>this.#n.loadData(
`${s}/${this.#n.language}/data/${i}.js`),e=this.all.filter(({year:s})=>s>n),o=this.all.some(({year:s,isBridged:i})=>s===
n&&i),r=async()=>{let[s,i]=await Promise.all([Promise.all(e.map(({year:a})=>t(a,"step"))),o&&t(e[e.length-1].year,
`bridge-${n}`)]);return de(i?ue(s,i):s)};return w(this.#e,n,()=>k(r)).get()}inForceOn(n){let t=this.all.findLastIndex(
({inForce:s})=>s<=n);if(t<0)return{version:this.all[0],doubt:"too_old"};let[e,o]=this.all.slice(t),r=o&&o.year>
e.year+1&&parseInt(n)>e.year;return{version:e,doubt:r?"between":void 0}}};var{countKnownWords:ye,lexiconOf:R,tellingWords:Se}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:mt,affirmed:S,pairsOf:K}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:Ot,isAmong:xe,isCompoundOf:be,phraseOf:wt}=nicepress.engineModules["engine/words/phrase.js"];var _e={moved:.72,deleted:.78},Ee={end:4,start:6},dn=.02,A=class{#n;#e;#t=new Map;#o=new Map;#s=new Map;#i=new Map;constructor(n,t){
this.#n=n,this.#e=t}async prepare(n){for(let t of n){let e=t.gone.map(({label:o,language:r})=>({text:o,language:r}));
this.#e&&e.length&&this.#t.set(t,await this.#e.spaceOf(e))}return this}lostNear(n,t,e){if(!e.lost.length)return;
let o=e.phraseOf(n),s=w(this.#o,e,()=>un(e))([...S(o),...o.bracketed]),i=w(this.#i,e,()=>new Map),a=l=>this.#r(
l,e)??this.#a(l,e)??gn(l,e,this.#n);s??=a(n);for(let l of t.length>1?t:[])s??=w(i,l,()=>pn(l,e)?void 0:a(l));return s}#r(n,t){
let e=s=>K(t.telling(S(s))).map(String),o=w(this.#s,t,()=>{let s=t.gone.filter(({fate:a})=>a.newClass),i=new Map(
s.flatMap(a=>e(a.phrase).map(l=>[l,a])));for(let a of t.staying.flatMap(e))i.delete(a);return i});return K(t.telling(
t.phraseOf(n).opening)).map(s=>o.get(String(s))).find(Boolean)}#a(n,t){let e=this.#t.get(t)?.similarities(n,this.#n.
code);if(!e)return;let o=e.reduce((i,a)=>Math.max(i,a)),r=t.gone[e.indexOf(o)];if(o<(r.fate.newClass?_e.moved:
_e.deleted)||t.staying.some(Te(n,t,this.#n)))return;let s=this.#e?.neighboursIn(n,t.classNumber).find(({voter:i})=>i.
entry);return o>(s?.likeness??0)-(r.fate.newClass?dn:0)?r:void 0}};function un(c){let n=new Set(c.staying.flatMap(
S)),t=c.gone.filter(({fate:i})=>i.newClass),e=t.flatMap(i=>i.phrase.opening.flatMap(a=>a.length>2&&!n.has(a)?{
stem:a,lost:i}:[])),o=(i,a)=>i===a||Math.min(i.length,a.length)>=Ee.start&&(i.startsWith(a)||a.startsWith(i)||
xe(i,[a])),r=new Map,s=i=>w(r,i,()=>({orphaned:e.find(({stem:a})=>!n.has(i)&&(o(i,a)||a.length>=Ee.end&&i.endsWith(
a)))?.lost,begun:t.filter(({phrase:{core:a,denied:l}})=>a.length>1&&!l.length&&o(i,a[0]))}));return i=>{for(let[
a,l]of i.entries()){let{orphaned:f,begun:u}=s(l),d=({phrase:m})=>m.core.every((O,p)=>o(i[a+p]??"",O)),g=f??u.find(
d);if(g)return g}}}function pn(c,{staying:n,lost:t,phraseOf:e}){let{core:o,head:r}=e(c);if(o.length>1||t.some(
({phrase:i})=>i.head===r))return!1;let s=n.filter(({opening:i})=>i.includes(r));return s.length>0&&s.every(i=>i.
head!==r)}function gn(c,n,t){let e=({fate:s})=>s.finding==="reworded"||s.newClass&&t.joints.length;if(!n.lost.
some(e))return;let o=Te(c,n,t),r=n.lost.find(s=>e(s)&&o(s.phrase));return r&&!n.staying.some(o)?r:void 0}function Te(c,n,t){
let e=n.phraseOf(c),o=(s,i)=>s===i||be(s,i,t),r=s=>S(e).some(i=>i===s||t.joints.length>0&&i.includes(s));return s=>o(
e.head,s.head)&&S(s).every(i=>e.core.some(a=>o(a,i)))&&!s.denied.some(i=>r(i)&&!S(s).includes(i))}var{LONGEST_WORD:ke,Language:_t,languagesOf:Et,perLanguage:Tt}=nicepress.engineModules["engine/words/language.\
js"];var mn=.6,hn=.4,z=8;function Ie(c,{list:n,isStopWord:t}){let e=N(c),o=e.match(new RegExp("\\s(\\p{L}{2,})$","u"))?.[1]??
"";return/^#|…$|\[?\.\.\.\]?$/.test(e)||t(o)&&!new RegExp("\\p{Lu}$","u").test(c)||n("registers.and_so_on").
findIn(e)!==null||n("registers.elsewhere").findIn(e)?.index===0||v(e).every(r=>/^(?:\d+|[a-z])$/.test(r)||n("r\
egisters.of_the_record").has(r))}var W=class{#n;#e;#t;#o=new Map;#s=new Map;constructor(n,t,e){this.#n=n,this.#e=
t,this.#t=e}doubtOf(n,t,e){let o=r=>{let s=Se(r);return s.filter(this.#i).length<mn*s.length};if(t.some(o))return"\
words";if(!(this.#r(n,e)||this.#e.isOfficial(n)))return o(n)?"words":"no_goods"}#i=n=>w(this.#s,n,()=>{let{isWord:t}=this.#e,
e=this.#t?.tables.get(this.#n.index.language),o=r=>t(r)||!!e?.vector(r);if(o(n)||n.length<z||n.length>ke)return o(
n);for(let r=z/2;r<=n.length-z/2;r++)if(t(n.slice(r))&&o(n.slice(0,r)))return!0;return this.#n.index.labels.nearWords(
n).some(({edits:r})=>r<=1)});#r(n,t){let{index:e,phraseOf:o,phrasesOf:r}=this.#n,s=w(this.#o,t,()=>{let d=e.classes[t].
heading.split(";").map(o),g=new Map;for(let{opening:m}of[...r(t),...d])for(let O of m)Me(g,O,m);return g}),{head:i,
core:a,opening:l}=o(n);if(!this.#t)return a.some(d=>s.has(d));let f=d=>d.every(g=>l.includes(g));return s.has(
i)||l.some(d=>s.get(d)?.some(f))||this.#t.hasTextLike(n,t,hn)}};var D=class{#n;#e=[];#t=new Map;#o=new Map;constructor(n){this.#n=n}async prepare(n,t){let{volume:e,historyOf:o,
suggesterFor:r}=this.#n,s=await o(),i=await Promise.all(Object.keys(e.languages).flatMap(d=>d===s.index.language?
[]:o(d))),a=new Set,l=new Set;await b(n,d=>{let g=t(d);d.column||l.add(d.wording);for(let m of d.classes)a.add(
s.lossesOf(m,g))},()=>!0);for(let{label:d}of[...a].flatMap(({lost:g})=>g))l.add(d);let u=e.suggests?await r([...l]):
void 0;for(let d of[s,...i]){await I();let g=d===s&&u?.tables.size?u:void 0,m=R(d.index,e),O=new W(d,m,g),p=await new A(
d.language,g).prepare(a);this.#e.push({history:d,lexicon:m,understanding:O,nearness:p})}}isClass=n=>n in this.#e[0].
history.index.classes;lostIn=(n,t,e)=>w(this.#o,`${t} ${e} ${n}`,()=>this.#e.map(({history:o})=>o.ofWording(n,
t,e)).find(x)??H);findingOf=(n,t,e)=>w(this.#t,`${t} ${e} ${n}`,()=>{let o=this.#s(n).map(r=>On(r,n,t,e));return _(
o).find(x)??o[0]});#s(n){if(this.#e.length===1)return this.#e;let t=this.#e.filter(({lexicon:r,history:s})=>r.
isOfficial(n)||s.hadLabel(n));if(t.length)return t;let e=this.#e.map(({lexicon:r})=>ye(n,r)),o=Math.max(...e);
return this.#e.filter((r,s)=>e[s]===o)}};function On({history:c,understanding:n,nearness:t},e,o,r){let{language:s,
index:i}=c,a=c.lossesOf(o,r),l=a.of(e);if(l.finding!=="clear")return l;let f={finding:"clear",ground:a.lost.length?
"stayed":"class"};if(a.isStaying(e))return f;if(Ie(e,s))return{finding:"unread",why:"unnamed"};let{claim:u,parts:d}=c.
claimOf(e),g=t.lostNear(u,d,a);if(g)return{...g.fate,finding:"review",isOwnWords:!0};if(T(e,i.classes[o].kind,
s).role)return a.lost.length?{finding:"clear",ground:"nothing"}:f;let m=n.doubtOf(u||e,a.lost.length?d:[],o);return m?
{finding:"unread",why:m}:f}var{ROLES:Ne,mostly:$e,portfolioOf:ve,sampleOf:Ce,tableIn:Ut}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:je,encodingOf:Le}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:Bt,rowsOf:Re}=nicepress.engineModules["engine/tables/rows.js"];function Ae(c){let{rows:n,start:t,roles:e}=c,o=new Date().getFullYear(),r=[];t>1&&r.push({key:"audit_rows_abov\
e",values:{number:n[t-1].line}});for(let[s,i]of e.entries()){let a=Ce(c,s);if(i==="date"){let l=a.find(f=>F(f,
o).length>1);l&&r.push({key:"audit_two_ways",values:{cell:l,date:F(l,o)[0]}})}else if($e(a,se)){let l=n[t-1]?.
cells[s]?.trim()||a[0];r.push({key:"audit_dates_unused",values:{number:s+1,title:l}})}}return r}function wn(c){let n=k(async()=>{let e=await c.indexes.terms();return await I(),{index:e,lexicon:R(e,c.volume)}}),
t=async()=>(await n.get()).lexicon;return{comparison:{versions:e=>new L(c,e),marked:ce,paired:we,anchorOf:pe,cellsOf:me,
COLUMNS:ge},audit:{encodingOf:async e=>Le(e,await t()),rowsOf:Re,portfolioOf:async(e,o)=>ve(e,await t(),o),warningsOf:Ae,
withRole:Z,async run(e,o,r,s){let{volume:i,indexes:a,meaning:l}=c,f=new D({volume:i,historyOf:Q.bind(null,a),suggesterFor:l.
suggesterFor});return re(e,r,{judge:f,lexicon:await t(),versions:o},s)},ENCODINGS:je,FINDINGS:Y,MOST_CHARACTERS:ie,
MOST_ITEMS:U,ROLES:Ne}}}var B=Reflect.get(globalThis,"nicepress");B?.indexes&&Object.assign(B,wn(B));})();
