import { Button, Caption1 } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useContext, useEffect, useRef } from "react";
import { readSelection } from "../../excel";
import type { PlanCheck, TraceOptions } from "../../method";
import type { Notice } from "../../notices";
import { flowOf } from "../../network";
import { rowsOf } from "../../problem";
import { isTable, type Table } from "../../recognize";
import { describePlanCheck } from "../../report";
import { addressOf, parseArea } from "../../workbook";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { NoticeMessage } from "../shared/NoticeMessage";
import { Fields, RangeField } from "../shared/RangeField";
import { Stack } from "../shared/Stack";
import { unbroken } from "../shared/unbroken";
import { useTask } from "../shared/useTask";
import { WarningsContext } from "../shared/useWarningsInstead";
import { type Dated, type Grounds, problemIn, useIsCurrent, useShown } from "../state/grounds";
import { type Input, isFound } from "../state/input";
import { useInput } from "../state/useInput";
import type { Runner } from "../worker/runner";

export type StartPlan = Pick<TraceOptions, "plan" | "zeros">;

type Verdict = Dated & ({ notice: Notice } | { table: Table; start: StartPlan; check: PlanCheck });

export const myPlanIn: Grounds = (input) => [problemIn(input), input.plans?.myPlan];

/** "Check my plan": a range of the user's own amounts, and the verdict on them. Steps may not cover the table. */
export function OwnPlan({ onContinue }: { onContinue?(start: StartPlan, input: Input): void }): ReactElement {
  const messages = useMessages();
  const { stepsTab: words } = messages;
  const { sheet, choices, tracker } = useInput();
  const { myPlan: address = "" } = choices;
  const { busy, answer, failure, start } = useTask<Verdict | undefined>();
  const area = parseArea(address, sheet);
  const verdict = useShown(answer);
  const isCurrent = useIsCurrent(verdict?.input, myPlanIn);
  const said = useRef<HTMLDivElement>(null);
  useEffect(() => void (answer && said.current?.scrollIntoView({ block: "nearest" })), [answer]);

  async function judge(runner: Runner): Promise<Verdict | undefined> {
    const input = await tracker.readFresh({ plans: ["myPlan"] });
    const { reading: table, plans: { myPlan } = {} } = input;
    if (myPlan?.status === "invalid") return { input, notice: myPlan.notice };
    if (myPlan?.status !== "found" || !isFound(table) || !isTable(table)) return undefined;
    const { amounts, dummy, zeros } = myPlan;
    const plan = rowsOf(table.problem.grid, amounts);
    const check = await runner.run<PlanCheck>((jobs) => jobs.checkPlan(flowOf(table.problem), plan, { dummy, zeros }));
    return { input, table, start: { plan, zeros }, check };
  }

  async function takeSelection(runner: Runner): Promise<Verdict | undefined> {
    tracker.stay();
    tracker.choose({ myPlan: addressOf(await readSelection(), sheet) });
    return judge(runner);
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    start(judge);
  }

  // Opening this section says that a plan is about to be fetched, perhaps from another sheet.
  const isShown = useContext(WarningsContext) !== undefined;
  useEffect(() => {
    tracker.fetchPlan(isShown);
    return () => tracker.fetchPlan(false);
  }, [tracker, isShown]);

  return (
    <form onSubmit={submit}>
      <Stack>
        <Fields>
          <RangeField
            words={words.planField}
            value={address}
            onFocus={() => tracker.stay()}
            onChange={(myPlan) => tracker.choose({ myPlan })}
            onTake={() => start(takeSelection)}
            onShow={area && (() => tracker.show(area))}
          />
          <Caption1>{words.planHint}</Caption1>
        </Fields>
        <Button type="submit" disabledFocusable={busy}>
          {words.check}
        </Button>
        <div ref={said} aria-live="polite">
          {failure !== undefined && <Message intent="error" text={describeFailure(failure, messages)} />}
          {verdict &&
            (!isCurrent ? (
              <Message intent="warning" text={words.outdated} />
            ) : "notice" in verdict ? (
              <NoticeMessage intent="error" notice={verdict.notice} />
            ) : (
              <Checked {...verdict} onContinue={onContinue && (() => onContinue(verdict.start, verdict.input))} />
            ))}
        </div>
      </Stack>
    </form>
  );
}

function Checked({ table, check, onContinue }: { table: Table; check: PlanCheck; onContinue?(): void }): ReactElement {
  const messages = useMessages();
  const [title, ...rest] = describePlanCheck(check, table, messages);
  const feasible = check.status === "feasible";
  return (
    <Message
      intent={!feasible ? "error" : check.gap === 0 ? "success" : "info"}
      title={title}
      text={unbroken(rest.join("\n"))}
    >
      {feasible && onContinue && <Button onClick={onContinue}>{messages.stepsTab.continueFromPlan}</Button>}
    </Message>
  );
}
