// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var c=e=>e.kind==="official"?e.number:`${e.classNumber} ${e.label}`,i=e=>typeof e=="string"?e:"";function F(e,r){
let n=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(e?.language)?e.language:r.language,t={label:i(e?.label),language:n,
version:Number(e?.version)||r.year},o=Number.isInteger(e?.classNumber)&&e.classNumber>0?e.classNumber:null;return(e?.
kind??"official")==="official"?/^\d{6}$/.test(i(e?.number))?{kind:"official",number:e.number,...t}:null:t.label?
e.kind!=="accepted"||!o?{kind:"own",classNumber:o,...t}:{kind:"accepted",classNumber:o,list:i(e.list),code:i(e.
code),...t}:null}function u(e,r){let n=Array.isArray(e?.items)?e.items:[],t=e?.order==="own"?"own":"alphabetic\
al";return{name:i(e?.name),order:t,items:n.flatMap(o=>F(o,r)??[])}}function f(e){try{return JSON.parse(e??"nul\
l")}catch(r){if(!(r instanceof SyntaxError))throw r}}var p=e=>!!e&&!Array.isArray(f(e)?.lists);function d(e,r,n){
let t=f(r),l=(Array.isArray(t?.lists)&&t.lists.length?t.lists:[{}]).map((s,a)=>({...u(s,e),id:String(s?.id??a)})),
m=s=>u({items:f(s)?.terms},e).items;if(n!==(t?.migrated??null)){let s=new Set([...l[0].items,...m(t?.migrated)].
map(c));l[0].items.push(...m(n).filter(a=>!s.has(c(a))))}return{lists:l,position:l[t?.position]?Number(t.position):
0,migrated:n}}var b=e=>JSON.stringify({format:2,...e});function A({name:e,order:r,items:n}){let t=n,o=t.map((s,a)=>Object.fromEntries(Object.entries(s).filter(([y,O])=>t[a-
1]?.[y]!==O))),l=new TextEncoder().encode(JSON.stringify({format:2,name:e,order:r,items:o}));return`#list=${btoa(
Array.from(l,s=>String.fromCharCode(s)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}var g=Reflect.get(globalThis,"nicepress");g.listFormats??={shelfFrom:d.bind(null,g),asStored:b,asFragment:A,isDamaged:p,
keyOf:c};})();
