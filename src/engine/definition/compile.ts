// Checks a spec, and compiles it into a tree of `CompiledField`s. A mistake throws a
// `DefinitionError`.
import { describe, isRecord, own } from '../../support/data.js';
import { OptionList } from '../rules/options.js';
import { TYPES } from './built-in-types.js';
import { compileLogic } from './compile-logic.js';
import { CompiledField, DefinitionError } from './compiled-field.js';
import { takesOptionSources, type FieldType } from './field-type.js';
import {
  FIELD_PROPERTIES,
  FORM_PROPERTIES,
  LAYOUT_PROPERTIES,
  checkProperties,
} from './properties.js';
import { checkReferences } from './references.js';
import { lookUp, resolveNames, type Registry } from './registry.js';
import { settingExpressionsOf } from './setting-expressions.js';
import type { FormSpec, NodeSpec } from './spec.js';
import { itemTitleOf } from './templates.js';

const FORMAT = 1;
const MAX_DEPTH = 100;

/** A program's own type wins over a built-in one of the same name. */
const typeNamed = (name: string, { types }: Registry): FieldType =>
  own(types, name) ?? own(TYPES, name) ?? lookUp('type', name, { ...TYPES, ...types });

/** Why a field cannot be as it is, or where it is. */
function mistakeIn({
  spec,
  type,
  shape,
  isContainer,
  parent,
  layoutParent,
}: CompiledField): string | undefined {
  if ((isContainer || shape === 'layout') && !spec.children === !spec.item) {
    return shape === 'list' ? 'needs "children" or "item"' : 'needs "children"';
  }
  if (type.isPage && layoutParent?.parent) return 'belongs at the top of the form';
  if (spec.unique && !parent?.isArray && !parent?.pattern.includes('*')) {
    return 'is "unique" outside a list';
  }
  return spec.compute && isContainer ? 'cannot be computed; compute the fields in it' : undefined;
}

/**
 * Nothing but its own value may decide how it is checked or written. A group can be plain only as a
 * row.
 */
function canBePlain({
  spec,
  type,
  shape,
  logic,
  isArray,
  parent,
  layoutParent,
}: CompiledField): boolean {
  const hasState =
    logic || isArray || type.sparse || spec.unique || spec.represent || 'preselect' in spec;
  if (parent?.type.asksEach || type.asksEach) return false;
  const mayBeInactive = layoutParent !== parent || spec.visible === false || spec.enabled === false;
  const isOptionalRow = shape === 'group' && parent?.shape === 'list' && !spec.required;
  return !hasState && !mayBeInactive && (!shape || isOptionalRow);
}

/** Works out what follows from a group's children. */
function indexFields(group: CompiledField): void {
  const fields: CompiledField[] = [];
  const collect = (child: CompiledField): void => {
    if (child.shape === 'layout') child.children.forEach(collect);
    else if (child.hasValue) fields.push(child);
  };
  group.children.forEach(collect);
  group.fields = fields;
  group.canBePlain &&= group.slots.every((child) => !child || (child.canBePlain && !child.shape));
}

function compileSettings(field: CompiledField, registry: Registry): void {
  const { type, parent, shape } = field;
  const common = shape === 'layout' ? LAYOUT_PROPERTIES : FIELD_PROPERTIES;
  for (const [name] of settingExpressionsOf(field)) {
    field.spec = { ...field.spec, [name]: undefined };
  }
  const isStatic = parent
    ? checkProperties(field.spec, common, type.properties)
    : checkProperties(field.spec, FORM_PROPERTIES);
  if (!isStatic) field.spec = resolveNames(field.spec, registry);
  if (type.fieldsFor) field.spec = { ...field.spec, children: type.fieldsFor(field.written) };
  const { spec } = field;
  field.prepared = type.prepare?.(spec);
  const isSupplied =
    typeof spec.options === 'function' || (takesOptionSources(type) && isRecord(spec.options));
  if (type.properties?.options && !isSupplied) {
    field.options = new OptionList(spec.options ?? [], spec.optionKey);
  }
  if (!isStatic || spec !== field.written || field.hasMarkup || itemTitleOf(field)) {
    field.logic = compileLogic(field, registry);
  }
  if (spec.represent) {
    checkProperties(spec.represent, {
      when: ['if-visible', 'always', 'never'],
      as: 'string|function',
    });
    field.spec = { ...spec, represent: resolveNames(spec.represent, registry) };
  }
  const mistake = mistakeIn(field);
  if (mistake) throw new Error(`this ${spec.type} ${mistake}`);
  field.canBePlain = canBePlain(field);
}

