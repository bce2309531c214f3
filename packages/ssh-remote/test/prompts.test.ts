import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import ssh2, { type KeyboardAuthContext } from "ssh2";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { CLIENTS, failure } from "../../../test/support/ssh-probe.js";
import { makeKey } from "../../../test/support/sshd.js";

// sshd asks only what its PAM modules ask, so ssh2's server stands in for a cluster's.

const folder = mkdtempSync(join(tmpdir(), "m2js-prompts-"));
makeKey(join(folder, "host"));
vi.stubEnv("HOME", folder);
afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

type Ask = (prompts: string[], instructions?: string) => Promise<string[]>;

describe.each(CLIENTS)("%s", (client) => {
  /** A host that lets a login in if `admits` says so, and then runs nothing. */
  async function host(admits: (ask: Ask) => Promise<boolean>) {
    const verdicts: boolean[] = [];
    async function examine(context: KeyboardAuthContext): Promise<void> {
      const ask: Ask = (prompts, instructions = "") =>
        new Promise((resolve) => context.prompt(prompts, "", instructions, resolve));
      const isAdmitted = await admits(ask);
      verdicts.push(isAdmitted);
      if (isAdmitted) context.accept();
      else context.reject(["keyboard-interactive"]);
    }
    const server = new ssh2.Server({ hostKeys: [readFileSync(join(folder, "host"))] }, (link) => {
      link
        .on("error", () => {})
        .on("authentication", (context) => {
          if (context.method === "keyboard-interactive") void examine(context);
          else context.reject(["keyboard-interactive"]);
        });
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const url = `ssh://me@127.0.0.1:${(server.address() as AddressInfo).port}`;
    const options = {
      url,
      client,
      agent: false,
      configFile: false,
      acceptNewHostKeys: true,
    } as const;
    return { options, verdicts };
  }

  test("a prompt for a password and a code goes to the person, with the instructions", async () => {
    const { options, verdicts } = await host(
      async (ask) =>
        (await ask(["Password + OTP: "], "Sign in at https://sso.test"))[0] === "pw123",
    );
    const shown: string[] = [];
    function show(text: string): string {
      shown.push(text);
      return "pw123";
    }
    await failure({ ...options, password: "pw", onPrompt: show, onNotice: show });
    expect(verdicts).toEqual([true]);
    expect(shown.join("\n")).toMatch(/Sign in at https:\/\/sso.test\nPassword \+ OTP: /);
  });

  test("instructions with no prompt are shown, even to a program that has not asked", async () => {
    const { options, verdicts } = await host(
      async (ask) => !!(await ask([], "Visit https://sso.test\x1b")),
    );
    const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
    onTestFinished(() => write.mockRestore());
    await failure(options);
    expect(verdicts).toEqual([true]);
    expect(write.mock.calls.join()).toMatch(
      /127.0.0.1 says: .*Visit https:\/\/sso.test[^\p{Cc}]*\n/su,
    );
  });

  test("a mistyped code gets another try, with the same password, up to three", async () => {
    const { options, verdicts } = await host(
      async (ask) => `${await ask(["Password: "])} ${await ask(["Code: "])}` === "pw 2",
    );
    let code = 0;
    const typing = { ...options, password: "pw", onPrompt: () => String(++code) };
    await failure(typing);
    expect(verdicts.splice(0)).toEqual([false, true]);
    expect((await failure(typing)).code).toBe("auth");
    expect(verdicts).toEqual([false, false, false]);
  });

  test("a wrong password is asked for again, and never sent again", async () => {
    const sent: unknown[] = [];
    const { options } = await host(async (ask) => {
      const reply = await ask(["Password: "]);
      if (Array.isArray(reply)) sent.push(...reply);
      return reply[0] === "pw";
    });
    const answers = ["wp", "pw"];
    await failure({ ...options, password: () => answers.shift() as string });
    expect(sent.splice(0)).toEqual(["wp", "pw"]);
    expect((await failure({ ...options, password: () => "wp" })).code).toBe("auth");
    expect(sent).toEqual(["wp"]);
  });

  test("logins to several hosts ask one at a time", async () => {
    let waiting = 0;
    async function admits(ask: Ask): Promise<boolean> {
      waiting += 1;
      return (await ask(["Code: "]))[0] === "1";
    }
    const hosts = [await host(admits), await host(admits), await host(admits)];
    const events: string[] = [];
    async function onPrompt(): Promise<string> {
      events.push("asked");
      await expect.poll(() => waiting, { timeout: 60_000 }).toBe(3);
      for (let turn = 0; turn < 20; turn++) await setImmediate();
      events.push("answered");
      return "1";
    }
    await Promise.all(hosts.map(({ options }) => failure({ ...options, onPrompt })));
    expect(events.join(" ")).toBe("asked answered asked answered asked answered");
  });
});
