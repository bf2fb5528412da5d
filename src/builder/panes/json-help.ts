// What the JSON view offers at the caret, from the tables that the engine checks a definition with.
import { TYPES } from '../../engine/definition/built-in-types.js';
import { RULE_PROPERTIES, type Properties } from '../../engine/definition/properties.js';
import { NAMES, type Registry } from '../../engine/definition/registry.js';
import { own } from '../../support/data.js';
import type { JsonContext, Suggestion } from '../code/index.js';
import { typeNamed } from '../document/outline.js';
import { propertiesOf } from '../inspector/settings.js';
import { present, propertyName } from '../types/presentation.js';
import type { Say } from '../words.js';

const CONDITION = 'boolean|string';
const WORDS = { value: 'any', label: 'string', hint: 'string', visible: CONDITION };

/** The properties of the objects that are no nodes, by the property that holds them. */
const OTHER_OBJECTS: Record<string, Properties> = {
  options: {
    ...WORDS,
    group: 'string',
    image: 'string',
    disabled: CONDITION,
    exclusive: 'boolean',
  },
  rows: { ...WORDS, enabled: CONDITION, required: CONDITION },
  rules: { assert: 'string', rule: 'string', ...RULE_PROPERTIES },
  under: { field: 'string', option: 'any' },
};

const NODE_HOLDERS = ['', 'children', 'item'];

export function suggestJson(
  { holder, type: name, property }: JsonContext,
  registry: Registry,
  say: Say,
): Suggestion[] {
  const type = typeNamed(name, registry);
  const isNode = NODE_HOLDERS.includes(holder);
  const properties = isNode
    ? propertiesOf({ parent: holder, type, shape: type?.shape })
    : (own(OTHER_OBJECTS, holder) ?? {});
  const suggestion = (value: unknown, detail?: string): Suggestion => ({
    text: JSON.stringify(value),
    detail,
  });

  if (property === undefined) {
    const names = Object.keys(properties).filter((one) => one !== 'triggers');
    return names.map((one) =>
      suggestion(one, isNode ? propertyName(one, { type }, say) : undefined),
    );
  }
  if (isNode && property === 'type') {
    const names = Object.keys({ ...TYPES, ...registry.types });
    return names.map((one) => suggestion(one, present(one, typeNamed(one, registry), say).hint));
  }
  const kind = own(properties, property) ?? '';
  if (typeof kind !== 'string') {
    return kind.map((one) => suggestion(one, say.maybe(`choice.${one}`)));
  }
  if (kind.includes('boolean')) return [suggestion(true), suggestion(false)];
  const [table, builtIn = []] = (kind && own(NAMES, property)) || [];
  return table
    ? [...builtIn, ...Object.keys(registry[table] ?? {})].map((one) => suggestion(one))
    : [];
}
