import { Caption1, Link, makeStyles, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type DataColumn, type DataTable, entryOf, withColumns, withTable } from "../../recognize/data/mapping";
import { addressOf, type ColumnMapping, SPANS, TABLE_KINDS, type TableMapping } from "../../workbook";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useInput } from "../state/useInput";
import { ColumnFields } from "./ColumnFields";
import { SelectRow } from "./Row";

const useStyles = makeStyles({ name: { overflowWrap: "anywhere" } });

export function TableCard({ table }: { table: DataTable }): ReactElement {
  const { dataPane: words, places } = useMessages();
  const { choices, tracker } = useInput();
  const { name } = useStyles();
  const { area, title, columns } = table;
  const entry = entryOf(table, choices.mapping);
  const is = entry.is ?? table.is;
  const change = (some: Partial<TableMapping>): void =>
    tracker.choose({ mapping: withTable(choices.mapping, table, some) });

  function changeColumn(column: DataColumn, some: ColumnMapping): void {
    // Routes have one pair of ends, and a list one column of places, so the column that had such a role gives it up.
    const isSingle = some.role === "from" || some.role === "to" || some.role === "place";
    const rivals = columns.filter((other) => isSingle && other !== column && other.role === some.role);
    const freed = rivals.map((other): [DataColumn, ColumnMapping] => [other, { role: undefined }]);
    tracker.choose({ mapping: withColumns(choices.mapping, table, [...freed, [column, some]]) });
  }

  return (
    <Stack role="group" aria-label={addressOf(area)}>
      <div className={name}>
        <Text weight="semibold">{title ?? area.sheet}</Text>{" "}
        <Link inline onClick={() => tracker.show(area)}>
          <Caption1>{addressOf(area, title ? "" : area.sheet)}</Caption1>
        </Link>
      </div>
      <SelectRow
        label={words.is}
        value={is}
        options={TABLE_KINDS.map((kind) => [kind, words.kinds[kind]])}
        onChange={(kind) => change({ is: kind })}
      />
      {is === "grid" && (
        <SelectRow
          label={words.rows}
          value={entry.rows}
          none={words.asFound}
          options={(["from", "to"] as const).map((end) => [end, words.ends[end]])}
          onChange={(rows) => change({ rows })}
        />
      )}
      {is === "history" && (
        <SelectRow
          label={places.every}
          value={entry.every}
          none={words.asFound}
          options={SPANS.map((span) => [span, places.spans[span]])}
          onChange={(every) => change({ every })}
        />
      )}
      {(is === "unused" ? [] : columns).map((column) => (
        <ColumnFields
          key={addressOf(column.cells)}
          column={column}
          mapping={{ ...column.mapping, ...(column.isGrid ? entry.figures : entry.columns?.[column.key]) }}
          onChange={(some) => changeColumn(column, some)}
        />
      ))}
    </Stack>
  );
}
