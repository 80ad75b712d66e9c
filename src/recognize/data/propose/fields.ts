// The role of each line of each table, with the product or the period that it is for.
import { type ColumnMapping, type ColumnRole, type Value } from "../../../workbook";
import { distinctIn } from "../../distinct";
import { wordsOf } from "../../headers";
import type { Names } from "../../names";
import { says, saysOnly } from "../../words";
import { periodIn } from "../calendar";
import type { Field, Part } from "./field";
import { type IsPlan, verdictsOn } from "./formulas";
import { cellIn, idOf, labelsOf, type Line, partOf, varies, type Verdict } from "./lines";
import { amongNeighbours, rivalling } from "./neighbours";
import { ASKED, numbersOrders, roleIn, roleNamed } from "./roles";
import { wideBreaksIn } from "./ruleColumns";
import { productsIn } from "./ruleTables";
import type { Survey } from "./survey";
import type { Grid, PlaceList, RouteList, RouteTable } from "./tables";

type List = PlaceList | RouteList;

/** A bare year or a date is one, and so is "Week 2". */
function isPeriodName(label: string): boolean {
  return (
    [false, true].some((isMonthFirst) => periodIn(label, isMonthFirst)) ||
    (says(label, "period") && !says(label, "scenario") && /\d/.test(label))
  );
}

function partIn({ product, period }: ColumnMapping = {}): Field["part"] {
  return product || period ? { product, period } : undefined;
}

/** With what the user says of its figures. */
function asMapped(field: Field): Field {
  const { mapped } = field.line;
  const narrowed: Field = field.role === "leadTime" ? { ...field, role: "time", shownAs: "leadTime" } : field;
  if (field.line.chosen === "deadline") narrowed.shownAs = "deadline";
  return mapped
    ? {
        ...narrowed,
        part: partIn(mapped) ?? field.part,
        noLimit: mapped.noLimit,
        signed: mapped.signed,
        size: mapped.size ?? field.size,
      }
    : narrowed;
}

function subjectOf(list: List): "routes" | "places" {
  return list.kind === "places" ? "places" : "routes";
}

/** The lines of figures that may each be for one product or period: those with no role, and those that share one. */
function draftsOf(list: List, isPlan: IsPlan): (Verdict & Pick<Field, "line" | "fromQuantity"> & { label?: string })[] {
  const breaks = wideBreaksIn(list.kind === "routes" ? list.lines : []);
  const verdicts = verdictsOn(subjectOf(list), list.lines, isPlan);
  const drafts = list.lines.map((line, k) => {
    if (numbersOrders(line, list.lines)) return { line, verdict: { role: "unused", rule: "numbering" } as Verdict };
    const part = partOf(line);
    const isBare =
      !line.isText &&
      !line.chosen &&
      /\d/.test(line.label) &&
      saysOnly(line.label.replace(/\d+/g, ""), "product", "period");
    const verdict: Verdict | undefined = part
      ? { role: part, rule: line.chosen ? "chosenRole" : "headerWords" }
      : isBare
        ? undefined
        : verdicts[k];
    return { line, verdict };
  });
  return drafts.map(({ line, verdict }) => {
    if (breaks.has(line))
      return { line, role: "cost", rule: line.chosen ? "chosenRole" : "headerWords", fromQuantity: breaks.get(line) };
    if (!verdict) return { line, ...ASKED, rule: "onlyNumbers", label: line.label };
    const alike = drafts.filter((other) => other.verdict?.role === verdict.role && !other.line.isText);
    if (
      alike.length < 2 ||
      partIn(line.mapped) ||
      line.mapped?.size ||
      ["unused", "status", "plan", "product", "period", "measure", "surcharge"].includes(verdict.role)
    )
      return { line, ...verdict };
    const isCommon = (word: string): boolean =>
      alike.every(
        (other) =>
          wordsOf(other.line.label.toLowerCase()).includes(word.toLowerCase()) ||
          wordsOf(other.line.label).includes(word),
      );
    return {
      line,
      ...verdict,
      label: wordsOf(line.label)
        .filter((word) => !isCommon(word) || /^(product|week|month|period)$/i.test(word))
        .join(" "),
    };
  });
}

export class Fields {
  /** By the id of a label. */
  private readonly parts = new Map<string, Part>();
  private readonly drafts = new Map<List, ReturnType<typeof draftsOf>>();

