import { Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { TownMatch } from "../../recognize";
import type { Data } from "../../recognize/data/mapping";
import { coordinatesBeside } from "../../report/network/coordinates";
import { Hint } from "../optimize/Ranges";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useInput } from "../state/useInput";
import { SelectRow, TextRow } from "./Row";

const MOST_SHOWN = 30;

const useStyles = makeStyles({ match: { color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" } });

/** Where each address was found. Those that are unclear come first. */
export function Towns({ data: { towns, tables } }: { data: Data }): ReactElement {
  const messages = useMessages();
  const { places: words } = messages;
  const { tracker } = useInput();
  const [sought, setSought] = useState("");
  const open = towns.filter(({ point }) => !point).length;
  const [wasOpen] = useState(open > 0);
  const fitting = towns
    .filter(({ text }) => text.toLowerCase().includes(sought.toLowerCase()))
    .sort((a, b) => Number(Boolean(a.point)) - Number(Boolean(b.point)));
  const layouts = coordinatesBeside(tables, towns, messages);
  return (
    <Disclosure title={words.towns({ found: towns.length - open, all: towns.length })} open={wasOpen || open > 0}>
      <Stack>
        <Hint text={words.howToCorrect} />
        {towns.length > MOST_SHOWN && <TextRow label={words.seek} value={sought} onChange={setSought} />}
        {fitting.slice(0, MOST_SHOWN).map((match) => (
          <Match key={match.text} match={match} />
        ))}
        {fitting.length > MOST_SHOWN && <Hint text={words.moreTowns({ count: fitting.length - MOST_SHOWN })} />}
        {layouts.length > 0 && (
          <Button size="small" onClick={() => layouts.forEach(({ layout, sheet }) => tracker.insert(layout, sheet))}>
            {words.writeCoordinates}
          </Button>
        )}
        <Hint text={words.credit} />
      </Stack>
    </Disclosure>
  );
}

function Match({ match: { text, towns, point } }: { match: TownMatch }): ReactElement {
  const { places: words, dataPane, number } = useMessages();
  const { choices, tracker } = useInput();
  const styles = useStyles();
  const { [text]: meant = "", ...others } = Object.assign(Object.create(null), choices.mapping?.towns);
  const correct = (town?: string): void =>
    tracker.choose({ mapping: { ...choices.mapping, towns: town ? { ...others, [text]: town } : others } });
  const degrees = point && [point.y, point.x].map((figure) => number(Number(figure.toFixed(2)))).join(" · ");
  // Two towns of one state may share a name, so a choice is kept by its point.
  const options = towns.map(({ name, point: { x, y } }): [string, string] => [
    `${y.toFixed(4)}, ${x.toFixed(4)}`,
    name,
  ]);
  return (
    <div role="group" aria-label={text}>
      <TextRow label={text} value={meant} onChange={correct} />
      {!point && options.length > 0 ? (
        <SelectRow label={words.which} value={undefined} none={dataPane.choose} options={options} onChange={correct} />
      ) : (
        <Caption1 className={styles.match}>
          {point ? [towns[0]?.name, degrees].filter(Boolean).join(": ") : words.notFound}
        </Caption1>
      )}
    </div>
  );
}
