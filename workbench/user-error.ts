/** A wrong call or an unusable file. Its message is one line for the user, shown with no stack. */
export class UserError extends Error {
  override name = "UserError";
}
