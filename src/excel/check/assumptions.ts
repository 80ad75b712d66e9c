/** What the add-in takes for granted about Excel, each as a trial on an empty sheet of ours. */
import { type Area, parseArea } from "../../workbook";
import { readSheets } from "../cells";
import { scan } from "../entries";
import { saveModel } from "../model";
import { definedNames, loadNames } from "../names";
import { formatting } from "../paint";
import { rangeAt, request, supports } from "../request";
import { typed } from "../typing";
import { addLists, clearPrinting, removeLists, setPrinting } from "../view";

/** Whether it holds, or a time in milliseconds. Nothing where this Excel lacks the feature. */
export type Finding = boolean | number | undefined;

const TIMED = "A100:CV199";
const SETTING = "transportSolver.check";
const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const FUNCTION_TRIES = 20;
const FUNCTION_PAUSE_MS = 500;

export class Scratch {
  constructor(readonly name: string) {}

  area(address: string): Area {
    return parseArea(address, this.name) as Area;
  }

  onSheet<T>(queue: (sheet: Excel.Worksheet) => T): Promise<T> {
    return request(({ worksheets }) => queue(worksheets.getItem(this.name)));
  }

  at<T>(address: string, queue: (range: Excel.Range) => T): Promise<T> {
    return request((workbook) => queue(rangeAt(workbook, this.area(address))));
  }

  async type(address: string, entries: unknown[][]): Promise<void> {
    await this.at(address, (range) => (range.formulas = entries));
  }

  async read(address: string, aspect: "values" | "formulas" | "numberFormat" = "values"): Promise<unknown[]> {
    return (await this.at(address, (range) => range.load(aspect)))[aspect].flat();
  }
}

function same(found: unknown[], expected: unknown[]): boolean {
  return JSON.stringify(found) === JSON.stringify(expected);
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = Date.now();
  await work();
  return Date.now() - start;
}

