// An offer that was taken says which table to read. Where that table ends is found afresh, so it can grow.
import type { Offer, Reading } from "../../recognize";
import { addressOf, intersection, parseArea, sizeOf } from "../../workbook";
import { anchorIn, DETECTED, type Input, type PaneChoices } from "./input";

/** Takes back all the ranges that an offer can bring. */
export const NO_OFFER: PaneChoices = { ...DETECTED, capacities: "", minimums: "" };

/** Its amounts are named only where they alone tell it from another offer. */
export function choicesFor({ prices, choices }: Offer, offers: Offer[], home: string): PaneChoices {
  if (!choices.costs) return { ...DETECTED, ...choices };
  const { supply, demand, assignment, sense } = choices;
  const hasRival = offers.filter((other) => addressOf(other.prices) === addressOf(prices)).length > 1;
  const amounts = hasRival && { supply: onSheet(supply, home), demand: onSheet(demand, home) };
  return { ...DETECTED, around: addressOf(prices, home), assignment, ...amounts, ...(sense && { sense }) };
}

/** An address without the name of the sheet that it is chosen on. */
export function onSheet(address = "", home: string): string {
  const area = parseArea(address, "");
  return area?.sheet === home ? addressOf(area, home) : address;
}

/** Version 0.1.0 stored an offer as fixed ranges. Unlike costs that are typed or picked, its costs name their sheet. */
export function isFixedOffer({ sheet, choices: { costs = "", supply, demand, assignment } }: Input): boolean {
  return onSheet(costs, sheet) !== costs && Boolean(assignment || (supply && demand));
}

/** Whether the sheet, read with no ranges given, has a larger table in the place of these prices. */
export function hasOutgrown({ sheet, choices }: Input, unaided: Reading): boolean {
  const costs = parseArea(choices.costs ?? "", sheet);
  const seen = unaided.status === "unclear" ? unaided.candidates.map(({ prices }) => prices) : [anchorIn(unaided)];
  const there = seen.flatMap((prices) => (prices && costs && intersection(prices, costs) ? prices : []));
  return (
    costs !== undefined &&
    there.some((prices) => sizeOf(prices) > sizeOf(costs)) &&
    there.every((prices) => addressOf(prices) !== addressOf(costs))
  );
}
