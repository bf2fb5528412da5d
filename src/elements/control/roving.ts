// Makes a toolbar one stop for Tab, with the arrow keys to move along it.

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

const buttonsIn = (toolbar: Element): HTMLButtonElement[] => [
  ...toolbar.querySelectorAll<HTMLButtonElement>('button:enabled'),
];

/** Call it after each render. The stop stays on its button for as long as that is enabled. */
export function keepOneTabStop(toolbar: Element | null, stop?: HTMLElement): void {
  if (!toolbar) return;
  const buttons = buttonsIn(toolbar);
  const kept = stop ?? buttons.find(({ tabIndex }) => !tabIndex) ?? buttons[0];
  for (const button of toolbar.querySelectorAll('button')) {
    button.tabIndex = button === kept ? 0 : -1;
  }
}

/** The toolbar's listener for `keydown`. */
export function moveAlongToolbar(event: KeyboardEvent): void {
  const toolbar = event.currentTarget as Element;
  const buttons = buttonsIn(toolbar);
  const step = STEPS[event.key] * (toolbar.matches(':dir(rtl)') ? -1 : 1);
  const ends: Record<string, number> = { Home: 0, End: -1 };
  const index = step ? buttons.indexOf(event.target as HTMLButtonElement) + step : ends[event.key];
  const next = index === undefined ? undefined : buttons.at(index % buttons.length);
  if (!next) return;
  event.preventDefault();
  keepOneTabStop(toolbar, next);
  next.focus();
}
