// Our best guess at figures that no header explains. Each is put to the user before it counts.
import type { Guess } from "../../../notices";
import type { ColumnRole } from "../../../workbook";
import type { Side } from "../../headers";
import { says } from "../../words";
import { type Field, gives, type Listed, type Routed } from "./field";
import { numbersIn } from "./lines";
import { roleIn } from "./roles";
import { addSides, leaningOn } from "./sides";

/** A greater figure is no factor, whatever its header says. */
const LARGEST_FACTOR = 10;

function isOpen({ rule, line }: Field): boolean {
  return rule === "mayMatter" && !line.chosen && numbersIn(line).length > 0;
}

function guessed(field: Field, role: ColumnRole, guess: Guess, more?: Partial<Field>): void {
  Object.assign(field, { role, rule: field.line.chosen ? "chosenRole" : "guessed", guess, ...more });
}

/** The one unexplained column of the lists that give no amounts, unless it is a list of sites that asks for a demand. */
function onlyAmounts(side: Side, lists: Listed[]): Field | undefined {
  const mayBe = (field: Field): boolean =>
    (isOpen(field) || (!field.line.chosen && says(field.line.label, "people"))) &&
    !says(field.line.label, "cost", "gain", "minimum", "total", "x", "y") &&
    numbersIn(field.line).every((value) => value >= 0);
  const isFree = ({ fields }: Listed): boolean =>
    !fields.some(
      ({ role }) => ["supply", "demand", "capacity"].includes(role) || (side === "demand" && role === "openingCost"),
    );
  const [field, rival] = lists.filter(isFree).flatMap(({ fields }) => fields.filter(mayBe));
  return rival ? undefined : field;
}

/** Under headers in a language that we do not know, a column for the sources and one for the destinations need no question. */
function guessAmounts(routed: Routed[], listed: Listed[]): void {
  const leaning = leaningOn(routed);
  const all = [...routed, ...listed].flatMap(({ fields }) => fields);
  const hasSource =
    all.some((field) => gives(field, "supply")) ||
    listed.some(({ fields }) => fields.some(({ role }) => role === "capacity"));
  const without = (side: number): Listed[] =>
    listed.filter(({ list }) => !list.key.ids.some((id) => leaning(id) === side));
  // A grid does not say which way it leads, so a list of its rows may be the one that asks.
  const oneSided = [...new Set([...without(1), ...without(-1)])];
  const demand = all.some((field) => gives(field, "demand"))
    ? undefined
    : (onlyAmounts("demand", without(1)) ?? onlyAmounts("demand", oneSided));
  const supply = hasSource
    ? undefined
    : onlyAmounts(
        "supply",
        listed.filter(({ fields }) => !fields.some((field) => field === demand)),
      );
  const isBare = (field?: Field): boolean => field !== undefined && !roleIn("places", field.line);
  const isPair = isBare(supply) && isBare(demand);
  if (supply) guessed(supply, "supply", "supply");
  if (demand) guessed(demand, "demand", "demand");
  for (const field of isPair ? [supply, demand] : [])
    Object.assign(field as Field, { rule: "onlyNumbers", guess: undefined });
}

/** The cost of building a site and the cost of running it are both paid if it opens. */
function guessSum(fields: Field[]): void {
  const costs = fields.filter((field) => isOpen(field) && roleIn("places", field.line)?.role === "openingCost");
  const [building, running] = (["fixed", "running"] as const).map((kind) =>
    costs.filter(({ line }) => says(line.label, kind) && !says(line.label, "scenario")),
  );
  if (costs.length === 2 && building.length === 1 && running.length === 1 && building[0] !== running[0])
    for (const field of costs) guessed(field, "openingCost", "sum", { adds: true });
}

/** Changes the fields. */
export function addGuesses(routed: Routed[], listed: Listed[]): void {
  for (const field of [...routed, ...listed].flatMap(({ fields }) => fields.filter(({ body }) => !body))) {
    const numbers = numbersIn(field.line);
    const isLimit = field.role === "capacity" || field.role === "minimum";
    if (
      isLimit &&
      field.noLimit === undefined &&
      numbers.includes(-1) &&
      numbers.every((value) => value >= 0 || value === -1)
    )
      guessed(field, field.role, "noLimit", { noLimit: -1 });
  }
  for (const field of routed.flatMap(({ fields }) => fields.filter((one) => !one.body && isOpen(one))))
    if (says(field.line.label, "factor") && numbersIn(field.line).every((value) => value > 0 && value < LARGEST_FACTOR))
      guessed(field, "factor", "factor");
  for (const { fields } of listed) guessSum(fields);
  addSides(routed, listed);
  guessAmounts(routed, listed);
}
