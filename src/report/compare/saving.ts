// What the best plan saves on today's, in the words that Optimize and Compare share.
import type { AgainstToday, Change, Improvement, Saving } from "../../analysis";
import type { Messages } from "../../messages";
import { type Carriage, carriageAt } from "../../network";
import { endsOf, sumOf, withoutCrumbs } from "../../problem";
import type { Found } from "../../recognize";
import { addressOf } from "../../workbook";
import { moneyOf } from "../money";
import { placeName, RouteNames } from "../names";
import { describeNotice } from "../notice";
import { shortened } from "../page/formats";
import type { ReportOptions } from "../plan/summary";
import { faultsOf } from "./breaches";

export interface SavingText {
  /** One sentence. */
  verdict: string;
  /** Both totals, each with its unmet demand. */
  totals: string[];
  /** The limits that today's plan breaks, and its labels that match nothing. */
  cautions: string[];
  /** The largest first. They add up to the difference between the totals, where that is known. */
  changes: ChangeText[];
}

interface ChangeText {
  /** "Saves $120". */
  worth: string;
  /** They are to be made together. */
  steps: string[];
}

/** How many changes there is room for. Broken limits get half as much. */
export const ROOM = { brief: 3, full: 10 };
/** No more changes are listed once they account for this share of the saving. */
const ENOUGH = 0.8;

interface Wording {
  messages: Messages;
  /** Cells on this sheet go without its name. */
  home: string;
  most: number;
}

/** Two routes into one place read as a change of supplier. */
function describeExchange(
  { problem }: Found,
  { corners, shift: amount }: Improvement,
  names: RouteNames,
  { saving }: Messages,
): string[] {
  const arrivalOf = ({ route, product, period }: Carriage): string =>
    [endsOf(problem, route).to, product, period].join();
  const having = (wanted: number): Carriage[] =>
    corners.filter(({ sign }) => sign === wanted).map(({ route }) => carriageAt(problem, route));
  const losing = new Map(having(-1).map((one) => [arrivalOf(one), one]));
  const gains = having(1).map((one) => {
    const old = losing.get(arrivalOf(one));
    if (old === undefined) return saving.more({ amount, route: names.route(one) });
    losing.delete(arrivalOf(one));
    return saving.instead({ amount, to: names.destination(one), from: names.source(one), old: names.source(old) });
  });
  const losses = [...losing.values()].map((one) => saving.less({ amount, route: names.route(one) }));
  return [...gains, ...losses];
}

function describeChanges(found: Found, saving: Saving, { messages, most }: Wording): ChangeText[] {
  const words = messages.saving;
  const { amount, outcome } = saving;
  const names = new RouteNames(found, messages, "short");
  const money = moneyOf(found, messages);
  const priced = (steps: string[], gain: number): ChangeText => ({
    worth: words.worth({ money: money(shortened(Math.abs(gain))), effect: gain < 0 ? "loss" : found.problem.sense }),
    steps,
  });
  const stepsOf = (change: Change): string[] => {
    if (change.kind === "exchange") return describeExchange(found, change.exchange, names, messages);
    if (change.kind === "costs") return [words.costs[change.of]];
    return [words[change.kind]({ name: placeName(found, change.place, messages) })];
  };
  const listed: ChangeText[] = [];
  let rest = amount;
  for (const change of saving.changes.slice(0, most)) {
    const isEnough = outcome === "saves" && Math.abs(rest) <= (1 - ENOUGH) * amount;
    // A site that opens or closes is news, and so is the one change that is left.
    if (isEnough && change.kind === "exchange" && change.saving !== rest) break;
    listed.push(priced(stepsOf(change), change.saving));
    rest = withoutCrumbs(sumOf([rest, -change.saving]));
  }
  const hasRest = outcome !== "unpriced" && listed.length > 0 && Math.abs(rest) > 1e-9 * Math.abs(saving.best.total);
  return hasRest ? [...listed, priced([words.others], rest)] : listed;
}

function describeCautions(found: Found, saving: Saving, { messages, home, most }: Wording): string[] {
  const { compare } = messages;
  const { faults } = faultsOf({ found }, saving.breaches, Math.ceil(most / 2), messages);
  const rest = saving.breaches.length - faults.length;
  return [
    ...saving.warnings.map((notice) => describeNotice(notice, messages, home)),
    ...faults.map((fault, index) => (index === 0 ? messages.saving.breaks : compare.alsoBreaks)({ fault })),
    ...(rest > 0 ? [compare.moreBroken({ rest })] : []),
  ];
}

function describeVerdict(found: Found, saving: Saving, messages: Messages): string {
  const { outcome, amount, percent, moreDelivered, unpriced, breaches } = saving;
  const money = moneyOf(found, messages)(shortened(Math.abs(amount)));
  return messages.saving.verdicts[outcome]({
    sense: found.problem.sense,
    money:
      percent === undefined
        ? money
        : messages.saving.withPercent({ money, percent: Number(percent.toPrecision(percent < 1 ? 2 : 3)) }),
    amount: shortened(outcome === "unpriced" ? unpriced : Math.abs(moreDelivered)),
    besides: moreDelivered > 0 ? "delivers" : breaches.length > 0 ? "keeps" : "none",
  });
}

export function describeSaving(found: Found, saving: AgainstToday, wording: Wording): SavingText {
  const { messages, home } = wording;
  const words = messages.saving;
  if (saving.outcome === "unread")
    return {
      verdict: words.unread,
      totals: [],
      cautions: [describeNotice(saving.notice, messages, home)],
      changes: [],
    };
  const money = moneyOf(found, messages);
  const figures = ({ total, unmet }: Saving["best"]): string =>
    words.figures({ sense: found.problem.sense, total: money(shortened(total)), unmet: shortened(unmet) });
  const range = saving.area ? addressOf(saving.area, home) : "none";
  return {
    verdict: describeVerdict(found, saving, messages),
    totals: [
      words.today({ range, figures: figures(saving.today), isPart: saving.unpriced > 0 }),
      words.best({ figures: figures(saving.best), isUnfinished: saving.isUnfinished ?? false }),
    ],
    cautions: describeCautions(found, saving, wording),
    changes: describeChanges(found, saving, wording),
  };
}

export function changeSentence({ worth, steps }: ChangeText): string {
  return `${worth}: ${steps.join("; ")}.`;
}

/** All that follows the verdict, as plain lines. */
export function savingDetails({ totals, cautions, changes }: SavingText, { saving }: Messages): string[] {
  return [
    ...totals,
    ...cautions,
    ...(changes.length > 0 ? [`${saving.largest}:`] : []),
    ...changes.map((change) => `• ${changeSentence(change)}`),
  ];
}

/** For the first page of a result sheet. Only a true saving is a number there. */
export function savingOnSheet(found: Found, saving: AgainstToday, messages: Messages): ReportOptions["saving"] {
  const text = describeSaving(found, saving, { messages, home: "", most: ROOM.brief });
  const { outcome } = saving;
  return {
    today: "today" in saving ? saving.today : undefined,
    label: messages.saving.label(found.problem),
    value: outcome === "saves" || outcome === "same" ? saving.amount : messages.saving.noFigure({ outcome }),
    sentences: [[text.verdict, ...text.totals].join(" "), ...savingDetails({ ...text, totals: [] }, messages)],
  };
}
