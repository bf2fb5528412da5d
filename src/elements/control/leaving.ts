// Notices when the person leaves a control.
import type { Field } from '../../engine/index.js';
import { hasFocus } from '../shared/dom.js';
import { afterPress, trackPresses } from './press.js';

/**
 * For how many milliseconds after leaving a message is still read out, as a slow check's may be.
 */
const ANNOUNCE_AFTER_LEAVING = 3000;

/** Focus that goes to one of these is likely to be on its way to a submit. */
const SUBMITTING = 'button, form-summary, form-root, [type=submit]';

/**
 * Marks a control's field as touched when the person leaves it. It also has messages read out only
 * around the person's own edits: after a submit, the summary speaks for all.
 */
export function watchLeaving(
  control: HTMLElement & { field: Pick<Field, 'touch'> | undefined },
  onLeave: () => void,
): void {
  let quietTimer: ReturnType<typeof setTimeout> | undefined;
  const announce = (on: boolean): void => {
    clearTimeout(quietTimer);
    const messages = control.shadowRoot?.getElementById('messages');
    messages?.setAttribute('aria-live', on ? 'polite' : 'off');
  };
  control.addEventListener('focusin', () => {
    trackPresses();
    announce(true);
  });
  control.addEventListener('focusout', ({ relatedTarget }) => {
    const next = relatedTarget as Element | null;
    if (control.contains(next)) return;
    if (next?.matches(SUBMITTING)) announce(false);
    else quietTimer = setTimeout(() => announce(false), ANNOUNCE_AFTER_LEAVING);
    // Chromium blurs an element while it removes it, which is in the middle of a render.
    queueMicrotask(() => {
      const { field } = control;
      // To switch windows, or to open a file dialog, is not to leave the field.
      if (!field || hasFocus(control)) return;
      onLeave();
      afterPress(() => field.touch());
    });
  });
}
