import { copyOf, identify } from './document/identity.js';
import { Outline } from './document/outline.js';

export const outlineOf = (spec, registry = {}) =>
  new Outline(identify(copyOf(Array.isArray(spec) ? { children: spec } : spec)), registry);

/** The first entry with a key or a title. */
export const entryIn = (outline, name) =>
  [...outline.entries.values()].find(({ spec }) => (spec.key ?? spec.title) === name);

export const specOf = (outline, name) => copyOf((name ? entryIn(outline, name) : outline).spec);

export const field = (type, key, more) => ({ type, key, ...more });
