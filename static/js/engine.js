// Made from engine/ by `npm run bundle`.
(()=>{var kn=Object.defineProperty;var T=(n,t)=>{for(var s in t)kn(n,s,{get:t[s],enumerable:!0})};var Me={};T(Me,{countKnownWords:()=>bt,lexiconOf:()=>gt,tellingWords:()=>Ms});var Ae={};T(Ae,{NEAREST:()=>ot,exactKey:()=>Z,judge:()=>Ee,nearest:()=>ve,withWording:()=>X});var he={};T(he,{fileUnder:()=>N,remembered:()=>M});function M(n,t,s){let e=n;return e.has(t)||e.set(t,s()),e.get(
t)}function N(n,t,s){n.get(t)?.push(s)||n.set(t,[s])}var pe={};T(pe,{distance:()=>V,fold:()=>x,isUnspaced:()=>k,spellings:()=>P,verbatim:()=>D,wordsOf:()=>O});var ps={
\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",\u03C2:"\
\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\u06A9\u06AA",
\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",s:"\u0455",
\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\u09F0",
\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(s=>[s,n])))},Nn=new RegExp(`[${Object.keys(ps).join("")}]`,
"g"),de=/[\p{L}\p{N}\p{M}]+/gu,Tn=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=Hebrew}]",
"gu"),Ln=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,_n=/[ァ-ヶ]/g,
ds=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),k=n=>Ln.test(n);function x(n){let t=n.toLowerCase();
return/[^\0-\x7f]/.test(t)?t.normalize("NFKD").toLowerCase().replace(Tn,"").replace(Nn,s=>ps[s]).replace(_n,s=>String.
fromCharCode(s.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),In):t}function In(n){let t=n.codePointAt(
0)??0,s=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-s-1));)s++;return String(s%10)}function P(n){
let t=e=>Array.from(ds.segment(e),({segment:r})=>r);return(n.normalize("NFC").match(de)??[]).flatMap(e=>ds&&k(
e)?t(e):e)}function O(n){return k(n)?P(n).flatMap(t=>x(t).match(de)??[]):x(n).match(de)??[]}function D(n,t){let s=n.
normalize("NFC");return(/[IİJĮÌÍĨ]/.test(s)?s.toLocaleLowerCase(t):s.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function V(n,t,s){if(Math.abs(n.length-t.length)>s)return s+1;let e=0;for(;e<n.
length&&n[e]===t[e];)e++;if(e===n.length||e===t.length)return Math.abs(n.length-t.length);if(s===0)return 1;let r=(i,a)=>V(
n.slice(e+i),t.slice(e+a),s-1),o=n[e]===t[e+1]&&n[e+1]===t[e];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):
s)}var ms=n=>x(n).replace(/\s/g,""),Ft=class{#t=new Map;#e=new Map;constructor({names:t,parts:s}){this.parts=s.map(
([e,r,o,i,a,c,l])=>({code:e,shown:r,title:o,grouping:t[i],classNumber:a,address:c,members:l}));for(let e of this.
parts){N(this.#t,ms(e.code),e);for(let r of e.members)N(this.#e,r,e)}}named(t){return this.#t.get(ms(t))??[]}of(t){
return this.#e.get(t)??[]}};function gs(n,t,s){let e=new Map(s.map(c=>[`${c.classNumber} ${c.labels[0]}`,c.groups??
[]])),r=new Map,o=[];for(let{term:c,classNumber:l,label:u}of n.filter(f=>f.classNumber)){let f=c?t.groups?.of(
c.number):e.get(`${l} ${u}`);f?.length||o.push(u);for(let h of f??[])r.set(`${h.grouping} ${h.code}`,h)}let i=new Map,
{compare:a}=new Intl.Collator("en",{numeric:!0});for(let c of[...r.values()].sort((l,u)=>a(l.code,u.code)))N(i,
c.grouping,c);return{byGrouping:i,without:o}}var[Y,pt,be]=[3,2,1],me=0,[ge,Rn]=[400,12],Dt={twoErrors:9,singular:5,part:3,formAsPart:4},bs=1.5;function ws(n){
let t=0;for(let s=0;s<n.length;s++)t|=1<<n.charCodeAt(s)%30;return t}var Wt=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#a;constructor(t,s){
this.language=s;let e=[],r=[],o=0;for(let{label:i,term:a}of t){let c=O(i),l=i.includes("[")?O(i.replace(/\[.*?\]/g,
" ")):c,u=c.length*1e4+i.length;this.entries.push({label:i,term:a,words:c,core:l,verbatim:D(i,s.code),start:o,
wordiness:u});for(let f of c)e.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);e.push(
o++),r.push(c.join(""))}this.#t=`${r.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of e)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},a)=>this.#s.
fill(a,i,this.entries[a+1]?.start??o))}holders(t){return this.#c(t).map(s=>this.#s[s])}qualities(t){return this.#r.
size>ge&&this.#r.clear(),M(this.#r,t,()=>{let s=new Uint8Array(this.entries.length),e=[],r=!1;if(this.#f(t,(o,i,a)=>{
let c=this.#s[o];a===me?e.push(c):a>s[c]&&(s[c]=a),r||=a!==me}),!r)for(let o of e)s[o]=pt;return r||e.length?s:
null})}nearWords(t){return this.#o.size>ge&&this.#o.clear(),M(this.#o,t,()=>{let s=t.length>=Dt.twoErrors?2:1,
e=this.language.forms(t),r=ws(t),o=[];this.#a??=[...this.vocabulary].map(([i,a])=>({candidate:i,uses:a,bits:ws(
i)}));for(let{candidate:i,uses:a,bits:c}of this.#a){let l=r&~c;for(let f=0;f<s;f++)l&=l-1;if(l)continue;let u=V(
t,i,s);u>1&&this.#i(t,i)&&(u=bs),u<=Math.max(s,bs)&&!e.includes(i)&&o.push({word:i,edits:u,uses:a})}return o.sort(
(i,a)=>i.edits-a.edits||a.uses-i.uses).slice(0,Rn)})}highlighted(t,s){let e=t.start+t.words.join("").length,r=new Set;
for(let a of s){let c=[];this.#f(a,(f,h,d)=>c.push({from:f,to:h,quality:d}),t.start,e);let l=Math.max(...c.map(
({quality:f})=>f)),u=c.filter(({quality:f})=>f===l);for(let{from:f,to:h}of l===Y?u:u.slice(0,1))for(let d=f;d<
h;d++)r.add(d)}let o=[],i=t.start;for(let a of t.label){let c=O(a).join("").length,l=c>0&&r.has(i),u=o.at(-1);
u?.[1]===l?u[0]+=a:o.push([a,l]),i+=c}return o}#i(t,s){if(t.length<Dt.singular||Math.abs(s.length-1-t.length)>
1)return!1;let e=s.slice(0,-1);return V(t,e,1)===1&&this.language.stem(e)===this.language.stem(s)}#l(t,s,e){let r=this.#t.
slice(s,e),o=[];for(let i=r.indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(s+i);return o}#c(t){this.#n.size>ge&&this.#n.
clear();let s;for(let r=t.length;r>1&&!s;r--)s=this.#n.get(t.slice(0,r));let e=s?.filter(r=>this.#t.startsWith(
t,r))??this.#l(t,0,this.#t.length);return t.length>1&&this.#n.set(t,e),e}#f(t,s,e=0,r=this.#t.length){let o=e===
0&&r===this.#t.length,i=this.#e,a=k(t),c=t.length>=Dt.part||a||/[^\0-\u2e7f]/.test(t),l=this.language.respelt(
t);for(let u of this.language.forms(t)){let f=u===t;for(let h of o?this.#c(u):this.#l(u,e,r)){let d=h+u.length,
p=0;for(let m=h+1;m<d&&!p;m++)p=i[m];i[h]&&i[d]?s(h,d,Y):p&&!a?i[h]&&f&&s(h,d,me):i[h]?(f||u===l)&&s(h,d,pt):c&&
(f||i[d]&&(u.length>=Dt.formAsPart||u===l))&&s(h,d,be)}}}};var we={};T(we,{attempt:()=>B,inSlices:()=>H,once:()=>L,pause:()=>_});function L(n){let t,s={value:void 0,get:()=>t??=n().then(e=>s.value=e,e=>{throw t=void 0,e})};return s}var B=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),_=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function H(n,t,s){for(let e=0;e<n.length;){if(await _(),!s(e/n.length))return!1;
let r=performance.now()+40;for(;e<n.length&&performance.now()<r;)t(n[e++])}return s(1)}var Ss=String.raw`[\p{L}\p{M}\p{N}]`,jn={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},xs=n=>n.replace(/[-* './^]/g,t=>jn[t]??`\\${t}`),Os=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!k(n);function $s(n){
return`(?:${[0,1,2,3].flatMap(s=>{let[e,r]=[!!(s&1),!!(s&2)],o=n.filter(c=>Os(c[0])===e&&Os(c.slice(-1))===r),
[i,a]=[e?`(?<!${Ss})`:"",r?`(?!${Ss})`:""];return o.length?`${i}(?:${o.map(xs).join("|")})${a}`:[]}).join("|")||
"(?!)"})`}var Pt=class{#t;#e;constructor(t){let s=[...new Set([...t,...t.map(x)])].sort((i,a)=>a.length-i.length),
e=s.filter(i=>i[0]!=="!"),r=s.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${$s(r)})`:"";this.phrases=
t,this.words=`(?:${o}${$s(e)})`,this.letters=`(?:${o}(?:${e.map(xs).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var Cn=3,Fn=2e4,Se=class{#t;#e;#s;#n=new Map;#r=new Map;#o;constructor(t,s){this.code=t,this.#t={prefixes:[],shortest:0,
...s},this.#e=new Map(Object.entries(s.endings??{})),this.#s=Math.max(0,...[...this.#e.keys()].map(({length:i})=>i)),
this.hasHeadFirst=s.head_first??!1,this.joints=s.joints??[],this.denials=s.denials??[];let[e,r]=[new Set(s.stops),
new Set(s.links)],o=this.denials.flatMap(([i,a])=>a?i:[]);this.isStopWord=i=>e.has(i),this.isLittle=i=>r.has(i),
this.endsOpening=i=>r.has(i)&&!o.includes(i)}list=(...t)=>M(this.#r,String(t),()=>new Pt(t.flatMap(s=>this.#t.
lists?.[s]??[])));text=t=>this.#t.lists?.[t]?.[0]??"";stem(t){let s=`^${t}`;for(let e=Math.max(0,s.length-this.#s);e<
s.length;e++){let r=this.#e.get(s.slice(e));if(r!==void 0&&e+r.length>this.#t.shortest)return(s.slice(0,e)+r).
slice(1)}return t}forms(t){return this.#n.size>Fn&&this.#n.clear(),M(this.#n,t,()=>[...new Set([t,...this.#t.loose?
this.#i(t):this.#a(t)])])}respelt(t){return this.#o??=Dn(this.code),this.#o.reduce((s,[e,r])=>s.replaceAll(e,r),
t)}#a(t){let s=this.stem(t),e=`^${s}`,r=[];for(let[i,a]of this.#e)e.endsWith(a)&&r.push((e.slice(0,e.length-a.
length)+i).slice(1));let o=i=>Math.abs(i.length-t.length);return[...r,s].filter(i=>this.stem(i)===s).sort((i,a)=>o(
i)-o(a))}#i(t){let s=["",...this.#e.keys()],e=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(c=>e.
filter(l=>c.startsWith(l)).map(({length:l})=>c.slice(l))).flatMap(c=>s.filter(l=>c.endsWith(l)).map(({length:l})=>c.
slice(0,c.length-l))),a=[...new Set(i)].filter(({length:c})=>c>=Cn).flatMap(c=>s.map(l=>c+l));return[...r,...a.
flatMap(c=>e.map(l=>l+c))]}};function Dn(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"ba\
se"});return Array.from({length:32},(e,r)=>String.fromCharCode(224+r)).flatMap(e=>{let r=x(e);return(/^[a-z]$/.
test(r)?[`${r}e`,r+r]:[]).filter(i=>t(i,e)===0).map(i=>[i,r])})}function Es(n){let t=new Map,s=e=>new Se(e,{...n[e],
lists:{...n.mul?.lists,...n[e]?.lists}});return e=>M(t,e,()=>s(e))}function j(n){let t=new WeakMap;return s=>M(
t,s,()=>n(s))}var J=45,W=n=>Number(n.slice(0,2));function Bt(n,t){let s;return{terms:n,language:t.code,get labels(){return s??=
new Wt(n.flatMap(e=>e.labels.map(r=>({label:r,term:e}))),t)}}}var Ht=class{#t;#e;#s=new Map;#n=L(async()=>{let t=await this.#t.
volumeData("former");return Bt(t,this.languageOf(this.#t.language))});#r=L(async()=>this.#t.volume.hasGroups?new Ft(
await this.#t.volumeData("groups")):void 0);#o=L(()=>this.#i());constructor(t,s){this.#e=s,this.#t=t,this.languageOf=
Es(t.inflections)}terms(t=this.#t.language){return M(this.#s,t,()=>L(()=>this.#a(t))).get()}termsAtHand(){return this.#s.
get(this.#t.language)?.value}former(){return this.#n.get()}accepted(){return this.#o.get()}async#a(t){let s=this.#t.
volumeData("terms",t),[e,r]=await Promise.all([s,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=e.
terms.map(([c,...l])=>{let u=String(o+=c).padStart(6,"0"),f=e.later?.[u];return{number:u,labels:l,classNumber:W(
u),language:e.fallbacks[u]??t,later:f}}),a=new Map(i.map(c=>[c.number,c]));return Object.assign(Bt(i,this.languageOf(
t)),{classes:e.classes,byNumber:a,groups:r})}async#i(){let{language:t,volume:s}=this.#t,e=Array.from({length:s.
acceptedParts},(a,c)=>`accepted-${c}`),r=await Promise.all(e.map(a=>this.#t.volumeData(a))),o=(await this.#r.get())?.
parts??[],i=([a,c,l,u])=>l.map(f=>{let[h,d,p]=typeof f=="string"?[f,""]:f;return{list:a,code:d,labels:[h],classNumber:c,
language:t,page:u,groups:p?.map(m=>o[m])}});return r.map(a=>a.flatMap(i))}};var y={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Wn={[be]:y.part,[pt]:y.prefix,[Y]:y.
whole},[Pn,Bn]=[40,3],mt={typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},As={apart:.1,abbreviated:.5},Hn=2,
Un=new WeakMap;function Gn(n,t){return M(M(Un,n,()=>new WeakMap),t,()=>{let s=n.slice();for(let e=0;e<s.length;e++)
t[e]>s[e]&&(s[e]=t[e]);return s})}function Gt(n,t){let s=t.map(r=>n.qualities(r)),e=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+Bn,t.length);o++){let i=t.slice(r,o+1).join(""),a=n.qualities(i);if(!a)break;e.push(
i);for(let c=r;c<=o;c++){let l=s[c];s[c]=l?Gn(l,a):a}}return{qualities:s,needles:e}}function zn(n,t,s){if(n.words.
join("")===t)return y.exact;if(n.core.join("")===t)return y.core;let e=r=>s.joined.includes(r.join(""))||r.length===
s.each.length&&r.every((o,i)=>s.each[i].includes(o));return e(n.core)||e(n.words)?y.plural:void 0}function vs(n,t,s){
let{qualities:e,needles:r}=Gt(n,t);if(!e.every(h=>h!==null))return[];let{entries:o,language:i}=n,a=t.join(""),
c=D(s,i.code),l={joined:i.forms(a),each:t.map(h=>i.forms(h))},u=k(a),f=[];for(let h=0;h<o.length;h++){let d=Y;
for(let b=0;b<e.length&&d;b++)d=Math.min(d,e[b][h]);if(!d)continue;let p=o[h],m=Wn[d];p.verbatim===c?m=y.verbatim:
(d===Y||u)&&(m=zn(p,a,l)??m),f.push({entry:p,rank:m,edits:u&&!p.words.join("").includes(a)?As.apart:0,needles:r})}
return f}function Kn(n,t){let{qualities:s}=Gt(n,t),e=t.map(o=>o.length>=(n.vocabulary.has(o)?mt.knownTypo:mt.typo)&&
!/\d/.test(o)?n.nearWords(o):[]);return[...new Set(e.flat().flatMap(({word:o})=>n.holders(o)))].flatMap(o=>{let i=n.
entries[o],a=[],c=0;for(let l=0;l<t.length;l++){if(s[l]?.[o]){a.push(t[l]);continue}let u=e[l].find(f=>i.words.
includes(f.word));if(!u)return[];c+=u.edits+(n.vocabulary.has(t[l])?1:0),a.push(u.word)}return c>0&&c<=Math.max(
Hn,t.length)?{entry:i,rank:y.near,edits:c,needles:a}:[]})}function Vn(n,[t,...s]){if(s.length||t.length<mt.abbreviated||
n.vocabulary.has(t))return[];let e=n.language.forms(t.slice(1));return n.entries.filter(({core:r})=>r.length===
2&&r[0][0]===t[0]&&e.includes(r[1])).map(r=>({entry:r,rank:y.near,edits:As.abbreviated,needles:r.core}))}function Yn(n,t){
let s=0;return n.split(/\s+/).flatMap(e=>{let r=O(e),o=r.filter(()=>!t.includes(s++));return o.length&&o.length===
r.length?e.replace(/[,;]$/,""):o})}function Jn(n,t){let{qualities:s}=Gt(n,t),e=t.flatMap((o,i)=>{let[a,c]=[s[i],
o.length>=mt.prefix&&i===t.length-1?pt:Y];return a&&o.length>1&&!n.language.isStopWord(o)?{at:i,own:a,least:c}:
[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{at:l,own:u,least:f}of e)u[o]>=f&&(i??=
[]).push(l);if(!i)continue;let a=n.entries[o].core.length<=i.length,c=i.length*1e3+(a?100:0)+i[i.length-1];c>r.
score&&(r={score:c,kept:i})}return r.kept}function Ut({entry:n,needles:t}){let s=P(n.label);return t.map(e=>s.
find(r=>x(r)===e)??e).join(" ")}function Oe(n){n.sort((s,e)=>s.rank-e.rank||s.edits-e.edits||s.entry.wordiness-
e.entry.wordiness||s.entry.start-e.entry.start);let t=new Set;return n.filter(({entry:s})=>!t.has(s.term)&&t.add(
s.term))}function U(n,t,{asTyped:s=!1}={}){let e=O(t).slice(0,Pn);if(!e.length)return{hits:[]};let r=vs(n,e,t);
if(s||r.some(({rank:h})=>h<y.part))return{hits:Oe(r)};let o=Oe([...r,...Vn(n,e),...Kn(n,e)]);if(o.length)return{
hits:o,corrected:r.length?void 0:Ut(o[0])};let{qualities:i}=Gt(n,e),a=e.map((h,d)=>(!i[d]&&h.length>=mt.mended?
n.nearWords(h):[]).find(({edits:m})=>m<2)?.word??h),c=Jn(n,a);if(!c.length)return{hits:[]};let l=c.map(h=>a[h]),
u=Oe(vs(n,l,l.join(" "))),f=u.length>0&&c.some(h=>a[h]!==e[h]);return{hits:u,corrected:f?Ut({entry:u[0].entry,
needles:l}):void 0,leftOut:Yn(t,c)}}var ot=3,Z=(n,t)=>D(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),xe=(n,t)=>Z(n,t).
toLocaleUpperCase(t),Xn=new WeakMap;function Zn(n,t){return M(M(Xn,n,()=>new Map),t,()=>{let s=new Map,e=new Set;
for(let r of n.terms){let o=r.language??n.language;e.add(o);for(let i of r.labels)N(s,t(i,o),r)}return r=>[...new Set(
[...e].flatMap(o=>s.get(t(r,o))??[]))]})}function X(n,t){let s=Zn(n,new RegExp("\\p{Lu}","u").test(t)&&!new RegExp(
"\\p{Ll}","u").test(t)?xe:Z),e=s(t),[r,...o]=t.split(" / ");return e.length||!o.length?e:s(r).filter(i=>o.every(
a=>s(a).includes(i)))}function $e(n,t){if(!n)return[];let s=xe(t,n.language);return[{term:n,label:n.labels.find(
e=>xe(e,n.language)===s)??n.labels[0]}]}function Ee({wording:n,claimedClass:t,claimedNumber:s},e,r){let o=e.byNumber.
get(s??""),i=n?X(e,n):o?[o]:[],a=d=>d.flatMap(p=>$e(p,n)),c=i.filter(d=>t===null||d.classNumber===t),l=c.filter(
d=>!s||d.number===s);if(l.length)return{verdict:"official",offers:a(l)};let u=n?X(r,n):r.terms.filter(({number:d})=>d===
s),h=u.findLast(({number:d})=>s?d===s:W(d)===t)??(i.length?void 0:u.at(-1));if(h){let d=h.successors.flatMap(([
p,m])=>$e(e.byNumber.get(p),m));return{verdict:h.kind,fate:h,close:d,offers:$e(e.byNumber.get(h.now),n)}}return i.
length?{verdict:c.length?"wrong-number":"wrong-class",offers:a(i)}:{verdict:"unknown",offers:[]}}function ve(n,t,s){
let{hits:e,corrected:r,leftOut:o}=U(s.labels,n);if(r&&o)return[];let i=e.find(({entry:c})=>c.term.classNumber===
t);return[...new Set([...i?[i]:[],...e.slice(0,ot)])].slice(0,ot).map(({entry:{term:c,label:l}})=>({term:c,label:l}))}var Qn=3;function gt(n,t){let{language:s,vocabulary:e}=n.labels,r=new Map;return{language:s,isOfficial:o=>X(n,
o).length>0,isWord:o=>M(r,o,()=>s.forms(x(o)).some(i=>e.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var Ms=n=>O(n).filter(t=>(t.length>=Qn||k(t))&&!/^\d/.test(t)),bt=(n,{isWord:t})=>Ms(n).filter(t).
length;var Ce={};T(Ce,{parse:()=>$t});var ke={};T(ke,{linesOfGoods:()=>ye,monthOf:()=>Ns,withoutBoilerplate:()=>zt});var qn=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),tr=new RegExp(String.raw`^[^\S\n]*(${qn}):\s*\n\s*`,"gim"),er=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
ys=String.raw`\b(?:Prior )?U\.?S\.?(?:${er}|(?:[ ,]+\d{3}\b)+)`,sr=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
nr=new RegExp([String.raw`\(${ys}\)\.?|${ys}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${sr}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),rr=j(({list:n})=>{let[t,s,e,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${e}|/)\s*${s}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
a=String.raw`(?:${t}|${s})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,c=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,u=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,h=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,d={caption:String.raw`^(?:${c}|${f}(?:${i}|${a})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${u}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${h}|\(\d{3}\))`};return Object.fromEntries(Object.entries(d).map(([p,m])=>[p,new RegExp(
m,"iu")]))}),or=40,ir=new RegExp(String.raw`^(.{2,${or}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),ar=["en","fr","es",
"de","it","pt","nl"],cr=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\\
p{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),lr=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
ks;function Ns(n){return ks??=ar.map(t=>{let{format:s}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(e,r)=>x(s(new Date(2e3,r,15))))}),ks.map(t=>t.findIndex(s=>s.startsWith(x(n)))+1).find(Boolean)??
0}function fr(n){let t=n.match(cr)?.[1];return t&&t.length>2?Ns(t)>0:lr.test(n)}function ye(n,t,s,e){let r=rr(
e);return n.replace(tr,"$1: ").split(`
`).flatMap(o=>{let i=o.trim(),a=i.match(r.caption)?.[0]??"",c=i.slice(a.length),l=c.match(ir),u=l!==null&&r.field.
test(l[1]??c)||fr(c),f=r.footer.test(c)||t&&/^\d{1,3}$/.test(c);return s.push(...[a.trim(),u||f?c:""].filter(Boolean)),
f?[]:u?"":c})}var zt=(n,t)=>n.replace(nr,s=>(t.push(s)," ;"));var Le={};T(Le,{ROLES:()=>ur,classOfTitle:()=>wt,classesIn:()=>Q,portfolioOf:()=>_s,tableIn:()=>St});var ur=["unused","mark","name","class","goods","date"],[Ne,hr,dr]=[10,60,200],pr=.7,mr=5,Ts={classes:400,role:500},
[gr,br]=[3,3],Ls=["registers.class","registers.class_after","registers.classification","registers.nice"],wr=j(
({list:n})=>new RegExp(String.raw`${n(...Ls,"registers.and","registers.ordinal").letters}|\.0+\b`,"giu"));function Q(n,t){
let s=x(n.slice(0,Ts.classes)).replace(wr(t)," ");return new RegExp("\\p{L}","u").test(s)?[]:(s.match(/\d+/g)??
[]).map(Number)}var wt=(n,t)=>new RegExp("\\p{L}","u").test(n)?Q(n,t):[];function Te(n,{list:t}){let s=x(n.replace(
/[_.°º]/g," ")).trim(),e=(...o)=>t(...o).findIn(s)!==null;if(s.length>hr||/\d{3}|[;:]./.test(s))return{};if(e(
"columns.date")){let o=e("columns.filing");return{role:o||t("columns.bare_date").has(s)?"date":"unused",isSure:o}}
if(e("columns.goods","registers.goods","registers.services")&&!e("columns.not_goods"))return{role:"goods"};if(e(
...Ls))return/\d/.test(s)?{}:{role:"class"};let r=e("columns.reference")||t("columns.whole_reference").has(s);
return r||e("columns.number")?{role:"mark",isSure:r}:e("columns.other")?{role:"unused"}:e("columns.name")||t("\
columns.whole_name").has(s)?{role:"name"}:{}}function _s(n,t,s=Sr(n,t.language)){let{language:e}=t,r=n.slice(s,
s+dr),o=n[s-1]?.cells??[],i=Math.max(o.length,...s?[]:r.map(({cells:m})=>m.length)),a=Array.from({length:i},(m,b)=>{
let w=r.map(A=>A.cells[b]?.trim().slice(0,Ts.role)??"").filter(Boolean),g=A=>w.filter(A).length/(w.length||1),
$=w.length>=gr&&g((A,F)=>Number(A)===F+1)===1,S=g(A=>Math.max(...Q(A,e),0)<=J&&Q(A,e).length)>pr,v=w.join(" "),
E=bt(v,t);return{at:b,title:o[b]??"",...Te(o[b]??"",e),isClasses:S,mayBeClass:S&&!$&&g(A=>/\d[./-]\d+[./-]\d/.
test(A))===0,wordiness:E*E/(O(v).length||1)+mr*w.length*g(A=>A.includes(";")),isFilled:w.length>0}}),c=a.map(()=>"\
unused"),l=(m,...b)=>{let w=b.flat().find(({at:g,isFilled:$})=>$&&c[g]==="unused");w&&(c[w.at]=m)},u=m=>a.filter(
b=>b.role===m),f=m=>m.filter(({isClasses:b})=>!b).sort((b,w)=>w.wordiness-b.wordiness);for(let{at:m,title:b,isClasses:w}of a)
wt(b,e).length&&!w&&(c[m]="goods");let h=f([...u("class"),...u(void 0)]).filter(({wordiness:m})=>m>0);c.includes(
"goods")||l("goods",f(u("goods")),h);for(let{at:m,title:b}of u("goods"))/\d\W*$/.test(b)&&c.includes("goods")&&
(c[m]="goods");let d=m=>u(m).filter(({mayBeClass:b})=>b);l("class",u("class").filter(({isClasses:m})=>m),d(void 0).
reverse(),u("class")),l("date",u("date").filter(({isSure:m})=>m),u("date"));let p=u("mark").filter(({isSure:m})=>m);
return l("mark",p,u("mark").filter(({isClasses:m})=>!m),u("mark"),u("name"),u(void 0)),l("name",u("name")),{rows:n,
start:s,roles:c}}function Sr(n,t){let s=({cells:e},r)=>{let o=e.some((f,h)=>Te(f,t).role==="class"&&Q(n[r+1]?.
cells[h]??"",t).length&&e.length>1),i=e.some(f=>wt(f,t).length),a=e.map(f=>Te(f,t).role).filter(f=>!i||f!=="go\
ods"),c=e.some(f=>/^[\d\s,./-]+$/.test(f)&&f.trim()),l=n.slice(0,Ne).every(f=>f.cells.length===1)&&O(e[0]).length<=
br,u=new Set([...a,i&&"class"].filter(Boolean));return!c&&(u.size>1||o||l&&a[0]==="goods")};return n.slice(0,Ne).
findIndex(s)+1}function St(n,t){if(!n.slice(0,Ne).some(({cells:a})=>a.length>1))return;let s=_s(n,t),{start:e,
roles:r}=s,o=n.slice(e).map(({cells:a})=>a);return(e?o.some(a=>new RegExp("\\p{Nd}","u").test(String(a))):r.includes(
"class")&&o.every(({length:a})=>a===r.length))&&r.includes("goods")?s:void 0}var _e={};T(_e,{rowsIn:()=>it,rowsOf:()=>kr});var Is=["	",",",";","|"],[Or,$r,xr]=[3e5,60,5e5],Er=10,[vr,Ar,Mr]=[.5,.6,.4];function*Rs(n,t){let s=new RegExp(
`[${t}\\r\\n]|$`,"g"),e=o=>(s.lastIndex=o,s.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let a=n[o]===
'"'?n.indexOf('"',o+1):-1;for(;a>=0&&n[a+1]==='"';)a=n.indexOf('"',a+2);let c=a>=0&&!n.slice(a+1,e(a)).trim(),
l=e(c?a:o);r.push(c?n.slice(o+1,a).replaceAll('""','"'):n.slice(o,l)),o=l+(n.startsWith(`\r
`,l)?2:1),n[l]!==t&&(r.some(u=>u.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function yr(n){let t=Is.map(
s=>{let e=[];for(let l of Rs(n.slice(0,Or),s))if(e.push(l)===$r)break;let r=e.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(u=>u===l).length:0),i=e.filter(({cells:l})=>l.length>1&&l.slice(1).every(u=>u[0]===" ")),a=e.every(
({cells:l})=>l.some(u=>/^\s*\d+\s*$/.test(u))),c=(Math.max(0,...o)-(a?0:i.length*Ar))/(e.length||1);return s===
"	"&&c>0?c+vr:c});return Math.max(...t)>Mr?Is[t.indexOf(Math.max(...t))]:"	"}function it(n){let[t="",s]=n.match(
/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],e=n.slice(t.length);return Rs(e,s??yr(e))}async function kr(n){let t=[],s=0;
for(let e of it(n))t.push(e),s+=e.cells.reduce((r,{length:o})=>r+o+Er,0),s>xr&&(s=(await _(),0));return t}var Kt="\0-\0",js=3,Nr=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function Cs(n,t,s){let e=/[\t\n]/.test(n.trim())&&St([...it(n)],s);if(!e||!e.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=e,{language:a}=s,
c=r[o-1]?.cells??[];t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(
o).map(({cells:f})=>{let h=f[l]?.trim()??"",d=Q(h,a);if(f.length>i.length||f.length<=i.indexOf("goods")||h&&!d.
length)return f.join("	");let m=(S,v)=>!["mark","name"].includes(o?i[v]:"")&&/^\d{5,6}$/.test(S)&&W(S.padStart(
6,"0"))===d[0],b=f.find(m),w=(S,v)=>!S.trim()||i[v]==="goods"||S===b||v===l&&d.length===1,g=f.filter((S,v)=>!w(
S,v));return g.length&&t.push(g.join(" ")),f.flatMap((S,v)=>{if(i[v]!=="goods"||!S.trim())return[];let[E,...A]=[
...wt(c[v]??"",a),...d];return`${E!==void 0&&!A.length?`\0${E}\0`:g.length?Kt:""}${S}${b?` (${b.padStart(6,"0")}\
)`:""}
`}).join(`
`)}).join(`
`)}function Fs(n,t,s){let e=n.split("	").map(l=>l.trim()).filter(Boolean),r=e.findIndex(l=>new RegExp("^\\p{Nd}\
{1,3}$","u").test(l)&&Number(x(l))<=J);if(e.length>1&&r<0&&t&&!Nr.test(e.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return s.push(n),`
`;if(e.length<2||r<0)return e.join(" ");let i=e.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[a="",...c]=e.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>js)-+(l.length>js));return s.push(...c),`\0${Number(
x(e[r]))}\0${a}${i?` (${i})`:""}
`}var q=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,I=String.raw`[^\S\n]`,Ds=String.raw`${I}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
Ws=String.raw`(?:[-–—•·*]${I}*)?`,at=n=>Number(x(n));function Tr({language:{list:n},classCaptions:t=[]}){
let s=t.map(d=>d.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${q}\\s*`).replaceAll(" ","\\s\
*")),[e,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").letters],i=String.raw`${n(
"registers.class").letters}(?:\(es\))?`,a=n("registers.classification").letters,c=String.raw`(?:${e}\s+)?(?:${o}[-.\s]*)?`,
l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,u=[String.raw`${c}${i}\.?(?:${I}?:)?${I}*`+String.raw`(?:${n("\
registers.number").letters}\.?\s*)?${q}`,String.raw`${n("registers.ordinal").letters}?\s*${q}\s*${n("registers\
.class_after").letters}`,String.raw`${q}\.\s*${i}(?!\p{L})`,...s].join("|"),f=n("registers.in","registers.of",
"registers.and").words,h=n("registers.class").phrases.filter(d=>new RegExp("^\\p{Ll}{4,}$","u").test(d)).flatMap(
d=>[d[0].toUpperCase()+d.slice(1),d.toUpperCase()]);return{words:u,into:e,and:r,several:new RegExp(String.raw`^${Ws}${c}(?:${i}|${a})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${a}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${f} )(?!${e}\s)(?:${u})`,"iu"),
runOn:new RegExp(String.raw`(?<!${f})\s(?:${h.join("|")}) ${q} (?=\p{Lu})`,"gu"),isMeasure:d=>new RegExp("^\\p{\
L}(?!\\p{L})","u").test(d)||n("registers.units").findIn(d)?.index===0}}var Lr=j(()=>new Map),Ie=n=>M(Lr(n.language),
String(n.classCaptions),()=>Tr(n));function _r(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,t=>/^[-|:\s]+$/.
test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function Ir(n,t,s){let{isOfficial:e}=s,r=n.map(a=>a.match(new RegExp(
"^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","su"))),o=r.filter(
a=>a!==null),i=o.length>0&&o.every((a,c)=>a[2]&&(at(a[1])===1||at(a[1])===at(o[c-1]?.[1]??"-1")+1));return n.map(
(a,c)=>{let[,l,u,f,h]=r[c]??[];if(!l||e(a.replace(/[;.].*/su,"")))return a;if(i)return`
${h}`;if(t&&!u&&!f&&l[0]!=="0")return a;let d=!u&&Ie(s).isMeasure(h)&&!new RegExp("^\\p{Lo}","u").test(h),p=u||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(h)||o.length>1||e(h.replace(/[;.].*/su,""));return at(l)<=J&&p&&
!d?`\0${at(l)}\0${h}`:a})}function Rr(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function jr(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let s=String.raw`[([]${I}*(?:${t})${I}*[)\]]`,e=new RegExp(String.raw`${s}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${I}*${s}${Ds}`,"gimu"),o=e?n:n.replace(r,(a,...c)=>Ot("",c));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(a,...c)=>Ot("<",
c))}function Ps(n){let{named:t,isMeasure:s}=Ie(n);return e=>{if(!new RegExp("\\p{Nd}","u").test(e))return!1;let[
,r,o,i]=e.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=J&&!s(o??
"")||t.test(e))&&!n.isOfficial(e)}}var Ot=(n,t)=>`\0${n}${at(String(t.find(s=>typeof s=="string")))}\0`;function Cr(n,{
words:t,into:s,runOn:e}){let r=String.raw`(?<=[.;:。；؛)]${I}{0,3})|(?<=[’»”]${I}{0,3})(?!\s*${s}\s)`,
o=String.raw`(?:${t})(?![a-z])${Ds}`,i=String.raw`\[${q}\]|${q}${I}?[:：](?!\p{Nd})`,a=String.raw`(?:^|${r})${I}*${Ws}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
c=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(a,"gimu"),(u,...f)=>{let h=f.at(
-2);return c&&/\d\s*$/.test(u)&&h>0&&n[h-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(h+u.length,h+u.length+2))?u:Ot("",f)});return l===n||c?l:l.replace(
e,(u,...f)=>Ot("",f))}function Fr(n,{words:t,into:s,and:e}){let r=/\0\d/.test(n.replaceAll(Kt,"")),o=String.raw`(?=${I}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${e}\b)?| ${e}\b`}`,i=`${r?",":",?"}${I}+(?=${s} )(?:${t})`,a=String.raw`(?<=\S)(?:${i}|${I}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(a,"gimu"),(c,...l)=>Ot("<",l))}function Bs(n,t){let s=[],e=Ie(t),{words:r}=e,o=Cs(
_r(n),s,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),a=o.split(`
`).some(b=>i.test(b)),c=Rr(ye(o,a,s,t.language).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(c),u=c.replace(e.several,b=>(s.push(b),Kt)).
split(`
`).map(b=>Fs(b,l,s)),f=jr(Ir(u,a,t).join(`
`),r),h=Fr(Cr(zt(f,s),e),e),[d,...p]=zt(h,s).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?Dr(d,s):
d}];for(let b=0;b<p.length;b+=2){let w=m[m.length-1],g=p[b]==="-"?null:Number(p[b].replace("<",""));if(p[b][0]!==
"<")m.push({classNumber:g,text:p[b+1]});else{let $=w.classNumber!==null?w.text.search(/[^;\n]*$/):0;m.push({classNumber:g,
text:w.text.slice($)},{classNumber:w.classNumber,text:p[b+1]}),w.text=w.text.slice(0,$)}}return{blocks:m,asides:s}}
function Dr(n,t){return/[:：]\s*$/.test(n)?(t.push(n.trim()),""):n}var[Wr,Pr]=[600,3],Br=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${Wr}}[)\uFF09\\]\u3011}]`,
"g");function C(n,t){if(!t.test(n))return[n];let s=n;for(let o=0;o<Pr;o++)s=s.replace(Br,i=>"x".repeat(i.length));
let e=0;return[...[...s.matchAll(new RegExp(t,`g${t.flags}`))].map(o=>n.slice(e,(e=o.index+o[0].length)-o[0].length)),
n.slice(e)]}var tt=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Us=/^[-–—•·*▪◦]\s+/,Re=/[.。．۔।]\s*$/,
Hs=45,Hr=40,Ur=4,Gr=n=>(n.match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).length;function zr(n,t,{isRunning:s,
isSentence:e},{isOfficial:r,isWord:o,language:{isStopWord:i}}){if(!n||!t||Us.test(t)||tt.test(n.slice(-1))||Re.
test(n)&&!new RegExp("^\\p{Ll}","u").test(t))return`${n}
`;let[,a="",c=""]=`${n.slice(-Hr)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(a)return i(x(c))&&!o(a+c)?`${n} `:o(a+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(a)&&o(c))?n.slice(0,-1):n;let l=k(n.slice(-1))&&k(t[0])?"":" ",[u,f]=[
n.split(tt).at(-1)??"",t.split(tt)[0]].map(je),h=r(u)&&r(f);if(r(u+l+f)&&(s||!h))return n+l;let d=!r(u)&&(Gr(u)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(u)&&i(O(u).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(u)),p=h||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<Hs,m=s||e&&n.length>=Hs&&!r(
u);return d||m&&!p?n+l:`${n}
`}function Kr(n,t){let e=n.replace(/^[\s;]+|[\s;]+$/g,a=>a.length===n.length?a:"").split(`
`).map(a=>a.trim()),r=e.length>=Ur&&e.every((a,c)=>!a||!e[c+1]),o=e.filter((a,c)=>a||!r||!new RegExp("^\\p{Ll}",
"u").test(e[c+1]??"")),i={isRunning:o.some(a=>C(a,tt).length>1),isSentence:Re.test(o.at(-1)??"")&&o.filter(a=>Re.
test(a)).length===1};return o.map((a,c)=>zr(a,o[c+1]??"",i,t)).join("")}function je(n){let t=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),s=t(n.trim().replace(Us,"").replace(/^[.:：]\s*/,"")),e=s.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[r,o]=[/^["'‘“„«»「]/.test(s),/["'’“”«»」]$/.
test(s)];return r&&(e%2||o)&&(s=s.slice(1)),o&&(e%2?!r:r)&&(s=s.slice(0,-1)),t(s).trim().replace(/\s+/g," ")}function Gs(n,t,s){
let e=je(n),r=e.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return C(r[1]??r[2],tt).flatMap(
c=>Gs(c,t,s)).map(c=>({...c,isStruck:!0}));let o=e.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[\
)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?x(o[1]??o[2]??o[3]):void 0,a=o?e.replace(o[0],"").trim():e;return/[\p{L}\p{N}]/u.
test(a)||i?[{wording:a,claimedClass:t,claimedNumber:i}]:[]}function $t(n,t){let{blocks:s,asides:e}=Bs(n,t),r=s.
flatMap(({classNumber:i,text:a})=>Kr(a,t).split(`
`).flatMap(c=>(!tt.test(c)||t.isOfficial(je(c))?[c]:C(c.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),tt)).
flatMap(u=>Gs(u,i,t)))),o=Ps(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:e}}var We={};T(We,{claimsAsItStands:()=>De,explanationOf:()=>Fe,leaningOf:()=>Et,sellingWordOf:()=>et,serviceAbout:()=>vt});var Vr=6,xt=j(({list:n})=>{let t=(i,a="iu")=>new RegExp(i,a),s=n("phrases.conjunctions").letters,e=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${e} ){0,${Vr}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),clauses:t(String.raw`[,:]\s*|\s${s}\s`),members:t(String.raw`,|\s${s}\s`),about:t(String.raw`:|\s${n("draf\
ting.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function Et(n,t,s){let{list:e,isStopWord:r}=s,o=x(n);if(xt(s).limitation.test(o))return{role:"limitation",own:""};
let i=e("drafting.aforesaid","drafting.thereof","drafting.their"),a=e("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[c,l]=[e("drafting.parts"),e("drafting.advice")],u=S=>t!=="services"&&c.has(S)||
t!=="goods"&&l.has(S),f=S=>!(r(S)||/^\d+$/.test(S)||a.has(S)||i.has(S)||u(S)),h=i.findIn(o),d=O(o.slice(0,h?.index));
if(!h&&(t==="services"||!d.some(c.has)))return{own:n};let p=h?o.slice((h.index??0)+h[0].length):"",m=e("drafti\
ng.their").has(h?.[0]??"")&&O(p).some(f);if(!d.some(f)&&!m)return{role:"dependent",own:""};if(!h)return{own:n};
let b=C(n,xt(s).clauses),w=b.findIndex(S=>i.findIn(x(S))),g=b.slice(0,w).findLastIndex(S=>O(S).some(f));if(g<0)
return{own:d.filter(f).join(" ")||n};let $=b.slice(0,g+1).reduce((S,v)=>n.indexOf(v,S)+v.length,0);return{own:n.
slice(0,$)}}function vt(n,t){let s=[...`${n} `.matchAll(xt(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!s)return;let e=n.slice(s.index+s[0].length).trim();return{service:n.slice(0,s.index),
object:e}}var Fe=(n,t)=>x(n).match(xt(t).explanation)?.slice(1).find(Boolean),et=(n,t)=>t.list("drafting.selli\
ng").findIn(x(n))?.[0];function De(n,t,s){let{list:e,isStopWord:r}=s,o=d=>O(d).filter(p=>!r(p)&&!e("phrases.se\
rvices").has(p)).map(p=>s.stem(p)).join(" "),i=x(n).slice(0,e("phrases.examples").findIn(x(n))?.index),a=o(t);
if(o(i)===a)return!0;if(e("phrases.namely","phrases.being").findIn(i))return!1;let c=C(i,xt(s).members).filter(
d=>d.trim()),l=c.findIndex(d=>o(d)===a),u=s.hasHeadFirst?c.slice(l+1):c.slice(0,l),f=d=>!/\s/.test(d.trim())||
!o(d).includes(" "),h=d=>!f(d)&&O(d).some(r);return l>=0&&u.every(f)&&!c.slice(l+1).some(h)}var[Yr,At]=[.001,1e-4],Jr=3*At,Pe={plainly:.5,againstGoods:.02},Xr=.1,Vt=({votes:n},t)=>n.find(({number:s})=>s===
t)?.share??0;function zs(n,t,s,{suggester:e,scopes:r,index:o}){let{language:i}=o.labels,[a]=s.classes,c=Vt(s,t),
l=e.tables.size>0||a?.confidence==="likely";if(!a||!l||c>=Yr||c>=Jr&&r.hasThingsLike(n,t))return!1;let u=(p,m)=>!!p&&
Vt(e.opinion(String(p)),t)>=m;if(u(Fe(n,i),Pe.plainly))return!1;let f=p=>o.classes[p]?.kind;if(f(t)==="service\
s"){let p=f(a.number)==="goods",m=p?Pe.againstGoods:Pe.plainly;return![vt(n,i)?.service,p&&et(n,i)].some(w=>u(
w,m))}if(f(a.number)==="goods"||!r.isAbout(a.neighbours[0].voter.text,n))return!0;let h=e.nearnessOfClasses(n),
d=Math.max(...h.filter((p,m)=>f(m)==="goods"));return!(h[t]>d-Xr)}var He={};T(He,{Scopes:()=>yt});var Be={};T(Be,{BRACKETED:()=>Mt,isAmong:()=>st,phraseOf:()=>z});var Mt=/[[(（][^[\]()（）]*[\])）]/g,[Zr,Ks]=[5,7];function z(n,t){let s=i=>i.filter(a=>!t.isLittle(a)).map(
a=>t.stem(a)),e=n.replace(Mt," ").split(",").map(O),r=e[0].findIndex((i,a)=>a>0&&t.endsOpening(i)),o=s(r<0?e[0]:
e[0].slice(0,r));return{head:o.at(t.hasHeadFirst?0:-1)??"",opening:o,core:s(e.flat()),bracketed:s(O(n.match(Mt)?.
join(" ")??"")),denied:s(e.flatMap(i=>Qr(i,t)))}}function Qr(n,{denials:t,isLittle:s}){let e=[];for(let r=0;r<
n.length;r++)for(let[o,i]of t){if(!o.every((c,l)=>n[r+l]===c))continue;let a=n.slice(r+o.length);if(!i||!a.length||
s(a[0]))return[...e,...a];e.push(a[0])}return e}var st=(n,t)=>t.some(s=>s===n||Math.max(n.length,s.length)>=Zr&&
n[0]===s[0]&&(V(n,s,1)<=1||n.length>=Ks&&s.startsWith(n.slice(0,Ks))));var yt=class{#t;#e;#s;#n;#r=new Map;constructor(t,s){this.#t=t,this.#e=s,this.#s=new Set(s.list("phrases.fille\
rs","phrases.services").phrases.map(e=>s.stem(x(e)))),this.#n=new RegExp(String.raw`\s${s.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:s,label:e},r){let o=r?"same":this.of(t,s.labels),a=((r?this.isSame(t,
e):o==="same")?[]:this.within(t,s.classNumber)).filter(c=>c.term!==s&&(!r||this.of(t,[c.label])==="same"));return a.
length?{scope:o==="split"?o:"narrowed",covered:a}:{scope:o==="split"?"other":o,covered:a}}isSame(t,s){let[e,r]=[
t,s].map(o=>{let{head:i,core:a,bracketed:c,denied:l}=this.#i(o);return String([i,[...a,...c].sort(),"not",l.sort()])});
return e===r}morePrecise(t,s){let{core:e}=this.#i(t);return[...this.#a(s).values()].flat().filter(({term:o,label:i,
phrase:a})=>i===o.labels[0]&&a.core.some(c=>!e.includes(c))).map(o=>({...o,shared:e.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,s){if(s.some(f=>O(f).join("")===O(t).join("")))return"same";let e=this.#i(t),r=s.map(f=>this.#i(
f)),o=(f,h)=>{let d=h.flatMap(({core:m,bracketed:b})=>[...m,...b]),p=m=>f.core.join("")===h[0].core.join("")||
d.some((b,w)=>b+d[w+1]===m);return f.core.filter(m=>!st(m,d)&&!p(m))},i=r.map(f=>o(f,[e])),a=o(e,r),c=f=>this.#n.
test(f);if(a.length&&c(t)&&!s.some(c))return"split";let l=({denied:f})=>f.length>0!=e.denied.length>0;return r.
some((f,h)=>!i[h].length&&!o(e,[f]).length)&&!r.every(l)?"same":c(t)&&s.every(f=>f.split(",").length>t.split("\
,").length)?"other":!a.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,s){let e=this.#i(t),r=[...e.
core,...e.bracketed],o=this.#n.test(t),i=o?[e.head,...this.#o(t)]:[e.head],a=[...new Set(i)].flatMap(c=>this.#a(
s).get(c)??[]).filter(({phrase:{core:c,denied:l}})=>{let u=e.core.every(d=>st(d,c)),f=o&&c.length>1&&c.every(d=>st(
d,r)),h=c.some(d=>e.core.includes(d)&&e.denied.includes(d)!==l.includes(d));return(u||f)&&!h}).sort((c,l)=>c.phrase.
core.length-l.phrase.core.length);return a.filter(({term:c},l)=>a.findIndex(u=>u.term===c)===l).map(({term:c,label:l})=>({
term:c,label:l}))}hasThingsLike(t,s){return this.#a(s).has(this.#i(t).head)}isAbout(t,s){let[{opening:e,core:r},
{head:o}]=[this.#i(t),this.#i(s)];return r.includes(o)&&!e.includes(o)}#o(t){let s=t.split(new RegExp(`,|${this.#n.
source}`,"iu")).map(r=>this.#i(r)),e=s.findIndex(({opening:r,core:o})=>o.length>r.length);return s.slice(0,e<0?
void 0:e+1).map(({head:r})=>r)}#a(t){return M(this.#r,t,()=>{let s=new Map;for(let e of this.#t.terms.filter(r=>r.
classNumber===t))for(let r of e.labels){let o=this.#i(r);N(s,o.head,{term:e,label:r,phrase:o})}return s})}#i(t){
let s=z(t,this.#e),[e,r]=[s.core,s.opening].map(o=>o.filter(i=>!this.#s.has(i)));return{...s,core:e,opening:r,
head:r.at(this.#e.hasHeadFirst?0:-1)??s.head}}};var Vs=/[,，、،]/u,qr=4,to=3,Yt=j(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,s=n(
"phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${Vs.source}\
(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${s}[,:]?\s*`,"iu"),negation:n("phrases.negations",
"phrases.word_negations")}});function Ys(n,t){return(D(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(e=>t.stem(e)).join("")}function Ue(n,t){let[,s,e]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return s&&
!t.endsOpening(x(e.split(" ")[0]))?`${e} ${s}`:""}function Js(n,t){let s=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>Yt(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Ue(n,t),...s===n?[]:[s,Ue(s,t)]].flatMap((r,o)=>r?
[[Ys(r,t),o>>1]]:[])}function Xs(n,t,s){let[,e,r,o,i]=n.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],a=s(n.split(", ").at(-1)??"");return[n,e&&`${r} ${e} ${o}${i}`,!a&&Ue(n,t)].flatMap(l=>l?Ys(l,t):[])}var Zs=(n,t)=>Yt(
t).introducer.test(n);function Qs(n,t){let{introducer:s,members:e,negation:r}=Yt(t),[o,...i]=C(n,s),a=l=>{let u=C(
l,e).map(h=>h.trim()).filter(Boolean),f=(h,d)=>{let p=O(h.replace(Mt," "));return r.findIn(h)||(d<u.length-1?p:
p.slice(0,1)).some(t.isStopWord)};return u.some(f)?[l.trim()]:u},c=[o,...i].filter(Boolean).flatMap(a);return c.
length>1?c:[]}function qs(n,t){let{isStopWord:s}=t,{conjunction:e,negation:r}=Yt(t);if(r.findIn(n))return[];let o=C(
n,Vs).map(f=>f.trim()),i=f=>O(f).length,a=o.flatMap((f,h)=>o.slice(h).map((d,p)=>({from:h,run:o.slice(h,h+p+1).
join(", ")}))),c=o.every(f=>i(f)<=qr)&&!O(o[0]).some(f=>s(f)&&!e.test(` ${f} `)),l=c?o.flatMap(f=>C(f,e).filter(
(h,d,p)=>p.every(m=>i(m)===1)||d===0&&o.length>1&&i(p[0])===1)):[],u=a.filter(({from:f,run:h})=>f===0&&i(h)>=to&&
O(h).some(s));return[...(c?a:u).map(({run:f})=>f),...l].filter(f=>f!==n)}var Ge=["wrong-class","transferred","deleted","doubtful-class","cut-off","general","wrong-number","reworded"],
ze=["variant","heading","accepted","official"],eo=["cut-off","general","dependent","limitation"],tn=[...Ge,"va\
riant","unknown","dependent","limitation","heading","accepted","official"],so=.65,no=.1,ro=5;function en(n){return`${[
"reworded","transferred","deleted"].includes(n)?"kind":eo.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}
var ct=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){this.#t=t,this.index=t.index,this.language=t.languageOf(
t.index.language),this.scopes=new yt(t.index,this.language),this.#n=[...t.index.terms];for(let s of t.accepted)
N(this.#r,this.#c(s.labels[0]),s)}async prepare(){return await H(this.#n.splice(0),t=>this.#u(t),()=>!0),this}isOfficial=t=>X(
this.index,t).length>0;literal(t){let{wording:s,claimedClass:e}=t,r=this.#i(t),{verdict:o,offers:i}=r;if(r.objection=
e&&o!=="accepted"?this.#a(s,e):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(["reworded","tr\
ansferred","variant"].includes(o)&&s&&i.length)return{...r,...this.scopes.beside(s,i[0],o==="variant")};let c=o===
"wrong-class"&&i.some(({label:l})=>l.includes("*"))&&e?this.scopes.within(s,e):[];return c.length?{...r,verdict:"\
general",offers:[],covered:c}:r}isSameGoods(t,{verdict:s,offers:e,scope:r},o){return e.includes(o)&&!["unknown",
"doubtful-class"].includes(s)?r!=="split"&&r!=="narrowed":this.scopes.isSame(t,o.label)}#o({wording:t,claimedClass:s}){
return Et(t,this.index.classes[s??0]?.kind,this.language)}#a(t,s){let e=this.#t.vague?.find(([i,a])=>i===s&&De(
t,a,this.language));if(!e)return;let[,r,o]=e;return{wording:r,source:o,precise:this.scopes.morePrecise(r,s).slice(
0,ro)}}#i(t){let{wording:s,claimedClass:e}=t,r=Ee(t,this.index,this.#t.former);if(["official","wrong-number"].
includes(r.verdict)||!s)return r;let o=({classNumber:d})=>e===null||d===e,i=this.#h(s),a=i.find(o),c=this.#r.get(
this.#c(s))?.find(o),l=this.#d(s).filter(({term:d})=>o(d)),u=r.verdict==="transferred"&&(!e||W(r.fate?.number??
"")===e);if(a&&(!u||a.citation===this.#t.citation))return{verdict:"heading",heading:a,offers:[]};if(u)return r;
if(c)return{verdict:"accepted",accepted:c,offers:[]};let f=r.fate&&o({classNumber:W(r.fate.number)});if(l.length&&
!f)return{verdict:"variant",offers:l.filter(({distance:d})=>d===l[0].distance)};let h=r.verdict==="unknown"&&i.
find(({isPart:d,citation:p})=>!d&&p===this.#t.citation);return h?{verdict:"wrong-class",heading:h,offers:[]}:r}ofOwnWording(t,s){
let{claimedClass:e}=t,r=this.#o(t).own,o=this.#f({wording:r,claimedClass:e});if(!s)return{verdict:"unknown",parts:o,
offers:ve(r,e,this.index)};let i=e?s.neighboursIn(r,e):[],a=i[0]?.likeness>=so?n.#l([i],0):[];if(a.length===ot)
return{verdict:"unknown",parts:o,offers:a};let c=s.opinion(r),[l]=c.classes,u=c.votes.find(({number:p})=>p===e),
f=e!==null&&!o.some(({verdict:p})=>ze.includes(p))&&zs(r,e,c,{suggester:s,scopes:this.scopes,index:this.index}),
h=Math.min(s.scale.least,(l?.neighbours[0].likeness??1)-no),d=n.#l((f||!u?[l]:[u,l]).map(p=>p?.neighbours??[]),
h);return{verdict:f?"doubtful-class":"unknown",parts:o,offers:d,share:Vt(c,e??0),suggestion:f||!e?l:void 0}}static#l(t,s){
let e=[];for(let r of t)for(let{voter:{entry:o},likeness:i}of r){if(i<s||e.length===ot)break;o&&!e.some(({term:a})=>a===
o.term)&&e.push(o)}return e}#c(t){return Z(t,this.index.language)}#f({wording:t,claimedClass:s}){let e=this.index.
classes[s??0]?.kind==="services",r=Qs(t,this.language).map(i=>{let{verdict:a,offers:c}=this.#i({wording:i,claimedClass:s});
return{wording:i,...e&&a==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:a,offers:c}}});return Zs(t,this.
language)||/[,，、،]/u.test(t)||r.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?r:[]}#h(t){if(!this.#e){
this.#e=new Map;for(let[s,e,r]of this.#t.headings)for(let o of[e,...qs(e,this.language)])N(this.#e,this.#c(o),
{classNumber:s,text:e,citation:r,isPart:o!==e})}return this.#e.get(this.#c(t))??[]}#u(t){let s=this.#t.languageOf(
t.language);for(let e of t.labels)for(let[r,o]of Js(e,s))N(this.#s,r,{term:t,label:e,distance:o})}#d(t){for(let e of this.#n.
splice(0))this.#u(e);let s=Xs(t,this.language,this.isOfficial).flatMap(e=>this.#s.get(e)??[]);return s.sort((e,r)=>e.
distance-r.distance).filter(({term:e},r)=>s.findIndex(o=>o.term===e)===r)}};var[oo,io]=[.5,.15],ao=.1,co=["wrong-class","doubtful-class","general"];function sn(n,t){let{language:s}=n.labels,
e=new Set,r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function a({item:l,verdict:u,offers:f,
heading:h,suggestion:d,fate:p}){return u==="unknown"?i(l.wording)[0]?.number??0:(d?.number??h?.classNumber??f[0]?.
term.classNumber)||W(p?.number??"")}function c(l,u){let f=vt(l,s);return f?et(f.service,s)||!f.object?!0:i(f.object).
some(({number:h})=>h===u):!1}return l=>{let{claimedClass:u,isStruck:f,wording:h}=l.item;if(f||(l.refersToNothing=
!e.has(u)&&["dependent","limitation"].includes(l.verdict),e.add(u),r?.item.claimedClass!==u&&(r=void 0),n.classes[u??
0]?.kind!=="services"))return l;let m=r&&!ze.includes(l.verdict)&&!et(h,s)&&(l.verdict!=="unknown"||et(r?.item.
wording??"",s))?a(l):0;if(!r||!o(m)||!c(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:b,position:w}=l;
return{item:b,position:w,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}return l}}async function nn(n,t){
let s=n.filter(({verdict:e,share:r=0})=>e==="doubtful-class"&&r>=At);for(let e of new Set(s.map(({item:r})=>r.
claimedClass))){let r=n.filter(({item:a,verdict:c,share:l=1})=>a.claimedClass===e&&!a.isStruck&&!co.includes(c)&&
l>=ao),o=await t.likenessAmong(r.map(({item:a})=>a.wording)),i=(a=At)=>oo-io*Math.log10(a/At);for(let a of s)a.
item.claimedClass===e&&o(a.item.wording)>=i(a.share)&&Object.assign(a,{verdict:"unknown",suggestion:void 0})}}var[Ke,Jt]=[15e5,2e4],lo=n=>n.length>Ke||n.split(/[^;；؛\n][;；؛\n]/,Jt+2).length>Jt+1,Xt=class{#t;#e;#s;#n=L(
async()=>{let t=this.#e,s=this.#t.volumeData("headings"),e=this.#t.volumeData("vague"),[r,o,i,a,c]=await Promise.
all([t.terms(),t.former(),s,e,t.accepted()]),{citation:l}=this.#t.volume;return new ct({index:r,former:o,headings:i,
vague:a,accepted:c.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,s,e){this.#t=t,this.#e=
s,this.#s=e}async run(t,s,e=new Map){if(lo(t))return"too long";let{language:r,volume:o}=this.#t,i=await this.#n.
get();await _();let{items:a,asides:c}=$t(t,gt(i.index,o)),l=[],u=new Map;if(!await H(a,g=>{let $=e.get(l.length+
1)??g.claimedClass,S=$===g.claimedClass?g:{...g,claimedClass:$,readClass:g.claimedClass},v=[S.claimedClass,S.claimedNumber,
S.isStruck,Z(S.wording,r)].join(),E=u.get(v),A={...E??i.literal(S),item:S,position:l.length+1,repeats:E?.position};
E||u.set(v,A),l.push(A)},g=>s(g*.15)))return"stopped";let h=l.filter(({verdict:g,item:$})=>g==="unknown"&&$.wording),
{value:d=null,...p}=await B(this.#r(h.map(({item:g})=>g.wording)));if(!await H(h,g=>{let{item:$,position:S,repeats:v}=g,
E=v?l[v-1]:i.ofOwnWording($,d);Object.assign(g,E,{item:$,position:S,repeats:v})},g=>s(.2+g*.6)))return"stopped";
let b=sn(i.index,d);return await H(l,g=>l[g.position-1]=b(g),()=>s(.8))?(d&&await nn(l,d),{results:l,asides:c,
...p}):"stopped"}isSameGoods(t,s){return this.#n.value?.isSameGoods(t.item.wording,t,s)??!1}asListItems(t){return[
t.replacement,...t.further??[]].map(e=>this.asListItem({...t,replacement:e}))}asListItem({item:t,verdict:s,offers:e,
replacement:r,accepted:o,heading:i}){let{language:a,year:c}=this.#t,l=r??(s==="official"&&e.length===1?e[0]:null);
if(l){let{term:f,label:h}=l;return{kind:"official",number:f.number,label:h,language:f.language,version:c}}if(o){
let{classNumber:f,list:h,code:d,labels:p}=o;return{kind:"accepted",classNumber:f,list:h,code:d,label:p[0],language:a,
version:c}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||
"",language:a,version:c}}async#r(t){let{suggests:s,acceptedParts:e}=this.#t.volume;if(!t.length||!s)return null;
let r=await this.#s.suggesterFor(t);return e&&await this.#s.joinAccepted(),r}};function rn({items:n},t,s){let e=new Map;for(let r of s)r.kind!=="reworded"&&N(e,r.number,r);return n.map((r,o)=>{
let i={item:r,at:o,classNumber:null,label:r.label,language:r.language};if(r.kind!=="official")return{...i,classNumber:r.
classNumber};let a=e.get(r.number)?.find(({year:p})=>p>r.version),c=a?void 0:t.byNumber.get(r.number);if(!c)return{
...i,fate:a??e.get(r.number)?.at(-1)};let{classNumber:l,labels:u,language:f}=c,h=u.includes(r.label),d=!h&&r.label!==
""&&r.language===f;return{...i,term:c,isReworded:d,classNumber:l,label:h?r.label:u[0],language:f}})}function on(n,t,s,e){
let{compare:r}=new Intl.Collator(s,{sensitivity:"base"}),o=new Map,i=({term:l,label:u,language:f=s})=>l?0:[void 0,
"dependent","limitation"].indexOf(Et(u,void 0,e(f)).role),a=new Map(n.map(l=>[l,t==="own"?0:i(l)])),c=()=>n.toSorted(
(l,u)=>Number(a.get(l))-Number(a.get(u))||r(l.label,u.label));for(let l of t==="own"?n:c())l.classNumber&&N(o,
l.classNumber,l);return[...o].sort((l,u)=>l[0]-u[0])}function an(n,{class:t,punctuation:s},e){let{item_separator:r,
full_stop:o,colon:i}=s,a=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(e?` (${l.number})`:""):u;return n.map(([
l,u])=>{let f=[...new Set(u.map(a))].join(r);return`${t.replaceAll("{number}",String(l))}${i}${f}${f.endsWith(
o)?"":o}`}).join(`
`)}var Ze={};T(Ze,{asFile:()=>Ye,asFragment:()=>Xe,asStored:()=>ho,fromFile:()=>Je,fromFragment:()=>Lt,isDamaged:()=>uo,
keyOf:()=>Nt,shelfFrom:()=>Ve});var Nt=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,kt=n=>typeof n=="string"?n:"";function fo(n,t){
let s=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(n?.language)?n.language:t.language,e={label:kt(n?.label),language:s,
version:Number(n?.version)||t.year},r=Number.isInteger(n?.classNumber)&&n.classNumber>0?n.classNumber:null;return(n?.
kind??"official")==="official"?/^\d{6}$/.test(kt(n?.number))?{kind:"official",number:n.number,...e}:null:e.label?
n.kind!=="accepted"||!r?{kind:"own",classNumber:r,...e}:{kind:"accepted",classNumber:r,list:kt(n.list),code:kt(
n.code),...e}:null}function Zt(n,t){let s=Array.isArray(n?.items)?n.items:[],e=n?.order==="own"?"own":"alphabe\
tical";return{name:kt(n?.name),order:e,items:s.flatMap(r=>fo(r,t)??[])}}function Tt(n){try{return JSON.parse(n??
"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var uo=n=>!!n&&!Array.isArray(Tt(n)?.lists);function Ve(n,t,s){
let e=Tt(t),o=(Array.isArray(e?.lists)&&e.lists.length?e.lists:[{}]).map((a,c)=>({...Zt(a,n),id:String(a?.id??
c)})),i=a=>Zt({items:Tt(a)?.terms},n).items;if(s!==(e?.migrated??null)){let a=new Set([...o[0].items,...i(e?.migrated)].
map(Nt));o[0].items.push(...i(s).filter(c=>!a.has(Nt(c))))}return{lists:o,position:o[e?.position]?Number(e.position):
0,migrated:s}}var ho=n=>JSON.stringify({format:2,...n});function Ye(n,{name:t,order:s,items:e}){let r={nicepress:"\
list",format:1,sample:n.volume.sample,name:t,order:s,items:e};return`${JSON.stringify(r,null,1)}
`}function Je(n,t){let s=Tt(t.replace(/^\ufeff/,"")),e=Zt(s,n),r=s?.nicepress==="list"&&s.format===1,o=!!s?.sample==
!!n.volume.sample;return r&&o&&e.items.length===s.items?.length?e:null}function Xe({name:n,order:t,items:s}){let e=s,
r=e.map((a,c)=>Object.fromEntries(Object.entries(a).filter(([l,u])=>e[c-1]?.[l]!==u))),o=new TextEncoder().encode(
JSON.stringify({format:2,name:n,order:t,items:r}));return`#list=${btoa(Array.from(o,a=>String.fromCharCode(a)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function Lt(n,t){let s=t.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(s)||s.length%4===1)return null;let e=Tt(new TextDecoder().
decode(Uint8Array.from(atob(s),i=>i.charCodeAt(0))));if(!Array.isArray(e?.items))return null;let r={},o=e.items.
map(i=>r={...r,...i});return Zt({...e,items:o},n)}function cn(n,t,s){let e=new Map;for(let r of t.items){if(r.kind!=="official"||r.version!==n.year)continue;let o=s.
byNumber.get(r.number)?.labels.indexOf(r.label)??-1;o>=0&&e.set(r.number,o)}return t.name||t.order==="own"||e.
size<t.items.length?Xe(t):`#terms=${[...e].map(([r,o])=>o?`${r}.${o}`:r)}`}function ln(n,t,s){let e=new URLSearchParams(
t.slice(1)),[r,o]=[e.get("list"),e.get("terms")],i={name:"",order:"alphabetical",items:[]};if(r!==null)return Lt(
n,r)??{...i,isDamaged:!0};if(o===null)return null;let a=new Map;for(let[,c,l=0]of o.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=s.byNumber.get(c)?.labels??[],f=u[Number(l)]??u[0]??"";a.set(c,{kind:"official",number:c,label:f,language:n.
language,version:n.year})}return{...i,items:[...a.values()]}}function po(n,t,s){let e=i=>x(i).match(/\d+|[\p{L}\p{M}]+/gu)??[],r=Object.values(t).flatMap(i=>e(i.class.replace(
"{number}"," "))),o=s.labels.language.list("registers.class","registers.number");return e(n).filter(i=>!o.has(
i)&&!r.includes(i))}function Qe(n){return{entry:{label:n.labels[0],term:n,words:[],core:[],verbatim:"",start:0,
wordiness:0},rank:y.verbatim,edits:0,needles:[]}}function mo([n,t],s,e){if(!t&&n.length<=2)return{hits:[],former:[],
classNumber:s.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,"0"):n.length===5?`0${n}`:
n,o=s.byNumber.get(r);return{hits:o?[Qe(o)]:[],former:e.terms.filter(i=>i.number===r&&i.kind!=="reworded").map(
Qe)}}function fn(n,t,s,e){let r=po(n,e,t),o=[1,2].includes(r.length)&&r.every(d=>/^\d+$/.test(d)),i=o?mo(r,t,s):
{hits:[],former:[]},a=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||a.length){let d=[...i.
hits.map(({entry:m})=>m.term.number),...a.flatMap(({members:m})=>m)],p=[...new Set(d)].flatMap(m=>t.byNumber.get(
m)??[]);return{...i,isNumber:!0,groups:a,hits:p.map(Qe)}}let c=U(t.labels,n),l=!!(c.corrected||c.leftOut||!c.hits.
length),u=U(s.labels,n,{asTyped:!0}).hits;if(!u.length&&l){let d=U(s.labels,n);u=d.leftOut?[]:d.hits}let f=new Set(
c.hits.map(({entry:d})=>d.term.number)),h=({entry:{term:d},rank:p})=>d.kind!=="reworded"||d.successors.length>
0||l||p===y.verbatim||!f.has(d.now);return{...c,former:u.filter(h),isGuess:l}}var un=["selling","repair","installation","rental","teaching","software"],go=3,qe=(n,{list:t})=>un.find(s=>t(`\
trades.${s}.verbs`).has(n));function hn(n,t,s){let{list:e,isLittle:r}=t,o=O(n),i=o.join(" "),a=e("trades.to_or\
der").findIn(i)??(e("trades.making").findIn(i)&&e("trades.custom").findIn(i));if(a)return{activity:"ordered",object:i.
replace(a[0],"")};let c=g=>!e("trades.idle","phrases.services").has(g),l=g=>{let $=g.findIndex(S=>!r(S));return $<
0?[]:g.slice($)},u=g=>l(o.filter($=>$!==g&&c($))).join(" "),f=l(O(n.split(/[,([]/)[0]).filter(c)),h=f.findIndex(
r),d=h<0?f:f.slice(0,h),p=d.at(t.hasHeadFirst?0:-1)??"",m=un.find(g=>e(`trades.${g}.nouns`).has(p));if(m)return{
activity:m,object:u(p)};let b=f.length>1&&!e("trades.also_nouns").has(f[0])&&qe(f[0],t);if(b)return{activity:b,
object:u(f[0])};let w=s(d.slice(-2))??s([p]);return w&&{activity:w,object:u(p)}}function Qt(n,{list:t,text:s}){
let e=O(n),r=e.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=go);return o?
e.with(-1,r.slice(0,-o.length)+s("trades.deed_ending")).join(" "):""}var bo=6,[wo,So]=[2,3],Oo=4;function dn(n,t,{labels:s,classes:e}){let{language:r}=s,{head:o,core:i,opening:a}=z(
n,r);if(i.length>wo||i.length>a.length||o.length<So)return[];let c=r.forms(o),l=[...new Set(s.holders(o.slice(
0,-1)))].map(w=>s.entries[w]).filter(({term:w,words:g})=>e[w.classNumber].kind==="goods"&&g.some($=>c.includes(
$))).map(w=>({entry:w,phrase:z(w.label,r)})).filter(({phrase:w})=>w.head===o),u=l.filter(({phrase:w})=>i.every(
g=>w.core.includes(g)&&!w.denied.includes(g))),f=u.some(({entry:w,phrase:g})=>g.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),h=i.some(w=>!r.forms(w).some(g=>s.vocabulary.has(g))),d=!u.length&&h,p=(d?l:u).filter(
({phrase:w})=>w.opening.every(g=>i.includes(g))).map(({entry:w})=>w).sort((w,g)=>w.wordiness-g.wordiness),m=w=>t.
find(g=>g.number===w)?.share??0,b=p.filter(({term:w},g)=>p.findIndex($=>$.term.classNumber===w.classNumber)===
g).sort((w,g)=>m(g.term.classNumber)-m(w.term.classNumber));return f||b.length<(d?Oo:2)?[]:b.slice(0,bo)}var nt={goods:.9,services:.72,place:.8},ts=.6,[$o,xo]=[.2,.05],Eo=12,[pn,vo]=[3,3],R=({classes:n})=>n[0]?.neighbours[0].
likeness??0,K=n=>Object.assign(n,{confidence:"possible"}),qt=class{#t;#e;#s;#n;#r=new Map;constructor(t,s){this.#t=
t,this.#e=s,this.#n=s.labels.language,this.#s=t.tables.get(t.language)}needs(t,s){return[Qt(t,this.#n),...[s,this.#a(
t)?.activity].map(e=>this.#i(e))]}advise(t,s=[]){let e=this.#t.opinion(t,s);!s.length&&this.#s?.isUnsureOf(t)&&
e.classes.forEach(K);let r=this.#l(e),o=s.length>0||!!this.#s?.endsInPhrase(t),i=this.#a(t),a=i?.activity==="s\
ervice"||i?.activity==="ordered",c=!r&&(o||!a&&R(e)>=nt.goods);if(!c&&i){let f=i.activity!=="selling"&&R(e)>=nt.
services,h=this.#h(t,i,e,r&&(o||f));if(h.classes.length)return h}if(!o&&this.#s&&this.#o(t,e),r||!e.classes.length)
return e;let l=!s.length&&this.#s&&this.#f(t,e);if(l)return c?{near:e.near,classes:l.classes.toReversed()}:l;let u=this.#s?.
endsInPhrase(t)?[]:dn(t,e.votes,this.#e);return u.length?{near:e.near,classes:e.classes.map(K),alternatives:u}:
e}adviseOn({object:t,activity:s,isPlace:e}){if(s==="making")return this.#a(t)?.activity==="ordered"?this.advise(
t):this.#c(t,"goods");if(s)return this.#h(t,{activity:s,object:t},this.#t.opinion(""),!1);let r=this.advise(t),
o=e&&!this.#l(r)&&this.#c(t,"services"),i=R(r)>=nt.goods;return o&&o.classes.length&&(i||R(o)>=nt.place)?o:r}isTrade(t){
return!!this.#s?.tradeOf(O(t).slice(-1))}#o(t,{classes:s}){let e=O(t),[r]=s;if(e.length!==2||r?.confidence!=="\
likely")return;let o=this.#n,i=new Set(r.neighbours.slice(0,Eo).flatMap(({voter:a})=>a.entry?.words??[]));for(let a of e.
filter(c=>!o.forms(c).some(l=>i.has(l)))){let c=this.#t.opinion(a),[l]=c.classes;if(!l||R(c)<ts||c.classes.some(
({number:d})=>d===r.number))continue;let u=this.#c(`${a} ${o.text("phrases.services")}`,"services"),f=[...R(u)>=
ts?u.classes.slice(0,1):[],l],h=[r,...s.slice(1,2),...f,...s.slice(2)].filter(es);s.splice(0,s.length,...h.slice(
0,pn).map(K))}}#a(t){let s=this.#s,e=()=>s&&hn(t,this.#n,r=>s.tradeOf(r));return M(this.#r,t,e)}#i(t){return t&&
t!=="service"&&t!=="making"?this.#n.text(`trades.${t}.asks`):""}#l({classes:t}){return this.#e.classes[t[0]?.number]?.
kind==="services"}#c(t,s){return this.#t.opinion(t,[],e=>this.#e.classes[e]?.kind===s)}#f(t,s){let{language:e,
vocabulary:r}=this.#e.labels,o=Qt(t,this.#n),i=o?this.#t.opinion(o):void 0;if(!i||!this.#l(i)||R(i)<Math.max(R(
s),nt.services))return;let a=u=>O(u).map(f=>e.stem(f)),c=a(i.classes[0].neighbours[0].voter.text);if(!(e.forms(
O(t).at(-1)??"").some(u=>r.has(u))&&!a(o).every(u=>c.includes(u))))return{near:i.near,classes:[i.classes[0],s.
classes[0]].map(K)}}#h(t,s,e,r){let{activity:o,object:i}=s;if(o==="service")return r?e:[t,Qt(t,this.#n)].filter(
Boolean).map(S=>this.#c(S,"services")).reduce((S,v)=>R(v)>R(S)?v:S);let a=this.#t.opinion(i);if(this.#n.list("\
trades.shops").has(O(t).at(-1)??"")&&this.#l(a)&&R(a)>=nt.services)return r?e:{near:a.near,classes:[...a.classes.
slice(0,2),...this.#u("selling").classes.slice(0,1)].filter(es).map(K)};let l=r&&o!=="software"?e:this.#u(o,i),
[u,...f]=l.classes;if(!u||R(l)<this.#t.scale.least)return{classes:[],near:[]};let d=!this.#l(a)&&R(a)>=ts?[Object.
assign(K(a.classes[0]),{isForOwnBrand:!0})]:[],p=this.#l(e)?e.classes.filter(({share:$})=>$>$o):[],m=p.length>
0&&p[0].number!==u.number&&R(e)>=nt.services,b=[...d,...p,...f,...e.classes.filter(({share:$})=>$>xo)].filter(
({number:$})=>$!==u.number).map(K),g=[...this.#t.neighboursIn(`${this.#i(o)} ${i}`,u.number).filter(({voter:$})=>$.
entry).slice(0,vo),...a.near];return{doing:s,near:g,classes:[m?K(u):u,...b].filter(es).slice(0,pn)}}#u(t,s=""){
let e=this.#i(t);if(t==="rental"&&e)return this.#c(`${e} ${s}`,"services");let{classes:r,near:o}=this.#c(e,t===
"software"?"goods":"services");return{classes:r.slice(0,1),near:o}}},es=({number:n},t,s)=>s.findIndex(e=>e.number===
n)===t;var Ao=3,Mo=j(({list:n})=>{let t=r=>new RegExp(r,"iu"),[s,e]=[n("descriptions.subjects").letters,n("descriptio\
ns.dividers").letters];return{speaks:t(`^(?:${s}|${n("descriptions.openings").letters})[ '\u2019]|\\s${e} ${s}\
 `),divides:t(String.raw`[,;.]\s+(?:${e}\s)?|\s${e}\s`),where:t(String.raw`(?:^|\s)${n("descriptions.where").letters}(?:\s.*)?$`),
own:t(String.raw`^(?:${n("descriptions.own").letters}\s)+`)}});function yo(n,t,s){let e=[n,n+n.at(-1),n.replace(
/e$/,"")];return t?e.map(r=>r+t).find(s):void 0}function mn(n,{labels:t,classes:s}){let{language:e}=t,{list:r}=e,
{speaks:o,divides:i,where:a,own:c}=Mo(e),[l,...u]=P(n).map(x);if(1+u.length<Ao||!o.test(x(n.trim())))return[];
let f=v=>t.vocabulary.has(v),h=r("descriptions.openings");if(h.has(l)&&!h.phrases.map(x).includes(l)&&f(l))return[];
let[d,p,m,b]=[r("descriptions.subjects"),r("descriptions.adverbs"),r("descriptions.indefinite"),r("description\
s.has")],w=v=>[r("descriptions.fillers"),d,p,m].some(E=>E.has(v)),g=v=>t.entries.some(({term:E,words:A})=>A.includes(
v)&&s[E.classNumber].kind==="goods"),$=[],S;for(let v of n.split(i)){let E=P(v),A=E.findIndex(rt=>!w(x(rt))&&!b.
has(x(rt)));if(A<0)continue;let F=E.slice(0,A).map(x),[lt,...Mn]=E.slice(A).filter((rt,yn)=>!yn||!w(x(rt))),ft=x(
lt),ut=v.slice(v.indexOf(lt,E.slice(0,A).join(" ").length)).replace(/[\s.!]+$/,""),ls=F.some(m.has),fe=ls||F.some(
b.has),fs=d.has(F.findLast(rt=>!p.has(rt))??"")&&!fe,us=!fe&&Mn.length>0,Ct=us?qe(ft,e)??(r("descriptions.make\
s").has(ft)?"making":void 0):void 0,ht=us&&!Ct&&(fs||!S||!g(ft))&&(yo(e.stem(ft),e.text("trades.deed_ending"),
f)??(fs&&ft));(Ct||ht||fe||F.some(d.has))&&(S=Ct);let ue=ut.slice(Ct||ht?lt.length:0).trim().replace(c,"").replace(
a,""),dt=!ue||r("descriptions.them").has(ue)?$.at(-1)?.things??$.at(-1)?.object??"":ue,hs=`${ht} ${e.text("des\
criptions.of")} ${dt}`;ht?$.push({text:ut,activity:"service",deed:hs,object:dt.includes(" ")?hs:`${dt} ${ht}`}):
S?$.push({text:ut,activity:S,object:dt,things:dt}):$.push({text:ut,object:ut,isPlace:ls})}return $}var ko=3,No=.55;function gn(n,{classes:t,doing:s,near:e},r,{language:o,year:i,volume:a}){let[c]=t;if(!c)return[];
let l=S=>z(S,r.labels.language).core,u=l(`${n.text} ${n.object} ${r.labels.language.text("phrases.services")}`),
f=S=>l(S).every(v=>st(v,u)),h=(S,v)=>S.flatMap(({voter:{entry:E},likeness:A})=>E&&A>=No?E:[]).filter(({term:E},A,F)=>F.
findIndex(lt=>lt.term===E)===A).sort((E,A)=>Number(f(A.label))-Number(f(E.label))).slice(0,v).map(({term:E,label:A},F)=>({
item:{kind:"official",number:E.number,label:A,language:E.language,version:i},classNumber:E.classNumber,isChosen:F===
0&&f(A)})),d=h(s?e.filter(({voter:S})=>S.classNumber===c.number):c.neighbours,ko),{kind:p}=r.classes[c.number],
m=n.isPlace&&!n.activity?p:s?.object&&s.activity,b=n.deed??n.things??(n.activity||!n.isPlace?s?.object??n.object:
n.text),w=a.captions[`describe_${m}`]?.replace("{goods}",()=>b)??b,g={item:{kind:"own",classNumber:c.number,label:w,
language:o,version:i},classNumber:c.number,isChosen:!0},$=h(t.find(({isForOwnBrand:S})=>S)?.neighbours??[],1);
return[...d[0]?.isChosen?[]:[g],...d,...$.map(S=>({...S,isChosen:!1,isForOwnBrand:!0}))]}var te=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:s},e){this.#e=Float64Array.
from(s),this.#s=Int32Array.from(e,({number:r})=>r),this.#n=Float64Array.from(e,({vector:r})=>r.scale),this.#o=
new Float64Array(e.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*e.length)),e.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,s){
let[e,r,o,i,a]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let c=0;c<this.#r.length;c++){for(let l=0;l<
8;l++){let u=t[16*c+2*l]??0,f=t[16*c+2*l+1]??0;for(let h=0;h<64;h++)e[64*l+h]=u*r[h>>3]+f*r[h&7]}n.#a(e,this.#r[c],
a)}for(let c=0;c<a.length;c++)s[o[c]]=a[c]*i[c]}static#a(t,s,e){for(let r=0;r<e.length;r++){let o=s[2*r],i=s[2*
r+1],a=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];e[r]+=a+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var To=32,Lo=Math.log(.5),_o={head_first:!1,links:{",":0,"(":0},after_any_link:Lo,ends_part:0,head:0,position:0};
function _t(n){return n.split(/([,([])/).flatMap((s,e)=>e%2?s.replace("[","("):O(s)).slice(0,To)}function It(n,t=_o){
let s=_t(n),e=s.map(a=>Object.hasOwn(t.links,a)),r=[],o=[],i=0;return s.forEach((a,c)=>{if(e[c]&&(r.length||a===
","||a==="(")){r.length&&!o.includes(a)&&(i+=t.links[a]+(o.length?0:t.after_any_link),o.push(a));return}let u=e[c+
(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push([a,Math.exp(i+u+t.position*Math.log1p(r.length))])}),
r}var Io=.8;function G(n,t){let s=0,e=0;for(let r=0;r<n.length;r+=2)s+=n[r]*t[r],e+=n[r+1]*t[r+1];return s+e}var Rt=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#a=[];#i={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;constructor(t,s){
this.#t=s,this.tables=t,this.dimensions=[...t.values()][0]?.index.dimensions??0}async fill(t){let s=o=>o%1500===
1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){let{text:i,language:a}=t[o];for(let[l,u]of this.#u(
i,a)){let f=this.#d(l,a)??this.#m(l,a);this.#n[f]++,this.#o.push(f),this.#a.push(u)}this.#r.push(this.#o.length);
let c=s(o);c&&await c}this.#l=[...this.tables].map(([o,{index:i}])=>{let a=[...this.#e.get(o)?.values()??[]].flatMap(
c=>{let l=this.#s[c];return l?{number:c,vector:l}:[]});return new te(i,a)}),this.#c=Float32Array.from(this.#s,
(o,i)=>o?.weight??this.#p(this.#n[i]));let e=new Float32Array(this.dimensions);for(let o=0;o<t.length;o++){this.#g(
this.#r[o-1]??0,this.#r[o],e.fill(0));let i=s(o);i&&await i}let r=new Float64Array(this.#o.length+1);return this.#i=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#a),totals:r},this}similarities(t,s){
let e=this.#f(t,s);if(!e)return null;for(let r of this.#l)r.multiply(e.sum,e.products);return this.#h(e.products,
e.scale)}similaritiesWith(t,s,e){let r=this.#f(t,s);if(!r)return null;let{sum:o,products:i,scale:a}=r,{ends:c,
words:l,weights:u}=this.#i,f=this.#s,h=new Float32Array(e.length);for(let d=0;d<e.length;d++){let p=e[d],m=0;for(let b=p?
c[p-1]:0;b<c[p];b++){let w=l[b],g=i[w]===0?f[w]:void 0;g&&(i[w]=G(o,g.direction)),m+=u[b]*i[w]}h[d]=m*a}return h}#f(t,s){
let{dimensions:e}=this,r=new Float32Array(e),o=new Float32Array(this.#s.length),i=this.tables.get(s),a=0,c=!1,
l=this.#u(t,s),u=i?.withPhrases(l)??l;for(let[f,h,d]of u){let p=d??i?.vector(f),m=d?void 0:this.#d(f,s),b=m!==
void 0&&!this.#s[m],w=p?[p]:!b&&i?.relatives(f)||[],g=(p?h:h*Io)/w.length;c||=(w.length>0||b)&&!this.#t(s).isStopWord(
f);for(let $ of w)for(let S=0;S<e;S++)r[S]+=g*$.weight*$.direction[S];b?a+=(o[m]=h*this.#c[m])**2:p||(a+=(h*this.#p(
0)/2)**2)}return c?{sum:r,products:o,scale:(a+G(r,r))**-.5}:null}#h(t,s){let{ends:e,words:r,weights:o,totals:i}=this.#i;
for(let c=0,l=0;c<r.length;c++)i[c+1]=l+=o[c]*t[r[c]];let a=new Float32Array(e.length);for(let c=0,l=0;c<e.length;c++){
let u=i[e[c]];a[c]=(u-l)*s,l=u}return a}lengthOfSum(t){let s=new Map;for(let o of t)for(let i=this.#r[o-1]??0;i<
this.#r[o];i++)s.set(this.#o[i],(s.get(this.#o[i])??0)+this.#a[i]);let e=new Float32Array(this.dimensions),r=0;
for(let[o,i]of s){let a=this.#s[o]?.direction;if(!a)r+=i**2;else for(let c=0;c<e.length;c++)e[c]+=i*a[c]}return Math.
sqrt(r+G(e,e))}#u(t,s){let e=this.tables.get(s);return e?e.withParts(It(t,e.index.weighting)):It(t)}#d(t,s){let e=this.#e.
get(s);return e?.has(t)||this.tables.get(s)?.vector(t)?e?.get(t):e?.get(this.#t(s).forms(t).find(r=>e.has(r))??
"")}#m(t,s){let e=this.#s.push(this.tables.get(s)?.vector(t))-1;return this.#e.set(s,(this.#e.get(s)??new Map).
set(t,e)),this.#n.push(0),e}#p(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#g(t,s,e){
let[r,o]=[this.#o,this.#a],i=0;for(let c=t;c<s;c++){let l=o[c]*=this.#c[r[c]],u=this.#s[r[c]]?.direction;if(u)
for(let f=0;f<e.length;f++)e[f]+=l*u[f];else for(let f=t;f<=c;f++)r[f]===r[c]&&(i+=(f<c?2:1)*l*o[f])}let a=(i+
G(e,e)||1)**-.5;for(let c=t;c<s;c++)o[c]*=a}};var ss=.45,Ro=.7,jo=6,ee=(n,t)=>n.length>2&&!k(n)&&t.vector(n)!==void 0;function Co(n,t,s){let[e,r]=[n,t].map(
o=>s.language.stem(o));return e.at(-1)===r.at(-1)||e.at(-1)===r.at(-2)&&e.at(-2)===r.at(-1)}function bn(n,t,s){
let[e,r]=[n,t].map(o=>{let i=o.flatMap(c=>s.vector(c)??[]).map(({direction:c})=>c);if(i.length===1)return i[0];
let a=new Float32Array(s.index.dimensions);for(let c of i)for(let l=0;l<a.length;l++)a[l]+=c[l];return a});return G(
r,r)?G(e,r)/Math.sqrt(G(e,e)*G(r,r)):1}function se(n,t,s){let e=O(t),r=e.filter(h=>ee(h,s));if(!r.length)return{
...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!O(n.leftOut.join(" ")).some(d=>ee(d,s))?n:{hits:[]},
completions:[]};let o=r.map(h=>s.language.forms(h)),i=new Map,a=new Map,c=(h,d)=>{let p=i.get(`${h} ${d}`)??bn(
[h],[d],s);return i.set(`${h} ${d}`,p),p};function l({entry:h,rank:d,needles:p}){return d<=y.plural||d===y.near&&
e.length>2&&h.words.length===e.length?!0:r.every((m,b)=>{if(o[b].some(E=>h.words.includes(E)))return!0;let w=h.
words.filter(E=>o[b].some(A=>E.includes(A))),g=w.length||d!==y.near?w:p.filter(E=>!e.includes(E)&&Co(m,E,s)),$=p.
slice(e.length).flatMap(E=>s.language.forms(E)),S=Math.max(...g.map(E=>$.includes(E)?1:c(m,E)));if(S>=(d===y.near?
ss:Ro)||(!g.length&&p.includes(m)||S>=ss)&&bn(e,h.core,s)>=ss)return!0;for(let E of m===e.at(-1)?w:[])E.startsWith(
m)&&a.set(E,(a.get(E)??0)+1);return!1})}let u=n.hits.filter(l),f=[...a].sort((h,d)=>d[1]-h[1]).slice(0,jo).map(
([h])=>h);return{hits:u,corrected:n.corrected&&u[0]&&Ut(u[0]),completions:f}}var Fo=30;function wn(n,t,s){if(!s)return n;let{hits:e,corrected:r,leftOut:o,completions:i}=se(n,t,s),a=se({hits:n.
former},t,s).hits;return{...n,hits:e,corrected:r,leftOut:o,completions:i,former:a,isGuess:!!(r||o||!e.length)}}
function Do({rank:n,entry:{core:t,words:s}},e){return n<=y.exact||n===y.plural&&(t.length===s.length||O(e).length>
t.length)}var ne=class{#t;#e;#s;#n=L(async()=>{let t=[];for(let s of await this.#e.accepted())await _(),t.push(
Bt(s,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,s,e){this.#t=t,this.#e=s,this.#s=e}async first(t,s){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(s);let e=this.#s.tableAtHand(s),r=wn(t,s,e);
if(e?r.hits.length:r.hits[0]?.rank<=y.prefix&&!r.isGuess)return r;if(e||!t.corrected||t.leftOut)return null;let o=O(
t.corrected),i=O(s).filter(c=>!o.includes(c)),{value:a}=await B(this.#s.tableFor(i));return a&&i.some(c=>ee(c,
a))?null:t}async whole(t,s){if(t.isNumber||!this.#t.volume.suggests)return t;let e=await this.#e.terms(),r=t.isGuess?
mn(s,e):[],{value:o,...i}=await B(this.#r(r.length?r:[{text:s,object:s}],e));if(!o)return{...t,...i};let{suggester:a,
adviser:c}=o;if(r.length&&a.tables.size){let g=r.map($=>{let S=c.adviseOn($);return{...$,classes:S.classes,proposals:gn(
$,S,e,this.#t)}});return{hits:[],former:[],parts:g}}let l=wn(t,s,a.tables.get(this.#t.language)),u=l.leftOut?[]:
l.hits.filter(g=>Do(g,s)).map(({entry:g})=>g),f=l.corrected&&!l.leftOut&&!c.isTrade(s)?l.corrected:s,{classes:h,
near:d,alternatives:p}=c.advise(f,l.corrected&&f===s?[]:u);if(!a.tables.size)return{...l,classes:h};let m=new Set(
l.hits.map(({entry:g})=>g.term)),b=d.flatMap(({voter:{entry:g}})=>g&&!m.has(g.term)&&m.add(g.term)?g:[]);if(!l.
hits.length&&!b.length&&t.hits[0]?.rank===y.prefix)return t;let w=b.slice(0,Fo).map(g=>({entry:g,rank:y.near,edits:0,
needles:[]}));return{...l,classes:h,alternatives:p,near:w}}async#r(t,s){let e=await this.#s.suggesterFor(t.flatMap(
({text:o,object:i})=>[o,i])),r=new qt(e,s);return await this.#s.tableFor(t.flatMap(({object:o,activity:i})=>r.
needs(o,i))),{suggester:e,adviser:r}}async inOtherLanguages(t){let s=Object.keys(this.#t.volume.languages).filter(
r=>r!==this.#t.language);return(await Promise.all(s.map(r=>this.#e.terms(r)))).map(r=>{let{hits:o}=U(r.labels,
t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===r.language)}}).filter(({hits:r})=>r.
length)}async amongAccepted(t,s){let e=await this.#n.get(),r=this.#s.tableAtHand(t),o=({term:f,words:h})=>`${f.
classNumber} ${h}`,i=new Set(s.map(({entry:f})=>o(f))),a=/\d/.test(t)&&D(t,this.#t.language).toUpperCase(),c=a&&
(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===a||f.groups?.some(h=>c.includes(h));return e.flatMap(
f=>{let h=a?f.entries.filter(({term:m})=>l(m)):[],d=h.length||c.length?{hits:h.map(m=>({entry:m,rank:y.verbatim,
edits:0,needles:[]}))}:U(f,t,{asTyped:!0}),{hits:p}=r?se(d,t,r):d;return p.filter(({entry:m})=>!i.has(o(m))).map(
m=>({hit:m,labels:f}))}).sort((f,h)=>f.hit.rank-h.hit.rank||f.hit.entry.label.length-h.hit.entry.label.length)}};var os={};T(os,{ENCODINGS:()=>Wo,encodingOf:()=>rs});var ns={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},Wo=["utf-8","utf-16le","\
utf-16be",...Object.keys(ns)],[Po,Bo]=[2e3,3e4],Ho=4;function rs(n,t){let s=String.fromCharCode(...n.subarray(
0,Po));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(s))return null;if(s.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(s))return"utf-16le";if(s.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(s))
return"utf-16be";if(s.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
s.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(ns).find(([,c])=>c.split(" ").includes(t.language.
code.slice(0,2))),o=c=>{let l=new TextDecoder(c).decode(n.subarray(0,Bo)).match(/[\p{L}\p{M}]+/gu);return bt(l?.
filter(u=>u.length>=Ho&&/[^ -~]/.test(u)).join(" ")??"",t)},i=[...r?.slice(0,1)??[],...Object.keys(ns)],a=i.map(
o);return i[a.indexOf(Math.max(...a))]}function Sn(n,t){let s=[...it(n)],e=s.some(({cells:o})=>o.length>1)&&!St(s,t),r=o=>{let i=o.trim().replace(/[^\S\n]+/g,
" ").replace(/^'(?=[=+\-@])/,"");return i.includes(`
`)&&s[0].cells.length>1?On(i):i};return e?n.trim():s.map(({cells:o})=>o.map(r).join("	")).join(`
`)}var On=n=>`"${n.replaceAll('"','""')}"`;function $n(n){let t=s=>On(String(s).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(s=>s.map(t).join(",")).join(`\r
`)}\r
`}var jt=n=>`${Nt(n)} ${n.label}`,Uo=n=>new Set(n.items.map(jt));function Go(n,t,s){let[e,r,o]=[n,t,s].map(Uo),i=[
...e].join(`
`)===[...o].join(`
`),a=n.items.filter(l=>r.has(jt(l))||!o.has(jt(l))),c=t.items.filter(l=>!o.has(jt(l))&&!e.has(jt(l)));return{...n,
name:n.name===s.name?t.name:n.name,order:n.order===s.order?t.order:n.order,items:i?t.items:[...a,...c]}}function xn(n,t,s){
let e=(i,{id:a})=>i.find(c=>c.id===a),r=n.lists.flatMap(i=>{let[a,c]=[e(t.lists,i),e(s.lists,i)];if(!c||a===c)
return i;let l=Go(i,a??{...c,items:[]},c);return a||l.items.length?l:[]});t.lists.forEach((i,a)=>{!e(s.lists,i)&&
!e(r,i)&&r.splice(a,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var zo={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},Ko={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[Vo,Yo,Jo]=[.002,.02,.9],is=10,[Xo,Zo]=[.35,.05],Qo=.6,En={within:.2,itself:.99},qo=4,vn={from:.85,
gain:4},re=n=>n.sort((t,s)=>Math.min(1,s.likeness)-Math.min(1,t.likeness));function cs(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var as=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=re(this.unsorted)}},oe=class n{#t;#e=[];#s=[];#n=[];constructor(t,s,e){
this.#t=e,this.tables=t,this.language=s,this.scale=t.size?zo:Ko}async add(t){let s=await new Rt(this.tables,this.#t).
fill(t);this.#e.length||(t.forEach(({classNumber:e},r)=>(this.#n[e]??=[]).push(r)),this.#s=this.#n.map(e=>s.lengthOfSum(
e))),this.#e.push({space:s,voters:t,classes:Uint8Array.from(t,({classNumber:e})=>e)})}opinion(t,s=[],e){let{neighbours:r,
sums:o}=this.#r(t,s,e),i=this.#a(r,o,new Set(s.map(({term:h})=>h.classNumber))),{least:a,sure:c,likely:l}=this.
scale,u=e?a*Qo:a;if(!r.some(({likeness:h})=>h>=u))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(
h=>h.share>=Vo).filter(h=>h.share>=Yo||i[0].share<Jo||h.neighbours[0].likeness>=a).map(h=>{let d=h.share>=l&&h.
neighbours[0].likeness>=c;return Object.assign(h,{confidence:d?"likely":"possible"})});return{votes:i,classes:f,
get near(){let h=r.reduce((d,{likeness:p})=>p<En.itself?Math.max(d,p-En.within):d,a);return re(r.filter(({voter:d,
likeness:p})=>d.entry&&p>=h))}}}neighboursIn(t,s){let[{space:e,voters:r}]=this.#e,o=this.#n[s]??[],i=e.similaritiesWith(
t,this.language,o)??new Float32Array,a=[];for(let c=0,l=this.scale.least;c<i.length;c++)i[c]<l||(a.push({voter:r[o[c]],
likeness:i[c]}),a.length===2*is&&(l=Math.min(1,re(a).splice(is)[0].likeness)));return re(a).slice(0,is)}nearnessOfClasses(t){
let s=this.#e[0].space.similarities(t,this.language);return this.#n.map(e=>Math.max(...e.map(r=>s?.[r]??0)))}async likenessAmong(t){
let{language:s}=this,e=await new Rt(this.tables,this.#t).fill(t.map(r=>({text:r,language:s})));return r=>e.similarities(
r,s)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,s,e){let r=this.#e.map(({space:l})=>l.similarities(t,this.language));
if(e){let l=Array.from(this.#s,(u,f)=>e(f));for(let[u,{classes:f}]of this.#e.entries())for(let h=0;h<f.length;h++)
l[f[h]]||r[u]?.fill(0,h,h+1)}let o=new Float64Array(this.#s.length),i=0;for(let[l,u]of r.entries())u&&(i=Math.
max(i,n.#o(u,this.#e[l].classes,l?o.slice():o)));let a=Math.max(Zo,Math.min(i,vn.from)-Xo),c=[];for(let[l,u]of r.
entries()){if(!u)continue;let{voters:f}=this.#e[l];for(let h=0;h<u.length;h++)u[h]>a&&!(s.length&&s.includes(f[h].
entry))&&c.push({voter:f[h],likeness:u[h]})}return{neighbours:[...s.map(l=>({voter:cs(l),likeness:1})),...c],sums:o}}static#o(t,s,e){
let r=0;for(let o=0;o<t.length;o++){let i=t[o];e[s[o]]+=i,i>r&&(r=i)}return r}#a(t,s,e){let{from:r,gain:o}=vn,
i=[];for(let f of t){let{likeness:h,voter:{classNumber:d}}=f,p=i[d]??=new as(d),m=s[d]/this.#s[d]||0,b=Math.max(
0,h-r)/(1-r);p.share+=Math.exp((h-1)/this.scale.temperature+this.scale.centre*m+o*b),p.unsorted.push(f)}let a=i.
filter(Boolean),c=()=>a.reduce((f,{share:h})=>f+h,0),l=c();for(let f of a)e.has(f.number)&&(f.share+=qo*l);let u=c();
for(let f of a)f.share/=u;return a.sort((f,h)=>h.share-f.share)}};var ie=class{#t;#e;#s=new Map;constructor(t,s){this.#t=s,this.#e=new Set(t);for(let e of t.toSorted().reverse())
this.#s.set(s.stem(e),e)}of(t,s=this){if(t.length>60)return[];let e=[{end:0,parts:[]}];for(let i=3;i<=t.length;i++){
let c=["",...i<t.length?this.#t.joints:[]].filter(l=>t.endsWith(l,i)).map(({length:l})=>i-l);for(let l of e.sort(
(u,f)=>u.parts.length-f.parts.length)){let u=c.map(h=>t.slice(l.end,h)),f=this.#n(u,s);if(f){if(i===t.length)return[
...l.parts,f];e.push({end:i,parts:[...l.parts,f]});break}}}let r=Array.from(t,(i,a)=>t.slice(a)).slice(3,-4),o=this.#n(
r,s);return o?[o]:[]}#n(t,s){for(let e of t.filter(({length:r})=>r>=3)){if(this.#e.has(e)||s.#e.has(e))return e;
let r=this.#t.stem(e),o=this.#s.get(r)??s.#s.get(r);if(o)return o}}};var ti="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",An=Uint8Array.from({length:128},(n,t)=>ti.
indexOf(String.fromCharCode(t))),ei={letters:5,share:.5},si=/^[a-z\d]{1,2}$/,ni=.7,ae=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Map;#a=new Map;constructor(t,s,e){
this.language=t,this.index=s,this.#t=e}static async open(t,s){return new this(t,await s.loadData(`words/${t.code}\
/index.js`),s)}load(t){return Promise.all([...this.#i(t)].map(s=>this.loadPart(s)))}async loadAhead(t){let s=this.#l(
t);s>=0&&s===this.#l(`${t}\uFFFF`)&&await this.loadPart(s)}isLoaded(t){return this.#i(t).size===0}#i(t){let s=t.
filter(e=>!this.#e.has(e)&&!si.test(e)).map(e=>this.#l(e));return new Set(s.filter(e=>e>=0&&!this.#s.has(e)))}#l(t){
return this.index.shards.findLastIndex(s=>s<=t)}async loadPart(t){let{words:s,vectors:e}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=s.split(" ");this.#s.set(t,r),this.#o.delete(
typeof t=="number"?t:-1);let o=this.index.dimensions/2+1;r.forEach((i,a)=>{i&&!this.#e.has(i)&&this.#e.set(i,e.
slice(a*o,(a+1)*o))})}async loadPhrases(){if(!this.index.hasPhrases)return;let{phrases:t,vectors:s,trades:e}=await this.#t.
loadData(`words/${this.language.code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.
replace("?",""),s.slice(i*r,(i+1)*r)),o.endsWith("?")&&this.#r.add(o.slice(0,-1))});for(let[o,i]of Object.entries(
e))for(let a of i)this.#a.set(a,o)}#c(t){return t.map(s=>this.language.stem(s)).join(" ")}tradeOf(t){return this.#a.
get(this.#c(t))}isUnsureOf(t){return this.#r.has(this.#c(O(t)))}endsInPhrase(t){let s=O(t).filter(e=>!/^services?$/.
test(e));return[2,3].some(e=>this.#n.has(this.#c(s.slice(-e))))}withParts(t){if(!this.language.joints.length)return t;
let s=e=>M(this.#o,e,()=>{let r=e<0?["core","accepted"]:[e];return new ie(r.flatMap(o=>this.#s.get(o)??[]),this.
language)});return t.flatMap(([e,r])=>{let o=this.vector(e)?[]:s(-1).of(e,s(this.#l(e)));return[...o.slice(0,-1).
map(a=>[a,r*ni]),[o.at(-1)??e,r]]})}withPhrases(t){if(!this.#n.size)return t;let s=t.map(([o])=>this.language.
stem(o)),e=o=>o.reduce((i,[,a])=>i+a,0),r=[];for(let o=t.length,i;o>0;o-=i){let a=f=>s.slice(o-f,o).join(" ");
i=[3,2].find(f=>f<=o&&this.#n.has(a(f)))??1;let c=t.slice(o-i,o),l=c.map(([f])=>f).join(" "),u=i>1&&this.#n.get(
a(i));r.push(u?[l,e(c)/e(It(l,this.index.weighting)),this.#f(u)]:c[0])}return r}vector(t){let s=this.#e.has(t)?
t:this.language.forms(t).find(r=>this.#e.has(r)),e=this.#e.get(s??"");return s&&typeof e=="string"&&this.#e.set(
s,e=this.#f(e)),e}relatives(t){let{letters:s,share:e}=ei,r=this.#s.get(this.#l(t))??[];for(let o=t.length;o>=Math.
max(s,e*t.length);o--){let i=t.slice(0,o),a=r.filter(c=>c.startsWith(i));if(a.length)return a.flatMap(c=>this.
vector(c)??[])}return[]}#f(t){let{dimensions:s,levels:e,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(
s),a=new Uint8Array(s/2),c=0;for(let u=0;u<s;u++){let f=a[u>>1]=An[t.charCodeAt(1+(u>>1))];i[u]=e[u&1?f&7:f>>3],
c+=i[u]**2}let l=c**-.5;for(let u=0;u<s;u++)i[u]*=l;return{direction:i,codes:a,scale:l,weight:Math.exp((An[t.charCodeAt(
0)]-r)/o)}}};var ri=500,ce=class{#t;#e;#s=L(async()=>{let t=e=>ae.open(this.#e.languageOf(e),this.#t),s=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(s.map(e=>[e.language.code,e]))});#n=L(()=>this.#o());#r=L(async()=>{let[
t,s]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(s.flat().map(e=>({...e,text:e.labels[0],accepted:e})))});constructor(t,s){this.#t=t,this.#e=
s}async tableFor(t){let s=(await this.#s.get()).get(this.#t.language);if(!s)return s;let e=new Set;for(let[r,o]of t.
entries()){r>0&&r%ri===0&&await _();for(let i of _t(o))e.add(i)}return await s.load([...e]),s}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let s=this.#n.value?.tables.get(this.#t.language);if(!s)return;let e=_t(t);B(s.load(e)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&B(s.loadAhead(e.at(-1)??""))}tableAtHand(t){let s=this.#n.value?.tables.get(this.#t.language);
return s?.isLoaded(_t(t))?s:void 0}async#o(){let t=this.#t.volumeData("evidence"),s=this.#s.get().then(c=>Promise.
all([...c.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[e,r]=await Promise.all([this.#e.terms(),t,s]),o=r.flatMap(([c,l,u,f,h])=>{let d={inClass:c,role:l,language:u,
text:f};return h.map(([p,m=f])=>({text:m,language:u,classNumber:p,item:d}))}),i=new oe(await this.#s.get(),this.#t.
language,this.#e.languageOf);await _();let a=e.labels.entries.map(cs);return await _(),await i.add([...a,...o]),
i}};function oi(n){let{citation:t,languages:s}=n.volume,e=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new Ht(n,e),o=new ce(n,r),i=new ne(n,r,o),a=new Xt(n,r,o),{languageOf:c}=r,l=c(n.language),u=()=>{
let f=r.termsAtHand();return f?gt(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:O,spellings:P,isUnspaced:k,forms:(f,h)=>c(h).forms(f)},query:{answer:(f,h,d)=>fn(f,h,d,s),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:_,tableFor:o.tableFor.bind(o)},pasted:{parse:(f,h)=>$t(
f,{language:l,...h})},check:{run:a.run.bind(a),asListItem:a.asListItem.bind(a),asListItems:a.asListItems.bind(
a),isSameGoods:a.isSameGoods.bind(a),inSlices:H,MOST_ITEMS:Jt,MOST_CHARACTERS:Ke},Verdicts:class extends ct{static ALL=tn;static NEEDING_ATTENTION=Ge;static captionOf=f=>n.
t(en(f));constructor(f,h,d,p){super({index:f,former:h,headings:d,accepted:p,citation:t,languageOf:c})}},draft:{
lines:rn,byClass:(f,h,d)=>on(f,h,d,c),coverage:gs,asText:(f,h,d)=>an(f,s[h],d)},listFormats:{...Ze,undone:xn,shelfFrom:Ve.
bind(null,n),asFile:Ye.bind(null,n),fromFile:Je.bind(null,n),fromFragment:Lt.bind(null,n)},filing:{asFragment:cn.
bind(null,n),fromFragment:ln.bind(null,n)},fileFormats:{decoded(f){let h=rs(new Uint8Array(f),u());return h&&new TextDecoder(
h).decode(f)},csvAsPasted:f=>Sn(f,u()),asCsv:$n}}}var le=Reflect.get(globalThis,"nicepress");le?.inflections&&
!le.indexes&&Object.assign(le,oi(le));nicepress.engineModules??={"engine/check/drafting.js":{...We},"engine/check/official.js":{...Ae},"engine/check\
/scope.js":{...He},"engine/maps.js":{...he},"engine/parse/boilerplate.js":{...ke},"engine/parse/lexicon.js":{...Me},
"engine/parse/specification.js":{...Ce},"engine/tables/columns.js":{...Le},"engine/tables/encodings.js":{...os},
"engine/tables/rows.js":{..._e},"engine/waiting.js":{...we},"engine/words/phrase.js":{...Be},"engine/words/tex\
t.js":{...pe}};})();
