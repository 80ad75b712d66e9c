// Reading a workbook does not wait for anything. So a reader says what it lacks, and is run again once that is loaded.
import type { Gazetteer } from "./town";

export type Piece = "towns" | "zips";
export type Fetch = (piece: Piece) => Promise<Uint8Array>;

let fetchPiece: Fetch | undefined;
let gazetteer: Gazetteer | undefined;
const loaded: Partial<Record<Piece, Uint8Array>> = {};
const wanted = new Set<Piece>();

/** The pane fetches the files from its own host, and the command line reads them from its package. */
export function keepGazetteerAt(fetch: Fetch): void {
  fetchPiece = fetch;
}

/** Nothing while a piece that is needed has not been loaded. */
export function gazetteerAtHand(withZips = false): Gazetteer | undefined {
  const lacking = (withZips ? (["towns", "zips"] as const) : (["towns"] as const)).filter((piece) => !loaded[piece]);
  for (const piece of lacking) wanted.add(piece);
  return lacking.length === 0 ? gazetteer : undefined;
}

/** What `read` gives with the gazetteer or, if that cannot be had, without it. */
export async function withGazetteer<T>(read: () => T): Promise<T> {
  const first = read();
  const pieces = [...wanted];
  wanted.clear();
  if (pieces.length === 0 || !fetchPiece) return first;
  try {
    const fetched: typeof loaded = {};
    for (const piece of pieces) fetched[piece] = await fetchPiece(piece);
    const { towns, zips } = { ...loaded, ...fetched };
    gazetteer = towns && (await import("./gazetteer.js")).gazetteerOf({ towns, zips });
    Object.assign(loaded, fetched);
  } catch {
    return first;
  }
  return read();
}
