import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { Command } from "commander";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { readConfiguration } from "../../apps/cli/src/commands/serve/configuration.js";
import { addFlags } from "../../apps/cli/src/commands/serve/flags.js";
import { serverOptions } from "../../apps/cli/src/commands/serve/server-options.js";
import { certificates } from "../support/certificates.js";

const MAIN = process.env.M2JS_TEST_CLI ?? resolve("apps/cli/dist/main.js");

const folder = mkdtempSync(join(tmpdir(), "m2js-released-"));
afterAll(() => rmSync(folder, { recursive: true }));
cpSync(join(import.meta.dirname, "fixtures"), folder, { recursive: true });

const { ca, tls } = certificates();
writeFileSync(join(folder, "ca.pem"), ca);
writeFileSync(join(folder, "cert.pem"), tls.cert);
writeFileSync(join(folder, "key.pem"), tls.key);

/** Starts `m2js serve` for the running test, and gives what it prints once it listens. */
async function serve(config: string): Promise<string> {
  const server = spawn(process.execPath, [MAIN, "serve", "--config", join(folder, config)]);
  const closed = once(server, "close");
  onTestFinished(async () => {
    server.kill("SIGINT");
    await closed;
  });
  let errors = "";
  server.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  const [printed] = await Promise.race([once(server.stdout, "data"), closed.then(() => [errors])]);
  return String(printed);
}

test("a client and a server that have only their config files compute together", async () => {
  const printed = await serve("server.json");
  expect(printed).toMatch(/^Listening on tls:.*\nWebSocket on wss:.*\/m2\nHealth.*\nm2r on port/);

  const config = join(folder, "client.json");
  const [port] = /:\d+/.exec(printed);
  writeFileSync(config, readFileSync(config, "utf8").replace(":27430", port));
  const env = { M2JS_CONFIG: config, M2JS_NO_LOCAL: "1" };
  const { stdout } = await promisify(execFile)(process.execPath, [MAIN, "eval", "6*7"], { env });
  expect(stdout).toBe("42\n");
});

// These need an image or a cluster to start, so they are only read.
test.each(["server-container.json", "server-slurm.json"])("%s is accepted", (name) => {
  const file = join(folder, name);
  const command = new Command();
  addFlags(command);
  const configuration = readConfiguration(command.parse(["--config", file], { from: "user" }), {});
  const { slurmTime, ...plain } = JSON.parse(readFileSync(file, "utf8"));
  expect(configuration).toMatchObject(plain);
  expect(configuration.slurmTime).toBe(slurmTime && 7_200_000);
  expect(serverOptions(configuration)).toMatchObject({ port: 0, warm: 0 });
});
