// Why demand is not met, in words.
import type { Bottleneck, ExplainedPlan } from "../../analysis";
import type { Messages } from "../../messages";
import { endsOf, routesWhere, sumOf, withoutCrumbs } from "../../problem";
import type { Found } from "../../recognize";
import { describeScopes } from "../describe";
import { placeName, RouteNames } from "../names";
import { shortened } from "../page/formats";

const MOST_REASONS = 4;
/** A larger group is counted. Those of it that go short are in a table. */
const MOST_NAMED = 6;

function describeCause(found: Found, { sources, routes, hubs, rules }: Bottleneck, messages: Messages): string {
  const { short: words } = messages.network;
  if (rules)
    return rules.length > 0 ? words.byRules({ rules: rules.map((rule) => messages.network.rules[rule]) }) : words.byAll;
  const named = (places: number[]): string[] => places.map((place) => placeName(found, place, messages));
  const routeNames = routes.length > 0 ? new RouteNames(found, messages) : undefined;
  const limits = [
    sources.length > 0 && words.sources({ names: named(sources) }),
    hubs.length > 0 && words.hubs({ names: named(hubs) }),
    routeNames && words.routes({ names: routes.map((route) => routeNames.route({ route })) }),
  ].filter(Boolean);
  return limits.length > 0 ? words.byLimits({ limits: limits.join("; ") }) : words.byNoRoute;
}

/** The closed places that have a route to these customers. */
function describeClosed(
  { problem, names }: Found,
  { customers }: Bottleneck,
  { network }: Messages,
): string | undefined {
  const asking = new Set(customers.map(({ place }) => place));
  const routes =
    problem.forced.size > 0
      ? routesWhere(problem, ({ from, to }) => problem.forced.get(from) === false && asking.has(to))
      : [];
  const closed = new Set(routes.map((route) => names[endsOf(problem, route).from]));
  return closed.size > 0 ? network.short.closed({ names: [...closed] }) : undefined;
}

/** Who needs how much, and what holds it back. */
export function describeReasons(found: Found, { bottlenecks = [] }: ExplainedPlan, messages: Messages): string[] {
  const { short: words } = messages.network;
  const shown = bottlenecks.slice(0, bottlenecks.length > MOST_REASONS + 1 ? MOST_REASONS : undefined);
  const rest = bottlenecks.slice(shown.length);
  const reasons = shown.map((bottleneck) => {
    const { customers, need, unmet } = bottleneck;
    const names = [...new Set(customers.map(({ place }) => place))].map((place) => placeName(found, place, messages));
    const count = names.length;
    const needs = words.needs({
      count,
      who: count > MOST_NAMED ? messages.network.destinations({ count }) : messages.list(names),
      scope: describeScopes(found, customers, messages),
      need: shortened(need),
      met: shortened(withoutCrumbs(sumOf([need, -unmet]))),
    });
    const sentences = [
      needs,
      describeCause(found, bottleneck, messages),
      bottleneck.isShared && words.shared,
      describeClosed(found, bottleneck, messages),
    ];
    return sentences.filter(Boolean).join(" ");
  });
  const amount = shortened(sumOf(rest.map(({ unmet }) => unmet)));
  return rest.length > 0 ? [...reasons, words.elsewhere({ amount })] : reasons;
}
