// SurveyJS can keep the answer of a question that is not shown. Formloom can only for one that
// never is.
import { isRecord } from '../support/data.js';
import { placesAround, type Field, type Survey } from './model.js';

const MODES = ['none', 'onComplete', 'onHidden', 'onHiddenContainer'] as const;
const LOST = 'the answer of a hidden question is not submitted here';

function keepsHiddenAnswers({ source }: Survey): boolean {
  return (
    source.flag('clearInvisibleValues') === false ||
    source.oneOf('clearInvisibleValues', MODES) === 'none'
  );
}

function makeHidden({ node }: Field): void {
  const { key, compute, default: start } = node;
  for (const name of Object.keys(node)) delete node[name];
  const follows = isRecord(start) && start.expression;
  Object.assign(node, { type: 'hidden', key, compute: compute ?? (follows || undefined) });
  if (!node.compute) node.default = start;
}

export function keepHiddenAnswers(survey: Survey): void {
  const isUsual = keepsHiddenAnswers(survey);
  for (const field of survey.fields) {
    if (!field.isQuestion) continue;
    const { node, source, place, inside } = field;
    const own = source.oneOf('clearIfInvisible', MODES);
    if (own ? own !== 'none' : !isUsual) continue;
    const mayBeHidden = placesAround(place).some((around) => around.node.visible !== undefined);
    if (node.visible === false && !inside) makeHidden(field);
    if (mayBeHidden || node.visible !== undefined) (own ? source : survey.source).report(LOST);
  }
}
