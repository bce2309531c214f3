import { bases } from "./bases.js";
import { decompositions } from "./decompositions.js";
import { factoring } from "./factoring.js";
import { idealArithmetic } from "./ideals.js";
import { invariants } from "./invariants.js";
import { matrices } from "./matrices.js";
import { solving } from "./solving.js";
import { textbook } from "./textbook.js";

export const KINDS = [
  ...bases,
  ...decompositions,
  ...factoring,
  ...idealArithmetic,
  ...invariants,
  ...matrices,
  ...solving,
  ...textbook,
];
