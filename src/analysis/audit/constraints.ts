import type { Correction } from "../../notices";
import { countAsEqual, endsOf, outflowBoundsOf, type Place, totalsOf } from "../../problem";
import { type Balance, type Constraint, reversed } from "../../recognize";
import { solveFlow } from "../../solver";
import { addressOf, type Cell, keyOf, valueAt } from "../../workbook";
import { advice, type Case, type Finding, gathered, mistake } from "./finding";
import { drawnOnly, signDifferencesOf } from "./signs";
import { constrainedTotalsOf } from "./totals";

/** The plan cells that a place's total should add (1) and subtract (−1). Those of closed routes may be left out. */
interface Expected {
  signs: Map<number, number>;
  needed: number[];
}

function expectedTotals({ flow, variables }: Case): Expected[] {
  const totals = flow.places.map((): Expected => ({ signs: new Map(), needed: [] }));
  flow.costs.forEach((cost, route) => {
    const { from, to } = endsOf(flow, route);
    const variable = variables[route];
    if (variable === undefined) return;
    totals[from].signs.set(variable, 1);
    totals[to].signs.set(variable, -1);
    if (cost < Infinity) for (const place of [from, to]) totals[place].needed.push(variable);
  });
  return totals;
}

/** The balance as a bound on the place's outflow, when it is that place's total. */
function asOutflow(balance: Balance, { signs, needed }: Expected): Balance | undefined {
  const [[first, sign]] = balance.signs;
  const turned = signs.get(first) === sign ? balance : reversed(balance);
  const fits = [...turned.signs].every(([variable, own]) => signs.get(variable) === own);
  return fits && needed.every((variable) => turned.signs.has(variable)) ? turned : undefined;
}

function boundsOf({ low, high }: Balance): Place {
  return { least: low?.value ?? -Infinity, most: high?.value ?? Infinity };
}

/** The best total with some places held to other bounds, or with their own. */
function totalWith({ flow }: Case, changes = new Map<number, Place>()): number | undefined {
  const bounds = outflowBoundsOf(flow);
  const places = flow.places.map((place, index) => ({
    ...place,
    least: bounds.least[index],
    most: bounds.most[index],
    ...changes.get(index),
  }));
  const result = places.some(({ least, most }) => least > most) ? undefined : solveFlow({ ...flow, places });
  return result?.status === "optimal" ? result.total : undefined;
}

/** Holds the model's constraints against each place's supply or demand, and against the signs drawn on the sheet. */
export function auditConstraints(subject: Case): Finding[] {
  const { model, found, flow } = subject;
  const expected = expectedTotals(subject);
  const balances = constrainedTotalsOf(model.constraints);
  const touching = model.plan.map((): Balance[] => []);
  for (const balance of balances) touching[[...balance.signs.keys()][0]].push(balance);
  const planKeys = new Set(model.plan.map(keyOf));
  const isDirect = ({ constraints: [{ cell }] }: Balance): boolean => planKeys.has(keyOf(cell));
  const claimed = new Set<Constraint>();
  const matches = expected.map((total, place): Balance | undefined => {
    const { supply = 0, demand = 0 } = flow.places[place];
    const fitting = [...total.signs.keys()]
      .flatMap((variable) => touching[variable])
      .flatMap((balance) => asOutflow(balance, total) ?? [])
      .filter(({ constraints }) => !claimed.has(constraints[0]));
    // A place with one open route shares that sum with the route's other end and with its own limits.
    const agreeing = fitting.filter(({ low, high }) => [low, high].some((bound) => bound?.value === supply - demand));
    const match = [...agreeing, ...fitting].find((balance) => !isDirect(balance)) ?? agreeing[0];
    if (match) claimed.add(match.constraints[0]);
    return match;
  });
  const matched = new Set(matches.flatMap((balance) => balance?.constraints ?? []));
  const stray = balances.filter((balance) => !matched.has(balance.constraints[0]) && !isDirect(balance));

  const findings: Finding[] = [];
  const unconstrained: number[] = [];
  expected.forEach((total, place) => {
    const match = matches[place];
    if (match) return findings.push(...auditLimit(subject, place, match));
    // A hub that the reading added for a limit on its passage has routes that are no plan cells.
    if (total.needed.length === 0 || subject.variables.includes(undefined) || !found.names[place]) return;
    const shared = ({ signs }: Balance): number => total.needed.filter((variable) => signs.has(variable)).length;
    const near = stray.find((balance) => 2 * shared(balance) >= Math.max(balance.signs.size, 2));
    if (!near) return unconstrained.push(place);
    const missed = total.needed.filter((variable) => !near.signs.has(variable));
    const odd = missed.length > 0 ? missed : [...near.signs.keys()].filter((variable) => !total.signs.has(variable));
    const cells = [[near.constraints[0].cell], odd.map((variable) => model.plan[variable])];
    const { terms, constant } = near.constraints[0].expression;
    // A net flow, or a total with a factor, is more than the sum that would be put in its place.
    const isSum = [...terms.values()].every(({ value }) => value === 1) && constant.cells.length < 2;
    const [line, ...more] = gathered([...total.signs.keys()].map((variable) => model.plan[variable]));
    const correction: Correction | undefined =
      isSum && new Set(total.signs.values()).size === 1 && more.length === 0 ? [line] : undefined;
    findings.push(
      mistake(missed.length > 0 ? "totalMisses" : "totalExceeds", cells, { name: found.names[place] }, correction),
    );
  });
  if (unconstrained.length > 0) {
    const cells = unconstrained.map((place) => found.links.amounts[place]);
    findings.push(mistake("noConstraint", [cells], { names: unconstrained.map((place) => found.names[place]) }));
  }

  const saved = new Map(matches.flatMap((balance, place) => (balance ? [[place, boundsOf(balance)] as const] : [])));
  const best = totalWith(subject);
  const total = totalWith(subject, saved);
  const harmless = best !== undefined && total !== undefined && countAsEqual(total, best);
  const relations =
    findings.every(({ kind }) => kind !== "limitDiffers") && best !== undefined && !harmless
      ? auditRelations(subject, matches, total)
      : [];
  const pointedAt = new Set(findings.flatMap(({ cells }) => cells.slice(0, 1).map((area) => addressOf(area))));
  const drawn = auditSigns(
    subject,
    harmless,
    findings.some(({ kind }) => kind !== "limitDiffers"),
  );
  return [...findings, ...relations, ...drawn.filter(({ cells }) => !pointedAt.has(addressOf(cells[0])))];
}

