import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { atProgramEnd } from "@m2js/protocol/internal";

/** A socket's path may have about 100 bytes, and ours need 45 below this folder. */
const LONGEST_PARENT = 55;

/** A temporary folder that only this user can enter. It goes when the program ends, if not before. */
export class PrivateFolder {
  readonly path: string;
  readonly #cancel = atProgramEnd(() => this.remove());

  constructor() {
    const fits = process.platform === "win32" || Buffer.byteLength(tmpdir()) <= LONGEST_PARENT;
    this.path = mkdtempSync(join(fits ? tmpdir() : "/tmp", "m2js-ssh-"));
  }

  remove(): void {
    this.#cancel();
    if (this.path) rmSync(this.path, { recursive: true, force: true });
  }
}
