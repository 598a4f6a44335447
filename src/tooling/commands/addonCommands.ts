import type { Command } from 'commander';
import { backendContext } from '../../backend/addons/backendContext';
import { blame } from '../../backend/addons/blame';
import { loadBackend } from '../../backend/addons/loadBackend';
import { HttpError } from '../../backend/http/errors';
import { systemContext } from '../../backend/jobs/systemContext';
import { requireBackends } from '../addons/requireBackends';
import { loadProject } from '../project';
import { UserError } from '../UserError';
import { withSite } from './withSite';

/** Adds the commands that the project's backend halves define. */
export function addonCommands(program: Command): void {
  const backends = requireBackends(loadProject());
  for (const backend of backends) {
    const { owner } = backend;
    for (const { name, description, options = {}, run } of loadBackend(backend).commands ?? []) {
      if (program.commands.some((command) => command.name() === name)) {
        throw new UserError(`${owner}: there is a command "${name}" already.`);
      }
      const command = program.command(name).description(description);
      for (const [flags, help] of Object.entries(options)) command.option(flags, help);
      command.action(async () => {
        await withSite(async (site) => {
          const context = {
            ...backendContext(owner, systemContext(site)),
            options: command.opts(),
          };
          await blame(`${owner}: the command "${name}"`, () => run(context));
        }, backends).catch((error: unknown) => {
          throw error instanceof HttpError ? new UserError(error.message) : error;
        });
      });
    }
  }
}
