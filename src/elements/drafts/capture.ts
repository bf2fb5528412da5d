import type { Field, Form, NodeSpec } from '../../engine/index.js';
import { printFragment } from '../../engine/path/fragment.js';
import { isRecord, own, put, type Values } from '../../engine/support/data.js';

/** The fields of a group or a row, through its pages and sections. */
export const fieldsOf = (spec: Readonly<NodeSpec>): NodeSpec[] =>
  (spec.children ?? []).flatMap((child) =>
    child.type === 'page' || child.type === 'section' ? fieldsOf(child) : child,
  );

export const itemOf = (spec: Readonly<NodeSpec>): NodeSpec | undefined =>
  spec.type === 'list' || spec.type === 'table' ? (spec.item ?? { type: 'group', children: spec.children }) : undefined;

const isSecret = (spec: Readonly<NodeSpec>): boolean =>
  !!spec.sensitive || spec.input === 'password' || spec.type === 'file';

export const isStorable = (field: Field | undefined): boolean =>
  !field || (!isSecret(field.spec) && isStorable(field.parent as Field | undefined));

const needsFiltering = (spec: NodeSpec): boolean =>
  isSecret(spec) ||
  spec.type === 'deferred' ||
  [...(spec.children ?? []), ...(spec.item ? [spec.item] : [])].some(needsFiltering);

/** A value without what must never be stored; `undefined` where that is all of it. */
function filter(form: Form, given: NodeSpec, value: unknown, path: string): unknown {
  // Only the live field knows what a deferred one has turned out to be.
  const spec = given.type === 'deferred' ? form.field(path).spec : given;
  if (isSecret(spec) || spec.type === 'deferred') return undefined;
  if (!needsFiltering(spec)) return value;
  const item = itemOf(spec);
  if (item)
    return Array.isArray(value) && !isSecret(item)
      ? value.map((row, index) => filter(form, item, row, `${path}/${index}`) ?? null)
      : undefined;
  if (!isRecord(value)) return value === null ? null : undefined;
  const record = { ...value };
  for (const child of fieldsOf(spec).filter(needsFiltering)) {
    put(record, child.key!, filter(form, child, own(value, child.key!), `${path}/${printFragment(child.key!)}`));
  }
  return record;
}

/** The fields at the top of a live form, which has those that were added at run time too. */
export const topFields = (part: Pick<Field, 'children'>): Field[] =>
  part.children.flatMap((child) => ('path' in child ? child : topFields(child)));

/** The values to store. A loaded record's keys that have no field come from the page again, and are left out. */
export function captureValues(form: Form): Values {
  const values: Values = {};
  for (const { key, spec, path, plainValue } of topFields(form.root))
    if (!spec.compute) put(values, key, filter(form, spec, plainValue, path));
  return values;
}

export function captureColumns(form: Form): string[] {
  const patterns = (spec: Readonly<NodeSpec>, pattern: string): string[] => {
    const item = itemOf(spec);
    if (item) return patterns(item, `${pattern}/*`);
    return fieldsOf(spec).flatMap((child) => {
      const inner = `${pattern}/${printFragment(child.key ?? '')}`;
      return [inner, ...patterns(child, inner)];
    });
  };
  return topFields(form.root).flatMap(({ spec, path }) => patterns(spec, path));
}
