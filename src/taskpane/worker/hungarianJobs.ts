import { type Language, loadMessages } from "../../messages";
import { hungarian, type HungarianNotCovered } from "../../method";
import { flowOf } from "../../network";
import { sideNamesOf, type Table } from "../../recognize";
import { hungarianReport, tellHungarian, type Telling } from "../../report";
import type { Layout } from "../../workbook";

export const hungarianJobs = {
  async hungarianLesson(table: Table, language: Language): Promise<Telling | HungarianNotCovered> {
    const traced = hungarian(flowOf(table.problem));
    if (traced.status === "not-covered") return traced;
    return tellHungarian(traced, sideNamesOf(table), await loadMessages(language));
  },

  async hungarianLayout(table: Table, language: Language): Promise<Layout> {
    const lesson = await hungarianJobs.hungarianLesson(table, language);
    if ("reason" in lesson) throw new RangeError("Only steps that are covered can be written.");
    return hungarianReport(lesson, await loadMessages(language));
  },
};
