// React's component for each tag.
// `npm run generate` writes this file from custom-elements.json.
import type * as Elements from '../../elements/index.js';
import { component, type Component, type RootComponent } from './component.js';

/** `<form-field>` as a component. */
export const FormField: Component<HTMLElementTagNameMap['form-field']> = /* @__PURE__ */ component(
  'form-field',
  () => import('../../index.js'),
);

/** `<form-field-action>` as a component. */
export const FormFieldAction: Component<HTMLElementTagNameMap['form-field-action']> =
  /* @__PURE__ */ component(
    'form-field-action',
    () => import('../../elements/form-field-action/register.js'),
  );

/** `<form-field-checkbox>` as a component. */
export const FormFieldCheckbox: Component<HTMLElementTagNameMap['form-field-checkbox']> =
  /* @__PURE__ */ component(
    'form-field-checkbox',
    () => import('../../elements/form-field-checkbox/register.js'),
  );

/** `<form-field-content>` as a component. */
export const FormFieldContent: Component<Elements.FormFieldContent> = /* @__PURE__ */ component(
  'form-field-content',
  () => import('../../elements/form-field-content/register.js'),
);

/** `<form-field-date>` as a component. */
export const FormFieldDate: Component<HTMLElementTagNameMap['form-field-date']> =
  /* @__PURE__ */ component(
    'form-field-date',
    () => import('../../elements/form-field-date/register.js'),
  );

/** `<form-field-date-range>` as a component. */
export const FormFieldDateRange: Component<Elements.FormFieldDateRange> = /* @__PURE__ */ component(
  'form-field-date-range',
  () => import('../../elements/form-field-date-range/register.js'),
);

/** `<form-field-deferred>` as a component. */
export const FormFieldDeferred: Component<HTMLElementTagNameMap['form-field-deferred']> =
  /* @__PURE__ */ component(
    'form-field-deferred',
    () => import('../../elements/form-field-deferred/register.js'),
  );

/** `<form-field-empty>` as a component. */
export const FormFieldEmpty: Component<HTMLElementTagNameMap['form-field-empty']> =
  /* @__PURE__ */ component(
    'form-field-empty',
    () => import('../../elements/form-field-empty/register.js'),
  );

/** `<form-field-file>` as a component. */
export const FormFieldFile: Component<HTMLElementTagNameMap['form-field-file']> =
  /* @__PURE__ */ component(
    'form-field-file',
    () => import('../../elements/form-field-file/register.js'),
  );

/** `<form-field-group>` as a component. */
export const FormFieldGroup: Component<HTMLElementTagNameMap['form-field-group']> =
  /* @__PURE__ */ component('form-field-group', () => import('../../index.js'));

/** `<form-field-list>` as a component. */
export const FormFieldList: Component<HTMLElementTagNameMap['form-field-list']> =
  /* @__PURE__ */ component('form-field-list', () => import('../../index.js'));

/** `<form-field-matrix>` as a component. */
export const FormFieldMatrix: Component<Elements.FormFieldMatrix> = /* @__PURE__ */ component(
  'form-field-matrix',
  () => import('../../elements/form-field-matrix/register.js'),
);

/** `<form-field-number>` as a component. */
export const FormFieldNumber: Component<HTMLElementTagNameMap['form-field-number']> =
  /* @__PURE__ */ component(
    'form-field-number',
    () => import('../../elements/form-field-number/register.js'),
  );

/** `<form-field-picker>` as a component. */
export const FormFieldPicker: Component<HTMLElementTagNameMap['form-field-picker']> =
  /* @__PURE__ */ component(
    'form-field-picker',
    () => import('../../elements/form-field-picker/register.js'),
  );

/** `<form-field-radio>` as a component. */
export const FormFieldRadio: Component<HTMLElementTagNameMap['form-field-radio']> =
  /* @__PURE__ */ component(
    'form-field-radio',
    () => import('../../elements/form-field-radio/register.js'),
  );

/** `<form-field-range>` as a component. */
export const FormFieldRange: Component<HTMLElementTagNameMap['form-field-range']> =
  /* @__PURE__ */ component(
    'form-field-range',
    () => import('../../elements/form-field-range/register.js'),
  );

/** `<form-field-ranking>` as a component. */
export const FormFieldRanking: Component<Elements.FormFieldRanking> = /* @__PURE__ */ component(
  'form-field-ranking',
  () => import('../../elements/form-field-ranking/register.js'),
);

/** `<form-field-rating>` as a component. */
export const FormFieldRating: Component<Elements.FormFieldRating> = /* @__PURE__ */ component(
  'form-field-rating',
  () => import('../../elements/form-field-rating/register.js'),
);

/** `<form-field-rich-text>` as a component. */
export const FormFieldRichText: Component<HTMLElementTagNameMap['form-field-rich-text']> =
  /* @__PURE__ */ component(
    'form-field-rich-text',
    () => import('../../elements/form-field-rich-text/register.js'),
  );

/** `<form-field-signature>` as a component. */
export const FormFieldSignature: Component<Elements.FormFieldSignature> = /* @__PURE__ */ component(
  'form-field-signature',
  () => import('../../elements/form-field-signature/register.js'),
);

/** `<form-field-table>` as a component. */
export const FormFieldTable: Component<HTMLElementTagNameMap['form-field-table']> =
  /* @__PURE__ */ component('form-field-table', () => import('../../index.js'));

/** `<form-field-text>` as a component. */
export const FormFieldText: Component<HTMLElementTagNameMap['form-field-text']> =
  /* @__PURE__ */ component(
    'form-field-text',
    () => import('../../elements/form-field-text/register.js'),
  );

/** `<form-field-textarea>` as a component. */
export const FormFieldTextarea: Component<HTMLElementTagNameMap['form-field-textarea']> =
  /* @__PURE__ */ component(
    'form-field-textarea',
    () => import('../../elements/form-field-textarea/register.js'),
  );

/** `<form-field-toggle>` as a component. */
export const FormFieldToggle: Component<HTMLElementTagNameMap['form-field-toggle']> =
  /* @__PURE__ */ component(
    'form-field-toggle',
    () => import('../../elements/form-field-toggle/register.js'),
  );

/** `<form-page>` as a component. */
export const FormPage: Component<HTMLElementTagNameMap['form-page']> = /* @__PURE__ */ component(
  'form-page',
  () => import('../../index.js'),
);

/** `<form-review>` as a component. */
export const FormReview: Component<HTMLElementTagNameMap['form-review']> =
  /* @__PURE__ */ component('form-review', () => import('../../elements/form-review/register.js'));

/** `<form-root>` as a component. */
export const FormRoot: RootComponent<HTMLElementTagNameMap['form-root']> =
  /* @__PURE__ */ component('form-root', () => import('../../index.js'));

/** `<form-section>` as a component. */
export const FormSection: Component<HTMLElementTagNameMap['form-section']> =
  /* @__PURE__ */ component('form-section', () => import('../../index.js'));

/** `<form-summary>` as a component. */
export const FormSummary: Component<HTMLElementTagNameMap['form-summary']> =
  /* @__PURE__ */ component(
    'form-summary',
    () => import('../../elements/form-summary/register.js'),
  );
