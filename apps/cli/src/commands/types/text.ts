// A package's names and sentences, as TypeScript that can mean nothing else.

/** What cannot name a constant or a type in a module, or what the written file needs itself. */
const RESERVED = new Set(
  `any arguments await bigint boolean break case catch class const continue debugger default delete do
  else enum eval export exports extends false finally for function globalThis if implements import in
  instanceof interface let m2js never new null number Object object package private Promise protected
  public require return static string super switch symbol this throw true try typeof undefined unknown
  var void while with yield`.split(/\s+/),
);

/** Whether a name can be exported, though not declared, as it is. */
export const isReserved = (name: string): boolean => RESERVED.has(name);

/** The constant for an M2 name. No M2 name has an underscore, so these cannot collide. */
export function identifierOf(name: string): string {
  if (isReserved(name)) return `${name}_`;
  return name
    .replaceAll("'", "_prime")
    .replace(/^\P{ID_Start}|\P{ID_Continue}/gu, (sign) => `_${sign.codePointAt(0)?.toString(16)}`);
}

/** The key of a property. */
export function keyOf(name: string): string {
  return /^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name);
}

/** A doc comment of one line from the sentences that are there, or no line. */
export function docComment(sentences: readonly (string | null)[], indent = ""): string[] {
  const text = sentences
    .map((sentence) => sentence?.trim())
    .filter(Boolean)
    .join(" ")
    .replace(/\s+/g, " ")
    .replaceAll("*/", "*\\/")
    .replaceAll("@", "\\@");
  return text ? [`${indent}/** ${text} */`] : [];
}

/** A headline, which M2 writes with no full stop, as a sentence. */
export function sentenceOf(headline: string | null): string | null {
  return headline?.trim() ? `${headline.trim().replace(/\.$/, "")}.` : null;
}
