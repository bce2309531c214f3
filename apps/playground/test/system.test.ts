import katex from "katex";
import { expect, test } from "vitest";
import { pasteIntoM2, runModule } from "./programs.js";
import { useBrowser, type Visitor } from "./visitor.js";

const visit = useBrowser();

/** The centres of the marks that `selector` finds, in the picture's pixels. */
function marks({ page }: Visitor, selector: string): Promise<number[][]> {
  return page
    .locator(selector)
    .evaluateAll((all) => all.map((c) => ["cx", "cy"].map((name) => Number(c.getAttribute(name)))));
}

test("a system gets its dimension, basis, solutions and components, typeset", async () => {
  const user = await visit();
  await user.press("Tangency");
  expect(await user.card("Solution set").locator("dd").first().innerText()).toBe("0 (finite)");
  expect(await user.formulas("Gröbner basis")).toEqual(["y^{2} + y", "x^{2} - y - 1"]);
  expect(await user.formulas("Solutions", "tbody")).toEqual("-1 0 1 0 -1 2 1 0 1".split(" "));
  expect(await user.formulas("Components")).toHaveLength(3);
  const fonts = await user.page.evaluate(async () =>
    [...(await document.fonts.ready)].filter((f) => f.status === "loaded").map((f) => f.family),
  );
  expect(fonts).toContain("KaTeX_Math");

  await user.press("Plane and line");
  expect((await user.card("Components").locator("li small").allInnerTexts()).sort()).toEqual([
    "dimension 1, degree 1",
    "dimension 2, degree 1",
  ]);
  expect(await user.card("Solutions").innerText()).toContain("Infinitely many");
  await user.press("Division");
  expect(await user.formulas("Solutions", "tbody")).toEqual(["1", "1"]);
  await user.compute("x = 1, x = 2");
  expect(await user.card("Solutions").innerText()).toContain("contradict");
  await user.compute("x y = x y");
  expect(await user.card("Gröbner basis").innerText()).toContain("the ideal is zero");
});

test("every example runs, in every view", async () => {
  const user = await visit();
  for (const view of ["System", "Table", "Console"]) {
    await user.show(view);
    const titles = await user.page.locator(".examples button:visible").allInnerTexts();
    expect(titles.length).toBeGreaterThan(2);
    for (const title of titles) {
      await user.press(title);
      expect(await user.page.locator(".error, .katex-error, [aria-busy]").count(), title).toBe(0);
    }
  }
});

test("what is copied runs, and gives what the page shows", async () => {
  const user = await visit();
  await user.press("Sphere, cone, plane");
  expect(await user.formulas("Gröbner basis")).toEqual(["x + y + z", "2 z^{2} - 9", "y^{2} + y z"]);
  expect(await pasteIntoM2(await user.copied("Copy the basis as M2"))).toBe(
    "{x+y+z, 2*z^2-9, y^2+y*z}",
  );
  expect(await runModule(await user.copied("Copy the basis as TypeScript"))).toBe(
    "x + y + z\n2*z^2 - 9\ny^2 + y*z\n",
  );
  const expected = {
    basis: "x + y + z \\\\\n2 z^{2} - 9",
    solutions: "x & y & z \\\\\n\\hline\n-2.12132 & 0 & 2.12132",
    components: "\\left\\langle",
    dimension: "= 0",
  };
  for (const [subject, part] of Object.entries(expected)) {
    const latex = await user.copied(`Copy the ${subject} as LaTeX`);
    expect(latex).toContain(part);
    expect(() => katex.renderToString(latex, { strict: true })).not.toThrow();
  }
});

test("errors are marked as they are typed, and nothing runs until they are mended", async () => {
  const user = await visit();
  const { page } = user;
  await page.fill("#equations", "x + y\n");
  await page.keyboard.type("x (y + 1");
  expect(await page.locator("#system mark").allTextContents()).toEqual(["("]);
  expect(await page.innerText("#system-problems")).toMatch(/^Line 2: .*never closed/);
  expect(await page.getAttribute("#equations", "aria-invalid")).toBe("true");
  await page.keyboard.press("Control+Enter");
  expect(await page.innerText("#activity")).toBe("");
  await page.keyboard.press("End");
  await page.keyboard.type(")");
  expect(await page.locator("#system mark").count()).toBe(0);
  await page.keyboard.press("Control+Enter");
  expect(await user.outcome()).toBe("Done in");
  expect(await page.isVisible("#system .stale")).toBe(false);
  await page.keyboard.type(" = 3");
  expect(await page.isVisible("#system .stale")).toBe(true);
});

test("two variables give real curves, with the solutions where they meet", async () => {
  const user = await visit();
  // The line is doubled, so its polynomial never changes sign.
  await user.compute("(x - 100)^2 + (y - 50)^2 = 25\n(y - 53)^2");
  const titles = await user.page.locator(".plane circle").allTextContents();
  expect(titles).toEqual(["x = 96, y = 53 (multiplicity 2)", "x = 104, y = 53 (multiplicity 2)"]);
  const before = await marks(user, ".plane circle");
  const onCurves = await user.page
    .locator(".curve")
    .evaluateAll(
      (paths: SVGPathElement[], points) =>
        paths.flatMap((path) => points.map(([x, y]) => path.isPointInStroke({ x, y }))),
      before,
    );
  expect(onCurves).toEqual([true, true, true, true]);

  await user.page.focus(".plane");
  await user.page.keyboard.press("-");
  const apart = ([left, right]: number[][]): number => right[0] - left[0];
  await expect
    .poll(async () => apart(await marks(user, ".plane circle")), { timeout: 60_000 })
    .toBeCloseTo(apart(before) / 2);

  await user.compute("y^2 = x^2 (x - 1)");
  expect(await marks(user, ".plane .isolated")).toHaveLength(1);
});

test("other systems give a complex plane for each coordinate", async () => {
  const user = await visit();
  await user.compute("x^4 = 1, y = x^2, z = 2");
  expect(await user.card("Picture").getByRole("img").count()).toBe(3);
  const [[right, middle], [left]] = await marks(user, "figure:first-child .real");
  const complex = await marks(user, "figure:first-child .complex");
  expect(complex.map(([x]) => x)).toEqual([(left + right) / 2, (left + right) / 2]);
  expect(complex.map(([, y]) => Math.abs(y - middle) / (right - left))).toEqual([
    expect.closeTo(0.5),
    expect.closeTo(0.5),
  ]);

  await user.compute("t^30 = 2");
  expect(await user.card("Solutions").locator("tbody tr").count()).toBe(24);
  await user.button("Show all 30").click();
  expect(await user.card("Solutions").locator("tbody tr").count()).toBe(30);
});
