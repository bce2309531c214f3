import { M2Error } from "@m2js/algebra-types";

/** The last words of M2's collector, GMP, FLINT, the C++ library and the loader. */
export const OUT_OF_MEMORY: RegExp =
  /out of memory|(cannot|unable to) allocate|bad_alloc|failed to map|too many heap/i;

/** How a channel says that M2 has ended at the memory limit that the caller set. */
export class OutOfMemoryError extends M2Error {
  constructor(message: string, cause: unknown) {
    super("limit", message, { cause });
  }
}
