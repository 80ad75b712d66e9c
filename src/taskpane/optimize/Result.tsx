import { Button, Caption1, Link, makeStyles, Text, Title3, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useRef } from "react";
import type { Messages } from "../../messages";
import type { Table } from "../../recognize";
import { describeBottleneck, describeRemainders } from "../../report";
import type { Plan } from "../../solver";
import { Disclosure } from "../shared/Disclosure";
import { CellsLink, Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import { Stack } from "../shared/Stack";
import { isSameTable } from "../state/input";
import { useInput } from "../state/useInput";
import { Shipments } from "./Shipments";
import type { Outcome } from "./useOptimize";

const MOST_REMAINDERS = 6;

const OptimumContours = onDemand(async () => (await import("../steps")).OptimumContours);

const useStyles = makeStyles({
  headline: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    columnGap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorBrandStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorBrandBackground2,
  },
  whole: { gridColumn: "1 / -1", justifySelf: "start" },
  proven: { color: tokens.colorBrandForeground2, fontWeight: tokens.fontWeightSemibold },
});

function remaindersOf(table: Table, plan: Plan, messages: Messages): string[] {
  const all = describeRemainders(table, plan, messages);
  if (all.length <= MOST_REMAINDERS + 1) return all;
  return [...all.slice(0, MOST_REMAINDERS), messages.pane.moreRemainders(all.length - MOST_REMAINDERS)];
}

/** The outcome as a screen reader hears it. */
export function describeOutcome({ table, solution, unwritten }: Outcome, messages: Messages): string {
  const { pane } = messages;
  if (solution.status === "infeasible") return describeBottleneck(table, solution.bottleneck, messages).text;
  const solved = pane.solved[table.problem.sense](solution.total);
  return [solved, ...remaindersOf(table, solution, messages), unwritten ?? ""].join("\n");
}

export function Result({ outcome, onWriteAgain }: { outcome: Outcome; onWriteAgain(): void }): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  const styles = useStyles();
  const { reading, tracker } = useInput();
  const { table, solution, writtenAt, unwritten } = outcome;
  const current = useMemo(() => reading?.status === "found" && isSameTable(reading.table, table), [reading, table]);
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => void top.current?.scrollIntoView({ block: "nearest" }), [outcome]);

  const bottleneck = solution.status === "infeasible" && describeBottleneck(table, solution.bottleneck, messages);
  return (
    <Stack role="region" aria-label={pane.result}>
      <div ref={top}>
        <Stack>
          {!current && <Message intent="warning" text={pane.outdated} />}
          {bottleneck && (
            <Message intent="error" title={pane.noPlan} text={bottleneck.text}>
              <CellsLink cells={bottleneck.cells} />
            </Message>
          )}
          {solution.status === "optimal" && (
            <div className={styles.headline}>
              <Caption1>{pane.totals[table.problem.sense]}</Caption1>
              {current && <Caption1 className={styles.proven}>{pane.proven}</Caption1>}
              <Title3 className={styles.whole}>{messages.number(solution.total)}</Title3>
              {writtenAt && (
                <Link inline className={styles.whole} onClick={() => tracker.show(writtenAt)}>
                  {pane.writtenTo(writtenAt.sheet)}
                </Link>
              )}
            </div>
          )}
          {unwritten && (
            <Message intent="error" title={pane.notWritten} text={unwritten}>
              <Button onClick={onWriteAgain}>{pane.writeAgain}</Button>
            </Message>
          )}
        </Stack>
      </div>
      {solution.status === "optimal" && (
        <>
          {remaindersOf(table, solution, messages).map((sentence, index) => (
            <Text key={index}>{sentence}</Text>
          ))}
          <Disclosure title={messages.stepsTab.contours}>
            <OptimumContours table={table} optimum={solution} />
          </Disclosure>
          <Shipments table={table} shipments={solution.shipments} />
        </>
      )}
    </Stack>
  );
}
