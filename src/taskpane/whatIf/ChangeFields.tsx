import { Field, Input, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Part, subjectOfLimit } from "../../analysis";
import { describeLimit } from "../../report";
import { CHOICES, HOWS, SWITCHES } from "../../workbook";
import { Choice } from "../shared/Choice";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { type End, type Form, isSetOnly, kindName, KINDS, kindsIn, type Offer, withKind } from "./form";

const useStyles = makeStyles({
  row: { display: "grid", gridAutoFlow: "column", gridAutoColumns: "minmax(0, 1fr)", gap: tokens.spacingHorizontalS },
  // The words of How need more room than a number.
  how: { gridTemplateColumns: "minmax(0, 5fr) minmax(0, 3fr)" },
  input: { minWidth: 0 },
});

interface Props {
  offer: Offer;
  form: Form;
  onChange(form: Form): void;
  isSweep?: boolean;
}

/** Only the fields that mean something for this kind of change, in this network. */
export function ChangeFields({ offer, form, onChange, isSweep }: Props): ReactElement {
  const messages = useMessages();
  const { whatIfTab: words, whatIf, roles, report } = messages;
  const { names, parts } = offer;
  const styles = useStyles();
  const { kind, how } = form;
  const { action, ends, needsEnds } = KINDS[kind];
  const placesIn = (some: Part[]): string[] => [
    ...new Set(some.flatMap((part) => parts[part].map((place) => names.places[place]))),
  ];
  const kinds = [...new Set([...kindsIn(offer, isSweep), kind])];
  const scopes = (["product", "period"] as const).filter(
    (scope) => names[`${scope}s`].length > 1 && !["openPlace", "openingCost", ...CHOICES].includes(kind),
  );

  const naming = (field: End | "product" | "period", all: string[], none: string): ReactElement => (
    <Choice
      key={field}
      label={roles[field]}
      value={form[field] ?? ""}
      none={none}
      options={[...new Set([...all, ...(form[field] ? [form[field]] : [])])].map((name) => [name, name])}
      onChange={(name) => onChange({ ...form, [field]: name })}
    />
  );
  const typing = (field: "value" | "first" | "last" | "steps", label: string): ReactElement => (
    <Field key={field} label={label}>
      <Input
        className={styles.input}
        value={form[field]}
        onChange={(_, { value }) => onChange({ ...form, [field]: value })}
      />
    </Field>
  );
  const howChoice = !isSetOnly(kind) && (
    <Choice
      label={words.how}
      value={how}
      options={HOWS.map((one) => [one, words.hows[one]])}
      onChange={(one) => onChange({ ...form, how: one })}
    />
  );

  return (
    <Stack>
      <Choice
        whole
        label={words.action}
        value={kind}
        options={kinds.map((one) => [one, kindName(one, messages)])}
        onChange={(one) => onChange(withKind(form, one, offer))}
      />
      {Object.entries(ends).map(([end, some]) =>
        naming(end as End, placesIn(some), needsEnds ? words.choose : words.all),
      )}
      {scopes.map((scope) => naming(scope, names[`${scope}s`], words.all))}
      {kind === "limit" && (
        <Choice
          whole
          label={messages.networkPane.ruleOn}
          value={form.limit ?? ""}
          options={[
            ...new Map(
              offer.problem.limits?.map((limit) => [
                subjectOfLimit(limit),
                describeLimit(offer.problem, limit, messages),
              ]),
            ),
          ]}
          onChange={(limit) => onChange({ ...form, limit })}
        />
      )}
      {kind === "openRoute" && typing("value", report.price)}
      {isSweep ? (
        <>
          {howChoice}
          <div className={styles.row}>
            {(["first", "last", "steps"] as const)
              .slice(0, kind === "sites" ? 2 : 3)
              .map((field) => typing(field, words[field]))}
          </div>
        </>
      ) : SWITCHES.includes(kind) ? (
        <Choice
          label={words.value({ how })}
          value={form.value}
          options={[
            ["1", whatIf.yes],
            ["0", whatIf.no],
          ]}
          onChange={(value) => onChange({ ...form, value })}
        />
      ) : (
        !["open", "close"].includes(action) && (
          <div className={mergeClasses(styles.row, howChoice && styles.how)}>
            {howChoice}
            {typing("value", words.value({ how }))}
          </div>
        )
      )}
    </Stack>
  );
}
