import type { StandardSchemaV1 } from '@standard-schema/spec';
import { compiledDefinitions, toCompiled } from '../definition/compiled.js';
import type { Def } from '../definition/def.js';
import type { FieldsOf } from '../definition/infer.js';
import type { FormSpec, Registry } from '../definition/spec.js';
import { Path } from '../path/path.js';
import { validate } from './validate.js';

/** A checked and compiled form. It is also a Standard Schema. */
export interface Definition<Spec extends FormSpec = FormSpec> extends StandardSchemaV1<unknown, InferSubmitted<Spec>> {
  readonly spec: Spec;
  readonly registry: Registry;
  toJSON(): Spec;
}

type SpecOf<D> = D extends { spec: infer Spec } ? Spec : D;

/** The type of a form's values while it is being filled in. */
export type Infer<D> = FieldsOf<SpecOf<D>, false>;

/** The type of a valid submitted value: required fields are not `null`, and conditional ones may be absent. */
export type InferSubmitted<D> = FieldsOf<SpecOf<D>, true>;

/** Standard Schema writes a row's index as a number. */
function toKeys(path: string, root: Def): PropertyKey[] {
  let def: Def | undefined = root;
  return (Path.parse(path).fragments as string[]).map((key) => {
    const isRow = def?.shape === 'list';
    def = isRow ? def!.children[0] : def?.byKey?.get(key);
    return isRow ? +key : key;
  });
}

/** Checks and compiles a form once. A mistake throws a `DefinitionError`. */
export function defineForm<const Spec extends FormSpec>(spec: Spec, registry?: Registry): Definition<Spec> {
  const compiled = toCompiled(spec, registry);
  const definition: Definition = {
    spec: compiled.spec,
    registry: compiled.registry,
    toJSON: () => compiled.spec,
    '~standard': {
      version: 1,
      vendor: 'formloom',
      async validate(data) {
        const { valid, value, issues } = await validate(definition, data);
        if (valid) return { value };
        const errors = issues.filter(({ severity }) => severity === 'error');
        return { issues: errors.map((issue) => ({ ...issue, path: toKeys(issue.path, compiled.root) })) };
      },
    },
  };
  compiledDefinitions.set(definition, compiled);
  return Object.freeze(definition) as never;
}
