// Long jobs that can run at once, or in slices that leave a page responsive.

/** Work that pauses now and then with how far it is, from 0 to 1. */
export type Work<T> = Generator<number, T>;

/** How many rows are gone through between two pauses. */
export const PAUSE_EVERY = 1000;

/** Milliseconds of work before the page gets a turn. */
const SLICE = 25;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Rejects when `signal` aborts. */
export async function finishInSlices<T>(
  work: Work<T>,
  signal?: AbortSignal,
  onProgress?: (fraction: number) => void,
): Promise<T> {
  let sliceEnd = 0;
  for (;;) {
    signal?.throwIfAborted();
    const step = work.next();
    if (step.done) {
      onProgress?.(1);
      return step.value;
    }
    if (Date.now() < sliceEnd) continue;
    onProgress?.(step.value);
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = Date.now() + SLICE;
  }
}

/** Places a part of some work between two marks of the whole. */
export function* between<T>(from: number, to: number, work: Work<T>): Work<T> {
  try {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      yield from + step.value * (to - from);
    }
  } finally {
    // Where the whole is stopped, the part gets to tidy up.
    work.return(undefined as T);
  }
}
