import { Caption1, makeStyles, Text, ToggleButton, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Start, STARTS } from "../../method";
import { figureText } from "../../report";
import { useMessages } from "../shared/messages";
import type { Lesson } from "../worker/stepJobs";

const useStyles = makeStyles({
  starts: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalXS },
  start: {
    flexDirection: "column",
    justifyContent: "space-between",
    // Totals too long to stand side by side go on to another line.
    flex: "1 1 min-content",
    minWidth: 0,
    overflowWrap: "normal",
    padding: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalXS}`,
  },
});

interface Props {
  lesson: Lesson;
  /** Absent while the steps start from the user's plan. */
  start?: Start;
  onPick(start: Start): void;
}

/** The three starts side by side, each with what its plan comes to. */
export function StartPicker({ lesson, start, onPick }: Props): ReactElement {
  const messages = useMessages();
  const styles = useStyles();
  return (
    <div role="group" aria-label={messages.stepsTab.start} className={styles.starts}>
      {STARTS.map((one, index) => (
        <ToggleButton
          key={one}
          className={styles.start}
          appearance={one === start ? "primary" : "secondary"}
          checked={one === start}
          onClick={() => onPick(one)}
        >
          <Caption1 align="center">{messages.steps.starts[lesson.table.sense][one].name}</Caption1>
          <Text weight="semibold">{figureText(lesson.startCosts[index], messages)}</Text>
        </ToggleButton>
      ))}
    </div>
  );
}
