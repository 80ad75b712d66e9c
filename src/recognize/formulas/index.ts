export { formulaCellsOf } from "./arrays";
export { type Extreme, Follower } from "./follower";
export { loadFunctionsFor } from "./functions/library";
export * from "./linear";
export { References } from "./references";
export { dependsOnPlan, linearOf, type Scalar, Unfollowable } from "./scalars";
