// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimedPartsOf:B,claimsAsItStands:cs,explanationOf:ls,leaningOf:k,sellingWordOf:fs,serviceAbout:ds}=nicepress.
engineModules["engine/check/drafting.js"];var{FINDINGS:H,STAYS:J,gravestFirst:x,isNarrowed:ps,isTouched:S}=nicepress.engineModules["engine/history/fates\
.js"];var{ANY_VERSION:V,History:gs,historyOf:q}=nicepress.engineModules["engine/history/history.js"];var{attempt:Q,inSlices:y,once:E,pause:I}=nicepress.engineModules["engine/waiting.js"];var{parse:Z}=nicepress.engineModules["engine/parse/specification.js"];var{isPaired:Ms,listsOf:X,withRole:ee}=nicepress.engineModules["engine/tables/pairs.js"];var{classOfTitle:xs,classesIn:se,meaningOf:ys}=nicepress.engineModules["engine/tables/titles.js"];var{distance:_s,fold:T,isUnspaced:N,spellings:ne,verbatim:ks,wordsOf:v}=nicepress.engineModules["engine/words/\
text.js"];var{dayOf:te,dayOfCount:Is,daysOf:W,looksLikeDate:oe}=nicepress.engineModules["engine/audit/dates.js"];var Ce=5e5,ie={cell:200,row:500},$e=/^\s*(?:["“”„″〃]|''|ditto|dito|idem)\s*$/i,j=class{count=0;#s;#e;#n;#t;#o=[];#i=new Map;#r=[];#a=new Date(
Date.now()+864e5).toISOString().slice(0,10);#c=new Map;#l;#f=[];constructor(e,n){let{rows:s,start:t,roles:o}=e;
this.#t=X(e,n.lexicon.language),this.#s=o,this.#e=s[t-1]?.cells??[],this.#n=n}read(e){if(String(e.cells)===String(
this.#e))return;let{line:n}=e,s=e.cells.map((g,h)=>$e.test(g)?this.#r[h]??"":g);this.#r=s;let t=this.#s,{language:o}=this.#n.
lexicon,i=this.#u({cells:s,line:n}),c={line:n,origin:this.#p(i,s[t.indexOf("date")]??"")},r=s.map((g,h)=>t[h]===
"class"?se(g,o):[]),d=[...new Set(r.flat())],l=[...s],f=this.#t.flatMap(({at:g,classesBy:h})=>{let w=s[g]??"";
for(let M=g+1;g&&/^\S/.test(w)&&t[M]==="unused"&&new RegExp("^ \\p{L}","u").test(s[M]??"");M++)[w,l[M]]=[`${w}\
,${s[M]}`,""];let{entries:_,asides:Y}=this.#d(w,h(r),c);return l[g]=Y,_}),u=[...new Set([...d,...f.flatMap(g=>g.
classes)])],p=l.flatMap((g,h)=>{if(!new RegExp("\\p{L}{2}","u").test(g))return[];let{entries:w,asides:_}=this.#d(
g,u,c);return(_?[...w,{...c,wording:_,classes:u}]:w).map(M=>({...M,column:h+1}))}),m=s.slice(t.length).some(g=>g.
trim());if(m)for(let g of f)g.why="cells";if(!f.length||m){let g=s.filter(h=>h.trim()).join(" | ").slice(0,ie.
row);f.push({...c,wording:g,classes:[],why:m?"cells":"empty"})}else if(f.every(g=>g.classes.length===1))for(let g of d)
this.#f.push({mark:i,entry:{...c,wording:"",classes:[g],why:"missing"}});this.count+=f.length;for(let g of[...f,
...p])i.items.push(g)}finish(){for(let{mark:e,entry:n}of this.#f)e.items.some(({classes:s,column:t})=>!t&&String(
s)===String(n.classes))||e.items.push(n);return this.#o}#d(e,n,s){if(e.length>Ce)return{entries:[{...s,wording:`${e.
slice(0,ie.cell)}\u2026`,classes:[],why:"long"}],asides:""};let t=e.replaceAll("	"," ").replace(/\.{3}\s*$/,"\u2026"),
{items:o,asides:i}=Z(t,this.#n.lexicon);return{entries:o.map(r=>({...s,wording:r.wording||r.claimedNumber||"",
classes:r.claimedClass===null?n:[r.claimedClass],isStruck:r.isStruck,why:r.mayNameClass?"marker":r.wording?void 0:
"unnamed"})),asides:i.join("; ")}}#u({cells:e,line:n}){let[s,t]=["mark","name"].map(f=>e[this.#s.indexOf(f)]??
""),o=f=>T(f.trim()),[i,c]=[s.trim(),`${s.trim()}
${o(t)}`],r=i?this.#i.get(c)??this.#i.get(i):this.#l,d=r?.reference.trim()&&(!o(t)||o(t)===o(r.name)||i&&!o(r.
name)),l=r&&d?r:{reference:s,name:t,line:n,items:[]};return l!==r&&this.#o.push(l),o(l.name)||(l.name=t),i&&this.#i.
set(i,l).set(`${i}
${o(l.name)}`,l),this.#l=l}#p(e,n){let{versions:s,chosen:t}=this.#n;n.trim()&&this.#c.set(e,n);let o=this.#c.get(
e)??"",i=te(o,parseInt(this.#a));return i&&i<=this.#a?s.inForceOn(i):{version:new RegExp("\\p{Nd}","u").test(o)?
s.all[0]:t,doubt:"no_date"}}};var[re,G]=[2e7,3e5],F=.4;async function ae(a,e,{judge:n,lexicon:s,versions:t},o){let i=new j(a,{versions:t,chosen:e,
lexicon:s}),c=()=>i.count>G;if(!await y(a.rows.slice(a.start),m=>c()||i.read(m),m=>!c()&&o(m*F)))return c()?"t\
oo long":"stopped";let d=i.finish(),l=d.flatMap(({items:m})=>m),f=({origin:m})=>m.doubt==="too_old"?V:m.version.
year;return await n.prepare(l,f),await y(l,m=>Object.assign(m,Re(m,f(m),n)),m=>o(F+m*(1-F)))?d.map(m=>{let g=m.
items.filter(h=>!h.column||S(h));return Le(g,s.language),{...m,items:g}}):"stopped"}function Re({wording:a,classes:e,
isStruck:n,why:s,column:t},o,i){let c=e.length===1?e[0]:void 0;if(n)return{finding:"clear",ground:"struck",classNumber:c};
let r=a?e.filter(i.isClass):[],d=t?i.lostIn:i.findingOf,[l]=x(r.map(u=>({...d(a,u,o),classNumber:u})));if(l&&S(
l))return c||!l.newClass?l:{...l,finding:"possibly-transferred"};let f=c&&i.isClass(c)||s&&s!=="marker"?s:"cla\
ss";return f||!l?{finding:"unread",why:f??"unnamed",classNumber:c}:l}function Le(a,e){let n=new Map;for(let s of a){
let t=n.get(s.classNumber);if(s.newClass)n.set(s.classNumber,x([s,t??s])[0]);else if(t&&s.finding==="clear"&&k(
s.wording,void 0,e).role==="dependent"){let{newClass:o,former:i,term:c}=t,r=t.finding==="review"?"review":"pos\
sibly-transferred";Object.assign(s,{finding:r,newClass:o,former:i,term:c,follows:!0,ground:void 0})}}}var ce=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,Ae=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
De=new RegExp(`${Ae}|${ce}(?:['\u2019-]${ce})*|.`,"gsu"),[We,Fe]=[12,18],[Ge,Ue]=["\u2E80",3],Ke=1e6;function ze(a){
return(a.match(De)??[]).flatMap(e=>{let n=N(e)?ne(e):[];return n.join("")===e?n:e})}var Pe=a=>[...a].reduce((e,n)=>e+
(n>=Ge?Ue:1),0);function*Ye(a,e){let[n,s,t]=[0,a.length,e.length];for(;n<Math.min(s,t)&&a[n]===e[n];n++)yield[
n,n];for(;n<Math.min(s,t)&&a[s-1]===e[t-1];)[s,t]=[s-1,t-1];if((s-n)*(t-n)<=Ke)for(let[o,i]of Be(a.slice(n,s),
e.slice(n,t)))yield[n+o,n+i];for(;s<a.length;)yield[s++,t++]}function*Be(a,e){let n=e.length+1,s=(a.length+1)*
n,[t,o,i]=[We*s,Fe*s,s-1],c=Array.from({length:a.length+1},()=>Array(n).fill(i+t));c[a.length][e.length]=i;let[
r,d]=[Array(n).fill(1/0),Array(n).fill(i)],l=f=>(f%s+s)%s;for(let f=a.length-1;f>=0;f--)for(let u=e.length-1,p=1/0;u>=
0;u--){let m=c[f+1][u+1],g=a[f]===e[u]?m-l(m)-2*Pe(a[f])*s+f*n+u:1/0;c[f][u]=Math.min(g,r[u]+t,p+t,d[u]+o),p=Math.
min(p,g),r[u]=Math.min(r[u],g),d[u]=Math.min(d[u],p)}for(let f=l(c[0][0]);f!==i;){let[u,p]=[Math.floor(f/n),f%
n];yield[u,p],f=l(c[u+1][p+1])}}function le(a,e){let[n,s]=[a,e].map(ze),t=[],[o,i]=[0,0];for(let[c,r]of[...Ye(
n,s),[n.length,s.length]])o<c&&t.push(["del",n.slice(o,c).join("")]),i<r&&t.push(["ins",s.slice(i,r).join("")]),
t.at(-1)?.[0]!==""&&t.push(["",""]),t[t.length-1][1]+=s[r]??"",[o,i]=[c+1,r+1];return t.filter(([,c])=>c)}var fe=["remarks","heading","note","term","group","information"],He=(a,e)=>parseInt(a==="term"?e.slice(0,2):e)||
0,C=(a=[],e=[])=>a.filter(n=>!e.includes(n)),Je=(a,e)=>({...e,was:a.was,marked:void 0,source:a.source&&e.source&&
a.source!==e.source?"mixed":e.source??a.source,left:[...C(a.left,e.joined),...C(e.left,a.joined)],joined:[...C(
a.joined,e.left),...C(e.joined,a.left)],successors:[...a.successors??[],...e.successors??[]]});function de(a,e,n){
let s=a.filter(({topic:o,of:i})=>o===i),t=new Map(s.map(o=>[`${o.of} ${o[e]?.[0]}`,o[n]?.[0]]));return(o,i)=>t.
has(`${o} ${i}`)?t.get(`${o} ${i}`):i}function Ve({topic:a,was:e,is:n,left:s=[],joined:t=[]}){if(!e||!n)return e?
"deleted":n&&"added";if((a==="term"||a==="group")&&e[0]!==n[0]||s.length||t.length)return"transferred";let[i,c]=[
e,n].map(([,r])=>JSON.stringify(a==="term"||a==="note"?r.toSorted():r));return i===c?void 0:"reworded"}function ue(a){
let e=({topic:o,of:i},c="")=>`${o} ${i} ${c}`,n=new Map,s=[];for(let o of a){let[i,c]=[de(o,"was","is"),de(o,"\
is","was")],r=new Map,d=(l,f)=>f===void 0?s.push(l):r.set(e(l,f),l);for(let l of[...s,...n.values()])l.successors&&=
l.successors.map(([f,u,p])=>[f,i("term",u)??"",p]);for(let l of o){let f=e(l,l.was?.[0]??c(l.of,l.is?.[0]??"")),
u=n.get(f);n.delete(f);let p=l.is?.[0]??i(l.of,l.was?.[0]??"");d(u?Je(u,l):{...l},p)}for(let[l,f]of n){let u=i(
f.of,l.split(" ")[2]);d(f.is&&u?{...f,is:[u,f.is[1]]}:f,u)}n=r}let{compare:t}=new Intl.Collator("en",{numeric:!0});
return[...s,...n.values()].flatMap(o=>{let[i,c]=[Ve(o),(o.is??o.was)?.[0]??""],[r,d]=[c,o.was?.[0]??c].map(l=>He(
o.of,l));return i?{...o,kind:i,last:c,classNumber:r,oldClass:d}:[]}).sort((o,i)=>o.classNumber-i.classNumber||
fe.indexOf(o.topic)-fe.indexOf(i.topic)||t(o.last,i.last))}var pe=({topic:a,of:e,last:n,is:s})=>`${s?"":"forme\
r-"}${a===e?"":`${a}-`}${e==="term"?"":`${e}-`}${n}`,me="change topic class number old_class old_number old_te\
xt new_text old_group new_group language old_version new_version source".split(" ");function ge(a,{language:e,
from:n,to:s}){let{kind:t,topic:o,of:i,was:c,is:r,left:d=[],joined:l=[]}=a,f=u=>u?.[1].map(([,p])=>p).join(o===
"term"?" / ":`
`)??"";return[t,o,a.classNumber||"",i==="term"||i==="group"?a.last:"",...t==="transferred"?[a.oldClass,c?.[0]??
""]:["",""],f(c),f(r),d.join(", "),l.join(", "),a.language??e,n,s,a.source??"computed"]}var Oe=.35,qe=3,[Qe,Ze]=[3,5],Xe="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),es=["label","includes","excludes","illustrations","stray_text"];
function he(a){let e=v(a),n=e.filter(s=>s.length>(N(s)?1:Qe));return new Set(n.length?n.map(s=>s.slice(0,Ze)):
e)}function ss(a,e){let n=[...a].filter(t=>e.has(t)).length,s=n>=Math.max(qe,Math.min(a.size,e.size)/2);return Math.
max(n&&n/Math.sqrt(a.size*e.size),s?Oe:0)}function ns(a,e,n){let[s,t]=[a.map(he),e.map(he)],o=a.flatMap((r,d)=>e.
map((l,f)=>[r===l?2:ss(s[d],t[f]),d,f])).filter(([r])=>r>=Oe).sort(([r,d,l],[f,u,p])=>f-r||Math.abs(d-l)-Math.
abs(u-p)),i=new Map,c=!es.includes(n);for(let[,r,d]of o)[...i].some(([l,f])=>r===f||d===l||c&&(r-f)*(d-l)<0)||
i.set(d,r);return a.length===e.length&&i.size===a.length-1&&(n==="label"||!i.size)&&i.set(e.findIndex((r,d)=>!i.
has(d)),a.findIndex((r,d)=>![...i.values()].includes(d))),i}function we(a,e){return Xe.flatMap(n=>{let[s,t]=[a,
e].map(r=>r.filter(d=>d[0]===n).map(([,d])=>d)),o=ns(s,t,n),i=new Set(o.values()),c=r=>{let d=s.findIndex((l,f)=>f>=
r&&i.has(f));return s.slice(r,d<0?void 0:d).map(l=>({role:n,before:l,after:""}))};return c(0).concat(t.flatMap(
(r,d)=>{let l=o.get(d);return l===void 0?{role:n,before:"",after:r}:[{role:n,before:s[l],after:r},...c(l+1)]}))})}var{fileUnder:Bs,remembered:O}=nicepress.engineModules["engine/maps.js"];var $=class{#s;#e=new Map;constructor(e,n){this.#s=e,this.all=n}changesSince(e){let n=({year:t})=>this.#s.loadData(
`${t}/${this.#s.language}/data/step.js`),s=async()=>ue(await Promise.all(this.all.filter(({year:t})=>t>e).map(
n)));return O(this.#e,e,()=>E(s)).get()}inForceOn(e){let n=this.all.findLastIndex(({inForce:i})=>i<=e);if(n<0)
return{version:this.all[0],doubt:"too_old"};let[s,t]=this.all.slice(n),o=t&&t.year>s.year+1&&parseInt(e)>s.year;
return{version:s,doubt:o?"between":void 0}}};var{countKnownWords:Me,lexiconOf:R,tellingWords:Se}=nicepress.engineModules["engine/parse/lexicon.js"];var{Losses:Xs,affirmed:U}=nicepress.engineModules["engine/history/losses.js"];var{BRACKETED:sn,isAmong:xe,phraseOf:b}=nicepress.engineModules["engine/words/phrase.js"];var ye={moved:.72,deleted:.85},be={end:4,start:6},L=class{#s;#e;#n=new Map;#t=new Map;constructor(e,n){this.#s=
e,this.#e=n}async prepare(e){for(let n of e){let s=n.gone.map(({label:t,language:o})=>({text:t,language:o}));this.#e&&
s.length&&this.#n.set(n,await this.#e.spaceOf(s))}return this}lostNear(e,n,s){if(!s.gone.length)return;let t=b(
e,this.#s),i=O(this.#t,s,()=>ts(s))([...U(t),...t.bracketed]);for(let c of new Set([e,...n]))i??=this.#o(c,s);
return i}#o(e,n){let s=this.#n.get(n)?.similarities(e,this.#s.code);if(!s)return;let t=s.reduce((c,r)=>Math.max(
c,r)),o=n.gone[s.indexOf(t)];if(t<(o.fate.newClass?ye.moved:ye.deleted)||n.isStaying(e))return;let i=this.#e?.
neighboursIn(e,n.classNumber).find(({voter:c})=>c.entry);return t>(i?.likeness??0)?o:void 0}};function ts(a){let e=new Set(
a.staying.flatMap(U)),n=a.gone.filter(({fate:c})=>c.newClass),s=n.flatMap(c=>c.phrase.opening.flatMap(r=>r.length>
2&&!e.has(r)?{stem:r,lost:c}:[])),t=(c,r)=>c===r||Math.min(c.length,r.length)>=be.start&&(c.startsWith(r)||r.startsWith(
c)||xe(c,[r])),o=new Map,i=c=>O(o,c,()=>({orphaned:s.find(({stem:r})=>!e.has(c)&&(t(c,r)||r.length>=be.end&&c.
endsWith(r)))?.lost,begun:n.filter(({phrase:{core:r,denied:d}})=>r.length>1&&!d.length&&t(c,r[0]))}));return c=>{
for(let[r,d]of c.entries()){let{orphaned:l,begun:f}=i(d),u=({phrase:m})=>m.core.every((g,h)=>t(c[r+h]??"",g)),
p=l??f.find(u);if(p)return p}}}var os=.6,is=.43,K=8;function _e(a,{list:e}){let n=T(a);return/^#|…$|\[?\.\.\.\]?$/.test(n)||e("registers.el\
sewhere").findIn(n)?.index===0||v(n).every(s=>/^\d+$/.test(s)||e("registers.of_the_record").has(s))}var A=class{#s;#e;#n;#t=new Map;#o=new Map;constructor(e,n,s){
this.#s=e,this.#e=n,this.#n=s}doubtOf(e,n,s){let t=o=>{let i=Se(o);return i.filter(this.#i).length<os*i.length};
if(n.some(t))return"words";if(!(this.#e.isOfficial(e)||this.#r(e,s)))return t(e)?"words":"no_goods"}#i=e=>O(this.#o,
e,()=>{let{isWord:n}=this.#e,s=this.#n?.tables.get(this.#s.language),t=o=>n(o)||!!s?.vector(o);if(t(e)||e.length<
K)return t(e);for(let o=K/2;o<=e.length-K/2;o++)if(n(e.slice(o))&&t(e.slice(0,o)))return!0;return this.#s.labels.
nearWords(e).some(({edits:o})=>o<=1)});#r(e,n){let{language:s}=this.#e,t=O(this.#t,n,()=>{let{terms:c,classes:r}=this.#s,
l=[...c.flatMap(f=>f.classNumber===n?f.labels:[]),...r[n].heading.split(";")];return new Set(l.flatMap(f=>b(f,
s).opening))}),{head:o,core:i}=b(e,s);return this.#n?t.has(o)||this.#n.nearnessOfClass(e,n)>=is:i.some(c=>t.has(
c))}};var D=class{#s;#e=[];#n=new Map;constructor(e){this.#s=e}async prepare(e,n){let{volume:s,historyOf:t,suggesterFor:o}=this.#s,
i=await t(),c=await Promise.all(Object.keys(s.languages).flatMap(p=>p===i.index.language?[]:t(p))),r=new Map(e.
flatMap(p=>p.classes.map(m=>[`${m} ${n(p)}`,[m,n(p)]]))),d=new Set;await y([...r.values()],([p,m])=>d.add(i.lossesOf(
p,m)),()=>!0);let l=new Set([...d].flatMap(({lost:p})=>p.map(({label:m})=>m)));for(let{wording:p,column:m}of e)
m||l.add(p);let{value:f,...u}=s.suggests?await Q(o([...l])):{};this.failed=u;for(let p of[i,...c]){await I();let m=p===
i&&f?.tables.size?f:void 0,g=R(p.index,s),h=new A(p.index,g,m),w=await new L(p.language,m).prepare(d);this.#e.
push({history:p,lexicon:g,understanding:h,nearness:w})}}isClass=e=>e in this.#e[0].history.index.classes;lostIn=(e,n,s)=>this.#e.
map(({history:t})=>t.ofWording(e,n,s)).find(S)??J;findingOf=(e,n,s)=>O(this.#n,`${n} ${s} ${e}`,()=>{let t=this.#t(
e).map(o=>rs(o,e,n,s));return x(t).find(S)??t[0]});#t(e){if(this.#e.length===1)return this.#e;let n=this.#e.filter(
({lexicon:o})=>o.isOfficial(e));if(n.length)return n;let s=this.#e.map(({lexicon:o})=>Me(e,o)),t=Math.max(...s);
return this.#e.filter((o,i)=>s[i]===t)}};function rs({history:a,understanding:e,nearness:n},s,t,o){let{language:i,
index:c}=a,r=a.lossesOf(t,o),d=r.of(s);if(d.finding!=="clear")return d;let l={finding:"clear",ground:r.lost.length?
"stayed":"class"};if(r.isStaying(s))return l;if(_e(s,i))return{finding:"unread",why:"unnamed"};let{claim:f,parts:u}=B(
s,i),{role:p}=k(s,c.classes[t].kind,i),m=n.lostNear(f,u,r);if(m)return{...m.fate,finding:"review",isOwnWords:!0};
if(p)return r.lost.length?{finding:"clear",ground:"nothing"}:l;let g=e.doubtOf(f||s,r.lost.length?u:[],t);return g?
{finding:"unread",why:g}:l}var{ROLES:ke,mostly:Ee,portfolioOf:Ie,sampleOf:Te,tableIn:xn}=nicepress.engineModules["engine/tables/columns.j\
s"];var{ENCODINGS:Ne,encodingOf:ve}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:_n,rowsOf:je}=nicepress.engineModules["engine/tables/rows.js"];function z(a){let{rows:e,start:n,roles:s}=a,t=new Date().getFullYear(),o=[];n>1&&o.push({key:"audit_rows_above",
values:{number:e[n-1].line}});for(let[i,c]of s.entries()){let r=Te(a,i);if(c==="date"){let d=r.find(l=>W(l,t).
length>1);d&&o.push({key:"audit_two_ways",values:{cell:d,date:W(d,t)[0]}})}else if(Ee(r,oe)){let d=e[n-1]?.cells[i]?.
trim()||r[0];o.push({key:"audit_dates_unused",values:{number:i+1,title:d}})}}return o}function as(a){let e=E(async()=>{let s=await a.indexes.terms();return await I(),{index:s,lexicon:R(s,a.volume)}}),
n=async()=>(await e.get()).lexicon;return{comparison:{versions:s=>new $(a,s),marked:le,paired:we,anchorOf:pe,cellsOf:ge,
COLUMNS:me},audit:{encodingOf:async s=>ve(s,await n()),rowsOf:je,async portfolioOf(s,t){let o=Ie(s,await n(),t);
return{...o,warnings:z(o)}},warningsOf:z,withRole:ee,async run(s,t,o,i){let{volume:c,indexes:r,meaning:d}=a,l=new D(
{volume:c,historyOf:q.bind(null,r),suggesterFor:d.suggesterFor});return ae(s,o,{judge:l,lexicon:await n(),versions:t},
i)},ENCODINGS:Ne,FINDINGS:H,MOST_CHARACTERS:re,MOST_ITEMS:G,ROLES:ke}}}var P=Reflect.get(globalThis,"nicepress");
P?.indexes&&Object.assign(P,as(P));})();
