export const network = {
  sources: "{count, plural, one {# origen} other {# orígenes}}",
  hubs: "{count, plural, one {# punto de transbordo} other {# puntos de transbordo}}",
  destinations: "{count, plural, one {# destino} other {# destinos}}",
  products: "{count, plural, one {# producto} other {# productos}}",
  periods: "{count, plural, one {# periodo} other {# periodos}}",
  routes: "{count, plural, one {# ruta} other {# rutas}}",
  trucks: "{count, plural, one {# camión} other {# camiones}}",
  allToChoose: "{some} para elegir",
  someToChoose: "{some} ({choice, plural, one {# opcional} other {# opcionales}})",
  ofProducts: "{products, list}",
  inPeriods: "en {periods, list}",
  rules: {
    sites: "el número de instalaciones a abrir",
    singleSource: "un solo origen por destino",
    fixedCosts: "los costos fijos de las rutas",
    minimumLoads: "las cargas mínimas",
    trucks: "camiones enteros",
    usage: "el consumo de la oferta",
    quickest: "el plan más rápido",
    sizes: "los tamaños de las instalaciones",
    breaks: "los tramos de cantidad",
    surcharges: "los recargos",
    minimumCharges: "los cargos mínimos",
    leadTimes: "los plazos de entrega",
    stock: "el inventario de seguridad",
    maxDistance: "las distancias máximas",
    maxTime: "los tiempos máximos",
    measurePrices: "los precios de las medidas",
    limits: "los límites fijados",
    bulk: "el espacio que ocupan los productos",
    substitutes: "los sustitutos",
    recipes: "los componentes necesarios",
  },
  longest: "El tiempo más largo de una ruta en uso es {longest, number}.",
  opened:
    "{count, plural, =0 {No se abre ninguna instalación.} other {Abra {count, number} de {sites, plural, one {# instalación} other {# instalaciones}}: {names, list}.}}",
  cannotOpen:
    "El número de instalaciones abiertas no puede ser {wanted, number}: los costos de apertura y los estados permiten de {least, number} a {most, number}. Elija un número de ese intervalo.",
  cannotCarry:
    "Ningún plan puede cumplir los mínimos de las rutas de {places, list}{scope, select, none {} other { ({scope})}} con su oferta, su demanda y sus límites. Baje uno de esos mínimos.",
  unfinished: {
    time: "No se encontró ningún plan en el tiempo permitido. Quite algunas rutas u opciones, o use la línea de comandos con un --time-limit mayor.",
    scale:
      "Ningún plan superó la comprobación, así que no se da ninguno. Quizá las cifras sean de tamaños muy distintos. Reduzca todo lo posible las muy grandes, o cambie las unidades.",
  },

  unmetLabel: "Sin entregar",
  withSingleSource: "Cada destino se abastece por una sola ruta.",
  withOpen: "El número de instalaciones abiertas se fijó en {count, number}.",
  costs: "De qué se compone el total",
  kind: "Concepto",
  total: "Total",
  profit: "Ganancia de las rutas",
  kinds: {
    shipping: "Transporte",
    trucks: "Camiones",
    fixed: "Costos fijos de las rutas",
    handling: "Producción y manejo",
    opening: "Apertura de instalaciones",
    holding: "Almacenamiento",
    shortage: "Faltantes",
    partLoads: "Cargas parciales",
    minimumCharges: "Ajustes al cargo mínimo",
    measures: "Medidas con precio",
    substitutes: "Sustitutos",
  },
  short: {
    heading: "Demanda insatisfecha",
    needs:
      "{who} {count, plural, =1 {necesita} other {necesitan}} {need, number}{scope, select, none {} other { ({scope})}} y {count, plural, =1 {recibe} other {reciben}} {met, number}.",
    byLimits: "Se usa al máximo: {limits}.",
    sources: "la oferta de {names, list}",
    hubs: "la capacidad de {names, list}",
    routes: "{names, plural, =1 {la ruta} other {las rutas}} {names, list}",
    byNoRoute: "Ninguna ruta abierta llega allí desde un lugar con oferta.",
    byRules: "La oferta y las rutas permiten más, pero no con {rules, list}.",
    byAll: "La causa no es un solo límite.",
    closed: "{names, plural, =1 {Está cerrado} other {Están cerrados}}: {names, list}.",
    shared: "Los productos comparten esa capacidad.",
    elsewhere: "Faltan otras {amount, number} por otras causas de este tipo.",
    priced:
      "El total incluye los costos de faltante{all, select, true {} other {, y nada por la demanda que no tiene ese costo}}.",
  },
  open: "Abierto",
  closed: "Cerrado",
  hubsHeading: "Lo que pasa por cada punto de transbordo",
  spare: "Libre",
  takenUp: "Consumido",
  stock: "Inventario para el periodo siguiente",
  mode: "Modo",
  unused: "Rutas sin usar que están más cerca de convenir",
  unusedNote:
    "Sij es lo que cambiaría el total con una unidad en la ruta. Su valor unitario debe {sense, select, max {subir} other {bajar}} al menos eso para que convenga.",
  example: {
    sheet: "Red",
    plant: "Planta {number, number}",
    warehouse: "Almacén {number, number}",
    customer: "Cliente {number, number}",
    capacity: "Capacidad",
    handling: "Costo de manejo",
    opening: "Costo de apertura",
  },
};

