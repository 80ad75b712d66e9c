import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Messages } from "../../messages";
import { codeOf } from "../disk";
import { EXIT, isOutcome, type Outcome, refusal } from "../outcome";
import { ROOT } from "../root";
import { ownCertificate, readCertificate } from "./certificate";
import { addressOf, host } from "./host";

export interface ServeOptions {
  port: string;
  cert?: string;
  key?: string;
}

const ADDIN = join(ROOT, "dist/addin");

const TRUST_COMMANDS: Partial<Record<NodeJS.Platform, string>> = {
  win32: "certutil -user -addstore Root",
  darwin: "security add-trusted-cert -r trustRoot -k ~/Library/Keychains/login.keychain-db",
};

/** Whether to trust the certificate is left to the user. */
function trustLines(file: string, { cli: { serve } }: Messages): string[] {
  const command = TRUST_COMMANDS[process.platform];
  return command
    ? [serve.trust({ certificate: file }), `  ${command} "${file}"`, ""]
    : [serve.trustByHand({ certificate: file }), ""];
}

function running(url: string, trust: string[], { cli, site }: Messages): Outcome {
  const manifest = `${url}manifest.xml`;
  const places = Object.values(site.places).map((place) => `- ${place}`);
  const lines = [cli.serve.running({ url }), "", ...trust, cli.serve.add({ manifest }), ...places, "", cli.serve.stop];
  return { exitCode: EXIT.answered, json: { url, manifest }, lines: () => lines, warnings: [] };
}

/** Answers once the server listens. The server then keeps the process alive. */
export async function serve({ port, cert, key }: ServeOptions, messages: Messages): Promise<Outcome> {
  const words = messages.cli.serve;
  if (!/^[1-9]\d*$/.test(port) || Number(port) > 65535) return refusal("invalid", words.badPort({ port }));
  if (!cert !== !key) return refusal("invalid", words.certAndKey);
  if (!existsSync(join(ADDIN, "manifest.xml"))) return refusal("invalid", words.notBuilt);
  const certificate = await (cert && key
    ? readCertificate(cert, key, messages)
    : ownCertificate(join(homedir(), ".transport-solver"), messages));
  if (isOutcome(certificate)) return certificate;
  try {
    const server = await host(ADDIN, Number(port), certificate);
    return running(addressOf(server), cert ? [] : trustLines(certificate.file, messages), messages);
  } catch (error) {
    const code = codeOf(error);
    return refusal("invalid", code === "EADDRINUSE" ? words.portTaken({ port }) : words.cannotListen({ port, code }));
  }
}
