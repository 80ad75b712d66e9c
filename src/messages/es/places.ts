export const placeNotices = {
  history:
    "La demanda es «{header}» ({cell}), sumada por cliente{every, select, none {} all { en un solo periodo} day { por días} week { por semanas} other { por meses}}.{rivals, plural, =0 {} other { Para contar {rivals, list} en su lugar, dé a esa columna la función Demanda.}}{counted, plural, =0 {} other { Cuentan las filas con {counted, list}.}}{dropped, plural, =0 {} other { {droppedRows, plural, one {Se omite # fila} other {Se omiten # filas}} con {dropped, list}.}}{returns, plural, =0 {} one { Se resta # devolución.} other { Se restan # devoluciones.}}{isToday, select, true { Las filas son también el plan actual.} other {}}{paid, plural, =0 {} other { Las rutas que usaron toman su precio de {paid, list}.}}",
  undatedRow:
    "{cell} no tiene fecha, así que su fila no cae en ningún periodo. Escriba una o reúna las filas en un solo periodo.",
  idleSources:
    "Ningún envío salió de {names, list} ({cell}), así que ninguna ruta desde allí tiene precio. Revise cómo está escrito o pida estimar las rutas sin usar.",
  noPoints:
    "Nada indica dónde están los lugares. Dé a cada uno una ciudad con su país, o una latitud y una longitud, o liste las rutas con sus precios.",
  noGazetteer: "No se pudo cargar la lista de ciudades. Revise la conexión y repita, o dé coordenadas a los lugares.",
  unclearTowns:
    "«{name}» ({cell}) {offered, plural, =0 {no es una ciudad conocida} other {no está claro. Lo más parecido: {names, list}}}.{more, plural, =0 {} one { Hay # ciudad dudosa más.} other { Hay # ciudades dudosas más.}} Indique su estado y país, su nombre en inglés, una ciudad mayor cercana o coordenadas.",
  townsInCountry: "No se indica el país de las ciudades, así que se toma este: {names, list}.",
  roadFactor:
    "Las distancias que faltan son líneas rectas por {factor, number}, el factor de carretera habitual en {lanes, plural, one {la # ruta que la tiene} other {las # rutas que la tienen}}.",
  needlessRoadFactor: "Se dio un factor de carretera, pero ninguna distancia sale de una línea recta. Quítelo.",
  noFit:
    "Solo se pueden estimar precios con {least, number} o más rutas cuyo precio suba con la distancia. Dé distancias a las rutas o ciudades a los lugares, o una tarifa por km.",
  newSitesWithRules:
    "En esta red no se pueden ubicar instalaciones nuevas, pues sus rutas no tendrían camiones, tarifas, plazos, recetas o beneficios como las demás. Liste instalaciones candidatas con sus rutas.",
};

export const places = {
  roadFactor: "Factor de carretera",
  badRoadFactor: "Escriba un número de 1 a 3, como 1,25.",
  estimate: "Estimar el precio de las rutas sin usar",
  newSites: "Instalaciones nuevas",
  badNewSites: "Escriba un número entero de 1 a {most, number}.",
  newCapacity: "Capacidad de cada una",
  badNewCapacity: "Escriba un número mayor que 0.",
  curve: "Probar de 1 a 10 instalaciones nuevas",
  every: "Sus fechas forman",
  spans: {
    all: "Un solo periodo",
    month: "Meses",
    week: "Semanas",
    day: "Días",
  },
  towns: "Ciudades: {found, number} de {all, number} halladas",
  howToCorrect: "Para corregir una, escriba una ciudad con su estado y país, o coordenadas como 40.42, -3.7.",
  seek: "Buscar",
  moreTowns: "No se muestran {count, number} más.",
  which: "¿Cuál?",
  notFound: "No se halló",
  writeCoordinates: "Escribir las coordenadas junto a mis listas",
  credit: "Las ciudades son de GeoNames, con licencia CC BY 4.0.",
  placed:
    "{count, plural, one {La instalación nueva queda} other {Las # instalaciones nuevas quedan}} cerca de {names, list}.",
  noOpeningCost: "El total no incluye el costo de abrirlas.",
  byDistance: "Sin tarifa, el total es la suma de las cantidades por sus distancias.",
  nearest: "Ciudad más cercana",
  sends: "Envía",
  estimated: "Precio estimado",
  fit: "Una ruta sin precio se estima en {base, number} por unidad, más {rate, number} por cada {distance}. Esa recta explica el {explained} de la variación de los {lanes, number} precios conocidos. Envíos con precio estimado: {count, number}, el {share} de la cantidad.",
  against: "Hoy y el plan",
  sitesInUse: "Instalaciones en uso",
  delivered: "Entregado",
  since: {
    total:
      "{isSame, select, true {El total es el mismo que en el último resultado.} other {El último resultado fue {before}{change, select, none {} other {, así que el cambio es de {change}}}.}}",
    delivered: "Las entregas pasaron de {before, number} a {now, number}.",
    opened: "Ahora en uso: {names, list}.",
    closed: "Ya sin uso: {names, list}.",
    gained: "Clientes nuevos: {names, list}.",
    lost: "Ya no se atiende a: {names, list}.",
    moved: "Atendidos desde otra instalación: {names, list}.",
    others: "{count, number} más",
  },
};
