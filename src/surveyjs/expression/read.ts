// Translates a name in braces.
import { own, same } from '../../support/data.js';
import { isList, placesAround, scopesAround, shapeOf, type Field, type Formula } from '../model.js';
import { quote } from '../problems.js';
import { addressOf, countAnswers, pathTo, type Rows } from './address.js';
import { asStored, fitValue } from './cast.js';
import { remark, type Context } from './context.js';
import { asRead } from './loose.js';
import { findIn, findName, type Found } from './names.js';
import { Untranslatable } from './parse.js';
import {
  MISSING,
  SURE_NUMBER,
  binary,
  call,
  choose,
  constant,
  isConstant,
  isEmpty,
} from './term.js';
import type { Shape, Term } from './term.js';

/** Beyond these, a computed value is read from a field and not written out. */
const MAX_UNFOLDED_LENGTH = 1500;
const MAX_UNFOLDED_DEPTH = 30;

const ROW_NUMBER = call('rowNumber', [], SURE_NUMBER);

/** What each computed field gives, once that is known. */
const results = new WeakMap<Field, Shape & { isSure?: boolean; length: number }>();

/** What the assignments of a field give it. */
export function assignedTo(field: Field, outer: Context): Term {
  const unfolding = [...outer.unfolding, field];
  return field.assignments.reduce((before, { value, condition }) => {
    const context = { ...outer, unfolding, row: undefined, formula: value };
    const test = condition && outer.test(condition.syntax, { ...context, formula: condition });
    const given = outer.value(value.syntax, context);
    const term = field.isComputed ? asStored(given) : given;
    return test ? choose(test, term, before) : term;
  }, MISSING);
}

function resultOf(field: Field, context: Context): Shape & { isSure?: boolean; length: number } {
  const known = results.get(field);
  if (known) return known;
  if (context.unfolding.includes(field) || context.unfolding.length > MAX_UNFOLDED_DEPTH) {
    return { length: Infinity };
  }
  const reader = { node: field.node, place: field.place };
  try {
    const term = assignedTo(field, {
      ...context,
      reader,
      rows: new Map(),
      isUnanswered: undefined,
    });
    const { kind, options, item, isSure, text } = term;
    results.set(field, { kind, options, item, isSure, length: text.length });
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    results.set(field, { length: Infinity });
  }
  return resultOf(field, context);
}

/** The conditions that may hide a field while the reader is shown. */
function conditionsOn(field: Field, { reader }: Context): Formula[] {
  const shared = new Set(placesAround(reader.place));
  const places = placesAround(field.place).filter((place) => !shared.has(place));
  // A field that is asked twice is shown with either.
  const askings = field.askings.every(({ shownIf }) => shownIf.length) ? field.askings : [];
  return [...askings, ...places].flatMap(({ shownIf }) => shownIf);
}

/**
 * A hidden field reads as missing in Formloom, but SurveyJS goes on reading the value that it is
 * given. So what reads such a field is given the field's expression.
 */
function isOutOfReach(field: Field, context: Context): boolean {
  if (field.isVirtual) return true;
  if (!field.assignments.length || field.inside) return false;
  const conditions = conditionsOn(field, context);
  if (field.isComputed) return conditions.length > 0;
  return conditions.some(({ syntax }) => syntax.kind === 'value' && !syntax.value);
}

/** To SurveyJS such a list is empty until it has an answer, and a matrix has no length either. */
const startsBlank = ({ node }: Field): boolean =>
  Array.isArray(node.default) && node.default.every((row) => same(row, {}));

function standInFor(field: Field, context: Context): Term {
  if (context.isOptional) throw new Untranslatable('it would close a circle');
  remark(
    context,
    `${quote(field.key)} is read as it starts, since it depends on the result in turn`,
  );
  const start = field.assignments[0]?.value.syntax;
  return start?.kind === 'value' ? constant(fitValue(start.value, shapeOf(field))) : MISSING;
}

export function readField(field: Field, rows: Rows, context: Context): Term {
  const { reader, survey, isUnanswered, unfolding } = context;
  field.isRead = true;
  if (isUnanswered?.(field)) return MISSING;
  if (field.ticked) {
    const item = readField(field.ticked, new Map(rows).set(field, '*'), context);
    return isConstant(item) ? item : { ...item, kind: 'list', item, options: undefined };
  }
  const isEveryRow = [...rows.values()].includes('*');
  if (!isEveryRow && isOutOfReach(field, context)) {
    if (unfolding.includes(field)) return standInFor(field, context);
    const isShort = resultOf(field, context).length <= MAX_UNFOLDED_LENGTH;
    if (isShort && unfolding.length <= MAX_UNFOLDED_DEPTH) {
      return assignedTo(field, { ...context, rows });
    }
    if (context.isOptional) throw new Untranslatable('it is too long');
    if (!field.isVirtual) remark(context, `${quote(field.key)} is missing while it is hidden`);
    field.isVirtual = false;
  }
  if (reader.aspect && !survey.dependencies.tryReading(reader.node, reader.aspect, field.node)) {
    return standInFor(field, context);
  }
  const facts: Partial<Term> = field.isComputed ? { ...resultOf(field, context) } : shapeOf(field);
  // A row that is picked may not be there.
  if (rows.size || isOutOfReach(field, context)) facts.isSure = false;
  if (field.inside && (!isList(field) || field.needsCell || startsBlank(field))) {
    facts.countAnswers = () => countAnswers(field, pathTo(field, rows, reader));
  }
  return { ...facts, ...addressOf(field, rows, reader) };
}

