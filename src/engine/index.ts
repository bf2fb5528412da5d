// The entry point `formloom/engine`. Nothing in it needs a DOM.
export { addMessages, type Catalogue, type Message, type Text } from '../i18n/catalogue.js';
export type { Limits } from '../support/limits.js';
export { createForm } from './api/form.js';
export type { Field, FieldSnapshot, Form, FormOptions, Layout } from './api/model.js';
export { DefinitionError } from './definition/compiled-field.js';
export type { Definition, Infer, InferSubmitted } from './definition/definition.js';
export type { FieldType, PropertyKind, TypeEditor } from './definition/field-type.js';
export type { FieldValues, PartialValues, PathOf, ValueAt } from './definition/infer.js';
export type { Registry } from './definition/registry.js';
export type {
  Codec,
  Fetch,
  FieldOptions,
  FormSpec,
  NodeSpec,
  OptionSource,
  Represent,
  ShowIssues,
  SourceScope,
  TextFormatter,
  UploadHandler,
} from './definition/spec.js';
export * from './definition/types/index.js';
export type { LoadState } from './evaluate/load-states.js';
export type { Condition, Scope } from './expression/reader.js';
export type { Action } from './live/actions.js';
export type { Change } from './live/changes.js';
export type { ChangeSource, FormEvent, FormEvents } from './live/events.js';
export type { SubmitHandler } from './live/submission.js';
export type { Upload } from './live/uploads.js';
export { PathError, type PathFragment, type PathToken } from './path/fragment.js';
export { AbsolutePath, Path, type PathLike } from './path/path.js';
export type { FileValue } from './rules/file.js';
export type { Option, OptionSpec } from './rules/options.js';
export type {
  Finding,
  Issue,
  Rule,
  RuleFunction,
  RuleScope,
  Severity,
  Verdict,
} from './rules/rule.js';
export { defineForm } from './validate/define-form.js';
export { fromFormData, toFormData } from './validate/form-data.js';
export { validate, type ValidateOptions } from './validate/validate.js';
