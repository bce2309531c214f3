import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { type Playground, startPlayground } from "../src/index.js";
import { launchChromium } from "./chromium.js";

/** Someone at the page. */
export class Visitor {
  constructor(readonly page: Page) {}

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  card(title: string): Locator {
    return this.page.getByRole("region", { name: title, exact: true });
  }

  async show(name: string): Promise<void> {
    await this.page.getByRole("tab", { name }).click();
    await this.page.locator("[role=tabpanel]:visible .cm-content").waitFor();
  }

  async untilConnected(): Promise<void> {
    await this.page.waitForSelector("[data-state=live]");
  }

  /** Waits until the opening example has been computed, and the editor has been loaded. */
  async untilOpen(): Promise<void> {
    await this.page.waitForSelector("[data-state=live], [data-state=lost]");
    await this.outcome();
    await this.page.locator("[role=tabpanel]:visible .cm-content").waitFor();
  }

  /** Waits until the picture has been traced. */
  async untilDrawn(): Promise<void> {
    await this.page.waitForSelector(".stage:not([data-drawing]) [role=img]");
  }

  /** What the form's field `name` holds. */
  field(name: string): Promise<string> {
    return this.page.inputValue(`[name=${name}]`);
  }

  /** Waits for the running job to end, and gives what the status bar says of it. */
  async outcome(): Promise<string> {
    await this.page.waitForSelector("body:not([data-busy])");
    return this.page.innerText("#activity");
  }

  /** Presses a button, and waits for the job that it starts to succeed. */
  async press(name: string): Promise<void> {
    await this.button(name).click();
    expect(await this.outcome()).toBe("Done in");
  }

  async compute(equations: string): Promise<void> {
    await this.page.fill("#equations", equations);
    await this.press("Compute");
  }

  /** Starts `code` in the console. */
  async enter(code: string): Promise<void> {
    await this.show("Console");
    await this.page.fill("#code", code);
    await this.page.keyboard.press("Enter");
  }

  /** Runs `code` in the console, and gives the text of the last value or error. */
  async ask(code: string): Promise<string> {
    await this.enter(code);
    await this.outcome();
    return (await this.page.locator(".transcript pre").last().textContent()) ?? "";
  }

  /** Presses a button, and gives what it put on the clipboard. */
  async copied(name: string): Promise<string> {
    const read = (): Promise<string> => this.page.evaluate(() => navigator.clipboard.readText());
    await this.page.evaluate(() => navigator.clipboard.writeText("nothing yet"));
    await this.button(name).click();
    await expect.poll(read, { timeout: 90_000 }).not.toBe("nothing yet");
    return read();
  }

  /** The LaTeX of what KaTeX has typeset in a card. */
  formulas(title: string, within = ""): Promise<string[]> {
    return this.card(title).locator(`${within} .katex annotation`).allTextContents();
  }
}

/** Where to go, and with what kind of browser. */
interface VisitOptions extends BrowserContextOptions {
  readonly url?: string;
}

/**
 * Gives a test file a browser and a playground. Every test fails on an uncaught error, a breach of
 * the content security policy, a request to another host, or one with more than a path in its URL.
 */
export function useBrowser(): (options?: VisitOptions) => Promise<Visitor> {
  let browser: Browser;
  let playground: Playground;
  beforeAll(async () => {
    [browser, playground] = await Promise.all([launchChromium(), startPlayground({ port: 0 })]);
  });
  afterAll(() => Promise.all([browser?.close(), playground?.close()]));

  return async ({ url = playground.url, ...options } = {}) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const context = await browser.newContext({ permissions, ...options });
    context.setDefaultTimeout(90_000);
    const faults: string[] = [];
    const checkUrl = (address: string): void => {
      if (!/^(http|ws):\/\/127\.0\.0\.1:\d+\/[\w.-]*$/.test(address)) faults.push(address);
    };
    context.on("weberror", (event) => faults.push(String(event.error())));
    context.on("request", (request) => checkUrl(request.url()));
    context.on("console", (message) => {
      if (/Content Security|Trusted/i.test(message.text())) faults.push(message.text());
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    page.on("websocket", (socket) => checkUrl(socket.url()));
    await page.goto(url);
    const visitor = new Visitor(page);
    await visitor.untilOpen();
    return visitor;
  };
}
