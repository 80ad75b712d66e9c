export const noticeParts = {
  nouns: {
    price: "un costo",
    supply: "una oferta",
    demand: "una demanda",
    capacity: "una capacidad",
    minimum: "un mínimo",
    balance: "una oferta o demanda",
    amount: "una cantidad",
  },
  /** Each follows «El rango», which spares the verb from agreeing with it. */
  ranges: {
    price: "Costos",
    supply: "Oferta",
    demand: "Demanda",
    capacity: "Capacidades",
    minimum: "Mínimos",
    balance: "Oferta",
    amount: "del plan",
  },
  obstacles: {
    missing: "falta o se eliminó",
    error: "da un valor de error",
    circular: "tiene una referencia circular",
  },
  consequences: {
    infeasible: "Tal como está el modelo, Solver no encuentra solución, aunque el óptimo es {optimum, number}.",
    unbounded: "Tal como está el modelo, su total puede mejorar sin fin, aunque el óptimo es {optimum, number}.",
    total:
      "Tal como está el modelo, lo mejor que puede dar Solver es {solver, number}, aunque el verdadero óptimo es {optimum, number}.",
  },
  corrections: {
    sum: "Escriba en {cell} =SUMA({first}).",
    // The separator goes by the country: a semicolon in Spain, a comma in Mexico.
    sumProduct: "Escriba en {cell} =SUMAPRODUCTO({first};{second}), con coma si su Excel no usa punto y coma.",
  },
};

export const cellNotices = {
  tooManyRoutes: "{cell} tiene {routes, number} rutas, y el límite es {limit, number}. Elija un rango más pequeño.",
  notALine: "El rango {range} ({cell}) debe ser una sola fila o columna. Elija solo las cantidades.",
  overlapsCosts: "El rango {range} ({cell}) se superpone con Costos. En Costos, elija solo los costos.",
  wrongLength:
    "El rango {range} ({cell}) tiene {length, plural, one {# celda} other {# celdas}}, pero Costos tiene {rows, plural, one {# fila} other {# filas}} y {columns, plural, one {# columna} other {# columnas}}. Elija {expected, plural, one {# celda} other {# celdas}}, sin rótulos ni totales.",
  wrongShape:
    "El rango {range} ({cell}) debe tener la forma de Costos. Elija {rows, plural, one {# fila} other {# filas}} y {columns, plural, one {# columna} other {# columnas}}.",
  noPrices: "{cell} aún no tiene costos. Escriba el costo de cada ruta abierta.",
  notANumber:
    "{cell} contiene «{text}» donde debería haber {noun}. {role, select, price {Escriba un número, o x para cerrar la ruta.} other {Escriba un número.}}",
  misplacedNoLimit:
    "{cell} contiene «{text}» donde debería haber {noun}, pero solo la capacidad de una ruta puede ser ilimitada. {role, select, price {Escriba un número, o x para cerrar la ruta.} supply {Escriba un número tan grande como la demanda total.} demand {Escriba un número tan grande como la oferta total.} other {Escriba un número.}}",
  mixedUnits: "{cells, list} están en unidades o monedas distintas: «{text}» y «{otherText}». Use una sola.",
  errorValue: "{cell} muestra {error} donde debería haber {noun}. Corrija la fórmula o escriba un número.",
  dateValue:
    "{cell} contiene una fecha donde debería haber {noun}. Dé a la celda formato de número y escríbalo de nuevo.",
  noStoredValue:
    "{cell} tiene una fórmula cuyo valor no está guardado en el archivo. Abra el archivo en un programa de hojas de cálculo y guárdelo de nuevo.",
  blankAmount: "{cell} está en blanco donde debería haber {noun}. Escriba un número, o 0 si no hay nada.",
  negativeAmount: "{cell} contiene {value, number}, pero {noun} no puede ser menor que 0. Escriba 0 o más.",
  ambiguousNumber:
    "«{text}», en {cell}, es ambiguo: puede ser {withDot, number, ::group-off} o {withComma, number, ::group-off}. Escríbalo sin separador de miles, o con un decimal más.",
  assumedNumber:
    "«{text}», en {cell}, es ambiguo y se leyó como {value, number, ::group-off}. Si no es así, escríbalo de nuevo como un número simple.",
  blankPrices:
    "{count, plural, =1 {{cell} está en blanco, así que esa ruta está cerrada. Escriba 0 si es gratuita.} other {{cells, list} están en blanco, así que esas rutas están cerradas. Escriba 0 en las que sean gratuitas.}}",
};

