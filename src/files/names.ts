import { CFB } from "@e965/xlsx";
import { type HiddenName, referenceTo } from "../workbook";

interface OwnedName extends HiddenName {
  sheet: string;
  /** The sheet's place in the workbook, from 0. */
  position: number;
}

function formulaOf({ refersTo, sheet }: OwnedName): string {
  if (typeof refersTo === "object") return referenceTo({ ...refersTo, sheet });
  return typeof refersTo === "string" ? `"${refersTo.replace(/"/g, '""')}"` : String(refersTo);
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The workbook writer cannot hide a name or give it a constant, so names go into the finished file, which has none. */
export function withHiddenNames(bytes: Uint8Array, names: OwnedName[]): Uint8Array {
  const elements = names.map(
    (one) =>
      `<definedName name="${escaped(one.name)}" localSheetId="${one.position}" hidden="1">${escaped(formulaOf(one))}</definedName>`,
  );
  const archive = CFB.read(bytes, { type: "array" });
  const part = CFB.find(archive, "/xl/workbook.xml");
  const xml = new TextDecoder().decode(Uint8Array.from(part.content));
  part.content = new TextEncoder().encode(
    xml.replace("</sheets>", (end) => `${end}<definedNames>${elements.join("")}</definedNames>`),
  );
  part.size = part.content.length;
  return Uint8Array.from(CFB.write(archive, { type: "array", fileType: "zip", compression: true }));
}
