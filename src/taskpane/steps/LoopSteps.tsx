import { Caption1, Link, makeStyles, Spinner, Switch, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useRef, useState } from "react";
import { type LoopMethod, RULES } from "../../method";
import type { Table } from "../../recognize";
import { describeNotCovered, cellWorkings, type Frame } from "../../report";
import { Choice } from "../shared/Choice";
import { Disclosure } from "../shared/Disclosure";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { unbroken } from "../shared/unbroken";
import { type Dated, useIsCurrent } from "../state/grounds";
import type { Input } from "../state/input";
import type { Lesson } from "../worker/stepJobs";
import { Explorer } from "./Explorer";
import { myPlanIn, OwnPlan, type StartPlan } from "./OwnPlan";
import { StartPicker } from "./StartPicker";
import { stepByKey, Stepper } from "./Stepper";
import { useWalk, type Walk } from "./useWalk";
import { WriteSteps } from "./WriteSteps";

const WITH_COST_SUM: Frame["kind"][] = ["start", "shift", "end"];

const useStyles = makeStyles({
  cell: { display: "block" },
  stage: { outlineStyle: "none" },
  undo: { alignSelf: "start" },
});

/** The steps of a method that improves a start plan loop by loop. */
export function LoopSteps({ input, table, method }: Dated & { table: Table; method: LoopMethod }): ReactElement {
  const messages = useMessages();
  const walk = useWalk(table, method);
  const stage = useRef<HTMLDivElement>(null);
  const styles = useStyles();
  const [switchedOn, setPotentials] = useState(false);
  const [checked, setChecked] = useState<Input>();
  const isPlanCurrent = useIsCurrent(checked, myPlanIn);
  const potentials = method === "contour" && switchedOn;
  const { lesson, failure, options } = walk;
  const { start, plan, zeros, rule, choices = [] } = options;

  function continueFrom(own: StartPlan, input: Input): void {
    setChecked(input);
    walk.restart(own);
    stage.current?.focus({ preventScroll: true });
    stage.current?.scrollIntoView();
  }

  if (failure !== undefined) return <Message intent="error" text={describeFailure(failure, messages)} />;
  if (!lesson) return <Spinner size="tiny" label={messages.stepsTab.working} />;
  const covered = lesson.status === "covered";
  return (
    <>
      {covered ? (
        <>
          <div ref={stage} tabIndex={-1} className={styles.stage} onKeyDown={stepByKey(walk.place, walk.go)}>
            <Stage
              walk={walk}
              lesson={lesson}
              potentials={potentials}
              onPotentials={setPotentials}
              isPlanCurrent={isPlanCurrent}
            />
          </div>
          <WriteSteps
            input={input}
            working={[method, table.problem.sense, plan ?? start, zeros, rule, potentials, choices]}
            layOut={(jobs, language) => jobs.stepsLayout(table, options, potentials, language)}
          />
        </>
      ) : (
        <Message intent="info" text={describeNotCovered(lesson, messages)} />
      )}
      <div>
        <Disclosure title={messages.stepsTab.checkPlan}>
          <OwnPlan onContinue={covered ? continueFrom : undefined} />
        </Disclosure>
        {covered && <Guide walk={walk} />}
      </div>
    </>
  );
}

interface StageProps {
  walk: Walk;
  lesson: Lesson;
  potentials: boolean;
  onPotentials(shown: boolean): void;
  /** The plan that the steps start from is still the one in the user's cells. */
  isPlanCurrent: boolean;
}

/** All that changes length from step to step is under the table, so the buttons and the table stay where they are. */
function Stage({ walk, lesson, potentials, onPotentials, isPlanCurrent }: StageProps): ReactElement {
  const messages = useMessages();
  const { stepsTab: words, steps } = messages;
  const styles = useStyles();
  const { options, place } = walk;
  const { table, labels, frames } = lesson;
  const frame = frames[place];
  const workings = useMemo(() => cellWorkings(frame, table, labels, messages), [frame, table, labels, messages]);
  const started = frames.findIndex(({ kind }) => kind === "start");
  return (
    <Stack>
      <StartPicker
        lesson={lesson}
        start={options.plan ? undefined : options.start}
        onPick={(start) => walk.restart({ start, plan: undefined, zeros: undefined })}
      />
      {options.method === "contour" && (
        <Switch label={words.potentials} checked={potentials} onChange={(_, { checked }) => onPotentials(checked)} />
      )}
      {options.plan &&
        (isPlanCurrent ? (
          <Caption1>{words.fromPlan}</Caption1>
        ) : (
          <Message intent="warning" text={words.fromEarlierPlan} />
        ))}
      <Stepper place={place} last={frames.length - 1} onGo={walk.go} />
      <Explorer table={table} labels={labels} scene={frame} potentials={potentials} onUse={walk.choose}>
        <Text weight="semibold">{unbroken(frame.title)}</Text>
        <Text>{unbroken(frame.sentence)}</Text>
        {frame.warning && <Message intent="warning" text={unbroken(frame.warning)} />}
        {WITH_COST_SUM.includes(frame.kind) && frame.costSum && <Caption1>{unbroken(frame.costSum)}</Caption1>}
        {frame.details.map(
          (detail, index) => detail !== frame.warning && <Caption1 key={index}>{unbroken(detail)}</Caption1>,
        )}
        {workings.map(({ cell, working }, index) => (
          <Caption1 key={index}>
            <b className={styles.cell}>{cell}</b> {unbroken(working)}
          </Caption1>
        ))}
      </Explorer>
      {walk.undo && (
        <Link className={styles.undo} onClick={walk.undo}>
          {words.undo}
        </Link>
      )}
      {options.method === "contour" && (
        <Choice
          whole
          label={words.rule}
          value={options.rule}
          options={RULES.map((rule) => [rule, steps.rules[table.sense][rule].name])}
          onChange={(rule) => walk.restart({ rule }, Math.min(place, started))}
        />
      )}
    </Stack>
  );
}

function Guide({ walk: { table, options } }: { walk: Walk }): ReactElement {
  const { stepsTab: words, steps } = useMessages();
  const { sense } = table.problem;
  const start = steps.starts[sense][options.start];
  const rule = steps.rules[sense][options.rule];
  return (
    <>
      <Disclosure title={words.tieRules}>
        <Stack>
          {options.method === "contour" && <Text>{steps.credit}</Text>}
          <Text weight="semibold">{start.name}</Text>
          <Text>{start.text}</Text>
          <Text weight="semibold">{rule.name}</Text>
          <Text>{rule.text}</Text>
        </Stack>
      </Disclosure>
      <Disclosure title={words.key}>
        <Stack>
          {Object.values(words.keyLines).map((line) => (
            <Text key={line}>{line}</Text>
          ))}
        </Stack>
      </Disclosure>
    </>
  );
}
