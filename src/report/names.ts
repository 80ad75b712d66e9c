// What the places and routes of a network are called.
import type { Messages } from "../messages";
import { carriageAt, type Network, type Scope } from "../network";
import { endsOf, type Route } from "../problem";
import { type Found, laneWordsOf } from "../recognize";
import { Namesakes } from "./picture/names";

/** An ID and a carrier, say, are enough to find a lane by. */
const MOST_LANE_WORDS = 2;
/** In pixels. Names that all fit in this stay whole. */
const NAME_ROOM = 130;

type OnRoute = Scope & { route: number };

/** With both a code and a name, it is "Leeds (P01)". */
export function placeName({ names, titles }: Found, place: number, messages: Messages): string {
  if (titles?.[place]) return `${titles[place]} (${names[place]})`;
  return names[place] || messages.problem.outside;
}

export function placeNames(found: Found, messages: Messages): string[] {
  return found.names.map((_, place) => placeName(found, place, messages));
}

/** The only product or period goes without saying. */
export function partName(found: Found, part: keyof Scope, { [part]: index = -1 }: Scope): string | undefined {
  return found.problem.count[`${part}s`] > 1 ? found[`${part}s`]?.[index] : undefined;
}

/** A name with its product and period, and whatever else narrows it, in brackets. */
export function scoped(found: Found, name: string, scope: Scope, words: string[] = []): string {
  const all = [...words, partName(found, "product", scope), partName(found, "period", scope)].filter(Boolean);
  return all.length > 0 ? `${name} (${all.join(", ")})` : name;
}

/** All the routes or, of a grid, enough of them to reach every place. */
function namingRoutesOf(network: Network): Route[] {
  if (!network.grid) return Array.from(network.from, (_, route) => endsOf(network, route));
  const { sources, destinations } = network.grid;
  return Array.from({ length: Math.max(sources, destinations) }, (_, k) => ({
    from: k % sources,
    to: sources + (k % destinations),
  }));
}

/** Routes with the same ends go by the user's own columns too. In `short` names, long ones lose the words that all share. */
export class RouteNames {
  private readonly places: string[];
  private readonly namesakes?: Record<keyof Route, Namesakes>;
  private readonly counts = new Map<number, number>();

  constructor(
    private readonly found: Found,
    private readonly messages: Messages,
    length: "short" | "whole" = "whole",
  ) {
    this.places = placeNames(found, messages);
    const routes = namingRoutesOf(found.problem);
    for (const ends of routes) this.counts.set(this.keyOf(ends), (this.counts.get(this.keyOf(ends)) ?? 0) + 1);
    const namesAt = (end: keyof Route): Namesakes => new Namesakes(routes.map((ends) => this.places[ends[end]]));
    if (length === "short") this.namesakes = { from: namesAt("from"), to: namesAt("to") };
  }

  /** "Leeds (L17, Rail)". */
  source(one: OnRoute): string {
    return scoped(this.found, this.end(one, "from"), {}, this.laneOf(one));
  }

  /** "York (Flour, Feb)". */
  destination(one: OnRoute, words: string[] = []): string {
    return scoped(this.found, this.end(one, "to"), one, words);
  }

  /** "Leeds → York (L17, Rail, Flour, Feb)". */
  route(one: OnRoute): string {
    const name = this.messages.problem.route({ from: this.end(one, "from"), to: this.end(one, "to") });
    return scoped(this.found, name, one, this.laneOf(one));
  }

  /** Of one of a plan's amounts. */
  slot(slot: number): string {
    return this.route(carriageAt(this.found.problem, slot));
  }

  laneOf(one: OnRoute): string[] {
    const isShared = (this.counts.get(this.keyOf(endsOf(this.found.problem, one.route))) ?? 0) > 1;
    return isShared ? laneWordsOf(this.found, one).slice(0, MOST_LANE_WORDS) : [];
  }

  private end({ route }: OnRoute, end: keyof Route): string {
    const name = this.places[endsOf(this.found.problem, route)[end]];
    return this.namesakes?.[end].withoutCommon(name, NAME_ROOM) ?? name;
  }

  private keyOf({ from, to }: Route): number {
    return from * this.places.length + to;
  }
}
