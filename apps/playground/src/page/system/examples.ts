const lines = (...equations: string[]): string => equations.join("\n");

/** Systems to start from. */
export const EXAMPLES = {
  "Quartic and ellipse": {
    equations: lines("(x^2 + y^2)^2 + 3x^2 y = y^3", "3x^2 + x y + 2y^2 = 1"),
  },
  Tangency: { equations: lines("x^2 + y^2 = 1", "y = x^2 - 1") },
  Division: { equations: lines("# x = 0 is no solution", "y/x = 1", "y = x^2") },
  Sliders: { equations: lines("y^2 = x^3 + a x + b", "y = x/2"), sliders: "a=-2;b=1" },
  Inequalities: { equations: lines("x^2 + y^2 = 4", "x y = 1", "0 < y < x") },
  Folium: { equations: lines("x = 3t/(1 + t^3)", "y = 3t^2/(1 + t^3)") },
  "Viviani's curve": { equations: lines("x^2 + y^2 + z^2 = 4", "(x - 1)^2 + y^2 = 1") },
  "Whitney's umbrella": { equations: lines("x = u v", "y = u", "z = v^2") },
  "Sphere, cone, plane": {
    equations: lines("x^2 + y^2 + z^2 = 9", "x^2 + y^2 = z^2", "x + y + z = 0"),
  },
  "Cyclic 5": {
    equations: lines(
      "a + b + c + d + e",
      "a b + b c + c d + d e + e a",
      "a b c + b c d + c d e + d e a + e a b",
      "a b c d + b c d e + c d e a + d e a b + e a b c",
      "a b c d e = 1",
    ),
  },
  "Implicit curve": { equations: lines("x = t^4", "y = t^3", "z = t^2"), order: "lex" },
  Envelope: {
    equations: lines("y = 2t x - t^2 + t^3", "2x - 2t + 3t^2 = 0"),
    variables: "x, y, t",
    eliminate: "t",
  },
  "Finite field": { equations: "y^2 = x^3 + x + 1", coefficients: "ZZ/7" },
  "Plane and line": { equations: lines("x z", "y z") },
};
