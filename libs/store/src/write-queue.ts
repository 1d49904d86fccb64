/** Runs work after all earlier work that shares a name with it. */
export class WriteQueue {
  private readonly last = new Map<string, Promise<unknown>>();

  run<T>(names: readonly string[], work: () => Promise<T>): Promise<T> {
    const result = Promise.all(names.map((name) => this.last.get(name) ?? Promise.resolve())).then(work);
    const settled: Promise<unknown> = result
      .catch(() => undefined)
      .then(() => {
        for (const name of names) if (this.last.get(name) === settled) this.last.delete(name);
      });
    for (const name of names) this.last.set(name, settled);
    return result;
  }

  async drained(): Promise<void> {
    while (this.last.size > 0) await Promise.all(this.last.values());
  }
}
