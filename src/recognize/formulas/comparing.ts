// How Excel compares: with a sign, by a pattern, and by a criterion of SUMIF.
import { readPlainNumber } from "../../workbook";
import type { ExpressionGraph } from "./expressionGraph";
import type { Linear } from "./linear";
import {
  asNumber,
  dependsOnPlan,
  isBlank,
  isError,
  isNonNumber,
  isNumber,
  isUndecided,
  merged,
  numberOf,
  type Scalar,
  type Settled,
  settled,
  Unfollowable,
} from "./scalars";
import { typedDate, typedNumber } from "./typed";

/** In Excel's order, each with what a blank is beside it. */
const KINDS: Settled[] = [0, "", false];

let collator: Intl.Collator | undefined;

export function isEqual(a: Settled, b: Settled): boolean {
  return a === b || (typeof a === "string" && typeof b === "string" && a.toLowerCase() === b.toLowerCase());
}

/** Letters, digits and spaces are in the dictionary's order everywhere. That of other signs differs between systems. */
function orderOfTexts(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (at === a.length || at === b.length) return Math.sign(a.length - b.length);
  if (/[^\p{L}\d ]/u.test(a[at] + b[at])) throw new Unfollowable("unknown", undefined, `"${a}" < "${b}"`);
  return Math.sign((collator ??= new Intl.Collator("en")).compare(a, b));
}

/** −1, 0 or 1. */
export function orderOf(a: NonNullable<Settled>, b: NonNullable<Settled>): number {
  const rank = (value: Settled): number => KINDS.findIndex((kind) => typeof kind === typeof value);
  if (typeof a !== typeof b) return Math.sign(rank(a) - rank(b));
  return typeof a === "string" ? orderOfTexts(a.toLowerCase(), String(b).toLowerCase()) : Math.sign(+a - +b);
}

function compare(a: Settled, sign: string, b: Settled): boolean {
  const blankBeside = (value: Settled): NonNullable<Settled> => KINDS.find((kind) => typeof kind === typeof value) ?? 0;
  const [left, right] = [a ?? blankBeside(b), b ?? blankBeside(a)];
  if (sign === "=" || sign === "<>") return isEqual(left, right) === (sign === "=");
  return sign.includes("<=>"[orderOf(left, right) + 1]);
}

/** Beside text, TRUE or FALSE, one number compares as any other does. */
export function compared(a: Scalar, sign: string, b: Scalar, graph: ExpressionGraph): Scalar {
  const kindOf = (scalar: Scalar): Settled => (dependsOnPlan(scalar) ? 0 : settled(scalar));
  return graph.each(merged(a), (left) =>
    graph.each(merged(b), (right) =>
      [left, right].some(dependsOnPlan) && [left, right].every((one) => isNumber(one) || isBlank(one))
        ? graph.logical(graph.test(asNumber(left), sign, asNumber(right)))
        : { value: compare(kindOf(left), sign, kindOf(right)) },
    ),
  );
}

/** Whether a text is as a pattern has it, in which * is any run of characters, ? any one, and ~ takes the next as it is. */
export function patternTest(pattern: string): (text: string) => boolean {
  const lower = pattern.toLowerCase();
  if (!/[*?~]/.test(lower)) return (text) => text.toLowerCase() === lower;
  const pieces = lower.match(/~[*?~]|[^]/g) as string[];
  if (pieces.includes("~")) throw new Unfollowable("unknown", undefined, `"${pattern}"`);
  return (given) => {
    const text = given.toLowerCase();
    let reached = [0];
    for (const piece of pieces) {
      reached =
        piece === "*"
          ? Array.from({ length: text.length + 1 - (reached[0] ?? Infinity) }, (_, step) => reached[0] + step)
          : reached
              .filter((at) => at < text.length && (piece === "?" || text[at] === piece.slice(-1)))
              .map((at) => at + 1);
    }
    return reached.includes(text.length);
  };
}

/** Whether a cell meets a criterion. Where the plan has a say in that, it is a number: 1 if it does, and 0 if not. */
interface CriterionTest {
  (scalar: Scalar): boolean | Linear;
  /** No cell with another `entryOf` meets it. */
  entry?: string | number;
}