export const sheetNotices = {
  emptySheet: "Esta hoja está vacía.",
  noTable:
    "En esta hoja no se encontró una tabla de costos con oferta y demanda. Indique los rangos Costos, Oferta y Demanda.",
  unfinishedTable:
    "Complete la tabla. Falta escribir:{prices, plural, =0 {} one {\n• # costo en {cell}} other {\n• # costos en {cell}}}{supplies, plural, =0 {} one {\n• # oferta en {second}} other {\n• # ofertas en {second}}}{demands, plural, =0 {} one {\n• # demanda en {third}} other {\n• # demandas en {third}}}",
  severalTables: "Esta hoja tiene más de una tabla, con costos en {cells, list}. Elija una o indique sus rangos.",
  hiddenRows:
    "{extent, select, one {La fila {rows, list} de {sheets, list} está oculta o filtrada, pero se incluye. Para excluirla, elimínela.} several {Las filas {rows, list} de {sheets, list} están ocultas o filtradas, pero se incluyen. Para excluirlas, copie las filas visibles a una hoja nueva.} other {Muchas filas de {sheets, list}, empezando por {rows, list}, están ocultas o filtradas, pero se incluyen. Para excluirlas, copie las filas visibles a una hoja nueva.}}",
  manualCalculation:
    "Este libro tiene cálculo manual. Optimizar lo recalcula primero. Si después cambia algo, presione F9 antes de confiar en la celda Comprobación del resultado.",
  unusedNumbers:
    "Los números {label, select, none {de {cell}} other {de «{label}» ({cell})}} no se usan, y quizá formen parte del problema. Incorpórelos a sus cifras, o continúe sin ellos.",
  hiddenColumns:
    "Los costos de {cells, list} están ocultos, y cuentan como los demás. Para excluir un lugar, elimine su columna.",
  senseAtOdds:
    "{cell} dice que son costos, pero unas palabras cercanas hablan de un máximo. Continúe para minimizarlos, o elija Maximizar.",
  unreadNote:
    "La nota de {cell} menciona {names, list}, pero las notas no se leen. Si cierra esa ruta, escriba x como su costo.",
  badAddress: "«{text}» no es un rango. Escriba un solo bloque de celdas, como B2:F5 o Costos!B2:F5.",
  noSuchSheet: "No hay ninguna hoja llamada «{name}». Revise el nombre.",

  pricesAlone:
    "{cell} parece tener costos, pero no se encontró oferta ni demanda. Resuélvalo como problema de asignación, o indique los rangos Oferta y Demanda.",
  distancesAlone:
    "{cell} tiene distancias o costos de cada lugar a todos los demás, pero no se encontró oferta ni demanda. Agregue una columna Oferta y una fila Demanda, o indique sus rangos.",
  unsureTable:
    "Los costos pueden estar en {cell}, con la oferta en {second} y la demanda en {third}. Si es así, elija esta tabla; si no, indique los rangos.",
  severalReadings:
    "Los costos están en {cell}, pero más de un rango podría ser su oferta o su demanda. Elija uno o indique los rangos.",
  unusedLine:
    "Las cifras de {second} no encajan en la tabla con costos en {cell}. Elíjala para resolver sin ellas, o incorpórelas antes a la tabla.",
  unusedRate:
    "{cell} parece tener distancias, y {second} menciona una tarifa. Elija esta tabla para resolver solo por distancia, o calcule los costos e indique su rango.",
  maximizedByWords:
    "El texto que rodea a {cell} sugiere que más es mejor, así que el total se maximizó. Elija Minimizar si son costos.",

  notAListColumn:
    "{cell} debe ser una sola columna con una celda por ruta. Elija {rows, plural, one {# celda} other {# celdas}}, sin el encabezado.",
  missingEnd: "{cell} no dice dónde empieza o termina su ruta. Escriba el nombre del lugar.",
  noAmounts:
    "Las rutas con costos en {cell} no tienen oferta ni demanda. Haga una lista de los lugares con sus cantidades, bajo los encabezados Oferta y Demanda.",
  unknownPlace:
    "«{name}», en {cell}, no tiene oferta ni demanda, y nada puede pasar por allí. Revise cómo está escrito o indique su cantidad.",
  placeOnNoRoute: "«{name}», en {cell}, no está en ninguna ruta. Revise cómo está escrito o agréguele una ruta.",
  hubAmount:
    "«{name}» recibe y envía, así que {cell} podría ser una oferta, una demanda o un límite de lo que pasa por allí. Póngalo bajo el encabezado Oferta o Demanda, o ponga el límite en una ruta.",
  routeToItself: "La ruta de {cell} empieza y termina en «{name}». Corrija un extremo o quite la fila.",
  severalPrices:
    "Los costos de estas rutas podrían estar en {cells, list}. Elija una columna si tiene el costo completo. Si hay que sumarlas o multiplicarlas, calcule el costo en una columna nueva y elija esa.",
  repeatedRoutes:
    "La lista de {cell} repite algunas rutas, quizá para distintas mercancías o fechas. Elíjala solo si cualquiera de sus filas sirve para la misma mercancía.",
  unreadNumbers:
    "La columna {header, select, none {{cell}} other {«{header}» ({cell})}} puede cambiar la respuesta, pero no está claro para qué es. Asígnele un uso, inclúyala en los costos o márquela como «No se usa».",
  sharedNames:
    "«{name}» es a la vez origen ({cell}) y destino. Elija esta lista si es un solo lugar por el que puede pasar la mercancía. Si no, use dos nombres distintos.",
  noPriceColumn:
    "Las rutas de {cell} no tienen columna de costos. Agregue una con el encabezado Costo, o asigne ese uso a una columna.",
  undividedAmounts:
    "La oferta y la demanda no se dan por {headers, list}, así que cualquier fila puede llevar cualquier mercancía. Para separarlas, agregue {headers, plural, =1 {esa columna} other {esas columnas}} a la demanda.",
  dividedList:
    "La columna {header, select, none {{cell}} other {«{header}» ({cell})}} divide la lista en partes que quizá no compartan su oferta. Deje solo las filas de una parte, o marque la columna como «No se usa» para resolverlas juntas.",
  mixedMeasures:
    "La columna {header, select, none {{cell}} other {«{header}» ({cell})}} nombra más de una unidad o moneda, y no se hace ninguna conversión. Exprese todas las cifras en una sola, o marque la columna como «No se usa».",
  unknownStatus:
    "La columna {header, select, none {{cell}} other {«{header}» ({cell})}} quizá cierre algunas filas, pero no se entienden todos sus valores. Escriba Abierto o Cerrado en cada una, o marque la columna como «No se usa».",
  twoWayRoutes:
    "La columna {header, select, none {{cell}} other {«{header}» ({cell})}} parece indicar qué rutas van en ambos sentidos, pero no se entienden todas sus entradas. Escriba Ambos o Ida en cada fila.",
  duplicateRows:
    "{count, plural, =1 {La fila {rows, list} es una copia exacta de la fila {first, number, ::group-off}, y cuentan las dos} other {{count, number} filas son copias exactas de otras anteriores, empezando por {rows, list}, y cuentan todas}}. Elimine las que estén por error.",

  modelWeighted:
    "Este no es un problema de transporte ni de flujo: la restricción de {cell} cuenta sus cantidades con pesos distintos. Defínalo en «Modelo», y se resolverá tal como está.",
  modelFixedCharge:
    "Este no es un problema de transporte ni de flujo: la restricción de {cell} depende de una decisión de sí o no, como con los costos fijos. Defínalo en «Modelo», y se resolverá tal como está.",
  modelExtraConstraint:
    "Este no es un problema de transporte ni de flujo: la restricción de {cell} vincula rutas de lugares distintos. Defínalo en «Modelo», y se resolverá tal como está.",
  modelWhole:
    "Este no es un problema de transporte ni de flujo: {cell} debe ser un número entero, pero los límites no lo son. Redondee los límites.",
  modelNonlinear:
    "{cell} no es lineal: {culprit, select, product {multiplica celdas de variables entre sí} quotient {divide entre una celda de variable} power {tiene una celda de variable en una potencia} comparison {compara una celda de variable con algo} IF {aplica SI a celdas de variables} other {aplica {culprit} a celdas de variables}}. Para resolver la hoja según sus fórmulas, indique como modelo su objetivo, sus celdas de variables y sus restricciones.",
  modelWholeFormula:
    "{cell} es una fórmula, y solo una celda de variable puede ser int, bin o dif. Agregue una celda de variable que lo sea y una restricción que iguale las dos.",
  modelUnfollowed:
    "No se puede interpretar la fórmula de {cell}{culprit, select, none {} other {, a causa de {culprit}}}. Calcule en celdas aparte lo que no dependa de las celdas de variables, y escriba el resto con aritmética, SUMA, SI o INDICE.",
  modelTooLarge:
    "El modelo de Solver es demasiado grande en {cell}. Puede tener {changing, number} celdas de variables y {constraints, number} restricciones, y sus fórmulas deben poder interpretarse en pocos segundos. Divida el modelo, o ponga sus datos en una tabla o una lista de rutas.",
  modelAsItIs:
    "Nada en el modelo limita {cell} con una oferta y una demanda a la vez. Se resolvió tal como está; agregue una restricción si falta.",
  modelFixedFollows:
    "Una parte de {cell} se calcula con la propia oferta o demanda. El total incluye esa parte, pero el valor de una unidad más no.",
  modelStale:
    "{cell} no contiene el resultado de su fórmula. Recalcule el libro (F9) e inténtelo de nuevo. Si no basta, escriba la fórmula con SUMA o SUMAPRODUCTO.",
  modelText:
    "{cells, list} {cells, plural, =1 {contiene} other {contienen}} texto donde el modelo necesita un número. SUMAPRODUCTO cuenta el texto como 0; si no es lo que quiere, escriba un número.",
  solverIgnoresWhole:
    "Solver está configurado para omitir sus restricciones de enteros, así que da {total, number}, con fracciones en {cells, list}. Aquí se mantienen enteras. Para obtener la misma respuesta, desactive «Omitir restricciones de enteros» en las opciones de Solver.",
  blankCoefficients:
    "{cells, list} {count, plural, =1 {está vacía} other {están vacías}}, y el objetivo lo cuenta como 0. Si no es lo que quiere, escriba un número.",
  modelGap:
    "{part, select, plan {Se eliminaron las celdas de variables del modelo de Solver.} other {{part, select, objective {El objetivo} other {Una restricción}} del modelo de Solver{cells, plural, =0 {} other {, en {cell},}} {hindrance}.}}",
  modelPrices: "El objetivo de {cell} no multiplica cada celda del plan por su propio costo. Revise sus rangos.",
  modelIncomplete:
    "El modelo no limita la celda {cell} del plan con una oferta y una demanda a la vez. Falta una restricción, o un total omite esa celda.",
  modelLeavesOut: "Las celdas de variables de Solver omiten parte del plan, a partir de {cell}.",
  modelInfeasible: "Ningún plan cumple las restricciones del modelo tal como están.",
  modelShipsNothing: "Las restricciones del modelo permiten no enviar nada.",
  modelUnlimited: "Las restricciones del modelo dejan que los orígenes envíen más de lo que tienen.",
  readAsTable:
    "Los límites se leyeron como las ofertas y demandas de una tabla, así que se envía el menor de los dos totales.",
  modelDiffers:
    "Los límites del modelo no son la oferta y la demanda de la tabla de {cell}. Se usaron los del modelo; indique los rangos para usar los de la tabla.",
  modelMaximizesCost:
    "El modelo maximiza {cell}, que está rotulada como costo. Elija Minimizar si busca el plan más barato.",
  tableInstead: "El problema se leyó de lo que muestra la hoja, no de su modelo de Solver.",
  fromFormulas:
    "Este problema se lee de las fórmulas de la hoja, así que no se puede cambiar un solo rango. Cambie las fórmulas o indique todos los rangos.",
  strangePlaces:
    "El plan nombra {names, list}, que no {names, plural, =1 {es un lugar} other {son lugares}} del problema. Revise los nombres.",
  strangeRoutes:
    "El plan envía por {names, list}, que no {names, plural, =1 {es una ruta} other {son rutas}} del problema. {names, plural, =1 {Agréguela} other {Agréguelas}} con su costo.",
  cancelledLines:
    "{count, plural, =1 {El envío de {cell} está cancelado y se excluyó} other {{count, number} envíos están cancelados, empezando por {cell}, y se excluyeron}}.",
  planByOrder:
    "Ninguno de estos nombres es un lugar del problema: {names, list}. Sus cantidades se tomaron en el orden de los costos; compruebe que sea el mismo.",
  unplacedAmount:
    "La cantidad de {cell}, de {from} a {to}, podría ser de más de {lacks, select, product {un producto} period {un periodo} other {una ruta}}. Ponga el plan como una columna de la lista de rutas{lacks, select, product {, con una fila por producto} period {, con una fila por periodo} other {}}.",
  severalPlans: "El plan actual podría estar en {cells, list}. Elija el rango que lo contiene.",
  unlabelledPlan:
    "Junto a {cell} no hay nombres de lugares de esta red. Elija una tabla con nombres en los bordes, o una columna de cantidades junto a las rutas.",
};

