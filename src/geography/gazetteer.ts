// The world's towns and the ZIP codes of the United States. Each list is one file, so fetching it tells nothing of what is sought.
import { gunzipSync, strFromU8 } from "fflate";

import { kilometres, type Point } from "./globe";
import { keyOf } from "./key";
import type { Gazetteer, Town } from "./town";

/** As scripts/gazetteer.js packs it. */
interface Packed {
  /** By code: its English name, and then its other spellings. */
  countries: Record<string, string[]>;
  /** Each with a point in it, in thousandths of a degree. */
  states: [country: string, code: string, name: string, x: number, y: number][];
  /** By town, in the order of their keys: its name, the number of its state, and how far it is from that state's point. */
  names: string[];
  numbers: number[];
  /** 1 where that is only another name of a town. */
  aliases: number[];
  easts: number[];
  norths: number[];
}

interface Entry extends Town {
  /** The keys of its state and of its country. */
  areas: string[];
  isAlias: boolean;
}

/** In kilometres: two entries this near are one town, and a ZIP code this near is of that town. */
const NEAR = { same: 12, zip: 60 };
const ZIP = /^(\d{3,5})(-\d{4})?$/;
const MOST_OFFERED = 30;

class List {
  private readonly packed: Packed;

  constructor(bytes: Uint8Array) {
    this.packed = JSON.parse(strFromU8(gunzipSync(bytes)));
  }

  private pointAt(index: number): Point {
    const { states, numbers, easts, norths } = this.packed;
    const state = states[numbers[index]];
    return { x: (state[3] + easts[index]) / 1000, y: (state[4] + norths[index]) / 1000 };
  }

  private entryAt(index: number): Entry {
    const { states, numbers, names, countries, aliases } = this.packed;
    const [country, code, state] = states[numbers[index]];
    return {
      name: names[index],
      state,
      country: countries[country][0],
      point: this.pointAt(index),
      isAlias: aliases[index] === 1,
      areas: [code, state, country, ...countries[country]].map(keyOf),
    };
  }

  /** Those that have this key or, if asked, a longer one that starts with it. */
  named(key: string, orLonger = false): Entry[] {
    const { names } = this.packed;
    let [low, high] = [0, names.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (keyOf(names[middle]) < key) low = middle + 1;
      else high = middle;
    }
    while (high < names.length && (orLonger ? keyOf(names[high]).startsWith(key) : keyOf(names[high]) === key)) high++;
    return Array.from({ length: high - low }, (_, k) => this.entryAt(low + k));
  }

  /** Whether it names some other state of this town's country, or another country. */
  contradicts(area: string, { country }: Town): boolean {
    const { countries, states } = this.packed;
    return (
      states.some(
        ([own, code, state]) => countries[own][0] === country && [code, state].some((name) => keyOf(name) === area),
      ) ||
      (area.length > 3 && Object.values(countries).some((names) => names.some((name) => keyOf(name) === area)))
    );
  }

  nearest(point: Point): Entry {
    let [best, least] = [0, Infinity];
    for (let index = 0; index < this.packed.names.length; index++) {
      const own = this.pointAt(index);
      // A degree of latitude is 111 km everywhere.
      const distance =
        !this.packed.aliases[index] && 111 * Math.abs(own.y - point.y) < least ? kilometres(point, own) : Infinity;
      if (distance < least) [best, least] = [index, distance];
    }
    return this.entryAt(best);
  }
}

function plain({ name, state, country, point }: Town): Town {
  return { name, state, country, point };
}

/** Those in each of these areas that has any of them. */
function inAreas(towns: Entry[], areas: string[]): Entry[] {
  return areas.reduce((left, area) => {
    const inside = left.filter((town) => town.areas.includes(area));
    return inside.length > 0 ? inside : left;
  }, towns);
}

function distinct(towns: Entry[]): Entry[] {
  return towns.filter((town, k) => towns.findIndex(({ point }) => kilometres(point, town.point) < NEAR.same) === k);
}

/** The towns of that name, and only where there are none, those that go by it too. */
function townsCalled(list: List, name: string, areas: string[]): Entry[] {
  // New York goes without its City, and Germans spell ü as ue where they lack the letter.
  const [same, cities, respelt] = [name, `${name}city`, name.replace(/([aou])e/g, "$1")].map((key) => list.named(key));
  const own = same.filter(({ isAlias }) => !isAlias);
  const choices = [areas.length > 0 ? own : [...own, ...cities], cities, same, respelt].map((some) =>
    inAreas(some, areas),
  );
  const fitOf = ([town]: Entry[]): number => (town ? 1 + areas.filter((area) => town.areas.includes(area)).length : 0);
  return distinct(choices.reduce((best, some) => (fitOf(some) > fitOf(best) ? some : best)));
}

/** `towns` and `zips` are the packed files. Without the second, no ZIP code is known. */
export function gazetteerOf(files: { towns: Uint8Array; zips?: Uint8Array }): Gazetteer {
  const list = new List(files.towns);
  const zips = files.zips && new List(files.zips);
  return {
    nearest: (point) => plain(list.nearest(point)),

    find(query) {
      const parts = query.split(",").flatMap((part) => part.trim() || []);
      const [name = "", ...areas] = parts.filter((part) => !/^[\d -]+$/.test(part)).map(keyOf);
      const zip = parts.map((part) => ZIP.exec(part)?.[1].padStart(5, "0")).find(Boolean);
      const [coded] = (zip && zips?.named(zip)) || [];
      const towns = name ? townsCalled(list, name, areas) : [];
      // Other countries have postcodes of five digits too.
      const isOfZip =
        coded &&
        areas.every((area) => coded.areas.includes(area)) &&
        (areas.length > 0 ||
          !name ||
          coded.areas.includes(name) ||
          towns.some(({ point }) => kilometres(point, coded.point) < NEAR.zip));
      if (isOfZip) return { towns: [plain(coded)], isSure: true };

      const [first, other] = towns;
      const strange = first ? areas.filter((area) => !first.areas.includes(area)) : [];
      const isPlaced =
        strange.length === 0 ||
        (strange.length < areas.length && !strange.some((area) => list.contradicts(area, first)));
      const offered =
        first || name.length < 4 ? towns : distinct(inAreas(list.named(name, true), areas).slice(0, MOST_OFFERED));
      return { towns: offered.map(plain), isSure: Boolean(first && !other && isPlaced) };
    },
  };
}
