// Which rows are seen, and in what order. The table's value keeps its own order. As in a
// spreadsheet, the rows are arranged when the person asks, and do not jump as they are edited.

export interface Sort {
  key: string;
  /** 1 is ascending. */
  direction: 1 | -1;
}

export class View {
  sort: Sort | undefined;
  /** What has been typed as the filter of each column, by its key. */
  readonly filters = new Map<string, string>();
  /** The id of each row in view. A deleted row keeps its place, for an undo. */
  #order: number[] | undefined;
  /** The ids of all rows that have been given a place, or been filtered out. */
  #known = new Set<number>();
  /** The id of the row that the next new rows go above. Without one they go last. */
  #insertsAbove: number | undefined;
  #last: { ids: readonly number[]; indices: number[] } | undefined;

  get isArranged(): boolean {
    return !!this.#order;
  }

  /** @param indices - Of the rows to show, in order. */
  arrange(ids: readonly number[], indices: readonly number[]): void {
    const isPlain = !this.sort && !this.filters.size;
    this.#order = isPlain ? undefined : indices.map((index) => ids[index]);
    this.#known = new Set(isPlain ? [] : ids);
    this.#last = undefined;
  }

  clear(): void {
    this.sort = undefined;
    this.filters.clear();
    this.arrange([], []);
  }

  insertAbove(id: number | undefined): void {
    this.#insertsAbove = id;
  }

  /** Shows a row that a filter has left out. */
  admit(id: number): void {
    if (!this.#order || this.#order.includes(id)) return;
    this.#order.push(id);
    this.#known.add(id);
    this.#last = undefined;
  }

  /** The index of each row in view, or nothing where that is every row in its own order. */
  indicesIn(ids: readonly number[]): readonly number[] | undefined {
    if (this.#last?.ids === ids) return this.#last.indices;
    if (this.#order) this.#place(ids, this.#order);
    if (!this.#order) return undefined;
    const indexOfId = new Map(ids.map((id, index) => [id, index]));
    const indices = this.#order.flatMap((id) => indexOfId.get(id) ?? []);
    this.#last = { ids, indices };
    return indices;
  }

  #place(ids: readonly number[], order: number[]): void {
    const added = ids.filter((id) => !this.#known.has(id));
    if (!added.length) return;
    // Rows that have replaced all the others were never sorted.
    if (added.length === ids.length) return this.clear();
    const above = this.#insertsAbove === undefined ? -1 : order.indexOf(this.#insertsAbove);
    const at = above < 0 ? order.length : above;
    this.#order = order.slice(0, at).concat(added, order.slice(at));
    for (const id of added) this.#known.add(id);
  }
}
