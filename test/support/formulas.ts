// Random formulas on a small workbook, made from patterns in which each <kind> is replaced by one of that kind.
//
// The patterns keep clear of what LibreOffice does otherwise than Excel, which test/models/meanings.test.ts holds by value:
// - It has no booleans but the numbers 1 and 0, so none stands in a cell or is added up as it is.
// - "*" as a criterion takes numbers too, an error as a criterion or a key is not kept as one, and digits in a text cell
//   never pass for a number.
// - MAX and MIN pass over the errors in an array, and SUMPRODUCT over one that meets text.
// - IFERROR hands on a reference, and ISEVEN refuses a blank. Hence the "+0".
// - A name is not worked out as an array formula, and does not wrap round the sheet's edge.
// - SUMXMY2 takes a blank as 0.
// - 0^0 is 1, and ADDRESS has the kinds 5 to 8.
import { randomFrom } from "../../bench/random";

const _ = null;

/** Every column that a pattern calls a <column> is rows 2 to 7 of one of these. The plan is H2:I7. */
export const SHEETS = {
  Data: [
    ["Name", "Share", "Count", "Mixed", "Sorted", "Due", "Code", "Make", "Buy", "Earned", "Gap"],
    ["Ann", 0.75, 3, 4, -2, 46023, "wld", _, _, "=H2*C2", 2],
    ["bob", 0.25, 0, "n/a", 1, 46054, "WLD/elc", _, _, "=H3*C3+1", "=1/0"],
    [_, 0.5, -2, _, 1, 46081, "a*b", _, _, "=SUBTOTAL(9,J2:J3)", 5],
    ["Émile", 1.5, 7, 2.5, 4, 46082, "  two  words ", _, _, "=I5-H5", "=NA()"],
    ["Zoe", _, 3, "ann", 6.5, 45351, "W1", _, _, "=2*SUBTOTAL(9,C2:C3)", _],
    ["Mark 2", -0.125, 12, 0, 10, 46387, "Zoe", _, _, "=SUM(H2:I2)", -1],
  ],
  Middle: [["Kind"], ["y", 2], ["n", "=Data!H3"], ["y", "text"], [_, 1], ["Y"], ["n", -4], [], [], [_, _, "note"]],
  Last: [[], [_, "=3*Data!I2"], [_, 8]],
};
export const PLAN = "Data!H2:I7";

export const NAMES = {
  Counts: "Data!$C$2:$C$7",
  Made: "Data!$H$2:$H$7",
  Rate: "0.25",
  ThisMake: "Data!$H1",
  NextCount: "Data!$C2",
  NextBuy: "Data!$I2",
  Growing: "OFFSET(Data!$I$2,0,0,COUNT(Data!$E:$E),1)",
  Doubled: "Data!$H$2:$H$7*2",
};

const list = (text: string) => text.trim().split(/\s*\n\s*| \| /);

