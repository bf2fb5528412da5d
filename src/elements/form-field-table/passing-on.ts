// Lets the outermost element reach what only the grid knows of: the names in its columns' `part`,
// and the parts of the control in its active cell, such as a calendar.
import { setAttributes } from '../shared/dom.js';
import type { Scene } from './cells.js';

const mappingsOf = (element: Element | undefined): string[] =>
  element?.getAttribute('exportparts')?.split(',') ?? [];

export function passOnParts(table: Element, { views, editorElement }: Scene): void {
  const known = mappingsOf(table);
  // A table that stands in the page itself has nobody to pass them on to.
  if (!known.length) return;
  const ofColumns = views.flatMap(({ partNames }) => partNames.split(' ').slice(1));
  const ofEditor = mappingsOf(editorElement).map((mapping) => mapping.replace(/.*:/, ''));
  setAttributes(table, { exportparts: [...new Set([...known, ...ofColumns, ...ofEditor])].join() });
}
