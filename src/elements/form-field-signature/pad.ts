// The surface that is drawn on: an SVG of the strokes, which takes a mouse, a pen or a finger.
import { html, nothing, svg, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { PAD_HEIGHT, boundsOf, strokeThrough, type Point, type Stroke } from './ink.js';

interface Drawing {
  readonly pointer: number;
  readonly points: Point[];
  /** Units of the pad for each pixel of the screen. It stays the same for a whole stroke. */
  readonly scale: number;
}

/** The least area that holds the strokes. The pad shrinks them only where it is smaller. */
function extentOf(strokes: readonly Stroke[]): Point {
  const { right, bottom } = boundsOf(strokes);
  return [Math.max(right, 1), Math.max(bottom, PAD_HEIGHT)];
}

export class Pad {
  readonly #host: ReactiveControllerHost;
  readonly #onStroke: (stroke: Stroke) => void;
  #drawing: Drawing | undefined;

  constructor(host: ReactiveControllerHost, onStroke: (stroke: Stroke) => void) {
    this.#host = host;
    this.#onStroke = onStroke;
  }

  /** Whether a stroke is under way. */
  get isDrawing(): boolean {
    return !!this.#drawing;
  }

  /** @param takes - Whether a press starts a stroke. */
  render(strokes: readonly Stroke[], takes: (press: PointerEvent) => boolean): TemplateResult {
    const extent = extentOf(strokes);
    const begin = (event: PointerEvent): void => {
      if (!event.button && !this.#drawing && takes(event)) this.#begin(event, extent);
    };
    const shown = this.#drawing ? [...strokes, strokeThrough(this.#drawing.points)] : strokes;
    return html`<svg
      part="strokes"
      class="strokes"
      viewBox="0 0 ${extent.join(' ')}"
      preserveAspectRatio="xMinYMin meet"
      @pointerdown=${begin}
      @pointermove=${this.#extend}
      @pointerup=${this.#end}
      @pointercancel=${this.#end}
      @lostpointercapture=${this.#end}
    >
      ${shown.length ? shown.map(({ path }) => svg`<path d=${path}></path>`) : nothing}
    </svg>`;
  }

  #begin(event: PointerEvent, [right, bottom]: Point): void {
    const surface = event.currentTarget as Element;
    const { width, height } = surface.getBoundingClientRect();
    // jsdom has no layout.
    const scale = height ? Math.max(right / width, bottom / height) : 1;
    this.#drawing = { pointer: event.pointerId, points: [], scale };
    this.#extend(event);
    // An event that a script has made has no pointer to capture.
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
  }

  readonly #extend = (event: PointerEvent): void => {
    const drawing = this.#drawing;
    if (!drawing || drawing.pointer !== event.pointerId) return;
    const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
    const within = (at: number, size: number): number =>
      Math.max(0, Math.min(at, size)) * drawing.scale;
    // A fast hand moves many times between two frames.
    const moves = event.getCoalescedEvents?.() ?? [];
    for (const { clientX, clientY } of moves.length ? moves : [event]) {
      drawing.points.push([within(clientX - left, width), within(clientY - top, height)]);
    }
    this.#host.requestUpdate();
  };

  readonly #end = ({ pointerId }: PointerEvent): void => {
    const drawing = this.#drawing;
    if (!drawing || drawing.pointer !== pointerId) return;
    this.#drawing = undefined;
    this.#onStroke(strokeThrough(drawing.points));
  };
}
