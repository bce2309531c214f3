/** A number of bytes, or text such as `"512M"` or `"2G"` (`K`, `M`, `G`, `T`: powers of 1024). */
export type Size = number | string;

/** What one sandboxed session may use. */
export interface SandboxLimits {
  /** Memory. The default is `"2G"`. */
  readonly memory?: Size;
  /** CPU time in milliseconds, rounded up to seconds. The default is one hour. */
  readonly cpuTime?: number;
  /** Processes and threads at one time. The default is 64. */
  readonly processes?: number;
  /** Room for files in `/tmp`, the only writable folder. The default is `"256M"`. */
  readonly disk?: Size;
}
