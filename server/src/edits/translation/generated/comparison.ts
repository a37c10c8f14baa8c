import type { Entry } from '../../../translation/entry';
import { EditRefusedError } from '../../../text/edit';
import { fingerprintOf } from '../../../text/fingerprint';
import { nameOf } from '../../../text/paths';
import { counted, listed, quoted } from '../../../text/wording';
import { type LangFile, langFileOf, tableOf } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { differingKeys, firstDifference, overtakingWildcards } from '../equivalence';
import { type Comment, compareComments } from './comments';
import { type BuildRecord, readRecord, recordPathFor } from './record';

export interface Source extends LangFile {
  readonly output: string;
}

export const isSource = (file: LangFile): file is Source => file.output !== undefined;

/** How a flat file stands to its source. */
export interface Comparison {
  readonly output: LangFile | undefined;
  readonly record: BuildRecord | undefined;
  /** Whether the game gets from it what the source says. */
  readonly isCurrent: boolean;
  /** What writing it anew would destroy. */
  readonly byHand: HandChanges | undefined;
}

export interface HandChanges {
  /** Added, changed or removed. */
  readonly keys: readonly string[];
  /** Those of them that the source has changed too. */
  readonly conflicts: readonly string[];
  readonly comments: readonly Comment[];
  /** A change that cannot be told key by key. */
  readonly other: string | undefined;
}

export function outputOf(mod: Mod, { output: path, locale, prefix, group }: Source): LangFile | undefined {
  const file = mod.read(path);
  return file && langFileOf(mod.game, file, { path, locale, prefix, group }, 'rejected');
}

export function compareWithOutput(mod: Mod, source: Source): Comparison {
  const output = outputOf(mod, source);
  const unreadable = output?.source.unreadable;
  if (unreadable) throw new EditRefusedError(`${nameOf(source.output)} cannot be read: ${unreadable}.`);
  const record = readRecord(mod.read(recordPathFor(source.path)));
  const isCurrent =
    output?.hasSyntaxError === false && firstDifference(mod.game, source.entries, output.loaded) === undefined;
  return {
    output,
    record,
    isCurrent,
    byHand: output && !isCurrent ? handChangesIn(mod, source, output, record) : undefined,
  };
}

export function describeHandChanges({ keys, comments, other }: HandChanges): string {
  return (
    other ?? listed([...keys.map(quoted), ...(comments.length > 0 ? [counted(comments.length, 'comment')] : [])], 3)
  );
}

function handChangesIn(
  mod: Mod,
  source: Source,
  output: LangFile,
  record: BuildRecord | undefined,
): HandChanges | undefined {
  const { game } = mod;
  const differsFromRecord = (entries: readonly Entry[]): ((key: string) => boolean) => {
    const table = tableOf(game, entries);
    return (key) => {
      const entry = table.get(game.translation.keys.normalize(key));
      return (entry && fingerprintOf(entry.value)) !== record?.entries.get(key);
    };
  };
  const keys = differingKeys(game, source.entries, output.entries).filter(differsFromRecord(output.entries));
  const conflicts = record ? keys.filter(differsFromRecord(source.entries)) : [];

  const comments = compareComments(mod, source, output, record).added;

  const builtOrder = record ? [...record.entries.keys()] : source.entries.map(({ key }) => key);
  const isReordered = overtakingWildcards(output.entries, builtOrder).length > 0;
  const other = output.hasSyntaxError
    ? 'it has a syntax error'
    : isReordered
      ? 'its wildcards are in another order'
      : undefined;
  return keys.length + comments.length > 0 || other ? { keys, conflicts, comments, other } : undefined;
}
