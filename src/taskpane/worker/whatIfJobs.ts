import { baseOf, networkIn, type Question, whatIf } from "../../analysis";
import type { Town } from "../../geography";
import { type Language, loadMessages } from "../../messages";
import type { Solvable } from "../../recognize";
import { type Rasterise, type Study, whatIfReport } from "../../report";
import type { Layout } from "../../workbook";

export const whatIfJobs = {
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