function compileChildren(field: CompiledField, registry: Registry, depth: number): void {
  const { spec, shape } = field;
  if (shape === 'group') {
    field.slots = [];
    field.byKey = new Map();
  }
  const item = spec.item ?? { type: 'group', children: spec.children, columns: spec.columns };
  const children = shape === 'list' ? [item] : spec.children;
  if (children) {
    field.children = children.map((child) => compileChild(child, field, registry, depth + 1));
  }
  if (shape === 'group') indexFields(field);
  if (shape === 'list' && !field.children[0].hasValue) {
    throw new Error('"item" must be a field with a value');
  }
}

/** Without a `layoutParent`, the spec is that of the form. */
export function compile(
  spec: NodeSpec,
  layoutParent: CompiledField | undefined,
  registry: Registry,
  depth = 0,
): CompiledField {
  let field: CompiledField | undefined;
  try {
    if (!isRecord(spec)) throw new Error(`expected an object, not ${JSON.stringify(spec)}`);
    if (depth > MAX_DEPTH) throw new Error(`a definition nests at most ${MAX_DEPTH} deep`);
    const type = layoutParent ? typeNamed(spec.type, registry) : TYPES.group;
    field = new CompiledField(spec, type, spec.key ?? '', layoutParent?.holder, layoutParent);
    compileSettings(field, registry);
    if (field.shape) compileChildren(field, registry, depth);
    return field;
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    const key = typeof spec?.key === 'string' ? `field "${spec.key}" of ` : '';
    throw new DefinitionError(
      field?.where ?? key + (layoutParent?.where ?? 'the form'),
      describe(error),
    );
  }
}

/** Compiles a spec, and gives it a slot and a key in its group. */
export function compileChild(
  spec: NodeSpec,
  layoutParent: CompiledField,
  registry: Registry,
  depth = 0,
): CompiledField {
  const { slots, byKey } = layoutParent.holder;
  if (!byKey) return compile(spec, layoutParent, registry, depth);
  // A section takes its slot before its fields take theirs.
  const slot = slots.length;
  slots.push(undefined);
  const field = compile(spec, layoutParent, registry, depth);
  if (field.hasValue || spec.key !== undefined) {
    if (typeof spec.key !== 'string') {
      throw new DefinitionError(layoutParent.where, `a ${spec.type} field needs a "key"`);
    }
    if (byKey.has(field.key)) {
      throw new DefinitionError(field.where, `the key "${field.key}" is used twice`);
    }
    byKey.set(field.key, field);
  }
  field.slot = slot;
  slots[slot] = field;
  return field;
}

export function compileForm(spec: FormSpec, registry: Registry): CompiledField {
  if (isRecord(spec) && (spec.formloom ?? FORMAT) !== FORMAT) {
    const problem = `"formloom" is ${JSON.stringify(spec.formloom)}, but this version reads format ${FORMAT}`;
    throw new DefinitionError('the form', problem);
  }
  const root = compile(spec as NodeSpec, undefined, registry);
  checkReferences(root);
  return root;
}

/** What a deferred field has loaded takes its place, its key and its other properties. */
export function compileLoaded(
  deferred: CompiledField,
  given: unknown,
  registry: Registry,
): CompiledField {
  if (!isRecord(given) || !given.type) throw new TypeError('"load" must give the spec of a field');
  const spec = {
    ...deferred.written,
    load: undefined,
    ...given,
    key: deferred.spec.key,
  } as NodeSpec;
  const field = compile(spec, deferred.layoutParent, registry);
  if (field.shape === 'layout' || field.logic?.load) {
    throw new TypeError(`"load" cannot give a ${spec.type}`);
  }
  field.slot = deferred.slot;
  field.wasDeferred = true;
  checkReferences(field);
  return field;
}

/** Takes a field's slot and key from its group. The slots after it keep their numbers. */
function vacate(group: CompiledField, field: CompiledField | undefined): void {
  if (field?.parent !== group) return;
  group.slots[field.slot] = undefined;
  if (group.byKey?.get(field.key) === field) group.byKey.delete(field.key);
}

/** Adds a field to a compiled group, page or section. A mistake leaves that as it was. */
export function addChild(
  spec: NodeSpec,
  layoutParent: CompiledField,
  place: number,
  registry: Registry,
): CompiledField {
  const group = layoutParent.holder;
  const slotsBefore = group.slots.length;
  try {
    const field = compileChild(spec, layoutParent, registry);
    checkReferences(field);
    layoutParent.children.splice(place, 0, field);
    indexFields(group);
    return field;
  } catch (error) {
    for (const added of group.slots.slice(slotsBefore)) vacate(group, added);
    group.slots.length = slotsBefore;
    throw error;
  }
}

export function removeChild(layoutParent: CompiledField, slot: number): void {
  const { children, holder } = layoutParent;
  const [field] = children.splice(
    children.findIndex((child) => child.slot === slot),
    1,
  );
  field.each((inner) => vacate(holder, inner));
  indexFields(holder);
}
