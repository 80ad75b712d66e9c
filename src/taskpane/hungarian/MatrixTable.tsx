import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useMemo } from "react";
import { type Labels, type MatrixCell, matrixCells, type MatrixFrame } from "../../report";
import { Unseen } from "../shared/Announcement";
import { useMessages } from "../shared/messages";
import { Heading } from "../steps/Heading";
import { Scroller } from "../steps/Scroller";
import { FORCED, LINE, SIZES, useTableStyles } from "../steps/tableStyles";
import { useFit, useRoom } from "../steps/useFit";

const ROW = 38;

/** A border, since forced colours drop fills. */
const COVER = `2px solid ${tokens.colorCompoundBrandStroke}`;

const useStyles = makeStyles({
  table: {
    "& tbody tr": { height: `${ROW}px` },
    "& tr > :last-child": { position: "relative", zIndex: "auto" },
  },
  across: {
    "::before": { content: '""', position: "absolute", inset: "calc(50% - 1px) -1px auto 0", borderTop: COVER },
  },
  down: { "::after": { content: '""', position: "absolute", inset: "0 auto -1px calc(50% - 1px)", borderLeft: COVER } },
  entry: { paddingBlock: "2px", borderRadius: 0, fontWeight: tokens.fontWeightRegular },
  zero: { fontWeight: tokens.fontWeightBold },
  chosen: { outline: `2px solid ${tokens.colorNeutralForeground1}`, [FORCED]: { outlineColor: "Highlight" } },
  smallest: {
    borderRadius: tokens.borderRadiusCircular,
    outline: `2px dashed ${tokens.colorStatusDangerForeground3}`,
    outlineOffset: "2px",
  },
});

/** The square table of the Hungarian method, with its covering lines. */
export function MatrixTable({
  labels,
  frames,
  place,
}: {
  labels: Labels;
  frames: MatrixFrame[];
  place: number;
}): ReactElement {
  const { hungarian: words, number } = useMessages();
  const shared = useTableStyles();
  const styles = useStyles();
  const frame = frames[place];

  const room = useRoom();
  // The widths suit every step, so the table stands still.
  const entries = useMemo(() => [...new Set(frames.flatMap(({ matrix }) => matrix.flat()))], [frames]);
  const figures = entries.map((entry) => (entry === null ? "M" : number(entry)));
  const cell = Math.max(ROW - 8, room.measure(figures, SIZES.amount, true) + 14);
  const fit = useFit(room, labels, 2, { label: cell, cell, last: 0 });
  const head = fit.head + LINE + 6;

  function heading(side: "row" | "column", name: string, index: number): ReactElement {
    const amount = frame.subtracted?.[side]?.[index];
    const change = amount ? `${amount < 0 ? "+" : "−"}${number(Math.abs(amount))}` : "";
    return <Heading key={index} side={side} index={index} name={name} aside={change} fit={fit} />;
  }

  function spoken({ entry, across, down, mark }: MatrixCell): string {
    const covered = (across || down) && words.pane.covered[across && down ? "twice" : "once"];
    return [entry === null ? words.pane.forbidden : number(entry), covered, mark && words.pane[mark]]
      .filter(Boolean)
      .join(", ");
  }

  return (
    <Scroller
      role="group"
      tabIndex={0}
      aria-label={words.pane.table}
      room={room}
      labels={labels}
      onKeyDown={scrollFirst}
    >
      <table
        className={mergeClasses(shared.table, styles.table)}
        style={{ minWidth: Math.floor(fit.label + fit.cell * labels.destinations.length) }}
      >
        <thead>
          <tr style={{ height: head }}>
            <td className={shared.margin} style={{ width: fit.label }} />
            {labels.destinations.map((name, to) => heading("column", name, to))}
          </tr>
        </thead>
        <tbody>
          {matrixCells(frame).map((cells, from) => (
            <tr key={from}>
              {heading("row", labels.sources[from], from)}
              {cells.map((cell, to) => (
                <td
                  key={to}
                  className={mergeClasses(shared.cell, cell.across && styles.across, cell.down && styles.down)}
                >
                  <Unseen>{spoken(cell)}</Unseen>
                  <div
                    aria-hidden
                    className={mergeClasses(
                      shared.amount,
                      styles.entry,
                      cell.entry === 0 && styles.zero,
                      cell.mark && styles[cell.mark],
                    )}
                  >
                    {cell.entry === null ? "M" : number(cell.entry)}
                  </div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** In a table that is wider than the pane, the arrow keys scroll instead of going through the steps. */
function scrollFirst(event: KeyboardEvent): void {
  if (event.currentTarget.scrollWidth > event.currentTarget.clientWidth) event.stopPropagation();
}
