import { Caption1, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Form, formOf, isTable, plainOf } from "../../recognize";
import { addressOf, type Area, parseArea } from "../../workbook";
import { useMessages } from "../shared/messages";
import { RangeField } from "../shared/RangeField";
import { detectedAreas, type Input, isFound, originOf, type RangeName } from "../state/input";
import { onSheet } from "../state/offers";
import { useInput } from "../state/useInput";

const useStyles = makeStyles({
  hint: { color: tokens.colorNeutralForeground3 },
  link: { justifySelf: "start", fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
});

/** How the problem is laid out, once the sheet or the user's choices tell. */
export function formIn({ choices, reading }: Input): Form | undefined {
  const origin = originOf(reading);
  if (choices.from || choices.to || choices.places) return "list";
  return origin && formOf(origin);
}

/** The ranges that stand in the open: those that the form needs, and any other that was detected. */
export function mainRanges(form: Form, { choices, reading }: Input): RangeName[] {
  const detected = (names: RangeName[]): RangeName[] =>
    names.filter((name) => !choices[name] && detectedAreas(reading, name).length > 0);
  const limits = detected(["capacities", "minimums"]);
  if (form === "formulas") return [];
  if (form === "table") return ["costs", "supply", "demand", ...limits];
  const amounts = detected(["supply", "demand"]);
  return ["from", "to", "costs", ...(amounts.length > 0 ? amounts : ["places" as const]), ...limits];
}

/** A range that was detected fills its field without becoming a choice. */
export function Range({ name, placeholder }: { name: RangeName; placeholder?: string }): ReactElement {
  const { pane } = useMessages();
  const { sheet, choices, reading, tracker } = useInput();
  const [clicks, setClicks] = useState(0);
  const chosen = choices[name];
  const detected = detectedAreas(reading, name);
  const area = chosen ? parseArea(chosen, sheet) : detected[clicks % detected.length];
  function show(next: Area): void {
    tracker.show(next);
    setClicks(clicks + 1);
  }
  return (
    <RangeField
      words={pane.fields[name]}
      value={chosen ?? detected.map((part) => addressOf(part, sheet)).join(", ")}
      placeholder={choices.assignment && !placeholder ? pane.oneEach : placeholder}
      stacked={name === "corner"}
      onFocus={() => tracker.stay()}
      onChange={(typed) => tracker.choose({ [name]: onSheet(typed, sheet) })}
      onTake={() => tracker.takeSelection(name)}
      onShow={area && (() => show(area))}
    />
  );
}

/** What was read but cannot be typed over: the plan cells, and all that came from formulas. */
export function AlsoRead({ form }: { form: Form }): ReactElement {
  const { pane } = useMessages();
  const { sheet, reading, tracker } = useInput();
  const origin = originOf(reading);
  const names =
    form === "formulas" ? (Object.keys(pane.readFrom) as (keyof typeof pane.readFrom)[]) : ["plan" as const];
  const costs = isFound(reading) && isTable(reading) ? plainOf(reading).links.costs : [];
  const derived = Array.isArray(costs) && costs.some((link) => typeof link === "string");
  return (
    <>
      {form === "formulas" && isFound(reading) && <Hint text={pane.fromFormulas} />}
      {derived && <Hint text={pane.derivedPrices} />}
      {names.map((name) => {
        const area = origin?.[name];
        return (
          area && (
            <SmallLink
              key={name}
              text={pane.readFrom[name]({ cells: addressOf(area, sheet) })}
              onClick={() => tracker.show(area)}
            />
          )
        );
      })}
    </>
  );
}

export function Hint({ text }: { text: string }): ReactElement {
  return <Caption1 className={useStyles().hint}>{text}</Caption1>;
}

export function SmallLink({ text, onClick }: { text: string; onClick(): void }): ReactElement {
  return (
    <Link className={useStyles().link} type="button" onClick={onClick}>
      {text}
    </Link>
  );
}
