/** Why a path cannot name a file inside a mod on Windows, if it cannot. Either slash separates its steps. */
export function refuseFileName(relative: string): string | undefined {
  const steps = relative.split(/[\\/]/);
  if (steps.some((step) => /^\.{0,2}$/.test(step))) return "The path must lead down from the mod's folder.";
  if (/[<>:"|?*\p{Cc}]/u.test(relative)) return 'The name of a file cannot hold any of < > : " | ? *';
  if (steps.some((step) => /^[ .]|[ .]$/.test(step))) return 'A name cannot start or end with a dot or a space.';
  const isDevice = (step: string): boolean => /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(step);
  return steps.some(isDevice) ? 'Windows keeps this name for a device.' : undefined;
}
