import type { Ring } from "@m2js/algebra-types";

/**
 * Which objects in one M2 process our values stand for, by the driver's numbers. Rings and Refs are
 * held while they are reachable here. Other values can be sent again, so only the latest are held.
 */
export class Handles {
  /** The highest number taken in. */
  accepted = 0;
  readonly #capacity: number;
  readonly #releases = new Set<number>();
  readonly #rings = new Map<number, { readonly ring: WeakRef<Ring>; readonly key: string }>();
  readonly #latestByKey = new Map<string, number>();
  /** `owner` keeps the handle alive for a ring that only equals the one it was made for. */
  readonly #ringHandles = new WeakMap<Ring, { readonly handle: number; readonly owner: Ring }>();
  readonly #valueHandles = new WeakMap<object, number>();
  /** From the least recently used on. */
  readonly #remembered = new Set<number>();
  readonly #refs = new Set<number>();
  readonly #collected = new FinalizationRegistry<number>((handle) => this.release(handle));

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The handles to free, which go along with the next request. */
  takeReleases(): number[] {
    const releases = [...this.#releases];
    if (releases.length > 0) this.#releases.clear();
    return releases;
  }

  /** Frees a handle, if it is held and is not that of a ring in use. */
  release(handle: number): void {
    const entry = this.#rings.get(handle);
    if (entry?.ring.deref()) return;
    if (entry && this.#latestByKey.get(entry.key) === handle) this.#latestByKey.delete(entry.key);
    if (
      this.#rings.delete(handle) ||
      this.#remembered.delete(handle) ||
      this.#refs.delete(handle)
    ) {
      this.#releases.add(handle);
    }
  }

  /** The one Ring for a handle, if it is still here. */
  ring(handle: number): Ring | undefined {
    return this.#rings.get(handle)?.ring.deref();
  }

  /** The handle of the ring itself, or else of the latest equal ring, which it then keeps. */
  ofRing(ring: Ring): number | undefined {
    const known = this.#ringHandles.get(ring);
    if (known) return known.handle;
    const handle = this.#latestByKey.get(ring.key);
    const owner = handle === undefined ? undefined : this.ring(handle);
    if (!owner) return undefined;
    this.#ringHandles.set(ring, { handle: handle as number, owner });
    return handle;
  }

  addRing(handle: number, ring: Ring): void {
    this.accepted = Math.max(this.accepted, handle);
    this.#releases.delete(handle);
    this.#rings.set(handle, { ring: new WeakRef(ring), key: ring.key });
    this.#latestByKey.set(ring.key, handle);
    this.#ringHandles.set(ring, { handle, owner: ring });
    this.#collected.register(ring, handle);
  }

  /** The handle of a remembered value. */
  ofValue(value: object): number | undefined {
    const handle = this.#valueHandles.get(value);
    if (handle === undefined || !this.#remembered.delete(handle)) return undefined;
    this.#remembered.add(handle);
    return handle;
  }

  addValue(handle: number, value: object): void {
    this.accepted = Math.max(this.accepted, handle);
    this.#valueHandles.set(value, handle);
    this.#remembered.add(handle);
    this.#collected.register(value, handle);
    if (this.#remembered.size > this.#capacity)
      this.release(this.#remembered.values().next().value as number);
  }

  addRef(handle: number, ref: object): void {
    this.accepted = Math.max(this.accepted, handle);
    this.#refs.add(handle);
    this.#collected.register(ref, handle);
  }
}
