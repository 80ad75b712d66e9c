import * as excel from "../../src/excel";
import { flowOf } from "../../src/network";
import { isCurrent, problemIn } from "../../src/taskpane/state/grounds";
import { originOf } from "../../src/taskpane/state/input";
import { InputTracker } from "../../src/taskpane/state/InputTracker";
import {
  addressOf,
  type Area,
  type Choices,
  emptySheet,
  parseArea,
  put,
  type Sheet,
  type Value,
} from "../../src/workbook";

// These tests are about when the pane asks Excel, so Excel is a script here. test/browser runs the whole way through.
jest.mock("../../src/excel", () => ({
  ...jest.requireActual("../../src/excel/failure"),
  ...jest.requireActual("../../src/excel/bulk"),
  listSheets: jest.fn(),
  selectArea: jest.fn(),
  readWorkbook: jest.fn(),
  readSelection: jest.fn(),
  saveChoices: jest.fn(),
  watchWorkbook: jest.fn(),
}));
jest.mock("../../src/taskpane/worker/spawn", () => ({}));
jest.mock("../../src/taskpane/worker/runner", () => ({
  ...jest.requireActual("../../src/taskpane/worker/runner"),
  Runner: class {
    run = async (work: (jobs: unknown) => unknown) => work(jest.requireActual("../../src/taskpane/worker/jobs").jobs);
    stop() {}
  },
}));

const { listSheets, selectArea, readWorkbook, readSelection, saveChoices, watchWorkbook } = jest.mocked(excel);
const _ = undefined;
const TABLE = [
  [_, "Leeds", "York", "Supply"],
  ["Mill", 4, 6, 30],
  ["Farm", 5, 3, 20],
  ["Demand", 25, 25],
];
const OTHER_TABLE = TABLE.map((row) => row.map((cell) => (cell === 4 ? 7 : cell)));

let sheets: Record<string, Sheet>;
let saved: Record<string, Choices>;
let selection: Area;
let tell: (event: excel.WorkbookEvent, sheetId?: string) => void;
let tracker: InputTracker;
let stop: () => void;

const settle = () => jest.advanceTimersByTimeAsync(2000);
const costs = () => addressOf(originOf(tracker.input.reading)!.costs);

function fill(address: string, rows: Value[][]) {
  const { sheet, row, column } = parseArea(address, "One")!;
  const { values } = (sheets[sheet] ??= emptySheet(sheet));
  rows.forEach((cells, r) => cells.forEach((value, c) => put(values, { row: row + r, column: column + c }, value)));
}

async function select(address: string) {
  const before = selection.sheet;
  selection = parseArea(address, "One")!;
  tell(selection.sheet === before ? "selection" : "sheet");
  await settle();
}

async function edit(address: string, rows: Value[][]) {
  fill(address, rows);
  tell("cells");
  await settle();
}

async function freshTable() {
  const { reading } = await tracker.readFresh();
  if (reading?.status !== "found") throw new Error(`The reading is ${reading?.status}.`);
  return reading;
}

beforeEach(async () => {
  jest.useFakeTimers();
  [sheets, saved, selection] = [{}, {}, parseArea("B2", "One")!];
  fill("A1", TABLE);
  fill("Two!C3", TABLE);
  listSheets.mockImplementation(async () =>
    Object.entries(sheets).map(([id, { name }]) => ({ id, firstId: id, name })),
  );
  readSelection.mockReset().mockImplementation(async () => selection);
  saveChoices.mockReset().mockImplementation(async (sheet, choices) => void (saved[sheet] = choices));
  readWorkbook.mockReset().mockImplementation(async ({ sheet = selection.sheet } = {}) => ({
    snapshot: { sheets: structuredClone(Object.values(sheets)), names: [] },
    sheet,
    selection: selection.sheet === sheet ? selection : undefined,
    choices: saved[sheet] ?? {},
  }));
  watchWorkbook.mockImplementation((listener) => ((tell = listener), () => {}));
  tracker = new InputTracker(() => {});
  stop = tracker.start();
  await settle();
});

afterEach(() => stop());

test("clicks move between tables without reading the sheet again", async () => {
  await edit("A11", OTHER_TABLE);
  readWorkbook.mockClear();
  await select("B12");
  expect(costs()).toBe("One!B12:C13");
  await select("K40");
  expect(costs()).toBe("One!B12:C13");
  await select("C3");
  expect(costs()).toBe("One!B2:C3");
  expect(readWorkbook).not.toHaveBeenCalled();
});

test("a table that was alone on the sheet stays on show when a second appears", async () => {
  await select("K40");
  await edit("A11", OTHER_TABLE);
  expect(costs()).toBe("One!B2:C3");
});

test("a burst of edits costs one read", async () => {
  readWorkbook.mockClear();
  for (let edits = 0; edits < 10; edits++) tell("cells");
  await settle();
  expect(readWorkbook).toHaveBeenCalledTimes(1);
});

test("a detected table that grows is found again, and only the goal is remembered", async () => {
  tracker.choose({ sense: "max" });
  await edit("A4", [
    ["Port", 7, 7, 10],
    ["Demand", 30, 30],
  ]);
  expect(costs()).toBe("One!B2:C4");
  expect(saved).toEqual({ One: { sense: "max" } });
});

