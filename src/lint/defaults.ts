// Checks that a default is a value that its field would take.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import { toStored } from '../engine/definition/field-values.js';
import { checkCount } from '../engine/rules/length.js';
import { isError, type Finding } from '../engine/rules/rule.js';
import { isMissing, toArray, type Values } from '../support/data.js';
import type { Check } from './check.js';
import { optionProblem } from './options.js';
import type { Report } from './problems.js';
import { KIND_NAMES, valueOfField } from './values.js';
import { didYouMean, nearest, show } from './wording.js';

function describeFinding({ code, params = {} }: Finding): string {
  const limits = Object.entries(params).map(([name, limit]) => `${name} is ${show(limit)}`);
  return [code, ...limits].join(', ');
}

function checkGroup(compiled: CompiledField, record: Values, name: string, report: Report): void {
  for (const [key, value] of Object.entries(record)) {
    const child = compiled.byKey?.get(key);
    if (child) checkValue(child, value, `${name} of ${show(key)}`, report);
    else {
      report(
        `${name} has the unknown key ${show(key)}${didYouMean(nearest(key, compiled.byKey?.keys() ?? []))}`,
      );
    }
  }
}

function checkList(
  { spec, children: [item] }: CompiledField,
  rows: unknown[],
  name: string,
  report: Report,
): void {
  // Too few rows are a start, which the person adds to.
  const tooMany = checkCount(rows.length, 0, spec.maxItems);
  if (tooMany) report(`${name} is not valid (${describeFinding(tooMany)})`);
  if (item) rows.forEach((row) => checkValue(item, row, name, report));
}

function checkLeaf(compiled: CompiledField, stored: unknown, name: string, report: Report): void {
  const { type, spec } = compiled;
  const value = type.clean ? type.clean(stored, spec) : stored;
  if (isMissing(value)) return;
  for (const finding of toArray(type.check?.(value, spec, compiled.prepared)).filter(isError)) {
    report(`${name}, ${show(value)}, is not valid (${describeFinding(finding)})`);
  }
  for (const answer of compiled.isArray ? toArray(value) : [value]) {
    const isDisabled = compiled.options?.find(answer)?.disabled && !isMissing(answer);
    const problem = isDisabled ? 'is a disabled option' : optionProblem(compiled, answer);
    if (problem) report(`${name}, ${show(answer)}, ${problem}`);
  }
}

function checkValue(compiled: CompiledField, given: unknown, name: string, report: Report): void {
  const value = toStored(compiled, given);
  if (value === null) return;
  if (!compiled.type.accepts(value, compiled.spec)) {
    const { kind } = valueOfField(compiled);
    report(
      `${name}, ${show(value)}, is of the wrong type${kind ? `: the field holds ${KIND_NAMES[kind]}` : ''}`,
    );
  } else if (compiled.shape === 'group') checkGroup(compiled, value as Values, name, report);
  else if (compiled.shape === 'list') checkList(compiled, value as unknown[], name, report);
  else checkLeaf(compiled, value, name, report);
}

export const checkDefault: Check = ({ compiled, report }) => {
  if (compiled.spec.default !== undefined) {
    checkValue(compiled, compiled.spec.default, 'the default', report);
  }
};
