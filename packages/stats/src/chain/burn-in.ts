import { type Pacer, SLICE_STEPS } from "./pacer.js";
import type { Walk } from "./walk.js";

/**
 * Takes a walk from the observed table to the typical ones, which can be a million standard
 * deviations away. It starts with strides as long as that distance and shortens them, then walks
 * in windows of doubling length until the energy stops falling or `limit` steps are taken.
 */
export async function burnIn(
  walk: Walk,
  window: number,
  limit: number,
  pacer: Pacer,
): Promise<void> {
  let steps = 0;
  const meanEnergy = async (slices: number): Promise<number> => {
    let sum = 0;
    for (let slice = 0; slice < slices; slice++) {
      sum += walk.advance(SLICE_STEPS).mean;
      steps += SLICE_STEPS;
      if (pacer.isDue) await pacer.pause();
    }
    return sum / slices;
  };
  const first = Math.ceil(window / SLICE_STEPS);
  for (walk.stride = Math.sqrt(walk.value); walk.stride > 4; walk.stride /= 4)
    await meanEnergy(first);
  walk.stride = 1;
  for (let slices = first, before = Infinity; steps + slices * SLICE_STEPS <= limit; slices *= 2) {
    const mean = await meanEnergy(slices);
    if (mean > before - 0.25) return;
    before = mean;
  }
}
