/** What can be on a result besides its cells' entries and looks. Each ExcelApi version shows more of it. */
import { addressOf, type Area, holds } from "../workbook";
import { isOurRule } from "./paint";
import { isOurPicture } from "./pictures";
import { inTrips } from "./pieces";
import { areaFrom, measure, rangeOn, request, supports } from "./request";

export interface Addition {
  kind: "comment" | "shape" | "rule";
  /** A comment's or a note's cell, a shape's or a chart's name, or a conditional format's type or formula. */
  name: string;
}

type Box = Pick<Excel.Range, "left" | "top" | "width" | "height">;

const BOX = ["left", "top", "width", "height"];
const DRAWING = ["name", ...BOX].map((field) => `items/${field}`);

/** On a sheet of its own, all that the sheet has. On the user's, what lies on its area. */
export async function readAdditions(area: Area, ownSheet: boolean): Promise<Addition[]> {
  const scopeOn = (sheet: Excel.Worksheet): Excel.Range => (ownSheet ? sheet.getRange() : rangeOn(sheet, area));
  const { box, drawings, rules, comments, notes } = await request(({ worksheets }) => {
    const sheet = worksheets.getItem(area.sheet);
    return {
      box: !ownSheet && supports("1.10") ? scopeOn(sheet).load(BOX) : undefined,
      drawings: [sheet.charts.load(DRAWING), ...(supports("1.9") ? [sheet.shapes.load(DRAWING)] : [])],
      rules: scopeOn(sheet).conditionalFormats.load("items/type"),
      comments: supports("1.10") ? sheet.comments.getCount() : undefined,
      notes: supports("1.18") ? sheet.notes.getCount() : undefined,
    };
  });
  const shapes = drawings
    .flatMap(({ items }): (Box & { name: string })[] => [...items])
    .filter((drawing) => ownSheet || (box && overlap(box, drawing)))
    .map(({ name }) => name)
    // A copy of our picture has its name, and is the user's.
    .filter((name, index, all) => !isOurPicture(name) || all.indexOf(name) < index);
  const places = [
    ...(await loadEach(area, comments?.value, (sheet, k) => measure(sheet.comments.getItemAt(k).getLocation()))),
    ...(await loadEach(area, notes?.value, (sheet, k) => measure(sheet.notes.getItemAt(k).getLocation()))),
  ].map((range) => areaFrom(range, area.sheet));
  const custom = rules.items.flatMap(({ type }, index) => (type === "Custom" ? index : []));
  const formulas = await loadEach(area, custom.length, (sheet, k) =>
    scopeOn(sheet).conditionalFormats.getItemAt(custom[k]).custom.rule.load("formula"),
  );
  const named = (kind: Addition["kind"], names: string[]): Addition[] => names.map((name) => ({ kind, name }));
  return [
    ...named(
      "comment",
      places.filter((place) => ownSheet || holds(area, place)).map((place) => addressOf(place, area.sheet)),
    ),
    ...named("shape", shapes),
    ...named(
      "rule",
      rules.items.map(({ type }) => type).filter((type) => type !== "Custom"),
    ),
    ...named(
      "rule",
      formulas.map(({ formula }) => formula).filter((formula) => !isOurRule(formula)),
    ),
  ];
}

/** Loads something for each of so many items, in as many trips as that takes. */
async function loadEach<T>(area: Area, length = 0, load: (sheet: Excel.Worksheet, index: number) => T): Promise<T[]> {
  const loaded: T[] = [];
  const pieces = Array.from({ length }, (_, index) => ({ area, index, weight: 0, actions: 6 }));
  await inTrips(pieces, async (trip) => {
    const some = await request(({ worksheets }) => {
      const sheet = worksheets.getItem(area.sheet);
      return trip.map(({ index }) => load(sheet, index));
    });
    loaded.push(...some);
  });
  return loaded;
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
}
