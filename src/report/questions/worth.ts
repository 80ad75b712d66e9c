// The worth of a unit more or less at each place, as tables.
import type { Slope } from "../../analysis";
import type { Messages } from "../../messages";
import { hasOwnBounds, isBalanced, type Network, totalsOf } from "../../problem";
import type { Found } from "../../recognize";
import type { Section } from "../page/table";
import type { PlaceFacts } from "./sentences";

type Kind = PlaceFacts["kind"];

/** The smaller total is what gets shipped. With equal totals, a unit less on either side makes that side the smaller. */
function standingOf(problem: Network, kind: Kind): "smaller" | "equal" | "larger" {
  if (isBalanced(problem)) return "equal";
  const { supply, demand } = totalsOf(problem);
  return supply < demand === (kind === "supply") ? "smaller" : "larger";
}

/**
 * A table for the supplies and one for the demands. Each row is a name, then the change in the total and the units that
 * it holds for: first for one more, then for one less.
 */
export function worthTables({ problem, formats }: Found, places: PlaceFacts[], messages: Messages): Section[] {
  const { worth: words } = messages.questions;
  const figures = (slope: Slope | null): Section["rows"][number] => {
    if (!slope) return [words.impossible, null];
    const { change, units, untilBalanced } = slope;
    if (units === Infinity) return [change, messages.questions.noLimit];
    return [change, units && untilBalanced ? words.atLeast({ units }) : (units ?? null)];
  };
  return (["supply", "demand"] as const)
    .map((kind): Section => {
      // What a model ships is for its own constraints to say.
      const standing = problem.places.some(hasOwnBounds) ? undefined : standingOf(problem, kind);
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
