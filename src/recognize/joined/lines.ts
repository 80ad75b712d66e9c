// A frame's columns, with what their headers say of them.
import { type Cell, type ColumnMapping, type ColumnRole, currencyIn, measuresGoods, unitNamed } from "../../workbook";
import { namesPlaces } from "../list/columns";
import { type Names } from "../list/names";
import { sideOfHeader } from "../list/placeColumns";
import { namesToday, type Profile, profileOf, roleOf, ROLES, type Verdict, worded } from "../list/roles";
import { isForcing } from "../list/status";
import type { Column } from "../reading";
import { says, saysOnly } from "../words";
import { areaAlong, cellOf, type Frame, labelAt, labelOfLine } from "./frames";
import { mappingOfLine } from "./mapped";

export interface Line extends Profile {
  frame: Frame;
  at: number;
  headerCell: Cell;
  /** Its header as a name, which may be a number or a date. */
  label: string;
  mapped?: ColumnMapping;
}

export type Subject = Column["of"];

export function labelsOf({ frame, at }: Line): string[] {
  return frame.positions.map((position) => labelAt(frame, cellOf(frame, position, at)));
}

/** The same for every way of typing a name. A zip code may have lost its zeros. */
export function idOf(label: string, names: Names): string {
  return names.id(label).replace(/^0+(?=\d+$)/, "");
}

export function linesOf(frame: Frame, names: Names): Line[] {
  const { sheet, head, positions, down } = frame;
  return frame.lines.map((at) => {
    const headerCell = cellOf(frame, head ?? positions[0], at);
    const label = labelOfLine(frame, at);
    const entries = positions.map((position) => (down ? sheet.values[position]?.[at] : sheet.values[at]?.[position]));
    const profile = profileOf(label || undefined, headerCell, entries, names);
    const mapped = mappingOfLine(frame, at, label);
    return { ...profile, chosen: profile.chosen ?? mapped?.role, frame, at, headerCell, label, mapped };
  });
}

export function columnOf({ label, headerCell, frame, at }: Line, of: Subject, { role, rule }: Verdict): Column {
  return { header: label, headerCell, cells: areaAlong(frame, [at]), of, role, rule };
}

/** Whether it sorts the rows into products or periods. "Week 1" heads the figures of one. */
export function partOf({ header, chosen }: Pick<Profile, "header" | "chosen">): "product" | "period" | undefined {
  if (chosen) return chosen === "product" || chosen === "period" ? chosen : undefined;
  if (
    /\d/.test(header ?? "") ||
    namesToday(header) ||
    says(header, "scenario", "cost", "gain", "supply", "demand", "capacity", "minimum", "plan", "delay")
  )
    return undefined;
  if (says(header, "period") || /^(day|день|día|tag|jour)$/i.test(header ?? "")) return "period";
  return says(header, "product") && !/weight|volume|size|category|group|family|descr/i.test(header ?? "")
    ? "product"
    : undefined;
}

/** Whether it could name places, by words or, under a telling header, by numbers. */
export function isLabels(line: Line): boolean {
  const { header, chosen, isText, values } = line;
  if (chosen) return ["place", "from", "to"].includes(chosen);
  if (partOf(line) || values.length === 0) return false;
  const isNumbered =
    namesPlaces(header) &&
    !/\d/.test(header ?? "") &&
    !says(header, "distance", "latitude", "longitude", "holding", "fixed", "truck");
  return (
    isText ||
    isNumbered ||
    values.every((value) => typeof value === "string" && /^\p{L}$/u.test(value) && !/^[xхmм]$/i.test(value))
  );
}

export function isForEachUnit(header: string): boolean {
  const words = worded(header);
  const [, unit = ""] = /(?:\bper |\bpor |\/ ?|за )(\p{L}+)/iu.exec(words) ?? [];
  return /\bunit|unidad|unitari|unitár|единиц/i.test(words) || measuresGoods(unitNamed(unit) ?? "");
}

const PER_DISTANCE = /(\bper|\bpor|\bpro|\/|за)[^()]*?(^|[^\p{L}])?(km|kilomet\w+|miles?|mi|км)(?!\p{L})/iu;

type Rule = [fits: (header: string) => boolean, role: ColumnRole];

const costs = (header: string): boolean =>
  says(header, "cost") || (says(header, "handling", "holding", "fixed") && currencyIn(header) !== undefined);

