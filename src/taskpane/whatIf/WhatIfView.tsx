import { Caption1 } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { baseOf, partsOf, type Question } from "../../analysis";
import { Disclosure } from "../shared/Disclosure";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { isSolvable } from "../state/input";
import { useInput } from "../state/useInput";
import { CellWhatIf } from "./CellWhatIf";
import { Solving } from "./Solving";
import { useQuestion } from "./useQuestion";

const CURVE: Question = { sweep: { action: "newSites", how: "set", first: 1, last: 10 } };

export function WhatIfView(): ReactElement {
  const { whatIfTab: words, editor } = useMessages();
  const { reading } = useInput();
  const offer = useMemo(() => {
    const base = isSolvable(reading) && reading.status !== "model" ? baseOf(reading) : undefined;
    return base && { ...base, parts: partsOf(base.problem, base.names) };
  }, [reading]);
  const { fields, question, take } = useQuestion(offer);
  if (reading?.status === "model") return <CellWhatIf />;
  if (!fields) return <Message intent="info" text={words.notReady} />;
  return (
    <>
      <Caption1>{words.intro}</Caption1>
      {fields}
      <Solving isPrimary question={question} take={take} label={words.solve} />
      {reading?.status === "found" && reading.written && (
        <Disclosure title={editor.tryCells}>
          <Stack>
            <CellWhatIf />
          </Stack>
        </Disclosure>
      )}
    </>
  );
}

/** The total for each number of new sites. */
export function NewSitesCurve(): ReactElement {
  return <Solving question={CURVE} take={() => CURVE} label={useMessages().places.curve} />;
}
