import { boundsOf, type Cell, intersection, sameSheet } from "../../workbook";
import { compared } from "./comparing";
import { FUNCTIONS } from "./functions";
import { areaIn, reached } from "./functions/places";
import type { SheetFunction } from "./functions/signature";
import { difference, type Linear, opposite, sumOfParts } from "./linear";
import {
  arrayOf,
  cellByCell,
  failureOf,
  firstOf,
  isSingle,
  LEFT_OUT,
  type Operand,
  operandOf,
  single,
  type Surroundings,
  unionOf,
} from "./operands";
import { DEEPEST_NAME, isExternal, VARYING } from "./references";
import {
  asNumber,
  caught,
  excelError,
  isBlank,
  isError,
  isNonNumber,
  linearOf,
  numberOf,
  type Scalar,
  settledText,
  Unfollowable,
} from "./scalars";
import { functionName, type Node, parsed, withinStack } from "./syntax";

/** If one of these fails, there is no telling what it would have reached. */
const REACHING = /^(OFFSET|INDIRECT|ANCHORARRAY)$/;

/** Calls a function once or, where it takes one value and is given many, once for each. */
function applied(known: SheetFunction, operands: Operand[], surroundings: Surroundings, home: Cell): Operand {
  const passings = operands.map((_, place) => known.passingAt(place));
  if (operands.length < known.fewest || passings.includes(undefined)) throw new Unfollowable("unknown");
  for (const [place, passing] of passings.entries()) {
    if (passing === "single" && !isSingle(operands[place])) throw new Unfollowable("unknown");
    const failure = (passing === "range" || passing === "array") && failureOf(operands[place]);
    if (failure) throw failure;
  }
  if (passings.every((passing, place) => passing !== "value" || isSingle(operands[place])))
    return operandOf(known.apply(operands, surroundings, home));

  const places = [...passings.keys()].filter((place) => passings[place] === "value" || passings[place] === "branch");
  const spread = places.map((place) => operands[place]);
  return cellByCell(spread, surroundings, (scalars) => {
    const own = [...operands];
    places.forEach((place, k) => (own[place] = single(scalars[k])));
    const result = firstOf(operandOf(known.apply(own, surroundings, home)));
    // An array that is worked out has no blanks.
    return isBlank(result) ? asNumber(result) : result;
  });
}

/** A formula as the `home` cell would hold it in today's Excel, with each number as a `Linear`. */
export function evaluate(formula: string, home: Cell, surroundings: Surroundings, depth = 0): Operand {
  const { references, referenceTo, spend, loseTrack, literal, graph } = surroundings;
  const arithmetic: Record<string, (a: Linear, b: Linear) => Linear> = {
    "+": (a, b) => sumOfParts([a, b]),
    "-": difference,
    "*": graph.product,
    "/": graph.quotient,
    "^": graph.power,
  };
  let declared = new Map<string, Operand>();

  function referenced(text: string): Operand {
    const known = declared.get(text.toLowerCase());
    if (known) return known;
    const areas = references.areas(text, home)?.map(referenceTo);
    if (areas) return areas.length > 1 ? unionOf(areas) : areas[0];
    const meaning = references.meaning(text, home);
    if (meaning && depth < DEEPEST_NAME) return evaluate(meaning, home, surroundings, depth + 1);
    if (!isExternal(text)) loseTrack();
    throw new Unfollowable("unknown", undefined, text);
  }

  function joined(operator: string, operands: Operand[]): Operand {
    const [left, right] = operands.map(areaIn);
    if (!sameSheet(left.sheet, right.sheet)) throw new Unfollowable("unknown");
    const area = operator === ":" ? boundsOf([left, right]) : intersection(left, right);
    return area ? reached(area, surroundings) : single(excelError());
  }

  function reaching(reach: () => Operand): Operand {
    const result = operandOf(caught(reach));
    const failure = failureOf(result);
    if (failure && !isError(failure)) loseTrack();
    return result;
  }

  function numberIn(scalar: Scalar): Linear {
    return !literal && isNonNumber(scalar) && scalar.cell ? linearOf(scalar) : asNumber(scalar);
  }

  function operated(operator: string, operands: Operand[]): Operand {
    if (operator === ",") return unionOf(operands);
    if (operator === ":" || operator === " ") return reaching(() => joined(operator, operands));
    return cellByCell(operands, surroundings, ([a, b]) => {
      if (operator in arithmetic) return arithmetic[operator](numberIn(a), numberIn(b));
      if (operator !== "&") return compared(a, operator, b, graph);
      return graph.each(a, (left) => graph.each(b, (right) => ({ value: settledText(left) + settledText(right) })));
    });
  }

  function called(name: string, operands: Operand[]): Operand {
    const known = FUNCTIONS.get(name);
    if (VARYING.test(name)) loseTrack();
    // A name may stand for a LAMBDA.
    if (!known && references.definition(name, home.sheet)) referenced(name);
    if (!known) throw new Unfollowable("unknown", undefined, name);
    const apply = (): Operand => applied(known, operands, surroundings, home);
    const result = REACHING.test(name) ? reaching(apply) : operandOf(caught(apply));
    // The innermost function is blamed for what has gone wrong in this very formula.
    for (const line of result.area ? [] : result.cells())
      for (const one of line) if (one instanceof Unfollowable && !one.cell) one.culprit ??= name;
    return result;
  }

  function calculated(node: Node): Operand | Scalar {
    switch (node?.type) {
      case undefined:
        return LEFT_OUT;
      case "Literal":
        return typeof node.value === "number" ? numberOf(node.value) : { value: node.value };
      case "ErrorLiteral":
        return excelError(node.value.toUpperCase());
      case "ArrayExpression":
        return arrayOf(node.elements.map((row) => row.map((element) => firstOf(valueOf(element)))));
      case "ReferenceIdentifier":
        return referenced(node.value);
      case "UnaryExpression": {
        const operand = valueOf(node.arguments[0]);
        if (node.operator === "+") return operand;
        if (node.operator === "%") return operated("/", [operand, single(numberOf(100))]);
        if (node.operator !== "-") return called(node.operator === "#" ? "ANCHORARRAY" : "SINGLE", [operand]);
        return cellByCell([operand], surroundings, ([scalar]) => opposite(numberIn(scalar)));
      }
      case "BinaryExpression":
        return operated(node.operator, node.arguments.map(valueOf));
      case "CallExpression":
        return called(functionName(node.callee.name), node.arguments.map(valueOf));
      case "LetExpression": {
        const outer = declared;
        declared = new Map(outer);
        for (const { id, init } of node.declarations) declared.set(id.name.toLowerCase(), valueOf(init));
        const result = valueOf(node.body);
        declared = outer;
        return result;
      }
      default:
        return unread("LAMBDA");
    }
  }

  /** What has not been looked into may work out a reference. */
  function unread(culprit?: string): Unfollowable {
    if (/\b(OFFSET|INDIRECT)\(/i.test(formula)) loseTrack();
    return new Unfollowable("unknown", undefined, culprit);
  }

  function valueOf(node: Node): Operand {
    return operandOf(caught(() => calculated(node)));
  }

  spend(formula.length);
  const tree = parsed(formula);
  if (!tree) return single(formula.includes("#REF!") ? excelError() : unread());
  return withinStack(() => valueOf(tree));
}
