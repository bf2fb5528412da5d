import type { Field } from '../../engine/index.js';
import { afterPress, trackPresses } from './press.js';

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
    control
      .shadowRoot!.getElementById('messages')
      ?.setAttribute('aria-live', on ? 'polite' : 'off');
  };
  control.addEventListener('focusin', () => {
    trackPresses();
    announce(true);
  });
  control.addEventListener('focusout', ({ relatedTarget }) => {
    const next = relatedTarget as Element | null;
    if (control.contains(next)) return;
    if (next?.matches('button, form-summary, form-root, [type=submit]')) announce(false);
    else quietTimer = setTimeout(() => announce(false), 3000);
    // Chromium blurs an element while it removes it, which is in the middle of a render.
    queueMicrotask(() => {
      const { field } = control;
      // To switch windows, or to open a file dialog, is not to leave the field.
      if (!field || (control.getRootNode() as Document).activeElement === control) return;
      onLeave();
      afterPress(() => field.touch());
    });
  });
}
