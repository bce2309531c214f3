// Long results show their beginning, and a button for the rest.
import { button, type Content, html } from "./dom.js";

/** Items shown before the reader asks for all. Typesetting thousands would freeze the page. */
const FIRST_ITEMS = 12;

/** A button that opens something and closes it again. */
function toggle(opens: string, onChange: (isOpen: boolean) => void): HTMLButtonElement {
  const change = (): void => {
    const isOpen = element.ariaExpanded !== "true";
    element.ariaExpanded = String(isOpen);
    element.textContent = isOpen ? "Show less" : opens;
    onChange(isOpen);
    if (!isOpen) element.scrollIntoView({ block: "nearest" });
  };
  const element = button(opens, change, { class: "more", "aria-expanded": "false" });
  return element;
}

/** Cuts `content` off at the height that the styles give a fold, if it is taller. */
export function folded(content: HTMLElement): HTMLElement {
  const box = html("div", { class: "fold" }, content);
  const more = toggle("Show more", (isOpen) => box.classList.toggle("open", isOpen));
  more.hidden = true;
  const observer = new ResizeObserver(() => {
    if (box.classList.contains("open")) return;
    more.hidden = box.scrollHeight <= box.clientHeight + 8;
    box.classList.toggle("cut", !more.hidden);
  });
  observer.observe(box);
  return html("div", {}, box, more);
}

/** Puts the first items into `parent`. Gives the button for the rest, if there are more. */
export function listInto<T>(
  parent: HTMLElement,
  items: readonly T[],
  render: (item: T) => HTMLElement,
): Content[] {
  parent.append(...items.slice(0, FIRST_ITEMS).map(render));
  if (items.length <= FIRST_ITEMS) return [];
  const showRest = (isOpen: boolean): void => {
    parent.replaceChildren(...[...parent.children].slice(0, FIRST_ITEMS));
    if (isOpen) for (const item of items.slice(FIRST_ITEMS)) parent.append(render(item));
  };
  return [toggle(`Show all ${items.length}`, showRest)];
}

/** A numbered list in which both the list and each long item are folded. */
export function formulaList<T>(items: readonly T[], render: (item: T) => Content[]): Content[] {
  const list = html("ol", { class: "formulas" });
  const more = listInto(list, items, (item) =>
    html("li", {}, folded(html("div", {}, ...render(item)))),
  );
  return [list, ...more];
}
