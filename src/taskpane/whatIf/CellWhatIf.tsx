import { Button, Caption1, Field, ProgressBar, Radio, RadioGroup } from "@fluentui/react-components";
import { proxy } from "comlink";
import isSame from "fast-deep-equal/es6";
import { type ReactElement, useState } from "react";
import type { CellQuestion, CellStudy } from "../../analysis";
import { takesPictures } from "../../excel";
import type { Notice } from "../../notices";
import { describeNotice, pointChart, pointSection } from "../../report";
import { addressOf, isSweep, rangesIn, type Sweep, SWEEP_STEPS } from "../../workbook";
import { CellsField } from "../model/CellsField";
import { useNumbers } from "../model/useNumbers";
import { SmallLink } from "../optimize/Ranges";
import { SectionTable } from "../optimize/SectionTable";
import { Announcement } from "../shared/Announcement";
import { Drawing, drawingWidth } from "../shared/Drawing";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { type Phrase, useLanguage, useMessages } from "../shared/messages";
import { Fields } from "../shared/RangeField";
import { rasterise } from "../shared/svg";
import { useTask } from "../shared/useTask";
import { keyFor, WriteSheet } from "../shared/WriteSheet";
import { type Dated, type Grounds, problemIn, useIsCurrent, useShown } from "../state/grounds";
import { useInput } from "../state/useInput";
import { type Runner, unlessAborted } from "../worker/runner";
import { CellScenario, NEW_VALUE, SweepFields, type SweepForm } from "./CellFields";
import { useScenarios } from "./useScenarios";

const NEW_SWEEP: SweepForm = { place: "", first: "", last: "", steps: String(SWEEP_STEPS.usual) };
const CHART_HEIGHT = 260;

interface Solved extends Dated {
  question: CellQuestion;
  study: CellStudy;
}

/** A watched cell may rest on cells that the model does not. */
const cellsIn: Grounds = (input) => [problemIn(input), input.snapshot?.sheets.map(({ values }) => values)];

