import type { About } from "./notices";

export const tableNotices = {
  pricesAlone: ({ cells }: About): string =>
    `${cells[0]} looks like prices, but no supplies and demands were found. Solve it as an assignment problem, or give the Supply and Demand ranges.`,
  unsureTable: ({ cells }: About): string =>
    `The prices may be in ${cells[0]}, with supplies in ${cells[1]} and demands in ${cells[2]}. Choose this table if that is right, or give the ranges.`,
  severalReadings: ({ cells }: About): string =>
    `The prices are in ${cells[0]}, but more than one range could be their supplies or demands. Choose one, or give the ranges.`,
  unusedLine: ({ cells }: About): string =>
    `The table with prices in ${cells[0]} has no place for the figures in ${cells[1]}. Choose it to solve without them, or work them into the table first.`,
  unusedRate: ({ cells }: About): string =>
    `${cells[0]} seems to hold distances, and ${cells[1]} mentions a rate. Choose this table to solve by distance alone, or work out the prices and give their range.`,
  maximizedByWords: ({ cells }: About): string =>
    `The words round ${cells[0]} suggest that more is better, so the total was maximised. Choose to minimise if these are costs.`,
};