  constructor(
    private readonly survey: Survey,
    private readonly names: Names,
    private readonly isPlan: IsPlan,
  ) {
    const lists = [...survey.places, ...survey.routes.filter((table): table is RouteList => table.kind === "routes")];
    for (const list of lists) this.drafts.set(list, draftsOf(list, isPlan));
    const all = [...this.drafts].flatMap(([list, drafts]) => drafts.map((draft) => ({ list, ...draft })));
    for (const { line, role } of [...this.drafts.values()].flat())
      if (role === "product" || role === "period")
        for (const label of new Set(labelsOf(line))) this.parts.set(this.idOf(label), role);

    for (const { role, line } of survey.histories.flatMap(({ fields }) => fields))
      if (role === "product") for (const word of distinctIn(line.values)) this.parts.set(this.idOf(String(word)), role);
    for (const { label } of survey.conversions.flatMap(productsIn)) this.parts.set(this.idOf(label), "product");
    for (const { line } of all) {
      for (const kind of ["product", "period"] as const)
        if (line.mapped?.[kind]) this.parts.set(this.idOf(line.mapped[kind]), kind);
    }

    const labelled = all.filter(({ label }) => label && !this.parts.has(this.idOf(label)));
    const isTimed =
      [...this.parts.values()].includes("period") || labelled.some(({ label = "" }) => isPeriodName(label));
    const unnamed = !isTimed && all.some(({ role }) => role === "holdingCost") ? "period" : "product";
    for (const { list, line, role, label = "" } of labelled) {
      const siblings = labelled.filter((other) => other.list === list);
      const twins = labelled.filter((other) => this.idOf(other.label ?? "") === this.idOf(label));
      const sides = new Set(twins.map((twin) => (twin.role === "unused" ? this.roleOfBare(twin.list) : twin.role)));
      const isShared = sides.has("demand") && sides.size > 1 && !says(label, "scenario");
      const { label: corner = "", frame } = list.kind === "places" ? list.key.line : line;
      const isChosen = !line.mapped && (line.chosen === "supply" || line.chosen === "demand");
      const isGoods =
        role === "unused" &&
        this.roleOfTitles("places", frame.titles) === "demand" &&
        !says(label, "scenario", "plan", "total", "measure") &&
        !says(label, "quantity");
      if (siblings.length < 2 || saysOnly(label, "total") || line.mapped?.role) continue;
      if (isPeriodName(label)) this.parts.set(this.idOf(label), "period");
      else if (says(label, "product") || (!frame.down && says(corner, "product")))
        this.parts.set(this.idOf(label), "product");
      else if (isShared || isChosen || isGoods)
        this.parts.set(this.idOf(label), says([corner, ...frame.titles].join(" "), "period") ? "period" : unnamed);
    }
  }

  private idOf(label: string): string {
    return idOf(label, this.names).replace(/_/g, "") || label;
  }

  /** The same for "product_1" and "Product 1". */
  partId(label: string): string {
    return this.idOf(label);
  }

  isPart(label: string, kind?: Part): boolean {
    const own = this.parts.get(this.idOf(label));
    return own !== undefined && own === (kind ?? own);
  }

  /** What figures under no telling header are, by the table's titles or else by the routes of its places. */
  private roleOfBare(list: List): ColumnRole | undefined {
    if (list.kind === "routes") return this.roleOfTitles("routes", list.from.line.frame.titles) ?? "cost";
    const { line, ids } = list.key;
    const titled = this.roleOfTitles("places", [line.label, ...line.frame.titles]);
    if (titled) return titled;
    const own = distinctIn(ids);
    const [sends, receives] = (["from", "to"] as const).map((end) =>
      this.survey.routes.some((table) => table[end].ids.some((id) => own.has(id))),
    );
    return sends === receives ? undefined : sends ? "supply" : "demand";
  }

  /** "Supplier" names places, and "Supply and demand" says nothing. */
  private roleOfTitles(of: "routes" | "places", titles: string[]): ColumnRole | undefined {
    const telling = titles.filter(
      (title) => !/^suppliers?$/i.test(title) && !(says(title, "supply") && says(title, "demand")),
    );
    return telling
      .map((title) => roleNamed(of, title))
      .find((role) => role && role !== "status" && (of === "places" || !["supply", "demand"].includes(role)));
  }

  ofList(list: List): Field[] {
    const drafts = this.drafts.get(list) ?? [];
    const kindOf = (label: string | undefined): Part | undefined =>
      label ? this.parts.get(this.idOf(label)) : undefined;
    const wanted = list.kind === "places" ? ["supply", "demand", "capacity"] : ["cost", "distance", "truckCost"];
    const bare = drafts.filter(({ rule, line }) => rule === "onlyNumbers" && !this.isNumbering(line));
    const isAlone =
      bare.length === 1 &&
      !drafts.some(({ role, line }) => wanted.includes(role) && !(role === "cost" && says(line.label, "surcharge")));
    const isSize = (label?: string): boolean =>
      label !== undefined &&
      !kindOf(label) &&
      [["openingCost"], ["capacity", "supply"]].every((roles) =>
        drafts.some((one) => one.label === label && roles.includes(one.role)),
      );
    const fields = drafts.map(({ line, label, ...verdict }): Field => {
      if (isSize(label)) return { line, ...verdict, size: label };
      // A product may well be called Carbon or Lead.
      const isNamed = !line.isText && !line.chosen && kindOf(line.label) !== undefined;
      const own = isNamed ? line.label : label;
      const kind = kindOf(own);
      const part = kind && { [kind]: own };
      if (isNamed || verdict.rule === "onlyNumbers") {
        if (!part && this.isNumbering(line)) return { line, role: "unused", rule: "numbering" };
        if (
          !part &&
          ((saysOnly(line.label, "total") && !(isAlone && says(line.label, "quantity"))) || line.values.length === 0)
        )
          return { line, role: "unused", rule: "describes" };
        const role = part || (isAlone && this.mayBeAmounts(list, line)) ? this.roleOfBare(list) : undefined;
        return role ? { line, role, rule: part ? "namesPart" : "onlyNumbers", part } : { line, ...ASKED };
      }
      if (verdict.rule === "words") return { line, ...this.ofWords(list, line) };
      // What customers pay is the same whoever serves them.
      if (
        verdict.rule === "mayMatter" &&
        says(line.label, "price") &&
        list.kind === "places" &&
        drafts.some(({ role }) => role === "demand")
      )
        return { line, role: "unused", rule: "describes" };
      if (label === undefined || part || ["time", "distance"].includes(verdict.role)) return { line, ...verdict, part };
      return {
        line,
        ...rivalling(
          line,
          verdict,
          drafts.filter(({ role }) => role === verdict.role).map((other) => other.line),
        ),
      };
    });
    return amongNeighbours(list, fields);
  }

