import type { Messages } from "..";
import type { Improvement, Violation } from "../../compare";
import type { Broken } from "../en/compare";
import { CELLS, count, number } from "./grammar";

/** A contour cut short could not be followed. */
const inFull = new Intl.ListFormat("ru");
const percentage = (percent: number): string => `${number(Number(percent.toPrecision(percent < 1 ? 2 : 3)))}\u00a0%`;

const FAULTS: Record<Violation["kind"], (broken: Broken) => string> = {
  sends: ({ name, amount, limit }) =>
    `${name} отправляет ${number(amount)}, а ${amount > limit ? "в запасе только" : "нужно отправить"} ${number(limit)}`,
  receives: ({ name, amount, limit }) =>
    `${name} получает ${number(amount)}, а нужно ${amount > limit ? "только " : ""}${number(limit)}`,
  passes: ({ name, amount, limit }) =>
    `${name} отправляет за вычетом полученного ${number(amount)}, а нужно ${amount > limit ? "не больше" : "не меньше"} ${number(limit)}`,
  negative: ({ name, amount }) => `${name} — объём отрицателен: ${number(amount)}`,
  closed: ({ name, amount }) => `${name} — маршрут закрыт, а объём равен ${number(amount)}`,
  capacity: ({ name, amount, limit }) =>
    `${name} — объём ${number(amount)} при пропускной способности ${number(limit)}`,
  minimum: ({ name, amount, limit }) => `${name} — объём ${number(amount)} при минимуме ${number(limit)}`,
};

function arithmetic({ corners }: Improvement): string {
  const terms = corners.map(
    ({ sign, price }) => `${sign > 0 ? "+" : "−"} ${price < 0 ? `(${number(price)})` : number(price)}`,
  );
  return terms.join(" ").replace(/^\+ /, "");
}

export const compare: Messages["compare"] = {
  route: (from, to) => `${from} → ${to}`,

  same: (total) => `Ваш план совпадает с нашим, и его итог ${number(total)} оптимален.`,
  equallyGood: (total) => `Ваш план отличается от нашего, но не хуже: оба дают оптимум ${number(total)}.`,
  worse: ({ sense, theirs, ours, gap, percent }) =>
    `${sense === "max" ? "Прибыль" : "Стоимость"} вашего плана — ${number(theirs)}: это на ${number(gap)}${percent === undefined ? "" : ` (${percentage(percent)})`} ${sense === "max" ? "меньше" : "больше"} оптимума, равного ${number(ours)}.`,
  breaks: (kind, broken) => `Ваш план нарушает ограничение: ${FAULTS[kind](broken)}.`,
  alsoBreaks: (kind, broken) => `${FAULTS[kind](broken)}.`,
  moreBroken: (rest) => `Он нарушает ещё ${count(rest, ["ограничение", "ограничения", "ограничений"])}.`,
  optimum: (total) => `Лучший план без нарушений даёт ${number(total)}.`,
  noOptimum: "У этой задачи нет оптимального плана. Причина — на вкладке «Решение».",
  noCells: "Ячейки плана не найдены. Укажите диапазон с вашим планом.",
  empty: "Сравнивать пока нечего: запустите «Поиск решения» или заполните ячейки плана и сравните снова.",
  unreadable: "Не удалось прочитать ваш план.",
  unsupported: "Этот лист не удалось прочитать как транспортную задачу, поэтому сравнивать нечего.",

  contour: (shift, gaining, losing) => {
    const more = gaining.length > 0 ? [`увеличьте на ${number(shift)} перевозки ${inFull.format(gaining)}`] : [];
    const less = losing.length > 0 ? [`уменьшите на ${number(shift)} перевозки ${inFull.format(losing)}`] : [];
    return `Чтобы улучшить план, ${[...more, ...less].join("; ")}.`;
  },
  contourGain: (improvement) => {
    const { criterion, shift, change } = improvement;
    return `Каждая единица меняет итог на ${arithmetic(improvement)} = ${number(criterion)}, а весь сдвиг по контуру — на ${number(criterion)} × ${number(shift)} = ${number(change)}.`;
  },

  sheet: "Сравнение",
  title: "Ваш план и оптимум",
  theirs: "Ваш план",
  ours: "Оптимальный план",
  about: (sheet) => `Названные здесь ячейки находятся на листе «${sheet}».`,
  marked: (mark) => `В закрашенных ячейках со знаком ${mark} планы различаются.`,
  onlyUsed: "Маршруты, которых нет ни в одном из планов, не показаны.",
  findings: "Модель «Поиска решения»",
  noFindings: "В модели «Поиска решения» ошибок не найдено.",
  finding: (severity, sentences) => `${severity === "mistake" ? "Ошибка" : "Совет"}. ${sentences.join(" ")}`,
  asWritten: "На этом листе значения, не связанные с вашей таблицей. После изменений сравните снова.",

  setUp: {
    sheet: "Модель Поиска решения",
    title: "Модель для «Поиска решения»",
    instruction: "Выберите «Данные > Поиск решения» и нажмите «Найти решение». Затем вернитесь на вкладку «Сравнение».",
    tooManyCells: (cells, limit) =>
      `В плане ${count(cells, CELLS)}, а «Поиск решения» принимает не больше ${number(limit)}. Решите задачу на вкладке «Решение».`,
    relation: "Знак",
    settings: "Параметры поиска решения",
    ifEmpty: "Если окно «Поиска решения» открылось пустым, введите эти параметры.",
    objective: (cell) => `Оптимизировать целевую функцию: ${cell}`,
    sense: (sense) => `До: ${sense === "max" ? "Максимум" : "Минимум"}`,
    plan: (cells) => `Изменяя ячейки переменных: ${cells}`,
    constraint: (left, relation, right) => `В соответствии с ограничениями: ${left} ${relation} ${right}`,
    nonNegative: "Сделать переменные без ограничений неотрицательными: флажок установлен",
    engine: "Выберите метод решения: Поиск решения лин. задач симплекс-методом",
    live: "Тарифы и объёмы связаны с вашей таблицей. Настройте модель заново, если откроете или закроете маршрут либо изменится, что больше: запасы или потребности.",
  },
};
