// Draws the properties that an object does not name, as a list of rows with a key and a value.
import type { Finding, RuleFunction } from '../engine/rules/rule.js';
import { isRecord, toArray } from '../support/data.js';
import { listCodec } from './codecs.js';
import { hasEmptyAnswer } from './decode.js';
import type { SchemaDocument } from './document.js';
import { drawGroup } from './group.js';
import { optionsOf } from './labels.js';
import { keyword, propertiesOf, upperBound, type Keywords, type Schema } from './keywords.js';
import { isEmpty } from './memory.js';
import { ALWAYS, type Condition, type Member, type Place, type Shape } from './shape.js';

export interface Dictionary {
  /** The schemas of each value. */
  schemas: Schema[];
  /** Whether a property that is not declared gets a row. */
  takes(key: string, value?: unknown): boolean;
}

/** Where a value may be anything, text gets a row. */
const FREE_FORM: Dictionary = {
  schemas: [{ type: 'string' }],
  takes: (_, value) => typeof value === 'string',
};

/** Rows have one look, so keys under any other schema get none, and pass through. */
export function dictionaryOf(document: SchemaDocument, parts: Keywords[]): Dictionary | undefined {
  const patterns = parts.flatMap((part) => Object.entries<Schema>(part.patternProperties ?? {}));
  const matches = (key: string): boolean =>
    patterns.some(([source]) => document.pattern(source).test(key));
  const additional: Schema[] = parts.flatMap((part) => part.additionalProperties ?? []);
  const isTyped = additional.some((schema) => isRecord(schema) && !isEmpty(schema));
  const isOpen = additional.length > 0 && !additional.includes(false);
  if (isOpen && isTyped) return { schemas: additional, takes: (key) => !matches(key) };
  // Beside named properties, "anything else is allowed" is no invitation to add more.
  if (isOpen && !propertiesOf(parts).size && !patterns.length) return FREE_FORM;
  if (patterns.length === 1 && patterns[0][1] !== false) {
    return { schemas: [patterns[0][1]], takes: matches };
  }
  return undefined;
}

function cell(property: string, schemas: Schema[], shape: Shape): Member {
  // `checkRows` asks for the other cells: one rule for the list costs far less than one in
  // each row.
  const required = hasEmptyAnswer(shape) ? [ALWAYS] : [];
  return { role: 'property', property, key: property, schemas, shape, shown: [ALWAYS], required };
}

function drawKey(document: SchemaDocument, parts: Keywords[]): Shape {
  const names = document.flatten(parts.flatMap((part) => part.propertyNames ?? []));
  const options = optionsOf(document, names)?.filter(({ value }) => !isEmpty(value));
  const label = keyword(names, 'title') ?? 'Key';
  return { spec: options ? { type: 'picker', options, label } : { type: 'text', label } };
}

/** Every row needs a value, and a key of its own. */
function checkRows(rows: readonly unknown[], isDeclared: (key: string) => boolean): Finding[] {
  const entries = rows.map((row) => (isRecord(row) ? row : {}));
  const counts = new Map<unknown, number>();
  for (const { key } of entries) counts.set(key, (counts.get(key) ?? 0) + 1);
  const findings: Finding[] = [];
  entries.forEach(({ key, value }, index) => {
    if (typeof key !== 'string') findings.push({ code: 'valueMissing', path: `${index}/key` });
    else if (counts.get(key) !== 1 || isDeclared(key)) {
      findings.push({ code: 'notUnique', path: `${index}/key` });
    }
    if (value === undefined) findings.push({ code: 'valueMissing', path: `${index}/value` });
  });
  return findings;
}

/** Nothing where the values cannot be drawn, as when they are recursive: those pass through. */
export function drawEntries(
  { schemas, takes }: Dictionary,
  parts: Keywords[],
  place: Place,
  { shown, isDeclared }: { shown: Condition; isDeclared(key: string): boolean },
): Member | undefined {
  const { drawing } = place;
  const inRow: Place = {
    ...place,
    path: `${place.path}/*`,
    isOptional: false,
    optionalAbove: undefined,
  };
  const value = drawing.attempt(() =>
    drawing.draw(schemas, { ...inRow, isRow: false, label: 'Value' }),
  );
  if (!value) return undefined;
  const key = drawKey(drawing.document, parts);
  const hasSoundRows: RuleFunction = (_, { get }) => checkRows(toArray(get('.')), isDeclared);
  const item = drawGroup([cell('key', [], key), cell('value', schemas, value)], {
    ...inRow,
    isRow: true,
  });
  item.spec.label = 'Entry';
  item.spec.columns = value.layout || value.item ? undefined : 2;
  const spec = {
    type: 'list',
    label: 'Entries',
    item: item.spec,
    rules: [hasSoundRows],
    maxItems: upperBound(parts, 'maxProperties'),
    codec: listCodec(item, { ...place, isRow: false }),
  };
  return {
    role: 'entries',
    key: '',
    schemas,
    shape: { spec, item },
    shown: [shown],
    required: [],
    takes,
  };
}
