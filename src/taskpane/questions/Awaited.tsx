import { Spinner } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useJob, type Work } from "../shared/useJob";

interface Props<T> {
  /** Runs again whenever it is a new function. */
  work: Work<T>;
  children(answer: T): ReactNode;
}

/** Shows and announces a worker's answer once it has come, and never an earlier job's. */
export function Awaited<T>({ work, children }: Props<T>): ReactElement {
  const messages = useMessages();
  const { answer, failure, busy } = useJob(work);
  return (
    <Stack aria-live="polite" style={{ paddingBottom: 8 }}>
      {busy ? (
        <Spinner size="tiny" label={messages.questionsPane.working} />
      ) : failure !== undefined ? (
        <Message intent="error" text={describeFailure(failure, messages)} />
      ) : (
        children(answer as T)
      )}
    </Stack>
  );
}
