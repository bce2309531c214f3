import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { container } from "@m2js/launchers";
import { localSpawn } from "@m2js/local-spawn";
import { expect, onTestFinished, test } from "vitest";

test("a missing image is to be built with the engine that lacks it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "m2js-engine-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const engine = join(folder, "docker");
  const script = '#!/bin/sh\n[ "$1" = run ] || exit 0\necho "No such image" >&2\nexit 125\n';
  writeFileSync(engine, script, { mode: 0o755 });
  await expect(localSpawn({ launcher: container({ engine }) }).open()).rejects.toThrow(
    `${engine} build --tag m2js-sandbox --file "${resolve("packages/launchers/Containerfile")}"`,
  );
});
