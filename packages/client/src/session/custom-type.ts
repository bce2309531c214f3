/** How the instances of an M2 type, and of its subtypes, cross the wire. See `Session.defineType`. */
export interface TypeDefinition<Parts = never, T = unknown> {
  /** The type's name in M2. */
  readonly name: string;
  /** The M2 packages that the name and the code need. */
  readonly packages?: readonly string[];
  /** An M2 function from an instance to values that a session already knows. */
  readonly toParts: string;
  /** Makes the TypeScript value from those parts. */
  readonly decode: (parts: Parts) => T;
  /** The parts of an object that is going to M2, or `undefined` if it is not of this type. */
  readonly encode?: (value: object) => unknown;
  /** An M2 function from the parts to an instance; `new NAME from parts` unless given. */
  readonly fromParts?: string;
}
