// Reads a text of a survey, which may be given by language.
import type { Text } from '../../i18n/catalogue.js';
import { canonicalLocale } from '../../i18n/locale.js';
import { isRecord, own } from '../../support/data.js';
import type { Survey } from '../model.js';
import { quote } from '../problems.js';
import { isScalar, type Source } from '../source.js';

/** SurveyJS's own codes for languages whose tag is another. */
const TAGS = { gr: 'el', mm: 'my', rs: 'sr', tel: 'te', ua: 'uk' };

export function toLanguageTag(code: string): string | undefined {
  const tag = canonicalLocale(own(TAGS, code) ?? code, '');
  return /^[a-z]{2,3}(-|$)/.test(tag) ? tag : undefined;
}

export function mapText(text: Text, change: (words: string) => string): Text {
  if (typeof text === 'string') return change(text);
  return Object.fromEntries(Object.entries(text).map(([tag, words]) => [tag, change(words)]));
}

export function readText(survey: Survey, source: Source, name: string): Text | undefined {
  const given = source.read(name, (value) => (Array.isArray(value) ? undefined : value));
  if (!isRecord(given)) return isScalar(given) ? `${given}` : undefined;
  const byTag = new Map<string, string>();
  for (const [code, words] of Object.entries(given)) {
    const tag = code === 'default' ? code : toLanguageTag(code);
    if (tag && isScalar(words)) byTag.set(tag, `${words}`);
    else if (words) source.report(`"${name}" in the language ${quote(code)} is left out`);
  }
  const fallback = byTag.get('default');
  byTag.delete('default');
  const entries = [...byTag].filter(([, words]) => words);
  if (!entries.length) return fallback || undefined;
  if (!fallback || fallback === byTag.get('en')) return Object.fromEntries(entries);
  // Formloom falls back on English. Where that is taken, the default is the survey's own language.
  const tag = ['en', survey.locale].find((one) => !byTag.get(one));
  if (!tag) source.problems.sumUp('English is the fallback in place of "default"', name);
  return Object.fromEntries([[tag ?? 'und', fallback], ...entries]);
}
