// Carries over the texts of a survey: labels, blocks of HTML and messages, with the answers that
// they show.
import { PLACEHOLDER, type Text } from '../../i18n/catalogue.js';
import { isRecord, type Values } from '../../support/data.js';
import type { Reader } from '../expression/address.js';
import { translate } from '../expression/translate.js';
import type { Survey } from '../model.js';
import type { Source } from '../source.js';
import { escapeInline } from './escape.js';
import { htmlToInline, htmlToMarkdown, htmlToWords } from './html.js';
import type { Writer } from './inline.js';
import { mapText, readText } from './languages.js';

/** A name in braces. With a colon, a semicolon or a quote, it is more likely CSS or JSON. */
const NAME = /\{ *([^\s{}:;"'](?:[^{}:;"'\n]{0,200}[^\s{}:;"'])?) *\}/;

/** A survey shows HTML in a title only if its application says so, which one that has any does. */
const TAG =
  /<\/(a|b|i|u|p|em|strong|span|div|li|h\d|small|su[bp]|font|code)>|<br ?\/?>|<img [^<>]*src=/i;

const LABELS = /^(title|description|text|label|choices|rows|columns|rateValues)$|[a-z]Text$|^label/;

/** Whether any label shows an answer or has HTML in it. */
export function needsMarkup(value: unknown, isLabel = false): boolean {
  if (typeof value === 'string') return isLabel && (NAME.test(value) || TAG.test(value));
  if (Array.isArray(value)) return value.some((item) => needsMarkup(item, isLabel));
  if (!isRecord(value)) return false;
  if (/<summary[^<>]*>[^<>]*\{/.test(JSON.stringify(value.html ?? ''))) return true;
  return Object.entries(value).some(([key, part]) =>
    needsMarkup(
      part,
      LABELS.test(key) || (isLabel && (key === 'default' || !!/^..(-|$)/.test(key))),
    ),
  );
}

export function writerFor(survey: Survey, source: Source, reader: Reader): Writer {
  function show(name: string): string {
    // In a text, unlike in an expression, panels count from 1.
    const isPosition = /^(visible)?panelindex$/i.test(name) && reader.place.scope.owner;
    if (isPosition) return '{rowNumber()}';
    const { scope } = reader.place;
    const formula = { syntax: { kind: 'name', name } as const, scope, source, title: `{${name}}` };
    const term = translate(survey, formula, reader);
    return term && term.value !== null ? `{${term.text}}` : '';
  }
  return {
    fill: (text, escape) =>
      text
        .split(NAME)
        .map((part, index) => (index % 2 ? show(part) : escape(part)))
        .join(''),
    lose: (what) => source.report(`${what} in its HTML is not carried over`),
    flatten: (what) => source.problems.addLook(`${what} in HTML`),
  };
}

export function toInlineMarkdown(words: string, writer: Writer): string {
  return TAG.test(words) ? htmlToInline(words, writer) : writer.fill(words, escapeInline);
}

/** Sets a title, a label or a hint. With markup, it is rewritten once all fields are known. */
export function setLabel(
  survey: Survey,
  target: Values,
  property: string,
  text: Text | undefined,
  source: Source,
  reader: () => Reader,
): void {
  if (text === undefined) return;
  target[property] = text;
  if (!survey.hasMarkup && property !== 'itemTitle') return;
  survey.jobs.texts.push(() => {
    const writer = writerFor(survey, source, reader());
    target[property] = mapText(text, (words) => toInlineMarkdown(words, writer));
  });
}

export const toMarkdown = (html: Text, writer: Writer): Text =>
  mapText(html, (words) => htmlToMarkdown(words, writer));

/** A text where Formloom takes plain words, such as a placeholder. */
export function readWords(survey: Survey, source: Source, name: string): Text | undefined {
  const text = readText(survey, source, name);
  if (text === undefined) return undefined;
  return mapText(text, (words) => {
    if (NAME.test(words.replaceAll('{0}', ''))) source.report(`"${name}" cannot show an answer`);
    if (!TAG.test(words)) return words;
    source.report(`the HTML in "${name}" is left out`);
    return htmlToWords(words);
  });
}

/** @param limit - The placeholder that stands for SurveyJS's `{0}`. */
export function readMessage(
  survey: Survey,
  source: Source,
  name: string,
  limit?: string,
): Text | undefined {
  const text = readWords(survey, source, name);
  const replace = (whole: string): string => (whole === '{0}' && limit ? `{${limit}}` : '…');
  return text && mapText(text, (words) => words.replace(PLACEHOLDER, replace));
}

/** Words that SurveyJS has in many languages, and that an import has only in English. */
export function inEnglish(survey: Survey, words: string): string {
  if (!survey.locale.startsWith('en')) {
    survey.source.problems.sumUp('words that the survey does not give are in English', words);
  }
  return words;
}
