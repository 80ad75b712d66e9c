import type { Messages } from "..";
import type { Figure } from "../../method";
import { count, list, number } from "./grammar";

/** «Стоимость» and «прибыль» decline alike, so one sentence serves both. `cheap` is a stem, which takes its ending there. */
const WORDS = {
  min: { cost: "стоимость", Cost: "Стоимость", best: "наименьшая", cheap: "дешёв", dear: "дорогая", helps: "меньше" },
  max: { cost: "прибыль", Cost: "Прибыль", best: "наибольшая", cheap: "прибыльн", dear: "невыгодная", helps: "больше" },
};

function figure({ m, rest }: Figure): string {
  if (m === 0) return number(rest);
  const symbol = `${number(m).replace(/^(−?)1$/, "$1")}M`;
  return rest === 0 ? symbol : `${symbol} ${rest < 0 ? "−" : "+"} ${number(Math.abs(rest))}`;
}

/** A figure inside a sum, in brackets if it has a sign of its own. */
function term(value: Figure): string {
  const text = figure(value);
  return /[−+]/.test(text) ? `(${text})` : text;
}

const isNegative = ({ m, rest }: Figure): boolean => (m || rest) < 0;
const size = (value: Figure): string => figure(isNegative(value) ? { m: -value.m, rest: -value.rest } : value);
const usedCells = (used: number): string => count(used, ["занятая ячейка", "занятые ячейки", "занятых ячеек"]);
const limitsOf = (limits: number): string => count(limits, ["ограничение", "ограничения", "ограничений"]);

