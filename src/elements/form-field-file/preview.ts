import type { FileValue } from '../../engine/index.js';

const SIZE = 80;

/**
 * A thumbnail of an image. It is drawn on a canvas, since a strict Content-Security-Policy refuses
 * `blob:` images.
 */
export function previewOf(file: FileValue): HTMLCanvasElement | undefined {
  if (!(file instanceof Blob) || !/^image\/(?!svg)/.test(file.type)) return undefined;
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  canvas.part.add('preview');
  const draw = (image: ImageBitmap): void => {
    const side = Math.min(image.width, image.height);
    canvas
      .getContext('2d')!
      .drawImage(
        image,
        (image.width - side) / 2,
        (image.height - side) / 2,
        side,
        side,
        0,
        0,
        SIZE,
        SIZE,
      );
    image.close();
  };
  createImageBitmap(file).then(draw, () => (canvas.hidden = true));
  return canvas;
}
