// A proposal as the user sees it.
import type { Column } from "../../reading";
import { areaAlong } from "../find/frames";
import type { Field, Listed } from "./field";
import { columnOf, type Subject } from "./lines";
import type { Proposal } from "./proposal";
import type { RouteTable } from "./tables";

function asRead(field: Field, of: Subject, table?: RouteTable): Column {
  const { line, body, part, noLimit, signed, size, fromQuantity } = field;
  const column = columnOf(line, of, { ...field, role: field.shownAs ?? field.role });
  const to = table?.kind === "grid" && table.isWide ? table.to.labels[table.body.indexOf(line)] : undefined;
  const mapping = { noLimit, signed, to, size, fromQuantity, ...part };
  return body && !to
    ? {
        ...column,
        mapping,
        isGrid: true,
        cells: areaAlong(
          body[0].frame,
          body.map(({ at }) => at),
        ),
      }
    : { ...column, mapping };
}

export function columnsOf(proposal: Proposal): Column[] {
  const { ruled, asides, histories } = proposal;
  const routed = proposal.routed.filter(({ table }) => !table.from.line.frame.isPivot);
  const listed = proposal.listed.filter(({ list }) => !list.key.line.frame.isPivot);
  const isIdle = ({ role }: Field): boolean =>
    (role === "cost" || role === "distance") && routed.length === proposal.routed.length;
  const ofHistories = histories.flatMap(({ fields }) =>
    fields.map((field) => asRead(isIdle(field) ? { ...field, role: "unused", rule: "ofHistory" } : field, "history")),
  );
  const ofRoutes = routed.flatMap(({ table, fields }) => {
    const columns = fields.map((field) => asRead(field, "routes", table));
    if (table.kind === "grid") return columns;
    const ends = table.from.line === table.to.line ? (["from"] as const) : (["from", "to"] as const);
    return [...ends.map((role) => columnOf(table[role].line, "routes", { role, rule: "namesEnds" })), ...columns];
  });
  const isOfGrid = ({ list }: Listed): boolean =>
    routed.some(
      ({ table }) => (table.from === list.key || table.to === list.key) && !(table.kind === "grid" && table.isWide),
    );
  const ofPlaces = listed.flatMap((one) => [
    ...(isOfGrid(one) ? [] : [columnOf(one.list.key.line, "places", { role: "place", rule: "namesPlaces" })]),
    ...one.fields.map((field) => asRead(field, "places")),
  ]);
  return [
    ...ofRoutes,
    ...ofHistories,
    ...asides.map((field) => columnOf(field.line, "routes", field)),
    ...ofPlaces,
    ...ruled.flatMap(({ of, fields }) => fields.map((field) => asRead(field, of))),
  ];
}
