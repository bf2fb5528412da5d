// The codecs of groups and lists. The engine hands them both data and the form's own plain values
// (on a reset, or from a draft), and only data is to be encoded.
import type { Codec } from '../engine/definition/spec.js';
import { isRecord, own, put, type Values } from '../support/data.js';
import { decode } from './decode.js';
import { emptyItemOf } from './empty.js';
import { encode } from './encode.js';
import { isEmpty, isMemory, isStoredMemory, recall } from './memory.js';
import type { Layout, Place, Shape } from './shape.js';

const isPlainValue = ({ memoryKey }: Layout, value: unknown): boolean =>
  isRecord(value) && isMemory(own(value, memoryKey));

/**
 * A draft inserts a row as the JSON of its plain value, whose memory is then no longer genuine.
 * Only a row that arrives by itself is ever taken for one: see `encodeLookalikes`.
 */
function looksStored(layout: Layout, row: unknown): row is Values {
  if (!isRecord(row) || isPlainValue(layout, row)) return false;
  const memory = own(row, layout.memoryKey);
  if (!isStoredMemory(memory, layout.isTuple)) return false;
  // A plain value has every field, but the schema may have gained some since the draft was saved.
  const fields = [...layout.members.filter(({ role }) => role !== 'entries'), ...layout.choices];
  return fields.filter(({ key }) => Object.hasOwn(row, key)).length * 2 >= fields.length;
}

/** Makes a plain value again of its JSON. */
function revive({ layout, item }: Shape, stored: unknown): unknown {
  if (item && Array.isArray(stored)) return stored.map((row) => revive(item, row));
  if (!layout || !isRecord(stored)) return stored;
  const form = { ...stored };
  for (const { key, shape } of layout.members) {
    if (Object.hasOwn(stored, key)) put(form, key, revive(shape, stored[key]));
  }
  put(form, layout.memoryKey, recall(own(stored, layout.memoryKey)));
  return form;
}

/** Encodes the rows of data that imitate those of a draft, before their own codec sees them. */
function encodeLookalikes({ layout, item }: Shape, value: unknown): unknown {
  if (item && Array.isArray(value)) return value.map((row) => encodeLookalikes(item, row));
  return layout && looksStored(layout, value) ? encode(layout, value) : value;
}

export function groupCodec(shape: Shape, layout: Layout, { isRow, path }: Place): Codec {
  return {
    shapes: true,
    is(value) {
      if (value === undefined || isPlainValue(layout, value)) return false;
      // `setValues({})` changes nothing, so it must leave the memory alone.
      if (!path && isEmpty(value)) return false;
      // An override may let the engine itself hold a missing group.
      return value !== null || !shape.spec.nullable;
    },
    encode: (value) =>
      isRow && looksStored(layout, value) ? revive(shape, value) : encode(layout, value),
    decode(form: Values) {
      const empty = layout.isTuple ? [] : {};
      return decode(layout, form, isRow ? null : empty);
    },
  };
}

const holdsGroups = ({ layout, item }: Shape): boolean => !!layout || (!!item && holdsGroups(item));

/** Nothing for a list whose plain value is its data. */
export function listCodec(item: Shape, { isRow }: Place): Codec | undefined {
  // A list that is itself a row may come from a draft. The outermost list looks through it.
  const guardsRows = !isRow && holdsGroups(item);
  const isText = emptyItemOf(item) === '';
  if (!guardsRows && !isText) return undefined;
  return {
    shapes: true,
    is: (value) => guardsRows && Array.isArray(value),
    encode: (rows: unknown[]) => rows.map((row) => encodeLookalikes(item, row)),
    decode: (rows: unknown[]) => (isText ? rows.map((row) => row ?? '') : rows),
  };
}
