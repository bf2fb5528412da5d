import { AbsolutePath, type Field, type Form } from '../../engine/index.js';
import { isMissing, isRecord, own, put, type Values } from '../../engine/support/data.js';
import { captureColumns, isStorable, topFields } from './capture.js';
import type { Draft } from './format.js';

/** An answer that has no place in the form. It hangs on its row, so that it moves with that. */
export interface Unplaced {
  holder: Field;
  keys: string[];
  value: unknown;
}

const ROOT = AbsolutePath.parse('/');

export const pathOfUnplaced = ({ holder, keys }: Unplaced): string =>
  `${AbsolutePath.parse(holder.path).append(...keys)}`;

export function fieldAt(form: Form, path: string): Field | undefined {
  try {
    return form.field(path);
  } catch {
    return undefined;
  }
}

const isWritable = (field: Field | undefined): field is Field =>
  !!field && isStorable(field) && !field.spec.compute && field.type !== 'empty';

/** Takes the values that fit a pattern out of some data, and gives them by path. */
function extract(data: unknown, pattern: AbsolutePath, at = ROOT): [string, unknown][] {
  const fragment = pattern.fragment(at.size)!;
  if (typeof fragment !== 'string')
    return Array.isArray(data) ? data.flatMap((row, index) => extract(row, pattern, at.append(index))) : [];
  if (!isRecord(data) || !Object.hasOwn(data, fragment)) return [];
  if (at.size + 1 < pattern.size) return extract(data[fragment], pattern, at.append(fragment));
  const value = data[fragment];
  delete data[fragment];
  return [[`${at.append(fragment)}`, value]];
}

/** Puts an edit into the form, if it still has a field that takes it. */
export function replay(form: Form, path: string, value: unknown, text?: string | null): void {
  const field = fieldAt(form, path);
  if (isWritable(field)) field.set(value, { source: 'program', text: typeof text === 'string' ? text : undefined });
}

/**
 * Puts into the form what still fits it, and gives the rest.
 * @param spare - Leaves alone the fields that the person has already changed.
 */
export function restore(form: Form, draft: Draft, spare: boolean): Unplaced[] {
  const columns = new Set(captureColumns(form));
  const isDeferred = (pattern: AbsolutePath): boolean =>
    fieldAt(form, `${ROOT.append(pattern.fragment(0)!)}`)?.type === 'deferred';
  const gone = draft.columns
    .map((pattern) => AbsolutePath.parse(pattern))
    .filter((pattern) => !columns.has(`${pattern}`) && !isDeferred(pattern));
  const loose = new Map(gone.flatMap((pattern) => extract(draft.values, pattern)));
  const fields = new Map(topFields(form.root).map((field) => [field.key, field]));
  const values: Values = {};
  for (const [key, value] of Object.entries(draft.values)) {
    const field = fields.get(key);
    if (!field) loose.set(`${ROOT.append(key)}`, value);
    else if (isWritable(field) && !(spare && field.dirty)) put(values, key, value);
  }

  const before = form.root.plainValue;
  form.batch(() => {
    form.setValues(values as never);
    for (const [path, value] of Object.entries(draft.unplaced)) {
      const field = fieldAt(form, path);
      if (!field) loose.set(path, loose.get(path) ?? value);
      else if (isWritable(field) && isMissing(field.plainValue)) field.set(value, { source: 'program' });
      else if (isStorable(field)) loose.set(path, value);
    }
    for (const [path, text] of Object.entries(draft.texts)) {
      const field = fieldAt(form, path);
      if (field && !field.text && Object.hasOwn(values, AbsolutePath.parse(path).fragment(0) as string))
        replay(form, path, field.plainValue, text);
    }
    // An answer of a type that its field no longer has is kept aside, and the field is as it was.
    for (const { path, code } of form.issues()) {
      const field = code === 'wrongType' ? fieldAt(form, path) : undefined;
      if (!isWritable(field)) continue;
      loose.set(path, field.plainValue);
      const keys = AbsolutePath.parse(path).fragments as string[];
      field.set(
        keys.reduce((at, key) => own(at as Values, key), before),
        { source: 'program' },
      );
    }
    // Undo starts from here.
    form.setValues({});
  });

  return [...loose]
    .filter(([, value]) => !isMissing(value))
    .map(([path, value]) => {
      let place = AbsolutePath.parse(path).parent;
      while (!fieldAt(form, `${place}`)) place = place.parent;
      return {
        holder: form.field(place),
        keys: AbsolutePath.parse(path).fragments.slice(place.size) as string[],
        value,
      };
    });
}
