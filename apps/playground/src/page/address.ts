// The page's input lives in the address's fragment, which a browser sends to no server.
import type { Fields } from "./view.js";

/** Browsers refuse addresses a little longer than this. */
const LONGEST = 1_000_000;

/** The fields in the address. */
export function readAddress(): Fields {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

/** The address that restores these fields, unless they are too long for one. */
export function addressOf(fields: Fields): string | undefined {
  const fragment = new URLSearchParams(fields).toString();
  return fragment.length > LONGEST ? undefined : `${location.origin}/#${fragment}`;
}
