// The stand-ins that are ticked or chosen from.
import { runsOf, shownOptions } from '../../elements/control/options.js';
import { DOWN } from '../../elements/shared/icon-paths.js';
import { yesOrNo } from '../../engine/definition/types/boolean.js';
import {
  HIGHEST_RATING,
  LOWEST_RATING,
  MOST_POINTS,
} from '../../engine/definition/types/rating.js';
import type { Field, Option } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { entryFor, nameOf } from '../../plain/names.js';
import { isSecret } from '../../plain/state.js';
import { isSafeImage } from '../../support/addresses.js';
import { isMissing, same, toArray } from '../../support/data.js';
import { element, names, type Html } from '../html.js';
import { controlAttributes, describedBy, drawFrame, inputAttributes, partOf } from './frame.js';
import { command, drawMarkup, icon, isolate } from './pieces.js';
import type { Scene } from './scene.js';

/** Draws the fields that stand under an option, if there are any. */
export type DrawUnder = (value: unknown) => unknown[];

export const queryNameOf = (field: Field): string => `formloom-query ${nameOf(field)}`;

const answersOf = (field: Field): readonly unknown[] =>
  isSecret(field) ? [] : toArray(field.plainValue);

function optionsOf(field: Field, { view: { found } }: Scene): readonly Option[] {
  if (found?.path !== field.path) return isSecret(field) ? field.options : shownOptions(field);
  return shownOptions({ options: found.options, selectedOptions: field.selectedOptions });
}

/** The chosen options are those of the field, whose values may be other objects than its answers. */
const chosenOf = (field: Field): readonly unknown[] =>
  isSecret(field) ? [] : field.selectedOptions.map(({ value }) => value);

function drawSelect(
  field: Field,
  attributes: object,
  options: readonly Option[],
  chosen: unknown,
  prompt?: string,
): Html[] {
  const drawOption = ({ value, label, disabled }: Option): Html => {
    const selected = same(value, chosen);
    return element(
      'option',
      { value: entryFor(field, value), selected, disabled: disabled && !selected },
      label,
    );
  };
  const drawRun = (run: Option[]): unknown =>
    run[0].group
      ? element('optgroup', { label: run[0].group }, run.map(drawOption))
      : run.map(drawOption);
  const first = prompt !== undefined && element('option', { value: '' }, prompt);
  return [
    element('select', { ...attributes }, [first, runsOf(options).map(drawRun)]),
    element('span', { part: 'arrow' }, icon(DOWN)),
  ];
}

/** A source that is searched gives only some of its options at a time. */
function drawSearch(field: Field, scene: Scene): Html | false {
  if (!field.remote || field.readonly) return false;
  const { found } = scene.view;
  const words = scene.say('plain.search');
  const query = found?.path === field.path && !isSecret(field) && found.query;
  const input = {
    type: 'search',
    name: queryNameOf(field),
    value: query,
    'aria-label': `${words}: ${field.label}`,
  };
  return element('span', { class: 'search' }, [
    element('input', input),
    command(scene, `search ${field.path}`, { class: 'link' }, words),
  ]);
}

export function drawDropdown(field: Field, scene: Scene): Html {
  const options = optionsOf(field, scene);
  const hasBlank = !field.required && options.some(({ value }) => isMissing(value));
  const prompt = localize(field.spec.placeholder, field.form.locale) || scene.say('ui.choose');
  const select = drawSelect(
    field,
    inputAttributes(field, scene),
    options,
    chosenOf(field)[0],
    hasBlank ? undefined : prompt,
  );
  const control = [drawSearch(field, scene), select];
  return drawFrame(field, scene, { arrangement: 'box', control, tag: 'form-field-picker' });
}

function drawGroup(
  field: Field,
  scene: Scene,
  content: unknown,
  { isRadio = false, isInline = false },
): Html {
  const attributes = {
    id: scene.idOf(field),
    part: 'options',
    class: isInline && 'inline',
    role: isRadio ? 'radiogroup' : 'group',
    'aria-labelledby': scene.idOf(field, 'label'),
    'aria-required': isRadio && field.required && 'true',
  };
  const control = element('div', attributes, content);
  return drawFrame(field, scene, { arrangement: 'options', control, tag: 'form-field-picker' });
}

