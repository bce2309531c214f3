// The bindings are written by the built command, compiled against the sources, and called.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { connect, evaluate, Ideal, M2Symbol, Matrix, Ref, stop, ZZ } from "m2js";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { file, folder, m2js, type Outcome } from "./built-cli.js";

const OWN_PACKAGE = `newPackage("Shapes", Headline => "shapes */ process.exit(9) /* of mine")
export {"Shape", "Square", "square", "corners", "guess", "size'", "catch2", "void", "Scale", "Mode", "Loud", "pick"}
Shape = new Type of HashTable
Square = new Type of Shape
square = method(TypicalValue => Square)
square ZZ := n -> new Square from {"side" => n}
corners = method(Options => {Scale => 1, Mode => null})
corners Shape := ZZ => o -> s -> if o.Mode === Loud then -1 else if o.Scale === infinity then 0 else 4 * o.Scale
dim Shape := ZZ => s -> 2
rank String := ZZ => text -> #text
guess = method()
guess ZZ := n -> square n
size' = x -> #x
void = () -> "nothing"
catch2 = 5
pick = method()
pick ZZ := String => n -> "integer"
pick RR := Boolean => x -> true
beginDocumentation()
document {Key => square, Headline => "a square of a given side"}
`;

mkdirSync(".cache", { recursive: true });
const out = resolve(mkdtempSync(".cache/bindings-"));
const source = (name) => readFileSync(join(out, `${name}.ts`), "utf8");
const bindings = (name) => import(join(out, `${name}.ts`));
let outcome: Outcome;

beforeAll(async () => {
  const packages = ["Core", "Graphs", "Posets", "Nope", file("Shapes.m2", OWN_PACKAGE)];
  outcome = await m2js(["types", ...packages, "--out", out]);
});
afterAll(async () => {
  await stop();
  rmSync(out, { recursive: true });
});

describe("the command", () => {
  test("writes a file for each package, and goes on after one that is not there", () => {
    expect(outcome.stdout.match(/\w+(?=\.ts: \d+ functions)/g)).toEqual([
      "Core",
      "Graphs",
      "Posets",
      "Shapes",
    ]);
    expect(outcome.stderr).toContain("Macaulay2 has no package Nope.");
    expect(outcome.code).toBe(4);
  });

  test("covers every function that Core exports", async () => {
    const names = await evaluate<string[]>(
      'select(keys Core.Dictionary, s -> not match("\\\\$", s) and instance(value Core.Dictionary#s, Function))',
    );
    const core = await bindings("Core");
    expect(names.length).toBeGreaterThan(700);
    const exported = names.map((name) =>
      name
        .replace("'", "_prime")
        .replace(/\p{Sm}/u, (sign) => `_${sign.charCodeAt(0).toString(16)}`),
    );
    expect(exported.filter((name) => typeof core[name]?.ref !== "function")).toEqual([]);
  });

  test("quotes headlines, unless told not to", async () => {
    expect(source("Shapes")).toContain("/** a square of a given side. */\nexport const square:");
    expect(source("Graphs")).toMatch(/chromatic.*\*\/\nexport const chromaticNumber:/);
    await m2js(["types", "Shapes.m2", "--no-headlines"]);
    expect(readFileSync(join(folder, "m2/Shapes.ts"), "utf8")).not.toContain("given side");
  });

  test("says why a package does not load, and replaces no file of the user's", async () => {
    file("Broken.m2", 'newPackage "Broken"\nerror "not yet"');
    file("Shapes.ts", "// mine");
    const { stderr, code } = await m2js(["types", "Broken.m2", "Shapes.m2", "--out", "."]);
    expect(stderr).toMatch(/Broken does not load: not yet.*Shapes.ts was not written by/s);
    expect([readFileSync(join(folder, "Shapes.ts"), "utf8"), code]).toEqual(["// mine", 2]);
    expect((await m2js(["types", '../x"'])).stderr).toContain("names no package");
  });
});

