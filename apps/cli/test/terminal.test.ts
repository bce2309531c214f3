import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PASSWORD, startSshd } from "../../../test/support/sshd.js";
import { ENV, folder, MAIN } from "./built-cli.js";

let count = 0;

/** The command in a real terminal, under a tmux server of its own. */
function terminal(args: string[], history = "history", more = {}, program = [MAIN]) {
  const socket = join(folder, `tmux${count++}`);
  const env = { ...ENV, ...more, M2JS_HISTORY: join(folder, history) };
  const tmux = (...words: string[]): string =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", socket, ...words], {
      env,
      encoding: "utf8",
      timeout: 60_000,
    });
  const script = 'trap : INT; "$@"; echo "[exit $?]"; read _';
  tmux(
    "new-session",
    "-d",
    "-x",
    "100",
    "-y",
    "200",
    "sh",
    "-c",
    script,
    "sh",
    process.execPath,
    ...program,
    ...args,
  );
  onTestFinished(() => void tmux("kill-server"));
  const screen = (): string => tmux("capture-pane", "-p").trimEnd();
  return {
    screen,
    press: (...keys: string[]) => tmux("send-keys", ...keys),
    // tmux takes a semicolon at the end of a word for the end of its own command.
    type: (text: string) => tmux("send-keys", "-l", "--", text.replace(/;$/, "\\;")),
    shows: (pattern: RegExp) =>
      expect.poll(screen, { timeout: 60_000, interval: 100 }).toMatch(pattern),
  };
}

test("the repl explains a misspelt name, and does not complete it", async () => {
  const { type, shows } = terminal(["repl"]);
  await shows(/i1 :$/);
  type("primaryDecompositon 1\r");
  await shows(/Did you mean primaryDecomposition\?\n\ni2 :$/);
  type("primaryDecomp\t");
  await shows(/i2 : primaryDecomposition$/);
});

test("the repl displays, continues lines, completes and survives Ctrl-C", async () => {
  const { type, press, shows } = terminal(["repl"]);
  await shows(/i1 :$/);
  type("R = QQ[x,y];\rmyIdeal = ideal(x^2,\r");
  await shows(/ideal\(x\^2,$/);
  type("y)\r");
  await shows(/ 2\no2 = ideal \(x , y\)\n\no2 : Ideal of R\n\ni3 :$/);

  type("numgens oo + numgens myId\t");
  await shows(/numgens myIdeal$/);
  type("\r");
  await shows(/o3 = 4\n\ni4 :$/);

  type("primaryDecomp\t");
  await shows(/i4 : primaryDecomposition$/);
  type("(\r");
  press("C-c");
  await shows(/\^C\ni4 :$/);

  type("while true do 1\r");
  await shows(/Running… \d+ s \(Ctrl-C interrupts\)$/);
  press("C-c");
  await shows(/while true do 1\nm2js: Interrupted\.\n\ni5 :$/);
  type("degree myIdeal\r");
  await shows(/o5 = 2\n\ni6 :$/);

  type("exit 3\r");
  await shows(/your variables are gone\.\n\ni1 :$/);
  press("C-d");
  await shows(/\[exit 0\]$/);
});

test("the repl remembers lines for the next time", async () => {
  const first = terminal(["repl"], "shared");
  await first.shows(/i1 :$/);
  first.type("6 * 7\rexit\r");
  await first.shows(/\[exit 0\]$/);
  const second = terminal(["repl"], "shared");
  await second.shows(/i1 :$/);
  second.press("Up", "Up", "Enter");
  await second.shows(/i1 : 6 \* 7\n\no1 = 42/);
});

test("long work shows its progress, and Ctrl-C leaves no trace of that", async () => {
  const { press, shows, screen } = terminal(["exact-test", "3 1", "1 3", "--steps", "1e12"]);
  await shows(/Sampling: \d+%, p ≈ 0\.4\d*… \d+ s/);
  press("C-c");
  await shows(/\[exit 130\]$/);
  // The fit was printed first, and stays.
  expect(screen()).toMatch(
    /^Table .*\n(?:.*\n){4}Deviance G² +2.0930\nm2js: Interrupted.\n\[exit 130\]$/,
  );
});

test("a command with no input does not wait at a terminal", async () => {
  await terminal(["gb"]).shows(/Give polynomials: as arguments.*\n\[exit 2\]$/);
});

test("a person is shown the ring that was worked out", async () => {
  await terminal(["dim", "y - x z"]).shows(/^-- in QQ\[y, ?x, ?z\]\n2\n\[exit 0\]$/);
});

test("over SSH, a password is asked for and not shown", async () => {
  const sshd = await startSshd();
  onTestFinished(() => sshd.stop());
  mkdirSync(join(folder, ".ssh"));
  copyFileSync(sshd.options.knownHostsFile, join(folder, ".ssh", "known_hosts"));
  // A machine with no ssh program.
  const PATH = join(folder, "bin");
  mkdirSync(PATH);
  for (const name of ["sh", "tmux"]) symlinkSync(`/usr/bin/${name}`, join(PATH, name));
  const env = { HOME: folder, SSH_AUTH_SOCK: "", PATH };
  const { type, press, shows } = terminal(["repl", "--url", sshd.url("sh")], "ssh", env);
  await shows(/^Password for sh@127.0.0.1:$/);
  type(`${PASSWORD}\r`);
  await shows(/^Password for sh@127.0.0.1:\nMacaulay2 \S+ \(ssh-remote\).*\n\ni1 :$/);
  type("6 * 7\r");
  await shows(/o1 = 42/);
  press("C-d");
  await shows(/\[exit 0\]$/);

  const refused = terminal(["dim", "x", "--url", sshd.url("sh")], "ssh", env);
  await refused.shows(/^Password/);
  refused.press("C-c");
  await refused.shows(/Interrupted\.\n\[exit 130\]$/);
});

test("Ctrl-C in Node's own REPL stops the call, and the session keeps its variables", async () => {
  const { type, press, shows } = terminal([], "history", { NODE_REPL_HISTORY: "" }, []);
  const library = new URL("../../../packages/m2js/dist/index.js", import.meta.url);
  await shows(/>$/);
  type(`const m2js = await import("${library}"); m2js.configure({ onOutput: console.log })\n`);
  await shows(/undefined\n>$/);
  type('await m2js.evaluate("a = 6; print(a^3); while true do 1")\n');
  await shows(/216/);
  press("C-c");
  await shows(/INTERRUPTED/);
  type('await m2js.evaluate("a^4")\n');
  await shows(/1296n/);
});

test("solve shows closed forms on a terminal", async () => {
  const { shows } = terminal(["solve", "4x^2 = 3", "x > 0"]);
  await shows(/x = √3\/2 ≈ 0\.8660254037844386\n\[exit 0\]$/);
});
