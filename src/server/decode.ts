// `decodeForm`: typed values from any post that a form of Formloom's can make.
import { dataOf, refill } from '../engine/api/carrying.js';
import { toCompiled } from '../engine/definition/definition.js';
import {
  fromFormData,
  type Definition,
  type Form,
  type FormSpec,
  type ValidateOptions,
} from '../engine/index.js';
import { STATE, entryOf, fromJson } from '../plain/names.js';
import { fieldAt, isLeaf, partsIn } from '../plain/parts.js';
import { put, toArray, type Values } from '../support/data.js';
import { Refusal, localeIn, readState } from './body.js';
import { NameDecoder, asSent } from './decode-names.js';
import { Entries } from './entries.js';
import { holderAt } from './holder.js';
import { Forms } from './page.js';
import { readPost } from './turn.js';

/** The part in which `toFormData` sends a whole value. */
const PACKED = 'formloom';

/** Text that could not be read takes the place of its value, so that `validate` refuses it. */
function dataWithTexts(form: Form): Values {
  const unread = [...partsIn(form.root)]
    .filter(isLeaf)
    .filter((field) => field.plainValue === null && field.text?.trim());
  // Text that a mask refuses would pass as text, and a list of it does not.
  for (const field of unread) {
    field.set(field.traits.writtenAs === 'text' ? [field.text] : field.text);
  }
  return dataOf(form);
}

/** Gives each answer the type of the option that it stands for, once the options have loaded. */
async function readChoices(forms: Forms, values: Values, paths: string[]): Promise<Values> {
  const form = await forms.open((empty) => refill(empty, values));
  // The options of one may hang on the answer to another.
  for (const field of paths.flatMap((path) => fieldAt(form, path) ?? [])) {
    const place = holderAt(values, field.path);
    if (!place) continue;
    const [holder, key] = place;
    const sent = holder[key];
    const typed = toArray(sent).map((one) => {
      const fits = (value: unknown): boolean =>
        entryOf(value) === one || asSent(value) === asSent(one);
      return field.options.find(({ value }) => fits(value))?.value ?? one;
    });
    const value = Array.isArray(sent) ? typed : typed[0];
    put(holder, key, value);
    if (field.spec.compute) continue;
    field.set(value);
    await form.settled();
    // A search has no list to compare with, and so is asked about the text, and then the number.
    if (!field.remote || (await field.validate()).valid) continue;
    const parsed = typed.map((one) => (typeof one === 'string' ? fromJson(one) : one));
    put(holder, key, Array.isArray(sent) ? parsed : parsed[0]);
    field.set(holder[key]);
  }
  return values;
}

export async function decodeEntries(forms: Forms, entries: Entries): Promise<unknown> {
  const { root } = toCompiled(forms.definition);
  const state = entries.get(STATE);
  if (state !== undefined) {
    return dataWithTexts((await readPost(forms, readState(state), entries)).form);
  }
  if (entries.get(PACKED) !== undefined && !root.byKey?.has(PACKED)) {
    return fromFormData(entries as never);
  }
  const decoder = new NameDecoder(entries);
  const values = decoder.read(root, '', '') as Values;
  return decoder.unread.length ? readChoices(forms, values, decoder.unread) : values;
}

/**
 * Gives the typed values of a post, for `validate`. What cannot be read is left as it came, and a
 * body that is damaged gives `undefined`, so that `validate` reports either.
 *
 * @param body - `FormData`, `URLSearchParams`, or the object that a server has parsed either into.
 * @param options - Those of `validate` that a source of options needs, such as `context`.
 */
export async function decodeForm(
  definition: Definition | FormSpec,
  body: object,
  options: ValidateOptions = {},
): Promise<unknown> {
  if (typeof body !== 'object' || !body) return undefined;
  const entries = new Entries(body);
  const locale = localeIn(entries.get(STATE)) ?? options.locale;
  const forms = new Forms(definition, { ...options, locale });
  try {
    return await decodeEntries(forms, entries);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  } finally {
    forms.dispose();
  }
}
