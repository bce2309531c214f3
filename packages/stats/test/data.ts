import type { Table } from "@m2js/stats";

export const NO_THREE_WAY = [
  [0, 1],
  [0, 2],
  [1, 2],
];

/** Job satisfaction by income, from Agresti's Categorical Data Analysis, as in R's `?fisher.test`. */
// biome-ignore format: a table
export const JOB = [[1, 3, 10, 6], [2, 3, 10, 7], [1, 6, 14, 12], [0, 1, 9, 11]];

/** R's `HairEyeColor`: students surveyed by Snee (1974), split by sex by Friendly (1992). */
export const HAIR_EYE_COLOR: Table = {
  factors: [
    { name: "Hair", levels: ["Black", "Brown", "Red", "Blond"] },
    { name: "Eye", levels: ["Brown", "Blue", "Hazel", "Green"] },
    { name: "Sex", levels: ["Male", "Female"] },
  ],
  // biome-ignore format: a table
  counts: [
    [[32, 36], [11, 9], [10, 5], [3, 2]],
    [[53, 66], [50, 34], [25, 29], [15, 14]],
    [[10, 16], [10, 7], [7, 7], [7, 7]],
    [[3, 4], [30, 64], [5, 5], [8, 8]],
  ],
};

/** R's `UCBAdmissions`, from Bickel, Hammel and O'Connell (1975), as records. */
export const UCB_ADMISSIONS = [
  { Admit: "Admitted", Gender: "Male", counts: [512, 353, 120, 138, 53, 22] },
  { Admit: "Admitted", Gender: "Female", counts: [89, 17, 202, 131, 94, 24] },
  { Admit: "Rejected", Gender: "Male", counts: [313, 207, 205, 279, 138, 351] },
  { Admit: "Rejected", Gender: "Female", counts: [19, 8, 391, 244, 299, 317] },
].flatMap(({ counts, ...rest }) =>
  counts.map((Freq, at) => ({ ...rest, Dept: "ABCDEF"[at], Freq })),
);
