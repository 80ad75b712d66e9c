// When dates are periods. A date only describes an order, unless the supplies are dated too.
import { distinctIn } from "../../distinct";
import { isWord, says } from "../../words";
import { periodIn } from "../calendar";
import { type Field, gives, type Listed, type Routed } from "./field";
import { type Line, sampleOf } from "./lines";

export function holdsDays(line: Line): boolean {
  const labels = sampleOf(line);
  const isDay = (label: string): boolean => [false, true].some((first) => periodIn(label, first)?.unit === "day");
  return labels.length > 0 && labels.every(isDay);
}

export function isDates({ line, role, part }: Field): boolean {
  return role === "unused" && !part && !line.chosen && holdsDays(line);
}

/** Of an order's several dates, the last is the one by which it is due. */
function dateOf({ fields }: Listed): Field | undefined {
  const open = fields.filter(({ role, line }) => role === "unused" && !line.chosen);
  return (
    fields.find(({ shownAs }) => shownAs === "deadline") ??
    open.find(({ line }) => says(line.label, "deadline")) ??
    open.find(({ line }) => isWord(line.label, "date")) ??
    fields.filter(isDates).pop()
  );
}

/** Changes the fields. Dates under other headers than these are put to the user, where they may be when goods are ready. */
export function addDates(routed: Routed[], listed: Listed[]): void {
  const [ready, due] = (["supply", "demand"] as const).map((side) =>
    listed.filter(
      (one) =>
        dateOf(one) &&
        one.fields.some((field) => gives(field, side) || (side === "supply" && field.role === "capacity")),
    ),
  );
  const lists = [...new Set([...ready, ...due])];
  if (
    ready.length * due.length === 0 ||
    lists.length < 2 ||
    lists.some(({ fields }) => fields.some(({ role, shownAs }) => role === "period" && !shownAs))
  )
    return;
  const dates = lists.map((one) => dateOf(one) as Field);
  const hasWagons = ready.some(({ fields }) => fields.some(({ role }) => role === "wagon"));
  const arePlain = dates.every(({ line }) => isWord(line.label, "date"));
  const isKnown = ({ line }: Field): boolean => isWord(line.label, "date") || says(line.label, "deadline");
  // The day on which each plant was built is none.
  const mayBeReady =
    hasWagons ||
    ready.some((one) => isKnown(dateOf(one) as Field) || distinctIn(one.list.key.ids).size < one.list.key.ids.length);
  if (!mayBeReady) return;
  const onRoutes = routed.flatMap(({ fields }) =>
    fields.filter(({ line }) => arePlain && !line.chosen && isWord(line.label, "date")),
  );
  for (const field of [...dates, ...onRoutes].filter(({ line }) => !line.chosen))
    Object.assign(
      field,
      { role: "period", shownAs: arePlain && !hasWagons ? undefined : "deadline" },
      isKnown(field) ? { rule: "headerWords" } : { rule: "guessed", guess: "deadline" },
    );
}
