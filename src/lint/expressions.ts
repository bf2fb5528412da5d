// Goes through the syntax tree of each expression, and works out what every part of it holds.
import { DERIVED, type CompiledField } from '../engine/definition/compiled-field.js';
import { findPath } from '../engine/definition/references.js';
import { settingExpressionsOf } from '../engine/definition/setting-expressions.js';
import { templatesOf } from '../engine/definition/templates.js';
import { functionNamesWith } from '../engine/expression/compile.js';
import { parseExpression } from '../engine/expression/parse.js';
import type { Call, Syntax } from '../engine/expression/syntax.js';
import { parseTemplate } from '../engine/expression/template.js';
import { ANY } from '../engine/path/fragment.js';
import { Path } from '../engine/path/path.js';
import { own, type Values } from '../support/data.js';
import type { Check, Subject } from './check.js';
import { checkCall } from './functions.js';
import { checkAmount, checkConstants, checkOperator } from './operators.js';
import { optionProblem } from './options.js';
import { problemIn } from './problems.js';
import {
  describeValue,
  KIND_NAMES,
  oneOf,
  storedAs,
  UNKNOWN,
  valueOfField,
  valueOfLiteral,
} from './values.js';
import type { Value } from './values.js';
import { show, unknownName } from './wording.js';

const FROM_OUTSIDE: readonly string[] = DERIVED;

/** The groups that a bare name is looked up in, the nearest first. */
function scopesFrom(start: CompiledField | undefined): Map<string, CompiledField>[] {
  if (!start) return [];
  return [...(start.byKey ? [start.byKey] : []), ...scopesFrom(start.parent)];
}

function* keysIn(scopes: Map<string, CompiledField>[]): Iterable<string> {
  for (const scope of scopes) yield* scope.keys();
}

/**
 * Checks one expression, and tells what it gives.
 * @param property - Where it stands. On a group, all but a condition look inside the group first.
 */
export function checkExpression(source: string, property: string, subject: Subject): Value {
  const { compiled, registry } = subject;
  const scopes = scopesFrom(FROM_OUTSIDE.includes(property) ? compiled.parent : compiled);
  const report = (message: string): void => subject.report(`in "${property}", ${message}`);

  function named(key: string): Value {
    const field = scopes.find((scope) => scope.has(key))?.get(key);
    if (field) return valueOfField(field);
    // In the engine's words, so that its report of the same name is no second problem.
    subject.report(unknownName('field', key, keysIn(scopes)));
    return UNKNOWN;
  }

  function at(text: string): Value {
    try {
      const path = Path.parse(text);
      const field = findPath(compiled, path);
      if (!field) return UNKNOWN;
      return path.fragments.includes(ANY)
        ? { kind: 'list', item: valueOfField(field) }
        : valueOfField(field);
    } catch (error) {
      subject.report(problemIn(error));
      return UNKNOWN;
    }
  }

  function call({ name, args }: Call): Value {
    const [first] = args;
    if (name === 'get' && first.kind === 'literal' && typeof first.value === 'string') {
      return at(first.value);
    }
    const values = args.map(visit);
    return own(registry.functions, name) ? UNKNOWN : checkCall(name, values, report);
  }

  function visit(syntax: Syntax): Value {
    switch (syntax.kind) {
      case 'literal':
        return valueOfLiteral(syntax.value);
      case 'name':
        return named(syntax.name);
      case 'call':
        return call(syntax);
      case 'list':
        return syntax.items.length
          ? { kind: 'list', item: oneOf(syntax.items.map(visit)) }
          : valueOfLiteral([]);
      case 'chain':
        return syntax.rest.reduce(
          (left, [operator, right]) => checkOperator(operator, left, visit(right), report),
          visit(syntax.first),
        );
      case 'conditional':
        visit(syntax.test);
        return oneOf([visit(syntax.yes), visit(syntax.no)]);
      case '!':
        visit(syntax.operand);
        return { kind: 'boolean' };
      case '-':
        checkAmount('-', visit(syntax.operand), report);
        return { kind: 'number' };
    }
  }

  return visit(parseExpression(source, functionNamesWith(registry.functions)));
}

/** Reports a computed value or a default that its field cannot hold, and a limit of another kind. */
function checkResult(result: Value, property: string, { compiled, report }: Subject): void {
  // A codec may turn any result into what the field holds.
  if (compiled.spec.codec) return;
  const isCount = property.endsWith('Items');
  const held: Value = isCount ? { kind: 'number' } : valueOfField(compiled);
  if (result.kind && held.kind && storedAs(result.kind) !== storedAs(held.kind)) {
    const wanted = `${isCount ? 'it takes' : 'the field holds'} ${KIND_NAMES[held.kind]}`;
    report(`"${property}" gives ${describeValue(result)}, but ${wanted}`);
  } else checkConstants(held, result, (message) => report(`in "${property}", ${message}`));
}

/** The engine takes text that is no sound expression for the option's own data. */
function checkOptionConditions(subject: Subject): void {
  for (const option of subject.compiled.options?.items ?? []) {
    for (const property of ['visible', 'disabled']) {
      const source = (option as object as Values)[property];
      if (typeof source !== 'string') continue;
      const report = (message: string): void =>
        subject.report(`for the option ${show(option.value)}, ${message}`);
      try {
        checkExpression(source, property, { ...subject, report });
      } catch (error) {
        report(`"${property}" is no expression: ${problemIn(error)}`);
      }
    }
  }
}

function checkUnder({ compiled, report }: Subject): void {
  const { under } = compiled.spec;
  if (!under || compiled.type.properties?.under) return;
  const scope = scopesFrom(compiled.parent).find((one) => one.has(under.field));
  const field = scope?.get(under.field);
  const problem = field && optionProblem(field, under.option);
  if (problem) report(`in "under", ${show(under.option)} ${problem}`);
}

export const checkExpressions: Check = (subject) => {
  for (const property of DERIVED) {
    const source = subject.compiled.spec[property];
    if (typeof source !== 'string') continue;
    const result = checkExpression(source, property, subject);
    if (property === 'compute') checkResult(result, property, subject);
  }
  const { compiled } = subject;
  for (const [property, source] of settingExpressionsOf(compiled)) {
    checkResult(checkExpression(source, property, subject), property, subject);
  }
  for (const text of templatesOf(compiled)) {
    for (const source of parseTemplate(text).expressions) {
      checkExpression(source, `{${source}}`, subject);
    }
  }
  if (compiled.logic?.optionsFrom) checkExpression(compiled.spec.options.from, 'from', subject);
  // The rows of a matrix repeat its options.
  if (!compiled.parent?.type.fieldsFor) checkOptionConditions(subject);
  checkUnder(subject);
};
