import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { NetworkAnswer } from "../../analysis";
import { isTable } from "../../recognize";
import { describeNoOptimum, describeSlip, moneyOf, shortageOf } from "../../report";
import { PartialSection, Questions } from "../questions/Questions";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import { someRemainders } from "./answer";
import { Result, type Write } from "./Result";
import { Shipments } from "./Shipments";
import type { Outcome } from "./useOptimize";

const OptimumContours = onDemand(async () => (await import("../steps")).OptimumContours);

/** The outcome as a screen reader hears it. */
export function SpokenNetwork({ outcome }: { outcome: Outcome & NetworkAnswer }): ReactElement {
  const messages = useMessages();
  const { found, result, unwritten } = outcome;
  if (result.status !== "optimal") return <>{describeNoOptimum(found, result, messages).text}</>;
  const { pane } = messages;
  const unmet = shortageOf(found, result);
  const lines = [
    pane.solved[found.problem.sense]({ total: moneyOf(found, messages)(result.total) }),
    ...(unmet > 0 ? [pane.unmet({ amount: unmet }), pane.onlyShipped] : []),
    ...describeSlip(outcome, messages),
    ...someRemainders(found, result, messages),
    unwritten?.(messages) ?? "",
  ];
  return <>{lines.join("\n")}</>;
}

export function NetworkResult({
  outcome,
  onWrite,
}: {
  outcome: Outcome & NetworkAnswer;
  onWrite: Write;
}): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  const { found, result } = outcome;
  if (result.status !== "optimal") {
    const title = result.status === "unbounded" ? pane.noBest : pane.noPlan;
    const reason = describeNoOptimum(found, result, messages);
    return (
      <Result outcome={outcome} lead={{ title, ...reason }} onWrite={onWrite}>
        {result.status === "infeasible" && <PartialSection input={outcome.input} found={found} reason={reason.text} />}
      </Result>
    );
  }
  const lead = {
    label: pane.totals[found.problem.sense],
    total: moneyOf(found, messages)(result.total),
    claim: pane.proven,
    isBest: true,
    unmet: shortageOf(found, result),
  };
  return (
    <Result outcome={outcome} lead={lead} onWrite={onWrite}>
      {lead.unmet > 0 && <Text>{pane.onlyShipped}</Text>}
      {someRemainders(found, result, messages).map((sentence, index) => (
        <Text key={index}>{sentence}</Text>
      ))}
      <div>
        {isTable(found) && (
          <Disclosure title={messages.stepsTab.contours}>
            <OptimumContours table={found} optimum={result} />
          </Disclosure>
        )}
        <Questions found={found} best={result} onWrite={onWrite} />
      </div>
      <Shipments found={found} shipments={result.shipments} />
    </Result>
  );
}
