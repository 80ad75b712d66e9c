import type { Messages } from "..";
import { en } from "../en";

export const ru: Messages = { ...en };
