// An in-house service that solves polynomial systems. Requests share a pool of sessions. Their text
// is parsed as polynomials and never run as code, and a request that takes too long is stopped.
//   PORT=8080 node examples/http-service.mjs
//   curl 127.0.0.1:8080/solve --data-binary 'x^2 + y^2 = 1; y = x^2 - 1'
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { createPool, M2Error } from "m2js";

const MAX_BYTES = 10_000;
const STATUS = { parse: 400, "invalid-argument": 400, "positive-dimensional": 422, timeout: 504 };

const pool = await createPool({ size: 2 });

async function answer(request, signal) {
  if (request.method !== "POST" || request.url !== "/solve") {
    return [404, { error: "POST equations to /solve, with semicolons between them." }];
  }
  if (!(Number(request.headers["content-length"]) <= MAX_BYTES)) {
    return [413, { error: `Give a Content-Length of at most ${MAX_BYTES}.` }];
  }
  const equations = (await text(request)).split(";");
  const solve = (session, system) => session.solve(system, { real: true });
  const [solutions] = await pool.map([equations], solve, { timeout: 60_000, signal });
  const plain = solutions.map(({ point, multiplicity }) => ({
    point: Object.fromEntries(Object.entries(point).map(([name, { re }]) => [name, re])),
    multiplicity,
  }));
  return [200, plain];
}

function failure(error) {
  const status = error instanceof M2Error && STATUS[error.code];
  if (status) return [status, { error: error.message }];
  if (error.name !== "AbortError") console.error(error);
  return [500, { error: "The computation failed." }];
}

const server = createServer(async (request, response) => {
  // A caller that hangs up frees its session at once.
  const hangUp = new AbortController();
  response.on("close", () => hangUp.abort());
  const [status, body] = await answer(request, hangUp.signal).catch(failure);
  response.writeHead(status, { "content-type": "application/json" });
  response.end(`${JSON.stringify(body)}\n`);
});

server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${server.address().port}`);
});
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => server.close(() => pool.close()));
}
