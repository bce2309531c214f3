import type { Counts, ExactTestResult, Factor, ModelFit } from "@m2js/stats";
import { aligned, counted, printable } from "../../output.js";

/** A table, as the report describes it. */
export interface Subject {
  readonly factors: readonly Factor[];
  readonly counts: Counts;
}

type Row = readonly [label: string, text: string];

const flat = (counts: Counts): number[] => (counts as unknown[]).flat(64) as number[];

/** A probability, to a few digits. */
export function figure(value: number): string {
  if (value === 0) return "0";
  return value < 1e-4 ? value.toExponential(1) : String(Number(value.toPrecision(4)));
}

/** A bound to one digit, rounded up so that it still holds. */
function boundText(bound: number): string {
  const [digits, exponent] = bound.toExponential(8).split("e");
  return figure(Number(`${Math.ceil(Number(digits))}e${exponent}`)).replace(".0e", "e");
}

function headRows({ factors, counts }: Subject, { model }: ModelFit): Row[] {
  const areNamed = factors.some(({ name }, at) => name !== String(at));
  const shape = factors.map(({ name, levels }) =>
    areNamed ? `${name} (${levels.length})` : levels.length,
  );
  const total = flat(counts).reduce((sum, count) => sum + count, 0);
  return [
    ["Table", `${shape.join(" × ")}, ${total} observations`],
    ["Model", model],
  ];
}

function fitRows(fit: ModelFit): Row[] {
  return [
    [
      "Asymptotic p-value",
      `${figure(fit.asymptoticPValue)} (by ${fit.statistic === "deviance" ? "G²" : "X²"})`,
    ],
    ["Degrees of freedom", String(fit.degreesOfFreedom)],
    ["Pearson's X²", fit.pearson.toFixed(4)],
    ["Deviance G²", fit.deviance.toFixed(4)],
  ];
}

function pValueRow({ pValue, pValueBound, standardError, statistic }: ExactTestResult): Row {
  const estimate = `${figure(pValue)} ± ${figure(Number(standardError.toPrecision(2)))}`;
  return [
    "Exact p-value",
    `${pValueBound === undefined ? estimate : `< ${boundText(pValueBound)}`} (by ${statistic})`,
  ];
}

function midPRow({ midPValue, pValueBound }: ExactTestResult): Row {
  return [
    "Mid-p-value",
    pValueBound === undefined ? figure(midPValue) : `< ${boundText(pValueBound)}`,
  ];
}

function methodRow({ method, steps, seed, fiberSize = Infinity }: ExactTestResult): Row {
  if (method === "chain") return ["Chain", `${steps} steps, --seed ${seed}`];
  const rounded = Number.isFinite(fiberSize) ? fiberSize.toExponential(3) : "over 1e308";
  const tables = Number.isSafeInteger(fiberSize)
    ? counted(fiberSize, "table")
    : `${rounded} tables`;
  return ["Method", `exact, over the ${tables} with these margins`];
}

/** The labels have one width, so that rows which are printed apart line up. */
function linesOf(rows: readonly Row[]): string[] {
  return rows.map(
    ([label, text]) => `${label.padEnd("Degrees of freedom".length)}  ${printable(text)}`,
  );
}

/** What is known once the model is fitted. */
export function fitLines(subject: Subject, fit: ModelFit): string[] {
  return linesOf([...headRows(subject, fit), ...fitRows(fit)]);
}

/** What follows those lines on a terminal. */
export function verdictLines(result: ExactTestResult): string[] {
  return linesOf([pValueRow(result), midPRow(result), methodRow(result)]);
}

/** The whole report at once, in the order that scripts read. */
export function reportLines(
  subject: Subject,
  result: ExactTestResult,
  withMidP: boolean,
): string[] {
  const midP = withMidP ? [midPRow(result)] : [];
  return linesOf([
    ...headRows(subject, result),
    pValueRow(result),
    ...midP,
    ...fitRows(result),
    methodRow(result),
  ]);
}

/** A line for each cell: its count, fit, residuals and bounds. */
export function cellLines({ factors, counts }: Subject, result: ExactTestResult): string[] {
  const { fitted, pearsonResiduals, adjustedResiduals, bounds } = result;
  const decimals = (values: Counts): string[] => flat(values).map((value) => value.toFixed(2));
  const columns = [
    ["count", ...flat(counts).map(String)],
    ["fitted", ...decimals(fitted)],
    ["Pearson", ...decimals(pearsonResiduals)],
    ...(adjustedResiduals ? [["adjusted", ...decimals(adjustedResiduals)]] : []),
    ["least", ...flat(bounds.lower).map(String)],
    ["most", ...flat(bounds.upper).map(String)],
  ];
  const cells = factors.reduce<string[][]>(
    (paths, { levels }) => paths.flatMap((path) => levels.map((level) => [...path, level])),
    [[]],
  );
  const labels = [factors.map(({ name }) => name), ...cells];
  const rows = labels.map((path, row) => [
    ...path.map(printable),
    ...columns.map((column) => column[row]),
  ]);
  const caveat = bounds.areSharp ? [] : ["The least and the most hold, but may not be attained."];
  return ["", ...aligned(rows, "right"), ...caveat];
}
