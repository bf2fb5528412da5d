// The last step of a plain form with `review`: every answer in words, with a way back to it.
import { levelIn } from '../../elements/model/lineage.js';
import { itemTitleOf, placeOf } from '../../elements/model/naming.js';
import type { Field } from '../../engine/index.js';
import { isField, isLeaf, type Part } from '../../plain/parts.js';
import { element, type Html } from '../html.js';
import { command, isolate } from './pieces.js';
import type { Scene } from './scene.js';
import { wordsOf } from './words.js';

/** As in `<form-review>`. */
const MOST_ROWS_SHOWN = 200;

function drawAnswer(field: Field, label: string, words: string, scene: Scene): Html {
  const place = placeOf(field);
  const change = scene.say('review.change');
  const attributes = {
    class: 'link change',
    'aria-label': `${change}: ${label}${place && ` (${place})`}`,
  };
  const value = element(
    'bdi',
    { part: 'review-value', class: !words && 'muted' },
    words || scene.say('review.empty'),
  );
  return element(
    'dl',
    {},
    element('div', { part: 'review-answer' }, [
      element('dt', {}, isolate(label)),
      element('dd', {}, [
        value,
        !field.readonly && command(scene, `show ${field.path}`, attributes, change),
      ]),
    ]),
  );
}

function drawRows(list: Field, label: string, level: number, scene: Scene): unknown {
  const count = list.rowIds.length;
  const rows = list.children.slice(0, MOST_ROWS_SHOWN) as Field[];
  const more = count > rows.length ? scene.say('ui.more', { count: count - rows.length }) : '';
  if (rows.every(isLeaf)) {
    return drawAnswer(
      list,
      label,
      [...rows.map((row) => wordsOf(row, scene)), more].join('\n').trim(),
      scene,
    );
  }
  return [
    drawAnswer(list, label, scene.say('table.rows', { count }), scene),
    (rows as Field[]).map((row, index) =>
      drawPart(row, level, scene, itemTitleOf(row) || `${row.label} ${index + 1}`),
    ),
    more && element('p', { class: 'muted' }, more),
  ];
}

function drawPart(
  part: Part,
  level: number,
  scene: Scene,
  label = isField(part) ? part.label : part.title,
): unknown {
  if (isField(part) && part.traits.shape === 'list') return drawRows(part, label, level, scene);
  if (isField(part) && (!part.traits.shape || part.plainValue === null)) {
    return drawAnswer(part, label, wordsOf(part, scene), scene);
  }
  const content = drawAll(part.children, label ? level + 1 : level, scene);
  const heading = {
    role: 'heading',
    'aria-level': level,
    class: part.traits.isPage ? 'page' : 'minor',
  };
  return content.length > 0 && [label && element('div', heading, isolate(label)), content];
}

function drawAll(parts: Part[], level: number, scene: Scene): unknown[] {
  const isAnswer = (part: Part): boolean =>
    part.traits.shape !== 'none' && !(part.traits.sparse && (part as Field).plainValue === null);
  return parts
    .filter((part) => scene.isShown(part) && !part.disabled && isAnswer(part))
    .map((part) => drawPart(part, level, scene));
}

export function drawReview(scene: Scene): Html {
  const { root } = scene.form;
  const level = levelIn(root);
  const title = element(
    'div',
    { 'data-id': 'title', role: 'heading', 'aria-level': level },
    scene.say('review.title'),
  );
  return element('div', { 'data-tag': 'form-review' }, [
    title,
    drawAll(root.children, level + 1, scene),
  ]);
}
