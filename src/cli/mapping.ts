// Mapping files. docs/reference/data.md has the format.
import { readFile } from "node:fs/promises";
import * as v from "valibot";
import { readProblem, withAnswers } from "../analysis";
import type { Messages } from "../messages";
import { dataOf, wholeMapping } from "../recognize";
import { type Choices, COLUMN_ROLES, type Mapping, parseArea, type Snapshot, SPANS, TABLE_KINDS } from "../workbook";
import { codeOf, type Destination } from "./disk";
import { type Outcome, refusal } from "./outcome";
import { saveFile } from "./save";

const VERSION = 1;

const text = v.optional(v.string());
const texts = v.optional(v.array(v.pipe(v.union([v.string(), v.number()]), v.transform(String))));
const address = v.optional(
  v.pipe(
    v.string(),
    v.check((one) => parseArea(one, "") !== undefined),
  ),
);

const column = v.strictObject({
  role: v.optional(v.picklist(COLUMN_ROLES)),
  times: v.optional(v.pipe(v.number(), v.notValue(0))),
  unit: text,
  noLimit: v.optional(v.number()),
  signed: v.optional(v.boolean()),
  product: text,
  period: text,
  to: text,
  size: text,
  fromQuantity: v.optional(v.number()),
  of: text,
  only: texts,
});

export const tableFields = {
  sheet: v.string(),
  at: address,
  title: text,
  range: address,
  is: v.optional(v.picklist(TABLE_KINDS)),
  rows: v.optional(v.picklist(["from", "to"])),
  figures: v.optional(column),
  every: v.optional(v.picklist(SPANS)),
  columns: v.optional(v.record(v.string(), column)),
};

export const mappingFields = { periods: texts, towns: v.optional(v.record(v.string(), v.string())), accepted: texts };

const contents = v.pipe(
  v.string(),
  v.parseJson(),
  v.strictObject({
    version: v.literal(VERSION),
    tables: v.optional(v.array(v.strictObject(tableFields))),
    ...mappingFields,
  }),
);

export async function openMapping(file: string, { cli }: Messages): Promise<{ mapping: Mapping } | Outcome> {
  try {
    const { success, output, issues } = v.safeParse(contents, new TextDecoder().decode(await readFile(file)));
    return success
      ? { mapping: output }
      : refusal(
          "invalid",
          cli.badMapping({ file, value: issues[0].received, field: v.getDotPath(issues[0]) ?? "none" }),
        );
  } catch (error) {
    const code = codeOf(error);
    return refusal("invalid", code === "ENOENT" ? cli.missing({ file }) : cli.unreadable({ file, code }));
  }
}

/** A column's few fields stand on one line. Gives an outcome only if saving fails. */
export async function saveMapping(
  destination: Destination,
  snapshot: Snapshot,
  sheet: string,
  given: Choices,
  messages: Messages,
): Promise<Outcome | undefined> {
  const asked = readProblem(snapshot, { sheet, choices: { ...given, ignoreRest: false } });
  const answers =
    given.ignoreRest && asked.status === "unclear" ? withAnswers(given, asked.questions ?? []) : undefined;
  const choices = { ...given, ...answers };
  const mapping = wholeMapping(
    dataOf(snapshot, sheet, choices, answers ? readProblem(snapshot, { sheet, choices }) : asked),
    choices.mapping,
  );
  const spread = JSON.stringify({ version: VERSION, ...mapping }, undefined, 2);
  const folded = spread.replace(
    /^( {8}".*": )\{\n[^]*?\n {8}\}/gm,
    (whole, key: string) => key + whole.slice(key.length).replace(/\n */g, " "),
  );
  return saveFile([new TextEncoder().encode(`${folded}\n`)], destination, messages);
}
