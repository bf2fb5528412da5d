// What stands around every native control: its label, its hint and its messages.
import { isOptional } from '../../elements/model/marks.js';
import { placeOf } from '../../elements/model/naming.js';
import { ALERT, WARNING } from '../../elements/shared/icon-paths.js';
import type { Field, Issue } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { localize } from '../../i18n/catalogue.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import { nameOf } from '../../plain/names.js';
import { element, html, names, type Html } from '../html.js';
import { drawText, host, icon, isolate } from './pieces.js';
import type { Scene } from './scene.js';

export interface Frame {
  arrangement: 'plain' | 'box' | 'options' | 'beside';
  control: unknown;
  /** The element whose styles it takes, where that is not its own. */
  tag?: string;
  /** What comes before the hint. */
  counter?: unknown;
}

/** A row's header, or a table's, names it already. */
export const isBare = ({ parent }: Field): boolean =>
  parent?.traits.shape === 'list' || !!parent?.parent?.traits.properties?.footer;

export const isInvalid = (field: Field, scene: Scene): boolean =>
  scene.issuesAt(field.path).some(isError);

export function statesOf(field: Field, scene: Scene): string[] {
  const { required, disabled, readonly } = field;
  const states = { required, disabled, readonly, invalid: isInvalid(field, scene) };
  return Object.entries(states).flatMap(([name, isOn]) => (isOn ? name : []));
}

/** A part's name with the states of its field. */
export const partOf = (name: string, field: Field, scene: Scene): string =>
  [name, ...statesOf(field, scene)].join(' is-');

export const describedBy = (field: Field, scene: Scene): string | undefined =>
  names(field.hint && scene.idOf(field, 'hint'), scene.idOf(field, 'messages'));

/** The attributes of each native control of a field. It notes that the field has been drawn. */
export function controlAttributes(field: Field, scene: Scene): Record<string, unknown> {
  const isEditable = !field.readonly && !field.disabled;
  if (isEditable) scene.drawn.add(field.path);
  scene.hasComputed ||= !!field.spec.compute;
  return {
    name: nameOf(field),
    'aria-describedby': describedBy(field, scene),
    'aria-invalid': isInvalid(field, scene) && 'true',
    autocomplete: field.spec.autocomplete ?? (mustNotBeRemembered(field) && 'off'),
    autofocus: isEditable && scene.takesFocus(field),
    disabled: !isEditable,
  };
}

/** The attributes of the one control that a field's label is for. */
export const inputAttributes = (field: Field, scene: Scene): Record<string, unknown> => ({
  id: scene.idOf(field),
  'data-id': 'input',
  part: 'input',
  ...controlAttributes(field, scene),
  'aria-required': field.required && 'true',
});

export function labelClassOf(field: Field, { look }: Scene): string | undefined {
  if (isBare(field) || field.spec.hideLabel) return 'unseen';
  return (look.mark ?? 'required') === 'required' ? 'starred' : undefined;
}

function drawLabel(field: Field, scene: Scene, isForGroup: boolean): Html {
  const attributes = {
    part: partOf('label', field, scene),
    id: scene.idOf(field, 'label'),
    for: !isForGroup && scene.idOf(field),
    class: labelClassOf(field, scene),
  };
  // The label of a cell is not seen, and is all that a screen reader has to tell its row by.
  const row = isBare(field) && `, ${placeOf(field)}`;
  const isMarked = scene.look.mark === 'optional' && isOptional(field);
  const mark = isMarked && html` <span part="mark">${scene.say('ui.optional')}</span>`;
  return element('label', attributes, [drawText(field, field.spec.label, field.label), mark, row]);
}

export function drawHint(field: Field, scene: Scene): Html | false {
  const words = drawText(field, field.spec.hint, field.hint);
  return !!field.hint && element('div', { part: 'hint', id: scene.idOf(field, 'hint') }, words);
}

function drawIssue({ severity, message }: Pick<Issue, 'severity' | 'message'>): Html {
  const sign = element(
    'span',
    { part: `${severity}-icon` },
    icon(severity === 'error' ? ALERT : WARNING),
  );
  return element('div', { part: severity }, [sign, isolate(message)]);
}

export function drawMessages(field: Field, scene: Scene): Html {
  const isWithheld = scene.view.withheld?.includes(field.path);
  const again = isWithheld && drawIssue({ severity: 'warning', message: scene.say('plain.again') });
  const attributes = { id: scene.idOf(field, 'messages'), 'data-id': 'messages' };
  return element('div', attributes, [scene.issuesAt(field.path).map(drawIssue), again]);
}

export const fieldHost = (field: Field, scene: Scene, tag: string, content: unknown): Html =>
  host(field, tag, content, {
    'data-state': names(...statesOf(field, scene)),
    bare: isBare(field),
  });

export function drawFrame(field: Field, scene: Scene, frame: Frame): Html {
  const { arrangement, control, counter, tag = `form-field-${field.type}` } = frame;
  const { width } = field.spec;
  const affix = (name: 'prefix' | 'suffix'): unknown => {
    const words = localize(field.spec[name], field.form.locale);
    return words && element('span', { part: name }, isolate(words));
  };
  const label = drawLabel(field, scene, arrangement === 'options');
  const hint = drawHint(field, scene);
  const isBeside = arrangement === 'beside';
  const isBox = arrangement === 'box';
  const part = isBox
    ? partOf(width ? 'control box is-sized' : 'control box', field, scene)
    : 'control';
  const middle = element('div', { part, 'data-width': isBox && width }, [
    affix('prefix'),
    control,
    isBeside && label,
    affix('suffix'),
  ]);
  const body = arrangement === 'options' ? [hint, middle] : [middle, counter, hint];
  return fieldHost(
    field,
    scene,
    tag,
    element('div', { part: 'field', class: arrangement }, [
      !isBeside && label,
      element('div', { class: 'body' }, [body, drawMessages(field, scene)]),
    ]),
  );
}
