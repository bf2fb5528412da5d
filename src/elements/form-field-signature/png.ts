// Makes the file of a signature. It is dark on white whatever the page's colours, so that it can be
// read wherever it is shown later.
import { HANDWRITING, boundsOf, rememberInk, type Ink, type Stroke } from './ink.js';

/** Pixels of the file for each unit of the pad. */
const SCALE = 2;
const MARGIN = 16;
const LEAST_WIDTH = 240;
const LEAST_HEIGHT = 80;
/** A longer name is set smaller. */
const WIDEST_NAME = 900;
const FONT_SIZE = 44;

/** One white pixel, for a unit test in a DOM that cannot draw. */
const BLANK =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==';

/** Sizes the canvas for something of this size, and puts the origin at its middle. */
function prepareSheet(pen: CanvasRenderingContext2D, width: number, height: number): void {
  const { canvas } = pen;
  canvas.width = Math.ceil(Math.max(width + 2 * MARGIN, LEAST_WIDTH) * SCALE);
  canvas.height = Math.ceil(Math.max(height + 2 * MARGIN, LEAST_HEIGHT) * SCALE);
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = '#000';
  pen.setTransform(SCALE, 0, 0, SCALE, canvas.width / 2, canvas.height / 2);
}

function paintStrokes(pen: CanvasRenderingContext2D, strokes: readonly Stroke[]): void {
  const { left, top, right, bottom } = boundsOf(strokes);
  prepareSheet(pen, right - left, bottom - top);
  pen.translate(-(left + right) / 2, -(top + bottom) / 2);
  for (const { path } of strokes) pen.fill(new Path2D(path));
}

function paintName(pen: CanvasRenderingContext2D, name: string): void {
  const fontOf = (size: number): string => `italic ${size}px ${HANDWRITING}`;
  pen.font = fontOf(FONT_SIZE);
  const { width } = pen.measureText(name);
  const fit = Math.min(1, WIDEST_NAME / width);
  prepareSheet(pen, width * fit + FONT_SIZE / 2, FONT_SIZE * 1.5);
  // A canvas forgets its font when it is sized.
  pen.font = fontOf(FONT_SIZE * fit);
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.fillText(name, 0, 0);
}

/** `toBlob` would answer later, and a submit could come first. */
function base64Of({ strokes, name }: Ink): string {
  const pen = globalThis.Path2D && document.createElement('canvas').getContext('2d');
  if (!pen) return BLANK;
  if (name) paintName(pen, name);
  else paintStrokes(pen, strokes);
  return pen.canvas.toDataURL('image/png').split(',')[1];
}

/** The value for some ink: one PNG file, or none. */
export function filesFor(ink: Ink): File[] {
  if (!ink.name && !ink.strokes.length) return [];
  const bytes = Uint8Array.from(atob(base64Of(ink)), (byte) => byte.charCodeAt(0));
  const file = new File([bytes], 'signature.png', { type: 'image/png' });
  rememberInk(file, ink);
  return [file];
}
