// Notices when the person leaves a control.
import type { Field } from '../../engine/index.js';
import { hasFocus } from '../shared/dom.js';
import { afterPress, trackPresses } from './press.js';

/** Marks a control's field as touched when the person leaves it. */
export function watchLeaving(
  control: HTMLElement & { field: Pick<Field, 'touch'> | undefined },
  onLeave: () => void,
): void {
  control.addEventListener('focusin', trackPresses);
  control.addEventListener('focusout', ({ relatedTarget }) => {
    if (control.contains(relatedTarget as Node | null)) return;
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
