// What has changed since the last result for the same network.
import type { Messages } from "../../messages";
import { totalsIn, unmetOf } from "../../network";
import { countAsEqual } from "../../problem";
import type { Digest } from "../../workbook";
import { moneyOf } from "../money";
import { shortened } from "../page/formats";
import { merged, suppliersOf } from "../suppliers";
import type { Solution } from "../plan/planned";
import { signed } from "../scenarios/changes";
import { describeShare } from "./rules";

/** A workbook's settings have little room. With more customers than this, none is remembered. */
const MOST_CUSTOMERS = 2000;
const MOST_NAMED = 3;

export function digestOf({ found: { problem, names }, plan }: Solution): Digest {
  const flows = merged(plan.shipments);
  const senders = [...new Set(flows.map(({ from }) => from))].sort((a, b) => a - b);
  const numbers = new Map(senders.map((place, k) => [place, k]));
  const served = [...suppliersOf(flows)].filter(([place]) => !numbers.has(place)).sort(([a], [b]) => a - b);
  return {
    total: plan.total,
    delivered: totalsIn(problem).demand - unmetOf(plan),
    sites: senders.slice(0, MOST_CUSTOMERS).map((place) => names[place]),
    customers:
      served.length > MOST_CUSTOMERS ? [] : served.map(([to, from]) => [names[to], numbers.get(from) as number]),
  };
}

export function describeSince(solution: Solution, messages: Messages): string[] {
  const { found, plan } = solution;
  const before = plan.earlier;
  if (!before) return [];
  const now = digestOf(solution);
  const { since: words } = messages.places;
  const money = moneyOf(found, messages);
  const [old, own] = [before, now].map(
    ({ sites, customers }) => new Map(customers.map(([name, site]) => [name, sites[site]])),
  );
  const isKnown = old.size > 0 && own.size > 0;
  const groups = {
    opened: now.sites.filter((site) => !before.sites.includes(site)),
    closed: before.sites.filter((site) => !now.sites.includes(site)),
    gained: isKnown ? [...own.keys()].filter((name) => !old.has(name)) : [],
    lost: isKnown ? [...old.keys()].filter((name) => !own.has(name)) : [],
    moved: [...own].flatMap(([name, site]) => (old.has(name) && old.get(name) !== site ? name : [])),
  };
  const change =
    before.total > 0 ? signed(now.total / before.total - 1, (share) => describeShare(share, messages)) : "none";
  const sentences = [
    words.total({ isSame: countAsEqual(before.total, now.total), before: money(shortened(before.total)), change }),
    ...(countAsEqual(before.delivered, now.delivered)
      ? []
      : [words.delivered({ before: shortened(before.delivered), now: shortened(now.delivered) })]),
    ...Object.entries(groups).flatMap(([kind, all]) => {
      const names =
        all.length > MOST_NAMED + 1
          ? [...all.slice(0, MOST_NAMED), words.others({ count: all.length - MOST_NAMED })]
          : all;
      return all.length > 0 ? words[kind as keyof typeof groups]({ names }) : [];
    }),
  ];
  return [sentences.join(" ")];
}
