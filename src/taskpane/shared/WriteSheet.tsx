import { Button, ProgressBar } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { writeLayout } from "../../excel";
import { addressOf, type Layout } from "../../workbook";
import { type Dated, type Grounds, isCurrent, problemIn, useIsCurrent, useShown } from "../state/grounds";
import { anchorIn, type Input } from "../state/input";
import { useInput } from "../state/useInput";
import type { Runner } from "../worker/runner";
import { describeFailure } from "./failure";
import { Message } from "./Message";
import { useMessages } from "./messages";
import { Stack } from "./Stack";
import { useTask } from "./useTask";

interface Props {
  label: string;
  /** What the answer was worked out from, and the part of it that must not have changed. */
  input: Input;
  grounds?: Grounds;
  /** A sheet written under the same key is refreshed. */
  layOut(runner: Runner, now: Input): Promise<{ layout: Layout; key?: string }>;
  /** What to show once the sheet is written, for as long as its `contents` would be the same. */
  written(sheet: string): ReactElement;
  contents?: string;
}

interface Done extends Dated {
  /** Absent when the input turned out to have changed. */
  sheet?: string;
  contents?: string;
}

/** The key of a result of this kind, for the problem on show. */
export function keyFor(kind: string, { reading }: Input): string | undefined {
  const anchor = anchorIn(reading);
  return anchor && `${kind}:${addressOf(anchor)}`;
}

/** A button that writes a sheet, with progress and a way to cancel. An outdated answer has none. */
export function WriteSheet({
  label,
  input,
  grounds = problemIn,
  layOut,
  written,
  contents,
}: Props): ReactElement | null {
  const messages = useMessages();
  const { pane } = messages;
  const { tracker } = useInput();
  const { busy, answer, failure, cancelled, start, cancel } = useTask<Done>();
  const [share, setShare] = useState<number>();
  const done = useShown(answer);
  const isWritten = useIsCurrent(done?.input, grounds) && done?.contents === contents;
  if (!useIsCurrent(input, grounds)) return null;

  async function write(runner: Runner, signal: AbortSignal): Promise<Done> {
    setShare(undefined);
    const now = await tracker.readFresh({ signal });
    if (!isCurrent(input, now, grounds)) return { input: now, contents };
    const { layout, key } = await layOut(runner, now);
    const how = { key, source: now.sheet, choices: now.choices, signal, onProgress: setShare };
    return { input: now, contents, sheet: await tracker.whileWriting(() => writeLayout(layout, how)) };
  }

  return (
    <Stack aria-live="polite">
      <Button disabledFocusable={busy} onClick={() => start(write)}>
        {label}
      </Button>
      {busy && <ProgressBar value={share} aria-label={pane.phases.writing} />}
      {busy && <Button onClick={cancel}>{pane.cancel}</Button>}
      {isWritten && (done?.sheet ? written(done.sheet) : <Message intent="warning" text={pane.justChanged} />)}
      {failure !== undefined && (
        <Message
          intent={cancelled ? "info" : "error"}
          text={cancelled ? pane.cancelled : describeFailure(failure, messages)}
        />
      )}
    </Stack>
  );
}
