import { faultsOf } from '../assets/validation';
import type { Fault } from '../text/fault';
import type { Mod } from '../workspace/mod';

export function assetFaults(mod: Mod, path: string): Fault[] {
  const { values = [], isJudged, faults = [] } = mod.assetOf(path) ?? {};
  return [...faults, ...(values.length > 0 && isJudged?.() ? values.flatMap((value) => [...faultsOf(value)]) : [])];
}
