// `formloom`: the engine, with the elements registered, apart from those that load on first use.
// `npm run generate` writes this file from the list in src/elements/index.ts.
import './elements/form-root/with-steps.js';
import './elements/form-root/register.js';
import './elements/form-field/register.js';
import './elements/form-field-action/register.js';
import './elements/form-field-checkbox/register.js';
import './elements/form-field-date/register.js';
import './elements/form-field-deferred/register.js';
import './elements/form-field-empty/register.js';
import './elements/form-field-file/register.js';
import './elements/form-field-group/register.js';
import './elements/form-field-list/register.js';
import './elements/form-field-number/register.js';
import './elements/form-field-picker/register.js';
import './elements/form-field-radio/register.js';
import './elements/form-field-range/register.js';
import './elements/form-field-rich-text/register.js';
import './elements/form-field-table/register.js';
import './elements/form-field-text/register.js';
import './elements/form-field-textarea/register.js';
import './elements/form-field-toggle/register.js';
import './elements/form-page/register.js';
import './elements/form-review/register.js';
import './elements/form-section/register.js';
import './elements/form-summary/register.js';

export * from './engine/index.js';
