import type { Registry } from 'quoin-cms';
import { note } from './note';

export default function applyConfig(config: Registry): Registry {
  config.blocks.blocksConfig[note.id] = note;
  return config;
}
