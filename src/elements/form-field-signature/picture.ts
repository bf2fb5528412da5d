// Shows the file of a signature, or the record of one that is stored.
import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { FileValue } from '../../engine/index.js';
import { fileBehind } from '../../engine/live/uploads.js';
import { isSafeImage } from '../../support/addresses.js';

/** Where the picture cannot be had, the words beside it still say that there is a signature. */
function hide(picture: EventTarget | null): void {
  (picture as HTMLElement).hidden = true;
}

/** A strict Content-Security-Policy refuses a `blob:` image, and not a canvas. */
function canvasOf(file: Blob, part: string): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.setAttribute('part', part);
  canvas.setAttribute('aria-hidden', 'true');
  const draw = (image: ImageBitmap): void => {
    Object.assign(canvas, { width: image.width, height: image.height });
    canvas.getContext('2d')?.drawImage(image, 0, 0);
    image.close();
  };
  createImageBitmap(file).then(draw, () => hide(canvas));
  return canvas;
}

/** Gives nothing for a record that has no `url`. */
export function renderPicture(given: FileValue, part: string): unknown {
  const file = fileBehind(given);
  if (file instanceof Blob) {
    return 'createImageBitmap' in globalThis
      ? guard([file], () => canvasOf(file, part))
      : undefined;
  }
  const { url } = file as { url?: unknown };
  if (!isSafeImage(url)) return undefined;
  const show = ({ target }: Event): void => (target as Element).removeAttribute('hidden');
  const onError = ({ target }: Event): void => hide(target);
  return html`<img part=${part} src=${url} alt="" @load=${show} @error=${onError} />`;
}
