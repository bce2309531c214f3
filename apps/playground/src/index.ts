export { type Playground, type PlaygroundOptions, startPlayground } from "./playground.js";
