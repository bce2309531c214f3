// A client that is about to be killed: while idle, computing, downloading or uploading.
import { once } from "node:events";
import { connect } from "m2js";

const [{ target, pastime }] = await once(process, "message");
process.on("disconnect", () => process.exit());
const session = await connect(target);
const PASTIMES = [
  () => once(process, "message"),
  () => session.m2("while true do 1"),
  () => session.evaluate('concatenate(5000000 : "x")'),
  () => session.evaluate`#${"x".repeat(5_000_000)}`,
];
process.send("connected");
for (;;) await PASTIMES[pastime % PASTIMES.length]();
