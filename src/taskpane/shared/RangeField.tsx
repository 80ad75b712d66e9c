import { Button, Input, Label, makeStyles, mergeClasses, tokens, useId } from "@fluentui/react-components";
import { ArrowImport20Regular } from "@fluentui/react-icons/svg/arrow-import";
import { Eye20Regular } from "@fluentui/react-icons/svg/eye";
import type { ReactElement, ReactNode } from "react";
import { useDraft } from "./useDraft";

/** A longer address does not fit beside its label, and goes under it. */
const MOST_LETTERS = 20;

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gridTemplateColumns: "max-content minmax(0, 1fr) auto auto",
    alignItems: "center",
    rowGap: tokens.spacingVerticalXS,
    "> *": { gridColumn: "1 / -1" },
  },
  field: { display: "contents" },
  stacked: { "> label": { gridColumn: "1 / -1" }, "> span": { gridColumn: "1 / 3", marginLeft: 0 } },
  input: { marginLeft: tokens.spacingHorizontalS, marginRight: tokens.spacingHorizontalXS },
});

/** Every RangeField stands in one of these, whose labels share a column as wide as the longest. */
export function Fields({ children }: { children: ReactNode }): ReactElement {
  return <div className={useStyles().fields}>{children}</div>;
}

interface Props {
  words: { label: string; take: string; show: string };
  value: string;
  placeholder?: string;
  /** It goes under its label however short its address is. */
  stacked?: boolean;
  onFocus(): void;
  onChange(address: string): void;
  onTake(): void;
  /** Absent while the value is not a range. */
  onShow?(): void;
}

/** A range that is typed or taken from the selection. */
export function RangeField(props: Props): ReactElement {
  const { words, value, placeholder, stacked, onFocus, onChange, onTake, onShow } = props;
  const styles = useStyles();
  const id = useId("range");
  const draft = useDraft(value, onChange);

  return (
    <div className={mergeClasses(styles.field, (stacked || value.length > MOST_LETTERS) && styles.stacked)}>
      <Label htmlFor={id}>{words.label}</Label>
      <Input
        id={id}
        className={styles.input}
        {...draft}
        placeholder={placeholder}
        autoComplete="off"
        spellCheck={false}
        onFocus={onFocus}
      />
      <Button
        title={words.take}
        aria-label={words.take}
        appearance="subtle"
        icon={<ArrowImport20Regular style={{ transform: "scaleX(-1)" }} />}
        onClick={onTake}
      />
      <Button
        title={words.show}
        aria-label={words.show}
        appearance="subtle"
        icon={<Eye20Regular />}
        disabled={!onShow}
        onClick={onShow}
      />
    </div>
  );
}