const RELATIONS =
  "{scarce, select, true {Use = para la oferta y ≤ para la demanda.} other {Use ≤ para la oferta y = para la demanda.}}";

export const auditNotices = {
  partMissing: {
    fault:
      "{part, select, plan {Se eliminaron las celdas de variables de Solver.} objective {Solver no tiene objetivo, o se eliminó su celda.} other {Una restricción se refiere a celdas que se eliminaron.}}",
    remedy:
      "{part, select, plan {Vuelva a crear las celdas del plan y elíjalas en «Cambiando las celdas de variables».} objective {Elija la celda del total en «Establecer objetivo».} other {Elimine la restricción que muestra #¡REF! y agréguela de nuevo.}}",
  },
  formulaFails: {
    fault:
      "No se puede calcular {part, select, objective {el objetivo} other {una restricción}}, por un error o una referencia circular en {cells, list}.",
    remedy: "Corrija la fórmula.",
  },
  planMisses: {
    fault: "Las celdas de variables omiten {cells, list}, así que Solver no puede cambiar esa parte del plan.",
    remedy: "Elija todo el plan en «Cambiando las celdas de variables».",
  },
  rangeShort: {
    fault: "La fórmula de {cell} deja fuera {second}.",
    remedy:
      "Corrija la fórmula: {changes, list}.{more, plural, =0 {} one { Haga lo mismo en # fórmula más.} other { Haga lo mismo en # fórmulas más.}}",
  },
  rangeShifted: {
    fault: "Un rango de {cell} está desplazado de las celdas que debería cubrir.",
    remedy:
      "Corrija la fórmula: {changes, list}.{more, plural, =0 {} one { Haga lo mismo en # fórmula más.} other { Haga lo mismo en # fórmulas más.}}",
  },
  constraintShort: {
    fault: "La restricción de Solver sobre {cell} no llega a {second}, que tiene la misma fórmula y un límite al lado.",
    remedy: "Amplíe sus dos rangos.",
  },
  limitsShifted: {
    fault: "Solver compara {cell} con {second}, que está desplazado una celda.",
    remedy: "Haga que la restricción apunte a {third}.",
  },
  objectiveConstant: {
    fault: "El objetivo {cell} no depende del plan, así que Solver toma cualquier plan como óptimo.",
    remedy: "Escriba ahí una fórmula que use las celdas de variables.",
  },
  objectiveShifted: {
    fault: "El objetivo {cell} multiplica el plan por celdas que no son sus costos.",
    remedy: "Haga que sus dos rangos sean exactamente los costos y el plan.",
  },
  objectiveOmits: {
    fault: "El objetivo {cell} omite {others, list}, así que Solver envía por ahí gratis.",
    remedy: "Amplíelo a todo el plan.",
  },
  wrongSense: {
    fault:
      "Solver está configurado para {sense, select, max {maximizar} other {minimizar}} {cell}, que la hoja llama «{caption}».",
    remedy: "Elija {sense, select, max {Mín} other {Máx}} en Solver, o corrija el rótulo.",
  },
  valueOf: {
    fault: "Solver está configurado para llegar a un valor dado, no al mejor.",
    remedy: "Elija Mín o Máx en vez de «Valor de».",
  },
  freeRoutes: {
    fault:
      "{count, plural, =1 {{cell} no contiene un número, así que Solver toma esa ruta como gratuita y no como cerrada.} other {{count, number} costos ({cells, list}) no son números, así que Solver toma esas rutas como gratuitas y no como cerradas.}}",
    remedy:
      "Agregue una restricción que fije en 0 cada una de esas celdas del plan, o escriba un costo de 0 si la ruta es gratuita.",
  },
  textPrices: {
    fault:
      "{count, plural, =1 {El costo} other {Los costos}} de {cells, list} {count, plural, =1 {está almacenado} other {están almacenados}} como texto, que SUMAPRODUCTO cuenta como 0.",
    remedy: "Vuelva a escribir cada uno como número.",
  },
  bigNumberUsed: {
    fault: "El plan envía al costo de {price, number} en {cells, list}, que parece representar una ruta cerrada.",
    remedy: "Escriba x ahí y optimice, para ver si existe algún plan real.",
  },
  totalMisses: {
    fault: "El total de {name} en {cell} omite {others, list}, así que lo que se envía ahí escapa a su límite.",
    remedy: "Amplíe su rango.",
  },
  totalExceeds: {
    fault:
      "El total de {name} en {cell} también cuenta {others, plural, =0 {celdas con el signo equivocado} other {{others, list}}}.",
    remedy: "Haga que sume solo las rutas de {name}.",
  },
  noConstraint: {
    fault:
      "Ninguna restricción limita {names, list} a {cells, plural, =0 {cantidad alguna} other {{names, plural, =1 {la cantidad} other {las cantidades}} de {cells, list}}}.",
    remedy: "Agregue una restricción entre cada total y su cantidad.",
  },
  limitDiffers: {
    fault:
      "Solver compara el total de {name} en {cell} con {saved, number}, pero la tabla tiene {shown, number}{cells, plural, =1 {} other { en {second}}}.",
    remedy: "Haga que la restricción use la celda de la tabla.",
  },
  drawnLimitDiffers: {
    fault: "Solver compara {cell} con {saved, number}, pero la hoja muestra {shown, number} en {second}.",
    remedy: "Haga que la restricción use {second}.",
  },
  signDiffers: {
    fault: "La restricción de Solver en {cells, list} es {saved}, pero la hoja muestra {shown}.",
    remedy: "Haga que coincidan. Solver se guía por su cuadro de diálogo, no por los signos de la hoja.",
  },
  drawnOnly: {
    fault: "La hoja muestra una restricción en {cells, list} que Solver no tiene.",
    remedy: "Agréguela en «Modelo» o en Solver.",
  },
  unbalancedEquations: {
    fault:
      "Tanto la oferta como la demanda deben cumplirse exactamente ({cells, list}), pero la oferta es {supply, number} y la demanda es {demand, number}.",
    remedy: RELATIONS,
  },
  shipsNothing: {
    fault: "Las restricciones de {cells, list} solo ponen máximos, así que no enviar nada las cumple todas.",
    remedy: RELATIONS,
  },
  wrongRelations: {
    fault:
      "Los signos de las restricciones de {cells, list} no sirven para una oferta de {supply, number} y una demanda de {demand, number}.",
    remedy: RELATIONS,
  },
  negativeAllowed: {
    fault: "Solver puede poner cantidades negativas en {cells, list}.",
    remedy: "Active «Convertir variables sin restricciones en no negativas».",
  },
  engine: {
    fault:
      "El modelo es lineal, pero Solver usa {evolutionary, select, true {Evolutionary} other {GRG Nonlinear}}, que es más lento y puede detenerse antes del óptimo.",
    remedy: "Elija Simplex LP.",
  },
  needlessIntegers: {
    fault:
      "La restricción de enteros en {cells, list} no hace falta: con oferta y demanda enteras, Simplex LP ya da un plan entero.",
    remedy: "Elimínela para obtener el informe de sensibilidad de Solver.",
  },
  tolerance: {
    fault:
      "Solver está configurado para detenerse a un {percent, number}\u00a0% del óptimo, lo que explicaría la diferencia.",
    remedy: "En las opciones de Solver, ponga «Optimalidad de entero» en 0.",
  },
  ignoresWhole: {
    fault:
      "Solver está configurado para omitir sus restricciones de enteros, así que puede poner fracciones en {cells, list}. Aquí se mantienen enteras.",
    remedy: "En las opciones de Solver, desactive «Omitir restricciones de enteros».",
  },
  tooManyCells: {
    fault: "El plan tiene {count, number} celdas, y el Solver de Excel no admite más de {limit, number}.",
    remedy: "Use Optimizar.",
  },
};
