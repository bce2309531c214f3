import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { invalidArgument } from "@m2js/algebra-types/internal";

/** The server that the user's config file names. */
interface CloudConfig {
  readonly url: string;
  readonly token?: string;
  readonly ca?: string;
  readonly allowInsecure?: boolean;
}

/** Where the user's config file is, or would be. */
export function configPath(): string {
  const { M2JS_CONFIG, XDG_CONFIG_HOME } = process.env;
  return M2JS_CONFIG || join(XDG_CONFIG_HOME || join(homedir(), ".config"), "m2js", "config.json");
}

/** Windows editors write UTF-16, or put a byte-order mark in front. */
export function readText(path: string, what: string): string {
  try {
    const bytes = readFileSync(path);
    const isWide = bytes[0] === 0xff || bytes[0] === 0xfe;
    const encoding = isWide ? `utf-16${bytes[0] === 0xff ? "le" : "be"}` : "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw Object.assign(invalidArgument(`Cannot read ${what}: ${(cause as Error).message}.`), {
      cause,
    });
  }
}

/** The config file's server; `undefined` if there is no file, or it names none. */
export async function readCloudConfig(): Promise<CloudConfig | undefined> {
  const path = configPath();
  let json: unknown;
  try {
    json = JSON.parse(readText(path, "the config file").trim() || "{}");
  } catch (error) {
    const isAbsent = (error as { cause?: NodeJS.ErrnoException }).cause?.code === "ENOENT";
    if (isAbsent && !process.env.M2JS_CONFIG) return undefined;
    // The parser's own message quotes the file, which holds a token.
    throw error instanceof SyntaxError
      ? invalidArgument(
          `${path} is not valid JSON. It should look like { "cloudUrl": "tls://host:port", "token": "…" }.`,
        )
      : error;
  }
  const { z } = await import("zod");
  const text = z.string().min(1).optional();
  const schema = z.strictObject({
    cloudUrl: text,
    token: text,
    caFile: text,
    allowInsecure: z.boolean().optional(),
  });
  const { data, error } = schema.safeParse(json);
  if (!data)
    throw invalidArgument(`${path} is not a valid config file:\n${z.prettifyError(error)}`);
  const { cloudUrl: url, token, caFile, allowInsecure } = data;
  if (url === undefined) return undefined;
  const ca = caFile && readText(resolve(dirname(path), caFile), `the caFile that ${path} names`);
  return { url, token, ca, allowInsecure };
}
