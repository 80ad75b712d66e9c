import { number } from "./grammar";

export const questionsPane = {
  ties: "Is this the only best plan?",
  ranges: "How far can a price move?",
  marginals: "What is one more unit worth?",
  picture: "Picture of the flows",
  partial: "Ship as much as possible",
  working: "Working it out…",
  addToReport: "Add sensitivity to the report",

  otherPlan: (place: number, count: number): string => `Other plan ${number(place)} of ${number(count)}`,
  previous: "Previous",
  next: "Next",
  differs: (route: string, amount: number, was: number): string =>
    `${route} carries ${number(amount)} instead of ${number(was)}.`,
  prefer: "Write this plan instead",

  anyPlace: "Any",
  pickPlace: "Choose…",
  onePrice: "Each range holds while the other prices stay as they are.",
  noRoute: "There is no such route.",

  findPlace: "Find a place",
  noPlace: "No place has that name.",

  noPartial: "The minimums cannot all be met, so there is no partial plan either.",
  writePartial: "Write this plan",
};
