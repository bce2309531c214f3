import { invalidArgument } from "@m2js/algebra-types/internal";
import { provideDefaultSession } from "@m2js/client/internal";
import { provideChooser } from "./connect.js";
import { checkNoMemory } from "./connect-options.js";
import { defaultSession } from "./default-session.js";

export * from "./api.js";

provideChooser(async (options) => {
  const { transport, url, token, allowInsecure, resume, onLink } = options;
  checkNoMemory(options);
  if (transport !== undefined) return { transport, reason: "it was given" };
  if (!/^wss?:/i.test(url ?? "")) {
    throw invalidArgument(
      'A browser reaches Macaulay2 through an m2js server: give its url, such as "wss://host".',
    );
  }
  const { websocket } = await import("@m2js/websocket");
  return {
    transport: websocket({ url: url as string, token, allowInsecure, resume, onLink }),
    reason: "its URL was given",
  };
});
provideDefaultSession(defaultSession);
