// The types of question that have an answer, by their names in SurveyJS.
import * as choices from './choices.js';
import { file, signature } from './files.js';
import { dynamicMatrix, dynamicPanel } from './lists.js';
import { matrix, matrixDropdown } from './matrices.js';
import type { Convert } from './question.js';
import { expression } from './results.js';
import { boolean, rating, slider } from './scales.js';
import { comment, multipleText, text } from './text.js';

export const QUESTIONS: Readonly<Record<string, Convert>> = {
  boolean,
  buttongroup: choices.buttonGroup,
  checkbox: choices.checkbox,
  comment,
  dropdown: choices.dropdown,
  expression,
  file,
  imagepicker: choices.imagePicker,
  matrix,
  matrixdropdown: matrixDropdown,
  matrixdynamic: dynamicMatrix,
  multipletext: multipleText,
  paneldynamic: dynamicPanel,
  radiogroup: choices.radioGroup,
  ranking: choices.ranking,
  rating,
  signaturepad: signature,
  slider,
  tagbox: choices.tagbox,
  text,
};
