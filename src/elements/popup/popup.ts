// Keeps a popover open beside its anchor. It is in the top layer, where no dialog or scroller can
// clip it.
import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

/** In pixels: the gap to the anchor, and the room kept to the window's edges. */
const GAP = 4;
const MARGIN = 4;

export const popupStyles = css`
  [popover] {
    position: fixed;
    inset: auto;
    /* With the usual fit-content, WebKit gives a list that scrolls inside it no height. */
    height: auto;
    max-width: calc(100vw - ${MARGIN * 2}px);
    margin: 0;
    padding: ${t.space(1)};
    overflow: auto;
    border: ${t.borderWidth} solid ${t.border};
    border-radius: ${t.radius};
    background: ${t.popupBackground};
    color: ${t.text};
    box-shadow: ${t.shadow};
    white-space: normal;
  }
`;

export class Popup {
  #stopFollowing: (() => void) | undefined;

  /** Call it after each render, with the popover while there is one. */
  sync(popover: HTMLElement | null, anchor: Element | null, isList = false): void {
    if (popover?.matches(':popover-open')) return;
    this.close();
    if (!popover?.isConnected || !anchor) return;
    // jsdom and happy-dom have no top layer. There it is shown where it stands.
    if (!popover.showPopover) return popover.removeAttribute('popover');
    const { style } = popover;
    const fit = size({
      padding: MARGIN,
      apply({ availableHeight, rects }) {
        style.maxHeight = `${availableHeight}px`;
        if (isList) style.width = `${rects.reference.width}px`;
      },
    });
    const middleware = [
      offset(GAP),
      flip({ padding: MARGIN }),
      // Where neither side has room, as at a high zoom, a calendar covers its input. A list scrolls
      // instead, since what is typed has to be seen.
      shift({ padding: MARGIN, crossAxis: !isList }),
      fit,
    ];
    popover.showPopover();
    const place = async (): Promise<void> => {
      const { x, y } = await computePosition(anchor, popover, {
        placement: 'bottom-start',
        strategy: 'fixed',
        middleware,
      });
      Object.assign(style, { left: `${x}px`, top: `${y}px` });
    };
    void place();
    // To resize the popup from inside a ResizeObserver's callback is reported as an error, so it
    // waits a frame.
    this.#stopFollowing = autoUpdate(anchor, popover, () => requestAnimationFrame(place));
  }

  close(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }
}
