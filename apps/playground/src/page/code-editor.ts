import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  moveCompletionSelection,
  selectedCompletion,
  startCompletion,
} from "@codemirror/autocomplete";
import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { Compartment, type Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  type KeyBinding,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { html } from "./dom.js";
import type { EditorOptions, Span } from "./editor.js";

const NAME_BEFORE = /\p{L}[\p{L}\d']*$/u;

const MISTAKE = Decoration.mark({ tagName: "mark" });

const THEME = EditorView.theme({
  "&": { minHeight: "inherit", maxHeight: "inherit" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { flexGrow: 1, font: "inherit", overflow: "auto" },
  ".cm-content": { padding: "0.55rem 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 0.6rem" },
  ".cm-gutters": { border: "none", background: "var(--well)", color: "var(--muted)" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".cm-tooltip": { border: "1px solid var(--edge)", background: "var(--card)" },
  mark: {
    background: "color-mix(in srgb, var(--bad) 22%, transparent)",
    color: "inherit",
    textDecoration: "underline wavy var(--bad)",
    textUnderlineOffset: "3px",
  },
});

/** Names are offered from the third letter, or on Tab. Enter takes one only once it is selected. */
function completion(complete: (start: string) => Promise<string[]>): Extension {
  const source: CompletionSource = async (context) => {
    const word = context.matchBefore(NAME_BEFORE);
    if (!word || (word.text.length < 3 && !context.explicit)) return null;
    const names = await complete(word.text);
    return {
      from: word.from,
      options: names.map((label) => ({ label })),
      validFor: (text) => text.startsWith(word.text) && names.some((name) => name.startsWith(text)),
    };
  };
  const onTab = (view: EditorView): boolean => {
    if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
    if (acceptCompletion(view)) return true;
    const before = view.state.sliceDoc(0, view.state.selection.main.head);
    return NAME_BEFORE.test(before) && startCompletion(view);
  };
  return [
    autocompletion({ override: [source], selectOnOpen: false, icons: false, interactionDelay: 0 }),
    keymap.of([{ key: "Tab", run: onTab }]),
  ];
}

/** Where Chromium types over several lines it adds inline styles, which the page's policy refuses. */
const TYPING_OVER_LINES = EditorView.domEventHandlers({
  beforeinput(event, view) {
    // Only Chromium has this method on a shadow root, and it gives the event no target ranges there.
    const selected = (view.root as Partial<Document>).getSelection?.();
    const range = selected?.rangeCount ? selected.getRangeAt(0) : undefined;
    if (event.inputType !== "insertText" || event.data === null || !range) return false;
    const from = view.posAtDOM(range.startContainer, range.startOffset);
    const to = view.posAtDOM(range.endContainer, range.endOffset);
    if (!(view.state.sliceDoc(from, to) + event.data).includes("\n")) return false;
    const insert = view.state.toText(event.data);
    const selection = { anchor: from + insert.length };
    view.dispatch({ changes: { from, to, insert }, selection, userEvent: "input.type" });
    return true;
  },
});

/** CodeMirror in the place of a text area, to which it passes every change. */
export class CodeEditor {
  readonly #view: EditorView;
  readonly #marks = new Compartment();

  constructor(area: HTMLTextAreaElement, options: EditorOptions) {
    const host = html("div", { class: "code" });
    // In a shadow root CodeMirror needs no <style> element, which the page's policy would refuse.
    const root = host.attachShadow({ mode: "open" });
    host.addEventListener("input", (event) => event.stopPropagation());
    area.after(host);
    const [label] = area.labels;
    const offered = (key: string): KeyBinding => ({
      key,
      run: () => options.onKey?.(key) ?? false,
    });
    this.#view = new EditorView({
      parent: root,
      root,
      doc: area.value,
      selection: { anchor: area.selectionStart, head: area.selectionEnd },
      extensions: [
        THEME,
        TYPING_OVER_LINES,
        history(),
        placeholder(area.placeholder),
        options.wraps ? EditorView.lineWrapping : [],
        options.numbersLines ? lineNumbers() : [],
        options.complete ? completion(options.complete) : [],
        keymap.of(["Enter", "ArrowUp", "ArrowDown"].map(offered)),
        keymap.of([...standardKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ id: area.id, "aria-label": label.textContent ?? "" }),
        this.#marks.of([]),
      ],
      dispatchTransactions: (transactions, view) => {
        view.update(transactions);
        if (!transactions.some(({ docChanged }) => docChanged)) return;
        if (area.value === view.state.doc.toString()) return;
        area.value = view.state.doc.toString();
        area.dispatchEvent(new Event("input", { bubbles: true }));
      },
    });
    if (document.activeElement === area) this.#view.focus();
    label.addEventListener("click", () => this.#view.focus());
    area.removeAttribute("id");
    area.hidden = true;
  }

  /** The offset of the cursor. */
  get cursor(): number {
    return this.#view.state.selection.main.head;
  }

  /** Takes the focus, with the cursor at `offset`. */
  focus(offset: number): void {
    this.#view.dispatch({ selection: { anchor: offset }, scrollIntoView: true });
    this.#view.focus();
  }

  /** Shows `text`, with some spans underlined. */
  show(text: string, spans: readonly Span[]): void {
    const { doc } = this.#view.state;
    const ranges = spans
      .filter(({ start, end }) => start < Math.min(end, text.length))
      .map(({ start, end }) => MISTAKE.range(start, Math.min(end, text.length)));
    if (doc.toString() !== text) {
      this.#view.dispatch({
        changes: { from: 0, to: doc.length, insert: text },
        selection: { anchor: text.length },
        effects: this.#marks.reconfigure([]),
      });
    }
    this.#view.dispatch({
      effects: this.#marks.reconfigure([
        EditorView.decorations.of(Decoration.set(ranges, true)),
        EditorView.contentAttributes.of({ "aria-invalid": String(spans.length > 0) }),
      ]),
    });
  }
}
