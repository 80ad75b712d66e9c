export const compare = {
  same: "Su plan es igual al nuestro, y su total de {total, number} es óptimo.",
  equallyGood: "Su plan difiere del nuestro, pero es igual de bueno: los dos alcanzan el óptimo, {total, number}.",
  worse:
    "Su plan {sense, select, max {gana} other {cuesta}} {theirs, number}, es decir, {gap} {sense, select, max {menos} other {más}} que el óptimo, {ours, number}.",
  worseInModel:
    "Su plan da {theirs, number}, es decir, {gap} {sense, select, max {menos} other {más}} que el óptimo, {ours, number}.",
  beaten:
    "Su plan da {theirs, number}, es decir, {gap} {sense, select, max {menos} other {más}} que el mejor hallado, {ours, number}.",
  localOptimum:
    "Es solo un óptimo local: ningún cambio pequeño lo mejora, así que el método GRG Nonlinear de Solver se detiene ahí.",
  meetsAll: "Su plan cumple todas las restricciones, que es lo único que pide este modelo.",
  undecided: "Su plan cumple todas las restricciones, pero no hay un óptimo con el que compararlo.",
  unbeaten: "Su plan cumple todas las restricciones, y la búsqueda no halló ninguno mejor.",
  bestFound: "El mejor plan encontrado da {total, number}.",
  cause: "La causa es un error en el modelo de Solver. {text}",
  shown:
    "Su hoja muestra {shown, number} en {cell} porque esa fórmula calcula mal el total. Con los costos de la tabla, el plan da {total, number}.",
  withPercent: "{gap, number} ({percent, number}\u00a0%)",
  breaks: "Su plan incumple un límite: {fault}.",
  alsoBreaks: "{fault}.",
  faults: {
    sends: "{name} envía {amount, number}, pero {over, select, true {solo tiene} other {debe enviar}} {limit, number}",
    receives:
      "{name} recibe {amount, number}, pero {over, select, true {solo necesita} other {necesita}} {limit, number}",
    passes:
      "{name} envía un neto de {amount, number}, descontado lo que recibe, y {over, select, true {el máximo} other {el mínimo}} es {limit, number}",
    negative: "{name} lleva una cantidad negativa, {amount, number}",
    closed: "la ruta {name} está cerrada, pero lleva {amount, number}",
    capacity: "{name} lleva {amount, number}, más que su capacidad de {limit, number}",
    minimum: "{name} lleva {amount, number}, menos que su mínimo de {limit, number}",
    minimumLoad: "{name} lleva {amount, number}, menos que su carga mínima de {limit, number}",
    safetyStock: "{name} guarda {amount, number}, menos que su inventario de seguridad de {limit, number}",
    maxDistance: "{name} lleva {amount, number}, pero es demasiado larga",
    maxTime: "{name} lleva {amount, number}, pero tarda demasiado",
    leadTimes: "{name} lleva {amount, number}, que llega después del último periodo",
    limit: "no se cumple «{name}»",
    handles: "{name} maneja {amount, number}, más que su capacidad de {limit, number}",
    split: "{name} se abastece por {amount, number} rutas en vez de una",
    forced: "{name} {over, select, true {se usa, pero debe cerrarse} other {no se abre, pero debe abrirse}}",
    sites: "el número de instalaciones abiertas es {amount, number}, pero debe ser {limit, number}",
    constraint:
      "{name} vale {amount, number}, pero debe valer {relation, select, equal {exactamente} most {como máximo} other {al menos}} {limit, number}",
    target: "{name} vale {amount, number}, pero debe valer exactamente {limit, number}",
    whole: "{name} vale {amount, number}, pero debe ser un número entero",
    binary: "{name} vale {amount, number}, pero debe valer 0 o 1",
    belowZero: "{name} vale {amount, number}, pero no puede ser menor que 0",
    different:
      "{name} vale {amount, number}, pero debe ser un entero de 1 a {limit, number} que no esté en otra celda de su grupo",
    error: "{name} da un valor de error",
  },
  moreBroken: "Incumple {rest, plural, one {# límite más} other {# límites más}}.",
  optimum: "El mejor plan que respeta todos los límites da {total, number}.",
  noOptimum: "Este problema no tiene un plan óptimo. Optimizar dice por qué.",
  noCells: "No se encontró un plan para comparar. Elija el rango que contiene el plan actual.",
  empty: "Aún no hay un plan para comparar: ejecute Solver o complete las celdas del plan, y compare de nuevo.",
  unreadable: "No se pudo leer su plan.",
  unsupported: "No se pudo leer ningún problema de esta hoja, así que no hay nada que comparar.",

  contour: {
    both: "Para mejorarlo, envíe {shift, number} más por {gaining, list, full}, y {shift, number} menos por {losing, list, full}.",
    more: "Para mejorarlo, envíe {shift, number} más por {gaining, list, full}.",
    less: "Para mejorarlo, envíe {shift, number} menos por {losing, list, full}.",
  },
  contourGain:
    "Cada unidad cambia el total en {terms} = {criterion, number}, así que este circuito lo cambia en {criterion, number} × {shift, number} = {change, number}.",

  sheet: "Comparación",
  title: "Su plan y el mejor",
  theirs: "Su plan",
  ours: "Mejor plan",
  about: "Las celdas que se nombran aquí están en la hoja {sheet}.",
  marked: "Una celda sombreada con {mark} difiere entre los dos planes.",
  onlyUsed: "Se omite lo que vale 0 en los dos planes.",
  findings: "El modelo de Solver",
  noFindings: {
    network: "El objetivo del modelo valora todas las rutas, y sus restricciones ligan cada lugar a su cantidad.",
    model: "No se vio en el modelo ningún rango corto ni desplazado. Compruebe usted si dice lo que quiere.",
  },
  finding: "{severity, select, mistake {Error} other {Consejo}}: {text}",
  asWritten: "Esta hoja contiene valores y no se actualiza con su tabla. Compare de nuevo después de un cambio.",

  setUp: {
    sheet: "Modelo de Solver",
    title: "Modelo para el Solver de Excel",
    instruction: "Elija Datos > Solver y presione Resolver. Luego vuelva a Comparar.",
    tooManyCells:
      "El plan tiene {cells, number} celdas, así que el Solver de Excel lo rechazará: admite como máximo {limit, number}. Use Optimizar.",
    relation: "Signo",
    settings: "Parámetros de Solver",
    ifEmpty: "Si Solver se abre vacío, escriba estos.",
    objective: "Establecer objetivo: {cell}",
    sense: "Para: {sense, select, max {Máx} other {Mín}}",
    plan: "Cambiando las celdas de variables: {cells}",
    constraint: "Sujeto a las restricciones: {left} {relation} {right}",
    nonNegative: "Convertir variables sin restricciones en no negativas: activado",
    engine: "Método de resolución: Simplex LP",
    live: "Los costos y las cantidades se actualizan con su tabla. Configure Solver de nuevo si abre o cierra una ruta, o si cambia cuál es mayor, la oferta o la demanda.",
  },
};

