const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Safe in an element, or in an attribute between double quotation marks. */
export function escapedXml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => ENTITIES[mark]);
}
