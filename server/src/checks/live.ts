import { queryByKey } from '../db/query';
import type { Diagnostic } from '../text/diagnostic';
import { readConfigFile } from '../workspace/config';
import type { Workspace } from '../workspace/workspace';
import { diagnose } from './diagnose';

/** The diagnostics of any file as an editor shows them. Each file's are kept until something that they rest on changes. */
export function liveDiagnostics(workspace: Workspace): (path: string) => readonly Diagnostic[] {
  return queryByKey((path: string) => {
    const mod = workspace.modOf(path);
    if (mod) return diagnose(mod, path, { isOpen: workspace.isOpen(path) });
    const config = workspace.configFiles.find((file) => file.path === path);
    return config ? readConfigFile(config).diagnostics : [];
  });
}
