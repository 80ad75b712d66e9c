// The worth of a unit more or less at each place, as tables.
import type { Slope } from "../../analysis";
import type { Messages } from "../../messages";
import { flowOf } from "../../network";
import { type Flow, isBalanced, totalsOf } from "../../problem";
import type { Section } from "../page/table";
import type { Solution } from "../plan/planned";
import type { PlaceFacts } from "./sentences";

type Kind = PlaceFacts["kind"];

/** The smaller total is what gets shipped. With equal totals, a unit less on either side makes that side the smaller. */
function standingOf(problem: Flow, kind: Kind): "smaller" | "equal" | "larger" {
  if (isBalanced(problem)) return "equal";
  const { supply, demand } = totalsOf(problem);
  return supply < demand === (kind === "supply") ? "smaller" : "larger";
}

/**
 * A table for the supplies and one for the demands. Each row is a name, then the change in the total and the units that
 * it holds for: first for one more, then for one less.
 */
export function worthTables({ found, plan }: Solution, places: PlaceFacts[], messages: Messages): Section[] {
  const { problem, formats } = found;
  const { worth: words } = messages.questions;
  const figures = (slope: Slope | null): Section["rows"][number] => {
    if (!slope) return [words.impossible, null];
    const { change, units, untilBalanced, unmet } = slope;
    const stretch =
      units === Infinity ? messages.questions.noLimit : units && untilBalanced ? words.atLeast({ units }) : units;
    if (!unmet) return [change, stretch ?? null];
    return [
      change,
      words.unmet({ unmet, units: typeof stretch === "number" ? messages.number(stretch) : (stretch ?? "") }).trim(),
    ];
  };
  return (["supply", "demand"] as const)
    .map((kind): Section => {
      // Only in a plain flow do the two totals settle what is shipped.
      const standing = plan.certificate && !problem.bounds ? standingOf(flowOf(problem), kind) : undefined;
      const more = standing === "smaller" ? words.shipsMore : words.more;
      const less = standing === "smaller" || standing === "equal" ? words.shipsLess : words.less;
      return {
        heading: words.heading[kind](problem),
        note: standing && words.cause[kind][standing],
        header: [messages.report.place, more, words.units, less, words.units],
        rows: places.flatMap((one) =>
          one.kind === kind ? [[one.name, ...figures(one.more), ...figures(one.less)]] : [],
        ),
        words: 1,
        formats: [undefined, formats.price, formats.amount, formats.price, formats.amount],
      };
    })
    .filter(({ rows }) => rows.length > 0);
}
