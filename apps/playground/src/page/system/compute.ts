import type { Session } from "m2js";
import { html } from "../dom.js";
import { sceneFor, sketchOf } from "../picture/build-scene.js";
import { complexPlanes } from "../picture/complex-plane.js";
import type { Picture } from "../picture/picture.js";
import { type Card, note } from "../results.js";
import type { Job } from "../runner.js";
import { type Shown, showBasis, showComponents, showDimension, showEquations } from "./algebra.js";
import { Answers } from "./answers.js";
import { type Cards, fillCard } from "./cards.js";
import type { Subject } from "./snippets.js";
import { showPoints, showSolutions } from "./solutions.js";
import { isRational, type System } from "./system.js";

/** Where the results go. */
export interface Target {
  readonly cards: Cards;
  readonly picture: Picture;
  /** Whether the cards show the same system already, for other values of its sliders. */
  readonly isUpdate: boolean;
  /** Whether the reader has asked for something else since. */
  isOutdated(): boolean;
}

async function draw(
  session: Session,
  system: System,
  answers: Answers,
  target: Target,
): Promise<void> {
  const { cards, picture, isUpdate } = target;
  const { points } = await answers.solved();
  const sketch = isUpdate && sketchOf(system, points);
  if (sketch && !target.isOutdated()) await picture.show(sketch, true);
  const scene = await sceneFor(session, system, answers);
  if (target.isOutdated()) return;
  const isFew = points.length > 0 && (await answers.dimension()) === 0;
  if (scene) {
    await picture.show(scene, isUpdate);
    cards.picture.fill([picture.element], picture.tools);
    if (!isFew) return;
    const summary = html("summary", {}, "Each coordinate in the complex plane");
    cards.solutions.append(html("details", {}, summary, complexPlanes(system, points)));
  } else if (isFew) cards.picture.fill([complexPlanes(system, points)]);
  else if (!isRational(system)) cards.picture.fill([note("A finite field has no picture.")]);
  else cards.picture.fill([note("A picture needs two or three unknowns, or a list of solutions.")]);
}

/**
 * Fills in each card, the quickest first, so that Stop keeps what is known by then. A result that
 * fails does not keep the others from being tried.
 */
export async function compute(system: System, job: Job, target: Target): Promise<void> {
  const { session, report } = job;
  const { cards } = target;
  const answers = new Answers(session, system);
  const { ring, eliminated } = system;
  const failures: unknown[] = [];

  const step = async (card: Card, activity: string, work: () => Promise<void>): Promise<void> => {
    if (target.isOutdated()) return;
    if (failures.length > 0 && (job.signal.aborted || session.isLost)) {
      return card.fill([note("Not computed.")]);
    }
    report(activity);
    await work().catch((error: unknown) => {
      failures.push(error);
      card.fail(error);
    });
  };
  const result = async (
    subject: Subject,
    activity: string,
    work: () => Promise<Shown>,
  ): Promise<void> => {
    const card = cards[subject];
    if (card) await step(card, activity, async () => fillCard(card, system, subject, await work()));
  };

  await result("dimension", "Finding a Gröbner basis…", async () => {
    const [dimension, ideal] = [await answers.dimension(), await answers.ideal()];
    return showDimension(system, dimension, await session.degree(ideal));
  });
  await result("basis", "Finding a Gröbner basis…", async () =>
    showBasis(system, await session.gb(await answers.ideal())),
  );
  await result("implicit", "Eliminating the parameters…", async () =>
    showEquations(await answers.implicit(), "The smallest variety that holds the image."),
  );
  await result("elimination", "Eliminating…", async () => {
    const rest = await session.eliminate(await answers.ideal(), eliminated, { ring });
    return showEquations(rest, `What the equations imply without ${eliminated.join(", ")}.`);
  });
  await result("solutions", "Solving…", async () => {
    if (isRational(system)) return showSolutions(system, await answers.solved());
    return showPoints(
      system,
      await session.rationalPoints(await answers.ideal(), { nonzero: system.denominators }),
    );
  });
  await step(cards.picture, "Drawing…", () => draw(session, system, answers, target));
  await result("components", "Finding the components…", async () => {
    const primes = await answers.primes();
    const sizes = await Promise.all([session.dimension(primes), session.degree(primes)]);
    return showComponents(primes, ...sizes);
  });
  if (failures.length > 0) throw failures[0];
}
