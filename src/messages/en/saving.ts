/** The best plan against today's. {money} and {total} come in the user's currency. */
export const saving = {
  verdicts: {
    saves:
      "The best plan {sense, select, max {earns {money} more than today's} other {saves {money} on today's}}{besides, select, delivers {, and delivers {amount, number} more} other {}}.",
    same: "{besides, select, delivers {The best plan delivers {amount, number} more than today's, for the same total.} keeps {The best plan has the same total as today's, and keeps every limit.} other {Today's plan is already as good as the best one.}}",
    dearer:
      "There is no saving: the best plan {sense, select, max {earns {money} less} other {costs {money} more}} than today's{besides, select, delivers {, but it delivers {amount, number} more} keeps {, but it keeps every limit} other {}}.",
    lessDelivered:
      "The totals are not like for like: the best plan {sense, select, max {earns {money} more} other {costs {money} less}} than today's, but it delivers {amount, number} less.",
    unpriced: "The saving is not known, because today's plan ships {amount, number} where there is no price.",
  },
  unread: "The saving is not known, because today's plan could not be read.",
  withPercent: "{money} ({percent, number}%)",
  today:
    "Today's plan{range, select, none {} other { ({range})}} {figures}.{isPart, select, true { That total leaves out what has no price.} other {}}",
  best: "The best plan{isUnfinished, select, true { found so far} other {}} {figures}.",
  figures:
    "{sense, select, max {earns} other {costs}} {total} and {unmet, plural, =0 {meets all demand} other {leaves demand of {unmet, number} unmet}}",
  breaks: "Today's plan breaks a limit: {fault}.",

  largest: "The changes that matter most",
  worth: "{effect, select, loss {Costs} max {Earns} other {Saves}} {money}",
  instead: "ship {amount, number} to {to} from {from} instead of {old}",
  more: "ship {amount, number} more on {route}",
  less: "ship {amount, number} less on {route}",
  open: "open {name}",
  close: "close {name}",
  costs: {
    trucks: "the change in trucks",
    fixed: "the change in fixed route costs",
    holding: "the change in stock",
    partLoads: "the change in part loads",
    minimumCharges: "the change in minimum charges",
    measures: "the change in priced measures",
    substitutes: "the change in substitutes",
    shortage: "the change in shortages",
  },
  others: "everything else",
  outdated: "Today's plan has changed since. Optimize again to see the saving.",

  label: "{sense, select, max {Gain} other {Saving}}",
  noFigure: "{outcome, select, dearer {None} lessDelivered {Not like for like} other {Not known}}",
  plan: "Today's plan",
  title: "Today's plan and the best one",
} as const;
