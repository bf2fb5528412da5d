// The state machine's table for the stored draft. It loads with the drafts, so that a form without
// one does not pay for it.
import type { Event, Saving, Table } from '../machine.js';

const OPENED = { load: 'saved', findDamaged: 'damaged' } as const;
const WRITING = { write: 'saved', storageFails: 'failing', findOthers: 'conflict' } as const;

const SAVING: Table<Saving> = {
  off: { open: 'loading' },
  loading: { ...OPENED, storageFails: 'unreachable' },
  unreachable: OPENED,
  saved: { answer: 'unsaved', change: 'unsaved', findOthers: 'conflict', findGone: 'removed' },
  unsaved: WRITING,
  failing: WRITING,
  conflict: { ...OPENED, choose: 'unsaved', findGone: 'removed' },
  removed: { answer: 'unsaved', choose: 'unsaved', findOthers: 'conflict' },
  damaged: { choose: 'unsaved' },
};

export function nextSaving(saving: Saving, event: Event): Saving {
  if (event === 'close') return 'off';
  return SAVING[saving][event] ?? saving;
}

/** Only in these states does a tab write to the storage. */
export const mayWriteIn = (saving: Saving): boolean => !!SAVING[saving].write;
