// The reports in api/: the public types of each entry point, so that a change to them shows in a diff.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { ROOT } from "../install/workspace.mjs";
import { COMPILER_OPTIONS, publicEntryPoints } from "./entry-points.mjs";

const COMMITTED = "api";
const FRESH = ".cache/api";

function configOf({ name, folder, declarations, isForBrowsers }) {
  const words = [...name.replace("@m2js/", "").split("/"), ...(isForBrowsers ? ["browser"] : [])];
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions: COMPILER_OPTIONS, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: words.join("-"),
        reportFolder: join(ROOT, FRESH),
        reportTempFolder: join(ROOT, FRESH),
        // A type that has no public name still decides which programs compile.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
}

function writeFreshReports(root) {
  rmSync(join(ROOT, FRESH), { recursive: true, force: true });
  mkdirSync(join(ROOT, FRESH), { recursive: true });
  const entryPoints = publicEntryPoints(root);
  const configs = entryPoints.map(configOf);
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: entryPoints.map(({ declarations }) => declarations),
  });
  const messageCallback = (message) => {
    message.handled = message.logLevel !== "error";
  };
  for (const config of configs) {
    const result = Extractor.invoke(config, { localBuild: true, compilerState, messageCallback });
    if (!result.succeeded) throw new Error(`No report for ${config.mainEntryPointFilePath}.`);
  }
}

/** Rewrites the reports from the build of this checkout, or of the one at `root`. */
export function updateReports(root) {
  writeFreshReports(root);
  rmSync(join(ROOT, COMMITTED), { recursive: true, force: true });
  cpSync(join(ROOT, FRESH), join(ROOT, COMMITTED), { recursive: true });
  return true;
}

/** Whether the reports describe the build. If they do not, it prints the difference. */
export function checkReports() {
  writeFreshReports();
  const diff = ["--no-pager", "diff", "--no-index", COMMITTED, FRESH];
  if (spawnSync("git", diff, { cwd: ROOT, stdio: "inherit" }).status === 0) return true;
  console.error(
    "The public types have changed. If released programs still compile, run ./scripts/update-api-reports and commit api/.",
  );
  return false;
}
