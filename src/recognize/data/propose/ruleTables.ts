// The tables that are about products, or about groups of routes such as a carrier's.
import type { ColumnRole } from "../../../workbook";
import { says } from "../../words";
import type { Field, Routed, RuleTable } from "./field";
import { idOf, labelsOf, type Line, partOf, type Verdict } from "./lines";
import { ASKED, isShare, roleIn } from "./roles";
import { shareIn, type Study } from "./tables";

function fieldOf(line: Line, role: ColumnRole | undefined): Field {
  const idle: Verdict = line.isText || line.values.length === 0 ? { role: "unused", rule: "words" } : ASKED;
  return {
    line,
    ...(line.chosen ? { role: line.chosen, rule: "chosenRole" } : role ? { role, rule: "headerWords" } : idle),
  };
}

/** A bill of materials or a table of substitutes, as a list or as a grid with a row for each product. */
export function conversionsIn({ frame, lines, captions }: Study): RuleTable | undefined {
  const { is, figures } = frame.mapped ?? {};
  if ((is ?? "products") !== "products" || lines.length < 2) return undefined;
  const headed = (role: "component" | "substitute"): Line | undefined =>
    lines.find(({ chosen }) => chosen === role) ??
    lines
      .slice(1)
      .find(({ label, chosen }) => !chosen && says(label, role) && !says(label, "cost", "quantity", "plan"));
  const isOfPlaces = lines.some(
    (line) =>
      !line.chosen &&
      says(line.label, "from", "to", "supply", "capacity") &&
      !says(line.label, "substitute", "product", "component"),
  );
  const titled = captions.some((text) => says(text, "recipe"))
    ? "component"
    : captions.some((text) => says(text, "substitute"))
      ? "substitute"
      : undefined;
  const kind = (["component", "substitute"] as const).find((role) => headed(role) ?? figures?.role === role) ?? titled;
  if (!kind || (isOfPlaces && !is)) return undefined;
  const [first, second, ...rest] = lines;
  const isAnswers =
    rest.length > 0 &&
    second.isText === rest[0].isText &&
    [second, ...rest].every(({ label }) => label && !says(label, "cost", "quantity", "plan", "description"));
  const partner = headed(kind) ?? (figures || isAnswers || !second.isText ? undefined : second);
  if (!partner)
    return {
      of: "products",
      fields: [fieldOf(first, "product"), { line: first, body: [second, ...rest], role: kind, rule: "headerWords" }],
    };
  const product =
    lines.find((line) => line !== partner && (partOf(line) === "product" || says(line.label, "ordered"))) ?? first;
  if (product === partner || !(titled ?? is ?? partOf(product) ?? says(product.label, "ordered"))) return undefined;
  const numbers = lines.filter(
    (line) => !line.isText && line !== partner && line !== product && !line.label.includes("%"),
  );
  const figure =
    numbers.find(({ label }) => says(label, kind === "component" ? "plan" : "cost")) ??
    (kind === "component" && numbers.length === 1 ? numbers[0] : undefined);
  const isReversed = kind === "substitute" && says(partner.label, "standsFor") && !partner.chosen;
  const roleOf = (line: Line): ColumnRole | undefined =>
    line === (isReversed ? partner : product)
      ? "product"
      : line === partner || line === product
        ? kind
        : line !== figure
          ? undefined
          : kind === "component"
            ? "quantity"
            : "cost";
  return { of: "products", fields: lines.map((line) => fieldOf(line, roleOf(line))) };
}

/** Every product that such a table names. */
export function productsIn({ fields }: RuleTable): { label: string; line: Line }[] {
  return fields.flatMap(({ role, line, body }) =>
    body
      ? body.map((one) => ({ label: one.label, line: one }))
      : ["product", "component", "substitute"].includes(role)
        ? [...new Set(labelsOf(line))].filter(Boolean).map((label) => ({ label, line }))
        : [],
  );
}

/** A list of the products, with figures for each. A volume may be what a unit takes up, so that is put to the user. */
export function productListIn(
  { frame, lines }: Study,
  isProduct: (label: string) => boolean,
  hasShared: boolean,
): RuleTable | undefined {
  const key = lines.find((line) =>
    line.chosen ? line.chosen === "product" : (line.isText || partOf(line)) && labelsOf(line).every(isProduct),
  );
  if (!key || (frame.mapped?.is ?? "products") !== "products") return undefined;
  const fields = lines.map((line): Field => {
    const field = fieldOf(line, line === key ? "product" : undefined);
    if (field.rule !== "mayMatter") return field;
    if (roleIn("places", line)?.rule === "describes" || says(line.label, "price"))
      return { line, role: "unused", rule: "describes" };
    return hasShared && says(line.label, "bulk") ? { line, role: "bulk", rule: "guessed", guess: "bulk" } : field;
  });
  return { of: "products", fields };
}

/** The columns of words on the lists of routes, each with its different entries. */
export function wordsOnRoutes(routed: Routed[], idFor: (label: string) => string): Map<Line, Set<string>> {
  const lines = routed.flatMap(({ table, fields }) =>
    table.kind === "routes"
      ? fields.filter(({ role, line }) => role === "unused" && (line.isText || says(line.label, "carrier")))
      : [],
  );
  return new Map(lines.map(({ line }) => [line, new Set([...new Set(labelsOf(line))].map(idFor))]));
}

/** A list of carriers, of modes, or of whatever else a column of the routes holds, with limits on each. */
export function limitListIn({ frame, lines, names }: Study, routed: Routed[]): RuleTable | undefined {
  if ((frame.mapped?.is ?? "limits") !== "limits") return undefined;
  const idFor = (label: string): string => idOf(label, names);
  const words = [...wordsOnRoutes(routed, idFor).values()];
  const isGroups = (line: Line): boolean =>
    words.some((entries) => shareIn(labelsOf(line).map(idFor), (id) => entries.has(id)) >= 0.5);
  const key =
    lines.find(({ chosen }) => chosen === "group") ??
    lines.find((line) => (line.isText || says(line.label, "carrier")) && isGroups(line));
  const roleOf = (line: Line): ColumnRole | undefined => {
    const { label } = line;
    if (line === key || partOf(line)) return partOf(line) ?? "group";
    if (
      line.isText ||
      says(label, "cost", "emission", "truck", "distance", "incidental") ||
      says(label, "capacity") === says(label, "minimum")
    )
      return undefined;
    if (isShare(line) || says(label, "share")) return says(label, "minimum") ? "minShare" : "maxShare";
    return says(label, "minimum") ? "minimum" : "capacity";
  };
  const fields = lines.map((line) => fieldOf(line, roleOf(line)));
  const hasLimits = fields.some(({ role }) => ["minimum", "capacity", "minShare", "maxShare"].includes(role));
  // Its other figures are left to the audit.
  return key && hasLimits
    ? {
        of: "limits",
        fields: fields.flatMap((field) => (field.rule === "mayMatter" ? [] : { ...field, isLimit: true })),
      }
    : undefined;
}
