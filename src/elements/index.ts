// `formloom/elements`: the classes, none of them registered.
export { inSpec } from './control/in-spec.js';
export type { FieldLayout, Renderers } from './model/context.js';
export { FieldController } from './control/field-controller.js';
export { FieldElement } from './control/field-element.js';
export type { DraftStorage } from '../keeping/drafts/storage.js';
export type { FormRootEvents } from './form-root/events.js';

// The list of built-in elements, one line for each folder. `src/index.ts` is generated from it.
export { FormField } from './form-field/element.js';
export { FormFieldAction } from './form-field-action/element.js';
export { FormFieldCheckbox } from './form-field-checkbox/element.js';
export { FormFieldContent } from './form-field-content/element.js';
export { FormFieldDate } from './form-field-date/element.js';
export { FormFieldDateRange } from './form-field-date-range/element.js';
export { FormFieldDeferred } from './form-field-deferred/element.js';
export { FormFieldEmpty } from './form-field-empty/element.js';
export { FormFieldFile } from './form-field-file/element.js';
export { FormFieldGroup } from './form-field-group/element.js';
export { FormFieldList } from './form-field-list/element.js';
export { FormFieldMatrix } from './form-field-matrix/element.js';
export { FormFieldNumber } from './form-field-number/element.js';
export { FormFieldPicker } from './form-field-picker/element.js';
export { FormFieldRadio } from './form-field-radio/element.js';
export { FormFieldRange } from './form-field-range/element.js';
export { FormFieldRanking } from './form-field-ranking/element.js';
export { FormFieldRating } from './form-field-rating/element.js';
export { FormFieldRichText } from './form-field-rich-text/element.js';
export { FormFieldSignature } from './form-field-signature/element.js';
export { FormFieldTable } from './form-field-table/element.js';
export { FormFieldText } from './form-field-text/element.js';
export { FormFieldTextarea } from './form-field-textarea/element.js';
export { FormFieldToggle } from './form-field-toggle/element.js';
export { FormPage } from './form-page/element.js';
export { FormReview } from './form-review/element.js';
export { FormRoot } from './form-root/element.js';
export { FormSection } from './form-section/element.js';
export { FormSummary } from './form-summary/element.js';
