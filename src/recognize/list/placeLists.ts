import { type Area, areaOf, boundsOf, type Cell, type Sheet, type Value } from "../../workbook";
import type { Column } from "../reading";
import { says, saysOnly, signIn } from "../words";
import { namesPlaces } from "./columns";
import { type Ends, placeNamed } from "./ends";
import { isSumOf } from "./headers";
import { type Names, shownAt } from "./names";
import { type AmountKind, type Heading, placeColumnsOf, sideOfKind } from "./placeColumns";
import { profileOf, type Verdict } from "./roles";
import { closes } from "./status";

/** A row or column of amounts beside the names of places. */
export interface PlaceList {
  names: Area;
  amounts: Area;
  side?: Heading;
  /** Its header says capacity, which at a hub may limit what passes through. */
  isCapacity: boolean;
  /** All the columns of the list that it is part of. */
  columns: Column[];
  /** Its lines are orders or lots, so that those of one place add up. */
  addsUp?: boolean;
  /** `place` is absent for a name that is on no route. A status column may mark a line as `closed`. */
  entries: { place?: number; name: Cell; amount: Cell; side?: AmountKind; closed?: boolean }[];
}

export interface Search {
  ends: Ends;
  names: Names;
  isSearched(cell: Cell): boolean;
  isPlan(area: Area): boolean;
}

const FURTHEST = 60;
const MOST_STRAYS = 50;

/** Lists that run down the sheet, then those that run across it. */
export function placeListsOn(sheet: Sheet, search: Search): PlaceList[] {
  const { ends, names } = search;
  const numbered = ends.places.some(({ name }) => !names.key(name));
  const lists: PlaceList[] = [];
  const taken = new Set<number>();
  const views = [new View(sheet, search, true), new View(sheet, search, false)];
  for (const view of views) {
    const walked = new Map<number, number>();
    sheet.values.forEach((cells, row) =>
      cells?.forEach((value, column) => {
        const [position, line] = view.down ? [row, column] : [column, row];
        if (position <= (walked.get(line) ?? -1) || !(numbered || typeof value === "string")) return;
        if (view.placeAt(position, line) === undefined) return;
        if (!names.key(value) && !view.isHeadedAsPlaces(position, line)) return;
        if (taken.has(row * 2 ** 14 + column)) return;
        const run = view.runFrom(position, line);
        walked.set(line, run[run.length - 1]);
        const isAcross = view.down && run.length === 1 && [-1, 1].some((step) => view.isPlace(position, line + step));
        const found = isAcross ? [] : view.listsBeside(run, line);
        if (view.down && (found.length > 0 || run.length > 1)) for (const one of run) taken.add(one * 2 ** 14 + column);
        lists.push(...found);
      }),
    );
  }
  return lists;
}

/** A sheet seen along a list: a `line` is a column and a `position` a row when the list runs down. */
class View {
  constructor(
    private readonly sheet: Sheet,
    private readonly search: Search,
    readonly down: boolean,
  ) {}

  private cell(position: number, line: number): Cell {
    return { sheet: this.sheet.name, row: this.down ? position : line, column: this.down ? line : position };
  }

  private value(position: number, line: number): Value {
    const cell = this.cell(position, line);
    return this.search.isSearched(cell) ? this.sheet.values[cell.row]?.[cell.column] : undefined;
  }

  private formula(position: number, line: number): string {
    const { row, column } = this.cell(position, line);
    return this.sheet.formulas[row]?.[column] ?? "";
  }

  /** A town whose name is not its own alone has its state in the next line. */
  placeAt(position: number, line: number): number | undefined {
    const { ends, names } = this.search;
    const { row, column } = this.cell(position, line);
    if (this.value(position, line) === undefined) return undefined;
    const name = shownAt(this.sheet, row, column);
    const next = this.value(position, line + 1);
    return (
      placeNamed(ends, names.id(name)) ??
      (names.key(name) && names.key(next) ? ends.byId.get(names.key(name) + names.key(next)) : undefined)
    );
  }

  isHeadedAsPlaces(position: number, line: number): boolean {
    const header = this.header(position, line);
    const chosen = this.search.names.chosenRole(this.cell(position - 1, line), header);
    return chosen ? chosen === "place" : namesPlaces(header);
  }

