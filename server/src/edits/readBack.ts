// Reads the files that a quick fix would leave as the game would. It builds no index, since it runs as the cursor
// moves.

import { scanCSharp } from '../syntax/csharp/scanner';
import { Kind } from '../syntax/csharp/tokens';
import { isError } from '../text/diagnostic';
import { applyEdits, EditRefusedError, type FileChange, type TextEdit } from '../text/edit';
import { nameOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import { quoted } from '../text/wording';
import type { Entry } from '../translation/entry';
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
    const owner = visibleMods(mod).find(({ files }) => files.has(change.path)) ?? mod;
    const before = owner.read(change.path);
    const harm = before && harmOf(owner, before, change.edits, mayChange);
    if (harm) throw new Harm(`This fix would ${harm}.`);
  }
}

/** What the edits would do wrong, in words that follow "This fix would". */
function harmOf(mod: Mod, before: SourceFile, edits: readonly TextEdit[], mayChange: MayChange): string | undefined {
  const name = nameOf(before.path);
  if (before.encoding.isLossy) return `lose characters of ${name}, which is not valid UTF-8`;
  const after = { ...before, text: applyEdits(before.text, edits) };
  const kind = mod.files.get(before.path);
  if (kind === 'review') return undefined;
  const breaks = kind === 'code' ? breaksCode(before, after) : breaksSyntax(mod, before, after, edits);
  if (breaks) return `leave a syntax error in ${name}`;

  const file = mod.langFile(before.path);
  if (!file || file.hasSyntaxError) return undefined;
  return harmToTexts(mod, file, after, mayChange);
}

const breaksCode = (before: SourceFile, after: SourceFile): boolean =>
  countUnclosed(after.text) > countUnclosed(before.text);

/** Counts the strings of C# code that are not closed, and the brackets without a partner. */
function countUnclosed(code: string): number {
  const tokens = scanCSharp(code);
  let count = 0;
  for (let at = 0; at < tokens.count; at++) {
    const isBracket = tokens.kind(at) >= Kind.OpenParen && '()[]{}'.includes(tokens.source(at));
    const partner = tokens.partner(at);
    const isLoneBracket = isBracket && (partner === at || tokens.partner(partner) !== at);
    if (isLoneBracket || tokens.kind(at) === Kind.UnclosedString) count++;
  }
  return count;
}

/** A file may have several errors, of which the parser names the first. That one must not come sooner than before. */
function breaksSyntax({ game }: Mod, before: SourceFile, after: SourceFile, edits: readonly TextEdit[]): boolean {
  const { error } = treeOf(game, after);
  if (!error) return false;
  const oldError = treeOf(game, before).error;
  if (!oldError) return true;
  const earlierEdits = edits.filter(({ end }) => end <= oldError.start);
  const shiftedStart = applyEdits(before.text.slice(0, oldError.start), earlierEdits).length;
  return error.start < shiftedStart && error.message !== oldError.message;
}

function harmToTexts(mod: Mod, file: LangFile, source: SourceFile, mayChange: MayChange): string | undefined {
  const { game } = mod;
  const role = mod.layout.langFiles.find(({ path }) => path === file.path) ?? file;
  const after = langFileOf(game, source, role, mod.nesting);
  const texts = tableOf(game, after.entries);
  for (const [key, entry] of tableOf(game, file.entries)) {
    if (texts.get(key)?.value !== entry.value && !mayChange(entry)) return `change the text of ${quoted(entry.key)}`;
  }
  const isDropped = !file.diagnostics.some(isError) && after.diagnostics.some(isError);
  if (isDropped) return `keep the game from loading all of ${nameOf(file.path)}`;
  return undefined;
}
