export const PATCH_SCHEMA = {
  type: 'object',
  properties: {
    Changes: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          Action: { description: 'What the patch does.', enum: ['Load', 'EditData'] },
          Target: { type: 'string' },
          Priority: { type: 'number' },
        },
      },
    },
  },
};
