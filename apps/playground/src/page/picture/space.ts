import {
  AmbientLight,
  BoxGeometry,
  DirectionalLight,
  EdgesGeometry,
  LineBasicMaterial,
  LineSegments,
  PerspectiveCamera,
  Vector3,
  WebGLRenderer,
  Scene as World,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { rounded } from "../chart.js";
import { html, oncePerFrame } from "../dom.js";
import { type Frame, roundFrame } from "../geometry/frame.js";
import { wireKeys } from "./keys.js";
import { Latest } from "./latest.js";
import type { Scene, Stage } from "./scene.js";
import { type Solid, Solids } from "./solids.js";
import { homeOf } from "./trace.js";

const EYE = new Vector3(5.2, -3.5, 2.8);
const TURN = Math.PI / 12;

/** The middle of an edge along each axis, a little outside the cube. */
const LABEL_PLACES = [
  new Vector3(0, -1.2, -1.2),
  new Vector3(1.2, 0, -1.2),
  new Vector3(-1.25, -1.25, 0),
];

/** A cube of real space, which turns by mouse, touch and keyboard. It needs WebGL. */
export class Space implements Stage {
  readonly element = html("div", {
    class: "stage space",
    tabindex: 0,
    role: "group",
    "aria-label": "Real space. Arrow keys turn it; plus and minus zoom.",
  });
  readonly #renderer = new WebGLRenderer({ antialias: true, alpha: true });
  readonly #camera = new PerspectiveCamera(30);
  readonly #world = new World();
  readonly #controls: OrbitControls;
  readonly #labels = LABEL_PLACES.map(() => html("span", { class: "axis-name" }));
  readonly #latest = new Latest(this.element);
  readonly #repaint = oncePerFrame(() => this.#paint());
  #scene: Scene;
  #frame: Frame;
  #solids: readonly Solid[] = [];

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#frame = roundFrame(homeOf(scene));
    const canvas = this.#renderer.domElement;
    canvas.setAttribute("role", "img");
    this.element.append(canvas, ...this.#labels);
    this.#renderer.localClippingEnabled = true;

    const lamp = new DirectionalLight("white", 2.8);
    lamp.position.set(2, 3, 2);
    this.#camera.up.set(0, 0, 1);
    this.#camera.add(lamp);
    const edges = new LineBasicMaterial({ color: "gray", opacity: 0.5, transparent: true });
    const cube = new LineSegments(new EdgesGeometry(new BoxGeometry(2, 2, 2)), edges);
    this.#world.add(this.#camera, new AmbientLight("white", 0.9), cube);

    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.minDistance = 0.5;
    this.#controls.maxDistance = 20;
    this.#controls.addEventListener("change", this.#repaint);
    new ResizeObserver(() => this.#resize()).observe(this.element);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#retrace());
    wireKeys(this, (right, up) => {
      this.#controls.rotateLeft(right * TURN);
      this.#controls.rotateUp(-up * TURN);
    });
  }

  show(scene: Scene): void {
    this.#scene = scene;
    this.#retrace();
  }

  reset(): void {
    this.#frame = roundFrame(homeOf(this.#scene));
    this.#camera.position.copy(EYE);
    this.#controls.target.set(0, 0, 0);
    this.#controls.update();
    this.#replace([]);
    this.#retrace();
  }

  /** The cube keeps its size on the screen, and holds less or more of space. */
  zoom(factor: number): void {
    this.#frame = { ...this.#frame, reach: this.#frame.reach / factor };
    this.#retrace();
  }

  #colourOf(kind: string): string {
    const probe = document.body.appendChild(html("span", { class: `ink ${kind}`, hidden: "" }));
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
  }

  #retrace(): void {
    const [scene, frame] = [this.#scene, this.#frame];
    const work = new Solids(frame, this.#colourOf).of(scene);
    void this.#latest.run(work, (solids) => {
      for (const [at, label] of this.#labels.entries()) {
        const [from, to] = [-1, 1].map((side) =>
          rounded(frame.centre[at] + side * frame.reach, 12).replace(/^-/, "−"),
        );
        label.replaceChildren(scene.axes[at], html("small", {}, `${from} to ${to}`));
      }
      const description = `Surfaces and curves, with ${scene.marks.length} real solutions marked`;
      this.#renderer.domElement.setAttribute("aria-label", description);
      this.#replace(solids);
    });
  }

  #replace(solids: readonly Solid[]): void {
    for (const solid of this.#solids) {
      solid.removeFromParent();
      solid.geometry.dispose();
      solid.material.dispose();
    }
    this.#solids = solids;
    for (const solid of solids) this.#world.add(solid);
    this.#repaint();
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width === 0) return;
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#renderer.setSize(width, height, false);
    this.#camera.aspect = width / height;
    this.#camera.zoom = Math.min(1, width / height);
    this.#camera.updateProjectionMatrix();
    this.#repaint();
  }

  #paint(): void {
    this.#renderer.render(this.#world, this.#camera);
    for (const [at, { style }] of this.#labels.entries()) {
      const { x, y } = LABEL_PLACES[at].clone().project(this.#camera);
      style.left = `clamp(2.5rem, ${50 + 50 * x}%, 100% - 2.5rem)`;
      style.top = `clamp(1rem, ${50 - 50 * y}%, 100% - 1rem)`;
    }
  }
}
