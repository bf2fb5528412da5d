// SurveyJS's functions that look into questions: `sumInArray` and its kin, and `displayValue`.
import { localize } from '../../i18n/catalogue.js';
import { isRecord } from '../../support/data.js';
import { addField, isList, scopesAround, valueOfOption, type Field } from '../model.js';
import type { Place } from '../model.js';
import { quote } from '../problems.js';
import { addressOf } from './address.js';
import { toNumber, toText } from './cast.js';
import { compare } from './compare.js';
import { remark, type Context } from './context.js';
import { findIn, findName } from './names.js';
import { Untranslatable, parse, type Syntax } from './parse.js';
import { readField, readName } from './read.js';
import { MISSING, NUMBER, SURE_NUMBER, TRUE, call, choose, constant, orElse } from './term.js';
import { listOf, type Term } from './term.js';

type Lookup = (args: Syntax[], context: Context) => Term;

/** A list that can have no more rows than this has each of them named. */
const MAX_NAMED_ROWS = 10;

const textOf = (syntax: Syntax | undefined): string | undefined =>
  syntax?.kind === 'value' && typeof syntax.value === 'string' ? syntax.value : undefined;

function conditionIn(syntax: Syntax | undefined): Syntax | undefined {
  const text = textOf(syntax);
  if (text === undefined) return syntax;
  if (!/[{}<>=!]/.test(text)) throw new Untranslatable('it gives another column than it compares');
  return parse(text);
}

/** Gives each row of a list a field that holds what the row adds to a total. */
function addShare(
  list: Field,
  name: string,
  shareIn: (context: Context) => Term,
  context: Context,
) {
  const place = list.inside as Place;
  const { survey, formula } = context;
  let key = `${name}Share`;
  while (place.scope.names.has(key.toLowerCase())) key += '_';
  const node = { type: 'hidden', key };
  survey.dependencies.nest(node, place.node);
  const { text } = shareIn({ ...context, reader: { node, place, aspect: 'value' } });
  const members = [...place.scope.fields.values()];
  const known = members.find((one) => one.node.type === 'hidden' && one.node.compute === text);
  const share =
    known ?? addField(survey, place, formula.source, Object.assign(node, { compute: text }));
  remark(context, `each row of ${quote(list.key)} gains ${quote(share.key)}, which is submitted`);
  return share;
}

/** What the rows give, as the arguments of a function such as `sum`. */
function cellsOf([array, column, third]: Syntax[], isCount: boolean, outer: Context): Term[] {
  const name = textOf(column);
  const found = array?.kind === 'name' && findName(array.name, outer.formula.scope, outer.rows);
  if (!found || found.rest || !found.field.inside || !name) {
    throw new Untranslatable('it needs a matrix or a dynamic panel, and the name of a column');
  }
  const { field, rows } = found;
  const inside = field.inside as Place;
  const condition = conditionIn(third);

  function cellIn(place: Place | undefined, context: Context): Term {
    const cell = place && findIn(place.scope, name as string, context.rows);
    if (!cell) throw new Untranslatable(`${quote(field.key)} has no column ${quote(name)}`);
    const value = readField(cell.field, cell.rows, context);
    const test = condition ? context.test(condition, { ...context, row: place.scope }) : TRUE;
    if (!isCount) return choose(test, toNumber(value), MISSING);
    return choose(test, value.kind === 'list' ? choose(value, TRUE, MISSING) : value, MISSING);
  }

  const context = { ...outer, rows };
  if (!isList(field)) {
    return [...inside.scope.fields.values()].map((row) => cellIn(row.inside, context));
  }
  const inRow = (row: string): Context => ({ ...context, rows: new Map(rows).set(field, row) });
  const ownRow: Context = { ...context, reader: { node: field.node, place: inside } };
  const cell = findIn(inside.scope, name, rows)?.field;
  const isPlain = cell && cellIn(inside, ownRow).text === addressOf(cell, rows, ownRow.reader).text;
  if (!isPlain && field.node.maxItems <= MAX_NAMED_ROWS) {
    return Array.from({ length: field.node.maxItems }, (_, row) => cellIn(inside, inRow(`${row}`)));
  }
  const each = isPlain ? cell : addShare(field, name, (one) => cellIn(inside, one), context);
  return [readField(each, inRow('*').rows, context)];
}

const overRows =
  (name: string, facts: Partial<Term>): Lookup =>
  (args, context) => {
    const cells = cellsOf(args, name === 'count', context);
    return call(name, cells.length ? cells : [MISSING], facts);
  };

function questionNamed(syntax: Syntax | undefined, { survey, formula }: Context): Field {
  const name = textOf(syntax)?.toLowerCase() ?? '';
  const near = scopesAround(formula.scope).find(({ names }) => names.has(name));
  const element = near?.names.get(name) ?? survey.elements.get(name);
  if (!element || !('key' in element)) throw new Untranslatable(`no question is ${quote(name)}`);
  return element;
}

const displayValue: Lookup = ([name, given], context) => {
  const field = questionNamed(name, context);
  const value = given ? context.value(given, context) : readField(field, context.rows, context);
  const { options } = (field.ticked ?? field).node;
  if (!Array.isArray(options)) return toText(value);
  const labelled = options.map((option): [Term, Term] => {
    const label = (isRecord(option) && (option.label as string)) || `${valueOfOption(option)}`;
    return [constant(valueOfOption(option)), constant(localize(label, context.survey.locale))];
  });
  if (value.kind === 'list') {
    const labels = labelled.map(([option, label]) =>
      choose(compare('contains', value, option), label, MISSING),
    );
    return call('join', [listOf(labels)], { kind: 'text' });
  }
  return labelled
    .filter(([option, label]) => option.text !== label.text)
    .reduceRight(
      (rest, [option, label]) => choose(compare('=', value, option), label, rest),
      toText(value),
    );
};

export const LOOKUPS: Record<string, Lookup> = {
  sumInArray: overRows('sum', SURE_NUMBER),
  countInArray: overRows('count', SURE_NUMBER),
  minInArray: overRows('min', NUMBER),
  maxInArray: overRows('max', NUMBER),
  avgInArray: (args, context) => orElse(overRows('avg', NUMBER)(args, context), constant(0)),
  displayValue,
  getComment: ([name], context) => readName(`${questionNamed(name, context).key}-Comment`, context),
};