  isPlace(position: number, line: number): boolean {
    return this.search.names.key(this.value(position, line)) !== "" && this.placeAt(position, line) !== undefined;
  }

  header(position: number, line: number): string | undefined {
    const before = [1, 2].map((back) => this.cell(position - back, line));
    const value = before.map(({ row, column }) => this.sheet.values[row]?.[column]).find((one) => one !== undefined);
    return this.search.names.key(value) ? String(value) : undefined;
  }

  /** The places from here on, with any other names among them that have a number in the same way. */
  runFrom(start: number, line: number): number[] {
    const { names } = this.search;
    const numbered = !names.key(this.value(start, line));
    const reader = [-2, -1, 1, 2, 3, 4]
      .map((step) => line + step)
      .filter(
        (one) =>
          (one > line && names.isFigure(this.value(start, one))) || says(this.header(start, one), "supply", "demand"),
      );
    const isStray = (position: number): boolean => {
      const value = this.value(position, line);
      if (!(numbered ? names.id(value) : names.key(value))) return false;
      if (!reader.some((one) => names.isFigure(this.value(position, one)))) return false;
      const isLabel =
        saysOnly(value, "supply", "demand") ||
        (says(value, "total", "objective", "cost") && /^\D{2,}$/.test(String(value)));
      return !isLabel && !reader.some((one) => names.key(this.value(position, one)));
    };
    const hasFigure = (position: number): boolean => reader.some((one) => names.isFigure(this.value(position, one)));
    const belongs = (position: number): boolean =>
      (this.placeAt(position, line) !== undefined &&
        (numbered || this.isPlace(position, line) || (this.down && hasFigure(position)))) ||
      isStray(position);
    // A name that is left out repeats the one above, but for a sum at the foot.
    const goesOn = (position: number): boolean =>
      this.down &&
      run[run.length - 1] === position - 1 &&
      this.value(position, line) === undefined &&
      hasFigure(position) &&
      ![-3, -2, -1, 1, 2, 3].some((step) => says(this.value(position, line + step), "total")) &&
      reader.some((one) => says(this.header(run[0], one), "supply", "demand")) &&
      reader.every(
        (one) =>
          !/SUM/i.test(this.formula(position, one)) &&
          !names.key(this.value(position, one)) &&
          (hasFigure(position + 1) ||
            !isSumOf(
              this.value(position, one),
              run.map((above) => this.value(above, one)),
            )),
      );
    let first = start;
    while (first > start - MOST_STRAYS && isStray(first - 1)) first--;
    const run: number[] = [];
    for (let position = first; ; position++) {
      if (position === start || belongs(position) || goesOn(position)) run.push(position);
      else if (this.value(position, line) !== undefined || !this.isPlace(position + 1, line)) return run;
    }
  }

  /** The lines that belong with a line of names: those after it, and those just before it that have a header. */
  private linesBeside(run: number[], nameLine: number): number[] {
    const { names, isPlan } = this.search;
    const header = (line: number): string | undefined => this.header(run[0], line);
    const valuesIn = (line: number): Value[] =>
      run.map((position) => this.value(position, line)).filter((value) => value !== undefined);
    const namesOthers = (line: number): boolean =>
      run.some(
        (position) => this.isPlace(position, line) && this.placeAt(position, line) !== this.placeAt(position, nameLine),
      );
    const lines: number[] = [];
    let hasFigures = false;
    for (let line = nameLine + 1, blanks = 0; blanks < 3 && line < nameLine + FURTHEST; line++) {
      const values = valuesIn(line);
      if (
        namesOthers(line) &&
        !(says(header(line), "place", "area") && !hasFigures && blanks === 0 && !says(header(line), "from", "to"))
      )
        break;
      if (
        hasFigures &&
        (run.some((position) => this.isPlace(position, line)) ||
          (namesPlaces(header(line)) && (blanks > 0 || !says(header(line), "description"))))
      )
        break;
      const isTotal = /SUM/i.test(this.formula(run[0], line)) || isPlan(this.areaOf(run, line));
      const isFigures =
        (values.length === 0 && this.formula(run[0], line) !== "") || values.some((value) => names.isFigure(value));
      if (isTotal || values.some(signIn)) blanks = 0;
      else if (isFigures) [blanks, hasFigures] = [0, lines.push(line) > 0];
      else if (values.length === 0) blanks += header(line) ? 0 : 1;
      else if (blanks > 0) break;
      else lines.push(line);
    }
    // Figures before the names are this list's only when it has none after them.
    const before: number[] = [];
    let line = nameLine - 1;
    for (; line >= 0 && header(line) && !namesOthers(line) && valuesIn(line).length > 0; line--) before.unshift(line);
    const isOwn = (one: number): boolean =>
      !valuesIn(one).some((value) => names.isFigure(value)) ||
      !hasFigures ||
      says(header(one), "product", "period", "document");
    const isShared = line >= 0 && namesOthers(line);
    const bare =
      header(nameLine) === undefined && !this.isPlace(run[0], nameLine - 1) && valuesIn(nameLine - 1).some(sideOfKind)
        ? [nameLine - 1]
        : [];
    return [...bare, ...(isShared ? [] : before.filter(isOwn)), ...lines];
  }

