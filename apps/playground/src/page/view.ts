import { find } from "./dom.js";

/** The values of a form's fields, by name. */
export type Fields = Readonly<Record<string, string>>;

/** What each of the three views provides. */
export interface View {
  /** The id of its panel. */
  readonly name: string;
  /** Inputs to start from, by title. */
  readonly examples: Readonly<Record<string, Fields>>;
  /** What the form holds at first. */
  readonly initial: Fields;
  /** Checks and marks the input. It runs nothing. */
  check(): void;
  /** Computes what the input asks for. */
  run(): Promise<void>;
}

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const controlsOf = (name: string): Control[] => [
  ...find(`#${name} form`).querySelectorAll<Control>("[name]"),
];

/** What the form of the view `name` holds. */
export function fieldsOf(name: string): Fields {
  return Object.fromEntries(controlsOf(name).map((control) => [control.name, control.value]));
}

/** Fills in a view's form. A field that is not given, or cannot take its value, is reset. */
export function fillIn(view: View, fields: Fields): void {
  // Twice, because the choices in a menu may depend on the text.
  for (let pass = 0; pass < 2; pass++) {
    for (const control of controlsOf(view.name)) {
      control.value = fields[control.name] ?? "";
      if ("selectedIndex" in control && control.selectedIndex < 0) control.selectedIndex = 0;
    }
    view.check();
  }
}
