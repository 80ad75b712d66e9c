/**
 * What each rule adds to the case for one reading of a table, each time that it applies. `src/messages` has the
 * sentence for each.
 */
export const WEIGHTS = {
  // Of the prices.
  priceTitle: 2,
  distanceTitle: 0.5,
  planTitle: -2,
  looksLikePlan: -4,
  onlyPrices: 8,
  textAmongPrices: -1,
  gapsInPrices: -3,
  oddEdge: -2,
  numberedEdge: -1,
  thinEdge: -0.5,

  // Of where a line of amounts stands.
  nextToPrices: 3,
  nearPrices: 2.5,
  levelWithPrices: 2,
  sameNames: 2.5,
  otherNames: -1,
  alongPlan: 1.5,
  otherSheet: -0.5,

  // Of what a line of amounts shows.
  amountsHeader: 3,
  wholeSheet: 2,
  afterSigns: 3,
  gapInAmounts: -1.5,
  sumsOfBlock: -2,
  numbering: -4,
  manyZeros: -4,
  amongFigures: -2,
  otherHeader: -4,

  // Of the supplies and demands together.
  totalsAgree: 2,
  totalsApart: -1.5,
  totalsFarApart: -3,
  sameHeaders: -0.5,
  totalPastEnd: -1,
  chanceTotal: -2,
  oddCorner: -2.5,
  endsInTotal: -0.5,
  bothEndInTotals: -8,
  sumsOfPrices: -4,
  strayLine: -3,

  // Of readings that are not weighed against others.
  hubNames: 0,
  routeLimits: 0,
  pairedCells: 0,
  withoutAmounts: 0,
} as const;

/** What the weights must add up to. */
export const THRESHOLDS = {
  /** A reading is worth offering. */
  plausible: 3,
  /** A reading may be assumed. */
  sure: 4.9,
  /** The lead that settles a rivalry between two readings. */
  lead: 1.9,
  /** Prices with no amounts may be assumed to be an assignment, on a sheet that speaks of one. */
  assignment: 0,
  /** A line could be amounts at all. */
  amounts: -1,
  /** A list that a reading leaves out is about the same places. */
  relatedList: -2.5,
  /** A line of other costs is asked about, when it runs along the prices and when it is a list. */
  chargeAlong: -4,
  chargeListed: -2,
} as const;
