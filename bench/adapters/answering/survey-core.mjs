import { Model } from 'survey-core';
import { forSurveyJs } from '../../scenarios/questions.mjs';

export const definitionOf = forSurveyJs;

export function isValid(definition, answers) {
  const survey = new Model(definition);
  for (const [key, value] of answers) survey.setValue(key, value);
  return survey.validate();
}
