import { cellOf, linkOf, slotOf } from "../../network";
import { endsOf, type Route } from "../../problem";
import type { Cell } from "../../workbook";
import { laneWordsOf } from "../details";
import { idOf } from "../data/propose/lines";
import { Names } from "../names";
import type { Found } from "../reading";

export type End = keyof Route;

/** One amount of a plan, under the user's own labels. */
export interface Entry {
  cell: Cell;
  from: string;
  to: string;
  /** What else its row or its title says, such as a carrier or a product. */
  words: string[];
}

/** Finds a problem's routes by the names of their ends, however those are typed. */
export class RouteIndex {
  private readonly names = new Names();
  private readonly ids = new Map<string, string>();
  /** The first place of each name, at either end of the routes. */
  private readonly places = { from: new Map<string, number>(), to: new Map<string, number>() };
  /** A table needs none. */
  private routes?: Map<string, number[]>;
  private readonly labels: string[];

  constructor(readonly found: Found) {
    this.labels = found.names;
    const add = (end: End, place: number): void => {
      const id = this.idOf(this.labels[place]);
      if (id && !this.places[end].has(id)) this.places[end].set(id, place);
    };
    const { grid } = found.problem;
    if (grid) this.labels.forEach((_, place) => add(place < grid.sources ? "from" : "to", place));
    else for (const end of ["from", "to"] as const) for (const place of new Set(found.problem[end])) add(end, place);
  }

  /** The names of a table's sources or destinations, in their order. */
  sideOf(end: End): string[] | undefined {
    const { grid } = this.found.problem;
    return grid && (end === "from" ? this.labels.slice(0, grid.sources) : this.labels.slice(grid.sources));
  }

  /** Whether a table gives one name to two of its sources, or to two of its destinations. */
  hasNamesakes(): boolean {
    return (["from", "to"] as const).some((end) => (this.sideOf(end)?.length ?? 0) > this.places[end].size);
  }

  has(end: End, label: string): boolean {
    return this.places[end].has(this.idOf(label));
  }

  isPlace(label: string): boolean {
    const id = this.idOf(label);
    return this.places.from.has(id) || this.places.to.has(id);
  }

  routesBetween(from: string, to: string): number[] {
    const source = this.places.from.get(this.idOf(from));
    const destination = this.places.to.get(this.idOf(to));
    if (source === undefined || destination === undefined) return [];
    const { grid } = this.found.problem;
    if (grid) return [source * grid.destinations + destination - grid.sources];
    this.routes ??= this.routesByNames();
    return this.routes.get(this.keyOf(from, to)) ?? [];
  }

  /** Where in a plan the entry belongs, or else what it leaves unsaid. Nothing if there is no such route. */
  slotFor(entry: Entry): number | "route" | "product" | "period" | undefined {
    const { found } = this;
    const routes = this.routesBetween(entry.from, entry.to);
    if (routes.length === 0) return undefined;
    const route = onlyBest(routes, (one) => this.likenessOf(one, entry));
    if (route === undefined) return "route";
    const [product, period] = [found.products, found.periods].map((names = []) =>
      names.length > 1 ? onlyBest([...names.keys()], (part) => this.shared([names[part]], entry)) : 0,
    );
    if (product === undefined) return "product";
    return period === undefined ? "period" : slotOf(found.problem, { route, product, period });
  }

  /** Routes with the same ends are told apart by the user's other words, or else by their own row. */
  private likenessOf(route: number, entry: Entry): number {
    const { found } = this;
    const price = cellOf(linkOf(found.problem.routes.cost, route));
    const isOwnRow = price?.sheet === entry.cell.sheet && price.row === entry.cell.row;
    return this.shared(laneWordsOf(found, { route }), entry) + (isOwnRow ? 0.5 : 0);
  }

  private shared(texts: string[], { words }: Entry): number {
    const ids = words.flatMap((word) => [word, ...word.split(", ")]).map((word) => this.idOf(word));
    return texts.filter((text) => ids.includes(this.idOf(text))).length;
  }

  private ends(): Route[] {
    const { problem } = this.found;
    return Array.from({ length: problem.count.routes }, (_, route) => endsOf(problem, route));
  }

  private routesByNames(): Map<string, number[]> {
    const routes = new Map<string, number[]>();
    this.ends().forEach(({ from, to }, route) => {
      const key = this.keyOf(this.labels[from], this.labels[to]);
      if (!routes.get(key)?.push(route)) routes.set(key, [route]);
    });
    return routes;
  }

  private keyOf(from: string, to: string): string {
    return `${this.idOf(from)}\n${this.idOf(to)}`;
  }

  private idOf(label: string): string {
    let id = this.ids.get(label);
    if (id === undefined) this.ids.set(label, (id = idOf(label, this.names)));
    return id;
  }
}

/** The item with the highest score, unless another has it too. */
function onlyBest(items: number[], scoreOf: (item: number) => number): number | undefined {
  if (items.length === 1) return items[0];
  const scores = items.map(scoreOf);
  const best = scores.reduce((a, b) => Math.max(a, b));
  return scores.indexOf(best) === scores.lastIndexOf(best) ? items[scores.indexOf(best)] : undefined;
}
