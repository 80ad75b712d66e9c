#!/usr/bin/env node
import { en } from "../messages";
import { run } from "./program";

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void run(process.argv.slice(2), en).then(({ stdout, stderr, exitCode }) => {
  process.stderr.write(stderr);
  process.stdout.write(stdout);
  process.exitCode = exitCode;
});
