// Checks that a default is a value that its field would take.
import type { Def } from '../engine/definition/def.js';
import { toStored } from '../engine/definition/inspect.js';
import { checkCount } from '../engine/rules/length.js';
import { isError, type Finding } from '../engine/rules/rule.js';
import { isMissing, toArray, type Values } from '../engine/support/data.js';
import type { Check } from './check.js';
import { optionProblem } from './options.js';
import type { Report } from './problems.js';
import { KIND_NAMES, valueOfField } from './values.js';
import { didYouMean, nearest, show } from './wording.js';

function describeFinding({ code, params = {} }: Finding): string {
  const limits = Object.entries(params).map(([name, limit]) => `${name} is ${show(limit)}`);
  return [code, ...limits].join(', ');
}

function checkGroup(def: Def, record: Values, name: string, report: Report): void {
  for (const [key, value] of Object.entries(record)) {
    const child = def.byKey?.get(key);
    if (child) checkValue(child, value, `${name} of ${show(key)}`, report);
    else report(`${name} has the unknown key ${show(key)}${didYouMean(nearest(key, def.byKey?.keys() ?? []))}`);
  }
}

function checkList({ spec, children: [item] }: Def, rows: unknown[], name: string, report: Report): void {
  // Too few rows are a start, which the person adds to.
  const tooMany = checkCount(rows.length, 0, spec.maxItems);
  if (tooMany) report(`${name} is not valid (${describeFinding(tooMany)})`);
  if (item) rows.forEach((row) => checkValue(item, row, name, report));
}

function checkLeaf(def: Def, stored: unknown, name: string, report: Report): void {
  const { type, spec } = def;
  const value = type.clean ? type.clean(stored, spec) : stored;
  if (isMissing(value)) return;
  for (const finding of toArray(type.check?.(value, spec, def.prepared)).filter(isError)) {
    report(`${name}, ${show(value)}, is not valid (${describeFinding(finding)})`);
  }
  for (const answer of def.many ? toArray(value) : [value]) {
    const isDisabled = def.options?.find(answer)?.disabled && !isMissing(answer);
    const problem = isDisabled ? 'is a disabled option' : optionProblem(def, answer);
    if (problem) report(`${name}, ${show(answer)}, ${problem}`);
  }
}

function checkValue(def: Def, given: unknown, name: string, report: Report): void {
  const value = toStored(def, given);
  if (value === null) return;
  if (!def.type.accepts(value, def.spec)) {
    const { kind } = valueOfField(def);
    report(`${name}, ${show(value)}, is of the wrong type${kind ? `: the field holds ${KIND_NAMES[kind]}` : ''}`);
  } else if (def.shape === 'group') checkGroup(def, value as Values, name, report);
  else if (def.shape === 'list') checkList(def, value as unknown[], name, report);
  else checkLeaf(def, value, name, report);
}

export const checkDefault: Check = ({ def, report }) => {
  if (def.spec.default !== undefined) checkValue(def, def.spec.default, 'the default', report);
};
