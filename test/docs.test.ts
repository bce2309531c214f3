// Every `ts` or `js` block in the docs is type-checked against the build and, unless it is marked
// `no-run`, run as a program. A statement followed by `// => TEXT` must give a value that prints as
// TEXT. If a `text output` block comes next, the program must print just that.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify, stripVTControlCharacters } from "node:util";
import ts from "typescript";
import { describe, expect, test } from "vitest";

const FOLDER = resolve(".cache/docs");

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs", { recursive: true }).map((name) => `docs/${name}`),
  ...["packages", "apps"].flatMap((group) =>
    readdirSync(group).map((name) => `${group}/${name}/README.md`),
  ),
].filter((page) => page.endsWith(".md") && existsSync(page));

const PROGRAM = /^```(?:ts|js)(?<noRun> no-run)?\n(?<source>.*?)^```$/;
const OUTPUT = /\n\n```text output\n(?<output>.*?)^```$/;
const EXAMPLE = new RegExp(`${PROGRAM.source}(?:${OUTPUT.source})?`, "gms");

const blocks = pages.flatMap((page) => {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(EXAMPLE)].map((match) => {
    const place = `${page}:${text.slice(0, match.index).split("\n").length}`;
    const { noRun, source, output } = match.groups;
    return {
      place,
      runs: !noRun,
      source,
      output,
      file: join(FOLDER, place.replace(/\W/g, "-")),
    };
  });
});

/** The block as JavaScript, with each `// =>` comment turned into an assertion. */
function program(source) {
  const tree = ts.createSourceFile("block.ts", source, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const expected = /^ *\/\/ => (.*)/.exec(source.slice(node.end))?.[1];
    const value = ts.isVariableStatement(node)
      ? node.declarationList.declarations[0].initializer
      : ts.isExpressionStatement(node) && node.expression;
    if (value && expected !== undefined) edits.push({ value, expected });
    else ts.forEachChild(node, visit);
  };
  visit(tree);
  expect(edits.length, "each `// =>` follows a statement").toBe(source.split("// => ").length - 1);
  let checked = source;
  for (const { value, expected } of edits.toReversed()) {
    const call = `printsAs(${value.getText()}, ${JSON.stringify(expected.trim())})`;
    checked = checked.slice(0, value.getStart()) + call + checked.slice(value.end);
  }
  const prelude = `import { strictEqual as same } from "node:assert";
    const printsAs = (value, text) => (same(String(value), text), value);`;
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(`${prelude}\n${checked}`, { compilerOptions }).outputText;
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });

describe("the examples", () => {
  test.each(blocks.filter((block) => block.runs))("$place runs", async (block) => {
    const { source, output, file } = block;
    writeFileSync(`${file}.mjs`, program(source));
    const running = promisify(execFile)(process.execPath, [`${file}.mjs`], {
      cwd: FOLDER,
      timeout: 110_000,
    });
    const { stdout } = await running;
    expect(running.child.exitCode).toBe(0);
    if (output !== undefined) expect(stripVTControlCharacters(stdout)).toBe(output);
  });

  test("have the right types", () => {
    for (const { source, file } of blocks) writeFileSync(`${file}.mts`, `${source}\nexport {};`);
    const compiled = ts.createProgram(
      blocks.map(({ file }) => `${file}.mts`),
      {
        strict: true,
        noEmit: true,
        target: ts.ScriptTarget.ESNext,
        module: ts.ModuleKind.NodeNext,
        types: ["node"],
        skipLibCheck: true,
      },
    );
    const host = {
      getCanonicalFileName: String,
      getCurrentDirectory: () => FOLDER,
      getNewLine: () => "\n",
    };
    expect(blocks.length).toBeGreaterThan(20);
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(compiled), host)).toBe("");
  });
});

const withoutBlocks = (page) => readFileSync(page, "utf8").replace(/```.*?```/gs, "");

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return [...withoutBlocks(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links in %s lead somewhere", (page) => {
  const prose = withoutBlocks(page).replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link);
  const isBroken = (link) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  };
  expect(links.filter(isBroken)).toEqual([]);
});