test("it follows the active sheet, each with its own choices", async () => {
  tracker.choose({ sense: "max" });
  await select("Two!A1");
  expect([costs(), tracker.input.choices]).toEqual(["Two!D4:E5", {}]);
  await select("One!A1");
  expect([costs(), tracker.input.choices]).toEqual(["One!B2:C3", { sense: "max" }]);
});

test("it stays while a range is fetched from another sheet, and offers that sheet", async () => {
  tracker.stay();
  await select("Two!F4:F5");
  tracker.takeSelection("supply");
  await settle();
  expect(tracker.input).toMatchObject({ sheet: "One", elsewhere: "Two", choices: { supply: "Two!F4:F5" } });
  tracker.follow();
  await settle();
  expect([tracker.input.sheet, tracker.input.elsewhere]).toEqual(["Two", undefined]);
});

test("a fresh read sees an edit that Excel never reported", async () => {
  const before = await tracker.readFresh();
  expect(isCurrent(before, await tracker.readFresh(), problemIn)).toBe(true);
  fill("B2", [[9]]);
  expect(flowOf((await freshTable()).problem).costs[0]).toBe(9);
  expect(isCurrent(before, tracker.input, problemIn)).toBe(false);
});

test("an edit that is made while a result is written is seen, and the result's own cells cost no read", async () => {
  const before = await tracker.readFresh();
  readWorkbook.mockClear();
  await tracker.whileWriting(async () => (tell("cells", "Result"), { sheet: "Result" }));
  await settle();
  expect(readWorkbook).not.toHaveBeenCalled();
  await tracker.whileWriting(async () => (fill("B2", [[9]]), tell("cells", "One"), { sheet: "Result" }));
  await settle();
  expect(isCurrent(before, tracker.input, problemIn)).toBe(false);
});

test("a look that falls due while a result is written does not take that result for the input", async () => {
  tracker.choose({ sense: "max" });
  await tracker.whileWriting(async () => {
    fill("Result!A1", TABLE);
    selection = parseArea("A1", "Result")!;
    await settle();
    return { sheet: "Result" };
  });
  await settle();
  expect(tracker.input.sheet).toBe("One");
});

test("a link and a fresh read follow a rename that Excel has not reported, and the choices with them", async () => {
  tracker.choose({ sense: "max", supply: "two!F4:F5", roles: { "One!B1": "cost", Price: "unused" } });
  await settle();
  const before = await tracker.readFresh();
  [sheets.One.name, sheets.Two.name] = ["Two", "May 1"];
  selection = parseArea("B2", "Two")!;
  tracker.show(parseArea("C3", "One")!);
  const after = await tracker.readFresh();
  expect(selectArea).toHaveBeenCalledWith(parseArea("C3", "Two"), undefined);
  expect([after.sheet, after.choices]).toEqual([
    "Two",
    { sense: "max", supply: "'May 1'!F4:F5", roles: { "Two!B1": "cost", Price: "unused" } },
  ]);
  expect(isCurrent(before, after, problemIn)).toBe(true);
});

describe("an assignment that version 0.1.0 stored as a fixed range", () => {
  async function open(stored: string) {
    fill("Jobs!A1", [
      [_, "Wiring", "Plumbing", "Tiling"],
      ["Ana", 4, 1, 3],
      ["Ben", 2, 7, 5],
      ["Dev", 3, 2, 9],
    ]);
    saved.Jobs = { costs: stored, assignment: true };
    await select("Jobs!B2");
    expect(costs()).toBe("Jobs!B2:D4");
    await edit("Jobs!A5", [["Eve", 1, 8, 8]]);
  }

  test("is offered anew once it has grown", async () => {
    await open("Jobs!B2:D4");
    expect(tracker.input.reading).toMatchObject({ candidates: [{ prices: parseArea("B2:D5", "Jobs") }] });
  });

  test("keeps a range that the user gave", async () => {
    await open("B2:D4");
    expect(costs()).toBe("Jobs!B2:D4");
  });
});

test("a cell being edited delays the read without a complaint", async () => {
  readWorkbook.mockRejectedValueOnce(new excel.ExcelFailure("editing"));
  fill("B2", [["oops"]]);
  tell("cells");
  await jest.advanceTimersByTimeAsync(500);
  expect([tracker.input.reading?.status, tracker.input.failure]).toEqual(["found", undefined]);
  await settle();
  expect(tracker.input.reading?.status).toBe("invalid");
});

test("a sheet that cannot be read does not leave the last table on show", async () => {
  readWorkbook.mockRejectedValueOnce(new excel.ExcelFailure("tooLarge"));
  await select("Two!A1");
  expect(tracker.input).toMatchObject({ reading: undefined, failure: { kind: "tooLarge" } });
  await select("One!A1");
  expect([costs(), tracker.input.failure]).toEqual(["One!B2:C3", undefined]);
});

test("a choice that the workbook refuses to remember still counts", async () => {
  saveChoices.mockRejectedValue(new excel.ExcelFailure("readOnly"));
  tracker.choose({ sense: "max" });
  expect((await freshTable()).problem.sense).toBe("max");
});
