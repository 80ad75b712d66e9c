// Enters the figures of routes that are totalled, limited or priced, and the lead times that follow from a time.
import { Figures, figureKey, type Measure, type Scope } from "../../../network";
import { unitsIn } from "../../headerUnits";
import type { Field } from "../propose/field";
import { cellIn, type Line } from "../propose/lines";
import type { Ledger } from "./ledger";

interface Gathered extends Omit<Measure, "values"> {
  figures: Figures;
  /** The unit of the first column that gave it. */
  line?: Line;
}

export function kindOfMeasure({ role }: Field): Measure["kind"] | undefined {
  return role === "measure" ? "other" : role === "distance" || role === "time" ? role : undefined;
}

export function unitsOf({ label, mapped }: Line): ReturnType<typeof unitsIn> {
  return unitsIn(mapped?.unit ? `(${mapped.unit})` : label);
}

export class Measures {
  readonly all: Gathered[] = [];

  /** `counts` tells those that the plan rests on. Any other only describes, and so may hold anything. */
  constructor(
    private readonly ledger: Ledger,
    private readonly counts: (field: Field) => boolean,
  ) {}

  of(kind: Measure["kind"], name: string, line?: Line): Gathered {
    const known = this.all.find((one) => one.kind === kind && (kind !== "other" || one.name === name));
    return known ?? this.all[this.all.push({ kind, name, line, figures: new Figures() }) - 1];
  }

  /** Gives what enters a field's figure for a route. A distance and a time stay in the unit of their header. */
  entering(field: Field): (route: number, scope: Scope, line: Line, index: number) => number | undefined {
    const { figures } = this.of(kindOfMeasure(field) ?? "other", field.line.label, field.line);
    const isStrict = this.counts(field) || field.line.pivot !== undefined;
    return (route, { product, period }, line, index) => {
      if (!isStrict && typeof line.entries[index] !== "number") return undefined;
      const value = !isStrict
        ? (line.entries[index] as number) * (line.mapped?.times ?? 1)
        : field.role === "measure"
          ? this.ledger.read("measure", line, index)
          : this.ledger.readAsTyped(line, index);
      if (value === undefined) return undefined;
      figures.set(figureKey(route, product, period), value, isStrict ? cellIn(line, index) : undefined);
      return value;
    };
  }

  gather(routes: number): Measure[] | undefined {
    const measures = this.all
      .filter(({ figures }) => figures.size > 0)
      .map(({ name, kind, price, figures }) => ({
        name,
        kind,
        price,
        values: figures.toFact(routes),
      }));
    return measures.length > 0 ? measures : undefined;
  }
}
