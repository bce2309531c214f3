import { expect, test } from "vitest";
import { useBrowser } from "./visitor.js";

const visit = useBrowser();

const MARKUP = "<img/src=x/onerror=alert(1)><b>bold</b>";

test("text from users and from M2 stays text", async () => {
  const user = await visit();
  const { page } = user;
  await page.fill("#equations", MARKUP);
  await page.fill("[name=variables]", MARKUP);
  await user.show("Table");
  await page.fill("#counts", `,${MARKUP},b\n${MARKUP},3,1\ny,1,3`);
  await user.press("Run test");
  expect(await user.card("The table as read").getByText(MARKUP).count()).toBe(2);
  expect(await user.ask(`print "${MARKUP}"; "${MARKUP}"`)).toBe(MARKUP);
  expect(await user.ask(`error "${MARKUP}"`)).toContain(MARKUP);
  expect(await page.locator("main :is(img:not(.cm-widgetBuffer), b)").count()).toBe(0);
});

test("it works by keyboard alone", async () => {
  const user = await visit();
  const { page } = user;
  const press = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Tab", "Tab", "Control+a");
  await page.keyboard.type("x^2 = 4");
  await press(...Array(5).fill("Tab"), "Enter");
  expect(await user.outcome()).toBe("Done in");
  expect(await user.formulas("Solutions", "tbody")).toEqual(["-2", "2"]);

  await press(...Array(7).fill("Shift+Tab"), "ArrowRight");
  await page.locator("#counts.cm-content").waitFor();
  await press("Tab", "Tab", "Control+Enter");
  expect(await user.outcome()).toBe("Done in");
  expect(await user.card("Exact test").isVisible()).toBe(true);

  await press("Shift+Tab", "Shift+Tab", "End");
  await page.locator("#code.cm-content").waitFor();
  await press("Tab", "Tab");
  await page.keyboard.type("n = 6");
  await press("Shift+Enter");
  await page.keyboard.type("n * 7");
  await press("Enter");
  expect(await user.outcome()).toBe("Done in");
  expect(await page.innerText(".transcript .value")).toBe("42");
});

test("nothing is wider than a phone, and results come into sight", async () => {
  const user = await visit({ viewport: { width: 320, height: 640 } });
  const width = (): Promise<number> =>
    user.page.evaluate(() => document.documentElement.scrollWidth);
  await user.compute(`x^3 = ${"7".repeat(60)} y, y^2 + x y = -1/3`);
  expect((await user.card("Picture").boundingBox())?.y).toBeLessThan(320);
  expect(await width()).toBe(320);
  await user.show("Table");
  await user.press("Berkeley admissions");
  expect(await width()).toBe(320);
  await user.ask("2^2000");
  expect(await width()).toBe(320);
});

test("on a phone a table's rows stay whole, and every digit of a solution is in sight", async () => {
  const user = await visit({ viewport: { width: 360, height: 640 } });
  const solutions = user.card("Solutions").locator(".scroller");
  expect(await solutions.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await user.show("Table");
  const heightWith = async (row: string): Promise<number> => {
    await user.page.fill("#counts", `${row}\n`.repeat(8));
    return user.page.locator("#counts").evaluate((editor) => editor.scrollHeight);
  };
  expect(await heightWith("100\t".repeat(20).trim())).toBe(await heightWith("1 2"));
  await heightWith("100 ".repeat(40));
  expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test.each(["light", "dark"] as const)("text has enough contrast in %s", async (colorScheme) => {
  const { page } = await visit({ colorScheme });
  await page.fill("#equations", "(");
  const luminance = async (selector: string, property: string): Promise<number> => {
    const colour = await page
      .locator(selector)
      .first()
      .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
    const [r, g, b] = (colour.match(/\d+/g) ?? []).map((c) => ((+c / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const card = await luminance(".card", "background-color");
  expect(card > 0.5).toBe(colorScheme === "light");
  for (const selector of ["label", "small", ".error"]) {
    const [low, high] = [card, await luminance(selector, "color")].sort((a, b) => a - b);
    expect((high + 0.05) / (low + 0.05), selector).toBeGreaterThan(4.5);
  }
});

test("where the clipboard is refused, the text is shown", async () => {
  const user = await visit({ permissions: [] });
  await user.page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await user.button("Copy link").click();
  expect(await user.page.getByLabel("Text to copy").inputValue()).toContain("#view=system&");
});