export const networkPane = {
  insertExample: "Insertar una red de ejemplo",
  singleSource: "Un solo origen por destino",
  quickest: "El plan más rápido",
  open: "Instalaciones a abrir",
  anyNumber: "las que convenga",
  rate: "Tarifa por km",
  badOpen: "Escriba un número entero mayor que 0.",
  badRate: "Escriba un número mayor que 0.",
  bothWays: "Las rutas van en ambos sentidos",
  addRule: "Agregar una regla",
  removeRule: "Quitar «{rule}»",
  ruleOn: "Regla sobre",
  withinRule: "Entregas dentro de una distancia",
  withinDistance: "Hasta, según «{name}»",
  bound: "Límite",
  bounds: {
    least: "Como mínimo",
    most: "Como máximo",
  },
  amountOrShare: "Cantidad o %",
  inAll: "En total",
  badRule: "Escriba un número desde 0 en cada campo. Una cuota no pasa del 100 %.",
};

export const networkNotices = {
  tooManyParts:
    "Hay {count, number} {part, select, product {productos} other {periodos}}, y el límite es {limit, number}. Agrúpelos o deje solo algunos.",
  networkTooLarge:
    "Esta red es demasiado grande: sus rutas y lugares, multiplicados por sus productos y periodos, dan {size, number}, y el límite para su tipo es {limit, number}. Quite las rutas que nunca convendrían, o agrupe los productos o los periodos.",
  conflictingFigures:
    "{cell} da {value, number}, pero antes se dio {earlier, number} para lo mismo. Haga que coincidan, o distinga las filas con una columna Modo, Producto o Periodo.",
  unpricedRoute:
    "La ruta de «{from}» a «{to}», en {cell}, no tiene costo. Revise los nombres de sus extremos o indique su costo.",
  twoPrices:
    "La ruta de {cell} tiene un costo, y una distancia y una tarifa que dan otro. Marque una de esas columnas como «No se usa».",
  ruleFlaw:
    "{flaw, select, noTruckSize {La ruta de {cell} tiene un costo por camión, pero no la capacidad del camión. Indique una mayor que 0.} noTime {La ruta de {cell} no tiene tiempo, y el plan más rápido lo necesita. Escríbalo.} noMeasure {A la ruta de {cell} le falta la distancia, el tiempo u otra medida que una regla necesita. Escríbala.} strayCharge {La ruta de {cell} tiene un cargo mínimo, que no puede ir con un costo por camión ni con una ganancia. Borre uno de los dos.} breaksOverlap {El tramo de cantidad de {cell} se superpone con otro de su ruta. Empiece cada uno donde termina el anterior.} badLimit {La cuota de {cell} pasa del 100 %. Escriba una menor.} circularRecipe {Según {cell}, un producto es componente de sí mismo. Corrija la lista de materiales.} other {La ruta de {cell} tiene un consumo, pero a su punto de partida también llega mercancía. Solo pueden tenerlo las rutas de un origen, así que escriba 1.}}",
  unknownGroup:
    "«{name}» en {cell} tiene un límite, pero ninguna ruta está marcada así. Revise cómo está escrito o borre el límite.",
  unknownSubject:
    "Una regla trata de «{name}», pero las tablas no tienen tal transportista, modo o columna. Revise cómo está escrito o quite la regla.",
  repeatedWagon: "El vagón «{name}» de {cell} está dos veces en la lista. Elimine una de sus filas.",
  rulesOnRanges:
    "Los precios de {cell} se leen como una tabla simple, sin límites y en un solo sentido. Quite esas opciones o ponga las rutas en una lista.",
  hubWithoutRoutes:
    "«{name}», en {cell}, no tiene oferta, y sin rutas nada puede llegar allí. Indique su oferta o agregue una lista de rutas.",
  badCoordinates:
    "«{name}», en {cell}, necesita una latitud de −90 a 90 y una longitud, ambas en grados. Escríbalas o corríjalas.",
  needsRate:
    "Estos lugares tienen coordenadas, pero no costos. Indique una tarifa: el costo de llevar una unidad un kilómetro.",
  needlessRate: "Se indicó una tarifa, pero cada ruta tiene su propio costo. Quite la tarifa.",
  noSites:
    "Se indicó cuántas instalaciones abrir, pero ningún lugar tiene costo de apertura. Agregue una columna Costo de apertura, o quite ese número.",
  optionsOnModel:
    "Este problema se lee de un modelo de Solver, así que las opciones para redes no se aplican. Quítelas.",
  straightLines:
    "Las distancias son líneas rectas sobre el globo, y las carreteras son más largas. Un factor de carretera lo tiene en cuenta.",
  unmatchedPlaces:
    "{names, list} no {names, plural, =1 {está} other {están}} en ninguna lista de lugares, así que no se envía nada allí. Revise los nombres en {cells, list} o agregue la demanda.",
  unsuppliedProducts:
    "Ningún lugar ofrece {names, list}. Compruebe que cada producto esté escrito igual en todas las listas.",
  unwantedProducts:
    "Ningún lugar pide {names, list}. Compruebe que cada producto esté escrito igual en todas las listas.",
  mappingUnheard:
    "Los precios de {cell} se leen por sus rangos, así que no se pueden aplicar los filtros, unidades y escalas de la descripción de los datos. Quite los rangos o esas partes de la descripción.",
  belowZero:
    "Al multiplicar {cell} como indica la descripción de los datos, la cantidad queda en {value, number}, y no puede ser menor que 0.",
  filteredRows: "Se omiten las filas que tienen {names, list} en «{header}» ({cell}).",
  guessedColumn:
    "La columna «{header}» ({cell}) {guess, select, supply {se lee como la oferta, pues ninguna otra la da} demand {se lee como la demanda, pues ninguna otra la da} negativeSupply {se lee como demandas, y sus cifras negativas como ofertas} negativeDemand {se lee como ofertas, y sus cifras negativas como demandas} noLimit {tiene −1, que se lee como sin límite} factor {se lee como un factor que multiplica cada precio} bulk {se lee como la parte de la capacidad de una ruta que ocupa una unidad} breaks {se lee como la cantidad desde la que rige el precio de cada fila} sizes {se lee como los tamaños de cada instalación, de los que se construye uno como máximo} product {se lee como parte del producto, así que debe coincidir} fraction {se lee de modo que 0,1 es el 10 %} roundedUp {se redondea a periodos enteros, así que la mercancía llega al menos un periodo después de salir} inPeriods {se lee como un plazo de entrega en periodos} deadline {se lee como la fecha desde la que la mercancía está lista, o en la que vence} once {se lee como inventario que existe una vez, y no de nuevo en cada periodo} price {se lee como el precio entero de una unidad, y no como una tarifa por km} other {se lee como parte del costo de apertura}}.",
  unlimitedSources:
    "No se da la oferta de {names, list} ({cell}), así que no hay límite a lo que sale de allí. Si lo hay, indíquelo bajo Oferta.",
  lostColumns:
    "La descripción de los datos menciona {names, list} en {header}, que ya no está. Restáurelo o revise para qué sirve cada columna.",
  blankDemands: "La demanda de {names, list} está en blanco ({cell}) y cuenta como 0. Si no es así, escríbala.",
  repeatedList:
    "«{name}» tiene una cantidad en {cell} y otra en {second}. Continúe para omitir la segunda lista, o asigne a esa columna su función para sumarlas.",
  strangePeriod:
    "El periodo «{name}» de {cell} no se puede ordenar junto con «{other}». Revise cómo está escrito, e indique todos los periodos del mismo modo.",
  percentCost: "{cell} es un porcentaje, y no está claro de qué. Indique este costo como una cantidad de dinero.",
  quickestNotCompared: "El plan más rápido no se elige por su costo, así que no se compara con el actual.",
};

