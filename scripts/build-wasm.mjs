// Compiles the engine's core to WebAssembly, and writes it as a module. With --check it fails if that is out of date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const baseDir = fileURLToPath(new URL("../src/solver/simplex", import.meta.url));
const target = join(baseDir, "wasm/binary.ts");
const FLAGS = "-O3 --enable simd --runtime stub --uncheckedBehavior always --noAssert --use abort=".split(" ");

let binary;
const { error } = await asc.main(["wasm/index.ts", "--baseDir", baseDir, "--outFile", "core.wasm", ...FLAGS], {
  stderr: process.stderr,
  readFile(name, folder) {
    const file = join(folder, name.replace("core/platform", "wasm/platform"));
    return existsSync(file) ? readFileSync(file, "utf8") : null;
  },
  writeFile: (_, contents) => (binary = Buffer.from(contents)),
});
if (error) throw error;

const text = `// The folder ../core as WebAssembly, written by \`npm run build:wasm\`.
export const BINARY: string = "${binary.toString("base64")}";
`;
if (!process.argv.includes("--check")) writeFileSync(target, text);
else if (readFileSync(target, "utf8").replaceAll("\r", "") !== text) {
  console.error("The engine's core has changed. Run `npm run build:wasm`.");
  process.exit(1);
}
