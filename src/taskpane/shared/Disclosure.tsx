import { Accordion, AccordionHeader, AccordionItem, AccordionPanel, makeStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({ header: { padding: 0, minHeight: "32px" }, panel: { margin: 0 } });

/** A section that stays folded until it is asked for. */
export function Disclosure({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <Accordion collapsible>
      <AccordionItem value="section">
        <AccordionHeader button={{ className: styles.header }}>{title}</AccordionHeader>
        <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
