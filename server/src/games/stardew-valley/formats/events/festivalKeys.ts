// A festival's data has scripts, dialogue and settings side by side, and only these keys are surely scripts.
// Source: Stardew Valley, Event.cs, the callers of TryGetFestivalDataForYear.

const FESTIVAL_SCRIPT = /^(set-up|mainEvent|secretSanta|afterIceFishing|afterEggHunt)(_y\d+)?$/;

export const isFestivalScript = (key: string): boolean => FESTIVAL_SCRIPT.test(key);
