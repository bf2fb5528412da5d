// Makes one edit of many rows a slice at a time, so that the page can show how far it is.
import type { Work } from '../../spreadsheet/work.js';
import type { Sheet } from './sheet.js';

/** An edit of no more cells than this is done at once. */
const CELLS_PER_SLICE = 4000;

interface Extent {
  lines: number;
  /** The cells in each line. */
  width: number;
  /** Whether the edit is undone together with the step before. */
  continues?: boolean;
}

/**
 * It is one step to undo. If it fails or is stopped, what it has done is taken back.
 *
 * @param edit - Changes the lines from `from` up to, but not with, `to`.
 */
export function* inSlices(
  { form, field }: Sheet,
  { lines, width, continues = false }: Extent,
  edit: (from: number, to: number) => void,
): Work<void> {
  const size = Math.ceil(CELLS_PER_SLICE / Math.max(1, width));
  let hasStep = continues;
  let isDone = false;
  try {
    for (let from = 0; from < lines; from += size) {
      const ids = field.rowIds;
      if (from) yield from / lines;
      // The program has changed the rows meanwhile, and the last step is no longer this one.
      if (field.rowIds !== ids) break;
      // A slice that changes nothing makes no step for the next to continue.
      const stop = form.on('change', () => {
        hasStep = true;
      });
      try {
        form.batch(() => edit(from, Math.min(from + size, lines)), { continues: hasStep });
      } finally {
        stop();
      }
    }
    isDone = true;
  } finally {
    if (hasStep && !isDone) form.undo();
  }
}
