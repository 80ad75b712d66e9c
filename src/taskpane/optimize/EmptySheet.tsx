import { Button, Divider, Field, Input, makeStyles, Text, tokens } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useState } from "react";
import { blankTable, exampleTable } from "../../report";
import type { Layout } from "../../workbook";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";

const MOST_PLACES = 200;

const useStyles = makeStyles({
  sizes: { display: "grid", gridTemplateColumns: "1fr 1fr", alignItems: "start", gap: tokens.spacingHorizontalS },
  input: { minWidth: 0 },
  divider: { marginTop: tokens.spacingVerticalM },
});

function isSize(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_PLACES;
}

/** What a sheet with nothing on it offers: the example, or a blank table of a chosen size. */
export function EmptySheet({ onInsert }: { onInsert(table: Layout): void }): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  const styles = useStyles();
  const [size, setSize] = useState({ sources: "3", destinations: "4" });
  const valid = Object.values(size).every(isSize);

  function insertBlank(event: FormEvent): void {
    event.preventDefault();
    if (valid) onInsert(blankTable(Number(size.sources), Number(size.destinations), messages));
  }

  return (
    <>
      <Text>{pane.welcomeText}</Text>
      <Button appearance="primary" onClick={() => onInsert(exampleTable(messages))}>
        {pane.insertExample}
      </Button>
      <Button onClick={async () => onInsert((await import("./example")).exampleNetwork(messages))}>
        {messages.networkPane.insertExample}
      </Button>
      <Divider className={styles.divider}>{pane.ownTable}</Divider>
      <form onSubmit={insertBlank} noValidate>
        <Stack>
          <div className={styles.sizes}>
            {(["sources", "destinations"] as const).map((side) => (
              <Field
                key={side}
                label={pane[side]}
                validationMessage={isSize(size[side]) ? undefined : pane.badSize({ most: MOST_PLACES })}
              >
                <Input
                  type="number"
                  min={1}
                  max={MOST_PLACES}
                  className={styles.input}
                  value={size[side]}
                  onChange={(_, { value }) => setSize({ ...size, [side]: value })}
                />
              </Field>
            ))}
          </div>
          <Button type="submit" disabledFocusable={!valid}>
            {pane.insertBlank}
          </Button>
        </Stack>
      </form>
    </>
  );
}
