// Lists the files of a ZIP archive, and unzips one a piece at a time. No size in it is trusted.
import { Inflate } from 'fflate';
import { crc32 } from './crc.js';
import { MAX_UNZIPPED, Refusal } from './refusal.js';

const END_MARK = 0x06054b50;
const END64_LOCATOR_MARK = 0x07064b50;
const ENTRY_MARK = 0x02014b50;
const FILE_MARK = 0x04034b50;
/** The record at the end has 22 bytes, and then a comment. */
const LONGEST_END = 22 + 0xffff;
/** Stands for a number that is in the entry's ZIP64 field. */
const SEE_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const ENCRYPTED_FLAG = 1;
const STORED = 0;
const DEFLATED = 8;

/** A piece of this many bytes unzips to 8 MB at the very most. */
const PIECE = 8192;
/** A deflated stream gives something for each 64 kB, unless it has ended. */
const MOST_IDLE_PIECES = 16;

export interface ZipEntry {
  method: number;
  checksum: number;
  size: number;
  zippedSize: number;
  /** Where its own header starts. */
  offset: number;
}

/** Reads little-endian numbers. One that lies outside the file is damage. */
function numbersOf(bytes: Uint8Array): (at: number, length: number) => number {
  return (at, length) => {
    if (at < 0 || at + length > bytes.length) throw new Refusal('damaged');
    return bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
  };
}

function findDirectory(bytes: Uint8Array): { start: number; count: number } {
  const read = numbersOf(bytes);
  let end = bytes.length - 22;
  while (read(end, 4) !== END_MARK) {
    end--;
    if (bytes.length - end > LONGEST_END) throw new Refusal('damaged');
  }
  const isZip64 = end >= 20 && read(end - 20, 4) === END64_LOCATOR_MARK;
  if (!isZip64) return { start: read(end + 16, 4), count: read(end + 10, 2) };
  const end64 = read(end - 12, 8);
  return { start: read(end64 + 48, 8), count: read(end64 + 32, 8) };
}

/** Takes up the sizes and the offset that an entry keeps among its extra fields. */
function widen(entry: ZipEntry, extra: Uint8Array): void {
  const read = numbersOf(extra);
  const wide = (['size', 'zippedSize', 'offset'] as const).filter(
    (name) => entry[name] === SEE_ZIP64,
  );
  if (!wide.length) return;
  let at = 0;
  while (read(at, 2) !== ZIP64_FIELD) at += 4 + read(at + 2, 2);
  for (const [place, name] of wide.entries()) entry[name] = read(at + 4 + 8 * place, 8);
}

/** The entries by their paths, in lower case and with forward slashes. */
export function listZip(bytes: Uint8Array): Map<string, ZipEntry> {
  const read = numbersOf(bytes);
  const decoder = new TextDecoder();
  const pathAt = (at: number, length: number): string =>
    decoder
      .decode(bytes.subarray(at, at + length))
      .replaceAll('\\', '/')
      .replace(/^\//, '')
      .toLowerCase();
  const { start, count } = findDirectory(bytes);
  if (count > 0xffff) throw new Refusal('damaged');
  const entries = new Map<string, ZipEntry>();
  let unzipped = 0;
  let zipped = 0;
  let at = start;
  for (let index = 0; index < count; index++) {
    if (read(at, 4) !== ENTRY_MARK) throw new Refusal('damaged');
    if (read(at + 8, 2) & ENCRYPTED_FLAG) throw new Refusal('encrypted');
    const entry = {
      method: read(at + 10, 2),
      checksum: read(at + 16, 4),
      zippedSize: read(at + 20, 4),
      size: read(at + 24, 4),
      offset: read(at + 42, 4),
    };
    const nameEnd = at + 46 + read(at + 28, 2);
    const extraEnd = nameEnd + read(at + 30, 2);
    widen(entry, bytes.subarray(nameEnd, extraEnd));
    unzipped += entry.size;
    zipped += entry.zippedSize;
    if (unzipped > MAX_UNZIPPED) throw new Refusal('unzipped', MAX_UNZIPPED);
    // Entries that overlap could make a small file a long job.
    if (zipped > bytes.length) throw new Refusal('damaged');
    // No checksum covers a name, and with a wrong one the styles would only seem to be absent.
    const path = pathAt(at + 46, read(at + 28, 2));
    const ownLength = read(entry.offset + 26, 2);
    if (ownLength !== read(at + 28, 2) || path !== pathAt(entry.offset + 30, ownLength)) {
      throw new Refusal('damaged');
    }
    entries.set(path, entry);
    at = extraEnd + read(at + 32, 2);
  }
  // More entries than the directory counts.
  if (read(at, 4) === ENTRY_MARK) throw new Refusal('damaged');
  return entries;
}

function inflater(): (piece: Uint8Array, isLast: boolean) => Uint8Array[] {
  const output: Uint8Array[] = [];
  const stream = new Inflate((piece) => output.push(piece));
  return (piece, isLast) => {
    try {
      stream.push(piece, isLast);
    } catch {
      throw new Refusal('damaged');
    }
    return output.splice(0).filter(({ length }) => length);
  };
}

/** The content of an entry in pieces. It throws where that is not what the directory promised. */
export function* unzip(bytes: Uint8Array, entry: ZipEntry): Iterable<Uint8Array> {
  const read = numbersOf(bytes);
  const { method, offset, zippedSize } = entry;
  const isKnown = method === STORED || method === DEFLATED;
  if (!isKnown || read(offset, 4) !== FILE_MARK) throw new Refusal('damaged');
  const start = offset + 30 + read(offset + 26, 2) + read(offset + 28, 2);
  const zipped = bytes.subarray(start, start + zippedSize);
  const expand = method === STORED ? (piece: Uint8Array) => [piece] : inflater();
  let size = 0;
  let checksum = 0;
  let idle = 0;
  for (let at = 0; at < zipped.length; at += PIECE) {
    const pieces = expand(zipped.subarray(at, at + PIECE), at + PIECE >= zipped.length);
    idle = pieces.length ? 0 : idle + 1;
    if (idle > MOST_IDLE_PIECES) throw new Refusal('damaged');
    for (const piece of pieces) {
      size += piece.length;
      if (size > entry.size) throw new Refusal('damaged');
      checksum = crc32(piece, checksum);
      yield piece;
    }
  }
  if (size !== entry.size || checksum !== entry.checksum) throw new Refusal('damaged');
}
