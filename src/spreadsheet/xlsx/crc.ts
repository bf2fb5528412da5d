// The checksum of a ZIP entry. fflate writes one and never checks one, so a damaged digit would pass.

const POLYNOMIAL = 0xedb88320;

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) {
    remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  }
  return remainder;
});

/** The same for a byte that one, two and three more follow, so that four are taken at a time. */
const advanced = (table: Int32Array): Int32Array =>
  table.map((remainder) => TABLE[remainder & 0xff] ^ (remainder >>> 8));
const SECOND = advanced(TABLE);
const THIRD = advanced(SECOND);
const FOURTH = advanced(THIRD);

/** @param before - The checksum of the pieces before this one. */
export function crc32(bytes: Uint8Array, before = 0): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let remainder = ~before;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    const word = remainder ^ view.getInt32(at, true);
    const low = FOURTH[word & 0xff] ^ THIRD[(word >>> 8) & 0xff];
    remainder = low ^ SECOND[(word >>> 16) & 0xff] ^ TABLE[word >>> 24];
  }
  for (; at < bytes.length; at++) {
    remainder = TABLE[(remainder ^ bytes[at]) & 0xff] ^ (remainder >>> 8);
  }
  return ~remainder >>> 0;
}
