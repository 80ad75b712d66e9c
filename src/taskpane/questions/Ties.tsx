import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useCallback, useState } from "react";
import type { Language } from "../../messages";
import { type Consignment, type Network, type Plan, slotOf } from "../../network";
import { RouteNames, type Solution } from "../../report";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import type { Jobs } from "../worker/runner";
import { Awaited } from "./Awaited";
import { Sentences } from "./Sentences";

type Props = Solution & { onWrite(plan: Plan): void };

/** The routes on which two plans differ. `amount` is the other plan's. */
function differences(network: Network, plan: Plan, other: Plan): (Consignment & { was: number })[] {
  const slots = new Map(plan.shipments.map((one) => [slotOf(network, one), { ...one, was: one.amount, amount: 0 }]));
  for (const one of other.shipments)
    slots.set(slotOf(network, one), { ...one, was: slots.get(slotOf(network, one))?.was ?? 0 });
  return [...slots.values()].filter(({ was, amount }) => was !== amount).sort((a, b) => a.from - b.from || a.to - b.to);
}

export function Ties(props: Props): ReactElement {
  const { found, plan } = props;
  const work = useCallback((jobs: Jobs, language: Language) => jobs.ties({ found, plan }, language), [found, plan]);
  return (
    <Awaited work={work}>
      {({ uniqueness, alternatives }) => (
        <>
          <Text>{uniqueness}</Text>
          {alternatives.length > 0 && <Alternatives {...props} others={alternatives} />}
        </>
      )}
    </Awaited>
  );
}

function Alternatives({ found, plan, others, onWrite }: Props & { others: Plan[] }): ReactElement {
  const messages = useMessages();
  const words = messages.questionsPane;
  const [index, setIndex] = useState(0);
  const names = new RouteNames(found, messages);
  const changes = differences(found.problem, plan, others[index]).map((one) =>
    words.differs({ ...one, route: names.route(one) }),
  );
  return (
    <>
      <Stack aria-live="polite">
        <Text weight="semibold">{words.otherPlan({ place: index + 1, count: others.length })}</Text>
        <Sentences key={index} sentences={changes} />
      </Stack>
      {others.length > 1 && (
        <Stack row>
          <Button disabledFocusable={index === 0} onClick={() => setIndex(index - 1)}>
            {words.previous}
          </Button>
          <Button disabledFocusable={index === others.length - 1} onClick={() => setIndex(index + 1)}>
            {words.next}
          </Button>
        </Stack>
      )}
      <Button onClick={() => onWrite(others[index])}>{words.prefer}</Button>
    </>
  );
}
