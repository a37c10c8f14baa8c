import {
  compareWithOutput,
  describeHandChanges,
  isSource,
  type Source,
} from '../../edits/translation/generated/comparison';
import { EditRefusedError } from '../../text/edit';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { pathFrom } from '../../text/paths';
import type { SourceFile } from '../../text/sourceFile';
import { headOf } from '../../text/span';
import type { Mod } from '../../workspace/mod';

export function missingOutput(mod: Mod, source: Source): Diagnostic[] {
  if (mod.read(source.output)) return [];
  const message = `The game never reads this source, and ${pathFrom(mod.layout.root, source.output)} does not exist yet. Save this file or run "modlang build".`;
  return [diagnosticAt(headOf(source.source.text), 'warning', 'stale-output', message)];
}

export function staleOutput(mod: Mod, output: SourceFile): Diagnostic[] {
  const source = mod.langFiles.filter(isSource).find((file) => file.output === output.path);
  // While the source is being typed in, it is ahead of its output as a matter of course.
  if (!source || source.hasSyntaxError || mod.hasUnsavedChanges(source.path)) return [];
  const message = explain(mod, source);
  if (message === undefined) return [];
  const related = { path: source.path, ...headOf(source.source.text), message: 'The source.' };
  return [{ ...diagnosticAt(headOf(output.text), 'warning', 'stale-output', message), locale: source.locale, related }];
}

function explain(mod: Mod, source: Source): string | undefined {
  const name = pathFrom(mod.layout.root, source.path);
  try {
    const { isCurrent, byHand } = compareWithOutput(mod, source);
    if (isCurrent) return undefined;
    if (byHand) {
      return `This file is generated from ${name}, but has changes that the source lacks: ${describeHandChanges(byHand)}. Carry them into the source, or overwrite them.`;
    }
    return `This file is behind ${name}, so the player sees old text. Save the source or run "modlang build".`;
  } catch (error) {
    if (error instanceof EditRefusedError) return error.message;
    throw error;
  }
}
