import { loadMessages } from "../messages";
import { languageFor } from "./language";
import { run } from "./program";

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

async function main(args: string[]): Promise<void> {
  const { stdout, stderr, exitCode } = await run(args, await loadMessages(languageFor(args, process.env)));
  process.stderr.write(stderr);
  process.stdout.write(stdout);
  process.exitCode = exitCode;
}

void main(process.argv.slice(2));
