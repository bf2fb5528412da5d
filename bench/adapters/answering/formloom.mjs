import { createForm } from 'formloom/engine';
import { forFormloom } from '../../scenarios/questions.mjs';

export const definitionOf = forFormloom;

export async function isValid(definition, answers) {
  const form = createForm(definition);
  for (const [key, value] of answers) form.set(key, value);
  return (await form.submit()).valid;
}
