import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ModelAnswer } from "../../analysis";
import type { Messages } from "../../messages";
import { seeksBest } from "../../recognize";
import {
  changingCellName,
  describeBound,
  describeClaim,
  describeNoPlan,
  describeSlip,
  moneyOf,
  shortened,
  totalName,
} from "../../report";
import { Amounts } from "../optimize/Amounts";
import { type Headline, type Obstacle, Result, type Write } from "../optimize/Result";
import type { Outcome } from "../optimize/useOptimize";
import { useMessages } from "../shared/messages";

function leadOf({ found, result }: ModelAnswer, messages: Messages): Headline | Obstacle {
  const { pane } = messages;
  if (!("amounts" in result)) {
    const titles = {
      infeasible: pane.noPlan,
      unbounded: pane.noBest,
      unclear: pane.noBest,
      unfinished: pane.noneFound,
    };
    return { title: titles[result.status], ...describeNoPlan(found, result, messages) };
  }
  const claim = describeClaim(found, result, messages);
  return {
    label: found.objective ? totalName(found, messages) : pane.planFound,
    total: found.objective && moneyOf(found, messages)(shortened(result.total)),
    claim: claim[0].toUpperCase() + claim.slice(1),
    // The optimum of a model with a slip is no success.
    isBest: (result.status === "optimal" || !seeksBest(found)) && (found.slip?.isMended ?? true),
  };
}

/** The outcome as a screen reader hears it. */
export function SpokenResult({ outcome }: { outcome: Outcome & ModelAnswer }): ReactElement {
  const messages = useMessages();
  const lead = leadOf(outcome, messages);
  const lines = "claim" in lead ? [lead.label, lead.total, lead.claim] : [lead.text];
  return (
    <>
      {[...new Set([...lines, ...describeSlip(outcome, messages)]), outcome.unwritten?.(messages)]
        .filter(Boolean)
        .join("\n")}
    </>
  );
}

export function ModelResult({ outcome, onWrite }: { outcome: Outcome & ModelAnswer; onWrite: Write }): ReactElement {
  const messages = useMessages();
  const { pane, model } = messages;
  const { found, result } = outcome;
  const lead = leadOf(outcome, messages);
  if (!("amounts" in result)) return <Result outcome={outcome} lead={lead} onWrite={onWrite} />;
  const { amounts } = result;
  const used = [...found.plan.keys()].filter((variable) => amounts[variable] !== 0);
  const note = describeBound(found, result, messages).map((sentence) => <Text key={sentence}>{sentence}</Text>);
  return (
    <Result outcome={outcome} lead={lead} note={note} onWrite={onWrite}>
      {used.length === 0 ? (
        <Text>{pane.noCellsInUse}</Text>
      ) : (
        <Amounts
          caption={pane.cellsInUse({ count: used.length })}
          headings={[model.cell, pane.value]}
          items={used}
          rowOf={(variable) => [changingCellName(found, variable, messages), amounts[variable]]}
          formatOf={(variable) => found.formats[variable]}
        />
      )}
    </Result>
  );
}
