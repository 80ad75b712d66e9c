import { Caption1, Label, Link, makeStyles, Radio, RadioGroup, tokens, useId } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Sense } from "../../solver";
import { addressOf, parseArea } from "../../workbook";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { RangeField } from "../shared/RangeField";
import { Stack } from "../shared/Stack";
import { originOf, type RangeName } from "../state/input";
import { useInput } from "../state/useInput";

const useStyles = makeStyles({
  hint: { color: tokens.colorNeutralForeground3 },
  automatic: { alignSelf: "start", fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  goal: { display: "grid", gridTemplateColumns: "minmax(64px, max-content) 1fr", alignItems: "center" },
});

/** Everything the user can choose. A range that was detected fills its field without becoming a choice. */
export function Settings(): ReactElement {
  const { pane } = useMessages();
  const { choices, reading, tracker } = useInput();
  const styles = useStyles();
  const goal = useId("goal");
  const sense = choices.sense ?? (reading?.status === "found" ? reading.table.problem.sense : "min");
  return (
    <Stack>
      <Range name="costs" />
      <Range name="supply" />
      <Range name="demand" />
      {choices.costs || choices.supply || choices.demand ? (
        <Link className={styles.automatic} type="button" onClick={() => tracker.detectRanges()}>
          {pane.automatic}
        </Link>
      ) : (
        <Caption1 className={styles.hint}>{pane.howToChoose}</Caption1>
      )}
      <div className={styles.goal}>
        <Label id={goal}>{pane.goal}</Label>
        <RadioGroup
          layout="horizontal"
          aria-labelledby={goal}
          value={sense}
          onChange={(_, { value }) => tracker.choose({ sense: value as Sense })}
        >
          <Radio value="min" label={pane.senses.min} />
          <Radio value="max" label={pane.senses.max} />
        </RadioGroup>
      </div>
      <Disclosure
        title={pane.moreOptions([choices.capacities, choices.minimums, choices.corner].filter(Boolean).length)}
      >
        <Stack>
          <Range name="capacities" placeholder={pane.none} />
          <Range name="minimums" placeholder={pane.none} />
          <Caption1 className={styles.hint}>{pane.limitsHint}</Caption1>
          <Range name="corner" placeholder={pane.ownSheet} />
          <Caption1 className={styles.hint}>{pane.cornerHint}</Caption1>
        </Stack>
      </Disclosure>
    </Stack>
  );
}

function Range({ name, placeholder }: { name: RangeName; placeholder?: string }): ReactElement {
  const { pane } = useMessages();
  const { sheet, choices, reading, tracker } = useInput();
  const detected = name === "corner" ? undefined : originOf(reading)?.[name];
  const address = choices[name] ?? (detected ? addressOf(detected, sheet) : "");
  const area = parseArea(address, sheet);
  return (
    <RangeField
      words={pane.fields[name]}
      value={address}
      placeholder={placeholder}
      onFocus={() => tracker.stay()}
      onChange={(typed) => tracker.choose({ [name]: typed })}
      onTake={() => tracker.takeSelection(name)}
      onShow={area && (() => tracker.show(area))}
    />
  );
}
