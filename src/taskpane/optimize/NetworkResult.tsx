import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { NetworkAnswer } from "../../analysis";
import type { Messages } from "../../messages";
import { hasCertificate } from "../../network";
import { isTable } from "../../recognize";
import {
  briefShipments,
  describeNoOptimum,
  describeSlip,
  headlineOf,
  moneyOf,
  overviewOf,
  type Solution,
} from "../../report";
import { PartialSection, Questions } from "../questions/Questions";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import { someRemainders } from "./answer";
import { type Headline, Result, type Write } from "./Result";
import { SectionTable } from "./SectionTable";
import type { Outcome } from "./useOptimize";

const OptimumContours = onDemand(async () => (await import("../steps")).OptimumContours);
const NewSitesCurve = onDemand(async () => (await import("../whatIf")).NewSitesCurve);

interface Props {
  outcome: Outcome & NetworkAnswer;
  onWrite: Write;
  onSearchOn(): void;
}

/** The card, and the sentences under it. A table has no sections to show who keeps stock or goes short. */
function leadOf(solution: Solution, messages: Messages): { lead: Headline; sentences: string[] } {
  const { found, plan } = solution;
  const { pane, report } = messages;
  const { total, claim, unmet, isOnlyShipped, sentences } = headlineOf(solution, messages);
  const isBest = plan.status === "optimal";
  const label = isBest ? pane.totals[found.problem.sense] : report.total(found.problem);
  return {
    lead: {
      label,
      total: moneyOf(found, messages)(total),
      claim: claim[0].toUpperCase() + claim.slice(1),
      isBest,
      unmet,
    },
    sentences: [
      ...(isOnlyShipped ? [pane.onlyShipped] : []),
      ...sentences,
      ...(isTable(found) ? someRemainders(found, plan, messages) : []),
    ],
  };
}

/** The outcome as a screen reader hears it. */
export function SpokenNetwork({ outcome }: Pick<Props, "outcome">): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  const { found, result: plan, unwritten } = outcome;
  if (!("total" in plan)) return <>{describeNoOptimum(found, plan, messages).text}</>;
  const { lead, sentences } = leadOf({ found, plan }, messages);
  const { label, total = "", claim, unmet } = lead;
  const lines = [
    ...(plan.isProven ? [pane.solved[found.problem.sense]({ total })] : [label, total, claim]),
    ...(unmet ? [pane.unmet({ amount: unmet })] : []),
    ...sentences,
    ...describeSlip(outcome, messages),
    unwritten?.(messages) ?? "",
  ];
  return <>{lines.join("\n")}</>;
}

function PlanResult({ outcome, plan, onWrite, onSearchOn }: Props & Pick<Solution, "plan">): ReactElement {
  const messages = useMessages();
  const { found, saving } = outcome;
  const today = saving && "today" in saving ? saving.today : undefined;
  const { lead, sentences, sections } = useMemo(() => {
    const overview = isTable(found) ? [] : overviewOf({ found, plan, today, mode: "values" }, messages, "pane");
    return { ...leadOf({ found, plan }, messages), sections: [...overview, briefShipments({ found, plan }, messages)] };
  }, [found, plan, today, messages]);
  return (
    <Result outcome={outcome} lead={lead} onWrite={onWrite}>
      {sentences.map((sentence, index) => (
        <Text key={index}>{sentence}</Text>
      ))}
      {plan.status === "feasible" && !found.placed && <Button onClick={onSearchOn}>{messages.pane.searchOn}</Button>}
      {found.placed && <NewSitesCurve />}
      <div>
        {isTable(found) && hasCertificate(plan) && (
          <Disclosure title={messages.stepsTab.contours}>
            <OptimumContours table={found} optimum={plan} />
          </Disclosure>
        )}
        <Questions found={found} plan={plan} onWrite={onWrite} />
      </div>
      {sections.map((section) => (
        <SectionTable key={section.heading} section={section} />
      ))}
    </Result>
  );
}

export function NetworkResult({ outcome, onWrite, onSearchOn }: Props): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  const { input, found, result } = outcome;
  if ("total" in result)
    return <PlanResult outcome={outcome} plan={result} onWrite={onWrite} onSearchOn={onSearchOn} />;
  const title = { infeasible: pane.noPlan, unbounded: pane.noBest, unfinished: pane.noneFound }[result.status];
  return (
    <Result outcome={outcome} lead={{ title, ...describeNoOptimum(found, result, messages) }} onWrite={onWrite}>
      {result.status === "infeasible" && result.cause === "flow" && (
        <PartialSection input={input} found={found} result={result} />
      )}
    </Result>
  );
}
