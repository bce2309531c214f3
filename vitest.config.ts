import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  plugins: [
    {
      name: "embed-text",
      load: (id) =>
        /\.(m2|sh)$/.test(id) ? `export default ${JSON.stringify(readFileSync(id, "utf8"))}` : null,
    },
  ],
  resolve: {
    // Tests import the sources. Programs that they spawn use the build.
    alias: [
      { find: /^m2js$/, replacement: `${packages}/m2js/src/index.ts` },
      { find: /^@m2js\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@m2js\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  oxc: { target: "es2022" },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    execArgv: ["--expose-gc"],
  },
});
