// Questions that are answered by choosing among options.
import { localize } from '../../i18n/catalogue.js';
import type { Values } from '../../support/data.js';
import { addressOf, readerOf } from '../expression/address.js';
import { compare } from '../expression/compare.js';
import { findName } from '../expression/names.js';
import type { Syntax } from '../expression/parse.js';
import { readField } from '../expression/read.js';
import { TRUE, all, any, binary, call, constant, not } from '../expression/term.js';
import { fixedFormula, translate } from '../expression/translate.js';
import { addField, addPlace, openField, type Field } from '../model.js';
import { quote } from '../problems.js';
import { readText } from '../text/languages.js';
import { inEnglish, readWords } from '../text/wording.js';
import { setOptionsFromAnswers, setOptionsFromUrl } from './choice-sources.js';
import { addOtherBox } from './comments.js';
import { readItems, toOptions, type Item } from './items.js';
import { addRule, assign, labelField, type Convert, type Question } from './question.js';

const MAX_COUNTED_CHOICES = 5000;
/** A dropdown with more options than this can be searched. */
const LONG_LIST = 15;

/** The switch, the value, the property for the text, and the text without that. */
const SPECIAL_ITEMS = [
  ['showNoneItem', 'none', 'noneText', 'None'],
  ['showRefuseItem', 'refused', 'refuseText', 'Prefer not to say'],
  ['showDontKnowItem', 'dontknow', 'dontKnowText', 'Do not know'],
  ['showOtherItem', 'other', 'otherText', 'Other'],
];

/** The choices that each question lists, for those that take them over. */
const listed = new WeakMap<Field, Item[]>();

function countedItems({ source }: Question): Item[] {
  const [min = 0, max = 0] = [source.number('choicesMin'), source.number('choicesMax')];
  const step = Math.max(source.number('choicesStep') ?? 1, 1);
  const length = max > min ? Math.floor((max - min) / step) + 1 : 0;
  if (length > MAX_COUNTED_CHOICES) {
    source.report(`its choices stop after the first ${MAX_COUNTED_CHOICES}`);
  }
  return Array.from({ length: Math.min(length, MAX_COUNTED_CHOICES) }, (_, index) => ({
    value: min + index * step,
  }));
}

function specialItems({ survey, source, field }: Question): Item[] {
  return SPECIAL_ITEMS.flatMap(([name, value, property, words]) => {
    const label = readText(survey, source, property);
    if (!source.flag(name)) return [];
    const extra = { exclusive: (field.node.multiple && value !== 'other') || undefined };
    return { value, label: label ?? inEnglish(survey, words), extra, isSpecial: true };
  });
}

function sorted({ survey, source }: Question, items: Item[]): Item[] {
  const order = source.oneOf('choicesOrder', ['none', 'asc', 'desc', 'random']) ?? 'none';
  if (order === 'random') source.report('its choices are not shuffled');
  if (order !== 'asc' && order !== 'desc') return items;
  const { compare } = new Intl.Collator(survey.locale, { numeric: true });
  const words = ({ label, value }: Item): string => localize(label ?? `${value}`, survey.locale);
  return [...items].sort((a, b) => compare(words(a), words(b)) * (order === 'asc' ? 1 : -1));
}

function ownItems(question: Question): Item[] {
  const { source, field, matrix } = question;
  const items = readItems(question, 'choices', source.has('choices') ? source : (matrix ?? source));
  for (const item of items) {
    const exclusive = (item.source?.flag('isExclusive') && field.node.multiple) || undefined;
    item.extra = { exclusive, image: item.source?.text('imageLink') };
  }
  return [...items, ...countedItems(question)];
}

/** The choices of another question: all, or those that are chosen there, or the others. */
function carriedItems({ survey, source, field }: Question, origin: Field): Item[] {
  const mode = source.oneOf('choicesFromQuestionMode', ['all', 'selected', 'unselected']) ?? 'all';
  const formula = fixedFormula(null, 'choicesFromQuestion', source, field.place.scope);
  if (mode === 'selected' && source.flag('hideIfChoicesEmpty')) {
    const syntax: Syntax = { kind: 'notempty', operand: { kind: 'name', name: origin.key } };
    field.askings[0]?.shownIf.push({ ...formula, syntax });
  }
  const items = listed.get(origin) ?? [];
  return items.map((item) => {
    const isOffered = () => {
      const isChosen = translate(survey, formula, readerOf(field), (context) =>
        compare('anyof', readField(origin, context.rows, context), constant([item.value])),
      );
      if (!isChosen) return TRUE;
      return mode === 'selected' ? isChosen : all([item.isOffered?.() ?? TRUE, not(isChosen)]);
    };
    const extra = { ...item.extra, exclusive: field.node.multiple && item.extra?.exclusive };
    return {
      ...item,
      extra,
      isCarried: true,
      isOffered: mode === 'all' ? item.isOffered : isOffered,
    };
  });
}

