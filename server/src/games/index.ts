import type { Game } from './game';
import { vintageStory } from './vintage-story';

export const GAMES: readonly Game[] = [vintageStory];
