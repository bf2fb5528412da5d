// The thumbnail of an image. It is drawn on a canvas, since a strict Content-Security-Policy
// refuses `blob:` images.
import type { FileValue } from '../../engine/index.js';

/** In pixels. */
const SIZE = 80;

/** Draws the largest square from the middle of an image. */
function drawCropped(canvas: HTMLCanvasElement, image: ImageBitmap): void {
  const side = Math.min(image.width, image.height);
  const left = (image.width - side) / 2;
  const top = (image.height - side) / 2;
  canvas.getContext('2d')?.drawImage(image, left, top, side, side, 0, 0, SIZE, SIZE);
  image.close();
}

export function previewOf(file: FileValue): HTMLCanvasElement | undefined {
  if (!(file instanceof Blob) || !/^image\/(?!svg)/.test(file.type)) return undefined;
  if (!globalThis.createImageBitmap) return undefined;
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  canvas.setAttribute('part', 'preview');
  const hide = (): void => {
    canvas.hidden = true;
  };
  createImageBitmap(file).then((image) => drawCropped(canvas, image), hide);
  return canvas;
}