/** An exclusive option is enough by itself, which `minItems` does not allow for. */
function excuseFromLeast({ survey, field }: Question, items: Item[]): void {
  const { minItems } = field.node;
  const alone = items.filter(({ extra }) => extra?.exclusive);
  if (!(minItems > 1) || !alone.length) return;
  delete field.node.minItems;
  survey.jobs.logic.push(() => {
    const self = addressOf(field, new Map(), readerOf(field));
    const isEnough = any([
      binary(call('len', [self]), '>=', constant(minItems)),
      ...alone.map(({ value }) => call('includes', [self, constant(value)])),
    ]);
    const message = inEnglish(survey, `Choose at least ${minItems}`);
    addRule(field, { assert: isEnough.text, message });
  });
}

function offer(question: Question, items: Item[], special: Item[]): void {
  const { field } = question;
  listed.set(field, items);
  const taken = new Set(special.map(({ value }) => value));
  const offered = [...sorted(question, items).filter(({ value }) => !taken.has(value)), ...special];
  field.node.options = toOptions(question, offered, () => readerOf(field), 'choices');
  excuseFromLeast(question, offered);
}

function setOptions(question: Question): void {
  const { survey, source, field, addElements } = question;
  const special = specialItems(question);
  const items = ownItems(question);
  const name = source.text('choicesFromQuestion');
  const loseSpecial = (): void => {
    for (const { value } of special) source.report(`its choice ${quote(value)} is left out`);
  };
  if (!name && setOptionsFromUrl(question)) return loseSpecial();
  if (special.some(({ value }) => value === 'other')) addOtherBox(question);
  else for (const idle of ['otherPlaceholder', 'otherErrorText']) source.any(idle);
  for (const { value, source: choice } of items) {
    if (!choice?.has('elements')) continue;
    const section = { type: 'section', under: { field: field.key, option: value } };
    field.place.children.push(section);
    addElements(choice, 'elements', addPlace(survey, field.place, section));
  }
  if (!name) return offer(question, items, special);
  survey.jobs.options.push(() => {
    const named = survey.elements.get(name.toLowerCase());
    const origin = named && 'key' in named ? named : findName(name, field.place.scope)?.field;
    if (origin && listed.has(origin)) {
      return offer(question, carriedItems(question, origin), special);
    }
    if (origin && origin !== field && (origin.inside || origin.node.options)) {
      loseSpecial();
      return setOptionsFromAnswers(question, origin);
    }
    source.report(`"choicesFromQuestion" names ${quote(name)}, which has no choices to give`);
    offer(question, items, special);
  });
}

function setCounts({ source, field }: Question): void {
  const maxItems = source.limit('maxSelectedChoices');
  const least = source.limit('minSelectedChoices');
  assign(field.node, { minItems: least && Math.min(least, maxItems ?? least), maxItems });
  // SurveyJS counts no answer as too few.
  if (least) {
    field.askings[0].requiredIf = fixedFormula(true, 'isRequired', source, field.place.scope);
  }
  if (source.flag('showSelectAllItem')) source.report('its "Select all" is left out');
}

/** With `valuePropertyName`, each ticked option is stored in an object, which a list can do. */
function asList(question: Question, property: string): void {
  const { survey, source, field } = question;
  field.node.type = 'list';
  const node = { type: 'picker', key: property, required: true, unique: true };
  field.ticked = addField(survey, openField(survey, field, 'panel'), source, node);
  labelField(survey, field.ticked, 'label', inEnglish(survey, 'Choice'));
  setOptions({ ...question, field: field.ticked });
  source.report('it is a list with one choice in each row, so that its answers keep their shape');
}

const several =
  (settings: Values): Convert =>
  (question) => {
    setCounts(question);
    const property = question.source.text('valuePropertyName');
    if (property) return asList(question, property);
    assign(question.field.node, settings);
    setOptions(question);
  };

function isInline({ source }: Question): true | undefined {
  const columns = source.number('colCount') ?? 1;
  if (columns > 1) source.problems.addLook('colCount');
  return columns === 0 || undefined;
}

const placeholderOf = ({ survey, source, matrix }: Question): unknown =>
  readWords(survey, source, 'placeholder') ?? (matrix && readWords(survey, matrix, 'placeholder'));

export const radioGroup: Convert = (question) => {
  assign(question.field.node, { type: 'radio', inline: isInline(question) });
  setOptions(question);
};

export const buttonGroup: Convert = (question) => {
  assign(question.field.node, { type: 'radio', inline: true });
  setOptions(question);
};

export const dropdown: Convert = (question) => {
  const { source, field } = question;
  const { node } = field;
  const autocomplete = source.text('autocomplete');
  assign(node, { type: 'picker', placeholder: placeholderOf(question), autocomplete });
  setOptions(question);
  if (source.flag('searchEnabled') !== false && node.options?.length > LONG_LIST) {
    node.searchable = true;
  }
};

export const checkbox: Convert = (question) =>
  several({ type: 'picker', multiple: true, inline: isInline(question) })(question);

export const tagbox: Convert = (question) => {
  const placeholder = placeholderOf(question);
  several({ type: 'picker', multiple: true, searchable: true, placeholder })(question);
};

export const imagePicker: Convert = (question) =>
  (question.source.flag('multiSelect') ? checkbox : radioGroup)(question);

export const ranking: Convert = (question) => {
  question.field.node.type = 'ranking';
  // The counts apply only where some options may be left unranked.
  if (question.source.flag('selectToRankEnabled')) setCounts(question);
  setOptions(question);
};
