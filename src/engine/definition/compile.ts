import { compileExpression, type Reference } from '../expression/compile.js';
import type { Reader, Scope } from '../expression/reader.js';
import { Path } from '../path/path.js';
import { OptionList } from '../rules/options.js';
import { describe, isRecord, own } from '../support/data.js';
import { compileRule, lookUp } from './compile-rule.js';
import { DERIVED, Def, DefinitionError, type Logic } from './def.js';
import { FIELD_PROPERTIES, FORM_PROPERTIES, LAYOUT_PROPERTIES, checkProperties } from './properties.js';
import { checkReferences } from './references.js';
import type { FormSpec, NodeSpec, Registry } from './spec.js';
import { TYPES } from './types/built-in.js';

const FORMAT = 1;
const MAX_DEPTH = 100;

/** The properties that may hold a name: where the registry keeps it, and the names that are built in. */
const NAMES: Record<string, [table: keyof Registry, builtIn?: string[]]> = {
  options: ['sources'],
  suggestions: ['sources'],
  load: ['sources'],
  run: ['actions'],
  upload: ['actions'],
  unavailable: ['functions'],
  codec: ['codecs'],
  formatter: ['formatters', ['hours', 'phone', 'currency', 'date', 'postcodeBR', 'plateBR']],
  as: ['functions', ['value', 'label', 'integer', 'yes-no', 'on-off']],
};

export const scopeOf = (reader: Reader): Scope => ({
  get: (path) => reader.at(Path.parse(path), true) as never,
  context: (name) => reader.context(name) as never,
  isLive: reader.isLive,
});

/** The spec with each name replaced by what the registry holds under it. */
function resolveNames<T extends object>(spec: T, registry: Registry): T {
  for (const property in spec) {
    const name = spec[property];
    const entry = typeof name === 'string' && own(NAMES, property);
    if (!entry) continue;
    const known = { ...Object.fromEntries(entry[1]?.map((key) => [key, key]) ?? []), ...registry[entry[0]] };
    spec = { ...spec, [property]: lookUp(`name in "${property}"`, name as string, known) };
  }
  return spec;
}

function compileLogic(def: Def, registry: Registry): void {
  const { spec } = def;
  const logic = (): Logic => (def.logic ??= {});
  const references = (property: keyof NonNullable<Logic['references']>): Reference[] =>
    ((logic().references ??= {})[property] = []);

  for (const property of DERIVED) {
    const given = spec[property];
    if (typeof given === 'string')
      logic()[property] = compileExpression(given, registry.functions, references(property));
    else if (typeof given === 'function') logic()[property] = (reader) => given(scopeOf(reader));
  }
  if (spec.rules?.length) {
    const named = references('rules');
    logic().rules = spec.rules.map((rule) => compileRule(rule, def, registry, named));
  }
  if (spec.triggers || spec.rules) {
    logic().triggers = [spec, ...(def.logic!.rules?.map((rule) => rule.options) ?? [])].flatMap(
      (on) => on.triggers ?? [],
    );
  }
  if (spec.codec) logic().codec = spec.codec as Logic['codec'];
  if (spec.load) logic().load = spec.load;
  if (typeof spec.options === 'function') logic().source = spec.options;
  else if (def.type.properties?.options) def.options = new OptionList(spec.options ?? [], spec.optionKey);
  if (spec.represent) {
    checkProperties(spec.represent, { when: ['if-visible', 'always', 'never'], as: 'string|function' });
    def.spec = { ...spec, represent: resolveNames(spec.represent, registry) };
  }
}

function checkPlacement({ spec, shape, nested, parent, owner, logic }: Def): void {
  const holds = nested || shape === 'layout';
  const mistake =
    (holds && !spec.children === !spec.item && `needs "children"${spec.type === 'list' ? ' or "item"' : ''}`) ||
    (spec.type === 'page' && owner?.parent && 'belongs at the top of the form') ||
    (spec.type === 'deferred' && !logic?.load && 'needs "load"') ||
    (spec.unique && !parent?.pattern.includes('*') && parent?.shape !== 'list' && 'is "unique" outside a list') ||
    (spec.compute && nested && 'cannot be computed; compute the fields in it');
  if (mistake) throw new Error(`this ${spec.type} ${mistake}`);
}

