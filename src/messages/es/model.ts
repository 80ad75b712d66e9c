export const model = {
  size: "{cells, plural, one {# celda de variable} other {# celdas de variables}}{binary, plural, =0 {} one {, # binaria} other {, # binarias}}{whole, plural, =0 {} one {, # entera} other {, # enteras}}; {constraints, plural, one {# restricción} other {# restricciones}}",
  goal: "{goal, select, max {Maximizar} min {Minimizar} other {Llegar a {target, number} en}} {objective}",
  noObjective: "Sin objetivo: sirve cualquier plan que cumpla las restricciones",
  named: "{name} ({cell})",
  total: "Total",
  optimal: "óptimo",
  met: "cumple todas las restricciones",
  withinPercent: "a no más del {percent, number}\u00a0% del óptimo",
  within: "a no más de {gap, number} del óptimo",
  unproven: "no se sabe si es óptimo",
  bestFound: "el mejor hallado",
  bound: "Ningún plan da {sense, select, max {más} other {menos}} de {bound, number}.",
  tooWide:
    "Los números del modelo difieren demasiado en magnitud para demostrar que este plan es el mejor. Reduzca todo lo posible las constantes muy grandes.",
  nearEnough: "La búsqueda terminó porque queda muy poco que ganar.",
  stopped: "La búsqueda se interrumpió.",
  starts:
    "La búsqueda partió de {tried, plural, one {# punto} other {# puntos}} y llegó a este total desde {agreed, number}. Aún podría existir un plan mejor.",
  clash:
    "{count, plural, =1 {Ningún plan puede cumplir esta restricción} other {Ningún plan puede cumplir a la vez estas restricciones}}{whole, select, true { con números enteros} other {}}: {constraints, list, full}. {count, plural, =1 {Relájela o elimínela} other {Relaje o elimine una de ellas}}.",
  constraint: "{name} {relation} {limit}",
  runaway:
    "No hay un plan óptimo: {name} puede cambiar sin límite, y el total no deja de mejorar. Agregue una restricción que lo impida, o revise si el objetivo debería ser {sense, select, max {Mín} other {Máx}}.",
  unfinished: {
    time: "No se encontró ningún plan en el tiempo permitido. Simplifique el modelo, o use la línea de comandos con un --time-limit mayor.",
    search:
      "La búsqueda no halló ningún plan que cumpla todas las restricciones, aunque puede existir. Escriba en las celdas de variables un plan que casi las cumpla, dé a cada una un límite superior y otro inferior, o relaje una restricción.",
    size: "Este modelo no es lineal y es demasiado grande para la búsqueda: puede tener {cells, number} celdas de variables, y {formulas, number} restricciones y operaciones no lineales. Divídalo o hágalo lineal.",
    scale:
      "Ningún plan superó la comprobación con las fórmulas del modelo, así que no se da ninguno. Quizá sus números sean de tamaños muy distintos. Reduzca todo lo posible las constantes muy grandes, o cambie las unidades.",
  },
  isAsWritten: "Esta es la respuesta al modelo tal como está.",
  whenMended:
    "Una vez corregido, {outcome, select, same {el total no cambia} optimal {el total es {total, number}} feasible {el mejor total hallado es {total, number}} infeasible {no existe ningún plan} unbounded {el total puede mejorar sin fin} other {el total puede ser otro}}.",
  isMended:
    "Esta es la respuesta al modelo corregido. Tal como está, {outcome, select, same {da el mismo total} optimal {da {total, number}} feasible {da {total, number} o algo mejor} infeasible {no tiene solución} unbounded {puede mejorar sin fin} other {no tiene respuesta}}.",
  mendFirst:
    "El modelo de Solver no dice lo mismo que su tabla. Esta pestaña trabaja con la tabla, así que necesita el modelo corregido.",
  offers: {
    mend: "Usar el modelo corregido",
    asWritten: "Usarlo tal como está",
    anyPlan: "Buscar cualquier plan válido",
  },

  sheet: "Resultado del modelo",
  title: "Resultado del modelo de Solver",
  about: "Las celdas que se nombran aquí están en la hoja {sheet}.",
  changing: "Celdas de variables",
  constraints: "Restricciones",
  sensitivity: "Sensibilidad de las celdas de variables",
  name: "Nombre",
  cell: "Celda",
  value: "Valor final",
  limit: "Límite",
  slack: "Holgura",
  shadowPrice: "Precio sombra",
  reducedCost: "Costo reducido",
  reducedGradient: "Gradiente reducido",
  multiplier: "Multiplicador de Lagrange",
  coefficient: "Coeficiente objetivo",
  increase: "Aumento permisible",
  decrease: "Disminución permisible",
  noLimit: "sin límite",
  binding: "Una restricción con holgura 0 es activa.",
  shadowNote:
    "El precio sombra es lo que cambia el total con una unidad más en el límite. Vale mientras el límite no varíe más de lo permisible.",
  reducedNote:
    "El costo reducido es lo que cambia el total con una unidad más en una celda que está en su cota. El plan sigue siendo óptimo mientras un solo coeficiente no varíe más de lo permisible.",
  wholeNote: "Un modelo con números enteros no tiene precios sombra ni intervalos.",
  multiplierNote:
    "Un multiplicador de Lagrange indica a qué ritmo cambia el total cuando el límite empieza a subir. Solo vale para cambios pequeños.",
  gradientNote:
    "Un gradiente reducido indica a qué ritmo cambia el total cuando empieza a subir una celda que está en su límite.",
  values: "Esta hoja contiene valores y no se actualiza con su modelo. Optimice de nuevo después de un cambio.",
};
