import { Checkbox, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { Review } from "../../recognize";
import { GOALS, type ModelSpec, NO_MODEL, rangesIn } from "../../workbook";
import { TextRow } from "../data/Row";
import { Hint, SmallLink } from "../optimize/Ranges";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { Fields } from "../shared/RangeField";
import { proposalIn, specIn } from "../state/input";
import { useInput } from "../state/useInput";
import { CellsField } from "./CellsField";
import { Constraints, Remark } from "./Constraints";
import { useNumbers } from "./useNumbers";

/** The sheet's model as Solver's dialog has it. Until there is one, it shows our proposal. */
export function Editor(): ReactElement {
  const { editor: words } = useMessages();
  const { numberIn, textOf } = useNumbers();
  const input = useInput();
  const { choices, reading, tracker, isModelRefused } = input;
  const text = JSON.stringify(specIn(input) ?? proposalIn(reading) ?? NO_MODEL);
  const spec = useMemo(() => JSON.parse(text) as ModelSpec, [text]);
  const [before, setBefore] = useState<ModelSpec>();
  const [reviewed, setReviewed] = useState<{ spec: ModelSpec; review: Review }>();
  useEffect(() => {
    let isWanted = true;
    // A failed read is the tracker's to report.
    tracker.review(spec).then(
      (review) => isWanted && setReviewed({ spec, review }),
      () => undefined,
    );
    return () => void (isWanted = false);
  }, [tracker, spec, reading]);
  const review = reviewed?.review;

  function change(some: Partial<ModelSpec>): void {
    // The selection arrives later, and the model may have changed by then.
    const now = specIn(tracker.input) ?? spec;
    setBefore(now);
    // A goal that was picked beside the model would overrule it.
    tracker.choose({ model: { ...now, ...some }, ...(choices.sense && { sense: undefined }) });
  }

  function undo(): void {
    tracker.choose({ model: before });
    setBefore(undefined);
  }

  return (
    <Fields>
      <CellsField
        label={words.objective}
        value={spec.objective ?? ""}
        onChange={(objective) => change({ objective })}
      />
      <Remark line={review?.objective} />
      <RadioGroup
        layout="horizontal"
        style={{ flexWrap: "wrap" }}
        aria-label={words.goal}
        value={choices.sense ?? spec.goal}
        onChange={(_, { value }) => change({ goal: value as ModelSpec["goal"] })}
      >
        {GOALS.map((goal) => (
          <Radio key={goal} value={goal} label={words.goals[goal]} />
        ))}
      </RadioGroup>
      {spec.goal === "valueOf" && (
        <TextRow
          label={words.target}
          value={textOf(spec.target ?? 0)}
          onChange={(typed) => change({ target: numberIn(typed) ?? spec.target })}
        />
      )}
      <CellsField
        label={words.changing}
        value={spec.changing.join(", ")}
        onChange={(typed) => change({ changing: rangesIn(typed) })}
      />
      <Remark line={review?.changing} />
      <Constraints
        constraints={spec.constraints}
        reviewed={review?.constraints.length === spec.constraints.length ? review.constraints : undefined}
        onChange={(constraints) => change({ constraints })}
      />
      <Checkbox
        label={words.nonNegative}
        checked={spec.nonNegative}
        onChange={() => change({ nonNegative: !spec.nonNegative })}
      />
      {before && <SmallLink text={words.undo} onClick={undo} />}
      {choices.model && isModelRefused ? <Message intent="warning" text={words.refused} /> : <Hint text={words.kept} />}
    </Fields>
  );
}
