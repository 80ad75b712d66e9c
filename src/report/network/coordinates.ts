// The coordinates of towns, as two more columns of the user's own lists.
import type { Messages } from "../../messages";
import type { TownMatch } from "../../recognize";
import { type Area, areaOf, intersection, type Layout } from "../../workbook";
import { Page } from "../page/page";
import { addTable } from "../page/table";

interface List {
  area: Area;
  is: string;
  columns: { role: string }[];
}

/** For each list of places that has towns and no coordinates. A row whose town is unclear stays blank. */
export function coordinatesBeside(
  lists: List[],
  towns: TownMatch[],
  { roles }: Messages,
): { sheet: string; layout: Layout }[] {
  return lists.flatMap(({ area, is, columns }) => {
    if (is !== "places" || columns.some(({ role }) => role === "latitude")) return [];
    const rows = Array.from({ length: area.rows - 1 }, (): (number | null)[] => [null, null]);
    const own = towns.flatMap(({ cells, point }) =>
      cells.flatMap((cell) =>
        point && cell.row > area.row && intersection(areaOf(cell), area) ? { cell, point } : [],
      ),
    );
    for (const { cell, point } of own) rows[cell.row - area.row - 1] = [point.y, point.x];
    const page = new Page({ row: area.row, column: area.column + area.columns });
    addTable(page, { header: [roles.latitude, roles.longitude], rows, words: 0, formats: ["0.0000", "0.0000"] });
    return own.length > 0 ? { sheet: area.sheet, layout: page.layout(area.sheet) } : [];
  });
}
