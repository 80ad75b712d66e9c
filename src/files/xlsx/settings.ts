import { elementsIn, textOf } from "../xml";

const OURS = /^transportSolver\./;

/** What the pane has kept in a workbook, by key. Excel saves an add-in's settings as JSON, in a part of its own. */
export function settingsIn(parts: Map<string, Uint8Array>): Record<string, string> {
  const properties = [...parts].flatMap(([path, part]) =>
    /webextensions\/webextension[^/]*\.xml$/i.test(path) ? elementsIn(textOf(part), "property") : [],
  );
  return Object.fromEntries(
    properties.flatMap(({ name = "", value = "" }) => (OURS.test(name) ? [[name, value]] : [])),
  );
}
