import { compileForm } from './compile.js';
import type { Def } from './def.js';
import type { FormSpec, Registry } from './spec.js';

export interface Compiled {
  readonly spec: FormSpec;
  readonly registry: Registry;
  readonly root: Def;
}

/** What `defineForm` made of each definition, kept out of the definition's public shape. */
export const compiledDefinitions = new WeakMap<object, Compiled>();

export function toCompiled(given: object, registry: Registry = {}): Compiled {
  const known = compiledDefinitions.get(given);
  if (known) return known;
  // A definition from another copy of the library, or behind a framework's proxy, is compiled again.
  const source =
    given && '~standard' in Object(given) ? (given as unknown as Compiled) : { spec: given as FormSpec, registry };
  return { spec: source.spec, registry: source.registry, root: compileForm(source.spec, source.registry) };
}
