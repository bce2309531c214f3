export { type WebsocketOptions, websocket } from "./websocket.js";
