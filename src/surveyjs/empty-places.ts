// SurveyJS passes over a page or a panel in which nothing is shown. Formloom has to be told so.
import type { NodeSpec } from '../engine/definition/spec.js';
import { Untranslatable } from './expression/parse.js';
import { TRUE, all, any, type Term } from './expression/term.js';
import { contextFor, toCondition } from './expression/translate.js';
import { verdictOn } from './expression/verdict.js';
import { placesAround, type Field, type Formula, type Place, type Survey } from './model.js';

/** A longer condition would be more of a burden than an empty page is. */
const MAX_LENGTH = 1500;

export function hideEmptyPlaces(survey: Survey): void {
  const places = new Map(survey.places.map((place) => [place.node, place]));
  const fields = new Map(survey.fields.map((field) => [field.node, field]));

  function hasSomethingShown(place: Place): Term {
    const reader = { node: place.node, place: place.parent as Place, aspect: 'gate' as const };
    // While nothing in it is shown, nothing in it has an answer.
    const isUnanswered = (field: Field): boolean =>
      !field.assignments.length && placesAround(field.place).includes(place);
    const holds = (formulas: Formula[]): Term =>
      all(
        formulas.map((formula) =>
          verdictOn({ ...contextFor(survey, formula, reader), isUnanswered, isOptional: true }),
        ),
      );
    const drawnIn = ({ children }: Place): NodeSpec[] => children.filter(({ under }) => !under);
    const isAlwaysShown = (node: NodeSpec): boolean =>
      node.visible === undefined && (node.type !== 'section' || !places.has(node));

    function isShown(node: NodeSpec): Term {
      if (isAlwaysShown(node)) return TRUE;
      const field = fields.get(node);
      if (field) return any(field.askings.map(({ shownIf }) => holds(shownIf)));
      const inner = places.get(node);
      if (!inner) return TRUE;
      return all([holds(inner.shownIf), node.type === 'section' ? anyShown(inner) : TRUE]);
    }

    const anyShown = (within: Place): Term =>
      drawnIn(within).some(isAlwaysShown) ? TRUE : any(drawnIn(within).map(isShown));

    const shown = anyShown(place);
    return shown.value === true ? shown : all([holds(place.shownIf), shown]);
  }

  for (const place of survey.places) {
    const { node, children } = place;
    const showsItself =
      node.type === 'page' || (node.type === 'section' && (node.title ?? node.hint));
    if (!showsItself || !children.length) continue;
    try {
      const shown = hasSomethingShown(place);
      if (shown.value !== true && shown.text.length <= MAX_LENGTH) {
        node.visible = toCondition(shown, true);
      }
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
    }
  }
}
