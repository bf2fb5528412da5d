// `auto.js`: as `formloom.js`, but it loads a control only when the page has to draw it.
// `npm run generate` writes this file from the list in src/elements/index.ts.
import './elements/form-root/register.js';
import { FormFieldText } from './elements/form-field-text/element.js';
import { atHand, defineOnUse } from './elements/on-use.js';
import { lazy } from './support/lazy.js';

// prettier-ignore
defineOnUse({
  // Nearly every form has one, and many start with one.
  'form-field-text': atHand('form-field-text', FormFieldText),
  'form-field-action': lazy(
    () => import('./elements/form-field-action/register.js'),
    'FormFieldAction',
  ),
  'form-field-checkbox': lazy(
    () => import('./elements/form-field-checkbox/register.js'),
    'FormFieldCheckbox',
  ),
  'form-field-content': lazy(
    () => import('./elements/form-field-content/register.js'),
    'FormFieldContent',
  ),
  'form-field-date': lazy(
    () => import('./elements/form-field-date/register.js'),
    'FormFieldDate',
  ),
  'form-field-date-range': lazy(
    () => import('./elements/form-field-date-range/register.js'),
    'FormFieldDateRange',
  ),
  'form-field-deferred': lazy(
    () => import('./elements/form-field-deferred/register.js'),
    'FormFieldDeferred',
  ),
  'form-field-empty': lazy(
    () => import('./elements/form-field-empty/register.js'),
    'FormFieldEmpty',
  ),
  'form-field-file': lazy(
    () => import('./elements/form-field-file/register.js'),
    'FormFieldFile',
  ),
  'form-field-group': lazy(
    () => import('./elements/form-field-group/register.js'),
    'FormFieldGroup',
  ),
  'form-field-list': lazy(
    () => import('./elements/form-field-list/register.js'),
    'FormFieldList',
  ),
  'form-field-matrix': lazy(
    () => import('./elements/form-field-matrix/register.js'),
    'FormFieldMatrix',
  ),
  'form-field-number': lazy(
    () => import('./elements/form-field-number/register.js'),
    'FormFieldNumber',
  ),
  'form-field-picker': lazy(
    () => import('./elements/form-field-picker/register.js'),
    'FormFieldPicker',
  ),
  'form-field-radio': lazy(
    () => import('./elements/form-field-radio/register.js'),
    'FormFieldRadio',
  ),
  'form-field-range': lazy(
    () => import('./elements/form-field-range/register.js'),
    'FormFieldRange',
  ),
  'form-field-ranking': lazy(
    () => import('./elements/form-field-ranking/register.js'),
    'FormFieldRanking',
  ),
  'form-field-rating': lazy(
    () => import('./elements/form-field-rating/register.js'),
    'FormFieldRating',
  ),
  'form-field-rich-text': lazy(
    () => import('./elements/form-field-rich-text/register.js'),
    'FormFieldRichText',
  ),
  'form-field-signature': lazy(
    () => import('./elements/form-field-signature/register.js'),
    'FormFieldSignature',
  ),
  'form-field-table': lazy(
    () => import('./elements/form-field-table/register.js'),
    'FormFieldTable',
  ),
  'form-field-textarea': lazy(
    () => import('./elements/form-field-textarea/register.js'),
    'FormFieldTextarea',
  ),
  'form-field-toggle': lazy(
    () => import('./elements/form-field-toggle/register.js'),
    'FormFieldToggle',
  ),
  'form-review': lazy(
    () => import('./elements/form-review/register.js'),
    'FormReview',
  ),
});

export * from './engine/index.js';
