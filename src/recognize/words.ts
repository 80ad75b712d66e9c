import { tidy } from "../workbook";

/**
 * Header words in English, Russian, Ukrainian, the larger European languages, Turkish, Indonesian, Vietnamese, Arabic
 * and CJK. Each is a whole word or its plural, unless it has a *, which stands for any letters.
 */
const WORDS = {
  supply:
    "suppl*|capacit*|capacidad*|stock|inventor*|inventar*|availab*|output|produce|produced|production|producci*|produçã*|produz*|on hand|остат(ок|ки)|запас(ы|и|а|ов|ів)?|мощност*|потужн*|наличи*|наявн*|ресурс*|предложен*|пропозиц*|производств*|angebot*|kapazit*|vorrat*|bestand|offre|disponib*|oferta|suministro|offerta|existencias|estoque|suprimento|disponív*|podaż|zapas*|kapacit*|kínálat|aanbod|arz|kapasit*|suplai|pasokan|persediaan|penawaran|nguồn cung|cung|عرض|供给|供应|供給|产量|產量|공급",
  demand:
    "demand|demanded|demanda|demande|requir*|need|needed|order|ordered|forecast*|потребн*|потреб[аи]*|спрос|попит|заявк*|заказ*|bedarf*|nachfrage*|besoin|procura|pedido|requerimiento|requerid[oa]|necesi*|necessidade|necessári*|domanda|fabbisogno|richiest*|popyt|zapotrzeb*|kereslet|igény*|vraag|talep|permintaan|kebutuhan|nhu cầu|cầu|طلب|需求|销量|銷量|需要|수요",
  cost: "cost|coste|costo|costi|price|tariff|tarif|rate|freight|charge|surcharge|fee|toll|duty|стоимост*|вартіст*|тариф*|цен[аы]|ціна|затрат*|витрат*|издержк*|*kosten|preis|preise|coût|cout|prix|precio|cargo mínimo|cobro|cobrança|flete|custo|preço|valor unitário|frete|tarifa|prezz*|koszt*|cena|költség*|maliyet*|biaya|ongkos|harga|chi phí|cước|تكلفة|成本|运价|运费|運費|費用|コスト|비용",
  distance:
    "distan*|dist|mile|mileage|km|time|hours|days|días|tiempo|расстоян*|відстан*|время|км|entfernung*|odległ*|distân*|tempo|jarak|mesafe*|距离|距離|거리",
  gain: "profit|profitability|revenue|margin|benefit|benefici*|gain|rating|score|прибыл*|прибут*|доход|доход[аыо]в?|доходност*|выручк*|gewinn*|deckungsbeitr*|bénéfice|ganancia|utilidad|lucro|receita|margem|ganho|zysk|zyski|nyereség|kâr|keuntungan|laba|lợi nhuận|ربح|利润|利潤|利益|이익",
  maximize: "maximi[sz]*|maximie*|max(?=\\))|max (profit|z)|максимиз*|максиміз*|massimizz*|maksimal*|最大化",
  minimize: "minimi[sz]*|minimie*|min(?=\\))|минимиз*|мініміз*|最小化",
  total:
    "total|totale|totaal|subtotal|sum|итог*|всего|сумм*|усього|разом|summe|gesamt*|somme|suma|soma|razem|összes*|toplam|jumlah|tổng|مجموع|合计|总|合計|합계",
  objective: "objecti*|objetivo|obiettivo|z|целев*|цф|ziel|zielfunktion|tujuan|mục tiêu|目标|目的",
  average: "average|mean|avg|per unit|средн*|durchschnitt*|moyen*|promedio|médi[ao]",
  plan: "plan|shipped|shipments?$|ship$|flow|allocat*|decision|solution|quantity|units$|план|план[ау]|решени*|количеств*|объ[её]м*|menge|mengen|cantidad|plano|quantidade|qtde?|enviad[oa]|quantité|alokasi|方案|运量",
  /** What is shipped now, as against what could be. */
  today:
    "today|today's|current|currently|actual|existing|present|baseline|as[- ]is|now|ytd|historic*|last|prior|previous|сегодня*|сейчас|текущ*|факт|фактическ*|действующ*|нынешн*|существующ*|прошл*|поточн*|aktuell*|actuel*|atual|attual*|现状|当前|現状",
  /** What shipments are counted in. */
  volume:
    "volume|vol|qty|amount|unit|load|shipment|shipping|deliver*|ton|tonne|tonnage|pallet|case|перевоз[ко]*|отгруз*|постав[ко]*|кол|во|тонн*|т|шт|паллет*|год|месяц",
  from: "from|source|origin|orig|factory|factories|plant|supplier|sender|shipper|start|tail|откуда|из$|от$|поставщик*|отправ*|грузоотправител*|склад отгрузки|звідки|постачальник*|von$|quelle|quellen|de$|desde|fuente|planta|proveedor|orige[nm]*|fábrica|fornecedor|origine|da$|skąd|dari|asal|từ|起点|产地|出発|출발",
  to: "to|dest|destinat*|destino|tienda|consumidor|loja|destinazion*|customer|client|cliente|kunden?|retailer|клиент|store|market|receiver|consignee|sink|target|end|head|куда|в$|до$|потребител*|назначени*|получател*|грузополучател*|куди|споживач*|nach$|ziel|vers$|à$|a$|hacia|para$|dokąd|ke$|tujuan|đến|终点|销地|到着|도착",
  place:
    "node|place|city|town|site|location|facility|warehouse|depot|hub|dc|zone|region|name|id|code|zip|postcode|узел|пункт*|город|контрагент|склад*|вершин*|knoten|ort|nodo|lugar|nombre|almacén|nœud|ville|ciudad|^local$|locais|cidade|nó|depósito",
  capacity:
    "capacit*|capacidad*|cap|max|maximum|limit|upper|пропускн*|максимум|максимальн*|макс|лимит*|ограничен*|kapazit*|höchst*|máxim*|massim*|kapasit*|容量|上限",
  minimum:
    "min|minim(um|a|o)|lower|mandatory|committed|commitment|guaranteed|at least|минимум|мин|минимальн*|мінімум|mindest*|mínim*|下限",
  /** A header under which yes closes a route. */
  closed:
    "closed|blocked|excluded?|forbidden|disabled|inactive|banned|suspended|cancell?ed|deleted|deletion|удал[её]н*|закрыт.?|запрещ[её]н.?|gesperrt",
  status: "status|active|enabled|allowed|open|статус|состояние|стан|statut|estado|situação|stato|durum|状态|状態",
  /** What divides a list into several problems. */
  product:
    "product|item|sku|commodity|commodities|goods|material|article|товар*|продукт*|груз|produkt|artikel|produit|producto|produto|prodotto|产品|製品|품목",
  period:
    "period|month|week|quarter|year|season|scenario|период*|месяц|недел*|квартал|год|сценари*|monat|woche|mois|semaine|mes|mês|semana|periodo|período|月份",
  /** What tells of a route or a place, and never changes the plan. */
  description:
    "lead|délai|lieferzeit|plazo|transportista|modo|observaci*|prazo|transportadora|modal|observaç*|transit|drive|driving|speed|co2e?|emission|carbon|carrier|mode|haulier|priority|rank|lat|latitude|lon|lng|longitude|zip|postcode|postal|plz|cep|индекс|population|sq|sqft|sqm|state|country|county|id|no|nr|code|number|ref|date|note|comment|remark|phone|address|contact|manager|planner|percent|pct|used|utili[sz]*|срок*|скорост*|перевозчик*|приоритет*|широта|долгота|номер|код|дата|примечани*",
  /** A cost that comes on top of the price. */
  surcharge:
    "surcharge|toll|duty|duties|fee|insurance|handling|fuel|packaging|надбавк*|пошлин*|страхов*|zuschlag|recargo",
  /** The kinds of cost that are not for a unit on a route. */
  fixed:
    "fixed|fix|fixkosten|opening|to open|set ?up|overhead|rent|lease|invest*|capex|construction|build|building|фикс*|постоянн*|постійн*|открыти*|аренд*|fij[oa]|apertura|fix[oae]|abertura|ouverture|fiss[oi]|stał*|tetap|固定",
  running:
    "operating|operation|operational|running|annual|yearly|facility|site|betriebs*|operaci*|operaç*|эксплуат*|содержани*",
  handling:
    "variable|production|prod|manufactur*|handling|processing|purchase|procurement|make|making|throughput|sourcing|producci*|produç*|manipul*|manejo|manuseio|variabl*|produktions*|herstell*|umschlag*|производств*|себестоимост*|обработк*|перевалк*|закуп*|переменн*",
  holding:
    "holding|storage|carrying|inventory|warehousing|хранени*|almacenamiento|almacenaje|inventario|armazen*|estocagem|stockage|lager*",
  shortage:
    "shortage|penalt*|unmet|unserved|stock ?out|lost sale|shortfall|штраф*|дефицит*|недопостав*|penaliz*|penalidad*|faltante|escasez|falta|fehlmeng*|pénalit*",
  truck:
    "truck*|vehicle|trip|lorry|lorries|ftl|рейс*|машин*|фур[аыу]|грузоподъ*|camión|camion*|caminhão|caminhões|lkw*|viaje|viagem",
  partLoad: "ltl|part[- ]load|less[- ]than[- ]truck*|groupage|сборн*|carga parcial|grupaje|fracionad*",
  lot: "load|lot|batch|order|shipment|парти[ияю]|загрузк*|lote|carga|ladung",
  usage: "usage|consumption|resource|расход*|consumo|verbrauch",
  time: "time|hour|hrs|day|minute|duration|transit|время|час(ы|ов)?|срок*|дн(и|ей)|tiempo|días|tempo|temps|horas|dauer|*zeit|délai",
  /** The time that goods are on the way. */
  delay: "lead|transit|travel|délai|lieferzeit|plazo|tránsito|prazo|trânsito|срок*|в пути",
  /** Of a route that can be used from either end. */
  bothWays:
    "^both$|both (way|direction)|(two|2)[- ]way|bi-?directional|^оба$|обе стороны|двусторонн*|^amb[oa]s$|ambos sentidos|doble sentido|bidirec*|mão dupla",
  /** A limit on it, or a share of one, is no limit on the plan. */
  incidental: "speed|used|utili[sz]*|скорост*|использовано|velocidad*|usad[oa]",
  /** What a price is multiplied by. */
  factor: "factor|multiplier|coefficient|коэффициент*|множител*|coeficiente|multiplicador|fator",
  people: "population|inhabitant|household|населени*|жител*|población|habitante|população",
  /** A header over the numbers of orders or invoices. */
  document:
    "^((sales|purchase|customer) )?order$|^pedido$|^заказ$|^заявка$|doc$|document$|documento$|документ$|invoice$|factura$|fatura$",
  latitude: "lat|latitud*|широта|breitengrad",
  longitude: "lon|lng|long|longitud*|долгота|längengrad",
  x: "(pos)?[xх]|easting",
  y: "(pos)?[yу]|northing",
  /** Columns under such words are alternatives, never parts of one problem. */
  scenario:
    "scenario|low|medium|high|base|best|worst|actual|forecast*|budget|plan|planned|current|last|new|old|optimistic|pessimistic|сценари*|факт|план|прогноз*",
  /** What a number is counted in. */
  measure: "unit|uo ?m|currency|ccy|basis|единиц*|валют*|einheit|währung|devise|unité|moneda|unidad|moeda",
  /** What a sentence forbids or demands. */
  restriction:
    "cannot|can't|must|may not|not (allowed|possible|permitted)|do not use|closed|forbidden|blocked|нельзя|невозможн*|запрещ*|закрыт*|долж[её]?н*",
  /** The larger area that tells two towns of one name apart. */
  area: "state|province|country|county|область|страна|штат|bundesland|land|pays|país",
  potential: "[uvαβ] ?[ij]?$|potenti*|multiplicador|потенциал*|потенціал*",
  penalty: "penalt*|penalidad*|differen*|штраф*|разност*|різниц*|selisih|penaliz*",
  dummy: "dummy|ficti*|fictíci*|fiktiv*|fittizi*|slack|unused|фиктив*|фикци*|фіктив*|虚拟|ダミー",
  assignment:
    "assign*|назначениях|призначення|zuordnung*|affectation|asignaci*|atribuiç*|designaç*|assegna*|penugasan|指派|割当",
};

