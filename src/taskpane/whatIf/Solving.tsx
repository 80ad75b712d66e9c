import { Button, Caption1, ProgressBar } from "@fluentui/react-components";
import { proxy } from "comlink";
import isSame from "fast-deep-equal/es6";
import { type ReactElement, useState } from "react";
import { type Question, withSites } from "../../analysis";
import { takesPictures } from "../../excel";
import type { Study } from "../../report";
import type { Layout, Scenario } from "../../workbook";
import { Announcement } from "../shared/Announcement";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { type Phrase, useLanguage, useMessages } from "../shared/messages";
import { rasterise } from "../shared/svg";
import { useTask } from "../shared/useTask";
import { keyFor, WriteSheet } from "../shared/WriteSheet";
import { type Dated, problemIn, useIsCurrent, useShown } from "../state/grounds";
import { type Input, isSolvable } from "../state/input";
import { useInput } from "../state/useInput";
import { type Runner, unlessAborted } from "../worker/runner";
import { Totals } from "./Totals";

interface Solved extends Dated {
  study: Study;
}

/** Nothing if the question is another one now. New names for its scenarios change no figure, so they are taken over. */
function asAnswerTo(question: Question, study: Study): Study | undefined {
  if (isSame(question, study.question)) return study;
  if (!("scenarios" in question)) return undefined;
  const { scenarios } = study.answer;
  const changesOf = (some: readonly Scenario[]): unknown => some.map(({ changes }) => changes);
  if (!("scenarios" in study.question) || !isSame(changesOf(question.scenarios), changesOf(study.question.scenarios)))
    return undefined;
  const named = scenarios.map((scenario, index) => ({ ...scenario, name: question.scenarios[index].name }));
  return { ...study, question, answer: { ...study.answer, scenarios: named } };
}

interface Props {
  /** Absent while it lacks something. */
  question?: Question;
  take(): Question | undefined;
  label: string;
  isPrimary?: boolean;
}

/** The button that solves a question, and its answer. */
export function Solving({ question, take, label, isPrimary }: Props): ReactElement {
  const messages = useMessages();
  const language = useLanguage();
  const { whatIfTab: words, pane } = messages;
  const { tracker } = useInput();
  const { busy, answer, failure, cancelled, start, cancel } = useTask<Solved | Phrase>();
  const [progress, setProgress] = useState<{ done: number; all: number }>();
  const solved = useShown(typeof answer === "object" ? answer : undefined);
  const isCurrent = useIsCurrent(solved?.input, problemIn);
  const study = isCurrent && solved && question ? asAnswerTo(question, solved.study) : undefined;
  const trouble =
    typeof answer === "function"
      ? answer(messages)
      : failure !== undefined && (cancelled ? pane.cancelled : describeFailure(failure, messages));

  async function solve(asked: Question, runner: Runner, signal: AbortSignal): Promise<Solved | Phrase> {
    setProgress(undefined);
    const input = await tracker.readFresh({ signal });
    const { reading: read } = input;
    if (!isSolvable(read)) return ({ whatIfTab }) => whatIfTab.notReady;
    const onProgress = proxy((done: number, all: number) => setProgress({ done, all }));
    const reply = await unlessAborted(
      runner.run((jobs) => jobs.whatIf(read, asked, onProgress)),
      signal,
    );
    if (!reply || read.status === "model") return ({ whatIf }) => whatIf.notANetwork;
    const found = reply.sites ? withSites(read, reply.sites) : read;
    return { input, study: { found: { ...found, warnings: reply.warnings }, question: asked, answer: reply.answer } };
  }

  async function layOut(solved: Study, runner: Runner, now: Input): Promise<{ layout: Layout; key?: string }> {
    const draw = takesPictures() ? proxy(rasterise) : undefined;
    const layout = await runner.run((jobs) => jobs.whatIfLayout(solved, language, draw));
    const { question: asked } = solved;
    const kind = "eachClosed" in asked && asked.eachClosed === "hubs" ? "eachHubClosed" : Object.keys(asked)[0];
    return { layout, key: keyFor(kind, now) };
  }

  function submit(): void {
    const taken = busy ? undefined : take();
    if (taken) start((runner, signal) => solve(taken, runner, signal));
  }

  return (
    <>
      <Button appearance={isPrimary ? "primary" : "secondary"} disabledFocusable={busy} onClick={submit}>
        {label}
      </Button>
      {busy && (
        <>
          <ProgressBar value={progress && progress.done / progress.all} aria-label={pane.phases.solving} />
          <Caption1>{progress ? words.progress(progress) : pane.phases.reading}</Caption1>
          <Button onClick={cancel}>{pane.cancel}</Button>
        </>
      )}
      {trouble && <Message intent={cancelled ? "info" : "error"} text={trouble} />}
      {solved && !study && <Message intent="warning" text={isCurrent ? words.otherQuestion : words.outdated} />}
      {solved && study && (
        <Totals study={study}>
          <WriteSheet
            contents={JSON.stringify(study.question)}
            label={words.write}
            input={solved.input}
            layOut={(runner, now) => layOut(study, runner, now)}
            written={(sheet) => <Message intent="success" text={words.written({ sheet })} />}
          />
        </Totals>
      )}
      <Announcement text={busy ? pane.phases.solving : trouble || (study && words.solved)} />
    </>
  );
}
