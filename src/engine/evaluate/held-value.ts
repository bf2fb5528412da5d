// What can be said of the value that a node holds, without looking at any other field.
import { toArray } from '../../support/data.js';
import { exceeds } from '../../support/limits.js';
import type { Codec } from '../definition/spec.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';
import { environmentOf } from './environment.js';

interface Decoded {
  codec: Codec;
  from: unknown;
  to: unknown;
  hasFailed?: boolean;
}

/** The last one, so that a value which has not changed keeps its identity. */
const lastDecoded = new NodeState<Decoded>();

/** The code for a value that the field cannot take at all. */
export function refusalOf({
  compiled,
  tree,
  value,
}: FieldNode): 'wrongType' | 'tooLarge' | undefined {
  if (value == null) return undefined;
  // A container holds a value of its own only where it could not build slots from it.
  if (compiled.isContainer) {
    return compiled.isArray && Array.isArray(value) ? 'tooLarge' : 'wrongType';
  }
  if (exceeds(value, tree.limits)) return 'tooLarge';
  return compiled.type.accepts(value, compiled.spec) ? undefined : 'wrongType';
}

/** The chosen options or files, as a list whether or not the field takes several. */
export function answersOf(node: FieldNode): readonly unknown[] {
  const { value, compiled } = node;
  if (value == null || refusalOf(node)) return [];
  return compiled.isArray ? toArray(value) : [value];
}

/** An accepted value as rules see it and as it is submitted. */
export function clean(node: FieldNode, value: unknown): unknown {
  const { type, spec, isArray } = node.compiled;
  const options = typeof value === 'object' && environmentOf(node).optionsOf(node);
  if (!options) return type.clean ? type.clean(value, spec) : value;
  // The sender's object may share only its key with the option, so the option's own is the answer.
  const offered = (item: unknown): unknown => options.find(item)?.value ?? item;
  return isArray ? (value as unknown[]).map(offered) : offered(value);
}

/** A value that the codec throws on is given back as it is. */
export function decode(node: FieldNode, codec: Codec, from: unknown): Decoded {
  const last = lastDecoded.get(node);
  if (last?.codec === codec && last.from === from) return last;
  const decoded: Decoded = { codec, from, to: from };
  try {
    decoded.to = codec.decode(from);
  } catch {
    decoded.hasFailed = true;
  }
  lastDecoded.set(node, decoded);
  return decoded;
}