export type Meaning = keyof typeof WORDS;

/** Words that add nothing to a header's meaning, as in "Max units per week on the lane". */
const FILLERS = new Set(
  "flag пометка a is of on in per the for and grand lane route arc link edge unit units qty quantity volume amount flow bound shipment total day week month year daily weekly monthly annual t tons tonnes kg pallets cases pcs".split(
    " ",
  ),
);

/** These scripts do not space their words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Arabic}]/u;

/** A letter of a `folded` text. With \p{L} and the flag i, each pattern would take milliseconds to compile. */
const LETTER = String.raw`a-z\x80-\uFFFF`;

/** In lower case, and with nothing but letters outside ASCII. */
function folded(text: string): string {
  return text.replace(/[^\0-\x7F\p{L}]/gu, (sign) => (sign === "’" ? "'" : "?")).toLowerCase();
}

function patternOf(words: string): RegExp {
  const whole = `(?:^|[^${LETTER}])(?:${words.replaceAll("*", `[${LETTER}]*`)})(?:e?s)?(?![${LETTER}])`;
  const anywhere = words.split("|").filter((word) => UNSPACED.test(word));
  return new RegExp([whole, ...anywhere].join("|"));
}

/** Most meanings are nowhere on a sheet, so a pattern is made only when a text holds the plain start of one of its words. */
function matcherOf(words: string): (text: string) => boolean {
  const starts = words.split("|").map((word) => word.replace(/^[*^]|(?:.\?|[*([.$)]).*/g, ""));
  let pattern: RegExp | undefined;
  return (text) => {
    if (!pattern && starts.some((start) => text.includes(start))) pattern = patternOf(words);
    return pattern?.test(text) ?? false;
  };
}

const matchers: Partial<Record<Meaning, (text: string) => boolean>> = {};

/** A non-profit makes no profit. */
const NEGATED = /\b(non|not[- ]for)[- ]\p{L}+/giu;

/** A header with spaces between its words, whether it is written in snake_case or in CamelCase. */
function spaced(text: string): string {
  return tidy(text.slice(0, 200))
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/_/g, " ")
    .replace(NEGATED, "")
    .replace(/[:.]$/, "");
}

