// Writes when each page, section and field is shown, locked and required.
import { addressOf, countAnswers, pathTo, readerOf } from './expression/address.js';
import {
  FALSE,
  TRUE,
  all,
  any,
  binary,
  call,
  constant,
  equals,
  isEmpty,
  not,
} from './expression/term.js';
import type { Term } from './expression/term.js';
import { toCondition, translateAll, translateTest } from './expression/translate.js';
import { isList, placesAround, type Asking, type Field, type Place, type Survey } from './model.js';
import { addMessage, addRule, assign } from './questions/question.js';
import { addValidators } from './validators.js';

export function setPlaceConditions(survey: Survey, { node, parent, shownIf }: Place): void {
  if (!parent || !shownIf.length) return;
  const isShown = translateAll(survey, shownIf, { node, place: parent, aspect: 'gate' });
  assign(node, { visible: toCondition(isShown, true) });
}

/** Whether something holds for any of a field's questions that is shown. */
function forAnyShown(survey: Survey, field: Field, test: (asking: Asking) => Term): Term {
  const results = field.askings.map(test);
  if (results.every(({ text }) => text === results[0].text)) return results[0];
  return any(
    field.askings.map(({ shownIf }, index) =>
      all([translateAll(survey, shownIf, readerOf(field)), results[index]]),
    ),
  );
}

const hasAny = (count: Term): Term => binary(count, '>', constant(0));

/** Whether a group or a list has the answers that SurveyJS asks of one that is required. */
function hasAnswers(field: Field): Term {
  const rows = field.needsCell ? Math.min(field.source.limit('minRowCount') ?? 0, 20) : 0;
  const filled = Array.from({ length: rows }, (_, row) =>
    hasAny(call('count', [call('get', [constant(`./${row}/*`)])])),
  );
  return rows > 1 ? all(filled) : hasAny(countAnswers(field, '.'));
}

function setRequired(field: Field, isRequired: Term): void {
  const { node, requiredAs } = field;
  if (isRequired.value === false || field.isComputed) return;
  if (requiredAs && isRequired.value === true) {
    return addRule(field, requiredAs === 'anyRow' ? 'required' : 'notMissing');
  }
  if (requiredAs !== 'anyRow') node.required = toCondition(isRequired, false);
  const needsCell = isList(field) && field.inside?.scope.fields.size && !field.ticked;
  if (requiredAs === 'anyRow' || needsCell) {
    addRule(field, {
      assert: any([not(isRequired), hasAnswers(field)]).text,
      code: 'valueMissing',
    });
  }
}

export function setFieldConditions(survey: Survey, field: Field): void {
  const { node, askings } = field;
  if (!askings.length) return;
  const reader = readerOf(field);
  const gate = { ...reader, aspect: 'gate' as const };
  const isShown = any(askings.map(({ shownIf }) => translateAll(survey, shownIf, gate)));
  const isLocked = not(
    forAnyShown(survey, field, ({ editableIf }) => translateAll(survey, editableIf, reader)),
  );
  assign(node, {
    visible: toCondition(isShown, true),
    readonly: field.isComputed ? undefined : toCondition(isLocked, false),
  });
  const isRequired = forAnyShown(
    survey,
    field,
    ({ requiredIf }) => (requiredIf && translateTest(survey, requiredIf, reader)) || FALSE,
  );
  setRequired(field, all([not(isLocked), isRequired]));
  const refusals = field.isQuestion ? addValidators(survey, field, isLocked) : [];
  if (!refusals.length || node.required === true) return;
  const needsAnswer = any([
    field.requiredAs ? FALSE : isRequired,
    ...refusals.map(([term]) => term),
  ]);
  assign(node, { required: toCondition(all([not(isLocked), needsAnswer]), false) });
  if (isRequired.value === false) addMessage(field, 'valueMissing', refusals[0][1]);
}

/** A section has no issues of its own, so its first question asks for the answer. */
export function setPanelRequired(survey: Survey, place: Place): void {
  const { requiredIf } = place;
  if (!requiredIf) return;
  const fields = [...place.scope.fields.values()].filter(
    (field) => field.isQuestion && placesAround(field.place).includes(place),
  );
  const first = fields.find(
    ({ node, inside, isComputed }) => node.visible === undefined && !inside && !isComputed,
  );
  if (!first) return requiredIf.source.report('it needs no answer here');
  requiredIf.source.report(`the error for a panel with no answer is shown at "${first.key}"`);
  if (first.node.required) return;
  const reader = readerOf(first);
  const othersAreEmpty = fields
    .filter((field) => field !== first)
    .slice(0, 100)
    .map((field) =>
      field.inside
        ? equals(countAnswers(field, pathTo(field, new Map(), reader)), constant(0))
        : isEmpty(addressOf(field, new Map(), reader)),
    );
  const isRequired = all([translateTest(survey, requiredIf, reader) ?? TRUE, ...othersAreEmpty]);
  assign(first.node, { required: toCondition(isRequired, false) });
}
