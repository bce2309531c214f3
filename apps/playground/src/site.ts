import { readdirSync, readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { extname } from "node:path";

const PAGE = new URL("../dist/page/", import.meta.url);

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

/** With no trusted types allowed, the browser itself refuses to make markup or code of a string. */
const POLICY = [
  "default-src 'none'",
  ...["script", "style", "font", "img", "connect"].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join("; ");

const HEADERS = {
  "content-security-policy": POLICY,
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "cache-control": "no-cache",
};

/** Any port, so that a forwarded one works. Another name may be a foreign site's, pointed here. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** Serves the page. Its files are read once, so no request ever names a path on the disk. */
export function site(): RequestListener {
  const files = new Map(
    readdirSync(PAGE).map((name) => [
      name === "index.html" ? "/" : `/${name}`,
      { type: TYPES[extname(name)], body: readFileSync(new URL(name, PAGE)) },
    ]),
  );
  return ({ method, url = "", headers }, response) => {
    const send = (status: number, body: string | Buffer, type = TYPES[".txt"]): void => {
      response
        .writeHead(status, { ...HEADERS, "content-type": type, allow: "GET, HEAD" })
        .end(body);
    };
    const file = files.get(url.split("?")[0]);
    if (!LOOPBACK_HOST.test(headers.host ?? "")) send(403, "Open this page as 127.0.0.1.\n");
    else if (method !== "GET" && method !== "HEAD") send(405, "Only GET and HEAD are served.\n");
    else if (!file) send(404, "There is no such file. The playground is at /.\n");
    else send(200, file.body, file.type);
  };
}
