import type { Work } from "@m2js/algebra-types/internal";
import { SLICE_STEPS, type Walk } from "./walk.js";

/**
 * Takes a walk from the observed table to the typical ones, which can be a million standard
 * deviations away. It starts with strides as long as that distance and shortens them, then walks
 * in windows of doubling length until the energy stops falling or `limit` steps are taken.
 */
export function* burnIn(walk: Walk, window: number, limit: number): Work<void> {
  let steps = 0;
  function* meanEnergy(slices: number): Work<number> {
    let sum = 0;
    for (let slice = 0; slice < slices; slice++) {
      sum += walk.advance(SLICE_STEPS).mean;
      steps += SLICE_STEPS;
      yield;
    }
    return sum / slices;
  }
  const first = Math.ceil(window / SLICE_STEPS);
  for (walk.stride = Math.sqrt(walk.value); walk.stride > 4; walk.stride /= 4)
    yield* meanEnergy(first);
  walk.stride = 1;
  yield* walk.tuneCrossings();
  for (let slices = first, before = Infinity; steps + slices * SLICE_STEPS <= limit; slices *= 2) {
    const mean = yield* meanEnergy(slices);
    if (mean > before - 0.25) return;
    before = mean;
  }
}
