import { expect, test } from "vitest";
import { runModule } from "./programs.js";
import { useBrowser } from "./visitor.js";

const visit = useBrowser();

test("a pasted table gets its exact test, and a histogram split at the observed value", async () => {
  const user = await visit();
  await user.show("Table");
  await user.page.fill("#counts", "\tyes\tno\nfirst\t3\t1\nsecond\t1\t3");
  await user.page.selectOption("[name=statistic]", "pearson");
  await user.press("Run test");
  const [shown] = await user.card("Exact test").locator("dd").allInnerTexts();
  expect(shown).toBe("0.486");
  expect(await user.card("Exact test").innerText()).toContain("of which there are 5.");
  expect(await user.page.textContent("text.observed")).toBe("observed 2");
  const sides = await user.page.evaluate(() => {
    const line = document.querySelector<SVGPathElement>("path.observed")?.getBBox().x ?? NaN;
    const bars = [...document.querySelectorAll<SVGRectElement>("rect.bar")];
    return bars.map((bar) => [bar.classList.contains("extreme"), bar.getBBox().x > line - 0.01]);
  });
  expect(sides).toEqual([
    [false, false],
    [true, true],
    [true, true],
  ]);
});

test("a three-way table has models, and the copied program repeats a chain", async () => {
  const user = await visit();
  await user.show("Table");
  await user.press("Berkeley admissions");
  await user.page.fill("[name=seed]", "7");
  await user.press("Run test");
  const [shown, , freedom] = await user.card("Exact test").locator("dd").allInnerTexts();
  expect([await user.page.textContent("text.observed"), freedom]).toEqual(["observed 21.74", "6"]);
  const printed = await runModule(await user.copied("Copy the test as TypeScript"));
  const [p, error] = printed.split("±").map(Number);
  expect(`${Number(p.toPrecision(3))} ± ${Number(error.toPrecision(2))}`).toBe(shown);
});

test("a doubt about the text is marked, and a button settles it", async () => {
  const user = await visit();
  const { page } = user;
  await user.show("Table");
  await page.fill("#counts", "g,a,b,c\nx,3,,2\ny,1,3,4");
  expect(await page.textContent("#table mark")).toBe("x,3,,2");
  await user.button("Run test").click();
  expect(await user.card("Exact test").count()).toBe(0);
  await page.locator("#table-problems button").first().click();
  const cells = user.card("The table as read").locator("td");
  expect(await cells.allInnerTexts()).toEqual(["3", "0", "2", "1", "3", "4"]);
  await page.fill("[name=seed]", "1.5");
  expect(await page.innerText("#table-problems")).toContain("The seed must be a whole number");
  await user.button("Forget").click();
  expect(await cells.count()).toBe(0);
});

test("a table that is far in the tail, or alone in its fibre, still has a picture", async () => {
  const user = await visit();
  await user.show("Table");
  for (const [counts, label, remark] of [
    ["900 1\n1 900", /→$/, /p-value\s+< 1e-\d+/],
    ["3 0\n1 0", /^observed \S+$/, /of which there is 1\./],
  ] as const) {
    await user.page.fill("#counts", counts);
    await user.press("Run test");
    expect(await user.page.textContent("text.observed")).toMatch(label);
    expect(await user.page.innerHTML("#table .chart")).not.toContain("NaN");
    expect(await user.card("Exact test").innerText()).toMatch(remark);
  }
});
