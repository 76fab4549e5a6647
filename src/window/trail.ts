/** Records every change to the walk's state, so that backtracking can undo it. */
export class Trail {
  private readonly undoes: (() => void)[] = [];

  get mark(): number {
    return this.undoes.length;
  }

  undoTo(mark: number): void {
    while (this.undoes.length > mark) this.undoes.pop()?.();
  }

  assign<T extends object, K extends keyof T>(target: T, key: K, value: T[K]): void {
    const before = target[key];
    this.undoes.push(() => {
      target[key] = before;
    });
    target[key] = value;
  }

  set<K, V>(map: Map<K, V>, key: K, value: V): void {
    const before = map.get(key);
    this.undoes.push(() => (before === undefined ? map.delete(key) : map.set(key, before)));
    map.set(key, value);
  }

  push<T>(list: T[], item: T): void {
    this.undoes.push(() => list.pop());
    list.push(item);
  }
}
