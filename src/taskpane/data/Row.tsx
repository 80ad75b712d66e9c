import { Input, Label, makeStyles, Select, tokens, useId } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { useDraft } from "../shared/useDraft";

const useStyles = makeStyles({
  // A field goes under its label where a word of either would not fit.
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", columnGap: tokens.spacingHorizontalS },
  label: { flex: "1 1 0", maxWidth: "100%", overflowWrap: "break-word" },
  select: { marginLeft: "auto", maxWidth: "100%" },
  input: { width: "45%", minWidth: 0 },
});

interface Props<Value> {
  label: string;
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
        {label.match(/[^_]*_|[^_]+/g)?.map((word, index) => (
          <Fragment key={index}>
            {word}
            <wbr />
          </Fragment>
        ))}
      </Label>
      <Select
        id={id}
        size="small"
        className={styles.select}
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

export function TextRow({ label, value, onChange }: Props<string>): ReactElement {
  const styles = useStyles();
  const id = useId("text");
  const draft = useDraft(value, onChange);
  return (
    <div className={styles.row}>
      <Label htmlFor={id} size="small" className={styles.label}>
        {label}
      </Label>
      <Input id={id} size="small" className={styles.input} {...draft} />
    </div>
  );
}
