// Runs every check on every field of a definition.
import { toCompiled } from '../engine/definition/definition.js';
import type { CompiledField } from '../engine/definition/compiled-field.js';
import { checkReferences } from '../engine/definition/references.js';
import type { Registry } from '../engine/definition/registry.js';
import type { FormSpec } from '../engine/definition/spec.js';
import { isRecord } from '../support/data.js';
import type { Check } from './check.js';
import { checkDefault } from './defaults.js';
import { checkExpressions } from './expressions.js';
import { checkMessages, gatherCodes } from './messages.js';
import { checkOptions } from './options.js';
import { Problems, THE_FORM, type LintProblem } from './problems.js';
import { checkRules } from './rules.js';
import { salvage } from './salvage.js';
import { checkSettings } from './settings.js';
import { checkTexts } from './texts.js';

const CHECKS: Check[] = [
  checkTexts,
  checkSettings,
  checkOptions,
  checkDefault,
  checkExpressions,
  checkRules,
];

const MAX_NODES = 200_000;

/** Each search for a cycle goes over the whole form. */
const MAX_CYCLES = 20;

/** Why a spec cannot be gone through, if so. One that shares its parts may unfold to any size. */
function sizeProblemOf(spec: unknown): string | undefined {
  const ancestors = new Set<unknown>();
  const stack = [{ node: spec, isLeaving: false }];
  let count = 0;
  for (let step = stack.pop(); step; step = stack.pop()) {
    const { node, isLeaving } = step;
    if (isLeaving) ancestors.delete(node);
    if (isLeaving || !isRecord(node)) continue;
    if (ancestors.has(node)) return 'the definition holds itself';
    const children: unknown[] = Array.isArray(node.children) ? node.children : [];
    count += children.length + (node.item ? 1 : 0);
    if (count > MAX_NODES) {
      return `a definition of more than ${MAX_NODES} fields is too large to check`;
    }
    ancestors.add(node);
    stack.push({ node, isLeaving: true });
    for (const child of [...children, node.item]) stack.push({ node: child, isLeaving: false });
  }
  return undefined;
}

function runChecks(root: CompiledField, registry: Registry, problems: Problems): void {
  const checks = [...CHECKS, checkMessages(gatherCodes(root, registry))];
  root.each((compiled) => {
    function report(message: string): void {
      problems.add(compiled.where, message);
      if (problems.isFull) throw new Error('The check need not go on');
    }
    for (const check of checks) {
      if (problems.isFull) return;
      try {
        check({ compiled, registry, report });
      } catch (error) {
        // A check calls the program's own types and codecs, which may throw.
        problems.addError(error, compiled.where);
      }
    }
  });
}

/** The engine stops at the first cycle, so each one that it finds is cut for the next search. */
function findCycles(root: CompiledField, problems: Problems): void {
  for (let count = 0; count < MAX_CYCLES && !problems.isFull; count++) {
    try {
      return checkReferences(root);
    } catch (error) {
      problems.addError(error);
      root.eachWithLogic((compiled, logic) => {
        if (compiled.where === (error as LintProblem).where) logic.references = undefined;
      });
    }
  }
}

function tryCompiling(
  spec: FormSpec,
  registry: Registry,
  problems: Problems,
): CompiledField | undefined {
  try {
    return toCompiled(spec, registry).root;
  } catch (error) {
    problems.addError(error);
    return undefined;
  }
}

function lintSpec(spec: FormSpec, registry: Registry, problems: Problems): void {
  const sizeProblem = sizeProblemOf(spec);
  if (sizeProblem) return problems.add(THE_FORM, sizeProblem);
  const compiled = tryCompiling(spec, registry, problems);
  if (compiled) return runChecks(compiled, registry, problems);
  const salvaged = salvage(spec, registry, problems);
  if (!salvaged) return;
  runChecks(salvaged, registry, problems);
  findCycles(salvaged, problems);
}

/**
 * Lists what `defineForm` would refuse in a definition, and what it would let through but is most
 * likely a slip. The list is empty for a sound definition. It never throws.
 *
 * @param spec - A spec, or the result of `defineForm`, which brings its own registry.
 */
export function lint(spec: unknown, registry?: Registry): LintProblem[] {
  const problems = new Problems();
  try {
    const source = isRecord(spec) && '~standard' in spec ? spec : { spec, registry };
    lintSpec(source.spec as FormSpec, source.registry ?? {}, problems);
  } catch (error) {
    problems.addError(error);
  }
  return problems.toArray();
}
