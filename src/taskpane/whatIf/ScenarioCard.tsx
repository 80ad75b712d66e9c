import { Button, Input, Link, makeStyles, Text, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { Edit16Regular } from "@fluentui/react-icons/svg/edit";
import type { ReactElement, ReactNode } from "react";
import { describeChange, scenarioName } from "../../report";
import type { Scenario } from "../../workbook";
import { useMessages } from "../shared/messages";
import { useDraft } from "../shared/useDraft";
import { Stack } from "../shared/Stack";

const useStyles = makeStyles({
  card: {
    padding: tokens.spacingHorizontalS,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto auto", alignItems: "center" },
  links: { justifyContent: "space-between" },
});

export function Card({ children }: { children: ReactNode }): ReactElement {
  return <Stack className={useStyles().card}>{children}</Stack>;
}

interface Props {
  scenario: Scenario;
  /** From 1. */
  number: number;
  /** One that is left without changes is deleted. */
  onChange(scenario: Scenario): void;
  onAdd(): void;
  onEdit(change: number): void;
  /** The form for a change, while that is open. */
  children?: ReactNode;
}

export function ScenarioCard({ scenario, number, onChange, onAdd, onEdit, children }: Props): ReactElement {
  const messages = useMessages();
  const { whatIfTab: words } = messages;
  const styles = useStyles();
  const { name, changes } = scenario;
  const draft = useDraft(name, (text) => onChange({ changes, name: text }));

  return (
    <Card>
      <Input aria-label={words.name({ number })} placeholder={words.unnamed} maxLength={100} {...draft} />
      {changes.map((change, index) => (
        <div key={index} className={styles.line}>
          <Text>{describeChange(change, messages)}</Text>
          <Button
            appearance="subtle"
            size="small"
            icon={<Edit16Regular />}
            aria-label={words.editChange({ change: describeChange(change, messages) })}
            onClick={() => onEdit(index)}
          />
          <Button
            appearance="subtle"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label={words.removeChange({ change: describeChange(change, messages) })}
            onClick={() => onChange({ name, changes: changes.filter((other) => other !== change) })}
          />
        </div>
      ))}
      {children || (
        <Stack row className={styles.links}>
          <Link inline onClick={onAdd}>
            {words.addChange}
          </Link>
          <Link
            inline
            aria-label={words.removeNamed({ name: scenarioName(scenario, messages) })}
            onClick={() => onChange({ name, changes: [] })}
          >
            {words.removeScenario}
          </Link>
        </Stack>
      )}
    </Card>
  );
}
