import { loadFunctions, type SheetFunction } from "../host";

/** The built add-in's sheet functions, under its manifest's namespace. A manifest may declare none. */
export async function fetchFunctions(blanksAsZero: boolean): Promise<SheetFunction[]> {
  const text = async (file: string): Promise<string> => (await fetch(`/addin/${file}`)).text();
  const manifest = new DOMParser().parseFromString(await text("manifest.xml"), "text/xml");
  const id = manifest.querySelector("Namespace")?.getAttribute("resid");
  const namespace = manifest.querySelector(`[id="${id}"]`)?.getAttribute("DefaultValue");
  if (!namespace) return [];
  return loadFunctions(await text("functions.js"), JSON.parse(await text("functions.json")), {
    namespace,
    blanksAsZero,
  });
}
