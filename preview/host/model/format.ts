import { type Area, span } from "../area";
import type { Book } from "../book";
import { textOf } from "../cells";
import type { Place } from "../engine";
import { type Format, type Side, STANDARD_HEIGHT, STANDARD_WIDTH } from "../look";
import { between, type Check, Collection, isBoolean, isColor, isText, oneOf } from "./properties";
import { Properties, type Property } from "./properties";

/** Where formats are kept: on a range of cells or in a conditional rule. */
export interface Formattable {
  /** One for each part that may differ from the others. */
  read(): Partial<Format>[];
  write(format: Partial<Format>): void;
}

/** Mixed formatting reads null. */
function shared<T>(values: T[]): T | null {
  return values.every((value) => value === values[0]) ? values[0] : null;
}

function aspect<Key extends keyof Format>(of: Formattable, key: Key, check: Check, standard: Format[Key]): Property {
  const tidy = (value: unknown): unknown =>
    check === isColor && /^#?[\da-f]{6}$/i.test(String(value)) ? `#${String(value).slice(-6).toUpperCase()}` : value;
  return {
    check,
    get: () => shared(of.read().map((format) => format[key] ?? standard)),
    set: (value) => of.write({ [key]: tidy(value) }),
  };
}

function cellsAt(book: Book, { sheet, area }: Place): Formattable {
  return {
    read: () => book.look(sheet).formatsIn(area),
    write: (format) => book.restyle(sheet).apply(area, format),
  };
}

export class Font extends Properties {
  constructor(of: Formattable) {
    super();
    const underlines = oneOf("None", "Single", "Double", "SingleAccountant", "DoubleAccountant");
    this.define({
      Bold: aspect(of, "bold", isBoolean, false),
      Italic: aspect(of, "italic", isBoolean, false),
      Strikethrough: aspect(of, "strikethrough", isBoolean, false),
      Underline: aspect(of, "underline", underlines, "None"),
      Color: aspect(of, "fontColor", isColor, "#000000"),
      Name: aspect(of, "fontName", isText, "Calibri"),
      Size: aspect(of, "fontSize", between(1, 409), 11),
    });
  }
}

export class Fill extends Properties {
  constructor(private readonly of: Formattable) {
    super();
    this.define({ Color: aspect(of, "fill", isColor, "#FFFFFF") });
  }

  Clear(): void {
    this.of.write({ fill: undefined });
  }
}

/** The cells that a border runs along, and the side of them it is on. */
const BORDERS: Record<string, (area: Area) => [Side, Area]> = {
  EdgeTop: (area) => ["top", { ...area, rows: 1 }],
  EdgeBottom: (area) => ["bottom", { ...area, row: area.row + area.rows - 1, rows: 1 }],
  EdgeLeft: (area) => ["left", { ...area, columns: 1 }],
  EdgeRight: (area) => ["right", { ...area, column: area.column + area.columns - 1, columns: 1 }],
  InsideVertical: (area) => ["right", { ...area, columns: area.columns - 1 }],
  InsideHorizontal: (area) => ["bottom", { ...area, rows: area.rows - 1 }],
};

class Border extends Properties {
  constructor(
    book: Book,
    place: Place,
    readonly SideIndex: string,
  ) {
    super();
    const [side, area] = BORDERS[SideIndex](place.area);
    const cells = cellsAt(book, { ...place, area });
    // Giving a border a colour or a weight also makes it appear.
    const visible: Formattable = {
      read: cells.read,
      write(format) {
        const style = book.look(place.sheet).formatAt(area.row, area.column)[`${side}Style`] ?? "None";
        cells.write(style === "None" ? { ...format, [`${side}Style`]: "Continuous" } : format);
      },
    };
    const styles = oneOf("None", "Continuous", "Dash", "DashDot", "DashDotDot", "Dot", "Double", "SlantDashDot");
    this.scalars.push("SideIndex");
    this.define({
      Style: aspect(cells, `${side}Style`, styles, "None"),
      Weight: aspect(visible, `${side}Weight`, oneOf("Hairline", "Thin", "Medium", "Thick"), "Thin"),
      Color: aspect(visible, `${side}Color`, isColor, "#000000"),
    });
  }

