// Puts a network's figures into one set of units, where its headers name several.
import { asShown, type ColumnRole } from "../../../workbook";
import { checkAlike, ratioOf, SIZES, type Units, unitsIn } from "../../headerUnits";
import type { Field } from "../propose/field";
import type { Line } from "../propose/lines";

const AMOUNTS: ColumnRole[] = [
  "supply",
  "demand",
  "capacity",
  "minimum",
  "truckSize",
  "minimumLoad",
  "openingStock",
  "safetyStock",
  "fromQuantity",
  "toQuantity",
];
const FOR_EACH_UNIT: ColumnRole[] = ["cost", "rate", "unitCost", "holdingCost", "shortageCost", "partLoadCost"];
const MONEY: ColumnRole[] = [...FOR_EACH_UNIT, "openingCost", "fixedCost", "truckCost", "minimumCharge"];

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
  const flows = having(["supply", "demand", "capacity"]).filter(({ isLimit }) => !isLimit);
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
    ...having(["measure"]).map((one): [Line, number] => [
      one.line,
      amountScale * ratioOf(goods, /\bper\b|\bpor\b|\//i.test(one.text) ? one.goods : undefined),
    ]),
    ...distances.map((one): [Line, number] => [one.line, ratioOf(one.length, length)]),
  ];
  const converting = new Map(factors);
  return new Map(
    fields.flatMap(({ line, body = [line], isPercent }) => {
      const factor = asShown((converting.get(line) ?? (isPercent ? 0.01 : 1)) * (line.mapped?.times ?? 1));
      return factor === 1 ? [] : body.map((one): [Line, number] => [one, factor]);
    }),
  );
}
