import type { Reference } from '../../translation/reference';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import type { Mod } from '../../workspace/mod';
import { ownerOf } from '../../workspace/queries/lookup';

/** Lookups that work for the base game's keys, but never for a mod's. */
export function* lookupFlaws(mod: Mod, references: readonly Reference[]): Generator<Diagnostic> {
  for (const reference of references) {
    const { flaw, key, lookedUpAt, isForwarding } = reference;
    if (!flaw || lookedUpAt || isForwarding) continue;
    const owner = ownerOf(mod, key);
    if (owner && !owner.isBaseGame) yield diagnosticAt(reference, flaw.severity, flaw.code, flaw.message);
  }
}
