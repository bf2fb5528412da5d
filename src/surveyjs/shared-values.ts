// Questions that share a value. A key has one field in Formloom, which is shown when any of those
// questions would be.
import type { NodeSpec } from '../engine/definition/spec.js';
import { readerOf } from './expression/address.js';
import { addPlace, isList, placesAround, valueOfOption } from './model.js';
import type { Field, Place, Survey } from './model.js';
import { quote } from './problems.js';
import { QUESTIONS } from './questions/index.js';
import { readItems, toOptions } from './questions/items.js';
import type { Question } from './questions/question.js';

/** Adds to a field what a later question with its key has. */
export function askAgain(question: Question, type: string): void {
  const { source, field } = question;
  const { node } = field;
  const shares = `it shares the value ${quote(field.key)} with ${field.source.where}`;
  if (isList(field) && field.inside && (type === 'paneldynamic' || type === 'matrixdynamic')) {
    QUESTIONS[type](question);
    source.dismiss(`${shares}, whose rows get its questions`);
    return;
  }
  if (Array.isArray(node.options) && node.type !== 'matrix') {
    const known = new Set(node.options.map(valueOfOption));
    const items = readItems(question, 'choices').filter(({ value }) => !known.has(value));
    node.options.push(...toOptions(question, items, () => readerOf(field)));
  }
  source.dismiss(`${shares}, which stands for both with its own words and checks`);
}

function remove(place: Place, node: NodeSpec): number {
  const index = place.children.indexOf(node);
  place.children.splice(index, 1);
  return index;
}

/** Moves a field out of the places that might hide it while another of its questions is shown. */
function hoist(survey: Survey, field: Field, own: Place[], common: Place): void {
  const outermost = own[own.length - 1].node;
  const after = common.children.indexOf(outermost) + 1;
  remove(field.place, field.node);
  if (outermost.type === 'page') {
    const page = { type: 'page' };
    common.children.splice(after, 0, page);
    field.place = addPlace(survey, common, page);
    field.place.children.push(field.node);
    survey.jobs.finish.push(() => Object.assign(page, { visible: field.node.visible }));
  } else {
    common.children.splice(after, 0, field.node);
    field.place = common;
  }
  if (field.inside) field.inside.parent = field.place;
}

/** Gives each question of a shared field the conditions of the places that it alone is in. */
export function placeSharedField(survey: Survey, field: Field): void {
  const chains = field.askings.map(({ place }) => placesAround(place));
  const common = chains[0].find((place) => chains.every((chain) => chain.includes(place))) as Place;
  const owns = chains.map((chain) => chain.slice(0, chain.indexOf(common)));
  field.askings.forEach((asking, index) => {
    asking.shownIf = [...owns[index].flatMap(({ shownIf }) => shownIf), ...asking.shownIf];
  });
  const last = owns[0].findLastIndex(({ shownIf }) => shownIf.length);
  if (last >= 0) hoist(survey, field, owns[0].slice(0, last + 1), owns[0][last].parent as Place);
}
