import { Label, makeStyles, Select, Text, tokens, useId } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { columnKey } from "../../analysis";
import { type Column, doubtAbout, ROLES } from "../../recognize";
import { addressOf, type Choices, type ColumnRole } from "../../workbook";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useInput } from "../state/useInput";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "1fr auto", alignItems: "center", gap: tokens.spacingHorizontalS },
  header: { minWidth: 0, overflowWrap: "anywhere" },
  select: { minWidth: 0 },
});

/** Each column of a list, with its role to change. */
export function Roles({ columns }: { columns: Column[] }): ReactElement {
  const { explain } = useMessages();
  const { choices, tracker } = useInput();
  // A header still finds its column after the columns have moved, but only if no other column has it too.
  const isSpread = columns.some(({ cells }) => cells.sheet !== columns[0].cells.sheet);
  const groupOf = ({ of, cells }: Column): string => (isSpread ? `${explain[of]}: ${cells.sheet}` : explain[of]);
  return (
    <Stack>
      {[...new Set(columns.map(groupOf))].flatMap((group) => {
        const own = columns.filter((column) => groupOf(column) === group);
        return [
          <Text key={group} weight="semibold">
            {group}
          </Text>,
          ...own.map((column) => (
            <Role
              key={addressOf(column.cells)}
              column={column}
              onChange={(role) => tracker.choose({ roles: withRole(choices.roles, columnKey(column, columns), role) })}
            />
          )),
        ];
      })}
    </Stack>
  );
}

/** Routes have one price and one pair of ends, so the column that had such a role gives it up. */
function withRole(roles: Choices["roles"], key: string, role: ColumnRole): Choices["roles"] {
  const isSingle = ["from", "to", "cost"].includes(role);
  return {
    ...Object.fromEntries(Object.entries(roles ?? {}).filter(([, own]) => !isSingle || own !== role)),
    [key]: role,
  };
}

function Role({ column, onChange }: { column: Column; onChange(role: ColumnRole): void }): ReactElement {
  const { explain, roles } = useMessages();
  const { sheet } = useInput();
  const styles = useStyles();
  const id = useId("role");
  // A column that is being asked about has no role yet, so that Not used can be an answer.
  const isOpen = doubtAbout(column) !== undefined;
  return (
    <div className={styles.row}>
      <Label htmlFor={id} className={styles.header}>
        {column.header || addressOf(column.cells, sheet)}
      </Label>
      <Select
        id={id}
        className={styles.select}
        size="small"
        value={isOpen ? "" : column.role}
        onChange={(_, { value }) => onChange(value as ColumnRole)}
      >
        {isOpen && (
          <option value="" disabled>
            {explain.choose}
          </option>
        )}
        {ROLES[column.of].map((role) => (
          <option key={role} value={role}>
            {roles[role]}
          </option>
        ))}
      </Select>
    </div>
  );
}
