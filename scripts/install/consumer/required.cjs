// A CommonJS program, on a Node that can require an ES module.
const assert = require("node:assert/strict");

assert.equal(String(require("m2js").polynomialRing("x").polynomial("x (x + 1)")), "x^2 + x");
assert.equal(typeof require("m2js/stats").exactTest, "function");
assert.equal(typeof require("m2js/server").startServer, "function");
