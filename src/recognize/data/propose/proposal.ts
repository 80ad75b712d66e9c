// The tables of one network, with a role for each of their lines.
import type { Names } from "../../names";
import { asidesIn } from "./asides";
import { addDates } from "./dates";
import type { Field, Listed, Routed, RuleTable } from "./field";
import { Fields } from "./fields";
import type { IsPlan } from "./formulas";
import { addGuesses } from "./guesses";
import { idOf, numbersIn } from "./lines";
import { type Pivoted, pivoted, renamed } from "./pivot";
import { hasPercentSigns } from "./roles";
import { addRuleColumns } from "./ruleColumns";
import { limitListIn, productListIn } from "./ruleTables";
import { addSheetPeriods } from "./sheetPeriods";
import type { Survey } from "./survey";
import { addTowns } from "./towns";
import { settleUndivided } from "./undivided";

export interface Proposal {
  routed: Routed[];
  listed: Listed[];
  ruled: RuleTable[];
  /** Their demands are among the lists, and their lanes among the routes unless something else prices those. */
  histories: Pivoted[];
  /** The labelled cells that may bear on them. */
  asides: Field[];
  /** The same for every way of typing a name, and for every spelling of a product or a period. */
  idOf(label: string): string;
  partId(label: string): string;
}

/** A share with no percent sign of its own is 8 for 8%, unless none is above 1. Under a header that has the sign, that is asked. */
function addPercents(fields: Field[]): void {
  for (const field of fields.filter(
    ({ role, line }) =>
      ["surcharge", "minShare", "maxShare"].includes(role) && !hasPercentSigns(line) && !line.mapped?.times,
  )) {
    const { label, chosen } = field.line;
    field.isPercent = numbersIn(field.line).some((value) => value > 1);
    if (!field.isPercent && !chosen && label.includes("%")) field.guess = "fraction";
  }
}

export function propose(survey: Survey, names: Names, isPlan: IsPlan, hasRate = false): Proposal {
  const fields = new Fields(survey, names, isPlan);
  const routed = survey.routes.map((table) => ({ table, fields: fields.of(table) }));
  const lists = survey.places.map((list) => ({ list, fields: fields.of(list) }));
  const histories = survey.histories.map((history) => renamed(pivoted(history), survey.aliases ?? new Map()));
  const listed = [...lists, ...histories.map(({ orders }) => orders)];
  addTowns(lists);
  addSheetPeriods(lists.map((one) => one.fields));
  addRuleColumns(routed, lists);
  addGuesses(routed, listed);
  addDates(routed, lists);
  settleUndivided(routed, listed);
  const hasShared = routed.some(
    (one) => one.fields.some(({ role }) => role === "capacity") && !one.fields.some(({ role }) => role === "product"),
  );
  const tables = survey.others.map(
    (study) =>
      productListIn(study, (label) => fields.isPart(label, "product"), hasShared) ?? limitListIn(study, routed),
  );
  const asides = survey.others.flatMap((study, k) => (tables[k] ? [] : asidesIn(study, routed, names)));
  const isPriced =
    hasRate ||
    [...routed.flatMap((one) => one.fields), ...asides].some(({ role }) =>
      ["cost", "truckCost", "rate"].includes(role),
    );
  const lanes = isPriced
    ? []
    : histories.flatMap((one) => (one.lanes?.fields.some(({ role }) => role === "cost") ? one.lanes : []));
  const proposal: Proposal = {
    routed: [...lanes, ...routed],
    listed,
    histories,
    ruled: [...survey.conversions, ...tables.filter((table) => table !== undefined)],
    asides,
    idOf: (label) => idOf(label, names),
    partId: (label) => fields.partId(label),
  };
  addPercents(fieldsOf(proposal));
  return proposal;
}

export function fieldsOf({ routed, listed, ruled, asides }: Proposal): Field[] {
  return [...[...routed, ...listed, ...ruled].flatMap(({ fields }) => fields), ...asides];
}

/** The same tables with other verdicts. */
export function withFields(proposal: Proposal, change: (field: Field, beside: Field[]) => Field): Proposal {
  const changed = <Table extends { fields: Field[] }>(table: Table): Table => ({
    ...table,
    fields: table.fields.map((field) => change(field, table.fields)),
  });
  return { ...proposal, routed: proposal.routed.map(changed), listed: proposal.listed.map(changed) };
}
