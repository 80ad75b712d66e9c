import { Button, Field, Radio, RadioGroup, Spinner } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Question } from "../../analysis";
import { type Scenario, SWEEP_STEPS } from "../../workbook";
import { Message } from "../shared/Message";
import { type Phrase, useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { ChangeFields } from "./ChangeFields";
import { changeIn, type Form, formFor, NEW_CHANGE, NEW_SWEEP, type Offer, sweepIn } from "./form";
import { Card, ScenarioCard } from "./ScenarioCard";
import { useScenarios } from "./useScenarios";

const ASKED = ["scenarios", "sources", "hubs", "sweep"] as const;
type Asked = (typeof ASKED)[number];

/** A change that is being made up, for the scenario with this index, which may be a new one. */
interface Adding {
  index: number;
  form: Form;
  /** The change that it takes the place of. */
  edited?: number;
}

interface Asking {
  fields?: ReactElement;
  /** Absent while the fields lack something. */
  question?: Question;
  /** Gives the question to be solved, or else shows what it lacks. */
  take(): Question | undefined;
}

/** A scenario that is left without changes is deleted. */
function replaced(scenarios: Scenario[], index: number, scenario: Scenario): Scenario[] {
  const all = [...scenarios.slice(0, index), scenario, ...scenarios.slice(index + 1)];
  return all.filter(({ changes }) => changes.length > 0);
}

/** The fields that make up a question. */
export function useQuestion(offer: Offer | undefined): Asking {
  const messages = useMessages();
  const { whatIfTab: words, pane } = messages;
  const { scenarios, isUnsaved, keep } = useScenarios();
  const [chosen, setChosen] = useState<Asked>("scenarios");
  const [sweep, setSweep] = useState(NEW_SWEEP);
  const [opened, setAdding] = useState<Adding>();
  const [complaint, setComplaint] = useState<Phrase>();
  if (!offer || !scenarios)
    return { fields: offer && <Spinner size="tiny" label={pane.loading} />, take: () => undefined };
  const offered = ASKED.filter((one) => one !== "hubs" || offer.parts.hubs.length > 0);
  const asked = offered.includes(chosen) ? chosen : "scenarios";
  const adding = opened ?? (scenarios.length === 0 ? { index: 0, form: NEW_CHANGE } : undefined);

  function complain(phrase?: Phrase): void {
    setComplaint(() => phrase);
  }

  function open(next?: Adding): void {
    setAdding(next);
    complain();
  }

  const replace = (index: number, scenario: Scenario): void => {
    // The form goes by its place in the lists.
    if (scenario.changes.length === 0 || opened?.edited !== undefined) open();
    keep(replaced(scenarios, index, scenario));
  };

  const withChange = ({ index, form, edited }: Adding): Scenario[] | undefined => {
    const change = changeIn(form, offer, messages);
    const { name = "", changes = [] } = scenarios[index] ?? {};
    const at = edited ?? changes.length;
    return (
      change &&
      replaced(scenarios, index, { name, changes: [...changes.slice(0, at), change, ...changes.slice(at + 1)] })
    );
  };

  const add = (added: Adding): void => {
    const all = withChange(added);
    if (!all) return complain(({ whatIfTab }) => whatIfTab.incomplete);
    open();
    keep(all);
  };

  // A change that was filled in and not yet added is surely meant too.
  const pending = adding && (adding.form !== NEW_CHANGE || scenarios.length === 0) ? adding : undefined;
  const all = pending ? withChange(pending) : scenarios;
  const whole = sweepIn(sweep, offer, messages);
  const question =
    asked === "scenarios"
      ? all && { scenarios: all }
      : asked === "sweep"
        ? whole && { sweep: whole }
        : { eachClosed: asked };

  const take = (): Question | undefined => {
    complain(asked === "sweep" && !whole ? ({ whatIfTab }) => whatIfTab.incompleteSweep(SWEEP_STEPS) : undefined);
    if (asked === "scenarios" && pending) add(pending);
    return question;
  };

  const fieldsFor = (index: number): ReactElement | false =>
    adding?.index === index && (
      <>
        <ChangeFields offer={offer} form={adding.form} onChange={(form) => open({ ...adding, form })} />
        <Stack row>
          <Button onClick={() => add(adding)}>{adding.edited === undefined ? words.add : words.save}</Button>
          {scenarios.length > 0 && <Button onClick={() => open()}>{pane.cancel}</Button>}
        </Stack>
      </>
    );
  const newForm = fieldsFor(scenarios.length);

  const fields = (
    <>
      <Field label={words.question}>
        <RadioGroup value={asked} onChange={(_, { value }) => (setChosen(value as Asked), complain())}>
          {offered.map((one) => (
            <Radio key={one} value={one} label={words.questions[one]} />
          ))}
        </RadioGroup>
      </Field>
      {asked === "sweep" && <ChangeFields isSweep offer={offer} form={sweep} onChange={setSweep} />}
      {asked === "scenarios" && (
        <>
          {scenarios.map((scenario, index) => (
            <ScenarioCard
              key={index}
              scenario={scenario}
              number={index + 1}
              onChange={(changed) => replace(index, changed)}
              onAdd={() => open({ index, form: NEW_CHANGE })}
              onEdit={(edited) => open({ index, edited, form: formFor(scenario.changes[edited], messages) })}
            >
              {fieldsFor(index)}
            </ScenarioCard>
          ))}
          {newForm ? (
            <Card>{newForm}</Card>
          ) : (
            <Button onClick={() => open({ index: scenarios.length, form: NEW_CHANGE })}>{words.newScenario}</Button>
          )}
        </>
      )}
      <Stack aria-live="polite">
        {isUnsaved && <Message intent="warning" text={words.notKept} />}
        {complaint && <Message intent="error" text={complaint(messages)} />}
      </Stack>
    </>
  );
  return { fields, question, take };
}
