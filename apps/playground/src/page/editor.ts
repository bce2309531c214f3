import { type Content, find, html } from "./dom.js";

/** A stretch of text, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A text area that grows with its text and can mark errors, through an unseen copy behind it. */
export class Editor {
  readonly area: HTMLTextAreaElement;
  readonly #backdrop: HTMLElement;

  constructor(form: HTMLElement) {
    this.area = find("textarea", form);
    this.#backdrop = find(".editor pre", form);
  }

  /** Underlines these spans, which are in order. Call it after every change of the text. */
  mark(spans: readonly Span[]): void {
    const text = this.area.value;
    const pieces: Content[] = [];
    let done = 0;
    for (const { start, end } of spans) {
      pieces.push(text.slice(done, start), html("mark", {}, text.slice(start, end)));
      done = end;
    }
    // A last line that is empty would have no height.
    this.#backdrop.replaceChildren(...pieces, `${text.slice(done)}\n`);
    this.area.setAttribute("aria-invalid", String(spans.length > 0));
  }
}
