// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:G,claimsAsItStands:sn,explanationOf:tn,leaningOf:y,sellingWordOf:on,serviceAbout:rn}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:U,STAYS:K,gravestFirst:S,isNarrowed:cn,isTouched:w}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:z,History:fn,historyOf:B}=nicepress.engineModules["engine/history/history.js"];var{attempt:Y,inSlices:M,once:b,pause:_}=nicepress.engineModules["engine/waiting.js"];var{fileUnder:pn,remembered:O}=nicepress.engineModules["engine/maps.js"];var{parse:P}=nicepress.engineModules["engine/parse/specification.js"];var{ROLES:H,classOfTitle:J,classesIn:V,portfolioOf:q,tableIn:hn}=nicepress.engineModules["engine/tables/column\
s.js"];var{linesOfGoods:wn,monthOf:Q,withoutBoilerplate:Sn}=nicepress.engineModules["engine/parse/boilerplate.js"];var{distance:xn,fold:E,isUnspaced:T,spellings:X,verbatim:yn,wordsOf:I}=nicepress.engineModules["engine/words/t\
ext.js"];var _e=Date.UTC(1899,11,31),[Ee,Te]=[1800,2200];function Z(i,e){let n=E(i.trim()).replace(/[t\s]+\d\d?:\d\d.*/,
"");if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(n))return new Date(_e+(parseInt(n)-1)*864e5).toISOString().slice(0,10);
let s=n.replace(/^(\d{4})(\d\d)(\d\d)$/,"$1 $2 $3").match(/\d+/g)??[],t=n.match(new RegExp("\\p{L}{3,}","gu"))?.
map(Q).find(Boolean),o=s.findIndex(({length:p})=>p===4);if(s.length>3||o<0&&s.length+(t?1:0)<3)return;let r=Number(
s.splice(o,1)[0]),c=o>=0?r:r+(r+2e3>e?1900:2e3),a=s.map(Number),[d=1,l=1]=t?[t,a[0]]:o===0?a:a.sort((p,m)=>p-m);
return c>Ee&&c<Te&&d>=1&&d<=12&&l>=1&&l<=31?[c,d,l].map(p=>String(p).padStart(2,"0")).join("-"):void 0}var Ie=5e5,ee={cell:200,row:500},N=class{count=0;#n;#e;#s;#t=new Map;#o=new Map;#i;#r=[];constructor({rows:e,start:n,
roles:s},t){this.#n=s,this.#e=e[n-1]?.cells??[],this.#s=t}read(e){let{cells:n,line:s}=e;if(String(n)===String(
this.#e))return;let t=this.#n,{language:o}=this.#s.lexicon,{mark:r,origin:c}=this.#c(e),a=V(n[t.indexOf("class")]??
"",o),d={line:s,origin:c},l=n.flatMap((u,g)=>{if(t[g]!=="goods")return[];let h=J(this.#e[g]??"",o);return this.#a(
u,h.length?h:a,d)}),f=[...new Set([...a,...l.flatMap(u=>u.classes)])],p=n.flatMap((u,g)=>t[g]==="goods"||!new RegExp(
"\\p{L}{2}","u").test(u)?[]:this.#a(u,f,d).map(h=>({...h,column:g+1}))),m=n.slice(t.length).some(u=>u.trim());
if(m)for(let u of l)u.why="cells";if(!l.length||m){let u=n.filter(g=>g.trim()).join(" | ").slice(0,ee.row);l.push(
{...d,wording:u,classes:[],why:m?"cells":"empty"})}else if(l.every(u=>u.classes.length===1))for(let u of a)this.#r.
push({mark:r,entry:{...d,wording:"",classes:[u],why:"missing"}});this.count+=l.length;for(let u of[...l,...p])
r.items.push(u)}finish(){for(let{mark:e,entry:n}of this.#r)e.items.some(({classes:s,column:t})=>!t&&String(s)===
String(n.classes))||e.items.push(n);return[...this.#t.values()]}#a(e,n,s){if(e.length>Ie)return[{...s,wording:`${e.
slice(0,ee.cell)}\u2026`,classes:[],why:"long"}];let t=e.replaceAll("	"," ").replace(/\.{3}\s*$/,"\u2026");return P(
t,this.#s.lexicon).items.map(o=>({...s,wording:o.wording||o.claimedNumber||"",classes:o.claimedClass===null?n:
[o.claimedClass],isStruck:o.isStruck,why:o.mayNameClass?"marker":o.wording?void 0:"unnamed"}))}#c({cells:e,line:n}){
let s=this.#n,{versions:t,chosen:o}=this.#s,[r,c,a]=["mark","name","date"].map(g=>e[s.indexOf(g)]??""),d=e.every(
(g,h)=>!g.trim()||["class","goods"].includes(s[h])),l=r.trim()?`${r}
${c}`:String(n),f=()=>({reference:r,name:c,line:n,items:[]}),p=d&&this.#i?.reference?this.#i:O(this.#t,l,f);this.#i=
p,a.trim()&&this.#o.set(p,a);let m=Z(this.#o.get(p)??"",new Date().getFullYear()),u=s.includes("date")?"no_dat\
e":void 0;return{mark:p,origin:m?t.inForceOn(m):{version:o,doubt:u}}}};var[ne,R]=[2e7,3e5],L=.4;async function se(i,e,{judge:n,lexicon:s,versions:t},o){let r=new N(i,{versions:t,chosen:e,
lexicon:s}),c=()=>r.count>R;if(!await M(i.rows.slice(i.start),u=>c()||r.read(u),u=>!c()&&o(u*L)))return c()?"t\
oo long":"stopped";let d=r.finish(),l=d.flatMap(({items:u})=>u),f=({origin:u})=>u.doubt==="too_old"?z:u.version.
year;return await n.prepare(l,f),await M(l,u=>Object.assign(u,Ne(u,f(u),n)),u=>o(L+u*(1-L)))?d.map(u=>{let g=u.
items.filter(h=>!h.column||w(h));return ke(g,s.language),{...u,items:g}}):"stopped"}function Ne({wording:i,classes:e,
isStruck:n,why:s,column:t},o,r){let c=e.length===1?e[0]:void 0;if(n)return{finding:"clear",ground:"struck",classNumber:c};
let a=i?e.filter(r.isClass):[],d=t?r.lostIn:r.findingOf,[l]=S(a.map(p=>({...d(i,p,o),classNumber:p})));if(l&&w(
l))return c||!l.newClass?l:{...l,finding:"possibly-transferred"};let f=c&&r.isClass(c)||s&&s!=="marker"?s:"cla\
ss";return f||!l?{finding:"unread",why:f??"unnamed",classNumber:c}:l}function ke(i,e){let n=new Map;for(let s of i){
let t=n.get(s.classNumber);if(s.newClass)n.set(s.classNumber,S([s,t??s])[0]);else if(t&&s.finding==="clear"&&y(
s.wording,void 0,e).role==="dependent"){let{newClass:o,former:r,term:c}=t,a=t.finding==="review"?"review":"pos\
sibly-transferred";Object.assign(s,{finding:a,newClass:o,former:r,term:c,follows:!0,ground:void 0})}}}var te=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,Ce=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
$e=new RegExp(`${Ce}|${te}(?:['\u2019-]${te})*|.`,"gsu"),[je,ve]=[12,18],[Ae,Le]=["\u2E80",3],Re=1e6;function De(i){
return(i.match($e)??[]).flatMap(e=>{let n=T(e)?X(e):[];return n.join("")===e?n:e})}var We=i=>[...i].reduce((e,n)=>e+
(n>=Ae?Le:1),0);function*Fe(i,e){let[n,s,t]=[0,i.length,e.length];for(;n<Math.min(s,t)&&i[n]===e[n];n++)yield[
n,n];for(;n<Math.min(s,t)&&i[s-1]===e[t-1];)[s,t]=[s-1,t-1];if((s-n)*(t-n)<=Re)for(let[o,r]of Ge(i.slice(n,s),
e.slice(n,t)))yield[n+o,n+r];for(;s<i.length;)yield[s++,t++]}function*Ge(i,e){let n=e.length+1,s=(i.length+1)*
n,[t,o,r]=[je*s,ve*s,s-1],c=Array.from({length:i.length+1},()=>Array(n).fill(r+t));c[i.length][e.length]=r;let[
a,d]=[Array(n).fill(1/0),Array(n).fill(r)],l=f=>(f%s+s)%s;for(let f=i.length-1;f>=0;f--)for(let p=e.length-1,m=1/0;p>=
0;p--){let u=c[f+1][p+1],g=i[f]===e[p]?u-l(u)-2*We(i[f])*s+f*n+p:1/0;c[f][p]=Math.min(g,a[p]+t,m+t,d[p]+o),m=Math.
min(m,g),a[p]=Math.min(a[p],g),d[p]=Math.min(d[p],m)}for(let f=l(c[0][0]);f!==r;){let[p,m]=[Math.floor(f/n),f%
n];yield[p,m],f=l(c[p+1][m+1])}}function oe(i,e){let[n,s]=[i,e].map(De),t=[],[o,r]=[0,0];for(let[c,a]of[...Fe(
n,s),[n.length,s.length]])o<c&&t.push(["del",n.slice(o,c).join("")]),r<a&&t.push(["ins",s.slice(r,a).join("")]),
t.at(-1)?.[0]!==""&&t.push(["",""]),t[t.length-1][1]+=s[a]??"",[o,r]=[c+1,a+1];return t.filter(([,c])=>c)}var ie=["remarks","heading","note","term","group","information"],Ue=(i,e)=>parseInt(i==="term"?e.slice(0,2):e)||
0,k=(i=[],e=[])=>i.filter(n=>!e.includes(n)),Ke=(i,e)=>({...e,was:i.was,marked:void 0,source:i.source&&e.source&&
i.source!==e.source?"mixed":e.source??i.source,left:[...k(i.left,e.joined),...k(e.left,i.joined)],joined:[...k(
i.joined,e.left),...k(e.joined,i.left)],successors:[...i.successors??[],...e.successors??[]]});function re(i,e,n){
let s=i.filter(({topic:o,of:r})=>o===r),t=new Map(s.map(o=>[`${o.of} ${o[e]?.[0]}`,o[n]?.[0]]));return(o,r)=>t.
has(`${o} ${r}`)?t.get(`${o} ${r}`):r}function ze({topic:i,was:e,is:n,left:s=[],joined:t=[]}){if(!e||!n)return e?
"deleted":n&&"added";if((i==="term"||i==="group")&&e[0]!==n[0]||s.length||t.length)return"transferred";let[r,c]=[
e,n].map(([,a])=>JSON.stringify(i==="term"||i==="note"?a.toSorted():a));return r===c?void 0:"reworded"}function ae(i){
let e=({topic:o,of:r},c="")=>`${o} ${r} ${c}`,n=new Map,s=[];for(let o of i){let[r,c]=[re(o,"was","is"),re(o,"\
is","was")],a=new Map,d=(l,f)=>f===void 0?s.push(l):a.set(e(l,f),l);for(let l of[...s,...n.values()])l.successors&&=
l.successors.map(([f,p,m])=>[f,r("term",p)??"",m]);for(let l of o){let f=e(l,l.was?.[0]??c(l.of,l.is?.[0]??"")),
p=n.get(f);n.delete(f);let m=l.is?.[0]??r(l.of,l.was?.[0]??"");d(p?Ke(p,l):{...l},m)}for(let[l,f]of n){let p=r(
f.of,l.split(" ")[2]);d(f.is&&p?{...f,is:[p,f.is[1]]}:f,p)}n=a}let{compare:t}=new Intl.Collator("en",{numeric:!0});
return[...s,...n.values()].flatMap(o=>{let[r,c]=[ze(o),(o.is??o.was)?.[0]??""],[a,d]=[c,o.was?.[0]??c].map(l=>Ue(
o.of,l));return r?{...o,kind:r,last:c,classNumber:a,oldClass:d}:[]}).sort((o,r)=>o.classNumber-r.classNumber||
ie.indexOf(o.topic)-ie.indexOf(r.topic)||t(o.last,r.last))}var ce=({topic:i,of:e,last:n,is:s})=>`${s?"":"forme\
r-"}${i===e?"":`${i}-`}${e==="term"?"":`${e}-`}${n}`,le="change topic class number old_class old_number old_te\
xt new_text old_group new_group language old_version new_version source".split(" ");function fe(i,{language:e,
from:n,to:s}){let{kind:t,topic:o,of:r,was:c,is:a,left:d=[],joined:l=[]}=i,f=p=>p?.[1].map(([,m])=>m).join(o===
"term"?" / ":`
`)??"";return[t,o,i.classNumber||"",r==="term"||r==="group"?i.last:"",...t==="transferred"?[i.oldClass,c?.[0]??
""]:["",""],f(c),f(a),d.join(", "),l.join(", "),i.language??e,n,s,i.source??"computed"]}var ue=.35,Be=3,[Ye,Pe]=[3,5],He="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),Je=["label","includes","excludes","illustrations","stray_text"];
function de(i){let e=I(i),n=e.filter(s=>s.length>(T(s)?1:Ye));return new Set(n.length?n.map(s=>s.slice(0,Pe)):
e)}function Ve(i,e){let n=[...i].filter(t=>e.has(t)).length,s=n>=Math.max(Be,Math.min(i.size,e.size)/2);return Math.
max(n&&n/Math.sqrt(i.size*e.size),s?ue:0)}function qe(i,e,n){let[s,t]=[i.map(de),e.map(de)],o=i.flatMap((a,d)=>e.
map((l,f)=>[a===l?2:Ve(s[d],t[f]),d,f])).filter(([a])=>a>=ue).sort(([a,d,l],[f,p,m])=>f-a||Math.abs(d-l)-Math.
abs(p-m)),r=new Map,c=!Je.includes(n);for(let[,a,d]of o)[...r].some(([l,f])=>a===f||d===l||c&&(a-f)*(d-l)<0)||
r.set(d,a);return i.length===e.length&&r.size===i.length-1&&(n==="label"||!r.size)&&r.set(e.findIndex((a,d)=>!r.
has(d)),i.findIndex((a,d)=>![...r.values()].includes(d))),r}function pe(i,e){return He.flatMap(n=>{let[s,t]=[i,
e].map(a=>a.filter(d=>d[0]===n).map(([,d])=>d)),o=qe(s,t,n),r=new Set(o.values()),c=a=>{let d=s.findIndex((l,f)=>f>=
a&&r.has(f));return s.slice(a,d<0?void 0:d).map(l=>({role:n,before:l,after:""}))};return c(0).concat(t.flatMap(
(a,d)=>{let l=o.get(d);return l===void 0?{role:n,before:"",after:a}:[{role:n,before:s[l],after:a},...c(l+1)]}))})}var C=class{#n;#e=new Map;constructor(e,n){this.#n=e,this.all=n}changesSince(e){let n=({year:t})=>this.#n.loadData(
`${t}/${this.#n.language}/data/step.js`),s=async()=>ae(await Promise.all(this.all.filter(({year:t})=>t>e).map(
n)));return O(this.#e,e,()=>b(s)).get()}inForceOn(e){let n=this.all.findLastIndex(({inForce:r})=>r<=e);if(n<0)
return{version:this.all[0],doubt:"too_old"};let[s,t]=this.all.slice(n),o=t&&t.year>s.year+1&&parseInt(e)>s.year;
return{version:s,doubt:o?"between":void 0}}};var{countKnownWords:me,lexiconOf:$,tellingWords:ge}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:Jn,affirmed:D}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:qn,isAmong:he,phraseOf:x}=nicepress.engineModules["engine/words/phrase.js"];var Oe={moved:.72,deleted:.85},we={end:4,start:6},j=class{#n;#e;#s=new Map;#t=new Map;constructor(e,n){this.#n=
e,this.#e=n}async prepare(e){for(let n of e){let s=n.gone.map(({label:t,language:o})=>({text:t,language:o}));this.#e&&
s.length&&this.#s.set(n,await this.#e.spaceOf(s))}return this}lostNear(e,n,s){if(!s.gone.length)return;let t=x(
e,this.#n),r=O(this.#t,s,()=>Qe(s))([...D(t),...t.bracketed]);for(let c of new Set([e,...n]))r??=this.#o(c,s);
return r}#o(e,n){let s=this.#s.get(n)?.similarities(e,this.#n.code);if(!s)return;let t=s.reduce((c,a)=>Math.max(
c,a)),o=n.gone[s.indexOf(t)];if(t<(o.fate.newClass?Oe.moved:Oe.deleted)||n.isStaying(e))return;let r=this.#e?.
neighboursIn(e,n.classNumber).find(({voter:c})=>c.entry);return t>(r?.likeness??0)?o:void 0}};function Qe(i){let e=new Set(
i.staying.flatMap(D)),n=i.gone.filter(({fate:c})=>c.newClass),s=n.flatMap(c=>c.phrase.opening.flatMap(a=>a.length>
2&&!e.has(a)?{stem:a,lost:c}:[])),t=(c,a)=>c===a||Math.min(c.length,a.length)>=we.start&&(c.startsWith(a)||a.startsWith(
c)||he(c,[a])),o=new Map,r=c=>O(o,c,()=>({orphaned:s.find(({stem:a})=>!e.has(c)&&(t(c,a)||a.length>=we.end&&c.
endsWith(a)))?.lost,begun:n.filter(({phrase:{core:a,denied:d}})=>a.length>1&&!d.length&&t(c,a[0]))}));return c=>{
for(let[a,d]of c.entries()){let{orphaned:l,begun:f}=r(d),p=({phrase:u})=>u.core.every((g,h)=>t(c[a+h]??"",g)),
m=l??f.find(p);if(m)return m}}}var Xe=.6,Ze=.43,W=8;function Se(i,{list:e}){let n=E(i);return/^#|…$|\[?\.\.\.\]?$/.test(n)||e("registers.el\
sewhere").findIn(n)?.index===0||I(n).every(s=>/^\d+$/.test(s)||e("registers.of_the_record").has(s))}var v=class{#n;#e;#s;#t=new Map;#o=new Map;constructor(e,n,s){
this.#n=e,this.#e=n,this.#s=s}doubtOf(e,n,s){let t=o=>{let r=ge(o);return r.filter(this.#i).length<Xe*r.length};
if(n.some(t))return"words";if(!(this.#e.isOfficial(e)||this.#r(e,s)))return t(e)?"words":"no_goods"}#i=e=>O(this.#o,
e,()=>{let{isWord:n}=this.#e,s=this.#s?.tables.get(this.#n.language),t=o=>n(o)||!!s?.vector(o);if(t(e)||e.length<
W)return t(e);for(let o=W/2;o<=e.length-W/2;o++)if(n(e.slice(o))&&t(e.slice(0,o)))return!0;return this.#n.labels.
nearWords(e).some(({edits:o})=>o<=1)});#r(e,n){let{language:s}=this.#e,t=O(this.#t,n,()=>{let{terms:c,classes:a}=this.#n,
l=[...c.flatMap(f=>f.classNumber===n?f.labels:[]),...a[n].heading.split(";")];return new Set(l.flatMap(f=>x(f,
s).opening))}),{head:o,core:r}=x(e,s);return this.#s?t.has(o)||this.#s.nearnessOfClass(e,n)>=Ze:r.some(c=>t.has(
c))}};var A=class{#n;#e=[];#s=new Map;constructor(e){this.#n=e}async prepare(e,n){let{volume:s,historyOf:t,suggesterFor:o}=this.#n,
r=await t(),c=await Promise.all(Object.keys(s.languages).flatMap(m=>m===r.index.language?[]:t(m))),a=new Map(e.
flatMap(m=>m.classes.map(u=>[`${u} ${n(m)}`,[u,n(m)]]))),d=new Set;await M([...a.values()],([m,u])=>d.add(r.lossesOf(
m,u)),()=>!0);let l=new Set([...d].flatMap(({lost:m})=>m.map(({label:u})=>u)));for(let{wording:m,column:u}of e)
u||l.add(m);let{value:f,...p}=s.suggests?await Y(o([...l])):{};this.failed=p;for(let m of[r,...c]){await _();let u=m===
r&&f?.tables.size?f:void 0,g=$(m.index,s),h=new v(m.index,g,u),be=await new j(m.language,u).prepare(d);this.#e.
push({history:m,lexicon:g,understanding:h,nearness:be})}}isClass=e=>e in this.#e[0].history.index.classes;lostIn=(e,n,s)=>this.#e.
map(({history:t})=>t.ofWording(e,n,s)).find(w)??K;findingOf=(e,n,s)=>O(this.#s,`${n} ${s} ${e}`,()=>{let t=this.#t(
e).map(o=>en(o,e,n,s));return S(t).find(w)??t[0]});#t(e){if(this.#e.length===1)return this.#e;let n=this.#e.filter(
({lexicon:o})=>o.isOfficial(e));if(n.length)return n;let s=this.#e.map(({lexicon:o})=>me(e,o)),t=Math.max(...s);
return this.#e.filter((o,r)=>s[r]===t)}};function en({history:i,understanding:e,nearness:n},s,t,o){let{language:r,
index:c}=i,a=i.lossesOf(t,o),d=a.of(s);if(d.finding!=="clear")return d;let l={finding:"clear",ground:a.lost.length?
"stayed":"class"};if(a.isStaying(s))return l;if(Se(s,r))return{finding:"unread",why:"unnamed"};let{claim:f,parts:p}=G(
s,r),{role:m}=y(s,c.classes[t].kind,r),u=n.lostNear(f,p,a);if(u)return{...u.fate,finding:"review",isOwnWords:!0};
if(m)return a.lost.length?{finding:"clear",ground:"nothing"}:l;let g=e.doubtOf(f||s,a.lost.length?p:[],t);return g?
{finding:"unread",why:g}:l}var{ENCODINGS:Me,encodingOf:xe}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:hs,rowsOf:ye}=nicepress.engineModules["engine/tables/rows.js"];function nn(i){let e=b(async()=>{let s=await i.indexes.terms();return await _(),{index:s,lexicon:$(s,i.volume)}}),
n=async()=>(await e.get()).lexicon;return{comparison:{versions:s=>new C(i,s),marked:oe,paired:pe,anchorOf:ce,cellsOf:fe,
COLUMNS:le},audit:{encodingOf:async s=>xe(s,await n()),rowsOf:ye,portfolioOf:async(s,t)=>q(s,await n(),t),async run(s,t,o,r){
let{volume:c,indexes:a,meaning:d}=i,l=new A({volume:c,historyOf:B.bind(null,a),suggesterFor:d.suggesterFor});return se(
s,o,{judge:l,lexicon:await n(),versions:t},r)},ENCODINGS:Me,FINDINGS:U,MOST_CHARACTERS:ne,MOST_ITEMS:R,ROLES:H}}}
var F=Reflect.get(globalThis,"nicepress");F?.indexes&&Object.assign(F,nn(F));})();
