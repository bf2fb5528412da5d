// Values that are worked out: `expression` questions, and the survey's calculated values.
import { isMissing, type Values } from '../../support/data.js';
import type { Syntax } from '../expression/parse.js';
import { valueSyntax } from '../expression/parse.js';
import { formulaIn } from '../expression/translate.js';
import { addField, type Field, type Survey } from '../model.js';
import type { Source } from '../source.js';
import { readWords } from '../text/wording.js';
import { mapText } from '../text/languages.js';
import { assign, type Convert } from './question.js';

/** @param prefix - What the names of the properties start with, as in `totalCurrency`. */
export function readFormat(source: Source, prefix = ''): Values | undefined {
  const named = (name: string): string =>
    prefix ? prefix + name[0].toUpperCase() + name.slice(1) : name;
  const digits = (name: string): number | undefined => {
    const count = source.number(named(name)) ?? -1;
    return count < 0 ? undefined : Math.min(Math.floor(count), 20);
  };
  const style = source.oneOf(named('displayStyle'), [
    'none',
    'decimal',
    'currency',
    'percent',
    'date',
  ]);
  const code = source.text(named('currency')) ?? '';
  const currency = /^[a-z]{3}$/i.test(code) ? code : 'USD';
  const [least, most] = [digits('minimumFractionDigits'), digits('maximumFractionDigits')];
  const format = {};
  assign(format, {
    style: style === 'currency' || style === 'percent' ? style : undefined,
    currency: style === 'currency' ? currency : undefined,
    minimumFractionDigits: least && Math.min(least, most ?? least),
    maximumFractionDigits: most,
  });
  return Object.keys(format).length ? format : undefined;
}

/** Its type follows from its expression, once that is translated. */
export const expression: Convert = ({ survey, source, field }) => {
  const formula = formulaIn(source, 'expression', field.place.scope);
  const places = source.number('precision') ?? -1;
  const template = readWords(survey, source, 'format');
  const side = (index: number): unknown => {
    const words = template && mapText(template, (text) => text.split('{0}')[index]?.trim() ?? '');
    return isMissing(words) ? undefined : words;
  };
  assign(field.node, {
    type: 'number',
    format: readFormat(source),
    prefix: side(0),
    suffix: side(1),
  });
  field.isComputed = true;
  if (!formula) return;
  const rounded: Syntax = {
    kind: 'call',
    name: 'round',
    args: [formula.syntax, valueSyntax(places)],
  };
  field.assignments.push({ value: places < 0 ? formula : { ...formula, syntax: rounded } });
};

/** Adds a value that is never drawn. Unless it is submitted, it need not be a field at all. */
export function addVariable(
  survey: Survey,
  source: Source,
  key: string,
  isSubmitted: boolean,
): Field {
  const field = addField(survey, survey.root, source, { type: 'hidden', key });
  field.isComputed = true;
  field.isVirtual = !isSubmitted;
  survey.jobs.finish.push(() => {
    if (isSubmitted || field.isVirtual) return;
    source.report(`"${key}" is submitted, since it is too long to write out wherever it is read`);
  });
  return field;
}

export function addCalculatedValues(survey: Survey): void {
  const { scope } = survey.root;
  const whereOf = (json: Values): string => `calculated value ${JSON.stringify(json.name ?? '')}`;
  for (const source of survey.source.objects('calculatedValues', whereOf)) {
    const name = source.text('name');
    if (!name || scope.fields.has(name)) {
      source.dismiss(`it is left out, since ${name ? 'its name is taken' : 'it has no name'}`);
      continue;
    }
    const field = addVariable(survey, source, name, !!source.flag('includeIntoResult'));
    const value = formulaIn(source, 'expression', scope);
    if (value) field.assignments.push({ value });
  }
}
