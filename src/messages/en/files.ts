import type { FileFault } from "../../files";

/** What is wrong with the file of this name, and what to do about it. */
export const files: Record<FileFault | "noNumbers", (file: string) => string> = {
  empty: (file): string => `${file} is empty. Choose a file that holds your table.`,
  tooLarge: (file): string =>
    `${file} is too large to read. A file may have 100 MB, 200 MB when unpacked, 5,000,000 cells, and no more rows or columns than a sheet. Copy the table to a file of its own.`,
  unknownKind: (file): string => `${file} is not a workbook or a CSV file. Save it as .xlsx or .csv.`,
  damaged: (file): string => `${file} is damaged or is not a workbook. Open it in Excel and save it again as .xlsx.`,
  encrypted: (file): string => `${file} is protected by a password. Save a copy without one.`,
  noNumbers: (file): string => `${file} has no numbers in it. Add the prices, supplies and demands under its headers.`,
  unclosedQuote: (file): string => `${file} has a quotation mark that is never closed. Close it or remove it.`,
};
