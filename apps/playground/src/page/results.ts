import { button, type Content, find, html, messageOf } from "./dom.js";
import { fieldsOf } from "./view.js";

/** Items shown before the reader asks for all. Typesetting thousands would freeze the page. */
const FIRST_ITEMS = 24;

/** A titled box for one result. It shows that it is waiting until it is filled. */
export class Card {
  readonly element: HTMLElement;
  readonly #head: HTMLElement;
  readonly #body = html("div", { class: "content" }, html("p", { class: "note" }, "Waiting…"));

  constructor(title: string) {
    this.#head = html("div", { class: "head" }, html("h2", {}, title));
    const attributes = { class: "card", "aria-label": title, "aria-busy": "true" };
    this.element = html("section", attributes, this.#head, this.#body);
  }

  /** Whether it has yet to be filled. */
  get isWaiting(): boolean {
    return this.element.hasAttribute("aria-busy");
  }

  /** Shows `content`, with `tools` beside the title. */
  fill(content: readonly Content[], tools?: HTMLElement): void {
    this.element.removeAttribute("aria-busy");
    this.#body.replaceChildren(...content);
    if (tools) this.#head.append(tools);
  }

  /** Shows why there is no result. */
  fail(error: unknown): void {
    const wasStopped = error instanceof DOMException && error.name === "AbortError";
    this.fill([html("p", { class: wasStopped ? "note" : "error" }, messageOf(error))]);
  }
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

  /** Shows cards for the present input, in place of the old ones. */
  show(cards: readonly Card[]): void {
    this.#input = JSON.stringify(fieldsOf(this.#view));
    this.#element.replaceChildren(this.#stale, ...cards.map(({ element }) => element));
    this.check();
    // On a phone they lie under the form, and on a wide screen the page may be scrolled past them.
    const { top } = this.#element.getBoundingClientRect();
    if (top < 0 || top > innerHeight / 2) this.#element.scrollIntoView();
  }

  /** Call it after every change of the input. */
  check(): void {
    this.#stale.hidden = this.#input === JSON.stringify(fieldsOf(this.#view));
  }
}

/** Puts the first items into `parent`. Gives the button for the rest, if there are more. */
export function listInto<T>(
  parent: HTMLElement,
  items: readonly T[],
  render: (item: T) => HTMLElement,
): Content[] {
  parent.append(...items.slice(0, FIRST_ITEMS).map(render));
  if (items.length <= FIRST_ITEMS) return [];
  const more = button(`Show all ${items.length}`, () => {
    for (const item of items.slice(FIRST_ITEMS)) parent.append(render(item));
    more.remove();
  });
  return [more];
}

/** Labelled figures in a row. */
export function figures(entries: readonly [label: string, value: Content][]): HTMLElement {
  const items = entries.map(([label, value]) =>
    html("div", {}, html("dt", {}, label), html("dd", {}, value)),
  );
  return html("dl", { class: "figures" }, ...items);
}
