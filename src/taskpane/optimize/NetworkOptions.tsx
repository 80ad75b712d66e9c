import { Checkbox, Field, Input, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { hasHubs } from "../../network";
import { readNumber } from "../../workbook";
import { useMessages } from "../shared/messages";
import { isFound } from "../state/input";
import { useDraft } from "../shared/useDraft";
import { useInput } from "../state/useInput";
import { Limits } from "./Limits";

const useStyles = makeStyles({ field: { gridTemplateColumns: "2fr 3fr" }, input: { minWidth: 0 } });

/** Each choice appears when the data gives it a meaning, and stays for as long as it is made. */
export function NetworkOptions(): ReactElement {
  const { networkPane: words } = useMessages();
  const { reading, choices, tracker } = useInput();
  const found = isFound(reading) ? reading : undefined;
  const mayHaveTimes = found && (!found.origin.joined || found.columns?.some(({ role }) => role === "time"));
  const needsRate = reading?.status === "unclear" && reading.notice.kind === "needsRate";
  // A list of track sections reads as a fault, or leaves demand unmet, until its routes go both ways.
  const mayGoBack = found
    ? found.columns && hasHubs(found.problem)
    : reading && "notice" in reading && reading.notice.kind === "unknownPlace";
  const tick = (option: "singleSource" | "quickest" | "bothWays"): ReactElement => (
    <Checkbox
      label={words[option]}
      checked={!!choices[option]}
      onChange={(_, { checked }) => tracker.choose({ [option]: checked === true })}
    />
  );
  return (
    <>
      {(needsRate || found?.rated || choices.rate) && (
        <Figure option="rate" holds={Number.isFinite} complaint={words.badRate} />
      )}
      {(found?.problem.places.openingCost || choices.open) && (
        <Figure option="open" holds={Number.isInteger} complaint={words.badOpen} placeholder={words.anyNumber} />
      )}
      {(found || choices.singleSource) && tick("singleSource")}
      {(mayHaveTimes || choices.quickest) && tick("quickest")}
      {(mayGoBack || choices.bothWays) && tick("bothWays")}
      <Limits />
    </>
  );
}

interface FigureProps {
  option: "open" | "rate";
  holds(value: number): boolean;
  complaint: string;
  placeholder?: string;
}

/** What is no such number counts as none. */
function Figure({ option, holds, complaint, placeholder }: FigureProps): ReactElement {
  const { networkPane: words } = useMessages();
  const { choices, tracker } = useInput();
  const styles = useStyles();
  const [isBad, setBad] = useState(false);
  const draft = useDraft(String(choices[option] ?? ""), (text) => {
    const value = readNumber(text.replace(",", "."))?.values["."] ?? NaN;
    const isGood = value > 0 && holds(value);
    setBad(!isGood && text !== "");
    tracker.choose({ [option]: isGood ? value : undefined });
    return isGood;
  });

  return (
    <Field
      orientation="horizontal"
      className={styles.field}
      label={words[option]}
      validationMessage={isBad && draft.value ? complaint : undefined}
    >
      <Input className={styles.input} inputMode="decimal" placeholder={placeholder} {...draft} />
    </Field>
  );
}