  private areaOf(run: number[], line: number): Area {
    return boundsOf([run[0], run[run.length - 1]].map((one) => areaOf(this.cell(one, line))));
  }

  listsBeside(run: number[], nameLine: number): PlaceList[] {
    const { names } = this.search;
    // The second column of another list of routes, or a second name for the same places.
    if (run.every((position) => this.isPlace(position, nameLine - 1))) return [];
    const header = (line: number): string | undefined => this.header(run[0], line);
    const columnOf = (line: number, { role, rule }: Verdict): Column => ({
      header: header(line) ?? "",
      headerCell: this.cell(Math.max(0, run[0] - 1), line),
      cells: this.areaOf(run, line),
      of: "places",
      role,
      rule,
    });
    const lines = this.linesBeside(run, nameLine);
    let named = run[0];
    const rowsOfNames = run.map(
      (position) => (named = this.value(position, nameLine) === undefined ? named : position),
    );
    const places = rowsOfNames.map((position) => this.placeAt(position, nameLine));
    const profiles = lines.map((line) =>
      profileOf(
        header(line),
        this.cell(run[0] - 1, line),
        run.map((position) => this.value(position, line)),
        names,
      ),
    );
    const verdicts = placeColumnsOf(profiles, places, header(nameLine));
    const columns = [
      columnOf(nameLine, { role: "place", rule: "namesPlaces" }),
      ...lines.map((line, k) => columnOf(line, verdicts[k])),
    ];
    const list = { names: this.areaOf(run, nameLine), columns };
    const statuses = profiles.filter((_, k) => verdicts[k].role === "status");
    const isClosed = (index: number): boolean => statuses.some(({ entries, header }) => closes(entries[index], header));
    const entryAt = (position: number, index: number, line: number): PlaceList["entries"][number] => ({
      place: places[index],
      name: this.cell(rowsOfNames[index], nameLine),
      amount: this.cell(position, line),
      closed: isClosed(index),
    });
    if (!verdicts.some(({ amounts }) => amounts)) {
      const unread = columns.find(({ rule }) => rule === "mayMatter" || rule === "unknownStatus");
      const entries = run.flatMap((position, index) => (isClosed(index) ? entryAt(position, index, nameLine) : []));
      return unread || entries.length > 0
        ? [{ ...list, amounts: (unread ?? columns[0]).cells, isCapacity: false, entries }]
        : [];
    }
    const kinds = profiles.find((_, k) => verdicts[k].rule === "givesKinds")?.entries;
    const repeats = new Set(places).size < places.length && !places.includes(undefined);
    return lines.flatMap((line, k) => {
      const { amounts } = verdicts[k];
      if (!amounts) return [];
      const entries = run.flatMap((position, index) => {
        const isBlank = this.value(position, line) === undefined && !this.formula(position, line);
        return isBlank && !isClosed(index)
          ? []
          : { ...entryAt(position, index, line), side: sideOfKind(kinds?.[index]) };
      });
      const addsUp = repeats && (amounts.side === "demand" || verdicts.some((other) => !other.amounts));
      return { ...list, ...amounts, amounts: this.areaOf(run, line), addsUp, entries };
    });
  }
}
