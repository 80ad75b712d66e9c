import type { Messages } from "..";

// Only types are imported: an engine that cannot load the rest still reads this file.
export const functions: Messages["functions"] = {
  help: {
    PLAN: "Оптимальный план: сколько везти по каждому маршруту, в форме таблицы тарифов.",
    COST: "Итог оптимального плана.",
    CRITERION: "Доказательство оптимальности: каждый тариф за вычетом двух потенциалов, в форме таблицы тарифов.",
    SHIPMENTS: "Маршруты оптимального плана, по одному в строке: номер поставщика, номер потребителя и объём.",
  },
  parameters: {
    costs: "Тариф за единицу на каждом маршруте, по строке на поставщика. Знак x закрывает маршрут.",
    supply: "Запасы поставщиков, одной строкой или одним столбцом.",
    demand: "Заявки потребителей, одной строкой или одним столбцом.",
    sense:
      '"min" (по умолчанию) или "max". Добавьте слово zeros ("min zeros"), если все нули настоящие, а не пустые ячейки.',
    capacities: "Наибольший объём по каждому маршруту, в форме таблицы тарифов. Прочерк — без ограничения.",
  },
  helpTitle: "Функции листа Transport Solver",

  ranges: { costs: "Тарифы", supply: "Запасы", demand: "Потребности", capacities: "Пропускные способности" },
  cell: (range, row, column) => `«${range}» (строка ${row}, столбец ${column})`,
  entry: (range, position) => `«${range}» (элемент ${position})`,
  size: (rows, columns) => `${rows} × ${columns}`,
  source: (position) => `Поставщик ${position}`,
  destination: (position) => `Потребитель ${position}`,
  closed: "x",

  badSense: (text) => `«${text}» — не цель. Введите "min" или "max" либо опустите аргумент.`,
  doubtfulPrice: (cell, sense) =>
    `В ${cell} ноль или пусто, а Excel может их не различать. Введите там x, чтобы закрыть маршрут. Если все нули настоящие, укажите четвёртым аргументом "${sense} zeros".`,
  doubtfulCapacity: (cell, sense) =>
    `В ${cell} ноль или пусто, а Excel может их не различать. Поставьте прочерк, если ограничения нет, или x, чтобы закрыть маршрут. Если все нули настоящие, укажите четвёртым аргументом "${sense} zeros".`,
  noPlan: (reason) => `Плана нет. ${reason}`,
  nothingShipped: "Перевозок нет: запасы или потребности равны 0.",
  oldEngine: "В этой версии Excel функции TRANSPORT не работают. Обновите Excel или откройте панель Transport Solver.",
};
