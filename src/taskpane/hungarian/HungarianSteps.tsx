import { Caption1, makeStyles, Spinner, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useState } from "react";
import type { Language } from "../../messages";
import type { Table } from "../../recognize";
import { describeNoHungarian } from "../../report";
import { Disclosure } from "../shared/Disclosure";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { unbroken } from "../shared/unbroken";
import { useJob } from "../shared/useJob";
import type { Dated } from "../state/grounds";
import { stepByKey, Stepper } from "../steps/Stepper";
import { WriteSteps } from "../steps/WriteSteps";
import type { Jobs } from "../worker/runner";
import { MatrixTable } from "./MatrixTable";

const useStyles = makeStyles({ words: { gap: tokens.spacingVerticalXS } });

export function HungarianSteps({ input, table: current }: Dated & { table: Table }): ReactElement {
  const messages = useMessages();
  const { hungarian: words } = messages;
  const styles = useStyles();
  const [{ table, wanted }, setPosition] = useState({ table: current, wanted: 0 });
  if (table !== current) setPosition({ table: current, wanted: 0 });
  const { answer: lesson, failure } = useJob(
    useCallback(async (jobs: Jobs, language: Language) => await jobs.hungarianLesson(table, language), [table]),
  );

  if (failure !== undefined) return <Message intent="error" text={describeFailure(failure, messages)} />;
  if (!lesson) return <Spinner size="tiny" label={messages.stepsTab.working} />;
  if ("reason" in lesson) return <Message intent="info" text={describeNoHungarian(lesson, messages)} />;
  const last = lesson.frames.length - 1;
  const place = Math.max(0, Math.min(wanted, last));
  const go = (to: number): void => setPosition({ table, wanted: to });
  const { title, sentence, details } = lesson.frames[place];
  return (
    <>
      <Stack onKeyDown={stepByKey(place, go)}>
        <Stepper place={place} last={last} onGo={go} />
        <MatrixTable {...lesson} place={place} />
        <Stack aria-live="polite" className={styles.words}>
          <Text weight="semibold">{unbroken(title)}</Text>
          <Text>{unbroken(sentence)}</Text>
          {details.map((detail, index) => (
            <Caption1 key={index}>{unbroken(detail)}</Caption1>
          ))}
        </Stack>
      </Stack>
      <WriteSteps
        input={input}
        working={["hungarian", table.problem.sense]}
        layOut={(jobs, language) => jobs.hungarianLayout(table, language)}
      />
      <Disclosure title={words.pane.how}>
        <Stack>
          <Text>{words.idea}</Text>
          <Text>{words.findingLines}</Text>
          <Text>{words.pane.key}</Text>
        </Stack>
      </Disclosure>
    </>
  );
}
