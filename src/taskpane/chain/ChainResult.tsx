import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ChainAnswer } from "../../analysis";
import type { Messages } from "../../messages";
import type { ChainShipment } from "../../problem";
import {
  chainTables,
  describeBound,
  describeClaim,
  describeHeadlines,
  describeNoChainPlan,
  moneyOf,
  shortened,
  siteLoadsOf,
  unmetOf,
} from "../../report";
import { Amounts } from "../optimize/Amounts";
import { type Headline, type Obstacle, Result, type Write } from "../optimize/Result";
import type { Outcome } from "../optimize/useOptimize";
import { PictureSection } from "../questions/Questions";
import { useMessages } from "../shared/messages";

type Props = { outcome: Outcome & ChainAnswer };

function leadOf({ found, result }: ChainAnswer, messages: Messages): Headline | Obstacle {
  const { pane, chain } = messages;
  if (!("total" in result)) {
    const title = { infeasible: pane.noPlan, unbounded: pane.noBest, unfinished: pane.noneFound }[result.status];
    return { title, text: describeNoChainPlan(found, result, messages), cells: [] };
  }
  const claim = describeClaim(found, result, messages);
  return {
    label: chain.totals[found.problem.sense],
    total: moneyOf(found, messages)(shortened(result.total)),
    claim: claim[0].toUpperCase() + claim.slice(1),
    isBest: result.status === "optimal",
    unmet: unmetOf(result),
  };
}

/** The outcome as a screen reader hears it. */
export function SpokenChain({ outcome }: Props): ReactElement {
  const messages = useMessages();
  const { found, result } = outcome;
  const lead = leadOf(outcome, messages);
  const lines = "claim" in lead ? [lead.label, lead.total, lead.claim] : [lead.text];
  const headlines = "total" in result ? describeHeadlines(found, result, messages) : [];
  return <>{[...lines, ...headlines, outcome.unwritten?.(messages)].filter(Boolean).join("\n")}</>;
}

export function ChainResult({ outcome, onWrite }: Props & { onWrite: Write }): ReactElement {
  const messages = useMessages();
  const { chain: words, number } = messages;
  const { columns } = words;
  const { found, result } = outcome;
  const lead = leadOf(outcome, messages);
  if (!("total" in result)) return <Result outcome={outcome} lead={lead} onWrite={onWrite} />;
  const { problem, names } = found;
  const money = moneyOf(found, messages);
  const note = [...describeBound(found, result, messages), ...describeHeadlines(found, result, messages)].map(
    (sentence) => <Text key={sentence}>{sentence}</Text>,
  );
  const { costs } = chainTables(found, { ...result, shipments: [], unused: [] }, messages);
  const shipmentRow = ({ route, product, period, amount, trucks }: ChainShipment): (string | number)[] => {
    const { from, to } = problem.routes[route];
    const details = [
      names.modes[route],
      names.products[product],
      names.periods[period],
      trucks && words.trucks({ count: trucks }),
    ].filter(Boolean);
    return [names.places[from], names.places[to] + (details.length > 0 ? ` (${details.join(", ")})` : ""), amount];
  };
  return (
    <Result outcome={outcome} lead={lead} note={note} onWrite={onWrite}>
      <PictureSection found={found} plan={result} />
      {costs && (
        <Amounts
          caption={costs.heading}
          headings={costs.header}
          items={costs.rows}
          rowOf={([kind, total]) => [String(kind), money(shortened(Number(total)))]}
        />
      )}
      <Amounts
        caption={words.sites}
        headings={[columns.place, columns.sent, columns.percent]}
        items={siteLoadsOf(problem, result)}
        rowOf={({ place, isOpen, sent, percent }) => [
          names.places[place],
          isOpen === false ? words.closed : sent,
          percent === undefined || isOpen === false ? "" : number(percent),
        ]}
      />
      <Amounts
        caption={words.shipments}
        headings={[columns.from, columns.to, columns.amount]}
        ofRoutes
        items={result.shipments}
        rowOf={shipmentRow}
      />
    </Result>
  );
}
