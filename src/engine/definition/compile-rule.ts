import { compileExpression, type Reference } from '../expression/compile.js';
import { isTrue } from '../expression/operators.js';
import { length } from '../rules/length.js';
import type { Rule, RuleFunction, RuleOptions } from '../rules/rule.js';
import { isStandardSchema, standardSchemaRule } from '../rules/standard-schema.js';
import { email, hours, name, phone, url } from '../rules/text.js';
import { isMissing, isRecord, own, type Values } from '../support/data.js';
import { unknown } from '../support/suggest.js';
import type { CompiledRule, Def } from './def.js';
import { isAnswered } from './inspect.js';
import { RULE_PROPERTIES, checkProperties } from './properties.js';
import type { Registry } from './spec.js';

const RULES: Record<string, RuleFunction> = { email, url, phone, name, hours, length };

export function lookUp<T>(kind: string, key: string, table: Record<string, T> | undefined): T {
  const found = own(table, key);
  if (!found) throw new Error(unknown(kind, key, Object.keys(table ?? {})));
  return found;
}

const presenceRules = (def: Def, { asks } = def.type): Record<string, RuleFunction> => ({
  required: (value) => (isAnswered(def, value) ? undefined : { code: 'valueMissing', kind: asks }),
  notMissing: (value) => (isMissing(value) ? { code: 'valueMissing', kind: asks && 'choice' } : undefined),
});

export function compileRule(given: Rule, def: Def, registry: Registry, references: Reference[]): CompiledRule {
  const { rule, assert, ...rest } = (isRecord(given) && !isStandardSchema(given) ? given : { rule: given }) as Values;
  const options: RuleOptions & Values = {};
  const params: Values = {};
  for (const key in rest) (own(RULE_PROPERTIES, key) || assert ? options : params)[key] = rest[key];
  checkProperties(options, RULE_PROPERTIES);

  const presence = presenceRules(def);
  const named = typeof rule === 'string' ? lookUp('rule', rule, { ...presence, ...RULES, ...registry.rules }) : rule;
  let run: CompiledRule['run'];
  if (typeof assert === 'string') {
    const holds = compileExpression(assert, registry.functions, references);
    run = (_value, _scope, reader) => (isTrue(holds(reader)) ? undefined : { code: 'invalid' });
  } else if (isStandardSchema(named)) run = standardSchemaRule(named, def.nested);
  else if (typeof named === 'function') run = (value, scope) => named(value, scope);
  else if (isRecord(named) && typeof rule === 'string') {
    return compileRule({ ...named, ...rest } as Rule, def, { ...registry, rules: undefined }, references);
  } else throw new Error('a rule is a name, a function, a Standard Schema, { rule } or { assert }');

  const slow = !!options.debounce || (named as object | undefined)?.constructor?.name === 'AsyncFunction';
  return { run, options, params, slow, presence: Object.values(presence).includes(named as RuleFunction) };
}
