// The settings that depend on what kind of answer a field takes.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isDateValue } from '../../engine/rules/date.js';
import type { Text } from '../../i18n/catalogue.js';
import { isPlain, toArray, type Values } from '../../support/data.js';
import { asRecord, lineOf } from '../document/option-lines.js';
import { isText } from '../document/texts.js';
import { withProperty, without } from '../document/tree-edits.js';
import { nameOf } from '../types/presentation.js';
import {
  choiceControl,
  controlFor,
  flagControl,
  jsonControl,
  plainControl,
  textControl,
  type Choice,
  type Control,
} from './controls.js';
import { listIn } from './option-settings.js';
import { inside, propertySetting } from './property-setting.js';
import type { Setting, Subject } from './setting.js';

const FIRST_CURRENCY = 'EUR';
const MOST_DECIMALS = 20;
/** The built-in rules that no other setting stands for. */
const TEXT_RULES = ['phone', 'name', 'hours'];

const optionChoices = (spec: NodeSpec, { language }: Subject): Choice[] =>
  listIn(spec, 'options').map((one) => ({
    value: asRecord(one).value,
    label: lineOf(one, language),
  }));

export function dateControl(value: unknown, subject: Subject): Control {
  const { mode } = subject.entry.spec;
  const isKnownMode = ['date', 'time', 'datetime'].includes(mode ?? 'date');
  const fits = isKnownMode && (value === undefined || isDateValue(value as string, mode));
  return fits ? plainControl({ type: 'date', mode }, value) : jsonControl(value, subject);
}

function chosenControl(value: unknown, subject: Subject): Control | undefined {
  const { spec, type } = subject.entry;
  const choices = optionChoices(spec, subject);
  const isOffered = (one: unknown): boolean => choices.some((choice) => choice.value === one);
  const isSimple = choices.length > 0 && choices.every((one) => typeof one.value !== 'object');
  if (!isSimple || !toArray(value).every(isOffered)) return undefined;
  if (!type?.many?.(spec)) return choiceControl(value, choices, subject.say('inspector.none'));
  return {
    field: { type: 'picker', multiple: true, searchable: true, options: choices },
    value: toArray(value),
    parse: (answer: unknown[]) => (answer.length ? answer : undefined),
  };
}

/** The control for a value that the field itself could hold. */
export function answerControl(value: unknown, subject: Subject): Control {
  const controls: Record<string, () => Control | undefined> = {
    text: () => controlFor('default', 'string', value, subject),
    number: () => controlFor('default', 'number', value, subject),
    boolean: () => (value === null ? undefined : flagControl(value)),
    date: () => dateControl(value, subject),
    choice: () => chosenControl(value, subject),
  };
  return controls[subject.entry.type?.writtenAs ?? '']?.() ?? jsonControl(value, subject);
}

/** The parts of a number's `format` that most forms need. Its other properties stay. */
export function formatSettings(format: Values, subject: Subject): Setting[] {
  const { say } = subject;
  const styles = (['currency', 'percent'] as const).map((value) => ({
    value,
    label: say(`choice.${value}`),
  }));
  const style: Control = {
    ...choiceControl(format.style, styles, say('choice.number')),
    parse(answer, old) {
      const rest = without(isPlain(old) ? old : {}, ['style', 'currency']);
      const currency = answer === 'currency' ? FIRST_CURRENCY : undefined;
      const changed = withProperty(
        withProperty(rest, 'style', answer ?? undefined),
        'currency',
        currency,
      );
      return Object.keys(changed).length ? changed : undefined;
    },
  };
  const digits = { type: 'number', integer: true, min: 0, max: MOST_DECIMALS };
  const control = plainControl(digits, format.maximumFractionDigits);
  const [least, most] = ['minimum', 'maximum'].map((end) =>
    inside(`${end}FractionDigits`, control),
  );
  const decimals: Control = {
    ...control,
    parse: (answer, old) => most.parse(answer, least.parse(answer, old)),
  };
  const settings = [
    propertySetting('format', style, subject),
    propertySetting('format', decimals, subject, 'decimals'),
  ];
  if (format.style !== 'currency') return settings;
  const names = new Intl.DisplayNames(say.locale, { type: 'currency' });
  const currencies = Intl.supportedValuesOf('currency').map((code) => ({
    value: code,
    label: `${code} · ${names.of(code)}`,
  }));
  const choice = choiceControl(format.currency, currencies, '');
  const currency: Control = {
    ...choice,
    field: { ...choice.field, required: true },
    parse: (answer, old) => answer ?? old,
  };
  return [
    ...settings,
    propertySetting('format', inside('currency', currency), subject, 'currency'),
  ];
}

