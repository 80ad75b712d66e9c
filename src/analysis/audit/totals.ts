import { type Balance, balancesOf, type Constraint } from "../../recognize";
import { keyOf } from "../../workbook";

/** What tells one total from another. A sum of one plan cell may be a row's, a column's or the cell itself. */
function identityOf({ signs, constraints: [{ cell }] }: Balance): string {
  return signs.size === 1 ? keyOf(cell) : [...signs].join();
}

/** Each total that the constraints speak of, with all its bounds. */
export function constrainedTotalsOf(constraints: Constraint[]): Balance[] {
  const groups = new Map<string, Constraint[]>();
  for (const constraint of constraints) {
    for (const key of balancesOf([constraint]).balances.map(identityOf))
      groups.set(key, [...(groups.get(key) ?? []), constraint]);
  }
  return [...groups.values()].flatMap((group) => balancesOf(group).balances);
}
