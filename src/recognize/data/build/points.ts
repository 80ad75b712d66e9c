// Where each place is: at its own coordinates, or else at those of its town.
import { fullName, gazetteerAtHand, type Point, type Town } from "../../../geography";
import { figureKey } from "../../../network";
import { type Notice, notice } from "../../../notices";
import { at, type Cell, type Choices } from "../../../workbook";
import { Refusal, type TownMatch } from "../../reading";
import { says } from "../../words";
import type { Listed } from "../propose/field";
import { labelsOf } from "../propose/lines";
import type { Ledger } from "./ledger";
import type { Places } from "./places";

/** What a list says of where a place is. */
export interface Address {
  /** As in "Salem, OR, 97301". */
  text: string;
  cell: Cell;
  /** It has a state, a country or a ZIP code, and not just a name. */
  isFull: boolean;
}

/** The part of a draft that says where its places are. */
interface Placing {
  ledger: Ledger;
  places: Places;
  addresses: Map<number, Address>;
  choices: Choices;
  warnings: Notice[];
}

const MOST_NAMED = 6;
/** Towns that name no country are taken to be in one that has this share of them. */
const MOST_OF_THEM = 0.8;
const ZIP = /(^|, )\d{3,5}(-\d{4})?($|,)/;
const DEGREES = /^\s*(-?\d+\.\d+)[\s,;]+(-?\d+\.\d+)\s*$/;

/** By row. A postcode by itself may be of any country, so only a ZIP code can do without a town or a state. */
export function addressesIn({ list: { key }, fields }: Listed): (index: number) => Omit<Address, "cell"> | undefined {
  const [towns, regions, zips] = (["town", "region", "zip"] as const).map((role) =>
    fields.filter((field) => field.role === role).map(({ line }) => line),
  );
  const isKeyZip = says(key.line.label, "zip");
  const isAmerican = [key.line, ...zips].some(({ label, chosen }) => /zip/i.test(label) || chosen === "zip");
  const isKeyTown = towns.length === 0 && (says(key.line.label, "town") || (regions.length > 0 && zips.length === 0));
  const names = [...(isKeyTown || isKeyZip ? [key.labels] : []), ...[...towns, ...regions, ...zips].map(labelsOf)];
  return (index) => {
    const text = names.flatMap((labels) => labels[index] || []).join(", ");
    return /\p{L}/u.test(text) || (text && isAmerican) ? { text, isFull: /[,\d]/.test(text) } : undefined;
  };
}

/** The one country that has nearly all of these towns, unless each is the only one of its name anyway. */
function countryOf(candidates: Town[][]): string | undefined {
  const counts = new Map<string, number>();
  for (const towns of candidates)
    for (const country of new Set(towns.map((town) => town.country)))
      counts.set(country, (counts.get(country) ?? 0) + 1);
  const [[country, most] = ["", 0], [, next] = ["", 0]] = [...counts].sort((a, b) => b[1] - a[1]);
  const isAbroad = candidates.some((towns) => towns.some((town) => town.country !== country));
  return isAbroad && most > next && most >= MOST_OF_THEM * candidates.length ? country : undefined;
}

export class Points {
  /** By address. */
  readonly matches = new Map<string, TownMatch>();
  private readonly found = new Map<number, Point>();

  constructor(private readonly draft: Placing) {}

  /** Whether any list says where its places are. */
  get areGiven(): boolean {
    return Boolean(this.draft.ledger.figures.places.latitude) || this.draft.addresses.size > 0;
  }

  private own(place: number): Point | undefined {
    const { ledger, places } = this.draft;
    const [y, x] = (["latitude", "longitude"] as const).map((role) =>
      ledger.figures.places[role]?.get(figureKey(place)),
    );
    if (x === undefined && y === undefined && !(ledger.figures.places.latitude && this.draft.addresses.size === 0))
      return undefined;
    if (Math.abs(y ?? NaN) <= 90 && Math.abs(x ?? NaN) <= 360) return { x, y } as Point;
    throw new Refusal(notice("badCoordinates", at(places.cells[place]), { name: places.names[place] }));
  }

