// Compiles a definition once, for many forms and requests, and makes a Standard Schema of it.
import type { CompiledField } from '../definition/compiled-field.js';
import { compiledDefinitions, toCompiled, type Definition } from '../definition/definition.js';
import type { Registry } from '../definition/registry.js';
import type { FormSpec } from '../definition/spec.js';
import { Path } from '../path/path.js';
import { validate } from './validate.js';

/** Standard Schema writes a row's index as a number. */
function toKeys(path: string, root: CompiledField): PropertyKey[] {
  let field: CompiledField | undefined = root;
  return (Path.parse(path).fragments as string[]).map((key) => {
    const isRow = field?.shape === 'list';
    field = isRow ? field?.children[0] : field?.byKey?.get(key);
    return isRow ? +key : key;
  });
}

/** Checks and compiles a form once. A mistake throws a `DefinitionError`. */
export function defineForm<const Spec extends FormSpec>(
  spec: Spec,
  registry?: Registry,
): Definition<Spec> {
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
        return {
          issues: errors.map((issue) => ({ ...issue, path: toKeys(issue.path, compiled.root) })),
        };
      },
    },
  };
  compiledDefinitions.set(definition, compiled);
  return Object.freeze(definition) as never;
}
