/** A failure that the user can fix. Its message says what happened and what to do, and is shown with no stack trace. */
export class UserError extends Error {
  override readonly name = "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` that Node, the SDKs and the database drivers put on their errors. */
export function codeOf(error: unknown): string | undefined {
  if (typeof error !== "object" || error === null || !("code" in error)) return undefined;
  return typeof error.code === "string" || typeof error.code === "number" ? String(error.code) : undefined;
}

/** Says that an action on a file failed, why, and what to do. A `UserError` already says so, and is kept. */
export function cannot(action: string, error: unknown, advice: string): UserError {
  if (error instanceof UserError) return error;
  return new UserError(`Cannot ${action} (${codeOf(error) ?? messageOf(error)}). ${advice}`);
}
