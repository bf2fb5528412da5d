// The English of the signature, which loads with it.
import type { Catalogue } from '../../i18n/catalogue.js';

export const SIGNATURE_STRINGS = {
  'signature.draw': 'Sign here',
  'signature.type': 'Or type your name to sign',
  'signature.clear': 'Clear',
  'signature.signed': 'Signed',
  'signature.unsigned': 'Not signed',
} satisfies Catalogue;
