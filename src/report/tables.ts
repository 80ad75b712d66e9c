import type { Messages } from "../messages";
import type { Layout } from "../workbook";
import { addRouteGrid } from "./page/grid";
import { type Entry, Page } from "./page/page";

interface Numbers {
  costs: Entry[][];
  supply: Entry[];
  demand: Entry[];
}

/** The worked example of Degtyarev and Khodakovsky (2017). */
const PAPER: Numbers = {
  costs: [
    [40, 35, 24, 27, 30],
    [22, 25, 25, 24, 36],
    [16, 30, 25, 30, 18],
    [44, 18, 20, 32, 34],
  ],
  supply: [35, 34, 42, 33],
  demand: [31, 37, 40, 21, 15],
};

function inputTable(name: string, { costs, supply, demand }: Numbers, { report }: Messages): Layout {
  const page = new Page();
  addRouteGrid(page, {
    sources: supply.map((_, i) => `A${i + 1}`),
    destinations: demand.map((_, j) => `B${j + 1}`),
    body: { cells: costs },
    right: [{ label: report.supply, entries: supply }],
    below: [{ label: report.demand, entries: demand }],
  });
  return page.layout(name);
}

export function exampleTable(messages: Messages): Layout {
  return inputTable(messages.report.exampleSheet, PAPER, messages);
}

/** Labels and borders, for the user to fill in. */
export function blankTable(sources: number, destinations: number, messages: Messages): Layout {
  const blanks = (count: number): null[] => Array<null>(count).fill(null);
  const costs = blanks(sources).map(() => blanks(destinations));
  return inputTable(
    messages.report.blankSheet,
    { costs, supply: blanks(sources), demand: blanks(destinations) },
    messages,
  );
}
