// Checks the settings of rules. The engine takes any name that it does not know for a param.
import { RULE_PROPERTIES } from '../engine/definition/properties.js';
import { describe, type Values } from '../support/data.js';
import type { Check, Subject } from './check.js';
import { checkExpression } from './expressions.js';
import { checkMessage } from './messages.js';
import type { Report } from './problems.js';
import { rulesOf, sourceOf, type RuleFacts } from './rule-facts.js';
import { checkPath } from './settings.js';
import { KIND_NAMES, valueOfField } from './values.js';
import { didYouMean, isSlipOf, show, unknownName } from './wording.js';

const SETTINGS = Object.keys(RULE_PROPERTIES);

/** Too many words are one letter from `code` or `path` for that to show a slip. */
const DISTINCT_SETTINGS = SETTINGS.filter((name) => name.length > 4);

const LENGTH_SYNONYMS = { minLength: 'min', maxLength: 'max', minItems: 'min', maxItems: 'max' };

const paramsOf = (spec: Values): string[] =>
  Object.keys(spec).filter(
    (name) => name !== 'rule' && !SETTINGS.includes(name) && spec[name] !== undefined,
  );

function checkLengthParams(spec: Values, names: string[], report: Report): void {
  if (!paramsOf(spec).length) report('the rule "length" needs "min", "max" or "length"');
  for (const name of names) {
    const count = spec[name] ?? 0;
    if (Number.isInteger(count) && (count as number) >= 0) continue;
    report(`"${name}" of the rule "length" must be a whole number from 0, not ${show(count)}`);
  }
  if ((spec.min as number) > (spec.max as number)) {
    report('"min" of the rule "length" is more than its "max"');
  }
}

function checkRegex({ regex, flags }: Values, report: Report): void {
  if (typeof regex !== 'string') return report('the rule "regex" needs a "regex", as text');
  try {
    new RegExp(regex, flags as string);
  } catch (error) {
    report(`in the rule "regex", ${describe(error)}`);
  }
}

function checkBuiltIn({ spec, builtIn }: RuleFacts, { compiled, report }: Subject): void {
  if (!builtIn) return;
  const { params = [], kinds } = builtIn;
  const isLength = spec.rule === 'length';
  for (const name of paramsOf(spec)) {
    if (params.includes(name)) continue;
    const synonyms = isLength ? LENGTH_SYNONYMS : undefined;
    report(
      `in the rule "${spec.rule}", ${unknownName('property', name, [...params, ...SETTINGS], synonyms)}`,
    );
  }
  if (isLength) checkLengthParams(spec, params, report);
  if (spec.rule === 'regex') checkRegex(spec, report);
  const { kind } = valueOfField(compiled);
  if (kind && kinds && !kinds.includes(kind)) {
    report(`the rule "${spec.rule}" cannot check ${KIND_NAMES[kind]}`);
  }
}

/** The program's own rule may take any param, so only a near miss of a setting is reported. */
function checkOpaque(rule: RuleFacts, report: Report): void {
  for (const name of paramsOf(rule.spec)) {
    const meant = DISTINCT_SETTINGS.find(
      (setting) => isSlipOf(name, setting) && !(setting in rule.spec),
    );
    if (meant && !sourceOf(rule).includes(name)) {
      report(`in a rule, unknown property ${show(name)}${didYouMean(meant)}`);
    }
  }
}

export const checkRules: Check = (subject) => {
  const { compiled, registry, report } = subject;
  for (const rule of rulesOf(compiled, registry)) {
    const { assert, path, message } = rule.spec;
    if (typeof assert === 'string') {
      checkExpression(assert, 'assert', subject);
      if (rule.spec.rule !== undefined) {
        report('a rule has both "assert" and "rule", so its "rule" never runs');
      }
    }
    checkBuiltIn(rule, subject);
    if (rule.isOpaque) checkOpaque(rule, report);
    if (typeof path === 'string') checkPath(compiled, path, 'the "path" of a rule', report);
    const placeholders = { names: rule.builtIn?.placeholders ?? [], isOpen: rule.isOpaque };
    if (message !== undefined) checkMessage(message, 'the message of a rule', placeholders, report);
  }
};
