import type { WebpackPluginFunction } from 'webpack';
import { readJsonObject } from '../readJson';

/** Node and npm accept a package.json that starts with a byte order mark; webpack alone does not. */
export function byteOrderMarkPlugin(): WebpackPluginFunction {
  return ({ inputFileSystem: files }) => {
    const readJson = files?.readJson;
    if (!files || !readJson) return;
    files.readJson = (file, done) =>
      readJson(file, (error, json) => {
        if (!(error instanceof SyntaxError)) return done(error, json);
        let mended: typeof json;
        try {
          mended = readJsonObject(String(file)) as typeof json;
        } catch {
          return done(error);
        }
        done(null, mended);
      });
  };
}
