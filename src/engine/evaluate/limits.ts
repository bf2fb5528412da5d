// Works out the limits of a field that are expressions.
import type { Values } from '../../support/data.js';
import { isOfKind } from '../definition/properties.js';
import type { NodeSpec } from '../definition/spec.js';
import type { FieldNode } from '../store/node.js';
import { derivation, type Derivation } from './derivations.js';

/** A result that is missing, or of another kind than the property takes, is no limit. */
function withLimits(reader: Derivation): NodeSpec {
  const { spec, type, logic } = reader.node.compiled;
  const limits: Values = {};
  for (const [name, expression] of Object.entries(logic?.limits ?? {})) {
    const result = reader.evaluate(expression);
    if (!isOfKind(result, type.properties?.[name] as string)) continue;
    limits[name] = type.toLimit ? type.toLimit(result, name, spec) : result;
  }
  return { ...spec, ...limits };
}

/** A node's spec, with its limits as they are now. */
export function specOf(node: FieldNode): NodeSpec {
  const { spec, logic } = node.compiled;
  return (logic?.limits && derivation(node, 'limits', withLimits).get()) || spec;
}
