const DEEPEST = 8;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function cut(text: string, room: number): string {
  return text.length <= room ? text : `${text.slice(0, Math.max(room, 12))}…`;
}

function sequence<T>(
  items: Iterable<T>,
  room: number,
  write: (item: T, room: number) => string,
): string {
  const parts: string[] = [];
  for (const item of items) {
    if (room <= 0 && parts.length > 0) return `${parts.join(", ")}, …`;
    const part = write(item, Math.max(room, 24));
    parts.push(part);
    room -= part.length + 2;
  }
  return parts.join(", ");
}

function writeObject(value: object, room: number, depth: number): string {
  const inner = (item: unknown, left: number): string => write(item, left, depth + 1);
  if (Array.isArray(value)) return `[${sequence(value, room, inner)}]`;
  const kind = value.constructor?.name ?? "Object";
  if (value instanceof Set || value instanceof Map || ArrayBuffer.isView(value)) {
    return `${kind} [${sequence(value as Iterable<unknown>, room, inner)}]`;
  }
  if (value instanceof Promise) return "a Promise";
  const isPlain = isPlainObject(value);
  if (!isPlain && value.toString !== Object.prototype.toString) return cut(String(value), room);
  if (!isPlain && Symbol.iterator in value) return "an iterable";
  const fields = sequence(Object.entries(value), room, ([key, item], left) => {
    return `${key}: ${inner(item, left)}`;
  });
  return `${isPlain ? "" : `${kind} `}${fields === "" ? "{}" : `{ ${fields} }`}`;
}

function write(value: unknown, room: number, depth: number): string {
  if (typeof value === "string") return JSON.stringify(cut(value, room));
  if (typeof value === "bigint") return `${cut(String(value), room)}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return depth > DEEPEST ? "…" : writeObject(value, room, depth);
}

/** Any value as one would type it, on one line of about `room` characters at most. */
export function literal(value: unknown, room = 60): string {
  try {
    return write(value, room, 0);
  } catch {
    return "an object that cannot be printed";
  }
}
