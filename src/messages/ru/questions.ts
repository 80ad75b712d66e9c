import type { Messages } from "..";
import type { Sense, Slope } from "../../solver";
import type { MarginalFacts, RangeFacts } from "../en/questions";
import { count, number } from "./grammar";

const total = (sense: Sense): string => (sense === "max" ? "прибыль" : "стоимость");

function effect({ change }: Slope, sense: Sense): string {
  if (change === 0) return `не меняет общую ${total(sense)}`;
  return `${change > 0 ? "повышает" : "снижает"} общую ${total(sense)} на ${number(Math.abs(change))}`;
}

function stretch({ units, untilBalanced }: Slope): string {
  if (units === undefined) return "";
  if (units === Infinity) return " (без предела)";
  return ` (${untilBalanced ? "как минимум " : ""}до ${number(units)} ед.)`;
}

function marginal({ name, kind, amount, more, less }: MarginalFacts, sense: Sense): string {
  const what = `${kind === "supply" ? "запаса" : "потребности"} в пункте «${name}»`;
  const up = more
    ? `Каждая дополнительная единица ${what} ${effect(more, sense)}${stretch(more)}.`
    : `При росте ${what} плана не будет.`;
  if (!less) return amount === 0 ? up : `${up} При уменьшении плана не будет.`;
  return `${up} Уменьшение на каждую единицу ${effect(less, sense)}${stretch(less)}.`;
}

function range({ name, price, amount, low, high }: RangeFacts, sense: Sense): string {
  if (price === null || amount === 0) {
    const state =
      price === null ? `Маршрут ${name} закрыт.` : `Маршрут ${name} при тарифе ${number(price)} не используется.`;
    const [side, turn] = sense === "max" ? ["выше", high] : ["ниже", low];
    if (!Number.isFinite(turn)) return `${state} Он не войдёт в план ни при каком тарифе.`;
    return `${state} ${price === null ? "Его стоит открыть" : "Он станет выгоден"} при тарифе ${side} ${number(turn)}.`;
  }
  const state = `По маршруту ${name} перевозится ${number(amount)} по тарифу ${number(price)}.`;
  if (low === high) return `${state} План оптимален только при этом тарифе.`;
  const [from, to] = [low > -Infinity ? ` от ${number(low)}` : "", high < Infinity ? ` до ${number(high)}` : ""];
  return `${state} План остаётся оптимальным при любом тарифе${from}${to}${from && !to ? " и выше" : ""}.`;
}

export const questions: Messages["questions"] = {
  route: (from, to) => `${from} → ${to}`,
  unique: "Это единственный оптимальный план.",
  tied: (sense) => `Оптимальный план не единственный: как минимум ещё один даёт ту же общую ${total(sense)}.`,
  range,
  marginal,
  bargain: (from, to, slope) =>
    `Везти больше выйдет дешевле: каждая дополнительная единица запаса в пункте «${from}» и потребности в пункте «${to}» ${effect(slope, "min")}${stretch(slope)}.`,
  oneAtATime:
    "Задача слишком велика, чтобы перечислить все интервалы тарифов, поэтому они считаются по одному маршруту.",
  oneChange:
    "Каждое число верно, пока остальные данные не меняются. Если запасы и потребности не равны, перевозится меньшая из сумм.",
  noMarginals: "В этой модели свои ограничения на пункты, поэтому цена дополнительной единицы не считается.",

  asWritten: "Эти ответы — значения на момент записи листа. После изменений решите задачу снова.",
  tiesHeading: "Единственный ли это оптимум?",
  rangesHeading: "Как может меняться тариф?",
  rangesLegend: "План остаётся оптимальным, пока один тариф меняется от нижней границы до верхней включительно.",
  marginalsHeading: "Что даст ещё одна единица?",
  lowest: "Тариф от",
  highest: "Тариф до",
  noLimit: "без предела",
  closed: "закрыт",

  partialSheet: "Частичный план",
  partialTitle: "Частичный план: перевезено не всё",
  partial: (shipped, wanted, sum, sense) =>
    `Это неполный план: по маршрутам можно перевезти только ${number(shipped)} из ${number(wanted)}. Лучший способ сделать это даёт общую ${total(sense)} ${number(sum)}.`,
  partialWithinLimits: (shipped, sum, sense) =>
    `Это неполный план: он перевозит ${count(shipped, ["единицу", "единицы", "единиц"])} без учёта ограничений модели на пункты. Его общая ${total(sense)} — ${number(sum)}.`,
  leftOver: "Что осталось",

  flowsHeading: "Потоки",
  handled: (amount) => `(${number(amount)})`,
  largestOnly: (shown, all) => `Крупнейшие потоки: ${number(shown)} из ${number(all)}`,
  flows: (shown, all, from, to, amount) =>
    `Схема потоков (${shown < all ? `крупнейшие, ${number(shown)} из` : "всего"} ${number(all)}); ширина линии отражает объём. Самый большой — ${from} → ${to}: ${number(amount)}.`,
};
