export const problem = {
  assignment: "Asignación uno a uno de {sources, number} a {destinations, number}; el resto queda sin asignar",
  totals: "{size}; oferta {supply, number} {relation} demanda {demand, number}",
  route: "{from} → {to}",
  outside: "Exterior",
  keeps: "{name} conserva un sobrante de {amount, number}.",
  goesShort: "{name} queda con un faltante de {amount, number}.",
  unassigned: "{name} queda sin asignar.",

  withMinimums: "{need, number}, contando {minimums, number} de los mínimos de las rutas",
  unmetDemand: {
    minimums:
      "Los mínimos de las rutas que salen de {sources, list} suman {need}, y allí la oferta es de solo {available, number}. Baje un mínimo o suba la oferta.",
    capacities:
      "{destinations, list} {destinations, plural, =1 {necesita} other {necesitan}} {need} y {destinations, plural, =1 {puede} other {pueden}} recibir como máximo {available, number}. Suba una capacidad, abra una ruta o baje la demanda.",
    noRoute:
      "{destinations, list} {destinations, plural, =1 {necesita} other {necesitan}} {need}, y no hay ninguna ruta abierta hasta allí. Abra una ruta o baje la demanda.",
    fewRoutes:
      "{destinations, list} {destinations, plural, =1 {necesita} other {necesitan}} {need}, y {sources, plural, =1 {el único origen que llega} other {los únicos orígenes que llegan}} allí ({sources, list}) {sources, plural, =1 {tiene} other {tienen}} {available, number}. Abra otra ruta o baje la demanda.",
  },
  strandedSupply: {
    minimums:
      "Los mínimos de las rutas que llegan a {destinations, list} suman {need}, y allí la demanda es de solo {available, number}. Baje un mínimo o suba la demanda.",
    capacities:
      "{sources, list} {sources, plural, =1 {debe} other {deben}} enviar {need}, y sus rutas admiten como máximo {available, number}. Suba una capacidad, abra una ruta o baje la oferta.",
    noRoute:
      "{sources, list} {sources, plural, =1 {debe} other {deben}} enviar {need}, y no hay ninguna ruta abierta desde allí. Abra una ruta o baje la oferta.",
    fewRoutes:
      "{sources, list} {sources, plural, =1 {debe} other {deben}} enviar {need} y solo {sources, plural, =1 {llega} other {llegan}} a {destinations, list}, que {destinations, plural, =1 {admite} other {admiten}} {available, number}. Abra otra ruta o baje la oferta.",
  },
  starved:
    "De {places, list} deben salir al menos {need, number}, y allí puede haber como máximo {available, number}. Baje un mínimo o deje que entre más.",
  flooded:
    "A {places, list} deben llegar al menos {need, number}, y como máximo {available, number} pueden quedarse o seguir. Baje un mínimo o deje que salga más.",
  unbounded:
    "No hay un plan óptimo: enviar cada vez más por un circuito de rutas, o entre lugares sin límite, mejora el total sin fin. Revise los signos de los costos, o dé una capacidad a esas rutas.",
  impossibleRoute: {
    capacity:
      "La ruta de {from} a {to} tiene un mínimo de {need, number} y una capacidad de solo {available, number}. Cambie uno de los dos.",
    closed: "La ruta de {from} a {to} tiene un mínimo de {need, number}, pero está cerrada. Ábrala o borre el mínimo.",
  },
};

