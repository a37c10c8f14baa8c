// Reads the files that a quick fix would leave as the game would. It builds no index, since it runs as the cursor moves.

import type { Entry } from '../translation/entry';
import { scanCSharp } from '../syntax/csharp/scanner';
import { Kind } from '../syntax/csharp/tokens';
import { applyEdits, type FileChange, EditRefusedError, type TextEdit } from '../text/edit';
import type { Diagnostic } from '../text/diagnostic';
import { nameOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import { quoted } from '../text/wording';
import { type LangFile, langFileOf, tableOf, treeOf } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { visibleMods } from '../workspace/queries/lookup';

/** A fix that can be made, but would leave things worse. */
export class Harm extends EditRefusedError {}

/** Which texts a fix is meant to change or remove. */
export type MayChange = (entry: Entry) => boolean;

export const NO_TEXT: MayChange = () => false;

/** Refuses changes that damage a file, or that change another text than they are meant to. */
export function readBack(mod: Mod, changes: readonly FileChange[], mayChange: MayChange): void {
  for (const change of changes) {
    if (change.kind !== 'edit') continue;
    const owner = visibleMods(mod).find((it) => it.files.has(change.path)) ?? mod;
    const before = owner.read(change.path);
    const harm = before && harmOf(owner, before, change.edits, mayChange);
    if (harm) throw new Harm(`This fix would ${harm}.`);
  }
}

function harmOf(mod: Mod, before: SourceFile, edits: readonly TextEdit[], mayChange: MayChange): string | undefined {
  const name = nameOf(before.path);
  if (before.encoding.isLossy) return `lose characters of ${name}, which is not valid UTF-8`;
  const after = { ...before, text: applyEdits(before.text, edits) };
  const kind = mod.files.get(before.path);
  if (kind === 'review') return undefined;
  const breaks = kind === 'code' ? flawsIn(after.text) > flawsIn(before.text) : breaksSyntax(mod, before, after, edits);
  if (breaks) return `leave a syntax error in ${name}`;

  const file = mod.langFile(before.path);
  return file && !file.hasSyntaxError ? harmToTexts(mod, file, after, mayChange) : undefined;
}

/** The strings that are not closed and the brackets without a partner. */
function flawsIn(code: string): number {
  const tokens = scanCSharp(code);
  let count = 0;
  for (let at = 0; at < tokens.count; at++) {
    const isBracket = tokens.kind(at) >= Kind.OpenParen && '()[]{}'.includes(tokens.source(at));
    const partner = tokens.partner(at);
    if (tokens.kind(at) === Kind.UnclosedString || (isBracket && (partner === at || tokens.partner(partner) !== at)))
      count++;
  }
  return count;
}

/** A file may have several errors, of which the parser names the first. That one must not come sooner than before. */
function breaksSyntax({ game }: Mod, before: SourceFile, after: SourceFile, edits: readonly TextEdit[]): boolean {
  const error = treeOf(game, after).error;
  const known = error && treeOf(game, before).error;
  if (!error || !known) return error !== undefined;
  const earlier = edits.filter(({ end }) => end <= known.start);
  return error.start < applyEdits(before.text.slice(0, known.start), earlier).length && error.message !== known.message;
}

function harmToTexts(mod: Mod, file: LangFile, source: SourceFile, mayChange: MayChange): string | undefined {
  const { game } = mod;
  const role = mod.layout.langFiles.find(({ path }) => path === file.path) ?? file;
  const after = langFileOf(game, source, role, mod.nesting);
  const texts = tableOf(game, after.entries);
  for (const [key, entry] of tableOf(game, file.entries)) {
    if (texts.get(key)?.value !== entry.value && !mayChange(entry)) return `change the text of ${quoted(entry.key)}`;
  }
  const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
  const isDropped = !file.diagnostics.some(isError) && after.diagnostics.some(isError);
  return isDropped ? `keep the game from loading all of ${nameOf(file.path)}` : undefined;
}
