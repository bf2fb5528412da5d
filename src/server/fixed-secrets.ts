// Gives a post the secrets that the person cannot give, from the route's `values`.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import { toCompiled } from '../engine/definition/definition.js';
import type { Field, Form } from '../engine/index.js';
import { fieldAt, isField, isLeaf, partsIn, type Part } from '../plain/parts.js';
import { answersOf, isFixedSecret, isSecret, type State } from '../plain/state.js';
import { put, same, type Values } from '../support/data.js';
import { isTooLargeToCarry } from './body.js';
import { holderAt } from './holder.js';
import type { Forms } from './page.js';
import { storedPlaces } from './stored-places.js';

/** For each field that has been given a secret, the path of that in `values`. */
export type Sources = Map<Part, string>;

interface Stored {
  /** By path. */
  secrets: Map<string, Field>;
  /** The path of each field of the post, with its path in `values`. */
  places: [string, string][];
}

function mayBeFixedSecret(field: CompiledField): boolean {
  const specs = [];
  for (let outer: CompiledField | undefined = field; outer; outer = outer.parent) {
    specs.push(outer.spec);
  }
  const isFixed = field.type.unseen || specs.some(({ readonly }) => readonly);
  return !!isFixed && specs.some(({ sensitive, input }) => sensitive || input === 'password');
}

/** It takes a live form to find them, which a definition that can have none is spared. */
async function storedFor(forms: Forms, sent: Values): Promise<Stored | undefined> {
  const { root } = toCompiled(forms.definition);
  let mayHaveAny = false;
  root.each((field) => {
    mayHaveAny ||= mayBeFixedSecret(field);
  });
  if (!mayHaveAny) return undefined;
  const form = await forms.open(undefined, forms.options.values);
  const fields = [...partsIn(form.root)].filter(isLeaf).filter(isFixedSecret);
  const posted = { value: isTooLargeToCarry(sent) ? {} : sent, path: '' };
  return {
    secrets: new Map(fields.map((field) => [field.path, field])),
    places: [...storedPlaces(root, posted, { value: answersOf(form).values, path: '' })],
  };
}

/** The values in a row that no person can change, such as its id. */
const fixedCellsOf = (row: Part): unknown[] =>
  [...row.children]
    .flatMap((child): Part[] => (isField(child) ? [child] : [...partsIn(child)]))
    .filter(isLeaf)
    .filter((cell) => !isSecret(cell) && !cell.spec.compute)
    .filter(({ traits, spec }) => traits.unseen || spec.readonly === true)
    .map(({ plainValue }) => plainValue);

/** Whether two parts are the same one, apart from where their rows stand. */
function isCounterpart(part: Part | undefined, stored: Part | undefined): boolean {
  if (!part || !stored) return part === stored;
  const isRow = part.parent?.traits.shape === 'list';
  const isAlike = isRow
    ? same(fixedCellsOf(part), fixedCellsOf(stored))
    : part.spec.key === stored.spec.key;
  return isAlike && isCounterpart(part.parent, stored.parent);
}

/** For a post of the elements. */
export async function putFixedSecrets(forms: Forms, data: Values): Promise<void> {
  const stored = await storedFor(forms, data);
  for (const [path, source] of stored?.places ?? []) {
    const secret = stored?.secrets.get(source);
    const place = secret && holderAt(data, path);
    if (place) put(...place, secret.plainValue);
  }
}

/**
 * For a post of a plain form: gives the function that sets them in its live form. The state tells
 * where each row has gone, and is believed only if the row still fits.
 */
export async function fixedSecretsFor(
  forms: Forms,
  state: State,
): Promise<(form: Form) => Sources> {
  const stored = await storedFor(forms, state.values);
  return (form) => {
    const sources: Sources = new Map();
    if (!stored) return sources;
    const { secrets, places } = stored;
    const claimed = Object.entries(state.sources ?? {}).filter(
      ([path, source]) =>
        secrets.has(source) && isCounterpart(fieldAt(form, path), secrets.get(source)),
    );
    for (const [path, source] of [...claimed, ...places]) {
      const secret = secrets.get(source);
      const field = secret && fieldAt(form, path);
      if (!field || sources.has(field)) continue;
      field.set(secret.plainValue, { source: 'program' });
      sources.set(field, source);
      secrets.delete(source);
    }
    return sources;
  };
}

/** The sources as they travel, by the paths that their fields have now. */
export function sourcesIn(form: Form, sources: Sources): State['sources'] {
  if (!sources.size) return undefined;
  const fields = [...partsIn(form.root)].filter(isLeaf).filter((field) => sources.has(field));
  return Object.fromEntries(fields.map((field) => [field.path, sources.get(field) as string]));
}
