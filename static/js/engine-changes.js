// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimsAsItStands:cs,explanationOf:as,leaningOf:ie,sellingWordOf:ls,serviceAbout:fs}=nicepress.engineModules["\
engine/check/drafting.js"];var{Scopes:ce}=nicepress.engineModules["engine/check/scope.js"];var{fileUnder:D,remembered:_}=nicepress.engineModules["engine/maps.js"];var{parse:ae}=nicepress.engineModules["engine/parse/specification.js"];var{attempt:le,inSlices:G,once:K,pause:U}=nicepress.engineModules["engine/waiting.js"];var{ROLES:fe,classOfTitle:de,classesIn:ue,portfolioOf:pe,tableIn:hs}=nicepress.engineModules["engine/tables/co\
lumns.js"];var{linesOfGoods:Os,monthOf:me,withoutBoilerplate:bs}=nicepress.engineModules["engine/parse/boilerplate.js"];var{distance:Ms,fold:W,isUnspaced:X,spellings:ge,verbatim:xs,wordsOf:F}=nicepress.engineModules["engine/words/\
text.js"];var Ke=Date.UTC(1899,11,31),[Ue,We]=[1800,2200];function he(o,e){let n=W(o.trim()).replace(/[t\s]+\d\d?:\d\d.*/,
"");if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(n))return new Date(Ke+(parseInt(n)-1)*864e5).toISOString().slice(0,10);
let t=n.replace(/^(\d{4})(\d\d)(\d\d)$/,"$1 $2 $3").match(/\d+/g)??[],r=n.match(new RegExp("\\p{L}{3,}","gu"))?.
map(me).find(Boolean),s=t.findIndex(({length:c})=>c===4);if(t.length>3||s<0&&t.length+(r?1:0)<3)return;let i=Number(
t.splice(s,1)[0]),a=s>=0?i:i+(i+2e3>e?1900:2e3),u=t.map(Number),[l=1,f=1]=r?[r,u[0]]:s===0?u:u.sort((c,p)=>c-p);
return a>Ue&&a<We&&l>=1&&l<=12&&f>=1&&f<=31?[a,l,f].map(c=>String(c).padStart(2,"0")).join("-"):void 0}var{NEAREST:ks,exactKey:C,judge:$s,nearest:Es,withWording:Cs}=nicepress.engineModules["engine/check/official.j\
s"];var{BRACKETED:Is,isAmong:vs,phraseOf:B}=nicepress.engineModules["engine/words/phrase.js"];var Fe=2,N={finding:"clear"},z=({head:o,core:e,denied:n})=>`${o} ${e.toSorted()} ${n.length>0}`,Z=({core:o,denied:e})=>o.
filter(n=>!e.includes(n));function ee(o,e){let n=e.length+Fe;return o.some((t,r)=>e.includes(t)&&e.every(s=>o.
slice(r,r+n).includes(s)))}var se=class{#e;#s;#o;#c=new Map;#a=new Map;#l=new Map;#r=new Map;#n;#i;constructor(e,n,{
index:t,scopes:r,language:s}){this.#e=s,this.#s=r,this.#o=t;let i=t.terms.flatMap(l=>l.classNumber===e?l.labels:
[]);this.#n=i.map(l=>B(l,s)),this.#i=new Set(i.map(l=>C(l,s.code)));let a=n.flatMap(l=>l.was?.[1].flatMap(([,f])=>this.#u(
f,l))??[]);for(let l of a)this.#c.set(C(l.label,s.code),l),D(this.#a,l.phrase.head,l);let u=a.filter(({newClass:l})=>l);
for(let{core:l}of u.map(({phrase:f})=>f))l.forEach((f,d)=>this.#r.set(f+(l[d+1]??""),l.slice(d,d+2)).set(f,[f]));
for(let l of u.flatMap(f=>this.#p(f,u)))D(this.#l,l.words[0],l)}of(e){let n=C(e,this.#e.code);if(this.#i.has(n))
return N;let t=this.#c.get(n);if(t)return this.#t(t,!1);let r=B(e,this.#e),s=this.#a.get(r.head)??[],i=()=>this.#n.
some(c=>c.head===r.head&&z(c)===z(r)),a=s.find(c=>z(c.phrase)===z(r));if(a)return i()?N:this.#t(a,!this.#s.isSame(
e,a.label));let u=this.#d([...Z(r),...r.bracketed]),l=c=>c.phrase.denied.some(p=>u.includes(p)),f=u.flatMap(c=>this.#l.
get(c)??[]).filter(({words:c,lost:p})=>ee(u,c)&&!l(p)).sort((c,p)=>Number(c.isGuess)-Number(p.isGuess)||p.words.
length-c.words.length).find(({words:c})=>!this.#f(u,c));if(f)return this.#t(f.lost,!0);let d=s.find(c=>{let p=[
...Z(c.phrase),...c.phrase.bracketed];return c.finding==="deleted"&&p.length>1&&ee(u,p)&&!l(c)&&!this.#f(u,p)});
return d?this.#t(d,!0):N}#d(e){return e.flatMap((n,t)=>this.#r.get(n+e[t+1])?.concat(n)??this.#r.get(n)??n)}#f(e,n){
return this.#n.some(t=>t.core.length<=n.length||!n.every(r=>t.core.includes(r))?!1:t.denied.length===0&&ee(e,t.
core))}#u(e,n){if(this.#i.has(C(e,this.#e.code)))return[];let t={label:e,change:n,phrase:B(e,this.#e)};if(n.is&&
n.classNumber!==n.oldClass)return[{...t,finding:"transferred",newClass:n.classNumber}];let r=(n.successors??[]).
flatMap(([i,a])=>i===e?this.#o.byNumber.get(a)?.classNumber??[]:[]),s=r.includes(n.oldClass)?void 0:r[0];return[
{...t,newClass:s,finding:n.is?s?"possibly-transferred":"reworded":"deleted"}]}#p(e,n){let{opening:t}=e.phrase,
r=Z(e.phrase),s=(d,c,p=[])=>c.every(O=>d.core.includes(O)||p.includes(O)),i=d=>n.some(c=>c.change!==e.change&&
s(c.phrase,d,c.phrase.bracketed)),a=r.flatMap((d,c)=>[[d],r.slice(c,c+2)]),u=d=>this.#n.some(c=>s(c,[d])),l=r.
length>t.length&&r.slice(0,-1).every(u),f=[t.length>1?t:[],l?r.slice(-1):[],...a.filter(i)];return[{words:r,lost:e,
isGuess:!1},...f.filter(d=>!this.#n.some(c=>s(c,d))).map(d=>({words:d,lost:e,isGuess:!0}))].filter(({words:d})=>d[0])}#t({
label:e,change:n,finding:t,newClass:r},s){let i={change:n,label:e,newClass:r,isOwnWords:s,finding:s&&r?"possib\
ly-transferred":t},a=n.is&&this.#o.byNumber.get(n.last);return a?{...i,...this.#s.beside(e,{term:a,label:e},!1)}:
i}};function we(o,e){let n=new Map;for(let s of o)s.topic==="term"&&s.was&&D(n,s.oldClass,s);let t=new Map,r=new Map;
return(s,i)=>{let a=n.get(i);if(!a)return N;let u=()=>_(t,i,()=>new se(i,a,e));return _(r,`${i} ${s}`,()=>u().
of(s))}}var{countKnownWords:Ks,lexiconOf:Oe,tellingWords:be}=nicepress.engineModules["engine/parse/lexicon.js"];var Be=.6,ze=10;function Se(o,{list:e,isStopWord:n}){let t=W(o),r=e("registers.whole_class").findIn(t),[s]=r?.
index===0?F(t.slice(r[0].length)):[],i=()=>n(s)||e("drafting.joining","registers.in","registers.and").has(s);return/^#|…$|\[?\.\.\.\]?$/.
test(t)||e("registers.nothing").has(t)||e("registers.elsewhere").findIn(t)?.index===0||r?.index===0&&(!s||i())}
function Y(o,e,n){let t=o.map(be),r=a=>e.isWord(a)||!!n?.vector(a),s=t.flat(),i=s.filter(r).length;return i<Be*
s.length?o:o.filter((a,u)=>{let l=i>=ze&&/^[a-z-]+$/i.test(a);return t[u].length?!l&&!t[u].some(r):!new RegExp(
"\\p{L}","u").test(a)})}var xe=["transferred","possibly-transferred","deleted","unread","reworded","clear"],[ye,T]=[2e7,3e5],Ye=5e5,Me={
cell:200,row:500},k=o=>({finding:"unread",why:o});function He({roles:o},e,n){let t=new Map,r=new Map,s,i=new Date().
getFullYear();return{marks:t,read:({cells:u,line:l})=>{let[f,d,c]=["mark","name","date"].map($=>u[o.indexOf($)]??
""),p=u.every(($,oe)=>!$.trim()||["class","goods"].includes(o[oe])),O=f.trim()?`${f}
${d}`:String(l),x=()=>({reference:f,name:d,line:l,items:[]}),b=s=p&&s?.reference?s:_(t,O,x);c.trim()&&r.set(b,
c);let I=he(r.get(b)??"",i),q=I?e.inForceOn(I):{version:n,doubt:o.includes("date")?"no_date":void 0};return{mark:b,
origin:q}}}}async function Ne(o,e,n,t){let{index:r,lexicon:s,versions:i}=n,{roles:a,start:u}=o,l=o.rows[u-1]?.
cells??[],f=o.rows.slice(u),{language:d}=r.labels,c={index:r,language:d,scopes:new ce(r,d)},p=He(o,i,e),O=new Map;
for(let m of i.all)(m===e||a.includes("date"))&&O.set(m,we(await i.changesSince(m.year),c)),await U();let x=[],
b=0;function I({wording:m,claimedClass:g,mayNameClass:S,isStruck:v},L,A){let y=g===null?L:[g],h=y.length===1?y[0]:
void 0,Q=O.get(A)??(()=>N);for(let w of v?[]:y){let M=Q(m,w);if(!(M===N||!h&&!M.newClass))return{...M,classNumber:w,
finding:h?M.finding:"possibly-transferred"}}if(!r.classes[h??0])return{...k("class"),classNumber:h};let E=S?"m\
arker":!m||Se(m,d)?"unnamed":"";return{...E?k(E):N,classNumber:h}}function q(m){let{cells:g,line:S}=m;if(b>T||
u&&String(g)===String(l))return;let{mark:v,origin:L}=p.read(m),A=ue(g[a.indexOf("class")]??"",d),y={line:S,origin:L},
h=[];for(let[w,M]of g.entries()){if(a[w]!=="goods")continue;if(M.length>Ye){h.push({...y,...k("long"),wording:`${M.
slice(0,Me.cell)}\u2026`});continue}let R=de(l[w]??"",d),De=M.replaceAll("	"," ").replace(/\.{3}\s*$/,"\u2026"),
{items:Ge}=ae(De,s),V=Ge.map(j=>({...y,...I(j,R.length?R:A,L.version),wording:j.wording||j.claimedNumber||""}));
Y(V.map(({wording:j})=>j),s).length&&x.push(V);for(let j of V)h.push(j)}Pe(h,d);let Q=g.filter(w=>w.trim()).join(
" | ").slice(0,Me.row),E=g.slice(a.length).join("").trim();if(!h.length||E)h.push({...y,...k(E?"cells":"empty"),
wording:Q});else if(h.every(({classNumber:w})=>w))for(let w of A.filter(M=>!h.some(R=>R.classNumber===M)))$.push(
{mark:v,item:{...y,...k("missing"),classNumber:w,wording:""}});if(E)for(let w of h)w.finding==="clear"&&Object.
assign(w,k("cells"));b+=h.length;for(let w of h)v.items.push(w)}let $=[];if(!await G(f,q,m=>b<=T&&t(m*.85)))return b>
T?"too long":"stopped";for(let{mark:m,item:g}of $)m.items.some(({classNumber:S})=>S===g.classNumber)||m.items.
push(g);let re=m=>m.map(({wording:g})=>g),J=new Set;if(!await G(x,m=>Y(re(m),s).forEach(g=>J.add(g)),()=>t(.85)))
return"stopped";let Re=J.size?(await le(n.tableFor([...J]))).value:void 0;return await G(x,m=>{let g=new Set(Y(
re(m),s,Re));for(let S of m)S.finding==="clear"&&g.has(S.wording)&&!s.isOfficial(S.wording)&&Object.assign(S,k(
"words"))},m=>t(.9+m*.1))?[...p.marks.values()]:"stopped"}function Pe(o,e){let n=new Map;for(let t of o){let r=n.
get(t.classNumber);t.newClass?n.set(t.classNumber,t):r&&t.finding==="clear"&&ie(t.wording,"goods",e).role==="d\
ependent"&&Object.assign(t,{finding:"possibly-transferred",newClass:r.newClass,change:r.change})}}var qe=/\[[^[\]]{1,60}\]|\([^()]{1,30}\)|[\p{L}\p{N}\p{M}]+(?:['’-][\p{L}\p{N}\p{M}]+)*|\s+|./gsu,Je=3,Qe=.35,
Ve=4e6;function Xe(o){return(o.match(qe)??[]).flatMap(e=>{let n=X(e)?ge(e):[];return n.join("")===e?n:e})}var ne=o=>o.
replace(/[^\p{L}\p{N}]/gu,"").length*(X(o)?3:1);function Ze(o,e){let n=Array.from({length:o.length+1},()=>new Uint32Array(
e.length+1));for(let r=o.length-1;r>=0;r--)for(let s=e.length-1;s>=0;s--){let i=o[r]===e[s]?n[r+1][s+1]+1+4*o[r].
trim().length:0;n[r][s]=Math.max(i,n[r+1][s],n[r][s+1])}let t=[];for(let r=0,s=0;r<o.length||s<e.length;){let i=o[r]===
e[s];t.at(-1)?.isSame!==i&&t.push({isSame:i,before:"",after:""});let a=!i&&r<o.length&&(s===e.length||n[r+1][s]>=
n[r][s+1]);(i||a)&&(t[t.length-1].before+=o[r++]),a||(t[t.length-1].after+=e[s++])}return t}function es([o,e,n]){
let t=ne(e.before);if(!t)return!0;if(!(o.before+n.before)||!(o.after+n.after))return!1;let r=Math.min(...[o,n].
map(s=>Math.max(ne(s.before),ne(s.after))));return t<=Je||t*2<r}function je(o,e){let[n,t]=[o,e].map(Xe),r=n.length*
t.length>Ve,s=[];for(let a of r?[{isSame:o===e,before:o,after:e}]:Ze(n,t))for(s.push(a);!a.isSame&&s.length>2&&
es(s.slice(-3));){let u=s.splice(-3),l=f=>u.map(d=>d[f]).join("");s.push({isSame:!1,before:l("before"),after:l(
"after")})}let i=a=>a.isSame?[["",a.after]]:[["del",a.before],["ins",a.after]];return s.flatMap(i).filter(([,a])=>a)}
function _e(o,e){let n=([,l])=>new Set(F(l).map(f=>f.slice(0,5))),[t,r]=[o.map(n),e.map(n)],s=o.flatMap(([l,f],d)=>e.
flatMap((c,p)=>{let O=[...t[d]].filter(b=>r[p].has(b)).length,x=f===c[1]?2:O/Math.sqrt(t[d].size*r[p].size||1);
return l===c[0]&&(x>=Qe||l==="label")?{i:d,j:p,likeness:x}:[]})),i=new Map,a=new Set;for(let{i:l,j:f}of s.sort(
(d,c)=>c.likeness-d.likeness))!i.has(f)&&!a.has(l)&&a.add(i.set(f,l).get(f));let u=l=>{let f=o.findIndex((d,c)=>c>=
l&&a.has(c));return o.slice(l,f<0?void 0:f).map(([d,c])=>({role:d,before:c,after:""}))};return u(0).concat(e.flatMap(
([l,f],d)=>{let c=i.get(d);return c===void 0?{role:l,before:"",after:f}:[{role:l,before:o[c][1],after:f},...u(
c+1)]}))}var ke=["remarks","heading","note","term","group","information"],ss=(o,e)=>parseInt(o==="term"?e.slice(0,2):e)||
0,H=(o=[],e=[])=>o.filter(n=>!e.includes(n)),ns=(o,e)=>({...e,was:o.was,source:o.source&&e.source&&o.source!==
e.source?"mixed":e.source??o.source,left:[...H(o.left,e.joined),...H(e.left,o.joined)],joined:[...H(o.joined,e.
left),...H(e.joined,o.left)],successors:[...o.successors??[],...e.successors??[]]});function $e(o,e,n){let t=o.
filter(({topic:s,of:i})=>s===i),r=new Map(t.map(s=>[`${s.of} ${s[e]?.[0]}`,s[n]?.[0]]));return(s,i)=>r.has(`${s}\
 ${i}`)?r.get(`${s} ${i}`):i}function ts({topic:o,was:e,is:n,left:t=[],joined:r=[]}){if(!e||!n)return e?"delet\
ed":n&&"added";if((o==="term"||o==="group")&&e[0]!==n[0]||t.length||r.length)return"transferred";let[i,a]=[e,n].
map(([,u])=>JSON.stringify(o==="term"||o==="note"?u.toSorted():u));return i===a?void 0:"reworded"}function Ee(o){
let e=({topic:s,of:i},a="")=>`${s} ${i} ${a}`,n=new Map,t=[];for(let s of o){let[i,a]=[$e(s,"was","is"),$e(s,"\
is","was")],u=new Map,l=(f,d)=>d===void 0?t.push(f):u.set(e(f,d),f);for(let f of[...t,...n.values()])f.successors&&=
f.successors.map(([d,c,p])=>[d,i("term",c)??"",p]);for(let f of s){let d=e(f,f.was?.[0]??a(f.of,f.is?.[0]??"")),
c=n.get(d);n.delete(d);let p=f.is?.[0]??i(f.of,f.was?.[0]??"");l(c?ns(c,f):{...f},p)}for(let[f,d]of n){let c=i(
d.of,f.split(" ")[2]);l(d.is&&c?{...d,is:[c,d.is[1]]}:d,c)}n=u}let{compare:r}=new Intl.Collator("en",{numeric:!0});
return[...t,...n.values()].flatMap(s=>{let[i,a]=[ts(s),(s.is??s.was)?.[0]??""],[u,l]=[a,s.was?.[0]??a].map(f=>ss(
s.of,f));return i?{...s,kind:i,last:a,classNumber:u,oldClass:l}:[]}).sort((s,i)=>s.classNumber-i.classNumber||
ke.indexOf(s.topic)-ke.indexOf(i.topic)||r(s.last,i.last))}var Ce=({topic:o,of:e,last:n,is:t})=>`${t?"":"forme\
r-"}${o===e?"":`${o}-`}${e==="term"?"":`${e}-`}${n}`,Te="change topic class number old_class old_number old_te\
xt new_text old_group new_group language old_version new_version source".split(" ");function Ie(o,{language:e,
from:n,to:t}){let{kind:r,topic:s,of:i,was:a,is:u,left:l=[],joined:f=[]}=o,d=c=>c?.[1].map(([,p])=>p).join(s===
"term"?" / ":`
`)??"";return[r,s,o.classNumber||"",i==="term"||i==="group"?o.last:"",...r==="transferred"?[o.oldClass,a?.[0]??
""]:["",""],d(a),d(u),l.join(", "),f.join(", "),o.language??e,n,t,o.source??"computed"]}var P=class{#e;#s=new Map;constructor(e,n){this.#e=e,this.all=n}changesSince(e){let n=({year:r})=>this.#e.loadData(
`${r}/${this.#e.language}/data/step.js`),t=async()=>Ee(await Promise.all(this.all.filter(({year:r})=>r>e).map(
n)));return _(this.#s,e,()=>K(t)).get()}inForceOn(e){let n=this.all.findLastIndex(({inForce:i})=>i<=e);if(n<0)
return{version:this.all[0],doubt:"too_old"};let[t,r]=this.all.slice(n),s=r&&r.year>t.year+1&&parseInt(e)>t.year;
return{version:t,doubt:s?"between":void 0}}};var{ENCODINGS:ve,encodingOf:Le}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:ln,rowsOf:Ae}=nicepress.engineModules["engine/tables/rows.js"];function os(o){let e=K(async()=>{let t=await o.indexes.terms();return await U(),{index:t,lexicon:Oe(t,o.volume)}}),
n=async()=>(await e.get()).lexicon;return{comparison:{versions:t=>new P(o,t),marked:je,paired:_e,anchorOf:Ce,cellsOf:Ie,
COLUMNS:Te},audit:{encodingOf:async t=>Le(t,await n()),rowsOf:Ae,portfolioOf:async(t,r)=>pe(t,await n(),r),async run(t,r,s,i){
let a={...await e.get(),versions:r,tableFor:o.meaning.tableFor};return Ne(t,s,a,i)},ENCODINGS:ve,FINDINGS:xe,MOST_CHARACTERS:ye,
MOST_ITEMS:T,ROLES:fe}}}var te=Reflect.get(globalThis,"nicepress");te?.indexes&&Object.assign(te,os(te));})();
