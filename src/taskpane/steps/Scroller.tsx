import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { type HTMLAttributes, type ReactElement, useLayoutEffect, useState } from "react";
import type { Labels } from "../../report";
import { useMessages } from "../shared/messages";
import type { Room } from "./useFit";

const useStyles = makeStyles({
  scroller: {
    overflow: "auto",
    maxHeight: "max(420px, 55vh)",
    marginInline: `calc(-1 * ${tokens.spacingHorizontalM})`,
    isolation: "isolate",
    // A scroll bar with a style of its own is drawn even where the system hides them.
    "::-webkit-scrollbar": { width: "10px", height: "10px", backgroundColor: tokens.colorNeutralBackground3 },
    "::-webkit-scrollbar-thumb": { borderRadius: "5px", backgroundColor: tokens.colorNeutralStrokeAccessible },
  },
  sample: { position: "absolute", visibility: "hidden" },
  hint: { color: tokens.colorBrandForeground1, fontWeight: tokens.fontWeightSemibold },
});

interface Props extends HTMLAttributes<HTMLDivElement> {
  room: Room;
  labels: Labels;
}

/** Holds a table that may be larger than the pane, and then says that it scrolls. */
export function Scroller({ room: { box, sample }, labels, ...props }: Props): ReactElement {
  const { stepsTab: words } = useMessages();
  const styles = useStyles();
  const [hint, setHint] = useState("");
  useLayoutEffect(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = box.current as HTMLDivElement;
    const across = scrollWidth > clientWidth + 1 && words.scrolls.across({ count: labels.destinations.length });
    const down = scrollHeight > clientHeight + 1 && words.scrolls.down({ count: labels.sources.length });
    setHint([across, down].filter(Boolean).join(" "));
  }, [box, labels, words, props.children]);
  return (
    <>
      {hint && <Caption1 className={styles.hint}>{hint}</Caption1>}
      <div ref={box} className={styles.scroller} {...props} />
      <span ref={sample} className={styles.sample}>
        0123456789
      </span>
    </>
  );
}
