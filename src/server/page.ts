// Makes the live form behind one request, and the HTML that is sent back for it.
import { toCompiled } from '../engine/definition/definition.js';
import { createForm, type Form, type FormSpec } from '../engine/index.js';
import { loadLocale } from '../i18n/load.js';
import { formAttributesOf } from '../plain/form-attributes.js';
import type { State } from '../plain/state.js';
import { isPlain } from '../support/data.js';
import { drawForm } from './draw/form.js';
import { Scene, type View } from './draw/scene.js';
import { Html, element } from './html.js';
import { csrfNameOf, type RenderOptions } from './options.js';

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;

/** The forms of one request. They run no rule by themselves: `validate` does that, once. */
export class Forms {
  readonly #made: Form[] = [];

  constructor(
    readonly definition: object,
    readonly options: RenderOptions,
  ) {}

  /** @param fill - Gives it its answers, before anything loads. */
  async open(fill?: (form: Form) => void, values?: object): Promise<Form> {
    const { context, locale, timeZone, messages, limits, fetch, onError, signal } = this.options;
    if (locale) await loadLocale(locale);
    const settings = { context, locale, timeZone, messages, limits, fetch, onError, values };
    const form = createForm(this.definition as FormSpec, {
      ...settings,
      validation: 'manual',
    }) as Form;
    this.#made.push(form);
    signal?.throwIfAborted();
    signal?.addEventListener('abort', form.dispose.bind(form), { once: true });
    fill?.(form);
    await form.initialize();
    signal?.throwIfAborted();
    return form;
  }

  dispose(): void {
    for (const form of this.#made) form.dispose();
  }
}

function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJson);
  if (isPlain(value)) {
    return Object.values(value).every((part) => part === undefined || isJson(part));
  }
  return value === null || Number.isFinite(value) || /^(string|boolean)$/.test(typeof value);
}

/** The definition as JSON, where a browser needs nothing else to give it the same meaning. */
function jsonOf(definition: object): string | undefined {
  const { spec, registry } = toCompiled(definition);
  const hasRegistry = Object.values(registry).some((table) => Object.keys(table ?? {}).length);
  const json = !hasRegistry && isJson(spec) ? JSON.stringify(spec) : undefined;
  return json && !/\bcontext\s*\(/.test(json) ? json.replaceAll('<', '\\u003c') : undefined;
}

/** The `<form-root>`, around the plain form. */
export function drawPage(forms: Forms, form: Form, view: View, origin: State['origin']): string {
  const { definition, options } = forms;
  const { action, csrf, id, review, mark, submitLabel, locale } = options;
  const scene = new Scene(form, view, options);
  const content = drawForm(scene, origin);
  const token =
    csrf &&
    element('input', {
      type: 'hidden',
      name: csrfNameOf(csrf),
      value: csrf.token,
      'data-csrf': true,
    });
  const json = jsonOf(definition);
  const language = locale && {
    lang: form.locale,
    dir: RIGHT_TO_LEFT.test(form.locale) ? 'rtl' : 'ltr',
  };
  return element(
    'form-root',
    { id, action: action ?? '', review, mark, 'submit-label': submitLabel, ...language },
    [
      element('form', { ...formAttributesOf(action, scene.hasFiles), 'accept-charset': 'utf-8' }, [
        token,
        content,
      ]),
      json && element('script', { type: 'application/json' }, new Html(json)),
    ],
  ).text;
}
