import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useTableStyles } from "./tableStyles";
import type { Fit } from "./useFit";

interface Props {
  side: "row" | "column";
  index: number;
  name: string;
  /** What the step says of this row or column. */
  aside: string;
  fit: Fit;
}

/** A place's name at the head of its row or column. */
export function Heading({ side, index, name, aside, fit }: Props): ReactElement {
  const styles = useTableStyles();
  const isTurned = side === "column" && fit.isTurned;
  return (
    <th
      scope={side === "row" ? "row" : "col"}
      title={name}
      aria-label={`${name} ${aside}`.trim()}
      className={styles.margin}
    >
      <div
        className={mergeClasses(styles.name, isTurned && styles.turned)}
        style={isTurned ? { height: fit.head } : {}}
      >
        {fit.names[side][index].map((line, k) => (
          <div key={k}>{line}</div>
        ))}
      </div>
      <div className={styles.aside}>{aside}</div>
    </th>
  );
}
