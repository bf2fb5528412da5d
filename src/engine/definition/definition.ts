// A whole definition: as a program holds it, and as the engine does.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compileForm } from './compile.js';
import type { CompiledField } from './compiled-field.js';
import type { FieldsOf } from './infer.js';
import type { Registry } from './registry.js';
import type { FormSpec } from './spec.js';

/** A checked and compiled form. It is also a Standard Schema. */
export interface Definition<Spec extends FormSpec = FormSpec> extends StandardSchemaV1<
  unknown,
  InferSubmitted<Spec>
> {
  /** The form as plain data. */
  readonly spec: Spec;
  /** The functions and types that the spec refers to by name. */
  readonly registry: Registry;
  /** The spec, so that `JSON.stringify` writes the definition as JSON. */
  toJSON(): Spec;
}

/** The spec of a definition. A plain spec stands for itself. */
type SpecOf<D> = D extends { spec: infer Spec } ? Spec : D;

/** The type of a form's values while it is being filled in. */
export type Infer<D> = FieldsOf<SpecOf<D>, false>;

/**
 * The type of a valid submitted value: required fields are not `null`, and conditional ones may be
 * absent.
 */
export type InferSubmitted<D> = FieldsOf<SpecOf<D>, true>;

export interface CompiledForm {
  readonly spec: FormSpec;
  readonly registry: Registry;
  readonly root: CompiledField;
}

/** What `defineForm` made of each definition, kept out of the definition's public shape. */
export const compiledDefinitions = new WeakMap<object, CompiledForm>();

/** Takes a definition or a plain spec. `registry` is for a spec, since a definition has its own. */
export function toCompiled(given: object, registry: Registry = {}): CompiledForm {
  const known = compiledDefinitions.get(given);
  if (known) return known;
  // A definition from another copy of the library, or behind a framework's proxy, is compiled
  // again.
  const isDefinition = '~standard' in Object(given);
  const source = isDefinition ? (given as Definition) : { spec: given as FormSpec, registry };
  return {
    spec: source.spec,
    registry: source.registry,
    root: compileForm(source.spec, source.registry),
  };
}
