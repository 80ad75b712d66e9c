// The columns that say in words where a place is.
import { says } from "../../words";
import type { Listed } from "./field";
import type { Line } from "./lines";

const SAMPLE = 20;
const TOWN_AND_STATE = /^\D+, ?\D+$/;

export function townRoleOf({ label, isText, chosen, values }: Line): "town" | "region" | "zip" | undefined {
  if (chosen) return chosen === "town" || chosen === "region" || chosen === "zip" ? chosen : undefined;
  if (says(label, "zip")) return "zip";
  if (says(label, "location") && isText && values.slice(0, SAMPLE).every((value) => TOWN_AND_STATE.test(String(value))))
    return "town";
  return !isText ? undefined : says(label, "town") ? "town" : says(label, "area") ? "region" : undefined;
}

/** Changes the fields, of the lists that lack some coordinates. */
export function addTowns(listed: Listed[]): void {
  for (const { fields } of listed) {
    if (fields.some(({ role, line }) => role === "latitude" && line.values.length === line.entries.length)) continue;
    for (const field of fields.filter(({ role }) => role === "unused")) {
      const role = townRoleOf(field.line);
      if (role) Object.assign(field, { role, rule: "headerWords" });
    }
  }
}
