import { faultsOf } from '../assets/validation';
import type { Fault } from '../text/fault';
import { assetOf } from '../workspace/assets';
import type { Mod } from '../workspace/mod';

export function assetFaults(mod: Mod, path: string): Fault[] {
  const { values = [], isJudged, faults = [] } = assetOf(mod, path) ?? {};
  return [...faults, ...(values.length > 0 && isJudged?.() ? values.flatMap((value) => [...faultsOf(value)]) : [])];
}
