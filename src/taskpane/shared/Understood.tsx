import { Button, Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Notice, Origin, Reading } from "../../recognize";
import { describeNotice, describeTable } from "../../report";
import { addressOf } from "../../workbook";
import { useInput } from "../state/useInput";
import { CellsLink, Message } from "./Message";
import { useMessages } from "./messages";

const useStyles = makeStyles({
  candidate: { flexDirection: "column", alignItems: "start", textAlign: "start" },
  amounts: { color: tokens.colorNeutralForeground3 },
});

/** What the pane made of the sheet: a table and its warnings, a choice of tables, or a mistake. */
export function Understood({ reading }: { reading: Reading }): ReactElement {
  const messages = useMessages();
  switch (reading.status) {
    case "found":
      return (
        <>
          <Message intent="success" text={describeTable(reading.table, messages)} />
          {reading.warnings.map((warning, index) => (
            <NoticeMessage key={index} intent="warning" notice={warning} />
          ))}
        </>
      );
    case "unclear":
      return (
        <>
          <NoticeMessage intent="info" notice={reading.notice} />
          {reading.candidates.map((origin, index) => (
            <Candidate key={index} origin={origin} />
          ))}
        </>
      );
    case "invalid":
      // A table that has no prices yet is unfinished, not wrong.
      return <NoticeMessage intent={reading.notice.kind === "noPrices" ? "info" : "error"} notice={reading.notice} />;
  }
}

export function NoticeMessage({
  intent,
  notice,
}: {
  intent: "info" | "warning" | "error";
  notice: Notice;
}): ReactElement {
  const { sheet } = useInput();
  return (
    <Message intent={intent} text={describeNotice(notice, useMessages(), sheet)}>
      <CellsLink cells={notice.cells} />
    </Message>
  );
}

function Candidate({ origin }: { origin: Origin }): ReactElement {
  const { pane } = useMessages();
  const { sheet, tracker } = useInput();
  const styles = useStyles();
  const [costs, supply, demand] = [origin.costs, origin.supply, origin.demand].map((area) => addressOf(area, sheet));
  return (
    <Button className={styles.candidate} onClick={() => tracker.choose({ costs, supply, demand })}>
      <Text weight="semibold">{pane.candidate(costs)}</Text>
      <Caption1 className={styles.amounts}>{pane.candidateAmounts(supply, demand)}</Caption1>
    </Button>
  );
}
