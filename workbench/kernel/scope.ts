/** One name's declaration: its text is `before`, the name, then `after`. */
export interface Declaration {
  name: string;
  before: string;
  after: string;
  isValue: boolean;
  isType: boolean;
}

/** What later cells must know of names, besides their types. */
export interface NameFacts {
  /** Names of the platform, such as `Set`, that a cell has declared for itself. */
  shadowed: string[];
  /** Variables that some function assigns. */
  volatile: string[];
}

/** What the compiler must know of the cells that have run. */
export interface ScopeSummary extends NameFacts {
  declarations: string;
  /** Modules that cells have defined, by path. */
  modules: [path: string, source: string][];
}

/** Begins the names that the kernel makes up, which completion hides. */
export const HIDDEN_PREFIX = "__cahier";

function collide(old: Declaration, fresh: Declaration): boolean {
  return (
    old.name === fresh.name && ((old.isValue && fresh.isValue) || (old.isType && fresh.isType))
  );
}

/** The types of the names that cells have declared so far. */
export class Scope {
  private declarations: Declaration[] = [];
  private readonly shadowed = new Set<string>();
  private readonly volatile = new Set<string>();
  private retired = 0;
  readonly modules = new Map<string, string>();

  summary(): ScopeSummary {
    const lines = this.declarations.map(({ before, name, after }) => before + name + after);
    return {
      declarations: lines.join("\n"),
      shadowed: [...this.shadowed],
      volatile: [...this.volatile],
      modules: [...this.modules],
    };
  }

  /** Takes in a cell's declarations, except those that it stopped before reaching. */
  commit(cell: { declarations: Declaration[]; facts: NameFacts }, unreached: string[]): void {
    const fresh = cell.declarations.filter(({ name }) => !unreached.includes(name));
    const replaced = this.declarations.filter((old) => fresh.some((next) => collide(old, next)));
    this.declarations = this.declarations.filter((old) => !replaced.includes(old));
    for (const name of new Set(replaced.map((old) => old.name))) {
      this.retire(
        name,
        replaced.filter((old) => old.name === name && old.isValue),
      );
    }
    this.declarations.push(...fresh);
    for (const name of cell.facts.shadowed) if (!unreached.includes(name)) this.shadowed.add(name);
    for (const name of cell.facts.volatile) this.volatile.add(name);
  }

  /** After `const g = f`, g has the type `typeof f`, which must not follow a new f. */
  private retire(name: string, old: Declaration[]): void {
    const escaped = name.replace(
      /[^\p{ID_Continue}]/gu,
      (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`,
    );
    const use = new RegExp(`\\btypeof ${escaped}(?![\\p{ID_Continue}$])`, "gu");
    const users = this.declarations.filter(({ after }) => after.search(use) >= 0);
    if (old.length === 0 || users.length === 0) return;
    const alias = `${HIDDEN_PREFIX}_old${this.retired++}`;
    for (const user of users) user.after = user.after.replace(use, `typeof ${alias}`);
    this.declarations.push(...old.map((declaration) => ({ ...declaration, name: alias })));
  }
}
