const TOTAL = "{sense, select, max {la ganancia} other {el costo}}";
const PRICE = "{sense, select, max {ganancia} other {costo}}";
const PRICES = "{sense, select, max {las ganancias} other {los costos}}";
const BEST = "{sense, select, max {mayor ganancia} other {menor costo}}";
const WORST = "{sense, select, max {menor ganancia} other {mayor costo}}";

const NORTH_WEST = {
  name: "Esquina noroeste",
  text: "Empiece arriba a la izquierda, asigne todo lo posible y avance a la derecha o hacia abajo. Si una fila y una columna se agotan a la vez, ponga un cero en la celda de la derecha.",
};

export const steps = {
  cell: "{source} → {destination}",
  dummy: "Ficticio",

  starts: {
    min: {
      "north-west": NORTH_WEST,
      "least-cost": {
        name: "Costo mínimo",
        text: "Asigne a la celda de menor costo cuya fila y columna no estén agotadas. En un empate, tome la que admita más y luego la primera en orden de lectura (fila por fila, desde la izquierda).",
      },
      vogel: {
        name: "Método de Vogel",
        text: "La penalización de una fila o columna es la diferencia entre sus dos menores costos disponibles. Busque la mayor penalización y asigne allí a la celda de menor costo. En un empate, tome la fila o columna con el menor costo, y luego las filas antes que las columnas.",
      },
    },
    max: {
      "north-west": NORTH_WEST,
      "least-cost": {
        name: "Ganancia máxima",
        text: "Asigne a la celda de mayor ganancia cuya fila y columna no estén agotadas. En un empate, tome la que admita más y luego la primera en orden de lectura (fila por fila, desde la izquierda).",
      },
      vogel: {
        name: "Método de Vogel",
        text: "La penalización de una fila o columna es la diferencia entre sus dos mayores ganancias disponibles. Busque la mayor penalización y asigne allí a la celda de mayor ganancia. En un empate, tome la fila o columna con la mayor ganancia, y luego las filas antes que las columnas.",
      },
    },
  },
  rules: {
    min: {
      "dearest-first": {
        name: "Descargar la ruta más cara",
        text: "Recorra las celdas básicas de mayor a menor costo. Busque en la fila y la columna de cada una las celdas vacías más baratas que puedan quitarle unidades y tengan S menor que 0; entra la de menor costo. Si no hay ninguna, tome el S más negativo. En un empate, tome la primera en orden de lectura. Si varias celdas llegan a 0 a la vez, sale la de mayor costo.",
      },
      "most-negative": {
        name: "Tomar el S más negativo",
        text: "Entra la celda vacía con el S más negativo. En un empate, tome la primera en orden de lectura. Si varias celdas llegan a 0 a la vez, sale la de mayor costo.",
      },
    },
    max: {
      "dearest-first": {
        name: "Descargar la menos rentable",
        text: "Recorra las celdas básicas de menor a mayor ganancia. Busque en la fila y la columna de cada una las celdas vacías más rentables que puedan quitarle unidades y tengan S mayor que 0; entra la de mayor ganancia. Si no hay ninguna, tome el S más positivo. En un empate, tome la primera en orden de lectura. Si varias celdas llegan a 0 a la vez, sale la de menor ganancia.",
      },
      "most-negative": {
        name: "Tomar el S más positivo",
        text: "Entra la celda vacía con el S más positivo. En un empate, tome la primera en orden de lectura. Si varias celdas llegan a 0 a la vez, sale la de menor ganancia.",
      },
    },
  },

  dummyAdded: {
    source:
      "La demanda supera a la oferta en {amount, number}, así que se agrega un origen ficticio para lo que no se puede entregar. Sus celdas valen 0 por unidad y se tratan como las demás.",
    destination:
      "La oferta supera a la demanda en {amount, number}, así que se agrega un destino ficticio para el sobrante. Sus celdas valen 0 por unidad y se tratan como las demás.",
  },
  closedRoutes:
    "Una ruta cerrada recibe {sense, select, max {la ganancia −M} other {el costo M}}, donde M representa un número muy grande.",

  fillTitle: "Plan inicial: celda {step} de {of}",
  fillCorner: "{cell} es la esquina noroeste de las celdas disponibles, así que recibe {amount, number}.",
  fillCheapest: `{cell} es la celda disponible de ${BEST}, {price}, así que recibe {amount, number}.`,
  fillByPenalty: `La {side, select, row {fila} other {columna}} {line} tiene la mayor penalización, {penalty}, así que su celda disponible de ${BEST}, {cell}, recibe {amount, number}.`,
  fillLast: "Solo queda disponible {cell}, así que recibe {amount, number}.",
  fillZero: "{cell} recibe un cero: no envía nada, pero cuenta como celda básica.",
  zeroOnPath: "Su fila o su columna se agotó, y el cero mantiene unida la escalera de celdas básicas.",
  zeroCompletes: `El plan es degenerado: tiene menos celdas básicas que las filas + columnas − 1 = {needed} que necesita el método. Los ceros van en las celdas de ${BEST} que no formen un circuito con las básicas.`,
  smaller: "mín(oferta restante {supply, number}; demanda restante {demand, number}) = {amount, number}.",
  cellTie:
    "Empate con {rivals, list}: {by, select, amount {se elige la celda que admite más} other {entre las que admiten más, se elige la primera en orden de lectura}}.",
  lineTie: {
    price: `Hay penalizaciones iguales: se elige la fila o columna con la celda de ${BEST}.`,
    order:
      "Hay penalizaciones iguales, y también lo son sus mejores celdas: se elige la primera, las filas antes que las columnas.",
  },
  penalties: "Penalizaciones de las {side, select, row {filas} other {columnas}}: {penalties}.",

  unwindTitle: "Su plan: romper el circuito {loop}",
  unwind:
    "Estas celdas ocupadas forman un circuito, y el método necesita un plan sin circuitos. Mueva {shift, number} por él, en el sentido que no empeore el plan.",
  becomes: "{sense, select, max {La ganancia} other {El costo}} pasa a ser {cost}.",

  startTitle: "El plan inicial",
  started:
    "El plan inicial tiene {cells, plural, one {# celda básica} other {# celdas básicas}} y {sense, select, max {una ganancia} other {un costo}} de {cost}.",
  enoughCells:
    "Con m filas y n columnas, el método necesita m + n − 1 = {m} + {n} − 1 = {needed} celdas básicas (ocupadas), y este plan las tiene.",
  criterionMeans: `Cada celda vacía tiene un solo circuito: un camino cerrado por filas y columnas cuyas demás esquinas son celdas básicas. Sume y reste alternadamente ${PRICES} de las esquinas para obtener S, lo que cambia ${TOTAL} por cada unidad enviada por la celda vacía. Un S {sense, select, max {mayor} other {menor}} que 0 mejora el plan.`,
  potentialsMean: `MODI da a cada fila un número u y a cada columna un número v, llamados multiplicadores. Con ellos se calcula el S de cada celda vacía, lo que cambia ${TOTAL} por cada unidad enviada por ella. Un S {sense, select, max {mayor} other {menor}} que 0 mejora el plan.`,
  costSum: "{sense, select, max {Ganancia} other {Costo}} = {arithmetic}",

  potentialsTitle: "{last, select, true {Comprobación final} other {Paso {step}}}: calcular u y v",
  solvePotentials: `Fije u1 = 0. En cada celda básica, la u de su fila más la v de su columna es igual a su ${PRICE}.`,
  equation: "{given}, de donde {solved}",
  priceTitle: "{last, select, true {Comprobación final} other {Paso {step}}}: evaluar las celdas vacías",
  priceCells: {
    "stepping-stone": `Recorra el circuito de cada celda vacía, sumando y restando alternadamente ${PRICES} de sus esquinas.`,
    modi: `Para cada celda vacía, S = c − u − v, donde c es su ${PRICE}.`,
  },
  loopSum: "S = {arithmetic}. {path}",
  cellWorking: "{cell}: {working}",

  evaluateTitle: "Paso {step}: elegir la celda que entra",
  relieves: `{dear} es la celda básica de ${WORST} que se puede descargar con una celda mejor de su fila o columna. Esa celda es {cell}, con S = {s}, así que entra en el plan.`,
  steepest: "{cell} tiene el S más {sense, select, max {positivo} other {negativo}}, {s}, así que entra en el plan.",
  firstHelpful: "{cell} es la primera celda que mejoraría el plan, con S = {s}, así que entra.",
  chosen: "Usted eligió {cell}, donde S = {s}.",
  fullScan:
    "Ninguna celda básica se puede descargar con una celda más {sense, select, max {rentable} other {barata}} de su fila o columna, así que se evaluaron todas las celdas vacías.",
  noCycling:
    "La regla habitual volvería a una tabla anterior, así que las celdas entran y salen en orden de lectura hasta que cambie el total.",
  enteringTie: "Empate con {rivals, list}: se elige la primera en orden de lectura.",
  path: "Circuito: {corners}.",
  criterionIs: "S = {arithmetic}",
  verdicts: {
    tie: `{cell} es indiferente: se puede mover hasta {shift, number} sin que cambie ${TOTAL}.`,
    blockedTie: `{cell} es indiferente: no cambiaría ${TOTAL}, y una esquina con signo menos tiene 0, así que no se puede mover nada.`,
    worse: `{cell} no mejora el plan: cada unidad {lowers, select, true {reduce} other {aumenta}} ${TOTAL} en {criterion}.`,
    better: `{cell} mejora el plan: cada unidad {lowers, select, true {reduce} other {aumenta}} ${TOTAL} en {criterion}, y se puede mover {shift, number}, con lo que se {sense, select, max {gana} other {ahorra}} {change}.`,
    blockedBetter: `{cell} mejoraría el plan, porque cada unidad {lowers, select, true {reduce} other {aumenta}} ${TOTAL} en {criterion}, pero una esquina con signo menos tiene 0, así que aún no se puede mover nada.`,
  },
  potentials: "C − U − V = {price} − {u} − {v} = {s}, igual que la suma del circuito.",
  basicPotentials: "U + V = {u} + {v} = {price}, que es su valor unitario, como en toda celda básica.",

  shiftTitle: "Paso {step}: mover unidades por el circuito",
  shifted: `Al mover {shift, number} por el circuito, entra {entering}, sale {leaving} y ${TOTAL} pasa a ser {cost}.`,
  notShifted: `No se puede mover nada, así que el cero pasa de {leaving} a {entering} y ${TOTAL} sigue siendo {cost}.`,
  shiftIs: "La menor cantidad con signo − es mín({amounts}) = {shift, number}. Súmela en cada + y réstela en cada −.",
  leavingTie: `Varias celdas llegan a 0 a la vez. Solo sale {leaving}, {by, select, order {por ser la primera en orden de lectura} choice {porque usted la eligió} other {por ser la de ${WORST}}}; queda un cero en {others, list}.`,
  byUnit: `Unidad por unidad, ${TOTAL} cambia así: {costs}.`,
  returns:
    "Cuidado: son las mismas celdas básicas que {step, plural, =0 {en el plan inicial} other {después del paso {step}}}. Repetir estas elecciones no terminaría nunca.",

  optimalTitle: "El plan óptimo",
  optimal:
    "Ningún S es {sense, select, max {mayor} other {menor}} que 0, así que no hay un plan mejor: {sense, select, max {la ganancia máxima} other {el costo mínimo}} es {cost}.",
  infeasibleTitle: "No existe ningún plan",
  infeasible:
    "Ninguna celda mejora el plan, y aun así envía por {cells, list}, con M. No se puede cubrir la demanda con la oferta sin usar una ruta cerrada.",
  stepCount:
    "{taken, plural, =0 {No hizo falta mejorar el plan inicial} one {Hizo falta # paso} other {Hicieron falta # pasos}}.",
  ruleOfThumb: "Según Degtyarev y Khodakovsky (2017), suelen bastar m + n + 3 = {estimate} pasos.",
  otherOptima: "S = 0 en {cells, list}: mover unidades allí da otro plan igual de bueno.",

  breaches: {
    supply:
      "{place} envía {amount, number}, {over, select, true {más} other {menos}} que su oferta de {limit, number}.",
    demand:
      "{place} recibe {amount, number}, {over, select, true {más} other {menos}} que su demanda de {limit, number}.",
    negative: "{place} lleva {amount, number}, pero una cantidad no puede ser menor que 0.",
    closed: "La ruta {place} está cerrada, pero lleva {amount, number}.",
    capacity: "{place} lleva {amount, number}, pero solo puede llevar {limit, number}.",
    minimum: "{place} lleva {amount, number}, pero debe llevar al menos {limit, number}.",
    leftOver: "{place} envía {amount, number} al destino ficticio, pero su sobrante es {limit, number}.",
    short: "{place} recibe {amount, number} del origen ficticio, pero su faltante es {limit, number}.",
  },
  breaksLimits: "Su plan incumple {limits, plural, one {# límite} other {# límites}}.",
  moreBreaches: "Incumple {limits, number} más.",
  meetsLimits: "Su plan respeta todos los límites.",
  ownZeros:
    "{count, plural, one {Su cero en {cells, list} cuenta como celda ocupada} other {Sus ceros en {cells, list} cuentan como celdas ocupadas}}.",
  basic:
    "Es un plan básico: ocupa filas + columnas − 1 = {used, plural, one {# celda} other {# celdas}}, sin formar ningún circuito.",
  degenerate:
    "Es degenerado: ocupa {used, plural, one {# celda} other {# celdas}} y necesita {zeros, plural, one {# cero} other {# ceros}} para llegar a filas + columnas − 1 = {needed}.",
  loop: "No es un plan básico: {cells, list} forman un circuito.",
  atOptimum: `Su ${PRICE} es {total, number}, que es el óptimo.`,
  distance: `Su ${PRICE} es {total, number}, es decir, {gap, number} {sense, select, max {menos} other {más}} que el óptimo de {optimum, number}.`,

  tooLarge:
    "Esta tabla es demasiado grande para los pasos, que admiten hasta {most} orígenes y {most} destinos. Optimizar sí la resuelve.",
  hasLimits:
    "Los métodos de los libros de texto no admiten capacidades ni mínimos en las rutas, así que no hay pasos. Optimizar sí resuelve esta tabla.",

  sheet: "Pasos del transporte",
  titles: {
    contour: "El método de los contornos, paso a paso",
    "stepping-stone": "El método del cruce del arroyo, paso a paso",
    modi: "El método MODI, paso a paso",
  },
  credit:
    "Este es el método de V. G. Degtyarev y V. A. Khodakovsky, «Efficient method of searching the optimum solution of transportation problem by minimum price criterion» (2017). Ellos llaman contorno al circuito.",
  legend: `Cada celda tiene su ${PRICE} arriba a la derecha, su cantidad en el centro y, si está vacía, S abajo a la izquierda. En el plan inicial, (1), (2)… dan el orden de asignación. [+] y [−] marcan las esquinas de un circuito, y las flechas muestran su recorrido.`,
  potentialsLegend:
    "U y V son los multiplicadores: U + V es el valor unitario C de cada celda básica, y S = C − U − V en las celdas vacías.",
  named: "{name}. {text}",
  stepTitle: "Paso {step}",
  numbered: "({step}) {text}",
  tablesLeftOut:
    "Para que esta hoja se escriba rápido, las partes desde «{first}» hasta «{last}» van resumidas, sin sus tablas. La pestaña Pasos y la línea de comandos muestran todas las tablas.",
};
