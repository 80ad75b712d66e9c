import { createContext, type ReactElement, type ReactNode, useContext, useEffect, useMemo, useState } from "react";
import { type Input, NO_INPUT } from "./input";
import { InputTracker } from "./InputTracker";

type TrackedInput = Input & { tracker: InputTracker };

const InputContext = createContext<TrackedInput | undefined>(undefined);

export function InputProvider({ children }: { children: ReactNode }): ReactElement {
  const [input, setInput] = useState(NO_INPUT);
  const [tracker] = useState(() => new InputTracker(setInput));
  useEffect(() => tracker.start(), [tracker]);
  const tracked = useMemo(() => ({ ...input, tracker }), [input, tracker]);
  return <InputContext.Provider value={tracked}>{children}</InputContext.Provider>;
}

/** The current reading, and the tracker that changes it. */
export function useInput(): TrackedInput {
  const tracked = useContext(InputContext);
  if (!tracked) throw new Error("useInput needs an InputProvider above it.");
  return tracked;
}
