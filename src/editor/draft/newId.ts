export { newId } from '../../document/newId';
