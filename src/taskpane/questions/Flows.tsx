import { type ReactElement, useCallback } from "react";
import { urlOf } from "../shared/svg";
import type { Jobs } from "../worker/runner";
import { Awaited } from "./Awaited";
import type { Asked } from "./Questions";

/** The pane's padding on both sides. */
const MARGINS = 32;

export function Flows({ found, best }: Asked): ReactElement {
  const work = useCallback(
    (jobs: Jobs) => jobs.picture(found, best.shipments, document.documentElement.clientWidth - MARGINS),
    [found, best],
  );
  return (
    <Awaited work={work}>
      {(picture) => (
        <img src={urlOf(picture)} alt={picture.description} style={{ width: picture.width, maxWidth: "100%" }} />
      )}
    </Awaited>
  );
}
