// Reads the choices, rows and columns of a question, and turns them into options.
import type { Text } from '../../i18n/catalogue.js';
import { isRecord, type Values } from '../../support/data.js';
import type { Reader } from '../expression/address.js';
import { TRUE, all, not, type Term } from '../expression/term.js';
import { formulaIn, toCondition, translateAll } from '../expression/translate.js';
import { refuse } from '../input.js';
import type { Formula } from '../model.js';
import { quote } from '../problems.js';
import { isScalar, type Source } from '../source.js';
import { readText } from '../text/languages.js';
import { setLabel } from '../text/wording.js';
import { assign, partOf, type Question } from './question.js';

const MAX_OPTIONS = 200_000;

export interface Item {
  value: string | number | boolean;
  label?: Text;
  /** Where it is written as an object. */
  source?: Source;
  /** More properties of its option. */
  extra?: Values;
  /** It is "other", "none" or the like, to which the conditions of all choices do not apply. */
  isSpecial?: boolean;
  /** It is taken over from another question, whose `enableIf` does not come with it. */
  isCarried?: boolean;
  /** A condition besides those that the survey writes. */
  isOffered?: () => Term;
}

function toItem({ survey }: Question, given: unknown, from: Source): Item | undefined {
  if (typeof given === 'string') {
    const [, value, label] = /^(.+?)\|(.*)$/s.exec(given) ?? [given, given];
    return { value, label: label || undefined };
  }
  if (!isRecord(given)) return isScalar(given) ? { value: given } : undefined;
  const source = from.part(given, partOf('choice', from)(given));
  const label = readText(survey, source, 'text');
  const value = source.read('value', (one) => (isScalar(one) ? one : undefined));
  if (value !== undefined) return { value, label, source };
  return typeof label === 'string' && !source.has('value') ? { value: label, source } : undefined;
}

export function readItems(question: Question, name: string, from = question.source): Item[] {
  const items = new Map<unknown, Item>();
  for (const given of from.list(name)) {
    const item = toItem(question, given, from);
    if (!item || item.value === '') from.report(`${quote(given)} in "${name}" has no plain value`);
    else if (items.has(item.value)) from.report(`${quote(item.value)} is in "${name}" twice`);
    else items.set(item.value, item);
  }
  return [...items.values()];
}

/** Makes a function that gives the conditions of an item: its own, and that of all its kind. */
export function conditionsOf({ source, field }: Question, own: string, ofAll?: string) {
  const { scope } = field.place;
  const common = ofAll && formulaIn(source, ofAll, scope);
  return (item: Item): Formula[] => {
    const formulas = [!item.isSpecial && common, item.source && formulaIn(item.source, own, scope)];
    const constants = { item: item.value, choice: item.value };
    return formulas.flatMap((formula) => (formula ? { ...formula, constants } : []));
  };
}

/** @param prefix - That of the properties that hold the conditions of all, such as `choices`. */
export function toOptions(
  question: Question,
  items: Item[],
  reader: () => Reader,
  prefix?: string,
): Values[] {
  const { survey, source } = question;
  survey.optionCount += items.length;
  if (survey.optionCount > MAX_OPTIONS) refuse(`it has more than ${MAX_OPTIONS} choices`);
  const shownIf = conditionsOf(question, 'visibleIf', prefix && `${prefix}VisibleIf`);
  const enabledIf = conditionsOf(question, 'enableIf', prefix && `${prefix}EnableIf`);
  return items.map((item) => {
    const option: Values = { value: item.value };
    // With markup, a bare value is Markdown too.
    const label = item.label ?? (survey.hasMarkup ? `${item.value}` : undefined);
    setLabel(survey, option, 'label', label, item.source ?? source, reader);
    assign(option, item.extra ?? {});
    const [shown, enabled] = [
      shownIf(item),
      enabledIf(item.isCarried ? { value: item.value } : item),
    ];
    survey.jobs.logic.push(() => {
      const isShown = all([item.isOffered?.() ?? TRUE, translateAll(survey, shown, reader())]);
      assign(option, {
        visible: toCondition(isShown, true),
        disabled: toCondition(not(translateAll(survey, enabled, reader())), false),
      });
    });
    return option;
  });
}
