// Products of long real sequences by the fast Fourier transform. A sequence of length 2n is folded
// into n complex numbers and twisted (the right-angle convolution of Crandall and Fagin, 1994).
// Spectra stay in the scrambled order that the butterflies leave, which products do not mind.

/** Complex numbers, with real and imaginary parts in turn. */
export type Spectrum = Float64Array;

/** A block of up to this size stays in the cache, so all its parts go through each stage together. */
const CACHED = 2048;

/** `e^(i · angle · k)` for each `k` below `count`. */
function rotations(count: number, angle: number): Float64Array {
  const table = new Float64Array(2 * count);
  for (let k = 0; k < count; k++) {
    table[2 * k] = Math.cos(angle * k);
    table[2 * k + 1] = Math.sin(angle * k);
  }
  return table;
}

/** The transform of `size` complex numbers, a power of two. It builds on the one of half the size. */
export class Transform {
  /** Entry k is the twist of position k. */
  readonly twists: Float64Array;
  /** For each k below a quarter of the size, the powers k, 2k and 3k of a root of unity. */
  readonly #roots: Float64Array;

  constructor(
    readonly size: number,
    readonly half: Transform | undefined,
  ) {
    this.twists = rotations(size, Math.PI / (2 * size));
    const turns = rotations((3 * size) >> 2, (-2 * Math.PI) / size);
    this.#roots = new Float64Array(6 * (size >> 2)).map((_, j) => {
      const power = Math.floor(j / 6) * (((j % 6) >> 1) + 1);
      return turns[2 * power + (j % 2)];
    });
  }

  /** Radix 4, by decimation in frequency, on each block of its size between two indices. */
  forward(z: Spectrum, from = 0, to = z.length): void {
    if (this.size === 2) pairs(z, from, to);
    if (this.size <= 2) return;
    this.#split(z, from, to);
    const quarter = this.half?.half as Transform;
    const part = this.size > CACHED ? this.size >> 1 : to - from;
    for (let at = from; at < to; at += part) quarter.forward(z, at, at + part);
  }

  /** Undoes `forward`, but for a factor of the size. */
  backward(z: Spectrum, from = 0, to = z.length): void {
    if (this.size === 2) pairs(z, from, to);
    if (this.size <= 2) return;
    const quarter = this.half?.half as Transform;
    const part = this.size > CACHED ? this.size >> 1 : to - from;
    for (let at = from; at < to; at += part) quarter.backward(z, at, at + part);
    this.#join(z, from, to);
  }

  #split(z: Spectrum, from: number, to: number): void {
    const roots = this.#roots;
    const step = this.size >> 1;
    for (let block = from; block < to; block += 4 * step) {
      for (let a = block, r = 0; a < block + step; a += 2, r += 6) {
        const b = a + step;
        const c = b + step;
        const d = c + step;
        const sumRe = z[a] + z[c];
        const sumIm = z[a + 1] + z[c + 1];
        const gapRe = z[a] - z[c];
        const gapIm = z[a + 1] - z[c + 1];
        const oddSumRe = z[b] + z[d];
        const oddSumIm = z[b + 1] + z[d + 1];
        const oddGapRe = z[b] - z[d];
        const oddGapIm = z[b + 1] - z[d + 1];
        z[a] = sumRe + oddSumRe;
        z[a + 1] = sumIm + oddSumIm;
        store(z, b, gapRe + oddGapIm, gapIm - oddGapRe, roots[r], roots[r + 1]);
        store(z, c, sumRe - oddSumRe, sumIm - oddSumIm, roots[r + 2], roots[r + 3]);
        store(z, d, gapRe - oddGapIm, gapIm + oddGapRe, roots[r + 4], roots[r + 5]);
      }
    }
  }

  #join(z: Spectrum, from: number, to: number): void {
    const roots = this.#roots;
    const step = this.size >> 1;
    for (let block = from; block < to; block += 4 * step) {
      for (let a = block, r = 0; a < block + step; a += 2, r += 6) {
        const b = a + step;
        const c = b + step;
        const d = c + step;
        const bRe = z[b] * roots[r] + z[b + 1] * roots[r + 1];
        const bIm = z[b + 1] * roots[r] - z[b] * roots[r + 1];
        const cRe = z[c] * roots[r + 2] + z[c + 1] * roots[r + 3];
        const cIm = z[c + 1] * roots[r + 2] - z[c] * roots[r + 3];
        const dRe = z[d] * roots[r + 4] + z[d + 1] * roots[r + 5];
        const dIm = z[d + 1] * roots[r + 4] - z[d] * roots[r + 5];
        const sumRe = z[a] + cRe;
        const sumIm = z[a + 1] + cIm;
        const gapRe = z[a] - cRe;
        const gapIm = z[a + 1] - cIm;
        z[a] = sumRe + bRe + dRe;
        z[a + 1] = sumIm + bIm + dIm;
        z[b] = gapRe - bIm + dIm;
        z[b + 1] = gapIm + bRe - dRe;
        z[c] = sumRe - bRe - dRe;
        z[c + 1] = sumIm - bIm - dIm;
        z[d] = gapRe + bIm - dIm;
        z[d + 1] = gapIm - bRe + dRe;
      }
    }
  }
}

/** Stores the product of two complex numbers. */
function store(z: Spectrum, at: number, re: number, im: number, cos: number, sin: number): void {
  z[at] = re * cos - im * sin;
  z[at + 1] = re * sin + im * cos;
}

/** The transforms of two numbers each, which are their own inverses. */
function pairs(z: Spectrum, from: number, to: number): void {
  for (let at = from; at < to; at += 4) {
    const re = z[at + 2];
    const im = z[at + 3];
    z[at + 2] = z[at] - re;
    z[at + 3] = z[at + 1] - im;
    z[at] += re;
    z[at + 1] += im;
  }
}

/** Adds the products of corresponding entries to `sum`. */
export function addProduct(sum: Spectrum, a: Spectrum, b: Spectrum): void {
  for (let k = 0; k < sum.length; k += 2) {
    sum[k] += a[k] * b[k] - a[k + 1] * b[k + 1];
    sum[k + 1] += a[k] * b[k + 1] + a[k + 1] * b[k];
  }
}

/** Gives the least transform of at least some size, and keeps the tables that it has made. */
export function transforms(): (least: number) => Transform {
  const made = [new Transform(1, undefined)];
  return (least) => {
    const level = Math.ceil(Math.log2(least));
    while (made.length <= level) made.push(new Transform(2 ** made.length, made.at(-1)));
    return made[level];
  };
}