export const compareTab = {
  intro:
    "Vea cuánto ahorra el plan óptimo frente al actual. Si la hoja tiene un modelo de Solver, busque errores en él y en su plan.",
  compare: "Comparar",
  comparing: "Comparando…",
  outdated: "El libro ha cambiado. Compare de nuevo.",
  planField: {
    label: "Plan actual",
    take: "Usar la selección como plan actual",
    show: "Mostrar el plan actual en la hoja",
  },
  planHint: "Si no se encuentra, seleccione sus cantidades en cualquier hoja y presione la flecha.",
  lookedFor: "Automático",

  plans:
    "{differing, plural, =0 {Los dos planes} one {Los planes difieren en # ruta} other {Los planes difieren en # rutas}}",
  plansInCells:
    "{differing, plural, =0 {Los dos planes} one {Los planes difieren en # celda} other {Los planes difieren en # celdas}}",
  route: "Ruta",
  theirs: "Suyo",
  today: "Actual",
  ours: "Mejor",
  difference: "Cambio",
  totals: { min: "Costo total", max: "Ganancia total" },

  findings: "El modelo de Solver",
  severities:
    "{severity, select, mistake {{count, plural, =1 {Error} other {Errores}}} other {{count, plural, =1 {Consejo} other {Consejos}}}}",

  write: "Escribir la comparación",
  written: "La comparación está en «{sheet}».",

  setUp: "Configurar Solver",
  setUpHint: "Escribe esta tabla en una hoja nueva, lista para el Solver de Excel.",
  correct: "Configurar el modelo corregido",
  correctHint: "Lo escribe en una hoja nueva. Su modelo queda como está.",
  noTable: "Solver solo se puede configurar para una tabla de costos con su oferta y su demanda.",
  wasSetUp: "Solver quedó configurado en «{sheet}»",
  nextSteps: "Abra Datos > Solver, presione Resolver y luego Comparar aquí. Si Solver se abre vacío, escriba esto:",
  tooManyCells:
    "El Solver de Excel admite como máximo {limit, number} celdas de variables, así que rechazará este modelo. Optimizar sí puede resolverlo.",
};
