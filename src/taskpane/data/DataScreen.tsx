import { Button, Divider, Spinner } from "@fluentui/react-components";
import { Fragment, type ReactElement, useEffect, useState } from "react";
import type { Data } from "../../recognize/data/mapping";
import { addressOf, type Area, intersection, parseArea, type TableMapping } from "../../workbook";
import { Hint, SmallLink } from "../optimize/Ranges";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useInput } from "../state/useInput";
import { Periods } from "./Periods";
import { TableCard } from "./TableCard";
import { Towns } from "./Towns";

/** Every table that was found, with what it is taken for. All of it can be changed. */
export function DataScreen(): ReactElement {
  const { dataPane: words, pane } = useMessages();
  const { sheet, reading, choices, tracker } = useInput();
  const [data, setData] = useState<Data>();
  useEffect(() => {
    let isWanted = true;
    // A failed read is the tracker's to report.
    tracker.describe().then(
      (described) => isWanted && setData(described),
      () => undefined,
    );
    return () => void (isWanted = false);
  }, [tracker, reading]);

  function pick(address: string): void {
    const { mapping } = tracker.input.choices;
    const area = parseArea(address, sheet) as Area;
    const isApart = ({ sheet: home, range = "" }: TableMapping): boolean => {
      const earlier = parseArea(range, home);
      return !earlier || !intersection(earlier, area);
    };
    const picked = { sheet: area.sheet, range: addressOf(area, area.sheet) };
    tracker.choose({ mapping: { ...mapping, tables: [...(mapping?.tables ?? []).filter(isApart), picked] } });
  }

  if (!data) return <Spinner size="tiny" label={pane.loading} />;
  return (
    <Stack>
      {data.towns.length > 0 && <Towns data={data} />}
      {data.tables.map((table) => (
        <Fragment key={addressOf(table.area)}>
          <TableCard table={table} />
          <Divider />
        </Fragment>
      ))}
      {data.periods.length > 1 && !data.tables.some(({ is }) => is === "history") && <Periods periods={data.periods} />}
      <Button size="small" onClick={() => tracker.withSelection(pick)}>
        {words.pick}
      </Button>
      <Hint text={words.kept} />
      {(choices.mapping ?? choices.roles) && (
        <SmallLink text={words.forget} onClick={() => tracker.choose({ mapping: undefined, roles: undefined })} />
      )}
    </Stack>
  );
}
