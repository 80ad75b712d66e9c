// The rules of a network in words, with what each costs.
import type { RuleCost } from "../../analysis";
import type { Messages } from "../../messages";
import { type Limit, measureOf, type Network, type Requirement, sumsUnder } from "../../network";
import { countAsEqual } from "../../problem";
import type { Found } from "../../recognize";
import { unitNamed } from "../../workbook";
import { moneyOf } from "../money";
import { scoped } from "../names";
import { shortened } from "../page/formats";
import type { Solution } from "../plan/planned";

const MOST_COSTLY = 6;

export function describeShare(share: number, { whatIf, number }: Messages): string {
  return whatIf.percent({ value: number(Number((100 * share).toFixed(1))) });
}

/** "CO2 kg" for the total of "CO2 kg per tonne". */
export function totalName(measure: string): string {
  return measure.replace(/(\s(per|por|на)\s|\s?\/\s?)[\p{L}.]+/iu, "");
}

/** With the unit that the header of the distances names. */
export function describeDistance(network: Network | undefined, distance: number, messages: Messages): string {
  const words = (network && measureOf(network, "distance"))?.name.match(/\p{L}+/gu) ?? [];
  const unit = words.find((word) => ["km", "mi"].includes(unitNamed(word) ?? ""));
  return [messages.number(distance), unit?.toLowerCase()].filter(Boolean).join(" ");
}

/** "Redline at most 40%", "At least 90% within 400 km". */
export function describeLimit(
  network: Network | undefined,
  limit: Omit<Limit, "group"> & { group?: { name: string } },
  messages: Messages,
): string {
  const { bound, isShare, within, group, measure } = limit;
  const value = isShare ? describeShare(limit.value, messages) : messages.number(limit.value);
  const { limits } = messages.rulesReport;
  return within === undefined
    ? limits.on({ subject: [group?.name, measure && totalName(measure)].filter(Boolean).join(", "), bound, value })
    : limits.within({ bound, value, distance: describeDistance(network, within, messages) });
}

export function describeRequirement(found: Found, { rule, limit }: Requirement, messages: Messages): string {
  const { requirements } = messages.rulesReport;
  return limit
    ? scoped(found, describeLimit(found.problem, limit, messages), limit)
    : requirements[rule as keyof typeof requirements];
}

/** Those that cost something come first, and the others share a sentence. */
export function describeRuleCosts({ found, plan }: Solution, messages: Messages): string[] {
  const { rulesReport: words } = messages;
  const { ruleCosts = [] } = plan;
  const nameOf = (one: RuleCost): string => describeRequirement(found, one, messages);
  const isTight = ({ limit }: RuleCost): boolean => {
    const [own, whole] = limit ? sumsUnder(found.problem, limit, plan) : [];
    return limit !== undefined && countAsEqual(own, limit.value * (limit.isShare ? whole : 1));
  };
  const costly = ruleCosts
    .filter(({ cost = 0, more = 0 }) => cost > 0 || more > 0)
    .sort((a, b) => (b.more ?? 0) - (a.more ?? 0) || (b.cost ?? 0) - (a.cost ?? 0));
  const free = ruleCosts.filter((one) => one.cost !== undefined && !costly.includes(one));
  const groups = {
    alsoCost: costly.slice(MOST_COSTLY),
    tight: free.filter(isTight),
    slack: free.filter((one) => !isTight(one)),
    unknown: ruleCosts.filter(({ more }) => more === undefined),
  };
  return [
    ...costly.slice(0, MOST_COSTLY).map((one) =>
      one.more
        ? words.holdsBack({ rule: nameOf(one), amount: shortened(one.more) })
        : words.costs({
            rule: nameOf(one),
            cost: moneyOf(found, messages)(shortened(one.cost ?? 0)),
            exact: one.isExact === true,
          }),
    ),
    ...Object.entries(groups).flatMap(([kind, some]) =>
      some.length > 0 ? words[kind as keyof typeof groups]({ rules: some.map(nameOf) }) : [],
    ),
  ];
}
