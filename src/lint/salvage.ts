// Compiles a definition that `defineForm` refuses, one field at a time. Each mistake is noted and
// left out, so that the first one does not hide the others.
import { compileRule } from '../engine/definition/compile-rule.js';
import { compile, compileChild } from '../engine/definition/compile.js';
import type { CompiledField } from '../engine/definition/compiled-field.js';
import type { Registry } from '../engine/definition/registry.js';
import type { NodeSpec } from '../engine/definition/spec.js';
import type { Rule } from '../engine/rules/rule.js';
import { isRecord } from '../support/data.js';
import { problemIn, type Problems } from './problems.js';

/** The engine refuses a deeper definition, and has said so by now. */
const MAX_DEPTH = 100;

/** The search for the property at fault compiles a field once for each property that it has. */
const MAX_PROPERTIES = 60;

/** Other properties are judged by these, so to leave one out would blame the wrong one. */
const ESSENTIAL = ['type', 'key', 'mode', 'children', 'item'];

type Attempt =
  { compiled: CompiledField; error?: undefined } | { compiled?: undefined; error: unknown };

/** A spec without its rules and what it holds, which are compiled apart. */
function hollow(spec: NodeSpec): NodeSpec {
  const shell = { ...spec };
  if (Array.isArray(spec.children)) shell.children = [];
  if (Array.isArray(spec.rules)) shell.rules = [];
  if (isRecord(spec.item)) {
    shell.item = spec.item.type === 'group' ? { type: 'group', children: [] } : { type: 'hidden' };
  }
  return shell;
}

/** Keeps the key of a field that is beyond repair, so that expressions can still name it. */
function standIn({ key, children }: NodeSpec): NodeSpec {
  if (!Array.isArray(children)) return { type: 'hidden', key };
  return { type: key === undefined ? 'section' : 'group', key, children: [] };
}

export function salvage(
  form: unknown,
  registry: Registry,
  problems: Problems,
): CompiledField | undefined {
  function attempt(spec: NodeSpec, layoutParent: CompiledField | undefined): Attempt {
    try {
      return { compiled: compile(spec, layoutParent, registry) };
    } catch (error) {
      return { error };
    }
  }

  /** The spec without the property that causes `error`, if leaving one out helps. */
  function withoutCause(
    spec: NodeSpec,
    layoutParent: CompiledField | undefined,
    error: unknown,
  ): NodeSpec | undefined {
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
        const next = attempt(reduced, layoutParent);
        return next.compiled || problemIn(next.error) !== problem;
      });
  }

  /** Leaves out one faulty property after another, until the rest compiles. */
  function repair(given: NodeSpec, layoutParent: CompiledField | undefined): NodeSpec | undefined {
    let spec: NodeSpec | undefined = given;
    for (let round = 0; spec && round < MAX_PROPERTIES; round++) {
      const { compiled, error } = attempt(spec, layoutParent);
      if (compiled) return spec;
      spec = withoutCause(spec, layoutParent, error);
      // A later error that nothing cures may come from the repair itself, as when it took a needed
      // `load`.
      if (spec || round === 0) problems.addError(error);
    }
    return undefined;
  }

  /** Compiles a sound spec into its place. One with a missing or repeated key stays apart. */
  function place(
    spec: NodeSpec,
    layoutParent: CompiledField | undefined,
  ): CompiledField | undefined {
    try {
      if (layoutParent) return compileChild(spec, layoutParent, registry);
    } catch (error) {
      problems.addError(error);
    }
    return attempt(spec, layoutParent).compiled;
  }

  function isSoundRule(rule: Rule, compiled: CompiledField): boolean {
    try {
      compileRule(rule, compiled, registry, []);
      return true;
    } catch (error) {
      problems.addError(error, compiled.where);
      return false;
    }
  }

  function salvageNode(
    given: unknown,
    layoutParent: CompiledField | undefined,
    depth: number,
  ): CompiledField | undefined {
    if (depth > MAX_DEPTH || problems.isFull) return undefined;
    const spec = given as NodeSpec;
    if (!isRecord(given)) {
      problems.addError(attempt(spec, layoutParent).error);
      return undefined;
    }
    const compiled = place(
      repair(hollow(spec), layoutParent) ??
        (layoutParent ? standIn(spec) : ({ children: [] } as never)),
      layoutParent,
    );
    if (!compiled) return undefined;
    if (compiled.spec.rules) {
      compiled.spec = {
        ...compiled.spec,
        rules: spec.rules?.filter((rule) => isSoundRule(rule, compiled)),
      };
    }
    if (compiled.shape && !compiled.type.fieldsFor) {
      const children =
        compiled.shape === 'list'
          ? [spec.item ?? { type: 'group', children: spec.children }]
          : spec.children;
      compiled.children = [...(children ?? [])].flatMap(
        (child) => salvageNode(child, compiled, depth + 1) ?? [],
      );
    }
    return compiled;
  }

  return salvageNode(form, undefined, 0);
}
