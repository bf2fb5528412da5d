// Compiles a definition that `defineForm` refuses, one field at a time. Each mistake is noted and
// left out, so that the first one does not hide the others.
import { compileRule } from '../engine/definition/compile-rule.js';
import { compile, compileChild } from '../engine/definition/compile.js';
import type { Def } from '../engine/definition/def.js';
import type { NodeSpec, Registry } from '../engine/definition/spec.js';
import type { Rule } from '../engine/rules/rule.js';
import { isRecord } from '../engine/support/data.js';
import { problemIn, type Problems } from './problems.js';

/** The engine refuses a deeper definition, and has said so by now. */
const MAX_DEPTH = 100;

/** The search for the property at fault compiles a field once for each property that it has. */
const MAX_PROPERTIES = 60;

/** Other properties are judged by these, so to leave one out would blame the wrong one. */
const ESSENTIAL = ['type', 'key', 'mode', 'children', 'item'];

type Attempt = { def: Def; error?: undefined } | { def?: undefined; error: unknown };

const parentFor = (owner: Def | undefined): Def | undefined => (owner?.shape === 'layout' ? owner.parent : owner);

/** A spec without its rules and what it holds, which are compiled apart. */
function hollow(spec: NodeSpec): NodeSpec {
  const shell = { ...spec };
  if (Array.isArray(spec.children)) shell.children = [];
  if (Array.isArray(spec.rules)) shell.rules = [];
  if (isRecord(spec.item))
    shell.item = spec.item.type === 'group' ? { type: 'group', children: [] } : { type: 'hidden' };
  return shell;
}

/** Keeps the key of a field that is beyond repair, so that expressions can still name it. */
function standIn({ key, children }: NodeSpec): NodeSpec {
  if (!Array.isArray(children)) return { type: 'hidden', key };
  return { type: key === undefined ? 'section' : 'group', key, children: [] };
}

export function salvage(form: unknown, registry: Registry, problems: Problems): Def | undefined {
  function attempt(spec: NodeSpec, owner: Def | undefined): Attempt {
    try {
      return { def: compile(spec, parentFor(owner), owner, registry) };
    } catch (error) {
      return { error };
    }
  }

  /** The spec without the property that causes `error`, if leaving one out helps. */
  function withoutCause(spec: NodeSpec, owner: Def | undefined, error: unknown): NodeSpec | undefined {
    const problem = problemIn(error);
    const names = Object.keys(spec).filter((name) => spec[name] !== undefined);
    const suspects = names.filter((name) => !ESSENTIAL.includes(name) || problem.includes(`unknown ${name} `));
    return suspects
      .filter((name) => name !== 'type')
      .slice(0, MAX_PROPERTIES)
      .map((name) => ({ ...spec, [name]: undefined }))
      .find((reduced) => {
        const next = attempt(reduced, owner);
        return next.def || problemIn(next.error) !== problem;
      });
  }

  /** Leaves out one faulty property after another, until the rest compiles. */
  function repair(given: NodeSpec, owner: Def | undefined): NodeSpec | undefined {
    let spec: NodeSpec | undefined = given;
    for (let round = 0; spec && round < MAX_PROPERTIES; round++) {
      const { def, error } = attempt(spec, owner);
      if (def) return spec;
      spec = withoutCause(spec, owner, error);
      // A later error that nothing cures may come from the repair itself, as when it took a needed `load`.
      if (spec || round === 0) problems.addError(error);
    }
    return undefined;
  }

  /** Compiles a sound spec into its place. One with a missing or repeated key stays apart. */
  function place(spec: NodeSpec, owner: Def | undefined): Def | undefined {
    try {
      if (owner) return compileChild(spec, owner, registry);
    } catch (error) {
      problems.addError(error);
    }
    return attempt(spec, owner).def;
  }

  function isSoundRule(rule: Rule, def: Def): boolean {
    try {
      compileRule(rule, def, registry, []);
      return true;
    } catch (error) {
      problems.addError(error, def.where);
      return false;
    }
  }

  function salvageNode(given: unknown, owner: Def | undefined, depth: number): Def | undefined {
    if (depth > MAX_DEPTH || problems.isFull) return undefined;
    const spec = given as NodeSpec;
    if (!isRecord(given)) {
      problems.addError(attempt(spec, owner).error);
      return undefined;
    }
    const def = place(repair(hollow(spec), owner) ?? (owner ? standIn(spec) : ({ children: [] } as never)), owner);
    if (!def) return undefined;
    if (def.spec.rules) def.spec = { ...def.spec, rules: spec.rules?.filter((rule) => isSoundRule(rule, def)) };
    if (def.shape) {
      const children = def.shape === 'list' ? [spec.item ?? { type: 'group', children: spec.children }] : spec.children;
      def.children = [...(children ?? [])].flatMap((child) => salvageNode(child, def, depth + 1) ?? []);
    }
    return def;
  }

  return salvageNode(form, undefined, 0);
}