function drawTick(
  field: Field,
  scene: Scene,
  option: Option,
  checked: boolean,
  hintId?: string,
): Html {
  const shared = controlAttributes(field, scene);
  const disabled = !!shared.disabled || (!!option.disabled && !checked);
  const input = element('input', {
    ...shared,
    type: field.spec.multiple ? 'checkbox' : 'radio',
    part: partOf('input tick', field, scene),
    class: 'tick',
    value: entryFor(field, option.value),
    'aria-describedby': names(hintId, describedBy(field, scene)),
    checked,
    disabled,
  });
  const words = drawMarkup(field.optionMarkup(option, 'label'), option.label);
  const image =
    isSafeImage(option.image) &&
    element('img', { part: 'option-image', src: option.image, alt: '' });
  return element('label', { part: 'option' }, [input, words, image]);
}

export function drawTicks(field: Field, scene: Scene, drawUnder?: DrawUnder): Html {
  const options = optionsOf(field, scene);
  const chosen = chosenOf(field);
  const drawOption = (option: Option): unknown => {
    const hintId = option.hint && scene.idOf(field, `hint-${options.indexOf(option)}`);
    const tick = drawTick(field, scene, option, chosen.includes(option.value), hintId);
    const words = drawMarkup(field.optionMarkup(option, 'hint'), option.hint ?? '');
    const hint = element('div', { part: 'option-hint', id: hintId }, words);
    const under = drawUnder?.(option.value) ?? [];
    return [
      hintId ? element('span', { class: 'hinted' }, [tick, hint]) : tick,
      under.length > 0 && element('div', { part: 'under' }, under),
    ];
  };
  const drawRun = (run: Option[]): unknown => {
    const [{ group }] = run;
    if (!group) return run.map(drawOption);
    const heading = element('div', { part: 'option-group', 'aria-hidden': 'true' }, isolate(group));
    return element('div', { role: 'group', 'aria-label': group }, [heading, run.map(drawOption)]);
  };
  return drawGroup(field, scene, [drawSearch(field, scene), runsOf(options).map(drawRun)], {
    isRadio: !field.spec.multiple,
    isInline: field.spec.inline || options.some(({ image }) => isSafeImage(image)),
  });
}

export function drawScale(field: Field, scene: Scene): Html {
  const { min = LOWEST_RATING, max = HIGHEST_RATING, minText, maxText } = field.spec;
  const { locale } = field.form;
  const points = Array.from({ length: Math.min(max - min + 1, MOST_POINTS) }, (_, index) => {
    const value = min + index;
    const meaning = localize({ [min]: minText, [max]: maxText }[value], locale);
    const label = [value.toLocaleString(locale), meaning].filter(Boolean).join(' – ');
    return drawTick(field, scene, { value, label }, answersOf(field).includes(value));
  });
  return drawGroup(field, scene, points, { isRadio: true, isInline: true });
}

/** A dropdown for each place. They share one name, and so are sent in their order. */
export function drawPlaces(field: Field, scene: Scene): Html {
  const options = optionsOf(field, scene);
  const chosen = chosenOf(field);
  const length = Math.max(chosen.length, Math.min(options.length, field.spec.maxItems ?? Infinity));
  const places = Array.from({ length }, (_, index) => {
    const attributes = { ...controlAttributes(field, scene), 'data-id': 'input' };
    const number = element(
      'span',
      { part: 'prefix' },
      (index + 1).toLocaleString(field.form.locale),
    );
    const select = drawSelect(field, attributes, options, chosen[index], scene.say('ui.choose'));
    return element('label', { part: partOf('control box', field, scene), class: 'place' }, [
      number,
      select,
    ]);
  });
  return drawGroup(field, scene, places, {});
}

/** A native checkbox cannot be set to neither. */
function drawThreeStates(field: Field, scene: Scene): Html {
  const { spec, form, traits } = field;
  const options = [true, false].map((value) => ({
    value,
    label: traits.inWords?.(value, spec, form.locale) ?? yesOrNo(value, form.locale),
  }));
  const control = drawSelect(
    field,
    inputAttributes(field, scene),
    options,
    answersOf(field)[0],
    scene.say('ui.choose'),
  );
  return drawFrame(field, scene, { arrangement: 'box', control, tag: 'form-field-picker' });
}

function drawOnOrOff(field: Field, scene: Scene, own: object): Html {
  const checked = answersOf(field)[0] === true;
  const control = element('input', {
    ...inputAttributes(field, scene),
    type: 'checkbox',
    checked,
    ...own,
  });
  return drawFrame(field, scene, { arrangement: 'beside', control });
}

export const drawCheckbox = (field: Field, scene: Scene): Html =>
  field.spec.tristate
    ? drawThreeStates(field, scene)
    : drawOnOrOff(field, scene, { class: 'tick' });

export const drawSwitch = (field: Field, scene: Scene): Html =>
  drawOnOrOff(field, scene, { role: 'switch' });
