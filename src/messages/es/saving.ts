export const saving = {
  verdicts: {
    saves:
      "El plan óptimo {sense, select, max {gana {money} más que el actual} other {ahorra {money} frente al actual}}{besides, select, delivers { y entrega {amount, number} más} other {}}.",
    same: "{besides, select, delivers {El plan óptimo entrega {amount, number} más que el actual, con el mismo total.} keeps {El plan óptimo tiene el mismo total que el actual y respeta todos los límites.} other {El plan actual ya es tan bueno como el óptimo.}}",
    dearer:
      "No hay ahorro: el plan óptimo {sense, select, max {gana {money} menos} other {cuesta {money} más}} que el actual{besides, select, delivers {, pero entrega {amount, number} más} keeps {, pero respeta todos los límites} other {}}.",
    lessDelivered:
      "Los totales no son comparables: el plan óptimo {sense, select, max {gana {money} más} other {cuesta {money} menos}} que el actual, pero entrega {amount, number} menos.",
    unpriced: "No se conoce el ahorro, porque el plan actual envía {amount, number} por rutas cuyo costo no se indica.",
  },
  unread: "No se conoce el ahorro, porque no se pudo leer el plan actual.",
  withPercent: "{money} ({percent, number}\u00a0%)",
  today:
    "El plan actual{range, select, none {} other { ({range})}} {figures}.{isPart, select, true { Ese total omite los envíos cuyo costo no se indica.} other {}}",
  best: "{isUnfinished, select, true {El mejor plan encontrado hasta ahora} other {El plan óptimo}} {figures}.",
  figures:
    "{sense, select, max {gana} other {cuesta}} {total} y {unmet, plural, =0 {satisface toda la demanda} other {deja una demanda insatisfecha de {unmet, number}}}",
  breaks: "El plan actual incumple un límite: {fault}.",

  largest: "Los cambios más importantes",
  worth: "{effect, select, loss {Cuesta} max {Gana} other {Ahorra}} {money}",
  instead: "enviar {amount, number} a {to} desde {from} y no desde {old}",
  more: "enviar {amount, number} más por {route}",
  less: "enviar {amount, number} menos por {route}",
  open: "abrir {name}",
  close: "cerrar {name}",
  costs: {
    trucks: "el cambio en los camiones",
    fixed: "el cambio en los costos fijos de las rutas",
    holding: "el cambio en el inventario",
    partLoads: "el cambio en las cargas parciales",
    minimumCharges: "el cambio en los cargos mínimos",
    measures: "el cambio en las medidas con precio",
    substitutes: "el cambio en los sustitutos",
    shortage: "el cambio en los faltantes",
  },
  others: "todo lo demás",
  outdated: "El plan actual ha cambiado. Optimice de nuevo para ver el ahorro.",

  label: "{sense, select, max {Mejora} other {Ahorro}}",
  noFigure: "{outcome, select, dearer {No hay} lessDelivered {No comparable} other {No se conoce}}",
  plan: "Plan actual",
  title: "El plan actual y el óptimo",
};
