import type { Snapshot } from "../workbook";

/** Why a file could not be read. `messages.files` has the sentence for each. */
export type FileFault = "empty" | "tooLarge" | "unknownKind" | "damaged" | "encrypted" | "unclosedQuote";

export type FileReading =
  | { status: "read"; snapshot: Snapshot; activeSheet: string; guessed?: string; settings?: Record<string, string> }
  | { status: "invalid"; fault: FileFault };

export const MOST_MEGABYTES = 100;
