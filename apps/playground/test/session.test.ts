import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startRelay } from "../../../test/support/relay.js";
import { startPlayground } from "../src/index.js";
import { useBrowser, Visitor } from "./visitor.js";

const visit = useBrowser();

/** Far beyond a test's patience: the cyclic 9-roots. */
const HARD_SYSTEM = Array.from({ length: 9 }, (_, k) => {
  const names = [..."abcdefghiabcdefghi"];
  const sum = names.slice(0, 9).map((_, i) => names.slice(i, i + k + 1).join(" "));
  return k < 8 ? sum.join(" + ") : `${sum[0]} = 1`;
}).join("\n");

test("the console shares the system's session, and survives errors", async () => {
  const user = await visit();
  await user.press("Tangency");
  expect(await user.ask("I + undefinedName")).toMatch(/at line 1/);
  expect(await user.ask("(degree I, (x^2 + y^2 - 1) % I, ring I === R)")).toBe("(4, 0, true)");
  await user.page.keyboard.type("unsent");
  await user.page.keyboard.press("ArrowUp");
  expect(await user.field("code")).toContain("ring I === R");
  await user.page.keyboard.press("ArrowDown");
  expect(await user.field("code")).toBe("unsent");

  await user.show("System");
  await user.compute("I = 2, R = I, pi = 1");
  expect(await user.ask("(numgens R', dim I')")).toBe("(3, 0)");
});

