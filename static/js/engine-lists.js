// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var c=e=>e.kind==="official"?e.number:`${e.classNumber} ${e.label}`,d=e=>`${c(e)} ${e.label}`,p=()=>Math.random().
toString(36).slice(2,10),a=e=>typeof e=="string"?e:"";function g(e,r){let n=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.
test(e?.language)?e.language:r.language,t={label:a(e?.label),language:n,version:Number(e?.version)||r.year,...e?.
from&&{from:a(e.from)},...e?.was&&{was:a(e.was)},...Array.isArray(e?.dismissed)&&{dismissed:e.dismissed.map(a)}},
o=Number.isInteger(e?.classNumber)&&e.classNumber>0?e.classNumber:null;return(e?.kind??"official")==="official"?
/^\d{6}$/.test(a(e?.number))?{kind:"official",number:e.number,...t}:null:t.label?e.kind!=="accepted"||!o?{kind:"\
own",classNumber:o,...t}:{kind:"accepted",classNumber:o,list:a(e.list),code:a(e.code),...t}:null}function u(e,r){
let n=Array.isArray(e?.items)?e.items:[],t=e?.order==="own"?"own":"alphabetical";return{name:a(e?.name),order:t,
items:n.flatMap(o=>g(o,r)??[])}}function f(e){try{return JSON.parse(e??"null")}catch(r){if(!(r instanceof SyntaxError))
throw r}}var b=e=>!!e&&!Array.isArray(f(e)?.lists);function A(e,r,n){let t=f(r),l=(Array.isArray(t?.lists)&&t.
lists.length?t.lists:[{}]).map((s,i)=>({...u(s,e),id:String(s?.id??i)})),m=s=>u({items:f(s)?.terms},e).items;if(n!==
(t?.migrated??null)){let s=new Set([...l[0].items,...m(t?.migrated)].map(c));l[0].items.push(...m(n).filter(i=>!s.
has(c(i))))}return{lists:l,position:l[t?.position]?Number(t.position):0,migrated:n}}var y=e=>JSON.stringify({format:2,
...e});function O({name:e,order:r,items:n}){let t=n.map(s=>({...s,from:void 0,was:void 0,dismissed:void 0})),o=t.map(
(s,i)=>Object.fromEntries(Object.entries(s).filter(([x,w])=>t[i-1]?.[x]!==w))),l=new TextEncoder().encode(JSON.
stringify({format:2,name:e,order:r,items:o}));return`#list=${btoa(Array.from(l,s=>String.fromCharCode(s)).join(
"")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}var F=Reflect.get(globalThis,"nicepress");F.listFormats??={shelfFrom:A.bind(null,F),asStored:y,asFragment:O,identityOf:d,
isDamaged:b,keyOf:c,newId:p};})();
