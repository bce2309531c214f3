import { fromJSON, Resolution } from "m2js";
import { describe, expect, test } from "vitest";
import { m2js, prints } from "./built-cli.js";

describe.concurrent("eliminate", () => {
  test("prints what is free of some variables, named in either way", async () => {
    const cusp = ["eliminate", "x = t^2", "y = t^3"];
    expect(await m2js([...cusp, "--eliminate", "t"])).toEqual(prints("x^3 - y^2"));
    expect(await m2js([...cusp, "--keep", "x"])).toEqual(prints("0"));
  });

  test.each([
    [[], "--eliminate s,t"],
    [["--keep", "q"], "q is not among the variables, x, t"],
  ])("refuses %j", async (flags, message) => {
    const outcome = await m2js(["eliminate", "x = t^2", ...flags]);
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe.concurrent("implicitize", () => {
  test("reads formulas that divide, and coordinates with any name", async () => {
    const input = "p = (1 - t^2)/(1 + t^2)  # a circle\nq = 2t/(1 + t^2)\n";
    expect(await m2js(["implicitize"], { input })).toEqual(prints("p^2 + q^2 - 1"));
  });

  test.each([
    [["x = t", "y^2 = t"], "argument 2, column 1: Expected a coordinate and its formula"],
    [["x = t", "x = t^2"], "x has a formula already"],
    [["x = t +"], "argument 1, column"],
  ])("refuses %j", async (args, message) => {
    const outcome = await m2js(["implicitize", ...args]);
    expect(outcome).toMatchObject({ code: 3, stderr: expect.stringContaining(message) });
  });
});

describe.concurrent("resolve", () => {
  test("prints the modules, the Betti table and the maps", async () => {
    const { stdout } = await m2js(["resolve", "x^2", "x y", "--maps"]);
    expect(stdout).toMatch(/^R\^1 <-- R\^2 <-- R\^1, where R = QQ\[x, ?y\]\n\n.*\ntotal: 1 2 1\n/);
    expect(stdout).toMatch(/\nd1 =\n {2}x\^2 {2}x\*y\n\nd2 =\n +-y\n +x\n$/);
  });

  test("gives the library's value as JSON", async () => {
    const { stdout } = await m2js(["resolve", "x", "y", "z", "--length-limit", "2", "--json"]);
    const resolution = fromJSON(JSON.parse(stdout));
    expect([resolution instanceof Resolution, resolution.ranks]).toEqual([true, [1, 3, 3]]);
  });
});
