import { Caption1, Checkbox, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { ROLES } from "../../recognize";
import type { DataColumn } from "../../recognize/data/mapping";
import { addressOf, type ColumnMapping, type ColumnRole, readNumber } from "../../workbook";
import { useMessages } from "../shared/messages";
import { Stack } from "../shared/Stack";
import { SelectRow, TextRow } from "./Row";

const SHOWN_SAMPLES = 3;
const LONGEST_SAMPLE = 24;
const WORDED: (ColumnRole | undefined)[] = [
  undefined,
  "from",
  "to",
  "place",
  "product",
  "period",
  "status",
  "unused",
  "deadline",
  "wagon",
  "size",
  "direction",
  "component",
  "substitute",
  "group",
  "town",
  "region",
  "zip",
  "date",
];

const useStyles = makeStyles({
  samples: { color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
  more: { paddingLeft: tokens.spacingHorizontalM, gap: tokens.spacingVerticalXS, overflowWrap: "anywhere" },
});

interface Props {
  column: DataColumn;
  mapping: ColumnMapping;
  onChange(change: ColumnMapping): void;
}

/** A column's role, a few of its entries and, on request, all else that can be said of it. */
export function ColumnFields({ column, mapping, onChange }: Props): ReactElement {
  const { dataPane: words, roles } = useMessages();
  const styles = useStyles();
  const { header, cells, samples, isGrid, isWhole, of } = column;
  const { role, times, unit, noLimit, signed, only } = mapping;
  const [isOpen, setOpen] = useState([times, unit, noLimit, signed, only].some((one) => one !== undefined));
  const name = isGrid ? words.figures : header || addressOf(cells, cells.sheet);
  const filled = samples
    .filter(Boolean)
    .map((one) => (one.length > LONGEST_SAMPLE ? `${one.slice(0, LONGEST_SAMPLE)}…` : one));
  const mayBePrices =
    Boolean(mapping.to) || (of === "places" && role !== "place" && samples.some((one) => readNumber(one)));
  const isFigures = !WORDED.includes(role);
  return (
    <div role="group" aria-label={name}>
      <SelectRow
        label={name}
        value={role}
        none={role ? undefined : words.choose}
        options={ROLES[mapping.to ? "routes" : of].map((one) => [one, roles[one]])}
        onChange={(chosen) => onChange({ role: chosen })}
      />
      <Caption1 className={styles.samples}>
        {[...filled.slice(0, SHOWN_SAMPLES), ...(filled.length > SHOWN_SAMPLES ? ["…"] : [])].join(" · ")}{" "}
        {(isFigures || isWhole || mayBePrices) && (
          <Link inline aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            <Caption1>{isOpen ? words.less : words.more}</Caption1>
          </Link>
        )}
      </Caption1>
      {isOpen && (
        <Stack className={styles.more}>
          {isFigures ? (
            <Figures {...{ column, mapping, onChange }} />
          ) : (
            isWhole && <Filter {...{ column, mapping, onChange }} />
          )}
          {mayBePrices ? (
            <TextRow
              label={words.to}
              value={mapping.to ?? ""}
              onChange={(to) => onChange({ to: to || undefined, role: to ? "cost" : undefined })}
            />
          ) : null}
        </Stack>
      )}
    </div>
  );
}

function Figures({ column, mapping, onChange }: Props): ReactElement {
  const { dataPane: words } = useMessages();
  const numberIn = (text: string): number | undefined => readNumber(text.replace(",", "."))?.values["."];
  const text = (field: "unit" | "product" | "period" | "size" | "of"): ReactElement => (
    <TextRow
      label={words[field]}
      value={mapping[field] ?? ""}
      onChange={(typed) => onChange({ [field]: typed || undefined })}
    />
  );
  return (
    <>
      {text("unit")}
      <TextRow
        label={words.times}
        value={String(mapping.times ?? "")}
        onChange={(typed) => onChange({ times: numberIn(typed) || undefined })}
      />
      <TextRow
        label={words.noLimit}
        value={String(mapping.noLimit ?? "")}
        onChange={(typed) => onChange({ noLimit: numberIn(typed) })}
      />
      {text("product")}
      {text("period")}
      {column.of === "places" && ["capacity", "supply", "openingCost"].includes(mapping.role ?? "") && text("size")}
      {(column.of === "products" ? ["unitCost", "holdingCost"] : ["measureCap", "measurePrice"]).includes(
        mapping.role ?? "",
      ) && text("of")}
      {column.of === "routes" && mapping.role === "cost" && !column.isGrid && (
        <TextRow
          label={words.fromQuantity}
          value={String(mapping.fromQuantity ?? "")}
          onChange={(typed) => onChange({ fromQuantity: numberIn(typed) })}
        />
      )}
      {(mapping.role === "supply" || mapping.role === "demand") && (
        <Checkbox
          label={words.signed[mapping.role]}
          checked={Boolean(mapping.signed)}
          onChange={(_, { checked }) => onChange({ signed: checked === true })}
        />
      )}
    </>
  );
}

function Filter({ column: { samples }, mapping: { only = samples }, onChange }: Props): ReactElement {
  const { dataPane: words } = useMessages();

  function toggle(entry: string): void {
    const kept = samples.filter((one) => only.includes(one) !== (one === entry));
    onChange({ only: kept.length < samples.length ? kept : undefined });
  }

  return (
    <>
      <Caption1>{words.only}</Caption1>
      {samples.map((entry) => (
        <Checkbox
          key={entry}
          label={entry || words.blank}
          checked={only.includes(entry)}
          onChange={() => toggle(entry)}
        />
      ))}
    </>
  );
}
