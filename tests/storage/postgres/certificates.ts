import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** Writes `<name>.crt` and `<name>.key` into `folder`. Without a `signer`, the certificate is self-signed. */
export function makeCertificate(folder: string, name: string, commonName: string, signer?: string) {
  const key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-keyout", `${name}.key`];
  const signing = signer === undefined ? [] : ["-CA", `${signer}.crt`, "-CAkey", `${signer}.key`];
  const args = ["req", "-x509", "-subj", `/CN=${commonName}`, "-out", `${name}.crt`, ...key, ...signing];
  execFileSync("openssl", args, { cwd: folder, stdio: "pipe" });
  return { crt: join(folder, `${name}.crt`), key: join(folder, `${name}.key`) };
}

/** Writes a list by which the self-signed certificate `name` revokes itself. */
export function revoke(folder: string, name: string) {
  writeFileSync(join(folder, "index"), "");
  writeFileSync(join(folder, "ca.cnf"), "[ca]\ndefault_ca = ca\ndatabase = index\ndefault_md = sha256\n");
  const authority = ["ca", "-config", "ca.cnf", "-cert", `${name}.crt`, "-keyfile", `${name}.key`];
  for (const args of [
    ["-revoke", `${name}.crt`],
    ["-gencrl", "-crldays", "1", "-out", `${name}.crl`],
  ])
    execFileSync("openssl", [...authority, ...args], { cwd: folder, stdio: "pipe" });
  return join(folder, `${name}.crl`);
}
