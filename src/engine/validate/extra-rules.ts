// Gives a tree the rules that only the server runs.
import { compileRule } from '../definition/compile-rule.js';
import { DefinitionError, type CompiledRule, type Def } from '../definition/def.js';
import { findPath } from '../definition/references.js';
import { DEEP } from '../path/fragment.js';
import { fromRoot } from '../path/path.js';
import type { Rule } from '../rules/rule.js';
import { describe, toArray } from '../support/data.js';
import { fits, select } from '../tree/locate.js';
import type { Node } from '../tree/node.js';

export type ExtraRules = Readonly<Record<string, Rule | readonly Rule[]>>;

function compileExtra(pattern: string, rule: Rule, { def, tree }: Node): CompiledRule {
  try {
    // The page cannot know of this rule, so its errors count even where they point at a hidden field.
    return { ...compileRule(rule, def, tree.registry, []), firm: true };
  } catch (error) {
    throw new DefinitionError(`extraRules "${pattern}"`, describe(error));
  }
}

/** `within` is the root, or a deferred field that has just loaded. */
export function addExtraRules(within: Node, extraRules: ExtraRules = {}): void {
  const { tree } = within;
  const paths = tree.root.def.logic?.codec?.paths;
  const byField = Object.entries(extraRules).flatMap(([pattern, rules]) => {
    const patterns = paths?.fieldsFor(`${fromRoot(pattern)}`) ?? [pattern];
    return patterns.map((field) => [field, rules] as const);
  });
  for (const [pattern, rules] of byField) {
    const path = fromRoot(pattern);
    // A misspelt pattern throws, since a rule that silently never runs would let bad data in.
    findPath(tree.root.def, path);
    const nodes = within.parent
      ? select(within, [DEEP]).filter((node) => fits(node, path.fragments))
      : select(within, path.fragments);
    const byDef = new Map<Def, CompiledRule[]>();
    for (const node of nodes) {
      if (node.def.logic?.load) continue;
      const compiled = byDef.get(node.def) ?? toArray(rules).map((rule) => compileExtra(pattern, rule, node));
      byDef.set(node.def, compiled);
      tree.intake?.charge(node.def);
      node.state.extraRules = node.more?.extraRules?.concat(compiled) ?? compiled;
      tree.queue(node);
    }
  }
}
