// The tables of one network, with a role for each of their lines.
import type { ColumnRole } from "../../../workbook";
import type { Names } from "../../names";
import { says } from "../../words";
import { turned } from "../find/frames";
import type { Field, Listed, Routed } from "./field";
import { Fields } from "./fields";
import type { IsPlan } from "./formulas";
import { addGuesses } from "./guesses";
import { linesOf } from "./lines";
import { ASKED, roleIn } from "./roles";
import { addSheetPeriods } from "./sheetPeriods";
import type { Survey } from "./survey";
import { settleUndivided } from "./undivided";

export interface Proposal {
  routed: Routed[];
  listed: Listed[];
  /** The figures beside the tables that may bear on them: one rate for all routes, or a cost for each product. */
  asides: Field[];
  /** The same for every spelling of a product or a period. */
  partId(label: string): string;
}

const SETTINGS: ColumnRole[] = ["rate", "truckSize", "truckCost"];
const MOST_SETTINGS = 20;
const SET_ASIDE = { role: "unused", rule: "chosenRole" } as const;

function asidesOf({ others }: Survey, fields: Fields, names: Names): Field[] {
  return others.flatMap((study): Field[] => {
    const { frame, lines, figures, named } = study;
    if (lines.some((line) => line.isText && line.values.every((value) => fields.isPart(String(value)))))
      return figures
        .filter((line) => roleIn("places", line)?.rule !== "describes" && !says(line.label, "price"))
        .map((line) => ({ line, ...(line.chosen === "unused" ? SET_ASIDE : ASKED) }));
    if (frame.positions.length > MOST_SETTINGS || figures.length === 0) return [];
    const labelled =
      named.length > 0
        ? linesOf(turned({ ...frame, head: undefined }, named[0].line.at, [figures[0].at]), names)
        : frame.positions.length === 1
          ? figures
          : [];
    return labelled.flatMap((line): Field[] => {
      const { role, rule } = roleIn("routes", line) ?? ASKED;
      if (!names.isFigure(line.entries[0])) return [];
      if (line.chosen === "unused") return [{ line, ...SET_ASIDE }];
      if (SETTINGS.includes(role)) return [{ line, role, rule }];
      const isResult =
        says(line.label, "total", "objective", "average") ||
        line.frame.sheet.formulas[line.headerCell.row]?.some(Boolean);
      return !isResult &&
        (says(line.label, "cost", "capacity", "minimum", "shortage", "truck") || /open|budget/i.test(line.label))
        ? [{ line, ...ASKED }]
        : [];
    });
  });
}

export function propose(survey: Survey, names: Names, isPlan: IsPlan): Proposal {
  const fields = new Fields(survey, names, isPlan);
  const routed = survey.routes.map((table) => ({ table, fields: fields.of(table) }));
  const listed = survey.places.map((list) => ({ list, fields: fields.of(list) }));
  addSheetPeriods(listed.map((one) => one.fields));
  addGuesses(routed, listed);
  settleUndivided(routed, listed);
  return { routed, listed, asides: asidesOf(survey, fields, names), partId: (label) => fields.partId(label) };
}

export function fieldsOf({ routed, listed, asides }: Proposal): Field[] {
  return [...[...routed, ...listed].flatMap(({ fields }) => fields), ...asides];
}

/** The same tables with other verdicts. */
export function withFields(proposal: Proposal, change: (field: Field, beside: Field[]) => Field): Proposal {
  const changed = <Table extends { fields: Field[] }>(table: Table): Table => ({
    ...table,
    fields: table.fields.map((field) => change(field, table.fields)),
  });
  return { ...proposal, routed: proposal.routed.map(changed), listed: proposal.listed.map(changed) };
}
