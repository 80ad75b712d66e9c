// Saves a model in Solver's own hidden names. Only the names that differ are touched, and Solver's options stay.
import { type HiddenName, isNameOfSpec, type ModelSpec, NEW_MODEL_OPTIONS, solverNamesOf, specOn } from "../workbook";
import { addNames, definedNames, hideNames, loadNames } from "./names";
import { request } from "./request";

async function namesOn(sheet: string): Promise<ReturnType<typeof definedNames>> {
  return definedNames(await request(({ worksheets }) => loadNames(worksheets.getItem(sheet).names)), sheet);
}

/** As a region that separates lists with semicolons has it. */
function withSemicolons(one: HiddenName): HiddenName {
  const { name, refersTo } = one;
  if (typeof refersTo !== "object" || !("formula" in refersTo)) return one;
  const local = (text: string): string => (text === "," ? ";" : /^\d/.test(text) ? text.replace(".", ",") : text);
  return { name, refersTo: { formula: refersTo.formula.replace(/'[^']*'|"[^"]*"|\d\.\d|,/g, local) } };
}

/** False unless Excel gives the same model back. */
export async function saveModel(sheet: string, spec: ModelSpec): Promise<boolean> {
  const textsOf = (some?: ModelSpec): string[] =>
    (some ? solverNamesOf(some, sheet) : []).map((one) => JSON.stringify(one));
  const wanted = solverNamesOf(spec, sheet);
  for (const spelled of [(one: HiddenName) => one, withSemicolons]) {
    const names = await namesOn(sheet);
    const held = new Set(names.map(({ name }) => name.toLowerCase()));
    const same = textsOf(specOn({ names }, sheet));
    const kept = wanted.filter((one) => held.has(one.name.toLowerCase()) && same.includes(JSON.stringify(one)));
    const added = [
      ...wanted.filter((one) => !kept.includes(one)),
      ...NEW_MODEL_OPTIONS.filter(({ name }) => !held.has(name)),
    ];
    const stale = names.filter(
      ({ name }) => isNameOfSpec(name) && !kept.some((one) => one.name.toLowerCase() === name.toLowerCase()),
    );
    await request(({ worksheets }) => {
      for (const { name } of stale) worksheets.getItem(sheet).names.getItem(name).delete();
      addNames(worksheets.getItem(sheet), { names: added.map(spelled) });
    })
      .then(() => hideNames({ names: added }, sheet))
      .catch(() => undefined);
    if (String(textsOf(specOn({ names: await namesOn(sheet) }, sheet))) === String(textsOf(spec))) return true;
  }
  return false;
}
