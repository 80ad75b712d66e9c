// The functions that test, and that choose among their arguments.
import { compared } from "../comparing";
import { complementOf, type ExpressionGraph } from "../expressionGraph";
import { type Linear, sumOfParts } from "../linear";
import { firstOf, listed, type Operand, single, type Surroundings } from "../operands";
import {
  asNumber,
  type Decided,
  excelError,
  isBlank,
  isError,
  isNonNumber,
  isNumber,
  isUndecided,
  NOT_AVAILABLE,
  numberOf,
  type Scalar,
  Unfollowable,
} from "../scalars";
import { atPosition, whichever } from "./cases";
import { type SheetFunction, taking } from "./signature";

/** 1 or 0. */
type Test = (scalar: Scalar, graph: ExpressionGraph) => Linear;

const isFailure: Test = (scalar, graph) => graph.failureOf(scalar);

const isNotAvailable: Test = (scalar, graph) => {
  if (isUndecided(scalar) && !graph.mayFail(scalar.index)) return scalar.number((one) => isNotAvailable(one, graph));
  // The graph does not tell one error from another, and Excel may give a stored one in the user's language.
  const isKnown = isError(scalar)
    ? /^#(N\/A|VALUE!|DIV\/0!|REF!|NAME\?|NUM!|NULL!)$/.test(scalar.code)
    : graph.failureOf(scalar).terms.size === 0;
  if (!isKnown) throw new Unfollowable("unknown");
  return numberOf(Number(isError(scalar) && scalar.code === NOT_AVAILABLE));
};

/** An error value is of no kind. */
function isOfKind(test: (scalar: Decided) => boolean): Test {
  const read = (scalar: Decided): Linear => numberOf(Number(test(scalar)));
  return (scalar, graph) =>
    graph.pick(graph.failureOf(scalar), [isUndecided(scalar) ? scalar.number(read) : read(scalar), numberOf(0)]);
}

function holds(kind: "string" | "boolean"): (scalar: Scalar) => boolean {
  return (scalar) => isNonNumber(scalar) && typeof scalar.value === kind;
}

function asking(test: Test): SheetFunction {
  return taking("value", ([operand], { graph }) => graph.logical(test(firstOf(operand), graph)));
}

/** A blank comes out as 0. */
function unless(isCaught: Test): SheetFunction {
  return taking("value value", (operands, { graph }) => {
    const [value, other] = operands.map(firstOf);
    const given = (scalar: Scalar): Scalar => (isBlank(scalar) ? asNumber(scalar) : scalar);
    return graph.chosen(isCaught(value, graph), [value, other].map(given));
  });
}

/** Of cases that are each followed by a result, the result of the first that holds. An odd one at the end is the default. */
function firstThat(test: (scalar: Scalar) => Linear, cases: Operand[], surroundings: Surroundings): Operand {
  const [first, result, ...others] = cases;
  if (!result) return first ?? single(excelError(NOT_AVAILABLE));
  return whichever(test(firstOf(first)), [false, true], surroundings, (isMet) =>
    isMet ? result : firstThat(test, others, surroundings),
  );
}

function switched([subject, ...cases]: Operand[], surroundings: Surroundings): Operand {
  const { graph } = surroundings;
  const isWanted = (scalar: Scalar): Linear => {
    if ([firstOf(subject), scalar].some(isBlank)) throw new Unfollowable("unknown");
    return graph.truthOf(compared(firstOf(subject), "=", scalar, graph));
  };
  return firstThat(isWanted, cases, surroundings);
}

/** AND and its kin, by how many of their `count` arguments are true. In a range, text and blanks are passed over. */
function ofTruths(verdict: (graph: ExpressionGraph, trues: Linear, count: number) => Linear): SheetFunction {
  return taking("list…", (operands, surroundings) => {
    const { graph } = surroundings;
    const isWord = (scalar: Scalar): boolean => isNonNumber(scalar) && typeof scalar.value !== "boolean";
    const alone = (scalar: Scalar): Linear => {
      if ((isUndecided(scalar) ? scalar.cases : [scalar]).some(isWord)) throw new Unfollowable("unknown");
      return graph.truthOf(scalar);
    };
    const truths = listed(operands, surroundings, { alone, inRange: (one) => (isWord(one) ? undefined : alone(one)) });
    return truths.length > 0 ? graph.logical(verdict(graph, sumOfParts(truths), truths.length)) : excelError();
  });
}

export function isOdd(graph: ExpressionGraph, whole: Linear): Linear {
  const half = graph.add("floor", graph.quotient(whole, numberOf(2)));
  return sumOfParts([whole, graph.product(half, numberOf(-2))]);
}

export const CHOICES: Record<string, SheetFunction> = {
  IF: taking("value branch branch?", ([test, yes, no = single({ value: false })], surroundings) =>
    firstThat(surroundings.graph.truthOf, [test, yes, no], surroundings),
  ),
  IFS: taking("value… branch…", (cases, surroundings) => firstThat(surroundings.graph.truthOf, cases, surroundings)),
  SWITCH: taking("value value… value…", switched),
  CHOOSE: taking("value branch…", ([choice, ...branches], surroundings) =>
    atPosition(choice, branches.length, surroundings, (position) => branches[position - 1] ?? excelError()),
  ),
  IFERROR: unless(isFailure),
  IFNA: unless(isNotAvailable),
  AND: ofTruths((graph, trues, count) => graph.test(trues, ">=", numberOf(count))),
  OR: ofTruths((graph, trues) => graph.test(trues, ">=", numberOf(1))),
  XOR: ofTruths(isOdd),
  NOT: asking((scalar, graph) => complementOf(graph.truthOf(scalar))),
  ISNUMBER: asking(isOfKind(isNumber)),
  ISTEXT: asking(isOfKind(holds("string"))),
  ISLOGICAL: asking(isOfKind(holds("boolean"))),
  ISBLANK: asking(isOfKind(isBlank)),
  ISERROR: asking(isFailure),
  ISNA: asking(isNotAvailable),
  TRUE: taking("", () => ({ value: true })),
  FALSE: taking("", () => ({ value: false })),
  NA: taking("", () => excelError(NOT_AVAILABLE)),
};
