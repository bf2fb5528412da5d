// Loads the code for the file format of workbooks, and puts its refusals into words.
import { formatSize } from '../engine/rules/file.js';
import { lazy } from '../support/lazy.js';
import { SpreadsheetError, say } from './strings.js';
import type { Work } from './work.js';
import type * as Xlsx from './xlsx/index.js';

const format = lazy(() => import('./xlsx/index.js'), 'Package');

function* withRefusals<T>(
  xlsx: typeof Xlsx,
  locale: string,
  start: (xlsx: typeof Xlsx) => Work<T>,
): Work<T> {
  try {
    return yield* start(xlsx);
  } catch (error) {
    if (!(error instanceof xlsx.Refusal)) throw error;
    const { reason, limit } = error;
    const params = { limit, size: formatSize(limit, locale) };
    throw new SpreadsheetError(say(`sheet.${reason}`, locale, params));
  }
}

/** Gives work that needs that code, once it is there. */
export async function withXlsx<T>(
  locale: string,
  start: (xlsx: typeof Xlsx) => Work<T>,
): Promise<Work<T>> {
  await format.load();
  return withRefusals(format.module as typeof Xlsx, locale, start);
}
