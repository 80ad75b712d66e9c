import { Link } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Reading } from "../recognize";
import { useMessages } from "./shared/messages";
import { onDemand } from "./shared/onDemand";
import { Stack } from "./shared/Stack";

const Help = onDemand(async () => (await import("./help")).Help);
const Reasons = onDemand(async () => (await import("./reading")).Reasons);

function hasReasons(reading: Reading): boolean {
  if (reading.status === "unclear")
    return Boolean(reading.columns ?? reading.candidates.some(({ evidence }) => evidence));
  return reading.status === "found" && Boolean(reading.evidence ?? (reading.origin.joined && reading.columns));
}

/** The links under the views, where they keep nothing out of the first screen. */
export function Foot({ reading }: { reading?: Reading }): ReactElement {
  const { explain, help } = useMessages();
  return (
    <Stack>
      {reading && hasReasons(reading) && (
        <Folded label={explain.heading}>
          <Reasons reading={reading} />
        </Folded>
      )}
      <Folded label={help.heading}>
        <Help />
      </Folded>
    </Stack>
  );
}

function Folded({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const [shown, setShown] = useState(false);
  return (
    <>
      <Link inline aria-expanded={shown} onClick={() => setShown(!shown)}>
        {label}
      </Link>
      {shown && children}
    </>
  );
}
