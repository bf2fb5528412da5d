// Puts off work that would move things while a mouse button is down.

/** The list of a `<select>` swallows the `mouseup`. */
const PRESS_ENDS = ['mouseup', 'keydown', 'dragend', 'mousemove'];

let isPressed = false;
let isTracking = false;

/** Starts to note whether a button is down. A tap sends these mouse events as well. */
export function trackPresses(): void {
  if (isTracking) return;
  isTracking = true;
  const note = ({ type }: Event): void => {
    isPressed = type === 'mousedown';
  };
  for (const type of ['mousedown', 'mouseup', 'keydown', 'dragend']) {
    addEventListener(type, note, true);
  }
}

/**
 * Runs `task` once the press under way has become a click: a message that moved the button would
 * swallow it.
 */
export function afterPress(task: () => void): void {
  if (!isPressed) return task();
  const finish = (event: Event): void => {
    if (event.type === 'mousemove' && (event as MouseEvent).buttons) return;
    for (const type of PRESS_ENDS) removeEventListener(type, finish, true);
    setTimeout(task);
  };
  for (const type of PRESS_ENDS) addEventListener(type, finish, true);
}
