// Puts a network's figures into one set of units, where its headers name several.
import { asShown, type ColumnRole } from "../../../workbook";
import { checkAlike, type Units, unitsIn } from "../../headerUnits";
import type { Field } from "../propose/field";
import type { Line } from "../propose/lines";

const AMOUNTS: ColumnRole[] = ["supply", "demand", "capacity", "minimum", "truckSize", "minimumLoad"];
const FOR_EACH_UNIT: ColumnRole[] = ["cost", "rate", "unitCost", "holdingCost", "shortageCost"];
const MONEY: ColumnRole[] = [...FOR_EACH_UNIT, "openingCost", "fixedCost", "truckCost"];
/** In kilograms, litres and kilometres. A pound has no place here, since a ton beside it may be any of three. */
const SIZES: Record<string, [kind: string, size: number]> = {
  g: ["mass", 0.001],
  kg: ["mass", 1],
  centner: ["mass", 100],
  t: ["mass", 1000],
  l: ["volume", 1],
  hl: ["volume", 100],
  m3: ["volume", 1000],
  km: ["length", 1],
  mi: ["length", 1.609344],
};

/** How many of `to` make one of `from`. It is 1 where either is not named. */
function ratioOf(from = "", to = ""): number {
  return from in SIZES && to in SIZES && SIZES[from][0] === SIZES[to][0] ? SIZES[from][1] / SIZES[to][1] : 1;
}

/**
 * Amounts take the unit of the demand, and money the smallest scale that it comes in. A header that names no unit is taken
 * to share the others'. Throws a `Refusal` where two cannot be converted.
 */
export function factorsOf(fields: Field[]): Map<Line, number> {
  const having = (roles: ColumnRole[]): (Field & Units & { text: string; cell: Line["headerCell"] })[] =>
    fields.flatMap((field) => {
      const { label, mapped, headerCell } = field.line;
      const text = mapped?.unit
        ? `(${mapped.unit})`
        : field.unit && !unitsIn(label).goods
          ? `${label} (${field.unit})`
          : label;
      return roles.includes(field.role) ? { ...field, ...unitsIn(text), text, cell: headerCell } : [];
    });
  const [amounts, money, distances] = [AMOUNTS, MONEY, ["distance" as const]].map(having);
  const flows = having(["supply", "demand", "capacity"]);
  checkAlike(flows, ({ goods = "" }) => SIZES[goods]?.[0] ?? goods);
  checkAlike(flows, ({ span }) => span);
  checkAlike(money, ({ currency }) => currency);
  const { goods } = [...having(["demand"]), ...amounts].find((one) => one.goods) ?? {};
  // Amounts stay in their thousands, unless a list's price is expressly for one unit.
  const isPricedSingly = money.some(
    (one) => FOR_EACH_UNIT.includes(one.role) && one.goods && one.scale === 1 && !one.body,
  );
  const amountScale = isPricedSingly ? 1 : Math.min(...amounts.map(({ scale }) => scale));
  const scaleOf = ({ scale, role }: Field & Units): number => scale * (FOR_EACH_UNIT.includes(role) ? amountScale : 1);
  const moneyScale = Math.min(...money.map(scaleOf));
  const { length } = having(["rate"]).find((one) => one.length) ?? {};
  const factors: [Line, number][] = [
    ...amounts.map((one): [Line, number] => [one.line, (ratioOf(one.goods, goods) * one.scale) / amountScale]),
    ...money.map((one): [Line, number] => [
      one.line,
      (scaleOf(one) / moneyScale) * (FOR_EACH_UNIT.includes(one.role) ? ratioOf(goods, one.goods) / one.per : 1),
    ]),
    ...distances.map((one): [Line, number] => [one.line, ratioOf(one.length, length)]),
  ];
  const converting = new Map(factors);
  return new Map(
    fields.flatMap(({ line, body = [line] }) => {
      const factor = asShown((converting.get(line) ?? 1) * (line.mapped?.times ?? 1));
      return factor === 1 ? [] : body.map((one): [Line, number] => [one, factor]);
    }),
  );
}
