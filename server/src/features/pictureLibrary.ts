// Bundled as a file of its own, so that the command line does not load it.

export { convertIndexedToRgb, decode, type DecodedPng, encode } from 'fast-png';
