// Gathers the quick fixes for a diagnostic, and keeps back those that would do harm.

import { ignoreInFile, ignoreOnLine } from '../edits/ignoring';
import { Harm, NO_TEXT, readBack } from '../edits/readBack';
import type { Code, Diagnostic } from '../text/diagnostic';
import { EditRefusedError } from '../text/edit';
import { nameOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import { isHead } from '../text/span';
import type { Mod } from '../workspace/mod';
import type { Action, Offer } from './actions';
import { textsAbout, translationOffersFor } from './translation/quickFixes';

/** A selection may hold thousands of diagnostics. The fixes of the later ones are read back only when chosen. */
const MAX_DIAGNOSTICS_TRIED_AHEAD = 10;

const NEVER_IGNORED: readonly Code[] = ['syntax', 'encoding', 'limit', 'config'];

/** All fixes for a diagnostic. Each reads its changes back, and refuses them if they would do harm. */
export function quickFixesFor(mod: Mod, file: SourceFile, diagnostic: Diagnostic): Action[] {
  const attached = (diagnostic.fixes ?? []).map(({ title, changes }): Offer => ({ title, changes: () => changes }));
  const offers = [
    ...attached,
    ...translationOffersFor(mod, file.path, diagnostic),
    ...renameUnloadedFile(mod, file.path, diagnostic),
    ...waysToIgnore(mod, file, diagnostic),
  ];
  return offers.map((offer) => ({
    title: offer.title,
    kind: 'quickfix',
    fixes: diagnostic,
    changes() {
      const changes = offer.changes();
      readBack(mod, changes, offer.mayChange ?? textsAbout(mod, file.path, diagnostic));
      return changes;
    },
  }));
}

/** The fixes worth offering for the diagnostics in a selection. */
export function harmlessFixesFor(mod: Mod, file: SourceFile, diagnostics: readonly Diagnostic[]): Action[] {
  const harmless: Action[] = [];
  for (const [index, diagnostic] of diagnostics.entries()) {
    for (const fix of quickFixesFor(mod, file, diagnostic)) {
      if (index >= MAX_DIAGNOSTICS_TRIED_AHEAD || !doesHarm(fix)) harmless.push(fix);
    }
  }
  return harmless;
}

/** A fix that is refused for another reason than harm stays on offer, since the refusal says what to mend first. */
function doesHarm(fix: Action): boolean {
  try {
    fix.changes();
    return false;
  } catch (error) {
    if (error instanceof EditRefusedError) return error instanceof Harm;
    throw error;
  }
}

function renameUnloadedFile(mod: Mod, path: string, { code, betterPath }: Diagnostic): Offer[] {
  if (code !== 'unloaded-file' || betterPath === undefined) return [];
  // On Windows, a path that differs only in case finds the file itself.
  const differsOnlyInCase = betterPath.toLowerCase() === path.toLowerCase();
  if (!differsOnlyInCase && mod.read(betterPath)) return [];
  return [{ title: `Rename to ${nameOf(betterPath)}`, changes: () => [{ kind: 'rename', path, newPath: betterPath }] }];
}

function waysToIgnore(mod: Mod, file: SourceFile, diagnostic: Diagnostic): Offer[] {
  const { code } = diagnostic;
  if (NEVER_IGNORED.includes(code) || mod.files.get(file.path) === 'output') return [];
  const offers: Offer[] = [];
  // A diagnostic at the head of a file is about all of the file, not about its first line.
  if (!isHead(diagnostic)) {
    const changes = ignoreOnLine(mod, file, diagnostic);
    const title = `Ignore ${code} on this line`;
    if (changes.length > 0) offers.push({ title, changes: () => changes, mayChange: NO_TEXT });
  }
  offers.push({
    title: `Ignore ${code} in this file`,
    changes: () => ignoreInFile(file, diagnostic),
    mayChange: NO_TEXT,
  });
  return offers;
}
