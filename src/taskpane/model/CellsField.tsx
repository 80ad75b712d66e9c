import type { ReactElement } from "react";
import { parseArea, rangesIn } from "../../workbook";
import { useMessages } from "../shared/messages";
import { RangeField } from "../shared/RangeField";
import { useInput } from "../state/useInput";

interface Props {
  label: string;
  value: string;
  onChange(text: string): void;
}

/** Cells of a model, typed or taken from the selection. */
export function CellsField({ label, value, onChange }: Props): ReactElement {
  const { editor: words } = useMessages();
  const { sheet, tracker } = useInput();
  const areas = rangesIn(value).flatMap((range) => parseArea(range, sheet) ?? []);
  return (
    <RangeField
      stacked
      words={{ label, take: words.take({ label }), show: words.show({ label }) }}
      value={value}
      onFocus={() => tracker.stay()}
      onChange={onChange}
      onTake={() => tracker.withSelection(onChange)}
      onShow={areas.length > 0 ? () => tracker.show(areas[0], areas) : undefined}
    />
  );
}
