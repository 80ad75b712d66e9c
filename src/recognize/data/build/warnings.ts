// What the user should hear about a network that has been built.
import { distance } from "fastest-levenshtein";
import { type Fact, figuresOf } from "../../../network";
import { type Notice, notice } from "../../../notices";
import { at } from "../../../workbook";
import { doubtAbout } from "../../columns";
import { countDistinct, firstAlike } from "../../distinct";
import type { Column, Found } from "../../reading";
import { areaAlong } from "../find/frames";
import { letterOf } from "../find/mapped";
import { cellIn, type Line } from "../propose/lines";
import { fieldsOf, type Proposal } from "../propose/proposal";
import type { Labels } from "../propose/tables";
import { historyNotice } from "./history";

const MOST_NAMED = 5;

function guessesIn(proposal: Proposal): Notice[] {
  const guessed = fieldsOf(proposal).filter(({ guess }) => guess);
  // Two lists that share a header are one question.
  const distinct = guessed.filter(
    ({ line }, k) => !line.label || guessed.findIndex((other) => other.line.label === line.label) === k,
  );
  return distinct.flatMap(({ line, guess }) =>
    guess
      ? notice("guessedColumn", [areaAlong(line.frame, [line.at])], {
          header: line.label || letterOf(line.frame, line.at),
          guess,
        })
      : [],
  );
}

/** A product that only one side has is most likely spelled in two ways. One that is only in stock is usual, unless it looks like another. */
function strangeProducts({ problem, products = [] }: Pick<Found, "problem" | "products">): Notice[] {
  const { places, recipes = [], substitutes = [] } = problem;
  const named = (facts: (Fact | undefined)[], more: number[]): string[] => {
    const some = new Set([...facts.flatMap((fact) => Array.from(figuresOf(fact), ({ product }) => product)), ...more]);
    return products.filter((_, product) => some.has(product) || some.has(undefined));
  };
  const made = Array.from(figuresOf(places.makingCost), ({ product = -1 }) => product);
  const supplied = named([places.supply, places.openingStock], [...made, ...substitutes.map(({ ordered }) => ordered)]);
  const asked = named(
    [places.demand],
    recipes.flatMap(({ product, component }) => (made.includes(product) ? component : [])),
  );
  const accepted = substitutes.map((one) => products[one.accepted]);
  // One that only a table of products has does nothing.
  const known = named([places.supply, places.openingStock, places.demand], made);
  const strays = [
    ...recipes.map(({ product }) => product),
    ...substitutes.flatMap(({ ordered, accepted }) => [ordered, accepted]),
  ].map((product) => products[product]);
  const isMisspelt = (name: string): boolean =>
    asked.some(
      (other) =>
        other.replace(/\D/g, "") === name.replace(/\D/g, "") && distance(other, name) <= Math.min(2, other.length / 4),
    );
  const unsupplied = asked.filter((name) => !supplied.includes(name));
  const unwanted = products.filter(
    (name) =>
      !asked.includes(name) &&
      ((isMisspelt(name) && !accepted.includes(name)) || (strays.includes(name) && !known.includes(name))),
  );
  return [
    ...(unsupplied.length > 0 ? [notice("unsuppliedProducts", [], { names: unsupplied })] : []),
    ...(unwanted.length > 0 ? [notice("unwantedProducts", [], { names: unwanted })] : []),
  ];
}

/** Names the first few rows that are exact copies of others. They count like any other row. */
function copiesIn(names: Labels[], lines: Line[]): Notice[] {
  const first = names[0].line;
  const { positions, down } = first.frame;
  const ids = names.map((one) => one.ids);
  if (!down || countDistinct(ids) === positions.length) return [];
  const firsts = firstAlike([...ids, ...lines.map(({ entries }) => entries)]);
  const copies = [...firsts.keys()].filter((index) => firsts[index] < index && first.entries[index] !== undefined);
  if (copies.length === 0) return [];
  const rows = copies.slice(0, MOST_NAMED).map((index) => String(positions[index] + 1));
  const facts = { count: copies.length, rows, first: positions[firsts[copies[0]]] + 1 };
  return [notice("duplicateRows", at(cellIn(first, copies[0])), facts)];
}

export function warningsOn(
  proposal: Proposal,
  columns: Column[],
  found: Pick<Found, "problem" | "products">,
): Notice[] {
  const routed = proposal.routed.filter(({ table }) => !table.from.line.frame.isPivot);
  const listed = proposal.listed.filter(({ list }) => !list.key.line.frame.isPivot);
  const remarks = columns.filter(({ rule }) => rule === "remarksOnOffers");
  const headers = remarks.map(({ header }) => header);
  return [
    ...proposal.histories.map((history) => historyNotice(history, routed.length < proposal.routed.length)),
    ...guessesIn(proposal),
    ...strangeProducts(found),
    ...routed.flatMap(({ table }) => (table.kind === "routes" ? copiesIn([table.from, table.to], table.lines) : [])),
    ...listed.flatMap(({ list, fields }) =>
      fields.some(({ role }) => role === "supply" || role === "demand") ? copiesIn([list.key], list.lines) : [],
    ),
    ...columns.flatMap((column) => doubtAbout(column) ?? []),
    ...(remarks.length > 0
      ? [
          notice(
            "undividedAmounts",
            remarks.map(({ cells }) => cells),
            { headers },
          ),
        ]
      : []),
  ];
}
