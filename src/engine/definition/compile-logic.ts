// Compiles a field's conditions, computed value, rules and sources.
import { compileExpression, type Reference } from '../expression/compile.js';
import { scopeOf } from '../expression/reader.js';
import { compileRule } from './compile-rule.js';
import { DERIVED, type CompiledField, type Derived, type Logic } from './compiled-field.js';
import type { Registry } from './registry.js';
import type { Codec } from './spec.js';

/** Gives nothing for a field that has none. */
export function compileLogic(field: CompiledField, registry: Registry): Logic | undefined {
  const { spec } = field;
  const logic: Logic = {};
  const referencesFor = (property: Derived | 'rules'): Reference[] => {
    const references: Reference[] = [];
    logic.references = { ...logic.references, [property]: references };
    return references;
  };

  for (const property of DERIVED) {
    const given = spec[property];
    if (typeof given === 'function') logic[property] = (reader) => given(scopeOf(reader));
    if (typeof given === 'string') {
      logic[property] = compileExpression(given, registry.functions, referencesFor(property));
    }
  }
  if (spec.rules?.length) {
    const references = referencesFor('rules');
    logic.rules = spec.rules.map((rule) => compileRule(rule, field, registry, references));
  }
  if (spec.triggers || logic.rules) {
    const ofRules = logic.rules?.flatMap(({ options }) => options.triggers ?? []) ?? [];
    logic.triggers = ofRules.concat(spec.triggers ?? []);
  }
  // Names have been resolved by now.
  if (spec.codec) logic.codec = spec.codec as Codec;
  if (spec.load) logic.load = spec.load;
  if (typeof spec.options === 'function') logic.source = spec.options;
  return Object.keys(logic).length ? logic : undefined;
}