  /** "Population" is no demand just because it stands alone. */
  private mayBeAmounts(list: List, { label, frame }: Line): boolean {
    const isTitled = list.kind === "places" && this.roleOfTitles("places", frame.titles) !== undefined;
    if (list.kind === "routes") return !says(label, "quantity");
    return isTitled || label === "" || says(label, "plan") || says(label, "quantity");
  }

  private isNumbering({ values, at, frame }: Line): boolean {
    return at === frame.lines[0] && values.every((value, index) => value === Number(values[0]) + index);
  }

  private ofWords(list: List, line: Line): Verdict {
    const labels = [...new Set(labelsOf(line))].filter(Boolean);
    const kind = this.parts.get(this.idOf(labels[0] ?? ""));
    if (kind && labels.every((label) => this.isPart(label))) return { role: kind, rule: "namesPart" };
    const isSorting =
      list.kind === "places" && !list.lines.some((other) => partOf(other)) && sortsLines(list.key.ids, line.entries);
    return { role: "unused", rule: isSorting ? "dividesRows" : "words" };
  }

  /** The words before a grid's figures, and then its figures as one field. */
  ofGrid({ from, to, lines, body, isWide }: Grid): Field[] {
    const { line } = from;
    if (isWide)
      return body.map((one) => ({
        line: one,
        body: [one],
        ...(roleIn("routes", one) ?? { role: "cost", rule: "onlyNumbers" }),
      }));
    const titles = [lines[0]?.label ?? "", line.label, ...line.frame.titles].filter(Boolean);
    const parts = lines.map((one): Field => {
      const role = partOf(one) ?? this.parts.get(this.idOf(String(one.values[0])));
      return role
        ? { line: one, role, rule: "namesPart" }
        : { line: one, role: "unused", rule: varies(one) ? "dividesRows" : "describes" };
    });
    const [word] = titles
      .flatMap((title) => [title, ...wordsOf(title)])
      .filter((text) => !/^\d+$/.test(text) && this.isPart(text));
    const part = word === undefined ? undefined : { [this.parts.get(this.idOf(word)) as Part]: word };
    const own = titles.length > 1 ? titles.slice(0, -1) : titles;
    const entries = body.flatMap((one) => one.entries);
    // Blanks close the routes of a first grid. In a second one, they are the zeros of a plan.
    const isSecond =
      this.survey.routes.find((table) => String([table.from.ids, table.to.ids]) === String([from.ids, to.ids]))
        ?.from !== from;
    const zeros = entries.filter((value) => value === 0 || (isSecond && value === undefined)).length;
    const isSparse = zeros > Math.max(0.3 * entries.length, isSecond ? 0 : body.length);
    const mapped = line.frame.mapped?.figures;
    const chosen = mapped?.role ?? this.names.chosenRole(line.headerCell, titles[0]);
    const titled =
      (this.isPlan(cellIn(body[0], 0)) ? "plan" : undefined) ??
      this.roleOfTitles("routes", own) ??
      (isSparse
        ? "plan"
        : this.roleOfTitles(
            "routes",
            titles.slice(-1).filter((title) => !says(title, "plan")),
          ));
    const verdict: Verdict = chosen
      ? { role: chosen, rule: "chosenRole" }
      : titled
        ? { role: titled, rule: "headerWords" }
        : { role: "cost", rule: "onlyNumbers" };
    return [...parts, { line: { ...line, label: titles[0], mapped }, body, ...verdict, part }];
  }

  of(table: RouteTable | PlaceList): Field[] {
    return (table.kind === "grid" ? this.ofGrid(table) : this.ofList(table)).map(asMapped);
  }
}

/** Whether the words differ within a place and recur across places, as months do and order numbers do not. */
function sortsLines(places: string[], words: Value[]): boolean {
  const pairs = new Set(words.map((word, index) => `${places[index]} ${word}`));
  return pairs.size > new Set(places).size && pairs.size > new Set(words).size;
}