export const rulesReport = {
  limits: {
    on: "{subject} {bound, select, least {como mínimo} other {como máximo}} {value}",
    within: "{bound, select, least {Como mínimo} other {Como máximo}} {value} a no más de {distance}",
  },
  requirements: {
    leadTimes: "Plazo de entrega",
    stock: "Inventario de seguridad",
    maxDistance: "Distancia máxima",
    maxTime: "Tiempo máximo",
  },
  costs: "La regla «{rule}» limita el plan y cuesta {exact, select, true {} other {cerca de }}{cost}.",
  holdsBack: "La regla «{rule}» limita el plan: sin ella se entregarían {amount, number} más.",
  alsoCost: "También limitan el plan: {rules, list}.",
  tight: "Se cumple justo, sin costo: {rules, list}.",
  slack: "No limita el plan: {rules, list}.",
  unknown: "Se cumple, pero faltó tiempo para calcular su costo: {rules, list}.",
  clash:
    "{rules, plural, =1 {Ningún plan cumple la regla «{rules, list}». Suavícela o permita más oferta o rutas.} other {Ningún plan cumple estas reglas a la vez: {rules, list}. Suavice una de ellas.}}",
  measures: "Medidas",
  today: "Hoy",
  average: "{name}, en promedio",
  total: "{name}, en total",
  within: "Entregado a no más de {distance}",
  inReach: "Entregado dentro del alcance",
  limitOn: "Límite de {what}",
  journeys: "De principio a fin",
  via: "Pasando por",
  by: "por {places}",
  leaves: "Sale",
  arrives: "Llega",
  wagons: "Adónde va cada vagón",
  order: "Pedido",
  spareWagons: "{count, plural, one {Sobra # vagón} other {Sobran # vagones}}.",
  made: "Lo que se fabrica",
  substituted: "Demanda cubierta con un sustituto",
};
