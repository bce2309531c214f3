import { Rational } from "m2js";
import { button, find, html } from "../dom.js";
import { COORDINATES } from "./expand.js";
import type { Values } from "./system.js";

/** More names than this would bury the form under buttons. */
const MOST_OFFERS = 10;

function numberIn(value: string): number {
  try {
    return Rational.from(value).toNumber();
  } catch {
    return Number.NaN;
  }
}

/** Sets a slider to a value, and widens its range of -5 to 5 tenfold until that holds it. */
function place(range: HTMLInputElement, value: number): void {
  if (!Number.isFinite(value)) return;
  const scale = 10 ** Math.max(0, Math.ceil(Math.log10(Math.abs(value) / 5)));
  Object.assign(range, { min: -5 * scale, max: 5 * scale, step: scale / 20, value });
}

/** A slider for each parameter, and buttons that make more. The field `sliders` holds their values. */
export class Sliders {
  readonly #field = find<HTMLInputElement>("[name=sliders]");
  readonly #rows = find(".sliders");
  readonly #offers = find(".offers");
  readonly #onMove: () => void;
  #values: Values = {};

  /** `onMove` is called when the reader has changed a value, or which variables have one. */
  constructor(onMove: () => void) {
    this.#onMove = onMove;
  }

  /** Shows the sliders that have `values`, and offers one for the other `variables`. */
  show(variables: readonly string[], values: Values): void {
    const unknowns = variables.filter((name) => !Object.hasOwn(values, name));
    const offered =
      unknowns.length > 1 ? unknowns.filter((name) => !COORDINATES.includes(name)) : [];
    const offers = offered.slice(0, MOST_OFFERS).map((name) => {
      const add = (): void => {
        this.#rebuild({ ...this.#values, [name]: "1" });
        this.#save();
        find("[type=range]", this.#rows.lastElementChild as Element).focus();
      };
      return button(name, add, { "aria-label": `Add a slider for ${name}` });
    });
    this.#offers.replaceChildren(html("small", {}, "Add a slider"), ...offers);
    this.#offers.hidden = offers.length === 0;
    // A slider that is being dragged must stay.
    const text = (given: Values): string => JSON.stringify(given);
    if (text(values) !== text(this.#values)) this.#rebuild(values);
  }

  #rebuild(values: Values): void {
    this.#values = values;
    this.#rows.replaceChildren(...Object.keys(values).map((name) => this.#row(name)));
  }

  #row(name: string): HTMLElement {
    const range = html("input", { type: "range", "aria-label": `Slider for ${name}` });
    const exact = html("input", { value: this.#values[name], "aria-label": `Value of ${name}` });
    place(range, numberIn(exact.value));
    const set = (): void => {
      this.#values = { ...this.#values, [name]: exact.value.replace(/[;=]/g, "?") };
      this.#save();
    };
    range.addEventListener("input", () => {
      exact.value = range.value;
      set();
    });
    exact.addEventListener("input", () => {
      place(range, numberIn(exact.value));
      set();
    });
    const remove = (): void => {
      const { [name]: _, ...others } = this.#values;
      this.#rebuild(others);
      this.#save();
    };
    const remover = button("×", remove, { "aria-label": `Remove the slider for ${name}` });
    return html("div", {}, html("var", {}, name), range, exact, remover);
  }

  #save(): void {
    const settings = Object.entries(this.#values).map(([name, value]) => `${name}=${value}`);
    this.#field.value = settings.join(";");
    this.#field.dispatchEvent(new Event("input", { bubbles: true }));
    this.#onMove();
  }
}
