import { type RefObject, useEffect, useRef } from "react";

/** Fields are left out, since focusing one tells the pane to stay on its sheet. */
const BUTTONS = "button:enabled:not([role='tab'][aria-selected='false'])";

interface Press {
  button: HTMLElement;
  /** Innermost first. */
  containers: HTMLElement[];
  earlier: HTMLElement[];
}

function buttonsIn(container: HTMLElement): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(BUTTONS)].filter((button) => button.offsetParent);
}

function pressOf(button: HTMLElement, root: HTMLElement): Press {
  const containers = [];
  for (let box = button.parentElement; box && root.contains(box); box = box.parentElement) containers.push(box);
  const all = buttonsIn(root);
  return { button, containers, earlier: all.slice(0, all.indexOf(button)) };
}

/** In the smallest container that still has buttons: the one before the pressed one, or else the first. */
function heirOf({ containers, earlier }: Press): HTMLElement | undefined {
  const near = containers.map(buttonsIn).find(({ length }) => length > 0) ?? [];
  return near.filter((button) => earlier.includes(button)).pop() ?? near[0];
}

/** When a pressed button under the returned element vanishes with the focus, the nearest button gets it. */
export function useFocusHandover(): RefObject<HTMLDivElement> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const root = ref.current!;
    let press: Press | undefined;
    const note = ({ target }: Event): void => {
      const button = (target as Element).closest("button");
      press = button ? pressOf(button, root) : undefined;
    };
    const observer = new MutationObserver(() => {
      if (!press || press.button.isConnected) return;
      // The focus is never taken from the sheet, or from where a view has put it.
      if (document.hasFocus() && document.activeElement === document.body)
        heirOf(press)?.focus({ preventScroll: true });
      press = undefined;
    });
    root.addEventListener("click", note, true);
    observer.observe(root, { childList: true, subtree: true });
    return () => {
      root.removeEventListener("click", note, true);
      observer.disconnect();
    };
  }, []);
  return ref;
}
