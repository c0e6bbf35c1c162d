// Made from engine/ by `npm run bundle`.
(()=>{var yn=Object.defineProperty;var L=(n,t)=>{for(var e in t)yn(n,e,{get:t[e],enumerable:!0})};var Ae={};L(Ae,{countKnownWords:()=>bt,lexiconOf:()=>gt,tellingWords:()=>As});var Ee={};L(Ee,{NEAREST:()=>ot,exactKey:()=>Z,judge:()=>xe,nearest:()=>ve,withWording:()=>X});var ue={};L(ue,{fileUnder:()=>N,remembered:()=>M});function M(n,t,e){let s=n;return s.has(t)||s.set(t,e()),s.get(
t)}function N(n,t,e){n.get(t)?.push(e)||n.set(t,[e])}var he={};L(he,{distance:()=>V,fold:()=>x,isUnspaced:()=>k,spellings:()=>P,verbatim:()=>D,wordsOf:()=>$});var hs={
\u0153:"oe",\u00E6:"ae",\u00DF:"ss",\u00F8:"o",\u0142:"l",\u0111:"d",\u00F0:"d",\u00FE:"th",\u0131:"i",\u03C2:"\
\u03C3",\u02BC:"'",...Object.fromEntries(Object.entries({\u064A:"\u06CC\u0649\u06D0\u06D2\u06CD",\u0643:"\u06A9\u06AA",
\u0647:"\u0629\u06C1\u06BE\u06D5\u06C3",\u0627:"\u0671",\u06AF:"\u06AB",i:"\u0456\u04CF",j:"\u0458",s:"\u0455",
\u0259:"\u04D9","'":"\u02BB",\u05D5\u05D5:"\u05F0",\u05D5\u05D9:"\u05F1",\u05D9\u05D9:"\u05F2",\u09B0:"\u09F0",
\u0E40\u0E40:"\u0E41"}).flatMap(([n,t])=>[...t].map(e=>[e,n])))},kn=new RegExp(`[${Object.keys(hs).join("")}]`,
"g"),de=/[\p{L}\p{N}\p{M}]+/gu,Nn=new RegExp("[\\u0300-\\u036f]|\\u0640|(?=\\p{Mn})[\\p{scx=Arabic}\\p{scx=Hebrew}]",
"gu"),Ln=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー]/u,Tn=/[ァ-ヶ]/g,
ds=Intl.Segmenter&&new Intl.Segmenter(void 0,{granularity:"word"}),k=n=>Ln.test(n);function x(n){let t=n.toLowerCase();
return/[^\0-\x7f]/.test(t)?t.normalize("NFKD").toLowerCase().replace(Nn,"").replace(kn,e=>hs[e]).replace(Tn,e=>String.
fromCharCode(e.charCodeAt(0)-96)).replace(new RegExp("(?![0-9])\\p{Nd}","gu"),_n):t}function _n(n){let t=n.codePointAt(
0)??0,e=0;for(;new RegExp("\\p{Nd}","u").test(String.fromCodePoint(t-e-1));)e++;return String(e%10)}function P(n){
let t=s=>Array.from(ds.segment(s),({segment:r})=>r);return(n.normalize("NFC").match(de)??[]).flatMap(s=>ds&&k(
s)?t(s):s)}function $(n){return k(n)?P(n).flatMap(t=>x(t).match(de)??[]):x(n).match(de)??[]}function D(n,t){let e=n.
normalize("NFC");return(/[IİJĮÌÍĨ]/.test(e)?e.toLocaleLowerCase(t):e.toLowerCase()).replace(/[’‘ʼ]/g,
"'").replace(/\s+/g," ").trim()}function V(n,t,e){if(Math.abs(n.length-t.length)>e)return e+1;let s=0;for(;s<n.
length&&n[s]===t[s];)s++;if(s===n.length||s===t.length)return Math.abs(n.length-t.length);if(e===0)return 1;let r=(i,a)=>V(
n.slice(s+i),t.slice(s+a),e-1),o=n[s]===t[s+1]&&n[s+1]===t[s];return 1+Math.min(r(1,1),r(1,0),r(0,1),o?r(2,2):
e)}var ps=n=>x(n).replace(/\s/g,""),Rt=class{#t=new Map;#e=new Map;constructor({names:t,parts:e}){this.parts=e.map(
([s,r,o,i,a,c,l])=>({code:s,shown:r,title:o,grouping:t[i],classNumber:a,address:c,members:l}));for(let s of this.
parts){N(this.#t,ps(s.code),s);for(let r of s.members)N(this.#e,r,s)}}named(t){return this.#t.get(ps(t))??[]}of(t){
return this.#e.get(t)??[]}};function ms(n,t,e){let s=new Map(e.map(c=>[`${c.classNumber} ${c.labels[0]}`,c.groups??
[]])),r=new Map,o=[];for(let{term:c,classNumber:l,label:u}of n.filter(f=>f.classNumber)){let f=c?t.groups?.of(
c.number):s.get(`${l} ${u}`);f?.length||o.push(u);for(let d of f??[])r.set(`${d.grouping} ${d.code}`,d)}let i=new Map,
{compare:a}=new Intl.Collator("en",{numeric:!0});for(let c of[...r.values()].sort((l,u)=>a(l.code,u.code)))N(i,
c.grouping,c);return{byGrouping:i,without:o}}var[Y,pt,ge]=[3,2,1],pe=0,[me,In]=[400,12],Ft={twoErrors:9,singular:5,part:3,formAsPart:4},gs=1.5;function bs(n){
let t=0;for(let e=0;e<n.length;e++)t|=1<<n.charCodeAt(e)%30;return t}var Dt=class{entries=[];vocabulary=new Map;#t;#e;#s;#n=new Map;#r=new Map;#o=new Map;#a;constructor(t,e){
this.language=e;let s=[],r=[],o=0;for(let{label:i,term:a}of t){let c=$(i),l=i.includes("[")?$(i.replace(/\[.*?\]/g,
" ")):c,u=c.length*1e4+i.length;this.entries.push({label:i,term:a,words:c,core:l,verbatim:D(i,e.code),start:o,
wordiness:u});for(let f of c)s.push(o),o+=f.length,this.vocabulary.set(f,(this.vocabulary.get(f)??0)+1);s.push(
o++),r.push(c.join(""))}this.#t=`${r.join(`
`)}
`,this.#e=new Uint8Array(o+1);for(let i of s)this.#e[i]=1;this.#s=new Uint32Array(o),this.entries.forEach(({start:i},a)=>this.#s.
fill(a,i,this.entries[a+1]?.start??o))}holders(t){return this.#c(t).map(e=>this.#s[e])}qualities(t){return this.#r.
size>me&&this.#r.clear(),M(this.#r,t,()=>{let e=new Uint8Array(this.entries.length),s=[],r=!1;if(this.#f(t,(o,i,a)=>{
let c=this.#s[o];a===pe?s.push(c):a>e[c]&&(e[c]=a),r||=a!==pe}),!r)for(let o of s)e[o]=pt;return r||s.length?e:
null})}nearWords(t){return this.#o.size>me&&this.#o.clear(),M(this.#o,t,()=>{let e=t.length>=Ft.twoErrors?2:1,
s=this.language.forms(t),r=bs(t),o=[];this.#a??=[...this.vocabulary].map(([i,a])=>({candidate:i,uses:a,bits:bs(
i)}));for(let{candidate:i,uses:a,bits:c}of this.#a){let l=r&~c;for(let f=0;f<e;f++)l&=l-1;if(l)continue;let u=V(
t,i,e);u>1&&this.#i(t,i)&&(u=gs),u<=Math.max(e,gs)&&!s.includes(i)&&o.push({word:i,edits:u,uses:a})}return o.sort(
(i,a)=>i.edits-a.edits||a.uses-i.uses).slice(0,In)})}highlighted(t,e){let s=t.start+t.words.join("").length,r=new Set;
for(let a of e){let c=[];this.#f(a,(f,d,h)=>c.push({from:f,to:d,quality:h}),t.start,s);let l=Math.max(...c.map(
({quality:f})=>f)),u=c.filter(({quality:f})=>f===l);for(let{from:f,to:d}of l===Y?u:u.slice(0,1))for(let h=f;h<
d;h++)r.add(h)}let o=[],i=t.start;for(let a of t.label){let c=$(a).join("").length,l=c>0&&r.has(i),u=o.at(-1);
u?.[1]===l?u[0]+=a:o.push([a,l]),i+=c}return o}#i(t,e){if(t.length<Ft.singular||Math.abs(e.length-1-t.length)>
1)return!1;let s=e.slice(0,-1);return V(t,s,1)===1&&this.language.stem(s)===this.language.stem(e)}#l(t,e,s){let r=this.#t.
slice(e,s),o=[];for(let i=r.indexOf(t);i>=0;i=r.indexOf(t,i+1))o.push(e+i);return o}#c(t){this.#n.size>me&&this.#n.
clear();let e;for(let r=t.length;r>1&&!e;r--)e=this.#n.get(t.slice(0,r));let s=e?.filter(r=>this.#t.startsWith(
t,r))??this.#l(t,0,this.#t.length);return t.length>1&&this.#n.set(t,s),s}#f(t,e,s=0,r=this.#t.length){let o=s===
0&&r===this.#t.length,i=this.#e,a=k(t),c=t.length>=Ft.part||a||/[^\0-\u2e7f]/.test(t),l=this.language.respelt(
t);for(let u of this.language.forms(t)){let f=u===t;for(let d of o?this.#c(u):this.#l(u,s,r)){let h=d+u.length,
p=0;for(let m=d+1;m<h&&!p;m++)p=i[m];i[d]&&i[h]?e(d,h,Y):p&&!a?i[d]&&f&&e(d,h,pe):i[d]?(f||u===l)&&e(d,h,pt):c&&
(f||i[h]&&(u.length>=Ft.formAsPart||u===l))&&e(d,h,ge)}}}};var be={};L(be,{attempt:()=>B,inSlices:()=>U,once:()=>T,pause:()=>_});function T(n){let t,e={value:void 0,get:()=>t??=n().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var B=n=>n.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t})),_=()=>Reflect.get(globalThis,"scheduler")?.postTask(()=>{})??
new Promise(n=>setTimeout(n));async function U(n,t,e){for(let s=0;s<n.length;){if(await _(),!e(s/n.length))return!1;
let r=performance.now()+40;for(;s<n.length&&performance.now()<r;)t(n[s++])}return e(1)}var ws=String.raw`[\p{L}\p{M}\p{N}]`,Cn={"*":String.raw`[\p{L}\p{M}]*`,"-":String.raw`[-\s]?`," ":String.raw`\s+`,
"'":"['\u2019]"},$s=n=>n.replace(/[-* './^]/g,t=>Cn[t]??`\\${t}`),Ss=n=>/[\p{L}\p{M}\p{N}*]/u.test(n)&&!k(n);function Os(n){
return`(?:${[0,1,2,3].flatMap(e=>{let[s,r]=[!!(e&1),!!(e&2)],o=n.filter(c=>Ss(c[0])===s&&Ss(c.slice(-1))===r),
[i,a]=[s?`(?<!${ws})`:"",r?`(?!${ws})`:""];return o.length?`${i}(?:${o.map($s).join("|")})${a}`:[]}).join("|")||
"(?!)"})`}var Wt=class{#t;#e;constructor(t){let e=[...new Set([...t,...t.map(x)])].sort((i,a)=>a.length-i.length),
s=e.filter(i=>i[0]!=="!"),r=e.filter(i=>i[0]==="!").map(i=>i.slice(1)),o=r.length?`(?!${Os(r)})`:"";this.phrases=
t,this.words=`(?:${o}${Os(s)})`,this.letters=`(?:${o}(?:${s.map($s).join("|")||"(?!)"}))`,this.#t=new RegExp(`\
^${this.letters}$`,"iu"),this.#e=new RegExp(this.words,"iu")}has=t=>this.#t.test(t);findIn=t=>t.match(this.#e)};var jn=3,Rn=2e4,we=class{#t;#e;#s;#n=new Map;#r=new Map;#o;constructor(t,e){this.code=t,this.#t={prefixes:[],shortest:0,
...e},this.#e=new Map(Object.entries(e.endings??{})),this.#s=Math.max(0,...[...this.#e.keys()].map(({length:i})=>i)),
this.hasHeadFirst=e.head_first??!1,this.joints=e.joints??[],this.denials=e.denials??[];let[s,r]=[new Set(e.stops),
new Set(e.links)],o=this.denials.flatMap(([i,a])=>a?i:[]);this.isStopWord=i=>s.has(i),this.isLittle=i=>r.has(i),
this.endsOpening=i=>r.has(i)&&!o.includes(i)}list=(...t)=>M(this.#r,String(t),()=>new Wt(t.flatMap(e=>this.#t.
lists?.[e]??[])));text=t=>this.#t.lists?.[t]?.[0]??"";stem(t){let e=`^${t}`;for(let s=Math.max(0,e.length-this.#s);s<
e.length;s++){let r=this.#e.get(e.slice(s));if(r!==void 0&&s+r.length>this.#t.shortest)return(e.slice(0,s)+r).
slice(1)}return t}forms(t){return this.#n.size>Rn&&this.#n.clear(),M(this.#n,t,()=>[...new Set([t,...this.#t.loose?
this.#i(t):this.#a(t)])])}respelt(t){return this.#o??=Fn(this.code),this.#o.reduce((e,[s,r])=>e.replaceAll(s,r),
t)}#a(t){let e=this.stem(t),s=`^${e}`,r=[];for(let[i,a]of this.#e)s.endsWith(a)&&r.push((s.slice(0,s.length-a.
length)+i).slice(1));let o=i=>Math.abs(i.length-t.length);return[...r,e].filter(i=>this.stem(i)===e).sort((i,a)=>o(
i)-o(a))}#i(t){let e=["",...this.#e.keys()],s=["",...this.#t.prefixes],r=[t,this.respelt(t)],i=r.flatMap(c=>s.
filter(l=>c.startsWith(l)).map(({length:l})=>c.slice(l))).flatMap(c=>e.filter(l=>c.endsWith(l)).map(({length:l})=>c.
slice(0,c.length-l))),a=[...new Set(i)].filter(({length:c})=>c>=jn).flatMap(c=>e.map(l=>c+l));return[...r,...a.
flatMap(c=>s.map(l=>l+c))]}};function Fn(n){let{compare:t}=new Intl.Collator(n,{usage:"search",sensitivity:"ba\
se"});return Array.from({length:32},(s,r)=>String.fromCharCode(224+r)).flatMap(s=>{let r=x(s);return(/^[a-z]$/.
test(r)?[`${r}e`,r+r]:[]).filter(i=>t(i,s)===0).map(i=>[i,r])})}function xs(n){let t=new Map,e=s=>new we(s,{...n[s],
lists:{...n.mul?.lists,...n[s]?.lists}});return s=>M(t,s,()=>e(s))}function j(n){let t=new WeakMap;return e=>M(
t,e,()=>n(e))}var J=45,W=n=>Number(n.slice(0,2));function Pt(n,t){let e;return{terms:n,language:t.code,get labels(){return e??=
new Dt(n.flatMap(s=>s.labels.map(r=>({label:r,term:s}))),t)}}}var Bt=class{#t;#e;#s=new Map;#n=T(async()=>{let t=await this.#t.
volumeData("former");return Pt(t,this.languageOf(this.#t.language))});#r=T(async()=>this.#t.volume.hasGroups?new Rt(
await this.#t.volumeData("groups")):void 0);#o=T(()=>this.#i());constructor(t,e){this.#e=e,this.#t=t,this.languageOf=
xs(t.inflections)}terms(t=this.#t.language){return M(this.#s,t,()=>T(()=>this.#a(t))).get()}termsAtHand(){return this.#s.
get(this.#t.language)?.value}former(){return this.#n.get()}accepted(){return this.#o.get()}async#a(t){let e=this.#t.
volumeData("terms",t),[s,r]=await Promise.all([e,t===this.#t.language?this.#r.get():void 0,this.#e?.()]),o=0,i=s.
terms.map(([c,...l])=>{let u=String(o+=c).padStart(6,"0"),f=s.later?.[u];return{number:u,labels:l,classNumber:W(
u),language:s.fallbacks[u]??t,later:f}}),a=new Map(i.map(c=>[c.number,c]));return Object.assign(Pt(i,this.languageOf(
t)),{classes:s.classes,byNumber:a,groups:r})}async#i(){let{language:t,volume:e}=this.#t,s=Array.from({length:e.
acceptedParts},(a,c)=>`accepted-${c}`),r=await Promise.all(s.map(a=>this.#t.volumeData(a))),o=(await this.#r.get())?.
parts??[],i=([a,c,l,u])=>l.map(f=>{let[d,h,p]=typeof f=="string"?[f,""]:f;return{list:a,code:h,labels:[d],classNumber:c,
language:t,page:u,groups:p?.map(m=>o[m])}});return r.map(a=>a.flatMap(i))}};var y={verbatim:0,exact:1,core:2,plural:3,whole:4,prefix:5,part:6,near:7},Dn={[ge]:y.part,[pt]:y.prefix,[Y]:y.
whole},[Wn,Pn]=[40,3],mt={typo:4,knownTypo:5,abbreviated:5,prefix:4,mended:6},Es={apart:.1,abbreviated:.5},Bn=2,
Un=new WeakMap;function Hn(n,t){return M(M(Un,n,()=>new WeakMap),t,()=>{let e=n.slice();for(let s=0;s<e.length;s++)
t[s]>e[s]&&(e[s]=t[s]);return e})}function Ht(n,t){let e=t.map(r=>n.qualities(r)),s=[...t];for(let r=0;r<t.length;r++)
for(let o=r+1;o<Math.min(r+Pn,t.length);o++){let i=t.slice(r,o+1).join(""),a=n.qualities(i);if(!a)break;s.push(
i);for(let c=r;c<=o;c++){let l=e[c];e[c]=l?Hn(l,a):a}}return{qualities:e,needles:s}}function Gn(n,t,e){if(n.words.
join("")===t)return y.exact;if(n.core.join("")===t)return y.core;let s=r=>e.joined.includes(r.join(""))||r.length===
e.each.length&&r.every((o,i)=>e.each[i].includes(o));return s(n.core)||s(n.words)?y.plural:void 0}function vs(n,t,e){
let{qualities:s,needles:r}=Ht(n,t);if(!s.every(d=>d!==null))return[];let{entries:o,language:i}=n,a=t.join(""),
c=D(e,i.code),l={joined:i.forms(a),each:t.map(d=>i.forms(d))},u=k(a),f=[];for(let d=0;d<o.length;d++){let h=Y;
for(let b=0;b<s.length&&h;b++)h=Math.min(h,s[b][d]);if(!h)continue;let p=o[d],m=Dn[h];p.verbatim===c?m=y.verbatim:
(h===Y||u)&&(m=Gn(p,a,l)??m),f.push({entry:p,rank:m,edits:u&&!p.words.join("").includes(a)?Es.apart:0,needles:r})}
return f}function zn(n,t){let{qualities:e}=Ht(n,t),s=t.map(o=>o.length>=(n.vocabulary.has(o)?mt.knownTypo:mt.typo)&&
!/\d/.test(o)?n.nearWords(o):[]);return[...new Set(s.flat().flatMap(({word:o})=>n.holders(o)))].flatMap(o=>{let i=n.
entries[o],a=[],c=0;for(let l=0;l<t.length;l++){if(e[l]?.[o]){a.push(t[l]);continue}let u=s[l].find(f=>i.words.
includes(f.word));if(!u)return[];c+=u.edits+(n.vocabulary.has(t[l])?1:0),a.push(u.word)}return c>0&&c<=Math.max(
Bn,t.length)?{entry:i,rank:y.near,edits:c,needles:a}:[]})}function Kn(n,[t,...e]){if(e.length||t.length<mt.abbreviated||
n.vocabulary.has(t))return[];let s=n.language.forms(t.slice(1));return n.entries.filter(({core:r})=>r.length===
2&&r[0][0]===t[0]&&s.includes(r[1])).map(r=>({entry:r,rank:y.near,edits:Es.abbreviated,needles:r.core}))}function Vn(n,t){
let e=0;return n.split(/\s+/).flatMap(s=>{let r=$(s),o=r.filter(()=>!t.includes(e++));return o.length&&o.length===
r.length?s.replace(/[,;]$/,""):o})}function Yn(n,t){let{qualities:e}=Ht(n,t),s=t.flatMap((o,i)=>{let[a,c]=[e[i],
o.length>=mt.prefix&&i===t.length-1?pt:Y];return a&&o.length>1&&!n.language.isStopWord(o)?{at:i,own:a,least:c}:
[]}),r={score:0,kept:[]};for(let o=0;o<n.entries.length;o++){let i;for(let{at:l,own:u,least:f}of s)u[o]>=f&&(i??=
[]).push(l);if(!i)continue;let a=n.entries[o].core.length<=i.length,c=i.length*1e3+(a?100:0)+i[i.length-1];c>r.
score&&(r={score:c,kept:i})}return r.kept}function Ut({entry:n,needles:t}){let e=P(n.label);return t.map(s=>e.
find(r=>x(r)===s)??s).join(" ")}function Se(n){n.sort((e,s)=>e.rank-s.rank||e.edits-s.edits||e.entry.wordiness-
s.entry.wordiness||e.entry.start-s.entry.start);let t=new Set;return n.filter(({entry:e})=>!t.has(e.term)&&t.add(
e.term))}function H(n,t,{asTyped:e=!1}={}){let s=$(t).slice(0,Wn);if(!s.length)return{hits:[]};let r=vs(n,s,t);
if(e||r.some(({rank:d})=>d<y.part))return{hits:Se(r)};let o=Se([...r,...Kn(n,s),...zn(n,s)]);if(o.length)return{
hits:o,corrected:r.length?void 0:Ut(o[0])};let{qualities:i}=Ht(n,s),a=s.map((d,h)=>(!i[h]&&d.length>=mt.mended?
n.nearWords(d):[]).find(({edits:m})=>m<2)?.word??d),c=Yn(n,a);if(!c.length)return{hits:[]};let l=c.map(d=>a[d]),
u=Se(vs(n,l,l.join(" "))),f=u.length>0&&c.some(d=>a[d]!==s[d]);return{hits:u,corrected:f?Ut({entry:u[0].entry,
needles:l}):void 0,leftOut:Vn(t,c)}}var ot=3,Z=(n,t)=>D(n.replace(/ ?\*/g,""),t).replace(/[.。]$/,"").replaceAll("\u0153","oe"),$e=(n,t)=>Z(n,t).
toLocaleUpperCase(t),Jn=new WeakMap;function Xn(n,t){return M(M(Jn,n,()=>new Map),t,()=>{let e=new Map,s=new Set;
for(let r of n.terms){let o=r.language??n.language;s.add(o);for(let i of r.labels)N(e,t(i,o),r)}return r=>[...new Set(
[...s].flatMap(o=>e.get(t(r,o))??[]))]})}function X(n,t){let e=Xn(n,new RegExp("\\p{Lu}","u").test(t)&&!new RegExp(
"\\p{Ll}","u").test(t)?$e:Z),s=e(t),[r,...o]=t.split(" / ");return s.length||!o.length?s:e(r).filter(i=>o.every(
a=>e(a).includes(i)))}function Oe(n,t){if(!n)return[];let e=$e(t,n.language);return[{term:n,label:n.labels.find(
s=>$e(s,n.language)===e)??n.labels[0]}]}function xe({wording:n,claimedClass:t,claimedNumber:e},s,r){let o=s.byNumber.
get(e??""),i=n?X(s,n):o?[o]:[],a=h=>h.flatMap(p=>Oe(p,n)),c=i.filter(h=>t===null||h.classNumber===t),l=c.filter(
h=>!e||h.number===e);if(l.length)return{verdict:"official",offers:a(l)};let u=n?X(r,n):r.terms.filter(({number:h})=>h===
e),d=u.findLast(({number:h})=>e?h===e:W(h)===t)??(i.length?void 0:u.at(-1));if(d){let h=d.successors.flatMap(([
p,m])=>Oe(s.byNumber.get(p),m));return{verdict:d.kind,fate:d,close:h,offers:Oe(s.byNumber.get(d.now),n)}}return i.
length?{verdict:c.length?"wrong-number":"wrong-class",offers:a(i)}:{verdict:"unknown",offers:[]}}function ve(n,t,e){
let{hits:s,corrected:r,leftOut:o}=H(e.labels,n);if(r&&o)return[];let i=s.find(({entry:c})=>c.term.classNumber===
t);return[...new Set([...i?[i]:[],...s.slice(0,ot)])].slice(0,ot).map(({entry:{term:c,label:l}})=>({term:c,label:l}))}var Zn=3;function gt(n,t){let{language:e,vocabulary:s}=n.labels,r=new Map;return{language:e,isOfficial:o=>X(n,
o).length>0,isWord:o=>M(r,o,()=>e.forms(x(o)).some(i=>s.has(i))),classCaptions:Object.values(t.languages).map(
o=>o.class)}}var As=n=>$(n).filter(t=>(t.length>=Zn||k(t))&&!/^\d/.test(t)),bt=(n,{isWord:t})=>As(n).filter(t).
length;var je={};L(je,{parse:()=>$t});var ye={};L(ye,{linesOfGoods:()=>Me,monthOf:()=>ks,withoutBoilerplate:()=>Gt});var Qn=[String.raw`For|(?:International|U\.?S\.?) Class\(es\)`,"Class Status|Basis|First Use|Use in Commerce"].
join("|"),qn=new RegExp(String.raw`^[^\S\n]*(${Qn}):\s*\n\s*`,"gim"),tr=String.raw` (?:Class(?:\(es\)|es)?|Cls?\.):?(?:(?:[ ,]|and)+\d{1,3}\b)+`,
Ms=String.raw`\b(?:Prior )?U\.?S\.?(?:${tr}|(?:[ ,]+\d{3}\b)+)`,er=String.raw`(?:\d[\d/-]{3,}|[A-Z][a-z]{2,8}\.? (?:\d+, )?\d{4})`,
sr=new RegExp([String.raw`\(${Ms}\)\.?|${Ms}\.?`,String.raw`\bG ?& ?S:`,String.raw`\b(?:FIRST USE(?: IN COMMERCE| ANYWHERE)?(?: DATE)?|(?:USE )?IN COMMERCE):? *${er}[.;]?`,
String.raw`\b(?:SER|REG)\. NO\. [\d,-]+(?: FILED [\d-]+)?\.?`,String.raw`\((?:CANCELL?ED|ABANDONED|EXPIRED|Based on [^()]*(?:\(\w\))?[^()]*)\)`,
String.raw`(?<=^|[\0;.]\s*)\(\d{1,2}\)(?=\s)`,String.raw`(?<=^\s*|\0\s*)(?:For:|\(?[a-z]\)(?=\s)|Primary Class\b)`].
join("|"),"gim"),nr=j(({list:n})=>{let[t,e,s,r,o]=[n("registers.goods").letters,n("registers.services").letters,
n("registers.and").letters,n("registers.class").letters,n("registers.nice").letters],i=String.raw`${t}-?\s*(?:${s}|/)\s*${e}\s*(?:[:\t]\s*|$|(?=\p{L}+\.? ?\d))`,
a=String.raw`(?:${t}|${e})\s*(?:\(${o} ${r}[^()]*\)\s*:?|:)$`,c=String.raw`\(51[01]\)\s*(?:${o}\s?\([\d-]+\)\s*)?`,
l=String.raw`\s*(?:${n("registers.page_of").letters}|/)\s*\d+`,u=String.raw`${n("registers.page").letters}\s+\d+(?:${l})?`,
f=`(?:${n("registers.list_of").letters} )?`,d=`${n("registers.fields").words}|${n("registers.whole_fields").letters}\
$`,h={caption:String.raw`^(?:${c}|${f}(?:${i}|${a})|(?=\p{L}{4})${r}$)+`,footer:String.raw`^(?:${u}|[-–—]\s*\d+\s*[-–—]|\d+ (?=\p{L})${l})$`,
field:String.raw`^(?:${d}|\(\d{3}\))`};return Object.fromEntries(Object.entries(h).map(([p,m])=>[p,new RegExp(
m,"iu")]))}),rr=40,or=new RegExp(String.raw`^(.{2,${rr}}?)(?:\t|: |(?<!,.*):$)|^\(\d{3}\)`),ir=["en","fr","es",
"de","it","pt","nl"],ar=new RegExp("^(?:\\d\\d?(?:\\p{Ll}{2}|\\.)?[ -])?(?:\\p{Ll}{2} )?(\\p{L}+)\\.?[ -](?:\\d\\d?, |\\\
p{Ll}{2} )?(?:19|20)\\d\\d\\.?$","u"),cr=/^(?:\d\d?([./-]) ?\d\d?\1 ?(?:19|20)\d\d|(?:19|20)\d\d([./-])\d\d?\2\d\d?)\.?$/,
ys;function ks(n){return ys??=ir.map(t=>{let{format:e}=new Intl.DateTimeFormat(t,{month:"long"});return Array.
from({length:12},(s,r)=>x(e(new Date(2e3,r,15))))}),ys.map(t=>t.findIndex(e=>e.startsWith(x(n)))+1).find(Boolean)??
0}function lr(n){let t=n.match(ar)?.[1];return t&&t.length>2?ks(t)>0:cr.test(n)}function Me(n,t,e,s){let r=nr(
s);return n.replace(qn,"$1: ").split(`
`).flatMap(o=>{let i=o.trim(),a=i.match(r.caption)?.[0]??"",c=i.slice(a.length),l=c.match(or),u=l!==null&&r.field.
test(l[1]??c)||lr(c),f=r.footer.test(c)||t&&/^\d{1,3}$/.test(c);return e.push(...[a.trim(),u||f?c:""].filter(Boolean)),
f?[]:u?"":c})}var Gt=(n,t)=>n.replace(sr,e=>(t.push(e)," ;"));var Le={};L(Le,{ROLES:()=>fr,classOfTitle:()=>wt,classesIn:()=>Q,portfolioOf:()=>Ts,tableIn:()=>St});var fr=["unused","mark","name","class","goods","date"],[ke,ur,dr]=[10,60,200],hr=.7,pr=5,Ns={classes:400,role:500},
[mr,gr]=[3,3],Ls=["registers.class","registers.class_after","registers.classification","registers.nice"],br=j(
({list:n})=>new RegExp(String.raw`${n(...Ls,"registers.and","registers.ordinal").letters}|\.0+\b`,"giu"));function Q(n,t){
let e=x(n.slice(0,Ns.classes)).replace(br(t)," ");return new RegExp("\\p{L}","u").test(e)?[]:(e.match(/\d+/g)??
[]).map(Number)}var wt=(n,t)=>new RegExp("\\p{L}","u").test(n)?Q(n,t):[];function Ne(n,{list:t}){let e=x(n.replace(
/[_.°º]/g," ")).trim(),s=(...o)=>t(...o).findIn(e)!==null;if(e.length>ur||/\d{3}|[;:]./.test(e))return{};if(s(
"columns.date")){let o=s("columns.filing");return{role:o||t("columns.bare_date").has(e)?"date":"unused",isSure:o}}
if(s("columns.goods","registers.goods","registers.services")&&!s("columns.not_goods"))return{role:"goods"};if(s(
...Ls))return/\d/.test(e)?{}:{role:"class"};let r=s("columns.reference")||t("columns.whole_reference").has(e);
return r||s("columns.number")?{role:"mark",isSure:r}:s("columns.other")?{role:"unused"}:s("columns.name")||t("\
columns.whole_name").has(e)?{role:"name"}:{}}function Ts(n,t,e=wr(n,t.language)){let{language:s}=t,r=n.slice(e,
e+dr),o=n[e-1]?.cells??[],i=Math.max(o.length,...e?[]:r.map(({cells:m})=>m.length)),a=Array.from({length:i},(m,b)=>{
let w=r.map(A=>A.cells[b]?.trim().slice(0,Ns.role)??"").filter(Boolean),g=A=>w.filter(A).length/(w.length||1),
O=w.length>=mr&&g((A,F)=>Number(A)===F+1)===1,S=g(A=>Math.max(...Q(A,s),0)<=J&&Q(A,s).length)>hr,E=w.join(" "),
v=bt(E,t);return{at:b,title:o[b]??"",...Ne(o[b]??"",s),isClasses:S,mayBeClass:S&&!O&&g(A=>/\d[./-]\d+[./-]\d/.
test(A))===0,wordiness:v*v/($(E).length||1)+pr*w.length*g(A=>A.includes(";")),isFilled:w.length>0}}),c=a.map(()=>"\
unused"),l=(m,...b)=>{let w=b.flat().find(({at:g,isFilled:O})=>O&&c[g]==="unused");w&&(c[w.at]=m)},u=m=>a.filter(
b=>b.role===m),f=m=>m.filter(({isClasses:b})=>!b).sort((b,w)=>w.wordiness-b.wordiness);for(let{at:m,title:b,isClasses:w}of a)
wt(b,s).length&&!w&&(c[m]="goods");let d=f([...u("class"),...u(void 0)]).filter(({wordiness:m})=>m>0);c.includes(
"goods")||l("goods",f(u("goods")),d);for(let{at:m,title:b}of u("goods"))/\d\W*$/.test(b)&&c.includes("goods")&&
(c[m]="goods");let h=m=>u(m).filter(({mayBeClass:b})=>b);l("class",u("class").filter(({isClasses:m})=>m),h(void 0).
reverse(),u("class")),l("date",u("date").filter(({isSure:m})=>m),u("date"));let p=u("mark").filter(({isSure:m})=>m);
return l("mark",p,u("mark").filter(({isClasses:m})=>!m),u("mark"),u("name"),u(void 0)),l("name",u("name")),{rows:n,
start:e,roles:c}}function wr(n,t){let e=({cells:s},r)=>{let o=s.some((f,d)=>Ne(f,t).role==="class"&&Q(n[r+1]?.
cells[d]??"",t).length&&s.length>1),i=s.some(f=>wt(f,t).length),a=s.map(f=>Ne(f,t).role).filter(f=>!i||f!=="go\
ods"),c=s.some(f=>/^[\d\s,./-]+$/.test(f)&&f.trim()),l=n.slice(0,ke).every(f=>f.cells.length===1)&&$(s[0]).length<=
gr,u=new Set([...a,i&&"class"].filter(Boolean));return!c&&(u.size>1||o||l&&a[0]==="goods")};return n.slice(0,ke).
findIndex(e)+1}function St(n,t){if(!n.slice(0,ke).some(({cells:a})=>a.length>1))return;let e=Ts(n,t),{start:s,
roles:r}=e,o=n.slice(s).map(({cells:a})=>a);return(s?o.some(a=>new RegExp("\\p{Nd}","u").test(String(a))):r.includes(
"class")&&o.every(({length:a})=>a===r.length))&&r.includes("goods")?e:void 0}var Te={};L(Te,{rowsIn:()=>it,rowsOf:()=>yr});var _s=["	",",",";","|"],[Sr,Or,$r]=[3e5,60,5e5],xr=10,[vr,Er,Ar]=[.5,.6,.4];function*Is(n,t){let e=new RegExp(
`[${t}\\r\\n]|$`,"g"),s=o=>(e.lastIndex=o,e.exec(n)?.index??n.length),r=[];for(let o=0,i=1;o<=n.length;){let a=n[o]===
'"'?n.indexOf('"',o+1):-1;for(;a>=0&&n[a+1]==='"';)a=n.indexOf('"',a+2);let c=a>=0&&!n.slice(a+1,s(a)).trim(),
l=s(c?a:o);r.push(c?n.slice(o+1,a).replaceAll('""','"'):n.slice(o,l)),o=l+(n.startsWith(`\r
`,l)?2:1),n[l]!==t&&(r.some(u=>u.trim())&&(yield{line:i,cells:r}),[r,i]=[[],i+1])}}function Mr(n){let t=_s.map(
e=>{let s=[];for(let l of Is(n.slice(0,Sr),e))if(s.push(l)===Or)break;let r=s.map(({cells:l})=>l.length),o=r.map(
l=>l>1?r.filter(u=>u===l).length:0),i=s.filter(({cells:l})=>l.length>1&&l.slice(1).every(u=>u[0]===" ")),a=s.every(
({cells:l})=>l.some(u=>/^\s*\d+\s*$/.test(u))),c=(Math.max(0,...o)-(a?0:i.length*Er))/(s.length||1);return e===
"	"&&c>0?c+vr:c});return Math.max(...t)>Ar?_s[t.indexOf(Math.max(...t))]:"	"}function it(n){let[t="",e]=n.match(
/^"?sep=([\t,;|])"?[,;]*\r?\n/)??[],s=n.slice(t.length);return Is(s,e??Mr(s))}async function yr(n){let t=[],e=0;
for(let s of it(n))t.push(s),e+=s.cells.reduce((r,{length:o})=>r+o+xr,0),e>$r&&(e=(await _(),0));return t}var zt="\0-\0",Cs=3,kr=new RegExp("\\p{Nd}{6}$|^\\S{0,12}\\s?\\p{Nd}+\\S?$|^(?:[-\u2013\u2022\xB7*]|\\(?[a-z]\\))$",
"mu");function js(n,t,e){let s=/[\t\n]/.test(n.trim())&&St([...it(n)],e);if(!s||!s.start&&!n.includes("	"))return n.
trim().split(`
`).every(f=>/^\d{1,3}[,;](?!\d)/.test(f))?n.replace(/^(\d+)[,;]/gm,"$1	"):n;let{rows:r,start:o,roles:i}=s,{language:a}=e,
c=r[o-1]?.cells??[];t.push(...r.slice(0,o).map(({cells:f})=>f.join(" ")));let l=i.indexOf("class");return r.slice(
o).map(({cells:f})=>{let d=f[l]?.trim()??"",h=Q(d,a);if(f.length>i.length||f.length<=i.indexOf("goods")||d&&!h.
length)return f.join("	");let m=(S,E)=>!["mark","name"].includes(o?i[E]:"")&&/^\d{5,6}$/.test(S)&&W(S.padStart(
6,"0"))===h[0],b=f.find(m),w=(S,E)=>!S.trim()||i[E]==="goods"||S===b||E===l&&h.length===1,g=f.filter((S,E)=>!w(
S,E));return g.length&&t.push(g.join(" ")),f.flatMap((S,E)=>{if(i[E]!=="goods"||!S.trim())return[];let[v,...A]=[
...wt(c[E]??"",a),...h];return`${v!==void 0&&!A.length?`\0${v}\0`:g.length?zt:""}${S}${b?` (${b.padStart(6,"0")}\
)`:""}
`}).join(`
`)}).join(`
`)}function Rs(n,t,e){let s=n.split("	").map(l=>l.trim()).filter(Boolean),r=s.findIndex(l=>new RegExp("^\\p{Nd}\
{1,3}$","u").test(l)&&Number(x(l))<=J);if(s.length>1&&r<0&&t&&!kr.test(s.join(`
`).replace(new RegExp("\\p{Nd}{7,}","gu"),"x")))return e.push(n),`
`;if(s.length<2||r<0)return s.join(" ");let i=s.find(l=>/^\d{5,6}$/.test(l))?.padStart(6,"0"),[a="",...c]=s.filter(
l=>new RegExp("\\p{L}","u").test(l)).sort((l,u)=>+(u.length>Cs)-+(l.length>Cs));return e.push(...c),`\0${Number(
x(s[r]))}\0${a}${i?` (${i})`:""}
`}var q=String.raw`(\p{Nd}{1,3})(?![\p{Nd}])`,I=String.raw`[^\S\n]`,Fs=String.raw`${I}*(?:[:：.)–—-](?!\d)|\(\d+\)(?=\s))?`,
Ds=String.raw`(?:[-–—•·*]${I}*)?`,at=n=>Number(x(n));function Nr({language:{list:n},classCaptions:t=[]}){
let e=t.map(h=>h.replace(/[.*+?^$()|[\]\\]/g,"\\$&").replace("{number}",()=>`\\s*${q}\\s*`).replaceAll(" ","\\s\
*")),[s,r,o]=[n("registers.in").letters,n("registers.and").letters,n("registers.nice").letters],i=String.raw`${n(
"registers.class").letters}(?:\(es\))?`,a=n("registers.classification").letters,c=String.raw`(?:${s}\s+)?(?:${o}[-.\s]*)?`,
l=String.raw`\d{1,3}(?:(?:,| ${r})+ ?\d{1,3})+`,u=[String.raw`${c}${i}\.?(?:${I}?:)?${I}*`+String.raw`(?:${n("\
registers.number").letters}\.?\s*)?${q}`,String.raw`${n("registers.ordinal").letters}?\s*${q}\s*${n("registers\
.class_after").letters}`,String.raw`${q}\.\s*${i}(?!\p{L})`,...e].join("|"),f=n("registers.in","registers.of",
"registers.and").words,d=n("registers.class").phrases.filter(h=>new RegExp("^\\p{Ll}{4,}$","u").test(h)).flatMap(
h=>[h[0].toUpperCase()+h.slice(1),h.toUpperCase()]);return{words:u,into:s,and:r,several:new RegExp(String.raw`^${Ds}${c}(?:${i}|${a})[.:\s]*${l}(?:\.?$|\s?:)`+
String.raw`|^${o} ${a}:?\s*\d+$`,"gimu"),named:new RegExp(String.raw`(?<!\p{L}|${f} )(?!${s}\s)(?:${u})`,"iu"),
runOn:new RegExp(String.raw`(?<!${f})\s(?:${d.join("|")}) ${q} (?=\p{Lu})`,"gu"),isMeasure:h=>new RegExp("^\\p{\
L}(?!\\p{L})","u").test(h)||n("registers.units").findIn(h)?.index===0}}var Lr=j(()=>new Map),_e=n=>M(Lr(n.language),
String(n.classCaptions),()=>Nr(n));function Tr(n){return n.normalize("NFC").replace(/\r\n?|[\f\u2028\u2029]/g,
`
`).replace(/[\0\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g,"").replace(/\u00ad(?=\n)/g,"-").replaceAll(
"\xAD","").replace(/\*\*(\S[^*\n]*)\*\*/g,"$1").replace(/^#{1,6} /gm,"").replace(/^\|.*\|[^\S\n]*$/gm,t=>/^[-|:\s]+$/.
test(t)?"":t.replace(/\s*\|\s*/g,"	").trim())}function _r(n,t,e){let{isOfficial:s}=e,r=n.map(a=>a.match(new RegExp(
"^(\\p{Nd}{1,3})(?:([.)])\\s+|\\s+([-\u2013\u2014])\\s+|\\s+(?=\\p{L}|\\(\\d+\\) )|$)(.*)","su"))),o=r.filter(
a=>a!==null),i=o.length>0&&o.every((a,c)=>a[2]&&(at(a[1])===1||at(a[1])===at(o[c-1]?.[1]??"-1")+1));return n.map(
(a,c)=>{let[,l,u,f,d]=r[c]??[];if(!l||s(a.replace(/[;.].*/su,"")))return a;if(i)return`
${d}`;if(t&&!u&&!f&&l[0]!=="0")return a;let h=!u&&_e(e).isMeasure(d)&&!new RegExp("^\\p{Lo}","u").test(d),p=u||
f||l[0]==="0"||!new RegExp("^\\p{Ll}","u").test(d)||o.length>1||s(d.replace(/[;.].*/su,""));return at(l)<=J&&p&&
!h?`\0${at(l)}\0${d}`:a})}function Ir(n){return n.match(/^(?:For|International Class\(es\)):/im)?.[0]?.length===
4?n.replace(/^(For:(?:(?!\nFor:)[^])*?)\n(International Class\(es\):.*)/gim,`$2
$1`):n}function Cr(n,t){if(!new RegExp("[([][^()[\\]\\n]{0,30}\\p{Nd}[^()[\\]\\n]{0,12}[)\\]]","u").test(n))return n;
let e=String.raw`[([]${I}*(?:${t})${I}*[)\]]`,s=new RegExp(String.raw`${e}\W*$`,"iu").test(n),r=new RegExp(String.
raw`^${I}*${e}${Fs}`,"gimu"),o=s?n:n.replace(r,(a,...c)=>Ot("",c));return o.includes("\0")||new RegExp(t,"iu").
test(o)||!/\(\d\d?\)[\s.]*$/.test(o)?o:o.replace(/(?<=\S)[^\S\n]*\((\d\d?)\)[.;]?[^\S\n]*$/gm,(a,...c)=>Ot("<",
c))}function Ws(n){let{named:t,isMeasure:e}=_e(n);return s=>{if(!new RegExp("\\p{Nd}","u").test(s))return!1;let[
,r,o,i]=s.match(new RegExp("^(\\d\\d?) (\\p{L}.*)|[([](\\d\\d?)[)\\]]$","u"))??[];return(Number(r??i)<=J&&!e(o??
"")||t.test(s))&&!n.isOfficial(s)}}var Ot=(n,t)=>`\0${n}${at(String(t.find(e=>typeof e=="string")))}\0`;function jr(n,{
words:t,into:e,runOn:s}){let r=String.raw`(?<=[.;:。；؛)]${I}{0,3})|(?<=[’»”]${I}{0,3})(?!\s*${e}\s)`,
o=String.raw`(?:${t})(?![a-z])${Fs}`,i=String.raw`\[${q}\]|${q}${I}?[:：](?!\p{Nd})`,a=String.raw`(?:^|${r})${I}*${Ds}(?:${o}|${i})|\s(?:${t})\s?[:：]`,
c=new RegExp(String.raw`(?:${t})\s?[:：]`,"iu").test(n),l=n.replace(new RegExp(a,"gimu"),(u,...f)=>{let d=f.at(
-2);return c&&/\d\s*$/.test(u)&&d>0&&n[d-1]!==`
`&&new RegExp("^ ?\\p{Ll}","u").test(n.slice(d+u.length,d+u.length+2))?u:Ot("",f)});return l===n||c?l:l.replace(
s,(u,...f)=>Ot("",f))}function Rr(n,{words:t,into:e,and:s}){let r=/\0\d/.test(n.replaceAll(zt,"")),o=String.raw`(?=${I}*(?:[.;]|$))${r?
"":String.raw`|,(?: ${s}\b)?| ${s}\b`}`,i=`${r?",":",?"}${I}+(?=${e} )(?:${t})`,a=String.raw`(?<=\S)(?:${i}|${I}*[([](?:${t})[)\]])(?:${o})(?!\s*\d)`;
return n.replace(new RegExp(a,"gimu"),(c,...l)=>Ot("<",l))}function Ps(n,t){let e=[],s=_e(t),{words:r}=s,o=js(
Tr(n),e,t),i=new RegExp(`^[\\s[]*(?:${r})`,"iu"),a=o.split(`
`).some(b=>i.test(b)),c=Ir(Me(o,a,e,t.language).join(`
`)),l=new RegExp(`${r}|^\\p{Nd}+\\t|\\t\\p{Nd}{1,2}$`,"imu").test(c),u=c.replace(s.several,b=>(e.push(b),zt)).
split(`
`).map(b=>Rs(b,l,e)),f=Cr(_r(u,a,t).join(`
`),r),d=Rr(jr(Gt(f,e),s),s),[h,...p]=Gt(d,e).split(/\0(<?\d+|-)\0/),m=[{classNumber:null,text:p.length?Fr(h,e):
h}];for(let b=0;b<p.length;b+=2){let w=m[m.length-1],g=p[b]==="-"?null:Number(p[b].replace("<",""));if(p[b][0]!==
"<")m.push({classNumber:g,text:p[b+1]});else{let O=w.classNumber!==null?w.text.search(/[^;\n]*$/):0;m.push({classNumber:g,
text:w.text.slice(O)},{classNumber:w.classNumber,text:p[b+1]}),w.text=w.text.slice(0,O)}}return{blocks:m,asides:e}}
function Fr(n,t){return/[:：]\s*$/.test(n)?(t.push(n.trim()),""):n}var[Dr,Wr]=[600,3],Pr=new RegExp(`[(\uFF08\\[\u3010{][^(\uFF08\\[\u3010{)\uFF09\\]\u3011}\\n]{0,${Dr}}[)\uFF09\\]\u3011}]`,
"g");function R(n,t){if(!t.test(n))return[n];let e=n;for(let o=0;o<Wr;o++)e=e.replace(Pr,i=>"x".repeat(i.length));
let s=0;return[...[...e.matchAll(new RegExp(t,`g${t.flags}`))].map(o=>n.slice(s,(s=o.index+o[0].length)-o[0].length)),
n.slice(s)]}var tt=new RegExp("[;\uFF1B\u061B]|(?<=\\p{sc=Greek}\\s?)\xB7","u"),Us=/^[-–—•·*▪◦]\s+/,Ie=/[.。．۔।]\s*$/,
Bs=45,Br=40,Ur=4,Hr=n=>(n.match(/[(（[]/g)??[]).length>(n.match(/[)）\]]/g)??[]).length;function Gr(n,t,{isRunning:e,
isSentence:s},{isOfficial:r,isWord:o,language:{isStopWord:i}}){if(!n||!t||Us.test(t)||tt.test(n.slice(-1))||Ie.
test(n)&&!new RegExp("^\\p{Ll}","u").test(t))return`${n}
`;let[,a="",c=""]=`${n.slice(-Br)}
${t}`.match(new RegExp("(\\p{L}+)[-\u2010]\\n(\\p{L}+)","u"))??[];if(a)return i(x(c))&&!o(a+c)?`${n} `:o(a+c)||
new RegExp("^\\p{Ll}","u").test(c)&&!(o(a)&&o(c))?n.slice(0,-1):n;let l=k(n.slice(-1))&&k(t[0])?"":" ",[u,f]=[
n.split(tt).at(-1)??"",t.split(tt)[0]].map(Ce),d=r(u)&&r(f);if(r(u+l+f)&&(e||!d))return n+l;let h=!r(u)&&(Hr(u)&&
/^[^([]*[)\]]/.test(t)||new RegExp("\\s\\p{L}+$","u").test(u)&&i($(u).at(-1)??"")&&!new RegExp("\\p{Lu}$","u").
test(u)),p=d||new RegExp("^\\p{Lu}\\p{Ll}","u").test(t)&&!n.endsWith(",")&&n.length<Bs,m=e||s&&n.length>=Bs&&!r(
u);return h||m&&!p?n+l:`${n}
`}function zr(n,t){let s=n.replace(/^[\s;]+|[\s;]+$/g,a=>a.length===n.length?a:"").split(`
`).map(a=>a.trim()),r=s.length>=Ur&&s.every((a,c)=>!a||!s[c+1]),o=s.filter((a,c)=>a||!r||!new RegExp("^\\p{Ll}",
"u").test(s[c+1]??"")),i={isRunning:o.some(a=>R(a,tt).length>1),isSentence:Ie.test(o.at(-1)??"")&&o.filter(a=>Ie.
test(a)).length===1};return o.map((a,c)=>Gr(a,o[c+1]??"",i,t)).join("")}function Ce(n){let t=i=>i.replace(/[\s.,。．۔।:：，]+$/u,
""),e=t(n.trim().replace(Us,"").replace(/^[.:：]\s*/,"")),s=e.replace(new RegExp("(?<=\\p{L})['\u2019](?=.)",
"gu"),"").match(/["'‘’“”„«»「」]/g)?.length??0,[r,o]=[/^["'‘“„«»「]/.test(e),/["'’“”«»」]$/.
test(e)];return r&&(s%2||o)&&(e=e.slice(1)),o&&(s%2?!r:r)&&(e=e.slice(0,-1)),t(e).trim().replace(/\s+/g," ")}function Hs(n,t,e){
let s=Ce(n),r=s.match(/^\[((?:[^[\]]|\[[^[\]]*\])*)\]$|^\(\((.*)\)\)$/s);if(r)return R(r[1]??r[2],tt).flatMap(
c=>Hs(c,t,e)).map(c=>({...c,isStruck:!0}));let o=s.match(new RegExp("^(\\p{Nd}{6})(?:\\s+|$)|\\s*[([](\\p{Nd}{6})[\
)\\]]|\\s(\\p{Nd}{6})$","u")),i=o?x(o[1]??o[2]??o[3]):void 0,a=o?s.replace(o[0],"").trim():s;return/[\p{L}\p{N}]/u.
test(a)||i?[{wording:a,claimedClass:t,claimedNumber:i}]:[]}function $t(n,t){let{blocks:e,asides:s}=Ps(n,t),r=e.
flatMap(({classNumber:i,text:a})=>zr(a,t).split(`
`).flatMap(c=>(!tt.test(c)||t.isOfficial(Ce(c))?[c]:R(c.replace(/;\s*\]/g," ];").replace(/\[\s*;/g,"; ["),tt)).
flatMap(u=>Hs(u,i,t)))),o=Ws(t);return{items:r.map(i=>o(i.wording)?{...i,mayNameClass:!0}:i),asides:s}}var De={};L(De,{claimsAsItStands:()=>Fe,explanationOf:()=>Re,leaningOf:()=>vt,sellingWordOf:()=>et,serviceAbout:()=>Et});var Kr=6,xt=j(({list:n})=>{let t=(i,a="iu")=>new RegExp(i,a),e=n("phrases.conjunctions").letters,s=n("drafting\
.all","phrases.articles","drafting.goods","phrases.services").words,r=n("phrases.negations","phrases.word_nega\
tions").words,o=n("phrases.namely","phrases.being").words;return{limitation:t(`^(?:${n("phrases.conjunctions",
"drafting.but").words} )?(?:(?:${s} ){0,${Kr}}${n("drafting.aforesaid").words}|${n("drafting.limitations").words}\
)`),clauses:t(String.raw`[,:]\s*|\s${e}\s`),members:t(String.raw`,|\s${e}\s`),about:t(String.raw`:|\s${n("draf\
ting.about","phrases.namely").words}(?:[\s,:]|(?<=['’]))`,"giu"),explanation:t(String.raw`${o}(?!.*${r})(.+)|[[(](?!${r})([^[\]()]+)[\])]$`)}});
function vt(n,t,e){let{list:s,isStopWord:r}=e,o=x(n);if(xt(e).limitation.test(o))return{role:"limitation",own:""};
let i=s("drafting.aforesaid","drafting.thereof","drafting.their"),a=s("drafting.joining","drafting.all","draft\
ing.goods","phrases.services"),[c,l]=[s("drafting.parts"),s("drafting.advice")],u=S=>t!=="services"&&c.has(S)||
t!=="goods"&&l.has(S),f=S=>!(r(S)||/^\d+$/.test(S)||a.has(S)||i.has(S)||u(S)),d=i.findIn(o),h=$(o.slice(0,d?.index));
if(!d&&(t==="services"||!h.some(c.has)))return{own:n};let p=d?o.slice((d.index??0)+d[0].length):"",m=s("drafti\
ng.their").has(d?.[0]??"")&&$(p).some(f);if(!h.some(f)&&!m)return{role:"dependent",own:""};if(!d)return{own:n};
let b=R(n,xt(e).clauses),w=b.findIndex(S=>i.findIn(x(S))),g=b.slice(0,w).findLastIndex(S=>$(S).some(f));if(g<0)
return{own:h.filter(f).join(" ")||n};let O=b.slice(0,g+1).reduce((S,E)=>n.indexOf(E,S)+E.length,0);return{own:n.
slice(0,O)}}function Et(n,t){let e=[...`${n} `.matchAll(xt(t).about)].find(({index:r})=>!t.list("phrases.servi\
ces").has(n.slice(0,r)));if(!e)return;let s=n.slice(e.index+e[0].length).trim();return{service:n.slice(0,e.index),
object:s}}var Re=(n,t)=>x(n).match(xt(t).explanation)?.slice(1).find(Boolean),et=(n,t)=>t.list("drafting.selli\
ng").findIn(x(n))?.[0];function Fe(n,t,e){let{list:s,isStopWord:r}=e,o=h=>$(h).filter(p=>!r(p)&&!s("phrases.se\
rvices").has(p)).map(p=>e.stem(p)).join(" "),i=x(n).slice(0,s("phrases.examples").findIn(x(n))?.index),a=o(t);
if(o(i)===a)return!0;if(s("phrases.namely","phrases.being").findIn(i))return!1;let c=R(i,xt(e).members).filter(
h=>h.trim()),l=c.findIndex(h=>o(h)===a),u=e.hasHeadFirst?c.slice(l+1):c.slice(0,l),f=h=>!/\s/.test(h.trim())||
!o(h).includes(" "),d=h=>!f(h)&&$(h).some(r);return l>=0&&u.every(f)&&!c.slice(l+1).some(d)}var[Vr,At]=[.001,1e-4],Yr=3*At,We={plainly:.5,againstGoods:.02},Jr=.1,Kt=({votes:n},t)=>n.find(({number:e})=>e===
t)?.share??0;function Gs(n,t,e,{suggester:s,scopes:r,index:o}){let{language:i}=o.labels,[a]=e.classes,c=Kt(e,t),
l=s.tables.size>0||a?.confidence==="likely";if(!a||!l||c>=Vr||c>=Yr&&r.hasThingsLike(n,t))return!1;let u=(p,m)=>!!p&&
Kt(s.opinion(String(p)),t)>=m;if(u(Re(n,i),We.plainly))return!1;let f=p=>o.classes[p]?.kind;if(f(t)==="service\
s"){let p=f(a.number)==="goods",m=p?We.againstGoods:We.plainly;return![Et(n,i)?.service,p&&et(n,i)].some(w=>u(
w,m))}if(f(a.number)==="goods"||!r.isAbout(a.neighbours[0].voter.text,n))return!0;let d=s.nearnessOfClasses(n),
h=Math.max(...d.filter((p,m)=>f(m)==="goods"));return!(d[t]>h-Jr)}var Be={};L(Be,{Scopes:()=>yt});var Pe={};L(Pe,{BRACKETED:()=>Mt,isAmong:()=>st,phraseOf:()=>z});var Mt=/[[(（][^[\]()（）]*[\])）]/g,[Xr,zs]=[5,7];function z(n,t){let e=i=>i.filter(a=>!t.isLittle(a)).map(
a=>t.stem(a)),s=n.replace(Mt," ").split(",").map($),r=s[0].findIndex((i,a)=>a>0&&t.endsOpening(i)),o=e(r<0?s[0]:
s[0].slice(0,r));return{head:o.at(t.hasHeadFirst?0:-1)??"",opening:o,core:e(s.flat()),bracketed:e($(n.match(Mt)?.
join(" ")??"")),denied:e(s.flatMap(i=>Zr(i,t)))}}function Zr(n,{denials:t,isLittle:e}){let s=[];for(let r=0;r<
n.length;r++)for(let[o,i]of t){if(!o.every((c,l)=>n[r+l]===c))continue;let a=n.slice(r+o.length);if(!i||!a.length||
e(a[0]))return[...s,...a];s.push(a[0])}return s}var st=(n,t)=>t.some(e=>e===n||Math.max(n.length,e.length)>=Xr&&
n[0]===e[0]&&(V(n,e,1)<=1||n.length>=zs&&e.startsWith(n.slice(0,zs))));var yt=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=t,this.#e=e,this.#s=new Set(e.list("phrases.fille\
rs","phrases.services").phrases.map(s=>e.stem(x(s)))),this.#n=new RegExp(String.raw`\s${e.list("phrases.conjun\
ctions").letters}\s`,"iu")}beside(t,{term:e,label:s},r){let o=r?"same":this.of(t,e.labels),a=((r?this.isSame(t,
s):o==="same")?[]:this.within(t,e.classNumber)).filter(c=>c.term!==e&&(!r||this.of(t,[c.label])==="same"));return a.
length?{scope:o==="split"?o:"narrowed",covered:a}:{scope:o==="split"?"other":o,covered:a}}isSame(t,e){let[s,r]=[
t,e].map(o=>{let{head:i,core:a,bracketed:c,denied:l}=this.#i(o);return String([i,[...a,...c].sort(),"not",l.sort()])});
return s===r}morePrecise(t,e){let{core:s}=this.#i(t);return[...this.#a(e).values()].flat().filter(({term:o,label:i,
phrase:a})=>i===o.labels[0]&&a.core.some(c=>!s.includes(c))).map(o=>({...o,shared:s.filter(i=>o.phrase.core.includes(
i)).length})).sort((o,i)=>i.shared-o.shared||o.phrase.core.length-i.phrase.core.length).map(({term:o,label:i})=>({
term:o,label:i}))}of(t,e){if(e.some(f=>$(f).join("")===$(t).join("")))return"same";let s=this.#i(t),r=e.map(f=>this.#i(
f)),o=(f,d)=>{let h=d.flatMap(({core:m,bracketed:b})=>[...m,...b]),p=m=>f.core.join("")===d[0].core.join("")||
h.some((b,w)=>b+h[w+1]===m);return f.core.filter(m=>!st(m,h)&&!p(m))},i=r.map(f=>o(f,[s])),a=o(s,r),c=f=>this.#n.
test(f);if(a.length&&c(t)&&!e.some(c))return"split";let l=({denied:f})=>f.length>0!=s.denied.length>0;return r.
some((f,d)=>!i[d].length&&!o(s,[f]).length)&&!r.every(l)?"same":c(t)&&e.every(f=>f.split(",").length>t.split("\
,").length)?"other":!a.length&&i.every(({length:f})=>f)?"narrowed":"other"}within(t,e){let s=this.#i(t),r=[...s.
core,...s.bracketed],o=this.#n.test(t),i=o?[s.head,...this.#o(t)]:[s.head],a=[...new Set(i)].flatMap(c=>this.#a(
e).get(c)??[]).filter(({phrase:{core:c,denied:l}})=>{let u=s.core.every(h=>st(h,c)),f=o&&c.length>1&&c.every(h=>st(
h,r)),d=c.some(h=>s.core.includes(h)&&s.denied.includes(h)!==l.includes(h));return(u||f)&&!d}).sort((c,l)=>c.phrase.
core.length-l.phrase.core.length);return a.filter(({term:c},l)=>a.findIndex(u=>u.term===c)===l).map(({term:c,label:l})=>({
term:c,label:l}))}hasThingsLike(t,e){return this.#a(e).has(this.#i(t).head)}isAbout(t,e){let[{opening:s,core:r},
{head:o}]=[this.#i(t),this.#i(e)];return r.includes(o)&&!s.includes(o)}#o(t){let e=t.split(new RegExp(`,|${this.#n.
source}`,"iu")).map(r=>this.#i(r)),s=e.findIndex(({opening:r,core:o})=>o.length>r.length);return e.slice(0,s<0?
void 0:s+1).map(({head:r})=>r)}#a(t){return M(this.#r,t,()=>{let e=new Map;for(let s of this.#t.terms.filter(r=>r.
classNumber===t))for(let r of s.labels){let o=this.#i(r);N(e,o.head,{term:s,label:r,phrase:o})}return e})}#i(t){
let e=z(t,this.#e),[s,r]=[e.core,e.opening].map(o=>o.filter(i=>!this.#s.has(i)));return{...e,core:s,opening:r,
head:r.at(this.#e.hasHeadFirst?0:-1)??e.head}}};var Ks=/[,，、،]/u,Qr=4,qr=3,Vt=j(({list:n})=>{let t=String.raw`\s${n("phrases.conjunctions").letters}\s`,e=n(
"phrases.namely","phrases.examples").words;return{conjunction:new RegExp(t,"iu"),members:new RegExp(`${Ks.source}\
(?:${t})?|${t}`,"iu"),introducer:new RegExp(String.raw`,?\s*${e}[,:]?\s*`,"iu"),negation:n("phrases.negations",
"phrases.word_negations")}});function Vs(n,t){return(D(n,t.code).replaceAll("'","").match(/[\p{L}\p{N}\p{M}%+&]+/gu)??
[]).map(s=>t.stem(s)).join("")}function Ue(n,t){let[,e,s]=n.match(/^([^,]+), ([^,\s]+(?: [^,\s]+)?)$/)??[];return e&&
!t.endsOpening(x(s.split(" ")[0]))?`${s} ${e}`:""}function Ys(n,t){let e=n.replace(/\s*\[[^[\]]*\]|（[^（）]*）/g,
r=>Vt(t).negation.findIn(r)?r:"").replaceAll("*","");return[n,Ue(n,t),...e===n?[]:[e,Ue(e,t)]].flatMap((r,o)=>r?
[[Vs(r,t),o>>1]]:[])}function Js(n,t,e){let[,s,r,o,i]=n.match(/^(.+?)\s*[([]([^()[\]]*?)(?:(?<=[\s'’]|[([])[-–—]|[-–—](?=[)\]]))([^()[\]]*)[)\]](.*)$/)??
[],a=e(n.split(", ").at(-1)??"");return[n,s&&`${r} ${s} ${o}${i}`,!a&&Ue(n,t)].flatMap(l=>l?Vs(l,t):[])}var Xs=(n,t)=>Vt(
t).introducer.test(n);function Zs(n,t){let{introducer:e,members:s,negation:r}=Vt(t),[o,...i]=R(n,e),a=l=>{let u=R(
l,s).map(d=>d.trim()).filter(Boolean),f=(d,h)=>{let p=$(d.replace(Mt," "));return r.findIn(d)||(h<u.length-1?p:
p.slice(0,1)).some(t.isStopWord)};return u.some(f)?[l.trim()]:u},c=[o,...i].filter(Boolean).flatMap(a);return c.
length>1?c:[]}function Qs(n,t){let{isStopWord:e}=t,{conjunction:s,negation:r}=Vt(t);if(r.findIn(n))return[];let o=R(
n,Ks).map(f=>f.trim()),i=f=>$(f).length,a=o.flatMap((f,d)=>o.slice(d).map((h,p)=>({from:d,run:o.slice(d,d+p+1).
join(", ")}))),c=o.every(f=>i(f)<=Qr)&&!$(o[0]).some(f=>e(f)&&!s.test(` ${f} `)),l=c?o.flatMap(f=>R(f,s).filter(
(d,h,p)=>p.every(m=>i(m)===1)||h===0&&o.length>1&&i(p[0])===1)):[],u=a.filter(({from:f,run:d})=>f===0&&i(d)>=qr&&
$(d).some(e));return[...(c?a:u).map(({run:f})=>f),...l].filter(f=>f!==n)}var He=["wrong-class","transferred","deleted","doubtful-class","cut-off","general","wrong-number","reworded"],
Ge=["variant","heading","accepted","official"],to=["cut-off","general","dependent","limitation"],qs=[...He,"va\
riant","unknown","dependent","limitation","heading","accepted","official"],eo=.65,so=.1,no=5;function tn(n){return`${[
"reworded","transferred","deleted"].includes(n)?"kind":to.includes(n)?"draft":"verdict"}_${n.replace("-","_")}`}
var ct=class n{#t;#e;#s=new Map;#n;#r=new Map;constructor(t){this.#t=t,this.index=t.index,this.language=t.languageOf(
t.index.language),this.scopes=new yt(t.index,this.language),this.#n=[...t.index.terms];for(let e of t.accepted)
N(this.#r,this.#c(e.labels[0]),e)}async prepare(){return await U(this.#n.splice(0),t=>this.#u(t),()=>!0),this}isOfficial=t=>X(
this.index,t).length>0;literal(t){let{wording:e,claimedClass:s}=t,r=this.#i(t),{verdict:o,offers:i}=r;if(r.objection=
s&&o!=="accepted"?this.#a(e,s):void 0,o==="unknown")return{...r,verdict:this.#o(t).role??o};if(["reworded","tr\
ansferred","variant"].includes(o)&&e&&i.length)return{...r,...this.scopes.beside(e,i[0],o==="variant")};let c=o===
"wrong-class"&&i.some(({label:l})=>l.includes("*"))&&s?this.scopes.within(e,s):[];return c.length?{...r,verdict:"\
general",offers:[],covered:c}:r}isSameGoods(t,{verdict:e,offers:s,scope:r},o){return s.includes(o)&&!["unknown",
"doubtful-class"].includes(e)?r!=="split"&&r!=="narrowed":this.scopes.isSame(t,o.label)}#o({wording:t,claimedClass:e}){
return vt(t,this.index.classes[e??0]?.kind,this.language)}#a(t,e){let s=this.#t.vague?.find(([i,a])=>i===e&&Fe(
t,a,this.language));if(!s)return;let[,r,o]=s;return{wording:r,source:o,precise:this.scopes.morePrecise(r,e).slice(
0,no)}}#i(t){let{wording:e,claimedClass:s}=t,r=xe(t,this.index,this.#t.former);if(["official","wrong-number"].
includes(r.verdict)||!e)return r;let o=({classNumber:h})=>s===null||h===s,i=this.#d(e),a=i.find(o),c=this.#r.get(
this.#c(e))?.find(o),l=this.#h(e).filter(({term:h})=>o(h)),u=r.verdict==="transferred"&&(!s||W(r.fate?.number??
"")===s);if(a&&(!u||a.citation===this.#t.citation))return{verdict:"heading",heading:a,offers:[]};if(u)return r;
if(c)return{verdict:"accepted",accepted:c,offers:[]};let f=r.fate&&o({classNumber:W(r.fate.number)});if(l.length&&
!f)return{verdict:"variant",offers:l.filter(({distance:h})=>h===l[0].distance)};let d=r.verdict==="unknown"&&i.
find(({isPart:h,citation:p})=>!h&&p===this.#t.citation);return d?{verdict:"wrong-class",heading:d,offers:[]}:r}ofOwnWording(t,e){
let{claimedClass:s}=t,r=this.#o(t).own,o=this.#f({wording:r,claimedClass:s});if(!e)return{verdict:"unknown",parts:o,
offers:ve(r,s,this.index)};let i=s?e.neighboursIn(r,s):[],a=i[0]?.likeness>=eo?n.#l([i],0):[];if(a.length===ot)
return{verdict:"unknown",parts:o,offers:a};let c=e.opinion(r),[l]=c.classes,u=c.votes.find(({number:p})=>p===s),
f=s!==null&&!o.some(({verdict:p})=>Ge.includes(p))&&Gs(r,s,c,{suggester:e,scopes:this.scopes,index:this.index}),
d=Math.min(e.scale.least,(l?.neighbours[0].likeness??1)-so),h=n.#l((f||!u?[l]:[u,l]).map(p=>p?.neighbours??[]),
d);return{verdict:f?"doubtful-class":"unknown",parts:o,offers:h,share:Kt(c,s??0),suggestion:f||!s?l:void 0}}static#l(t,e){
let s=[];for(let r of t)for(let{voter:{entry:o},likeness:i}of r){if(i<e||s.length===ot)break;o&&!s.some(({term:a})=>a===
o.term)&&s.push(o)}return s}#c(t){return Z(t,this.index.language)}#f({wording:t,claimedClass:e}){let s=this.index.
classes[e??0]?.kind==="services",r=Zs(t,this.language).map(i=>{let{verdict:a,offers:c}=this.#i({wording:i,claimedClass:e});
return{wording:i,...s&&a==="wrong-class"?{verdict:"unknown",offers:[]}:{verdict:a,offers:c}}});return Xs(t,this.
language)||/[,，、،]/u.test(t)||r.some(({verdict:i})=>!["unknown","wrong-class"].includes(i))?r:[]}#d(t){if(!this.#e){
this.#e=new Map;for(let[e,s,r]of this.#t.headings)for(let o of[s,...Qs(s,this.language)])N(this.#e,this.#c(o),
{classNumber:e,text:s,citation:r,isPart:o!==s})}return this.#e.get(this.#c(t))??[]}#u(t){let e=this.#t.languageOf(
t.language);for(let s of t.labels)for(let[r,o]of Ys(s,e))N(this.#s,r,{term:t,label:s,distance:o})}#h(t){for(let s of this.#n.
splice(0))this.#u(s);let e=Js(t,this.language,this.isOfficial).flatMap(s=>this.#s.get(s)??[]);return e.sort((s,r)=>s.
distance-r.distance).filter(({term:s},r)=>e.findIndex(o=>o.term===s)===r)}};var[ro,oo]=[.5,.15],io=.1,ao=["wrong-class","doubtful-class","general"];function en(n,t){let{language:e}=n.labels,
s=new Set,r,o=l=>n.classes[l]?.kind==="goods",i=l=>t?.opinion(l).classes??[];function a({item:l,verdict:u,offers:f,
heading:d,suggestion:h,fate:p}){return u==="unknown"?i(l.wording)[0]?.number??0:(h?.number??d?.classNumber??f[0]?.
term.classNumber)||W(p?.number??"")}function c(l,u){let f=Et(l,e);return f?et(f.service,e)||!f.object?!0:i(f.object).
some(({number:d})=>d===u):!1}return l=>{let{claimedClass:u,isStruck:f,wording:d}=l.item;if(f||(l.refersToNothing=
!s.has(u)&&["dependent","limitation"].includes(l.verdict),s.add(u),r?.item.claimedClass!==u&&(r=void 0),n.classes[u??
0]?.kind!=="services"))return l;let m=r&&!Ge.includes(l.verdict)&&!et(d,e)&&(l.verdict!=="unknown"||et(r?.item.
wording??"",e))?a(l):0;if(!r||!o(m)||!c(r.item.wording,m))r=l;else if(l.verdict!=="unknown"){let{item:b,position:w}=l;
return{item:b,position:w,verdict:"cut-off",offers:[],cutOff:{from:r.position,goodsClass:m}}}return l}}async function sn(n,t){
let e=n.filter(({verdict:s,share:r=0})=>s==="doubtful-class"&&r>=At);for(let s of new Set(e.map(({item:r})=>r.
claimedClass))){let r=n.filter(({item:a,verdict:c,share:l=1})=>a.claimedClass===s&&!a.isStruck&&!ao.includes(c)&&
l>=io),o=await t.likenessAmong(r.map(({item:a})=>a.wording)),i=(a=At)=>ro-oo*Math.log10(a/At);for(let a of e)a.
item.claimedClass===s&&o(a.item.wording)>=i(a.share)&&Object.assign(a,{verdict:"unknown",suggestion:void 0})}}var[ze,Yt]=[15e5,2e4],co=n=>n.length>ze||n.split(/[^;；؛\n][;；؛\n]/,Yt+2).length>Yt+1,Jt=class{#t;#e;#s;#n=T(
async()=>{let t=this.#e,e=this.#t.volumeData("headings"),s=this.#t.volumeData("vague"),[r,o,i,a,c]=await Promise.
all([t.terms(),t.former(),e,s,t.accepted()]),{citation:l}=this.#t.volume;return new ct({index:r,former:o,headings:i,
vague:a,accepted:c.flat(),citation:l,languageOf:t.languageOf}).prepare()});constructor(t,e,s){this.#t=t,this.#e=
e,this.#s=s}async run(t,e,s=new Map){if(co(t))return"too long";let{language:r,volume:o}=this.#t,i=await this.#n.
get();await _();let{items:a,asides:c}=$t(t,gt(i.index,o)),l=[],u=new Map;if(!await U(a,g=>{let O=s.get(l.length+
1)??g.claimedClass,S=O===g.claimedClass?g:{...g,claimedClass:O,readClass:g.claimedClass},E=[S.claimedClass,S.claimedNumber,
S.isStruck,Z(S.wording,r)].join(),v=u.get(E),A={...v??i.literal(S),item:S,position:l.length+1,repeats:v?.position};
v||u.set(E,A),l.push(A)},g=>e(g*.15)))return"stopped";let d=l.filter(({verdict:g,item:O})=>g==="unknown"&&O.wording),
{value:h=null,...p}=await B(this.#r(d.map(({item:g})=>g.wording)));if(!await U(d,g=>{let{item:O,position:S,repeats:E}=g,
v=E?l[E-1]:i.ofOwnWording(O,h);Object.assign(g,v,{item:O,position:S,repeats:E})},g=>e(.2+g*.6)))return"stopped";
let b=en(i.index,h);return await U(l,g=>l[g.position-1]=b(g),()=>e(.8))?(h&&await sn(l,h),{results:l,asides:c,
...p}):"stopped"}isSameGoods(t,e){return this.#n.value?.isSameGoods(t.item.wording,t,e)??!1}asListItems(t){return[
t.replacement,...t.further??[]].map(s=>this.asListItem({...t,replacement:s}))}asListItem({item:t,verdict:e,offers:s,
replacement:r,accepted:o,heading:i}){let{language:a,year:c}=this.#t,l=r??(e==="official"&&s.length===1?s[0]:null);
if(l){let{term:f,label:d}=l;return{kind:"official",number:f.number,label:d,language:f.language,version:c}}if(o){
let{classNumber:f,list:d,code:h,labels:p}=o;return{kind:"accepted",classNumber:f,list:d,code:h,label:p[0],language:a,
version:c}}return{kind:"own",classNumber:t.claimedClass??i?.classNumber??null,label:t.wording||t.claimedNumber||
"",language:a,version:c}}async#r(t){let{suggests:e,acceptedParts:s}=this.#t.volume;if(!t.length||!e)return null;
let r=await this.#s.suggesterFor(t);return s&&await this.#s.joinAccepted(),r}};function nn({items:n},t,e){let s=new Map;for(let r of e)r.kind!=="reworded"&&N(s,r.number,r);return n.map((r,o)=>{
let i={item:r,at:o,classNumber:null,label:r.label,language:r.language};if(r.kind!=="official")return{...i,classNumber:r.
classNumber};let a=s.get(r.number)?.find(({year:p})=>p>r.version),c=a?void 0:t.byNumber.get(r.number);if(!c)return{
...i,fate:a??s.get(r.number)?.at(-1)};let{classNumber:l,labels:u,language:f}=c,d=u.includes(r.label),h=!d&&r.label!==
""&&r.language===f;return{...i,term:c,isReworded:h,classNumber:l,label:d?r.label:u[0],language:f}})}function rn(n,t,e,s){
let{compare:r}=new Intl.Collator(e,{sensitivity:"base"}),o=new Map,i=({term:l,label:u,language:f=e})=>l?0:[void 0,
"dependent","limitation"].indexOf(vt(u,void 0,s(f)).role),a=new Map(n.map(l=>[l,t==="own"?0:i(l)])),c=()=>n.toSorted(
(l,u)=>Number(a.get(l))-Number(a.get(u))||r(l.label,u.label));for(let l of t==="own"?n:c())l.classNumber&&N(o,
l.classNumber,l);return[...o].sort((l,u)=>l[0]-u[0])}function on(n,{class:t,punctuation:e},s){let{item_separator:r,
full_stop:o,colon:i}=e,a=({term:l,label:u})=>l?u.replace(/ ?\*/g,"")+(s?` (${l.number})`:""):u;return n.map(([
l,u])=>{let f=[...new Set(u.map(a))].join(r);return`${t.replaceAll("{number}",String(l))}${i}${f}${f.endsWith(
o)?"":o}`}).join(`
`)}var Xe={};L(Xe,{asFile:()=>Ve,asFragment:()=>Je,asStored:()=>uo,fromFile:()=>Ye,fromFragment:()=>Tt,isDamaged:()=>fo,
keyOf:()=>Nt,shelfFrom:()=>Ke});var Nt=n=>n.kind==="official"?n.number:`${n.classNumber} ${n.label}`,kt=n=>typeof n=="string"?n:"";function lo(n,t){
let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(n?.language)?n.language:t.language,s={label:kt(n?.label),language:e,
version:Number(n?.version)||t.year},r=Number.isInteger(n?.classNumber)&&n.classNumber>0?n.classNumber:null;return(n?.
kind??"official")==="official"?/^\d{6}$/.test(kt(n?.number))?{kind:"official",number:n.number,...s}:null:s.label?
n.kind!=="accepted"||!r?{kind:"own",classNumber:r,...s}:{kind:"accepted",classNumber:r,list:kt(n.list),code:kt(
n.code),...s}:null}function Xt(n,t){let e=Array.isArray(n?.items)?n.items:[],s=n?.order==="own"?"own":"alphabe\
tical";return{name:kt(n?.name),order:s,items:e.flatMap(r=>lo(r,t)??[])}}function Lt(n){try{return JSON.parse(n??
"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}var fo=n=>!!n&&!Array.isArray(Lt(n)?.lists);function Ke(n,t,e){
let s=Lt(t),o=(Array.isArray(s?.lists)&&s.lists.length?s.lists:[{}]).map((a,c)=>({...Xt(a,n),id:String(a?.id??
c)})),i=a=>Xt({items:Lt(a)?.terms},n).items;if(e!==(s?.migrated??null)){let a=new Set([...o[0].items,...i(s?.migrated)].
map(Nt));o[0].items.push(...i(e).filter(c=>!a.has(Nt(c))))}return{lists:o,position:o[s?.position]?Number(s.position):
0,migrated:e}}var uo=n=>JSON.stringify({format:2,...n});function Ve(n,{name:t,order:e,items:s}){let r={nicepress:"\
list",format:1,sample:n.volume.sample,name:t,order:e,items:s};return`${JSON.stringify(r,null,1)}
`}function Ye(n,t){let e=Lt(t.replace(/^\ufeff/,"")),s=Xt(e,n),r=e?.nicepress==="list"&&e.format===1,o=!!e?.sample==
!!n.volume.sample;return r&&o&&s.items.length===e.items?.length?s:null}function Je({name:n,order:t,items:e}){let s=e,
r=s.map((a,c)=>Object.fromEntries(Object.entries(a).filter(([l,u])=>s[c-1]?.[l]!==u))),o=new TextEncoder().encode(
JSON.stringify({format:2,name:n,order:t,items:r}));return`#list=${btoa(Array.from(o,a=>String.fromCharCode(a)).
join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}function Tt(n,t){let e=t.replace(/[\s=]/g,
"").replaceAll("-","+").replaceAll("_","/");if(/[^\w+/]/.test(e)||e.length%4===1)return null;let s=Lt(new TextDecoder().
decode(Uint8Array.from(atob(e),i=>i.charCodeAt(0))));if(!Array.isArray(s?.items))return null;let r={},o=s.items.
map(i=>r={...r,...i});return Xt({...s,items:o},n)}function an(n,t,e){let s=new Map;for(let r of t.items){if(r.kind!=="official"||r.version!==n.year)continue;let o=e.
byNumber.get(r.number)?.labels.indexOf(r.label)??-1;o>=0&&s.set(r.number,o)}return t.name||t.order==="own"||s.
size<t.items.length?Je(t):`#terms=${[...s].map(([r,o])=>o?`${r}.${o}`:r)}`}function cn(n,t,e){let s=new URLSearchParams(
t.slice(1)),[r,o]=[s.get("list"),s.get("terms")],i={name:"",order:"alphabetical",items:[]};if(r!==null)return Tt(
n,r)??{...i,isDamaged:!0};if(o===null)return null;let a=new Map;for(let[,c,l=0]of o.matchAll(/\b(\d{6})(?:\.(\d+))?\b/g)){
let u=e.byNumber.get(c)?.labels??[],f=u[Number(l)]??u[0]??"";a.set(c,{kind:"official",number:c,label:f,language:n.
language,version:n.year})}return{...i,items:[...a.values()]}}function ho(n,t,e){let s=i=>x(i).match(/\d+|[\p{L}\p{M}]+/gu)??[],r=Object.values(t).flatMap(i=>s(i.class.replace(
"{number}"," "))),o=e.labels.language.list("registers.class","registers.number");return s(n).filter(i=>!o.has(
i)&&!r.includes(i))}function Ze(n){return{entry:{label:n.labels[0],term:n,words:[],core:[],verbatim:"",start:0,
wordiness:0},rank:y.verbatim,edits:0,needles:[]}}function po([n,t],e,s){if(!t&&n.length<=2)return{hits:[],former:[],
classNumber:e.classes[Number(n)]&&Number(n)};let r=t?n.padStart(2,"0")+t.padStart(4,"0"):n.length===5?`0${n}`:
n,o=e.byNumber.get(r);return{hits:o?[Ze(o)]:[],former:s.terms.filter(i=>i.number===r&&i.kind!=="reworded").map(
Ze)}}function ln(n,t,e,s){let r=ho(n,s,t),o=[1,2].includes(r.length)&&r.every(h=>/^\d+$/.test(h)),i=o?po(r,t,e):
{hits:[],former:[]},a=new RegExp("\\p{Nd}","u").test(n)?t.groups?.named(n)??[]:[];if(o||a.length){let h=[...i.
hits.map(({entry:m})=>m.term.number),...a.flatMap(({members:m})=>m)],p=[...new Set(h)].flatMap(m=>t.byNumber.get(
m)??[]);return{...i,isNumber:!0,groups:a,hits:p.map(Ze)}}let c=H(t.labels,n),l=!!(c.corrected||c.leftOut||!c.hits.
length),u=H(e.labels,n,{asTyped:!0}).hits;if(!u.length&&l){let h=H(e.labels,n);u=h.leftOut?[]:h.hits}let f=new Set(
c.hits.map(({entry:h})=>h.term.number)),d=({entry:{term:h},rank:p})=>h.kind!=="reworded"||h.successors.length>
0||l||p===y.verbatim||!f.has(h.now);return{...c,former:u.filter(d),isGuess:l}}var fn=["selling","repair","installation","rental","teaching","software"],mo=3,Qe=(n,{list:t})=>fn.find(e=>t(`\
trades.${e}.verbs`).has(n));function un(n,t,e){let{list:s,isLittle:r}=t,o=$(n),i=o.join(" "),a=s("trades.to_or\
der").findIn(i)??(s("trades.making").findIn(i)&&s("trades.custom").findIn(i));if(a)return{activity:"ordered",object:i.
replace(a[0],"")};let c=g=>!s("trades.idle","phrases.services").has(g),l=g=>{let O=g.findIndex(S=>!r(S));return O<
0?[]:g.slice(O)},u=g=>l(o.filter(O=>O!==g&&c(O))).join(" "),f=l($(n.split(/[,([]/)[0]).filter(c)),d=f.findIndex(
r),h=d<0?f:f.slice(0,d),p=h.at(t.hasHeadFirst?0:-1)??"",m=fn.find(g=>s(`trades.${g}.nouns`).has(p));if(m)return{
activity:m,object:u(p)};let b=f.length>1&&!s("trades.also_nouns").has(f[0])&&Qe(f[0],t);if(b)return{activity:b,
object:u(f[0])};let w=e(h.slice(-2))??e([p]);return w&&{activity:w,object:u(p)}}function Zt(n,{list:t,text:e}){
let s=$(n),r=s.at(-1)??"",o=t("trades.doer_endings").phrases.find(i=>r.endsWith(i)&&r.length-i.length>=mo);return o?
s.with(-1,r.slice(0,-o.length)+e("trades.deed_ending")).join(" "):""}var go=6,[bo,wo]=[2,3],So=4;function dn(n,t,{labels:e,classes:s}){let{language:r}=e,{head:o,core:i,opening:a}=z(
n,r);if(i.length>bo||i.length>a.length||o.length<wo)return[];let c=r.forms(o),l=[...new Set(e.holders(o.slice(
0,-1)))].map(w=>e.entries[w]).filter(({term:w,words:g})=>s[w.classNumber].kind==="goods"&&g.some(O=>c.includes(
O))).map(w=>({entry:w,phrase:z(w.label,r)})).filter(({phrase:w})=>w.head===o),u=l.filter(({phrase:w})=>i.every(
g=>w.core.includes(g)&&!w.denied.includes(g))),f=u.some(({entry:w,phrase:g})=>g.core.length===i.length&&(i.length>
1||!/[*[]/.test(w.label))),d=i.some(w=>!r.forms(w).some(g=>e.vocabulary.has(g))),h=!u.length&&d,p=(h?l:u).filter(
({phrase:w})=>w.opening.every(g=>i.includes(g))).map(({entry:w})=>w).sort((w,g)=>w.wordiness-g.wordiness),m=w=>t.
find(g=>g.number===w)?.share??0,b=p.filter(({term:w},g)=>p.findIndex(O=>O.term.classNumber===w.classNumber)===
g).sort((w,g)=>m(g.term.classNumber)-m(w.term.classNumber));return f||b.length<(h?So:2)?[]:b.slice(0,go)}var nt={goods:.9,services:.72,place:.8},qe=.6,[Oo,$o]=[.2,.05],xo=12,[hn,vo]=[3,3],C=({classes:n})=>n[0]?.neighbours[0].
likeness??0,K=n=>Object.assign(n,{confidence:"possible"}),Qt=class{#t;#e;#s;#n;#r=new Map;constructor(t,e){this.#t=
t,this.#e=e,this.#n=e.labels.language,this.#s=t.tables.get(t.language)}needs(t,e){return[Zt(t,this.#n),...[e,this.#a(
t)?.activity].map(s=>this.#i(s))]}advise(t,e=[]){let s=this.#t.opinion(t,e);!e.length&&this.#s?.isUnsureOf(t)&&
s.classes.forEach(K);let r=this.#l(s),o=e.length>0||!!this.#s?.endsInPhrase(t),i=this.#a(t),a=i?.activity==="s\
ervice"||i?.activity==="ordered",c=!r&&(o||!a&&C(s)>=nt.goods);if(!c&&i){let f=i.activity!=="selling"&&C(s)>=nt.
services,d=this.#d(t,i,s,r&&(o||f));if(d.classes.length)return d}if(!o&&this.#s&&this.#o(t,s),r||!s.classes.length)
return s;let l=!e.length&&this.#s&&this.#f(t,s);if(l)return c?{near:s.near,classes:l.classes.toReversed()}:l;let u=this.#s?.
endsInPhrase(t)?[]:dn(t,s.votes,this.#e);return u.length?{near:s.near,classes:s.classes.map(K),alternatives:u}:
s}adviseOn({object:t,activity:e,isPlace:s}){if(e==="making")return this.#a(t)?.activity==="ordered"?this.advise(
t):this.#c(t,"goods");if(e)return this.#d(t,{activity:e,object:t},this.#t.opinion(""),!1);let r=this.advise(t),
o=s&&!this.#l(r)&&this.#c(t,"services"),i=C(r)>=nt.goods;return o&&o.classes.length&&(i||C(o)>=nt.place)?o:r}isTrade(t){
return!!this.#s?.tradeOf($(t).slice(-1))}#o(t,{classes:e}){let s=$(t),[r]=e;if(s.length!==2||r?.confidence!=="\
likely")return;let o=this.#n,i=new Set(r.neighbours.slice(0,xo).flatMap(({voter:a})=>a.entry?.words??[]));for(let a of s.
filter(c=>!o.forms(c).some(l=>i.has(l)))){let c=this.#t.opinion(a),[l]=c.classes;if(!l||C(c)<qe||c.classes.some(
({number:h})=>h===r.number))continue;let u=this.#c(`${a} ${o.text("phrases.services")}`,"services"),f=[...C(u)>=
qe?u.classes.slice(0,1):[],l],d=[r,...e.slice(1,2),...f,...e.slice(2)].filter(ts);e.splice(0,e.length,...d.slice(
0,hn).map(K))}}#a(t){let e=this.#s,s=()=>e&&un(t,this.#n,r=>e.tradeOf(r));return M(this.#r,t,s)}#i(t){return t&&
t!=="service"&&t!=="making"?this.#n.text(`trades.${t}.asks`):""}#l({classes:t}){return this.#e.classes[t[0]?.number]?.
kind==="services"}#c(t,e){return this.#t.opinion(t,[],s=>this.#e.classes[s]?.kind===e)}#f(t,e){let{language:s,
vocabulary:r}=this.#e.labels,o=Zt(t,this.#n),i=o?this.#t.opinion(o):void 0;if(!i||!this.#l(i)||C(i)<Math.max(C(
e),nt.services))return;let a=u=>$(u).map(f=>s.stem(f)),c=a(i.classes[0].neighbours[0].voter.text);if(!(s.forms(
$(t).at(-1)??"").some(u=>r.has(u))&&!a(o).every(u=>c.includes(u))))return{near:i.near,classes:[i.classes[0],e.
classes[0]].map(K)}}#d(t,e,s,r){let{activity:o,object:i}=e;if(o==="service")return r?s:[t,Zt(t,this.#n)].filter(
Boolean).map(S=>this.#c(S,"services")).reduce((S,E)=>C(E)>C(S)?E:S);let a=this.#t.opinion(i);if(this.#n.list("\
trades.shops").has($(t).at(-1)??"")&&this.#l(a)&&C(a)>=nt.services)return r?s:{near:a.near,classes:[...a.classes.
slice(0,2),...this.#u("selling").classes.slice(0,1)].filter(ts).map(K)};let l=r&&o!=="software"?s:this.#u(o,i),
[u,...f]=l.classes;if(!u||C(l)<this.#t.scale.least)return{classes:[],near:[]};let h=!this.#l(a)&&C(a)>=qe?[Object.
assign(K(a.classes[0]),{isForOwnBrand:!0})]:[],p=this.#l(s)?s.classes.filter(({share:O})=>O>Oo):[],m=p.length>
0&&p[0].number!==u.number&&C(s)>=nt.services,b=[...h,...p,...f,...s.classes.filter(({share:O})=>O>$o)].filter(
({number:O})=>O!==u.number).map(K),g=[...this.#t.neighboursIn(`${this.#i(o)} ${i}`,u.number).filter(({voter:O})=>O.
entry).slice(0,vo),...a.near];return{doing:e,near:g,classes:[m?K(u):u,...b].filter(ts).slice(0,hn)}}#u(t,e=""){
let s=this.#i(t);if(t==="rental"&&s)return this.#c(`${s} ${e}`,"services");let{classes:r,near:o}=this.#c(s,t===
"software"?"goods":"services");return{classes:r.slice(0,1),near:o}}},ts=({number:n},t,e)=>e.findIndex(s=>s.number===
n)===t;var Eo=3,Ao=j(({list:n})=>{let t=r=>new RegExp(r,"iu"),[e,s]=[n("descriptions.subjects").letters,n("descriptio\
ns.dividers").letters];return{speaks:t(`^(?:${e}|${n("descriptions.openings").letters})[ '\u2019]|\\s${s} ${e}\
 `),divides:t(String.raw`[,;.]\s+(?:${s}\s)?|\s${s}\s`),where:t(String.raw`(?:^|\s)${n("descriptions.where").letters}(?:\s.*)?$`),
own:t(String.raw`^(?:${n("descriptions.own").letters}\s)+`)}});function Mo(n,t,e){let s=[n,n+n.at(-1),n.replace(
/e$/,"")];return t?s.map(r=>r+t).find(e):void 0}function pn(n,{labels:t,classes:e}){let{language:s}=t,{list:r}=s,
{speaks:o,divides:i,where:a,own:c}=Ao(s),[l,...u]=P(n).map(x);if(1+u.length<Eo||!o.test(x(n.trim())))return[];
let f=E=>t.vocabulary.has(E),d=r("descriptions.openings");if(d.has(l)&&!d.phrases.map(x).includes(l)&&f(l))return[];
let[h,p,m,b]=[r("descriptions.subjects"),r("descriptions.adverbs"),r("descriptions.indefinite"),r("description\
s.has")],w=E=>[r("descriptions.fillers"),h,p,m].some(v=>v.has(E)),g=E=>t.entries.some(({term:v,words:A})=>A.includes(
E)&&e[v.classNumber].kind==="goods"),O=[],S;for(let E of n.split(i)){let v=P(E),A=v.findIndex(rt=>!w(x(rt))&&!b.
has(x(rt)));if(A<0)continue;let F=v.slice(0,A).map(x),[lt,...An]=v.slice(A).filter((rt,Mn)=>!Mn||!w(x(rt))),ft=x(
lt),ut=E.slice(E.indexOf(lt,v.slice(0,A).join(" ").length)).replace(/[\s.!]+$/,""),cs=F.some(m.has),le=cs||F.some(
b.has),ls=h.has(F.findLast(rt=>!p.has(rt))??"")&&!le,fs=!le&&An.length>0,jt=fs?Qe(ft,s)??(r("descriptions.make\
s").has(ft)?"making":void 0):void 0,dt=fs&&!jt&&(ls||!S||!g(ft))&&(Mo(s.stem(ft),s.text("trades.deed_ending"),
f)??(ls&&ft));(jt||dt||le||F.some(h.has))&&(S=jt);let fe=ut.slice(jt||dt?lt.length:0).trim().replace(c,"").replace(
a,""),ht=!fe||r("descriptions.them").has(fe)?O.at(-1)?.things??O.at(-1)?.object??"":fe,us=`${dt} ${s.text("des\
criptions.of")} ${ht}`;dt?O.push({text:ut,activity:"service",deed:us,object:ht.includes(" ")?us:`${ht} ${dt}`}):
S?O.push({text:ut,activity:S,object:ht,things:ht}):O.push({text:ut,object:ut,isPlace:cs})}return O}var yo=3,ko=.55;function mn(n,{classes:t,doing:e,near:s},r,{language:o,year:i,volume:a}){let[c]=t;if(!c)return[];
let l=S=>z(S,r.labels.language).core,u=l(`${n.text} ${n.object} ${r.labels.language.text("phrases.services")}`),
f=S=>l(S).every(E=>st(E,u)),d=(S,E)=>S.flatMap(({voter:{entry:v},likeness:A})=>v&&A>=ko?v:[]).filter(({term:v},A,F)=>F.
findIndex(lt=>lt.term===v)===A).sort((v,A)=>Number(f(A.label))-Number(f(v.label))).slice(0,E).map(({term:v,label:A},F)=>({
item:{kind:"official",number:v.number,label:A,language:v.language,version:i},classNumber:v.classNumber,isChosen:F===
0&&f(A)})),h=d(e?s.filter(({voter:S})=>S.classNumber===c.number):c.neighbours,yo),{kind:p}=r.classes[c.number],
m=n.isPlace&&!n.activity?p:e?.object&&e.activity,b=n.deed??n.things??(n.activity||!n.isPlace?e?.object??n.object:
n.text),w=a.captions[`describe_${m}`]?.replace("{goods}",()=>b)??b,g={item:{kind:"own",classNumber:c.number,label:w,
language:o,version:i},classNumber:c.number,isChosen:!0},O=d(t.find(({isForOwnBrand:S})=>S)?.neighbours??[],1);
return[...h[0]?.isChosen?[]:[g],...h,...O.map(S=>({...S,isChosen:!1,isForOwnBrand:!0}))]}var qt=class n{#t=new Float64Array(512);#e;#s;#n;#r;#o;constructor({dimensions:t,levels:e},s){this.#e=Float64Array.
from(e),this.#s=Int32Array.from(s,({number:r})=>r),this.#n=Float64Array.from(s,({vector:r})=>r.scale),this.#o=
new Float64Array(s.length),this.#r=Array.from({length:Math.ceil(t/16)},()=>new Int32Array(2*s.length)),s.forEach(
({vector:{codes:r}},o)=>{for(let i=0;i<r.length;i++)this.#r[i>>3][2*o+(i>>2&1)]|=r[i]<<8*(i&3)})}multiply(t,e){
let[s,r,o,i,a]=[this.#t,this.#e,this.#s,this.#n,this.#o.fill(0)];for(let c=0;c<this.#r.length;c++){for(let l=0;l<
8;l++){let u=t[16*c+2*l]??0,f=t[16*c+2*l+1]??0;for(let d=0;d<64;d++)s[64*l+d]=u*r[d>>3]+f*r[d&7]}n.#a(s,this.#r[c],
a)}for(let c=0;c<a.length;c++)e[o[c]]=a[c]*i[c]}static#a(t,e,s){for(let r=0;r<s.length;r++){let o=e[2*r],i=e[2*
r+1],a=t[o&63]+t[64|o>>8&63]+t[128|o>>16&63]+t[192|o>>24];s[r]+=a+(t[256|i&63]+t[320|i>>8&63]+t[384|i>>16&63]+
t[448|i>>24])}}};var No=32,Lo=Math.log(.5),To={head_first:!1,links:{",":0,"(":0},after_any_link:Lo,ends_part:0,head:0,position:0};
function _t(n){return n.split(/([,([])/).flatMap((e,s)=>s%2?e.replace("[","("):$(e)).slice(0,No)}function te(n,t=To){
let e=_t(n),s=e.map(a=>Object.hasOwn(t.links,a)),r=[],o=[],i=0;return e.forEach((a,c)=>{if(s[c]&&(r.length||a===
","||a==="(")){r.length&&!o.includes(a)&&(i+=t.links[a]+(o.length?0:t.after_any_link),o.push(a));return}let u=s[c+
(t.head_first?-1:1)]??!0?t.ends_part+(o.length?0:t.head):0;r.push([a,Math.exp(i+u+t.position*Math.log1p(r.length))])}),
r}var _o=.8;function G(n,t){let e=0,s=0;for(let r=0;r<n.length;r+=2)e+=n[r]*t[r],s+=n[r+1]*t[r+1];return e+s}var It=class{#t;#e=new Map;#s=[];#n=[];#r=[];#o=[];#a=[];#i={
ends:new Int32Array,words:new Int32Array,weights:new Float64Array,totals:new Float64Array};#l=[];#c=new Float32Array;constructor(t,e){
this.#t=e,this.tables=t,this.dimensions=[...t.values()][0]?.index.dimensions??0}async fill(t){let e=o=>o%1500===
1499&&new Promise(i=>setTimeout(i));for(let o=0;o<t.length;o++){let{text:i,language:a}=t[o];for(let[l,u]of this.#u(
i,a)){let f=this.#h(l,a)??this.#m(l,a);this.#n[f]++,this.#o.push(f),this.#a.push(u)}this.#r.push(this.#o.length);
let c=e(o);c&&await c}this.#l=[...this.tables].map(([o,{index:i}])=>{let a=[...this.#e.get(o)?.values()??[]].flatMap(
c=>{let l=this.#s[c];return l?{number:c,vector:l}:[]});return new qt(i,a)}),this.#c=Float32Array.from(this.#s,
(o,i)=>o?.weight??this.#p(this.#n[i]));let s=new Float32Array(this.dimensions);for(let o=0;o<t.length;o++){this.#g(
this.#r[o-1]??0,this.#r[o],s.fill(0));let i=e(o);i&&await i}let r=new Float64Array(this.#o.length+1);return this.#i=
{ends:new Int32Array(this.#r),words:new Int32Array(this.#o),weights:new Float64Array(this.#a),totals:r},this}similarities(t,e){
let s=this.#f(t,e);if(!s)return null;for(let r of this.#l)r.multiply(s.sum,s.products);return this.#d(s.products,
s.scale)}similaritiesWith(t,e,s){let r=this.#f(t,e);if(!r)return null;let{sum:o,products:i,scale:a}=r,{ends:c,
words:l,weights:u}=this.#i,f=this.#s,d=new Float32Array(s.length);for(let h=0;h<s.length;h++){let p=s[h],m=0;for(let b=p?
c[p-1]:0;b<c[p];b++){let w=l[b],g=i[w]===0?f[w]:void 0;g&&(i[w]=G(o,g.direction)),m+=u[b]*i[w]}d[h]=m*a}return d}#f(t,e){
let{dimensions:s}=this,r=new Float32Array(s),o=new Float32Array(this.#s.length),i=this.tables.get(e),a=0,c=!1,
l=i?.withPhrases(this.#u(t,e))??this.#u(t,e);for(let[u,f,d]of l){let h=d??i?.vector(u),p=d?void 0:this.#h(u,e),
m=p!==void 0&&!this.#s[p],b=h?[h]:!m&&i?.relatives(u)||[],w=(h?f:f*_o)/b.length;c||=(b.length>0||m)&&!this.#t(
e).isStopWord(u);for(let g of b)for(let O=0;O<s;O++)r[O]+=w*g.weight*g.direction[O];m?a+=(o[p]=f*this.#c[p])**
2:h||(a+=(f*this.#p(0)/2)**2)}return c?{sum:r,products:o,scale:(a+G(r,r))**-.5}:null}#d(t,e){let{ends:s,words:r,
weights:o,totals:i}=this.#i;for(let c=0,l=0;c<r.length;c++)i[c+1]=l+=o[c]*t[r[c]];let a=new Float32Array(s.length);
for(let c=0,l=0;c<s.length;c++){let u=i[s[c]];a[c]=(u-l)*e,l=u}return a}lengthOfSum(t){let e=new Map;for(let o of t)
for(let i=this.#r[o-1]??0;i<this.#r[o];i++)e.set(this.#o[i],(e.get(this.#o[i])??0)+this.#a[i]);let s=new Float32Array(
this.dimensions),r=0;for(let[o,i]of e){let a=this.#s[o]?.direction;if(!a)r+=i**2;else for(let c=0;c<s.length;c++)
s[c]+=i*a[c]}return Math.sqrt(r+G(s,s))}#u(t,e){return te(t,this.tables.get(e)?.index.weighting)}#h(t,e){let s=this.#e.
get(e);return s?.has(t)||this.tables.get(e)?.vector(t)?s?.get(t):s?.get(this.#t(e).forms(t).find(r=>s.has(r))??
"")}#m(t,e){let s=this.#s.push(this.tables.get(e)?.vector(t))-1;return this.#e.set(e,(this.#e.get(e)??new Map).
set(t,s)),this.#n.push(0),s}#p(t){return Math.log(1+this.#r.length/(t+1))/Math.log(1+this.#r.length)}#g(t,e,s){
let[r,o]=[this.#o,this.#a],i=0;for(let c=t;c<e;c++){let l=o[c]*=this.#c[r[c]],u=this.#s[r[c]]?.direction;if(u)
for(let f=0;f<s.length;f++)s[f]+=l*u[f];else for(let f=t;f<=c;f++)r[f]===r[c]&&(i+=(f<c?2:1)*l*o[f])}let a=(i+
G(s,s)||1)**-.5;for(let c=t;c<e;c++)o[c]*=a}};var es=.45,Io=.7,Co=6,ee=(n,t)=>n.length>2&&!k(n)&&t.vector(n)!==void 0;function jo(n,t,e){let[s,r]=[n,t].map(
o=>e.language.stem(o));return s.at(-1)===r.at(-1)||s.at(-1)===r.at(-2)&&s.at(-2)===r.at(-1)}function gn(n,t,e){
let[s,r]=[n,t].map(o=>{let i=o.flatMap(c=>e.vector(c)??[]).map(({direction:c})=>c);if(i.length===1)return i[0];
let a=new Float32Array(e.index.dimensions);for(let c of i)for(let l=0;l<a.length;l++)a[l]+=c[l];return a});return G(
r,r)?G(s,r)/Math.sqrt(G(s,s)*G(r,r)):1}function se(n,t,e){let s=$(t),r=s.filter(d=>ee(d,e));if(!r.length)return{
...n,completions:[]};if(n.leftOut)return{...!n.corrected&&!$(n.leftOut.join(" ")).some(h=>ee(h,e))?n:{hits:[]},
completions:[]};let o=r.map(d=>e.language.forms(d)),i=new Map,a=new Map,c=(d,h)=>{let p=i.get(`${d} ${h}`)??gn(
[d],[h],e);return i.set(`${d} ${h}`,p),p};function l({entry:d,rank:h,needles:p}){return h<=y.plural||h===y.near&&
s.length>2&&d.words.length===s.length?!0:r.every((m,b)=>{if(o[b].some(v=>d.words.includes(v)))return!0;let w=d.
words.filter(v=>o[b].some(A=>v.includes(A))),g=w.length||h!==y.near?w:p.filter(v=>!s.includes(v)&&jo(m,v,e)),O=p.
slice(s.length).flatMap(v=>e.language.forms(v)),S=Math.max(...g.map(v=>O.includes(v)?1:c(m,v)));if(S>=(h===y.near?
es:Io)||(!g.length&&p.includes(m)||S>=es)&&gn(s,d.core,e)>=es)return!0;for(let v of m===s.at(-1)?w:[])v.startsWith(
m)&&a.set(v,(a.get(v)??0)+1);return!1})}let u=n.hits.filter(l),f=[...a].sort((d,h)=>h[1]-d[1]).slice(0,Co).map(
([d])=>d);return{hits:u,corrected:n.corrected&&u[0]&&Ut(u[0]),completions:f}}var Ro=30;function bn(n,t,e){if(!e)return n;let{hits:s,corrected:r,leftOut:o,completions:i}=se(n,t,e),a=se({hits:n.
former},t,e).hits;return{...n,hits:s,corrected:r,leftOut:o,completions:i,former:a,isGuess:!!(r||o||!s.length)}}
function Fo({rank:n,entry:{core:t,words:e}},s){return n<=y.exact||n===y.plural&&(t.length===e.length||$(s).length>
t.length)}var ne=class{#t;#e;#s;#n=T(async()=>{let t=[];for(let e of await this.#e.accepted())await _(),t.push(
Pt(e,this.#e.languageOf(this.#t.language)).labels);return t});constructor(t,e,s){this.#t=t,this.#e=e,this.#s=s}async first(t,e){
if(t.isNumber||!this.#t.volume.suggests)return t;this.#s.fetchAhead(e);let s=this.#s.tableAtHand(e),r=bn(t,e,s);
if(s?r.hits.length:r.hits[0]?.rank<=y.prefix&&!r.isGuess)return r;if(s||!t.corrected||t.leftOut)return null;let o=$(
t.corrected),i=$(e).filter(c=>!o.includes(c)),{value:a}=await B(this.#s.tableFor(i));return a&&i.some(c=>ee(c,
a))?null:t}async whole(t,e){if(t.isNumber||!this.#t.volume.suggests)return t;let s=await this.#e.terms(),r=t.isGuess?
pn(e,s):[],{value:o,...i}=await B(this.#r(r.length?r:[{text:e,object:e}],s));if(!o)return{...t,...i};let{suggester:a,
adviser:c}=o;if(r.length&&a.tables.size){let g=r.map(O=>{let S=c.adviseOn(O);return{...O,classes:S.classes,proposals:mn(
O,S,s,this.#t)}});return{hits:[],former:[],parts:g}}let l=bn(t,e,a.tables.get(this.#t.language)),u=l.leftOut?[]:
l.hits.filter(g=>Fo(g,e)).map(({entry:g})=>g),f=l.corrected&&!l.leftOut&&!c.isTrade(e)?l.corrected:e,{classes:d,
near:h,alternatives:p}=c.advise(f,l.corrected&&f===e?[]:u);if(!a.tables.size)return{...l,classes:d};let m=new Set(
l.hits.map(({entry:g})=>g.term)),b=h.flatMap(({voter:{entry:g}})=>g&&!m.has(g.term)&&m.add(g.term)?g:[]);if(!l.
hits.length&&!b.length&&t.hits[0]?.rank===y.prefix)return t;let w=b.slice(0,Ro).map(g=>({entry:g,rank:y.near,edits:0,
needles:[]}));return{...l,classes:d,alternatives:p,near:w}}async#r(t,e){let s=await this.#s.suggesterFor(t.flatMap(
({text:o,object:i})=>[o,i])),r=new Qt(s,e);return await this.#s.tableFor(t.flatMap(({object:o,activity:i})=>r.
needs(o,i))),{suggester:s,adviser:r}}async inOtherLanguages(t){let e=Object.keys(this.#t.volume.languages).filter(
r=>r!==this.#t.language);return(await Promise.all(e.map(r=>this.#e.terms(r)))).map(r=>{let{hits:o}=H(r.labels,
t,{asTyped:!0});return{index:r,hits:o.filter(({entry:i})=>i.term.language===r.language)}}).filter(({hits:r})=>r.
length)}async amongAccepted(t,e){let s=await this.#n.get(),r=this.#s.tableAtHand(t),o=({term:f,words:d})=>`${f.
classNumber} ${d}`,i=new Set(e.map(({entry:f})=>o(f))),a=/\d/.test(t)&&D(t,this.#t.language).toUpperCase(),c=a&&
(await this.#e.terms()).groups?.named(t)||[],l=f=>f.code===a||f.groups?.some(d=>c.includes(d));return s.flatMap(
f=>{let d=a?f.entries.filter(({term:m})=>l(m)):[],h=d.length||c.length?{hits:d.map(m=>({entry:m,rank:y.verbatim,
edits:0,needles:[]}))}:H(f,t,{asTyped:!0}),{hits:p}=r?se(h,t,r):h;return p.filter(({entry:m})=>!i.has(o(m))).map(
m=>({hit:m,labels:f}))}).sort((f,d)=>f.hit.rank-d.hit.rank||f.hit.entry.label.length-d.hit.entry.label.length)}};var rs={};L(rs,{ENCODINGS:()=>Do,encodingOf:()=>ns});var ss={"windows-1252":"","windows-1250":"bs cs hr hu pl ro sk sl sq","windows-1251":"be bg kk mk ru sr uk","w\
indows-1253":"el","windows-1254":"az tr","windows-1255":"he","windows-1256":"ar fa ur","windows-1257":"et lt l\
v","windows-874":"th",shift_jis:"ja",gb18030:"zh",big5:"","euc-kr":"ko",macintosh:""},Do=["utf-8","utf-16le","\
utf-16be",...Object.keys(ss)],[Wo,Po]=[2e3,3e4],Bo=4;function ns(n,t){let e=String.fromCharCode(...n.subarray(
0,Wo));if(/^(?:PK[^ -~]|\xd0\xcf.\xe0|%PDF|\s*<(?:\?xml|html|!doctype))/i.test(e))return null;if(e.startsWith(
"\xFF\xFE")||/^(?:[^\0]\0){4}/.test(e))return"utf-16le";if(e.startsWith("\xFE\xFF")||/^(?:\0[^\0]){4}/.test(e))
return"utf-16be";if(e.includes("\0"))return null;if(!(new TextDecoder().decode(n).match(/\ufffd/g)?.length??0)||
e.startsWith("\xEF\xBB\xBF"))return"utf-8";let r=Object.entries(ss).find(([,c])=>c.split(" ").includes(t.language.
code.slice(0,2))),o=c=>{let l=new TextDecoder(c).decode(n.subarray(0,Po)).match(/[\p{L}\p{M}]+/gu);return bt(l?.
filter(u=>u.length>=Bo&&/[^ -~]/.test(u)).join(" ")??"",t)},i=[...r?.slice(0,1)??[],...Object.keys(ss)],a=i.map(
o);return i[a.indexOf(Math.max(...a))]}function wn(n,t){let e=[...it(n)],s=e.some(({cells:o})=>o.length>1)&&!St(e,t),r=o=>{let i=o.trim().replace(/[^\S\n]+/g,
" ").replace(/^'(?=[=+\-@])/,"");return i.includes(`
`)&&e[0].cells.length>1?Sn(i):i};return s?n.trim():e.map(({cells:o})=>o.map(r).join("	")).join(`
`)}var Sn=n=>`"${n.replaceAll('"','""')}"`;function On(n){let t=e=>Sn(String(e).replace(/^[=+\-@\t\r]/,"'$&"));
return`\uFEFF${n.map(e=>e.map(t).join(",")).join(`\r
`)}\r
`}var Ct=n=>`${Nt(n)} ${n.label}`,Uo=n=>new Set(n.items.map(Ct));function Ho(n,t,e){let[s,r,o]=[n,t,e].map(Uo),i=[
...s].join(`
`)===[...o].join(`
`),a=n.items.filter(l=>r.has(Ct(l))||!o.has(Ct(l))),c=t.items.filter(l=>!o.has(Ct(l))&&!s.has(Ct(l)));return{...n,
name:n.name===e.name?t.name:n.name,order:n.order===e.order?t.order:n.order,items:i?t.items:[...a,...c]}}function $n(n,t,e){
let s=(i,{id:a})=>i.find(c=>c.id===a),r=n.lists.flatMap(i=>{let[a,c]=[s(t.lists,i),s(e.lists,i)];if(!c||a===c)
return i;let l=Ho(i,a??{...c,items:[]},c);return a||l.items.length?l:[]});t.lists.forEach((i,a)=>{!s(e.lists,i)&&
!s(r,i)&&r.splice(a,0,i)}),r.length||r.push(t.lists[t.position]);let{id:o}=t.lists[t.position];return{lists:r,
position:Math.max(0,r.findIndex(i=>i.id===o))}}var Go={temperature:.06,centre:6,least:.52,sure:.55,likely:.95},zo={temperature:.1,centre:8,least:.3,sure:.55,
likely:.95},[Ko,Vo,Yo]=[.002,.02,.9],os=10,[Jo,Xo]=[.35,.05],Zo=.6,xn={within:.2,itself:.99},Qo=4,vn={from:.85,
gain:4},re=n=>n.sort((t,e)=>Math.min(1,e.likeness)-Math.min(1,t.likeness));function as(n){return{text:n.label,
language:n.term.language,classNumber:n.term.classNumber,entry:n}}var is=class{share=0;unsorted=[];#t;constructor(t){
this.number=t}get neighbours(){return this.#t??=re(this.unsorted)}},oe=class n{#t;#e=[];#s=[];#n=[];constructor(t,e,s){
this.#t=s,this.tables=t,this.language=e,this.scale=t.size?Go:zo}async add(t){let e=await new It(this.tables,this.#t).
fill(t);this.#e.length||(t.forEach(({classNumber:s},r)=>(this.#n[s]??=[]).push(r)),this.#s=this.#n.map(s=>e.lengthOfSum(
s))),this.#e.push({space:e,voters:t,classes:Uint8Array.from(t,({classNumber:s})=>s)})}opinion(t,e=[],s){let{neighbours:r,
sums:o}=this.#r(t,e,s),i=this.#a(r,o,new Set(e.map(({term:d})=>d.classNumber))),{least:a,sure:c,likely:l}=this.
scale,u=s?a*Zo:a;if(!r.some(({likeness:d})=>d>=u))return{votes:[],classes:[],near:[]};let f=i.slice(0,3).filter(
d=>d.share>=Ko).filter(d=>d.share>=Vo||i[0].share<Yo||d.neighbours[0].likeness>=a).map(d=>{let h=d.share>=l&&d.
neighbours[0].likeness>=c;return Object.assign(d,{confidence:h?"likely":"possible"})});return{votes:i,classes:f,
get near(){let d=r.reduce((h,{likeness:p})=>p<xn.itself?Math.max(h,p-xn.within):h,a);return re(r.filter(({voter:h,
likeness:p})=>h.entry&&p>=d))}}}neighboursIn(t,e){let[{space:s,voters:r}]=this.#e,o=this.#n[e]??[],i=s.similaritiesWith(
t,this.language,o)??new Float32Array,a=[];for(let c=0,l=this.scale.least;c<i.length;c++)i[c]<l||(a.push({voter:r[o[c]],
likeness:i[c]}),a.length===2*os&&(l=Math.min(1,re(a).splice(os)[0].likeness)));return re(a).slice(0,os)}nearnessOfClasses(t){
let e=this.#e[0].space.similarities(t,this.language);return this.#n.map(s=>Math.max(...s.map(r=>e?.[r]??0)))}async likenessAmong(t){
let{language:e}=this,s=await new It(this.tables,this.#t).fill(t.map(r=>({text:r,language:e})));return r=>s.similarities(
r,e)?.reduce((o,i)=>Math.max(o,i),0)??0}#r(t,e,s){let r=this.#e.map(({space:l})=>l.similarities(t,this.language));
if(s){let l=Array.from(this.#s,(u,f)=>s(f));for(let[u,{classes:f}]of this.#e.entries())for(let d=0;d<f.length;d++)
l[f[d]]||r[u]?.fill(0,d,d+1)}let o=new Float64Array(this.#s.length),i=0;for(let[l,u]of r.entries())u&&(i=Math.
max(i,n.#o(u,this.#e[l].classes,l?o.slice():o)));let a=Math.max(Xo,Math.min(i,vn.from)-Jo),c=[];for(let[l,u]of r.
entries()){if(!u)continue;let{voters:f}=this.#e[l];for(let d=0;d<u.length;d++)u[d]>a&&!(e.length&&e.includes(f[d].
entry))&&c.push({voter:f[d],likeness:u[d]})}return{neighbours:[...e.map(l=>({voter:as(l),likeness:1})),...c],sums:o}}static#o(t,e,s){
let r=0;for(let o=0;o<t.length;o++){let i=t[o];s[e[o]]+=i,i>r&&(r=i)}return r}#a(t,e,s){let{from:r,gain:o}=vn,
i=[];for(let f of t){let{likeness:d,voter:{classNumber:h}}=f,p=i[h]??=new is(h),m=e[h]/this.#s[h]||0,b=Math.max(
0,d-r)/(1-r);p.share+=Math.exp((d-1)/this.scale.temperature+this.scale.centre*m+o*b),p.unsorted.push(f)}let a=i.
filter(Boolean),c=()=>a.reduce((f,{share:d})=>f+d,0),l=c();for(let f of a)s.has(f.number)&&(f.share+=Qo*l);let u=c();
for(let f of a)f.share/=u;return a.sort((f,d)=>d.share-f.share)}};var qo="ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",En=Uint8Array.from({length:128},(n,t)=>qo.
indexOf(String.fromCharCode(t))),ti={letters:5,share:.5},ei=/^[a-z\d]{1,2}$/,ie=class{#t;#e=new Map;#s=new Map;#n=new Map;#r=new Set;#o=new Map;constructor(t,e,s){
this.language=t,this.index=e,this.#t=s}static async open(t,e){return new this(t,await e.loadData(`words/${t.code}\
/index.js`),e)}load(t){return Promise.all([...this.#a(t)].map(e=>this.loadPart(e)))}async loadAhead(t){let e=this.#i(
t);e>=0&&e===this.#i(`${t}\uFFFF`)&&await this.loadPart(e)}isLoaded(t){return this.#a(t).size===0}#a(t){let e=t.
filter(s=>!this.#e.has(s)&&!ei.test(s)).map(s=>this.#i(s));return new Set(e.filter(s=>s>=0&&!this.#s.has(s)))}#i(t){
return this.index.shards.findLastIndex(e=>e<=t)}async loadPart(t){let{words:e,vectors:s}=await this.#t.loadData(
`words/${this.language.code}/${t}.js`);if(this.#s.has(t))return;let r=e.split(" ");this.#s.set(t,r);let o=this.
index.dimensions/2+1;r.forEach((i,a)=>{i&&!this.#e.has(i)&&this.#e.set(i,s.slice(a*o,(a+1)*o))})}async loadPhrases(){
if(!this.index.hasPhrases)return;let{phrases:t,vectors:e,trades:s}=await this.#t.loadData(`words/${this.language.
code}/phrases.js`),r=this.index.dimensions/2+1;t.forEach((o,i)=>{this.#n.set(o.replace("?",""),e.slice(i*r,(i+
1)*r)),o.endsWith("?")&&this.#r.add(o.slice(0,-1))});for(let[o,i]of Object.entries(s))for(let a of i)this.#o.set(
a,o)}#l(t){return t.map(e=>this.language.stem(e)).join(" ")}tradeOf(t){return this.#o.get(this.#l(t))}isUnsureOf(t){
return this.#r.has(this.#l($(t)))}endsInPhrase(t){let e=$(t).filter(s=>!/^services?$/.test(s));return[2,3].some(
s=>this.#n.has(this.#l(e.slice(-s))))}withPhrases(t){if(!this.#n.size)return t;let e=t.map(([o])=>this.language.
stem(o)),s=o=>o.reduce((i,[,a])=>i+a,0),r=[];for(let o=t.length,i;o>0;o-=i){let a=f=>e.slice(o-f,o).join(" ");
i=[3,2].find(f=>f<=o&&this.#n.has(a(f)))??1;let c=t.slice(o-i,o),l=c.map(([f])=>f).join(" "),u=i>1&&this.#n.get(
a(i));r.push(u?[l,s(c)/s(te(l,this.index.weighting)),this.#c(u)]:c[0])}return r}vector(t){let e=this.#e.has(t)?
t:this.language.forms(t).find(r=>this.#e.has(r)),s=this.#e.get(e??"");return e&&typeof s=="string"&&this.#e.set(
e,s=this.#c(s)),s}relatives(t){let{letters:e,share:s}=ti,r=this.#s.get(this.#i(t))??[];for(let o=t.length;o>=Math.
max(e,s*t.length);o--){let i=t.slice(0,o),a=r.filter(c=>c.startsWith(i));if(a.length)return a.flatMap(c=>this.
vector(c)??[])}return[]}#c(t){let{dimensions:e,levels:s,weightZero:r,weightSteps:o}=this.index,i=new Float32Array(
e),a=new Uint8Array(e/2),c=0;for(let u=0;u<e;u++){let f=a[u>>1]=En[t.charCodeAt(1+(u>>1))];i[u]=s[u&1?f&7:f>>3],
c+=i[u]**2}let l=c**-.5;for(let u=0;u<e;u++)i[u]*=l;return{direction:i,codes:a,scale:l,weight:Math.exp((En[t.charCodeAt(
0)]-r)/o)}}};var si=500,ae=class{#t;#e;#s=T(async()=>{let t=s=>ie.open(this.#e.languageOf(s),this.#t),e=await Promise.all(this.#t.
volume.wordTables.map(t));return new Map(e.map(s=>[s.language.code,s]))});#n=T(()=>this.#o());#r=T(async()=>{let[
t,e]=await Promise.all([this.suggesterFor([]),this.#e.accepted()]);await t.tables.get(this.#t.language)?.loadPart(
"accepted"),await t.add(e.flat().map(s=>({...s,text:s.labels[0],accepted:s})))});constructor(t,e){this.#t=t,this.#e=
e}async tableFor(t){let e=(await this.#s.get()).get(this.#t.language);if(!e)return e;let s=new Set;for(let[r,o]of t.
entries()){r>0&&r%si===0&&await _();for(let i of _t(o))s.add(i)}return await e.load([...s]),e}async suggesterFor(t){
return(await Promise.all([this.#n.get(),this.tableFor(t)]))[0]}joinAccepted(){return this.#r.get()}fetchAhead(t){
let e=this.#n.value?.tables.get(this.#t.language);if(!e)return;let s=_t(t);B(e.load(s)),new RegExp("(?:^|\\s)\\p\
{L}{2}$","u").test(t)&&B(e.loadAhead(s.at(-1)??""))}tableAtHand(t){let e=this.#n.value?.tables.get(this.#t.language);
return e?.isLoaded(_t(t))?e:void 0}async#o(){let t=this.#t.volumeData("evidence"),e=this.#s.get().then(c=>Promise.
all([...c.values()].map(l=>[l.loadPart("core"),l.language.code===this.#t.language&&l.loadPhrases()]).flat())),
[s,r]=await Promise.all([this.#e.terms(),t,e]),o=r.flatMap(([c,l,u,f,d])=>{let h={inClass:c,role:l,language:u,
text:f};return d.map(([p,m=f])=>({text:m,language:u,classNumber:p,item:h}))}),i=new oe(await this.#s.get(),this.#t.
language,this.#e.languageOf);await _();let a=s.labels.entries.map(as);return await _(),await i.add([...a,...o]),
i}};function ni(n){let{citation:t,languages:e}=n.volume,s=async()=>Object.assign(n.volume.captions,await n.volumeData(
"captions")),r=new Bt(n,s),o=new ae(n,r),i=new ne(n,r,o),a=new Jt(n,r,o),{languageOf:c}=r,l=c(n.language),u=()=>{
let f=r.termsAtHand();return f?gt(f,n.volume):{language:l,isOfficial:()=>!1,isWord:()=>!1}};return{indexes:r,text:{
words:$,spellings:P,isUnspaced:k,forms:(f,d)=>c(d).forms(f)},query:{answer:(f,d,h)=>ln(f,d,h,e),inOtherLanguages:i.
inOtherLanguages.bind(i)},reply:{first:i.first.bind(i),whole:i.whole.bind(i)},accepted:{search:i.amongAccepted.
bind(i),joinVote:o.joinAccepted.bind(o)},meaning:{pause:_,tableFor:o.tableFor.bind(o)},pasted:{parse:(f,d)=>$t(
f,{language:l,...d})},check:{run:a.run.bind(a),asListItem:a.asListItem.bind(a),asListItems:a.asListItems.bind(
a),isSameGoods:a.isSameGoods.bind(a),inSlices:U,MOST_ITEMS:Yt,MOST_CHARACTERS:ze},Verdicts:class extends ct{static ALL=qs;static NEEDING_ATTENTION=He;static captionOf=f=>n.
t(tn(f));constructor(f,d,h,p){super({index:f,former:d,headings:h,accepted:p,citation:t,languageOf:c})}},draft:{
lines:nn,byClass:(f,d,h)=>rn(f,d,h,c),coverage:ms,asText:(f,d,h)=>on(f,e[d],h)},listFormats:{...Xe,undone:$n,shelfFrom:Ke.
bind(null,n),asFile:Ve.bind(null,n),fromFile:Ye.bind(null,n),fromFragment:Tt.bind(null,n)},filing:{asFragment:an.
bind(null,n),fromFragment:cn.bind(null,n)},fileFormats:{decoded(f){let d=ns(new Uint8Array(f),u());return d&&new TextDecoder(
d).decode(f)},csvAsPasted:f=>wn(f,u()),asCsv:On}}}var ce=Reflect.get(globalThis,"nicepress");ce?.inflections&&
!ce.indexes&&Object.assign(ce,ni(ce));nicepress.engineModules??={"engine/check/drafting.js":{...De},"engine/check/official.js":{...Ee},"engine/check\
/scope.js":{...Be},"engine/maps.js":{...ue},"engine/parse/boilerplate.js":{...ye},"engine/parse/lexicon.js":{...Ae},
"engine/parse/specification.js":{...je},"engine/tables/columns.js":{...Le},"engine/tables/encodings.js":{...rs},
"engine/tables/rows.js":{...Te},"engine/waiting.js":{...be},"engine/words/phrase.js":{...Pe},"engine/words/tex\
t.js":{...he}};})();
