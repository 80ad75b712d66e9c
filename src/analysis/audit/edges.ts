// The lines along an area's edges, and the area moved or grown by one.
import type { Area, Cell } from "../../workbook";

export interface Way {
  down: number;
  across: number;
}

export const WAYS: Way[] = [
  { down: 0, across: 1 },
  { down: 1, across: 0 },
  { down: 0, across: -1 },
  { down: -1, across: 0 },
];

export function opposite({ down, across }: Way): Way {
  return { down: -down, across: -across };
}

export function moved<Place extends Cell>(place: Place, { down, across }: Way): Place {
  return { ...place, row: place.row + down, column: place.column + across };
}

/** Its last line, going this way. */
export function edgeOf(area: Area, { down, across }: Way): Area {
  return down === 0
    ? { ...area, column: across > 0 ? area.column + area.columns - 1 : area.column, columns: 1 }
    : { ...area, row: down > 0 ? area.row + area.rows - 1 : area.row, rows: 1 };
}

/** The line after that. */
export function beyond(area: Area, way: Way): Area {
  return moved(edgeOf(area, way), way);
}

export function lengthOf({ rows, columns }: Area, { down }: Way): number {
  return down === 0 ? columns : rows;
}

/** Whether two areas start level with one another, going this way. */
export function isLevel(a: Area, b: Area, { down }: Way): boolean {
  return down === 0 ? a.column === b.column : a.row === b.row;
}
