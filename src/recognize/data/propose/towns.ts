// The columns that say in words where a place is.
import { says } from "../../words";
import type { Listed } from "./field";
import type { Line } from "./lines";

export function townRoleOf({ label, isText, chosen }: Line): "town" | "region" | "zip" | undefined {
  if (chosen) return chosen === "town" || chosen === "region" || chosen === "zip" ? chosen : undefined;
  if (says(label, "zip")) return "zip";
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
