import { bubblewrap, localSpawn } from "m2js";
import { expect, test } from "vitest";
import { failure, ownSession, texts } from "../live-session.js";
import { katsura } from "./systems.js";
import { traced } from "./traced.js";

test("routes race in a sandbox, and an abort there keeps the session", async () => {
  const s = ownSession({}, localSpawn({ launcher: bubblewrap({ memory: "600M" }) }));
  const small = katsura(3);
  await s.ring(small.variables);
  const basis = (strategy) => s.gb(small.equations, { strategy }).then(texts);
  const run = await traced(s, (view) =>
    view.gb(small.equations, { strategy: "modular" }).then(texts),
  );
  expect(run).toMatchObject({ result: await basis("buchberger"), answered: ["modular"] });
  expect(run.warnings.join()).not.toContain("fork");

  const large = katsura(13);
  await s.ring(large.variables);
  await s.m2("keptValue = 7");
  const controller = new AbortController();
  const onProgress = ({ pairsLeft }) => pairsLeft > 0 && controller.abort(new Error("enough"));
  const stopped = s.withOptions({ signal: controller.signal, onProgress }).gb(large.equations);
  expect((await failure(stopped)).message).toBe("enough");
  expect(await s.evaluate("keptValue")).toBe(7n);
  const engines = () => s.evaluate('get "!cat /proc/[0-9]*/comm | grep -c ^M2-binary"');
  await expect.poll(engines, { timeout: 30_000 }).toBe("1\n");
});
