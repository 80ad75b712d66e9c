import { Body1, Button, Caption1, Checkbox, Link, makeStyles, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { Edit16Regular } from "@fluentui/react-icons/svg/edit";
import { type ReactElement, useRef, useState } from "react";
import type { ReviewedLine } from "../../recognize";
import { type ConstraintSpec, hasRightSide, SIGNS } from "../../workbook";
import { Choice } from "../shared/Choice";
import { useMessages } from "../shared/messages";
import { Fields } from "../shared/RangeField";
import { Stack } from "../shared/Stack";
import { useInput } from "../state/useInput";
import { CellsField } from "./CellsField";
import { useNumbers } from "./useNumbers";

const DRAWN: Record<string, string> = { "<=": "≤", ">=": "≥" };

const useStyles = makeStyles({
  line: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) auto auto",
    alignItems: "start",
    overflowWrap: "anywhere",
  },
  text: { paddingTop: tokens.spacingVerticalSNudge },
  note: { color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
  trouble: { color: tokens.colorPaletteRedForeground1 },
});

/** The sheet's label for a line, whether it holds now, and what is wrong with it. */
export function Remark({ line }: { line?: ReviewedLine }): ReactElement {
  const { editor: words } = useMessages();
  const styles = useStyles();
  const { label, holds, trouble } = line ?? {};
  return (
    <div aria-live="polite">
      <Caption1 block className={styles.note}>
        {[label, holds !== undefined && words.holds({ holds })].filter(Boolean).join(": ")}
      </Caption1>
      {trouble && <Caption1 className={styles.trouble}>{words.troubles[trouble]}</Caption1>}
    </div>
  );
}

interface Props {
  constraints: ConstraintSpec[];
  reviewed?: ReviewedLine[];
  onChange(constraints: ConstraintSpec[]): void;
}

export function Constraints({ constraints, reviewed, onChange }: Props): ReactElement {
  const { editor: words } = useMessages();
  const { tracker } = useInput();
  const styles = useStyles();
  const [edited, setEdited] = useState<number>();
  const adder = useRef<HTMLButtonElement>(null);
  const put = (index: number, ...some: ConstraintSpec[]): void =>
    onChange([...constraints.slice(0, index), ...some, ...constraints.slice(index + 1)]);

  /** The control that had the focus goes away. */
  function finish(index: number, some?: ConstraintSpec[]): void {
    if (some) put(index, ...some);
    setEdited(undefined);
    adder.current?.focus();
  }

  const formFor = (index: number): ReactElement => (
    <ConstraintForm key={index} given={constraints[index]} onDone={(one) => finish(index, one && [one])} />
  );
  return (
    <Stack role="group" aria-label={words.constraints}>
      <Body1 aria-hidden>{words.constraints}</Body1>
      {constraints.map((one, index) => {
        const { left, sign, right, isOff } = one;
        const text = [left, DRAWN[sign] ?? sign, right].filter(Boolean).join(" ");
        const areas = reviewed?.[index]?.areas ?? [];
        return edited === index ? (
          formFor(index)
        ) : (
          <div key={index} className={styles.line}>
            <Checkbox
              aria-label={words.use({ text })}
              checked={!isOff}
              onChange={() => put(index, { ...one, isOff: !isOff })}
            />
            <div className={styles.text}>
              <Link inline onClick={() => areas.length > 0 && tracker.show(areas[0], areas)}>
                {text}
              </Link>
              <Remark line={reviewed?.[index]} />
            </div>
            <Button
              appearance="subtle"
              icon={<Edit16Regular />}
              aria-label={words.edit({ text })}
              onClick={() => setEdited(index)}
            />
            <Button
              appearance="subtle"
              icon={<Dismiss16Regular />}
              aria-label={words.remove({ text })}
              onClick={() => finish(index, [])}
            />
          </div>
        );
      })}
      <Button ref={adder} size="small" onClick={() => setEdited(constraints.length)}>
        {words.addConstraint}
      </Button>
      {edited === constraints.length && formFor(edited)}
    </Stack>
  );
}

function ConstraintForm({
  given,
  onDone,
}: {
  given?: ConstraintSpec;
  onDone(one?: ConstraintSpec): void;
}): ReactElement {
  const { editor: words, whatIfTab, pane } = useMessages();
  const { numberIn } = useNumbers();
  const [form, setForm] = useState<ConstraintSpec>(given ?? { left: "", sign: "<=" });
  const [isLacking, setLacking] = useState(false);
  const change = (some: Partial<ConstraintSpec>): void => setForm((before) => ({ ...before, ...some }));
  const { left, sign, right = "" } = form;

  function save(): void {
    const isWhole = left !== "" && (right !== "" || !hasRightSide(sign));
    const limit = right === given?.right ? right : String(numberIn(right) ?? right);
    if (isWhole) onDone({ ...form, right: hasRightSide(sign) ? limit : undefined });
    setLacking(!isWhole);
  }

  return (
    <Fields>
      <CellsField label={words.cells} value={left} onChange={(text) => change({ left: text })} />
      <Choice
        whole
        label={words.sign}
        value={sign}
        options={SIGNS.map((one) => [one, DRAWN[one] ?? words.signs[one as "int"] ?? one])}
        onChange={(one) => change({ sign: one })}
      />
      {hasRightSide(sign) && (
        <CellsField label={words.limit} value={right} onChange={(text) => change({ right: text })} />
      )}
      {isLacking && <Caption1 role="alert">{words.lacking}</Caption1>}
      <Stack row>
        <Button onClick={save}>{given ? whatIfTab.save : whatIfTab.add}</Button>
        <Button onClick={() => onDone()}>{pane.cancel}</Button>
      </Stack>
    </Fields>
  );
}
