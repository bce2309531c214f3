/** Tables to start from. docs/guide/browser.md credits their sources. */
export const EXAMPLES = {
  "Job satisfaction": {
    counts: `income   lowest  low  high  highest
<15k          1    3    10        6
15-25k        2    3    10        7
25-40k        1    6    14       12
>40k          0    1     9       11`,
  },
  "Tea tasting": {
    counts: "poured,guessed milk,guessed tea\nmilk first,3,1\ntea first,1,3",
  },
  "Berkeley admissions": {
    counts: [
      "Dept,Gender,Admit,Freq",
      ...Object.entries({
        A: [512, 313, 89, 19],
        B: [353, 207, 17, 8],
        C: [120, 205, 202, 391],
        D: [138, 279, 131, 244],
        E: [53, 138, 94, 299],
        F: [22, 351, 24, 317],
      }).flatMap(([department, counts]) =>
        ["Male,Admitted", "Male,Rejected", "Female,Admitted", "Female,Rejected"].map(
          (levels, index) => `${department},${levels},${counts[index]}`,
        ),
      ),
    ].join("\n"),
    model: "conditional-1-2",
    statistic: "deviance",
  },
};
