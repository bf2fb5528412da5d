// Writes the value that a field starts with, or is computed to have.
import { TYPES } from '../engine/definition/built-in-types.js';
import type { NodeSpec } from '../engine/definition/spec.js';
import { isMissing, isRecord, toArray, type Values } from '../support/data.js';
import { addressOf, readerOf } from './expression/address.js';
import { fitTerm, fitValue } from './expression/cast.js';
import type { Syntax } from './expression/parse.js';
import { assignedTo } from './expression/read.js';
import { isConstant, type Kind, type Term } from './expression/term.js';
import { translate } from './expression/translate.js';
import { isList, shapeOf, type Field, type Survey } from './model.js';
import { quote } from './problems.js';
import { assign } from './questions/question.js';

/** The field that shows a result of each kind. */
const SHOWN_AS: Partial<Record<Kind, Values>> = {
  number: { type: 'number' },
  text: { type: 'text' },
  boolean: { type: 'checkbox', default: null },
  date: { type: 'date' },
  datetime: { type: 'date', mode: 'datetime' },
  time: { type: 'date', mode: 'time' },
};

/** Whether a value is within those limits of its field that are fixed. */
function isAllowed(value: unknown, node: NodeSpec): boolean {
  const type = TYPES[node.type];
  const entries = Object.entries(node).filter(([, setting]) => !isRecord(setting));
  const spec = Object.fromEntries(entries) as NodeSpec;
  const chosen = toArray(Array.isArray(node.options) ? node.options : []).filter((option) =>
    toArray(value).includes(option.value),
  );
  if (!type.accepts(value, spec) || chosen.some(({ disabled }) => disabled === true)) return false;
  return !toArray(type.check?.(value, spec, type.prepare?.(spec))).length;
}

/** A value as a field holds it. What the field cannot hold is reported and left out. */
function fitted(value: unknown, field: Field, report: (part: unknown) => void): unknown {
  const { inside, ticked, node } = field;
  if (isMissing(value)) return undefined;
  const fitRecord = (record: unknown): Values => {
    const given = ticked && !isRecord(record) ? { [ticked.key]: record } : record;
    if (!isRecord(given)) report(record);
    const entries = Object.entries(isRecord(given) ? given : {}).flatMap(([key, part]) => {
      const member = inside?.scope.fields.get(key);
      if (!member) report({ [key]: part });
      const held = member && !member.isComputed ? fitted(part, member, report) : undefined;
      return held === undefined ? [] : [[key, held]];
    });
    return Object.fromEntries(entries);
  };
  if (inside && !isList(field)) return fitRecord(value);
  if (inside) {
    const rows = toArray(value).map(fitRecord);
    if (typeof node.maxItems === 'number' && rows.length > node.maxItems) {
      report(rows.splice(node.maxItems));
    }
    return rows;
  }
  const held = fitValue(value, shapeOf(field));
  if (held !== undefined && isAllowed(held, node)) return held;
  report(value);
  return undefined;
}

function setDefault(field: Field, value: unknown): void {
  const report = (part: unknown): void =>
    field.source.report(`the default ${quote(part)} is left out, since the field would refuse it`);
  assign(field.node, { default: fitted(value, field, report) });
}

/** A result that no field can show is kept in a hidden one, and shown as text beside that. */
function showAsText(field: Field): void {
  const { node, place } = field;
  const { label, visible } = node;
  const text = `{${addressOf(field, new Map(), readerOf(field)).text}}`;
  const content = { type: 'content', look: 'note' };
  assign(content, { label: node.hideLabel ? undefined : label, text, visible });
  place.children.splice(place.children.indexOf(node) + 1, 0, content);
}

function setComputed(survey: Survey, field: Field, result: Term | undefined): void {
  const { node } = field;
  node.compute = result?.text ?? 'null';
  if (node.type === 'hidden') return;
  const { type = 'hidden', ...settings } = (result?.kind && SHOWN_AS[result.kind]) || {};
  assign(node, { type, ...settings });
  if (type !== 'number') delete node.format;
  if (type !== 'number' && type !== 'text') {
    if (node.prefix ?? node.suffix) field.source.problems.addLook('format');
    delete node.prefix;
    delete node.suffix;
  }
  // Its label and its condition are known only later.
  if (type === 'hidden') survey.jobs.finish.push(() => showAsText(field));
}

/** The value of a default that is no expression, which is not converted as one would be. */
function fixedValueOf(syntax: Syntax): unknown {
  if (syntax.kind !== 'list') return syntax.kind === 'value' ? syntax.value : undefined;
  const items = syntax.items.map(fixedValueOf);
  return items.includes(undefined) ? undefined : items;
}

export function setValue(survey: Survey, field: Field): void {
  const { node, assignments, isComputed } = field;
  const last = assignments.at(-1);
  if (!last) return isComputed ? setComputed(survey, field, undefined) : undefined;
  const fixed = last.condition || isComputed ? undefined : fixedValueOf(last.value.syntax);
  if (fixed !== undefined) return setDefault(field, fixed);
  const result = translate(survey, last.value, readerOf(field, 'value'), (context) => {
    const term = assignedTo(field, context);
    return isComputed ? term : fitTerm(term, shapeOf(field));
  });
  if (isComputed) setComputed(survey, field, result);
  else if (result && isConstant(result)) setDefault(field, result.value);
  else if (result) node.default = { expression: result.text };
}
