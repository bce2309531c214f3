// Work in which M2's own computing should be all that counts.
import { connect, createPool } from "m2js";
import { cyclic } from "./cyclic.mjs";
import { ms, row, time } from "./measure.mjs";

/** Has M2 time its own `gb` within our call: two runs of it differ by more than m2js adds. */
const TIME_GB = `untimed = lookup(gb, Ideal);
  gb Ideal := opts -> I -> (timed := elapsedTiming gens (G := (untimed opts) I); seconds = timed#0; G);`;

export async function basis() {
  const names = [..."abcdefg"];
  const session = await connect();
  await session.ring(names, { coefficients: "ZZ/32003" });
  await session.m2(TIME_GB);
  const runs = [];
  for (let run = 0; run < 5; run++) {
    const ours = await time(() => session.gb(cyclic(names), { strategy: "buchberger" }));
    const own = 1000 * (await session.evaluate("seconds"));
    runs.push({ ours, own, ratio: ours / own });
  }
  const { ours, own, ratio } = runs.toSorted((a, b) => a.ratio - b.ratio)[2];
  const work = "the basis of cyclic-7 over ZZ/32003 by Buchberger's algorithm, to values";
  row(work, ms(ours), `${ms(own)}, M2's own \`gb\``, ratio, "×", { most: 1.05 });
  await session.close();
}

export async function pool() {
  const setup = (session) => session.m2("R = ZZ/101[a..f]");
  const experiment = (session) =>
    session.degree(session.evaluate.ref("ideal apply(3, i -> random(3, R))"));
  const times = [];
  for (const size of [1, 2, 2, 1]) {
    const sessions = await createPool({ size, setup });
    times.push(await time(() => sessions.map(new Array(1000), experiment, { seed: 1 })));
    await sessions.close();
  }
  const [one, two] = [(times[0] + times[3]) / 2, (times[1] + times[2]) / 2];
  row(
    "1,000 random ideals on a pool of two",
    ms(two),
    `${ms(one)}, a pool of one`,
    one / two,
    "× faster",
    { least: 1.7 },
  );
}
