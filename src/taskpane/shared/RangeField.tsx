import { Button, Input, Label, makeStyles, tokens, Tooltip, useId } from "@fluentui/react-components";
import { ArrowImport20Regular } from "@fluentui/react-icons/svg/arrow-import";
import { Eye20Regular } from "@fluentui/react-icons/svg/eye";
import { type ReactElement, useState } from "react";

const useStyles = makeStyles({
  field: {
    display: "grid",
    gridTemplateColumns: "72px minmax(0, 1fr) auto auto",
    alignItems: "center",
    ":lang(ru)": { gridTemplateColumns: "88px minmax(0, 1fr) auto auto" },
  },
  input: { marginRight: tokens.spacingHorizontalXS },
});

interface Props {
  words: { label: string; take: string; show: string };
  value: string;
  placeholder?: string;
  onFocus(): void;
  onChange(address: string): void;
  onTake(): void;
  /** Absent while the value is not a range. */
  onShow?(): void;
}

/** A range that is typed or taken from the selection. Typing counts on Enter or on leaving, never half-way. */
export function RangeField({ words, value, placeholder, onFocus, onChange, onTake, onShow }: Props): ReactElement {
  const styles = useStyles();
  const id = useId("range");
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    if (draft !== undefined && draft.trim() !== value) onChange(draft.trim());
    setDraft(undefined);
  }

  return (
    <div className={styles.field}>
      <Label htmlFor={id}>{words.label}</Label>
      <Input
        id={id}
        className={styles.input}
        value={draft ?? value}
        placeholder={placeholder}
        autoComplete="off"
        spellCheck={false}
        onChange={(_, typed) => setDraft(typed.value)}
        onFocus={onFocus}
        onBlur={commit}
        onKeyDown={({ key }) => {
          if (key === "Enter") commit();
          if (key === "Escape") setDraft(undefined);
        }}
      />
      <Tooltip content={words.take} relationship="label">
        <Button
          appearance="subtle"
          icon={<ArrowImport20Regular style={{ transform: "scaleX(-1)" }} />}
          onClick={onTake}
        />
      </Tooltip>
      <Tooltip content={words.show} relationship="label">
        <Button appearance="subtle" icon={<Eye20Regular />} disabled={!onShow} onClick={onShow} />
      </Tooltip>
    </div>
  );
}
