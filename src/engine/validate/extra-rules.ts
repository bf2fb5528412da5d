// Gives the nodes of a form the rules that only the server runs.
import { describe, toArray } from '../../support/data.js';
import { compileRule } from '../definition/compile-rule.js';
import {
  DefinitionError,
  type CompiledField,
  type CompiledRule,
} from '../definition/compiled-field.js';
import { findPath } from '../definition/references.js';
import { environmentOf } from '../evaluate/environment.js';
import { addRules } from '../evaluate/rules.js';
import { DEEP } from '../path/fragment.js';
import { fromRoot } from '../path/path.js';
import type { Rule } from '../rules/rule.js';
import { fits, select } from '../store/lookup.js';
import type { FieldNode } from '../store/node.js';

/** Rules that only the server runs, by a field's path or by a pattern. */
export type ExtraRules = Readonly<Record<string, Rule | readonly Rule[]>>;

function compileExtra(pattern: string, rule: Rule, node: FieldNode): CompiledRule {
  try {
    // The page cannot know of this rule, so its errors count even where they point at a hidden
    // field.
    return { ...compileRule(rule, node.compiled, environmentOf(node).registry, []), firm: true };
  } catch (error) {
    throw new DefinitionError(`extraRules "${pattern}"`, describe(error));
  }
}

function addAt(within: FieldNode, pattern: string, rules: readonly Rule[]): void {
  const { root, intake } = within.tree;
  const path = fromRoot(pattern);
  // A misspelt pattern throws, since a rule that silently never runs would let bad data in.
  findPath(root.compiled, path);
  const nodes = within.parent
    ? select(within, [DEEP]).filter((node) => fits(node, path.fragments))
    : select(root, path.fragments);
  const byField = new Map<CompiledField, CompiledRule[]>();
  for (const node of nodes) {
    const { compiled } = node;
    if (compiled.logic?.load) continue;
    const extra = byField.get(compiled) ?? rules.map((rule) => compileExtra(pattern, rule, node));
    byField.set(compiled, extra);
    intake?.charge(compiled);
    addRules(node, extra);
  }
}

/** `within` is the root, or a deferred field that has just loaded. */
export function addExtraRules(within: FieldNode, extraRules: ExtraRules = {}): void {
  const paths = within.tree.root.compiled.logic?.codec?.paths;
  for (const [given, rules] of Object.entries(extraRules)) {
    for (const pattern of paths?.fieldsFor(`${fromRoot(given)}`) ?? [given]) {
      addAt(within, pattern, toArray(rules));
    }
  }
}
