// Each line of a model as the editor shows it: under the sheet's labels, with whether it holds now and what is wrong with it.
import { isOutside } from "../../problem";
import {
  type Area,
  areaOf,
  type Cell,
  cellAt,
  cellsOf,
  type ConstraintSpec,
  formulaAt,
  hasRightSide,
  holds,
  type ModelSpec,
  sizeOf,
  type Snapshot,
} from "../../workbook";
import { dependsOnPlan, Follower, References, type Scalar, Unfollowable } from "../formulas";
import { captionsOf } from "./captions";
import { MOST_CONSTRAINTS, MOST_PLAN_CELLS } from "./model";
import { nameOf } from "./names";

export type Trouble =
  "noRange" | "notOneCell" | "wrongShape" | "noLimit" | "constant" | "formulas" | "notChanging" | "unfollowed";

export interface ReviewedLine {
  label: string;
  areas: Area[];
  holds?: boolean;
  trouble?: Trouble;
}

export interface Review {
  objective: ReviewedLine;
  changing: ReviewedLine;
  constraints: ReviewedLine[];
}

/** A blank is 0, and anything else that is no number is none. */
export function numberOfScalar(scalar: Scalar): number {
  return "terms" in scalar ? scalar.constant.value : "value" in scalar ? Number(scalar.value ?? 0) : NaN;
}

export function labelOf(snapshot: Snapshot, cell: Cell): string {
  return nameOf(snapshot, cell, new Set());
}

class Reviewer {
  private readonly references: References;
  private readonly home: Cell;
  readonly plan: Area[];
  private readonly stored: Follower;
  private readonly following: Follower;

  constructor(
    private readonly snapshot: Snapshot,
    sheet: string,
    changing: string[],
  ) {
    this.references = new References(snapshot);
    this.home = { sheet, row: 0, column: 0 };
    this.plan = changing.flatMap((text) => this.areaOf(text, MOST_PLAN_CELLS) ?? []);
    this.stored = new Follower(snapshot, [], { saved: true });
    this.following = new Follower(snapshot, this.plan.flatMap(cellsOf), { saved: true });
  }

  private areaOf(text: string, most = MOST_CONSTRAINTS): Area | undefined {
    const area = this.references.namedArea(text.replace(/^=/, "").trim(), this.home);
    return area && sizeOf(area) <= most ? area : undefined;
  }

  private contentOf(follower: Follower, text: string): Scalar[] {
    try {
      return follower.formula(`=${text.replace(/^=/, "")}`, this.home).flat();
    } catch (error) {
      if (error instanceof Unfollowable) return [error];
      throw error;
    }
  }

  labelOf(area: Area): string {
    const ends = [0, sizeOf(area) - 1].map((index) => labelOf(this.snapshot, cellAt(area, index)));
    return [...new Set(ends)].filter(Boolean).join(" … ");
  }

  /** Nothing is said until there are changing cells to depend on. */
  private dependenceOf(texts: string[]): Trouble | undefined {
    const scalars = this.plan.length > 0 ? texts.flatMap((text) => this.contentOf(this.following, text)) : [];
    if (scalars.some((one) => one instanceof Unfollowable)) return "unfollowed";
    return scalars.length === 0 || scalars.some(dependsOnPlan) ? undefined : "constant";
  }

  objective(text = ""): ReviewedLine {
    const area = this.areaOf(text);
    if (!area) return { label: "", areas: [], trouble: text ? "noRange" : undefined };
    const trouble = sizeOf(area) > 1 ? "notOneCell" : this.dependenceOf([text]);
    return { label: captionsOf(this.snapshot, areaOf(area))[0] ?? "", areas: [area], trouble };
  }

  changing(texts: string[]): ReviewedLine {
    const { plan: areas, snapshot } = this;
    const hasFormulas = areas.flatMap(cellsOf).some((cell) => formulaAt(snapshot, cell));
    const trouble = areas.length < texts.length ? "noRange" : hasFormulas ? "formulas" : undefined;
    return {
      label: areas
        .map((area) => this.labelOf(area))
        .filter(Boolean)
        .join("; "),
      areas,
      trouble,
    };
  }

  constraint({ left, sign, right = "" }: ConstraintSpec): ReviewedLine {
    const [area, other] = [left, right].map((text) => this.areaOf(text));
    if (!area) return { label: "", areas: [], trouble: "noRange" };
    const line = { label: this.labelOf(area), areas: other ? [area, other] : [area] };
    const values = this.contentOf(this.stored, left).map(numberOfScalar);
    if (!hasRightSide(sign)) {
      const isOwn = cellsOf(area).every((cell) => this.plan.some((own) => holds(own, areaOf(cell))));
      const [least, most] = sign === "bin" ? [0, 1] : sign === "dif" ? [1, values.length] : [-Infinity, Infinity];
      const wholes = values.map((value) => (Math.abs(value - Math.round(value)) < 1e-6 ? Math.round(value) : NaN));
      const isKept =
        wholes.every((value) => value >= least && value <= most) && (sign !== "dif" || new Set(wholes).size === most);
      return { ...line, holds: isKept, trouble: isOwn ? undefined : "notChanging" };
    }
    const limits = this.contentOf(this.stored, right).map(numberOfScalar);
    // A limit that the changing cells have a say in may well be an error value until they are filled.
    if (limits.some(Number.isNaN) && !this.contentOf(this.following, right).some(dependsOnPlan))
      return { ...line, trouble: "noLimit" };
    if (limits.length !== 1 && limits.length !== values.length) return { ...line, trouble: "wrongShape" };
    const isKept = values.every((value, k) => {
      const limit = limits[k % limits.length];
      return !isOutside(
        value,
        sign === "<=" ? -Infinity : limit,
        sign === ">=" ? Infinity : limit,
        1e-6 * (1 + Math.abs(limit)),
      );
    });
    return { ...line, holds: isKept, trouble: this.dependenceOf([left, right]) };
  }
}

export function reviewOf(snapshot: Snapshot, sheet: string, { objective, changing, constraints }: ModelSpec): Review {
  const reviewer = new Reviewer(snapshot, sheet, changing);
  return {
    objective: reviewer.objective(objective),
    changing: reviewer.changing(changing),
    constraints: constraints.map((one) => reviewer.constraint(one)),
  };
}
