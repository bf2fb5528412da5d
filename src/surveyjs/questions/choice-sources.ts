// Choices that come from an address, or from the rows of another question.
import { readerOf } from '../expression/address.js';
import { findIn } from '../expression/names.js';
import { Untranslatable } from '../expression/parse.js';
import { readField } from '../expression/read.js';
import { fixedFormula, translate } from '../expression/translate.js';
import { isList, type Field } from '../model.js';
import { quote } from '../problems.js';
import { escapeBraces } from '../text/escape.js';
import { writerFor } from '../text/wording.js';
import { assign, type Question } from './question.js';

/** Tells whether the question has such an address. */
export function setOptionsFromUrl({ survey, source, field }: Question): boolean {
  const settings = source.object('choicesByUrl');
  const url = (settings?.text('url') ?? source.read('choicesByUrl', asText))?.replace(
    /\{NOCACHE\}/gi,
    '',
  );
  const value = settings?.text('valueName');
  const found = { items: settings?.text('path')?.replace(/[;,]/g, '.'), value };
  const label = settings?.text('titleName') ?? value;
  settings?.flag('allowEmptyResponse');
  if (!url) return false;
  const options = { url };
  assign(options, { ...found, label });
  field.node.options = options;
  if (!value) {
    source.report('"choicesByUrl" has no "valueName", so an item needs "value" and "label"');
  }
  survey.jobs.logic.push(() => {
    options.url = writerFor(survey, source, readerOf(field)).fill(url, escapeBraces);
  });
  source.report('its choices are loaded from an address: give "validate" a "fetch" on a server');
  return true;
}

const asText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** Offers the answers of another question: a column of a list, or what is chosen there. */
export function setOptionsFromAnswers({ survey, source, field }: Question, origin: Field): void {
  const column = source.text('choiceValuesFromQuestion');
  const formula = fixedFormula(null, 'choicesFromQuestion', source, field.place.scope);
  const options = { from: '[]' };
  field.node.options = options;
  survey.jobs.logic.push(() => {
    const answers = translate(survey, formula, readerOf(field), (context) => {
      if (!origin.inside) return readField(origin, context.rows, context);
      const [first] = origin.inside.scope.fields.keys();
      const cell = findIn(origin.inside.scope, column ?? first ?? '', context.rows)?.field;
      if (!cell || !isList(origin)) {
        throw new Untranslatable(`${quote(origin.key)} has no such rows`);
      }
      return readField(cell, new Map([[origin, '*']]), context);
    });
    options.from = answers?.text ?? options.from;
  });
}