/** The first of each kind leads to nothing deeper, and so ends a formula that has grown enough. */
const PATTERNS: Record<string, string[]> = {
  row: list("2 | 3 | 4 | 5 | 6 | 7"),
  small: list("1 | 2 | 3 | 0 | 4 | 6 | -1 | 2.5"),
  place: list("1 | 2 | 3 | 4 | 5 | 6"),
  anchors: list("1 | 2 | 3 | 4 | 0"),
  exponent: list("2 | 1 | 3 | -1 | 0.5"),
  sign: list("= | <> | < | > | <= | >="),
  digit: list("2 | 0 | 1 | 3 | -1 | -3 | 0.5 | 7 | 12 | 2.5 | -0.75 | 10 | 1.005 | 4.35 | 1E-7"),
  plan: list("Data!$H$2:$H$7 | Data!I2:I7 | Data!J2:J7 | Made | Growing"),
  numbers: list("Data!C2:C7 | Data!B2:B7 | Data!E2:E7 | Counts"),
  words: list("Data!A2:A7 | Data!G2:G7 | Middle!A2:A7"),
  column: list("<numbers> | <words> | Data!D2:D7"),
  amounts: list("<plan> | <plan> | <numbers> | Data!D2:D7 | Middle!B2:B7 | Data!K2:K7"),
  cells: list(`
    <amounts> | <amounts> | Data!H2:I7 | Data!H<row>:J<row> | Data!H:H | Data!3:3 | Data!H5:H5000 | Data!D<row>
    INDEX(Data!B2:J7,<small>,0) | INDEX(Data!B2:J7,,<place>) | Data!H2:INDEX(Data!I2:I7,<place>)
    OFFSET(Data!H2,<small>,<small>,<place>,<place>) | OFFSET(<plan>,<small>,0) | INDIRECT("Data!H2:I"&<row>)
    IF(<truth>,<amounts>,<amounts>) | CHOOSE(<small>,<amounts>,<amounts>) | Data!H2:I5 Data!I3:J7`),
  many: list("<cells> | <cells> | <cells>,<linear> | Data:Last!B2:B4 | Middle:Last!B<row> | (<plan>,<numbers>)"),
  date: list(
    "Data!F<row> | Data!F<row>+<digit> | DATE(2024+<place>,<small>*5,<small>*11) | EDATE(<date>,<digit>) | EOMONTH(<date>,<digit>)",
  ),
  criterion: list(`
    "ann" | "<sign>ann" | "<sign>M" | "<sign>e" | "<sign>3" | "<sign>50%" | "<sign>"&<sound> | "<sign>2026-02-01" | "<sign>"&<date>
    "*o*" | "?o?" | "<>w*" | "a~*b" | "<>" | "=" | "y" | 3 | "3" | "1E1" | "<sign>2/28/2026" | Data!C<row> | Data!G<row> | <sound>`),
  tested: list("<column> | <column> | Data!F2:F7 | Data!K2:K7"),
  key: list(`3 | "zoe" | "b*" | "?nn" | "a~*b" | "w1" | "y" | <sound> | Data!C<row> | Data!G<row>`),
  text: list(`
    Data!G<row> | Data!A<row> | "Bob" | "" | "o" | "W" | (<text>&<text>) | (<text>&<small>) | LEFT(<text>) | LEFT(<text>,<small>)
    RIGHT(<text>,<small>) | MID(<text>,<small>,<small>) | UPPER(<text>) | LOWER(<text>) | TRIM(<text>) | REPT(<text>,<small>)
    SUBSTITUTE(<text>,<text>,<text>) | REPLACE(<text>,<small>,<small>,<text>) | CONCATENATE(<text>,<small>,<text>)
    _xlfn.CONCAT(<column>,<text>) | ADDRESS(<place>,<place>,<anchors>) | IF(<truth>,<text>,<text>) | INDEX(<words>,<place>)`),
  truth: list(`
    (Data!C<row><sign><digit>) | (<number><sign><number>) | (<text><sign><text>) | (Data!D<row><sign>Data!D<row>) | TRUE() | FALSE()
    AND(<truth>,<truth>) | OR(<truth>,<number>) | _xlfn.XOR(<truth>,<truth>,<truth>) | AND(<column>) | NOT(<truth>) | EXACT(<text>,<text>)
    ISNUMBER(<any>) | ISTEXT(<any>) | ISBLANK(Data!D<row>) | ISERROR(<any>) | ISNA(<lookup>) | ISLOGICAL(Data!D<row>) | ISEVEN(<number>+0)
    ISODD(<number>+0) | ISNUMBER(SEARCH(<text>,<text>))`),
  any: list("Data!D<row> | Data!K<row> | <linear> | <text> | NA()"),
  lookup: list(`
    MATCH(3,Counts,0) | MATCH(<key>,<column>,0) | MATCH(<sound>,Data!E2:E7) | MATCH(<digit>,<numbers>,<small>-1) | MATCH("m",<words>) | Data!K<row>
    MATCH(<key>,Data!A:A,0) | MATCH(<digit>,{10,4,1},-1)`),
  number: list(`
    <digit> | <digit> | Data!B<row> | Data!C<row> | Rate | NextCount | <numbers> | <lookup> | <truth>*1 | -<number> | <digit>%
    (<number>+<number>) | (<number>-<number>) | (<number>*<number>) | (<number>/<number>) | (<number>^<exponent>) | <math> | <math>
    <counted> | <counted> | <statistic> | <calendar> | LEN(<text>) | FIND(<text>,<text>) | SEARCH(<text>,<text>,<small>) | VALUE("<digit>")
    ("<digit>"*<number>) | (Data!D<row>+1) | N(Data!D<row>) | <sound>`),
  sound: list("<digit> | IFERROR(<number>+0,<digit>)"),
  math: list(`
    PI() | ABS(<number>) | SQRT(<number>) | EXP(<digit>) | LN(<number>) | LOG10(<number>) | LOG(<number>) | LOG(<number>,<digit>)
    POWER(<number>,<exponent>) | INT(<number>) | SIGN(<number>) | EVEN(<number>) | ODD(<number>) | FACT(<digit>) | QUOTIENT(<number>,<number>)
    MOD(<number>,<small>) | CEILING(<number>,<digit>) | FLOOR(<number>,<digit>) | ROUND(<number>,<small>) | ROUNDUP(<number>,<small>)
    ROUNDDOWN(<number>,<small>) | TRUNC(<number>) | SIN(<digit>) | COS(<digit>) | TAN(<digit>) | ASIN(<number>) | ACOS(<number>)
    ATAN(<number>) | RADIANS(<number>) | DEGREES(<number>)`),
  counted: list(`
    ROW() | COLUMN() | ROW(Data!B<row>) | COLUMN(Data!C<row>) | ROWS(<cells>) | COLUMNS(<cells>) | COUNT(<many>) | COUNTA(<column>,<number>)
    COUNTIF(<tested>,<criterion>) | COUNTIFS(<tested>,<criterion>,<tested>,<criterion>) | COUNTIF(Middle!A:A,"<>y") | MAX(<column>,SUM(<number>))
    MIN(<column>) | PRODUCT(<column>) | SUBTOTAL(<place>,<column>) | _xlfn.MAXIFS(<numbers>,<tested>,<criterion>)
    _xlfn.MINIFS(<numbers>,<tested>,<criterion>)`),
  statistic: list(`
    MEDIAN(Counts) | MEDIAN(<column>,<number>) | SUMSQ(<column>,<number>) | LARGE(<column>,<small>) | SMALL(<column>,<small>) | STDEV(<column>)
    _xlfn.STDEV.S(<column>,<number>) | STDEVP(<column>) | _xlfn.STDEV.P(<column>) | VAR(<column>) | _xlfn.VAR.S(<column>) | VARP(<column>)
    _xlfn.VAR.P(<column>) | PERCENTILE(<column>,Data!B<row>) | _xlfn.PERCENTILE.INC(<column>,0.3) | NORMSINV(<place>/7) | _xlfn.NORM.S.INV(0.975)
    NORMINV(<place>/7,<number>,<digit>) | _xlfn.NORM.INV(0.1,<digit>,<digit>) | NORMDIST(<number>,<digit>,<digit>,<truth>)
    _xlfn.NORM.DIST(<digit>,<digit>,<digit>,TRUE) | PMT(Data!B<row>,<small>,<number>) | PV(0.05,<small>,<number>,<digit>,<truth>)
    FV(Data!B<row>,<small>,<number>,<digit>,<small>)`),
  calendar: list(
    "YEAR(46023) | YEAR(<date>) | MONTH(<date>) | DAY(<date>) | WEEKDAY(<date>) | WEEKDAY(<date>,<small>) | (<date>-46000)",
  ),
  weights: list(`
    <numbers> | (<numbers><sign><number>) | (<words><sign><text>) | --(<column><sign><digit>) | ISNUMBER(<column>) | {1;2;3;4;5;6}
    (LEFT(<words>,1)<>"B") | ISNUMBER(SEARCH("o",<words>)) | LEN(<words>) | (MONTH(Data!F2:F7)=<place>) | ROUND(<numbers>,0) | MOD(ROW(<numbers>),2)
    COUNTIF(<numbers>,<numbers>) | IF(<numbers>>0,<numbers>,<digit>) | IFERROR(Data!K2:K7,<digit>) | <weights>*<weights>`),
  linear: list(`
    Data!H<row> | Data!I<row> | Data!J<row> | ThisMake | NextBuy | <plan> | Data!H:H | Data!I<row>% | -<linear> | (<linear>+<linear>) | (<linear>-<number>)
    (<linear>*<number>) | (<number>*<linear>) | (<linear>/<number>) | <linear>^1 | <total> | <total> | <total> | <chosen> | <chosen>`),
  total: list(`
    SUM(Made) | SUM(<many>) | AVERAGE(<many>) | SUM(<plan>*<weights>) | SUMPRODUCT(Doubled) | SUMPRODUCT(<plan>,<column>) | SUMPRODUCT(<amounts>,Counts) | SUMPRODUCT(<plan>*<weights>)
    SUMPRODUCT(1*<weights>,<plan>) | SUMPRODUCT(Data!H2:I7*<weights>) | SUMPRODUCT(<plan>,Data!C2:C6) | SUMPRODUCT(Data!H1:H1500,Data!C1:C1500)
    SUMPRODUCT((Middle!A2:A1500="y")*(Data!H2:H1500+1)) | SUMPRODUCT((Middle!A2:A1500<>"y")*(Data!H2:H1500+1)) | PRODUCT(<linear>,<column>)
    SUMIF(<tested>,<criterion>,<amounts>) | SUMIF(<tested>,<criterion>,Data!H2) | SUMIF(Middle!A:A,"y",Data!H:H) | SUMIFS(Data!I:I,Middle!A:A,"<>n")
    SUMIFS(<amounts>,<tested>,<criterion>,<tested>,<criterion>) | AVERAGEIF(<tested>,<criterion>,<plan>) | AVERAGEIFS(<plan>,<tested>,<criterion>)
    SUMPRODUCT(SUMIF(<words>,{"y","zoe"},<plan>)) | SUBTOTAL(9,<cells>) | SUBTOTAL(101,<plan>,<cells>) | SUBTOTAL(109,Middle!B2:B7,Last!B2:B4)
    NPV(<digit>,<plan>,<linear>) | SUM(MMULT(TRANSPOSE(<numbers>*1),Data!H2:I7*1)) | SUMPRODUCT(MMULT(Data!H2:I7+0,{2;-1}),<numbers>)
    MAX(SUM(<linear>),SUM(<linear>)) | MIN(<cells>,<digit>) | ABS(<linear>)`),
  chosen: list(`
    N(Data!H<row>) | IF(<truth>,<linear>,<linear>) | IF(<number>,<linear>)*2 | IF(<truth>,,<linear>) | IFERROR(<linear>+0,<linear>+0) | _xlfn.IFNA(<lookup>*Data!H2,<linear>+0)
    _xlfn.IFS(<truth>,<linear>,<truth>,<linear>) | _xlfn.SWITCH(<small>,1,<linear>,2,<linear>,<linear>) | CHOOSE(<small>,<linear>,<linear>,<linear>)
    INDEX(<amounts>,<lookup>) | INDEX(Data!H2:J7,<place>,<place>) | INDEX(Data!H:H,<place>*<place>*300) | VLOOKUP(<key>,Data!A2:J7,<place>+5,FALSE)
    VLOOKUP(<key>,Data!C:I,6,0) | VLOOKUP(<sound>,Data!E2:J7,<place>) | HLOOKUP("b*",Data!A1:J7,<row>,) | LOOKUP(<sound>,Data!E2:E7,<plan>)
    INDIRECT(ADDRESS(<row>,8,1,TRUE,"Data")) | OFFSET(Data!G1,<place>,<place>)`),
  amount: list("Data!H<row> | Data!I<row> | Data!H<row> | Data!I<row> | (Data!H<row>-Data!I<row>) | <bent>"),
  test: list(`
    (<amount><sign><digit>) | (<amount><sign><amount>) | AND(<test>,<truth>) | OR(<test>,<test>) | NOT(<test>) | ISERROR(<bent>)
    ISEVEN(<amount>+0) | (IF(<test>,"y","n")=Middle!A<row>)`),
  bent: list(`
    Data!H<row>*Data!I<row> | (<amount>/<amount>) | (<amount>^<exponent>) | (2^<amount>) | SQRT(<amount>) | LN(<amount>) | LOG(<amount>,2)
    EXP(SIN(<amount>)) | ATAN2(<amount>,<amount>) | ACOS(<amount>/9) | INT(<amount>) | ROUND(<amount>,0) | ROUNDUP(<amount>,0) | SIGN(<amount>)
    MOD(<amount>,<place>) | CEILING(<amount>,2) | _xlfn.CEILING.MATH(<amount>) | _xlfn.FLOOR.MATH(<amount>,<small>) | IF(<test>,<amount>,<digit>)
    (<test>*<amount>) | IFERROR(<bent>+0,<digit>) | _xlfn.IFS(<test>,1,<test>,<amount>) | CHOOSE(<amount>/4,<digit>,<amount>,<digit>)
    INDEX(<numbers>,1+ABS(<amount>)/3) | VLOOKUP(<amount>,Data!E2:J7,<place>) | MATCH(INT(<amount>),Counts,0) | MATCH(MAX(Made),Made,0)
    COUNTIF(<plan>,"<sign>3") | SUMIFS(Counts,Made,"<sign>2",<words>,"<>ann") | SUMPRODUCT(--(Made><digit>),Counts) | SUMPRODUCT(Made,<plan>)
    PRODUCT(<plan>) | SUMSQ(<plan>) | DEVSQ(<plan>) | STDEV(<plan>) | VARP(<plan>) | MEDIAN(<plan>) | PERCENTILE(Made,0.3) | LARGE(<plan>,<place>) | GEOMEAN(<amount>+6,3)
    SUMXMY2(Made,Counts) | CORREL(Made,Counts) | COVAR(Made,<plan>) | _xlfn.COVARIANCE.P(Made,Counts) | _xlfn.COVARIANCE.S(Made,<numbers>)
    NORMSDIST(<amount>) | _xlfn.NORM.S.DIST(<amount>,<truth>) | NORMINV(1/(2+ABS(<amount>)),3,2) | PMT(<amount>/100,12,500) | NPV(<amount>/100,Counts)
    RSQ(Made,Counts) | PEARSON(Made,Counts) | SLOPE(Made,Counts) | INTERCEPT(Counts,Made) | WEIBULL(<place>,1.5,9+Data!H<row>,<truth>)
    _xlfn.WEIBULL.DIST(<place>,1+ABS(Data!H<row>)/9,4,<truth>)`),
};

const DEEPEST = 4;

/** Each of these starts a formula in its turn, so that none is left to chance. */
const STARTS = "linear total total chosen chosen number math counted statistic calendar lookup text truth bent bent"
  .split(" ")
  .flatMap((kind) => PATTERNS[kind]);

export function randomFormulas(seed: number, count: number): string[] {
  const random = randomFrom(seed);
  const filled = (pattern: string, depth: number): string =>
    pattern.replace(/<([a-z]+)>/g, (_, kind) => {
      const isLast = depth > DEEPEST && kind !== "row";
      return filled(PATTERNS[kind][isLast ? 0 : random.whole(PATTERNS[kind].length) - 1], depth + 1);
    });
  return Array.from({ length: count }, (_, k) => filled(STARTS[k % STARTS.length], 0));
}
