import { isRecord, type Values } from '../../engine/support/data.js';

/** A draft as it is stored, in JSON. */
export interface Draft {
  /** The version of this format. */
  formloomDraft: 1;
  /** New with each save, which is how a tab notices another's. */
  revision: string;
  values: Values;
  /** By path: what was typed, where the value alone cannot tell. */
  texts: Record<string, string>;
  /** The index of the current page among all pages, or `review`. */
  page: number | 'review' | null;
  /** The patterns of the fields inside rows, to tell a column that has since gone from a row's own `id`. */
  columns: string[];
  /** By path: answers that the definition has no place for. They are carried along until it has. */
  unplaced: Values;
}

/** The edits made after a revision was written, for a draft that is too large to save while the tab closes. */
export type Journal = Record<string, [path: string, value: unknown, text?: string | null][]>;

export const revisionOf = (text: string | null | undefined): string | undefined =>
  text == null ? undefined : (/"revision":"([^"]*)"/.exec(text.slice(0, 200))?.[1] ?? 'unreadable');

/** Throws on anything that is not a whole draft of a known version. */
export function parseDraft(text: string): Draft {
  const draft = JSON.parse(text) as Draft;
  const isWhole = [draft.values, draft.texts, draft.unplaced].every(isRecord) && Array.isArray(draft.columns);
  if (draft.formloomDraft !== 1 || !isWhole) throw new Error('Not a draft of a known version');
  return draft;
}
