// Enters what is said of the products: their recipes, their substitutes, and figures of their own.
import { figureKey, type Gathering, type Ingredient, isPositive, subjectOf, type Substitute } from "../../../network";
import { notice } from "../../../notices";
import { at } from "../../../workbook";
import { Refusal } from "../../reading";
import { isWord } from "../../words";
import type { Field, RuleTable } from "../propose/field";
import { cellIn, labelsOf, type Line } from "../propose/lines";
import { type Draft, havingIn } from "./draft";

type Said = Pick<Gathering, "recipes" | "substitutes" | "bulk">;

/** A product and another, with the line and the row that hold the figure of the pair. */
interface Pair {
  product: number;
  other: number;
  line?: Line;
  index: number;
}

/** A product that is left out repeats the one above. */
function productsAlong({ sources }: Draft, { fields }: RuleTable): (number | undefined)[] {
  const key = fields.find(({ role }) => role === "product")?.line;
  return key ? sources.products.along(labelsOf(key), true) : [];
}

function pairsIn(draft: Draft, table: RuleTable, { line, body }: Field, figure: Line | undefined): Pair[] {
  const { products } = draft.sources;
  const others = body ? [] : labelsOf(line);
  return productsAlong(draft, table).flatMap((product, index) =>
    (body ?? [figure]).flatMap((one) => {
      const other = products.of(body ? (one as Line).label : others[index]);
      return product === undefined || other === undefined ? [] : { product, other, line: one, index };
    }),
  );
}

function ingredientsIn(draft: Draft, table: RuleTable, field: Field): Ingredient[] {
  const figure = table.fields.find(({ role }) => role === "quantity")?.line;
  return pairsIn(draft, table, field, figure).flatMap(({ product, other: component, line, index }) => {
    const quantity = line ? draft.ledger.read("quantity", line, index) : 1;
    if (quantity === undefined && line && !field.body)
      throw new Refusal(notice("blankAmount", at(cellIn(line, index)), { role: "amount" }));
    return quantity ? { product, component, quantity, link: cellIn(line ?? field.line, index) } : [];
  });
}

/** A grid holds yes and no, or 1 and 0, or else the cost of each pair that is allowed. */
function substitutesIn(draft: Draft, table: RuleTable, field: Field): Substitute[] {
  const figure = table.fields.find(({ role }) => role === "cost")?.line;
  const isAnswers = field.body?.every(({ values }) =>
    values.every((value) => typeof value !== "number" || value === 0 || value === 1),
  );
  return pairsIn(draft, table, field, figure).flatMap(({ product: ordered, other: accepted, line, index }) => {
    const entry = line?.entries[index];
    const isYes = isWord(entry, "yes", "allowed") || /^[xх✓✔]$/i.test(String(entry));
    if (ordered === accepted || (field.body && (isAnswers || typeof entry !== "number") && isWord(entry, "no")))
      return [];
    const cost =
      field.body && isYes && (isAnswers || typeof entry !== "number")
        ? 0
        : line && draft.ledger.read("unitCost", line, index);
    return cost === undefined && field.body ? [] : { ordered, accepted, cost: cost ?? 0 };
  });
}

/** A cost for each product is that of the places which the mapping names by their header, or else of all that send. */
function enterCosts(draft: Draft, table: RuleTable, { role, line }: Field): void {
  const kind = line.mapped?.of?.toLowerCase();
  const lists = draft.sources.listed.filter(({ list }) => list.key.line.label.toLowerCase() === kind);
  if (kind && lists.length === 0)
    throw new Refusal(notice("unknownSubject", at(line.headerCell), { name: line.mapped?.of ?? "" }));
  const listed = lists.flatMap((one) => one.list.key.ids.map((_, index) => draft.places.ofList(one, "from")(index)));
  const places = new Set(kind ? listed : draft.routes.map(({ from }) => from));
  productsAlong(draft, table).forEach((product, index) => {
    for (const of of places) draft.ledger.enter("places", { role, of, product }, line, index);
  });
}

/**
 * Where a product is a type and an owner, a row that gives only the type is for every owner: its demand accepts them all,
 * and its route has the same figures for them all.
 */
function spreadPartial({ sources: { products }, ledger, measures }: Draft): Substitute[] {
  const wholes = products.names.map((_, product) => products.wholesOf(product));
  if (wholes.every((some) => some.length === 0)) return [];
  for (const figures of [...Object.values(ledger.figures.routes), ...measures.all.map((one) => one.figures)])
    for (const [key, value] of [...figures]) {
      const { of, product = -1, period } = subjectOf(key);
      for (const whole of wholes[product] ?? []) {
        if (figures.has(figureKey(of, whole, period))) continue;
        figures.set(figureKey(of, whole, period), value, figures.linkOf(key));
      }
    }
  const asked = havingIn(ledger.figures.places.demand, isPositive, "product");
  return wholes.flatMap((some, ordered) =>
    asked.has(ordered) ? some.map((accepted) => ({ ordered, accepted, cost: 0 })) : [],
  );
}

export function enterProducts(draft: Draft): Said {
  const said: Required<Said> = { recipes: [], substitutes: spreadPartial(draft), bulk: [] };
  for (const table of draft.sources.ruled.filter(({ of }) => of === "products"))
    for (const field of table.fields) {
      if (field.role === "component") said.recipes.push(...ingredientsIn(draft, table, field));
      if (field.role === "substitute") said.substitutes.push(...substitutesIn(draft, table, field));
      if (field.role === "unitCost" || field.role === "holdingCost") enterCosts(draft, table, field);
      if (field.role === "bulk")
        productsAlong(draft, table).forEach(
          (product = -1, index) => (said.bulk[product] = draft.ledger.read("bulk", field.line, index)),
        );
    }
  return Object.fromEntries(Object.entries(said).filter(([, some]) => some.length > 0));
}
