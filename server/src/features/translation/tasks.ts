import { type Entry, locationOf } from '../../translation/entry';
import { segmentsOf } from '../../symbols/trie';
import type { Diagnostic } from '../../text/diagnostic';
import { nameOf } from '../../text/paths';
import type { Location } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { progressOf } from './progress';
import type { Cell } from './table';

/** Something that a translator has to do. */
export interface Task {
  readonly status: Exclude<Cell['status'], 'done'>;
  /** The first segment of its key, by which tasks are grouped. Empty for a key of one segment. */
  readonly prefix: string;
  readonly label: string;
  readonly detail: string;
  readonly place: Location;
}

/** `diagnostics` are the serious ones of the locale's files. */
export function tasksIn(mod: Mod, locale: string, diagnostics: readonly (Diagnostic & Location)[]): Task[] {
  function task(status: Task['status'], key: string, detail: string, place: Location): Task {
    const namespace = mod.layout.namespaces.find((candidate) => key.startsWith(candidate)) ?? '';
    const short = key.slice(namespace.length);
    const [prefix = '', next] = segmentsOf(short, mod.game.translation.keys.separators);
    return { status, label: short || nameOf(place.path), prefix: next === undefined ? '' : prefix, detail, place };
  }
  function taskFor(status: Task['status'], base: Entry): Task {
    const entry = mod.catalog.exact(base.key, locale) ?? base;
    return task(status, base.key, base.value ?? '', locationOf(entry));
  }
  const { missing, stale } = progressOf(mod, locale);
  return [
    ...missing.map((base) => taskFor('missing', base)),
    ...stale.map((base) => taskFor('stale', base)),
    ...diagnostics.map((diagnostic) => task('faulty', diagnostic.key ?? '', diagnostic.message, diagnostic)),
  ];
}
