import { type AstExpression, type BinaryExpression, parse, tokenize } from "@borgar/fx";
import type { Area } from "../../workbook";
import { FUNCTIONS } from "./functions";
import { difference, mapParts, negated, over, plain, sumOfParts } from "./linear";
import {
  compare,
  dependsOnPlan,
  isText,
  linearOf,
  numberOf,
  type Operand,
  pairwise,
  product,
  type Scalar,
  settled,
  Unfollowable,
} from "./operands";
import { DEEPEST_NAME, type References } from "./references";

/** What a formula needs from the workbook. */
export interface Surroundings {
  references: References;
  contentOf(area: Area): Operand;
  /** Counts work, and throws once there has been too much. */
  spend(work: number): void;
}

/** Functions that are known to bend a line. Of others we only know that we do not follow them. */
const NONLINEAR = /^(ABS|MAX|MIN|SIGN|SQRT|POWER|EXP|LN|LOG|INT|CEILING|FLOOR|ROUNDUP|ROUNDDOWN|COUNTIFS?|SUMSQ)$/;
const LONGEST_FORMULA = 8192;

const ARITHMETIC: Record<string, (a: Scalar, b: Scalar) => Scalar> = {
  "+": (a, b) => sumOfParts([linearOf(a), linearOf(b)]),
  "-": (a, b) => difference(linearOf(a), linearOf(b)),
  "*": (a, b) => product(linearOf(a), linearOf(b)),
  "/": (a, b) => {
    if (!settled(linearOf(b))) throw new Unfollowable("error");
    return mapParts(linearOf(a), (part) => over(part, linearOf(b).constant));
  },
  "^": (a, b) => numberOf(Number(settled(linearOf(a))) ** Number(settled(linearOf(b)))),
  "&": (a, b) => ({ text: `${settled(a)}${settled(b)}` }),
};

/** A formula on the `home` sheet, with each number in it as a linear expression of the plan cells. */
export function evaluate(formula: string, home: string, surroundings: Surroundings, depth = 0): Operand {
  const { references, contentOf, spend } = surroundings;
  spend(formula.length);
  if (formula.length > LONGEST_FORMULA) throw new Unfollowable("tooLong");

  const operate = ({ operator }: BinaryExpression, left: Operand, right: Operand): Operand => {
    if (operator === ",") return [[...left.flat(), ...right.flat()]];
    if (operator === ":" || operator === " ") throw new Unfollowable("unknown");
    const apply = ARITHMETIC[operator] ?? ((a, b) => numberOf(Number(compare(settled(a), operator, settled(b)))));
    const counted = (a: Scalar, b: Scalar): Scalar => {
      for (const scalar of [a, b]) spend(isText(scalar) ? 0 : scalar.terms.size);
      return apply(a, b);
    };
    return pairwise(left, right, counted, spend);
  };

  const valueOf = (node: AstExpression | null): Operand => {
    switch (node?.type) {
      case undefined:
        return [[{ text: "" }]];
      case "Literal":
        return [[typeof node.value === "string" ? { text: node.value } : numberOf(Number(node.value))]];
      case "ErrorLiteral":
        throw new Unfollowable("error");
      case "ArrayExpression":
        return node.elements.map((row) => row.map((element) => valueOf(element)[0][0]));
      case "ReferenceIdentifier": {
        const area = node.kind === "name" ? undefined : references.area(node.value, home);
        if (area) return contentOf(area);
        const definition = references.definition(node.value, home);
        if (!definition || depth >= DEEPEST_NAME) throw new Unfollowable("unknown");
        return evaluate(definition, home, surroundings, depth + 1);
      }
      case "UnaryExpression": {
        const operand = valueOf(node.arguments[0]);
        if (node.operator === "+") return operand;
        if (node.operator !== "-" && node.operator !== "%") throw new Unfollowable("unknown");
        const change =
          node.operator === "-" ? negated : (part: Parameters<typeof negated>[0]) => over(part, plain(100));
        return operand.map((row) => row.map((scalar) => mapParts(linearOf(scalar), change)));
      }
      case "BinaryExpression":
        return operate(node, valueOf(node.arguments[0]), valueOf(node.arguments[1]));
      case "CallExpression": {
        const name = node.callee.name.toUpperCase();
        const operands = node.arguments.map(valueOf);
        const known = FUNCTIONS.get(name);
        if (known && operands.length >= known.arity) return known.apply(operands);
        throw new Unfollowable(NONLINEAR.test(name) && operands.flat(2).some(dependsOnPlan) ? "nonlinear" : "unknown");
      }
      default:
        throw new Unfollowable("unknown");
    }
  };

  try {
    return valueOf(parse(tokenize(formula)));
  } catch (error) {
    // Anything else is the parser's refusal, or brackets nested deeper than the stack.
    throw error instanceof Unfollowable ? error : new Unfollowable(formula.includes("#REF!") ? "error" : "unknown");
  }
}