/** Works out what follows from a group's children; call it again when they change. */
export function indexFields(group: Def): void {
  const fields: Def[] = [];
  const collect = (def: Def): unknown =>
    def.shape === 'layout' ? def.children.forEach(collect) : def.shape === 'none' || fields.push(def);
  group.children.forEach(collect);
  group.fields = fields;
  group.plain &&= group.slots.every((def) => !def || (def.plain && !def.shape));
}

/** Compiles `spec` as a child of `owner`, and gives it a slot and a key in its group. */
export function compileChild(spec: NodeSpec, owner: Def, registry: Registry, depth = 0): Def {
  const parent = owner.shape === 'layout' ? owner.parent! : owner;
  const { slots, byKey } = parent;
  const slot = slots.length;
  if (byKey) slots.push(undefined);
  const def = compile(spec, parent, owner, registry, depth);
  if (!byKey) return def;
  if (def.hasValue || def.spec.key !== undefined) {
    if (typeof def.spec.key !== 'string') throw new DefinitionError(owner.where, `a ${spec.type} field needs a "key"`);
    if (byKey.has(def.key)) throw new DefinitionError(def.where, `the key "${def.key}" is used twice`);
    byKey.set(def.key, def);
  }
  def.slot = slot;
  return (slots[slot] = def);
}

function compileChildren(def: Def, registry: Registry, depth: number): void {
  const { spec, shape } = def;
  if (shape === 'group') [def.slots, def.byKey] = [[], new Map()];
  const item = spec.item ?? { type: 'group', children: spec.children, columns: spec.columns };
  const children = shape === 'list' ? [item] : spec.children;
  if (children) def.children = children.map((child) => compileChild(child, def, registry, depth + 1));
  if (shape === 'group') indexFields(def);
  if (shape === 'list' && !def.children[0].hasValue) throw new Error('"item" must be a field with a value');
}

export function compile(
  spec: NodeSpec,
  parent: Def | undefined,
  owner: Def | undefined,
  registry: Registry,
  depth = 0,
) {
  let def: Def | undefined;
  try {
    if (!isRecord(spec)) throw new Error(`expected an object, not ${JSON.stringify(spec)}`);
    if (depth > MAX_DEPTH) throw new Error(`a definition nests at most ${MAX_DEPTH} deep`);
    const type = parent
      ? (own(registry.types, spec.type) ??
        own(TYPES, spec.type) ??
        lookUp('type', spec.type, { ...TYPES, ...registry.types }))
      : TYPES.group;
    def = new Def(spec, type, spec.key ?? '', parent, owner);
    const common = !parent ? FORM_PROPERTIES : def.shape === 'layout' ? LAYOUT_PROPERTIES : FIELD_PROPERTIES;
    const isStatic = checkProperties(spec, common, parent && type.properties);
    if (!isStatic) def.spec = resolveNames(spec, registry);
    def.prepared = type.prepare?.(def.spec);
    if (!isStatic || type.properties?.options) compileLogic(def, registry);
    if (!isStatic || def.shape || spec.unique || spec.type === 'deferred') checkPlacement(def);
    def.plain =
      owner === parent &&
      !(def.logic || def.many || type.sparse || spec.unique || spec.represent || 'preselect' in spec) &&
      (spec.visible ?? true) === true &&
      (spec.enabled ?? true) === true &&
      (!def.shape || (def.shape === 'group' && parent?.shape === 'list' && !spec.required));

    if (def.shape) compileChildren(def, registry, depth);
    return def;
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    const key = typeof spec?.key === 'string' ? `field "${spec.key}" of ` : '';
    throw new DefinitionError(def?.where ?? key + (owner?.where ?? 'the form'), describe(error));
  }
}

export function compileForm(spec: FormSpec, registry: Registry): Def {
  if (isRecord(spec) && (spec.formloom ?? FORMAT) !== FORMAT) {
    throw new DefinitionError(
      'the form',
      `"formloom" is ${JSON.stringify(spec.formloom)}, but this version reads format ${FORMAT}`,
    );
  }
  const root = compile(spec as NodeSpec, undefined, undefined, registry);
  checkReferences(root);
  return root;
}
