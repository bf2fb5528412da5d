// Chooses the field for a value, from the schemas that apply to it.
import type { NodeSpec } from '../engine/definition/spec.js';
import { isMissing, isRecord, own } from '../support/data.js';
import { isNullAlternative } from './alternatives.js';
import { listCodec } from './codecs.js';
import { satisfies } from './evaluate.js';
import { drawGroup } from './group.js';
import {
  constraintsOf,
  keyword,
  typesOf,
  upperBound,
  type Keywords,
  type Schema,
} from './keywords.js';
import { optionsOf, type Option } from './labels.js';
import { collectMembers } from './members.js';
import { ALWAYS, inside, type Member, type Place, type Shape } from './shape.js';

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
const LONGEST_LINE = 255;
const MOST_OPTIONS_TO_SCAN = 20;

/** A value that has no control passes through in a hidden field. */
const passThrough = (): Shape => ({ spec: { type: 'hidden' } });

function drawOptions(options: Option[]): Shape {
  const offered = options.filter(({ value }) => !isMissing(value));
  // To a picker an array is several answers.
  if (offered.some(({ value }) => Array.isArray(value))) return passThrough();
  return {
    spec: { type: 'picker', options: offered, searchable: offered.length > MOST_OPTIONS_TO_SCAN },
  };
}

function drawText(parts: Keywords[]): Shape {
  const type = keyword(parts, 'maxLength') > LONGEST_LINE ? 'textarea' : 'text';
  return { spec: { type, ...own(FORMATS, keyword(parts, 'format')) } };
}

/** A tuple is a group whose keys are the indices. */
function drawTuple(items: Schema[], parts: Keywords[], place: Place): Shape {
  const members = items.map((item, index): Member => {
    const key = `${index}`;
    const isOptional = !(index < keyword(parts, 'minItems'));
    const inner = inside(place, {
      path: `${place.path}/${key}`,
      label: `${index + 1}`,
      isOptional,
    });
    const shape = place.drawing.draw([item], inner);
    const required = isOptional ? [] : [ALWAYS];
    return {
      role: 'property',
      property: key,
      key,
      schemas: [item],
      shape,
      shown: [ALWAYS],
      required,
    };
  });
  return drawGroup(members, place, true);
}

function drawArray(parts: Keywords[], place: Place): Shape {
  const tuple = keyword(parts, 'prefixItems') ?? keyword(parts, 'items');
  if (Array.isArray(tuple)) return drawTuple(tuple, parts, place);
  const items = parts.map((part) => part.items).filter(isRecord);
  // An item that may be anything may be an array of anything, and so on without end.
  if (!items.length && place.path.endsWith('/*')) return passThrough();
  const inRow = {
    ...place,
    path: `${place.path}/*`,
    isRow: true,
    isOptional: false,
    optionalAbove: undefined,
  };
  const item = place.drawing.draw(items, inRow);
  const maxItems = upperBound(parts, 'maxItems');
  const takesBlank =
    item.allowsNull || items.every((schema) => satisfies(place.drawing.document, '', schema));
  if (item.spec.options && keyword(parts, 'uniqueItems') && (item.isGuarded || !takesBlank)) {
    return { spec: { type: 'picker', multiple: true, options: item.spec.options, maxItems } };
  }
  return { spec: { type: 'list', item: item.spec, maxItems, codec: listCodec(item, place) }, item };
}

const drawObject = (parts: Keywords[], place: Place): Shape =>
  drawGroup(collectMembers(parts, place), place);

/** A value of several types is a choice between them. */
function drawTypes(types: string[], parts: Keywords[], place: Place): Shape {
  const allOf = constraintsOf(parts).map((part) => ({
    ...part,
    type: undefined,
    description: undefined,
  }));
  return drawObject([{ anyOf: types.map((type) => ({ type, allOf })) }], place);
}

function drawValue(parts: Keywords[], place: Place): Shape {
  const { document } = place.drawing;
  const options = optionsOf(document, parts);
  if (options) return drawOptions(options);

  const union = parts.find((part) => part.oneOf ?? part.anyOf);
  const alternatives: Schema[] = union?.oneOf ?? union?.anyOf ?? [];
  const others = alternatives.filter((schema) => !isNullAlternative(document, schema));
  // "This or null" is no choice to ask: to leave the field empty says `null`.
  if (others.length === 1) {
    const rest = parts.map((part) =>
      part === union ? { ...part, oneOf: undefined, anyOf: undefined } : part,
    );
    const inner = document.flatten(others, place.within);
    return drawValue([...rest, ...inner], { ...place, within: [...place.within, ...inner] });
  }

  const types = (typesOf(parts) ?? ANY_TYPE).filter((type) => type !== 'null');
  const isGuess = !keyword(parts, 'type') && types.length === 1;
  return Object.assign(drawOfTypes(types, !!union, parts, place), { isGuess });
}

function drawOfTypes(types: string[], isUnion: boolean, parts: Keywords[], place: Place): Shape {
  const [type] = types;
  if (!type) return passThrough();
  if (types.every((name) => name === 'integer' || name === 'number')) {
    return { spec: { type: 'number' } };
  }
  if (types.length > 1) return isUnion ? drawObject(parts, place) : drawTypes(types, parts, place);
  if (type === 'object' || (type === 'array' && isUnion)) return drawObject(parts, place);
  if (type === 'array') return drawArray(parts, place);
  return type === 'boolean' ? { spec: { type: 'checkbox' } } : drawText(parts);
}

/** A schema that merely says nothing against `null` does not offer it as an answer. */
function offersNull(
  schemas: Schema[],
  parts: Keywords[],
  { drawing: { document } }: Place,
): boolean {
  const isRestricted = ['type', 'enum', 'const', 'anyOf', 'oneOf'].some(
    (name) => keyword(parts, name) !== undefined,
  );
  const alternatives: Schema[] = keyword(parts, 'anyOf') ?? keyword(parts, 'oneOf') ?? [];
  const onlyRequire =
    alternatives.length > 0 && document.flatten(alternatives).every((part) => part.required);
  const isDeliberate =
    keyword(parts, 'nullable') || keyword(parts, 'type') || (isRestricted && !onlyRequire);
  return !!isDeliberate && schemas.every((schema) => satisfies(document, null, schema));
}

export function draw(schemas: Schema[], place: Place): Shape {
  const parts = place.drawing.document.flatten(schemas, place.within);
  const label = keyword(parts, 'title') ?? place.label;
  const allowsNull = !!place.path && offersNull(schemas, parts, place);
  const isOptional = place.isOptional || allowsNull;
  const shape = drawValue(parts, {
    ...place,
    label,
    isOptional,
    within: [...place.within, ...parts],
  });
  shape.allowsNull = allowsNull;
  const look = {
    label,
    hint: keyword(parts, 'description'),
    default: keyword(parts, 'default'),
    readonly: keyword(parts, 'readOnly'),
    sensitive: keyword(parts, 'writeOnly'),
  };
  for (const [name, value] of Object.entries(look)) {
    if (value !== undefined) shape.spec[name] = value;
  }
  return shape;
}
