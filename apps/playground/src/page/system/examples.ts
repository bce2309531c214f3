const lines = (...equations: string[]): string => equations.join("\n");

/** Systems to start from. */
export const EXAMPLES = {
  "Quartic and ellipse": {
    equations: lines("(x^2 + y^2)^2 + 3x^2 y = y^3", "3x^2 + x y + 2y^2 = 1"),
  },
  Tangency: { equations: lines("x^2 + y^2 = 1", "y = x^2 - 1") },
  Division: { equations: lines("# x = 0 is no solution", "y/x = 1", "y = x^2") },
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
  "Plane and line": { equations: lines("x z", "y z") },
};
