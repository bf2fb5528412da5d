// Keeps an example's frame as tall as its content. No popup can leave a frame, so while one is open
// the frame, which is transparent, hangs over what follows it on the page.

/** In pixels: the room below the content, which is enough for a calendar with its time. */
const OVERHANG = 480;

export function fitFrame(frame) {
  const html = document.documentElement;
  const box = frame.parentElement;
  new ResizeObserver(() => {
    box.style.height = `${Math.ceil(html.getBoundingClientRect().height)}px`;
  }).observe(html);

  const popovers = new Set();
  // A popover that is taken out of its document fires no event, so they are watched.
  const shrinkOnceClosed = () => {
    if ([...popovers].some((popover) => popover.matches(':popover-open'))) {
      requestAnimationFrame(shrinkOnceClosed);
      return;
    }
    popovers.clear();
    frame.style.removeProperty('height');
    frame.classList.remove('overhangs');
  };

  // The room must be there before the popup measures it, and `beforetoggle` stays in a shadow root.
  const { showPopover } = HTMLElement.prototype;
  HTMLElement.prototype.showPopover = function (...options) {
    frame.style.height = `calc(100% + ${OVERHANG}px)`;
    frame.classList.add('overhangs');
    if (!popovers.size) requestAnimationFrame(shrinkOnceClosed);
    popovers.add(this);
    showPopover.apply(this, options);
  };
}
