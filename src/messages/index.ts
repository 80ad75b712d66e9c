import { en } from "./en";

/** Every sentence a user reads. Code takes a `Messages` and never holds a sentence of its own. */
export type Messages = typeof en;
export type Notices = Messages["notices"];

export { en };
