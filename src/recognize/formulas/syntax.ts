import { type AstExpression, parse, tokenize } from "@borgar/fx";
import { Unfollowable } from "./scalars";

const LONGEST_FORMULA = 8192;

/** An argument that is left empty has no node. */
export type Node = AstExpression | null | undefined;

/** Nothing for a formula that the parser refuses, or whose brackets are nested deeper than the stack. */
export function parsed(formula: string, withLocation = false): AstExpression | undefined {
  if (formula.length > LONGEST_FORMULA) return undefined;
  try {
    const plain = formula.replace(/_xlfn\.(?=LET\()/gi, (prefix) => " ".repeat(prefix.length));
    return parse(tokenize(plain, { withLocation }));
  } catch {
    return undefined;
  }
}

/** Walks a formula's tree. A chain of thousands of operations is deeper than the stack. */
export function withinStack<T>(walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    throw error instanceof RangeError ? new Unfollowable("tooLong") : error;
  }
}

/** Files put a prefix before the names of newer functions. */
export function functionName(written = "LAMBDA"): string {
  return written.toUpperCase().replace(/^(_XLFN\.|_XLWS\.)+/, "");
}
