import { Spinner } from "@fluentui/react-components";
import { type FunctionComponent, lazy, type ReactElement, Suspense } from "react";
import { Message } from "./Message";
import { useMessages } from "./messages";

function NotLoaded(): ReactElement {
  return <Message intent="error" text={useMessages().pane.notLoaded} />;
}

/** A component whose code is fetched when it is first shown, so that the pane opens no slower for having it. */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const Loaded = lazy(async () => {
    const View = await load().catch(() => NotLoaded);
    return { default: ({ props }: { props: Props }) => <View {...props} /> };
  });
  return function OnDemand(props) {
    return (
      <Suspense fallback={<Spinner size="tiny" label={useMessages().pane.loading} />}>
        <Loaded props={props} />
      </Suspense>
    );
  };
}
