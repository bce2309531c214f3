import assert from "node:assert/strict";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";

const session = new Session(localSpawn());
await session.ring(["x", "y"]);
assert.deepEqual((await session.gb("x^2 - y", "x - y")).map(String), ["x - y", "y^2 - y"]);
await session.close();
