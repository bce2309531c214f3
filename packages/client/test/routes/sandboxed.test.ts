import { bubblewrap, localSpawn } from "m2js";
import { expect, test } from "vitest";
import { failure, ownSession, texts } from "../live-session.js";
import { katsura } from "./systems.js";

test("routes race in a sandbox, and an abort there keeps the session", async () => {
  const s = ownSession({}, localSpawn({ launcher: bubblewrap({ memory: "600M" }) }));
  const small = katsura(3);
  await s.ring(small.variables);
  const basis = (strategy) => s.gb(small.equations, { strategy }).then(texts);
  expect(await basis("modular")).toEqual(await basis("buchberger"));

  const large = katsura(13);
  await s.ring(large.variables);
  await s.m2("keptValue = 7");
  const controller = new AbortController();
  const onProgress = ({ pairsLeft }) => pairsLeft > 0 && controller.abort(new Error("enough"));
  const stopped = s.withOptions({ signal: controller.signal, onProgress }).gb(large.equations);
  expect((await failure(stopped)).message).toBe("enough");
  expect(await s.evaluate("keptValue")).toBe(7n);
  const referees = () => s.evaluate('get "!grep -l m2js-refere[e] /proc/[0-9]*/cmdline; true"');
  await expect.poll(referees, { timeout: 30_000 }).toBe("");
});
