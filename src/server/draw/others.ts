// The stand-ins for files, actions, and the fields that only show something.
import { levelIn } from '../../elements/model/lineage.js';
import { CLOSE, DOWN, WARNING } from '../../elements/shared/icon-paths.js';
import type { Field, FileValue } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { isSecret } from '../../plain/state.js';
import { toArray } from '../../support/data.js';
import { element, type Html } from '../html.js';
import { drawFrame, inputAttributes } from './frame.js';
import { command, drawBlocks, drawText, host, icon, iconCommand, isolate } from './pieces.js';
import type { Scene } from './scene.js';
import { wordsOf } from './words.js';

/** The native input stays in sight, since nothing else can show which file has been chosen. */
export function drawFiles(field: Field, scene: Scene, accept = field.spec.accept): Html {
  scene.hasFiles = true;
  const { multiple } = field.spec;
  const attributes = { ...inputAttributes(field, scene), 'aria-required': false };
  const input = element('input', {
    ...attributes,
    type: 'file',
    class: 'native',
    accept,
    multiple,
  });
  const files = isSecret(field) ? [] : toArray(field.plainValue as FileValue[]);
  const lines = files.map((file, index) => {
    const name = `${file?.name}`;
    const label = scene.say('ui.remove', { name });
    const button = { path: CLOSE, label, disabled: field.readonly || field.disabled };
    const remove = iconCommand(scene, `drop ${field.path}/${index}`, button);
    return element('li', {}, [element('div', {}, isolate(name)), remove]);
  });
  const control = element('div', { class: 'files' }, [
    element('div', { part: 'drop' }, input),
    element('ul', {}, lines),
  ]);
  return drawFrame(field, scene, { arrangement: 'plain', control, tag: 'form-field-file' });
}

/** Nothing can be drawn without a script, so it takes a picture of a signature. */
export const drawSignature = (field: Field, scene: Scene): Html =>
  drawFiles(field, scene, 'image/png');

export function drawAction(field: Field, scene: Scene): Html {
  const caption = localize(field.spec.text, field.form.locale) || field.label;
  const attributes = {
    id: scene.idOf(field),
    class: 'button',
    disabled: field.readonly || field.disabled,
  };
  const control = [
    command(scene, `run ${field.path}`, attributes, isolate(caption)),
    element('span', { part: 'value-text' }, isolate(wordsOf(field, scene))),
  ];
  return drawFrame(field, scene, { arrangement: 'plain', control });
}

export function drawEmpty(field: Field): Html {
  const { spec, form } = field;
  const words = localize(spec.text ?? spec.default ?? spec.placeholder, form.locale);
  const label =
    !!spec.label && element('div', { part: 'label' }, drawText(field, spec.label, field.label));
  const text = element(
    'div',
    { part: 'control' },
    element('span', { part: 'value-text' }, isolate(words)),
  );
  const hint =
    field.hint && element('div', { part: 'hint' }, drawText(field, spec.hint, field.hint));
  return host(field, 'form-field-empty', element('div', { part: 'field' }, [label, text, hint]));
}

/** A field whose spec or options have not loaded. Any post asks for them again. */
export function drawUnready(field: Field, scene: Scene): Html {
  const hasFailed = field.state === 'error';
  // The cause is for the server's log: it may name an address or a query.
  const words = hasFailed
    ? scene.say('ui.failed', { cause: field.label })
    : scene.say('ui.loading');
  const retry = hasFailed && command(scene, 'update', { class: 'link' }, scene.say('ui.retry'));
  const notice = element('span', { class: 'words' }, words);
  const attributes = {
    id: scene.idOf(field),
    class: hasFailed ? 'notice failure' : 'notice muted',
  };
  const control = element('div', attributes, [notice, retry]);
  return drawFrame(field, scene, { arrangement: 'plain', control, tag: 'form-field-text' });
}

function contentOf(field: Field, scene: Scene): Html {
  const { text, look, label } = field.spec;
  const blocks = drawBlocks(field.markup(text), levelIn(field.parent));
  const title = label ? drawText(field, label, field.words(label)) : undefined;
  if (look === 'details') {
    const words = [icon(DOWN), title ?? scene.say('ui.details')];
    return element('details', {}, [element('summary', { part: 'content-title' }, words), blocks]);
  }
  const body = [title && element('div', { part: 'content-title' }, title), blocks];
  if (look !== 'warning') {
    return element('div', look === 'note' ? { part: 'note', role: 'note' } : {}, body);
  }
  const sign = { part: 'warning-icon', role: 'img', 'aria-label': scene.say('ui.warning') };
  return element('div', { part: 'caution', role: 'note' }, [
    element('span', sign, icon(WARNING)),
    element('div', {}, body),
  ]);
}

export const drawContent = (field: Field, scene: Scene): Html =>
  host(field, 'form-field-content', contentOf(field, scene));
