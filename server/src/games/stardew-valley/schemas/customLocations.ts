// Source: Content Patcher, CustomLocationManager.cs, TryAddCustomLocation.

import { list, model, text } from '../../../schema/schema';
import { isContent, referToFile } from '../symbols/packFile';

export const customLocations = list(
  'New locations, in the way of Stardew Valley 1.5. Data/Locations replaces this.',
  model(
    {
      FromMapFile: text("The location's map, from the pack's own folder.", {
        format: (path, out) =>
          referToFile(path.trim(), out, { effect: 'this location is not added', suits: isContent }),
      }),
    },
    { additionalProperties: true },
  ),
);
