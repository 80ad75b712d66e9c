import type { ReactElement } from "react";
import type { Shipment } from "../../problem";
import type { Found } from "../../recognize";
import { placeNames } from "../../report";
import { useMessages } from "../shared/messages";
import { Amounts } from "./Amounts";

export function Shipments({ found, shipments }: { found: Found; shipments: Shipment[] }): ReactElement {
  const messages = useMessages();
  const { pane } = messages;
  const names = placeNames(found, messages);
  return (
    <Amounts
      caption={pane.shipments({ amount: shipments.length })}
      headings={[pane.from, pane.to, pane.amount]}
      ofRoutes
      items={shipments}
      rowOf={({ from, to, amount }) => [names[from], names[to], amount]}
    />
  );
}
