// The cells' variables are properties of the global object, which V8 reads as fast as constants.

export function setGlobal(name: string, value: unknown): void {
  // A property that was once an accessor would never count as constant again.
  Reflect.deleteProperty(globalThis, name);
  Object.defineProperty(globalThis, name, {
    value,
    writable: true,
    configurable: true,
    enumerable: true,
  });
}

/** A variable that `read` computes, until a cell assigns it. */
export function setComputedGlobal(name: string, read: () => unknown): void {
  const set = (value: unknown): void => setGlobal(name, value);
  Object.defineProperty(globalThis, name, {
    get: read,
    set,
    configurable: true,
    enumerable: false,
  });
}

const unassigned = new Set<() => never>();

/** Lets strict code assign a new name. Reading it before that is an error, as for `let`. */
export function declareGlobal(name: string): void {
  if (Object.hasOwn(globalThis, name)) return;
  const refuse = (): never => {
    throw new ReferenceError(`${name} is used before its declaration has run.`);
  };
  unassigned.add(refuse);
  setComputedGlobal(name, refuse);
}

/** A `var` exists from the start of its cell. */
export function hoistGlobal(name: string): void {
  const { get } = Object.getOwnPropertyDescriptor(globalThis, name)!;
  if (unassigned.delete(get as () => never)) setGlobal(name, undefined);
}
