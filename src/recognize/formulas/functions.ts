import { sumOfParts } from "./linear";
import {
  compare,
  isText,
  linearOf,
  numberOf,
  type Operand,
  product,
  type Scalar,
  settled,
  summand,
  Unfollowable,
} from "./operands";

type SheetFunction = (operands: Operand[]) => Operand;

const sum = (scalars: Scalar[]): Operand => [[sumOfParts(scalars.map(summand))]];
const transposed = (operand: Operand): Operand => operand[0].map((_, column) => operand.map((row) => row[column]));
const multiplied = (scalars: Scalar[]): Scalar => scalars.map(linearOf).reduce(product);

function checkSameShape([first, ...others]: Operand[]): void {
  if (others.some((other) => other.length !== first.length || other[0].length !== first[0].length))
    throw new Unfollowable("error");
}

function sumOfProducts(operands: Operand[]): Operand {
  checkSameShape(operands);
  const lists = operands.map((operand) => operand.flat());
  return sum(lists[0].map((_, index) => multiplied(lists.map((list) => list[index]))));
}

/** Whether a cell meets a criterion of SUMIF, such as "North", "N*" or ">5". */
function matcherOf(criterion: Scalar): (scalar: Scalar) => boolean {
  const [, operator = "=", wanted] = /^(<=|>=|<>|<|>|=)?(.*)$/s.exec(String(settled(criterion))) ?? [];
  const asNumber = (value: number | string): number | string =>
    String(value).trim() === "" || Number.isNaN(Number(value)) ? value : Number(value);
  const pieces = wanted.split("*");
  if (wanted.includes("?") || pieces.length > 2) throw new Unfollowable("unknown");
  return (scalar) => {
    const value = asNumber(settled(scalar));
    if (pieces.length === 2)
      return (String(value).startsWith(pieces[0]) && String(value).endsWith(pieces[1])) === (operator !== "<>");
    return typeof value === typeof asNumber(wanted) ? compare(value, operator, asNumber(wanted)) : operator === "<>";
  };
}

function sumIfs([amounts, ...conditions]: Operand[]): Operand {
  const ranges = conditions.filter((_, index) => index % 2 === 0);
  const criteria = conditions.filter((_, index) => index % 2 === 1);
  if (ranges.length !== criteria.length || criteria.some((criterion) => criterion.flat().length > 1))
    throw new Unfollowable("unknown");
  checkSameShape([amounts, ...ranges]);
  const tests = ranges.map((range, index) => ({ cells: range.flat(), matches: matcherOf(criteria[index][0][0]) }));
  return sum(amounts.flat().filter((_, index) => tests.every(({ cells, matches }) => matches(cells[index]))));
}

/** The functions that keep an expression linear. `arity` is the fewest arguments each takes. */
export const FUNCTIONS = new Map<string, { arity: number; apply: SheetFunction }>([
  ["SUM", { arity: 1, apply: (operands) => sum(operands.flat(2)) }],
  ["SUMPRODUCT", { arity: 1, apply: sumOfProducts }],
  ["SUMIF", { arity: 2, apply: ([range, criterion, amounts = range]) => sumIfs([amounts, range, criterion]) }],
  ["SUMIFS", { arity: 3, apply: sumIfs }],
  [
    "PRODUCT",
    { arity: 1, apply: (operands) => [[multiplied([numberOf(1), ...operands.flat(2).filter((one) => !isText(one))])]] },
  ],
  ["TRANSPOSE", { arity: 1, apply: ([operand]) => transposed(operand) }],
  ["IFERROR", { arity: 2, apply: ([operand]) => operand }],
  [
    "IF",
    {
      arity: 2,
      apply: ([test, yes, no = [[numberOf(0)]]]) => {
        if (test.flat().length > 1) throw new Unfollowable("unknown");
        return settled(test[0][0]) ? yes : no;
      },
    },
  ],
  [
    "SUBTOTAL",
    {
      arity: 2,
      apply: ([kind, ...operands]) => {
        if (![9, 109].includes(Number(settled(kind[0][0])))) throw new Unfollowable("nonlinear");
        return sum(operands.flat(2));
      },
    },
  ],
]);
