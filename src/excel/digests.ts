import type { Digest } from "../workbook";
import { loadStore } from "./stored";
import { withIds } from "./tabs";

/** Those that were kept with the latest result that has this key. */
export async function loadDigests(key: string): Promise<Digest[]> {
  const { tabs, stored } = await loadStore("results");
  return (
    stored
      .entriesFor(tabs)
      .filter((result) => result.key === withIds(key, tabs))
      .pop()?.digests ?? []
  );
}
