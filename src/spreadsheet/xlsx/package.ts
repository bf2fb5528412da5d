// A workbook as a package of parts: which sheets it has, and what their cells refer to.
import type { Work } from '../work.js';
import { checkIsZip, checkIsXlsx } from './other-formats.js';
import { Refusal } from './refusal.js';
import { StringsReader, StylesReader } from './shared-parts.js';
import { SheetReader, type Lookups, type RawSheet, type RowMaker } from './sheet-reader.js';
import { unescapeText } from './escapes.js';
import { XmlReader, attribute, type XmlHandler } from './xml.js';
import { listZip, unzip, type ZipEntry } from './zip.js';

const USUAL_WORKBOOK = 'xl/workbook.xml';
/** How many bytes of XML are read between two pauses. */
const PAUSE_BYTES = 65_536;
/** More relationships or sheets than a sound workbook has. */
const MOST_LISTED = 10_000;

const [idOf, typeOf, targetOf, nameOf, stateOf, date1904Of] = [
  'Id',
  'Type',
  'Target',
  'name',
  'state',
  'date1904',
].map(attribute);
const relationOf = attribute('id');

export interface Tab {
  name: string;
  isHidden: boolean;
  path: string;
}

interface Relationship {
  id: string | undefined;
  /** The last word of its type, such as `worksheet`. */
  kind: string | undefined;
  path: string;
}

function resolve(folder: string, target: string): string {
  const names = target.startsWith('/') ? [] : folder.split('/').filter(Boolean);
  for (const name of target.split(/[/\\]/)) {
    if (name === '..') names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return names.join('/').toLowerCase();
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe ? 'utf-16be' : 'utf-8';
}

export class Package {
  /** The sheets that have cells, in order. A chart has none. */
  readonly tabs: Tab[] = [];
  readonly #bytes: Uint8Array;
  readonly #entries: Map<string, ZipEntry>;
  readonly #lookups: Lookups = { strings: [], formats: [], is1904: false };

  constructor(bytes: Uint8Array) {
    checkIsZip(bytes);
    this.#bytes = bytes;
    this.#entries = listZip(bytes);
  }

  /** Reads all but the sheets. Call it once, first. */
  *open(): Work<void> {
    const roots = yield* this.#relationshipsOf('');
    const main = roots.find(({ kind }) => kind === 'officeDocument')?.path ?? USUAL_WORKBOOK;
    checkIsXlsx(main, [...this.#entries.keys()]);
    const parts = yield* this.#relationshipsOf(main);
    yield* withoutProgress(this.#parse(main, this.#workbookReader(parts)));
    if (!this.tabs.length) throw new Refusal('notWorkbook');

    // A generator may list a part that it never wrote, or write one that it never listed.
    const pathOf = (wanted: string): string | undefined =>
      [parts.find(({ kind }) => kind === wanted)?.path, `xl/${wanted.toLowerCase()}.xml`].find(
        (path) => path && this.#entries.has(path),
      );
    const [styles, strings] = [pathOf('styles'), pathOf('sharedStrings')];
    const lookups = this.#lookups;
    if (styles) yield* withoutProgress(this.#parse(styles, new StylesReader(lookups.formats)));
    if (strings) yield* this.#parse(strings, new StringsReader(lookups.strings));
  }

  /** Reads a sheet, and stops soon after it has more than `mostRows` rows that are not empty. */
  *read<Row>({ path }: Tab, mostRows: number, makeRow: RowMaker<Row>): Work<RawSheet<Row>> {
    const reader = new SheetReader(this.#lookups, makeRow);
    for (const progress of this.#parse(path, reader)) {
      if (reader.rows.length > mostRows) break;
      yield progress;
    }
    return reader;
  }

  #workbookReader(parts: Relationship[]): XmlHandler {
    const byId = new Map(parts.map((part) => [part.id, part]));
    const used = new Set<string>();
    return {
      open: (name, attributes) => {
        if (name === 'workbookPr') {
          this.#lookups.is1904 ||= /^(1|true)$/.test(date1904Of(attributes) ?? '');
        }
        if (name !== 'sheet') return;
        const part = byId.get(relationOf(attributes));
        if (!part || used.has(part.path)) throw new Refusal('damaged');
        if (part.kind !== 'worksheet') return;
        used.add(part.path);
        this.tabs.push({
          name: unescapeText(nameOf(attributes) ?? ''),
          isHidden: /hidden/i.test(stateOf(attributes) ?? ''),
          path: part.path,
        });
      },
    };
  }

  *#relationshipsOf(owner: string): Work<Relationship[]> {
    const folder = owner.slice(0, owner.lastIndexOf('/') + 1);
    const path = `${folder}_rels/${owner.slice(folder.length)}.rels`;
    const found: Relationship[] = [];
    function open(name: string, attributes: string): void {
      if (name !== 'Relationship') return;
      if (found.length >= MOST_LISTED) throw new Refusal('damaged');
      found.push({
        id: idOf(attributes),
        kind: typeOf(attributes)?.split('/').at(-1),
        path: resolve(folder, targetOf(attributes) ?? ''),
      });
    }
    if (this.#entries.has(path)) yield* withoutProgress(this.#parse(path, { open }));
    return found;
  }

  *#parse(path: string, handler: XmlHandler): Work<void> {
    const entry = this.#entries.get(path);
    if (!entry) throw new Refusal('damaged');
    const reader = new XmlReader(handler);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let done = 0;
    for (const piece of unzip(this.#bytes, entry)) {
      decoder ??= new TextDecoder(encodingOf(piece));
      for (let at = 0; at < piece.length; at += PAUSE_BYTES) {
        const slice = piece.subarray(at, at + PAUSE_BYTES);
        reader.push(decoder.decode(slice, { stream: true }));
        done += slice.length;
        yield done / entry.size;
      }
    }
    reader.end();
  }
}

/** For a part that is small as a rule. It still pauses, in case it is not. */
function* withoutProgress(work: Work<void>): Work<void> {
  while (!work.next().done) yield 0;
}
