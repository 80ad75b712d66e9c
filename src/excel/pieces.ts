import { type Area, sizeOf } from "../workbook";
import { ExcelFailure, failedWith } from "./failure";

/** Keeps a trip well under the 5 MB that Excel on the web allows each way. */
const CELLS_PER_TRIP = 20_000;

export interface Watching {
  /** Called with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

export interface Piece {
  area: Area;
  /** How many ordinary cells each of its cells counts for; 1 when absent. */
  weight?: number;
}

export function stopIfCancelled({ signal }: Watching): void {
  if (signal?.aborted) throw new ExcelFailure("cancelled");
}

/** Hands the pieces to `send` in order, cut up and grouped into trips, which it halves when Excel finds one too big. */
export async function inTrips<P extends Piece>(
  pieces: P[],
  send: (trip: P[]) => Promise<void>,
  watching: Watching = {},
): Promise<void> {
  const waiting = [...pieces].reverse();
  const total = cellsIn(pieces);
  let room = CELLS_PER_TRIP;
  let done = 0;
  while (waiting.length > 0) {
    stopIfCancelled(watching);
    const trip = takeTrip(waiting, room);
    try {
      await send(trip);
      done += cellsIn(trip);
      watching.onProgress?.(done / total);
    } catch (error) {
      if (!failedWith(error, "tooMuchAtOnce") || cellsIn(trip) === 1) throw error;
      room = trip.reduce((sum, piece) => sum + loadOf(piece), 0) / 2;
      waiting.push(...trip.reverse());
    }
  }
}

function cellsIn(pieces: Piece[]): number {
  return pieces.reduce((sum, { area }) => sum + sizeOf(area), 0);
}

function loadOf({ area, weight = 1 }: Piece): number {
  return sizeOf(area) * weight;
}

/** Takes what fits from the top of the stack, and at least one cell. */
function takeTrip<P extends Piece>(waiting: P[], room: number): P[] {
  const trip: P[] = [];
  while (waiting.length > 0 && loadOf(waiting[waiting.length - 1]) <= room) {
    const [piece] = waiting.splice(-1);
    trip.push(piece);
    room -= loadOf(piece);
  }
  if (trip.length > 0) return trip;
  const [piece] = waiting.splice(-1);
  const cells = Math.max(1, Math.floor(room / (piece.weight ?? 1)));
  const [first, ...rest] = cut(piece.area, cells).map((area) => ({ ...piece, area }));
  waiting.push(...rest.reverse());
  return [first];
}

/** The area in reading order, as a first part of at most so many cells and whatever is left. */
function cut(area: Area, cells: number): Area[] {
  const rows = Math.max(1, Math.floor(cells / area.columns));
  const columns = Math.min(cells, area.columns);
  return [
    { ...area, rows, columns },
    { ...area, rows, column: area.column + columns, columns: area.columns - columns },
    { ...area, row: area.row + rows, rows: area.rows - rows },
  ].filter((part) => sizeOf(part) > 0);
}
