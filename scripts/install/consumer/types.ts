// Only type-checked, against the installed declarations.
import {
  connect,
  dimension,
  gb,
  type Ideal,
  ideal,
  type Polynomial,
  primaryDecomposition,
  type Ref,
} from "m2js";

/** Unlike an annotation, this tells a type from `any`, and from a wider or narrower one. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

await using session = await connect({ timeout: 1000, signal: new AbortController().signal });
const curve = await ideal("x^2 - y");
const basis = await gb(curve);
const ownBasis = await session.gb("x^2 - y", "x - y");
const ref = await gb.ref(curve);
const ownRef = await session.gb.ref(curve);
const fetched = await ref.value();
const one = await dimension(curve);
const several = await session.dimension(primaryDecomposition.ref(curve));
const chained = await ideal("x z", "y z").then(primaryDecomposition).then(dimension);

true satisfies Same<typeof curve, Ideal>;
true satisfies Same<typeof basis, Polynomial[]>;
true satisfies Same<typeof ownBasis, Polynomial[]>;
true satisfies Same<typeof ref, Ref<Polynomial[]>>;
true satisfies Same<typeof ownRef, Ref<Polynomial[]>>;
true satisfies Same<typeof fetched, Polynomial[]>;
true satisfies Same<typeof one, number>;
true satisfies Same<typeof several, number[]>;
true satisfies Same<typeof chained, number[]>;

// @ts-expect-error: a boolean is no polynomial.
await gb(true);
// @ts-expect-error: there is no such strategy.
await session.gb(curve, { strategy: "fastest" });
// @ts-expect-error: an SSH password is text.
await connect({ ssh: { password: 1 } });
