import { checkCount } from '../../rules/length.js';
import type { Finding } from '../../rules/rule.js';
import { isRecord } from '../../support/data.js';
import { COUNTS, NAMED, findings, type FieldType } from '../field-type.js';
import type { FileValue, NodeSpec } from '../spec.js';

export function formatSize(bytes: number, locale: string): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  const unit = `${['', 'kilo', 'mega', 'giga'][power]}byte`;
  return (bytes / 1000 ** power).toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits: 1 });
}

const isAccepted = ({ name, type }: FileValue, accept: string): boolean =>
  accept
    .toLowerCase()
    .split(/[\s,]+/)
    .some((wanted) => {
      const mime = `${type}`.toLowerCase().split(';')[0];
      if (wanted[0] === '.') return name.toLowerCase().endsWith(wanted);
      return (
        wanted === '*/*' || (wanted.endsWith('/*') ? mime.startsWith(wanted.slice(0, -1)) : !!wanted && mime === wanted)
      );
    });

export function checkFile(file: FileValue, { accept, maxSize }: NodeSpec): Finding | undefined {
  const { name } = file;
  if (accept && !isAccepted(file, accept)) return { code: 'typeMismatch', kind: 'file', params: { name, accept } };
  if (file.size > maxSize) {
    const shown = (locale: string) => ({ size: formatSize(maxSize, locale) });
    return { code: 'tooLarge', kind: 'file', params: { name, maxSize }, shown };
  }
  return undefined;
}

export const file: FieldType<FileValue[]> = {
  properties: { ...COUNTS, accept: 'string', maxSize: 'count', multiple: 'boolean', upload: NAMED },
  asks: 'choice',
  many: () => true,
  accepts: (value) =>
    Array.isArray(value) &&
    [...value].every((item) => isRecord(item) && typeof item.name === 'string' && Number.isFinite(item.size)),
  check(files, spec) {
    const count = checkCount(files.length, spec.minItems, spec.maxItems ?? (spec.multiple ? Infinity : 1));
    return findings(
      count,
      ...files
        .map((item) => checkFile(item, spec))
        .filter(Boolean)
        .slice(0, 100),
    );
  },
};
