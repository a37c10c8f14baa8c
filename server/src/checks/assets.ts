import { diagnosticsOf } from '../schema/validation';
import type { Diagnostic } from '../text/diagnostic';
import type { Mod } from '../workspace/mod';

export function assetDiagnostics(mod: Mod, path: string): Diagnostic[] {
  const { values = [], shouldValidate, diagnostics = [] } = mod.assetOf(path) ?? {};
  return [
    ...diagnostics,
    ...(values.length > 0 && shouldValidate?.() ? values.flatMap((value) => [...diagnosticsOf(value)]) : []),
  ];
}
