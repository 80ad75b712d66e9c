import { Button, makeStyles } from "@fluentui/react-components";
import { ChevronDown20Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight20Regular } from "@fluentui/react-icons/svg/chevron-right";
import { type ReactElement, type ReactNode, useState } from "react";

const useStyles = makeStyles({
  header: {
    width: "100%",
    justifyContent: "start",
    padding: 0,
    minHeight: "32px",
    fontWeight: "inherit",
    textAlign: "start",
  },
});

interface Props {
  title: string;
  /** It starts unfolded. */
  open?: boolean;
  onToggle?(isOpen: boolean): void;
  children: ReactNode;
}

/** A section that stays folded until it is asked for. Fluent's Accordion would add a tenth to the first load. */
export function Disclosure({ title, open = false, onToggle, children }: Props): ReactElement {
  const [isOpen, setOpen] = useState(open);
  return (
    <div>
      <Button
        appearance="transparent"
        className={useStyles().header}
        icon={isOpen ? <ChevronDown20Regular /> : <ChevronRight20Regular />}
        aria-expanded={isOpen}
        onClick={() => {
          setOpen(!isOpen);
          onToggle?.(!isOpen);
        }}
      >
        {title}
      </Button>
      {isOpen && <div>{children}</div>}
    </div>
  );
}
