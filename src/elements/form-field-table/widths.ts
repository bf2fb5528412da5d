// The widths that the person has given to columns, and the layout of all columns.
import type { Scene } from './cells.js';

/** For the column of row numbers; widths are in rem. */
const GUTTER_PADDING = 1.25;
const DIGIT_WIDTH = 0.5;
const FEWEST_DIGITS = 2;

const NARROWEST = 3;
const WIDEST = 60;
/** What a key or a button adds or takes. */
export const WIDTH_STEP = 2;
/** The first column is frozen only while it leaves the others this much. */
const LEAST_ROOM = 12;

export const remInPixels = (): number =>
  parseFloat(getComputedStyle(document.documentElement).fontSize) || 16;

const headersIn = (scroller: Element): HTMLElement[] => [
  ...scroller.querySelectorAll<HTMLElement>('[part~=column-header]'),
];

export class Widths {
  /** By key. Once one column is resized all are here, so that the others stay as they are. */
  readonly #given = new Map<string, number>();

  /** Makes a column wider or narrower, and gives its new width. */
  change(scroller: Element, { views }: Scene, column: number, by: number): number {
    const rem = remInPixels();
    headersIn(scroller).forEach(({ offsetWidth }, at) => {
      const { key, width } = views[at];
      if (at === column || !this.#given.has(key)) this.#given.set(key, offsetWidth / rem || width);
    });
    const { key } = views[column];
    const width = Math.max(NARROWEST, Math.min((this.#given.get(key) ?? 0) + by, WIDEST));
    this.#given.set(key, width);
    return width;
  }

  reset(): void {
    this.#given.clear();
  }

  apply(scroller: HTMLElement, { sheet, views }: Scene): void {
    const { style } = scroller.parentElement ?? scroller;
    const digits = Math.max(FEWEST_DIGITS, `${sheet.total}`.length);
    const gutter = GUTTER_PADDING + digits * DIGIT_WIDTH;
    const widths = views.map(({ key, width }) => this.#given.get(key) ?? width);
    const tracks = views.map(({ key }, at) => {
      // The last column takes any room that is left.
      const isFixed = this.#given.has(key) && at < views.length - 1;
      return isFixed ? `${widths[at]}rem` : `minmax(0, ${widths[at]}fr)`;
    });
    style.setProperty('--_tracks', `${gutter}rem ${tracks.join(' ')}`);
    style.setProperty('--_gutter', `${gutter}rem`);
    style.setProperty('--_width', `${widths.reduce((sum, width) => sum + width, gutter)}rem`);
    style.setProperty('--_columns', `${views.length}`);

    const frozen = gutter + widths[0];
    const room = scroller.clientWidth / remInPixels() - frozen;
    const isFrozen = room >= LEAST_ROOM;
    scroller.toggleAttribute('data-frozen', isFrozen);
    style.setProperty('--_stuck', `${isFrozen ? frozen : gutter}rem`);
  }
}
