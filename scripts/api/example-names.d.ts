// What an `@example` may use without declaring it, besides all that the packages export.
import type * as m2js from "m2js";

declare global {
  const s: m2js.Session;
  const session: m2js.Session;
  const pool: m2js.Pool;
  const R: m2js.Ring;
  const S: m2js.Ring;
  const I: m2js.Ideal;
  const J: m2js.Ideal;
  const M: m2js.Matrix;
  const f: m2js.Polynomial;
  const g: m2js.Polynomial;
  const equations: string[];
  const systems: string[][];
  const transport: m2js.Transport;
  const token: string;
  const url: string;
  function test(name: string, run: () => Promise<void>): void;
}
