import type { CompiledRule, Def, Derived } from '../definition/def.js';
import type { OptionList } from '../rules/options.js';
import type { Finding } from '../rules/rule.js';
import type { Values } from '../support/data.js';
import type { Aggregate } from './aggregate.js';
import type { Computation } from './computation.js';
import type { Loader } from './loads.js';
import type { Node } from './node.js';
import type { RuleRun } from './rule-run.js';
import type { Signal } from './signal.js';
import type { UniqueIndex } from './unique.js';

export interface Fault {
  index: number;
  def: Def;
  finding: Finding;
}

/** The state that few nodes have, kept apart so that the others stay small. */
export interface More extends Partial<Record<Derived, Computation>> {
  /** The flags that the program has set by hand. */
  manual?: number;
  touched?: boolean;
  /** Whether the person has edited it, or anything in it, since the last reset. */
  byPerson?: boolean;
  /** How many controls are still finding out what its text stands for. */
  holds?: number;
  /** What the person typed, where the value alone cannot tell. */
  text?: string;
  /** For a group: the keys of the loaded record that have no field. */
  unknown?: Values;
  /** For a container: its value in each mode that has been asked for. */
  cache?: unknown[];
  aggregates?: Map<string, Aggregate>;
  decoded?: { from: unknown; to: unknown; failed?: boolean };
  /** Stands in for the node while it reads as missing, so that edits to it disturb nobody. */
  gate?: Signal;

  own?: readonly Finding[];
  /** What rules elsewhere have placed here, by the node that has the rule. */
  received?: Map<Node, Finding[]>;
  sent?: Map<Node, Finding[]>;
  server?: Finding[];
  waiting?: boolean;
  runs?: RuleRun[];
  extraRules?: CompiledRule[];
  /** For a list: an index for each unique column. */
  columns?: Map<string, UniqueIndex>;
  uniqueIn?: UniqueIndex;
  uniqueKey?: unknown;
  duplicate?: boolean;

  /** The loaders of a deferred field's spec, of options, and of the option behind a stored answer. */
  deferred?: Loader<Def>;
  source?: Loader<OptionList>;
  lookup?: Loader<unknown[]>;
  /** Options that the program has set by hand. */
  options?: OptionList;
  /** The answer, with the options that were on offer when it was given. */
  basis?: { value: unknown; load: unknown; options: OptionList | undefined };
  preselectedFrom?: OptionList;
  /** Whether it has been removed since it last loaded. What it loads on its return must not change its answer. */
  wasRemoved?: boolean;

  /** For a list in `validate`: what is wrong in the rows that stay plain data. */
  faults?: Fault[];
  /** For such a list: whether no row has a node. */
  allPlain?: boolean;
  /** For a list: the stable id of each row. */
  ids?: number[];
  /** Whether `ids` has been handed out, and so must be copied before it changes. */
  idsLent?: boolean;
  nextId?: number;
  /** For a list whose rows have been rearranged: its value at the start. */
  baseline?: unknown[];
  baselineIds?: readonly number[];
  snapshot?: unknown;
  shown?: readonly Finding[];
  revealedAt?: number;
  editedAt?: number;
}
