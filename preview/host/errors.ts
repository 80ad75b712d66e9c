/** A failure as Excel reports it: office.js turns it into an `OfficeExtension.Error` with this code. */
export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }
}

export function invalidArgument(message = "The argument is invalid or missing or has an incorrect format."): ApiError {
  return new ApiError("InvalidArgument", message);
}

export function accessDenied(): ApiError {
  return new ApiError("AccessDenied", "You cannot perform the requested operation.", 403);
}

export function alreadyExists(): ApiError {
  return new ApiError("ItemAlreadyExists", "A resource with the same name or identifier already exists.");
}

/** Not one of Excel's codes, so that nobody mistakes a gap in the host for Excel's behaviour. */
export function hostGap(member: string): ApiError {
  return new ApiError("HostGap", `The preview host lacks ${member}.`, 501);
}

export function found<T>(item: T | null | undefined): T {
  if (item == null) throw new ApiError("ItemNotFound", "The requested resource doesn't exist.", 404);
  return item;
}
