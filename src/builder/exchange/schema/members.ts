// Makes the fields of an object, with when each is shown and required.
import type { NodeSpec } from '../../../engine/definition/spec.js';
import { satisfies } from '../../../json-schema/evaluate.js';
import { humanize } from '../../../json-schema/labels.js';
import { isRecord, same } from '../../../support/data.js';
import type { Applied } from './applied.js';
import { Branches, type Declaration, type Property } from './branches.js';
import { ALWAYS, NEVER, anyOf, not, testOf } from './expressions.js';
import { mend } from './mend.js';
import { placeOf, report, type Place } from './place.js';

/** Where branches differ in these, the first one's will do. */
const WORDS = ['label', 'hint', 'placeholder'];

const valueOf = (option: unknown): unknown => (isRecord(option) ? option.value : option);

const asCondition = (test: string): string | true => test === ALWAYS || test;

/**
 * To a schema, `false`, `[]` and `{}` are answers, and to `required` they are not. So a field that
 * always submits one of those is left as it is.
 */
export function withRequired(field: NodeSpec, when: string): NodeSpec {
  const { type, multiple, minItems, children } = field;
  if (type === 'group') {
    const canStayEmpty = when === ALWAYS || !children?.some(({ required }) => required);
    if (canStayEmpty) return field;
    return { ...field, nullable: true, required: when === NEVER ? undefined : when };
  }
  if (type === 'list' && minItems && when !== ALWAYS) {
    // `minItems` would refuse an empty list, which is how one is left out. A rule does not.
    const rules = [...(field.rules ?? []), { rule: 'length', min: minItems }];
    return { ...field, minItems: undefined, rules, required: when === NEVER ? undefined : when };
  }
  const mayBeEmpty = (type === 'list' || multiple) && !minItems;
  if (when === NEVER || mayBeEmpty || type === 'checkbox') return field;
  return { ...field, required: asCondition(when) };
}

/** Offers each option only under the branches that have it. */
function mergeOptions(fields: NodeSpec[], declarations: Declaration[]): unknown[] {
  const options = new Map<string, { option: unknown; tests: string[] }>();
  fields.forEach((field, index) => {
    for (const option of field.options) {
      const id = JSON.stringify(valueOf(option));
      const tests = [...(options.get(id)?.tests ?? []), declarations[index].when ?? ALWAYS];
      options.set(id, { option, tests });
    }
  });
  return [...options.values()].map(({ option, tests }) => {
    if (tests.length === fields.length) return option;
    return { ...(isRecord(option) ? option : { value: option }), visible: anyOf(tests) };
  });
}

/** One field for all the declarations of a property, and those that it falls short of. */
function mergeBranches(
  name: string,
  declarations: Declaration[],
): [field: NodeSpec | undefined, unmet: Declaration[]] {
  const drawn = declarations.map(({ schemas, place }) =>
    place.fieldFor(schemas, placeOf(place, name)),
  );
  const fields = drawn.filter((field) => field !== undefined);
  const [first] = fields;
  if (fields.length < drawn.length || fields.length < 2) return [first, []];
  const isShared = (property: string): boolean =>
    WORDS.includes(property) || fields.every((field) => same(field[property], first[property]));
  if (!['type', 'children', 'item', 'multiple'].every(isShared)) {
    const message = 'branches give it different kinds of value, and only the first is asked for';
    report(placeOf(declarations[0].place, name), message);
    return [first, []];
  }
  const shared = Object.fromEntries(Object.entries(first).filter(([one]) => isShared(one)));
  if (first.options) shared.options = mergeOptions(fields, declarations);
  const differs = (field: NodeSpec): boolean =>
    Object.keys(field).some((property) => property !== 'options' && !isShared(property));
  return [shared as NodeSpec, declarations.filter((_, index) => differs(fields[index]))];
}

/** Adds a rule for what a branch asks of a field that is there without it. */
function withBranchRule(
  field: NodeSpec,
  name: string,
  { schemas, when, place }: Declaration,
  branches: Branches,
): NodeSpec {
  const schema = { allOf: schemas };
  const fits = (option: unknown): boolean => satisfies(place.document, valueOf(option), schema);
  if (!field.multiple && field.options?.every(fits)) return field;
  const test = testOf(schema, [name], branches);
  if (test === ALWAYS) return field;
  if (test && when) {
    return { ...field, rules: [...(field.rules ?? []), { assert: anyOf([not(when), test]) }] };
  }
  const occasion = when ? `when ${when}` : 'in one branch';
  report(placeOf(place, name), `the limits that it has ${occasion} are not checked`);
  return field;
}

function memberField(name: string, property: Property, branches: Branches): NodeSpec | undefined {
  const isBan = ({ schemas }: Declaration): boolean => schemas.includes(false);
  const bans = property.declarations.filter(isBan).map(({ when }) => when ?? NEVER);
  const declarations = property.declarations.filter((one) => !isBan(one));
  if (!declarations.length || bans.includes(ALWAYS)) return undefined;

  const always = declarations.filter(({ when }) => when === ALWAYS);
  const sometimes = declarations.filter(({ when }) => when !== ALWAYS);
  const merged = { ...always[0], schemas: always.flatMap(({ schemas }) => schemas) };
  const [drawn, unmet] = mergeBranches(name, always.length ? [merged] : sometimes);
  if (!drawn) return undefined;
  const { type, label = humanize(name), ...settings } = drawn;
  let field: NodeSpec = { type, key: name, label, ...settings };
  for (const declaration of always.length ? sometimes : unmet) {
    field = withBranchRule(field, name, declaration, branches);
  }

  // A field that is required has to be in sight.
  const shown = anyOf([...declarations.map(({ when }) => when ?? ALWAYS), ...property.required]);
  const visible = not(anyOf([not(shown), ...bans]));
  const required = anyOf(property.required);
  field = withRequired(field, required === shown ? ALWAYS : required);
  return visible === ALWAYS ? field : { ...field, visible: bans.length ? visible : shown };
}

export function fieldsOf(applied: Applied, place: Place): NodeSpec[] {
  const branches = new Branches(applied, place);
  const fields = [...branches.properties].flatMap(([name, property]) => {
    if (!property.declarations.length) {
      property.declarations.push({ schemas: [true], when: ALWAYS, place });
    }
    return memberField(name, property, branches) ?? [];
  });
  return mend(fields, (key) => placeOf(place, key));
}
