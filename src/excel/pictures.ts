/** Pictures on a sheet of ours. They are an extra: a result stands without them. */
import type { Picture, Position } from "../workbook";
import { request, supports } from "./request";

/** Tells our pictures from any that the user has added. */
const NAME = "Transport Solver picture";
const POINTS_PER_PIXEL = 0.75;

/** Images came with 1.9, but a cell's place on the sheet only with 1.10. */
export function takesPictures(): boolean {
  return supports("1.10");
}

export function isOurPicture(name: string): boolean {
  return name.startsWith(NAME);
}

/** Takes down our earlier pictures first, so that none outlasts the result that it shows. */
export async function replacePictures(sheet: string, pictures: (Picture & Position)[] = []): Promise<void> {
  if (!takesPictures()) return;
  const { shapes, cells } = await request(({ worksheets }) => {
    const worksheet = worksheets.getItem(sheet);
    return {
      shapes: worksheet.shapes.load("items/id,items/name"),
      cells: pictures.map(({ row, column }) => worksheet.getCell(row, column).load(["left", "top"])),
    };
  });
  const old = shapes.items.filter(({ name }) => isOurPicture(name));
  if (old.length + pictures.length === 0) return;
  await request(({ worksheets }) => {
    const wall = worksheets.getItem(sheet).shapes;
    for (const { id } of old) wall.getItem(id).delete();
    hang(wall, pictures, cells);
  });
}

function hang(shapes: Excel.ShapeCollection, pictures: Picture[], cells: Excel.Range[]): void {
  pictures.forEach((picture, index) => {
    const cell = cells[index];
    const shape = shapes.addImage(picture.png);
    shape.name = `${NAME} ${index + 1}`;
    shape.altTextDescription = picture.description;
    shape.lockAspectRatio = false;
    shape.left = cell.left;
    shape.top = cell.top;
    shape.width = picture.width * POINTS_PER_PIXEL;
    shape.height = picture.height * POINTS_PER_PIXEL;
    shape.lockAspectRatio = true;
  });
}