/** The first rule that fits settles a column of figures. Where none does, those of a plain list are tried. */
const RULES: Record<Subject, Rule[]> = {
  places: [
    [(header) => says(header, "latitude"), "latitude"],
    [(header) => says(header, "longitude"), "longitude"],
    [(header) => says(header, "shortage") && (costs(header) || /penal|штраф/i.test(header)), "shortageCost"],
    [
      (header) =>
        says(header, "holding") &&
        (costs(header) || saysOnly(header, "holding")) &&
        !/^invent(ory|ario)/i.test(header.replace(/.*cost.*/i, "")),
      "holdingCost",
    ],
    [
      (header) => says(header, "fixed") && (costs(header) || saysOnly(header, "fixed")) && !isForEachUnit(header),
      "openingCost",
    ],
    [
      (header) =>
        /себестоимост/i.test(header) ||
        (costs(header) &&
          !/sell|sales|rate/i.test(header) &&
          (says(header, "handling") ||
            (isForEachUnit(header) && !/price|ship|freight|transport|deliver/i.test(header)))),
      "unitCost",
    ],
    [(header) => costs(header) && says(header, "running"), "openingCost"],
    [(header) => says(header, "capacity") && saysOnly(header, "capacity", "place", "from", "handling"), "capacity"],
  ],
  routes: [
    [(header) => costs(header) && PER_DISTANCE.test(worded(header)) && !says(header, "truck"), "rate"],
    [
      (header) =>
        costs(header) &&
        says(header, "truck") &&
        !PER_DISTANCE.test(worded(header)) &&
        !/per[ _](unit|ton|kg|pallet)/i.test(header),
      "truckCost",
    ],
    [(header) => costs(header) && /per[ _]load/i.test(header), "truckCost"],
    [(header) => says(header, "minimum") && says(header, "lot") && !costs(header), "minimumLoad"],
    [(header) => /^moq$/i.test(header), "minimumLoad"],
    [
      (header) =>
        says(header, "truck") &&
        !costs(header) &&
        /cap|size|load|per[ _]|вместим|грузоподъ|tamaño/i.test(header) &&
        !/trips|trucks per/i.test(header),
      "truckSize",
    ],
    [
      (header) => says(header, "fixed") && (costs(header) || saysOnly(header, "fixed")) && !isForEachUnit(header),
      "fixedCost",
    ],
    [(header) => saysOnly(header, "usage", "capacity") && says(header, "usage") && !header.includes("%"), "usage"],
    [
      (header) =>
        says(header, "time") && !says(header, "cost", "gain", "capacity", "supply", "demand", "plan", "minimum"),
      "time",
    ],
    [(header) => says(header, "distance") && !says(header, "cost", "gain", "time", "capacity"), "distance"],
  ],
};

/** Such stock is neither what a place can provide nor what it must receive. */
const RESERVE = /\b(safety|segurança|ending|closing|final|reserved?)\b/i;

/** Nothing for numbers under no telling header. */
export function roleIn(of: Subject, line: Profile & Partial<Pick<Line, "frame">>): Verdict | undefined {
  const { header = "", chosen, isText } = line;
  const asked: Verdict = { role: "unused", rule: "mayMatter" };
  if (chosen) return ROLES[of].includes(chosen) ? { role: chosen, rule: "chosenRole" } : asked;
  if (of === "places" && isForcing(header)) return { role: "status", rule: "headerWords" };
  const plain = roleOf(line);
  if (plain?.role === "status" || isText) return plain?.role === "cost" && of === "places" ? asked : plain;
  // On a sheet called Fixed costs, the column need only say Cost.
  const whole =
    saysOnly(header, "cost") && line.frame
      ? `${line.frame.titles.find((title) => says(title, "cost")) ?? ""} ${header}`
      : header;
  const [, role] = RULES[of].find(([fits]) => fits(of === "places" ? whole : header)) ?? [];
  if (role) return { role, rule: "headerWords" };
  if (of === "routes" || !plain) return plain;
  if (says(header, "gain") || /sell|sales price/i.test(header)) return { role: "unused", rule: "describes" };
  if (RESERVE.test(worded(header)) || plain.role === "cost" || plain.role === "minimum") return asked;
  const side = sideOfHeader(header);
  if (side === "either") return asked;
  return plain.role === "plan" ? side && { role: side, rule: "headerWords" } : plain;
}

/** What a title, or the label of a row, says that figures are. */
export function roleNamed(of: Subject, text: string): ColumnRole | undefined {
  const role = roleIn(of, { header: text, entries: [], values: [], isText: false })?.role;
  return role === "unused" ? undefined : role;
}
