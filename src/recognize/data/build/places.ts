// Which names in different tables are one place.
import type { Cell, ColumnRole } from "../../../workbook";
import { distinctIn } from "../../distinct";
import { worded } from "../../headers";
import { says } from "../../words";
import { type End, type Listed } from "../propose/field";
import { cellIn, labelsOf } from "../propose/lines";
import { bestBy, type Labels, type RouteTable, shareIn } from "../propose/tables";

const FILLER = /^(id|no|nr|code|number|name|from|to|ship|of|the|#)$/i;

/** "plant" for Plant ID, from_plant and a sheet called Plants. */
function kindIn(text: string): string {
  const words = worded(text)
    .toLowerCase()
    .split(/[^\p{L}]+/u);
  return words
    .filter((word) => word && !FILLER.test(word))
    .map((word) => word.replace(/(ie)?s$|y$/, ""))
    .join(" ");
}

export function endOfRole(role: ColumnRole): End {
  return ["demand", "shortageCost", "maxDistance", "maxTime"].includes(role) ? "to" : "from";
}

/**
 * A name is one place wherever it stands, unless sites and customers share names, as when each are numbered from 1.
 * Then the lists tell them apart or, where one list has both, each name is a source and a destination.
 */
export class Places {
  readonly names: string[] = [];
  /** The name of a place that goes by a code. */
  readonly titles: (string | undefined)[] = [];
  /** Where each is first named. */
  readonly cells: Cell[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly mode: "shared" | "byKind" | "byEnd";

  constructor(
    private readonly listed: Listed[],
    routes: RouteTable[],
  ) {
    const having = (...roles: ColumnRole[]): Listed[] =>
      listed.filter(({ fields }) => fields.some((field) => roles.includes(field.role) || field.sides));
    const givers = having("supply", "capacity", "openingCost", "wagon");
    const loops = routes.map(({ kind, from, to }) =>
      kind === "grid"
        ? from.ids.filter((id) => distinctIn(to.ids).has(id))
        : from.ids.filter((id, index) => id === to.ids[index]),
    );
    // A hub that other tables lead to and from is one place, even with a 0 for the way to itself.
    const [sending, receiving] = (["from", "to"] as const).map(
      (end) => new Set(routes.flatMap((table, k) => (loops[k].length > 0 ? [] : [...distinctIn(table[end].ids)]))),
    );
    const looped = new Set(loops.flat().filter((id) => !sending.has(id) || !receiving.has(id)));
    const clashes = having("demand").flatMap((taker) =>
      givers.flatMap((giver) => {
        const asking = new Set(filled(taker, "demand"));
        const shared = filled(giver, "supply", "capacity", "openingCost").filter((id) => asking.has(id));
        const isApart = this.kindOf(giver) !== this.kindOf(taker);
        return shared.some((id) => looped.has(id) || routes.length === 0 || (isApart && /^\d+$/.test(id)))
          ? isApart
          : [];
      }),
    );
    // With nothing known of the sources, a square of figures leads from each place as a site to each as a customer.
    if (givers.length === 0 && looped.size > 0 && !listed.some(({ fields }) => fields.some(({ signed }) => signed)))
      clashes.push(false);
    this.mode = clashes.length === 0 ? "shared" : clashes.includes(false) || routes.length === 0 ? "byEnd" : "byKind";
  }

  private kindOf({ list: { key, repeats } }: Listed): string {
    const { label, frame } = key.line;
    const isEdge = frame.head !== undefined && !repeats && this.isOfGrid(key);
    return isEdge ? `${frame.down}` : kindIn(label) || kindIn(frame.titles[0]);
  }

  private isOfGrid({ line }: Labels): boolean {
    return this.listed.some(
      ({ list }) => list.key.line.frame.down !== line.frame.down && sameCorner(list.key, { line }),
    );
  }

  private number(scope: string, { ids, labels, line }: Labels, index: number, name = labels[index]): number {
    const key = `${scope}\n${ids[index]}`;
    let place = this.numbers.get(key);
    if (place === undefined) {
      this.numbers.set(key, (place = this.names.length));
      this.names.push(name);
      this.cells.push(cellIn(line, index));
    }
    return place;
  }

  /** The place on each row of a list, for its figures of one role. A place with a number goes by its name, if it has one. */
  ofList(listed: Listed, end: End): (index: number) => number {
    const { key, lines } = listed.list;
    const scope = this.mode === "shared" ? "" : this.mode === "byEnd" ? end : this.kindOf(listed);
    const named = lines.find(({ label, isText }) => isText && says(label, "name"));
    const words = named && labelsOf(named);
    const nameAt = (index: number): string => {
      const label = key.labels[index];
      const kind = worded(key.line.label)
        .split(" ")
        .filter((word) => !FILLER.test(word));
      return /^\d+$/.test(label)
        ? words?.[index] || (this.mode === "shared" ? label : [...kind, label].join(" "))
        : label;
    };
    return (index) => {
      const place = this.number(scope, key, index, nameAt(index));
      if (words?.[index] && words[index] !== this.names[place] && /\d/.test(this.names[place]))
        this.titles[place] = words[index];
      return place;
    };
  }

  /** The place on each row, at one end of a table of routes. */
  ofEnd(labels: Labels, end: End, other: Labels): (index: number) => number {
    const scope = this.mode === "shared" ? "" : this.mode === "byEnd" ? end : this.kindFor(labels, end);
    // Factories that no list has may be numbered like the depots that they send to.
    const own = kindIn(labels.line.label);
    const isUnlisted = this.mode === "byKind" && own !== "" && own !== scope && scope === kindIn(other.line.label);
    const { ids } = labels;
    const known = new Map<string, number>();
    return (index) => {
      let place = known.get(ids[index]);
      if (place === undefined) {
        const name = isUnlisted ? `${labels.line.label} ${labels.labels[index]}` : undefined;
        known.set(ids[index], (place = this.number(isUnlisted ? own : scope, labels, index, name)));
      }
      return place;
    };
  }

  /** By its header, then by the list that has its names and no others, and then by its end of the routes. */
  private kindFor(labels: Labels, end: End): string {
    const ids = distinctIn(labels.ids);
    const score = (listed: Listed): number => {
      const { key } = listed.list;
      const own = distinctIn(key.ids);
      const asks = listed.fields.some(({ role }) => role === "demand");
      return (
        8 * Number(key === labels) +
        4 * Number(this.kindOf(listed) === kindIn(labels.line.label)) +
        shareIn(ids, (id) => own.has(id)) * shareIn(own, (id) => ids.has(id)) -
        (asks && end === "from" ? 1 : asks ? -0.01 : 0)
      );
    };
    return this.kindOf(
      bestBy(
        this.listed.filter(({ fields }) => fields.length > 0),
        score,
      ) as Listed,
    );
  }
}

function sameCorner(a: Pick<Labels, "line">, b: Pick<Labels, "line">): boolean {
  return JSON.stringify(a.line.headerCell) === JSON.stringify(b.line.headerCell);
}

/** The ids of the rows that have a figure of one of these roles. */
function filled({ list, fields }: Listed, ...roles: ColumnRole[]): string[] {
  return list.key.ids.filter((_, index) =>
    fields.some(({ role, line, sides }) => roles.includes(sides?.[index] ?? role) && line.entries[index]),
  );
}
