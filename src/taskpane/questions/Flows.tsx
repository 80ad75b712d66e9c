import { type ReactElement, useCallback } from "react";
import type { Language } from "../../messages";
import type { Solution } from "../../report";
import { Drawing, drawingWidth } from "../shared/Drawing";
import type { Jobs } from "../worker/runner";
import { Awaited } from "./Awaited";

export function Flows({ found, plan }: Solution): ReactElement {
  const work = useCallback(
    (jobs: Jobs, language: Language) => jobs.picture({ found, plan }, drawingWidth(), language),
    [found, plan],
  );
  return <Awaited work={work}>{({ svg }) => <Drawing svg={svg} />}</Awaited>;
}
