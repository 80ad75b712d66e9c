/** Puts a layout's cells and their look in place, or takes them back. */
import type { Layout } from "../workbook";
import { type Entry, hashOf } from "./entries";
import { ExcelFailure, failureOf } from "./failure";
import { type Filling, takeBack } from "./leftover";
import { addNames } from "./names";
import { type Stroke, stroke, strokesOf, wiping } from "./paint";
import { fitsOneTrip, inTrips, stopIfCancelled, type Watching } from "./pieces";
import { rangeAt, rangeOn, request, supports } from "./request";
import { resizing } from "./sizes";
import type { Tab } from "./tabs";
import { newSheetTarget, type Survey, type Target } from "./target";
import { type Band, bandsOf, entriesOf } from "./typing";
import { removeLists } from "./view";

type Step = Band | Stroke;

/** Excel turns these away before it runs any part of the trip. */
const TURNED_AWAY = ["editing", "tooMuchAtOnce", "cancelled"];

/**
 * An earlier result stays until the new one is whole. So a refresh of more than one trip is drafted on a new sheet and
 * then moved over. If the move fails, the draft is the result.
 */
export async function place(layout: Layout, target: Target, survey: Survey, watching: Watching): Promise<Filling> {
  const { tabs, structureProtected } = survey;
  if (target.stale.length === 0) return fill(layout, target, tabs, watching);
  const toTheEnd = { onProgress: watching.onProgress };
  stopIfCancelled(watching);
  const replace = (write: () => Promise<Filling>): Promise<Filling> =>
    removeLists(target.area.sheet, target.tables ?? []).then(write);
  const refill = (): Promise<Filling> => fill(layout, target, tabs, toTheEnd);
  if (structureProtected || fitsOneTrip(stepsOf(layout, target))) return replace(refill);

  const draft = await fill(layout, newSheetTarget(layout, tabs), tabs, watching);
  const moved = await replace(supports("1.9") ? () => copy(draft, target) : refill).catch(() => undefined);
  if (moved) await takeBack(draft, true);
  return moved ?? draft;
}

async function copy(draft: Filling, target: Target): Promise<Filling> {
  const { area } = target;
  // Pasting everything at once would wipe out notes.
  const pasting = stroke(area, 6, (range) => {
    const source = rangeAt(range.context.workbook, draft.target.area);
    range.copyFrom(source, "Formulas");
    range.copyFrom(source, "Formats");
  });
  await inTrips([...preparing(target), pasting], (trip) => send(area.sheet, trip).then(() => undefined));
  return { ...draft, target };
}

async function fill(layout: Layout, target: Target, tabs: Tab[], watching: Watching): Promise<Filling> {
  const { sheet } = target.area;
  const filling: Filling = { target, tabs, fingerprint: 0 };
  let begun = false;
  /** A trip that failed may have left cells that were never read back. */
  let ranPartly = false;
  const attempt = async <T>(trip: Promise<T>): Promise<T> => {
    const loaded = await trip.catch((error) => {
      ranPartly ||= !TURNED_AWAY.includes(failureOf(error).kind);
      throw error;
    });
    begun = true;
    return loaded;
  };
  try {
    stopIfCancelled(watching);
    if (target.owner === "new") tabs.push(await attempt(addSheet(sheet, layout)));
    const sendAndCount = async (trip: Step[]): Promise<void> => {
      for (const typed of await attempt(send(sheet, trip))) filling.fingerprint += fingerprintOf(typed, tabs);
    };
    await inTrips(stepsOf(layout, target), sendAndCount, watching);
    return filling;
  } catch (error) {
    if (!begun && !ranPartly) throw error;
    const { kind, facts } = failureOf(error);
    // A sheet that could not be added may be there already, and be the user's.
    const tidy = await takeBack(filling, ranPartly && (begun || target.owner !== "new"));
    throw new ExcelFailure(kind, facts, kind !== "cancelled" || !tidy);
  }
}

async function addSheet(name: string, layout: Layout): Promise<Tab> {
  const { id } = await request(({ worksheets }) => {
    const sheet = worksheets.add(name);
    addNames(sheet, layout);
    return sheet.load("id");
  });
  return { name, id, firstId: id };
}

function stepsOf({ blocks }: Layout, target: Target): Step[] {
  const { sheet } = target.area;
  return [...preparing(target), ...bandsOf(blocks, sheet), ...strokesOf(blocks, sheet)];
}

function preparing({ area, owner, stale, sizes }: Target): Stroke[] {
  return [
    // Even empty cells may be merged, or formatted as text.
    ...(owner === "new" ? [] : [...stale, area].map(wiping)),
    ...(owner === "ours" ? stale.map((old) => stroke(old, 3, ({ format }) => format.autofitRows())) : []),
    ...resizing(area.sheet, sizes),
  ];
}

/** Entries as they were sent, and the range that reads them back. */
interface Typed {
  band: Band;
  sent: unknown[][];
  range: Excel.Range;
}

function send(name: string, trip: Step[]): Promise<Typed[]> {
  return request(({ worksheets }) => {
    const sheet = worksheets.getItem(name);
    return trip.flatMap((step) => {
      const range = rangeOn(sheet, step.area);
      if ("apply" in step) {
        step.apply(range);
        return [];
      }
      const sent = entriesOf(step);
      range.formulas = sent;
      return { band: step, sent, range: range.load("formulas") };
    });
  });
}

function fingerprintOf({ band: { area }, sent, range }: Typed, tabs: Tab[]): number {
  let fingerprint = 0;
  range.formulas.forEach((entries: Entry[], r) =>
    entries.forEach((entry, c) => {
      const cell = { sheet: area.sheet, row: area.row + r, column: area.column + c };
      if (entry !== "" && sent[r][c] !== null) fingerprint += hashOf(entry, cell, tabs);
    }),
  );
  return fingerprint;
}
