import { expect, test } from "vitest";
import { file, m2js } from "./built-cli.js";

const FTABLE = `        out lo mid hi
arm sex
a   f       12   9  6
    m        5   8  4
b   f        7   3 10
    m       14  11 13
`;

test.concurrent("a small table gets its exact p-value, and with --cells its residuals and bounds", async () => {
  const { stdout } = await m2js(["exact-test", "3 1", "1 3", "--cells"]);
  expect(stdout).toMatch(/Exact p-value +0.4857 ± 0 .*\nMid-p-value +0.2571\n/);
  expect(stdout).toContain("exact, over the 5 tables with these margins");
  expect(stdout).toMatch(/1 +1 +3 +2.00 +0.71 +1.41 +0 +4\n/);
});

test.concurrent("an ftable is read, and a formula names the model", async () => {
  const name = file("flat.txt", FTABLE);
  const short = ["--seed", "1", "--steps", "1e4"];
  const plain = await m2js(["exact-test", name, ...short]);
  expect(plain.stdout).toMatch(/arm \(2\) × sex \(2\) × out \(3\).*freedom +7\n.*X² +13.3366/s);
  const { stdout } = await m2js([
    "exact-test",
    name,
    "--margins",
    "Freq ~ (arm + 1 + out)^2 - sex:out",
    ...short,
  ]);
  expect(stdout).toMatch(/Model +arm\*sex \+ arm\*out\n/);
});

test.concurrent("a p-value below the chain's reach is printed as a bound", async () => {
  const { stdout } = await m2js([
    "exact-test",
    "0 90 1",
    "2 0 80",
    "70 3 0",
    "--seed",
    "1",
    "--structural-zero",
    "0,0",
  ]);
  expect(stdout).toMatch(/Model +quasi-independence\nExact p-value +< [\d.e-]+ \(by/);
});

test.concurrent("the fit survives a timeout", async () => {
  const { stdout, code } = await m2js([
    "exact-test",
    "3 1",
    "1 3",
    "--steps",
    "1e15",
    "--timeout",
    "2s",
  ]);
  expect(code).toBe(124);
  expect(stdout).toMatch(/Asymptotic p-value +0.1573/);
});

test.concurrent("moves and a design matrix come from files, also in 4ti2's format", async () => {
  const design = file("design.mat", "1 3\n2 1 0\n");
  const moves = file("moves.txt", "1 -2 1\n");
  const { stdout, stderr } = await m2js([
    "exact-test",
    "[[0, 2, 0]]",
    "--design-matrix",
    design,
    "--moves",
    moves,
    "--seed",
    "1",
  ]);
  expect(Number(/Exact p-value +(\S+)/.exec(stdout)?.[1])).toBeCloseTo(1 / 3, 1);
  expect(stderr).toContain("not known to be a Markov basis");
});

test.concurrent("escape sequences in a table's names do not reach the terminal", async () => {
  const name = file(
    "escapes.csv",
    "a\x1b]0;title\x07,b,count\nx\x1b[2J,p,3\nx\x1b[2J,q,1\ny,p,1\ny,q,3\n",
  );
  const outputs = await Promise.all(
    [["--cells"], ["--margins", "z"]].map((flags) => m2js(["exact-test", name, ...flags])),
  );
  expect(outputs[0].stdout).toContain("a\\x1b]0;title\\x07");
  for (const { stdout, stderr } of outputs) expect(stdout + stderr).not.toContain("\x1b");
});

test.concurrent("a file of several batches is decoded as one", async () => {
  const rows = (word: string) => `${word},p\nb,q\nb,p\n`.repeat(100_000);
  const text = `x,y\n${rows("a")}${rows("é")}`;
  for (const bytes of [Buffer.from(text, "latin1"), Buffer.from(`\ufeff${text}`, "utf16le")]) {
    const { stdout } = await m2js(["exact-test", file("many.csv", bytes), "--steps", "1"]);
    expect(stdout).toContain("x (3) × y (2), 600000 observations");
  }
  const mixed = Buffer.concat([
    Buffer.from(`x,y\né,p\n${rows("a")}`),
    Buffer.from("é,q\n", "latin1"),
  ]);
  expect((await m2js(["exact-test", file("mixed.csv", mixed)])).stderr).toContain(
    "line 300003: This line has another encoding",
  );
});
