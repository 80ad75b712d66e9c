export const saving = {
  verdicts: {
    saves:
      "Лучший план {sense, select, max {прибыльнее} other {дешевле}} текущего на {money}{besides, select, delivers { и доставляет на {amount, number} больше} other {}}.",
    same: "{besides, select, delivers {Лучший план при том же итоге доставляет на {amount, number} больше текущего.} keeps {Итог лучшего плана тот же, что у текущего, но ограничения в нём соблюдены.} other {Текущий план уже не уступает лучшему.}}",
    dearer:
      "Экономии нет: лучший план {sense, select, max {приносит на {money} меньше} other {на {money} дороже}} текущего{besides, select, delivers {, зато доставляет на {amount, number} больше} keeps {, зато соблюдает все ограничения} other {}}.",
    lessDelivered:
      "Итоги несопоставимы: лучший план {sense, select, max {прибыльнее} other {дешевле}} текущего на {money}, но доставляет на {amount, number} меньше.",
    unpriced: "Экономия неизвестна: в текущем плане объём {amount, number} идёт там, где нет тарифа.",
  },
  unread: "Экономия неизвестна: не удалось прочитать текущий план.",
  withPercent: "{money} ({percent, number}\u00a0%)",
  today:
    "Текущий план{range, select, none {} other { ({range})}}: {figures}.{isPart, select, true { В этот итог не входит то, у чего нет тарифа.} other {}}",
  best: "Лучший {isUnfinished, select, true {из найденных планов} other {план}}: {figures}.",
  figures:
    "{sense, select, max {прибыль} other {стоимость}} {total}, {unmet, plural, =0 {потребности покрыты полностью} other {недопоставка {unmet, number}}}",
  breaks: "Текущий план нарушает ограничение: {fault}.",

  largest: "Главные изменения",
  worth: "{effect, select, loss {Потеря} max {Выигрыш} other {Экономия}} {money}",
  instead: "везти {amount, number} в {to} из {from} вместо {old}",
  more: "везти на {amount, number} больше по маршруту {route}",
  less: "везти на {amount, number} меньше по маршруту {route}",
  open: "открыть {name}",
  close: "закрыть {name}",
  costs: {
    trucks: "изменение числа рейсов",
    fixed: "изменение постоянных затрат маршрутов",
    holding: "изменение запасов",
    partLoads: "изменение сборных грузов",
    minimumCharges: "изменение минимальной платы",
    measures: "изменение платы за показатели",
    substitutes: "изменение замен",
    shortage: "изменение недопоставки",
  },
  others: "всё остальное",
  outdated: "Текущий план изменился. Чтобы увидеть экономию, решите задачу снова.",

  label: "{sense, select, max {Выигрыш} other {Экономия}}",
  noFigure: "{outcome, select, dearer {Нет} lessDelivered {Итоги несопоставимы} other {Неизвестно}}",
  plan: "Текущий план",
  title: "Текущий и лучший планы",
};
