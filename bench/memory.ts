import { execFileSync } from "node:child_process";
import { solve } from "../src";
import { FAMILIES } from "./families";
import { randomFrom } from "./random";

/** The megabytes that one warm solve allocates in all. Nothing is collected meanwhile, so the peak can only be lower. */
export function extraMemory(family: string, size: number, seed: number): number {
  const flags = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];
  return Number(
    execFileSync(process.execPath, [...flags, __filename, family, String(size), String(seed)], { encoding: "utf8" }),
  );
}

function bytesInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

if (require.main === module) {
  const [family, size, seed] = process.argv.slice(2);
  const problem = FAMILIES[family](Number(size), randomFrom(Number(seed)));
  for (let run = 0; run < 8; run++) solve(problem);
  // The second collection waits for the first one's buffers to be freed.
  global.gc?.();
  global.gc?.();
  const before = bytesInUse();
  solve(problem);
  console.log((bytesInUse() - before) / 1e6);
}
