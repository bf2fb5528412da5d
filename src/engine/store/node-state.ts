// Lets a module keep state for each node that no other module can reach.

/** Where a node holds all such state. Most nodes have none, and so stay small. */
export interface HasState {
  state: Record<symbol, unknown> | undefined;
}

/** Works like a `WeakMap` from nodes, which would take several times as long on a large table. */
export class NodeState<T> {
  readonly #key = Symbol();

  get(node: HasState): T | undefined {
    return node.state?.[this.#key] as T | undefined;
  }

  set(node: HasState, value: T | undefined): void {
    if (value === this.get(node)) return;
    node.state ??= {};
    node.state[this.#key] = value;
  }

  /** The state of a node, which `create` makes the first time. */
  ensure<Node extends HasState>(node: Node, create: (node: Node) => T): T {
    const known = this.get(node);
    if (known !== undefined) return known;
    const created = create(node);
    this.set(node, created);
    return created;
  }
}
