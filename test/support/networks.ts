// Tiny networks, as the rows that the library takes and as the sheets that a planner keeps.
import fc from "fast-check";
import { answerTo, readProblem } from "../../src/analysis";
import { en } from "../../src/messages";
import { RULES } from "../../src/network";
import { describeNotice } from "../../src/report";
import { sheetOf } from "./snapshots";

export const MOST = 2;
/** In a mix these are drawn less often, so that most networks still have a plan. */
const RARE = ["openingStock", "safetyStock", "maxDistance", "maxTime", "limits", "sizes", "breaks", "minimumCharge"];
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
  const has = (name, odds = RARE.includes(name) ? 6 : 2) =>
    rule && ofRules.includes(name) ? roles.includes(name) : upTo(odds) === 0;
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
  const [openingStock, safetyStock, leadTime] = ["openingStock", "safetyStock", "leadTime"].map((name) =>
    feature(name, () => 1),
  );
  const [maxDistance, maxTime] = ["maxDistance", "maxTime"].map((name) => feature(name, () => 1 + upTo(2)));
  const [minimumCharge, partLoadCost] = ["minimumCharge", "partLoadCost"].map((name) =>
    feature(name, () => 1 + upTo(7)),
  );
  const surcharge = feature("surcharge", () => 0.25);
  const sizes = feature("sizes", () =>
    [1, 3].map((most) => ({ size: `for ${most}`, capacity: most, openingCost: most + upTo(4) })),
  );
  const breaks = feature("breaks", () => [0, 2].map((fromQuantity) => ({ fromQuantity, cost: 1 + upTo(6) })));
  const sense = upTo(5) ? "min" : "max";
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
      ? [
          { name, shortageCost: shortageCost(), maxDistance: maxDistance(), maxTime: maxTime() },
          ...each(name, "demand", asked),
        ]
      : [
          {
            name,
            openingCost: openingCost(),
            unitCost: unitCost(),
            status: status(),
            ...(name === "H" ? { capacity: capacity() } : { holdingCost: holdingCost() }),
            ...(name === "A" && { openingStock: openingStock(), safetyStock: safetyStock() }),
          },
          ...(name === "H" ? [] : each(name, "supply", MOST, upTo(2) ? products : [undefined])),
        ],
  );
  for (const site of places.filter((row) => row.openingCost === undefined && "status" in row && !row.openingStock))
    places.push(...(sizes() ?? []).map((size) => ({ name: site.name, ...size })));
  const isMade = has("recipes") && names.includes("H") && products[1];
  // At a place that makes things, these two would count what it makes.
  if (isMade)
    Object.assign(
      places.find(({ name }) => name === "H"),
      { unitCost: undefined, capacity: undefined },
    );
  if (isMade) places.push({ name: "H", product: "Tea", unitCost: upTo(2), capacity: 1 + upTo(1) });
  const routes = lanes.split(" ").flatMap(([from, to]) => {
    const ends = { from, to, mode: upTo(1) ? "Rail" : "Road" };
    const lane = {
      ...{ ...ends, cost: upTo(6), time: 1 + upTo(3), distance: 1 + upTo(3), measures: { CO2: upTo(3) } },
      ...{
        capacity: capacity() ?? (rule?.name === "bulk" ? 2 : undefined),
        minimum: minimum(),
        minimumLoad: minimumLoad(),
        leadTime: leadTime(),
      },
      ...{ fixedCost: fixedCost(), truckCost: truckCost(), truckSize: 1 + upTo(2), surcharge: surcharge() },
      usage: from === "H" ? undefined : usage(),
    };
    const charges = lane.truckCost
      ? { partLoadCost: partLoadCost() }
      : sense === "min" && { minimumCharge: minimumCharge() };
    const [first, second] = breaks() ?? [];
    if (first)
      return [
        { ...lane, ...charges, ...first },
        { ...ends, ...second },
      ];
    return [
      { ...lane, ...charges },
      ...(products[1] && upTo(1) ? [{ ...ends, product: products[1], cost: upTo(6) }] : []),
    ];
  });
  const { mode } = routes[0];
  const limits = [
    { mode, atMost: upTo(2) },
    { mode, atLeast: 1 },
    { mode, atMost: 0.5, share: true },
    { measure: "CO2", atMost: 1 + upTo(4) },
    { within: 2, atLeast: 0.6, share: true },
  ];
  const ruled = {
    limits: has("limits") ? limits.filter(() => upTo(2) === 0) : undefined,
    measurePrices: has("measurePrices") ? { CO2: 1.5 } : undefined,
    recipes: isMade ? [{ product: "Tea", component: "Jam", quantity: 1 + upTo(1) }] : undefined,
    substitutes: has("substitutes") && products[1] ? [{ ordered: "Tea", accepted: "Jam", cost: upTo(2) }] : undefined,
    bulk: has("bulk") && products[1] ? { Tea: 0.5, Jam: 2 } : undefined,
  };
  const hasSites = places.some((row) => row.openingCost);
  return {
    ...{ places, routes, periods: periods[1] && periods, sense, ...ruled },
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
