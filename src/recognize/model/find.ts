import { keyOf, type Snapshot } from "../../workbook";
import { drawnModels } from "./drawn";
import type { Model } from "./model";
import { savedModel } from "./saved";

/** The models on a sheet. A saved one comes with the same plan as the sheet draws it, to fall back on. */
export function modelsOn(snapshot: Snapshot, sheet: string): { model: Model; twin?: Model }[] {
  const saved = savedModel(snapshot, sheet);
  const drawn = drawnModels(snapshot, sheet);
  const planKeys = new Set(saved?.plan.map(keyOf));
  const twins = drawn.filter(({ plan }) => plan.some((cell) => planKeys.has(keyOf(cell))));
  const twin = twins.find(({ plan }) => plan.length >= planKeys.size);
  return [
    ...(saved ? [{ model: saved, twin }] : []),
    ...drawn.filter((one) => !twins.includes(one)).map((model) => ({ model })),
  ];
}
