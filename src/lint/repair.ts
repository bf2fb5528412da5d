// Finds the properties that keep one field from compiling, and leaves them out.
import { compile } from '../engine/definition/compile.js';
import type { CompiledField } from '../engine/definition/compiled-field.js';
import type { Registry } from '../engine/definition/registry.js';
import type { NodeSpec } from '../engine/definition/spec.js';
import { isRecord } from '../support/data.js';
import { problemIn } from './problems.js';

/** The search for the property at fault compiles a field once for each property that it has. */
const MAX_PROPERTIES = 60;

/** Other properties are judged by these, so to leave one out would blame the wrong one. */
const ESSENTIAL = ['type', 'key', 'mode', 'children', 'item'];

/** Where a field is compiled. Without a `layoutParent`, the spec is that of the form. */
export interface Site {
  layoutParent: CompiledField | undefined;
  registry: Registry;
}

type Attempt =
  { compiled: CompiledField; error?: undefined } | { compiled?: undefined; error: unknown };

/** A spec without its rules and what it holds, which are compiled apart. */
export function hollow(spec: NodeSpec): NodeSpec {
  const shell = { ...spec };
  if (Array.isArray(spec.children)) shell.children = [];
  if (Array.isArray(spec.rules)) shell.rules = [];
  if (isRecord(spec.item)) {
    shell.item = spec.item.type === 'group' ? { type: 'group', children: [] } : { type: 'hidden' };
  }
  return shell;
}

export function attempt(spec: NodeSpec, { layoutParent, registry }: Site): Attempt {
  try {
    return { compiled: compile(spec, layoutParent, registry) };
  } catch (error) {
    return { error };
  }
}

/** The spec without the property that causes `error`, if leaving one out helps. */
function withoutCause(spec: NodeSpec, site: Site, error: unknown): NodeSpec | undefined {
  const problem = problemIn(error);
  const names = Object.keys(spec).filter((name) => spec[name] !== undefined);
  const suspects = names.filter(
    (name) => !ESSENTIAL.includes(name) || problem.includes(`unknown ${name} `),
  );
  return suspects
    .filter((name) => name !== 'type')
    .slice(0, MAX_PROPERTIES)
    .map((name) => ({ ...spec, [name]: undefined }))
    .find((reduced) => {
      const next = attempt(reduced, site);
      return next.compiled || problemIn(next.error) !== problem;
    });
}

/** Leaves out one faulty property after another, until the rest compiles. */
export function repair(
  given: NodeSpec,
  site: Site,
  onError?: (error: unknown) => void,
): NodeSpec | undefined {
  let spec: NodeSpec | undefined = given;
  for (let round = 0; spec && round < MAX_PROPERTIES; round++) {
    const { compiled, error } = attempt(spec, site);
    if (compiled) return spec;
    spec = withoutCause(spec, site, error);
    // A later error that nothing cures may come from the repair itself, as when it took a needed
    // `load`.
    if (spec || round === 0) onError?.(error);
  }
  return undefined;
}
