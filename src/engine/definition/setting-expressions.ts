// Finds the limits and the default of a field that are given as `{ expression }`.
import { isRecord, own } from '../../support/data.js';
import type { CompiledField } from './compiled-field.js';
import type { FieldType } from './field-type.js';
import type { FromExpression, NodeSpec } from './spec.js';

export const LIMITS = ['min', 'max', 'minItems', 'maxItems'];

export const isExpression = (value: unknown): value is FromExpression =>
  isRecord(value) && typeof value.expression === 'string' && Object.keys(value).length === 1;

/** Whether a property can be `{ expression }`, because no object means anything else there. */
export const isLimit = (name: string, { properties }: FieldType): boolean =>
  LIMITS.includes(name) && ['number', 'count', 'string'].includes(own(properties, name) as string);

/** Whether a default that looks like `{ expression }` is a value that the field can hold. */
function isOwnValue(spec: NodeSpec, type: FieldType): boolean {
  const hasKey = (child: NodeSpec): boolean =>
    child?.key === undefined ? !!child?.children?.some(hasKey) : child.key === 'expression';
  if (type.fieldsFor) return false;
  if (type.shape === 'group') return !!spec.children?.some(hasKey);
  if (type.writtenAs !== 'choice') return type.accepts(spec.default, spec);
  const options: { value?: unknown }[] = Array.isArray(spec.options) ? spec.options : [];
  return spec.optionKey === 'expression' || options.some((option) => isExpression(option?.value));
}

/** The text of each such expression, by the name of its property. */
export function settingExpressionsOf({
  written,
  type,
}: Pick<CompiledField, 'written' | 'type'>): [string, string][] {
  const names = LIMITS.filter((name) => isExpression(written[name]) && isLimit(name, type));
  if (isExpression(written.default) && !isOwnValue(written, type)) names.push('default');
  return names.map((name) => [name, written[name].expression]);
}
