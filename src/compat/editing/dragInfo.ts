type ElementRef = (element: HTMLElement | null) => void;

/** What Volto's render props get, to spread over an item and its handle. */
export interface DragInfo {
  innerRef: ElementRef;
  draggableProps: object;
  dragHandleProps: object;
}

/** A ref that keeps `connect` in force for as long as it has an element. */
export function connectedRef(connect: (element: HTMLElement) => () => void): ElementRef {
  let disconnect: (() => void) | undefined;
  return (element) => {
    disconnect?.();
    disconnect = element instanceof HTMLElement ? connect(element) : undefined;
  };
}
