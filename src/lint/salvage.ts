// Compiles a definition that `defineForm` refuses, one field at a time. Each mistake is noted and
// left out, so that the first one does not hide the others.
import { compileRule } from '../engine/definition/compile-rule.js';
import { compileChild } from '../engine/definition/compile.js';
import type { CompiledField } from '../engine/definition/compiled-field.js';
import type { Registry } from '../engine/definition/registry.js';
import type { NodeSpec } from '../engine/definition/spec.js';
import type { Rule } from '../engine/rules/rule.js';
import { isRecord } from '../support/data.js';
import type { Problems } from './problems.js';
import { attempt, hollow, repair } from './repair.js';

/** The engine refuses a deeper definition, and has said so by now. */
const MAX_DEPTH = 100;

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
    return attempt(spec, { layoutParent, registry }).compiled;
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
      problems.addError(attempt(spec, { layoutParent, registry }).error);
      return undefined;
    }
    const compiled = place(
      repair(hollow(spec), { layoutParent, registry }, (error) => problems.addError(error)) ??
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
