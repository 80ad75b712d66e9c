import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { HTMLAttributes, ReactElement } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, minWidth: 0 },
  row: { flexDirection: "row", flexWrap: "wrap", alignItems: "center" },
});

interface Props extends HTMLAttributes<HTMLDivElement> {
  row?: boolean;
}

/** Spaces its children evenly, down the pane or along a row. */
export function Stack({ row, className, ...rest }: Props): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.stack, row && styles.row, className)} {...rest} />;
}
