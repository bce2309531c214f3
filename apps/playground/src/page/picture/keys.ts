import type { Stage } from "./scene.js";

const ZOOMS: Record<string, number> = { "+": 2, "=": 2, "-": 0.5 };

const ARROWS: Record<string, [right: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Makes plus and minus zoom a stage, and the arrow keys `move` it. */
export function wireKeys(stage: Stage, move: (right: number, up: number) => void): void {
  stage.element.addEventListener("keydown", (event) => {
    const [factor, arrow] = [ZOOMS[event.key], ARROWS[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(factor || arrow)) return;
    event.preventDefault();
    if (factor) stage.zoom(factor);
    else move(...arrow);
  });
}
