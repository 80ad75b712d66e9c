import { Spinner } from "@fluentui/react-components";
import { createElement, type FunctionComponent, lazy, type ReactElement, Suspense } from "react";
import { Message } from "./Message";
import { useMessages } from "./messages";

function NotLoaded(): ReactElement {
  return <Message intent="error" text={useMessages().pane.notLoaded} />;
}

/** A component whose code is fetched when it is first shown, so that the pane opens no slower for having it. */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const Loaded = lazy<FunctionComponent<Props>>(async () => ({ default: await load().catch(() => NotLoaded) }));
  return function OnDemand(props) {
    return (
      <Suspense fallback={<Spinner size="tiny" label={useMessages().pane.loading} />}>
        {createElement<Props>(Loaded as FunctionComponent<Props>, props)}
      </Suspense>
    );
  };
}
