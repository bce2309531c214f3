import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Ideal, polynomialRing } from "@m2js/algebra-types";
import {
  type Counts,
  degreesOfFreedom,
  designMatrix,
  exactTest,
  independenceIdeal,
  markovBasis,
  maximumLikelihoodDegree,
  modelDimension,
  toricIdeal,
} from "@m2js/stats";
import { connect } from "m2js";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { NO_THREE_WAY } from "./data.js";
import { flat } from "./enumeration.js";
import { testSession } from "./session.js";

const s = testSession();
const DIAGONAL = [0, 1, 2].map((k) => [k, k]);
const CYCLE = {
  levels: [2, 2, 2, 2],
  margins: [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
  ],
};

/** The moves with their signs and order made alike. */
const canonical = (moves: Counts[]): string[] =>
  moves
    .map(flat)
    .map((move) => String(move.map((a) => a * Math.sign(move.find(Boolean) ?? 0))))
    .sort();

describe("markovBasis", () => {
  test.each([
    [{ levels: [4, 4] }, 36],
    [{ levels: [3, 3, 3], margins: NO_THREE_WAY }, 81],
    [{ levels: [2, 2], margins: [[0, 1]] }, 0],
    [{ levels: [1] }, 0],
  ])("of %j has %i moves, which keep the margins", async (model, size) => {
    const moves = await markovBasis(s, model);
    expect(new Set(canonical(moves)).size).toBe(size);
    for (const move of moves.map(flat)) {
      for (const row of designMatrix(model).rows) {
        expect(row.reduce((sum, entry, cell) => sum + Number(entry) * move[cell], 0)).toBe(0);
      }
    }
  });

  test("respects structural zeros", async () => {
    const moves = await markovBasis(s, { levels: [3, 3], structuralZeros: DIAGONAL });
    expect(canonical(moves)).toEqual(["0,1,-1,-1,0,1,1,-1,0"]);
  });

  test("a basis out of reach ends at the timeout, and the session goes on", async () => {
    const huge = markovBasis(s.withOptions({ timeout: 1500 }), {
      levels: [5, 5, 5],
      margins: NO_THREE_WAY,
    });
    await expect(huge).rejects.toMatchObject({ code: "timeout" });
    expect(await markovBasis(s, { levels: [2, 2] })).toHaveLength(1);
  });
});

describe("where 4ti2 is missing", () => {
  // The same M2, in a mount namespace in which 4ti2's `markov` is not a program.
  const folder = mkdtempSync(join(tmpdir(), "m2js-stats-"));
  const script = `#!/bin/sh
exec unshare --map-root-user --mount sh -c '
  for root in "" "\${M2JS_TEST_ROOTFS:-/var/cache/m2js/trixie-m2}"; do
    program=$root/usr/bin/4ti2-markov
    [ ! -e "$program" ] || mount --bind /dev/null "$program" || exit
  done
  exec "\${M2JS_M2_PATH:-M2}" "$@"' hide-4ti2 "$@"
`;
  writeFileSync(join(folder, "M2"), script, { mode: 0o755 });
  afterAll(() => rmSync(folder, { recursive: true }));
  const bare = testSession(join(folder, "M2"));

  test("Macaulay2 alone finds the same bases", async () => {
    expect(await bare.evaluate('run "4ti2-markov -h > /dev/null 2>&1"')).not.toBe(0n);
    for (const model of [
      { levels: [4, 4] },
      { levels: [3, 3, 3], margins: NO_THREE_WAY },
      { levels: [3, 3], structuralZeros: DIAGONAL },
      { levels: [2, 2], margins: [[0, 1]] },
    ]) {
      expect(canonical(await markovBasis(bare, model))).toEqual(
        canonical(await markovBasis(s, model)),
      );
    }
    expect(await markovBasis(bare, CYCLE)).toHaveLength(16);
    expect(await markovBasis(bare, { levels: [3], margins: [] })).toHaveLength(2);
    expect(await bare.ls()).toEqual([]);
  });

  test("the user is told", async () => {
    const warnings = [];
    await markovBasis(bare.withOptions({ onWarning: (message) => warnings.push(message) }), CYCLE);
    expect(warnings).toEqual([expect.stringContaining("4ti2 is not installed")]);
  });
});

