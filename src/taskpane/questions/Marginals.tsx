import { Field, Input, Text } from "@fluentui/react-components";
import { type ReactElement, useCallback, useState } from "react";
import type { Language } from "../../messages";
import { moneyOf, type Section, type Solution } from "../../report";
import { Amounts } from "../optimize/Amounts";
import { Hint } from "../optimize/Ranges";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import type { Jobs } from "../worker/runner";
import { Awaited } from "./Awaited";
import { PAGE } from "./Sentences";

type Entry = Section["rows"][number][number];

/** The pane is narrow, so the units that a figure holds for stand under it. */
function WorthTable({ found, table }: Pick<Solution, "found"> & { table: Section }): ReactElement {
  const messages = useMessages();
  const money = moneyOf(found, messages);
  const [place, more, , less] = table.header.map((text) => text.replace(" (", "\n("));
  const cell = (change: Entry, units: Entry): ReactElement => (
    <>
      {typeof change === "number" ? (change > 0 ? "+" : "") + money(change) : String(change ?? "")}
      <Text block align="end" size={200} style={{ whiteSpace: "normal" }}>
        {typeof units === "number" ? messages.questions.worth.forUnits({ units }) : String(units ?? "")}
      </Text>
    </>
  );
  return (
    <Amounts
      caption={table.heading}
      note={table.note}
      headings={[place, more, less]}
      figures={2}
      page={PAGE}
      items={table.rows}
      rowOf={([name, up, upFor, down, downFor]) => [String(name), cell(up, upFor), cell(down, downFor)]}
    />
  );
}

export function Marginals({ found, plan }: Solution): ReactElement {
  const words = useMessages().questionsPane;
  const [sought, setSought] = useState("");
  const work = useCallback((jobs: Jobs, language: Language) => jobs.worths({ found, plan }, language), [found, plan]);
  const isSought = ([name]: Entry[]): boolean => String(name).toLowerCase().includes(sought.trim().toLowerCase());
  return (
    <Awaited work={work}>
      {({ marginals, tables, marginalsNote, bargains }) => {
        const matches = tables
          .map((table) => ({ ...table, rows: table.rows.filter(isSought) }))
          .filter(({ rows }) => rows.length > 0);
        return (
          <>
            {bargains.length > 0 && <Message intent="info" text={bargains.join("\n\n")} />}
            {(marginals.length > PAGE || sought) && (
              <Field label={words.findPlace}>
                <Input value={sought} onChange={(_, { value }) => setSought(value)} />
              </Field>
            )}
            {sought && matches.length === 0 && <Text>{words.noPlace}</Text>}
            {matches.map((table) => (
              <WorthTable key={table.heading + sought} found={found} table={table} />
            ))}
            <Hint text={marginalsNote} />
          </>
        );
      }}
    </Awaited>
  );
}
