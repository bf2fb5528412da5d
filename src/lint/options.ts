// Checks a field's fixed options, and whether a value is one of them.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import { keyOf, type OptionKey } from '../engine/rules/options.js';
import { isMissing, isRecord, own, type Values } from '../support/data.js';
import { hasBuiltInType, type Check } from './check.js';
import type { Report } from './problems.js';
import { checkText } from './texts.js';
import { didYouMean, MAX_CANDIDATES, nearest, show } from './wording.js';

const PROPERTIES = ['value', 'label', 'disabled', 'group', 'hint', 'image', 'exclusive', 'visible'];
const SYNONYMS: Record<string, string> = {
  text: 'label',
  title: 'label',
  name: 'label',
  enabled: 'disabled',
};

/**
 * Why a value is none of a field's options. Gives nothing where it is one, or where they come from
 * a source.
 */
export function optionProblem({ options }: CompiledField, value: unknown): string | undefined {
  if (!options?.items.length || isMissing(value) || options.find(value)) return undefined;
  const items = options.items.slice(0, MAX_CANDIDATES);
  // The usual slips are to give the label, or a number as text.
  const meant = items.find(
    (item) => item.label === value || (!isRecord(value) && `${item.value}` === `${value}`),
  );
  if (meant) return `is not an option: did you mean ${show(meant.value)}?`;
  const texts = items.map((item) => item.value).filter((other) => typeof other === 'string');
  return `is not an option${typeof value === 'string' ? didYouMean(nearest(value, texts)) : ''}`;
}

function checkOption(option: Values, report: Report): void {
  const name = `the option ${show(option.value)}`;
  for (const property of Object.keys(option)) {
    if (PROPERTIES.includes(property)) continue;
    // An option may carry the program's own data, so only what stands in for a missing property is
    // a slip.
    const meant = own(SYNONYMS, property) ?? nearest(property, PROPERTIES);
    if (meant && !(meant in option)) {
      report(`unknown property ${show(property)} of ${name}${didYouMean(meant)}`);
    }
  }
  for (const property of ['label', 'group', 'hint']) {
    const text = option[property];
    if (text != null && typeof text !== 'number') {
      checkText(text, `the ${property} of ${name}`, report);
    }
  }
  for (const property of ['visible', 'disabled']) {
    if (['number', 'object'].includes(typeof (option[property] ?? false))) {
      report(`"${property}" of ${name} must be true, false or an expression`);
    }
  }
  if (typeof (option.exclusive ?? false) !== 'boolean') {
    report(`"exclusive" of ${name} must be true or false`);
  }
  if (isRecord(option.value) && option.label == null) report(`${name} needs a "label"`);
}

function checkList(options: unknown, optionKey: OptionKey | undefined, report: Report): void {
  if (!Array.isArray(options)) return;
  const seen = new Set<unknown>();
  options.forEach((given) => {
    const option = isRecord(given) ? given : { value: given };
    const { value } = option;
    checkOption(option, report);
    const key = keyOf(value, optionKey);
    if (typeof optionKey === 'string' && isRecord(value) && !(optionKey in value)) {
      report(
        `"optionKey" is no property of ${show(value)}${didYouMean(nearest(optionKey, Object.keys(value)))}`,
      );
    } else if (seen.has(key)) report(`the option ${show(value)} is listed twice`);
    seen.add(key);
  });
}

export const checkOptions: Check = ({ compiled, report }) => {
  const { options, optionKey, suggestions, preselect } = compiled.spec;
  // The rows of a matrix repeat its options.
  if (!hasBuiltInType(compiled) || compiled.parent?.type.fieldsFor) return;
  checkList(options, optionKey, report);
  checkList(suggestions, undefined, report);
  for (const value of [preselect].flat()) {
    const problem = optionProblem(compiled, value);
    if (problem) report(`the preselect ${show(value)} ${problem}`);
    else if (compiled.options?.find(value)?.disabled) {
      report(`the preselect ${show(value)} is a disabled option`);
    }
  }
};
