import { Checkbox, Label, Radio, RadioGroup, useId } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Sense } from "../../problem";
import type { Form } from "../../recognize";
import { NETWORK_OPTIONS } from "../../workbook";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import { Fields } from "../shared/RangeField";
import { Stack } from "../shared/Stack";
import { isFound, isSolvable, originOf, proposalIn, type RangeName, specIn } from "../state/input";
import { useInput } from "../state/useInput";
import { AlsoRead, formIn, Hint, mainRanges, Range, SmallLink } from "./Ranges";

const DataScreen = onDemand(async () => (await import("../data")).DataScreen);
const NetworkOptions = onDemand(async () => (await import("./NetworkOptions")).NetworkOptions);

/** Everything the user can choose. */
export function Settings(): ReactElement {
  const { pane, dataPane } = useMessages();
  const input = useInput();
  const { choices, reading, tracker } = input;
  const [declared, setDeclared] = useState<Form>();
  const [showsData, setShowsData] = useState<boolean>();
  const form = (declared === "list" ? declared : formIn(input)) ?? "table";
  const main = mainRanges(form, input);
  const chosen = (["costs", "supply", "demand", "from", "to", "places"] as const).some((name) => choices[name]);

  function declare(next?: Form): void {
    setDeclared(next);
    if (!next) tracker.detectRanges();
  }

  /** The Data screen stays as it is while a change rearranges the rest, or the user fetches a table from another sheet. */
  function keepData(isOpen: boolean): void {
    setShowsData(isOpen);
    if (isOpen) tracker.stay();
  }

  if (
    reading?.status === "model" ||
    proposalIn(reading) ||
    (specIn(input) && !isSolvable(reading) && !originOf(reading) && !chosen)
  )
    return <ModelSettings />;
  // While there is a question about a list, its columns are the likeliest answer, and so come first.
  const isAboutColumns = !isFound(reading) && reading?.columns !== undefined;
  const data = reading && (reading.columns || !isFound(reading) || choices.mapping) && (
    <Disclosure title={dataPane.title} open={showsData ?? isAboutColumns} onToggle={keepData}>
      <div onFocus={() => keepData(true)}>
        <DataScreen />
      </div>
    </Disclosure>
  );
  // Joined lists are read by their columns alone, so they have no ranges to give.
  if (
    (isFound(reading) && reading.origin.joined) ||
    (reading?.status === "unclear" &&
      (reading.notice.kind === "needsRate" || reading.towns || (reading.questions && !reading.candidates.length)))
  )
    return (
      <Fields>
        <NetworkOptions />
        <Goal />
        {data}
        {chosen && <SmallLink text={pane.automatic} onClick={() => declare()} />}
        <FewOptions>
          <WithAnswers />
        </FewOptions>
      </Fields>
    );
  return (
    <Fields>
      {(NETWORK_OPTIONS.some((option) => choices[option]) || isAboutColumns) && !isFound(reading) && <NetworkOptions />}
      {isAboutColumns && data}
      {main.map((name) => (
        <Range key={name} name={name} />
      ))}
      <AlsoRead form={form} />
      {!isAboutColumns && data}
      {form === "list" && !isFound(reading) && <Hint text={pane.listHint} />}
      {chosen || declared ? (
        <SmallLink text={pane.automatic} onClick={() => declare()} />
      ) : (
        form !== "formulas" && <Hint text={pane.howToChoose} />
      )}
      {form !== "list" && (form === "formulas" || !isFound(reading)) && (
        <SmallLink text={pane.declareList} onClick={() => declare("list")} />
      )}
      <Goal />
      <MoreOptions form={form} shown={main} />
    </Fields>
  );
}

/** A model brings its own ranges and goal. A goal that was picked earlier still counts, so it can be changed back. */
function ModelSettings(): ReactElement {
  const { choices } = useInput();
  return (
    <Fields>
      {choices.sense && <Goal />}
      <FewOptions />
    </Fields>
  );
}

function FewOptions({ children }: { children?: ReactElement }): ReactElement {
  const { pane } = useMessages();
  const { choices } = useInput();
  return (
    <Disclosure
      title={pane.moreOptions({ inUse: [choices.corner, children && choices.sensitivity].filter(Boolean).length })}
    >
      <Fields>
        <Corner />
        {children}
      </Fields>
    </Disclosure>
  );
}

function WithAnswers(): ReactElement {
  const { questionsPane } = useMessages();
  const { choices, tracker } = useInput();
  return (
    <Checkbox
      label={questionsPane.addToReport}
      checked={!!choices.sensitivity}
      onChange={(_, { checked }) => tracker.choose({ sensitivity: checked === true })}
    />
  );
}

function Corner(): ReactElement {
  const { pane } = useMessages();
  return (
    <>
      <Range name="corner" placeholder={pane.ownSheet} />
      <Hint text={pane.cornerHint} />
    </>
  );
}

/** The sheet's own goal shows until the user picks one. */
function Goal(): ReactElement {
  const { pane } = useMessages();
  const { choices, reading, tracker } = useInput();
  const label = useId("goal");
  return (
    <Stack row>
      <Label id={label}>{pane.goal}</Label>
      <RadioGroup
        layout="horizontal"
        aria-labelledby={label}
        value={choices.sense ?? (isSolvable(reading) ? reading.problem.sense : "min")}
        onChange={(_, { value }) => tracker.choose({ sense: value as Sense })}
      >
        <Radio value="min" label={pane.senses.min} />
        <Radio value="max" label={pane.senses.max} />
      </RadioGroup>
    </Stack>
  );
}

function MoreOptions({ form, shown }: { form: Form; shown: RangeName[] }): ReactElement {
  const { pane } = useMessages();
  const { choices, reading } = useInput();
  const folded = (names: RangeName[]): RangeName[] =>
    names.filter((name) => !shown.includes(name) && (form !== "formulas" || choices[name]));
  const limits = folded(["capacities", "minimums"]);
  const amounts = folded(["supply", "demand"]);
  const group = (names: RangeName[], hint: string): ReactElement => (
    <>
      {names.map((name) => (
        <Range key={name} name={name} placeholder={pane.none} />
      ))}
      {names.length > 0 && <Hint text={hint} />}
    </>
  );
  const inUse = [...limits, ...amounts, ...(["corner", "sensitivity", ...NETWORK_OPTIONS] as const)].filter(
    (name) => choices[name],
  );
  return (
    <Disclosure title={pane.moreOptions({ inUse: inUse.length })}>
      <Fields>
        {group(limits, pane.limitsHint)}
        {group(amounts, pane.amountsHint)}
        <Corner />
        <WithAnswers />
        {isFound(reading) && !reading.written && form !== "formulas" && <NetworkOptions />}
      </Fields>
    </Disclosure>
  );
}
