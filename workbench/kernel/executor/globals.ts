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

/** Moves a variable into a box, which a loop uses directly and all other code through the global. */
export function boxGlobal(name: string): { value: unknown } {
  // With a prototype of its own, V8 tracks the kind of this box's value apart from all others.
  const box: { value: unknown } = Object.create({});
  box.value = Reflect.get(globalThis, name);
  const set = (value: unknown): void => void (box.value = value);
  Object.defineProperty(globalThis, name, { get: () => box.value, set, configurable: true });
  return box;
}

export function unboxGlobal(name: string): void {
  setGlobal(name, Reflect.get(globalThis, name));
}
