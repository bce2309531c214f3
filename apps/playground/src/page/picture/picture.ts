import { button, html } from "../dom.js";
import { folded } from "../folding.js";
import { math } from "../math.js";
import { Plane } from "./plane.js";
import { COLOURS, type Scene, type Stage } from "./scene.js";

function legendOf({ axes, shapes, meeting, path, region, marks }: Scene): HTMLElement[] {
  const key = (kind: string, label: Node | string): HTMLElement =>
    html("li", { class: kind }, label);
  const keys = shapes.map(({ label, isFaint }, at) =>
    key(`line colour-${at % COLOURS}${isFaint ? " faint" : ""}`, folded(math(label))),
  );
  if (path) keys.unshift(key("line image", "The parametrized curve"));
  if (region && axes.length === 2) keys.push(key("region", "The inequalities hold"));
  if (meeting?.curves.length) keys.push(key("line real", "Curve of solutions"));
  if (marks.length > 0) keys.push(key("real", "Real solution"));
  return keys;
}

/** The plane or space, with its legend and buttons. The page has one, which outlives each result. */
export class Picture {
  readonly element = html("div", { class: "picture" });
  readonly tools = html(
    "div",
    { class: "tools" },
    button("+", () => this.#current?.zoom(2), { "aria-label": "Zoom in" }),
    button("−", () => this.#current?.zoom(0.5), { "aria-label": "Zoom out" }),
    button("Reset", () => this.#current?.reset(), { "aria-label": "Reset the view" }),
  );
  readonly #caption = html("div");
  #plane: Stage | undefined;
  #space: Stage | undefined;
  #current: Stage | undefined;

  /** Draws a scene. With `keepsView`, the reader's view stays. */
  async show(scene: Scene, keepsView: boolean): Promise<void> {
    const stage = scene.axes.length === 2 ? this.#planeFor(scene) : await this.#spaceFor(scene);
    const isNew = stage !== this.#current;
    if (isNew) this.element.replaceChildren(stage.element, this.#caption);
    this.#current = stage;
    this.#caption.replaceChildren(
      html("ul", { class: "legend across" }, ...legendOf(scene)),
      ...scene.notes.map((note) => html("p", { class: "note" }, note)),
    );
    stage.show(scene);
    if (isNew || !keepsView) stage.reset();
  }

  #planeFor(scene: Scene): Stage {
    this.#plane ??= new Plane(scene);
    return this.#plane;
  }

  async #spaceFor(scene: Scene): Promise<Stage> {
    const { Space } = await import("./space.js");
    try {
      this.#space ??= new Space(scene);
    } catch (cause) {
      throw new Error("A picture in space needs WebGL, which this browser does not offer.", {
        cause,
      });
    }
    return this.#space;
  }
}