/** A formatter is a name or a mask, and to set one drops the other. */
export function formatterSettings(value: unknown, subject: Subject): Setting[] {
  const mask = isPlain(value) && typeof value.mask === 'string' ? value.mask : undefined;
  const named = controlFor('formatter', 'string', mask === undefined ? value : undefined, subject);
  const masked = inside('mask', plainControl({ type: 'text', autocomplete: 'off' }, mask));
  return [
    propertySetting('formatter', masked, subject, 'mask'),
    ...(named ? [propertySetting('formatter', named, subject)] : []),
  ];
}

/** The rules that are bare names. A check with a condition is logic, and any other rule stays. */
export function ruleSettings(subject: Subject): Setting[] {
  const { entry, outline, say } = subject;
  const named = listIn(entry.spec, 'rules').filter((rule) => typeof rule === 'string');
  const builtIn = entry.type?.properties?.pattern ? TEXT_RULES : [];
  const names = new Set([...builtIn, ...Object.keys(outline.registry.rules ?? {}), ...named]);
  const options = [...names].map((value) => ({
    value,
    label: say.maybe(`rule.${value}`) ?? value,
  }));
  const control: Control = {
    field: { type: 'picker', multiple: true, options },
    value: named,
    parse(answer: string[], old) {
      const before: unknown[] = Array.isArray(old) ? old : [];
      const kept = before.filter((rule) => typeof rule !== 'string' || answer.includes(rule));
      const rules = [...kept, ...answer.filter((rule) => !kept.includes(rule))];
      return rules.length ? rules : undefined;
    },
  };
  return names.size ? [propertySetting('rules', control, subject)] : [];
}

/** The message that most forms want in their own words. */
export function missingMessageSettings(subject: Subject): Setting[] {
  const { messages, required } = subject.entry.spec;
  const message = messages?.valueMissing;
  if (message === undefined ? !required : !isText(message)) return [];
  const control = inside('valueMissing', textControl(message as Text, subject));
  return [propertySetting('messages', control, subject, 'valueMissing')];
}

/** Offers each option of the fields that come before this one. */
export function underSettings(subject: Subject): Setting[] {
  const { entry, say, language } = subject;
  const siblings = entry.parent?.children ?? [];
  const before = siblings.slice(0, siblings.indexOf(entry));
  const { under } = entry.spec;
  const nearest = before.findLast(({ type }) => type?.writtenAs === 'choice');
  const hosts = siblings.filter(
    (one) => one === nearest || (under && one.spec.key === under.field),
  );
  const choices = hosts.flatMap((host) =>
    optionChoices(host.spec, subject).map(({ value, label }) => ({
      value: JSON.stringify({ field: host.spec.key, option: value }),
      label: `${nameOf(host, language.tag, say)} › ${label}`,
    })),
  );
  if (!choices.length && !under) return [];
  const current = under && JSON.stringify({ field: under.field, option: under.option });
  const control: Control = {
    ...choiceControl(current, choices, say('inspector.none')),
    parse: (answer: string | null) => (answer ? JSON.parse(answer) : undefined),
  };
  return [propertySetting('under', control, subject)];
}
