// Chooses the control for a property by the kind that its type declares.
import type { PropertyKind } from '../../engine/definition/field-type.js';
import { isOfKind } from '../../engine/definition/properties.js';
import { NAMES } from '../../engine/definition/registry.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { localize, type Text } from '../../i18n/catalogue.js';
import { own } from '../../support/data.js';
import { holdsCode } from '../document/json-text.js';
import { holdsText, isText, withWords, wordsIn } from '../document/texts.js';
import { capitalize, humanize } from '../words.js';
import { Refusal, type Subject } from './setting.js';

/** Shows one value of a definition in a field. */
export interface Control {
  field: NodeSpec;
  value: unknown;
  /** What the definition holds for an answer; nothing to leave the property out. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each field has a value of its own type
  parse(answer: any, old: unknown): unknown;
}

export const plainControl = (field: NodeSpec, value: unknown): Control => ({
  field,
  value: value ?? null,
  parse: (answer) => answer ?? undefined,
});

export const flagControl = (value: unknown): Control => ({
  field: { type: 'checkbox' },
  value: value === true,
  parse: (answer) => answer || undefined,
});

/** Shows a value that cannot be edited here, and says why. */
export const lockedControl = (type: string, hint: string): Control => ({
  field: { type, enabled: false, hint },
  value: null,
  parse: (_, old) => old,
});

export function textControl(
  text: Text | undefined,
  { language }: Subject,
  isLong = false,
): Control {
  const words = wordsIn(text, language);
  const hasLines = isLong || !!words?.includes('\n');
  const field = hasLines ? { type: 'textarea', minRows: 3, maxRows: 12 } : { type: 'text' };
  // What a reader gets while the text lacks the main language.
  const fallback = typeof text === 'object' && words === undefined && localize(text, language.tag);
  return {
    field: { ...field, autocomplete: 'off', ...(fallback && { placeholder: fallback }) },
    value: words ?? null,
    parse: (answer, old) => withWords(old as Text, language, answer ?? undefined),
  };
}

/** Any value, as JSON. */
export function jsonControl(value: unknown, { say }: Subject): Control {
  if (holdsCode(value)) return lockedControl('text', say('inspector.code'));
  return {
    field: { type: 'textarea', minRows: 1, maxRows: 8, part: 'json', placeholder: 'JSON' },
    value: JSON.stringify(value) ?? null,
    parse(answer: string | null) {
      try {
        return answer?.trim() ? JSON.parse(answer) : undefined;
      } catch {
        throw new Refusal(say('inspector.badJson'));
      }
    },
  };
}

export interface Choice {
  value: unknown;
  label: string;
}

/** A dropdown. A value that is not among the choices is listed too. */
export function choiceControl(value: unknown, choices: Choice[], placeholder: string): Control {
  const isListed = value === undefined || choices.some((choice) => choice.value === value);
  const options = isListed ? choices : [...choices, { value, label: `${value}` }];
  return plainControl({ type: 'picker', options, placeholder }, value);
}

function namesControl(name: string, value: unknown, subject: Subject): Control | undefined {
  const { say, outline } = subject;
  const [table, builtIn = []] = NAMES[name];
  const names = [...builtIn, ...Object.keys(outline.registry[table] ?? {})];
  const choices = names.map((one) => ({ value: one, label: one }));
  return names.length || value ? choiceControl(value, choices, say('inspector.none')) : undefined;
}

function enumControl(value: unknown, values: readonly string[], { say }: Subject): Control {
  const choices = values.map((one) => ({
    value: one,
    label: say.maybe(`choice.${one}`) ?? capitalize(humanize(one), say.locale),
  }));
  return choiceControl(value, choices, say('inspector.standard'));
}

const SIMPLE: Record<string, (value: unknown) => Control> = {
  boolean: flagControl,
  count: (value) => plainControl({ type: 'number', integer: true, min: 0 }, value),
  number: (value) => plainControl({ type: 'number' }, value),
  string: (value) => plainControl({ type: 'text', autocomplete: 'off' }, value),
};

/** Nothing for a property that has nothing to choose from, such as a name with an empty registry. */
export function controlFor(
  name: string,
  kind: PropertyKind,
  value: unknown,
  subject: Subject,
): Control | undefined {
  const isUnsetOr = (fits: boolean): boolean => value === undefined || fits;
  const isString = isUnsetOr(typeof value === 'string');
  if (typeof kind !== 'string') {
    return isString ? enumControl(value, kind, subject) : jsonControl(value, subject);
  }
  if (holdsText(name, kind) && isUnsetOr(isText(value))) {
    const isLong = name === 'completed' || !!subject.entry.type?.templates?.includes(name);
    return textControl(value as Text, subject, isLong);
  }
  const isName = own(NAMES, name) && kind.includes('string') && isString;
  if (isName) return namesControl(name, value, subject);
  // Code has no control, so a kind such as `string|function` is edited as a string.
  const [only, ...others] = kind.split('|').filter((one) => one !== 'function');
  if (!only && value === undefined) return undefined;
  // A number that is no count stays in its box while it is being typed.
  const fits = only === 'count' ? Number.isFinite(value) : !!only && isOfKind(value, only);
  const simple = others.length ? undefined : own(SIMPLE, only);
  return simple && isUnsetOr(fits) ? simple(value) : jsonControl(value, subject);
}
