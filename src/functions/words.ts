import type { Messages } from "../messages";

/** Only these areas, because others need more of Intl than a bare engine may have. */
export type Words = Pick<Messages, "functions" | "notices" | "problem">;
