// Drags one item of a list with a mouse, a pen or a finger. Items only slide while it lasts: their
// order changes at the drop.

/** In pixels. A press that moves less is a click. */
const THRESHOLD = 4;
/** In pixels. This near to the top or the bottom of the window, the page scrolls on. */
const EDGE = 48;
const SCROLL_STEP = 8;

export interface DragListener {
  /** The drag has begun. */
  onLift(): void;
  /** It has ended. `to` is the item's first place after Escape, and after a mere click. */
  onDrop(to: number): void;
}

/** Follows one press on one of `items`. Returns what cancels it. */
export function startDrag(
  press: PointerEvent,
  items: readonly HTMLElement[],
  from: number,
  listener: DragListener,
): () => void {
  const item = items[from];
  const list = item.parentElement as HTMLElement;
  // Places are measured from the top of the list, which moves when the page scrolls.
  const listTop = (): number => list.getBoundingClientRect().top;
  const boxes = items.map((one) => {
    const { top, height } = one.getBoundingClientRect();
    return { top: top - listTop(), bottom: top - listTop() + height, height };
  });
  const own = boxes[from];
  const gap = boxes.length > 1 ? boxes[1].top - boxes[0].bottom : 0;
  const start = press.clientY - listTop();
  const life = new AbortController();
  let pointerY = press.clientY;
  let isLifted = false;
  let to = from;

  function slide(): void {
    const lowest = boxes[boxes.length - 1].bottom - own.bottom;
    const shift = Math.max(boxes[0].top - own.top, Math.min(pointerY - listTop() - start, lowest));
    to = from;
    for (const [index, { top, height }] of boxes.entries()) {
      const middle = top + height / 2;
      const isPassed = index > from ? own.bottom + shift > middle : own.top + shift < middle;
      const direction = isPassed ? Math.sign(index - from) : 0;
      to += direction;
      const distance = index === from ? shift : -direction * (own.height + gap);
      items[index].style.translate = `0 ${distance}px`;
    }
  }

  function scrollOn(): void {
    if (life.signal.aborted) return;
    const { top, bottom } = list.getBoundingClientRect();
    if (pointerY < EDGE && top < 0) scrollBy(0, -SCROLL_STEP);
    else if (pointerY > innerHeight - EDGE && bottom > innerHeight) scrollBy(0, SCROLL_STEP);
    slide();
    requestAnimationFrame(scrollOn);
  }

  function move({ pointerId, clientY }: PointerEvent): void {
    if (pointerId !== press.pointerId) return;
    pointerY = clientY;
    if (isLifted) return slide();
    if (Math.abs(clientY - press.clientY) < THRESHOLD) return;
    isLifted = true;
    listener.onLift();
    scrollOn();
  }

  function end(place: number): void {
    if (life.signal.aborted) return;
    life.abort();
    for (const one of items) one.style.translate = '';
    listener.onDrop(place);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // A dialog or a table around the list would take it as its own.
    event.preventDefault();
    event.stopPropagation();
    end(from);
  }

  const page = item.ownerDocument;
  const options = { signal: life.signal, capture: true };
  const isOwn = ({ pointerId }: PointerEvent): boolean => pointerId === press.pointerId;
  page.addEventListener('pointermove', move, options);
  page.addEventListener('pointerup', (event) => isOwn(event) && end(to), options);
  page.addEventListener('pointercancel', (event) => isOwn(event) && end(from), options);
  page.addEventListener('keydown', onKey, options);
  return () => end(from);
}
