// Two readings that give two totals are a question. All come at once, before any total, each with a suggestion.
import { type Notice, notice } from "../notices";
import { type Column, doubtAbout, formOf, type Found, mappedBy, type Question, type Reading, says } from "../recognize";
import { addressOf, type Choices, intersection, parseArea, type Snapshot, valueAt } from "../workbook";
import { type Leftover, leftoversOf } from "./accounts";

/** What a reader took one way, and could have taken another. Once accepted, each stays as a warning. */
const GUESSES: Notice["kind"][] = [
  "guessedColumn",
  "unlimitedSources",
  "lostColumns",
  "blankDemands",
  "unmatchedPlaces",
  "hiddenRows",
  "hiddenColumns",
  "duplicateRows",
  "unreadNote",
  "undividedAmounts",
  "unsuppliedProducts",
  "unwantedProducts",
  "history",
  "idleSources",
  "townsInCountry",
  "roadFactor",
];
/** Setting one column aside can bring the next to light. */
const MOST_ROUNDS = 4;

/** The choices that accept all of these, beside those that are made already. */
export function withAnswers(
  { roles, mapping, sense, model }: Choices,
  questions: Question[],
): Pick<Choices, "roles" | "mapping" | "sense" | "model"> {
  const answers = questions.map(({ answer }) => answer);
  const allRoles = Object.assign({}, roles, ...answers.map((answer) => answer.roles));
  const accepted = [...new Set([...(mapping?.accepted ?? []), ...answers.flatMap((answer) => answer.accepted ?? [])])];
  return {
    roles: Object.keys(allRoles).length > 0 ? allRoles : undefined,
    mapping: accepted.length > 0 ? { ...mapping, accepted } : mapping,
    sense: answers.find((answer) => answer.sense)?.sense ?? sense,
    model: answers.find((answer) => answer.model)?.model ?? model,
  };
}

/** A column goes by its header, which outlasts a move, unless another has the same. */
function columnKey(column: Column, columns: Column[]): string {
  const isOwn = column.header && !columns.some((other) => other !== column && other.header === column.header);
  return isOwn ? column.header : addressOf(column.headerCell);
}

/** Only a column that may be of no account. Doing without one that divides the rows, say, would be a trap. */
function columnQuestions(reading: Reading): Question[] {
  if (reading.status !== "unclear") return [];
  if (reading.questions) return reading.questions;
  const { columns = [] } = reading;
  const doubts = reading.notice.kind === "unreadNumbers" ? columns.filter(({ rule }) => rule === "mayMatter") : [];
  return doubts.map((column) => ({
    notice: doubtAbout(column) as Notice,
    answer: { roles: { [columnKey(column, columns)]: "unused" } },
  }));
}

/** Doing without all the figures of a list would leave another problem than the user's. */
function losesList({ columns = [] }: { columns?: Column[] }): boolean {
  const doubts = columns.filter(({ of, rule }) => of === "places" && rule === "mayMatter");
  return doubts.some(({ cells: { sheet, row } }) => {
    const own = columns.filter(({ cells }) => cells.sheet === sheet && cells.row === row);
    return own.filter(doubtAbout).length > 1 && own.every(({ role }) => role === "place" || role === "unused");
  });
}

/** Words nearby ask for the most of something, while the prices themselves are headed as costs. */
function senseQuestions(snapshot: Snapshot, { warnings, origin }: Found): Question[] {
  const corner = {
    ...origin.costs,
    row: origin.costs.row - 1,
    column: origin.costs.column - Number(formOf(origin) === "table"),
    rows: 1,
    columns: 1,
  };
  const header = valueAt(snapshot, corner);
  const isAtOdds =
    warnings.some(({ kind }) => kind === "maximizedByWords") &&
    says(header, "cost") &&
    !says(header, "gain", "maximize") &&
    !says(header, "price");
  return isAtOdds ? [{ notice: notice("senseAtOdds", [corner], {}), answer: { sense: "min" } }] : [];
}

/** By its words and not its cells, so that the answer outlasts sorting and new rows. */
function keyOf({ label, area }: Leftover): string {
  return `unused ${label || area.sheet}`;
}

/** Accepting one misspelt product, or one column's guess, says nothing of the next. */
function keyOfGuess({ kind, facts, cells }: Notice): string {
  const about = "header" in facts ? facts.header : "names" in facts ? facts.names.join(", ") : cells[0]?.sheet;
  return [kind, about ?? []].flat().join(" ");
}

function questionsOn(snapshot: Snapshot, found: Found, leftovers: Leftover[], choices: Choices): Question[] {
  const isSetAside = ({ area }: Leftover): boolean =>
    found.columns?.some(
      (column) =>
        (["chosenRole", "besidePrice", "ofHistory"].includes(column.rule) || doubtAbout(column)) &&
        intersection(column.cells, area),
    ) ?? false;
  // Whoever names the ranges has set the rest aside.
  const asked = choices.costs ? [] : leftovers.filter((one) => one.isAsked && !isSetAside(one));
  const accepting = [
    ...found.warnings.flatMap((one) =>
      GUESSES.includes(one.kind) && !("isSure" in one.facts && one.facts.isSure)
        ? { notice: one, key: keyOfGuess(one) }
        : [],
    ),
    ...asked.map((one) => ({
      notice: notice("unusedNumbers", [one.area], { label: one.label || "none" }),
      key: keyOf(one),
    })),
  ].filter(({ key }) => !choices.ignoreRest && !choices.mapping?.accepted?.includes(key));
  return [
    ...senseQuestions(snapshot, found),
    ...accepting.map(({ notice: why, key }) => ({ notice: why, answer: { accepted: key } })),
  ];
}

/** What `read` gives, with the numbers that it leaves unused, or else all that has to be asked first. */
export function withQuestions(
  snapshot: Snapshot,
  home: string,
  choices: Choices,
  read: (choices: Choices) => Reading,
): Reading {
  const first = read(choices);
  if (first.status === "unclear" && !choices.ignoreRest && losesList(first)) return first;
  const setAside = choices.mapping?.tables ? mappedBy(snapshot, choices.mapping).setAside : [];
  const ofColumns: Question[] = [];
  let reading = first;
  for (let round = 0; round < MOST_ROUNDS && columnQuestions(reading).length > 0; round++) {
    ofColumns.push(...columnQuestions(reading));
    reading = read({ ...choices, ...withAnswers(choices, ofColumns) });
  }
  // A suggestion that leads to no answer is none.
  if (reading.status !== "found") {
    const shown = first.status === "unclear" && !choices.ignoreRest ? first : reading;
    return shown.status === "unclear" ? { ...shown, questions: undefined } : shown;
  }
  // A model's formulas say what is used, and it is answered as it is written.
  const isModel = reading.written !== undefined || formOf(reading.origin) === "formulas";
  const plan = parseArea(choices.plan ?? "", home);
  const leftovers = isModel
    ? []
    : leftoversOf(snapshot, reading, plan ? [plan] : []).map((one) =>
        setAside.some((area) => intersection(area, one.area)) ? { ...one, isAsked: false } : one,
      );
  const questions = [
    ...(choices.ignoreRest ? [] : ofColumns),
    ...(isModel ? [] : questionsOn(snapshot, reading, leftovers, choices)),
  ];
  if (questions.length === 0) return { ...reading, unused: leftovers.map(({ area, label }) => ({ area, label })) };
  const { candidates = [], columns } = first.status === "unclear" ? first : { columns: reading.columns };
  return { status: "unclear", notice: questions[0].notice, questions, candidates, columns, towns: reading.towns };
}
