import { Registry } from './Registry';

export const config: Registry = new Registry();
