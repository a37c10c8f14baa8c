import { EditRefusedError } from '../../../text/edit';
import { fingerprintOf } from '../../../text/fingerprint';
import { nameOf } from '../../../text/paths';
import { counted, listed, quoted } from '../../../text/wording';
import { type LangFile, langFileOf, tableOf } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { differingKeys, firstDifference, keysOf, overtakingWildcards } from '../equivalence';
import { type Comment, compareComments } from './comments';
import { type BuildRecord, readRecord, recordPathFor } from './record';

/** A nested lang file that the game never reads, and from which the flat file `output` is generated. */
export interface Source extends LangFile {
  readonly output: string;
}

export const isSource = (file: LangFile): file is Source => file.output !== undefined;

/** How a flat file stands to its source. */
export interface Comparison {
  readonly output: LangFile | undefined;
  readonly record: BuildRecord | undefined;
  /** Whether the game gets from the flat file what the source says. */
  readonly isCurrent: boolean;
  /** The changes that writing the flat file anew would destroy. */
  readonly byHand: HandChanges | undefined;
}

export interface HandChanges {
  /** The keys that were added, changed or removed in the flat file. */
  readonly keys: readonly string[];
  /** The keys that were changed both in the flat file and in the source. */
  readonly conflicts: readonly string[];
  readonly comments: readonly Comment[];
  /** Describes a change that cannot be told key by key. */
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
  if (!output || isCurrent) return { output, record, isCurrent, byHand: undefined };
  return { output, record, isCurrent, byHand: handChangesIn(mod, source, output, record) };
}

export function describeHandChanges({ keys, comments, other }: HandChanges): string {
  if (other !== undefined) return other;
  const changes = keys.map(quoted);
  if (comments.length > 0) changes.push(counted(comments.length, 'comment'));
  return listed(changes, 3);
}

function handChangesIn(
  mod: Mod,
  source: Source,
  output: LangFile,
  record: BuildRecord | undefined,
): HandChanges | undefined {
  const differing = differingKeys(mod.game, source.entries, output.entries);
  const keys = changedSinceBuild(mod, differing, output, record);
  const conflicts = record ? changedSinceBuild(mod, keys, source, record) : [];

  const comments = compareComments(mod, source, output, record).added;

  const other = describeOtherChange(source, output, record);
  if (keys.length === 0 && comments.length === 0 && other === undefined) return undefined;
  return { keys, conflicts, comments, other };
}

/** Picks the keys whose text in a file is not the one that was last built. */
function changedSinceBuild(
  mod: Mod,
  keys: readonly string[],
  file: LangFile,
  record: BuildRecord | undefined,
): string[] {
  const table = tableOf(mod.game, file.entries);
  return keys.filter((key) => {
    const entry = table.get(mod.normalizeKey(key));
    const fingerprint = entry && fingerprintOf(entry.value);
    return fingerprint !== record?.entries.get(key);
  });
}

function describeOtherChange(source: Source, output: LangFile, record: BuildRecord | undefined): string | undefined {
  if (output.hasSyntaxError) return 'it has a syntax error';
  const builtOrder = record ? [...record.entries.keys()] : keysOf(source.entries);
  if (overtakingWildcards(output.entries, builtOrder).length > 0) return 'its wildcards are in another order';
  return undefined;
}
