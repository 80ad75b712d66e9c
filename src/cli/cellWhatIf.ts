// `what-if` on the cells of a model.
import { type CellQuestion, cellWhatIf, type Point } from "../analysis";
import type { Messages } from "../messages";
import type { FoundModel } from "../recognize";
import { cellWhatIfReport, describeNotice, pointSection } from "../report";
import { addressOf, type Change, isOfCells, isSweep, parseArea, type Sweep } from "../workbook";
import { type Input, saveReport } from "./input";
import { EXIT, type Outcome, refusal } from "./outcome";
import { rasterise } from "./picture";
import { sectionLines } from "./print";

export interface TypedCells {
  sweeps: string[];
  scenarios: { name: string; changes: string[] }[];
  watch?: string[];
  steps?: number;
  timeLimit?: number;
}

const MOST_SWEEPS = 2;
const SETTING = /^(.+?)\s*=\s*([-+]?[\d.]+?(?:e[-+]?\d+)?)(?:\s*\.\.\s*([-+]?[\d.]+(?:e[-+]?\d+)?))?$/i;

/** "Model!B3 =10", or "B3 =10..20". */
function settingIn(text: string): { place: string; first: number; last: number } | undefined {
  const [, place = "", first, last] = SETTING.exec(text.trim()) ?? [];
  return parseArea(place, "") && Number.isFinite(Number(first))
    ? { place, first: Number(first), last: Number(last) }
    : undefined;
}

export function namesCells({ sweeps, scenarios }: TypedCells): boolean {
  return [...sweeps, ...scenarios.flatMap(({ changes }) => changes)].some(settingIn);
}

/** The question, or the text that is none. */
function questionIn(
  { sweeps: texts, scenarios: typed, watch = [], steps }: TypedCells,
  { scenarios: kept = [] }: Input,
): CellQuestion | string {
  const sweeps = texts.map((text): Sweep => ({
    action: "cell",
    how: "set",
    first: NaN,
    last: NaN,
    steps,
    ...settingIn(text),
  }));
  if (sweeps.length > 0) return texts.find((_, k) => k >= MOST_SWEEPS || !isSweep(sweeps[k])) ?? { sweeps, watch };
  const bad = typed.flatMap(({ changes }) => changes).find((text) => !Number.isNaN(settingIn(text)?.last ?? 0));
  const changeIn = (text: string): Change => ({
    action: "cell",
    how: "set",
    place: settingIn(text)?.place,
    value: settingIn(text)?.first ?? 0,
  });
  const scenarios = typed.map(({ name, changes }) => ({
    name: name || changes.join("; "),
    changes: changes.map(changeIn),
  }));
  const all = scenarios.length > 0 ? scenarios : kept.filter(isOfCells);
  return bad ?? (all.length > 0 ? { scenarios: all, watch } : "");
}

export async function tryCells(
  input: Input,
  found: FoundModel,
  typed: TypedCells,
  messages: Messages,
): Promise<Outcome> {
  const { cli } = messages;
  const question = questionIn(typed, input);
  if (typeof question === "string") return refusal("invalid", cli.badCells({ text: question || "none" }));
  const study = await cellWhatIf(input.snapshot, found, question, typed);
  if ("kind" in study) return refusal("invalid", describeNotice(study, messages, ""));
  const out = input.destination?.out;
  const pointJson = ({ isChanged, watched, ...point }: Point): object => ({
    ...point,
    planChanges: isChanged,
    watched: Object.fromEntries(study.watched.map(({ cell }, k) => [addressOf(cell), watched[k] ?? null])),
  });
  const { warnings } = input;
  return (
    (await saveReport(input, () => cellWhatIfReport(study, messages, rasterise), messages)) ?? {
      exitCode: EXIT.answered,
      json: {
        status: study.base.status,
        kind: "model",
        base: pointJson(study.base),
        scenarios: study.points.map(pointJson),
        warnings,
        out,
      },
      lines: () => [
        ...sectionLines(pointSection(study, messages), messages).slice(1),
        ...(out ? [cli.written({ file: out })] : []),
      ],
      warnings,
    }
  );
}
