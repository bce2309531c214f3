import { BlockList, isIP } from "node:net";

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 4 ? "ipv4" : "ipv6");

/** Reads `"10.1.2.3"` or `"10.1.0.0/16"`, or their IPv6 forms. */
export function parseNetwork(text: string): { address: string; prefix: number } | undefined {
  const [, address = "", bits] = /^([^/%]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const width = isIP(address) === 4 ? 32 : 128;
  const prefix = bits === undefined ? width : Number(bits);
  return isIP(address) && prefix <= width ? { address, prefix } : undefined;
}

/** A test for whether an address is in one of `networks`. */
export function allowList(networks: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const network of networks.map(parseNetwork)) {
    if (network) list.addSubnet(network.address, network.prefix, familyOf(network.address));
  }
  return (address) => isIP(address) !== 0 && list.check(address, familyOf(address));
}
