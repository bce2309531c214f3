import { conformanceTests } from "@m2js/client/conformance";
import { afterAll, beforeAll, describe, test } from "vitest";
import { type Relay, startRelay } from "../../../test/support/relay.js";
import { CLIENTS, fingerprint, processesOf } from "../../../test/support/ssh-probe.js";
import { type Sshd, startSshd } from "../../../test/support/sshd.js";
import { sshRemote } from "../src/index.js";

let sshd: Sshd;
let relay: Relay;

beforeAll(async () => {
  // Long sessions change their keys on the way; here the large replies do.
  sshd = await startSshd(["RekeyLimit 8M"]);
  relay = await startRelay(sshd.url("bash"));
});
afterAll(() => Promise.all([relay.stop(), sshd.stop()]));

describe.each(CLIENTS)("%s", (client) => {
  const suite = conformanceTests({
    transport: () =>
      sshRemote({ ...sshd.options, client, url: relay.url, hostKey: fingerprint(sshd) }),
    cut: () => relay.cut(),
    isRunning: (pid) => processesOf(sshd, "bash").includes(pid),
  });
  for (const { name, run } of suite) test(name, run);
});
