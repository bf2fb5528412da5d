// Carries over the least and the greatest value of a number or a date.
import { readerOf } from '../expression/address.js';
import { fitTerm, fitValue, toNumber } from '../expression/cast.js';
import { isConstant, isMoment } from '../expression/term.js';
import { formulaIn, translate } from '../expression/translate.js';
import { shapeOf } from '../model.js';
import type { Source } from '../source.js';
import { readMessage } from '../text/wording.js';
import { addMessage, assign, type Question } from './question.js';

export const RANGE_CODES = { min: 'rangeUnderflow', max: 'rangeOverflow' };

/** @param from - The question, or the settings of its mask. */
export function setLimits({ survey, field }: Question, from: Source): void {
  const { node } = field;
  const shape = shapeOf(field);
  for (const [name, code] of Object.entries(RANGE_CODES)) {
    assign(node, { [name]: from.read(name, (value) => fitValue(value, shape)) });
    addMessage(field, code, readMessage(survey, from, `${name}ErrorText`, name));
    const formula = formulaIn(from, `${name}ValueExpression`, field.place.scope);
    if (!formula) continue;
    survey.jobs.logic.push(() => {
      const limit = translate(survey, formula, readerOf(field), (context) => {
        const term = context.value(formula.syntax, context);
        return isMoment(shape) ? fitTerm(term, shape) : toNumber(term);
      });
      if (limit && limit.value !== null) {
        node[name] = isConstant(limit) ? limit.value : { expression: limit.text };
      }
      dropCrossedLimits();
    });
  }
  dropCrossedLimits();

  function dropCrossedLimits(): void {
    if (typeof node.min === 'object' || typeof node.max === 'object') return;
    if (!(node.min > node.max)) return;
    from.report(`its "max" is left out, since it is less than its "min"`);
    delete node.max;
  }
}
