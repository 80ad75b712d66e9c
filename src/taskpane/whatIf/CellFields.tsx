import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Change, parseArea, type Scenario } from "../../workbook";
import { TextRow } from "../data/Row";
import { CellsField } from "../model/CellsField";
import { useNumbers } from "../model/useNumbers";
import { SmallLink } from "../optimize/Ranges";
import { useMessages } from "../shared/messages";
import { Fields } from "../shared/RangeField";
import { useInput } from "../state/useInput";
import { Card } from "./ScenarioCard";

export type SweepForm = Record<"place" | "first" | "last" | "steps", string>;

export function SweepFields({
  label,
  form,
  onChange,
}: {
  label: string;
  form: SweepForm;
  onChange(some: Partial<SweepForm>): void;
}): ReactElement {
  const { editor: words } = useMessages();
  return (
    <Card>
      <Fields>
        <CellsField label={label} value={form.place} onChange={(place) => onChange({ place })} />
        {(["first", "last", "steps"] as const).map((field) => (
          <TextRow
            key={field}
            label={words[field]}
            value={form[field]}
            onChange={(typed) => onChange({ [field]: typed })}
          />
        ))}
      </Fields>
    </Card>
  );
}

export const NEW_VALUE: Change = { action: "cell", how: "set", place: "", value: 0 };

/** Emptying a cell's field takes it out, and a scenario with none goes. */
export function CellScenario({
  scenario,
  onChange,
}: {
  scenario: Scenario;
  onChange(changed?: Scenario): void;
}): ReactElement {
  const { editor: words } = useMessages();
  const { sheet, tracker } = useInput();
  const { numberIn, textOf } = useNumbers();
  const { name, changes } = scenario;
  const put = (index: number, ...some: Change[]): void => {
    const all = [...changes.slice(0, index), ...some, ...changes.slice(index + 1)];
    onChange(all.length > 0 ? { name, changes: all } : undefined);
  };

  async function point(index: number, place: string): Promise<void> {
    const cell = parseArea(place, sheet);
    const label = cell && (await tracker.labelOf(cell).catch(() => undefined));
    put(index, ...(place ? [{ ...changes[index], place, label }] : []));
  }

  return (
    <Card>
      <Fields>
        <TextRow label={words.name} value={name} onChange={(typed) => onChange({ name: typed, changes })} />
        {changes.flatMap((change, index) => [
          <CellsField
            key={`cell ${index}`}
            label={change.label || words.cell}
            value={change.place ?? ""}
            onChange={(place) => point(index, place)}
          />,
          <TextRow
            key={`value ${index}`}
            label={words.value}
            value={"value" in change ? textOf(change.value) : ""}
            onChange={(typed) => {
              const value = numberIn(typed);
              if (value !== undefined) put(index, { ...change, action: "cell", how: "set", value });
            }}
          />,
        ])}
        <SmallLink text={words.addCell} onClick={() => put(changes.length, NEW_VALUE)} />
        <Button size="small" onClick={() => onChange()}>
          {words.removeScenario}
        </Button>
      </Fields>
    </Card>
  );
}
