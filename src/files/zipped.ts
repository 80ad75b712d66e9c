import { zipSync } from "fflate";
import type { FileFault, FileReading } from "./fault";
import { hiddenIn } from "./hidden";
import { takePlainNumbers } from "./plainNumbers";
import { screen } from "./screen";
import { settingsIn } from "./settings";
import { sharedFormulasIn } from "./sharedFormulas";
import { tablesIn } from "./tables";
import { type Extras, readXlsx } from "./xlsx";
import { unzip } from "./zip";

/** Reads a workbook that is a zip file: .xlsx and its kin, or .ods. */
export function readZipped(bytes: Uint8Array): FileReading {
  const file = unpacked(bytes);
  return typeof file === "string" ? { status: "invalid", fault: file } : readXlsx(file.workbook, file.extras);
}

/** The parts are let go before SheetJS starts, since it makes its own copy of them. */
function unpacked(bytes: Uint8Array): { workbook: Uint8Array; extras: Extras } | FileFault {
  const parts = unzip(bytes);
  if (typeof parts === "string") return parts;
  const fault = screen(parts);
  if (fault) return fault;
  const extras = {
    numbers: takePlainNumbers(parts),
    tables: tablesIn(parts),
    hidden: hiddenIn(parts),
    shared: sharedFormulasIn(parts),
    settings: settingsIn(parts),
  };
  return { workbook: zipSync(Object.fromEntries(parts), { level: 0 }), extras };
}
