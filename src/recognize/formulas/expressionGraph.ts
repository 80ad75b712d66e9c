// Gives each operation that is not linear in the plan a variable for its result, so that every number stays a `Linear`.
import { isExtreme, type Operation, type OperationKind, type Part, resultOf } from "../../problem";
import {
  constantOf,
  difference,
  type Linear,
  mapParts,
  over,
  plain,
  sumOfParts,
  times,
  variableOf,
  ZERO,
} from "./linear";
import {
  caught,
  type Decided,
  dependsOnPlan,
  derived,
  excelError,
  isError,
  isNumber,
  isUndecided,
  numberOf,
  type Scalar,
  settledTruth,
  Unfollowable,
} from "./scalars";

/** An error value, in a case that the plan may never choose. */
const FAILED = constantOf(plain(NaN));
const FALLIBLE = /^(over|power|sqrt|exp|ln|asin|acos|normalQuantile)$/;
const CULPRITS: Partial<Record<OperationKind, string>> = { times: "product", over: "quotient", power: "power" };

function partOf({ constant, terms }: Linear): Part {
  const coefficients = [...terms.values()].map(({ value }) => value);
  return terms.size === 0 ? constant.value : { constant: constant.value, variables: [...terms.keys()], coefficients };
}

export function complementOf(truth: Linear): Linear {
  return difference(numberOf(1), truth);
}

export class ExpressionGraph {
  readonly operations: Operation[] = [];
  private readonly known = new Map<string, number>();
  private readonly fallible = new Set<number>();
  private readonly bent = new Set<number>();

  /** `first` is the number of its first variable. Without one, whatever is not linear is refused. */
  constructor(
    private readonly spend: (work: number) => void,
    private readonly first?: number,
  ) {}

  /** Where the plan has no say in the parts, it is worked out at once. */
  add(kind: OperationKind, ...given: (Linear | Linear[])[]): Linear {
    const parts = given.flat();
    const operation = { kind, parts: parts.map(partOf) };
    if (!parts.some(dependsOnPlan)) return derived(resultOf(operation, []), parts);
    if (this.first === undefined) throw new Unfollowable("nonlinear", undefined, CULPRITS[kind]);
    this.spend(parts.reduce((work, { terms }) => work + 1 + terms.size, 0));
    const key = JSON.stringify(operation);
    const variable = this.known.get(key) ?? this.first + this.operations.push(operation) - 1;
    this.known.set(key, variable);
    if (FALLIBLE.test(kind) || (kind !== "fails" && parts.some((part) => this.mayFail(part))))
      this.fallible.add(variable);
    if (!isExtreme(operation) || parts.some((part) => this.isBent(part))) this.bent.add(variable);
    return variableOf(variable);
  }

  /** Whether some plan may make an error value of it. */
  mayFail(number: Linear): boolean {
    return number === FAILED || [...number.terms.keys()].some((variable) => this.fallible.has(variable));
  }

  /** Whether it takes more than sums, MAX, MIN and ABS. */
  isBent(scalar: Scalar): boolean {
    return isNumber(scalar)
      ? [...scalar.terms.keys()].some((variable) => this.bent.has(variable))
      : isUndecided(scalar);
  }

  product = (a: Linear, b: Linear): Linear => {
    if (a.terms.size > 0 && b.terms.size > 0) return this.add("times", a, b);
    const [factor, rest] = a.terms.size > 0 ? [b.constant, a] : [a.constant, b];
    const result = mapParts(rest, (part) => times(part, factor));
    for (const [variable, coefficient] of result.terms) if (coefficient === ZERO) result.terms.delete(variable);
    return result;
  };

  quotient = (a: Linear, b: Linear): Linear => {
    if (b.terms.size > 0) return this.add("over", a, b);
    if (b.constant.value === 0) throw excelError();
    return mapParts(a, (part) => over(part, b.constant));
  };

