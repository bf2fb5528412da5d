// The entry point `formloom/surveyjs`: makes a definition from a SurveyJS form.
import { compileForm } from '../engine/definition/compile.js';
import type { FormSpec } from '../engine/definition/spec.js';
import { describe } from '../support/data.js';
import { readInput, refuse } from './input.js';
import { Problems, type SurveyJsProblem } from './problems.js';
import { importSurvey } from './survey.js';
import { tidy } from './tidy.js';

export type { SurveyJsProblem };

/** What `fromSurveyJs` gives. */
export interface SurveyJsImport {
  /** The definition, as plain JSON that needs no registry. */
  spec: FormSpec;
  /** Whatever the definition lacks, or does in another way than SurveyJS. */
  problems: SurveyJsProblem[];
}

/**
 * Makes a definition from a SurveyJS form, whose answers keep their keys and their shape. It throws
 * a `TypeError` for what is no form, or is too large.
 *
 * @param json - The form's JSON, as an object or as text.
 */
export function fromSurveyJs(json: object | string): SurveyJsImport {
  const problems = new Problems();
  const form = tidy(importSurvey(readInput(json), problems));
  // The copy has no `undefined`, and shares no part with another.
  const spec: FormSpec = JSON.parse(JSON.stringify({ ...form, type: undefined }));
  try {
    compileForm(spec, {});
  } catch (error) {
    refuse(`its definition would not open. ${describe(error)}`);
  }
  return { spec, problems: problems.toArray() };
}
