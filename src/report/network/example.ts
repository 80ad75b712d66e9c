import type { Messages } from "../../messages";
import type { Layout } from "../../workbook";
import { Page } from "../page/page";
import { addTable, type Listing } from "../page/table";

const SUPPLY = [300, 250];
/** Capacity, handling cost and opening cost. */
const WAREHOUSES = [
  [250, 1, 900],
  [200, 1.5, 500],
  [300, 1, 1200],
];
const DEMAND = [120, 90, 110, 80];
const INBOUND = [
  [2, 4, 5],
  [6, 3, 2],
];
const OUTBOUND = [
  [3, 4, 8, 9],
  [6, 3, 4, 7],
  [9, 7, 3, 2],
];

/** Two plants, three warehouses to choose from and four customers. The lists stand side by side, so each can grow. */
export function exampleNetwork({ network: { example }, report, roles }: Messages): Layout {
  const plants = SUPPLY.map((_, index) => example.plant({ number: index + 1 }));
  const warehouses = WAREHOUSES.map((_, index) => example.warehouse({ number: index + 1 }));
  const customers = DEMAND.map((_, index) => example.customer({ number: index + 1 }));
  const lanes = (tails: string[], heads: string[], costs: number[][]): Listing["rows"] =>
    tails.flatMap((from, i) => heads.map((to, j) => [from, to, costs[i][j]]));
  const lists: Listing[] = [
    {
      header: [report.place, roles.supply, example.capacity, example.handling, example.opening, roles.demand],
      words: 1,
      rows: [
        ...plants.map((name, index) => [name, SUPPLY[index], null, null, null, null]),
        ...warehouses.map((name, index) => [name, null, ...WAREHOUSES[index], null]),
        ...customers.map((name, index) => [name, null, null, null, null, DEMAND[index]]),
      ],
    },
    {
      header: [roles.from, roles.to, roles.cost],
      words: 2,
      rows: [...lanes(plants, warehouses, INBOUND), ...lanes(warehouses, customers, OUTBOUND)],
    },
  ];
  const [places, routes] = lists.map((list, index) => {
    const page = new Page({ row: 0, column: index * (lists[0].header.length + 1) });
    addTable(page, list);
    return page.layout(example.sheet);
  });
  return {
    ...places,
    blocks: [...places.blocks, ...routes.blocks],
    columnWidths: { ...places.columnWidths, [lists[0].header.length]: 3, ...routes.columnWidths },
  };
}
