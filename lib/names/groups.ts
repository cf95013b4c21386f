/**
 * The names of an index, grouped by a key. Most names are their own key, and take no memory
 * here: they are found among the index's own names.
 */
export class Groups {
  readonly keyOf: (text: string) => string;
  private readonly names: ReadonlyMap<string, unknown>;
  /** A lone name stands bare, as a `Set` takes several times its memory. */
  private readonly others = new Map<string, string | Set<string>>();

  constructor(keyOf: (text: string) => string, names: ReadonlyMap<string, unknown>) {
    this.keyOf = keyOf;
    this.names = names;
  }

  /** Takes a name that is not there yet, and files it under the key of `text`. */
  add(name: string, text = name): void {
    const key = this.keyOf(text);
    if (key === name && text === name) return;
    const group = this.others.get(key);
    if (typeof group === 'object') group.add(name);
    else this.others.set(key, group === undefined ? name : new Set([group, name]));
  }

  delete(name: string, text = name): void {
    const key = this.keyOf(text);
    const group = this.others.get(key);
    const isEmptied =
      typeof group === 'object' ? group.delete(name) && group.size === 0 : group === name;
    if (isEmptied) this.others.delete(key);
  }

  /** The names that share a key with any of `texts`, each once, in code unit order. */
  matching(texts: Iterable<string>): string[] {
    const names = new Set<string>();
    for (const text of texts) {
      const key = this.keyOf(text);
      if (this.names.has(key) && this.keyOf(key) === key) names.add(key);
      const group = this.others.get(key) ?? [];
      for (const name of typeof group === 'string' ? [group] : group) names.add(name);
    }
    return [...names].sort();
  }
}
