export { config as default } from '../registry/config';
