import type { Launcher } from "@m2js/launchers";
import { localSpawn } from "@m2js/local-spawn";
import { expect, test } from "vitest";

test.each(["/no/such/folder", import.meta.filename])("the cwd %s is no folder", async (cwd) => {
  await expect(localSpawn({ cwd }).open()).rejects.toMatchObject({
    code: "not-found",
    message: `cwd is ${JSON.stringify(cwd)}: there is no such folder.`,
  });
});

test("a missing m2Path is not-found, though a launcher may have it elsewhere", async () => {
  const m2Path = "/on/nodes/M2";
  await expect(localSpawn({ m2Path }).open()).rejects.toMatchObject({ code: "not-found" });
  const launcher: Launcher = { name: "test", open: (host) => Promise.reject(host.m2Path) };
  await expect(localSpawn({ m2Path, launcher }).open()).rejects.toBe(m2Path);
});

test("a misspelt option is refused, so that a sandbox cannot be lost to a typo", () => {
  const launcher: Launcher = { name: "test", open: () => Promise.reject() };
  expect(() => localSpawn({ lancher: launcher } as never)).toThrow('has no option "lancher"');
  expect(() => localSpawn({ launcher, memory: "1G" })).toThrow("Give memory to the launcher");
  expect(() => localSpawn({ memory: "lots" })).toThrow("The option memory");
});
