import { Spinner } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo } from "react";
import type { BalancedTable, Tableau } from "../../method";
import { flowOf } from "../../network";
import type { Optimum } from "../../problem";
import { sideNamesOf, type Table } from "../../recognize";
import { describeNotCovered, labelsOf } from "../../report";
import { describeFailure } from "../shared/failure";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";
import { useJob } from "../shared/useJob";
import type { Jobs } from "../worker/runner";
import { Explorer } from "./Explorer";

/** The extended table of Optimize's own plan. */
export function OptimumContours({ table, optimum }: { table: Table; optimum: Optimum }): ReactElement {
  const messages = useMessages();
  const { answer, failure, busy } = useJob(
    useCallback(async (jobs: Jobs) => await jobs.optimumTableau(flowOf(table.problem), optimum), [table, optimum]),
  );
  if (busy) return <Spinner size="tiny" label={messages.pane.loading} />;
  if (!answer) return <Message intent="error" text={describeFailure(failure, messages)} />;
  if ("status" in answer) return <Message intent="info" text={describeNotCovered(answer, messages)} />;
  return <Contours names={table} {...answer} />;
}

function Contours({ names, table, tableau }: { names: Table; table: BalancedTable; tableau: Tableau }): ReactElement {
  const scene = useMemo(() => ({ amounts: tableau.basis, stepNumbers: [], tableau }), [tableau]);
  return <Explorer table={table} labels={labelsOf(table, sideNamesOf(names), useMessages())} scene={scene} />;
}
