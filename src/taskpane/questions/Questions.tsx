import type { ReactElement } from "react";
import type { Optimum } from "../../problem";
import type { Found } from "../../recognize";
import type { Solution } from "../../report";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { onDemand } from "../shared/onDemand";
import type { Dated } from "../state/grounds";
import type { Asked } from "./asked";

const Ties = onDemand(async () => (await import("./sections")).Ties);
const PriceRanges = onDemand(async () => (await import("./sections")).PriceRanges);
const Marginals = onDemand(async () => (await import("./sections")).Marginals);
const Flows = onDemand(async () => (await import("./sections")).Flows);
const PartialPlan = onDemand(async () => (await import("./sections")).PartialPlan);

/** The planner's next questions. Nothing is fetched or worked out until one is opened. */
export function Questions({ onWrite, ...asked }: Asked & { onWrite(best: Optimum): void }): ReactElement {
  const words = useMessages().questionsPane;
  return (
    <>
      <Disclosure title={words.ties}>
        <Ties {...asked} onWrite={onWrite} />
      </Disclosure>
      <Disclosure title={words.ranges}>
        <PriceRanges {...asked} />
      </Disclosure>
      <Disclosure title={words.marginals}>
        <Marginals {...asked} />
      </Disclosure>
      <PictureSection found={asked.found} plan={asked.best} />
    </>
  );
}

export function PictureSection(solution: Solution): ReactElement {
  return (
    <Disclosure title={useMessages().questionsPane.picture}>
      <Flows {...solution} />
    </Disclosure>
  );
}

/** What is offered when no plan exists. */
export function PartialSection(props: Dated & { found: Found; reason: string }): ReactElement {
  return (
    <Disclosure title={useMessages().questionsPane.partial}>
      <PartialPlan {...props} />
    </Disclosure>
  );
}
