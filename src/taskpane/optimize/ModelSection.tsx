import type { ReactElement } from "react";
import { sheetNamed } from "../../workbook";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import { isFound, proposalIn, specIn } from "../state/input";
import { useInput } from "../state/useInput";

const Editor = onDemand(async () => (await import("../model/Editor")).Editor);

/** Any sheet with formulas may have a model. It is unfolded while there is a proposal to look at. */
export function ModelSection(): ReactElement | null {
  const { editor } = useMessages();
  const input = useInput();
  const { sheet, snapshot, reading } = input;
  const hasFormulas = Boolean(snapshot && sheetNamed(snapshot, sheet)?.formulas.length);
  if (!specIn(input) && (!hasFormulas || (isFound(reading) && reading.columns))) return null;
  return (
    <Disclosure title={editor.title} open={proposalIn(reading) !== undefined}>
      <Editor />
    </Disclosure>
  );
}
