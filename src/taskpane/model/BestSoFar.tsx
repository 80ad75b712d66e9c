import { Caption1, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describeClaim, moneyOf, shortened } from "../../report";
import { TIME_LIMIT } from "../../solver";
import type { Search } from "../optimize/useOptimize";
import { useMessages } from "../shared/messages";

/** What Stop would keep, and how far that can be from the optimum. */
export function BestSoFar({ search: { found, best, timeLimit = TIME_LIMIT } }: { search: Search }): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  return (
    <div>
      <Text block weight="semibold">
        {pane.bestSoFar({ total: moneyOf(found, messages)(shortened(best.total)) })}
      </Text>
      <Text block>{pane.claimSoFar({ claim: describeClaim(found, best, messages) })}</Text>
      <Caption1 block>{pane.stopHint({ seconds: timeLimit })}</Caption1>
    </div>
  );
}
