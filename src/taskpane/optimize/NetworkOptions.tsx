import { Checkbox, Field, Input, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { hasHubs } from "../../network";
import { MOST_NEW_SITES, MOST_ROAD_FACTOR, readNumber } from "../../workbook";
import { useMessages } from "../shared/messages";
import { isFound } from "../state/input";
import { useDraft } from "../shared/useDraft";
import { useInput } from "../state/useInput";
import { Limits } from "./Limits";

const useStyles = makeStyles({ field: { gridTemplateColumns: "2fr 3fr" }, input: { minWidth: 0 } });

/** Each choice appears when the data gives it a meaning, and stays for as long as it is made. */
export function NetworkOptions(): ReactElement {
  const { networkPane, places } = useMessages();
  const words = { ...networkPane, ...places };
  const { reading, choices, tracker } = useInput();
  const found = isFound(reading) ? reading : undefined;
  const mayHaveTimes = found && (!found.origin.joined || found.columns?.some(({ role }) => role === "time"));
  const needsRate = reading?.status === "unclear" && reading.notice.kind === "needsRate";
  // A list of track sections reads as a fault, or leaves demand unmet, until its routes go both ways.
  const mayGoBack = found
    ? found.columns && hasHubs(found.problem)
    : reading && "notice" in reading && reading.notice.kind === "unknownPlace";
  const isOnMap = needsRate || (found?.columns && found.coordinates?.inDegrees);
  const hasLines = needsRate || found?.warnings.some(({ kind }) => kind === "straightLines" || kind === "roadFactor");
  const hasPast = found?.columns?.some(({ of, role }) => of === "history" && role === "cost");
  const tick = (option: "singleSource" | "quickest" | "bothWays" | "estimate"): ReactElement => (
    <Checkbox
      label={words[option]}
      checked={!!choices[option]}
      onChange={(_, { checked }) => tracker.choose({ [option]: checked === true })}
    />
  );
  return (
    <>
      {(needsRate || found?.rated || found?.siting?.isDistance || choices.rate) && (
        <Figure option="rate" holds={Number.isFinite} complaint={words.badRate} />
      )}
      {(hasLines || choices.roadFactor) && (
        <Figure
          option="roadFactor"
          holds={(value) => value >= 1 && value <= MOST_ROAD_FACTOR}
          complaint={words.badRoadFactor}
        />
      )}
      {(isOnMap || choices.newSites) && (
        <Figure
          option="newSites"
          holds={(value) => Number.isInteger(value) && value <= MOST_NEW_SITES}
          complaint={words.badNewSites({ most: MOST_NEW_SITES })}
        />
      )}
      {(found?.siting || choices.newCapacity) && (
        <Figure option="newCapacity" holds={Number.isFinite} complaint={words.badNewCapacity} />
      )}
      {(found?.problem.places.openingCost || choices.open) && (
        <Figure option="open" holds={Number.isInteger} complaint={words.badOpen} placeholder={words.anyNumber} />
      )}
      {(found || choices.singleSource) && tick("singleSource")}
      {(mayHaveTimes || choices.quickest) && tick("quickest")}
      {(mayGoBack || choices.bothWays) && tick("bothWays")}
      {(hasPast || (isOnMap && found && !hasLines) || choices.estimate) && tick("estimate")}
      <Limits />
    </>
  );
}

interface FigureProps {
  option: "open" | "rate" | "roadFactor" | "newSites" | "newCapacity";
  holds(value: number): boolean;
  complaint: string;
  placeholder?: string;
}

/** What is no such number counts as none. */
function Figure({ option, holds, complaint, placeholder }: FigureProps): ReactElement {
  const { networkPane, places } = useMessages();
  const words = { ...networkPane, ...places };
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
