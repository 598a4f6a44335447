import path from 'node:path';
import { backendFiles } from '../addons/backendModule';
import type { Addon } from '../addons/resolveAddons';
import { shown } from '../files';
import type { Project } from '../project';
import { listShadows } from '../shadowing/listShadows';
import { changesOf } from './history';
import type { ReportedChange } from './history';
import type { Step } from './observe';

export interface AddonReport {
  name: string;
  version?: string;
  reasons: string[];
  backend?: string;
  /** The import, which has no `exportName`, then each export that ran. */
  steps: Array<{ exportName?: string; milliseconds: number; changes: ReportedChange[] }>;
}

export interface Overview {
  addons: AddonReport[];
  shadows: Array<{
    target: string;
    file: string;
    owner: string;
    addonsOnly: boolean;
    beats: string[];
  }>;
  strays: Array<{ file: string; owner: string; reason: string }>;
  theme?: { name: string; askedBy: string };
}

function reasonsFor({ neededBy, listedIn, loaders }: Addon): string[] {
  const extras = [...loaders].filter(([name]) => name !== 'default');
  return [
    ...listedIn.map((place) => `listed in ${place}`),
    ...(neededBy.length > 0 ? [`needed by ${neededBy.join(', ')}`] : []),
    ...extras.map(([name, askedBy]) => `"${name}" is asked for in ${askedBy}`),
  ];
}

export function overviewOf(project: Project, steps: Step[]): Overview {
  const backends = backendFiles(project);
  const reportOf = (name: string, owner: string): Omit<AddonReport, 'reasons'> => {
    const backend = backends.find((half) => half.owner === owner);
    return {
      name,
      backend: backend && shown(backend.file),
      steps: steps
        .filter(({ addon }) => addon === name)
        .map((step) => ({
          exportName: step.exportName,
          milliseconds: Number(step.milliseconds.toFixed(1)),
          changes: changesOf(step, steps),
        })),
    };
  };
  const addons: AddonReport[] = project.addons.map((addon) => ({
    ...reportOf(addon.name, `addon:${addon.name}`),
    version: addon.version,
    reasons: reasonsFor(addon),
  }));
  if (project.ownConfig) {
    const own = reportOf(path.relative(project.root, project.ownConfig), 'project');
    addons.push({ ...own, reasons: ["the project's own configuration, which runs last"] });
  }
  const { shadows, strays } = listShadows(project);
  return {
    addons,
    shadows: shadows.map(({ target, file, owner, addonsOnly, beaten }) => ({
      target,
      file: shown(file),
      owner,
      addonsOnly,
      beats: beaten.map((other) => other.owner),
    })),
    strays: strays.map(({ file, owner, reason }) => ({ file: shown(file), owner, reason })),
    theme: project.theme && { name: project.theme.name, askedBy: project.theme.askedBy },
  };
}
