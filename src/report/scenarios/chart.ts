// A sweep as a line of its totals, over a line of its unmet demand if it has any.
import type { Messages } from "../../messages";
import { moneyOf } from "../money";
import type { FlowPicture, PictureOptions } from "../picture/svg";
import { lineChart, type Panel } from "./lineChart";
import { sideBySide, type Study } from "./sideBySide";

const COLOURS = { total: 0, unmet: 3 };

/** Nothing unless it is a sweep in which some step has a plan. */
export function sweepChart(study: Study, messages: Messages, options: PictureOptions): FlowPicture | undefined {
  const { network, whatIf, number } = messages;
  const steps = sideBySide(study, messages).lines.slice(1);
  const plans = steps.flatMap(({ plan }) => plan ?? []);
  if (!("sweep" in study.question) || plans.length === 0) return undefined;
  const money = moneyOf(study.found, messages);
  const panelOf = (figure: "total" | "unmet", label: string, write: typeof number, share: number): Panel => ({
    label,
    lines: [{ values: steps.map(({ plan }) => plan?.[figure]), colour: COLOURS[figure] }],
    write,
    share,
  });
  const panels = [panelOf("total", messages.report.total(study.found.problem), money, 0.58)];
  if (plans.some(({ unmet }) => unmet > 0)) panels.push(panelOf("unmet", network.unmetLabel, number, 0.42));
  const [first, last] = [plans[0], plans[plans.length - 1]].map(({ total }) => money(total));
  return lineChart(options, {
    steps: steps.map(({ name }) => name),
    panels,
    description: whatIf.chart({ first, last }),
  });
}
