import type { Codec, NodeSpec } from '../engine/definition/spec.js';
import type { Scope } from '../engine/expression/reader.js';
import { Path } from '../engine/path/path.js';
import { isMissing, isRecord, own, put, same, toArray, type Values } from '../engine/support/data.js';
import { Members, isEmpty } from './members.js';
import { keyword, typesOf, type Keywords } from './resolve.js';
import { LOADED, humanize, type Choice, type Member, type Place, type Read, type Shape } from './shape.js';

/** What the form cannot show of the data that it was given. */
interface Loaded {
  /** Properties that were there but empty (`""`, `null`, `[]`, `{}`), and come back as they were. */
  blanks: Values;
  /** Members with a value that their condition would have hidden, and so lost. */
  kept: string[];
  /** Properties that no condition asks for and no field could hold; they pass through. */
  passed: Values;
  /** Whether the value as a whole was empty. */
  whole?: unknown;
}

const loadedOf = (value: unknown): Partial<Loaded> => (isRecord(value) ? value : {});
const isShown = ({ shown }: Member, read: Read): boolean => !shown.length || shown.some((test) => test.holds(read));

/** The alternative that the data fits, or else the one whose properties it has most of. */
function detect({ document }: Place, { alternatives }: Choice, data: unknown): number | null {
  const scores = alternatives.map((schema) => {
    const parts = document.flatten([schema]);
    const errors = document.errors(data, schema);
    const known = isRecord(data)
      ? Object.keys(data).filter((key) => parts.some((part) => own(part.properties, key))).length
      : 0;
    const mismatch = errors.some(
      ({ keyword, instanceLocation }) => (keyword === 'type' && instanceLocation === '#') || keyword === 'const',
    );
    return (errors.length ? 0 : 1e6) + (mismatch ? -1e3 : isRecord(data) ? 0 : 1) + known;
  });
  const best = Math.max(...scores);
  return best > 0 || !isEmpty(data) ? scores.indexOf(best) : null;
}

/** Converts between the data and the form, which has a field for each choice and leaves no key out. */
function codecOf({ members, choices }: Members, place: Place, takesAnything: boolean): Codec {
  const formKeys = new Set([LOADED, ...[...members, ...choices].map(({ key }) => key)]);
  const copyUnknown = (from: Values, to: Values): void => {
    for (const [key, value] of Object.entries(from)) if (!formKeys.has(key)) put(to, key, value);
  };
  return {
    shapes: true,
    is: (value) => (isRecord(value) ? !Object.hasOwn(value, LOADED) : takesAnything && value != null),
    encode(data: unknown): Values {
      const record = isRecord(data) ? data : {};
      const loaded: Loaded = { blanks: {}, kept: [], passed: {}, ...(isEmpty(data) && { whole: data }) };
      const form: Values = { [LOADED]: loaded };
      copyUnknown(record, form);
      for (const choice of choices) form[choice.key] = detect(place, choice, data);
      const read: Read = (key) => own(choices.some((choice) => choice.key === key) ? form : record, key);
      const shown = members.filter((member) => isShown(member, read));
      for (const member of members) {
        const { key, property } = member;
        const isWanted =
          shown.includes(member) ||
          !(property === undefined || shown.some((other) => other.property === property) || key !== property);
        const value = property === undefined ? data : own(record, property);
        if (!isWanted || value === undefined) continue;
        if (!shown.includes(member) && member.schemas.some((schema) => place.document.errors(value, schema).length)) {
          put(loaded.passed, property!, value);
          continue;
        }
        put(form, key, value);
        if (property !== undefined && isEmpty(value)) put(loaded.blanks, property, value);
        else if (!shown.includes(member)) loaded.kept.push(key);
      }
      return form;
    },
    decode(form: Values): unknown {
      const { blanks, whole, passed } = loadedOf(form[LOADED]);
      const read: Read = (key) => own(form, key);
      const entire = members.find((member) => member.property === undefined && isShown(member, read));
      if (entire) return isMissing(form[entire.key]) && whole !== undefined ? whole : (form[entire.key] ?? null);
      const data: Values = {};
      copyUnknown(form, data);
      for (const { key, property, required, shape } of members) {
        const value = own(form, key);
        if (property === undefined) continue;
        if (!isEmpty(value)) put(data, property, value);
        else if (Object.hasOwn(data, property)) continue;
        else if (isRecord(passed) && Object.hasOwn(passed, property)) put(data, property, passed[property]);
        else if (isRecord(blanks) && Object.hasOwn(blanks, property)) put(data, property, blanks[property]);
        else if (required.includes(undefined) && (value ?? shape.allowsNull)) put(data, property, value ?? null);
      }
      // Defaults alone do not bring an optional object into being.
      const isDefault = ([property, value]: [string, unknown]): boolean =>
        members.some((member) => member.property === property && same(member.shape.spec.default, value));
      const isUntouched = !form[LOADED] && choices.every(({ key }) => form[key] == null);
      const isFiller = (entry: [string, unknown]): boolean => isDefault(entry) || isEmpty(entry[1]);
      return place.optional && isUntouched && Object.entries(data).every(isFiller) ? {} : data;
    },
  };
}

