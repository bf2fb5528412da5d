// Makes the node that the palette adds, from what its type declares.
import { NAMES } from '../../engine/definition/registry.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { own, type Values } from '../../support/data.js';
import { copyOf, identify } from '../document/identity.js';
import { freeKey } from '../document/keys.js';
import { hasValue, isParent, type Outline } from '../document/outline.js';
import { keyFrom } from '../exchange/key-from.js';
import { capitalize, type Say } from '../words.js';
import type { Presentation } from './presentation.js';

/**
 * Marks a field that has been added here, until its key is set. Nothing has been stored under that
 * key yet, so it can follow the label.
 */
const KEY_FOLLOWS_LABEL = Symbol('key follows label');

export const keyFollowsLabel = (spec: object): boolean =>
  !!(spec as { [KEY_FOLLOWS_LABEL]?: boolean })[KEY_FOLLOWS_LABEL];

export const withKeyFollowing = (spec: NodeSpec, follows: boolean): NodeSpec => ({
  ...spec,
  [KEY_FOLLOWS_LABEL]: follows,
});

/** What a type cannot be drawn without. */
function essentials({ type }: Presentation, { registry }: Outline, say: Say): Values {
  const takes = (name: string, kind: string): boolean =>
    `${own(type?.properties, name)}`.includes(kind);
  const numbered = (key: 'new.option' | 'new.row', count: number): string[] =>
    Array.from({ length: count }, (_, index) => say(key, { number: index + 1 }));
  const essential: Values = {};
  if (type?.fieldsFor && takes('rows', 'array')) essential.rows = numbered('new.row', 2);
  if (takes('options', 'array')) essential.options = numbered('new.option', 3);
  if (type?.templates?.includes('text')) essential.text = say('new.content');
  for (const name of ['run', 'load'].filter((one) => takes(one, 'function'))) {
    const [first] = Object.keys(registry[NAMES[name][0]] ?? {});
    if (first) essential[name] = first;
  }
  if (isParent({ type })) essential.children = [];
  return essential;
}

export function starterOf(presentation: Presentation, outline: Outline, say: Say): NodeSpec {
  const { name, type, label } = presentation;
  const specs = [...outline.entries.values()].map(({ spec }) => spec);
  const number = specs.filter((spec) => spec.type === name).length + 1;
  const words = say('new.name', { type: capitalize(label, say.locale), number });
  const keys = new Set(specs.map(({ key }) => key));
  const key = freeKey(`${keyFrom(name, 'field')}${number}`, (one) => keys.has(one));
  const isField = hasValue({ shape: type?.shape });
  const node = identify({
    type: name,
    ...(isField && { key, label: words }),
    ...(type?.shape === 'layout' && { title: words }),
    ...essentials(presentation, outline, say),
    ...copyOf(type?.editor?.starter),
  });
  return withKeyFollowing(node, isField);
}
