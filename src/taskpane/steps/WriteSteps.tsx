import type { ReactElement } from "react";
import type { Layout } from "../../workbook";
import { Message } from "../shared/Message";
import { useLanguage, useMessages } from "../shared/messages";
import type { Work } from "../shared/useJob";
import { keyFor, WriteSheet } from "../shared/WriteSheet";
import type { Dated } from "../state/grounds";

interface Props extends Dated {
  /** The settings that tell this working from others of the same table. Each has a sheet of its own. */
  working: unknown[];
  layOut: Work<Layout>;
}

/** The plain key "steps" of version 0.1.0 is not used: its sheet may hold the working of any method. */
export function WriteSteps({ input, working, layOut }: Props): ReactElement {
  const { stepsTab: words } = useMessages();
  const language = useLanguage();
  const kind = `steps${JSON.stringify(working)}`;
  return (
    <WriteSheet
      contents={kind}
      label={words.write}
      input={input}
      layOut={async (runner, now) => ({
        layout: await runner.run((jobs) => layOut(jobs, language)),
        key: keyFor(kind, now),
      })}
      written={(sheet) => <Message intent="success" text={words.written({ sheet })} />}
    />
  );
}
