// Made from picker/ by `npm run bundle`.
"use strict";(()=>{var x=/\{[^{}]*\}/,rt=i=>i.kind==="official"?i.number:`${i.classNumber} ${i.label}`,y=i=>`${rt(i)} ${i.label}`;var k=i=>typeof i=="string"?i:"";function ot(i,t){let e=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(i?.language)?
i.language:t.language,s={label:k(i?.label),language:e,version:Number(i?.version)||t.year,...i?.from&&{from:k(i.
from)},...i?.was&&{was:k(i.was)},...Array.isArray(i?.dismissed)&&{dismissed:i.dismissed.map(k)}},n=Number.isInteger(
i?.classNumber)&&i.classNumber>0?i.classNumber:null;return(i?.kind??"official")==="official"?/^\d{6}$/.test(k(
i?.number))?{kind:"official",number:i.number,...s}:null:s.label?i.kind!=="accepted"||!n?{kind:"own",classNumber:n,
...s}:{kind:"accepted",classNumber:n,list:k(i.list),code:k(i.code),...s}:null}function U(i,t){let e=Array.isArray(
i?.items)?i.items:[],s=i?.order==="own"?"own":"alphabetical";return{name:k(i?.name),order:s,items:e.flatMap(n=>ot(
n,t)??[])}}function W(i){try{return JSON.parse(i??"null")}catch(t){if(!(t instanceof SyntaxError))throw t}}function h(i,t={},...e){let s=document.createElement(i);for(let[n,r]of Object.entries(t))n.startsWith("on")?s.
addEventListener(n.slice(2),r):r!==void 0&&s.setAttribute(n,r);for(let n of e.flat())n&&s.append(n instanceof Node?
n:String(n));return s}function v(i,t,e){return h("button",{type:"button",onclick:n=>n.detail>1||t(),...e},i)}function A(i,t,{year:e}){let s={label:t,language:i.language,version:e,classNumber:i.classNumber};return"list"in
i?{kind:"accepted",list:i.list,code:i.code,...s}:{kind:"official",number:i.number,...s}}var N=({line:i})=>i?.classNumber&&
y({...i.item,label:i.label});function at(i,t){if(!x.test(t))return i===t;let e=t.split(x).map(s=>s.replace(/[\\^$.*+?()[\]{}|]/g,
"\\$&"));return i===t||new RegExp(`^${e.join("[^;]+")}$`).test(i)}async function lt(i,t){let{engine:e,index:s,
former:n,language:r,year:o,data:l}=t,a=typeof i=="string"?{number:i}:i,u=U({items:[a]},{language:r,year:o,volume:l}),
[c]=u.items;if(!c||c.kind==="own")return{item:i,problem:"unknown"};let[d]=e.draft.lines(u,s,n.terms);if(c.kind===
"accepted"){let S=({classNumber:it,labels:nt,list:K})=>it===c.classNumber&&at(c.label,nt[0])&&K===(c.list||K),
b=(await e.indexes.accepted()).flat().find(S);if(!b)return{item:i,problem:"unknown"};let _=A(b,c.label,t);return x.
test(c.label)?{item:_,line:{...d,item:_,classNumber:null},problem:"blank"}:{item:_,line:{...d,item:_}}}let{term:f,
fate:m}=d;if(!f)return{item:i,line:d,problem:m?m.now?"transferred":"deleted":"unknown"};if(Number(a.classNumber??
f.classNumber)!==f.classNumber)return{item:i,line:{...d,classNumber:null},problem:"wrong-class"};let p=c.version!==
o||c.language!==f.language,[g]=p?await e.draft.touched(u,r):[];return d.isReworded||g||c.label&&c.label!==d.label?
{item:i,line:d,problem:"reworded"}:{item:c.label?{...c,classNumber:f.classNumber}:A(f,d.label,t),line:d}}async function H(i,t){
let{engine:e,language:s}=t,n=await Promise.all(i.map(l=>lt(l,t))),r=n.flatMap(({line:l},a)=>l?{...l,at:a}:[]),
o=e.draft.byClass(r,"alphabetical",s);return{volume:t,rows:n,classes:o,text:e.draft.asText(o,s,!1)}}var z=document.currentScript,G=new WeakMap,R,P=new URL(".",z.src).href;function ct(){let i=Reflect.get(window,
"nicepress");if(R&&i?.provide===R)return;let t=i?.provide,e=(s,n)=>{let r=document.currentScript&&G.get(document.
currentScript);return r?r(n):t?.(s,n)};R=e,t?i.provide=e:Reflect.set(window,"nicepress",{provide:e})}function j(i){
return new Promise((t,e)=>{let s=document.createElement("script");s.setAttribute("charset","utf-8"),s.nonce=z.
nonce,s.referrerPolicy="no-referrer",s.src=P+i,s.onload=s.onerror=()=>{s.remove(),e(new Error(`${i} could not \
be loaded`))},G.set(s,t),ct(),document.head.append(s)})}var O=({item:i,line:t})=>String(t?.label||t?.fate?.labels[0]||i?.label||i?.number||JSON.stringify(i));function dt(i,t,e){
let s=i.item.label.match(x)[0].slice(1,-1),n=h("input",{type:"text",dir:"auto","aria-label":s,placeholder:s}),
r=()=>{let o=n.value.replace(/[;{}]/g,",").trim();o?e(i,{...i.item,label:i.item.label.replace(x,()=>o)}):n.focus()};
return n.addEventListener("keydown",o=>{o.key!=="Enter"||o.isComposing||(o.preventDefault(),r())}),n.addEventListener(
"input",o=>o.stopPropagation()),[n,v(t("picker_fill"),r)]}function ht(i,t,e){let{t:s,index:n,data:r}=t,{item:o,
line:l,problem:a}=i;if(a==="blank")return dt(i,s,e);let u=l?.fate,c=u&&n.terms.find(({labels:w})=>w.includes(O(
i))),d=l?.term??n.byNumber.get(u?.now??"")??c,f=d?.labels.find(w=>w===O(i))??d?.labels[0]??"",m=d&&`${f} (${s(
"class",{number:d.classNumber})}, ${d.number})`,p=[a==="unknown"&&s("picker_unknown",{version:r.citation}),a===
"wrong-class"&&`${s("claimed_class",{number:o.classNumber})} ${m}`,a==="reworded"&&`${s("kind_reworded")}.`,a===
"reworded"&&o.label&&s("was_worded",{term:o.label}),u&&`${s(`kind_${u.kind}`)} ${u.when}.`,u&&m&&s("now",{term:m})],
g=a==="reworded"?"picker_confirm":"use_instead";return[h("small",{},p.filter(Boolean).join(" ")),d&&v(s(g),()=>e(
i,A(d,f,t)))]}function ut(i,t,e){let{line:s,problem:n}=i,r=O(i),o=s?.item.kind==="accepted"?s.item.list:void 0,
l=s?.item.kind==="official"?s.item.number:void 0,a=s?.term?.later?.map(([c,d,f])=>h("a",{"data-later":c,href:P+
f,target:"_blank",rel:"noreferrer"},d)),u={class:"remove","aria-label":t.t("picker_remove",{term:r})};return h(
"li",{"data-term":l,"data-accepted":o,"data-problem":n},h("div",{},h("bdi",{lang:s?.language},r),o&&h("small",
{class:"office"},`${t.t("accepted_hits")} \xB7 ${o}`),s?.term&&s.language!==t.language&&h("small",{},t.t("pick\
er_untranslated")),a,n&&ht(i,t,e)),h("span",{class:"number"},l),v("\xD7",()=>e(i),u))}var T=(i,t)=>t.length?[h(
"p",{class:"title"},i),h("ul",{"aria-label":i},t)]:[];function Q({volume:i,rows:t,classes:e},s){let n=r=>ut(r,
i,s);return[...T(i.t("picker_left_out"),t.filter(({line:r})=>!r?.classNumber).map(n)),...e.flatMap(([r,o])=>T(
i.t("class",{number:r}),o.map(({at:l})=>n(t[l]))))]}var X=(i,t)=>T(t("chosen_terms"),i.map(e=>h("li",{},typeof e==
"string"?e:O({item:e}))));var[ft,mt]=[5,30],E=class{node=h("div",{id:"options",role:"listbox","aria-multiselectable":!0,tabindex:-1,hidden:""});#t;#e;#s=[];#i=new Map;#n=new Set;#r="";constructor(t,e){
this.#t=t,this.#e=e,this.node.addEventListener("mousedown",s=>s.preventDefault())}rewind(){this.#i.clear(),this.#l(
"")}close(){this.rewind(),this.show([],String)}show(t,e){this.#s=[],this.node.replaceChildren(...t.map(s=>this.#o(
s,t,e))),this.node.hidden=!t.length,this.#t.setAttribute("aria-expanded",String(t.length>0)),this.mark(this.#n),
this.#l(this.#r)}mark(t){this.#n=t;for(let{node:e,item:s}of this.#s)e.setAttribute("aria-selected",String(!!(s&&
t.has(y(s)))))}move(t){let e=[...this.#s.map(({key:s})=>s),""];this.#l(e.at((e.indexOf(this.#r)+t)%e.length)??
"")}enter(){this.#s.find(({key:t})=>t===this.#r)?.act()}#l(t){let e=this.#s.find(s=>s.key===t)?.node;this.#r=e?
t:"";for(let{node:s}of this.#s)s.classList.toggle("active",s===e);e?this.#t.setAttribute("aria-activedescendan\
t",e.id):this.#t.removeAttribute("aria-activedescendant"),e?.scrollIntoView({block:"nearest"})}#o(t,e,s){let{kind:n,
title:r,offers:o}=t,l=this.#i.get(r)??ft,a=o.slice(0,l).map((m,p)=>this.#a(q(t,p),m,s,()=>{m.item&&this.#e(m.item);
let g=m.open?.();if(!g?.offers.length)return;let w=e.filter(S=>S.title!==g.title);this.#r=q(g,0),this.show(w.toSpliced(
w.indexOf(t)+1,0,g),s)})),u=()=>{this.#i.set(r,l+mt),this.#r=q(t,l),this.show(e,s)},c=`${s("show_more")} (${s(
"some_of",{count:l,total:o.length})})`,d=o.length>l&&this.#a(`${r} more`,{label:c,notes:[]},s,u);d&&(d.className=
"more");let f=h("div",{class:"title","aria-hidden":!0},r);return h("div",{role:"group","aria-label":r,class:n},
f,a,d)}#a(t,{classNumber:e,label:s,notes:n,later:r,item:o,open:l},a,u){let c=o?.kind==="official"?o.number:void 0,
d=p=>{p.detail>1||(this.#l(t),u())},f={id:`option-${this.#s.length}`,role:"option","aria-disabled":!e&&n.length?
!0:void 0,"data-term":c,"data-accepted":o?.kind==="accepted"?o.list:void 0,"data-suggested-class":l&&e,onclick:d},
m=h("div",f,e&&h("span",{class:"chip"},a("class_short",{number:e})),h("div",{},h("bdi",{lang:o?.language},s),n.
map(p=>p&&h("small",{dir:"auto"},p)),r?.map(([p,g])=>h("small",{"data-later":p},g))),c&&h("span",{class:"numbe\
r"},c),(o||l)&&h("span",{class:o?"tick":"opens","aria-hidden":!0}));return this.#s.push({node:m,key:t,item:o,act:u}),
m}};function q({title:i,offers:t},e){let{item:s,label:n,notes:r}=t[e];return`${i} ${s?y(s):n} ${r}`}function I(i){let t,e={value:void 0,get:()=>t??=i().then(s=>e.value=s,s=>{throw t=void 0,s})};return e}var B=i=>i.
then(t=>({value:t}),t=>({hasFailed:!0,failure:t}));var C=class{#t;constructor(t){this.#t=t}async*search(t){let{engine:e,index:s,former:n,data:r}=this.#t,o=e.query.
answer(t,s,n),l=await e.reply.first(o,t);l?.hits.length&&(yield this.#e(t,l,[]));let a=r.acceptedParts>0&&(!o.
isNumber||!!o.groups?.length),u=a&&r.suggests?await B(e.accepted.joinVote()):{},c=await e.reply.whole(o,t),d=!c.
leftOut&&c.corrected||t,f=a&&!c.parts?await B(e.accepted.search(d,c.hits)):{},m=u.hasFailed||c.hasFailed||f.hasFailed;
yield{...this.#e(t,c,f.value??[]),hasFailed:m,isWhole:!0}}#e(t,e,s){let{t:n,data:r}=this.#t,{hits:o,former:l,near:a=[],
classes:u=[],alternatives:c=[],parts:d,aside:f,classNumber:m}=e,p=({entry:b})=>this.#s(b.term,b.label),g=[m?this.#r(
m,[]):{kind:"official",title:n("picker_terms",{version:r.citation}),offers:o.map(p)},{kind:"official",title:n(
"former_hits"),offers:l.map(b=>this.#i(b))},{kind:"accepted",title:n("accepted_hits"),offers:s.map(({hit:b})=>p(
b))},{kind:"suggested",title:n("suggested_classes"),offers:u.map(b=>this.#n(b))},{kind:"suggested",title:n("de\
scribe_depends"),offers:c.map(b=>p({entry:b}))},{kind:"suggested",title:n("near_in_meaning"),offers:a.map(p)},
...(d??[]).map(b=>this.#l(b))],w=a.length?"no_literal_terms":"no_terms",S=[e.corrected&&n("corrected",{query:e.
corrected}),e.leftOut?.length&&n("left_out",{words:e.leftOut.join(", ")}),!o.length&&!d&&!m&&n(w,{query:t.trim(),
version:r.citation}),...(d??[]).map(({text:b,classes:_})=>!_.length&&`${n("draft_quoted",{text:b})} ${n("descr\
ibe_unknown")}`),f?.length&&`${n("describe_aside")} ${f.map(b=>n("draft_quoted",{text:b})).join(" ")}`];return{
groups:g.filter(({offers:b})=>b.length),remarks:S.flatMap(b=>b||[])}}#s(t,e){let{t:s}=this.#t,n={classNumber:t.
classNumber,label:e,item:A(t,e,this.#t)};return"list"in t?{...n,notes:[s("on_list",{number:t.classNumber,name:t.
list})]}:{...n,notes:[],later:t.later}}#i({entry:{term:t,label:e}}){let{t:s,index:n}=this.#t,r=n.byNumber.get(
t.now),o=`${s(`kind_${t.kind}`)} ${t.when}.`;if(!r)return{label:e,notes:[o]};let l=r.labels.includes(e)?e:r.labels[0];
return{...this.#s(r,l),notes:[`${s("draft_quoted",{text:e})} \u2013 ${o}`]}}#n({number:t,confidence:e,neighbours:s,
isForOwnBrand:n}){let{t:r,index:o}=this.#t,l=s.flatMap(({voter:a})=>a.entry?.term??[]);return{classNumber:t,label:`${r(
"class",{number:t})}, ${r(`confidence_${e}`)}`,notes:[n?r("describe_own_brand"):"",o.classes[t].heading],open:()=>this.#r(
t,l)}}#r(t,e){let{t:s,index:n,language:r,data:o}=this.#t,{compare:l}=new Intl.Collator(r),a=m=>m.classNumber===
t,u=n.terms.filter(a).sort((m,p)=>l(m.labels[0],p.labels[0])),d=[...new Set([...e.filter(a),...u])].flatMap(m=>m.
labels.map(p=>this.#s(m,p)));return{kind:"official",title:`${s("picker_terms",{version:o.citation})} \xB7 ${s(
"class",{number:t})}`,offers:d}}#l({text:t,classes:e,proposals:s}){let{t:n,index:r}=this.#t,o=s.flatMap(({item:a,
classNumber:u,isForOwnBrand:c})=>{let d=a.kind==="accepted"?{...a,labels:[a.label]}:a.kind==="official"&&r.byNumber.
get(a.number);if(!d)return[];let f=this.#s({...d,classNumber:u},a.label);return{...f,notes:[...f.notes,c?n("de\
scribe_own_brand"):""]}});return{kind:"suggested",title:`${n("draft_quoted",{text:t})} \xB7 ${n("suggested_cla\
sses")}`,offers:[...e.map(a=>this.#n(a)),...o]}}};var L=class{input=h("input",{type:"text",role:"combobox",dir:"auto",maxlength:400,autocomplete:"off",spellcheck:!1,
"aria-autocomplete":"list","aria-controls":"options","aria-expanded":!1,"aria-describedby":"notices"});#t=h("d\
iv",{class:"remarks"});#e;#s=0;constructor(t){this.#e=t,this.listbox=new E(this.input,t.toggle),this.node=h("d\
iv",{id:"search"},this.input,this.#t,this.listbox.node),this.input.addEventListener("keydown",e=>this.#i(e)),this.
input.addEventListener("input",e=>{e.stopPropagation(),this.run()})}close(){this.#s++,this.listbox.close(),this.#t.
replaceChildren(),delete this.node.dataset.query}async run(){let t=this.input.value;if(!t.trim())return this.close();
let e=++this.#s;this.listbox.rewind(),delete this.node.dataset.query;try{let s=await this.#e.open();if(e!==this.#s)
return;for await(let{groups:n,remarks:r,hasFailed:o,isWhole:l}of new C(s).search(t)){if(e!==this.#s)return;if(this.
listbox.show(n,s.t),this.#t.replaceChildren(...r.map(u=>h("p",{},u))),!l)continue;let a=n.map(({title:u,offers:c})=>`${u}\
 (${c.length}).`);this.#e.say([...r,...a].join(" ")),o&&this.#e.fail(new Error("a part of the reply could not \
be loaded")),this.node.dataset.query=t}}catch(s){if(e!==this.#s)return;this.close(),this.#e.fail(s)}}#i(t){let e={
ArrowDown:1,ArrowUp:-1}[t.key],s=!this.listbox.node.hidden;if(t.key?.length===1&&!t.ctrlKey&&!t.metaKey&&t.stopPropagation(),
!t.isComposing){if(t.key==="Enter"&&s)this.listbox.enter();else if(e&&s)this.listbox.move(e);else if(e||t.key===
"Enter")this.run();else if(t.key==="Escape"&&s)this.close();else return;t.preventDefault(),t.stopPropagation()}}};function Y(i,t,e){let s=i,n=s.get(t);return n===void 0&&!s.has(t)&&s.set(t,n=e()),n}var pt="static/js/engine.js",Z=pickerSettings.manifest,tt=()=>j(`${pickerSettings.manifestAddress}?fresh=${Math.
random()}`);function $({version:i,languages:t},e=Z){let s=!i||Object.hasOwn(e.volumes,i),n=s&&Number(i)||e.inForce,
r=e.volumes[n],[o=r[0]]=t.flatMap(l=>r.filter(({language:a})=>a===l));return{...o,...e.languages[o.language],year:n,
isPublished:s}}var V=(...i)=>(t,e={})=>(i.find(s=>t in s)?.[t]??t).replace(/\{(\w+)\}/g,(s,n)=>`${e[n]??s}`),D=class{#t=new Map;#e;#s=Promise.
resolve();constructor(t){this.manifest=t,this.stamps={...t.stamps}}#i=(t,e)=>Y(this.#t,t,()=>I(e)).get();#n=t=>this.#i(
t,async()=>{let e=this.stamps[t]??this.stamps[t.replace(/[^/]*$/,"")],[s]=await Promise.allSettled([j(`${t}?v=${e}`)]);
if(await this.#r(),s.status==="rejected")throw s.reason;return s.value});async#r(){if(this.#e??=this.#s.then(()=>{
let t=tt();return[this.#e,this.#s]=[void 0,Promise.allSettled([t])],t}),(await this.#e).build!==this.manifest.
build)throw J.value===this&&(J=et()),new Error("the site has been published anew")}open({year:t,language:e,captions:s}){
let n=(r,o=e)=>this.#n(`${t}/${o}/data/${r}.js`);return this.#i(`${t}/${e}`,async()=>{let[r,o,l]=await Promise.
all([n("volume"),this.#n(pickerSettings.grammarsAddress),this.#n(pt)]);Object.assign(this.stamps,r.stamps);let a=V(
s,r.captions),u={language:e,year:t,volume:r,inflections:o,loadData:this.#n,volumeData:n,t:a},c=l(u),[d,f]=await Promise.
all([c.indexes.terms(),c.indexes.former()]);return{year:t,language:e,data:r,engine:c,index:d,former:f,t:a}})}},
et=()=>I(async()=>new D(Z=await tt())),J=et();async function M(i){let t=await J.get(),e=$(i,t.manifest);if(!e.
isPublished)throw new Error(`the site has no version ${i.version}`);return t.open(e)}var st=new CSSStyleSheet;st.replaceSync(pickerSettings.styles);var F=class extends HTMLElement{static formAssociated=!0;static observedAttributes=[
"lang","version","required"];#t=this.attachInternals();#e=new L({open:()=>this.#y(),toggle:t=>this.#x(t),say:t=>this.#n.
replaceChildren(t),fail:t=>this.#b(t)});#s=h("div",{id:"notices"});#i=h("div",{id:"failure",role:"alert"});#n=h(
"div",{role:"status"});#r=h("div",{id:"chosen"});#l=h("fieldset",{role:"none"});#o=[];#a;#f;#m=0;#p=Promise.resolve();constructor(){
super();let t=this.attachShadow({mode:"open"});t.adoptedStyleSheets=[st],this.#l.append(this.#e.node,this.#i,this.#r,
this.#s,this.#n),t.append(this.#l),this.#e.input.addEventListener("focus",()=>{this.#h(),M(this.#c).catch(console.
warn)}),this.addEventListener("click",e=>e.composedPath()[0]===this&&this.focus())}connectedCallback(){for(let t of[
"items","name","required","disabled"]){if(!Object.hasOwn(this,t))continue;let e=Reflect.get(this,t);Reflect.deleteProperty(
this,t),Reflect.set(this,t,t==="items"&&!Array.isArray(e)?[e??[]].flat():e)}this.#u(),document.readyState==="l\
oading"&&document.addEventListener("DOMContentLoaded",()=>this.#h(),{once:!0})}attributeChangedCallback(t){if(this.
isConnected){if(t==="required")return this.#h();this.#e.close(),this.#u()}}formResetCallback(){this.#e.input.value=
"",this.#e.close(),this.items=[]}formDisabledCallback(t){this.#l.disabled=t,this.#e.close()}formStateRestoreCallback(t){
let e=W(t);Array.isArray(e)&&(this.items=e)}get items(){return(this.#a?.rows??this.#o.map(e=>({item:e}))).map(
({item:e,problem:s})=>{let n=structuredClone(e);return s?{...Object(n)===n?n:{number:n},problem:s}:n})}set items(t){
if(!Array.isArray(t))throw new TypeError("The items of <nice-picker> must be an array.");this.#o=JSON.parse(JSON.
stringify(t)),this.#u()}get value(){return this.#a?.text??""}get ready(){return(async()=>{for(let t;t!==this.#p;)
await(t=this.#p)})()}get name(){return this.getAttribute("name")??""}set name(t){this.setAttribute("name",t)}get required(){
return this.hasAttribute("required")}set required(t){this.toggleAttribute("required",!!t)}get disabled(){return this.
hasAttribute("disabled")}set disabled(t){this.toggleAttribute("disabled",!!t)}get form(){return this.#t.form}get validity(){
return this.#t.validity}get validationMessage(){return this.#t.validationMessage}checkValidity(){return this.#t.
checkValidity()}reportValidity(){return this.#t.reportValidity()}focus(t){this.#e.input.focus(t)}get#c(){let t=(this.
closest("[lang]")?.getAttribute("lang")??document.documentElement.lang).toLowerCase();return{version:this.getAttribute(
"version")?.trim()??"",languages:[t,t.split("-")[0]]}}get#d(){return V($(this.#c).captions)}async#y(){return this.#f||
this.#n.replaceChildren(this.#d("picker_loading")),this.#l.classList.toggle("loading",!this.#f),this.#f=await M(
this.#c).finally(()=>this.#l.classList.remove("loading")),this.#i.replaceChildren(),this.#o.length&&this.#a?.volume!==
this.#f&&this.#u(),this.#h(),this.#f}#u(){let t=++this.#m;this.#a=void 0,this.#i.replaceChildren(),this.#h(),this.#p=
(async()=>{if(!this.#o.length)return this.#k();if(this.isConnected){try{let e=await M(this.#c),s=t===this.#m&&
await H(this.#o,e);if(!s||t!==this.#m)return;this.#a=s,this.#o=s.rows.map(({item:n})=>n)}catch(e){if(t!==this.#m)
return;this.#b(e)}this.#k()}})()}#b(t){console.warn(t),this.#n.replaceChildren();let e=()=>{this.focus(),this.#u(),
this.#e.run()};$(this.#c).isPublished&&this.#i.replaceChildren(h("p",{},this.#d("load_failed")," ",v(this.#d("\
try_again"),e))),this.#h()}#x(t){let e=this.#a?.rows.find(s=>N(s)===y(t));e?this.#g(e):this.#w([...this.#o,t],
this.#d("picker_added",{term:t.label}))}#g(t,...e){let s=this.#a?.rows.indexOf(t)??-1;if(s<0)return;let[n,r]=e.
length?["picker_added",e[0].label]:["picker_removed",O(t)],o=this.#a?.rows.filter(a=>a!==t).map(N),l=e.filter(
a=>!o?.includes(y(a)));this.#w(this.#o.toSpliced(s,1,...l),this.#d(n,{term:r}))}async#w(t,e){this.#o=t,this.#u(),
await this.ready,this.#n.replaceChildren(e);for(let s of["input","change"])this.dispatchEvent(new Event(s,{bubbles:!0}))}#k(){
let t=this.shadowRoot?.activeElement?.closest("li"),e=[...this.#r.querySelectorAll("li")].findIndex(r=>r===t),
s=this.#a;this.#r.replaceChildren(...s?Q(s,this.#g.bind(this)):X(this.#o,this.#d));let n=[...this.#r.querySelectorAll(
".remove")];t&&(n[e]??n.at(-1)??this).focus(),this.#e.listbox.mark(new Set(s?.rows.map(N))),this.#h()}#h(){let{
language:t,direction:e,citation:s,notices:n,isPublished:r}=$(this.#c),{input:o,listbox:l}=this.#e,a=this.#d,u=r?
"":a("picker_no_version",{version:this.#c.version}),c=[...this.#t.labels].map(g=>g.textContent?.trim()).join("\
 ");Object.assign(this.#l,{lang:t,dir:e}),o.placeholder=a("search_placeholder"),o.setAttribute("aria-label",c||
this.getAttribute("aria-label")||a("goods_or_services")),l.node.setAttribute("aria-label",a("terms")),this.#s.
replaceChildren(...(u?[u]:n).map(g=>h("p",{class:"notice"},g)),h("p",{},!u&&s));let d=a(this.#i.hasChildNodes()?
"load_failed":"picker_loading"),f=this.#a?.rows.some(({problem:g})=>g),m=this.#o.length&&(u||(this.#a?f&&a("pi\
cker_mend"):d)),p=this.required&&!this.#o.length;o.setAttribute("aria-required",String(this.required)),o.setAttribute(
"aria-invalid",String(!!f)),this.#t.setFormValue(this.value,JSON.stringify(this.#o)),this.#t.setValidity({valueMissing:p,
customError:!!m},m||a("picker_required"),o)}};customElements.get("nice-picker")||customElements.define("nice-picker",F);})();
