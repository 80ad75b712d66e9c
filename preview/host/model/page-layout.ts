import type { Book } from "../book";
import { between, type Check, isBoolean, isText, oneOf, Properties } from "./properties";
import { Range } from "./range";

const isMargin = between(0, Infinity);

const CHECKS: Record<string, Check> = {
  Orientation: oneOf("Portrait", "Landscape"),
  PaperSize: isText,
  Zoom: (zoom) => typeof zoom === "object" && zoom !== null,
  CenterHorizontally: isBoolean,
  CenterVertically: isBoolean,
  PrintGridlines: isBoolean,
  LeftMargin: isMargin,
  RightMargin: isMargin,
  TopMargin: isMargin,
  BottomMargin: isMargin,
};

/** Kept for tests to read; nothing is printed. */
export class PageLayout extends Properties {
  constructor(
    private readonly book: Book,
    private readonly sheet: string,
  ) {
    super();
    for (const [name, check] of Object.entries(CHECKS)) {
      const get = (): unknown => book.look(sheet).page[name] ?? null;
      this.define({ [name]: { check, get, set: (value) => (book.restyle(sheet).page[name] = value) } });
    }
  }

  SetPrintArea(area: Range | string): void {
    const range = area instanceof Range ? area : Range.at(this.book, this.sheet, area);
    this.book.restyle(this.sheet).page.PrintArea = range.Address;
  }
}
