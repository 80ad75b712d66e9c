import type { InputProps } from "@fluentui/react-components";
import { useState } from "react";

/** For an Input whose typing counts on Enter or on leaving, never half-way. Text that `onCommit` answers false to stays. */
export function useDraft(
  value: string,
  onCommit: (text: string) => unknown,
): Pick<InputProps, "value" | "onChange" | "onBlur" | "onKeyDown"> {
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    if (draft === undefined || draft.trim() === value || onCommit(draft.trim()) !== false) setDraft(undefined);
  }

  return {
    value: draft ?? value,
    onChange: (_, typed) => setDraft(typed.value),
    onBlur: commit,
    onKeyDown: ({ key }) => {
      if (key === "Enter") commit();
      if (key === "Escape") setDraft(undefined);
    },
  };
}
