import { type Notice, notice } from "../notices";
import { type Area, areaOf, type Cell, type DecimalMark, readNumber, type Snapshot } from "../workbook";
import { NumberReader } from "./numberReader";
import { Refusal } from "./reading";

export interface NumbersRead<T> {
  result: T;
  reader: NumberReader;
  warnings: Notice[];
}

/**
 * Runs `read` with the right decimal mark. Text such as "1,200" goes by the other numbers, or failing that by the
 * reading under which supply equals demand. When nothing tells, the user is asked.
 */
export function readNumbers<T>(
  snapshot: Snapshot,
  read: (reader: NumberReader) => T,
  balances: (result: T) => boolean = () => false,
): NumbersRead<T> {
  const readWith = (mark: DecimalMark): NumbersRead<T> => {
    const reader = new NumberReader(snapshot, mark);
    const result = read(reader);
    const blanks = reader.blankPrices;
    return {
      result,
      reader,
      warnings: blanks.length > 0 ? [notice("blankPrices", some(blanks), { count: blanks.length })] : [],
    };
  };
  const withDot = readWith(".");
  const { ambiguous, marksSeen } = withDot.reader;
  if (ambiguous.length === 0) return withDot;
  if (marksSeen.size === 1) return marksSeen.has(".") ? withDot : readWith(",");

  const withComma = readWith(",");
  const cells = some(ambiguous.map(({ cell }) => cell));
  const { text } = ambiguous[0];
  const { ".": dot, ",": comma } = readNumber(text)?.values ?? { ".": NaN, ",": NaN };
  const decided = balances(withDot.result) !== balances(withComma.result);
  if (!decided) throw new Refusal(notice("ambiguousNumber", cells, { text, withDot: dot, withComma: comma }));
  const chosen = balances(withComma.result) ? withComma : withDot;
  chosen.warnings.push(notice("assumedNumber", cells, { text, value: chosen === withDot ? dot : comma }));
  return chosen;
}

/** Enough cells to point at, however many there are. */
function some(cells: Cell[]): Area[] {
  return cells.slice(0, 5).map(areaOf);
}
