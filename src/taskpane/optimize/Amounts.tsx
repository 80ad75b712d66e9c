import { Button, makeStyles, mergeClasses, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import { evenRows } from "../../report";
import { useMessages } from "../shared/messages";

/** A plan can have thousands of amounts; the pane draws them a page at a time. */
const PAGE = 50;
/** The letters of two names that fit side by side. */
const MOST_LETTERS = 28;
/** In a wide font, it fits beside the figures only in smaller type. */
const LONG_WORD = /\p{L}{14}/u;

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    "& caption": { textAlign: "start", fontWeight: tokens.fontWeightSemibold },
    "& th": { fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightRegular, overflowWrap: "normal" },
    "& th, & td": {
      padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS} ${tokens.spacingVerticalXS} 0`,
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
      textAlign: "start",
      verticalAlign: "top",
      whiteSpace: "pre-line",
    },
    // A column is as wide as its longest word, unless that would push the figures out of the pane.
    "& td": { overflowWrap: "break-word", maxWidth: "48vw" },
    "& tr > :last-child": { paddingRight: 0 },
    "& .figure": { textAlign: "end", fontVariantNumeric: "tabular-nums" },
    "& td.figure": { whiteSpace: "nowrap" },
  },
  small: { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
});

interface Props<Item> {
  caption: string;
  note?: string;
  headings: string[];
  /** How many of the last columns hold figures. */
  figures?: number;
  /** The first two columns name the ends of a route. Long names then stand one under the other. */
  ofRoutes?: boolean;
  page?: number;
  items: Item[];
  /** Numbers are written with the same decimals all down their column. */
  rowOf(item: Item): ReactNode[];
  /** The number format of an item's own cell, which may make a percentage of it. */
  formatOf?(item: Item): string | undefined;
}

export function Amounts<Item>(props: Props<Item>): ReactElement {
  const { caption, note, headings, figures = 1, ofRoutes, page = PAGE, items, rowOf, formatOf } = props;
  const messages = useMessages();
  const { pane } = messages;
  const styles = useStyles();
  const [shown, setShown] = useState(page);
  const lines = items.slice(0, shown).map((item) => ({ cells: rowOf(item), format: formatOf?.(item) }));
  const rows = evenRows(lines, messages);
  const isCrowded = ofRoutes && rows.some(([from, to]) => `${from}${to}`.length > MOST_LETTERS);
  const hasLongWord = rows.flat().some((text) => typeof text === "string" && LONG_WORD.test(text));
  const cellsOf = (cells: ReactNode[]): ReactNode[] =>
    isCrowded ? [`${cells[0]}\n→\u00a0${cells[1]}`, ...cells.slice(2)] : cells;
  const head = cellsOf(headings);
  const classOf = (column: number): string | undefined => (column < head.length - figures ? undefined : "figure");
  return (
    <>
      <table aria-live="off" className={mergeClasses(styles.table, hasLongWord && styles.small)}>
        <caption>
          {caption}
          {note && (
            <Text block size={200}>
              {note}
            </Text>
          )}
        </caption>
        <thead>
          <tr>
            {head.map((heading, column) => (
              <th key={column} scope="col" className={classOf(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cellsOf(cells).map((text, column) => (
                <td key={column} className={classOf(column)}>
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {shown < items.length && (
        <Button onClick={() => setShown(shown + page)}>{pane.showMore({ rest: items.length - shown })}</Button>
      )}
    </>
  );
}
