import fs from 'node:fs';
import { liveDiagnostics } from '../../server/src/checks/live';
import { Project, ROOT } from './fixture';

/** The texts of the example mods, by name. */
export const EXAMPLES = new Map(
  fs
    .readdirSync('examples', { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(cs|h?json|txt)$/.test(name))
    .sort()
    .map((name) => [name.replaceAll('\\', '/'), fs.readFileSync(`examples/${name}`, 'utf8')]),
);

export function exampleProject() {
  const project = new Project();
  for (const [name, text] of EXAMPLES) project.save(name, text);
  project.workspace.setRoots([ROOT]);
  return project;
}

/** All that a workspace knows, as plain data. */
export const indexOf = (workspace, diagnosticsIn = liveDiagnostics(workspace)) =>
  workspace.mods.map((mod) => ({
    layout: { ...mod.layout },
    keys: mod.locales.map((locale) =>
      mod.catalog.entriesOf(locale).map(({ key, value, nameSpan }) => [key, value, nameSpan]),
    ),
    references: mod.references.all.map(({ path, start, key }) => [path, start, key]),
    diagnostics: [...mod.files.keys()].map((path) =>
      diagnosticsIn(path).map(({ code, start, message }) => [code, start, message]),
    ),
  }));