/** `harmless` says that the model reaches the table's optimum, and `explained` that absent constraints are reported. */
export function auditSigns({ model, found, drawn }: Case, harmless: boolean, explained: boolean): Finding[] {
  const { absent, others } = signDifferencesOf(model, drawn);
  return [...(explained ? [] : drawnOnly(absent)), ...others].map((one) => {
    // Where the totals are equal, = and an inequality come to the same.
    const isSame = one.kind === "signDiffers" && harmless && [one.facts.saved, one.facts.shown].includes("=");
    const isNote = one.kind === "drawnOnly" && !found.repair;
    return { ...one, severity: isSame || isNote ? "advice" : "mistake" };
  });
}

function auditLimit(subject: Case, place: number, balance: Balance): Finding[] {
  const { snapshot, found, flow, drawn } = subject;
  const { supply = 0, demand = 0 } = flow.places[place];
  const bounds = [balance.low, balance.high].flatMap((known) => known?.value ?? []);
  if (bounds.some((bound) => countAsEqual(bound, supply - demand)) || flow.places[place].least !== undefined) return [];
  const [{ cell, limit }] = balance.constraints;
  // Another limit may be a deliberate variation, unless it is a blank, another place's amount or not the one drawn.
  const isSlip =
    limit &&
    (valueAt(snapshot, limit) === undefined || found.links.amounts.some((own) => own && keyOf(own) === keyOf(limit)));
  const isDrawnOtherwise = drawn.some(
    (one) =>
      keyOf(one.cell) === keyOf(cell) &&
      (!limit || countAsEqual(Math.abs(one.expression.constant.value), Math.abs(supply - demand))),
  );
  const facts = { name: found.names[place], saved: Math.abs(bounds[0]), shown: Math.abs(supply - demand) };
  return [
    (isSlip || isDrawnOtherwise ? mistake : advice)("limitDiffers", [[cell], [found.links.amounts[place]]], facts),
  ];
}

/** Every total is right, but together their relations may allow no plan, or the plan of shipping nothing. */
function auditRelations({ flow }: Case, matches: (Balance | undefined)[], total: number | undefined): Finding[] {
  const { places } = flow;
  if (places.some(({ least }) => least !== undefined)) return [];
  const saved = matches.flatMap((balance) => (balance ? [boundsOf(balance)] : []));
  const cellsOf = (amount: "supply" | "demand"): Cell[] =>
    matches.flatMap((balance, place) => (balance && places[place][amount] ? [balance.constraints[0].cell] : []));
  const cells = [cellsOf("supply"), cellsOf("demand")];
  const { supply, demand } = totalsOf(flow);
  const idle = saved.every(({ least = 0, most = 0 }) => least <= 0 && most >= 0);
  const equations = saved.every(({ least, most }) => least === most);
  const kind = total === undefined && equations ? "unbalancedEquations" : idle ? "shipsNothing" : "wrongRelations";
  return [mistake(kind, cells, { supply, demand })];
}
