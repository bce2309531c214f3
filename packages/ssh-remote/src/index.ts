export type { Login, SshRemoteOptions } from "./options.js";
export { sshRemote } from "./ssh-remote.js";
