import {
  baseOf,
  type CellQuestion,
  type CellStudy,
  cellWhatIf,
  networkIn,
  type Question,
  whatIf,
} from "../../analysis";
import type { Town } from "../../geography";
import { type Language, loadMessages } from "../../messages";
import { type Notice, notice } from "../../notices";
import type { Reading, Request, Solvable } from "../../recognize";
import { cellWhatIfReport, type Rasterise, type Study, whatIfReport } from "../../report";
import { type Layout, type Snapshot, withSpec } from "../../workbook";

export async function tryCells(
  snapshot: Snapshot,
  { sheet, choices: { model } = {} }: Request,
  reading: Reading,
  question: CellQuestion,
  onProgress: (done: number, all: number) => void,
): Promise<CellStudy | Notice> {
  if ("notice" in reading) return reading.notice;
  const found = reading.status === "model" ? reading : reading.written;
  if (!found) return notice("noChangingCells", [], {});
  return cellWhatIf(model ? withSpec(snapshot, sheet, model) : snapshot, found, question, { onProgress });
}

export const whatIfJobs = {
  async cellWhatIfLayout(study: CellStudy, language: Language, rasterise?: Rasterise): Promise<Layout> {
    return cellWhatIfReport(study, await loadMessages(language), rasterise);
  },

  /** Nothing when it is no network. The pane has the network already, so only its warnings are sent back. */
  async whatIf(
    read: Solvable,
    question: Question,
    onProgress: (done: number, all: number) => void,
  ): Promise<(Pick<Study, "answer"> & Pick<Solvable, "warnings"> & { sites?: Town[] }) | undefined> {
    const found = await networkIn(read);
    return (
      found && {
        answer: await whatIf(baseOf(found), question, { onProgress }),
        warnings: found.warnings,
        sites: found.placed?.sites,
      }
    );
  },

  async whatIfLayout(study: Study, language: Language, rasterise?: Rasterise): Promise<Layout> {
    return whatIfReport(study, await loadMessages(language), rasterise);
  },
};
