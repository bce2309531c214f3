import { expect, test } from "vitest";
import { useBrowser } from "./visitor.js";

const visit = useBrowser();

test("results are typeset, numbered and kept, and no line is wider than the page", async () => {
  const user = await visit({ viewport: { width: 400, height: 800 } });
  const { page } = user;
  const last = page.locator(".output").last();
  await user.ask("matrix {{x^2, 1/2}}");
  expect(await last.locator("annotation").textContent()).toContain("\\frac{1}{2}");
  await user.ask("quiet = 1;");
  expect(await user.ask("numcols o1")).toBe("2");
  const numbers = await page
    .locator("[data-number]")
    .evaluateAll((all) => all.map((e) => e.dataset.number));
  expect(numbers).toEqual(["i1", "o1", "i2", "i3", "o3"]);

  const overflow = () => last.locator(".fold").evaluate((box) => box.scrollWidth - box.clientWidth);
  for (const code of ["2^900", "toList(1..90)", "(x + y + 1)^6"]) {
    await user.ask(code);
    expect(await overflow(), code).toBe(0);
  }
  await last.getByRole("button", { name: "As text" }).click();
  expect(await last.locator("pre").innerText()).toMatch(/\n-{20,}\n/);
  expect(await overflow()).toBe(0);
});

test("only names with values are completed, and a misspelt one is named", async () => {
  const user = await visit();
  const { page } = user;
  await user.ask("minimalMine = 7");
  expect(await user.ask("minimalPrimse I")).toContain("Did you mean minimalPrimes?");
  await page.keyboard.type("minimal");
  const options = page.getByRole("listbox").getByRole("option");
  await options.first().waitFor();
  const names = await options.allInnerTexts();
  expect(names).toEqual(expect.arrayContaining(["minimalMine", "minimalPrimes"]));
  expect(names).not.toContain("minimalPrimse");
  await page.keyboard.type("Mi");
  await expect.poll(() => options.count(), { timeout: 60_000 }).toBeLessThan(names.length);
  await page.keyboard.press("Tab");
  expect(await user.field("code")).toBe("minimalMine");
  await page.keyboard.press("Enter");
  await user.outcome();
  expect(await page.locator(".value").last().innerText()).toBe("7");
});
