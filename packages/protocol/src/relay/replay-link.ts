import { violation } from "./frames.js";
import type { Link } from "./peer.js";

/** A receiver acknowledges whenever this much has come since it last did. */
const ACKNOWLEDGE_EVERY = 64 * 1024;

/** Data waits while this much is unacknowledged. */
const HIGH_WATER = 1024 * 1024;

/** Messages do not wait, so a side that never acknowledges is cut off here. */
const MOST_KEPT = 4 * HIGH_WATER;

/** What is sent again goes in pieces that any WebSocket takes. */
const PIECE = 256 * 1024;

/**
 * One stream of bytes in each direction, over one connection after another. It keeps what it has
 * sent until that is acknowledged, and a new connection goes on from the first byte that the other
 * side lacks, even in the middle of a frame. So nothing above it sees a cut.
 */
export class ReplayLink implements Link {
  /** All the bytes that have come, on every connection. */
  received = 0;
  #reported = 0;
  #connection: Link | undefined;
  #isKeeping = false;
  /** How many of the bytes that were sent have been acknowledged. The rest are kept. */
  #acknowledged = 0;
  #buffer = new Uint8Array(0);
  #start = 0;
  #end = 0;

  /** Starts on the first connection. A session that cannot resume keeps nothing. */
  begin(connection: Link, canResume: boolean): void {
    this.#connection = connection;
    this.#isKeeping = canResume;
  }

  send(bytes: Uint8Array): void {
    if (this.#isKeeping) this.#keep(bytes);
    this.#connection?.send(bytes);
  }

  congested(): boolean {
    return this.#kept >= HIGH_WATER || this.#connection?.congested?.() === true;
  }

  /** Whether the other side has left too much unacknowledged. */
  get isOverfull(): boolean {
    return this.#kept > MOST_KEPT;
  }

  /** Counts bytes that have come, and says whether to acknowledge now. */
  count(bytes: Uint8Array): boolean {
    this.received += bytes.length;
    if (!this.#isKeeping || this.received - this.#reported < ACKNOWLEDGE_EVERY) return false;
    this.#reported = this.received;
    return true;
  }

  /** Forgets the first `total` bytes of the stream. An old count, sent again, changes nothing. */
  acknowledge(total: number): void {
    const fresh = Math.max(0, total - this.#acknowledged);
    if (fresh > this.#kept) throw violation("an acknowledgement of unsent bytes");
    this.#acknowledged += fresh;
    this.#start += fresh;
  }

  /** Whether the stream can go on for a side that has received `total` bytes of it. */
  canResumeAt(total: number): boolean {
    return total >= this.#acknowledged && total <= this.#acknowledged + this.#kept;
  }

  /** Goes on over `connection`, to a side that has received `total` bytes. */
  attach(connection: Link, total: number): void {
    this.acknowledge(total);
    this.#connection = connection;
    for (let at = this.#start; at < this.#end; at += PIECE) {
      connection.send(this.#buffer.subarray(at, Math.min(at + PIECE, this.#end)));
    }
  }

  /** From now on, bytes are only kept. */
  detach(): void {
    this.#connection = undefined;
  }

  get #kept(): number {
    return this.#end - this.#start;
  }

  /** In one buffer, as a list of tiny frames would cost many times its bytes. */
  #keep(bytes: Uint8Array): void {
    if (this.#end + bytes.length > this.#buffer.length) {
      // A new one, since a connection may still hold views of the old.
      const kept = this.#buffer.subarray(this.#start, this.#end);
      this.#buffer = new Uint8Array(2 * (kept.length + bytes.length));
      this.#buffer.set(kept);
      this.#start = 0;
      this.#end = kept.length;
    }
    this.#buffer.set(bytes, this.#end);
    this.#end += bytes.length;
  }
}
