import { Button, Field, Input, makeStyles, Text, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { type ReactElement, useState } from "react";
import { measureOf } from "../../network";
import type { Found } from "../../recognize";
import { describeLimit } from "../../report";
import { type DecimalMark, readNumber, type StatedLimit } from "../../workbook";
import { Choice } from "../shared/Choice";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { isFound } from "../state/input";
import { useInput } from "../state/useInput";
import { SmallLink } from "./Ranges";

/** A column with more different words than this names single routes, and not groups of them. */
const MOST_GROUPS = 30;
const WITHIN = "\n";

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "center", overflowWrap: "anywhere" },
  row: { display: "grid", gridTemplateColumns: "1fr 1fr", gap: tokens.spacingHorizontalS, "> *": { minWidth: 0 } },
  input: { minWidth: 0 },
});

/** The carriers, modes and measures of its routes. */
function subjectsIn({ problem, details }: Found): { groups: string[]; measures: string[] } {
  const columns = [...(details?.values() ?? [])].map((entries) => [...new Set(entries.values())].map(String));
  const groups = columns
    .filter(({ length }) => length > 1 && length <= Math.min(MOST_GROUPS, problem.count.routes - 1))
    .flat();
  return { groups: [...new Set(groups)], measures: (problem.measures ?? []).map(({ name }) => name) };
}

/** The limits that the user has stated. With none, and nothing to limit, it shows nothing. */
export function Limits(): ReactElement {
  const messages = useMessages();
  const { networkPane: words } = messages;
  const styles = useStyles();
  const { reading, choices, tracker } = useInput();
  const [isAdding, setAdding] = useState(false);
  const { limits = [] } = choices;
  const found = isFound(reading) ? reading : undefined;
  const keep = (some: StatedLimit[]): void => tracker.choose({ limits: some.length > 0 ? some : undefined });
  const canAdd = found && Object.values(subjectsIn(found)).some(({ length }) => length > 0);
  return (
    <>
      {limits.map((limit, index) => {
        const rule = describeLimit(found?.problem, { ...limit, measure: limit.subject }, messages);
        return (
          <div key={index} className={styles.line}>
            <Text>{rule}</Text>
            <Button
              appearance="subtle"
              size="small"
              icon={<Dismiss16Regular />}
              aria-label={words.removeRule({ rule })}
              onClick={() => keep(limits.filter((other) => other !== limit))}
            />
          </div>
        );
      })}
      {canAdd && !isAdding && <SmallLink text={words.addRule} onClick={() => setAdding(true)} />}
      {canAdd && isAdding && (
        <LimitForm
          found={found}
          onDone={(limit) => {
            setAdding(false);
            if (limit) keep([...limits, limit]);
          }}
        />
      )}
    </>
  );
}

function LimitForm({ found, onDone }: { found: Found; onDone(limit?: StatedLimit): void }): ReactElement {
  const { networkPane: words, notation, pane, whatIfTab } = useMessages();
  const styles = useStyles();
  const { groups, measures } = subjectsIn(found);
  const distance = measureOf(found.problem, "distance");
  const subjects: [string, string][] = [
    ...(distance ? [[WITHIN, words.withinRule] as [string, string]] : []),
    ...[...groups, ...measures].map((name): [string, string] => [name, name]),
  ];
  const boundFor = (subject: string): StatedLimit["bound"] => (subject === WITHIN ? "least" : "most");
  const [form, setForm] = useState({ subject: subjects[0][0], bound: boundFor(subjects[0][0]), value: "", within: "" });
  const [isBad, setBad] = useState(false);
  const { subject, bound } = form;
  const isWithin = subject === WITHIN;

  function add(): void {
    const [value, within] = [form.value, form.within].map(
      (text) => readNumber(text.replace("%", ""))?.values[notation.decimal as DecimalMark] ?? NaN,
    );
    const isShare = isWithin || form.value.includes("%");
    const isSound =
      value >= 0 && (!isShare || (value <= 100 && !measures.includes(subject))) && (!isWithin || within > 0);
    if (isSound)
      onDone({
        ...(isWithin ? { within } : { subject }),
        bound,
        value: isShare ? value / 100 : value,
        ...(isShare && { isShare }),
      });
    setBad(!isSound);
  }

  const typing = (field: "value" | "within", label: string): ReactElement => (
    <Field label={label} validationMessage={isBad && field === "value" ? words.badRule : undefined}>
      <Input
        className={styles.input}
        value={form[field]}
        onChange={(_, { value }) => setForm({ ...form, [field]: value })}
        onKeyDown={(event) => event.key === "Enter" && (event.preventDefault(), add())}
      />
    </Field>
  );
  return (
    <Stack>
      <Choice
        whole
        label={words.ruleOn}
        value={subject}
        options={subjects}
        onChange={(one) => setForm({ ...form, subject: one, bound: boundFor(one) })}
      />
      <div className={styles.row}>
        <Choice
          label={words.bound}
          value={bound}
          options={(["least", "most"] as const).map((one) => [one, words.bounds[one]])}
          onChange={(one) => setForm({ ...form, bound: one })}
        />
        {typing(
          "value",
          isWithin
            ? whatIfTab.value({ how: "percent" })
            : measures.includes(subject)
              ? words.inAll
              : words.amountOrShare,
        )}
      </div>
      {isWithin && typing("within", words.withinDistance({ name: distance?.name ?? "" }))}
      <Stack row>
        <Button onClick={add}>{whatIfTab.add}</Button>
        <Button onClick={() => onDone()}>{pane.cancel}</Button>
      </Stack>
    </Stack>
  );
}
