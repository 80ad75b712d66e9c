import { Button, Caption1, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SOLVER_CELLS } from "../../analysis";
import { writeLayout } from "../../excel";
import { isTable } from "../../recognize";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { useLanguage, useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { unbroken } from "../shared/unbroken";
import { useTask } from "../shared/useTask";
import { useInput } from "../state/useInput";
import type { Runner } from "../worker/runner";
import { compare } from "./compared";

interface Made {
  sheet: string;
  settings: string[];
  tooManyCells: boolean;
}

/** Writes the table as a Solver model. The new sheet is input, not a result, so the pane moves on to it. */
export function SetUp({ corrects }: { corrects: boolean }): ReactElement {
  const messages = useMessages();
  const language = useLanguage();
  const { compareTab: words, pane } = messages;
  const { sheet, tracker } = useInput();
  const { busy, answer, failure, start } = useTask<Made | null>();

  async function setUp(runner: Runner, signal: AbortSignal): Promise<Made | null> {
    // Where a model is at odds with its table, it is the comparison that finds the table.
    const { comparison } = await compare(tracker, runner, signal);
    const table = comparison.verdict === "unsupported" ? undefined : (comparison.table ?? comparison.found);
    if (!table || !isTable(table)) return null;
    const { layout, settings, tooManyCells } = await runner.run((jobs) => jobs.solverSetUp(table, language));
    const { sheet } = await writeLayout(layout);
    tracker.follow();
    return { sheet, settings, tooManyCells };
  }

  return (
    <Stack aria-live="polite">
      <Button disabledFocusable={busy} onClick={() => start(setUp)}>
        {corrects ? words.correct : words.setUp}
      </Button>
      {busy && <ProgressBar aria-label={pane.phases.writing} />}
      {answer?.sheet !== sheet ? (
        <Caption1>{corrects ? words.correctHint : words.setUpHint}</Caption1>
      ) : answer.tooManyCells ? (
        <Message intent="warning" text={words.tooManyCells({ limit: SOLVER_CELLS })} />
      ) : (
        <Message
          intent="info"
          title={words.wasSetUp({ sheet })}
          text={unbroken([words.nextSteps, ...answer.settings].join("\n•\u00a0"))}
        />
      )}
      {answer === null && <Message intent="info" text={words.noTable} />}
      {failure !== undefined && <Message intent="error" text={describeFailure(failure, messages)} />}
    </Stack>
  );
}
