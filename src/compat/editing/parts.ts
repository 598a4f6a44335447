export { BlockChooser, BlockChooserButton } from './BlockChooser';
export { BlocksForm } from './BlocksForm';
export { DragDropList } from './DragDropList';
export { EditBlock } from './EditBlock';
export { Form } from './Form';
export { Toolbar } from './Toolbar';
