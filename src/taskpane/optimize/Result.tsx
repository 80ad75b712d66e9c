import {
  Button,
  Caption1,
  Link,
  makeStyles,
  mergeClasses,
  Subtitle2,
  Title3,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef } from "react";
import type { BestSoFar } from "../../analysis";
import type { Area } from "../../workbook";
import { CellsLink, Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import { Stack } from "../shared/Stack";
import { useWarningsInstead } from "../shared/useWarningsInstead";
import { type Grounds, problemIn, useIsCurrent } from "../state/grounds";
import { anchorIn } from "../state/input";
import { useInput } from "../state/useInput";
import { planIn } from "./answer";
import { OwnCells } from "./OwnCells";
import type { Outcome } from "./useOptimize";

const SlipMessage = onDemand(async () => (await import("../model/Slip")).SlipMessage);
const SavingMessage = onDemand(async () => (await import("../compare/SavingMessage")).SavingMessage);

const useStyles = makeStyles({
  headline: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "space-between",
    columnGap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  best: { border: `1px solid ${tokens.colorBrandStroke2}`, backgroundColor: tokens.colorBrandBackground2 },
  short: {
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
  line: { flexBasis: "100%" },
  claim: { fontWeight: tokens.fontWeightSemibold },
  bestClaim: { color: tokens.colorBrandForeground2 },
});

/** For an answer that names cells. */
const problemAndPlaceIn: Grounds = (input) => [problemIn(input), anchorIn(input.reading)];
const todayIn: Grounds = ({ plans }) => plans?.today;

/** Writes this plan, or with none given solves and writes afresh. */
export type Write = (best?: BestSoFar, inFull?: boolean) => void;

/** A plan's total, and what may be claimed of it. */
export interface Headline {
  label: string;
  /** Absent when a model has no objective. */
  total?: string;
  claim: string;
  /** Only a plan that cannot be bettered looks like a success. */
  isBest: boolean;
  /** Demand that is not met. It lowers the total, and must not look like a saving. */
  unmet?: number;
}

/** Why there is no plan. */
export interface Obstacle {
  title: string;
  text: string;
  cells: Area[];
}

interface Props {
  outcome: Outcome;
  lead: Headline | Obstacle;
  /** Stands right under the lead. */
  note?: ReactNode;
  onWrite: Write;
  /** The plan in detail. */
  children?: ReactNode;
}

/** What every outcome shows: its total or its obstacle, and what can be done with the plan. */
export function Result({ outcome, lead, note, onWrite, children }: Props): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  const { input, found, brief, saving, writtenAt, unwritten } = outcome;
  const current = useIsCurrent(input, "claim" in lead && outcome.kind !== "model" ? problemIn : problemAndPlaceIn);
  const isTodays = useIsCurrent(input, todayIn);
  const plan = current ? planIn(outcome) : undefined;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => void top.current?.scrollIntoView({ block: "nearest" }), [outcome]);
  const slip = found.slip;
  const isQuestion = outcome.result.status === "unclear";
  // Solving adds to a model's warnings, and its slip stands beside the total instead.
  const warnings = useMemo(
    () => found.warnings.filter(({ kind }) => !slip?.notices.some((notice) => notice.kind === kind)),
    [found, slip],
  );
  useWarningsInstead(current && (slip || found.status === "model") ? warnings : undefined);

  return (
    <Stack role="region" aria-label={pane.result}>
      <div ref={top}>
        <Stack>
          {!current && <Message intent="warning" text={pane.outdated} />}
          {"claim" in lead ? (
            <Card headline={lead} current={current} writtenAt={writtenAt} />
          ) : (
            <Message intent={isQuestion ? "warning" : "error"} title={lead.title} text={lead.text}>
              <CellsLink together cells={lead.cells} />
            </Message>
          )}
          {slip && current && <SlipMessage answer={outcome} slip={slip} isSaid={isQuestion} onTurn={() => onWrite()} />}
          {note}
          {saving && current && isTodays && found.status !== "model" && (
            <SavingMessage found={found} saving={saving} brief />
          )}
          {saving && current && !isTodays && <Message intent="warning" text={messages.saving.outdated} />}
          {unwritten && (
            <Message intent="error" title={pane.notWritten} text={unwritten(messages)}>
              <Button onClick={() => onWrite(plan)}>{pane.writeAgain}</Button>
            </Message>
          )}
          {brief && plan && <Button onClick={() => onWrite(plan, true)}>{pane.writeInFull}</Button>}
          <OwnCells outcome={outcome} />
        </Stack>
      </div>
      {children}
    </Stack>
  );
}

interface CardProps {
  headline: Headline;
  /** Nothing is claimed of a plan whose input has changed. */
  current: boolean;
  writtenAt?: Area;
}

function Card({ headline: { label, total, claim, isBest, unmet = 0 }, current, writtenAt }: CardProps): ReactElement {
  const { pane } = useMessages();
  const { tracker } = useInput();
  const styles = useStyles();
  const isSuccess = isBest && unmet === 0;
  return (
    <div className={mergeClasses(styles.headline, isSuccess && styles.best, unmet > 0 && styles.short)}>
      <Caption1>{label}</Caption1>
      {current && <Caption1 className={mergeClasses(styles.claim, isSuccess && styles.bestClaim)}>{claim}</Caption1>}
      {total && <Title3 className={styles.line}>{total}</Title3>}
      {unmet > 0 && <Subtitle2 className={styles.line}>{pane.unmet({ amount: unmet })}</Subtitle2>}
      {writtenAt && (
        <div className={styles.line}>
          <Link inline onClick={() => tracker.show(writtenAt)}>
            {pane.writtenTo({ sheet: writtenAt.sheet })}
          </Link>
        </div>
      )}
    </div>
  );
}
