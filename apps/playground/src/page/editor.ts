import type { CodeEditor } from "./code-editor.js";
import { find } from "./dom.js";

/** A stretch of text, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** How an editor behaves. */
export interface EditorOptions {
  /** Whether a long line goes on in the next. */
  readonly wraps: boolean;
  readonly numbersLines: boolean;
  /** Gives the names that begin with some text. */
  complete?(start: string): Promise<string[]>;
  /** Is offered Enter and the arrows up and down, and tells whether it took the key. */
  onKey?(key: string): boolean;
}

/**
 * A form's text area. When it first comes into view, CodeMirror is loaded and takes its place on
 * the screen. The area stays in the form, and always holds the text.
 */
export class Editor {
  readonly #area: HTMLTextAreaElement;
  #code: CodeEditor | undefined;
  #marks: readonly Span[] = [];

  constructor(form: HTMLElement, options: EditorOptions) {
    this.#area = find("textarea", form);
    this.#area.addEventListener("keydown", (event) => {
      const isPlain = !(event.shiftKey || event.ctrlKey || event.metaKey || event.isComposing);
      if (isPlain && options.onKey?.(event.key)) event.preventDefault();
    });
    const observer = new ResizeObserver(async () => {
      if (this.#area.clientWidth === 0) return;
      observer.disconnect();
      // Without its server the page keeps the text area.
      const loaded = await import("./code-editor.js").catch(() => undefined);
      this.#code = loaded && new loaded.CodeEditor(this.#area, options);
      this.mark(this.#marks);
    });
    observer.observe(this.#area);
  }

  get text(): string {
    return this.#area.value;
  }

  /** The offset of the cursor. */
  get cursor(): number {
    return this.#code?.cursor ?? this.#area.selectionStart;
  }

  /** Replaces the text, as typing would. */
  type(text: string): void {
    this.#area.value = text;
    this.#area.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Takes the focus, with the cursor at `offset` if that is given. */
  focus(offset = this.cursor): void {
    if (this.#code) {
      this.#code.focus(offset);
      return;
    }
    this.#area.focus();
    this.#area.setSelectionRange(offset, offset);
  }

  /** Underlines these spans. Call it after every change of the text. */
  mark(spans: readonly Span[]): void {
    this.#marks = spans;
    this.#code?.show(this.text, spans);
  }
}
