import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Answer } from "../../analysis";
import type { FoundModel, Slip } from "../../recognize";
import { describeNotice, describeOther, offerOf } from "../../report";
import { Message, Point } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { useInput } from "../state/useInput";

/** Takes a repair, or takes it back, for every tab. */
function MendButton({ slip, then }: { slip: Slip; then?: () => void }): ReactElement {
  const { model } = useMessages();
  const { tracker } = useInput();

  function turn(): void {
    tracker.choose({ mend: slip.isMended ? "" : slip.notices[0].kind });
    then?.();
  }

  return <Button onClick={turn}>{model.offers[offerOf(slip)]}</Button>;
}

/** Why a tab that works on places and routes has nothing to show for a model, and the repair if that would give it some. */
export function NoTable({ model: { slip }, text }: { model: FoundModel; text: string }): ReactElement {
  const { model } = useMessages();
  return slip && !slip.isMended && slip.other.status === "found" ? (
    <Message intent="info" text={model.mendFirst}>
      <MendButton slip={slip} />
    </Message>
  ) : (
    <Message intent="info" text={text} />
  );
}

interface Props {
  answer: Answer;
  slip: Slip;
  /** The slip is the answer's own question, and has been said. */
  isSaid: boolean;
  onTurn(): void;
}

/** The mistake in a model, and what the model comes to the other way. */
export function SlipMessage({ answer, slip, isSaid, onTurn }: Props): ReactElement | null {
  const messages = useMessages();
  const { sheet } = useInput();
  const { other } = answer;
  const button = (slip.isMended || !other || other.total !== undefined) && <MendButton slip={slip} then={onTurn} />;
  const sentences = describeOther(answer, messages).map((sentence) => (
    <Point key={sentence} text={sentence} cells={[]} />
  ));
  if (isSaid)
    return (
      <>
        {sentences}
        {button}
      </>
    );
  return (
    <Message intent="warning">
      {slip.notices.map((notice, index) => (
        <Point key={index} text={describeNotice(notice, messages, sheet)} cells={notice.cells} />
      ))}
      {sentences}
      {button}
    </Message>
  );
}