function numberIn(text: string, isFromCell: boolean, readsDates: boolean): number | undefined {
  return (readsDates ? typedDate(text) : undefined) ?? typedNumber(text, isFromCell);
}

/** The one name or number that a cell passes for, where that is plain. */
export function entryOf(scalar: Scalar, readsDates: boolean): string | number | undefined {
  const value = scalar instanceof Unfollowable || dependsOnPlan(scalar) ? NaN : (settled(scalar) ?? "");
  const entry = typeof value === "string" ? (numberIn(value, true, readsDates) ?? value.toLowerCase()) : value;
  return typeof entry === "boolean" || Number.isNaN(entry) ? undefined : entry;
}

function asTruth(met: boolean | Linear): Linear {
  return typeof met === "boolean" ? numberOf(Number(met)) : met;
}

/** The criterion is one of SUMIF, such as "North", "N*", ">50%" or "<>TRUE". */
export function criterionTest(criterion: Scalar, readsDates: boolean, graph: ExpressionGraph): CriterionTest {
  if (isUndecided(criterion))
    return (scalar) => criterion.number((one) => asTruth(criterionTest(one, readsDates, graph)(scalar)));
  if (dependsOnPlan(criterion))
    return (scalar) => !isBlank(scalar) && !isError(scalar) && graph.truthOf(compared(scalar, "=", criterion, graph));
  // A blank criterion is 0.
  const given = isError(criterion) ? "#ERROR!" : (settled(criterion) ?? 0);
  const [, sign = "", text] = /^(<=|>=|<>|<|>|=)?(.*)$/s.exec(String(given)) as string[];
  const refuse = (): never => {
    throw new Unfollowable("unknown", undefined, `"${given}"`);
  };
  const isFromCell = isNonNumber(criterion) && criterion.cell !== undefined;
  const wanted = /^(true|false)$/i.test(text) ? /^t/i.test(text) : (numberIn(text, isFromCell, readsDates) ?? text);
  const isUnclear = Number.isNaN(wanted);
  const fits = patternTest(text);

  /** Text such as "012" passes for its number, but only where no sign but = is given. */
  function passesForNumber(own: string): boolean {
    const number = numberIn(own, true, readsDates);
    if (!Number.isNaN(number)) return number === wanted && !(own + text).includes(",");
    return Object.values(readPlainNumber(own)?.values ?? {}).includes(wanted as number) && refuse();
  }

  function equals(value: Settled): boolean {
    if (value === undefined) return text === "";
    if (typeof value !== "string") return typeof value === "number" && isUnclear ? refuse() : value === wanted;
    if (typeof wanted === "string") return text === "" ? sign === "" && value === "" : fits(value);
    if (isUnclear) return fits(value);
    return typeof wanted === "number" && sign !== "<>" && (fits(value) || passesForNumber(value));
  }

  function isInOrder(value: Settled): boolean {
    if (isUnclear) refuse();
    return typeof value === typeof wanted && (text === "" ? refuse() : compare(value, sign, wanted));
  }

  function onPlan(scalar: Scalar): boolean | Linear {
    if (isUndecided(scalar)) return scalar.number((one) => asTruth(meets(one)));
    if (typeof wanted !== "number") return sign === "<>";
    return isUnclear ? refuse() : graph.test(asNumber(scalar), sign || "=", numberOf(wanted));
  }

  function meets(scalar: Scalar): boolean | Linear {
    if (isError(scalar)) return text.startsWith("#") ? refuse() : sign === "<>";
    if (dependsOnPlan(scalar)) {
      const met = onPlan(scalar);
      return typeof met === "boolean" ? met : graph.pick(graph.failureOf(met), [met, asTruth(sign === "<>")]);
    }
    const value = settled(scalar);
    return sign === "<>" ? !equals(value) : sign === "" || sign === "=" ? equals(value) : isInOrder(value);
  }

  const isPlain = ["", "="].includes(sign) && !/[*?~]/.test(text) && !isUnclear && typeof wanted !== "boolean";
  const entry = typeof wanted === "number" ? wanted : text.toLowerCase();
  return Object.assign(meets, { entry: isPlain ? entry : undefined });
}
