import { copyButtons } from "../clipboard.js";
import { Card } from "../results.js";
import type { Shown } from "./algebra.js";
import { programsFor, type Subject } from "./snippets.js";
import { isRational, type System } from "./system.js";

/** The cards of a system, in the order in which they are shown. */
export interface Cards {
  readonly implicit?: Card;
  readonly picture: Card;
  readonly elimination?: Card;
  readonly solutions: Card;
  readonly general?: Card;
  readonly dimension: Card;
  readonly basis: Card;
  readonly components: Card;
}

/** Empty cards for the results that a system has. */
export function cardsFor(system: System): Cards {
  const hasSliders = Object.keys(system.values).length > 0 && isRational(system);
  return {
    ...(system.parametrization && { implicit: new Card("Implicit equations") }),
    picture: new Card("Picture"),
    ...(system.eliminated.length > 0 && { elimination: new Card("Elimination") }),
    solutions: new Card("Solutions"),
    ...(hasSliders && { general: new Card("General solution") }),
    dimension: new Card("Solution set"),
    basis: new Card("Gröbner basis"),
    components: new Card("Components"),
  };
}

/** Fills a card with a result, and with buttons that copy it. */
export function fillCard(card: Card, system: System, subject: Subject, shown: Shown): void {
  const formats = { LaTeX: () => shown.latex, ...programsFor(system, subject, shown.hasFamilies) };
  card.fill(shown.content, copyButtons(`the ${subject}`, formats));
}