  power = (base: Linear, exponent: Linear): Linear => {
    const fixed = dependsOnPlan(exponent) ? undefined : exponent.constant.value;
    if (fixed === 1) return base;
    if (fixed === 2 && dependsOnPlan(base) && this.first !== undefined) return this.product(base, base);
    // Excel takes some odd roots of negative numbers.
    const isOddRoot = fixed !== undefined && Math.abs(fixed) < 1 && Math.abs(Math.abs((1 / fixed) % 2) - 1) < 1e-9;
    if (isOddRoot && !dependsOnPlan(base) && base.constant.value < 0) throw new Unfollowable("unknown", undefined, "^");
    return this.add("power", base, exponent);
  };

  /** 1 where the comparison holds, and 0 where it does not. */
  test(a: Linear, sign: string, b: Linear): Linear {
    if (sign === "=" || sign === ">=") return this.add(sign === "=" ? "match" : "rank", a, b);
    if (sign === "<=") return this.test(b, ">=", a);
    return complementOf(this.test(a, sign === "<>" ? "=" : sign === "<" ? ">=" : "<=", b));
  }

  /** What IF makes of a scalar, as 1 or 0. */
  truthOf = (scalar: Scalar): Linear => {
    if (isUndecided(scalar)) return scalar.number(this.truthOf);
    return isNumber(scalar) && dependsOnPlan(scalar)
      ? this.test(scalar, "<>", numberOf(0))
      : numberOf(Number(settledTruth(scalar)));
  };

  /** TRUE where `truth` is 1, and FALSE where it is 0. */
  logical(truth: Linear): Scalar {
    return this.chosen(truth, [{ value: false }, { value: true }]);
  }

  /** 1 where the scalar is an error value, and else 0. */
  failureOf(scalar: Scalar): Linear {
    if (scalar instanceof Unfollowable && !isError(scalar)) throw scalar;
    const number = isUndecided(scalar)
      ? scalar.number((one) => (isError(one) ? FAILED : isNumber(one) ? one : numberOf(0)))
      : scalar;
    return isNumber(number) && this.mayFail(number) ? this.add("fails", number) : numberOf(Number(isError(scalar)));
  }

  /** The number at the place that `index` gives, from 0. */
  pick(index: Linear, numbers: Linear[]): Linear {
    if (!dependsOnPlan(index)) return numbers[index.constant.value];
    if (numbers.length > 2 || numbers.some((one) => one === FAILED || dependsOnPlan(one)))
      return this.add("pick", index, numbers);
    const [no, yes = no] = numbers;
    return sumOfParts([no, this.product(index, difference(yes, no))]);
  }

  /** The same for scalars of any kind. */
  chosen(index: Linear, scalars: Scalar[]): Scalar {
    if (!dependsOnPlan(index)) return scalars[index.constant.value];
    if (scalars.every(isNumber)) return this.pick(index, scalars);
    const unknown = scalars.find((one) => one instanceof Unfollowable && !isError(one));
    if (unknown) return unknown;
    const cases: Decided[] = [];
    const places = scalars.map((one) => {
      const first = numberOf(cases.length);
      for (const own of isUndecided(one) ? one.cases : [one]) cases.push(own);
      return isUndecided(one) ? sumOfParts([first, one.index]) : first;
    });
    this.spend(cases.length);
    const place = scalars.some(isUndecided) ? this.pick(index, places) : index;
    const numberIn = (one: Decided, read: (scalar: Decided) => Linear): Linear => {
      const number = caught(() => read(one));
      if (number instanceof Unfollowable && !isError(number)) throw number;
      return number instanceof Unfollowable ? FAILED : number;
    };
    return {
      index: place,
      cases,
      number: (read) =>
        this.pick(
          place,
          cases.map((one) => numberIn(one, read)),
        ),
    };
  }

  /** What `work` makes of a scalar, in whichever case holds. */
  each(scalar: Scalar, work: (scalar: Decided) => Scalar): Scalar {
    if (!isUndecided(scalar)) return work(scalar);
    return this.chosen(
      scalar.index,
      scalar.cases.map((one) => caught(() => work(one))),
    );
  }
}
