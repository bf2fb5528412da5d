// The native stand-in for each built-in type that holds no other field.
import { TYPES } from '../../engine/definition/built-in-types.js';
import type { Field } from '../../engine/index.js';
import { own } from '../../support/data.js';
import type { Html } from '../html.js';
import * as choices from './choices.js';
import * as others from './others.js';
import type { Scene } from './scene.js';
import * as boxes from './text-boxes.js';

type Draw = (field: Field, scene: Scene, drawUnder?: choices.DrawUnder) => Html;

const drawChoice: Draw = (field, ...rest) =>
  field.spec.multiple ? choices.drawTicks(field, ...rest) : choices.drawDropdown(field, rest[0]);

/** A test fails where a built-in type is missing. */
export const STAND_INS: Readonly<Record<string, Draw>> = {
  action: others.drawAction,
  checkbox: choices.drawCheckbox,
  content: others.drawContent,
  date: boxes.drawDate,
  deferred: others.drawUnready,
  empty: others.drawEmpty,
  file: (field, scene) => others.drawFiles(field, scene),
  number: boxes.drawNumber,
  picker: drawChoice,
  radio: choices.drawTicks,
  // A native slider always sends a value, and so could not be left unanswered.
  range: boxes.drawNumber,
  ranking: choices.drawPlaces,
  rating: choices.drawScale,
  'rich-text': boxes.drawLines,
  signature: others.drawSignature,
  text: boxes.drawLine,
  textarea: boxes.drawLines,
  toggle: choices.drawSwitch,
};

export function standInOf({ type, traits, state, parent }: Field): Draw {
  if (state !== 'ready') return others.drawUnready;
  const isInCell = parent?.parent?.traits.properties?.footer;
  const isBuiltIn = traits === own(TYPES, type);
  if (isBuiltIn && !(isInCell && traits === TYPES.radio)) return STAND_INS[type];
  return traits.properties?.options ? drawChoice : boxes.drawDeclared;
}

/** Whether it draws each option on a line, under which a field can stand. */
export function listsOptions(field: Field): boolean {
  const draw = standInOf(field);
  return draw === choices.drawTicks || (draw === drawChoice && !!field.spec.multiple);
}
