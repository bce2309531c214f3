import {
  BettiTally,
  fromJSON,
  Matrix,
  polynomialRing,
  Resolution,
  toJSON,
  toPlain,
} from "@m2js/algebra-types";
import "@m2js/parser";
import { expect, it } from "vitest";

const R = polynomialRing("x y");
const maps = [Matrix.from([["x", "y"]], R), Matrix.from([["-y"], ["x"]], R)];
const tally = (ranks: number[]) =>
  new BettiTally(
    ranks.map((rank, index) => ({ index, multidegree: [index], degree: index, rank })),
  );
const koszul = new Resolution(R, [1, 2, 1], maps, tally([1, 2, 1]));
const ungraded = new Resolution(R, [1, 1], [Matrix.from([["x^2 - y"]], R)]);

it("has ranks, maps and Betti numbers", () => {
  expect([koszul.ranks, koszul.length, koszul.betti.totals]).toEqual([[1, 2, 1], 2, [1, 2, 1]]);
  expect([koszul.isGraded, ungraded.isGraded]).toEqual([true, false]);
  expect(() => ungraded.betti).toThrow("not graded");
});

it("prints as a complex", () => {
  expect(String(koszul)).toBe("R^1 <-- R^2 <-- R^1, where R = QQ[x, y]");
  expect(String(new Resolution(polynomialRing("R"), [1], []))).toBe("S^1, where S = QQ[R]");
  expect(ungraded.toLatex()).toBe(
    "R^{1} \\xleftarrow{\\begin{pmatrix} x^{2} - y \\end{pmatrix}} R^{1},\\quad R = \\mathbb{Q}[x, y]",
  );
});

it("is equal only with the same maps and Betti numbers", () => {
  const others = [
    new Resolution(R, [1, 2, 1], maps, tally([1, 2, 1])),
    new Resolution(R, [1, 2, 1], maps),
    new Resolution(R, [1, 2, 1], [maps[0], Matrix.from([["y"], ["-x"]], R)], tally([1, 2, 1])),
  ];
  expect(others.map((other) => koszul.equals(other))).toEqual([true, false, false]);
});

it.each([koszul, ungraded])("is stored in a document of version 1", (resolution) => {
  expect(toJSON(resolution).m2js).toBe(1);
  expect(resolution.equals(fromJSON(JSON.stringify(resolution)))).toBe(true);
});

it("has a plain form", () => {
  expect(toPlain(ungraded)).toMatchObject({
    ranks: [1, 1],
    maps: [{ rows: [["x^2 - y"]] }],
    betti: null,
  });
});

it.each<[() => unknown, string]>([
  [() => new Resolution(R, [1, 2], maps), "Expected 3 ranks, not 2"],
  [() => new Resolution(R, [1, 2, 2], maps), "Map 1 must be a 2×2 matrix over QQ[x, y]"],
  [() => new Resolution(polynomialRing("t"), [1, 2, 1], maps), "over QQ[t]"],
  [() => new Resolution(R, [1, 2, 1], maps, tally([1, 2, 1, 1])), "add up to the ranks"],
  [() => new Resolution(R, [-1], []), "a natural number as a rank"],
])("refuses parts that do not fit: %#", (make, message) => expect(make).toThrow(message));
