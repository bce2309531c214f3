import { ByteQueue, type Channel, type Transport } from "@m2js/protocol";

/** A stand-in for M2 that says back what it is told, for tests of the server alone. */
export class EchoChannel implements Channel {
  readonly output = new ByteQueue();
  /** What has happened to it, in order. */
  readonly events: string[] = [];
  closed = false;

  write(bytes: Uint8Array): Promise<void> | void {
    this.events.push("write");
    this.output.push(bytes);
  }

  read(): Promise<Uint8Array | null> {
    return this.output.read();
  }

  async interrupt(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 20));
    this.events.push("interrupt");
  }

  async close(): Promise<void> {
    this.closed = true;
    this.output.end();
  }
}

/** A transport that keeps every channel it has opened. */
export function echoBackend(
  create = () => new EchoChannel(),
): Transport & { channels: EchoChannel[] } {
  const channels: EchoChannel[] = [];
  return {
    name: "echo",
    channels,
    async open() {
      channels.push(create());
      return channels[channels.length - 1];
    },
  };
}
