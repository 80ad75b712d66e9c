import { join } from "node:path";

/** The package's folder, from src/cli and from the bundle in lib/cli alike. */
export const ROOT = join(__dirname, "../..");
