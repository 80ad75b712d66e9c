// What the user adds to a sheet and the add-in only looks at: comments, notes and charts.
import { cellArea } from "../area";
import type { Book } from "../book";
import type { Chart, Remark } from "../look";
import { ApiObject } from "../protocol";
import { Collection } from "./properties";
import { Range } from "./range";

class RemarkItem extends ApiObject {
  override readonly scalars = ["Id"];
  readonly Id: string;

  constructor(
    private readonly book: Book,
    private readonly sheet: string,
    private readonly remark: Remark,
  ) {
    super();
    this.Id = remark.id;
  }

  GetLocation(): Range {
    return new Range(this.book, { sheet: this.sheet, area: cellArea(this.remark.row, this.remark.column) });
  }
}

export class Remarks extends Collection<RemarkItem> {
  constructor(
    private readonly book: Book,
    private readonly sheet: string,
    private readonly kind: Remark["kind"],
  ) {
    super();
  }

  items(): RemarkItem[] {
    const remarks = this.book.look(this.sheet).remarks.filter(({ kind }) => kind === this.kind);
    return remarks.map((remark) => new RemarkItem(this.book, this.sheet, remark));
  }

  protected keysOf({ Id }: RemarkItem): string[] {
    return [Id];
  }
}

class ChartItem extends ApiObject {
  override readonly scalars = ["Name", "Left", "Top", "Width", "Height"];
  readonly Name: string;

  constructor({ name, left, top, width, height }: Chart) {
    super();
    this.Name = name;
    Object.assign(this, { Left: left, Top: top, Width: width, Height: height });
  }
}

export class Charts extends Collection<ChartItem> {
  constructor(private readonly charts: Chart[]) {
    super();
  }

  items(): ChartItem[] {
    return this.charts.map((chart) => new ChartItem(chart));
  }

  protected keysOf({ Name }: ChartItem): string[] {
    return [Name];
  }
}
