// The words of headers and titles, by what they mean. Each is a whole word or its plural. A * stands for any letters, and
// ^ and $ for the start and the end of the header. The other languages' files have the same meanings.
export const en = {
  supply:
    "suppl*|capacit*|stock|inventor*|availab*|output|produce|produced|production|on hand|surplus|excess|empties|can (make|supply|ship)",
  demand: "demand|demanded|requir*|need|needed|order|ordered|forecast*|wanted|deficit|shortfall",
  cost: "cost|price|tariff|rate|freight|charge|surcharge|fee|toll|duty|tax|levy|linehaul|line haul|haulage",
  distance: "distan*|dist|mile|mileage|km|time|hours|days",
  gain: "profit|profitability|revenue|margin|benefit|gain|rating|score",
  maximize: "maximi[sz]*|max(?=\\))|max (profit|z)",
  minimize: "minimi[sz]*|min(?=\\))",
  total: "total|subtotal|sum",
  objective: "objecti*|z",
  average: "average|mean|avg|per unit",
  plan: "plan|shipped|shipments?$|ship$|flow|allocat*|decision|solution|quantity|units$",
  /** What is shipped now, as against what could be. */
  today:
    "today|today's|current|currently|actual|existing|present|baseline|as[- ]is|now|ytd|historic*|last|prior|previous",
  /** What shipments are counted in. */
  volume: "volume|vol|qty|amount|unit|load|shipment|shipping|deliver*|ton|tonne|tonnage|pallet|case",
  from: "from|source|origin|orig|factory|factories|plant|supplier|sender|shipper|start|tail",
  to: "to|dest|destinat*|customer|client|retailer|store|market|receiver|consignee|sink|target|end|head",
  place:
    "node|place|city|town|site|location|facility|warehouse|depot|hub|dc|zone|region|name|id|code|zip|postcode|station|yard|terminal|port",
  capacity: "capacit*|cap|max|maximum|limit|upper|ceiling|throughput",
  minimum: "min|minim(um|a|o)|lower|mandatory|committed|commitment|guaranteed|at least|floor",
  /** A header under which yes closes a route. */
  closed: "closed|blocked|excluded?|forbidden|disabled|inactive|banned|suspended|cancell?ed|deleted|deletion",
  status: "status|active|enabled|allowed|open|condition",
  /** What divides a list into several problems. */
  product:
    "product|item|sku|commodity|commodities|goods|material|article|(wagon|car|railcar|container|equipment|trailer) (type|kind|class)|type of (wagon|container)|component|ingredient",
  period: "period|month|week|quarter|year|season|scenario",
  /** What tells of a route or a place, and never changes the plan. */
  description:
    "lead|transit|drive|driving|speed|co2e?|emission|carbon|carrier|mode|haulier|priority|rank|lat|latitude|lon|lng|longitude|zip|postcode|postal|population|sq|sqft|sqm|state|country|county|id|no|nr|code|number|ref|date|note|comment|remark|phone|address|contact|manager|planner|percent|pct|used|utili[sz]*",
  /** A cost that comes on top of the price. */
  surcharge: "surcharge|toll|duty|duties|fee|insurance|handling|fuel|packaging|fsc|baf",
  /** The kinds of cost that are not for a unit on a route. */
  fixed: "fixed|fix|opening|to open|set ?up|overhead|rent|lease|invest*|capex|construction|build|building",
  running: "operating|operation|operational|running|annual|yearly|facility|site",
  handling:
    "variable|production|prod|manufactur*|handling|processing|purchase|procurement|make|making|throughput|sourcing|variabl*|material",
  holding: "holding|storage|carrying|inventory|warehousing",
  shortage: "shortage|penalt*|unmet|unserved|stock ?out|lost sale|shortfall",
  truck: "truck*|vehicle|trip|lorry|lorries|ftl|full load|trailer",
  partLoad: "ltl|part[- ]load|less[- ]than[- ]truck*|groupage",
  lot: "load|lot|batch|order|shipment",
  usage: "usage|consumption|resource",
  time: "time|hour|hrs|day|minute|duration|transit",
  /** The time that goods are on the way. */
  delay: "lead|transit|travel|shipping time|delivery (time|day)|journey|duration",
  /** Of a route that can be used from either end. */
  bothWays:
    "^both$|both (way|direction)|(two|2)[- ]way|bi-?directional|return allowed|reversible|either (way|direction)|round[- ]trip",
  /** A limit on it, or a share of one, is no limit on the plan. */
  incidental: "speed|used|utili[sz]*",
  /** What a price is multiplied by. */
  factor: "factor|multiplier|coefficient",
  people: "population|inhabitant|household",
  /** A header over the numbers of orders or invoices. */
  document: "^((sales|purchase|customer) )?order$|doc$|document$|invoice$",
  latitude: "lat|latitud*",
  longitude: "lon|lng|long|longitud*",
  x: "(pos)?[xх]|easting",
  y: "(pos)?[yу]|northing",
  /** Columns under such words are alternatives, never parts of one problem. */
  scenario:
    "scenario|low|medium|high|base|best|worst|actual|forecast*|budget|plan|planned|current|last|new|old|optimistic|pessimistic",
  /** What a number is counted in. */
  measure: "unit|uo ?m|currency|ccy|basis",
  /** What a sentence forbids or demands. */
  restriction: "cannot|can't|must|may not|not (allowed|possible|permitted)|do not use|closed|forbidden|blocked",
  /** The larger area that tells two towns of one name apart. */
  area: "state|province|country|county",
  potential: "[uvαβ] ?[ij]?$|potenti*",
  penalty: "penalt*|differen*",
  dummy: "dummy|ficti*|slack|unused",
  assignment: "assign*",
  /** What tells two routes with the same ends apart. */
  carrier: "carrier|mode|haulier|service",
  /** A header over IDs. */
  code: "id$|no$|nr$|code$|ref$|number$",
  address: "index$|zip$|postcode$|phone$",
  name: "name",
  /** What goods are sold for, or what a route charges. */
  price: "price*",
  sale: "sell*|sales",
  /** Supplies and demands in one column. */
  net: "net|*balance|rhs",
  /** Such stock is neither what a place can provide nor what it must receive. */
  reserve: "safety|ending|closing|final|reserved?",
  /** What a column of amounts may be headed, where its list says whose they are. */
  quantity: "*qty*|amount|volume|weight|value|tons|pallets|cases|kg|sales|size|score|count",
  /** It tells of a product, and does not name one. */
  attribute: "weight|volume|size|category|group|family|descr*",
  date: "date",
  day: "day|d",
  week: "week|wks?",
  quarter: "quarter",
  /** The name of a sheet of single figures. */
  settings: "assum*|param*|setting*|input*|constraint*|config*|rules?$",
  /** The totals along a plan. */
  sent: "^sent$|^received$",
  rejection: "reject*",
  /** Of stock that is there before the first period. */
  initial: "opening|initial|beginning|starting|start|on hand|current",
  safety: "safety|buffer|min|minimum",
  stock: "stock|inventor*|on hand",
  /** A bound on how far or how long goods travel. */
  longest: "max|maximum|limit|within|radius|promised?|sla|longest",
  emission: "co2e?|co₂e?|ghg|emission|carbon",
  share: "share|percent*|pct",
  fromQuantity:
    "from (qty|quantit*|volume|weight|units|pallets|tons|kg)|(qty|quantity|volume|weight|tier|break) from|break|breakpoint|threshold|(tier|break|band) start*",
  toQuantity: "to (qty|quantit*|volume|weight|units|pallets|tons|kg)|(qty|quantity|volume|weight|tier|break) to|up to",
  direction: "direction*",
  oneWay: "(one|1)[- ]?way|forward|single|outbound|oneway",
  size: "size|option|variant|scale|tier|format",
  /** What a list may have one row for each of. */
  wagon: "wagon|railcar|car|container|trailer|equipment",
  /** With its type, it makes the product. */
  owner: "owner|lessor|operator|keeper",
  /** A date from which goods are ready, or by which they are due. */
  deadline:
    "available (from|on|date)|availability date|ready|free (from|on)|release date|due|deadline|(needed|required|deliver) by|latest|need by|wanted (by|on)|(empty|released?|free) (on|date|from)",
  /** The title of a bill of materials. */
  recipe: "bills? of material*|bom|recipe|(material|component|ingredient)s? per",
  component: "component|ingredient|child|raw material|made (from|of)|consists of",
  substitute: "substitut*|accepted|accepts|alternative|replace*|instead of|stands in",
  ordered: "ordered|requested|parent|finished",
  /** What a unit of a product takes up. */
  bulk: "volume|cube|space|weight|size",
  hour: "hour|hrs?|h",
  month: "month",
  /** Over the product that the other one replaces. */
  standsFor: "(substitut*|replacement|alternative) (for|to|of)|replaces|instead of|stands in",
  /** What a total may come to. */
  budget: "budget|target|allowance|quota",
  /** In place of an owner. */
  any: "any|all|either",
  /** Before the quantity in the header of a break, as are the next two. */
  below: "under|below|less than",
  upTo: "up to",
  over: "over|above|more than",
  /** Its entries may be a town with its state. */
  location: "location|address|located",
  town: "town|city|cities|locality|municipality",
  zip: "zip|zipcode|post ?code|postal",
  /** Where shipments of the past have left from. */
  site: "warehouse|depot|dc|site|facility|hub|shipping point",
  /** What goods were sold for. */
  money: "value|net|gross|turnover|sales|revenue|discount|vat|cogs",
  count: "*qty*|quantit*|units|pieces|pcs",
  freight: "freight|transport*|shipping|haulage|carriage|delivery",
  rate: "rate|tariff",
  /** A header over the numbers of past orders or shipments. */
  record: "(order|invoice|shipment|delivery|waybill) ?(no|nr|id|number|ref|line|#)|^shipment$",
  /** The words of a model, from here to the statuses. These stand by its changing cells. */
  decision:
    "decision|variable|changing|solution|to (make|produce|buy|ship|order|invest|use|sell|hire)|produced|shipped|assigned|assignment|selected|chosen|number of|x\\d*",
  datum: "rate|weight|time|hour|coefficient|data|given|parameter|size|return|yield",
  per: "per|each|unit (cost|price|profit)",
  atMost: "max|maximum|at most|upper|available|availability|limit",
  atLeast: "min|minimum|at least|lower",
  side: "rhs|right[- ]hand|b$",
  restraint: "constraint|bound",
  binary: "binary|bin|0 ?(/|or|-) ?1|1 ?(/|or) ?0|yes ?/ ?no|1 if|1 ?= ?yes",
  whole: "integer|int|whole",
  /** The entries of a status column, from here on. */
  yes: "yes|y|true|1",
  no: "no|n|false|0",
  open: "open",
  allowed:
    "active|enabled|available|allowed|ok|confirmed|firm|released|candidate|optional|potential|good|fit|ready|empty|serviceable",
  shut: "closed|inactive|disabled|blocked|suspended|unavailable|forbidden|excluded|bad order|defective|damaged|(in |under )?repair|out of service",
  cancelled: "cancell?ed|void(ed)?|rejected",
  /** A line of this kind asks for no delivery. */
  noOrder: "quot(e|ation)",
  returned: "returns?|returned|credit( note| memo)?|rma",
  fulfilled: "delivered|shipped|invoiced|completed?|fulfilled|paid|billed|sale|order|invoice",
  /** A header over the number of a line in its order. */
  position: "line|pos|position|item no|line no",
  unconfirmed: "draft|lost|deleted|declined",
};

export type Meaning = keyof typeof en;
export type Lexicon = Partial<Record<Meaning, string>>;
