import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { KnownHost } from "../known-hosts.js";
import { type Command, Link } from "../link.js";
import type { LoginRequest } from "../log-in.js";
import { PrivateFolder } from "../private-folder.js";
import { Questions } from "../questions.js";
import { withoutTokens } from "../quote.js";
import type { Hop } from "../route.js";
import { Askpass } from "./askpass.js";
import { answer, loginFailure } from "./dialogue.js";
import { asFlags, loginArguments, sessionArguments } from "./ssh-arguments.js";
import { SshProcess } from "./ssh-process.js";

const SESSION_REFUSED = /mux_client_request_session|refused by peer/;

/**
 * A link through the system's `ssh`. One `ssh` logs in and is the connection's master, or the user
 * already has such a master. Each further command is an `ssh` that goes through the master's socket.
 */
export class SystemLink extends Link {
  readonly traffic = { read: 0, written: 0 };
  readonly #hops: readonly Hop[];
  readonly #destination: Hop;
  readonly #request: LoginRequest;
  readonly #processes = new Set<SshProcess>();
  #socket = "";
  #folder: PrivateFolder | undefined;
  #loggingIn: SshProcess | undefined;
  #held = true;

  constructor(hops: readonly Hop[], request: LoginRequest) {
    super(hops, request.options);
    this.#hops = hops;
    this.#destination = hops[hops.length - 1];
    this.#request = request;
  }

  async logIn(command: string): Promise<Command> {
    const first = (await this.#borrow(command)) ?? (await this.#startMaster(command));
    void first.exited.then(() => {
      this.broken(
        `The connection to ${this.label} was lost: ${first.said.replace(/\.$/, "") || "ssh ended"}`,
      );
    });
    return first;
  }

  async exec(command: string): Promise<Command | undefined> {
    const ssh = this.#throughMaster(command);
    if (await this.#hasStarted(ssh)) return ssh;
    ssh.destroy();
    if (SESSION_REFUSED.test(ssh.said)) return undefined;
    throw loginFailure(this.label, ssh.said);
  }

  hold(held: boolean): void {
    if (held === this.#held) return;
    this.#held = held;
    for (const ssh of this.#processes) ssh.hold(held);
  }

  protected drop(): void {
    this.#loggingIn?.destroyGroup();
    for (const ssh of this.#processes) ssh.destroy();
    this.#folder?.remove();
  }

  /** The user's own socket, unless the options ask for checks that its master has not made. */
  get #sharedSocket(): string | undefined {
    const { mayBorrow, options } = this.#request;
    const isStricter = options.hostKey ?? options.knownHostsFile ?? options.proxyJump;
    return mayBorrow && !isStricter ? this.#destination.controlPath : undefined;
  }

  /** Runs `command` through the user's master, if there is one with room. */
  async #borrow(command: string): Promise<SshProcess | undefined> {
    const socket = this.#sharedSocket;
    if (!socket || !existsSync(socket)) return undefined;
    this.#socket = socket;
    const ssh = this.#throughMaster(command);
    this.isBorrowed = await this.#hasStarted(ssh);
    if (this.isBorrowed) return ssh;
    ssh.destroy();
    return undefined;
  }

  async #startMaster(command: string): Promise<SshProcess> {
    const { options, remembered } = this.#request;
    const hops = this.#hops;
    this.#folder = new PrivateFolder();
    const folder = this.#folder.path;
    const revokedFile = join(folder, "known_hosts");
    writeFileSync(revokedFile, hops.map((hop) => new KnownHost(hop, []).revocations).join(""));

    const questions = new Questions(this, options, remembered);
    const scene = { hops, questions, pinned: [options.hostKey ?? []].flat() };
    const askpass = new Askpass(
      folder,
      (question) => answer(question, { ...scene, pid: ssh.pid }),
      (error) => this.fail(error),
    );
    const args = [...this.#masterFlags(folder), ...loginArguments(hops, options, revokedFile)];
    const ssh = this.#spawn([...args, command], askpass.env);
    this.#loggingIn = ssh;
    ssh.onErrorOutput((bytes) => {
      if (this.#loggingIn) questions.notice(String(bytes), this.#destination);
    });
    this.stage = () =>
      `ssh did not get a shell on ${this.label}. It said: ${ssh.said || "nothing"}`;
    try {
      if (!(await this.#hasStarted(ssh))) throw loginFailure(this.label, ssh.said);
    } finally {
      this.#loggingIn = undefined;
      askpass.close();
    }
    questions.remember();
    return ssh;
  }

  /** A master that the config wants to outlive its first command is started as `ssh` would start it. */
  #masterFlags(folder: string): string[] {
    const shared = this.#sharedSocket;
    const { isSet } = this.#destination;
    this.isBorrowed =
      !!shared && !existsSync(shared) && isSet("controlmaster") && isSet("controlpersist");
    this.#socket = (this.isBorrowed && shared) || join(folder, "master");
    const settings = this.isBorrowed
      ? ["ControlMaster=auto"]
      : ["ControlMaster=yes", "ControlPersist=no"];
    return ["-S", withoutTokens(this.#socket), ...asFlags(...settings)];
  }

  /** If the master refuses it, `ssh` makes a connection of its own. A proxy that fails prevents that. */
  #throughMaster(command: string): SshProcess {
    const flags = [
      "-S",
      withoutTokens(this.#socket),
      ...asFlags("ControlMaster=no", "ProxyCommand=false"),
    ];
    return this.#spawn([...flags, ...sessionArguments(this.#destination), command], process.env);
  }

  #spawn(args: readonly string[], env: NodeJS.ProcessEnv): SshProcess {
    if (this.failure) throw this.failure;
    const ssh = new SshProcess(args, env, {
      heard: () => {
        this.traffic.read += 1;
        this.onData();
      },
      wrote: () => {
        this.traffic.written += 1;
      },
      killGroup: async (group) => {
        await this.#throughMaster(`exec /bin/sh -c 'kill -s KILL -- -${group}'`).exited;
      },
    });
    ssh.hold(this.#held);
    this.#processes.add(ssh);
    void ssh.exited.then(() => this.#processes.delete(ssh));
    return ssh;
  }

  #hasStarted(ssh: SshProcess): Promise<boolean> {
    return this.wait((resolve) => void ssh.started.then(resolve));
  }
}
