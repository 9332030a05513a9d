import type { ErrorRequestHandler, Request } from "express";
import { isJsonObject, type JsonObject } from "../notebook/format.js";
import { UserError } from "../user-error.js";

/** A refusal. JupyterLab shows its message in a dialog. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const STATUS_BY_CAUSE: Record<string, number> = {
  ENOENT: 404,
  ENOTDIR: 404,
  EACCES: 403,
  EPERM: 403,
  EROFS: 403,
  EEXIST: 409,
  EBUSY: 409,
  ENOSPC: 507,
  EDQUOT: 507,
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

function statusOf(error: Error & { status?: number }): number {
  if (error instanceof UserError) return STATUS_BY_CAUSE[errorCode(error.cause) ?? ""] ?? 400;
  return error.status ?? 500;
}

export const answerError: ErrorRequestHandler = (error, _request, response, next) => {
  if (response.headersSent) return next(error);
  const status = statusOf(error);
  if (status === 500) console.error(error);
  const message =
    error.type === "entity.too.large"
      ? "This is too large to save. Clear some outputs, then save again."
      : error.message;
  response.status(status).type("json").json({ message });
};

export function bodyOf({ body = {} }: Request): JsonObject {
  if (!isJsonObject(body)) throw new HttpError(400, "The request's body must be a JSON object.");
  return body;
}

export function textField(body: JsonObject, key: string, fallback?: string): string {
  const value = body[key] ?? fallback;
  if (typeof value !== "string") throw new HttpError(400, `The request needs "${key}", as text.`);
  return value;
}

/** The part of a route that `*path` matched. */
export function pathParameter({ params }: Request): string {
  return [params.path ?? []].flat().join("/");
}
