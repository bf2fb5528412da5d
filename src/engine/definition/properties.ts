// The properties that every page, field and rule may have, and the check of a spec against them.
import { own, type Values } from '../../support/data.js';
import { unknown } from '../../support/suggest.js';
import { NAMED, TEXT, type PropertyKind } from './field-type.js';

export type Properties = Readonly<Record<string, PropertyKind>>;

const CONDITION = `boolean|${NAMED}`;
const SHARED = { hint: TEXT, meta: 'any' };
const PLACED = {
  ...SHARED,
  type: 'string',
  key: 'string',
  span: 'count',
  part: 'string',
  visible: CONDITION,
  enabled: CONDITION,
  under: 'object',
};
const CHECKED = {
  rules: 'array',
  messages: 'object',
  showIssues: ['always', 'after-blur', 'after-submit', 'on-submit'],
  codec: TEXT,
};

export const LAYOUT_PROPERTIES: Properties = { ...PLACED, title: TEXT };

export const FIELD_PROPERTIES: Properties = {
  ...PLACED,
  ...CHECKED,
  label: TEXT,
  shortLabel: TEXT,
  hideLabel: 'boolean',
  placeholder: TEXT,
  default: 'any',
  required: CONDITION,
  readonly: CONDITION,
  compute: NAMED,
  represent: 'object',
  triggers: 'array',
  unique: 'boolean',
  sensitive: 'boolean',
};

export const FORM_PROPERTIES: Properties = {
  ...SHARED,
  ...CHECKED,
  formloom: 'count',
  $schema: 'string',
  title: TEXT,
  markup: 'boolean',
  completed: TEXT,
  columns: 'count',
  children: 'array',
  unknownKeys: ['keep', 'drop'],
};

export const RULE_PROPERTIES: Properties = {
  code: 'string',
  message: `${TEXT}|function`,
  severity: ['error', 'warning'],
  path: 'string',
  debounce: 'count',
  triggers: 'array',
};

export function isOfKind(value: unknown, kind: string): boolean {
  if (kind === 'any') return true;
  if (kind === 'string') return typeof value === 'string';
  if (kind === 'count') return Number.isInteger(value) && (value as number) >= 0;
  if (kind === 'number') return Number.isFinite(value);
  return value !== null && kind.includes(Array.isArray(value) ? 'array' : typeof value);
}

/** The properties whose text is only ever text, and never a name or an expression. */
const LITERAL = new Set(
  'type key label shortLabel title hint placeholder default input pattern autocomplete part'.split(
    ' ',
  ),
);

/** A registry's type may have a property of its own by one of these names, which then wins. */
const YIELDING = new Set(['part', 'hideLabel', 'shortLabel', 'under']);

/**
 * Throws on a property that is in neither table, or that holds the wrong kind of value.
 * Tells whether all are plain settings, with nothing to look up or compile.
 */
export function checkProperties(
  spec: object,
  common: Properties,
  particular?: Properties,
): boolean {
  let isStatic = true;
  for (const name in spec) {
    const value = (spec as Values)[name];
    if (value === undefined) continue;
    const ownKind = own(particular, name);
    const kind = ownKind && YIELDING.has(name) ? ownKind : (own(common, name) ?? ownKind);
    if (!kind) {
      throw new Error(unknown('property', name, Object.keys({ ...particular, ...common })));
    }
    if (typeof kind !== 'string') {
      if (!kind.includes(value as string)) throw new Error(unknown(name, value, kind));
    } else if (!isOfKind(value, kind)) {
      const wanted = kind.replace('count', 'whole number from 0').replaceAll('|', ' or ');
      throw new Error(`"${name}" must be of type ${wanted}, not ${JSON.stringify(value)}`);
    }
    isStatic &&= typeof value === 'number' || typeof value === 'boolean' || LITERAL.has(name);
  }
  return isStatic;
}
