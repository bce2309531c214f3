import type { Ideal, Session, Solution } from "m2js";
import { copyButtons } from "../clipboard.js";
import { html } from "../dom.js";
import { Card, type Results } from "../results.js";
import type { Job } from "../runner.js";
import { type Shown, showBasis, showComponents, showDimension } from "./algebra.js";
import { complexPlanes } from "./complex-plane.js";
import { curvesOf } from "./curves.js";
import type { System } from "./read.js";
import { realPlane } from "./real-plane.js";
import { asM2, asTypeScript, type Subject, unusedName } from "./snippets.js";
import { showSolutions } from "./solutions.js";

const note = (text: string): HTMLElement[] => [html("p", { class: "note" }, text)];

/** The system's ideal, which the console then knows as `I`, in the ring `R`. */
async function idealOf(session: Session, system: System): Promise<Ideal> {
  const ring = await session.useRing(system.ring);
  let ideal = await session.ideal(system.equations, { ring });
  for (const denominator of system.denominators) ideal = await session.saturate(ideal, denominator);
  for (const [name, value] of Object.entries({ R: ring, I: ideal })) {
    await session.evaluate`globalAssign(getSymbol ${unusedName(name, ring)}, ${value});`;
  }
  return ideal;
}

/** Fills in a card for each result, the quickest first, so that Stop keeps what is known by then. */
export async function compute(system: System, job: Job, results: Results): Promise<void> {
  const { session, report } = job;
  const { ring } = system;
  const cards = {
    dimension: new Card("Solution set"),
    picture: new Card("Picture"),
    solutions: new Card("Solutions"),
    basis: new Card("Gröbner basis"),
    components: new Card("Components"),
  };
  const show = (subject: Subject, { content, latex }: Shown): void => {
    const formats = {
      LaTeX: () => latex,
      M2: () => asM2(system, subject),
      TypeScript: () => asTypeScript(system, subject),
    };
    cards[subject].fill(content, copyButtons(`the ${subject}`, formats));
  };
  results.show(Object.values(cards));

  try {
    report("Finding a Gröbner basis…");
    const ideal = await idealOf(session, system);
    show("basis", showBasis(system, await session.gb(ideal)));
    const dimension = await session.dimension(ideal);
    show("dimension", showDimension(system, dimension, await session.degree(ideal)));

    report("Solving…");
    const solutions: Solution[] = dimension === 0 ? await session.solve(ideal) : [];
    if (dimension === 0) show("solutions", showSolutions(ring, solutions));
    else if (dimension < 0)
      cards.solutions.fill(note("None: the equations contradict each other."));
    else cards.solutions.fill(note("Infinitely many. The components below describe them."));

    report("Drawing…");
    if (ring.variables.length === 2) {
      const { figure, tools } = realPlane(ring, await curvesOf(session, system), solutions);
      cards.picture.fill([figure], tools);
    } else if (dimension === 0) cards.picture.fill([complexPlanes(ring, solutions)]);
    else cards.picture.fill(note("A picture needs two variables, or a finite list of solutions."));

    report("Finding the components…");
    const primes = await session.minimalPrimes(ideal);
    const sizes = await Promise.all([session.dimension(primes), session.degree(primes)]);
    show("components", showComponents(primes, ...sizes));
  } catch (error) {
    const [first, ...rest] = Object.values(cards).filter((card) => card.isWaiting);
    first.fail(error);
    for (const card of rest) card.fill(note("Not computed."));
    throw error;
  }
}
