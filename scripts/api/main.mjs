// The program behind scripts/update-api-reports, scripts/api-reference and the root's `api:` checks.
// Each command reads the built declarations.

// Each tool takes seconds to load, so only the one that is asked for is loaded.
const COMMANDS = {
  check: async () => (await import("./reports.mjs")).checkReports(),
  update: async (checkout) => (await import("./reports.mjs")).updateReports(checkout),
  examples: async () => (await import("./examples.mjs")).checkExamples(),
  reference: async () => (await import("./reference.mjs")).writeReference(),
};

const [name, ...args] = process.argv.slice(2);
if (!Object.hasOwn(COMMANDS, name)) {
  console.error(`Usage: node scripts/api/main.mjs ${Object.keys(COMMANDS).join(" | ")}`);
  process.exit(2);
}
const succeeded = await COMMANDS[name](...args);
process.exitCode = succeeded ? 0 : 1;
