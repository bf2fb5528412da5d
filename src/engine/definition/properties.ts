import type { Values } from '../support/data.js';
import { unknown } from '../support/suggest.js';
import { NAMED, TEXT, type PropertyKind } from './field-type.js';

export type Properties = Readonly<Record<string, PropertyKind>>;

const CONDITION = `boolean|${NAMED}`;
const SHARED = { hint: TEXT, meta: 'any' };
const PLACED = { ...SHARED, type: 'string', key: 'string', span: 'count', visible: CONDITION, enabled: CONDITION };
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

function isOfKind(value: unknown, kind: string): boolean {
  if (kind === 'any') return true;
  if (kind === 'string') return typeof value === 'string';
  if (kind === 'count') return Number.isInteger(value) && (value as number) >= 0;
  if (kind === 'number') return Number.isFinite(value);
  return value !== null && kind.includes(Array.isArray(value) ? 'array' : typeof value);
}

/** The properties whose text is only ever text, and never a name or an expression. */
const LITERAL = /^(type|key|label|title|hint|placeholder|default|input|pattern|autocomplete)$/;

/** Each property's kind, and whether it takes text, a boolean or a count as a plain setting. */
type Table = Map<string, { kind: PropertyKind; text: boolean; flag: boolean; count: boolean }>;

const tables = new WeakMap<Properties, [common: Properties, table: Table]>();

function tableOf(common: Properties, particular = common): Table {
  const known = tables.get(particular);
  if (known?.[0] === common) return known[1];
  const table: Table = new Map();
  for (const [name, kind] of Object.entries({ ...particular, ...common })) {
    const takes = (sample: unknown): boolean => typeof kind === 'string' && isOfKind(sample, kind);
    table.set(name, { kind, text: LITERAL.test(name) && takes(''), flag: takes(true), count: takes(0) });
  }
  tables.set(particular, [common, table]);
  return table;
}

/**
 * Throws on a property that is in neither table, or that holds the wrong kind of value.
 * Tells whether all are plain settings, with nothing to look up or compile.
 */
export function checkProperties(spec: object, common: Properties, particular?: Properties): boolean {
  const table = tableOf(common, particular);
  let isStatic = true;
  for (const name in spec) {
    const value = (spec as Values)[name];
    const entry = table.get(name);
    const isSetting =
      typeof value === 'string'
        ? entry?.text
        : typeof value === 'number'
          ? entry?.count && value >>> 0 === value
          : typeof value === 'boolean' && entry?.flag;
    if (isSetting || value === undefined) continue;
    if (!entry) throw new Error(unknown('property', name, table.keys()));
    const { kind } = entry;
    if (typeof kind !== 'string') {
      if (!kind.includes(value as string)) throw new Error(unknown(name, value, kind));
    } else if (!isOfKind(value, kind)) {
      const wanted = kind.replace('count', 'whole number from 0').replaceAll('|', ' or ');
      throw new Error(`"${name}" must be of type ${wanted}, not ${JSON.stringify(value)}`);
    }
    isStatic &&= typeof value === 'number' || LITERAL.test(name);
  }
  return isStatic;
}
