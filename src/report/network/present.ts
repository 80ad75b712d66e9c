// The one presentation of a plan. The pane, the sheet and the terminal only draw it.
import type { Messages } from "../../messages";
import { figureAt, sitesOf, unmetOf } from "../../network";
import { addressOf } from "../../workbook";
import { isPairing } from "../describe";
import { describeBound, describeClaim } from "../model/describe";
import { placeName, scoped } from "../names";
import { shortened } from "../page/formats";
import type { Section } from "../page/table";
import { isExact, type Planned, type Solution } from "../plan/planned";
import { costSection } from "./costs";
import { describeEstimates, newSiteSection } from "./estimates";
import { journeySections } from "./journeys";
import type { Room } from "./listing";
import { measureSection } from "./measures";
import { placeSections } from "./places";
import { describeReasons } from "./reasons";
import { describeRuleCosts } from "./rules";
import { describeSince } from "./since";

export interface Headline {
  total: number;
  claim: string;
  /** Demand that is not met. It lowers the total, and must not look like a saving. */
  unmet: number;
  /** The total has no shortage cost in it for that demand. */
  isOnlyShipped: boolean;
  /** What stands beside the total: the bound, why demand is short, the longest time, the open sites, what the rules cost and what was not used. */
  sentences: string[];
}

export function headlineOf(solution: Solution, messages: Messages): Headline {
  const { found, plan } = solution;
  const { problem } = found;
  const { network: words } = messages;
  const { short, open, longest, costs } = plan;
  const unused = new Set(found.unused?.map(({ area, label }) => label || addressOf(area)));
  const sites = sitesOf(problem).length;
  const siteName = (site: number): string =>
    scoped(
      found,
      placeName(found, site, messages),
      {},
      (plan.built ?? []).flatMap(({ place, name }) => (place === site ? name : [])),
    );
  const all = short.every(
    ({ index, product, period }) => figureAt(problem.places.shortageCost, index, product, period) !== undefined,
  );
  const unmet = isPairing(found) ? 0 : unmetOf(plan);
  return {
    total: isExact(solution) ? plan.total : shortened(plan.total),
    claim: describeClaim(found, plan, messages),
    unmet: isExact(solution) ? unmet : shortened(unmet),
    isOnlyShipped: unmet > 0 && costs.shortage === 0,
    sentences: [
      ...describeBound(found, plan, messages),
      ...describeReasons(found, plan, messages),
      ...(costs.shortage > 0 ? [words.short.priced({ all })] : []),
      ...(longest === undefined ? [] : [words.longest({ longest })]),
      ...(sites > 0 ? [words.opened({ count: open.length, sites, names: open.map(siteName) })] : []),
      ...describeEstimates(solution, messages),
      ...describeRuleCosts(solution, messages),
      ...describeSince(solution, messages),
      ...(unused.size > 0 ? [messages.report.unused({ labels: [...unused] })] : []),
    ],
  };
}

/** What the total is made of, who goes short, how full the sources and hubs are, what is kept, and the way that goods take. */
export function overviewOf(planned: Planned, messages: Messages, room: Room): Section[] {
  return [
    measureSection(planned, messages),
    newSiteSection(planned, messages, room === "pane"),
    costSection(planned, messages),
    ...placeSections(planned, messages, room),
    ...journeySections(planned, messages, room),
  ].filter(({ rows }) => rows.length > 0);
}
