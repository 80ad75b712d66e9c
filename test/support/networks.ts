// Tiny networks, as the rows that the library takes and as the sheets that a planner keeps.
import fc from "fast-check";
import { answerTo, readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { RULES } from "../../src/network";
import { describeNotice } from "../../src/report";
import { sheetOf } from "./snapshots";

export const MOST = 2;
/** Few enough routes, products and periods for every whole plan to be tried. */
const SHAPES = [
  { lanes: "AX AY BX BY AH BH HX HY", products: 1, periods: 1 },
  { lanes: "AX AY BX BY", products: 2, periods: 1 },
  { lanes: "AX AY BX", products: 1, periods: 2 },
  { lanes: "AH BH HX AX", products: 2, periods: 1 },
  { lanes: "AH HX BX", products: 1, periods: 2 },
  { lanes: "AX BX", products: 2, periods: 2 },
];

function networkFrom({ lanes, ...counts }, draws, rule) {
  let next = 0;
  const upTo = (most) => draws[next++ % draws.length] % (most + 1);
  const roles = rule && [rule.name, ...Object.values(rule.roles).flat()];
  const ofRules = RULES.flatMap(({ name, roles }) => [name, ...Object.values(roles).flat()]);
  const has = (name, odds = 2) => (rule && ofRules.includes(name) ? roles.includes(name) : upTo(odds) === 0);
  // Each feature is on in about a third of the networks, and then on about half of the rows.
  const feature = (name, draw) => {
    const isOn = has(name);
    return () => (isOn && upTo(1) ? draw() : undefined);
  };
  const dearest = { openingCost: 9, unitCost: 3, holdingCost: 2, shortageCost: 9, fixedCost: 7, truckCost: 5 };
  const [openingCost, unitCost, holdingCost, shortageCost, fixedCost, truckCost] = Object.entries(dearest).map(
    ([name, most]) => feature(name, () => 1 + upTo(most)),
  );
  const capacity = feature("capacity", () => upTo(3));
  const [minimumLoad, usage] = ["minimumLoad", "usage"].map((name) => feature(name, () => 2));
  const minimum = upTo(2) === 0 ? feature("minimum", () => 1) : () => undefined;
  const status = feature("status", () => (upTo(1) ? "open" : "closed"));
  const products = counts.products > 1 ? ["Tea", "Jam"] : [undefined];
  const periods = counts.periods > 1 ? ["May", "June"] : [undefined];
  const each = (name, fact, most, some = products) =>
    some.flatMap((product) => periods.map((period) => ({ name, product, period, [fact]: upTo(most) })));
  const names = [...new Set(lanes.replaceAll(" ", ""))];
  // A hub serves both destinations only where each asks for 1, so that no route has to carry more than 2.
  const asked = lanes.includes("HY") ? 1 : MOST;
  const places = names.flatMap((name) =>
    "XY".includes(name)
      ? [{ name, shortageCost: shortageCost() }, ...each(name, "demand", asked)]
      : [
          {
            name,
            openingCost: openingCost(),
            unitCost: unitCost(),
            status: status(),
            ...(name === "H" ? { capacity: capacity() } : { holdingCost: holdingCost() }),
          },
          ...(name === "H" ? [] : each(name, "supply", MOST, upTo(2) ? products : [undefined])),
        ],
  );
  const routes = lanes.split(" ").flatMap(([from, to]) => [
    {
      ...{
        from,
        to,
        cost: upTo(6),
        time: 1 + upTo(3),
        capacity: capacity(),
        minimum: minimum(),
        minimumLoad: minimumLoad(),
      },
      ...{
        fixedCost: fixedCost(),
        truckCost: truckCost(),
        truckSize: 1 + upTo(2),
        usage: from === "H" ? undefined : usage(),
      },
    },
    ...(products[1] && upTo(1) ? [{ from, to, product: products[1], cost: upTo(6) }] : []),
  ]);
  const hasSites = places.some((row) => row.openingCost);
  return {
    ...{ places, routes, periods: periods[1] && periods, sense: upTo(5) ? "min" : "max" },
    ...{
      singleSource: has("singleSource", 3),
      quickest: has("quickest", 4),
      open: hasSites && upTo(2) === 0 ? 1 + upTo(1) : undefined,
    },
  };
}

/** With just this rule, or else with any mix of them. */
export function tinyNetworks(rule?) {
  const draws = fc.noShrink(fc.noBias(fc.array(fc.nat(9999), { minLength: 200, maxLength: 200 })));
  return fc.tuple(fc.constantFrom(...SHAPES), draws).map(([shape, numbers]) => networkFrom(shape, numbers, rule));
}

const rowsOf = (text) =>
  text
    .split(";")
    .map((line) =>
      line.split(",").map((field) => (field === "" ? null : /^-?\d+(\.\d+)?$/.test(field) ? +field : field)),
    );

/** Each sheet is given as "a,b;c,d". */
export const sheetsFrom = (sheets) => Object.entries(sheets).map(([name, text]) => sheetOf({ A1: rowsOf(text) }, name));

/** The first sheet is the active one. */
export async function solved(sheets, choices = {}, sheet = Object.keys(sheets)[0]) {
  const snapshot = { sheets: sheetsFrom(sheets), names: [] };
  const reading = readProblem(snapshot, { sheet, choices });
  if ("notice" in reading) return { status: reading.status, message: describeNotice(reading.notice, en, "") };
  const { found, result } = await answerTo(reading);
  const warnings = found.warnings.map((notice) => describeNotice(notice, en, ""));
  return { found, plan: result, ...result, warnings };
}
