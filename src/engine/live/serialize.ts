// What `Form.serialize` gives: the values, shaped by the `represent` of each field.
import { localize } from '../../i18n/catalogue.js';
import { isMissing, put, type Values } from '../../support/data.js';
import type { Represent } from '../definition/spec.js';
import { environmentOf } from '../evaluate/environment.js';
import { answersOf } from '../evaluate/held-value.js';
import { optionsOf } from '../evaluate/options.js';
import { optionWords } from '../evaluate/texts.js';
import { ACTIVE, DECODED, SHAPED, inactivity, valueOf } from '../evaluate/values.js';
import { FieldNode, HIDDEN } from '../store/node.js';

function labelFor(node: FieldNode, value: unknown): unknown {
  const { spec, isArray } = node.compiled;
  const { locale } = environmentOf(node).wording;
  const options = optionsOf(node);
  if (options) {
    const labels = answersOf(node).map((answer) => {
      const option = options.find(answer);
      return (option && optionWords(node, option, 'label')) || answer;
    });
    return isArray ? labels : labels[0];
  }
  if (typeof value !== 'boolean') return value;
  return localize(value ? spec.trueText : spec.falseText, locale) || value;
}

function toInteger(value: unknown): number | null {
  const number = Math.trunc(Number(value));
  return Number.isFinite(number) ? number : null;
}

function serializeContainer(node: FieldNode): unknown {
  const { logic, isArray, children } = node.compiled;
  if (logic?.codec?.shapes) return valueOf(node, ACTIVE | SHAPED);
  if (isArray) return node.slots.map((row) => serialize(row, children[0].spec.represent?.as));
  const output: Values = { ...node.unknownKeys };
  for (const { key, slot } of node.compiled.fields) {
    const held = node.slots[slot];
    if (held instanceof FieldNode) addField(output, node, held);
    else put(output, key, held);
  }
  return output;
}

function addField(output: Values, group: FieldNode, node: FieldNode): void {
  const { key, spec, type } = node.compiled;
  const { when = 'if-visible', as } = spec.represent ?? {};
  // A group that is written while hidden takes along the fields that are not hidden on their own
  // account.
  const flags = group.flags & HIDDEN ? inactivity(node, undefined, group) : node.flags;
  if (when === 'never' || (flags & HIDDEN && when !== 'always')) return;
  if (typeof as === 'function') {
    const entries = Object.entries(as(key, valueOf(node, ACTIVE | DECODED)) ?? {});
    for (const [name, value] of entries) put(output, name, value);
  } else if (!type.sparse || node.value !== null) {
    put(output, key, serialize(node, as));
  }
}

export function serialize(slot: unknown, as?: Represent['as']): unknown {
  if (!(slot instanceof FieldNode)) return typeof slot === 'object' && slot ? { ...slot } : slot;
  if (slot.compiled.isContainer && slot.value === undefined) return serializeContainer(slot);
  const value = valueOf(slot, ACTIVE);
  if (isMissing(value)) return value;
  if (as === 'yes-no') return value ? 'Y' : 'N';
  if (as === 'on-off') return value ? 'on' : 'off';
  if (as === 'label') return labelFor(slot, value);
  return as === 'integer' ? toInteger(value) : value;
}
