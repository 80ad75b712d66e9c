// Enters the rows of a list of routes into the draft.
import { ByFigure, figureKey } from "../../../network";
import { notice } from "../../../notices";
import { at, type Cell } from "../../../workbook";
import { holdsToday } from "../../columns";
import { addDetails, type Keyed } from "../../details";
import { Refusal } from "../../reading";
import { closes, goesBothWays, isDirection } from "../../status";
import { says } from "../../words";
import type { Field } from "../propose/field";
import { cellIn, columnOf, labelsOf, type Line } from "../propose/lines";
import type { RouteList } from "../propose/tables";
import type { Draft } from "./draft";

/** A table with the places at its two ends, and the fields that hold figures of its routes. */
export interface Entering {
  fields: Field[];
  facts: Field[];
  tails: number[];
  heads: number[];
  routeOf(tail: number, head: number, cell: Cell, mode?: string, twin?: number): number;
}

class ListEntry {
  private readonly scopeAt: ReturnType<Draft["scopesOf"]>;
  /** By `figureKey`, how many rows have been for a route. Each further one is a route of its own. */
  private readonly rows = new ByFigure<number>();
  private readonly modes: string[][];
  private readonly groups: [Line, string[]][];
  private readonly enterers: ReturnType<Draft["enterer"]>[];
  private readonly hasBreaks: boolean;
  readonly keyed: Keyed = { keys: [], offsets: [] };

  constructor(
    private readonly draft: Draft,
    private readonly list: RouteList,
    private readonly entering: Entering,
  ) {
    const { fields, facts, tails, heads } = entering;
    this.scopeAt = draft.scopesOf(fields);
    this.groups = list.lines
      .filter((line) => draft.sources.groupLines.includes(line))
      .map((line) => [line, labelsOf(line)]);
    const carriers = list.lines.filter(
      (line) => says(line.label, "carrier") || draft.sources.groupLines.includes(line),
    );
    // A limit is on whole routes, so two carriers are two routes even where they carry different products.
    const rowOf = (tail: number, index: number): string =>
      `${tail} ${heads[index]} ${this.groups.length > 0 ? "" : Object.values(this.scopeAt(index))}`;
    this.modes = carriers.length > 0 && new Set(tails.map(rowOf)).size < tails.length ? carriers.map(labelsOf) : [];
    this.enterers = facts.map((field) => draft.enterer(field));
    this.hasBreaks = fields.some(({ role }) => role === "fromQuantity" || role === "toQuantity");
  }

  private having(role: Field["role"]): Field[] {
    return this.entering.fields.filter((field) => field.role === role);
  }

  /** A blank closes a route only where nothing else prices it. */
  private mayBeBlank({ line, adds }: Field): boolean {
    return (
      (adds && says(line.label, "surcharge")) ||
      this.entering.facts.some(({ role }) => ["truckCost", "partLoadCost", "rate"].includes(role))
    );
  }

