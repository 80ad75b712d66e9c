import type { Messages } from "..";
import type { Totals } from "../en/findings";
import { CELLS, count, list, number } from "./grammar";

const sign = (relation: string): string => ({ "<=": "≤", ">=": "≥" })[relation] ?? relation;
const fittingRelations = ({ supply, demand }: Totals): string =>
  supply < demand ? "Поставьте = для запасов и ≤ для потребностей." : "Поставьте ≤ для запасов и = для потребностей.";

export const findings: Messages["findings"] = {
  consequence: ({ solver, optimum, real }) => {
    if (solver === null) return `«Поиск решения» ничего не находит, хотя оптимум равен ${number(optimum)}.`;
    return real
      ? `Из-за этого «Поиск решения» находит план с настоящим итогом ${number(solver)}, а оптимум равен ${number(optimum)}.`
      : `Из-за этого «Поиск решения» выдаёт ${number(solver)}, а оптимум равен ${number(optimum)}.`;
  },
  kinds: {
    partMissing: ({ part }) =>
      ({
        plan: {
          fault: "Изменяемые ячейки модели удалены.",
          remedy: "Создайте ячейки плана заново и укажите их в поле «Изменяя ячейки переменных».",
        },
        objective: {
          fault: "Целевая функция не задана, или её ячейка удалена.",
          remedy: "Укажите ячейку итога в поле «Оптимизировать целевую функцию».",
        },
        constraint: {
          fault: "Ограничение ссылается на удалённые ячейки.",
          remedy: "Удалите ограничение с ошибкой #ССЫЛКА! и добавьте его заново.",
        },
      })[part],
    formulaFails: ({ cells, part }) => ({
      fault: `${part === "objective" ? "Целевая функция" : "Ограничение"} не вычисляется из-за ошибки или циклической ссылки в ${list(cells)}.`,
      remedy: "Исправьте формулу.",
    }),
    planMisses: ({ cells }) => ({
      fault: `Изменяемые ячейки не охватывают ${list(cells)}, поэтому «Поиск решения» не может менять эти перевозки.`,
      remedy: "Укажите весь план в поле «Изменяя ячейки переменных».",
    }),
    objectiveConstant: ({ cells }) => ({
      fault: `Целевая функция ${cells[0]} не зависит от плана, поэтому любой план сойдёт за лучший.`,
      remedy: "Запишите в неё СУММПРОИЗВ тарифов и плана.",
    }),
    objectiveShifted: ({ cells }) => ({
      fault: `Целевая функция ${cells[0]} умножает план не на его тарифы, а на другие ячейки.`,
      remedy: "Укажите в ней ровно два диапазона: тарифы и план.",
    }),
    objectiveOmits: ({ cells: [objective, ...plan] }) => ({
      fault: `Целевая функция ${objective} не учитывает ${list(plan)}, поэтому эти перевозки выходят бесплатными.`,
      remedy: "Распространите её на весь план.",
    }),
    wrongSense: ({ cells, sense, caption }) => ({
      fault: `«Поиск решения» ищет ${sense === "max" ? "максимум" : "минимум"} ячейки ${cells[0]}, а на листе она подписана «${caption}».`,
      remedy: `Выберите «${sense === "max" ? "Минимум" : "Максимум"}» или исправьте подпись.`,
    }),
    valueOf: () => ({
      fault: "«Поиск решения» ищет заданное значение, а не лучшее.",
      remedy: "Вместо варианта «Значения» выберите «Минимум» или «Максимум».",
    }),
    freeRoutes: ({ cells, count: routes }) => ({
      fault:
        routes === 1
          ? `В ${cells[0]} нет числа, поэтому «Поиск решения» считает маршрут бесплатным, а не закрытым.`
          : `В ${list(cells)} (всего ${count(routes, CELLS)}) нет чисел, поэтому «Поиск решения» считает маршруты бесплатными, а не закрытыми.`,
      remedy: "Для каждой такой ячейки плана добавьте ограничение «= 0».",
    }),
    textPrices: ({ cells, count: prices }) => ({
      fault: `${prices === 1 ? "Тариф" : "Тарифы"} в ${list(cells)} ${prices === 1 ? "сохранён" : "сохранены"} как текст, а СУММПРОИЗВ считает текст нулём.`,
      remedy: "Введите вместо текста числа.",
    }),
    bigNumberUsed: ({ cells, price }) => ({
      fault: `План использует тариф ${number(price)} в ${list(cells)}, а так, похоже, обозначен закрытый маршрут.`,
      remedy: "Введите там x и решите задачу, чтобы узнать, есть ли настоящий план.",
    }),
    totalMisses: ({ cells: [total, ...plan], name }) => ({
      fault: `Сумма по пункту «${name}» в ${total} не учитывает ${list(plan)}, и эти перевозки обходят ограничение.`,
      remedy: "Расширьте её диапазон.",
    }),
    totalExceeds: ({ cells: [total, ...plan], name }) => ({
      fault: `Сумма по пункту «${name}» в ${total} включает ещё и ${list(plan) || "ячейки с неверным знаком"}.`,
      remedy: `Оставьте в ней только маршруты пункта «${name}».`,
    }),
    noConstraint: ({ cells, names }) => ({
      fault: `Для ${names.length === 1 ? "пункта" : "пунктов"} ${list(names)} нет ограничения по объёму${cells.length > 0 ? ` из ${list(cells)}` : ""}.`,
      remedy: "Свяжите ограничением каждую сумму с её объёмом.",
    }),
    limitDiffers: ({ cells, name, saved, shown }) => ({
      fault: `Сумма по пункту «${name}» в ${cells[0]} ограничена числом ${number(saved)}, а в таблице стоит ${number(shown)}${cells[1] ? ` (${cells[1]})` : ""}.`,
      remedy: "Сошлитесь в ограничении на ячейку таблицы.",
    }),
    drawnLimitDiffers: ({ cells, saved, shown }) => ({
      fault: `В модели ячейка ${cells[0]} ограничена числом ${number(saved)}, а на листе в ${cells[1]} стоит ${number(shown)}.`,
      remedy: `Сошлитесь в ограничении на ${cells[1]}.`,
    }),
    signDiffers: ({ cells, saved, shown }) => ({
      fault: `В ограничении на ${list(cells)} стоит знак ${sign(saved)}, а на листе — ${sign(shown)}.`,
      remedy: "Согласуйте их. «Поиск решения» берёт знаки из своего окна, а не с листа.",
    }),
    drawnOnly: ({ cells }) => ({
      fault: `На листе показано ограничение на ${list(cells)}, которого нет в модели.`,
      remedy: "Добавьте его в окне «Поиска решения».",
    }),
    unbalancedEquations: (totals) => ({
      fault: `С обеих сторон стоят равенства (${list(totals.cells)}), но запасы равны ${number(totals.supply)}, а потребности — ${number(totals.demand)}.`,
      remedy: fittingRelations(totals),
    }),
    shipsNothing: (totals) => ({
      fault: `Ограничения на ${list(totals.cells)} задают только верхние границы, поэтому можно вообще ничего не везти.`,
      remedy: fittingRelations(totals),
    }),
    wrongRelations: (totals) => ({
      fault: `Знаки ограничений на ${list(totals.cells)} не подходят: запасы равны ${number(totals.supply)}, а потребности — ${number(totals.demand)}.`,
      remedy: fittingRelations(totals),
    }),
    negativeAllowed: ({ cells }) => ({
      fault: `«Поиск решения» может записать в ${list(cells)} отрицательные объёмы.`,
      remedy: "Установите флажок «Сделать переменные без ограничений неотрицательными».",
    }),
    engine: ({ evolutionary }) => ({
      fault: `Модель линейна, но выбран ${evolutionary ? "эволюционный метод" : "нелинейный метод ОПГ"}: он медленнее и может не дойти до оптимума.`,
      remedy: "Выберите «Поиск решения лин. задач симплекс-методом».",
    }),
    needlessIntegers: ({ cells }) => ({
      fault: `Условие целочисленности для ${list(cells)} лишнее: при целых запасах и потребностях симплекс-метод и так даёт целый план.`,
      remedy: "Удалите его, чтобы получить отчёт об устойчивости.",
    }),
    tooManyCells: ({ count: cells, limit }) => ({
      fault: `В плане ${count(cells, CELLS)}, а «Поиск решения» принимает не больше ${number(limit)}.`,
      remedy: "Решите задачу на вкладке «Решение».",
    }),
  },
};
