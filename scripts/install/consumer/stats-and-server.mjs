// The other two entry points, used together: an exact test on a Macaulay2 behind a server.
import assert from "node:assert/strict";
import { connect, M2Error } from "m2js";
import { startServer } from "m2js/server";
import { exactTest, parseTable } from "m2js/stats";

const server = await startServer({ port: 0, warm: 0, sandbox: "none", tokens: ["secret"] });
const session = await connect({ url: server.url, token: "secret" });

const { pValue } = await exactTest(session, parseTable("3,1\n1,3\n"), { seed: 1 });
assert.ok(Math.abs(pValue - 34 / 70) < 0.02, `Fisher's p-value is 34/70, not ${pValue}.`);
// The entry points share one copy of each class.
assert.throws(() => parseTable(""), M2Error);

await session.close();
await server.close();
