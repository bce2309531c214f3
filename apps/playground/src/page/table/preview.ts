import type { Counts } from "@m2js/stats";
import type { ParsedTable } from "@m2js/stats/tables";
import { html } from "../dom.js";
import { listInto } from "../folding.js";
import { Card } from "../results.js";

const MOST_COLUMNS = 50;

/** Each innermost row of counts, with the levels that lead to it. */
function rowsOf(counts: Counts, path: number[] = []): [path: number[], row: readonly number[]][] {
  if (typeof counts[0] === "number") return [[path, counts as readonly number[]]];
  return (counts as readonly Counts[]).flatMap((inner, level) => rowsOf(inner, [...path, level]));
}

/** The table as it was read, so that a wrong reading shows before it is tested. */
export function preview({ factors, counts, notes }: ParsedTable): HTMLElement {
  const { levels } = factors[factors.length - 1];
  const heads = [
    ...factors.slice(0, -1).map(({ name }) => html("th", { scope: "col", class: "label" }, name)),
    ...levels.slice(0, MOST_COLUMNS).map((level) => html("th", { scope: "col" }, level)),
  ];
  const rows = rowsOf(counts);
  const body = html("tbody");
  const more = listInto(body, rows, ([path, row]) =>
    html(
      "tr",
      {},
      ...path.map((level, axis) =>
        html("th", { scope: "row", class: "label" }, factors[axis].levels[level]),
      ),
      ...row.slice(0, MOST_COLUMNS).map((count) => html("td", {}, String(count))),
    ),
  );
  const total = rows.flatMap(([, row]) => row).reduce((sum, count) => sum + count, 0);
  const shape = factors.map(({ name, levels }) => `${name} (${levels.length})`).join(" × ");
  const sentences = [`${shape}, with ${total.toLocaleString("en")} observations.`, ...notes];
  if (levels.length > MOST_COLUMNS) sentences.push(`The first ${MOST_COLUMNS} columns are shown.`);
  const table = html("table", {}, html("thead", {}, html("tr", {}, ...heads)), body);
  const card = new Card("The table as read");
  card.fill([
    html("p", { class: "note" }, sentences.join(" ")),
    html("div", { class: "scroller" }, table),
    ...more,
  ]);
  return card.element;
}
