import { mergeClasses } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from "react";
import type { Messages } from "../../messages";
import type { BalancedTable, Corner, Figure } from "../../method";
import type { Route } from "../../problem";
import { figureText, type Labels } from "../../report";
import { useMessages } from "../shared/messages";
import { Heading } from "./Heading";
import { isAt, type Scene } from "./scene";
import { Scroller } from "./Scroller";
import { TableCell } from "./TableCell";
import { HEIGHTS, LINE, SIZES, useTableStyles } from "./tableStyles";
import { type Measure, useFit, useRoom, type Widths } from "./useFit";

const ARROWS: Record<string, Route | undefined> = {
  ArrowUp: { from: -1, to: 0 },
  ArrowDown: { from: 1, to: 0 },
  ArrowLeft: { from: 0, to: -1 },
  ArrowRight: { from: 0, to: 1 },
};

interface Props {
  table: BalancedTable;
  labels: Labels;
  scene: Scene;
  potentials?: boolean;
  /** Absent while the plan is not yet basic, and so has no contours. */
  onPick?(route: Route): void;
}

/** The paper's working sheet. It is one tab stop, and the arrow keys move between its cells. */
export function ExtendedTable({ table, labels, scene, potentials, onPick }: Props): ReactElement {
  const messages = useMessages();
  const { stepsTab: words, number } = messages;
  const styles = useTableStyles();
  const body = useRef<HTMLTableSectionElement>(null);
  const room = useRoom();
  const [stop, setStop] = useState<Route>({ from: 0, to: 0 });
  const text = (figure: Figure): string => figureText(figure, messages);
  const cellAt = ({ from, to }: Route): HTMLElement | undefined => body.current?.rows[from]?.querySelectorAll("td")[to];

  function asideOf(side: "row" | "column", index: number): string {
    if (scene.solved) return scene.solved[side === "row" ? "u" : "v"][index];
    const penalty = scene.penalties?.[`${side}s`][index];
    const potential = potentials && scene.tableau?.[side === "row" ? "u" : "v"][index];
    return penalty
      ? words.penalty({ figure: text(penalty) })
      : potential
        ? words[side === "row" ? "u" : "v"]({ figure: text(potential) })
        : "";
  }

  const { measure, box: scroller } = room;
  const asides = {
    row: labels.sources.map((_, index) => asideOf("row", index)),
    column: labels.destinations.map((_, index) => asideOf("column", index)),
  };
  const fit = useFit(room, labels, 3, widthsFor(table, scene, asides, measure, messages));
  const head = fit.head + LINE * (measure(asides.column, SIZES.aside) < fit.cell ? 1 : 2) + 6;

  // Only the table scrolls to the step's cell: moving the pane would move Next from under the pointer.
  const { from: row, to: column } = scene.focus ?? {};
  useEffect(() => {
    const box = scroller.current;
    const cell = row === undefined || column === undefined ? undefined : cellAt({ from: row, to: column });
    if (!box || !cell || box.contains(document.activeElement)) return;
    const inner = cell.getBoundingClientRect();
    const outer = box.getBoundingClientRect();
    box.scrollBy(
      (inner.left + inner.right - outer.left - outer.right) / 2,
      (inner.top + inner.bottom - outer.top - outer.bottom) / 2,
    );
  }, [scroller, row, column]);

  function move(event: KeyboardEvent): void {
    const by = ARROWS[event.key];
    if (!by) return;
    event.preventDefault();
    const next = { from: stop.from + by.from, to: stop.to + by.to };
    if (next.to < table.demand.length) cellAt(next)?.focus();
  }

  const left = (amount?: number): ReactElement | false =>
    amount !== undefined && <div className={styles.aside}>{words.left({ amount })}</div>;

  const heading = (side: "row" | "column", name: string, index: number): ReactElement => (
    <Heading key={index} side={side} index={index} name={name} aside={asides[side][index]} fit={fit} />
  );

  return (
    <Scroller
      room={room}
      labels={labels}
      style={{ scrollPadding: `${head}px ${fit.last}px ${HEIGHTS.foot}px ${fit.label}px` }}
    >
      <div
        className={styles.sheet}
        style={{ minWidth: Math.floor(fit.label + fit.cell * table.demand.length + fit.last) }}
      >
        <table role="grid" aria-label={words.table} className={styles.table} onKeyDown={move}>
          <thead>
            <tr style={{ height: head }}>
              <td className={styles.margin} style={{ width: fit.label }} />
              {labels.destinations.map((name, to) => heading("column", name, to))}
              <th scope="col" className={mergeClasses(styles.margin, styles.aside)} style={{ width: fit.last }}>
                {words.supply}
              </th>
            </tr>
          </thead>
          <tbody ref={body}>
            {labels.sources.map((source, from) => (
              <tr key={from}>
                {heading("row", source, from)}
                {labels.destinations.map((destination, to) => (
                  <TableCell
                    key={to}
                    route={{ from, to }}
                    names={[source, destination]}
                    table={table}
                    scene={scene}
                    isStop={isAt(stop, { from, to })}
                    onFocus={setStop}
                    onPick={onPick}
                  />
                ))}
                <td className={styles.margin}>
                  {number(table.supply[from])}
                  {left(scene.supplyLeft?.[from])}
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" className={mergeClasses(styles.margin, styles.aside)}>
                {words.demand}
              </th>
              {table.demand.map((amount, to) => (
                <td key={to} className={styles.margin}>
                  {number(amount)}
                  {left(scene.demandLeft?.[to])}
                </td>
              ))}
              <td className={styles.margin} />
            </tr>
          </tfoot>
        </table>
        {scene.corners && (
          <div className={styles.contour} style={{ top: head, right: fit.last, bottom: HEIGHTS.foot, left: fit.label }}>
            <ContourLine table={table} corners={scene.corners} />
          </div>
        )}
      </div>
    </Scroller>
  );
}

/** The least that the figures need. Words beside them may take a line each. */
function widthsFor(
  { prices, supply, demand }: BalancedTable,
  { amounts, tableau }: Scene,
  asides: Record<"row" | "column", string[]>,
  measure: Measure,
  messages: Messages,
): Widths {
  const { stepsTab: words, number } = messages;
  const textsOf = (figures: (Figure | null)[][]): string[] =>
    figures.flat().flatMap((figure) => (figure ? figureText(figure, messages) : []));
  const wordsIn = (texts: string[]): number =>
    measure(
      texts.flatMap((text) => text.split(" ")),
      SIZES.aside,
    ) + 3;
  const left = words.left({ amount: 0 });
  // A minus before a price is as long as most criteria, so the columns seldom change from step to step.
  const criteria = [...textsOf(prices).map((price) => `−${price}`), ...textsOf(tableau?.criteria ?? [])];
  const figures = [...demand, ...amounts.map(({ amount }) => amount)].map(number);
  return {
    label: measure([words.demand, ...asides.row], SIZES.aside) + 3,
    cell: Math.max(
      measure(criteria, SIZES.price, true) + measure(["+"], SIZES.amount, true) + 5,
      measure(figures, SIZES.amount, true) + 8,
      wordsIn([left, ...asides.column]),
    ),
    last: Math.max(measure(supply.map(number), SIZES.margin, true) + 4, wordsIn([words.supply, left])),
  };
}

/** Drawn in units of one cell, and stretched over the cells. */
function ContourLine({ table, corners }: { table: BalancedTable; corners: Corner[] }): ReactElement {
  return (
    <svg aria-hidden viewBox={`-0.5 -0.5 ${table.demand.length} ${table.supply.length}`} preserveAspectRatio="none">
      <polygon points={corners.map(({ from, to }) => `${to},${from}`).join(" ")} />
    </svg>
  );
}
