// Builds the `undefined-key` diagnostic and its fix.

import { type Diagnostic, diagnosticAt, type Fix, type Severity } from '../../../text/diagnostic';
import { editFile } from '../../../text/edit';
import { quoted } from '../../../text/wording';
import type { Reference } from '../../../translation/reference';
import type { Mod } from '../../../workspace/mod';
import { retype } from '../../../workspace/queries/spelling';

export const undefinedKey = (
  reference: Reference,
  key: string,
  severity: Severity,
  message: string,
  fixes: Fix[] = [],
): Diagnostic => ({
  ...diagnosticAt(reference, severity, 'undefined-key', message),
  key,
  fixes,
});

/** The fix that makes a reference mean another key. There is none if only text that others share could do that. */
export function changeKey(mod: Mod, { editableRanges }: Reference, key: string | undefined): Fix[] {
  if (key === undefined) return [];
  for (const range of editableRanges) {
    if (range.isShared) continue;
    const edit = retype(mod, range, [key]);
    if (edit) return [{ title: `Change to ${quoted(key)}`, changes: [editFile(range.path, [edit])] }];
  }
  return [];
}
