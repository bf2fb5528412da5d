// The places in a node that can hold a condition or a calculation.
import { LIMITS, isExpression, isLimit } from '../../engine/definition/setting-expressions.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isPlain, type Values } from '../../support/data.js';
import { beside, inMadeField, within, type Viewpoint } from '../document/mentions.js';
import { asRecord } from '../document/option-lines.js';
import { hasValue, type Entry } from '../document/outline.js';
import { withProperty } from '../document/tree-edits.js';

export interface Slot {
  /** Tells it from the node's other slots. */
  id: string;
  /** The property of the node that holds it. */
  property: string;
  /** What it decides, which names it. */
  purpose: string;
  kind: 'condition' | 'calculation';
  viewpoint: Viewpoint;
  /** Whether it may read the node itself. */
  readsSelf?: boolean;
  /** For a check: its place in `rules`. */
  ruleIndex?: number;
  /** Its expression; nothing while it has none. */
  read(spec: NodeSpec): string | undefined;
  /** The node with another expression here, or with none for empty text. */
  write(spec: NodeSpec, source: string): NodeSpec;
}

/** What a check asserts until its condition has been chosen. */
const ALWAYS = 'true';

const asSource = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

const propertySlot = (property: string): Slot => ({
  id: property,
  property,
  purpose: property,
  kind: property === 'compute' ? 'calculation' : 'condition',
  viewpoint: beside,
  read: (spec) => asSource(spec[property]),
  write: (spec, source) => withProperty(spec, property, source || undefined),
});

const settingSlot = (property: string): Slot => ({
  ...propertySlot(property),
  kind: 'calculation',
  viewpoint: within,
  read: (spec) => (isExpression(spec[property]) ? spec[property].expression : undefined),
  write: (spec, expression) =>
    withProperty(spec, property, expression ? { expression } : undefined),
});

/** A node with one item of one of its lists changed. */
export const withItem = (spec: NodeSpec, list: string, index: number, item: unknown): NodeSpec => ({
  ...spec,
  [list]: spec[list].with(index, item),
});

const checkSlot = (index: number): Slot => ({
  id: `rules ${index}`,
  property: 'rules',
  purpose: 'check',
  kind: 'condition',
  viewpoint: within,
  readsSelf: true,
  ruleIndex: index,
  read(spec) {
    const { assert } = spec.rules?.[index] as Values;
    return assert === ALWAYS ? '' : asSource(assert);
  },
  write: (spec, source) =>
    withItem(spec, 'rules', index, {
      ...(spec.rules?.[index] as Values),
      assert: source || ALWAYS,
    }),
});

/** The node with one more check, which has no condition yet. */
export const withCheck = (spec: NodeSpec): NodeSpec => ({
  ...spec,
  rules: [...(Array.isArray(spec.rules) ? spec.rules : []), { assert: ALWAYS }],
});

/** The condition of one of a field's options, or of a matrix's rows. */
export const optionSlot = ({ type }: Entry, list: string, index: number): Slot => ({
  id: `${list} ${index}`,
  property: list,
  purpose: 'option',
  kind: 'condition',
  viewpoint: type?.fieldsFor ? inMadeField : beside,
  read: (spec) => asSource(asRecord(spec[list][index]).visible),
  write: (spec, source) =>
    withItem(
      spec,
      list,
      index,
      withProperty(asRecord(spec[list][index]), 'visible', source || undefined),
    ),
});

function propertiesFor(entry: Entry): string[] {
  if (!entry.parent) return [];
  if (!hasValue(entry)) return entry.shape === 'layout' ? ['visible', 'enabled'] : ['visible'];
  if (entry.type?.unseen) return ['compute'];
  return ['visible', ...(entry.shape ? [] : ['compute']), 'required', 'enabled', 'readonly'];
}

export function slotsOf(entry: Entry): Slot[] {
  const { spec, type, shape } = entry;
  const limits = LIMITS.filter((name) => type && isLimit(name, type));
  const hasStart = !shape && type && !type.unseen && !type.holdsFiles;
  const rules: unknown[] = Array.isArray(spec.rules) ? spec.rules : [];
  const checks = rules.flatMap((rule, index) =>
    isPlain(rule) && typeof rule.assert === 'string' ? checkSlot(index) : [],
  );
  return [
    ...propertiesFor(entry).map(propertySlot),
    ...[...limits, ...(hasStart ? ['default'] : [])].map(settingSlot),
    ...checks,
  ];
}
