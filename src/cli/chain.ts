// What `solve` takes and prints for a supply chain.
import type { ChainAnswer } from "../analysis";
import { namedSolution } from "../library/chains";
import type { Messages } from "../messages";
import type { ChainPlan } from "../problem";
import type { FoundChain } from "../recognize";
import {
  chainReport,
  chainTables,
  describeBound,
  describeChain,
  describeClaim,
  describeHeadlines,
  describeNoChainPlan,
  noPlanReport,
  type ReportOptions,
  shortened,
  unmetOf,
} from "../report";
import type { Layout } from "../workbook";
import type { Destination } from "./disk";
import { type Input, saveReport, whatWasRead, withNoPlanReport } from "./input";
import { EXIT, type Outcome, refusal } from "./outcome";
import { reportPicture, savePicture } from "./picture";
import { sectionLines, withUnmet } from "./print";

const MOST_ROWS = 200;

function planLines(found: FoundChain, plan: ChainPlan, withUnused: boolean, messages: Messages): string[] {
  const { unused, costs, ...tables } = chainTables(found, plan, messages);
  const sections = [...Object.values(tables), ...(withUnused && unused ? [unused] : []), ...(costs ? [costs] : [])];
  const label = messages.chain.totals[found.problem.sense];
  return [
    describeChain(found, messages),
    ...sections.flatMap(({ rows, ...section }) => [
      "",
      ...sectionLines({ ...section, rows: rows.slice(0, MOST_ROWS) }, messages),
      ...(rows.length > MOST_ROWS ? [messages.cli.moreRows({ count: rows.length - MOST_ROWS })] : []),
    ]),
    "",
    ...describeBound(found, plan, messages),
    ...describeHeadlines(found, plan, messages),
    withUnmet(
      messages.cli.modelTotal({
        label,
        total: messages.number(shortened(plan.total)),
        claim: describeClaim(found, plan, messages),
      }),
      unmetOf(plan),
      messages,
    ),
  ];
}

export async function chainOutcome(
  input: Input & { picture?: Destination; saving?: ReportOptions["saving"] },
  { found, result }: ChainAnswer,
  withUnused: boolean,
  messages: Messages,
): Promise<Outcome> {
  const { warnings } = input;
  const read = whatWasRead(input, messages);
  const json = { ...read, ...namedSolution(found.problem, found.names, result) };
  if (!("total" in result)) {
    const message = describeNoChainPlan(found, result, messages);
    if (result.status === "infeasible") {
      const outcome = { exitCode: EXIT.infeasible, json: { ...json, message }, lines: () => [message], warnings };
      return withNoPlanReport(outcome, input, () => noPlanReport(message, { messages }), messages);
    }
    const reason = result.status === "unfinished" ? result.why : result.status;
    return { ...refusal("invalid", message, { ...read, reason }), warnings };
  }
  const solution = { found, plan: result };
  const report = async (): Promise<Layout> =>
    chainReport(found, result, { messages, saving: input.saving, picture: await reportPicture(solution, messages) });
  const unsaved = (await saveReport(input, report, messages)) ?? (await savePicture(solution, input.picture, messages));
  const picture = input.picture?.out;
  const out = input.destination?.out;
  return (
    unsaved ?? {
      exitCode: EXIT.answered,
      json: { ...json, unmet: unmetOf(result), out, picture },
      lines: () => [
        ...planLines(found, result, withUnused, messages),
        ...(out ? [messages.cli.written({ file: out })] : []),
        ...(picture ? [messages.cli.drawn({ file: picture })] : []),
      ],
      warnings,
    }
  );
}
