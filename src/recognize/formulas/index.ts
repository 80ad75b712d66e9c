export { formulaCellsOf } from "./arrays";
export { Follower } from "./follower";
export { loadFunctionsFor } from "./functions/library";
export * from "./linear";
export { References } from "./references";
export { caught, dependsOnPlan, linearOf, type Scalar, Unfollowable } from "./scalars";
