// The base and its scenarios, as the pane, the sheet and the terminal all show them.
import { differenceOf, type Planned, type Question, type RouteChange, type WhatIf } from "../../analysis";
import type { Messages } from "../../messages";
import type { Found } from "../../recognize";
import { priceFormatOf } from "../money";
import { shortened } from "../page/formats";
import type { Listing } from "../page/table";
import { describeChanges, describeFigure, describeMisfit, describeValue, scenarioName } from "./changes";

export interface Study {
  found: Found;
  question: Question;
  answer: WhatIf;
}

export interface ScenarioLine {
  name: string;
  /** In words, where the name does not say them. */
  changes?: string;
  plan?: Planned;
  /** Absent for the base, and where either has no plan. */
  difference?: Record<"total" | "unmet", number>;
  /** How its open sites differ from the base's. */
  sites: string[];
  /** Why it has no plan, or what its total is short of. */
  remark?: string;
}

export interface SideBySide {
  title: string;
  /** What the names stand for. */
  label: string;
  /** The base comes first. */
  lines: ScenarioLine[];
  notes: string[];
}

function headingsOf(question: Question, messages: Messages): Pick<SideBySide, "title" | "label"> {
  const { titles, columns } = messages.whatIf;
  if ("scenarios" in question) return { title: titles.scenarios, label: columns.scenario };
  if ("eachClosed" in question) return { title: titles[question.eachClosed], label: columns.closed };
  const { sweep } = question;
  const [first, last] = [sweep.first, sweep.last].map((value) => describeValue(sweep, value, messages));
  const title = titles.sweep({ figure: describeFigure(sweep, messages), first, last });
  return { title, label: sweep.how === "set" ? columns.value : columns.step };
}

function siteChanges(before: string[] | undefined, after: string[] | undefined, { whatIf }: Messages): string[] {
  if (!before || !after) return [];
  const opens = after.filter((site) => !before.includes(site));
  const closes = before.filter((site) => !after.includes(site));
  return [
    ...(opens.length > 0 ? [whatIf.opens({ names: opens })] : []),
    ...(closes.length > 0 ? [whatIf.closes({ names: closes })] : []),
  ];
}

function linesOf({ question, answer: { base, scenarios } }: Study, messages: Messages): ScenarioLine[] {
  const { whatIf } = messages;
  // The world outside a model has no name of its own.
  const outside = messages.problem.outside;
  const named = (route: RouteChange): RouteChange => ({
    ...route,
    from: route.from || outside,
    to: route.to || outside,
  });
  const lineOf = (name: string, outcome: WhatIf["base"]): ScenarioLine => {
    const plan =
      "total" in outcome
        ? { ...outcome, total: shortened(outcome.total), routes: outcome.routes.map(named) }
        : undefined;
    const remark =
      outcome.status === "invalid"
        ? describeMisfit(outcome, messages)
        : outcome.status === "optimal"
          ? undefined
          : "sites" in outcome && outcome.sites
            ? messages.network.cannotOpen(outcome.sites)
            : whatIf.remarks[outcome.status];
    const placed = plan?.newSites
      ? [messages.places.placed({ count: plan.newSites.length, names: plan.newSites })]
      : [];
    return {
      name,
      plan,
      remark,
      sites: [...siteChanges("total" in base ? base.open : undefined, plan?.open, messages), ...placed],
    };
  };
  return [
    lineOf(whatIf.base, base),
    ...scenarios.map((scenario) => {
      const name =
        "sweep" in question
          ? describeValue(question.sweep, Number(scenario.name), messages)
          : scenarioName(scenario, messages);
      const changes = "scenarios" in question && scenario.name.trim() ? describeChanges(scenario, messages) : undefined;
      const exact = differenceOf(base, scenario);
      return { ...lineOf(name, scenario), changes, difference: exact && { ...exact, total: shortened(exact.total) } };
    }),
  ];
}

export function sideBySide(study: Study, messages: Messages): SideBySide {
  const { whatIf } = messages;
  const lines = linesOf(study, messages);
  const remarks = [...new Set(lines.flatMap(({ remark }) => remark ?? []))].map((text) => {
    const names = lines.filter(({ remark }) => remark === text).map(({ name }) => name);
    // A number of sites that cannot be had names itself.
    const isNamed =
      "sweep" in study.question &&
      study.question.sweep.action === "sites" &&
      names.length === 1 &&
      !lines.find(({ remark }) => remark === text)?.plan;
    return names.length < lines.length && !isNamed ? whatIf.remark({ names, text }) : text;
  });
  const shipsLess = lines.some(({ difference }) => difference && difference.unmet > 0);
  const notes = [...(shipsLess ? [whatIf.noSaving({ sense: study.found.problem.sense })] : []), ...remarks];
  return { ...headingsOf(study.question, messages), lines, notes };
}

/** Unmet demand stands before the total, so that no total is read without it. */
export function totalsListing({ found }: Study, { label, lines }: SideBySide, messages: Messages): Listing {
  const { whatIf, network, list } = messages;
  const { columns } = whatIf;
  type Column = [label: string, entryOf: (line: ScenarioLine) => string | number | undefined, format?: string];
  const used = (...some: Column[]): Column[] =>
    some.filter(([, entryOf]) => lines.some((line) => entryOf(line) !== undefined));
  const money = priceFormatOf(found);
  const words = used(
    [label, ({ name }) => name],
    [columns.sites, ({ plan }) => plan?.open && list(plan.open)],
    [messages.places.newSites, ({ plan }) => plan?.newSites && list(plan.newSites)],
  );
  const all = [
    ...words,
    ...used(
      [network.unmetLabel, ({ plan }) => plan?.unmet],
      [columns.longest, ({ plan }) => plan?.longest],
      [messages.report.total(found.problem), ({ plan }) => plan?.total ?? whatIf.noPlan, money],
      [columns.difference, ({ difference }) => difference?.total, money],
      [columns.routes, ({ plan, difference }) => difference && (plan?.newSites ? undefined : plan?.routes.length)],
    ),
  ];
  return {
    header: all.map(([header]) => header),
    rows: lines.map((line) => all.map(([, entryOf]) => entryOf(line) ?? null)),
    words: words.length,
    formats: all.map(([, , format]) => format),
  };
}

/** The `most` largest changes of each scenario. */
export function routesListing(
  { label, lines }: SideBySide,
  most: number,
  { network, report, whatIf }: Messages,
): Listing {
  const { from, to } = report;
  const hasModes = lines.some(({ plan }) => plan?.routes.some((route) => route.mode));
  const words = [label, from, to, ...(hasModes ? [network.mode] : [])];
  const rows = lines.flatMap(({ name, plan }) =>
    (plan?.routes.slice(0, most) ?? []).map((route) => [
      ...[name, route.from, route.to, route.mode ?? null].slice(0, words.length),
      route.before,
      route.after,
    ]),
  );
  return { header: [...words, whatIf.columns.before, whatIf.columns.after], rows, words: words.length };
}
