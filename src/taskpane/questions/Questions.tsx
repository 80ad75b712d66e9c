import type { ReactElement } from "react";
import type { NoPlan, Plan } from "../../network";
import type { Found } from "../../recognize";
import type { Solution } from "../../report";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import type { Dated } from "../state/grounds";

const Ties = onDemand(async () => (await import("./sections")).Ties);
const PriceRanges = onDemand(async () => (await import("./sections")).PriceRanges);
const Marginals = onDemand(async () => (await import("./sections")).Marginals);
const Flows = onDemand(async () => (await import("./sections")).Flows);
const PartialPlan = onDemand(async () => (await import("./sections")).PartialPlan);

/** The planner's next questions. Nothing is fetched or worked out until one is opened. */
export function Questions({ onWrite, ...solution }: Solution & { onWrite(plan: Plan): void }): ReactElement {
  const words = useMessages().questionsPane;
  return (
    <>
      <Disclosure title={words.ties}>
        <Ties {...solution} onWrite={onWrite} />
      </Disclosure>
      <Disclosure title={words.ranges}>
        <PriceRanges {...solution} />
      </Disclosure>
      <Disclosure title={words.marginals}>
        <Marginals {...solution} />
      </Disclosure>
      <Disclosure title={words.picture}>
        <Flows {...solution} />
      </Disclosure>
    </>
  );
}

/** What is offered when no plan exists. */
export function PartialSection(props: Dated & { found: Found; result: NoPlan }): ReactElement {
  return (
    <Disclosure title={useMessages().questionsPane.partial}>
      <PartialPlan {...props} />
    </Disclosure>
  );
}
