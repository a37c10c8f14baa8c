import { type Code, type Diagnostic, diagnosticAt, type Severity } from '../text/diagnostic';
import type { EmbeddedText } from './embeddedText';
import type { Occurrence } from './occurrence';

/** What an occurrence has beside its place, or in place of what its text gives. */
export type Details = Partial<Omit<Occurrence, 'kind' | 'role' | 'path' | 'start' | 'end'>>;

interface Kind {
  readonly id: string;
}

/** Takes what the parsers find in one file. They never resolve a name, so no other file makes them run again. */
export class Collector {
  readonly occurrences: Occurrence[] = [];
  readonly diagnostics: Diagnostic[] = [];

  define(kind: Kind, source: EmbeddedText, details?: Details): void {
    this.add(kind, 'definition', source, details);
  }

  /** An empty name counts too: it is where completion starts. */
  refer(kind: Kind, source: EmbeddedText, details?: Details): void {
    this.add(kind, 'reference', source, details);
  }

  mention(kind: Kind, source: EmbeddedText, details?: Details): void {
    this.add(kind, 'mention', source, details);
  }

  report(source: EmbeddedText, severity: Severity, code: Code, message: string): void {
    this.diagnostics.push(diagnosticAt(source.locate(), severity, code, message));
  }

  private add(kind: Kind, role: Occurrence['role'], source: EmbeddedText, details: Details | undefined): void {
    const { path, start, end } = source.locate();
    const name = source.pattern();
    const spell = name.length === 1 ? (other: string) => source.spell(other) : undefined;
    const { isUnclosed } = source;
    this.occurrences.push({ kind: kind.id, role, path, start, end, name, spell, isUnclosed, ...details });
  }
}
