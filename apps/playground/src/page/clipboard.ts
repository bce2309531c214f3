import { button, html } from "./dom.js";

const timers = new WeakMap<HTMLElement, ReturnType<typeof setTimeout>>();

/** Shows a word over a button for a moment. */
export function flash(source: HTMLElement, word: string): void {
  source.dataset.flash = word;
  clearTimeout(timers.get(source));
  timers.set(
    source,
    setTimeout(() => delete source.dataset.flash, 1500),
  );
}

/** Copies `text`. Where the browser refuses, it is shown, to be copied by hand. */
export async function copy(text: string, source: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    flash(source, "Copied");
  } catch {
    const area = html("textarea", { readonly: "", rows: 10, "aria-label": "Text to copy" }, text);
    const dialog = html(
      "dialog",
      { class: "card" },
      html("p", {}, "The browser does not let this page use the clipboard. Copy from here:"),
      area,
      button("Close", () => dialog.close()),
    );
    dialog.addEventListener("close", () => dialog.remove());
    document.body.append(dialog);
    dialog.showModal();
    area.select();
  }
}

/** A button for each format in which `what` can be copied. */
export function copyButtons(
  what: string,
  formats: Readonly<Record<string, () => string>>,
): HTMLElement {
  const buttons = Object.entries(formats).map(([format, text]) => {
    const label = { "aria-label": `Copy ${what} as ${format}` };
    const source = button(format, () => void copy(text(), source), label);
    return source;
  });
  return html("div", { class: "tools" }, html("small", {}, "Copy"), ...buttons);
}
