import type { ReactElement } from "react";
import type { Comparison } from "../../analysis";
import { describeSoundness, noticeSentences, otherFindings } from "../../report";
import { addressOf } from "../../workbook";
import { Message, Point } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { useInput } from "../state/useInput";

const INTENTS = { mistake: "error", advice: "info" } as const;

/** What the verdict has not told already: the mistakes in one box, and the advice in another. */
export function Findings({ comparison }: { comparison: Comparison }): ReactElement | null {
  const messages = useMessages();
  const { compareTab: words } = messages;
  const { sheet } = useInput();
  const others = otherFindings(comparison);
  const soundness = describeSoundness(comparison, messages);
  if (!soundness && others.length === 0) return null;
  return (
    <Stack role="region" aria-label={words.findings}>
      {soundness && <Message intent="info" text={soundness} />}
      {(["mistake", "advice"] as const).map((severity) => {
        const findings = others.filter((finding) => finding.severity === severity);
        return (
          findings.length > 0 && (
            <Message
              key={severity}
              intent={INTENTS[severity]}
              title={words.severities({ severity, count: findings.length })}
            >
              {findings.map((finding, index) => (
                <Point
                  key={index}
                  text={noticeSentences(finding, messages, (area) => addressOf(area, sheet)).join("\n")}
                  cells={finding.cells}
                />
              ))}
            </Message>
          )
        );
      })}
    </Stack>
  );
}
