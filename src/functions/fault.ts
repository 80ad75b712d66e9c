/** An error for the cell. Excel shows a message only with these two: #VALUE! and #N/A. */
export class Fault {
  constructor(
    readonly code: "invalidValue" | "notAvailable",
    readonly message: string,
  ) {}
}
