// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:U,claimsAsItStands:sn,explanationOf:tn,leaningOf:M,sellingWordOf:on,serviceAbout:rn}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:K,STAYS:z,gravestFirst:L,isNarrowed:cn,isTouched:w}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:B,History:fn,historyOf:Y}=nicepress.engineModules["engine/history/history.js"];var{attempt:P,inSlices:S,once:y,pause:b}=nicepress.engineModules["engine/waiting.js"];var{fileUnder:pn,remembered:O}=nicepress.engineModules["engine/maps.js"];var{parse:H}=nicepress.engineModules["engine/parse/specification.js"];var{ROLES:J,classOfTitle:V,classesIn:q,portfolioOf:Q,tableIn:hn}=nicepress.engineModules["engine/tables/column\
s.js"];var{linesOfGoods:wn,monthOf:X,withoutBoilerplate:Sn}=nicepress.engineModules["engine/parse/boilerplate.js"];var{distance:Mn,fold:_,isUnspaced:E,spellings:Z,verbatim:yn,wordsOf:T}=nicepress.engineModules["engine/words/t\
ext.js"];var _e=Date.UTC(1899,11,31),[Ee,Te]=[1800,2200];function ee(r,e){let n=_(r.trim()).replace(/[t\s]+\d\d?:\d\d.*/,
"");if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(n))return new Date(_e+(parseInt(n)-1)*864e5).toISOString().slice(0,10);
let s=n.replace(/^(\d{4})(\d\d)(\d\d)$/,"$1 $2 $3").match(/\d+/g)??[],t=n.match(new RegExp("\\p{L}{3,}","gu"))?.
map(X).find(Boolean),o=s.findIndex(({length:p})=>p===4);if(s.length>3||o<0&&s.length+(t?1:0)<3)return;let i=Number(
s.splice(o,1)[0]),c=o>=0?i:i+(i+2e3>e?1900:2e3),a=s.map(Number),[d=1,l=1]=t?[t,a[0]]:o===0?a:a.sort((p,m)=>p-m);
return c>Ee&&c<Te&&d>=1&&d<=12&&l>=1&&l<=31?[c,d,l].map(p=>String(p).padStart(2,"0")).join("-"):void 0}var Ie=5e5,ne={cell:200,row:500},I=class{count=0;#n;#e;#s;#t=new Map;#o=new Map;#r;#i=[];constructor({rows:e,start:n,
roles:s},t){this.#n=s,this.#e=e[n-1]?.cells??[],this.#s=t}read(e){let{cells:n,line:s}=e;if(String(n)===String(
this.#e))return;let t=this.#n,{language:o}=this.#s.lexicon,{mark:i,origin:c}=this.#c(e),a=q(n[t.indexOf("class")]??
"",o),d={line:s,origin:c},l=n.flatMap((u,g)=>{if(t[g]!=="goods")return[];let h=V(this.#e[g]??"",o);return this.#a(
u,h.length?h:a,d)}),f=[...new Set([...a,...l.flatMap(u=>u.classes)])],p=n.flatMap((u,g)=>t[g]==="goods"||!new RegExp(
"\\p{L}{2}","u").test(u)?[]:this.#a(u,f,d).map(h=>({...h,column:g+1}))),m=n.slice(t.length).some(u=>u.trim());
if(m)for(let u of l)u.why="cells";if(!l.length||m){let u=n.filter(g=>g.trim()).join(" | ").slice(0,ne.row);l.push(
{...d,wording:u,classes:[],why:m?"cells":"empty"})}else if(l.every(u=>u.classes.length===1))for(let u of a)this.#i.
push({mark:i,entry:{...d,wording:"",classes:[u],why:"missing"}});this.count+=l.length;for(let u of[...l,...p])
i.items.push(u)}finish(){for(let{mark:e,entry:n}of this.#i)e.items.some(({classes:s,column:t})=>!t&&String(s)===
String(n.classes))||e.items.push(n);return[...this.#t.values()]}#a(e,n,s){if(e.length>Ie)return[{...s,wording:`${e.
slice(0,ne.cell)}\u2026`,classes:[],why:"long"}];let t=e.replaceAll("	"," ").replace(/\.{3}\s*$/,"\u2026");return H(
t,this.#s.lexicon).items.map(o=>({...s,wording:o.wording||o.claimedNumber||"",classes:o.claimedClass===null?n:
[o.claimedClass],isStruck:o.isStruck,why:o.mayNameClass?"marker":o.wording?void 0:"unnamed"}))}#c({cells:e,line:n}){
let s=this.#n,{versions:t,chosen:o}=this.#s,[i,c,a]=["mark","name","date"].map(g=>e[s.indexOf(g)]??""),d=e.every(
(g,h)=>!g.trim()||["class","goods"].includes(s[h])),l=i.trim()?`${i}
${c}`:String(n),f=()=>({reference:i,name:c,line:n,items:[]}),p=d&&this.#r?.reference?this.#r:O(this.#t,l,f);this.#r=
p,a.trim()&&this.#o.set(p,a);let m=ee(this.#o.get(p)??"",new Date().getFullYear()),u=s.includes("date")?"no_da\
te":void 0;return{mark:p,origin:m?t.inForceOn(m):{version:o,doubt:u}}}};var[se,W]=[2e7,3e5],R=.4;async function te(r,e,{judge:n,lexicon:s,versions:t},o){let i=new I(r,{versions:t,chosen:e,
lexicon:s}),c=()=>i.count>W;if(!await S(r.rows.slice(r.start),u=>c()||i.read(u),u=>!c()&&o(u*R)))return c()?"t\
oo long":"stopped";let d=i.finish(),l=d.flatMap(({items:u})=>u),f=({origin:u})=>u.doubt==="too_old"?B:u.version.
year;return await n.prepare(l,f),await S(l,u=>Object.assign(u,Ne(u,f(u),n)),u=>o(R+u*(1-R)))?d.map(u=>{let g=u.
items.filter(h=>!h.column||w(h));return ke(g,s.language),{...u,items:g}}):"stopped"}function Ne({wording:r,classes:e,
isStruck:n,why:s,column:t},o,i){let c=e.length===1?e[0]:void 0;if(n)return{finding:"clear",ground:"struck",classNumber:c};
let a=r?e.filter(i.isClass):[],d=t?i.lostIn:i.findingOf,[l]=L(a.map(p=>({...d(r,p,o),classNumber:p})));if(l&&w(
l))return c||!l.newClass?l:{...l,finding:"possibly-transferred"};let f=c&&i.isClass(c)||s&&s!=="marker"?s:"cla\
ss";return f||!l?{finding:"unread",why:f??"unnamed",classNumber:c}:l}function ke(r,e){let n=new Map;for(let s of r){
let t=n.get(s.classNumber);if(s.newClass)n.set(s.classNumber,L([s,t??s])[0]);else if(t&&s.finding==="clear"&&M(
s.wording,void 0,e).role==="dependent"){let{newClass:o,former:i,term:c}=t,a=t.finding==="review"?"review":"pos\
sibly-transferred";Object.assign(s,{finding:a,newClass:o,former:i,term:c,follows:!0,ground:void 0})}}}var oe=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,Ce=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
$e=new RegExp(`${Ce}|${oe}(?:['\u2019-]${oe})*|.`,"gsu"),[je,ve]=[12,18],[Ae,Le]=["\u2E80",3],Re=1e6;function We(r){
return(r.match($e)??[]).flatMap(e=>{let n=E(e)?Z(e):[];return n.join("")===e?n:e})}var De=r=>[...r].reduce((e,n)=>e+
(n>=Ae?Le:1),0);function*Fe(r,e){let[n,s,t]=[0,r.length,e.length];for(;n<Math.min(s,t)&&r[n]===e[n];n++)yield[
n,n];for(;n<Math.min(s,t)&&r[s-1]===e[t-1];)[s,t]=[s-1,t-1];if((s-n)*(t-n)<=Re)for(let[o,i]of Ge(r.slice(n,s),
e.slice(n,t)))yield[n+o,n+i];for(;s<r.length;)yield[s++,t++]}function*Ge(r,e){let n=e.length+1,s=(r.length+1)*
n,[t,o,i]=[je*s,ve*s,s-1],c=Array.from({length:r.length+1},()=>Array(n).fill(i+t));c[r.length][e.length]=i;let[
a,d]=[Array(n).fill(1/0),Array(n).fill(i)],l=f=>(f%s+s)%s;for(let f=r.length-1;f>=0;f--)for(let p=e.length-1,m=1/0;p>=
0;p--){let u=c[f+1][p+1],g=r[f]===e[p]?u-l(u)-2*De(r[f])*s+f*n+p:1/0;c[f][p]=Math.min(g,a[p]+t,m+t,d[p]+o),m=Math.
min(m,g),a[p]=Math.min(a[p],g),d[p]=Math.min(d[p],m)}for(let f=l(c[0][0]);f!==i;){let[p,m]=[Math.floor(f/n),f%
n];yield[p,m],f=l(c[p+1][m+1])}}function re(r,e){let[n,s]=[r,e].map(We),t=[],[o,i]=[0,0];for(let[c,a]of[...Fe(
n,s),[n.length,s.length]])o<c&&t.push(["del",n.slice(o,c).join("")]),i<a&&t.push(["ins",s.slice(i,a).join("")]),
t.at(-1)?.[0]!==""&&t.push(["",""]),t[t.length-1][1]+=s[a]??"",[o,i]=[c+1,a+1];return t.filter(([,c])=>c)}var ie=["remarks","heading","note","term","group","information"],Ue=(r,e)=>parseInt(r==="term"?e.slice(0,2):e)||
0,N=(r=[],e=[])=>r.filter(n=>!e.includes(n)),Ke=(r,e)=>({...e,was:r.was,marked:void 0,source:r.source&&e.source&&
r.source!==e.source?"mixed":e.source??r.source,left:[...N(r.left,e.joined),...N(e.left,r.joined)],joined:[...N(
r.joined,e.left),...N(e.joined,r.left)],successors:[...r.successors??[],...e.successors??[]]});function ae(r,e,n){
let s=r.filter(({topic:o,of:i})=>o===i),t=new Map(s.map(o=>[`${o.of} ${o[e]?.[0]}`,o[n]?.[0]]));return(o,i)=>t.
has(`${o} ${i}`)?t.get(`${o} ${i}`):i}function ze({topic:r,was:e,is:n,left:s=[],joined:t=[]}){if(!e||!n)return e?
"deleted":n&&"added";if((r==="term"||r==="group")&&e[0]!==n[0]||s.length||t.length)return"transferred";let[i,c]=[
e,n].map(([,a])=>JSON.stringify(r==="term"||r==="note"?a.toSorted():a));return i===c?void 0:"reworded"}function ce(r){
let e=({topic:o,of:i},c="")=>`${o} ${i} ${c}`,n=new Map,s=[];for(let o of r){let[i,c]=[ae(o,"was","is"),ae(o,"\
is","was")],a=new Map,d=(l,f)=>f===void 0?s.push(l):a.set(e(l,f),l);for(let l of[...s,...n.values()])l.successors&&=
l.successors.map(([f,p,m])=>[f,i("term",p)??"",m]);for(let l of o){let f=e(l,l.was?.[0]??c(l.of,l.is?.[0]??"")),
p=n.get(f);n.delete(f);let m=l.is?.[0]??i(l.of,l.was?.[0]??"");d(p?Ke(p,l):{...l},m)}for(let[l,f]of n){let p=i(
f.of,l.split(" ")[2]);d(f.is&&p?{...f,is:[p,f.is[1]]}:f,p)}n=a}let{compare:t}=new Intl.Collator("en",{numeric:!0});
return[...s,...n.values()].flatMap(o=>{let[i,c]=[ze(o),(o.is??o.was)?.[0]??""],[a,d]=[c,o.was?.[0]??c].map(l=>Ue(
o.of,l));return i?{...o,kind:i,last:c,classNumber:a,oldClass:d}:[]}).sort((o,i)=>o.classNumber-i.classNumber||
ie.indexOf(o.topic)-ie.indexOf(i.topic)||t(o.last,i.last))}var le=({topic:r,of:e,last:n,is:s})=>`${s?"":"forme\
r-"}${r===e?"":`${r}-`}${e==="term"?"":`${e}-`}${n}`,fe="change topic class number old_class old_number old_te\
xt new_text old_group new_group language old_version new_version source".split(" ");function de(r,{language:e,
from:n,to:s}){let{kind:t,topic:o,of:i,was:c,is:a,left:d=[],joined:l=[]}=r,f=p=>p?.[1].map(([,m])=>m).join(o===
"term"?" / ":`
`)??"";return[t,o,r.classNumber||"",i==="term"||i==="group"?r.last:"",...t==="transferred"?[r.oldClass,c?.[0]??
""]:["",""],f(c),f(a),d.join(", "),l.join(", "),r.language??e,n,s,r.source??"computed"]}var pe=.35,Be=3,[Ye,Pe]=[3,5],He="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),Je=["label","includes","excludes","illustrations","stray_text"];
function ue(r){let e=T(r),n=e.filter(s=>s.length>(E(s)?1:Ye));return new Set(n.length?n.map(s=>s.slice(0,Pe)):
e)}function Ve(r,e){let n=[...r].filter(t=>e.has(t)).length,s=n>=Math.max(Be,Math.min(r.size,e.size)/2);return Math.
max(n&&n/Math.sqrt(r.size*e.size),s?pe:0)}function qe(r,e,n){let[s,t]=[r.map(ue),e.map(ue)],o=r.flatMap((a,d)=>e.
map((l,f)=>[a===l?2:Ve(s[d],t[f]),d,f])).filter(([a])=>a>=pe).sort(([a,d,l],[f,p,m])=>f-a||Math.abs(d-l)-Math.
abs(p-m)),i=new Map,c=!Je.includes(n);for(let[,a,d]of o)[...i].some(([l,f])=>a===f||d===l||c&&(a-f)*(d-l)<0)||
i.set(d,a);return r.length===e.length&&i.size===r.length-1&&(n==="label"||!i.size)&&i.set(e.findIndex((a,d)=>!i.
has(d)),r.findIndex((a,d)=>![...i.values()].includes(d))),i}function me(r,e){return He.flatMap(n=>{let[s,t]=[r,
e].map(a=>a.filter(d=>d[0]===n).map(([,d])=>d)),o=qe(s,t,n),i=new Set(o.values()),c=a=>{let d=s.findIndex((l,f)=>f>=
a&&i.has(f));return s.slice(a,d<0?void 0:d).map(l=>({role:n,before:l,after:""}))};return c(0).concat(t.flatMap(
(a,d)=>{let l=o.get(d);return l===void 0?{role:n,before:"",after:a}:[{role:n,before:s[l],after:a},...c(l+1)]}))})}var k=class{#n;#e=new Map;constructor(e,n){this.#n=e,this.all=n}changesSince(e){let n=({year:t})=>this.#n.loadData(
`${t}/${this.#n.language}/data/step.js`),s=async()=>ce(await Promise.all(this.all.filter(({year:t})=>t>e).map(
n)));return O(this.#e,e,()=>y(s)).get()}inForceOn(e){let n=this.all.findLastIndex(({inForce:i})=>i<=e);if(n<0)
return{version:this.all[0],doubt:"too_old"};let[s,t]=this.all.slice(n),o=t&&t.year>s.year+1&&parseInt(e)>s.year;
return{version:s,doubt:o?"between":void 0}}};var{countKnownWords:ge,lexiconOf:C,tellingWords:$}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:Jn,affirmed:D}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:qn,isAmong:he,phraseOf:x}=nicepress.engineModules["engine/words/phrase.js"];var Oe={moved:.72,deleted:.85},we={end:4,start:6},j=class{#n;#e;#s=new Map;#t=new Map;constructor(e,n){this.#n=
e,this.#e=n}async prepare(e){for(let n of e){let s=n.gone.map(({label:t,language:o})=>({text:t,language:o}));this.#e&&
s.length&&this.#s.set(n,await this.#e.spaceOf(s))}return this}lostNear(e,n,s){if(!s.gone.length)return;let t=x(
e,this.#n),i=O(this.#t,s,()=>Qe(s))([...D(t),...t.bracketed]);for(let c of new Set([e,...n]))i??=this.#o(c,s);
return i}#o(e,n){let s=this.#s.get(n)?.similarities(e,this.#n.code);if(!s)return;let t=s.reduce((c,a)=>Math.max(
c,a)),o=n.gone[s.indexOf(t)];if(t<(o.fate.newClass?Oe.moved:Oe.deleted)||n.isStaying(e))return;let i=this.#e?.
neighboursIn(e,n.classNumber).find(({voter:c})=>c.entry);return t>(i?.likeness??0)?o:void 0}};function Qe(r){let e=new Set(
r.staying.flatMap(D)),n=r.gone.filter(({fate:c})=>c.newClass),s=n.flatMap(c=>c.phrase.opening.flatMap(a=>a.length>
2&&!e.has(a)?{stem:a,lost:c}:[])),t=(c,a)=>c===a||Math.min(c.length,a.length)>=we.start&&(c.startsWith(a)||a.startsWith(
c)||he(c,[a])),o=new Map,i=c=>O(o,c,()=>({orphaned:s.find(({stem:a})=>!e.has(c)&&(t(c,a)||a.length>=we.end&&c.
endsWith(a)))?.lost,begun:n.filter(({phrase:{core:a,denied:d}})=>a.length>1&&!d.length&&t(c,a[0]))}));return c=>{
for(let[a,d]of c.entries()){let{orphaned:l,begun:f}=i(d),p=({phrase:u})=>u.core.every((g,h)=>t(c[a+h]??"",g)),
m=l??f.find(p);if(m)return m}}}var Xe=.6,Ze=.43,F=8;function Se(r,{list:e}){let n=_(r);return/^#|…$|\[?\.\.\.\]?$/.test(n)||e("registers.el\
sewhere").findIn(n)?.index===0||T(n).every(s=>/^\d+$/.test(s)||e("registers.of_the_record").has(s))}var v=class{#n;#e;#s;#t=new Map;#o=new Map;constructor(e,n,s){
this.#n=e,this.#e=n,this.#s=s}doubtOf(e,n,s){let t=o=>{let i=$(o);return i.filter(this.#r).length<Xe*i.length};
if(n.some(t))return"words";if(!(this.#e.isOfficial(e)||this.#i(e,s)))return t(e)?"words":"no_goods"}#r=e=>O(this.#o,
e,()=>{let{isWord:n}=this.#e,s=this.#s?.tables.get(this.#n.language),t=o=>n(o)||!!s?.vector(o);if(t(e)||e.length<
F)return t(e);for(let o=F/2;o<=e.length-F/2;o++)if(n(e.slice(o))&&t(e.slice(0,o)))return!0;return this.#n.labels.
nearWords(e).some(({edits:o})=>o<=1)});#i(e,n){let{language:s}=this.#e,t=O(this.#t,n,()=>{let{terms:c,classes:a}=this.#n,
l=[...c.flatMap(f=>f.classNumber===n?f.labels:[]),...a[n].heading.split(";")];return new Set(l.flatMap(f=>x(f,
s).opening))}),{head:o,core:i}=x(e,s);return this.#s?t.has(o)||this.#s.nearnessOfClass(e,n)>=Ze:i.some(c=>t.has(
c))}};var A=class{#n;#e=[];#s=new Map;constructor(e){this.#n=e}async prepare(e,n){let{volume:s,historyOf:t,suggesterFor:o}=this.#n,
i=await t(),c=await Promise.all(Object.keys(s.languages).flatMap(m=>m===i.index.language?[]:t(m))),a=new Map(e.
flatMap(m=>m.classes.map(u=>[`${u} ${n(m)}`,[u,n(m)]]))),d=new Set;await S([...a.values()],([m,u])=>d.add(i.lossesOf(
m,u)),()=>!0);let l=new Set([...d].flatMap(({lost:m})=>m.map(({label:u})=>u)));for(let{wording:m,column:u}of e)
u||l.add(m);let{value:f,...p}=s.suggests?await P(o([...l])):{};this.failed=p;for(let m of[i,...c]){await b();let u=m===
i&&f?.tables.size?f:void 0,g=C(m.index,s),h=new v(m.index,g,u),be=await new j(m.language,u).prepare(d);this.#e.
push({history:m,lexicon:g,understanding:h,nearness:be})}}isClass=e=>e in this.#e[0].history.index.classes;lostIn=(e,n,s)=>this.#e.
map(({history:t})=>t.ofWording(e,n,s)).find(w)??z;findingOf=(e,n,s)=>O(this.#s,`${n} ${s} ${e}`,()=>en(this.#t(
e),e,n,s));#t(e){let[n,...s]=this.#e;if(!s.length||$(e).every(n.lexicon.isWord))return n;let t=this.#e.map(({lexicon:o})=>ge(
e,o));return this.#e[t.indexOf(Math.max(...t))]}};function en({history:r,understanding:e,nearness:n},s,t,o){let{
language:i,index:c}=r,a=r.lossesOf(t,o),d=a.of(s);if(d.finding!=="clear")return d;let l={finding:"clear",ground:a.
lost.length?"stayed":"class"};if(a.isStaying(s))return l;if(Se(s,i))return{finding:"unread",why:"unnamed"};let{
claim:f,parts:p}=U(s,i),{role:m}=M(s,c.classes[t].kind,i),u=n.lostNear(f,p,a);if(u)return{...u.fate,finding:"r\
eview",isOwnWords:!0};if(m)return a.lost.length?{finding:"clear",ground:"nothing"}:l;let g=e.doubtOf(f||s,a.lost.
length?p:[],t);return g?{finding:"unread",why:g}:l}var{ENCODINGS:xe,encodingOf:Me}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:hs,rowsOf:ye}=nicepress.engineModules["engine/tables/rows.js"];function nn(r){let e=y(async()=>{let s=await r.indexes.terms();return await b(),{index:s,lexicon:C(s,r.volume)}}),
n=async()=>(await e.get()).lexicon;return{comparison:{versions:s=>new k(r,s),marked:re,paired:me,anchorOf:le,cellsOf:de,
COLUMNS:fe},audit:{encodingOf:async s=>Me(s,await n()),rowsOf:ye,portfolioOf:async(s,t)=>Q(s,await n(),t),async run(s,t,o,i){
let{volume:c,indexes:a,meaning:d}=r,l=new A({volume:c,historyOf:Y.bind(null,a),suggesterFor:d.suggesterFor});return te(
s,o,{judge:l,lexicon:await n(),versions:t},i)},ENCODINGS:xe,FINDINGS:K,MOST_CHARACTERS:se,MOST_ITEMS:W,ROLES:J}}}
var G=Reflect.get(globalThis,"nicepress");G?.indexes&&Object.assign(G,nn(G));})();
