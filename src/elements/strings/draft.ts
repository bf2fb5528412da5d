// The English of a draft's notices, which loads with them.
import type { Catalogue } from '../../i18n/catalogue.js';

export const DRAFT_STRINGS = {
  'draft.restored': 'Your earlier answers have been restored.',
  'draft.partial':
    'Your earlier answers have been restored, apart from some that no longer fit this form.',
  'draft.startOver': 'Start over',
  'draft.unsaved': 'Your answers cannot be saved as a draft, because storage is full or blocked.',
  'draft.damaged': 'A saved draft cannot be read. No new draft is saved until you discard it.',
  'draft.discard': 'Discard it',
  'draft.conflict':
    'This draft was changed in another tab. Changes here are not saved until you choose.',
  'draft.useOther': 'Use the other answers',
  'draft.keepMine': 'Keep these answers',
  'draft.withheld':
    'Passwords, files and other confidential answers were not saved, so enter those again.',
  'draft.mayBeSent': 'You may have submitted them already.',
  'draft.removed': 'This draft was submitted or discarded in another tab.',
  'draft.offer':
    'You submitted this form earlier. If it was not received, for example because you had to sign in, you can restore your answers.',
  'draft.takeOffer': 'Restore answers',
  'draft.dismissOffer': 'Discard them',
} satisfies Catalogue;
