// Chooses the field for a value, from the schemas that apply to it.
import type { NodeSpec } from '../../../engine/definition/spec.js';
import { isNullAlternative } from '../../../json-schema/alternatives.js';
import { typesOf, type Schema } from '../../../json-schema/keywords.js';
import { optionsOf, type Option } from '../../../json-schema/labels.js';
import { isMissing, isRecord, same } from '../../../support/data.js';
import { Applied } from './applied.js';
import { ALWAYS } from './expressions.js';
import { fieldsOf, withRequired } from './members.js';
import { mend } from './mend.js';
import { report, reportUnused, type Place } from './place.js';
import { numberField, textField } from './scalars.js';

const MOST_OPTIONS_TO_SCAN = 20;
const UNIONS = ['oneOf', 'anyOf'];

/** The options that all the schemas allow, if any of them lists its values. */
function takeOptions(applied: Applied, { document }: Place): Option[] | undefined {
  const lists = applied.parts.map((part) => optionsOf(document, [part])).filter((list) => !!list);
  if (!lists.length) return undefined;
  for (const name of ['enum', 'enumNames', 'const', ...UNIONS]) applied.take(name);
  const isInEach = ({ value }: Option): boolean =>
    lists.every((list) => list === lists[0] || list.some((other) => same(other.value, value)));
  const offered = lists[0].filter((option) => !isMissing(option.value) && isInEach(option));
  return [...new Map(offered.map((option) => [JSON.stringify(option.value), option])).values()];
}

function choiceField(options: Option[], applied: Applied, place: Place): NodeSpec {
  if (options.some(({ value }) => Array.isArray(value))) {
    report(place, 'a choice between arrays has no control, so the field is hidden and unchecked');
    return { type: 'hidden' };
  }
  if (typesOf(applied.parts)?.join() === 'boolean') {
    const labels = options.map(({ label }) => label).sort();
    if (labels.join() === 'false,true') return { type: 'checkbox' };
    if (labels.join() === 'true') return { type: 'checkbox', required: true };
  }
  const isOnlyAnswer = options.length === 1 && typeof options[0].value !== 'boolean';
  return {
    type: 'picker',
    options: options.map(({ value, label }) =>
      label === value ? value : { value, label: `${label}` },
    ),
    searchable: options.length > MOST_OPTIONS_TO_SCAN || undefined,
    default: isOnlyAnswer ? options[0].value : undefined,
  };
}

function objectField(applied: Applied, place: Place): NodeSpec {
  const children = fieldsOf(applied, place);
  if (children.length) return { type: 'group', children };
  report(place, 'it names no properties, so there is nothing to ask');
  return { type: 'hidden' };
}

function itemSchemas(applied: Applied, place: Place): Schema[] {
  const items = applied.takeAll('items');
  const tuple: Schema[] | undefined = applied.take('prefixItems') ?? items.find(Array.isArray);
  if (!tuple) return items;
  report(place, 'it has a schema for each position, and the first is used for every item');
  return tuple.slice(0, 1);
}

function arrayField(applied: Applied, place: Place): NodeSpec | undefined {
  const inRow = { ...place, path: `${place.path}/*` };
  const drawn = place.fieldFor(itemSchemas(applied, place), inRow);
  if (!drawn) return undefined;
  const counts = {
    minItems: applied.takeLimit('minItems', Math.max) || undefined,
    maxItems: applied.takeLimit('maxItems', Math.min),
  };
  const unique = (!drawn.children && !drawn.item && applied.take('uniqueItems')) || undefined;
  if (unique && drawn.options && !drawn.multiple) {
    const { options, searchable } = drawn;
    return { type: 'picker', multiple: true, options, searchable, ...counts };
  }
  const [mended] = mend([{ ...withRequired(drawn, ALWAYS), key: 'item' }], () => inRow);
  const item = { ...mended, key: undefined, unique };
  const isBareGroup = Object.keys(drawn).join() === 'type,children';
  return { type: 'list', ...counts, ...(isBareGroup ? { children: drawn.children } : { item }) };
}

function fieldOfType(applied: Applied, place: Place): NodeSpec | undefined {
  const types = typesOf(applied.parts)?.filter((type) => type !== 'null');
  if (types?.length && types.every((type) => type === 'integer' || type === 'number')) {
    return numberField(applied, !types.includes('number'), place);
  }
  if (types?.length === 0) {
    report(place, 'it allows no answer, so it is left out');
    return undefined;
  }
  const [type, ...others] = types ?? [];
  if (!type) report(place, 'it has no type, and is asked for as text');
  if (others.length) report(place, `it may have several types, and is asked for as ${type}`);
  if (type === 'object') return objectField(applied, place);
  if (type === 'array') return arrayField(applied, place);
  if (type === 'boolean') return { type: 'checkbox' };
  if (type === 'number' || type === 'integer') {
    return numberField(applied, type === 'integer', place);
  }
  return textField(applied, place);
}

/**
 * Puts one alternative in the place of a union, unless that is between objects. "This or null" is
 * no choice to ask: to leave the field empty says `null`.
 */
function narrow(applied: Applied, place: Place): Applied {
  const { document, within } = place;
  const union = applied.parts.find((part) => part.oneOf ?? part.anyOf);
  if (!union || optionsOf(document, [union])) return applied;
  const name = union.oneOf ? 'oneOf' : 'anyOf';
  const others: Schema[] = union[name].filter((one: Schema) => !isNullAlternative(document, one));
  const rest = applied.parts.map((part) =>
    part === union ? { ...part, [name]: undefined } : part,
  );
  const isObject = (schema: Schema): boolean =>
    !!typesOf([...rest, ...document.flatten([schema], within)])?.includes('object');
  if (others.length > 1 && others.every(isObject)) {
    return new Applied([...rest, { type: 'object', [name]: others }]);
  }
  if (others.length > 1) report(place, `only the first alternative of "${name}" is asked for`);
  const inner = document.flatten(others.slice(0, 1), within);
  within.push(...inner);
  return narrow(new Applied([...rest, ...inner]), place);
}

function withWords(field: NodeSpec, applied: Applied): NodeSpec {
  const given = applied.take('default') ?? field.default;
  const isTyped = ['text', 'textarea', 'number'].includes(field.type);
  const [example] = isTyped ? [applied.take('examples')].flat() : [];
  return {
    label: applied.takeText('title'),
    hint: applied.takeText('description'),
    placeholder: isMissing(example) || isRecord(example) ? undefined : `${example}`,
    ...field,
    default: given,
    readonly: applied.take('readOnly') === true || undefined,
    sensitive: applied.take('writeOnly') === true || undefined,
  };
}

export function fieldFor(schemas: Schema[], outer: Place): NodeSpec | undefined {
  const parts = outer.document.flatten(schemas, outer.within);
  const place = { ...outer, within: [...outer.within, ...parts] };
  const applied = narrow(new Applied(parts), place);
  const options = takeOptions(applied, place);
  const field = options ? choiceField(options, applied, place) : fieldOfType(applied, place);
  if (!field) return undefined;
  const worded = withWords(field, applied);
  reportUnused(applied, place);
  const settings = Object.entries(worded).filter(([, value]) => value !== undefined);
  return { type: field.type, ...Object.fromEntries(settings) };
}
