import { Button, makeStyles, Text } from "@fluentui/react-components";
import { ArrowUp20Regular } from "@fluentui/react-icons/svg/arrow-up";
import type { ReactElement } from "react";
import { Disclosure } from "../shared/Disclosure";
import { useMessages } from "../shared/messages";
import { useInput } from "../state/useInput";

const useStyles = makeStyles({
  period: { display: "flex", alignItems: "center", justifyContent: "space-between", overflowWrap: "anywhere" },
});

export function Periods({ periods }: { periods: string[] }): ReactElement {
  const { dataPane: words } = useMessages();
  const { choices, tracker } = useInput();
  const styles = useStyles();

  function moveUp(index: number): void {
    const order = [...periods];
    order.splice(index - 1, 2, periods[index], periods[index - 1]);
    tracker.choose({ mapping: { ...choices.mapping, periods: order } });
  }

  return (
    <Disclosure title={words.periods({ first: periods[0], last: periods[periods.length - 1] })}>
      {periods.map((period, index) => (
        <div key={period} className={styles.period}>
          <Text>{period}</Text>
          <Button
            size="small"
            appearance="subtle"
            icon={<ArrowUp20Regular />}
            aria-label={words.earlier({ period })}
            disabled={index === 0}
            onClick={() => moveUp(index)}
          />
        </div>
      ))}
    </Disclosure>
  );
}
