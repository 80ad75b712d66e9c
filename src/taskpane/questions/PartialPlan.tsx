import { Link, Text } from "@fluentui/react-components";
import { proxy } from "comlink";
import { type ReactElement, useCallback } from "react";
import { takesPictures } from "../../excel";
import type { Language } from "../../messages";
import type { NoPlan } from "../../network";
import type { Found } from "../../recognize";
import { briefShipments } from "../../report";
import { areaOf } from "../../workbook";
import { someRemainders } from "../optimize/answer";
import { SectionTable } from "../optimize/SectionTable";
import { useMessages } from "../shared/messages";
import { rasterise } from "../shared/svg";
import { keyFor, WriteSheet } from "../shared/WriteSheet";
import type { Dated } from "../state/grounds";
import { useInput } from "../state/useInput";
import type { Jobs } from "../worker/runner";
import { Awaited } from "./Awaited";

/** The best of the plans that ship as much as the routes allow. */
export function PartialPlan({ input, found, result }: Dated & { found: Found; result: NoPlan }): ReactElement {
  const messages = useMessages();
  const work = useCallback(
    (jobs: Jobs, language: Language) =>
      jobs.partial(found, result, language, takesPictures() ? proxy(rasterise) : undefined),
    [found, result],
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
            <SectionTable section={briefShipments({ found, plan: fallback.plan }, messages)} />
          </>
        ) : (
          <Text>{messages.questionsPane.noPartial}</Text>
        )
      }
    </Awaited>
  );
}
