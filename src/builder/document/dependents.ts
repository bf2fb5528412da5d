// Tells who reads a field, and which names lead nowhere.
import { mentionsOf } from './mentions.js';
import { isWithin, type Entry, type Outline } from './outline.js';
import { readsIn, stepsOf } from './reads.js';
import { scopeOf, type Step } from './scope.js';

/** One property of one entry. */
export interface Use {
  entry: Entry;
  property: string;
}

/** The properties of an entry in which some read passes a test. */
function propertiesWhere(
  outline: Outline,
  entry: Entry,
  test: (steps: Step[]) => boolean,
): string[] {
  const found = mentionsOf(entry).filter(({ text, notation, viewpoint }) =>
    readsIn(text, notation).some((read) =>
      test(stepsOf(read, viewpoint(scopeOf(outline).of(entry)))),
    ),
  );
  return [...new Set(found.map(({ property }) => property))];
}

/** What reads an entry, or anything in it, from outside. */
export function dependentsOf(outline: Outline, target: Entry): Use[] {
  const leadsThere = (steps: Step[]): boolean =>
    steps.some(
      ({ places }) => places.length && places.every(({ entry }) => isWithin(entry, target)),
    );
  return [...outline.entries.values()]
    .filter((entry) => !isWithin(entry, target))
    .flatMap((entry) =>
      propertiesWhere(outline, entry, leadsThere).map((property) => ({ entry, property })),
    );
}

/** What a deferred field holds is not known until it has loaded. */
const leadsNowhere = (steps: Step[]): boolean =>
  steps.some(({ places }) => !places.length) &&
  !steps.some(({ places }) => places.some(({ spec }) => spec.load));

/** The properties of an entry that name a field which is not there. */
export const danglingIn = (outline: Outline, entry: Entry): string[] =>
  propertiesWhere(outline, entry, leadsNowhere);
