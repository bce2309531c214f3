/** A program that Macaulay2 runs. */
export interface HelperProgram {
  readonly name: string;
  /** What needs it, and how to get it. */
  readonly remedy: string;
}

/** A program that only packages run. */
interface PackageProgram extends HelperProgram {
  /** What one of its commands is called. Systems put prefixes on them. */
  readonly commands: readonly string[];
}

/** The programs that m2js's own operations use. */
export const OWN_PROGRAMS: readonly HelperProgram[] = [
  {
    name: "4ti2",
    remedy:
      "Markov bases for exact tests are much slower without it. Install it where Macaulay2 runs: `sudo apt-get install 4ti2`, or `brew install Macaulay2/tap/fourtitwo`.",
  },
  {
    name: "PHCpack",
    remedy:
      "`solve --numerical` needs it. Install it where Macaulay2 runs: `sudo apt-get install phcpack`, or put its `phc` on the PATH there.",
  },
  {
    name: "msolve",
    remedy:
      "Optional: many large Gröbner bases are several times faster with it. Install it where Macaulay2 runs: `sudo apt-get install msolve` (Debian 13 or later), or put it on the PATH there.",
  },
];

function forPackages(name: string, commands: string[], users: string, apt: string): PackageProgram {
  const remedy = `Only packages need it, such as ${users}. Where Macaulay2 runs: \`sudo apt-get install ${apt}\`.`;
  return { name, commands, remedy };
}

/** The programs that Macaulay2's packages run. */
export const PACKAGE_PROGRAMS: readonly PackageProgram[] = [
  forPackages(
    "TOPCOM",
    ["topcom-points2triangs", "points2triangs"],
    "Polyhedra and Triangulations",
    "topcom",
  ),
  forPackages("Gfan", ["gfan"], "gfanInterface and Tropical", "gfan"),
  forPackages("Normaliz", ["normaliz"], "Normaliz and InvariantRing", "normaliz"),
  forPackages("nauty", ["nauty-complg", "complg"], "Nauty and NautyGraphs", "nauty"),
  forPackages("CSDP", ["csdp"], "SumsOfSquares", "coinor-csdp"),
  forPackages("cohomCalg", ["cohomcalg"], "CohomCalg", "cohomcalg"),
  forPackages("polymake", ["polymake"], "StatePolytope", "polymake"),
];
