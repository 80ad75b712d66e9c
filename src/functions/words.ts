import type { Messages } from "../messages";
import { functions } from "../messages/en/functions";
import { notices } from "../messages/en/notices";
import { problem } from "../messages/en/problem";

export type Words = Pick<Messages, "functions" | "notices" | "problem">;

/** Only these areas, because others need more of Intl than a bare engine may have. */
export const words: Words = { functions, notices, problem };
