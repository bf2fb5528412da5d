// A signature, drawn or typed, as a picture.
import type { FileValue } from '../../rules/file.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { NAMED } from '../field-type.js';
import { files, type FileOptions } from './file.js';

declare module '../infer.js' {
  interface FieldValues {
    /** One PNG file, in an array. */
    signature: FileValue[];
  }
}

/** The properties of a `signature`, besides those of every field. */
type SignatureOptions = Pick<FileOptions, 'upload' | 'maxSize'>;

/** A box to sign in, by drawing or by typing a name. Its value is an array of one PNG file. */
export const signature: Builder<
  'signature',
  OptionsOf<SignatureOptions, FileValue[]>
> = declareType('signature', {
  ...files,
  properties: { upload: NAMED, maxSize: 'count' },
  check: (value, spec, prepared) =>
    files.check?.(value, { ...spec, accept: 'image/png,.png' }, prepared),
  asks: undefined,
  // Each stroke and each key makes a new file.
  uploadDelay: 1500,
});
