// Shipping models in which each place has any relation to its limit.
import fc from "fast-check";
import { optimumOf } from "./highs";
import { textbookModel, workbookOf } from "./models";

const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
const relation = fc.constantFrom("<=", "<=", "=", ">=");
const side = (length) =>
  fc.oneof(
    relation.map((one) => Array(length).fill(one)),
    list(relation, length),
  );
const amount = fc.constantFrom(10, 20, 20, 30);
export const relatedModels = fc.record({
  supply: list(amount, 2),
  demand: list(fc.constantFrom(10, 10, 20), 3),
  costs: list(
    list(
      fc.integer({ min: -3, max: 9 }).map((price) => price || 1),
      3,
    ),
    2,
  ),
  sense: fc.constantFrom("min", "max"),
  sent: side(2),
  received: side(3),
});

export function optimumFor({ supply, demand, costs, sense, sent, received }) {
  const rows = [
    ...supply.map((limit, i) => [demand.map((_, j) => [1, demand.length * i + j]), sent[i], limit]),
    ...demand.map((limit, j) => [supply.map((_, i) => [1, demand.length * i + j]), received[j], limit]),
  ];
  return optimumOf({ sense, variables: costs.flat().map((cost) => ({ cost, low: 0, high: Infinity })), rows });
}

/** The textbook's model with a relation of its own for each source (`sent`) and each destination (`received`). */
export function relatedModel({ sent, received, ...problem }) {
  const { blocks, model, at } = textbookModel(problem);
  const [m, n] = [sent.length, received.length];
  const lines = [
    ...sent.map((relation, i) => [at.plan(i, n), relation, at.price(i, n), at.plan(i, n + 1)]),
    ...received.map((relation, j) => [at.plan(m, j), relation, at.price(m, j), at.plan(m + 1, j)]),
  ];
  for (const [, relation, , sign] of lines) blocks[sign] = [[relation]];
  return workbookOf(blocks, { ...model, constraints: lines });
}
