import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A new private authority, and a certificate from it for `names`. */
export function certificates(names = "IP:127.0.0.1"): {
  ca: string;
  tls: { cert: string; key: string };
} {
  const cwd = mkdtempSync(join(tmpdir(), "m2js-tls-"));
  const issue = (name: string, more: string): void => {
    const command = `req -x509 -days 2 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem${more}`;
    execFileSync("openssl", command.split(" "), { cwd, stdio: "pipe" });
  };
  const read = (name: string): string => readFileSync(join(cwd, name), "utf8");
  try {
    issue("ca", "");
    issue("server", ` -CA ca.pem -CAkey ca.key -addext subjectAltName=${names}`);
    return { ca: read("ca.pem"), tls: { cert: read("server.pem"), key: read("server.key") } };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
