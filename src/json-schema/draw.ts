import type { Codec, NodeSpec } from '../engine/definition/spec.js';
import { isMissing, isRecord, own, same, type Values } from '../engine/support/data.js';
import { isNull } from './members.js';
import { drawObject } from './object.js';
import { keyword, typesOf, type Keywords, type Schema } from './resolve.js';
import { LOADED, type Place, type Shape } from './shape.js';

const FORMATS: Record<string, NodeSpec> = {
  email: { type: 'text', input: 'email' },
  uri: { type: 'text', input: 'url' },
  url: { type: 'text', input: 'url' },
  password: { type: 'text', input: 'password' },
  date: { type: 'date' },
  // These two carry a time zone, which a date field does not hold.
  time: { type: 'text', placeholder: '09:30:00Z' },
  'date-time': { type: 'text', placeholder: '2026-03-01T09:30:00Z' },
};

const ANY_TYPE = ['string', 'number', 'boolean', 'object', 'array'];

/** The options of a schema that lists its values, whether by `enum`, `const` or alternatives that are constants. */
function optionsOf({ document }: Place, parts: Keywords[]): { value: unknown; label: string }[] | undefined {
  const constant = parts.find((part) => 'const' in part);
  const values: unknown[] | undefined = constant ? [constant.const] : keyword(parts, 'enum');
  const labelled = (value: unknown, label?: string) => ({
    value,
    label: label ?? (typeof value === 'string' ? value : JSON.stringify(value)),
  });
  if (values) return values.map((value) => labelled(value, constant?.title));
  const alternatives: Schema[] | undefined = keyword(parts, 'oneOf') ?? keyword(parts, 'anyOf');
  const lists = alternatives?.map((schema) => {
    const inner = document.flatten([schema]);
    const listed =
      keyword(inner, 'enum') ??
      (isNull(inner) ? [null] : keyword(inner, 'const') === undefined ? undefined : [keyword(inner, 'const')]);
    return listed?.map((value: unknown) => labelled(value, listed.length === 1 ? keyword(inner, 'title') : undefined));
  });
  return lists?.every(Boolean) ? lists.flat() : undefined;
}

/** The form holds empty text as missing, which in an array would be `null`. */
const blankOf = (shape: Shape | undefined): '' | null =>
  shape?.spec.type.startsWith('text') && !shape.allowsNull ? '' : null;

/** A tuple is a group whose keys are the indices. */
function drawTuple(items: Schema[], place: Place): Shape {
  const shapes = items.map((item, index) =>
    place.draw([item], { ...place, path: `${place.path}/${index}`, optional: false, label: `${index + 1}` }),
  );
  const codec: Codec = {
    shapes: true,
    is: Array.isArray,
    encode: (list: unknown[]) => ({ ...list, [LOADED]: list.length }),
    decode({ [LOADED]: length, ...form }: Values) {
      const list = Object.values(form);
      const end = Math.max(typeof length === 'number' ? length : 0, list.findLastIndex((value) => value !== null) + 1);
      return list.slice(0, end).map((value, index) => value ?? blankOf(shapes[index]));
    },
  };
  const children = shapes.map(({ spec }, index) => ({ ...spec, key: `${index}` }));
  const members = shapes.map((shape, index) => ({
    key: `${index}`,
    property: `${index}`,
    schemas: [items[index]],
    shape,
    shown: [],
    required: [],
  }));
  return { spec: { type: 'group', children, codec }, members };
}

function drawArray(parts: Keywords[], place: Place): Shape {
  const tuple = keyword(parts, 'prefixItems') ?? keyword(parts, 'items');
  if (Array.isArray(tuple)) return drawTuple(tuple, place);
  const items = parts.flatMap((part) => (isRecord(part.items) ? [part.items] : []));
  if (!items.length && place.path.endsWith('/*')) return { spec: { type: 'hidden' } };
  const item = place.draw(items, { ...place, path: `${place.path}/*`, optional: false });
  if (item.spec.options && keyword(parts, 'uniqueItems') && !item.allowsNull) {
    return { spec: { type: 'picker', multiple: true, options: item.spec.options } };
  }
  const blankText: Codec = {
    shapes: true,
    is: () => false,
    encode: (list) => list,
    decode: (list: unknown[]) => list.map((value) => value ?? ''),
  };
  const codec = blankOf(item) === '' ? blankText : undefined;
  return { spec: { type: 'list', item: item.spec, codec }, item };
}

function drawTyped(parts: Keywords[], place: Place): Shape {
  const { document } = place;
  const options = optionsOf(place, parts);
  if (options) {
    const offered = options.filter(({ value }) => !isMissing(value));
    const spec = offered.some(({ value }) => Array.isArray(value))
      ? { type: 'hidden' }
      : { type: 'picker', options: offered, searchable: offered.length > 20 };
    return { spec, allowsNull: options.some(({ value }) => value === null) };
  }
  const declared = typesOf(parts);
  const holder = parts.find((part) => part.oneOf ?? part.anyOf);
  const alternatives: Schema[] = holder?.oneOf ?? holder?.anyOf ?? [];
  const others = alternatives.filter((schema) => !isNull(document.flatten([schema])));
  const allowsNull = declared?.includes('null') || others.length < alternatives.length;
  const types = (declared ?? ANY_TYPE).filter((type) => type !== 'null');

  if (holder && others.length === 1) {
    const rest = parts.map((part) => (part === holder ? { ...part, oneOf: undefined, anyOf: undefined } : part));
    const inner = document.flatten(others, place.within);
    return { ...drawTyped([...rest, ...inner], { ...place, within: [...place.within, ...inner] }), allowsNull };
  }
  if (!types.length) return { spec: { type: 'hidden' }, allowsNull };
  if (types.join() === 'object' || (holder && (types.length > 1 || types[0] === 'array'))) {
    return { ...drawObject(parts, { ...place, optional: place.optional || !!allowsNull }), allowsNull };
  }
  if (types.length > 1 && !same(types.toSorted(), ['integer', 'number'])) {
    const untyped = parts.map((part) => ({ ...part, type: undefined }));
    const byType = types.map((type) =>
      type === 'object' ? { type, properties: keyword(parts, 'properties') } : { type },
    );
    return {
      ...drawObject([{ anyOf: byType }, ...untyped.map((part) => ({ ...part, properties: undefined }))], place),
      allowsNull,
    };
  }
  if (types[0] === 'array') return { ...drawArray(parts, place), allowsNull };
  if (types[0] === 'boolean') return { spec: { type: 'checkbox' }, allowsNull };
  if (types[0] !== 'string') return { spec: { type: 'number' }, allowsNull };
  const isLong = keyword(parts, 'maxLength') > 255;
  return {
    spec: { ...(own(FORMATS, keyword(parts, 'format')) ?? { type: isLong ? 'textarea' : 'text' }) },
    allowsNull,
  };
}

export function draw(schemas: Schema[], place: Place): Shape {
  const parts = place.document.flatten(schemas, place.within);
  const label = keyword(parts, 'title') ?? place.label;
  const shape = drawTyped(parts, { ...place, label, within: [...place.within, ...parts] });
  const look = {
    label,
    hint: keyword(parts, 'description'),
    default: keyword(parts, 'default'),
    readonly: keyword(parts, 'readOnly'),
    sensitive: keyword(parts, 'writeOnly'),
  };
  for (const [name, value] of Object.entries(look)) if (value !== undefined) shape.spec[name] = value;
  return shape;
}
