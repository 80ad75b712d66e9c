import { spawnSync } from "node:child_process";
import { timed } from "./timing";

export interface Run {
  output: string;
  /** From the start of the process to its end. */
  ms: number;
  megabytes: number;
}

/** Runs a program in a process of its own, under GNU time, so that every peak of memory is measured the same way. */
export function run(program: string, parameters: string[], input?: Uint8Array, status = 0): Run {
  const { result, ms } = timed(() =>
    spawnSync("time", ["--format=%M", program, ...parameters], { input, encoding: "utf8", maxBuffer: Infinity }),
  );
  if (result.error) throw new Error("The benchmark needs GNU time (Debian's package `time`).", { cause: result.error });
  if (result.status !== status) throw new Error(`${program} failed: ${result.stderr}`);
  return { output: result.stdout, ms, megabytes: Number(result.stderr.trim().split("\n").pop()) / 1024 };
}

export function runNode(parameters: string[], input?: Uint8Array, status = 0): Run {
  return run(process.execPath, parameters, input, status);
}
