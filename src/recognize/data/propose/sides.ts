// One column may hold both supplies and demands. Signs, a column of kinds or the routes tell which is which.
import type { Value } from "../../../workbook";
import { distinctIn } from "../../distinct";
import { type Side, sideOfHeader } from "../../headers";
import { mayBeStatus } from "../../status";
import { says } from "../../words";
import { type Field, gives, type Listed, type Routed } from "./field";
import { numbersIn } from "./lines";
import { roleIn } from "./roles";

/** 1 for a place that only sends, −1 for one that only receives, and otherwise 0. */
type Leaning = (id: string) => number;

const MOST_KINDS = 6;

export function leaningOn(routed: Routed[]): Leaning {
  const [sending, receiving] = (["from", "to"] as const).map(
    (end) => new Set(routed.flatMap(({ table }) => [...distinctIn(table[end].ids)])),
  );
  return (id) => Number(sending.has(id)) - Number(receiving.has(id));
}

function sideOfKind(kind: Value): Side | undefined {
  const sends = says(kind, "supply", "from");
  const receives = says(kind, "demand", "to");
  return sends === receives ? undefined : sends ? "supply" : "demand";
}

/** Those whose headers speak of amounts, or else the only one whose header says nothing. */
function amountsAmong(fields: Field[]): Field[] {
  const open = fields.filter(({ rule, line }) => rule === "mayMatter" && !line.chosen && !line.isText);
  const headed = fields.filter(
    (field) =>
      ["supply", "demand", "capacity"].includes(field.role) ||
      (open.includes(field) && sideOfHeader(field.line.label) === "either" && !says(field.line.label, "cost")),
  );
  const bare = open.filter(({ line }) => !roleIn("places", line) && !says(line.label, "x", "y"));
  return headed.length > 0 ? headed : bare.length === 1 ? bare : [];
}

function settle(field: Field, role: Field["role"], more: Partial<Field>): void {
  Object.assign(field, { role, rule: field.rule === "mayMatter" ? "onlyNumbers" : field.rule, ...more });
}

/** The places that only send, or only receive, tell which sign is which. Without any, the header may. */
function addSigns(field: Field, leanings: number[], isAlone: boolean): void {
  const { line } = field;
  const votes = line.entries.map((value, index) =>
    typeof value === "number" ? Math.sign(value) * leanings[index] : 0,
  );
  const [pro, contra] = [1, -1].map((side) => votes.filter((vote) => vote === side).length);
  const isMixed = numbersIn(line).some((value) => value > 0);
  if (isMixed && !(isAlone && (pro * contra === 0 || (leanings.includes(1) && leanings.includes(-1))))) return;
  const headed = sideOfHeader(line.label);
  const role = pro > contra ? "supply" : contra > pro ? "demand" : headed === "demand" ? headed : "supply";
  const isTold = pro !== contra || (isMixed && headed === role);
  const guess = role === "demand" ? "negativeSupply" : "negativeDemand";
  settle(field, role, isTold || line.chosen ? { signed: true } : { signed: true, rule: "guessed", guess });
}

function addKinds(field: Field, fields: Field[], leanings: number[]): void {
  const kinds = fields.find(
    ({ line: { isText, label, values } }) =>
      isText && !mayBeStatus(label, values) && distinctIn(values).size <= MOST_KINDS && values.some(sideOfKind),
  );
  const sides = leanings.map(
    (leaning, index) =>
      sideOfKind(kinds?.line.entries[index]) ?? (leaning > 0 ? "supply" : leaning < 0 ? "demand" : undefined),
  );
  const has = (side: Side): boolean => sides.some((one, index) => one === side && field.line.entries[index]);
  if (!has("supply") || !has("demand")) return;
  settle(field, field.role === "demand" ? "demand" : "supply", { sides });
  if (kinds?.role === "unused") kinds.rule = "givesKinds";
}

/** Beside a Demand column, and with no other supplies, a Capacity that goes with each source is that of the source. */
function addSourceCapacity({ table, fields }: Routed): void {
  const capacity = fields.find(({ role, rule, end }) => role === "capacity" && rule !== "chosenRole" && !end);
  if (!capacity || !fields.some(({ role }) => role === "demand")) return;
  const given = table.from.ids.flatMap((id, index) =>
    capacity.line.entries[index] === undefined ? [] : `${id} ${capacity.line.entries[index]}`,
  );
  if (new Set(given).size === distinctIn(table.from.ids).size) Object.assign(capacity, { role: "supply", end: "from" });
}

/** Changes the fields. */
export function addSides(routed: Routed[], listed: Listed[]): void {
  const leaning = leaningOn(routed);
  const onRows = routed.flatMap(({ fields }) => fields.filter(({ end }) => end));
  const all = [...listed.flatMap(({ fields }) => fields), ...onRows];
  for (const { list, fields } of listed.filter((one) => !one.list.key.line.frame.isPivot)) {
    const leanings = list.key.ids.map(leaning);
    const amounts = amountsAmong(fields);
    for (const field of amounts.filter(({ signed, line }) => signed === undefined && !line.mapped?.times)) {
      const others = all.filter((other) => other !== field && !(other.part && amounts.includes(other)));
      const isAlone = !others.some((other) => gives(other, "supply") || gives(other, "demand"));
      if (numbersIn(field.line).some((value) => value < 0 && value !== field.noLimit))
        addSigns(field, leanings, isAlone);
      else if (isAlone && !others.some(({ role }) => role === "capacity")) addKinds(field, fields, leanings);
    }
  }
  if (!all.some((field) => gives(field, "supply") || field.role === "capacity")) routed.forEach(addSourceCapacity);
}
