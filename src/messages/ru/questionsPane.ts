import type { Messages } from "..";
import { number } from "./grammar";

export const questionsPane: Messages["questionsPane"] = {
  ties: "Единственный ли это оптимум?",
  ranges: "Как может меняться тариф?",
  marginals: "Что даст ещё одна единица?",
  picture: "Схема потоков",
  partial: "Перевезти сколько возможно",
  working: "Идёт расчёт…",
  addToReport: "Добавить анализ в отчёт",

  otherPlan: (place, count) => `Другой план: ${number(place)} из ${number(count)}`,
  previous: "Назад",
  next: "Далее",
  differs: (route, amount, was) => `${route}: ${number(amount)} вместо ${number(was)}.`,
  prefer: "Записать этот план",

  anyPlace: "Любой",
  pickPlace: "Выберите…",
  onePrice: "Каждый интервал верен, пока остальные тарифы не меняются.",
  noRoute: "Такого маршрута нет.",

  findPlace: "Найти пункт",
  noPlace: "Пункта с таким названием нет.",

  noPartial: "Выполнить все минимумы нельзя, поэтому нет и частичного плана.",
  writePartial: "Записать этот план",
};