export const report = {
  sheet: "Plan de transporte",
  exampleSheet: "Ejemplo",
  blankSheet: "Tabla de transporte",
  blank: {
    corner: "Costo unitario",
    source: "Origen {number, number}",
    destination: "Destino {number, number}",
    prices: "En cada celda amarilla, escriba el costo de enviar una unidad por esa ruta, o x si la ruta no existe.",
    amounts: "En las celdas azules, escriba la oferta de cada origen y la demanda de cada destino.",
    names: "Puede reemplazar los nombres numerados por los suyos.",
  },

  title: "Plan de transporte",
  total: "{sense, select, max {Ganancia total} other {Costo total}}",
  fixedPart: "El total incluye una parte de {amount, number} que no depende del plan.",
  fixed: "Parte fija del total",
  check: "Comprobación",
  proven: "óptimo demostrado",
  whenWritten: "{claim} al escribirlo",
  changed: "los datos cambiaron: optimice de nuevo",
  onlyShipped: "El total cubre solo lo que se envía. No lo compare con el de un plan que satisfaga toda la demanda.",
  unused: "No se usa: {labels, list}.",

  sources: "Cuánto se usa de cada origen",
  fullness: "Agotados: {full, number}. Usados en parte: {partly, number}. Sin usar: {idle, number}.",
  others: "{count, plural, one {# más} other {# más}}",
  used: "Usado",
  met: "Satisfecho",
  notPrinted: "El resto de esta hoja no se imprime.",

  plan: "Cantidades a enviar",
  shipped: "Enviado",
  supply: "Oferta",
  kept: "Sobrante",
  received: "Recibido",
  demand: "Demanda",
  short: "Faltante",
  unassigned: "Sin asignar",

  criterion: "Criterio de optimalidad Sij",
  legend: "Sij = valor unitario − U − V: lo que suma al total una unidad más en una ruta.",
  criterionRule: "Si ninguno es {sense, select, max {mayor} other {menor}} que 0, no hay un plan mejor.",
  limitedCriterionRule:
    "Solo puede ser {sense, select, max {mayor} other {menor}} que 0 en una ruta llena, y {sense, select, max {menor} other {mayor}} que 0 en una que está en su mínimo.",
  closedMark: "Una {mark} indica una ruta cerrada.",

  shipments: "Envíos",
  nothingShipped: "No hay nada que enviar.",
  from: "Origen",
  to: "Destino",
  amount: "Cantidad",
  // These headers stand over profits too, so they do not say «costo».
  price: "Valor unitario",
  value: "{sense, select, max {Ganancia} other {Costo}}",

  routes: "Rutas",
  minimum: "Mínimo",
  capacity: "Capacidad",
  routeCriterion: "Sij",
  fromNumber: "N.º origen",
  toNumber: "N.º destino",
  places: "Lugares",
  place: "Lugar",
  placeNumber: "N.º",
  sent: "Enviado",
  least: "Neto mínimo",
  most: "Neto máximo",
  potential: "Multiplicador",
  routeLegend:
    "Sij = valor unitario + multiplicador del origen − multiplicador del destino: lo que suma al total una unidad más en una ruta.",
  placeLegend:
    "Lo que un lugar envía, menos lo que recibe, debe estar entre su neto mínimo y su neto máximo. Las fórmulas buscan cada lugar por su número.",

  prices: "Valores unitarios",
  capacities: "Capacidades de las rutas",
  minimums: "Mínimos de las rutas",
  live: "Los totales, Sij y la comprobación se actualizan al editar su tabla. Las cantidades a enviar solo cambian al optimizar de nuevo.",
  pinned:
    "Estos costos necesitan más dígitos de los que guarda una hoja de cálculo, así que Sij y los multiplicadores se calcularon de forma exacta y se escribieron como valores. Si cambia un costo, la comprobación pide optimizar de nuevo.",
  brief:
    "Con más de {routes, number} rutas, solo se muestran las que se usan. Para ver todas con su Sij, presione «Escribir el informe completo» en el panel.",
  manyValues:
    "Con más de {routes, number} rutas, este informe contiene valores y no se actualiza con su tabla. Optimice de nuevo después de un cambio.",
  values: "Este informe contiene valores y no se actualiza con sus datos. Optimice de nuevo después de un cambio.",
  linked:
    "Los valores unitarios de los envíos se actualizan con sus celdas, y el total con ellos. Lo demás es fijo, así que optimice de nuevo después de un cambio.",
};

