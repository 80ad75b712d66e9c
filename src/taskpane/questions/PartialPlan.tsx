import { Link, Text } from "@fluentui/react-components";
import { proxy } from "comlink";
import { type ReactElement, useCallback } from "react";
import { takesPictures } from "../../excel";
import type { Language } from "../../messages";
import type { Found } from "../../recognize";
import { areaOf } from "../../workbook";
import { someRemainders } from "../optimize/answer";
import { Shipments } from "../optimize/Shipments";
import { useMessages } from "../shared/messages";
import { rasterise } from "../shared/svg";
import { keyFor, WriteSheet } from "../shared/WriteSheet";
import type { Dated } from "../state/grounds";
import { useInput } from "../state/useInput";
import type { Jobs } from "../worker/runner";
import { Awaited } from "./Awaited";

/** The best of the plans that ship as much as the routes allow. `reason` says why there is no full one. */
export function PartialPlan({ input, found, reason }: Dated & { found: Found; reason: string }): ReactElement {
  const messages = useMessages();
  const work = useCallback(
    (jobs: Jobs, language: Language) =>
      jobs.partial(found, reason, language, takesPictures() ? proxy(rasterise) : undefined),
    [found, reason],
  );
  const { tracker } = useInput();

  return (
    <Awaited work={work}>
      {(fallback) =>
        fallback ? (
          <>
            <Text>{fallback.summary}</Text>
            {someRemainders(found, fallback.plan, messages).map((sentence, index) => (
              <Text key={index}>{sentence}</Text>
            ))}
            <WriteSheet
              label={messages.questionsPane.writePartial}
              input={input}
              layOut={async (_, now) => ({ layout: fallback.layout, key: keyFor("partial", now) })}
              written={(sheet) => (
                <Link onClick={() => tracker.show(areaOf({ sheet, row: 0, column: 0 }))}>
                  {messages.pane.writtenTo({ sheet })}
                </Link>
              )}
            />
            <Shipments found={found} shipments={fallback.plan.shipments} />
          </>
        ) : (
          <Text>{messages.questionsPane.noPartial}</Text>
        )
      }
    </Awaited>
  );
}
