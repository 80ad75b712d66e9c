import { Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { AgainstToday } from "../../analysis";
import type { Found } from "../../recognize";
import { describeSaving, ROOM } from "../../report";
import { Disclosure } from "../shared/Disclosure";
import { CellsLink, Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { useInput } from "../state/useInput";

const useStyles = makeStyles({
  steps: { margin: `0 0 ${tokens.spacingVerticalS}`, paddingLeft: tokens.spacingHorizontalL },
});

interface Props {
  found: Found;
  saving: AgainstToday;
  /** It stands among other things, so the changes are folded. */
  brief?: boolean;
}

/** The saving on today's plan, what is wrong with that plan, and the changes that bring the most. */
export function SavingMessage({ found, saving, brief }: Props): ReactElement {
  const messages = useMessages();
  const styles = useStyles();
  const { sheet: home } = useInput();
  const { verdict, totals, cautions, changes } = useMemo(
    () => describeSaving(found, saving, { messages, home, most: ROOM.full }),
    [found, saving, messages, home],
  );
  const isGood = (saving.outcome === "saves" || saving.outcome === "same") && saving.best.unmet === 0;
  const notices = saving.outcome === "unread" ? [saving.notice] : saving.warnings;
  return (
    <>
      <Message intent={isGood ? "success" : "warning"} title={verdict} text={totals.join("\n")} />
      {cautions.length > 0 && (
        <Message intent="warning" text={cautions.join("\n")}>
          <CellsLink cells={notices.flatMap(({ cells }) => cells)} />
        </Message>
      )}
      {changes.length > 0 && (
        <Disclosure title={messages.saving.largest} open={!brief}>
          {changes.map(({ worth, steps }, index) => (
            <div key={index}>
              <Text weight="semibold">{worth}</Text>
              <ul className={styles.steps}>
                {steps.map((step) => (
                  <li key={step}>
                    <Caption1>{step}</Caption1>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </Disclosure>
      )}
    </>
  );
}

/** The verdict as a screen reader hears it. */
export function SpokenSaving({ found, saving }: Props): ReactElement {
  return <>{`\n${describeSaving(found, saving, { messages: useMessages(), home: "", most: 0 }).verdict}`}</>;
}
