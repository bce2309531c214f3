import { chooseTransport, configure, connect, m2, stop } from "m2js";
import { afterEach, expect, test } from "vitest";

afterEach(async () => {
  await stop();
  configure({});
});

test("running out of memory is a limit error, and the session can be restarted", async () => {
  const s = await connect({ memory: "400M" });
  await expect(s.evaluate("x = 2^(2^29); #apply(20, i -> x + i)")).rejects.toMatchObject({
    code: "limit",
    message: expect.stringContaining("limit of 400 MiB"),
  });
  await s.restart();
  await expect(s.evaluate("exit 1")).rejects.toMatchObject({ code: "session-lost" });
  await s.close();
});

test("memory is refused where it would not hold", async () => {
  await expect(chooseTransport({ url: "tcp://127.0.0.1:7", memory: "1G" })).rejects.toThrow(
    "limits a local",
  );
  await expect(chooseTransport({ uri: "local:" } as never)).rejects.toThrow('no option "uri"');
});

test.each([{ timeout: undefined }, { url: undefined }, { rememberValues: 5 }])(
  "configure(%o) keeps the launcher",
  async (options) => {
    configure({ launcher: { name: "walls", open: () => Promise.reject(new Error("launched")) } });
    configure(options);
    await expect(m2("1")).rejects.toThrow("launched");
  },
);

test("configure unsets an option that it is given as undefined", async () => {
  configure({ signal: AbortSignal.abort(new Error("aborted")) });
  await expect(m2("1")).rejects.toThrow("aborted");
  configure({ signal: undefined });
  expect(await m2("1")).toBe("1");
});
