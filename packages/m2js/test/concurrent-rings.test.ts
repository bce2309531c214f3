import { once } from "node:events";
import { Agent, createServer, get } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { provideFlowTracker } from "@m2js/client/internal";
import { connect, defaultSession, stop } from "m2js";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { flows } from "../../client/src/arguments/flows.js";
import { followDownwards } from "../src/flows/downwards.js";

const BASES = { QQ: "x + y,y^2", "ZZ/2": "x + y" };
const FIELDS = ["QQ", "ZZ/2", "QQ", "ZZ/2"];
const EXPECTED = FIELDS.map((field) => BASES[field]);

const declare = (s, coefficients) => s.ring("x y", { coefficients });
const basis = async (s) => String(await s.gb("x^2 + y^2", "x + y"));

async function declareInHelper(s, coefficients) {
  await sleep(1);
  await declare(s, coefficients);
  await sleep(1);
}

let shared: Awaited<ReturnType<typeof connect>>;
beforeAll(async () => {
  shared = await connect();
});
afterAll(() => Promise.all([shared.close(), stop()]));

/** What must hold with or without promise hooks. */
function everywhere(session) {
  test("jobs under Promise.all keep their own rings", async () => {
    const s = session();
    const job = async (field) => {
      await declare(s, field);
      await sleep(2);
      return basis(s);
    };
    expect(await Promise.all(FIELDS.map(job))).toEqual(EXPECTED);
  });

  test("a ring that an awaited helper declares holds for its caller", async () => {
    const s = session();
    await declare(s, "QQ");
    await declareInHelper(s, "ZZ/2");
    expect(await basis(s)).toBe(BASES["ZZ/2"]);
    await declareInHelper(s, "QQ");
    expect(await new Promise((resolve) => setTimeout(() => resolve(basis(s))))).toBe(BASES.QQ);
  });

  test("calls that are not awaited see the rings declared before them", async () => {
    const s = session();
    await declare(s, "QQ");
    const results = FIELDS.map((field) => {
      declare(s, field).catch(() => {});
      return basis(s);
    });
    expect(await Promise.all(results)).toEqual(EXPECTED);
  });

  test("a declaration that fails changes nothing", async () => {
    const s = session();
    await declare(s, "ZZ/2");
    await expect(declare(s, "ZZ/4")).rejects.toThrow("prime");
    expect(await basis(s)).toBe(BASES["ZZ/2"]);
  });
}

describe.each([
  ["the default session", defaultSession],
  ["a shared session", () => shared],
])("on %s", (_, session) => {
  everywhere(session);

  test("jobs keep the rings that their helpers declare", async () => {
    const s = session();
    const job = async (field) => {
      await declareInHelper(s, field);
      return basis(s);
    };
    expect(await Promise.all(FIELDS.map(job))).toEqual(EXPECTED);
  });

  test("a job that declares none keeps the ring from before the jobs", async () => {
    const s = session();
    await declare(s, "QQ");
    const job = async (field) => {
      await (field === "QQ" ? s.evaluate("1") : declare(s, field));
      await sleep(2);
      return basis(s);
    };
    expect(await Promise.all(FIELDS.toReversed().map(job))).toEqual(EXPECTED.toReversed());
  });

  test("the requests of an HTTP service keep theirs, also on one connection", async () => {
    const s = session();
    await declare(s, "QQ");
    const server = createServer(async ({ url }, response) => {
      if (url === "/ZZ/2") await declare(s, "ZZ/2").catch(() => {});
      await sleep(2);
      response.end(await basis(s));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const agent = new Agent({ keepAlive: true, maxSockets: 2 });
    onTestFinished(() => {
      agent.destroy();
      server.close();
    });
    const { port } = server.address() as { port: number };
    const ask = async (field) => {
      const [response] = await once(
        get({ host: "127.0.0.1", port, path: `/${field}`, agent }),
        "response",
      );
      return text(response);
    };
    const fields = [...FIELDS, "QQ", "QQ", ...FIELDS];
    expect(await Promise.all(fields.map(ask))).toEqual(fields.map((field) => BASES[field]));
  });
});

test("a helper may declare more rings than a flow remembers", async () => {
  await declare(shared, "QQ");
  const helper = async () => {
    await sleep(1);
    for (let count = 0; count < 120; count++) await declare(shared, "ZZ/2");
  };
  await helper();
  expect(await basis(shared)).toBe(BASES["ZZ/2"]);
});

describe("with AsyncLocalStorage alone, as under Deno and Bun", () => {
  const withHooks = flows;
  beforeAll(() => provideFlowTracker(followDownwards()));
  afterAll(() => provideFlowTracker(withHooks));
  everywhere(() => shared);
});
