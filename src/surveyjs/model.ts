// What an import knows while it runs. It first lays out all fields, and only then translates
// expressions and texts, since those may name a question that comes later.
import { TYPES } from '../engine/definition/built-in-types.js';
import type { NodeSpec } from '../engine/definition/spec.js';
import { isRecord } from '../support/data.js';
import { Dependencies } from './dependencies.js';
import type { Syntax } from './expression/parse.js';
import { shapeOfOptions, type Kind, type Shape } from './expression/term.js';
import { refuse } from './input.js';
import type { Source } from './source.js';

const MAX_FIELDS = 50_000;

/** An expression of the survey, with where it stands. */
export interface Formula {
  syntax: Syntax;
  /** Where its names are looked up. */
  scope: Scope;
  source: Source;
  /** How a problem names it. */
  title: string;
  /** As the survey writes it. */
  text?: string;
  /** Which results make it hold as a condition. Without this, `true` and 1 do. */
  holdsFor?: 'true' | 'allButFalse';
  /** Names that stand for a fixed value, such as `item`. */
  constants?: Readonly<Record<string, unknown>>;
}

/** The fields of one object in the answers. */
export interface Scope {
  /** By their keys. */
  fields: Map<string, Field>;
  /** By their keys in small letters, since SurveyJS ignores case in a name. */
  names: Map<string, Field>;
  /** The group or the list that they are in. */
  owner?: Field;
  /** What an expression inside it calls it. */
  alias?: 'panel' | 'row';
}

/** The form, a page, a section, a group or a row: whatever fields are drawn in. */
export interface Place {
  node: NodeSpec;
  children: NodeSpec[];
  scope: Scope;
  parent?: Place;
  /** All of these must hold for it to be shown. */
  shownIf: Formula[];
  /** All of these must hold for it to be edited. They include those of the places around it. */
  editableIf: Formula[];
  /** For a panel that needs one answer in it. */
  requiredIf?: Formula;
}

/** A question as it is asked in one place. Several may share a field. */
export interface Asking {
  source: Source;
  place: Place;
  shownIf: Formula[];
  editableIf: Formula[];
  requiredIf?: Formula;
}

/** A value that a field is given, perhaps only while a condition holds. */
export interface Assignment {
  value: Formula;
  condition?: Formula;
}

export interface Field {
  key: string;
  node: NodeSpec;
  source: Source;
  place: Place;
  askings: Asking[];
  /** Where its own fields are. */
  inside?: Place;
  /** Where several apply, the last one wins. */
  assignments: Assignment[];
  /** Its assignments are all that gives it a value. */
  isComputed?: boolean;
  /** It is not in the definition, and what reads it gets its expression instead. */
  isVirtual?: boolean;
  /** It stands for its source, and is no mere part of that, as a comment or a row is. */
  isQuestion?: boolean;
  /** An expression reads it. */
  isRead?: boolean;
  /** It is text that is checked for being a number. */
  isNumeric?: boolean;
  /** A list that SurveyJS takes for empty until one of its rows has an answer. */
  needsCell?: boolean;
  /** A list that stands for ticked options: the field of each row that holds one. */
  ticked?: Field;
  /** For a question that takes "required" in a way of its own. */
  requiredAs?: 'anyRow' | 'anyState';
}

export interface Survey {
  source: Source;
  root: Place;
  places: Place[];
  fields: Field[];
  /** Questions and panels by their own names in small letters, which triggers use. */
  elements: Map<string, Field | Place>;
  dependencies: Dependencies;
  /** What is put off until all fields are there, in the order that it is then done. */
  jobs: Record<'options' | 'logic' | 'texts' | 'finish', (() => void)[]>;
  /** How many options have been made. The cells of a matrix multiply them. */
  optionCount: number;
  locale: string;
  /** Whether labels are Markdown. */
  hasMarkup: boolean;
}

export const newScope = (owner?: Field, alias?: Scope['alias']): Scope => ({
  fields: new Map(),
  names: new Map(),
  owner,
  alias,
});

export function newSurvey(source: Source, locale: string, hasMarkup: boolean): Survey {
  const node = { type: 'group' };
  const root: Place = { node, children: [], scope: newScope(), shownIf: [], editableIf: [] };
  return {
    source,
    root,
    places: [root],
    fields: [],
    elements: new Map(),
    dependencies: new Dependencies(),
    jobs: { options: [], logic: [], texts: [], finish: [] },
    optionCount: 0,
    locale,
    hasMarkup,
  };
}

export function addPlace(survey: Survey, parent: Place, node: NodeSpec, scope?: Scope): Place {
  const place: Place = {
    node,
    children: [],
    scope: scope ?? parent.scope,
    parent,
    shownIf: [],
    editableIf: parent.editableIf,
  };
  node.children = place.children;
  survey.places.push(place);
  return place;
}

export function addField(survey: Survey, place: Place, source: Source, node: NodeSpec): Field {
  if (survey.fields.length >= MAX_FIELDS) refuse(`it has more than ${MAX_FIELDS} fields`);
  const key = node.key as string;
  if (key === '__proto__') refuse('"__proto__" cannot be a name');
  const field: Field = { key, node, source, place, askings: [], assignments: [] };
  const { fields, names } = place.scope;
  fields.set(key, field);
  if (!names.has(key.toLowerCase())) names.set(key.toLowerCase(), field);
  place.children.push(node);
  survey.fields.push(field);
  return field;
}

/** Makes a field one that holds fields. */
export function openField(survey: Survey, field: Field, alias?: Scope['alias']): Place {
  field.inside ??= addPlace(survey, field.place, field.node, newScope(field, alias));
  field.inside.editableIf = field.askings.at(-1)?.editableIf ?? field.place.editableIf;
  return field.inside;
}

export const isList = ({ node }: Field): boolean => TYPES[node.type].shape === 'list';

/** A place and those around it, the nearest first. */
export const placesAround = (place: Place | undefined): Place[] =>
  place ? [place, ...placesAround(place.parent)] : [];

/** A scope and those around it, the nearest first. */
export const scopesAround = (scope: Scope | undefined): Scope[] =>
  scope ? [scope, ...scopesAround(scope.owner?.place.scope)] : [];

export const valueOfOption = (option: unknown): unknown =>
  isRecord(option) ? option.value : option;

function shapeOfNode(node: NodeSpec): Shape {
  const type = TYPES[node.type];
  if (type.shape === 'group') return { kind: 'object' };
  const { writtenAs } = type;
  const scalar: Shape = {};
  if (Array.isArray(node.options)) {
    Object.assign(scalar, shapeOfOptions(node.options.map(valueOfOption)));
  } else if (writtenAs === 'date') scalar.kind = node.mode ?? 'date';
  else if (writtenAs !== 'choice') scalar.kind = writtenAs as Kind | undefined;
  if (!type.many?.(node)) return scalar;
  if (node.item) return { kind: 'list', item: shapeOfNode(node.item) };
  const isOrdered = node.type === 'ranking';
  return { kind: 'list', item: writtenAs ? scalar : { kind: 'object' }, isOrdered };
}

export const shapeOf = ({ node, isNumeric }: Field): Shape => ({ ...shapeOfNode(node), isNumeric });
