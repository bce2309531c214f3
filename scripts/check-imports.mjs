// Checks that imports run one way (docs/internals/architecture.md), that the packages meant for browsers use
// no Node module, and that each package declares what it imports.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";

const CORE = ["algebra-types", "parser", "protocol"];
const TRANSPORT = ["protocol", "launchers"];
const TRANSPORTS = ["local-spawn", "tcp-cloud", "ssh-remote", "websocket"];

/** What each package may import of ours. The apps may import any. */
const ARROWS = {
  "algebra-types": [],
  parser: ["algebra-types"],
  protocol: ["algebra-types"],
  client: CORE,
  stats: [...CORE, "client"],
  launchers: ["protocol"],
  ...Object.fromEntries(TRANSPORTS.map((name) => [name, TRANSPORT])),
  server: [...TRANSPORT, "local-spawn"],
  m2js: [...CORE, "client", "launchers", ...TRANSPORTS, "stats", "server"],
};
const FOR_BROWSERS = [...CORE, "client", "stats", "websocket"];

function* faults(folder, name, isApp) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const declared = {
    ...manifest.dependencies,
    ...manifest.peerDependencies,
    ...(isApp && manifest.devDependencies),
  };
  if (!isApp && !ARROWS[name]) yield `${folder} has no entry in scripts/check-imports.mjs`;
  const sources = readdirSync(join(folder, "src"), { recursive: true }).filter((f) =>
    f.endsWith(".ts"),
  );
  for (const file of sources.map((source) => join(folder, "src", source))) {
    for (const { fileName: target } of ts.preProcessFile(readFileSync(file, "utf8"))
      .importedFiles) {
      const [dependency] = /^(@[^/]+\/)?[^/]+/.exec(target);
      const ours = dependency === "m2js" ? "m2js" : /^@m2js\/(.*)/.exec(dependency)?.[1];
      if (target.startsWith(".")) {
        const leaves = relative(folder, resolve(dirname(file), target)).startsWith("..");
        if (leaves) yield `${file} reaches outside its package, for ${target}`;
      } else if (isBuiltin(target)) {
        if (FOR_BROWSERS.includes(name)) yield `${file} imports ${target}, which a browser lacks`;
      } else if (ours && !isApp && !ARROWS[name]?.includes(ours)) {
        yield `${file} imports ${target}, against the arrows`;
      } else if (!(dependency in declared)) {
        yield `${file} imports ${target}, which its package.json does not list`;
      }
    }
  }
}

const root = process.argv[2] ?? ".";
const found = ["packages", "apps"].flatMap((group) =>
  readdirSync(join(root, group))
    .filter((name) => existsSync(join(root, group, name, "package.json")))
    .flatMap((name) => [...faults(join(root, group, name), name, group === "apps")]),
);
console.log(found.join("\n") || "The imports follow the arrows.");
process.exitCode = found.length > 0 ? 1 : 0;
