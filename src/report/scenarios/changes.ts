// Changes in words.
import type { Misfit } from "../../analysis";
import type { Messages } from "../../messages";
import {
  type Change,
  type ChangedFigure,
  CHOICES,
  type Scenario,
  type Sweep,
  SWITCHES,
  type Where,
} from "../../workbook";

/** "+5" or "−5", written by `write`. */
export function signed(value: number, write: (value: number) => string): string {
  return (value > 0 ? "+" : "") + write(value);
}

/** Nothing for all places or all routes. */
function subjectOf({ place, from, to }: Where, { whatIf, problem }: Messages): string | undefined {
  if (from === undefined) return to === undefined ? place : whatIf.routesTo({ to });
  return to === undefined ? whatIf.routesFrom({ from }) : problem.route({ from, to });
}

function scoped(text: string, { product, period }: Where, { whatIf }: Messages): string {
  const scope = [product, period].filter(Boolean).join(", ");
  return scope ? whatIf.scoped({ text, scope }) : text;
}

/** What the pane calls a figure or a choice. */
export function figureName(
  action: ChangedFigure,
  { roles, networkPane, whatIfTab, places: { newSites } }: Messages,
): string {
  const { open: sites, singleSource, quickest } = networkPane;
  return (
    ({ ...roles, ...whatIfTab.actions, sites, newSites, singleSource, quickest } as Record<string, string>)[action] ??
    action
  );
}

/** "Demand of York (Flour)". */
export function describeFigure(change: Where & { action: ChangedFigure }, messages: Messages): string {
  const { figures, otherFigure } = messages.whatIf;
  const figure = figureName(change.action, messages);
  if (change.limit) return messages.rulesReport.limitOn({ what: change.limit });
  if (CHOICES.includes(change.action)) return figure;
  const own = figures[change.action as keyof typeof figures] as (typeof figures)["price"] | undefined;
  const what = subjectOf(change, messages);
  if (what === undefined) return scoped(own?.all ?? otherFigure.all({ figure }), change, messages);
  return scoped(own?.one({ what }) ?? otherFigure.one({ figure, what }), change, messages);
}

/** "+10%", "−5" or "300". */
export function describeValue(
  { action, how }: Pick<Sweep, "action" | "how">,
  value: number,
  messages: Messages,
): string {
  const { number, whatIf, networkPane } = messages;
  if (SWITCHES.includes(action)) return value ? whatIf.yes : whatIf.no;
  if (how === "set") return action === "sites" && value === 0 ? networkPane.anyNumber : number(value);
  return how === "add" ? signed(value, number) : whatIf.percent({ value: signed(value, number) });
}

export function describeChange(change: Change, messages: Messages): string {
  const { whatIf, number } = messages;
  if ("how" in change) {
    const value = describeValue(change, change.value, messages);
    const figure = describeFigure(change, messages);
    if (CHOICES.includes(change.action) && change.how === "set") return whatIf.about({ name: figure, text: value });
    return `${figure} ${change.how === "set" ? whatIf.setTo({ value }) : value}`;
  }
  const what = subjectOf(change, messages) ?? "";
  const price = change.action === "open" ? change.price : undefined;
  const text = price === undefined ? whatIf[change.action]({ what }) : whatIf.openAt({ what, price: number(price) });
  return scoped(text, change, messages);
}

export function describeChanges({ changes }: Scenario, messages: Messages): string {
  return changes.map((change) => describeChange(change, messages)).join("; ");
}

/** One without a name goes by what it changes. */
export function scenarioName(scenario: Scenario, messages: Messages): string {
  return scenario.name.trim() || describeChanges(scenario, messages);
}

export function describeMisfit({ why, unknown = "", change }: Misfit, messages: Messages): string {
  return messages.whatIf.misfits[why]({ name: unknown, change: describeChange(change, messages) });
}
