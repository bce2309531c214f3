import { expect, test } from "vitest";
import { useBrowser, type Visitor } from "./visitor.js";

const visit = useBrowser();

const SLOW = { timeout: 60_000 };

/** The centres of the marks that `selector` finds, in the picture's pixels. */
function marks({ page }: Visitor, selector: string): Promise<number[][]> {
  return page.evaluate(
    (all) =>
      [...document.querySelectorAll(all)].map((c) =>
        ["cx", "cy"].map((name) => Number(c.getAttribute(name))),
      ),
    selector,
  );
}

test("the page opens on a computed example, which the wheel and two fingers zoom", async () => {
  const user = await visit({ hasTouch: true });
  const { page } = user;
  await user.untilDrawn();
  const before = await marks(user, ".plane .real");
  expect(before).toHaveLength(6);
  const width = (points: number[][]) => points[5][0] - points[0][0];
  const scale = async () => width(await marks(user, ".plane .real")) / width(before);

  const box = await page.locator(".plane").boundingBox();
  const [x, y] = [(box?.x ?? 0) + 400, (box?.y ?? 0) + 200];
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 500);
  await expect.poll(scale, SLOW).toBeCloseTo(0.5);
  // d3-zoom ends a turn of the wheel after 150 ms, and with it any touch that has begun since.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));

  const device = await page.context().newCDPSession(page);
  const fingers = (apart: number) => [
    { x: x - apart, y },
    { x: x + apart, y },
  ];
  await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(40) });
  for (const apart of [50, 60]) {
    await device.send("Input.dispatchTouchEvent", {
      type: "touchMove",
      touchPoints: fingers(apart),
    });
    await expect.poll(scale, SLOW).toBeCloseTo(apart / 80);
  }
  await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await user.button("Reset the view").click();
  await expect.poll(scale, SLOW).toBeCloseTo(1);
});

test("two variables give real curves, with the solutions where they meet", async () => {
  const user = await visit();
  // The line is doubled, so its polynomial never changes sign.
  await user.compute("(x - 100)^2 + (y - 50)^2 = 25\n(y - 53)^2");
  await user.untilDrawn();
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
  await user.untilDrawn();
  expect(await marks(user, ".plane .isolated")).toHaveLength(1);
});

test("other systems give a complex plane for each coordinate", async () => {
  const user = await visit();
  await user.compute("x^4 = 1, y = x^2, z = 2, z_2 = 0");
  expect(await user.card("Picture").getByRole("img").count()).toBe(4);
  const [[right, middle], [left]] = await marks(user, "figure:first-child .real");
  const complex = await marks(user, "figure:first-child .complex");
  expect(complex.map(([x]) => x)).toEqual([(left + right) / 2, (left + right) / 2]);
  expect(complex.map(([, y]) => Math.abs(y - middle) / (right - left))).toEqual([
    expect.closeTo(0.5),
    expect.closeTo(0.5),
  ]);
});

test("the picture and the solutions follow a slider, in the view that the reader chose", async () => {
  const user = await visit();
  const { page } = user;
  await page.fill("#equations", "x^2 + y^2 = 1, y = a");
  await user.button("Add a slider for a").click();
  await user.outcome();
  expect(await user.formulas("Solutions", "tbody")).toEqual(["0", "1", "2"]);
  await user.button("Zoom out").click();
  await user.untilDrawn();
  const labels = () => page.locator(".plane text").allTextContents();
  const chosen = await labels();

  for (const value of ["0.9", "0.8", "0.7", "0.6"])
    await page.getByLabel("Slider for a", { exact: true }).fill(value);
  await user.outcome();
  await user.untilDrawn();
  const titles = await page.locator(".plane .real").allTextContents();
  expect(titles).toEqual(["x = -0.8, y = 0.6", "x = 0.8, y = 0.6"]);
  expect(await user.formulas("Solutions", "td:last-child")).toEqual(Array(2).fill("\\frac{3}{5}"));
  expect(await labels()).toEqual(chosen);
  expect(await page.isVisible("#system .stale")).toBe(false);
  expect(await user.copied("Copy link")).toContain("sliders=a%3D0.6");

  await user.press("Solve in terms of a");
  expect((await user.formulas("General solution"))[0]).toMatch(/y = a.*x = .*sqrt/);
});

test("a parametrized surface is drawn in space, by code that is loaded then, and turns", async () => {
  const user = await visit({ viewport: { width: 500, height: 700 } });
  const { page } = user;
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  expect(await loaded()).not.toContain("/space-");
  await user.press("Whitney's umbrella");
  expect(await loaded()).toContain("/space-");
  expect(await user.formulas("Implicit equations")).toEqual(["y^{2} z - x^{2} = 0"]);
  await user.untilDrawn();

  const stage = page.locator(".space");
  const blueShare = async () =>
    page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(100, 100).getContext("2d");
        context?.drawImage(image, 0, 0, 100, 100);
        const data = context?.getImageData(0, 0, 100, 100).data ?? [];
        return data.filter((red, at) => at % 4 === 0 && data[at + 2] > red + 40).length / 1e4;
      },
      [...(await stage.screenshot())],
    );
  await expect.poll(blueShare, SLOW).toBeGreaterThan(0.05);
  const [share, place] = [
    await blueShare(),
    await page.locator(".axis-name").first().boundingBox(),
  ];
  await stage.dragTo(stage, { targetPosition: { x: 260, y: 260 } });
  await expect.poll(blueShare, SLOW).not.toBe(share);
  expect(await page.locator(".axis-name").first().boundingBox()).not.toEqual(place);
});
