import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, it } from "vitest";

/** Bundles a program for the browser, with tree shaking, and runs it. */
async function runBundled(imports: string): Promise<unknown> {
  const contents = `${imports}
    import { polynomialRing } from "@m2js/algebra-types";
    globalThis.answer = String(polynomialRing("x").polynomial("(x + 1)^2"));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    write: false,
    logLevel: "silent",
  });
  return runInNewContext(`${outputFiles[0].text}; answer`);
}

it("importing the parser is enough for Ring.polynomial, in a bundle too", async () => {
  expect(await runBundled('import "@m2js/parser";')).toBe("x^2 + 2*x + 1");
  await expect(runBundled("")).rejects.toThrow('Import "@m2js/parser"');
});