/** Nothing where Excel does not know the function. One that runs in the add-in takes a while to answer. */
async function costOf(scratch: Scratch, cell: string, prices: string): Promise<unknown> {
  await scratch.type(cell, [[`=TRANSPORT.COST(${prices},C40:C41,A42:B42)`]]);
  for (let tries = 0; ; tries++) {
    const [value] = await scratch.read(cell);
    if (value === "#NAME?") return undefined;
    if (!/^#(BUSY|GETTING_DATA)/.test(String(value)) || tries === FUNCTION_TRIES) return value;
    await new Promise((resolve) => setTimeout(resolve, FUNCTION_PAUSE_MS));
  }
}

/** Each has cells of its own. They run in this order. */
export const ASSUMPTIONS = {
  async text(scratch) {
    const labels = ["=1+1", "1/2", "007", "-A"];
    await scratch.type("A1:D1", [labels.map(typed)]);
    return same(await scratch.read("A1:D1"), labels);
  },

  async formulas(scratch) {
    await scratch.type("A2:B2", [["=SUM(B2,0.5)", 2]]);
    await scratch.onSheet((sheet) => sheet.calculate(false));
    return same(await scratch.read("A2"), [2.5]);
  },

  async respelling(scratch) {
    const { formulas } = await scratch.at("A3", (range) => {
      range.formulas = [["=sum(B2)*1E-13"]];
      return range.load("formulas");
    });
    return same(await scratch.read("A3", "formulas"), formulas[0]);
  },

  async gaps(scratch) {
    await scratch.type("A4:B4", [[1, 2]]);
    await scratch.type("A4:B4", [[null, 3]]);
    return same(await scratch.read("A4:B4"), [1, 3]);
  },

  async numberFormats(scratch) {
    await scratch.at("A5:B6", formatting(scratch.area("A5:B6"), "#,##0.00").apply);
    return (await scratch.read("A5:B6", "numberFormat")).every((format) => format === "#,##0.00");
  },

  async hiddenNames(scratch) {
    await scratch.onSheet(({ names }) => {
      names.add("check_text", '="a#b"');
      names.add("check_number", "=0.5");
    });
    await scratch.at("B2:C3", (range) => range.worksheet.names.add("check_range", range));
    await scratch.onSheet(({ names }) => {
      for (const name of ["check_text", "check_number", "check_range"]) names.getItem(name).visible = false;
    });
    const [all, one] = await scratch.onSheet(
      ({ names }) => [loadNames(names), names.getItemOrNullObject("check_text").load(["value", "visible"])] as const,
    );
    const formulas = definedNames(all, scratch.name).map(({ formula }) => formula.replace(/^=.*!/, ""));
    return (
      same([one.value, one.visible], ["a#b", false]) && ["=0.5", "$B$2:$C$3"].every((part) => formulas.includes(part))
    );
  },

  savedModel({ name }) {
    return saveModel(name, {
      objective: "A1",
      goal: "max",
      changing: ["B2:B3", "C3"],
      constraints: [
        { left: "A2:A3", sign: "<=", right: "0.5" },
        { left: "C3", sign: "int", isOff: true },
      ],
      nonNegative: true,
    });
  },

  async spills(scratch) {
    await scratch.type("A8", [["=SEQUENCE(2)"]]);
    if ((await scratch.read("A9"))[0] !== 2) return undefined;
    let isInUse = false;
    await scan(scratch.area("A9"), () => (isInUse = true), {});
    return isInUse;
  },

  async hiddenRows(scratch) {
    await scratch.type("A11:A12", [[1], [2]]);
    await scratch.at("A12", (range) => (range.rowHidden = true));
    const { rowHidden, values } = await scratch.at("A11:A12", (range) => range.load(["rowHidden", "values"]));
    return same([rowHidden, ...values.flat()], [null, 1, 2]);
  },

  async settings() {
    await request(({ settings }) => settings.add(SETTING, "{}"));
    try {
      return (await request(({ settings }) => settings.getItem(SETTING).load("value"))).value === "{}";
    } finally {
      await request(({ settings }) => settings.getItem(SETTING).delete());
    }
  },

  async printing(scratch) {
    if (!supports("1.9")) return undefined;
    await scratch.onSheet(
      ({ pageLayout }) => (pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 9999 }),
    );
    return (await scratch.onSheet(({ pageLayout }) => pageLayout.load("zoom"))).zoom.horizontalFitToPages === 1;
  },

  async printArea(scratch) {
    if (!supports("1.9")) return undefined;
    const count = async (): Promise<number> =>
      (await scratch.onSheet(({ names }) => names.load("items/name"))).items.length;
    const before = await count();
    await setPrinting(scratch.name, { landscape: false, pagesWide: 1, area: scratch.area("A1:B2"), breaks: [] });
    const isNamed = (await count()) > before;
    await clearPrinting(scratch.name);
    return isNamed && (await count()) === before;
  },

  async lists(scratch) {
    const ids = async (): Promise<string[]> =>
      (await scratch.onSheet(({ tables }) => tables.load("items/id"))).items.map(({ id }) => id);
    await scratch.type("A15:A16", [["From"], [1]]);
    await addLists(scratch.name, { lists: [{ ...scratch.area("A15:A16"), hasButtons: true }] });
    const added = await ids();
    await removeLists(scratch.name, added);
    return same([added.length, await ids(), await scratch.read("A15:A16")], [1, [], ["From", 1]]);
  },

  async pictures(scratch) {
    if (!supports("1.10")) return undefined;
    await scratch.onSheet(({ shapes }) => shapes.addImage(PIXEL));
    return (await scratch.onSheet(({ shapes }) => shapes.load("items/id"))).items.length === 1;
  },

  async functions(scratch) {
    await scratch.type("A40:C42", [
      [4, 6, 30],
      [5, 3, 20],
      [25, 25, ""],
    ]);
    const cost = await costOf(scratch, "E40", "A40:B41");
    return cost === undefined ? undefined : cost === 190;
  },

  /** A blank price closes its route, or is asked about. It is never free. */
  async blanks(scratch) {
    await scratch.type("A44:B45", [
      [4, 6],
      [5, ""],
    ]);
    const cost = await costOf(scratch, "E44", "A44:B45");
    return cost === undefined ? undefined : cost === 270 || cost === "#VALUE!";
  },

  writing(scratch) {
    const { rows, columns } = scratch.area(TIMED);
    const numbers = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => row + column),
    );
    return timed(() => scratch.type(TIMED, numbers));
  },

  reading(scratch) {
    return timed(() => readSheets([scratch.area(TIMED)], {}, []));
  },
} satisfies Record<string, (scratch: Scratch) => Promise<Finding>>;
