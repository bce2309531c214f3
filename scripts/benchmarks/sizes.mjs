// Large values, in both directions.
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { connect, localSpawn } from "m2js";
import { barePipe, median, ms, race, round, row, time } from "./measure.mjs";

const RING = "R = QQ[a..f]";
const power = (n) => `(1 + a + b + c + d + e + f)^${n}`;
const readAll = (f) =>
  f.terms.reduce((sum, term) => sum + term.exponents[0] + Number(term.coefficient.denominator), 0);

/** A session that sends every value in full. */
const forgetful = () => connect({ rememberValues: 0 });
const send = (session, value) => () => session.m2`(${value};)`;

export async function polynomials() {
  const [session, pipe] = [await forgetful(), await barePipe()];
  await session.m2(RING);
  await pipe.ask(`(${RING}; g = ${power(12)};)`);
  const ref = await session.evaluate.ref(power(12));
  const [fetched, external] = await race(
    [() => ref.value().then(readAll), () => pipe.ask("#toExternalString g")],
    { rounds: 3 },
  );
  row(
    "fetch 18,564 terms and read them",
    ms(fetched),
    `${ms(external)}, \`toExternalString\``,
    external / fetched,
    "× faster",
    { least: 40 },
  );

  for (const [n, least] of [
    [8, 10],
    [12, 60],
  ]) {
    const f = await session.evaluate(power(n));
    const [sent] = await race([send(session, f)]);
    const flat = await time(() => pipe.ask(`size value "${f}"`));
    row(
      `send ${f.terms.length.toLocaleString("en")} terms`,
      ms(sent),
      `${ms(flat)}, \`value\` of the flat sum`,
      flat / sent,
      "× faster",
      { least },
    );
  }
  pipe.close();
  await session.close();
}

const SHAPES = [
  [
    "a polynomial of 200,000 terms",
    (n) => `sum(${n / 500}, j -> b^j) * sum(500, i -> (i + 1)/7 * a^i)`,
    20_000,
    200_000,
  ],
  ["a 500×500 matrix", (n) => `random(ZZ^${n}, ZZ^${n}, Height => 10^6)`, 158, 500],
  [
    "20,000 small polynomials",
    (n) => `apply(${n}, i -> a^(i % 90) * b^(i // 90) - i * c + 1)`,
    2000,
    20_000,
  ],
];

/** The megabytes in use, once the collector and the finalisers have had their turns. */
async function heap() {
  for (let turn = 0; turn < 3; turn++) await sleep(20).then(gc);
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** One size in a fresh M2: the work of fetching and of sending it, and the megabytes that it takes here. */
async function prepare(code) {
  const session = await forgetful();
  const ref = await session.evaluate.ref(`${RING}; ${code}`);
  const value = await ref.value();
  const before = await heap();
  const copies = [await ref.value(), await ref.value()];
  const memory = ((await heap()) - before) / copies.length;
  return { session, works: [() => ref.value(), send(session, value)], memory };
}

/** The sizes take turns, and the small one runs ten times as often: both pay for M2's collections. */
async function measureShape(codes) {
  const sizes = [await prepare(codes[0]), await prepare(codes[1])];
  const [small, large] = [[], []];
  for (const way of [0, 1]) {
    const [ofSmall, ofLarge] = sizes.map(({ works }) => works[way]);
    const [tenSmall, oneLarge] = await race([() => time(ofSmall, 10), ofLarge], { rounds: 7 });
    small.push(tenSmall / 10);
    large.push(oneLarge);
  }
  await Promise.all(sizes.map(({ session }) => session.close()));
  return [small, large].map((times, at) => [...times, sizes[at].memory]);
}

export async function scaling() {
  for (const [name, code, ...counts] of SHAPES) {
    const [small, large] = await measureShape(counts.map(code));
    ["out", "in", "memory here"].forEach((what, i) => {
      const show = i < 2 ? ms : (megabytes) => `${round(megabytes)} MB`;
      row(
        `${name}, ${what}`,
        show(large[i]),
        `${show(small[i])}, a tenth of the size`,
        large[i] / small[i],
        "×",
        { most: 15 },
      );
    });
  }

  const session = await forgetful();
  const ref = await session.evaluate.ref(`${RING}; ${SHAPES[0][1](200_000)}`);
  const stalls = [];
  for (let run = 0; run < 5; run++) {
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await ref.value().then(() => sleep(5));
    delays.disable();
    stalls.push(delays.max / 1e6);
  }
  row(
    "longest stall of the event loop, fetching 200,000 terms",
    ms(median(stalls)),
    "",
    median(stalls),
    " ms",
    { most: 100 },
  );
  await session.close();
}

export async function refs() {
  let bytes = 0;
  const open = async (options) => {
    const channel = await localSpawn().open(options);
    const counted = (chunk) => {
      bytes += chunk?.length ?? 0;
      return chunk;
    };
    return {
      write: (chunk) => channel.write(counted(chunk)),
      read: () => channel.read().then(counted),
      interrupt: () => channel.interrupt(),
      close: (how) => channel.close(how),
    };
  };
  const session = await connect({ transport: { name: "counting", open } });
  await session.ring("a..f");
  const traffic = async (n) => {
    const ideal = await session.evaluate.ref(`ideal ${power(n)}`);
    const before = bytes;
    await session.dimension(session.gb.ref(ideal));
    return bytes - before;
  };
  await traffic(1);
  const [small, large] = [await traffic(1), await traffic(12)];
  row(
    "`dimension(gb.ref(I))`, 18,564 terms",
    `${large} bytes`,
    `${small} bytes, 7 terms`,
    large / small,
    "×",
    { most: 1.05 },
  );
  await session.close();
}
