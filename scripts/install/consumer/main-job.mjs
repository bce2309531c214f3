// What a user does first, and then enough to load each transport that the package loads lazily.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { connect, dimension, gb, ideal, M2Error, primaryDecomposition, ring, solve } from "m2js";

await ring(["t", "x", "y", "z"]);
const basis = await gb("t^4 - x", "t^3 - y", "t^2 - z");
assert.equal(basis.join(", "), "z^2 - x, t*z - y, y^2 - x*z, t*y - x, t*x - y*z, t^2 - z");
assert.deepEqual(await dimension(primaryDecomposition.ref(ideal("x z", "y z"))), [3, 2]);
const solutions = await solve(["x^2 + y^2 = 1", "y = x^2 - 1"]);
assert.deepEqual(
  solutions.map(({ multiplicity }) => multiplicity),
  [1, 2, 1],
);

const GREETINGS = { ssh: /^SSH-2\.0-ssh2js/, ws: /^GET /, tcp: /hello/ };
for (const [scheme, greeting] of Object.entries(GREETINGS)) {
  let heard = "";
  const server = createServer((socket) =>
    socket.once("data", (bytes) => {
      heard = String(bytes);
      socket.destroy();
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `${scheme}://127.0.0.1:${server.address().port}`;
  const ssh = {
    agent: false,
    configFile: false,

    knownHostsFile: "known_hosts",
    password: "unused",
  };
  const error = await connect({ url, ssh }).catch((reason) => reason);
  server.close();
  assert.ok(error instanceof M2Error, error);
  assert.match(heard, greeting, error);
}
