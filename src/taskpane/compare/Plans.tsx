import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Compared, Judgement } from "../../analysis";
import { countAsEqual, sumOf } from "../../problem";
import { amountNames, moneyOf, shortened, totalName } from "../../report";
import { useMessages } from "../shared/messages";

const PAGE = 25;

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    "& caption": { textAlign: "start", fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
    "& tr": { display: "flex", flexWrap: "wrap", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
    "& th, & td": {
      flex: "1 1 0",
      padding: `0 ${tokens.spacingHorizontalXS}`,
      fontWeight: "inherit",
      textAlign: "end",
      whiteSpace: "nowrap",
      fontVariantNumeric: "tabular-nums",
    },
    // A name has a line of its own, since large figures leave it no room beside them.
    "& tr > :first-child": { flexBasis: "100%", textAlign: "start", whiteSpace: "normal" },
    "& tfoot": { fontWeight: tokens.fontWeightSemibold },
  },
  marked: { backgroundColor: tokens.colorStatusWarningBackground1, fontWeight: tokens.fontWeightSemibold },
});

/** Every route or changing cell that either plan uses, those that differ first. */
export function Plans({
  comparison: { found, isToday, saving, theirs, ours },
}: {
  comparison: Compared & Judgement;
}): ReactElement {
  const messages = useMessages();
  const { compareTab: words } = messages;
  const isModel = found.status === "model";
  const nameOf = useMemo(() => amountNames(found, messages), [found, messages]);
  // A model's amounts may be thirds and sevenths, which would not fit side by side in full.
  const number = (figure: number): string => messages.number(found.status === "found" ? figure : shortened(figure));
  const { differing, routes } = useMemo(() => {
    const best = ours?.amounts ?? theirs.amounts;
    const used = [...best.keys()].filter((route) => best[route] !== 0 || theirs.amounts[route] !== 0);
    const differing = new Set(used.filter((route) => !countAsEqual(best[route], theirs.amounts[route])));
    return { differing, routes: [...differing, ...used.filter((route) => !differing.has(route))] };
  }, [theirs, ours]);
  const figures = (yours: number, best: number | undefined, write = number): string[] => {
    if (best === undefined) return [write(yours)];
    const change = countAsEqual(best, yours) ? "" : (best > yours ? "+" : "") + write(sumOf([best, -yours]));
    return [write(yours), write(best), change];
  };
  const money = isModel ? number : (figure: number): string => moneyOf(found, messages)(shortened(figure));
  const total = isModel ? found.objective && totalName(found, messages) : words.totals[found.problem.sense];
  const caption = (isModel ? words.plansInCells : words.plans)({ differing: differing.size });
  return (
    <Figures
      caption={ours ? caption : isToday ? messages.saving.plan : messages.compare.theirs}
      headings={[
        isModel ? messages.model.cell : words.route,
        isToday ? words.today : words.theirs,
        ...(ours ? [words.ours, words.difference] : []),
      ]}
      routes={routes}
      rowOf={(route) => [nameOf(route), ...figures(theirs.amounts[route], ours?.amounts[route])]}
      marked={differing}
      foot={[
        ...(total === undefined ? [] : [[total, ...figures(theirs.total, ours?.total, money)]]),
        ...(saving?.today.unmet || saving?.best.unmet
          ? [[messages.network.unmetLabel, ...figures(saving.today.unmet, saving.best.unmet)]]
          : []),
      ]}
    />
  );
}

interface Props {
  caption: string;
  headings: string[];
  routes: number[];
  rowOf(route: number): string[];
  marked: Set<number>;
  foot: string[][];
}

/** A table of named figures, drawn a page at a time. */
function Figures({ caption, headings, routes, rowOf, marked, foot }: Props): ReactElement {
  const { pane } = useMessages();
  const styles = useStyles();
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <table className={styles.table}>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {routes.slice(0, shown).map((route) => (
            <Row key={route} cells={rowOf(route)} className={marked.has(route) ? styles.marked : undefined} />
          ))}
        </tbody>
        <tfoot>
          {foot.map((cells) => (
            <Row key={cells[0]} cells={cells} />
          ))}
        </tfoot>
      </table>
      {shown < routes.length && (
        <Button onClick={() => setShown(shown + PAGE)}>{pane.showMore({ rest: routes.length - shown })}</Button>
      )}
    </>
  );
}

function Row({ cells: [name, ...figures], className }: { cells: string[]; className?: string }): ReactElement {
  return (
    <tr className={className}>
      <th scope="row">{name}</th>
      {figures.map((figure, index) => (
        <td key={index}>{figure}</td>
      ))}
    </tr>
  );
}
