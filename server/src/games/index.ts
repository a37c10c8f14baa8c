import type { Game } from './game';
import { stardewValley } from './stardew-valley';
import { terraria } from './terraria';
import { vintageStory } from './vintage-story';

export const GAMES: readonly Game[] = [vintageStory, stardewValley, terraria];
