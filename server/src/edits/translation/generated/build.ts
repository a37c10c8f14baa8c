import { isError } from '../../../text/diagnostic';
import { EditRefusedError, type FileChange } from '../../../text/edit';
import { fingerprintOf } from '../../../text/fingerprint';
import { lineBreakOf } from '../../../text/lines';
import { nameOf, pathFrom } from '../../../text/paths';
import type { Entry } from '../../../translation/entry';
import { entriesIfWritten, type LangFile, tableOf } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { refuseAt } from '../../document';
import { writeFile } from '../../files';
import { type Comment, commentsOf, compareComments } from './comments';
import { compareWithOutput, describeHandChanges, type Source } from './comparison';
import { isOriginalOf } from './original';
import { recordPathFor, writeRecord } from './record';

/** The flat file has changes that its source lacks. The user must choose what becomes of them. */
export class ChangedByHand extends EditRefusedError {}

/** The changes that bring a source's flat file, and the record of it, up to date. */
export function build(mod: Mod, source: Source, { overwrite = false } = {}): FileChange[] {
  refuseIfBroken(source);
  const { output, record, isCurrent, byHand } = compareWithOutput(mod, source);
  if (byHand && !overwrite) {
    throw new ChangedByHand(
      `${pathFrom(mod.layout.root, source.output)} has changes that its source lacks: ${describeHandChanges(byHand)}.`,
    );
  }
  const model = output ?? source;
  const text = flatText(mod, source.entries, source.source.text, model.source.text);
  const needsBlankLines = output && differInBlankLines(output.source.text, text) && !isOriginalOf(mod, output, source);
  if (output && isCurrent && !needsBlankLines) {
    const { known } = compareComments(mod, source, output, record);
    return writeRecordOf(mod, source.path, output.entries, known);
  }
  return [...writeFile(mod, source.output, text), ...writeRecordOf(mod, source.path, source.entries, [])];
}

/** Gives a lang file a nested source. The file itself changes only if the game cannot load it as it is. */
export function adoptSource(mod: Mod, file: LangFile, path: string, text: string): FileChange[] {
  if (mod.read(path))
    throw new EditRefusedError(`${pathFrom(mod.layout.root, path)} exists already, but is ignored or excluded.`);
  const content = entriesIfWritten(mod.game, file, text);
  refuseIfBroken({ ...file, ...content, source: { ...file.source, text } });

  const create: FileChange = { kind: 'create', path, text, encoding: file.source.encoding };
  if (file.loaded.length === file.entries.length) {
    return [create, ...writeRecordOf(mod, path, file.entries, commentsOf(mod, file))];
  }
  const flat = flatText(mod, content.entries, text, file.source.text);
  return [create, ...writeFile(mod, file.path, flat), ...writeRecordOf(mod, path, content.entries, [])];
}

export function refuseIfBroken({ source, diagnostics }: LangFile): void {
  if (source.unreadable) throw new EditRefusedError(`${nameOf(source.path)} cannot be read: ${source.unreadable}.`);
  if (source.encoding.isLossy)
    throw new EditRefusedError(`${nameOf(source.path)} is not valid UTF-8. Save it as UTF-8 first.`);
  const error = diagnostics.find(isError);
  if (error) refuseAt(source, error.start, error.message);
}

const BLANK_LINES = /\n[ \t\r]*(?=\n)/g;

const differInBlankLines = (a: string, b: string): boolean =>
  a !== b && a.replace(BLANK_LINES, '') === b.replace(BLANK_LINES, '');

/**
 * Writes strict JSON, which every translation tool reads, with the blank lines of `nested` and laid out like `model`.
 */
function flatText({ game }: Mod, entries: readonly Entry[], nested: string, model: string): string {
  const indent = /^[ \t]+(?=["'\w])/m.exec(model)?.[0] ?? '  ';
  const blankLinesIn = (gap: string): string => '\n'.repeat(gap.match(BLANK_LINES)?.length ?? 0);

  const above = new Map<Entry, string>();
  let end = 0;
  for (const entry of entries.toSorted((a, b) => a.nameSpan.start - b.nameSpan.start)) {
    above.set(entry, blankLinesIn(nested.slice(end, entry.nameSpan.start)));
    end = entry.valueSpan.end;
  }
  const lines: string[] = [];
  for (const entry of tableOf(game, entries).values()) {
    const member = `${JSON.stringify(entry.name)}: ${JSON.stringify(entry.value)}`;
    lines.push((above.get(entry) ?? '') + indent + member);
  }
  const below = entries.length > 0 ? blankLinesIn(nested.slice(end).trimEnd()) : '';
  return `{\n${lines.join(',\n')}\n${below}}\n`.replaceAll('\n', lineBreakOf(model));
}

function writeRecordOf(
  mod: Mod,
  sourcePath: string,
  entries: readonly Entry[],
  comments: readonly Comment[],
): FileChange[] {
  const fingerprints = new Map<string, string>();
  for (const { key, value } of tableOf(mod.game, entries).values()) fingerprints.set(key, fingerprintOf(value));
  const text = writeRecord({ entries: fingerprints, comments: comments.map(({ fingerprint }) => fingerprint) });
  const path = recordPathFor(sourcePath);
  const lineBreak = lineBreakOf(mod.read(path)?.text ?? '');
  return writeFile(mod, path, text.replaceAll('\n', lineBreak));
}