/** Sweeps one or two cells of a model, or tries its scenarios. */
export function CellWhatIf(): ReactElement {
  const messages = useMessages();
  const language = useLanguage();
  const { editor: words, whatIfTab, pane } = messages;
  const { tracker } = useInput();
  const { scenarios = [], isUnsaved, keep } = useScenarios("cells");
  const [asked, setAsked] = useState<"sweep" | "scenarios">("sweep");
  const [forms, setForms] = useState([NEW_SWEEP]);
  const [watch, setWatch] = useState("");
  const [progress, setProgress] = useState<number>();
  const { busy, answer, failure, cancelled, start, cancel } = useTask<Solved | Phrase>();
  const { numberIn } = useNumbers();
  const sweeps = forms
    .filter(({ place }, k) => k === 0 || place)
    .map((form): Sweep => {
      const [first, last, steps] = [form.first, form.last, form.steps].map((text) => numberIn(text) ?? NaN);
      return { action: "cell", how: "set", place: form.place, first, last, steps };
    });
  const question: CellQuestion = { ...(asked === "sweep" ? { sweeps } : { scenarios }), watch: rangesIn(watch) };
  const solved = useShown(typeof answer === "object" ? answer : undefined);
  const isCurrent = useIsCurrent(solved?.input, cellsIn);
  const study = isCurrent && isSame(solved?.question, question) ? solved?.study : undefined;
  const chart = study && pointChart(study, messages, { width: drawingWidth(), height: CHART_HEIGHT, themed: true });
  const trouble =
    typeof answer === "function"
      ? answer(messages)
      : failure !== undefined && (cancelled ? pane.cancelled : describeFailure(failure, messages));

  async function solve(runner: Runner, signal: AbortSignal): Promise<Solved | Phrase> {
    if (asked === "sweep" ? !sweeps.every(isSweep) : scenarios.length === 0)
      return (all) => (asked === "sweep" ? all.editor.incompleteSweep(SWEEP_STEPS) : all.editor.noScenarios);
    setProgress(undefined);
    const input = await tracker.readFresh({ signal, alsoInto: runner });
    const { sheet, choices } = input;
    const onProgress = proxy((done: number, all: number) => setProgress(done / all));
    const reply = await unlessAborted(
      runner.run<CellStudy | Notice>((jobs) => jobs.cellWhatIf({ sheet, choices }, question, onProgress)),
      signal,
    );
    return "kind" in reply ? (all) => describeNotice(reply, all, sheet) : { input, question, study: reply };
  }

  return (
    <>
      <Field label={whatIfTab.question}>
        <RadioGroup value={asked} onChange={(_, { value }) => setAsked(value as typeof asked)}>
          <Radio value="sweep" label={words.sweep} />
          <Radio value="scenarios" label={words.scenarios} />
        </RadioGroup>
      </Field>
      {asked === "sweep" ? (
        <>
          {forms.map((form, k) => (
            <SweepFields
              key={k}
              label={k === 0 ? words.cell : words.secondCell}
              form={form}
              onChange={(some) => setForms((all) => all.map((one, own) => (own === k ? { ...one, ...some } : one)))}
            />
          ))}
          {forms.length < 2 && <SmallLink text={words.addCell} onClick={() => setForms([...forms, NEW_SWEEP])} />}
        </>
      ) : (
        <>
          {scenarios.map((scenario, k) => (
            <CellScenario
              key={k}
              scenario={scenario}
              onChange={(changed) => keep(scenarios.flatMap((one, own) => (own === k ? (changed ?? []) : one)))}
            />
          ))}
          <Button onClick={() => keep([...scenarios, { name: "", changes: [NEW_VALUE] }])}>
            {whatIfTab.newScenario}
          </Button>
          {isUnsaved && <Message intent="warning" text={whatIfTab.notKept} />}
        </>
      )}
      <Fields>
        <CellsField label={words.watch} value={watch} onChange={setWatch} />
      </Fields>
      <Button appearance="primary" disabledFocusable={busy} onClick={() => start(solve)}>
        {whatIfTab.solve}
      </Button>
      {busy && (
        <>
          <ProgressBar value={progress} aria-label={pane.phases.solving} />
          <Button onClick={cancel}>{pane.cancel}</Button>
        </>
      )}
      {trouble && <Message intent={cancelled ? "info" : "error"} text={trouble} />}
      {solved && !study && <Message intent="warning" text={isCurrent ? whatIfTab.otherQuestion : whatIfTab.outdated} />}
      {chart && <Drawing svg={chart.svg} />}
      {solved && study && (
        <>
          <Points study={study} />
          <WriteSheet
            contents={JSON.stringify(question)}
            label={whatIfTab.write}
            input={solved.input}
            layOut={async (runner, now) => ({
              layout: await runner.run((jobs) =>
                jobs.cellWhatIfLayout(study, language, takesPictures() ? proxy(rasterise) : undefined),
              ),
              key: keyFor(`cells ${asked}`, now),
            })}
            written={(sheet) => <Message intent="success" text={whatIfTab.written({ sheet })} />}
          />
        </>
      )}
      <Announcement text={busy ? pane.phases.solving : trouble || (study && whatIfTab.solved)} />
    </>
  );
}

/** The pane has room for one figure a line, so the watched cells and the remark stand under what was tried. */
function Points({ study }: { study: CellStudy }): ReactElement {
  const messages = useMessages();
  const { heading, note, header, rows } = pointSection(study, messages);
  const total = Math.max(1, study.swept.length);
  const shown = (entry: unknown): string => (typeof entry === "number" ? messages.number(entry) : String(entry));
  const lines = rows.map((row) => {
    const more = row.flatMap((entry, k) =>
      k <= total || entry === null
        ? []
        : k < row.length - 1
          ? `${addressOf(study.watched[k - total - 1].cell, study.found.sheet)}: ${shown(entry)}`
          : shown(entry),
    );
    return [[row.slice(0, total).map(shown).join("; "), ...more].join("\n"), row[total]];
  });
  return (
    <>
      <SectionTable
        section={{ heading, header: [header.slice(0, total).join("; "), header[total]], rows: lines, words: 1 }}
      />
      {note && <Caption1>{note}</Caption1>}
    </>
  );
}
