const NARROWEST_PANE = 320;
const NARROWEST_GRID = 200;
const KEY_STEPS: Record<string, number> = { ArrowLeft: 10, ArrowRight: -10 };

/** Lets the divider be dragged, or moved with the arrow keys. */
export function makeResizable(pane: HTMLElement, divider: HTMLElement, firstWidth: number): void {
  function resize(wanted: number): void {
    const width = Math.max(NARROWEST_PANE, Math.min(wanted, window.innerWidth - NARROWEST_GRID));
    pane.style.width = `${width}px`;
    divider.ariaValueNow = String(width);
  }
  divider.onpointerdown = ({ pointerId }) => divider.setPointerCapture(pointerId);
  divider.onpointermove = ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) resize(window.innerWidth - clientX);
  };
  divider.onkeydown = ({ key }) => resize(pane.offsetWidth + (KEY_STEPS[key] ?? 0));
  resize(firstWidth);
}
