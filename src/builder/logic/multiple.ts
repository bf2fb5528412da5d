// Keeps the conditions on a field true to their meaning, when it goes from one answer to several or back.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isExpression } from '../../engine/definition/setting-expressions.js';
import { toArray } from '../../support/data.js';
import { mapMentions } from '../document/mentions.js';
import type { Entry, Outline } from '../document/outline.js';
import { scopeOf } from '../document/scope.js';
import { mapEntries, withProperty } from '../document/tree-edits.js';
import { parseCondition, printCondition, type Test } from './condition.js';
import { operandFor } from './operands.js';

const TO_SEVERAL: Partial<Record<Test, Test>> = { is: 'contains', isNot: 'lacks' };
const TO_ONE: Partial<Record<Test, Test>> = { contains: 'is', lacks: 'isNot' };

/** A default of several answers stays as it is, and is marked. */
function withFittingDefault(spec: NodeSpec): NodeSpec {
  const answers = toArray(spec.default);
  if (answers.length !== 1 || isExpression(spec.default) || spec.rows) return spec;
  return withProperty(spec, 'default', spec.multiple ? answers : answers[0]);
}

/** @param owner - The field, whose `multiple` has changed already. Only what rows can hold is changed. */
export function carryMultiple(outline: Outline, owner: Entry): Outline {
  const tests = owner.spec.multiple ? TO_SEVERAL : TO_ONE;
  function carryInto(entry: Entry): NodeSpec {
    const spec = mapMentions(entry, ({ text, notation, viewpoint }) => {
      const condition = notation === 'expression' ? parseCondition(text) : undefined;
      const origin = viewpoint(scopeOf(outline).of(entry));
      const rows = condition?.rows.filter(({ field, test }) => {
        const operand = operandFor(field, origin);
        return tests[test] && operand?.place.entry === owner && !operand.isColumn;
      });
      if (!condition || !rows?.length) return text;
      for (const row of rows) row.test = tests[row.test] ?? row.test;
      return printCondition(condition);
    });
    return entry === owner ? withFittingDefault(spec) : spec;
  }
  return outline.of(mapEntries(outline.root, carryInto));
}