export const steps: Messages["steps"] = {
  figure,
  cell: (source, destination) => `${source} → ${destination}`,
  dummy: "Фиктивный",

  startName: (start, sense) =>
    ({
      "north-west": "Северо-западный угол",
      "least-cost": sense === "max" ? "Макс. прибыль" : "Мин. стоимость",
      vogel: "Метод Фогеля",
    })[start],
  startRule: (start, sense) =>
    ({
      "north-west":
        "Заполняем левую верхнюю из доступных ячеек, не глядя на тариф. Если строка и столбец исчерпаны одновременно, справа ставим ноль.",
      "least-cost": `Заполняем самую ${WORDS[sense].cheap}ую из доступных ячеек. Из равных берём ту, где объём больше, затем первую по порядку.`,
      vogel: `Заполняем самую ${WORDS[sense].cheap}ую ячейку ряда с наибольшим штрафом — разностью двух его лучших доступных тарифов. Из равных рядов берём ряд с самой ${WORDS[sense].cheap}ой ячейкой, затем строки раньше столбцов.`,
    })[start],
  ruleName: (rule, sense) =>
    ({
      min: { "dearest-first": "Сначала дорогие", "most-negative": "Наименьшая S" },
      max: { "dearest-first": "Сначала невыгодные", "most-negative": "Наибольшая S" },
    })[sense][rule],
  ruleText: (rule, sense) => {
    const { dear, cheap, best } = WORDS[sense];
    const choice =
      rule === "dearest-first"
        ? `Самая ${dear} базисная ячейка разгружается через самую ${cheap}ую из улучшающих ячеек её строки или столбца. Если так не разгрузить ни одну, просматриваем все ячейки.`
        : `В базис входит ячейка, у которой ${best} оценка S.`;
    return `${choice} Равные ячейки берём по порядку. Из нескольких обнулившихся выходит самая ${dear}.`;
  },

  dummyAdded: (dummy, amount) =>
    dummy === "source"
      ? `Потребности больше запасов на ${number(amount)}, поэтому нехватку покрывает фиктивный поставщик. Его нулевые тарифы учитываются наравне с другими.`
      : `Запасы больше потребностей на ${number(amount)}, поэтому остаток забирает фиктивный потребитель. Его нулевые тарифы учитываются наравне с другими.`,
  closedRoutes: (sense) =>
    `У закрытого маршрута ${sense === "max" ? "прибыль −M" : "тариф M"}, где M больше любого числа.`,

  fillTitle: (step, of) => `Опорный план: ячейка ${step} из ${of}`,
  fillCorner: (cell, amount) => `${cell} — левая верхняя из доступных ячеек, ставим в неё ${number(amount)}.`,
  fillCheapest: (cell, amount, price, sense) =>
    `${cell} — самая ${WORDS[sense].cheap}ая из доступных ячеек (${figure(price)}), ставим в неё ${number(amount)}.`,
  fillByPenalty: (side, line, penalty, cell, amount, sense) =>
    `Наибольший штраф (${figure(penalty)}) — у ${side === "row" ? "строки" : "столбца"} «${line}». Самая ${WORDS[sense].cheap}ая из доступных там ячеек — ${cell}, ставим в неё ${number(amount)}.`,
  fillLast: (cell, amount) => `Осталась только ячейка ${cell}, ставим в неё ${number(amount)}.`,
  fillZero: (cell) => `В ячейку ${cell} ставим ноль: перевозки нет, но ячейка считается базисной.`,
  zeroOnPath: "Её строка или столбец исчерпаны. Ноль не даёт разорваться лесенке базисных ячеек.",
  zeroCompletes: (needed, sense) =>
    `План вырожденный: для контуров число базисных ячеек должно быть m + n − 1 = ${needed}. Нули ставим в самые ${WORDS[sense].cheap}ые ячейки, не образующие цикла.`,
  smaller: (supply, demand) =>
    `min(остаток запаса ${number(supply)}; остаток потребности ${number(demand)}) = ${number(Math.min(supply, demand))}.`,
  cellTie: (rivals, by) =>
    `Тот же тариф у ${list(rivals)}: ${by === "amount" ? "берём ячейку с наибольшим объёмом" : "из ячеек с наибольшим объёмом берём первую по порядку"}.`,
  lineTie: (by, sense) =>
    by === "price"
      ? `Штрафы равны: берём ряд с самой ${WORDS[sense].cheap}ой ячейкой.`
      : "Равны и штрафы, и лучшие тарифы: берём первый ряд, строки раньше столбцов.",
  penalties: (side, lines) =>
    `Штрафы ${side === "row" ? "строк" : "столбцов"} — ${lines.map(([name, penalty]) => `${name}: ${figure(penalty)}`).join("; ")}.`,

  unwindTitle: (loop) => `Ваш план: разрываем цикл ${loop}`,
  unwind: (shift) =>
    `Эти занятые ячейки образуют цикл, а в опорном плане циклов нет. Сдвигаем по нему ${number(shift)} в ту сторону, где итог не ухудшается.`,
  becomes: (cost, sense) => `${WORDS[sense].Cost} становится равной ${figure(cost)}.`,

  startTitle: "Опорный план",
  started: (cells, cost, sense) =>
    `В опорном плане ${count(cells, ["базисная ячейка", "базисные ячейки", "базисных ячеек"])}, его ${WORDS[sense].cost} — ${figure(cost)}.`,
  criterionMeans: (sense) =>
    `У каждой свободной ячейки один контур — замкнутый путь с поворотами только в базисных ячейках. Поочерёдно прибавляя и вычитая тарифы в его вершинах, получаем оценку S: на столько меняется ${WORDS[sense].cost} с каждой единицей на этом маршруте. Оценка ${WORDS[sense].helps} 0 улучшает план.`,

  evaluateTitle: (step) => `Шаг ${step}: выбор ячейки`,
  relieves: (cell, dear, s, sense) =>
    `${dear} — самая ${WORDS[sense].dear} из базисных ячеек, которые можно разгрузить по строке или столбцу. Её разгружает ячейка ${cell} с оценкой S = ${figure(s)}.`,
  steepest: (cell, s, sense) => `У ячейки ${cell} ${WORDS[sense].best} оценка, S = ${figure(s)}, и она входит в базис.`,
  firstHelpful: (cell, s) => `${cell} — первая улучшающая ячейка (S = ${figure(s)}), и она входит в базис.`,
  chosen: (cell, s) => `Вы выбрали ячейку ${cell}, где S = ${figure(s)}.`,
  fullScan: (sense) =>
    `Ни одну базисную ячейку нельзя разгрузить через более ${WORDS[sense].cheap}ую в её строке или столбце. Правило из статьи здесь останавливается, поэтому просмотрены все ячейки.`,
  noCycling: "Правило зациклилось бы, поэтому, пока итог не изменится, ячейки входят и выходят по порядку.",
  enteringTie: (rivals) => `Наравне с ${list(rivals)}: берём первую по порядку.`,
  path: (corners) => `Контур: ${corners.map(({ cell, sign }) => `${cell} (${sign > 0 ? "+" : "−"})`).join(", ")}.`,
  arithmetic: ({ corners, criterion }) => {
    const terms = corners.map(({ sign, price }, k) =>
      k === 0 ? figure(price) : `${sign > 0 ? "+" : "−"} ${term(price)}`,
    );
    return `${terms.join(" ")} = ${figure(criterion)}`;
  },
  criterionIs: (arithmetic) => `S = ${arithmetic}`,
  verdict: (cell, { effect, criterion, shift, change }, sense) => {
    const { cost } = WORDS[sense];
    const blocked = "в вершине с минусом стоит 0, и сдвигать нечего";
    if (effect === "same")
      return `Ячейка ${cell} не меняет ${cost}: ${shift > 0 ? `можно сдвинуть до ${number(shift)} с тем же итогом` : `к тому же ${blocked}`}.`;
    const each = `каждая единица ${isNegative(criterion) ? "снижает" : "повышает"} ${cost} на ${size(criterion)}`;
    if (effect === "worse") return `Ячейка ${cell} не улучшает план: ${each}.`;
    return shift > 0
      ? `Ячейка ${cell} улучшает план: ${each}. Можно сдвинуть ${number(shift)} и ${sense === "max" ? "выиграть" : "сэкономить"} ${size(change)}.`
      : `Ячейка ${cell} улучшила бы план: ${each}. Но пока ${blocked}.`;
  },
  potentials: (price, u, v, s) =>
    `C − U − V = ${figure(price)} − ${term(u)} − ${term(v)} = ${figure(s)}, как и сумма по контуру.`,
  basicPotentials: (price, u, v) =>
    `U + V = ${figure(u)} + ${term(v)} = ${figure(price)}, то есть тариф, как в любой базисной ячейке.`,

  shiftTitle: (step) => `Шаг ${step}: сдвиг по контуру`,
  shifted: (shift, entering, leaving, cost, sense) =>
    shift > 0
      ? `Сдвигаем по контуру ${number(shift)}: ячейка ${entering} входит в базис, ${leaving} освобождается, ${WORDS[sense].cost} становится равной ${figure(cost)}.`
      : `Сдвигать нечего: ноль переходит из ячейки ${leaving} в ячейку ${entering}, ${WORDS[sense].cost} остаётся равной ${figure(cost)}.`,
  shiftIs: (amounts, shift) =>
    `Сдвиг — наименьший объём в вершинах с минусом: min(${amounts.map(number).join("; ")}) = ${number(shift)}. В вершинах с плюсом его прибавляем, с минусом — вычитаем.`,
  leavingTie: (leaving, others, by, sense) =>
    `Обнулилось несколько ячеек. Выходит только ${leaving} — ${{ price: `как самая ${WORDS[sense].dear}`, order: "как первая по порядку", choice: "по вашему выбору" }[by]}; в ${list(others)} остаётся ноль.`,
  byUnit: (costs, last, sense) =>
    `С каждой единицей ${WORDS[sense].cost} меняется так: ${[...costs.map(figure), ...(last ? ["…", figure(last)] : [])].join(" → ")}.`,
  returns: (step) =>
    `Внимание: базис тот же, что и ${step === 0 ? "в опорном плане" : `после шага ${step}`}. Если повторять этот выбор, решение зациклится.`,

  optimalTitle: "Оптимальный план",
  optimal: (cost, sense) =>
    `Оценок ${WORDS[sense].helps} 0 нет, значит, план оптимален: ${WORDS[sense].best} ${WORDS[sense].cost} равна ${figure(cost)}.`,
  infeasibleTitle: "Плана не существует",
  infeasible: (cells) =>
    `Улучшающих ячеек нет, а тариф M всё ещё используется (${list(cells)}): без закрытого маршрута не обойтись.`,
  stepCount: (taken, estimate) =>
    `${taken === 0 ? "Опорный план не потребовал улучшений" : `Решение заняло ${count(taken, ["шаг", "шага", "шагов"])}`}. По статье, число шагов обычно не больше m + n + 3 = ${estimate}.`,
  otherOptima: (cells) => `S = 0 в ${list(cells)}: сдвиг там даёт другой оптимальный план.`,

  breach: (breach, place) => {
    const [amount, limit] = [number(breach.amount), number(breach.limit)];
    return {
      supply: `${place} отправляет ${amount} при запасе ${limit}.`,
      demand: `${place} получает ${amount} при потребности ${limit}.`,
      negative: `${place}: объём ${amount}, но он не может быть меньше 0.`,
      closed: `${place}: маршрут закрыт, а объём равен ${amount}.`,
      capacity: `${place}: объём ${amount} при пропускной способности ${limit}.`,
      minimum: `${place}: объём ${amount} при минимуме ${limit}.`,
    }[breach.kind];
  },
  breaksLimits: (limits) => `Ваш план нарушает ${limitsOf(limits)}.`,
  moreBreaches: (limits) => `Он нарушает ещё ${limitsOf(limits)}.`,
  meetsLimits: "Ваш план отвечает всем ограничениям.",
  basic: (used) => `Он опорный: в нём m + n − 1 = ${usedCells(used)} и нет циклов.`,
  degenerate: (used, needed) =>
    `Он вырожденный: в нём ${usedCells(used)}, и до m + n − 1 = ${needed} нужно добавить ${count(needed - used, ["ноль", "нуля", "нулей"])}.`,
  loop: (cells) => `Он не опорный: ячейки ${list(cells)} образуют цикл.`,
  distance: (total, optimum, gap, sense) =>
    gap === 0
      ? `Его ${WORDS[sense].cost} — ${number(total)}, и это оптимум.`
      : `Его ${WORDS[sense].cost} — ${number(total)}: это на ${number(gap)} ${sense === "max" ? "меньше" : "больше"} оптимума, равного ${number(optimum)}.`,

  notCovered: (reason, most) =>
    reason === "too-large"
      ? `Шаги строятся для таблиц размером до ${most} × ${most}, а эта больше. Решить её без шагов можно.`
      : "Для задачи с пропускными способностями и минимумами шаги не строятся. Решить её без шагов можно.",

  sheet: "Шаги решения",
  title: "Метод контуров по шагам",
  legend: (sense) =>
    `Справа вверху ячейки — ${sense === "max" ? "прибыль" : "тариф"}, в центре — объём, слева внизу у свободной ячейки — оценка S. В опорном плане (1), (2)… — порядок заполнения. [+] и [−] — вершины контура.`,
  potentialsLegend: "U и V — потенциалы: в базисных ячейках U + V равно тарифу, а в остальных S = C − U − V.",
  named: (name, rule) => `${name}. ${rule}`,
  stepTitle: (step) => `Шаг ${step}`,
  numbered: (step, sentences) => `(${step}) ${sentences.join(" ")}`,
  tablesLeftOut: (first, last) =>
    `Чтобы лист записался быстро, части от «${first}» до «${last}» даны словами, без таблиц. Все таблицы есть на вкладке «Шаги» и в командной строке.`,
};
