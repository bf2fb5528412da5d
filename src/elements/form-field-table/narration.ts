// What a screen reader says of the grid, besides the cell that has focus.
import type { Field } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { issuesKeyOf, speakIssues } from '../model/issue-speech.js';
import { placeOf } from '../model/naming.js';
import { announce, joinSentences } from '../shared/announcer.js';
import type { ColumnView } from './column-view.js';
import type { TableHost } from './host.js';
import { isEditable, type Range, type Sheet } from './sheet.js';

type Host = Pick<TableHost, 'say' | 'announce'> & Element;

/** How many of the cells last edited are watched for an issue that comes late. */
const MOST_WATCHED = 20;

const sizeOf = ({ top, bottom, left, right }: Range): number =>
  (bottom - top + 1) * (right - left + 1);

export class Narration {
  readonly #host: Host;
  /** The cell at which focus first came in. Only that one tells the way out. */
  #entrance: Field | undefined;
  #hasMovedOn = false;
  /** What each watched cell showed when it was last looked at. */
  readonly #watched = new Map<Field, string>();
  #selected = 1;

  constructor(host: Host) {
    this.#host = host;
  }

  /** What describes the active cell, besides its messages. */
  about({ activeCell: cell, field }: Sheet, hasFocus: boolean): string {
    if (!cell) return '';
    if (hasFocus) this.#entrance ??= cell;
    this.#hasMovedOn ||= !!this.#entrance && cell !== this.#entrance;
    const messages = field.shownIssues.map(({ message }) => message);
    const ofTable = this.#hasMovedOn ? [] : [...messages, field.hint, this.#host.say('table.keys')];
    const isWanted = cell.required && cell.plainValue === null;
    return joinSentences([
      // Orca leaves out the headers of a cell that is invalid.
      cell.shownIssues.length && `${cell.label}, ${placeOf(cell)}`,
      isWanted && this.#host.say('ui.required'),
      // Orca does not read `aria-readonly` of a cell.
      !isEditable(cell) && this.#host.say('table.readOnly'),
      ...[cell.spec.prefix, cell.spec.suffix].map((text) => localize(text, field.form.locale)),
      cell.hint,
      ...ofTable,
    ]);
  }

  /** Its control goes when focus moves on, and cannot tell of an issue that comes after that. */
  watch(cell: Field): void {
    if (!this.#watched.has(cell)) this.#watched.set(cell, issuesKeyOf(cell));
    const [oldest] = this.#watched.keys();
    if (this.#watched.size > MOST_WATCHED) this.#watched.delete(oldest);
  }

  /** Call it after each render. */
  follow(sheet: Sheet): void {
    for (const [cell, before] of this.#watched) {
      const now = issuesKeyOf(cell);
      this.#watched.set(cell, now);
      // The control in the active cell speaks for itself.
      if (now && now !== before && cell !== sheet.activeCell) speakIssues(cell, this.#host);
    }
    const count = sizeOf(sheet.range);
    if (count > 1 && count !== this.#selected) this.#host.announce('table.selected', { count });
    this.#selected = count;
  }

  /** Call it before a change. It gives the function that says what the change has done. */
  before(sheet: Sheet): (views: readonly ColumnView[]) => void {
    const host = this.#host;
    const { total, activeCell, field } = sheet;
    const { errorCount } = field;
    const place = sheet.indexOf(sheet.active.row);
    return (views) => {
      const growth = sheet.total - total;
      const cell = sheet.activeCell;
      const now = sheet.indexOf(sheet.active.row);
      if (growth) {
        host.announce(growth > 0 ? 'table.added' : 'table.removed', { count: Math.abs(growth) });
      } else if (cell === activeCell && now !== place) {
        host.announce('ui.moved', { place: now + 1, count: total });
      } else if (sheet.isRange) {
        // The cells that a change has selected are not said a second time.
        this.#selected = sizeOf(sheet.range);
        host.announce('table.changed', { count: this.#selected });
      } else if (cell) {
        announce(host, views[sheet.active.column].wordsOf(cell) || host.say('review.empty'));
      }
      const count = field.errorCount;
      // An empty row that has just been added is no mistake yet.
      if (count > errorCount && growth !== 1) host.announce('table.errors', { count });
    };
  }
}
