import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { createServer, type Server } from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { relocated } from "../../site";
import type { Certificate } from "./certificate";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".bin": "application/octet-stream",
  ".wasm": "application/wasm",
};

/** Every file under a folder, by its path in a URL. Links are left out. */
async function filesUnder(folder: string, prefix = "/"): Promise<[string, Buffer][]> {
  const files: [string, Buffer][] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(...(await filesUnder(path, `${prefix}${entry.name}/`)));
    else if (entry.isFile()) files.push([prefix + entry.name, await readFile(path)]);
  }
  return files;
}

export function addressOf(server: Server): string {
  return `https://localhost:${(server.address() as AddressInfo).port}/`;
}

/** Serves a folder on loopback. It is read once beforehand, so no request ever reaches the disk. */
export async function host(folder: string, port: number, { cert, key }: Certificate): Promise<Server> {
  const files = new Map(await filesUnder(folder));
  const server = createServer({ cert, key }, ({ url = "/" }, response) => {
    const file = url.split("?")[0].replace(/^\/$/, "/index.html");
    const content = files.get(file);
    if (!content) return void response.writeHead(404).end();
    response.setHeader("Content-Type", TYPES[extname(file)] ?? "application/octet-stream");
    // Excel on the web fetches the functions' metadata from its own origin.
    if (file.endsWith(".json")) response.setHeader("Access-Control-Allow-Origin", "*");
    response.end(relocated(file, content, addressOf(server)));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}
