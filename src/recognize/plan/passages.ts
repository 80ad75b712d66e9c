import type { Network } from "../../network";
import { endsOf, sumOf } from "../../problem";
import type { Cell } from "../../workbook";

/** The amounts, with each route that has no plan cell carrying what balances its ends. */
export function withPassages(network: Network, cells: (Cell | undefined)[], given: number[]): number[] {
  if (network.grid) return given;
  const amounts = [...given];
  // A passage's own end is a place that the reading added, so it comes after the others; inner ones come last.
  for (let passage = amounts.length - 1; passage >= 0 && !cells[passage]; passage--) {
    const { from, to } = endsOf(network, passage);
    const gate = Math.min(Math.max(from, to), network.count.places - 1);
    amounts[passage] = sumOf(
      amounts.filter((_, route) => endsOf(network, route)[gate === to ? "from" : "to"] === gate),
    );
  }
  return amounts;
}
