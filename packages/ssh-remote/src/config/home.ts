import { homedir, userInfo } from "node:os";
import { join, sep } from "node:path";

/** Containers often run under a user id that has no account. */
function account(): { username: string; homedir: string } {
  try {
    return userInfo();
  } catch {
    return { username: process.env.USER ?? "", homedir: homedir() };
  }
}

/** The name of the user who runs this program. */
export const localUser = (): string => account().username;

/** The home folder that `ssh` goes by. m2js goes by `HOME`, which is nearly always the same. */
export const accountHome = (): string => account().homedir;

/** Expands a leading `~`. */
export const expandHome = (path: string): string => path.replace(/^~(?=$|[/\\])/, () => homedir());

/** Moves a path that `ssh -G` has put in the account's `.ssh` to the one in `HOME`. */
export function rehome(path: string): string {
  const theirs = join(accountHome(), ".ssh") + sep;
  return path.startsWith(theirs) ? join(homedir(), ".ssh", path.slice(theirs.length)) : path;
}
