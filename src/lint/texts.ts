// Checks text that may be given by language.
import { TEXT } from '../engine/definition/field-type.js';
import { canonicalLocale } from '../i18n/locale.js';
import { isRecord } from '../support/data.js';
import { hasBuiltInType, type Check } from './check.js';
import type { Report } from './problems.js';
import { show } from './wording.js';

const COMMON_TEXTS = ['title', 'label', 'shortLabel', 'hint', 'placeholder', 'completed'];

/** A tag may start with up to eight letters, but no language has more than three. */
const isLanguageTag = (tag: string): boolean => /^[a-z]{2,3}(-|$)/.test(canonicalLocale(tag, ''));

/** Gives each wording that a text has. */
export function checkText(text: unknown, name: string, report: Report): string[] {
  if (typeof text === 'string') return [text];
  if (!isRecord(text)) {
    report(`${name} must be text, or text by language, not ${show(text)}`);
    return [];
  }
  for (const [tag, words] of Object.entries(text)) {
    if (!isLanguageTag(tag)) {
      report(`${name} is given by language, but ${show(tag)} is not a language tag`);
    } else if (words != null && typeof words !== 'string') {
      report(`${name} in "${tag}" must be text, not ${show(words)}`);
    }
  }
  return Object.values(text).filter((words) => typeof words === 'string');
}

export const checkTexts: Check = ({ compiled, report }) => {
  const properties = hasBuiltInType(compiled) ? (compiled.type.properties ?? {}) : {};
  // A formatter is a string or an object too, but is no text.
  const ownTexts = Object.keys(properties).filter(
    (name) => properties[name] === TEXT && name !== 'formatter',
  );
  for (const name of [...COMMON_TEXTS, ...ownTexts]) {
    if (compiled.spec[name] !== undefined) checkText(compiled.spec[name], `"${name}"`, report);
  }
};
