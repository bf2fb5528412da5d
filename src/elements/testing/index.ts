// `formloom/testing`: the tests that every control passes, a program's own included.
import {
  createForm,
  type Field,
  type NodeSpec,
  type Registry,
  defineForm,
} from '../../engine/index.js';
import { isMissing, same } from '../../support/data.js';
import type { FieldElement } from '../control/field-element.js';

export interface ControlUnderTest<T> {
  /** Its tag, which is defined already. */
  tag: string;
  /**
   * The spec of its field, without a key. What it holds besides `type` is also set as properties on
   * a lone control.
   */
  spec: NodeSpec;
  registry?: Registry;
  /** A valid value that is not the field's first. */
  value: T;
  /** Makes one edit as a person would, which gives the control `value`. */
  enter(control: FieldElement<T>): unknown;
  /** What `value` adds to a native form's data. */
  entries: unknown[];
}

export interface ControlTest {
  name: string;
  /** Rejects, with what was wrong, if the control does not behave. */
  run(): Promise<void>;
}

/** A file that a control makes, such as a signature, is known by its name and its type. */
function comparable(value: unknown): unknown {
  if (value instanceof File) return [value.name, value.type];
  return Array.isArray(value) ? value.map(comparable) : value;
}

/** The control that shows a field's first error: its own, or that of a field in it. */
function showerOf(control: Element): Element {
  const root = control.shadowRoot;
  const inner = root?.querySelector('[part~=error]') ? null : root?.querySelector('[exportparts]');
  return inner ?? control;
}

function expect(actual: unknown, expected: unknown, what: string): void {
  if (!same(comparable(actual), comparable(expected))) {
    throw new Error(`${what}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`);
  }
}

function modelOf<T>({ model, localName }: FieldElement<T>): Field<T> {
  if (!model) throw new Error(`<${localName}> has lost its model`);
  return model;
}

/** The form behaviour that every control shares, as tests for any runner in a browser. */
export function controlSuite<T>({
  tag,
  spec,
  registry,
  value,
  enter,
  entries,
}: ControlUnderTest<T>): ControlTest[] {
  interface Stage {
    control: FieldElement<T>;
    form: HTMLFormElement;
    fieldset: HTMLFieldSetElement;
    events: string[];
    settled(): Promise<unknown>;
  }
  const fieldOf = (more = {}): Field<T> =>
    createForm(
      defineForm(
        { children: [{ ...spec, key: 'x', label: 'Answer', ...more }] as NodeSpec[] },
        registry,
      ),
    ).root.children[0] as Field<T>;
  const errorOf = (control: Element): string | undefined =>
    showerOf(control).shadowRoot?.querySelector('[part~=error]')?.textContent?.trim();

  const test = (
    name: string,
    setUp: () => object,
    body: (stage: Stage) => Promise<void>,
  ): ControlTest => ({
    name,
    async run() {
      const form = document.body.appendChild(document.createElement('form'));
      const fieldset = form.appendChild(document.createElement('fieldset'));
      const control = fieldset.appendChild(
        Object.assign(document.createElement(tag) as FieldElement<T>, setUp()),
      );
      const events: string[] = [];
      for (const type of ['input', 'change']) form.addEventListener(type, () => events.push(type));
      const settled = (): Promise<unknown> =>
        new Promise((resolve) => setTimeout(resolve)).then(() => control.updateComplete);
      try {
        await settled();
        await body({ control, form, fieldset, events, settled });
      } finally {
        form.remove();
      }
    },
  });
  const { type: _, children: fields, ...properties } = spec;
  const alone =
    (more = {}) =>
    (): object => ({ ...properties, fields, name: 'x', label: 'Answer', ...more });
  const dataOf = (form: HTMLFormElement): unknown[] => new FormData(form).getAll('x');

  return [
    test(
      "gives an edit to its model as the user's, with one input and one change",
      () => ({ model: fieldOf() }),
      async ({ control, events, settled }) => {
        const field = modelOf(control);
        const sources = new Set<string>();
        field.form.on('change', ({ source }) => sources.add(source));
        await enter(control);
        await settled();
        expect(
          [field.value, control.value, [...sources], events],
          [value, value, ['user'], ['input', 'change']],
          'after an edit',
        );
      },
    ),
    test(
      "follows its model, and fires nothing for the program's edits",
      () => ({ model: fieldOf() }),
      async ({ control, events, settled }) => {
        const field = modelOf(control);
        field.set(value, { source: 'program' });
        await settled();
        expect([control.value, events], [value, []], 'after a set');
      },
    ),
    test(
      "shows its model's error, and hides with its field",
      () => ({ model: fieldOf({ required: true }) }),
      async ({ control, settled }) => {
        const field = modelOf(control);
        expect(errorOf(control), undefined, 'before a submit');
        await field.form.submit();
        await settled();
        expect(
          [errorOf(control), control.matches(':state(invalid)')],
          // The issues of a matrix or a range of dates are all at the fields in it.
          [field.form.issues()[0].message, !field.traits.asksEach],
          'after a submit',
        );
        field.setHidden(true);
        await settled();
        expect(control.offsetHeight, 0, 'its height when hidden');
      },
    ),
    test(
      'lets go of its model when it is removed',
      () => ({ model: fieldOf() }),
      async ({ control, settled }) => {
        const field = modelOf(control);
        control.remove();
        await settled();
        field.set(value);
        expect(control.isUpdatePending, false, 'an update after removal');
      },
    ),
    test(
      'alone, adds its value to a native form, and is reset with it',
      alone(),
      async ({ control, form, settled }) => {
        const first = control.value;
        await enter(control);
        await settled();
        expect([control.value, dataOf(form)], [value, entries], 'after an edit');
        form.reset();
        await settled();
        expect(control.value, first, 'after a reset');
      },
    ),
    test(
      'alone and required, holds a native form back until it is answered',
      alone({ required: true }),
      async ({ control, form, events, settled }) => {
        expect([form.checkValidity(), control.validity.valueMissing], [false, true], 'while empty');
        await settled();
        expect(errorOf(control), control.validationMessage, 'the error shown');
        control.value = value;
        expect([form.checkValidity(), events], [true, []], 'with a value');
      },
    ),
    test(
      'alone, is left out of a native form by a disabled fieldset',
      alone({ value }),
      async ({ control, form, fieldset, settled }) => {
        fieldset.disabled = true;
        await settled();
        expect([dataOf(form), control.matches(':state(disabled)')], [[], true], 'while disabled');
        fieldset.disabled = false;
        await settled();
        expect(
          [dataOf(form), control.matches(':state(disabled)')],
          [entries, false],
          'when enabled again',
        );
      },
    ),
    test(
      'alone, keeps its value when an attribute changes, and takes empty text as missing',
      alone({ value }),
      async ({ control, settled }) => {
        control.setAttribute('label', 'Another');
        await settled();
        expect([control.value, control.field?.label], [value, 'Another'], 'after a new label');
        control.value = '' as T;
        const answers = control.field?.traits.asksEach
          ? Object.values(control.value as object)
          : [control.value];
        expect(answers.every(isMissing), true, 'missing');
      },
    ),
  ];
}