  enterRows(): void {
    const { draft, list, entering } = this;
    const { from, to } = list;
    const [fromIds, toIds] = [from.ids, to.ids];
    const { facts, tails, heads } = entering;
    const [statuses, directions, plans] = (["status", "direction", "plan"] as const).map((role) => this.having(role));
    const planCells = plans.map((field) =>
      holdsToday(columnOf(field.line, "routes", field)) ? draft.todayCells : draft.planCells,
    );
    const blanks = facts.map((field) => field.role === "cost" && this.mayBeBlank(field));
    const loops = tails.filter((tail, index) => tail === heads[index]).length;
    tails.forEach((tail, index) => {
      const head = heads[index];
      const lacksEnd = to.line.entries[index] === undefined || !toIds[index] || !fromIds[index];
      if (lacksEnd && facts.some(({ line }) => line.entries[index] !== undefined))
        throw new Refusal(notice("missingEnd", at(cellIn(from.ids[index] ? to.line : from.line, index)), {}));
      // A list of all pairs leads from every place to itself. One such route with a price is a slip.
      if (
        !lacksEnd &&
        tail === head &&
        loops === 1 &&
        facts.some(({ role, line }) => role === "cost" && Number(line.entries[index]))
      )
        throw new Refusal(notice("routeToItself", at(cellIn(to.line, index)), { name: to.labels[index] }));
      if (lacksEnd || tail === head) return;
      const strange = directions.find(
        ({ line }) => line.entries[index] !== undefined && !isDirection([line.entries[index]]),
      );
      if (strange)
        throw new Refusal(notice("twoWayRoutes", at(cellIn(strange.line, index)), { header: strange.line.label }));
      const isTwoWay = draft.choices.bothWays || directions.some(({ line }) => goesBothWays(line.entries[index]));
      const isClosed = statuses.some(({ line }) => closes(line.entries[index], line.label));
      const there = this.routeFor(tail, head, index);
      const { product, period } = this.scopeAt(index);
      for (const route of isTwoWay ? [there, this.routeFor(head, tail, index)] : [there]) {
        if (route < 0) continue;
        if (isClosed) draft.closed.add(figureKey(route, product, period));
        else this.enterFigures(route, index, blanks);
        for (const [line, labels] of this.groups) if (labels[index]) draft.groupOf(line).set(route, labels[index]);
      }
      // One cell has no room for both ways, and a route's breaks share one amount.
      if (isTwoWay || this.hasBreaks) draft.hasPlanCells = false;
      plans.forEach(({ line, part }, k) => {
        const scope = this.scopeAt(index, part);
        planCells[k].set(figureKey(there, scope.product, scope.period), cellIn(line, index));
      });
    });
  }

  private routeFor(tail: number, head: number, index: number): number {
    const mode = (this.modes.length > 0 && this.modes.map((labels) => labels[index]).join(", ")) || undefined;
    const cell = cellIn(this.list.from.line, index);
    const first = this.entering.routeOf(tail, head, cell, mode);
    const { product, period } = this.scopeAt(index);
    const key = figureKey(first, product, period);
    const twin = this.hasBreaks || first < 0 ? 0 : (this.rows.get(key) ?? 0);
    this.rows.set(key, twin + 1);
    return twin > 0 ? this.entering.routeOf(tail, head, cell, mode, twin) : first;
  }

  private enterFigures(route: number, index: number, blanks: boolean[]): void {
    const { positions } = this.list.from.line.frame;
    const { product, period } = this.scopeAt(index);
    this.keyed.keys.push(figureKey(route, product, period));
    this.keyed.offsets.push(positions[index] - positions[0]);
    this.entering.facts.forEach((field, k) => {
      const { role, line, part, fromQuantity } = field;
      if (role === "cost" && (this.hasBreaks || fromQuantity !== undefined)) this.enterBreak(field, route, index);
      else if (!blanks[k] || line.entries[index] !== undefined)
        this.enterers[k](route, this.scopeAt(index, part), line, index);
    });
  }

  /** A break with no price is not offered. */
  private enterBreak({ line, part, fromQuantity }: Field, route: number, index: number): void {
    const { ledger, breaks } = this.draft;
    const [from, to] = (["fromQuantity", "toQuantity"] as const).map((role) => {
      const own = this.having(role)[0]?.line;
      return own && ledger.read(role === "toQuantity" ? "capacity" : role, own, index);
    });
    const price = line.entries[index] === undefined ? Infinity : (ledger.read("cost", line, index) as number);
    breaks.push({
      route,
      ...this.scopeAt(index, part),
      from: fromQuantity ?? from ?? (this.having("fromQuantity").length > 0 ? 0 : NaN),
      to,
      price,
      link: ledger.linkTo(line, index),
      cell: cellIn(this.having("fromQuantity")[0]?.line ?? line, index),
    });
  }
}

export function enterList(draft: Draft, list: RouteList, entering: Entering): void {
  const entry = new ListEntry(draft, list, entering);
  entry.enterRows();
  const columns = entering.fields.map((field) => columnOf(field.line, "routes", field));
  addDetails(draft.details, list.from.line.frame.sheet, columns, entry.keyed);
}