function labelOf({ document }: Place, schema: Keywords | boolean, index: number): string {
  const parts = document.flatten([schema]);
  const constant = Object.values<Keywords>(keyword(parts, 'properties') ?? {}).find(
    (property) => property?.const !== undefined,
  )?.const;
  const name =
    constant ??
    keyword(parts, 'const') ??
    (schema as Keywords).$ref?.split('/').pop() ??
    Object.keys(keyword(parts, 'properties') ?? {})
      .slice(0, 3)
      .join(', ');
  return keyword(parts, 'title') ?? humanize(`${name}` || (typesOf(parts)?.[0] ?? `${index + 1}`));
}

/** Draws an object, or a choice between alternatives, as a group. */
export function drawObject(parts: Keywords[], place: Place): Shape {
  const found = new Members(parts, place);
  const { members, choices } = found;
  const sibling = (key: string): Path => Path.parse('..').append(key);
  const readerOf =
    ({ get }: Scope): Read =>
    (key) => {
      const aliases = members.filter(({ property }) => property === key).map((member) => member.key);
      return (aliases.length ? aliases : [key]).map((name) => get(sibling(name))).find((value) => !isMissing(value));
    };
  const loaded = ({ get }: Scope): Partial<Loaded> => loadedOf(get(sibling(LOADED)));

  const fieldOf = (member: Member): NodeSpec => {
    const { key, property, shape, shown, required } = member;
    const { spec } = shape;
    const logic: Partial<NodeSpec> = {};
    if (shown.length)
      logic.visible = (scope) => isShown(member, readerOf(scope)) || toArray(loaded(scope).kept).includes(key);
    // The validator enforces `required`. This marks the field, where an empty answer would not do.
    const takesEmpty = shape.allowsNull || shape.members || shape.item || spec.multiple || spec.type === 'checkbox';
    if (required.length && !takesEmpty) {
      logic.required = (scope) => {
        const { blanks, whole } = loaded(scope);
        if (property === undefined ? whole !== undefined : own(blanks, property) !== undefined) return false;
        const value = scope.get('.');
        if (typeof value === 'string' && !value.trim()) return false;
        return (
          required.some((test) => test?.holds(readerOf(scope)) ?? true) &&
          (!place.optional || !isEmpty(scope.get('..')))
        );
      };
    }
    // An optional yes or no has a third state, so that it can be left out.
    if (spec.type === 'checkbox' && !required.includes(undefined)) logic.default = spec.default ?? null;
    return { ...logic, ...spec, key };
  };
  const choiceOf = ({ key, alternatives, shown }: Choice): NodeSpec => ({
    type: 'picker',
    key,
    label: place.label,
    options: alternatives.map((schema, value) => ({ value, label: labelOf(place, schema, value) })),
    visible: shown && ((scope) => shown.holds(readerOf(scope))),
  });

  const children = [
    ...found.order.map((entry) => ('shape' in entry ? fieldOf(entry) : choiceOf(entry))),
    { type: 'hidden', key: LOADED },
  ];
  const codec = codecOf(
    found,
    place,
    members.some(({ property }) => property === undefined),
  );
  return { spec: { type: 'group', children, codec }, members, choices };
}
