import { createServer, type Server } from "node:http";
import type { Metrics } from "./metrics.js";

/** How the server is doing. A load balancer should send clients only while it is `ok`. */
export interface Health {
  readonly status: "ok" | "draining" | "failing";
  readonly sessions: number;
  readonly warm: number;
}

/** An HTTP server for `/health` and `/metrics`. */
export function monitoringServer(metrics: Metrics, health: () => Health): Server {
  metrics.gauge("m2js_sessions", "Sessions at this moment.", () => health().sessions);
  metrics.gauge("m2js_warm_processes", "M2 processes waiting for a client.", () => health().warm);
  metrics.gauge("m2js_healthy", "1 if /health says ok.", () => Number(health().status === "ok"));
  metrics.gauge(
    "process_resident_memory_bytes",
    "The server's own memory.",
    process.memoryUsage.rss,
  );
  return createServer(async (request, response) => {
    const send = (status: number, type: string, body: string): void => {
      response.writeHead(status, { "content-type": type, "cache-control": "no-store" }).end(body);
    };
    const path = request.url?.split("?")[0];
    if (path === "/health") {
      const now = health();
      send(now.status === "ok" ? 200 : 503, "application/json", `${JSON.stringify(now)}\n`);
    } else if (path === "/metrics") {
      send(200, metrics.registry.contentType, await metrics.registry.metrics());
    } else {
      send(404, "text/plain", "This port serves /health and /metrics.\n");
    }
  });
}
