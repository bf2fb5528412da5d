// Drafts as they are stored, in JSON. docs/drafts.md describes the format.
import { isRecord, own, put, type Values } from '../../support/data.js';
import { fingerprint, type Change } from './change.js';

const VERSION = 2;

/** How many characters from the start of a draft's text these are found within. */
const REVISION_WITHIN = 200;
const RETRY_KEY_WITHIN = 300;

/** The index of the current page among all pages, or `review`. */
export type Page = number | 'review' | null;

export interface Draft {
  page: Page;
  /**
   * The patterns of the nested fields, to tell a column that has since gone from a row's own keys.
   */
  columns: string[];
  /** The answers that have not been sent. */
  change: Change;
  /** The answers that were sent before those, for a page that does not give them back. */
  sent?: Change;
  /** Changes that format 1 keeps by path. */
  byPath?: [string, Change][];
  /** The person gave a secret, which they will have to give again. */
  withheld?: boolean;
  /** These answers, or earlier ones, went out, and no reply told what became of them. */
  mayBeSent?: boolean;
  /** The `Idempotency-Key` that these very answers were tried with. */
  retryKey?: string;
}

/**
 * What a change has to say besides its values. `added` stands for rows put into an empty list, with
 * notes by index.
 */
type Notes = Omit<Change, 'value' | 'fields'> & {
  fields?: Record<string, Change>;
  inside?: Record<string, Notes>;
  added?: Record<string, Change>;
};

const hasContent = (record: object): boolean =>
  Object.values(record).some((part) => part !== undefined);

/** Parts a change into plain values, shaped as the form's own, and notes on them. */
function split({ value, fields, rows, ...notes }: Change): [value: unknown, notes: Notes] {
  if (value === undefined && fields) {
    const values: Values = {};
    const inside: Record<string, Notes> = {};
    for (const [key, change] of Object.entries(fields)) {
      const [part, partNotes] = split(change);
      put(values, key, part);
      if (hasContent(partNotes)) put(inside, key, partNotes);
    }
    return [values, { ...notes, inside }];
  }
  if (value === undefined && rows?.length === 0 && rows.placed.length && !rows.edited.length) {
    const added: Record<string, Change> = {};
    const values = (rows.placed[0].rows as Change[]).map(({ value: row, ...details }, index) => {
      if (hasContent(details)) added[index] = details;
      return row;
    });
    return [values, { ...notes, added }];
  }
  return [value, { ...notes, fields, rows }];
}

function join(value: unknown, { inside, added, ...notes }: Notes = {}): Change {
  if (inside) {
    const keys = Object.keys({ ...(value as Values), ...inside });
    const fields = keys.map((key) => [key, join(own(value as Values, key), own(inside, key))]);
    return { ...notes, fields: Object.fromEntries(fields) };
  }
  if (!added) return { ...notes, value };
  const rows = (value as unknown[]).map((row, index) => ({ ...added[index], value: row }));
  return {
    ...notes,
    rows: { length: 0, edited: [], removed: [], placed: [{ after: null, rows }] },
  };
}

/** A draft as text, less its revision, so that two can be compared. */
export function printBody({ change, ...rest }: Draft): string {
  const [values, notes] = split({ fields: {}, ...change });
  return JSON.stringify({ ...rest, notes, values });
}

/** The revision comes first, so that it can be read without parsing the rest. */
export const withRevision = (body: string, revision: string): string =>
  `{"formloomDraft":${VERSION},"revision":"${revision}",${body.slice(1)}`;

export const revisionOf = (text: string): string =>
  /"revision":"([^"]*)"/.exec(text.slice(0, REVISION_WITHIN))?.[1] ?? 'unreadable';

/** The answers in a draft's text, to compare with those in another. */
export function answersIn(text: string): unknown {
  const { values, notes } = JSON.parse(text);
  return { values, notes };
}

/** The `Idempotency-Key` of a draft, which stands near the start of its text. */
export const retryKeyOf = (text: string): string | undefined =>
  /^[^[]*"retryKey":"(\w+)"/.exec(text.slice(0, RETRY_KEY_WITHIN))?.[1];

interface Format1 {
  page: Page;
  columns: string[];
  values: Values;
  texts: Record<string, string>;
  unplaced: Values;
}

/** Format 1 holds every value, changed or not. */
function fromFormat1({ page, columns, values, texts, unplaced }: Format1): Draft {
  const ifMissing = fingerprint(null);
  const byPath: Draft['byPath'] = [
    ...Object.entries(unplaced).map(([path, value]): [string, Change] => [
      path,
      { value, was: ifMissing },
    ]),
    ...Object.entries(texts).map(([path, text]): [string, Change] => [path, { text }]),
  ];
  return { page, columns, change: { value: values }, byPath };
}

/** The journal of format 1 holds edits to single fields. */
export type EditsOfFormat1 = [path: string, value: unknown, text?: string | null][];

export function fromEditsOfFormat1(edits: EditsOfFormat1, { page, columns }: Draft): Draft {
  const byPath = edits.map(([path, value, text]): [string, Change] => [
    path,
    { value, text: text ?? undefined },
  ]);
  return { page, columns, change: {}, byPath };
}

/** Throws on anything that is not a whole draft of a known version. */
export function parseDraft(text: string): Draft {
  const { formloomDraft, revision: _revision, notes, ...stored } = JSON.parse(text);
  const { values, ...rest } = stored;
  const isWhole = isRecord(values) && Array.isArray(stored.columns);
  if (isWhole && formloomDraft === 1 && isRecord(stored.texts) && isRecord(stored.unplaced)) {
    return fromFormat1(stored);
  }
  if (isWhole && formloomDraft === VERSION && isRecord(notes)) {
    return { ...rest, change: join(values, notes) };
  }
  throw new Error('Not a draft of a known version');
}
