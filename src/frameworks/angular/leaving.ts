// Notices when the person leaves a control, and when the click that took them away is over.
import { hasFocus } from './controls.js';

const PRESS_EVENTS = ['mousedown', 'mouseup', 'keydown', 'dragend', 'mousemove'];

export interface LeavingListener {
  /** The focus has gone elsewhere in the page. */
  onLeave(): void;
  /** Any press has become a click by now. A message that moved the button would have swallowed it. */
  onLeft(): void;
}

/** Watches a control until `signal` aborts. */
export function watchLeaving(
  element: HTMLElement,
  listener: LeavingListener,
  signal: AbortSignal,
): void {
  let isPressed = false;
  let isLeaving = false;

  const listenToPresses = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of PRESS_EVENTS) window[method](type, notePress, { capture: true, signal });
  };

  const finish = (): void => {
    if (!hasFocus(element)) listenToPresses('removeEventListener');
    if (!signal.aborted) listener.onLeft();
  };

  function notePress(event: Event): void {
    // The list of a <select> swallows the mouseup, so a move with no button down ends a press too.
    if (event.type === 'mousemove' && (event as MouseEvent).buttons) return;
    isPressed = event.type === 'mousedown';
    if (isPressed || !isLeaving) return;
    isLeaving = false;
    // The element touches its field in a timer of its own, which has to come first.
    setTimeout(() => setTimeout(finish));
  }

  const checkFocus = (): void => {
    // To switch windows is not to leave, and Chromium blurs an element while it removes it.
    if (signal.aborted || hasFocus(element)) return;
    listener.onLeave();
    isLeaving = isPressed;
    if (!isLeaving) finish();
  };

  element.addEventListener('focusin', () => listenToPresses('addEventListener'), { signal });
  element.addEventListener(
    'focusout',
    ({ relatedTarget }) => {
      if (!element.contains(relatedTarget as Node | null)) queueMicrotask(checkFocus);
    },
    { signal },
  );
}