test("the types accept what Macaulay2 does, and refuse the rest", () => {
  const program = `
    import { evaluate, type Ideal, kernel, type Matrix, matrix, type Ref, resolution, RingMap } from "m2js";
    import * as Core from "./Core.js";
    import { chromaticNumber, cycleGraph, type Digraph, digraph, Graph, vertexSet } from "./Graphs.js";
    import { chain } from "./Posets.js";
    import { corners, dim, guess, pick, Square, square } from "./Shapes.js";
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const is = <Wanted>() => <Found>(_: Found, ...same: Same<Wanted, Found> extends true ? [] : [never]) => {};

    const G = await cycleGraph(5);
    is<Graph>()(G);
    is<Graph>()(await cycleGraph.ref(5));
    is<bigint>()(await chromaticNumber(cycleGraph(5)));
    is<Ref<bigint>>()(await chromaticNumber.ref(G));
    is<Graph>()(await evaluate.as(Graph)("G"));
    const parent: Digraph = G;
    await vertexSet(G);
    // @ts-expect-error
    await chromaticNumber(await chain(3));
    // @ts-expect-error
    await chromaticNumber(await digraph([[1, 2]]));
    // @ts-expect-error
    await chromaticNumber(await evaluate.ref<Ideal>("I"));
    // @ts-expect-error
    await cycleGraph("5");

    is<unknown>()(await guess(1));
    is<Square>()(await Square.check(guess(1)));
    is<bigint>()(await dim(square(1)));
    is<string>()(await pick(1n));
    is<string | boolean>()(await pick(1));
    await corners(square(1), { Scale: 2 });
    // @ts-expect-error
    await corners(square(1), { Scale: "2" });
    // @ts-expect-error
    await corners(square(1), { Scales: 2 });
    is<Ideal>()(await kernel(evaluate.as(RingMap)("f")));
    is<Ideal>()(await kernel(await evaluate.ref<RingMap>("f")));
    is<Matrix>()(await kernel(await evaluate.ref("M")));
    is<Matrix>()(await kernel(JSON.parse("[[1]]")));
    is<Matrix>()(await matrix([[1]]).then(kernel));

    await Core.betti(resolution("x"));
    await Core.delete(1, [1, 2]);
    await Core.gens(Core.gb(Core.ideal([1])));
  `;
  writeFileSync(join(out, "use.ts"), program);
  writeFileSync(join(out, "package.json"), '{ "type": "module" }');
  const config = { extends: resolve("tsconfig.json"), include: ["*.ts"] };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, out);
  const compiled = ts.createProgram(fileNames, options);
  const ours = compiled.getSourceFiles().filter(({ fileName }) => fileName.startsWith(out));
  const problems = ours.flatMap((tree) => [
    ...compiled.getSyntacticDiagnostics(tree),
    ...compiled.getSemanticDiagnostics(tree),
  ]);
  expect(ours).toHaveLength(5);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe("");
});

describe("the functions", () => {
  test("load their package on first use, and leave the user's names alone", async () => {
    const { chromaticNumber, cycleGraph } = await bindings("Graphs");
    const { chain, hasseDiagram } = await bindings("Posets");
    await using session = await connect();
    const loaded = () => session.evaluate('PackageDictionary#?"Graphs"');
    expect(await loaded()).toBe(false);
    const cycle = await cycleGraph.on(session)(5);
    expect([cycle.type, await loaded()]).toEqual(["Graph", true]);
    expect(await chromaticNumber.on(session)(cycle)).toBe(3n);
    expect(await (await chromaticNumber.on(session).ref(cycle)).value()).toBe(3n);
    expect((await hasseDiagram.on(session)(chain.on(session)(3))).type).toBe("Digraph");
    expect(await session.exists("cycleGraph")).toBe(false);
    await session.restart();
    expect(await chromaticNumber.on(session)(cycleGraph.on(session)(4))).toBe(2n);
  });

  test("of Core take values, options and reserved names", async () => {
    const core = await bindings("Core");
    expect(await core.delete(2, [1, 2, 3])).toEqual([1n, 3n]);
    expect(await core.delete_(2, [2])).toEqual([]);
    expect(await core.gcd(12, 18, 8)).toBe(2n);
    const M = Matrix.from(
      [
        [1, 2],
        [3, 4],
      ],
      ZZ,
    );
    expect(await core.det(M, { Strategy: new M2Symbol("Cofactor") })).toBe(-2n);
    const I = await evaluate.as(Ideal)("QQ[x,y]; ideal(x^2 - y^2, x*y)");
    const basis = (options) => core.numColumns(core.gens(core.gb(I, options)));
    expect([await basis({ DegreeLimit: 2 }), await basis({})]).toEqual([2n, 3n]);
    await expect(core.gb(I, { Degree: 2 })).rejects.toThrow('gb has no option "Degree"');
  });

  test("of a user's own package work too", async () => {
    const shapes = await bindings("Shapes");
    const { corners, dim, guess, Shape, square } = shapes;
    const unit = await square(1);
    expect(await corners(unit, { Scale: 2 })).toBe(8n);
    expect(await corners(unit, { Scale: Infinity })).toBe(0n);
    expect(await corners(unit, { Mode: new M2Symbol("Loud") })).toBe(-1n);
    expect([await dim(unit), await shapes.void(), await shapes.size_prime([1])]).toEqual([
      2n,
      "nothing",
      1n,
    ]);
    expect(await shapes.rank("abc")).toBe(3n);
    expect(await Shape.check(guess(2))).toBeInstanceOf(Ref);
    expect((await evaluate.as(Shape)`${unit}`).type).toBe("Square");
    await expect(evaluate.as(Shape)("1")).rejects.toThrow("expected a Shape, but got a ZZ");
    await expect(square(1, { Scale: 2 })).rejects.toThrow("square has no options");
  });
});
