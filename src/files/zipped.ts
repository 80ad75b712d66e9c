import { zipSync } from "fflate";
import type { FileReading } from "./fault";
import { screenOds } from "./screen";
import { readXlsx } from "./xlsx";
import { unzip } from "./zip";

/** Reads a workbook that is a zip file: .xlsx and its kin, or .ods. */
export async function readZipped(bytes: Uint8Array): Promise<FileReading> {
  const parts = unzip(bytes);
  if (typeof parts === "string") return { status: "invalid", fault: parts };
  if (!parts.has("META-INF/manifest.xml") && !parts.has("xl/workbook.bin")) return readXlsx(parts);
  if (!screenOds(parts)) return { status: "invalid", fault: "tooLarge" };
  return (await import("./others.js")).readOther(zipSync(Object.fromEntries(parts), { level: 0 }));
}