/** No path leads into one answer, so the first of some options is told by how their text starts. */
function firstOf(list: Term): Term {
  const text = binary(call('join', [list, constant('|')]), '+', constant('|'));
  return (list.item?.options ?? []).reduceRight<Term>(
    (rest, option) =>
      choose(call('startsWith', [text, constant(`${option}|`)]), constant(option), rest),
    MISSING,
  );
}

function readFound({ field, rows, rest }: Found, name: string, context: Context): Term {
  if (!rest) return readField(field, rows, context);
  if (rest === '.length') {
    const whole = readField(field, rows, context);
    const length = call('len', [whole], SURE_NUMBER);
    const isUnmade = field.needsCell && startsBlank(field);
    return isUnmade ? choose(isEmpty(whole), constant(0), length) : length;
  }
  const index = /^\[(\d+)\]$/.exec(rest)?.[1];
  if (index && field.node.item) {
    const path = constant(`${pathTo(field, rows, context.reader)}/${+index}`);
    return call('get', [path], readField(field, rows, context).item);
  }
  if (index === '0' && shapeOf(field).item?.options) {
    return firstOf(readField(field, rows, context));
  }
  if (!field.inside || index) throw new Untranslatable(`{${name}} reads a part of one answer`);
  remark(context, `{${name}} names no question, and is read as missing`);
  return MISSING;
}

/** `{prevPanel.x}` and the like. */
function readNeighbour(name: string, context: Context): Term | undefined {
  const [, side, alias, key] = /^(prev|next)(panel|row)\.(.+)/is.exec(name) ?? [];
  const scope = scopesAround(context.formula.scope).find(
    (one) => alias && one.alias === alias.toLowerCase(),
  );
  const found = scope && findIn(scope, key, new Map());
  if (!found || !scope.owner || !isList(scope.owner)) return undefined;
  const [before, after] = pathTo(found.field, new Map([[scope.owner, '\0']]), context.reader)
    .split('\0')
    .map(constant);
  const index = /^p/i.test(side) ? binary(ROW_NUMBER, '-', constant(2)) : ROW_NUMBER;
  const path = binary(binary(before, '+', index), '+', after);
  return call('get', [path], found.field.isComputed ? undefined : shapeOf(found.field));
}

/** The names by which a row knows its own place. */
function readPosition(name: string, { formula }: Context): Term | undefined {
  const [, alias, what] = /^(?:visible)?(panel|row)(index|name|value|title)$/.exec(name) ?? [];
  const row = scopesAround(formula.scope).find((scope) => alias && scope.alias === alias)?.owner;
  if (!row) return undefined;
  if (isList(row)) {
    if (what !== 'index') return undefined;
    return alias === 'row' ? ROW_NUMBER : binary(ROW_NUMBER, '-', constant(1), SURE_NUMBER);
  }
  if (what === 'index') return constant([...row.place.scope.fields.keys()].indexOf(row.key) + 1);
  const title = what === 'title' && typeof row.node.label === 'string' && row.node.label;
  return constant(title || asRead(row.key));
}

export function readName(written: string, context: Context): Term {
  // A "#" asks for a value as it is, and each value is read so here.
  const name = written.replace(/^#(?=.)|-unwrapped$/, '');
  const { formula, rows, row } = context;
  const fixed = own(formula.constants, name.toLowerCase());
  if (fixed !== undefined) return constant(asRead(fixed));
  const position = readPosition(name.toLowerCase(), context) ?? readNeighbour(name, context);
  if (position) return position;
  const { node, place } = context.reader;
  const afterSelf = /^self((?:[.[].*)?)$/is.exec(name)?.[1];
  const self =
    afterSelf !== undefined && node.key && findIn(place.scope, node.key + afterSelf, rows);
  if (self) return readFound(self, name, context);
  const found = (row && findIn(row, name, rows)) ?? findName(name, formula.scope, rows);
  if (found) return readFound(found, name, context);
  if (name.startsWith('$')) throw new Untranslatable(`{${name}} reads a property, and no answer`);
  if (/^(panel|parentpanel|row)\./i.test(name)) {
    remark(context, `{${name}} names no question, and is read as missing`);
    return MISSING;
  }
  formula.source.problems.sumUp('names that no question has are read from "context"', name);
  return call('context', [constant(name)]);
}
