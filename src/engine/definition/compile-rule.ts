// Compiles each way of writing a rule into one function, with its settings.
import { isMissing, isRecord, own, type Values } from '../../support/data.js';
import { compileExpression, type Reference } from '../expression/compile.js';
import { isTrue } from '../expression/operators.js';
import { length } from '../rules/length.js';
import type { Rule, RuleFunction, RuleOptions } from '../rules/rule.js';
import { isStandardSchema, standardSchemaRule } from '../rules/standard-schema.js';
import { email, hours, name, phone, regex, url } from '../rules/text.js';
import type { CompiledField, CompiledRule } from './compiled-field.js';
import { isAnswered } from './field-values.js';
import { RULE_PROPERTIES, checkProperties } from './properties.js';
import { lookUp, type Registry } from './registry.js';

const RULES: Record<string, RuleFunction> = { email, url, phone, name, hours, length, regex };

/** The two rules that run on a missing value too. */
function presenceRules(field: CompiledField): Record<string, RuleFunction> {
  const { asks } = field.type;
  return {
    required: (value) =>
      isAnswered(field, value) ? undefined : { code: 'valueMissing', kind: asks },
    notMissing: (value) =>
      isMissing(value) ? { code: 'valueMissing', kind: asks && 'choice' } : undefined,
  };
}

/** Also adds the fields that an `assert` names to `references`. */
export function compileRule(
  given: Rule,
  field: CompiledField,
  registry: Registry,
  references: Reference[],
): CompiledRule {
  const hasSettings = isRecord(given) && !isStandardSchema(given);
  const { rule, assert, ...settings } = (hasSettings ? given : { rule: given }) as Values;
  const options: RuleOptions & Values = {};
  const params: Values = {};
  for (const key in settings) {
    // An expression takes no parameters, so any other property beside one is a mistake.
    const bucket = assert || own(RULE_PROPERTIES, key) ? options : params;
    bucket[key] = settings[key];
  }
  checkProperties(options, RULE_PROPERTIES);

  const presence = presenceRules(field);
  const named =
    typeof rule === 'string'
      ? lookUp('rule', rule, { ...presence, ...RULES, ...registry.rules })
      : rule;
  let run: CompiledRule['run'];
  if (typeof assert === 'string') {
    const holds = compileExpression(assert, registry.functions, references);
    run = (_value, _scope, reader) => (isTrue(holds(reader)) ? undefined : { code: 'invalid' });
  } else if (isStandardSchema(named)) {
    run = standardSchemaRule(named, field.isContainer);
  } else if (typeof named === 'function') {
    run = (value, scope) => named(value, scope);
  } else if (isRecord(named) && typeof rule === 'string') {
    // The registry holds a rule with settings. It may name only a built-in one, so that this ends.
    return compileRule(
      { ...named, ...settings } as Rule,
      field,
      { ...registry, rules: undefined },
      references,
    );
  } else {
    throw new Error('a rule is a name, a function, a Standard Schema, { rule } or { assert }');
  }

  const isAsync = (named as object | undefined)?.constructor?.name === 'AsyncFunction';
  const checksPresence = Object.values(presence).includes(named as RuleFunction);
  return { run, options, params, isSlow: isAsync || !!options.debounce, checksPresence };
}
