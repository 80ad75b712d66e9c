// Our best guess at figures that no header explains. Each is put to the user before it counts.
import type { Guess } from "../../notices";
import type { ColumnRole } from "../../workbook";
import { sideOfHeader } from "../list/placeColumns";
import { says } from "../words";
import type { Field } from "./fields";
import { roleIn } from "./lines";
import type { Survey } from "./survey";
import type { PlaceList } from "./tables";

/** A greater figure is no factor, whatever its header says. */
const LARGEST_FACTOR = 10;

function numbersIn({ line }: Pick<Field, "line">): number[] {
  return line.values.filter((value) => typeof value === "number");
}

function isOpen({ rule, line }: Field): boolean {
  return rule === "mayMatter" && !line.chosen && numbersIn({ line }).length > 0;
}

function guessed(field: Field, role: ColumnRole, guess: Guess, more?: Partial<Field>): void {
  Object.assign(field, { role, rule: field.line.chosen ? "chosenRole" : "guessed", guess, ...more });
}

/** One column of both signs holds supplies and demands. The places that nothing reaches tell which sign is which. */
function guessSigns({ key }: PlaceList, fields: Field[], reached: Set<string>): void {
  const isAmounts = (field: Field): boolean =>
    ["supply", "demand", "plan"].includes(field.role) || isOpen(field) || sideOfHeader(field.line.label) !== undefined;
  const [field, rival] = fields.filter(
    (one) =>
      isAmounts(one) &&
      one.signed === undefined &&
      one.line.chosen !== "unused" &&
      [-1, 1].every((sign) => numbersIn(one).some((value) => sign * value > 0)) &&
      !says(one.line.label, "latitude", "longitude", "x", "y"),
  );
  if (!field || rival) return;
  const starts = field.line.entries.filter((_, index) => !reached.has(key.ids[index]));
  const isNegativeSupply =
    starts.some((value) => Number(value) < 0) === starts.some((value) => Number(value) > 0)
      ? field.role === "demand"
      : starts.some((value) => Number(value) < 0);
  const role = field.line.chosen ?? (isNegativeSupply ? "demand" : "supply");
  guessed(field, role, role === "demand" ? "negativeSupply" : "negativeDemand", { signed: true });
}

/** With no demand anywhere, it is the one unexplained column of a list that is not of sites. Likewise the supply. */
function guessAmounts(side: "supply" | "demand", lists: Field[][]): void {
  const mayBe = (field: Field): boolean =>
    (isOpen(field) || (!field.line.chosen && says(field.line.label, "people"))) &&
    !says(field.line.label, "cost", "gain", "minimum", "total", "x", "y") &&
    numbersIn(field).every((value) => value >= 0);
  const isFree = (fields: Field[]): boolean =>
    !fields.some(
      ({ role }) => ["supply", "demand", "capacity"].includes(role) || (side === "demand" && role === "openingCost"),
    );
  const [field, rival] = lists.filter(isFree).flat().filter(mayBe);
  if (field && !rival) guessed(field, side, side);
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

/** Changes the fields, which are those of the survey's routes and then of its places. */
export function addGuesses({ routes, places }: Survey, fields: Field[][]): void {
  const lists = fields.slice(routes.length);
  const has = (...roles: ColumnRole[]): boolean =>
    fields.flat().some(({ role, signed }) => signed || roles.includes(role));
  const hasSource = (): boolean => has("supply") || lists.flat().some(({ role }) => role === "capacity");
  for (const field of fields.flat().filter(({ body }) => !body)) {
    const numbers = numbersIn(field);
    const isLimit = field.role === "capacity" || field.role === "minimum";
    if (
      isLimit &&
      field.noLimit === undefined &&
      numbers.includes(-1) &&
      numbers.every((value) => value >= 0 || value === -1)
    )
      guessed(field, field.role, "noLimit", { noLimit: -1 });
  }
  for (const field of fields.slice(0, routes.length).flat())
    if (
      !field.body &&
      isOpen(field) &&
      says(field.line.label, "factor") &&
      numbersIn(field).every((value) => value > 0 && value < LARGEST_FACTOR)
    )
      guessed(field, "factor", "factor");
  lists.forEach(guessSum);
  const reached = new Set(routes.flatMap(({ to }) => to.ids));
  const giving = lists.filter((own) =>
    own.some(({ role, signed }) => signed || ["supply", "demand", "capacity"].includes(role)),
  );
  places.forEach((list, k) => {
    if (giving.every((own) => own === lists[k]) && !(hasSource() && has("demand"))) guessSigns(list, lists[k], reached);
  });
  // A list of all the places may have supplies and demands in one column.
  const isOfBoth = ({ key: { ids } }: PlaceList): boolean =>
    ids.some((id) => reached.has(id)) && ids.some((id) => !reached.has(id));
  if (!has("demand"))
    guessAmounts(
      "demand",
      lists.filter((_, k) => !isOfBoth(places[k])),
    );
  else if (!hasSource()) guessAmounts("supply", lists);
}
