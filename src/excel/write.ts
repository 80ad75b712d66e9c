import { areaOf, type Choices, type Digest, type Layout } from "../workbook";
import { keepChoices } from "./choices";
import { readAsWritten } from "./edits";
import { ExcelFailure } from "./failure";
import { place } from "./fill";
import { tidyLeftover } from "./leftover";
import { loadSheets, readTabs } from "./marks";
import { hideNames } from "./names";
import { resultsIn } from "./ownResults";
import { replacePictures } from "./pictures";
import type { Watching } from "./pieces";
import { rangeOn, request, supports } from "./request";
import { Stored, type StoredResult } from "./stored";
import { findTab, tabNamed, withIds } from "./tabs";
import { ownSheetTarget, type Survey, type Target, userSheetTarget } from "./target";
import { addLists, clearPrinting, setPrinting, setView } from "./view";

export interface WriteOptions extends Watching {
  /** What this is the result of, such as "plan:" and the costs' address. Without one it is never refreshed. */
  key?: string;
  /** Writes on this sheet, at the blocks' own positions, instead of on a sheet of its own. */
  onSheet?: string;
  /** The sheet that holds the input. */
  source?: string;
  /** To remember for `source`. */
  choices?: Choices;
  digests?: Digest[];
}

export interface Written {
  sheet: string;
  /** It took the place of an earlier result. */
  refreshed: boolean;
}

/** Writes a layout and shows it. A failed or cancelled write is taken back, so it can simply be repeated. */
export async function writeLayout(layout: Layout, options: WriteOptions = {}): Promise<Written> {
  await tidyLeftover();
  const { stored, ...survey } = await surveyWorkbook();
  const { tabs } = survey;
  const key = options.key && withIds(options.key, tabs);
  const source = options.source === undefined ? undefined : findTab(tabs, options.source);
  const wanted = await (options.onSheet === undefined
    ? ownSheetTarget(layout, key, survey, options)
    : userSheetTarget(layout, options.onSheet, survey, options));
  const { target, fingerprint } = await place(layout, wanted, survey, options);
  const { owner, replaces, stale } = target;
  const { sheet, ...area } = target.area;

  await extra(show(target, layout));
  if (owner === "new") await extra(hideNames(layout, sheet));
  if (owner === "ours") await extra(clearPrinting(sheet));
  if (owner !== "user") {
    await extra(addLists(sheet, layout));
    await extra(setPrinting(sheet, layout.printing));
  }
  if (owner === "ours" || (owner === "new" && layout.pictures)) await extra(replacePictures(sheet, layout.pictures));
  if (key) {
    const sheetId = tabNamed(tabs, sheet).id;
    const ownSheet = owner !== "user";
    const asWritten = await extra(readAsWritten(layout, target.area, ownSheet));
    const name = ownSheet ? sheet : undefined;
    const result: StoredResult = {
      key,
      sheetId,
      sourceId: source?.id,
      ownSheet,
      area,
      fingerprint,
      name,
      digests: options.digests,
      ...asWritten,
    };
    await extra(stored.results.save([...survey.results.filter((one) => !replaces.includes(one)), result], tabs));
  }
  if (source && options.choices) await extra(keepChoices(source.name, options.choices, stored.choices, tabs));
  return { sheet, refreshed: stale.length > 0 };
}

/** The result stands without it, and so do the other extras. */
function extra<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch(() => undefined);
}

async function surveyWorkbook(): Promise<
  Survey & { stored: { results: Stored<"results">; choices: Stored<"choices"> } }
> {
  const { sheets, protection, access, ...stored } = await request((workbook) => ({
    sheets: loadSheets(workbook),
    protection: workbook.protection.load("protected"),
    access: supports("1.8") ? workbook.load("readOnly") : undefined,
    results: new Stored(workbook, "results"),
    choices: new Stored(workbook, "choices"),
  }));
  if (access?.readOnly) throw new ExcelFailure("readOnly");
  const tabs = await readTabs(sheets);
  const results = await resultsIn(stored.results, tabs);
  return { tabs, results, structureProtected: protection.protected, stored };
}

function show({ area, owner }: Target, layout: Layout): Promise<void> {
  return request(({ worksheets }) => {
    const sheet = worksheets.getItem(area.sheet);
    // Under manual calculation, a formula written before the cells it uses would stay stale.
    sheet.calculate(false);
    sheet.activate();
    rangeOn(sheet, areaOf(area)).select();
    if (owner !== "user") setView(sheet, layout);
  });
}