test.each([
  ["writes no moves", "echo 0 16 >project.mar"],
  ["loses a move", "4ti2-markov -q project >/dev/null 3>all; sed 2d all >project.mar"],
  [
    "writes a move that changes a margin",
    "4ti2-markov -q project >/dev/null 3>all; sed '2s/0/1/' all >project.mar",
  ],
  ["crashes", "kill -s SEGV $$"],
])("a 4ti2 that %s is warned of, and the basis is right", async (_, script) => {
  const folder = mkdtempSync(join(tmpdir(), "m2js-stats-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "4ti2-markov"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const warnings = [];
  await using misled = await connect({ onWarning: (message) => warnings.push(message) });
  await misled.evaluate`programPaths#"4ti2" = ${folder}`;
  expect(canonical(await markovBasis(misled, CYCLE))).toEqual(
    canonical(await markovBasis(s, CYCLE)),
  );
  expect(warnings).toEqual([expect.stringContaining("4ti2 has failed")]);
});

describe("ideals", () => {
  const generators = (ideal: Ideal): string[] => ideal.generators.map(String);
  const areEqual = (I: Ideal, J: Ideal) => s.evaluate`${I} == substitute(${J}, vars ring ${I})`;

  test("of independence, marginal independence and independence at one level", () => {
    expect(generators(independenceIdeal({ levels: [2, 2] }))).toEqual([
      "-p_(0,1)*p_(1,0) + p_(0,0)*p_(1,1)",
    ]);
    const marginal = independenceIdeal({ levels: [2, 2, 2] }, [{ left: [0], right: [1] }]);
    const sum = (i: number, j: number): string => `(p_(${i},${j},0) + p_(${i},${j},1))`;
    const minor = `${sum(0, 0)} ${sum(1, 1)} - ${sum(0, 1)} ${sum(1, 0)}`;
    expect(generators(marginal)).toEqual([String(marginal.ring.polynomial(minor))]);
    const factors = ["a", "b", "c"].map((name) => ({ name, levels: ["no", "yes"] }));
    const local = independenceIdeal({ factors }, [
      { left: ["a"], right: ["b"], given: ["c"], at: [["yes"]] },
    ]);
    expect(generators(local)).toEqual(["-p_(0,1,1)*p_(1,0,1) + p_(0,0,1)*p_(1,1,1)"]);
  });

  test("with structural zeros", async () => {
    const shape = { levels: [2, 2], structuralZeros: [[0, 0]] };
    expect(generators(independenceIdeal(shape))).toEqual(["-p_(0,1)*p_(1,0)", "p_(0,0)"]);
    expect(generators(await toricIdeal(s, shape))).toEqual(["p_(0,0)"]);
  });

  test("of statements are the toric ideals of the matching decomposable models", async () => {
    const levels = [2, 3, 2];
    const conditional = independenceIdeal({ levels }, [{ left: [0], right: [1], given: [2] }]);
    expect(
      await areEqual(
        conditional,
        await toricIdeal(s, {
          levels,
          margins: [
            [0, 2],
            [1, 2],
          ],
        }),
      ),
    ).toBe(true);
    expect(await areEqual(independenceIdeal({ levels }), await toricIdeal(s, { levels }))).toBe(
      true,
    );
    expect(await areEqual(independenceIdeal({ levels }), conditional)).toBe(false);
  });

  test("the design matrix", () => {
    expect(String(designMatrix({ levels: [2, 2], structuralZeros: [[1, 1]] }))).toBe(
      "matrix {{1, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 0}}",
    );
  });

  test.each<[unknown, unknown, string]>([
    [{ levels: [2, 0] }, undefined, "levels of the shape must be a list of whole numbers"],
    [{}, undefined, "either levels"],
    [{ levels: [1000, 1000] }, undefined, "more than 100000 cells"],
    [{ levels: [100, 100] }, undefined, "too large"],
    [{ levels: [2, 2] }, [{ left: [0], right: [0] }], "none twice"],
    [{ levels: [2, 2] }, [{ left: [0] }], "needs factors in left and in right"],
    [{ levels: [2, 2, 2] }, [{ left: [0], right: [1], given: [2], at: [[2]] }], "not a level"],
    [{ levels: [2, 2, 2] }, [{ left: [0], right: [1], at: [[0]] }], "one level for each"],
  ])("reject %j with %j", (shape, statements, message) => {
    expect(() => independenceIdeal(shape as never, statements as never)).toThrow(message);
  });
});

describe("dimension, degrees of freedom and ML degree", () => {
  const invariants = (model: Parameters<typeof modelDimension>[1]) =>
    Promise.all(
      [modelDimension, degreesOfFreedom, maximumLikelihoodDegree].map((f) => f(s, model)),
    );

  test("of 2×2 independence, from p_xy = p_x+ p_+y and Σp = 1", async () => {
    const R = polynomialRing(["p00", "p01", "p10", "p11"]);
    const simplex = "p00 + p01 + p10 + p11 - 1";
    const equations = ["00", "01", "10", "11"].map(
      ([x, y]) => `p${x}${y} - (p${x}0 + p${x}1) (p0${y} + p1${y})`,
    );
    const I = new Ideal(R, [...equations, simplex]);
    expect((await s.gb(I)).map(String)).toEqual([
      simplex,
      "p01*p10 + p01*p11 + p10*p11 + p11^2 - p11",
    ]);
    expect(await invariants(I)).toEqual([2, 1, 1]);
    expect(await invariants(new Ideal(R, [simplex]))).toEqual([3, 0, 1]);
    expect(await invariants(new Ideal(R, []))).toEqual([3, 0, 1]);
  });

  test.each([
    [{ levels: [3, 3] }, [4, 4, 1]],
    [{ levels: [2, 2, 2], margins: NO_THREE_WAY }, [6, 1, 3]],
    [{ levels: [3, 3], structuralZeros: DIAGONAL }, [4, 1, 3]],
    [{ levels: [2, 2], margins: [[0, 1]] }, [3, 0, 1]],
  ])("of %j, as a model and as its ideal", async (model, expected) => {
    expect(await invariants(model)).toEqual(expected);
    expect(await invariants(await toricIdeal(s, model))).toEqual(expected);
  });

  test("of the binary four-cycle", async () => {
    expect(await invariants(CYCLE)).toEqual([8, 7, 13]);
  });

  test("where structural zeros split the table, so that counting parameters would be wrong", async () => {
    const blocks = [0, 1].flatMap((i) =>
      [2, 3].flatMap((j) => [
        [i, j],
        [j, i],
      ]),
    );
    expect(await invariants({ levels: [4, 4], structuralZeros: blocks })).toEqual([5, 2, 1]);
  });

  test("of models that are not toric", async () => {
    const R = polynomialRing("a..i");
    const determinant = "a (e i - f h) - b (d i - f g) + c (d h - e g)";
    expect(await invariants(new Ideal(R, [determinant]))).toEqual([7, 1, 10]);
    const plane = polynomialRing("x, y, z");
    expect(await invariants(new Ideal(plane, ["x z - y^2/4"]))).toEqual([1, 1, 1]);
    expect(
      await invariants(new Ideal(plane, ["(x^2 + 2 y^2 + 3 z^2 - 7 x y + 11 y z)^2"])),
    ).toEqual([1, 1, 6]);
    await expect(modelDimension(s, new Ideal(plane, ["x + y + z"]))).rejects.toThrow("empty");
    const modular = new Ideal(polynomialRing("x, y", { coefficients: "ZZ/7" }), ["x - y"]);
    await expect(maximumLikelihoodDegree(s, modular)).rejects.toThrow("over QQ");
  });
});

const own = testSession();

test("the user's variables, rings and random stream are left alone", async () => {
  const R = await own.ring(["p", "x"]);
  await own.evaluate(
    "A = 1; I = 2; S = 3; moves = 4; rows = 5; setRandomSeed 7; first7 = random 1000000; setRandomSeed 7;",
  );
  const before = await own.ls();
  const model = { levels: [2, 2, 2], margins: NO_THREE_WAY };
  await exactTest(own, JSON.parse("[[[1,2],[3,4]],[[4,3],[2,2]]]"), {
    margins: NO_THREE_WAY,
    steps: 100,
  });
  await maximumLikelihoodDegree(own, model);
  await modelDimension(own, await toricIdeal(own, model));
  await modelDimension(own, new Ideal(polynomialRing(["x", "y"]), ["x - y"]));
  expect(await own.evaluate("random 1000000 == first7")).toBe(true);
  await maximumLikelihoodDegree(own, await toricIdeal(own, model));
  expect(await own.ls()).toEqual(before);
  expect(await own.evaluate("{A, I, S, moves, rows, numgens ring(p * x)}")).toEqual([
    1n,
    2n,
    3n,
    4n,
    5n,
    2n,
  ]);
  expect((await own.ideal("x")).ring.equals(R)).toBe(true);
});
