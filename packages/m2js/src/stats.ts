// `m2js/stats`: contingency tables, in Node and in a browser. `import "m2js"` does not load it.
export * from "@m2js/stats";
export * from "@m2js/stats/tables";
