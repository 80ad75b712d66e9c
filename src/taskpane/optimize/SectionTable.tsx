import type { ReactElement } from "react";
import { type Section, textRows } from "../../report";
import { useMessages } from "../shared/messages";
import { Amounts } from "./Amounts";

/** A section that has two columns of words is one of routes. */
export function SectionTable({ section }: { section: Section }): ReactElement {
  const { heading, note, header, words } = section;
  return (
    <Amounts
      caption={heading}
      note={note}
      headings={header}
      figures={header.length - words}
      ofRoutes={words === 2}
      items={textRows(section, useMessages())}
      rowOf={(row) => row}
    />
  );
}