/** Whether a header has a word with one of these meanings. Words help recognition, and are never required. */
export function says(text: unknown, ...meanings: Meaning[]): boolean {
  if (typeof text !== "string") return false;
  const words = folded(spaced(text));
  return meanings.some((meaning) => (matchers[meaning] ??= matcherOf(WORDS[meaning]))(words));
}

/** Whether a text says this and nothing else, apart from a unit in brackets. "Total cost" does, and "Total Oil Depot" not. */
export function saysOnly(text: unknown, ...meanings: Meaning[]): boolean {
  if (!says(text, ...meanings)) return false;
  const words =
    spaced(String(text))
      .replace(/[([].*?[)\]]/g, "")
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.every((word) => FILLERS.has(word.toLowerCase()) || says(word, ...meanings));
}

/** The relation that a cell draws between a total and its limit. */
export function signIn(text: unknown): "<=" | "=" | ">=" | undefined {
  const sign = typeof text === "string" && text.length < 9 ? tidy(text).replace(/['" ]/g, "") : "";
  return /^(<=?|=<|[≤≦⩽])$/.test(sign)
    ? "<="
    : /^(>=?|=>|[≥≧⩾])$/.test(sign)
      ? ">="
      : /^==?$/.test(sign)
        ? "="
        : undefined;
}

/** Whether headers ask for the greatest total. An explicit word outranks the mention of a profit or a cost. */
export function senseIn(texts: unknown[]): "min" | "max" | undefined {
  const any = (meaning: Meaning): boolean => texts.some((text) => says(text, meaning));
  if (any("maximize") !== any("minimize")) return any("maximize") ? "max" : "min";
  return any("gain") === any("cost") ? undefined : any("gain") ? "max" : "min";
}

export function saysToday(text: string): boolean {
  return says(text, "today");
}
