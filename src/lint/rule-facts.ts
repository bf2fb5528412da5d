// Brings the many ways to write a rule into one, with what is known about the built-in rules.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import type { Registry } from '../engine/definition/registry.js';
import { isStandardSchema } from '../engine/rules/standard-schema.js';
import { isRecord, own, type Values } from '../support/data.js';
import type { Kind } from './values.js';

interface BuiltInRule {
  params?: string[];
  /** What its message can show besides the label. */
  placeholders?: string[];
  /** What it makes sense of. Without this, anything. */
  kinds?: Kind[];
}

const TEXT_RULE: BuiltInRule = { kinds: ['text', 'date', 'time'] };

const BUILT_IN_RULES: Record<string, BuiltInRule> = {
  required: {},
  notMissing: {},
  email: TEXT_RULE,
  url: TEXT_RULE,
  phone: TEXT_RULE,
  name: TEXT_RULE,
  hours: TEXT_RULE,
  regex: { params: ['regex', 'flags'] },
  length: {
    params: ['min', 'max', 'length'],
    placeholders: ['min', 'max', 'count'],
    kinds: ['text', 'list', 'number', 'date', 'time'],
  },
};

export interface RuleFacts {
  /** The rule in its long form, `{ rule, …settings }` or `{ assert, …settings }`. */
  spec: Values;
  builtIn?: BuiltInRule;
  /** It is the program's own code or a schema, which may give any code with any params. */
  isOpaque: boolean;
}

function factsOf(given: unknown, rules: Registry['rules']): RuleFacts {
  const spec = isRecord(given) && !isStandardSchema(given) ? given : { rule: given };
  if (typeof spec.assert === 'string') return { spec, isOpaque: false };
  if (typeof spec.rule !== 'string') return { spec, isOpaque: true };

  const { rule, ...settings } = spec;
  const registered = own(rules, rule);
  if (!registered) return { spec, builtIn: own(BUILT_IN_RULES, rule), isOpaque: false };
  const isPreset = isRecord(registered) && !isStandardSchema(registered);
  return factsOf(
    { ...(isPreset ? (registered as Values) : { rule: registered }), ...settings },
    undefined,
  );
}

export const rulesOf = ({ spec }: CompiledField, registry: Registry): RuleFacts[] =>
  (spec.rules ?? []).map((rule) => factsOf(rule, registry.rules));

/** The text of a rule's function. A name that stands in it is one that the rule may know. */
export const sourceOf = ({ spec }: RuleFacts): string =>
  typeof spec.rule === 'function' ? `${spec.rule}` : '';
