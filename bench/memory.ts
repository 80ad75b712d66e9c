import { execFileSync } from "node:child_process";
import { solve } from "../src";
import { FAMILIES } from "./families";
import { randomFrom } from "./random";

/** How far one solve raises the peak memory of a fresh process that holds the problem and is warm, in megabytes. */
export function extraMemory(family: string, size: number, seed: number): number {
  return Number(
    execFileSync(process.execPath, ["--expose-gc", __filename, family, String(size), String(seed)], {
      encoding: "utf8",
    }),
  );
}

if (require.main === module) {
  const [family, size, seed] = process.argv.slice(2);
  for (let run = 0; run < 20; run++) solve(FAMILIES[family](200, randomFrom(run)));
  const problem = FAMILIES[family](Number(size), randomFrom(Number(seed)));
  global.gc?.();
  const before = process.memoryUsage.rss();
  solve(problem);
  console.log(Math.max(0, 1024 * process.resourceUsage().maxRSS - before) / 1e6);
}
