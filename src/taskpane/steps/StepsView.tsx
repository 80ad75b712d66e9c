import { Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Method, METHODS } from "../../method";
import { isTable, type Table } from "../../recognize";
import { HungarianSteps } from "../hungarian/HungarianSteps";
import { NoTable } from "../model/Slip";
import { remember, remembered } from "../preferences";
import { Choice } from "../shared/Choice";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { type Dated, problemIn, useIsCurrent } from "../state/grounds";
import { type Input, isFound } from "../state/input";
import { useInput } from "../state/useInput";
import { LoopSteps } from "./LoopSteps";

export function StepsView(): ReactElement {
  const { stepsTab: words } = useMessages();
  const now = useInput();
  const [input, setInput] = useState<Input>(now);
  // Every edit of the sheet gives a new reading, but only new figures or names are a reason to start again.
  if (!useIsCurrent(input, problemIn)) setInput(now);
  const { reading } = input;
  if (reading?.status === "model") return <NoTable model={reading} text={words.notForModels} />;
  if (!isFound(reading)) return <Text>{words.notReady}</Text>;
  return isTable(reading) ? (
    <Steps input={input} table={reading} />
  ) : (
    <Message intent="info" text={words.notForLists} />
  );
}

function Steps(props: Dated & { table: Table }): ReactElement {
  const { stepsTab: words } = useMessages();
  const [method, setMethod] = useState(() => METHODS.find((one) => one === remembered("method")) ?? "contour");

  function choose(chosen: Method): void {
    setMethod(chosen);
    remember("method", chosen);
  }

  return (
    <>
      <Choice
        whole
        label={words.method}
        value={method}
        options={METHODS.map((one) => [one, words.methods[one]])}
        onChange={choose}
      />
      {method === "hungarian" ? <HungarianSteps {...props} /> : <LoopSteps {...props} method={method} />}
    </>
  );
}
