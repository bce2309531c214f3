import { BareM2, byteText } from "./bare-m2.js";
import { check, checkText, rejection } from "./checks.js";
import { type Case, pause, type Trial } from "./trial.js";

const numbers = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** After its end, a channel must stay quiet whatever is asked of it. */
async function checkEnded(trial: Trial, m2: BareM2): Promise<void> {
  trial.waitingFor = "read() to report the end of the channel";
  await m2.drain();
  trial.waitingFor = "write(), interrupt() and close() on a channel that has ended";
  await m2.write("1\n");
  await m2.channel.interrupt();
  await m2.channel.close();
  await trial.ended(m2.pid);
}

/** What the `Channel` interface promises, tested with no session in between. */
export const channelCases: Readonly<Record<string, Case>> = {
  async "carries bytes unchanged and in order"(trial) {
    const m2 = await BareM2.open(trial);
    const everyByte = await m2.ask('<< "(" << ascii toList(0..255) << ")";');
    checkText("bytes from M2", everyByte, `(${byteText(Uint8Array.from(numbers(256)))})`);

    // Control characters such as Ctrl-C and Ctrl-D would mean something to a terminal.
    const text = numbers(100_000).join("é\u0003\u0004~.😀");
    const echoed = await m2.ask(`<< "${text}";`);
    checkText("echo of 1.5 MB", echoed, byteText(new TextEncoder().encode(text)));

    await m2.ask("seen = {};");
    await Promise.all(numbers(200).map((n) => m2.write(`seen = append(seen, ${n});\n`)));
    checkText("order of writes", await m2.ask("<< toString seen;"), `{${numbers(200).join(", ")}}`);
  },

  async "merges standard error into standard output, in order"(trial) {
    const m2 = await BareM2.open(trial);
    const output = await m2.ask(
      'scan(200, n -> (if even n then stdio else stderr) << n << ";" << flush);',
    );
    checkText("order of the two streams", output, `${numbers(200).join(";")};`);
  },

  async "loses nothing to a slow reader"(trial) {
    const m2 = await BareM2.open(trial);
    const filler = "x".repeat(4000);
    const delays = [500, ...numbers(50).map(() => 10)];
    const output = await m2.ask(`scan(3000, n -> << n << "${filler}");`, async () => {
      const delay = delays.shift();
      if (delay) await pause(delay);
    });
    checkText("12 MB of output", output, numbers(3000).join(filler) + filler);
  },

  async "gives each channel a fresh M2"(trial) {
    const first = await BareM2.open(trial);
    await first.ask("mine = 1;");
    const second = await BareM2.open(trial);
    checkText("class of an unset variable", await second.ask("<< class mine;"), "Symbol");
    await second.channel.close();
    checkText("value after closing another channel", await first.ask("<< mine;"), "1");
  },

  async "opens nothing once aborted"(trial) {
    const reason = new Error("aborted by the conformance suite");
    const opening = trial.transport.open({ signal: AbortSignal.abort(reason) });
    const error = await rejection("open() with an aborted signal", opening);
    check(error === reason, `open() must reject with the signal's reason, not with: ${error}`);
  },

  async "delivers the last output when M2 exits"(trial) {
    const m2 = await BareM2.open(trial);
    const code = '(<< concatenate(50000:"ab") << "<end of" << " answer>" << flush; exit 3)';
    checkText("last output", await m2.ask(code, () => pause(20)), "ab".repeat(50_000));
    await checkEnded(trial, m2);
  },

  async "closes cleanly"(trial) {
    const m2 = await BareM2.open(trial);
    trial.waitingFor = "close() to resolve and to end a pending read()";
    await Promise.all([m2.drain(), m2.channel.close()]);
    await checkEnded(trial, m2);
  },

  async "closes a busy M2 and its children"(trial) {
    const m2 = await BareM2.open(trial);
    const child = Number(await m2.ask('run "sleep 600 >/dev/null 2>&1 & echo $!";'));
    check(child > 0, "M2 could not start a shell command.");
    await m2.write("while true do 1\n");
    trial.waitingFor = "close() of a busy M2 to resolve";
    await m2.channel.close();
    await checkEnded(trial, m2);
    await trial.ended(child);
  },
};
