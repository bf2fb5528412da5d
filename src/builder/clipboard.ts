// Holds a copied node. It goes to the system's clipboard too, as JSON, for another builder or an editor.
import type { NodeSpec } from '../engine/definition/spec.js';
import { isPlain, type Values } from '../support/data.js';
import { checkedCopyOf, copyOf } from './document/identity.js';

/** The node that some text is the JSON of, if it is that. */
function nodeIn(text: string): Values | undefined {
  try {
    const node: unknown = checkedCopyOf(JSON.parse(text));
    return isPlain(node) && typeof node.type === 'string' ? node : undefined;
  } catch {
    return undefined;
  }
}

export class Clipboard {
  /** Unlike its JSON, it has any functions. */
  #node: Values | undefined;

  get isEmpty(): boolean {
    return !this.#node;
  }

  write(node: NodeSpec): void {
    this.#node = copyOf(node);
    // A page may not be allowed to, and the copy is still good for this builder.
    navigator.clipboard?.writeText(JSON.stringify(node, null, 2)).catch(() => undefined);
  }

  /** @param text - That of the system's clipboard, which wins if it is another node. */
  read(text = ''): Values | undefined {
    const isOwn = text.replaceAll('\r', '') === JSON.stringify(this.#node, null, 2);
    return (isOwn ? undefined : nodeIn(text)) ?? copyOf(this.#node);
  }
}
