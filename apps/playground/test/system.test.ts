import katex from "katex";
import { expect, test } from "vitest";
import { pasteIntoM2, runModule } from "./programs.js";
import { useBrowser } from "./visitor.js";

const visit = useBrowser();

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

test("every example runs, in every view", { timeout: 400_000 }, async () => {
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
    solutions: "x & y & z \\\\\n\\hline\n-\\frac{3 \\sqrt{2}}{2} \\approx -2.12132 & 0 &",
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
  expect(await page.isVisible("#system .stale")).toBe(true);
  await page.keyboard.press("End");
  await page.keyboard.type(")");
  expect(await page.locator("#system mark").count()).toBe(0);
  await page.keyboard.press("Control+Enter");
  expect(await user.outcome()).toBe("Done in");
  expect(await page.isVisible("#system .stale")).toBe(false);
  await page.keyboard.type(" = 3");
  expect(await page.isVisible("#system .stale")).toBe(true);
});

test("closed forms, inequalities, coefficients and eliminations are a field away", async () => {
  const user = await visit();
  await user.compute("[x^2 + y = sqrt(4), x = y + 1, x > 0]");
  expect(await user.formulas("Solutions", "td:first-child")).toEqual([
    "\\frac{-1 + \\sqrt{13}}{2}",
    "\\approx 1.30278",
  ]);
  await user.page.fill("[name=eliminate]", "y");
  await user.page.fill("[name=coefficients]", "ZZ/7");
  await user.compute("I = ideal(x - y, y^2 - 2)");
  expect(await user.formulas("Elimination")).toEqual(["x^{2} - 2 = 0"]);
  expect(await user.formulas("Solutions", "td:first-child")).toEqual(["-3", "3"]);
});

test("long lists and long formulas fold", async () => {
  const user = await visit();
  await user.compute("t^30 = 2");
  const rows = user.card("Solutions").locator("tbody tr");
  expect(await rows.count()).toBe(12);
  await user.button("Show all 30").click();
  expect(await rows.count()).toBe(30);
  await user.button("Show less").click();
  expect(await rows.count()).toBe(12);

  await user.compute("(a + b + c + d + 1)^5");
  const card = user.card("Gröbner basis");
  const height = async () => (await card.boundingBox())?.height ?? 0;
  const more = card.getByRole("button", { name: "Show more" });
  await more.waitFor();
  const before = await height();
  await more.click();
  expect(await height()).toBeGreaterThan(before + 100);
});

test("an address of the first release is restored, and waits to be computed", async () => {
  const user = await visit();
  const fragment = "#view=system&equations=x%5E2+%3D+4%0Ay+%3D+x&variables=y%2C+x&order=lex";
  await user.page.goto(new URL(fragment, user.page.url()).href);
  await user.page.reload();
  await user.untilOpen();
  expect(await user.page.locator("#system .results .card").count()).toBe(0);
  await user.press("Compute");
  expect(await user.formulas("Gröbner basis")).toEqual(["x^{2} - 4", "y - x"]);
});
