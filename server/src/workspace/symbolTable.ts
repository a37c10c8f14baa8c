import { haveSameItems, query, queryByKey } from '../db/query';
import type { ImplicitDefinitions, SymbolKind } from '../games/symbolKind';
import type { Asset } from '../schema/boundNode';
import { parseStrings } from '../schema/formats';
import { validate } from '../schema/validation';
import { Collector } from '../symbols/collector';
import { NameIndex } from '../symbols/nameIndex';
import type { Definition, Occurrence } from '../symbols/occurrence';
import { append, NONE } from '../text/collections';
import type { Diagnostic } from '../text/diagnostic';
import type { SourceFile } from '../text/sourceFile';
import { queryByFile } from './fileQueries';
import type { Mod } from './mod';

/** What one data file says by itself. It holds no tree. */
export interface FileSymbols {
  readonly occurrences: readonly Occurrence[];
  readonly diagnostics: readonly Diagnostic[];
  /** False after a syntax error, and in a file that the game never reaches. Its names still serve the editor. */
  readonly shouldValidate: boolean;
}

const NO_SYMBOLS: FileSymbols = { occurrences: NONE, diagnostics: NONE, shouldValidate: false };
const NO_DEFINITIONS: ImplicitDefinitions = { definitions: NONE };

/** The names that one mod defines and uses, of all kinds but translation keys. */
export class SymbolTable {
  readonly inFile = queryByFile(
    () => this.mod.files,
    (path, fileKind) => (fileKind === 'data' ? this.extract(path) : NO_SYMBOLS),
    NO_SYMBOLS,
  );

  private readonly occurrencesByKind = query(() => {
    const byKind = new Map<string, Occurrence[]>();
    for (const path of this.mod.layout.dataFiles) {
      for (const occurrence of this.inFile(path).occurrences) append(byKind, occurrence.kind, occurrence);
    }
    return byKind;
  });

  /** An edit of a file that defines no name of a kind leaves this as it is, and with it all that resolves such names. */
  private readonly definingOccurrences = queryByKey(
    (kind: SymbolKind) => this.occurrencesOf(kind).filter(({ role }) => role === 'definition'),
    haveSameItems,
  );

  readonly implicit = queryByKey(
    (kind: SymbolKind): ImplicitDefinitions => kind.implicitDefinitions?.(this.mod) ?? NO_DEFINITIONS,
  );

  readonly definitions = queryByKey((kind: SymbolKind): NameIndex<Definition> => {
    const written = this.definingOccurrences(kind).map((occurrence): Definition => ({
      name: occurrence.name,
      group: occurrence.group,
      detail: occurrence.detail,
      occurrence,
    }));
    return new NameIndex([...written, ...this.implicit(kind).definitions], (name) => kind.normalize(name));
  });

  private readonly implicitReferences = queryByKey(
    (kind: SymbolKind): readonly Occurrence[] => kind.implicitReferences?.(this.mod) ?? NONE,
  );

  /** Mentions are among them. */
  readonly references = queryByKey((kind: SymbolKind): NameIndex<Occurrence> => {
    const written = this.occurrencesOf(kind).filter(({ role }) => role !== 'definition');
    return new NameIndex([...written, ...this.implicitReferences(kind)], (name) => kind.normalize(name));
  });

  constructor(private readonly mod: Mod) {}

  /** The occurrences that a cursor can be on. Code has only those that a kind's own search finds. */
  occurrencesIn(path: string): readonly Occurrence[] {
    if (this.mod.files.get(path) !== 'code') return this.inFile(path).occurrences;
    const found = this.mod.game.kinds.flatMap((kind) => this.implicitReferences(kind));
    return found.filter((occurrence) => occurrence.path === path);
  }

  kindOf({ kind: id }: Occurrence): SymbolKind {
    const kind = this.mod.game.kinds.find((candidate) => candidate.id === id);
    if (!kind) throw new Error(`The kind "${id}" is not among the kinds of ${this.mod.game.title}.`);
    return kind;
  }

  private occurrencesOf(kind: SymbolKind): readonly Occurrence[] {
    return this.occurrencesByKind().get(kind.id) ?? NONE;
  }

  private extract(path: string): FileSymbols {
    const { mod } = this;
    const file = mod.read(path);
    if (!file) return NO_SYMBOLS;
    const asset = mod.assetOf(path);
    const { values = [], diagnostics = [], shouldValidate = true } = asset ?? {};

    const out = new Collector();
    collectSymbols(file, asset, mod, out);
    const { occurrences } = out;
    if (!shouldValidate) return { occurrences, diagnostics, shouldValidate };

    const ofSchema = values.flatMap((value) => [...validate(value)]);
    return { occurrences, diagnostics: [...diagnostics, ...ofSchema, ...out.diagnostics], shouldValidate };
  }
}

/** Runs the formats of a file's schema, and each kind's own search. */
export function collectSymbols(file: SourceFile, asset: Asset | undefined, mod: Mod, out: Collector): void {
  for (const root of asset?.values ?? []) parseStrings(root, out);
  for (const kind of mod.game.kinds) kind.extract?.(file, mod, out);
}
