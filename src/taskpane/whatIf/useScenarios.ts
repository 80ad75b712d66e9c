import { useEffect, useRef, useState } from "react";
import { loadScenarios, saveScenarios } from "../../excel";
import { isOfCells, type Scenario } from "../../workbook";

interface Kept {
  /** Absent until they are loaded. */
  scenarios?: Scenario[];
  /** The workbook does not have them as they are shown. */
  isUnsaved: boolean;
  keep(scenarios: Scenario[]): void;
}

/** The workbook's scenarios of one kind. If they cannot be loaded nothing is saved, as that would replace them. */
export function useScenarios(kind: "cells" | "network" = "network"): Kept {
  const [scenarios, setScenarios] = useState<Scenario[]>();
  const [isUnsaved, setUnsaved] = useState(false);
  /** Saves go one after another. Absent unless loading succeeded. */
  const saving = useRef<Promise<void>>();
  useEffect(() => {
    loadScenarios().then(
      (loaded) => {
        saving.current = Promise.resolve();
        setScenarios(loaded);
      },
      () => setScenarios([]),
    );
  }, []);

  const isOwn = (scenario: Scenario): boolean => isOfCells(scenario) === (kind === "cells");

  function keep(own: Scenario[]): void {
    const changed = [...own, ...(scenarios ?? []).filter((one) => !isOwn(one))];
    setScenarios(changed);
    if (!saving.current) return setUnsaved(true);
    saving.current = saving.current.then(async () => setUnsaved(!(await saveScenarios(changed).catch(() => false))));
  }

  return { scenarios: scenarios?.filter(isOwn), isUnsaved, keep };
}
