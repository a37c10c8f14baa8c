import { type Diagnostic, diagnosticAt } from '../text/diagnostic';
import type { SourceFile } from '../text/sourceFile';
import { headOf } from '../text/span';
import type { Mod } from '../workspace/mod';

/** Says on a mod's manifest which kinds of name Modlang does not know in full. */
export function incompleteKinds(mod: Mod, manifest: SourceFile): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const kind of mod.game.kinds) {
    const { limit } = mod.symbols.implicit(kind);
    if (limit === undefined) continue;
    const message = `Modlang does not list every ${kind.title} of this mod: ${limit}. The others are not completed or renamed.`;
    diagnostics.push(diagnosticAt(headOf(manifest.text), 'info', 'limit', message));
  }
  return diagnostics;
}
