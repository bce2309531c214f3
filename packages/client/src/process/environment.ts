type Host = { readonly process?: { readonly env?: Readonly<Record<string, string | undefined>> } };

/** A variable of the program's environment; `undefined` if it is empty, and in a browser. */
export function environmentVariable(name: string): string | undefined {
  return (globalThis as Host).process?.env?.[name] || undefined;
}
