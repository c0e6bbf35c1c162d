// Made from engine/ by `npm run bundle`.
(()=>{var Hn=Object.defineProperty;var L=(n,t)=>{for(var e in t)Hn(n,e,{get:t[e],enumerable:!0})};var Te={};L(Te,{countKnownWords:()=>Et,lexiconOf:()=>yt,tellingWords:()=>Cs});var $e={};L($e,{fileUnder:()=>N,remembered:()=>A});function A(n,t,e){let s=n;return s.has(t)||s.set(t,e()),s.get(
t)}function N(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}var ye={};L(ye,{distance:()=>Z,fold:()=>$,isUnspaced:()=>k,spellings:()=>H,verbatim:()=>B,wordsOf:()=>x});var Ms={
\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",\u03C2:"\
\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\u06A9\u06AA",
\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",s:"\u0455",
\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\u09F0",
\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},Gn=new RegExp(`[${Object.keys(Ms).join("")}]`,
"g"),ve=/[\p{L}\p{N}\p{M}]+/gu,Kn=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=Hebrew}]",
"gu"),zn=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,Vn=/[ァ-ヶ]/g,
As=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),k=n=>zn.test(n);function $(n){let t=n.toLowerCase();
return/[^\0-\x7f]/.test(t)?t.normalize("NFKD").toLowerCase().replace(Kn,"").replace(Gn,e=>Ms[e]).replace(Vn,e=>String.
fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),Yn):t}function Yn(n){let t=n.codePointAt(
0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-e-1));)e++;return String(e%10)}function H(n){
let t=s=>Array.from(As.segment(s),({segment:r})=>r);return(n.normalize("NFC").match(ve)??[]).flatMap(s=>As&&k(
s)?t(s):s)}function x(n){return k(n)?H(n).flatMap(t=>$(t).match(ve)??[]):$(n).match(ve)??[]}function B(n,t){let e=n.
normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function Z(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.
length&&n[s]===t[s];)s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,a)=>Z(
n.slice(s+i),t.slice(s+a),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):
e)}var[Q,xt,Me]=[3,2,1],Ee=0,[Ae,Jn]=[400,12],Ht={twoErrors:9,singular:5,part:3,formAsPart:4},Ns=1.5;function ks(n){
let t=0;for(let e=0;e<n.length;e++)t|=1<<n.charCodeAt(e)%30;return t}var Gt=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#a;constructor(t,e){
this.language=e;let s=[],r=[],o=0;for(let{label:i,term:a}of t){let c=x(i),l=i.includes("[")?x(i.replace(/\[.*?\]/g,
" ")):c,u=c.length*1e4+i.length;this.entries.push({label:i,term:a,words:c,core:l,verbatim:B(i,e.code),start:o,
wordiness:u});for(let f of c)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),r.push(c.join(""))}this.#t=`${r.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},a)=>this.#s.
fill(a,i,this.entries[a+1]?.start??o))}holders(t){return this.#c(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>Ae&&this.#r.clear(),A(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#u(t,(o,i,a)=>{
let c=this.#s[o];a===Ee?s.push(c):a>e[c]&&(e[c]=a),r||=a!==Ee}),!r)for(let o of s)e[o]=xt;return r||s.length?e:
null})}nearWords(t){return this.#o.size>Ae&&this.#o.clear(),A(this.#o,t,()=>{let e=t.length>=Ht.twoErrors?2:1,
s=this.language.forms(t),r=ks(t),o=[];this.#a??=[...this.vocabulary].map(([i,a])=>({candidate:i,uses:a,bits:ks(
i)}));for(let{candidate:i,uses:a,bits:c}of this.#a){let l=r&~c;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let u=Z(
t,i,e);u>1&&this.#i(t,i)&&(u=Ns),u<=Math.max(e,Ns)&&!s.includes(i)&&o.push({word:i,edits:u,uses:a})}return o.sort(
(i,a)=>i.edits-a.edits||a.uses-i.uses).slice(0,Jn)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;
for(let a of e){let c=[];this.#u(a,(f,d,h)=>c.push({from:f,to:d,quality:h}),t.start,s);let l=Math.max(...c.map(
({quality:f})=>f)),u=c.filter(({quality:f})=>f===l);for(let{from:f,to:d}of l===Q?u:u.slice(0,1))for(let h=f;h<
d;h++)r.add(h)}let o=[],i=t.start;for(let a of t.label){let c=x(a).join("").length,l=c>0&&r.has(i),u=o.at(-1);
u?.[1]===l?u[0]+=a:o.push([a,l]),i+=c}return o}#i(t,e){if(t.length<Ht.singular||Math.abs(e.length-1-t.length)>
1)return!1;let s=e.slice(0,-1);return Z(t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#l(t,e,s){let r=this.#t.
slice(e,s),o=[];for(let i=r.indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#c(t){this.#n.size>Ae&&this.#n.
clear();let e;for(let r=t.length;r>1&&!e;r--)e=this.#n.get(t.slice(0,r));let s=e?.filter(r=>this.#t.startsWith(
t,r))??this.#l(t,0,this.#t.length);return t.length>1&&this.#n.set(t,s),s}#u(t,e,s=0,r=this.#t.length){let o=s===
0&&r===this.#t.length,i=this.#e,a=k(t),c=t.length>=Ht.part||a||/[^\0-\u2e7f]/.test(t),l=this.language.respelt(
t);for(let u of this.language.forms(t)){let f=u===t;for(let d of o?this.#c(u):this.#l(u,s,r)){let h=d+u.length,
p=0;for(let m=d+1;m<h&&!p;m++)p=i[m];i[d]&&i[h]?e(d,h,Q):p&&!a?i[d]&&f&&e(d,h,Ee):i[d]?(f||u===l)&&e(d,h,xt):c&&
(f||i[h]&&(u.length>=Ht.formAsPart||u===l))&&e(d,h,Me)}}}};var M={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Xn={[Me]:M.part,[xt]:M.prefix,[Q]:M.
whole},[Zn,Qn]=[40,3],$t={typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},Ts={apart:.1,abbreviated:.5},qn=2,
tr=new WeakMap;function er(n,t){return A(A(tr,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function zt(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+Qn,t.length);o++){let i=t.slice(r,o+1).join(""),a=n.qualities(i);if(!a)break;s.push(
i);for(let c=r;c<=o;c++){let l=e[c];e[c]=l?er(l,a):a}}return{qualities:e,needles:s}}function sr(n,t,e){if(n.words.
join("")===t)return M.exact;if(n.core.join("")===t)return M.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?M.plural:void 0}function Ls(n,t,e){
let{qualities:s,needles:r}=zt(n,t);if(!s.every(d=>d!==null))return[];let{entries:o,language:i}=n,a=t.join(""),
c=B(e,i.code),l={joined:i.forms(a),each:t.map(d=>i.forms(d))},u=k(a),f=[];for(let d=0;d<o.length;d++){let h=Q;
for(let b=0;b<s.length&&h;b++)h=Math.min(h,s[b][d]);if(!h)continue;let p=o[d],m=Xn[h];p.verbatim===c?m=M.verbatim:
(h===Q||u)&&(m=sr(p,a,l)??m),f.push({entry:p,rank:m,edits:u&&!p.words.join("").includes(a)?Ts.apart:0,needles:r})}
return f}function nr(n,t){let{qualities:e}=zt(n,t),s=t.map(o=>o.length>=(n.vocabulary.has(o)?$t.knownTypo:$t.typo)&&
!/\d/.test(o)?n.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>n.holders(o)))].flatMap(o=>{let i=n.
entries[o],a=[],c=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){a.push(t[l]);continue}let u=s[l].find(f=>i.words.
includes(f.word));if(!u)return[];c+=u.edits+(n.vocabulary.has(t[l])?1:0),a.push(u.word)}return c>0&&c<=Math.max(
qn,t.length)?{entry:i,rank:M.near,edits:c,needles:a}:[]})}function rr(n,[t,...e]){if(e.length||t.length<$t.abbreviated||
n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.filter(({core:r})=>r.length===
2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:M.near,edits:Ts.abbreviated,needles:r.core}))}function or(n,t){
let e=0;return n.split(/\s+/).flatMap(s=>{let r=x(s),o=r.filter(()=>!t.includes(e++));return o.length&&o.length===
r.length?s.replace(/[,;]$/,""):o})}function ir(n,t){let{qualities:e}=zt(n,t),s=t.flatMap((o,i)=>{let[a,c]=[e[i],
o.length>=$t.prefix&&i===t.length-1?xt:Q];return a&&o.length>1&&!n.language.isStopWord(o)?{at:i,own:a,least:c}:
[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{at:l,own:u,least:f}of s)u[o]>=f&&(i??=
[]).push(l);if(!i)continue;let a=n.entries[o].core.length<=i.length,c=i.length*1e3+(a?100:0)+i[i.length-1];c>r.
score&&(r={score:c,kept:i})}return r.kept}function Kt({entry:n,needles:t}){let e=H(n.label);return t.map(s=>e.
find(r=>$(r)===s)??s).join(" ")}function Ne(n){n.sort((e,s)=>e.rank-s.rank||e.edits-s.edits||e.entry.wordiness-
s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;return n.filter(({entry:e})=>!t.has(e.term)&&t.add(
e.term))}function G(n,t,{asTyped:e=!1}={}){let s=x(t).slice(0,Zn);if(!s.length)return{hits:[]};let r=Ls(n,s,t);
if(e||r.some(({rank:d})=>d<M.part))return{hits:Ne(r)};let o=Ne([...r,...rr(n,s),...nr(n,s)]);if(o.length)return{
hits:o,corrected:r.length?void 0:Kt(o[0])};let{qualities:i}=zt(n,s),a=s.map((d,h)=>(!i[h]&&d.length>=$t.mended?
n.nearWords(d):[]).find(({edits:m})=>m<2)?.word??d),c=ir(n,a);if(!c.length)return{hits:[]};let l=c.map(d=>a[d]),
u=Ne(Ls(n,l,l.join(" "))),f=u.length>0&&c.some(d=>a[d]!==s[d]);return{hits:u,corrected:f?Kt({entry:u[0].entry,
needles:l}):void 0,leftOut:or(t,c)}}var vt=3,F=(n,t)=>B(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),Le=(n,t)=>F(n,t).
toLocaleUpperCase(t),ar=new WeakMap;function cr(n,t){return A(A(ar,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)N(e,t(i,o),r)}return r=>[...new Set(
[...s].flatMap(o=>e.get(t(r,o))??[]))]})}function q(n,t){let e=cr(n,new RegExp("\\p{Lu}","u").test(t)&&!new RegExp(
"\\p{Ll}","u").test(t)?Le:F),s=e(t),[r,...o]=t.split(" / ");return s.length||!o.length?s:e(r).filter(i=>o.every(
a=>e(a).includes(i)))}function ke(n,t){if(!n)return[];let e=Le(t,n.language);return[{term:n,label:n.labels.find(
s=>Le(s,n.language)===e)??n.labels[0]}]}function Is({wording:n,claimedClass:t,claimedNumber:e},s){let{index:r}=s,
o=r.byNumber.get(e??""),i=n?q(r,n):o?[o]:[],a=f=>f.flatMap(d=>ke(d,n)),c=i.filter(f=>t===null||f.classNumber===
t),l=c.filter(f=>!e||f.number===e);if(l.length)return{verdict:"official",offers:a(l)};let u=s.ofNewItem(n,t,e,
i.length>0);if(u?.former){let{former:f,finding:d,term:h,label:p=n}=u,m=f.successors.flatMap(([b,w])=>ke(r.byNumber.
get(b),w));return{verdict:d,fate:f,history:u,close:m,offers:ke(h,p)}}return i.length?{verdict:c.length?"wrong-\
number":"wrong-class",offers:a(i)}:{verdict:"unknown",offers:[]}}function _s(n,t,e){let{hits:s,corrected:r,leftOut:o}=G(
e.labels,n);if(r&&o)return[];let i=s.find(({entry:c})=>c.term.classNumber===t);return[...new Set([...i?[i]:[],
...s.slice(0,vt)])].slice(0,vt).map(({entry:{term:c,label:l}})=>({term:c,label:l}))}var lr=3;function yt(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>q(n,
o).length>0,isWord:o=>A(r,o,()=>e.forms($(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var Cs=n=>x(n).filter(t=>(t.length>=lr||k(t))&&!/^\d/.test(t)),Et=(n,{isWord:t})=>Cs(n).filter(t).
length;var He={};L(He,{parse:()=>kt});var js=n=>$(n).replace(/\s/g,""),Vt=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,a,c,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:a,address:c,members:l}));for(let s of this.
parts){N(this.#t,js(s.code),s);for(let r of s.members)N(this.#e,r,s)}}named(t){return this.#t.get(js(t))??[]}of(t){
return this.#e.get(t)??[]}};function Rs(n,t,e){let s=new Map(e.map(c=>[`${c.classNumber} ${c.labels[0]}`,c.groups??
[]])),r=new Map,o=[];for(let{term:c,classNumber:l,label:u}of n.filter(f=>f.classNumber)){let f=c?t.groups?.of(
c.number):s.get(`${l} ${u}`);f?.length||o.push(u);for(let d of f??[])r.set(`${d.grouping} ${d.code}`,d)}let i=new Map,
{compare:a}=new Intl.Collator("en",{numeric:!0});for(let c of[...r.values()].sort((l,u)=>a(l.code,u.code)))N(i,
c.grouping,c);return{byGrouping:i,without:o}}var Ie={};L(Ie,{attempt:()=>K,inSlices:()=>z,once:()=>T,pause:()=>I});function T(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var K=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),I=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function z(n,t,e){for(let s=0;s<n.length;){if(await I(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var Fs=String.raw`[\p{L}\p{M}\p{N}]`,fr={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},Ps=n=>n.replace(/[-* './^]/g,t=>fr[t]??`\\${t}`),Ws=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!k(n);function Ds(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(c=>Ws(c[0])===s&&Ws(c.slice(-1))===r),
[i,a]=[s?`(?<!${Fs})`:"",r?`(?!${Fs})`:""];return o.length?`${i}(?:${o.map(Ps).join("|")})${a}`:[]}).join("|")||
"(?!)"})`}var Yt=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map($)])].sort((i,a)=>a.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${Ds(r)})`:"";this.phrases=
t,this.words=`(?:${o}${Ds(s)})`,this.letters=`(?:${o}(?:${s.map(Ps).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var ur=3,dr=2e4,_e=class{#t;#e;#s;#n=new Map;#r=new Map;#o;constructor(t,e){this.code=t,this.#t={prefixes:[],shortest:0,
...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.keys()].map(({length:i})=>i)),
this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=e.denials??[];let[s,r]=[new Set(e.stops),
new Set(e.links)],o=this.denials.flatMap(([i,a])=>a?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),
this.endsOpening=i=>r.has(i)&&!o.includes(i)}list=(...t)=>A(this.#r,String(t),()=>new Yt(t.flatMap(e=>this.#t.
lists?.[e]??[])));text=t=>this.#t.lists?.[t]?.[0]??"";stem(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<
e.length;s++){let r=this.#e.get(e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).
slice(1)}return t}forms(t){return this.#n.size>dr&&this.#n.clear(),A(this.#n,t,()=>[...new Set([t,...this.#t.loose?
this.#i(t):this.#a(t)])])}respelt(t){return this.#o??=hr(this.code),this.#o.reduce((e,[s,r])=>e.replaceAll(s,r),
t)}#a(t){let e=this.stem(t),s=`^${e}`,r=[];for(let[i,a]of this.#e)s.endsWith(a)&&r.push((s.slice(0,s.length-a.
length)+i).slice(1));let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,a)=>o(
i)-o(a))}#i(t){let e=["",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(c=>s.
filter(l=>c.startsWith(l)).map(({length:l})=>c.slice(l))).flatMap(c=>e.filter(l=>c.endsWith(l)).map(({length:l})=>c.
slice(0,c.length-l))),a=[...new Set(i)].filter(({length:c})=>c>=ur).flatMap(c=>e.map(l=>c+l));return[...r,...a.
flatMap(c=>s.map(l=>l+c))]}};function hr(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"ba\
se"});return Array.from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=$(s);return(/^[a-z]$/.
test(r)?[`${r}e`,r+r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function Bs(n){let t=new Map,e=s=>new _e(s,{...n[s],
lists:{...n.mul?.lists,...n[s]?.lists}});return s=>A(t,s,()=>e(s))}function W(n){let t=new WeakMap;return e=>A(
t,e,()=>n(e))}var tt=45,D=n=>Number(n.slice(0,2));function lt(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new Gt(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var Jt=class{#t;#e;#s=new Map;#n=new Map;#r=T(async()=>this.#t.
volume.hasGroups?new Vt(await this.#t.volumeData("groups")):void 0);#o=T(()=>this.#i());constructor(t,e){this.#e=
e,this.#t=t,this.languageOf=Bs(t.inflections)}terms(t=this.#t.language){return A(this.#s,t,()=>T(()=>this.#a(t))).
get()}termsAtHand(){return this.#s.get(this.#t.language)?.value}former(t=this.#t.language){let e=async()=>lt(await this.#t.
volumeData("former",t),this.languageOf(t));return A(this.#n,t,()=>T(e)).get()}formerAtHand(){return this.#n.get(
this.#t.language)?.value?.terms??[]}accepted(){return this.#o.get()}async#a(t){let e=this.#t.volumeData("terms",
t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.terms.map(([c,...l])=>{
let u=String(o+=c).padStart(6,"0"),f=s.later?.[u];return{number:u,labels:l,classNumber:D(u),language:s.fallbacks[u]??
t,later:f}}),a=new Map(i.map(c=>[c.number,c]));return Object.assign(lt(i,this.languageOf(t)),{classes:s.classes,
byNumber:a,groups:r})}async#i(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.acceptedParts},(a,c)=>`\
accepted-${c}`),r=await Promise.all(s.map(a=>this.#t.volumeData(a))),o=(await this.#r.get())?.parts??[],i=([a,
c,l,u])=>l.map(f=>{let[d,h,p]=typeof f=="string"?[f,""]:f;return{list:a,code:h,labels:[d],classNumber:c,language:t,
page:u,groups:p?.map(m=>o[m])}});return r.map(a=>a.flatMap(i))}};var je={};L(je,{linesOfGoods:()=>Ce,monthOf:()=>Gs,withoutBoilerplate:()=>Xt});var pr=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),mr=new RegExp(String.raw`^[^\S\n]*(${pr}):\s*\n\s*`,"gim"),gr=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Us=String.raw`\b(?:Prior )?U\.?S\.?(?:${gr}|(?:[ ,]+\d{3}\b)+)`,br=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
wr=new RegExp([String.raw`\(${Us}\)\.?|${Us}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${br}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),Sr=W(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
a=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,c=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,u=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,d=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,h={caption:String.raw`^(?:${c}|${f}(?:${i}|${a})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${u}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${d}|\(\d{3}\))`};return Object.fromEntries(Object.entries(h).map(([p,m])=>[p,new RegExp(
m,"iu")]))}),Or=40,xr=new RegExp(String.raw`^(.{2,${Or}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),$r=["en","fr","es",
"de","it","pt","nl"],vr=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\\
p{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),yr=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
Hs;function Gs(n){return Hs??=$r.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>$(e(new Date(2e3,r,15))))}),Hs.map(t=>t.findIndex(e=>e.startsWith($(n)))+1).find(Boolean)??
0}function Er(n){let t=n.match(vr)?.[1];return t&&t.length>2?Gs(t)>0:yr.test(n)}function Ce(n,t,e,s){let r=Sr(
s);return n.replace(mr,"$1: ").split(`
`).flatMap(o=>{let i=o.trim(),a=i.match(r.caption)?.[0]??"",c=i.slice(a.length),l=c.match(xr),u=l!==null&&r.field.
test(l[1]??c)||Er(c),f=r.footer.test(c)||t&&/^\d{1,3}$/.test(c);return e.push(...[a.trim(),u||f?c:""].filter(Boolean)),
f?[]:u?"":c})}var Xt=(n,t)=>n.replace(wr,e=>(t.push(e)," ;"));var We={};L(We,{ROLES:()=>Ar,classOfTitle:()=>At,classesIn:()=>et,portfolioOf:()=>Vs,tableIn:()=>Mt});var Ar=["unused","mark","name","class","goods","date"],[Re,Mr,Nr]=[10,60,200],kr=.7,Lr=5,Ks={classes:400,role:500},
[Tr,Ir]=[3,3],zs=["registers.class","registers.class_after","registers.classification","registers.nice"],_r=W(
({list:n})=>new RegExp(String.raw`${n(...zs,"registers.and","registers.ordinal").letters}|\.0+\b`,"giu"));function et(n,t){
let e=$(n.slice(0,Ks.classes)).replace(_r(t)," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??
[]).map(Number)}var At=(n,t)=>new RegExp("\\p{L}","u").test(n)?et(n,t):[];function Fe(n,{list:t}){let e=$(n.replace(
/[_.°º]/g," ")).trim(),s=(...o)=>t(...o).findIn(e)!==null;if(e.length>Mr||/\d{3}|[;:]./.test(e))return{};if(s(
"columns.date")){let o=s("columns.filing");return{role:o||t("columns.bare_date").has(e)?"date":"unused",isSure:o}}
if(s("columns.goods","registers.goods","registers.services")&&!s("columns.not_goods"))return{role:"goods"};if(s(
...zs))return/\d/.test(e)?{}:{role:"class"};let r=s("columns.reference")||t("columns.whole_reference").has(e);
return r||s("columns.number")?{role:"mark",isSure:r}:s("columns.other")?{role:"unused"}:s("columns.name")||t("\
columns.whole_name").has(e)?{role:"name"}:{}}function Vs(n,t,e=Cr(n,t.language)){let{language:s}=t,r=n.slice(e,
e+Nr),o=n[e-1]?.cells??[],i=Math.max(o.length,...e?[]:r.map(({cells:m})=>m.length)),a=Array.from({length:i},(m,b)=>{
let w=r.map(E=>E.cells[b]?.trim().slice(0,Ks.role)??"").filter(Boolean),g=E=>w.filter(E).length/(w.length||1),
O=w.length>=Tr&&g((E,P)=>Number(E)===P+1)===1,S=g(E=>Math.max(...et(E,s),0)<=tt&&et(E,s).length)>kr,y=w.join("\
 "),v=Et(y,t);return{at:b,title:o[b]??"",...Fe(o[b]??"",s),isClasses:S,mayBeClass:S&&!O&&g(E=>/\d[./-]\d+[./-]\d/.
test(E))===0,wordiness:v*v/(x(y).length||1)+Lr*w.length*g(E=>E.includes(";")),isFilled:w.length>0}}),c=a.map(()=>"\
unused"),l=(m,...b)=>{let w=b.flat().find(({at:g,isFilled:O})=>O&&c[g]==="unused");w&&(c[w.at]=m)},u=m=>a.filter(
b=>b.role===m),f=m=>m.filter(({isClasses:b})=>!b).sort((b,w)=>w.wordiness-b.wordiness);for(let{at:m,title:b,isClasses:w}of a)
At(b,s).length&&!w&&(c[m]="goods");let d=f([...u("class"),...u(void 0)]).filter(({wordiness:m})=>m>0);c.includes(
"goods")||l("goods",f(u("goods")),d);for(let{at:m,title:b}of u("goods"))/\d\W*$/.test(b)&&c.includes("goods")&&
(c[m]="goods");let h=m=>u(m).filter(({mayBeClass:b})=>b);l("class",u("class").filter(({isClasses:m})=>m),h(void 0).
reverse(),u("class")),l("date",u("date").filter(({isSure:m})=>m),u("date"));let p=u("mark").filter(({isSure:m})=>m);
return l("mark",p,u("mark").filter(({isClasses:m})=>!m),u("mark"),u("name"),u(void 0)),l("name",u("name")),{rows:n,
start:e,roles:c}}function Cr(n,t){let e=({cells:s},r)=>{let o=s.some((f,d)=>Fe(f,t).role==="class"&&et(n[r+1]?.
cells[d]??"",t).length&&s.length>1),i=s.some(f=>At(f,t).length),a=s.map(f=>Fe(f,t).role).filter(f=>!i||f!=="go\
ods"),c=s.some(f=>/^[\d\s,./-]+$/.test(f)&&f.trim()),l=n.slice(0,Re).every(f=>f.cells.length===1)&&x(s[0]).length<=
Ir,u=new Set([...a,i&&"class"].filter(Boolean));return!c&&(u.size>1||o||l&&a[0]==="goods")};return n.slice(0,Re).
findIndex(e)+1}function Mt(n,t){if(!n.slice(0,Re).some(({cells:a})=>a.length>1))return;let e=Vs(n,t),{start:s,
roles:r}=e,o=n.slice(s).map(({cells:a})=>a);return(s?o.some(a=>new RegExp("\\p{Nd}","u").test(String(a))):r.includes(
"class")&&o.every(({length:a})=>a===r.length))&&r.includes("goods")?e:void 0}var De={};L(De,{rowsIn:()=>ft,rowsOf:()=>Hr});var Ys=["	",",",";","|"],[jr,Rr,Fr]=[3e5,60,5e5],Wr=10,[Dr,Pr,Br]=[.5,.6,.4];function*Js(n,t){let e=new RegExp(
`[${t}\\r\\n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let a=n[o]===
'"'?n.indexOf('"',o+1):-1;for(;a>=0&&n[a+1]==='"';)a=n.indexOf('"',a+2);let c=a>=0&&!n.slice(a+1,s(a)).trim(),
l=s(c?a:o);r.push(c?n.slice(o+1,a).replaceAll('""','"'):n.slice(o,l)),o=l+(n.startsWith(`\r
`,l)?2:1),n[l]!==t&&(r.some(u=>u.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function Ur(n){let t=Ys.map(
e=>{let s=[];for(let l of Js(n.slice(0,jr),e))if(s.push(l)===Rr)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(u=>u===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(u=>u[0]===" ")),a=s.every(
({cells:l})=>l.some(u=>/^\s*\d+\s*$/.test(u))),c=(Math.max(0,...o)-(a?0:i.length*Pr))/(s.length||1);return e===
"	"&&c>0?c+Dr:c});return Math.max(...t)>Br?Ys[t.indexOf(Math.max(...t))]:"	"}function ft(n){let[t="",e]=n.match(
/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Js(s,e??Ur(s))}async function Hr(n){let t=[],e=0;
for(let s of ft(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+Wr,0),e>Fr&&(e=(await I(),0));return t}var Zt="\0-\0",Xs=3,Gr=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Zs(n,t,e){let s=/[\t\n]/.test(n.trim())&&Mt([...ft(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:a}=e,
c=r[o-1]?.cells??[];t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(
o).map(({cells:f})=>{let d=f[l]?.trim()??"",h=et(d,a);if(f.length>i.length||f.length<=i.indexOf("goods")||d&&!h.
length)return f.join("	");let m=(S,y)=>!["mark","name"].includes(o?i[y]:"")&&/^\d{5,6}$/.test(S)&&D(S.padStart(
6,"0"))===h[0],b=f.find(m),w=(S,y)=>!S.trim()||i[y]==="goods"||S===b||y===l&&h.length===1,g=f.filter((S,y)=>!w(
S,y));return g.length&&t.push(g.join(" ")),f.flatMap((S,y)=>{if(i[y]!=="goods"||!S.trim())return[];let[v,...E]=[
...At(c[y]??"",a),...h];return`${v!==void 0&&!E.length?`\0${v}\0`:g.length?Zt:""}${S}${b?` (${b.padStart(6,"0")}\
)`:""}
`}).join(`
`)}).join(`
`)}function Qs(n,t,e){let s=n.split("	").map(l=>l.trim()).filter(Boolean),r=s.findIndex(l=>new RegExp("^\\p{Nd}\
{1,3}$","u").test(l)&&Number($(l))<=tt);if(s.length>1&&r<0&&t&&!Gr.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||r<0)return s.join(" ");let i=s.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[a="",...c]=s.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>Xs)-+(l.length>Xs));return e.push(...c),`\0${Number(
$(s[r]))}\0${a}${i?` (${i})`:""}
`}var st=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,_=String.raw`[^\S\n]`,qs=String.raw`${_}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
tn=String.raw`(?:[-–—•·*]${_}*)?`,ut=n=>Number($(n));function Kr({language:{list:n},classCaptions:t=[]}){
let e=t.map(h=>h.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${st}\\s*`).replaceAll(" ","\\\
s*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").letters],i=String.raw`${n(
"registers.class").letters}(?:\(es\))?`,a=n("registers.classification").letters,c=String.raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,
l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,u=[String.raw`${c}${i}\.?(?:${_}?:)?${_}*`+String.raw`(?:${n("\
registers.number").letters}\.?\s*)?${st}`,String.raw`${n("registers.ordinal").letters}?\s*${st}\s*${n("registe\
rs.class_after").letters}`,String.raw`${st}\.\s*${i}(?!\p{L})`,...e].join("|"),f=n("registers.in","registers.o\
f","registers.and").words,d=n("registers.class").phrases.filter(h=>new RegExp("^\\p{Ll}{4,}$","u").test(h)).flatMap(
h=>[h[0].toUpperCase()+h.slice(1),h.toUpperCase()]);return{words:u,into:s,and:r,several:new RegExp(String.raw`^${tn}${c}(?:${i}|${a})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${a}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${f} )(?!${s}\s)(?:${u})`,"iu"),
runOn:new RegExp(String.raw`(?<!${f})\s(?:${d.join("|")}) ${st} (?=\p{Lu})`,"gu"),isMeasure:h=>new RegExp("^\\p\
{L}(?!\\p{L})","u").test(h)||n("registers.units").findIn(h)?.index===0}}var zr=W(()=>new Map),Pe=n=>A(zr(n.language),
String(n.classCaptions),()=>Kr(n));function Vr(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,t=>/^[-|:\s]+$/.
test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function Yr(n,t,e){let{isOfficial:s}=e,r=n.map(a=>a.match(new RegExp(
"^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","su"))),o=r.filter(
a=>a!==null),i=o.length>0&&o.every((a,c)=>a[2]&&(ut(a[1])===1||ut(a[1])===ut(o[c-1]?.[1]??"-1")+1));return n.map(
(a,c)=>{let[,l,u,f,d]=r[c]??[];if(!l||s(a.replace(/[;.].*/su,"")))return a;if(i)return`
${d}`;if(t&&!u&&!f&&l[0]!=="0")return a;let h=!u&&Pe(e).isMeasure(d)&&!new RegExp("^\\p{Lo}","u").test(d),p=u||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(d)||o.length>1||s(d.replace(/[;.].*/su,""));return ut(l)<=tt&&
p&&!h?`\0${ut(l)}\0${d}`:a})}function Jr(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function Xr(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${_}*(?:${t})${_}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${_}*${e}${qs}`,"gimu"),o=s?n:n.replace(r,(a,...c)=>Nt("",c));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(a,...c)=>Nt("<",
c))}function en(n){let{named:t,isMeasure:e}=Pe(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=tt&&!e(
o??"")||t.test(s))&&!n.isOfficial(s)}}var Nt=(n,t)=>`\0${n}${ut(String(t.find(e=>typeof e=="string")))}\0`;function Zr(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${_}{0,3})|(?<=[’»”]${_}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${qs}`,i=String.raw`\[${st}\]|${st}${_}?[:：](?!\p{Nd})`,a=String.raw`(?:^|${r})${_}*${tn}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
c=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(a,"gimu"),(u,...f)=>{let d=f.at(
-2);return c&&/\d\s*$/.test(u)&&d>0&&n[d-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(d+u.length,d+u.length+2))?u:Nt("",f)});return l===n||c?l:l.replace(
s,(u,...f)=>Nt("",f))}function Qr(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(Zt,"")),o=String.raw`(?=${_}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${_}+(?=${e} )(?:${t})`,a=String.raw`(?<=\S)(?:${i}|${_}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(a,"gimu"),(c,...l)=>Nt("<",l))}function sn(n,t){let e=[],s=Pe(t),{words:r}=s,o=Zs(
Vr(n),e,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),a=o.split(`
`).some(b=>i.test(b)),c=Jr(Ce(o,a,e,t.language).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(c),u=c.replace(s.several,b=>(e.push(b),Zt)).
split(`
`).map(b=>Qs(b,l,e)),f=Xr(Yr(u,a,t).join(`
`),r),d=Qr(Zr(Xt(f,e),s),s),[h,...p]=Xt(d,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?qr(h,e):
h}];for(let b=0;b<p.length;b+=2){let w=m[m.length-1],g=p[b]==="-"?null:Number(p[b].replace("<",""));if(p[b][0]!==
"<")m.push({classNumber:g,text:p[b+1]});else{let O=w.classNumber!==null?w.text.search(/[^;\n]*$/):0;m.push({classNumber:g,
text:w.text.slice(O)},{classNumber:w.classNumber,text:p[b+1]}),w.text=w.text.slice(0,O)}}return{blocks:m,asides:e}}
function qr(n,t){return/[:：]\s*$/.test(n)?(t.push(n.trim()),""):n}var[to,eo]=[600,3],so=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${to}}[)\uFF09\\]\u3011}]`,
"g");function C(n,t){if(!t.test(n))return[n];let e=n;for(let o=0;o<eo;o++)e=e.replace(so,i=>"x".repeat(i.length));
let s=0;return[...[...e.matchAll(new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.index+o[0].length)-o[0].length)),
n.slice(s)]}var nt=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),rn=/^[-–—•·*▪◦]\s+/,Be=/[.。．۔।]\s*$/,
nn=45,no=40,ro=4,oo=n=>(n.match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).length;function io(n,t,{isRunning:e,
isSentence:s},{isOfficial:r,isWord:o,language:{isStopWord:i}}){if(!n||!t||rn.test(t)||nt.test(n.slice(-1))||Be.
test(n)&&!new RegExp("^\\p{Ll}","u").test(t))return`${n}
`;let[,a="",c=""]=`${n.slice(-no)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(a)return i($(c))&&!o(a+c)?`${n} `:o(a+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(a)&&o(c))?n.slice(0,-1):n;let l=k(n.slice(-1))&&k(t[0])?"":" ",[u,f]=[
n.split(nt).at(-1)??"",t.split(nt)[0]].map(Ue),d=r(u)&&r(f);if(r(u+l+f)&&(e||!d))return n+l;let h=!r(u)&&(oo(u)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(u)&&i(x(u).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(u)),p=d||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<nn,m=e||s&&n.length>=nn&&!r(
u);return h||m&&!p?n+l:`${n}
`}function ao(n,t){let s=n.replace(/^[\s;]+|[\s;]+$/g,a=>a.length===n.length?a:"").split(`
`).map(a=>a.trim()),r=s.length>=ro&&s.every((a,c)=>!a||!s[c+1]),o=s.filter((a,c)=>a||!r||!new RegExp("^\\p{Ll}",
"u").test(s[c+1]??"")),i={isRunning:o.some(a=>C(a,nt).length>1),isSentence:Be.test(o.at(-1)??"")&&o.filter(a=>Be.
test(a)).length===1};return o.map((a,c)=>io(a,o[c+1]??"",i,t)).join("")}function Ue(n){let t=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),e=t(n.trim().replace(rn,"").replace(/^[.:：]\s*/,"")),s=e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[r,o]=[/^["'‘“„«»「]/.test(e),/["'’“”«»」]$/.
test(e)];return r&&(s%2||o)&&(e=e.slice(1)),o&&(s%2?!r:r)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s+/g," ")}function on(n,t,e){
let s=Ue(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return C(r[1]??r[2],nt).flatMap(
c=>on(c,t,e)).map(c=>({...c,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[\
)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?$(o[1]??o[2]??o[3]):void 0,a=o?s.replace(o[0],"").trim():s;return/[\p{L}\p{N}]/u.
test(a)||i?[{wording:a,claimedClass:t,claimedNumber:i}]:[]}function kt(n,t){let{blocks:e,asides:s}=sn(n,t),r=e.
flatMap(({classNumber:i,text:a})=>ao(a,t).split(`
`).flatMap(c=>(!nt.test(c)||t.isOfficial(Ue(c))?[c]:C(c.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),nt)).
flatMap(u=>on(u,i,t)))),o=en(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var Ve={};L(Ve,{claimedPartsOf:()=>ze,claimsAsItStands:()=>Ke,explanationOf:()=>Ge,leaningOf:()=>Lt,sellingWordOf:()=>rt,
serviceAbout:()=>Tt});var co=6,dt=W(({list:n})=>{let t=(i,a="iu")=>new RegExp(i,a),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${co}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),denial:t(n("drafting.exclusions","phrases.negations").words),commas:t(String.raw`[,，、،](?!\d)(?:\s${e}\s)?`),
clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("drafting\
.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function Lt(n,t,e){let{list:s,isStopWord:r}=e,o=$(n);if(dt(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),a=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[c,l]=[s("drafting.parts"),s("drafting.advice")],u=S=>t!=="services"&&c.has(S)||
t!=="goods"&&l.has(S),f=S=>!(r(S)||/^\d+$/.test(S)||a.has(S)||i.has(S)||u(S)),d=i.findIn(o),h=x(o.slice(0,d?.index));
if(!d&&(t==="services"||!h.some(c.has)))return{own:n};let p=d?o.slice((d.index??0)+d[0].length):"",m=s("drafti\
ng.their").has(d?.[0]??"")&&x(p).some(f);if(!h.some(f)&&!m)return{role:"dependent",own:""};if(!d)return{own:n};
let b=C(n,dt(e).clauses),w=b.findIndex(S=>i.findIn($(S))),g=b.slice(0,w).findLastIndex(S=>x(S).some(f));if(g<0)
return{own:h.filter(f).join(" ")||n};let O=b.slice(0,g+1).reduce((S,y)=>n.indexOf(y,S)+y.length,0);return{own:n.
slice(0,O)}}function Tt(n,t){let e=[...`${n} `.matchAll(dt(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}var Ge=(n,t)=>$(n).match(dt(t).explanation)?.slice(1).find(Boolean),rt=(n,t)=>t.list("drafting.selli\
ng").findIn($(n))?.[0];function Ke(n,t,e){let{list:s,isStopWord:r}=e,o=h=>x(h).filter(p=>!r(p)&&!s("phrases.se\
rvices").has(p)).map(p=>e.stem(p)).join(" "),i=$(n).slice(0,s("phrases.examples").findIn($(n))?.index),a=o(t);
if(o(i)===a)return!0;if(s("phrases.namely","phrases.being").findIn(i))return!1;let c=C(i,dt(e).members).filter(
h=>h.trim()),l=c.findIndex(h=>o(h)===a),u=e.hasHeadFirst?c.slice(l+1):c.slice(0,l),f=h=>!/\s/.test(h.trim())||
!o(h).includes(" "),d=h=>!f(h)&&x(h).some(r);return l>=0&&u.every(f)&&!c.slice(l+1).some(d)}function ze(n,t){let{
limitation:e,denial:s,commas:r,members:o}=dt(t),i=C(n,r),a=i.findIndex(u=>e.test($(u.trim()))&&s.test(u)),c=i.
slice(0,a<0?void 0:a+1).map((u,f)=>(f===a?u.slice(0,u.search(s)):u).trim()).filter(Boolean),l=c.flatMap(u=>C(`\
 ${u}`,o)).map(u=>u.trim());return{claim:c.join(", "),members:c,parts:l.filter(Boolean)}}var[lo,It]=[.001,1e-4],fo=3*It,Ye={plainly:.5,againstGoods:.02},uo=.1,Qt=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function an(n,t,e,{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,[a]=e.classes,c=Qt(e,t),
l=s.tables.size>0||a?.confidence==="likely";if(!a||!l||c>=lo||c>=fo&&r.hasThingsLike(n,t))return!1;let u=(p,m)=>!!p&&
Qt(s.opinion(String(p)),t)>=m;if(u(Ge(n,i),Ye.plainly))return!1;let f=p=>o.classes[p]?.kind;if(f(t)==="service\
s"){let p=f(a.number)==="goods",m=p?Ye.againstGoods:Ye.plainly;return![Tt(n,i)?.service,p&&rt(n,i)].some(w=>u(
w,m))}if(f(a.number)==="goods"||!r.isAbout(a.neighbours[0].voter.text,n))return!0;let d=s.nearnessOfClasses(n),
h=Math.max(...d.filter((p,m)=>f(m)==="goods"));return!(d[t]>h-uo)}var Je={};L(Je,{FINDINGS:()=>qt,STAYS:()=>U,gravestFirst:()=>ot,isNarrowed:()=>ht,isTouched:()=>V});var qt=["t\
ransferred","possibly-transferred","deleted","review","unread","reworded","clear"],U={finding:"clear"},ht=({scope:n})=>n===
"split"||n==="narrowed",V=n=>ht(n)||qt.indexOf(n.finding)<qt.indexOf("unread");function ot(n){let t=e=>qt.indexOf(
e.finding==="reworded"&&ht(e)?"deleted":e.finding)*2+ +(e.finding==="reworded"||!ht(e)&&e.finding!=="deleted");
return n.toSorted((e,s)=>t(e)-t(s))}var ss={};L(ss,{ANY_VERSION:()=>re,History:()=>J,historyOf:()=>es});var Xe={};L(Xe,{BRACKETED:()=>_t,isAmong:()=>it,phraseOf:()=>R});var _t=/[[(（][^[\]()（）]*[\])）]/g,[ho,cn]=[5,7];function R(n,t){let e=i=>i.filter(a=>!t.isLittle(a)).map(
a=>t.stem(a)),s=n.replace(_t," ").split(",").map(x),r=s[0].findIndex((i,a)=>a>0&&t.endsOpening(i)),o=e(r<0?s[0]:
s[0].slice(0,r));return{head:o.at(t.hasHeadFirst?0:-1)??"",opening:o,core:e(s.flat()),bracketed:e(x(n.match(_t)?.
join(" ")??"")),denied:e(s.flatMap(i=>po(i,t)))}}function po(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<
n.length;r++)for(let[o,i]of t){if(!o.every((c,l)=>n[r+l]===c))continue;let a=n.slice(r+o.length);if(!i||!a.length||
e(a[0]))return[...s,...a];s.push(a[0])}return s}var it=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=ho&&
n[0]===e[0]&&(Z(n,e,1)<=1||n.length>=cn&&e.startsWith(n.slice(0,cn))));var Ct=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem($(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),a=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(c=>c.term!==e&&(!r||this.of(t,[c.label])==="same"));return a.
length?{scope:o==="split"?o:"narrowed",covered:a}:{scope:o==="split"?"other":o,covered:a}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:a,bracketed:c,denied:l}=this.#i(o);return String([i,[...a,...c].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#i(t);return[...this.#a(e).values()].flat().filter(({term:o,label:i,
phrase:a})=>i===o.labels[0]&&a.core.some(c=>!s.includes(c))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>x(f).join("")===x(t).join("")))return"same";let s=this.#i(t),r=e.map(f=>this.#i(
f)),o=(f,d)=>{let h=d.flatMap(({core:m,bracketed:b})=>[...m,...b]),p=m=>f.core.join("")===d[0].core.join("")||
h.some((b,w)=>b+h[w+1]===m);return f.core.filter(m=>!it(m,h)&&!p(m))},i=r.map(f=>o(f,[s])),a=o(s,r),c=f=>this.#n.
test(f);if(a.length&&c(t)&&!e.some(c))return"split";let l=({denied:f})=>f.length>0!=s.denied.length>0;return r.
some((f,d)=>!i[d].length&&!o(s,[f]).length)&&!r.every(l)?"same":c(t)&&e.every(f=>f.split(",").length>t.split("\
,").length)?"other":!a.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){let s=this.#i(t),r=[...s.
core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],a=[...new Set(i)].flatMap(c=>this.#a(
e).get(c)??[]).filter(({phrase:{core:c,denied:l}})=>{let u=s.core.every(h=>it(h,c)),f=o&&c.length>1&&c.every(h=>it(
h,r)),d=c.some(h=>s.core.includes(h)&&s.denied.includes(h)!==l.includes(h));return(u||f)&&!d}).sort((c,l)=>c.phrase.
core.length-l.phrase.core.length);return a.filter(({term:c},l)=>a.findIndex(u=>u.term===c)===l).map(({term:c,label:l})=>({
term:c,label:l}))}hasThingsLike(t,e){return this.#a(e).has(this.#i(t).head)}isAbout(t,e){let[{opening:s,core:r},
{head:o}]=[this.#i(t),this.#i(e)];return r.includes(o)&&!s.includes(o)}#o(t){let e=t.split(new RegExp(`,|${this.#n.
source}`,"iu")).map(r=>this.#i(r)),s=e.findIndex(({opening:r,core:o})=>o.length>r.length);return e.slice(0,s<0?
void 0:s+1).map(({head:r})=>r)}#a(t){return A(this.#r,t,()=>{let e=new Map;for(let s of this.#t.terms.filter(r=>r.
classNumber===t))for(let r of s.labels){let o=this.#i(r);N(e,o.head,{term:s,label:r,phrase:o})}return e})}#i(t){
let e=R(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(i)));return{...e,core:s,opening:r,
head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var ts={};L(ts,{Losses:()=>jt,affirmed:()=>ne});var ln=/[,，、،]/u,mo=4,go=3,te=W(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,e=n(
"phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${ln.source}\
(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.negations",
"phrases.word_negations")}});function fn(n,t){return(B(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function Ze(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening($(s.split(" ")[0]))?`${s} ${e}`:""}function ee(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>te(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Ze(n,t),...e===n?[]:[e,Ze(e,t)]].flatMap((r,o)=>r?
[[fn(r,t),o>>1]]:[])}function se(n,t,e){let[,s,r,o,i]=n.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],a=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!a&&Ze(n,t)].flatMap(l=>l?fn(l,t):[])}var un=(n,t)=>te(
t).introducer.test(n);function dn(n,t){let{introducer:e,members:s,negation:r}=te(t),[o,...i]=C(n,e),a=l=>{let u=C(
l,s).map(d=>d.trim()).filter(Boolean),f=(d,h)=>{let p=x(d.replace(_t," "));return r.findIn(d)||(h<u.length-1?p:
p.slice(0,1)).some(t.isStopWord)};return u.some(f)?[l.trim()]:u},c=[o,...i].filter(Boolean).flatMap(a);return c.
length>1?c:[]}function hn(n,t){let{isStopWord:e}=t,{conjunction:s,negation:r}=te(t);if(r.findIn(n))return[];let o=C(
n,ln).map(f=>f.trim()),i=f=>x(f).length,a=o.flatMap((f,d)=>o.slice(d).map((h,p)=>({from:d,run:o.slice(d,d+p+1).
join(", ")}))),c=o.every(f=>i(f)<=mo)&&!x(o[0]).some(f=>e(f)&&!s.test(` ${f} `)),l=c?o.flatMap(f=>C(f,s).filter(
(d,h,p)=>p.every(m=>i(m)===1)||h===0&&o.length>1&&i(p[0])===1)):[],u=a.filter(({from:f,run:d})=>f===0&&i(d)>=go&&
x(d).some(e));return[...(c?a:u).map(({run:f})=>f),...l].filter(f=>f!==n)}var bo=2,Qe=({head:n,core:t,denied:e})=>`${n} ${t.toSorted()} ${e.length>0}`,ne=({core:n,denied:t})=>n.filter(
e=>!t.includes(e));function qe(n,t){let e=t.length+bo;return n.some((s,r)=>t.includes(s)&&t.every(o=>n.slice(r,
r+e).includes(o)))}var jt=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Map;#o=new Map;#a=new Map;#i;#l;constructor(t,e,s){
let{index:r,language:o}=s;this.#t=s,this.classNumber=t;let a=(e.length?r.terms.filter(u=>u.classNumber===t):[]).
flatMap(u=>u.labels);this.staying=a.map(u=>R(u,o)),this.#l=new Set(this.staying.map(Qe)),this.#i=new Set(a.map(
u=>F(u,o.code)));let c=e.flatMap(u=>u.labels.filter(f=>!this.#i.has(F(f,o.code))).map(f=>({label:f,language:u.
language??o.code,phrase:R(f,o),fate:s.ofLabel(f,u)})));this.lost=c.filter(({fate:u})=>V(u)),this.gone=this.lost.
filter(({fate:u})=>u.finding!=="reworded");for(let u of c){this.#e.set(F(u.label,o.code),u),N(this.#n,u.phrase.
head,u);for(let[f,d]of ee(u.label,o))d||N(this.#s,f,u)}let l=c.filter(({fate:u})=>u.newClass);for(let{core:u}of l.
map(({phrase:f})=>f))u.forEach((f,d)=>this.#o.set(f+(u[d+1]??""),u.slice(d,d+2)).set(f,[f]));for(let u of l.flatMap(
f=>this.#h(f,l)))N(this.#r,u.words[0],u)}isStaying=t=>this.#i.has(F(t,this.#t.language.code));of(t){return this.#e.
size?A(this.#a,t,()=>{let e=this.#c(t);if(e)return e;let{claim:s,members:r}=ze(t,this.#t.language),o=r.flatMap(
u=>{let f=u!==t&&this.#c(u);return f&&V(f)?{...f,member:u}:[]}),i=this.#u(s),a=V(i)&&!o.some(({former:u})=>u===
i.former),[c=U,...l]=ot([...o,...a?[i]:[]]);return l.length?{...c,further:l}:c}):U}#c(t){let{language:e,scopes:s}=this.#t;
if(this.isStaying(t))return U;let r=this.#e.get(F(t,e.code));if(r)return r.fate;let o=R(t,e),i=Qe(o),[a]=se(t,
e,()=>!1).flatMap(l=>this.#s.get(l)??[]),c=a??this.#n.get(o.head)?.find(l=>Qe(l.phrase)===i);return!c||this.#l.
has(i)?c&&U:a||s.isSame(t,c.label)?c.fate:pn(c)}#u(t){let e=R(t,this.#t.language),s=this.#d([...ne(e),...e.bracketed]),
r=c=>c.phrase.denied.some(l=>s.includes(l)),o=s.flatMap(c=>this.#r.get(c)??[]).filter(({words:c,lost:l})=>qe(s,
c)&&!r(l)).sort((c,l)=>Number(c.isGuess)-Number(l.isGuess)||l.words.length-c.words.length).find(({words:c})=>!this.#f(
s,c)),i=()=>this.#n.get(e.head)?.find(c=>{let l=[...ne(c.phrase),...c.phrase.bracketed];return c.fate.finding===
"deleted"&&l.length>1&&qe(s,l)&&!r(c)&&!this.#f(s,l)}),a=o?.lost??i();return a?pn(a):U}#d(t){return t.flatMap(
(e,s)=>this.#o.get(e+t[s+1])?.concat(e)??this.#o.get(e)??e)}#f(t,e){return this.staying.some(({core:s,denied:r})=>s.
length>e.length&&!r.length&&e.every(o=>s.includes(o))&&qe(t,s))}#h(t,e){let{opening:s}=t.phrase,r=ne(t.phrase),
o=(f,d,h=[])=>d.every(p=>f.core.includes(p)||h.includes(p)),i=f=>e.some(({fate:d,phrase:h})=>d.term!==t.fate.term&&
o(h,f,h.bracketed)),a=r.flatMap((f,d)=>[[f],r.slice(d,d+2)]),c=f=>this.staying.some(d=>o(d,[f])),l=r.length>s.
length&&r.slice(0,-1).every(c),u=[s.length>1?s:[],l?r.slice(-1):[],...a.filter(i)];return[{words:r,lost:t,isGuess:!1},
...u.filter(f=>!this.staying.some(d=>o(d,f))).map(f=>({words:f,lost:t,isGuess:!0}))].filter(({words:f})=>f[0])}},
pn=({fate:n})=>({...n,isOwnWords:!0,finding:n.newClass?"possibly-transferred":n.finding});var re=0,wo=new WeakMap,J=class n{#t;#e;#s=new Map;#n=new Map;static of(t,e,s){let r=A(wo,t,()=>new WeakMap);return A(
r,e,()=>new n(t,e,s))}constructor(t,e,s){this.index=t,this.language=s(t.language),this.scopes=new Ct(t,this.language),
this.#t=s,this.#e=lt(e,this.language);for(let r of e.toSorted((o,i)=>o.year-i.year))N(this.#s,D(r.number),r)}lossesOf(t,e){
let s=(this.#s.get(t)??[]).filter(({year:r,until:o=r})=>o>e);return A(this.#n,`${t} ${s.length}`,()=>new jt(t,
s,this))}ofWording(t,e,s){return this.lossesOf(e,s).of(t)}ofTerm({number:t,label:e,language:s,version:r}){let o=(this.#s.
get(D(t))??[]).filter(d=>d.number===t),[i]=o.filter(({year:d})=>d>r),a=this.index.byNumber.get(i?i.now:t),c=i??
(a?void 0:o.at(-1)),l=e!==""&&s===(a?.language??this.index.language);if(!c)return a&&l&&!a.labels.includes(e)?
this.#r(e,a):{...U,term:a};if(c.now===t&&l&&a?.labels.includes(e))return{...U,term:a};let u=o.filter(({year:d,
now:h})=>d>=c.year&&h===c.now&&h!==""),f=l?[this.ofLabel(e,u.find(({labels:d})=>d.includes(e))??c,this.index.language)]:
[c,...u].flatMap(d=>d.labels.map(h=>this.ofLabel(h,d)));return ot(f)[0]}ofLabel(t,e,s=e.language??this.index.language){
let r=this.index.byNumber.get(e.now),o=D(e.number),i=e.successors.map(([u])=>D(u)),a=i.includes(o)?void 0:i[0];
if(!r)return{finding:"deleted",former:e,label:t,newClass:a};let c=s===this.index.language?this.scopes.beside(t,
{term:r,label:t},!1):{scope:new Ct(this.index,this.#t(s)).of(t,e.today??r.labels)},l={former:e,term:r,label:t,
...c};return r.classNumber!==o?{...l,finding:"transferred",newClass:r.classNumber}:{...l,finding:a?"possibly-t\
ransferred":"reworded",newClass:a}}ofNewItem(t,e,s,r){let o=t?q(this.#e,t):this.#e.terms.filter(l=>l.number===
s),i=l=>l&&this.ofLabel(t||l.labels[0],l),a=i(o.findLast(l=>l.number===s)),c=t&&e?this.ofWording(t,e,re):U;return a||
c.former&&!c.isOwnWords&&!c.member?a??c:c.newClass?{...c,finding:"possibly-transferred",isOwnWords:!0}:r?void 0:
i(o.at(-1))}#r(t,e){return{finding:"reworded",term:e,label:t,...this.scopes.beside(t,{term:e,label:t},!1)}}};async function es(n,t){
let[e,s]=await Promise.all([n.terms(t),n.former(t)]);return J.of(e,s.terms,n.languageOf)}var ns=["wrong-class","transferred","possibly-transferred","deleted","doubtful-class","cut-off","general","wro\
ng-number","reworded"],rs=["variant","heading","accepted","official"],So=["cut-off","general","dependent","lim\
itation"],mn=[...ns,"variant","unknown","dependent","limitation","heading","accepted","official"],Oo=.65,xo=.1,
$o=5;function gn(n){let t=["reworded","transferred","deleted"].includes(n);return n==="possibly-transferred"?"\
audit_possibly_transferred":`${t?"kind":So.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}var pt=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){
this.#t=t,this.index=t.index,this.language=t.languageOf(t.index.language),this.history=J.of(t.index,t.former.terms,
t.languageOf),this.scopes=this.history.scopes,this.#n=[...t.index.terms];for(let e of t.accepted)N(this.#r,this.#c(
e.labels[0]),e)}async prepare(){return await z(this.#n.splice(0),t=>this.#f(t),()=>!0),this}isOfficial=t=>q(this.
index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#i(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#a(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(o==="variant")return{
...r,...this.scopes.beside(e,i[0],!0)};if(r.history&&e&&!r.history.isOwnWords)return{...r,scope:r.history.scope,
covered:r.history.covered};let c=o==="wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(
e,s):[];return c.length?{...r,verdict:"general",offers:[],covered:c}:r}isSameGoods(t,{verdict:e,offers:s,scope:r,
history:o},i){let a=o?.isOwnWords||["unknown","doubtful-class"].includes(e);return s.includes(i)&&!a?!ht({scope:r}):
this.scopes.isSame(t,i.label)}#o({wording:t,claimedClass:e}){return Lt(t,this.index.classes[e??0]?.kind,this.language)}#a(t,e){
let s=this.#t.vague?.find(([i,a])=>i===e&&Ke(t,a,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,
precise:this.scopes.morePrecise(r,e).slice(0,$o)}}#i(t){let{wording:e,claimedClass:s}=t,r=Is(t,this.history);if([
"official","wrong-number"].includes(r.verdict)||!e)return r;let o=({classNumber:p})=>s===null||p===s,i=this.#d(
e),a=i.find(o),c=this.#r.get(this.#c(e))?.find(o),l=this.#h(e).filter(({term:p})=>o(p)),{history:u}=r,f=u?.former!==
void 0&&o({classNumber:D(u.former.number)}),d=f&&!u.isOwnWords;if(a&&(a.citation===this.#t.citation||!(f&&V(u))))
return{verdict:"heading",heading:a,offers:[]};if(c&&!(d&&r.verdict==="transferred"))return{verdict:"accepted",
accepted:c,offers:[]};if(l.length&&!d)return{verdict:"variant",offers:l.filter(({distance:p})=>p===l[0].distance)};
let h=r.verdict==="unknown"&&i.find(({isPart:p,citation:m})=>!p&&m===this.#t.citation);return h?{verdict:"wron\
g-class",heading:h,offers:[]}:r}ofOwnWording(t,e){let{claimedClass:s}=t,r=this.#o(t).own,o=this.#u({wording:r,
claimedClass:s});if(!e)return{verdict:"unknown",parts:o,offers:_s(r,s,this.index)};let i=s?e.neighboursIn(r,s):
[],a=i[0]?.likeness>=Oo?n.#l([i],0):[];if(a.length===vt)return{verdict:"unknown",parts:o,offers:a};let c=e.opinion(
r),[l]=c.classes,u=c.votes.find(({number:p})=>p===s),f=s!==null&&!o.some(({verdict:p})=>rs.includes(p))&&an(r,
s,c,{suggester:e,scopes:this.scopes,index:this.index}),d=Math.min(e.scale.least,(l?.neighbours[0].likeness??1)-
xo),h=n.#l((f||!u?[l]:[u,l]).map(p=>p?.neighbours??[]),d);return{verdict:f?"doubtful-class":"unknown",parts:o,
offers:h,share:Qt(c,s??0),suggestion:f||!s?l:void 0}}static#l(t,e){let s=[];for(let r of t)for(let{voter:{entry:o},
likeness:i}of r){if(i<e||s.length===vt)break;o&&!s.some(({term:a})=>a===o.term)&&s.push(o)}return s}#c(t){return F(
t,this.index.language)}#u({wording:t,claimedClass:e}){let s=this.index.classes[e??0]?.kind==="services",r=dn(t,
this.language).map(i=>{let{verdict:a,offers:c}=this.#i({wording:i,claimedClass:e});return{wording:i,...s&&a===
"wrong-class"?{verdict:"unknown",offers:[]}:{verdict:a,offers:c}}});return un(t,this.language)||/[,，、،]/u.
test(t)||r.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?r:[]}#d(t){if(!this.#e){this.#e=new Map;
for(let[e,s,r]of this.#t.headings)for(let o of[s,...hn(s,this.language)])N(this.#e,this.#c(o),{classNumber:e,text:s,
citation:r,isPart:o!==s})}return this.#e.get(this.#c(t))??[]}#f(t){let e=this.#t.languageOf(t.language);for(let s of t.
labels)for(let[r,o]of ee(s,e))N(this.#s,r,{term:t,label:s,distance:o})}#h(t){for(let s of this.#n.splice(0))this.#f(
s);let e=se(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.distance-r.
distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[vo,yo]=[.5,.15],Eo=.1,Ao=["wrong-class","doubtful-class","general"];function bn(n,t){let{language:e}=n.labels,
s=new Set,r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function a({item:l,verdict:u,offers:f,
heading:d,suggestion:h,fate:p}){return u==="unknown"?i(l.wording)[0]?.number??0:(h?.number??d?.classNumber??f[0]?.
term.classNumber)||D(p?.number??"")}function c(l,u){let f=Tt(l,e);return f?rt(f.service,e)||!f.object?!0:i(f.object).
some(({number:d})=>d===u):!1}return l=>{let{claimedClass:u,isStruck:f,wording:d}=l.item;if(f||(l.refersToNothing=
!s.has(u)&&["dependent","limitation"].includes(l.verdict),s.add(u),r?.item.claimedClass!==u&&(r=void 0),n.classes[u??
0]?.kind!=="services"))return l;let m=r&&!rs.includes(l.verdict)&&!rt(d,e)&&(l.verdict!=="unknown"||rt(r?.item.
wording??"",e))?a(l):0;if(!r||!o(m)||!c(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:b,position:w}=l;
return{item:b,position:w,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}return l}}async function wn(n,t){
let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=It);for(let s of new Set(e.map(({item:r})=>r.
claimedClass))){let r=n.filter(({item:a,verdict:c,share:l=1})=>a.claimedClass===s&&!a.isStruck&&!Ao.includes(c)&&
l>=Eo),o=await t.likenessAmong(r.map(({item:a})=>a.wording)),i=(a=It)=>vo-yo*Math.log10(a/It);for(let a of e)a.
item.claimedClass===s&&o(a.item.wording)>=i(a.share)&&Object.assign(a,{verdict:"unknown",suggestion:void 0})}}var[os,oe]=[15e5,2e4],Mo=n=>n.length>os||n.split(/[^;；؛\n][;；؛\n]/,oe+2).length>oe+1,ie=class{#t;#e;#s;#n=T(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,a,c]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new pt({index:r,former:o,headings:i,
vague:a,accepted:c.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(Mo(t))return"too long";let{language:r,volume:o}=this.#t,i=await this.#n.
get();await I();let{items:a,asides:c}=kt(t,yt(i.index,o)),l=[],u=new Map;if(!await z(a,g=>{let O=s.get(l.length+
1)??g.claimedClass,S=O===g.claimedClass?g:{...g,claimedClass:O,readClass:g.claimedClass},y=[S.claimedClass,S.claimedNumber,
S.isStruck,F(S.wording,r)].join(),v=u.get(y),E={...v??i.literal(S),item:S,position:l.length+1,repeats:v?.position};
v||u.set(y,E),l.push(E)},g=>e(g*.15)))return"stopped";let d=l.filter(({verdict:g,item:O})=>g==="unknown"&&O.wording),
{value:h=null,...p}=await K(this.#r(d.map(({item:g})=>g.wording)));if(!await z(d,g=>{let{item:O,position:S,repeats:y}=g,
v=y?l[y-1]:i.ofOwnWording(O,h);Object.assign(g,v,{item:O,position:S,repeats:y})},g=>e(.2+g*.6)))return"stopped";
let b=bn(i.index,h);return await z(l,g=>l[g.position-1]=b(g),()=>e(.8))?(h&&await wn(l,h),{results:l,asides:c,
...p}):"stopped"}isSameGoods(t,e){return this.#n.value?.isSameGoods(t.item.wording,t,e)??!1}asListItems(t){return[
t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({item:t,verdict:e,offers:s,
replacement:r,accepted:o,heading:i}){let{language:a,year:c}=this.#t,l=r??(e==="official"&&s.length===1?s[0]:null);
if(l){let{term:f,label:d}=l;return{kind:"official",number:f.number,label:d,language:f.language,version:c}}if(o){
let{classNumber:f,list:d,code:h,labels:p}=o;return{kind:"accepted",classNumber:f,list:d,code:h,label:p[0],language:a,
version:c}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||
"",language:a,version:c}}async#r(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.length||!e)return null;
let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function Sn({items:n},t,e,s){let r=J.of(t,e,s);return n.map((o,i)=>{let a={item:o,at:i,classNumber:null,label:o.
label,language:o.language};if(o.kind!=="official")return{...a,classNumber:o.classNumber};let c=r.ofTerm(o);if(c.
term?.number!==o.number)return{...a,history:c,fate:c.former};let{term:l}=c,{classNumber:u,labels:f,language:d}=l,
h=f.includes(o.label)?o.label:f[0];return{...a,history:c,term:l,isReworded:c.finding!=="clear",classNumber:u,label:h,
language:d}})}async function On({items:n},t,e,s){let r=e.filter(i=>t.includes(i)||n.some(a=>a.language===i)),o=await Promise.
all(r.map(i=>es(s,i)));return n.flatMap((i,a)=>{let c=o.flatMap(u=>{let{language:f}=u.index;if(i.kind==="offic\
ial")return f===i.language||t.includes(f)?u.ofTerm(i):[];if(!(f===(r.includes(i.language)?i.language:t[0]))||!i.
classNumber)return[];let h=u.ofWording(i.label,i.classNumber,re);return h.isOwnWords&&!h.newClass?[]:h}),[l]=ot(
c.filter(V));return l?{item:i,at:a,fate:l}:[]})}function xn(n,t,e,s){let{compare:r}=new Intl.Collator(e,{sensitivity:"\
base"}),o=new Map,i=({term:l,label:u,language:f=e})=>l?0:[void 0,"dependent","limitation"].indexOf(Lt(u,void 0,
s(f)).role),a=new Map(n.map(l=>[l,t==="own"?0:i(l)])),c=()=>n.toSorted((l,u)=>Number(a.get(l))-Number(a.get(u))||
r(l.label,u.label));for(let l of t==="own"?n:c())l.classNumber&&N(o,l.classNumber,l);return[...o].sort((l,u)=>l[0]-
u[0])}function $n(n,{class:t,punctuation:e},s){let{item_separator:r,full_stop:o,colon:i}=e,a=({term:l,label:u})=>l?
u.replace(/ ?\*/g,"")+(s?` (${l.number})`:""):u;return n.map(([l,u])=>{let f=[...new Set(u.map(a))].join(r);return`${t.
replaceAll("{number}",String(l))}${i}${f}${f.endsWith(o)?"":o}`}).join(`
`)}var fs={};L(fs,{asFile:()=>as,asFragment:()=>ls,asStored:()=>Lo,fromFile:()=>cs,fromFragment:()=>Dt,isDamaged:()=>ko,
keyOf:()=>Ft,shelfFrom:()=>is});var Ft=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,Rt=n=>typeof n=="string"?n:"";function No(n,t){
let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(n?.language)?n.language:t.language,s={label:Rt(n?.label),language:e,
version:Number(n?.version)||t.year},r=Number.isInteger(n?.classNumber)&&n.classNumber>0?n.classNumber:null;return(n?.
kind??"official")==="official"?/^\d{6}$/.test(Rt(n?.number))?{kind:"official",number:n.number,...s}:null:s.label?
n.kind!=="accepted"||!r?{kind:"own",classNumber:r,...s}:{kind:"accepted",classNumber:r,list:Rt(n.list),code:Rt(
n.code),...s}:null}function ae(n,t){let e=Array.isArray(n?.items)?n.items:[],s=n?.order==="own"?"own":"alphabe\
tical";return{name:Rt(n?.name),order:s,items:e.flatMap(r=>No(r,t)??[])}}function Wt(n){try{return JSON.parse(n??
"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var ko=n=>!!n&&!Array.isArray(Wt(n)?.lists);function is(n,t,e){
let s=Wt(t),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[{}]).map((a,c)=>({...ae(a,n),id:String(a?.id??
c)})),i=a=>ae({items:Wt(a)?.terms},n).items;if(e!==(s?.migrated??null)){let a=new Set([...o[0].items,...i(s?.migrated)].
map(Ft));o[0].items.push(...i(e).filter(c=>!a.has(Ft(c))))}return{lists:o,position:o[s?.position]?Number(s.position):
0,migrated:e}}var Lo=n=>JSON.stringify({format:2,...n});function as(n,{name:t,order:e,items:s}){let r={nicepress:"\
list",format:1,sample:n.volume.sample,name:t,order:e,items:s};return`${JSON.stringify(r,null,1)}
`}function cs(n,t){let e=Wt(t.replace(/^\ufeff/,"")),s=ae(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function ls({name:n,order:t,items:e}){let s=e,
r=s.map((a,c)=>Object.fromEntries(Object.entries(a).filter(([l,u])=>s[c-1]?.[l]!==u))),o=new TextEncoder().encode(
JSON.stringify({format:2,name:n,order:t,items:r}));return`#list=${btoa(Array.from(o,a=>String.fromCharCode(a)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function Dt(n,t){let e=t.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(e)||e.length%4===1)return null;let s=Wt(new TextDecoder().
decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));if(!Array.isArray(s?.items))return null;let r={},o=s.items.
map(i=>r={...r,...i});return ae({...s,items:o},n)}function vn(n,t,e){let s=new Map;for(let o of t.items){if(o.kind!=="official"||o.version!==n.year)continue;let i=e.
byNumber.get(o.number)?.labels.indexOf(o.label)??-1;i>=0&&s.set(o.number,i)}return t.name||t.order==="own"||s.
size<t.items.length?ls(t):`#terms=${[...s].map(([o,i])=>i?`${o}.${i}`:o)}&version=${n.year}`}function yn(n,t,e,s){
let r=new URLSearchParams(t.slice(1)),[o,i]=[r.get("list"),r.get("terms")],a={name:"",order:"alphabetical",items:[]};
if(o!==null)return Dt(n,o)??{...a,isDamaged:!0};if(i===null)return null;let c=Number(r.get("version")?.match(/^\d{4}\b/))||
n.year,l=new Map;for(let[,u,f=0]of i.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){let d=s.find(m=>m.number===u&&m.year>
c),h=d?d.language?[]:d.was??d.labels:e.byNumber.get(u)?.labels??[],p=h[Number(f)]??h[0]??"";l.set(u,{kind:"off\
icial",number:u,label:p,language:n.language,version:c})}return{...a,items:[...l.values()]}}function To(n,t,e){let s=i=>$(i).match(/\d+|[\p{L}\p{M}]+/gu)??[],r=Object.values(t).flatMap(i=>s(i.class.replace(
"{number}"," "))),o=e.labels.language.list("registers.class","registers.number");return s(n).filter(i=>!o.has(
i)&&!r.includes(i))}function us(n){return{entry:{label:n.labels[0],term:n,words:[],core:[],verbatim:"",start:0,
wordiness:0},rank:M.verbatim,edits:0,needles:[]}}function Io([n,t],e,s){if(!t&&n.length<=2)return{hits:[],former:[],
classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,"0"):n.length===5?`0${n}`:
n,o=e.byNumber.get(r);return{hits:o?[us(o)]:[],former:s.terms.filter(i=>i.number===r&&i.kind!=="reworded").map(
us)}}function En(n,t,e,s){let r=To(n,s,t),o=[1,2].includes(r.length)&&r.every(h=>/^\d+$/.test(h)),i=o?Io(r,t,e):
{hits:[],former:[]},a=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||a.length){let h=[...i.
hits.map(({entry:m})=>m.term.number),...a.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(
m)??[]);return{...i,isNumber:!0,groups:a,hits:p.map(us)}}let c=G(t.labels,n),l=!!(c.corrected||c.leftOut||!c.hits.
length),u=G(e.labels,n,{asTyped:!0}).hits;if(!u.length&&l){let h=G(e.labels,n);u=h.leftOut?[]:h.hits}let f=new Set(
c.hits.map(({entry:h})=>h.term.number)),d=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>
0||l||p===M.verbatim||!f.has(h.now);return{...c,former:u.filter(d),isGuess:l}}var An=["selling","repair","installation","rental","teaching","software"],_o=3,ds=(n,{list:t})=>An.find(e=>t(`\
trades.${e}.verbs`).has(n));function Mn(n,t,e){let{list:s,isLittle:r}=t,o=x(n),i=o.join(" "),a=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(a)return{activity:"ordered",object:i.
replace(a[0],"")};let c=g=>!s("trades.idle","phrases.services").has(g),l=g=>{let O=g.findIndex(S=>!r(S));return O<
0?[]:g.slice(O)},u=g=>l(o.filter(O=>O!==g&&c(O))).join(" "),f=l(x(n.split(/[,([]/)[0]).filter(c)),d=f.findIndex(
r),h=d<0?f:f.slice(0,d),p=h.at(t.hasHeadFirst?0:-1)??"",m=An.find(g=>s(`trades.${g}.nouns`).has(p));if(m)return{
activity:m,object:u(p)};let b=f.length>1&&!s("trades.also_nouns").has(f[0])&&ds(f[0],t);if(b)return{activity:b,
object:u(f[0])};let w=e(h.slice(-2))??e([p]);return w&&{activity:w,object:u(p)}}function ce(n,{list:t,text:e}){
let s=x(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=_o);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var Co=6,[jo,Ro]=[2,3],Fo=4;function Nn(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:a}=R(
n,r);if(i.length>jo||i.length>a.length||o.length<Ro)return[];let c=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:g})=>s[w.classNumber].kind==="goods"&&g.some(O=>c.includes(
O))).map(w=>({entry:w,phrase:R(w.label,r)})).filter(({phrase:w})=>w.head===o),u=l.filter(({phrase:w})=>i.every(
g=>w.core.includes(g)&&!w.denied.includes(g))),f=u.some(({entry:w,phrase:g})=>g.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),d=i.some(w=>!r.forms(w).some(g=>e.vocabulary.has(g))),h=!u.length&&d,p=(h?l:u).filter(
({phrase:w})=>w.opening.every(g=>i.includes(g))).map(({entry:w})=>w).sort((w,g)=>w.wordiness-g.wordiness),m=w=>t.
find(g=>g.number===w)?.share??0,b=p.filter(({term:w},g)=>p.findIndex(O=>O.term.classNumber===w.classNumber)===
g).sort((w,g)=>m(g.term.classNumber)-m(w.term.classNumber));return f||b.length<(h?Fo:2)?[]:b.slice(0,Co)}var at={goods:.9,services:.72,place:.8},hs=.6,[Wo,Do]=[.2,.05],Po=12,[kn,Bo]=[3,3],j=({classes:n})=>n[0]?.neighbours[0].
likeness??0,X=n=>Object.assign(n,{confidence:"possible"}),le=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=
t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.get(t.language)}needs(t,e){return[ce(t,this.#n),...[e,this.#a(
t)?.activity].map(s=>this.#i(s))]}advise(t,e=[]){let s=this.#t.opinion(t,e);!e.length&&this.#s?.isUnsureOf(t)&&
s.classes.forEach(X);let r=this.#l(s),o=e.length>0||!!this.#s?.endsInPhrase(t),i=this.#a(t),a=i?.activity==="s\
ervice"||i?.activity==="ordered",c=!r&&(o||!a&&j(s)>=at.goods);if(!c&&i){let f=i.activity!=="selling"&&j(s)>=at.
services,d=this.#d(t,i,s,r&&(o||f));if(d.classes.length)return d}if(!o&&this.#s&&this.#o(t,s),r||!s.classes.length)
return s;let l=!e.length&&this.#s&&this.#u(t,s);if(l)return c?{near:s.near,classes:l.classes.toReversed()}:l;let u=this.#s?.
endsInPhrase(t)?[]:Nn(t,s.votes,this.#e);return u.length?{near:s.near,classes:s.classes.map(X),alternatives:u}:
s}adviseOn({object:t,activity:e,isPlace:s}){if(e==="making")return this.#a(t)?.activity==="ordered"?this.advise(
t):this.#c(t,"goods");if(e)return this.#d(t,{activity:e,object:t},this.#t.opinion(""),!1);let r=this.advise(t),
o=s&&!this.#l(r)&&this.#c(t,"services"),i=j(r)>=at.goods;return o&&o.classes.length&&(i||j(o)>=at.place)?o:r}isTrade(t){
return!!this.#s?.tradeOf(x(t).slice(-1))}#o(t,{classes:e}){let s=x(t),[r]=e;if(s.length!==2||r?.confidence!=="\
likely")return;let o=this.#n,i=new Set(r.neighbours.slice(0,Po).flatMap(({voter:a})=>a.entry?.words??[]));for(let a of s.
filter(c=>!o.forms(c).some(l=>i.has(l)))){let c=this.#t.opinion(a),[l]=c.classes;if(!l||j(c)<hs||c.classes.some(
({number:h})=>h===r.number))continue;let u=this.#c(`${a} ${o.text("phrases.services")}`,"services"),f=[...j(u)>=
hs?u.classes.slice(0,1):[],l],d=[r,...e.slice(1,2),...f,...e.slice(2)].filter(ps);e.splice(0,e.length,...d.slice(
0,kn).map(X))}}#a(t){let e=this.#s,s=()=>e&&Mn(t,this.#n,r=>e.tradeOf(r));return A(this.#r,t,s)}#i(t){return t&&
t!=="service"&&t!=="making"?this.#n.text(`trades.${t}.asks`):""}#l({classes:t}){return this.#e.classes[t[0]?.number]?.
kind==="services"}#c(t,e){return this.#t.opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#u(t,e){let{language:s,
vocabulary:r}=this.#e.labels,o=ce(t,this.#n),i=o?this.#t.opinion(o):void 0;if(!i||!this.#l(i)||j(i)<Math.max(j(
e),at.services))return;let a=u=>x(u).map(f=>s.stem(f)),c=a(i.classes[0].neighbours[0].voter.text);if(!(s.forms(
x(t).at(-1)??"").some(u=>r.has(u))&&!a(o).every(u=>c.includes(u))))return{near:i.near,classes:[i.classes[0],e.
classes[0]].map(X)}}#d(t,e,s,r){let{activity:o,object:i}=e;if(o==="service")return r?s:[t,ce(t,this.#n)].filter(
Boolean).map(S=>this.#c(S,"services")).reduce((S,y)=>j(y)>j(S)?y:S);let a=this.#t.opinion(i);if(this.#n.list("\
trades.shops").has(x(t).at(-1)??"")&&this.#l(a)&&j(a)>=at.services)return r?s:{near:a.near,classes:[...a.classes.
slice(0,2),...this.#f("selling").classes.slice(0,1)].filter(ps).map(X)};let l=r&&o!=="software"?s:this.#f(o,i),
[u,...f]=l.classes;if(!u||j(l)<this.#t.scale.least)return{classes:[],near:[]};let h=!this.#l(a)&&j(a)>=hs?[Object.
assign(X(a.classes[0]),{isForOwnBrand:!0})]:[],p=this.#l(s)?s.classes.filter(({share:O})=>O>Wo):[],m=p.length>
0&&p[0].number!==u.number&&j(s)>=at.services,b=[...h,...p,...f,...s.classes.filter(({share:O})=>O>Do)].filter(
({number:O})=>O!==u.number).map(X),g=[...this.#t.neighboursIn(`${this.#i(o)} ${i}`,u.number).filter(({voter:O})=>O.
entry).slice(0,Bo),...a.near];return{doing:e,near:g,classes:[m?X(u):u,...b].filter(ps).slice(0,kn)}}#f(t,e=""){
let s=this.#i(t);if(t==="rental"&&s)return this.#c(`${s} ${e}`,"services");let{classes:r,near:o}=this.#c(s,t===
"software"?"goods":"services");return{classes:r.slice(0,1),near:o}}},ps=({number:n},t,e)=>e.findIndex(s=>s.number===
n)===t;var Uo=3,Ho=W(({list:n})=>{let t=r=>new RegExp(r,"iu"),[e,s]=[n("descriptions.subjects").letters,n("descriptio\
ns.dividers").letters];return{speaks:t(`^(?:${e}|${n("descriptions.openings").letters})[ '\u2019]|\\s${s} ${e}\
 `),divides:t(String.raw`[,;.]\s+(?:${s}\s)?|\s${s}\s`),where:t(String.raw`(?:^|\s)${n("descriptions.where").letters}(?:\s.*)?$`),
own:t(String.raw`^(?:${n("descriptions.own").letters}\s)+`)}});function Go(n,t,e){let s=[n,n+n.at(-1),n.replace(
/e$/,"")];return t?s.map(r=>r+t).find(e):void 0}function Ln(n,{labels:t,classes:e}){let{language:s}=t,{list:r}=s,
{speaks:o,divides:i,where:a,own:c}=Ho(s),[l,...u]=H(n).map($);if(1+u.length<Uo||!o.test($(n.trim())))return[];
let f=y=>t.vocabulary.has(y),d=r("descriptions.openings");if(d.has(l)&&!d.phrases.map($).includes(l)&&f(l))return[];
let[h,p,m,b]=[r("descriptions.subjects"),r("descriptions.adverbs"),r("descriptions.indefinite"),r("description\
s.has")],w=y=>[r("descriptions.fillers"),h,p,m].some(v=>v.has(y)),g=y=>t.entries.some(({term:v,words:E})=>E.includes(
y)&&e[v.classNumber].kind==="goods"),O=[],S;for(let y of n.split(i)){let v=H(y),E=v.findIndex(ct=>!w($(ct))&&!b.
has($(ct)));if(E<0)continue;let P=v.slice(0,E).map($),[gt,...Bn]=v.slice(E).filter((ct,Un)=>!Un||!w($(ct))),bt=$(
gt),wt=y.slice(y.indexOf(gt,v.slice(0,E).join(" ").length)).replace(/[\s.!]+$/,""),$s=P.some(m.has),Oe=$s||P.some(
b.has),vs=h.has(P.findLast(ct=>!p.has(ct))??"")&&!Oe,ys=!Oe&&Bn.length>0,Ut=ys?ds(bt,s)??(r("descriptions.make\
s").has(bt)?"making":void 0):void 0,St=ys&&!Ut&&(vs||!S||!g(bt))&&(Go(s.stem(bt),s.text("trades.deed_ending"),
f)??(vs&&bt));(Ut||St||Oe||P.some(h.has))&&(S=Ut);let xe=wt.slice(Ut||St?gt.length:0).trim().replace(c,"").replace(
a,""),Ot=!xe||r("descriptions.them").has(xe)?O.at(-1)?.things??O.at(-1)?.object??"":xe,Es=`${St} ${s.text("des\
criptions.of")} ${Ot}`;St?O.push({text:wt,activity:"service",deed:Es,object:Ot.includes(" ")?Es:`${Ot} ${St}`}):
S?O.push({text:wt,activity:S,object:Ot,things:Ot}):O.push({text:wt,object:wt,isPlace:$s})}return O}var Ko=3,zo=.55;function Tn(n,{classes:t,doing:e,near:s},r,{language:o,year:i,volume:a}){let[c]=t;if(!c)return[];
let l=S=>R(S,r.labels.language).core,u=l(`${n.text} ${n.object} ${r.labels.language.text("phrases.services")}`),
f=S=>l(S).every(y=>it(y,u)),d=(S,y)=>S.flatMap(({voter:{entry:v},likeness:E})=>v&&E>=zo?v:[]).filter(({term:v},E,P)=>P.
findIndex(gt=>gt.term===v)===E).sort((v,E)=>Number(f(E.label))-Number(f(v.label))).slice(0,y).map(({term:v,label:E},P)=>({
item:{kind:"official",number:v.number,label:E,language:v.language,version:i},classNumber:v.classNumber,isChosen:P===
0&&f(E)})),h=d(e?s.filter(({voter:S})=>S.classNumber===c.number):c.neighbours,Ko),{kind:p}=r.classes[c.number],
m=n.isPlace&&!n.activity?p:e?.object&&e.activity,b=n.deed??n.things??(n.activity||!n.isPlace?e?.object??n.object:
n.text),w=a.captions[`describe_${m}`]?.replace("{goods}",()=>b)??b,g={item:{kind:"own",classNumber:c.number,label:w,
language:o,version:i},classNumber:c.number,isChosen:!0},O=d(t.find(({isForOwnBrand:S})=>S)?.neighbours??[],1);
return[...h[0]?.isChosen?[]:[g],...h,...O.map(S=>({...S,isChosen:!1,isForOwnBrand:!0}))]}var fe=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,a]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let c=0;c<this.#r.length;c++){for(let l=0;l<
8;l++){let u=t[16*c+2*l]??0,f=t[16*c+2*l+1]??0;for(let d=0;d<64;d++)s[64*l+d]=u*r[d>>3]+f*r[d&7]}n.#a(s,this.#r[c],
a)}for(let c=0;c<a.length;c++)e[o[c]]=a[c]*i[c]}static#a(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],a=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=a+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var Vo=32,Yo=Math.log(.5),Jo={head_first:!1,links:{",":0,"(":0},after_any_link:Yo,ends_part:0,head:0,position:0};
function Pt(n){return n.split(/([,([])/).flatMap((e,s)=>s%2?e.replace("[","("):x(e)).slice(0,Vo)}function ue(n,t=Jo){
let e=Pt(n),s=e.map(a=>Object.hasOwn(t.links,a)),r=[],o=[],i=0;return e.forEach((a,c)=>{if(s[c]&&(r.length||a===
","||a==="(")){r.length&&!o.includes(a)&&(i+=t.links[a]+(o.length?0:t.after_any_link),o.push(a));return}let u=s[c+
(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push([a,Math.exp(i+u+t.position*Math.log1p(r.length))])}),
r}var Xo=.8;function Y(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}var mt=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#a=[];#i={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;constructor(t,e){
this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.dimensions??0}async fill(t){let e=o=>o%1500===
1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){let{text:i,language:a}=t[o];for(let[l,u]of this.#f(
i,a)){let f=this.#h(l,a)??this.#m(l,a);this.#n[f]++,this.#o.push(f),this.#a.push(u)}this.#r.push(this.#o.length);
let c=e(o);c&&await c}this.#l=[...this.tables].map(([o,{index:i}])=>{let a=[...this.#e.get(o)?.values()??[]].flatMap(
c=>{let l=this.#s[c];return l?{number:c,vector:l}:[]});return new fe(i,a)}),this.#c=Float32Array.from(this.#s,
(o,i)=>o?.weight??this.#p(this.#n[i]));let s=new Float32Array(this.dimensions);for(let o=0;o<t.length;o++){this.#g(
this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}let r=new Float64Array(this.#o.length+1);return this.#i=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#a),totals:r},this}similarities(t,e){
let s=this.#u(t,e);if(!s)return null;for(let r of this.#l)r.multiply(s.sum,s.products);return this.#d(s.products,
s.scale)}similaritiesWith(t,e,s){let r=this.#u(t,e);if(!r)return null;let{sum:o,products:i,scale:a}=r,{ends:c,
words:l,weights:u}=this.#i,f=this.#s,d=new Float32Array(s.length);for(let h=0;h<s.length;h++){let p=s[h],m=0;for(let b=p?
c[p-1]:0;b<c[p];b++){let w=l[b],g=i[w]===0?f[w]:void 0;g&&(i[w]=Y(o,g.direction)),m+=u[b]*i[w]}d[h]=m*a}return d}#u(t,e){
let{dimensions:s}=this,r=new Float32Array(s),o=new Float32Array(this.#s.length),i=this.tables.get(e),a=0,c=!1,
l=i?.withPhrases(this.#f(t,e))??this.#f(t,e);for(let[u,f,d]of l){let h=d??i?.vector(u),p=d?void 0:this.#h(u,e),
m=p!==void 0&&!this.#s[p],b=h?[h]:!m&&i?.relatives(u)||[],w=(h?f:f*Xo)/b.length;c||=(b.length>0||m)&&!this.#t(
e).isStopWord(u);for(let g of b)for(let O=0;O<s;O++)r[O]+=w*g.weight*g.direction[O];m?a+=(o[p]=f*this.#c[p])**
2:h||(a+=(f*this.#p(0)/2)**2)}return c?{sum:r,products:o,scale:(a+Y(r,r))**-.5}:null}#d(t,e){let{ends:s,words:r,
weights:o,totals:i}=this.#i;for(let c=0,l=0;c<r.length;c++)i[c+1]=l+=o[c]*t[r[c]];let a=new Float32Array(s.length);
for(let c=0,l=0;c<s.length;c++){let u=i[s[c]];a[c]=(u-l)*e,l=u}return a}lengthOfSum(t){let e=new Map;for(let o of t)
for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#a[i]);let s=new Float32Array(
this.dimensions),r=0;for(let[o,i]of e){let a=this.#s[o]?.direction;if(!a)r+=i**2;else for(let c=0;c<s.length;c++)
s[c]+=i*a[c]}return Math.sqrt(r+Y(s,s))}#f(t,e){return ue(t,this.tables.get(e)?.index.weighting)}#h(t,e){let s=this.#e.
get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(r=>s.has(r))??
"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(e)??new Map).
set(t,s)),this.#n.push(0),s}#p(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#g(t,e,s){
let[r,o]=[this.#o,this.#a],i=0;for(let c=t;c<e;c++){let l=o[c]*=this.#c[r[c]],u=this.#s[r[c]]?.direction;if(u)
for(let f=0;f<s.length;f++)s[f]+=l*u[f];else for(let f=t;f<=c;f++)r[f]===r[c]&&(i+=(f<c?2:1)*l*o[f])}let a=(i+
Y(s,s)||1)**-.5;for(let c=t;c<e;c++)o[c]*=a}};var ms=.45,Zo=.7,Qo=6,de=(n,t)=>n.length>2&&!k(n)&&t.vector(n)!==void 0;function qo(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function In(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(c=>e.vector(c)??[]).map(({direction:c})=>c);if(i.length===1)return i[0];
let a=new Float32Array(e.index.dimensions);for(let c of i)for(let l=0;l<a.length;l++)a[l]+=c[l];return a});return Y(
r,r)?Y(s,r)/Math.sqrt(Y(s,s)*Y(r,r)):1}function he(n,t,e){let s=x(t),r=s.filter(d=>de(d,e));if(!r.length)return{
...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!x(n.leftOut.join(" ")).some(h=>de(h,e))?n:{hits:[]},
completions:[]};let o=r.map(d=>e.language.forms(d)),i=new Map,a=new Map,c=(d,h)=>{let p=i.get(`${d} ${h}`)??In(
[d],[h],e);return i.set(`${d} ${h}`,p),p};function l({entry:d,rank:h,needles:p}){return h<=M.plural||h===M.near&&
s.length>2&&d.words.length===s.length?!0:r.every((m,b)=>{if(o[b].some(v=>d.words.includes(v)))return!0;let w=d.
words.filter(v=>o[b].some(E=>v.includes(E))),g=w.length||h!==M.near?w:p.filter(v=>!s.includes(v)&&qo(m,v,e)),O=p.
slice(s.length).flatMap(v=>e.language.forms(v)),S=Math.max(...g.map(v=>O.includes(v)?1:c(m,v)));if(S>=(h===M.near?
ms:Zo)||(!g.length&&p.includes(m)||S>=ms)&&In(s,d.core,e)>=ms)return!0;for(let v of m===s.at(-1)?w:[])v.startsWith(
m)&&a.set(v,(a.get(v)??0)+1);return!1})}let u=n.hits.filter(l),f=[...a].sort((d,h)=>h[1]-d[1]).slice(0,Qo).map(
([d])=>d);return{hits:u,corrected:n.corrected&&u[0]&&Kt(u[0]),completions:f}}var ti=30;function _n(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=he(n,t,e),a=he({hits:n.
former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:a,isGuess:!!(r||o||!s.length)}}
function ei({rank:n,entry:{core:t,words:e}},s){return n<=M.exact||n===M.plural&&(t.length===e.length||x(s).length>
t.length)}var pe=class{#t;#e;#s;#n=T(async()=>{let t=[];for(let e of await this.#e.accepted())await I(),t.push(
lt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async first(t,e){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(e),r=_n(t,e,s);
if(s?r.hits.length:r.hits[0]?.rank<=M.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)return null;let o=x(
t.corrected),i=x(e).filter(c=>!o.includes(c)),{value:a}=await K(this.#s.tableFor(i));return a&&i.some(c=>de(c,
a))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let s=await this.#e.terms(),r=t.isGuess?
Ln(e,s):[],{value:o,...i}=await K(this.#r(r.length?r:[{text:e,object:e}],s));if(!o)return{...t,...i};let{suggester:a,
adviser:c}=o;if(r.length&&a.tables.size){let g=r.map(O=>{let S=c.adviseOn(O);return{...O,classes:S.classes,proposals:Tn(
O,S,s,this.#t)}});return{hits:[],former:[],parts:g}}let l=_n(t,e,a.tables.get(this.#t.language)),u=l.leftOut?[]:
l.hits.filter(g=>ei(g,e)).map(({entry:g})=>g),f=l.corrected&&!l.leftOut&&!c.isTrade(e)?l.corrected:e,{classes:d,
near:h,alternatives:p}=c.advise(f,l.corrected&&f===e?[]:u);if(!a.tables.size)return{...l,classes:d};let m=new Set(
l.hits.map(({entry:g})=>g.term)),b=h.flatMap(({voter:{entry:g}})=>g&&!m.has(g.term)&&m.add(g.term)?g:[]);if(!l.
hits.length&&!b.length&&t.hits[0]?.rank===M.prefix)return t;let w=b.slice(0,ti).map(g=>({entry:g,rank:M.near,edits:0,
needles:[]}));return{...l,classes:d,alternatives:p,near:w}}async#r(t,e){let s=await this.#s.suggesterFor(t.flatMap(
({text:o,object:i})=>[o,i])),r=new le(s,e);return await this.#s.tableFor(t.flatMap(({object:o,activity:i})=>r.
needs(o,i))),{suggester:s,adviser:r}}async inOtherLanguages(t){let e=Object.keys(this.#t.volume.languages).filter(
r=>r!==this.#t.language);return(await Promise.all(e.map(r=>this.#e.terms(r)))).map(r=>{let{hits:o}=G(r.labels,
t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===r.language)}}).filter(({hits:r})=>r.
length)}async amongAccepted(t,e){let s=await this.#n.get(),r=this.#s.tableAtHand(t),o=({term:f,words:d})=>`${f.
classNumber} ${d}`,i=new Set(e.map(({entry:f})=>o(f))),a=/\d/.test(t)&&B(t,this.#t.language).toUpperCase(),c=a&&
(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===a||f.groups?.some(d=>c.includes(d));return s.flatMap(
f=>{let d=a?f.entries.filter(({term:m})=>l(m)):[],h=d.length||c.length?{hits:d.map(m=>({entry:m,rank:M.verbatim,
edits:0,needles:[]}))}:G(f,t,{asTyped:!0}),{hits:p}=r?he(h,t,r):h;return p.filter(({entry:m})=>!i.has(o(m))).map(
m=>({hit:m,labels:f}))}).sort((f,d)=>f.hit.rank-d.hit.rank||f.hit.entry.label.length-d.hit.entry.label.length)}};var ws={};L(ws,{ENCODINGS:()=>si,encodingOf:()=>bs});var gs={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},si=["utf-8","utf-16le","\
utf-16be",...Object.keys(gs)],[ni,ri]=[2e3,3e4],oi=4;function bs(n,t){let e=String.fromCharCode(...n.subarray(
0,ni));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(gs).find(([,c])=>c.split(" ").includes(t.language.
code.slice(0,2))),o=c=>{let l=new TextDecoder(c).decode(n.subarray(0,ri)).match(/[\p{L}\p{M}]+/gu);return Et(l?.
filter(u=>u.length>=oi&&/[^ -~]/.test(u)).join(" ")??"",t)},i=[...r?.slice(0,1)??[],...Object.keys(gs)],a=i.map(
o);return i[a.indexOf(Math.max(...a))]}function Cn(n,t){let e=[...ft(n)],s=e.some(({cells:o})=>o.length>1)&&!Mt(e,t),r=o=>{let i=o.trim().replace(/[^\S\n]+/g,
" ").replace(/^'(?=[=+\-@])/,"");return i.includes(`
`)&&e[0].cells.length>1?jn(i):i};return s?n.trim():e.map(({cells:o})=>o.map(r).join("	")).join(`
`)}var jn=n=>`"${n.replaceAll('"','""')}"`;function Rn(n){let t=e=>jn(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var Bt=n=>`${Ft(n)} ${n.label}`,ii=n=>new Set(n.items.map(Bt));function ai(n,t,e){let[s,r,o]=[n,t,e].map(ii),i=[
...s].join(`
`)===[...o].join(`
`),a=n.items.filter(l=>r.has(Bt(l))||!o.has(Bt(l))),c=t.items.filter(l=>!o.has(Bt(l))&&!s.has(Bt(l)));return{...n,
name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:i?t.items:[...a,...c]}}function Fn(n,t,e){
let s=(i,{id:a})=>i.find(c=>c.id===a),r=n.lists.flatMap(i=>{let[a,c]=[s(t.lists,i),s(e.lists,i)];if(!c||a===c)
return i;let l=ai(i,a??{...c,items:[]},c);return a||l.items.length?l:[]});t.lists.forEach((i,a)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(a,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var ci={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},li={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[fi,ui,di]=[.002,.02,.9],Ss=10,[hi,pi]=[.35,.05],mi=.6,Wn={within:.2,itself:.99},gi=4,Dn={from:.85,
gain:4},me=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function xs(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var Os=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=me(this.unsorted)}},ge=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?ci:li}async add(t){let e=await new mt(this.tables,this.#t).
fill(t);this.#e.length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(
s))),this.#e.push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,
sums:o}=this.#r(t,e,s),i=this.#a(r,o,new Set(e.map(({term:d})=>d.classNumber))),{least:a,sure:c,likely:l}=this.
scale,u=s?a*mi:a;if(!r.some(({likeness:d})=>d>=u))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(
d=>d.share>=fi).filter(d=>d.share>=ui||i[0].share<di||d.neighbours[0].likeness>=a).map(d=>{let h=d.share>=l&&d.
neighbours[0].likeness>=c;return Object.assign(d,{confidence:h?"likely":"possible"})});return{votes:i,classes:f,
get near(){let d=r.reduce((h,{likeness:p})=>p<Wn.itself?Math.max(h,p-Wn.within):h,a);return me(r.filter(({voter:h,
likeness:p})=>h.entry&&p>=d))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(
t,this.language,o)??new Float32Array,a=[];for(let c=0,l=this.scale.least;c<i.length;c++)i[c]<l||(a.push({voter:r[o[c]],
likeness:i[c]}),a.length===2*Ss&&(l=Math.min(1,me(a).splice(Ss)[0].likeness)));return me(a).slice(0,Ss)}nearnessOfClass(t,e){
return this.#e[0].space.similaritiesWith(t,this.language,this.#n[e]??[])?.reduce((r,o)=>Math.max(r,o),0)??0}spaceOf(t){
return new mt(this.tables,this.#t).fill(t)}nearnessOfClasses(t){let e=this.#e[0].space.similarities(t,this.language);
return this.#n.map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){let{language:e}=this,s=await new mt(
this.tables,this.#t).fill(t.map(r=>({text:r,language:e})));return r=>s.similarities(r,e)?.reduce((o,i)=>Math.max(
o,i),0)??0}#r(t,e,s){let r=this.#e.map(({space:l})=>l.similarities(t,this.language));if(s){let l=Array.from(this.#s,
(u,f)=>s(f));for(let[u,{classes:f}]of this.#e.entries())for(let d=0;d<f.length;d++)l[f[d]]||r[u]?.fill(0,d,d+1)}
let o=new Float64Array(this.#s.length),i=0;for(let[l,u]of r.entries())u&&(i=Math.max(i,n.#o(u,this.#e[l].classes,
l?o.slice():o)));let a=Math.max(pi,Math.min(i,Dn.from)-hi),c=[];for(let[l,u]of r.entries()){if(!u)continue;let{
voters:f}=this.#e[l];for(let d=0;d<u.length;d++)u[d]>a&&!(e.length&&e.includes(f[d].entry))&&c.push({voter:f[d],
likeness:u[d]})}return{neighbours:[...e.map(l=>({voter:xs(l),likeness:1})),...c],sums:o}}static#o(t,e,s){let r=0;
for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=i,i>r&&(r=i)}return r}#a(t,e,s){let{from:r,gain:o}=Dn,i=[];for(let f of t){
let{likeness:d,voter:{classNumber:h}}=f,p=i[h]??=new Os(h),m=e[h]/this.#s[h]||0,b=Math.max(0,d-r)/(1-r);p.share+=
Math.exp((d-1)/this.scale.temperature+this.scale.centre*m+o*b),p.unsorted.push(f)}let a=i.filter(Boolean),c=()=>a.
reduce((f,{share:d})=>f+d,0),l=c();for(let f of a)s.has(f.number)&&(f.share+=gi*l);let u=c();for(let f of a)f.
share/=u;return a.sort((f,d)=>d.share-f.share)}};var bi="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",Pn=Uint8Array.from({length:128},(n,t)=>bi.
indexOf(String.fromCharCode(t))),wi={letters:5,share:.5},Si=/^[a-z\d]{1,2}$/,be=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#a(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#i(
t);e>=0&&e===this.#i(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#a(t).size===0}#a(t){let e=t.
filter(s=>!this.#e.has(s)&&!Si.test(s)).map(s=>this.#i(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#i(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=e.split(" ");this.#s.set(t,r);let o=this.
index.dimensions/2+1;r.forEach((i,a)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.slice(a*o,(a+1)*o))})}async loadPhrases(){
if(!this.index.hasPhrases)return;let{phrases:t,vectors:e,trades:s}=await this.#t.loadData(`words/${this.language.
code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.replace("?",""),e.slice(i*r,(i+
1)*r)),o.endsWith("?")&&this.#r.add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let a of i)this.#o.set(
a,o)}#l(t){return t.map(e=>this.language.stem(e)).join(" ")}tradeOf(t){return this.#o.get(this.#l(t))}isUnsureOf(t){
return this.#r.has(this.#l(x(t)))}endsInPhrase(t){let e=x(t).filter(s=>!/^services?$/.test(s));return[2,3].some(
s=>this.#n.has(this.#l(e.slice(-s))))}withPhrases(t){if(!this.#n.size)return t;let e=t.map(([o])=>this.language.
stem(o)),s=o=>o.reduce((i,[,a])=>i+a,0),r=[];for(let o=t.length,i;o>0;o-=i){let a=f=>e.slice(o-f,o).join(" ");
i=[3,2].find(f=>f<=o&&this.#n.has(a(f)))??1;let c=t.slice(o-i,o),l=c.map(([f])=>f).join(" "),u=i>1&&this.#n.get(
a(i));r.push(u?[l,s(c)/s(ue(l,this.index.weighting)),this.#c(u)]:c[0])}return r}vector(t){let e=this.#e.has(t)?
t:this.language.forms(t).find(r=>this.#e.has(r)),s=this.#e.get(e??"");return e&&typeof s=="string"&&this.#e.set(
e,s=this.#c(s)),s}relatives(t){let{letters:e,share:s}=wi,r=this.#s.get(this.#i(t))??[];for(let o=t.length;o>=Math.
max(e,s*t.length);o--){let i=t.slice(0,o),a=r.filter(c=>c.startsWith(i));if(a.length)return a.flatMap(c=>this.
vector(c)??[])}return[]}#c(t){let{dimensions:e,levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(
e),a=new Uint8Array(e/2),c=0;for(let u=0;u<e;u++){let f=a[u>>1]=Pn[t.charCodeAt(1+(u>>1))];i[u]=s[u&1?f&7:f>>3],
c+=i[u]**2}let l=c**-.5;for(let u=0;u<e;u++)i[u]*=l;return{direction:i,codes:a,scale:l,weight:Math.exp((Pn[t.charCodeAt(
0)]-r)/o)}}};var Oi=500,we=class{#t;#e;#s=T(async()=>{let t=s=>be.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=T(()=>this.#o());#r=T(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%Oi===0&&await I();for(let i of Pt(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=Pt(t);K(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&K(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(Pt(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(c=>Promise.
all([...c.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([c,l,u,f,d])=>{let h={inClass:c,role:l,language:u,
text:f};return d.map(([p,m=f])=>({text:m,language:u,classNumber:p,item:h}))}),i=new ge(await this.#s.get(),this.#t.
language,this.#e.languageOf);await I();let a=s.labels.entries.map(xs);return await I(),await i.add([...a,...o]),
i}};function xi(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new Jt(n,s),o=new we(n,r),i=new pe(n,r,o),a=new ie(n,r,o),{languageOf:c}=r,l=c(n.language),u=()=>{
let f=r.termsAtHand();return f?yt(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:x,spellings:H,isUnspaced:k,forms:(f,d)=>c(d).forms(f)},query:{answer:(f,d,h)=>En(f,d,h,e),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:I,tableFor:o.tableFor.bind(o),suggesterFor:o.suggesterFor.
bind(o)},pasted:{parse:(f,d)=>kt(f,{language:l,...d})},check:{run:a.run.bind(a),asListItem:a.asListItem.bind(a),
asListItems:a.asListItems.bind(a),isSameGoods:a.isSameGoods.bind(a),inSlices:z,MOST_ITEMS:oe,MOST_CHARACTERS:os},
Verdicts:class extends pt{static ALL=mn;static NEEDING_ATTENTION=ns;static captionOf=f=>n.t(gn(f));constructor(f,d,h,p){
super({index:f,former:d,headings:h,accepted:p,citation:t,languageOf:c})}},draft:{lines:(f,d,h)=>Sn(f,d,h,c),touched:(f,d)=>On(
f,[n.language,d],Object.keys(e),r),byClass:(f,d,h)=>xn(f,d,h,c),coverage:Rs,asText:(f,d,h)=>$n(f,e[d],h)},listFormats:{
...fs,undone:Fn,shelfFrom:is.bind(null,n),asFile:as.bind(null,n),fromFile:cs.bind(null,n),fromFragment:Dt.bind(
null,n)},filing:{asFragment:vn.bind(null,n),fromFragment:(f,d)=>yn(n,f,d,r.formerAtHand())},fileFormats:{decoded(f){
let d=bs(new Uint8Array(f),u());return d&&new TextDecoder(d).decode(f)},csvAsPasted:f=>Cn(f,u()),asCsv:Rn}}}var Se=Reflect.
get(globalThis,"nicepress");Se?.inflections&&!Se.indexes&&Object.assign(Se,xi(Se));nicepress.engineModules??={"engine/check/drafting.js":{...Ve},"engine/history/fates.js":{...Je},"engine/histor\
y/history.js":{...ss},"engine/history/losses.js":{...ts},"engine/maps.js":{...$e},"engine/parse/boilerplate.js":{
...je},"engine/parse/lexicon.js":{...Te},"engine/parse/specification.js":{...He},"engine/tables/columns.js":{...We},
"engine/tables/encodings.js":{...ws},"engine/tables/rows.js":{...De},"engine/waiting.js":{...Ie},"engine/words\
/phrase.js":{...Xe},"engine/words/text.js":{...ye}};})();
