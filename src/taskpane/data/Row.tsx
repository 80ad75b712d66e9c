import { Input, Label, makeStyles, Select, tokens, useId } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalS,
  },
  label: { overflowWrap: "anywhere" },
  field: { minWidth: 0, width: "100%" },
});

interface Props<Value> {
  label: ReactNode;
  value: Value;
  onChange(value: Value): void;
}

/** A first option says `none` while there is no value. */
export function SelectRow<Value extends string>(
  props: Props<Value | undefined> & { options: [Value, string][]; none?: string },
): ReactElement {
  const { label, value, options, none, onChange } = props;
  const styles = useStyles();
  const id = useId("choice");
  return (
    <div className={styles.row}>
      <Label htmlFor={id} className={styles.label}>
        {label}
      </Label>
      <Select
        id={id}
        size="small"
        className={styles.field}
        select={{ className: styles.field }}
        value={value ?? ""}
        onChange={(_, chosen) => onChange((chosen.value as Value) || undefined)}
      >
        {none && <option value="">{none}</option>}
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </Select>
    </div>
  );
}

/** Typing counts on Enter or on leaving, never half-way. */
export function TextRow({ label, value, onChange }: Props<string>): ReactElement {
  const styles = useStyles();
  const id = useId("text");
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    if (draft !== undefined && draft.trim() !== value) onChange(draft.trim());
    setDraft(undefined);
  }

  return (
    <div className={styles.row}>
      <Label htmlFor={id} size="small" className={styles.label}>
        {label}
      </Label>
      <Input
        id={id}
        size="small"
        className={styles.field}
        value={draft ?? value}
        onChange={(_, typed) => setDraft(typed.value)}
        onBlur={commit}
        onKeyDown={({ key }) => key === "Enter" && commit()}
      />
    </div>
  );
}
