// Lints a definition, and finds the entry and the property that each problem is about.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { printFragment } from '../../engine/path/fragment.js';
import { lint } from '../../lint/lint.js';
import { danglingIn } from './dependents.js';
import { SPARE_KEYS, spareKey } from './identity.js';
import { mentionsOf } from './mentions.js';
import { hasValue, type Entry, type Outline } from './outline.js';
import { placesAround, scopeOf, type Place } from './scope.js';
import { mapEntries } from './tree-edits.js';

export interface Problem {
  entry: Entry;
  property: string | undefined;
  message: string;
}

/** `lint` names a section by its title and a content block by nothing, so each carries its id. */
function tagged(entry: Entry): NodeSpec {
  const { spec, shape, type } = entry;
  if (shape !== 'layout' || spec.title == null) {
    const needsNoKey = !hasValue(entry) || !type;
    return needsNoKey && spec.key === undefined ? { ...spec, key: spareKey(entry) } : spec;
  }
  const tag = (text: unknown): unknown =>
    typeof text === 'string' ? text + spareKey(entry) : text;
  if (typeof spec.title !== 'object') return { ...spec, title: tag(spec.title) as string };
  const titles = Object.entries(spec.title).map(([language, text]) => [language, tag(text)]);
  return { ...spec, title: Object.fromEntries(titles) };
}

/** How a `DefinitionError` names the field at a place. */
export function whereOf(place: Place): string {
  const fragments = placesAround(place)
    .slice(0, -1)
    .map(({ parent, spec }) => (parent?.row ? '*' : printFragment(`${spec.key ?? ''}`)));
  return fragments.length ? `field /${fragments.reverse().join('/')}` : 'the form';
}

/** The entry that a `where` names. A field that cannot be compiled is named by its key alone. */
function locate(outline: Outline, byWhere: Map<string, Entry>, where: string): Entry {
  const [, key, outer = where] = /^field "(.*?)" of (.*)$/s.exec(where) ?? [];
  const [[, id] = []] = where.matchAll(SPARE_KEYS);
  const found = byWhere.get(outer) ?? outline.at(Number(id));
  const inner = found.children.flatMap((child) => [child, ...child.children]);
  return (key !== undefined && inner.find(({ spec }) => spec.key === key)) || found;
}

/** The messages that do not quote their property. */
const UNQUOTED: [RegExp, property: string][] = [
  [/^unknown type /, 'type'],
  [/ is used twice$/, 'key'],
  [/regular expression|regexp/i, 'pattern'],
  [/^the default/, 'default'],
  [/\brule\b/, 'rules'],
];

const quotedIn = (message: string): string[] =>
  [...message.matchAll(/"(.*?)"/g)].map(([, word]) => word);

/** Whether a message quotes an expression, or a word of it. */
export const isAbout = (message: string, source: string): boolean =>
  quotedIn(message).some((word) => word && source.includes(word));

function propertyIn(message: string, outline: Outline, entry: Entry): string | undefined {
  const has = (name: string): boolean => name !== 'children' && Object.hasOwn(entry.spec, name);
  if (message.startsWith('a cycle')) return ['compute', 'visible', 'enabled', 'default'].find(has);
  const [dangling] = /unknown field|no such field/.test(message) ? danglingIn(outline, entry) : [];
  return (
    dangling ??
    mentionsOf(entry).find(({ text }) => message.includes(`"${text.slice(0, 200)}"`))?.property ??
    UNQUOTED.find(([pattern, name]) => has(name) && pattern.test(message))?.[1] ??
    quotedIn(message).find(has)
  );
}

export function problemsOf(outline: Outline): Problem[] {
  const found = lint(mapEntries(outline.root, tagged), outline.registry);
  if (!found.length) return [];
  const places = [...scopeOf(outline).places.values()].filter(({ entry }) => hasValue(entry));
  const byWhere = new Map(places.map((place) => [whereOf(place), place.entry]));
  return found.map(({ where, message: text }) => {
    const entry = locate(outline, byWhere, where);
    const message = text.replace(SPARE_KEYS, '');
    return { entry, property: propertyIn(message, outline, entry), message };
  });
}
