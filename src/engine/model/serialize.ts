import type { Represent } from '../definition/spec.js';
import { localize } from '../messages/catalogue.js';
import { isMissing, put, type Values } from '../support/data.js';
import { answersOf } from '../tree/answers.js';
import { HIDDEN, Node } from '../tree/node.js';
import { ACTIVE, DECODED, SHAPED, inactivity, optionsOf, valueOf } from '../tree/read.js';

function labelOf(node: Node, value: unknown): unknown {
  const { spec, many } = node.def;
  const { locale } = node.tree;
  const options = optionsOf(node);
  if (!options)
    return localize(value === true ? spec.trueText : value === false ? spec.falseText : '', locale) || value;
  const labels = answersOf(node).map((answer) => localize(options.find(answer)?.label, locale) || answer);
  return many ? labels : labels[0];
}

function toInteger(value: unknown): number | null {
  const number = Math.trunc(Number(value));
  return Number.isFinite(number) ? number : null;
}

/** The value of a slot, shaped by the `represent` of each field in it. */
export function represent(slot: unknown, as?: Represent['as']): unknown {
  if (!(slot instanceof Node)) return typeof slot === 'object' && slot ? { ...slot } : slot;
  const { def } = slot;
  if (def.nested && slot.value === undefined) {
    if (def.logic?.codec?.shapes) return valueOf(slot, ACTIVE | SHAPED);
    return def.many ? slot.slots.map((row) => represent(row, def.children[0].spec.represent?.as)) : serialize(slot);
  }
  const value = valueOf(slot, ACTIVE);
  if (isMissing(value)) return value;
  if (as === 'yes-no') return value ? 'Y' : 'N';
  if (as === 'on-off') return value ? 'on' : 'off';
  return as === 'label' ? labelOf(slot, value) : as === 'integer' ? toInteger(value) : value;
}

function serialize(group: Node): Values {
  const output: Values = { ...group.more?.unknown };
  for (const { key, slot } of group.def.fields) {
    const held = group.slots[slot];
    const node = held instanceof Node ? held : undefined;
    const { when = 'if-visible', as } = node?.def.spec.represent ?? {};
    // A parent that is written while hidden takes along the children that are not hidden on their own account.
    const hidden = node && (group.flags & HIDDEN ? inactivity(node, undefined, group) : node.flags) & HIDDEN;
    if (when === 'never' || (hidden && when !== 'always')) continue;
    if (typeof as === 'function') {
      for (const [name, value] of Object.entries(as(key, valueOf(node!, ACTIVE | DECODED)) ?? {}))
        put(output, name, value);
    } else if (!node || (node.def.hasValue && !(node.def.type.sparse && node.value === null)))
      put(output, key, represent(held, as));
  }
  return output;
}
