// The limits on a file: its type and its size.
import type { Finding } from './rule.js';

/** A `File`, or the record of one that is uploaded already. */
export interface FileValue {
  /** The name of the file, with its extension. */
  readonly name: string;
  /** Its size in bytes. */
  readonly size: number;
  /** Its media type, such as `image/png`. */
  readonly type?: string;
}

/** A stored record may have its bytes as a data URL in `content`, in place of a size. */
export function sizeOf({ size, content }: { size?: unknown; content?: unknown }): number {
  const isInline = size === undefined && typeof content === 'string' && content.startsWith('data:');
  return isInline ? (content.length - content.indexOf(',') - 1) * 0.75 : (size as number);
}

export function formatSize(bytes: number | undefined, locale: string): string {
  if (bytes === undefined) return '';
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  const unit = `${['', 'kilo', 'mega', 'giga'][power]}byte`;
  return (bytes / 1000 ** power).toLocaleString(locale, {
    style: 'unit',
    unit,
    maximumFractionDigits: 1,
  });
}

/** @param accept - As HTML's attribute: extensions, types, and families such as `image/*`. */
function isAccepted({ name, type }: FileValue, accept: string): boolean {
  const [mime] = `${type}`.toLowerCase().split(';');
  const fits = (wanted: string): boolean => {
    if (wanted[0] === '.') return name.toLowerCase().endsWith(wanted);
    if (wanted.endsWith('/*')) return wanted === '*/*' || mime.startsWith(wanted.slice(0, -1));
    return !!wanted && mime === wanted;
  };
  return accept
    .toLowerCase()
    .split(/[\s,]+/)
    .some(fits);
}

interface FileLimits {
  type: string;
  accept?: string;
  maxSize?: number;
  maxItems?: number;
  multiple?: boolean;
}

export const mostFiles = ({ maxItems, multiple }: FileLimits): number =>
  maxItems ?? (multiple ? Infinity : 1);

export function checkFile(
  file: FileValue,
  { accept, maxSize = Infinity }: FileLimits,
): Finding | undefined {
  const { name } = file;
  if (accept && !isAccepted(file, accept)) {
    return { code: 'typeMismatch', kind: 'file', params: { name, accept } };
  }
  if (sizeOf(file) <= maxSize) return undefined;
  const shown = (locale: string) => ({ size: formatSize(maxSize, locale) });
  return { code: 'tooLarge', kind: 'file', params: { name, maxSize }, shown };
}