test("M2 is sandboxed", async () => {
  const folder = mkdtempSync(join(tmpdir(), "m2js-playground-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const user = await visit();
  expect(await user.ask(`fileExists ${JSON.stringify(folder)}`)).toBe("false");
});

test("Stop ends a flood, a Gröbner basis and a chain, while the clock runs and variables stay", async () => {
  const user = await visit();
  const { page } = user;
  await user.enter('kept = 7; while true do print "flood"');
  await page.getByText("earlier output left out").waitFor();
  const earlier = await page.innerText("#elapsed");
  await page.waitForFunction(
    (text) => document.querySelector("#elapsed")?.textContent !== text,
    earlier,
  );
  await user.button("Stop").click();
  expect(await user.outcome()).toBe("Stopped after");

  await user.show("System");
  await page.fill("#equations", HARD_SYSTEM);
  await user.button("Compute").click();
  await page.getByText("Finding a Gröbner basis…").waitFor();
  await page.locator("#progress").getByText(/basis/).waitFor();
  await user.button("Compute").click();
  expect(await page.innerText("#activity")).toContain("Still working");
  await page.keyboard.press("Escape");
  expect(await user.outcome()).toBe("Stopped after");
  expect(await user.card("Solution set").innerText()).toContain("Stopped.");

  await user.show("Table");
  await page.fill("[name=seed]", "1");
  // The chain is short, so the page itself presses Stop at the first report of progress.
  await page.locator("#activity").evaluate((activity) => {
    const stop = (): void => {
      if (activity.textContent?.startsWith("Sampling")) document.getElementById("stop")?.click();
    };
    new MutationObserver(stop).observe(activity, { childList: true });
  });
  await user.button("Run test").click();
  expect(await user.outcome()).toBe("Stopped after");
  expect(await user.ask("kept")).toBe("7");
});

test("an M2 that ended is announced, and replaced only when asked", async () => {
  const user = await visit();
  await user.ask("kept = 7");
  expect(await user.ask('error "call restart()"')).toContain("call restart()");
  expect(await user.ask("exit 0")).toBe("Macaulay2 exited with status 0.");
  await user.page.getByRole("alert").getByText("Macaulay2 is gone.").waitFor();
  await user.enter("1 + 1");
  expect(await user.outcome()).toBe("Failed after");
  expect(await user.field("code")).toBe("1 + 1");
  // The focus has moved to the way back.
  await user.page.keyboard.press("Enter");
  await user.untilConnected();
  expect(await user.page.isVisible("#lost")).toBe(false);
  expect(await user.page.innerText(".transcript")).toContain("A fresh Macaulay2");
  expect(await user.ask("kept")).toBe("kept");
});

test("a page finds its way back to a restarted server, with its input", async () => {
  await using first = await startPlayground({ port: 0 });
  const user = await visit({ url: first.url });
  const alert = user.page.getByRole("alert");
  await user.page.fill("#equations", "q^2 = 9");
  await first.close();
  await alert.getByText("Macaulay2 is gone.").waitFor();
  await user.button("Reconnect").click();
  await alert.getByText("The server does not answer.").waitFor();

  await using second = await startPlayground({ port: Number(new URL(first.url).port) });
  await user.button("Reconnect").click();
  await user.page.getByLabel("Address or token").fill(second.url);
  await user.button("Reconnect").click();
  await user.untilConnected();
  await user.press("Compute");
  expect(await user.formulas("Solutions", "tbody")).toEqual(["-3", "3"]);
});

test("a link restores its view's input, holds no token, and runs nothing", async () => {
  await using playground = await startPlayground({ port: 0 });
  const token = playground.url.split("#token=")[1];
  const author = await visit({ url: playground.url });
  const code = 'ran = "é & #+%"\nran';
  await author.page.fill("#equations", "secret = 1");
  await author.show("Console");
  await author.page.fill("#code", code);
  const link = await author.copied("Copy link");
  expect(link + author.page.url()).not.toContain(token);
  expect(link).not.toContain("secret");

  const reader = new Visitor(await author.page.context().newPage());
  await reader.page.goto(link);
  await reader.untilOpen();
  expect(await reader.page.getByRole("textbox", { name: "Macaulay2 code" }).innerText()).toBe(code);
  expect(await reader.page.isVisible("#code")).toBe(true);
  expect(await reader.ask("ran")).toBe("ran");

  const stranger = await visit({ url: link });
  expect(await stranger.page.getByRole("alert").innerText()).toContain("needs the server's token");
  await stranger.page.goto(playground.url);
  await stranger.untilConnected();
  expect(await stranger.field("code")).toBe(code);
});

test("neither an example nor a reload loses the input, and a mangled link does no harm", async () => {
  const user = await visit();
  const { page } = user;
  await page.fill("#equations", "mine = 1");
  await user.press("Tangency");
  await page.goBack();
  await expect.poll(() => user.field("equations"), { timeout: 60_000 }).toBe("mine = 1");
  await user.show("Table");
  await user.press("Berkeley admissions");
  await page.reload();
  await user.untilConnected();
  expect(await user.field("equations")).toBe("mine = 1");
  expect(await page.inputValue("[name=model]")).toBe("conditional-1-2");

  await page.goto(
    new URL("#view=%22]&equations=x%2&order=no&reading={&token=old", page.url()).href,
  );
  await page.reload();
  await user.untilConnected();
  expect(await user.field("equations")).toBe("x%2");
  expect(await page.inputValue("[name=order]")).toBe("grevlex");
});

test("a cut link loses neither the variables nor the running job, and a closed page its M2", async () => {
  const logged: string[] = [];
  const write = (fields: { reason?: unknown }, message: string) =>
    logged.push(`${message} ${fields.reason}`);
  await using playground = await startPlayground({
    port: 0,
    log: { info: write, warn: write, error: write },
  });
  const relay = await startRelay(playground.url);
  onTestFinished(relay.stop);
  const user = await visit({ url: relay.url });
  await user.ask("kept = 7");
  await user.enter("sleep 1; kept = kept + 1");
  relay.cut();
  expect(await user.outcome()).toBe("Done in");
  expect(await user.ask("kept")).toBe("8");
  expect(logged).toContain("link lost disconnected");
  await user.page.goto("about:blank");
  await expect.poll(() => logged, { timeout: 60_000 }).toContain("session ended closed");
});
