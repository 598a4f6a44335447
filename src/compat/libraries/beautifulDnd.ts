// A maintained fork with the same interface.
export { DragDropContext, Draggable, Droppable } from '@hello-pangea/dnd';
