import type { Messages } from "../../messages";
import { COST_KINDS, costSign } from "../../network";
import { priceFormatOf } from "../money";
import type { Entry } from "../page/page";
import type { Section } from "../page/table";
import type { Planned } from "../plan/planned";
import { listing } from "./listing";

/** Empty where the total is of one kind only. */
export function costSection({ found, plan: { costs }, mode }: Planned, { network: words }: Messages): Section {
  const { problem } = found;
  const kinds = COST_KINDS.filter((kind) => costs[kind] !== 0);
  const shipping: Entry =
    mode === "linked" ? { value: costs.shipping, formula: (at) => `SUM(${at("listedCost")})` } : costs.shipping;
  return {
    heading: words.costs,
    ...listing(
      kinds.length > 1 ? kinds : [],
      [
        {
          label: words.kind,
          entryOf: (kind) => (problem.sense === "max" && kind === "shipping" ? words.profit : words.kinds[kind]),
        },
      ],
      [
        {
          label: words.total,
          entryOf: (kind) => (kind === "shipping" ? shipping : costSign(problem) * costs[kind]),
          format: priceFormatOf(found),
        },
      ],
    ),
  };
}
