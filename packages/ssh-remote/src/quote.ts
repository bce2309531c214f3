/** Quotes one word for a POSIX shell. */
export const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/** Quotes one word for an SSH config. */
export const configWord = (word: string): string => `"${word.replace(/["\\]/g, "\\$&")}"`;

/** Keeps `ssh` from taking part of a text for a token such as `%h`. */
export const withoutTokens = (text: string): string => text.replaceAll("%", "%%");
