// Compiles a field's conditions, computed value, rules, sources, and whatever else reads the form.
import { isRecord, same, toArray, type Values } from '../../support/data.js';
import { compileExpression, type Expression, type Reference } from '../expression/compile.js';
import { isTrue } from '../expression/operators.js';
import { scopeOf, type Condition, type Evaluate } from '../expression/reader.js';
import { parseTemplate } from '../expression/template.js';
import { compileRule } from './compile-rule.js';
import { DERIVED, type CompiledField, type Logic, type Use } from './compiled-field.js';
import { takesOptionSources } from './field-type.js';
import { checkProperties } from './properties.js';
import type { Registry } from './registry.js';
import { settingExpressionsOf } from './setting-expressions.js';
import type { Codec } from './spec.js';
import { templatesOf } from './templates.js';
import { urlSource } from './url-source.js';

const URL_PROPERTIES = { url: 'string', items: 'string', value: 'string', label: 'string' };

class LogicCompiler {
  readonly logic: Logic = {};
  readonly #field: CompiledField;
  readonly #registry: Registry;

  constructor(field: CompiledField, registry: Registry) {
    this.#field = field;
    this.#registry = registry;
    this.#compileConditions();
    this.#compileUnder();
    this.#compileRules();
    this.#compileOptions();
    // It is the rows of a matrix that load its options.
    if (field.type.fieldsFor) this.logic.source = undefined;
    this.#compileOptionConditions();
    this.#compileSettings();
    this.#compileTemplates();
    // Names have been resolved by now.
    const { codec, load } = field.spec;
    if (codec) this.logic.codec = codec as Codec;
    if (load) this.logic.load = load;
  }

  #referencesFor(use: Use): Reference[] {
    const references = this.logic.references?.[use] ?? [];
    this.logic.references = { ...this.logic.references, [use]: references };
    return references;
  }

  #expression(source: string, use: Use): Expression {
    return compileExpression(source, this.#registry.functions, this.#referencesFor(use));
  }

  #compileConditions(): void {
    for (const property of DERIVED) {
      const given = this.#field.spec[property];
      if (typeof given === 'function') this.logic[property] = (reader) => given(scopeOf(reader));
      if (typeof given === 'string') this.logic[property] = this.#expression(given, property);
    }
  }

  #compileUnder(): void {
    const { spec, type } = this.#field;
    if (!spec.under || type.properties?.under) return;
    checkProperties(spec.under, { field: 'string', option: 'any' });
    const { field, option } = spec.under;
    if (field === undefined || option === undefined) {
      throw new Error('"under" needs a "field" and an "option"');
    }
    const isVisible = this.logic.visible ?? (() => spec.visible ?? true);
    this.#referencesFor('visible').push(field);
    this.logic.visible = (reader) =>
      toArray(reader.named(field)).some((value) => same(value, option)) &&
      isTrue(isVisible(reader));
  }

  #compileRules(): void {
    const { logic } = this;
    const { rules, triggers } = this.#field.spec;
    if (rules?.length) {
      const references = this.#referencesFor('rules');
      logic.rules = rules.map((rule) => compileRule(rule, this.#field, this.#registry, references));
    }
    if (triggers || logic.rules) {
      const ofRules = logic.rules?.flatMap(({ options }) => options.triggers ?? []) ?? [];
      logic.triggers = ofRules.concat(triggers ?? []);
    }
  }

  #compileOptions(): void {
    const { options, searchable } = this.#field.spec;
    if (typeof options === 'function') this.logic.source = options;
    // A registry's type may have always taken an object here, and mean something else by it.
    if (!isRecord(options) || !takesOptionSources(this.#field.type)) return;
    const { from, url } = options;
    const compile = (source: string): Expression => this.#expression(source, 'settings');
    checkProperties(options, from === undefined ? URL_PROPERTIES : { from: 'string' });
    if (typeof from === 'string') this.logic.optionsFrom = compile(from);
    else if (url) this.logic.source = urlSource({ ...options, url: `${url}` }, searchable, compile);
    else throw new Error('"options" as an object needs "from" or "url"');
  }

  /**
   * An option may carry data of its own under these names, so text that is no expression is not
   * refused. `lint` reports it.
   */
  #compileOptionConditions(): void {
    const conditions = this.#field.options?.items.flatMap((option, index) =>
      (['visible', 'disabled'] as const).flatMap((property) => {
        const references: Reference[] = [];
        const given = (option as object as Values)[property] as Condition;
        const evaluate = this.#tryCondition(given, property, references);
        return evaluate ? { index, property, evaluate, references } : [];
      }),
    );
    if (conditions?.length) this.logic.optionConditions = conditions;
  }

  #tryCondition(given: Condition, property: string, references: Reference[]): Evaluate | undefined {
    if (given === false && property === 'visible') return () => false;
    if (typeof given === 'function') return (reader) => given(scopeOf(reader));
    if (typeof given !== 'string') return undefined;
    try {
      return compileExpression(given, this.#registry.functions, references);
    } catch {
      return undefined;
    }
  }

  #compileSettings(): void {
    const { logic } = this;
    const { written, shape } = this.#field;
    for (const [name, source] of settingExpressionsOf(this.#field)) {
      if (name === 'default') logic.default = this.#expression(source, 'default');
      else logic.limits = { ...logic.limits, [name]: this.#expression(source, 'settings') };
    }
    if (shape === 'list' && logic.limits && same(written.minItems, written.maxItems)) {
      logic.followsCount = true;
    }
  }

  #compileTemplates(): void {
    for (const text of templatesOf(this.#field)) {
      const { source, expressions } = parseTemplate(text);
      this.logic.templates ??= new Map();
      this.logic.templates.set(text, {
        source,
        expressions: expressions.map((one) => this.#expression(one, 'settings')),
      });
    }
  }
}

/** Gives nothing for a field that has none. */
export function compileLogic(field: CompiledField, registry: Registry): Logic | undefined {
  const { logic } = new LogicCompiler(field, registry);
  return Object.keys(logic).length ? logic : undefined;
}