  /** Gives the country that it took the towns which name none to be in. */
  private match(addresses: Address[]): string | undefined {
    const corrections = new Map(Object.entries(this.draft.choices.mapping?.towns ?? {}));
    const sought = addresses.filter(({ text }) => !this.matches.has(text));
    const queryOf = ({ text }: Address): string => corrections.get(text) ?? text;
    const named = sought.map(queryOf).filter((query) => !DEGREES.test(query));
    const gazetteer = named.length > 0 ? gazetteerAtHand(named.some((query) => ZIP.test(query))) : undefined;
    if (named.length > 0 && !gazetteer) throw new Refusal(notice("noGazetteer", [], {}));
    const isBare = (query: string): boolean => /^[^,\d]+(, [\d -]+)?$/.test(query);
    const country = countryOf([...new Set(named.filter(isBare))].map((query) => gazetteer?.find(query).towns ?? []));
    for (const address of sought) {
      const { text, cell } = address;
      const query = queryOf(address);
      const [, y, x] = DEGREES.exec(query)?.map(Number) ?? [];
      const { towns = [], isSure } =
        y === undefined ? (gazetteer?.find(country && isBare(query) ? `${query}, ${country}` : query) ?? {}) : {};
      const typed = Math.abs(y) <= 90 && Math.abs(x) <= 360 ? { x, y } : undefined;
      const point = isSure ? towns[0].point : typed;
      const match = this.matches.get(text) ?? {
        text,
        cells: [],
        point,
        towns: towns.map((town) => ({ ...town, name: fullName(town) })),
      };
      this.matches.set(text, match).get(text)?.cells.push(cell);
    }
    return country;
  }

  /** A place that no list gives an address for goes by its name. Throws a `Refusal` unless all are found. */
  require(wanted: Iterable<number>): void {
    const { addresses, places, warnings } = this.draft;
    const rest = new Map<number, Address>();
    for (const place of wanted) {
      const own = this.found.get(place) ?? this.own(place);
      if (own) this.found.set(place, own);
      else
        rest.set(
          place,
          addresses.get(place) ?? { text: places.names[place], cell: places.cells[place], isFull: false },
        );
    }
    const country = this.match([...rest.values()]);
    if (country) warnings.push(notice("townsInCountry", [], { names: [country] }));
    for (const [place, { text }] of rest) {
      const { point } = this.matches.get(text) as TownMatch;
      if (point) this.found.set(place, point);
    }
    const open = [...this.matches.values()].filter(({ point }) => !point);
    if (open.length === 0) return;
    const [{ text, towns }] = open;
    const why = notice("unclearTowns", at(...open.slice(0, MOST_NAMED).map(({ cells }) => cells[0])), {
      name: text,
      offered: towns.length,
      names: towns.slice(0, MOST_NAMED).map(({ name }) => `“${name}”`),
      more: open.length - 1,
    });
    throw Object.assign(new Refusal(why), { towns: [...this.matches.values()] });
  }

  /** Once it has been required. */
  of(place: number): Point {
    return this.found.get(place) as Point;
  }

  /** By place, for a map. Where nothing rests on them, only the full addresses are looked up, and none is asked about. */
  all(): (Point | undefined)[] | undefined {
    const { addresses, places, ledger } = this.draft;
    const full = [...addresses.values()].filter(({ isFull }) => isFull);
    if (full.length > 0 && gazetteerAtHand(full.some(({ text }) => ZIP.test(text)))) this.match(full);
    if (this.matches.size + this.found.size === 0) return undefined;
    const { latitude, longitude } = ledger.figures.places;
    const points = places.names.map((_, place) => {
      const [x, y] = [longitude, latitude].map((figures) => figures?.get(figureKey(place)));
      const own = x !== undefined && y !== undefined ? { x, y } : undefined;
      return this.found.get(place) ?? own ?? this.matches.get(addresses.get(place)?.text ?? "")?.point;
    });
    return points.some(Boolean) ? points : undefined;
  }
}
