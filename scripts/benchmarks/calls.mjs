// What m2js adds to one call, and to the first.
import { execFileSync } from "node:child_process";
import { startServer } from "@m2js/server";
import { build } from "esbuild";
import { connect } from "m2js";
import { barePipe, median, ms, race, row, time } from "./measure.mjs";

const MANY = { rounds: 15, repeats: 1000 };
const sum = (session) => () => session.evaluate("1+1");

export async function calls() {
  const [session, pipe] = [await connect(), await barePipe()];
  const [ours, bare] = await race([sum(session), () => pipe.ask("1+1")], MANY);
  row('`evaluate("1+1")`', ms(ours), `${ms(bare)}, bare pipe`, ours / bare, "×", { most: 3 });

  await session.ring(["t", "x", "y", "z"]);
  await pipe.ask("(R = QQ[t,x,y,z];)");
  const [basis, lists] = await race(
    [
      () => session.gb("t^4 - x", "t^3 - y", "t^2 - z"),
      () => pipe.ask("toString apply(first entries gens gb ideal(t^4-x, t^3-y, t^2-z), listForm)"),
    ],
    { rounds: 15, repeats: 300 },
  );
  row(
    "a small `gb`, strings to values",
    ms(basis),
    `${ms(lists)}, bare pipe printing term lists`,
    basis / lists,
    "×",
    { most: 3 },
  );
  pipe.close();
  await session.close();
}

/** The tests' own OpenSSH server, which is in TypeScript. */
async function startSshd() {
  const { outputFiles } = await build({
    entryPoints: ["test/support/sshd.ts"],
    format: "esm",
    write: false,
  });
  return (
    await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)
  ).startSshd();
}

export async function remote() {
  const [server, sshd] = [await startServer({ port: 0 }), await startSshd()];
  const { url, ...ssh } = sshd.options;
  const sessions = [
    await connect(),
    await connect({ url: server.url }),
    await connect({ url, ssh }),
  ];
  const [local, tcp, overSsh] = await race(sessions.map(sum), MANY);
  row(
    '`evaluate("1+1")` over TCP, sandboxed',
    ms(tcp),
    `${ms(local)}, local`,
    tcp - local,
    " ms more",
    {
      most: 0.3,
    },
  );
  row(
    '`evaluate("1+1")` over SSH',
    ms(overSsh),
    `${ms(local)}, local`,
    overSsh - local,
    " ms more",
    {
      most: 1,
    },
  );
  await Promise.all(sessions.map((session) => session.close()));
  await Promise.all([server.close(), sshd.stop()]);
}

export async function start() {
  const program = `const start = performance.now();
    await (await import("m2js")).evaluate("1+1");
    console.log(performance.now() - start);`;
  const [ours, bare] = [[], []];
  for (let run = 0; run < 21; run++) {
    ours.push(Number(execFileSync(process.execPath, ["--input-type=module", "-e", program])));
    bare.push(await time(async () => (await barePipe()).close()));
  }
  const [first, alone] = [ours, bare].map(median);
  row(
    '`import "m2js"` to the first answer',
    ms(first),
    `${ms(alone)}, starting M2`,
    first / alone,
    "×",
    { most: 1.25 },
  );
}
