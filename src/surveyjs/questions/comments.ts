// The box for "other" and the comment under a question. Both are stored as `<name>-Comment`.
import { isMissing, type Values } from '../../support/data.js';
import { fixedFormula } from '../expression/translate.js';
import { addField, type Field } from '../model.js';
import { readText } from '../text/languages.js';
import { inEnglish, readMessage, readWords } from '../text/wording.js';
import { addMessage, assign, labelField, type Question } from './question.js';

function addComment({ survey, source, field }: Question, settings: Values): Field | undefined {
  const key = `${field.key}-Comment`;
  if (field.place.scope.fields.has(key)) return undefined;
  const comment = addField(survey, field.place, source, { type: 'text', key });
  assign(comment.node, { ...settings, maxLength: survey.source.limit('maxCommentLength') });
  comment.askings.push({ ...field.askings[0], requiredIf: undefined });
  return comment;
}

export function addOtherBox(question: Question): void {
  const { survey, source, field } = question;
  const placeholder = readWords(survey, source, 'otherPlaceholder');
  const label = readText(survey, source, 'otherText') ?? inEnglish(survey, 'Other');
  const box = addComment(question, { under: { field: field.key, option: 'other' }, placeholder });
  if (!box) return;
  labelField(survey, box, 'label', label);
  addMessage(box, 'valueMissing', readMessage(survey, source, 'otherErrorText'));
  // It is hidden with its option.
  box.askings[0].shownIf = [];
  box.askings[0].requiredIf = fixedFormula(true, 'showOtherItem', source, field.place.scope);
}

export function addCommentArea(question: Question): void {
  const { survey, source } = question;
  const placeholder = readWords(survey, source, 'commentPlaceholder');
  const label = readText(survey, source, 'commentText');
  if (!source.flag('showCommentArea')) return;
  const area = addComment(question, { type: 'textarea', placeholder });
  if (!area) return source.report('its comment is left out: the text for "other" has the same key');
  labelField(survey, area, 'label', isMissing(label) ? inEnglish(survey, 'Comment') : label);
}
