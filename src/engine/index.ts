export * from './definition/builders.js';
export { DefinitionError } from './definition/def.js';
export type { FieldType, PropertyKind } from './definition/field-type.js';
export type { FieldValues, PartialValues, PathOf, ValueAt } from './definition/infer.js';
export type {
  Codec,
  Condition,
  FieldOptions,
  FileValue,
  FormSpec,
  NodeSpec,
  OptionSource,
  Registry,
  Represent,
  ShowIssues,
  SourceScope,
  TextFormatter,
  UploadHandler,
} from './definition/spec.js';
export type { Scope } from './expression/reader.js';
export { addMessages, type Catalogue, type Message, type Text } from './messages/catalogue.js';
export type { Action } from './model/actions.js';
export type { Change } from './model/changes.js';
export type { ChangeSource, FormEvent, FormEvents, LoadState } from './model/events.js';
export type { Field, FieldSnapshot } from './model/field.js';
export { createForm, type Form, type FormOptions } from './model/form.js';
export type { Layout } from './model/part.js';
export type { SubmitHandler } from './model/submit.js';
export type { Upload } from './model/uploads.js';
export { PathError, type PathFragment, type PathToken } from './path/fragment.js';
export { AbsolutePath, Path, type PathLike } from './path/path.js';
export type { Option, OptionSpec } from './rules/options.js';
export type { Finding, Issue, Rule, RuleFunction, RuleScope, Severity } from './rules/rule.js';
export type { Limits } from './support/limits.js';
export { defineForm, type Definition, type Infer, type InferSubmitted } from './validate/define-form.js';
export { fromFormData, toFormData } from './validate/form-data.js';
export { validate, type ValidateOptions, type Verdict } from './validate/validate.js';
