import { readFileSync } from "node:fs";
import { localSpawn } from "@m2js/local-spawn";
import type { Channel, Transport } from "@m2js/protocol";
import { afterEach, describe, expect, test } from "vitest";
import { type ConformanceOptions, conformanceTests } from "../src/conformance.js";

function isRunning(pid: number): boolean {
  try {
    return !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, "utf8"));
  } catch {
    return false;
  }
}

describe("local-spawn", () => {
  for (const { name, run } of conformanceTests({ transport: localSpawn(), isRunning })) {
    test(name, run);
  }
});

describe("the suite catches a transport that", () => {
  const opened: Channel[] = [];
  afterEach(() => Promise.all(opened.splice(0).map((channel) => channel.close({ force: true }))));

  /** local-spawn, with some of its methods replaced. */
  const broken = (fault: (real: Channel) => Partial<Channel>): Transport => ({
    name: "broken",
    async open() {
      const real = await localSpawn().open();
      opened.push(real);
      return {
        write: (bytes) => real.write(bytes),
        read: () => real.read(),
        interrupt: () => real.interrupt(),
        close: (options) => real.close(options),
        ...fault(real),
      };
    },
  });

  /** Changes the large chunks of output, and spares the small ones that a start needs. */
  const mangling = (change: (chunk: Uint8Array) => Uint8Array): Transport =>
    broken((real) => ({
      async read() {
        const chunk = await real.read();
        return chunk && chunk.length > 1000 ? change(Uint8Array.from(chunk)) : chunk;
      },
    }));

  const run = (name: string, transport: Transport, more?: Partial<ConformanceOptions>) =>
    conformanceTests({ transport, ...more })
      .find((candidate) => candidate.name.includes(name))
      ?.run();

  /** A hang takes the whole deadline, which must also be long enough to get as far as the hang. */
  async function expectHang(name: string, transport: Transport, what: RegExp): Promise<void> {
    let outcome: unknown;
    for (const timeout of [1500, 6000, 30_000]) {
      outcome = await run(name, transport, { timeout, isRunning })?.catch(String);
      if (outcome === undefined || what.test(String(outcome))) break;
    }
    expect(outcome).toMatch(what);
  }

  test("drops interrupts", async () => {
    const transport = broken(() => ({ interrupt() {} }));
    await expect(run("keeps its state", transport)).rejects.toThrow("Does interrupt() reach M2?");
  });

  test("loses bytes", async () => {
    const transport = mangling((chunk) => chunk.filter((_, index) => index !== 500));
    await expect(run("unchanged", transport)).rejects.toThrow("Wrong echo of 1.5 MB");
  });

  test("reorders output", async () => {
    const transport = mangling((chunk) => {
      chunk.subarray(100, 900).reverse();
      return chunk;
    });
    await expect(run("unchanged", transport)).rejects.toThrow("Wrong echo of 1.5 MB");
  });

  test("reorders writes", async () => {
    const transport = broken((real) => {
      let count = 0;
      return {
        async write(bytes) {
          if (count++ % 2) await Promise.resolve();
          await real.write(bytes);
        },
      };
    });
    await expect(run("unchanged", transport)).rejects.toThrow("Wrong order of writes");
  });

  test("treats bytes as text", async () => {
    const transport = broken((real) => ({
      read: () => real.read().then((chunk) => chunk && Buffer.from(Buffer.from(chunk).toString())),
    }));
    await expect(run("unchanged", transport)).rejects.toThrow("Wrong bytes from M2");
  });

  test("never finishes closing", async () => {
    const transport = broken(() => ({ close: () => new Promise(() => {}) }));
    await expectHang("closes cleanly", transport, /Still waiting for close\(\)/);
  });

  test("only pretends to close", async () => {
    const transport = broken((real) => {
      let closed = false;
      return {
        read: async () => (closed ? null : real.read()),
        close: async () => {
          closed = true;
        },
      };
    });
    await expectHang("closes a busy M2", transport, /Still waiting for process \d+ to end/);
  });

  test("hides the end of its channel", async () => {
    const transport = broken((real) => ({
      read: () => real.read().catch(() => new Promise(() => {})),
    }));
    await expectHang("cut mid-reply", transport, /Still waiting for the call to fail/);
  });

  test("ignores the signal", async () => {
    const transport = broken(() => ({}));
    await expect(run("once aborted", transport)).rejects.toThrow("should have failed");
  });
});

test("refuses options that it cannot use", () => {
  expect(() => conformanceTests(localSpawn() as never)).toThrow("needs { transport }");
  expect(() => conformanceTests({ transport: localSpawn(), timeout: 0 })).toThrow("timeout is 0");
});