export const questions = {
  unique: "Este es el único plan óptimo.",
  tied: "Este no es el único plan óptimo: al menos otro da exactamente {sense, select, max {la misma ganancia total} other {el mismo costo total}}.",
  range: {
    closed: "La ruta {name} está cerrada.",
    unused: "{name} no se usa, a {price} por unidad.",
    neverWorthUsing: "Con ningún valor entraría en el plan.",
    worthOpening: "Convendría abrirla por {sense, select, max {encima} other {debajo}} de {price}.",
    worthUsing: "Conviene usarla por {sense, select, max {encima} other {debajo}} de {price}.",
    carries: "{name} lleva {amount, number}, a {price} por unidad.",
    onePrice: "Este plan es óptimo solo con ese valor.",
    anyPrice: "Este plan sigue siendo óptimo con cualquier valor.",
    from: "Este plan sigue siendo óptimo con cualquier valor a partir de {low}.",
    upTo: "Este plan sigue siendo óptimo con cualquier valor hasta {high}.",
    between: "Este plan sigue siendo óptimo con cualquier valor de {low} a {high}.",
  },
  effect: {
    none: "no cambia {sense, select, max {la ganancia} other {el costo}} total",
    raises: "aumenta {sense, select, max {la ganancia} other {el costo}} total en {change, number}",
    lowers: "reduce {sense, select, max {la ganancia} other {el costo}} total en {change, number}",
    andUnmet: "{effect} y deja {unmet, select, more {más} other {menos}} demanda insatisfecha",
  },
  stretch: {
    unlimited: ", sin límite",
    atLeast: ", para al menos {units, plural, one {# unidad} other {# unidades}}",
    upTo: ", hasta {units, plural, one {# unidad} other {# unidades}}",
  },
  marginal: {
    more: "Cada unidad más de {kind, select, supply {oferta} other {demanda}} en {name} {effect}{stretch}.",
    noMore: "Con más {kind, select, supply {oferta} other {demanda}} en {name}, no habría ningún plan.",
    less: "Cada unidad menos {likeness, select, same {hace lo mismo} opposite {hace lo contrario} other {{effect}}}{stretch}.",
    noLess: "Con menos, no habría ningún plan.",
  },
  worth: {
    heading: {
      supply: "Oferta: cambio {sense, select, max {de la ganancia} other {del costo}} total por unidad",
      demand: "Demanda: cambio {sense, select, max {de la ganancia} other {del costo}} total por unidad",
    },
    cause: {
      supply: {
        smaller:
          "La oferta no cubre la demanda. Con una unidad menos se envía menos y queda más demanda insatisfecha, así que un costo menor no es un ahorro.",
        equal:
          "La oferta es igual a la demanda. Una unidad más solo puede sustituir a una de otro origen. Con una menos se envía menos y queda demanda insatisfecha, así que un costo menor no es un ahorro.",
        larger: "Sobra oferta, así que la cantidad enviada no cambia. Solo cambian sus orígenes.",
      },
      demand: {
        smaller: "Sobra oferta, así que la cantidad enviada sigue a la demanda.",
        equal:
          "La oferta es igual a la demanda. Con una unidad más no se puede enviar más, así que falta una aquí o en otro destino. Con una menos se envía menos.",
        larger: "La oferta no cubre la demanda, así que la cantidad enviada no cambia. Solo cambia a quién le falta.",
      },
    },
    more: "Una más",
    less: "Una menos",
    shipsMore: "Una más (se envía más)",
    shipsLess: "Una menos (se envía menos)",
    units: "Para cuántas unidades",
    forUnits: "para {units, plural, one {# unidad} other {# unidades}}",
    unmet: "{units} ({unmet, select, more {falta más} other {falta menos}})",
    atLeast: "al menos {units, number}",
    impossible: "imposible",
  },
  bargain: "Enviar más costaría menos: cada unidad más que ofrezca {from} y reciba {to} {effect}{stretch}.",
  oneAtATime: "Este problema es demasiado grande para dar todos los intervalos, así que se calculan ruta por ruta.",
  oneChange:
    "Cada cifra vale para un solo cambio a la vez. Si la oferta y la demanda difieren, se envía el total menor.",
  oneChangeInNetwork: "Cada cifra vale para un solo cambio a la vez. Se atiende toda la demanda posible.",
  heldFixed:
    "Esto mantiene {held, list} como en este plan. Al resolver de nuevo, cambiar eso puede dar un resultado mejor.",
  uniqueIfHeld: "Ningún otro plan que mantenga {held, list} es igual de bueno. Uno que cambie eso podría serlo.",
  held: {
    sites: "las instalaciones abiertas",
    singleSource: "el origen de cada destino",
    fixedCosts: "las rutas cuyo costo fijo se paga",
    minimumLoads: "las rutas que llevan su carga mínima",
    trucks: "el número de camiones",
    quickest: "el tiempo más largo",
    shares: "la parte de cada producto en un límite agotado",
    sizes: "los tamaños de las instalaciones",
  },
  unanswered: {
    feasible: "Esto solo se calcula para un plan que se sabe que es el mejor, y la búsqueda terminó antes de saberlo.",
    optimal: "Esto no se calcula si las rutas tienen un consumo, o si las cifras son de tamaños muy distintos.",
  },
  oneChangeInModel: "Cada cifra vale para un solo cambio a la vez, con las restricciones del propio modelo.",
  noMarginals: "Este modelo pone sus propios límites a los lugares, así que no se calcula cuánto vale una unidad más.",

  asWritten:
    "Estas respuestas son valores, válidos cuando se escribió la hoja. Optimice de nuevo después de un cambio.",
  tiesHeading: "¿Es el único plan óptimo?",
  rangesHeading: "¿Cuánto puede variar un costo?",
  rangesLegend:
    "Este plan sigue siendo óptimo mientras un solo valor unitario varíe entre sus dos límites, ambos incluidos.",
  marginalsHeading: "¿Cuánto vale una unidad más?",
  lowest: "Límite inferior",
  highest: "Límite superior",
  noLimit: "sin límite",
  closed: "cerrada",

  partialSheet: "Plan parcial",
  partialTitle: "Plan parcial: no es un plan completo",
  partial:
    "Este no es un plan completo: las rutas solo pueden llevar {shipped, number} de {wanted, plural, one {# unidad} other {# unidades}} por enviar. La mejor forma de enviar esa cantidad tiene {sense, select, max {una ganancia} other {un costo}} total de {sum, number}.",
  partialWithinLimits:
    "Este no es un plan completo: envía {shipped, plural, one {# unidad} other {# unidades}} y deja de lado los límites que el modelo pone a los lugares. Su {sense, select, max {ganancia} other {costo}} total es {sum, number}.",
  noPlanTitle: "No hay plan",

  flowsHeading: "Flujos",
};
