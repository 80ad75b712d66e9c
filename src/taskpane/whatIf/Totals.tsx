import { makeStyles, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { moneyOf, type ScenarioLine, shortened, sideBySide, signed, type Study, sweepChart } from "../../report";
import { Amounts } from "../optimize/Amounts";
import { Choice } from "../shared/Choice";
import { Drawing, drawingWidth } from "../shared/Drawing";
import { Message } from "../shared/Message";
import { useMessages } from "../shared/messages";

const CHART_HEIGHT = 300;

const useStyles = makeStyles({ unmet: { color: tokens.colorStatusDangerForeground1 } });

/** The scenarios beside the base, then its children, then the details of any one of them. */
export function Totals({ study, children }: { study: Study; children: ReactNode }): ReactElement {
  const messages = useMessages();
  const { whatIf, whatIfTab: words, report, pane } = messages;
  const styles = useStyles();
  const { title, label, lines, notes } = useMemo(() => sideBySide(study, messages), [study, messages]);
  const chart = sweepChart(study, messages, { width: drawingWidth(), height: CHART_HEIGHT, themed: true });
  const [chosen, setChosen] = useState("1");
  const money = moneyOf(study.found, messages);
  const rowOf = ({ name, plan, difference }: ScenarioLine): ReactNode[] => [
    <>
      {name}
      {!!plan?.unmet && (
        <Text block size={200} weight="semibold" className={styles.unmet}>
          {pane.unmet({ amount: shortened(plan.unmet) })}
        </Text>
      )}
    </>,
    <>
      {plan ? money(plan.total) : whatIf.noPlan}
      {!!difference?.total && (
        <Text block size={200} align="end">
          {signed(difference.total, money)}
        </Text>
      )}
    </>,
  ];
  const headings = [label, report.total(study.found.problem)];
  const note = lines.every(({ plan }) => plan?.unmet === 0) ? words.allMet : undefined;
  return (
    <>
      {notes.length > 0 && <Message intent="warning" text={notes.join("\n")} />}
      {chart && <Drawing svg={chart.svg} />}
      <Amounts caption={title} note={note} headings={headings} items={lines} rowOf={rowOf} />
      {children}
      {lines.length > 2 && (
        <Choice
          label={words.details}
          value={chosen}
          options={lines.slice(1).map(({ name }, index) => [String(index + 1), name])}
          onChange={setChosen}
        />
      )}
      {lines.length > 1 && <Details key={chosen} line={lines[Number(chosen)]} />}
    </>
  );
}

function Details({ line: { name, changes, plan, difference, sites, remark } }: { line: ScenarioLine }): ReactElement {
  const { whatIf, network, report, number } = useMessages();
  const sentences = [
    changes && `${changes}.`,
    remark,
    plan?.longest !== undefined && network.longest({ longest: plan.longest }),
    plan?.open?.length && whatIf.opened({ names: plan.open }),
    ...sites,
    difference && plan?.routes.length === 0 && whatIf.sameRoutes,
  ];
  return (
    <>
      <Text weight="semibold">{name}</Text>
      {sentences.filter(Boolean).map((sentence, index) => (
        <Text key={index}>{sentence}</Text>
      ))}
      {plan && plan.routes.length > 0 && (
        <Amounts
          caption={whatIf.columns.routes}
          headings={[report.from, report.to, report.amount]}
          ofRoutes
          items={plan.routes}
          rowOf={({ from, to, mode, before, after }) => [
            from,
            mode ? whatIf.scoped({ text: to, scope: mode }) : to,
            `${number(shortened(before))} → ${number(shortened(after))}`,
          ]}
        />
      )}
    </>
  );
}
