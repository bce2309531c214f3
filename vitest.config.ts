import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { moduleScript } from "./scripts/m2-modules.mjs";
import { testsByNeeds } from "./test/support/needs.js";

const root = fileURLToPath(new URL(".", import.meta.url));
const packages = `${root}packages`;
const tests = testsByNeeds(root);

export default defineConfig({
  plugins: [
    {
      name: "embed-text",
      load(id) {
        if (id.endsWith(".m2")) return moduleScript(id);
        if (id.endsWith(".sh")) return `export default ${JSON.stringify(readFileSync(id, "utf8"))}`;
      },
    },
  ],
  resolve: {
    // Tests import the sources. Programs that they spawn use the build.
    alias: [
      { find: /^m2js$/, replacement: `${packages}/m2js/src/index.ts` },
      { find: /^m2js\/(\w+)$/, replacement: `${packages}/m2js/src/$1.ts` },
      { find: /^@m2js\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@m2js\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  oxc: { target: "es2022" },
  test: {
    projects: [
      // With no programs in reach, a test that is wrongly taken for a unit test fails everywhere.
      {
        extends: true,
        test: { name: "unit", include: tests.node, env: { PATH: "/nowhere", M2JS_NO_LOCAL: "1" } },
      },
      { extends: true, test: { name: "m2", include: tests.m2 } },
      { extends: true, test: { name: "system", include: tests.system } },
    ],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    execArgv: ["--expose-gc"],
    coverage: {
      include: ["{packages,apps}/*/src/**/*.ts"],
      reporter: ["text-summary", "html"],
      reportsDirectory: ".cache/coverage",
      reportOnFailure: true,
    },
  },
});
