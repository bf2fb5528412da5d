// Makes a definition that opens out of one that may not, by leaving out each faulty setting. The
// preview draws that, so no mistake blanks it.
import { compile, compileForm } from '../../engine/definition/compile.js';
import { DERIVED, DefinitionError } from '../../engine/definition/compiled-field.js';
import { LIMITS } from '../../engine/definition/setting-expressions.js';
import type { FormSpec, NodeSpec } from '../../engine/definition/spec.js';
import type { Registry } from '../../engine/definition/registry.js';
import { attempt, hollow, repair, type Site } from '../../lint/repair.js';
import { danglingIn } from './dependents.js';
import { spareKey, withId } from './identity.js';
import { hasValue, isItem, isParent, lineageOf, type Entry, type Outline } from './outline.js';
import { whereOf } from './problems.js';
import { placesAround, scopeOf } from './scope.js';
import { mapEntries, without } from './tree-edits.js';

/** What can be part of a cycle. */
const CYCLIC = [...DERIVED, ...LIMITS, 'default', 'under'];
const MAX_CYCLES = 20;

/** An empty form to compile an entry in, which is like its own in what the engine asks about. */
function siteFor(entry: Entry, { spec, registry }: Outline, isInRow: boolean): Site {
  if (!entry.parent) return { layoutParent: undefined, registry };
  const list = { type: 'list', key: 'list', children: [] };
  const form = { markup: spec.markup === true, children: isInRow ? [list] : [] };
  const root = compile(form as never, undefined, {});
  return { layoutParent: isInRow ? root.children[0].children[0] : root, registry };
}

/** The entry without its faulty settings and its children; nothing if it is beyond repair. */
function repaired(entry: Entry, site: Site): NodeSpec | undefined {
  const { spec } = entry;
  const isTypeKnown = entry.type !== undefined;
  const shell = hollow(isParent(entry) && !spec.item ? { ...spec, children: [] } : spec);
  const sound = isTypeKnown ? repair(shell, site) : undefined;
  if (!sound?.rules) return sound;
  const rules = spec.rules?.filter((rule) => attempt({ ...sound, rules: [rule] }, site).compiled);
  return { ...sound, rules };
}

/** Most edits leave most nodes as they are, so what is known of each is kept. */
const known = new WeakMap<NodeSpec, { context: string; registry: Registry; sound?: NodeSpec }>();

function soundSpecOf(entry: Entry, outline: Outline): NodeSpec | undefined {
  const isInRow = placesAround(scopeOf(outline).of(entry)).some(({ parent }) => parent?.row);
  const context = `${outline.spec.markup} ${isInRow}`;
  const { registry } = outline;
  const last = known.get(entry.spec);
  if (last?.context === context && last.registry === registry) return last.sound;
  const sound = repaired(entry, siteFor(entry, outline, isInRow));
  known.set(entry.spec, { context, registry, sound });
  return sound;
}

/** Keeps the key of a field that cannot be drawn, so that expressions can still name it. */
function standIn(entry: Entry, hint: string): NodeSpec {
  const { key, label } = entry.spec;
  if (!entry.parent) return withId({}, entry.id);
  if (isParent(entry)) return withId({ type: entry.spec.type, key }, entry.id);
  const name = typeof label === 'string' && !label.includes('{') ? label : undefined;
  return withId({ type: 'text', key, label: name, hint, readonly: true }, entry.id);
}

function runnableEntry(entry: Entry, outline: Outline, note: string): NodeSpec {
  const sound = soundSpecOf(entry, outline) ?? standIn(entry, note);
  let spec = without(sound, danglingIn(outline, entry));
  const place = scopeOf(outline).of(entry);
  const needsKey = place.parent?.fields && (hasValue(entry) || spec.key !== undefined);
  if (needsKey && place.parent?.fields?.get(spec.key as string) !== place) {
    spec = { ...spec, key: spareKey(entry) };
  }
  if (entry.type?.isPage && lineageOf(entry).length > 2) spec = { ...spec, type: 'section' };
  if (!isParent(entry)) return spec;
  const children = entry.children.map((child) => runnableEntry(child, outline, note));
  const rest = without(spec, ['children', 'item']);
  const hasItem = entry.children.some((child) => isItem(child) && hasValue(child));
  return hasItem ? { ...rest, item: children[0] } : { ...rest, children };
}

/**
 * The definition with each node sound in itself, and no name that leads nowhere. It may still have
 * a cycle.
 * @param note - What is said under a field that cannot be drawn.
 */
export const runnable = (outline: Outline, note: string): Outline =>
  outline.of(runnableEntry(outline.root, outline, note));

/** Cuts each cycle at one of its fields. Past a few, or for any other fault, all logic goes. */
export function withoutCycles(given: Outline): Outline {
  let outline = given;
  for (let count = 0; count < MAX_CYCLES; count++) {
    try {
      compileForm(outline.spec as FormSpec, outline.registry);
      return outline;
    } catch (error) {
      const scope = scopeOf(outline);
      const isBlamed = (entry: Entry): boolean =>
        error instanceof DefinitionError &&
        (error.where === whereOf(scope.of(entry)) ||
          (entry.shape === 'layout' &&
            error.where.endsWith(JSON.stringify(entry.spec.title ?? ''))));
      const cut = (entry: Entry): NodeSpec =>
        isBlamed(entry) ? without(entry.spec, CYCLIC) : entry.spec;
      outline = outline.of(mapEntries(outline.root, cut));
    }
  }
  return outline.of(mapEntries(outline.root, ({ spec }) => without(spec, [...CYCLIC, 'rules'])));
}
