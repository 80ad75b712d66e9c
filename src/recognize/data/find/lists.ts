import type { Choices, Snapshot } from "../../../workbook";
import { endsIn, Names } from "../../names";
import { WIDEST_LIST } from "./boxes";
import { type Frame, labelOfLine } from "./frames";
import { mappedBy } from "./mapped";

/** A route has two names, or two numbers under headers that say so. A large table is spared the search. */
function mayListRoutes(frame: Frame, names: Names): boolean {
  const { sheet, positions, lines } = frame;
  if (lines.length > WIDEST_LIST) return false;
  const isEnd = (line: number): boolean => {
    const value = sheet.values[positions[0]]?.[line];
    const header = { sheet: sheet.name, row: frame.head ?? 0, column: line };
    return Boolean(names.key(value) || names.endHeaded(header, labelOfLine(frame, line)));
  };
  return (
    frame.mapped?.is === "routes" ||
    lines.filter(isEnd).length > 1 ||
    lines.some((line) => endsIn(sheet.values[positions[0]]?.[line]))
  );
}

export function mayHaveList(snapshot: Snapshot, home: string, { roles, mapping }: Choices): boolean {
  const names = new Names(roles);
  return mappedBy(snapshot, mapping).frames.some((frame) => frame.sheet.name === home && mayListRoutes(frame, names));
}
