// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var{claimsAsItStands:Ms,explanationOf:Ss,leaningOf:re,sellingWordOf:xs,serviceAbout:ys}=nicepress.engineModules["\
engine/check/drafting.js"];var{Scopes:ie}=nicepress.engineModules["engine/check/scope.js"];var{fileUnder:D,remembered:_}=nicepress.engineModules["engine/maps.js"];var{parse:ce}=nicepress.engineModules["engine/parse/specification.js"];var{attempt:ae,inSlices:U,once:W,pause:G}=nicepress.engineModules["engine/waiting.js"];var{ROLES:le,classOfTitle:fe,classesIn:de,portfolioOf:ue,tableIn:Is}=nicepress.engineModules["engine/tables/co\
lumns.js"];var{linesOfGoods:$s,monthOf:pe,withoutBoilerplate:Cs}=nicepress.engineModules["engine/parse/boilerplate.js"];var{distance:Ls,fold:K,isUnspaced:F,spellings:me,verbatim:vs,wordsOf:z}=nicepress.engineModules["engine/words/\
text.js"];var Ke=Date.UTC(1899,11,31),[Fe,ze]=[1800,2200];function ge(t,s){let e=K(t.trim()).replace(/[t\s]+\d\d?:\d\d.*/,
"");if(/^[1-6]\d{4}(?:[.,]\d+)?$/.test(e))return new Date(Ke+(parseInt(e)-1)*864e5).toISOString().slice(0,10);
let n=e.replace(/^(\d{4})(\d\d)(\d\d)$/,"$1 $2 $3").match(/\d+/g)??[],o=e.match(new RegExp("\\p{L}{3,}","gu"))?.
map(pe).find(Boolean),r=n.findIndex(({length:l})=>l===4);if(n.length>3||r<0&&n.length+(o?1:0)<3)return;let i=Number(
n.splice(r,1)[0]),u=r>=0?i:i+(i+2e3>s?1900:2e3),f=n.map(Number),[a=1,d=1]=o?[o,f[0]]:r===0?f:f.sort((l,p)=>l-p);
return u>Fe&&u<ze&&a>=1&&a<=12&&d>=1&&d<=31?[u,a,d].map(l=>String(l).padStart(2,"0")).join("-"):void 0}var{NEAREST:Gs,exactKey:k,judge:Ks,nearest:Fs,withWording:zs}=nicepress.engineModules["engine/check/official.j\
s"];var{BRACKETED:Ys,isAmong:Hs,phraseOf:B}=nicepress.engineModules["engine/words/phrase.js"];var Be=2,N={finding:"clear"},Y=({head:t,core:s,denied:e})=>`${t} ${s.toSorted()} ${e.length>0}`,Z=({core:t,denied:s})=>t.
filter(e=>!s.includes(e));function ee(t,s){let e=s.length+Be;return t.some((n,o)=>s.includes(n)&&s.every(r=>t.
slice(o,o+e).includes(r)))}var se=class{#e;#s;#o;#c=new Map;#a=new Map;#l=new Map;#r=new Map;#n;#i;constructor(s,e,{
index:n,scopes:o,language:r}){this.#e=r,this.#s=o,this.#o=n;let i=n.terms.flatMap(a=>a.classNumber===s?a.labels:
[]);this.#n=i.map(a=>B(a,r)),this.#i=new Set(i.map(a=>k(a,r.code)));let u=e.flatMap(a=>a.was?.[1].flatMap(([,d])=>this.#u(
d,a))??[]);for(let a of u)this.#c.set(k(a.label,r.code),a),D(this.#a,a.phrase.head,a);let f=u.filter(({newClass:a})=>a);
for(let{core:a}of f.map(({phrase:d})=>d))a.forEach((d,c)=>this.#r.set(d+(a[c+1]??""),a.slice(c,c+2)).set(d,[d]));
for(let a of f.flatMap(d=>this.#p(d,f)))D(this.#l,a.words[0],a)}of(s){let e=k(s,this.#e.code);if(this.#i.has(e))
return N;let n=this.#c.get(e);if(n)return this.#t(n,!1);let o=B(s,this.#e),r=this.#a.get(o.head)??[],i=()=>this.#n.
some(l=>l.head===o.head&&Y(l)===Y(o)),u=r.find(l=>Y(l.phrase)===Y(o));if(u)return i()?N:this.#t(u,!this.#s.isSame(
s,u.label));let f=this.#d([...Z(o),...o.bracketed]),a=l=>l.phrase.denied.some(p=>f.includes(p)),d=f.flatMap(l=>this.#l.
get(l)??[]).filter(({words:l,lost:p})=>ee(f,l)&&!a(p)).sort((l,p)=>Number(l.isGuess)-Number(p.isGuess)||p.words.
length-l.words.length).find(({words:l})=>!this.#f(f,l));if(d)return this.#t(d.lost,!0);let c=r.find(l=>{let p=[
...Z(l.phrase),...l.phrase.bracketed];return l.finding==="deleted"&&p.length>1&&ee(f,p)&&!a(l)&&!this.#f(f,p)});
return c?this.#t(c,!0):N}#d(s){return s.flatMap((e,n)=>this.#r.get(e+s[n+1])?.concat(e)??this.#r.get(e)??e)}#f(s,e){
return this.#n.some(n=>n.core.length<=e.length||!e.every(o=>n.core.includes(o))?!1:n.denied.length===0&&ee(s,n.
core))}#u(s,e){if(this.#i.has(k(s,this.#e.code)))return[];let n={label:s,change:e,phrase:B(s,this.#e)};if(e.is&&
e.classNumber!==e.oldClass)return[{...n,finding:"transferred",newClass:e.classNumber}];let o=(e.successors??[]).
flatMap(([i,u])=>i===s?this.#o.byNumber.get(u)?.classNumber??[]:[]),r=o.includes(e.oldClass)?void 0:o[0];return[
{...n,newClass:r,finding:e.is?r?"possibly-transferred":"reworded":"deleted"}]}#p(s,e){let{opening:n}=s.phrase,
o=Z(s.phrase),r=(c,l,p=[])=>l.every(O=>c.core.includes(O)||p.includes(O)),i=c=>e.some(l=>l.change!==s.change&&
r(l.phrase,c,l.phrase.bracketed)),u=o.flatMap((c,l)=>[[c],o.slice(l,l+2)]),f=c=>this.#n.some(l=>r(l,[c])),a=o.
length>n.length&&o.slice(0,-1).every(f),d=[n.length>1?n:[],a?o.slice(-1):[],...u.filter(i)];return[{words:o,lost:s,
isGuess:!1},...d.filter(c=>!this.#n.some(l=>r(l,c))).map(c=>({words:c,lost:s,isGuess:!0}))].filter(({words:c})=>c[0])}#t({
label:s,change:e,finding:n,newClass:o},r){let i={change:e,label:s,newClass:o,isOwnWords:r,finding:r&&o?"possib\
ly-transferred":n},u=e.is&&this.#o.byNumber.get(e.last);return u?{...i,...this.#s.beside(s,{term:u,label:s},!1)}:
i}};function he(t,s){let e=new Map;for(let r of t)r.topic==="term"&&r.was&&D(e,r.oldClass,r);let n=new Map,o=new Map;
return(r,i)=>{let u=e.get(i);if(!u)return N;let f=()=>_(n,i,()=>new se(i,u,s));return _(o,`${i} ${r}`,()=>f().
of(r))}}var{countKnownWords:Xs,lexiconOf:we,tellingWords:Oe}=nicepress.engineModules["engine/parse/lexicon.js"];var Ye=.6,He=10;function be(t,{list:s,isStopWord:e}){let n=K(t),o=s("registers.whole_class").findIn(n),[r]=o?.
index===0?z(n.slice(o[0].length)):[],i=()=>e(r)||s("drafting.joining","registers.in","registers.and").has(r);return/^#|…$|\[?\.\.\.\]?$/.
test(n)||s("registers.nothing").has(n)||s("registers.elsewhere").findIn(n)?.index===0||o?.index===0&&(!r||i())}
function H(t,s,e){let n=t.map(Oe),o=u=>s.isWord(u)||!!e?.vector(u),r=n.flat(),i=r.filter(o).length;return i<Ye*
r.length?t:t.filter((u,f)=>{let a=i>=He&&/^[a-z-]+$/i.test(u);return n[f].length?!a&&!n[f].some(o):!new RegExp(
"\\p{L}","u").test(u)})}var Se=["transferred","possibly-transferred","deleted","unread","reworded","clear"],[xe,$]=[2e7,3e5],Pe=5e5,Me={
cell:200,row:500},j=t=>({finding:"unread",why:t});function Je({roles:t},s,e){let n=new Map,o=new Map,r,i=new Date().
getFullYear();return{marks:n,read:({cells:f,line:a})=>{let[d,c,l]=["mark","name","date"].map(T=>f[t.indexOf(T)]??
""),p=f.every((T,te)=>!T.trim()||["class","goods"].includes(t[te])),O=d.trim()?`${d}
${c}`:String(a),S=()=>({reference:d,name:c,line:a,items:[]}),x=r=p&&r?.reference?r:_(n,O,S);l.trim()&&o.set(x,
l);let C=ge(o.get(x)??"",i),q=C?s.inForceOn(C):{version:e,doubt:t.includes("date")?"no_date":void 0};return{mark:x,
origin:q}}}}async function ye(t,s,e,n){let{index:o,lexicon:r,versions:i}=e,{roles:u,start:f}=t,a=t.rows[f-1]?.
cells??[],d=t.rows.slice(f),{language:c}=o.labels,l={index:o,language:c,scopes:new ie(o,c)},p=Je(t,i,s),O=new Map;
for(let m of i.all)(m===s||u.includes("date"))&&O.set(m,he(await i.changesSince(m.year),l)),await G();let S=[],
x=0;function C({wording:m,claimedClass:g,mayNameClass:b,isStruck:A},L,v){let y=g===null?L:[g],h=y.length===1?y[0]:
void 0,V=O.get(v)??(()=>N);for(let w of A?[]:y){let M=V(m,w);if(!(M===N||!h&&!M.newClass))return{...M,classNumber:w,
finding:h?M.finding:"possibly-transferred"}}if(!o.classes[h??0])return{...j("class"),classNumber:h};let I=b?"m\
arker":!m||be(m,c)?"unnamed":"";return{...I?j(I):N,classNumber:h}}function q(m){let{cells:g,line:b}=m;if(x>$||
f&&String(g)===String(a))return;let{mark:A,origin:L}=p.read(m),v=de(g[u.indexOf("class")]??"",c),y={line:b,origin:L},
h=[];for(let[w,M]of g.entries()){if(u[w]!=="goods")continue;if(M.length>Pe){h.push({...y,...j("long"),wording:`${M.
slice(0,Me.cell)}\u2026`});continue}let R=fe(a[w]??"",c),We=M.replaceAll("	"," ").replace(/\.{3}\s*$/,"\u2026"),
{items:Ge}=ce(We,r),X=Ge.map(E=>({...y,...C(E,R.length?R:v,L.version),wording:E.wording||E.claimedNumber||""}));
H(X.map(({wording:E})=>E),r).length&&S.push(X);for(let E of X)h.push(E)}qe(h,c);let V=g.filter(w=>w.trim()).join(
" | ").slice(0,Me.row),I=g.slice(u.length).join("").trim();if(!h.length||I)h.push({...y,...j(I?"cells":"empty"),
wording:V});else if(h.every(({classNumber:w})=>w))for(let w of v.filter(M=>!h.some(R=>R.classNumber===M)))T.push(
{mark:A,item:{...y,...j("missing"),classNumber:w,wording:""}});if(I)for(let w of h)w.finding==="clear"&&Object.
assign(w,j("cells"));x+=h.length;for(let w of h)A.items.push(w)}let T=[];if(!await U(d,q,m=>x<=$&&n(m*.85)))return x>
$?"too long":"stopped";for(let{mark:m,item:g}of T)m.items.some(({classNumber:b})=>b===g.classNumber)||m.items.
push(g);let oe=m=>m.map(({wording:g})=>g),Q=new Set;if(!await U(S,m=>H(oe(m),r).forEach(g=>Q.add(g)),()=>n(.85)))
return"stopped";let Ue=Q.size?(await ae(e.tableFor([...Q]))).value:void 0;return await U(S,m=>{let g=new Set(H(
oe(m),r,Ue));for(let b of m)b.finding==="clear"&&g.has(b.wording)&&!r.isOfficial(b.wording)&&Object.assign(b,j(
"words"))},m=>n(.9+m*.1))?[...p.marks.values()]:"stopped"}function qe(t,s){let e=new Map;for(let n of t){let o=e.
get(n.classNumber);n.newClass?e.set(n.classNumber,n):o&&n.finding==="clear"&&re(n.wording,"goods",s).role==="d\
ependent"&&Object.assign(n,{finding:"possibly-transferred",newClass:o.newClass,change:o.change})}}var Ne=String.raw`[\p{L}\p{N}\p{M}_\u200c-\u200d]+`,Qe=String.raw`\[[^[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）`,
Ve=new RegExp(`${Qe}|${Ne}(?:['\u2019-]${Ne})*|.`,"gsu"),[Xe,Ze]=[12,18],[es,ss]=["\u2E80",3],ns=1e6;function ts(t){
return(t.match(Ve)??[]).flatMap(s=>{let e=F(s)?me(s):[];return e.join("")===s?e:s})}var os=t=>[...t].reduce((s,e)=>s+
(e>=es?ss:1),0);function*rs(t,s){let[e,n,o]=[0,t.length,s.length];for(;e<Math.min(n,o)&&t[e]===s[e];e++)yield[
e,e];for(;e<Math.min(n,o)&&t[n-1]===s[o-1];)[n,o]=[n-1,o-1];if((n-e)*(o-e)<=ns)for(let[r,i]of is(t.slice(e,n),
s.slice(e,o)))yield[e+r,e+i];for(;n<t.length;)yield[n++,o++]}function*is(t,s){let e=s.length+1,n=(t.length+1)*
e,[o,r,i]=[Xe*n,Ze*n,n-1],u=Array.from({length:t.length+1},()=>Array(e).fill(i+o));u[t.length][s.length]=i;let[
f,a]=[Array(e).fill(1/0),Array(e).fill(i)],d=c=>(c%n+n)%n;for(let c=t.length-1;c>=0;c--)for(let l=s.length-1,p=1/0;l>=
0;l--){let O=u[c+1][l+1],S=t[c]===s[l]?O-d(O)-2*os(t[c])*n+c*e+l:1/0;u[c][l]=Math.min(S,f[l]+o,p+o,a[l]+r),p=Math.
min(p,S),f[l]=Math.min(f[l],S),a[l]=Math.min(a[l],p)}for(let c=d(u[0][0]);c!==i;){let[l,p]=[Math.floor(c/e),c%
e];yield[l,p],c=d(u[l+1][p+1])}}function Ee(t,s){let[e,n]=[t,s].map(ts),o=[],[r,i]=[0,0];for(let[u,f]of[...rs(
e,n),[e.length,n.length]])r<u&&o.push(["del",e.slice(r,u).join("")]),i<f&&o.push(["ins",n.slice(i,f).join("")]),
o.at(-1)?.[0]!==""&&o.push(["",""]),o[o.length-1][1]+=n[f]??"",[r,i]=[u+1,f+1];return o.filter(([,u])=>u)}var _e=["remarks","heading","note","term","group","information"],cs=(t,s)=>parseInt(t==="term"?s.slice(0,2):s)||
0,P=(t=[],s=[])=>t.filter(e=>!s.includes(e)),as=(t,s)=>({...s,was:t.was,marked:void 0,source:t.source&&s.source&&
t.source!==s.source?"mixed":s.source??t.source,left:[...P(t.left,s.joined),...P(s.left,t.joined)],joined:[...P(
t.joined,s.left),...P(s.joined,t.left)],successors:[...t.successors??[],...s.successors??[]]});function je(t,s,e){
let n=t.filter(({topic:r,of:i})=>r===i),o=new Map(n.map(r=>[`${r.of} ${r[s]?.[0]}`,r[e]?.[0]]));return(r,i)=>o.
has(`${r} ${i}`)?o.get(`${r} ${i}`):i}function ls({topic:t,was:s,is:e,left:n=[],joined:o=[]}){if(!s||!e)return s?
"deleted":e&&"added";if((t==="term"||t==="group")&&s[0]!==e[0]||n.length||o.length)return"transferred";let[i,u]=[
s,e].map(([,f])=>JSON.stringify(t==="term"||t==="note"?f.toSorted():f));return i===u?void 0:"reworded"}function Te(t){
let s=({topic:r,of:i},u="")=>`${r} ${i} ${u}`,e=new Map,n=[];for(let r of t){let[i,u]=[je(r,"was","is"),je(r,"\
is","was")],f=new Map,a=(d,c)=>c===void 0?n.push(d):f.set(s(d,c),d);for(let d of[...n,...e.values()])d.successors&&=
d.successors.map(([c,l,p])=>[c,i("term",l)??"",p]);for(let d of r){let c=s(d,d.was?.[0]??u(d.of,d.is?.[0]??"")),
l=e.get(c);e.delete(c);let p=d.is?.[0]??i(d.of,d.was?.[0]??"");a(l?as(l,d):{...d},p)}for(let[d,c]of e){let l=i(
c.of,d.split(" ")[2]);a(c.is&&l?{...c,is:[l,c.is[1]]}:c,l)}e=f}let{compare:o}=new Intl.Collator("en",{numeric:!0});
return[...n,...e.values()].flatMap(r=>{let[i,u]=[ls(r),(r.is??r.was)?.[0]??""],[f,a]=[u,r.was?.[0]??u].map(d=>cs(
r.of,d));return i?{...r,kind:i,last:u,classNumber:f,oldClass:a}:[]}).sort((r,i)=>r.classNumber-i.classNumber||
_e.indexOf(r.topic)-_e.indexOf(i.topic)||o(r.last,i.last))}var Ie=({topic:t,of:s,last:e,is:n})=>`${n?"":"forme\
r-"}${t===s?"":`${t}-`}${s==="term"?"":`${s}-`}${e}`,ke="change topic class number old_class old_number old_te\
xt new_text old_group new_group language old_version new_version source".split(" ");function $e(t,{language:s,
from:e,to:n}){let{kind:o,topic:r,of:i,was:u,is:f,left:a=[],joined:d=[]}=t,c=l=>l?.[1].map(([,p])=>p).join(r===
"term"?" / ":`
`)??"";return[o,r,t.classNumber||"",i==="term"||i==="group"?t.last:"",...o==="transferred"?[t.oldClass,u?.[0]??
""]:["",""],c(u),c(f),a.join(", "),d.join(", "),t.language??s,e,n,t.source??"computed"]}var Ae=.35,fs=3,[ds,us]=[3,5],ps="heading label introduction includes excludes goods services paragraph illust\
rations criteria examples stray_text".split(" "),ms=["label","includes","excludes","illustrations","stray_text"];
function Ce(t){let s=z(t),e=s.filter(n=>n.length>(F(n)?1:ds));return new Set(e.length?e.map(n=>n.slice(0,us)):
s)}function gs(t,s){let e=[...t].filter(o=>s.has(o)).length,n=e>=Math.max(fs,Math.min(t.size,s.size)/2);return Math.
max(e&&e/Math.sqrt(t.size*s.size),n?Ae:0)}function hs(t,s,e){let[n,o]=[t.map(Ce),s.map(Ce)],r=t.flatMap((f,a)=>s.
map((d,c)=>[f===d?2:gs(n[a],o[c]),a,c])).filter(([f])=>f>=Ae).sort(([f,a,d],[c,l,p])=>c-f||Math.abs(a-d)-Math.
abs(l-p)),i=new Map,u=!ms.includes(e);for(let[,f,a]of r)[...i].some(([d,c])=>f===c||a===d||u&&(f-c)*(a-d)<0)||
i.set(a,f);return t.length===s.length&&i.size===t.length-1&&(e==="label"||!i.size)&&i.set(s.findIndex((f,a)=>!i.
has(a)),t.findIndex((f,a)=>![...i.values()].includes(a))),i}function Le(t,s){return ps.flatMap(e=>{let[n,o]=[t,
s].map(f=>f.filter(a=>a[0]===e).map(([,a])=>a)),r=hs(n,o,e),i=new Set(r.values()),u=f=>{let a=n.findIndex((d,c)=>c>=
f&&i.has(c));return n.slice(f,a<0?void 0:a).map(d=>({role:e,before:d,after:""}))};return u(0).concat(o.flatMap(
(f,a)=>{let d=r.get(a);return d===void 0?{role:e,before:"",after:f}:[{role:e,before:n[d],after:f},...u(d+1)]}))})}var J=class{#e;#s=new Map;constructor(s,e){this.#e=s,this.all=e}changesSince(s){let e=({year:o})=>this.#e.loadData(
`${o}/${this.#e.language}/data/step.js`),n=async()=>Te(await Promise.all(this.all.filter(({year:o})=>o>s).map(
e)));return _(this.#s,s,()=>W(n)).get()}inForceOn(s){let e=this.all.findLastIndex(({inForce:i})=>i<=s);if(e<0)
return{version:this.all[0],doubt:"too_old"};let[n,o]=this.all.slice(e),r=o&&o.year>n.year+1&&parseInt(s)>n.year;
return{version:n,doubt:r?"between":void 0}}};var{ENCODINGS:ve,encodingOf:Re}=nicepress.engineModules["engine/tables/encodings.js"];var{rowsIn:Nn,rowsOf:De}=nicepress.engineModules["engine/tables/rows.js"];function ws(t){let s=W(async()=>{let n=await t.indexes.terms();return await G(),{index:n,lexicon:we(n,t.volume)}}),
e=async()=>(await s.get()).lexicon;return{comparison:{versions:n=>new J(t,n),marked:Ee,paired:Le,anchorOf:Ie,cellsOf:$e,
COLUMNS:ke},audit:{encodingOf:async n=>Re(n,await e()),rowsOf:De,portfolioOf:async(n,o)=>ue(n,await e(),o),async run(n,o,r,i){
let u={...await s.get(),versions:o,tableFor:t.meaning.tableFor};return ye(n,r,u,i)},ENCODINGS:ve,FINDINGS:Se,MOST_CHARACTERS:xe,
MOST_ITEMS:$,ROLES:le}}}var ne=Reflect.get(globalThis,"nicepress");ne?.indexes&&Object.assign(ne,ws(ne));})();
