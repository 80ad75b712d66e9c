import { Button, Caption1, ProgressBar } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useMemo } from "react";
import { anchorOf, isTable } from "../../recognize";
import { describeComparison, savingIn, warningsBeside } from "../../report";
import { addressOf, type Layout } from "../../workbook";
import { Announcement } from "../shared/Announcement";
import { describeFailure } from "../shared/failure";
import { CellsLink, Message } from "../shared/Message";
import { useLanguage, useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { unbroken } from "../shared/unbroken";
import { useTask } from "../shared/useTask";
import { useWarningsInstead } from "../shared/useWarningsInstead";
import { WriteSheet } from "../shared/WriteSheet";
import { underNewNames, useIsCurrent, useShown } from "../state/grounds";
import { type Input, isSolvable } from "../state/input";
import { useInput } from "../state/useInput";
import type { Runner } from "../worker/runner";
import { compare, comparedIn, type DatedComparison } from "./compared";
import { Findings } from "./Findings";
import { PlanField } from "./PlanField";
import { Plans } from "./Plans";
import { SavingMessage } from "./SavingMessage";
import { SetUp } from "./SetUp";

const INTENTS = {
  optimal: "success",
  worse: "warning",
  infeasible: "error",
  none: "info",
  unsupported: "info",
} as const;

export function CompareView(): ReactElement {
  const messages = useMessages();
  const language = useLanguage();
  const { compareTab: words, pane } = messages;
  const { sheet, choices, reading, tracker } = useInput();
  const { busy, answer, failure, cancelled, start, cancel } = useTask<DatedComparison>();
  const outcome = useShown(answer);
  const comparison = outcome?.comparison;
  const said = useMemo(
    () => comparison && describeComparison(comparison, messages, sheet),
    [comparison, messages, sheet],
  );
  const today = comparison && savingIn(comparison);
  const corrects = comparison?.findings.some(({ severity }) => severity === "mistake") ?? false;
  const found = comparison && "found" in comparison ? comparison.found : reading;
  const isCurrent = useIsCurrent(outcome?.input, comparedIn);
  const trouble = failure !== undefined && (cancelled ? pane.cancelled : describeFailure(failure, messages));
  useWarningsInstead(
    useMemo(
      () => (isCurrent && comparison && "found" in comparison ? warningsBeside(comparison) : undefined),
      [isCurrent, comparison],
    ),
  );

  async function layOut(runner: Runner, now: Input): Promise<{ layout: Layout; key?: string }> {
    const { comparison: named } = underNewNames(answer as DatedComparison, now.renames);
    const layout = await runner.run((jobs) => jobs.comparisonLayout(named, now.sheet, language));
    return { layout, key: "found" in named ? `comparison:${addressOf(anchorOf(named.found))}` : undefined };
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    start((runner, signal) => compare(tracker, runner, signal));
  }

  return (
    <>
      <form onSubmit={submit}>
        <Stack>
          <Caption1>{words.intro}</Caption1>
          <PlanField key={sheet} detected={choices.plan ? undefined : today?.saving.area} />
          <Button type="submit" appearance="primary" disabledFocusable={busy}>
            {words.compare}
          </Button>
          {busy && <ProgressBar aria-label={words.comparing} />}
          {busy && <Button onClick={cancel}>{pane.cancel}</Button>}
        </Stack>
      </form>
      {trouble && <Message intent={cancelled ? "info" : "error"} text={trouble} />}
      {outcome && !isCurrent && <Message intent="warning" text={words.outdated} />}
      {comparison && said && (
        <>
          {today ? (
            <SavingMessage {...today} />
          ) : (
            <Message
              intent={INTENTS[comparison.verdict]}
              title={said.details.length > 0 ? said.verdict : undefined}
              text={unbroken(said.details.join("\n") || said.verdict)}
            >
              <CellsLink cells={said.cells} />
            </Message>
          )}
          {comparison.hasModel && <Findings comparison={comparison} />}
          {"theirs" in comparison && <Plans comparison={comparison} />}
          {("theirs" in comparison || corrects) && (
            <WriteSheet
              label={words.write}
              input={outcome.input}
              grounds={comparedIn}
              layOut={layOut}
              written={(sheet) => <Message intent="success" text={words.written({ sheet })} />}
            />
          )}
        </>
      )}
      {isSolvable(found) && isTable(found) && <SetUp corrects={corrects} />}
      <Announcement text={busy ? words.comparing : trouble || said?.verdict} />
    </>
  );
}