  override identity(): object {
    return { _Id: this.SideIndex };
  }
}

class Borders extends Collection<Border> {
  constructor(
    private readonly book: Book,
    private readonly place: Place,
  ) {
    super();
  }

  items(): Border[] {
    return Object.keys(BORDERS).map((side) => new Border(this.book, this.place, side));
  }

  protected keysOf(border: Border): string[] {
    return [border.SideIndex];
  }
}

const HORIZONTAL = ["General", "Left", "Center", "Right", "Fill", "Justify", "CenterAcrossSelection", "Distributed"];
const VERTICAL = ["Top", "Center", "Bottom", "Justify", "Distributed"];
const POINTS_PER_CHARACTER = 6;

export class RangeFormat extends Properties {
  readonly Font: Font;
  readonly Fill: Fill;
  readonly Borders: Borders;

  constructor(
    private readonly book: Book,
    private readonly place: Place,
  ) {
    super();
    const cells = cellsAt(book, place);
    const recent: Formattable = {
      read: cells.read,
      write(format) {
        book.checkVersion("1.9");
        cells.write(format);
      },
    };
    this.Font = new Font(cells);
    this.Fill = new Fill(cells);
    this.Borders = new Borders(book, place);
    this.define({
      HorizontalAlignment: aspect(cells, "horizontalAlignment", oneOf(...HORIZONTAL), "General"),
      VerticalAlignment: aspect(cells, "verticalAlignment", oneOf(...VERTICAL), "Bottom"),
      IndentLevel: aspect(recent, "indentLevel", between(0, 250), 0),
      WrapText: aspect(cells, "wrapText", isBoolean, false),
      ShrinkToFit: aspect(recent, "shrinkToFit", isBoolean, false),
      ColumnWidth: this.size("widths", STANDARD_WIDTH, 1342.5),
      RowHeight: this.size("heights", STANDARD_HEIGHT, 409.5),
      UseStandardWidth: this.standardSize("widths"),
      UseStandardHeight: this.standardSize("heights"),
    });
  }

  /** By the number of characters: the host measures no fonts. */
  AutofitColumns(): void {
    const { sheet } = this.place;
    const { widths, merges } = this.book.restyle(sheet);
    const area = this.book.written(this.place).reduce<Area | undefined>(span, undefined);
    if (!area) return;
    const cells = this.book.engine.read({ sheet, area });
    for (let j = 0; j < area.columns; j++) {
      const column = area.column + j;
      const merged = (i: number): boolean => merges.some((m) => m.row === area.row + i && m.column === column);
      const longest = cells.reduce((most, line, i) => (merged(i) ? most : Math.max(most, textOf(line[j]).length)), 0);
      if (longest) widths.set(column, (longest + 2) * POINTS_PER_CHARACTER);
    }
  }

  AutofitRows(): void {
    this.resetSizes("heights");
  }

  private lines(kind: "widths" | "heights"): number[] {
    const { row, rows, column, columns } = this.place.area;
    const [first, length] = kind === "widths" ? [column, columns] : [row, rows];
    return Array.from({ length }, (_, index) => first + index);
  }

  private size(kind: "widths" | "heights", standard: number, largest: number): Property {
    const { book, place } = this;
    return {
      check: between(0, largest),
      get: () => shared(this.lines(kind).map((line) => book.look(place.sheet)[kind].get(line) ?? standard)),
      set: (size: number) => {
        const sizes = book.restyle(place.sheet)[kind];
        this.lines(kind).forEach((line) => sizes.set(line, size));
      },
    };
  }

  private standardSize(kind: "widths" | "heights"): Property {
    return {
      check: isBoolean,
      get: () => shared(this.lines(kind).map((line) => !this.book.look(this.place.sheet)[kind].has(line))),
      set: (standard: boolean) => standard && this.resetSizes(kind),
    };
  }

  private resetSizes(kind: "widths" | "heights"): void {
    const sizes = this.book.restyle(this.place.sheet)[kind];
    if (sizes.size) this.lines(kind).forEach((line) => sizes.delete(line));
  }
}
