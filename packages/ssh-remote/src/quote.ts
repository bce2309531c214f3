/** Quotes one word for a POSIX shell, and for fish, in which `ssh` may run a jump host's command. */
export const quote = (word: string): string => `'${word.replace(/['\\]/g, "'\\$&'")}'`;

/** Quotes one word for an SSH config. */
export const configWord = (word: string): string => `"${word.replace(/["\\]/g, "\\$&")}"`;

/** Keeps `ssh` from taking part of a text for a token such as `%h`. */
export const withoutTokens = (text: string): string => text.replaceAll("%", "%%");
