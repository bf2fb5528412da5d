// What counts as no answer in a field, and how each kind of nothing gets back into the data.
import { isRecord, same } from '../support/data.js';
import { hasTwoStates } from './answers.js';
import { isEmpty, type EmptyItem } from './memory.js';
import type { Layout, Shape } from './shape.js';

/** What an empty field gives as an item of an array, which cannot leave it out. */
export function emptyItemOf(shape: Shape | undefined): unknown {
  if (shape?.item || shape?.spec.multiple) return [];
  return shape?.spec.type.startsWith('text') && !shape.allowsNull ? '' : null;
}

/** Whether a field would give this value without anybody touching it. */
function isUntouchedValue(shape: Shape, value: unknown): boolean {
  const { spec, layout } = shape;
  if (isEmpty(value) || spec.compute || same(spec.default, value)) return true;
  if (value === false) return spec.default === undefined && hasTwoStates(spec);
  return !!layout && isUntouched(layout, value);
}

/** Whether an object or a tuple holds nothing but defaults and empty values. */
export function isUntouched(layout: Layout, data: unknown): boolean {
  if (!isRecord(data) && !(layout.isTuple && Array.isArray(data))) return false;
  return Object.keys(data).every((property) => {
    const value = (data as Record<string, unknown>)[property];
    const members = layout.byProperty.get(property) ?? [];
    return members.some(({ role, shape }) => role !== 'tag' && isUntouchedValue(shape, value));
  });
}

/** The empty items of a list that would not come back as they are. A group remembers its own. */
export function findEmptyItems({ item }: Shape, list: unknown, above: number[] = []): EmptyItem[] {
  if (!item || item.layout || item.spec.compute || !Array.isArray(list)) return [];
  const usual = emptyItemOf(item);
  return list.flatMap((value, index): EmptyItem[] => {
    if (value !== null && value !== '') {
      return item.item ? findEmptyItems(item, value, [...above, index]) : [];
    }
    return value === usual || (item.isGuarded && item.spec.options)
      ? []
      : [[[...above, index], value]];
  });
}

/** Puts back what `findEmptyItems` found, wherever the item is still empty. */
export function withEmptyItems(value: unknown, items: EmptyItem[] | undefined, depth = 0): unknown {
  if (!items || !Array.isArray(value)) return value;
  const byIndex = new Map<number, EmptyItem[]>();
  for (const item of items) {
    const index = item[0][depth];
    const siblings = byIndex.get(index) ?? [];
    siblings.push(item);
    byIndex.set(index, siblings);
  }
  return value.map((part, index) => {
    const below = byIndex.get(index);
    if (below?.[0][0].length !== depth + 1) return withEmptyItems(part, below, depth + 1);
    return isEmpty(part) ? below[0][1] : part;
  });
}
