import { Spinner } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useJob } from "../shared/useJob";
import type { Jobs } from "../worker/runner";

interface Props<T> {
  /** Runs again whenever it is a new function. */
  work(jobs: Jobs): Promise<T>;
  children(answer: T): ReactNode;
}

/** Shows a worker's answer once it has come, and never an earlier job's. */
export function Awaited<T>({ work, children }: Props<T>): ReactElement {
  const messages = useMessages();
  const { answer, failure, busy } = useJob(work);
  if (busy) return <Spinner size="tiny" label={messages.questionsPane.working} />;
  if (failure !== undefined) return <Message intent="error" text={describeFailure(failure, messages)} />;
  return <Stack style={{ paddingBottom: 8 }}>{children(answer as T)}</Stack>;
}
