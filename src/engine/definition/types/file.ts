// Files, or the records of files that are uploaded already. The value is always an array.
import { isRecord } from '../../../support/data.js';
import { checkFile, mostFiles, sizeOf, type FileValue } from '../../rules/file.js';
import { checkCount } from '../../rules/length.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { COUNTS, NAMED, anything, findings, type FieldType } from '../field-type.js';
import type { Counts, UploadHandler } from '../spec.js';

declare module '../infer.js' {
  interface FieldValues {
    /** The files, in an array even if there is only one. */
    file: FileValue[];
  }
}

/** The properties of a `file` field, besides those of every field. */
export interface FileOptions extends Counts {
  /** The kinds of file that are valid, as in HTML: `.pdf,image/*`. */
  accept?: string;
  /** Bytes, for each file. */
  maxSize?: number;
  /** Allows more than one file. */
  multiple?: boolean;
  /** Sends each file as soon as it is added. Text is a name in the registry's `actions`. */
  upload?: string | UploadHandler;
}

/** How many files get an issue each. */
const MOST_FAULTS = 100;

const isFile = (item: unknown): boolean =>
  isRecord(item) && typeof item.name === 'string' && Number.isFinite(sizeOf(item));

export const files: FieldType<FileValue[]> = {
  properties: { ...COUNTS, accept: 'string', maxSize: 'count', multiple: 'boolean', upload: NAMED },
  many: anything,
  // The copy turns the holes of an array into items, which `every` would skip.
  accepts: (value) => Array.isArray(value) && [...value].every(isFile),
  check(value, spec) {
    const faults = value.flatMap((item) => checkFile(item, spec) ?? []);
    return findings(
      checkCount(value.length, spec.minItems, mostFiles(spec)),
      ...faults.slice(0, MOST_FAULTS),
    );
  },
  inWords: (value) => value.map(({ name }) => name).join(', '),
  asks: 'choice',
  holdsFiles: true,
  secret: true,
};

/** Files that the person chooses or drops. Its value is an array, even for one file. */
export const file: Builder<'file', OptionsOf<FileOptions, FileValue[]>> = declareType(
  'file',
  files,
);
