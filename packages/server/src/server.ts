import { M2Error } from "@m2js/protocol";
import { Admission } from "./admission.js";
import { identifier } from "./authentication.js";
import { chooseBackend } from "./backend.js";
import type { ServerContext } from "./connection.js";
import { createLogger } from "./log.js";
import { listenM2r } from "./m2r/listener.js";
import { Metrics } from "./metrics.js";
import { type Health, monitoringServer } from "./monitoring.js";
import { checkDrainOptions } from "./option-rules.js";
import type { ServerOptions } from "./options.js";
import { Ports, urlOf } from "./ports.js";
import { Resumable } from "./resumable.js";
import { settingsFrom } from "./settings.js";
import { listenTcp } from "./tcp-listener.js";
import { WarmPool } from "./warm-pool.js";
import { listenWebsocket, type WebsocketListener } from "./websocket-listener.js";

/** A running server. */
export interface M2Server extends AsyncDisposable {
  /** Where clients connect, such as `"tcp://127.0.0.1:27430"`. With `port: false`, the WebSocket URL. */
  readonly url: string;
  /** Where WebSocket clients connect, once there is a listener for them. */
  readonly websocketUrl: string | undefined;
  /** Where `/health` and `/metrics` are, with `monitoring`. */
  readonly monitoringUrl: string | undefined;
  /** The port for m2r, with `m2r`. */
  readonly m2rPort: number | undefined;
  /** What `/health` reports. */
  health(): Health;
  /**
   * Shuts down without cutting work short. `/health` fails at once. After `delay` milliseconds (0),
   * in which a load balancer can notice, no more clients are accepted. Sessions then get `timeout`
   * milliseconds (60,000) to end, and the server closes.
   */
  drain(options?: { readonly delay?: number; readonly timeout?: number }): Promise<void>;
  /** Ends every session now, telling its client why. Resolves when every M2 is gone. */
  close(): Promise<void>;
}

/** Waits for `work`, but no longer than `limit` milliseconds. */
async function atMost(limit: number, work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await new Promise((resolve) => {
    timer = setTimeout(resolve, limit);
    void work.then(resolve);
  });
  clearTimeout(timer);
}

class Server implements M2Server {
  monitoringUrl: string | undefined;
  m2rPort: number | undefined;
  readonly #context: ServerContext;
  /** Apart from the others, because it answers until the very end. */
  readonly #monitoringPorts: Ports;
  readonly #closed: Promise<void>;
  #beginClosing!: () => void;
  #tcpUrl: string | undefined;
  #websocket: WebsocketListener | undefined;
  #draining = false;

  constructor(context: ServerContext) {
    this.#context = context;
    this.#monitoringPorts = new Ports(context.log, 0);
    this.#closed = new Promise<void>((resolve) => {
      this.#beginClosing = resolve;
    }).then(() => this.#close());
  }

  async listen(): Promise<void> {
    const context = this.#context;
    const { port, websocket, m2r, monitoring } = context.settings;
    if (port !== false) this.#tcpUrl = await listenTcp(port, context);
    if (websocket) this.#websocket = await listenWebsocket(websocket, context);
    if (m2r) this.m2rPort = await listenM2r(m2r, context);
    if (monitoring) {
      const http = monitoringServer(context.metrics, () => this.health());
      await this.#monitoringPorts.listen(http, monitoring.host, monitoring.port);
      this.monitoringUrl = urlOf("http", http);
    }
    const { websocketUrl, monitoringUrl, m2rPort } = this;
    const { host } = context.settings;
    context.log.info(
      { host, url: this.#tcpUrl, websocketUrl, monitoringUrl, m2rPort },
      "listening",
    );
  }

  get url(): string {
    const url = this.#tcpUrl ?? this.websocketUrl;
    if (url) return url;
    throw new M2Error(
      "invalid-argument",
      "The server has no URL until your HTTP server listens on a port.",
    );
  }

  get websocketUrl(): string | undefined {
    return this.#websocket?.url();
  }

  health(): Health {
    const { admission, pool } = this.#context;
    const working = pool.failing ? "failing" : "ok";
    return {
      status: this.#draining ? "draining" : working,
      sessions: admission.size,
      warm: pool.size,
    };
  }

  async drain(options: Parameters<M2Server["drain"]>[0] = {}): Promise<void> {
    checkDrainOptions(options);
    const { delay = 0, timeout = 60_000 } = options;
    const { admission, pool, ports, resumable, log } = this.#context;
    this.#draining = true;
    log.info({ sessions: admission.size, delay, timeout }, "draining");
    if (delay > 0) await atMost(delay, this.#closed);
    // A session that resumes needs a way back in. New clients are refused either way.
    if (!resumable.hasLive) ports.stopListening();
    await atMost(timeout, Promise.all([admission.finish(), pool.close()]));
    await this.close();
  }

  close(): Promise<void> {
    this.#beginClosing();
    return this.#closed;
  }

  async #close(): Promise<void> {
    const { admission, pool, ports, log } = this.#context;
    this.#draining = true;
    ports.stopListening();
    this.#websocket?.detach();
    admission.endAll();
    await Promise.all([admission.finish(), pool.close()]);
    this.#context.resumable.clear();
    await Promise.all([ports.close(), this.#monitoringPorts.close()]);
    log.info({}, "closed");
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/**
 * Starts a server that gives each connection a fresh, sandboxed Macaulay2. It listens on loopback
 * unless told otherwise, and refuses to start if the sandbox does not work.
 * @example
 * const server = await startServer({ port: 0, tokens: ["secret"] });
 * const session = await connect({ url: server.url, token: "secret" });
 */
export async function startServer(options: ServerOptions = {}): Promise<M2Server> {
  const settings = settingsFrom(options);
  const log = createLogger(settings.log);
  const backend = chooseBackend(settings);
  const checked = backend.check();
  // Started beside the check, so that even the first client finds a warm M2.
  const pool = new WarmPool(backend.transport, settings.warm, log, checked);
  const shared = { settings, log, pool, metrics: new Metrics() };
  const server = new Server({
    ...shared,
    admission: new Admission(shared),
    resumable: new Resumable(shared),
    identify: identifier(settings, log),
    ports: new Ports(log, settings.limits.sessions),
  });
  try {
    await checked;
    log[settings.sandbox === "none" ? "warn" : "info"]({ backend: backend.name }, "backend chosen");
    await server.listen();
    return server;
  } catch (error) {
    await server.close();
    throw error;
  }
}
