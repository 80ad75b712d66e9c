import { Button, Caption1, Link, makeStyles, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { withAnswers } from "../../analysis";
import type { Notice } from "../../notices";
import type { Offer, Question, Reading } from "../../recognize";
import { describeNotice, describeProblem, lacksSupply } from "../../report";
import { addressOf } from "../../workbook";
import { choicesFor } from "../state/offers";
import { useInput } from "../state/useInput";
import { Message, Point } from "./Message";
import { useMessages } from "./messages";
import { NoticeMessage } from "./NoticeMessage";
import { onDemand } from "./onDemand";

const ModelSummary = onDemand(async () => (await import("../model")).ModelSummary);

/** More than these would push the ranges out of the first screen. */
const OPEN_WARNINGS = 2;
/** A line never breaks between a count and what it counts. */
const COUNT = /(\d) (?=\p{L})/gu;
/** A table that is still being typed is not wrong. */
const UNFINISHED: Notice["kind"][] = ["noPrices", "unfinishedTable"];

const useStyles = makeStyles({
  candidate: { flexDirection: "column", alignItems: "start", textAlign: "start" },
  hint: { color: tokens.colorNeutralForeground3 },
});

interface Props {
  reading: Reading;
  /** Shown instead of the reading's own. */
  warnings?: Notice[];
}

/** What the pane made of the sheet: a problem and its warnings, a choice of problems, or a mistake. */
export function Understood({ reading, warnings }: Props): ReactElement {
  const messages = useMessages();
  switch (reading.status) {
    case "found":
    case "model":
      return (
        <>
          {reading.status === "found" ? (
            <Message
              intent={lacksSupply(reading) ? "info" : "success"}
              text={describeProblem(reading, messages).replace(COUNT, "$1\u00a0")}
            >
              <WayBack />
            </Message>
          ) : (
            <ModelSummary found={reading}>
              <WayBack />
            </ModelSummary>
          )}
          <Warnings warnings={warnings ?? reading.warnings} />
        </>
      );
    case "unclear":
      if (reading.questions) return <Questions questions={reading.questions} />;
      return (
        <>
          <NoticeMessage intent="info" notice={reading.notice} />
          {reading.candidates.map((offer, index) => (
            <Candidate key={index} offer={offer} offers={reading.candidates} />
          ))}
        </>
      );
    case "invalid":
      return (
        <>
          <NoticeMessage intent={UNFINISHED.includes(reading.notice.kind) ? "info" : "error"} notice={reading.notice} />
          <WayBack />
        </>
      );
  }
}

/** All that has to be settled before there is a total. One button takes every suggestion. */
function Questions({ questions }: { questions: Question[] }): ReactElement {
  const messages = useMessages();
  const { sheet, choices, tracker } = useInput();
  return (
    <>
      <Message intent="warning">
        {questions.map(({ notice }, index) => (
          <Point key={index} text={describeNotice(notice, messages, sheet)} cells={notice.cells} />
        ))}
        {questions.some(({ notice }) => notice.kind === "unreadNumbers") && (
          <Point text={messages.pane.leavesOut} cells={[]} />
        )}
      </Message>
      <Button onClick={() => tracker.choose(withAnswers(choices, questions))}>{messages.pane.goOn}</Button>
    </>
  );
}

function Warnings({ warnings }: { warnings: Notice[] }): ReactElement | null {
  const messages = useMessages();
  const { sheet } = useInput();
  const [unfolded, setUnfolded] = useState(false);
  const shown = unfolded ? warnings : warnings.slice(0, OPEN_WARNINGS);
  const rest = warnings.length - shown.length;
  if (warnings.length === 0) return null;
  return (
    <Message intent="warning">
      {shown.map((warning, index) => (
        <Point key={index} text={describeNotice(warning, messages, sheet)} cells={warning.cells} />
      ))}
      {rest > 0 && (
        <Link inline onClick={() => setUnfolded(true)}>
          {messages.pane.moreWarnings({ rest })}
        </Link>
      )}
    </Message>
  );
}

function WayBack(): ReactElement | null {
  const { pane } = useMessages();
  const { choices, tracker } = useInput();
  if (!choices.around && !choices.assignment) return null;
  return (
    <Link inline onClick={() => tracker.chooseAgain()}>
      {pane.chooseAgain}
    </Link>
  );
}

function Candidate({ offer, offers }: { offer: Offer; offers: Offer[] }): ReactElement {
  const { kind, prices } = offer;
  const { pane } = useMessages();
  const { sheet, tracker } = useInput();
  const styles = useStyles();
  const choices = choicesFor(offer, offers, sheet);
  const amounts = (["supply", "demand"] as const).flatMap((name) =>
    choices[name] ? pane.readFrom[name]({ cells: choices[name] }) : [],
  );
  return (
    <Button className={styles.candidate} onClick={() => tracker.choose(choices)}>
      <Text weight="semibold">{pane.offers[kind]({ costs: addressOf(prices, sheet) })}</Text>
      <Caption1 className={styles.hint}>{amounts.join(". ") || pane.offerHints[kind]}</Caption1>
    </Button>
  );
}
