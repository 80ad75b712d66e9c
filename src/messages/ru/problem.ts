import type { Messages } from "..";
import type { Totals } from "../en/problem";
import { count, list, number, ROUTES } from "./grammar";

/** A noun in front takes the case, so that the user's names need not. */
const named = (names: string[], one: string, many: string): string =>
  `${names.length === 1 ? one : many} ${list(names)}`;
const counting = (minimums: number): string =>
  minimums > 0 ? ` (из них ${number(minimums)} — минимумы маршрутов)` : "";
const totals = ({ supply, demand, relation }: Totals): string =>
  `запасы ${number(supply)} ${relation} потребности ${number(demand)}`;

export const problem: Messages["problem"] = {
  table: (sources, destinations, amounts) =>
    `${count(sources, ["поставщик", "поставщика", "поставщиков"])}, ${count(destinations, ["потребитель", "потребителя", "потребителей"])}; ${totals(amounts)}`,
  list: ({ places, hubs, routes }, amounts) =>
    `${count(places, ["пункт", "пункта", "пунктов"])}${hubs > 0 ? ` (${count(hubs, ["транзитный", "транзитных", "транзитных"])})` : ""}, ${count(routes, ROUTES)}; ${totals(amounts)}`,
  outside: "Вне сети",
  keeps: (name, amount) => `${name}: в запасе остаётся ${number(amount)}.`,
  goesShort: (name, amount) => `${name}: не хватает ${number(amount)}.`,

  unmetDemand: ({ sources, destinations, need, available, minimums, capacities }) => {
    if (destinations.length === 0)
      return `Минимумы маршрутов из ${named(sources, "пункта", "пунктов")} дают в сумме ${number(need)}, а запас там всего ${number(available)}. Снизьте минимум или увеличьте запас.`;
    const needs = `${named(destinations, "В пункт", "В пункты")} нужно доставить ${number(need)}${counting(minimums)}`;
    if (capacities > 0)
      return `${needs}, а можно не больше ${number(available)}. Увеличьте пропускную способность, откройте маршрут или снизьте потребность.`;
    if (sources.length === 0)
      return `${needs}, но все маршруты туда закрыты. Откройте маршрут или снизьте потребность.`;
    return `${needs}, а везти туда можно только из ${named(sources, "пункта", "пунктов")}, где есть ${number(available)}. Откройте ещё один маршрут или снизьте потребность.`;
  },
  strandedSupply: ({ sources, destinations, need, available, minimums, capacities }) => {
    if (sources.length === 0)
      return `Минимумы маршрутов в ${named(destinations, "пункт", "пункты")} дают в сумме ${number(need)}, а потребность там всего ${number(available)}. Снизьте минимум или увеличьте потребность.`;
    const must = `Из ${named(sources, "пункта", "пунктов")} нужно вывезти ${number(need)}${counting(minimums)}`;
    if (capacities > 0)
      return `${must}, а можно не больше ${number(available)}. Увеличьте пропускную способность, откройте маршрут или уменьшите запас.`;
    if (destinations.length === 0)
      return `${must}, но все маршруты оттуда закрыты. Откройте маршрут или уменьшите запас.`;
    return `${must}, а везти можно только в ${named(destinations, "пункт", "пункты")}, где примут ${number(available)}. Откройте ещё один маршрут или уменьшите запас.`;
  },
  starved: (places, { need, available }) =>
    `Из ${named(places, "пункта", "пунктов")} нужно вывезти не меньше ${number(need)}, а там может оказаться не больше ${number(available)}. Снизьте минимум или увеличьте ввоз.`,
  flooded: (places, { need, available }) =>
    `В ${named(places, "пункт", "пункты")} нужно ввезти не меньше ${number(need)}, а оставить там или отправить дальше можно не больше ${number(available)}. Снизьте минимум или увеличьте вывоз.`,
  unbounded:
    "Лучшего плана нет: чем больше везти по кругу или между пунктами без ограничений, тем лучше итог. Проверьте знаки тарифов или задайте этим маршрутам пропускную способность.",
  impossibleRoute: ({ sources, destinations, need, available }) =>
    available > 0
      ? `У маршрута ${sources[0]} → ${destinations[0]} минимум ${number(need)}, а пропускная способность всего ${number(available)}. Измените одно из чисел.`
      : `У маршрута ${sources[0]} → ${destinations[0]} минимум ${number(need)}, но он закрыт. Откройте его или уберите минимум.`,
};
