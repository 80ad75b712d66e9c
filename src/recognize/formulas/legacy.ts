// Before dynamic arrays, a formula that was no array formula took from a range only the cell in line with its own,
// wherever it needed one value. Today's Excel shows such a formula with an @ in those places, and so does this.
import { type Cell, sheetNamed, sizeOf, type Snapshot, valueAt } from "../../workbook";
import { FUNCTIONS } from "./functions";
import { isSame } from "./linear";
import { firstOf, isSingle, type Operand, single, type Surroundings } from "./operands";
import { DEEPEST_NAME, type References } from "./references";
import { isError, isNonNumber, isUndecided, type Scalar, Unfollowable } from "./scalars";
import { functionName, type Node, parsed, withinStack } from "./syntax";

/** Even within SUMPRODUCT, Excel gives these one value at a time only in an array formula. Other programs always do. */
const RELUCTANT = /^(IF|IFS|IFERROR|IFNA|SWITCH|CHOOSE|INDEX|[VH]LOOKUP)$/;

const REFERENCE_OPERATORS = [":", " ", ","];

/** Whether it may give a reference to more than one cell, or the numbers of its rows or columns. */
function mayBeRange(node: Node, home: Cell, references: References, depth = 0): boolean {
  const may = (inner: Node): boolean => mayBeRange(inner, home, references, depth);
  if (node?.type === "ReferenceIdentifier") {
    const area = references.area(node.value, home);
    if (area) return sizeOf(area) > 1;
    const meaning = depth < DEEPEST_NAME && references.meaning(node.value, home);
    return meaning ? mayBeRange(parsed(meaning), home, references, depth + 1) : false;
  }
  if (node?.type === "BinaryExpression") return REFERENCE_OPERATORS.includes(node.operator);
  if (node?.type !== "CallExpression") return false;
  const name = functionName(node.callee.name);
  const [first, , third] = node.arguments;
  if (/^(OFFSET|INDIRECT|ANCHORARRAY)$/.test(name)) return true;
  // A name's own formula is always an array formula.
  if (/^(ROW|COLUMN)$/.test(name)) return depth === 0 && may(first);
  if (name === "INDEX" || name === "XLOOKUP") return may(name === "INDEX" ? first : third);
  return node.arguments.some((argument, place) => FUNCTIONS.get(name)?.passingAt(place) === "branch" && may(argument));
}

/** `doubtful` says that the formula may have been calculated as it is written all the same. */
function withIntersections(
  formula: string,
  home: Cell,
  references: References,
): { formula: string; doubtful: boolean } {
  const insertions: [at: number, text: string][] = [];
  let doubtful = false;

  function intersect(node: NonNullable<Node>): void {
    const [start, end] = node.loc as [number, number];
    if (node.type === "ReferenceIdentifier") insertions.push([start, "@"]);
    else insertions.push([start, "@("], [end, ")"]);
  }

  /** Within an argument that `isArray`, nothing is intersected. */
  function visit(node: Node, needsValue: boolean, isArray: boolean): void {
    if (!node) return;
    const isReference = node.type === "BinaryExpression" && REFERENCE_OPERATORS.includes(node.operator);
    if (needsValue && !isArray && mayBeRange(node, home, references)) intersect(node);
    if (node.type === "UnaryExpression" || node.type === "BinaryExpression") {
      const takesValues = !isReference && node.operator !== "@" && node.operator !== "#";
      for (const operand of node.arguments) visit(operand, takesValues, isArray);
    }
    if (node.type === "LetExpression") {
      for (const { init } of node.declarations) visit(init, false, isArray);
      visit(node.body, needsValue, isArray);
    }
    if (node.type !== "CallExpression") return;
    const name = functionName(node.callee.name);
    node.arguments.forEach((argument, place) => {
      const passing = FUNCTIONS.get(name)?.passingAt(place);
      const takesValue = passing === "value" || passing === "single";
      if (!takesValue || !RELUCTANT.test(name)) return visit(argument, takesValue, isArray || passing === "array");
      const before = insertions.length;
      const isConstant = !isArray && argument?.type === "ArrayExpression";
      if (isConstant) intersect(argument);
      visit(argument, true, false);
      doubtful ||= (isArray || isConstant) && insertions.length > before;
    });
  }

  withinStack(() => visit(parsed(formula, true), true, false));
  const spelled = insertions
    .sort(([a], [b]) => a - b)
    .reduceRight((text, [at, insertion]) => text.slice(0, at) + insertion + text.slice(at), formula);
  return { formula: spelled, doubtful };
}

/** A file tells which formulas are array formulas. An Excel from before dynamic arrays does not. */
function tellsArrays(snapshot: Snapshot, { sheet }: Cell): boolean {
  return sheetNamed(snapshot, sheet)?.arrays !== undefined;
}

/** The one or two ways in which Excel may have read a formula that is not known to be an array formula. */
export function readingsOf(written: string, home: Cell, { snapshot, references }: Surroundings): string[] {
  const isTold = tellsArrays(snapshot, home);
  if (!isTold && !snapshot.beforeDynamicArrays) return [written];
  const { formula, doubtful } = withIntersections(written, home, references);
  return formula !== written && (doubtful || !isTold) ? [formula, written] : [formula];
}

function isAlike(a: Scalar, b: Scalar): boolean {
  if ("terms" in a) return "terms" in b && isSame(a, b);
  if (isUndecided(a))
    return (
      isUndecided(b) && isSame(a.index, b.index) && a.cases.every((one, k) => b.cases[k] && isAlike(one, b.cases[k]))
    );
  return isNonNumber(a) ? isNonNumber(b) && a.value === b.value : b instanceof Unfollowable;
}

/** Of the readings' results, the one that fails or not as the stored value does. If both do so, they have to be alike. */
export function likeliest(results: Operand[], home: Cell, snapshot: Snapshot): Operand {
  // A cell shows the first of many values, unless it is one of several that an array formula was entered in.
  const possible = results.filter((result) => isSingle(result) || tellsArrays(snapshot, home)).map(firstOf);
  const hasFailed = typeof valueAt(snapshot, home) === "object";
  const [one = possible[0], other = one] = possible.filter((scalar) => isError(scalar) === hasFailed);
  return single(one && isAlike(one, other) ? one : new Unfollowable("unknown"));
}
