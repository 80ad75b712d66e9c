export { Reasons } from "./Reasons";
