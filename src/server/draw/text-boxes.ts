// The stand-ins that are typed in. None has a native constraint, since a browser would then refuse
// Back, or drop text that it cannot read.
import { DATE_PARTS_STRINGS } from '../../elements/strings/date-parts.js';
import { DATE_STRINGS } from '../../elements/strings/date.js';
import type { Field } from '../../engine/index.js';
import type { DateMode } from '../../engine/rules/date.js';
import { textLength } from '../../engine/rules/length.js';
import { formatDate, SAMPLE_DATES } from '../../formatters/date.js';
import { segmentsIn } from '../../formatters/segments.js';
import { addDefaults, localize } from '../../i18n/catalogue.js';
import { isSecret } from '../../plain/state.js';
import { segmentsOf, textOf } from '../../plain/typed-text.js';
import { element, type Html } from '../html.js';
import { controlAttributes, drawFrame, inputAttributes, isBare, partOf } from './frame.js';
import type { Scene } from './scene.js';

addDefaults('en', { ...DATE_STRINGS, ...DATE_PARTS_STRINGS });

/** As in `<form-field-textarea>`. */
const USUAL_ROWS = 3;
const MOST_ROWS = 12;

const shownTextOf = (field: Field): string => (isSecret(field) ? '' : textOf(field));

function attributesOf(field: Field, scene: Scene): Record<string, unknown> {
  const { spec, readonly, disabled, form } = field;
  return {
    ...inputAttributes(field, scene),
    readonly,
    disabled,
    placeholder: localize(spec.placeholder, form.locale) || undefined,
    autocapitalize: spec.autocapitalize,
  };
}

function drawCounter(field: Field, scene: Scene): Html | undefined {
  const { counter, maxLength: max } = field.spec;
  if (!counter) return undefined;
  const count = textLength(shownTextOf(field));
  return element(
    'div',
    { part: 'counter' },
    max === undefined ? count : scene.say('ui.characters', { count, max }),
  );
}

function drawBox(field: Field, scene: Scene, own: Record<string, unknown>, more?: Html): Html {
  const attributes = attributesOf(field, scene);
  const placeholder = attributes.placeholder ?? own.placeholder;
  const input = element('input', { ...attributes, ...own, placeholder, value: shownTextOf(field) });
  const counter = drawCounter(field, scene);
  return drawFrame(field, scene, {
    arrangement: 'box',
    control: [input, more],
    counter,
    tag: 'form-field-text',
  });
}

export function drawLine(field: Field, scene: Scene): Html {
  const { input = 'text', suggestions } = field.spec;
  // An email or URL input would hide its caret, and change what is typed into it.
  const isAddress = input === 'email' || input === 'url';
  const list = Array.isArray(suggestions) && scene.idOf(field, 'list');
  const own = {
    type: isAddress ? 'text' : input,
    inputmode: isAddress && input,
    dir: (isAddress || input === 'tel') && 'ltr',
    list,
    ...(isAddress && { spellcheck: 'false', autocapitalize: 'none' }),
  };
  const offer = (one: { value?: string }): Html =>
    element('option', { value: one.value ?? one }, '');
  return drawBox(
    field,
    scene,
    own,
    list ? element('datalist', { id: list }, suggestions.map(offer)) : undefined,
  );
}

/** A phone's keypads have no minus sign, and may lack the form's decimal mark. */
export function drawNumber(field: Field, scene: Scene): Html {
  const { integer, min } = field.spec;
  return drawBox(field, scene, { dir: 'ltr', inputmode: !!integer && min >= 0 && 'numeric' });
}

function drawSegments(field: Field, scene: Scene): Html {
  const { readonly, disabled, required, form, spec } = field;
  const texts = segmentsOf(field);
  const boxes = segmentsIn(form.locale).map((segment) => {
    const id = scene.idOf(field, segment);
    const input = element('input', {
      ...controlAttributes(field, scene),
      id,
      'data-id': segment,
      'aria-required': required && 'true',
      autocomplete: spec.autocomplete?.endsWith('bday') ? `${spec.autocomplete}-${segment}` : 'off',
      inputmode: 'numeric',
      value: !isSecret(field) && texts[segment],
      readonly,
      disabled,
    });
    return element('div', { part: 'segment' }, [
      element('label', { part: 'segment-label', for: id }, scene.say(`date.${segment}`)),
      element('div', { part: partOf('box', field, scene) }, input),
    ]);
  });
  const group = {
    id: scene.idOf(field),
    part: 'segments',
    role: 'group',
    'aria-labelledby': scene.idOf(field, 'label'),
  };
  return drawFrame(field, scene, { arrangement: 'options', control: element('div', group, boxes) });
}

export function drawDate(field: Field, scene: Scene): Html {
  if (field.spec.entry === 'parts' && !isBare(field)) return drawSegments(field, scene);
  const example = formatDate(
    SAMPLE_DATES[(field.spec.mode ?? 'date') as DateMode],
    field.form.locale,
  );
  return drawBox(field, scene, { dir: 'ltr', placeholder: scene.say('date.example', { example }) });
}

export function drawLines(field: Field, scene: Scene): Html {
  const { minRows = USUAL_ROWS, maxRows = Math.max(MOST_ROWS, minRows) } = field.spec;
  const text = shownTextOf(field);
  // A parser drops the first line break of a textarea.
  const attributes = { ...attributesOf(field, scene), rows: 1, 'data-rich': field.traits.isHtml };
  const area = element('textarea', attributes, `\n${text}`);
  const sizes = { 'data-text': text, 'data-min': minRows, 'data-max': maxRows };
  const control = element('div', { class: 'grow', ...sizes }, area);
  const counter = drawCounter(field, scene);
  return drawFrame(field, scene, {
    arrangement: 'box',
    control,
    counter,
    tag: 'form-field-textarea',
  });
}

/** A type of the program's own. */
export function drawDeclared(field: Field, scene: Scene): Html {
  const type = field.traits.standIn?.input ?? 'text';
  return type === 'textarea' ? drawLines(field, scene) : drawBox(field, scene, { type });
}
