import { Button, Caption1, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useRef } from "react";
import { Announcement } from "../shared/Announcement";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import { Stack } from "../shared/Stack";
import { useInput } from "../state/useInput";
import { OwnCells } from "./OwnCells";
import type { Write } from "./Result";
import { ModelSection } from "./ModelSection";
import { Settings } from "./Settings";
import { useOptimize } from "./useOptimize";

const NetworkResult = onDemand(async () => (await import("./NetworkResult")).NetworkResult);
const SpokenNetwork = onDemand(async () => (await import("./NetworkResult")).SpokenNetwork);

const BestSoFar = onDemand(async () => (await import("../model")).BestSoFar);
const ModelResult = onDemand(async () => (await import("../model")).ModelResult);
const SpokenResult = onDemand(async () => (await import("../model")).SpokenResult);

const SpokenSaving = onDemand(async () => (await import("../compare/SavingMessage")).SpokenSaving);

const useStyles = makeStyles({
  // Lets the bar stick to the foot of the whole pane, not only of the form.
  form: { display: "contents" },
  bar: {
    position: "sticky",
    bottom: 0,
    paddingBlock: tokens.spacingVerticalS,
    marginTop: `calc(-1 * ${tokens.spacingVerticalS})`,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  primary: { flexGrow: 1 },
});

export function OptimizeView(): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  const styles = useStyles();
  const { sheet, reading } = useInput();
  const { progress, outcome, stopped, optimize, searchOn, cancel } = useOptimize();
  const primary = useRef<HTMLButtonElement>(null);
  const search = progress?.search;
  const phase = progress && pane.phases[progress.phase];

  function submit(event: FormEvent): void {
    event.preventDefault();
    optimize();
  }

  /** For a button that goes away when pressed, and would take the focus with it. */
  const handingOver = (action: () => void) => (): void => {
    primary.current?.focus();
    action();
  };

  const write: Write = (best, inFull = !outcome?.brief) =>
    handingOver(() => optimize(outcome && best && { outcome, best, inFull }))();
  const spoken =
    outcome?.kind === "model" ? (
      <SpokenResult outcome={outcome} />
    ) : (
      outcome && (
        <>
          <SpokenNetwork outcome={outcome} />
          {outcome.saving && <SpokenSaving found={outcome.found} saving={outcome.saving} />}
        </>
      )
    );

  return (
    <>
      <ModelSection key={`model ${sheet}`} />
      <form className={styles.form} onSubmit={submit}>
        <Settings key={sheet} />
        <Stack className={styles.bar}>
          <Stack row>
            <Button
              ref={primary}
              className={styles.primary}
              type="submit"
              appearance="primary"
              disabledFocusable={!!progress}
            >
              {pane.optimize}
            </Button>
            {progress && (
              // A double click on Stop must not throw the plan away.
              <Button disabledFocusable={progress.phase === "checking"} onClick={handingOver(search?.stop ?? cancel)}>
                {search ? pane.stop : pane.cancel}
              </Button>
            )}
          </Stack>
          {progress && (
            <>
              <ProgressBar value={progress.share} aria-label={phase} />
              {search ? <BestSoFar search={search} /> : <Caption1>{phase}</Caption1>}
            </>
          )}
          {stopped && stopped.reading === reading && <Message intent={stopped.intent} text={stopped.text(messages)} />}
        </Stack>
      </form>
      {!outcome ? (
        <OwnCells key={sheet} />
      ) : outcome.kind === "model" ? (
        <ModelResult outcome={outcome} onWrite={write} />
      ) : (
        <NetworkResult outcome={outcome} onWrite={write} onSearchOn={handingOver(searchOn)} />
      )}
      <Announcement text={search ? pane.canStop : (phase ?? stopped?.text(messages) ?? spoken)} />
    </>
  );
}
