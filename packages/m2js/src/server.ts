// `m2js/server`: a server inside your own program. `import "m2js"` does not load it.
export * from "@m2js/server";
