import type { Carriage } from "../../network";
import { listing } from "../network/listing";
import { routeFields } from "../network/shipments";
import { formatFor, formatOfFigures } from "../page/formats";
import type { Entry, Page } from "../page/page";
import { addSection, addTable } from "../page/table";
import { isExact, type Solution } from "../plan/planned";
import type { ReportOptions } from "../plan/summary";
import { answersOf, type RouteRange } from "./answers";

export function addPicture(page: Page, { picture, messages }: ReportOptions): void {
  if (!picture) return;
  page.heading(messages.questions.flowsHeading);
  page.picture(picture);
}

export function addAnswers(page: Page, solution: Solution, options: ReportOptions): void {
  if (!options.sensitivity) return;
  const { messages } = options;
  const { questions: words, report } = messages;
  const { found } = solution;
  const { uniqueness, ranges, rangesNote, tables, marginalsNote, bargains } = answersOf(solution, messages);
  page.heading(words.tiesHeading);
  page.sentence(uniqueness);
  page.sentence(words.asWritten, "note");

  page.heading(words.marginalsHeading);
  page.sentence(marginalsNote, "note");
  for (const sentence of bargains) page.sentence(sentence);
  for (const table of tables) addSection(page, table);

  page.heading(words.rangesHeading);
  page.sentence(rangesNote, "note");
  if (!ranges?.length) return;
  const end = (price: number): Entry => (Number.isFinite(price) ? price : words.noLimit);
  const formatOf = isExact(solution) ? formatFor : formatOfFigures;
  const format = formatOf(
    ranges.flatMap(({ price, low, high }) => [price, low, high]),
    found.formats.price,
  );
  const table = listing<RouteRange & Carriage>(
    ranges.map((range) => ({ ...range, ...range.carriage })),
    routeFields(found, messages),
    [
      {
        label: report.amount,
        entryOf: ({ amount }) => amount,
        format: formatOf(
          ranges.map(({ amount }) => amount),
          found.formats.amount,
        ),
      },
      { label: report.price, entryOf: ({ price }) => price ?? words.closed, format },
      { label: words.lowest, entryOf: ({ low }) => end(low), format },
      { label: words.highest, entryOf: ({ high }) => end(high), format },
    ],
  );
  addTable(page, table);
}
