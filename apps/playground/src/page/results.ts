import { type Content, find, html, messageOf } from "./dom.js";
import { type Fields, fieldsOf } from "./view.js";

/** A remark in small print. */
export const note = (text: string): HTMLElement => html("p", { class: "note" }, text);

/** A titled box for one result. It shows that it is waiting until it is filled. */
export class Card {
  readonly element: HTMLElement;
  readonly #title: HTMLElement;
  readonly #head: HTMLElement;
  readonly #body = html("div", { class: "content" }, note("Waiting…"));

  constructor(title: string) {
    this.#title = html("h2", {}, title);
    this.#head = html("div", { class: "head" }, this.#title);
    const attributes = { class: "card", "aria-label": title, "aria-busy": "true" };
    this.element = html("section", attributes, this.#head, this.#body);
  }

  /** Shows that what it holds is about to be replaced. */
  wait(): void {
    this.element.setAttribute("aria-busy", "true");
  }

  /** Shows `content`, with `tools` beside the title. */
  fill(content: readonly Content[], tools?: HTMLElement): void {
    this.element.removeAttribute("aria-busy");
    // What is there already must stay in the document, or a drag on it would end.
    if (content.length === 1 && content[0] === this.#body.firstChild) return;
    this.#body.replaceChildren(...content);
    this.#head.replaceChildren(this.#title, tools ?? "");
  }

  /** Adds to what it shows. */
  append(content: Content): void {
    this.#body.append(content);
  }

  /** Shows why there is no result. */
  fail(error: unknown): void {
    const wasStopped = error instanceof DOMException && error.name === "AbortError";
    this.fill([html("p", { class: wasStopped ? "note" : "error" }, messageOf(error))]);
  }
}

interface Showing {
  readonly fields?: Fields;
  /** Whether the cards are brought into sight. */
  readonly scrolls?: boolean;
}

/** The place for a view's cards. It says so when they no longer belong to the input. */
export class Results {
  readonly #view: string;
  readonly #element: HTMLElement;
  readonly #stale = html("p", { class: "stale" }, "These results are for an earlier input.");
  #input: string | undefined;

  constructor(view: string) {
    this.#view = view;
    this.#element = find(`#${view} .results`);
  }

  /** Shows cards for an input, by default the present one, in place of the old ones. */
  show(
    cards: readonly Card[],
    { fields = fieldsOf(this.#view), scrolls = true }: Showing = {},
  ): void {
    this.#input = JSON.stringify(fields);
    this.#element.replaceChildren(this.#stale, ...cards.map(({ element }) => element));
    this.check();
    // On a phone they lie under the form, and on a wide screen the page may be scrolled past them.
    const { top } = this.#element.getBoundingClientRect();
    if (scrolls && (top < 0 || top > innerHeight / 2)) this.#element.scrollIntoView();
  }

  /** Keeps the cards for the present input. Those given wait for their new content. */
  renew(cards: readonly Card[]): void {
    this.#input = JSON.stringify(fieldsOf(this.#view));
    for (const card of cards) card.wait();
    this.check();
  }

  /** Call it after every change of the input. */
  check(): void {
    this.#stale.hidden = this.#input === JSON.stringify(fieldsOf(this.#view));
  }
}

/** Labelled figures in a row. */
export function figures(entries: readonly [label: string, value: Content][]): HTMLElement {
  const items = entries.map(([label, value]) =>
    html("div", {}, html("dt", {}, label), html("dd", {}, value)),
  );
  return html("dl", { class: "figures" }, ...items);
}
