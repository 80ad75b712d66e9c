import { Doubles, Int, Ints } from "./platform";

/** The columns of a FlowGraph. One that it lacks is empty, as `first` and `heads` are for a table. */
export class Columns {
  constructor(
    readonly least: Doubles,
    readonly most: Doubles,
    readonly first: Ints,
    readonly heads: Ints,
    readonly costs: Doubles,
    readonly capacities: Doubles,
    readonly minimums: Doubles,
  ) {}
}

/** A graph, and its two scales: see ../scale.ts. */
export class Input {
  /** Also the number of the slack node. */
  readonly nodes: Int;
  readonly dense: boolean;

  /** A list has no `sources`. */
  constructor(
    readonly columns: Columns,
    readonly sources: Int,
    readonly priceFactor: number,
    readonly priceCeiling: number,
    readonly amountFactor: number,
    readonly amountCeiling: number,
  ) {
    this.nodes = columns.least.length;
    this.dense = sources > 0;
  }

  scaled(amount: number): number {
    return Math.round(amount * this.amountFactor);
  }
}
