// Notices drags with a mouse, a pen or a finger, and scrolls what they come near the edge of. It is
// dnd-kit, and loads after the builder has been drawn.
import {
  AutoScroller,
  DragDropManager,
  Draggable,
  PointerActivationConstraints,
  PointerSensor,
} from '@dnd-kit/dom';

export interface Point {
  x: number;
  y: number;
}

export interface DragListener {
  /** Tells whether the press is on something that can be dragged. */
  press(event: PointerEvent): boolean;
  move(point: Point): void;
  /** Without a point, the drag has been called off. */
  end(point: Point | undefined): void;
}

const { Delay, Distance } = PointerActivationConstraints;

/** One draggable serves all in `area`, since a form may have hundreds. It returns the way to stop. */
export function listenForDrags(area: Element, listener: DragListener): () => void {
  const sensor = PointerSensor.configure({
    preventActivation: (event) => !listener.press(event),
    // A finger that moves at once is scrolling.
    activationConstraints: ({ pointerType }) =>
      pointerType === 'touch'
        ? [new Delay({ value: 300, tolerance: 8 })]
        : [new Distance({ value: 6 })],
  });
  const manager = new DragDropManager({
    sensors: [sensor],
    plugins: [AutoScroller],
  });
  new Draggable({ id: 'builder', element: area }, manager);
  manager.monitor.addEventListener('dragmove', ({ to }) => to && listener.move(to));
  manager.monitor.addEventListener('dragend', ({ canceled, nativeEvent }) => {
    const { clientX: x, clientY: y } = (nativeEvent ?? {}) as PointerEvent;
    listener.end(canceled ? undefined : { x, y });
  });
  return () => manager.destroy();
}
