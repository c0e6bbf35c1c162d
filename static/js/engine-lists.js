// Made from engine/ by `npm run bundle`.
"use strict";(()=>{var i=e=>e.kind==="official"?e.number:`${e.classNumber} ${e.label}`,a=e=>typeof e=="string"?e:"";function F(e,r){
let s=/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(e?.language)?e.language:r.language,t={label:a(e?.label),language:s,
version:Number(e?.version)||r.year},o=Number.isInteger(e?.classNumber)&&e.classNumber>0?e.classNumber:null;return(e?.
kind??"official")==="official"?/^\d{6}$/.test(a(e?.number))?{kind:"official",number:e.number,...t}:null:t.label?
e.kind!=="accepted"||!o?{kind:"own",classNumber:o,...t}:{kind:"accepted",classNumber:o,list:a(e.list),code:a(e.
code),...t}:null}function u(e,r){let s=Array.isArray(e?.items)?e.items:[],t=e?.order==="own"?"own":"alphabetic\
al";return{name:a(e?.name),order:t,items:s.flatMap(o=>F(o,r)??[])}}function f(e){try{return JSON.parse(e??"nul\
l")}catch(r){if(!(r instanceof SyntaxError))throw r}}var p=e=>!!e&&!Array.isArray(f(e)?.lists);function b(e,r,s){
let t=f(r),l=(Array.isArray(t?.lists)&&t.lists.length?t.lists:[{}]).map(n=>u(n,e)),c=n=>u({items:f(n)?.terms},
e).items;if(s!==(t?.migrated??null)){let n=new Set([...l[0].items,...c(t?.migrated)].map(i));l[0].items.push(...c(
s).filter(m=>!n.has(i(m))))}return{lists:l,position:l[t?.position]?Number(t.position):0,migrated:s}}var d=e=>JSON.
stringify({format:2,...e});function A({name:e,order:r,items:s}){let t=s,o=t.map((n,m)=>Object.fromEntries(Object.entries(n).filter(([O,g])=>t[m-
1]?.[O]!==g))),l=new TextEncoder().encode(JSON.stringify({format:2,name:e,order:r,items:o}));return`#list=${btoa(
Array.from(l,n=>String.fromCharCode(n)).join("")).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}var y=Reflect.get(globalThis,"nicepress");y.listFormats??={shelfFrom:b.bind(null,y),asStored:d,asFragment:A,isDamaged:p,
keyOf:i};})();
